"""Proofs as a user meets them: the verdicts, the steps, and the same on every run."""

import json
import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
import sympy as sp

import derive
from derive.checking import judging
from derive.checking.claims import Claim
from derive.checking.files import read_claims
from derive.papers import audit
from derive.proving.steps import Step

CASES = Path(__file__).parents[1] / "cases" / "proofs.toml"
t, T, x = sp.symbols("t T x", real=True)
F = sp.Function("F")
WRITE_PROOFS = """
import sys, pathlib
from derive.checking.files import read_claims
from derive.checking.problem import prepare
from derive.proving.prover import Premises, prove
claims = read_claims(pathlib.Path(sys.argv[1])).audit.claims
for claim in claims[:: int(sys.argv[2])]:
    p = prepare(claim)
    print(claim.id, *prove(p.steps, p.relation, Premises(p.domains, p.given, p.kinds)))
"""


def verdict(claim):
    return list(judging.judge(claim, 0.05))[-1]


def test_the_cases():
    found = {claim.id: (claim, verdict(claim).verdict) for claim in read_claims(CASES).audit.claims}
    assert found.pop("nearly")[1] != "proved"
    for claim, word in found.values():
        assert word == ("proved" if claim.expect == "holds" else "refuted"), claim.id


@pytest.mark.parametrize(
    ("paper", "id"), [("delayed-repair", "remark-1"), ("discounted-shocks", "eq-21")]
)
def test_a_paper_s_identity_is_proved_for_any_function(paper, id):
    (claim,) = (claim for claim in audit(paper).claims if claim.id == id)
    assert all(isinstance(kind, str) for kind in claim.functions.values())
    assert verdict(claim).verdict == "proved"


def test_proofs_depend_on_neither_the_hash_seed_nor_what_was_proved_before():
    def written(seed, order):
        command = [sys.executable, "-c", WRITE_PROOFS, str(CASES), order]
        environment = os.environ | {"PYTHONHASHSEED": seed, "PYTHONUTF8": "1"}
        return sorted(subprocess.check_output(command, env=environment).splitlines())

    assert written("1", "1") == written("2", "-1")


def test_the_numbers_overrule_a_faulty_rule(monkeypatch):
    monkeypatch.setattr(judging, "prove", lambda *_: (Step("a faulty rule", x, x + 1),))
    assert verdict(Claim("c", x, x + 1, {x: (0, 1)})).verdict == "refuted"


def test_stand_ins_alone_prove_nothing_of_an_integral():
    claim = Claim("c", sp.Integral(F(t).diff(t), (t, 0, T)), F(T) - F(0), {T: (0, 3)})
    assert verdict(replace(claim, functions=[{F: sp.Lambda(t, t**2)}])).verdict == "confirmed"
    assert verdict(replace(claim, functions={F: "smooth"})).verdict == "proved"


def test_a_proof_is_shown_in_jupyter():
    found = derive.check(sp.Sum(x**t, (t, 0, sp.oo)), 1 / (1 - x), {x: (0, 1)})
    assert found.proof[0].rule == "the geometric series"
    assert "x < 1" in found.proof[0].conditions
    assert "by the geometric series [x &lt; 1" in found._repr_html_()


def test_a_proof_is_shown_by_the_command(tmp_path):
    def run(*words):
        command = [sys.executable, "-m", "derive", "verify", str(CASES), "--only", "mean-length"]
        return subprocess.check_output([*command, *words], cwd=tmp_path, encoding="utf-8")

    assert "integration by parts" in run("--report", "page.html")
    assert "integration by parts" in (tmp_path / "page.html").read_text("utf-8")
    first, *_ = json.loads(run("--json"))["claims"][0]["proof"]
    assert "integration by parts" in first["rule"] and first["statement"].startswith("∫[0, T]")
