"""Whether a column that was not read may be the number of items in each row."""

import re

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column
from derive.fitting.lives.layout import Roles
from derive.fitting.lives.tallies import Rows


def as_count(column: Column) -> dict[str, str]:
    return {f"--count {column.name}": "it is the number of items in the row"}


def _are_codes(rows: Rows, values: Array) -> bool:
    """A few values, each often used, and by failures and survivors alike. Counts are most often
    1, or many different numbers, or larger for the survivors."""
    levels = len(np.unique(values))
    if len(values) < max(20, 4 * levels) or (values == 1).mean() > min(0.6, 1.5 / levels):
        return False
    if rows.failed.all() or not np.ptp(values):
        return True
    return bool(abs(np.corrcoef(values, rows.failed)[0, 1]) * np.sqrt(len(values)) < 2)


def _singles_and_crowds(rows: Rows, column: Column) -> bool:
    """Under any header: ones on the failures' rows, and many different larger numbers elsewhere."""
    if rows.failed.all() or column.is_varied or not column.is_whole:
        return False
    failures, survivors = column.values[rows.failed], column.values[~rows.failed]
    crowds = np.median(survivors) >= 5 and len(np.unique(survivors)) > max(2, len(survivors) / 2)
    return bool(crowds and len(failures) > 1 and 1 in failures and np.median(failures) <= 2)


def looks_counted(layout: Roles, rows: Rows, column: Column) -> bool:
    """Whole numbers beside ages that are listed once each, as they are in a grouped table."""
    sized = column.says({"size", "count", "qty", "n"}, {"group", "sample", "batch", "lot", "fleet"})
    if not layout.is_open("count") or column.kind != "number" or column.is_time or column.is_flag:
        return False
    if (
        sized
        or (column.says(v.COUNT) and not column.is_covariate)
        or _singles_and_crowds(rows, column)
    ):
        return True
    if column.is_plain or not column.is_whole or column.says(v.CATEGORY):
        return False
    values = np.nan_to_num(column.values, nan=1)
    levels, ones = len(np.unique(values)), (values == 1).mean()
    if column.says(v.NUMBER | v.ITEMS | {"weight", "weights", "w"}):
        return levels < len(values) or values.max() > 2 * values.min()
    steps = np.diff(rows.time)
    # A plural, such as `lamps`, may name what is counted, and so may a letter.
    plural = bool(re.search(r"[a-z][^\Wsiu]s$", column.header.casefold()))
    if plural and (steps > 0).all() and 1 < levels < len(values):
        return True
    worded = not plural and len(column.header) > 2
    in_blocks = (np.diff(values) >= 0).all() and (steps < 0).any()
    if worded and (in_blocks or (steps < 0).mean() > 0.25) and _are_codes(rows, values):
        return False
    # The settings of a test, and measurements, do not reach down to a few.
    listed = (steps >= 0).all() and (rows.failed.all() or values.max() > 4 * values.min())
    measured = values.min() > 5 and (levels <= len(values) / 3 or not listed)
    if column.missing.any() or measured:
        return False
    if not (steps >= 0).all() and (values.min() == 0 or (len(values) > 200 and ones < 0.3)):
        return False
    ages = (rows.time if rows.last_good is None else rows.time + 1j * rows.last_good)[rows.failed]
    return ones > 0.6 or len(np.unique(ages)) >= 0.9 * len(ages)
