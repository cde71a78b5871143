"""The particular functions that the numeric check puts in place of an arbitrary one."""

from dataclasses import dataclass
from typing import Any

import sympy as sp
from sympy import Rational, cos, exp, log, sin

from derive.proving.kinds import OF_A_LIFE

TURNS = 4  # stand-ins of each kind


@dataclass(frozen=True)
class StandIn:
    formula: sp.Lambda
    nature: str = ""
    before_birth: Any = None  # its value at negative ages, if it describes a life


def _life(kind: str, turn: int, t: sp.Expr, pace: sp.Rational) -> tuple[sp.Expr, str]:
    """Their scales differ too, so that no range of ages is early or late for all."""
    mixture = (2 * exp(-9 * pace * t) + 3 * (1 + pace * t / 2) * exp(-pace * t / 2)) / 5
    cumulative, nature = (
        (pace * t ** Rational(5, 2) / 40, "a rising hazard"),
        (3 * pace * t ** Rational(2, 3) / 2, "a falling hazard, infinite at 0"),
        (3 * log(1 + pace * t / 2) / 4, "a heavy tail, with no mean"),
        (-log(mixture), "a mixture"),
    )[turn]
    survival = exp(-cumulative)
    return {
        "cdf": 1 - survival,
        "survival": survival,
        "density": -survival.diff(t),
        "cumulative_hazard": cumulative,
        "hazard": cumulative.diff(t),
    }[kind], nature


def _of_one(kind: str, turn: int, t: sp.Expr) -> sp.Expr:
    """Neither sign, slope, symmetry, a bound nor a limit is common to them."""
    if kind == "smooth":
        return (
            exp(t / 3) - 2 * t / 5 - Rational(9, 7),
            3 * sin(4 * t / 5 + Rational(1, 3)) + Rational(1, 2),
            7 / (2 + (t - 1) ** 2),
            Rational(-3, 2) + 2 * t - t**3 / 11,
        )[turn]
    return (
        (t**3 - 7 * t + 3) / (t**2 + 2),
        3 * sin(t**2 + 1),
        5 * Rational(2, 3) ** t,
        (t + Rational(5, 3)) * cos(3 * t) - 1,
    )[turn]


def stand_in(kind: str, turn: int, rank: int, count: int = 1) -> StandIn:
    """For the claim's function number `rank`, of `count` arguments. No two ranks share one."""
    turn, pace = (turn + rank) % TURNS, Rational(5 + 2 * rank, 5 + rank)
    names = "tuvw" if kind != "sequence" else "nijk"
    args = tuple(sp.Symbol(name, real=True) for name in names[:count])
    if kind in OF_A_LIFE:
        formula, nature = _life(kind, turn, args[0], pace)
        return StandIn(sp.Lambda(args, formula), nature, sp.S(int(kind == "survival")))
    formula = pace * _of_one(kind, turn, args[0] + Rational(rank, 7))
    for place, x in enumerate(args[1:], 1):  # neither a sum nor a product of functions of one
        formula = formula * _of_one(kind, (turn + place) % TURNS, x) + x / (place + 2)
    return StandIn(sp.Lambda(args, formula))
