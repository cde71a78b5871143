"""Slips are refuted, true equations hold, and what is no claim is accused of nothing."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import derive

CASES = Path(__file__).parents[1] / "cases" / "manuscripts"
LABELS = json.loads((CASES / "labels.json").read_text())
EXAMPLE = Path(__file__).parents[2] / "examples" / "manuscript.tex"


def outcomes(report):
    """For each displayed equation, its worst verdict or else its role."""
    (section,) = report.sections
    found = {}
    for one in section.displayed:
        verdicts = {
            r.verdict.replace("proved", "confirmed") for r in section.claims if r.id in one.claims
        }
        found[one.id] = next(
            (v for v in ("refuted", "undecided", "confirmed") if v in verdicts), one.role
        )
    return found


@pytest.mark.parametrize("name", LABELS)
def test_the_planted_slips_and_nothing_else(name):
    report, labels = derive.verify(CASES / name), LABELS[name]
    found = outcomes(report)
    assert set(found) == {*labels["false"], *labels["true"], *labels["not_claims"]}
    assert {id for id, outcome in found.items() if outcome == "refuted"} == set(labels["false"])
    assert {id for id, outcome in found.items() if outcome == "confirmed"} == set(labels["true"])
    assert len([r for r in report.claims if r.verdict == "refuted"]) == len(labels["false"])


# What the last display must come to, and the text.
TEXTS = (Path(__file__).parent / "texts.txt").read_text().splitlines()


@pytest.mark.parametrize("line", TEXTS)
def test_what_an_equation_is_taken_for(line, tmp_path):
    expected, text = line.split(" | ", 1)
    (path := tmp_path / "a.tex").write_text(text)
    report = derive.verify(path)
    assert list(outcomes(report).values())[-1] == expected, report.claims
    assert sum(result.verdict == "refuted" for result in report.claims) == (expected == "refuted")


def test_a_part_of_a_guessed_domain_is_named(tmp_path):
    (path := tmp_path / "a.md").write_text(r"$$\sum_{n=0}^\infty x^n = \frac{1}{1-x}$$")
    assert derive.verify(path).claims[0].claim.note == "Guessed: x in (0, 1)"


def test_a_counterexample_is_between_two_numbers_where_there_is_one(tmp_path):
    (path := tmp_path / "a.md").write_text(
        r"$$\sum_{j=1}^\infty j^2x^{j-1}(1-x) = \frac{1+x}{(1-x)^3}$$"
    )
    (result,) = derive.verify(path).claims
    assert (result.verdict, result.claim.note) == ("refuted", "Guessed: x in (0, 1)")


def test_a_slip_in_the_middle_of_a_chain_is_one_refutation(tmp_path):
    (path := tmp_path / "a.tex").write_text(
        "\\begin{align} (a+b)^2 &= a^2+ab+b^2 \\\\\n &= a^2+2ab+b^2 \\end{align}"
    )
    report = derive.verify(path)
    assert outcomes(report) == {"1": "refuted", "2": "confirmed"}
    assert report.claims[0].evidence.startswith("step 1 of 2 fails")


def test_the_command_gives_each_place():
    command = [sys.executable, "-m", "derive", "verify", str(EXAMPLE), "--json"]
    done = subprocess.run(command, capture_output=True, text=True)
    printed = json.loads(done.stdout)
    assert done.returncode == 1 and len(printed["equations"]) == 7
    refuted = {c["id"]: c["place"] for c in printed["claims"] if c["verdict"] == "refuted"}
    assert refuted == {"slope": f"{EXAMPLE}:23", "closed": f"{EXAMPLE}:35"}


def test_the_claims_file_gives_the_same_verdicts(tmp_path):
    (path := tmp_path / "a.md").write_text(
        r"""Let $g_n(t) = at^n$. Then $$g_2'(t) = at$$ Now let $g_n(t) = nt$. Then $$g_2'(t) = 2$$
        Also $$|x - 1| = 1 - x$$ With $t = 0.25$, $$g_3(t) = 0.75$$"""
    )
    derive.read(path, output := tmp_path / "claims.toml")
    first, again = ([(r.id, r.verdict) for r in derive.verify(f).claims] for f in (path, output))
    assert first == again
    assert [verdict == "refuted" for _, verdict in again] == [True, False, False, False]
    output.write_text("mine")
    command = [sys.executable, "-m", "derive", "read", str(path), "-o", str(output)]
    assert "is not overwritten" in subprocess.run(command, capture_output=True, text=True).stderr
    assert output.read_text() == "mine"
