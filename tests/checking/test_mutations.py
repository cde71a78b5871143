"""A sample of what benchmarks/mutations.py counts in full."""

import runpy
from pathlib import Path
from random import Random

from codegen.precise.structure import nesting
from derive.checking.problem import prepare

MUTATIONS = runpy.run_path(str(Path(__file__).parents[2] / "benchmarks" / "mutations.py"))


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
