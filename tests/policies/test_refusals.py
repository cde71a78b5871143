"""A faulty statement gets a message that names the cause; a hard one can still be simulated."""

import math
import re

import pytest

import derive
from tests.policies.stating import policy

LIFE = {"X": "weibull(2, 10)"}
AGE = [("X < T", "X", "9"), ("True", "T", "1")]


@pytest.mark.parametrize("command", [derive.evaluate, derive.simulate])
@pytest.mark.parametrize(
    ("random", "outcomes", "cause"),
    [
        (LIFE, [("X < T", "X", "9"), ("X > 2*T", "T", "1")], "leave a gap"),
        (LIFE, [("X < T", "X - 1", "9"), ("True", "T", "1")], "outcome way0 is negative"),
        (LIFE, [("True", "T + 9*sin(X)", "1")], "outcome way0 is negative"),
        ({"X": "loglogistic(0.9, 3)"}, [("True", "Max(X, T)", "1")], "mean length .* infinite"),
        ({"X": "survival(1/(1 + t), t)"}, [("True", "T", "X")], "mean cost .* infinite"),
        ({"W": "wiener_process(0, 1)"}, [("True", "Passage(W, T)", "1")], "infinite"),
        ({"X": "survival(1 - t/20, t)"}, AGE, "never negative"),
        ({"X": "survival(1 - exp(-t), t)"}, AGE, "starts at 1"),
        ({"N": "poisson_process(1 + t, t)"}, [("True", "T", "N(T)")], "starts at 0"),
        ({"X": "weibull(2, 4 - T)"}, AGE, "scale of weibull must be above 0"),
    ],
)
def test_a_fault_at_these_values(command, random, outcomes, cause):
    with pytest.raises(ValueError, match=cause):
        command(policy(random, outcomes, ["T"]), T=5)


@pytest.mark.parametrize(
    ("random", "outcomes", "cause"),
    [
        ({"X": "weibul(2, 10)"}, AGE, "unknown law weibul; did you mean weibull"),
        ({"X": "weibull(2)"}, AGE, "write weibull(shape, scale)"),
        ({"X": "weibull(2, -1)"}, AGE, "scale of weibull must be above 0"),
        ({"X": "weibull(2, Y)", "Y": "exponential(1)"}, AGE, "Y is random"),
        ({"X": "poisson_process(t, t)"}, AGE, "X is a process"),
        ({"T": "weibull(2, 10)"}, AGE, "T is declared twice"),
        (LIFE, [("True", "Passage(X, 1)", "1")], "where N is a process"),
        (LIFE, [("X", "X", "1")], "expected a condition"),
        (LIFE, [], "no [[outcome]]"),
    ],
)
def test_a_faulty_statement(random, outcomes, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        policy(random, outcomes, ["T"])


@pytest.mark.parametrize(
    ("random", "outcomes", "part"),
    [
        (LIFE, [("X*cos(X) < T", "X", "9"), ("True", "T", "1")], "X*cos(X)"),
        (
            {"W": "gamma_process(1, 1)"},
            [("True", "Passage(W, T)", "W(Passage(W, T))")],
            "Passage(W, T)",
        ),
        ({"N": "renewal_process(weibull(2, 3))"}, [("True", "T", "N(T)*N(T/2)")], "N(T/2)"),
        ({"X": "survival(Piecewise((exp(-t), t < 2), (0, True)), t)"}, AGE, "jumps at t = 2"),
    ],
)
def test_what_cannot_be_derived_is_named_and_simulated(random, outcomes, part):
    stated = policy(random, outcomes, ["T"])
    with pytest.raises(ValueError, match=re.escape(part)):
        derive.evaluate(stated, T=5)
    assert derive.simulate(stated, T=5, cycles=2000).cost_rate > 0


def test_an_infinite_mean_does_no_harm_under_an_age_limit():
    stated = policy({"X": "loglogistic(1, 1)"}, [("True", "Min(X, T)", "1")], ["T"])
    assert derive.evaluate(stated, T=1).cost_rate == pytest.approx(1 / 0.6931471805599453)


@pytest.mark.parametrize(
    ("length", "cost", "cause"),
    [("T*X/Y", "1", "way1: the length T*X/Y"), ("T", "exp(Y)", "way1: the cost exp(Y)")],
)
def test_a_mean_that_diverges_is_named(length, cost, cause):
    outcomes = [("X < T", "X", "9"), ("True", length, cost)]
    stated = policy(LIFE | {"Y": "exponential(3)"}, outcomes, ["T"])
    with pytest.warns(RuntimeWarning) as caught:
        assert math.isnan(derive.evaluate(stated, T=5).cost_rate)
    (named,) = (str(one.message) for one in caught if "infinite mean" in str(one.message))
    assert cause in named
