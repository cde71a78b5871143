"""Whole kernels as source text: the public function, and the forms and loops below it."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain

import sympy as sp

from codegen.lowering.graph import Node
from codegen.lowering.lower import Lowered, lower
from codegen.parts import Parts, abbreviate, cofactor
from codegen.printing import bundle
from codegen.printing.backends import backend_named
from codegen.printing.docstrings import all_nodes, docstring, formula_in_parts, operations
from codegen.printing.exact import exact_source
from codegen.printing.naming import meanings
from codegen.printing.printer import Function, Printer
from codegen.rewriting.forms import IfZero, Terms, Unsupported
from codegen.rewriting.names import identifier, keywords
from codegen.rewriting.prepare import Formula, formula, reduce_functions
from codegen.rewriting.rewrite import split
from codegen.root import Root


@dataclass(frozen=True)
class Graph:
    args: list[Node]
    outputs: list[tuple[Node, Node]]  # each value, bare and checked
    met: list[Lowered]

    @property
    def values(self) -> list[Node]:
        return [value for value, _ in self.outputs]


@dataclass
class Writer:
    """Writes the kernels of one module, which share the loops that they have in common."""

    backend: str
    loops: dict[Function, str] = field(default_factory=dict)

    def kernel(self, name: str, kernel: Formula, parts: Parts, doc: str | None = None) -> str:
        """The function `name` and its private parts. It has a docstring unless `doc` is None."""
        try:
            short, definitions = abbreviate(kernel.exprs, parts) if parts else (kernel.exprs, {})
            used = {label: reduce_functions(parts[label]) for label in definitions}
            reduced = replace(kernel, exprs=tuple(map(reduce_functions, kernel.exprs)))
            grouped = {expr: _grouped(expr, used) for expr in reduced.exprs}
            forms = _forms(replace(reduced, exprs=tuple(grouped[e] for e in reduced.exprs)))
            named = {label: grouped.get(part, part) for label, part in used.items()}
            private = [text for form in forms.items() for text in self._form(name, *form, named)]
            exact = exact_source(f"_{name}_exact", reduced.args, reduced.exprs, used)
        except RecursionError:
            raise Unsupported(name, "the expression is nested too deeply") from None
        first = next(iter(forms.values()))
        count, names = len(first.outputs), [symbol.name for symbol in kernel.args]
        options = [f"[{', '.join(f'_{name}_{form}' for form in forms)}]", f"[{', '.join(names)}]"]
        if count > 1:
            options.append(f"outputs={count}")
        if whole := [index for index, symbol in enumerate(kernel.args) if symbol.is_integer]:
            options.append(f"whole={whole}")
        if exact and any(value is not checked for value, checked in first.outputs):
            options.append(f"exact=_{name}_exact")
            private.append(f"@_in_decimals\n{exact}")
        if doc is None:  # `lambdify` calls it through one more frame
            options.append("stacklevel=4")
        result = f"_run({', '.join(options)})"
        if kernel.several and count == 1:
            result = f"({result},)"
        returns = f"tuple[{', '.join(['_Real'] * count)}]" if kernel.several else "_Real"
        lines = [f"def {name}({', '.join(f'{arg}: ArrayLike' for arg in names)}) -> {returns}:"]
        if doc is not None:
            text = [doc, formula_in_parts(name, short, definitions), operations(first.values)]
            lines.append(docstring(text, "    "))
        return "\n\n\n".join(["\n".join([*lines, f"    return {result}"]), *private])

    def _form(self, name: str, form: str, graph: Graph, parts: Parts) -> list[str]:
        target = backend_named(self.backend)
        runtime = bundle.definitions(target.RUNTIME)
        new: list[Function] = []

        def spell(function: str) -> str:
            return runtime[f"_{function}"].alias or f"_{function}"

        def define(loop: Function) -> str:
            if (key := replace(loop, name="")) not in self.loops:
                subject = loop.name.removesuffix(loop.role).rstrip("_")
                stem = f"{name}_{loop.role if name.endswith(subject) else loop.name}"
                taken = {other[1:] for other in (*runtime, *self.loops.values())}
                self.loops[key] = f"_{identifier(stem, taken)}"
                new.append(replace(loop, name=self.loops[key]))
            return self.loops[key]

        printer = Printer(meanings(graph.values, graph.met, parts), spell, define)
        body = printer.body(f"_{name}_{form}", graph.args, graph.outputs)
        return [target.frame(function) for function in (body, *new)]


def _forms(kernel: Formula) -> dict[str, Graph]:
    """The graphs to try in turn: a plain one goes first if it saves enough work."""

    def graph(careful: bool) -> Graph:
        met: list[Lowered] = []
        return Graph(*lower(kernel, careful, met), met)

    forms = {"careful": graph(True)}
    if not any(expr.has(sp.Integral) and not expr.has(Root) for expr in kernel.exprs):
        forms = {"plain": graph(False)} | forms
        plain, careful = (len(all_nodes(chain(*form.outputs))) for form in forms.values())
        if careful - plain < max(0.15 * careful, 3):
            del forms["plain"]
    return forms


def renamed(parts: Parts, args: Sequence[sp.Symbol], kernel: Formula) -> Parts:
    """The parts that may be in the kernel of `args`, with their symbols named as they are there."""
    present = {s.name for expr in kernel.exprs for s in expr.atoms(sp.Symbol)}
    found: dict[sp.Expr, sp.Expr] = {}
    for label, part in parts.items():
        bound = sorted(sp.Tuple(part, *label.args).free_symbols - set(args), key=str)
        if present.issuperset(keywords([*args, *bound])[len(args) :]):
            with suppress(Unsupported):  # then it is in no kernel
                value, *at = formula([*args, *bound], [part, *label.args]).exprs
                found.setdefault(label.func(*at) if at else label, value)
    return found


def _has_limit(product: sp.Expr) -> bool:
    """Whether two of its factors are rewritten as one, for their limit at 0."""
    return any(isinstance(factor, IfZero) for factor in split(product, False)[0])


def _grouped(expr: sp.Expr, parts: Parts) -> sp.Expr:
    """A product with the factors of each part kept together, where that loses no stable form."""
    if parts and isinstance(expr, sp.Piecewise):
        return sp.Piecewise(*((_grouped(v, parts), c) for v, c in expr.args), evaluate=False)
    if not (parts and expr.is_Mul) or _has_limit(expr):
        return expr
    for part in (part for part in parts.values() if part.is_Mul and not _has_limit(part)):
        for power in (1, -1):
            if (rest := cofactor(expr, part**power)) in (None, 1):
                continue
            # Exponents are added before they are taken, so they stay on one side of the group.
            if split(part, False)[1] == 0 or (power == -1 and split(rest, False)[1] == 0):
                return _grouped(rest, parts) * Terms(part) ** power
    return expr
