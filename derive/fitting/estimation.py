"""Fit a lifetime law or a gamma process, and carry a fitted law on to the replacement age."""

import warnings
from collections.abc import Callable, Sequence
from itertools import product
from math import inf, log
from pathlib import Path
from typing import Any

import numpy as np

from derive.basics.parameters import ALPHA, BETA, CF, CP, DISCOUNT, Array, Values
from derive.basics.results import Result
from derive.decisions.deciding import evaluate, optimize
from derive.decisions.request import one_of
from derive.fitting import observations
from derive.fitting.likelihood import OF_GAMMA_WEAR, OF_LAW, terms
from derive.fitting.lives.layout import Options
from derive.fitting.lives.reading import listed_lifetimes, read_lifetimes
from derive.fitting.maximum import Contribution, Likelihood, Maximum, maximise
from derive.fitting.observations import Lifetimes, Paths
from derive.fitting.plausible import Edge, edge
from derive.policies.lives import cumulative_hazard
from derive.simulators.lifetimes import ages_at
from derive.symbolic.laws import LAWS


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
    count: Any = None,
    failed: Any = None,
    failed_before: Any = None,
    lower: Any = None,
    last_good: Any = None,
    left_censored: Any = None,
    limit: Any = None,
    start: Any = None,
    as_of: Any = None,
    dates: str | None = None,
    failures: Any = None,
    survivors: Any = None,
    inspected: Any = None,
    at_risk: Any = None,
    remaining: Any = None,
    survivors_at: str | None = None,
    renewed_by: str | None = None,
    ignore: str | Sequence[str] | None = None,
    cp: float | None = None,
    cf: float | None = None,
    discount: float | None = None,
    decimal: str | None = None,
    progress: Callable[[str], None] = lambda _: None,
) -> Result:
    """Fit `law` (a name, or "best") to lifetimes, or `process="gamma"` to wear paths.

    The keywords are the options of `derive fit`. Those that name a column of `file` are arrays if
    there is no file. The result has `parameters`, `standard_errors`, `log_likelihood` and `aic`.
    For a law, `read` says how the data were understood, and `mean_life` and `b10` each come with a
    95% interval. With the costs `cp` and `cf` it also has the optimal `decision["age"]`, its
    `age_interval`, and the `saving` as a share of the cost rate of running to failure.
    """
    given = {name: value for name, value in locals().items() if name in Options.__annotations__}
    if (law is None) == (process is None):
        raise ValueError("give either --law NAME (or --law best), or --process gamma")
    costs = {"cp": cp, "cf": cf, "discount": discount}
    shared = dict.fromkeys(("time", "unit", "decimal"))
    foreign = {"level": level} if law else given | shared | costs
    for name, value in foreign.items():
        if value is not None:
            raise ValueError(f"{name} does not apply to the fit of a {'law' if law else 'process'}")
    if law is None:
        one_of("process", process, ["gamma"])
        if file is None:
            return _fit_wear(observations.paths(time, level, unit))
        return _fit_wear(observations.read_paths(file, time, level, unit, decimal))

    law = one_of("law", str(law).lower(), [*LAWS, "best"])
    if deciding := any(value is not None for value in costs.values()):
        if cp is None or cf is None:
            raise ValueError("the optimal age needs both costs: give --cp and --cf")
        costs = {p.name: p.single(costs[p.name] or 0) for p in (CP, CF, DISCOUNT)}
    options = Options(**given)
    data = listed_lifetimes(options) if file is None else read_lifetimes(file, options)
    ranked = _rank(data, list(LAWS) if law == "best" else [law], progress)
    name, best = next(iter(ranked.items()))
    results = {"read": data.in_words(), "law": name, **_estimates(best)}
    results |= {"observations": data.items(), "failures": data.items(data.failed)}
    results |= {"late_entries": data.items(data.entry > 0)}
    progress("the intervals")
    plausible = edge(best)
    for figure, of in (("mean_life", _mean_life), ("b10", _b10)):
        values = of(name, plausible.parameters)
        results |= {figure: values[0], f"{figure}_interval": plausible.span(values)}
    if law == "best":
        results["ranking"] = [{"law": name, **_estimates(m)} for name, m in ranked.items()]
    if deciding:
        results |= _replacement(name, best, plausible, costs)
    return Result(**results, columns=data.columns, data=data)


