"""The command that writes kernels."""

from pathlib import Path
from typing import Annotated

import typer

import derive
from derive.cli.common import Assignments, keywords, progress


def generate(
    file: Annotated[Path | None, typer.Argument(help="A policy, or claims with [kernels].")] = None,
    assignments: Assignments = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="The module to write.")
    ] = None,
    backend: Annotated[str | None, typer.Option(help="numpy or numba.")] = None,
    check: Annotated[bool, typer.Option("--check", help="Write nothing; exit 1 if stale.")] = False,
) -> None:
    """Write a file's kernels, or with no file those of the models, and test them.

    Example: derive generate examples/age_replacement.toml -o kernels.py
    """
    from derive.kernels.generating import TOLERANCE, in_words

    with progress("generating") as tell:
        given = {"backend": backend} | keywords(assignments)
        result = derive.generate(file, output, check=check, progress=tell, **given)
    for path in result.stale:
        print(f"{'stale' if check else 'wrote'} {path}")
    if not result.stale:
        print("up to date")
    worst_first = sorted(result.accuracy, key=lambda name: -result.accuracy[name].error)
    failed = [name for name in worst_first if result.accuracy[name].error > TOLERANCE]
    if worst_first and not file:
        print(f"{len(worst_first)} kernels were held against mpmath; the least accurate:")
    for name in result.accuracy if file else failed or worst_first[:1]:
        print(f"  {name}: {in_words(result.accuracy[name])}")
    if (check and result.stale) or failed:
        raise typer.Exit(1)
