"""Pictures of an optimum, a fit and a simulation. Each reads well in greyscale."""

from __future__ import annotations

import os
import warnings
from math import inf
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from codegen.atomic import drafted
from derive.basics.parameters import Array, Values
from derive.basics.results import Result
from derive.decisions.deciding import SETTINGS, Search, decide
from derive.decisions.request import read
from derive.numeric.model import element
from derive.numeric.search import Axis, Count
from derive.policies import Subject
from derive.policies.stated import StatedPolicy
from derive.reports.canvas import BLUE, SHADE, canvas, legend, listed
from derive.reports.fits import fit_figure
from derive.symbolic.cycle import Cycle

FORMATS = (".png", ".svg", ".pdf")
NEAR = 1.01
_BAND = "within 1% of the least"
_STAR: dict[str, Any] = {"marker": "*", "markersize": 13, "color": "black", "linestyle": ""}


def plot(subject: Subject | Cycle | Result, /, **parameters: Any) -> Figure:
    """A Matplotlib figure of a result of `fit` or `simulate`, or of a model's cost.

    For a model, give the parameters of `optimize`: one free decision makes a curve, and more make
    a contour map of the first two, with the rest at their optimum.
    """
    if isinstance(subject, str | os.PathLike | StatedPolicy | Cycle):
        return optimum_figure(subject, parameters)[1]
    if parameters or not (hasattr(subject, "cycle_rates") or hasattr(subject, "data")):
        raise ValueError("plot takes a model and its parameters, or a result of fit or simulate")
    if not hasattr(subject, "cycle_rates"):
        return fit_figure(subject)
    figure, ax = canvas()
    _histogram(ax, subject)
    legend(figure, ax)
    return figure


def save(figure: Figure, path: Path) -> None:
    with drafted(path) as draft:
        figure.savefig(draft, dpi=150)


def optimum_figure(model: Subject | Cycle, parameters: Values) -> tuple[Result, Figure]:
    request = read(model, parameters, SETTINGS, deciding=True).checked()
    if request.shape:
        raise ValueError("a plot takes single numbers, not arrays")
    best, search = decide(request), Search(request)
    at_best = element(request.values, ()) | best.decision
    if np.isnan(list(at_best.values())).any():
        raise ValueError("the optimum is undecided, so there is nothing to plot")
    tell = request.settings["progress"] or (lambda _: None)

    def cost(**moved: Any) -> Array:
        """NaN where the decisions break a rule."""
        point = at_best | moved
        values = dict(
            zip(point, np.broadcast_arrays(*map(np.atleast_1d, point.values())), strict=True)
        )
        found = np.full(values[search.free[0]].shape, np.nan)
        good = ~np.any(
            [found == 0, *(bad for bad, _ in request.model.inputs.faults(values))], axis=0
        )
        if good.any():
            tell("drawing")
            with warnings.catch_warnings(action="ignore"):
                found[good] = search.objective(
                    {k: v[good].astype(float) for k, v in values.items()}
                )
        return found

    least, axes = cost()[0], request.model.axes(element(request.values, ()))
    shown = search.free[:2]
    points = 400 if len(shown) == 1 else 45
    points = min(points, round((3 * request.model.optimisation.effort) ** (1 / len(shown))) + 8)
    brim = least * (1.6 if len(shown) == 1 else 1.25)
    grids = {n: _window(axes[n], n, at_best, cost, brim, points) for n in shown}
    label = search.criterion.describe(at_best)

    figure, ax = canvas()
    mark = f"optimum: {listed(best.decision)}; cost {least:.5g}"
    if len(shown) == 1:
        extra = _curve(ax, grids[shown[0]], cost(**grids), least, isinstance(axes[shown[0]], Count))
        ax.set_ylabel(label)
    else:
        mesh = dict(zip(shown, np.meshgrid(*grids.values()), strict=True))
        heights = np.array(
            [cost(**{n: m[i] for n, m in mesh.items()}) for i in range(len(grids[shown[1]]))]
        )
        extra = _contours(ax, grids[shown[0]], grids[shown[1]], heights, least)
    # An infinite decision is marked at the edge, pointing out of the picture.
    spot = [min(best.decision[n], grids[n][-1]) for n in shown] + [least]
    beyond = [">^"[i] for i, n in enumerate(shown) if best.decision[n] == inf]
    style: dict[str, Any] = _STAR | ({"marker": beyond[0], "markersize": 9} if beyond else {})
    ax.plot(*spot[:2], **style, label=mark, clip_on=False, zorder=5)
    for name, axis in zip(shown, (ax.xaxis, ax.yaxis), strict=False):
        axis.set_label_text(name.replace("_", " "))
        if isinstance(axes[name], Count):
            axis.set_major_locator(MaxNLocator(integer=True))
    held = "".join(f", at {listed({n: best.decision[n]})}" for n in search.free[2:])
    ax.set_title(f"{request.model.name}: {label}{held}", loc="left")
    legend(figure, ax, *extra)
    return best, figure


