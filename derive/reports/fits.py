"""Pictures of a fitted law or process over its data."""

from math import inf

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.stats import gamma

from derive.basics.parameters import Array
from derive.basics.results import Result
from derive.fitting.observations import Lifetimes, Paths
from derive.policies.lives import cumulative_hazard
from derive.reports.canvas import BLUE, SHADE, canvas, legend, listed
from derive.symbolic.laws import LAWS


def fit_figure(fitted: Result) -> Figure:
    figure, ax = canvas()
    if isinstance(fitted.data, Lifetimes):
        _survival(ax, fitted, fitted.data)
    else:
        _wear(ax, fitted, fitted.data)
    legend(figure, ax)
    return figure


def kaplan_meier(data: Lifetimes) -> tuple[Array, Array]:
    """The failure times, and the product-limit survival after each; items count from entry."""
    times, deaths = np.unique(data.time[data.failed], return_counts=True)
    entered = np.searchsorted(np.sort(data.entry), times) - np.searchsorted(
        np.sort(data.time), times
    )
    at_once = np.sort(data.time[data.failed & (data.entry == data.time)])
    entered += np.searchsorted(at_once, times, "right") - np.searchsorted(at_once, times)
    return times, np.cumprod(1 - deaths / entered)


def _survival(ax: Axes, fitted: Result, data: Lifetimes) -> None:
    hazard = cumulative_hazard(LAWS[fitted.law], fitted.parameters)
    first, last = data.entry.min(), data.time.max()
    times, survival = kaplan_meier(data)
    # The data say nothing of the time before the first entry, so the estimate starts on the curve.
    start = np.exp(-hazard(np.array(first))) if first else 1
    steps = start * np.array([1, *survival, survival[-1]])
    ax.step([first, *times, last], steps, where="post", color="0.55", label="Kaplan–Meier estimate")
    ages = np.linspace(0, last, 400)[1:]
    label = f"{fitted.law}: {listed(fitted.parameters)}"
    ax.plot(ages, np.exp(-hazard(ages)), color=BLUE, linewidth=2, label=label)
    if (age := getattr(fitted, "decision", {}).get("age", inf)) < inf:
        low, high = fitted.age_interval
        ax.axvline(age, color="black", linestyle="--", label=f"optimal age {age:.4g}")
        label = f"95% interval: {low:.3g} to {high:.3g}"
        ax.axvspan(low, min(high, max(last, age)), color=SHADE, linewidth=0, label=label)
    ax.set(xlabel="age", ylabel="share surviving", xlim=(0, None), ylim=(0, 1.02))
    ax.set_title(f"{fitted.observations:,} lifetimes, {fitted.failures:,} failures", loc="left")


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
