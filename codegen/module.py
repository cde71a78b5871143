"""Whole kernels as source text, and modules of them that stand alone."""

import ast
import builtins
import os
import subprocess
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

import sympy as sp

from codegen.atomic import write_text
from codegen.lowering.graph import Node
from codegen.lowering.lower import lower
from codegen.printing import bundle
from codegen.printing.backends import backend_named
from codegen.printing.exact import exact_source
from codegen.printing.printer import Printer, walk
from codegen.rewriting.forms import Unsupported
from codegen.rewriting.names import identifier
from codegen.rewriting.prepare import Formula, formula, reduce_functions
from codegen.root import Root

Kernels = Mapping[str, tuple[Any, Any]]
Graph = tuple[list[Node], list[tuple[Node, Node]]]  # the arguments; each value, bare and checked
_LOOPS = {"integrate": "integral", "summate": "sum", "recur_all": "sum", "find_root": "root"}


def kernel_source(name: str, kernel: Formula, backend: str, doc: str | None = None) -> str:
    """The function `name` and its private parts. It has a docstring unless `doc` is None."""
    try:
        reduced = replace(kernel, exprs=tuple(map(reduce_functions, kernel.exprs)))
        forms = _forms(name, reduced)
        private = [text for form in forms.items() for text in _printed(*form, backend)]
        exact = exact_source(f"_{name}_exact", reduced.args, reduced.exprs)
    except RecursionError:
        raise Unsupported(name, "the expression is nested too deeply") from None
    _, outputs = next(iter(forms.values()))
    names = [symbol.name for symbol in kernel.args]
    options = [f"[{', '.join(f'_{form}' for form in forms)}]", f"[{', '.join(names)}]"]
    if len(outputs) > 1:
        options.append(f"outputs={len(outputs)}")
    if whole := [index for index, symbol in enumerate(kernel.args) if symbol.is_integer]:
        options.append(f"whole={whole}")
    if exact and any(value is not checked for value, checked in outputs):
        options.append(f"exact=_in_decimals(_{name}_exact)")
        private.append(exact)
    if doc is None:  # `lambdify` calls it through one more frame
        options.append("stacklevel=4")
    result = f"_run({', '.join(options)})"
    if kernel.several and len(outputs) == 1:
        result = f"({result},)"
    returns = f"tuple[{', '.join(['_Real'] * len(outputs))}]" if kernel.several else "_Real"
    lines = [f"def {name}({', '.join(f'{arg}: ArrayLike' for arg in names)}) -> {returns}:"]
    if doc is not None:
        counts = _operations(value for value, _ in outputs)
        formulas = [f"{name} = {expr}" for expr in kernel.exprs]
        lines.append(_docstring([doc, *formulas, f"Operations: {counts}."], "    "))
    return "\n\n\n".join(["\n".join([*lines, f"    return {result}"]), *private])


def _forms(name: str, kernel: Formula) -> dict[str, Graph]:
    """The graphs to try in turn: a plain one goes first if it saves enough work."""
    forms = {f"{name}_careful": lower(kernel, True, [])}
    if not any(expr.has(sp.Integral) and not expr.has(Root) for expr in kernel.exprs):
        forms = {f"{name}_plain": lower(kernel, False, [])} | forms
        plain, careful = (len(list(_nodes(chain(*graph[1])))) for graph in forms.values())
        if careful - plain < max(0.15 * careful, 3):
            del forms[f"{name}_plain"]
    return forms


def _printed(name: str, graph: Graph, backend: str) -> list[str]:
    target = backend_named(backend)
    runtime = bundle.definitions(target.RUNTIME)
    printer = Printer(name, lambda function: runtime[f"_{function}"].alias or f"_{function}")
    body = printer.body(*graph)
    return [target.frame(function) for function in (body, *reversed(printer.functions))]


def _nodes(outputs: Iterable[Node], kept: int = 3) -> Iterator[Node]:
    """All that `outputs` need, going into the first `kept` results of each loop's function."""
    pending: list[tuple[Iterable[Node], tuple[Node, ...]]] = [(outputs, ())]
    for nodes, given in pending:
        for node in (node for node in walk(nodes, given) if node not in given):
            if node.op == "function":
                pending.append((node.data.outputs[:kept], node.data.given))
            yield node


