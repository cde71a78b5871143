"""The command line, and its Python twins' errors."""

import json
import re
import subprocess
import sys

import pytest

import derive
from derive.cli import main
from derive.policies import HOMES

AGE = "age life=weibull shape=3 scale=40 cp=1 cf=10"
SHOCKS = "shocks shape=1 scale=1 damage_mean=2 failure_level=30 cp=1 cf=5"
POSTPONED = "postponed wear=poisson rate=2 failure_level=10 cp=1 cf=5"
WEAR = "alpha=1 beta=1 failure_level=9 cp=1 cf=5 wear_cost=0 wear_from=0 downtime_cost=3"
REPAIRS = "delayed-repair shape=2 scale=4 alpha=1 repair_cost=1 replace_cost=3 age=5"


@pytest.fixture
def command(monkeypatch, capfd):
    def run(line):
        monkeypatch.setattr(sys, "argv", ["derive", *line.split()])
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code or 0, *capfd.readouterr()

    return run


def strict(text):
    return json.loads(text, parse_constant=lambda word: pytest.fail(f"{word} is not JSON"))


def test_json(command):
    assert strict(command(f"eval {AGE} age=15 --json")[1]) == {
        "cost_rate": pytest.approx(0.098770257569)
    }
    never = strict(command(f"optimize {AGE.replace('shape=3', 'shape=1')} --json")[1])
    assert never == {
        "decision": {"age": "inf"},
        "status": "infinite",
        "cost_rate": pytest.approx(0.25),
    }
    drawn = strict(command(f"simulate {AGE} age=15 cycles=20000 seed=3 --json")[1])
    assert abs(drawn["cost_rate"] - 0.098770257569) < 4 * drawn["standard_error"] < 0.006
    assert list(strict(command("models --json")[1])) == list(HOMES)


@pytest.mark.parametrize("model", HOMES)
def test_show(command, model):
    status, text, _ = command(f"show {model}")
    assert status == 0 and "P(" in text and "[definition]" in text
    latex = command(f"show {model} --latex")[1]
    assert latex.count(r"\begin{aligned}") == latex.count(r"\end{aligned}") > 2
    assert latex.isascii() and len(re.findall(r"(?<!\\)\{", latex)) == len(
        re.findall(r"(?<!\\)\}", latex)
    )
    assert latex.count(r"\text{where }") == text.count("\n  where ")
    assert "guess" not in latex


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("ages cp=1", "unknown model 'ages'.*age, delayed-repair"),
        (f"{AGE} age=1 shap=2", r"no parameter 'shap' \(did you mean shape\?\).*takes life, shape"),
        (AGE, "needs age.*above 0, or inf"),
        ("age life=Weibull beta=3 eta=40", "no parameter 'beta'.*called shape.*called scale"),
        ("age life=gamma beta=3", "no parameter 'beta': it takes"),
        ("age cp=1", "needs life.*weibull"),
        ("age life=normal", "life='normal'.*one of weibull"),
        (f"{AGE.replace('40', '-40')} age=1", "scale=-40.*between 1e-100 and"),
        (f"{AGE} age=nan", "age=nan.*above 0"),
        (f"{AGE} age=1,5", "age='1,5'.*above 0"),
        (f"{AGE} age=1 backend=c", "backend='c'.*numpy, numba"),
        (f"{SHOCKS} age=1 threshold=31", "threshold=31.*from 0 to failure_level"),
        (f"{SHOCKS} arrivals=renewal age=1 threshold=3", "age=1.*must be inf"),
        (f"{REPAIRS} failures=2.5 delay_time=1", "failures=2.5.*whole number"),
        (f"{REPAIRS} failures=2", "exactly one of delay_repairs and delay_time"),
        (f"{POSTPONED} age=3 postpone_below=4 postponed_age=2", "postponed_age=2.*at least age"),
        (
            f"quantile-inspection {WEAR} inspection_cost=1 threshold=2 reliability=1",
            "reliability=1.*below 1",
        ),
    ],
)
def test_bad_input_gets_one_line_and_the_same_words_in_python(command, line, words):
    status, out, error = command(f"eval {line}")
    assert (status, out, error.count("\n")) == (2, "", 1)
    model, *pairs = line.split()
    with pytest.raises(ValueError, match=words) as raised:
        derive.evaluate(model, **dict(pair.split("=") for pair in pairs))
    assert str(raised.value) in error


def test_a_laws_name_may_have_capitals(command):
    assert (
        command(f"eval {AGE.replace('weibull', 'Weibull')} age=15")[1].split()[1] == "0.09877025757"
    )


def test_a_bad_element_is_named():
    with pytest.raises(ValueError, match=r"cf=-2 .*\(element 1\)"):
        derive.optimize("age", life="exponential", scale=1, cp=1, cf=[3, -2])


def test_help_has_examples_and_loads_nothing_heavy(command):
    for name in ("verify", "models", "show", "eval", "optimize", "simulate", "generate", "fit"):
        assert f"derive {name}" in command(f"{name} --help")[1].partition("Example")[2]
    probe = "import sys, derive.cli; print({'sympy', 'numpy', 'numba'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", probe], text=True) == "set()\n"
    assert re.fullmatch(r"derive \d+\.\d+\.\d+\n", command("--version")[1])


def test_a_shipped_model_is_evaluated_without_sympy():
    script = """import sys, derive
print(derive.evaluate("age", life="exponential", scale=4, cp=1, cf=1, age="inf").cost_rate)
print("sympy" in sys.modules)"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.stdout.split() == ["0.25", "False"]
