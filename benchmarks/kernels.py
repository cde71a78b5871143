"""Kernels beside `sympy.lambdify`, in one run: `python benchmarks/kernels.py [CASE ...]`.

Prints Markdown tables. Every timed result is compared with the peer's, and a few with mpmath.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
import tracemalloc
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import sympy as sp

import codegen
from derive.policies import variants

POINTS = 100_000
BACKENDS = ("numpy", "numba")
RANDOM = np.random.default_rng(0)
T, b, s, r, t, x, cp, cf, rho = sp.symbols("T b s r t x cp cf rho")
N, i = sp.symbols("N i", integer=True)


@dataclass(frozen=True)
class Case:
    """`values` gives each argument a number or an array of POINTS.

    The peer is `sympy.lambdify`, unless `peer` gives another. If `peer_points` is set, the peer
    takes no arrays: it is vectorised, timed on so many points, and its time is scaled up.
    """

    name: str
    expr: sp.Expr
    values: dict[sp.Symbol, object]
    peer_points: int | None = None
    cse: bool = False
    peer: Callable | None = None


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
    return Case(f"{model}: {case.replace('_', ' ')}", expr, given, peer_points)


PIPE = {"shape": 2, "scale": 1, "damage_mean": 2, "failure_level": 30, "cp": 20, "cf": 100}
MACHINE = {"shape": 2, "scale": 4.47, "alpha": 1, "repair_cost": 1, "replace_cost": 10}
LIFE = sp.Integral(sp.exp(-r * t - (t / s) ** b), (t, 0, T))
SURVIVAL = sp.exp(-((T / s) ** b))
CASES = [
    Case("discounted_life", LIFE, {T: uniform(1, 80), b: uniform(1, 5), s: 40, r: 0.04}, POINTS),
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
        "shocks", "discounted_threshold", 500, **PIPE, discount=0.05, threshold=uniform(10, 30)
    ),
    model_case(
        "shocks",
        "discounted_age_and_threshold",
        500,
        **PIPE,
        discount=0.05,
        threshold=uniform(10, 30),
        age=uniform(1, 4),
    ),
    model_case(
        "delayed-repair", "count_delay_by_age", 2000, **MACHINE, delay_repairs=3, age=uniform(2, 13)
    ),
]


def best_time(run: Callable) -> tuple[float, np.ndarray]:
    """The fastest of as many runs as fit in about three seconds, and the result."""
    began = time.perf_counter()
    result = run()
    first = time.perf_counter() - began
    return min([first, *timeit.repeat(run, number=1, repeat=min(int(3 / first), 500))]), result


def speed_row(case: Case) -> str:
    args, values = list(case.values), list(case.values.values())
    # lambdify cannot print the variable of a sum that is a Dummy.
    named = case.expr.xreplace({d: sp.Symbol(d.name) for d in case.expr.atoms(sp.Dummy)})
    peer = case.peer or sp.lambdify(args, named, cse=case.cse)
    count = case.peer_points or POINTS
    few = [value[:count] if np.ndim(value) else value for value in values]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        run = np.vectorize(peer) if case.peer_points else peer
        peer_time, expected = best_time(lambda: run(*few))
    peer_time *= POINTS / count
    cells = [case.name, f"{peer_time * 1e3:,.1f} ms" + " (scaled)" * (count < POINTS)]
    if lost := np.isnan(expected).sum():
        cells[1] += f", NaN at {lost} of {count}"
    exact = codegen.reference(args, case.expr, 15)
    truths = [float(exact(*(v[n] if np.ndim(v) else v for v in values))) for n in range(5)]
    single = []
    for backend in BACKENDS:
        kernel = codegen.lambdify(args, case.expr, backend)
        one = [value[0] if np.ndim(value) else value for value in values]
        kernel(*one)
        seconds, result = best_time(lambda kernel=kernel: kernel(*values))
        assert not np.isnan(result).any(), case.name
        np.testing.assert_allclose(result[:5], truths, rtol=1e-10)
        assert not (abs(result[:count] / expected - 1) > 1e-7).any()  # the peer's tolerance
        cells.append(f"{seconds * 1e3:,.2f} ms, {peer_time / seconds:.3g}×")
        single.append(f"{best_time(lambda kernel=kernel, one=one: kernel(*one))[0] * 1e6:.0f} µs")
    return row(*cells, *single)


def scaling_rows() -> list[str]:
    rows = []
    for backend in BACKENDS:
        kernel = codegen.lambdify([T, b, s, r], LIFE, backend)
        kernel(1, 2, 40, 0.04)
        for count in (10**6, 10**7):
            ages = np.linspace(1, 80, count)
            began = time.perf_counter()
            result = kernel(ages, 2.5, 40, 0.04)
            seconds = time.perf_counter() - began
            tracemalloc.start()
            kernel(ages, 2.5, 40, 0.04)
            extra = tracemalloc.get_traced_memory()[1] - result.nbytes
            tracemalloc.stop()
            rows.append(row(backend, f"{count:,}", f"{seconds:.2f} s", f"{extra / 1e6:.1f} MB"))
    return rows


def first_calls() -> None:
    """Print how long the kernels of the cases file take to generate, and to give a value."""
    seconds = []
    for case in json.loads((Path(__file__).parents[1] / "tests/cases/kernels.json").read_text()):
        names = {n: sp.Symbol(n, integer=n in case["integers"] or None) for n in case["args"]}
        expr = sp.sympify(case["expr"], names)
        began = time.perf_counter()
        kernel = codegen.lambdify(list(names.values()), expr, "numba")
        generated = time.perf_counter()
        kernel(*case["points"][0]["at"])
        seconds.append((generated - began, time.perf_counter() - generated))
    generating, calling = np.transpose(seconds)
    print(" | ".join(f"{v:.2f} s" for v in (generating.max(), np.median(calling), calling.max())))


def start_up_rows() -> list[str]:
    with tempfile.TemporaryDirectory() as cache:
        command = [sys.executable, __file__, "--first-calls"]
        env = os.environ | {"CODEGEN_CACHE_DIR": cache}
        return [
            row(label, subprocess.check_output(command, env=env, text=True).strip())
            for label in ("empty cache", "second process")
        ]


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def heading(*cells: str) -> None:
    print("", row(*cells), row(*["---"] * len(cells)), sep="\n")


def main(chosen: list[str]) -> None:
    heading(f"{POINTS:,} points", "peer", "NumPy", "Numba", "one point, NumPy", "one point, Numba")
    for case in CASES:
        if not chosen or case.name in chosen:
            print(speed_row(case), flush=True)
    if not chosen:
        heading("discounted_life", "points", "time", "memory beyond inputs and outputs")
        print(*scaling_rows(), sep="\n")
        heading("Numba kernels", "generating, slowest", "first call, median", "first call, slowest")
        print(*start_up_rows(), sep="\n")


if __name__ == "__main__":
    if sys.argv[1:] == ["--first-calls"]:
        first_calls()
    else:
        main(sys.argv[1:])
