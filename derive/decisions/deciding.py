"""Evaluate a policy, optimise its decisions, or sweep a parameter."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from math import inf
from typing import TYPE_CHECKING, Any

import numpy as np

from derive.basics.parameters import Array, Values
from derive.basics.results import Result
from derive.decisions.request import Request, choose_to_evaluate, one_of, read
from derive.numeric.model import LONG_RUN, Criterion, Model, Solution, element
from derive.numeric.search import minimise
from derive.policies import Subject

if TYPE_CHECKING:
    from derive.symbolic.cycle import Cycle

SETTINGS = {"criterion": "long-run", "procedure": "joint", "progress": None}


def evaluate(model: Subject | Cycle, /, **parameters: Any) -> Result:
    """The `cost_rate` of a policy, and the model's other results. Numbers may be arrays.

    >>> evaluate("age", life="weibull", shape=3, scale=40, cp=1, cf=10, age=15).cost_rate
    0.0987702575...
    """
    return Result(**_measure(read(model, parameters, chooser=choose_to_evaluate).checked()))


def optimize(model: Subject | Cycle, /, **parameters: Any) -> Result:
    """Choose the decisions that are not given. Numbers may be arrays.

    The result has `decision`, `status` (interior, boundary, infinite or tie; undecided with NaN
    where no cost could be computed) and the results of `evaluate` there. Besides the model's
    parameters it takes `criterion`, `procedure` and `progress`, a function of one line of text.
    """
    return decide(read(model, parameters, SETTINGS, deciding=True).checked())


def sweep(
    model: Subject | Cycle, over: str, values: Sequence[float], /, **parameters: Any
) -> Result:
    """The optimum at each value of one parameter; or, if no decision is left, the evaluation."""
    if over in parameters:
        raise ValueError(f"{over} is swept, so it takes no value of its own")
    request = read(model, {**parameters, over: values}, SETTINGS, deciding=True).checked()
    if Search(request).free:
        return Result(**{over: request.values[over]}, **vars(decide(request)))
    return Result(**{over: request.values[over]}, **_measure(request))


def _measure(request: Request) -> dict[str, Array]:
    return _results(request.model, request.values, None, request.settings["backend"])


def _results(
    model: Model, values: Values, wanted: list[str] | None, backend: str | None
) -> dict[str, Array]:
    """A kernel's warning is passed on only if it has a NaN in the results to explain."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", RuntimeWarning)
        found = model.evaluation.measure(values, wanted, backend)
    unknown = bool(caught) and any(np.isnan(result).any() for result in found.values())
    for warning in caught:
        if unknown or warning.category is not RuntimeWarning:
            warnings.warn(warning.message, stacklevel=4)
    return found


@dataclass(frozen=True)
class Search:
    """A request to optimise: which decisions are free, and what is minimised."""

    request: Request

    @property
    def model(self) -> Model:
        return self.request.model

    @property
    def free(self) -> list[str]:
        return [name for name in self.model.inputs.decisions if name not in self.request.values]

    @property
    def criterion(self) -> Criterion:
        offered = self.model.optimisation.criteria
        return offered[one_of("criterion", self.request.settings["criterion"], offered)]

    @property
    def direct(self) -> bool:
        """Whether the model solves whole arrays at once, with no search."""
        return bool(self.model.optimisation.solve) and self.criterion == LONG_RUN

    def checked(self) -> Search:
        """Refuse a word that the model does not offer, and a request that leaves no choice."""
        procedures = ["joint", *self.model.optimisation.procedures]
        one_of("procedure", self.request.settings["procedure"], procedures)
        if not (self.free and self.criterion):
            decisions = " or ".join(self.model.inputs.decisions)
            advice = f"leave out {decisions}" if decisions else "give a symbol a range"
            raise ValueError(f"nothing is left to optimise: {advice}")
        return self

    def objective(self, values: Values) -> Array:
        """The criterion with its penalty, as cheaply as a search needs it."""
        criterion, backend = self.criterion, self.request.settings["backend"]
        found = self.model.evaluation.measure(values, criterion.needs(values), backend, rough=True)
        return criterion.of(values, found)

    def one(self, values: Values, tell: Callable[[str], None]) -> Solution:
        if (procedure := self.request.settings["procedure"]) != "joint":
            return self.model.optimisation.procedures[procedure](self.model, values)
        tried = 0

        def counted(point: Values) -> Array:
            nonlocal tried
            found = self.objective(point)
            tried += np.size(found)
            tell(f"policies tried: {tried}")
            return found

        axes = {name: axis for name, axis in self.model.axes(values).items() if name in self.free}
        how = self.model.optimisation
        best = minimise(counted, axes, values, how.effort, how.accuracy)
        return {"decision": best.decision, "status": best.status}


