"""Findings are counted once and weighed, and their formulas are shown whole, in their own names."""

import json
import re

import pytest
import sympy as sp
from typer.testing import CliRunner

import derive
from derive.auditing import verification
from derive.cli import app
from derive.display.naming import in_own_names, in_parts
from derive.display.text import text

LONG = " + ".join(f"{n}*x^{n}" for n in range(2, 60))
FILE = f"""
claim = [
    {{ id = "digit", value = "1/3", printed = "0.34" }},
    {{ id = "doubtful", lhs = "x", rhs = "2*x", weight = "copy" }},
    {{ id = "row-1", value = "1/3", printed = "0.43", finding = "table" }},
    {{ id = "row-2", value = "2/3", printed = "0.76", finding = "table" }},
    {{ id = "formula", lhs = "R(x)", rhs = "{LONG}" }},
    {{ id = "true", lhs = "R(0)", rhs = "1" }},
]
[symbols]
x = "(0, 1)"
[define]
"R(t)" = "exp(-Λ(t))"
"Λ(t)" = "t^2"
t = "99"
unused = "7"
"""


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "mine.toml").write_text(FILE, "utf-8")
    return path


def command(*words):
    return CliRunner().invoke(app, list(map(str, words))).stdout


def test_findings_are_distinct_and_by_weight(path):
    found = json.loads(command("verify", path, "--json", "--report", path.with_suffix(".html")))
    assert [(f["id"], f["weight"], f["claims"]) for f in found["findings"]] == [
        ("formula", "formula", ["formula"]),
        ("table", "number", ["row-1", "row-2"]),
        ("digit", "digit", ["digit"]),
        ("doubtful", "copy", ["doubtful"]),
    ]
    weights = ["digit", "copy", "number", "number", "formula", None]
    assert [claim["weight"] for claim in found["claims"]] == weights
    assert (found["counts"][0]["findings"], found["counts"][0]["claims"]["refuted"]) == (4, 5)
    page = path.with_suffix(".html").read_text("utf-8")
    links = re.findall(r'href="#(finding-.*?)">(.*?)<', page)
    assert [name for _, name in links] == ["formula", "table", "digit", "doubtful"]
    assert all(f'id="{anchor}"' in page for anchor, _ in links)


def test_an_unknown_weight_is_refused(path):
    path.write_text(FILE.replace('"copy"', '"heavy"'), "utf-8")
    with pytest.raises(ValueError, match="claim doubtful: weight is one of formula, number"):
        derive.verify(path)


def test_a_files_formula_is_whole_and_has_the_definitions_that_it_uses(path):
    shown = " ".join(command("verify", path, "--only", "formula").split())
    assert f"claimed R(x) = {LONG} where R(t) = exp(-Λ(t)) Lambda(t) = t^2 found" in shown
    assert "claimed R(0) = 1 where R(t)" in " ".join(
        command("verify", path, "--only", "true").split()
    )


def test_each_source_is_printed_as_it_finishes(path, monkeypatch):
    def checked(*args, real=verification.checked):
        print("begins")
        return real(*args)

    monkeypatch.setattr(verification, "checked", checked)
    shown = command("verify", path, path, "--only", "digit")
    assert (
        re.findall("begins|mine.toml: 1 finding", shown) == ["begins", "mine.toml: 1 finding"] * 2
    )


def test_show_has_the_usual_letters_and_defines_them():
    shown = repr(derive.show("age", life="weibull"))
    for line in ("= ∫[0, T] R(t) dt", "R(t) = exp(-(t/θ)^b)", "h(t) = f(t)/R(t)", "θ = scale"):
        assert line in shown
    assert "cost_rate = (c_f·F(T) + c_p·R(T))/mu(T)" in shown


t, x, n, lam = sp.symbols("t x n lambda")
R = sp.Function("R")


@pytest.mark.parametrize(
    ("expr", "printed"),
    [
        (sp.Integral(x + 1, (x, 0, t), (t, 0, sp.oo)), "∫[0, ∞] ∫[0, t] (x + 1) dx dt"),
        (sp.Integral(R(x), (x, 0, t)) ** 2, "(∫[0, t] R(x) dx)^2"),
        (sp.Sum(lam**n / sp.factorial(n + 1), (n, 0, 5)), "Σ[n = 0..5](λ^n/(n + 1)!)"),
        (R(x).diff(x).subs(x, 2 * t), "R′(2·t)"),
        (sp.Derivative(x * R(x), x, 2), "(d/dx)^2 [x·R(x)]"),
        (sp.Limit(R(x) / x, x, 0), "lim[x → 0+](R(x)/x)"),
        (sp.Piecewise((x - t, t <= x), (0, True)), "{x - t if t ≤ x; 0 otherwise}"),
        (2 * sp.Symbol("T*"), "2·T*"),
    ],
)
def test_a_formula_as_text(expr, printed):
    assert text(expr) == printed


def test_names_change_no_formula():
    weibull = sp.exp(-(t**n))
    inner = sp.Integral(sum(k * x**k * t for k in range(2, 9)), (x, 0, t))
    whole = n * sp.Integral(weibull * (inner + inner**2), (t, 0, lam))
    (short,), named = in_parts([whole], {R(lam): weibull.subs(t, lam)})
    (shorter,), more = in_own_names([short])
    assert named and more
    for _ in range(3):
        shorter = shorter.xreplace(named | more)
    assert shorter == whole
