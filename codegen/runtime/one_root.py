"""The search for one root, which Numba compiles, and the NumPy backend runs at one point."""

from typing import Any

import numpy as np

from codegen.runtime.arrays.primitives import _equation_at, _inline
from codegen.runtime.faults import _ROOT_FAILS, _UNIT
from codegen.runtime.rules import _root_guard, _root_step


@_inline
def _one_root(equation: Any, given: Any, low: float, high: float, start: float) -> tuple:
    """Where an increasing function crosses zero, and the relative error of that."""
    root, drift = low if low == high else _ROOT_FAILS, 0.0
    least = max(np.log(low), -690.0) if low > 0 else -690.0
    most = min(np.log(high), 690.0) if high < np.inf else 690.0
    x = min(max(start, low), high)
    y = origin = min(max(np.log(x), least), most)
    y0 = f0 = slope0 = np.nan
    limit = moved = above = np.inf
    below, defined = -np.inf, True
    for turn in range(150 if 0 <= low < high and start > 0 else 0):
        if turn or not least < y < most:
            x = max(low, 1e-300) if y <= least else min(high, 1e300) if y >= most else np.exp(y)
        f, given_slope, error = _equation_at(equation, x, given)
        defined &= f == f
        noise = error * _UNIT if abs(f) < np.inf else 0.0
        step, slope, left = _root_step(y, f, given_slope, noise, (y0, f0, slope0))
        side = y - y0 if np.isnan(f) else f  # go back towards the last value that was defined
        if abs(f) <= noise and abs(step) < 1e-7:
            side = 0.0  # within rounding of a root, the next point is one that shows the slope
        below, above = y if side < 0 else below, y if side > 0 else above
        if (y <= least and f > noise) or (y >= most and f < -noise):
            root = low if f > 0 else high
            break
        if left < np.inf:
            root = min(max(x + x * step * (1 + 0.5 * step), low), high)
            drift = error / slope + left / _UNIT
            break
        if above - below < 2e-13 and defined and abs(f) > noise:
            root, drift = x, 2e-13 / _UNIT
            break
        reach = max(2 * abs(y - origin), 0.5 if np.isnan(step) else 3.0)
        allowed = limit if above - below < np.inf or turn > 6 else np.inf
        after = _root_guard(
            y, f, 1e-7 if side == 0 and step == step else step, (below, above), allowed, reach
        )
        after = min(max(after, least), most)
        limit, moved = moved / 2, abs(after - y)
        if np.isnan(side) or not moved > 0:
            break
        if f == f:
            y0, f0, slope0 = y, f, slope
        y = after
    return root, drift
