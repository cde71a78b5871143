"""The renewal equation V = A + G * V, solved on finer and finer lattices until they agree.

A law is spread over a lattice so that it keeps its mean, and the convolutions are done by FFT.
Only what is smooth is left to the lattice: atoms are added up exactly, and so is every term with a
single factor that has a density. The error then falls with the square of the spacing, and is
extrapolated away.
"""

import warnings
from collections.abc import Callable
from functools import cache
from math import inf

import numpy as np
from numpy.polynomial.legendre import leggauss

from derive.basics.parameters import Array

CELLS = [2**k for k in range(8, 19)]
TOTAL_TOLERANCE, FUNCTION_TOLERANCE = 5e-7, 2e-8
COINCIDENT = 1e-11  # times that differ by less, relative to the horizon, are the same time
MOST_ATOMS = 20_000_000  # in one convolution
DAMPING = 28.0  # what wraps around in the FFT is e^-28 of what it was

Cumulative = Callable[[Array], Array]  # of times; with several rows, for several measures
Atoms = tuple[Array, Array]  # times and masses


def _unsolved(why: str) -> float:
    warnings.warn(f"the renewal equation was not solved: {why}", RuntimeWarning, stacklevel=3)
    return np.nan


def _masses(cumulative: Cumulative, end: float, cells: int) -> Array:
    """A measure on the points 0 to `cells`, from its cumulative function's mean in each cell."""
    step = end / cells
    found = cumulative(step / 2 * np.arange(1, 2 * cells + 3))
    found = np.concatenate([0 * found[..., :1], found], axis=-1)
    means = (found[..., :-2:2] + 4 * found[..., 1::2] + found[..., 2::2]) / 6
    if cells >= 4096:  # where a density jumps, Simpson's rule would move the mean
        rough = abs(np.diff(np.atleast_2d(found)[0], 4))
        worst = np.unique((np.argpartition(rough, -16)[-16:] + 2) // 2)
        inside = cumulative(step * (worst[:, None] + (np.arange(32) + 0.5) / 32).ravel())
        means[..., worst] = inside.reshape(*means.shape[:-1], -1, 32).mean(axis=-1)
    # A density may be infinite at 0, which is too much for Simpson's rule.
    nodes, weights = (part / 2 for part in leggauss(16))
    nodes = nodes + 0.5
    times = np.concatenate([[nodes**8], np.arange(1, 8)[:, None] + nodes])
    early = cumulative(step * times.ravel()).reshape(*means.shape[:-1], *times.shape)
    early[..., 0, :4] = np.nan_to_num(early[..., 0, :4])  # the first millionth of a cell
    early[..., 0, :] *= 8 * nodes**7
    means[..., :8] = early @ weights
    return np.diff(means, prepend=0)


def _remembering(cumulative: Cumulative) -> Cumulative:
    """Half the points of a lattice are those of the one before."""
    known: dict[float, Array] = {}

    def remembered(times: Array) -> Array:
        new = np.array([t for t in times.tolist() if t not in known])
        known.update(zip(new.tolist(), cumulative(new).T, strict=True) if new.size else ())
        return np.array([known[t] for t in times.tolist()]).T

    return remembered


def _resolved(masses: Array) -> bool:
    """Whether no peak hides in one cell, where lattices could agree by chance."""
    return bool(masses[3:].max() <= 0.05 * masses.sum() + 1e-12)


def _transform(masses: Array) -> Array:
    size = 4 * (masses.shape[-1] - 1)
    return np.fft.rfft(masses * np.exp(-DAMPING * np.arange(masses.shape[-1]) / size), size)


def _cumulated(transform: Array) -> Array:
    size = 2 * (len(transform) - 1)
    points = np.arange(size // 4 + 1)
    masses = np.fft.irfft(transform)[points] * np.exp(DAMPING * points / size)
    return np.cumsum(masses) - masses / 2


def _refined(solve: Callable[[int], tuple[Array, Array, bool]], tolerance: float) -> Array | None:
    """`solve(cells)` gives values on an even grid, their scale, and whether the law is resolved."""
    coarse = before = None
    for cells in CELLS:
        fine, scale, resolved = solve(cells)
        if not np.isfinite(fine).all():
            return None
        if coarse is not None:
            shared = slice(None, None, 2)
            better = (4 * fine[shared] - coarse) / 3
            change = inf if before is None else abs(better[shared] - before)
            if resolved and np.all(change <= tolerance * scale[::4]):
                return better
            before = better
        coarse = fine
    return None


def _merged(times: Array, masses: Array, end: float) -> Atoms:
    kept = (times <= end * (1 + COINCIDENT)) & (abs(masses) > 1e-18 * abs(masses).max(initial=0))
    order = np.argsort(times[kept])
    times, masses = times[kept][order], masses[kept][order]
    starts = np.flatnonzero(np.diff(times, prepend=-inf) > COINCIDENT * end)
    return times[starts], np.add.reduceat(masses, starts) if starts.size else masses


def _convolved(a: Atoms, b: Atoms, end: float) -> Atoms:
    if a[0].size * b[0].size > MOST_ATOMS:
        raise OverflowError
    return _merged(np.add.outer(a[0], b[0]).ravel(), np.outer(a[1], b[1]).ravel(), end)


def _repeated(first: Atoms, gaps: Atoms, end: float) -> Atoms:
    """first * (1 + gaps + gaps * gaps + ...), as the product of the 1 + gaps^(2^k)."""
    for _ in range(60):
        if gaps[1].sum() < 1e-17:
            return first
        first = _convolved(first, (np.append(0, gaps[0]), np.append(1, gaps[1])), end)
        gaps = _convolved(gaps, gaps, end)
    raise OverflowError


def _jumps(stepped: Cumulative, end: float) -> tuple[Array, Array]:
    """Where the first row, a rising step function, jumps; and by how much every row does."""
    low, width = np.array([-COINCIDENT * end]), end * (1 + 2 * COINCIDENT)
    for _ in range(18):
        width /= 8
        edges = low[:, None] + width * np.arange(9)
        found = np.where(edges < 0, 0, stepped(edges.clip(1e-300)))
        if np.isnan(found).any() or low.size > 100_000:
            raise OverflowError
        rises = np.diff(found)
        jumps = rises[0] > 1e-13 * found[0, :, 1:]
        low, rises = edges[:, :-1][jumps], rises[:, jumps]
        if not low.size or width < 1e-14 * end:
            break
    return (low + width).clip(0), rises


def _on_lattice(atoms: Atoms, end: float, cells: int) -> Array:
    place, share = np.divmod(np.minimum(atoms[0] / end, 1) * cells, 1)
    sides = ((place, 1 - share), (place + 1, share))
    return sum(np.bincount(i.astype(int), atoms[1] * w, cells + 2) for i, w in sides)[:-1]  # type: ignore[index]


def total_cost(spread: Cumulative, stepped: Cumulative, horizon: float) -> float:
    """The expected cost of the cycles that end by the horizon.

    Each function gives P(L <= t) and E[C; L <= t]: `stepped` for the lengths that have a
    probability of their own, and `spread` for the others.
    """
    try:
        times, (chances, costs) = _jumps(stepped, horizon)
        gaps = times, chances
        starts = _repeated((np.zeros(1), np.ones(1)), gaps, horizon)
        paid = _repeated((times, costs), gaps, horizon)
        paid_later = _repeated(paid, gaps, horizon)
    except OverflowError:
        return _unsolved("the lengths with a probability of their own are too many, or unknown")
    exact = paid[1].sum()
    for row, (at, masses) in ((1, starts), (0, paid_later)):
        left = (horizon - at).clip(0)
        exact += masses[left > 0] @ spread(left[left > 0])[row]

    spread = _remembering(spread)

    def solve(cells: int) -> tuple[Array, Array, bool]:
        masses = _masses(spread, horizon, cells)
        g, a = _transform(masses)
        # An atom within a cell of the horizon spills over, which is no loss: more must follow it.
        u = 1 / (1 - _transform(_on_lattice(gaps, horizon, cells)))
        b, q = _transform(_on_lattice((times, costs), horizon, cells)), g * u
        rest = _cumulated(u * q * (a + b * q) / (1 - q))[-1:]
        return rest, abs(exact + rest), _resolved(masses[0])

    rest = _refined(solve, TOTAL_TOLERANCE)
    return _unsolved("the lattices did not agree") if rest is None else float(exact + rest[0])


class RenewalFunctions:
    """E[N(t)] and P(N(t) >= n) for gaps with the distribution function `cdf` and this mean.

    Each octave of times is solved once, and interpolated.
    """

    def __init__(self, cdf: Cumulative, mean: Callable[[], float]) -> None:
        self.cdf, self.mean = cdf, cache(mean)
        self._masses = cache(lambda end, cells: _masses(cdf, end, cells))
        self._octave = cache(self._solve)

    def _solve(self, end: float, count: float) -> Cumulative:
        """From end/2 to end: the chance of `count` events, or with 0 the mean beyond the first."""
        from scipy.interpolate import CubicSpline

        def solve(cells: int) -> tuple[Array, Array, bool]:
            masses = self._masses(end, cells)
            g = _transform(masses)
            found = _cumulated(g**count if count else g * g / (1 - g))[cells // 2 :]
            return found, found + np.cumsum(masses)[cells // 2 :], _resolved(masses)

        if (found := _refined(solve, FUNCTION_TOLERANCE)) is None:
            return lambda t: t * _unsolved("the lattices did not agree")
        return CubicSpline(np.linspace(end / 2, end, len(found)), found)

    def _beyond_first(self, t: Array, count: Array, first: Array) -> Array:
        found, ends = np.zeros(t.shape), 2 ** np.ceil(np.log2(t.clip(1e-300)))
        matters = first > 1e-10  # what follows a first event is less than its chance squared
        for end, n in set(zip(ends[matters], count[matters], strict=True)):
            here = matters & (ends == end) & (count == n)
            found[here] = self._octave(end, n)(t[here]).clip(0)
        return found

    def renewals(self, t: Array) -> Array:
        first, found = self.cdf(t), np.full(t.shape, np.nan)
        if (far := first > 0.999).any() and (far := t > 128 * (mean := self.mean())).any():
            # M(t) - t/mean tends to a constant, which is used if it has been reached.
            probes = mean * np.array([45.3, 64.1, 90.7, 127.5])
            offsets = self.renewals(probes) - probes / mean
            far &= np.ptp(offsets) < 1e-5
            found[far] = t[far] / mean + offsets[-1]
        near = ~far
        found[near] = first[near] + self._beyond_first(t[near], 0 * t[near], first[near])
        return found

    def reaches(self, count: Array, t: Array) -> Array:
        first = self.cdf(t)
        # Unless one of the gaps exceeds its share of t, they all fit.
        sure = (count < 1) | (count * (1 - self.cdf(t / count.clip(1))) < 1e-15)
        # If they do, at least half of them are below twice that share.
        short = self.cdf(2 * t / count.clip(1)).clip(max=0.5)
        never = np.minimum(first**count, (4 * short * (1 - short)) ** (count / 2)) < 1e-13 * first
        later = self._beyond_first(t, count, first * (~sure & ~never & (count > 1)))
        return np.where(sure, 1, np.where(count == 1, first, later.clip(0, 1)))
