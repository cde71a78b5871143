"""What is known at a place in a proof, and the notes from which the proof is written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from derive.proving.budget import spend
from derive.proving.forms import Atom, Form

# A sign is the set of those that a value may have.
NEGATIVE, NIL, POSITIVE = 1, 2, 4
AT_MOST_0, NONZERO, AT_LEAST_0, ANY = 3, 5, 6, 7
RELATIONS = {
    "<": NEGATIVE,
    "==": NIL,
    ">": POSITIVE,
    "<=": AT_MOST_0,
    "!=": NONZERO,
    ">=": AT_LEAST_0,
}

Constraint = tuple[Form, int]  # a form, and its sign
Condition = Any  # a constraint, words, or a `Shown` that gives words
Found = TypeVar("Found")


class Declined(Exception):
    """A rule does not apply, or its side condition does not follow."""


class Branch(Declined):
    """It might follow if `gap >= 0` and `gap < 0` were taken apart."""

    def __init__(self, gap: Form) -> None:
        self.gap = gap


@dataclass(frozen=True)
class RuleUsed:
    name: str


@dataclass(frozen=True)
class Line:
    """A step, before it is written out. Each side is a form, a SymPy expression or a `Shown`."""

    rules: tuple[str, ...]
    left: Any
    right: Any
    sign: int  # of left - right
    conditions: tuple[Condition, ...]
    scope: tuple[Constraint, ...]


@dataclass(frozen=True)
class Shown:
    """`operation(*parts)`, once the forms among the parts are SymPy expressions."""

    operation: Callable[..., Any]
    parts: tuple[Any, ...]


@dataclass
class Work:
    """What all the facts of one proof share."""

    # Rules that use each other in a circle, as sums and forms are made of each other.
    evaluate: Mapping[str, Callable[..., Form]]
    derivative: Callable[..., Form]
    show: Callable[..., None]
    notes: list[RuleUsed | Line | Condition] = field(default_factory=list)


def depth_of(variable: Atom) -> int:
    """That of the facts in which it was made, or -1 for a symbol of the claim."""
    return int(variable.name.rpartition("@")[2]) if "@" in variable.name else -1


class Facts:
    def __init__(self, work: Work, parent: Facts | None = None) -> None:
        self.work, self.parent = work, parent
        self.constraints: tuple[Constraint, ...] = parent.constraints if parent else ()
        self.scope: tuple[Constraint, ...] = parent.scope if parent else ()  # shown with a step
        self.depth: int = parent.depth + 1 if parent else 0
        self.learned: dict[Form, int] = {}
        self.memory: dict[Any, Any] = {}

    def variable(self, name: str, whole: bool = False) -> Atom:
        """One that is new here. The facts about it must be a level deeper."""
        return Atom("integer" if whole else "real", name=f"{name.strip('#')}@{self.depth}")

    def has(self, variable: Atom) -> bool:
        """Whether it is free, or was made further out."""
        return depth_of(variable) < self.depth

    def lineage(self) -> Iterator[Facts]:
        facts: Facts | None = self
        while facts:
            yield facts
            facts = facts.parent

    def note(self, rule: str, *conditions: Condition) -> None:
        self.work.notes += [RuleUsed(rule), *conditions] if rule else conditions

    def mark(self) -> int:
        return len(self.work.notes)

    def conclude(self, mark: int, left: Any, right: Any, sign: int = NIL) -> None:
        """Make one step of the rules and conditions that were noted since the mark."""
        notes = self.work.notes[mark:]
        rules = tuple(dict.fromkeys(note.name for note in notes if isinstance(note, RuleUsed)))
        if rules:
            conditions = [note for note in notes if isinstance(note, tuple | str | Shown)]
            self.work.notes[mark:] = [note for note in notes if isinstance(note, Line)]
            self.work.notes.append(Line(rules, left, right, sign, tuple(conditions), self.scope))

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """Go on after the block if it declines, without its notes."""
        mark = self.mark()
        try:
            yield
        except Declined:
            del self.work.notes[mark:]

    @contextmanager
    def quietly(self) -> Iterator[None]:
        mark = self.mark()
        try:
            yield
        finally:
            del self.work.notes[mark:]

    def remembered(self, key: Any, compute: Callable[[], Found]) -> Found:
        spend(1)
        if key not in self.memory:
            self.memory[key] = Declined(), []  # a rule that leads back here goes in a circle
            with self.quietly():
                mark = self.mark()
                try:
                    self.memory[key] = compute(), self.work.notes[mark:]
                except Declined as declined:
                    self.memory[key] = declined, []
        result, notes = self.memory[key]
        if isinstance(result, Declined):
            raise result.with_traceback(None)
        self.work.notes += notes
        return result
