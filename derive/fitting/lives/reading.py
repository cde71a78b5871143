"""Lifetimes from a file or from lists, in any of the shapes in which they are kept."""

from dataclasses import replace
from math import inf
from numbers import Real
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.fitting import observations
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.arranging import arrange
from derive.fitting.lives.clock import AS_SURVIVOR, spans
from derive.fitting.lives.columns import ask
from derive.fitting.lives.doubts import check_unread
from derive.fitting.lives.events import FAILED, INTERVAL, LEFT, SURVIVED, events
from derive.fitting.lives.histories import between_repairs
from derive.fitting.lives.layout import PREVIOUS, ROLES, SINGLE, TOTALS, Options, Roles, several
from derive.fitting.lives.tallies import Rows, life_table, previous, survivor_ages, two_lists
from derive.fitting.observations import Lifetimes
from derive.tables.reading import Table, from_lists, read_table

_KNOWN = v.TIME | v.FAILURE | v.STATUS | v.WITHDRAWN | v.COUNT | {"left", "right", "lower", "upper"}


def read_lifetimes(file: str | Path, options: Options) -> Lifetimes:
    options = _spelt(options)
    named = {role: name for role in ROLES if (name := getattr(options, role)) is not None}
    for role, name in named.items():
        if not isinstance(name, str):
            raise ValueError(f"with a file, {role} must be the name of a column")
    names = [*named.values(), *observations.HEADERS["time"].split(), *v.EVENT_NAMES, *v.ENTRY_NAMES]
    table = read_table(file, names, None, lambda header: not _KNOWN.isdisjoint(v.words_of(header)))
    if not any(map(v.words_of, table.headers)) and any(table.headers):
        raise ValueError(f"{file} has no header: add a row of names, such as time and failed")
    table.refuse(table.faults)
    return _lifetimes(table, options)


def listed_lifetimes(options: Options) -> Lifetimes:
    """From lists or arrays, which stand where the options would name columns."""
    options = _spelt(options)
    given = {name: value for name, value in vars(options).items() if value is not None}
    if given.keys() <= {"time", "event", "entry"} and all(
        np.asarray(value).dtype.kind in "biuf" for value in given.values()
    ):
        return observations.lifetimes(options.time, options.event, options.entry)
    lists = {role: given[role] for role in ROLES if role in given}
    lists = {role: values for role, values in lists.items() if not isinstance(values, str)}
    leader = "time" if "time" in given or "failures" not in given else "failures"
    if np.ndim(lists.get(leader, 0)) != 1 or not len(lists[leader]):
        raise ValueError(f"{leader} must be a list of numbers, or a column of a file")
    length = len(lists["time"]) if leader == "time" else max(map(np.size, lists.values()))
    columns = {}
    for role, values in lists.items():
        observations.refuse_masked(role, values)
        texts = [_text(values)] * length if np.ndim(values) == 0 else list(map(_text, values))
        if len(texts) != length and leader == "time":
            raise ValueError(f"{role} must have one value for each of the {length} times")
        columns[role] = pl.Series(texts + [""] * (length - len(texts)))
    named: dict[str, Any] = {role: role for role in columns} | {"decimal": "point"}
    return _lifetimes(from_lists(columns), replace(options, **named))


def _spelt(options: Options) -> Options:
    """With a number that stands in place of a column written as on the command line."""
    given = {"at_risk": options.at_risk, "limit": options.limit}
    numbers: dict[str, Any] = {role: str(x) for role, x in given.items() if isinstance(x, Real)}
    return replace(options, **numbers)


def _text(value: Any) -> str:
    return "" if value is None else str(value).replace("<NA>", "")


def _lifetimes(table: Table, options: Options) -> Lifetimes:
    layout = arrange(table, options)
    _check_options(layout)
    if "failures" not in layout:
        rows = _items(layout)
    else:
        rows = life_table(layout) if "time" in layout else two_lists(layout)
    check_unread(layout, rows)
    if "unit" in layout or options.unit == SINGLE:
        rows = between_repairs(layout, rows)
    if "start" in layout:
        days = " in days" * (layout["start"].kind == "date")
        rows.remarks.append(f"ages{days} from {layout['start']} to {layout['time']}")
    if rows.count is not None:
        rows = rows.only(rows.count > 0)
    source = rows.source
    return Lifetimes(
        rows.time,
        rows.failed,
        rows.entry,
        rows.count,
        rows.last_good,
        tuple(rows.remarks),
        place=table.place if source is None else replace(table, rows=table.rows[source]).place,
        columns=layout.headers() if table.path else {},
    )


