# ruff: noqa: E501
import json
from pathlib import Path

import mpmath
import pytest
import sympy as sp

from codegen.precise import NoValue, OutOfWork, Program, Undefined, reference
from codegen.root import Root

CASES = json.loads((Path(__file__).parents[1] / "cases" / "kernels.json").read_text())
R = sp.Rational


def read(text):
    names = {"Root": Root, "P": lambda a, x: sp.lowergamma(a, x) / sp.gamma(a)}
    return sp.sympify(text, names | {"n": sp.Symbol("n", integer=True)}, rational=True)


def value_of(text, **at):
    expr = read(text)
    symbols = {str(s): s for s in expr.free_symbols}
    return reference([symbols[name] for name in at], expr)(*at.values())


def assert_close(found, expected, digits=29):
    with mpmath.workdps(60):
        expected = mpmath.mpf(str(expected).replace("oo", "inf"))
        assert found == expected or abs(found / expected - 1) <= 10.0**-digits


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_stored_values(case):
    symbols = {name: sp.Symbol(name) for name in case["args"]}
    f = reference(list(symbols.values()), sp.sympify(case["expr"], symbols))
    for point in case["points"]:
        assert_close(f(*point["at"]), point["value"], digits=28)


# Each expression, the point, and a closed form that SymPy evaluates.
CLOSED_FORMS = [
    ("Integral(x**(a-1)*exp(-x), (x,0,oo))", {"a": R(1, 50)}, "gamma(a)"),
    ("Integral(x**(a-1)*exp(-x), (x,0,oo))", {"a": R(1, 10**20)}, "gamma(a)"),
    ("Integral(x**(a-1)*(b/3-x)**(a-1), (x,0,b/3))", {"a": R(1, 50), "b": 1}, "gamma(a)**2/gamma(2*a)*(b/3)**(2*a-1)"),
    ("Integral(x**(a-1)*log(x), (x,0,1))", {"a": R(1, 50)}, "-1/a**2"),
    ("Integral(x**(-a), (x,1,oo))", {"a": R(101, 100)}, "1/(a-1)"),
    ("Integral(1/(1+x**2), (x,-oo,oo))", {}, "pi"),
    ("Integral(exp(-x/s), (x,0,oo))", {"s": 10**40}, "s"),
    ("Integral(exp(-x/s), (x,0,oo))", {"s": R(1, 10**40)}, "s"),
    ("Integral(exp(-x), (x,0,T))", {"T": 10**100}, "1"),
    ("Integral(exp(-x), (x,0,T))", {"T": sp.oo}, "1"),
    ("Integral(exp(-x), (x,T,0))", {"T": 2}, "exp(-2)-1"),
    ("Integral(exp(-x), (x,T,oo))", {"T": 10**5}, "exp(-T)"),
    ("Integral(exp(x-exp(x)), (x,-oo,oo))", {}, "1"),
    ("Integral(exp(-((x-m)/s)**2), (x,0,oo))", {"m": 1000, "s": R(1, 10**6)}, "s*sqrt(pi)"),
    ("Integral(exp(-x)+x**a*exp(-x)/gamma(a+1), (x,0,oo))", {"a": 10**5}, "2"),
    ("Integral(1+exp(-(1000*(x-3))**2), (x,0,10))", {}, "10+sqrt(pi)/1000"),
    ("Integral(exp(-log(x/m)**2/s**2)/x, (x,0,oo))", {"m": 500, "s": R(1, 100)}, "s*sqrt(pi)"),
    ("Integral(exp(-log(x)**2/s**2), (x,0,oo))", {"s": 5}, "s*sqrt(pi)*exp(s**2/4)"),
    ("Integral(exp(-x**b), (x,0,oo))", {"b": 200}, "gamma(1+1/b)"),
    ("Integral(exp(-x**b), (x,0,oo))", {"b": R(1, 20)}, "gamma(1+1/b)"),
    ("Integral(1-P(a,x), (x,0,oo))", {"a": R(7, 3)}, "a"),
    ("Integral(1-Integral(exp(-u),(u,0,x)), (x,0,oo))", {}, "1"),
    ("Integral(Abs(x**2-2), (x,0,2))", {}, "8*sqrt(2)/3-4/3"),
    ("Integral(Min(x,a)*exp(-x), (x,0,oo))", {"a": R(1, 3)}, "1-exp(-a)"),
    ("Integral(floor(x), (x,0,a))", {"a": R(7, 2)}, "9/2"),
    ("Integral(floor(x/a)*exp(-x), (x,0,oo))", {"a": 2}, "1/(exp(a)-1)"),
    ("Integral(Heaviside(x-1)*sqrt(x-1), (x,0,2))", {}, "2/3"),
    ("Integral(exp(-x)*sin(5*x), (x,0,oo))", {}, "5/26"),
    ("Integral(sin(x)/x, (x,-1,1))", {}, "2*Si(1)"),
    ("Integral(sin(x), (x,0,2*pi))", {}, "0"),
    ("Integral((1-exp(-x))/x, (x,0,1))", {}, "EulerGamma+expint(1,1)"),
    ("Integral(x, (x,0,x))", {"x": 3}, "9/2"),
    ("Integral(Piecewise((1,u<1),(0,True)), (u,0,x), (x,0,3))", {}, "5/2"),
    ("Integral(exp(-r*x)*(1-exp(-r))/r, (x,0,2))", {"r": 0}, "2"),
    ("Sum(1/n**2, (n,1,oo))", {}, "pi**2/6"),
    ("Sum(n**-s, (n,1,oo))", {"s": R(101, 100)}, "zeta(s)"),
    ("Sum((-1)**n/n, (n,1,oo))", {}, "-log(2)"),
    ("Sum(q**n, (n,0,oo))", {"q": 1 - R(1, 10**12)}, "1/(1-q)"),
    ("Sum(q**n, (n,0,oo))", {"q": R(1, 10**12) - 1}, "1/(1-q)"),
    ("Sum(q**n, (n,0,oo))", {"q": R(9, 10)}, "1/(1-q)"),
    ("Sum(q**n, (n,0,oo))", {"q": 0}, "1"),
    ("Sum(x**n/factorial(n), (n,0,oo))", {"x": -50}, "exp(x)"),
    ("Sum(x**n*exp(-x)/factorial(n), (n,0,oo))", {"x": 10**6}, "1"),
    ("Sum(n*gamma(1/a+n)/gamma(1/a)/factorial(n)*exp(-L)*(1-exp(-a*L))**n, (n,0,oo))", {"a": 2, "L": 20}, "(exp(a*L)-1)/a"),
    ("Sum(rf(1/a,n)/factorial(n)*exp(-L)*(1-exp(-a*L))**n, (n,0,oo))", {"a": R(1, 10), "L": 30}, "1"),
    ("Sum(binomial(n,k)/2**n, (n,0,oo))", {"k": 300}, "2"),
    ("Sum(exp(-(n-1000)**2), (n,0,oo))-Sum(exp(-n**2), (n,-oo,oo))+1", {}, "1"),
    ("Sum(Piecewise((2**-n,n>500),(0,True)), (n,0,oo))", {}, "2**-500"),
    ("Sum(P(n,x), (n,0,oo))", {"x": R(7, 2)}, "1+x"),
    ("Sum(1/n, (n,1,m))", {"m": 10**9}, "polygamma(0, m+1.0)+EulerGamma"),
    ("Sum(n, (n,5,m))", {"m": 2}, "0"),
    ("Sum(Sum(2**-n*3**-k, (k,0,n)), (n,0,oo))", {}, "12/5"),
    ("Sum(Integral(x**n*exp(-x)/factorial(n), (x,0,a)), (n,0,oo))", {"a": 3}, "a"),
    ("Product(1+1/n, (n,1,m))", {"m": 9}, "10"),
    ("Product(n, (n,3,m))", {"m": 0}, "1"),
    ("Product(1-1/n**2, (n,2,oo))", {}, "1/2"),
    ("Limit((1+x/n)**n, n, oo)", {"x": 2}, "exp(2)"),
    ("Limit(x*log(x), x, 0)", {}, "0"),
    ("Limit(x**x, x, 0)", {}, "1"),
    ("Limit(log(x), x, 0)", {}, "-oo"),
    ("Limit(exp(x)/(1+exp(x)), x, oo)", {}, "1"),
    ("Limit(factorial(n)*exp(n)/n**(n+1/2), n, oo)", {}, "sqrt(2*pi)"),
    ("Limit(Sum(1/k,(k,1,n))-log(n), n, oo)", {}, "EulerGamma"),
    ("Limit(Integral(exp(-x**2),(x,0,T)), T, oo)", {}, "sqrt(pi)/2"),
    ("Limit(Abs(x)/x, x, 0, '-')", {}, "-1"),
    ("Limit((x**2-a**2)/(x-a), x, a)", {"a": R(1, 3)}, "2*a"),
    ("Derivative(Integral(exp(-u*x),(u,0,x)), x)", {"x": 2}, "2*exp(-x**2)-(1-exp(-x**2))/x**2"),
    ("Derivative(Integral(exp(-u**2),(u,0,x)), x, 2)", {"x": 2}, "-2*x*exp(-x**2)"),
    ("Derivative(exp(2*x), (x,n))", {"x": 1, "n": 3}, "8*exp(2)"),
    ("Subs(Derivative(Integral(exp(-r*u-u),(u,0,oo)), r), r, 0)", {}, "-1"),
    ("Subs(x-y, (x,y), (y,x))", {"x": 1, "y": 3}, "2"),
    ("Root(x**2-a, x, 0, oo, 1)", {"a": 10**9}, "sqrt(a)"),
    ("Root(x-a, x, 1, 2, 1)", {"a": 5}, "2"),
    ("Root(x+a, x, 0, 2, 1)", {"a": 5}, "0"),
    ("Root(Integral(exp(-u),(u,0,x))-a, x, 0, oo, 7)", {"a": R(1, 2)}, "log(2)"),
    ("(exp(a)-exp(b))/(a-b)", {"a": R(1, 3), "b": R(1, 3)}, "exp(a)"),
    ("T*exp(-T)", {"T": sp.oo}, "0"),
    ("1-P(a,x)", {"a": R(5, 2), "x": 900}, "uppergamma(a,x)/gamma(a)"),
    ("log(1+exp(-x))", {"x": 500}, "exp(-x)"),
    ("Piecewise((1/x,x>0),(7,True))", {"x": 0}, "7"),
    ("floor(10*x)", {"x": R(3, 10)}, "3"),
    ("exp(I*x)+exp(-I*x)", {"x": 1}, "2*cos(1)"),
    ("besseli(a,x)*erfc(x)*digamma(x)", {"a": R(1, 2), "x": 3}, "sinh(x)*sqrt(2/pi/x)*erfc(x)*digamma(x)"),
    ("besseli(0,x)+besseli(7,x)", {"x": 150}, "besseli(0,x)+besseli(7,x)"),
    ("Integral(betainc_regularized(2,a,0,Min(1,a/x)), (x,0,a))", {"a": R(1, 3)}, "a"),
    ("Integral(asin(Min(1,a/x)), (x,0,a))", {"a": R(1, 3)}, "a*pi/2"),
    ("betainc_regularized(a,1,0,x)", {"a": R(7, 3), "x": R(1, 3)}, "x**a"),
    ("hyper((1,1),(2,),x)", {"x": R(1, 3)}, "-log(1-x)/x"),
    ("Integral(1/x, (x,0,1))", {}, "oo"),
    ("Integral(1/x, (x,1,oo))", {}, "oo"),
    ("Integral(-exp(x), (x,1,oo))", {}, "-oo"),
    ("Integral(1/(x-a)**2, (x,0,1))", {"a": R(1, 3)}, "oo"),
    ("Integral(1/(1-exp(-x)), (x,0,1))", {}, "oo"),
    ("Integral(exp(x/100-sqrt(x)), (x,0,oo))", {}, "oo"),
    ("Integral(exp(x/1000-sqrt(x)), (x,0,oo))", {}, "oo"),
    ("Integral(exp(-x)*log(x)**2/x, (x,0,oo))", {}, "oo"),
    ("Sum(1/n, (n,1,oo))", {}, "oo"),
    ("Sum(uppergamma(n,x)/gamma(n), (n,1,oo))", {"x": 3}, "oo"),
    ("Sum(q**n, (n,1,oo))", {"q": R(101, 100)}, "oo"),
    ("Sum(factorial(n)*x**n, (n,0,oo))", {"x": R(1, 1000)}, "oo"),
    ("Sum(Integral(x**n*exp(-x)/factorial(n), (x,0,oo)), (n,0,oo))", {}, "oo"),
]  # fmt: skip


