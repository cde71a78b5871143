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
from derive.manuscripts.readings import Side
from derive.notation.from_latex import CONSTANT_NAMES
from derive.notation.latex.cursor import Known
from derive.notation.latex.grammar import latex_syntax
from derive.notation.latex.trees import free_names, walk
from derive.notation.parser import Names, condition_of, meaning_of
from derive.notation.syntax import Syntax

_CHOSEN = re.compile(r"_(star|opt|hat|min|max)\b|_star_|_hat_", re.IGNORECASE)  # a particular value
_LETTER = re.compile(r"^(\\[A-Za-z]+|[A-Za-z])(?=\s*(\\left)?\([^()]*[-+])")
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
            return Side(latex, fault=str(problem))
        parts = walk(tree)
        uses = {(name, 0) for name in free_names(tree)}
        uses |= {(p.token.text, len(p.parts)) for p in parts if p.token.kind == "call"}
        limits = {p.parts[1].token.text for p in parts if p.token.text == "Limit" and p.parts}
        starts = {
            p.token.at for p in parts if p.token.kind == "call" and p.token.text in self.twofold
        }
        for at in sorted(starts, reverse=True):  # so that it stays a call wherever it is used
            latex = latex[:at] + _LETTER.sub(r"\\operatorname{\g<0>}", latex[at:], count=1)
        return Side(latex, frozenset(uses), frozenset(limits))

    def head(self, latex: str) -> tuple[Key, tuple[str, ...]] | None:
        """The name and the parameters, if this side could start a definition."""
        tree = self.tree(latex)
        if tree is None or tree.token.kind not in ("name", "call") or tree.token.text == "oo":
            return None
        names = tuple(part.token.text for part in tree.parts if part.kind == "name")
        free = [
            n
            for n in names
            if (n, 0) not in self.context.definitions and not is_chosen(n) and n != "oo"
        ]
        return ((tree.token.text, len(names)), names) if len(set(free)) == len(tree.parts) else None

    def is_a_symbol(self, side: Side) -> bool:
        head = self.head(side.latex)
        return bool(head and not head[1] and not self.context.meaning(head[0]))

    def declare(self, words: str, formulas: list[list[Equation]]) -> None:
        """Note the kinds that a sentence gives to functions."""
        functions = {}
        for number, equations in enumerate(formulas):
            latex = equations[0].sides[0].replace(r"\cdot", "t") if equations else ""
            tree = self.tree(latex) or self.tree(f"{latex}(t)")
            if tree and tree.token.kind == "call":
                functions[number] = tree.token.text
        for number, kind in prose.kinds_in(words, list(functions)):
            self.context.lives.declare(functions[number], kind)
        if prose.ARBITRARY.search(words):
            groups = [self.context.lives.group_of(name) for name in functions.values()]
            for group in groups if any(groups) else self.context.lives.groups[:1]:
                self.context.make_arbitrary(group)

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
            return self.condition(equation.latex, section, local)
        if not equation.relations or not set(equation.relations) <= {*EQUALS, r"\approx"}:
            return False
        *names, value = equation.sides
        heads = [self.head(name) for name in names]
        if not all(head and not head[0][1] for head in heads) or (
            equation.is_listed and not _SIMPLE.match(value)
        ):
            return False
        keys = [head[0] for head in heads if head]
        if equation.is_listed:
            for name, _ in keys:
                self.context.ties.pop(name, None)
            return True
        is_derived = any(key in self.context.definitions for key in keys)
        if (number := self._number(value)) is None or (
            is_derived and not (prose.DEFINES.search(lead) or local is not None)
        ):
            return False
        local = paragraph if number == "0" and not prose.DEFINES.search(lead) else local
        for name, _ in keys:
            is_rounded = r"\approx" in equation.relations or is_chosen(name)
            self.tie(
                name,
                Defined(number, frozenset(), equation.rows[0].place, section=section),
                True,
                local,
                is_rounded,
            )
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

    def condition(self, latex: str, section: int, paragraph: int | None) -> bool:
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
        for fact in facts_in(condition, section, paragraph):
            is_derived = any((name, 0) in self.context.definitions for name in fact.symbols)
            self.context.bounds.add(
                replace(fact, kind="given") if is_derived and fact.text else fact
            )
            self.cases += [fact.text] * bool(fact.text and paragraph is not None)
        return True
