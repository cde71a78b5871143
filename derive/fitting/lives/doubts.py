"""Stop with a question where a column that was not read could change what a row means.

A header can clear a column, as an id or a covariate, or add to the suspicion. The content decides
the rest.
"""

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.lives import events, other_ages, other_events
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.counts import as_count, looks_counted
from derive.fitting.lives.histories import check_history, check_one_history
from derive.fitting.lives.layout import Roles
from derive.fitting.lives.tallies import Rows
from derive.fitting.observations import NO_COLUMN
from derive.tables import dates
from derive.tables.ages import UNITS


def check_unread(layout: Roles, rows: Rows) -> None:
    _empty_events(layout, rows)
    other_ages.check_time_watched(layout, rows)
    checks = [
        other_ages.check_limit,
        _share,
        other_events.check_status,
        other_events.check_words,
        other_events.check_reversed,
        other_events.check_flag,
        check_history,
        _date,
        other_ages.check_second_age,
        _count,
    ]
    # The likeliest column of events is asked about first.
    about_life = v.FAILURE | v.WITHDRAWN | v.STATUS | v.SURVIVOR
    unread = sorted(layout.unread, key=lambda c: (c.sample.n_unique() < 2, not c.says(about_life)))
    for check in [_unreadable, *([_other_tally] if "failures" in layout else checks)]:
        for column in unread:
            check(layout, rows, column)
    check_one_history(layout, rows)
    other_ages.check_ageless_survivors(layout, rows)
    other_ages.warn_of_stopped_test(layout, rows)


def _empty_events(layout: Roles, rows: Rows) -> None:
    for column in layout.all if layout.is_open("event", "failures") and rows.failed.all() else ():
        if column.kind == "empty" and column.says(v.STATUS | v.FAILURE | v.WITHDRAWN):
            answers = {f"--event {NO_COLUMN}": "all items failed"}
            ask(layout.table, f"{column} is empty, so it does not say which items failed", answers)


def _unreadable(layout: Roles, rows: Rows, column: Column) -> None:
    if not (column.is_covariate or column.names_items):
        layout.table.require_calculated(column.index)
    if column.kind == "word" and not column.is_varied:
        units = {UNITS.get(v.plain(text)) for text in column.sample.unique()}
        if None not in units and len(units) > 1 and (column.sample.str.len_chars() > 1).any():
            layout.ask_about(column, f"{column} has several units: convert the ages to one", {})


def _other_tally(layout: Roles, rows: Rows, column: Column) -> None:
    if column.kind != "number" or column.is_plain or column.says(v.CUMULATIVE | {"rate"}):
        return
    if rows.count is None:
        layout.ask_about(column, f"{column} may list more items, or count them", {})
    elif column.is_whole:
        failures, survivors = rows.count.reshape(2, -1)
        gone = failures + survivors
        left = gone.sum() - np.cumsum(gone)
        implied = (gone, survivors, left, left + survivors, left + gone, np.cumsum(failures))
        if any(np.array_equal(column.values, sums) for sums in implied):
            return
        answers = {f"--at-risk {column.name}": "it counts the items that reached each age"}
        answers[f"--remaining {column.name}"] = "it counts those left after it"
        if not (column.values > layout["time"].values).any():
            answers[f"--last-good {column.name}"] = "the failures came after that age"
        layout.ask_about(column, f"{column} may count more items", answers)


def _share(layout: Roles, rows: Rows, column: Column) -> None:
    """A curve of the share that failed is no list of items, unless each row is an equal step."""
    if not (layout.is_open("event", "count") and column.says(v.SHARE) and len(rows.time) > 3):
        return
    shares = column.text.str.strip_chars("% ").str.replace(",", ".").cast(float, strict=False)
    steps = np.diff(shares.to_numpy()[np.argsort(rows.time, kind="stable")])
    steady = ((steps >= 0).all() or (steps <= 0).all()) and np.mean(steps != 0) > 0.7
    if steady and np.ptp(steps) > 0.25 * abs(steps).mean():
        doubt = f"{column} may be a share of the items, but a fit needs their numbers at each age"
        layout.ask_about(column, doubt, {})


def _date(layout: Roles, rows: Rows, column: Column) -> None:
    if column.kind != "date":
        return
    time = layout["time"]
    if "start" in layout and layout["start"].kind == "date":
        texts = [column.text, layout["start"].text]
        days, start = next(iter(dates.readings(texts, layout.options.dates).values()))
        age, life = (days - start)[np.isfinite(days)], rows.time[np.isfinite(days)]
        begun = column.mentions_entry or column.says(v.INSTALLED | {"since", "first"})
        if (age == life).all() or ((age <= 0).all() and not begun):
            return
        answers = {
            f"--entry {column.name}": "the records of an item begin then",
            f"--last-good {column.name}": "it was last seen working then",
            f"--start {column.name} --ignore {layout['start'].name}": "it was new then",
            f"--time {column.name} --ignore {time.name}": "its life ended then",
        }
        layout.ask_about(column, f"{column} may bound the lives too", answers)
    calendar = time.unit in ("", "days", "weeks", "months", "years")
    if layout.options.time or not calendar or not column.says(v.INSTALLED) or column.says(v.ENDED):
        return
    for end in [c for c in layout.unread if c.kind == "date" and c.says(v.ENDED | v.FAILURE)]:
        readings = dates.readings([column.text, end.text], None).values()
        if end is not column and not any(_proportional(b - a, rows.time) for a, b in readings):
            answers = {f"--time {time.name}": f"{time} is the age at the end"}
            both = f"--start {column.name} --time {end.name} --ignore {time.name}"
            doubt = f"{time} is not the time from {column} to {end}"
            ask(layout.table, doubt, answers | {both: "a life runs between the dates"})


def _proportional(first: Array, second: Array) -> bool:
    """Whether these are the same ages in two units, but for rounding."""
    first, second = first[np.isfinite(first)], second[np.isfinite(first)]
    if not first.sum():
        return True
    return bool(abs(first * second.sum() / first.sum() - second).max() <= 0.05 * second.max() + 1)


def _count(layout: Roles, rows: Rows, column: Column) -> None:
    if not column.says(v.STATUS - {"state"}) and looks_counted(layout, rows, column):
        answers = as_count(column)
        if column.sample.n_unique() <= 4 and layout.is_open("event"):
            answers |= events.answers(column)
        if layout.is_open("event") and len(layout.unread) == 2:  # a life table, in other words
            answers |= events.as_counts(layout, column)
        layout.ask_about(column, f"{column} may say how many items each row stands for", answers)
