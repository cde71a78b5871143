"""Each rule proves what it should, declines where its side condition fails, and keeps values."""

import re
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest
import sympy as sp

from codegen import reference
from derive.checking.claims import Claim
from derive.checking.problem import prepare
from derive.checking.sampling import Sampler
from derive.notation.domains import domain
from derive.notation.parser import Definition, Names, parse, parse_condition
from derive.proving.kinds import most_arguments
from derive.proving.prover import Premises, prove

DOMAINS = {
    **{"T": "(0, 20)", "x": "(0, 10)", "r": "(0, 2)", "a": "(0, 6)", "b": "[1, 5]", "p": "(0, 1)"},
    **{"y": "(-5, 5)", "z": "(-5, 5)", "n": "integer [0, 30]", "k": "integer [1, 30]"},
}
KINDS = {
    **{"F": "cdf", "G": "cdf", "S": "survival", "d": "density", "m": "hazard"},
    **{"Lambda": "cumulative_hazard", "g": "smooth", "w": "smooth"},
    **{"u": "sequence", "v": "sequence"},
}
DEFINITIONS = {
    "R": Definition(("t",), "1 - F(t)"),
    "f": Definition(("t",), "Derivative(F(t), t)"),
    "h": Definition(("t",), "Derivative(Lambda(t), t)"),
    "P": Definition(("j", "mean"), "mean^j*exp(-mean)/j!"),
}


def claim_of(line):
    """A line of identities.txt."""
    statement, other, given = (part.strip() for part in [*line.split("|"), "", ""][:3])
    texts = DOMAINS | dict([other.split(" = ")] if other else [])
    domains = {name: domain(text) for name, text in texts.items()}
    symbols = {s: sp.Symbol(s, integer=d.integer or None, real=True) for s, d in domains.items()}

    def side(name, point):
        inside = name in domains and point.is_Rational and domains[name].low < point
        return "+-" if inside else "+"

    arbitrary = {name: most_arguments(kind) for name, kind in KINDS.items()}
    names = Names(symbols, functions=DEFINITIONS, side=side, arbitrary=arbitrary)
    lhs, relation, rhs = re.split(r" (==|<=|>=|<|>) ", statement)
    where = {symbols[name]: found for name, found in domains.items()}
    conditions = [parse_condition(given, names)] if given else []
    sides = parse(lhs, names), parse(rhs, names)
    return Claim(line, *sides, where, relation, given=conditions, functions=KINDS)


def proof_of(claim):
    problem = prepare(claim)
    return prove(
        problem.steps, problem.relation, Premises(problem.domains, problem.given, problem.kinds)
    )


def statements():
    """Each with its rule, and whether it is true."""
    for line in Path(__file__).with_name("identities.txt").read_text().splitlines():
        if line.startswith("["):
            rule = line[1:-1]
        elif line and not line.startswith("#"):
            yield rule, line.removeprefix("! "), not line.startswith("!")


RULES = list(dict.fromkeys(rule for rule, _, _ in statements()))


@pytest.mark.parametrize("rule", RULES)
def test_it_proves(rule):
    lines = [line for name, line, true in statements() if name == rule and true]
    assert [line for line in lines if not proof_of(claim_of(line))] == []


@pytest.mark.parametrize("rule", RULES)
def test_it_declines_without_its_side_condition(rule):
    lines = [line for name, line, true in statements() if name == rule and not true]
    assert lines and [line for line in lines if proof_of(claim_of(line))] == []


