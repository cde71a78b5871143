"""Why a result is NaN. The cause rides in the NaN's low bits, which arithmetic passes on."""

import numpy as np

_UNIT = 2.0**-53  # error bounds count in this unit, the rounding error of one operation
_TOLERANCE = 1e-10 / _UNIT
_CAUSES = (
    "the expression is undefined there, or leaves the range of floats",
    "cancellation or rounding leaves fewer than 10 digits",
    "an integral diverges",
    "an integral does not converge",
    "a sum diverges or does not converge",
    "the search for a root fails",
    "an integral or a sum has too many steps, waves or peaks that cannot be shown to be negligible",
)
_NANS = (np.uint64(0x7FF8 << 48) + np.arange(len(_CAUSES), dtype=np.uint64)).view(np.float64)
_INEXACT = _NANS[1]
_INTEGRAL_DIVERGES = _NANS[2]
_INTEGRAL_FAILS = _NANS[3]
_SUM_FAILS = _NANS[4]
_ROOT_FAILS = _NANS[5]
_UNBOUNDED = _NANS[6]


def _cause(values: np.ndarray) -> np.ndarray:
    """For each NaN, its index in `_CAUSES`."""
    code = (values.view(np.uint64) & np.uint64(255)).astype(np.intp)
    return np.where(code < len(_CAUSES), code, 0)
