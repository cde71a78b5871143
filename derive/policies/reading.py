"""Policy files: claims files with [random] and [[outcome]]. See docs/policies.md."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from math import inf
from pathlib import Path
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from derive.basics.allowance import Allowance
from derive.basics.spelling import nearest
from derive.checking.claims import Statement, Unpublished
from derive.checking.files import ClaimsFile, Reader, claims_of
from derive.notation.document import name_of, only_keys, placed, table_of, text_of
from derive.notation.parser import meaning_of, parse_condition
from derive.notation.syntax import Syntax
from derive.policies.densities import all_counted, require_densities
from derive.policies.scripting import script_of
from derive.policies.sources import ARGUMENTS, demands
from derive.policies.symbols import parameters_of, signed
from derive.simulators.script import TIMED
from derive.symbolic.expectation import derivation
from derive.symbolic.families import rebuilt, renewal_calls
from derive.symbolic.policy import (
    PROCESSES,
    TIME,
    At,
    Ending,
    Passage,
    Policy,
    Source,
    Underivable,
)
from derive.symbolic.stated import StatedCycle

MOST_RANDOM, MOST_OUTCOMES = 30, 30


def states_policy(document: Mapping[str, Any]) -> bool:
    return "random" in document or "outcome" in document


class PolicyReader(Reader):
    """Reads the policy, and lets the file's claims speak of it."""

    sections = (*Reader.sections, "random", "outcome")

    def __init__(self, document: Mapping[str, Any]) -> None:
        super().__init__(document)
        self.policy, self.where = Policy({}), self.domains
        self.cycles: dict[Any, tuple[StatedCycle, dict[Any, Any]]] = {}
        self.refusal = ""
        if not states_policy(document):
            return
        self.special: dict[str, Callable[..., Any]] = {}
        self.names = replace(self.names, special=self.special)
        random = self._random(table_of(document, "random"))
        self.special["Passage"] = partial(self._passage, random)
        for x, source in random.items():
            self.special[x.name] = partial(_thing, x, source)
        self.policy = Policy(random, given=self.given)
        self.policy = replace(self.policy, endings=self._endings(document.get("outcome", [])))
        forms = {"Expectation": self._expectation, "Probability": self._probability}
        declared = {*self.names.symbols, *self.names.values, *self.special}
        self.special |= forms | ({} if "cost_rate" in declared else {"cost_rate": self._rate})

    def _random(self, table: Mapping[str, Any]) -> dict[sp.Symbol, Source]:
        if len(table) > MOST_RANDOM:
            raise ValueError(f"[random] may have at most {MOST_RANDOM} names")
        names, random = self.names, {}
        taken = {*names.symbols, *names.values, *names.functions, *names.arbitrary}
        for key in table:
            with placed(f"[random] {key[:60]}"):
                if (name := name_of(key)) in taken or name in self.special:
                    raise ValueError(f"{name} is declared twice")
                self.special[name] = partial(_not_fixed, name)
        for key, value in table.items():
            with placed(f"[random] {key[:60]}"):
                source = self._source(text_of(value), self.names.syntax(text_of(value)))
                for relation, demand in demands(source):
                    if relation is sp.false:
                        raise ValueError(demand)
            random[sp.Symbol(name_of(key), real=True)] = source
        return random

    def _source(self, text: str, node: Syntax) -> Source:
        kind = node.token.text
        if node.kind not in ("call", "name"):
            raise ValueError('expected one law or process, such as "weibull(2, 10)"')
        if kind not in ARGUMENTS:
            hint = nearest(kind, ARGUMENTS) or nearest(kind.lower(), ARGUMENTS) or "."
            raise ValueError(f"unknown law {kind[:60]}{hint} There are {', '.join(ARGUMENTS)}")
        parts = _in_order(kind, node.parts)
        if kind == "renewal_process":
            if (gap := self._source(text, parts[0])).kind in (*PROCESSES, "bernoulli"):
                raise ValueError("renewal_process takes the law of a life, such as weibull(2, 10)")
            return Source(kind, gap=gap)
        time = []
        if kind in TIMED:
            if parts[1].kind != "name":
                raise ValueError(f"the last argument of {kind} names the time, such as t")
            time = [sp.Dummy(parts.pop().token.text, real=True)]
        found = (self.limited(meaning_of, part, text, self.names, *time) for part in parts)
        arguments = tuple(x.xreplace(dict.fromkeys(time, TIME)) for x in found)
        if time and not arguments[0].has(TIME):
            raise ValueError(f"the first argument of {kind} does not depend on {time[0].name}")
        return Source(kind, arguments)

    def _passage(self, random: Mapping[sp.Symbol, Source], *args: Any) -> sp.Expr:
        kind = random[args[0]].kind if len(args) == 2 and args[0] in random else ""
        if kind not in PROCESSES or not isinstance(args[1], sp.Expr):
            raise ValueError("write Passage(N, level), where N is a process in [random]")
        return Passage(*args)

    def _valued(self, expr: Any) -> Any:
        """The expression, if each process in it is read at a time or at a level."""
        for part in (walk := sp.preorder_traversal(expr)):
            if isinstance(part, At | Passage):
                self._valued(part.args[1])
                walk.skip()
            elif part in self.policy.random and self.policy.random[part].kind in PROCESSES:
                raise ValueError(f"{part} is a process: write {part}(t) or Passage({part}, level)")
        return expr

    def _endings(self, tables: Any) -> tuple[Ending, ...]:
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise ValueError("start each outcome with [[outcome]], in double brackets")
        if len(tables) > MOST_OUTCOMES:
            raise ValueError(f"there may be at most {MOST_OUTCOMES} outcomes")
        endings: list[Ending] = []
        for number, table in enumerate(tables, 1):
            with placed(f"outcome {str(table.get('name') or f'number {number}')[:60]}"):
                only_keys(table, ("name", "when", "length", "cost"))
                for key in ("name", "length", "cost", *["when"] * (number < len(tables))):
                    if key not in table:
                        only = "; only the last outcome may leave it out" * (key == "when")
                        raise ValueError(f"{key} is missing{only}")
                name = " ".join(text_of(table["name"]).split())
                if not name.isprintable() or name in ("", *(e.name for e in endings)):
                    raise ValueError("each outcome needs a name of its own")
                with placed("when"):
                    text = text_of(table.get("when", "True"))
                    when = self.limited(parse_condition, text, self.names)
                parts = (Reader.expression(self, key, table[key]) for key in ("length", "cost"))
                endings.append(Ending(name, *map(self._valued, (*parts, when))))
        return tuple(endings)

    def expression(self, place: str, value: Any) -> sp.Expr:
        found = super().expression(place, value)
        if loose := sorted(x.name for x in found.free_symbols & set(self.policy.random)):
            raise ValueError(
                f"{place}: {loose[0]} is random: put it inside Expectation(...) or Probability(...)"
            )
        return found

    def claim(self, table: Mapping[str, Any]) -> Statement:
        """An expectation is derived for the claim's own domains, or leaves it undecided."""
        if self.policy.random and (where := self.domains_of(table)) != self.where:
            self.where = where
            self.names.expansions.clear()
        self.refusal = ""
        try:
            return super().claim(table)
        except ValueError:
            if not self.refusal:
                raise
        about: dict[str, Any] = {
            key: text_of(table[key]) for key in ("source", "note") if key in table
        }
        expect = "undecided" if table.get("expect") == "undecided" else "holds"
        return Unpublished(text_of(table["id"]), self.refusal, expect=expect, **about)

    def _derived(self, derive: Callable[[StatedCycle, Any], sp.Expr], stated: Any) -> sp.Expr:
        """What `derive` finds, with the signs that the domains give, in the file's own symbols."""
        # The derivation has limits of its own.
        with Allowance(inf):
            try:
                cycle, names = self._cycle()
                found = derive(cycle, self._valued(stated).xreplace(names))
                if renewal_calls(found):
                    raise Underivable("it needs the renewal function, which has no formula")
                self._require_densities(cycle)
            except Underivable as problem:
                self.refusal = f"an expectation cannot be derived: {problem}"
                raise
            return rebuilt(found, {new: old for old, new in names.items()})

    def _require_densities(self, cycle: StatedCycle) -> None:
        """At the ends and the middle of the domains. An arbitrary law is what its kind says."""
        random = self.policy.random.items()
        known = {x: s for x, s in random if not sp.Tuple(*s.law.arguments).has(AppliedUndef)}
        shares = (0.01, 0.5, 0.99)
        values = {k: np.array([float(d.at(x)) for x in shares]) for k, d in self.where.items()}
        script = script_of(Policy(known))
        require_densities(script, values)
        all_counted(script, cycle.expectations, values, firm=True)

    def _cycle(self) -> tuple[StatedCycle, dict[Any, Any]]:
        if (key := tuple(self.where.values())) not in self.cycles:
            # Only signs are assumed, since a claim may integrate a symbol beyond its range.
            domains = {self.names.symbols[name]: domain for name, domain in self.where.items()}
            counts = {p.name for p in parameters_of(self.policy, domains) if p.integer}
            names = {x: signed(x.name, d, x.name in counts) for x, d in domains.items()}
            names |= self.policy.signed(names)
            self.cycles[key] = StatedCycle(self.policy.with_values(names)), names
        return self.cycles[key]

    def _expectation(self, *args: Any) -> sp.Expr:
        if len(args) != 1 or not isinstance(args[0], sp.Expr):
            raise ValueError("write Expectation(value)")
        return self._derived(lambda c, x: derivation("E", c.expectations.terms(x)).result, args[0])

    def _probability(self, *args: Any) -> sp.Expr:
        if len(args) != 1 or isinstance(args[0], sp.Expr):
            raise ValueError("write Probability(condition)")
        return self._derived(
            lambda c, x: derivation("P", c.expectations.terms(sp.S.One, x)).result, args[0]
        )

    def _rate(self, *args: Any) -> sp.Expr:
        if args or not self.policy.endings:
            raise ValueError("cost_rate takes no arguments, and needs an [[outcome]]")
        return self._derived(lambda cycle, _: cycle.cost_rate(), sp.S.Zero)


