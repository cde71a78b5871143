"""A stated policy's results at given values, from the kernels of its derivation."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

import codegen
from derive.basics.parameters import DISCOUNT, Array, Parameter, Values
from derive.display.formulas import readable
from derive.numeric import renewal
from derive.numeric.backends import backend_for
from derive.numeric.composite import evaluated
from derive.numeric.formulas import Working
from derive.numeric.model import element
from derive.symbolic.cycle import cycle_parts
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import total
from derive.symbolic.expectation import depth_of
from derive.symbolic.families import life_family, renewal_calls, renewal_functions
from derive.symbolic.policy import TIME, Endless, Policy, Underivable
from derive.symbolic.stated import StatedCycle, first_order_condition

NEGLIGIBLE = 1e-9  # probability of a gap or a negative length
DIVERGES = "an integral diverges"  # as a kernel gives the reason for a NaN
FAR = ((97.3, 1013.7), (1e12, 1e14), (1e40, 1e80))  # sizes at which a limit at infinity is read


@cache
def _kernel(expr: Any, backend: str) -> tuple[list[sp.Symbol], Callable[..., Any]]:
    symbols = sorted(expr.free_symbols, key=sp.default_sort_key)
    return symbols, codegen.lambdify(symbols, expr, backend)


def _name(x: sp.Symbol) -> str:
    return " t" if x == TIME else x.name


def _called(expr: Any, values: Values, backend: str = "numpy") -> Any:
    symbols, kernel = _kernel(expr, backend)
    return kernel(*(values[_name(x)] for x in symbols))


@cache
def _renewals(survival: sp.Expr, mean: sp.Expr | None, at: Any) -> renewal.RenewalFunctions:
    values, area = dict(at), total(survival, (TIME, 0, sp.oo)) if mean is None else mean

    def cdf(t: Array) -> Array:
        return np.where(t > 0, _called(1 - survival, {**values, " t": t.clip(1e-300)}), 0)

    return renewal.RenewalFunctions(cdf, lambda: float(_called(area, values)))


class Derived:
    """The derivation of a policy in which the symbols at 0 or at infinity have those values."""

    def __init__(self, policy: Policy, discount: sp.Expr) -> None:
        self.policy, self.discount = policy, discount
        self.cycle = StatedCycle(policy)

    @cached_property
    def means(self) -> tuple[Derivation, Derivation]:
        return self.cycle.cost(self.discount), self.cycle.length(self.discount)

    @cached_property
    def rate(self) -> sp.Expr:
        cost, length = (mean.result for mean in self.means)
        return sp.oo * sp.sign(cost) if length == 0 else cost / length

    @cached_property
    def faults(self) -> list[tuple[str, sp.Expr | None]]:
        return list(self.cycle.faults())

    def working(self, decisions: list[sp.Symbol]) -> Working:
        cost, length = self.means
        chances = [chance for chance in self.cycle.chances.values() if chance.steps]
        conditions = [first_order_condition(cost, length, x) for x in decisions]
        if len(conditions) > 1:
            pairs = zip(conditions, decisions, strict=True)
            conditions = [replace(one, name=f"{one.name} in {x}") for one, x in pairs]
        return Working(
            {"cost_rate": self.rate},
            self.cycle,
            (*chances, cost, length, *conditions),
            cycle_parts(cost.result, length.result, self.discount) | self.cycle.parts(self.means),
            {"cost_rate": cost.short / length.short},
        )

    def value(self, expr: sp.Expr, values: Values, backend: str | None = None) -> Array:
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        calls = renewal_calls(expr)
        if arbitrary := sorted(call.name for call in expr.atoms(AppliedUndef) - calls):
            raise ValueError(f"{arbitrary[0]} is an arbitrary function, and this needs a formula")
        if not calls:
            backend = backend or backend_for(values, lambda some: _called(expr, some))
            return np.broadcast_to(_called(expr, values, backend), shape)
        laws = {x: life_family("", s.gap) for x, s in self.policy.random.items() if s.gap}
        names = sorted(
            {x.name for law in laws.values() for x in law.everywhere.free_symbols - {TIME}}
        )
        flat = {name: np.broadcast_to(x, shape).ravel() for name, x in values.items()}
        found, size = np.empty(shape), int(np.prod(shape))
        for row, rows in _alike([flat[name] for name in names], size):
            functions: dict[str, Any] = {}
            for x, law in laws.items():
                own = _renewals(law.everywhere, law.mean, tuple(zip(names, row, strict=True)))
                mean, reaches = (f.name for f in renewal_functions(x.name))
                functions |= {mean: own.renewals, reaches: own.reaches}
            point = {x: flat[_name(x)][rows] for x in expr.free_symbols}
            found.flat[rows] = evaluated(expr, point, functions)
        return found

    def rates(self, values: Values, backend: str | None, quickly: bool) -> Array:
        """Where the shortest form cancels, the sum over the cases is tried, which seldom does."""
        with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
            found = np.array(self.value(self.rate, values, backend))
        if (lost := np.isnan(found)).any():
            plain = sp.Mul(
                *(m.spell(m.definition) ** k for m, k in zip(self.means, (1, -1), strict=True))
            )
            if depth_of(plain) <= (1 if quickly else 2) + (
                depth_of(self.rate) > 1
            ) and not plain.has(sp.Derivative):
                rate = plain
            elif quickly:
                return found
            else:
                rate = self.rate  # for its warning
            own = {name: np.broadcast_to(x, lost.shape)[lost] for name, x in values.items()}
            found[lost], reasons = self._with_reasons(rate, own)
            if not quickly and any(DIVERGES in reason for reason in reasons):
                reasons += self._infinite_means(own)
            for reason in reasons:
                warnings.warn(reason, RuntimeWarning, stacklevel=2)
        return found

    def _with_reasons(self, expr: sp.Expr, values: Values) -> tuple[Array, list[str]]:
        with warnings.catch_warnings(record=True, action="always") as caught:
            return self.value(expr, values, "numpy"), [str(one.message) for one in caught]

    def _infinite_means(self, values: Values) -> Iterator[str]:
        """Name each length and cost whose own integral diverges at some of the values."""
        for name, outcome in self.cycle.outcomes.items():
            parts = {"length": outcome.duration} if self.discount == 0 else {}
            for what, part in (parts | {"cost": outcome.cost}).items():
                with suppress(Underivable):
                    mean = self.cycle.within(name, part * sp.exp(-self.discount * outcome.duration))
                    if any(DIVERGES in reason for reason in self._with_reasons(mean, values)[1]):
                        yield f"outcome {name}: the {what} {readable(part)} has an infinite mean"

    def require_whole(self, values: Values) -> bool:
        """Refuse values at which the outcomes leave a gap, or a length is negative.

        The answer is whether all of that could be derived.
        """
        for fault, chance in self.faults:
            if chance is None:
                continue
            with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
                found = self.value(chance, values)
            if (found > NEGLIGIBLE).any():
                index = tuple(map(int, np.unravel_index(np.nanargmax(found), found.shape)))
                row, names = element(values, index), sorted(x.name for x in chance.free_symbols)
                place = ", ".join(f"{name}={row[name]:.6g}" for name in names)
                raise ValueError(
                    f"{fault} with probability {found[index]:.3g}" + f" at {place}" * bool(place)
                )
        return all(chance is not None for _, chance in self.faults)


def _alike(columns: list[Array], size: int) -> Iterator[tuple[tuple[Any, ...], Array]]:
    """Each distinct row of the columns, with its positions."""
    table = np.reshape(columns, (len(columns), size)).T
    if not size or (table == table[0]).all():
        yield from [(tuple(table[0].tolist()), np.arange(size))] if size else []
        return
    rows, which = np.unique(table, axis=0, return_inverse=True)
    order = np.argsort(which.ravel(), kind="stable")
    parts = np.split(order, np.cumsum(np.bincount(which.ravel()))[:-1])
    yield from zip(map(tuple, rows.tolist()), parts, strict=True)


class Rates:
    """A policy in the symbols of its `parameters`. Each that is 0 or infinite makes a case.

    A derivation takes the others to be positive, unless they may be negative.
    """

    def __init__(self, policy: Policy, parameters: tuple[Parameter, ...]) -> None:
        own = [p for p in parameters if p.name != DISCOUNT.name]
        self.symbols = {p.name: replace(p, zero=False).symbol for p in (*own, DISCOUNT)}
        named = sp.Tuple(*policy.given).free_symbols | policy.symbols
        names = {x: self.symbols[x.name] for x in named if x.name in self.symbols}
        self.policy = policy.with_values(names | policy.signed(names))
        self.special = [p.name for p in (*own, DISCOUNT) if not p.negative]
        self.derived = cache(self._derived)

    def _derived(self, fixed: tuple[tuple[str, float], ...]) -> Derived:
        values = {self.symbols[name]: sp.oo if x else sp.S.Zero for name, x in fixed}
        endless = [x for x, value in values.items() if value]
        if any(step.has(*endless) for step in self.policy.parts.atoms(sp.ceiling, sp.Mod)):
            raise Endless("a count of periods has no value for an infinite period")
        try:
            policy = self.policy.with_values(values)
        except (TypeError, ValueError):
            raise Endless(f"the policy has no meaning at {dict(fixed)}") from None
        r = self.symbols["discount"]
        return Derived(policy, values.get(r, r))

    def fixed(self, row: Values) -> tuple[tuple[str, float], ...]:
        values = ((name, float(row.get(name, int(name != "discount")))) for name in self.special)
        return tuple((name, x) for name, x in values if x in (0, inf))

    def by_case(self, compute: Callable[[Any, Values], Array], values: Values) -> Array:
        """`compute(fixed, values)` for the elements of each case."""
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        names = [name for name in self.special if name in values]
        marks = [np.where(np.isin(values[name], (0, inf)), values[name], 1) for name in names]
        found = np.empty(shape)
        for row, rows in _alike([np.broadcast_to(x, shape).ravel() for x in marks], found.size):
            own = {
                name: np.broadcast_to(x, shape).ravel()[rows] if np.ndim(x) else x
                for name, x in values.items()
            }
            found.flat[rows] = compute(self.fixed(dict(zip(names, row, strict=True))), own)
        return found

    def limit(
        self, compute: Callable[[Values], Array], fixed: Any, values: Values, size: float
    ) -> Array:
        """What a result tends to where a cycle never ends, or NaN if that is not plain."""
        endless = [name for name, x in fixed if x == inf and not self.symbols[name].is_integer]
        if len(endless) != 1:
            warnings.warn(
                "a cycle never ends, so it has no cost rate", RuntimeWarning, stacklevel=2
            )
            return np.array(np.nan)
        found = np.array(np.nan)
        for pair in FAR:
            with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
                near, far = (compute({**values, endless[0]: np.array(size * x)}) for x in pair)
            cases = [~np.isnan(found), np.isclose(near, far, 1e-11, 0)]
            if pair == FAR[-1]:
                cases += [abs(far) < 1e-3 * abs(near), far > 2 * abs(near)]
            found = np.select(cases, np.broadcast_arrays(found, far, 0, inf)[: len(cases)], np.nan)
            if not np.isnan(found).any():
                return found
        message = f"the cost rate has no plain limit as {endless[0]} grows"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
        return found
