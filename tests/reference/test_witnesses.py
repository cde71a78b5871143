"""The reference beside mpmath's own functions, `quad` and `nsum`, which share none of its code."""

from concurrent.futures import ThreadPoolExecutor

import flint
import mpmath
import pytest
import sympy as sp

from codegen import reference

t = sp.Symbol("t")


@pytest.mark.parametrize(
    ("text", "points"),
    [
        ("exp(-t**(3/2))*log(1+t)", [0, 1, 4, 30]),
        ("t**(-1/2)*erfc(t)/(1+t)", [0, 1, 12]),
        ("uppergamma(7/3,t)*cos(t)", [0, 3, 9]),
        ("Abs(t**2-2)*exp(-t)", [-1, sp.sqrt(2), 5]),
        ("floor(t)*besseli(1,t)", [sp.S.Half, 1, 2, 3, sp.pi]),
        ("atan(t)/(1+t**3)", [0, 1, 10, sp.oo]),
    ],
)
def test_integrals(text, points, read, assert_value):
    with mpmath.workdps(45):
        ends = [mpmath.inf if x is sp.oo else mpmath.mpf(sp.N(x, 45)) for x in points]
        expected = mpmath.quad(sp.lambdify(t, read(text), "mpmath"), ends)
    assert_value(f"Integral({text},(t,{points[0]},{points[-1]}))", expected, 20)


@pytest.mark.parametrize(
    "text",
    [
        "1/(t**2+t+3)",
        "(-1)**t/sqrt(t)",
        "log(t)*(9/10)**t",
        "sqrt(t)*7**t/gamma(t)",
        "atan(t)/t**3",
    ],
)
def test_sums(text, read, assert_value):
    with mpmath.workdps(30):
        expected = mpmath.nsum(sp.lambdify(t, read(text), "mpmath"), [1, mpmath.inf])
    assert_value(f"Sum({text},(t,1,oo))", expected, 20)


ONE = """sin cos tan cot sec csc sinc asin acos atan acot asec acsc sinh cosh tanh coth sech csch
    asinh acosh atanh acoth asech acsch gamma loggamma digamma factorial erf erfc erfi Ei Si Ci Shi
    Chi li LambertW zeta harmonic airyai airybi fresnels fresnelc elliptic_k elliptic_e catalan"""
TWO = """binomial rf ff beta lowergamma uppergamma expint besseli besselj besselk bessely zeta
    legendre chebyshevt chebyshevu hermite polygamma"""
CALLS = [f"{name}(x)" for name in ONE.split()] + [f"{name}(a,x)" for name in TWO.split()]


@pytest.mark.parametrize("text", [*CALLS, "LambertW(-x/9,-1)", "betainc(a,2,x/3,1)"])
def test_a_function_means_what_sympy_means(text, assert_value):
    for x in (sp.Rational(3, 7), sp.Rational(12, 7)):
        assert_value(text, text, x=x, **{"a": sp.Rational(7, 3)} if "(a," in text else {})


def test_where_mpmath_is_wrong_at_two_precisions(assert_value):
    assert_value("binomial(x,k)", "x*(x-1)/2", x=10**200, k=2)
    assert_value("beta(x,b)", "1/x/(x+1)", x=10**200, b=2)
    assert_value("betainc_regularized(1,b,x,1)", "(1-x)**b", b=900, x=sp.Rational(99, 100))
    with mpmath.workdps(40):
        expected = mpmath.quad(lambda u: mpmath.exp(-120 * u) / (1 + u) ** 60, [0, 0.05, 0.3, 2])
    assert_value("exp(x)*expint(k,x)", expected, k=60, x=120)


def test_a_large_shape_is_a_sum_of_poisson_terms(assert_value):
    a, x = 10**6, 995_400
    with mpmath.workdps(45):
        term, expected = mpmath.exp(a * mpmath.log(x) - x - mpmath.loggamma(a + 1)), 0
        for k in range(a + 1, a + 9000):
            expected, term = expected + term, term * x / k
    assert_value("lowergamma(a,x)/gamma(a)", expected, a=a, x=x)


@pytest.mark.parametrize("function", [sp.bernoulli, sp.euler, sp.Function("gamma")])
def test_a_function_is_not_allowed_by_its_name(function):
    with pytest.raises(ValueError, match="no numerical definition"):
        reference([t], function(t))


def test_threads_share_a_reference_and_leave_the_precisions_alone():
    x = sp.Symbol("x")
    before = mpmath.mp.prec, flint.ctx.prec
    functions = [reference([x], sp.Integral(sp.exp(-t), (t, 0, x)), digits) for digits in (15, 40)]
    with ThreadPoolExecutor(4) as pool:
        values = list(pool.map(lambda k: functions[k % 2](k), range(1, 41)))
    assert (mpmath.mp.prec, flint.ctx.prec) == before
    with mpmath.workdps(50):
        for k, value in enumerate(values, 1):
            assert abs(value + mpmath.expm1(-k)) < (1e-39 if k % 2 else 1e-14)
