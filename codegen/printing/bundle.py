"""Gather the definitions that a piece of code needs from the runtime's source files."""

import ast
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

RUNTIME = Path(__file__).parents[1] / "runtime"


@dataclass(frozen=True)
class Helper:
    """A top-level statement. `alias` is the library name that it merely stands for, if any."""

    text: str
    uses: frozenset[str]
    is_import: bool = False
    alias: str | None = None


def names_in(tree: ast.AST) -> frozenset[str]:
    return frozenset(node.id for node in ast.walk(tree) if isinstance(node, ast.Name))


def globals_of(module: ast.Module) -> frozenset[str]:
    """The names that the functions of `module` take from outside themselves."""
    found: set[str] = set()
    for function in module.body:
        nodes = list(ast.walk(function))
        local = {node.arg for node in nodes if isinstance(node, ast.arg)}
        local |= {n.id for n in nodes if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
        found |= names_in(function) - local
    return frozenset(found)


@cache
def definitions(folder: str) -> dict[str, Helper]:
    """Every name of one backend's runtime: the shared files, and those in `folder`."""
    found: dict[str, Helper] = {}
    for path in sorted([*RUNTIME.glob("*.py"), *(RUNTIME / folder).glob("*.py")]):
        source = path.read_text(encoding="utf-8")
        lines = source.splitlines()
        for node in ast.parse(source).body:
            if isinstance(node, ast.Import | ast.ImportFrom):
                found |= _imports(node)
            elif isinstance(node, ast.FunctionDef | ast.ClassDef | ast.Assign | ast.AnnAssign):
                start = (
                    min(part.lineno for part in [node, *getattr(node, "decorator_list", [])]) - 1
                )
                while lines[start - 1].startswith("#"):
                    start -= 1
                text = "\n".join(lines[start : node.end_lineno])
                value = getattr(node, "value", None)
                alias = ast.unparse(value) if isinstance(value, ast.Attribute) else None
                found[_name(node)] = Helper(text, names_in(node), alias=alias)
    return found


def _name(node: ast.FunctionDef | ast.ClassDef | ast.Assign | ast.AnnAssign) -> str:
    if isinstance(node, ast.Assign | ast.AnnAssign):
        return ast.unparse(node.targets[0] if isinstance(node, ast.Assign) else node.target)
    return node.name


def _imports(node: ast.Import | ast.ImportFrom) -> dict[str, Helper]:
    module = getattr(node, "module", None)
    if module and module.startswith("codegen"):
        return {}
    prefix = f"from {module} " if module else ""
    return {
        alias.asname or alias.name: Helper(
            f"{prefix}import {ast.unparse(alias)}", frozenset(), True
        )
        for alias in node.names
    }


def needed(folder: str, names: Iterable[str]) -> dict[str, Helper]:
    """The definitions of `names` and of all they use, each after the ones it uses."""
    available = definitions(folder)
    result: dict[str, Helper] = {}
    seen: set[str] = set()

    def visit(name: str) -> None:
        if name in available and name not in seen:
            seen.add(name)
            for other in sorted(available[name].uses):
                visit(other)
            result[name] = available[name]
            visit(f"{name}_of_floats")  # it stands in at one point, and is found by its name

    for name in sorted(names):
        visit(name)
    return result


@cache
def whole(folder: str) -> str:
    """The source of one backend's runtime."""
    return "\n\n\n".join(source_of(needed(folder, definitions(folder))))


def source_of(chosen: dict[str, Helper]) -> tuple[str, str]:
    """The imports, and the other definitions."""
    imports = sorted(d.text for d in chosen.values() if d.is_import)
    text = ""
    previous = None
    for definition in (d for d in chosen.values() if not d.is_import):
        both_short = previous and "\n" not in previous.text + definition.text
        text += ("\n" if both_short else "\n\n\n") + definition.text
        previous = definition
    return "\n".join(imports), text.lstrip()
