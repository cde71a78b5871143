"""Lifetimes, wear paths and condition readings, from arrays or a file, checked row by row."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from derive.basics.parameters import Array
from derive.tables import cells
from derive.tables.reading import Table, key, quoted, read_table

# The headers that are recognised without being named.
HEADERS = {
    "time": "time t times lifetime life duration age hours days months years cycles time_to_failure"
    " ttf operating_hours",
    "event": "event events failed failure status state outcome observed censored is_censored"
    " right_censored suspended cens censor censoring",
    "entry": "entry entry_age entry_time age_at_entry late_entry start_age"
    " truncation left_truncation",
    "unit": "unit id unit_id item asset path specimen serial",
    "level": "level wear reading readings degradation condition value measurement",
}
NO_COLUMN = "none"
_ENTRY_LIKE = re.compile("entr|enter|start|begin|trunc|initial")


@dataclass(frozen=True, eq=False, repr=False)
class Observations:
    """`columns` has the header that was read for each role, and the `ignored` ones."""

    time: Array
    place: Callable[[int], str] = field(default="element {}".format, kw_only=True)
    columns: Mapping[str, Any] = field(default_factory=dict, kw_only=True)

    def __repr__(self) -> str:
        return f"<{len(self.time):,} observations>"

    def refuse(self, bad: Array, cause: Callable[[int], str]) -> None:
        if bad.any():
            first, more = int(bad.argmax()), int(bad.sum()) - 1
            where = self.place(first) + f" (and {more:,} more)" * bool(more)
            raise ValueError(f"{where}: {cause(first)}")

    def require(self, name: str, values: Array, signed: bool = False) -> None:
        self.refuse(~np.isfinite(values), lambda i: f"the {name} {values[i]} is not finite")
        self.refuse((values < 0) & (not signed), lambda i: f"the {name} {values[i]:g} is negative")


@dataclass(frozen=True, eq=False, repr=False)
class Lifetimes(Observations):
    """Each item was watched from the age `entry` to the age `time`, when it `failed` or not."""

    failed: Array
    entry: Array

    def __post_init__(self) -> None:
        time, entry = self.time, self.entry
        self.require("time", time)
        self.require("entry", entry)
        self.refuse(
            entry > time,
            lambda i: f"the entry {entry[i]:.12g} is after the end of observation, {time[i]:.12g}",
        )
        self.refuse(self.failed & (time == 0), lambda _: "a failure at time 0 fits no lifetime law")
        if not self.failed.any():
            raise ValueError(f"there are no failures among the {len(time):,} lifetimes to fit")


@dataclass(frozen=True, eq=False, repr=False)
class Paths(Observations):
    """Wear levels of numbered units, in any order. A path starts at its first reading."""

    level: Array
    unit: Array

    def increments(self) -> tuple[Array, Array]:
        """The time and the wear between each reading and its unit's previous one."""
        time, level = self.time, self.level
        self.require("time", time, signed=True)
        self.require("level", level, signed=True)
        order = np.lexsort((time, self.unit))
        previous = np.full(len(time), -1)
        previous[order[1:]] = np.where(np.diff(self.unit[order]) == 0, order[:-1], -1)
        later, span, gain = previous >= 0, time - time[previous], level - level[previous]
        hint = "" if self.unit.any() else "; if there are several units, give --unit"
        self.refuse(later & (span == 0), lambda i: f"a second reading at time {time[i]:.12g}{hint}")
        self.refuse(
            later & (gain <= 0),
            lambda i: (
                f"the wear {'falls' if gain[i] else 'stays'} from {level[previous[i]]:.12g} to "
                f"{level[i]:.12g} at time {time[i]:.12g}, but a gamma process always rises"
                + (hint if gain[i] else ": leave this reading out")
            ),
        )
        if later.sum() < 2:
            raise ValueError("a gamma process needs at least two steps between readings of a unit")
        return span[later], gain[later]


@dataclass(frozen=True, eq=False, repr=False)
class History(Observations):
    """One item's condition readings, in time order."""

    level: Array

    def __post_init__(self) -> None:
        time = self.time
        self.require("time", time)
        self.require("reading", self.level, signed=True)
        self.refuse(
            np.diff(time, prepend=-1) <= 0,
            lambda i: (
                f"the readings are out of time order: {time[i]:.12g} follows {time[i - 1]:.12g}"
            ),
        )


def _arrays(**given: Any) -> list[Array]:
    arrays = []
    for name, values in given.items():
        try:
            arrays.append(np.asarray(values, dtype=object if name == "unit" else float))
        except (TypeError, ValueError):
            raise ValueError(f"{name} must be a list of numbers, or a column of a file") from None
        if arrays[0].ndim != 1 or not arrays[0].size:
            raise ValueError(f"{name} must be a list of at least one number")
        if values is None or arrays[-1].shape not in ((), arrays[0].shape):
            raise ValueError(f"{name} must have one value for each of the {len(arrays[0])} times")
    return [np.array(array) for array in np.broadcast_arrays(*arrays)]