def _operations(values: Iterable[Node]) -> str:
    """The operations that the values take, counting the body of each loop once."""
    counts: Counter[str] = Counter()
    for node in _nodes(values, kept=2):
        if node.op == "call":
            counts[_LOOPS.get(node.data, "function call")] += 1
        elif node.op in ("+", "-", "*", "/"):
            counts["addition" if node.op in "+-" else "multiplication"] += 1
    kinds = ("addition", "multiplication", "function call", *_LOOPS.values())
    return (
        ", ".join(f"{counts[k]} {k}{'s' * (counts[k] > 1)}" for k in kinds if counts[k]) or "none"
    )


def _docstring(paragraphs: Iterable[str], indent: str) -> str:
    """Any text, as a docstring that it cannot break out of."""

    def escape(line: str) -> str:
        line = line.replace("\\", "\\\\").replace('"', '\\"')
        return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in line)

    def wrap(text: str) -> list[str]:
        lines = textwrap.dedent(text).strip().splitlines()
        return [escape(part) for line in lines for part in textwrap.wrap(line, 90) or [""]]

    body = "\n\n".join("\n".join(wrap(text)) for text in paragraphs if text.strip())
    return textwrap.indent(f'"""{body}\n"""', indent)


def module_source(
    kernels: Kernels, backend: str = "numpy", docs: Mapping[str, str] | None = None, title: str = ""
) -> str:
    """The text that `write_module` writes."""
    folder = backend_named(backend).RUNTIME
    parts = []
    for name, kernel in kernels.items():
        if not isinstance(name, str) or name != identifier(name):
            raise ValueError(
                f"{name!r} cannot name a kernel: use letters, digits and underscores, "
                "starting with a letter, and no Python keyword"
            )
        if not isinstance(kernel, tuple | list) or len(kernel) != 2:
            raise ValueError(f"the kernel {name} must be a pair (arguments, expression)")
        parts.append(kernel_source(name, formula(*kernel), backend, (docs or {}).get(name, "")))
    code = "\n\n\n".join(parts)
    tree = ast.parse(code)
    helpers = bundle.needed(folder, bundle.names_in(tree))
    used = set(helpers) | {"abs", "range", "int", "tuple", "min", "max"}
    used |= {name for helper in helpers.values() for name in helper.uses if hasattr(builtins, name)}
    for node in tree.body:
        if (name := getattr(node, "name", "")) in used:
            raise ValueError(f"{name!r} cannot name a kernel: the module needs that name itself")
    imports, runtime = bundle.source_of(helpers)
    heading = _docstring([title or "Numeric kernels."], "")
    return _formatted(
        "# Written by codegen from SymPy expressions. Do not edit: generate it again.\n"
        "# ruff: noqa: E501, E741, E743\n"
        f"{heading}\n\n{imports}\n\n__all__ = {list(kernels)!r}\n\n"
        f"# {' Helpers ':-^96}\n\n{runtime}\n\n\n# {' Kernels ':-^96}\n\n\n{code}\n"
    )


def _formatted(source: str) -> str:
    from ruff.__main__ import find_ruff_bin

    common = ["--isolated", "--no-cache", "--quiet", "--line-length=100", "-"]
    for command in (["check", "--select=I", "--fix-only"], ["format"]):
        source = subprocess.run(
            [find_ruff_bin(), *command, *common],
            input=source,
            capture_output=True,
            encoding="utf-8",
            check=True,
        ).stdout
    return source


def write_module(
    path: str | os.PathLike[str],
    kernels: Kernels,
    backend: str = "numpy",
    docs: Mapping[str, str] | None = None,
    title: str = "",
) -> None:
    """Write `{name: (args, expr)}` as a module that needs only NumPy, SciPy and the backend.

    `docs` gives text for the kernels' docstrings, and `title` for the module's.
    """
    write_text(Path(path), module_source(kernels, backend, docs, title))
