"""Terms of a sum of logarithms, which need absolute accuracy where they pass through zero.

A kernel gives NaN there, since it promises relative accuracy. So each is compiled with `OFFSET`
added, and asked again, away from zero, for the elements that it could not give.
"""

import warnings
from collections.abc import Callable

import numpy as np

from derive.basics.parameters import Array, Parameter, Values

OFFSET = Parameter("offset", "constant added to the term", "k", (0, 1), zero=True)


def summands(kernel: Callable[[Values], Array], values: Values) -> Array:
    """The kernel's values without the offset. Several outputs are stacked first."""
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        found = np.array(kernel({**values, "offset": 0.0}))
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        for offset in (1.0, 1e2, 1e4):
            if not (lost := np.isnan(found).reshape(-1, *shape).any(axis=0)).any():
                break
            again = {name: np.broadcast_to(value, shape)[lost] for name, value in values.items()}
            old = found[..., lost]
            found[..., lost] = np.where(
                np.isnan(old), kernel(again | {"offset": offset}) - offset, old
            )
    return found