def _estimates(found: Maximum) -> dict[str, Any]:
    return {
        "parameters": found.parameters,
        "standard_errors": found.standard_errors,
        "log_likelihood": found.value,
        "aic": found.aic,
    }


def _rank(data: Lifetimes, names: list[str], tell: Callable[[str], None]) -> dict[str, Maximum]:
    """The laws that can be fitted, lowest AIC first."""
    times, observed = data.time[data.failed], terms(data)
    centre = np.average(np.log(times), weights=data.weights[data.failed])
    fitted = {}
    for name in names:
        tell(name)
        parameters = LAWS[name].parameters
        grids = (
            centre + np.array([-2, 0, 2]) if p.name in ("scale", "mu") else [-4, -1, 0, 1]
            for p in parameters
        )
        likelihood = Likelihood(OF_LAW[name], parameters, observed)
        if found := maximise(likelihood, list(product(*grids))):
            fitted[name] = found
    if lost := [name for name in names if name not in fitted]:
        cause = "the law only fits better and better towards a limit of its parameters"
        if not np.ptp(times):
            cause = f"every failure is at one time, {times[0]:.12g}"
        message = f"no maximum of the likelihood was found for {', '.join(lost)}: {cause}"
        if not fitted:
            raise ValueError(f"{message}; try --law best" if len(names) == 1 else message)
        warnings.warn(message, RuntimeWarning, stacklevel=3)
    return dict(sorted(fitted.items(), key=lambda item: item[1].aic))


def _mean_life(law: str, parameters: Values) -> Array:
    """Running to failure costs one failure in each mean life."""
    with np.errstate(divide="ignore"), warnings.catch_warnings(action="ignore"):
        return 1 / evaluate("age", life=law, **parameters, cp=0.5, cf=1, age=inf).cost_rate


def _b10(law: str, parameters: Values) -> Array:
    """The age by which a tenth have failed."""
    hazards = np.full(np.broadcast_shapes(*map(np.shape, parameters.values())), -log(0.9))
    with warnings.catch_warnings(action="ignore"):
        return ages_at(cumulative_hazard(LAWS[law], parameters), hazards, 0)


def _replacement(
    law: str, found: Maximum, plausible: Edge, costs: dict[str, Any]
) -> dict[str, Any]:
    """The optimal age, and its profile-likelihood interval: its range over the plausible laws."""
    best = optimize("age", life=law, **found.parameters, **costs)
    never = evaluate("age", life=law, **found.parameters, **costs, age=inf).cost_rate
    ages = optimize("age", life=law, **plausible.parameters, **costs).decision["age"]
    return vars(best) | {
        "age_interval": plausible.span(ages),
        "run_to_failure_rate": never,
        "saving": 0.0 if best.status == "infinite" else 1 - best.cost_rate / never,
    }


def _fit_wear(data: Paths) -> Result:
    span, gain = data.increments()
    speed = gain.sum() / span.sum()  # alpha/beta, and the variance in unit time is alpha/beta²
    variance = np.sum((gain - speed * span) ** 2) / (span.sum() - span @ span / span.sum())
    steps = Contribution("step", {"time": span, "gain": gain}, np.ones(len(span)))
    found = None
    if np.ptp(gain / span) > 1e-9 * speed:
        moments = np.log([speed**2 / variance, speed / variance])
        found = maximise(Likelihood(OF_GAMMA_WEAR, (ALPHA, BETA), [steps]), [moments])
    if found is None:
        raise ValueError("the wear rises at one steady speed, so no gamma process fits it best")
    counts = {"units": len(np.unique(data.unit)), "steps": len(span)}
    return Result(process="gamma", **_estimates(found), **counts, columns=data.columns, data=data)
