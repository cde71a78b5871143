"""A model's inputs: what each means, and which values it accepts."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import inf
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Values = Mapping[str, Any]


@dataclass(frozen=True)
class Parameter:
    """A positive number, unless the flags widen or narrow that.

    `typical` is the range from which identities and kernels are sampled; it limits no input.
    """

    name: str
    meaning: str
    latex: str
    typical: tuple[float, float]
    zero: bool = False
    negative: bool = False
    infinite: bool = False
    integer: bool = False
    above: float = -inf
    below: float = inf
    default: float | None = None

    @property
    def symbol(self) -> Any:
        from sympy import Symbol  # the simulators use this module, and stay free of SymPy

        sign = "real" if self.negative else "nonnegative" if self.zero else "positive"
        return Symbol(self.name, **{sign: True}, **({"integer": True} if self.integer else {}))

    @property
    def accepted(self) -> str:
        if self.integer:
            words = f"a whole number from {0 if self.zero else 1}"
        elif self.negative:
            words = "a finite number"
        else:
            words = "a number from 0" if self.zero else "a number above 0"
        if self.above > -inf:
            words = f"a number between {self.above:g} and {self.below:g}"
        elif self.below < inf:
            words += f" and below {self.below:,.0f}"
        return words + (", or inf" if self.infinite else "")

    def accepts(self, value: Array) -> Array:
        low = value > -inf if self.negative else value >= 0 if self.zero else value > 0
        good = low & (value > self.above) & (value < self.below)
        if self.integer:
            good &= value == np.floor(value)
        return good | (value == inf) if self.infinite else good

    def refusal(self, value: object) -> str:
        shown = f"{value:.12g}" if isinstance(value, float) else repr(value)[:40]
        return f"{self.name}={shown} is not accepted: {self.name} must be {self.accepted}"

    def read(self, value: object) -> Array:
        """The value as an array of floats, in or out of range."""
        rows = value if isinstance(value, list | tuple) else [value]
        if any(hasattr(row, "mask") and np.ma.is_masked(row) for row in rows):
            raise ValueError(f"{self.name} has masked entries: fill them in, or leave them out")
        try:
            if value is None or np.iscomplexobj(value):  # type: ignore[arg-type]
                raise TypeError
            return np.asarray(value, dtype=float)
        except (TypeError, ValueError, OverflowError):
            raise ValueError(self.refusal(value)) from None

    def single(self, given: object) -> float:
        """The value as one number, which must be in range."""
        value = self.read(given)
        if value.ndim or not self.accepts(value):
            raise ValueError(self.refusal(given))
        return float(value)


SHAPE = Parameter("shape", "shape of the law or of Λ(t) = (t/scale)^shape", "b", (0.6, 4))
SCALE = Parameter(
    "scale",
    "scale of the law or of Λ(t), in units of time",
    r"\theta",
    (3, 12),
    above=1e-100,
    below=1e100,
)
CP = Parameter("cp", "full cost of a planned replacement", "c_p", (1, 5))
CF = Parameter("cf", "full cost of a failure replacement", "c_f", (6, 60))
DISCOUNT = Parameter("discount", "continuous discount rate", "r", (0.01, 0.3), zero=True, default=0)
AGE = Parameter("age", "age of the planned replacement", "T", (0.5, 8), infinite=True)
FAILURE_LEVEL = Parameter("failure_level", "level at which the item fails", "z_F", (8, 20))
THRESHOLD = Parameter("threshold", "level that calls for replacement", "z_M", (1, 8), zero=True)
ALPHA = Parameter("alpha", "the wear in time t is Gamma(alpha·t, beta)", r"\alpha", (0.4, 2))
BETA = Parameter("beta", "rate of the gamma wear", r"\beta", (0.2, 1))
