"""Derived rates against the simulation of the statement, which shares no formula with them."""

import tomllib
from math import log, pi
from pathlib import Path
from random import Random

import pytest

import derive
from tests.policies.stating import policy, standard_errors

CLASSICAL = tomllib.loads((Path(__file__).parent / "classical.toml").read_text())
SLOW_TO_DRAW = 20_000  # cycles with a passage of a gamma process


@pytest.mark.parametrize("name", CLASSICAL)
def test_a_classical_policy(name):
    stated = CLASSICAL[name]
    cycles = SLOW_TO_DRAW if "gamma_process" in str(stated) else 60_000
    assert standard_errors(policy(**stated), cycles, **stated["at"]) < 4


def random_policy(random):
    """Two lives, a coin and a process, under random arithmetic, branches and steps."""

    def number(low=2, high=9):
        return f"{random.uniform(low, high):.1f}"

    def life():
        laws = [f"weibull({number(0.8, 3)}, {number()})", f"gamma({number(1, 3)}, {number(1, 4)})"]
        laws += [f"uniform({number(0, 2)}, {number(3, 9)})", f"exponential({number()})"]
        return random.choice([*laws, f"lognormal({number(0.5, 2)}, {number(0.3, 0.8)})"])

    def time(depth):
        if not depth:
            return random.choice(["X", "X", "Y", "T", "T", other])
        a, b = time(depth - 1), time(random.randrange(depth))
        forms = [f"Min({a}, {b})", f"Max({a}, {b})", f"({a} + {number(0.5, 2)}*{b})"]
        return random.choice([*forms, forms[0], f"(B*{a} + (1 - B)*{b})"])

    process = random.choice([f"poisson_process((t/{number()})^{number(1, 2)}, t)"] * 2 + [""])
    other = f"Passage(N, {random.randint(1, 3)})" if process else f"Min(X, {number()})"
    outcomes = []
    for when in (f"{time(1)} {random.choice(['<', '<=', '>'])} {time(0)}", "True"):
        length = time(1)
        extras = [time(1), f"floor(Min(X, T)/{number(1, 3)})", "Piecewise((3, Y < T), (0, True))"]
        extra = random.choice(extras + [f"N({random.choice(['T', 'X'])})"] * 2 * bool(process))
        outcomes.append((when, length, f"{number()} + {extra}"))
    things = {"X": life(), "Y": life(), "B": f"bernoulli({number(0.2, 0.8)})"}
    stated = policy(things | ({"N": process} if process else {}), outcomes, symbols={"T": number()})
    return stated, {"discount": random.choice([0, 0, 0.1])}


@pytest.mark.parametrize("seed", range(16))
def test_a_random_policy(seed):
    stated, values = random_policy(Random(seed))
    assert standard_errors(stated, 60_000, **values) < 4


@pytest.mark.parametrize(
    ("when", "chance"),
    [
        ("(U - 1)**2 < T", 1 / 3),
        ("(U - 1)**3 < -T/2", 1 / 2),
        ("1/U < 8*T", 5 / 6),
        ("1/U > -8*T", 5 / 6),
        ("U**2 > T - 1", 1),
        ("A**2 + B**2 < T", pi / 16),
        ("(1 - T)**U > 0.75", 2 / 3),
        ("A*U > T", (1.75 - 0.25 * log(8)) / 3),
    ],
)
def test_a_power_of_something_that_changes_sign(when, chance):
    laws = {"U": "uniform(-1, 2)", "A": "uniform(0, 1)", "B": "uniform(0, 1)"}
    stated = policy(laws, [(when, "1", "1"), ("True", "1", "0")], ["T"])
    assert derive.evaluate(stated, T=0.25).cost_rate == pytest.approx(chance, rel=1e-8)
