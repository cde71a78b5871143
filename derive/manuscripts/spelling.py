"""Write out two shorthands that only the whole manuscript explains."""

import re
from collections.abc import Callable
from dataclasses import replace

from derive.manuscripts.layout import Layout
from derive.manuscripts.letters import uses_in
from derive.manuscripts.rows import COLUMN

_CAPITALS = r"(?<![A-Za-z\\_^])[A-Z]{2,6}(?![A-Za-z])"
_NAMED = re.compile(
    rf"[\s{COLUMN}]*({_CAPITALS})(?:_\{{[^{{}}]*\}}|_\w|\^\*)*\s*(?:\([^()]*\))?"
    rf"[\s{COLUMN}]*(?:=|:=|\\equiv|$)"
)
_UPRIGHT = r"\\(?:text\w*|math\w+|mbox|operatorname)\s*\{[^{}]*\}|\\rm\s*\w+|[_^]\{[A-Z]+\}"
_A_CAPITAL = re.compile(r"(?<![\\\[_])[A-Z](?!_)")


def _rewritten(layout: Layout, rewrite: Callable[[str], str]) -> Layout:
    sentences = []
    for sentence in layout.sentences:
        formulas = (
            replace(formula, rows=tuple(replace(r, latex=rewrite(r.latex)) for r in formula.rows))
            for formula in sentence.formulas
        )
        sentences.append(replace(sentence, formulas=tuple(formulas)))
    return replace(layout, sentences=sentences)


def _rows(layout: Layout) -> list[str]:
    return [row.latex for s in layout.sentences for formula in s.formulas for row in formula.rows]


def _with_acronyms(layout: Layout) -> Layout:
    """CR(T) = ... names a function, unless C and R are both used by themselves."""
    rows = _rows(layout)
    named = {match[1] for latex in rows if (match := _NAMED.match(latex))}
    rest = re.sub(_CAPITALS, lambda run: "" if run[0] in named else run[0], " ".join(rows))
    alone = set(_A_CAPITAL.findall(re.sub(_UPRIGHT, "", rest)))
    words = {word for word in named if len(word) > 3 or not set(word) <= alone}

    def upright(match: re.Match[str]) -> str:
        return rf"\mathrm{{{match[0]}}}" if match[0] in words else match[0]

    return _rewritten(layout, lambda latex: re.sub(f"{_UPRIGHT}|{_CAPITALS}", upright, latex))


def _with_arguments(layout: Layout) -> Layout:
    """r = f/(1 - F), all of whose names are functions, holds at every age t."""
    uses = {latex: list(uses_in(latex)) for latex in _rows(layout)}
    called = {use.name.flat for own in uses.values() for use in own if use.arguments == 1}
    called |= {name.removesuffix("_bar") for name in called}
    called |= {f"{name}_bar" for name in called}

    def at_an_age(latex: str) -> str:
        own = [use for use in uses[latex] if use.name.flat != "e"]
        is_pointwise = all(use.arguments == 0 and use.name.flat in called for use in own)
        if is_pointwise and len(own) > 1 and own[0].after in ("=", r"\equiv"):
            for use in reversed(own):
                latex = f"{latex[: use.stop]}(t){latex[use.stop :]}"
        return latex

    return _rewritten(layout, at_an_age)


def written_out(layout: Layout) -> Layout:
    return _with_arguments(_with_acronyms(layout))
