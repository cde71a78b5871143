"""What the nodes of a graph mean: which part of the formula each is, and which bound errors."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

import sympy as sp

from codegen.lowering.bounded import Bounded
from codegen.lowering.graph import LOGICAL, ONE, ZERO, Node
from codegen.lowering.lower import Lowered
from codegen.parts import Parts
from codegen.rewriting.forms import LOOPS, Unsupported

_JOINTS = {"+": "plus", "-": "minus", "*": "times", "/": "over", "times": "times", "&": "and"}
_JOINTS |= {"|": "or", "<": "below", "<=": "at_most", "==": "is", "!=": "is_not"}
_WORDS = _JOINTS | {"neg": "minus", "~": "not"}
_WORDS |= {name: name for name in ("log", "exp", "sqrt", "abs", "sin", "cos", "erfc", "log_gamma")}
_NUMBERS = {0: "zero", 0.5: "half", 1: "one", 2: "two", 3: "three", 1e-100: "tiny"}
_NOUNS = {"+": "sum_of_terms", "-": "difference", "*": "product", "/": "ratio", "neg": "negative"}
_NOUNS |= {"where": "choice", "common_scale": "exponent", "shifted": "weight", "scaled": "value"}
_NOUNS |= {"if_certain": "value", "times": "exponent", "exp": "factor", "abs": "size"}
_EXPONENTS = ("exp", "expm1", "scaled", "size", "common_scale")  # functions that take one last
_VAGUE = re.compile(r"(_\d+|term|factor|choice|condition|value)$")
_LONGEST = 28  # characters in a name that spells out an operation


@dataclass(frozen=True)
class Meaning:
    """A node is the part `name` at some arguments, or its logarithm, digits or exponent."""

    name: str
    at: str = ""
    form: str = "{}"

    @property
    def choices(self) -> list[str]:
        names = [self.name, *([f"{self.name}_at_{self.at}"] if self.at else [])]
        return [self.form.format(name) for name in names]


@dataclass
class Meanings:
    """`formula` has the nodes that the values are made of. All others serve to bound errors."""

    parts: dict[Node, Meaning] = field(default_factory=dict)
    bounds: dict[Node, tuple[Bounded, str]] = field(default_factory=dict)
    formula: dict[Node, Node | None] = field(default_factory=dict)  # each with its first user

    def owner(self, node: Node | None) -> str:
        """The name of the smallest part that `node` is first used in, within its loop."""
        while node is not None and node not in self.parts:
            user = self.formula.get(node)
            if user is not None and user.op == "function":
                return "slope" * (user.data.role == "equation" and node is user.data.outputs[1])
            node = user
        return self.parts[node].name if node else ""

    def choices(self, node: Node, names: dict[Node, str]) -> list[str]:
        """Names for a node, the best first, given those of others. A piece of a bound has none."""
        if node in self.parts:
            return self.parts[node].choices
        if unchecked(node) is not node and unchecked(node) in names:
            return [f"certain_{names[unchecked(node)]}"]
        if node not in self.formula:
            return self._of_bound(node)
        words, noun = _in_words(node, names), self._noun(node)
        specific = [noun] if noun == node.data and "_" in noun else []  # such as log_gamma
        owner = self.owner(node)
        if noun == "exponent" and Meaning(owner, form="{}_exponent") in self.parts.values():
            noun = "inner_exponent"
        return [*([words] if words else []), *specific, f"{owner}_{noun}".lstrip("_")]

    def _of_bound(self, node: Node) -> list[str]:
        if node in self.bounds:
            value, kind = self.bounds[node]
            subject = unchecked(value.digits if value.digits.args else value.scale)
            if (part := self.parts.get(subject)) and (value.scale is ZERO) == (part.form == "{}"):
                return [f"{part.name}_{kind}"]
        return []

    def _noun(self, node: Node) -> str:
        """What a node is to its user, for want of a better name."""
        if node.op in LOGICAL:
            return "other_form_is_better" if node.args[-1] in self.bounds else "condition"
        operand, user = node, self.formula.get(node)
        while user is not None and user.op == "neg":
            operand, user = user, self.formula[user]
        use = user and (user.data if user.op == "call" else user.op)
        if user and use in _EXPONENTS and user.args[-1] is operand:
            return "largest" if use == "common_scale" else "exponent"
        if node.op == "call" and node.data not in ("exp", "where", "scaled"):
            return _NOUNS.get(node.data, node.data)
        if user and use == "/":
            return "denominator" if user.args[1] is operand else "numerator"
        if use in ("+", "-", "*"):
            return "factor" if use == "*" else "term"
        return _NOUNS.get(node.data or node.op, "value")


def _in_words(node: Node, names: dict[Node, str]) -> str | None:
    """One operation spelled out, as in `age_over_scale`, or a function of one."""
    if node in names or node.op == "const":
        return names.get(node) or _NUMBERS.get(node.data)
    operation = node.data if node.op == "call" else node.op
    if not node.args or operation not in _WORDS:
        return None
    args = [_in_words(arg, names) for arg in node.args]
    if not all(arg and not _VAGUE.search(arg) for arg in args):
        return None
    if node.op == "/" and node.args[0] is ONE:
        args = args[1:]
    elif len(args) == 2:
        if any(f"_{word}_" in f"_{arg}" for word in _JOINTS.values() for arg in args):
            return None  # without brackets it could be misread
        return _short(f"{args[0]}_{_WORDS[operation]}_{args[1]}")
    return _short(f"{'inverse' if node.op == '/' else _WORDS[operation]}_{args[0]}")


def _short(words: str) -> str | None:
    return words if len(words) <= _LONGEST else None


def unchecked(node: Node) -> Node:
    """A value without the last test of whether its error leaves it any digits."""
    return node.args[0] if node.op == "call" and node.data == "if_certain" else node


def meanings(values: Sequence[Node], met: Sequence[Lowered], parts: Parts) -> Meanings:
    """Of the graph of `values`, from the expressions that were `met` in lowering them."""
    found = Meanings(_part_nodes(list(met), parts))
    numbers = {node for *_, value in met for node in (abs(value.digits), value.digits, value.scale)}
    for *_, value in met:
        kinds = {value.noise: "error_term", value.error: "error", value.drift: "relative_error"}
        for node, kind in kinds.items():
            if node not in numbers and node.args:
                found.bounds.setdefault(node, (value, kind))

    def is_bound(node: Node) -> bool:
        if node in numbers or node.op in LOGICAL:
            return False
        scales_one = node.op == "call" and node.args[0] in found.bounds
        return (
            node in found.bounds
            or scales_one
            or (node.op in "+*/" and any(map(_is_loop_error, node.args)))
        )

    pending: list[tuple[Node, Node | None]] = [(unchecked(v), None) for v in reversed(values)]
    while pending:
        node, user = pending.pop()
        if not (node in found.formula or is_bound(node)):
            found.formula[node] = user
            pending += [(arg, node) for arg in reversed(_operands(node))]
    return found


def _is_loop_error(node: Node) -> bool:
    return node.op == "item" and node.data[1][node.data[0]].endswith("error")


def _operands(node: Node) -> Sequence[Node]:
    """What a value is made of. Of all that a loop is given, only its own values tell."""
    if node.op == "function":
        return () if node.data.role == "bounds" else node.data.outputs[:2]
    given = [arg.data.given for arg in node.args if arg.op == "function"]
    return [arg for arg in node.args if not (arg.op == "tuple" and arg.args in given)]


def _part_nodes(met: list[Lowered], parts: Parts) -> dict[Node, Meaning]:
    labels = {part: name for name, part in reversed(list(parts.items()))}
    whole = [(labels[expr], value) for _, expr, value in met if expr in labels]
    absorbed = list(_lowered_alone(met, parts))
    found: dict[Node, Meaning] = {}

    def note(node: Node, label: sp.Expr, form: str = "{}") -> None:
        if node.args:
            at = "_".join(str(arg).replace(" + ", "_plus_") for arg in label.args)
            meaning = Meaning(label.name, at if at.isidentifier() else "", form)
            found.setdefault(unchecked(node), meaning)

    for label, value in whole + absorbed:
        if value.scale is ZERO:
            note(value.digits, label)
    for label, value in whole + absorbed:
        if value.digits is ONE:
            note(value.scale, label, "log_{}")
        elif value.scale is ZERO and value.digits.op == "call" and value.digits.data == "exp":
            note(value.digits.args[0], label, "log_{}")
    for label, value in whole:
        note(value.digits, label, "{}_digits")
        note(value.scale, label, "{}_exponent")
    return found


def _lowered_alone(met: list[Lowered], parts: Parts) -> Iterable[tuple[sp.Expr, Bounded]]:
    """A factor such as exp(-x) is absorbed by its product. Equal nodes are one, so it is found."""
    scopes = {id(scope.values): scope for scope, *_ in met}
    for label, part in parts.items():
        for scope in () if part.has(*LOOPS) else scopes.values():
            if part.free_symbols <= scope.values.keys():
                with suppress(Unsupported):
                    yield from ((label, scope.lower(part)), (label, scope.plain(part)))
