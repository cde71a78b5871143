"""Counting processes of failures or shocks.

`cumulative` is the cumulative intensity Λ, any function of time: `Function("Lambda")` will do.
The generalized Pólya process and its delayed forms follow Cha, Finkelstein and Levitin, "On the
delayed worse-than-minimal repair model and its application to preventive replacement".
"""

from collections.abc import Callable
from dataclasses import dataclass

import sympy as sp

from derive.symbolic.cycle import power_and_decay
from derive.symbolic.events import Event, count_variable, time_variable, total
from derive.symbolic.laws import Law

Cumulative = Callable[[sp.Expr], sp.Expr]
OfCountAndTime = Callable[[sp.Expr, sp.Expr], sp.Expr]


def poisson_pmf(n: sp.Expr, mean: sp.Expr) -> sp.Expr:
    return mean**n * sp.exp(-mean) / sp.factorial(n)


def polya_pmf(n: sp.Expr, exposure: sp.Expr, alpha: sp.Expr) -> sp.Expr:
    """The negative binomial law of a Pólya count after a cumulative intensity of `exposure`."""
    # As a ratio of gamma functions it would be split across a sum, and cancel for a small alpha.
    ways = sp.rf(1 / alpha, n, evaluate=False) / sp.factorial(n)
    return ways * sp.exp(-exposure) * (1 - sp.exp(-alpha * exposure)) ** n


def polya_mean(exposure: sp.Expr, alpha: sp.Expr) -> sp.Expr:
    return (sp.exp(alpha * exposure) - 1) / alpha


def intensity(cumulative: Cumulative, t: sp.Expr) -> sp.Expr:
    u = time_variable("u")
    return cumulative(u).diff(u).subs(u, t)


def power_law(shape: sp.Expr, scale: sp.Expr) -> Cumulative:
    return lambda t: (t / scale) ** shape


@dataclass(frozen=True)
class CountingProcess:
    """`pmf(n, t)` is P(N(t) = n), and `pdf(k, t)` the density of the time of the k-th event."""

    pmf: OfCountAndTime
    pdf: OfCountAndTime

    def arrives(self, k: sp.Expr, before: sp.Expr = sp.oo) -> Event:
        """The k-th event comes before the given time."""
        t = time_variable()
        return Event(t, sp.S.Zero if k == sp.oo else self.pdf(k, t), [(t, 0, before)])

    def counts(self, n: sp.Symbol, at: sp.Expr, below: sp.Expr = sp.oo) -> Event:
        """The count at the given time is some `n` below a bound."""
        return Event(at, sp.S.Zero if at == sp.oo else self.pmf(n, at), [(n, 0, below - 1)])

    def mean(self, t: sp.Expr) -> sp.Expr:
        """E[N(t)]."""
        n = count_variable()
        return self.counts(n, t).expect(n)


def poisson_process(cumulative: Cumulative) -> CountingProcess:
    """Events at the intensity Λ'(t), whatever came before. A linear Λ makes it homogeneous."""
    return CountingProcess(
        lambda n, t: poisson_pmf(n, cumulative(t)),
        lambda k, t: intensity(cumulative, t) * poisson_pmf(k - 1, cumulative(t)),
    )


def polya_process(
    cumulative: Cumulative,
    alpha: sp.Expr,
    delay_repairs: sp.Expr | Callable[[sp.Expr], sp.Expr] | None = None,
    delay_time: sp.Expr | None = None,
) -> CountingProcess:
    """Events at the intensity (1 + alpha·n)·Λ'(t), where n counts the events since the delay.

    The delay lasts for `delay_repairs` events, a count from 1 or the probability mass function of
    a random count from 0; or until `delay_time`; or there is none.
    """
    if delay_repairs is not None and delay_time is not None:
        raise ValueError("give delay_repairs or delay_time, not both")
    if delay_time is not None:
        return _delayed_by_time(cumulative, alpha, delay_time)
    if callable(delay_repairs) and not isinstance(delay_repairs, sp.Symbol):
        return _delayed_by_random_count(cumulative, alpha, delay_repairs)
    if delay_repairs is not None and delay_repairs != 0:
        return _delayed_by_count(cumulative, alpha, delay_repairs)
    return _birth_process(cumulative, lambda n, t, polya: polya(n, cumulative(t), alpha))


