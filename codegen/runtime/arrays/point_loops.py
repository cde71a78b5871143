"""One root, and one integral, without the tables of rows that many need."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from codegen.runtime.arithmetic import _merge
from codegen.runtime.arrays.points import _on_floats, _through_arrays
from codegen.runtime.arrays.quadrature import _integrate
from codegen.runtime.arrays.survey import _survey_integral
from codegen.runtime.one_root import _one_root
from codegen.runtime.rules import _QUICK, _quick_error, _worth_doubling


def _find_root_of_floats(f: Any, low: float, high: float, start: float, given: tuple) -> tuple:
    return _on_floats(_one_root)(_on_floats(f.of_arrays), given, low, high, start)


def _survey_integral_of_floats(
    f: Any, low: float, high: float, given: tuple, breaks: tuple, *survey: Any
) -> tuple:
    if survey[2]:  # it is known to have one peak
        return _integrate_of_floats(f, low, high, given, breaks)
    return _through_arrays(_survey_integral)(f, low, high, given, breaks, *survey)


def _integrate_of_floats(f: Any, low: float, high: float, given: tuple, breaks: tuple) -> tuple:
    """Tanh-sinh between the breaks. What that cannot do goes to `_integrate`."""
    total = None
    if 0.0 <= low < high < math.inf:
        start, values = low, [*map(np.float64, given)]
        for stop in sorted({high, *(x for x in breaks if low < x < high)}) if breaks else (high,):
            if not (piece := _one_integral(f.of_arrays, start, stop, values)):
                break
            total, start = _on_floats(_merge)(total, piece) if total else piece, stop
        else:
            return total or ()
    return _through_arrays(_integrate)(f, low, high, given, breaks)


@cache
def _nodes_up_to(count: int) -> tuple[np.ndarray, ...]:
    """For the nodes that bring the rule to `count`: their ends, distances and weights; and the
    weights of the first 16, 32 and 64 nodes as rules, and of the two outermost."""
    distance, weight = _QUICK[:2, count // 2 * (count > 64) : count]
    index = np.arange(len(weight))
    rules = [weight * (index < n) / n for n in (16, 32, 64)]
    ends = [weight[0] / 64 * (index == n) for n in (0, 63)]
    return (distance < 0).astype(np.intp), distance, weight / count, np.array(rules + ends)


@np.errstate(all="ignore")
def _one_integral(f: Callable, low: float, high: float, given: list) -> tuple | None:
    """The rule and the test of `_doubling`. None if they fail."""
    limits, width = np.array((low, high)), high - low
    for nodes in (64, 128, 256, 512):
        side, distance, weight, rules = _nodes_up_to(nodes)
        digits, scale, error = f(limits[side], distance * width, *given)
        if getattr(scale, "shape", ()) != side.shape:
            scale = np.full(side.shape, scale)
        if nodes == 64:
            top = scale.item(scale.argmax())
        size = np.exp(scale - top)
        values = size if type(digits) is float and digits == 1.0 else digits * size
        rounding = float(weight.dot(error * size))
        if nodes == 64:
            coarser, coarse, fine, first, last = rules.dot(values).tolist()
            noise, ends = rounding + 2 * abs(fine), abs(first) + abs(last)
        else:
            coarser, coarse, fine = coarse, fine, fine / 2 + float(weight.dot(values))
            noise = noise / 2 + rounding
        bound = _on_floats(_quick_error)(fine, coarse, coarser, ends, noise)
        if bound == bound or not _on_floats(_worth_doubling)(fine, coarse, ends, nodes):
            break
    trusted = bound == bound and top > -1e300 and (fine == 0 or abs(fine) > 1e-250)
    return (fine * width, top, bound * width) if trusted else None
