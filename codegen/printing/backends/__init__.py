"""A backend frames the printed statements as functions, and names its folder of the runtime."""

from types import ModuleType

from codegen.printing.backends import numba, numpy

_BACKENDS = {"numpy": numpy, "numba": numba}


def backend_named(name: str) -> ModuleType:
    if not isinstance(name, str) or name not in _BACKENDS:
        raise ValueError(f"unknown backend {name!r}: choose {' or '.join(_BACKENDS)}")
    return _BACKENDS[name]
