"""The verdict on a claim of any kind. This runs in a worker, which the runner may kill."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.checking.claims import (
    Chain,
    Claim,
    Measured,
    Printed,
    Statement,
    Unpublished,
    Verdict,
)
from derive.checking.numeric import Trial
from derive.checking.printed import judge_printed
from derive.checking.problem import prepare
from derive.proving.prover import Premises, prove
from derive.proving.steps import Step


def _with_step(claim: Claim | Chain, verdict: Verdict) -> Verdict:
    if isinstance(claim, Claim):
        return replace(verdict, step=None)
    count, step = len(claim.steps) - 1, verdict.step
    if step is None:
        return replace(verdict, evidence=f"{count} step{'s' * (count > 1)}: {verdict.evidence}")
    reason = f" ({claim.reasons[step - 1]})" if step <= len(claim.reasons) else ""
    fate = "fails" if verdict.verdict == "refuted" else "is undecided"
    name = f"step {step} of {count}{reason}, from expression {step} to {step + 1}, {fate}"
    return replace(verdict, evidence=f"{name}: {verdict.evidence}")


def _proved(verdict: Verdict, proof: tuple[Step, ...]) -> Verdict:
    if not proof:
        return verdict
    lines = f"follows by a proof of {len(proof)} line{'s' * (len(proof) > 1)}"
    witness = verdict.evidence if verdict.holds else f"not tested by numbers ({verdict.evidence})"
    return replace(
        verdict, verdict="proved", evidence=f"{lines}; {witness}", step=None, proof=proof
    )


def _formula(claim: Claim | Chain, effort: float) -> Iterator[Verdict]:
    problem = prepare(claim)

    @cache
    def proof() -> tuple[Step, ...]:
        setting = Premises(problem.domains, problem.given, problem.kinds)
        try:
            return prove(problem.steps, problem.relation, setting)
        except Exception:  # whatever goes wrong in the prover only means that there is no proof
            return ()

    everything = sp.Tuple(*(step for steps in problem.variants for step in steps))
    if abstract := sorted({str(call.func) for call in everything.atoms(AppliedUndef)}):
        yield _proved(
            Verdict("undecided", f"no stand-in is given for {', '.join(abstract)}"), proof()
        )
        return
    trial = Trial(problem, claim.points, claim.digits, effort)
    for verdict in trial.verdicts():
        yield _proved(verdict, proof()) if verdict.holds else verdict
    contradicted = any(tally.meaningless for tally in trial.tallies.values())
    if verdict.verdict == "undecided" and not contradicted and trial.sampler.draw({}):
        yield _proved(verdict, proof())


def judge(claim: Statement, effort: float = 1) -> Iterator[Verdict]:
    """Ever better verdicts, so that there is one to give if time runs out. The last is final."""
    if isinstance(claim, Claim | Chain):
        for verdict in _formula(claim, effort):
            yield _with_step(claim, verdict)
    elif isinstance(claim, Printed):
        try:
            yield judge_printed(claim)
        except ArithmeticError as problem:
            yield Verdict("undecided", f"the value could not be computed: {problem}")
    elif isinstance(claim, Measured):
        yield claim.measure()
    elif isinstance(claim, Unpublished):
        yield Verdict("undecided", claim.reason)
    else:
        raise ValueError(f"{claim!r} is not a claim")
