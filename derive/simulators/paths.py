"""Paths of processes, one a cycle, drawn only as far as they are asked for.

Each has `at(rows, times)` and `passage(rows, levels)`, whose answers agree with all earlier ones.
"""

from collections.abc import Callable, Iterator
from math import inf

import numpy as np

from derive.basics.parameters import Array
from derive.simulators import EventBudget
from derive.simulators.laws import inverse

SHARP = 1e-8  # how closely a gamma process's passage is located, relatively


class Knots:
    """The points of each path that are known. Between two of them, the path is a bridge."""

    def __init__(self, rng: np.random.Generator, size: int) -> None:
        self.rng, self.size = rng, size
        self.times, self.levels = [np.zeros(size)], [np.zeros(size)]

    def keep(self, rows: Array, times: Array, levels: Array) -> None:
        for known, new in ((self.times, times), (self.levels, levels)):
            known.append(np.zeros(self.size))
            known[-1][rows] = np.where(np.isfinite(times), new, 0)

    def around(self, rows: Array, past: Callable[[Array, Array], Array]) -> list[Array]:
        """Time and level of the last knot that is `past`, then of the next; inf if none."""
        t0, x0 = np.zeros((2, len(rows)))
        t1, x1 = np.full((2, len(rows)), inf)
        for times, levels in zip(self.times[1:], self.levels[1:], strict=True):
            t, x = times[rows], levels[rows]
            before = past(t, x)
            later, sooner = before & (t > t0), ~before & (t < t1)
            t0, x0 = np.where(later, t, t0), np.where(later, x, x0)
            t1, x1 = np.where(sooner, t, t1), np.where(sooner, x, x1)
        return [t0, x0, t1, x1]

    def at(self, rows: Array, times: Array) -> Array:
        t0, levels, t1, x1 = self.around(rows, lambda t, x: t <= times)
        new = times > t0
        levels[new] += self.gain(rows[new], *(part[new] for part in (times, t0, levels, t1, x1)))
        self.keep(rows, times, levels)
        return levels

    def gain(self, rows: Array, t: Array, t0: Array, x0: Array, t1: Array, x1: Array) -> Array:
        raise NotImplementedError


class PoissonPaths(Knots):
    def __init__(self, rng: np.random.Generator, size: int, mean: Callable[[Array], Array]) -> None:
        super().__init__(rng, size)
        self.mean = lambda t: np.where(t > 0, mean(t), 0)

    def gain(self, rows: Array, t: Array, t0: Array, x0: Array, t1: Array, x1: Array) -> Array:
        start, free = self.mean(t0), t1 == inf
        expected = np.maximum(self.mean(t) - start, 0)
        if not expected.max(initial=0) < 1e15:
            raise ValueError("a Poisson process has more than 1e15 events in a cycle")
        share = np.nan_to_num(expected / (self.mean(np.where(free, t, t1)) - start)).clip(0, 1)
        inside = self.rng.binomial(np.where(free, 0, x1 - x0).astype(int), share)
        return inside + self.rng.poisson(expected * free)

    def passage(self, rows: Array, levels: Array) -> Array:
        levels = np.ceil(levels)
        t0, x0, t1, x1 = self.around(rows, lambda t, x: x < levels)
        start, free, wanted = self.mean(t0), t1 == inf, levels - x0
        # Given their number, the events are uniform order statistics on the clock of the mean.
        share = self.rng.beta(wanted, np.where(free, 1, x1 - levels + 1))
        inside = share * (self.mean(np.where(free, t0, t1)) - start)
        times = inverse(self.mean, start + np.where(free, self.rng.gamma(wanted), inside))
        times = np.where(free, times, np.minimum(times, t1)).clip(np.nextafter(t0, inf))
        self.keep(rows, np.where(times < inf, np.nextafter(times, 0), inf), levels - 1)
        self.keep(rows, times, levels)
        return times


