"""What a manuscript says of its symbols' values, and the domains that follow from it."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

import sympy as sp

from derive.notation.domains import Domain, Number


@dataclass(frozen=True)
class Fact:
    """A symbol's "low" or "high" end; that it is "whole"; or a condition that is "given"."""

    kind: str
    symbols: frozenset[str]
    text: str = ""
    end: Number = 0
    closed: bool = False
    section: int = 0
    paragraph: int | None = None  # if it holds only there


def facts_in(condition: sp.Basic, section: int, paragraph: int | None) -> Iterator[Fact]:
    for part in sp.And.make_args(condition):
        names = frozenset(s.name for s in part.free_symbols)
        if isinstance(part, sp.Eq):
            if any(side.is_Symbol and part.has(sp.floor(side)) for side in part.args):
                yield Fact("whole", names, section=section)
        elif names:
            ends = getattr(part, "lts", part), getattr(part, "gts", part)
            if any(end.is_Rational for end in ends) and any(end.is_Symbol for end in ends):
                kind, end = ("low", ends[0]) if ends[0].is_Rational else ("high", ends[1])
                value, closed = Fraction(str(end)), "=" in part.rel_op
                yield Fact(kind, names, str(part), value, closed, section, paragraph)
            else:
                yield Fact("given", names, str(part), section=section, paragraph=paragraph)


@dataclass
class Bounds:
    facts: list[Fact] = field(default_factory=list)  # in the order of the text

    def add(self, fact: Fact) -> None:
        is_first_sign = (
            fact.kind == "low"
            and not fact.end
            and not any(f.kind == "low" and f.symbols == fact.symbols for f in self.facts)
        )
        self.facts.append(replace(fact, paragraph=None) if is_first_sign else fact)

    def in_force(self, paragraph: int, *more: Fact) -> list[Fact]:
        """The latest of each kind on the same symbols."""
        current = [fact for fact in self.facts if fact.paragraph in (None, paragraph)]
        latest = {(fact.kind, fact.symbols): n for n, fact in enumerate([*current, *more])}
        return [[*current, *more][n] for n in sorted(latest.values())]


def domain_from(facts: list[Fact], name: str, whole: bool) -> tuple[Domain, bool]:
    """A symbol's domain, and whether the text gives its lower end. If not, it is positive."""
    own = [fact for fact in facts if fact.symbols == {name}]
    whole |= any(fact.kind == "whole" for fact in own)
    ends = {fact.kind: fact for fact in own if fact.kind in ("low", "high")}
    if len(ends) == 2 and ends["low"].end >= ends["high"].end:
        del ends[next(iter(ends))]  # the later statement replaces it
    low, high = ends.get("low"), ends.get("high")
    start = low.end if low else -math.inf if high and high.end <= 0 else Fraction(0)
    stop = high.end if high else math.inf
    closed = bool(low and low.closed), bool(high and high.closed)
    if whole:
        if start > -math.inf:
            start = Fraction(math.ceil(start) if closed[0] else math.floor(start) + 1)
        if stop < math.inf:
            stop = max(start, Fraction(math.floor(stop) if closed[1] else math.ceil(stop) - 1))
        closed = start > -math.inf, stop < math.inf
    is_above_another = any(
        fact.kind == "given"
        and (fact.text.startswith(f"{name} >") or fact.text.endswith((f"< {name}", f"<= {name}")))
        for fact in facts
    )
    return Domain(start, stop, *closed, integer=whole), bool(low) or is_above_another


def conditions_on(facts: list[Fact], names: Collection[str]) -> list[Fact]:
    """Those that bind two of these symbols, directly or through one more."""
    given = [fact for fact in facts if fact.kind == "given" and fact.symbols & set(names)]
    further = [name for fact in given for name in fact.symbols - set(names)]
    return [f for f in given if all(further.count(name) > 1 for name in f.symbols - set(names))]


def counts_in(expr: sp.Basic) -> set[str]:
    """The symbols that can only be whole numbers, by where they stand."""
    places = [
        end for loop in expr.atoms(sp.Sum, sp.Product) for limit in loop.limits for end in limit[1:]
    ]
    places += [call.args[-1] for call in expr.atoms(sp.factorial, sp.binomial)]
    places += [power.exp for power in expr.atoms(sp.Pow) if power.base.is_negative]
    return {
        s.name
        for place in places
        if not place.atoms(sp.floor, sp.ceiling)
        for s in place.free_symbols
    }
