"""Minimise over several decisions, with no starting point: a grid, Newton steps, and the ends.

Each continuous decision is searched in a coordinate u on the whole line (a logarithm or a logit),
so that the scale does not matter and u = ±inf stands for an end of its range.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import combinations, product
from math import asinh, inf

import numpy as np
from scipy.special import expit, logit

from derive.basics.parameters import Array, Parameter, Values

TIE = 1e-10  # values this close, relatively, are equal as far as the kernels can tell
FARTHEST = 60.0
STENCIL = 2e-4
LARGEST_COUNT = 10_000_000

Objective = Callable[[Array], Array]  # one point a row


@dataclass(frozen=True)
class Axis:
    """A continuous decision. `ends` gives the status of each end that is a policy itself."""

    place: Callable[[Array, Values], Array]
    spread: Callable[[int], Array]
    ends: Mapping[float, str]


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
    scale: float, after: str | None = None, at_most: float = inf, zero: bool = False
) -> Axis:
    """A time of the order of `scale`, counted from 0 or from the value named `after`."""

    def place(u: Array, values: Values) -> Array:
        span = np.where(u == inf, at_most, 1 / (np.exp(-u) / min(scale, at_most) + 1 / at_most))
        return span + (values[after] if after else 0)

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


def axis_of(parameter: Parameter) -> Axis | Count:
    """All that a parameter accepts, for a model that knows no better."""
    if parameter.integer:
        return Count(int(not parameter.zero), inf, 100)
    # The scale is unknown, so the grid spans every scale.
    return replace(time_axis(1), spread=lambda n: np.linspace(-25, 25, 4 * n))


def minimise(
    f: Callable[[Values], Array], axes: Mapping[str, Axis | Count], given: Values, effort: int
) -> Optimum:
    """The least f(values) over the axes. A NaN is no candidate, and one at the least gives NaN."""
    counts = [(name, axis) for name, axis in axes.items() if isinstance(axis, Count)]
    smooth = {name: axis for name, axis in axes.items() if isinstance(axis, Axis)}
    with np.errstate(all="ignore"):
        if not counts:
            return _over_axes(f, smooth, given, effort)
        (name, count), *_ = counts
        rest = {other: axis for other, axis in axes.items() if other != name}

        @cache
        def profile(k: float) -> Optimum:
            return minimise(f, rest, {**given, name: k}, effort // 4)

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
        if _below(value(better), value(best), TIE / 100):
            best, step = better, 2 * step
        else:
            step //= 2

    status = "interior"
    if count.high == inf and value(inf) < inf and not _below(value(best), value(inf)):
        return _joined(profile(inf), name, inf, "infinite")
    if best > 0.9 * LARGEST_COUNT:
        raise ValueError(f"the cost still falls at {name}={best}, the largest count searched")
    least = value(best)
    while best > count.low and least < inf and not _below(least, value(best - 1)):
        best -= 1
    if not _below(least, value(best + 1)):
        status = "tie"
    elif best in (count.low, count.high):
        status = "boundary"
    return _joined(profile(best), name, best, status)


def _joined(rest: Optimum, name: str, value: float, status: str) -> Optimum:
    return Optimum({name: value, **rest.decision}, rest.value, foremost([status, rest.status]))


def foremost(statuses: list[str]) -> str:
    return min([*statuses, "interior"], key=["tie", "infinite", "boundary", "interior"].index)


def _below(a: float, b: float, margin: float = TIE) -> bool:
    """Whether a is less than b by more than rounding."""
    return a + margin * abs(a) < b


def _over_axes(
    f: Callable[[Values], Array], axes: Mapping[str, Axis], given: Values, effort: int
) -> Optimum:
    def place(points: Array) -> dict[str, Array]:
        values = dict(given)
        for (name, axis), u in zip(axes.items(), points.T, strict=True):
            values[name] = axis.place(u, values)
        return values

    def objective(points: Array) -> Array:
        found = np.broadcast_to(f(place(points)), len(points))
        return np.where(np.isnan(found), inf, found)

    if not axes:
        return Optimum({}, float(f(given)), "interior")
    u, value = _descend(objective, list(axes.values()), effort)
    # A least value beside one that could not be computed may be no minimum.
    around = u + 0.01 * np.vstack([moves := np.eye(len(u))[np.isfinite(u)], -moves])
    if value == inf or (len(around) and objective(around).max() == inf):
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


def _descend(objective: Objective, axes: list[Axis], effort: int) -> tuple[Array, float]:
    def line(axis: Axis, n: int) -> list[float]:
        return sorted([*axis.spread(n), *axis.ends])

    lines = [line(axis, min(120, max(4, round(effort ** (1 / len(axes)))))) for axis in axes]
    points = np.array(list(product(*lines)))
    values = objective(points)
    starts = _valleys(values.reshape([len(side) for side in lines]))
    u, value = min((_newton(objective, points[i], values[i]) for i in starts), key=lambda p: p[1])

    # A finer look along each axis finds what the grid stepped over, and leaves an end if it pays.
    for i, axis in enumerate(axes):
        if len(axes) > 1 or not np.isfinite(u[i]):
            scan = np.tile(u, (max(8, min(40, effort // 8)), 1))
            scan[:, i] = axis.spread(len(scan))
            found = objective(scan)
            if found.min() < value or (not np.isfinite(u[i]) and found.min() < 1.05 * value):
                other = _newton(objective, scan[found.argmin()], found.min())
                u, value = other if _below(other[1], value) else (u, value)
    if len(axes) == 1 and np.isfinite(u[0]):
        u, value = _close_in(objective, u, value)

    for i, axis in enumerate(axes):
        for end in axis.ends:
            moved = np.where(np.arange(len(u)) == i, end, u)
            at_end = objective(moved[None])[0] if np.isfinite(u[i]) else inf
            # A search that ran far out belongs at the end, unless the cost jumps there.
            far = FARTHEST / 2 < u[i] * np.sign(end) < inf
            if not _below(value, at_end, 1e-6 if far else TIE) or (far and at_end == inf):
                u, value = _newton(objective, moved, at_end)
    return u, value


def _close_in(objective: Objective, u: Array, value: float) -> tuple[Array, float]:
    """Follow a minimum that lies at a kink or a cliff, where Newton's stencil is too wide."""
    for turn in range(18):
        near = u + STENCIL * 4.0 ** (1 - turn) * np.linspace(-1, 1, 9)[:, None]
        found = objective(near)
        if _below(found.min(), value):
            u, value = near[found.argmin()], float(found.min())
        elif turn == 0 and found.max() - value < 1e-3 * abs(value):
            break
    return u, value


