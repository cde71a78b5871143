"""Dates, with or without a time of day, as days since 1970."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.tables.cells import positions

ORDERS = {"dmy": "the day", "mdy": "the month", "ymd": "the year"}  # and what comes first
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?:{'|'.join(_MONTHS)})[a-z]*"
DATE = (
    r"(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
    rf"(?P<a>\d{{1,4}}|{_MONTH})(?:st|nd|rd|th)?(?P<mark>[-/. ]) ?"
    rf"(?P<b>\d\d?|{_MONTH})(?:st|nd|rd|th)?[-/., ] ?"
    r"(?P<c>\d{1,4})(?:[T, ]+(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?"
    r" ?(?P<half>[ap]m)? ?(?:Z|UTC|(?P<zone>[+-]\d\d):?(?P<offset>\d\d)?)?)?$"
)
COMPACT = r"^((?:19|20|99)\d\d)(0[1-9]|1[0-2])([0-3]\d)$"  # 20170104
# What databases and spreadsheets put for no date: 1899-12-30 to 1900-01-01, and the far future.
_NO_DATE, _NEVER = (-25569, -25568, -25567), 300_000


def _parts(text: pl.Series) -> pl.DataFrame:
    plain = text.str.normalize("NFKC").str.strip_chars().str.replace(COMPACT, "${1}-${2}-${3}")
    return plain.str.to_lowercase().str.extract_groups(DATE).struct.unnest()


def _days(parts: pl.DataFrame, order: str) -> Array:
    """NaN for what is no date in this order. A full year or a month's name overrides the order."""
    a, b, c = map(pl.col, "abc")
    short = (c.str.len_chars() <= 2) & a.str.contains(r"^\d")
    year_first = a.str.contains(r"^\d{4}$") | (short & (order == "ymd"))
    month_first = a.str.contains(r"^\D") | (b.str.contains(r"^\d") & (order == "mdy"))
    year = pl.when(year_first).then(a).otherwise(c).cast(pl.Int32, strict=False)
    year = pl.when(year < 69).then(year + 2000).when(year < 100).then(year + 1900).otherwise(year)
    month = pl.when(~year_first & month_first).then(a).otherwise(b).str.head(3)
    month = month.replace({name: str(i) for i, name in enumerate(_MONTHS, 1)})
    day = pl.when(year_first).then(c).when(month_first).then(b).otherwise(a)
    date = pl.format("{}-{}-{}", year, month, day).str.to_date("%Y-%m-%d", strict=False)
    hour, minute, second, zone, offset = (
        pl.col(name).cast(pl.Float64, strict=False).fill_null(0)
        for name in ("hour", "minute", "second", "zone", "offset")
    )
    half = pl.col("half")
    hour = pl.when(half.is_null()).then(hour).otherwise(hour % 12 + 12 * (half == "pm"))
    clock = hour - zone + (minute - zone.sign() * offset) / 60 + second / 3600
    days = parts.select(date.cast(pl.Int32) + clock / 24).to_series().to_numpy()
    return np.select([days > _NEVER, np.isin(days, _NO_DATE)], [np.inf, np.nan], days)


def readings(columns: Sequence[pl.Series], order: str | None) -> dict[str, list[Array]]:
    """The days in these columns, for each order of day and month that they leave possible.

    Orders that make more of the cells dates win, and those that agree count once. A placeholder
    such as 9999-12-31 is infinite.
    """
    different = pl.concat(columns).unique()
    parts = _parts(different)
    found = {name: _days(parts, name) for name in ([order] if order else ORDERS)}
    fewest = min(np.isnan(days).sum() for days in found.values())
    kept: dict[str, Array] = {}
    for name, days in found.items():
        # A short year stands first only between hyphens, as in 17-01-04, or if nothing else fits.
        odd = name == "ymd" and not ((parts["mark"] == "-") & parts["b"].str.contains(r"\d")).any()
        same = any(np.array_equal(days, other, equal_nan=True) for other in kept.values())
        if np.isnan(days).sum() == fewest and not same and not (odd and kept):
            kept[name] = days
    which = [positions(column, different) for column in columns]
    return {name: [days[rows] for rows in which] for name, days in kept.items()}
