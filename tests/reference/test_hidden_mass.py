# ruff: noqa: E501
"""Sums and integrals whose mass is where no probe would look."""

import json
import random
from pathlib import Path

import mpmath
import pytest
import sympy as sp

from codegen import Root, reference
from codegen.precise import NoValue, Program, Undefined, Unsettled

FAULTS = json.loads((Path(__file__).parents[1] / "cases/faults.json").read_text())
R = sp.Rational


@pytest.mark.parametrize("case", FAULTS, ids=lambda case: case["name"])
def test_stored_faults(case):
    f = reference(sp.symbols(case["args"]), sp.sympify(case["expr"], {"Root": Root}), 20)
    for point in case["points"]:
        if point["value"] != "nan":
            assert float(f(*point["at"])) == pytest.approx(float(point["value"]), rel=1e-14, abs=0)
            continue
        try:
            found = f(*point["at"])
        except Undefined:
            continue
        assert found.imag or mpmath.isinf(found)


KNOWN = [
    ("Sum(Piecewise((q**n, Eq(Mod(n,24),0)),(0,True)),(n,0,oo))", {"q": 1 - R(1, 10**9)}, "1/(1-q**24)"),
    ("Sum(floor(n/100)*(1-q)*q**n,(n,0,oo))", {"q": R(1, 2)}, "q**100/(1-q**100)"),
    ("Sum(Mod(n,2)/n**2,(n,1,oo))", {}, "pi**2/8"),
    ("Sum(n*(9*poisson(n,2)+poisson(n,x))/10,(n,0,oo))", {"x": 10**9}, "9/5+x/10"),
    ("Sum(1/n**2+exp(-(n-5000)**2),(n,1,oo))-Sum(exp(-n**2),(n,-oo,oo))", {}, "pi**2/6"),
    ("Sum(1/n**2+KroneckerDelta(n,10**7),(n,1,oo))", {}, "pi**2/6+1"),
    ("Sum(binomial(a,n)*p**n*(1-p)**(a-n),(n,0,a))", {"a": 10**7, "p": R(1, 3)}, "1"),
    ("Sum(binomial(a,n)*p**n*(1-p)**(a-n),(n,0,oo))", {"a": 50, "p": R(9, 10)}, "1"),
    ("Sum(binomial(2*n,n)/4**n/(n+1),(n,0,oo))", {}, "2"),
    ("Sum((-x)**n/factorial(n),(n,0,oo))", {"x": 500}, "exp(-x)"),
    ("Sum(Min(n,k)*q**n,(n,0,oo))", {"k": 5000, "q": 1 - R(1, 10**6)}, "q*(1-q**k)/(1-q)**2"),
    ("Sum(exp(n/10000-n**(9/10)),(n,0,oo))", {}, "oo"),
    ("Sum(1/(n*log(n)),(n,2,oo))", {}, "oo"),
    ("Sum(2**-n*Sum(Heaviside(n-k,1)*3**-k,(k,0,oo)),(n,0,oo))", {}, "12/5"),
    ("Integral(-t*Derivative(exp(-t)/10+9*erfc((t-m)/10)/20,t),(t,0,oo))", {"m": 800}, "1/10+9*m/10"),
    ("Integral(Sum(normal(t,100*n,sqrt(n)),(n,1,oo)),(t,1050,1150))", {}, "1"),
    ("Integral(Piecewise((1,t+1/t<c),(0,True)),(t,0,oo))", {"c": R(2000001, 10**6)}, "sqrt(c**2-4)"),
    ("Integral(Piecewise((1,Mod(t,1)>3/4),(0,True)),(t,0,10**6))", {}, "250000"),
    ("Integral(Piecewise((1,sin(t)>c),(0,True)),(t,0,20*pi))", {"c": R(9999, 10000)}, "10*(pi-2*asin(c))"),
    ("Integral(Piecewise((exp(-t),sin(t)>c),(0,True)),(t,0,oo))", {"c": R(99, 100)}, "(exp(-asin(c))-exp(asin(c)-pi))/(1-exp(-2*pi))"),
    ("Integral(Piecewise((10**50,Abs(t-1)<10**-50),(0,True)),(t,0,3))", {}, "2"),
    ("Integral(frac(t)/t**2,(t,1,oo))", {}, "1-EulerGamma"),
    ("Integral(floor(sqrt(t))*exp(-t),(t,0,oo))+1-Sum(exp(-n**2),(n,1,oo))", {}, "1"),
    ("Integral(exp(-10000*sin(t)**2),(t,0,4*pi))", {}, "4*pi*exp(-5000)*besseli(0,5000)"),
    ("Integral(1/(1+cosh(x)*t**2),(t,0,oo))", {"x": 10**6}, "pi/2/sqrt(cosh(x))"),
    ("Integral(exp(-t)+10**50*exp(-10**50*t),(t,0,oo))", {}, "2"),
    ("Integral(exp(-t/1000)+erf(100*(t-700))-erf(100*(t-701)),(t,0,oo))", {}, "1002"),
    ("Integral(sqrt(1+2*normal(t,371,1/1000)+normal(t,371,1/1000)**2),(t,0,1000))", {}, "1001"),
    ("Integral(1-exp(-(1000*(t-371))**2),(t,0,1000))", {}, "1000-sqrt(pi)/1000"),
    ("Integral(t**(a-1)*(1-t)**(b-1),(t,0,1))", {"a": 10**6, "b": 3 * 10**6}, "beta(a,b)"),
    ("Integral(exp(-t)+1/(10**60*(1+t)),(t,0,oo))", {}, "oo"),
    ("Integral(1+1/(10**60*t),(t,0,1))", {}, "oo"),
    ("Integral(exp(t/10**4)*uppergamma(5/2,t**(9/10)),(t,0,oo))", {}, "oo"),
    ("Integral(sin(t)/t,(t,0,oo))", {}, "pi/2"),
    ("Integral(log(sin(t)/t),(t,0,pi/2))", {}, "pi/2*(1-log(pi))"),
    ("Integral(exp(-t**2)/erfc(t),(t,0,300))", {}, "-sqrt(pi)/2*log(erfc(300))"),
    ("Integral(uppergamma(a,t)/gamma(a),(t,0,oo))", {"a": R(9001, 7)}, "a"),
    ("Integral(Sum(normal(t,100*n,1),(n,1,4))**2,(t,0,450))", {}, "2/sqrt(pi)"),
    ("Sum(erfc((n-m)/3)/2,(n,0,oo))", {"m": 10**7}, "m+1/2"),
    ("Product(4*n**2/(4*n**2-1),(n,1,oo))", {}, "pi/2"),
    ("Limit(atan(t/a-1),t,oo)", {"a": 10**300}, "pi/2"),
    ("Integral((1-t)**(a-1),(t,0,1))", {"a": R(1, 10**200)}, "1/a"),
    ("Integral(Sum(n*Subs(Derivative(Sum(u**k,(k,1,n)),u),u,t/2),(n,1,2)),(t,0,2))", {}, "10"),
    ("Limit(floor(t)/t,t,oo)", {}, "1"),
    ("Limit(exp(t/10**100-sqrt(t)),t,oo)", {}, "oo"),
    ("Product(cos(5/2**n),(n,1,oo))", {}, "sin(5)/5"),
    ("Product(1-x**2/n**2,(n,1,oo))", {"x": R(101, 2)}, "sin(pi*x)/pi/x"),
    ("Root(log(x)-1000,x,0,oo,1)", {}, "exp(1000)"),
    ("Root(1-exp(-x)-p,x,0,oo,1)", {"p": 1 - R(1, 10**60)}, "-log(1-p)"),
    ("Sum((-1)**n/n+1/n**2,(n,1,oo))", {}, "pi**2/6-log(2)"),
    ("Sum((-1)**n/n+normal(n,10**5,1000),(n,1,oo))", {}, "1-log(2)"),
    ("Sum((-1)**n/n+1/(10**60*n),(n,1,oo))", {}, "oo"),
    ("Sum(Sum(poisson(n,1+5000*k),(k,0,2)),(n,0,oo))", {}, "3"),
    ("Integral(1+log(1+1/(1+10**14*(t-1/3)**2)**4)*10**7,(t,0,1))", {}, "1+2*pi*(2*re(sqrt(1+exp(I*pi/4)))+2*re(sqrt(1+exp(3*I*pi/4)))-4)"),
    ("Integral(1+atan(10**30*(t-3/10))-atan(10**30*(t-3001/10000)),(t,0,1))", {}, "1+pi/10000"),
    ("Integral(1/(t-1-log(t)),(t,1/2,3))", {}, "oo"),
    ("Integral(exp(-t**2)/(cosh(t-30)-1),(t,0,oo))", {}, "oo"),
    ("Integral(exp(-t)/cos(t/100)**2,(t,0,oo))", {}, "oo"),
    ("floor(log(x)/log(2))", {"x": 1024}, "10"),
    ("sin(x)**2+cos(x)**2-1", {"x": 3}, "0"),
    ("(1-exp(-r*T))/r*floor(T)", {"r": 0, "T": 2}, "4"),
]  # fmt: skip


