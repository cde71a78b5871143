"""Modules from `write_module`: standalone, lean, tidy and the same every time."""

import ast
import importlib.util
import math
import os
import subprocess
import sys

import pytest
import sympy as sp

import codegen
from codegen.module import module_source

t, x, rate = sp.symbols("t x lambda")
k = sp.Dummy("k", integer=True)
KERNELS = {
    "area": ([x, rate], sp.Integral(sp.exp(-rate * t), (t, 0, x))),
    "series": ([x], (sp.Sum(x**k / sp.factorial(k), (k, 0, 60)), sp.exp(x) - 1 - x)),
    "root": ([x], codegen.Root(t**2 - x, t, 0, sp.oo, 1)),
    "λ": ([sp.Symbol("l")], 2 * sp.Symbol("l")),
}


def load(path, name):
    spec = importlib.util.spec_from_file_location(name, path)
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_a_module_stands_alone_and_passes_ruff(tmp_path, backend):
    codegen.write_module(tmp_path / "kernels.py", KERNELS, backend)
    script = """
import sys
sys.modules.update(sympy=None, mpmath=None, codegen=None)
import kernels
print(kernels.area(x=1, lambda_=2), *kernels.series(1e-9), kernels.root(2), kernels.λ(4))
"""
    output = subprocess.check_output([sys.executable, "-X", "utf8", "-c", script], cwd=tmp_path)
    expected = [-math.expm1(-2) / 2, 1 + 1e-9, 5e-19 + 1e-27 / 6, math.sqrt(2), 8]
    assert list(map(float, output.split())) == pytest.approx(expected, rel=1e-10, abs=0)
    for command in (["check", "--select=E,F,W,I,UP,B,SIM,C4,RET"], ["format", "--check"]):
        options = ["--isolated", "--line-length=100", "kernels.py"]
        subprocess.run([sys.executable, "-m", "ruff", *command, *options], cwd=tmp_path, check=True)


def test_a_numba_module_loads_under_any_name_and_after_a_rewrite(tmp_path):
    path = tmp_path / "kernels.py"
    for factor, name in ((2, "first"), (2, "second"), (3, "second")):
        codegen.write_module(path, {"f": ([x], factor * x + factor // 3)}, "numba")
        assert load(path, f"written_{name}").f(5) == 5 * factor + factor // 3
        del sys.modules[f"written_{name}"]


def test_only_the_helpers_in_use_are_carried():
    tree = ast.parse(module_source({"f": ([x], sp.sqrt(x))}))
    defined = {node.name for node in tree.body if isinstance(node, ast.FunctionDef)}
    used = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
    assert defined - used == {"f"}
    assert "special" not in used and "_integrate" not in defined


def test_the_text_is_the_same_in_every_process():
    script = """
import sys, sympy as sp
from codegen.module import module_source
a, b, t, u = (sp.Dummy(name) for name in "abtu"[::int(sys.argv[1])])
a, b, t, u = sorted((a, b, t, u), key=str)
inner = sp.Integral(sp.Max(u, a, b) * sp.gamma(a + u) / sp.gamma(u), (u, 0, t))
kinked = sp.Piecewise((inner, (t < a) & (t > b)), (sp.exp(a * t) - sp.cos(b * t), True))
print(module_source({"f": ([a, b], sp.Integral(kinked, (t, 0, 1)) + sp.sin(a) - a)}, "numba"))
"""
    texts = {
        subprocess.check_output(
            [sys.executable, "-c", script, order], env=os.environ | {"PYTHONHASHSEED": seed}
        )
        for seed, order in (("1", "1"), ("2", "-1"))
    }
    assert len(texts) == 1


def test_text_stays_text(tmp_path):
    text = 'a """ \\N \0 \x1b[0m\r\n"""\nraise SystemExit\n"'
    symbol = sp.Symbol(text)
    path = tmp_path / "kernels.py"
    codegen.write_module(path, {"f": ([symbol], symbol + 1)}, docs={"f": text}, title=text)
    module = load(path, "written_text")
    assert module.f(1) == 2
    for doc in (module.__doc__, module.f.__doc__):
        assert 'a """ \\N \0 \x1b[0m' in doc and "raise SystemExit" in doc
    assert "1 addition" in module.f.__doc__


@pytest.mark.parametrize("name", ["a b", "lambda", "_run", "np", "len", "f()\nimport os", "", 3])
def test_a_bad_name_is_refused_and_the_old_file_kept(tmp_path, name):
    path = tmp_path / "kernels.py"
    path.write_text("old")
    with pytest.raises(ValueError, match="cannot name a kernel"):
        codegen.write_module(path, {name: ([x], x)})
    assert path.read_text() == "old"
