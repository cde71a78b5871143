"""Arithmetic on graph nodes that carries a scale, against overflow, and a bound on the error.

Errors are first-order bounds in units of 2**-53, the rounding error of one operation.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce
from itertools import groupby

from codegen.lowering.graph import ONE, ZERO, Node, call, compare, const, total, where

UNIT = 2.0**-53


@dataclass(frozen=True)
class Bounded:
    """The number `digits * exp(scale)`; `digits` is off by at most `|digits| * drift + noise`."""

    digits: Node
    drift: Node = ZERO
    noise: Node = ZERO
    scale: Node = ZERO

    @property
    def error(self) -> Node:
        return abs(self.digits) * self.drift + self.noise

    @property
    def relative_error(self) -> Node:
        if self.noise is ZERO:
            return self.drift
        return self.drift + call("relative", self.noise, self.digits)

    @property
    def level(self) -> int:
        return max(self.digits.level, self.scale.level)

    def __neg__(self) -> "Bounded":
        return replace(self, digits=-self.digits)

    def __abs__(self) -> "Bounded":
        return replace(self, digits=abs(self.digits))


def unscaled(value: Bounded, shift: Node = ZERO) -> Bounded:
    """`value / exp(shift)` as a plain float."""
    if value.scale is shift:
        return replace(value, scale=ZERO)

    def apply(node: Node) -> Node:
        if shift is not ZERO:
            return node * call("shifted", value.scale, shift, nonnegative=True)
        if node is ZERO or abs(node) is ONE:
            return node * call("exp", value.scale)
        return call("scaled", node, value.scale, nonnegative=node.nonnegative)

    digits = apply(value.digits)
    if shift is ZERO and value.noise is not ZERO:
        digits = call(
            "if_certain", digits, value.digits, value.noise, nonnegative=digits.nonnegative
        )
    return Bounded(digits, value.drift + 1, apply(value.noise))


def exponential(exponent: Bounded) -> Bounded:
    error = exponent.error
    drift = error if error.op == "const" else call("capped", error, exponent.digits)
    return Bounded(ONE, drift, scale=exponent.digits)


def moderate_exponential(*terms: Bounded) -> Bounded:
    """exp of a sum, as a plain float. The error is NaN where a product of such could overflow."""
    terms = tuple(sorted(terms, key=lambda term: term.level))
    exponent = reduce(Node.__add__, (term.digits for term in terms))
    errors = [ONE, call("moderate", exponent) * (len(terms) + (terms[0].drift is ZERO) - 1)]
    for term in terms:
        errors += [call("moderate", term.digits) * (term.drift + (len(terms) > 2)), term.noise]
    return Bounded(call("exp", exponent), total(errors))


def add(values: Sequence[Bounded]) -> Bounded:
    """The sum, on a common scale if any term has one."""
    if len(values) == 1:
        return values[0]
    values = sorted(values, key=lambda value: value.level)
    shift = ZERO
    if any(value.scale is not ZERO for value in values):
        sizes = [
            v.scale
            if v.digits.op == "const" or v.digits.is_sign
            else call("size", v.digits, v.scale)
            for v in values
        ]
        shift = call("common_scale", reduce(lambda a, b: call("maximum", a, b), sizes))
        values = [unscaled(value, shift) for value in values]
    digits = reduce(Node.__add__, (value.digits for value in values))
    if digits.integer and all(value.error is ZERO for value in values):
        return Bounded(digits, scale=shift)
    # Only the last addition rounds relative to the sum; the others round relative to the terms.
    early = const(len(values) > 2)
    if any(all(d.nonnegative for d in (v.digits * sign for v in values)) for sign in (1, -1)):
        drifts = [value.drift for value in values]
        if all(drift.op == "const" for drift in drifts):
            drift = const(max(drift.data for drift in drifts)) + early + 1
            return Bounded(digits, drift, total(value.noise for value in values), shift)
    noise = total(replace(value, drift=value.drift + early).error for value in values)
    return Bounded(digits, ONE, noise, shift)


def add_relative(values: Sequence[Bounded]) -> Bounded:
    """A sum of plain floats whose error is all drift, which NumPy can often bound for a block."""
    result = add(values)
    if result.noise is ZERO or any(value.noise is not ZERO for value in values):
        return result

    def pair(a: Bounded, b: Bounded) -> Bounded:
        drift = call("sum_drift", a.digits, a.drift, b.digits, b.drift, nonnegative=True)
        return Bounded(a.digits + b.digits, drift)

    return reduce(pair, sorted(values, key=lambda value: value.level))


def _is_power_of_two(node: Node) -> bool:
    return node.is_sign or (node.op == "const" and abs(node.data) in (0.25, 0.5, 1, 2, 4))


def _rounding(a: Bounded, b: Bounded, scale: Node) -> list[Node]:
    exact = _is_power_of_two(a.digits) or _is_power_of_two(b.digits)
    summed = a.scale is not ZERO and b.scale is not ZERO
    return [const(not exact), call("capped", abs(scale), scale) if summed else ZERO]


def _times(a: Bounded, b: Bounded) -> Bounded:
    scale = a.scale + b.scale
    noise = a.noise * abs(b.digits) + b.noise * (abs(a.digits) + a.noise * UNIT)
    drift = total([a.drift, b.drift, *_rounding(a, b, scale)])
    return Bounded(a.digits * b.digits, drift, noise, scale)


def divide(a: Bounded, b: Bounded) -> Bounded:
    scale = a.scale - b.scale
    drift = total([a.drift, b.relative_error, *_rounding(replace(a, digits=ZERO), b, scale)])
    noise = ZERO if a.noise is ZERO else a.noise / abs(b.digits)
    return Bounded(a.digits / b.digits, drift, noise, scale)


def multiply(above: Sequence[Bounded], below: Sequence[Bounded] = ()) -> Bounded:
    """The product of `above` over that of `below`, outermost loop's factors first."""
    factors = [(value, False) for value in above] + [(value, True) for value in below]
    factors.sort(key=lambda factor: factor[0].level)
    result, pending = Bounded(ONE), list[Bounded]()
    for _, group in groupby(factors, key=lambda factor: factor[0].level):
        for value, divides in group:
            if divides:
                pending.append(value)
            else:
                result = _times(result, value)
        if pending and (result.digits is not ONE or result.scale is not ZERO):
            result, pending = divide(result, reduce(_times, pending)), []
    return divide(result, reduce(_times, pending)) if pending else result


