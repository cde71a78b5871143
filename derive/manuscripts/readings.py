"""One step of an equation as a claim: its first reading, and the others that are reasonable."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import permutations
from typing import Any

import sympy as sp

from derive.checking.claims import Statement
from derive.checking.files import Reader
from derive.manuscripts.bounds import Fact, conditions_on, counts_in, domain_from
from derive.manuscripts.context import Choice, Context, Key, Tables

SECONDS = "20"
_DIGITS = r"(-?\d*\.?\d+)(?:\s*\\(?:times|cdot)\s*10\^\s*\{?\s*([-+]?\d+)\s*\}?)?\s*(\\%)?"


@dataclass(frozen=True)
class Side:
    latex: str
    uses: frozenset[Key] = frozenset()
    limits: frozenset[str] = frozenset()  # the variables of its limits
    fault: str = ""  # why it cannot be read

    @property
    def text(self) -> str:
        return f"${self.latex}$"

    @property
    def printed(self) -> str:
        """Its digits, if it is just a number."""
        found = re.fullmatch(_DIGITS, self.latex)
        power = found and int(found[2] or 0) - 2 * bool(found[3])
        return f"{found[1]}{f'e{power}' * bool(power)}" if found else ""


@dataclass(frozen=True)
class Reading:
    symbols: dict[str, str]  # and `table`, as a claims file has them
    table: dict[str, Any]
    claim: Any  # a Claim, or a Printed
    tables: Tables
    guessed: tuple[str, ...]  # the symbols whose domains the text does not give


@dataclass(frozen=True)
class Cues:
    """What the words around an equation suggest that it may be, other than an identity."""

    to_solve: bool = False
    at_an_optimum: bool = False
    rough: bool = False
    universal: bool = False  # "for all"
    qualified: bool = False  # something is assumed of the functions beyond their kind
    particular: bool = False  # a law is named in words
    has_numbers: bool = False


@dataclass
class Proposal:
    id: str
    place: str
    left: Side
    relation: str  # or "≈"
    right: Side
    context: Context
    position: tuple[int, int, int]  # its section, paragraph and sentence
    cues: Cues
    step: str = ""  # of a chain, in words
    is_displayed: bool = True
    earlier: list[Side] = field(default_factory=list)  # the sides before, which should be equal
    doubts: list[str] = field(default_factory=list)  # each stands in the way of a refutation
    unit: str = ""  # of a number on the right

    def first(self) -> Reading:
        return self._as_a_number(Choice(self._ties())) or self.reading(Choice(self._ties(own=True)))

    def focused(self) -> Reading:
        """With the values that the text has put for symbols that are on one side only."""
        left, right = (self.context.ends(side.uses) for side in (self.left, self.right))
        lasting = {name for name in self._ties() if self.context.ties[name].paragraph is None}
        ties = self._ties(own=True) | (lasting & {name for name, _ in left ^ right})
        with suppress(ValueError):
            return self._as_a_number(Choice(self._ties())) or self.reading(Choice(ties))
        return self.first()

    def others(self, first: Reading, later: list[Fact]) -> Iterator[Reading]:
        for options in self._alternatives(first, later):
            with suppress(ValueError):
                if "printed" not in first.table:
                    yield self.reading(**options)
                elif found := self._as_a_number(
                    replace(options["choice"], ties=self._ties()), options.get("where")
                ):
                    yield found

    def _ties(self, own: bool = False, near: bool = False) -> frozenset[str]:
        """Those in force; or those of its `own` sentence; or those `near`, in its section."""
        section, paragraph, sentence = self.position
        return frozenset(
            name
            for name, tie in self.context.ties.items()
            if tie.paragraph in (None, paragraph)
            and (not own or tie.sentence == sentence)
            and (not near or tie.value.section == section)
        )

    def _as_a_number(
        self, choice: Choice, where: Mapping[str, str] | None = None
    ) -> Reading | None:
        if not self.right.printed or self.relation not in ("==", "≈"):
            return None
        try:
            found = self.reading(choice, where, printed=self.right.printed)
        except ValueError:
            return None
        is_exact = re.fullmatch(r"-?\d\d?", self.right.printed) and self.relation == "=="
        return None if is_exact else found

    def reading(
        self,
        choice: Choice,
        where: Mapping[str, str] | None = None,
        facts: tuple[Fact, ...] = (),
        left: Side | None = None,
        printed: str = "",
        guess: str = "",
    ) -> Reading:
        """A ValueError says why there is none."""
        context, left = self.context, left or self.left
        tables = context.tables(left.uses | self.right.uses, choice)
        in_force = context.bounds.in_force(self.position[1], *facts)
        values = {name: context.ties[name].value.text for name in choice.ties & tables.symbols}
        table: dict[str, Any] = {"id": self.id, "place": self.place, "seconds": SECONDS}
        table |= (
            {"value": left.text, "printed": printed}
            if printed
            else {"lhs": left.text, "rhs": self.right.text}
        )
        table |= {"relation": self.relation} if not printed and self.relation != "==" else {}
        table |= {
            "define": tables.define,
            "functions": tables.functions,
            "where": values | dict(where or {}),
        }
        declared = sorted(tables.symbols | left.limits | self.right.limits)
        symbols = {name: str(domain_from(in_force, name, False)[0]) for name in declared}
        guessed, guesses = [], [*tables.guesses, guess]
        guesses += [
            context.ties[name].words(name)
            for name in sorted(choice.ties - self._ties(own=True))
            if name in tables.symbols or (name, 0) in tables.used
        ]
        if not printed:
            claim: Any = Reader({"symbols": symbols}).read(table)
            sides = sp.Tuple(*claim.steps)
            free = {s.name for s in sides.free_symbols}
            named = free | {name for name, count in tables.used if not count}
            given = conditions_on(in_force, named)
            whole = counts_in(sides) | ({*left.limits, *self.right.limits} & set("ijkmnN"))
            for name in sorted(
                {*declared, *(n for fact in given for n in fact.symbols)}
                - {n for n, c in tables.used if not c}
            ):
                found, is_stated = domain_from(in_force, name, name in whole)
                symbols[name] = str(found)
                if name in free - set(values) and not is_stated:
                    guessed.append(name)
                    guesses.append(f"{name} in {table['where'].get(name, found)}")
            table["given"] = [fact.text for fact in given]
        table["note"] = f"Guessed: {'; '.join(filter(None, dict.fromkeys(guesses)))}" * any(guesses)
        table = {key: value for key, value in table.items() if value}
        return Reading(symbols, table, _built(symbols, table), tables, tuple(guessed))

    def _alternatives(self, first: Reading, later: list[Fact]) -> Iterator[dict[str, Any]]:
        own, used = Choice(self._ties(own=True)), first.tables.used
        names = first.tables.symbols | {name for name, count in used if not count}
        for ties in dict.fromkeys(
            [
                self._ties(near=True) & names,
                *(
                    own.ties | {n}
                    for n in sorted(self._ties() & names)
                    if not self.context.ties[n].is_number
                ),
                frozenset(),
            ]
        ):
            yield from [{"choice": Choice(ties)}] * (ties != own.ties & names)
        restated = [key for key, defined in used.items() if defined.other]
        for keys in dict.fromkeys([frozenset(restated), *(frozenset({key}) for key in restated)]):
            yield from [{"choice": replace(own, others=keys)}] * bool(keys)
        for side in reversed(self.earlier):
            yield {"choice": own, "left": side, "guess": f"it is held against {side.latex}"}
        if "printed" in first.table:
            for name in sorted(self._ties() & names):
                for value in self.context.ties[name].earlier:
                    yield {
                        "choice": own,
                        "where": {name: value},
                        "guess": f"{name} = {value} instead",
                    }
            return
        for fact in later:
            if fact.section == self.position[0] and fact.symbols <= names and fact.text:
                yield {"choice": own, "facts": (fact,), "guess": f"{fact.text}, as said nearby"}
        if first.tables.functions and (
            self.cues.qualified or r"\infty" in self.left.latex + self.right.latex
        ):
            for turn in (0, 1)[: 1 + self.cues.qualified]:
                yield {"choice": replace(own, turn=turn)}
        reals = [name for name in first.guessed if "integer" not in first.symbols[name]]
        counts = [name for name in first.guessed if name not in reals]
        parts = [
            {name: part} for part in ("(0, 1)", "(1, inf)", "integer [1, inf)") for name in reals
        ]
        parts += [dict.fromkeys(reals, "(0, 1)")] * (len(reals) > 1)
        for where in [*parts, *({name: "integer [2, inf)"} for name in counts)]:
            yield {"choice": own, "where": where}
        for a, b in permutations(sorted(first.tables.symbols), 2):
            if {a, b} & set(first.guessed) and (a in counts) == (b in counts):
                fact = Fact("given", frozenset({a, b}), f"{a} {'<=' if a in counts else '<'} {b}")
                yield {"choice": own, "facts": (fact,), "guess": fact.text}


def _built(symbols: dict[str, str], table: dict[str, Any]) -> Statement:
    """Where conditions contradict each other, the earlier ones have lapsed."""
    while True:
        try:
            return Reader({"symbols": symbols}).read(table)
        except ValueError as problem:
            if not str(problem).startswith("given") or not table.get("given"):
                raise
            table["given"] = table["given"][1:]
