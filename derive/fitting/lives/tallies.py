"""Tables in which failures and survivors have a column each: as numbers of items, or as ages."""

from dataclasses import dataclass
from math import inf

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.clock import require_one_unit, spans
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.layout import PREVIOUS, Roles
from derive.fitting.observations import NO_COLUMN

_SHARES = {"start": 0.0, "middle": 0.5, "end": 1.0}


@dataclass(frozen=True)
class Rows:
    """The parts of `Lifetimes`. `source` has each one's row in the table, unless it is its own."""

    time: Array
    failed: Array
    entry: Array
    count: Array | None
    last_good: Array | None
    source: Array | None
    remarks: list[str]

    def only(self, chosen: Array) -> "Rows":
        source = np.arange(len(self.time)) if self.source is None else self.source
        count, last_good = (a if a is None else a[chosen] for a in (self.count, self.last_good))
        parts = self.time[chosen], self.failed[chosen], self.entry[chosen]
        return Rows(*parts, count, last_good, source[chosen], self.remarks)


def previous(ages: Array) -> Array:
    """The next lower age in the table, or 0."""
    different, which = np.unique(ages, return_inverse=True)
    return np.append(0, different)[which]


def survivor_ages(layout: Roles, low: Array, high: Array, more: dict[str, str]) -> Array:
    """For survivors that are listed against an interval."""
    if (where := layout.options.survivors_at) is None:
        places = ("end", "start", "middle")
        answers = {f"--survivors-at {p}": f"they were last seen at its {p}" for p in places}
        ask(layout.table, "survivors are listed against an interval of ages", answers | more)
    if where not in _SHARES:
        raise ValueError(f"survivors_at={where!r} is not accepted: it must be start, middle or end")
    return low + _SHARES[where] * np.where(high < inf, high - low, 0)


def two_lists(layout: Roles) -> Rows:
    """The ages of the failures in one column, and those of the survivors in another."""
    columns = [layout[role] for role in ("failures", "survivors") if role in layout]
    require_one_unit(columns)
    for column in columns:
        column.refuse(column.ages.low < column.ages.high, "is not a single age")
    ages = np.concatenate([column.ages.low for column in columns])
    which, source = np.divmod(np.arange(len(ages)), len(layout.table.rows))
    remarks = [f"ages under {columns[0]}"]
    return Rows(ages, which == 0, np.zeros(len(ages)), None, None, source, remarks).only(
        ~np.isnan(ages)
    )


def life_table(layout: Roles) -> Rows:
    """The numbers of failures and of survivors at each age, or in each interval."""
    time, ages, option = layout["time"], spans(layout), layout.options.last_good
    low, high = ages["time"]
    if "lower" in layout:
        low = np.nan_to_num(ages["lower"][0]).clip(0)
        high = np.where(np.isnan(high) | (high == -1), inf, high)
        time.refuse(high < low, f"is below the bound under {layout['lower']}")
    time.refuse(np.isnan(low), "is not a number")
    end = np.where(high < inf, high, low)
    order = np.lexsort((high, end))
    failures = _at_each_age(layout["failures"], order)
    layout["failures"].refuse((failures > 0) & (high == inf), "counts failures that have no age")
    survivors = _survivors(layout, failures, order)

    since, seen = low, end
    if "last_good" in layout:
        since = np.where(np.isnan(ages["last_good"][0]), end, ages["last_good"][0])
    elif option == PREVIOUS:
        since = np.minimum(low, previous(end))
    elif option == "0" or "inspected" in layout:
        since = np.zeros(len(end))
    elif option is None and (low == high).all() and _at_inspections(layout):
        answers = {
            f"--last-good {PREVIOUS}": "the same items were inspected at each age",
            "--last-good 0": "each item was inspected once",
            f"--last-good {NO_COLUMN}": "the ages are exact",
        }
        ask(layout.table, f"the failures may have come before {time}", answers)
    # Those left at the end of the table have lived through its last interval.
    inside = (survivors > 0) & (low < end) & (end < end.max())
    if inside.any() or (layout.options.survivors_at and (low < end).any()):
        seen = survivor_ages(layout, low, end, {})

    entry = np.nan_to_num(ages["entry"][0]) if "entry" in ages else np.zeros(len(end))
    return Rows(
        np.append(end, seen),
        np.repeat([True, False], len(end)),
        np.tile(entry, 2),
        np.append(failures, survivors),
        np.append(since, seen),
        np.tile(np.arange(len(end)), 2),
        [f"counted under {layout['failures']}"],
    )


def _at_each_age(column: Column, order: Array) -> Array:
    """Numbers of items. Under a header such as `cumulative failures`, the rises of the total."""
    if not column.says(v.CUMULATIVE):
        return column.counts(empty_is_zero=True)
    rises = np.empty(len(order))
    rises[order] = np.diff(column.counts()[order], prepend=0)
    column.refuse(rises < 0, "is less than the total at an earlier age")
    return rises


def _at_inspections(layout: Roles) -> bool:
    return any(column.mentions_inspection for column in layout.values())


def _survivors(layout: Roles, failures: Array, order: Array) -> Array:
    """How many were last seen working at each age. `order` sorts the rows by age."""
    column = layout["failures"]
    if "inspected" in layout:
        if column.says(v.CUMULATIVE):
            raise ValueError(
                f"{column} follows one group of items: give --at-risk, with their number"
            )
        survivors = layout["inspected"].counts() - failures
        column.refuse(survivors < 0, f"is more than {layout['inspected']}")
        return survivors
    listed = (
        _at_each_age(layout["survivors"], order) if "survivors" in layout else np.zeros(len(order))
    )
    total = layout.options.at_risk
    if "at_risk" in layout:
        left = (layout["at_risk"].counts() - failures)[order]
        following = np.append(left[1:] + failures[order][1:], 0)
    elif "remaining" in layout:
        left = (layout["remaining"].counts() + listed)[order]
        following = np.append(left[1:] + failures[order][1:], 0)
    elif total not in (None, NO_COLUMN):
        listed[order[-1]] += (rest := int(total) - failures.sum() - listed.sum())
        if rest < 0:
            raise ValueError(f"--at-risk {total} is less than the {int(total) - rest:.0f} counted")
        return listed
    else:
        return listed
    survivors = np.empty(len(order))
    survivors[order] = left - following
    group = layout.get("at_risk") or layout["remaining"]
    group.refuse(survivors < 0, "less the failures is fewer than the next age has")
    if "survivors" in layout:
        differs = (survivors != listed) & (np.arange(len(order)) != order[-1])
        layout["survivors"].refuse(differs | (survivors < listed), f"does not agree with {group}")
    return survivors
