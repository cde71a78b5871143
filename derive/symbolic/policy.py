"""A policy as it is stated: what is random, when the cycle ends, and what that costs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from derive.symbolic.laws import NamedLaw

COUNTING = ("poisson_process", "renewal_process")
PROCESSES = (*COUNTING, "gamma_process", "wiener_process")
TIME = sp.Dummy("t", positive=True)


class Underivable(ValueError):
    """An expectation that no rule reaches. The policy can still be simulated."""


class Endless(Underivable):
    """An outcome that can happen has an infinite length or cost."""


@dataclass(frozen=True)
class Source:
    """A law or a process by its name in a policy file, such as "weibull", and its arguments.

    The argument of "survival" and of "poisson_process" is a function of `TIME`. A renewal process
    has the law `gap`. `named` brings the closed forms of a survival function that has some.
    """

    kind: str
    arguments: tuple[sp.Expr, ...] = ()
    gap: "Source | None" = None
    named: NamedLaw | None = None

    def __str__(self) -> str:
        shown = (f"{float(x):.12g}" if x.is_Rational else str(x) for x in self.arguments)
        return f"{self.kind}({self.gap or ', '.join(shown)})"

    def with_values(self, values: Mapping[Any, Any]) -> "Source":
        arguments = tuple(argument.xreplace(values) for argument in self.arguments)
        return replace(self, arguments=arguments, gap=self.gap and self.gap.with_values(values))

    @property
    def law(self) -> "Source":
        """The source itself or, for a renewal process, the law of its gaps."""
        return self.gap or self

    def symbol(self, name: str) -> sp.Symbol:
        """A symbol that knows what values this source takes."""
        if self.kind in (*COUNTING, "bernoulli"):
            return sp.Symbol(name, integer=True, nonnegative=True)
        if self.kind == "gamma_process":
            return sp.Symbol(name, nonnegative=True)
        signed = self.kind == "uniform" and not self.arguments[0].is_nonnegative
        sign = "real" if signed or self.kind == "wiener_process" else "positive"
        return sp.Symbol(name, **{sign: True})


class At(sp.Function):
    """`At(N, t)`: the level of the process N at the time t. It is 0 up to the time 0."""

    nargs = 2
    is_real = True

    @classmethod
    def eval(cls, process: sp.Symbol, t: sp.Expr) -> sp.Expr | None:
        return t if t is sp.S.Zero else None

    def _eval_is_integer(self) -> bool | None:
        return self.args[0].is_integer

    def _eval_is_extended_nonnegative(self) -> bool | None:
        return self.args[0].is_nonnegative

    def _sympystr(self, printer: Any) -> str:
        return "{}({})".format(*map(printer._print, self.args))

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        text = r"{}\left({}\right)".format(*map(printer._print, self.args))
        return f"{text}^{{{exp}}}" if exp else text


class Passage(sp.Function):
    """`Passage(N, level)`: the first time at which the process N is at or above the level."""

    nargs = 2
    is_real = is_nonnegative = True

    @classmethod
    def eval(cls, process: sp.Symbol, level: sp.Expr) -> sp.Expr | None:
        return level if level in (sp.S.Zero, sp.oo) else None

    def _eval_is_extended_positive(self) -> bool | None:
        return self.args[1].is_positive or None


def roams(binder: Any) -> bool:
    """Whether a sum or an integral reads a process at the times or levels that it runs over."""
    readings = binder.args[0].atoms(At, Passage)
    return any(x.free_symbols - binder.free_symbols for x in readings)


@dataclass(frozen=True)
class Ending:
    """One way for the cycle to end. The first whose `when` holds is the one that happens."""

    name: str
    length: sp.Expr
    cost: sp.Expr
    when: sp.Basic = sp.true


@dataclass(frozen=True, eq=False)
class Policy:
    """Independent random things by their symbols, and the endings in terms of them.

    `given` are conditions on the other symbols that a derivation may rely on.
    """

    random: Mapping[sp.Symbol, Source]
    endings: tuple[Ending, ...] = ()
    given: tuple[sp.Basic, ...] = ()

    def with_values(self, values: Mapping[Any, Any]) -> "Policy":
        """The policy with numbers, or other symbols, in place of some symbols."""
        return Policy(
            {values.get(x, x): source.with_values(values) for x, source in self.random.items()},
            tuple(
                Ending(e.name, *(part.xreplace(values) for part in (e.length, e.cost, e.when)))
                for e in self.endings
            ),
            tuple(sp.S(condition.xreplace(values)) for condition in self.given),
        )

    def signed(self, values: Mapping[Any, Any]) -> dict[sp.Symbol, sp.Symbol]:
        """For each random thing a symbol that knows its sign, once the `values` are put in."""
        return {x: source.with_values(values).symbol(x.name) for x, source in self.random.items()}

    def happens(self, index: int) -> sp.Basic:
        """The condition for this ending, and no earlier one."""
        earlier = (sp.Not(e.when, evaluate=False) for e in self.endings[:index])
        return sp.And(*earlier, self.endings[index].when, evaluate=False)

    @property
    def gap(self) -> sp.Basic:
        """The condition that no ending happens."""
        return sp.Not(sp.Or(*(e.when for e in self.endings), evaluate=False), evaluate=False)

    @property
    def parts(self) -> sp.Tuple:
        """The conditions, lengths and costs."""
        return sp.Tuple(*(part for e in self.endings for part in (e.when, e.length, e.cost)))

    @property
    def whole(self) -> sp.Tuple:
        """The parts, and the arguments of the laws."""
        return self.parts + sp.Tuple(*(x for s in self.random.values() for x in s.law.arguments))

    @property
    def symbols(self) -> set[sp.Symbol]:
        """Those that are not random."""
        return self.whole.free_symbols - {TIME, *self.random}