@pytest.mark.parametrize(("text", "at", "closed"), CLOSED_FORMS, ids=[c[0] for c in CLOSED_FORMS])
def test_closed_forms(text, at, closed):
    expected = read(closed)
    point = {s: sp.N(at[str(s)], 90) for s in expected.free_symbols}
    assert_close(value_of(text, **at), expected.xreplace(point).evalf(60))


@pytest.mark.parametrize(
    "text",
    [
        "Integral(1/x, (x,-1,2))",
        "Integral(1/(x**2-2), (x,0,2))",
        "Integral(tan(x), (x,0,2))",
        "Integral(x/(1+x**2), (x,-oo,oo))",
        "Sum((-1)**n, (n,0,oo))",
        "Sum((-2)**n, (n,0,oo))",
        "Sum(1/(n-3), (n,0,5))",
        "Limit(Abs(x)/x, x, 0, '+-')",
    ],
)
def test_what_has_no_value_is_undefined(text):
    with pytest.raises(Undefined):
        value_of(text)


@pytest.mark.parametrize(
    "text", ["Integral(sin(x), (x,0,oo))", "Limit(sin(1/x), x, 0)", "Limit((-1)**n, n, oo)"]
)
def test_oscillation_gets_no_number(text):
    with pytest.raises(NoValue):
        value_of(text)


