"""Stop with a question where a column that was not read could change what a row means.

A header can clear a column, as an id or a covariate, or add to the suspicion. The content decides
the rest.
"""

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.lives import events
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.arranging import between
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.counts import looks_counted
from derive.fitting.lives.histories import CHANCE, check_history
from derive.fitting.lives.layout import Layout
from derive.fitting.lives.tallies import Rows
from derive.fitting.observations import NO_COLUMN
from derive.tables import dates
from derive.tables.ages import UNITS
from derive.tables.reading import quoted

_COUNTS = "it is the number of items in the row"
_OR_PLAIN = ("right", "s", "c")  # under a covariate's header, a side or a size


def check_unread(layout: Layout, rows: Rows) -> None:
    _empty_events(layout, rows)
    checks = [_status, _contradiction, _flag, check_history, _date, _second_age, _count]
    for check in [_unreadable, *([_other_tally] if "failures" in layout else checks)]:
        for column in layout.unread:
            check(layout, rows, column)


def _ask(layout: Layout, column: Column, doubt: str, answers: dict[str, str]) -> None:
    harmless = {f"--ignore {column.name}": "it has no bearing on the lives"}
    ask(layout.table, doubt, answers | harmless)


def _empty_events(layout: Layout, rows: Rows) -> None:
    for column in layout.all if layout.is_open("event", "failures") and rows.failed.all() else ():
        if column.kind == "empty" and column.says(v.STATUS | v.FAILURE | v.WITHDRAWN):
            answers = {f"--event {NO_COLUMN}": "all items failed"}
            ask(layout.table, f"{column} is empty, so it does not say which items failed", answers)


def _unreadable(layout: Layout, rows: Rows, column: Column) -> None:
    if not (column.is_covariate or column.names_items):
        layout.table.require_calculated(column.index)
    if column.kind == "word" and not column.is_varied:
        units = {UNITS.get(v.plain(text)) for text in column.sample.unique()}
        if None not in units and len(units) > 1 and (column.sample.str.len_chars() > 1).any():
            _ask(layout, column, f"{column} has several units: convert the ages to one", {})


def _other_tally(layout: Layout, rows: Rows, column: Column) -> None:
    if column.kind != "number" or column.is_plain or column.says({"cumulative", "cum", "rate"}):
        return
    if rows.count is None:
        _ask(layout, column, f"{column} may list more items, or count them", {})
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
        _ask(layout, column, f"{column} may count more items", answers)


def _status(layout: Layout, rows: Rows, column: Column) -> None:
    """To overlook the column of events would count every survivor as a failure."""
    told = not rows.failed.all()  # by marks, bounds or dates
    if not layout.is_open("event") or (told and ("lower" in layout or _agrees(column, rows))):
        return
    texts = column.sample.unique().sort()
    if column.is_plain:
        worded = any(
            v.meaning(t) in ("failed", "survived") and v.plain(t) not in _OR_PLAIN
            for t in texts[:20]
        )
        suspect = worded or (column.says({"repair", "downtime"}) and column.missing.any())
    elif column.kind == "date":
        suspect = column.missing.any() and not column.says(v.INSTALLED - {"on", "in"})
        suspect |= column.says(v.FAILURE) and column.text.str.contains("9999|1900|0000").any()
    else:
        few = 1 < len(texts) <= min(4, len(rows.time) - 1)
        suspect = column.is_flag or few or column.missing.any()
        if column.kind == "word":
            coded = texts.str.contains(r"\d").all() or len(texts) in (1, len(column.sample))
            suspect |= not coded or any(v.hint(text) == "survived" for text in texts[:200])
        elif looks_counted(layout, rows, column):
            suspect = False
        headed = column.says(v.FAILURE | v.WITHDRAWN | v.STATUS) and not column.is_time
        suspect |= headed and (column.kind == "number" or len(texts) > 1)
    if suspect:
        events.question(layout, column, f"{column} may say which items failed")


def _agrees(column: Column, rows: Rows) -> bool:
    """Whether the failures, and they alone, have one value."""
    which = column.missing if column.is_varied or column.kind == "date" else column.levels[1]
    return np.array_equal(which == which[rows.failed.argmax()], rows.failed)


def _contradiction(layout: Layout, rows: Rows, column: Column) -> None:
    """Words beside the events that say something else, such as `planned` on a failure's row."""
    if column.kind != "word" or column.is_varied or layout.options.event == NO_COLUMN:
        return
    (texts, which), headed = column.levels, column.says(v.STATUS | v.FAILURE)
    found = set(map(v.plain, texts))
    if column.names_items or (not headed and found <= {"left", "right", "center", "centre", ""}):
        return
    exact = rows.failed if rows.last_good is None else rows.failed & (rows.last_good == rows.time)
    against = {"survived": rows.failed, "left": exact, "interval": exact}
    if not layout.options.failed:
        against["failed"] = ~rows.failed
    letters = {"f": "failed", "s": "survived", "l": "left", "i": "interval"}
    lettered = found <= {*"fscelri", ""} and not column.is_covariate
    for i, text in enumerate(texts):
        said = letters.get(v.plain(text)) if lettered else v.hint(text)
        graded = v.plain(text) in ("good", "ok", "healthy", "passed", "active") and not headed
        if graded or column.is_covariate:
            continue
        if said in against and (wrong := against[said] & (which == i)).any():
            row = layout.table.rows[wrong.argmax()]
            read = "a survivor" if said == "failed" else "a failure at that age"
            doubt = f"row {row} is read as {read}, but has {quoted(text)} under {column}"
            _ask(layout, column, doubt, _instead(layout, column))


