"""The commands that work on a model."""

import textwrap
from typing import Annotated

import typer

import derive
from derive.cli.common import Assignments, Json, ModelName, emit, keywords, progress


def list_models(
    model: Annotated[str | None, typer.Argument(help="Explain this model's parameters.")] = None,
    as_json: Json = False,
) -> None:
    """List the models with their parameters and decisions.

    Example: derive models shocks
    """
    from derive.policies import variants

    listing = derive.models()
    if model is not None:
        listing = {model: listing[variants(model)[0].name]}
    if as_json:
        emit(listing, as_json)
        return
    for name, facts in listing.items():
        given = [p for p in facts["parameters"] if p not in facts["decisions"]]
        rows = {option: " | ".join(words) for option, words in facts["options"].items()}
        rows |= {"parameters": ", ".join(given), "decisions": ", ".join(facts["decisions"])}
        if model is not None:
            for p, about in facts["parameters"].items():
                default = "" if about["default"] is None else f"; default {about['default']}"
                rows[f"  {p}"] = f"{about['meaning']}: {about['accepted']}{default}"
        print(f"{name}: {facts['summary']}")
        for label, text in rows.items():
            print(
                textwrap.fill(
                    text, 100, initial_indent=f"  {label:<23}", subsequent_indent=" " * 25
                )
            )


def show(
    model: ModelName,
    assignments: Assignments = None,
    latex: Annotated[bool, typer.Option("--latex", help="Print LaTeX (needs amsmath).")] = False,
) -> None:
    """Show a model's outcomes and derivation.

    Example: derive show age life=weibull discount=0.05 --latex
    """
    shown = derive.show(model, **keywords(assignments))
    print(shown.latex() if latex else shown)


def evaluate(model: ModelName, assignments: Assignments = None, as_json: Json = False) -> None:
    """Compute the cost rate of a policy.

    Example: derive eval age life=weibull shape=3 scale=40 cp=1 cf=10 age=15
    """
    emit(vars(derive.evaluate(model, **keywords(assignments))), as_json)


def optimize(model: ModelName, assignments: Assignments = None, as_json: Json = False) -> None:
    """Choose the decisions that are not given.

    Example: derive optimize age life=weibull shape=3 scale=40 cp=1 cf=10
    """
    with progress("optimising") as tell:
        result = derive.optimize(model, **keywords(assignments), progress=tell)
    emit(vars(result), as_json)


def simulate(model: ModelName, assignments: Assignments = None, as_json: Json = False) -> None:
    """Estimate the cost rate from simulated cycles; takes cycles= and seed= too.

    Example: derive simulate age life=weibull shape=3 scale=40 cp=1 cf=10 age=15 seed=1
    """
    results = vars(derive.simulate(model, **keywords(assignments)))
    results.pop("cycle_rates")
    emit(results, as_json)
