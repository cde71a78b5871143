"""Refuse values at which a policy's laws are not what its derivation takes them for."""

import numpy as np

from derive.basics.parameters import Array, Values
from derive.simulators import soundness
from derive.simulators.script import Script
from derive.symbolic.expectation import Expectations
from derive.symbolic.policy import Underivable


def require_densities(script: Script, values: Values) -> None:
    for name, draw in script.random.items():
        soundness.require_rising(name, draw, values)
        if (t := soundness.jump(draw, values)) is not None:
            raise Underivable(
                f"[random] {name}: its function jumps at t = {t:.6g}, and only laws with a density "
                "are derived; state the jump with Min or bernoulli instead"
            )


def all_counted(script: Script, expectations: Expectations, values: Values, firm: bool) -> Array:
    """Where no density that was integrated to infinity leaves out a mass beyond.

    If `firm`, that must be everywhere.
    """
    found = np.array(True)
    for x in (x for x in expectations.unbounded() if x.name in script.random):
        found = found & ~soundness.may_never_come(script.random[x.name], values)
        if firm and not found.all():
            raise Underivable(
                f"the time that {x} takes is infinite in some cycles, and the cycle depends on it: "
                "its mean is infinite, or cannot be derived"
            )
    return found
