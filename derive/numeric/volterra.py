"""The moments of a cycle that goes on from inspection to inspection, without simulation.

From the level x, V_k(x) = E[C^k e^(-sL)] satisfies a Volterra equation over the levels between x
and the threshold (`Cycle.expect` writes it out). It is solved by collocation on panels that shrink
towards the threshold, where V is singular. The moments of C/L follow by integrating over s, since
1/L = ∫ e^(-sL) ds and 1/L² = ∫ s e^(-sL) ds.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from math import ceil, comb, log, sqrt

import numpy as np
from numpy.polynomial import legendre
from scipy.special import expit

from derive.basics.parameters import Array

ORDERS = (7, 10, 14, 20)  # nodes a panel; each result is held against the one before
TOLERANCE = 2e-7
MOST_PANELS = 160
FINEST = 1e-8  # the width of the last panel, in grains


@dataclass(frozen=True)
class Stages:
    """A policy that acts once the level has reached `threshold`.

    A stage from the levels x lasts `interval(x)` and gains z with density `density(interval, z)`.
    `ending(x, interval)` gives E[e^k; the cycle ends] for k = 0, 1 and, for a spread, 2, where e is
    the stage's cost beyond `ending_cost`. A stage that goes on costs `going_on_cost`. The gain has
    the mean `pace` in unit time, and `grain` is its variance over its mean. Failure is at `limit`.
    """

    threshold: float
    limit: float
    grain: float
    pace: float
    going_on_cost: float
    ending_cost: float
    interval: Callable[[Array], Array]
    density: Callable[[Array, Array], Array]
    ending: Callable[[Array, Array], Array]

    def reach(self, interval: Array) -> Array:
        """A gain that a stage exceeds with a chance below 1e-17, by Chernoff's bound."""
        return (
            interval * self.pace + 9 * np.sqrt(interval * self.pace * self.grain) + 40 * self.grain
        )


def solve(stages: Stages, spread: bool) -> Array:
    """The long-run rate and, with `spread`, the mean and the deviation of C/L."""
    before = _at_resolution(stages, spread, ORDERS[0], FINEST)
    for order in ORDERS[1:]:
        found = _at_resolution(stages, spread, order, FINEST)
        before, settled = found, np.isclose(before, found, rtol=TOLERANCE, atol=0)
        if settled.all():
            return found
        if np.isnan(found).all():
            break
    warnings.warn("the renewal equation did not reach its tolerance", RuntimeWarning, stacklevel=2)
    return np.where(settled, found, np.nan)


def estimate(stages: Stages, spread: bool) -> Array:
    """What `solve` gives, unchecked, and with no more panels than V's singularities call for."""
    # At a distance d from the threshold, V goes like d^power. It is singular at the limit too.
    power = float(stages.interval(np.array(stages.threshold))) * stages.pace / stages.grain
    room = (stages.limit - stages.threshold) / stages.grain
    finest = np.fmax(FINEST, np.minimum(FINEST ** (1 / (1 + power)), room))
    return _at_resolution(stages, spread, ORDERS[0], finest)


def _at_resolution(stages: Stages, spread: bool, order: int, finest: float) -> Array:
    edges = _edges(stages.threshold, stages.grain, finest)
    if len(edges) > MOST_PANELS:
        message = "the wear is too close to deterministic for the renewal equation to be resolved"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
        return np.full(3 if spread else 1, np.nan)
    nodes = _nodes(order) if stages.threshold else np.zeros(1)
    distance = (edges[1:, None] - np.diff(edges)[:, None] * nodes).ravel()
    levels, start = stages.threshold - distance, len(distance) - len(nodes)
    interval = np.broadcast_to(stages.interval(levels), levels.shape)
    far = distance > stages.reach(interval)
    near = stages.ending(levels[~far], interval[~far])
    ends, excess, *excess_square = table = np.zeros((len(near), len(levels)))
    table[:, ~far] = near
    moves = (
        _moves(stages, edges, distance, interval, order) if stages.threshold else np.zeros((1, 1))
    )
    # The singular part of each row is what its total probability leaves over.
    np.fill_diagonal(moves, 0)
    np.fill_diagonal(moves, 1 - ends - moves.sum(axis=1))

    def moments(s: Array, reward: Array, *ending: Array) -> Array:
        decay = np.exp(-np.outer(interval, s))
        return _moments(moves, len(nodes), decay, reward, [ends, *ending])[1:, start]

    none, going_on = np.zeros(1), np.full(len(ends), stages.going_on_cost)
    length = moments(none, interval, ends * interval).item()
    rate = moments(none, going_on, ends * stages.ending_cost + excess).item() / length
    if not spread or not np.isfinite(rate):
        return np.full(3 if spread else 1, rate)

    # Costs are taken relative to the long-run rate, so that the variance does not cancel.
    base = stages.ending_cost - rate * interval
    s, weights = _discount_rates(length, interval[start], order)
    first, second = moments(
        s,
        going_on - rate * interval,
        ends * base + excess,
        ends * base**2 + 2 * base * excess + excess_square[0],
    )
    shift = weights @ first
    return np.array([rate, rate + shift, sqrt(max(weights @ (s * second) - shift**2, 0))])


