"""Numba is chosen only for work that would take NumPy longer than Numba takes to compile."""

import math
import os
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from derive.basics.parameters import Values

NUMBA_FROM = 20_000  # points; a smaller job is over before Numba has loaded
COMPILING = 3.0  # seconds, for a typical kernel


def backend_for(
    values: Values, on_numpy: Callable[[Values], object], is_ready: Callable[[], bool] = bool
) -> str:
    """`on_numpy` does the work for some of the values; `is_ready` is whether Numba has compiled."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    if (size := math.prod(shape)) < NUMBA_FROM:
        return "numpy"
    if is_ready():
        return "numba"
    chosen = np.unravel_index(np.arange(0, size, min(size // 1000, 101)), shape)
    some = {k: np.broadcast_to(x, shape)[chosen] if np.ndim(x) else x for k, x in values.items()}
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        on_numpy({name: x[:2] if np.ndim(x) else x for name, x in some.items()})  # this loads it
        start = time.process_time()
        on_numpy(some)
    seconds = (time.process_time() - start) * size / len(chosen[0])
    return "numba" if seconds > COMPILING else "numpy"


def _note(module: Path, kernel: str) -> Path:
    """It lies where Numba keeps the code, and so goes when that does."""
    folder = os.environ.get("NUMBA_CACHE_DIR") or module.with_name("__pycache__")
    return Path(folder, f"{module.stem}.{kernel}.compiled")


def is_compiled(module: Path, kernel: str) -> bool:
    with suppress(OSError):
        return _note(module, kernel).stat().st_mtime >= module.stat().st_mtime
    return False


@cache
def note_as_compiled(module: Path, kernel: str) -> None:
    with suppress(OSError):
        _note(module, kernel).touch()
