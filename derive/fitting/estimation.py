"""Fit a lifetime law or a gamma process, and carry a fitted law on to the replacement age."""

import warnings
from collections.abc import Callable
from itertools import product
from math import inf
from pathlib import Path
from typing import Any

import numpy as np
from scipy.special import ndtri

from derive.basics.parameters import ALPHA, BETA, CF, CP, DISCOUNT
from derive.basics.results import Result
from derive.decisions.deciding import evaluate, optimize
from derive.decisions.request import one_of
from derive.fitting import observations
from derive.fitting.likelihood import OF_GAMMA_WEAR, OF_LAW
from derive.fitting.maximum import Likelihood, Maximum, Term, maximise
from derive.fitting.observations import Lifetimes, Paths
from derive.symbolic.laws import LAWS

CONFIDENCE = 0.95


def fit(
    file: str | Path | None = None,
    *,
    law: str | None = None,
    process: str | None = None,
    time: Any = None,
    event: Any = None,
    entry: Any = None,
    unit: Any = None,
    level: Any = None,
    cp: float | None = None,
    cf: float | None = None,
    discount: float | None = None,
    decimal: str | None = None,
    progress: Callable[[str], None] = lambda _: None,
) -> Result:
    """Fit `law` (a name, or "best") to lifetimes, or `process="gamma"` to wear paths.

    `time`, `event`, `entry`, `unit` and `level` name columns of `file`, or are arrays if there is
    no file. The result has `parameters`, `standard_errors`, `log_likelihood` and `aic`. With the
    costs `cp` and `cf` it also has the optimal `decision["age"]`, its 95% `age_interval`, and the
    `saving` as a share of the cost rate of running to failure.
    """
    if (law is None) == (process is None):
        raise ValueError("give either --law NAME (or --law best), or --process gamma")
    costs = {"cp": cp, "cf": cf, "discount": discount}
    foreign = {"unit": unit, "level": level} if law else {"event": event, "entry": entry, **costs}
    for name, value in foreign.items():
        if value is not None:
            raise ValueError(f"{name} does not apply to the fit of a {'law' if law else 'process'}")
    if law is None:
        one_of("process", process, ["gamma"])
        if file is None:
            return _fit_wear(observations.paths(time, level, unit))
        return _fit_wear(observations.read_paths(file, time, level, unit, decimal))

    one_of("law", law, [*LAWS, "best"])
    if deciding := any(value is not None for value in costs.values()):
        if cp is None or cf is None:
            raise ValueError("the optimal age needs both costs: give --cp and --cf")
        costs = {p.name: p.single(costs[p.name] or 0) for p in (CP, CF, DISCOUNT)}
    if file is None:
        data = observations.lifetimes(time, event, entry)
    else:
        data = observations.read_lifetimes(file, time, event, entry, decimal)
    ranked = _rank(data, list(LAWS) if law == "best" else [law], progress)
    name, best = next(iter(ranked.items()))
    results = {"law": name, **_estimates(best)}
    results |= {"observations": len(data.time), "failures": int(data.failed.sum())}
    results |= {"late_entries": int((data.entry > 0).sum())}
    if law == "best":
        results["ranking"] = [{"law": name, **_estimates(m)} for name, m in ranked.items()]
    if deciding:
        progress("the interval for the age")
        results |= _replacement(name, best, costs)
    return Result(**results, columns=data.columns, data=data)


def _estimates(found: Maximum) -> dict[str, Any]:
    return {
        "parameters": found.parameters,
        "standard_errors": found.standard_errors,
        "log_likelihood": found.value,
        "aic": found.aic,
    }


def _terms(data: Lifetimes) -> list[Term]:
    """Each different time once. An entry counts as a survival taken away."""
    failures, counts = np.unique(data.time[data.failed], return_counts=True)
    survivals = data.time[~data.failed]
    ages, which = np.unique([*survivals, *data.entry], return_inverse=True)
    weights = np.bincount(which, np.repeat([1, -1], [len(survivals), len(data.entry)]))
    counted = (ages > 0) & (weights != 0)
    return [
        Term("failed", {"time": failures}, counts),
        Term("survived", {"time": ages[counted]}, weights[counted]),
    ]


def _rank(data: Lifetimes, names: list[str], tell: Callable[[str], None]) -> dict[str, Maximum]:
    """The laws that can be fitted, lowest AIC first."""
    terms, centre = _terms(data), np.log(data.time[data.failed]).mean()
    fitted = {}
    for name in names:
        tell(name)
        parameters = LAWS[name].parameters
        grids = (
            centre + np.array([-2, 0, 2]) if p.name in ("scale", "mu") else [-4, -1, 0, 1]
            for p in parameters
        )
        if found := maximise(Likelihood(OF_LAW[name], parameters, terms), list(product(*grids))):
            fitted[name] = found
    if lost := [name for name in names if name not in fitted]:
        cause = "the law only fits better and better towards a limit of its parameters"
        if len(terms[0].weights) == 1:
            cause = f"every failure is at one time, {data.time[data.failed][0]:.12g}"
        message = f"no maximum of the likelihood was found for {', '.join(lost)}: {cause}"
        if not fitted:
            raise ValueError(f"{message}; try --law best" if len(names) == 1 else message)
        warnings.warn(message, RuntimeWarning, stacklevel=3)
    return dict(sorted(fitted.items(), key=lambda item: item[1].aic))


def _replacement(law: str, found: Maximum, costs: dict[str, Any]) -> dict[str, Any]:
    """The optimal age, and its profile-likelihood interval: its range over the plausible laws."""
    best = optimize("age", life=law, **found.parameters, **costs)
    never = evaluate("age", life=law, **found.parameters, **costs, age=inf).cost_rate
    plausible = found.edge(ndtri((1 + CONFIDENCE) / 2))
    ages = np.append(
        optimize("age", life=law, **plausible, **costs).decision["age"], best.decision["age"]
    )
    return vars(best) | {
        "age_interval": [float(ages.min()), float(ages.max())],
        "run_to_failure_rate": never,
        "saving": 0.0 if best.status == "infinite" else 1 - best.cost_rate / never,
    }


def _fit_wear(data: Paths) -> Result:
    span, gain = data.increments()
    speed = gain.sum() / span.sum()  # alpha/beta, and the variance in unit time is alpha/beta²
    variance = np.sum((gain - speed * span) ** 2) / (span.sum() - span @ span / span.sum())
    steps = Term("step", {"time": span, "gain": gain}, np.ones(len(span)))
    found = None
    if np.ptp(gain / span) > 1e-9 * speed:
        moments = np.log([speed**2 / variance, speed / variance])
        found = maximise(Likelihood(OF_GAMMA_WEAR, (ALPHA, BETA), [steps]), [moments])
    if found is None:
        raise ValueError("the wear rises at one steady speed, so no gamma process fits it best")
    counts = {"units": len(np.unique(data.unit)), "steps": len(span)}
    return Result(process="gamma", **_estimates(found), **counts, columns=data.columns, data=data)