def _window(axis: Axis | Count, name: str, at: Values, cost: Any, brim: float, n: int) -> Array:
    """Values of one decision that show the valley, up to the cost `brim`."""
    best = at[name]
    if isinstance(axis, Count):
        top = min(axis.high, max(2 * best + 4, axis.low + 8) if best < inf else axis.reach)
        return np.union1d(np.linspace(axis.low, top, min(n, 60)).round(), [min(best, top)])
    with np.errstate(all="ignore"):
        scan = np.unique([*axis.place(np.array([*axis.spread(40), *axis.ends]), at), best])
    scan = scan[np.isfinite(scan)]
    costs = cost(**{name: scan})
    valley = np.flatnonzero(costs < brim)
    low = scan[max(valley[0] - 1, 0)] if valley.size else scan[0]
    high = scan[min(valley[-1] + 1, len(scan) - 1)] if valley.size else scan[-1]
    if axis.ends.get(inf) != "boundary" or high > 50 * best > 0:  # stop where it has levelled off
        moving = scan[abs(costs - costs[-1]) > 0.01 * costs[-1]]
        natural = float(axis.place(np.array(0.0), at))
        level = moving[-1] * 1.3 if moving.size else natural
        reach = max(3 * best, natural / 2) if 0 < best < inf else 12 * natural
        high = min(high, reach, max(level, 1.3 * best if best < inf else natural))
    if high <= low:
        low, high = scan[0], max(high, scan[1])
    centre = np.clip(best, low, high) if best < inf else (low + high) / 2
    steps = np.linspace(-((centre - low) ** (2 / 3)), (high - centre) ** (2 / 3), n)
    return np.union1d((centre + steps * abs(steps) ** 0.5).clip(low, high), [centre])


def _curve(ax: Axes, x: Array, y: Array, least: float, counted: bool) -> list[Any]:
    ax.plot(x, y, color=BLUE, marker="o" * counted, linestyle=":" if counted else "-")
    top = min(np.nanmax(y[np.isfinite(y)], initial=NEAR * least), 2 * least) or 1.0
    ax.set_ylim(least - 0.08 * (top - least), top + 0.05 * (top - least))
    ax.margins(x=0.02 * counted)
    fine = np.linspace(x[0], x[-1], 4000)
    near = np.interp(fine.round() if counted else fine, x, y) <= NEAR * least
    ax.fill_between(fine, 0, 1, where=near, transform=ax.get_xaxis_transform(), color=SHADE, lw=0)
    if not near.any():
        return []
    ends = fine[near][[0, -1]].round() if counted else fine[near][[0, -1]]
    span = f"{ends[0]:.3g} to {ends[1]:.3g}" + " and beyond" * bool(near[-1] and not counted)
    return [Patch(color=SHADE, label=f"{_BAND}: {span}")]


def _contours(ax: Axes, x: Array, y: Array, heights: Array, least: float) -> list[Any]:
    if min(heights.shape) < 2 or not least > 0:
        raise ValueError("the cost has no range to draw a map of: give one decision a value")
    heights = np.ma.masked_invalid(heights)
    ax.contourf(x, y, heights, [0, NEAR * least], colors=[SHADE])
    levels = least * np.array([NEAR, 1.025, 1.05, 1.1, 1.2, 1.35, 1.5, 2, 3, 5])
    lines = ax.contour(x, y, heights, levels, colors=BLUE, linewidths=0.9)
    ax.clabel(lines, fmt=lambda level: f"+{100 * (level / least - 1):.3g}%", fontsize=8)
    return [Patch(color=SHADE, label=f"{_BAND}; the lines show the excess")]


def _histogram(ax: Axes, simulated: Result) -> None:
    rates = simulated.cycle_rates
    top = min(max(np.quantile(rates, 0.99), simulated.cost_rate), 20 * simulated.cost_rate) or 1.0
    counts, edges = np.histogram(rates, 60, (0, 1.05 * top))
    ax.stairs(counts / len(rates), edges, fill=True, facecolor=SHADE, edgecolor=BLUE, linewidth=1)
    if counts.max() > 0.5 * len(rates):  # planned replacements all cost the same, and hide the rest
        ax.set_yscale("log")
    label = f"long-run rate {simulated.cost_rate:.4g} ± {simulated.standard_error:.2g}"
    ax.axvline(simulated.cost_rate, color="black", linestyle="--", label=label)
    ax.set(xlabel="cost per unit time of one cycle", ylabel="share of cycles", xlim=edges[[0, -1]])
    outside = 1 - counts.sum() / len(rates)
    note = f"; {100 * outside:.2g}% lie further right" * bool(outside)
    ax.set_title(f"{len(rates):,} simulated cycles{note}", loc="left")
