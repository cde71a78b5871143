"""Modules that a release had elsewhere. Pickles and programs name them, so they still import."""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Each former module, and those that now hold its names.
HOMES = {
    "checking.allowance": ["basics.allowance"],
    "checking.domains": ["notation.domains"],
    "checking.file_kernels": ["kernels.file_kernels"],
    "checking.loops": ["notation.nesting"],
    "checking.parser": ["notation.parser"],
    "checking.syntax": ["notation.syntax"],
    "checking.tokens": ["notation.tokens"],
    "checking.verification": ["auditing.verification", "checking.findings"],
    "checking.vocabulary": ["notation.vocabulary"],
    "deciding": ["decisions.deciding"],
    "describing": ["decisions.describing"],
    "fleet": ["decisions.fleet"],
    "generating": ["kernels.generating"],
    "own": ["policies.own"],
    "parameters": ["basics.parameters"],
    "plots": ["reports.figures"],
    "request": ["decisions.request"],
    "results": ["basics.results"],
    "simulating": ["decisions.simulating"],
    "symbolic.display": ["display.formulas"],
}
RENAMED = {
    ("checking.verification", "Result"): "Checked",
    ("generating", "Kernel"): "ShippedKernel",
}
# The checks that a stored report of the papers names, and that the audits no longer have.
RETIRED = {
    "delayed_repair": """_best_ages _count_is _late_switch _early_switch _count_trends _strategies
        _failure_pace _reduces_to_count _age_helps""",
    "discounted_shocks": "_age_adds_little _age_alone _discounting_halves",
    "postponed_replacement": "_postponing_pays _up_to_four _improves",
    "robust_inspection_tables": """_criterion _row _true_row _dominated _trends _reversed
        _inspection_cost _quantile_is_best""",
}


def _retired(*_: Any) -> None:
    raise ValueError("this check is from an earlier release: verify the paper again")


def retired_checks(module: str) -> Callable[[str], Any]:
    """A paper's `__getattr__`, with which its stored reports open, verdicts and all."""

    def find(name: str) -> Any:
        if name not in RETIRED[module.rpartition(".")[2]].split():
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        return _retired

    return find


class _Former:
    """The finder and loader of those modules."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        package, _, rest = name.partition(".")
        return ModuleSpec(name, self) if package == "derive" and rest in HOMES else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        former = module.__name__.removeprefix("derive.")
        for home in reversed(HOMES[former]):
            names = vars(import_module(f"derive.{home}"))
            vars(module).update({k: v for k, v in names.items() if not k.startswith("__")})
        for (place, old), new in RENAMED.items():
            if place == former:
                setattr(module, old, getattr(module, new))


def keep_former_modules() -> None:
    sys.meta_path.append(_Former())
