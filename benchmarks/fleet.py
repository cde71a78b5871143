"""Optimal ages for a fleet, beside ReLife; and a million rows from file to file.

Needs the `bench` extra. Prints Markdown: python benchmarks/fleet.py
"""

import os
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl
from relife.lifetime_models import Weibull
from relife.policies import AgeReplacementPolicy
from scipy.optimize.elementwise import find_root

import derive

ASSETS, SAMPLE, ROWS, RUNS = 100_000, 300, 1_000_000, 3


def exact_ages(shape: Any, scale: Any, cf: Any, discount: float) -> Any:
    """The textbook first-order condition with cp = 1, solved with nothing from either library."""
    nodes, weights = np.polynomial.legendre.leggauss(40)
    nodes = (nodes + 1) / 2

    def condition(age: Any, b: Any, scale: Any, cf: Any) -> Any:
        length = failed = 0
        for s, weight in zip(nodes, weights, strict=True):
            t = age * s**3  # which smooths the integrands at 0
            alive = np.exp(-discount * t - (t / scale) ** b) * 1.5 * weight * age * s**2
            length, failed = length + alive, failed + alive * b * (t / scale) ** b / t
        return b * (age / scale) ** b / age * length - failed - 1 / (cf - 1)

    return find_root(condition, (scale / 1000, scale * 3), args=(shape, scale, cf)).x


def ours(shape: Any, scale: Any, cf: Any, discount: float) -> Any:
    given = {"shape": shape, "scale": scale, "cp": 1, "cf": cf, "discount": discount}
    return derive.optimize("age", life="weibull", **given).decision["age"]


def theirs(shape: Any, scale: Any, cf: Any, discount: float) -> Any:
    with warnings.catch_warnings(action="ignore"):
        policy = AgeReplacementPolicy(Weibull(shape, 1 / scale))
        return np.ravel(policy.compute_optimal_ar(discount, cf=cf, cp=1.0))


def timed(run: Callable[[], Any], runs: int) -> tuple[float, Any]:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
    return min(times), result


def wrong(ages: Any, exact: Any) -> int:
    return int(np.sum(~(abs(ages - exact) <= 1e-6 * exact)))


def relife_cells(case: tuple[Any, ...], exact: Any) -> tuple[float, str]:
    """ReLife's time, and its cells of the table."""
    why = "a law has one shape"
    if not np.ndim(case[0]):
        try:
            seconds, ages = timed(partial(theirs, *case), RUNS)
            return seconds, f"{seconds:.2f} s | {wrong(ages, exact)}"
        except ValueError:
            why = "the whole fleet raises an error"

    def alone(i: int) -> float:
        try:
            return theirs(*(x[i] if np.ndim(x) else x for x in case))[0]
        except (ValueError, RuntimeError):
            return np.nan

    seconds, ages = timed(lambda: np.array([alone(i) for i in range(SAMPLE)]), 1)
    seconds *= ASSETS / SAMPLE
    note = f"scaled up from {SAMPLE} single calls, since {why}"
    return seconds, f"{seconds:.0f} s ({note}) | {wrong(ages, exact[:SAMPLE])} of {SAMPLE}"


def in_memory(rng: np.random.Generator) -> None:
    cf = rng.uniform(3, 50, ASSETS)
    shapes, scales = rng.uniform(1.5, 5, ASSETS), rng.uniform(10, 80, ASSETS)
    cases = {
        "one law": (3.0, 40.0, cf, 0.0),
        "one law, discounted at 0.04": (3.0, 40.0, cf, 0.04),
        "a shape and scale for each": (shapes, scales, cf, 0.0),
    }
    print(f"{ASSETS:,} Weibull assets, best of {RUNS} runs; wrong is off by more than 1e-6.\n")
    print(f"| case | derive | wrong | first call | ReLife {version('relife')} | wrong | ratio |")
    print("|---|---|---|---|---|---|---|")
    for name, case in cases.items():
        exact = exact_ages(*case)
        first, _ = timed(partial(ours, *case), 1)
        seconds, ages = timed(partial(ours, *case), RUNS)
        row = f"| {name} | {seconds:.3f} s | {wrong(ages, exact)} | {first:.2f} s"
        slow, shown = relife_cells(case, exact)
        print(f"{row} | {shown} | {slow / seconds:.0f}× |", flush=True)


def file_to_file(rng: np.random.Generator) -> None:
    ranges = {"shape": (1.5, 5), "scale": (10, 80), "cf": (3, 50)}
    columns = {name: rng.uniform(*span, ROWS).round(4) for name, span in ranges.items()}
    exact = exact_ages(*(column[::100] for column in columns.values()), 0)
    with tempfile.TemporaryDirectory() as folder:
        table, output = Path(folder, "fleet.csv"), Path(folder, "out.csv")
        pl.DataFrame(columns).with_row_index("asset").write_csv(table)
        words = ["optimize", "age", "life=weibull", "cp=1", "--table", table, "-o", output]
        fresh = os.environ | {"NUMBA_CACHE_DIR": folder}
        print(f"| {ROWS:,} rows, CSV to CSV | time | memory | wrong, of every 100th |")
        print("|---|---|---|---|")
        for name in ("first run", "later run"):
            start = time.perf_counter()
            command = [sys.executable, "-m", "derive", *words]
            with subprocess.Popen(command, stdout=subprocess.DEVNULL, env=fresh) as process:
                # Linux counts the parent's memory at the fork too: keep that the smaller.
                peak = os.wait4(process.pid, 0)[2].ru_maxrss
            seconds = time.perf_counter() - start
            peak /= 2**20 if sys.platform == "darwin" else 2**10
            misses = wrong(pl.read_csv(output, columns=["age"])["age"].to_numpy()[::100], exact)
            print(f"| {name} | {seconds:.1f} s | {peak:.0f} MB | {misses} |", flush=True)
            output.unlink()
    print()


if __name__ == "__main__":
    file_to_file(np.random.default_rng(1))
    in_memory(np.random.default_rng(0))
