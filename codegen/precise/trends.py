"""Whether something without a bound, which is seen to grow, will go on doing so."""

from collections.abc import Sequence

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import ZERO


def _slopes(xs: Sequence[arb], ys: Sequence[arb]) -> list[arb]:
    return [((ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i])).mid() for i in range(len(xs) - 1)]


def never_falls(at: Sequence[float | arb], heights: Sequence[arb]) -> bool:
    """Judge by the last five heights, `at` depths that are logarithms of a growing variable.

    They are fitted, three at a time, by exp(rate*depth) * depth**power. A rate that is negative,
    or that falls ever faster, means that the heights will turn, however late.
    """
    depths, heights = [arb(depth) for depth in at[-5:]], heights[-5:]
    if len(heights) < 3 or not all(h.is_finite() and h * heights[0] > ZERO for h in heights):
        return False
    slack = ar.tolerance(-12)
    slopes = _slopes(depths, [abs(height).log() for height in heights])
    if slopes[-1] < min(slopes[-2], ZERO) * 0.45 - slack:
        return False
    if slopes[-1] >= max(slopes[-2], ZERO) - slack:
        return True
    if len(heights) < 5:
        return False
    bends = _slopes(depths, [depth.log() for depth in depths])
    powers = _slopes(bends, slopes)
    a, b, c = ((slopes[i] - powers[i] * bends[i]).mid() for i in range(3))
    settling = abs(c - b) < 0.7 * abs(b - a) + slack
    return bool((settling and c >= -3 * abs(c - b) - slack) or c > max(b, ZERO))
