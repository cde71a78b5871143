"""Each paper's audit ends as expected, and its page in docs/ says what the audit says."""

import re
from fnmatch import fnmatch
from functools import cache
from pathlib import Path

import pytest

import derive
from derive.papers import PAPERS

ROOT = Path(__file__).parents[1]
NUMBER = r"\d+\.\d+"
pytestmark = pytest.mark.xdist_group("audits")
verified = cache(derive.verify)


@pytest.mark.parametrize("paper", PAPERS)
def test_every_verdict_is_as_expected_and_every_refutation_is_corrected(paper):
    report = verified(paper)
    assert not {r.id: r.evidence for r in report.claims if not r.as_expected}
    assert len({r.id for r in report.claims}) == len(report.claims)
    corrected = {r.claim.corrects for r in report.claims if r.details.holds}
    assert {r.id for r in report.claims if r.verdict == "refuted"} <= corrected


@pytest.mark.parametrize("paper", PAPERS)
def test_the_page_has_every_finding_and_only_the_audits_numbers(paper):
    report, covered = verified(paper), set()
    page = (ROOT / "docs" / "papers" / f"{paper}.md").read_text("utf-8")
    for ids, words in re.findall(r"^\| (`.*?`) \|(.*)", page, re.MULTILINE):
        patterns = re.findall("`(.*?)`", ids)
        named = {r.id for r in report.claims if any(fnmatch(r.id, p) for p in patterns)}
        assert named, ids
        covered |= named
        rows = [r for r in report.claims if r.id in named or r.claim.corrects in named]
        fields = ("statement", "note", "text", "reason", "id")
        said = " ".join(f"{r.evidence} {[getattr(r.claim, f, '') for f in fields]}" for r in rows)
        known = [float(number) for number in re.findall(NUMBER, said)]
        for number in re.findall(NUMBER, words):
            half = 0.5001 * 10.0 ** -len(number.partition(".")[2])
            assert any(abs(float(number) - value) <= half for value in known), (ids, number)
    assert {r.id for r in report.findings} <= covered
