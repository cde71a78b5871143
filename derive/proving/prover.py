"""Prove that expressions are equal or in order, taking cases where a rule asks for them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.notation.domains import Domain
from derive.proving.budget import Exhausted, allowed
from derive.proving.derivatives import derivative
from derive.proving.facts import (
    AT_LEAST_0,
    NEGATIVE,
    NIL,
    POSITIVE,
    RELATIONS,
    Branch,
    Constraint,
    Declined,
    Facts,
    Line,
    Work,
    depth_of,
)
from derive.proving.forms import INFINITY, Atom, Form, constant, line
from derive.proving.integrals import integrate
from derive.proving.ranges import put
from derive.proving.reading import FormReader
from derive.proving.search import show
from derive.proving.signs import assuming, known, opposite
from derive.proving.steps import Step
from derive.proving.sums import add_up
from derive.proving.writing import FormWriter

WORK = 120_000  # terms made, about; counting these gives the same result on every run
WORK_FOR_A_LINK = 15_000  # more, for each further step of a chain
MOST_CASES = 6  # nested


@dataclass(frozen=True)
class Premises:
    """What is known of the symbols and the functions."""

    domains: Mapping[sp.Symbol, Domain]
    given: Sequence[Any] = ()
    kinds: Mapping[Any, str] = field(default_factory=dict)


class _Proof:
    def __init__(self, setting: Premises) -> None:
        self.setting, self.work = (
            setting,
            Work({"Integral": integrate, "Sum": add_up}, derivative, show),
        )
        self.atoms = {
            s: Atom("integer" if domain.integer else "real", name=_plain(s.name), orders=(n,))
            for n, (s, domain) in enumerate(setting.domains.items())
        }

    def _ends(self, values: Mapping[sp.Symbol, Form]) -> Iterator[Constraint]:
        for s, d in self.setting.domains.items():
            for end, closed, side in ((d.low, d.closed_low, 1), (d.high, d.closed_high, -1)):
                if not d.fixed and not isinstance(end, float):
                    yield (values[s] - constant(end)) * side, AT_LEAST_0 if closed else POSITIVE

    def reader(self, cases: Sequence[Constraint], solved: Mapping[Atom, Form]) -> FormReader:
        facts, values = Facts(self.work), {}
        for s, d in self.setting.domains.items():
            endless = isinstance(d.low, float)
            fixed = d.fixed and (
                INFINITY * (1 if d.low > 0 else -1) if endless else constant(d.low)
            )
            values[s] = fixed or solved.get(self.atoms[s], self.atoms[s].form)
        facts = assuming(facts, *self._ends(values), shown=False)
        reader, given = FormReader(values, self.setting.kinds, facts), []
        for condition in self.setting.given:
            for part in sp.And.make_args(condition):
                with facts.attempt(), facts.quietly():  # to do without a condition is safe
                    given.append(reader.constraint(part))
        facts = assuming(
            facts, *given, *((put(g, solved, facts), s) for g, s in cases), shown=False
        )
        latest = {
            frozenset((gap, -gap)): (gap, s) for gap, s in cases if put(gap, solved, facts).free
        }
        facts.scope = (*((x.form - value, NIL) for x, value in solved.items()), *latest.values())
        return FormReader(values, self.setting.kinds, facts)

    def step(
        self,
        lhs: sp.Expr,
        rhs: sp.Expr,
        wanted: int,
        cases: tuple[Constraint, ...] = (),
        solved: Mapping[Atom, Form] | None = None,
    ) -> None:
        reader = self.reader(cases, solved := solved or {})
        facts, mark = reader.facts, reader.facts.mark()
        for gap, _ in cases:  # a case may leave one value for a symbol
            gap = put(gap, solved, facts)
            for value in (gap, gap + 1) if gap.whole else (gap,):
                if value.free and known(value, NIL, facts) and (found := _solved(value)):
                    solved = {x: put(form, found, facts) for x, form in solved.items()} | found
                    return self.step(lhs, rhs, wanted, cases, solved)
        try:
            _compare(lhs, rhs, wanted, reader)
        except Branch as branch:
            del self.work.notes[mark:]
            gap = branch.gap
            if len(cases) >= MOST_CASES or not gap.free or max(map(depth_of, gap.free)) >= 0:
                raise Declined from None
            for case in (AT_LEAST_0, NEGATIVE):
                self.step(lhs, rhs, wanted, (*cases, (gap, case)), solved)
            return None
        facts.note("algebra")
        return facts.conclude(mark, lhs, rhs, wanted)


def _compare(lhs: sp.Expr, rhs: sp.Expr, wanted: int, reader: FormReader) -> None:
    facts = reader.facts
    if isinstance(lhs, sp.Limit) and rhs in (sp.oo, -sp.oo) and wanted == NIL:
        side = 1 if rhs is sp.oo else -1
        if not all(reader.approached(lhs, lambda form, near: near.escapes(form * side))):
            raise Declined
        facts.note("the leading term")
        return
    left, right = reader.read(lhs), reader.read(rhs)
    if wanted != NIL and not reader.sign_of(sp.Add(lhs, -rhs, evaluate=False)) & ~wanted:
        facts.note("the sign of each term")
    elif wanted & NEGATIVE:
        show(right - left, opposite(wanted), facts)
    else:
        show(left - right, wanted, facts)


def _plain(name: str) -> str:
    return name.replace("@", "").replace("#", "")  # which mark the prover's own variables


def _solved(zero: Form) -> dict[Atom, Form] | None:
    for x in zero.atoms("real") + zero.atoms("integer"):
        if (found := line(zero, x)) and (slope := found[0].number):
            value = found[1] * (-1 / slope)
            if x.head == "real" or value.whole:
                return {x: value}
    return None


def prove(steps: Sequence[sp.Expr], relation: str, setting: Premises) -> tuple[Step, ...]:
    """A proof that each expression stands in this relation to the next; empty if none was found."""
    proof, links = _Proof(setting), list(zip(steps, steps[1:], strict=False))
    try:
        with allowed(WORK + WORK_FOR_A_LINK * (len(links) - 1)):
            for lhs, rhs in links:
                proof.step(lhs, rhs, RELATIONS[relation])
    except (Declined, Exhausted, RecursionError):
        return ()
    called = {call.func for step in steps for call in step.atoms(AppliedUndef)}
    kinds = {f: setting.kinds.get(f, "") for f in called}
    writer = FormWriter({atom: s for s, atom in proof.atoms.items()}, kinds)
    lines = dict.fromkeys(note for note in proof.work.notes if isinstance(note, Line))
    found: dict[tuple[Any, ...], Step] = {}
    for entry in lines:
        step = writer.step(entry)
        if (link := (entry.left, entry.right)) in links and isinstance(entry.right, sp.Basic):
            which = f"step {links.index(link) + 1} of the chain" if links[1:] else "the claim"
            step = replace(step, concludes=which)
        if step.concludes or not step.left.dummy_eq(step.right):
            found.setdefault((step.left, step.relation, step.right, step.scope), step)
    return tuple(found.values())
