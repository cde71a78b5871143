"""A wrong step, a lost outcome and a corrupted kernel are each caught."""

from dataclasses import replace

import pytest
import sympy as sp

import derive
from derive.kernels.generating import families
from derive.numeric import formulas
from derive.papers import evidence
from derive.policies import variants

SHOCKS = variants("shocks")[0]
WHERE = {p.symbol: p.typical for p in SHOCKS.inputs.parameters}
WORKING = SHOCKS.formulas.cases[-1].working
KERNEL = "discounted_age_and_threshold_cost_rate"


def test_a_flipped_sign_in_a_step():
    cost = WORKING.derivations[0]
    first, second = cost.result.args
    verdict = cost.then("a slip", first - second).check(WHERE, points=2)
    assert (verdict.verdict, verdict.step) == ("refuted", 2)


@pytest.mark.parametrize("lost", WORKING.cycle.outcomes)
def test_a_dropped_outcome(lost):
    rest = derive.Cycle(**{name: o for name, o in WORKING.cycle.outcomes.items() if name != lost})
    assert derive.check(rest.partition_sum(), 1, WHERE, points=2).verdict == "refuted"


@pytest.mark.parametrize("fault", [1e-8, 0.05])
def test_a_corrupted_kernel(monkeypatch, fault):
    names, kernel = formulas._generated("shocks", KERNEL, "numpy")
    monkeypatch.setattr(
        formulas, "_generated", lambda *_: (names, lambda *x: kernel(*x) * (1 + fault))
    )
    assert evidence._against_mpmath("shocks", KERNEL, 2).verdict == "refuted"
    given = {p.name: p.typical[1] for p in SHOCKS.inputs.parameters}
    assert evidence.against_simulation("shocks", **given).holds == (fault < 1e-3)


def test_a_stale_module(monkeypatch, tmp_path):
    laws = {"laws": families("laws")["laws"][:1]}
    monkeypatch.setattr("derive.kernels.generating.families", lambda: laws)
    monkeypatch.setattr("derive.kernels.generating.GENERATED", tmp_path)
    assert derive.generate(check=True, backend="numpy").stale and not list(tmp_path.iterdir())
    assert derive.generate(backend="numpy").accuracy["laws.weibull_cumulative_hazard"].error < 1e-14
    assert not derive.generate(check=True, backend="numpy").stale
    module = tmp_path / "laws_numpy.py"
    module.write_text(module.read_text() + "\n")
    assert derive.generate(check=True, backend="numpy").stale == ["generated/laws_numpy.py"]


def test_an_abstract_law_gives_the_classical_condition():
    t, T, cp, cf = sp.symbols("t T c_p c_f", positive=True)
    R = sp.Function("R")
    life = derive.Law(R(t), t)
    planned = derive.Outcome(life.survives(T), cp)
    cycle = derive.Cycle(failure=derive.Outcome(life.before(T), cf), planned=planned)
    classical = R(T) * ((cf - cp) * (life.hf(T) * sp.Integral(R(t), (t, 0, T)) - 1 + R(T)) - cp)
    settings = {"functions": [{R: sp.Lambda(t, sp.exp(-(t**2)))}], "points": 4}
    where = dict.fromkeys((T, cp, cf), (0, 3))
    assert derive.check(cycle.first_order_condition(T), classical, where, **settings).holds
    dearer = derive.Cycle(**cycle.outcomes | {"planned": replace(planned, cost=2 * cp)})
    assert (
        derive.check(dearer.first_order_condition(T), classical, where, **settings).verdict
        == "refuted"
    )
