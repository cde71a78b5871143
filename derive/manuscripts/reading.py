"""Go through a manuscript, and tell its definitions, conditions and claims apart."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, count, pairwise
from pathlib import Path

from derive.checking.claims import Audit
from derive.checking.findings import Displayed
from derive.manuscripts import prose
from derive.manuscripts.bounds import Fact
from derive.manuscripts.context import Context
from derive.manuscripts.defining import Defining, Lead
from derive.manuscripts.equations import EQUALS, ORDERS, Equation, equations_of
from derive.manuscripts.layout import FORMULA, Layout, Sentence, layout_of
from derive.manuscripts.letters import Letters
from derive.manuscripts.notes import ABOUT_EVENTS, Notes
from derive.manuscripts.readings import Cues, Proposal, Reading, Side
from derive.manuscripts.rows import COLUMN, Row, Written
from derive.manuscripts.spelling import written_out
from derive.notation.document import placed

Outcome = tuple[str, str]  # a role, with a claim's id or a reason

_SIGNS = {**ORDERS, **dict.fromkeys(EQUALS, "=="), r"\approx": "≈"}
_FOR_PARSE_LATEX = re.compile(r": (list \S+( or \S+)? as a function|put it in).*?(?=, at char)")


@dataclass(frozen=True)
class Manuscript(Audit):
    """Its `claims` are the first readings, which `settle` may change."""

    proposals: dict[str, tuple[Proposal, Reading]] = field(default_factory=dict)
    displayed: tuple[Displayed, ...] = ()
    facts: tuple[Fact, ...] = ()
    files: tuple[Path, ...] = ()


def _unread(fault: str) -> Outcome:
    if "random variable" in fault:
        return "no claim", ABOUT_EVENTS
    if fault.startswith(("an order of magnitude", "an optimum over")):
        return "no claim", "an approximation" if "magnitude" in fault else "an optimum to find"
    return "unread", _FOR_PARSE_LATEX.sub("", fault)


def _leads(words: list[str], formulas: Sequence[Written]) -> list[str]:
    """The words before each formula. Those of a list share what comes before the first."""
    leads = list(words)
    for n in range(1, len(formulas)):
        starts_a_display = formulas[n].display and not formulas[n - 1].display
        if re.fullmatch(r"\W*(and|or)\W*" if starts_a_display else r"\W*(and|or)?\W*", words[n]):
            leads[n] = leads[n - 1]
    return leads


def _rows_named(formula: Written) -> dict[int, Row]:
    """Each row goes by the name of the next that has one, or else of the last."""
    named = [row for row in formula.rows if row.name]
    found, owner = {}, named[-1] if named else formula.rows[0]
    for row in reversed(formula.rows):
        owner = row if row.name else owner
        found[id(row)] = owner
    return found


class _Walk:
    def __init__(self, layout: Layout) -> None:
        letters = Letters(layout)
        self.notes = Notes(Context(), twofold=letters.twofold)
        self.proposals: dict[str, tuple[Proposal, Reading]] = {}
        self.displayed: list[Displayed] = []
        self.names: set[str] = set()
        self.shown: dict[str, Equation] = {}  # the first equation under each name
        self.to_solve: set[str] = set()  # the names of the displays that may be conditions
        self.qualified = False
        self.named_law: tuple[int, int] | None = None  # the paragraph and epoch of one in words
        self.units: dict[int, set[str]] = defaultdict(set)  # of time, in each paragraph
        for sentence in layout.sentences:
            self.units[sentence.paragraph].update(prose.UNIT_OF_TIME.findall(sentence.words))
        known = {
            section: letters.known(section) for section in {s.section for s in layout.sentences}
        }
        for number, sentence in enumerate(layout.sentences):
            self.notes.position = sentence.section, sentence.paragraph, number
            self.notes.known = known[sentence.section]
            self.qualified |= bool(prose.QUALIFIED.search(sentence.words))
            self._sentence(sentence)

    def _sentence(self, sentence: Sentence) -> None:
        notes, equations = self.notes, [equations_of(formula) for formula in sentence.formulas]
        if sentence.is_in_a_table:
            notes.note_a_table_row(sentence.words, equations)
            if not prose.is_an_entry(sentence.words):
                return
        notes.declare(sentence.words, equations)
        has_relations = any(equation.relations for own in equations for equation in own)
        if not has_relations and prose.CHANGES_THE_MODEL.search(sentence.words):
            notes.supposed = sentence.paragraph, notes.context.epoch
        if prose.PARTICULAR.search(sentence.words):
            self.named_law = sentence.paragraph, notes.context.epoch
        done = 0
        displays = [n for n, formula in enumerate(sentence.formulas) if formula.display]
        for n, stop in pairwise([*displays, len(equations), len(equations)]):
            done = self._clause(sentence, equations, done, n, stop)

    def _clause(
        self, sentence: Sentence, equations: list[list[Equation]], start: int, n: int, stop: int
    ) -> int:
        """Read the display `n` after the formulas around it, as in "where β > 1". The next display
        is `stop`, and the result is the first formula that is left."""
        words, formulas = sentence.words.split(FORMULA), sentence.formulas
        leads, is_last = _leads(words, formulas), stop == len(formulas)
        follows = prose.GOES_ON if is_last else prose.ONLY_GOES_BACK
        after = range(n + 1, stop) if n < stop and follows.match(words[n + 1]) else range(0)
        inline = [(k, equation) for k in (*range(start, n), *after) for equation in equations[k]]
        self.notes.start_a_clause()
        for k, equation in [(k, e) for k, e in inline if not self.notes.note(e, leads[k])]:
            cues = self._cues(sentence, sentence.words, leads[k])
            self._equation(formulas[k], equation, Lead(leads[k], leads[k]), cues)
        self._name_a_side(" ".join(words[start : n + 1]), [e for k, e in inline if k < n])
        if n < stop:
            around = FORMULA.join(words[max(start - 1, 0) : n + 1 + is_last])
            in_words = (equations[k] for k in range(n) if not formulas[k].display)
            has_premises = any(equation.relations for own in in_words for equation in own)
            before = leads[n] if n and formulas[n - 1].display else words[n]
            lead = Lead(" ".join(leads[start : n + 1]), leads[n], has_premises)
            self._display(formulas[n], equations[n], lead, self._cues(sentence, around, before))
        return max([n, *after]) + 1

    def _name_a_side(self, words: str, equations: list[Equation]) -> None:
        """As in "let Q(T) denote the left-hand side of (3)"."""
        names = [e for e in equations if not e.relations and self.notes.head(e.latex)]
        if not (names and self.shown and (side := prose.A_SIDE.search(words))):
            return
        cited = [
            name for name in re.findall(r"[^\s(),]+", words[side.end() :]) if name in self.shown
        ]
        meant = self.shown[cited[0]] if cited else [*self.shown.values()][-1]
        key, _ = self.notes.head(names[0].latex) or (("", 0), ())
        if key[1] and key not in self.notes.context.definitions:
            sides = [names[0].latex, meant.sides[0 if side[1] or side[2] else -1]]
            named = Equation(sides, [r"\equiv"], names[0].rows)
            self._equation(Written(tuple(named.rows)), named, Lead("", ""), Cues())

    def _cues(self, sentence: Sentence, around: str, just_before: str) -> Cues:
        is_a_condition = prose.JUST_BEFORE_A_CONDITION.search(just_before)
        restates_one = self.to_solve & set(prose.RESTATES.findall(around))
        return Cues(
            to_solve=bool(prose.TO_SOLVE.search(around) or is_a_condition or restates_one),
            at_an_optimum=bool(prose.AT_AN_OPTIMUM.search(sentence.words)),
            rough=bool(prose.ROUGH.search(around)),
            universal=bool(prose.UNIVERSAL.search(sentence.words)),
            qualified=self.qualified or self.notes.has_hypotheses,
            particular=self.named_law == (sentence.paragraph, self.notes.context.epoch),
            numbers=prose.numbers_in(sentence.words),
            has_several_units=len(self.units[sentence.paragraph]) > 1,
            not_computed=bool(prose.NOT_COMPUTED.search(sentence.words)),
            denied=bool(prose.DENIED.search(sentence.words)),
        )

    def _unique(self, row: Row) -> str:
        first = row.name or f"line-{row.place.rpartition(':')[2]}"
        candidates = chain([first], (f"{first}-{number}" for number in count(2)))
        name = next(name for name in candidates if name not in self.names)
        self.names.add(name)
        return name

    def _display(self, formula: Written, equations: list[Equation], lead: Lead, cues: Cues) -> None:
        owners = _rows_named(formula)
        names = {id(row): self._unique(row) for row in formula.rows if owners[id(row)] is row}
        found: dict[int, list[Outcome]] = {key: [] for key in names}
        for equation in equations:
            ids = [names[id(owners[id(row)])] for row in equation.rows]
            if equation.relations:
                self.shown.setdefault(ids[0], equation)
            own = replace(cues, to_solve=cues.to_solve or equation.is_implied)
            outcomes = self._equation(formula, equation, lead, own, ids)
            if own.to_solve and all(role == "claim" for role, _ in outcomes):
                self.to_solve.update(ids)
            for row, outcome in zip(equation.rows, outcomes, strict=False):
                found[id(owners[id(row)])].append(outcome)
        for key, name in names.items():
            rows = [row for row in formula.rows if id(owners[id(row)]) == key]
            outcomes = found[key] or [("no claim", "it goes on from another row, or is a remark")]
            latex = tuple(" ".join(row.latex.replace(COLUMN, " ").split()) for row in rows)
            self.displayed.append(Displayed(name, rows[0].place, latex, tuple(outcomes)))

    def _equation(
        self, formula: Written, equation: Equation, lead: Lead, cues: Cues, ids: Sequence[str] = ()
    ) -> list[Outcome]:
        """For each relation."""
        notes, is_displayed = self.notes, bool(formula.display)
        conditions, sides = notes.beside(equation), list(map(notes.side, equation.sides))
        if not equation.relations:
            fault = equation.fault or sides[0].fault
            return [_unread(fault) if fault else ("no claim", "it has no equals sign")]
        if is_displayed and notes.note(equation, lead.last):
            return [("no claim", "it gives values or a domain")]
        defining = Defining(notes, equation, sides, lead, cues, conditions, is_displayed).read()
        outcomes = []
        equal = [] if sides[0].fault or defining.relation == 0 else sides[:1]  # the chain so far
        for n, (relation, right) in enumerate(zip(equation.relations, sides[1:], strict=True)):
            outcome = self._not_a_claim(defining, n, equal)
            outcomes.append(
                outcome or self._propose(self._proposal(formula, defining, n, equal, ids))
            )
            equal = (equal if relation in EQUALS else []) + ([] if right.fault else [right])
        defining.finish()
        for sign, (left, right) in zip(equation.relations, pairwise(sides), strict=True):
            if sign in ORDERS and defining.relation == 0:  # as in ρ = λ/μ < 1
                notes.condition(f"{left.latex} {sign} {right.latex}", None)
        return outcomes

    def _not_a_claim(self, defining: Defining, n: int, equal: list[Side]) -> Outcome | None:
        """What an equation's relation `n` is, if it cannot be a claim."""
        notes, sides, relation = self.notes, defining.sides, defining.equation.relations[n]
        sign, right, words = _SIGNS.get(relation, ""), sides[n + 1], defining.lead.clause
        if n == defining.relation:
            is_named_last = notes.head(right.latex) and not notes.head(sides[0].latex)
            return "definition", f"of {(right if is_named_last else sides[0]).latex}"
        if not sign or (sign == "≈" and not right.printed):
            return "no claim", "an approximation" if sign else f"a statement with {relation}"
        if right.fault or not equal:
            return _unread(next(side.fault for side in sides[n + 1 :: -1] if side.fault))
        is_assumed = prose.DEFINES.search(words) or prose.FOR_A_CASE.search(words)
        if defining.equation.is_listed or (is_assumed and not defining.is_displayed):
            return "no claim", "it lists several values"
        if notes.is_a_symbol(equal[-1]) and notes.is_a_symbol(right):
            return "no claim", "it compares two symbols"
        return None

    def _proposal(
        self, formula: Written, defining: Defining, n: int, equal: list[Side], ids: Sequence[str]
    ) -> Proposal:
        equation, row = defining.equation, defining.equation.rows[n]
        steps = [k for k in range(len(equation.relations)) if k != defining.relation]
        name, own = ids[n] if ids else "", [k for k in steps if ids and ids[k] == ids[n]]
        name += f"-step-{own.index(n) + 1}" if len(own) > 1 else ""
        if not name or name in self.proposals:
            name = self._unique(replace(row, name=name))
        sign, doubts = _SIGNS[equation.relations[n]], [] if n else defining.doubts
        return Proposal(
            name,
            row.place,
            equal[-1],
            sign,
            defining.sides[n + 1],
            self.notes.context.copy(),
            self.notes.position,
            defining.cues,
            step=f"step {steps.index(n) + 1} of {len(steps)}" if len(steps) > 1 else "",
            is_displayed=defining.is_displayed,
            earlier=equal[:-1] if sign == "==" else [],
            doubts=doubts + ["it may go on after the display"] * formula.unfinished,
            unit=equation.unit,
            defines=equal[-1].latex if defining.is_restated and not n else "",
        )

    def _propose(self, proposal: Proposal) -> Outcome:
        context, sides = proposal.context, (proposal.left, proposal.right)
        ends = context.ends(key for side in sides for key in side.uses)
        if any(self.notes.is_random(name) for name, _ in ends):
            return _unread(ABOUT_EVENTS)
        for name in (name for side in sides for name in side.varying if (name, 0) in ends):
            return _unread(f"the text does not say how {name} varies")
        for name, _ in sorted(key for key in ends if key[1] == 1):
            context.lives.guess(name)
        try:
            first = proposal.first()
        except ValueError as problem:
            is_near = proposal.relation == "≈"
            return ("no claim", "an approximation") if is_near else _unread(str(problem))
        if proposal.is_displayed or not first.tables.unknown:
            self.proposals[proposal.id] = proposal, first
            self.names.add(proposal.id)
        return "claim", proposal.id


def read_manuscript(path: Path) -> Manuscript:
    with placed(path.name):
        layout = written_out(layout_of(path))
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
