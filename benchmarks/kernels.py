"""Kernels beside their peers, in one run: `python benchmarks/kernels.py [TABLE ...] [CASE ...]`.

The tables are compiled, point, arrays, scaling and start. A case is chosen by a part of its name:
`kernels.py point closed` times the closed forms at one point. It needs the `bench` extra.
Every timed result is compared with the peer's, and a few with mpmath.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numba
import numpy as np
import sympy as sp
from kernel_cases import CASES, LIFE, POINTS, Case, T, b, r, s
from kernel_peers import closed_form_peers, compiled_quad

import codegen

BACKENDS = ("numpy", "numba")


def race(*runs: Callable, threads: int = 2) -> tuple[list[float], list[np.ndarray]]:
    """The fastest time of each, as they take turns for a second; and their results.

    One thread is timed by the processor's clock, which other programs disturb less.
    """
    clock = time.process_time if threads == 1 else time.perf_counter
    best, results, stop = [np.inf] * len(runs), [], time.perf_counter() + 1
    while not results or time.perf_counter() < stop:
        results = []
        for index, run in enumerate(runs):
            began = clock()
            results.append(run())
            best[index] = min(best[index], clock() - began)
    return best, [np.ravel(result) for result in results]


def hold(case: Case, expected: np.ndarray, *results: np.ndarray) -> None:
    exact = codegen.reference(list(case.values), case.expr, 15)
    truths = [float(exact(*point)) for point in case.one_by_one(3)]
    for result in results:
        assert not np.isnan(result).any(), case.name
        np.testing.assert_allclose(result[:3], truths, rtol=1e-10)
        assert not (
            abs(result[: len(expected)] / expected - 1) > 1e-7
        ).any()  # the peer's tolerance


def shown(seconds: float, peer: float | None = None) -> str:
    unit, name = next((u, n) for u, n in ((1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")) if seconds >= u)
    return f"{seconds / unit:.3g} {name}" + (f", {peer / seconds:.3g}×" if peer else "")


def on_threads(count: int, kernel: Callable, values: list) -> np.ndarray:
    allowed, numba.config.NUMBA_NUM_THREADS = numba.config.NUMBA_NUM_THREADS, count
    try:
        return kernel(*values)
    finally:
        numba.config.NUMBA_NUM_THREADS = allowed


def compiled_rows(cases: list[Case]) -> Iterator[str]:
    """Numba kernels against compiled peers. A ratio is to the fastest that has so many threads."""
    yield heading("time a point", "threads", "peers", "Numba")
    for case in (case for case in cases if case.cse or case.expr == LIFE):
        count = POINTS if case.cse else 20_000
        args, values, kernel = list(case.values), case.first(count), case.kernel("numba")
        kernel(*values)
        for threads in (1, 2):
            if case.cse:
                peers = closed_form_peers(args, case.expr, values, threads)
            else:
                peers = {"compiled `quad`": compiled_quad(args, case.expr, values)}
            run = partial(on_threads, threads, kernel, values)
            times, results = race(*peers.values(), run, threads=threads)
            *theirs, ours = np.divide(times, count)
            for expected in results[:-1]:
                hold(case, expected, results[-1])
            listed = "; ".join(f"{n} {shown(v)}" for n, v in zip(peers, theirs, strict=True))
            yield row(case.name, str(threads), listed, shown(ours, min(theirs)))


def point_rows(cases: list[Case]) -> Iterator[str]:
    """The mean time of a call with Python's numbers, over the first points of each case."""
    yield heading("one point a call", "peer", "NumPy", "Numba")
    for case in cases:
        points = case.one_by_one(200 if case.cse or case.expr == LIFE else 20)
        functions = [case.lambdified(), *map(case.kernel, BACKENDS)]
        for function in functions:
            function(*points[0])
        runs = [lambda f=f, points=points: [f(*point) for point in points] for f in functions]
        times, results = race(*runs, threads=1)
        hold(case, *results)
        peer, *ours = np.divide(times, len(points))
        yield row(case.name, shown(peer), *(shown(seconds, peer) for seconds in ours))


def array_rows(cases: list[Case]) -> Iterator[str]:
    yield heading("time a point", "peer", "NumPy", "Numba")
    for case in cases:
        count, kernels = case.peer_points or case.points, list(map(case.kernel, BACKENDS))
        peer = np.vectorize(case.lambdified()) if case.peer_points else case.lambdified()
        for kernel in kernels:
            kernel(*case.first(2))
        runs = [partial(kernel, *case.first(case.points)) for kernel in kernels]
        (theirs, *ours), results = race(partial(peer, *case.first(count)), *runs)
        hold(case, *results)
        lost = np.isnan(results[0]).sum()
        cells = [shown(seconds / case.points, theirs / count) for seconds in ours]
        yield row(
            case.name, shown(theirs / count) + f"; NaN at {lost} of {count}" * bool(lost), *cells
        )


def scaling_rows(_: list[Case]) -> Iterator[str]:
    yield heading("`discounted_life`", "points", "time", "memory beyond inputs and outputs")
    for backend in BACKENDS:
        kernel = codegen.lambdify([T, b, s, r], LIFE, backend)
        kernel([1, 2], 2, 40, 0.04)
        for count in (10**6, 10**7):
            ages = np.linspace(1, 80, count)
            tracemalloc.start()
            began = time.perf_counter()
            result = kernel(ages, 2.5, 40, 0.04)
            seconds = time.perf_counter() - began
            extra = tracemalloc.get_traced_memory()[1] - result.nbytes
            tracemalloc.stop()
            yield row(backend, f"{count:,}", f"{seconds:.2f} s", f"{extra / 1e6:.1f} MB")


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


def start_up_rows(_: list[Case]) -> Iterator[str]:
    yield heading(
        "Numba kernels", "generating, slowest", "first call, median", "first call, slowest"
    )
    with tempfile.TemporaryDirectory() as cache:
        command = [sys.executable, __file__, "--first-calls"]
        env = os.environ | {"CODEGEN_CACHE_DIR": cache}
        for label in ("empty cache", "second process"):
            yield row(label, subprocess.check_output(command, env=env, text=True).strip())


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def heading(*cells: str) -> str:
    return f"\n{row(*cells)}\n|{'---|' * len(cells)}"


TABLES = {
    "compiled": compiled_rows,
    "point": point_rows,
    "arrays": array_rows,
    "scaling": scaling_rows,
    "start": start_up_rows,
}


def main(words: list[str]) -> None:
    parts = [word for word in words if word not in TABLES]
    if unknown := [part for part in parts if not any(part in case.name for case in CASES)]:
        sys.exit(f"{unknown[0]!r} is no table ({', '.join(TABLES)}) and in no case's name")
    cases = [case for case in CASES if not parts or any(part in case.name for part in parts)]
    warnings.simplefilter("ignore")  # the peers' own; `hold` finds a NaN of ours
    for name in [word for word in words if word in TABLES] or list(TABLES)[: 3 if parts else None]:
        for line in TABLES[name](cases):
            print(line, flush=True)


if __name__ == "__main__":
    if sys.argv[1:] == ["--first-calls"]:
        first_calls()
    else:
        main(sys.argv[1:])