def claims_in(document: Mapping[str, Any], path: Path) -> ClaimsFile:
    """The claims of a file, which may speak of random things."""
    with placed(path):
        only_keys(document, PolicyReader.sections)
        return claims_of(PolicyReader(document), path)


def _thing(x: sp.Symbol, source: Source, *args: Any) -> sp.Expr:
    if not args:
        return x
    if source.kind not in PROCESSES:
        raise ValueError(f"{x} is not a process; for a product write {x}*(...)")
    if len(args) > 1 or not isinstance(args[0], sp.Expr):
        raise ValueError(f"write {x}(t), with one time")
    return At(x, args[0])


def _not_fixed(name: str, *_: Any) -> sp.Expr:
    raise ValueError(f"{name} is random, and the arguments of a law may not be")


def _in_order(kind: str, parts: tuple[Syntax, ...]) -> list[Syntax]:
    """The arguments, of which some may be written name = value."""
    names, found = ARGUMENTS[kind], {}
    for index, part in enumerate(parts):
        named = part.kind == "compare" and part.token.text == "==" and len(part.parts) == 2
        key = part.parts[0].token.text if named else names[min(index, len(names) - 1)]
        found[key] = part.parts[1].parts[0] if named else part
    if len(parts) != len(names) or set(found) != set(names):
        raise ValueError(f"write {kind}({', '.join(names)})")
    return [found[name] for name in names]
