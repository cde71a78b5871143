"""Give the roles that no option has filled to columns that leave no doubt, or ask."""

import numpy as np

from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.layout import TOTALS, Options, Roles, several
from derive.fitting.lives.other_ages import as_limit, between
from derive.fitting.lives.tallying import find_tallies
from derive.fitting.observations import NO_COLUMN
from derive.tables.reading import Table, key


def arrange(table: Table, options: Options) -> Roles:
    layout = Roles(table, options)
    if table.path:
        layout.take("entry", _is_entry)
        layout.take("left_censored", lambda c: c.says({"left"}, v.WITHDRAWN) and c.is_flag)
        find_tallies(layout)
        layout.take("count", _is_count)
        _bounds(layout)
        layout.take("last_good", lambda c: "lower" not in layout and c.is_last_good)
        _dates(layout)
        _time(layout)
        _event(layout)
    return layout


def _is_entry(column: Column) -> bool:
    if column.is_dated or ("trunc" in key(column.header) and column.is_flag):
        return False
    plain = column.says({"entry"}) and column.words <= v.TIME | v.FILLER | {"entry"}
    return plain or key(column.header) in v.ENTRY_NAMES


def _is_count(column: Column) -> bool:
    if column.kind != "number" or not column.words <= v.COUNT | v.NUMBER | v.ITEMS | v.FILLER:
        return False
    if column.says({"failures"}) or column.says(v.NUMBER, {"unit", "item", "group", "obs"}):
        return False
    if column.says(v.COUNT - {"freq", "frequency"}) or column.says(v.NUMBER, v.ITEMS):
        return True
    # A bare `n` may number the items, and a `frequency` may be one of a few settings, in hertz.
    if not column.says(v.COUNT | {"n", "number", "num"}) or not column.is_whole:
        return False
    levels, rows = np.unique(column.values), len(column.values)
    few = rows >= 3 * len(levels) and (column.values == 1).mean() <= 0.5
    setting = few and (levels[0] > 1 or (len(levels) <= 4 and np.diff(levels).max(initial=0) > 2))
    numbered = column.names_items or column.is_serial or (len(levels) == rows and levels[0] > 99)
    return not setting and (column.says(v.COUNT) or not numbered)


def _bounds(layout: Roles) -> None:
    if not layout.is_open("time", "lower", "last_good", "start", "entry"):
        if layout.is_open("lower", "last_good") and "time" in layout:
            layout.take("lower", lambda c: layout["time"].says(v.UPPER) and _is_bound(c, v.LOWER))
        if not layout.is_open("time", "lower", "last_good", "start"):
            return
    unread = [c for c in layout.unread if c.kind == "number"]
    good = [c for c in unread if c.is_last_good]
    bad = [c for c in unread if c not in good and (c.is_time or c.says(v.FAILURE | {"bad"}))]
    bad = [c for c in bad if not c.is_flag and not c.says(v.STATUS - v.FAILURE)]
    if len(good) == len(bad) == 1 and not np.isfinite(bad[0].values).all():
        layout["lower"], layout["time"] = *good, *bad
        return
    for first, second in ((v.LOWER, v.UPPER), (v.BEGIN, v.END)):
        lows, highs = ([c for c in unread if _is_bound(c, words)] for words in (first, second))
        if len(lows) == len(highs := [c for c in highs if c not in lows]) == 1:
            _pair(layout, *lows, *highs)
            return


def _pair(layout: Roles, low: Column, high: Column) -> None:
    """From a start to an end is also how long an item was watched, or the clock at each."""
    others, answers = [c for c in layout.unread if c not in (low, high)], between(low, high)
    if rivals := [c for c in others if c.is_time and c.words != {"age"}]:
        if ((low.values > high.values) & (high.values > 0)).any():
            return  # two sides of something
        for rival in rivals:
            if np.allclose(high.values - low.values, rival.values):
                layout["start"], layout["time"] = low, high
                return
            unread = f"--ignore {low.name} --ignore {high.name}"
            answers[f"--time {rival.name} {unread}"] = f"{rival} is the age at the end"
    events = [c for c in others if c.says(v.STATUS | v.FAILURE) or _has_status_words(c)]
    worded = any(c.meanings & {"left", "interval"} for c in events)
    named = low.says(v.LOWER - {"from"} | {"interval", "inspection"})
    from_zero = (low.missing | (low.values == 0)).any() or low.says({"from"})
    grouped = "count" in layout or low.missing.any() or not np.isfinite(high.values).all()
    calendar = np.nanmin(low.values) > 1800 and np.nanmax(low.values) < 2100
    usual = not events and not calendar and ("failures" in layout or (from_zero and grouped))
    if rivals or not (named or worded or usual):
        ask(layout.table, f"{low} and {high} can be read in several ways", answers)
    layout["lower"], layout["time"] = low, high


def _is_bound(column: Column, side: frozenset[str]) -> bool:
    rest = column.words - side - v.BOUND - v.TIME - v.FILLER
    named = column.says(side - {"to"}) or ("to" in side & column.words and not rest)
    failure = rest <= {"failure"}
    return named and failure and column.kind == "number"


