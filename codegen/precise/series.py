"""Sums: term by term, and with a smooth or alternating tail taken in one go when that is slow."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any

import gmpy2
from gmpy2 import is_finite, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, Value, size
from codegen.precise.growth import never_falls
from codegen.precise.panels import Integrand
from codegen.precise.quadrature import fixed, integrate

MOST_TERMS = 100_000
SHORT = 5000  # a finite sum of up to this many terms is simply added up


@dataclass(frozen=True)
class Summand(Integrand):
    smooth: bool  # it makes sense between the integers
    last_branch: Callable[[], int | float]  # before this index, small terms prove nothing

    def term(self, n: int, floor: float = EXACT) -> Value:
        return self.at(ar.whole(n)[0], floor)


@cache
def _gregory(k: int) -> Any:
    """The coefficient of x**k in x/log(1 + x)."""
    if not k:
        return gmpy2.mpq(1)
    return -sum(_gregory(j) * gmpy2.mpq((-1) ** (k - j), k - j + 1) for j in range(k))


def _differences(f: Summand, start: int, step: int, sign: int) -> Iterator[Value]:
    """The differences of order 0, 1, ... of sign**j * f(start + step*j), at j = 0."""
    diagonal: list[Value] = []
    for j in range(ar.bits() // 2):
        with ar.precision(ar.bits() * 3 // 2):
            value = f.term(start + step * j)
            row = [ar.negated(value) if sign**j < 0 else value]
            for earlier in diagonal:
                row.append(ar.subtract(row[-1], earlier))
        diagonal = row
        yield row[-1]


def _weighted(
    differences: Iterator[Value], weight: Callable[[int], Any], floor: float
) -> Value | None:
    """The sum of an asymptotic series in the differences, if it falls below `floor`."""
    parts = []
    for k, difference in enumerate(differences):
        parts.append(ar.multiply((difference, ar.rounded(mpfr(weight(k))))))
        if k and max(size(parts[-1][0]), size(parts[-2][0])) < floor:
            return ar.add(parts)
    return None


def _smooth_tail(f: Summand, start: int, stop: int | None, largest: float) -> Value | None:
    """Gregory's formula: the integral, corrected at each end by differences."""
    peak = [EXACT, mpfr(start)]

    def watched(x: Any, floor: float) -> Value:
        value = f.at(x, floor)
        if value[1] < NOISE and size(value[0]) > peak[0]:
            peak[:] = size(value[0]), x
        return value

    low, high = ar.whole(start)[0], ar.INF if stop is None else ar.whole(stop)[0]
    parts = [integrate(Integrand(watched, f.closed_form, f.thorough), fixed(low), fixed(high))]
    if not is_finite(parts[0][0]):
        return parts[0]
    floor = max(largest, size(parts[0][0])) + ar.goal()
    if peak[0] > floor:  # the integral misjudges a peak that is only a few terms wide
        a, b, c = (f.at(ar.shifted(peak[1], mpfr(-j)), EXACT)[0] for j in range(3))
        if not b or not abs(a / b * c / b - 1) < 20 / ar.bits():
            return None
    for end, step in ((start, 1), (stop, -1)):
        if end is not None:
            correction = _weighted(_differences(f, end, step, 1), lambda k: _gregory(k + 1), floor)
            if correction is None:
                return None
            parts.append(correction)
    return ar.add(parts)


