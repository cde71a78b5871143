"""Hand a policy to the simulator, word for word, in terms that need no SymPy."""

import warnings
from collections.abc import Callable
from functools import cache, reduce
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

import codegen
from derive.simulators import Cycles, script
from derive.simulators.script import Draw, Exit, Instruction, Script
from derive.symbolic.policy import TIME, At, Passage, Policy, Source, roams


def _folding(function: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *parts: reduce(function, parts)


_FOLDED = {sp.Add: np.add, sp.Mul: np.multiply, sp.Min: np.minimum, sp.Max: np.maximum}
_FOLDED |= {sp.And: np.logical_and, sp.Or: np.logical_or}
_FUNCTIONS: dict[Any, Any] = {
    **{kind: _folding(function) for kind, function in _FOLDED.items()},
    **{sp.Lt: np.less, sp.Le: np.less_equal, sp.Gt: np.greater, sp.Ge: np.greater_equal},
    **{sp.Eq: np.equal, sp.Ne: np.not_equal, sp.Not: np.logical_not, sp.ITE: np.where},
    **{sp.Pow: np.power, sp.exp: np.exp, sp.log: np.log, sp.Abs: np.abs, sp.sign: np.sign},
    **{sp.floor: np.floor, sp.ceiling: np.ceil, sp.Mod: np.mod, sp.Heaviside: np.heaviside},
    **{At: "At", Passage: "Passage"},
}


def _compiled(expr: sp.Expr) -> Instruction:
    """Anything else is left to codegen, once the processes in it have been read."""
    readings = {x: sp.Dummy(real=True) for x in expr.atoms(At, Passage)}
    plain = expr.xreplace(readings)
    if not all(x.free_symbols <= expr.free_symbols for x in readings):
        raise ValueError(f"{expr} cannot be simulated: it reads a process at many times")
    symbols = sorted(plain.free_symbols, key=sp.default_sort_key)
    kernel, stated = codegen.lambdify(symbols, plain), {v: k for k, v in readings.items()}

    def quietly(*values: Any) -> Any:
        with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
            return kernel(*values)

    parts = tuple(step_of(stated.get(x, x)) for x in symbols)
    return Instruction(quietly, parts) if parts else Instruction(float(quietly()))


@cache
def step_of(expr: Any) -> Instruction:
    if expr.is_Symbol:
        return Instruction(script.TIME if expr == TIME else expr.name)
    if expr.is_Atom:
        return Instruction(float(expr if isinstance(expr, sp.Expr) else bool(expr)))
    if isinstance(expr, sp.Piecewise):
        return Instruction("Piecewise", tuple(step_of(part) for pair in expr.args for part in pair))
    if isinstance(expr, sp.Integral | sp.Sum) and roams(expr):
        *inner, (x, *ends) = expr.limits
        body, name = (
            expr.func(expr.function, *inner) if inner else expr.function,
            sp.Symbol(f" {x}'"),
        )
        return Instruction(
            type(expr).__name__, tuple(map(step_of, (body.xreplace({x: name}), name, *ends)))
        )
    # The logarithm of a special function is finite long after the function has underflowed.
    special = isinstance(expr, sp.log) and expr.has(sp.uppergamma, sp.erfc, sp.gamma)
    if special or expr.func not in _FUNCTIONS:
        return _compiled(expr)
    return Instruction(_FUNCTIONS[expr.func], tuple(map(step_of, expr.args)))


def _minus_log(survival: sp.Expr) -> sp.Expr:
    """Taken factor by factor where that is safe, so that nothing underflows."""
    terms, rest = [], sp.S.One
    for factor in sp.Mul.make_args(survival):
        base, power = factor.as_base_exp()
        if base is sp.E or base.is_positive or isinstance(base, sp.uppergamma | sp.erfc):
            terms.append(-power * sp.log(base))
        else:
            rest *= factor
    return sp.Add(*terms) - sp.log(rest)


def _draw(source: Source) -> Draw:
    law = source.law
    arguments = map(_minus_log, law.arguments) if law.kind == "survival" else law.arguments
    return Draw(law.kind, tuple(map(step_of, arguments)), source.gap is not None)


def _require_simulable(policy: Policy) -> None:
    if arbitrary := sorted(call.name for call in policy.whole.atoms(AppliedUndef)):
        raise ValueError(f"{arbitrary[0]} is an arbitrary function, and this needs a formula")
    for e in policy.endings:
        for loop in filter(roams, sp.Tuple(e.when, e.length, e.cost).atoms(sp.Integral, sp.Sum)):
            if any(policy.random[x.args[0]].kind == "wiener_process" for x in loop.atoms(Passage)):
                raise ValueError(f"{loop} cannot be simulated: it has a Wiener process's Passage")
            linear = not e.cost.xreplace({loop: (x := sp.Dummy(real=True))}).diff(x).has(x)
            elsewhere = sp.Tuple(e.when, e.length, *e.cost.atoms(sp.Rel)).has(loop)
            if isinstance(loop, sp.Integral) and (elsewhere or not linear):
                raise ValueError(f"{loop} can be simulated only as a term of a cost")


def script_of(policy: Policy) -> Script:
    _require_simulable(policy)
    return Script(
        {x.name: _draw(source) for x, source in policy.random.items()},
        tuple(Exit(e.name, *map(step_of, (e.when, e.length, e.cost))) for e in policy.endings),
    )


def drawing(policy: Callable[[], Policy]) -> Callable[..., Cycles]:
    """A model's `draw`, which states the policy only when it is first used."""
    scripted = cache(lambda: script_of(policy()))
    return lambda rng, cycles, /, **values: scripted().draw(rng, cycles, **values)