@pytest.mark.parametrize(("text", "at", "closed"), KNOWN, ids=[case[0] for case in KNOWN])
def test_known_values(text, at, closed, assert_value):
    assert_value(text, closed, 20, **at)


@pytest.mark.parametrize(
    ("text", "at"),
    [
        ("Limit(Max(0,sin(t)),t,oo)", {}),
        ("Limit(exp(-t)*tan(t),t,oo)", {}),
        ("Integral(exp(-Integral(1-u/10000,(u,0,t))),(t,0,oo))", {}),
        ("Sum(Product(k/1000,(k,1,n)),(n,0,oo))", {}),
        ("Limit(Integral(Max(0,sin(t)),(t,x,x+1/100)),x,oo)", {}),
        ("Max(0,sin(1/x))", {"x": 0}),
        ("x*y/(x**2+y**2)", {"x": 0, "y": 0}),
        ("Derivative(exp(x),(x,k))", {"x": 0, "k": 1.5}),
    ],
)
def test_what_has_no_value_gets_none(text, at, value_of):
    with pytest.raises(NoValue):
        value_of(text, **at)


@pytest.mark.parametrize(
    "text",
    [
        "1-erf(x)",
        "Piecewise((1,erf(x)<1),(2,True))",
        "exp(exp(x))",
        "Integral(exp(-t*exp(x)),(t,1,2))",
    ],
)
def test_our_own_trouble_is_not_the_formulas(text, value_of):
    with pytest.raises(Unsettled):
        value_of(text, x=100)


