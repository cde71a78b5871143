"""Formulas in LaTeX are read as they are meant, or refused."""

import json
import random
import re
from pathlib import Path

import pytest
import sympy as sp

import codegen
import derive
from derive.notation.parser import Names, parse

CASES = json.loads((Path(__file__).parents[1] / "cases" / "latex.json").read_text())
MORE = [
    (r"\sum_{1\le j<n} H_j(t) - H_{n+1}(t)", "Sum(H_(j, t), (j, 1, n - 1)) - H_(n + 1, t)"),
    (r"F'(T-t)+{\rm e}^{-t}", "Subs(Derivative(F(x), x), x, T - t) + exp(-t)"),
    (r"T^{*2}+T^*_1+T_1^{\ast}+x^2_0", "T_star^2 + 2*T_1_star + x_0^2"),
    (r"{a+b}c", "a + b*c"),
    (r"\int_0^T dF(t)", "Integral(Derivative(F(t), t), (t, 0, T))"),
    (r"\int_0^T t\,d[1-F(t)]", "Integral(-t*Derivative(F(t), t), (t, 0, T))"),
    (r"\int_0^T dt/(1+t)", "Integral(1/(1 + t), (t, 0, T))"),
    (r"[x\ln x]_0^T+te^{-t}\Big|_{0}^{\infty}", "T*ln(T)"),
    (r"\left.\frac{d}{ds}e^{st}\right|_{s=0}", "t"),
    (r"\lim_{x\to 0^+}\frac{|x|}{x}+\bigl|a-|b-c|\bigr|", "1 + Abs(a - Abs(b - c))"),
    (r"\frac{\partial^2}{\partial x\partial y}x^2y^3", "6*x*y^2"),
    (r"\ln n!+\log_2 x+\ln 2/\lambda", "ln(n!) + ln(x)/ln(2) + ln(2)/lambda"),
    (r"\max\{a,b\}\mathbb{1}_{[0,T)}(t)", "Max(a, b)*Piecewise((1, t < T), (0, True))"),
    (
        r"\begin{cases}1&\text{if $t<T$}\\[2pt]2&t\ge T\end{cases}",
        "Piecewise((1, t < T), (2, True))",
    ),
    (r"dF(t)/dt+\frac{dF}{dt}(T)", "Derivative(F(t), t) + Derivative(F(T), T)"),
    (r"[tF(t)]'+\partial_x x^2", "Derivative(t*F(t), t) + 2*x"),
    (r"\int_{t=0}^T\exp{-2t}\,dt+(x-1)_+", "(1 - exp(-2*T))/2 + Max(x - 1, 0)"),
    (r"1{,}500exp(x)\div 3 * t^{(\beta-1)}", "500*exp(x)*t^(beta - 1)"),
    (r"\prod_{i=1}^n i\prod_{j=1}^m 2", "n!*2^m"),
    (r"\left(\begin{array}{c}n\\k\end{array}\right)F(t|x)", "binomial(n, k)*F(t, x)"),
    (r"\mathop {\lim }\limits_{t \to 0} {{\rm{e}}^{t}}{\rm{ + }}MTTF", "1 + MTTF"),
    (r"$αβ × 5\%$", "alpha*beta/20"),
]
REFUSED = r"""G(t)
G(jT)
1/2x
\beta/\eta t^{\beta-1}
x^23
2\frac{1}{2}
1,000
F(t)*F(t)
1.2e-3
\frac{dC}{dT}
\prod_{j=1}^n(1+j)/n!
\frac{d}{dt}F(t)\Big/F(2t)
\phi\left(\frac{t}{s}\right)
\mathcal{L}[F(t)]
\int_{u=0}^1 t\,dt
\sum_{j=1}^n a_j
\sum_{k=1}^n k+k^2
\int_0^T t\,dt/(1+t)
\int_0^T F(t)
\int F(t)dt
F(t)\,dt
\prod_{j=1}^n(1+j)x
\frac{d}{dt}(1-t)e^t
F^{-1}(p)
\sin^{-1}x
\ln 2x
P(X>t)
E[X]
n!!
a=b
{a+b}^2
\foo x
\frac{a}
x_
""".splitlines()


