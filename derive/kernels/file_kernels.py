"""The kernels of a claims file, as a module."""

import runpy
from pathlib import Path
from typing import Any

import sympy as sp

import codegen
from codegen.atomic import write_text
from codegen.module import module_source
from codegen.parts import Parts
from derive.basics.parameters import Values
from derive.checking.files import ClaimsFile
from derive.kernels.policy_kernels import policy_kernels, with_defaults
from derive.notation.document import placed
from derive.notation.tokens import printable
from derive.policies.reading import claims_in
from derive.policies.stated import StatedPolicy, read_with

HEADER = "# Written by codegen"


def _symbols(file: ClaimsFile) -> dict[sp.Symbol, sp.Symbol]:
    """Each symbol with the sign that its domain gives it, which stable rewriting relies on."""
    return {
        s: sp.Symbol(s.name, **s.assumptions0 | ({"nonnegative": True} if domain.low >= 0 else {}))
        for s, domain in file.domains.items()
    }


def _kernels(file: ClaimsFile) -> dict[str, tuple[list[sp.Symbol], sp.Expr]]:
    signed = _symbols(file)
    return {
        name: ([signed[s] for s in signed if s in expr.free_symbols], expr.subs(signed))
        for name, (_, expr) in file.kernels.items()
    }


def _parts(file: ClaimsFile) -> Parts:
    """The uses of [define], in the kernels' symbols. The variable of a loop gets no sign."""
    signed = _symbols(file)
    in_kernels = set().union(*(expr.atoms(sp.Symbol) for _, expr in _kernels(file).values()))
    free = {symbol: with_sign for symbol, with_sign in signed.items() if symbol not in in_kernels}
    return {
        (name.subs(symbols) if name.args else name): part.subs(symbols)
        for symbols in ((free, signed) if free != signed else (signed,))
        for name, part in file.parts.items()
    }


def _source(source: Path, file: ClaimsFile, backend: str, ranges: bool = True) -> str:
    if not file.kernels:
        raise ValueError(f"{source}: there is no [kernels] table to generate from")
    docs = {}
    for name, (typed, expr) in file.kernels.items():
        domains = ", ".join(
            f"{s} in {d}" for s, d in file.domains.items() if s in expr.free_symbols
        )
        docs[name] = " ".join(typed.split()) + f", for {domains}." * bool(domains and ranges)
    try:
        title, parts = f"{file.audit.title} ({source.name})", dict.fromkeys(docs, _parts(file))
        return module_source(_kernels(file), backend, docs, title, parts)
    except ValueError as problem:
        raise ValueError(printable(f"{source}: [kernels]: {problem}")) from None


def _read(source: Path, backend: str, values: Values) -> tuple[ClaimsFile, str]:
    """The file, and its module."""
    document = read_with(source, values)
    if not document.get("outcome"):
        return (file := claims_in(document, source)), _source(source, file, backend)
    with placed(source):
        stated = StatedPolicy(document, str(source))
    file = policy_kernels(stated, source)
    defaults = {
        name: [float(d.low) for x, d in file.domains.items() if d.fixed and x in expr.free_symbols]
        for name, (_, expr) in file.kernels.items()
    }
    return file, with_defaults(_source(source, file, backend, ranges=False), defaults)


def is_current(source: Path, output: Path, backend: str, values: Values | None = None) -> bool:
    """Whether `output` is what `generate_file` would write."""
    _, text = _read(source, backend, values or {})
    return output.is_file() and output.read_text("utf-8", "replace") == text


def generate_file(
    source: Path, output: Path, backend: str, values: Values | None = None
) -> dict[str, Any]:
    """Write the kernels of a claims file, and give the accuracy of each over its domain."""
    if output.exists() and source.exists() and output.samefile(source):
        raise ValueError(f"{output} is the input: give the output another name")
    if output.suffix != ".py" or output.is_dir() or not output.parent.is_dir():
        raise ValueError(f"{output} is not accepted: name a .py file in a folder that exists")
    if output.exists() and not HEADER.startswith(
        output.read_text("utf-8", "replace")[: len(HEADER)]
    ):
        raise ValueError(f"{output} exists and was not generated: remove it, or give another name")
    file, text = _read(source, backend, values or {})
    write_text(output, text)
    module = runpy.run_path(str(output))
    signed = _symbols(file)
    ranges = {signed[s]: (float(d.low), float(d.high)) for s, d in file.domains.items()}
    accuracy = {}
    for name, (args, expr) in _kernels(file).items():
        conditions = [condition.subs(signed) for condition in file.given]
        given = [condition for condition in conditions if condition.free_symbols <= set(args)]
        domain = {s: ranges[s] for s in args}
        accuracy[name] = codegen.accuracy(module[name], args, expr, domain, given=given)
    return accuracy
