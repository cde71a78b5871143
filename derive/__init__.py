"""Check derivations of maintenance cost rates, and decide with the compiled formulas."""

from importlib import import_module
from typing import Any

# Each name loads on first use, so that the command line starts without SymPy or Numba.
_HOMES = {
    "check": "derive.checking.checker",
    "verify": "derive.checking.verification",
}

__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'derive' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
