"""Worked values from a separate SciPy implementation."""

import json
from pathlib import Path

import pytest

import derive

ROWS = json.loads((Path(__file__).parents[1] / "cases" / "models.json").read_text())


@pytest.mark.parametrize("row", ROWS, ids=[f"{i}-{row['model']}" for i, row in enumerate(ROWS)])
def test_worked_value(row):
    tolerance = row["tolerance"]
    if "decision" in row:
        result = derive.optimize(row["model"], **row["given"])
        assert result.status == row["status"]
        expected = {name: float(value) for name, value in row["decision"].items()}
        assert result.decision == pytest.approx(expected, rel=tolerance, abs=0)
    else:
        result = derive.evaluate(row["model"], **row["given"])
    for name, value in row["values"].items():
        assert getattr(result, name) == pytest.approx(value, rel=tolerance, abs=0)
