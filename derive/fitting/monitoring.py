"""From a file of condition readings and `name=value` words to the residual life."""

import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any

from derive.basics.parameters import Parameter, Values
from derive.decisions.deciding import SETTINGS
from derive.decisions.request import one_of, read
from derive.fitting.observations import read_history
from derive.fitting.residual import READING, ResidualLife, filtered, weibull_reading
from derive.symbolic.laws import LAWS, law


def from_readings(
    file: Path, words: Values, time: str | None, level: str | None, decimal: str | None
) -> tuple[ResidualLife, dict[str, Any]]:
    """The residual life, and the words that are left for the used-item model."""
    rest = dict(words)

    def take(p: Parameter) -> float:
        if p.name not in rest:
            raise ValueError(f"monitor needs {p.name} ({p.meaning}): {p.accepted}")
        return p.single(rest.pop(p.name))

    if "life" not in rest:
        raise ValueError(f"monitor needs life, the law of a new item: one of {', '.join(LAWS)}")
    name = one_of("life", rest.pop("life"), LAWS)
    prior = law(name, **{p.name: take(p) for p in LAWS[name].parameters})
    *scale, shape = READING
    reading = weibull_reading(*map(take, (*scale, replace(shape, name="reading_shape"))))
    seen = read_history(file, time, level, decimal)
    life = filtered(seen, prior, reading, rest.pop("warning", None))
    read("used-item", {"life": life, **rest}, SETTINGS, deciding=True).checked()
    if later := len(seen.time) - life.readings:
        warnings.warn(
            f"the warning came at time {life.elapsed:g}, and the {later} later readings are not "
            "used: leave out warning= to decide from them all",
            stacklevel=2,
        )
    return life, rest
