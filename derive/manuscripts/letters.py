"""Which letters of a manuscript are functions, and which subscripts are arguments."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress

from derive.manuscripts.equations import COLUMN
from derive.manuscripts.layout import Layout
from derive.notation.latex.cursor import Known
from derive.notation.latex.grammar import Grammar
from derive.notation.latex.naming import Name

_INDEX = re.compile(
    r"\\(?:sum|prod)\s*(?:\\(?:no)?limits\s*)?(?:\^\S+?)?_\s*\{?\s*([a-zA-Z]|\\ell)"
)
_NEVER = {"E", "d", "e", "o", "O", "Gamma", "Phi", "B"}  # unless the manuscript defines them
_USUAL_INDICES = set("ijkn")


def _names(latex: str) -> Iterator[tuple[Name, int | None, str]]:
    """Each name; how many arguments follow it, or None after a bracket that may be a factor; and
    the sign that comes next."""
    with suppress(ValueError, RecursionError):
        reader = Grammar(latex.replace(COLUMN, " "), Known())
        while reader.here.kind != "end":
            if not reader.sees_a_name() or reader.sees_a_quantity():
                reader.next()
                continue
            try:
                name = reader.name()
            except ValueError:
                reader.next()
                continue
            start = reader.index
            if reader.sees("^") and reader.after_the_script().text == "(":
                reader.index = reader.closing(start + 1) + 1
            count: int | None = 0
            after = reader.here
            if reader.sees("("):
                commas = sum(piece.text in ",;" for piece in reader.outermost())
                count = commas + 1 if reader.has_plain_arguments() else None
                after = reader.ahead(reader.closing() + 1 - reader.index)
            reader.index = start
            yield name, count, after.text


class Letters:
    def __init__(self, layout: Layout) -> None:
        self.counts: dict[str, Counter[int]] = defaultdict(Counter)
        self.indices: dict[str, set[str]] = defaultdict(set)  # of each family
        self.calls: dict[int, set[str]] = defaultdict(set)  # by section
        self.bare: dict[int, set[str]] = defaultdict(set)
        self.mentioned: set[str] = set()  # without a bracket
        uses = [
            (sentence.section, latex, list(_names(latex)))
            for sentence in layout.sentences
            for formula in sentence.formulas
            for latex in [" ".join(row.latex for row in formula.rows)]
        ]
        for _, latex, names in uses:
            self._find_families(latex, names)
        self.flat: set[str] = set()
        for section, _, names in uses:
            for place, (name, count, after) in enumerate(names):
                is_defined = (
                    not place and after in ("=", r"\equiv") and name.flat not in ("Gamma", "Phi")
                )
                self._note(section, name, count, len(names) > 1 or bool(after), is_defined)

    def _find_families(self, latex: str, names: list[tuple[Name, int | None, str]]) -> None:
        running = {index.lstrip("\\") for index in _INDEX.findall(latex)}
        for place, (name, _, after) in enumerate(names):
            letters = {piece.text for piece in name.subscript if piece.kind == "letter"}
            others = {other.flat for other, _, _ in names[1:]}
            defines = not place and after in ("=", r"\equiv") and letters & set("ijklmn") & others
            is_short = len(letters) == 1 or any(piece.text == "," for piece in name.subscript)
            if letters and (not name.flat or (is_short and (letters & running or defines))):
                self.indices[name.family] |= letters | _USUAL_INDICES

    def member(self, name: Name) -> bool:
        """Whether a name's subscript is an argument."""
        inner = [piece for piece in name.subscript if piece.text not in "{},"]
        fits = (
            p.kind == "digit" or (p.kind == "letter" and p.text in self.indices[name.family])
            for p in inner
        )
        is_short = len(inner) == 1 + sum(p.text == "," for p in name.subscript) or all(
            p.kind == "digit" for p in inner
        )
        return bool(inner and self.indices.get(name.family)) and (
            not name.flat or (all(fits) and is_short)
        )

    def _note(self, section: int, name: Name, count: int | None, used: bool, defined: bool) -> None:
        if self.member(name):
            indices = 1 + sum(piece.text == "," for piece in name.subscript)
            if count is not None:
                self.counts[name.family][indices + count] += 1
        elif count and (name.flat not in _NEVER or defined) and name.flat != "E":
            if (name.flat, count) != ("gamma", 2):
                self.counts[name.flat][count] += 1
                self.calls[section].add(name.flat)
        elif name.flat not in _NEVER:
            self.flat.add(name.flat)
            if count == 0:
                self.mentioned.add(name.flat)
                self.bare[section] |= {name.flat} if used and not name.primes else set()

    def known(self, section: int) -> Known:
        """A letter that is both a function and a symbol is what this section uses it as."""
        functions = {name: counts.most_common(1)[0][0] for name, counts in self.counts.items()}
        functions |= {
            family: 1
            for family, letters in self.indices.items()
            if letters and family not in functions
        }
        bare, calls = self.bare[section], self.calls[section]
        symbols = (self.flat - set(functions)) | bare
        return Known(
            {f: n for f, n in functions.items() if f in calls or f not in bare}, symbols, True
        )
