"""Modules that a release had elsewhere. Pickles and programs name them, so they still import."""

import sys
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
