"""True and subtly false claims. They are true or false by construction."""

import re

import pytest
import sympy as sp

from derive.checking.claims import Claim, Printed
from derive.checking.judging import judge
from derive.notation.domains import domain
from derive.notation.parser import Names, parse, parse_condition

DOMAINS = {
    "x": "(0, 10)", "y": "(-5, 5)", "a": "(0, 5)", "b": "[1, 6]", "q": "(0, 1)", "r": "[0, 1]",
    "T": "(0, inf)", "z": "(-inf, inf)", "m": "integer [1, 12]", "k": "integer [0, 12]",
    "N": "integer [1, 200]", "M": "integer [1, inf)",
}  # fmt: skip
NAMES = Names(
    {
        name: sp.Symbol(name, **{"integer" if domain(text).integer else "real": True})
        for name, text in DOMAINS.items()
    }
)


def verdict_on(text, effort=0.3, points=None):
    text, _, given = text.partition(" given ")
    lhs, relation, rhs = re.split(r"  (==|<=|>=|<|>)  ", text)
    conditions = [parse_condition(given, NAMES)] if given else []
    claim = Claim(
        "c",
        parse(lhs, NAMES),
        parse(rhs, NAMES),
        DOMAINS,
        relation,
        given=conditions,
        points=points,
    )
    *_, last = judge(claim, effort)
    return last


TRUE = """
Integral(t^(a-1)*exp(-t), (t,0,inf))  ==  gamma(a)
Integral(t^(a-1)*(1-t)^(q-1), (t,0,1))  ==  beta(a, q)
Integral(exp(-(t/T)^b), (t,0,inf))  ==  T*gamma(1+1/b)
Integral(exp(-(t-z)^2/(2*q^2)), (t,-inf,inf))  ==  q*sqrt(2*pi)
Integral(1/(1+(t/x)^(b+1)), (t,0,inf))  ==  x*pi/(b+1)/sin(pi/(b+1))
Integral(exp(-r*t), (t,0,x))  ==  (1-exp(-r*x))/r
Integral(t^(-q), (t,0,1))  ==  1/(1-q)
Integral(t^(-1-a), (t,1,inf))  ==  1/a
Integral(Min(t,x)*a*exp(-a*t), (t,0,inf))  ==  (1-exp(-a*x))/a
Integral(Abs(t-y), (t,-5,5))  ==  25+y^2
Integral(1-lowergamma(b,t)/gamma(b), (t,0,inf))  ==  b
Integral(exp(-a*t)*cos(y*t), (t,0,inf))  ==  a/(a^2+y^2) given a > 1
Integral(sin(m*t), (t,0,2*pi))  ==  0
Integral(exp(-t), (t,0,T)) + exp(-T) - 1  ==  0
Integral(1/t, (t,0,x))  ==  inf
Integral(Integral(exp(-u), (u,0,t)), (t,0,x))  ==  Integral((x-u)*exp(-u), (u,0,x))
Sum(n*Sum(Piecewise((1/(n-j), j < n), (0, True)), (j,0,m)), (n,1,2))  ==  4
Integral(t*Integral(Piecewise((1, u < t), (0, True)), (u,0,1)), (t,0,q))  ==  q^3/3
Sum(q^n, (n,k,inf))  ==  q^k/(1-q)
Sum(q^n/n, (n,1,inf))  ==  -ln(1-q)
Sum(y^n/n!, (n,0,inf))  ==  e^y
Sum((-1)^n/(2*n+1), (n,0,inf))  ==  pi/4
Sum(1/(n*(n+m)), (n,1,inf))  ==  harmonic(m)/m
Sum(n^(-1-a), (n,1,inf))  ==  zeta(1+a)
Sum(T^n*exp(-T)/n!, (n,0,inf))  ==  1
Sum(binomial(N,n)*r^n*(1-r)^(N-n), (n,0,N))  ==  1
Sum((-1)^n*binomial(N,n), (n,0,N))  ==  0
Sum(n, (n,1,M))  ==  M*(M+1)/2
Sum(lowergamma(n,x)/gamma(n), (n,1,inf))  ==  x
Sum(r^n, (n,0,m-1))  ==  (1-r^m)/(1-r)
Product(1+a/n, (n,1,m))  ==  gamma(m+a+1)/gamma(a+1)/m!
Limit((1+y/n)^n, n, inf)  ==  exp(y)
Limit(r/(1-exp(-r*x)), r, 0)  ==  1/x
Limit(t^b*exp(-a*t), t, inf)  ==  0
Limit(t^a*ln(t), t, 0)  ==  0
Limit(t^b*exp(-t^a), t, inf)  ==  0
Integral(t^(a-1)*ln(t)^2, (t,0,1))  ==  2/a^3
Integral(exp(-t^a), (t,0,inf))  ==  gamma(1+1/a)
Limit(t^(b-1)*exp(-t)/uppergamma(b,t), t, inf)  ==  1
Limit(Integral(exp(-a*u), (u,0,t)), t, inf)  ==  1/a
Limit(Sum(q^j, (j,0,n)), n, inf)  ==  1/(1-q)
Limit((x^t+a^t)^(1/t), t, inf)  ==  Max(x,a)
Limit(exp(1e-15*t)/(1+exp(1e-15*t)), t, inf)  ==  1
Limit(r*Integral(exp(-r*t), (t,0,inf)), r, 0)  ==  1
Limit(1/t, t, 0)  ==  inf
Derivative(Integral(exp(-t^b), (t,0,x)), x)  ==  exp(-x^b)
Derivative(exp(2*q), q, m)  ==  2^m*exp(2*q)
Derivative(Abs(y)^3, y)  ==  3*y*Abs(y)
Derivative(lowergamma(a,x), a)  ==  Integral(t^(a-1)*ln(t)*exp(-t), (t,0,x))
k*x^(k-1)/k!  ==  x^(k-1)/(k-1)!
y/Abs(y)  ==  sign(y)
(y^2-1)/(y-1)  ==  y+1
1 - lowergamma(b,T)/gamma(b)  ==  uppergamma(b,T)/gamma(b)
ln(1+exp(-300-x))  ==  ln(1+exp(300+x)) - 300 - x
cosh(z)^2 - sinh(z)^2  ==  1
Max(x,a) + Min(x,a)  ==  x + a
floor(x) + floor(x+1/2)  ==  floor(2*x)
Max(x-a, 0)  ==  x - a given a < x
exp(z)  >=  1 + z
1 - exp(-T)  <  1
1 - exp(-T)  <  T
x^2 - 2*x + 1  >=  0
(x+a)/2  >=  sqrt(x*a)
Integral(exp(-t^b), (t,0,x))  <=  x
Integral(exp(-t^2), (t,0,x))  <  sqrt(pi)/2
"""