def value(expr):
    """At seeded values of the symbols, with each function made particular."""
    for call in sorted({call.func for call in expr.atoms(sp.core.function.AppliedUndef)}, key=str):
        pace = sp.Rational(random.Random(str(call)).randint(3, 20), 23)
        expr = expr.replace(call, lambda *x, pace=pace: sp.exp(-pace * (x[0] + 2 * sum(x[1:]))))
    symbols = sorted(expr.free_symbols, key=str)
    counts = {"n": 7, "k": 3, "m": 2}
    at = [
        counts.get(s.name) or sp.Rational(random.Random(s.name).randint(9, 90), 97) for s in symbols
    ]
    return codegen.reference(symbols, expr, 12)(*at)


def typed(text, functions):
    words = re.findall(r"[A-Za-z]\w*", text)
    symbols = {w: sp.Symbol(w) for w in words if w not in ("pi", "inf", "True")}
    return parse(text, Names(symbols, arbitrary=dict.fromkeys(functions, 4)))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_the_formulas_of_the_field(case):
    if case["expr"] is None:
        with pytest.raises(ValueError, match="character"):
            derive.parse_latex(case["latex"], case["functions"])
    else:
        read = derive.parse_latex(case["latex"], case["functions"])
        meant = typed(case["expr"], case["functions"])
        assert set(map(str, read.free_symbols)) == set(map(str, meant.free_symbols))
        assert complex(value(read)) == pytest.approx(complex(value(meant)), rel=1e-10)


@pytest.mark.parametrize(("latex", "meant"), MORE)
def test_other_ways_of_writing(latex, meant):
    read = derive.parse_latex(latex, ["F", "H_"])
    assert value(read) == pytest.approx(value(typed(meant, ["F", "H_"])), rel=1e-10)


@pytest.mark.parametrize("latex", REFUSED)
def test_what_has_no_one_reading_is_refused(latex):
    with pytest.raises(ValueError, match="character"):
        derive.parse_latex(latex, ["F"])


def drawn(rng, depth, names):
    if not depth:
        return rng.choice(
            [*names, *names, sp.S(rng.randint(2, 9)), sp.Rational(rng.randint(1, 7), 8)]
        )
    a, b = (drawn(rng, rng.randrange(depth), names) for _ in "ab")
    j, u = sp.symbols("j u")
    unary = [
        sp.exp,
        sp.log,
        sp.sqrt,
        sp.sin,
        sp.atan,
        sp.erf,
        sp.gamma,
        sp.Abs,
        sp.floor,
        sp.factorial,
    ]
    return rng.choice(
        [
            *[lambda: a + b, lambda: a - b, lambda: a * b, lambda: a / b, lambda: a**b] * 2,
            *[lambda: rng.choice(unary)(a)] * 3,
            lambda: rng.choice([sp.Max, sp.binomial, sp.uppergamma, sp.besseli, sp.beta])(a, b),
            lambda: sp.Function("F")(a),
            lambda: sp.Piecewise((a, names[0] < names[1]), (b, True)),
            lambda: sp.Derivative(a * names[0] ** 2, names[0]),
            lambda: sp.Integral(drawn(rng, 1, [*names, u]) * u, (u, 1, 2)),
            lambda: rng.choice([sp.Sum, sp.Product])(drawn(rng, 1, [*names, j]), (j, 1, 3)),
        ]
    )()


@pytest.mark.parametrize("seed", [0, 2, 3])
def test_what_sympy_prints_is_read_back_or_refused(seed):
    rng, names, read_back = random.Random(seed), sp.symbols("x y alpha c_p"), 0
    for _ in range(60):
        try:
            expr = drawn(rng, 4, names)
            meant = value(expr)
            read = derive.parse_latex(sp.latex(expr), ["F"])
        except (ArithmeticError, ValueError, TypeError):
            continue
        read_back += 1
        assert complex(value(read)) == pytest.approx(complex(meant), rel=1e-9), sp.latex(expr)
    assert read_back > 30


def test_a_claims_file_takes_latex_beside_typed_text(tmp_path):
    (file := tmp_path / "claims.toml").write_text(
        r"""
        [symbols]
        T = "(0, 5)"
        lambda = "(0, 2)"
        [define]
        "P(n, t)" = '$\frac{(\lambda t)^n}{n!}e^{-\lambda t}$'
        [[claim]]
        id = "mean"
        lhs = '$\sum_{n=1}^\infty nP_n(T)$'
        rhs = 'T*$\lambda$'
        given = ['$T > \lambda$']
        """
    )
    assert derive.verify(file).ok
    file.write_text(file.read_text().replace("'T*$\\lambda$'", '"$T\\tau$"'))
    with pytest.raises(ValueError, match="single quotation marks"):
        derive.verify(file)