def test_terms_far_beyond_the_range_of_floats_are_summed():
    assert_close(value_of("Sum(x**n*exp(-x)/factorial(n), (n,0,oo))", x=10**10), 1)


@pytest.mark.parametrize("function", [sp.lowergamma, sp.uppergamma])
def test_incomplete_gamma_matches_mpmath(function):
    a, x = sp.symbols("a x")
    f = reference([a, x], function(a, x))
    for shape in (1e-12, 0.02, 1, 2.5, 7, 60.25, 900):
        for point in (1e-30, 0.3, 3, 19.5, 21, 61, 880, 5000):
            ends = (0, point) if function is sp.lowergamma else (point, mpmath.inf)
            with mpmath.workdps(60):
                assert_close(f(shape, point), mpmath.gammainc(shape, *ends))


def test_incomplete_beta_matches_mpmath():
    a, b, x = sp.symbols("a b x")
    f = reference([a, b, x], sp.betainc_regularized(a, b, 0, x))
    for shapes in ((0.02, 3), (2.5, 0.3), (300, 7.5), (4, 900)):
        for point in (0, 1e-9, 0.3, 0.51, 0.97, 1):
            with mpmath.workdps(60):
                assert_close(f(*shapes, point), mpmath.betainc(*shapes, 0, point, regularized=True))


def test_more_digits_on_request():
    x = sp.Symbol("x")
    found = reference([], sp.Integral(4 / (1 + x**2), (x, 0, 1)), digits=100)()
    with mpmath.workdps(120):
        assert abs(found - mpmath.pi) < mpmath.mpf(10) ** -99


def test_work_is_limited():
    expr = read("Integral(exp(-x*y), (x,0,1), (y,0,1))")
    program = Program([], [expr])
    program.at([], allowance=1000)
    with pytest.raises(OutOfWork):
        program.estimate(expr, 30)


@pytest.mark.parametrize(
    ("text", "message"),
    [("x + 1", "x is not among"), ("f(1)", "f has no"), ("Integral(2, y)", "both its limits")],
)
def test_what_cannot_be_evaluated_is_refused_at_once(text, message):
    with pytest.raises(ValueError, match=message):
        reference([], read(text))
