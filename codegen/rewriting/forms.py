"""SymPy functions that name the numerically stable forms. SymPy never evaluates them."""

import sympy as sp

from codegen import root

LOOPS = (sp.Integral, sp.Sum, root.Root)


class _Opaque(sp.Basic):
    """A binder that hides its branches, which SymPy would lift out, away from their variable."""

    __slots__ = ()

    def has(self, *patterns: object) -> bool:
        return patterns != (sp.Piecewise,) and super().has(*patterns)


class _Loop(_Opaque):
    """Its own branches come to the top, so that a factor is not evaluated where another is 0."""

    __slots__ = ()

    def __new__(cls, function: sp.Expr, *limits: tuple) -> sp.Expr:
        function, ranges = sp.sympify(function), [sp.Tuple(*limit) for limit in limits]
        variables = [limit[0] for limit in ranges]
        branches = function.atoms(sp.Piecewise)
        if any(branch.has(*variables) for branch in branches):
            fixed = (branch for branch in branches if not branch.has(*variables))
            masks = {part: sp.Dummy() for part in (*fixed, *function.atoms(*LOOPS, sp.Subs))}
            folded = sp.piecewise_fold(function.xreplace(masks))
            function = folded.xreplace({mask: part for part, mask in masks.items()})
        loop = sp.Expr.__new__(cls, function, *ranges)
        loop.is_commutative = True
        return loop


class Integral(_Loop, sp.Integral):
    pass


class Sum(_Loop, sp.Sum):
    pass


class SteppedIntegral(Integral):
    """One that is not to be written as a sum over its steps again."""


class Subs(_Opaque, sp.Subs):
    pass


class Root(_Opaque, root.Root):
    pass


OPAQUE = {sp.Integral: Integral, sp.Sum: Sum, sp.Subs: Subs, root.Root: Root}


class Unsupported(ValueError):
    """A part of an expression cannot be compiled."""

    def __init__(self, part: object, reason: str) -> None:
        text = " ".join(str(part).split())
        super().__init__(f"cannot compile {text[:200]}{'...' * (len(text) > 200)}: {reason}")

    def __reduce__(self) -> tuple:
        return ValueError, self.args


class StableForm(sp.Function):
    is_commutative = True


class Expm1(StableForm):
    """exp(u) - 1"""


class Log1p(StableForm):
    """log(1 + u)"""


class ExpGap(StableForm):
    """(exp(u) - 1) / max(exp(u), 1), which is within [-1, 1]"""


class Larger(StableForm):
    """Max(a, b), without SymPy's costly attempts to order them"""


class GammaP(StableForm):
    """lowergamma(a, x) / gamma(a)"""


class GammaQ(StableForm):
    """uppergamma(a, x) / gamma(a)"""


class BetaP(StableForm):
    """The regularised incomplete beta function of (a, b), from 0 to x"""


class BetaQ(StableForm):
    """1 - BetaP(a, b, x)"""


class ImaginaryPart(StableForm):
    """0, where the argument has a real value"""

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return self


class Terms(StableForm):
    """The sum of the arguments, not to be rewritten again"""


class Best(StableForm):
    """Two forms of one number; at each point, the one with the smaller error bound is used"""


class IfZero(StableForm):
    """`IfZero(test, a, b)` is a where test is 0, and b elsewhere"""


class Near(StableForm):
    """`Near(u, radius, a, b)` is a where |u| < radius, and b elsewhere"""


class Polynomial(StableForm):
    """`Polynomial(u, c0, c1, ...)` is c0 + c1 u + ..., for u so small that c0 dominates"""


class LogOf(StableForm):
    """The logarithm of a GammaP, GammaQ, BetaP or BetaQ"""


class LogPower(StableForm):
    """log|x**p| of (x, p)"""


class PowerSign(StableForm):
    """The sign of x**p, of (x, p)"""


class LogGamma(StableForm):
    """log|gamma(a)|"""


class GammaSign(StableForm):
    """The sign of gamma(a)"""


class LogUpperGamma(StableForm):
    """log(uppergamma(a, x)), for a of either sign"""


class LogGammaRatio(StableForm):
    """log|gamma(a) / gamma(b)| of (a, b), or log|gamma(a) / (gamma(b) gamma(c))| of (a, b, c)"""


class LogPoisson(StableForm):
    """log|x**(a - 1) exp(-x) / gamma(a)| of (a, x)"""


class Decaying(StableForm):
    """A function with its exponential growth or decay divided out: see `rewrite.split`"""
