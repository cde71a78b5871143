"""The long tail of a sum in one go, by Gregory's formula or by Euler's transformation."""

from collections.abc import Callable, Iterator
from functools import cache

from flint import arb, fmpq

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import ZERO

Term = Callable[[int], arb]


@cache
def _gregory(k: int) -> fmpq:
    """The coefficient of x**k in x/log(1 + x)."""
    if not k:
        return fmpq(1)
    return -sum((_gregory(j) * fmpq((-1) ** (k - j), k - j + 1) for j in range(k)), fmpq(0))


def _differences(term: Term, start: int, step: int, sign: int) -> Iterator[arb]:
    """The differences of order 0, 1, ... of sign**j * term(start + step*j), at j = 0."""
    diagonal: list[arb] = []
    for j in range(ar.bits() // 2):
        with ar.precision(ar.bits() * 3 // 2):
            row = [sign**j * term(start + step * j)]
            for earlier in diagonal:
                row.append(row[-1] - earlier)
        diagonal = row
        yield row[-1]


def _weighted(differences: Iterator[arb], weight: Callable[[int], fmpq], floor: arb) -> arb | None:
    """The sum of an asymptotic series in the differences, if it falls below `floor`."""
    parts: list[arb] = []
    for k, difference in enumerate(differences):
        parts.append(difference * weight(k))
        if k and abs(parts[-1]) <= floor and abs(parts[-2]) <= floor:
            return ar.blurred(sum(parts, ZERO), parts[-1])
    return None


def end_correction(term: Term, end: int, inwards: int, floor: arb) -> arb | None:
    """What a sum of smooth terms has at one end, beyond its integral."""
    return _weighted(_differences(term, end, inwards, 1), lambda k: _gregory(k + 1), floor)


def alternating(term: Term, end: int, inwards: int, floor: arb) -> arb | None:
    """What one end contributes to a sum of smooth terms with alternating signs."""
    differences = _differences(term, end, inwards, -1)
    return _weighted(differences, lambda k: fmpq((-1) ** k, 2 ** (k + 1)), floor)
