"""Whether a column that was not read may say which items failed, or how."""

import numpy as np

from derive.fitting.lives import events, other_ages
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, typed
from derive.fitting.lives.counts import looks_counted
from derive.fitting.lives.histories import CHANCE
from derive.fitting.lives.layout import Roles
from derive.fitting.lives.tallies import Rows
from derive.fitting.observations import NO_COLUMN
from derive.tables.reading import quoted

_OR_PLAIN = ("right", "s", "c")  # under a covariate's header, a side or a size


def check_status(layout: Roles, rows: Rows, column: Column) -> None:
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
        suspect = worded
    elif column.kind == "date":
        suspect = bool(column.missing.any()) and not column.says(v.INSTALLED - {"on", "in"})
        suspect |= column.says(v.FAILURE) and column.text.str.contains("9999|1900|0000").any()
    else:
        few = 1 < len(texts) <= min(4, len(rows.time) - 1)
        suspect = column.is_flag or few or bool(column.missing.any())
        if column.kind == "word":
            coded = texts.str.contains(r"\d").all() or len(texts) in (1, len(column.sample))
            suspect |= not coded or any(v.hint(text) == "survived" for text in texts[:200])
        elif looks_counted(layout, rows, column):
            suspect = False
        headed = column.says(v.FAILURE | v.WITHDRAWN | v.STATUS) and not column.is_time
        suspect |= headed and (column.kind == "number" or len(texts) > 1)
    if suspect or (column.says(v.AFTERMATH) and column.blank.any()):
        events.question(
            layout, column, f"{column} may say which items failed", None, _as_ages(layout, column)
        )


def _as_ages(layout: Roles, column: Column) -> dict[str, str]:
    """The ways in which a column with gaps could have the ages of some of the items."""
    time = layout["time"]
    if column.kind != "number" or column.is_flag or not column.blank.any() or "start" in layout:
        return {}
    if not v.means_survival(column.header):
        ratios = (column.values / time.values)[~column.blank]
        return other_ages.as_limit(column, time) if 0.1 < ratios.mean() < 1 else {}
    if column.missing.any() and (np.diff(column.missing.astype(int)) >= 0).all():
        lists = f"--failures {time.name} --survivors {column.name} --time {NO_COLUMN}"
        return {lists: "each lists the ages of its own items"}
    return {}


def _agrees(column: Column, rows: Rows) -> bool:
    """Whether the failures, and they alone, have one value."""
    which = column.missing if column.is_varied or column.kind == "date" else column.levels[1]
    return np.array_equal(which == which[rows.failed.argmax()], rows.failed)


def check_words(layout: Roles, rows: Rows, column: Column) -> None:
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
            layout.ask_about(column, doubt, _instead(layout, column))


def check_reversed(layout: Roles, rows: Rows, column: Column) -> None:
    """A `status` of 1 may mean active: what tells of a failure then stands on the survivors."""
    if "event" not in layout or layout.options.failed or not layout["event"].is_flag:
        return
    if column.is_flag and v.means_survival(column.header):
        failed = ~column.raised
        opposite = np.array_equal(failed, ~rows.failed)
    elif column.says(v.FAILURE | v.AFTERMATH) and not v.means_survival(column.header):
        failed = column.raised if column.is_flag else ~column.blank
        opposite = failed.sum() > 1 and not rows.failed[failed].any()
    else:
        return
    if opposite and failed.any():
        event = layout["event"]
        other = typed(event.text[int(failed.argmax())].strip())
        answers = {f"--event {event.name} --failed {other}": f"{other} means a failure there"}
        layout.ask_about(column, f"by {column}, the failures are the survivors by {event}", answers)


def _instead(layout: Roles, column: Column) -> dict[str, str]:
    """The answers that make this the column of events, in place of the one that was read."""
    other = f" --ignore {layout['event'].name}" if "event" in layout else ""
    answers = events.answers(column)
    if column.kind == "word" and None not in column.meanings and not column.is_flag:
        answers = {f"--event {column.name}": "it says how each life ended"}
    earlier = " (leave out the earlier --event and --failed)" * bool(layout.options.failed)
    return {option + other: case + earlier for option, case in answers.items()}


def check_flag(layout: Roles, rows: Rows, column: Column) -> None:
    """A second flag may set some of the failures apart: as left-censored, or as planned."""
    if not (column.is_flag or column.is_time) and (both := _as_survivors(layout, column)):
        layout.ask_about(column, f"{column} may count more items", both)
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
    nested |= bool(rows.failed[raised].all() and raised.mean() <= 0.25)  # too few to tell
    at_once = 1 < raised.sum() < len(raised) and not np.ptp(rows.time[raised])
    if raised.any() and (
        headed or (not about and (nested or at_once and rows.failed[raised].all()))
    ):
        answers = _instead(layout, column) | _as_survivors(layout, column)
        left = {f"--left-censored {column.name}": "it marks failures at some time before that age"}
        answers = answers | left if about and not column.says({"left"}) else left | answers
        layout.ask_about(column, f"{column} may change what a row means", answers)


def _as_survivors(layout: Roles, column: Column) -> dict[str, str]:
    """What was taken for a flag of failure may count them, in a table that has one at most."""
    event = layout.get("event")
    if not (event and event.is_whole and event.says(v.FAILURE) and column.is_whole):
        return {}
    if not column.says(v.WITHDRAWN | {"removed", "removals"}) or layout.options.event:
        return {}
    return {f"--failures {event.name} --survivors {column.name}": "both count items at each age"}
