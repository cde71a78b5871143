"""From the graph to Python statements, which read the same for both backends."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import count

from codegen.lowering.graph import ZERO, Body, Node
from codegen.printing.naming import Meanings, unchecked
from codegen.rewriting.names import identifier

RESERVED = {"np", "special", "math", "abs", "range", "min", "max", "int", "tuple", "Decimal"}
RESERVED |= {"count", "rows", "given", "index", "anchor", "offset"}
_PRECEDENCE = {"<": 1, "<=": 1, "==": 1, "!=": 1, "|": 2, "&": 3, "+": 4, "-": 4, "*": 5, "/": 5}
_UNARY, _ATOM = 6, 7
_SURVEY = "# No part of the formula: this bounds it on a stretch of its range, to skip that."
_LONGEST = 81  # characters in an expression, before an operand gets a statement of its own


@dataclass(frozen=True)
class Function:
    """A kernel's body, or the function of one of its loops, before a backend frames it."""

    name: str
    role: str
    variables: tuple[str, ...]
    given: tuple[str, ...]
    lines: tuple[str, ...]
    results: tuple[str, ...]


@dataclass(frozen=True)
class Assignment:
    targets: tuple[str, ...]
    text: str
    bounds_error: bool


def walk(nodes: Iterable[Node], stop: Iterable[Node] = ()) -> Counter[Node]:
    """How often each node is used, without going into `stop` or into loops."""
    uses: Counter[Node] = Counter()
    ends, pending = set(stop), list(nodes)
    while pending:
        node = pending.pop()
        uses[node] += 1
        if uses[node] == 1 and node not in ends:
            pending += node.args
    return uses


