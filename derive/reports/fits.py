"""Pictures of a fitted law or process over its data."""

from collections.abc import Callable
from math import inf

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogFormatter
from scipy.special import logit
from scipy.stats import gamma

from derive.basics.parameters import Array
from derive.basics.results import Result
from derive.fitting.empirical import product_limit
from derive.fitting.observations import Lifetimes, Paths
from derive.policies.lives import cumulative_hazard
from derive.reports.canvas import BLUE, SHADE, canvas, legend, listed
from derive.simulators.lifetimes import ages_at
from derive.symbolic.laws import LAWS

Hazard = Callable[[Array], Array]
PERCENTS = (0.001, 0.01, 0.1, 1, 5, 10, 25, 50, 75, 90, 99, 99.9)
MOST_POINTS = 500


def fit_figure(fitted: Result) -> Figure:
    figure, ax = canvas()
    if isinstance(data := fitted.data, Lifetimes):
        figure.set_figwidth(10.5)
        grid = figure.add_gridspec(1, 2)
        ax.set_subplotspec(grid[0])
        hazard = cumulative_hazard(LAWS[fitted.law], fitted.parameters)
        times, survival = product_limit(data)
        # The data say nothing of the time before the first entry: the estimate starts on the curve.
        first = data.entry.min()
        steps = np.append(1, survival) * (np.exp(-hazard(np.array(first))) if first else 1)
        _survival(ax, fitted, hazard, np.append(first, times), steps)
        _probability(figure.add_subplot(grid[1]), fitted, hazard, times, steps)
    else:
        _wear(ax, fitted, data)
    legend(figure, ax)
    return figure


def _survival(ax: Axes, fitted: Result, hazard: Hazard, times: Array, steps: Array) -> None:
    data, last = fitted.data, fitted.data.time.max()
    label = f"{'Turnbull' if (data.since < data.time).any() else 'Kaplan–Meier'} estimate"
    ax.step([*times, last], [*steps, steps[-1]], where="post", color="0.55", label=label)
    ages = np.linspace(0, last, 400)[1:]
    label = f"{fitted.law}: {listed(fitted.parameters)}"
    ax.plot(ages, np.exp(-hazard(ages)), color=BLUE, linewidth=2, label=label)
    if (age := getattr(fitted, "decision", {}).get("age", inf)) < inf:
        low, high = fitted.age_interval
        ax.axvline(age, color="black", linestyle="--", label=f"optimal age {age:.4g}")
        label = f"95% interval: {low:.4g} to {high:.4g}"
        ax.axvspan(low, min(high, max(last, age)), color=SHADE, linewidth=0, label=label)
    ax.set(xlabel="age", ylabel="share surviving", xlim=(0, None), ylim=(0, 1.02))
    ax.set_title(f"{fitted.observations:,} lifetimes, {fitted.failures:,} failures", loc="left")


def _probability(ax: Axes, fitted: Result, hazard: Hazard, times: Array, steps: Array) -> None:
    """The share failed against the age, on the scales that make the fitted law a straight line."""

    def height(share: Array) -> Array:
        return np.log(ages_at(hazard, -np.log1p(-share), 0))

    data = fitted.data
    # An exact failure stands halfway up its step. An inspection sees the whole step.
    exact = np.isin(times, data.time[data.failed & (data.since == data.time)])
    shares = 1 - np.where(exact, (steps[:-1] + steps[1:]) / 2, steps[1:])
    shown = np.flatnonzero((shares > 1e-9) & (shares < 1 - 1e-9))
    if len(shown) > MOST_POINTS:  # thinned in the middle, where they overlap
        odds = logit(shares[shown])
        shown = shown[np.unique(np.searchsorted(odds, np.linspace(odds[0], odds[-1], MOST_POINTS)))]
    ax.plot(times[shown], height(shares[shown]), "o", color="0.35", markersize=4)
    ends = np.array([times[0] / 1.3, times[-1] * 1.3])
    ax.plot(ends, np.log(ends), color=BLUE, linewidth=2)
    low, high = ax.get_ylim()
    ticks: dict[float, str] = {}
    for percent, y in zip(PERCENTS, height(np.array(PERCENTS) / 100), strict=True):
        if low < y < high and y - max(ticks, default=-inf) > (high - low) / 25:
            ticks[y] = f"{percent:g}%"
    ax.set_yticks(list(ticks), list(ticks.values()))
    ax.set(xscale="log", xlabel="age", ylabel="share failed")
    ax.xaxis.set_major_formatter(LogFormatter())
    ax.xaxis.set_minor_formatter(LogFormatter(minor_thresholds=(2, 0.5)))
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(color="0.9", which="both")
    ax.set_title(f"{fitted.law} probability plot", loc="left")


def _wear(ax: Axes, fitted: Result, data: Paths) -> None:
    longest = 0.0
    for i, unit in enumerate(np.unique(data.unit)[:100]):
        rows = np.flatnonzero(data.unit == unit)
        rows = rows[np.argsort(data.time[rows])]
        time, level = data.time[rows] - data.time[rows[0]], data.level[rows] - data.level[rows[0]]
        ax.plot(time, level, ".-", color="0.5", linewidth=0.6, label="readings" * (i == 0))
        longest = max(longest, time[-1])
    times = np.linspace(0, longest, 200)[1:]
    law = gamma(fitted.parameters["alpha"] * times, scale=1 / fitted.parameters["beta"])
    ax.fill_between(times, law.ppf(0.05), law.ppf(0.95), color=SHADE, label="90% of fitted paths")
    ax.plot(times, law.mean(), color=BLUE, linewidth=2, label="fitted mean")
    ax.set(xlabel="time since the first reading", ylabel="wear since the first reading")
    ax.set_title(f"gamma process: {listed(fitted.parameters)}", loc="left")
