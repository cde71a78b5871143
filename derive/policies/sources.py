"""The laws and processes that [random] may name, and what their arguments must meet."""

from collections.abc import Iterator

import sympy as sp

from derive.simulators.script import TIMED
from derive.symbolic.laws import LAWS
from derive.symbolic.policy import Source

ARGUMENTS = {
    **{name: tuple(p.name for p in law.parameters) for name, law in LAWS.items()},
    "uniform": ("low", "high"),
    "bernoulli": ("p",),
    "survival": ("R", "t"),
    "poisson_process": ("Lambda", "t"),
    "renewal_process": ("law",),
    "gamma_process": ("alpha", "beta"),
    "wiener_process": ("drift", "sigma"),
}
_POSITIVE = ("shape", "scale", "sigma", "alpha", "beta")


def demands(source: Source) -> Iterator[tuple[sp.Basic, str]]:
    """Relations between the arguments, each with the words that ask for it."""
    law = source.law
    values = dict(zip(ARGUMENTS[law.kind], law.arguments, strict=False))
    for name, value in values.items() if law.kind not in TIMED else ():
        about = f"{name} of {law.kind}"
        if value.is_number and not value.is_real:
            yield sp.false, f"{about} must be a finite number"
        elif name in _POSITIVE:
            yield value > 0, f"{about} must be above 0"
        elif name == "p":
            yield value >= 0, f"{about} must be from 0 to 1"
            yield value <= 1, f"{about} must be from 0 to 1"
        elif name == "high":
            yield value > values["low"], f"{about} must be above low"
        elif name == "low" and source.gap:
            yield value >= 0, "the gaps of a renewal process may not be negative"
