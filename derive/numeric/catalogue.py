"""What evaluating a shipped model needs, stored beside its kernels so that it takes no SymPy."""

import json
from collections.abc import Iterable
from dataclasses import fields
from functools import cache, partial
from typing import Any, NoReturn

from derive.basics.parameters import Parameter
from derive.numeric import volterra
from derive.numeric.formulas import GENERATED, Case, Compiled, Formulas, predicate
from derive.numeric.inspections import from_stages
from derive.numeric.model import Evaluation, Inputs, Model, Rule

CATALOGUE = GENERATED / "models.json"


def _written(condition: Any) -> Any:
    import sympy as sp

    if sp.S(condition) is sp.true:
        return None
    code = " | ".join(sorted(f"({sp.pycode(part)})" for part in sp.Or.make_args(condition)))
    return code, predicate(condition)[0]


def _entry(model: Model) -> dict[str, Any]:
    inputs, compute = model.inputs, model.evaluation.compute
    assert compute is None or getattr(compute, "func", None) is from_stages
    return {
        "name": model.name,
        "options": inputs.options,
        "decisions": inputs.decisions,
        "rules": [(_written(rule.relation), rule.demand) for rule in inputs.rules],
        "family": model.formulas.family,
        "cases": [(c.name, c.fixed, _written(c.given)) for c in model.formulas.cases],
        "results": model.evaluation.results,
        "in_stages": bool(compute),
        "parameters": [
            {f.name: x for f in fields(p) if (x := getattr(p, f.name)) != f.default}
            for p in inputs.parameters
        ],
    }


def catalogue_of(models: Iterable[Model]) -> str:
    return "[\n" + ",\n".join(json.dumps(_entry(model)) for model in models) + "\n]\n"


def _read(condition: Any) -> Any:
    return Compiled(condition[0], tuple(condition[1])) if condition else True


def _not_stored() -> NoReturn:
    raise LookupError("a model from the catalogue has kernels, and no formulas")


@cache
def stored(name: str) -> list[Model]:
    """A shipped model's variants, which can only be evaluated; nothing for any other name."""
    found = []
    for entry in (e for e in json.loads(CATALOGUE.read_text("utf-8")) if e["name"] == name):
        parameters = tuple(
            Parameter(**p | {"typical": tuple(p["typical"])}) for p in entry["parameters"]
        )
        rules = tuple(Rule(_read(relation), demand) for relation, demand in entry["rules"])
        cases = (
            Case(case, _not_stored, fixed, _read(given)) for case, fixed, given in entry["cases"]
        )
        formulas = Formulas(entry["family"], "", parameters, tuple(cases))
        compute = partial(from_stages, formulas, volterra.solve) if entry["in_stages"] else None
        inputs = Inputs(parameters, tuple(entry["decisions"]), entry["options"], rules)
        found.append(
            Model(name, "", inputs, Evaluation(formulas, entry["results"], compute=compute))
        )
    return found
