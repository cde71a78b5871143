"""Whether a column that was not read may be an age too: an entry, a bound or a limit."""

import warnings

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.counts import as_count, looks_counted
from derive.fitting.lives.histories import CHANCE
from derive.fitting.lives.layout import Roles
from derive.fitting.lives.tallies import Rows


def between(low: Column, high: Column) -> dict[str, str]:
    """The answers for two columns of which one is never above the other."""
    time = f"--time {high.name}"
    return {
        f"{time} --entry {low.name}": f"an item was watched only from the age {low}",
        f"{time} --lower {low.name}": "it failed somewhere between the two",
        f"{time} --start {low.name}": f"it was new at {low}, so that its age is the difference",
    }


def as_limit(age: Column, limit: Column) -> dict[str, str]:
    """The answer, if it is possible, that one column has the end of every item's observation."""
    if (age.values > limit.values).any() or np.isnan(limit.values[age.blank]).any():
        return {}
    option = f"--time {age.name} --limit {limit.name}"
    if age.blank.any():
        return {option: f"an item failed at {age}, or else ran until {limit}"}
    stops = not limit.missing.any() and not limit.says(v.FAILURE)
    if stops and 0 < (age.values == limit.values).sum() < len(age.values):
        return {option: f"the items that reached {limit} did not fail"}
    return {}


def check_limit(layout: Roles, rows: Rows, column: Column) -> None:
    """Without a column of events, the survivors may be the rows in which two ages are equal."""
    if column.kind != "number" or column.is_plain or "start" in layout or "lower" in layout:
        return
    if not layout.is_open("event", "limit") or not rows.failed.all():
        return
    time = layout["time"]
    met = (column.values == time.values).sum()
    if met > 1 and (answers := as_limit(time, column)):
        layout.ask_about(column, f"{time} reaches {column} in {met:,} rows", answers)


def warn_of_stopped_test(layout: Roles, rows: Rows) -> None:
    """Survivors that nothing marks show as a heap at the highest age."""
    if not layout.is_open("event", "limit", "failures", "start") or not rows.failed.all():
        return
    if (heap := (rows.time == rows.time.max()).sum()) < 3 or heap == len(rows.time):
        return
    if heap > 2 * np.unique(rows.time, return_counts=True)[1][:-1].max():
        age = np.format_float_positional(rows.time.max(), trim="-")
        warnings.warn(
            f"{heap:,} rows have the highest age, {age}, and are taken as failures: if the test "
            f"was stopped there, give --limit {age}",
            stacklevel=2,
        )


def check_ageless_survivors(layout: Roles, rows: Rows) -> None:
    """A column of the ages at failure may have a 0 for each item that has not failed."""
    ages = rows.time[~rows.failed]
    if "event" in layout and layout.table.path and len(ages) > 2 and not ages.any():
        doubt = f"every survivor has the age 0 under {layout['time']}, so it counts for nothing"
        answers = {"--limit COLUMN": "a column, or one number, has their ages"}
        if layout.is_open("limit"):
            ask(layout.table, doubt, answers | {"--limit none": "they never ran"})


def check_time_watched(layout: Roles, rows: Rows) -> None:
    """Beside an entry, the column that was taken for the age may be the time since the entry."""
    if "time" not in layout or layout.options.time or "start" in layout:
        return
    time, numbers = layout["time"], [c for c in layout.unread if c.kind == "number"]
    entries = [layout["entry"]] if "entry" in layout else [c for c in numbers if c.mentions_entry]
    for entry in [c for c in entries if (c.values > 0).any()]:
        for end in numbers:
            if np.allclose(entry.values + time.values, end.values):
                late = f"--time {end.name} --entry {entry.name} --ignore {time.name}"
                new = f"--time {time.name} --entry none --ignore {entry.name} --ignore {end.name}"
                answers = {late: "these are ages", new: f"an item was new at {entry}"}
                ask(layout.table, f"{time} is the time from {entry} to {end}", answers)
    if "entry" in layout and rows.entry.any() and time.says({"follow", "followup", "futime"}):
        doubt = f"{time} may be counted from {layout['entry']} (if so, add that to it in the file)"
        ask(layout.table, doubt, {f"--time {time.name}": "it is counted from new"})


