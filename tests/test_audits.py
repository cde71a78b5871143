"""Each paper's findings stand, and its page in docs/ says what the audit says.

`make verify`, which CI runs too, checks the claims that are neither findings nor on a page.
"""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import derive
from derive import papers
from derive.auditing.verification import checked, selected
from derive.checking.runner import BRISK
from derive.papers import PAPERS
from derive.papers.evidence import restored
from derive.reports import terminal
from derive.reports.statements import text_definitions, text_lines

ROOT = Path(__file__).parents[1]
NUMBER = r"(?<![(\d.])\d+\.\d+(?![\d.]*\))"  # but for an equation's
ITEM = r"\([\d.]+\)|(?:Table|Theorem|Remark|Definition|Event|Appendix) \w+"
WORDS = {"conclusion": "formula", "last digit": "digit"}
pytestmark = pytest.mark.xdist_group("audits")
each = pytest.mark.parametrize("paper", PAPERS)
audit = cache(papers.audit)


def items(equations, **others):
    numbers = equations.split() if isinstance(equations, str) else range(1, equations + 1)
    named = (f"{kind} {n}" for kind, numbers in others.items() for n in numbers)
    return [*(f"({n})" for n in numbers), *named]


# Counted in the papers.
NUMBERED = {
    "delayed-repair": items(17, Definition="123", Remark="123", Appendix=("I", "II")),
    "discounted-shocks": items(73),
    "postponed-replacement": items(29, Event="1234", Remark="1234", Table="1234"),
    "used-item": items("2.1 3.1 3.2 3.3 3.4 3.5 3.6", Theorem="12"),
    "robust-inspection": items(21, Table="12"),
}


def rows_of(paper, *headings):
    """The cells of each row of the tables whose first column has one of these headings."""
    page = (ROOT / "docs" / "papers" / f"{paper}.md").read_text("utf-8")
    tables = re.findall(r"^\| (.*?) \|.*\n\|---.*\n((?:\|.*\n)+)", page, re.MULTILINE)
    lines = (line for head, body in tables if head in headings for line in body.splitlines())
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def named(paper, cell):
    return selected([audit(paper)], re.findall("`(.*?)`", cell))[0].claims


def rows_with_numbers(paper):
    rows = rows_of(paper, "finding", "claim", "undecided")
    return [row for row in rows if re.search(NUMBER, " ".join(row[1:]))]


@cache
def verified(paper):
    claims = audit(paper).claims
    assert len({claim.id for claim in claims}) == len(claims)
    shown = {claim.id for row in rows_with_numbers(paper) for claim in named(paper, row[0])}
    chosen = [c for c in claims if c.expect != "holds" or c.corrects or c.id in shown]
    return checked(replace(audit(paper), claims=chosen), BRISK, lambda: None)


def assert_backed(words, results):
    """Each number in `words` is one that these results state or found."""
    fields = ("statement", "note", "text", "reason", "id", "rhs")
    said = " ".join(f"{r.evidence} {[getattr(r.claim, f, '') for f in fields]}" for r in results)
    known = [float(number) for number in re.findall(r"\d+\.\d+(?:e-\d+)?", said)]
    known += [int(p) / int(q) for p, q in re.findall(r"(\d+)/(\d+)", said)]
    for number in re.findall(NUMBER, words):
        half = 0.5001 * 10.0 ** -len(number.partition(".")[2])
        assert any(abs(float(number) - value) <= half for value in known), (words, number)


@each
def test_every_verdict_is_as_expected_and_every_refutation_is_corrected(paper):
    results = verified(paper).claims
    assert not {r.id: r.evidence for r in results if not r.as_expected}
    corrected = {r.claim.corrects for r in results if r.details.holds and r.claim.own}
    assert {r.id for r in results if r.verdict == "refuted"} == corrected - {""}


@each
def test_the_page_has_every_finding_and_only_the_audits_numbers(paper):
    section = verified(paper)
    listed = [(id.strip("`"), WORDS.get(w, w)) for id, w, *_ in rows_of(paper, "finding")]
    assert listed == [(finding.id, finding.weight) for finding in section.distinct]
    covered = set()
    for ids, *words in rows_with_numbers(paper):
        covered |= (chosen := {claim.id for claim in named(paper, ids)})
        assert_backed(" ".join(words), [r for r in section.claims if r.id in chosen])
    assert {r.id for r in section.remaining} <= covered


@each
def test_the_terminal_has_each_finding_in_a_sentence_or_two(paper, capsys, monkeypatch):
    section = verified(paper)
    monkeypatch.setattr(terminal, "_console", lambda: terminal.Console(width=80))
    terminal.show_section(section)
    printed = capsys.readouterr().out
    assert len(printed.splitlines()) <= 37  # and three close the output
    for finding in section.distinct:
        assert f"{finding.id}: {finding.summary}" in " ".join(printed.split())
        assert len(re.findall(r"\.(?: |$)", finding.summary)) in (1, 2)
        results = [*finding.claims, *(c for r in finding.claims for c in section.corrections(r))]
        assert_backed(re.sub(r"section [\d.]+", "", finding.summary), results)


@each
def test_the_page_accounts_for_everything_that_the_paper_numbers(paper):
    rows = [(re.findall(ITEM, row[0]), row[1]) for row in rows_of(paper, "in the paper")]
    assert sorted(item for listed, _ in rows for item in listed) == sorted(NUMBERED[paper])
    theirs = [claim for claim in audit(paper).claims if not claim.own]
    for listed, cell in rows:
        shown = {claim.id for claim in named(paper, cell)} if "`" in cell else set()
        for item in listed:
            ids = {claim.id for claim in theirs if claim.source.removeprefix("eq. ") == item}
            assert ids <= shown, item
            assert bool(ids) == cell.startswith("`"), item


@each
def test_the_page_lists_what_was_restored(paper):
    page = (ROOT / "docs" / "papers" / f"{paper}.md").read_text("utf-8")
    listed = re.findall(r"`(.*?)`", page.partition("## Restored")[2].partition("##")[0])
    notes = {c.id: c.note for c in audit(paper).claims if not c.own}
    assert sorted(listed) == sorted(id for id in notes if notes[id].startswith(restored("")))


def test_a_formula_is_shown_in_its_papers_names():
    (claim,) = (c for c in audit("discounted-shocks").claims if c.id == "eq-35-mean")
    assert text_lines(claim) == ["Σ[i = j..∞](I(i, ∞))", "= ES(j)"]
    assert "I(i, t) = ∫[0, t] H(i, x) dx" in text_definitions(claim)
    assert "H(i, t) = (μ·t)^i·exp(-μ·t)/i!" in text_definitions(claim)


def test_a_finding_is_chosen_by_its_name():
    report = derive.verify("discounted-shocks", only="section-7.3-cost-nhpp")
    (finding,) = report.distinct
    assert [r.id for r in finding.claims] == [f"section-7.3.{n}-cost-nhpp" for n in (2, 3)]
    assert report.summary == "2 claims: 2 refuted; 2 checks of our own: all hold"
