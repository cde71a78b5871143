"""The examples against values that were derived separately, and every command on a file."""

import json
import pickle
import runpy
from math import gamma, inf
from pathlib import Path

import numpy as np
import pytest
import sympy as sp
from typer.testing import CliRunner

import derive
from derive.cli import app
from tests.policies.stating import policy, standard_errors

EXAMPLES = Path(__file__).parents[2] / "examples" / "policies"
*ROWS, HORIZON = json.loads((Path(__file__).parents[1] / "cases" / "policies.json").read_text())
FIRST = EXAMPLES / "replacement-first.toml"
each = pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])


@each
def test_the_rate_and_its_simulation(row):
    path = EXAMPLES / row["file"]
    assert derive.evaluate(path, T=row["T"]).cost_rate == pytest.approx(row["cost_rate"], 1e-8)
    drawn = derive.simulate(str(path), T=row["T"], cycles=50_000)
    assert abs(drawn.cost_rate - row["cost_rate"]) < 4 * drawn.standard_error


@each
def test_the_optimum(row):
    best = derive.optimize(EXAMPLES / row["file"])
    assert best.status == "interior"
    assert best.decision["T"] == pytest.approx(row["optimum"]["T"], 1e-4)
    assert best.cost_rate == pytest.approx(row["optimum"]["cost_rate"], 1e-8)


def test_a_finite_horizon_for_age():
    found = derive.evaluate(HORIZON["model"], **HORIZON["given"])
    assert found.total_cost == pytest.approx(HORIZON["total_cost"], 1e-6)


@pytest.mark.parametrize(
    ("name", "integrals"),
    [("replacement-first", 2), ("parallel", 1), ("inspection", 0), ("two-failure-types", 2)],
)
def test_the_last_form_has_no_more_integrals_than_a_textbook(name, integrals):
    shown = derive.show(EXAMPLES / f"{name}.toml")
    assert len(dict(shown.formulas.lines())["cost_rate"].atoms(sp.Integral)) == integrals
    assert "first-order condition" in str(shown) and r"\begin{aligned}" in shown.latex()


def test_arrays_mix_the_cases_at_zero_and_infinity():
    path = EXAMPLES / "two-failure-types.toml"
    found = derive.evaluate(path, T=[[11], [inf]], p=[0.2, 1]).cost_rate
    assert found[0, 0] == pytest.approx(0.60445393543)
    assert found[1, 1] == pytest.approx(10 / (10 * gamma(1.5)))
    assert derive.evaluate(path, T=20, p=0).cost_rate == pytest.approx((4 + 2**2) / 20)


def test_statuses():
    assert derive.optimize(FIRST, cf=0.5).status == "infinite"
    never = derive.optimize(EXAMPLES / "block-renewal.toml", cp=7)
    assert (never.status, never.cost_rate) == ("infinite", pytest.approx(0.6 / gamma(1.4)))
    outcomes = [("X < T", "X", "10"), ("True", "T", "1")]
    capped = derive.optimize(policy({"X": "weibull(3, 40)"}, outcomes, symbols={"T": "(0, 9]"}))
    assert (capped.status, capped.decision) == ("boundary", {"T": pytest.approx(9)})


def test_a_policy_in_python_is_the_shipped_one():
    stated = policy({"X": "weibull(3, 40)"}, [("X < T", "X", "10"), ("True", "T", "1")], ["T"])
    shipped = derive.optimize("age", life="weibull", shape=3, scale=40, cp=1, cf=10, discount=0.04)
    best = derive.optimize(pickle.loads(pickle.dumps(stated)), discount=0.04)
    assert best.cost_rate == pytest.approx(shipped.cost_rate, 1e-10)
    assert standard_errors(stated, T=20, discount=0.04) < 4


def test_a_table_and_a_plot(tmp_path):
    (tmp_path / "fleet.csv").write_text("unit,cf\na,8\nb,0.5\n")
    words = ["optimize", str(FIRST), "--table", str(tmp_path / "fleet.csv")]
    assert CliRunner().invoke(app, [*words, "-o", str(tmp_path / "out.csv")]).exit_code == 0
    _, first, second = (tmp_path / "out.csv").read_text().splitlines()
    assert "4.310" in first and "infinite" in second
    assert derive.plot(FIRST).axes[0].get_xlabel() == "T"


def test_the_generated_module_has_the_defaults(tmp_path):
    found = derive.generate(EXAMPLES / "repair-or-replace.toml", tmp_path / "k.py", cp=6)
    assert max(one.error for one in found.accuracy.values()) < 1e-10
    module = runpy.run_path(str(tmp_path / "k.py"))
    assert module["cost_rate"](np.array([12.0]), cp=5) == pytest.approx(0.56957258374)
    assert module["mean_cost"](1e-9) == pytest.approx(6)
    with pytest.raises(ValueError, match="renewal function"):
        derive.generate(EXAMPLES / "block-renewal.toml", tmp_path / "k.py")
    with pytest.raises(ValueError, match="renewal equation"):
        derive.generate(FIRST, tmp_path / "k.py", horizon=50)


def test_a_formula_is_held_against_its_model():
    report = derive.verify(EXAMPLES / "any-two-laws.toml", only=["failure", "rate-without"])
    assert report.ok and [claim.verdict for claim in report.claims][1] == "refuted"


def test_verify_checks_the_policy_itself():
    only = ["own-partition", "own-kernel", "own-simulation"]
    assert derive.verify(FIRST, only=only, T=6).ok
    gap = policy({"X": "weibull(2, 5)"}, [("X < T", "X", "9"), ("X > 2*T", "T", "1")], ["T"])
    assert derive.verify(gap, only="own-partition").claims[0].verdict == "refuted"


def test_a_claim_that_cannot_be_derived_is_undecided():
    claims = [{"id": "a", "lhs": "Probability(sin(X) > X/3)", "rhs": "0.5"}]
    stated = policy({"X": "weibull(2, 5)"}, [("True", "X", "1")], claim=claims)
    (found,) = derive.verify(stated, only="a").claims
    assert found.verdict == "undecided" and "sin(X)" in found.evidence
