"""Whether an equation defines a name, makes a function particular, or states something again."""

import re
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from derive.manuscripts import prose
from derive.manuscripts.context import Choice, Defined, Key
from derive.manuscripts.equations import EQUALS, Equation
from derive.manuscripts.notes import Notes, is_chosen
from derive.manuscripts.readings import BINDS, Cues, Side
from derive.notation.from_latex import CONSTANT_NAMES

_AT_AN_END = re.compile(r"[^()]*\((\\infty|0\^?\+?)\)")  # C(∞), which names a limit
Head = tuple[Key, tuple[str, ...]]


class Lead(NamedTuple):
    """The words before an equation."""

    clause: str
    last: str  # those after the last formula
    has_premises: bool = False  # the clause has equations or conditions of its own


@dataclass
class Defining:
    """`read` finds `relation`, the one that is a definition, or else why the first may be one."""

    notes: Notes
    equation: Equation
    sides: list[Side]
    lead: Lead
    cues: Cues
    conditions: tuple[str, ...]
    is_displayed: bool
    relation: int | None = None
    doubts: list[str] = field(default_factory=list)
    is_restated: bool = False  # it defines a name anew, unless it holds as a claim
    restated: tuple[Key, Defined] | None = None

    def read(self) -> "Defining":
        signs, sides = self.equation.relations, self.sides
        last = next((n for n, sign in enumerate(signs) if sign not in EQUALS), len(signs))
        if last and (head := self.notes.head(sides[0].latex)):
            if self._named(head, sides[1 : last + 1], signs[0] == r"\equiv"):
                self.relation = 0
        elif last and signs[0] == r"\equiv" and _AT_AN_END.fullmatch(sides[0].latex):
            self.relation = 0
        elif last and (head := self._named_at_the_end(last)):
            self.relation = last - 1 if self._named(head, [sides[last - 1]], True) else None
        elif last == 1:
            self._tie_a_sum()
        return self

    def finish(self) -> None:
        """Once its own claims are made, a name that was stated again has a second form."""
        definitions = self.notes.context.definitions
        if self.restated and self.is_restated:
            self._define(*self.restated)
        elif self.restated and (old := definitions.get(self.restated[0])):
            definitions[self.restated[0]] = replace(old, other=self.restated[1])
        self.notes.used |= {key for side in self.sides for key in side.uses}

    def _is_new(self, key: Key) -> bool:
        context, (name, count) = self.notes.context, key
        has_a_domain = not count and any(name in fact.symbols for fact in context.bounds.facts)
        is_known = key in self.notes.used or context.meaning(key) or name in CONSTANT_NAMES
        return not is_known and not has_a_domain

    def _named_at_the_end(self, last: int) -> Head | None:
        """As in ∫ R(t) dt = μ."""
        head, context = self.notes.head(self.sides[last].latex), self.notes.context
        if not head or self.cues.to_solve or head[0][0] in context.lives.kinds:
            return None
        is_apart = head[0] not in context.reach(self.sides[0].uses)
        return head if is_apart and self._is_new(head[0]) else None

    def _tie_a_sum(self) -> None:
        """As in p + q = 1."""
        notes, context, (left, right, *_) = self.notes, self.notes.context, self.sides
        heads = [notes.head(term) for term in left.latex.split("+")]
        keys = [head[0] for head in heads if head and not head[1]]
        is_given = keys and (keys[-1] in context.definitions or keys[-1][0] in context.ties)
        if len(keys) == len(heads) > 1 and not is_given and not right.fault:
            rest = notes.side(f"{right.latex} - {left.latex.rpartition('+')[0].replace('+', '-')}")
            notes.tie(keys[-1][0], self._defined(rest, ()), False, None)
            self.relation = 0

    def _defined(self, side: Side, parameters: tuple[str, ...]) -> Defined:
        words = "|".join(parameters)
        limits = tuple(c for c in self.conditions if re.search(rf"\b({words})\b", c))
        uses = side.uses - {(name, 0) for name in parameters}
        place, (section, paragraph, _) = self.equation.rows[0].place, self.notes.position
        found = Defined(side.text, uses, place, parameters, section, paragraph, limits)
        subjects = frozenset(prose.SUBJECT.findall(self.lead.clause))
        return replace(found, subjects=subjects, epoch=self.notes.context.epoch)

    def _is_vague(self, defined: Defined) -> bool:
        tables = self.notes.context.tables(defined.uses, Choice())
        return bool(tables.unknown) or any(map(self.notes.is_random, tables.symbols))

    def _is_an_event(self, defined: Defined) -> bool:
        """H(t) = P(N(t) = 0) leaves H as unknown as it was."""
        is_probability = re.fullmatch(
            r"\$(P|\\Pr|\\math\w+\{P\})\([^()]*(\([^()]*\)[^()]*)*\)\$", defined.text
        )
        return bool(is_probability) and self._is_vague(defined)

    def _forms(self, head: Head, sides: list[Side]) -> list[Defined]:
        """The sides that could define it, the most definite first."""
        (key, parameters), context = head, self.notes.context
        made = [self._defined(side, parameters) for side in sides if not side.fault]
        made = [form for form in made if not self._is_an_event(form)]
        made = [form for form in made if key not in context.reach(form.uses, plain=True)]
        if not made and any(side.fault for side in sides) and not self.cues.rough:
            place = self.equation.rows[0].place
            context.doubt(key, f"{key[0]} is given at {place} by a formula that was not read")
        return sorted(made, key=self._is_vague)

    def _named(self, head: Head, sides: list[Side], is_explicit: bool) -> bool:
        (key, parameters), notes, context = head, self.notes, self.notes.context
        if not (made := self._forms(head, sides)):
            return False
        new, old = replace(made[0], other=made[-1] if made[1:] else None), context.meaning(key)
        if old and {(name, 0) for name in parameters} & old.uses and not is_explicit:
            return False  # it is the function at one of its own constants, as in C(K)
        group = {(name, 1) for name in context.lives.group_of(key[0])}
        is_said = is_explicit or bool(prose.DEFINES.search(self.lead.clause))
        is_said |= not self.is_displayed and bool(old and not old.place) and new.uses <= group
        if not is_explicit and parameters and self._is_a_condition(head, sides, is_said):
            return False
        if key in context.reach(new.uses) and not is_said:
            return False
        if not (old or parameters or is_explicit or self._is_new(key) or is_chosen(key[0])):
            local = notes.position[1] if prose.FOR_A_CASE.search(self.lead.clause) else None
            notes.tie(key[0], new, False, local)
            return True
        if old and (sides[0].printed or (self.cues.rough and not is_explicit)):
            return False
        is_laid_down = is_explicit or (is_said and not self.is_displayed)
        is_laid_down |= bool(prose.LAYS_DOWN.search(self.lead.last))
        if not old or is_laid_down or self._differs(old, new, bool(group)):
            self._define(key, new)
            return True
        if is_said and not self._is_explained(old):
            self.is_restated, self.restated = True, (key, new)
        elif not sides[-1].printed:
            self.restated = key, made[-1]
        if not (group and old.uses & group) and self._may_be_another_model(old, new):
            self.doubts.append(f"it may be a new definition of {key[0]}")
        return False

    def _define(self, key: Key, new: Defined) -> None:
        context = self.notes.context
        old, group = context.meaning(key), {(n, 1) for n in context.lives.group_of(key[0])}
        if old and not group:
            new = replace(new, other=new.other or replace(old, other=None))
            for lost in (k for k in context.ends(old.uses) - context.ends(new.uses) if k[1]):
                context.doubt(lost, f"{new.place} may have made {lost[0]} particular")
        if not context.reach(new.uses, plain=True) & group and (group or key in self.notes.used):
            context.make_particular(key[0])
        context.definitions[key] = replace(new, epoch=context.epoch)
        context.ties.pop(key[0], None)

    def _is_narrowed(self, old: Defined) -> bool:
        """Whether a function that it uses has since been given a formula, or this sentence gives
        a value or a condition for one of its symbols."""
        context, sentence = self.notes.context, self.notes.position[2]
        reached = context.reach(old.uses)
        later = (context.definitions[key] for key in reached if key in context.definitions)
        given = {name for name, tie in context.ties.items() if tie.sentence == sentence}
        given |= set(re.findall(r"\w+", " ".join(self.conditions)))
        return any(d.epoch > old.epoch for d in later) or any(n in given for n, _ in reached)

    def _is_explained(self, old: Defined) -> bool:
        """Whether words such as "when" or "becomes" point to a case that the formulas give."""
        clause, last, has_premises = self.lead
        is_given = has_premises and not prose.QUALIFIES.search(last)
        is_plain = not prose.QUALIFIES.search(clause) or prose.PARTICULAR.search(clause)
        return self._is_narrowed(old) and bool(is_given or is_plain)

    def _may_be_another_model(self, old: Defined, new: Defined) -> bool:
        (section, paragraph, _), context = self.notes.position, self.notes.context
        words, is_narrowed = self.lead.clause, self._is_narrowed(old)
        if new.subjects - old.subjects and not prose.REWRITES.search(words):
            return True
        if not old.place:
            return False
        if self._is_worked_out(old) and not (is_narrowed or prose.FOLLOWS.search(words)):
            return True
        lost = {name for name, _ in context.ends(old.uses) - context.ends(new.uses)}
        is_elsewhere = old.section != section and not (is_narrowed and lost <= self._with_values())
        is_supposed = self.notes.supposed == (paragraph, context.epoch)
        return is_elsewhere or (is_supposed and old.paragraph != paragraph)

    def _is_worked_out(self, old: Defined) -> bool:
        """Whether it is a closed form in plain symbols, which leaves nothing to derive."""
        has_names = any(key[1] or key in self.notes.context.definitions for key in old.uses)
        return not has_names and not BINDS.search(old.text)

    def _with_values(self) -> set[str]:
        """The symbols that stand for a formula, or for a number in this section."""
        ties, section = self.notes.context.ties.items(), self.notes.position[0]
        return {name for name, tie in ties if not tie.is_number or tie.value.section == section}

    def _is_a_condition(self, head: Head, forms: list[Side], is_said: bool) -> bool:
        """As R(T) = p is, or h(T) = ... where the text speaks of solving."""
        (key, parameters), context = head, self.notes.context
        kind = context.lives.group_of(key[0]).get(key[0])
        reached = context.reach(key for side in forms for key in side.uses)
        has_a_range = kind == "density" and self._defined(forms[0], parameters).conditions
        if not any((name, 0) in reached for name in parameters) and kind != "hazard":
            if has_a_range:  # a uniform law
                return False
            is_plain = self.is_displayed or (key[0], 0) in reached
            return bool(context.meaning(key) or kind or not reached or not is_plain)
        is_solved = prose.SOLVED.search(self.lead.clause) and not self.cues.at_an_optimum
        return self.cues.to_solve and not (is_said or is_solved or self._is_new(key))

    def _differs(self, old: Defined, new: Defined, is_of_a_life: bool) -> bool:
        """Whether `new` cannot be `old` again: it is for another case, or has other symbols."""
        context = self.notes.context
        before, after = context.ends(old.uses), context.ends(new.uses)
        is_particular = any(count for _, count in before) and not any(count for _, count in after)
        is_other_case = old.conditions and set(new.conditions) - set(old.conditions)
        has_more = {name for name, _ in after - before} - self._with_values()
        return bool(is_other_case or has_more or (is_particular and is_of_a_life))
