"""`lambdify`: one kernel, compiled in this process."""

import atexit
import hashlib
import os
import shutil
import sys
import tempfile
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from types import ModuleType
from typing import Any

import platformdirs

from codegen.atomic import write_text
from codegen.printing import bundle
from codegen.printing.backends import backend_named
from codegen.printing.source import Writer
from codegen.rewriting.prepare import as_arguments, formula

_LOADING = threading.RLock()
_RELEASED = Path(__file__).with_name("released")


@dataclass(frozen=True, repr=False)
class Kernel:
    """A compiled expression. Its arguments broadcast, and go by position or by name.

    `source` calls the helpers in `runtime`, so a pickle needs nothing that may change. Those of
    version 0.1.0 came without, and theirs are kept in released/.
    """

    source: str
    backend: str
    keywords: tuple[str, ...]
    aliases: dict[str, str] = field(hash=False)
    runtime: str = ""

    def __call__(self, /, *args: Any, **named: Any) -> Any:
        if not named:
            return self._function(*args)
        renamed = {self.aliases.get(name, name): value for name, value in named.items()}
        if len(renamed) < len(named):
            raise TypeError("an argument is given under two names")
        return self._function(*args, **renamed)

    @cached_property
    def _function(self) -> Callable[..., Any]:
        return _load(self.source, self.backend, self.runtime)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_function"}

    def __repr__(self) -> str:
        return f"<{self.backend} kernel of ({', '.join(self.keywords)})>"


def lambdify(args: Any, expr: Any, backend: str = "numpy") -> Kernel:
    """Compile `expr`, or a tuple of expressions, to a function of `args`.

    Each element of the result is right to 1e-10, relative, or is NaN; a call that returns a NaN
    gives one `RuntimeWarning` with the cause. The backend is "numpy" or "numba".
    """
    symbols = as_arguments(args)
    kernel = formula(symbols, expr)
    keywords = tuple(symbol.name for symbol in kernel.args)
    pairs = zip(symbols, keywords, strict=True)
    aliases = {symbol.name: name for symbol, name in pairs if symbol.name not in keywords}
    runtime = bundle.whole(backend_named(backend).RUNTIME)
    return Kernel(Writer(backend).kernel("kernel", kernel, {}), backend, keywords, aliases, runtime)


@cache
def _load(source: str, backend: str, runtime: str) -> Callable[..., Any]:
    with _LOADING:
        return _module("kernel", source, backend, _runtime(runtime, backend)).kernel


@cache
def _runtime(source: str, backend: str) -> ModuleType:
    """The whole runtime as one module, which all kernels share so that it is compiled once."""
    return _module("runtime", source or (_RELEASED / f"{backend}.txt").read_text("utf-8"), backend)


def _module(kind: str, source: str, backend: str, runtime: ModuleType | None = None) -> ModuleType:
    identity = f"{runtime and runtime.__name__}\n{source}"
    name = f"_codegen_{kind}_{hashlib.sha256(identity.encode()).hexdigest()[:24]}"
    module = ModuleType(name)
    if runtime:
        vars(module).update({k: v for k, v in vars(runtime).items() if not k.startswith("__")})
    module.__file__ = f"<codegen {kind}>"
    if backend_named(backend).NEEDS_FILE:
        module.__file__ = str(_stored(f"{name}.py", source))
    sys.modules[name] = module
    exec(compile(source, module.__file__, "exec"), vars(module))
    return module


def _stored(name: str, source: str) -> Path:
    """A file that holds `source`: in the user's cache or, failing that, a temporary folder."""
    folder = os.environ.get("CODEGEN_CACHE_DIR") or platformdirs.user_cache_dir("renewal-derive")
    path = Path(folder) / "kernels" / name
    try:
        if not path.exists() or path.read_bytes() != source.encode():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_text(path, source)
    except OSError:
        path = _temporary_folder() / name
        write_text(path, source)
    return path


@cache
def _temporary_folder() -> Path:
    folder = tempfile.mkdtemp(prefix="codegen-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)