FALSE = """
ln(T)  <  50
Min(ln(T), 60)  ==  ln(T)
q^0.01  >  1/2
harmonic(M)  <  40
Sum(x^n*exp(-x)/n!, (n,0,inf))  ==  1 + exp(-150)
Sum(x^n*exp(-x)/n!, (n,0,inf))  ==  1 + 1e-60
Sum(x^n*exp(-x)/n!, (n,0,inf))  ==  Sum(x^n*exp(-x)/n!, (n,0,60))
Integral(exp(-t), (t,0,inf))  ==  Integral(exp(-t), (t,0,100))
Integral(exp(-a*t), (t,0,inf))  ==  (1 + 1e-45*x)/a
Integral(Integral(u, (u,0,t)), (t,0,x))  ==  x^3/6*(1 + 1e-17)
sin(x)^2 + cos(x)^2  ==  1 + exp(-2000-x)
tanh(200+x)  ==  1
erf(15+x)  ==  1
exp(pi*sqrt(163))  ==  262537412640768744
exp(-100000-x)  ==  exp(-100000-2*x)
exp(-1000*(1+x))  ==  0
erfc(30+x)  ==  2*erfc(30+x)
Integral(exp(-t), (t,500+x,inf))  ==  0
1 - Integral(exp(-t), (t,0,100+x))  ==  exp(-100-2*x)
Min(x, 9.9999)  ==  x
Max(x, 1e-9)  ==  x
Abs(x - 1e-30)  ==  x - 1e-30
Piecewise((0, (x > 3.1415) & (x < 3.1416)), (1, True))  ==  1
Piecewise((0, x^2 - 7.4*x + 13.689999 < 0), (1, True))  ==  1
Piecewise((0, (Abs(x-3.3) < 1e-4) & (Abs(a-1.7) < 1e-4)), (1, True))  ==  1
Piecewise((0, Abs(x-a) < 1e-7), (1, True))  ==  1
x + exp(-1e12*(x-3.77)^2)  ==  x
asin(sin(q*1.5708))  ==  q*1.5708
atan(tan(q*1.571))  ==  q*1.571
Min(T, 1e7)  ==  T
floor(x/9.999)  ==  0
N + KroneckerDelta(N, 137)  ==  N
M + KroneckerDelta(M, 100003)  ==  M
KroneckerDelta(m, 7)*KroneckerDelta(k, 3)  ==  0
Sum(KroneckerDelta(n, 11)*KroneckerDelta(n, m), (n,1,m))  ==  0
Sum(1, (n,3,m))  ==  m - 2
Mod(N^2 + N + 41, 41)  >  0
Integral(cos(m*t)*cos(k*t), (t,0,pi))  ==  0
Sum(q^n, (n,0,k))*(k-4)/(k-4)^2  ==  Sum(q^n, (n,0,k))/Piecewise((1, k == 4), (k-4, True))
Sum(a^n, (n,0,inf))  ==  1/(1-a)
Sum((q*1.001)^n, (n,0,inf))  ==  1/(1-q*1.001)
Sum(1/(n*ln(n)), (n,2,inf))  ==  3
Sum(Sum(x^j*exp(-x)/j!, (j,0,n)), (n,0,inf))  ==  x
Integral(Sum(t^n*exp(-t)/n!, (n,k,inf)), (t,0,inf))  ==  k
Integral(1/(t^2-2*t+1), (t,0,3))  ==  -3/2
Integral(1/(1-cos(t)), (t,1,7))  ==  cot(1/2) - cot(7/2)
Sum(2^n, (n,0,inf))  ==  -1
Sum((-1)^n, (n,0,inf))  ==  1/2
Sum(n, (n,1,inf))  ==  -1/12
Sum(n^(-a), (n,1,inf))  ==  zeta(a)
Sum((-a)^n, (n,0,inf))  ==  1/(1+a)
Integral(1/t^2, (t,-1,1))  ==  -2
Integral(1/t, (t,-x,x))  ==  0
Integral(1/(t-a)^2, (t,0,x))  ==  1/(a-x) - 1/a
Integral(1/cos(t)^2, (t,0,x))  ==  tan(x)
Integral(exp(-y*t), (t,0,inf))  ==  1/y
Integral(t^(a-1.01), (t,0,1))  ==  1/(a-0.01)
Integral(t^(a-1.5)*exp(-t), (t,0,inf))  ==  gamma(a-0.5)
Integral(1/(1+t^b), (t,0,inf))  ==  Piecewise((7, b == 1), (pi/b/sin(pi/b), True))
Integral(exp(-t) + exp(-(1e4*(t-50))^2), (t,0,inf))  ==  1
ln(y^2)  ==  2*ln(y)
sqrt(y)*sqrt(y-1)  ==  sqrt(y*(y-1))
(y^3)^(1/3)  ==  y
Integral(sqrt(t), (t,0,y))  ==  2/3*Abs(y)^(3/2)
Sum(ln(n-x), (n,1,2))  ==  ln(Abs((1-x)*(2-x)))
Piecewise((y, y > -4.9))  ==  y
sqrt(x - 0.001)  >=  0
Limit((1+1/n)^n, n, inf)  ==  1
Limit(sin(x*t)/t, t, 0)  ==  1
Limit(t*exp(-t) + 1e-50, t, inf)  ==  0
Limit(a^n, n, inf)  ==  0
x^2 - 7.4*x + 13.689999  >=  0
x^2 - 2*x + 1  >  0
exp(y)  >  1 + y
exp(x)  >=  x^2.7183
x^2 + a^2 - 6.2*x - 3.4*a + 12.4999  >  0
1 - exp(-1000-x)  >=  1
sin(x)^2 + cos(x)^2  <  1
ln(T)  <  T^0.1 + 13
Max(x-a, 0)  ==  x - a given a < x + 0.001
M!  >  (1.01*T)^M given M >= e*T
besselj(r, r*b + b - 1)  <=  1 - 1e-9
"""