@pytest.mark.parametrize(
    ("text", "sampled"),
    [("Integral(exp(-t**2),(t,0,oo))", False), ("Integral(exp(-t*u),(u,0,t),(t,0,1))", True)],
)
def test_an_estimate_says_whether_it_rests_on_samples(text, sampled, read):
    program = Program([], [read(text)])
    program.at([])
    assert program.estimate(read(text), 10).sampled == sampled


def scale(rng, low, high):
    return R(round(10 ** rng.uniform(low, high) * 10**9), 10**9)


# Densities on (0, oo) with a scale m and a small relative spread c, and their means.
DENSITIES = [
    ("exp(-t/{m})/{m}", "{m}"),
    ("normal(t,{m},{m}*{c})", "{m}"),
    ("normal(log(t/{m}),0,{c})/t", "{m}*exp({c}**2/2)"),
    ("-Derivative(exp(-(t/{m})**(1/{c})),t)", "{m}*gamma(1+{c})"),
    ("normal(t,{m},{c}*sqrt(t*{m}))*{m}/t", "{m}"),
]


@pytest.mark.parametrize("seed", range(16))
def test_the_mean_of_a_random_mixture(seed, assert_value):
    rng, at, pdfs, means = random.Random(seed), {}, [], []
    for w, m, c in (("w1", "m1", "c1"), ("w2", "m2", "c2"), ("w3", "m3", "c3")):
        at |= {w: scale(rng, -6, 0), m: scale(rng, -2, 6), c: scale(rng, -4, -1.5)}
        for terms, text in zip((pdfs, means), rng.choice(DENSITIES), strict=True):
            terms.append(f"{w}*({text.format(m=m, c=c)})")
    mixed = f"Integral(t*({'+'.join(pdfs)}),(t,0,oo))"
    used = {name: x for name, x in at.items() if name in mixed}
    assert_value(mixed, "+".join(means), 20, **used)


@pytest.mark.parametrize("seed", range(6))
def test_random_gaps_steps_and_far_peaks(seed, assert_value):
    rng = random.Random(seed)
    a, b, q = scale(rng, 0, 2), scale(rng, 2, 8), 1 - scale(rng, -2, -0.3)
    mixed = "Sum(n*(poisson(n,a)+poisson(n,b)/1000),(n,0,oo))"
    assert_value(mixed, "a+b/1000", 15, a=a, b=b)
    k, j = rng.randint(30, 400), rng.randint(0, 29)
    gaps = "Sum(KroneckerDelta(Mod(n,k),j)*q**n,(n,0,oo))"
    assert_value(gaps, "q**j/(1-q**k)", 15, k=k, j=j, q=q)
    tau, r = scale(rng, -1, 2), scale(rng, -4, 0)
    steps = "Integral(tau*ceiling(t/tau)*r*exp(-r*t),(t,0,oo))"
    assert_value(steps, "tau/(1-exp(-r*tau))", 15, tau=tau, r=r)
    end, d = scale(rng, 1, 3.5), tau * scale(rng, -4, -0.1)
    windows = "Integral(Piecewise((1,Mod(t,tau)<d),(0,True)),(t,0,T))"
    assert_value(windows, str(end // tau * d + min(end % tau, d)), 15, tau=tau, d=d, T=end)
