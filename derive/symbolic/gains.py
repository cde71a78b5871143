"""The laws of what a process gains in a time, and of the time that it takes to gain a level."""

import sympy as sp

from derive.symbolic.events import time_variable, total
from derive.symbolic.families import COUNT, SIGNED_LEVEL, Family, life_family, renewal_functions
from derive.symbolic.laws import normal_tail
from derive.symbolic.policy import TIME, Source
from derive.symbolic.processes import poisson_pmf
from derive.symbolic.wear import gamma_wear

LEVEL = sp.Dummy("x", positive=True)
START = sp.Dummy("s", nonnegative=True)


def mean_count(source: Source, t: sp.Expr) -> sp.Expr:
    """The mean function of a Poisson process."""
    return sp.S.Zero if t == 0 else source.arguments[0].subs(TIME, t)


def gain_family(name: str, source: Source, later: bool) -> Family:
    """What a process gains in the time t: from the time 0 or, if `later`, from the time s."""
    t, n, x = TIME, COUNT, LEVEL
    gain = f"{name}(s + t) - {name}(s)" if later else f"{name}(t)"
    if source.kind == "poisson_process":
        start = START if later else sp.S.Zero
        mean = mean_count(source, start + t) - mean_count(source, start)
        unit = gamma_wear(1, 1)
        return Family(
            name,
            f"chance that {gain} is at least n",
            (n, t, START)[: 2 + later],
            unit.below(n, mean),
            poisson_pmf(n, mean),
            unit.reached(n, mean),
            mean=mean,
            variance=mean,
        )
    if source.kind == "renewal_process":
        renewals, reaches = renewal_functions(name)
        mean = renewals(t)
        if source.law.kind == "gamma":
            (shape, scale), k = source.law.arguments, sp.Dummy("k", integer=True, positive=True)
            below = gamma_wear(shape, 1 / scale).below
            mean = total(below(k, t), (k, 1, sp.oo))

            def reaches(n: sp.Expr, t: sp.Expr) -> sp.Expr:
                return sp.Piecewise((below(n, t), n > 0), (1, True))

        mass = reaches(n, t) - reaches(n + 1, t)
        return Family(
            name, f"chance that {gain} is at least n", (n, t), reaches(n, t), mass, mean=mean
        )
    if source.kind == "gamma_process":
        alpha, beta = source.arguments
        wear = gamma_wear(alpha, beta)
        mean = alpha * t / beta
        return Family(
            name,
            f"chance that {gain} exceeds x",
            (x, t),
            wear.reached(t, x),
            wear.density(t, x),
            wear.below(t, x),
            mean=mean,
            variance=mean / beta,
        )
    (drift, sigma), x = source.arguments, SIGNED_LEVEL
    z = (x - drift * t) / (sigma * sp.sqrt(t))
    density = sp.exp(-(z**2) / 2) / (sigma * sp.sqrt(2 * sp.pi * t))
    return Family(
        name,
        f"chance that {gain} exceeds x",
        (x, t),
        normal_tail(z),
        density,
        normal_tail(-z),
        -sp.oo,
        mean=drift * t,
        variance=sigma**2 * t,
    )


def passage_family(name: str, source: Source, later: bool) -> Family:
    """The time in which a process gains x: from the time 0 or, if `later`, from the time s."""
    t, x, label = TIME, LEVEL, f"S{name}"
    meaning = f"chance that {name} takes longer than t to gain x{' from the time s' * later}"
    if source.kind == "poisson_process":
        start = START if later else sp.S.Zero
        mean = mean_count(source, start + t) - mean_count(source, start)
        rate, unit = source.arguments[0].diff(t), gamma_wear(1, 1)
        density = rate.subs(t, start + t) * unit.density(x, mean)
        variables = (t, x, START)[: 2 + later]
        steady = None if rate.has(t) else x / rate
        return Family(
            label,
            meaning,
            variables,
            unit.reached(x, mean),
            density,
            unit.below(x, mean),
            mean=steady,
        )
    if source.kind == "renewal_process":
        gap = life_family(name, source.law)
        mean = x * (total(gap.survival, (t, 0, sp.oo)) if gap.mean is None else gap.mean)
        if source.law.kind == "gamma":
            shape, scale = source.law.arguments
            wear = gamma_wear(shape, 1 / scale)
            return Family(
                label,
                meaning,
                (t, x),
                wear.reached(x, t),
                wear.density(x, t),
                wear.below(x, t),
                mean=mean,
            )
        cdf = renewal_functions(name)[1](x, t)
        return Family(label, meaning, (t, x), 1 - cdf, cdf.diff(t), cdf, mean=mean, costly=True)
    if source.kind == "gamma_process":
        alpha, beta = source.arguments
        wear, z = gamma_wear(alpha, beta), time_variable("z")
        # The derivative of the tail by its shape, from the side where the integrand has one sign.
        score = alpha * (sp.log(beta * z) - sp.digamma(alpha * t)) * wear.density(t, z)
        density = sp.Piecewise(
            (total(score, (z, x, sp.oo)), sp.log(beta * x) > sp.digamma(alpha * t)),
            (-total(score, (z, 0, x)), True),
        )
        below, reached = wear.below(t, x), wear.reached(t, x)
        centre = (beta * x + sp.S.Half) / alpha
        return Family(label, meaning, (t, x), below, density, reached, costly=True, centre=centre)
    drift, sigma = source.arguments
    z = (x - drift * t) / (sigma * sp.sqrt(t))
    mirrored = sp.exp(2 * drift * x / sigma**2) * normal_tail(
        (x + drift * t) / (sigma * sp.sqrt(t))
    )
    return Family(
        label,
        meaning,
        (t, x),
        normal_tail(-z) - mirrored,
        x * sp.exp(-(z**2) / 2) / (sigma * sp.sqrt(2 * sp.pi * t**3)),
        normal_tail(z) + mirrored,
        mean=sp.Piecewise((x / drift, drift > 0), (sp.oo, True)),
    )


def bridge_family(name: str, source: Source) -> Family:
    """The highest point of a Wiener path between two known ends, by reflection."""
    a, b = time_variable("a"), time_variable("b")
    touches = sp.exp(-2 * a * b / (source.arguments[1] ** 2 * TIME))
    meaning = f"chance that {name} touches a level, going from a to b below it in the time t"
    return Family(f"B{name}", meaning, (a, b, TIME), touches, -touches.diff(a))
