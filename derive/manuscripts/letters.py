"""Which letters of a manuscript are functions, and which subscripts are arguments."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from derive.manuscripts.equations import EQUALS
from derive.manuscripts.layout import Layout
from derive.manuscripts.rows import COLUMN
from derive.notation.latex.cursor import Known
from derive.notation.latex.grammar import Grammar
from derive.notation.latex.naming import Name

_INDEX = re.compile(
    r"\\(?:sum|prod)\s*(?:\\(?:no)?limits\s*)?(?:\^\S+?)?_\s*\{?\s*([a-zA-Z]|\\ell)"
)
_NEVER = {"E", "d", "e", "o", "O", "Gamma", "Phi", "B"}  # unless the manuscript defines them
_USUAL_INDICES = set("ijkn")


class Use(NamedTuple):
    name: Name
    arguments: int | None  # None before a bracket that may be a factor
    after: str  # the sign that comes next
    stop: int  # where the name ends in the formula
    is_differentiated: bool  # as the C of dC/dT is


def _use(reader: Grammar) -> Use:
    before, name = reader.pieces[reader.index - 1], reader.name()
    start = reader.index
    if reader.sees("^") and reader.after_the_script().text == "(":
        reader.index = reader.closing(start + 1) + 1
    count: int | None = 0
    after = reader.here
    if reader.sees("("):
        count = reader.count_of_arguments() if reader.has_plain_arguments() else None
        after = reader.ahead(reader.closing() + 1 - reader.index)
    reader.index = start
    stop = reader.pieces[start - 1].stop
    return Use(name, count, after.text, stop, before.text in ("d", r"\partial"))


def uses_in(latex: str) -> Iterator[Use]:
    with suppress(ValueError, RecursionError):
        reader = Grammar(latex.replace(COLUMN, " "), Known(quantities=True))
        while reader.here.kind != "end":
            start = reader.index
            if reader.sees_a_name() and not reader.sees_a_quantity():
                with suppress(ValueError):
                    yield _use(reader)
            if reader.index == start:
                reader.next()


def _commas(name: Name) -> int:
    return sum(piece.text == "," for piece in name.subscript)


class Letters:
    def __init__(self, layout: Layout) -> None:
        self.counts: dict[str, Counter[int]] = defaultdict(Counter)  # of each function's arguments
        self.indices: dict[str, set[str]] = defaultdict(set)  # of each family
        self.calls: dict[int, set[str]] = defaultdict(set)  # by section
        self.bare: dict[int, set[str]] = defaultdict(set)
        self.flat: set[str] = set()
        self.with_a_formula: set[str] = set()  # the families that have one for every index
        formulas = [
            (sentence.section, latex, list(uses_in(latex)))
            for sentence in layout.sentences
            for formula in sentence.formulas
            for latex in [" ".join(row.latex for row in formula.rows)]
        ]
        for _, latex, uses in formulas:
            self._find_families(latex, uses)
        for section, _, uses in formulas:
            for use in uses:
                is_alone = len(uses) == 1 and not use.after
                self._note(section, use, is_alone, use is uses[0] and use.after in EQUALS)

    @property
    def twofold(self) -> set[str]:
        """The letters that are a function here and a symbol there."""
        return set(self.counts) & set().union(*self.bare.values())

    def _find_families(self, latex: str, uses: list[Use]) -> None:
        running = {index.lstrip("\\") for index in _INDEX.findall(latex)}
        counts = set("ijklmn") & {use.name.flat for use in uses[1:]}
        for use in uses:
            name = use.name
            letters = {piece.text for piece in name.subscript if piece.kind == "letter"}
            defines = use is uses[0] and use.after in EQUALS and letters & counts
            is_short = len(letters) == 1 or _commas(name)
            if letters and (not name.flat or (is_short and (letters & running or defines))):
                self.indices[name.family] |= letters | _USUAL_INDICES
                self.with_a_formula |= (
                    {name.family} if use is uses[0] and use.after in EQUALS else set()
                )

    def _is_a_member(self, name: Name) -> bool:
        """Whether a name's subscript is an argument."""
        inner = [piece for piece in name.subscript if piece.text not in "{},"]
        if not inner or not (indices := self.indices.get(name.family)):
            return False
        if not name.flat or all(piece.kind == "digit" for piece in inner):
            return not name.flat or name.family in self.with_a_formula
        fits = all(p.kind == "digit" or (p.kind == "letter" and p.text in indices) for p in inner)
        return fits and len(inner) == 1 + _commas(name)

    def _note(self, section: int, use: Use, is_alone: bool, is_defined: bool) -> None:
        name, flat, count = use.name, use.name.flat, use.arguments
        may_be_called = flat not in _NEVER or (is_defined and flat not in ("E", "Gamma", "Phi"))
        if self._is_a_member(name):
            if count is not None:
                self.counts[name.family][1 + _commas(name) + count] += 1
        elif count and may_be_called:
            if (flat, count) != ("gamma", 2):
                self.counts[flat][count] += 1
                self.calls[section].add(flat)
        elif flat not in _NEVER:
            self.flat.add(flat)
            if count == 0 and not (is_alone or name.primes or use.is_differentiated):
                self.bare[section].add(flat)

    def known(self, section: int) -> Known:
        """A letter that is both a function and a symbol is what this section uses it as."""
        functions = dict.fromkeys(self.indices, 1)
        functions |= {name: counts.most_common(1)[0][0] for name, counts in self.counts.items()}
        bare, calls = self.bare[section], self.calls[section]
        symbols = (self.flat - set(functions)) | bare
        own = {name: n for name, n in functions.items() if name in calls or name not in bare}
        return Known(own, symbols, quantities=True)