def _alternating_tail(f: Summand, start: int, largest: float) -> Value | None:
    """Euler's transformation, which would also give a value to a series that has none."""
    far = [f.term(start + 2**k)[0] for k in ((64, 256, 1024) if f.closed_form else (10, 15, 20))]
    if far[2] and not abs(far[2]) < abs(far[1]) * 0.9 < abs(far[0]) * 0.81:
        if f.closed_form and abs(far[2]) >= abs(far[1]) * (1 - ar.two_to(ar.goal() // 2)):
            raise ar.Undefined("a sum diverges: its terms do not tend to zero")
        return None
    return _weighted(
        _differences(f, start, 1, -1),
        lambda k: gmpy2.mpq((-1) ** k, 2 ** (k + 1)),
        largest + ar.goal(),
    )


def _keeps_level(f: Summand, start: int) -> bool:
    """Whether n*f(n) shows no sign of ever falling: the test for terms too dear to integrate."""
    depths, heights = [], []
    for k in range(2, 15, 3):
        n = max(start, 32) << k
        number, accuracy = f.term(n)
        depths.append(math.log2(max(start, 32)) + k)
        heights.append(n * number)
        if accuracy > ar.goal() / 2 or not heights[-1] / heights[0] > 0.5:
            return False
    # Terms like x**n/n! rise ever faster with log(n), yet turn: growth must be mild or geometric.
    earlier, latest = (gmpy2.log2(heights[i] / heights[i - 1]) for i in (-2, -1))
    return (latest < 50 or latest > 7.9 * earlier) and never_falls(depths, heights)


def _tail(
    f: Summand, recent: list[Value], start: int, stop: int | None, largest: float
) -> Value | None:
    signs = [gmpy2.sign(number) for number, _ in recent]
    try:
        if all(a * b < 0 for a, b in zip(signs, signs[1:], strict=False)):
            return _alternating_tail(f, start, largest) if stop is None else None
        if len(set(signs)) > 1:
            return None
        if not f.closed_form and stop is None and _keeps_level(f, start):
            return signs[0] * ar.INF, EXACT
        if not f.smooth or start < 2 * ar.bits() * (not f.closed_form):
            return None
        try:
            return _smooth_tail(f, start, stop, largest)
        except ar.Overflow:
            return (signs[0] * ar.INF, EXACT) if stop is None and _keeps_level(f, start) else None
    except ar.Unsettled:
        return None


def _revives(f: Summand, n: int, floor: float) -> bool:
    """Whether terms that have died come back, as those of an asymptotic series do."""
    for k in (6, 10, 16, 24):
        try:
            number, accuracy = f.term(n + 2**k, floor - k)
        except ar.NoValue:
            continue
        if size(number) + k > floor + 8 and (accuracy < NOISE or not is_finite(number)):
            return True
    return False


def summation(f: Summand, low: int, high: int | None) -> Value:
    """The sum from `low` to `high`, or without end."""
    values: list[Value] = []
    sizes: list[float] = []
    largest, goal = EXACT, ar.goal()
    short = high is not None and high - low < SHORT
    quiet_from = math.inf if short else f.last_branch()
    checkpoint = 2 * ar.bits() if f.closed_form else 64
    block = 4 if f.smooth else 16
    for n in count(low):
        if high is not None and n > high:
            break
        value = number, accuracy = f.term(n, largest + goal)
        if not is_finite(number):
            if accuracy == EXACT:
                return value
            raise ar.Overflow
        values.append(value)
        sizes.append(size(number) if accuracy < NOISE else EXACT)
        largest = max(largest, sizes[-1])
        done = len(values)
        if done > MOST_TERMS:
            raise ar.Unsettled("a sum converges too slowly, if at all")
        if done % block or done < 2 * block or n < quiet_from + block:
            continue
        last, before = max(sizes[-block:]), max(sizes[-2 * block : -block])
        remainder = last + math.log2(done)
        if largest == EXACT:
            if n > max(quiet_from, low) + 64 and value != ar.UNDERFLOW:
                break
        elif remainder < largest + goal and (last < before or last == EXACT):
            if not (f.thorough and f.closed_form and _revives(f, n, largest + goal)):
                values.append(ar.with_error(ar.ZERO[0], remainder - 5))
                break
            quiet_from = n + checkpoint
        if done >= checkpoint:
            checkpoint = 3 * done
            if largest == EXACT and value == ar.UNDERFLOW:
                raise ar.Overflow
            fall = max(sizes[-32 - block : -32]) - last
            if (
                fall > 0
                and 32 * (remainder - largest - goal) < fall * done
                and remainder > largest + goal
            ):
                continue  # at this rate the end is near
            if (tail := _tail(f, values[-8:], n + 1, high, largest)) is not None:
                values.append(tail)
                break
    return ar.add(values) if values else ar.ZERO
