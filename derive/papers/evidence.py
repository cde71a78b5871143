"""Kinds of claim that every audit makes: of the project's own formulas, and of printed numbers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np
import sympy as sp

from derive.basics.results import Result
from derive.checking.claims import Claim, Measured, Printed, Slip, Statement, Verdict
from derive.decisions.deciding import evaluate, optimize
from derive.decisions.simulating import simulate
from derive.kernels.generating import TOLERANCE, families, in_words, kernels_of
from derive.numeric.formulas import Working
from derive.numeric.model import Model

STANDARD_ERRORS = 4


def judged(true: Any, evidence: str) -> Verdict:
    return Verdict("confirmed" if true else "refuted", evidence)


def listed(numbers: Iterable[float]) -> str:
    return ", ".join(f"{x:.6g}" for x in numbers)


def restored(words: str) -> str:
    """The note of a claim in which a symbol that the copy lost or misread has been put back."""
    return f"Restored in our copy: {words}"


def mistaken(claim: Claim, slip: Slip, lhs: Any = None, **changes: Any) -> list[Claim]:
    """A claim that is expected to fail, and its correction: the same with another left side."""
    changes |= {} if lhs is None else {"lhs": lhs}
    corrected = replace(claim, id=f"{claim.id}-corrected", corrects=claim.id, own=True, **changes)
    return [replace(claim, expect="refuted", slip=slip), corrected]


def misprinted(claim: Printed, slip: Slip, correct: str) -> list[Printed]:
    """A printed number that is expected to fail, and its correction."""
    corrected = replace(claim, id=f"{claim.id}-corrected", corrects=claim.id, own=True)
    return [replace(claim, expect="refuted", slip=slip), replace(corrected, text=correct)]


def misstated(claim: Measured, slip: Slip, right: str, **changes: Any) -> list[Measured]:
    """A statement that is expected to fail, and its correction: the same with `changes`."""
    measure = partial(claim.measure, **changes)
    corrected = Measured(f"{claim.id}-corrected", right, measure, corrects=claim.id, own=True)
    return [replace(claim, expect="refuted", slip=slip), corrected]


@cache
def optimum(model: str, **parameters: Any) -> Result:
    result = optimize(model, **parameters)
    if result.status == "undecided":
        raise ArithmeticError("the optimum could not be computed")
    return result


def _optimal(name: str, model: str, **parameters: Any) -> float:
    result = optimum(model, **parameters)
    return float({**vars(result), **result.decision}[name])


def optimal(name: str, model: str, **parameters: Any) -> Callable[[], float]:
    """A decision or a result at the optimum, computed when it is asked for."""
    return partial(_optimal, name, model, **parameters)


def derived(model: Model, case: str, **symbols: Any) -> Callable[[str | int], sp.Expr]:
    """A case's kernels by name and its derivations' results by number, in a paper's symbols."""
    working: Working = next(c for c in model.formulas.cases if c.name == case).working
    renamed = {p.symbol: symbols[p.name] for p in model.formulas.parameters if p.name in symbols}

    def form(key: str | int) -> sp.Expr:
        expr = working.kernels[key] if isinstance(key, str) else working.derivations[key].result
        return sp.sympify(expr, strict=True).xreplace(renamed)

    return form


def own_derivations(
    models: Sequence[Model], *given: sp.Basic, points: int = 4
) -> Iterator[Statement]:
    """Every step of the models' derivations, and that each cycle's outcomes sum to 1."""
    for case, model in {c.name: (c, m) for m in models for c in m.formulas.cases}.values():
        where = {p.symbol: p.typical for p in model.formulas.parameters}
        conditions = (*given, *(rule.relation for rule in model.inputs.rules), case.given)
        settings: dict[str, Any] = {"points": points, "source": f"the {model.name} model"}
        functions = tuple((name, x) for name, x in case.working.parts.items() if name.args)
        settings |= {"own": True, "definitions": functions}
        settings["given"] = tuple(
            c for c in map(sp.S, conditions) if c is not sp.true and not c.has(sp.oo, sp.Eq)
        )
        id = f"own-{case.name.replace('_', '-')}"
        if cycle := case.working.cycle:
            yield Claim(f"{id}-partition", cycle.partition_sum(), 1, where, **settings)
        for number, derivation in enumerate(case.working.derivations, 1):
            if derivation.steps:
                yield derivation.claim(f"{id}-{number}", where, note=derivation.name, **settings)


def own_kernels(models: Sequence[Model], points: int = 3) -> Iterator[Measured]:
    for kernel in kernels_of(models):
        family = str(kernel.formulas.family)
        yield Measured(
            f"kernel-{family}-{kernel.name}".replace("_", "-"),
            f"The kernel {kernel.name} agrees with the reference to {TOLERANCE:g}.",
            partial(_against_mpmath, family, kernel.name, points),
            source=f"generated/{family}_numpy.py",
            own=True,
        )


def _against_mpmath(family: str, name: str, points: int) -> Verdict:
    kernel = next(k for k in families(family)[family] if k.name == name)
    found = kernel.accuracy("numpy", points)
    if found.nans or found.unevaluated:
        return Verdict("undecided", in_words(found))
    return judged(found.error <= TOLERANCE, in_words(found))


def simulated(id: str, model: str, **parameters: Any) -> Measured:
    words = " ".join(f"{name}={value}" for name, value in parameters.items())
    return Measured(
        id,
        f"The kernels agree with simulation within {STANDARD_ERRORS} standard errors: {model} "
        f"{words}",
        partial(against_simulation, model, **parameters),
        own=id.startswith("simulation"),
    )


def against_simulation(model: str, **parameters: Any) -> Verdict:
    drawn = vars(simulate(model, **parameters))
    parameters.pop("cycles", None)
    computed = vars(evaluate(model, **parameters))
    errors = {"cost_rate": "standard_error"}
    if "cost_sd" in drawn:
        errors |= {"one_cycle_rate": "one_cycle_rate_error", "cost_sd": "cost_sd_error"}
    rows = [(name, [computed[name]], drawn[name], drawn[e]) for name, e in errors.items()]
    return within_errors(rows, drawn["cycles"])


def within_errors(
    rows: Sequence[tuple[str, Sequence[float], float, float]], cycles: int
) -> Verdict:
    """Each row has a name, its computed values, the simulated one and its standard error."""
    evidence = "; ".join(
        f"{name} {values[0]:.6g}, simulated {mean:.6g} ± {error:.2g}"
        for name, values, mean, error in rows
    )
    gaps = [
        abs(x - mean) - STANDARD_ERRORS * error for _, values, mean, error in rows for x in values
    ]
    if np.isnan(gaps).any():
        return Verdict("undecided", evidence)
    return judged(max(gaps) <= 0, f"{evidence} ({cycles:,} cycles)")
