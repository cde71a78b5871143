"""What a typed expression may name, and the limits that keep building it quick.

SymPy evaluates as it builds, so 9^9^9^9 or factorial(10^9) must be refused beforehand.
"""

import math
from functools import lru_cache
from typing import Any

import sympy as sp

MOST_DIGITS = 2000  # of any exact number
MOST_NODES = 20_000  # of an expression, once its definitions are written out
MOST_DEPTH = 120  # likewise
MOST_NESTING = 50  # of brackets, as typed
MOST_ARGUMENTS = 50
LARGEST_COUNT = 1000  # a constant argument of a function that SymPy multiplies out

CONSTANTS = {"pi": sp.pi, "E": sp.E, "e": sp.E, "EulerGamma": sp.EulerGamma}
CONSTANTS |= dict.fromkeys(("oo", "inf", "Inf", "infinity", "∞"), sp.oo)
CONSTANTS |= {"True": sp.true, "False": sp.false, "true": sp.true, "false": sp.false}

# By name: the fewest and the most arguments.
_ARITIES = {
    (1, 1): """exp sqrt Abs sign floor ceiling frac sin cos tan cot sec csc asin acos atan acot asec
        acsc sinh cosh tanh coth sech csch asinh acosh atanh acoth asech acsch gamma loggamma
        digamma factorial erf erfc erfinv erfcinv erfi Ei Si Ci Shi Chi li sinc""",
    (1, 2): "log Heaviside harmonic LambertW zeta",
    (2, 2): """binomial rf ff beta lowergamma uppergamma polygamma expint besseli besselj besselk
        bessely KroneckerDelta Mod atan2 polylog""",
    (4, 4): "betainc betainc_regularized",
    (1, 12): "Min Max",
}
FUNCTIONS = {
    name: (getattr(sp, name), *arity) for arity, names in _ARITIES.items() for name in names.split()
}
_ALIASES = {"ln": "log", "abs": "Abs", "min": "Min", "max": "Max", "ceil": "ceiling"}
_ALIASES |= {"Gamma": "gamma", "arcsin": "asin", "arccos": "acos", "arctan": "atan"}
_ALIASES |= {"RisingFactorial": "rf", "FallingFactorial": "ff"}
FUNCTIONS |= {alias: FUNCTIONS[name] for alias, name in _ALIASES.items()}
FUNCTIONS["log10"] = (lambda x: sp.log(x, 10), 1, 1)
FUNCTIONS["expm1"] = (lambda x: sp.exp(x) - 1, 1, 1)
FUNCTIONS["log1p"] = (lambda x: sp.log(1 + x), 1, 1)
FUNCTIONS["Rational"] = (lambda p, q: p / q, 2, 2)

_COUNTING = (sp.gamma, sp.loggamma, sp.factorial, sp.binomial, sp.rf, sp.ff, sp.beta)
# These grow a term, or a Bernoulli number, for each unit of a whole argument.
_UNROLLING = (
    sp.lowergamma,
    sp.uppergamma,
    sp.expint,
    sp.polygamma,
    sp.digamma,
    sp.harmonic,
    sp.zeta,
)


@lru_cache(maxsize=50_000)
def extent(expr: sp.Basic) -> tuple[int, int]:
    """The number of nodes and the depth."""
    if expr.is_Rational and _digits(expr) > MOST_DIGITS:
        raise ValueError(f"a number has more than {MOST_DIGITS} digits")
    parts = [extent(arg) for arg in expr.args]
    return 1 + sum(n for n, _ in parts), 1 + max((depth for _, depth in parts), default=0)


def _digits(number: Any) -> float:
    return math.log10(max(abs(number.p), number.q))


def within_limits(expr: sp.Basic) -> Any:
    nodes, depth = extent(expr)
    if nodes > MOST_NODES or depth > MOST_DEPTH:
        raise ValueError(
            f"with its definitions written out, the expression has more than {MOST_NODES:,} parts "
            f"or {MOST_DEPTH} levels"
        )
    return expr


def _largest(expr: sp.Basic) -> Any:
    return max((abs(number) for number in expr.atoms(sp.Rational)), default=0)


@lru_cache(maxsize=50_000)
def _height(expr: Any) -> float:
    """A bound on the logarithm of the magnitude of a constant, found without evaluating it."""
    if expr.is_Rational:
        return math.log(max(abs(expr.p), expr.q))
    heights = [_height(arg) for arg in expr.args]
    if expr.is_Pow or expr.func in (sp.exp, sp.sinh, sp.cosh, sp.Ei, sp.besseli, *_COUNTING):
        argument = expr.args[-1] if expr.is_Pow else sp.Add(*expr.args)
        if argument.is_Rational:
            size = float(min(abs(argument), 10**100))
        else:
            size = math.exp(min(_height(argument), 230))
        return size * max(heights[0] if expr.is_Pow or expr.func in _COUNTING else 1, 1)
    return sum(heights) + 1.2 if expr.is_Mul else max(heights, default=0) + 1.2


def build(function: Any, *args: Any) -> Any:
    """`function(*args)`, unless it would take SymPy long or exceed a limit."""
    if function is sp.Pow or function is sp.exp:
        base, exponent = args if function is sp.Pow else (sp.E, args[0])
        # exp(n*log(9)) becomes 9**n, and (9*x)**n becomes 9**n * x**n.
        numbers = [n for log in exponent.atoms(sp.log) for n in log.atoms(sp.Rational)]
        numbers += [n for f in sp.Mul.make_args(base) if f.is_number for n in f.atoms(sp.Rational)]
        digits = max(map(_digits, numbers), default=0)
        multiplied_out = exponent.is_Rational or exponent.has(sp.log)
        if digits and multiplied_out and _largest(exponent) * digits > MOST_DIGITS:
            raise ValueError(f"a power has more than {MOST_DIGITS} digits")
        if digits > 100 and exponent.is_Rational and not exponent.is_Integer:
            raise ValueError("a root is taken of a number with more than 100 digits")
        if base.is_Rational and exponent.is_Rational and digits and exponent.q > 10**6:
            raise ValueError("a number is raised to a fraction with too many digits")
    elif function is sp.sqrt:
        return build(sp.Pow, args[0], sp.S.Half)
    elif function in _COUNTING or function in _UNROLLING:
        counts = args[:1] if function in _UNROLLING[:3] else args
        most = LARGEST_COUNT if function in _COUNTING else 200
        if any(
            n.is_Rational and abs(n) > most and (n.q <= 2 or function not in _UNROLLING[:3])
            for n in counts
        ):
            raise ValueError(
                f"{function.__name__} is given a constant above {most}; "
                "declare a symbol with that value instead"
            )
    expr = within_limits(function(*args))
    if isinstance(expr, sp.Expr) and expr.args and expr.is_number and _height(expr) > 1e15:
        raise ValueError("a number is too large or too small")
    return expr
