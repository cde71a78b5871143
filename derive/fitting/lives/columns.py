"""A column as its header and its content describe it, and the questions asked about one."""

import re
import shlex
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import NoReturn

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.fitting.lives import vocabulary as v
from derive.tables import cells
from derive.tables.ages import AGE, UNITS, Ages, ages, is_missing
from derive.tables.dates import COMPACT, DATE
from derive.tables.reading import Table, key, quoted

SAMPLE = 2000  # cells, from which a column's kind is judged


def typed(text: str) -> str:
    """As it is typed in a shell, to name a column or a value."""
    return shlex.quote(text if text.isprintable() else key(text))


def ask(table: Table, doubt: str, answers: Mapping[str, str], row: int | None = None) -> NoReturn:
    """Stop, with the options that answer the doubt and the case in which each is right."""
    *others, last = (f"{option} if {case}" for option, case in answers.items())
    choices = f"{'; '.join(others)}; or {last}" if others else last
    where = table.path if row is None else table.place(row)
    raise ValueError(f"{f'{where}: ' if where else ''}{doubt}: give {choices}")


@dataclass(frozen=True, eq=False)
class Column:
    table: Table
    index: int
    decimal: str | None

    def __str__(self) -> str:
        return quoted(self.header)

    @property
    def header(self) -> str:
        return self.table.headers[self.index].strip()

    @property
    def name(self) -> str:
        return typed(self.header)

    @property
    def text(self) -> pl.Series:
        return self.table.columns[self.index]

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(v.words_of(self.header))

    def says(self, *vocabularies: frozenset[str] | set[str]) -> bool:
        """Whether the header has a word of each."""
        return all(self.words & words for words in vocabularies)

    @cached_property
    def missing(self) -> Array:
        return is_missing(self.text).to_numpy()

    @property
    def blank(self) -> Array:
        """Where it is empty, or has a 0 in place of nothing."""
        return self.missing | (self.values == 0)

    @cached_property
    def sample(self) -> pl.Series:
        """Some of the cells that are filled, from all over the column."""
        some = self.text.gather_every(len(self.text) // SAMPLE | 1)
        if len(some) < len(self.text) and is_missing(some).any():
            some = self.text.filter(~self.missing).head(SAMPLE)
        return some.filter(~is_missing(some)).str.normalize("NFKC").str.strip_chars()

    @cached_property
    def kind(self) -> str:
        """empty, date, number or word."""
        if self.sample.is_empty():
            return "empty"
        ranges = self.sample.str.contains(r"^[\d.,]+ ?- ?[\d.,]+$")
        dates = (self.sample.str.contains(DATE) & ~ranges).sum()
        if self.sample.str.contains(COMPACT).all() or 5 * dates > len(self.sample):
            return "date"
        numbers = self.sample.str.contains(f"{AGE}|^(?i)[+-]?(inf|infinity|∞)$").sum()
        return "number" if 2 * numbers > len(self.sample) else "word"

    @cached_property
    def is_varied(self) -> bool:
        """Whether it has too many different cells to be a code or a category."""
        return self.sample.n_unique() > 200

    @cached_property
    def levels(self) -> tuple[list[str], Array]:
        return cells.words(self.table, self.index)

    @cached_property
    def meanings(self) -> set[str | None]:
        """Of the cells that are filled."""
        return {None} if self.is_varied else {v.meaning(t) for t in self.levels[0] if v.plain(t)}

    @property
    def is_flag(self) -> bool:
        letters = {"t", "f"} == set(self.sample.str.to_lowercase())
        return self.kind != "empty" and (letters or self.meanings <= {"yes", "no"})

    @property
    def raised(self) -> Array:
        """Where a flag says yes."""
        texts, which = self.levels
        return np.array([v.meaning(text) == "yes" for text in texts])[which]

    @cached_property
    def ages(self) -> Ages:
        return ages(self.table, self.index, self.decimal)

    @cached_property
    def values(self) -> Array:
        """To judge the column by, never to fit: NaN for what is no number."""
        if self.kind == "number":
            with suppress(ValueError):
                return self.ages.low
            with suppress(ValueError):  # the decimal mark is open
                mark = "comma" if self.table.source.separator == ";" else "point"
                return ages(self.table, self.index, mark).low
        return np.full(len(self.text), np.nan)

    @cached_property
    def is_whole(self) -> bool:
        """Whether every cell that is filled could be a count."""
        if self.kind != "number":
            return False
        values = self.values[~np.isnan(self.values)]
        return bool(values.size and ((values >= 0) & (values % 1 == 0)).all())

    @cached_property
    def is_serial(self) -> bool:
        """Whether it numbers the rows."""
        if len(self.text) < 5 or not self.is_whole:
            return False
        return np.ptp(self.values) == len(self.text) - 1 == len(np.unique(self.values)) - 1

    @property
    def is_years(self) -> bool:
        """Whether it has years of the calendar, and says so."""
        if self.kind != "number" or not self.says(
            {"year", "yr"} | v.INSTALLED | v.ENDED | v.FAILURE
        ):
            return False
        ages = self.says(v.TIME - {"year", "yr"})
        return not ages and self.sample.str.contains(r"^(1[89]|20)\d\d([.,]\d+)?$").all()

    @property
    def is_dated(self) -> bool:
        """With dates, years, or the numbers that a spreadsheet keeps for dates."""
        return (
            self.kind == "date" or self.is_years or (self.says({"date"}) and self.kind == "number")
        )

    @property
    def is_last_good(self) -> bool:
        good = self.says({"last"}, {"good", "ok", "working"})
        seen = self.says({"last", "previous"}, {"inspection", "inspected"})
        since = self.says({"since"})
        return not since and (good or (seen and self.kind == "number")) and self.kind != "word"

    @property
    def names_items(self) -> bool:
        """By its header, such as `serial number` or `pump`, or as a bare `No.` that counts up."""
        if not self.header:
            return self.is_serial
        if self.words and self.words <= v.NUMBER - {"total"} and len(self.text) >= 5:
            steps = np.diff(self.values)  # the numbering may start again in each group
            return bool((steps == 1).mean() > 0.7 or self.is_serial)
        coded = self.says(v.STATUS | v.FAILURE | {"type", "kind"}) or self.words == {"code"}
        if coded and self.sample.n_unique() <= 6:  # as `order type` and `status id` are
            return False
        rest = self.words - v.NUMBER - v.FILLER
        return self.says(v.IDENTITY - {"code"}) or bool(rest and rest <= v.ITEM | v.IDENTITY)

    @property
    def is_covariate(self) -> bool:
        """By its header, such as `voltage` or `x1`."""
        about_life = v.FAILURE | v.WITHDRAWN | v.STATUS | v.COUNT | v.PLANNED
        if self.says({"hz"}) or self.says(v.TIME, v.OTHER_TIME):
            return True
        if self.says(about_life) or self.mentions_observation or self.mentions_entry:
            return False
        numbered = self.words in ({"x"}, {"z"}) and self.header[-1].isdigit()
        return numbered or self.says(v.COVARIATE)

    @property
    def is_plain(self) -> bool:
        return self.is_covariate or self.names_items or self.is_serial

    @property
    def mentions_observation(self) -> bool:
        return any(map(v.OBSERVATION.search, self.words))

    @property
    def mentions_inspection(self) -> bool:
        return self.says({"inspection", "inspections", "inspected", "readout", "checked"})

    @property
    def mentions_entry(self) -> bool:
        return any(map(v.ENTRY.search, self.words - {"starts"}))

    @property
    def unit(self) -> str:
        """The unit of time that the header names."""
        letter = re.search(r"(^(?=h)|[(\[_])([hdsy]|min)[)\]]?$", self.header.casefold())
        named = self.words & (v.UNIT - {"min"}) or ({letter[2]} if letter else set())
        units = {UNITS[word] for word in named if word in UNITS}
        return units.pop() if len(units) == 1 else ""

    @property
    def is_time(self) -> bool:
        """Whether it may be the item's age, by its header or by a unit in its cells."""
        if self.kind != "number" or self.says(v.OTHER_TIME) or self.says({"id", "serial"}):
            return False
        if self.is_years:
            return False
        if self.sample.str.starts_with("-").sum() > len(self.sample) / 5:  # centred on its mean
            return False
        if self.says(v.TIME - {"min", "sec"}) or self.header.casefold() == "t":
            return not (self.is_flag and len(self.text) > 3)
        units = self.sample.str.extract(r"\d\s*([^\W\d]+)\W*$").str.to_lowercase()
        spelt = units.is_in(list(v.UNIT | {"h"})).fill_null(False).all()
        return bool(spelt or (self.unit and not self.is_covariate))

    def refuse(self, bad: Array, cause: str) -> None:
        """Name the first of these rows, and its cell."""
        if bad.any():
            row, more = int(bad.argmax()), int(bad.sum()) - 1
            said = f"the cell under {self} is empty"
            if self.text[row].strip():
                said = self.table.fault(self.text[row], self.index, cause)
            raise ValueError(
                f"{self.table.place(row)}{f' (and {more:,} more)' * bool(more)}: {said}"
            )

    def counts(self, empty_is_zero: bool = False) -> Array:
        low, high, wrong, _ = self.ages
        counts = np.where(np.isnan(low) & ~wrong & empty_is_zero, 0, low)
        whole = (counts >= 0) & (counts < 1e15) & (np.floor(counts) == counts) & ~(high > low)
        self.refuse(~whole, "is not a number of items")
        return counts
