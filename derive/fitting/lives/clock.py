"""The ages in a table's columns of time, all in one unit and counted from when an item was new."""

from math import inf

import numpy as np
import polars as pl

from derive.basics.parameters import Array
from derive.fitting.lives import vocabulary as v
from derive.fitting.lives.columns import Column, ask
from derive.fitting.lives.layout import Roles
from derive.tables import dates
from derive.tables.reading import quoted, unit_of

TIMED = ("time", "start", "entry", "lower", "last_good", "limit")
AS_SURVIVOR = "if that marks a survivor, write it as 3327+ instead"
Span = tuple[Array, Array]  # the least and the greatest age that each cell allows; NaN if missing


def require_one_unit(columns: list[Column]) -> None:
    stated = {}
    for column in columns:
        first = column.text[int(column.ages.wrong.argmax())].strip()
        starred = first.strip("*†()[]").replace(".", "", 1).isdecimal()
        column.refuse(column.ages.wrong, "is not a number" + f": {AS_SURVIVOR}" * starred)
        if len(units := column.ages.units) > 1:
            both = " and ".join(quoted(unit) if unit else "none" for unit in units[:2])
            remedy = "convert them to one"
            if set(units) <= {"", "f", "c", "seconds"}:
                remedy += f", or {AS_SURVIVOR}"
            raise ValueError(f"the cells under {column} have the units {both}: {remedy}")
        for unit in (*units, column.unit or unit_of(column.header)):
            stated[unit] = column
    if len(named := [column for unit, column in stated.items() if unit]) > 1:
        which = f"{named[0]} and {'its cells' if named[0] is named[1] else named[1]}"
        raise ValueError(f"{which} are in different units: convert them to one")


def spans(layout: Roles) -> dict[str, Span]:
    """By role. With a `start`, the other columns are dates or readings of the same clock."""
    columns = {role: layout[role] for role in TIMED if role in layout}
    if "start" in layout and "event" in layout and layout["event"].kind == "date":
        columns["event"] = layout["event"]
    dated = {role: column for role, column in columns.items() if column.kind == "date"}
    if dated and "start" not in layout:
        raise ValueError(
            f"{next(iter(dated.values()))} has dates: name the column of the dates on which the "
            "items were new with --start, or that of their ages with --time"
        )
    if dated or (layout.options.as_of is not None and columns["time"].kind == "empty"):
        return _since_start(layout, _days(layout, columns))
    require_one_unit(list(columns.values()))
    found = {role: (column.ages.low, column.ages.high) for role, column in columns.items()}
    for role in found.keys() & {"entry", "start", "lower", "last_good", "limit"}:
        columns[role].refuse(found[role][0] < found[role][1], "is not a single age")
    if "start" not in layout:
        return found
    columns["time"].refuse(found["time"][0] < found["time"][1], "is not a single reading")
    readings = {role: low for role, (low, _) in found.items()}
    if (as_of := layout.options.as_of) is not None:
        if not str(as_of).replace(".", "", 1).isdecimal():
            raise ValueError(f"--as-of must be a number, as {layout['start']} has numbers")
        readings["as_of"] = np.array([float(as_of)])
    return _since_start(layout, readings)


def _days(layout: Roles, columns: dict[str, Column]) -> dict[str, Array]:
    order, as_of = layout.options.dates, layout.options.as_of
    if order not in (None, *dates.ORDERS):
        raise ValueError(f"dates={order!r} is not accepted: it must be {', '.join(dates.ORDERS)}")
    readings = dates.readings([column.text for column in columns.values()], order)
    for column, days in zip(columns.values(), next(iter(readings.values())), strict=True):
        if (unread := np.isnan(days) & ~column.missing).any():
            running = [text for text in column.text.filter(unread).unique()[:9] if v.hint(text)]
            running = [text for text in running if v.hint(text) == "survived"]
            cause = f"is not a date{f' in the order {order}' * bool(order)}"
            column.refuse(unread & ~column.text.is_in(running).to_numpy(), cause)
    if len(readings) > 1:
        first, second, *_ = (np.nan_to_num(np.array(days)) for days in readings.values())
        i, row = np.argwhere(first != second)[0].tolist()
        column = list(columns.values())[i]
        doubt = f"{quoted(column.text[row])} under {column} can be read as different dates"
        answers = {f"--dates {name}": f"{dates.ORDERS[name]} comes first" for name in readings}
        ask(layout.table, doubt, answers)
    (agreed,) = readings.values()
    found = {role: np.where(d == inf, np.nan, d) for role, d in zip(columns, agreed, strict=True)}
    if as_of is not None:
        last, *others = dates.readings([pl.Series([str(as_of)])], layout.options.dates).values()
        if others or not np.isfinite(last[0]).all():
            raise ValueError(
                f"--as-of {quoted(str(as_of))} is not accepted: write it as 2024-12-31"
            )
        found["as_of"] = last[0]
    return found


def _since_start(layout: Roles, readings: dict[str, Array]) -> dict[str, Span]:
    """An item that has no end was still running at the time --as-of."""
    start, end = readings.pop("start"), layout["time"]
    layout["start"].refuse(np.isnan(start), "is not a date")
    if (failure := readings.pop("event", None)) is not None:
        readings["time"] = np.where(np.isnan(failure), readings["time"], failure)
    end.refuse(readings["time"] < start, f"is before {layout['start']}")
    if "entry" in readings:  # the records may have begun before an item was new
        readings["entry"] = np.maximum(readings["entry"], start)
    if "lower" not in layout and (endless := np.isnan(readings["time"])).any():
        if "as_of" not in readings:
            doubt = f"{endless.sum():,} items have no end under {end}, so their age is not known"
            example = (
                "2024-12-31"
                if layout["start"].kind == "date"
                else f"a number like {layout['start']}"
            )
            case = f"they were still running when the records were taken (written as {example})"
            ask(layout.table, doubt, {"--as-of DATE": case})
        layout["start"].refuse(endless & (readings["as_of"] < start), "is after --as-of")
        readings["open"] = np.where(endless, readings["as_of"], np.nan)
    readings.pop("as_of", None)
    found = {role: (reading - start,) * 2 for role, reading in readings.items()}
    if "open" in found:
        running, ended = found.pop("open")[0], found["time"][0]
        found["time"] = np.where(endless, running, ended), np.where(endless, inf, ended)
    return found
