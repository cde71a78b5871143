"""Check derivations of maintenance cost rates, and decide with the compiled formulas."""

from codegen.lazy import on_first_use
from derive.basics.moved import keep_former_modules

_HOMES = {
    "check": "derive.checking.checker",
    "Cycle": "derive.symbolic.cycle",
    "Derivation": "derive.symbolic.derivation",
    "Event": "derive.symbolic.events",
    "Law": "derive.symbolic.laws",
    "Outcome": "derive.symbolic.cycle",
    "RenewalProcess": "derive.symbolic.processes",
    "evaluate": "derive.decisions.deciding",
    "exponential_damage": "derive.symbolic.wear",
    "fit": "derive.fitting.estimation",
    "gamma_wear": "derive.symbolic.wear",
    "generate": "derive.kernels.generating",
    "law": "derive.symbolic.laws",
    "models": "derive.decisions.describing",
    "optimize": "derive.decisions.deciding",
    "optimize_table": "derive.decisions.fleet",
    "parse_latex": "derive.notation.from_latex",
    "plot": "derive.reports.figures",
    "policy": "derive.policies.stated",
    "poisson_process": "derive.symbolic.processes",
    "poisson_wear": "derive.symbolic.wear",
    "polya_process": "derive.symbolic.processes",
    "read": "derive.manuscripts.writing",
    "residual_life": "derive.fitting.residual",
    "show": "derive.decisions.describing",
    "simulate": "derive.decisions.simulating",
    "sweep": "derive.decisions.deciding",
    "verify": "derive.auditing.verification",
    "weibull_reading": "derive.fitting.residual",
}

__all__ = sorted(_HOMES)
__getattr__, __dir__ = on_first_use(__name__, _HOMES)
keep_former_modules()
