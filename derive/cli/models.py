"""The commands that work on a model."""

import sys
import textwrap
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

import derive
from derive.cli.common import Assignments, Json, ModelName, emit, keywords, progress
from derive.cli.data import Decimal
from derive.cli.pictures import Plot, check_plot, optimize_and_plot, save_plot

FAULTS_SHOWN = 5


def list_models(
    model: Annotated[str | None, typer.Argument(help="Explain this model's parameters.")] = None,
    as_json: Json = False,
) -> None:
    """List the models with their parameters and decisions.

    Example: derive models shocks
    """
    listing = derive.models() if model is None else derive.models(model)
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


def optimize(
    model: ModelName,
    assignments: Assignments = None,
    table: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Solve each row; columns are parameters.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="The solved table: .csv or .xlsx."),
    ] = None,
    decimal: Decimal = None,
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Choose the decisions that are not given, for one asset or for a table of them.

    Example: derive optimize age life=weibull shape=3 scale=40 cp=1 cf=10

    Example: derive optimize age life=weibull cp=1 --table examples/fleet.csv -o out.csv
    """
    given = keywords(assignments)
    if table is None and output is None and decimal is None:
        check_plot(plot)
        emit(vars(optimize_and_plot(model, given, plot)), as_json)
        return
    if table is None or output is None:
        raise ValueError("a table and an output go together: --table FLEET.csv -o OUT.csv")
    if plot or "decimal" in given:
        raise ValueError(f"--table does not take {'--plot' if plot else 'decimal= but --decimal'}")
    with progress("optimising") as tell:
        solved = derive.optimize_table(
            model, table, output, **given, decimal=decimal, progress=tell
        )
    first = dict(islice(solved.faults.items(), FAULTS_SHOWN))
    emit(vars(solved) if as_json else {"rows": solved.rows, **solved.statuses}, as_json)
    for row, reason in first.items():
        print(f"error: {table}, row {row}: {reason}", file=sys.stderr)
    if more := len(solved.faults) - len(first):
        print(f"error: {more:,} more rows have their reasons in {output}", file=sys.stderr)
    if first:
        raise typer.Exit(2)


def simulate(
    model: ModelName, assignments: Assignments = None, plot: Plot = None, as_json: Json = False
) -> None:
    """Estimate the cost rate from simulated cycles; takes cycles= and seed= too.

    Example: derive simulate age life=weibull shape=3 scale=40 cp=1 cf=10 age=15 seed=1
    """
    check_plot(plot)
    simulated = derive.simulate(model, **keywords(assignments))
    save_plot(plot, simulated)
    emit({name: x for name, x in vars(simulated).items() if name != "cycle_rates"}, as_json)
