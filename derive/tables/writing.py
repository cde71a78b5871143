"""Write a table so that its text stays text in a spreadsheet."""

import math
import os
import re
from collections.abc import Collection, Sequence
from pathlib import Path

import polars as pl

from codegen.atomic import drafted

FORMATS = (".csv", ".tsv", ".txt", ".xlsx")
SHEET_ROWS, CELL_LENGTH = 1_048_575, 32_767
_FORMULA = r"^\s*[=+@-]"
_HARMLESS = r"^\s*[+-]([\d.,]*|[\d.,]+[eE][+-]?\d+)\s*$"
_PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?")  # so not 007, nor 1.10


def check_output(output: Path, formats: Collection[str], *inputs: Path | None) -> None:
    """Refuse, before any work is done, an output that cannot or must not be written."""
    if output.exists() and any(path and path.exists() and output.samefile(path) for path in inputs):
        raise ValueError(f"{output} is the input: give the output another name")
    if output.suffix.lower() not in formats or (output.exists() and not output.is_file()):
        raise ValueError(f"{output} is not accepted: name a file ending in {', '.join(formats)}")
    folder = output.resolve().parent
    if not folder.is_dir():
        raise ValueError(f"{output} cannot be written: its folder does not exist")
    if not os.access(folder, os.W_OK) or (output.exists() and not os.access(output, os.W_OK)):
        raise ValueError(f"{output} cannot be written: permission denied")


def write_table(
    output: Path, headers: Sequence[str], columns: Sequence[pl.Series], marked: bool = False
) -> None:
    """A workbook, or UTF-8 text with decimal points; `marked` adds a byte-order mark."""
    frame = pl.DataFrame({str(i): column for i, column in enumerate(columns)})
    with drafted(output) as draft:
        if draft.suffix == ".xlsx":
            _write_workbook(draft, headers, frame)
            return
        top = pl.DataFrame([list(headers)], schema=frame.columns, orient="row")
        text = pl.col(pl.String)
        live = text.str.contains(_FORMULA) & ~text.str.contains(_HARMLESS)
        inert = pl.when(live).then("'" + text).when(text != "").then(text).name.keep()
        with draft.open("wb") as file:
            for part in (top, frame):
                part.with_columns(inert).write_csv(
                    file,
                    include_header=False,
                    include_bom=marked and part is top,
                    separator="\t" if draft.suffix == ".tsv" else ",",
                )


def _write_workbook(path: Path, headers: Sequence[str], frame: pl.DataFrame) -> None:
    from xlsxwriter import Workbook
    from xlsxwriter.exceptions import FileCreateError

    book = Workbook(path, {"constant_memory": True, "tmpdir": path.parent})
    sheet = book.add_worksheet()
    sheet.freeze_panes(1, 0)
    for j, header in enumerate(headers):
        sheet.write_string(0, j, header)
    for i, row in enumerate(frame.iter_rows(), 1):
        for j, cell in enumerate(row):
            if isinstance(cell, str) and _PLAIN_NUMBER.fullmatch(cell):
                cell = float(cell)
            if isinstance(cell, int | float) and math.isfinite(cell):
                failed = sheet.write_number(i, j, cell)
            else:
                failed = cell and sheet.write_string(i, j, str(cell))
            if failed:
                raise ValueError(
                    f"a sheet holds {SHEET_ROWS:,} rows and {CELL_LENGTH:,} characters in a cell, "
                    "and the table has more: write it as .csv"
                )
    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None
