"""Claims files: TOML with symbols, definitions, claims and kernels. See docs/claims.md."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from codegen.parts import Parts
from derive.basics.allowance import Allowance, Spent
from derive.basics.spelling import nearest
from derive.checking.claims import Audit, Chain, Claim, Printed, Slip, Statement, numeral
from derive.checking.problem import prepare
from derive.checking.sampling import Sampler
from derive.notation.document import (
    name_of,
    only_keys,
    placed,
    read_toml,
    table_of,
    text_of,
    texts_of,
)
from derive.notation.domains import EXAMPLES, Domain, domain, to_sympy
from derive.notation.latex.trees import walk
from derive.notation.parser import Definition, Names, parse, parse_condition
from derive.notation.tokens import plain_name
from derive.proving.kinds import kind_of, most_arguments

MOST_CLAIMS, MOST_STEPS, MOST_SYMBOLS = 2000, 100, 200
MOST_SECONDS = 3600
CALLS_FOR_ONE, CALLS_FOR_ALL = 2e6, 2e7  # of SymPy's, to build the expressions

_WORDS = ("id", "source", "place", "expect", "note", "corrects", "finding", "weight")
_COMMON = (*_WORDS, "seconds", "where")
_OWN = ("define", "functions")
_KINDS = {
    "steps": ("steps", "reasons", "given"),
    "printed": ("printed", "value"),
    "lhs": ("lhs", "rhs", "relation", "given"),
}
_RELATIONS = {"=": "==", "≤": "<=", "≥": ">="}
_EXPECTATIONS = {"proved": "holds", "confirmed": "holds"}


@dataclass(frozen=True)
class ClaimsFile:
    audit: Audit
    domains: Mapping[sp.Symbol, Domain]  # in the order of [symbols]
    given: tuple[sp.Basic, ...]
    kernels: Mapping[str, tuple[str, sp.Expr]]  # as typed, and as understood
    parts: Parts = field(default_factory=dict)  # each use of [define]


def _domain(value: Any, integer: bool = False) -> Domain:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise ValueError(f"a domain is a number, or text {EXAMPLES}")
    return domain(str(value), integer)


def _refuse_arbitrary(expr: sp.Basic) -> None:
    if names := sorted(str(call.func) for call in expr.atoms(AppliedUndef)):
        raise ValueError(f"{names[0]} is an arbitrary function, and this needs a formula for it")


def _head(part: str, key: str) -> tuple[str, bool]:
    """The name that a key declares, and whether as a function."""
    return plain_name(key.partition("(")[0].strip()), part == "functions" or "(" in key


class Reader:
    sections: tuple[str, ...] = (
        "title",
        "given",
        "symbols",
        "functions",
        "define",
        "claim",
        "kernels",
    )

    def __init__(self, document: Mapping[str, Any]) -> None:
        self.document, self.calls = document, CALLS_FOR_ALL
        self.domains: dict[str, Domain] = {}
        self.used: set[str] = set()  # definitions, by claims that have some of their own
        values: dict[str, Definition] = {}
        functions: dict[str, Definition] = {}
        if len(symbols := table_of(document, "symbols")) > MOST_SYMBOLS:
            raise ValueError(f"there may be at most {MOST_SYMBOLS} symbols")
        for key, value in symbols.items():
            with placed(f"[symbols] {key[:60]}"):
                if (name := name_of(key)) in self.domains:
                    raise ValueError(f"{name} is declared twice")
                self.domains[name] = self.limited(_domain, value)
        self.kinds: dict[str, str] = {}
        counts = {}
        for key, value in table_of(document, "functions").items():
            with placed(f"[functions] {key[:60]}"):
                if (name := name_of(key.partition("(")[0])) in self.kinds:
                    raise ValueError(f"{name} is declared twice")
                self.kinds[name] = kind_of(text_of(value))
                counts[name] = key.count(",") + ("(" in key)
        for key, value in table_of(document, "define").items():
            with placed(f"[define] {key[:60]}"):
                call = re.fullmatch(r"([^(]*)\((.*)\)\s*", key)
                name = name_of(call[1] if call else key)
                parameters = tuple(map(name_of, call[2].split(","))) if call else ()
                if len(set(parameters)) < len(parameters):
                    raise ValueError("a parameter is repeated")
                first = len(functions[name].parameters) if name in functions else counts.get(name)
                if call and (first or int(name in self.kinds)) not in (0, len(parameters)):
                    name = f"{name}/{len(parameters)}"
                if name in ({*functions, *self.kinds} if call else {*values, *self.domains}):
                    raise ValueError(f"{name} is declared twice")
                (functions if call else values)[name] = Definition(parameters, text_of(value))
        self.names = Names(
            {
                name: sp.Symbol(name, **{"integer" if found.integer else "real": True})
                for name, found in self.domains.items()
            },
            values,
            functions,
            self.side,
            arbitrary={name: most_arguments(kind) for name, kind in self.kinds.items()},
            counts={name: count for name, count in counts.items() if count},
        )
        self.given = self.conditions(document)

    def side(self, name: str, point: sp.Expr) -> str:
        """A limit is taken from inside the symbol's domain."""
        found = self.domains.get(name)
        if found is None or not point.is_Rational or not found.low < point <= found.high:
            return "+"
        return "-" if point == to_sympy(found.high) else "+-"

    def limited(self, read: Callable[..., Any], *args: Any) -> Any:
        allowed = min(CALLS_FOR_ONE, self.calls)
        try:
            with Allowance(allowed) as allowance:
                found = read(*args)
        except Spent:
            whole = "expression" if allowed == CALLS_FOR_ONE else "file"
            raise ValueError(f"the {whole} takes too long to build: split it up") from None
        self.calls -= allowed - allowance.calls
        return found

    def expression(self, place: str, value: Any) -> sp.Expr:
        with placed(place):
            return self.limited(parse, text_of(value), self.names)

    def particular(self, place: str, value: Any) -> sp.Expr:
        found = self.expression(place, value)
        with placed(place):
            _refuse_arbitrary(found)
        return found

    def conditions(self, table: Mapping[str, Any]) -> tuple[sp.Basic, ...]:
        with placed("given"):
            texts = texts_of(table.get("given", []))
            found = tuple(self.limited(parse_condition, text, self.names) for text in texts)
            for condition in found:
                _refuse_arbitrary(condition)
                if isinstance(condition, sp.Eq) and not condition.lhs.is_integer:
                    raise ValueError("no random point meets an equation; solve it in [define]")
            return found

    def parts(self) -> Parts:
        """Each definition, at each of the arguments that it was given."""
        found: dict[sp.Expr, sp.Expr] = {}
        for (head, *rest), value in self.names.expansions.items():
            name, args = head.partition("(")[0], [x for x in rest if not isinstance(x, tuple)]
            if isinstance(value, sp.Expr):
                found.setdefault(sp.Function(name)(*args) if args else sp.Symbol(name), value)
        return found

    def defined(self, claim: Statement) -> Statement:
        """The claim with the definitions that its reader needs."""
        found: dict[str, str] = {}
        texts = [(text, tuple[str, ...]()) for text in claim.typed]
        for text, parameters in texts:
            parts = walk(self.names.syntax(text, parameters))
            for name, count in dict.fromkeys((p.token.text, len(p.parts)) for p in parts):
                called, functions = bool(count), self.names.functions
                definition = functions.get(f"{name}/{count}") or (
                    functions if called else self.names.values
                ).get(name)
                hidden = name in parameters and not called
                if definition and not hidden and definition.label(name) not in found:
                    found[definition.label(name)] = definition.text
                    texts.append((definition.text, definition.parameters))
        return replace(claim, definitions=tuple(found.items()))

    def unused_definitions(self) -> None:
        """Those that were used have been checked where they were."""
        used = self.used | {key[0] for key in self.names.expansions}
        for name, definition in (*self.names.values.items(), *self.names.functions.items()):
            if (label := definition.label(name)) not in used:
                with placed(f"[define] {label}"):
                    self.limited(parse, label, self.names, definition.parameters, True)

    def read(self, table: Mapping[str, Any]) -> Statement:
        """A claim, whose own `define` and `functions` come before those of the file."""
        own = {part: table_of(table, part) for part in _OWN if part in table}
        rest = {key: value for key, value in table.items() if key not in own}
        if not own:
            return self.defined(self.claim(rest))
        taken = {_head(part, key) for part, keys in own.items() for key in keys}
        kept = {
            part: {
                key: value
                for key, value in table_of(self.document, part).items()
                if _head(part, key) not in taken
            }
            for part in ("symbols", *_OWN)
        }
        reader = type(self)({**self.document, **{p: kept[p] | own.get(p, {}) for p in kept}})
        reader.calls += self.calls - CALLS_FOR_ALL
        found, self.calls = reader.read(rest), reader.calls
        self.used |= {key[0] for key in reader.names.expansions}
        return found

    def domains_of(self, table: Mapping[str, Any]) -> dict[str, Domain]:
        where = dict(self.domains)
        for key, value in table_of(table, "where").items():
            with placed(f"where.{key[:60]}"):
                if (name := plain_name(key)) not in where:
                    raise ValueError(f"undeclared symbol{nearest(name, where)}")
                where[name] = self.limited(_domain, value, where[name].integer)
        return where

    def claim(self, table: Mapping[str, Any]) -> Statement:
        kinds = dict.fromkeys(key for keys in _KINDS.values() for key in keys)
        only_keys(table, (*_COMMON, *_OWN, *kinds))
        kind = next((k for k in _KINDS if k in table), "printed" if "value" in table else "lhs")
        if stray := [key for key in table if key not in (*_COMMON, *_KINDS[kind])]:
            raise ValueError(f"{stray[0]} does not go with {kind}")
        for key in ("id", *_KINDS[kind][: 1 if kind == "steps" else 2]):
            if key not in table:
                raise ValueError(f"{key} is missing")
        common: dict[str, Any] = {}
        for key in _COMMON[:-1]:
            with placed(key):
                if key in table:
                    common[key] = text_of(table[key])
                if key == "seconds" and key in table:
                    common[key] = float(common[key])
                    if not 0 < common[key] <= MOST_SECONDS:
                        raise ValueError(f"must be above 0, and at most {MOST_SECONDS}")
        if "expect" in common:
            common["expect"] = _EXPECTATIONS.get(common["expect"], common["expect"])
        if "finding" in common or "weight" in common:
            common["slip"] = Slip(common.pop("finding", common["id"]), common.pop("weight", ""))
        where = self.domains_of(table)
        if kind == "printed":
            return self.printed(table, where, common)
        common["where"] = {self.names.symbols[name]: found for name, found in where.items()}
        common["given"] = self.given + self.conditions(table)
        common["functions"] = self.kinds or ()
        claim = self.chain(table, common) if kind == "steps" else self.relation(table, common)
        if claim.given and not self.limited(lambda: Sampler(prepare(claim)).draw({})):
            raise ValueError("given: no point of the domain was found that meets the conditions")
        return claim

    def relation(self, table: Mapping[str, Any], common: dict[str, Any]) -> Claim:
        lhs, rhs = (self.expression(key, table[key]) for key in ("lhs", "rhs"))
        with placed("relation"):
            relation = text_of(table.get("relation", "==")).strip()
        typed = (text_of(table["lhs"]), text_of(table["rhs"]))
        relation = _RELATIONS.get(relation, relation)
        return Claim(lhs=lhs, rhs=rhs, relation=relation, typed=typed, **common)

    def chain(self, table: Mapping[str, Any], common: dict[str, Any]) -> Chain:
        with placed("steps"):
            if len(typed := tuple(texts_of(table["steps"]))) > MOST_STEPS:
                raise ValueError(f"a chain may have at most {MOST_STEPS} expressions")
        with placed("reasons"):
            if (reasons := texts_of(table.get("reasons", []))) and len(reasons) != len(typed) - 1:
                raise ValueError(f"give one for each of the {len(typed) - 1} steps")
        steps = [self.expression(f"steps, expression {n}", text) for n, text in enumerate(typed, 1)]
        return Chain(steps=steps, reasons=reasons, typed=typed, **common)

    def printed(
        self, table: Mapping[str, Any], where: Mapping[str, Domain], common: dict[str, Any]
    ) -> Printed:
        with placed("printed"):
            numeral(text := text_of(table["printed"]))
        value = self.particular("value", table["value"])
        symbols = sorted(value.free_symbols, key=str)
        if loose := [s.name for s in symbols if not where[s.name].fixed]:
            raise ValueError(f"{loose[0]} needs one value: add where = {{ {loose[0]} = ... }}")
        at = {s: where[s.name].low for s in symbols}
        return Printed(text=text, value=value, at=at, typed=(text_of(table["value"]),), **common)