def _check_options(layout: Roles) -> None:
    """No option may be passed over in silence."""
    options = layout.options
    tallied = "failures" in layout
    needs = dict.fromkeys(("survivors", *TOTALS), ("--failures", tallied))
    needs |= dict.fromkeys(("failed", "failed_before"), ("--event", "event" in layout))
    needs |= dict.fromkeys(("as_of", "dates"), ("a column of starting dates", "start" in layout))
    needs |= {"renewed_by": ("--unit", "unit" in layout or options.unit == SINGLE)}
    plain = not tallied and layout.keys().isdisjoint(("start", "lower"))
    needs |= {"limit": ("a column of ages, not --start, --lower or --failures", plain)}
    rowwise = ("event", "count", "left_censored", "unit")
    needs |= dict.fromkeys(rowwise, ("a row for each item, not --failures", not tallied))
    if "time" not in layout:
        timed = ("entry", "lower", "last_good", "start", *TOTALS)
        needs |= dict.fromkeys(timed, ("--time", False))
    for name, (other, present) in needs.items():
        said = getattr(options, name) not in (None, observations.NO_COLUMN, [], ())
        if (said or (name in layout and name != "count")) and not present:
            raise ValueError(f"--{name.replace('_', '-')} needs {other}")
    if "lower" in layout and not layout.is_open("last_good"):
        raise ValueError("give --lower or --last-good, not both")
    if tallied and "count" in layout:
        del layout["count"]  # unread, so that it is asked about


def _items(layout: Roles) -> Rows:
    """Each row is one item, or `count` items that are alike."""
    time, ages = layout["time"], spans(layout)
    low, high = ages["time"]
    kinds, sign = events(layout) if "event" in layout else (np.full(len(low), FAILED, np.int8), "")
    stated = "event" in layout
    if flags := layout.get("left_censored"):
        flags.refuse(np.full(len(low), not flags.is_flag) & ~flags.missing, "is not 1 or 0")
        kinds[flags.raised] = LEFT
    if "limit" in layout or layout.options.limit not in (None, observations.NO_COLUMN):
        limit = ages["limit"][0] if "limit" in ages else float(layout.options.limit)
        # Where survivors have no age of their own, an age at the limit is that of a failure.
        gaps = time.blank.any()
        spared = time.blank if gaps else low >= limit
        low, high = np.where(spared, limit, low), np.where(spared, inf, high)
        stop = layout["limit"].header if "limit" in layout else layout.options.limit
        sign = sign or f"{time.header} is {'filled' if gaps else f'below {stop}'}"
    if "lower" in layout:
        low, high = _bounded(layout, ages["lower"][0], high, kinds)
        sign = sign or f"{time.header} is finite"
    else:
        time.refuse(np.isnan(low), "is not a number")
        if (low < 0).sum() > 1:
            time.refuse(low < 0, f"is negative: {AS_SURVIVOR}")
        if (high == inf).any():
            dated = "start" in layout
            cause = "marks a survivor, but the row says that it failed"
            if dated and stated and (lost := (high == inf) & (kinds != SURVIVED)).any():
                raise ValueError(f"{layout.table.place(lost.argmax())}: a failure has no {time}")
            time.refuse((high == inf) & (low < inf) & (kinds != SURVIVED) & stated, cause)
            sign = sign or (f"{time.header} is filled" if dated else "no + or > at the age")
        cause = "marks a failure, but the row says that it survived"
        time.refuse((kinds == SURVIVED) & (low < high) & (high < inf), cause)
    failed = (kinds != SURVIVED) & (high < inf)
    end, since = (low, low) if low is high else (np.where(failed, high, low), low)
    if layout.options.last_good == PREVIOUS and "last_good" not in layout:
        since = np.minimum(since, previous(end))
    elif layout.options.last_good == "0" and "last_good" not in layout:
        since = np.zeros(len(end))
    elif "last_good" in layout:
        since = _last_good(layout, ages["last_good"][0], end, np.where(failed, kinds, SURVIVED))
    elif layout.is_open("lower", "last_good"):
        _require_exact(layout, kinds[since == end])
    if (kinds == LEFT).any():
        since = np.where((kinds == LEFT) & ~(since < end), 0, since)
    entry = np.nan_to_num(ages["entry"][0], posinf=inf) if "entry" in ages else np.zeros(len(end))
    count = layout["count"].counts() if "count" in layout else None
    return Rows(end, failed, entry, count, None if since is end else since, None, [sign])


