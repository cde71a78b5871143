"""List the models, and show one's outcomes and derivation."""

import re
from dataclasses import dataclass
from math import inf
from typing import Any

import numpy as np
import sympy as sp

from derive.decisions.outline import Paragraph, as_text, outline
from derive.decisions.request import Request, choose, read
from derive.display.formulas import Mathematics, aligned, tex_text
from derive.numeric.model import Model
from derive.policies import HOMES, Subject, variants
from derive.symbolic.cycle import Cycle
from derive.symbolic.derivation import Derivation
from derive.symbolic.legend import Legend

_WORDS = re.compile(r"[\[(]|^[a-z]{3,}_[a-z]{2}")


def models(*only: Subject) -> dict[str, dict[str, Any]]:
    """For each model its `summary`, `options`, `parameters`, `decisions` and `results`."""
    listing = {}
    for family in map(variants, only or HOMES):
        parameters: dict[str, dict[str, Any]] = {}
        for p in (p for m in family for p in m.inputs.numbers):
            facts = {"meaning": p.meaning, "accepted": p.accepted, "default": p.default}
            parameters.setdefault(p.name, facts)
        listing[family[0].name] = {
            "summary": family[0].summary,
            "options": {
                option: list(dict.fromkeys(m.inputs.options[option] for m in family))
                for option in family[0].inputs.options
            },
            "parameters": parameters,
            "decisions": list(family[0].inputs.decisions),
            "results": family[0].evaluation.names,
        }
    return listing


@dataclass(frozen=True, repr=False)
class Exposition:
    """A model's cycle, the derivations from it, and the formulas that are compiled."""

    model: Model
    cycle: Cycle | None
    derivations: tuple[Derivation, ...]
    formulas: "_Formulas"
    parts: tuple[tuple[sp.Expr, sp.Expr], ...] = ()  # that have names

    @property
    def legend(self) -> Legend:
        parts = filter(None, (self.cycle, *self.derivations, self.formulas))
        return Legend(sp.Tuple(*(expr for part in parts for _, expr in part.lines())))

    def _outline(self) -> list[Paragraph]:
        formulas, names = self.formulas.lines(), self.legend.lines()
        return outline(self.cycle, self.derivations, formulas, dict(self.parts), names)

    def _blocks(self) -> list[str]:
        paragraphs = self._outline()
        used = {s.name for paragraph in paragraphs for s in paragraph.shown.atoms(sp.Symbol)}
        parameters = [p for p in self.model.formulas.parameters if p.symbol.name in used]
        # A name such as E[C] or mean_cost is set as it is written.
        words = filter(_WORDS.search, used)
        names = {sp.Symbol(name): rf"\mathinner{{{tex_text(name)}}}" for name in words}
        names |= {p.symbol: p.latex for p in parameters}
        parts = filter(None, (self.legend, self.cycle, *self.derivations, self.formulas))
        blocks = [
            part.latex(names, paragraph.formulas, paragraph.definitions)
            for part, paragraph in zip(parts, paragraphs, strict=True)
            if paragraph.rows
        ]
        return [*blocks, aligned(f"{p.latex} & : {tex_text(p.name)}" for p in parameters)]

    def latex(self) -> str:
        """Displays that need only amsmath."""
        return "\n\n".join(f"\\[\n{block}\n\\]" for block in self._blocks())

    def _repr_markdown_(self) -> str:
        return "\n\n".join(f"$$\n{block}\n$$" for block in self._blocks())

    def __repr__(self) -> str:
        blocks = as_text(self.model.formulas.parameters, self._outline())
        return "\n\n".join(
            [": ".join(filter(None, (self.model.name, self.model.summary))), *blocks]
        )


@dataclass(frozen=True, repr=False)
class _Formulas(Mathematics):
    rows: tuple[tuple[str, sp.Expr], ...]

    def lines(self) -> list[tuple[str, sp.Expr]]:
        return [(label, sp.sympify(expr, strict=True)) for label, expr in self.rows]


def show(model: Subject, /, **parameters: Any) -> Exposition:
    """The outcomes and the derivation. Values choose the case (`age=inf`, `discount=0.05`).

    The formulas keep their symbols. An option that is not given takes its first choice.
    """
    first = variants(model)[0]
    given = {**first.inputs.options, **parameters}
    if "delay_time" not in given and model == "delayed-repair":
        given.setdefault("delay_repairs", 1)
    chosen = choose(model, dict(given))
    # Values that are not given must not make a special case of it, nor break a rule.
    generic = {
        p.name: (p.typical[1] if 0 < p.typical[1] < inf else 1) if p.default is None else p.default
        for p in chosen.inputs.parameters
    }
    request = read(model, generic | given)
    if request.shape:
        raise ValueError("show takes single numbers, not arrays")
    Request(chosen, {k: v for k, v in request.values.items() if k in given}, {}).checked()
    working = chosen.formulas.case_of({k: np.asarray(v) for k, v in request.values.items()}).working
    rows = [
        (name, k)
        for name, k in {**working.kernels, **working.shown}.items()
        if not isinstance(k, tuple)
    ]
    if working.cycle and any(o.resumes_at is not None for o in working.cycle.outcomes.values()):
        s = sp.Symbol("s", nonnegative=True)
        equation = working.cycle.expect(lambda length, cost: cost * sp.exp(-s * length))
        rows.append(("V_10(level, s) = E[C e^(-sL)]", equation))
    parts = () if working.shown else tuple(working.parts.items())
    return Exposition(chosen, working.cycle, working.derivations, _Formulas(tuple(rows)), parts)
