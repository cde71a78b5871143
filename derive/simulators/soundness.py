"""What a statement must meet at given values, found by running it."""

from collections.abc import Iterator

import numpy as np

from derive.basics.parameters import Array, Values
from derive.simulators.script import FAR, TIME, TIMED, Draw, Instruction, Run, Script, value_of

AGES = np.concatenate([[1e-150], np.geomspace(1e-100, 1e-13, 30), np.geomspace(1e-12, 1e12, 500)])
AGES = np.concatenate([AGES, [1e20, 1e40, 1e60, 1e120]])
PILOT = 2000  # cycles


def _blocks(step: Instruction, values: Values) -> Iterator[Values]:
    """The values that a step uses, as columns of a few thousand rows at a time."""
    names = sorted({part.does for part in step.walk() if not part.parts and part.does in values})
    columns = [x.reshape(-1, 1) for x in np.broadcast_arrays(0.0, *(values[n] for n in names))]
    for start in range(0, len(columns[0]), 2000):
        yield {n: x[start : start + 2000] for n, x in zip(names, columns[1:], strict=True)}


def _curve(step: Instruction, rows: Values, ages: Array) -> Array:
    return np.atleast_2d(value_of(step, {**rows, TIME: ages}) + 0 * ages)


def require_rising(name: str, draw: Draw, values: Values) -> None:
    """A cumulative hazard or a mean function starts at 0 and never falls."""
    if draw.kind not in TIMED:
        return
    for rows in _blocks(draw.arguments[0], values):
        curve = _curve(draw.arguments[0], rows, AGES)
        # A formula may overflow, but only once nothing is left to survive.
        highest = np.fmax.accumulate(curve, axis=1)
        spent = highest > (36 if draw.kind == "survival" else 1e15)
        with np.errstate(invalid="ignore"):
            falls = ~(curve >= highest - 1e-9 * (1 + abs(highest))) & ~spent & (AGES < 1e13)
            starts = abs(curve[:, 0]) < 1e-6 + 0.01 * abs(curve[:, 1] - curve[:, 0])
        if not starts.all() or falls.any():
            where = f"t = {AGES[falls.any(axis=0).argmax()]:.3g}" if starts.all() else "t = 0"
            demand = {
                "survival": "a survival function starts at 1, never rises and is never negative",
                "poisson_process": "a mean function starts at 0 and never falls",
            }[draw.kind]
            raise ValueError(f"[random] {name}: {demand}, which fails at {where}")


def jump(draw: Draw, values: Values) -> float | None:
    """A time at which a cumulative hazard or a mean function jumps, if it has branches that do."""
    stepped = ("Piecewise", np.heaviside, np.floor, np.ceil, np.sign, np.mod)
    if draw.kind not in TIMED or not any(p.does in stepped for p in draw.arguments[0].walk()):
        return None
    for rows in _blocks(draw.arguments[0], values):

        def level(t: Array, rows: Values = rows) -> Array:
            found = _curve(draw.arguments[0], rows, t)
            return -np.exp(-found) if draw.kind == "survival" else np.log1p(found)

        low, high = AGES[:-1], AGES[1:]
        for _ in range(60):  # into the half that rises more
            middle = np.sqrt(low * high)
            early = 2 * level(middle) > level(low) + level(high)
            low, high = np.where(early, low, middle), np.where(early, middle, high)
        if (jumps := level(high * (1 + 1e-14)) - level(low * (1 - 1e-14)) > 1e-8).any():
            return float(high[jumps][0])
    return None


def _far_hazard(draw: Draw, values: Values, ages: tuple[float, ...]) -> list[Array]:
    return [value_of(draw.arguments[0], {**values, TIME: np.array(age)}) for age in ages]


def may_never_come(draw: Draw, values: Values) -> Array:
    """Where the life, or the passage to a level, is infinite with some probability."""
    if draw.kind == "wiener_process":
        return np.asarray(value_of(draw.arguments[0], values) < 0)
    if draw.kind in TIMED:
        near, far = _far_hazard(draw, values, (1e60, 1e120))
        return np.asarray((far < 700) & (far < near + 1e-3))
    return np.array(False)


def lacks_mean(draw: Draw, values: Values) -> Array:
    if draw.kind in ("loglogistic", "wiener_process"):
        return np.asarray(value_of(draw.arguments[0], values) <= (draw.kind == "loglogistic"))
    if draw.kind in TIMED:
        near, far = _far_hazard(draw, values, (1e60, 1e120))
        return np.asarray((far < 1e6) & (far <= near + np.log(1e60) * (1 + 1e-9)))
    return np.array(False)


def require_means(script: Script, values: Values) -> None:
    """Refuse a length or a cost that grows with something whose mean is infinite."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    for name, draw in script.random.items():
        heavy = np.broadcast_to(lacks_mean(draw, values) & (values.get("discount", 0) == 0), shape)
        if not heavy.any():
            continue
        table = np.stack([np.broadcast_to(x, shape)[heavy] for x in values.values()], axis=1)
        for row in table[np.unique(np.isinf(table) + 2 * (table == 0), True, axis=0)[1]]:
            given = dict(zip(values, row, strict=True))
            drawn = Run(script, np.random.default_rng(0), PILOT, given, far=name).cycles()
            for what, found in (("length", drawn.length), ("cost", drawn.cost)):
                if (abs(found) > FAR * 1e-12).any():
                    thing = (
                        f"a Passage of {name}" if "process" in draw.kind or draw.renews else name
                    )
                    raise ValueError(
                        f"the mean {what} of a cycle is infinite: it grows with {thing}, "
                        "whose mean is infinite"
                    )
