"""Whether a quantity that is seen to grow will go on doing so."""

from collections.abc import Sequence
from typing import Any

import gmpy2

from codegen.precise import arithmetic as ar


def _slopes(xs: Sequence[Any], ys: Sequence[Any]) -> list[Any]:
    return [(ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]) for i in range(len(xs) - 1)]


def never_falls(depths: Sequence[Any], heights: Sequence[Any]) -> bool:
    """Judge by the last five heights, at depths that are logarithms of a growing variable.

    They are fitted, three at a time, by exp(rate*depth) * depth**power. A rate that is negative,
    or that falls ever faster, means that the heights will turn, however late.
    """
    depths, heights = [gmpy2.mpfr(depth) for depth in depths[-5:]], heights[-5:]
    if len(heights) < 3 or not all(gmpy2.is_regular(h) and h / heights[0] > 0 for h in heights):
        return False
    slack = ar.two_to(ar.goal() + 12)
    slopes = _slopes(depths, [gmpy2.log(abs(height)) for height in heights])
    if slopes[-1] < min(slopes[-2], 0) * 0.45 - slack:
        return False
    if slopes[-1] >= max(slopes[-2], 0) - slack:
        return True
    if len(heights) < 5:
        return False
    bends = _slopes(depths, [gmpy2.log(depth) for depth in depths])
    powers = _slopes(bends, slopes)
    a, b, c = (slopes[i] - powers[i] * bends[i] for i in range(3))
    settling = abs(c - b) < 0.7 * abs(b - a) + slack
    return bool((settling and c >= -3 * abs(c - b) - slack) or c > max(b, 0))
