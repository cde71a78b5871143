import re
from dataclasses import replace
from pathlib import Path

import sympy as sp

from derive.checking.claims import Claim
from derive.checking.problem import prepare
from derive.notation.domains import domain
from derive.notation.parser import Definition, Names, parse, parse_condition
from derive.proving.kinds import most_arguments
from derive.proving.prover import Setting, prove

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
    problem = prepare(replace(claim))
    return prove(
        problem.steps, problem.relation, Setting(problem.domains, problem.given, problem.kinds)
    )


def statements():
    """Each with its rule, and whether it is true."""
    for line in Path(__file__).with_name("identities.txt").read_text().splitlines():
        if line.startswith("["):
            rule = line[1:-1]
        elif line and not line.startswith("#"):
            yield rule, line.removeprefix("! "), not line.startswith("!")
