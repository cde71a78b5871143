"""A model's cycle and derivations in the field's usual letters, each defined once."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import sympy as sp
from sympy.core.function import AppliedUndef

from codegen import Root
from codegen.parts import Parts, label, stated_once
from derive.basics.parameters import Parameter
from derive.display.naming import Definitions, in_own_names, in_parts, needed, plain
from derive.display.text import text
from derive.symbolic.cycle import Cycle
from derive.symbolic.derivation import Derivation
from derive.symbolic.stated import StatedCycle

WIDTH = 100
LETTERS = {
    "survival": "R",
    "failure_probability": "F",
    "density": "f",
    "hazard": "h",
    "cumulative_hazard": "Lambda",
    "cumulative_intensity": "Lambda",
    "probability_below": "R",
    "probability_reached": "F",
    "wear_density": "g",
}
Row = tuple[str, sp.Expr, str]  # what comes before a formula, and what after it


class Paragraph(NamedTuple):
    heading: str
    rows: list[Row]
    definitions: Definitions  # of the names that it is the first to use

    @property
    def formulas(self) -> list[sp.Expr]:
        return [expr for _, expr, _ in self.rows]

    @property
    def shown(self) -> sp.Tuple:
        return sp.Tuple(*self.formulas, *self.definitions, *self.definitions.values())


def _letters(parameters: Sequence[Parameter], shown: sp.Basic) -> dict[sp.Symbol, sp.Symbol]:
    """Each parameter's letter, unless something else is called that."""
    taken, found = {s.name for s in shown.atoms(sp.Symbol)}, {}
    for p in (p for p in parameters if sp.Symbol(p.symbol.name) in shown.atoms(sp.Symbol)):
        letter = re.sub(r"\\(text|mathrm)|[\\{}]", "", p.latex)
        if letter not in taken and re.fullmatch(r"\w+", letter):
            found[sp.Symbol(p.symbol.name)] = sp.Symbol(letter)
            taken.add(letter)
    return found


def _blocks(
    cycle: Cycle | None,
    derivations: Sequence[Derivation],
    formulas: list[tuple[str, sp.Expr]],
    names: Sequence[tuple[str, sp.Expr]],
) -> Iterator[tuple[str, list[Row], Definitions]]:
    """A heading, its rows, and the results that later rows may call by name."""
    yield "", [("", meaning, f"   [{words}]") for words, meaning in names], {}
    if cycle is not None:
        lines, stated = cycle.lines(), isinstance(cycle, StatedCycle)
        rows = [(f"{n} = " if n.startswith("P(") else f"  {n}: ", x, "") for n, x in lines]
        yield "", rows, {label(n): x for n, x in lines if n.startswith("P(") and not stated}
    for one in derivations:
        rows = [("  = ", form, f"   [{reason}]") for reason, form in one.lines()]
        is_moment = re.fullmatch(r"E\[[^]]*\]", one.name)
        name = one.name if is_moment else f"({one.name})" if "E[" in one.name else None
        yield one.name, rows, {label(name): one.short} if name else {}
    yield "", [(f"{name} = ", expr, "") for name, expr in formulas], {}


def _unguessed(expr: sp.Expr) -> sp.Expr:
    """Where the search for a root starts is no part of the mathematics."""
    return sp.S(expr).replace(Root, lambda f, x, low, high, _: Root(f, x, low, high, 1))


def _wrapped(line: str) -> str:
    return textwrap.fill(
        line, WIDTH, subsequent_indent=" " * 12, break_long_words=False, break_on_hyphens=False
    )


def outline(
    cycle: Cycle | None,
    derivations: Sequence[Derivation],
    formulas: list[tuple[str, sp.Expr]],
    parts: Parts,
    names: Sequence[tuple[str, sp.Expr]] = (),
) -> list[Paragraph]:
    """A paragraph each for `names`, the outcomes if there are any, each derivation, the formulas.

    `names` defines those that the formulas use already. A stated policy's are shown whole.
    """
    blocks = list(_blocks(cycle, derivations, formulas, names))
    whole = {plain(expr) for _, rows, _ in blocks[:-1] for _, expr, _ in rows}
    whole |= {plain(expr) for _, expr in formulas}
    named = {}
    for name, value in parts.items():
        if isinstance(name, AppliedUndef):
            named[label(LETTERS.get(name.name, name.name), *name.args)] = value
        elif plain(value) not in whole and sp.count_ops(value) > 2:
            named[name] = value

    exprs: list[sp.Basic] = []
    definitions: Definitions = {}
    results: Definitions = {}
    for heading, rows, own in blocks:
        whole_form = isinstance(cycle, StatedCycle) and not heading.startswith("first-order")
        known = named if whole_form else named | results
        short, used = in_parts([_unguessed(expr) for _, expr, _ in rows], known)
        exprs += short
        definitions = {k: v for k, v in used.items() if k not in results} | definitions
        results |= own
    short, more = in_own_names([*exprs, *definitions.values()])
    definitions = dict(zip(definitions, short[len(exprs) :], strict=True)) | more
    remaining, met, paragraphs = iter(short), dict[sp.Expr, sp.Expr](), []
    for heading, rows, _ in blocks:
        rows = [(before, next(remaining), after) for before, _, after in rows]
        wanted = needed([expr for _, expr, _ in rows], definitions)
        new = {name: definitions[name] for name in stated_once(met | wanted) if name not in met}
        met |= wanted
        paragraphs.append(Paragraph(heading, rows, new))
    return paragraphs


def as_text(parameters: Sequence[Parameter], paragraphs: Sequence[Paragraph]) -> list[str]:
    """The letters of the parameters, and then the paragraphs."""
    letters = _letters(parameters, sp.Tuple(*(paragraph.shown for paragraph in paragraphs)))

    def spelt(expr: sp.Basic) -> str:
        return text(expr.xreplace(letters))

    legend = ", ".join(f"{text(letter)}:{name}" for name, letter in letters.items())
    texts = [textwrap.fill(legend, WIDTH - 20).replace(":", " = ")]
    for heading, rows, definitions in paragraphs:
        lines = [heading, *(f"{before}{spelt(expr)}{after}" for before, expr, after in rows)]
        for number, (name, value) in enumerate(definitions.items()):
            lead = "" if number else "where"
            lines.append(f"  {lead:<5} {spelt(name)} = {spelt(value)}")
        texts.append("\n".join(map(_wrapped, filter(None, lines))))
    return list(filter(None, texts))
