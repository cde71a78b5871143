"""Claims files: TOML with symbols, definitions, claims and kernels. See docs/claims.md."""

import codecs
import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import sympy as sp

from derive.checking.allowance import Allowance, Spent
from derive.checking.claims import Audit, Chain, Claim, Printed, Statement, numeral
from derive.checking.domains import EXAMPLES, Domain, domain, to_sympy
from derive.checking.parser import Definition, Names, nearest, parse, parse_condition
from derive.checking.problem import prepare
from derive.checking.sampling import Sampler
from derive.checking.tokens import plain_name, printable, tokenize

LARGEST_FILE = 1_000_000  # bytes
MOST_CLAIMS, MOST_STEPS, MOST_SYMBOLS = 2000, 100, 200
MOST_SECONDS = 3600
CALLS_FOR_ONE, CALLS_FOR_ALL = 2e6, 2e7  # of SymPy's, to build the expressions

_SECTIONS = ("title", "given", "symbols", "define", "claim", "kernels")
_COMMON = ("id", "source", "expect", "note", "corrects", "seconds", "where")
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


class _Digits(str):
    """A TOML float as it was typed: 5.50 keeps its zero, and 0.1 is one tenth."""


@contextmanager
def _place(where: object) -> Iterator[None]:
    try:
        yield
    except ValueError as problem:
        raise ValueError(printable(f"{where}: {problem}")) from None


def _decoded(raw: bytes) -> str:
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encoding = "utf-32"
    elif raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    else:
        encoding = {0: "utf-16-be", 1: "utf-16-le"}.get(raw[:2].find(0), "utf-8")
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as problem:
        line = raw.count(b"\n", 0, problem.start) + 1
        raise ValueError(f"line {line} is not UTF-8 or UTF-16 text; save it as UTF-8") from None
    return re.sub(r"\r*\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a\0"))


def _document(path: Path) -> dict[str, Any]:
    with path.open("rb") as file:
        raw = file.read(LARGEST_FILE + 1)
    if len(raw) > LARGEST_FILE:
        raise ValueError(f"a claims file may have at most {LARGEST_FILE:,} bytes")
    text = _decoded(raw)
    if re.search(r"(?m)^[ \t\[]*(?:[^.=#\n]{1,80}+\.){50}", text):  # tomllib is quadratic in these
        raise ValueError("a key is nested too deeply")
    try:
        return tomllib.loads(text, parse_float=lambda digits: _Digits(digits.replace("_", "")))
    except RecursionError:
        raise ValueError("the TOML is nested too deeply") from None
    except tomllib.TOMLDecodeError as problem:
        place = re.search(r"line (\d+)", str(problem))
        lines = text.split("\n")[: int(place[1]) if place else None]
        ids = re.findall(
            r"""(?m)^\s*id\s*=\s*["'](.{1,80}?)["']""", "\n".join(lines).rpartition("[[claim]]")[2]
        )
        hint = ""
        if re.search("[“”‘’]", lines[-1]):
            hint = '; use straight quotation marks, "'
        elif "\xa0" in lines[-1]:
            hint = "; the line has a no-break space"
        elif re.match(r"\s*[^\"'\s#=][^=]*([^\x00-\x7f]|\()[^=]*=|\s*[^\x00-\x7f]", lines[-1]):
            hint = '; a name such as "R(t)" or "α" needs quotation marks'
        claim = f"claim {ids[-1]}: " if ids else ""
        raise ValueError(f"{claim}not valid TOML: {problem}{hint}") from None


def _known(table: Mapping[str, Any], keys: tuple[str, ...]) -> None:
    for key in table:
        if key not in keys:
            hint = nearest(key, keys) or f"; the keys are {', '.join(keys)}"
            raise ValueError(f"unknown key {key[:60]!r}{hint}")


def _table(parent: Mapping[str, Any], key: str) -> dict[str, Any]:
    if not isinstance(table := parent.get(key, {}), dict):
        raise ValueError(f"{key} must be a table of name = value")
    if isinstance(table.get("given"), list):
        raise ValueError(f"`given` is inside [{key}]: move it to the top of the file")
    return table


