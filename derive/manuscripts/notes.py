"""What a manuscript lays down as it goes: kinds of functions, domains and values."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace

import sympy as sp
from sympy.core.relational import Relational

from derive.manuscripts import prose
from derive.manuscripts.bounds import facts_in
from derive.manuscripts.context import Context, Defined, Key, Tie
from derive.manuscripts.equations import EQUALS, Equation
from derive.manuscripts.layout import FORMULA
from derive.manuscripts.lives import formula_for
from derive.manuscripts.readings import Side
from derive.notation.from_latex import CONSTANT_NAMES
from derive.notation.latex.cursor import Known
from derive.notation.latex.grammar import latex_syntax
from derive.notation.latex.trees import free_names, walk
from derive.notation.parser import Names, condition_of, meaning_of
from derive.notation.syntax import Syntax

_CHOSEN = re.compile(r"_(star|opt|hat|min|max)\b|_star_|_hat_", re.IGNORECASE)  # a particular value
_LETTER = re.compile(r"^(\\[A-Za-z]+|[A-Za-z])(?=\s*(\\left)?\([^()]*[-+])")
ABOUT_EVENTS = "it is about a random variable, whose law is not given"
_EVENT = re.compile(r"\\(big)?c[au]p\b|(?<![\w}])\\\{[^{}]*(\{[^{}]*\}[^{}]*)*([<>:]|\\[lg]eq?\b)")
_SIMPLE = re.compile(r"[-+]?[\d.]+(\s*/\s*\d+)?")


def is_chosen(name: str) -> bool:
    """Whether a name is that of one particular value, such as T*."""
    return bool(_CHOSEN.search(name))


@dataclass
class Notes:
    context: Context
    known: Known = field(default_factory=Known)
    position: tuple[int, int, int] = (0, 0, 0)  # the section, the paragraph and the sentence
    has_hypotheses: bool = False  # a condition on a function has been passed over
    used: set[Key] = field(default_factory=set)  # in an equation so far
    cases: list[str] = field(default_factory=list)  # the conditions of this clause
    supposed: tuple[int, int] | None = None  # the paragraph and epoch of a change made in words
    twofold: Collection[str] = ()  # letters that are a function here and a symbol there

    def is_random(self, name: str) -> bool:
        """Whether a name stands for an expectation or a probability."""
        is_letter = name in self.known.symbols or name in self.known.functions
        return bool(re.match(r"(E|P|Var|Cov)_.", name)) and not is_letter

    def tree(self, latex: str) -> Syntax | None:
        with suppress(ValueError):
            return latex_syntax(latex, self.known)
        return None

    def side(self, latex: str) -> Side:
        try:
            tree = latex_syntax(latex, self.known)
        except ValueError as problem:
            is_an_event = _EVENT.search(latex) and "cases" not in latex
            return Side(latex, fault=ABOUT_EVENTS if is_an_event else str(problem))
        parts = walk(tree)
        uses = {(name, 0) for name in free_names(tree)}
        uses |= {(p.token.text, len(p.parts)) for p in parts if p.token.kind == "call"}
        limits = {p.parts[1].token.text for p in parts if p.token.text == "Limit" and p.parts}
        starts = {
            p.token.at for p in parts if p.token.kind == "call" and p.token.text in self.twofold
        }
        for at in sorted(starts, reverse=True):  # so that it stays a call wherever it is used
            latex = latex[:at] + _LETTER.sub(r"\\operatorname{\g<0>}", latex[at:], count=1)
        derivatives = [p.parts[0] for p in parts if p.token.text == "Derivative" and p.parts]
        varying = {body.token.text for body in derivatives if body.kind == "name"}
        return Side(latex, frozenset(uses), frozenset(limits), frozenset(varying))

    def head(self, latex: str) -> tuple[Key, tuple[str, ...]] | None:
        """The name and the parameters, if this side could start a definition."""
        tree = self.tree(latex)
        if tree is None or tree.token.kind not in ("name", "call") or tree.token.text == "oo":
            return None
        names = tuple(part.token.text for part in tree.parts if part.kind == "name")
        fixed = {n for n in names if (n, 0) in self.context.definitions or is_chosen(n)}
        free = set(names) - fixed - {"oo"}
        return ((tree.token.text, len(names)), names) if len(free) == len(tree.parts) else None

    def is_a_symbol(self, side: Side) -> bool:
        head = self.head(side.latex)
        return bool(head and not head[1] and not self.context.meaning(head[0]))

    def _subjects(self, formulas: list[list[Equation]], kind: str) -> dict[int, str]:
        """Of the formulas that start with a "call", or with a "name": that function or symbol."""
        found = {}
        for number, equations in enumerate(formulas):
            latex = equations[0].sides[0].replace(r"\cdot", "t") if equations else ""
            tree = self.tree(latex) or self.tree(f"{latex}(t)")
            if tree and tree.token.kind == kind:
                found[number] = tree.token.text
        return found

    def declare(self, words: str, formulas: list[list[Equation]]) -> None:
        """Note the kinds that a sentence gives to functions and to symbols."""
        functions, symbols = self._subjects(formulas, "call"), self._subjects(formulas, "name")
        lives = {}
        for number, kind, is_apart in prose.kinds_in(words, list(functions)):
            self.context.lives.declare(functions[number], kind, is_apart)
            lives[number] = functions[number]
        for number, kind, _ in prose.kinds_in(words, list(symbols), of_values=True):
            if set(formulas[number][0].relations) & set(EQUALS):
                continue
            if kind == "probability":
                self._note_a_probability(symbols[number])
            elif earlier := [name for at, name in lives.items() if at < number]:
                self._note_a_mean(symbols[number], earlier[-1], formulas[number][0].rows[0].place)
        if prose.ARBITRARY.search(words):
            groups = [self.context.lives.group_of(name) for name in functions.values()]
            for group in groups if any(groups) else self.context.lives.groups[:1]:
                self.context.make_arbitrary(group)

    def _note_a_probability(self, name: str) -> None:
        is_bounded = any(name in fact.symbols for fact in self.context.bounds.facts)
        if not is_bounded and not self.context.meaning((name, 0)):
            self.condition_on(sp.And(sp.Symbol(name) > 0, sp.Symbol(name) < 1), None)

    def _note_a_mean(self, name: str, function: str, place: str) -> None:
        if kind := self.context.lives.group_of(function).get(function):
            text = f"Integral({formula_for('survival', function, kind)}, (age, 0, inf))"
            mean = Defined(text, frozenset({(function, 1)}), place, section=self.position[0])
            self.tie(name, mean, False, None)

    def note_a_table_row(self, words: str, formulas: list[list[Equation]]) -> None:
        """Its numbers are not read, so the values that its symbols had before have lapsed."""
        if re.search(rf"\|[^|A-Za-z]*[\d{FORMULA}]", words):
            for name in self._subjects(formulas, "name").values():
                if (tie := self.context.ties.get(name)) and tie.is_number:
                    del self.context.ties[name]

    def start_a_clause(self) -> None:
        self.cases = []

    def beside(self, equation: Equation) -> tuple[str, ...]:
        """Note the conditions in a display, and give those that the equation stands under."""
        before = len(self.cases)
        for condition in equation.conditions:
            self.note(condition, "if")
        own, self.cases = self.cases[before:], self.cases[:before]
        return tuple(own or self.cases)

    def note(self, equation: Equation, lead: str) -> bool:
        """Take in a domain or a value, if that is all that this is."""
        section, paragraph, _ = self.position
        local = paragraph if prose.FOR_A_CASE.search(lead) else None
        if equation.is_condition:
            return self.condition(equation.latex, local)
        if not equation.relations or not set(equation.relations) <= {*EQUALS, r"\approx"}:
            return False
        *names, value = equation.sides
        symbols = [head[0][0] for head in map(self.head, names) if head and not head[0][1]]
        if len(symbols) < len(names) or (equation.is_listed and not _SIMPLE.match(value)):
            return False
        if equation.is_listed:
            for name in symbols:
                self.context.ties.pop(name, None)
            return True
        is_derived = any((name, 0) in self.context.definitions for name in symbols)
        is_laid_down = prose.DEFINES.search(lead)
        number = self._number(value)
        if number is None or (is_derived and not is_laid_down and local is None):
            return False
        local = paragraph if number == "0" and not is_laid_down else local
        tied = Defined(number, frozenset(), equation.rows[0].place, section=section)
        for name in symbols:
            self.tie(name, tied, True, local, r"\approx" in equation.relations or is_chosen(name))
        return True

    def _number(self, latex: str) -> str | None:
        if (tree := self.tree(latex)) is None or free_names(tree) - {"oo"} or len(latex) > 40:
            return None
        with suppress(ValueError):
            if (found := meaning_of(tree, latex, Names())).is_Rational:
                return latex if re.fullmatch(r"-?\d+\.\d+", latex) else str(found)
        return None

    def tie(
        self,
        name: str,
        value: Defined,
        is_number: bool,
        paragraph: int | None,
        is_rounded: bool = False,
    ) -> None:
        old = self.context.ties.get(name)
        earlier = (*old.earlier, old.value.text)[-6:] if old and old.is_number and is_number else ()
        self.context.ties[name] = Tie(
            value, is_number, self.position[2], paragraph, is_rounded, earlier
        )

    def condition(self, latex: str, paragraph: int | None) -> bool:
        tree = self.tree(latex)
        if tree is None or any(part.token.kind == "call" for part in walk(tree)):
            self.has_hypotheses |= tree is not None
            return False
        symbols = {name: sp.Symbol(name, real=True) for name in free_names(tree) - CONSTANT_NAMES}
        try:
            condition = condition_of(tree, latex, Names(symbols))
        except ValueError:
            return False
        for relation in condition.atoms(Relational):
            sides = relation.args
            is_plain = all(s.is_rational_function() or s.func in (sp.Abs, sp.floor) for s in sides)
            shares = sides[0].free_symbols & sides[1].free_symbols and relation.func is not sp.Eq
            if shares or not is_plain:  # it may be a claim
                return False
        self.condition_on(condition, paragraph)
        return True

    def condition_on(self, condition: sp.Basic, paragraph: int | None) -> None:
        for fact in facts_in(condition, self.position[0], paragraph):
            is_derived = any((name, 0) in self.context.definitions for name in fact.symbols)
            self.context.bounds.add(
                replace(fact, kind="given") if is_derived and fact.text else fact
            )
            self.cases += [fact.text] * bool(fact.text and paragraph is not None)
