"""Alter the true identities of the audits, and count the alterations that the checker refutes.

    python benchmarks/mutations.py [PAPER ...]

Each identity gets one flipped sign, one moved bound and one dropped factor, where it has them.
An alteration that is not refuted is compared with the original at points of its own, to see
whether it changed the value at all. The exit status is 1 if one that did was confirmed.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from random import Random

import sympy as sp

from codegen import reference
from derive.checking.claims import Claim
from derive.checking.problem import prepare
from derive.checking.runner import run
from derive.checking.sampling import Sampler
from derive.papers import PAPERS, audit

KINDS = ("sign", "bound", "factor")


def alterations(expr: sp.Basic) -> Iterator[tuple[str, sp.Basic]]:
    """Every expression that differs from `expr` by one slip, with the kind of slip."""
    for i, arg in enumerate(expr.args):
        changes = []
        if isinstance(expr, sp.Integral | sp.Sum) and i:
            x, low, high = arg
            moved = (low + 1, high) if high is sp.oo else (low, high + 1)
            changes.append(("bound", sp.Tuple(x, *moved)))
        elif not isinstance(arg, sp.logic.boolalg.Boolean):
            if expr.is_Add:
                changes.append(("sign", -arg))
            if expr.is_Mul and arg != -1:
                changes.append(("factor", sp.S.One))
            changes += alterations(arg)
        elif arg.is_Symbol and (expr.is_Add or expr.is_Mul):
            changes.append(("sign", -arg) if expr.is_Add else ("factor", sp.S.One))
        for kind, new in changes:
            yield kind, expr.func(*expr.args[:i], new, *expr.args[i + 1 :])


def identities(paper: str) -> list[Claim]:
    return [
        claim
        for claim in audit(paper).claims
        if isinstance(claim, Claim) and claim.relation == "==" and claim.expect == "holds"
    ]


def mutants(claim: Claim) -> Iterator[tuple[str, Claim]]:
    """One seeded alteration of each kind, to the left side or else the right."""
    random = Random(claim.id)
    sides = {side: list(alterations(sp.S(getattr(claim, side)))) for side in ("lhs", "rhs")}
    for kind in KINDS:
        for side, found in sides.items():
            if choices := [new for k, new in found if k == kind]:
                yield kind, replace(claim, **{side: random.choice(choices)})
                break


def changes_value(mutant: Claim) -> bool | None:
    """Whether the sides now differ at one of some fresh points; None if none can be evaluated."""
    problem = prepare(mutant)
    sampler = Sampler(problem)
    sampler.random = Random("another seed")
    compared = False
    for turn in range(6):
        point = sampler.draw({})
        sides = problem.variants[turn % len(problem.variants)]
        try:
            a, b = (
                reference(list(point.values), side, 12)(*point.values.values()) for side in sides
            )
        except ArithmeticError:
            continue
        if a != b and not abs(a - b) <= 1e-10 * min(abs(a), abs(b)):
            return True
        compared = True
    return False if compared else None


def outcomes(claims: list[Claim]) -> list[tuple[str, Claim, str]]:
    """For each mutant: its kind, itself, and "refuted", "unchanged", "undecided" or "missed"."""
    altered = [pair for claim in claims for pair in mutants(claim)]
    found = []
    for (kind, mutant), verdict in zip(altered, run([m for _, m in altered]), strict=True):
        outcome = verdict.verdict
        if verdict.holds:
            outcome = {True: "missed", False: "unchanged", None: "undecided"}[changes_value(mutant)]
        found.append((kind, mutant, outcome))
    return found


def main() -> int:
    total: Counter[str] = Counter()
    for paper in sys.argv[1:] or PAPERS:
        claims = identities(paper)
        found = outcomes(claims)
        counts = Counter(outcome for _, _, outcome in found)
        print(f"{paper}: {len(claims)} identities, {len(found)} alterations: {dict(counts)}")
        for kind, mutant, outcome in found:
            if outcome != "refuted":
                print(f"  {outcome}: {mutant.id}, {kind}", flush=True)
        total += counts
    print(f"all: {total.total()} alterations: {dict(total)}")
    return int(total["missed"] > 0)


if __name__ == "__main__":
    sys.exit(main())
