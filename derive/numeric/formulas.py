"""A model's formulas, case by case, and the kernels that compute them.

SymPy loads only where a formula is built: evaluating a shipped model needs none.
"""

from __future__ import annotations

import importlib.util
import inspect
import math
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any

import numpy as np

import codegen
from derive.basics.parameters import Array, Parameter, Values
from derive.numeric.backends import backend_for, is_compiled, note_as_compiled

if TYPE_CHECKING:
    import sympy as sp

    from codegen.parts import Parts
    from derive.symbolic.cycle import Cycle
    from derive.symbolic.derivation import Derivation
    from derive.symbolic.policy import Policy

GENERATED = Path(__file__).resolve().parents[2] / "generated"
BACKENDS = ("numpy", "numba")


@dataclass(frozen=True)
class Working:
    """The symbolic side of a case. Its kernels are built from the derivations' results.

    Generated code and its docstrings call the `parts` of the kernels by their names. `shown`
    has those kernels that are better shown in the derivations' own names.
    """

    kernels: Mapping[str, sp.Expr | tuple[sp.Expr, ...]]
    cycle: Cycle | None = None
    derivations: tuple[Derivation, ...] = ()
    parts: Parts = field(default_factory=dict)
    shown: Mapping[str, sp.Expr] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class Case:
    """The formulas for inputs that have the `fixed` values and meet the condition `given`."""

    name: str
    build: Callable[[], Working]
    fixed: Mapping[str, float] = field(default_factory=dict)
    given: Any = True

    @cached_property
    def working(self) -> Working:
        return self.build()

    def covers(self, values: Values) -> Array:
        inside = holds(self.given, values)
        for name, value in self.fixed.items():
            inside = inside & (values[name] == value)
        return inside


@dataclass(frozen=True)
class Compiled:
    """A condition as Python, in these names."""

    code: str
    names: tuple[str, ...]


@cache
def predicate(condition: Any) -> tuple[Sequence[str], Callable[..., Array]]:
    """The names in a relation between parameters, or in one of several, and a function of them."""
    if isinstance(condition, Compiled):
        code = f"lambda {', '.join(condition.names)}: {condition.code}"
        return condition.names, eval(code, {"math": math})
    import sympy as sp

    symbols = sorted(condition.free_symbols, key=str)
    each = sp.lambdify(symbols, list(sp.Or.make_args(condition)), "math")
    return [s.name for s in symbols], lambda *x: np.any(np.broadcast_arrays(*each(*x)), 0)


def holds(condition: Any, values: Values) -> Array:
    if condition is True:
        return np.array(True)
    names, function = predicate(condition)
    return np.asarray(function(*(values[name] for name in names)))


@dataclass(frozen=True, eq=False)
class Formulas:
    """Kernels by name. Each element of the input takes the first case that covers it.

    `family` names the modules in generated/; without one, kernels are compiled on first use.
    `doc` ends with the source, from the word "Source:", which each kernel's docstring repeats.
    """

    family: str | None
    doc: str
    parameters: tuple[Parameter, ...]
    cases: tuple[Case, ...]
    policy: Callable[[], Policy] | None = None  # what they are derived from, for a horizon

    def arguments(self, expr: sp.Expr | tuple[sp.Expr, ...]) -> list[Parameter]:
        parts = expr if isinstance(expr, tuple) else (expr,)
        free = set().union(*(getattr(part, "free_symbols", ()) for part in parts))
        return [p for p in self.parameters if p.symbol in free]

    def case_of(self, values: Values) -> Case:
        return next(case for case in self.cases if case.covers(values))

    def kernel(self, case: Case, name: str, backend: str) -> tuple[list[str], Callable[..., Any]]:
        """The names of a kernel's arguments, and the kernel."""
        if self.family is not None:
            return _generated(self.family, f"{case.name}_{name}", backend)
        expr = case.working.kernels[name]
        parameters = self.arguments(expr)
        symbols = tuple(p.symbol for p in parameters)
        return [p.name for p in parameters], _compiled(symbols, expr, backend)

    def backend_for(self, name: str, values: Values) -> str:
        def is_ready() -> bool:
            case = self.case_of({key: np.ravel(value)[0] for key, value in values.items()})
            module = GENERATED / f"{self.family}_numba.py"
            return bool(self.family) and is_compiled(module, f"{case.name}_{name}")

        return backend_for(values, lambda some: self(name, some, "numpy"), is_ready)

    def __call__(self, name: str, values: Values, backend: str | None = None) -> Any:
        """The kernel's values, broadcast; a kernel with several outputs stacks them first."""
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        backend = backend or self.backend_for(name, values)
        left, result = np.array(True), None
        for case in self.cases:
            mine = left & case.covers(values)
            if not mine.any() and mine.size:
                continue
            names, kernel = self.kernel(case, name, backend)
            if backend == "numba" and self.family:
                note_as_compiled(GENERATED / f"{self.family}_numba.py", f"{case.name}_{name}")
            if mine.all():
                return _stacked(kernel(*(values[n] for n in names)), shape)
            mask = np.broadcast_to(mine, shape)
            part = kernel(*(np.broadcast_to(values[n], shape)[mask] for n in names))
            part = _stacked(part, (int(mask.sum()),))
            if result is None:
                result = np.full(part.shape[:-1] + shape, np.nan)
            result[..., mask] = part
            left = left & ~mine
        return result


def _stacked(outputs: Any, shape: tuple[int, ...]) -> Array:
    if isinstance(outputs, tuple):
        return np.stack([np.broadcast_to(output, shape) for output in outputs])
    return np.asarray(outputs) if np.shape(outputs) == shape else np.full(shape, outputs)


@cache
def _compiled(args: tuple[sp.Symbol, ...], expr: Any, backend: str) -> Callable[..., Any]:
    return codegen.lambdify(args, expr, backend)


@cache
def _generated(family: str, name: str, backend: str) -> tuple[list[str], Callable[..., Any]]:
    kernel = getattr(_module(f"{family}_{backend}"), name)
    return list(inspect.signature(kernel).parameters), kernel


@cache
def _module(stem: str) -> ModuleType:
    # By path and under a name of our own, since users have folders called generated too.
    name = f"renewal_derive_{stem}"
    spec = importlib.util.spec_from_file_location(name, GENERATED / f"{stem}.py")
    assert spec and spec.loader
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