def _dates(layout: Roles) -> None:
    dated = [c for c in layout.unread if c.is_dated]
    if "time" in layout:
        if not layout["time"].is_dated and "start" not in layout:
            return
    elif "start" not in layout and (len(dated) < 2 or any(c.is_time for c in layout.unread)):
        return
    ending = v.ENDED | v.FAILURE | v.WITHDRAWN
    layout.take("start", lambda c: c in dated and c.says(v.INSTALLED) and not c.says(ending))
    dated = [c for c in dated if c in layout.unread]
    failing = [c for c in dated if c.says(v.FAILURE)]
    ends = [c for c in dated if c.says(ending) and c not in failing and not c.mentions_inspection]
    if "start" in layout:
        layout.take("time", lambda c: c in (ends or failing))
        if "time" in layout and layout["time"] not in failing:
            layout.take("event", lambda c: c in failing and c.missing.any())
    if len(dated := [c for c in layout.all if c.is_dated]) > 1 and (
        "start" not in layout or "time" not in layout
    ):
        starts = [layout["start"]] if "start" in layout else dated[:3]
        ends = [layout["time"]] if "time" in layout else dated[:4]
        answers = {
            f"--start {a.name} --time {b.name}": f"a life runs from {a} to {b}"
            for a in starts
            for b in ends
            if a is not b
        }
        ask(layout.table, "the headers do not say between which dates an item lived", answers)


def _time(layout: Roles) -> None:
    if "time" in layout:
        return
    if "failures" in layout and layout.is_open(*TOTALS):
        others = [c for c in layout.unread if c.kind == "number" and not c.names_items]
        if layout.options.time == NO_COLUMN or not others:
            return  # two lists
    numbers = [c for c in layout.unread if c.kind == "number" and not c.is_flag]
    found = [c for c in layout.unread if c.is_time]
    found = [c for c in found if not (c.mentions_entry or c.is_last_good)] or found
    # Beside a plain `time`, `age` is that of a patient or of a host machine.
    if any(key(c.header) in ("time", "t") for c in found):
        found = [c for c in found if key(c.header) != "age"]
    if not found:
        layout.take("time", lambda c: key(c.header) in ("time", "t", "age", "hours", "lifetime"))
        # The only column, or the only one that could be.
        could = [c for c in numbers if key(c.header) not in v.EVENT_NAMES and not c.names_items]
        could = [
            c for c in could if not (c.is_covariate or c.is_serial or c.says(v.COUNT | v.FAILURE))
        ]
        dated = any(c.is_dated for c in layout.unread)
        found = numbers if len(layout.all) == 1 else could if len(could) == 1 and not dated else []
        found = [] if "time" in layout else found
    if len(found) == 1:
        layout["time"] = found[0]
    if "time" in layout:
        return
    answers = {}
    found.sort(key=lambda c: (not c.says(v.FAILURE), c.words == {"age"}))
    unnamed = [c for c in numbers if not c.names_items]
    for column in (found or unnamed or numbers * all(not c.is_dated for c in layout.all))[:6]:
        rivals = "".join(f" --ignore {c.name}" for c in found if c is not column)
        answers[f"--time {column.name}{rivals}"] = f"{column} is the age at the end"
    if len(found) == 2:
        for low, high in (found, found[::-1]):
            if low.unit and high.unit and low.unit != high.unit:
                break
            if not high.says(v.FAILURE) or not high.blank.any():
                limited = as_limit(low, high)
                answers = limited | answers if low.says(v.FAILURE) else answers | limited
            if not (low.values > high.values).any() and (low.values <= high.values).any():
                answers |= between(low, high)
    if "failures" in layout and layout.is_open(*TOTALS):
        answers[f"--time {NO_COLUMN}"] = f"{layout['failures']} lists ages, not numbers of items"
    doubt = f"no header of {layout.table.listing()} names the age"
    if found:
        doubt = f"both {found[0]} and {found[1]} could be the age"
    if not answers and (ends := [c for c in layout.unread if c.is_dated]):
        answers[f"--start COLUMN --time {ends[0].name}"] = "a column says when each item was new"
    ask(layout.table, doubt, answers or {"--time COLUMN": "a column has it"})


def _has_status_words(column: Column) -> bool:
    """Such as Failed and Censored. Left and Right alone may be sides, and S and C grades."""
    if column.kind != "word" or column.is_varied:
        return False
    texts = {v.plain(text) for text in column.levels[0]}
    if texts <= {"f", "s", "c"} or texts <= {"left", "right"}:
        headed = column.says(v.STATUS | {"f"}) or texts == {"f", "s"}
        return headed and not column.is_covariate
    return len(texts) > 1 and not column.meanings & {None, "yes", "no"}


def _is_named_event(column: Column) -> bool:
    first, *rest = v.words_of(column.header) or [""]
    asked = first in ("is", "has", "was") and "_".join(rest) in v.EVENT_NAMES
    return asked or key(column.header) in v.EVENT_NAMES


def _event(layout: Roles) -> None:
    if "failures" in layout or not layout.is_open("event"):
        return
    named = [c for c in layout.unread if _is_named_event(c)]
    named.sort(key=lambda c: (None in c.meanings, key(c.header) != "event", "cens" in c.words))
    found = [c for c in named if None not in c.meanings]
    found += [c for c in layout.unread if _has_status_words(c)] + named
    if wanted := several(layout.options.failed) + several(layout.options.failed_before):
        texts = {v.plain(part) for text in wanted for part in (text, *text.split(","))}
        holding = [
            c for c in layout.unread if not c.is_varied and texts & set(map(v.plain, c.levels[0]))
        ]
        found = [c for c in found if c in holding] or (holding if len(holding) == 1 else found)
        if not found:
            raise ValueError(
                "--failed needs the column that has these values: name it with --event"
            )
    if found:
        layout["event"] = found[0]
