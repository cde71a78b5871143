"""Every kind of claim in every audit fails once it is altered.

For identities this is a sample of what benchmarks/mutations.py counts in full.
"""

import runpy
from dataclasses import replace
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from random import Random

import numpy as np
import pytest

from codegen.precise.structure import nesting
from derive.basics.results import Result
from derive.checking.claims import Chain, Claim, Printed, Unpublished
from derive.checking.judging import judge
from derive.checking.problem import prepare
from derive.checking.runner import BRISK
from derive.numeric import formulas
from derive.papers import PAPERS, audit, evidence

MUTATIONS = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "mutations.py"))
REVERSED = {"<": ">", "<=": ">", ">": "<", ">=": "<"}
# For each paper, a quick claim of each kind but statements in words.
QUICK = {
    "delayed-repair": "eq-8 eq-11-bound remark-1 simulation-count-delay-by-age",
    "discounted-shocks": "eq-46 eq-8 section-7.3.2-cost-hpp simulation-hpp",
    "postponed-replacement": "eq-7 eq-8 own-poisson-1 table-1-age-2 simulation-poisson",
    "used-item": "eq-3.3 theorem-2-positive-density-corrected own-weibull-2 simulation-wait",
    "robust-inspection": "eq-2 eq-21-corrected eq-14 eq-20-block eq-9-simulation",
}
# Statements in words, each with a change to its figures or its example that makes it false.
FALSIFIED = {
    "delayed-repair": [
        ("remark-3", {"alpha": 0}),
        ("section-4.2-late-corrected", {"counts": (8,)}),
        ("section-4.3-age", {"counts": (2,)}),
    ],
    "discounted-shocks": [
        ("section-7.3.4", {"threshold": 5}),
        ("section-7.3.5-half", {"discount": 0.01}),
    ],
    "postponed-replacement": [
        ("eq-3", {"shapes": (10, 3)}),
        ("eq-4", {"shapes": (3, 10)}),
        *(("eq-15-poisson-level", {"level": level}) for level in (3, 5)),
        *(("eq-15-gamma-level", {"level": level}) for level in (0.3, 0.5)),
        # If every survivor were postponed, the inspection would tell nothing.
        *((f"eq-{n}-poisson", {"level": 10}) for n in (24, 25)),
        *((f"eq-{n}-gamma", {"level": 1}) for n in (24, 25)),
    ],
    "used-item": [("theorem-1-remark", {"bound": 2})],
    "robust-inspection": [
        ("table-2-block-1.4-minus", {"printed": {"C": "8.986"}}),
        ("table-2-quantile-1.4-minus-corrected", {"stated": (8.05, 8.43)}),
        ("optimum-block", {"decision": {"period": 9.7}}),
        ("section-5.1-block-corrected", {"trends": [("block", "period", "rises")]}),
        ("eq-16-corrected", {"as_printed": True}),
    ],
}


@cache
def claims_of(paper):
    return {claim.id: claim for claim in audit(paper).claims}


def kind_of(claim):
    if isinstance(claim, Claim):
        return "identity" if claim.relation == "==" else "inequality"
    if isinstance(claim, Chain | Printed | Unpublished):
        return type(claim).__name__
    return next((kind for kind in ("simulation", "kernel") if kind in claim.id), "statement")


def with_changes(claim, **changes):
    return replace(claim, measure=partial(claim.measure, **changes))


def altered(claim, monkeypatch):
    """A wrong claim, or the same claim about a wrong model."""
    match kind_of(claim):
        case "identity":
            return replace(claim, lhs=claim.lhs * 1.001)
        case "inequality":
            return replace(claim, relation=REVERSED[claim.relation])
        case "Chain":
            return replace(claim, steps=[claim.steps[0] * 1.001, *claim.steps[1:]])
        case "Printed":
            number = Decimal(claim.text)
            return replace(claim, text=str(number + Decimal(2).scaleb(number.as_tuple().exponent)))
        case "simulation":

            def biased(*args, true=evidence.evaluate, **given):
                found = true(*args, **given)
                return Result(**vars(found) | {"cost_rate": 1.05 * found.cost_rate})

            monkeypatch.setattr(evidence, "evaluate", biased)
            return claim

    def corrupted(family, name, backend, true=formulas._generated):
        names, kernel = true(family, name, "numpy")
        return names, lambda *args: np.multiply(kernel(*args), 1 + 1e-7)

    monkeypatch.setattr(formulas, "_generated", corrupted)
    return claim


def is_refuted(claim):
    return any(verdict.verdict == "refuted" for verdict in judge(claim, BRISK))


@pytest.mark.parametrize("paper", PAPERS)
def test_each_kind_of_claim_can_fail(paper):
    claims = claims_of(paper)
    chosen = [claims[id] for id in QUICK[paper].split()]
    kernels = (c for c in claims.values() if kind_of(c) == "kernel" and "never" not in c.id)
    chosen.append(next(kernels))
    kinds = {*map(kind_of, chosen), "statement", "Unpublished"}  # the last is never decided
    assert set(map(kind_of, claims.values())) <= kinds
    for claim in chosen:
        with pytest.MonkeyPatch.context() as monkeypatch:
            assert claim.expect == "holds"
            assert is_refuted(altered(claim, monkeypatch)), claim.id


@pytest.mark.parametrize("paper", PAPERS)
def test_statements_in_words_can_fail(paper):
    for id, changes in FALSIFIED[paper]:
        claim = claims_of(paper)[id]
        assert claim.measure().holds, id
        assert is_refuted(with_changes(claim, **changes)), (id, changes)


def test_every_alteration_that_changes_the_value_is_refuted():
    quick = [
        claim
        for paper in ("discounted-shocks", "used-item")
        for claim in MUTATIONS["identities"](paper)
        if max(map(nesting, prepare(claim).variants[0])) < 2
    ]
    found = MUTATIONS["outcomes"](Random(0).sample(quick, 6))
    assert {kind for kind, _, outcome in found if outcome == "refuted"} == set(MUTATIONS["KINDS"])
    assert [(m.id, kind) for kind, m, end in found if end not in ("refuted", "unchanged")] == []
