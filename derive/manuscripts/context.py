"""What each name means at a place in a manuscript, and the tables of a claim that uses it."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace

from derive.checking.stand_ins import stand_in
from derive.manuscripts.bounds import Bounds
from derive.manuscripts.lives import Lives, formula_for
from derive.notation.from_latex import CONSTANT_NAMES
from derive.proving.kinds import OF_A_LIFE

Key = tuple[str, int]  # a name with its number of arguments, which is 0 for a value


@dataclass(frozen=True)
class Defined:
    text: str  # as a claims file has it
    uses: frozenset[Key]
    place: str = ""
    parameters: tuple[str, ...] = ()
    section: int = 0
    paragraph: int = 0
    conditions: tuple[str, ...] = ()  # under which it was given
    doubt: str = ""  # why it may no longer be what the text means
    guess: str = ""
    other: "Defined | None" = None  # another form that the text has given for the name
    subjects: frozenset[str] = frozenset()  # words before it such as "parallel" or "policy B"
    epoch: int = 0  # how many functions had been made particular by then


@dataclass(frozen=True)
class Tie:
    """A value, or a formula, that the text has put for a symbol that is otherwise free."""

    value: Defined
    is_number: bool
    sentence: int
    paragraph: int | None = None  # if it holds only there
    is_rounded: bool = False
    earlier: tuple[str, ...] = ()  # its other values

    def words(self, name: str) -> str:
        return f"{name} = {self.value.text.strip('$')}, from {self.value.place}"


@dataclass
class Tables:
    define: dict[str, str] = field(default_factory=dict)
    functions: dict[str, str] = field(default_factory=dict)
    symbols: set[str] = field(default_factory=set)
    unknown: list[str] = field(default_factory=list)  # functions of which the text says nothing
    used: dict[Key, Defined] = field(default_factory=dict)
    doubts: list[str] = field(default_factory=list)
    guesses: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Choice:
    """One way of reading the names."""

    ties: frozenset[str] = frozenset()
    others: frozenset[Key] = frozenset()  # which are taken in their other form
    strict: bool = False  # a definition has no value outside its conditions
    one_life: tuple[str, ...] = ()  # a function, and another that it is taken to follow from
    turn: int | None = None  # of the stand-ins that replace arbitrary functions


def label(key: Key, parameters: Iterable[str] = ()) -> str:
    return f"{key[0]}({', '.join(parameters or 'tuvwxyz'[: key[1]])})" if key[1] else key[0]


@dataclass
class Context:
    definitions: dict[Key, Defined] = field(default_factory=dict)
    ties: dict[str, Tie] = field(default_factory=dict)
    unread: dict[Key, str] = field(default_factory=dict)  # names that it defines, and where
    lapsed: dict[Key, Defined] = field(default_factory=dict)  # replaced through their lives
    bounds: Bounds = field(default_factory=Bounds)
    lives: Lives = field(default_factory=Lives)
    epoch: int = 0

    def copy(self) -> "Context":
        tables = (dict(self.definitions), dict(self.ties), dict(self.unread), dict(self.lapsed))
        return Context(*tables, Bounds(list(self.bounds.facts)), self.lives.copy(), self.epoch)

    def meaning(self, key: Key) -> Defined | None:
        """Its definition, or else its formula in another function of the same life."""
        group = self.lives.group_of(key[0]) if key[1] == 1 else {}
        if key in self.definitions or not group:
            return self.definitions.get(key)
        stated = [name for name in group if name in self.lives.kinds]
        general = {(name, 1) for name in group} - set(self.definitions)
        particular = [
            name
            for name in group
            if (name, 1) not in general and not self.reach([(name, 1)], plain=True) & general
        ]
        name = key[0]
        # From a density or a hazard, the others would need integrals.
        free = sorted(stated, key=lambda n: group[n] in ("density", "hazard"))
        root = next(iter([*particular, *(n for n in free if (n, 1) in general)]), name)
        if root == name:
            return None
        found = replace(self._in_terms_of(name, root), other=self.lapsed.get(key))
        if root in particular and group[root] == "density" and not self._starts_at_0(root):
            found = replace(found, doubt=f"it is not said where the density {root} starts")
        is_evident = name == f"{root}_bar" or (root in stated and name.lower() == root.lower())
        return replace(found, guess="") if is_evident else found

    def _starts_at_0(self, density: str) -> bool:
        """By its conditions, or else by falling as a life's does, and not as a normal one."""
        defined = self.definitions[density, 1]
        if defined.conditions:
            return all(re.fullmatch(r"\w+ >=? 0|0 <=? \w+", c) for c in defined.conditions)
        return bool(re.search(r"e\}?\^|\\exp", defined.text)) and r"\pi" not in defined.text

    def _in_terms_of(self, name: str, root: str) -> Defined:
        kind, its_kind = (self.lives.group_of(n)[n] for n in (name, root))
        words = [k.replace("_", " ") for k in (kind, its_kind)]
        guess = f"{name} is the {words[0]} of the life whose {words[1]} is {root}"
        text, uses = formula_for(kind, root, its_kind), frozenset({(root, 1)})
        return Defined(text, uses, parameters=("age",), guess=guess, epoch=-1)

    def reach(self, keys: Iterable[Key], plain: bool = False) -> set[Key]:
        """These names, and all that their meanings use; if `plain`, by stated definitions alone."""
        found, pending = set(), list(keys)
        while pending:
            if (key := pending.pop()) not in found:
                found.add(key)
                defined = self.definitions.get(key) if plain else self.meaning(key)
                pending += defined.uses if defined else ()
        return found

    def ends(self, keys: Iterable[Key]) -> set[Key]:
        """The symbols and the arbitrary functions that these names come down to."""
        return {k for k in self.reach(keys) if not self.meaning(k) and not self.is_constant(k)}

    def is_constant(self, key: Key) -> bool:
        stated = any(fact.symbols == {key[0]} for fact in self.bounds.facts)
        return key[0] in CONSTANT_NAMES and not key[1] and not stated

    def make_particular(self, name: str) -> None:
        """A formula for one function of a life replaces those of the others."""
        self.epoch += 1
        self.make_arbitrary(self.lives.group_of(name))

    def make_arbitrary(self, names: Collection[str]) -> None:
        group = {(name, 1) for name in names}
        for key in [k for k in group if k in self.definitions]:
            if not self.reach(self.definitions[key].uses, plain=True) & group:
                self.lapsed[key] = self.definitions.pop(key)

    def doubt(self, key: Key, why: str) -> None:
        if key in self.definitions:
            self.definitions[key] = replace(self.definitions[key], doubt=why)
        else:
            self.unread[key] = why

    def tables(self, keys: Iterable[Key], choice: Choice) -> Tables:
        found, pending, seen = Tables(), sorted(keys), set()
        for key in pending:
            if key in seen:
                continue
            seen.add(key)
            name, count = key
            tie = self.ties[name] if name in choice.ties and not count else None
            defined = (None if tie.is_number else tie.value) if tie else self.meaning(key)
            if count and choice.one_life[:1] == (name,):
                defined = self._in_terms_of(*choice.one_life)
            if defined and key in choice.others and defined.other:
                defined = defined.other
                found.guesses.append(f"{name} is as at {defined.place}")
            if defined:
                found.used[key] = defined
                found.define[label(key, defined.parameters)] = self._body(defined, choice.strict)
                found.doubts += filter(None, [defined.doubt])
                found.guesses += filter(None, [defined.guess])
                pending += sorted(defined.uses)
            elif count:
                self._add_function(found, key, choice.turn)
            elif not self.is_constant(key):
                found.symbols.add(name)
            if count and name in self.lives.guessed:
                found.guesses.append(f"{name} is a {self.lives.kinds[name].replace('_', ' ')}")
                found.doubts.append(f"the text does not say what {name} is")
            if key in self.unread and not defined and not tie:
                found.doubts.append(self.unread[key])
        return found

    def _add_function(self, found: Tables, key: Key, turn: int | None) -> None:
        name, count = key
        kind = self.lives.kinds.get(name, "")
        if not kind or (kind in OF_A_LIFE and count > 1):
            found.unknown.append(name.removesuffix("_"))
            kind = "sequence" if name.endswith("_") and count == 1 else "smooth"
        if turn is not None and kind in OF_A_LIFE:
            chosen = stand_in(kind, (turn - len(found.define)) % 4, len(found.define))
            found.define[f"{name}(t)"] = str(chosen.formula.expr)
            found.guesses.append(f"{name} has {chosen.nature}, and one such was tried")
        else:
            found.functions[label(key)] = kind

    def _body(self, defined: Defined, strict: bool) -> str:
        """The names that a function uses take its arguments too, as ρ does in C(λ) = ρ²."""
        text = defined.text
        if strict and defined.conditions:
            text = f"Piecewise(({text}, {' & '.join(f'({c})' for c in defined.conditions)}))"
        below = self.ends(k for key in defined.uses if (m := self.meaning(key)) for k in m.uses)
        for name in defined.parameters:
            text = f"Subs({text}, {name}, {name})" if (name, 0) in below else text
        return text