def read_claims(path: Path, kind: type[Reader] = Reader) -> ClaimsFile:
    """Read a claims file; a ValueError names the file, the claim and the place of any fault."""
    with placed(path):
        document = read_toml(path)
        only_keys(document, kind.sections)
        return claims_of(kind(document), path)


def claims_of(reader: Reader, path: Path) -> ClaimsFile:
    document = reader.document
    tables = document.get("claim", [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise ValueError("start each claim with [[claim]], in double brackets")
    if len(tables) > MOST_CLAIMS:
        raise ValueError(f"there may be at most {MOST_CLAIMS} claims")
    claims: dict[str, Statement] = {}
    for number, table in enumerate(tables, 1):
        with placed(f"claim {str(table.get('id') or f'number {number}')[:80]}"):
            claim = reader.read(table)
            if claim.id in claims or not claim.id.strip():
                raise ValueError("the id is repeated" if claim.id.strip() else "the id is empty")
            claims[claim.id] = claim
    for claim in claims.values():
        if claim.corrects and (claim.corrects not in claims or claim.corrects == claim.id):
            hint = nearest(claim.corrects, set(claims) - {claim.id})
            raise ValueError(f"claim {claim.id}: corrects: no other claim has this id{hint}")
    kernels = {
        name: (str(text), reader.particular(f"[kernels] {name[:60]}", text))
        for name, text in table_of(document, "kernels").items()
    }
    reader.unused_definitions()
    with placed("title"):
        title = text_of(document.get("title", path.stem))
    return ClaimsFile(
        Audit(path.name, title, tuple(claims.values()), tuple(reader.parts().items())),
        {reader.names.symbols[name]: found for name, found in reader.domains.items()},
        reader.given,
        kernels,
        reader.parts(),
    )
