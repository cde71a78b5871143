"""The commands that check claims, and that read them from a manuscript."""

import json
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Annotated

import typer

from derive.cli.common import Json, keywords, progress


def _counter(tell: Callable[[str], None], total: int) -> Callable[[], None]:
    done = count(1)
    return lambda: tell(f"{next(done)} of {total} claims")


def verify(
    sources: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PAPER | FILE.toml | FILE.tex | FILE.md | NAME=VALUE]..."),
    ] = None,
    as_json: Json = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Also write a page to hand on.")
    ] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="List every claim, and each finding in full.")
    ] = False,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="ID", help="Check only this, and show it in full; may be repeated."),
    ] = None,
) -> None:
    """Check the claims of papers or of your own files; with no argument, of all five papers.

    The exit status is 1 if a claim gets another verdict than expected.

    Example: derive verify examples/age_replacement.toml --report report.html
    """
    with progress("reading"):
        from derive.auditing import verification
        from derive.notation.tokens import printable
        from derive.reports import record, terminal

        words = [word for word in sources or () if "=" in word and not Path(word).exists()]
        named = [word for word in sources or () if word not in words]
        plan = verification.planned(named, only or (), report, keywords(words))
    sections = []
    for audit, effort in plan:
        with progress(f"checking {printable(audit.name)}") as tell:
            sections.append(verification.checked(audit, effort, _counter(tell, len(audit.claims))))
        if not as_json:
            terminal.show_section(sections[-1], everything, bool(only))
    found = verification.reported(sections, report)
    if as_json:
        print(json.dumps(record.record(found)))
    else:
        terminal.show_outcome(found, everything or bool(only), report)
    if not found.ok:
        raise typer.Exit(1)


def read(
    manuscript: Annotated[Path, typer.Argument(metavar="FILE.tex | FILE.md")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="CLAIMS.toml", help="A new file.")
    ] = None,
) -> None:
    """Write a manuscript's equations as a claims file, to correct and to add to.

    Example: derive read examples/manuscript.tex -o claims.toml
    """
    with progress("reading"):
        from derive.manuscripts import writing

        text = writing.read(manuscript, output)
    print(f"wrote {output}" if output else text, end="\n" * bool(output))