def _birth_process(cumulative: Cumulative, mix: Callable[..., sp.Expr]) -> CountingProcess:
    """`mix(n, t, polya_pmf)` is P(N(t) = n). Weighting each Pólya state by its intensity turns
    the same mixture into the rate of leaving n, which is the density of the next event."""

    def leaving(n: sp.Expr, exposure: sp.Expr, alpha: sp.Expr) -> sp.Expr:
        return (1 + alpha * n) * polya_pmf(n, exposure, alpha)

    return CountingProcess(
        lambda n, t: mix(n, t, polya_pmf),
        lambda k, t: intensity(cumulative, t) * mix(k - 1, t, leaving),
    )


def after_delay(m: sp.Expr, exposure: sp.Expr, of_rest: Cumulative) -> sp.Expr:
    """E[of_rest(exposure left after the m-th Poisson event); that event has come]."""
    v = time_variable("v")
    return total(poisson_pmf(m - 1, v) * of_rest(exposure - v), (v, 0, exposure))


def _delayed_by_count(cumulative: Cumulative, alpha: sp.Expr, m: sp.Expr) -> CountingProcess:
    def mix(n: sp.Expr, t: sp.Expr, polya: Callable[..., sp.Expr]) -> sp.Expr:
        late = after_delay(m, cumulative(t), lambda rest: polya(n - m, rest, alpha))
        return sp.Piecewise((poisson_pmf(n, cumulative(t)), n <= m), (late, True))

    return _birth_process(cumulative, mix)


def _delayed_by_random_count(
    cumulative: Cumulative, alpha: sp.Expr, mass: Callable[[sp.Expr], sp.Expr]
) -> CountingProcess:
    def mix(n: sp.Expr, t: sp.Expr, polya: Callable[..., sp.Expr]) -> sp.Expr:
        m, exposure = count_variable("m"), cumulative(t)
        late = after_delay(m, exposure, lambda rest: polya(n - m, rest, alpha))
        over = (m, 1, sp.Max(n - 1, 0))  # the delays that have ended
        not_yet = 1 - mass(0) - total(mass(m), over)
        at_once = mass(0) * polya(n, exposure, alpha)
        return at_once + total(mass(m) * late, over) + not_yet * poisson_pmf(n, exposure)

    return _birth_process(cumulative, mix)


def _delayed_by_time(cumulative: Cumulative, alpha: sp.Expr, c: sp.Expr) -> CountingProcess:
    def mix(n: sp.Expr, t: sp.Expr, polya: Callable[..., sp.Expr]) -> sp.Expr:
        j, early = count_variable("j"), cumulative(c)
        late = total(poisson_pmf(j, early) * polya(n - j, cumulative(t) - early, alpha), (j, 0, n))
        return sp.Piecewise((poisson_pmf(n, cumulative(t)), t <= c), (late, True))

    return _birth_process(cumulative, mix)


@dataclass(frozen=True)
class RenewalProcess:
    """Events whose gaps are independent, each with the law `gap`.

    The law of the k-th time is a convolution without closed form, so it is known through its
    Laplace transform alone: expectations are of powers and exponentials, with no age limit.
    """

    gap: Law

    def transform(self, s: sp.Expr) -> sp.Expr:
        """E[e^(-sX)] of one gap."""
        gap = self.gap.before(sp.oo)
        return gap.expect(sp.exp(-s * gap.time))

    def arrives(self, k: sp.Expr, before: sp.Expr = sp.oo) -> Event:
        if before != sp.oo:
            raise ValueError("a renewal process takes no age limit: age must be inf")
        t, s = time_variable("S"), sp.Dummy("s", nonnegative=True)
        transform = self.transform(s)

        def integrate(value: sp.Expr) -> sp.Expr:
            constant, value = value.as_independent(t, as_Add=False)
            result = sp.S.Zero
            for term in sp.Add.make_args(sp.expand(value)):
                factor, power, decay = power_and_decay(term, t)
                moment = (-1) ** power * (transform**k).diff(s, power)
                result += factor * (moment.subs(transform, 1) if decay == 0 else moment).subs(
                    s, decay
                )
            return constant * result

        return Event(t, over=[integrate])