def power(base: Bounded, exponent: int) -> Bounded:
    """A small positive power, by squaring."""
    if exponent == 1:
        return base
    half = power(base, exponent // 2)
    return _times(_times(half, half), base) if exponent % 2 else _times(half, half)


def square_root(value: Bounded) -> Bounded:
    root = call("sqrt", value.digits)
    noise = ZERO if value.noise is ZERO else call("root_error", value.noise, root, nonnegative=True)
    return Bounded(root, value.drift * 0.5 + 1, noise, value.scale * 0.5)


def _is_infinite(node: Node) -> bool:
    return node.op == "const" and math.isinf(node.data)


def select(condition: Node, a: Bounded, b: Bounded) -> Bounded:
    # An infinite value needs an error that is infinite too: with no drift it would be NaN.
    a, b = (replace(v, drift=ONE) if _is_infinite(v.digits) else v for v in (a, b))
    digits, scale = where(condition, a.digits, b.digits), where(condition, a.scale, b.scale)
    if a.drift.op == b.drift.op == "const":
        drift = const(max(a.drift.data, b.drift.data))
    else:
        drift = where(condition, a.drift, b.drift)
    return Bounded(digits, drift, where(condition, a.noise, b.noise), scale)


def best(usual: Bounded, other: Bounded) -> Bounded:
    """Of two forms of one number, the one with the smaller error."""
    error = other.error
    if other.scale is not usual.scale:
        error = call("scaled", error, other.scale - usual.scale)
    return select(compare(error, "<", usual.error), other, usual)
