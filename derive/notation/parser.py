"""Read mathematics as people type it. Nothing here evaluates text as Python."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits
from sympy.logic.boolalg import Boolean

from codegen.root import Root
from derive.basics.spelling import nearest
from derive.notation import vocabulary
from derive.notation.latex.cursor import Known
from derive.notation.latex.grammar import latex_syntax
from derive.notation.nesting import loop
from derive.notation.syntax import Syntax, syntax_of
from derive.notation.tokens import Misread
from derive.notation.vocabulary import CONSTANTS, FUNCTIONS, build

_RELATIONS = {"==": sp.Eq, "!=": sp.Ne, "<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge}
_LOOPS = {"Integral": sp.Integral, "Sum": sp.Sum, "Product": sp.Product}
_LOOPS |= {"integrate": sp.Integral, "summation": sp.Sum}
_LOGIC = {"And": sp.And, "Or": sp.Or, "Not": sp.Not}
_NAMED_RELATIONS = dict(zip(("Eq", "Ne", "Lt", "Le", "Gt", "Ge"), _RELATIONS.values(), strict=True))
_FORMS = {
    **{name: f"{name}(f, (x, low, high))" for name in _LOOPS},
    "Limit": 'Limit(f, x, point) or Limit(f, x, point, "-")',
    "Derivative": "Derivative(f, x) or Derivative(f, x, order)",
    "Subs": "Subs(f, x, value)",
    "Root": "Root(f, x, low, high, start)",
    "Piecewise": "Piecewise((value, condition), ..., (value, True))",
    **{name: f"{name}(condition, ...)" for name in _LOGIC},
    **{name: f"{name}(a, b)" for name in _NAMED_RELATIONS},
}
_SYNONYMS = {"diff": "Derivative", "limit": "Limit"}


@dataclass(frozen=True)
class Definition:
    parameters: tuple[str, ...]
    text: str

    def label(self, name: str) -> str:
        name = name.partition("/")[0]
        return f"{name}({', '.join(self.parameters)})" if self.parameters else name


@dataclass(frozen=True)
class Names:
    """What a file declares. A function and a symbol may share a name, and a further function of
    that name is listed with its number of arguments, as "Lambda/2"."""

    symbols: Mapping[str, sp.Symbol] = field(default_factory=dict)
    values: Mapping[str, Definition] = field(default_factory=dict)
    functions: Mapping[str, Definition] = field(default_factory=dict)
    # From which side a limit of this symbol at this point is taken, unless the text says.
    side: Callable[[str, sp.Expr], str] = lambda name, point: "+"
    expansions: dict[tuple[Any, ...], Any] = field(default_factory=dict)
    arbitrary: Mapping[str, int] = field(default_factory=dict)  # functions, by most arguments
    counts: Mapping[str, int] = field(default_factory=dict)  # of their arguments, where it is said
    # Further names, each of which means what its function makes of its arguments, if any.
    special: Mapping[str, Callable[..., Any]] = field(default_factory=dict)

    def syntax(self, text: str, parameters: Iterable[str] = ()) -> Syntax:
        functions = {
            name: self.counts.get(name, int(most == 1)) for name, most in self.arbitrary.items()
        }
        functions |= {name: len(found.parameters) for name, found in self.functions.items()}
        functions |= {name: 0 for name in self.special if name not in functions}
        symbols = {*self.symbols, *self.values, *self.special, *parameters}
        known = Known(functions, symbols, has_laws="Expectation" in self.special)
        return syntax_of(text, lambda latex: latex_syntax(latex, known))


class _Meaning:
    """Turns syntax into SymPy. `bound` maps the names of bound variables to what they stand for."""

    def __init__(self, text: str, names: Names, trail: tuple[str, ...] = ()) -> None:
        self.text, self.names, self.trail = text, names, trail

    def error(self, cause: str, node: Syntax) -> Misread:
        return Misread(cause, self.text, node.token.at)

    def any(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        try:
            return getattr(self, f"_{node.kind}")(node, bound)
        except Misread:
            raise
        except (ValueError, TypeError, ArithmeticError, NotImplementedError, AttributeError) as e:
            raise self.error(" ".join(str(e).split())[:300] or "no value", node) from None

    def value(self, node: Syntax, bound: Mapping[str, Any]) -> sp.Expr:
        found = self.any(node, bound)
        if not isinstance(found, sp.Expr):
            raise self.error("expected a value, not a condition", node)
        return found

    def condition(self, node: Syntax, bound: Mapping[str, Any]) -> Boolean:
        found = self.any(node, bound)
        if isinstance(found, sp.Expr):
            raise self.error("expected a condition, such as x < y", node)
        return found

    def _tuple(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        raise self.error("syntax error: unexpected comma (a decimal point is written .)", node)

    def _side(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        raise self.error("syntax error: a side belongs at the end of a Limit", node)

    def _number(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        digits, _, exponent = node.token.text.lower().partition("e")
        if len(exponent) > 6 or len(digits) + abs(int(exponent or 0)) > vocabulary.MOST_DIGITS:
            raise ValueError(f"a number has more than {vocabulary.MOST_DIGITS} digits")
        return sp.Rational(*Fraction(node.token.text).as_integer_ratio())

    def _name(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        name, names = node.token.text, self.names
        for known in (bound, names.symbols):
            if name in known:
                return known[name]
        if name in names.values:
            return self.expanded(name, names.values[name], [], bound)
        if name in names.special:
            return names.special[name]()
        if name in CONSTANTS:
            return CONSTANTS[name]
        if name in names.functions or name in names.arbitrary:
            raise ValueError(f"{name} is a function, and needs its arguments")
        hint = nearest(name, [*bound, *names.symbols, *names.values, *names.special])
        if not hint and names.symbols:
            hint = f"; the symbols are {', '.join(list(names.symbols)[:12])}"
        raise ValueError(f"undeclared symbol {name[:60]}{hint}")

    def expanded(
        self, name: str, definition: Definition, args: list[sp.Expr], bound: Mapping[str, Any]
    ) -> Any:
        """A definition written out. It sees the variable of an enclosing Integral, Sum or Limit."""
        label = definition.label(name)
        if label in self.trail:
            cycle = " -> ".join((*self.trail[self.trail.index(label) :], label))
            raise ValueError(f"the definition of {name} refers to itself ({cycle})")
        if len(self.trail) > vocabulary.MOST_NESTING:
            raise ValueError(f"definitions are nested more than {vocabulary.MOST_NESTING} deep")
        outer = {k: v for k, v in bound.items() if k.startswith(" ")}
        key = (label, *args, *sorted(outer.items(), key=lambda item: item[0]))
        expansions = self.names.expansions
        if key not in expansions:
            if len(expansions) > vocabulary.MOST_NODES:
                raise ValueError(f"definitions are used in over {vocabulary.MOST_NODES:,} ways")
            inner = outer | {k[1:]: v for k, v in outer.items()}
            inner |= dict(zip(definition.parameters, args, strict=True))
            meaning = _Meaning(definition.text, self.names, (*self.trail, label))
            try:
                expansions[key] = meaning.any(
                    self.names.syntax(definition.text, definition.parameters), inner
                )
            except Misread as problem:
                if not str(problem).startswith("in the definition"):
                    problem.args = (f"in the definition of {label}: {problem}",)
                raise
        return expansions[key]

    def _prefix(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        if node.token.text == "~":
            return sp.Not(self.condition(node.parts[0], bound))
        value = self.value(node.parts[0], bound)
        return (
            build(sp.sqrt, value)
            if node.token.text == "√"
            else -value
            if node.token.text == "-"
            else value
        )

    def _factorial(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        return build(sp.factorial, self.value(node.parts[0], bound))

    def _power(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        base, exponent = (self.value(part, bound) for part in node.parts)
        return build(sp.exp, exponent) if base is sp.E else build(sp.Pow, base, exponent)

    def _at(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        """The value at one end of [f]_a^b, which may be a limit from within."""
        body, variable, end = node.parts
        x, inner = self.binding(variable, bound)
        f, point = self.value(body, inner), self.value(end, bound)
        if point.is_finite is False or f.subs(x, point).has(sp.nan, sp.zoo, sp.oo, -sp.oo):
            return sp.Limit(f, x, point, node.token.text)
        return sp.Subs(f, x, point) if f.has(ExprWithLimits) else f.subs(x, point)

    def _operand(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        value = self.any(node.parts[0], bound)
        if node.token.text in "-/" and isinstance(value, sp.Expr):
            return -value if node.token.text == "-" else sp.Pow(value, -1)
        return value

    def _sum(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        return build(sp.Add, *(self.value(part, bound) for part in node.parts))

    def _product(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        return build(sp.Mul, *(self.value(part, bound) for part in node.parts))

    def _and(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        return build(sp.And, *(self.condition(part, bound) for part in node.parts))

    def _or(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        return build(sp.Or, *(self.condition(part, bound) for part in node.parts))

    def _compare(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        values = [self.value(part, bound) for part in node.parts]
        pairs = zip(node.parts[1:], values, values[1:], strict=False)
        return sp.And(*(build(_RELATIONS[part.token.text], a, b) for part, a, b in pairs))

    def _call(self, node: Syntax, bound: Mapping[str, Any]) -> Any:
        name, names, count = node.token.text, self.names, len(node.parts)
        own = node.token.kind != "builtin"
        name = f"{name}/{count}" if own and f"{name}/{count}" in names.functions else name
        if own and name in names.functions:
            definition = names.functions[name]
            function, fewest, most = None, len(definition.parameters), len(definition.parameters)
        elif own and name in names.arbitrary:
            function, fewest, most = sp.Function(name), 1, names.arbitrary[name]
        elif own and name in names.special:
            return names.special[name](*(self.any(part, bound) for part in node.parts))
        elif name in FUNCTIONS:
            function, fewest, most = FUNCTIONS[name]
        elif (form := _SYNONYMS.get(name, name)) in _FORMS:
            found = self.form(form, node.parts, bound)
            if found is None:
                raise ValueError(f"write {_FORMS[form]}")
            return vocabulary.within_limits(found)
        elif name in bound or name in names.symbols or name in names.values:
            raise ValueError(f"{name} is not a function; for a product write {name}*(...)")
        else:
            hint = nearest(
                name, [*names.functions, *names.arbitrary, *names.special, *FUNCTIONS, *_FORMS]
            )
            raise ValueError(f"unknown function {name[:60]}{hint}")
        if not fewest <= count <= most:
            wanted = fewest if fewest == most else f"{fewest} to {most}"
            hint = f"; for a product write {name}*(...)" if name in names.symbols else ""
            raise ValueError(f"{name} takes {wanted} argument{'s' * (most > 1)}, not {count}{hint}")
        args = [self.value(part, bound) for part in node.parts]
        return build(function, *args) if function else self.expanded(name, definition, args, bound)

    def binding(
        self, node: Syntax, bound: Mapping[str, Any], whole: bool = False
    ) -> tuple[sp.Symbol, dict[str, Any]]:
        """A variable for this name that captures nothing, and the names with it bound."""
        name = node.token.text
        if node.kind != "name":
            raise self.error("expected the name of a variable", node)
        taken = {s.name for value in bound.values() for s in value.free_symbols}
        fresh = name
        while fresh in taken or (fresh != name and fresh in self.names.symbols):
            fresh += "'"
        variable = sp.Symbol(fresh, **{"integer" if whole else "real": True})
        # Keys that start with a space are seen inside definitions too.
        seen = {} if name in self.names.values or name in CONSTANTS else {f" {name}": variable}
        return variable, {**bound, name: variable, **seen}

    def form(self, name: str, parts: tuple[Syntax, ...], bound: Mapping[str, Any]) -> Any:
        """The calls that bind a variable or take conditions; None if this one is malformed."""
        body, *rest = parts
        if name in _LOOPS:
            if not rest or any(p.kind != "tuple" or len(p.parts) != 3 for p in rest):
                return None
            limits = []
            for variable, *ends in (limit.parts for limit in reversed(rest)):
                values = [self.value(end, bound) for end in ends]
                x, bound = self.binding(variable, bound, _LOOPS[name] is not sp.Integral)
                limits.append((x, *values))
            return loop(_LOOPS[name], self.value(body, bound), *reversed(limits))
        if name == "Piecewise":
            if any(p.kind != "tuple" or len(p.parts) != 2 for p in parts):
                return None
            pairs = (p.parts for p in parts)
            return sp.Piecewise(
                *((self.value(v, bound), self.condition(c, bound)) for v, c in pairs)
            )
        if name in _LOGIC:
            return _LOGIC[name](*(self.condition(part, bound) for part in parts))
        if name in _NAMED_RELATIONS:
            values = [self.value(part, bound) for part in parts]
            return _NAMED_RELATIONS[name](*values) if len(values) == 2 else None
        if name == "Derivative":
            return self.derivative(body, rest, bound)
        side = (
            rest.pop().token.text[1:-1]
            if name == "Limit" and parts[-1].kind == "side" and rest
            else ""
        )
        if len(rest) != (4 if name == "Root" else 2):
            return None
        declared = self.names.symbols.get(rest[0].token.text)
        whole = name == "Limit" and declared is not None and bool(declared.is_integer)
        values = [self.value(part, bound) for part in rest[1:]]
        x, inner = self.binding(rest[0], bound, whole and values[0].is_infinite)
        f = self.value(body, inner)
        if name == "Limit":
            return sp.Limit(f, x, values[0], side or self.names.side(rest[0].token.text, values[0]))
        if (
            name == "Subs"
            and isinstance(f, sp.Derivative)
            and values[0].is_Symbol
            and not f.has(values[0])
        ):
            return f.xreplace({x: values[0]})
        return (Root if name == "Root" else sp.Subs)(f, x, *values)

    def derivative(self, body: Syntax, rest: list[Syntax], bound: Mapping[str, Any]) -> Any:
        *earlier, last = [
            p for part in rest for p in (part.parts if part.kind == "tuple" else [part])
        ] or [body]
        order: Any = sp.S.One
        # Nobody differentiates by a count, so one that follows a variable is the order.
        counts = (
            last.kind == "name"
            and earlier
            and earlier[-1].kind == "name"
            and self.is_count(last, bound)
        )
        if earlier and (last.kind != "name" or rest[-1].kind == "tuple" or counts):
            order, last = self.value(last, bound), earlier.pop()
        if not rest or last.kind != "name" or (order.is_number and order not in range(11)):
            return None
        point = self.value(last, bound)
        x, inner = (
            (point, bound) if self.is_variable(last, point, bound) else self.binding(last, bound)
        )
        f = self.derivative(body, earlier, inner) if earlier else self.value(body, inner)
        if f is None:
            return None
        slope = sp.Derivative(f, (x, order))
        if x == point or (point.is_Symbol and not slope.has(point)):
            return slope.xreplace({x: point})
        return sp.Subs(slope, x, point)

    def is_count(self, node: Syntax, bound: Mapping[str, Any]) -> bool:
        return bool(self.value(node, bound).is_integer)

    def is_variable(self, node: Syntax, point: sp.Expr, bound: Mapping[str, Any]) -> bool:
        """Whether a name can be differentiated by as it is, not being a function's argument."""
        if node.token.text in self.names.values and node.token.text not in bound:
            raise self.error(
                "a derivative is taken with respect to a symbol, not a definition", node
            )
        return not self.trail and point.is_Symbol


def meaning_of(tree: Syntax, text: str, names: Names, *variables: sp.Symbol) -> sp.Expr:
    """The `variables` are bound, as by an integral around the tree."""
    bound = {key: x for x in variables for key in (x.name, f" {x.name}")}
    return _Meaning(text, names).value(tree, bound)


def condition_of(tree: Syntax, text: str, names: Names) -> Boolean:
    return _Meaning(text, names).condition(tree, {})


def parse(
    text: str, names: Names | None = None, parameters: Iterable[str] = (), either: bool = False
) -> Any:
    """The value that `text` means, or with `either` a condition too. A ValueError says what is
    wrong with it, and where."""
    meaning = _Meaning(text, names or Names())
    bound = {name: sp.Symbol(name, real=True) for name in parameters}
    try:
        return (meaning.any if either else meaning.value)(meaning.names.syntax(text, bound), bound)
    except RecursionError:
        raise ValueError("the expression is nested too deeply") from None


def parse_condition(text: str, names: Names) -> Boolean:
    if isinstance(found := parse(text, names, either=True), sp.Expr):
        raise Misread("expected a condition, such as x < y", text, 0)
    return found
