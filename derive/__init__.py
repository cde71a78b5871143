"""Check derivations of maintenance cost rates, and decide with the compiled formulas."""

from importlib import import_module
from typing import Any

# Each name loads on first use, so that the command line starts without SymPy or Numba.
_HOMES = {
    "check": "derive.checking.checker",
    "Cycle": "derive.symbolic.cycle",
    "Derivation": "derive.symbolic.derivation",
    "Event": "derive.symbolic.events",
    "Law": "derive.symbolic.laws",
    "Outcome": "derive.symbolic.cycle",
    "RenewalProcess": "derive.symbolic.processes",
    "evaluate": "derive.deciding",
    "exponential_damage": "derive.symbolic.wear",
    "fit": "derive.fitting.estimation",
    "gamma_wear": "derive.symbolic.wear",
    "generate": "derive.generating",
    "law": "derive.symbolic.laws",
    "models": "derive.describing",
    "optimize": "derive.deciding",
    "optimize_table": "derive.fleet",
    "plot": "derive.plots",
    "poisson_process": "derive.symbolic.processes",
    "poisson_wear": "derive.symbolic.wear",
    "polya_process": "derive.symbolic.processes",
    "residual_life": "derive.fitting.residual",
    "show": "derive.describing",
    "simulate": "derive.simulating",
    "sweep": "derive.deciding",
    "verify": "derive.checking.verification",
    "weibull_reading": "derive.fitting.residual",
}

__all__ = sorted(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'derive' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return __all__