def lifetimes(time: Any, event: Any, entry: Any) -> Lifetimes:
    time, event, entry = _arrays(
        time=time, event=1 if event is None else event, entry=0 if entry is None else entry
    )
    Observations(time).refuse(
        ~np.isin(event, (0, 1)), lambda i: f"the event {event[i]:g} is neither 1 (failed) nor 0"
    )
    return Lifetimes(time, event == 1, entry)


def paths(time: Any, level: Any, unit: Any) -> Paths:
    time, level, unit = _arrays(time=time, level=level, unit=0 if unit is None else unit)
    return Paths(time, level, np.unique(unit.astype(str), return_inverse=True)[1])


def history(times: Any, readings: Any) -> History:
    return History(*_arrays(times=times, readings=readings))


def _open(
    file: str | Path, required: tuple[str, ...], **named: Any
) -> tuple[Table, dict[str, int], dict[str, Any]]:
    """The table, the column of each role that it has, and what `Observations` keep of both."""
    for role, name in named.items():
        if not isinstance(name, str | None):
            raise ValueError(f"with a file, {role} must be the name of a column")
    names = {role: [name] if name else HEADERS[role].split() for role, name in named.items()}
    options = " and ".join(f"--{role}" for role in required)
    table = read_table(file, sum(names.values(), []), f"say which to read with {options}")
    table.refuse(table.faults)
    found: dict[str, int] = {}
    for role in sorted(named, key=lambda role: not named[role]):
        taken = {table.headers[i].strip().casefold() for i in found.values()}
        column = table.find([name for name in names[role] if named[role] or name not in taken])
        if column is not None and column in found.values():
            raise ValueError(
                f"{file}: {quoted(table.headers[column])} cannot be read as two things"
            )
        if column is not None:
            found[role] = column
        elif role in required or named[role] not in (None, NO_COLUMN):
            raise ValueError(
                f"{file} has no column {quoted(names[role][0])}, only {table.listing()}: name one "
                f"with --{role}"
            )
    columns: dict[str, Any] = {r: table.headers[found[r]].strip() for r in named if r in found}
    if ignored := [h.strip() for i, h in enumerate(table.headers) if i not in found.values()]:
        columns["ignored"] = ignored
    return table, found, {"place": table.place, "columns": columns}


def read_lifetimes(
    file: str | Path, time: Any, event: Any, entry: Any, decimal: str | None
) -> Lifetimes:
    table, found, origin = _open(file, ("time",), time=time, event=event, entry=entry)
    table.require_one_unit([found["time"], found.get("entry")])
    ends = cells.complete_numbers(table, found["time"], decimal)
    failed, entries = np.ones(len(ends), bool), np.zeros(len(ends))
    if "entry" in found:
        entries = cells.complete_numbers(table, found["entry"], decimal, default=0)
    if "event" in found:
        failed = cells.failures(table, found["event"])
    for i in sorted(set(range(len(table.headers))) - set(found.values())):
        header = quoted(table.headers[i])
        if event is None and "event" not in found and cells.may_be_events(table, i):
            raise ValueError(
                f"{file}: {header} may say which items failed: name that column with --event, or "
                f"give --event {NO_COLUMN} if they all did"
            )
        if entry is None and "entry" not in found and _ENTRY_LIKE.search(key(table.headers[i])):
            values = cells.numbers(table, i, decimal or "point").values
            if (values > 0).any() and not (values > ends).any():
                raise ValueError(
                    f"{file}: {header} may be the age at which observation began: if so name it "
                    f"with --entry, and if not give --entry {NO_COLUMN}"
                )
    return Lifetimes(ends, failed, entries, **origin)


def read_paths(file: str | Path, time: Any, level: Any, unit: Any, decimal: str | None) -> Paths:
    table, found, origin = _open(file, ("time", "level"), time=time, level=level, unit=unit)
    times, levels = (cells.complete_numbers(table, found[r], decimal) for r in ("time", "level"))
    names, units = [NO_COLUMN], np.zeros(len(times), int)
    if "unit" in found:
        names, units = cells.words(table, found["unit"])
    read = Paths(times, levels, units, **origin)
    read.refuse(np.array(names)[units] == "", lambda _: "the unit is empty: name it in every row")
    return read


def read_history(file: str | Path, time: Any, level: Any, decimal: str | None) -> History:
    table, found, origin = _open(file, ("time", "level"), time=time, level=level)
    times, levels = (cells.complete_numbers(table, found[r], decimal) for r in ("time", "level"))
    return History(times, levels, **origin)
