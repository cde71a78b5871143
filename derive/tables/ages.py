"""Ages as people write them: `1370`, `1370 h`, `3327+`, `>2939`, `<500` and `100-200`."""

from math import inf
from typing import NamedTuple

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.tables.cells import figures
from derive.tables.reading import Table

MISSING = (
    "",
    "na",
    "n/a",
    "#n/a",
    "nan",
    "null",
    "none",
    "nat",
    "*",
    ".",
    "?",
    "-",
    "--",
    "–",
    "—",
)
_SPELLINGS = {
    "hours": "h hr hrs hour hours std stunden heures horas",
    "days": "d day days tage jours",
    "weeks": "wk wks week weeks",
    "months": "mo mos mth mths month months monate mois",
    "years": "y yr yrs year years jahre",
    "minutes": "min mins minute minutes",
    "seconds": "s sec secs second seconds",
    "cycles": "cyc cycle cycles zyklen",
    "kilocycles": "kcycles kilocycles",
    "megacycles": "mcycles megacycles",
    "kilometres": "km kms kilometer kilometers kilometre kilometres",
    "miles": "mi mile miles mileage",
}
UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_NUMBER = r"[.,]?\d(?:[\d.,'’\s]*\d)?\.?(?:[eE][+-]?\d+)?"
AGE = (
    rf"^(?P<mark>[<>≤≥]=?)?\s*(?P<first>[+−-]?{_NUMBER})(?:\s*(?:-|–|to)\s*(?P<second>{_NUMBER}))?"
    r"\s*(?P<plus>\+)?\s*(?P<unit>[^\W\d]+)?\.?\s*(?P<trailing>\+)?$"
)


class Ages(NamedTuple):
    """Each cell's age is from `low` to `high`. Both are NaN where it is missing or `wrong`."""

    low: Array
    high: Array
    wrong: Array
    units: list[str]  # the different ones in the cells; "" for a number that has none


def is_missing(text: pl.Series) -> pl.Series:
    return text.str.strip_chars().str.to_lowercase().is_in(MISSING)


def ages(table: Table, column: int, decimal: str | None) -> Ages:
    text = table.columns[column]
    plain = figures(table, column, text, decimal)
    values, wrong = plain.to_numpy(), np.zeros(len(text), bool)
    if not plain.has_nulls() or not (others := plain.is_null() & ~is_missing(text)).any():
        return Ages(values, values, wrong, [""])
    parts = text.str.strip_chars().str.extract_groups(AGE).struct.unnest().fill_null("")
    # Read as one column, since either half may show the decimal mark.
    both = figures(table, column, pl.concat([parts["first"], parts["second"]]), decimal).to_numpy()
    first, second = both.reshape(2, -1)
    first = np.where(np.isnan(first), values, first)
    below = parts["mark"].str.contains("[<≤]").to_numpy()
    plus = (parts["plus"] != "") | (parts["trailing"] != "")
    above = (parts["mark"].str.contains("[>≥]") | plus).to_numpy()
    ranged = (parts["second"] != "").to_numpy()
    wrong = np.isnan(first) | (below.astype(int) + above + ranged > 1) | ranged & ~(first <= second)
    wrong &= others.to_numpy()
    first[wrong] = np.nan
    units = parts["unit"].filter(np.isfinite(first) & (first != 0)).str.to_lowercase().unique()
    return Ages(
        np.where(below, 0 * first, first),
        np.select([wrong, above, ranged], [np.nan, inf, second], first),
        wrong,
        sorted({UNITS.get(unit, unit) for unit in units}),
    )
