"""The command that checks claims."""

import json
from pathlib import Path
from typing import Annotated

import typer

from derive.cli.common import Json, progress


def verify(
    sources: Annotated[list[str] | None, typer.Argument(metavar="[PAPER | FILE.toml]...")] = None,
    as_json: Json = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE.html", help="Also write a page to hand on.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="List every claim.")] = False,
    only: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="Check only this claim; may be repeated.")
    ] = None,
) -> None:
    """Check the claims of papers or of your own files; with no argument, of all five papers.

    The exit status is 1 if a claim gets another verdict than expected.

    Example: derive verify examples/age_replacement.toml --report report.html
    """
    with progress("checking") as tell:
        from derive.auditing import verification

        found = verification.verify(
            *sources or [],
            only=only or (),
            report=report,
            progress=lambda done, of: tell(f"{done} of {of} claims"),
        )
    if as_json:
        keys = ("paper", "id", "verdict", "expected", "evidence")
        claims = [{key: getattr(result, key) for key in keys} for result in found.claims]
        print(json.dumps({"claims": claims}))
    else:
        from derive.reports.terminal import show

        show(found, everything, report)
    if not found.ok:
        raise typer.Exit(1)
