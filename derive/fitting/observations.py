"""Lifetimes, wear paths and condition readings, from arrays or a file, checked row by row."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from derive.basics.parameters import Array
from derive.tables import cells
from derive.tables.reading import Table, quoted, read_table

# The headers that are recognised without being named.
HEADERS = {
    "time": "time t times lifetime life duration age hours days months years cycles time_to_failure"
    " ttf operating_hours",
    "unit": "unit id unit_id item asset path specimen serial",
    "level": "level wear reading readings degradation condition value measurement",
}
NO_COLUMN = "none"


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
    """Each element was watched from the age `entry` to the age `time`, when it had `failed` or not.

    It stands for `count` items, or one. A failure came after the age `last_good` and by `time`;
    where they are equal, or there is no `last_good`, it came at `time`.
    """

    failed: Array
    entry: Array
    count: Array | None = None
    last_good: Array | None = None
    remarks: tuple[str, ...] = ("",)  # how a failure was known, then whatever else was assumed

    def __post_init__(self) -> None:
        time, entry, since = self.time, self.entry, self.since
        self.require("time", time)
        self.require("entry", entry)
        self.require("last good age", since)
        self.refuse(
            entry > time,
            lambda i: f"the entry {entry[i]:.12g} is after the end of observation, {time[i]:.12g}",
        )
        self.refuse(
            since > time,
            lambda i: f"the last good age {since[i]:.12g} is after the age {time[i]:.12g}",
        )
        self.refuse(self.failed & (time == 0), lambda _: "a failure at time 0 fits no lifetime law")
        if not self.failed.any():
            raise ValueError(f"there are no failures among the {self.items():,} lifetimes to fit")

    @property
    def weights(self) -> Array:
        return np.broadcast_to(1.0, self.time.shape) if self.count is None else self.count

    @property
    def since(self) -> Array:
        """The last age at which each element is known to have worked."""
        if self.last_good is None:
            return self.time
        return np.where(self.failed, np.maximum(self.last_good, self.entry), self.time)

    def items(self, among: Array | bool = True) -> int:
        return round(self.weights.sum(where=among))

    def in_words(self) -> str:
        sign, *assumed = self.remarks
        failures, since = self.items(self.failed), self.since
        counted = {
            "failed at an unknown age before they were seen": (since == 0) & self.failed,
            "failed between two ages": (since > 0) & (since < self.time),
            "entered late": self.entry > 0,
        }
        parts = [
            f"{self.items():,} items: {failures:,} failed{f' ({sign})' * bool(sign)}, "
            f"{self.items() - failures:,} still running",
            *(f"{self.items(rows):,} {what}" for what, rows in counted.items() if rows.any()),
        ]
        return "; ".join([*parts, *assumed])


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


def refuse_masked(name: str, values: Any) -> None:
    if np.ma.is_masked(values):
        raise ValueError(f"{name} has masked entries: leave those items out")


def _arrays(**given: Any) -> list[Array]:
    arrays = []
    for name, values in given.items():
        refuse_masked(name, values)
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
