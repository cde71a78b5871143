"""The intermediate form: a graph of floating-point operations in which equal nodes are one node."""

import math
import operator
from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass
from functools import reduce
from typing import Any
from weakref import WeakValueDictionary

LOGICAL = {"<", "<=", "==", "!=", "&", "|", "~"}
_NEVER_NEGATIVE = {"abs", "exp", "sqrt", "cosh", "erfc", "erfcx", "relative", "capped"}


@dataclass(frozen=True, eq=False)
class Node:
    """One operation. `level` is that of the innermost loop whose variable it uses, else 0."""

    op: str
    args: tuple["Node", ...]
    data: Any
    level: int
    nonnegative: bool
    integer: bool

    def __add__(self, other: "Node | float") -> "Node":
        return _add(self, _wrap(other))

    def __sub__(self, other: "Node | float") -> "Node":
        return _add(self, -_wrap(other))

    def __mul__(self, other: "Node | float") -> "Node":
        return _multiply(self, _wrap(other))

    def __truediv__(self, other: "Node | float") -> "Node":
        return _divide(self, _wrap(other))

    def __neg__(self) -> "Node":
        if self.op == "const":
            return const(-self.data)
        return self.args[0] if self.op == "neg" else make("neg", self, integer=self.integer)

    def __abs__(self) -> "Node":
        if self.op == "const":
            return const(abs(self.data))
        if self.op == "neg":
            return abs(self.args[0])
        if self.is_sign:
            return ONE
        if self.op == "*" and self.args[0].is_sign:
            return abs(self.args[1])
        return self if self.nonnegative else call("abs", self)

    @property
    def is_sign(self) -> bool:
        """Whether the node is 1 or -1 wherever it is defined."""
        if self.op in ("neg", "*", "/"):
            return all(arg.is_sign for arg in self.args)
        return self is ONE or (self.op == "call" and self.data in ("power_sign", "gamma_sign"))


@dataclass(frozen=True)
class Body:
    """What a loop evaluates: `outputs`, from its `variables` and values `given` from outside."""

    role: str
    variables: tuple[Node, ...]
    given: tuple[Node, ...]
    outputs: tuple[Node, ...]


_NODES: WeakValueDictionary[tuple, Node] = WeakValueDictionary()


def make(
    op: str,
    *args: Node,
    data: Any = None,
    level: int = 0,
    nonnegative: bool = False,
    integer: bool = False,
) -> Node:
    level = max([level, *(arg.level for arg in args)])
    key = (op, args, data, level, nonnegative, integer)
    return _NODES.setdefault(key, Node(*key))


def const(value: float) -> Node:
    value = math.nan if math.isnan(value) else float(value) + 0.0  # one NaN and one zero
    return make("const", data=value, nonnegative=value >= 0, integer=value.is_integer())


ZERO, ONE, NAN, INF = const(0), const(1), const(math.nan), const(math.inf)


def _wrap(value: Node | float) -> Node:
    return value if isinstance(value, Node) else const(value)


def _binary(op: str, fold: Callable[[float, float], float], a: Node, b: Node) -> Node:
    if a.op == b.op == "const":
        return const(fold(a.data, b.data))
    nonnegative = (op != "-" and a.nonnegative and b.nonnegative) or (op == "*" and a is b)
    return make(op, a, b, nonnegative=nonnegative, integer=op != "/" and a.integer and b.integer)


def _negated(node: Node) -> bool:
    return node.op == "neg" or (node.op == "const" and node.data < 0)


def _add(a: Node, b: Node) -> Node:
    if a is ZERO or b is ZERO:
        return a if b is ZERO else b
    if _negated(a) and _negated(b):
        return -(-a + -b)
    if _negated(a) or _negated(b):
        return _binary("-", operator.sub, *((b, -a) if _negated(a) else (a, -b)))
    if b.op == "const":
        a, b = b, a
    if (
        a.op == "const"
        and a.integer
        and b.op == "+"
        and b.args[0].op == "const"
        and b.args[0].integer
    ):
        return a + b.args[0] + b.args[1]
    return _binary("+", operator.add, a, b)


def _multiply(a: Node, b: Node) -> Node:
    if a is ZERO or b is ZERO:
        return ZERO
    if a is ONE or b is ONE:
        return a if b is ONE else b
    if _negated(a) or _negated(b):
        return -(-a * b) if _negated(a) else -(a * -b)
    return _binary("*", operator.mul, *((b, a) if b.op == "const" else (a, b)))


def _divide(a: Node, b: Node) -> Node:
    if b is ONE:
        return a
    if b is ZERO:
        return a * INF if a is not ZERO else NAN
    if _negated(a) or _negated(b):
        return -(-a / b) if _negated(a) else -(a / -b)
    return _binary("/", operator.truediv, a, b)


def call(name: str, *args: Node | float, nonnegative: bool = False) -> Node:
    """A call of the runtime's function `_name`."""
    nodes = tuple(map(_wrap, args))
    if name == "log" and nodes[0] is ONE:
        return ZERO
    if name == "moderate":  # a bound on the size, which is simpler to find if the sign is known
        if nodes[0].op == "const" and abs(nodes[0].data) < 230:
            return abs(nodes[0])
        nodes = nodes[0].args if nodes[0].op == "neg" else nodes
        name, nonnegative = "moderate_size" if nodes[0].nonnegative else name, True
    return make("call", *nodes, data=name, nonnegative=nonnegative or name in _NEVER_NEGATIVE)


def compare(a: Node | float, op: str, b: Node | float) -> Node:
    a, b = _wrap(a), _wrap(b)
    if a.op == b.op == "const":  # a comparison of two literals would not be NumPy's boolean
        a = call("number", a)
    return make(op, a, b)


def where(condition: Node, a: Node | float, b: Node | float) -> Node:
    a, b = _wrap(a), _wrap(b)
    if a is b:
        return a
    return call("where", condition, a, b, nonnegative=a.nonnegative and b.nonnegative)


def total(terms: Iterable[Node]) -> Node:
    """A sum of error bounds, with its constants gathered and a loop's invariants added first."""
    number, rest = 0.0, []
    for term in terms:
        if term.op == "+" and term.args[0].op == "const":
            number, term = number + term.args[0].data, term.args[1]
        if term.op == "const":
            number += term.data
        else:
            rest.append(term)
    return const(number) + reduce(operator.add, sorted(rest, key=lambda term: term.level), ZERO)


def items(node: Node, *names: str) -> list[Node]:
    """The results of a call that returns several."""
    return [
        make("item", node, data=(index, names), nonnegative=name.endswith("error"))
        for index, name in enumerate(names)
    ]


def close_over(
    role: str, variables: Sequence[Node], outputs: Sequence[Node], only: Set[Node] | None = None
) -> tuple[Node, Node]:
    """A loop's function, and the tuple of all that can be computed before the loop starts.

    A function that seldom runs is given `only` some values, and computes the rest itself.
    """
    given: list[Node] = []
    seen: set[Node] = set()

    def visit(node: Node) -> None:
        if node in seen or node.op in ("const", "function"):
            return
        seen.add(node)
        invariant = node.level < variables[0].level and node.op not in LOGICAL | {"tuple", "neg"}
        if invariant if only is None else node in only:
            given.append(node)
        else:
            for arg in node.args:
                visit(arg)

    for output in outputs:
        visit(output)
    body = Body(role, tuple(variables), tuple(given), tuple(outputs))
    return make("function", data=body), make("tuple", *given)
