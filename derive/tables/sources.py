"""The rows of a text file or a workbook, as text."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, time
from functools import partial
from pathlib import Path
from typing import Any

LARGEST_FILE = 250_000_000  # bytes, of a workbook once unpacked
SEPARATORS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS = {0xDC00 + b: bytes([b]).decode("cp1252", "replace") for b in range(128, 256)}

Rows = Iterator[tuple[int, list[str]]]  # each with its number in the file, from 1


@dataclass(frozen=True)
class Splitting:
    """One way to split a file into rows: by a `separator`, or as a `sheet` of a workbook."""

    rows: Callable[[], Rows]
    separator: str | None = None
    sheet: str | None = None
    marked: bool = False  # by a UTF-8 byte-order mark
    uncalculated: Collection[str] = ()  # the formulas met so far that have no saved result


def sources(path: Path) -> list[Splitting]:
    _refuse_large(path, path.stat().st_size)
    with path.open("rb") as file:
        raw = file.read(LARGEST_FILE + 1)
    _refuse_large(path, len(raw))
    if raw.startswith(b"PK\x03\x04"):
        return _sheets(path, raw)
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"{path} is an old or encrypted workbook: save it as .xlsx or CSV")
    text, marked = _utf8(path, raw), raw.startswith(codecs.BOM_UTF8)
    return [Splitting(partial(_lines, path, text, s), s, marked=marked) for s in SEPARATORS]


def _refuse_large(path: Path, size: int) -> None:
    if size > LARGEST_FILE:
        raise ValueError(f"{path} is too large: at most {LARGEST_FILE // 10**6} MB are read")


def _utf8(path: Path, raw: bytes) -> bytes:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    head = raw[:200]
    for name, high in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if encoding is None and high.count(0) > len(head) / 4:
            encoding = name
    try:
        text = raw.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError as error:
        if encoding or 0 in head:
            raise ValueError(f"{path} is damaged, or is not a table: save it as CSV") from None
        line = raw.count(b"\n", 0, error.start) + 1
        warnings.warn(
            f"{path} is not UTF-8 (row {line}), so its text is read as Windows-1252; if letters "
            "come out wrong, save it as CSV UTF-8",
            stacklevel=2,
        )
        text = raw.decode("utf-8-sig", "surrogateescape").translate(_WINDOWS)
    return text.replace("\0", "").rstrip("\x1a").encode()


def _lines(path: Path, text: bytes, separator: str) -> Rows:
    stream = io.TextIOWrapper(io.BytesIO(text), "utf-8", newline="")
    reader = csv.reader(stream, delimiter=separator, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, row in enumerate(reader, 1):
            yield number, row
    except csv.Error as error:
        raise ValueError(
            f"{path}, row {number + 1}: a quotation mark is out of place, or a cell is too long "
            f"({error})"
        ) from None


def _sheets(path: Path, raw: bytes) -> list[Splitting]:
    from openpyxl import load_workbook

    def load(computed: bool) -> Any:
        with warnings.catch_warnings(action="ignore"):  # about styles, which are not read
            return load_workbook(io.BytesIO(raw), read_only=True, data_only=computed)

    damaged = ValueError(f"{path} is damaged, or is not an .xlsx workbook: save it as .xlsx or CSV")
    with suppress(zipfile.BadZipFile):
        _refuse_large(path, sum(f.file_size for f in zipfile.ZipFile(io.BytesIO(raw)).filelist))
    try:
        book, calculated = load(computed=False), _calculated(raw)
    except Exception:  # openpyxl passes on whatever its parsers raise
        raise damaged from None

    def cells(sheet: Any) -> Any:
        sheet.reset_dimensions()  # some programs state them wrongly
        return enumerate(sheet.iter_rows(), 1)

    uncalculated: set[str] = set()

    def saved(formula: Any, result: Any) -> Any:
        """A formula that was never calculated must pass neither for an empty cell nor for 0."""
        empty = result.value is None and result.data_type == "n"
        if formula.data_type == "f" and (empty or (result.value == 0 and not calculated)):
            uncalculated.add(text := str(getattr(formula.value, "text", formula.value)))
            return text
        return result.value

    def rows(title: str) -> Rows:
        computed = None
        try:
            for number, row in cells(book[title]):
                if any(cell.data_type == "f" for cell in row):
                    computed = computed or cells(load(computed=True)[title])
                    results = next(found for n, found in computed if n == number)
                    values = [saved(*pair) for pair in zip(row, results, strict=True)]
                else:
                    values = [cell.value for cell in row]
                yield number, list(map(_text, values))
        except Exception:
            raise damaged from None

    shown = [sheet.title for sheet in book.worksheets if sheet.sheet_state == "visible"]
    return [
        Splitting(partial(rows, title), sheet=title, uncalculated=uncalculated) for title in shown
    ]


def _calculated(raw: bytes) -> bool:
    """Whether a spreadsheet saved the workbook. Other programs leave the calculation for later."""
    archive = zipfile.ZipFile(io.BytesIO(raw))
    parts = (archive.read(name) for name in archive.namelist() if name.endswith("workbook.xml"))
    settings = re.search(rb"<(\w+:)?calcPr\b[^>]*", next(parts, b""))
    return bool(settings and not re.search(rb"fullCalcOnLoad=.(1|true)", settings[0]))


def _text(value: object) -> str:
    if isinstance(value, datetime) and value.time() == time():
        value = value.date()
    return "" if value is None else str(value)
