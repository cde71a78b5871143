"""Find the table in a file, and its columns by name."""

import re
import unicodedata
import warnings
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.tables.sources import Splitting, sources

HEADER_WITHIN = 100  # rows
_BATCH = 200_000  # cells
_UNIT = re.compile(r"\s*[(\[]([^()\[\]]*)[)\]]\s*$")
_FIGURE = re.compile(r"\s*[<>≤≥=+−-]*\s*[.,]?\d[\d\W]*([eE][\d\W]+)?[^\W\d]{0,10}\W*$")  # 12, >12 h
_TOTALS = {"total", "totals", "grand_total", "subtotal", "sum", "average", "mean"}


def key(text: str) -> str:
    """A name without its case, spacing or unit: `Failure level (mm)` gives `failure_level`."""
    plain = _UNIT.sub("", unicodedata.normalize("NFKC", text))
    return "_".join(re.findall(r"[^\W_]+|%", plain.casefold()))


def quoted(text: str) -> str:
    """A user's text, short and harmless in a terminal."""
    return repr(text if len(text) <= 40 else text[:37] + "...")


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of text under their `headers`, which are addressed by position.

    `rows` has each row's number in the file, and `faults` says, by position, which rows are not
    data, and why.
    """

    path: Path | None
    headers: list[str]
    columns: list[pl.Series]
    rows: Array
    faults: dict[int, str]
    source: Splitting

    def place(self, row: int) -> str:
        return f"{self.path}, row {self.rows[row]}" if self.path else f"element {row}"

    def refuse(self, faults: Mapping[int, str]) -> None:
        if faults:
            more = f" (and {len(faults) - 1:,} more)" * (len(faults) > 1)
            raise ValueError(f"{self.place(min(faults))}{more}: {faults[min(faults)]}")

    def fault(self, cell: str, column: int, cause: str) -> str:
        """What is wrong with a cell: `cause`, unless it is a formula that lacks its result."""
        if cell in self.source.uncalculated:
            cause = (
                "is a formula that was never calculated, as when a program wrote the workbook: "
                "recalculate and save it in a spreadsheet, or write the value"
            )
        return f"{quoted(cell)} under {quoted(self.headers[column].strip())} {cause}"

    def require_calculated(self, column: int) -> None:
        if formulas := list(self.source.uncalculated):
            text = self.columns[column]
            rows = text.is_in(formulas).arg_true()
            self.refuse({row: self.fault(text[row], column, "") for row in rows})

    def find(self, names: Sequence[str]) -> int | None:
        """The column that has the first of these names, or else the one that has any other."""
        tests = (
            lambda header: header.strip() == names[0],
            lambda header: key(header) == key(names[0]),
            lambda header: key(header) in map(key, names),
        )
        for test in tests[not _UNIT.search(names[0]) :]:
            found = [i for i, header in enumerate(self.headers) if test(header)]
            if len(found) > 1:
                twins = " and ".join(quoted(self.headers[i]) for i in found[:2])
                raise ValueError(f"{self.path}: both {twins} could be {names[0]}: rename one")
            if found:
                return found[0]
        return None

    def require_one_unit(self, columns: Collection[int | None]) -> None:
        headers = [self.headers[i] for i in columns if i is not None]
        stated = {unit_of(header): header for header in headers if unit_of(header)}
        if len(stated) > 1:
            both = " and ".join(map(quoted, stated.values()))
            raise ValueError(f"{self.path}: {both} are in different units: convert them to one")

    def listing(self) -> str:
        return _listing(self.headers)


def unit_of(header: str) -> str:
    return found[1].strip().casefold() if (found := _UNIT.search(header)) else ""


def _listing(headers: list[str]) -> str:
    return ", ".join(map(quoted, headers[:12])) + ", ..." * (len(headers) > 12)


def from_lists(lists: Mapping[str, pl.Series]) -> Table:
    """A table that is in no file."""
    rows = np.arange(len(next(iter(lists.values()))))
    return Table(None, list(lists), list(lists.values()), rows, {}, Splitting(lambda: iter(())))


class _Header(NamedTuple):
    fitness: tuple[bool, int, bool, int]
    number: int
    cells: list[str]
    source: Splitting


def read_table(
    path: str | Path,
    names: Collection[str],
    needs: str | None,
    likely: Callable[[str], bool] = lambda _: False,
) -> Table:
    """The table whose header has the most of `names`, or of other `likely` ones.

    `needs` says what to do if it has none. Without it, any row of words above numbers will do.
    """
    path, known = Path(path), set(map(key, names))
    headers = [header for source in sources(path) if (header := _header(source, known, likely))]
    if not headers:
        raise ValueError(f"{path} is empty, or is not a table")
    best = max(headers, key=lambda header: header.fitness)
    if needs and not best.number:
        raise ValueError(f"{path} has no header: {needs}")
    if needs and not best.fitness[0]:
        raise ValueError(f"{path} has the columns {_listing(best.cells)}: {needs}")
    if best.source.sheet and sum(header.fitness[0] or header.fitness[2] for header in headers) > 1:
        message = f"{path} has several sheets with data: only {quoted(best.source.sheet)} is read"
        warnings.warn(message, stacklevel=2)
    if len(best.cells) == 1 and best.source.separator == "," and _decimal_commas(best):
        best = next((h for h in headers if h.source.separator == ";"), best)
    return _below(path, best)


def _header(source: Splitting, known: set[str], likely: Callable[[str], bool]) -> _Header | None:
    rows, found = [], list[_Header]()
    with suppress(ValueError):  # with the wrong separator, quotation marks are out of place
        for number, cells in islice(source.rows(), HEADER_WITHIN):
            while cells and not cells[-1].strip():
                cells.pop()
            if cells:
                rows.append((number, cells))
    for (number, cells), (_, following) in pairwise([*rows, (0, [])]):
        filled = [cell for cell in cells if cell.strip()]
        # Numbers make it a row of data, or a detail such as `time, 12:00` above the table.
        words = sum(not _FIGURE.match(cell) and bool(key(cell)) for cell in filled)
        on_top = words == len(filled) and any(map(_FIGURE.match, following))
        hits = len({key(cell) for cell in filled if key(cell) in known or on_top and likely(cell)})
        named = hits > 1 or (hits == 1 and words == len(filled))
        found.append(_Header((named, hits * named, on_top, words), number, cells, source))
    if found and all(len(h.cells) == 1 and _FIGURE.match(h.cells[0]) for h in found):
        return _Header((False, 0, False, 0), 0, [""], source)  # a bare list of numbers
    return max(found, key=lambda header: header.fitness, default=None)


def _decimal_commas(header: _Header) -> bool:
    """Whether the commas below a lone header are decimal marks, and not before unnamed flags."""
    rows = islice(header.source.rows(), header.number, header.number + HEADER_WITHIN)
    return any(len(cells) == 2 and re.match(r"[2-9]|\d\d", cells[1]) for _, cells in rows)


def _below(path: Path, header: _Header) -> Table:
    width, faults, numbers = len(header.cells), {}, list[int]()
    columns = [pl.Series(dtype=pl.String) for _ in range(width)]
    # One flat list: a list for each row would keep the garbage collector busier than the parser.
    texts: list[str] = []

    def flush() -> None:
        for i, column in enumerate(columns):
            column.append(pl.Series(texts[i::width], dtype=pl.String))
        texts.clear()

    for number, cells in islice(header.source.rows(), header.number, None):
        if not "".join(cells).strip():
            continue
        if len(cells) != width:
            if extra := next((cell for cell in cells[width:] if cell.strip()), None):
                faults[len(numbers)] = (
                    f"the row has more cells than the header, from {quoted(extra)}: name that "
                    "column, or put quotes round a cell that holds the separator"
                )
            cells = (cells + [""] * width)[:width]
        numbers.append(number)
        texts += cells
        if len(texts) > _BATCH:
            flush()
    flush()
    if not numbers:
        raise ValueError(f"{path} has no rows below its header")
    for row in range(max(0, len(numbers) - 3), len(numbers)):
        label = next((column[row] for column in columns if column[row].strip()), "")
        if key(label) in _TOTALS:
            faults[row] = f"{quoted(label)} marks a summary, not data: delete the row"
    return Table(path, header.cells, columns, np.array(numbers), faults, header.source)