def _edges(threshold: float, grain: float, finest: float) -> Array:
    """Distances from the threshold, rising; no panel is wider than a few deviations of the wear."""
    edges = [threshold]
    while edges[-1] > finest * min(threshold, grain) and len(edges) <= MOST_PANELS:
        edges.append(max(edges[-1] / 4, edges[-1] - 2.5 * sqrt(grain * edges[-1])))
    return np.array([0.0, *reversed(edges)])


@cache
def _nodes(order: int) -> Array:
    """Radau nodes on [0, 1)."""
    nodes = (np.sort(legendre.legroots([0] * (order - 1) + [1, 1]).real) + 1) / 2
    nodes[0] = 0
    return nodes


@cache
def _rule(order: int, count: int) -> tuple[Array, Array, Array, Array]:
    """Tanh-sinh points and weights; and the nodes' Lagrange basis at those points, across a whole
    panel and from each node onwards."""
    nodes = _nodes(order)
    t, step = np.linspace(-3.1, 3.1, count, retstep=True)
    points = expit(np.pi * np.sinh(t))
    weights = step * np.pi * np.cosh(t) * points * points[::-1]
    coefficients = np.linalg.inv(legendre.legvander(2 * nodes - 1, order - 1))

    def basis(x: Array) -> Array:
        return legendre.legvander(2 * x - 1, order - 1) @ coefficients

    onwards = nodes[:, None] + np.outer(1 - nodes, points)
    return points, weights, basis(points), basis(onwards)


def _moves(stages: Stages, edges: Array, distance: Array, interval: Array, order: int) -> Array:
    """∫ density · (each basis function), from each node to each panel nearer the threshold."""
    # The points must resolve the gain's density, which with steady wear is narrow beside a panel.
    shape = np.nan_to_num(interval * stages.pace / stages.grain) + 1
    widest = np.diff(edges).max() / stages.grain
    each = np.minimum(0.9 * widest / np.sqrt(shape), 3.5 * np.sqrt(shape)).max()
    points, weights, across, onwards = _rule(order, order * max(5, ceil(each)))
    panels = len(edges) - 1
    near = np.maximum(distance[:, None] - edges[1:], 0)
    ahead = np.arange(len(distance))[:, None] // order >= np.arange(panels)
    row, panel = np.nonzero(ahead & ~(near > stages.reach(interval)[:, None]))
    near = near[row, panel]
    width = np.minimum(distance[row], edges[panel + 1]) - edges[panel]
    density = stages.density(interval[row, None], near[:, None] + np.outer(width, points))
    mass = density * np.outer(width, weights)
    moves, own = np.zeros((len(distance), panels, order)), row // order == panel
    moves[row, panel] = mass @ across
    moves[row[own], panel[own]] = np.einsum("rq,rqj->rj", mass[own], onwards[row[own] % order])
    return moves.reshape(len(distance), -1)


def _moments(moves: Array, order: int, decay: Array, reward: Array, ending: list[Array]) -> Array:
    """V[k, node, s], panel by panel away from the threshold, since the level only rises."""
    values = np.zeros((len(ending), *decay.shape))
    for start in range(0, len(moves), order):
        rows = slice(start, start + order)
        try:
            inverse = np.linalg.inv(np.eye(order) - decay[rows].T[:, :, None] * moves[rows, rows])
        except np.linalg.LinAlgError:  # stages so short that the level seems not to move
            return values + np.nan
        carried: list[Array] = []
        for k, value in enumerate(values):
            known = ending[k][rows, None] + moves[rows, :start] @ value[:start]
            for j, lower in enumerate(carried):
                known += comb(k, j) * reward[rows, None] ** (k - j) * lower
            value[rows] = np.einsum("sij,js->is", inverse, decay[rows] * known)
            carried.append(moves[rows, : rows.stop] @ value[: rows.stop])
    return values


def _discount_rates(mean_length: float, least_length: float, order: int) -> tuple[Array, Array]:
    """A double-exponential rule for integrals over s of sums of e^(-sL)."""
    step, unit = 3 / order, 0.1 / mean_length
    u = np.arange(-3.2, log(40 / (least_length * unit)), step)
    s = unit * np.exp(u - np.exp(-u))
    return s, step * s * (1 + np.exp(-u))