def _bounded(layout: Roles, lower: Array, upper: Array, kinds: Array) -> tuple[Array, Array]:
    """Bounds on each failure. A missing one is open, and so is an upper bound of -1."""
    low, time, stated = layout["lower"], layout["time"], "event" in layout
    if "start" not in layout:
        time.refuse((time.ages.low < upper), "is not a single age")
    no_lower, no_upper = ~(lower > -inf), ~(upper < inf) | (upper == -1)
    low.refuse(no_lower & no_upper, "is no bound, and the row has no other")
    time.refuse(~no_upper & (upper < lower), f"is below the bound under {low}")
    # With one bound and a word such as Left or Right, the word says which bound it is.
    upper = np.where(no_upper, np.where(kinds == LEFT, lower, inf), upper)
    lower = np.where(no_lower, np.where(kinds == SURVIVED, upper, 0), lower)
    if stated and (lost := (upper == inf) & (kinds != SURVIVED)).any():
        raise ValueError(
            f"{layout.table.place(lost.argmax())}: the row says that the item failed, but {time} "
            "has no age by which it did: fill it in"
        )
    if (wide := (kinds == SURVIVED) & (lower < upper) & (upper < inf)).any():
        unread = f"--event {observations.NO_COLUMN} --ignore {layout['event'].name}"
        more = {unread: "they failed between the two"}
        lower = np.where(wide, survivor_ages(layout, lower, upper, more), lower)
    return lower, upper


def _last_good(layout: Roles, seen: Array, end: Array, kinds: Array) -> Array:
    column = layout["last_good"]
    unexplained = layout.options.last_good is None and INTERVAL not in kinds
    if unexplained and (np.isnan(seen) & (kinds == FAILED)).any():
        answers = {
            f"--last-good {column.name}": f"they failed exactly at {layout['time']}",
            f"--lower {column.name}": "they failed at some time before it",
        }
        ask(layout.table, f"some failures have no age under {column}", answers)
    if layout.is_open("event") and layout.table.path and (seen == end)[kinds == FAILED].any():
        doubt = (
            f"no column says whether those with one age under {column} and {layout['time']} failed"
        )
        ask(layout.table, doubt, {f"--event {observations.NO_COLUMN}": "they failed at that age"})
    column.refuse((seen > end) & (kinds != SURVIVED), f"is after {layout['time']}")
    return np.where(np.isnan(seen), np.where(kinds == INTERVAL, 0, end), seen)


def _require_exact(layout: Roles, kinds: Array) -> None:
    """Ask if failures that have a single age may have come before it."""
    earlier = {f"--last-good {PREVIOUS}": "a failure came since the age before it in the table"}
    if INTERVAL in kinds:
        numbers = [c for c in layout.unread if c.kind == "number" and not c.names_items]
        answers = {f"--last-good {c.name}": f"{c} has it" for c in numbers[:3]}
        ask(layout.table, "a failure in an interval needs the interval's start", answers | earlier)
    coded = several(layout.options.failed_before) or LEFT in kinds
    if layout["time"].mentions_inspection and FAILED in kinds and not coded:
        answers = {"--last-good 0": "each item was inspected once, and may have failed at any time"}
        answers |= earlier | {f"--last-good {observations.NO_COLUMN}": "the ages are exact"}
        ask(layout.table, f"a failure may have come before {layout['time']}", answers)
