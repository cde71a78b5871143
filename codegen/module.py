"""Modules of kernels: one that stands alone, or several beside the helpers that they share."""

import ast
import builtins
import hashlib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from codegen.atomic import write_text
from codegen.parts import Parts, as_parts
from codegen.printing import bundle
from codegen.printing.backends import backend_named
from codegen.printing.docstrings import READING, docstring
from codegen.printing.layout import formatted
from codegen.printing.source import Writer, renamed
from codegen.rewriting.names import identifier
from codegen.rewriting.prepare import as_arguments, formula

Kernels = Mapping[str, tuple[Any, Any]]
_ANNOTATIONS = ("_Real", "_Memory")
_HEAD = """\
# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""
# The name has a hash in it, so that two versions of the helpers can be in one process, and so that
# Numba, which looks at the file of a kernel alone, compiles it again when they change.
_LOAD_HELPERS = """\
# The helpers are in the file beside this one, which is found however this one was loaded.
if {name!r} not in sys.modules:
    _path = pathlib.Path(__file__).resolve().with_name({file!r})
    _spec = importlib.util.spec_from_file_location({name!r}, _path)
    _helpers = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(_helpers)
    sys.modules.setdefault(_spec.name, _helpers)

from {name} import {helpers}
"""


@dataclass(frozen=True)
class Draft:
    """The kernels of a module, and the helpers that they need."""

    heading: str
    names: list[str]
    code: str
    private: frozenset[str]  # the functions in `code` that are no kernels
    uses: frozenset[str]
    helpers: dict[str, bundle.Helper]


def draft(
    kernels: Kernels,
    backend: str = "numpy",
    docs: Mapping[str, str] | None = None,
    title: str = "",
    parts: Mapping[str, Parts] | None = None,
) -> Draft:
    folder, writer, texts = backend_named(backend).RUNTIME, Writer(backend), []
    for name, kernel in kernels.items():
        if not isinstance(name, str) or name != identifier(name):
            raise ValueError(
                f"{name!r} cannot name a kernel: use letters, digits and underscores, "
                "starting with a letter, and no Python keyword"
            )
        if not isinstance(kernel, tuple | list) or len(kernel) != 2:
            raise ValueError(f"the kernel {name} must be a pair (arguments, expression)")
        args = as_arguments(kernel[0])
        prepared = formula(args, kernel[1])
        named = renamed(as_parts((parts or {}).get(name, {})), args, prepared)
        texts.append(writer.kernel(name, prepared, named, (docs or {}).get(name, "")))
    code = "\n\n\n".join(texts)
    tree = ast.parse(code)
    uses = bundle.globals_of(tree)
    helpers = bundle.needed(folder, uses)
    used = set(helpers) | {"abs", "range", "int", "tuple", "min", "max"}
    used |= {name for helper in helpers.values() for name in helper.uses if hasattr(builtins, name)}
    functions = [node.name for node in tree.body if isinstance(node, ast.FunctionDef)]
    for name in functions:
        if name in used:
            raise ValueError(f"{name!r} cannot name a kernel: the module needs that name itself")
    heading = _HEAD + docstring([title or "Numeric kernels.", READING])
    return Draft(heading, list(kernels), code, frozenset(functions) - set(kernels), uses, helpers)


def module_source(
    kernels: Kernels,
    backend: str = "numpy",
    docs: Mapping[str, str] | None = None,
    title: str = "",
    parts: Mapping[str, Parts] | None = None,
) -> str:
    """The text that `write_module` writes: the kernels, and then their helpers."""
    module = draft(kernels, backend, docs, title, parts)
    early = {name: d for name, d in module.helpers.items() if d.is_import or name in _ANNOTATIONS}
    imports, aliases = bundle.source_of(early)
    _, helpers = bundle.source_of({k: d for k, d in module.helpers.items() if k not in early})
    # A decorator has to be defined before it is used, so these are applied at the end.
    decorated = re.compile(r"^@(\w+)\n(?=def (\w+)\()", re.MULTILINE)
    applied = "".join(f"{name} = {by}({name})\n" for by, name in decorated.findall(module.code))
    return formatted(
        f"{module.heading}\n\n{imports}\n\n__all__ = {module.names!r}\n\n{aliases}\n\n\n"
        f"{decorated.sub('', module.code)}\n\n\n# {' Helpers ':-^96}\n\n{helpers}\n\n\n{applied}",
        module.private,
    )


def sharing_helpers(modules: Mapping[str, Draft], backend: str) -> dict[str, str]:
    """The text of each file, by name, and that of one more with the helpers of them all."""
    file, wanted = f"_{backend}_runtime.py", {name for m in modules.values() for name in m.helpers}
    imports, helpers = bundle.source_of(bundle.needed(backend_named(backend).RUNTIME, wanted))
    about = docstring([f"The helpers that the *_{backend}.py modules beside this one share."])
    texts = {file: formatted(f"{_HEAD}{about}\n\n{imports}\n\n{helpers}\n")}
    name = f"codegen_{backend}_{hashlib.sha256(helpers.encode()).hexdigest()[:12]}"
    for stem, module in modules.items():
        direct = {k: module.helpers[k] for k in sorted(module.uses & module.helpers.keys())}
        called = ", ".join(k for k, definition in direct.items() if not definition.is_import)
        texts[stem] = formatted(
            f"{module.heading}\n\nimport importlib.util\nimport pathlib\nimport sys\n"
            f"{bundle.source_of(direct)[0]}\n\n"
            f"{_LOAD_HELPERS.format(name=name, file=file, helpers=called)}\n"
            f"__all__ = {module.names!r}\n\n\n{module.code}\n",
            module.private,
        )
    return texts


def write_module(
    path: str | os.PathLike[str],
    kernels: Kernels,
    backend: str = "numpy",
    docs: Mapping[str, str] | None = None,
    title: str = "",
    parts: Mapping[str, Mapping[Any, Any]] | None = None,
) -> None:
    """Write `{name: (args, expr)}` as a module that needs only NumPy, SciPy and the backend.

    `docs` gives text for the kernels' docstrings, and `title` for the module's. `parts` gives a
    kernel names for subexpressions, such as `{"survival": exp(-x)}`, for its code and docstring.
    """
    write_text(Path(path), module_source(kernels, backend, docs, title, parts))
