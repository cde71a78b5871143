"""What a column's text means: numbers, with either decimal mark, and words."""

from typing import NamedTuple

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.tables.reading import Table, quoted

MARKS = {"point": ".", "comma": ","}
_EITHER = r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$"  # 1,234: a thousand and more, or one and a bit
_SPACED = r"^[+-]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d*)?$"


class Numbers(NamedTuple):
    """`values` is NaN in cells that are `blank`, and in those that `faults` explains."""

    values: Array
    blank: Array
    faults: dict[int, str]


def _tidy(column: pl.Series) -> pl.Series:
    text = column.str.strip_chars()
    if not text.str.contains(r"[^0-9.eE+-]").any():
        return text
    # Not NFKC throughout, which would make 103 of 10³.
    wide = {chr(0xFEE0 + ord(c)): c for c in "0123456789.,+-"}
    text = text.str.replace_many(wide | {"−": "-", "∞": "inf"}).str.replace_all(r"\s", " ")
    return text.str.replace_all("[ '’]", "").zip_with(text.str.contains(_SPACED), text)


def _grouped(text: pl.Series, mark: str) -> pl.Series:
    """Where thousands are set off by the mark that is not the decimal one."""
    other = "," if mark == "." else "."
    return text.str.contains(rf"^[+-]?[1-9]\d{{0,2}}([{other}]\d{{3}})+([{mark}]\d*)?$")


def _read(text: pl.Series, mark: str) -> pl.Series:
    other = "," if mark == "." else "."
    if (marked := text.str.contains(other, literal=True)).any():
        bare = text.str.replace_all(other, "", literal=True)
        text = bare.zip_with(_grouped(text, mark) | ~marked, pl.Series([""]))
    if mark == ",":
        text = text.str.replace(",", ".", literal=True)
    return text.cast(pl.Float64, strict=False).fill_nan(None)


def _evidence(text: pl.Series) -> tuple[set[str], set[str]]:
    """The decimal marks that some cell proves, and those proved with thousands set off."""
    text = text.filter(text.str.contains("[.,]") & ~text.str.contains(_EITHER))
    used = {mark for mark in ".," if _read(text, mark).is_not_null().any()}
    return used, {mark for mark in used if _grouped(text, mark).any()}


def _settle(table: Table, text: pl.Series, seen: str) -> str | None:
    """The decimal mark of a cell such as 1,234, in which `seen` stands; None if it is open."""
    used, grouping = _evidence(text)
    for other in [] if used else map(_tidy, table.columns):
        # Dates and versions, such as 1.2.24, are not numbers.
        if (other.str.contains(r"^[+-]?[\d.,]*$") & ~other.str.contains(r"[.,]\d\d?[.,]")).all():
            more = _evidence(other)
            used, grouping = used | more[0], grouping | more[1]
    native = seen == "." and table.source.separator in (",", None)
    if used == {seen} or (native and (not used or table.source.sheet)):
        return seen
    return next(iter(used)) if len(used) == 1 and grouping else None


def figures(table: Table, column: int, text: pl.Series, decimal: str | None) -> pl.Series:
    """The numbers in `text`, which is a column or a part of each of its cells; null for others.

    `decimal` (point or comma) settles what the table itself leaves open.
    """
    if decimal is not None and decimal not in MARKS:
        raise ValueError(f"decimal={decimal!r} is not accepted: it must be point or comma")
    header = table.headers[column].strip()
    if "%" in header:
        raise ValueError(f"{table.path}: {quoted(header)} is in percent: write 0.05 for 5%")
    plain = text.cast(pl.Float64, strict=False).fill_nan(None)
    if not plain.has_nulls() and not text.str.contains(_EITHER).any():
        return plain
    if (values := _read(text := _tidy(text), ".")).has_nulls():
        values = values.fill_null(_read(text, ","))
    either = text.str.contains(_EITHER)
    for seen in ".,":
        if (open_ := either & text.str.contains(seen, literal=True)).any():
            typed = table.source.sheet and seen == "."
            mark = MARKS[decimal] if decimal and not typed else _settle(table, text, seen)
            if mark is None:
                row = open_.arg_true()[0]
                raise ValueError(
                    f"{table.place(row)}: {quoted(text[row])} under {quoted(header)} is ambiguous, "
                    f"{text[row].replace(seen, '')} or {text[row].replace(seen, '.')}: give "
                    "--decimal point or --decimal comma"
                )
            values = _read(text, mark).zip_with(open_, values)
    return values


def numbers(table: Table, column: int, decimal: str | None = None) -> Numbers:
    values = figures(table, column, table.columns[column], decimal)
    blank = table.columns[column].str.strip_chars() == ""
    wrong = (values.is_null() & ~blank).arg_true()
    faults = {
        row: table.fault(cell, column, "is not a number")
        for row, cell in zip(wrong, table.columns[column].gather(wrong), strict=True)
    }
    return Numbers(values.to_numpy(writable=True), blank.to_numpy(), faults)


def complete_numbers(table: Table, column: int, decimal: str | None) -> Array:
    """A column that must have a number in every row."""
    values, blank, faults = numbers(table, column, decimal)
    empty = f"the cell under {quoted(table.headers[column])} is empty"
    table.refuse(faults | dict.fromkeys(np.flatnonzero(blank).tolist(), empty))
    return values


def words(table: Table, column: int) -> tuple[list[str], Array]:
    """A column's different texts in order of appearance, and which of them each row has."""
    table.require_calculated(column)
    raw = table.columns[column].unique(maintain_order=True)
    text = raw.str.normalize("NFKC").str.strip_chars()
    different = text.unique(maintain_order=True)
    which = positions(text, different)[positions(table.columns[column], raw)]
    return different.to_list(), which.astype(int)


def positions(text: pl.Series, different: pl.Series) -> Array:
    return text.cast(pl.Enum(different)).to_physical().to_numpy()
