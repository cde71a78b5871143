"""Each shipped kernel against mpmath's own `quad`, `nsum` and `diff`, which share none of our code.

Only the formula and the point come from the project.
"""

import math

import mpmath
import numpy as np
import pytest
import sympy as sp
from scipy import special

import codegen
from derive.kernels.generating import families

KERNELS = [
    pytest.param(kernel, id=f"{family}.{kernel.name}")
    for family, kernels in families().items()
    for kernel in kernels
]
# Nested integrals would take minutes in mpmath's own numbers, so they are taken in floats.
IN_FLOATS = {
    "lowergamma": lambda a, x: special.gamma(a) * special.gammainc(a, x),
    "uppergamma": lambda a, x: special.gamma(a) * special.gammaincc(a, x),
    "betainc_regularized": lambda a, b, low, high: special.betainc(a, b, high),
    "RisingFactorial": special.poch,
}
IN_MPMATH = {
    "betainc_regularized": lambda *args: mpmath.betainc(*args, regularized=True),
    "exp": lambda x: mpmath.exp(min(x, 1e5)) if x > -1e6 else 0,  # or a Gompertz tail fills memory
}


def as_function(expr, args, fast):
    """`expr` with each integral, sum, derivative and root handed to mpmath."""
    context, helpers = mpmath.fp if fast else mpmath.mp, {}

    def stand_in(node):
        if fast and (name := type(node).__name__) in IN_FLOATS:  # SymPy prints them unbracketed
            return sp.Function(f"float_{name}")(*map(stand_in, node.args))
        if not isinstance(node, sp.Integral | sp.Sum | sp.Derivative | codegen.Root):
            return node.func(*map(stand_in, node.args)) if node.args else node
        name, free = f"part_{len(helpers)}", list(sp.ordered(node.free_symbols))
        helpers[name] = None
        helpers[name] = binder(node, free, context)
        return sp.Function(name)(*free)

    body = stand_in(expr)
    floats = {f"float_{name}": function for name, function in IN_FLOATS.items()}
    library = [floats, "scipy"] if fast else [IN_MPMATH, "mpmath"]
    return sp.lambdify(args, body, [helpers, *library], dummify=True)


def binder(node, free, context):
    fast = context is mpmath.fp
    if isinstance(node, sp.Derivative):
        function, index = as_function(node.expr, free, fast), free.index(node.variables[0])

        def slope(*at):
            return mpmath.diff(lambda x: function(*at[:index], x, *at[index + 1 :]), at[index])

        return slope
    if isinstance(node, codegen.Root):
        inside, x, *limits = node.args
    else:
        inside, ((x, *limits),) = node.function, node.limits
    bound = sp.Dummy()
    inside = inside.xreplace({x: bound})
    if isinstance(node, sp.Integral):  # split where a formula changes
        edges = [r.lhs - r.rhs for r in inside.atoms(sp.core.relational.Relational)]
        edges += [m.args[0] - m.args[1] for m in inside.atoms(sp.Min)]
        known = (e for e in edges if e.has(bound) and e.free_symbols <= {bound, *free})
        limits += [place for edge in known for place in sp.solve(edge, bound)]
    function, ends = (
        as_function(inside, [bound, *free], fast),
        as_function(sp.Tuple(*limits), free, fast),
    )

    def value(*at):
        low, high, *others = map(float if fast else mpmath.mpf, ends(*at))

        def f(x):
            return float(function(np.float64(x), *at)) if fast else function(x, *at)

        if isinstance(node, sp.Sum):
            return context.nsum(f, [low, high]) if low <= high else 0
        if isinstance(node, codegen.Root):
            return crossing(f, low, high, others[0])

        def stretched(u):  # which tames a pole at the lower limit
            y = 4 * u**3 * f(low + u**4)
            return y if context.isnormal(y) and abs(y) < math.inf else 0  # a far tail overflows

        sign, (low, high) = (1 if low < high else -1), sorted([low, high])
        scales = [low + 1, low + 30] if high == math.inf else []
        inner = sorted(x for x in (*others, *scales) if low < x < high)
        return sign * context.quad(stretched, [(x - low) ** 0.25 for x in (low, *inner, high)])

    return value


def crossing(f, low, high, start):
    a = b = min(max(start, low), high)
    while f(a) > 0 and a > max(low, start / 1e3):
        a, b = max(a / 2, low), a
    while f(b) < 0 and b < min(high, start * 1e3):
        a, b = b, min(b * 2, high)
    if not f(a) <= 0 <= f(b):
        return low if f(a) > 0 else high
    return mpmath.findroot(f, (a, b), solver="anderson", tol=1e-24, verify=False)


def middling_point(kernel):
    """A seeded point well inside the typical ranges, at which the kernel's conditions hold."""
    random, args = np.random.default_rng(0), kernel.args
    given = [g for g in (sp.S(kernel.case.given), *kernel.rules) if g.free_symbols <= set(args)]
    for _ in range(10_000):
        point = {}
        for parameter in kernel.formulas.arguments(kernel.expr):
            low, high = np.broadcast_to(parameter.typical, 2)
            value = low + (high - low) * random.uniform(0.05, 0.6)
            point[parameter.symbol] = round(value) if parameter.symbol.is_integer else float(value)
        if all(condition.xreplace(point) for condition in given):
            return list(point.values())
    raise AssertionError("no point meets the conditions")


@pytest.mark.parametrize("kernel", KERNELS)
def test_shipped_kernel(kernel):
    exprs = kernel.expr if isinstance(kernel.expr, tuple) else (kernel.expr,)
    point = middling_point(kernel)
    found = kernel.formulas.kernel(kernel.case, kernel.result, "numpy")[1](*point)
    for expr, value in zip(exprs, np.ravel(found), strict=True):
        fast = any(loop.args[0].has(sp.Integral) for loop in expr.atoms(sp.Integral, codegen.Root))
        with mpmath.workdps(15), np.errstate(all="ignore"):
            at = map(np.float64 if fast else mpmath.mpf, point)
            expected = float(as_function(expr, kernel.args, fast)(*at))
        assert value == pytest.approx(expected, rel=1e-8 if fast else 1e-10), point
