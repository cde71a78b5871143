"""The values that a symbol may take, and which of them are worth trying."""

import decimal
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import Any, TypeAlias

import sympy as sp

from derive.notation.parser import parse

Number: TypeAlias = Any  # a Fraction, or an infinite float
EXAMPLES = 'such as "(0, 10)", "[1, inf)" or "integer [1, 12]"'
_INTERVAL = re.compile(r"(?:(integer|real)\s*)?([(\[])(.*),(.*)([)\]])", re.IGNORECASE | re.DOTALL)
_SIMPLE = [
    Fraction(n)
    for n in [
        "1",
        "2",
        "1/2",
        "3",
        "-1",
        "5",
        "4",
        "10",
        "-2",
        "-1/2",
        "1/10",
        "0",
        "20",
        "100",
        "-10",
        "1/100",
        "1000",
    ]
]


@dataclass(frozen=True)
class Domain:
    low: Number
    high: Number
    closed_low: bool = False
    closed_high: bool = False
    integer: bool = False  # then each finite end is a whole number, and closed

    def __contains__(self, x: Number) -> bool:
        above = self.low < x or (self.closed_low and x == self.low)
        below = x < self.high or (self.closed_high and x == self.high)
        return above and below and not (self.integer and x % 1)

    def __str__(self) -> str:
        if self.fixed:
            return show(self.low)
        left, right = "[" if self.closed_low else "(", "]" if self.closed_high else ")"
        return f"{'integer ' * self.integer}{left}{show(self.low)}, {show(self.high)}{right}"

    @property
    def fixed(self) -> bool:
        return self.low == self.high

    @property
    def bounded(self) -> bool:
        return -math.inf < self.low and self.high < math.inf

    def assumptions(self) -> dict[str, bool]:
        """What SymPy may assume of a symbol with this domain."""
        if math.inf in self or -math.inf in self:
            return {}
        found = {"integer" if self.integer else "real": True}
        if self.low >= 0:
            found["nonnegative" if Fraction(0) in self else "positive"] = True
        elif self.high <= 0:
            found["nonpositive" if Fraction(0) in self else "negative"] = True
        return found

    def at(self, share: float) -> Number:
        """The value that is this share of the way through; geometrically, if there is no end."""
        if self.fixed:
            return self.low
        if self.bounded:
            start, offset = self.low, (self.high - self.low + self.integer) * Fraction(share)
        elif self.low > -math.inf or self.high < math.inf:
            offset = Fraction(40**share - 1 if self.integer else 1000**share / 30)
            start, offset = (self.low, offset) if self.low > -math.inf else (self.high, -offset)
        else:
            start, offset = Fraction(0), Fraction(math.sinh(7 * (share - 0.5)))
        if self.integer:
            return min(start + int(offset), self.high)
        return next(
            (x for d in (5, 12) if (x := start + significant(offset, d)) in self), start + offset
        )

    def draw(self, random: Random, spread: bool = False) -> Number:
        """A random value; with `spread`, one of any order of magnitude."""
        if spread:
            return self.edge(random.random() < 0.3, random.uniform(0.3, 5))
        return self.at(random.uniform(0.02, 0.98))

    def edge(self, upper: bool, nearness: float) -> Number:
        """A value 10**-nearness from an end, or 10**nearness towards an infinite one."""
        end, other = (self.high, self.low) if upper else (self.low, self.high)
        inwards = -1 if upper else 1
        if self.fixed or (self.integer and abs(end) < math.inf):
            return end
        if abs(end) == math.inf:
            far = significant(Fraction(1.37 * 10**nearness), 3)
            start = other if abs(other) < math.inf else 0
            return start - inwards * (Fraction(int(far)) if self.integer else far)
        width = (
            min(self.high - self.low, max(1, abs(end))) if nearness > 4 else self.high - self.low
        )
        width = width if width < math.inf else 1
        return end + inwards * significant(width * Fraction(0.73 * 10**-nearness), 3)

    def integers(self, most: int) -> list[Number]:
        """The first `most` whole numbers, from the end (or from zero) outwards."""
        if self.low > -math.inf or self.high < math.inf:
            start, step = (self.low, 1) if self.low > -math.inf else (self.high, -1)
            return [x for k in range(most) if (x := start + step * k) in self]
        return [Fraction((k + 1) // 2 * (-1) ** (k + 1)) for k in range(most)]

    def grid(self, count: int) -> list[Number]:
        inside = {self.at((k + 0.45) / count) for k in range(count)}
        reaches = (2, 3, 6) if self.bounded else (2, 3, 6, 9, 12, 15)
        edges = {self.edge(upper, nearness) for upper in (False, True) for nearness in reaches}
        return sorted(inside | edges)

    def simple(self) -> list[Number]:
        """Values that are easy to check by hand, the easiest first."""
        return self.integers(6) if self.integer else [x for x in _SIMPLE if x in self]

    def simpler_than(self, value: Number) -> Iterator[Number]:
        if abs(value) < math.inf:
            roundings = [significant(value, digits) for digits in (1, 2, 3, 4, 6, 9)]
            for x in dict.fromkeys([*self.simple()[:6], *roundings]):
                if x == value:
                    return
                if x in self:
                    yield x


def significant(x: Number, digits: int) -> Fraction:
    x = Fraction(x)
    if not x:
        return x
    exponent = math.floor(math.log10(abs(x.numerator)) - math.log10(x.denominator))
    return round(x, digits - 1 - exponent)


def show(x: Number) -> str:
    """A value exactly: as a decimal if it has one."""
    if isinstance(x, float):
        return str(x)
    if 10**400 % x.denominator:
        return str(x)
    with decimal.localcontext(prec=500):
        number = (decimal.Decimal(x.numerator) / x.denominator).normalize()
        return f"{number:f}" if -6 < number.adjusted() < 12 else f"{number:e}"


def to_sympy(x: Number) -> sp.Expr:
    return sp.Rational(x.numerator, x.denominator) if isinstance(x, Fraction) else sp.S(x)


def _end(given: Any) -> tuple[Number, bool]:
    """A number, and whether it is exactly the one given."""
    if isinstance(given, str):
        given = parse(given)
    if isinstance(given, bool) or not hasattr(given, "__float__"):
        raise ValueError(f"{given!r} is not a number")
    number = sp.S(given if isinstance(given, sp.Basic | int | Fraction) else float(given))
    if number.free_symbols:
        raise ValueError(f"{number} is not a number; state a condition between symbols in `given`")
    if number in (sp.oo, -sp.oo):
        return float(number), True
    if not number.is_real or number.has(sp.Integral, sp.Sum, sp.Product, sp.Limit):
        raise ValueError(f"{number} is not a real number")
    if not number.is_Rational and not 1e-300 < abs(number.evalf(5)) < 1e300 and not number.is_zero:
        raise ValueError(f"{number} is too large or too small")
    if number.is_Rational or number.is_Float:
        return Fraction(str(number) if number.is_Rational else repr(float(number))), True
    return Fraction(str(number.evalf(60))), False


def domain(given: Any, integer: bool = False) -> Domain:
    """The domain meant by a pair of ends, by text such as "[0, 5)", or by one number."""
    if isinstance(given, Domain):
        return given
    ends, closed = (given, given), (True, True)
    if isinstance(given, sp.Interval):
        ends, closed = (given.start, given.end), (not given.left_open, not given.right_open)
    elif isinstance(given, tuple | list) and len(given) == 2:
        ends, closed = (given[0], given[1]), (integer, integer)
    elif isinstance(given, str) and (match := _INTERVAL.fullmatch(given.strip())):
        integer |= (match[1] or "").lower() == "integer"
        ends, closed = (match[3], match[4]), (match[2] == "[", match[5] == "]")
    elif isinstance(given, str) and not re.fullmatch(r"[-+−\d\s./eE]+|\s*-?(inf|oo|∞)\s*", given):
        raise ValueError(f"a domain is a number or an interval, {EXAMPLES}")
    (low, low_exact), (high, high_exact) = _end(ends[0]), _end(ends[1])
    if low == high and all(closed) and low_exact and not (integer and low % 1 > 0):
        return Domain(low, high, True, True, integer and abs(low) < math.inf)
    found = Domain(
        low,
        high,
        closed[0] and low_exact and low > -math.inf,
        closed[1] and high_exact and high < math.inf,
    )
    if integer and low < high:
        if low > -math.inf:
            low = Fraction(math.ceil(low) if found.closed_low else math.floor(low) + 1)
        if high < math.inf:
            high = Fraction(math.floor(high) if found.closed_high else math.ceil(high) - 1)
        found = Domain(low, high, low > -math.inf, high < math.inf, True)
    if low > high or (low == high and not found.integer):
        raise ValueError(f"the domain {given} is empty")
    return found


def domain_of(symbol: sp.Symbol, given: Any = None) -> Domain:
    """The domain of a symbol, which must fit its assumptions; by default, all that they allow."""
    low = 0 if symbol.is_extended_nonnegative else -math.inf
    high = 0 if symbol.is_extended_nonpositive else math.inf
    try:
        found = domain((low, high) if given is None else given, bool(symbol.is_integer))
    except ValueError as problem:
        raise ValueError(f"{symbol}: {problem}") from None
    if found.low < low or found.high > high:
        raise ValueError(f"{symbol}: the domain {found} goes against the symbol's assumptions")
    if symbol.is_zero is False and not found.fixed and 0 in (found.low, found.high):
        step = Fraction(found.integer)
        if found.low == 0:
            return replace(found, low=step, closed_low=found.integer)
        return replace(found, high=-step, closed_high=found.integer)
    return found
