"""What happens around a kernel's arithmetic: broadcasting, blocks, second attempts, the warning."""

import warnings
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from codegen.runtime.arrays.points import _point_form
from codegen.runtime.arrays.primitives import _evaluate
from codegen.runtime.faults import _CAUSES, _cause

_BLOCK = 2**18
_NUMBERS = frozenset({int, bool, np.float64, np.float32, np.int64, np.int32})


def _run(
    forms: Sequence[Any],
    args: Sequence[ArrayLike],
    outputs: int = 1,
    whole: Sequence[int] = (),
    exact: Any = None,
    stacklevel: int = 3,
) -> Any:
    """Evaluate a kernel on arguments that broadcast; those listed in `whole` are integers.

    Points that one of its `forms` cannot do go to the next, and then to `exact`. A point that is
    masked in an argument is masked in the results.
    """
    if (found := _at_one_point(forms, args, outputs, exact)) is not None:
        return found
    arrays = [_real_array(arg) for arg in args]
    shape = _common_shape(arrays)
    results = np.empty((outputs, *shape))
    flat = results.reshape(outputs, -1)
    failures = np.zeros(len(_CAUSES), np.intp)
    with np.errstate(all="ignore"):
        for start in range(0, flat.shape[1], _BLOCK):
            out = flat[:, start : start + _BLOCK]
            columns = [_column(array, shape, start, out.shape[1]) for array in arrays]
            _evaluate(forms[0], columns, out)
            least = out.min()
            if least != least and len(forms) > 1:
                failed = np.flatnonzero(np.isnan(out).any(axis=0))
                mended = np.empty((outputs, failed.size))
                _evaluate(forms[1], [c[failed] if c.ndim else c for c in columns], mended)
                out[:, failed] = mended
                least = out.min()
            if exact and not (least > 0 and out.max() < np.inf):
                _recompute_extremes(columns, out, exact)
            if least != least:
                failures += _second_attempts(forms[-1], columns, out, whole, exact)
    if np.count_nonzero(failures):
        causes = "; ".join(text for text, count in zip(_CAUSES, failures, strict=True) if count)
        message = f"{failures.sum()} of {flat.size} results are NaN: {causes}"
        warnings.warn(message, RuntimeWarning, stacklevel=stacklevel)
    if masked := [np.ma.getmaskarray(np.ma.asarray(arg)) for arg in args if _is_masked(arg)]:
        mask = np.any([np.broadcast_to(one, results.shape) for one in masked], axis=0)
        results = np.ma.array(results, mask=mask)
    return results[0] if outputs == 1 else tuple(results)


def _at_one_point(forms: Sequence[Any], args: Sequence[Any], outputs: int, exact: Any) -> Any:
    """The results without the cost of arrays, or None unless they are one point's and ordinary.

    A NaN, an infinity and a doubtful zero are left to `_run`, with its second attempts and warning.
    """
    point, axes = [], 0
    try:
        for arg in args:
            if type(arg) is not float:
                if type(arg) in _NUMBERS:
                    arg = float(arg)
                elif type(arg) is np.ndarray and arg.size == 1 and arg.dtype.kind in "fiub":
                    axes = max(axes, arg.ndim)
                    arg = float(arg.item())
                else:
                    return None
            if arg != arg:
                return None
            point.append(arg)
        for form in forms:
            try:
                of_floats = form.of_floats
            except AttributeError:
                of_floats = form.of_floats = _point_form(form, len(args), outputs)
            values = of_floats(*point)
            for value in values:
                if value != value:
                    break
                if value - value != 0.0 or (exact and value == 0.0):
                    return None
            else:
                if outputs == 1 and not axes:
                    return np.float64(value)
                results = np.array(values, float).reshape(outputs, *[1] * axes)
                return results[0] if outputs == 1 else tuple(results)
    except (ArithmeticError, ValueError):  # Python's way to give an infinity or NaN
        pass
    return None


def _is_masked(value: Any) -> bool:
    """Whether it is a masked array, or a list of them. This does not load `np.ma`."""
    if isinstance(value, np.ndarray):
        return hasattr(value, "mask")
    rows = isinstance(value, (list, tuple)) and value and hasattr(value[0], "__len__")
    return bool(rows) and any(isinstance(row, np.ndarray) and hasattr(row, "mask") for row in value)


def _common_shape(arrays: Sequence[np.ndarray]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays if array.ndim}
    return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())


def _real_array(value: Any) -> np.ndarray:
    if _is_masked(value):  # what is under the mask is not computed with, and raises no warning
        masked = np.ma.asarray(value)
        return np.where(masked.mask, np.nan, _real_array(np.asarray(masked.filled(0))))
    array = np.asarray(value)
    if array.dtype.kind in "fiub":
        return array
    try:
        if array.dtype.kind == "O":  # a long integer, a fraction, a SymPy number
            return np.reshape([float(item) for item in array.flat], array.shape)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"a kernel's arguments must be real numbers, not {value!r:.60}")


