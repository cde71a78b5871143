"""Lifetime laws, each stated by its survival function."""

from dataclasses import KW_ONLY, dataclass

import sympy as sp

from codegen import Root
from codegen.parts import label
from derive.basics.parameters import SCALE, SHAPE, Parameter
from derive.display.formulas import Mathematics
from derive.symbolic.events import Event, time_variable


@dataclass(frozen=True, repr=False)
class Law(Mathematics):
    """The law of a lifetime whose survival function is `survival`, an expression in `t`.

    Its other symbols are its parameters. The expression may be abstract: `Function("R")(t)`.
    """

    survival: sp.Expr
    t: sp.Symbol

    def sf(self, x: sp.Expr) -> sp.Expr:
        return self.survival.subs(self.t, x)

    def cdf(self, x: sp.Expr) -> sp.Expr:
        return 1 - self.sf(x)

    def pdf(self, x: sp.Expr) -> sp.Expr:
        return (-self.survival.diff(self.t)).subs(self.t, x)

    def hf(self, x: sp.Expr) -> sp.Expr:
        return self.pdf(x) / self.sf(x)

    def after(self, age: sp.Expr) -> "Law":
        """The residual life of an item that has survived to `age`."""
        x = time_variable("x")
        return Law(self.sf(age + x) / self.sf(age), x)

    def before(self, age: sp.Expr) -> Event:
        """Failure before `age`."""
        t = time_variable()
        return Event(t, self.pdf(t), [(t, 0, age)])

    def survives(self, age: sp.Expr) -> Event:
        """Survival to `age`."""
        return Event(age, sp.S.Zero if age == sp.oo else self.sf(age))

    def parts(self, *ages: sp.Expr) -> dict[sp.Expr, sp.Expr]:
        """The law's functions by name, at each of these ages."""
        found: dict[sp.Expr, sp.Expr] = {}
        for age in map(sp.sympify, ages):
            if age.is_number:
                continue
            functions = {"survival": self.sf(age), "failure_probability": self.cdf(age)}
            functions |= {"density": self.pdf(age), "hazard": self.hf(age)}
            if isinstance(survival := functions["survival"], sp.exp):
                functions["cumulative_hazard"] = -survival.args[0]
            elif survival.is_Pow and survival.exp == -1:
                functions["failure_odds"] = survival.base - 1
            elif isinstance(2 * survival, sp.erfc):
                functions["normal_score"] = sp.sqrt(2) * (2 * survival).args[0]
            varying = {name: f for name, f in functions.items() if f.has(*age.free_symbols)}
            found |= {label(name, age): f for name, f in varying.items()}
        return found

    def lines(self) -> list[tuple[str, sp.Expr]]:
        return [("survival", self.survival)]


@dataclass(frozen=True)
class NamedLaw:
    """A law that ships, with the closed forms that make it fast. Each is checked where it is used.

    If `wears`, the hazard rises up to the age `wears_until`; otherwise, and after it, it does not.
    `limited_mean` is the integral of the survival function up to `t`. `starts_flat` says when the
    density vanishes at 0.
    """

    name: str
    law: Law
    parameters: tuple[Parameter, ...]
    _: KW_ONLY
    typical_life: sp.Expr | None = None
    wears: sp.Basic = sp.true
    wears_until: sp.Expr | None = None
    has_mean: sp.Basic = sp.true
    mean: sp.Expr | None = None
    limited_mean: sp.Expr | None = None
    starts_flat: sp.Basic | None = None


MU = Parameter(
    "mu",
    "mean of the logarithm of the life",
    r"\mu",
    (0.5, 2.5),
    negative=True,
    above=-230,
    below=230,
)
SIGMA = Parameter("sigma", "deviation of the logarithm of the life", r"\sigma", (0.2, 1))
_t = time_variable()
_shape, _scale, _mu, _sigma = (p.symbol for p in (SHAPE, SCALE, MU, SIGMA))
_x, _z = _t / _scale, (sp.log(_t) - _mu) / _sigma


def normal_tail(z: sp.Expr) -> sp.Expr:
    return sp.erfc(z / sp.sqrt(2)) / 2


_lognormal = Law(normal_tail(_z), _t)
_lognormal_mean = sp.exp(_mu + _sigma**2 / 2)
_gamma = Law(sp.uppergamma(_shape, _x) / sp.gamma(_shape), _t)

LAWS = {
    law.name: law
    for law in (
        NamedLaw(
            "weibull",
            Law(sp.exp(-(_x**_shape)), _t),
            (SHAPE, SCALE),
            typical_life=_scale,
            wears=_shape > 1,
            wears_until=sp.oo,
            mean=_scale * sp.gamma(1 + 1 / _shape),
            limited_mean=_scale * sp.lowergamma(1 / _shape, _x**_shape) / _shape,
            starts_flat=_shape > 1,
        ),
        NamedLaw(
            "gamma",
            _gamma,
            (SHAPE, SCALE),
            typical_life=_shape * _scale,
            wears=_shape > 1,
            # The hazard rises for ever, but to a bound, and survival has underflowed by this age.
            wears_until=(2 * _shape + 1500) * _scale,
            mean=_shape * _scale,
            limited_mean=_t * _gamma.survival
            + _scale * sp.lowergamma(_shape + 1, _x) / sp.gamma(_shape),
            starts_flat=_shape > 1,
        ),
        NamedLaw(
            "loglogistic",
            Law(1 / (1 + _x**_shape), _t),
            (SHAPE, SCALE),
            typical_life=_scale,
            wears=_shape > 1,
            wears_until=_scale * (_shape - 1) ** (1 / _shape),
            has_mean=_shape > 1,
            mean=_scale * sp.gamma(1 + 1 / _shape) * sp.gamma(1 - 1 / _shape),
            starts_flat=_shape > 1,
        ),
        NamedLaw(
            "lognormal",
            _lognormal,
            (MU, SIGMA),
            typical_life=sp.exp(_mu),
            # h' = 0 where the normal hazard of z meets z + sigma.
            wears_until=Root(
                _z + _sigma - _sigma * _t * _lognormal.hf(_t), _t, 0, sp.oo, sp.exp(_mu)
            ),
            mean=_lognormal_mean,
            limited_mean=_t * _lognormal.survival + _lognormal_mean * normal_tail(_sigma - _z),
            starts_flat=sp.true,
        ),
        NamedLaw(
            "exponential",
            Law(sp.exp(-_x), _t),
            (SCALE,),
            typical_life=_scale,
            wears=sp.false,
            wears_until=sp.oo,
            mean=_scale,
            limited_mean=_scale * (1 - sp.exp(-_x)),
            starts_flat=sp.false,
        ),
        NamedLaw(
            "gompertz",
            Law(sp.exp(-_shape * (sp.exp(_x) - 1)), _t),
            (SHAPE, SCALE),
            typical_life=_scale * sp.log(1 + 1 / _shape),
            wears_until=sp.oo,
            starts_flat=sp.false,
        ),
    )
}


def law(name: str, **parameters: sp.Expr) -> Law:
    """A shipped law, with numbers or symbols of your own for its parameters."""
    if name not in LAWS:
        raise ValueError(f"unknown law {name!r}: the laws are {', '.join(LAWS)}")
    named = LAWS[name]
    symbols = {p.name: p.symbol for p in named.parameters}
    if set(parameters) != set(symbols):
        raise ValueError(f"the {name} law takes {', '.join(symbols)}")
    values = {symbols[key]: value for key, value in parameters.items()}
    return Law(named.law.survival.subs(values, simultaneous=True), named.law.t)
