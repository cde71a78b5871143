"""Go through a manuscript, and tell its definitions, conditions and claims apart."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from derive.checking.claims import Audit
from derive.checking.findings import Displayed
from derive.manuscripts import prose
from derive.manuscripts.bounds import Fact
from derive.manuscripts.context import Context
from derive.manuscripts.defining import Defining
from derive.manuscripts.equations import EQUALS, ORDERS, Equation, equations_of
from derive.manuscripts.layout import FORMULA, Formula, Layout, Row, Sentence, layout_of
from derive.manuscripts.letters import Letters
from derive.manuscripts.notes import Notes
from derive.manuscripts.readings import Cues, Proposal, Reading
from derive.notation.document import placed

_SIGNS = {**ORDERS, **dict.fromkeys(EQUALS, "=="), r"\approx": "≈"}
_RANDOM = "it is about a random variable, whose law is not given"


@dataclass(frozen=True)
class Manuscript(Audit):
    """Its `claims` are the first readings, which `settle` may change."""

    proposals: dict[str, tuple[Proposal, Reading]] = field(default_factory=dict)
    displayed: tuple[Displayed, ...] = ()
    facts: tuple[Fact, ...] = ()
    files: tuple[Path, ...] = ()


def _unread(fault: str) -> tuple[str, str]:
    return ("no claim", _RANDOM) if "random variable" in fault else ("unread", fault)


def _rows_named(formula: Formula) -> dict[int, Row]:
    """Each row goes by the name of the next that has one, or else of the last."""
    named = [row for row in formula.rows if row.name]
    found, owner = {}, named[-1] if named else formula.rows[0]
    for row in reversed(formula.rows):
        owner = row if row.name else owner
        found[id(row)] = owner
    return found


class _Walk:
    def __init__(self, layout: Layout) -> None:
        self.letters, self.notes = Letters(layout), Notes(Context())
        self.notes.twofold = set(self.letters.counts) & set().union(*self.letters.bare.values())
        self.proposals: dict[str, tuple[Proposal, Reading]] = {}
        self.displayed: list[Displayed] = []
        self.names: set[str] = set()
        self.qualified = False
        self.paragraphs: dict[int, str] = {}
        for sentence in layout.sentences:
            self.paragraphs[sentence.paragraph] = (
                f"{self.paragraphs.get(sentence.paragraph, '')} {sentence.words}"
            )
        for number, sentence in enumerate(layout.sentences):
            self.notes.position = sentence.section, sentence.paragraph, number
            self.notes.known = self.letters.known(sentence.section)
            self.qualified |= bool(prose.QUALIFIED.search(sentence.words))
            self._sentence(sentence)

    def _sentence(self, sentence: Sentence) -> None:
        """What follows a display, as in "where β > 1", is read before it."""
        words, formulas = sentence.words.split(FORMULA), sentence.formulas
        equations = [equations_of(formula) for formula in formulas]
        self.notes.declare(sentence.words, equations)
        displays = [n for n, formula in enumerate(formulas) if formula.display]
        leads = list(words)
        for n in range(1, len(formulas)):
            if re.fullmatch(r"\W*(and|or)?\W*", words[n]):
                leads[n] = leads[n - 1]
        done = 0
        for n, stop in zip(
            [*displays, len(formulas)], [*displays[1:], len(formulas), len(formulas)], strict=False
        ):
            follows = prose.GOES_ON if stop == len(formulas) else prose.ONLY_GOES_BACK
            after = (
                range(n + 1, stop)
                if n < len(formulas) and follows.match(words[n + 1])
                else range(0)
            )
            inline = [
                (formulas[k], e, leads[k]) for k in (*range(done, n), *after) for e in equations[k]
            ]
            self.notes.start_a_clause()
            rest = [(f, e, lead) for f, e, lead in inline if not self.notes.note(e, lead)]
            for formula, equation, lead in rest:
                self._equation(formula, equation, lead, self._cues(sentence, sentence.words))
            if n < len(formulas):
                around = " ".join(
                    words[max(done - 1, 0) : n + 1] + [words[n + 1]] * (stop == len(formulas))
                )
                lead = " ".join(leads[done : n + 1])
                self._display(formulas[n], equations[n], lead, self._cues(sentence, around))
            done = max([n, *after]) + 1

    def _cues(self, sentence: Sentence, words: str) -> Cues:
        paragraph = self.paragraphs[sentence.paragraph]
        return Cues(
            to_solve=bool(prose.TO_SOLVE.search(words)),
            at_an_optimum=bool(prose.AT_AN_OPTIMUM.search(sentence.words)),
            rough=bool(prose.ROUGH.search(words)),
            universal=bool(re.search(r"for (all|any|every)|always", sentence.words)),
            qualified=self.qualified or self.notes.has_hypotheses,
            particular=bool(prose.PARTICULAR.search(paragraph)),
            has_numbers=bool(
                re.search(r"(?<![(\w.])\d(?![\d.]*\))|[Dd]oubl|[Hh]alv|twice", sentence.words)
            ),
        )

    def _unique(self, row: Row) -> str:
        first = row.name or f"line-{row.place.rpartition(':')[2]}"
        name = next(
            n for k in range(1, 10**6) if (n := first + f"-{k}" * (k > 1)) not in self.names
        )
        self.names.add(name)
        return name

    def _display(self, formula: Formula, equations: list[Equation], lead: str, cues: Cues) -> None:
        owners = _rows_named(formula)
        names = {id(row): self._unique(row) for row in formula.rows if owners[id(row)] is row}
        found: dict[int, list[tuple[str, str]]] = {key: [] for key in names}
        for equation in equations:
            ids = [names[id(owners[id(row)])] for row in equation.rows]
            own = replace(cues, to_solve=cues.to_solve or equation.is_implied)
            outcomes = self._equation(formula, equation, lead, own, ids)
            for row, outcome in zip(equation.rows, outcomes, strict=False):
                found[id(owners[id(row)])].append(outcome)
        for key, name in names.items():
            rows = [row for row in formula.rows if id(owners[id(row)]) == key]
            outcomes = found[key] or [
                ("no claim", "it goes on from the row before, or is a remark")
            ]
            latex = tuple(" ".join(row.latex.replace("\ue003", " ").split()) for row in rows)
            self.displayed.append(Displayed(name, rows[0].place, latex, tuple(outcomes)))

    def _equation(
        self, formula: Formula, equation: Equation, lead: str, cues: Cues, ids: Sequence[str] = ()
    ) -> list[tuple[str, str]]:
        """For each relation, its role with a claim's id or a reason."""
        notes, is_displayed = self.notes, bool(formula.display)
        conditions, sides = notes.beside(equation), list(map(notes.side, equation.sides))
        if not equation.relations:
            fault = equation.fault or sides[0].fault
            return [_unread(fault) if fault else ("no claim", "it has no equals sign")]
        if is_displayed and notes.note(equation, lead):
            return [("no claim", "it gives values or a domain")]
        defining = Defining(notes, equation, sides, lead, cues, conditions, is_displayed).read()
        is_assumed = prose.DEFINES.search(lead) or prose.FOR_A_CASE.search(lead)
        steps = [n for n in range(len(equation.relations)) if n != defining.relation]
        outcomes, equal = [], [s for s in sides[:1] if not s.fault and defining.relation != 0]
        for n, (relation, right) in enumerate(zip(equation.relations, sides[1:], strict=True)):
            sign = _SIGNS.get(relation, "")
            if n == defining.relation:
                outcome = (
                    "definition",
                    f"of {sides[0 if notes.head(sides[0].latex) else n + 1].latex}",
                )
            elif not sign or (sign == "≈" and not right.printed):
                outcome = "no claim", "an approximation" if sign else f"a statement with {relation}"
            elif right.fault or not equal:
                outcome = _unread(next(side.fault for side in sides[n + 1 :: -1] if side.fault))
            elif equation.is_listed or (is_assumed and not is_displayed):
                outcome = "no claim", "it lists several values"
            elif notes.is_a_symbol(equal[-1]) and notes.is_a_symbol(right):
                outcome = "no claim", "it compares two symbols"
            else:
                row = equation.rows[n]
                name, own = ids[n] if ids else "", [k for k in steps if ids and ids[k] == ids[n]]
                name += f"-step-{own.index(n) + 1}" if len(own) > 1 else ""
                if not name or name in self.proposals:
                    name = self._unique(replace(row, name=name))
                proposal = Proposal(
                    name,
                    row.place,
                    equal[-1],
                    sign,
                    right,
                    notes.context.copy(),
                    notes.position,
                    cues,
                )
                proposal.step = f"step {steps.index(n) + 1} of {len(steps)}" * (len(steps) > 1)
                proposal.is_displayed, proposal.unit = is_displayed, equation.unit
                proposal.earlier = equal[:-1] * (sign == "==")
                proposal.doubts += defining.doubts * (not n)
                proposal.doubts += ["it may go on after the display"] * formula.unfinished
                outcome = self._propose(proposal)
            outcomes.append(outcome)
            equal = equal * (sign == "==") + [right] * (not right.fault)
        defining.finish()
        for sign, left, right in zip(equation.relations, sides, sides[1:], strict=False):
            if sign in ORDERS and defining.relation == 0:  # as in ρ = λ/μ < 1
                notes.condition(f"{left.latex} {sign} {right.latex}", notes.position[0], None)
        return outcomes

    def _propose(self, proposal: Proposal) -> tuple[str, str]:
        ends = proposal.context.ends(proposal.left.uses | proposal.right.uses)
        if any(self.notes.is_random(name) for name, _ in ends):
            return _unread(_RANDOM)
        try:
            first = proposal.first()
        except ValueError as problem:
            return (
                ("no claim", "an approximation")
                if proposal.relation == "≈"
                else _unread(str(problem))
            )
        if proposal.is_displayed or not first.tables.unknown:
            self.proposals[proposal.id] = proposal, first
            self.names.add(proposal.id)
        return "claim", proposal.id


def read_manuscript(path: Path) -> Manuscript:
    with placed(path.name):
        layout = layout_of(path)
    walk = _Walk(layout)
    claims = [first.claim for _, first in walk.proposals.values()]
    facts = tuple(walk.notes.context.bounds.facts)
    return Manuscript(
        path.name,
        layout.title,
        claims,
        proposals=walk.proposals,
        displayed=tuple(walk.displayed),
        facts=facts,
        files=tuple(layout.files),
    )
