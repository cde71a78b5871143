"""The laws that a derivation integrates against, as functions with a textbook's names.

A derivation is carried out in R_X, F_X and f_X, and `spelled` puts their formulas in at the end.
"""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.notation.nesting import loop
from derive.symbolic.events import total
from derive.symbolic.laws import LAWS, Law
from derive.symbolic.policy import TIME, Source
from derive.symbolic.wear import gamma_wear

SIGNED_LEVEL = sp.Dummy("x", real=True)
COUNT = sp.Dummy("n", integer=True, nonnegative=True)


@dataclass(frozen=True, eq=False)
class Family:
    """A law in the first of its `variables`. The others are settings, such as a process's time.

    For a count, `survival` is P(N >= n), from n = 1, and `density` is P(N = n). `limited_mean` is
    the integral of `survival` from 0. A density that is `costly` has no closed form, and is better
    removed by parts; for that, `centre` is a typical value. The `twin` of what a rising process
    gains is the time that it takes.
    """

    name: str
    meaning: str  # of `survival`
    variables: tuple[sp.Symbol, ...]
    survival: sp.Expr
    density: sp.Expr
    cdf: sp.Expr | None = None
    low: sp.Expr = sp.S.Zero
    high: sp.Expr = sp.oo
    mean: sp.Expr | None = None
    variance: sp.Expr | None = None
    limited_mean: sp.Expr | None = None
    costly: bool = False
    centre: sp.Expr | None = None
    twin: "Family | None" = None

    @property
    def counted(self) -> bool:
        return bool(self.variables[0].is_integer)

    @property
    def everywhere(self) -> sp.Expr:
        """The survival function in `TIME`, outside the law's range too."""
        inside = self.survival.xreplace({self.variables[0]: TIME})
        return inside if self.high == sp.oo else sp.Min(sp.Max(inside, 0), 1)

    def at(self, formula: sp.Expr, *arguments: sp.Expr) -> sp.Expr:
        return rebuilt(formula, dict(zip(self.variables, arguments, strict=True)))

    @cached_property
    def _functions(self) -> dict[str, Any]:
        cdf = 1 - self.survival if self.cdf is None else self.cdf
        formulas = {"R": self.survival, "F": cdf, "f": self.density, "Q": cdf}
        formulas |= {"h": self.density / self.survival, "A": self.limited_mean}
        letters = {"f": "p" if self.counted else "f", "A": "mu"}
        return {
            role: type(
                letters.get(role, role) + (self.name and f"_{self.name}"),
                (LawFunction,),
                {"family": self, "role": role, "formula": formula},
            )
            for role, formula in formulas.items()
        }

    def __call__(self, role: str, *arguments: sp.Expr) -> sp.Expr:
        """One of the law's functions at these arguments: see `LawFunction`."""
        return self._functions[role](*map(sp.expand_mul, arguments))


class LawFunction(sp.Function):
    """By its `role`, a law's survival function (R), distribution function (F), density (f), hazard
    (h) or the area under R (A). Q is F as a factor that no rule touches."""

    family: Family
    role: str
    formula: sp.Expr
    is_real = is_nonnegative = True

    @classmethod
    def eval(cls, x: sp.Expr, *settings: sp.Expr) -> sp.Expr | None:
        if cls.role == "A" and x == cls.family.low:
            return sp.S.Zero
        if cls.role in "RF" and x in (cls.family.low, cls.family.high):
            return sp.Integer((x == cls.family.low) == (cls.role == "R"))
        return None

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        if argindex == 1 and self.role == "A":
            return self.family("R", *self.args)
        if argindex > 1 and self.role in "RFf":
            dense = self.role == "f"
            formula = sp.expand_log(sp.log(self.formula), force=True) if dense else self.formula
            slope = formula.diff(self.family.variables[argindex - 1])
            if not slope.has(sp.meijerg, sp.Derivative, sp.Piecewise):
                return (self if dense else 1) * self.family.at(slope, *self.args)
        if argindex > 1 or self.role not in "RF" or self.family.counted:
            return super().fdiff(argindex)
        return self.family("f", *self.args) * (-1 if self.role == "R" else 1)

    def _eval_evalf(self, prec: int) -> None:
        return None

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        name = printer._print(sp.Symbol(type(self).__name__))
        text = rf"{name}\left({', '.join(map(printer._print, self.args))}\right)"
        return f"{text}^{{{exp}}}" if exp else text