class GammaPaths(Knots):
    def __init__(self, rng: np.random.Generator, size: int, alpha: float, beta: float) -> None:
        super().__init__(rng, size)
        self.alpha, self.beta = alpha, beta

    def gain(self, rows: Array, t: Array, t0: Array, x0: Array, t1: Array, x1: Array) -> Array:
        gain, free = np.empty(len(t)), t1 == inf
        gain[free] = self.rng.gamma(self.alpha * (t - t0)[free], 1 / self.beta)
        shapes = (self.alpha * span[~free] for span in (t - t0, t1 - t))
        gain[~free] = (x1 - x0)[~free] * self.rng.beta(*shapes)
        return gain

    def passage(self, rows: Array, levels: Array) -> Array:
        t0, x0, t1, x1 = self.around(rows, lambda t, x: x < levels)
        running = np.flatnonzero(t1 == inf)
        while running.size:
            stride = (1 + self.beta * (levels - x0)[running]) / self.alpha
            t = t0[running] + stride
            x = x0[running] + self.rng.gamma(self.alpha * stride, 1 / self.beta)
            there = x >= levels[running]
            t1[running[there]], x1[running[there]] = t[there], x[there]
            running = running[~there]
            t0[running], x0[running] = t[~there], x[~there]
        running = np.arange(len(rows))
        while (running := running[(t1 - t0)[running] > SHARP * t1[running]]).size:
            a, b, low, high, level = (part[running] for part in (t0, t1, x0, x1, levels))
            for _ in range(9):
                half = (b - a) / 2
                x = low + (high - low) * self.rng.beta(self.alpha * half, self.alpha * half)
                later = x < level
                a, b = np.where(later, a + half, a), np.where(later, b, a + half)
                low, high = np.where(later, x, low), np.where(later, high, x)
            t0[running], t1[running], x0[running], x1[running] = a, b, low, high
        self.keep(rows, t0, x0)
        self.keep(rows, t1, x1)
        return t1


class WienerPaths(Knots):
    """All passages are drawn at the start, for the `levels`: one row for each that is asked for."""

    def __init__(
        self, rng: np.random.Generator, size: int, drift: float, sigma: float, levels: Array
    ) -> None:
        super().__init__(rng, size)
        self.drift, self.sigma = drift, sigma
        self.passed = np.sort(levels.clip(0), axis=0)
        rises = np.diff(self.passed, axis=0, prepend=0)
        self.passages = np.cumsum(
            np.where(rises > 0, self._wait(np.where(rises > 0, rises, 1)), 0), 0
        )
        for times, level in zip(self.passages, self.passed, strict=True):
            self.keep(np.arange(size), times, level)

    def _wait(self, rises: Array) -> Array:
        if self.drift == 0:
            return (rises / self.sigma / self.rng.normal(size=rises.shape)) ** 2
        times = self.rng.wald(rises / abs(self.drift), (rises / self.sigma) ** 2)
        arrives = self.rng.random(rises.shape) < np.exp(2 * self.drift * rises / self.sigma**2)
        return np.where(arrives, times, inf)

    def passage(self, rows: Array, levels: Array) -> Array:
        return np.where(self.passed[:, rows] >= levels, self.passages[:, rows], inf).min(axis=0)

    def gain(self, rows: Array, t: Array, t0: Array, x0: Array, t1: Array, x1: Array) -> Array:
        free, span = t1 == inf, t - t0
        share = span / (t1 - t0)
        noise = self.sigma * np.sqrt(span * (1 - share)) * self.rng.normal(size=(3, len(t)))
        plain = np.where(free, self.drift * span, share * (x1 - x0)) + noise[0]
        ahead = self.passages[:, rows] > t
        roof = np.where(ahead, self.passed[:, rows], inf).min(axis=0, initial=inf)
        # Below a level that is not yet reached, the distance to it is the length of a Wiener path
        # in three dimensions, whose direction has the law of von Mises and Fisher.
        start, speed = roof - x0, np.where(free, abs(self.drift), (roof - x1) / (t1 - t0))
        focus, u = start * speed / self.sigma**2, self.rng.random(len(t))
        cosine = np.where(focus > 0, 1 + np.log1p(u * np.expm1(-2 * focus)) / focus, 1).clip(-1, 1)
        along = start * (1 - share) + speed * span * cosine + noise[0]
        across = speed * span * np.sqrt(1 - cosine**2) + noise[1]
        return np.where(roof < inf, start - np.sqrt(along**2 + across**2 + noise[2] ** 2), plain)


class RenewalPaths:
    """Nothing is stored: each question draws the same gaps again, from a seed of their own."""

    def __init__(
        self, rng: np.random.Generator, size: int, gaps: Callable[[np.random.Generator], Array]
    ) -> None:
        self.seed, self.size, self.gaps = rng.integers(2**63), size, gaps

    def _events(self, rows: Array) -> Iterator[Array]:
        rng, times, budget = np.random.default_rng(self.seed), np.zeros(len(rows)), EventBudget()
        while True:
            budget.spend(self.size)
            yield (times := times + self.gaps(rng)[rows])

    def at(self, rows: Array, times: Array) -> Array:
        counts = np.zeros(len(rows))
        for event in self._events(rows):
            if not (counted := event <= times).any():
                break
            counts += counted
        return counts

    def passage(self, rows: Array, levels: Array) -> Array:
        times = np.zeros(len(rows))
        for count, event in enumerate(self._events(rows)):
            if not (short := count < levels).any():
                break
            times = np.where(short, event, times)
        return times
