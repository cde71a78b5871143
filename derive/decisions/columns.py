"""Point out a column of a fleet that looks like an input, but is passed through unread."""

from collections.abc import Iterator

import polars as pl

from derive.basics.parameters import Values
from derive.basics.spelling import closest
from derive.decisions.request import spelled_as, usual_names
from derive.numeric.model import Model
from derive.tables.reading import Table, key, quoted

FOR_LIFE = ("law", "distribution", "dist")
SAMPLE = 1000  # rows


def passed_over(
    data: Table, found: dict[str, int], family: list[Model], model: Model, shared: Values
) -> Iterator[str]:
    """A message for each such column. `found` are those that are read, and `model` is a variant
    of the `family` that suits them."""
    options = model.inputs.options
    taken = {p.name for p in model.inputs.numbers} | options.keys()
    if found.keys().isdisjoint(options):
        settled = ", ".join(f"{option}={word}" for option, word in options.items())
        elsewhere = {
            p.name for m in family if m.inputs.options != options for p in m.inputs.numbers
        }
        for name in sorted(found.keys() & elsewhere - taken):
            header = quoted(data.headers[found[name]])
            yield f"{header} is passed through unread: it is no parameter with {settled}"
    for i, header in enumerate(data.headers):
        if i in found.values():
            continue
        meant = _by_header(key(header), model) or _by_words(data.columns[i], family)
        if meant and meant not in found:
            advice = f"call it {meant}" + f" and leave out {meant}=" * (meant in shared)
            yield f"{quoted(header)} is passed through unread: to use it, {advice}"


def _by_header(header: str, model: Model) -> str | None:
    inputs, words = model.inputs, header.split("_")
    if "life" in inputs.options and words[-1] in FOR_LIFE:
        return "life"
    if meant := usual_names(model).get(header):
        return meant
    numbers = [p for p in inputs.numbers if p.name not in inputs.decisions]
    for p in numbers:
        # A short name is part of many words, so it has to stand alone.
        if p.name in (header if len(p.name) > 5 else words):
            return p.name
    # A model's only decision is its answer, so a column `age` is the asset's own.
    decisions = inputs.decisions if len(inputs.decisions) > 1 else ()
    names = [*(p.name for p in numbers), *decisions, *inputs.options]
    return closest(header, [name for name in names if len(name) > 4], 0.8)


def _by_words(column: pl.Series, family: list[Model]) -> str | None:
    """The option whose words are in the column, such as `life` for a column of laws."""
    texts = column.head(SAMPLE).drop_nulls().cast(pl.String).unique()
    for option in family[0].inputs.options:
        words = {word for m in family if (word := m.inputs.options[option]).isalpha()}
        if 2 * sum(bool(spelled_as(text, words)) for text in texts) > len(texts):
            return option
    return None
