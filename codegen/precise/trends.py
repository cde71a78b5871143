"""What something without a bound does far out, judged by samples."""

import math
from collections.abc import Callable, Sequence

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import INF, ZERO
from codegen.precise.compiler import At, Compiler

FAR = (0, 2, 4, 6, 8, 12, 16, 24, 32, 48, 64)  # powers of two beyond the last point visited
LOOKING = 30_000  # the work that may go into those
LOOKING_AT_FIRST = 300_000  # or up to this much in all, for a program that has had little to do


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


def keeps_level(term: Callable[[int], arb], start: int) -> bool:
    """Whether n*f(n) shows no sign of ever falling: the test for terms without a bound."""
    depths, heights = [], []
    for k in range(2, 15, 3):
        n = max(start, 32) << k
        depths.append(math.log2(n))
        heights.append(n * term(n))
        if heights[-1].rel_accuracy_bits() < ar.goal() / 2 or not heights[-1] / heights[0] > 0.5:
            return False
    # x**n/n! rises ever faster with log(n), yet turns: growth must be mild or geometric.
    earlier, latest = ((heights[i] / heights[i - 1]).log() for i in (-2, -1))
    return bool(latest < 35 or latest > 7.9 * earlier) and never_falls(depths, heights)


def check_far_out(c: Compiler, f: At, start: arb, total: arb, end: arb = INF) -> None:
    """Raise if the body of an outermost loop has died out at `start`, and is seen to come back."""
    if c.loops or total.is_zero():
        return
    died = False
    with c.sparing(max(LOOKING, LOOKING_AT_FIRST - c.work)):
        for k in FAR:
            if (x := start * ar.two_to(k)) > end:
                return
            floor = (total * ar.tolerance(-4) / x).mid()
            try:
                alive = f(x, floor).abs_lower() > floor
            except ar.NoValue:
                return
            if died and alive:
                raise ar.Unsettled(
                    "an integrand or a sum's term dies out, and comes back further on"
                )
            died = not alive