def _valleys(grid: Array, most: int = 3) -> list[int]:
    """The flat indices of the lowest local minima, a plateau counting once."""
    padded = np.pad(grid, 1, constant_values=inf)
    windows = np.lib.stride_tricks.sliding_window_view(padded, (3,) * grid.ndim)
    lowest = windows.min(axis=tuple(range(grid.ndim, 2 * grid.ndim)))
    chosen: list[int] = []
    for i in sorted(np.flatnonzero(grid <= lowest), key=lambda i: grid.flat[i]):
        if not chosen or _below(grid.flat[chosen[-1]], grid.flat[i], 1e-8):
            chosen.append(int(i))
    return chosen[:most]


def _newton(objective: Objective, u: Array, value: float) -> tuple[Array, float]:
    """Descend in the coordinates that are not at an end."""
    moves = np.eye(len(u))[np.isfinite(u)]
    d, pairs = len(moves), list(combinations(range(len(moves)), 2))
    offsets = np.array([*moves, *(moves[i] + moves[j] for i, j in pairs)])
    for _ in range(60 if d and value < inf else 0):
        ahead, behind = objective(u + STENCIL * np.vstack([offsets, -offsets])).reshape(2, -1)
        bends = (ahead + behind - 2 * value) / STENCIL**2
        if not np.isfinite(bends).all():
            break
        hessian = np.diag(bends[:d])
        for (i, j), bend in zip(pairs, bends[d:], strict=True):
            hessian[i, j] = hessian[j, i] = (bend - bends[i] - bends[j]) / 2
        curvatures, directions = np.linalg.eigh(hessian)
        slopes = directions.T @ (ahead - behind)[:d] / (2 * STENCIL)
        lengths = np.clip(-slopes / (abs(curvatures) + 1e-9 * abs(value) + 1e-300), -1, 1)
        step = directions @ lengths @ moves
        settled = -slopes @ lengths <= 1e-11 * abs(value) or abs(step).max() < 1e-5
        u, lower = _along(objective, u, value, step)
        value, stuck = lower, lower == value
        if settled or stuck:
            break
    return u, value


def _along(objective: Objective, u: Array, value: float, step: Array) -> tuple[Array, float]:
    def at(factor: float) -> tuple[Array, float]:
        point = np.where(np.isfinite(u), np.clip(u + factor * step, -FARTHEST, FARTHEST), u)
        return point, float(objective(point[None])[0])

    for factor in 4.0 ** -np.arange(6):
        best = at(factor)
        if not _below(value, best[1], 1e-13):  # near the minimum, the slope knows best
            break
    else:
        return u, value
    while (
        factor >= 1 and abs(step).max() > 0.2 and (further := at(factor := 2 * factor))[1] < best[1]
    ):
        best = further
    return best
