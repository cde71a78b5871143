"""Imports run one way."""

import ast
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def imports(folder):
    files = list((ROOT / folder).rglob("*.py"))
    assert files
    for file in files:
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield node.module


@pytest.mark.parametrize(
    ("folder", "forbidden", "allowed"),
    [
        ("codegen", {"derive", "generated"}, ()),
        ("generated", {"derive", "codegen", "sympy", "mpmath"}, ()),
        (
            "derive/simulators",
            {"derive", "codegen", "generated", "sympy"},
            ("derive.simulators", "derive.parameters"),
        ),
    ],
)
def test_direction(folder, forbidden, allowed):
    assert not {
        name for name in imports(folder) if name.split(".")[0] in forbidden and name not in allowed
    }
