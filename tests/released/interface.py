"""What a program may rely on: names, arguments, flags, JSON keys and generated kernels.

Run with a release on the path, this writes what that release offered and stored, into a folder:
`python interface.py 215c819`.
"""

import ast
import contextlib
import inspect
import io
import json
import pickle
import shutil
import sys
from pathlib import Path

import sympy as sp
import typer

import codegen
import derive
from derive.cli import app
from derive.papers import PAPERS, audit

ROOT = Path(derive.__file__).parents[1]
AGE = "age life=weibull shape=3 scale=40 cp=1 cf=10"
WEAR = "alpha=1 beta=1 failure_level=10 cp=1 cf=10 wear_cost=0 wear_from=0 downtime_cost=5"
COMMANDS = [
    "models",
    "models age",
    f"eval {AGE} age=15",
    f"optimize {AGE}",
    f"simulate {AGE} age=15 cycles=100",
    "optimize used-item life=weibull shape=3 scale=40 elapsed=5 cp=1 cf=10",
    f"optimize block {WEAR}",
    f"simulate block {WEAR} period=5 cycles=100",
    "eval postponed wear=poisson rate=1 failure_level=10 cp=1 cf=5 age=6 postpone_below=4 "
    "postponed_age=9",
    "fit {examples}/lifetimes.csv --law weibull --cp 1 --cf 10",
    "fit {examples}/wear.csv --process gamma --unit unit --time time --level level",
    "monitor {examples}/readings.csv life=weibull shape=2 scale=300 A=7 B=27 C=0.03 "
    "reading_shape=5 warning=15 cp=1 cf=10",
    "verify used-item --only eq-3.3",
]


def _arguments(function):
    """Each argument: its position, if it has one, and whether it is needed."""
    found = {}
    for place, p in enumerate(inspect.signature(function).parameters.values()):
        positional = p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)
        needed = p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
        found[p.name] = {"place": place if positional else None, "needed": needed}
    return found


def functions():
    found = {}
    for package in (derive, codegen):
        for name in package.__all__:
            value = getattr(package, name)
            found[f"{package.__name__}.{name}"] = _arguments(value)
            for member in dir(value) if package is derive and inspect.isclass(value) else ():
                if not member.startswith("_") and inspect.isroutine(part := getattr(value, member)):
                    arguments = _arguments(part) if inspect.isfunction(part) else {}
                    found[f"derive.{name}.{member}"] = arguments
    return found


def flags():
    commands = typer.main.get_command(app).commands
    return {
        name: sorted(flag for p in command.params for flag in p.opts if flag.startswith("-"))
        for name, command in commands.items()
    }


def _paths(value, path=""):
    if isinstance(value, dict):
        for key, part in value.items():
            yield from (f"{path}{key}", *_paths(part, f"{path}{key}."))
    elif isinstance(value, list):
        for part in value:
            yield from _paths(part, path)


def json_keys(command):
    words = [word.format(examples=ROOT / "examples") for word in command.split()]
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        app([*words, "--json"], standalone_mode=False)
    return sorted(set(_paths(json.loads(printed.getvalue()))))


def kernels():
    return {
        f"{path.stem}.{node.name}": " ".join(argument.arg for argument in node.args.args)
        for path in sorted((ROOT / "generated").glob("*.py"))
        for node in ast.parse(path.read_text("utf-8")).body
        if isinstance(node, ast.FunctionDef) and not node.name.startswith("_")
    }


def results():
    x, pump = sp.Symbol("x"), {"life": "weibull", "shape": 3, "scale": 40, "cp": 1}
    claims = [claim for paper in PAPERS for claim in audit(paper).claims]
    checks = [getattr(claim, "measure", None) or getattr(claim, "value", None) for claim in claims]
    return {
        "optimum": derive.optimize("age", **pump, cf=[5, 10]),
        "simulated": derive.simulate("age", **pump, cf=10, age=15, cycles=100),
        "fitted": derive.fit(law="weibull", time=[4, 9, 11, 7], event=[1, 0, 1, 1], cp=1, cf=10),
        "verdict": derive.check(sp.sqrt(x**2), x, where={x: (-5, 5)}),
        "report": derive.verify("refereeing.toml"),
        "audit": derive.verify("used-item"),
        # The report on any paper names these.
        "checks": list(
            {getattr(f, "func", f) for f in checks if inspect.isroutine(getattr(f, "func", f))}
        ),
        "law": derive.law("weibull", shape=2, scale=300),
    }


if __name__ == "__main__":
    (folder := Path(sys.argv[1])).mkdir(exist_ok=True)
    keys = {command: json_keys(command) for command in COMMANDS}
    offered = {"functions": functions(), "flags": flags(), "json": keys, "kernels": kernels()}
    rows = (
        f'"{part}": {{\n' + ",\n".join(json.dumps({k: v})[1:-1] for k, v in table.items()) + "\n}"
        for part, table in offered.items()
    )
    (folder / "interface.json").write_text("{" + ",\n".join(rows) + "}\n")
    shutil.copy(ROOT / "examples" / "refereeing.toml", folder)
    with contextlib.chdir(folder):
        Path("results.pickle").write_bytes(pickle.dumps(results()))
