"""Whether an equation defines a name, makes a function particular, or states something again."""

import re
from dataclasses import dataclass, field, replace

from derive.manuscripts import prose
from derive.manuscripts.context import Choice, Defined, Key
from derive.manuscripts.equations import EQUALS, Equation
from derive.manuscripts.notes import Notes, is_chosen
from derive.manuscripts.readings import Cues, Side
from derive.notation.from_latex import CONSTANT_NAMES

Head = tuple[Key, tuple[str, ...]]


@dataclass
class Defining:
    """`read` finds `relation`, the one that is a definition, or else why the first may be one."""

    notes: Notes
    equation: Equation
    sides: list[Side]
    lead: str  # the words before it
    cues: Cues
    conditions: tuple[str, ...]
    is_displayed: bool
    relation: int | None = None
    doubts: list[str] = field(default_factory=list)
    restated: tuple[Key, Defined] | None = None

    def read(self) -> "Defining":
        signs, sides = self.equation.relations, self.sides
        last = next((n for n, sign in enumerate(signs) if sign not in EQUALS), len(signs))
        if last and (head := self.notes.head(sides[0].latex)):
            if self._named(head, sides[1 : last + 1], signs[0] == r"\equiv"):
                self.relation = 0
        elif last and (head := self._named_at_the_end(last)):
            self.relation = last - 1 if self._named(head, [sides[last - 1]], True) else None
        elif last == 1:
            self._tie_a_sum()
        return self

    def finish(self) -> None:
        """Once its own claims are made, a name that was stated again has a second form."""
        definitions = self.notes.context.definitions
        if self.restated and (old := definitions.get(self.restated[0])):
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
        notes, (left, right, *_) = self.notes, self.sides
        heads = [notes.head(term) for term in left.latex.split("+")]
        keys = [head[0] for head in heads if head and not head[1]]
        if len(keys) == len(heads) > 1 and keys[-1] not in notes.context.definitions:
            rest = notes.side(f"{right.latex} - {left.latex.rpartition('+')[0].replace('+', '-')}")
            notes.tie(keys[-1][0], self._defined(rest, ()), False, None)

    def _defined(self, side: Side, parameters: tuple[str, ...]) -> Defined:
        words = "|".join(parameters)
        limits = tuple(c for c in self.conditions if re.search(rf"\b({words})\b", c))
        uses = side.uses - {(name, 0) for name in parameters}
        place, section = self.equation.rows[0].place, self.notes.position[0]
        epoch = self.notes.context.epoch
        return Defined(side.text, uses, place, parameters, section, limits, epoch=epoch)

    def _is_vague(self, defined: Defined) -> bool:
        tables = self.notes.context.tables(defined.uses, Choice())
        return bool(tables.unknown) or any(map(self.notes.is_random, tables.symbols))

    def _is_an_event(self, defined: Defined) -> bool:
        """H(t) = P(N(t) = 0) leaves H as unknown as it was."""
        is_probability = re.fullmatch(
            r"\$(P|\\Pr|\\math\w+\{P\})\([^()]*(\([^()]*\)[^()]*)*\)\$", defined.text
        )
        return bool(is_probability) and self._is_vague(defined)

    def _named(self, head: Head, forms: list[Side], is_explicit: bool) -> bool:
        (key, parameters), notes, context = head, self.notes, self.notes.context
        made = [self._defined(side, parameters) for side in forms if not side.fault]
        made = [form for form in made if not self._is_an_event(form)]
        made = [form for form in made if key not in context.reach(form.uses, plain=True)]
        if not made:
            if any(side.fault for side in forms):
                place = self.equation.rows[0].place
                context.doubt(key, f"{key[0]} is given at {place} by a formula that was not read")
            return False
        made.sort(key=self._is_vague)
        new, old = replace(made[0], other=made[-1] if made[1:] else None), context.meaning(key)
        group = {(name, 1) for name in context.lives.group_of(key[0])}
        is_said = is_explicit or bool(prose.DEFINES.search(self.lead))
        is_said |= not self.is_displayed and bool(old and not old.place) and new.uses <= group
        if not is_explicit and parameters and self._is_a_condition(head, forms, is_said):
            return False
        if key in context.reach(new.uses) and not is_said:
            return False
        if not (old or parameters or is_explicit or self._is_new(key) or is_chosen(key[0])):
            local = notes.position[1] if prose.FOR_A_CASE.search(self.lead) else None
            notes.tie(key[0], new, False, local)
            return True
        if old and (forms[0].printed or not (is_said or self._differs(old, new, bool(group)))):
            self.restated = None if forms[-1].printed else (key, made[-1])
            if old.section != new.section and old.epoch == context.epoch:
                self.doubts.append(f"it may be a new definition of {key[0]}, after {old.place}")
            return False
        if old and not group:
            new = replace(new, other=new.other or replace(old, other=None))
            for lost in (k for k in context.ends(old.uses) - context.ends(new.uses) if k[1]):
                context.doubt(lost, f"{new.place} may have made {lost[0]} particular")
        if not context.reach(new.uses, plain=True) & group and (group or key in notes.used):
            context.make_particular(key[0])
        context.definitions[key] = replace(new, epoch=context.epoch)
        context.ties.pop(key[0], None)
        return True

    def _is_a_condition(self, head: Head, forms: list[Side], is_said: bool) -> bool:
        """As R(T) = p is, or h(T) = ... where the text speaks of solving."""
        (key, parameters), context = head, self.notes.context
        kind = context.lives.group_of(key[0]).get(key[0])
        reached = context.reach(key for side in forms for key in side.uses)
        if not any((name, 0) in reached for name in parameters) and kind != "hazard":
            is_plain = self.is_displayed or (key[0], 0) in reached
            return bool(context.meaning(key) or kind or not reached or not is_plain)
        return self.cues.to_solve and not is_said and not self._is_new(key)

    def _differs(self, old: Defined, new: Defined, is_of_a_life: bool) -> bool:
        """Whether `new` cannot be `old` again: it is for another case, or has other symbols."""
        context = self.notes.context
        before, after = context.ends(old.uses), context.ends(new.uses)
        is_particular = any(count for _, count in before) and not any(count for _, count in after)
        is_other_case = old.conditions and set(new.conditions) - set(old.conditions)
        has_more = any(name not in context.ties for name, _ in after - before)
        return bool(is_other_case or has_more or (is_particular and is_of_a_life))
