"""Minimise over several decisions, with no starting point: survey, descend, and try the ends.

Each continuous decision is searched in a coordinate u on the whole line (a logarithm or a logit),
so that the scale does not matter and u = ±inf stands for an end of its range.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from math import asinh, ceil, floor, inf

import numpy as np
from scipy.special import expit, logit

from derive.basics.parameters import Array, Parameter, Values
from derive.numeric.descent import FARTHEST, Landscape, Spot, below
from derive.numeric.survey import Ripple, valleys

TIE = 1e-10  # values this close, relatively, are equal as far as the kernels can tell
LARGEST_COUNT = 10_000_000


@dataclass(frozen=True)
class Axis:
    """A continuous decision, which is `place(u, values)`; `values` has the decisions before it.

    `spread(n)` is a grid of n values of u or more. `ends` gives the status of each end that is a
    policy itself. If the cost has ripples, `ripple(values)` is their width in u and relative depth.
    """

    place: Callable[[Array, Values], Array]
    spread: Callable[[int], Array]
    ends: Mapping[float, str]
    ripple: Callable[[Values], tuple[float, float]] = lambda _: (inf, 0)


@dataclass(frozen=True)
class Count:
    """A whole number from `low` to `high`; the first grid reaches to `reach`."""

    low: int
    high: float
    reach: float


@dataclass(frozen=True)
class Optimum:
    decision: dict[str, float]
    value: float
    status: str


def time_axis(
    scale: float, after: str | float | None = None, at_most: float = inf, zero: bool = False
) -> Axis:
    """A time of the order of `scale`, counted from `after`: a time, or the name of one."""

    def place(u: Array, values: Values) -> Array:
        span = np.where(u == inf, at_most, 1 / (np.exp(-u) / min(scale, at_most) + 1 / at_most))
        return span + (values[after] if isinstance(after, str) else after or 0)

    def spread(n: int) -> Array:
        # Dense near the scale, where a steep law puts a narrow minimum.
        width, low, high = (0.15, -12, 6) if n > 30 else (0.8, -4, 1.5)
        return width * np.sinh(np.linspace(asinh(low / width), asinh(high / width), n))

    ends = {inf: "infinite" if at_most == inf else "boundary"}
    return Axis(place, spread, ends | ({-inf: "boundary"} if zero or after else {}))


def level_axis(top: float, ends: Mapping[float, str] | None = None) -> Axis:
    """A level from 0 to `top`."""
    return Axis(
        lambda u, _: top * expit(u),
        lambda n: 1.5 * logit(np.arange(1, n + 1) / (n + 1)),
        {inf: "boundary", -inf: "boundary"} if ends is None else ends,
    )


def range_axis(low: float, high: float) -> Axis:
    """A number from `low` to `high`, both finite and both included."""

    def place(u: Array, _: Values) -> Array:
        return np.where(u > 0, high - (high - low) * expit(-u), low + (high - low) * expit(u))

    # The optimum may be many decades nearer to an end than the range is wide.
    ends = {inf: "boundary", -inf: "boundary"}
    return Axis(place, lambda n: 2 * np.sinh(np.linspace(-2.5, 2.5, 3 * n)), ends)


def axis_of(parameter: Parameter) -> Axis | Count:
    """All that a parameter accepts, for a model that knows no better."""
    low, high = max(parameter.above, -inf if parameter.negative else 0), parameter.below
    if parameter.integer:
        first = floor(low) + (not parameter.accepts(np.array(floor(low)))) if low > -inf else 0
        last = ceil(high) - 1 if high < inf and not parameter.infinite else inf
        return Count(first, last, first + 100)
    if low > -inf and high < inf:
        inner = np.nextafter([low, high], [high, low])
        return range_axis(low if parameter.accepts(np.array(low)) else inner[0], inner[1])
    # The scale is unknown, so the grid spans every scale.
    wide = replace(time_axis(1), spread=lambda n: np.linspace(-25, 25, 4 * n))
    if low == -inf:
        if high < inf:
            return Axis(lambda u, _: high - np.exp(-u), wide.spread, {})
        return Axis(lambda u, _: np.sinh(u), wide.spread, {})
    return replace(wide, place=lambda u, _: low + np.exp(u))


def minimise(
    f: Callable[[Values], Array],
    axes: Mapping[str, Axis | Count],
    given: Values,
    effort: int,
    accuracy: float = TIE,
) -> Optimum:
    """The least f(values) over the axes. A NaN is no candidate, and one at the least gives NaN."""
    counts = [(name, axis) for name, axis in axes.items() if isinstance(axis, Count)]
    smooth = {name: axis for name, axis in axes.items() if isinstance(axis, Axis)}
    with np.errstate(all="ignore"):
        if not counts:
            return _over_axes(f, smooth, given, effort, accuracy)
        (name, count), *_ = counts
        rest = {other: axis for other, axis in axes.items() if other != name}

        @cache
        def profile(k: float) -> Optimum:
            return minimise(f, rest, {**given, name: k}, effort // 4, accuracy)

        return _over_count(profile, name, count)


def _over_count(profile: Callable[[float], Optimum], name: str, count: Count) -> Optimum:
    def value(k: float) -> float:
        inside = k == count.high or count.low <= k <= min(count.high, LARGEST_COUNT)
        return float(np.nan_to_num(profile(k).value, nan=inf, posinf=inf)) if inside else inf

    top = min(count.high, count.reach, LARGEST_COUNT)
    grid = np.geomspace(1, top - count.low + 1, 9)
    if count.high < inf:
        grid = np.linspace(1, top - count.low + 1, 7)
    best = min(sorted({round(k) - 1 + count.low for k in grid}), key=value)
    step = max(1, best // 4)
    while step:
        better = min((best - step, best + step), key=value)
        if below(value(better), value(best), TIE / 100):
            best, step = better, 2 * step
        else:
            step //= 2

    status = "interior"
    if count.high == inf and value(inf) < inf and not below(value(best), value(inf), TIE):
        return _joined(profile(inf), name, inf, "infinite")
    if best > 0.9 * LARGEST_COUNT:
        raise ValueError(f"the cost still falls at {name}={best}, the largest count searched")
    least = value(best)
    while best > count.low and least < inf and not below(least, value(best - 1), TIE):
        best -= 1
    if not below(least, value(best + 1), TIE):
        # An item that runs to failure makes the count idle, which is no tie between two policies.
        idle = profile(best).status == "infinite" and not below(least, value(count.high), TIE)
        status = "infinite" if idle else "tie"
    elif best in (count.low, count.high):
        status = "boundary"
    return _joined(profile(best), name, best, status)


def _joined(rest: Optimum, name: str, value: float, status: str) -> Optimum:
    return Optimum({name: value, **rest.decision}, rest.value, foremost([status, rest.status]))


def foremost(statuses: list[str]) -> str:
    return min([*statuses, "interior"], key=["tie", "infinite", "boundary", "interior"].index)


def _over_axes(
    f: Callable[[Values], Array],
    axes: Mapping[str, Axis],
    given: Values,
    effort: int,
    accuracy: float,
) -> Optimum:
    def place(points: Array) -> dict[str, Array]:
        values = dict(given)
        for (name, axis), u in zip(axes.items(), points.T, strict=True):
            values[name] = axis.place(u, values)
        return values

    if not axes:
        return Optimum({}, float(f(given)), "interior")
    landscape = Landscape(lambda points: f(place(points)), accuracy)
    sides = list(axes.values())
    best = _lowest(landscape, sides, lambda u: sides[0].ripple(place(u)), effort)
    u, value, _ = _to_ends(landscape, sides, best)
    # A least value beside one that could not be computed may be no minimum.
    around = u + 0.01 * np.vstack([moves := np.eye(len(u))[np.isfinite(u)], -moves])
    if value == inf or (len(around) and landscape(around).max() == inf):
        return Optimum(dict.fromkeys(axes, np.nan), np.nan, "interior")
    decision = {name: float(x[0]) for name, x in place(u[None]).items() if name in axes}
    statuses = []
    for (name, axis), coordinate in zip(axes.items(), u, strict=True):
        if FARTHEST / 2 < abs(coordinate) and np.sign(coordinate) * inf not in axis.ends:
            raise ValueError(
                f"there is no optimum: the cost falls as {name} goes to {decision[name]:.3g} and "
                f"beyond; give {name} a value"
            )
        statuses.append(axis.ends.get(coordinate, "interior"))
    return Optimum(decision, value, foremost(statuses))


def _lowest(landscape: Landscape, axes: list[Axis], ripple: Ripple, effort: int) -> Spot:
    side = min(120, max(4, round(effort ** (1 / len(axes)))))
    lines = [np.sort([*axis.spread(side), *axis.ends]) for axis in axes]
    detail = min(0.5, 40 / side**2 if len(axes) == 1 else 4 / side)  # the finest gap in u
    best = landscape.bottom(valleys(landscape, lines, detail, ripple, max(effort // 4, 30)))

    # A finer look along each other axis finds what the grid stepped over, and leaves an end.
    for i, axis in list(enumerate(axes))[1:]:
        line = axis.spread(max(8, min(40, effort // 8)))
        scan = np.where(np.arange(len(axes)) == i, line[:, None], best.u)
        costs = landscape(scan)
        at_end = not np.isfinite(best.u[i]) and not below(best.cost, costs.min(), 0.05)
        if at_end or below(costs.min(), best.cost, landscape.accuracy):
            other = landscape.bottom([Spot(scan[costs.argmin()], costs.min())])
            best = other if below(other.cost, best.cost, landscape.accuracy) else best
    return best


def _to_ends(landscape: Landscape, axes: list[Axis], best: Spot) -> Spot:
    """Move each decision to an end of its range, if that costs no more."""
    for i, axis in enumerate(axes):
        for end in axis.ends:
            if np.isfinite(best.u[i]):
                moved = landscape.at(np.where(np.arange(len(axes)) == i, end, best.u))
                # A search that ran far out belongs at the end, unless the cost jumps there.
                far = FARTHEST / 2 < best.u[i] * np.sign(end)
                margin = 1e-6 if far else landscape.accuracy
                if not below(best.cost, moved.cost, margin) or (far and moved.cost == inf):
                    best = landscape.bottom([moved])
    return best
