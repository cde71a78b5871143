"""Optimise every row of a table."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from derive.basics.parameters import Array, Values
from derive.basics.results import Result
from derive.decisions.columns import passed_over
from derive.decisions.deciding import SETTINGS, Search, decide
from derive.decisions.request import WEIBULL_HINT, Request, choose, read, usual_names
from derive.numeric.model import Model
from derive.policies import Subject, variants
from derive.tables import cells
from derive.tables.reading import Table, key, read_table
from derive.tables.writing import FORMATS, check_output, write_table

CHUNK = 100_000  # rows at a time, for a model that solves whole arrays
WORDS = ("criterion", "procedure")
SAME_UNIT = (("cp", "cf"), ("repair_cost", "replace_cost"), ("scale", "elapsed", "bought_at"))


@dataclass
class _Answers:
    """What is known of each row so far. A row with a reason is not solved."""

    count: int
    reasons: dict[int, str]
    tell: Callable[[str], None]
    numbers: dict[str, Array] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.status = np.full(self.count, "invalid", "S9")
        self.done = 0

    def refuse(self, rows: Array, reason: str) -> None:
        self.reasons = dict.fromkeys(rows.tolist(), reason) | self.reasons

    def record(self, rows: Array, result: Result) -> None:
        for name, value in (result.decision | vars(result)).items():
            if name != "status" and not isinstance(value, dict | list):  # a table fits no cell
                self.numbers.setdefault(name, np.full(self.count, np.nan))[rows] = value
        self.status[rows] = result.status
        for row in rows[self.status[rows] == b"undecided"].tolist():
            self.reasons[row] = "the cost could not be computed"
        self.done += len(rows)
        self.tell(f"{self.done:,} of {self.count:,} rows")


def optimize_table(
    model: Subject,
    table: str | Path,
    output: str | Path,
    /,
    *,
    decimal: str | None = None,
    progress: Callable[[str], None] = lambda _: None,
    **shared: Any,
) -> Result:
    """Write `table` to `output` with each row's decision, `status`, results and `reason`.

    Columns named as parameters give each row's own values, and `shared` those of all rows. The
    result counts the `rows` and the `statuses`; `faults` maps the number of each row that could
    not be solved to its reason.
    """
    family, output = variants(model), Path(output)
    check_output(output, FORMATS, Path(table))
    worded = [*family[0].inputs.options, *WORDS]
    numeric = list(dict.fromkeys(p.name for m in family for p in m.inputs.numbers))
    if len(family[0].inputs.decisions) == 1:  # it is the answer: a column `age` is the asset's own
        numeric.remove(family[0].inputs.decisions[0])
    listed = ", ".join([*family[0].inputs.options, *numeric])
    needs = f"none is a parameter of {family[0].name} ({listed})"
    needs += f"; {WEIBULL_HINT}" * bool(usual_names(family[0]))
    data = read_table(table, worded + numeric, needs)
    found = {name: i for name in worded + numeric if (i := data.find([name])) is not None}
    suited = _check_columns(data, found, model, family, shared)
    for message in passed_over(data, found, family, suited, shared):
        warnings.warn(message, stacklevel=2)

    answers = _Answers(len(data.rows), dict(data.faults), progress)
    words = {name: cells.words(data, i) for name, i in found.items() if name in worded}
    numbers = {
        name: cells.numbers(data, i, decimal) for name, i in found.items() if name in numeric
    }
    # Rows that agree in their words and in which cells are empty ask the same question.
    marks = [which for _, which in words.values()] + [n.blank for n in numbers.values()]
    for rows in _alike(marks):
        first = rows[0]
        own = {name: texts[which[first]].lower() for name, (texts, which) in words.items()}
        own = {name: word for name, word in own.items() if word}
        own |= {name: 1.0 for name, column in numbers.items() if not column.blank[first]}
        try:
            request = _request(model, family, shared | own, {*found, *(shared if words else ())})
        except ValueError as error:
            answers.refuse(rows, str(error))
            continue
        used = {name: numbers[name] for name in request.values if name in own}
        for column in used.values():
            spoilt = rows[np.isnan(column.values[rows])].tolist()
            answers.reasons = {row: column.faults[row] for row in spoilt} | answers.reasons
        _solve_valid(request, {name: column.values for name, column in used.items()}, rows, answers)

    _write(output, data, {found[name]: n for name, n in numbers.items()}, family[0], answers)
    statuses, counts = np.unique(answers.status, return_counts=True)
    return Result(
        rows=answers.count,
        statuses=dict(zip(statuses.astype(str).tolist(), counts.tolist(), strict=True)),
        faults={int(data.rows[row]): answers.reasons[row] for row in sorted(answers.reasons)},
    )


def _request(name: Subject, family: list[Model], given: dict[str, Any], spare: set[str]) -> Request:
    """Values in `spare` that only another variant of the model takes are left out."""
    chosen = choose(name, dict(given))
    foreign = {p.name for m in family for p in m.inputs.parameters} - {
        p.name for p in chosen.inputs.parameters
    }
    kept = {k: v for k, v in given.items() if k not in foreign & spare}
    return Search(read(name, kept, SETTINGS, deciding=True)).checked().request


def _check_columns(
    data: Table, found: dict[str, int], subject: Subject, family: list[Model], shared: Values
) -> Model:
    """Refuse at once what would spoil every row. The result is a variant that the table suits."""
    for name in found.keys() & shared.keys():
        raise ValueError(f"{name} is given twice: as a column of {data.path}, and for all rows")
    for names in SAME_UNIT:
        data.require_one_unit([found.get(name) for name in names])
    errors = []
    for model in family:
        given: dict[str, Any] = {
            name: word for name, word in model.inputs.options.items() if name in found
        }
        optional = {p.name for p in model.inputs.parameters} - set(model.inputs.decisions)
        spare = set(shared) if given else set()
        try:
            given |= dict.fromkeys(optional & found.keys(), 1.0) | dict(shared)
            request = _request(subject, family, given, spare | set(found))
            if request.shape:
                raise ValueError("the values that all rows share must be single numbers")
            replace(
                request, values={k: v for k, v in request.values.items() if k in shared}
            ).checked()
            break
        except ValueError as error:
            errors.append(error)
    else:
        lettered = any(key(header) in usual_names(family[0]) for header in data.headers)
        hint = f"; {WEIBULL_HINT}" * lettered
        raise ValueError(f"{errors[0]} ({data.path} has the columns {data.listing()}{hint})")
    return request.model


def _alike(columns: list[Array]) -> Iterator[Array]:
    """The positions of the rows that agree in all these columns, group by group."""
    frame = pl.DataFrame({str(i): column for i, column in enumerate(columns)})
    groups = frame.with_row_index().group_by(frame.columns, maintain_order=True).agg("index")
    return (rows.to_numpy() for rows in groups["index"])


def _solve_valid(request: Request, own: dict[str, Array], rows: Array, answers: _Answers) -> None:
    values = request.values | {name: column[rows] for name, column in own.items()}
    values = {name: np.broadcast_to(value, rows.shape) for name, value in values.items()}
    for bad, message in request.model.inputs.faults(values):
        for i in np.flatnonzero(bad):
            answers.reasons.setdefault(int(rows[i]), message({k: v[i] for k, v in values.items()}))
    rows = rows[~np.isin(rows, list(answers.reasons))]

    def solve(part: Array, sample: Array) -> None:
        values = request.values | {name: column[sample] for name, column in own.items()}
        try:
            with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
                answers.record(part, decide(replace(request, values=values)))
        except ValueError as error:
            if len(sample) == 1:
                answers.refuse(part, str(error))
            for half in np.array_split(part, 2) if len(sample) > 1 else ():
                solve(half, half)

    if not rows.size:
        return
    if Search(request).direct:
        for part in np.array_split(rows, -(-len(rows) // CHUNK)):
            solve(part, part)
    else:
        for twins in _alike([np.zeros(len(rows)), *(column[rows] for column in own.values())]):
            solve(rows[twins], rows[twins[:1]])


def _write(
    output: Path, data: Table, numbers: dict[int, cells.Numbers], model: Model, answers: _Answers
) -> None:
    columns = list(data.columns)
    for i, read_as in numbers.items():  # the output has one decimal mark, the point
        exact = pl.Series(read_as.values, nan_to_null=True)
        same = exact.is_null() | columns[i].cast(pl.Float64, strict=False).eq_missing(exact)
        if not same.all():
            columns[i] = columns[i].zip_with(same, exact.cast(pl.String).str.strip_suffix(".0"))

    counts = {p.name for p in model.inputs.parameters if p.integer}
    names = [
        name for name in model.inputs.decisions if name in answers.numbers or not answers.numbers
    ]
    added = {}
    for name in dict.fromkeys([*names, "status", "cost_rate", *answers.numbers]):
        added[name] = pl.Series(answers.numbers.get(name, np.full(answers.count, np.nan))).fill_nan(
            None
        )
        if name in counts:
            added[name] = added[name].cast(pl.String).str.strip_suffix(".0")
    added["status"] = pl.Series(answers.status).cast(pl.String)
    added["reason"] = pl.Series(
        [answers.reasons.get(i) for i in range(answers.count)], dtype=pl.String
    )
    headers = list(data.headers)
    for name in added:
        while name in map(key, headers):
            name = f"optimal_{name}"
        headers.append(name)
    write_table(output, headers, [*columns, *added.values()], data.source.marked)
