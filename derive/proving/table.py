"""Known integrals and series, each a pattern, a value and conditions."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy as sp

from derive.notation.parser import Names, parse
from derive.proving.cancelling import MOST_STEPS, vanishes
from derive.proving.facts import Branch, Declined
from derive.proving.forms import ONE, ZERO, Atom, E, Form, line, total
from derive.proving.functions import exp, power
from derive.proving.ranges import Range, put
from derive.proving.reading import FormReader
from derive.proving.signs import require


@dataclass(frozen=True)
class Entry:
    """The integral over t, or the sum over j, of `pattern` from `low` to `high` is `value`."""

    name: str
    pattern: str
    low: str
    high: str
    value: str
    conditions: str = ""


_GAMMA, _BETA = "the gamma integral", "the beta integral"
_POWERS = "t^s * (A + B*t)^q"
INTEGRALS = (
    Entry(_GAMMA, "t^s * exp(-c*t)", "0", "oo", "gamma(s + 1)/c^(s + 1)", "c > 0; s > -1"),
    Entry(
        _GAMMA,
        "t^s * exp(-c*t)",
        "u",
        "oo",
        "uppergamma(s + 1, c*u)/c^(s + 1)",
        "c > 0; s > -1; u >= 0",
    ),
    Entry(
        _GAMMA,
        "t^s * exp(-c*t)",
        "u",
        "v",
        "(lowergamma(s + 1, c*v) - lowergamma(s + 1, c*u))/c^(s + 1)",
        "c > 0; s > -1; u >= 0; v >= 0",
    ),
    Entry(
        _BETA,
        _POWERS,
        "0",
        "-A/B",
        "A^q*(-A/B)^(s + 1)*beta(s + 1, q + 1)",
        "A > 0; B < 0; s > -1; q > -1",
    ),
    Entry(
        _BETA,
        _POWERS,
        "0",
        "oo",
        "A^q*(A/B)^(s + 1)*beta(s + 1, -q - s - 1)",
        "A > 0; B > 0; s > -1; q + s < -1",
    ),
    Entry(
        _BETA,
        _POWERS,
        "-A/B",
        "oo",
        "B^q*(-A/B)^(s + q + 1)*beta(q + 1, -q - s - 1)",
        "A < 0; B > 0; q > -1; q + s < -1",
    ),
    Entry(
        "the integral for the arctangent",
        _POWERS,
        "u",
        "v",
        "2*(atan(sqrt(B*v/A)) - atan(sqrt(B*u/A)))/sqrt(A*B)",
        "s == -1/2; q == -1; A > 0; B > 0; u >= 0; v >= 0",
    ),
    Entry(
        "the convolution of gamma laws",
        "t^s * exp(-c*t) * lowergamma(a, P + Q*t)",
        "0",
        "P/c",
        "beta(a, s + 1)*lowergamma(a + s + 1, P)/c^(s + 1)",
        "Q == -c; c > 0; s > -1; P >= 0",
    ),
)
_GEOMETRIC, _EXPONENTIAL = "the geometric series", "the exponential series"
_BINOMIAL, _VANDERMONDE = "the binomial theorem", "Vandermonde's identity"
SERIES = (
    Entry(_GEOMETRIC, "x^j", "u", "oo", "x^u/(1 - x)", "x < 1; x > -1"),
    Entry(_GEOMETRIC, "x^j", "u", "v", "(x^u - x^(v + 1))/(1 - x)", "x != 1"),
    Entry(_EXPONENTIAL, "x^j * 1/j!", "0", "oo", "exp(x)"),
    Entry(
        _EXPONENTIAL, "x^j * 1/j!", "u", "oo", "exp(x)*lowergamma(u, x)/gamma(u)", "u > 0; x >= 0"
    ),
    Entry(_EXPONENTIAL, "x^j * 1/j!", "0", "v", "exp(x)*uppergamma(v + 1, x)/v!", "v >= 0; x >= 0"),
    Entry(
        _EXPONENTIAL,
        "x^j * 1/j!",
        "u",
        "v",
        "exp(x)*(lowergamma(u, x)/gamma(u) - lowergamma(v + 1, x)/v!)",
        "u > 0; x >= 0",
    ),
    # The same two where the range may be the whole or be empty, which saves a case.
    Entry(
        _EXPONENTIAL,
        "x^j * 1/j!",
        "u",
        "oo",
        "(exp(x)*lowergamma(u + 1, x) + x^u)/u!",
        "u >= 0; x >= 0",
    ),
    Entry(
        _EXPONENTIAL,
        "x^j * 1/j!",
        "0",
        "v",
        "(exp(x)*uppergamma(v + 2, x) - x^(v + 1))/(v + 1)!",
        "v >= -1; x >= 0",
    ),
    Entry(
        "the series of the incomplete gamma function",
        "x^j * 1/gamma(a + j)",
        "0",
        "oo",
        "x^(1 - a)*exp(x)*lowergamma(a - 1, x)/gamma(a - 1)",
        "a > 1; x > 0",
    ),
    Entry(_BINOMIAL, "x^j * 1/j! * 1/(n - j)!", "0", "n", "(1 + x)^n/n!", "n >= 0"),
    Entry(
        "the negative binomial series",
        "x^j * 1/j! * gamma(a + j)",
        "0",
        "oo",
        "gamma(a)/(1 - x)^a",
        "a > 0; x < 1; x > -1",
    ),
    Entry(
        "the logarithmic series", "x^j * j^s", "1", "oo", "-log(1 - x)", "s == -1; x < 1; x > -1"
    ),
    Entry(
        _VANDERMONDE,
        "1/j! * 1/(n - j)! * gamma(a + j) * gamma(b - j)",
        "0",
        "n",
        "beta(a, b - n)*gamma(a + b)/n!",
        "n >= 0; a > 0; b > n",
    ),
)
_NAMES = Names({name: sp.Symbol(name) for name in "scqABPQuvxnab"})
_ABSENT = {"t^s": {"s": ZERO}, "x^j": {"x": ONE}}


@cache
def parsed(text: str) -> Any:
    return parse(text, _NAMES, either=True)


def _factor(atom: Atom, e: Form, span: Range) -> tuple[str, dict[str, Form]]:
    """The part of a pattern that a factor is, with its parameters."""
    x, series = span.x, span.head == "Sum"
    if x in e.free:
        found = line(e, x)
        if found and x not in atom.free and found[1] is ZERO and series:
            return "x^j", {
                "x": exp(found[0], span.facts)
                if atom is E
                else power(atom.form, found[0], span.facts)
            }
        if found and atom is E and found[1] is ZERO:
            return "exp(-c*t)", {"c": -found[0]}
    elif atom is x:
        return "j^s" if series else "t^s", {"s": e}
    elif atom.head in ("base", "gamma", "lowergamma") and (found := line(atom.args[-1], x)):
        slope, start = found
        if atom.head == "base":
            return "(A + B*t)^q", {"A": start, "B": slope, "q": e}
        if atom.head == "lowergamma" and e is ONE and x not in atom.args[0].free:
            return "lowergamma(a, P + Q*t)", {"a": atom.args[0], "P": start, "Q": slope}
        match atom.head, slope.integer, e.integer:
            case "gamma", 1, -1 if start is ONE:
                return "1/j!", {}
            case "gamma", 1, -1:
                return "1/gamma(a + j)", {"a": start}
            case "gamma", -1, -1:
                return "1/(n - j)!", {"n": start - 1}
            case "gamma", 1, 1:
                return "gamma(a + j)", {"a": start}
            case "gamma", -1, 1:
                return "gamma(b - j)", {"b": start}
    raise Declined


def _shape(piece: Form, span: Range) -> dict[str, dict[str, Form]]:
    shape: dict[str, dict[str, Form]] = {}
    for factor in piece.factors():
        part, values = _factor(*factor, span)
        if part == "x^j" and part in shape:
            values["x"] *= shape.pop(part)["x"]
        if part in shape:
            raise Declined
        shape[part] = values
    return shape


def _applied(known: Entry, parameters: dict[str, Form], piece: Form, span: Range) -> Form:
    facts, outside = span.facts, []
    values = {_NAMES.symbols[name]: value for name, value in parameters.items()}
    reader = FormReader(values, {}, facts)
    for text, end, side in ((known.low, span.low, 1), (known.high, span.high, -1)):
        if text in "uv" and not end.infinite:
            values[parsed(text)] = end
        elif text in "uv":
            raise Declined
        elif (wanted := reader.end(parsed(text))) is not end:
            if end.infinite or wanted.infinite:
                raise Declined
            missing = ((end - wanted) * side).integer
            if span.head == "Sum" and missing and 0 < missing <= MOST_STEPS:
                outside += [wanted + side * n for n in range(missing)]
            elif not vanishes(end - wanted, facts):
                raise Declined
    conditions = [reader.constraint(parsed(c)) for c in known.conditions.split(";") if c]
    branches = []
    for gap, wanted_sign in conditions:
        try:
            require(gap, wanted_sign, facts)
        except Branch as branch:
            if "==" in known.conditions:
                raise Declined from None
            branches.append(branch)
    if branches:
        raise branches[0]
    with facts.quietly():
        value = reader.read(parsed(known.value))
    facts.note(known.name, *conditions)
    return value - total(put(piece, {span.x: at}, facts) for at in outside)


def looked_up(piece: Form, span: Range) -> Form | None:
    shape, branch = None, None
    with span.facts.attempt():
        shape = _shape(piece, span)
    for known in (SERIES if span.head == "Sum" else INTEGRALS) if shape else ():
        parts, present = known.pattern.split(" * "), _ABSENT | (shape or {})
        if all(part in parts for part in shape or {}) and all(part in present for part in parts):
            try:
                return _applied(
                    known, {k: v for p in parts for k, v in present[p].items()}, piece, span
                )
            except Branch as found:
                branch = branch or found
            except Declined:
                pass
    if branch:
        raise branch
    return None
