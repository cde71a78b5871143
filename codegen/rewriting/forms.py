"""SymPy functions that name the numerically stable forms. SymPy never evaluates them."""

import sympy as sp

from codegen.root import Root

LOOPS = (sp.Integral, sp.Sum, Root)


class _Opaque(sp.Basic):
    """A loop that hides its branches, which SymPy would lift out, away from their variable."""

    __slots__ = ()

    def has(self, *patterns: object) -> bool:
        return patterns != (sp.Piecewise,) and super().has(*patterns)


class Integral(_Opaque, sp.Integral):
    pass


class Sum(_Opaque, sp.Sum):
    pass


class SteppedIntegral(Integral):
    """One that is not to be written as a sum over its steps again."""


OWN_LOOPS = {sp.Integral: Integral, sp.Sum: Sum}


class Unsupported(ValueError):
    """A part of an expression cannot be compiled."""

    def __init__(self, part: object, reason: str) -> None:
        text = " ".join(str(part).split())
        super().__init__(f"cannot compile {text[:200]}{'...' * (len(text) > 200)}: {reason}")

    def __reduce__(self) -> tuple:
        return ValueError, self.args


class Form(sp.Function):
    is_commutative = True


class Expm1(Form):
    """exp(u) - 1"""


class Log1p(Form):
    """log(1 + u)"""


class ExpGap(Form):
    """(exp(u) - 1) / max(exp(u), 1), which is within [-1, 1]"""


class Larger(Form):
    """Max(a, b), without SymPy's costly attempts to order them"""


class GammaP(Form):
    """lowergamma(a, x) / gamma(a)"""


class GammaQ(Form):
    """uppergamma(a, x) / gamma(a)"""


class BetaP(Form):
    """The regularised incomplete beta function of (a, b), from 0 to x"""


class BetaQ(Form):
    """1 - BetaP(a, b, x)"""


class ImaginaryPart(Form):
    """0, where the argument has a real value"""

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        return self


class Terms(Form):
    """The sum of the arguments, not to be rewritten again"""


class Best(Form):
    """Two forms of one number; at each point, the one with the smaller error bound is used"""


class IfZero(Form):
    """`IfZero(test, a, b)` is a where test is 0, and b elsewhere"""


class Near(Form):
    """`Near(u, radius, a, b)` is a where |u| < radius, and b elsewhere"""


class Polynomial(Form):
    """`Polynomial(u, c0, c1, ...)` is c0 + c1 u + ..., for u so small that c0 dominates"""


class LogOf(Form):
    """The logarithm of a GammaP, GammaQ, BetaP or BetaQ"""


class LogPower(Form):
    """log|x**p| of (x, p)"""


class PowerSign(Form):
    """The sign of x**p, of (x, p)"""


class LogGamma(Form):
    """log|gamma(a)|"""


class GammaSign(Form):
    """The sign of gamma(a)"""


class LogUpperGamma(Form):
    """log(uppergamma(a, x)), for a of either sign"""


class LogGammaRatio(Form):
    """log|gamma(a) / gamma(b)| of (a, b), or log|gamma(a) / (gamma(b) gamma(c))| of (a, b, c)"""


class LogPoisson(Form):
    """log|x**(a - 1) exp(-x) / gamma(a)| of (a, x)"""


class Decaying(Form):
    """A function with its exponential growth or decay divided out: see `rewrite.split`"""
