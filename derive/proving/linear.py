"""Bounds on a form from inequalities, with each monomial as an unknown (Fourier-Motzkin)."""

from collections.abc import Iterable
from typing import Any

from gmpy2 import mpq

from derive.proving.budget import spend
from derive.proving.facts import NIL, Constraint
from derive.proving.forms import Form

MOST_ROWS = 60  # to drop a row only weakens the bounds
_VALUE = "value"
Row = tuple[dict[Any, Any], bool]  # a sum of coefficients times unknowns, and whether it is not 0
Bound = tuple[Any, bool] | None  # and whether it is strict


def _combined(above: Row, below: Row, unknown: Any) -> Row:
    scale = -above[0][unknown] / below[0][unknown]
    row = dict(above[0])
    for key, c in below[0].items():
        row[key] = row.get(key, 0) + scale * c
    return {key: c for key, c in row.items() if c}, above[1] or below[1]


def bounds(form: Form, constraints: Iterable[Constraint]) -> tuple[Bound, Bound]:
    """Each constraint says that a form is positive, or at least 0."""
    others = [(dict(gap.terms), not sign & NIL) for gap, sign in constraints]
    spend(len(others) / 4)
    rows: list[Row] = [
        ({**{m: c * side for m, c in form.terms}, _VALUE: mpq(-side)}, False) for side in (1, -1)
    ]
    unknowns = [m for m, _ in form.terms if m]
    for unknown in unknowns:  # grows, to all that are tied to the form's
        for row in [row for row in others if unknown in row[0]]:
            rows.append(row)
            unknowns += [m for m in row[0] if m and m not in unknowns]
        others = [row for row in others if unknown not in row[0]]
    for unknown in reversed(unknowns):
        above = [row for row in rows if row[0].get(unknown, 0) > 0]
        below = [row for row in rows if row[0].get(unknown, 0) < 0]
        spend(1 + len(above) * len(below) / 2)
        rows = [row for row in rows if unknown not in row[0]]
        new = (_combined(a, b, unknown) for a in above for b in below)
        rows += [row for row in new if len(row[0]) > (() in row[0])]
        if len(rows) > MOST_ROWS:
            rows = sorted(rows, key=lambda row: len(row[0]))[:MOST_ROWS]
    lows: list[tuple[Any, bool]] = []
    highs: list[tuple[Any, bool]] = []  # negated
    for left, strict in rows:
        if c := left.get(_VALUE):
            end = -left.get((), 0) / c * (side := 1 if c > 0 else -1)
            if form.whole:
                end, strict = (end // 1 + 1 if strict else -(-end // 1)), False
            (lows if side > 0 else highs).append((mpq(end), strict))
    low, high = max(lows, default=None), max(highs, default=None)
    return low, high and (-high[0], high[1])
