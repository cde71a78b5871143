"""First guesses for many roots at once, interpolated from those on a small grid."""

from collections.abc import Callable

import numpy as np

from derive.basics.parameters import Array, Values

PILOT_FROM = 20_000  # roots
# By the number of parameters that vary: the grid's side, and the degree of the interpolation.
GRIDS = {1: (1500, 3), 2: (48, 1), 3: (14, 1)}


def guesses(solve: Callable[[Values], Array], values: Values) -> Array:
    """A start for each element, or 0 for none. A poor guess costs time, never accuracy."""
    varying = {name: x for name, x in values.items() if np.size(x) > 1}
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    if np.prod(shape) < PILOT_FROM or len(varying) not in GRIDS:
        return np.array(0.0)
    from scipy.ndimage import map_coordinates

    (side, degree), lines, places = GRIDS[len(varying)], [], []
    with np.errstate(all="ignore"):
        for x in varying.values():
            there, back = (np.log, np.exp) if x.min() > 0 else (np.positive, np.positive)
            low, high = there(x.min()), there(x.max())
            lines.append(back(np.linspace(low, high, side)))
            place = (there(x) - low) * ((side - 1) / (high - low or 1))
            places.append(np.broadcast_to(place, shape))
        grid = dict(zip(varying, np.meshgrid(*lines, indexing="ij"), strict=True))
        logs = np.log(solve({**values, **grid}))
    if not (known := np.isfinite(logs)).any():
        return np.array(0.0)
    logs[~known] = np.median(logs[known])
    return np.exp(map_coordinates(logs, places, order=degree, mode="nearest"))
