"""What generated code says about itself."""

import re
import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence

import sympy as sp

from codegen.lowering.graph import Node
from codegen.parts import Parts, stated_once
from codegen.printing.layout import WIDTH
from codegen.printing.printer import walk

READING = """\
Each kernel's arguments broadcast. A result is right to 1e-10, relative, or is NaN with a warning.
Below a kernel stand the forms that it tries in turn: `plain` in ordinary floats, `careful` against
overflow, and `exact` in decimals. There a number x may be held as x_digits * exp(x_exponent). A
name with `error` in it bounds a rounding error, in units of 2**-53, and is no part of the formula.
"""
_LOOPS = {"integrate": "integral", "summate": "sum", "recur_all": "sum", "find_root": "root"}
_LOOPS |= {"survey_integral": "integral", "survey_sum": "sum"}


def docstring(paragraphs: Iterable[str], indent: str = "") -> str:
    """Any text, as a docstring that it cannot break out of."""

    def escape(line: str) -> str:
        line = line.replace("\\", "\\\\").replace('"""', '\\"' * 3)
        return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)

    wrapper = textwrap.TextWrapper(
        WIDTH - len(indent),
        subsequent_indent="    ",
        break_long_words=False,
        break_on_hyphens=False,
    )

    def wrap(text: str) -> list[str]:
        lines = textwrap.dedent(text).strip().splitlines()
        return [escape(part) for line in lines for part in wrapper.wrap(line) or [""]]

    body = "\n\n".join("\n".join(wrap(text)) for text in paragraphs if text.strip())
    return textwrap.indent(f'"""{body}\n"""', indent)


def formula_in_parts(name: str, exprs: Sequence[sp.Basic], definitions: Parts) -> str:
    """A line for each result, and one for each part."""
    if len(exprs) == 1 and exprs[0] in definitions and name.endswith(str(exprs[0])):
        whole = exprs[0]
        exprs, definitions = (
            [definitions[whole]],
            {k: v for k, v in definitions.items() if k != whole},
        )
    heads = [name] if len(exprs) == 1 else [f"{name}[{index}]" for index in range(len(exprs))]
    lines = [(head, str(expr)) for head, expr in zip(heads, exprs, strict=True)]
    waiting = stated_once(definitions)
    for _, text in lines:  # each part follows in the order of first use
        for word in re.findall(r"\w+", text):
            for label in [label for label in waiting if word in re.findall(r"\w+", label.name)]:
                lines.append((str(label), str(waiting.pop(label))))
    return "\n".join(f"{head} = {text}" for head, text in [*lines, *waiting.items()])


def all_nodes(outputs: Iterable[Node], kept: int | None = None) -> list[Node]:
    """All that `outputs` need, going into the first `kept` results of each loop's function."""
    found = []
    pending: list[tuple[Iterable[Node], tuple[Node, ...]]] = [(outputs, ())]
    for nodes, given in pending:
        for node in (node for node in walk(nodes, given) if node not in given):
            if node.op == "function" and not (kept and node.data.role == "bounds"):
                pending.append((node.data.outputs[:kept], node.data.given))
            found.append(node)
    return found


def operations(values: Iterable[Node]) -> str:
    """The operations that the values take, counting the body of each loop once."""
    counts: Counter[str] = Counter()
    for node in all_nodes(values, kept=2):
        if node.op == "call":
            counts[_LOOPS.get(node.data, "function call")] += 1
        elif node.op in ("+", "-", "*", "/"):
            counts["addition" if node.op in "+-" else "multiplication"] += 1
    kinds = dict.fromkeys(("addition", "multiplication", "function call", *_LOOPS.values()))
    words = ", ".join(f"{counts[k]} {k}{'s' * (counts[k] > 1)}" for k in kinds if counts[k])
    return f"Operations: {words or 'none'}."
