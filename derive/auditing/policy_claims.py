"""What `verify` checks of a policy file besides the file's own claims."""

import re
import warnings
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

import codegen
from derive.checking.claims import Audit, Claim, Measured, Statement, Unpublished, Verdict
from derive.checking.files import claims_of
from derive.decisions.deciding import evaluate
from derive.decisions.simulating import simulate
from derive.kernels.generating import TOLERANCE, in_words
from derive.notation.document import placed
from derive.policies.stated import StatedPolicy
from derive.symbolic.families import renewal_calls, spelled
from derive.symbolic.policy import Underivable

POINTS, CYCLES, STANDARD_ERRORS = 4, 400_000, 4.5


def policy_audit(stated: StatedPolicy, path: Path) -> Audit:
    with placed(path):
        audit = claims_of(stated.reader, path).audit
        try:
            own = [replace(claim, own=True) for claim in _own_claims(stated)]
        except Underivable as problem:
            if not audit.claims:
                raise
            own = [Unpublished("own-derivation", str(problem), own=True)]
        if twice := {claim.id for claim in own} & {claim.id for claim in audit.claims}:
            raise ValueError(f"claim {min(twice)}: this id is kept for the policy's own checks")
    return replace(audit, claims=(*own, *audit.claims))


def _own_claims(stated: StatedPolicy) -> Iterator[Statement]:
    derived, ranges = stated.general, stated.typical
    working = derived.working(stated.smooth_decisions)
    where = {stated.rates.symbols[name]: domain for name, domain in ranges.items()}

    def settings(*forms: sp.Expr) -> dict[str, Any]:
        kinds = {call.name: "smooth" for call in renewal_calls(sp.Tuple(*forms))}
        return {
            "given": derived.policy.given,
            "functions": stated.reader.kinds | kinds or (),
            "points": POINTS,
            "source": "the policy",
        }

    def checkable(*forms: sp.Expr) -> bool:
        """No stand-in does for the law of a renewal count, which the simulation checks instead."""
        return all(len(call.args) == 1 for call in renewal_calls(sp.Tuple(*forms)))

    whole = spelled(sp.Add(*(chance.definition for chance in derived.cycle.chances.values())))
    if checkable(whole):
        note = "the outcomes' probabilities sum to 1"
        yield Claim("own-partition", whole, 1, where, note=note, **settings(whole))
    ids: list[str] = []
    for one in working.derivations:
        forms = one.forms
        if one.steps and checkable(*forms):
            ids.append(re.sub(r"\W+", "-", one.name).strip("-"))
            id = f"own-{ids[-1]}" + f"-{len(ids)}" * (ids.count(ids[-1]) > 1)
            yield one.claim(id, where, note=one.name, **settings(*forms))
    if derived.rate.atoms(AppliedUndef) - renewal_calls(derived.rate):
        return
    if not renewal_calls(derived.rate):
        words = f"The kernel of the cost rate agrees with the reference to {TOLERANCE:g}."
        yield Measured("own-kernel", words, partial(_against_reference, stated))
    words = f"The cost rate agrees with simulation within {STANDARD_ERRORS} standard errors."
    yield Measured("own-simulation", words, partial(_against_simulation, stated))


def _against_reference(stated: StatedPolicy) -> Verdict:
    rate, ranges = stated.general.rate, stated.typical
    args = sorted(rate.free_symbols, key=str)
    domain = {x: (float(ranges[x.name].low), float(ranges[x.name].high)) for x in args}
    given = [c for c in stated.general.policy.given if c.free_symbols <= set(args)]
    found = codegen.accuracy(codegen.lambdify(args, rate), args, rate, domain, 3, 0, 15, given)
    if found.nans or found.unevaluated:
        return Verdict("undecided", in_words(found))
    return Verdict("confirmed" if found.error <= TOLERANCE else "refuted", in_words(found))


def _against_simulation(stated: StatedPolicy) -> Verdict:
    point = stated.typical_point()
    try:
        computed = vars(evaluate(stated, **point))
        with warnings.catch_warnings(record=True) as doubts:
            warnings.simplefilter("always", RuntimeWarning)
            drawn = vars(simulate(stated, **point, cycles=CYCLES))
    except ValueError as problem:
        return Verdict("undecided", str(problem))
    errors = {"cost_rate": "standard_error", "total_cost": "total_cost_error"}
    rows = [(name, x, drawn[name], drawn[errors[name]]) for name, x in computed.items()]
    evidence = "; ".join("{} {:.6g}, simulated {:.6g} ± {:.2g}".format(*row) for row in rows)
    chosen = ", ".join(f"{name} = {point[name]:.4g}" for name in stated.decisions)
    evidence += f" ({CYCLES:,} cycles" + f", at {chosen}" * bool(chosen) + ")"
    gaps = [abs(x - mean) - STANDARD_ERRORS * error - 1e-7 * abs(x) for _, x, mean, error in rows]
    if all(gap <= 0 for gap in gaps):
        return Verdict("confirmed", evidence)
    if doubts or not any(gap > 0 for gap in gaps):
        return Verdict("undecided", "; ".join([evidence, *(str(d.message) for d in doubts)]))
    return Verdict("refuted", evidence)
