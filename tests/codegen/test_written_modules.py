"""Modules from `write_module`: standalone, lean, tidy and the same every time."""

import ast
import importlib.util
import math
import os
import re
import subprocess
import sys
import warnings
from pathlib import Path

import numpy as np
import pytest
import sympy as sp

import codegen
import derive
from codegen.module import module_source

ROOT = Path(__file__).parents[2]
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
    assert {name.removesuffix("_of_floats") for name in defined} - used == {"f"}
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


def python(script, folder, **settings):
    command = [sys.executable, "-c", script]
    return subprocess.check_output(command, cwd=folder, env=os.environ | settings, text=True)


def function_of(source, name):
    found = next(node for node in ast.parse(source).body if getattr(node, "name", "") == name)
    return ast.get_source_segment(source, found)


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_the_kernels_come_first(backend):
    tree = ast.parse(module_source(KERNELS, backend))
    names = [node.name for node in tree.body if isinstance(node, ast.FunctionDef | ast.ClassDef)]
    own = [name.lstrip("_").split("_")[0] in KERNELS for name in names]
    assert names[0] == "area" and all(own[: names.index("λ") + 1])


def test_parts_name_the_code_and_the_docstring(tmp_path):
    age, shape, cp = sp.symbols("age shape cp", positive=True)
    parts = {"hazard": age**shape, "survival": sp.exp(-(age**shape))}
    parts["cost"] = 1 + cp * parts["survival"]
    parts["length"] = age * sp.Integral(sp.exp(-(t**2)), (t, 0, age))
    path, kernel = tmp_path / "named.py", ([age, shape, cp], parts["cost"] / parts["length"])
    codegen.write_module(path, {"rate": kernel}, parts={"rate": parts})
    rate = load(path, "written_named").rate
    expected = (1 + 3 * math.exp(-8)) / (math.sqrt(math.pi) * math.erf(2))
    assert rate(2, 3, 3) == pytest.approx(expected, rel=1e-10)
    for line in ("rate = cost/length", "cost = cp*survival + 1", "survival = exp(-hazard)"):
        assert f"{line}\n" in rate.__doc__
    formula, bounds = function_of(path.read_text(), "_rate_careful").split("# The rest bounds")
    assert "hazard = np.exp(log_hazard)" in formula and "cost_digits / length_digits" in formula
    assert all("error" in n or "certain" in n for n in re.findall(r"(\w+) = ", bounds))


def test_a_claims_file_names_its_kernels_parts(tmp_path):
    derive.generate(ROOT / "examples" / "age_replacement.toml", tmp_path / "kernels.py")
    source = (tmp_path / "kernels.py").read_text()
    assert "length = Integral(R(t), (t, 0, T))" in function_of(source, "cost_rate")
    assert "length_digits, length_exponent" in function_of(source, "_cost_rate_careful")
    assert "log_R = " in function_of(source, "_cost_rate_length_integrand")


def test_the_shipped_code_reads_as_the_formula():
    source = (ROOT / "generated" / "age_numpy.py").read_text("utf-8")
    assert ast.get_docstring(ast.parse(source)).startswith("Age replacement")
    body = function_of(source, "_weibull_cost_rate_plain")
    assert "survival = np.exp(" in body and "cost_rate = mean_cost / mean_length" in body
    files = (ROOT / "generated").glob("*.py")
    assert sum(path.read_bytes().count(b"\n") for path in files) < 60_000


def test_a_shipped_module_finds_its_helpers_however_it_is_loaded(tmp_path):
    (tmp_path / "generated").mkdir()
    (tmp_path / "generated" / "__init__.py").write_text("whose = 'mine'")
    script = f"""
import runpy, sys
sys.modules.update(sympy=None, codegen=None, derive=None)
module = runpy.run_path({str(ROOT / "generated" / "laws_numpy.py")!r})
print(module["weibull_cumulative_hazard"](2, 1, 3))
import generated
print(generated.whose)
"""
    value, whose = python(script, tmp_path).split()
    assert float(value) == pytest.approx(9) and whose == "mine"
    script = "from generated import laws_numpy as m; print(m.exponential_cumulative_hazard(2, 3))"
    assert float(python(script, ROOT)) == 1.5


def test_numba_with_a_damaged_cache_and_with_its_jit_disabled(tmp_path):
    codegen.write_module(tmp_path / "kernels.py", {"f": ([x], sp.exp(x))}, "numba")
    script = """
import numba, kernels
print(kernels.f(1), numba.config.DISABLE_JIT, sum(f.cache_hits for f in kernels._LINKED.values()))
"""

    def run(**settings):
        found = python(script, tmp_path, NUMBA_CACHE_DIR=str(tmp_path / "cache"), **settings)
        value, disabled, hits = map(float, found.split())
        assert value == pytest.approx(math.e, rel=1e-14) and disabled == len(settings)
        return hits

    assert run(NUMBA_DISABLE_JIT="1") == 0
    next(tmp_path.rglob("*._one_point*.nbi")).write_bytes(b"")
    for path in tmp_path.rglob("*._f_*.nbc"):
        data = bytearray(path.read_bytes())
        data[len(data) // 2] ^= 1
        path.write_bytes(data)
    assert run() == 0
    assert run() == 2


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_a_mask_is_kept(backend):
    kernel = codegen.lambdify([x, t], (sp.sqrt(x) * t, t), backend)
    values = np.ma.array([4, -1, 9], mask=[False, True, False])
    with warnings.catch_warnings(action="error"):
        assert kernel(values, [[1], [2]])[0].tolist() == [[2, None, 3], [4, None, 6]]
        assert kernel([values, values], 1)[1].tolist() == [[1, None, 1]] * 2
        assert kernel(np.ma.masked, 1)[0] is np.ma.masked
    assert type(kernel(values.compressed(), 1)[0]) is np.ndarray


@pytest.mark.parametrize(
    ("command", "more"), [(derive.evaluate, {"age": 2}), (derive.optimize, {})]
)
def test_a_model_refuses_masked_entries(command, more):
    scale = np.ma.array([3, 4], mask=[False, True])
    with pytest.raises(ValueError, match="scale has masked entries"):
        command("age", life="weibull", shape=2, scale=scale, cp=1, cf=5, **more)