def _text(value: Any) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise ValueError("expected text in quotation marks")
    return str(value)


def _texts(value: Any) -> list[str]:
    return [_text(part) for part in (value if isinstance(value, list) else [value])]


def _name(text: str) -> str:
    tokens = tokenize(text)
    if len(tokens) != 2 or tokens[0].kind != "name" or len(text) > 60:
        raise ValueError("a name is a letter, then up to 59 letters, digits and underscores")
    return tokens[0].text


def _domain(value: Any, integer: bool = False) -> Domain:
    if isinstance(value, bool) or not isinstance(value, str | int):
        raise ValueError(f"a domain is a number, or text {EXAMPLES}")
    return domain(str(value), integer)


class _Reader:
    def __init__(self, document: Mapping[str, Any]) -> None:
        self.calls = CALLS_FOR_ALL
        self.domains: dict[str, Domain] = {}
        values: dict[str, Definition] = {}
        functions: dict[str, Definition] = {}
        if len(symbols := _table(document, "symbols")) > MOST_SYMBOLS:
            raise ValueError(f"there may be at most {MOST_SYMBOLS} symbols")
        for key, value in symbols.items():
            with _place(f"[symbols] {key[:60]}"):
                if (name := _name(key)) in self.domains:
                    raise ValueError(f"{name} is declared twice")
                self.domains[name] = self.limited(_domain, value)
        for key, value in _table(document, "define").items():
            with _place(f"[define] {key[:60]}"):
                call = re.fullmatch(r"([^(]*)\((.*)\)\s*", key)
                name = _name(call[1] if call else key)
                parameters = tuple(map(_name, call[2].split(","))) if call else ()
                if len(set(parameters)) < len(parameters):
                    raise ValueError("a parameter is repeated")
                if name in (functions if call else values) or (not call and name in self.domains):
                    raise ValueError(f"{name} is declared twice")
                (functions if call else values)[name] = Definition(parameters, _text(value))
        self.names = Names(
            {
                name: sp.Symbol(name, **{"integer" if found.integer else "real": True})
                for name, found in self.domains.items()
            },
            values,
            functions,
            self.side,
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
        with _place(place):
            return self.limited(parse, _text(value), self.names)

    def conditions(self, table: Mapping[str, Any]) -> tuple[sp.Basic, ...]:
        with _place("given"):
            texts = _texts(table.get("given", []))
            found = tuple(self.limited(parse_condition, text, self.names) for text in texts)
            for condition in found:
                if isinstance(condition, sp.Eq) and not condition.lhs.is_integer:
                    raise ValueError("no random point meets an equation; solve it in [define]")
            return found

    def unused_definitions(self) -> None:
        """Those that were used have been checked where they were."""
        used = {key[0] for key in self.names.expansions}
        for name, definition in (*self.names.values.items(), *self.names.functions.items()):
            if (label := definition.label(name)) not in used:
                with _place(f"[define] {label}"):
                    self.limited(parse, label, self.names, definition.parameters, True)

    def claim(self, table: Mapping[str, Any]) -> Statement:
        _known(table, (*_COMMON, *dict.fromkeys(key for keys in _KINDS.values() for key in keys)))
        kind = next((k for k in _KINDS if k in table), "printed" if "value" in table else "lhs")
        if stray := [key for key in table if key not in (*_COMMON, *_KINDS[kind])]:
            raise ValueError(f"{stray[0]} does not go with {kind}")
        for key in ("id", *_KINDS[kind][: 1 if kind == "steps" else 2]):
            if key not in table:
                raise ValueError(f"{key} is missing")
        common: dict[str, Any] = {}
        for key in _COMMON[:-1]:
            with _place(key):
                if key in table:
                    common[key] = _text(table[key])
                if key == "seconds" and key in table:
                    common[key] = float(common[key])
                    if not 0 < common[key] <= MOST_SECONDS:
                        raise ValueError(f"must be above 0, and at most {MOST_SECONDS}")
        if "expect" in common:
            common["expect"] = _EXPECTATIONS.get(common["expect"], common["expect"])
        where = dict(self.domains)
        for key, value in _table(table, "where").items():
            with _place(f"where.{key[:60]}"):
                if (name := plain_name(key)) not in where:
                    raise ValueError(f"undeclared symbol{nearest(name, where)}")
                where[name] = self.limited(_domain, value, where[name].integer)
        if kind == "printed":
            return self.printed(table, where, common)
        common["where"] = {self.names.symbols[name]: found for name, found in where.items()}
        common["given"] = self.given + self.conditions(table)
        claim = self.chain(table, common) if kind == "steps" else self.relation(table, common)
        if claim.given and not self.limited(lambda: Sampler(prepare(claim)).draw({})):
            raise ValueError("given: no point of the domain was found that meets the conditions")
        return claim

    def relation(self, table: Mapping[str, Any], common: dict[str, Any]) -> Claim:
        lhs, rhs = (self.expression(key, table[key]) for key in ("lhs", "rhs"))
        with _place("relation"):
            relation = _text(table.get("relation", "==")).strip()
        typed = (_text(table["lhs"]), _text(table["rhs"]))
        relation = _RELATIONS.get(relation, relation)
        return Claim(lhs=lhs, rhs=rhs, relation=relation, typed=typed, **common)

    def chain(self, table: Mapping[str, Any], common: dict[str, Any]) -> Chain:
        with _place("steps"):
            if len(typed := tuple(_texts(table["steps"]))) > MOST_STEPS:
                raise ValueError(f"a chain may have at most {MOST_STEPS} expressions")
        with _place("reasons"):
            if (reasons := _texts(table.get("reasons", []))) and len(reasons) != len(typed) - 1:
                raise ValueError(f"give one for each of the {len(typed) - 1} steps")
        steps = [self.expression(f"steps, expression {n}", text) for n, text in enumerate(typed, 1)]
        return Chain(steps=steps, reasons=reasons, typed=typed, **common)

    def printed(
        self, table: Mapping[str, Any], where: Mapping[str, Domain], common: dict[str, Any]
    ) -> Printed:
        with _place("printed"):
            numeral(text := _text(table["printed"]))
        value = self.expression("value", table["value"])
        symbols = sorted(value.free_symbols, key=str)
        if loose := [s.name for s in symbols if not where[s.name].fixed]:
            raise ValueError(f"{loose[0]} needs one value: add where = {{ {loose[0]} = ... }}")
        at = {s: where[s.name].low for s in symbols}
        return Printed(text=text, value=value, at=at, typed=(_text(table["value"]),), **common)


def read_claims(path: Path) -> ClaimsFile:
    """Read a claims file; a ValueError names the file, the claim and the place of any fault."""
    with _place(path):
        document = _document(path)
        _known(document, _SECTIONS)
        reader = _Reader(document)
        tables = document.get("claim", [])
        if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
            raise ValueError("start each claim with [[claim]], in double brackets")
        if len(tables) > MOST_CLAIMS:
            raise ValueError(f"there may be at most {MOST_CLAIMS} claims")
        claims: dict[str, Statement] = {}
        for number, table in enumerate(tables, 1):
            with _place(f"claim {str(table.get('id') or f'number {number}')[:80]}"):
                claim = reader.claim(table)
                if claim.id in claims or not claim.id.strip():
                    raise ValueError(
                        "the id is repeated" if claim.id.strip() else "the id is empty"
                    )
                claims[claim.id] = claim
        for claim in claims.values():
            if claim.corrects and (claim.corrects not in claims or claim.corrects == claim.id):
                hint = nearest(claim.corrects, set(claims) - {claim.id})
                raise ValueError(f"claim {claim.id}: corrects: no other claim has this id{hint}")
        kernels = {
            name: (str(text), reader.expression(f"[kernels] {name[:60]}", text))
            for name, text in _table(document, "kernels").items()
        }
        reader.unused_definitions()
        with _place("title"):
            title = _text(document.get("title", path.stem))
    return ClaimsFile(
        Audit(path.name, title, tuple(claims.values())),
        {reader.names.symbols[name]: found for name, found in reader.domains.items()},
        reader.given,
        kernels,
    )
