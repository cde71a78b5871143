"""The compiled peers of benchmarks/kernels.py. Each is made ready before it is timed."""

from collections.abc import Callable

import numba
import numpy as np
import symengine
import sympy as sp
from scipy import LowLevelCallable
from scipy.integrate import quad


def closed_form_peers(args: list, expr: sp.Expr, values: list, threads: int) -> dict[str, Callable]:
    """Only `vectorize` can use a second thread."""
    table = np.column_stack(np.broadcast_arrays(*values))
    llvm = symengine.Lambdify(args, [expr], backend="llvm", cse=True)
    signature = numba.float64(*[numba.float64] * len(args))
    vectorize = numba.vectorize([signature], target="parallel" if threads > 1 else "cpu")
    ufunc = vectorize(sp.lambdify(args, expr, "math", cse=True))
    plain = sp.lambdify(args, expr, cse=True)
    numba.set_num_threads(min(threads, numba.config.NUMBA_NUM_THREADS))
    return {
        "SymEngine": lambda: llvm(table),
        "`vectorize`": lambda: ufunc(*values),
        "`lambdify`": lambda: plain(*values),
    }


def compiled_quad(args: list, integral: sp.Integral, values: list) -> Callable:
    """QUADPACK on a compiled integrand, from 0 to the first of four arguments, in one thread."""
    integrand = numba.njit(sp.lambdify([*integral.variables, *args[1:]], integral.function, "math"))

    @numba.cfunc(numba.float64(numba.intc, numba.types.CPointer(numba.float64)))
    def compiled(count: int, at: np.ndarray) -> float:
        return integrand(at[0], at[1], at[2], at[3])

    function = LowLevelCallable(compiled.ctypes)
    points = [
        (end, tuple(rest)) for end, *rest in np.transpose(np.broadcast_arrays(*values)).tolist()
    ]
    return lambda: [quad(function, 0, *point, epsabs=0, epsrel=1e-10)[0] for point in points]
