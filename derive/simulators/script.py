"""Run a policy's statement as it stands: draw what is random, and see which outcome happens."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from math import inf
from typing import Any, NamedTuple

import numpy as np

from derive.basics.parameters import Array, Values
from derive.simulators import Cycles, laws, paths

BATCH = 50_000  # cycles
TIME = " t"  # the name of the variable of a cumulative hazard or a mean function
TIMED = ("survival", "poisson_process")  # whose argument is a function of the time
FAR = 1e150
STRATA, MOST_READINGS = 16, 200


class Instruction(NamedTuple):
    """A number, a name, or a function of the `parts`.

    "At" and "Passage" take a process's name and a time or level, and "Piecewise" takes values and
    conditions in turn. "Sum" and "Integral" take a body, a variable's name and its two ends.
    """

    does: Any
    parts: tuple["Instruction", ...] = ()

    def walk(self) -> Iterator["Instruction"]:
        yield self
        for part in self.parts:
            yield from part.walk()


class Draw(NamedTuple):
    """A law or process. "survival" has its cumulative hazard as the argument."""

    kind: str
    arguments: tuple[Instruction, ...]
    renews: bool = False  # whether the law is that of a renewal process's gaps


class Exit(NamedTuple):
    name: str
    when: Instruction
    length: Instruction
    cost: Instruction


def value_of(step: Instruction, values: Values) -> Any:
    """Of a step with nothing random in it."""
    if not step.parts:
        return values[step.does] if isinstance(step.does, str) else step.does
    parts = [value_of(part, values) for part in step.parts]
    with np.errstate(all="ignore"):
        if step.does == "Piecewise":
            return np.select([np.asarray(part, bool) for part in parts[1::2]], parts[::2], np.nan)
        return step.does(*parts)


def of_time(step: Instruction, values: Values) -> Callable[[Array], Array]:
    return lambda t: value_of(step, {**values, TIME: t}) + np.zeros_like(t)


@dataclass(frozen=True)
class Script:
    random: Mapping[str, Draw]
    exits: tuple[Exit, ...]

    def draw(self, rng: np.random.Generator, cycles: int, /, **values: float) -> Cycles:
        sizes = [min(BATCH, cycles - start) for start in range(0, cycles, BATCH)]
        batches = [Run(self, rng, size, values).cycles() for size in sizes]
        return Cycles(*(np.concatenate([batch[i] for batch in batches]) for i in range(2)))


class Run:
    """One batch of cycles. The thing named `far` takes as good as for ever."""

    def __init__(
        self, script: Script, rng: np.random.Generator, size: int, values: Values, far: str = ""
    ) -> None:
        self.script, self.rng, self.size, self.values, self.far = script, rng, size, values, far
        self.known: dict[Any, Any] = {}
        self.rows = np.arange(size)
        self.bound: dict[str, Array] = {}

    def cycles(self) -> Cycles:
        cost, length = np.empty((2, self.size))
        left = self.rows
        for name, when, how_long, how_much in self.script.exits:
            holds = self.value(when, left).astype(bool)
            rows, left = left[holds], left[~holds]
            length[rows], cost[rows] = self.value(how_long, rows), self.value(how_much, rows)
            if self.far:
                continue
            if (length[rows] < 0).any():
                raise ValueError(f"the length of outcome {name} is negative in some cycles")
            for what, found in (("length", length[rows]), ("cost", cost[rows])):
                if not np.isfinite(found).all():
                    fault = "infinite" if np.isinf(found).any() else "not a number"
                    raise ValueError(f"the {what} of outcome {name} is {fault} in some cycles")
        if left.size and not self.far:
            share = left.size / self.size
            raise ValueError(f"the outcomes leave a gap: no `when` holds in {share:.2%} of cycles")
        cost[left] = length[left] = 0
        return Cycles(cost, length)

    def value(self, step: Instruction, rows: Array) -> Array:
        """The step's value in these cycles. A branch is run only where it is taken."""
        with np.errstate(all="ignore"):
            return np.broadcast_to(self._value(step, rows), rows.shape)

    def _value(self, step: Instruction, rows: Array) -> Any:
        does, parts = step
        if not parts and does in self.bound:
            return self.bound[does][rows]
        if does in ("Sum", "Integral"):
            return self._added_up(step, rows)
        if not parts:
            return (
                self._thing(does)[rows]
                if does in self.script.random
                else value_of(step, self.values)
            )
        if does == "Piecewise":
            found, left = np.full(len(rows), np.nan), np.arange(len(rows))
            for value, when in zip(parts[::2], parts[1::2], strict=True):
                holds = self.value(when, rows[left]).astype(bool)
                found[left[holds]], left = self.value(value, rows[left[holds]]), left[~holds]
            return found
        if does in ("At", "Passage"):
            found = np.full(self.size, np.nan)
            if not any(part.does in self.bound for part in step.walk()):
                found = self.known.setdefault(step, found)
            if (new := rows[np.isnan(found[rows])]).size:
                found[new] = self._reading(does, parts[0].does, new, self.value(parts[1], new))
            return found[rows]
        return does(*(self._value(part, rows) for part in parts))

    def _added_up(self, step: Instruction, rows: Array) -> Array:
        """An integral is estimated without bias, from one random point in each of its strata."""
        body, name, *ends = step.parts
        low, high = (self.value(end, rows) for end in ends)
        found, x = np.zeros(len(rows)), self.bound.setdefault(name.does, np.zeros(self.size))
        turns = STRATA if step.does == "Integral" else (high - low).max(initial=0) + 1
        if not turns <= MOST_READINGS:
            raise ValueError(f"a sum reads a process more than {MOST_READINGS} times in a cycle")
        for turn in range(int(turns)):
            if step.does == "Sum":
                x[rows], inside = low + turn, low + turn <= high
                found[inside] += self.value(body, rows[inside])
            else:
                x[rows] = low + (high - low) * (turn + self.rng.random(len(rows))) / STRATA
                found += self.value(body, rows) * (high - low) / STRATA
        del self.bound[name.does]
        return found

    def _reading(self, does: str, name: str, rows: Array, asked: Array) -> Array:
        if self.far and does == "Passage" and name == self.far:
            return np.full(len(rows), FAR)
        found = np.where(asked <= 0, 0, asked)
        if (inside := (asked > 0) & (asked < (FAR**0.5 if self.far else inf))).any():
            path = self._thing(name)
            found[inside] = (path.at if does == "At" else path.passage)(rows[inside], asked[inside])
        return found

    def _thing(self, name: str) -> Any:
        """A variable's values, or a process's paths."""
        if name not in self.known:
            self.known[name] = None
            self.known[name] = self._new(name, *self.script.random[name])
        if self.known[name] is None:
            raise ValueError(f"the level of a Passage of {name} may not depend on {name} itself")
        return self.known[name]

    def _new(self, name: str, kind: str, steps: tuple[Instruction, ...], renews: bool) -> Any:
        arguments: list[Any] = [
            (of_time if kind in TIMED else value_of)(s, self.values) for s in steps
        ]
        start = self.rng, self.size
        if renews:
            return paths.RenewalPaths(
                *start, lambda rng: laws.draw(rng, self.size, kind, *arguments)
            )
        if kind == "wiener_process":
            parts = (
                part for exit in self.script.exits for step in exit[1:] for part in step.walk()
            )
            asked = (p.parts[1] for p in parts if p.does == "Passage" and p.parts[0].does == name)
            levels = [self.value(level, self.rows) for level in dict.fromkeys(asked)]
            finite = np.nan_to_num(np.reshape(levels, (-1, self.size)), posinf=0)
            return paths.WienerPaths(*start, arguments[0], arguments[1], finite)
        if kind == "gamma_process":
            return paths.GammaPaths(*start, *arguments)
        if kind == "poisson_process":
            return paths.PoissonPaths(*start, *arguments)
        return np.full(self.size, FAR) if name == self.far else laws.draw(*start, kind, *arguments)
