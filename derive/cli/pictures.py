"""The --plot option. Matplotlib loads only if it is given."""

from pathlib import Path
from typing import Annotated, Any

import typer

import derive
from derive.cli.common import progress

Plot = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Draw a picture: .png, .svg or .pdf.")
]


def check_plot(path: Path | None, source: Path | None = None) -> None:
    if path:
        from derive.reports.figures import FORMATS
        from derive.tables.writing import check_output

        check_output(path, FORMATS, source)


def save_plot(path: Path | None, result: Any) -> None:
    if path:
        from derive.reports.figures import plot, save

        save(plot(result), path)


def optimize_and_plot(model: str, given: dict[str, Any], path: Path | None) -> Any:
    with progress("optimising") as tell:
        if not path:
            return derive.optimize(model, **given, progress=tell)
        from derive.reports.figures import optimum_figure, save

        best, figure = optimum_figure(model, given | {"progress": tell})
    save(figure, path)
    return best
