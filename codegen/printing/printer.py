"""From the graph to Python statements, which read the same for both backends."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from codegen.lowering.graph import Body, Node
from codegen.rewriting.names import identifier

RESERVED = {"np", "special", "math", "abs", "range", "min", "max", "int", "tuple", "Decimal"}
RESERVED |= {"count", "rows", "given", "index", "anchor", "offset"}
_PRECEDENCE = {"<": 1, "<=": 1, "==": 1, "!=": 1, "|": 2, "&": 3, "+": 4, "-": 4, "*": 5, "/": 5}
_UNARY, _ATOM = 6, 7
_NOUNS = {"+": "total", "-": "difference", "*": "product", "/": "quotient", "where": "choice"}
_NOUNS |= {"capped": "drift", "times": "product", "abs": "size", "common_scale": "scale"}
_NOUNS |= {"within": "result", "checked": "result", "shifted": "weight", "moderate": "bound"}
_NOUNS |= {"if_certain": "value", "scaled": "value", "moderate_size": "bound"}
_LONGEST = 60


@dataclass(frozen=True)
class Function:
    """A kernel's body, or the function of one of its loops, before a backend frames it."""

    name: str
    role: str
    variables: list[str]
    given: list[str]
    lines: list[str]
    results: list[str]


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
    """Prints the functions of one kernel. `spell` gives the name of a function of the runtime."""

    kernel: str
    spell: Callable[[str], str]
    functions: list[Function] = field(default_factory=list)
    names: dict[Node, str] = field(default_factory=dict)
    taken: set[str] = field(default_factory=lambda: set(RESERVED))

    def name(self, node: Node) -> str:
        if node not in self.names:
            self.names[node] = self._fresh(self._noun(node))
        return self.names[node]

    def _fresh(self, noun: str) -> str:
        name = identifier(noun, self.taken)
        self.taken.add(name)
        return name

    def _noun(self, node: Node) -> str:
        if node.op == "var" or (node.op == "+" and node.data):
            return node.data
        if node.op != "call":
            return _NOUNS.get(node.op, "negated" if node.op == "neg" else "test")
        noun = _NOUNS.get(node.data, node.data)
        first = node.args[0]
        if len(node.args) == 1 and (first.op == "var" or (first.op == "+" and first.data)):
            return f"{noun}_{self.name(first)}"
        return noun

    def body(self, args: Sequence[Node], outputs: Sequence[tuple[Node, Node]]) -> Function:
        """The function that takes the kernel's arguments; those of its loops go to `functions`."""
        for arg in args:
            self.name(arg)
        values, checked = zip(*outputs, strict=True)
        lines, results = self._statements(args, values, checked)
        given = [self.names[arg] for arg in args]
        return Function(f"_{self.kernel}", "body", [], given, lines, results[len(values) :])

    def _loop(self, body: Body) -> str:
        local = {node: node.data for node in body.variables}
        self.names |= local
        inputs = (*body.variables, *body.given)
        lines, results = self._statements(inputs, body.outputs[:2], body.outputs[2:])
        number = 1 + sum(function.role == body.role for function in self.functions)
        name = f"_{self.kernel}_{body.role}_{number}"
        given = [self.names[node] for node in body.given]
        self.functions.append(
            Function(name, body.role, list(local.values()), given, lines, results)
        )
        return name

    def _statements(
        self, inputs: Sequence[Node], values: Sequence[Node], errors: Sequence[Node]
    ) -> tuple[list[str], list[str]]:
        uses = walk([*values, *errors], inputs)
        texts = {node: (self.names[node], _ATOM) for node in inputs}
        lines: list[str] = []

        def assign(node: Node, text: str) -> None:
            lines.append(f"{self.name(node)} = {text}")
            texts[node] = (self.names[node], _ATOM)

        def show(node: Node, least: int = 0) -> str:
            if node not in texts:
                text, precedence = texts[node] = render(node)
                simple = node.op in ("const", "function", "tuple", "item")
                if not simple and (uses[node] > 1 or len(text) > _LONGEST or node.data in nouns):
                    assign(node, text)
            text, precedence = texts[node]
            return text if precedence >= least else f"({text})"

        def render(node: Node) -> tuple[str, int]:
            if node.op == "const":
                return _literal(node.data), _UNARY if node.data < 0 else _ATOM
            if node.op in _PRECEDENCE:
                own = _PRECEDENCE[node.op]
                left, right = show(node.args[0], own + (own == 1)), show(node.args[1], own + 1)
                return f"{left} {node.op} {right}", own
            if node.op in ("neg", "~"):
                return ("-" if node.op == "neg" else "~") + show(node.args[0], _ATOM), _UNARY
            if node.op == "function":
                return self._loop(node.data), _ATOM
            if node.op == "item":
                return unpack(node.args[0], node.data[1])[node.data[0]], _ATOM
            if node.op == "tuple":
                return f"({', '.join(map(show, node.args))}{',' * (len(node.args) == 1)})", _ATOM
            for arg in node.args:  # what a loop is given must have a name before the loop prints
                for item in arg.args if arg.op == "tuple" else ():
                    text = show(item)
                    if item.op != "const" and item.op != "item" and item not in named():
                        assign(item, text)
                    self.names.setdefault(item, text)
            function = "abs" if node.data == "abs" else self.spell(node.data)
            return f"{function}({', '.join(map(show, node.args))})", _ATOM

        def named() -> set[Node]:
            return {node for node, (text, _) in texts.items() if text == self.names.get(node)}

        unpacked: dict[Node, list[str]] = {}

        def unpack(driver: Node, parts: tuple[str, ...]) -> list[str]:
            if driver not in unpacked:
                text = render(driver)[0]
                unpacked[driver] = [self._fresh(part) for part in parts]
                lines.append(f"{', '.join(unpacked[driver])} = {text}")
            return unpacked[driver]

        nouns = {node.data for node in uses if node.op == "+" and node.data}
        results = [show(node) for node in values]
        mark = len(lines)
        results += [show(node) for node in errors]
        if len(lines) > mark:
            lines.insert(mark, "# The rest bounds the error.")
        return lines, results


def _literal(value: float) -> str:
    if math.isnan(value):
        return "np.nan"
    return repr(value).replace("inf", "np.inf")
