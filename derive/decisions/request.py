"""Turn a model's name and a user's keywords into a model and checked numbers."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from derive.basics.parameters import Array, Values
from derive.basics.spelling import closest
from derive.numeric.catalogue import stored
from derive.numeric.formulas import BACKENDS
from derive.numeric.model import Model, element
from derive.policies import Subject, variants

if TYPE_CHECKING:
    from derive.symbolic.cycle import Cycle

WEIBULL_HINT = "a Weibull law's beta is called shape here, and its eta is called scale"


@dataclass(frozen=True)
class Request:
    """`values` are arrays of floats that broadcast; `settings` are the words and counts."""

    model: Model
    values: dict[str, Array]
    settings: dict[str, Any]

    @property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(value.shape for value in self.values.values()))

    def checked(self) -> Request:
        """Refuse the first value that is out of range."""
        for bad, message in self.model.inputs.faults(self.values):
            index = tuple(int(i) for i in np.argwhere(np.broadcast_to(bad, self.shape))[0])
            place = f" (element {', '.join(map(str, index))})" if bad.ndim else ""
            raise ValueError(message(element(self.values, index)) + place)
        return self


def choose(model: Subject | Cycle, given: dict[str, Any]) -> Model:
    """The variant that the options in `given` select; they are removed from it."""
    from derive.policies.own import cycle_model, law_model  # these load SymPy
    from derive.symbolic.cycle import Cycle

    if isinstance(model, Cycle):
        return cycle_model(model)
    candidates = variants(model)
    if "life" in candidates[0].inputs.options and not isinstance(given.get("life", ""), str):
        return law_model(candidates[0].name, given.pop("life"), given)
    return _variant(candidates, given)


def choose_to_evaluate(model: Subject | Cycle, given: dict[str, Any]) -> Model:
    """Likewise, but a shipped model comes from the catalogue, and is good for nothing else."""
    is_plain = isinstance(given.get("life", ""), str) and "horizon" not in given
    candidates = stored(model) if isinstance(model, str) and is_plain else []
    return _variant(candidates, given) if candidates else choose(model, given)


def _variant(candidates: list[Model], given: dict[str, Any]) -> Model:
    model = candidates[0].name
    for option in candidates[0].inputs.options:
        words = list(dict.fromkeys(m.inputs.options[option] for m in candidates))
        if option in given:
            typed = str(given.pop(option))
            word = one_of(option, spelled_as(typed, words) or typed, words)
        elif option in ("life", "wear"):
            raise ValueError(f"{model} needs {option}: one of {', '.join(words)}")
        else:
            word = words[0]
        candidates = [m for m in candidates if m.inputs.options[option] == word]
    if len(candidates) == 1:
        return candidates[0]
    # The variants that remain differ in one parameter.
    shared = set.intersection(*({p.name for p in m.inputs.parameters} for m in candidates))
    marks = {p.name: m for m in candidates for p in m.inputs.parameters if p.name not in shared}
    if len(present := [name for name in marks if name in given]) != 1:
        raise ValueError(f"{model} needs exactly one of {' and '.join(marks)}")
    return marks[present[0]]


def spelled_as(typed: str, words: Iterable[str]) -> str | None:
    """The word that this is but for capitals, spaces and hyphens: `Log-normal` is `lognormal`."""
    return {_plain(word): word for word in words}.get(_plain(typed))


def _plain(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.casefold())


def usual_names(model: Model) -> dict[str, str]:
    """The letters that engineers have for a Weibull law's parameters, with the names here."""
    names = {p.name for p in model.inputs.parameters}
    if model.inputs.options.get("life", "weibull") != "weibull" or {"shape", "scale"} - names:
        return {}
    letters = {"beta": "shape", "β": "shape", "eta": "scale", "η": "scale"}
    return {letter: name for letter, name in letters.items() if letter not in names}


def one_of(name: str, word: object, words: Iterable[str]) -> str:
    if not isinstance(word, str) or word not in words:
        raise ValueError(
            f"{name}={word!r} is not accepted: {name} must be one of {', '.join(words)}"
        )
    return word


def read(
    model: Subject | Cycle,
    keywords: Values,
    settings: Mapping[str, Any] | None = None,
    deciding: bool = False,
    chooser: Callable[[Any, dict[str, Any]], Model] = choose,
) -> Request:
    """Settle the model and read the numbers, without checking their ranges.

    `settings` are the command's own keywords with their defaults. When `deciding`, decisions may
    be left out.
    """
    given = dict(keywords)
    chosen = chooser(model, given)
    if "horizon" in given:
        from derive.policies.horizon import over_horizon

        chosen = over_horizon(chosen)
    parameters = {
        p.name: p for p in (*chosen.inputs.parameters, *(chosen.inputs.tuning if deciding else ()))
    }
    settings = {"backend": None, **(settings or {})}
    settings = {k: v if k in parameters else given.pop(k, v) for k, v in settings.items()}
    if settings["backend"] is not None:
        one_of("backend", settings["backend"], BACKENDS)
    for name in given:
        if name not in parameters:
            near = closest(name, [*parameters, *chosen.inputs.options, *settings], 0.6)
            hint = f" (did you mean {near}?)" if near else ""
            if name.lower() in usual_names(chosen):
                hint = f" ({WEIBULL_HINT})"
            accepted = ", ".join([*chosen.inputs.options, *parameters])
            raise ValueError(f"{chosen.name} has no parameter {name!r}{hint}: it takes {accepted}")
    values = {}
    for name, parameter in parameters.items():
        if name in given or parameter.default is not None:
            values[name] = parameter.read(given.get(name, parameter.default))
        elif not (deciding and name in chosen.inputs.decisions):
            raise ValueError(
                f"{chosen.name} needs {name} ({parameter.meaning}): {parameter.accepted}"
            )
    try:
        np.broadcast_shapes(*(value.shape for value in values.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {value.shape}" for name, value in values.items() if value.ndim)
        raise ValueError(f"the arrays do not broadcast together: {shapes}") from None
    return Request(chosen, values, settings)
