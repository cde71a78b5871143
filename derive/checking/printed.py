"""Whether a value rounds or truncates to the digits that a paper prints."""

from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import Any

import mpmath
import sympy as sp

from codegen.precise import ALLOWANCE, Program
from derive.checking.claims import Printed, Verdict, numeral
from derive.checking.comparison import SLACK

SPARE_DIGITS = 12


def _exact(number: Any) -> Fraction:
    return Fraction(mpmath.nstr(number if abs(number) > mpmath.mpf(10) ** -2000 else 0, 250))


def _compared(text: str, value: Any, error: Any) -> Verdict:
    """The verdict on a printed number, for a value that is known to within `error`."""
    printed = numeral(text)
    if mpmath.isnan(value):
        return Verdict("undecided", "the computed value is NaN")
    shown = mpmath.nstr(value, max(len(printed.as_tuple().digits) + 3, 7))
    evidence, values = f"computed {shown}", (shown, text)
    if not value.imag and abs(value) < mpmath.mpf(10) ** 2000:
        unit = Fraction(10) ** int(printed.as_tuple().exponent)
        excess = (_exact(value) - Fraction(printed)) * (-1 if printed.is_signed() else 1)
        fuzz = _exact(min(error, mpmath.mpf(10) ** 2000))
        if (
            -unit / 2 - fuzz <= excess <= unit + fuzz
            and fuzz > max(unit, abs(_exact(value)) / 10**9) / 2
        ):
            return Verdict("undecided", f"{evidence}, but too few of its digits are certain")
        if abs(excess) <= unit / 2 + fuzz:
            return Verdict("confirmed", f"{evidence}, which rounds to {text}", values=values)
        if 0 < excess < unit - fuzz:
            return Verdict("confirmed", f"{evidence}, which truncates to {text}", values=values)
    evidence += f", which neither rounds nor truncates to the printed {text}"
    return Verdict("refuted", evidence, values=values)


def _evaluated(claim: Printed, digits: int, careful: bool) -> tuple[Any, Any]:
    expr = sp.sympify(claim.value, strict=True)
    program = Program(list(claim.at), [expr], careful)
    program.at(list(claim.at.values()), ALLOWANCE)
    found = program.estimate(expr, digits)
    size = abs(found.value) if mpmath.isfinite(found.value) else 0
    return found.value, max(SLACK * found.error, size * mpmath.mpf(10) ** (2 - digits))


def _falls_just_short(claim: Printed, value: Any, error: Any, digits: int) -> bool:
    """Whether what seems to be the next number up is really below it, as 1 - exp(-100) is."""
    printed = numeral(claim.text)
    unit = Fraction(10) ** int(printed.as_tuple().exponent) * (-1 if printed.is_signed() else 1)
    above = Fraction(printed) + unit
    if value.imag or not max(abs(value), error) < mpmath.mpf(10) ** 2000:
        return False
    if abs(_exact(value) - above) > _exact(error):
        return False
    excess = (sp.sympify(claim.value, strict=True) - sp.Rational(above)) / sp.Rational(unit)
    with suppress(ArithmeticError):
        gap, doubt = _evaluated(replace(claim, value=excess), digits, careful=True)
        return bool(gap.real < -doubt)
    return False


def judge_printed(claim: Printed) -> Verdict:
    if callable(claim.value) and not isinstance(claim.value, sp.Basic):
        value = mpmath.mpf(float(claim.value()))
        return _compared(claim.text, value, abs(value) / 10**12)
    digits = len(numeral(claim.text).as_tuple().digits) + SPARE_DIGITS
    first, error = _evaluated(claim, digits, careful=False)
    if (verdict := _compared(claim.text, first, error)).holds:
        return verdict
    # A refutation accuses someone, so it needs a second opinion.
    second, finer = _evaluated(claim, 2 * digits, careful=True)
    if first != second and not abs(first - second) <= error + finer < mpmath.inf:
        return Verdict("undecided", "the computed value changes with the precision")
    verdict = _compared(claim.text, second, finer)
    if verdict.verdict == "refuted" and _falls_just_short(claim, second, finer, digits):
        evidence = f"computed just short of {verdict.values[0]}, which truncates to {claim.text}"
        return replace(verdict, verdict="confirmed", evidence=evidence)
    return verdict
