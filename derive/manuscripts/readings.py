"""One step of an equation as a claim: its first reading, and the others that are reasonable."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import combinations, permutations
from typing import Any

import sympy as sp

from derive.checking.claims import Statement
from derive.checking.files import Reader
from derive.manuscripts.bounds import Fact, conditions_on, counts_in, domain_from
from derive.manuscripts.context import Choice, Context, Key, Tables
from derive.proving.kinds import OF_A_LIFE

SECONDS = "30"
BINDS = re.compile(r"\\(?:int|sum|prod|lim)(?![A-Za-z])")
_DIGITS = r"(-?\d*\.?\d+)(?:\s*\\(?:times|cdot)\s*10\^\s*\{?\s*([-+]?\d+)\s*\}?)?\s*(\\%)?"


@dataclass(frozen=True)
class Side:
    latex: str
    uses: frozenset[Key] = frozenset()
    limits: frozenset[str] = frozenset()  # the variables of its limits
    varying: frozenset[str] = frozenset()  # the C of dC/dT
    fault: str = ""  # why it cannot be read

    @property
    def text(self) -> str:
        return f"${self.latex}$"

    @property
    def printed(self) -> str:
        """Its digits, if it is just a number."""
        found = re.fullmatch(_DIGITS, re.sub(r"(?<=\d)(\{,\}|\\,)(?=\d{3})", "", self.latex))
        power = found and int(found[2] or 0) - 2 * bool(found[3])
        return f"{found[1]}{f'e{power}' * bool(power)}" if found else ""


@dataclass(frozen=True)
class Reading:
    symbols: dict[str, str]  # and `table`, as a claims file has them
    table: dict[str, Any]
    claim: Any  # a Claim, or a Printed
    tables: Tables
    guessed: tuple[str, ...]  # the symbols whose domains the text does not give
    choice: Choice
    is_a_large_part: bool = False  # of the guessed domains, which a few random points would meet


@dataclass(frozen=True)
class Cues:
    """What the words around an equation suggest that it may be, other than an identity."""

    to_solve: bool = False
    at_an_optimum: bool = False
    rough: bool = False
    universal: bool = False  # "for all"
    qualified: bool = False  # something is assumed of the functions beyond their kind
    particular: bool = False  # a law is named in words
    numbers: frozenset[str] = frozenset()  # in the words
    has_several_units: bool = False  # of time
    not_computed: bool = False  # its number may be a target or a measurement
    denied: bool = False  # the text calls it false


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
    defines: str = ""  # the name that it defines anew, should it not hold

    def first(self) -> Reading:
        return self._as_a_number(Choice()) or self.reading(Choice(self._ties(own=True)))

    def focused(self) -> Reading:
        """With the values that the text has put for symbols that are on one side only."""
        left, right = (self.context.ends(side.uses) for side in (self.left, self.right))
        lasting = {name for name in self._ties() if self.context.ties[name].paragraph is None}
        ties = self._ties(own=True) | (lasting & {name for name, _ in left ^ right})
        with suppress(ValueError):
            return self._as_a_number(Choice()) or self.reading(Choice(ties))
        return self.first()

    def others(self, first: Reading, later: list[Fact]) -> Iterator[Reading]:
        for options in self._alternatives(first, later):
            with suppress(ValueError):
                if "printed" not in first.table:
                    is_large = options.pop("is_large", False)
                    yield replace(self.reading(**options), is_a_large_part=is_large)
                elif found := self._as_a_number(**options):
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

    def _as_a_number(self, choice: Choice, **options: Any) -> Reading | None:
        if not (printed := self.right.printed) or self.relation not in ("==", "≈"):
            return None
        if printed in ("0", "1") and self.relation == "==":
            return None  # it is exact
        # An example may go on after the paragraph that gave its values.
        ties = self.context.ties.items()
        lapsed = {n for n, tie in ties if tie.is_number and tie.value.section == self.position[0]}
        for names in dict.fromkeys([self._ties(), self._ties() | lapsed]):
            with suppress(ValueError):
                found = self.reading(replace(choice, ties=names), printed=printed, **options)
                is_exact = (
                    len(printed) == 1 and self.relation == "==" and "where" not in found.table
                )
                return None if is_exact else found
        return None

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
        if printed:
            table |= {"value": left.text, "printed": printed}
        else:
            table |= {"lhs": left.text, "rhs": self.right.text}
            table |= {"relation": self.relation} if self.relation != "==" else {}
        table |= {"define": tables.define, "functions": tables.functions}
        table["where"] = values | dict(where or {})
        declared = sorted(tables.symbols | left.limits | self.right.limits)
        symbols = {name: str(domain_from(in_force, name, False)[0]) for name in declared}
        guessed = [] if printed else self._add_domains(symbols, table, tables, in_force, left)
        guessed = [name for name in guessed if name not in values]
        guesses = [*tables.guesses, guess]
        for name in sorted(choice.ties - self._ties(own=True)):
            if name in tables.symbols or (name, 0) in tables.used:
                guesses.append(context.ties[name].words(name))
        guesses += [f"{name} in {table['where'].get(name, symbols[name])}" for name in guessed]
        table["note"] = f"Guessed: {'; '.join(filter(None, dict.fromkeys(guesses)))}" * any(guesses)
        table = {key: value for key, value in table.items() if value}
        return Reading(symbols, table, _built(symbols, table), tables, tuple(guessed), choice)

    def _add_domains(
        self,
        symbols: dict[str, str],
        table: dict[str, Any],
        tables: Tables,
        facts: list[Fact],
        left: Side,
    ) -> list[str]:
        """Put in the counts and the conditions, and give the symbols whose domains are guessed."""
        claim: Any = Reader({"symbols": symbols}).read(table)
        sides = sp.Tuple(*claim.steps)
        free = {s.name for s in sides.free_symbols}
        defined = {name for name, count in tables.used if not count}
        given = conditions_on(facts, free | defined)
        table["given"] = [fact.text for fact in given]
        whole = counts_in(sides) | ((left.limits | self.right.limits) & set("ijkmnN"))
        guessed = []
        for name in sorted(set(symbols).union(*(fact.symbols for fact in given)) - defined):
            domain, is_stated = domain_from(facts, name, name in whole)
            symbols[name] = str(domain)
            guessed += [name] * (name in free and not is_stated)
        return guessed

    def _alternatives(self, first: Reading, later: list[Fact]) -> Iterator[dict[str, Any]]:
        """The arguments of `reading` for each."""
        own = Choice(self._ties(own=True))
        names = first.tables.symbols | {name for name, count in first.tables.used if not count}
        for choice in self._other_meanings(first, own, names):
            yield {"choice": choice}
        for side in reversed(self.earlier):
            yield {
                "choice": first.choice,
                "left": side,
                "guess": f"it is held against {side.latex}",
            }
        if "printed" in first.table:
            for name in sorted(set(self.context.ties) & names):
                for value in self.context.ties[name].earlier:
                    guess = f"{name} = {value} instead"
                    yield {"choice": own, "where": {name: value}, "guess": guess}
            return
        for fact in later:
            if fact.section == self.position[0] and fact.symbols <= names and fact.text:
                yield {
                    "choice": first.choice,
                    "facts": (fact,),
                    "guess": f"{fact.text}, as said nearby",
                }
        needs_a_mean = sp.Tuple(*first.claim.steps).has(sp.oo)
        if first.tables.functions and (self.cues.qualified or needs_a_mean):
            for turn in (0, 1) if self.cues.qualified else (0,):
                yield {"choice": replace(first.choice, turn=turn)}
        for part in _parts_of_guessed_domains(first):
            yield {"choice": first.choice} | part

    def _other_meanings(self, first: Reading, own: Choice, names: set[str]) -> Iterator[Choice]:
        """With more or fewer of the values nearby, and with the other forms of its names."""
        formulas = [n for n in sorted(self._ties() & names) if not self.context.ties[n].is_number]
        sets = [self._ties(near=True) & names, *(own.ties | {n} for n in formulas)]
        sets += [own.ties & names, frozenset()]
        yield from (
            Choice(ties) for ties in dict.fromkeys(sets) if ties != first.choice.ties & names
        )
        restated = [key for key, defined in first.tables.used.items() if defined.other]
        keys = dict.fromkeys([frozenset(restated), *(frozenset({key}) for key in restated)])
        yield from (replace(first.choice, others=others) for others in keys if others)
        lives = {
            f.removesuffix("(t)"): kind
            for f, kind in first.tables.functions.items()
            if kind in OF_A_LIFE
        }
        for pair in combinations(lives, 2):
            if lives[pair[0]] != lives[pair[1]]:
                yield replace(own, one_life=pair)


def _parts_of_guessed_domains(first: Reading) -> Iterator[dict[str, Any]]:
    reals = [name for name in first.guessed if "integer" not in first.symbols[name]]
    counts = [name for name in first.guessed if name not in reals]
    for part in ("(0, 1)", "(1, inf)", "(2, inf)", "integer [1, inf)"):
        yield from ({"where": {name: part}, "is_large": "integer" not in part} for name in reals)
    if len(reals) > 1:
        yield {"where": dict.fromkeys(reals, "(0, 1)")}
    yield from ({"where": {name: "integer [2, inf)"}, "is_large": True} for name in counts)
    for a, b in permutations(sorted(first.tables.symbols), 2):
        if {a, b} & set(first.guessed) and (a in counts) == (b in counts):
            fact = Fact("given", frozenset({a, b}), f"{a} {'<=' if a in counts else '<'} {b}")
            yield {"facts": (fact,), "guess": fact.text, "is_large": True}


def _built(symbols: dict[str, str], table: dict[str, Any]) -> Statement:
    """Where conditions contradict each other, the earlier ones have lapsed."""
    while True:
        try:
            return Reader({"symbols": symbols}).read(table)
        except ValueError as problem:
            if not str(problem).startswith("given") or not table.get("given"):
                raise
            table["given"] = table["given"][1:]