@dataclass
class Printer:
    """Prints one function. `spell` gives the name of a function of the runtime, and `define`
    takes the function of a loop and gives the name to call it by."""

    meanings: Meanings
    spell: Callable[[str], str]
    define: Callable[[Function], str]
    names: dict[Node, str] = field(default_factory=dict)
    taken: set[str] = field(default_factory=lambda: set(RESERVED))
    statements: list[Assignment] = field(default_factory=list)
    texts: dict[Node, tuple[str, int]] = field(default_factory=dict)
    uses: Counter[Node] = field(default_factory=Counter)
    outputs: dict[Node, str] = field(default_factory=dict)
    unpacked: dict[Node, list[str]] = field(default_factory=dict)
    piece: str = "error"  # the name of what has none of its own, outside the formula

    def body(
        self, name: str, args: Sequence[Node], outputs: Sequence[tuple[Node, Node]]
    ) -> Function:
        """The function that takes the kernel's arguments, from each value bare and checked."""
        given = tuple(self._name(arg, arg.data, f"{arg.data}_") for arg in args)
        values, checked = zip(*outputs, strict=True)
        lines, results = self._lines({unchecked(value): "result" for value in values}, checked)
        return Function(name, "body", (), given, lines, results)

    def _loop(self, body: Body, subject: str) -> str:
        names = {node: self.names[node] for node in body.given}
        names |= {node: node.data for node in body.variables}
        inner = Printer(self.meanings, self.spell, self.define, names, {*RESERVED, *names.values()})
        first, second = body.outputs[:2]
        if body.role == "bounds":
            values, inner.piece = {}, "bound"
        elif body.role == "equation":
            values = {first: "residual", second: "slope"}
        else:
            values = {first: body.role if second is ZERO else "digits", second: "exponent"}
        lines, results = inner._lines(values, body.outputs)
        if body.role == "bounds":
            lines = (_SURVEY, *map(_line, inner.statements))
        variables, given = (tuple(map(names.__getitem__, n)) for n in (body.variables, body.given))
        name = f"{subject}_{body.role}".lstrip("_")
        return self.define(Function(name, body.role, variables, given, lines, results))

    def _lines(
        self, values: dict[Node, str], results: Sequence[Node]
    ) -> tuple[tuple[str, ...], tuple[str, ...]]:
        self.outputs, self.uses = values, walk(results, self.names)
        for value in values:
            self._show(value)
        texts = tuple(map(self._show, results))
        checks = any(result not in values and result.op != "const" for result in results)
        return tuple(_apart(self.statements, checks)), texts

    def _show(self, node: Node, least: int = 0) -> str:
        """`node` as an operand that needs the precedence `least`."""
        if node not in self.names and node not in self.texts:
            self.texts[node] = self._render(node)
            for arg in sorted(node.args, key=lambda arg: -len(self.texts.get(arg, ("",))[0])):
                if len(self.texts[node][0]) > _LONGEST and self._is_worth_a_line(arg, node):
                    self._assign(arg)
                    self.texts[node] = self._render(node)
            part = self.meanings.parts.get(node)
            shown = node in self.outputs or (part and part.form in ("{}", "{}_digits"))
            if self.uses[node] > 1 or shown or (node.op == "+" and node.data):
                self._assign(node)
        text, precedence = (self.names[node], _ATOM) if node in self.names else self.texts[node]
        return text if precedence >= least else f"({text})"

    def _is_worth_a_line(self, node: Node, user: Node) -> bool:
        return user.op != "item" and len(self.texts.get(node, ("",))[0]) > 24

    def _render(self, node: Node) -> tuple[str, int]:
        show = self._show
        if node.op == "const":
            return _literal(node.data), _UNARY if node.data < 0 else _ATOM
        if node.op in _PRECEDENCE:
            own = _PRECEDENCE[node.op]
            left, right = show(node.args[0], own + (own == 1)), show(node.args[1], own + 1)
            return f"{left} {node.op} {right}", own
        if node.op in ("neg", "~"):
            return ("-" if node.op == "neg" else "~") + show(node.args[0], _ATOM), _UNARY
        if node.op == "item":
            self.names[node] = self._unpack(node.args[0], node.data[1])[node.data[0]]
            return self.names[node], _ATOM
        if node.op == "tuple":
            return f"({', '.join(map(show, node.args))}{',' * (len(node.args) == 1)})", _ATOM
        return self._call(node, self.meanings.owner(node)), _ATOM

    def _call(self, node: Node, subject: str) -> str:
        def operand(arg: Node) -> str:
            if arg.op != "function":
                return self._show(arg)
            for given in arg.data.given:
                self._show(given)
                self._assign(given)
            return self._loop(arg.data, subject)

        function = "abs" if node.data == "abs" else self.spell(node.data)
        return f"{function}({', '.join(map(operand, node.args))})"

    def _unpack(self, driver: Node, parts: tuple[str, ...]) -> list[str]:
        """The names of the results of a loop, which gets its statement on first use."""
        if driver not in self.unpacked:
            items = (n for n in self.uses if n.op == "item" and n.args[0] is driver)
            first = next((n for n in items if n.data[0] == 0), driver)
            owner, own = self.meanings.owner(first), self.meanings.parts.get(first)
            text = self.names.get(driver) or self._call(driver, owner)
            stem = self._fresh(*(own.choices if own else [parts[0], f"{owner}_{parts[0]}"]))
            names = [stem]
            for part in parts[1:]:
                part = part.replace("_scale", "_exponent")
                names.append(self._fresh(part.replace(parts[0], stem.removesuffix("_digits"), 1)))
            self.unpacked[driver] = names
            self.statements.append(
                Assignment(tuple(names), text, driver not in self.meanings.formula)
            )
        return self.unpacked[driver]

    def _assign(self, node: Node) -> None:
        if node not in self.names and node.op not in ("const", "tuple"):
            name = self._name(node, *self._choices(node))
            in_formula = node in self.meanings.formula or (node.op == "+" and node.data)
            self.statements.append(Assignment((name,), self.texts[node][0], not in_formula))

    def _choices(self, node: Node) -> list[str]:
        """Names for a node, the best first."""
        if node.op == "+" and node.data:  # a loop's variable
            return [node.data]
        if node in self.outputs and node not in self.meanings.parts:
            return [self.outputs[node]]
        choices = self.meanings.choices(node, self.names)
        if node in self.meanings.bounds:  # no bound's name is worth breaking its line for
            choices = [name for name in choices if len(name + self.texts[node][0]) <= _LONGEST + 8]
        numbered = (f"{self.piece}_{number}" for number in count(1))
        return choices or [next(name for name in numbered if name not in self.taken)]

    def _name(self, node: Node, *choices: str) -> str:
        self.names[node] = self._fresh(*choices)
        return self.names[node]

    def _fresh(self, *choices: str) -> str:
        free = (name for name in map(identifier, choices) if name not in self.taken)
        name = next(free, None) or identifier(choices[-1], self.taken)
        self.taken.add(name)
        return name


def _apart(statements: list[Assignment], checks: bool) -> list[str]:
    """The formula, and then the bounds on its error. A bound comes sooner only if it is needed."""
    makers = {name: s for s in statements for name in s.targets}
    needs = {
        s: {makers[n] for n in re.findall(r"(?<![\w.])\w+", s.text) if n in makers}
        for s in statements
    }
    urgent = {s for s in statements if not s.bounds_error}
    for statement in reversed(statements):
        urgent |= needs[statement] if statement in urgent else set()
    turns: dict[Assignment, int] = {}  # even for the formula, and odd for bounds
    for s in statements:
        turn = max((turns[other] for other in needs[s]), default=0)
        turns[s] = turn + (turn % 2 != s.bounds_error)
    lines: list[str] = []
    for turn in sorted({turns[s] for s in urgent}):
        if turn:
            lines.append(
                "# Error bounds that the next steps use." if turn % 2 else "# The formula."
            )
        lines += [_line(s) for s in statements if s in urgent and turns[s] == turn]
    rest = [_line(s) for s in statements if s not in urgent]
    return lines + ["# The rest bounds the error."] * bool(rest or checks) + rest


def _line(statement: Assignment) -> str:
    return f"{', '.join(statement.targets)} = {statement.text}"


def _literal(value: float) -> str:
    if math.isnan(value):
        return "np.nan"
    return repr(value).replace("inf", "np.inf")
