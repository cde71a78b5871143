from contextlib import suppress

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from derive.basics.allowance import Allowance, Spent
from derive.notation.parser import Definition, Names, parse
from derive.notation.vocabulary import FUNCTIONS

SYMBOLS = {
    name: sp.Symbol(name, real=True)
    for name in ("x", "y", "lambda", "beta", "gamma", "N", "S", "E", "I", "Q", "Lambda", "t0")
}
x, y, lam, beta, gamma, N, S, E, I, Q, Lam, t0 = SYMBOLS.values()  # noqa: E741
t, n = sp.Symbol("t", real=True), sp.Symbol("n", integer=True)
NAMES = Names(SYMBOLS)
seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2^3^2", 512),
        ("-x^2", -(x**2)),
        ("x**-y*2", 2 * x**-y),
        ("x/y/2 - x - y", x / (2 * y) - x - y),
        ("0.1 + 2e-1 + .7", 1),
        ("ln(x) + e^y", sp.log(x) + sp.exp(y)),
        ("λ × β − γ·Λ", lam * beta - gamma * Lam),
        ("gamma*gamma(beta) + beta(x, Γ(y))", gamma * sp.gamma(beta) + sp.beta(x, sp.gamma(y))),
        ("N + S*E^I - Q", N + S * E**I - Q),
        ("x² + y⁻¹ + t₀ + √x", x**2 + 1 / y + t0 + sp.sqrt(x)),
        ("x^N!", x ** sp.factorial(N)),
        ("Integral(t, (t, -inf, ∞))", sp.Integral(t, (t, -sp.oo, sp.oo))),
        ("Sum(n,\n\u00a0(n, 1, N))", sp.Sum(n, (n, 1, N))),
        ("Piecewise((1, 0 < x ≤ y), (2, True))", sp.Piecewise((1, (x > 0) & (x <= y)), (2, True))),
        ("Limit(1/x, x, 0, dir='-')", sp.Limit(1 / x, x, 0, "-")),
        ("Derivative(x^3*y, x, 2, y)", sp.Derivative(x**3 * y, x, 2, y)),
        ("Derivative(x^3, (x, N))", sp.Derivative(x**3, (x, N))),
    ],
)
def test_reads_what_people_type(text, expected):
    assert parse(text, NAMES) == expected


def test_a_definition_does_not_capture_its_argument():
    names = Names(SYMBOLS, functions={"F": Definition(("u",), "Integral(u*x, (x, 0, 1))")})
    assert parse("F(x)", names).doit() == x / 2


def test_a_definition_may_differentiate_by_its_parameter():
    names = Names(SYMBOLS, functions={"f": Definition(("x",), "Derivative(y*x^2, x)")})
    assert parse("f(3*y) + f(y) + f(x)", names).doit() == 8 * y**2 + 2 * x * y


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("2x", r"write 2\*x, at character 2"),
        ("x (y + 1)", r"x is not a function; for a product write x\*"),
        ("(x + 1", "closing bracket"),
        ("x +", "expected a value"),
        ("", "expected a value"),
        ("0,5", "syntax error"),
        ("lamda", "undeclared symbol lamda; did you mean lambda"),
        ("Exp(x)", "unknown function Exp; did you mean exp"),
        ("exp(x, y)", "takes 1 argument, not 2"),
        ("Integral(x, x)", r"write Integral\(f, \(x, low, high\)\)"),
        ("x < y", "not a condition"),
        ("__import__('os')", "syntax error"),
        ("x.func", "syntax error"),
        ("9**9**9**9", "more than 2000 digits"),
        ("(9*x)^(9^9)", "more than 2000 digits"),
        ("exp(9^9*ln(9))", "more than 2000 digits"),
        ("1e999999999", "more than 2000 digits"),
        ("(9^9)!", "above 1000"),
        ("uppergamma(10^6, x)", "above 200"),
        ("exp(exp(exp(exp(9))))", "too large"),
        ("(" * 500 + "x" + ")" * 500, "nested more than"),
        ("-" * 500 + "x", "nested more than"),
        ("x+" * 20000 + "x", "at most 20,000 characters"),
    ],
    ids=lambda value: value[:30],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(ValueError, match=message):
        parse(text, NAMES)


WORDS = [*"+-*/^(),<>=!&|~", "x", "y", "n", "0", "1", "9", "0.5", "inf", "True", "'-'", "²", " "]
WORDS += [f"{name}(" for name in (*FUNCTIONS, "Sum", "Limit", "Piecewise", "Derivative", "Root")]
ATOMS = st.sampled_from(["x", "y", "0", "1", "-1", "0.5", "99", "1e300", "inf", "pi"])
CALLS = st.recursive(
    ATOMS,
    lambda inner: (
        st.builds("({}{}{})".format, inner, st.sampled_from("+-*/^<"), inner)
        | st.builds(
            lambda name, args: f"{name}({','.join(args[: FUNCTIONS[name][1]])})",
            st.sampled_from(sorted(FUNCTIONS)),
            st.lists(inner, min_size=4, max_size=4),
        )
        | st.builds("Sum({}, (x, {}, {}))".format, inner, inner, inner)
        | st.builds("Piecewise(({}, {} < y), (0, True))".format, inner, inner)
    ),
    max_leaves=12,
)


@seeded
@given(st.text(max_size=30) | st.lists(st.sampled_from(WORDS), max_size=14).map("".join) | CALLS)
def test_any_text_gives_an_expression_or_a_value_error(text):
    with suppress(ValueError, Spent), Allowance(100_000):
        assert isinstance(parse(text, NAMES), sp.Expr)


@seeded
@given(
    st.recursive(
        st.sampled_from([x, y, sp.S(2), sp.Rational(-1, 3)]),
        lambda inner: (
            st.builds(lambda a, b: a - b, inner, inner)
            | st.builds(lambda a, b: a * b, inner, inner)
            | st.builds(lambda a, b: a / (b**2 + 1), inner, inner)
            | st.builds(lambda a: sp.cos(a) ** y, inner)
        ),
        max_leaves=6,
    )
)
def test_reads_what_sympy_prints(expr):
    point = {x: sp.Float("0.3", 30), y: sp.Float("2", 30)}
    assert complex(parse(str(expr), NAMES).subs(point)) == pytest.approx(complex(expr.subs(point)))
