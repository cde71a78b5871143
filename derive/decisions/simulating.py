"""Estimate a policy's cost rate from simulated cycles."""

import warnings
from typing import Any

import numpy as np

from derive.basics.parameters import Array, Parameter
from derive.basics.results import Result
from derive.decisions.request import read
from derive.numeric.model import Simulation, element
from derive.policies import Subject
from derive.simulators import Cycles

CYCLES = Parameter("cycles", "number of cycles", "n", (2, 2), integer=True, below=10_000_001)
SEED = Parameter("seed", "seed of the generator", "s", (0, 0), zero=True, integer=True, below=2**53)


def simulate(model: Subject, /, **parameters: Any) -> Result:
    """`cost_rate` and its `standard_error` from `cycles` (100,000) cycles drawn with `seed` (0).

    `cycle_rates` holds each cycle's own cost per unit time. With `horizon` there are also
    `total_cost` and `total_cost_error`.
    """
    request = read(model, parameters, {"cycles": 100_000, "seed": 0}).checked()
    if request.shape:
        raise ValueError("simulate takes single numbers, not arrays")
    cycles, seed = (int(p.single(request.settings[p.name])) for p in (CYCLES, SEED))
    if cycles < 2:
        raise ValueError("cycles=1 is not accepted: a standard error needs at least 2 cycles")
    values = element(request.values, ())
    horizon = values.pop("horizon") if "total_cost" in request.model.evaluation.names else None
    drawn = request.model.simulation.draw(np.random.default_rng(seed), cycles, **values)
    results = summarise(drawn, values.get("discount", 0))
    if horizon is not None:
        results |= _total_cost(drawn, horizon, values.get("discount", 0))
    if cycles >= 1000 and _deciding_cycles(drawn) < 5:
        message = "a rare outcome was drawn seldom or never: the standard error may be too small"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    rates = drawn.cost / (drawn.length if drawn.span is None else drawn.span).clip(min=1e-300)
    with np.errstate(over="ignore", invalid="ignore"):
        results |= _spread(rates, request.model.simulation)
    return Result(**results, cycles=cycles, seed=seed, cycle_rates=rates)


def summarise(drawn: Cycles, discount: float = 0) -> dict[str, float]:
    """The ratio of the mean (discounted) cost and length, with its error by the delta method."""
    cost, length = drawn.cost, drawn.length
    if not length.any():
        raise ValueError("every cycle has length 0, so there is no rate to simulate")
    if discount:
        cost, length = cost * np.exp(-discount * length), -np.expm1(-discount * length) / discount
    rate = cost.mean() / length.mean()
    return {"cost_rate": rate, "standard_error": _error(cost - rate * length) / length.mean()}


def _total_cost(drawn: Cycles, horizon: float, discount: float) -> dict[str, float]:
    """With the cycles laid end to end, a new history starts after each that passes the horizon."""
    ends = np.cumsum(drawn.length)
    starts = ends - drawn.length
    slack = 1e-11 * horizon + np.spacing(ends[-1]) * (2 + horizon / drawn.length.mean())
    passing, firsts = np.searchsorted(ends, starts + horizon + slack, "right").tolist(), [0]
    while firsts[-1] < len(ends) and passing[firsts[-1]] < len(ends):
        firsts.append(passing[firsts[-1]] + 1)
    if len(firsts) <= 30:
        raise ValueError(f"the cycles fill the horizon only {len(firsts) - 1} times: ask for more")
    counted = slice(firsts[-1])
    since = ends[counted] - np.repeat(starts[firsts[:-1]], np.diff(firsts))
    paid = drawn.cost[counted] * np.exp(-discount * since)
    paid[np.array(firsts[1:]) - 1] = 0
    totals = np.add.reduceat(paid, firsts[:-1])
    return {"total_cost": totals.mean(), "total_cost_error": _error(totals)}


def _deciding_cycles(drawn: Cycles) -> float:
    """In effect, how many cycles the standard error rests on."""
    if not (np.ptp(drawn.cost) or np.ptp(drawn.length)):
        return 0
    residual = drawn.cost - drawn.cost.mean() * (drawn.length / drawn.length.mean())
    squares = (residual / (abs(residual).max() or 1)) ** 2
    return squares.sum() ** 2 / max(squares @ squares, 1)


def _error(sample: Array) -> float:
    return sample.std(ddof=1) / np.sqrt(len(sample))


def _spread(rates: Array, simulation: Simulation) -> dict[str, float]:
    results: dict[str, float] = {}
    if name := simulation.mean:
        results |= {name: rates.mean(), f"{name}_error": _error(rates)}
    if name := simulation.deviation:
        sd = rates.std(ddof=1)
        error = _error((rates - rates.mean()) ** 2) / (2 * sd) if sd else 0.0
        results |= {name: sd, f"{name}_error": error}
    return results
