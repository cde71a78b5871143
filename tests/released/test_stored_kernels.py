"""Kernels that version 0.1.0 pickled, and a module that it wrote, still work."""

import math
import pickle
import runpy
import shutil
from pathlib import Path

import mpmath as mp
import pytest
import sympy as sp

import codegen
import derive
from codegen.printing import bundle

HERE = Path(__file__).parent / "215c819"


@pytest.fixture
def no_runtime(monkeypatch):
    """What is stored must not lean on today's helpers."""
    return lambda: monkeypatch.setattr(bundle, "definitions", None) or bundle.whole.cache_clear()


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_pickled_kernels(backend, no_runtime):
    no_runtime()
    kernels = pickle.loads((HERE / "kernels.pickle").read_bytes())[backend]
    kernels = pickle.loads(pickle.dumps(kernels))
    with mp.workdps(80):
        tiny = mp.mpf(1e-12)
        cancelled = float(mp.log1p(tiny) ** 2 - mp.sin(tiny) * mp.atan(tiny))
    pairs = [
        (kernels["integral"](1, **{"lambda": 2}), -math.expm1(-2) / 2),
        (kernels["series"](3), math.exp(3)),
        (kernels["recurrence"](3), 1 + 3 + 9 / 2 + 27 / 6),
        (kernels["root"](2), math.sqrt(2)),
        (kernels["decimals"](1e-12), cancelled),
        (kernels["several"](2), (float(mp.gammainc(1.5, 0, 2)), math.exp(-2))),
    ]
    for found, expected in pairs:
        assert found == pytest.approx(expected, rel=1e-10, abs=0)


def test_a_new_pickle_carries_its_helpers(no_runtime):
    x, t = sp.symbols("x t")
    stored = pickle.dumps(codegen.lambdify([x], sp.Integral(sp.exp(-t), (t, 0, x))))
    no_runtime()
    assert b"def _run(" in stored
    assert pickle.loads(stored)(2) == pytest.approx(-math.expm1(-2), rel=1e-10)


def test_a_written_module_runs_and_can_be_generated_again(tmp_path):
    module = shutil.copy(HERE / "written_module.txt", tmp_path / "kernels.py")
    assert runpy.run_path(str(module))["root_of"](9) == 3
    claims = tmp_path / "claims.toml"
    claims.write_text('[symbols]\nx = "(0, 9)"\n[kernels]\nroot_of = "2*sqrt(x)"\n')
    derive.generate(claims, module)
    assert runpy.run_path(str(module))["root_of"](9) == 6