def decide(request: Request) -> Result:
    """Optimise a request whose values have been checked."""
    search, model, settings = Search(request).checked(), request.model, request.settings
    criterion, solve, compare = (
        search.criterion,
        model.optimisation.solve,
        model.optimisation.compare,
    )
    with _quiet():
        if solve and search.direct:
            found = solve(request.values, settings["backend"])
            for index in map(tuple, np.argwhere(np.isnan(found["cost_rate"]))):
                _search_instead(search, found, index)
        else:
            found = _row_by_row(search)

    values = {**request.values, **found["decision"]}
    # A procedure may answer with a table in place of a decision, and then has no other results.
    missing = [name for name in model.evaluation.names if name not in found]
    if missing and values.keys() >= set(model.inputs.decisions):
        found = _at_decision(model, values, missing, settings["backend"]) | found
    if criterion.penalty:
        found["objective"] = criterion.of(values, found)
    if compare:
        rates = np.asarray(found["cost_rate"])
        with _quiet():
            rows = [
                compare(element(request.values, i), float(rates[i]))
                for i in np.ndindex(request.shape)
            ]
        found |= _gather(rows, request.shape)
    if (unknown := np.isnan(found[criterion.result])).any():
        found["status"] = np.where(unknown, "undecided", found["status"])
        message = (
            f"the {settings['procedure']} optimum is undecided: the cost could not be computed"
        )
        warnings.warn(message, RuntimeWarning, stacklevel=3)
    whole = {p.name for p in model.inputs.parameters if p.integer and not request.shape}
    decision = {
        name: int(x) if name in whole and np.isfinite(x) else x
        for name in model.inputs.decisions
        if (x := found["decision"].get(name)) is not None
    }
    return Result(
        **{"decision": None, "status": None, "cost_rate": None, **found} | {"decision": decision}
    )


def _quiet() -> AbstractContextManager[None]:
    """A search meets policies whose cost is NaN, and passes them by."""
    return warnings.catch_warnings(action="ignore", category=RuntimeWarning)


def _at_decision(model: Model, values: Values, wanted: list[str], backend: str | None) -> Solution:
    """The results at the chosen decisions, and NaN where none could be chosen."""
    lost = np.any(np.broadcast_arrays(*(np.isnan(value) for value in values.values())), axis=0)
    if not lost.any():
        return _results(model, values, wanted, backend)
    known = {name: np.broadcast_to(value, lost.shape)[~lost] for name, value in values.items()}
    results = {name: np.full(lost.shape, np.nan) for name in wanted}
    for name, result in (_results(model, known, wanted, backend) if not lost.all() else {}).items():
        results.setdefault(name, np.full(lost.shape, np.nan))[~lost] = result
    return results


def _search_instead(search: Search, found: Solution, index: tuple[int, ...]) -> None:
    """Mend one element that the first-order condition left without an answer."""
    request = search.request
    values = {name: np.array(x) for name, x in element(request.values, index).items()}
    searched = replace(request.model, optimisation=replace(request.model.optimisation, solve=None))
    best = decide(replace(request, model=searched, values=values))
    for name, value in best.decision.items():
        found["decision"][name][index] = value
    found["status"] = np.array(found["status"], dtype="U9")
    found["status"][index], found["cost_rate"][index] = best.status, best.cost_rate


def _row_by_row(search: Search) -> Solution:
    request, solved = search.request, {}
    progress, rows = request.settings["progress"] or (lambda _: None), []
    for i, index in enumerate(np.ndindex(request.shape)):
        values = element(request.values, index)
        where = f"{i + 1} of {np.prod(request.shape)}: " if request.shape else ""
        if (key := tuple(values.values())) not in solved:
            solved[key] = search.one(values, lambda text, where=where: progress(where + text))  # type: ignore[misc]
        rows.append(solved[key])
        if search.criterion.endless and np.isnan(list(rows[-1]["decision"].values())).any():
            _refuse_infinite_criterion(search, values)
    if not rows:
        raise ValueError("the arrays are empty: there is nothing to optimise")
    return _gather(rows, request.shape)


def _refuse_infinite_criterion(search: Search, values: Values) -> None:
    if search.objective({**values, **dict.fromkeys(search.free, 1.0)}) == inf:
        raise ValueError(
            f"criterion={search.request.settings['criterion']} has no optimum here: "
            f"{search.criterion.endless}; use criterion=long-run"
        )


def _gather(rows: list[dict[str, Any]], shape: tuple[int, ...]) -> dict[str, Any]:
    """One array for each key of the rows; a table stays a list of each row's own."""
    if not shape:
        return rows[0]
    gathered: dict[str, Any] = {}
    for key in dict.fromkeys(key for row in rows for key in row):
        column = [row.get(key) for row in rows]
        if key == "decision":
            gathered[key] = _gather([row[key] for row in rows], shape)
        elif any(isinstance(part, dict) for part in column):
            gathered[key] = column
        else:
            gathered[key] = np.reshape([np.nan if x is None else x for x in column], shape)
    return gathered