def _instead(layout: Layout, column: Column) -> dict[str, str]:
    """The answers that make this the column of events, in place of the one that was read."""
    other = f" --ignore {layout['event'].name}" if "event" in layout else ""
    if column.kind == "word" and None not in column.meanings and not column.is_flag:
        return {f"--event {column.name}{other}": "it says how each life ended"}
    return {option + other: case for option, case in events.answers(column).items()}


def _flag(layout: Layout, rows: Rows, column: Column) -> None:
    """A second flag may set some of the failures apart: as left-censored, or as planned."""
    if column.is_covariate or column.names_items or layout.options.event == NO_COLUMN:
        return
    dated = column.kind == "date" and column.says(v.FAILURE) and column.missing.any()
    crossed = column.kind == "word" and set(column.sample.str.to_lowercase()) == {"x"}
    if not (column.is_flag or dated or crossed) or _agrees(column, rows):
        return
    raised = column.raised if column.is_flag else ~column.missing
    about = column.says(v.FAILURE | v.WITHDRAWN | v.PLANNED | v.SURVIVOR)
    headed = about and not (layout.options.event or layout.options.failed)
    headed |= column.mentions_observation and not column.says({"inspected", "inspection"})
    headed |= v.means_survival(column.header) and bool((raised & rows.failed).any())
    # By content: it is only ever on failures, and too often for chance or all at one age.
    nested = any(
        rows.failed[side].all() and rows.failed.mean() ** side.sum() < odds
        for side, odds in ((raised, 0.3), (~raised, CHANCE))
    )
    at_once = 1 < raised.sum() < len(raised) and not np.ptp(rows.time[raised])
    if raised.any() and (
        headed or (not about and (nested or at_once and rows.failed[raised].all()))
    ):
        answers = _instead(layout, column)
        left = {f"--left-censored {column.name}": "it marks failures at some time before that age"}
        answers = answers | left if about and not column.says({"left"}) else left | answers
        _ask(layout, column, f"{column} may change what a row means", answers)


def _date(layout: Layout, rows: Rows, column: Column) -> None:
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
        _ask(layout, column, f"{column} may bound the lives too", answers)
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


def _rise_together(first: Array, second: Array) -> bool:
    return bool(np.ptp(first) and np.ptp(second) and np.corrcoef(first, second)[0, 1] > 0.5)


def _second_age(layout: Layout, rows: Rows, column: Column) -> None:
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
    counts = {f"--count {column.name}": _COUNTS} if looks_counted(layout, rows, column) else {}
    if ratios.max() <= 1:
        spread = not known.all() or np.ptp(column.values) > 3 * column.values.min()
        sizeable = np.median(ratios) > 0.05 and (ratios.max() > 0.3 or spread)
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
            _ask(layout, column, doubt, counts | answers if ones else answers | counts)
    elif ratios.min() >= 1 and not column.says(v.OTHER_TIME):
        doubt = f"{column} is never below {time}, so it may be an age too"
        if column.says({"tr"}) or "trunc" in column.header.casefold():
            _ask(layout, column, f"{doubt}, and right truncation cannot be fitted", {})
        close = ratios.min() < 1.5 and np.median(ratios) < 10 and column.sample.n_unique() > 2
        close = close and _rise_together(column.values[known], rows.time[known])
        chosen = layout.options.time and column.is_time
        if "lower" not in layout and (column.mentions_observation or (close and not chosen)):
            _ask(layout, column, doubt, counts | between(time, column))
    # `age` may be anybody's, so any other measurement could be the life.
    rival = column.says(v.FAILURE | v.WITHDRAWN) and not column.says(v.STATUS | v.COUNT | v.NUMBER)
    rival |= time.words == {"age"} and not time.unit and not headed and np.median(ratios) > 10
    if rival and not layout.options.time and column.sample.n_unique() > min(4, len(known) - 1):
        answers = {f"--time {column.name} --ignore {time.name}": "it is the age at the end"}
        _ask(layout, column, f"both {time} and {column} could be the age", answers | counts)


def _count(layout: Layout, rows: Rows, column: Column) -> None:
    if not column.says(v.STATUS - {"state"}) and looks_counted(layout, rows, column):
        answers = {f"--count {column.name}": _COUNTS}
        if column.sample.n_unique() <= 4 and layout.is_open("event"):
            answers |= events.answers(column)
        _ask(layout, column, f"{column} may say how many items each row stands for", answers)