UNDECIDED = """
ln(2*y)  ==  ln(2) + ln(y)
Sum((-r)^n, (n,0,inf))  ==  1/(1+r)
Sum(1/n, (n,1,inf))  ==  Sum(2/n, (n,1,inf))
Integral(sin(t), (t,0,inf))  ==  1
sin(x)^2 + cos(x)^2  ==  1 + exp(-100000-x)
exp(-1e12*(1+x))  ==  exp(-2e12*(1+x))
"""


@pytest.mark.parametrize("text", TRUE.strip().splitlines())
def test_true_claims_hold(text):
    verdict = verdict_on(text)
    assert verdict.holds, verdict


@pytest.mark.parametrize("text", FALSE.strip().splitlines())
def test_false_claims_are_refuted(text):
    verdict = verdict_on(text)
    assert verdict.verdict == "refuted", verdict


@pytest.mark.parametrize("text", UNDECIDED.strip().splitlines())
def test_what_cannot_be_told_is_undecided(text):
    verdict = verdict_on(text)
    assert verdict.verdict == "undecided", verdict


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Derivative(exp(-a*x), x)  ==  a*exp(-a*x)", "differ only in sign"),
        ("Integral(t, (t,0,x))  ==  x^2", "constant factor: the left is 1/2 times"),
        ("Integral(exp(t), (t,0,x))  ==  exp(x)", "constant term: left minus right is -1"),
        ("Integral(exp(a*t), (t,0,x))  ==  exp(a*x) - 1", "the right divided by a"),
        ("Abs(y)  ==  y", "at y = -1, the left side is 1 and the right side is -1"),
        ("Sum(a^n, (n,0,inf))  ==  1/(1-a)", "at a = 2, the left side diverges"),
        ("ln(y^2)  ==  2*ln(y)", "not real"),
    ],
)
def test_a_refutation_helps(text, words):
    assert words in verdict_on(text).evidence


