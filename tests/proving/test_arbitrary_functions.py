import pytest
import sympy as sp

from derive.checking.claims import Claim
from derive.checking.files import read_claims
from derive.checking.judging import judge
from derive.checking.stand_ins import TURNS, stand_in
from derive.proving.kinds import KINDS

t, x, T = sp.symbols("t x T", real=True)
F, G = sp.Function("F"), sp.Function("G")


def verdict(lhs, rhs, relation="==", **functions):
    where = {x: (0, 5), T: (0, 5)}
    return list(judge(Claim("c", lhs, rhs, where, relation, functions=functions), 0.2))[-1]


@pytest.mark.parametrize("kind", KINDS)
def test_no_two_stand_ins_are_the_same(kind):
    values = [
        stand_in(kind, turn, rank).formula(2).n() for turn in range(TURNS) for rank in range(9)
    ]
    assert len(set(values)) == len(values)


def test_a_refutation_names_the_function():
    found = verdict(F(x + T), F(x) * F(T), "<=", F="survival")  # true if the hazard rises
    assert found.verdict == "refuted"
    assert "falling hazard" in found.point["F(t)"] and "F(t) = exp(" in found.evidence


def test_two_functions_of_a_kind_differ():
    assert verdict(F(T), G(T), F="cdf", G="cdf").verdict == "refuted"


def test_nothing_fails_before_the_age_0():
    assert verdict(F(x - T), F(sp.Max(x - T, 0)), F="cdf").holds


def test_a_function_of_two_arguments_is_no_product():
    assert verdict(G(x, T) * G(1, 2), G(x, 2) * G(1, T), G="smooth").verdict == "refuted"


@pytest.mark.parametrize(
    ("kind", "rest", "message"),
    [
        ("cfd", "", r"\[functions\] F: unknown kind of function 'cfd'"),
        ("cdf", '[define]\n"F(t)" = "t"', "F is declared twice"),
        ("cdf", '[kernels]\nk = "F(x)"', "F is an arbitrary function"),
        ("cdf", '[[claim]]\nid = "a"\nlhs = "F(x, x)"\nrhs = "1"', "F takes 1 argument, not 2"),
        ("cdf", '[[claim]]\nid = "a"\nlhs = "F"\nrhs = "1"', "needs its arguments"),
    ],
)
def test_faults_in_a_file(tmp_path, kind, rest, message):
    (path := tmp_path / "a.toml").write_text(f'[symbols]\nx = 1\n[functions]\nF = "{kind}"\n{rest}')
    with pytest.raises(ValueError, match=message):
        read_claims(path)
