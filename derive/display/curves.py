"""Both sides of a refuted claim, drawn as an SVG image."""

import base64
import io
import math
from dataclasses import dataclass

LEFT, RIGHT, MARK = "#b3261e", "#1f5fa8", "#555555"


@dataclass(frozen=True)
class Curves:
    """Both sides of a refuted claim along one symbol, through the counterexample at `at`."""

    symbol: str
    at: float
    x: tuple[float, ...]
    lhs: tuple[float, ...]
    rhs: tuple[float, ...]
    gap: tuple[float, ...]  # lhs - rhs, taken before rounding to floats
    integer: bool


def plot(curves: Curves) -> str | None:
    """A data URL, or None if the sides do not fit in floating point."""
    import matplotlib
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    values = [*curves.lhs, *curves.rhs]
    if not any(values) or not all(abs(y) < 1e300 for y in values):
        return None
    spread = max(values) - min(values)
    figure = Figure(figsize=(5.6, 2.8), layout="constrained")
    axes = figure.subplots()
    marker = "o" if curves.integer else ""
    if min(values) > 0 and math.log10(max(values)) - math.log10(min(values)) > 3:
        axes.set_yscale("log")
        visible = any(abs(gap) > 0.2 * y for gap, y in zip(curves.gap, curves.rhs, strict=True))
    else:
        visible = max(map(abs, curves.gap)) > 0.01 * max(spread, 1e-6 * abs(values[0]))
    if visible or not any(curves.gap):
        axes.plot(curves.x, curves.lhs, color=LEFT, marker=marker, label="left side")
        axes.plot(
            curves.x, curves.rhs, "--", color=RIGHT, marker=marker and "x", label="right side"
        )
    else:  # the two curves would lie on top of each other
        axes.set_yscale("linear")
        axes.axhline(0, color=RIGHT, linestyle="--")
        axes.plot(curves.x, curves.gap, color=LEFT, marker=marker, label="left minus right")
    axes.axvline(curves.at, color=MARK, linestyle=":", label="counterexample")
    axes.set_xlabel(curves.symbol, parse_math=False)
    axes.xaxis.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10], integer=curves.integer))
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside upper center", ncols=3, frameon=False)
    image = io.BytesIO()
    with matplotlib.rc_context({"svg.hashsalt": "derive", "svg.fonttype": "none"}):
        figure.savefig(image, format="svg", metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(image.getvalue()).decode()
