"""The commands that start from a file of data."""

import warnings
from pathlib import Path
from typing import Annotated, Any

import typer

import derive
from derive.cli.common import Assignments, Json, emit, keywords, progress
from derive.cli.pictures import Plot, check_plot, optimize_and_plot, save_plot

File = Annotated[Path, typer.Argument(metavar="FILE", help="A CSV, tab-separated or xlsx file.")]
Decimal = Annotated[
    str | None,
    typer.Option(
        metavar="point|comma", help="The decimal mark, if a cell like 1,234 is ambiguous."
    ),
]


def _column(meaning: str) -> Any:
    return typer.Option(metavar="COLUMN", help=meaning)


def _values(metavar: str, meaning: str) -> Any:
    return typer.Option(metavar=metavar, help=meaning)


Text = str | None
Texts = list[str] | None


def fit(
    file: File,
    assignments: Assignments = None,
    law: Annotated[Text, _values("NAME", "A law, or best.")] = None,
    process: Annotated[Text, _values("NAME", "gamma, for wear.")] = None,
    time: Annotated[Text, _column("Age or date at the end, or time of a reading.")] = None,
    event: Annotated[Text, _column("Whether the item failed; none if all did.")] = None,
    failed: Annotated[Texts, _values("VALUE,...", "The events that mean failure.")] = None,
    failed_before: Annotated[Texts, _values("VALUE,...", "Those that mean left-censored.")] = None,
    left_censored: Annotated[Text, _column("1 if it failed at some time before that age.")] = None,
    count: Annotated[Text, _column("The number of items in the row.")] = None,
    entry: Annotated[Text, _column("Age at which observation began; none if at 0.")] = None,
    lower: Annotated[Text, _column("Lower bound of a failure; --time is the upper.")] = None,
    last_good: Annotated[Text, _column("Age when last seen working; or previous, or 0.")] = None,
    limit: Annotated[Text, _column("Age at which watching stopped; or a number.")] = None,
    start: Annotated[Text, _column("Date, or clock reading, when the item was new.")] = None,
    as_of: Annotated[Text, _values("DATE", "When items with no end date were running.")] = None,
    dates: Annotated[Text, _values("dmy|mdy|ymd", "The order in a date, if ambiguous.")] = None,
    failures: Annotated[Text, _column("Number failed at each age, or a list of ages.")] = None,
    survivors: Annotated[Text, _column("The same for items that did not fail.")] = None,
    inspected: Annotated[Text, _column("Number inspected at each age, each once.")] = None,
    at_risk: Annotated[Text, _column("Number that reached each age; or the total.")] = None,
    remaining: Annotated[Text, _column("Number left after each age.")] = None,
    survivors_at: Annotated[Text, _values("start|middle|end", "Of their interval.")] = None,
    unit: Annotated[Text, _column("The item that a reading or a repair is of.")] = None,
    renewed_by: Annotated[Text, _values("failure|row", "What renews a repaired unit.")] = None,
    ignore: Annotated[Texts, _column("A column with no bearing on the lives.")] = None,
    level: Annotated[Text, _column("The wear that was read.")] = None,
    cp: Annotated[float | None, typer.Option(help="Cost of a planned replacement.")] = None,
    cf: Annotated[float | None, typer.Option(help="Cost of a failure replacement.")] = None,
    discount: Annotated[float | None, typer.Option(help="Continuous discount rate.")] = None,
    decimal: Decimal = None,
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Fit a law to lifetimes, or a gamma process to wear; with costs, find the optimal age.

    Most files need no option but --law. Where one could be read in two ways, the command stops
    and names the options that settle it.

    Example: derive fit examples/lifetimes.csv --law weibull cp=1 cf=10
    """
    given = dict(locals())
    for name in ("file", "assignments", "plot", "as_json"):
        del given[name]
    for word, value in keywords(assignments).items():
        name = "law" if word == "life" else word
        if name not in given:
            raise ValueError(f"fit has no parameter {word}: it takes cp, cf, discount, and options")
        if given[name] is not None:
            raise ValueError(f"{name} is given twice")
        given[name] = value
    check_plot(plot, file)
    with progress("fitting") as tell:
        fitted = derive.fit(file, **given, progress=tell)
    save_plot(plot, fitted)
    results = {name: value for name, value in vars(fitted).items() if name != "data"}
    if not as_json:
        results["aic_of"] = {row["law"]: row["aic"] for row in results.pop("ranking", [])}
        results["columns"] = {role: repr(name).strip("[]") for role, name in fitted.columns.items()}
    emit(results, as_json)


def monitor(
    file: File,
    assignments: Assignments = None,
    time: Annotated[str | None, _column("The item's age at the reading.")] = None,
    level: Annotated[str | None, _column("The reading.")] = None,
    decimal: Decimal = None,
    plot: Plot = None,
    as_json: Json = False,
) -> None:
    """Decide from one item's condition readings how much longer to run it.

    life= and its parameters give the law of a new item's life. A reading is Weibull, with shape
    reading_shape= and scale A + B*exp(-C*x) at the residual life x. The decision is that of the
    used-item model at the first reading that reaches warning=, or without one at the last.

    Example: derive monitor examples/readings.csv life=weibull shape=2 scale=300 A=7 B=27 C=0.03
    reading_shape=5 warning=15 cp=1 cf=10
    """
    from derive.fitting.monitoring import from_readings

    check_plot(plot, file)
    life, rest = from_readings(file, keywords(assignments), time, level, decimal)
    low, median, high = life.quantile([0.05, 0.5, 0.95]).tolist()
    summary = {"mean": life.mean(), "median": median, "interval": [low, high]}
    known = {"elapsed": life.elapsed, "readings": life.readings, "residual_life": summary}
    if life.warned is False:
        if plot:
            warnings.warn(
                "no reading has reached the warning level: nothing is drawn", stacklevel=1
            )
        emit({"status": "no-warning"} | known, as_json)
        return
    best = optimize_and_plot("used-item", {"life": life, **rest}, plot)
    emit(vars(best) | {"replace_at": life.elapsed + best.decision["wait"]} | known, as_json)
