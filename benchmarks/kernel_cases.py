"""What benchmarks/kernels.py times."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import sympy as sp

import codegen
from derive.policies import variants

POINTS = 100_000
RANDOM = np.random.default_rng(0)
T, b, s, r, t, x, cp, cf, rho = sp.symbols("T b s r t x cp cf rho")
N, i = sp.symbols("N i", integer=True)


@dataclass(frozen=True)
class Case:
    """`values` gives each argument a number or an array of POINTS, of which `points` are used.

    The peer is `sympy.lambdify`, unless `peer` gives another. If `peer_points` is set, the peer
    takes no arrays: it is vectorised, and timed on so many points.
    """

    name: str
    expr: sp.Expr
    values: dict[sp.Symbol, object]
    peer_points: int | None = None
    cse: bool = False
    peer: Callable | None = None
    points: int = POINTS

    def first(self, count: int) -> list:
        return [value[:count] if np.ndim(value) else value for value in self.values.values()]

    def one_by_one(self, count: int) -> list[tuple]:
        """Points as Python's own numbers."""
        return list(
            zip(*(v.tolist() for v in np.broadcast_arrays(*self.first(count))), strict=True)
        )

    def kernel(self, backend: str) -> Callable:
        return codegen.lambdify(list(self.values), self.expr, backend)

    def lambdified(self) -> Callable:
        # lambdify cannot print the variable of a sum that is a Dummy.
        named = self.expr.xreplace({d: sp.Symbol(d.name) for d in self.expr.atoms(sp.Dummy)})
        return self.peer or sp.lambdify(list(self.values), named, cse=self.cse)


def uniform(low: float, high: float) -> np.ndarray:
    return RANDOM.uniform(low, high, POINTS)


def root_case(name: str, length: sp.Expr, values: dict) -> Case:
    """The best replacement age of a Weibull life, against Brent's method on `lambdify`."""
    from scipy.optimize import brentq

    equation = sp.log((b / s * (T / s) ** (b - 1) * length - 1 + sp.exp(-((T / s) ** b))) / rho)
    function = sp.lambdify([T, *values], equation)
    return Case(
        name,
        codegen.Root(equation, T, 0, sp.oo, s),
        values,
        peer_points=200,
        peer=lambda *args: brentq(function, 1, 400, args),
    )


def model_case(model: str, case: str, peer_points: int, **values: object) -> Case:
    """A cost rate that is compiled into generated/."""
    formulas = variants(model)[0].formulas
    expr = next(c for c in formulas.cases if c.name == case).working.kernels["cost_rate"]
    given = {p.symbol: values[p.name] for p in formulas.arguments(expr)}
    return Case(f"{model}: {case.replace('_', ' ')}", expr, given, peer_points, points=10_000)


PIPE = {"shape": 2, "scale": 1, "damage_mean": 2, "failure_level": 30, "cp": 20, "cf": 100}
MACHINE = {"shape": 2, "scale": 4.47, "alpha": 1, "repair_cost": 1, "replace_cost": 10}
LIFE = sp.Integral(sp.exp(-r * t - (t / s) ** b), (t, 0, T))
SURVIVAL = sp.exp(-((T / s) ** b))
CASES = [
    Case("discounted_life", LIFE, {T: uniform(1, 80), b: uniform(1, 5), s: 40, r: 0.04}, 5000),
    Case(
        "erlang_sum",
        sp.Sum(x**i * sp.exp(-x) / sp.factorial(i), (i, 0, N - 1)),
        {N: 40, x: uniform(1, 80)},
    ),
    Case(
        "closed form: cost rate",
        (cp * SURVIVAL + cf * (1 - SURVIVAL)) * r / (1 - sp.exp(-r * T)),
        {T: uniform(1, 80), b: uniform(1, 5), s: 40, r: 0.04, cp: 1, cf: 10},
        cse=True,
    ),
    Case(
        "closed form: Weibull density",
        b / s * (T / s) ** (b - 1) * SURVIVAL,
        {T: uniform(1, 80), b: uniform(1, 5), s: 40},
        cse=True,
    ),
    root_case(
        "root",
        s / b * sp.lowergamma(1 / b, (T / s) ** b),
        {b: 3, s: 40, rho: uniform(0.02, 1)},
    ),
    root_case("root of an integral", LIFE, {b: 3, s: 40, r: 0.04, rho: uniform(0.02, 1)}),
    model_case(
        "shocks", "discounted_threshold", 100, **PIPE, discount=0.05, threshold=uniform(10, 30)
    ),
    model_case(
        "shocks",
        "discounted_age_and_threshold",
        100,
        **PIPE,
        discount=0.05,
        threshold=uniform(10, 30),
        age=uniform(1, 4),
    ),
    model_case(
        "delayed-repair", "count_delay_by_age", 2000, **MACHINE, delay_repairs=3, age=uniform(2, 13)
    ),
]