class Annuity(sp.Function):
    """a(t, r) = (1 - e^(-rt))/r, kept whole because its two terms cancel for a small r."""

    nargs = 2
    is_real = True

    @classmethod
    def eval(cls, t: sp.Expr, r: sp.Expr) -> sp.Expr | None:
        if (plain := sp.expand_mul(t)) != t:
            return cls(plain, r)
        return t if t == 0 else 1 / r if t == sp.oo else None

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return sp.exp(-sp.Mul(*self.args)) if argindex == 1 else super().fdiff(argindex)


def rebuilt(expr: Any, values: dict[Any, Any], spell: bool = False) -> Any:
    """`xreplace`, safe for a Piecewise in nested integrals and for large whole shapes."""
    if expr in values:
        return values[expr]
    args = [rebuilt(arg, values, spell) for arg in expr.args]
    if spell and isinstance(expr, LawFunction):
        return _written_out(expr, *args)
    if spell and isinstance(expr, Annuity):
        return (1 - sp.exp(-args[0] * args[1])) / args[1]
    if all(new is old for new, old in zip(args, expr.args, strict=True)):
        return expr
    if isinstance(expr, sp.Integral | sp.Sum):
        return reduce(total, map(tuple, args[1:]), args[0]) if spell else loop(expr.func, *args)
    # SymPy would write these out as sums that are long, and that cancel near 0.
    if isinstance(expr, sp.lowergamma | sp.uppergamma) and args[0].is_Rational:
        large, exact = args[0] > 4, args[0].q <= 2
        return expr.func(sp.Float(args[0], 30) if large and exact else args[0], args[1])
    return expr.func(*args)


def _written_out(function: LawFunction, x: sp.Expr, *settings: sp.Expr) -> sp.Expr:
    """A sum's first term may be at the time 0, where a formula with log(t) has only a limit."""
    law, formula = function.family, function.formula
    summed = any(n.is_integer for n in x.atoms(sp.Dummy)) and not law.counted
    if summed and function.role in "RF" and law.low == 0 and not x.is_positive:
        start = int(function.role == "R")
        if formula.xreplace({law.variables[0]: 0}) != start:
            return sp.Piecewise((law.at(formula, x, *settings), x > 0), (start, True))
    return law.at(formula, x, *settings)


def spelled(expr: Any) -> Any:
    """The expression with each law's formula in place of its name."""
    return rebuilt(sp.sympify(expr, strict=True), {}, spell=True)


def life_family(name: str, source: Source) -> Family:
    subject = name or "life"
    if source.kind == "uniform":
        (low, high), x = source.arguments, SIGNED_LEVEL
        width = high - low
        return Family(
            name,
            f"chance that {subject} exceeds x, from {low} to {high}",
            (x,),
            (high - x) / width,
            1 / width,
            (x - low) / width,
            low,
            high,
            (low + high) / 2,
            limited_mean=(width**2 - (high - x) ** 2) / (2 * width),
        )
    named = source.named or LAWS.get(source.kind)
    if named is None:
        law = Law(source.arguments[0], TIME)
        return Family(
            name, f"chance that {subject} exceeds t", (TIME,), law.survival, law.pdf(TIME)
        )
    values = {named.law.t: TIME}
    if not source.named:
        values |= {p.symbol: x for p, x in zip(named.parameters, source.arguments, strict=True)}
    mean = named.mean
    if mean is not None and not source.named:
        mean = sp.Piecewise((mean, named.has_mean), (sp.oo, True))
    survival, density, mean, limited = (
        None if formula is None else rebuilt(formula, values)
        for formula in (named.law.survival, named.law.pdf(named.law.t), mean, named.limited_mean)
    )
    if source.kind == "gamma":  # SymPy's derivative is the same, by way of needless powers
        shape, scale = source.arguments
        density = gamma_wear(shape, 1 / scale).density(1, TIME)
    return Family(
        name,
        f"chance that {subject} exceeds t",
        (TIME,),
        survival,
        density,
        mean=mean,
        limited_mean=limited,
    )


def gap_family(name: str, source: Source) -> Family:
    return life_family(f"gap{name}", source.law)


def renewal_functions(name: str) -> tuple[Any, ...]:
    """M(t) = E[N(t)] and G(n, t) = P(N(t) >= n), which are computed on a grid."""
    return tuple(sp.Function(f"{f}_{name}", nonnegative=True, renewal=True) for f in "MG")


def renewal_calls(expr: sp.Basic) -> set[Any]:
    return {call for call in expr.atoms(AppliedUndef) if getattr(call, "renewal", False)}