BRANCHES = """
Piecewise((2*x, x > 8.3), (x, True))  ==  x
Piecewise((2*x, (x > 3) & (x < 3.1) & (a > 1) & (a < 1.1)), (x, True))  ==  x
x*(1 + Heaviside(x + a - 14.9))  ==  x
x*(1 + Heaviside(x - 9)*Heaviside(0.5 - a))  ==  x
exp(-1000*x*a) + 1  ==  1 given a < x
exp(-1e4*(x - a)) + 1  ==  1 given a < x
1 + exp(-1e4*(b - 1))  ==  1
KroneckerDelta(m, k + 7)  ==  0
"""


@pytest.mark.parametrize("text", BRANCHES.strip().splitlines())
def test_edges_branches_and_boundaries_are_tried_however_few_points_are_asked(text):
    assert verdict_on(text, effort=0, points=1).verdict == "refuted"


def test_the_evidence_says_what_was_tried():
    verdict = verdict_on("Max(x,a) + Min(x,a)  ==  x + a given x < 2*a", effort=0, points=1)
    assert "near both ends of each domain, in 2 branches and at the boundary" in verdict.evidence


def test_points_is_a_floor():
    evidence = verdict_on("x + sin(x)^2  ==  x + 1 - cos(x)^2", effort=0, points=40).evidence
    assert int(re.search(r"at (\d+) points", evidence)[1]) >= 40


def test_a_branch_that_cannot_be_evaluated_is_not_confirmed():
    text = "Piecewise((Integral(sin(t^3)^2/(1+t), (t,0,1e30*x)), x > 9.99), (1, True))  ==  1"
    assert not verdict_on(text).holds


@pytest.mark.parametrize(
    "text",
    ["x*log(x)  >  -1/e", "a/x + b*x  >  2*sqrt(a*b)", "exp(x)  >  T given x >= log(T)"],
)
def test_a_strict_order_is_not_confirmed_where_the_sides_touch(text):
    assert not verdict_on(text).holds


@pytest.mark.parametrize(
    "text",
    [
        "x*log(x)  >=  -1/e",
        "x*log(x) + 10^(-20)  >  -1/e",
        "exp(x)  >  T given x > log(T)",
        "(exp(y) - 1)/y  >  exp(y/2) given y != 0",
    ],
)
def test_sides_that_only_come_close_are_in_order(text):
    assert verdict_on(text).holds


def test_a_value_just_short_of_a_round_number_truncates():
    def verdict(value):
        return next(judge(Printed("c", "0.999", value))).verdict

    assert verdict(1 - sp.exp(-200)) == "confirmed"
    assert verdict(1 + sp.exp(-200)) == verdict(sp.sin(1) ** 2 + sp.cos(1) ** 2) == "refuted"
