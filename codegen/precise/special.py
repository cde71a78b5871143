"""Special functions as SymPy means them, in Arb's real or complex balls."""

import math
from typing import Any

from flint import acb, arb

from codegen.precise import arithmetic as ar

HIGHEST_ORDER = 10**6


def is_pole(x: arb) -> bool:
    """Of the gamma function."""
    return x.is_integer() and x <= 0


def whole(value: Any, what: str) -> int:
    """An argument that counts something; any other number is refused, never cut."""
    if value.imag.is_zero() and value.real.is_integer():
        return ar.integer(value.real)
    if value.contains_integer():
        raise ar.Imprecise
    raise ar.Unsettled(f"{what} is not a whole number")


def modest(order: Any) -> Any:
    if not abs(order) < HIGHEST_ORDER:
        raise ar.Unsettled(f"a special function has an order above {HIGHEST_ORDER:,}")
    return order


def binomial(n: Any, k: Any) -> Any:
    if isinstance(k, arb) and k.is_integer():
        if k < 0 or (n.is_integer() and 0 <= n < k):
            return ar.ZERO
        if n.is_integer() and 0 <= n < 2000:
            return arb(math.comb(ar.integer(n), ar.integer(k)))
        if k < 64 or (k < 2**30 and not n + 1 > k and n.contains_integer()):
            return n.bin(ar.integer(k))
    return (n + 1).gamma() * (k + 1).rgamma() * (n - k + 1).rgamma()


def rising(x: Any, n: Any) -> Any:
    if isinstance(n, arb) and n.is_integer() and n < 0:
        return 1 / (x + n).rising(-n)
    return x.rising(n)


def polygamma(order: Any, x: Any) -> Any:
    """For a real order, the generalisation of Espinosa and Moll, as in SymPy."""
    if order.is_zero():
        return x.digamma()
    result = acb(x).polygamma(acb(modest(order)))
    real = isinstance(x, arb) and (x > 0 or (order.is_integer() and order > 0))
    return result.real if real else result


def harmonic(x: Any, order: Any = ar.ONE) -> Any:
    if x.is_zero():
        return x
    if order == 1:
        return (x + 1).digamma() + arb.const_euler()
    return order.zeta() - order.zeta(x + 1)


def lambert(x: Any, branch: Any = ar.ZERO) -> Any:
    k = whole(branch, "the branch of LambertW")
    return x.lambertw(k) if k in (0, -1) else acb(x).lambertw(k)


def hypergeometric(above: int, *args: Any) -> Any:
    """pFq, of its `above` upper parameters, its lower ones and its argument."""
    return args[-1].hypgeom([*map(modest, args[:above])], [*map(modest, args[above:-1])])


def double_factorial(n: Any) -> Any:
    odd = whole(n, "the argument of factorial2") % 2
    return 2 ** (n / 2) * (n / 2 + 1).gamma() * (2 / arb.pi()).sqrt() ** odd


def fibonacci(n: Any) -> Any:
    root = arb(5).sqrt()
    power = ((1 + root) / 2) ** n
    return (power - n.cos_pi() / power) / root
