"""Each paper's findings stand, and its page in docs/ says what the audit says.

`make verify`, which CI runs too, checks the claims that are neither findings nor on a page.
"""

import re
from dataclasses import replace
from fnmatch import fnmatch
from functools import cache
from pathlib import Path

import pytest

import derive
from derive.papers import PAPERS, audit

ROOT = Path(__file__).parents[1]
NUMBER = r"\d+\.\d+"
pytestmark = pytest.mark.xdist_group("audits")


def rows_of(paper):
    page = (ROOT / "docs" / "papers" / f"{paper}.md").read_text("utf-8")
    rows = re.findall(r"^\| (`.*?`) \|(.*)", page, re.MULTILINE)
    return [(re.findall("`(.*?)`", ids), words) for ids, words in rows]


@cache
def verified(paper):
    claims, patterns = audit(paper).claims, [p for row, _ in rows_of(paper) for p in row]
    assert len({claim.id for claim in claims}) == len(claims)
    chosen = [
        claim
        for claim in claims
        if claim.expect != "holds" or claim.corrects or any(fnmatch(claim.id, p) for p in patterns)
    ]
    return derive.verify(replace(audit(paper), claims=chosen))


@pytest.mark.parametrize("paper", PAPERS)
def test_every_verdict_is_as_expected_and_every_refutation_is_corrected(paper):
    report = verified(paper)
    assert not {r.id: r.evidence for r in report.claims if not r.as_expected}
    corrected = {r.claim.corrects for r in report.claims if r.details.holds}
    assert {r.id for r in report.claims if r.verdict == "refuted"} <= corrected


@pytest.mark.parametrize("paper", PAPERS)
def test_the_page_has_every_finding_and_only_the_audits_numbers(paper):
    report, covered = verified(paper), set()
    for patterns, words in rows_of(paper):
        named = {r.id for r in report.claims if any(fnmatch(r.id, p) for p in patterns)}
        assert named, patterns
        covered |= named
        rows = [r for r in report.claims if r.id in named or r.claim.corrects in named]
        fields = ("statement", "note", "text", "reason", "id")
        said = " ".join(f"{r.evidence} {[getattr(r.claim, f, '') for f in fields]}" for r in rows)
        known = [float(number) for number in re.findall(NUMBER, said)]
        for number in re.findall(NUMBER, words):
            half = 0.5001 * 10.0 ** -len(number.partition(".")[2])
            assert any(abs(float(number) - value) <= half for value in known), (patterns, number)
    assert {r.id for r in report.findings} <= covered
