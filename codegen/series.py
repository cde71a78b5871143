"""Sums whose leading Taylor terms cancel."""

import sympy as sp


def without_leading_terms(expr: sp.Expr, usual: sp.Expr) -> sp.Expr:
    return usual