def _column(array: np.ndarray, shape: tuple[int, ...], start: int, count: int) -> Any:
    """A stretch of `array` once broadcast, as floats. A single value stays single."""
    if array.size == 1:
        return np.float64(array.item())
    if array.shape == shape and (array.ndim == 1 or array.flags.c_contiguous):
        return np.ascontiguousarray(array.reshape(-1)[start : start + count], np.float64)
    return np.broadcast_to(array, shape).flat[start : start + count].astype(np.float64, copy=False)


def _points(columns: list[Any], index: np.ndarray) -> np.ndarray:
    rows = [column[index] if column.ndim else np.full(index.size, column) for column in columns]
    return np.reshape(rows, (len(columns), index.size))


def _recompute_extremes(columns: list[Any], out: np.ndarray, exact: Callable) -> None:
    """Plain products of huge or tiny arguments can leave the range of floats on the way."""
    doubtful = np.flatnonzero(((out == 0) | np.isinf(out)).any(axis=0))
    points = _points(columns, doubtful)
    extreme = (abs(np.frexp(points)[1]) > 200).any(axis=0)
    if extreme.any():
        values = exact(points[:, extreme], np.zeros(len(columns), bool), len(out))
        out[:, doubtful[extreme]] = np.where(np.isnan(values), out[:, doubtful[extreme]], values)


def _second_attempts(
    body: Any, columns: list[Any], out: np.ndarray, whole: Sequence[int], exact: Any
) -> np.ndarray:
    """Mend what NaNs can be mended, and count the rest by cause. A NaN argument is no fault."""
    failed = np.flatnonzero(np.isnan(out).any(axis=0))
    points = _points(columns, failed)
    given = ~np.isnan(points).any(axis=0)
    failed, points = failed[given], points[:, given]
    values = out[:, failed]
    causes = _cause(values)
    movable = np.array([index not in whole for index in range(len(columns))], bool)[:, None]

    def attempt(method: Callable[[np.ndarray], np.ndarray], suits: Any) -> None:
        chosen = np.flatnonzero((np.isnan(values) & suits).any(axis=0))
        if chosen.size:
            old, new = values[:, chosen], method(points[:, chosen])
            values[:, chosen] = np.where(np.isnan(old), new, old)

    def evaluate(moved: list[np.ndarray]) -> np.ndarray:
        result = np.empty((len(out), len(moved) * moved[0].shape[1]))
        _evaluate(body, list(np.ascontiguousarray(np.hstack(moved))), result)
        return result.reshape(len(out), len(moved), -1).swapaxes(0, 1)

    extreme = (np.isinf(points) | (movable & (points == 0))).any(axis=0)
    attempt(lambda at: _limit(evaluate, at, movable), (causes < 2) & extreme)
    if exact:
        attempt(lambda at: exact(at, movable[:, 0], len(out)), causes < 2)
    if movable.any():
        attempt(lambda at: _between_neighbours(evaluate, at, movable), (causes == 0) & ~extreme)
    out[:, failed] = values
    return np.bincount(causes[np.isnan(values)], minlength=len(_CAUSES))


def _limit(evaluate: Callable, points: np.ndarray, movable: np.ndarray) -> np.ndarray:
    """The limit as the arguments that are 0 or infinite approach that, if it exists."""
    order = np.arange(len(points))[:, None]

    def approach(step: float, skew: float) -> np.ndarray:
        steps = step * (1 + skew * order)  # by different paths, or x/y would have a limit at 0
        moved = np.where(movable & (points == 0), steps, points)
        return np.where(np.isinf(points), np.sign(points) / abs(steps), moved)

    paths = ((1e-25, 0.3), (1e-50, 0.5), (1e-75, 0.7), (-1e-75, 0.9))
    moved = [approach(*path) for path in paths]
    aside = moved[2] * (
        1 + movable * 2.0**-50 * (1 + order)
    )  # or (a - 1)/x would have one at a = 1
    far, near, nearest, opposite, beside = evaluate([*moved, aside])
    settled = abs(nearest - near) <= 2e-11 * abs(nearest)
    vanishing = (abs(nearest) <= 1e-4 * abs(near)) & (abs(near) <= 1e-4 * abs(far))
    jump = abs(opposite - nearest) > np.where(settled, 2e-11 * abs(nearest), abs(near))
    jump |= abs(beside - nearest) > np.where(settled & (near != 0), 2e-11 * abs(nearest), 1e-10)
    return np.where((settled | vanishing) & ~jump, np.where(settled, nearest, 0.0), np.nan)


def _between_neighbours(evaluate: Callable, points: np.ndarray, movable: np.ndarray) -> np.ndarray:
    """The value at a removable singularity, from points a few roundings away along two lines."""
    order = 1 + np.arange(len(points))[:, None]
    steps = [movable * 2.0**-50 * line * points for line in (order, order * order + 1)]
    values = evaluate([points + side * step for step in steps for side in (1, -1)])
    agreed = np.ptp(values, axis=0) <= 4e-11 * abs(values[0])
    return np.where(agreed, values.mean(axis=0), np.nan)
