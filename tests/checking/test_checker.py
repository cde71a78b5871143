import os
import signal
import subprocess
import sys
import time
from functools import partial

import pytest
import sympy as sp

import derive
from derive.checking.claims import Chain, Claim, Measured, Printed, Unpublished, Verdict
from derive.checking.runner import run

x, y, t, u = sp.symbols("x y t u")
m = sp.Symbol("m", integer=True)
F = sp.Function("F")
STAND_INS = [{F: sp.Lambda(t, t)}, {F: sp.Lambda(t, t**2 / 20)}]


def test_sympy_proves_under_the_domain():
    assert derive.check(sp.sqrt(x**2), x, where={x: (0, 10)}).verdict == "proved"
    assert derive.check(sp.sqrt(x**2), x, where={x: (-1, 10)}).verdict == "refuted"
    assert derive.check(sp.sqrt(x**2), x).verdict == "refuted"


def test_an_integer_domain_includes_its_ends():
    verdict = derive.check(sp.Min(m, 11), m, where={m: (1, 12), x: (0, 1)})
    assert (verdict.point, verdict.values) == ({"m": "12"}, ("11", "12"))


def test_floats_mean_what_was_typed():
    assert derive.check(0.1 * x + 0.2 * x, 3 * x / 10, where={x: (0, 1)}).holds
    assert derive.check(2**0.5 * x, sp.sqrt(2) * x, where={x: (0, 1)}).holds
    assert not derive.check(1.4142 * x, sp.sqrt(2) * x, where={x: (0, 1)}).holds


def test_conditions_bind_through_other_symbols():
    where = dict.fromkeys((x, y, u), (0, 1))
    assert derive.check(x, y, where, "<", given=[x < u, u < y, t < u]).holds
    assert derive.check(x, y, where, "<", given=[x < u]).verdict == "refuted"
    assert derive.check(x, x, where, given=[x > 2]).verdict == "undecided"


def test_every_stand_in_is_tried():
    slope = sp.Derivative(F(u), u)
    true = Claim("a", sp.Integral(slope, (u, 0, x)), F(x) - F(0), {x: (0, 3)}, functions=STAND_INS)
    linear = Claim("b", x * slope.subs(u, 2 * x), F(x), {x: (0, 3)}, functions=STAND_INS)
    held, failed, unknown = run([true, linear, Claim("c", F(x), x)])
    assert held.holds
    assert failed.point["F(t)"] == "t**2/20"
    assert (unknown.verdict, unknown.evidence) == ("undecided", "no stand-in is given for F")


def test_a_chain_names_its_first_failing_step():
    steps = [sp.sqrt(x**2), x, sp.Min(x, sp.Rational(999, 100)), 2 * x]
    (verdict,) = run([Chain("c", steps, {x: (0, 10)}, reasons=["sign", "cap", "double"])])
    assert (verdict.verdict, verdict.step) == ("refuted", 2)
    assert verdict.evidence.startswith("step 2 of 3 (cap)")


def test_neither_expectation_nor_order_changes_a_verdict():
    integral = sp.Integral(sp.exp(-t), (t, 0, x))
    claims = [
        Claim("c", integral, rhs, {x: (0, 5)}, expect=expect)
        for expect in ("holds", "refuted")
        for rhs in (1 - sp.exp(-x), sp.exp(-x))
    ]
    verdicts = run(claims)
    assert verdicts[:2] == verdicts[2:]
    assert [verdict.holds for verdict in verdicts[:2]] == [True, False]


def test_a_hang_a_crash_or_an_error_costs_only_its_own_verdict():
    verdicts = run(
        [
            Measured("hang", "", partial(time.sleep, 600), seconds=0.3),
            Measured("crash", "", partial(os._exit, 1)),
            Measured("error", "", partial(int, "x")),
            Measured("fine", "", partial(Verdict, "confirmed", "seen")),
            Printed("number", "0.33", partial(float, "0.3399")),
            Unpublished("secret", "no data"),
        ]
    )
    words = ["out of time", "ended", "could not be checked", "seen", "truncates", "no data"]
    for verdict, word in zip(verdicts, words, strict=True):
        assert word in verdict.evidence
        assert verdict.holds == (word in ("seen", "truncates"))


LEAKY = sp.Integral(t * sp.Integral(sp.Piecewise((1, u < t), (0, True)), (u, 0, 1)), (t, 0, 1))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("x + 1", x), "SymPy expression"),
        ((x, x, {x: (2, 1)}), "x: the domain .* is empty"),
        ((x, x, {x: (0, y)}), "given"),
        ((x, x, {x: (0, float("nan"))}), "not a real number"),
        ((x, x, {}, "=<"), "relation is one of"),
        ((x, sp.Symbol("x", real=True)), "two different symbols"),
        ((sp.Symbol("p", positive=True), 1, {"p": (-1, 1)}), "assumptions"),
        ((LEAKY, 1), "lifted a Piecewise"),
    ],
)
def test_bad_input_is_a_value_error(arguments, message):
    with pytest.raises(ValueError, match=message):
        derive.check(*arguments)


SCRIPT = """
import functools, sympy, time, derive
from derive.checking import claims, runner
verdict = derive.check(sympy.Symbol("x") + 1, 1)
print(verdict.verdict, *(w.process.pid for ws in runner._idle.values() for w in ws), flush=True)
runner.run([claims.Measured("hang", "", functools.partial(time.sleep, 600))])
"""


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_a_script_needs_no_guard_and_ctrl_c_ends_its_workers(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT)
    with subprocess.Popen(
        [sys.executable, "script.py"], cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as script:
        verdict, worker = script.stdout.readline().split()
        time.sleep(0.2)
        script.send_signal(signal.SIGINT)
        script.communicate(timeout=60)
    assert verdict == b"refuted"
    with pytest.raises(ProcessLookupError):
        os.kill(int(worker), 0)


def test_what_python_prints_as_it_starts_is_no_verdict(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("print('welcome', end='', flush=True)")
    path = os.pathsep.join([str(tmp_path), *sys.path])
    script = "import derive; print(derive.check(1, 2).verdict)"
    done = subprocess.run(
        [sys.executable, "-c", script], env=os.environ | {"PYTHONPATH": path}, capture_output=True
    )
    assert done.stdout == b"welcomerefuted\n"


@pytest.mark.parametrize(
    ("value", "text", "verdict"),
    [
        (sp.sin(x) ** 2 + sp.cos(x) ** 2 - 1, "0.000", "confirmed"),
        (sp.exp(10**5 * x) * (sp.sin(x) ** 2 + sp.cos(x) ** 2 - 1) + x, "1.0", "undecided"),
        (sp.exp(x), "2.72", "confirmed"),
        (sp.exp(x), "2.73", "refuted"),
    ],
)
def test_a_printed_number_is_refuted_only_by_digits_that_are_certain(value, text, verdict):
    (found,) = run([Printed("number", text, value, {x: 1})])
    assert found.verdict == verdict


def test_a_count_after_the_variable_of_a_derivative_is_its_order():
    where = {x: (0, 1), y: "integer [1, 4]"}
    assert derive.check(sp.Derivative(sp.exp(2 * x), x, y), 2**y * sp.exp(2 * x), where).holds
    assert not derive.check(sp.Derivative(sp.exp(2 * x), x, y), 0, where).holds