def _chance_below(values: Array, ages: Array) -> float:
    """That no value would pass its age, if they were dealt to the rows at random."""
    values, left = np.sort(values)[::-1], np.arange(len(ages), 0, -1)
    return float(np.prod(1 - np.searchsorted(np.sort(ages), values) / left))


def _rise_together(first: Array, second: Array) -> bool:
    return bool(np.ptp(first) and np.ptp(second) and np.corrcoef(first, second)[0, 1] > 0.5)


def check_second_age(layout: Roles, rows: Rows, column: Column) -> None:
    """Numbers that never pass the age, or never fall short of it, may be ages too."""
    if column.kind != "number" or "start" in layout or column.names_items:
        return
    time, aged = layout["time"], column.says(v.TIME)
    if (column.is_covariate and not aged) or column.is_serial or column.is_flag:
        return
    if column.unit and time.unit and column.unit != time.unit:
        return
    known = np.isfinite(column.values) & (column.values != 0) & (rows.time > 0)
    ratios = column.values[known] / rows.time[known]
    headed = column.mentions_entry or column.mentions_observation
    if (
        not ratios.size
        or ratios.min() < 0
        or (ratios.size > 2 and np.ptp(ratios) < 1e-3 * ratios.max())
    ):
        return
    headed |= column.is_time and column.words != {"age"} and bool(ratios.max() > 0.1)
    counts = as_count(column) if looks_counted(layout, rows, column) else {}
    if ratios.max() <= 1:
        spread = not known.all() or np.ptp(column.values) > 3 * column.values.min()
        sizeable = np.median(ratios) > 0.05 and (ratios.max() > 0.3 or spread)
        sizeable = sizeable or _chance_below(column.values[known], rows.time[known]) < CHANCE
        unsaid = layout.options.entry is None or "entry" in layout
        free = unsaid and (layout.is_open("entry") or layout.is_open("last_good", "lower"))
        if free and (headed or (sizeable and not (counts and np.median(column.values) <= 3))):
            answers = {f"--entry {column.name}": "so"} if "entry" not in layout else {}
            seen = {f"--last-good {column.name}": "the item was last seen working at that age"}
            running = ~rows.failed
            last = running.any() and (column.values == rows.time)[running].all()
            answers = seen | answers if last else answers | seen
            answers[f"--start {column.name}"] = f"the item was new then, and {time} is a clock"
            doubt = f"{column} may be the age at which observation began, as it never passes {time}"
            ones = (column.values == 1).mean() > 0.2
            layout.ask_about(column, doubt, counts | answers if ones else answers | counts)
    elif ratios.min() >= 1 and not column.says(v.OTHER_TIME):
        doubt = f"{column} is never below {time}, so it may be an age too"
        if column.says({"tr"}) or "trunc" in column.header.casefold():
            layout.ask_about(column, f"{doubt}, and right truncation cannot be fitted", {})
        close = ratios.min() < 1.5 and np.median(ratios) < 10 and column.sample.n_unique() > 2
        close = close and _rise_together(column.values[known], rows.time[known])
        chosen = layout.options.time and column.is_time
        if "lower" not in layout and (column.mentions_observation or (close and not chosen)):
            layout.ask_about(column, doubt, counts | between(time, column))
    # `age` may be anybody's, so any other measurement could be the life.
    rival = column.says(v.FAILURE | v.WITHDRAWN) and not column.says(v.STATUS | v.COUNT | v.NUMBER)
    rival |= time.words == {"age"} and not time.unit and not headed and np.median(ratios) > 10
    if rival and not layout.options.time and column.sample.n_unique() > min(4, len(known) - 1):
        answers = {f"--time {column.name} --ignore {time.name}": "it is the age at the end"}
        layout.ask_about(column, f"both {time} and {column} could be the age", answers | counts)