# Each <a; b; ...> is drawn anew, so that some draws break the rule's side condition.
NUMBER = "<1/2; 2; -1; -3/2; a; -r; y; n; p; 1 - p>"
WEIGHT = f"<1; t; t^2; exp(-r*t); t^({NUMBER}); 1/(t + {NUMBER})>"
RANGE, INDICES = "<0, T; 0, T; x, T; 0, oo; y, 1>", "<0, n; 1, k; k, n; 2, n - 1>"
DRAWN = {
    "linearity": f"Integral(({WEIGHT} + {NUMBER}*{WEIGHT})*<R(t); exp(-t); 1>, (t, {RANGE}))",
    "ranges": f"Integral(<Min; Max>(t, {NUMBER})*<f(t); t; Abs(t - 1)>, (t, {RANGE}))",
    "fundamental theorem": f"Integral(<f(t)*R(t); h(t)*Lambda(t); 1*t>^({NUMBER}), (t, {RANGE}))",
    "Leibniz's rule": f"Derivative(Integral({WEIGHT}*<R(t); F(T - t); g(t*T)>, (t, {RANGE})), T)",
    "parts": (
        f"Integral(t^({NUMBER})*<log(t); lowergamma(a, t); Integral(R(s), (s, 0, t))>, "
        f"(t, {RANGE}))"
    ),
    "substitution": (
        f"Integral({WEIGHT}*<g; R>(<{NUMBER}*t; T - t; t + {NUMBER}; t^2>), (t, {RANGE}))"
    ),
    "exchanging the order": (
        f"Sum(Integral(<P(j, t); p^j*t^j/j!>*{WEIGHT}, (t, 0, T)), (j, <0; 1>, oo))"
    ),
    "index": f"Sum(<1; j; j^2>*(u(j + <1; 2; k>) - u(<j; n - j>)), (j, {INDICES}))",
    "limits": (
        f"Limit(<1; 1/r>*Integral(<exp(-r*t) - 1; (1 + r)^t - 1>*{WEIGHT}, (t, {RANGE})), r, 0)"
    ),
    "gamma and beta integrals": (
        f"Integral(t^({NUMBER})*<exp(-{NUMBER}*t^b); (T - t)^({NUMBER})>, (t, {RANGE}))"
    ),
    "series": (
        f"Sum(<1; j; j^2>*({NUMBER})^j*<1; 1/j!; binomial(n, j); rf(a, j)/j!>, "
        f"(j, <0, oo; k, oo; 0, n>))"
    ),
    "incomplete gamma function": (
        "Sum(<1; p^j>*lowergamma(j + <0; 1; 2>, x)/gamma(j + <0; 1>), (j, <1; 2>, oo))"
    ),
}


def drawn(template, random):
    while match := re.search(r"<([^<>]*)>", template):
        choice = random.choice(match[1].split("; "))
        template = template[: match.start()] + choice + template[match.end() :]
    return template


def values(claim, seed):
    """Of both sides, by the high-precision reference, at a random point and stand-in."""
    problem = prepare(claim)
    sampler = Sampler(problem)
    sampler.random = Random(seed)
    point, sides = sampler.draw({}), problem.variants[seed % len(problem.variants)]
    return [reference(list(point.values), side, 10)(*point.values.values()) for side in sides]


@pytest.mark.parametrize("rule", DRAWN)
def test_the_steps_of_random_proofs_hold_in_numbers(rule):
    compared = 0
    for seed in range(40):
        text = drawn(DRAWN[rule], Random(f"{rule} {seed}"))
        claim = claim_of(f"{text} == {text} | T = (0, 3)")
        steps = [step for step in proof_of(claim) if not step.scope and step.left != step.right]
        if steps and compared < 5:
            left, right = values(replace(claim, lhs=steps[-1].left, rhs=steps[-1].right), seed)
            assert abs(left - right) <= 1e-8 * max(abs(left), 1e-6) < 1e100, (text, steps[-1])
            compared += 1
    assert compared >= 3


def test_random_signs_hold_in_numbers():
    template = (
        f"<Integral({WEIGHT}*<R(t); f(t); g(t)>, (t, {RANGE})); Sum(({NUMBER})^j, (j, {INDICES}))>"
    )
    compared = 0
    for seed in range(60):
        random = Random(seed)
        claim = claim_of(f"{drawn(template, random)} {random.choice(['>=', '>'])} 0")
        if proof_of(claim):
            value, _ = values(claim, seed)
            assert value > 0 or (value == 0 and claim.relation == ">="), claim.id
            compared += 1
    assert compared >= 5


@pytest.mark.parametrize("seed", range(12))
def test_induction_needs_both_its_start_and_its_step(seed):
    random = Random(seed)
    total = drawn("<1; a; -r>*<N^3; N*2^N; (N + 1)!; N^2*p^N; 1/(N + 2)>", random)
    before, term, last = (f"({total.replace('N', n)})" for n in ("(j - 1)", "j", "n"))
    left, start = f"Sum({term} - {before}, (j, 1, n))", f"({total.replace('N', '0')})"
    assert proof_of(claim_of(f"{left} == {last} - {start}"))
    assert not proof_of(claim_of(f"{left} == {last} - {start} + x"))
    assert not proof_of(claim_of(f"{left} == {last} - {start} + n*(n - 1)"))
