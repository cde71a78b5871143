# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""Replace an item that has run for a time t after a further wait T, or at failure.

With R, f the survival function and density of its residual life:

    cost_rate      = (cp + (cf - cp)(1 - R(T))) / (t + ∫ R(x) dx)
    one_cycle_rate = cf ∫ f(x)/x dx + cp R(T)/T,       both over (0, T)

Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and (3.4).

Arguments:
    elapsed    time that the cycle has lasted so far
    cp         full cost of a planned replacement
    shape      shape of the law or of Λ(t) = (t/scale)^shape
    scale      scale of the law or of Λ(t), in units of time
    cf         full cost of a failure replacement
    bought_at  age that the item is known to have survived
    wait       time until the planned replacement
    guess      where the search for a root starts, if known
    mu         mean of the logarithm of the life
    sigma      deviation of the logarithm of the life

Each kernel's arguments broadcast. A result is right to 1e-10, relative, or is NaN with a warning.
Below a kernel stand the forms that it tries in turn: `plain` in ordinary floats, `careful` against
overflow, and `exact` in decimals. There a number x may be held as x_digits * exp(x_exponent). A
name with `error` in it bounds a rounding error, in units of 2**-53, and is no part of the formula.
"""

import importlib.util
import pathlib
import sys
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

# The helpers are in the file beside this one, which is found however this one was loaded.
if "codegen_numpy_ce561bea0930" not in sys.modules:
    _path = pathlib.Path(__file__).resolve().with_name("_numpy_runtime.py")
    _spec = importlib.util.spec_from_file_location("codegen_numpy_ce561bea0930", _path)
    _helpers = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(_helpers)
    sys.modules.setdefault(_spec.name, _helpers)

from codegen_numpy_ce561bea0930 import (
    _capped,
    _checked,
    _common_scale,
    _complement,
    _decimal_erfc,
    _decimal_gamma,
    _decimal_gamma_shares,
    _decimal_log,
    _decimal_power,
    _decimal_sum,
    _exp_gap,
    _find_root,
    _gamma_log_odds,
    _gamma_sign,
    _if_certain,
    _if_close,
    _in_decimals,
    _integrate,
    _log_gamma_ratio,
    _log_ratio,
    _log_share,
    _moderate,
    _moderate_size,
    _off_pole,
    _poisson_peak,
    _pole_slope,
    _power_sign,
    _Real,
    _relative,
    _run,
    _scaled,
    _scaled_erfc,
    _share_error,
    _shifted,
    _size,
    _sum_drift,
    _times,
    _unless_positive,
    _where,
    _within,
)

__all__ = [
    "now_cost_rate",
    "now_one_cycle_rate",
    "weibull_to_failure_cost_rate",
    "weibull_to_failure_one_cycle_rate",
    "weibull_bought_to_failure_cost_rate",
    "weibull_bought_to_failure_one_cycle_rate",
    "weibull_cost_rate",
    "weibull_one_cycle_rate",
    "weibull_optimum",
    "weibull_bought_cost_rate",
    "weibull_bought_one_cycle_rate",
    "weibull_bought_optimum",
    "gamma_to_failure_cost_rate",
    "gamma_to_failure_one_cycle_rate",
    "gamma_bought_to_failure_cost_rate",
    "gamma_bought_to_failure_one_cycle_rate",
    "gamma_cost_rate",
    "gamma_one_cycle_rate",
    "gamma_optimum",
    "gamma_bought_cost_rate",
    "gamma_bought_one_cycle_rate",
    "gamma_bought_optimum",
    "loglogistic_to_failure_cost_rate",
    "loglogistic_to_failure_one_cycle_rate",
    "loglogistic_bought_to_failure_cost_rate",
    "loglogistic_bought_to_failure_one_cycle_rate",
    "loglogistic_cost_rate",
    "loglogistic_one_cycle_rate",
    "loglogistic_optimum",
    "loglogistic_bought_cost_rate",
    "loglogistic_bought_one_cycle_rate",
    "loglogistic_bought_optimum",
    "lognormal_to_failure_cost_rate",
    "lognormal_to_failure_one_cycle_rate",
    "lognormal_bought_to_failure_cost_rate",
    "lognormal_bought_to_failure_one_cycle_rate",
    "lognormal_cost_rate",
    "lognormal_one_cycle_rate",
    "lognormal_optimum",
    "lognormal_bought_cost_rate",
    "lognormal_bought_one_cycle_rate",
    "lognormal_bought_optimum",
    "exponential_to_failure_cost_rate",
    "exponential_to_failure_one_cycle_rate",
    "exponential_bought_to_failure_cost_rate",
    "exponential_bought_to_failure_one_cycle_rate",
    "exponential_cost_rate",
    "exponential_one_cycle_rate",
    "exponential_optimum",
    "exponential_bought_cost_rate",
    "exponential_bought_one_cycle_rate",
    "exponential_bought_optimum",
    "gompertz_to_failure_cost_rate",
    "gompertz_to_failure_one_cycle_rate",
    "gompertz_bought_to_failure_cost_rate",
    "gompertz_bought_to_failure_one_cycle_rate",
    "gompertz_cost_rate",
    "gompertz_one_cycle_rate",
    "gompertz_optimum",
    "gompertz_bought_cost_rate",
    "gompertz_bought_one_cycle_rate",
    "gompertz_bought_optimum",
]


def now_cost_rate(elapsed: ArrayLike, cp: ArrayLike) -> _Real:
    """cost_rate, for wait = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    now_cost_rate = Piecewise((cp/elapsed, elapsed > 0), (oo, True))

    Operations: 1 multiplication, 1 function call.
    """
    return _run([_now_cost_rate_careful], [elapsed, cp], exact=_now_cost_rate_exact)


def _now_cost_rate_careful(elapsed, cp) -> tuple:
    cost_rate = _where(0.0 < elapsed, cp / elapsed, np.inf)
    # The rest bounds the error.
    return (_checked(cost_rate, cost_rate),)


@_in_decimals
def _now_cost_rate_exact(elapsed: Decimal, cp: Decimal) -> tuple:
    return (cp / elapsed if elapsed > Decimal(0) else Decimal("inf"),)


def now_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    now_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_now_one_cycle_rate_careful], [])


def _now_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def weibull_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + scale*gamma(1 + 1/shape)

    Operations: 2 additions, 3 multiplications, 2 function calls.
    """
    return _run(
        [_weibull_to_failure_cost_rate_plain, _weibull_to_failure_cost_rate_careful],
        [shape, scale, elapsed, cf],
        exact=_weibull_to_failure_cost_rate_exact,
    )


def _weibull_to_failure_cost_rate_plain(shape, scale, elapsed, cf) -> tuple:
    one_plus_inverse_shape = 1.0 + 1.0 / shape
    mean_length_exponent = special.gammaln(one_plus_inverse_shape)
    mean_length_term = scale * np.exp(mean_length_exponent)
    mean_length = elapsed + mean_length_term
    cost_rate = cf / mean_length
    # The rest bounds the error.
    error_1 = _moderate(mean_length_exponent)
    error_2 = 2.0 * (1.0 + (error_1 + 2.0 * _moderate_size(one_plus_inverse_shape)))
    error_3 = _sum_drift(elapsed, 0.0, mean_length_term, 62.0 + (2.0 * error_1 + error_2))
    return (_within(cost_rate, 1.0 + error_3),)


def _weibull_to_failure_cost_rate_careful(shape, scale, elapsed, cf) -> tuple:
    one_plus_inverse_shape = 1.0 + 1.0 / shape
    mean_length_inner_exponent = special.gammaln(one_plus_inverse_shape)
    mean_length_largest = np.maximum(_size(elapsed, 0.0), _size(scale, mean_length_inner_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_2 = scale * _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = abs(mean_length_inner_exponent)
    error_2 = 2.0 * error_1 + (60.0 + 2.0 * (1.0 + (error_1 + 2.0 * one_plus_inverse_shape)))
    error_3 = mean_length_term_2 * (1.0 + _capped(error_2, mean_length_inner_exponent))
    error_4 = cost_rate * (3.0 + _relative(mean_length_term + error_3, mean_length_digits))
    return (_checked(cost_rate, error_4),)


@_in_decimals
def _weibull_to_failure_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    mean_length = _decimal_sum(elapsed, scale * _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape)))
    cost_rate = cf / mean_length
    return (cost_rate,)


def weibull_to_failure_one_cycle_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_to_failure_one_cycle_rate =
        Piecewise((cf*shape*Integral(cumulative_hazard(t)*survival(t)/t**2, (t, 0, oo)), shape > 1),
        (oo, True))
    cumulative_hazard(t) = (t/scale)**shape
    survival(t) = exp(-cumulative_hazard(t))

    Operations: 2 additions, 7 multiplications, 7 function calls, 1 integral.
    """
    return _run([_weibull_to_failure_one_cycle_rate_careful], [shape, scale, cf])


def _weibull_to_failure_one_cycle_rate_careful(shape, scale, cf) -> tuple:
    one_below_shape = 1.0 < shape
    cf_times_shape = cf * shape
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _weibull_to_failure_one_cycle_rate_integrand, 0.0, _where(one_below_shape, np.inf, 0.0),
        (shape, scale, error_1), (),
    )  # fmt: skip
    one_cycle_rate_product = cf_times_shape * integral
    one_cycle_rate_value = _scaled(one_cycle_rate_product, integral_exponent)
    # Error bounds that the next steps use.
    error_2 = integral_error * cf_times_shape
    # The formula.
    certain_one_cycle_rate_value = _if_certain(
        one_cycle_rate_value, one_cycle_rate_product, error_2
    )
    one_cycle_rate = _where(one_below_shape, certain_one_cycle_rate_value, np.inf)
    # The rest bounds the error.
    error_3 = _where(one_below_shape, _scaled(error_2, integral_exponent), 0.0)
    return (_checked(one_cycle_rate, 3.0 * abs(one_cycle_rate) + error_3),)


def _weibull_to_failure_one_cycle_rate_integrand(anchor, offset, shape, scale, error_1) -> tuple:
    t = anchor + offset
    digits = 1.0 / (t * t)
    log_cumulative_hazard = _times(shape, np.log(t / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    exponent = log_cumulative_hazard - cumulative_hazard
    # The rest bounds the error.
    error_2 = 2.0 * abs(log_cumulative_hazard) + error_1
    error_3 = cumulative_hazard * (1.0 + _capped(error_2, log_cumulative_hazard)) + error_2
    return (digits, exponent, digits * (6.0 + _capped(abs(exponent) + error_3, exponent)))


def weibull_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_bought_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, oo))/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = (bought_at/scale)**shape

    Operations: 4 additions, 6 multiplications, 13 function calls, 1 integral.
    """
    return _run(
        [_weibull_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


def _weibull_bought_to_failure_cost_rate_careful(shape, scale, bought_at, elapsed, cf) -> tuple:
    log_cumulative_hazard = _times(shape, np.log(bought_at / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    # Error bounds that the next steps use.
    error_1 = 4.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _weibull_bought_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (shape, bought_at,
        scale, error_1), (),
    )  # fmt: skip
    mean_length_inner_exponent = integral_exponent + cumulative_hazard
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_2 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    error_3 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_4 = 1.0 + (_capped(cumulative_hazard * error_2, cumulative_hazard) + error_3)
    error_5 = abs(mean_length_term_2) * error_4 + integral_error * mean_length_weight
    cost_rate_relative_error = 3.0 + _relative(mean_length_term + error_5, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * cost_rate_relative_error),)


def _weibull_bought_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, shape, bought_at, scale, error_1
) -> tuple:
    t = anchor + offset
    log_cumulative_hazard = _times(shape, np.log((bought_at + t) / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    log_survival = -cumulative_hazard
    # The rest bounds the error.
    error_2 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + error_1, log_cumulative_hazard)
    return (1.0, log_survival, _capped(cumulative_hazard * error_2, log_survival))


def weibull_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_weibull_bought_to_failure_one_cycle_rate_careful], [])


def _weibull_bought_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def weibull_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(wait) + cp*survival(wait)
    mean_length = elapsed + scale*lowergamma(1/shape, cumulative_hazard(wait))/shape
    failure_probability(wait) = 1 - survival(wait)
    survival(wait) = exp(-cumulative_hazard(wait))
    cumulative_hazard(wait) = (wait/scale)**shape

    Operations: 3 additions, 8 multiplications, 8 function calls.
    """
    return _run(
        [_weibull_cost_rate_plain, _weibull_cost_rate_careful],
        [shape, scale, elapsed, cp, cf, wait],
        exact=_weibull_cost_rate_exact,
    )


def _weibull_cost_rate_plain(shape, scale, elapsed, cp, cf, wait) -> tuple:
    log_cumulative_hazard = shape * np.log(wait / scale)
    cumulative_hazard = np.exp(log_cumulative_hazard)
    log_survival = -cumulative_hazard
    survival = np.exp(log_survival)
    failure_probability = _complement(log_survival, survival)
    cf_times_failure_probability = cf * failure_probability
    cp_times_survival = cp * survival
    mean_cost = cf_times_failure_probability + cp_times_survival
    inverse_shape = 1.0 / shape
    log_gamma_inverse_shape = special.gammaln(inverse_shape)
    gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
    log_share = _log_share(gamma_log_odds)
    mean_length_exponent = log_gamma_inverse_shape + log_share
    mean_length_term = scale * np.exp(mean_length_exponent) / shape
    mean_length = elapsed + mean_length_term
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = 2.0 * _moderate(log_cumulative_hazard) + _moderate_size(shape)
    error_2 = 2.0 + _moderate_size(cumulative_hazard) * (1.0 + error_1)
    error_3 = _moderate(log_gamma_inverse_shape)
    error_4 = _moderate(mean_length_exponent) + 2.0 * error_3
    error_5 = _share_error(log_share, gamma_log_odds, inverse_shape, 6.0 + error_1)
    error_6 = 64.0 + (error_4 + (error_3 + 2.0 * _moderate_size(inverse_shape)) + error_5)
    error_7 = _sum_drift(cf_times_failure_probability, 42.0 + error_1, cp_times_survival, error_2)
    error_8 = 1.0 + (error_7 + _sum_drift(elapsed, 0.0, mean_length_term, error_6))
    return (_within(cost_rate, error_8),)


def _weibull_cost_rate_careful(shape, scale, elapsed, cp, cf, wait) -> tuple:
    log_cumulative_hazard = _times(shape, np.log(wait / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    log_survival = -cumulative_hazard
    cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
    failure_probability = _complement(log_survival)
    mean_cost_product = cf * _where(cumulative_hazard_below_tiny, -1.0, -failure_probability)
    mean_cost_inner_exponent = _where(cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0)
    mean_cost_size = _size(-mean_cost_product, mean_cost_inner_exponent)
    mean_cost_exponent = _common_scale(np.maximum(mean_cost_size, _size(cp, log_survival)))
    mean_cost_term = cp * _shifted(log_survival, mean_cost_exponent)
    mean_cost_term_2 = mean_cost_product * _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_digits = mean_cost_term - mean_cost_term_2
    scale_over_shape = scale / shape
    inverse_shape = 1.0 / shape
    log_gamma_inverse_shape = special.gammaln(inverse_shape)
    gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
    log_share = _log_share(gamma_log_odds)
    mean_length_inner_exponent = log_gamma_inverse_shape + log_share
    mean_length_size = _size(scale_over_shape, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_size))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_2 = scale_over_shape * _shifted(
        mean_length_inner_exponent, mean_length_exponent
    )
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    error_2 = 2.0 + _where(cumulative_hazard_below_tiny, error_1, 3.0 + error_1)
    error_3 = 1.0 + _capped(cumulative_hazard * (1.0 + error_1), log_survival)
    error_4 = (abs(mean_cost_term_2) * error_2 + mean_cost_term * error_3) / mean_length_digits
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_4)
    error_5 = abs(log_gamma_inverse_shape)
    error_6 = _share_error(log_share, gamma_log_odds, inverse_shape, 5.0 + error_1)
    error_7 = 2.0 * error_5 + (61.0 + (error_5 + 2.0 * inverse_shape)) + error_6
    error_8 = _capped(abs(mean_length_inner_exponent) + error_7, mean_length_inner_exponent)
    mean_length_error_term = mean_length_term + mean_length_term_2 * (2.0 + error_8)
    error_9 = _relative(mean_length_error_term, mean_length_digits)
    error_10 = 4.0 + (error_9 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = abs(certain_cost_rate) * error_10 + _scaled(error_4, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


@_in_decimals
def _weibull_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    cumulative_hazard = _decimal_power(wait / scale, shape)
    survival = (-cumulative_hazard).exp()
    failure_probability = _decimal_sum(Decimal(1), -survival)
    mean_cost = _decimal_sum(cf * failure_probability, cp * survival)
    mean_length = _decimal_sum(
        elapsed, scale * _decimal_gamma_shares(1 / shape, cumulative_hazard)[0] * _decimal_gamma(1 /
        shape) / shape,
    )  # fmt: skip
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def weibull_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_one_cycle_rate = Piecewise((cf*shape*Integral(cumulative_hazard(t)*survival(t)/t**2, (t,
        0, wait)) + cp*survival(wait)/wait, shape > 1), (oo, True))
    cumulative_hazard(t) = (t/scale)**shape
    survival(t) = exp(-cumulative_hazard(t))

    Operations: 3 additions, 9 multiplications, 11 function calls, 1 integral.
    """
    return _run([_weibull_one_cycle_rate_careful], [shape, scale, cp, cf, wait])


def _weibull_one_cycle_rate_careful(shape, scale, cp, cf, wait) -> tuple:
    one_below_shape = 1.0 < shape
    cf_times_shape = cf * shape
    log_cumulative_hazard = _times(shape, np.log(wait / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    log_survival = -cumulative_hazard
    one_cycle_rate_term = _scaled(cp / wait, log_survival)
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _weibull_to_failure_one_cycle_rate_integrand, 0.0, _where(one_below_shape, wait, 0.0),
        (shape, scale, error_1), (),
    )  # fmt: skip
    one_cycle_rate_product = cf_times_shape * integral
    one_cycle_rate_value = _scaled(one_cycle_rate_product, integral_exponent)
    # Error bounds that the next steps use.
    error_2 = integral_error * cf_times_shape
    # The formula.
    certain_one_cycle_rate_value = _if_certain(
        one_cycle_rate_value, one_cycle_rate_product, error_2
    )
    one_cycle_rate_sum_of_terms = certain_one_cycle_rate_value + one_cycle_rate_term
    one_cycle_rate = _where(one_below_shape, one_cycle_rate_sum_of_terms, np.inf)
    # The rest bounds the error.
    error_3 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    error_4 = one_cycle_rate_term * (2.0 + _capped(cumulative_hazard * error_3, log_survival))
    error_5 = 3.0 * abs(certain_one_cycle_rate_value) + _scaled(error_2, integral_exponent)
    one_cycle_rate_error = abs(one_cycle_rate) + _where(one_below_shape, error_5 + error_4, 0.0)
    return (_checked(one_cycle_rate, one_cycle_rate_error),)


def weibull_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log(urge_to_replace*(cf -
        cp)/cp), wait, 0, oo, first_guess), True))
    urge_to_replace = mean_length*hazard(wait) - failure_probability(wait)
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    mean_length = elapsed + scale*lowergamma(1/shape, cumulative_hazard(wait))/shape
    hazard(wait) = shape*cumulative_hazard(wait)/wait
    failure_probability(wait) = 1 - survival(wait)
    cumulative_hazard(wait) = (wait/scale)**shape
    survival(wait) = exp(-cumulative_hazard(wait))

    Operations: 16 additions, 28 multiplications, 21 function calls, 1 root.
    """
    return _run(
        [_weibull_optimum_plain, _weibull_optimum_careful], [shape, scale, elapsed, cp, cf, guess]
    )


def _weibull_optimum_plain(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    scale_over_shape = scale / shape
    inverse_shape = 1.0 / shape
    log_gamma_inverse_shape = special.gammaln(inverse_shape)
    slope_factor = shape * shape / scale
    shape_minus_one = shape - 1.0
    shape_over_scale = shape / scale
    slope_factor_2 = shape * (inverse_shape - 1.0)
    optimum_condition = ~cf_at_most_cp & ~shape_at_most_one
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = _moderate(log_gamma_inverse_shape)
    error_2 = 2.0 * error_1 + (error_1 + 2.0 * _moderate_size(inverse_shape))
    error_3 = _moderate_size(shape)
    # The formula.
    root, root_error = _find_root(
        _weibull_optimum_equation, _where(optimum_condition, 0.0, 1.0), _where(optimum_condition,
        np.inf, 1.0), _where(optimum_condition, first_guess, 1.0), (factor, shape, elapsed,
        scale_over_shape, log_gamma_inverse_shape, inverse_shape, scale, slope_factor,
        shape_minus_one, shape_over_scale, slope_factor_2, error_2, error_3),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_4 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_within(optimum, error_4),)


def _weibull_optimum_equation(
    anchor, offset, factor, shape, elapsed, scale_over_shape, log_gamma_inverse_shape,
    inverse_shape, scale, slope_factor, shape_minus_one, shape_over_scale, slope_factor_2, error_2,
    error_3,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    log_wait_over_scale = np.log(wait / scale)
    log_cumulative_hazard = shape * log_wait_over_scale
    cumulative_hazard = np.exp(log_cumulative_hazard)
    gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
    log_share = _log_share(gamma_log_odds)
    mean_length_exponent = log_gamma_inverse_shape + log_share
    mean_length_term = scale_over_shape * np.exp(mean_length_exponent)
    mean_length = elapsed + mean_length_term
    urge_to_replace_numerator = shape * mean_length * cumulative_hazard
    urge_to_replace_term = urge_to_replace_numerator / wait
    log_survival = -cumulative_hazard
    survival = np.exp(log_survival)
    failure_probability = _complement(log_survival, survival)
    urge_to_replace = urge_to_replace_term - failure_probability
    residual = np.log(factor * urge_to_replace)
    slope_exponent = shape_minus_one * log_wait_over_scale
    slope_term = shape_over_scale * np.exp(slope_exponent - cumulative_hazard)
    slope_term_2 = slope_factor * mean_length * np.exp(slope_exponent) / wait
    slope_term_3 = log_cumulative_hazard - cumulative_hazard + slope_factor_2 * log_wait_over_scale
    slope_term_4 = slope_term_2 - (urge_to_replace_numerator / (wait * wait) + slope_term)
    slope_numerator = wait * (slope_term_4 + shape * np.exp(slope_term_3 + slope_exponent) / wait)
    slope = slope_numerator / urge_to_replace
    # The rest bounds the error.
    error_1 = error_3 + 2.0 * _moderate(log_cumulative_hazard)
    error_4 = _share_error(log_share, gamma_log_odds, inverse_shape, 6.0 + error_1)
    error_5 = 64.0 + (error_2 + _moderate(mean_length_exponent) + error_4)
    error_6 = 4.0 + (_sum_drift(elapsed, 0.0, mean_length_term, error_5) + error_1)
    error_7 = _sum_drift(urge_to_replace_term, error_6, -failure_probability, 41.0 + error_1)
    return (residual, slope, abs(residual) + (3.0 + error_7))


def _weibull_optimum_careful(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    mean_length_size = _size(elapsed, 0.0)
    scale_over_shape = scale / shape
    inverse_shape = 1.0 / shape
    log_gamma_inverse_shape = special.gammaln(inverse_shape)
    slope_factor = shape * shape / scale
    shape_minus_one = shape - 1.0
    shape_over_scale = shape / scale
    slope_product = shape * (inverse_shape - 1.0)
    optimum_condition = ~cf_at_most_cp & ~shape_at_most_one
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = abs(log_gamma_inverse_shape)
    error_2 = 2.0 * error_1 + (61.0 + (error_1 + 2.0 * inverse_shape))
    error_3 = abs(shape_minus_one)
    error_4 = inverse_shape * shape
    error_5 = abs(slope_product) + 1.1102230246251565e-16 * error_4
    error_6 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _weibull_optimum_equation_2, _where(optimum_condition, 0.0, 1.0), _where(optimum_condition,
        np.inf, 1.0), _where(optimum_condition, first_guess, 1.0), (factor, shape, scale, elapsed,
        mean_length_size, scale_over_shape, log_gamma_inverse_shape, inverse_shape, slope_factor,
        shape_minus_one, shape_over_scale, slope_product, error_2, error_3, error_4, error_5,
        error_6),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_7 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_checked(optimum, optimum * error_7),)


def _weibull_optimum_equation_2(
    anchor, offset, factor, shape, scale, elapsed, mean_length_size, scale_over_shape,
    log_gamma_inverse_shape, inverse_shape, slope_factor, shape_minus_one, shape_over_scale,
    slope_product, error_2, error_3, error_4, error_5, error_6,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    log_wait_over_scale = np.log(wait / scale)
    log_cumulative_hazard = _times(shape, log_wait_over_scale)
    cumulative_hazard = np.exp(log_cumulative_hazard)
    cumulative_hazard_below_half = cumulative_hazard < 0.5
    urge_to_replace_factor = 1.1470745597729725e-11 * cumulative_hazard - 1.6059043836821613e-10
    urge_to_replace_factor_2 = 2.08767569878681e-09 + urge_to_replace_factor * cumulative_hazard
    urge_to_replace_factor_3 = urge_to_replace_factor_2 * cumulative_hazard - 2.505210838544172e-08
    urge_to_replace_factor_4 = 2.755731922398589e-07 + urge_to_replace_factor_3 * cumulative_hazard
    urge_to_replace_factor_5 = urge_to_replace_factor_4 * cumulative_hazard - 2.7557319223985893e-06
    urge_to_replace_factor_6 = 2.48015873015873e-05 + urge_to_replace_factor_5 * cumulative_hazard
    urge_to_replace_factor_7 = urge_to_replace_factor_6 * cumulative_hazard - 0.0001984126984126984
    urge_to_replace_factor_8 = 0.001388888888888889 + urge_to_replace_factor_7 * cumulative_hazard
    urge_to_replace_factor_9 = urge_to_replace_factor_8 * cumulative_hazard - 0.008333333333333333
    urge_to_replace_factor_10 = 0.041666666666666664 + urge_to_replace_factor_9 * cumulative_hazard
    urge_to_replace_factor_11 = urge_to_replace_factor_10 * cumulative_hazard - 0.16666666666666666
    urge_to_replace_factor_12 = (
        0.5 + urge_to_replace_factor_11 * cumulative_hazard
    ) * cumulative_hazard - 1.0
    gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
    log_share = _log_share(gamma_log_odds)
    mean_length_inner_exponent = log_gamma_inverse_shape + log_share
    mean_length_largest = np.maximum(
        mean_length_size, _size(scale_over_shape, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_2 = scale_over_shape * _shifted(
        mean_length_inner_exponent, mean_length_exponent
    )
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_numerator = shape * mean_length_digits
    urge_to_replace_ratio = urge_to_replace_numerator / wait
    urge_to_replace_inner_exponent = mean_length_exponent + log_cumulative_hazard
    urge_to_replace_size = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent)
    urge_to_replace_size_2 = _size(urge_to_replace_factor_12, log_cumulative_hazard)
    urge_to_replace_inner_exponent_2 = _common_scale(
        np.maximum(urge_to_replace_size_2, urge_to_replace_size)
    )
    urge_to_replace_weight = _shifted(log_cumulative_hazard, urge_to_replace_inner_exponent_2)
    urge_to_replace_term = urge_to_replace_factor_12 * urge_to_replace_weight
    urge_to_replace_weight_2 = _shifted(
        urge_to_replace_inner_exponent, urge_to_replace_inner_exponent_2
    )
    urge_to_replace_term_2 = urge_to_replace_ratio * urge_to_replace_weight_2
    cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
    failure_probability = _complement(-cumulative_hazard)
    urge_to_replace_choice = _where(cumulative_hazard_below_tiny, -1.0, -failure_probability)
    urge_to_replace_inner_exponent_3 = _where(
        cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0
    )
    urge_to_replace_size_3 = _size(urge_to_replace_choice, urge_to_replace_inner_exponent_3)
    urge_to_replace_inner_exponent_4 = _common_scale(
        np.maximum(urge_to_replace_size, urge_to_replace_size_3)
    )
    urge_to_replace_weight_3 = _shifted(
        urge_to_replace_inner_exponent, urge_to_replace_inner_exponent_4
    )
    urge_to_replace_term_3 = urge_to_replace_ratio * urge_to_replace_weight_3
    urge_to_replace_weight_4 = _shifted(
        urge_to_replace_inner_exponent_3, urge_to_replace_inner_exponent_4
    )
    urge_to_replace_term_4 = urge_to_replace_choice * urge_to_replace_weight_4
    urge_to_replace_sum_of_terms = urge_to_replace_term_3 + urge_to_replace_term_4
    urge_to_replace_sum_of_terms_2 = urge_to_replace_term + urge_to_replace_term_2
    urge_to_replace_digits = _where(
        cumulative_hazard_below_half, urge_to_replace_sum_of_terms_2, urge_to_replace_sum_of_terms
    )
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    urge_to_replace_exponent = _where(
        cumulative_hazard_below_half,
        urge_to_replace_inner_exponent_2,
        urge_to_replace_inner_exponent_4,
    )
    residual = log_product + urge_to_replace_exponent
    slope_factor_2 = slope_factor * mean_length_digits / wait
    slope_exponent = _times(shape_minus_one, log_wait_over_scale)
    slope_sum_of_terms = mean_length_exponent + slope_exponent
    wait_times_wait = wait * wait
    slope_ratio = urge_to_replace_numerator / wait_times_wait
    slope_exponent_2 = slope_exponent - cumulative_hazard
    slope_size = _size(-slope_ratio, urge_to_replace_inner_exponent)
    slope_maximum = np.maximum(slope_size, _size(-shape_over_scale, slope_exponent_2))
    shape_over_wait = shape / wait
    slope_exponent_3 = _times(slope_product, log_wait_over_scale)
    slope_exponent_4 = log_cumulative_hazard - cumulative_hazard + slope_exponent_3 + slope_exponent
    slope_maximum_2 = np.maximum(slope_maximum, _size(slope_factor_2, slope_sum_of_terms))
    slope_largest = np.maximum(slope_maximum_2, _size(shape_over_wait, slope_exponent_4))
    slope_exponent_5 = _common_scale(slope_largest)
    slope_weight = _shifted(slope_sum_of_terms, slope_exponent_5)
    slope_term = slope_factor_2 * slope_weight
    slope_weight_2 = _shifted(urge_to_replace_inner_exponent, slope_exponent_5)
    slope_term_2 = slope_ratio * slope_weight_2
    slope_term_3 = shape_over_scale * _shifted(slope_exponent_2, slope_exponent_5)
    slope_term_4 = shape_over_wait * _shifted(slope_exponent_4, slope_exponent_5)
    slope_numerator = wait * (slope_term - (slope_term_2 + slope_term_3) + slope_term_4)
    slope_ratio_2 = slope_numerator / urge_to_replace_digits
    slope_value = _scaled(slope_ratio_2, slope_exponent_5 - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_1 = abs(log_cumulative_hazard)
    cumulative_hazard_relative_error = _capped(2.0 * error_1 + shape, log_cumulative_hazard)
    error_7 = _capped(abs(urge_to_replace_inner_exponent), urge_to_replace_inner_exponent)
    error_8 = cumulative_hazard_relative_error + error_7
    error_9 = 5.0 + cumulative_hazard_relative_error
    error_10 = error_2 + _share_error(log_share, gamma_log_odds, inverse_shape, error_9)
    error_11 = _capped(abs(mean_length_inner_exponent) + error_10, mean_length_inner_exponent)
    mean_length_error_term = mean_length_term + mean_length_term_2 * (2.0 + error_11)
    error_12 = mean_length_error_term * shape
    error_13 = abs(slope_exponent)
    error_14 = 3.0 * error_13 + error_3
    error_15 = cumulative_hazard * (1.0 + cumulative_hazard_relative_error) + error_14
    error_16 = 3.0 + _capped(abs(slope_exponent_2) + error_15, slope_exponent_2)
    error_17 = slope_term_2 * (6.0 + error_8) + error_12 / wait_times_wait * slope_weight_2
    error_18 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
    error_19 = slope_term * (7.0 + (_capped(error_14, slope_exponent) + error_18))
    error_20 = error_19 + mean_length_error_term * slope_factor / wait * slope_weight
    error_21 = cumulative_hazard * (2.0 + cumulative_hazard_relative_error)
    error_22 = 5.0 * abs(slope_exponent_3) + (error_4 * abs(log_wait_over_scale) + error_5)
    error_23 = error_21 + (3.0 * error_1 + shape) + error_22 + (4.0 * error_13 + error_3)
    error_24 = 3.0 + _capped(abs(slope_exponent_4) + error_23, slope_exponent_4)
    error_25 = (error_17 + slope_term_3 * error_16 + error_20 + slope_term_4 * error_24) * wait
    # The formula.
    slope = _if_certain(slope_value, slope_ratio_2, error_25 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_26 = 8.0 + (cumulative_hazard_relative_error + cumulative_hazard_relative_error)
    error_27 = 4.0 + error_8
    error_28 = error_12 / wait
    error_29 = urge_to_replace_term_2 * error_27 + error_28 * urge_to_replace_weight_2
    error_30 = 3.0 + cumulative_hazard_relative_error
    error_31 = _where(cumulative_hazard_below_tiny, cumulative_hazard_relative_error, error_30)
    error_32 = urge_to_replace_term_3 * error_27 + error_28 * urge_to_replace_weight_3
    error_33 = error_32 + abs(urge_to_replace_term_4) * (1.0 + error_31)
    error_34 = abs(urge_to_replace_term) * error_26 + error_29
    error_35 = _where(cumulative_hazard_below_half, error_34, error_33) * error_6
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_35, product) + abs(log_product)),
    )


def weibull_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_bought_cost_rate = mean_cost/mean_length
    mean_cost = cf*(1 - residual_survival(wait)) + cp*residual_survival(wait)
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = (bought_at/scale)**shape

    Operations: 40 additions, 33 multiplications, 74 function calls, 1 integral.
    """
    return _run(
        [_weibull_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait]
    )


def _weibull_bought_cost_rate_careful(shape, scale, bought_at, elapsed, cp, cf, wait) -> tuple:
    bought_at_plus_wait = bought_at + wait
    residual_survival_ratio = wait / bought_at_plus_wait
    residual_survival_product = shape * np.log1p(-residual_survival_ratio)
    exp_gap = _exp_gap(residual_survival_product)
    residual_survival_maximum = np.maximum(residual_survival_product, 0.0)
    log_cumulative_hazard = _times(shape, np.log(bought_at_plus_wait / scale))
    residual_survival_exponent = residual_survival_maximum + log_cumulative_hazard
    log_cumulative_hazard_at_bought_at = _times(shape, np.log(bought_at / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard_at_bought_at)
    cumulative_hazard_at_bought_at_plus_wait = np.exp(log_cumulative_hazard)
    residual_survival_difference = cumulative_hazard - cumulative_hazard_at_bought_at_plus_wait
    mean_cost_largest = np.maximum(log_cumulative_hazard_at_bought_at, log_cumulative_hazard)
    mean_cost_inner_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(log_cumulative_hazard_at_bought_at, mean_cost_inner_exponent)
    mean_cost_weight_2 = _shifted(log_cumulative_hazard, mean_cost_inner_exponent)
    mean_cost_difference = mean_cost_weight - mean_cost_weight_2
    # Error bounds that the next steps use.
    error_1 = _times(2.0 * residual_survival_ratio, abs(1.0 / (1.0 - residual_survival_ratio)))
    error_2 = abs(error_1) * shape
    error_3 = 3.0 * abs(residual_survival_product) + error_2
    error_4 = _where(residual_survival_maximum == residual_survival_product, error_2, 0.0)
    error_5 = error_4 + _if_close(error_3, residual_survival_product)
    error_6 = _capped(2.0 * abs(log_cumulative_hazard) + 2.0 * shape, log_cumulative_hazard)
    error_7 = _capped(3.0 * residual_survival_maximum + error_5, residual_survival_maximum)
    error_8 = _capped(abs(residual_survival_exponent), residual_survival_exponent)
    error_9 = error_7 + error_6 + error_8
    error_10 = 6.0 + error_9
    error_11 = _scaled(error_2, residual_survival_exponent)
    error_12 = 2.0 * abs(log_cumulative_hazard_at_bought_at) + shape
    error_13 = 1.0 + _capped(error_12, log_cumulative_hazard_at_bought_at)
    cumulative_hazard_error = cumulative_hazard * error_13
    error_14 = 1.0 + error_6
    error_15 = cumulative_hazard_error + cumulative_hazard_at_bought_at_plus_wait * error_14
    error_17 = 5.0 + error_9
    error_18 = residual_survival_exponent - mean_cost_inner_exponent
    error_19 = mean_cost_weight * error_13 + mean_cost_weight_2 * error_14
    error_20 = _scaled(abs(exp_gap) * error_17 + error_2, error_18)
    error_21 = 4.0 * shape
    # The formula.
    residual_survival_value = _if_certain(
        _scaled(exp_gap, residual_survival_exponent), exp_gap, error_2
    )
    mean_cost_other_form_is_better = error_20 < abs(mean_cost_difference) + error_19
    mean_cost_choice = _where(mean_cost_other_form_is_better, exp_gap, mean_cost_difference)
    mean_cost_choice_2 = _where(
        mean_cost_other_form_is_better, residual_survival_exponent, mean_cost_inner_exponent
    )
    integral, integral_exponent, integral_error = _integrate(
        _weibull_bought_cost_rate_mean_length_integrand, 0.0, wait, (shape, bought_at, scale,
        error_21), (),
    )  # fmt: skip
    mean_length_inner_exponent = integral_exponent + cumulative_hazard
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_16 = abs(residual_survival_value) * error_10 + error_11
    # The formula.
    residual_survival_other_form_is_better = error_16 < abs(residual_survival_difference) + error_15
    log_residual_survival = _where(
        residual_survival_other_form_is_better,
        residual_survival_value,
        residual_survival_difference,
    )
    abs_log_residual_survival = abs(log_residual_survival)
    mean_cost_condition = abs_log_residual_survival < 1e-100
    mean_cost_factor = _where(
        mean_cost_condition, mean_cost_choice, _exp_gap(log_residual_survival)
    )
    mean_cost_product = cf * mean_cost_factor
    mean_cost_maximum = np.maximum(log_residual_survival, 0.0)
    mean_cost_inner_exponent_2 = (
        _where(mean_cost_condition, mean_cost_choice_2, 0.0) + mean_cost_maximum
    )
    mean_cost_size = _size(-mean_cost_product, mean_cost_inner_exponent_2)
    mean_cost_exponent = _common_scale(np.maximum(mean_cost_size, _size(cp, log_residual_survival)))
    mean_cost_term = cp * _shifted(log_residual_survival, mean_cost_exponent)
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent_2, mean_cost_exponent)
    mean_cost_term_2 = mean_cost_product * mean_cost_weight_3
    mean_cost_digits = mean_cost_term - mean_cost_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_22 = _where(residual_survival_other_form_is_better, error_10, 1.0)
    error_23 = _where(mean_cost_other_form_is_better, error_17, 1.0)
    error_24 = mean_cost_maximum == log_residual_survival
    error_25 = _where(residual_survival_other_form_is_better, error_11, error_15)
    error_26 = abs_log_residual_survival * error_22 + error_25
    error_27 = _where(error_24, error_25, 0.0) + _if_close(error_26, log_residual_survival)
    error_28 = mean_cost_maximum * _where(error_24, error_22, 0.0) + error_27
    error_29 = _where(mean_cost_condition, error_23, 2.0 + error_22)
    error_30 = _capped(abs(mean_cost_inner_exponent_2), mean_cost_inner_exponent_2)
    error_31 = 2.0 + (error_29 + _capped(error_28, mean_cost_maximum) + error_30)
    error_32 = _where(mean_cost_other_form_is_better, error_2, error_19)
    error_33 = _where(mean_cost_condition, error_32, error_25) * cf * mean_cost_weight_3
    error_34 = mean_cost_term * (1.0 + _capped(error_26, log_residual_survival))
    mean_cost_error_term = abs(mean_cost_term_2) * error_31 + error_33 + error_34
    cost_rate_error_term = mean_cost_error_term / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_35 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_36 = 1.0 + (_capped(cumulative_hazard_error, cumulative_hazard) + error_35)
    error_37 = abs(mean_length_term_2) * error_36 + integral_error * mean_length_weight
    error_38 = _relative(mean_length_term + error_37, mean_length_digits)
    error_39 = 4.0 + (error_38 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_39 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _weibull_bought_cost_rate_mean_length_integrand(
    anchor, offset, shape, bought_at, scale, error_21
) -> tuple:
    t = anchor + offset
    log_cumulative_hazard = _times(shape, np.log((bought_at + t) / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    log_survival = -cumulative_hazard
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + error_21, log_cumulative_hazard)
    return (1.0, log_survival, _capped(cumulative_hazard * error_1, log_survival))


def weibull_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_weibull_bought_one_cycle_rate_careful], [])


def _weibull_bought_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def weibull_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    weibull_bought_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1),
        (Root(log(urge_to_replace*(cf - cp)/cp), wait, 0, oo, first_guess), True))
    urge_to_replace = mean_length*hazard(bought_at + wait) + residual_survival(wait) - 1
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    hazard(bought_at + wait) = shape*cumulative_hazard(bought_at + wait)/(bought_at + wait)
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = (bought_at/scale)**shape

    Operations: 16 additions, 31 multiplications, 25 function calls, 1 integral, 1 root.
    """
    return _run(
        [_weibull_bought_optimum_plain, _weibull_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


def _weibull_bought_optimum_plain(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    log_cumulative_hazard = shape * np.log(bought_at / scale)
    cumulative_hazard = np.exp(log_cumulative_hazard)
    exp_cumulative_hazard = np.exp(cumulative_hazard)
    slope_factor = shape * shape / scale
    shape_minus_one = shape - 1.0
    shape_over_scale = shape / scale
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = 4.0 * shape
    error_2 = _moderate_size(shape)
    cumulative_hazard_relative_error = 1.0 + (2.0 * _moderate(log_cumulative_hazard) + error_2)
    cumulative_hazard_error = cumulative_hazard * cumulative_hazard_relative_error
    error_3 = 2.0 * error_2
    error_4 = _moderate_size(cumulative_hazard) * cumulative_hazard_relative_error
    error_5 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _weibull_bought_optimum_equation, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.inf, 1.0), _where(mean_length_condition, first_guess, 1.0),
        (factor, cumulative_hazard, shape, bought_at, scale, elapsed, exp_cumulative_hazard, cf, cp,
        error_1, slope_factor, shape_minus_one, shape_over_scale, cumulative_hazard_error, error_3,
        error_4, error_5),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_6 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_within(optimum, error_6),)


def _weibull_bought_optimum_equation(
    anchor, offset, factor, cumulative_hazard, shape, bought_at, scale, elapsed,
    exp_cumulative_hazard, cf, cp, error_1, slope_factor, shape_minus_one, shape_over_scale,
    cumulative_hazard_error, error_3, error_4, error_5,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    cumulative_hazard_log = np.log(bought_at_plus_wait / scale)
    log_cumulative_hazard = shape * cumulative_hazard_log
    cumulative_hazard_at_bought_at_plus_wait = np.exp(log_cumulative_hazard)
    log_residual_survival = cumulative_hazard - cumulative_hazard_at_bought_at_plus_wait
    urge_to_replace_expm1 = np.expm1(log_residual_survival)
    integral, integral_exponent, integral_error = _integrate(
        _weibull_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp) &
        ~(shape <= 1.0), wait, 0.0), (shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = exp_cumulative_hazard * (integral * exp_integral_exponent)
    mean_length = elapsed + mean_length_term
    urge_to_replace_numerator = shape * mean_length * cumulative_hazard_at_bought_at_plus_wait
    urge_to_replace_term = urge_to_replace_numerator / bought_at_plus_wait
    urge_to_replace = urge_to_replace_expm1 + urge_to_replace_term
    product = factor * urge_to_replace
    residual = np.log(product)
    slope_numerator = shape * np.exp(log_residual_survival + log_cumulative_hazard)
    slope_term = urge_to_replace_numerator / (bought_at_plus_wait * bought_at_plus_wait)
    slope_exponent = shape_minus_one * cumulative_hazard_log
    slope_term_2 = slope_factor * mean_length * np.exp(slope_exponent) / bought_at_plus_wait
    slope_term_3 = slope_numerator / bought_at_plus_wait - slope_term + slope_term_2
    slope_factor_2 = slope_term_3 - shape_over_scale * np.exp(
        log_residual_survival + slope_exponent
    )
    slope = wait * slope_factor_2 / urge_to_replace
    # The rest bounds the error.
    error_2 = error_3 + 2.0 * _moderate(log_cumulative_hazard)
    error_6 = cumulative_hazard_at_bought_at_plus_wait * (1.0 + error_2)
    error_7 = abs(log_residual_survival) + (cumulative_hazard_error + error_6)
    error_8 = abs(_times(error_7, abs(1.0 + urge_to_replace_expm1)))
    error_9 = abs(mean_length_term) * (4.0 + (error_4 + _moderate(integral_exponent)))
    error_10 = error_9 + integral_error * exp_integral_exponent * exp_cumulative_hazard
    error_11 = error_10 * shape * cumulative_hazard_at_bought_at_plus_wait / bought_at_plus_wait
    error_12 = abs(urge_to_replace_term) * (6.0 + error_2) + error_11
    error_13 = (2.0 * abs(urge_to_replace_expm1) + error_8 + error_12) * error_5
    return (residual, slope, abs(residual) + (4.0 + _relative(error_13, product)))


def _weibull_bought_optimum_careful(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    log_cumulative_hazard = _times(shape, np.log(bought_at / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    mean_length_size = _size(elapsed, 0.0)
    slope_factor = shape * shape / scale
    shape_minus_one = shape - 1.0
    shape_over_scale = shape / scale
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = 2.0 * shape
    error_2 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    cumulative_hazard_error = cumulative_hazard * error_2
    error_3 = 4.0 * shape
    error_4 = _capped(cumulative_hazard_error, cumulative_hazard)
    error_5 = 2.0 * abs(shape_minus_one)
    error_6 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _weibull_bought_optimum_equation_2, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.inf, 1.0), _where(mean_length_condition, first_guess, 1.0),
        (factor, shape, bought_at, scale, error_1, cumulative_hazard, cumulative_hazard_error,
        log_cumulative_hazard, error_2, elapsed, mean_length_size, cf, cp, error_3, slope_factor,
        shape_minus_one, shape_over_scale, error_4, error_5, error_6),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_7 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_checked(optimum, optimum * error_7),)


def _weibull_bought_optimum_mean_length_integrand(
    anchor, offset, shape, bought_at, scale, error_3
) -> tuple:
    t = anchor + offset
    log_cumulative_hazard = _times(shape, np.log((bought_at + t) / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    log_survival = -cumulative_hazard
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + error_3, log_cumulative_hazard)
    return (1.0, log_survival, _capped(cumulative_hazard * error_1, log_survival))


def _weibull_bought_optimum_equation_2(
    anchor, offset, factor, shape, bought_at, scale, error_1, cumulative_hazard,
    cumulative_hazard_error, log_cumulative_hazard, error_2, elapsed, mean_length_size, cf, cp,
    error_3, slope_factor, shape_minus_one, shape_over_scale, error_4, error_5, error_6,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    residual_survival_ratio = wait / bought_at_plus_wait
    residual_survival_product = shape * np.log1p(-residual_survival_ratio)
    exp_gap = _exp_gap(residual_survival_product)
    residual_survival_maximum = np.maximum(residual_survival_product, 0.0)
    cumulative_hazard_log = np.log(bought_at_plus_wait / scale)
    log_cumulative_hazard_at_bought_at_plus_wait = _times(shape, cumulative_hazard_log)
    residual_survival_exponent = (
        residual_survival_maximum + log_cumulative_hazard_at_bought_at_plus_wait
    )
    cumulative_hazard_at_bought_at_plus_wait = np.exp(log_cumulative_hazard_at_bought_at_plus_wait)
    residual_survival_difference = cumulative_hazard - cumulative_hazard_at_bought_at_plus_wait
    urge_to_replace_largest = np.maximum(
        log_cumulative_hazard, log_cumulative_hazard_at_bought_at_plus_wait
    )
    urge_to_replace_inner_exponent = _common_scale(urge_to_replace_largest)
    urge_to_replace_weight = _shifted(log_cumulative_hazard, urge_to_replace_inner_exponent)
    urge_to_replace_weight_2 = _shifted(
        log_cumulative_hazard_at_bought_at_plus_wait, urge_to_replace_inner_exponent
    )
    urge_to_replace_difference = urge_to_replace_weight - urge_to_replace_weight_2
    integral, integral_exponent, integral_error = _integrate(
        _weibull_bought_optimum_mean_length_integrand, 0.0, _where(~(cf <= cp) & ~(shape <= 1.0),
        wait, 0.0), (shape, bought_at, scale, error_3), (),
    )  # fmt: skip
    mean_length_inner_exponent = cumulative_hazard + integral_exponent
    mean_length_largest = np.maximum(mean_length_size, _size(integral, mean_length_inner_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_numerator = shape * mean_length_digits
    urge_to_replace_ratio = urge_to_replace_numerator / bought_at_plus_wait
    urge_to_replace_inner_exponent_2 = (
        mean_length_exponent + log_cumulative_hazard_at_bought_at_plus_wait
    )
    urge_to_replace_size = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent_2)
    slope_factor_2 = shape / bought_at_plus_wait
    slope_denominator = bought_at_plus_wait * bought_at_plus_wait
    slope_ratio = urge_to_replace_numerator / slope_denominator
    slope_size = _size(-slope_ratio, urge_to_replace_inner_exponent_2)
    slope_ratio_2 = slope_factor * mean_length_digits / bought_at_plus_wait
    slope_exponent = _times(shape_minus_one, cumulative_hazard_log)
    slope_exponent_2 = mean_length_exponent + slope_exponent
    # Error bounds that the next steps use.
    error_7 = _times(2.0 * residual_survival_ratio, abs(1.0 / (1.0 - residual_survival_ratio)))
    error_8 = abs(error_7) * shape
    error_9 = 3.0 * abs(residual_survival_product) + error_8
    error_10 = _where(residual_survival_maximum == residual_survival_product, error_8, 0.0)
    error_11 = error_10 + _if_close(error_9, residual_survival_product)
    error_12 = 2.0 * abs(log_cumulative_hazard_at_bought_at_plus_wait) + error_1
    error_13 = _capped(error_12, log_cumulative_hazard_at_bought_at_plus_wait)
    error_14 = _capped(3.0 * residual_survival_maximum + error_11, residual_survival_maximum)
    error_15 = _capped(abs(residual_survival_exponent), residual_survival_exponent)
    error_16 = error_14 + error_13 + error_15
    error_17 = 6.0 + error_16
    error_18 = _scaled(error_8, residual_survival_exponent)
    error_19 = 1.0 + error_13
    error_20 = cumulative_hazard_error + cumulative_hazard_at_bought_at_plus_wait * error_19
    error_22 = 5.0 + error_16
    error_23 = residual_survival_exponent - urge_to_replace_inner_exponent
    error_24 = urge_to_replace_weight * error_2 + urge_to_replace_weight_2 * error_19
    error_25 = _scaled(abs(exp_gap) * error_22 + error_8, error_23)
    error_26 = _capped(abs(urge_to_replace_inner_exponent_2), urge_to_replace_inner_exponent_2)
    error_27 = error_13 + error_26
    error_28 = error_4 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_29 = abs(mean_length_term_2) * (1.0 + error_28) + integral_error * mean_length_weight
    mean_length_error_term = mean_length_term + error_29
    error_30 = mean_length_error_term * shape
    error_36 = 3.0 * abs(slope_exponent) + error_5
    error_37 = _capped(abs(slope_exponent_2), slope_exponent_2)
    # The formula.
    residual_survival_value = _if_certain(
        _scaled(exp_gap, residual_survival_exponent), exp_gap, error_8
    )
    urge_to_replace_other_form_is_better = error_25 < abs(urge_to_replace_difference) + error_24
    urge_to_replace_choice = _where(
        urge_to_replace_other_form_is_better, exp_gap, urge_to_replace_difference
    )
    urge_to_replace_choice_2 = _where(
        urge_to_replace_other_form_is_better,
        residual_survival_exponent,
        urge_to_replace_inner_exponent,
    )
    # Error bounds that the next steps use.
    error_21 = abs(residual_survival_value) * error_17 + error_18
    # The formula.
    residual_survival_other_form_is_better = error_21 < abs(residual_survival_difference) + error_20
    log_residual_survival = _where(
        residual_survival_other_form_is_better,
        residual_survival_value,
        residual_survival_difference,
    )
    abs_log_residual_survival = abs(log_residual_survival)
    urge_to_replace_condition = abs_log_residual_survival < 1e-100
    urge_to_replace_exp_gap = _exp_gap(log_residual_survival)
    urge_to_replace_factor = _where(
        urge_to_replace_condition, urge_to_replace_choice, urge_to_replace_exp_gap
    )
    urge_to_replace_maximum = np.maximum(log_residual_survival, 0.0)
    urge_to_replace_term = _where(urge_to_replace_condition, urge_to_replace_choice_2, 0.0)
    urge_to_replace_sum_of_terms = urge_to_replace_term + urge_to_replace_maximum
    urge_to_replace_size_2 = _size(urge_to_replace_factor, urge_to_replace_sum_of_terms)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size_2, urge_to_replace_size)
    )
    urge_to_replace_weight_3 = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
    urge_to_replace_term_2 = urge_to_replace_factor * urge_to_replace_weight_3
    urge_to_replace_weight_4 = _shifted(urge_to_replace_inner_exponent_2, urge_to_replace_exponent)
    urge_to_replace_term_3 = urge_to_replace_ratio * urge_to_replace_weight_4
    urge_to_replace_digits = urge_to_replace_term_2 + urge_to_replace_term_3
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_sum_of_terms = log_residual_survival + log_cumulative_hazard_at_bought_at_plus_wait
    slope_maximum = np.maximum(slope_size, _size(slope_factor_2, slope_sum_of_terms))
    slope_exponent_3 = log_residual_survival + slope_exponent
    slope_maximum_2 = np.maximum(slope_maximum, _size(slope_ratio_2, slope_exponent_2))
    slope_largest = np.maximum(slope_maximum_2, _size(-shape_over_scale, slope_exponent_3))
    slope_exponent_4 = _common_scale(slope_largest)
    slope_term = slope_factor_2 * _shifted(slope_sum_of_terms, slope_exponent_4)
    slope_weight = _shifted(urge_to_replace_inner_exponent_2, slope_exponent_4)
    slope_term_2 = slope_ratio * slope_weight
    slope_weight_2 = _shifted(slope_exponent_2, slope_exponent_4)
    slope_term_3 = slope_ratio_2 * slope_weight_2
    slope_term_4 = shape_over_scale * _shifted(slope_exponent_3, slope_exponent_4)
    slope_numerator = wait * (slope_term - slope_term_2 + slope_term_3 - slope_term_4)
    slope_ratio_3 = slope_numerator / urge_to_replace_digits
    slope_value = _scaled(slope_ratio_3, slope_exponent_4 - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_31 = error_30 / slope_denominator * slope_weight
    error_32 = _where(residual_survival_other_form_is_better, error_17, 1.0)
    error_33 = _where(residual_survival_other_form_is_better, error_18, error_20)
    error_34 = abs_log_residual_survival * error_32 + error_33
    error_35 = _capped(abs(slope_sum_of_terms) + (error_34 + error_12), slope_sum_of_terms)
    error_38 = mean_length_error_term * slope_factor / bought_at_plus_wait * slope_weight_2
    error_39 = abs(slope_term_3) * (8.0 + (_capped(error_36, slope_exponent) + error_37))
    error_40 = abs(slope_term_2) * (8.0 + error_27) + error_31 + slope_term * (4.0 + error_35)
    error_41 = 3.0 + _capped(abs(slope_exponent_3) + (error_34 + error_36), slope_exponent_3)
    error_42 = (error_40 + (error_39 + error_38) + slope_term_4 * error_41) * wait
    # The formula.
    slope = _if_certain(slope_value, slope_ratio_3, error_42 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_43 = _where(urge_to_replace_other_form_is_better, error_22, 1.0)
    error_44 = urge_to_replace_maximum == log_residual_survival
    error_45 = _where(error_44, error_33, 0.0) + _if_close(error_34, log_residual_survival)
    error_46 = urge_to_replace_maximum * _where(error_44, error_32, 0.0) + error_45
    error_47 = _where(urge_to_replace_condition, error_43, 2.0 + error_32)
    error_48 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
    error_49 = 1.0 + (error_47 + _capped(error_46, urge_to_replace_maximum) + error_48)
    error_50 = _where(urge_to_replace_other_form_is_better, error_8, error_24)
    error_51 = _where(urge_to_replace_condition, error_50, error_33) * urge_to_replace_weight_3
    error_52 = error_30 / bought_at_plus_wait * urge_to_replace_weight_4
    error_53 = abs(urge_to_replace_term_3) * (5.0 + error_27) + error_52
    error_54 = (abs(urge_to_replace_term_2) * error_49 + error_51 + error_53) * error_6
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_54, product) + abs(log_product)),
    )


def gamma_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + scale*shape

    Operations: 1 addition, 2 multiplications.
    """
    return _run(
        [_gamma_to_failure_cost_rate_careful],
        [shape, scale, elapsed, cf],
        exact=_gamma_to_failure_cost_rate_exact,
    )


def _gamma_to_failure_cost_rate_careful(shape, scale, elapsed, cf) -> tuple:
    mean_length = elapsed + scale * shape
    cost_rate = cf / mean_length
    # The rest bounds the error.
    return (_checked(cost_rate, 3.0 * cost_rate),)


@_in_decimals
def _gamma_to_failure_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    mean_length = _decimal_sum(elapsed, scale * shape)
    cost_rate = cf / mean_length
    return (cost_rate,)


def gamma_to_failure_one_cycle_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_to_failure_one_cycle_rate = Piecewise((cf*Integral((t/scale)**(shape - 1)*exp(-t/scale)/t,
        (t, 0, oo))/(scale*gamma(shape)), shape > 1), (oo, True))

    Operations: 4 additions, 9 multiplications, 8 function calls, 1 integral.
    """
    return _run([_gamma_to_failure_one_cycle_rate_careful], [shape, scale, cf])


def _gamma_to_failure_one_cycle_rate_careful(shape, scale, cf) -> tuple:
    one_below_shape = 1.0 < shape
    shape_minus_one = shape - 1.0
    inverse_scale = 1.0 / scale
    log_gamma_shape = special.gammaln(shape)
    # Error bounds that the next steps use.
    error_1 = 3.0 * abs(shape_minus_one)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_to_failure_one_cycle_rate_integrand, 0.0, _where(one_below_shape, np.inf, 0.0),
        (shape_minus_one, scale, inverse_scale, error_1), (),
    )  # fmt: skip
    one_cycle_rate_ratio = cf * integral / scale
    one_cycle_rate_exponent = integral_exponent - log_gamma_shape
    one_cycle_rate_value = _scaled(one_cycle_rate_ratio, one_cycle_rate_exponent)
    # Error bounds that the next steps use.
    error_2 = integral_error * cf / scale
    # The formula.
    certain_one_cycle_rate_value = _if_certain(one_cycle_rate_value, one_cycle_rate_ratio, error_2)
    one_cycle_rate = _where(one_below_shape, certain_one_cycle_rate_value, np.inf)
    # The rest bounds the error.
    error_3 = _capped(abs(one_cycle_rate_exponent), one_cycle_rate_exponent)
    error_4 = 3.0 + (_capped(60.0 + 2.0 * abs(log_gamma_shape), -log_gamma_shape) + error_3)
    error_5 = _where(one_below_shape, _scaled(error_2, one_cycle_rate_exponent), 0.0)
    one_cycle_rate_error = abs(one_cycle_rate) * _where(one_below_shape, error_4, 1.0) + error_5
    return (_checked(one_cycle_rate, one_cycle_rate_error),)


def _gamma_to_failure_one_cycle_rate_integrand(
    anchor, offset, shape_minus_one, scale, inverse_scale, error_1
) -> tuple:
    t = anchor + offset
    digits = 1.0 / t
    exponent = _times(shape_minus_one, np.log(t / scale))
    inverse_scale_times_t = inverse_scale * t
    exponent_2 = exponent - inverse_scale_times_t
    # The rest bounds the error.
    error_2 = abs(exponent_2) + (4.0 * inverse_scale_times_t + (3.0 * abs(exponent) + error_1))
    return (digits, exponent_2, digits * (3.0 + _capped(error_2, exponent_2)))


def gamma_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_bought_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + Integral(uppergamma(shape, (bought_at + t)/scale), (t, 0,
        oo))/uppergamma(shape, bought_at/scale)

    Operations: 6 additions, 6 multiplications, 15 function calls, 1 integral.
    """
    return _run(
        [_gamma_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


def _gamma_bought_to_failure_cost_rate_careful(shape, scale, bought_at, elapsed, cf) -> tuple:
    log_gamma_shape = special.gammaln(shape)
    bought_at_over_scale = bought_at / scale
    gamma_log_odds = _gamma_log_odds(shape, bought_at_over_scale, np.log(bought_at_over_scale))
    log_share = _log_share(-gamma_log_odds)
    mean_length_term = log_gamma_shape + log_share
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma_shape)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_bought_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (log_gamma_shape,
        shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    mean_length_inner_exponent = integral_exponent - mean_length_term
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term_2 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_3 = integral * mean_length_weight
    mean_length_digits = mean_length_term_2 + mean_length_term_3
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_2 = 60.0 + (error_1 + _share_error(log_share, gamma_log_odds, shape, 5.0))
    error_3 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_4 = 1.0 + (_capped(abs(mean_length_term) + error_2, -mean_length_term) + error_3)
    error_5 = abs(mean_length_term_3) * error_4 + integral_error * mean_length_weight
    cost_rate_relative_error = 3.0 + _relative(mean_length_term_2 + error_5, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * cost_rate_relative_error),)


def _gamma_bought_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, log_gamma_shape, shape, bought_at, scale, error_1
) -> tuple:
    t = anchor + offset
    ratio = (bought_at + t) / scale
    gamma_log_odds = _gamma_log_odds(shape, ratio, np.log(ratio))
    log_share = _log_share(-gamma_log_odds)
    exponent = log_gamma_shape + log_share
    # The rest bounds the error.
    error_2 = 60.0 + (error_1 + _share_error(log_share, gamma_log_odds, shape, 8.0))
    return (1.0, exponent, _capped(abs(exponent) + error_2, exponent))


def gamma_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gamma_bought_to_failure_one_cycle_rate_careful], [])


def _gamma_bought_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def gamma_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(wait) + cp*survival(wait)
    mean_length = elapsed + scale*lowergamma(shape + 1, wait/scale)/gamma(shape) +
        wait*survival(wait)
    failure_probability(wait) = 1 - survival(wait)
    survival(wait) = uppergamma(shape, wait/scale)/gamma(shape)

    Operations: 6 additions, 6 multiplications, 11 function calls.
    """
    return _run(
        [_gamma_cost_rate_plain, _gamma_cost_rate_careful],
        [shape, scale, elapsed, cp, cf, wait],
        exact=_gamma_cost_rate_exact,
    )


def _gamma_cost_rate_plain(shape, scale, elapsed, cp, cf, wait) -> tuple:
    wait_over_scale = wait / scale
    log_wait_over_scale = np.log(wait_over_scale)
    gamma_log_odds = _gamma_log_odds(shape, wait_over_scale, log_wait_over_scale)
    log_failure_probability = _log_share(gamma_log_odds)
    failure_probability = np.exp(log_failure_probability)
    cf_times_failure_probability = cf * failure_probability
    log_survival = _log_share(-gamma_log_odds)
    survival = np.exp(log_survival)
    cp_times_survival = cp * survival
    mean_cost = cf_times_failure_probability + cp_times_survival
    wait_times_survival = wait * survival
    mean_length_term = elapsed + wait_times_survival
    one_plus_shape = 1.0 + shape
    log_gamma_one_plus_shape = special.gammaln(one_plus_shape)
    log_gamma_shape = special.gammaln(shape)
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_shape, wait_over_scale, log_wait_over_scale
    )
    log_share = _log_share(mean_length_gamma_log_odds)
    mean_length_exponent = log_gamma_one_plus_shape - log_gamma_shape + log_share
    mean_length_term_2 = scale * np.exp(mean_length_exponent)
    mean_length = mean_length_term + mean_length_term_2
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
    error_2 = _moderate(log_survival) + _share_error(log_survival, gamma_log_odds, shape, 5.0)
    error_3 = 2.0 + error_2
    error_4 = 2.0 + (_moderate(log_failure_probability) + error_1)
    error_5 = _moderate(log_gamma_one_plus_shape)
    error_6 = 2.0 * _moderate(mean_length_exponent) + 3.0 * _moderate(log_gamma_shape)
    error_7 = error_6 + 3.0 * error_5 + (error_5 + 2.0 * _moderate_size(one_plus_shape))
    error_8 = _share_error(log_share, mean_length_gamma_log_odds, one_plus_shape, 6.0)
    error_9 = _sum_drift(elapsed, 0.0, wait_times_survival, error_3)
    error_10 = 123.0 + (error_7 + _moderate(log_share) + error_8)
    error_11 = _sum_drift(cf_times_failure_probability, error_4, cp_times_survival, error_3)
    error_12 = error_11 + _sum_drift(mean_length_term, error_9, mean_length_term_2, error_10)
    return (_within(cost_rate, 1.0 + error_12),)


def _gamma_cost_rate_careful(shape, scale, elapsed, cp, cf, wait) -> tuple:
    wait_over_scale = wait / scale
    log_wait_over_scale = np.log(wait_over_scale)
    gamma_log_odds = _gamma_log_odds(shape, wait_over_scale, log_wait_over_scale)
    log_failure_probability = _log_share(gamma_log_odds)
    log_survival = _log_share(-gamma_log_odds)
    mean_cost_largest = np.maximum(_size(cf, log_failure_probability), _size(cp, log_survival))
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term = cf * _shifted(log_failure_probability, mean_cost_exponent)
    mean_cost_term_2 = cp * _shifted(log_survival, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    one_plus_shape = 1.0 + shape
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_shape, wait_over_scale, log_wait_over_scale
    )
    log_share = _log_share(mean_length_gamma_log_odds)
    log_gamma_ratio = _log_gamma_ratio(shape, one_plus_shape, -1.0)
    mean_length_inner_exponent = log_share - log_gamma_ratio
    mean_length_maximum = np.maximum(_size(elapsed, 0.0), _size(wait, log_survival))
    mean_length_largest = np.maximum(mean_length_maximum, _size(scale, mean_length_inner_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_2 = wait * _shifted(log_survival, mean_length_exponent)
    mean_length_term_3 = scale * _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_digits = mean_length_term + mean_length_term_2 + mean_length_term_3
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
    error_2 = _capped(_share_error(log_survival, gamma_log_odds, shape, 5.0), log_survival)
    error_3 = mean_cost_term * (1.0 + _capped(error_1, log_failure_probability))
    cost_rate_error_term = (error_3 + mean_cost_term_2 * (1.0 + error_2)) / mean_length_digits
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_4 = _share_error(log_share, mean_length_gamma_log_odds, one_plus_shape, 6.0)
    error_5 = abs(mean_length_inner_exponent) + (4.0 * (31.0 + abs(log_gamma_ratio)) + error_4)
    error_6 = mean_length_term_3 * (2.0 + _capped(error_5, mean_length_inner_exponent))
    error_7 = 2.0 * mean_length_term + mean_length_term_2 * (2.0 + error_2) + error_6
    error_8 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    error_9 = certain_cost_rate * (4.0 + (_relative(error_7, mean_length_digits) + error_8))
    cost_rate_error = error_9 + _scaled(cost_rate_error_term, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


@_in_decimals
def _gamma_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    survival = _decimal_gamma_shares(shape, wait / scale)[1]
    failure_probability = _decimal_sum(Decimal(1), -survival)
    mean_cost = _decimal_sum(cf * failure_probability, cp * survival)
    mean_length = _decimal_sum(
        elapsed, wait * survival, scale * _decimal_gamma_shares(_decimal_sum(Decimal(1), shape),
        wait / scale)[0] * _decimal_gamma(_decimal_sum(Decimal(1), shape)) / _decimal_gamma(shape),
    )  # fmt: skip
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def gamma_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_one_cycle_rate = Piecewise((cf*Integral((t/scale)**(shape - 1)*exp(-t/scale)/t, (t, 0,
        wait))/(scale*gamma(shape)) + cp*survival(wait)/wait, shape > 1), (oo, True))
    survival(wait) = uppergamma(shape, wait/scale)/gamma(shape)

    Operations: 5 additions, 11 multiplications, 12 function calls, 1 integral.
    """
    return _run([_gamma_one_cycle_rate_careful], [shape, scale, cp, cf, wait])


def _gamma_one_cycle_rate_careful(shape, scale, cp, cf, wait) -> tuple:
    one_below_shape = 1.0 < shape
    wait_over_scale = wait / scale
    gamma_log_odds = _gamma_log_odds(shape, wait_over_scale, np.log(wait_over_scale))
    log_survival = _log_share(-gamma_log_odds)
    one_cycle_rate_term = _scaled(cp / wait, log_survival)
    shape_minus_one = shape - 1.0
    inverse_scale = 1.0 / scale
    log_gamma_shape = special.gammaln(shape)
    # Error bounds that the next steps use.
    error_1 = 3.0 * abs(shape_minus_one)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_to_failure_one_cycle_rate_integrand, 0.0, _where(one_below_shape, wait, 0.0),
        (shape_minus_one, scale, inverse_scale, error_1), (),
    )  # fmt: skip
    one_cycle_rate_ratio = cf * integral / scale
    one_cycle_rate_exponent = integral_exponent - log_gamma_shape
    one_cycle_rate_value = _scaled(one_cycle_rate_ratio, one_cycle_rate_exponent)
    # Error bounds that the next steps use.
    error_2 = integral_error * cf / scale
    # The formula.
    certain_one_cycle_rate_value = _if_certain(one_cycle_rate_value, one_cycle_rate_ratio, error_2)
    one_cycle_rate_sum_of_terms = one_cycle_rate_term + certain_one_cycle_rate_value
    one_cycle_rate = _where(one_below_shape, one_cycle_rate_sum_of_terms, np.inf)
    # The rest bounds the error.
    error_3 = _capped(_share_error(log_survival, gamma_log_odds, shape, 5.0), log_survival)
    error_4 = _capped(abs(one_cycle_rate_exponent), one_cycle_rate_exponent)
    error_5 = 3.0 + (_capped(60.0 + 2.0 * abs(log_gamma_shape), -log_gamma_shape) + error_4)
    error_6 = abs(certain_one_cycle_rate_value) * error_5
    error_7 = error_6 + _scaled(error_2, one_cycle_rate_exponent)
    error_8 = _where(one_below_shape, one_cycle_rate_term * (2.0 + error_3) + error_7, 0.0)
    return (_checked(one_cycle_rate, abs(one_cycle_rate) + error_8),)


def gamma_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log(urge_to_replace*(cf -
        cp)/cp), wait, 0, last_age_of_wear, first_guess), True))
    urge_to_replace = mean_length*hazard(wait) - failure_probability(wait)
    last_age_of_wear = scale*(2*shape + 1500)
    first_guess = Piecewise((guess, guess > 0), (scale*shape, True))
    mean_length = elapsed + scale*lowergamma(shape + 1, wait/scale)/gamma(shape) +
        wait*survival(wait)
    hazard(wait) = (wait/scale)**(shape - 1)*exp(-wait/scale)/(scale*uppergamma(shape, wait/scale))
    failure_probability(wait) = 1 - survival(wait)
    survival(wait) = uppergamma(shape, wait/scale)/gamma(shape)

    Operations: 30 additions, 38 multiplications, 29 function calls, 1 root.
    """
    return _run(
        [_gamma_optimum_plain, _gamma_optimum_careful], [shape, scale, elapsed, cp, cf, guess]
    )


def _gamma_optimum_plain(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    one_plus_shape = 1.0 + shape
    log_gamma_one_plus_shape = special.gammaln(one_plus_shape)
    log_gamma_shape = special.gammaln(shape)
    mean_length_term = log_gamma_one_plus_shape - log_gamma_shape
    shape_minus_one = shape - 1.0
    inverse_scale = 1.0 / scale
    two_times_shape = 2.0 * shape
    slope_factor = two_times_shape - 2.0
    two_over_scale = 2.0 / scale
    scale_times_scale = scale * scale
    inverse_scale_times_scale = 1.0 / scale_times_scale
    slope_factor_2 = shape_minus_one / scale_times_scale
    shape_minus_two = shape - 2.0
    optimum_condition = ~cf_at_most_cp & ~shape_at_most_one
    last_age_of_wear = scale * (1500.0 + two_times_shape)
    first_guess = _where(0.0 < guess, guess, scale * shape)
    # Error bounds that the next steps use.
    error_1 = _moderate(log_gamma_one_plus_shape)
    error_2 = 3.0 * _moderate(log_gamma_shape) + 3.0 * error_1
    error_3 = error_2 + (error_1 + 2.0 * _moderate_size(one_plus_shape))
    error_4 = _moderate(shape_minus_one)
    error_5 = 2.0 * abs(log_gamma_shape)
    # The formula.
    root, root_error = _find_root(
        _gamma_optimum_equation, _where(optimum_condition, 0.0, 1.0), _where(optimum_condition,
        last_age_of_wear, 1.0), _where(optimum_condition, first_guess, 1.0), (factor, elapsed,
        shape, scale, mean_length_term, one_plus_shape, shape_minus_one, log_gamma_shape,
        inverse_scale, slope_factor, two_over_scale, scale_times_scale, inverse_scale_times_scale,
        slope_factor_2, shape_minus_two, error_3, error_4, error_5),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_6 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_within(optimum, error_6),)


def _gamma_optimum_equation(
    anchor, offset, factor, elapsed, shape, scale, mean_length_term, one_plus_shape,
    shape_minus_one, log_gamma_shape, inverse_scale, slope_factor, two_over_scale,
    scale_times_scale, inverse_scale_times_scale, slope_factor_2, shape_minus_two, error_3, error_4,
    error_5,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    wait_over_scale = wait / scale
    log_wait_over_scale = np.log(wait_over_scale)
    gamma_log_odds = _gamma_log_odds(shape, wait_over_scale, log_wait_over_scale)
    log_survival = _log_share(-gamma_log_odds)
    survival = np.exp(log_survival)
    wait_times_survival = wait * survival
    mean_length_term_2 = elapsed + wait_times_survival
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_shape, wait_over_scale, log_wait_over_scale
    )
    log_share = _log_share(mean_length_gamma_log_odds)
    mean_length_exponent = mean_length_term + log_share
    mean_length_term_3 = scale * np.exp(mean_length_exponent)
    mean_length = mean_length_term_2 + mean_length_term_3
    urge_to_replace_term = shape_minus_one * log_wait_over_scale
    urge_to_replace_term_2 = log_gamma_shape + log_survival
    inverse_scale_times_wait = inverse_scale * wait
    urge_to_replace_term_3 = urge_to_replace_term_2 + inverse_scale_times_wait
    urge_to_replace_exponent = urge_to_replace_term - urge_to_replace_term_3
    exp_urge_to_replace_exponent = np.exp(urge_to_replace_exponent)
    urge_to_replace_term_4 = mean_length * exp_urge_to_replace_exponent / scale
    log_failure_probability = _log_share(gamma_log_odds)
    failure_probability = np.exp(log_failure_probability)
    urge_to_replace = urge_to_replace_term_4 - failure_probability
    residual = np.log(factor * urge_to_replace)
    slope_term = log_gamma_shape + inverse_scale_times_wait
    slope_factor_3 = np.exp(urge_to_replace_term - slope_term)
    slope_term_2 = np.exp(shape * log_wait_over_scale - slope_term)
    slope_factor_4 = slope_term_2 - inverse_scale_times_wait * slope_factor_3 + survival
    slope_term_3 = 2.0 * urge_to_replace_term_2 + two_over_scale * wait
    slope_numerator = mean_length * np.exp(slope_factor * log_wait_over_scale - slope_term_3)
    slope_term_4 = (slope_factor_4 * np.exp(-log_survival) - 1.0) * slope_factor_3 / scale
    slope_term_5 = inverse_scale_times_scale * mean_length * exp_urge_to_replace_exponent
    slope_factor_5 = np.exp(shape_minus_two * log_wait_over_scale - urge_to_replace_term_3)
    slope_term_6 = slope_term_4 + slope_numerator / scale_times_scale - slope_term_5
    slope_numerator_2 = wait * (slope_term_6 + slope_factor_2 * mean_length * slope_factor_5)
    slope = slope_numerator_2 / urge_to_replace
    # The rest bounds the error.
    error_1 = _share_error(log_survival, gamma_log_odds, shape, 5.0)
    error_2 = 2.0 + (_moderate(log_survival) + error_1)
    error_6 = _share_error(log_share, mean_length_gamma_log_odds, one_plus_shape, 6.0)
    error_7 = error_3 + 2.0 * _moderate(mean_length_exponent) + _moderate(log_share) + error_6
    error_8 = _sum_drift(elapsed, 0.0, wait_times_survival, error_2)
    error_9 = error_4 + 2.0 * _moderate(urge_to_replace_exponent)
    error_10 = error_9 + 2.0 * _moderate(urge_to_replace_term_2) + (error_5 + error_1)
    error_11 = error_10 + 3.0 * _moderate_size(inverse_scale_times_wait)
    error_12 = _sum_drift(mean_length_term_2, error_8, mean_length_term_3, 123.0 + error_7)
    error_13 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
    error_14 = 63.0 + (error_12 + (error_11 + 4.0 * _moderate(urge_to_replace_term)))
    error_15 = 1.0 + (_moderate(log_failure_probability) + error_13)
    error_16 = _sum_drift(urge_to_replace_term_4, error_14, -failure_probability, error_15)
    return (residual, slope, abs(residual) + (3.0 + error_16))


def _gamma_optimum_careful(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    mean_length_size = _size(elapsed, 0.0)
    one_plus_shape = 1.0 + shape
    log_gamma_ratio = _log_gamma_ratio(shape, one_plus_shape, -1.0)
    shape_minus_one = shape - 1.0
    log_gamma_shape = special.gammaln(shape)
    inverse_scale = 1.0 / scale
    slope_maximum = np.maximum(shape_minus_one, 1.0)
    poisson_peak = _poisson_peak(shape, slope_maximum)
    slope_log_gamma_ratio = _log_gamma_ratio(one_plus_shape, shape, 1.0)
    slope_maximum_2 = np.maximum(shape, 1.0)
    slope_poisson_peak = _poisson_peak(one_plus_shape, slope_maximum_2)
    scale_times_scale = scale * scale
    two_times_shape = 2.0 * shape
    slope_difference = two_times_shape - 2.0
    two_over_scale = 2.0 / scale
    inverse_scale_times_scale = 1.0 / scale_times_scale
    slope_factor = shape_minus_one / scale_times_scale
    shape_minus_two = shape - 2.0
    optimum_condition = ~cf_at_most_cp & ~shape_at_most_one
    last_age_of_wear = scale * (1500.0 + two_times_shape)
    first_guess = _where(0.0 < guess, guess, scale * shape)
    # Error bounds that the next steps use.
    error_1 = 4.0 * (31.0 + abs(slope_log_gamma_ratio))
    error_2 = 3.0 * abs(slope_poisson_peak)
    error_3 = 4.0 * shape
    error_4 = 3.0 * abs(poisson_peak)
    error_5 = abs(shape_minus_one)
    error_6 = 4.0 * error_5 + error_5
    error_7 = 2.0 * abs(log_gamma_shape)
    error_8 = abs(slope_difference)
    error_9 = 4.0 * (31.0 + abs(log_gamma_ratio))
    error_10 = abs(shape_minus_two)
    error_11 = abs(slope_factor)
    error_12 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gamma_optimum_equation_2, _where(optimum_condition, 0.0, 1.0), _where(optimum_condition,
        last_age_of_wear, 1.0), _where(optimum_condition, first_guess, 1.0), (factor, elapsed,
        mean_length_size, shape, scale, one_plus_shape, log_gamma_ratio, shape_minus_one,
        log_gamma_shape, inverse_scale, poisson_peak, slope_maximum, slope_log_gamma_ratio,
        slope_poisson_peak, slope_maximum_2, error_1, error_2, error_3, error_4, error_6,
        scale_times_scale, slope_difference, two_over_scale, inverse_scale_times_scale,
        slope_factor, shape_minus_two, error_7, error_8, error_9, error_5, error_10, error_11,
        error_12),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_13 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_checked(optimum, optimum * error_13),)


def _gamma_optimum_equation_2(
    anchor, offset, factor, elapsed, mean_length_size, shape, scale, one_plus_shape,
    log_gamma_ratio, shape_minus_one, log_gamma_shape, inverse_scale, poisson_peak, slope_maximum,
    slope_log_gamma_ratio, slope_poisson_peak, slope_maximum_2, error_1, error_2, error_3, error_4,
    error_6, scale_times_scale, slope_difference, two_over_scale, inverse_scale_times_scale,
    slope_factor, shape_minus_two, error_7, error_8, error_9, error_5, error_10, error_11, error_12,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    wait_over_scale = wait / scale
    log_wait_over_scale = np.log(wait_over_scale)
    gamma_log_odds = _gamma_log_odds(shape, wait_over_scale, log_wait_over_scale)
    log_survival = _log_share(-gamma_log_odds)
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_shape, wait_over_scale, log_wait_over_scale
    )
    log_share = _log_share(mean_length_gamma_log_odds)
    mean_length_inner_exponent = log_share - log_gamma_ratio
    mean_length_maximum = np.maximum(mean_length_size, _size(wait, log_survival))
    mean_length_largest = np.maximum(mean_length_maximum, _size(scale, mean_length_inner_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_2 = wait * _shifted(log_survival, mean_length_exponent)
    mean_length_term_3 = scale * _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_digits = mean_length_term + mean_length_term_2 + mean_length_term_3
    urge_to_replace_factor = mean_length_digits / scale
    urge_to_replace_inner_exponent = _times(shape_minus_one, log_wait_over_scale)
    urge_to_replace_term = log_gamma_shape + log_survival
    inverse_scale_times_wait = inverse_scale * wait
    urge_to_replace_term_2 = urge_to_replace_term + inverse_scale_times_wait
    urge_to_replace_term_3 = urge_to_replace_inner_exponent - urge_to_replace_term_2
    urge_to_replace_sum_of_terms = mean_length_exponent + urge_to_replace_term_3
    log_failure_probability = _log_share(gamma_log_odds)
    urge_to_replace_size = _size(urge_to_replace_factor, urge_to_replace_sum_of_terms)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size, log_failure_probability)
    )
    urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
    urge_to_replace_term_4 = urge_to_replace_factor * urge_to_replace_weight
    urge_to_replace_weight_2 = _shifted(log_failure_probability, urge_to_replace_exponent)
    urge_to_replace_digits = urge_to_replace_term_4 - urge_to_replace_weight_2
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    log_ratio = _log_ratio(wait_over_scale, slope_maximum, log_wait_over_scale)
    slope_term = wait_over_scale - slope_maximum
    slope_sum_of_terms = poisson_peak + (_times(shape_minus_one, log_ratio) - slope_term)
    slope_log_ratio = _log_ratio(wait_over_scale, slope_maximum_2, log_wait_over_scale)
    slope_term_2 = wait_over_scale - slope_maximum_2
    slope_term_3 = slope_poisson_peak + (_times(shape, slope_log_ratio) - slope_term_2)
    slope_sum_of_terms_2 = slope_log_gamma_ratio + slope_term_3
    slope_largest = np.maximum(slope_sum_of_terms_2, _size(wait_over_scale, slope_sum_of_terms))
    slope_exponent = _common_scale(slope_largest)
    slope_term_4 = wait_over_scale * _shifted(slope_sum_of_terms, slope_exponent)
    slope_weight = _shifted(slope_sum_of_terms_2, slope_exponent)
    slope_size = _size(-inverse_scale_times_wait, slope_sum_of_terms)
    slope_largest_2 = np.maximum(np.maximum(slope_sum_of_terms_2, slope_size), log_survival)
    slope_exponent_2 = _common_scale(slope_largest_2)
    slope_weight_2 = _shifted(slope_sum_of_terms_2, slope_exponent_2)
    slope_term_5 = inverse_scale_times_wait * _shifted(slope_sum_of_terms, slope_exponent_2)
    slope_weight_3 = _shifted(log_survival, slope_exponent_2)
    slope_denominator = slope_weight_2 - slope_term_5 + slope_weight_3
    slope_ratio = (slope_term_4 - slope_weight) / slope_denominator
    slope_exponent_3 = slope_exponent - slope_exponent_2
    slope_difference_2 = slope_exponent_2 - log_survival
    slope_exponent_4 = _common_scale(np.maximum(0.0, _size(slope_denominator, slope_difference_2)))
    slope_weight_4 = _shifted(slope_difference_2, slope_exponent_4)
    slope_term_6 = slope_denominator * slope_weight_4
    slope_weight_5 = _shifted(0.0, slope_exponent_4)
    slope_difference_3 = slope_term_6 - slope_weight_5
    slope_ratio_2 = mean_length_digits / scale_times_scale
    slope_exponent_5 = _times(slope_difference, log_wait_over_scale)
    slope_term_8 = 2.0 * urge_to_replace_term
    slope_term_9 = two_over_scale * wait
    slope_term_10 = slope_exponent_5 - (slope_term_8 + slope_term_9)
    slope_exponent_6 = mean_length_exponent + slope_term_10
    slope_product = inverse_scale_times_scale * mean_length_digits
    slope_product_2 = slope_factor * mean_length_digits
    slope_exponent_7 = _times(shape_minus_two, log_wait_over_scale)
    slope_term_11 = slope_exponent_7 - urge_to_replace_term_2
    slope_exponent_8 = mean_length_exponent + slope_term_11
    # Error bounds that the next steps use.
    error_13 = error_2 + _times(error_3, abs(slope_log_ratio)) + 4.0 * (2.0 + abs(slope_term_2))
    error_14 = abs(slope_sum_of_terms_2) + (72.0 + (error_1 + error_13))
    error_15 = _capped(error_14, slope_sum_of_terms_2)
    error_16 = error_4 + _times(error_6, abs(log_ratio)) + 4.0 * (2.0 + abs(slope_term))
    error_17 = _capped(70.0 + error_16, slope_sum_of_terms)
    error_18 = slope_weight * (1.0 + error_15) + slope_term_4 * (2.0 + error_17)
    error_19 = error_18 / abs(slope_denominator)
    error_20 = _share_error(log_survival, gamma_log_odds, shape, 5.0)
    error_21 = 2.0 + _capped(error_20, log_survival)
    error_22 = slope_weight_2 * (2.0 + error_15) + slope_term_5 * (4.0 + error_17)
    error_23 = error_22 + slope_weight_3 * error_21
    error_24 = _capped(abs(slope_exponent_3), slope_exponent_3)
    error_25 = _relative(error_23, slope_denominator) + error_24
    error_37 = _capped(abs(slope_difference_2), slope_difference_2)
    error_38 = abs(slope_term_6) * (2.0 + (_capped(error_20, -log_survival) + error_37))
    error_39 = slope_weight_5 + (error_38 + error_23 * slope_weight_4)
    error_44 = 60.0 + (error_7 + error_20)
    error_45 = 2.0 * abs(slope_term_8) + 2.0 * error_44 + 3.0 * slope_term_9
    error_46 = abs(slope_term_10) + (error_45 + (4.0 * abs(slope_exponent_5) + error_8))
    error_47 = _capped(abs(slope_exponent_6), slope_exponent_6)
    error_48 = _share_error(log_share, mean_length_gamma_log_odds, one_plus_shape, 6.0)
    error_49 = abs(mean_length_inner_exponent) + (error_9 + error_48)
    error_50 = mean_length_term_3 * (2.0 + _capped(error_49, mean_length_inner_exponent))
    mean_length_error_term = 2.0 * mean_length_term + mean_length_term_2 * error_21 + error_50
    error_53 = 2.0 * abs(urge_to_replace_term) + error_44 + 3.0 * inverse_scale_times_wait
    error_54 = error_53 + (4.0 * abs(urge_to_replace_inner_exponent) + error_5)
    error_55 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
    error_56 = _capped(abs(urge_to_replace_term_3) + error_54, urge_to_replace_term_3)
    error_57 = error_56 + error_55
    error_60 = abs(slope_term_11) + (error_53 + (4.0 * abs(slope_exponent_7) + error_10))
    error_61 = _capped(abs(slope_exponent_8), slope_exponent_8)
    # The formula.
    slope_value = _if_certain(_scaled(slope_ratio, slope_exponent_3), slope_ratio, error_19)
    slope_log1p = np.log1p(slope_value)
    abs_slope_log1p = abs(slope_log1p)
    abs_slope_log1p_below_tiny = abs_slope_log1p < 1e-100
    slope_size_2 = abs(slope_value)
    slope_condition = slope_size_2 < 1e-100
    minus_slope_log1p = -slope_log1p
    slope_negative = -_where(slope_condition, slope_ratio, slope_log1p)
    slope_choice = _where(abs_slope_log1p_below_tiny, slope_negative, _exp_gap(minus_slope_log1p))
    slope_maximum_3 = np.maximum(minus_slope_log1p, 0.0)
    slope_choice_2 = _where(slope_condition, slope_exponent_3, 0.0)
    slope_sum_of_terms_3 = _where(abs_slope_log1p_below_tiny, slope_choice_2, 0.0) + slope_maximum_3
    # Error bounds that the next steps use.
    error_26 = _where(slope_condition, 3.0 + error_25, 2.0)
    error_27 = slope_size_2 * (4.0 + error_25) + _scaled(error_19, slope_exponent_3)
    error_28 = abs(_times(error_27, abs(1.0 / (1.0 + slope_value))))
    error_29 = _if_close(2.0 * abs_slope_log1p + error_28, minus_slope_log1p)
    error_30 = _where(slope_maximum_3 == minus_slope_log1p, error_28, 0.0) + error_29
    error_31 = _capped(2.0 * slope_maximum_3 + error_30, slope_maximum_3)
    error_32 = _where(abs_slope_log1p_below_tiny, error_26, 4.0) + error_31
    error_33 = error_32 + _capped(abs(slope_sum_of_terms_3), slope_sum_of_terms_3)
    error_34 = _where(slope_condition, error_19, error_28)
    error_35 = _where(abs_slope_log1p_below_tiny, error_34, error_28)
    error_36 = abs(slope_choice) * error_33 + error_35
    error_40 = _scaled(error_36, slope_sum_of_terms_3 - slope_exponent_4)
    # The formula.
    slope_other_form_is_better = error_40 < abs(slope_difference_3) + error_39
    slope_factor_2 = _where(slope_other_form_is_better, slope_choice, slope_difference_3) / scale
    slope_term_7 = _where(slope_other_form_is_better, slope_sum_of_terms_3, slope_exponent_4)
    slope_sum_of_terms_4 = slope_term_7 + slope_sum_of_terms
    slope_size_3 = _size(slope_factor_2, slope_sum_of_terms_4)
    slope_maximum_4 = np.maximum(slope_size_3, _size(slope_ratio_2, slope_exponent_6))
    slope_maximum_5 = np.maximum(
        slope_maximum_4, _size(-slope_product, urge_to_replace_sum_of_terms)
    )
    slope_largest_3 = np.maximum(slope_maximum_5, _size(slope_product_2, slope_exponent_8))
    slope_exponent_9 = _common_scale(slope_largest_3)
    slope_weight_6 = _shifted(slope_sum_of_terms_4, slope_exponent_9)
    slope_term_12 = slope_factor_2 * slope_weight_6
    slope_weight_7 = _shifted(slope_exponent_6, slope_exponent_9)
    slope_term_13 = slope_ratio_2 * slope_weight_7
    slope_weight_8 = _shifted(urge_to_replace_sum_of_terms, slope_exponent_9)
    slope_term_14 = slope_product * slope_weight_8
    slope_weight_9 = _shifted(slope_exponent_8, slope_exponent_9)
    slope_term_15 = slope_product_2 * slope_weight_9
    slope_numerator = wait * (slope_term_12 + slope_term_13 - slope_term_14 + slope_term_15)
    slope_ratio_3 = slope_numerator / urge_to_replace_digits
    slope_value_2 = _scaled(slope_ratio_3, slope_exponent_9 - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_41 = _where(slope_other_form_is_better, error_33, 1.0) + error_17
    error_42 = 3.0 + (error_41 + _capped(abs(slope_sum_of_terms_4), slope_sum_of_terms_4))
    error_43 = _where(slope_other_form_is_better, error_35, error_39) / scale * slope_weight_6
    error_51 = slope_term_13 * (5.0 + (_capped(error_46, slope_term_10) + error_47))
    error_52 = error_51 + mean_length_error_term / scale_times_scale * slope_weight_7
    error_58 = mean_length_error_term * inverse_scale_times_scale * slope_weight_8
    error_59 = abs(slope_term_12) * error_42 + error_43 + error_52
    error_62 = abs(slope_term_15) * (7.0 + (_capped(error_60, slope_term_11) + error_61))
    error_63 = error_62 + mean_length_error_term * error_11 * slope_weight_9
    error_64 = (error_59 + (slope_term_14 * (6.0 + error_57) + error_58) + error_63) * wait
    # The formula.
    slope = _if_certain(slope_value_2, slope_ratio_3, error_64 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_65 = mean_length_error_term / scale * urge_to_replace_weight
    error_66 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
    error_67 = urge_to_replace_weight_2 * (1.0 + _capped(error_66, log_failure_probability))
    error_68 = (urge_to_replace_term_4 * (3.0 + error_57) + error_65 + error_67) * error_12
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_68, product) + abs(log_product)),
    )


def gamma_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_bought_cost_rate = mean_cost/mean_length
    mean_cost = cf*(1 - residual_survival(wait)) + cp*residual_survival(wait)
    mean_length = elapsed + Integral(uppergamma(shape, (bought_at + t)/scale), (t, 0,
        wait))/uppergamma(shape, bought_at/scale)
    residual_survival(wait) = uppergamma(shape, (bought_at + wait)/scale)/uppergamma(shape,
        bought_at/scale)

    Operations: 17 additions, 16 multiplications, 35 function calls, 1 integral.
    """
    return _run([_gamma_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait])


def _gamma_bought_cost_rate_careful(shape, scale, bought_at, elapsed, cp, cf, wait) -> tuple:
    residual_survival_ratio = (bought_at + wait) / scale
    gamma_log_odds = _gamma_log_odds(
        shape, residual_survival_ratio, np.log(residual_survival_ratio)
    )
    log_share = _log_share(-gamma_log_odds)
    bought_at_over_scale = bought_at / scale
    residual_survival_gamma_log_odds = _gamma_log_odds(
        shape, bought_at_over_scale, np.log(bought_at_over_scale)
    )
    residual_survival_log_share = _log_share(-residual_survival_gamma_log_odds)
    log_residual_survival = log_share - residual_survival_log_share
    mean_cost_inner_exponent = _common_scale(np.maximum(0.0, log_residual_survival))
    mean_cost_weight = _shifted(0.0, mean_cost_inner_exponent)
    mean_cost_weight_2 = _shifted(log_residual_survival, mean_cost_inner_exponent)
    mean_cost_factor = cf * (mean_cost_weight - mean_cost_weight_2)
    mean_cost_size = _size(mean_cost_factor, mean_cost_inner_exponent)
    mean_cost_exponent = _common_scale(np.maximum(mean_cost_size, _size(cp, log_residual_survival)))
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term = mean_cost_factor * mean_cost_weight_3
    mean_cost_term_2 = cp * _shifted(log_residual_survival, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    log_gamma_shape = special.gammaln(shape)
    mean_length_term = log_gamma_shape + residual_survival_log_share
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma_shape)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_bought_to_failure_cost_rate_mean_length_integrand, 0.0, wait, (log_gamma_shape,
        shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    mean_length_inner_exponent = integral_exponent - mean_length_term
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term_2 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_3 = integral * mean_length_weight
    mean_length_digits = mean_length_term_2 + mean_length_term_3
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_2 = _share_error(
        residual_survival_log_share, residual_survival_gamma_log_odds, shape, 5.0
    )
    error_3 = error_2 + _share_error(log_share, gamma_log_odds, shape, 6.0)
    error_4 = 1.0 + _capped(abs(log_residual_survival) + error_3, log_residual_survival)
    error_5 = (mean_cost_weight + mean_cost_weight_2 * error_4) * cf * mean_cost_weight_3
    mean_cost_error_term = 3.0 * abs(mean_cost_term) + error_5 + mean_cost_term_2 * error_4
    cost_rate_error_term = mean_cost_error_term / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_6 = _capped(abs(mean_length_term) + (60.0 + (error_1 + error_2)), -mean_length_term)
    error_7 = error_6 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_8 = abs(mean_length_term_3) * (1.0 + error_7) + integral_error * mean_length_weight
    error_9 = _relative(mean_length_term_2 + error_8, mean_length_digits)
    error_10 = 4.0 + (error_9 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_10 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def gamma_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gamma_bought_one_cycle_rate_careful], [])


def _gamma_bought_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def gamma_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gamma_bought_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log(urge_to_replace*(cf
        - cp)/cp), wait, 0, Max(0, -bought_at + last_age_of_wear), first_guess), True))
    urge_to_replace = mean_length*hazard(bought_at + wait) + residual_survival(wait) - 1
    last_age_of_wear = scale*(2*shape + 1500)
    first_guess = Piecewise((guess, guess > 0), (scale*shape, True))
    mean_length = elapsed + Integral(uppergamma(shape, (bought_at + t)/scale), (t, 0,
        wait))/uppergamma(shape, bought_at/scale)
    hazard(bought_at + wait) = ((bought_at + wait)/scale)**(shape - 1)*exp(-(bought_at +
        wait)/scale)/(scale*uppergamma(shape, (bought_at + wait)/scale))
    residual_survival(wait) = uppergamma(shape, (bought_at + wait)/scale)/uppergamma(shape,
        bought_at/scale)

    Operations: 26 additions, 33 multiplications, 30 function calls, 1 integral, 1 root.
    """
    return _run(
        [_gamma_bought_optimum_plain, _gamma_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


def _gamma_bought_optimum_plain(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    bought_at_over_scale = bought_at / scale
    gamma_log_odds = _gamma_log_odds(shape, bought_at_over_scale, np.log(bought_at_over_scale))
    log_share = _log_share(-gamma_log_odds)
    log_gamma_shape = special.gammaln(shape)
    mean_length_exponent = log_gamma_shape + log_share
    mean_length_factor = np.exp(-mean_length_exponent)
    shape_minus_one = shape - 1.0
    inverse_scale = 1.0 / scale
    two_times_shape = 2.0 * shape
    slope_factor = two_times_shape - 2.0
    two_over_scale = 2.0 / scale
    scale_times_scale = scale * scale
    inverse_scale_times_scale = 1.0 / scale_times_scale
    slope_factor_2 = shape_minus_one / scale_times_scale
    shape_minus_two = shape - 2.0
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    last_age_of_wear = scale * (1500.0 + two_times_shape)
    first_guess = _where(0.0 < guess, guess, scale * shape)
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma_shape)
    error_2 = _share_error(log_share, gamma_log_odds, shape, 5.0)
    error_3 = 2.0 * _moderate(shape_minus_one)
    error_4 = _moderate(mean_length_exponent) + (error_1 + error_2)
    error_5 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gamma_bought_optimum_equation, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.maximum(0.0, last_age_of_wear - bought_at), 1.0),
        _where(mean_length_condition, first_guess, 1.0), (factor, shape, bought_at, scale,
        log_share, elapsed, mean_length_factor, cf, cp, log_gamma_shape, error_1, shape_minus_one,
        inverse_scale, slope_factor, two_over_scale, scale_times_scale, inverse_scale_times_scale,
        slope_factor_2, shape_minus_two, error_2, error_3, error_4, error_5),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_6 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_within(optimum, error_6),)


def _gamma_bought_optimum_equation(
    anchor, offset, factor, shape, bought_at, scale, log_share, elapsed, mean_length_factor, cf, cp,
    log_gamma_shape, error_1, shape_minus_one, inverse_scale, slope_factor, two_over_scale,
    scale_times_scale, inverse_scale_times_scale, slope_factor_2, shape_minus_two, error_2, error_3,
    error_4, error_5,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    residual_survival_ratio = bought_at_plus_wait / scale
    log_residual_survival_ratio = np.log(residual_survival_ratio)
    gamma_log_odds = _gamma_log_odds(shape, residual_survival_ratio, log_residual_survival_ratio)
    residual_survival_log_share = _log_share(-gamma_log_odds)
    log_residual_survival = residual_survival_log_share - log_share
    residual_survival = np.exp(log_residual_survival)
    integral, integral_exponent, integral_error = _integrate(
        _gamma_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp) & ~(shape
        <= 1.0), wait, 0.0), (log_gamma_shape, shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = mean_length_factor * (integral * exp_integral_exponent)
    mean_length = elapsed + mean_length_term
    urge_to_replace_term = shape_minus_one * log_residual_survival_ratio
    urge_to_replace_term_2 = log_gamma_shape + residual_survival_log_share
    urge_to_replace_term_3 = inverse_scale * bought_at_plus_wait
    urge_to_replace_term_4 = urge_to_replace_term_2 + urge_to_replace_term_3
    urge_to_replace_exponent = urge_to_replace_term - urge_to_replace_term_4
    exp_urge_to_replace_exponent = np.exp(urge_to_replace_exponent)
    urge_to_replace_term_5 = mean_length * exp_urge_to_replace_exponent / scale
    urge_to_replace = residual_survival - 1.0 + urge_to_replace_term_5
    product = factor * urge_to_replace
    residual = np.log(product)
    slope_term = 2.0 * urge_to_replace_term_2 + two_over_scale * bought_at_plus_wait
    slope_numerator = mean_length * np.exp(slope_factor * log_residual_survival_ratio - slope_term)
    slope_term_2 = inverse_scale_times_scale * mean_length * exp_urge_to_replace_exponent
    slope_factor_3 = np.exp(shape_minus_two * log_residual_survival_ratio - urge_to_replace_term_4)
    slope_term_3 = slope_numerator / scale_times_scale - slope_term_2
    slope_numerator_2 = wait * (slope_term_3 + slope_factor_2 * mean_length * slope_factor_3)
    slope = slope_numerator_2 / urge_to_replace
    # The rest bounds the error.
    error_6 = _share_error(residual_survival_log_share, gamma_log_odds, shape, 6.0)
    error_7 = 2.0 + (error_2 + 2.0 * _moderate(log_residual_survival) + error_6)
    error_8 = error_3 + 2.0 * _moderate(urge_to_replace_exponent)
    error_9 = error_8 + 2.0 * _moderate(urge_to_replace_term_2) + (error_1 + error_6)
    error_10 = error_9 + 4.0 * _moderate_size(urge_to_replace_term_3)
    error_11 = 65.0 + (error_10 + 4.0 * _moderate(urge_to_replace_term))
    error_12 = abs(mean_length_term) * (64.0 + (error_4 + _moderate(integral_exponent)))
    error_13 = error_12 + integral_error * exp_integral_exponent * mean_length_factor
    error_14 = error_13 * exp_urge_to_replace_exponent / scale
    error_15 = residual_survival * error_7 + (abs(urge_to_replace_term_5) * error_11 + error_14)
    return (residual, slope, abs(residual) + (4.0 + _relative((1.0 + error_15) * error_5, product)))


def _gamma_bought_optimum_careful(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    bought_at_over_scale = bought_at / scale
    gamma_log_odds = _gamma_log_odds(shape, bought_at_over_scale, np.log(bought_at_over_scale))
    log_share = _log_share(-gamma_log_odds)
    mean_length_size = _size(elapsed, 0.0)
    log_gamma_shape = special.gammaln(shape)
    mean_length_term = log_gamma_shape + log_share
    shape_minus_one = shape - 1.0
    inverse_scale = 1.0 / scale
    scale_times_scale = scale * scale
    two_times_shape = 2.0 * shape
    slope_difference = two_times_shape - 2.0
    two_over_scale = 2.0 / scale
    inverse_scale_times_scale = 1.0 / scale_times_scale
    slope_factor = shape_minus_one / scale_times_scale
    shape_minus_two = shape - 2.0
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    last_age_of_wear = scale * (1500.0 + two_times_shape)
    first_guess = _where(0.0 < guess, guess, scale * shape)
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma_shape)
    error_2 = 2.0 * abs(slope_difference)
    error_3 = _share_error(log_share, gamma_log_odds, shape, 5.0)
    error_4 = _capped(abs(mean_length_term) + (60.0 + (error_1 + error_3)), -mean_length_term)
    error_5 = 2.0 * abs(shape_minus_one)
    error_6 = 2.0 * abs(shape_minus_two)
    error_7 = abs(slope_factor)
    error_8 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gamma_bought_optimum_equation_2, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.maximum(0.0, last_age_of_wear - bought_at), 1.0),
        _where(mean_length_condition, first_guess, 1.0), (factor, shape, bought_at, scale,
        log_share, elapsed, mean_length_size, cf, cp, log_gamma_shape, error_1, mean_length_term,
        shape_minus_one, inverse_scale, scale_times_scale, slope_difference, two_over_scale,
        inverse_scale_times_scale, slope_factor, shape_minus_two, error_2, error_4, error_5,
        error_6, error_7, error_3, error_8),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_9 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_checked(optimum, optimum * error_9),)


def _gamma_bought_optimum_equation_2(
    anchor, offset, factor, shape, bought_at, scale, log_share, elapsed, mean_length_size, cf, cp,
    log_gamma_shape, error_1, mean_length_term, shape_minus_one, inverse_scale, scale_times_scale,
    slope_difference, two_over_scale, inverse_scale_times_scale, slope_factor, shape_minus_two,
    error_2, error_4, error_5, error_6, error_7, error_3, error_8,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    residual_survival_ratio = bought_at_plus_wait / scale
    log_residual_survival_ratio = np.log(residual_survival_ratio)
    gamma_log_odds = _gamma_log_odds(shape, residual_survival_ratio, log_residual_survival_ratio)
    residual_survival_log_share = _log_share(-gamma_log_odds)
    log_residual_survival = residual_survival_log_share - log_share
    integral, integral_exponent, integral_error = _integrate(
        _gamma_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp) & ~(shape
        <= 1.0), wait, 0.0), (log_gamma_shape, shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    mean_length_inner_exponent = integral_exponent - mean_length_term
    mean_length_largest = np.maximum(mean_length_size, _size(integral, mean_length_inner_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term_2 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_3 = integral * mean_length_weight
    mean_length_digits = mean_length_term_2 + mean_length_term_3
    urge_to_replace_ratio = mean_length_digits / scale
    urge_to_replace_inner_exponent = _times(shape_minus_one, log_residual_survival_ratio)
    urge_to_replace_term = log_gamma_shape + residual_survival_log_share
    urge_to_replace_term_2 = inverse_scale * bought_at_plus_wait
    urge_to_replace_term_3 = urge_to_replace_term + urge_to_replace_term_2
    urge_to_replace_term_4 = urge_to_replace_inner_exponent - urge_to_replace_term_3
    urge_to_replace_inner_exponent_2 = mean_length_exponent + urge_to_replace_term_4
    urge_to_replace_size = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent_2)
    urge_to_replace_largest = np.maximum(
        np.maximum(0.0, log_residual_survival), urge_to_replace_size
    )
    urge_to_replace_exponent = _common_scale(urge_to_replace_largest)
    urge_to_replace_weight = _shifted(log_residual_survival, urge_to_replace_exponent)
    urge_to_replace_weight_2 = _shifted(0.0, urge_to_replace_exponent)
    urge_to_replace_weight_3 = _shifted(urge_to_replace_inner_exponent_2, urge_to_replace_exponent)
    urge_to_replace_term_5 = urge_to_replace_ratio * urge_to_replace_weight_3
    urge_to_replace_digits = (
        urge_to_replace_weight - urge_to_replace_weight_2 + urge_to_replace_term_5
    )
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_factor_2 = mean_length_digits / scale_times_scale
    slope_exponent = _times(slope_difference, log_residual_survival_ratio)
    slope_term = 2.0 * urge_to_replace_term
    slope_term_2 = two_over_scale * bought_at_plus_wait
    slope_term_3 = slope_exponent - (slope_term + slope_term_2)
    slope_sum_of_terms = mean_length_exponent + slope_term_3
    slope_product = inverse_scale_times_scale * mean_length_digits
    slope_size = _size(-slope_product, urge_to_replace_inner_exponent_2)
    slope_product_2 = slope_factor * mean_length_digits
    slope_exponent_2 = _times(shape_minus_two, log_residual_survival_ratio)
    slope_term_4 = slope_exponent_2 - urge_to_replace_term_3
    slope_exponent_3 = mean_length_exponent + slope_term_4
    slope_maximum = np.maximum(_size(slope_factor_2, slope_sum_of_terms), slope_size)
    slope_largest = np.maximum(slope_maximum, _size(slope_product_2, slope_exponent_3))
    slope_exponent_4 = _common_scale(slope_largest)
    slope_weight = _shifted(slope_sum_of_terms, slope_exponent_4)
    slope_term_5 = slope_factor_2 * slope_weight
    slope_weight_2 = _shifted(urge_to_replace_inner_exponent_2, slope_exponent_4)
    slope_term_6 = slope_product * slope_weight_2
    slope_weight_3 = _shifted(slope_exponent_3, slope_exponent_4)
    slope_term_7 = slope_product_2 * slope_weight_3
    slope_ratio = wait * (slope_term_5 - slope_term_6 + slope_term_7) / urge_to_replace_digits
    slope_value = _scaled(slope_ratio, slope_exponent_4 - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_9 = _share_error(residual_survival_log_share, gamma_log_odds, shape, 6.0)
    error_10 = 60.0 + (error_1 + error_9)
    error_11 = 2.0 * abs(slope_term) + 2.0 * error_10 + 4.0 * slope_term_2
    error_12 = abs(slope_term_3) + (error_11 + (4.0 * abs(slope_exponent) + error_2))
    error_13 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
    error_14 = error_4 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_15 = abs(mean_length_term_3) * (1.0 + error_14) + integral_error * mean_length_weight
    mean_length_error_term = mean_length_term_2 + error_15
    error_16 = abs(slope_term_5) * (5.0 + (_capped(error_12, slope_term_3) + error_13))
    error_17 = 2.0 * abs(urge_to_replace_term) + error_10 + 4.0 * urge_to_replace_term_2
    error_18 = error_17 + (4.0 * abs(urge_to_replace_inner_exponent) + error_5)
    error_19 = _capped(abs(urge_to_replace_inner_exponent_2), urge_to_replace_inner_exponent_2)
    error_20 = _capped(abs(urge_to_replace_term_4) + error_18, urge_to_replace_term_4)
    error_21 = error_20 + error_19
    error_22 = mean_length_error_term * inverse_scale_times_scale * slope_weight_2
    error_23 = error_16 + mean_length_error_term / scale_times_scale * slope_weight
    error_24 = abs(slope_term_4) + (error_17 + (4.0 * abs(slope_exponent_2) + error_6))
    error_25 = _capped(abs(slope_exponent_3), slope_exponent_3)
    error_26 = abs(slope_term_7) * (7.0 + (_capped(error_24, slope_term_4) + error_25))
    error_27 = error_23 + (abs(slope_term_6) * (6.0 + error_21) + error_22)
    error_28 = error_27 + (error_26 + mean_length_error_term * error_7 * slope_weight_3)
    error_29 = error_28 * wait / abs(urge_to_replace_digits)
    # The formula.
    slope = _if_certain(slope_value, slope_ratio, error_29)
    # The rest bounds the error.
    error_30 = _capped(abs(log_residual_survival) + (error_3 + error_9), log_residual_survival)
    error_31 = mean_length_error_term / scale * urge_to_replace_weight_3
    error_32 = 2.0 * urge_to_replace_weight_2 + urge_to_replace_weight * (2.0 + error_30)
    error_33 = error_32 + (abs(urge_to_replace_term_5) * (4.0 + error_21) + error_31)
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_33 * error_8, product) + abs(log_product)),
    )


def loglogistic_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_to_failure_cost_rate = Piecewise((cf/mean_length, shape > 1), (0, True))
    mean_length = elapsed + scale*gamma(1 - 1/shape)*gamma(1 + 1/shape)

    Operations: 4 additions, 3 multiplications, 4 function calls.
    """
    return _run(
        [_loglogistic_to_failure_cost_rate_plain, _loglogistic_to_failure_cost_rate_careful],
        [shape, scale, elapsed, cf],
        exact=_loglogistic_to_failure_cost_rate_exact,
    )


def _loglogistic_to_failure_cost_rate_plain(shape, scale, elapsed, cf) -> tuple:
    one_below_shape = 1.0 < shape
    inverse_shape = 1.0 / shape
    one_plus_inverse_shape = 1.0 + inverse_shape
    log_gamma = special.gammaln(one_plus_inverse_shape)
    one_minus_inverse_shape = 1.0 - inverse_shape
    mean_length_log_gamma = special.gammaln(one_minus_inverse_shape)
    mean_length_exponent = log_gamma + mean_length_log_gamma
    mean_length_term = scale * np.exp(mean_length_exponent)
    mean_length = elapsed + mean_length_term
    cost_rate = _where(one_below_shape, cf / mean_length, 0.0)
    # The rest bounds the error.
    error_1 = _moderate(log_gamma)
    error_2 = 2.0 * (1.0 + (error_1 + 2.0 * _moderate_size(one_plus_inverse_shape)))
    error_3 = _moderate(mean_length_log_gamma)
    error_4 = 1.0 + (error_3 + 2.0 * _moderate(one_minus_inverse_shape))
    error_5 = (1.0 + _relative(inverse_shape, one_minus_inverse_shape)) * error_4
    error_6 = _moderate(mean_length_exponent) + 2.0 * error_1 + error_2 + 2.0 * error_3
    error_7 = 122.0 + (error_6 + (error_5 + _unless_positive(one_minus_inverse_shape)))
    error_8 = 1.0 + _sum_drift(elapsed, 0.0, mean_length_term, error_7)
    return (_within(cost_rate, _where(one_below_shape, error_8, 0.0)),)


def _loglogistic_to_failure_cost_rate_careful(shape, scale, elapsed, cf) -> tuple:
    one_below_shape = 1.0 < shape
    inverse_shape = 1.0 / shape
    one_minus_inverse_shape = 1.0 - inverse_shape
    mean_length_product = scale * _gamma_sign(one_minus_inverse_shape)
    one_plus_inverse_shape = 1.0 + inverse_shape
    log_gamma = special.gammaln(one_plus_inverse_shape)
    mean_length_size = abs(inverse_shape + np.floor(-inverse_shape))
    off_pole = _off_pole(one_minus_inverse_shape, mean_length_size)
    log_gamma_off_pole = special.gammaln(off_pole)
    mean_length_inner_exponent = log_gamma + log_gamma_off_pole
    mean_length_size_2 = _size(mean_length_product, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_size_2))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_2 = mean_length_product * _shifted(
        mean_length_inner_exponent, mean_length_exponent
    )
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_value = _scaled(cf / mean_length_digits, -mean_length_exponent)
    cost_rate = _where(one_below_shape, cost_rate_value, 0.0)
    # The rest bounds the error.
    error_1 = abs(log_gamma)
    error_2 = abs(log_gamma_off_pole)
    error_3 = (one_minus_inverse_shape == 0.0) & (mean_length_size == 0.0)
    error_4 = _where(error_3, 0.0, inverse_shape)
    error_5 = abs(off_pole)
    error_6 = (1.0 + _relative(error_4, off_pole)) * (1.0 + (error_2 + 2.0 * error_5))
    error_7 = 2.0 * error_2 + (60.0 + (error_6 + (error_5 + error_4) * _pole_slope(off_pole)))
    error_8 = 2.0 * error_1 + (60.0 + 2.0 * (1.0 + (error_1 + 2.0 * one_plus_inverse_shape)))
    error_9 = abs(mean_length_inner_exponent) + (error_8 + error_7)
    error_10 = abs(mean_length_term_2) * (1.0 + _capped(error_9, mean_length_inner_exponent))
    error_11 = 3.0 + _relative(mean_length_term + error_10, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * _where(one_below_shape, error_11, 0.0)),)


@_in_decimals
def _loglogistic_to_failure_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    return (
        cf / _decimal_sum(elapsed, scale * _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape)) *
        _decimal_gamma(_decimal_sum(Decimal(1), -(1 / shape)))) if shape > Decimal(1) else
        Decimal(0),
    )  # fmt: skip


def loglogistic_to_failure_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cf: ArrayLike
) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_to_failure_one_cycle_rate =
        Piecewise((cf*shape*Integral(failure_odds(t)/(t**2*(failure_odds(t) + 1)**2), (t, 0, oo)),
        shape > 1), (oo, True))
    failure_odds(t) = (t/scale)**shape

    Operations: 4 additions, 9 multiplications, 10 function calls, 1 integral.
    """
    return _run([_loglogistic_to_failure_one_cycle_rate_careful], [shape, scale, cf])


def _loglogistic_to_failure_one_cycle_rate_careful(shape, scale, cf) -> tuple:
    one_below_shape = 1.0 < shape
    cf_times_shape = cf * shape
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_to_failure_one_cycle_rate_integrand, 0.0, _where(one_below_shape, np.inf, 0.0),
        (shape, scale, error_1), (),
    )  # fmt: skip
    one_cycle_rate_product = cf_times_shape * integral
    one_cycle_rate_value = _scaled(one_cycle_rate_product, integral_exponent)
    # Error bounds that the next steps use.
    error_2 = integral_error * cf_times_shape
    # The formula.
    certain_one_cycle_rate_value = _if_certain(
        one_cycle_rate_value, one_cycle_rate_product, error_2
    )
    one_cycle_rate = _where(one_below_shape, certain_one_cycle_rate_value, np.inf)
    # The rest bounds the error.
    error_3 = _where(one_below_shape, _scaled(error_2, integral_exponent), 0.0)
    return (_checked(one_cycle_rate, 3.0 * abs(one_cycle_rate) + error_3),)


def _loglogistic_to_failure_one_cycle_rate_integrand(
    anchor, offset, shape, scale, error_1
) -> tuple:
    t = anchor + offset
    t_times_t = t * t
    log_failure_odds = _times(shape, np.log(t / scale))
    exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    weight = _shifted(0.0, exponent)
    weight_2 = _shifted(log_failure_odds, exponent)
    factor = weight + weight_2
    denominator = t_times_t * (factor * factor)
    digits = 1.0 / denominator
    exponent_plus_exponent = exponent + exponent
    exponent_2 = log_failure_odds - exponent_plus_exponent
    # The rest bounds the error.
    error_2 = _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
    error_3 = weight + weight_2 * (1.0 + error_2)
    error_4 = error_3 * factor + error_3 * (factor + 1.1102230246251565e-16 * error_3)
    error_5 = 9.0 + _capped(abs(exponent_plus_exponent), exponent_plus_exponent)
    error_6 = error_2 + (error_5 + _relative(error_4 * t_times_t, denominator))
    return (digits, exponent_2, digits * (1.0 + (error_6 + _capped(abs(exponent_2), exponent_2))))


def loglogistic_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_bought_to_failure_cost_rate = Piecewise((cf/mean_length, shape > 1), (0, True))
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, oo))/survival(bought_at)
    survival(bought_at) = 1/(failure_odds(bought_at) + 1)
    failure_odds(bought_at) = (bought_at/scale)**shape

    Operations: 6 additions, 8 multiplications, 21 function calls, 1 integral.
    """
    return _run(
        [_loglogistic_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


def _loglogistic_bought_to_failure_cost_rate_careful(shape, scale, bought_at, elapsed, cf) -> tuple:
    one_below_shape = 1.0 < shape
    log_failure_odds = _times(shape, np.log(bought_at / scale))
    mean_length_inner_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    mean_length_weight = _shifted(0.0, mean_length_inner_exponent)
    mean_length_weight_2 = _shifted(log_failure_odds, mean_length_inner_exponent)
    mean_length_factor = mean_length_weight + mean_length_weight_2
    # Error bounds that the next steps use.
    error_1 = 4.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(one_below_shape,
        np.inf, 0.0), (shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    mean_length_product = mean_length_factor * integral
    mean_length_inner_exponent_2 = mean_length_inner_exponent + integral_exponent
    mean_length_size = _size(mean_length_product, mean_length_inner_exponent_2)
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_size))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight_3 = _shifted(mean_length_inner_exponent_2, mean_length_exponent)
    mean_length_term_2 = mean_length_product * mean_length_weight_3
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_value = _scaled(cf / mean_length_digits, -mean_length_exponent)
    cost_rate = _where(one_below_shape, cost_rate_value, 0.0)
    # The rest bounds the error.
    error_2 = 3.0 + _capped(abs(mean_length_inner_exponent_2), mean_length_inner_exponent_2)
    error_3 = 1.0 + _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    error_4 = mean_length_weight + mean_length_weight_2 * error_3
    error_5 = integral_error * (mean_length_factor + 1.1102230246251565e-16 * error_4)
    error_6 = (error_4 * abs(integral) + error_5) * mean_length_weight_3
    mean_length_error_term = mean_length_term + (abs(mean_length_term_2) * error_2 + error_6)
    error_7 = 3.0 + _relative(mean_length_error_term, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * _where(one_below_shape, error_7, 0.0)),)


def _loglogistic_bought_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, shape, bought_at, scale, error_1
) -> tuple:
    t = anchor + offset
    log_failure_odds = _times(shape, np.log((bought_at + t) / scale))
    survival_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    survival_weight = _shifted(0.0, survival_exponent)
    survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
    survival_denominator = survival_weight + survival_weight_2
    survival_digits = 1.0 / survival_denominator
    survival_at_bought_at_plus_t_exponent = -survival_exponent
    # The rest bounds the error.
    error_2 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
    error_3 = _relative(survival_weight + survival_weight_2 * error_2, survival_denominator)
    return (
        survival_digits,
        survival_at_bought_at_plus_t_exponent,
        survival_digits * (2.0 + error_3),
    )


def loglogistic_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_loglogistic_bought_to_failure_one_cycle_rate_careful], [])


def _loglogistic_bought_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def loglogistic_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(wait) + cp*survival(wait)
    mean_length = elapsed + Integral(survival(t), (t, 0, wait))
    failure_probability(wait) = 1 - survival(wait)
    survival(t) = 1/(failure_odds(t) + 1)
    failure_odds(t) = (t/scale)**shape

    Operations: 44 additions, 40 multiplications, 63 function calls, 1 integral.
    """
    return _run([_loglogistic_cost_rate_careful], [shape, scale, elapsed, cp, cf, wait])


def _loglogistic_cost_rate_careful(shape, scale, elapsed, cp, cf, wait) -> tuple:
    log_failure_odds = _times(shape, np.log(wait / scale))
    failure_odds = np.exp(log_failure_odds)
    mean_cost_condition = failure_odds < 0.0625
    mean_cost_term = (
        1.0 + ((1.0 - failure_odds) * failure_odds - 1.0) * failure_odds
    ) * failure_odds
    mean_cost_factor = (1.0 + (mean_cost_term - 1.0) * failure_odds) * failure_odds - 1.0
    mean_cost_term_2 = ((1.0 + mean_cost_factor * failure_odds) * failure_odds - 1.0) * failure_odds
    mean_cost_factor_2 = 1.0 + ((1.0 + mean_cost_term_2) * failure_odds - 1.0) * failure_odds
    failure_odds_below_half = failure_odds < 0.5
    mean_cost_inner_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    mean_cost_weight = _shifted(0.0, mean_cost_inner_exponent)
    mean_cost_weight_2 = _shifted(log_failure_odds, mean_cost_inner_exponent)
    mean_cost_sum_of_terms = mean_cost_weight + mean_cost_weight_2
    log_mean_cost_sum_of_terms = np.log(mean_cost_sum_of_terms)
    mean_cost_sum_of_terms_2 = log_mean_cost_sum_of_terms + mean_cost_inner_exponent
    mean_cost_choice = _where(
        failure_odds_below_half, np.log1p(failure_odds), mean_cost_sum_of_terms_2
    )
    mean_cost_ratio = _exp_gap(mean_cost_choice) / mean_cost_sum_of_terms
    mean_cost_maximum = np.maximum(mean_cost_choice, 0.0)
    mean_cost_difference = mean_cost_maximum - mean_cost_inner_exponent
    mean_cost_ratio_2 = 1.0 / mean_cost_sum_of_terms
    mean_cost_inner_exponent_2 = -mean_cost_inner_exponent
    mean_cost_largest = np.maximum(0.0, _size(-mean_cost_ratio_2, mean_cost_inner_exponent_2))
    mean_cost_inner_exponent_3 = _common_scale(mean_cost_largest)
    mean_cost_weight_3 = _shifted(0.0, mean_cost_inner_exponent_3)
    mean_cost_weight_4 = _shifted(mean_cost_inner_exponent_2, mean_cost_inner_exponent_3)
    mean_cost_term_3 = mean_cost_ratio_2 * mean_cost_weight_4
    mean_cost_difference_2 = mean_cost_weight_3 - mean_cost_term_3
    mean_cost_sum_of_terms_3 = 1.0 + (mean_cost_factor_2 * failure_odds - 1.0) * failure_odds
    mean_cost_ratio_3 = cp / mean_cost_sum_of_terms
    mean_cost_size = _size(mean_cost_ratio_3, mean_cost_inner_exponent_2)
    # Error bounds that the next steps use.
    failure_odds_relative_error = _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    failure_odds_relative_error_2 = 1.0 + failure_odds_relative_error
    error_1 = _times(failure_odds * failure_odds_relative_error_2, 1.0 / (1.0 + failure_odds))
    error_2 = mean_cost_weight + mean_cost_weight_2 * failure_odds_relative_error_2
    error_3 = _relative(error_2, mean_cost_sum_of_terms)
    error_4 = 1.0 + error_3 + abs(log_mean_cost_sum_of_terms)
    error_5 = _where(failure_odds_below_half, abs(error_1), error_4)
    error_6 = _if_close(2.0 * abs(mean_cost_choice) + error_5, mean_cost_choice)
    error_7 = _where(mean_cost_maximum == mean_cost_choice, error_5, 0.0) + error_6
    error_8 = _capped(2.0 * mean_cost_maximum + error_7, mean_cost_maximum) + error_3
    error_9 = 6.0 + (error_8 + _capped(abs(mean_cost_difference), mean_cost_difference))
    error_10 = error_5 / mean_cost_sum_of_terms
    error_11 = mean_cost_difference - mean_cost_inner_exponent_3
    error_12 = 3.0 + error_3
    error_13 = mean_cost_weight_3 + mean_cost_term_3 * error_12
    error_14 = _scaled(abs(mean_cost_ratio) * error_9 + error_10, error_11)
    error_15 = 3.0 * shape
    # The formula.
    mean_cost_other_form_is_better = error_14 < abs(mean_cost_difference_2) + error_13
    mean_cost_choice_2 = _where(
        mean_cost_other_form_is_better, mean_cost_ratio, mean_cost_difference_2
    )
    mean_cost_factor_3 = cf * _where(
        mean_cost_condition, mean_cost_sum_of_terms_3, mean_cost_choice_2
    )
    mean_cost_choice_3 = _where(
        mean_cost_other_form_is_better, mean_cost_difference, mean_cost_inner_exponent_3
    )
    mean_cost_choice_4 = _where(mean_cost_condition, log_failure_odds, mean_cost_choice_3)
    mean_cost_largest_2 = np.maximum(_size(mean_cost_factor_3, mean_cost_choice_4), mean_cost_size)
    mean_cost_exponent = _common_scale(mean_cost_largest_2)
    mean_cost_weight_5 = _shifted(mean_cost_choice_4, mean_cost_exponent)
    mean_cost_term_4 = mean_cost_factor_3 * mean_cost_weight_5
    mean_cost_term_5 = mean_cost_ratio_3 * _shifted(mean_cost_inner_exponent_2, mean_cost_exponent)
    mean_cost_digits = mean_cost_term_4 + mean_cost_term_5
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_cost_rate_mean_length_integrand, 0.0, wait, (shape, scale, error_15), ()
    )
    mean_length_largest = np.maximum(_size(elapsed, 0.0), _size(integral, integral_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(integral_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_16 = 7.0 + (failure_odds_relative_error + failure_odds_relative_error)
    error_17 = _where(mean_cost_other_form_is_better, error_9, 1.0)
    error_18 = _where(mean_cost_other_form_is_better, error_10, error_13)
    error_19 = abs(mean_cost_term_4) * (2.0 + _where(mean_cost_condition, error_16, error_17))
    error_20 = error_19 + _where(mean_cost_condition, 0.0, error_18) * cf * mean_cost_weight_5
    cost_rate_error_term = (error_20 + mean_cost_term_5 * error_12) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_21 = abs(mean_length_term_2) + integral_error * mean_length_weight
    error_22 = _relative(mean_length_term + error_21, mean_length_digits)
    error_23 = 4.0 + (error_22 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_23 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _loglogistic_cost_rate_mean_length_integrand(anchor, offset, shape, scale, error_15) -> tuple:
    t = anchor + offset
    log_failure_odds = _times(shape, np.log(t / scale))
    survival_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    survival_weight = _shifted(0.0, survival_exponent)
    survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
    survival_denominator = survival_weight + survival_weight_2
    survival_digits = 1.0 / survival_denominator
    survival_at_t_exponent = -survival_exponent
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_15, log_failure_odds)
    error_2 = _relative(survival_weight + survival_weight_2 * error_1, survival_denominator)
    return (survival_digits, survival_at_t_exponent, survival_digits * (2.0 + error_2))


def loglogistic_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_one_cycle_rate = Piecewise((cf*shape*Integral(failure_odds(t)/(t**2*(failure_odds(t)
        + 1)**2), (t, 0, wait)) + cp*survival(wait)/wait, shape > 1), (oo, True))
    failure_odds(t) = (t/scale)**shape
    survival(wait) = 1/(failure_odds(wait) + 1)

    Operations: 6 additions, 12 multiplications, 17 function calls, 1 integral.
    """
    return _run([_loglogistic_one_cycle_rate_careful], [shape, scale, cp, cf, wait])


def _loglogistic_one_cycle_rate_careful(shape, scale, cp, cf, wait) -> tuple:
    one_below_shape = 1.0 < shape
    cf_times_shape = cf * shape
    log_failure_odds = _times(shape, np.log(wait / scale))
    one_cycle_rate_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    one_cycle_rate_weight = _shifted(0.0, one_cycle_rate_exponent)
    one_cycle_rate_weight_2 = _shifted(log_failure_odds, one_cycle_rate_exponent)
    one_cycle_rate_denominator = wait * (one_cycle_rate_weight + one_cycle_rate_weight_2)
    one_cycle_rate_term = _scaled(cp / one_cycle_rate_denominator, -one_cycle_rate_exponent)
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_to_failure_one_cycle_rate_integrand, 0.0, _where(one_below_shape, wait, 0.0),
        (shape, scale, error_1), (),
    )  # fmt: skip
    one_cycle_rate_product = cf_times_shape * integral
    one_cycle_rate_value = _scaled(one_cycle_rate_product, integral_exponent)
    # Error bounds that the next steps use.
    error_2 = integral_error * cf_times_shape
    # The formula.
    certain_one_cycle_rate_value = _if_certain(
        one_cycle_rate_value, one_cycle_rate_product, error_2
    )
    one_cycle_rate_sum_of_terms = certain_one_cycle_rate_value + one_cycle_rate_term
    one_cycle_rate = _where(one_below_shape, one_cycle_rate_sum_of_terms, np.inf)
    # The rest bounds the error.
    error_3 = 1.0 + _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    error_4 = (one_cycle_rate_weight + one_cycle_rate_weight_2 * error_3) * wait
    error_5 = 3.0 * abs(certain_one_cycle_rate_value) + _scaled(error_2, integral_exponent)
    error_6 = one_cycle_rate_term * (4.0 + _relative(error_4, one_cycle_rate_denominator))
    one_cycle_rate_error = abs(one_cycle_rate) + _where(one_below_shape, error_5 + error_6, 0.0)
    return (_checked(one_cycle_rate, one_cycle_rate_error),)


def loglogistic_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log(urge_to_replace*(cf -
        cp)/cp), wait, 0, Max(0, last_age_of_wear), first_guess), True))
    urge_to_replace = mean_length*hazard(wait) - failure_probability(wait)
    last_age_of_wear = scale*(shape - 1)**(1/shape)
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    mean_length = elapsed + Integral(survival(t), (t, 0, wait))
    hazard(wait) = shape*failure_odds(wait)*survival(wait)/wait
    failure_probability(wait) = 1 - survival(wait)
    survival(t) = 1/(failure_odds(t) + 1)
    failure_odds(t) = (t/scale)**shape

    Operations: 14 additions, 36 multiplications, 24 function calls, 1 integral, 1 root.
    """
    return _run(
        [_loglogistic_optimum_plain, _loglogistic_optimum_careful],
        [shape, scale, elapsed, cp, cf, guess],
    )


def _loglogistic_optimum_plain(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    shape_over_scale = shape / scale
    shape_minus_one = shape - 1.0
    slope_factor = shape * shape / scale
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    last_age_of_wear = scale * np.exp(1.0 / shape * np.log(shape_minus_one))
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    error_2 = _moderate_size(shape)
    error_3 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _loglogistic_optimum_equation, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.maximum(0.0, last_age_of_wear), 1.0),
        _where(mean_length_condition, first_guess, 1.0), (factor, shape, scale, elapsed, cf, cp,
        error_1, shape_over_scale, shape_minus_one, slope_factor, error_2, error_3),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_4 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_within(optimum, error_4),)


def _loglogistic_optimum_mean_length_integrand(anchor, offset, shape, scale, error_1) -> tuple:
    t = anchor + offset
    log_failure_odds = _times(shape, np.log(t / scale))
    survival_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    survival_weight = _shifted(0.0, survival_exponent)
    survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
    survival_denominator = survival_weight + survival_weight_2
    survival_digits = 1.0 / survival_denominator
    survival_at_t_exponent = -survival_exponent
    # The rest bounds the error.
    error_2 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
    error_3 = _relative(survival_weight + survival_weight_2 * error_2, survival_denominator)
    return (survival_digits, survival_at_t_exponent, survival_digits * (2.0 + error_3))


def _loglogistic_optimum_equation(
    anchor, offset, factor, shape, scale, elapsed, cf, cp, error_1, shape_over_scale,
    shape_minus_one, slope_factor, error_2, error_3,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    log_wait_over_scale = np.log(wait / scale)
    log_failure_odds = shape * log_wait_over_scale
    failure_odds = np.exp(log_failure_odds)
    one_plus_failure_odds = 1.0 + failure_odds
    survival = 1.0 / one_plus_failure_odds
    survival_minus_one = survival - 1.0
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_optimum_mean_length_integrand, 0.0, _where(~(cf <= cp) & ~(shape <= 1.0), wait,
        0.0), (shape, scale, error_1), (),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = integral * exp_integral_exponent
    mean_length = elapsed + mean_length_term
    urge_to_replace_numerator = shape * mean_length * failure_odds
    urge_to_replace_denominator = wait * one_plus_failure_odds
    urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
    urge_to_replace = survival_minus_one + urge_to_replace_term
    product = factor * urge_to_replace
    residual = np.log(product)
    slope_factor_2 = one_plus_failure_odds * one_plus_failure_odds
    slope_denominator = wait * slope_factor_2
    slope_exponent = shape_minus_one * log_wait_over_scale
    exp_slope_exponent = np.exp(slope_exponent)
    slope_term = shape_over_scale * exp_slope_exponent / slope_factor_2
    slope_term_2 = urge_to_replace_numerator / (wait * wait * one_plus_failure_odds)
    slope_factor_3 = slope_factor * mean_length
    slope_term_3 = shape * failure_odds / slope_denominator - slope_term - slope_term_2
    slope_term_4 = slope_term_3 + slope_factor_3 * exp_slope_exponent / urge_to_replace_denominator
    slope_term_5 = slope_factor_3 * np.exp(log_failure_odds + slope_exponent) / slope_denominator
    slope = wait * (slope_term_4 - slope_term_5) / urge_to_replace
    # The rest bounds the error.
    error_4 = error_2 + 2.0 * _moderate(log_failure_odds)
    error_5 = _sum_drift(1.0, 0.0, failure_odds, 1.0 + error_4)
    error_6 = abs(mean_length_term) * (2.0 + _moderate(integral_exponent))
    error_7 = (error_6 + integral_error * exp_integral_exponent) * shape * failure_odds
    error_8 = abs(urge_to_replace_term) * (6.0 + (error_4 + error_5))
    error_9 = abs(survival_minus_one) * _sum_drift(-1.0, 0.0, survival, 1.0 + error_5)
    error_10 = (error_9 + (error_8 + error_7 / urge_to_replace_denominator)) * error_3
    return (residual, slope, abs(residual) + (4.0 + _relative(error_10, product)))


def _loglogistic_optimum_careful(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    mean_length_size = _size(elapsed, 0.0)
    shape_over_scale = shape / scale
    shape_minus_one = shape - 1.0
    slope_factor = shape * shape / scale
    abs_shape_minus_one = abs(shape_minus_one)
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    inverse_shape = 1.0 / shape
    last_age_of_wear_digits = scale * _power_sign(shape_minus_one, inverse_shape)
    last_age_of_wear_exponent = _times(inverse_shape, np.log(abs_shape_minus_one))
    last_age_of_wear = _scaled(last_age_of_wear_digits, last_age_of_wear_exponent)
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    error_2 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _loglogistic_optimum_equation_2, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.maximum(0.0, last_age_of_wear), 1.0),
        _where(mean_length_condition, first_guess, 1.0), (factor, shape, scale, elapsed,
        mean_length_size, cf, cp, error_1, shape_over_scale, shape_minus_one, slope_factor,
        abs_shape_minus_one, error_2),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_3 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_checked(optimum, optimum * error_3),)


def _loglogistic_optimum_equation_2(
    anchor, offset, factor, shape, scale, elapsed, mean_length_size, cf, cp, error_1,
    shape_over_scale, shape_minus_one, slope_factor, abs_shape_minus_one, error_2,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    log_wait_over_scale = np.log(wait / scale)
    log_failure_odds = _times(shape, log_wait_over_scale)
    failure_odds = np.exp(log_failure_odds)
    failure_odds_below_half = failure_odds < 0.5
    urge_to_replace_inner_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    urge_to_replace_weight = _shifted(0.0, urge_to_replace_inner_exponent)
    urge_to_replace_weight_2 = _shifted(log_failure_odds, urge_to_replace_inner_exponent)
    urge_to_replace_sum_of_terms = urge_to_replace_weight + urge_to_replace_weight_2
    urge_to_replace_log = np.log(urge_to_replace_sum_of_terms)
    urge_to_replace_sum_of_terms_2 = urge_to_replace_log + urge_to_replace_inner_exponent
    urge_to_replace_choice = _where(
        failure_odds_below_half, np.log1p(failure_odds), urge_to_replace_sum_of_terms_2
    )
    urge_to_replace_negative = -urge_to_replace_choice
    exp_gap = _exp_gap(urge_to_replace_negative)
    urge_to_replace_maximum = np.maximum(urge_to_replace_negative, 0.0)
    survival_digits = 1.0 / urge_to_replace_sum_of_terms
    survival_exponent = -urge_to_replace_inner_exponent
    urge_to_replace_inner_exponent_2 = _common_scale(
        np.maximum(0.0, _size(survival_digits, survival_exponent))
    )
    urge_to_replace_term = survival_digits * _shifted(
        survival_exponent, urge_to_replace_inner_exponent_2
    )
    urge_to_replace_weight_3 = _shifted(0.0, urge_to_replace_inner_exponent_2)
    urge_to_replace_difference = urge_to_replace_term - urge_to_replace_weight_3
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_optimum_mean_length_integrand, 0.0, _where(~(cf <= cp) & ~(shape <= 1.0), wait,
        0.0), (shape, scale, error_1), (),
    )  # fmt: skip
    mean_length_exponent = _common_scale(
        np.maximum(mean_length_size, _size(integral, integral_exponent))
    )
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(integral_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_numerator = shape * mean_length_digits
    urge_to_replace_denominator = wait * urge_to_replace_sum_of_terms
    urge_to_replace_ratio = urge_to_replace_numerator / urge_to_replace_denominator
    urge_to_replace_term_2 = mean_length_exponent + log_failure_odds
    urge_to_replace_inner_exponent_3 = urge_to_replace_term_2 - urge_to_replace_inner_exponent
    urge_to_replace_size = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent_3)
    slope_factor_2 = urge_to_replace_sum_of_terms * urge_to_replace_sum_of_terms
    slope_denominator = wait * slope_factor_2
    shape_over_slope_denominator = shape / slope_denominator
    slope_term = urge_to_replace_inner_exponent + urge_to_replace_inner_exponent
    slope_difference = log_failure_odds - slope_term
    slope_ratio = shape_over_scale / slope_factor_2
    slope_exponent = _times(shape_minus_one, log_wait_over_scale)
    slope_exponent_2 = slope_exponent - slope_term
    slope_size = _size(shape_over_slope_denominator, slope_difference)
    wait_times_wait = wait * wait
    slope_denominator_2 = wait_times_wait * urge_to_replace_sum_of_terms
    slope_ratio_2 = urge_to_replace_numerator / slope_denominator_2
    slope_maximum = np.maximum(slope_size, _size(-slope_ratio, slope_exponent_2))
    slope_size_2 = _size(-slope_ratio_2, urge_to_replace_inner_exponent_3)
    slope_numerator = slope_factor * mean_length_digits
    slope_ratio_3 = slope_numerator / urge_to_replace_denominator
    slope_term_2 = mean_length_exponent + slope_exponent
    slope_exponent_3 = slope_term_2 - urge_to_replace_inner_exponent
    slope_maximum_2 = np.maximum(slope_maximum, slope_size_2)
    slope_ratio_4 = slope_numerator / slope_denominator
    slope_term_3 = log_failure_odds + slope_exponent
    slope_term_4 = mean_length_exponent + slope_term_3
    slope_exponent_4 = slope_term_4 - slope_term
    slope_maximum_3 = np.maximum(slope_maximum_2, _size(slope_ratio_3, slope_exponent_3))
    slope_largest = np.maximum(slope_maximum_3, _size(-slope_ratio_4, slope_exponent_4))
    slope_exponent_5 = _common_scale(slope_largest)
    slope_term_5 = shape_over_slope_denominator * _shifted(slope_difference, slope_exponent_5)
    slope_term_6 = slope_ratio * _shifted(slope_exponent_2, slope_exponent_5)
    slope_weight = _shifted(urge_to_replace_inner_exponent_3, slope_exponent_5)
    slope_term_7 = slope_ratio_2 * slope_weight
    slope_weight_2 = _shifted(slope_exponent_3, slope_exponent_5)
    slope_term_8 = slope_ratio_3 * slope_weight_2
    slope_weight_3 = _shifted(slope_exponent_4, slope_exponent_5)
    slope_term_9 = slope_ratio_4 * slope_weight_3
    slope_numerator_2 = wait * (
        slope_term_5 - slope_term_6 - slope_term_7 + slope_term_8 - slope_term_9
    )
    # Error bounds that the next steps use.
    error_3 = 2.0 * abs(log_failure_odds) + shape
    failure_odds_relative_error = _capped(error_3, log_failure_odds)
    failure_odds_relative_error_2 = 1.0 + failure_odds_relative_error
    error_4 = _times(failure_odds * failure_odds_relative_error_2, 1.0 / (1.0 + failure_odds))
    error_5 = urge_to_replace_weight + urge_to_replace_weight_2 * failure_odds_relative_error_2
    error_6 = _relative(error_5, urge_to_replace_sum_of_terms)
    error_7 = 1.0 + error_6 + abs(urge_to_replace_log)
    error_8 = _where(failure_odds_below_half, abs(error_4), error_7)
    error_9 = _if_close(2.0 * abs(urge_to_replace_choice) + error_8, urge_to_replace_negative)
    error_10 = _where(urge_to_replace_maximum == urge_to_replace_negative, error_8, 0.0)
    error_11 = 2.0 * urge_to_replace_maximum + (error_10 + error_9)
    error_12 = 4.0 + _capped(error_11, urge_to_replace_maximum)
    error_13 = urge_to_replace_maximum - urge_to_replace_inner_exponent_2
    error_14 = urge_to_replace_weight_3 + urge_to_replace_term * (3.0 + error_6)
    error_15 = _scaled(abs(exp_gap) * error_12 + error_8, error_13)
    error_16 = _capped(abs(slope_term), slope_term)
    error_17 = error_5 * (urge_to_replace_sum_of_terms + 1.1102230246251565e-16 * error_5)
    error_18 = error_5 * urge_to_replace_sum_of_terms + error_17
    error_19 = 4.0 + error_16 + _relative(error_18 * wait, slope_denominator)
    error_20 = _capped(abs(slope_difference), slope_difference)
    error_21 = 3.0 * abs(slope_exponent) + abs_shape_minus_one
    error_22 = _capped(error_21, slope_exponent)
    error_23 = error_22 + (3.0 + error_16 + _relative(error_18, slope_factor_2))
    error_24 = 4.0 + (error_23 + _capped(abs(slope_exponent_2), slope_exponent_2))
    error_25 = slope_term_5 * (3.0 + (failure_odds_relative_error + error_19 + error_20))
    error_26 = _capped(abs(urge_to_replace_term_2), urge_to_replace_term_2)
    error_27 = failure_odds_relative_error + error_26
    error_28 = _capped(abs(urge_to_replace_inner_exponent_3), urge_to_replace_inner_exponent_3)
    error_29 = error_27 + _relative(error_5 * wait_times_wait, slope_denominator_2) + error_28
    error_30 = abs(mean_length_term_2) + integral_error * mean_length_weight
    mean_length_error_term = mean_length_term + error_30
    error_31 = mean_length_error_term * shape
    error_32 = error_31 / slope_denominator_2 * slope_weight
    error_33 = abs(slope_term_7) * (8.0 + error_29) + error_32
    error_34 = _relative(error_5 * wait, urge_to_replace_denominator)
    error_35 = error_22 + _capped(abs(slope_term_2), slope_term_2) + error_34
    error_36 = 9.0 + (error_35 + _capped(abs(slope_exponent_3), slope_exponent_3))
    error_37 = mean_length_error_term * slope_factor
    error_38 = error_37 / urge_to_replace_denominator * slope_weight_2
    error_39 = error_25 + slope_term_6 * error_24 + error_33
    error_40 = _capped(abs(slope_term_3) + (error_3 + error_21), slope_term_3)
    error_41 = error_40 + _capped(abs(slope_term_4), slope_term_4) + error_19
    error_42 = 7.0 + (error_41 + _capped(abs(slope_exponent_4), slope_exponent_4))
    error_43 = abs(slope_term_9) * error_42 + error_37 / slope_denominator * slope_weight_3
    error_44 = (error_39 + (abs(slope_term_8) * error_36 + error_38) + error_43) * wait
    # The formula.
    urge_to_replace_other_form_is_better = error_15 < abs(urge_to_replace_difference) + error_14
    urge_to_replace_factor = _where(
        urge_to_replace_other_form_is_better, exp_gap, urge_to_replace_difference
    )
    urge_to_replace_choice_2 = _where(
        urge_to_replace_other_form_is_better,
        urge_to_replace_maximum,
        urge_to_replace_inner_exponent_2,
    )
    urge_to_replace_size_2 = _size(urge_to_replace_factor, urge_to_replace_choice_2)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size_2, urge_to_replace_size)
    )
    urge_to_replace_weight_4 = _shifted(urge_to_replace_choice_2, urge_to_replace_exponent)
    urge_to_replace_term_3 = urge_to_replace_factor * urge_to_replace_weight_4
    urge_to_replace_weight_5 = _shifted(urge_to_replace_inner_exponent_3, urge_to_replace_exponent)
    urge_to_replace_term_4 = urge_to_replace_ratio * urge_to_replace_weight_5
    urge_to_replace_digits = urge_to_replace_term_3 + urge_to_replace_term_4
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_ratio_5 = slope_numerator_2 / urge_to_replace_digits
    slope_value = _scaled(slope_ratio_5, slope_exponent_5 - urge_to_replace_exponent)
    slope = _if_certain(slope_value, slope_ratio_5, error_44 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_45 = 1.0 + _where(urge_to_replace_other_form_is_better, error_12, 1.0)
    error_46 = _where(urge_to_replace_other_form_is_better, error_8, error_14)
    error_47 = abs(urge_to_replace_term_4) * (6.0 + (error_27 + error_34 + error_28))
    error_48 = abs(urge_to_replace_term_3) * error_45 + error_46 * urge_to_replace_weight_4
    error_49 = error_47 + error_31 / urge_to_replace_denominator * urge_to_replace_weight_5
    error_50 = 4.0 + _relative((error_48 + error_49) * error_2, product) + abs(log_product)
    return (residual, slope, abs(residual) + error_50)


def loglogistic_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_bought_cost_rate = mean_cost/mean_length
    mean_cost = cf*(1 - residual_survival(wait)) + cp*residual_survival(wait)
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = 1/(failure_odds(bought_at) + 1)
    failure_odds(bought_at) = (bought_at/scale)**shape

    Operations: 64 additions, 55 multiplications, 107 function calls, 1 integral.
    """
    return _run(
        [_loglogistic_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait]
    )


def _loglogistic_bought_cost_rate_careful(shape, scale, bought_at, elapsed, cp, cf, wait) -> tuple:
    log_failure_odds = _times(shape, np.log(bought_at / scale))
    mean_cost_inner_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    mean_cost_weight = _shifted(0.0, mean_cost_inner_exponent)
    mean_cost_weight_2 = _shifted(log_failure_odds, mean_cost_inner_exponent)
    mean_cost_factor = mean_cost_weight + mean_cost_weight_2
    bought_at_plus_wait = bought_at + wait
    mean_cost_ratio = wait / bought_at_plus_wait
    mean_cost_product = shape * np.log1p(-mean_cost_ratio)
    exp_gap = _exp_gap(mean_cost_product)
    mean_cost_maximum = np.maximum(mean_cost_product, 0.0)
    log_failure_odds_at_bought_at_plus_wait = _times(shape, np.log(bought_at_plus_wait / scale))
    mean_cost_sum_of_terms = mean_cost_maximum + log_failure_odds_at_bought_at_plus_wait
    mean_cost_largest = np.maximum(log_failure_odds, log_failure_odds_at_bought_at_plus_wait)
    mean_cost_inner_exponent_2 = _common_scale(mean_cost_largest)
    mean_cost_weight_3 = _shifted(log_failure_odds, mean_cost_inner_exponent_2)
    mean_cost_weight_4 = _shifted(
        log_failure_odds_at_bought_at_plus_wait, mean_cost_inner_exponent_2
    )
    mean_cost_difference = mean_cost_weight_3 - mean_cost_weight_4
    mean_cost_inner_exponent_3 = _common_scale(
        np.maximum(0.0, log_failure_odds_at_bought_at_plus_wait)
    )
    mean_cost_weight_5 = _shifted(0.0, mean_cost_inner_exponent_3)
    mean_cost_weight_6 = _shifted(
        log_failure_odds_at_bought_at_plus_wait, mean_cost_inner_exponent_3
    )
    mean_cost_denominator = mean_cost_weight_5 + mean_cost_weight_6
    mean_cost_ratio_4 = mean_cost_factor / mean_cost_denominator
    mean_cost_inner_exponent_5 = mean_cost_inner_exponent - mean_cost_inner_exponent_3
    mean_cost_largest_2 = np.maximum(0.0, _size(-mean_cost_ratio_4, mean_cost_inner_exponent_5))
    mean_cost_inner_exponent_6 = _common_scale(mean_cost_largest_2)
    mean_cost_weight_7 = _shifted(0.0, mean_cost_inner_exponent_6)
    mean_cost_weight_8 = _shifted(mean_cost_inner_exponent_5, mean_cost_inner_exponent_6)
    mean_cost_term_4 = mean_cost_ratio_4 * mean_cost_weight_8
    mean_cost_difference_3 = mean_cost_weight_7 - mean_cost_term_4
    mean_cost_ratio_5 = cp * mean_cost_factor / mean_cost_denominator
    mean_cost_size_2 = _size(mean_cost_ratio_5, mean_cost_inner_exponent_5)
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * mean_cost_ratio, abs(1.0 / (1.0 - mean_cost_ratio)))) * shape
    error_2 = _if_close(3.0 * abs(mean_cost_product) + error_1, mean_cost_product)
    error_3 = _where(mean_cost_maximum == mean_cost_product, error_1, 0.0) + error_2
    error_4 = 2.0 * abs(log_failure_odds_at_bought_at_plus_wait) + 2.0 * shape
    failure_odds_relative_error = _capped(error_4, log_failure_odds_at_bought_at_plus_wait)
    error_5 = _capped(3.0 * mean_cost_maximum + error_3, mean_cost_maximum)
    error_6 = _capped(abs(mean_cost_sum_of_terms), mean_cost_sum_of_terms)
    error_7 = 5.0 + (error_5 + failure_odds_relative_error + error_6)
    error_8 = mean_cost_sum_of_terms - mean_cost_inner_exponent_2
    error_9 = 1.0 + _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    failure_odds_relative_error_2 = 1.0 + failure_odds_relative_error
    error_10 = mean_cost_weight_3 * error_9 + mean_cost_weight_4 * failure_odds_relative_error_2
    error_11 = _scaled(abs(exp_gap) * error_7 + error_1, error_8)
    error_13 = mean_cost_weight_5 + mean_cost_weight_6 * failure_odds_relative_error_2
    error_14 = _relative(error_13, mean_cost_denominator)
    error_27 = mean_cost_weight + mean_cost_weight_2 * error_9
    error_29 = mean_cost_factor + 1.1102230246251565e-16 * error_27
    error_33 = error_14 + _capped(abs(mean_cost_inner_exponent_5), mean_cost_inner_exponent_5)
    error_34 = error_27 / mean_cost_denominator * mean_cost_weight_8
    error_35 = mean_cost_weight_7 + (mean_cost_term_4 * (4.0 + error_33) + error_34)
    error_37 = 4.0 * shape
    # The formula.
    mean_cost_other_form_is_better = error_11 < abs(mean_cost_difference) + error_10
    mean_cost_numerator = _where(mean_cost_other_form_is_better, exp_gap, mean_cost_difference)
    mean_cost_ratio_2 = mean_cost_numerator / mean_cost_denominator
    mean_cost_term = _where(
        mean_cost_other_form_is_better, mean_cost_sum_of_terms, mean_cost_inner_exponent_2
    )
    mean_cost_inner_exponent_4 = mean_cost_term - mean_cost_inner_exponent_3
    mean_cost_value = _scaled(mean_cost_ratio_2, mean_cost_inner_exponent_4)
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_bought_cost_rate_mean_length_integrand, 0.0, wait, (shape, bought_at, scale,
        error_37), (),
    )  # fmt: skip
    mean_length_product = mean_cost_factor * integral
    mean_length_inner_exponent = mean_cost_inner_exponent + integral_exponent
    mean_length_size = _size(mean_length_product, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_size))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = mean_length_product * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_12 = _where(mean_cost_other_form_is_better, error_1, error_10) / mean_cost_denominator
    error_15 = _capped(abs(mean_cost_inner_exponent_4), mean_cost_inner_exponent_4)
    error_16 = _where(mean_cost_other_form_is_better, error_7, 1.0) + error_14 + error_15
    # The formula.
    certain_mean_cost_value = _if_certain(mean_cost_value, mean_cost_ratio_2, error_12)
    mean_cost_log1p = np.log1p(certain_mean_cost_value)
    abs_mean_cost_log1p = abs(mean_cost_log1p)
    mean_cost_condition = abs_mean_cost_log1p < 1e-100
    mean_cost_size = abs(certain_mean_cost_value)
    mean_cost_size_below_tiny = mean_cost_size < 1e-100
    minus_mean_cost_log1p = -mean_cost_log1p
    mean_cost_negative = -_where(mean_cost_size_below_tiny, mean_cost_ratio_2, mean_cost_log1p)
    mean_cost_factor_2 = _where(
        mean_cost_condition, mean_cost_negative, _exp_gap(minus_mean_cost_log1p)
    )
    mean_cost_ratio_3 = mean_cost_factor * mean_cost_factor_2 / mean_cost_denominator
    mean_cost_maximum_2 = np.maximum(minus_mean_cost_log1p, 0.0)
    mean_cost_choice = _where(mean_cost_size_below_tiny, mean_cost_inner_exponent_4, 0.0)
    mean_cost_term_2 = _where(mean_cost_condition, mean_cost_choice, 0.0) + mean_cost_maximum_2
    mean_cost_term_3 = mean_cost_inner_exponent + mean_cost_term_2
    mean_cost_difference_2 = mean_cost_term_3 - mean_cost_inner_exponent_3
    # Error bounds that the next steps use.
    error_17 = _where(mean_cost_size_below_tiny, 2.0 + error_16, 2.0)
    error_18 = mean_cost_size * (3.0 + error_16) + _scaled(error_12, mean_cost_inner_exponent_4)
    error_19 = abs(_times(error_18, abs(1.0 / (1.0 + certain_mean_cost_value))))
    error_20 = _if_close(2.0 * abs_mean_cost_log1p + error_19, minus_mean_cost_log1p)
    error_21 = _where(mean_cost_maximum_2 == minus_mean_cost_log1p, error_19, 0.0) + error_20
    error_22 = _capped(2.0 * mean_cost_maximum_2 + error_21, mean_cost_maximum_2)
    error_23 = _where(mean_cost_condition, error_17, 4.0) + error_22
    error_24 = error_23 + _capped(abs(mean_cost_term_2), mean_cost_term_2)
    error_25 = error_24 + _capped(abs(mean_cost_term_3), mean_cost_term_3) + error_14
    error_26 = 4.0 + (error_25 + _capped(abs(mean_cost_difference_2), mean_cost_difference_2))
    error_28 = _where(mean_cost_size_below_tiny, error_12, error_19)
    error_30 = _where(mean_cost_condition, error_28, error_19) * error_29
    error_31 = (error_27 * abs(mean_cost_factor_2) + error_30) / mean_cost_denominator
    error_32 = mean_cost_difference_2 - mean_cost_inner_exponent_6
    error_36 = _scaled(abs(mean_cost_ratio_3) * error_26 + error_31, error_32)
    # The formula.
    mean_cost_other_form_is_better_2 = error_36 < abs(mean_cost_difference_3) + error_35
    mean_cost_factor_3 = _where(
        mean_cost_other_form_is_better_2, mean_cost_ratio_3, mean_cost_difference_3
    )
    mean_cost_factor_4 = cf * mean_cost_factor_3
    mean_cost_choice_2 = _where(
        mean_cost_other_form_is_better_2, mean_cost_difference_2, mean_cost_inner_exponent_6
    )
    mean_cost_largest_3 = np.maximum(
        _size(mean_cost_factor_4, mean_cost_choice_2), mean_cost_size_2
    )
    mean_cost_exponent = _common_scale(mean_cost_largest_3)
    mean_cost_weight_9 = _shifted(mean_cost_choice_2, mean_cost_exponent)
    mean_cost_term_5 = mean_cost_factor_4 * mean_cost_weight_9
    mean_cost_weight_10 = _shifted(mean_cost_inner_exponent_5, mean_cost_exponent)
    mean_cost_term_6 = mean_cost_ratio_5 * mean_cost_weight_10
    mean_cost_digits = mean_cost_term_5 + mean_cost_term_6
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_38 = 2.0 + _where(mean_cost_other_form_is_better_2, error_26, 1.0)
    error_39 = _where(mean_cost_other_form_is_better_2, error_31, error_35) * cf
    error_40 = error_27 * cp / mean_cost_denominator * mean_cost_weight_10
    error_41 = abs(mean_cost_term_5) * error_38 + error_39 * mean_cost_weight_9
    mean_cost_error_term = error_41 + (mean_cost_term_6 * (5.0 + error_33) + error_40)
    cost_rate_error_term = mean_cost_error_term / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_42 = 3.0 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_43 = (error_27 * abs(integral) + integral_error * error_29) * mean_length_weight
    mean_length_error_term = mean_length_term + (abs(mean_length_term_2) * error_42 + error_43)
    error_44 = _relative(mean_length_error_term, mean_length_digits)
    error_45 = 4.0 + (error_44 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_45 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _loglogistic_bought_cost_rate_mean_length_integrand(
    anchor, offset, shape, bought_at, scale, error_37
) -> tuple:
    t = anchor + offset
    log_failure_odds = _times(shape, np.log((bought_at + t) / scale))
    survival_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    survival_weight = _shifted(0.0, survival_exponent)
    survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
    survival_denominator = survival_weight + survival_weight_2
    survival_digits = 1.0 / survival_denominator
    survival_at_bought_at_plus_t_exponent = -survival_exponent
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_37, log_failure_odds)
    error_2 = _relative(survival_weight + survival_weight_2 * error_1, survival_denominator)
    return (
        survival_digits,
        survival_at_bought_at_plus_t_exponent,
        survival_digits * (2.0 + error_2),
    )


def loglogistic_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_loglogistic_bought_one_cycle_rate_careful], [])


def _loglogistic_bought_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def loglogistic_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    loglogistic_bought_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1),
        (Root(log(urge_to_replace*(cf - cp)/cp), wait, 0, Max(0, -bought_at + last_age_of_wear),
        first_guess), True))
    urge_to_replace = mean_length*hazard(bought_at + wait) + residual_survival(wait) - 1
    last_age_of_wear = scale*(shape - 1)**(1/shape)
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    hazard(bought_at + wait) = shape*failure_odds(bought_at + wait)*survival(bought_at +
        wait)/(bought_at + wait)
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = 1/(failure_odds(bought_at) + 1)
    failure_odds(bought_at) = (bought_at/scale)**shape

    Operations: 20 additions, 42 multiplications, 28 function calls, 1 integral, 1 root.
    """
    return _run(
        [_loglogistic_bought_optimum_plain, _loglogistic_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


def _loglogistic_bought_optimum_plain(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    log_failure_odds = shape * np.log(bought_at / scale)
    failure_odds = np.exp(log_failure_odds)
    one_plus_failure_odds = 1.0 + failure_odds
    slope_factor = shape * one_plus_failure_odds
    slope_factor_2 = slope_factor / scale
    shape_minus_one = shape - 1.0
    slope_factor_3 = shape * shape / scale
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    last_age_of_wear = scale * np.exp(1.0 / shape * np.log(shape_minus_one))
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    error_1 = 4.0 * shape
    error_2 = _moderate_size(shape)
    failure_odds_relative_error = 1.0 + (2.0 * _moderate(log_failure_odds) + error_2)
    error_3 = _sum_drift(1.0, 0.0, failure_odds, failure_odds_relative_error)
    error_4 = 2.0 * error_2
    error_5 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _loglogistic_bought_optimum_equation, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.maximum(0.0, last_age_of_wear - bought_at), 1.0),
        _where(mean_length_condition, first_guess, 1.0), (factor, one_plus_failure_odds, shape,
        bought_at, scale, elapsed, cf, cp, error_1, slope_factor, slope_factor_2, shape_minus_one,
        slope_factor_3, error_3, error_4, error_5),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_6 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_within(optimum, error_6),)


def _loglogistic_bought_optimum_equation(
    anchor, offset, factor, one_plus_failure_odds, shape, bought_at, scale, elapsed, cf, cp,
    error_1, slope_factor, slope_factor_2, shape_minus_one, slope_factor_3, error_3, error_4,
    error_5,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    failure_odds_log = np.log(bought_at_plus_wait / scale)
    log_failure_odds = shape * failure_odds_log
    failure_odds = np.exp(log_failure_odds)
    residual_survival_denominator = 1.0 + failure_odds
    residual_survival = one_plus_failure_odds / residual_survival_denominator
    residual_survival_minus_one = residual_survival - 1.0
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp) &
        ~(shape <= 1.0), wait, 0.0), (shape, bought_at, scale, error_1), (),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = one_plus_failure_odds * (integral * exp_integral_exponent)
    mean_length = elapsed + mean_length_term
    urge_to_replace_numerator = shape * mean_length * failure_odds
    urge_to_replace_denominator = residual_survival_denominator * bought_at_plus_wait
    urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
    urge_to_replace = residual_survival_minus_one + urge_to_replace_term
    product = factor * urge_to_replace
    residual = np.log(product)
    slope_factor_4 = residual_survival_denominator * residual_survival_denominator
    slope_denominator = slope_factor_4 * bought_at_plus_wait
    slope_exponent = shape_minus_one * failure_odds_log
    exp_slope_exponent = np.exp(slope_exponent)
    slope_term = slope_factor_2 * exp_slope_exponent / slope_factor_4
    slope_denominator_2 = residual_survival_denominator * (
        bought_at_plus_wait * bought_at_plus_wait
    )
    slope_term_2 = slope_factor * failure_odds / slope_denominator - slope_term
    slope_factor_5 = slope_factor_3 * mean_length
    slope_term_3 = slope_factor_5 * exp_slope_exponent / urge_to_replace_denominator
    slope_term_4 = slope_factor_5 * np.exp(log_failure_odds + slope_exponent) / slope_denominator
    slope_term_5 = slope_term_2 - urge_to_replace_numerator / slope_denominator_2 + slope_term_3
    slope = wait * (slope_term_5 - slope_term_4) / urge_to_replace
    # The rest bounds the error.
    error_2 = error_4 + 2.0 * _moderate(log_failure_odds)
    error_6 = _sum_drift(1.0, 0.0, failure_odds, 1.0 + error_2)
    error_7 = _sum_drift(-1.0, 0.0, residual_survival, 1.0 + (error_3 + error_6))
    error_8 = abs(mean_length_term) * (3.0 + (error_3 + _moderate(integral_exponent)))
    error_9 = error_8 + integral_error * exp_integral_exponent * one_plus_failure_odds
    error_10 = error_9 * shape * failure_odds / urge_to_replace_denominator
    error_11 = abs(urge_to_replace_term) * (7.0 + (error_2 + error_6)) + error_10
    error_12 = (abs(residual_survival_minus_one) * error_7 + error_11) * error_5
    return (residual, slope, abs(residual) + (4.0 + _relative(error_12, product)))


def _loglogistic_bought_optimum_careful(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    shape_at_most_one = shape <= 1.0
    factor = (cf - cp) / cp
    log_failure_odds = _times(shape, np.log(bought_at / scale))
    urge_to_replace_inner_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    urge_to_replace_weight = _shifted(0.0, urge_to_replace_inner_exponent)
    urge_to_replace_weight_2 = _shifted(log_failure_odds, urge_to_replace_inner_exponent)
    urge_to_replace_denominator = urge_to_replace_weight + urge_to_replace_weight_2
    mean_length_size = _size(elapsed, 0.0)
    slope_numerator = shape * urge_to_replace_denominator
    slope_numerator_over_scale = slope_numerator / scale
    shape_minus_one = shape - 1.0
    slope_factor = shape * shape / scale
    abs_shape_minus_one = abs(shape_minus_one)
    mean_length_condition = ~cf_at_most_cp & ~shape_at_most_one
    inverse_shape = 1.0 / shape
    last_age_of_wear_digits = scale * _power_sign(shape_minus_one, inverse_shape)
    last_age_of_wear_exponent = _times(inverse_shape, np.log(abs_shape_minus_one))
    last_age_of_wear = _scaled(last_age_of_wear_digits, last_age_of_wear_exponent)
    first_guess = _where(0.0 < guess, guess, scale)
    # Error bounds that the next steps use.
    failure_odds_relative_error = _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    failure_odds_relative_error_2 = 1.0 + failure_odds_relative_error
    error_1 = 2.0 * shape
    error_2 = urge_to_replace_weight + urge_to_replace_weight_2 * failure_odds_relative_error_2
    error_3 = _relative(error_2, urge_to_replace_denominator)
    error_4 = 4.0 * shape
    error_5 = error_2 * shape
    error_6 = 2.0 * abs_shape_minus_one
    error_7 = error_5 / scale
    error_8 = urge_to_replace_denominator + 1.1102230246251565e-16 * error_2
    error_9 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _loglogistic_bought_optimum_equation_2, _where(mean_length_condition, 0.0, 1.0),
        _where(mean_length_condition, np.maximum(0.0, last_age_of_wear - bought_at), 1.0),
        _where(mean_length_condition, first_guess, 1.0), (factor, shape, bought_at,
        failure_odds_relative_error, log_failure_odds, scale, failure_odds_relative_error_2,
        error_1, urge_to_replace_denominator, urge_to_replace_inner_exponent, error_3, error_2,
        elapsed, mean_length_size, cf, cp, error_4, slope_numerator, slope_numerator_over_scale,
        shape_minus_one, slope_factor, error_5, error_6, error_7, error_8, error_9),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, _where(shape_at_most_one, 0.0, root))
    # The rest bounds the error.
    error_10 = _where(cf_at_most_cp, 1.0, _where(shape_at_most_one, 0.0, 1.0 + root_error))
    return (_checked(optimum, optimum * error_10),)


def _loglogistic_bought_optimum_mean_length_integrand(
    anchor, offset, shape, bought_at, scale, error_4
) -> tuple:
    t = anchor + offset
    log_failure_odds = _times(shape, np.log((bought_at + t) / scale))
    survival_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    survival_weight = _shifted(0.0, survival_exponent)
    survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
    survival_denominator = survival_weight + survival_weight_2
    survival_digits = 1.0 / survival_denominator
    survival_at_bought_at_plus_t_exponent = -survival_exponent
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_4, log_failure_odds)
    error_2 = _relative(survival_weight + survival_weight_2 * error_1, survival_denominator)
    return (
        survival_digits,
        survival_at_bought_at_plus_t_exponent,
        survival_digits * (2.0 + error_2),
    )


def _loglogistic_bought_optimum_equation_2(
    anchor, offset, factor, shape, bought_at, failure_odds_relative_error, log_failure_odds, scale,
    failure_odds_relative_error_2, error_1, urge_to_replace_denominator,
    urge_to_replace_inner_exponent, error_3, error_2, elapsed, mean_length_size, cf, cp, error_4,
    slope_numerator, slope_numerator_over_scale, shape_minus_one, slope_factor, error_5, error_6,
    error_7, error_8, error_9,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    urge_to_replace_ratio = wait / bought_at_plus_wait
    urge_to_replace_product = shape * np.log1p(-urge_to_replace_ratio)
    urge_to_replace_negative = -urge_to_replace_product
    exp_gap = _exp_gap(urge_to_replace_negative)
    urge_to_replace_maximum = np.maximum(urge_to_replace_negative, 0.0)
    urge_to_replace_sum_of_terms = log_failure_odds + urge_to_replace_maximum
    failure_odds_log = np.log(bought_at_plus_wait / scale)
    log_failure_odds_at_bought_at_plus_wait = _times(shape, failure_odds_log)
    urge_to_replace_largest = np.maximum(log_failure_odds, log_failure_odds_at_bought_at_plus_wait)
    urge_to_replace_inner_exponent_2 = _common_scale(urge_to_replace_largest)
    urge_to_replace_weight = _shifted(
        log_failure_odds_at_bought_at_plus_wait, urge_to_replace_inner_exponent_2
    )
    urge_to_replace_weight_2 = _shifted(log_failure_odds, urge_to_replace_inner_exponent_2)
    urge_to_replace_difference = urge_to_replace_weight - urge_to_replace_weight_2
    residual_survival_exponent = _common_scale(
        np.maximum(0.0, log_failure_odds_at_bought_at_plus_wait)
    )
    residual_survival_weight = _shifted(0.0, residual_survival_exponent)
    residual_survival_weight_2 = _shifted(
        log_failure_odds_at_bought_at_plus_wait, residual_survival_exponent
    )
    residual_survival_denominator = residual_survival_weight + residual_survival_weight_2
    residual_survival_digits = urge_to_replace_denominator / residual_survival_denominator
    residual_survival_at_wait_exponent = urge_to_replace_inner_exponent - residual_survival_exponent
    urge_to_replace_size_2 = _size(residual_survival_digits, residual_survival_at_wait_exponent)
    urge_to_replace_inner_exponent_4 = _common_scale(np.maximum(0.0, urge_to_replace_size_2))
    urge_to_replace_weight_3 = _shifted(
        residual_survival_at_wait_exponent, urge_to_replace_inner_exponent_4
    )
    urge_to_replace_term_3 = residual_survival_digits * urge_to_replace_weight_3
    urge_to_replace_weight_4 = _shifted(0.0, urge_to_replace_inner_exponent_4)
    urge_to_replace_difference_2 = urge_to_replace_term_3 - urge_to_replace_weight_4
    integral, integral_exponent, integral_error = _integrate(
        _loglogistic_bought_optimum_mean_length_integrand, 0.0, _where(~(cf <= cp) & ~(shape <=
        1.0), wait, 0.0), (shape, bought_at, scale, error_4), (),
    )  # fmt: skip
    mean_length_product = urge_to_replace_denominator * integral
    mean_length_inner_exponent = urge_to_replace_inner_exponent + integral_exponent
    mean_length_size_2 = _size(mean_length_product, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size, mean_length_size_2))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = mean_length_product * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_numerator_2 = shape * mean_length_digits
    urge_to_replace_denominator_2 = residual_survival_denominator * bought_at_plus_wait
    urge_to_replace_ratio_3 = urge_to_replace_numerator_2 / urge_to_replace_denominator_2
    urge_to_replace_term_4 = mean_length_exponent + log_failure_odds_at_bought_at_plus_wait
    urge_to_replace_inner_exponent_5 = urge_to_replace_term_4 - residual_survival_exponent
    urge_to_replace_size_3 = _size(urge_to_replace_ratio_3, urge_to_replace_inner_exponent_5)
    slope_factor_2 = residual_survival_denominator * residual_survival_denominator
    slope_denominator = slope_factor_2 * bought_at_plus_wait
    slope_factor_3 = slope_numerator / slope_denominator
    slope_term = urge_to_replace_inner_exponent + log_failure_odds_at_bought_at_plus_wait
    slope_term_2 = residual_survival_exponent + residual_survival_exponent
    slope_difference = slope_term - slope_term_2
    slope_ratio = slope_numerator_over_scale / slope_factor_2
    slope_exponent = _times(shape_minus_one, failure_odds_log)
    slope_term_3 = urge_to_replace_inner_exponent + slope_exponent
    slope_exponent_2 = slope_term_3 - slope_term_2
    slope_size = _size(slope_factor_3, slope_difference)
    slope_factor_4 = bought_at_plus_wait * bought_at_plus_wait
    slope_denominator_2 = residual_survival_denominator * slope_factor_4
    slope_ratio_2 = urge_to_replace_numerator_2 / slope_denominator_2
    slope_maximum = np.maximum(slope_size, _size(-slope_ratio, slope_exponent_2))
    slope_size_2 = _size(-slope_ratio_2, urge_to_replace_inner_exponent_5)
    slope_numerator_2 = slope_factor * mean_length_digits
    slope_ratio_3 = slope_numerator_2 / urge_to_replace_denominator_2
    slope_term_4 = mean_length_exponent + slope_exponent
    slope_exponent_3 = slope_term_4 - residual_survival_exponent
    slope_maximum_2 = np.maximum(slope_maximum, slope_size_2)
    slope_ratio_4 = slope_numerator_2 / slope_denominator
    slope_term_5 = log_failure_odds_at_bought_at_plus_wait + slope_exponent
    slope_term_6 = mean_length_exponent + slope_term_5
    slope_exponent_4 = slope_term_6 - slope_term_2
    slope_maximum_3 = np.maximum(slope_maximum_2, _size(slope_ratio_3, slope_exponent_3))
    slope_largest = np.maximum(slope_maximum_3, _size(-slope_ratio_4, slope_exponent_4))
    slope_exponent_5 = _common_scale(slope_largest)
    slope_weight = _shifted(slope_difference, slope_exponent_5)
    slope_term_7 = slope_factor_3 * slope_weight
    slope_weight_2 = _shifted(slope_exponent_2, slope_exponent_5)
    slope_term_8 = slope_ratio * slope_weight_2
    slope_weight_3 = _shifted(urge_to_replace_inner_exponent_5, slope_exponent_5)
    slope_term_9 = slope_ratio_2 * slope_weight_3
    slope_weight_4 = _shifted(slope_exponent_3, slope_exponent_5)
    slope_term_10 = slope_ratio_3 * slope_weight_4
    slope_weight_5 = _shifted(slope_exponent_4, slope_exponent_5)
    slope_term_11 = slope_ratio_4 * slope_weight_5
    slope_factor_5 = slope_term_7 - slope_term_8 - slope_term_9 + slope_term_10 - slope_term_11
    # Error bounds that the next steps use.
    error_10 = _times(2.0 * urge_to_replace_ratio, abs(1.0 / (1.0 - urge_to_replace_ratio)))
    error_11 = abs(error_10) * shape
    error_12 = 3.0 * abs(urge_to_replace_product) + error_11
    error_13 = _where(urge_to_replace_maximum == urge_to_replace_negative, error_11, 0.0)
    error_14 = error_13 + _if_close(error_12, urge_to_replace_negative)
    error_15 = _capped(3.0 * urge_to_replace_maximum + error_14, urge_to_replace_maximum)
    error_16 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
    error_17 = 5.0 + (failure_odds_relative_error + error_15 + error_16)
    error_18 = urge_to_replace_sum_of_terms - urge_to_replace_inner_exponent_2
    error_19 = 2.0 * abs(log_failure_odds_at_bought_at_plus_wait) + error_1
    failure_odds_relative_error_3 = _capped(error_19, log_failure_odds_at_bought_at_plus_wait)
    failure_odds_relative_error_4 = 1.0 + failure_odds_relative_error_3
    error_20 = urge_to_replace_weight_2 * failure_odds_relative_error_2
    error_21 = error_20 + urge_to_replace_weight * failure_odds_relative_error_4
    error_22 = _scaled(abs(exp_gap) * error_17 + error_11, error_18)
    error_40 = residual_survival_weight_2 * failure_odds_relative_error_4
    error_41 = residual_survival_weight + error_40
    error_42 = abs(residual_survival_at_wait_exponent)
    error_43 = _capped(error_42, residual_survival_at_wait_exponent)
    error_44 = 4.0 + (_relative(error_41, residual_survival_denominator) + error_43)
    error_45 = error_2 / residual_survival_denominator * urge_to_replace_weight_3
    error_46 = urge_to_replace_weight_4 + (urge_to_replace_term_3 * error_44 + error_45)
    error_48 = _capped(abs(slope_term_2), slope_term_2)
    error_49 = error_41 * (residual_survival_denominator + 1.1102230246251565e-16 * error_41)
    error_50 = error_41 * residual_survival_denominator + error_49
    error_51 = 5.0 + error_48 + _relative(error_50 * bought_at_plus_wait, slope_denominator)
    error_52 = failure_odds_relative_error_3 + _capped(abs(slope_term), slope_term) + error_51
    error_53 = 5.0 + (error_52 + _capped(abs(slope_difference), slope_difference))
    error_54 = 3.0 * abs(slope_exponent) + error_6
    error_55 = _capped(error_54, slope_exponent)
    error_56 = 3.0 + error_48 + _relative(error_50, slope_factor_2)
    error_57 = error_55 + _capped(abs(slope_term_3), slope_term_3) + error_56
    error_58 = 6.0 + (error_57 + _capped(abs(slope_exponent_2), slope_exponent_2))
    error_59 = slope_term_7 * error_53 + error_5 / slope_denominator * slope_weight
    error_60 = _capped(abs(urge_to_replace_term_4), urge_to_replace_term_4)
    error_61 = failure_odds_relative_error_3 + error_60
    error_62 = _capped(abs(urge_to_replace_inner_exponent_5), urge_to_replace_inner_exponent_5)
    error_63 = error_61 + _relative(error_41 * slope_factor_4, slope_denominator_2) + error_62
    error_64 = 3.0 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_65 = (error_2 * abs(integral) + integral_error * error_8) * mean_length_weight
    mean_length_error_term = mean_length_term + (abs(mean_length_term_2) * error_64 + error_65)
    error_66 = mean_length_error_term * shape
    error_67 = error_66 / slope_denominator_2 * slope_weight_3
    error_68 = error_59 + (slope_term_8 * error_58 + error_7 / slope_factor_2 * slope_weight_2)
    error_69 = _relative(error_41 * bought_at_plus_wait, urge_to_replace_denominator_2)
    error_70 = error_55 + _capped(abs(slope_term_4), slope_term_4) + error_69
    error_71 = 10.0 + (error_70 + _capped(abs(slope_exponent_3), slope_exponent_3))
    error_72 = mean_length_error_term * slope_factor
    error_73 = error_72 / urge_to_replace_denominator_2 * slope_weight_4
    error_74 = error_68 + (abs(slope_term_9) * (10.0 + error_63) + error_67)
    error_75 = _capped(abs(slope_term_5) + (error_19 + error_54), slope_term_5)
    error_76 = error_75 + _capped(abs(slope_term_6), slope_term_6) + error_51
    error_77 = 7.0 + (error_76 + _capped(abs(slope_exponent_4), slope_exponent_4))
    error_78 = abs(slope_term_11) * error_77 + error_72 / slope_denominator * slope_weight_5
    error_79 = (error_74 + (abs(slope_term_10) * error_71 + error_73) + error_78) * wait
    # The formula.
    urge_to_replace_other_form_is_better = error_22 < abs(urge_to_replace_difference) + error_21
    urge_to_replace_numerator = _where(
        urge_to_replace_other_form_is_better, exp_gap, urge_to_replace_difference
    )
    urge_to_replace_ratio_2 = urge_to_replace_numerator / urge_to_replace_denominator
    urge_to_replace_term = _where(
        urge_to_replace_other_form_is_better,
        urge_to_replace_sum_of_terms,
        urge_to_replace_inner_exponent_2,
    )
    urge_to_replace_inner_exponent_3 = urge_to_replace_term - urge_to_replace_inner_exponent
    urge_to_replace_value = _scaled(urge_to_replace_ratio_2, urge_to_replace_inner_exponent_3)
    # Error bounds that the next steps use.
    error_23 = _where(urge_to_replace_other_form_is_better, error_11, error_21)
    error_24 = error_23 / urge_to_replace_denominator
    error_25 = _capped(abs(urge_to_replace_inner_exponent_3), urge_to_replace_inner_exponent_3)
    error_26 = error_3 + _where(urge_to_replace_other_form_is_better, error_17, 1.0) + error_25
    error_28 = _scaled(error_24, urge_to_replace_inner_exponent_3)
    # The formula.
    certain_urge_to_replace_value = _if_certain(
        urge_to_replace_value, urge_to_replace_ratio_2, error_24
    )
    urge_to_replace_log1p = np.log1p(certain_urge_to_replace_value)
    abs_urge_to_replace_log1p = abs(urge_to_replace_log1p)
    urge_to_replace_condition = abs_urge_to_replace_log1p < 1e-100
    urge_to_replace_size = abs(certain_urge_to_replace_value)
    urge_to_replace_condition_2 = urge_to_replace_size < 1e-100
    urge_to_replace_choice = _where(
        urge_to_replace_condition_2, urge_to_replace_ratio_2, urge_to_replace_log1p
    )
    minus_urge_to_replace_log1p = -urge_to_replace_log1p
    urge_to_replace_exp_gap = _exp_gap(minus_urge_to_replace_log1p)
    urge_to_replace_choice_2 = _where(
        urge_to_replace_condition, -urge_to_replace_choice, urge_to_replace_exp_gap
    )
    urge_to_replace_maximum_2 = np.maximum(minus_urge_to_replace_log1p, 0.0)
    urge_to_replace_choice_3 = _where(
        urge_to_replace_condition_2, urge_to_replace_inner_exponent_3, 0.0
    )
    urge_to_replace_term_2 = _where(urge_to_replace_condition, urge_to_replace_choice_3, 0.0)
    urge_to_replace_sum_of_terms_2 = urge_to_replace_term_2 + urge_to_replace_maximum_2
    # Error bounds that the next steps use.
    error_27 = _where(urge_to_replace_condition_2, 2.0 + error_26, 2.0)
    error_29 = urge_to_replace_size * (3.0 + error_26) + error_28
    error_30 = abs(_times(error_29, abs(1.0 / (1.0 + certain_urge_to_replace_value))))
    error_31 = 2.0 * abs_urge_to_replace_log1p + error_30
    error_32 = _where(urge_to_replace_maximum_2 == minus_urge_to_replace_log1p, error_30, 0.0)
    error_33 = error_32 + _if_close(error_31, minus_urge_to_replace_log1p)
    error_34 = _capped(2.0 * urge_to_replace_maximum_2 + error_33, urge_to_replace_maximum_2)
    error_35 = _capped(abs(urge_to_replace_sum_of_terms_2), urge_to_replace_sum_of_terms_2)
    error_36 = _where(urge_to_replace_condition, error_27, 4.0) + error_34 + error_35
    error_37 = _where(urge_to_replace_condition_2, error_24, error_30)
    error_38 = _where(urge_to_replace_condition, error_37, error_30)
    error_39 = urge_to_replace_sum_of_terms_2 - urge_to_replace_inner_exponent_4
    error_47 = _scaled(abs(urge_to_replace_choice_2) * error_36 + error_38, error_39)
    # The formula.
    urge_to_replace_other_form_is_better_2 = error_47 < abs(urge_to_replace_difference_2) + error_46
    urge_to_replace_factor = _where(
        urge_to_replace_other_form_is_better_2,
        urge_to_replace_choice_2,
        urge_to_replace_difference_2,
    )
    urge_to_replace_choice_4 = _where(
        urge_to_replace_other_form_is_better_2,
        urge_to_replace_sum_of_terms_2,
        urge_to_replace_inner_exponent_4,
    )
    urge_to_replace_size_4 = _size(urge_to_replace_factor, urge_to_replace_choice_4)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size_4, urge_to_replace_size_3)
    )
    urge_to_replace_weight_5 = _shifted(urge_to_replace_choice_4, urge_to_replace_exponent)
    urge_to_replace_term_5 = urge_to_replace_factor * urge_to_replace_weight_5
    urge_to_replace_weight_6 = _shifted(urge_to_replace_inner_exponent_5, urge_to_replace_exponent)
    urge_to_replace_term_6 = urge_to_replace_ratio_3 * urge_to_replace_weight_6
    urge_to_replace_digits = urge_to_replace_term_5 + urge_to_replace_term_6
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_ratio_5 = wait * slope_factor_5 / urge_to_replace_digits
    slope_value = _scaled(slope_ratio_5, slope_exponent_5 - urge_to_replace_exponent)
    slope = _if_certain(slope_value, slope_ratio_5, error_79 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_80 = 1.0 + _where(urge_to_replace_other_form_is_better_2, error_36, 1.0)
    error_81 = _where(urge_to_replace_other_form_is_better_2, error_38, error_46)
    error_82 = abs(urge_to_replace_term_6) * (7.0 + (error_61 + error_69 + error_62))
    error_83 = error_82 + error_66 / urge_to_replace_denominator_2 * urge_to_replace_weight_6
    error_84 = abs(urge_to_replace_term_5) * error_80 + error_81 * urge_to_replace_weight_5
    error_85 = 4.0 + _relative((error_84 + error_83) * error_9, product) + abs(log_product)
    return (residual, slope, abs(residual) + error_85)


def lognormal_to_failure_cost_rate(
    mu: ArrayLike, sigma: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + exp(mu + sigma**2/2)

    Operations: 2 additions, 3 multiplications, 1 function call.
    """
    return _run(
        [_lognormal_to_failure_cost_rate_plain, _lognormal_to_failure_cost_rate_careful],
        [mu, sigma, elapsed, cf],
        exact=_lognormal_to_failure_cost_rate_exact,
    )


def _lognormal_to_failure_cost_rate_plain(mu, sigma, elapsed, cf) -> tuple:
    mean_length_term = 0.5 * (sigma * sigma)
    mean_length_exponent = mu + mean_length_term
    exp_mean_length_exponent = np.exp(mean_length_exponent)
    mean_length = elapsed + exp_mean_length_exponent
    cost_rate = cf / mean_length
    # The rest bounds the error.
    error_1 = 1.0 + (2.0 * _moderate(mean_length_exponent) + _moderate_size(mean_length_term))
    cost_rate_relative_error = 1.0 + _sum_drift(elapsed, 0.0, exp_mean_length_exponent, error_1)
    return (_within(cost_rate, cost_rate_relative_error),)


def _lognormal_to_failure_cost_rate_careful(mu, sigma, elapsed, cf) -> tuple:
    mean_length_term = 0.5 * (sigma * sigma)
    mean_length_sum_of_terms = mu + mean_length_term
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_sum_of_terms))
    mean_length_term_2 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_sum_of_terms, mean_length_exponent)
    mean_length_digits = mean_length_term_2 + mean_length_weight
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = abs(mean_length_sum_of_terms) + mean_length_term
    error_2 = mean_length_weight * (1.0 + _capped(error_1, mean_length_sum_of_terms))
    error_3 = cost_rate * (3.0 + _relative(mean_length_term_2 + error_2, mean_length_digits))
    return (_checked(cost_rate, error_3),)


@_in_decimals
def _lognormal_to_failure_cost_rate_exact(
    mu: Decimal, sigma: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    mean_length = _decimal_sum(elapsed, _decimal_sum(mu, Decimal(1) / 2 * sigma**2).exp())
    cost_rate = cf / mean_length
    return (cost_rate,)


def lognormal_to_failure_one_cycle_rate(mu: ArrayLike, sigma: ArrayLike, cf: ArrayLike) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_to_failure_one_cycle_rate = sqrt(2)*cf*Integral(exp(-(-mu +
        log(t))**2/(2*sigma**2))/t**2, (t, 0, oo))/(2*sqrt(pi)*sigma)

    Operations: 2 additions, 13 multiplications, 6 function calls, 1 integral.
    """
    return _run([_lognormal_to_failure_one_cycle_rate_careful], [mu, sigma, cf])


def _lognormal_to_failure_one_cycle_rate_careful(mu, sigma, cf) -> tuple:
    one_cycle_rate_factor = 0.5 * cf * np.sqrt(2.0)
    factor = 0.5 / (sigma * sigma)
    integral, integral_exponent, integral_error = _integrate(
        _lognormal_to_failure_one_cycle_rate_integrand, 0.0, np.inf, (factor, mu), (np.exp(mu),)
    )
    one_cycle_rate_denominator = np.sqrt(3.141592653589793) * sigma
    one_cycle_rate_digits = one_cycle_rate_factor * integral / one_cycle_rate_denominator
    one_cycle_rate = _scaled(one_cycle_rate_digits, integral_exponent)
    # The rest bounds the error.
    error_1 = integral_error * one_cycle_rate_factor / one_cycle_rate_denominator
    certain_one_cycle_rate = _if_certain(one_cycle_rate, one_cycle_rate_digits, error_1)
    error_2 = 7.5 * abs(certain_one_cycle_rate) + _scaled(error_1, integral_exponent)
    return (_checked(certain_one_cycle_rate, error_2),)


def _lognormal_to_failure_one_cycle_rate_integrand(anchor, offset, factor, mu) -> tuple:
    t = anchor + offset
    digits = 1.0 / (t * t)
    log_t = np.log(t)
    log_t_minus_mu = log_t - mu
    product = factor * (log_t_minus_mu * log_t_minus_mu)
    exponent = -product
    # The rest bounds the error.
    error_1 = 2.0 + abs(log_t)
    error_2 = abs(log_t_minus_mu)
    error_3 = error_1 * error_2 + error_1 * (error_2 + 1.1102230246251565e-16 * error_1)
    return (digits, exponent, digits * (6.0 + _capped(6.0 * product + error_3 * factor, exponent)))


def lognormal_bought_to_failure_cost_rate(
    mu: ArrayLike, sigma: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_bought_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + Integral(erfc(sqrt(2)*normal_score(bought_at + t)/2), (t, 0,
        oo))/erfc(sqrt(2)*normal_score(bought_at)/2)
    normal_score(bought_at) = (-mu + log(bought_at))/sigma

    Operations: 7 additions, 11 multiplications, 15 function calls, 1 integral.
    """
    return _run(
        [_lognormal_bought_to_failure_cost_rate_careful], [mu, sigma, bought_at, elapsed, cf]
    )


def _lognormal_bought_to_failure_cost_rate_careful(mu, sigma, bought_at, elapsed, cf) -> tuple:
    half_times_sqrt_two = 0.5 * np.sqrt(2.0)
    factor = half_times_sqrt_two / sigma
    integral, integral_exponent, integral_error = _integrate(
        _lognormal_bought_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (factor,
        bought_at, mu), (np.exp(mu) - bought_at,),
    )  # fmt: skip
    log_bought_at = np.log(bought_at)
    mean_length_ratio = half_times_sqrt_two * (log_bought_at - mu) / sigma
    scaled_erfc = _scaled_erfc(mean_length_ratio)
    integral_over_scaled_erfc = integral / scaled_erfc
    mean_length_maximum = np.maximum(mean_length_ratio, 0.0)
    mean_length_term = mean_length_maximum * mean_length_maximum
    mean_length_inner_exponent = integral_exponent + mean_length_term
    mean_length_size = _size(integral_over_scaled_erfc, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_size))
    mean_length_term_2 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_3 = integral_over_scaled_erfc * mean_length_weight
    mean_length_digits = mean_length_term_2 + mean_length_term_3
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = abs(log_bought_at) * half_times_sqrt_two / sigma
    error_2 = _if_close(4.0 * abs(mean_length_ratio) + error_1, mean_length_ratio)
    error_3 = _where(mean_length_maximum == mean_length_ratio, error_1, 0.0) + error_2
    error_4 = error_3 * (mean_length_maximum + 1.1102230246251565e-16 * error_3)
    error_5 = 9.0 * mean_length_term + (error_3 * mean_length_maximum + error_4)
    error_6 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_7 = 12.0 + (_capped(error_5, mean_length_term) + error_6 + 2.0 * error_1)
    error_8 = integral_error / scaled_erfc * mean_length_weight
    mean_length_error_term = mean_length_term_2 + (abs(mean_length_term_3) * error_7 + error_8)
    error_9 = abs(cost_rate) * (3.0 + _relative(mean_length_error_term, mean_length_digits))
    return (_checked(cost_rate, error_9),)


def _lognormal_bought_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, factor, bought_at, mu
) -> tuple:
    t = anchor + offset
    log_bought_at_plus_t = np.log(bought_at + t)
    product = factor * (log_bought_at_plus_t - mu)
    digits = _scaled_erfc(product)
    maximum = np.maximum(product, 0.0)
    maximum_times_maximum = maximum * maximum
    exponent = -maximum_times_maximum
    # The rest bounds the error.
    error_1 = (3.0 + abs(log_bought_at_plus_t)) * factor
    error_2 = _if_close(4.0 * abs(product) + error_1, product)
    error_3 = _where(maximum == product, error_1, 0.0) + error_2
    error_4 = error_3 * maximum + error_3 * (maximum + 1.1102230246251565e-16 * error_3)
    error_5 = 10.0 + (2.0 * error_1 + _capped(9.0 * maximum_times_maximum + error_4, exponent))
    return (digits, exponent, digits * error_5)


def lognormal_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_lognormal_bought_to_failure_one_cycle_rate_careful], [])


def _lognormal_bought_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def lognormal_cost_rate(
    mu: ArrayLike,
    sigma: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(wait) + cp*survival(wait)
    mean_length = elapsed + wait*survival(wait) + exp(mu + sigma**2/2)*erfc(sqrt(2)*(sigma -
        normal_score(wait))/2)/2
    failure_probability(wait) = 1 - survival(wait)
    survival(wait) = erfc(sqrt(2)*normal_score(wait)/2)/2
    normal_score(wait) = (-mu + log(wait))/sigma

    Operations: 6 additions, 16 multiplications, 6 function calls.
    """
    return _run(
        [_lognormal_cost_rate_plain, _lognormal_cost_rate_careful],
        [mu, sigma, elapsed, cp, cf, wait],
        exact=_lognormal_cost_rate_exact,
    )


def _lognormal_cost_rate_plain(mu, sigma, elapsed, cp, cf, wait) -> tuple:
    half_times_sqrt_two = 0.5 * np.sqrt(2.0)
    log_wait = np.log(wait)
    log_wait_minus_mu = log_wait - mu
    mean_cost_ratio = half_times_sqrt_two * log_wait_minus_mu / sigma
    mean_cost_term = 0.5 * cf * special.erfc(-mean_cost_ratio)
    erfc_mean_cost_ratio = special.erfc(mean_cost_ratio)
    mean_cost_term_2 = 0.5 * cp * erfc_mean_cost_ratio
    mean_cost = mean_cost_term + mean_cost_term_2
    mean_length_term = 0.5 * wait * erfc_mean_cost_ratio
    mean_length_term_2 = elapsed + mean_length_term
    normal_score = log_wait_minus_mu / sigma
    mean_length_product = half_times_sqrt_two * (sigma - normal_score)
    mean_length_term_3 = 0.5 * (sigma * sigma)
    mean_length_exponent = mu + mean_length_term_3
    mean_length_term_4 = 0.5 * special.erfc(mean_length_product) * np.exp(mean_length_exponent)
    mean_length = mean_length_term_2 + mean_length_term_4
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = _moderate(15.0 * mean_cost_ratio) / 15.0
    error_2 = abs(log_wait)
    error_3 = (5.0 * error_1 + error_2 * half_times_sqrt_two / sigma) * (2.0 + 2.0 * error_1)
    error_4 = 9.0 + error_3
    error_5 = _moderate(15.0 * mean_length_product) / 15.0
    error_6 = 4.0 * error_5 + (2.0 * abs(normal_score) + error_2 / sigma) * half_times_sqrt_two
    error_7 = 2.0 * _moderate(mean_length_exponent) + _moderate_size(mean_length_term_3)
    error_8 = _sum_drift(elapsed, 0.0, mean_length_term, error_4)
    error_9 = 10.0 + (error_6 * (2.0 + 2.0 * error_5) + error_7)
    error_10 = _sum_drift(mean_length_term_2, error_8, mean_length_term_4, error_9)
    error_11 = 1.0 + (_sum_drift(mean_cost_term, error_4, mean_cost_term_2, error_4) + error_10)
    return (_within(cost_rate, error_11),)


def _lognormal_cost_rate_careful(mu, sigma, elapsed, cp, cf, wait) -> tuple:
    half_times_sqrt_two = 0.5 * np.sqrt(2.0)
    log_wait = np.log(wait)
    log_wait_minus_mu = log_wait - mu
    mean_cost_ratio = half_times_sqrt_two * log_wait_minus_mu / sigma
    minus_mean_cost_ratio = -mean_cost_ratio
    mean_cost_factor = 0.5 * cf * _scaled_erfc(minus_mean_cost_ratio)
    mean_cost_maximum = np.maximum(minus_mean_cost_ratio, 0.0)
    mean_cost_product = mean_cost_maximum * mean_cost_maximum
    minus_mean_cost_product = -mean_cost_product
    scaled_erfc = _scaled_erfc(mean_cost_ratio)
    mean_cost_product_2 = 0.5 * cp * scaled_erfc
    mean_cost_maximum_2 = np.maximum(mean_cost_ratio, 0.0)
    mean_cost_inner_exponent = mean_cost_maximum_2 * mean_cost_maximum_2
    mean_cost_inner_exponent_2 = -mean_cost_inner_exponent
    mean_cost_size = _size(mean_cost_product_2, mean_cost_inner_exponent_2)
    mean_cost_largest = np.maximum(_size(mean_cost_factor, minus_mean_cost_product), mean_cost_size)
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term = mean_cost_factor * _shifted(minus_mean_cost_product, mean_cost_exponent)
    mean_cost_term_2 = mean_cost_product_2 * _shifted(
        mean_cost_inner_exponent_2, mean_cost_exponent
    )
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    mean_length_product = 0.5 * wait * scaled_erfc
    mean_length_size = _size(mean_length_product, mean_cost_inner_exponent_2)
    normal_score = log_wait_minus_mu / sigma
    mean_length_product_2 = half_times_sqrt_two * (sigma - normal_score)
    mean_length_product_3 = 0.5 * _scaled_erfc(mean_length_product_2)
    mean_length_term = 0.5 * (sigma * sigma)
    mean_length_maximum = np.maximum(mean_length_product_2, 0.0)
    mean_length_term_2 = mean_length_maximum * mean_length_maximum
    mean_length_inner_exponent = mu + mean_length_term - mean_length_term_2
    mean_length_size_2 = _size(mean_length_product_3, mean_length_inner_exponent)
    mean_length_largest = np.maximum(
        np.maximum(_size(elapsed, 0.0), mean_length_size), mean_length_size_2
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term_3 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_4 = mean_length_product * _shifted(
        mean_cost_inner_exponent_2, mean_length_exponent
    )
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_5 = mean_length_product_3 * mean_length_weight
    mean_length_digits = mean_length_term_3 + mean_length_term_4 + mean_length_term_5
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = abs(log_wait)
    error_2 = error_1 * half_times_sqrt_two / sigma
    error_3 = 2.0 * error_2
    error_4 = 4.0 * abs(mean_cost_ratio) + error_2
    error_5 = _where(mean_cost_maximum == minus_mean_cost_ratio, error_2, 0.0)
    error_6 = error_5 + _if_close(error_4, minus_mean_cost_ratio)
    error_7 = error_6 * (mean_cost_maximum + 1.1102230246251565e-16 * error_6)
    error_8 = 9.0 * mean_cost_product + (error_6 * mean_cost_maximum + error_7)
    error_9 = _where(mean_cost_maximum_2 == mean_cost_ratio, error_2, 0.0)
    error_10 = error_9 + _if_close(error_4, mean_cost_ratio)
    error_11 = error_10 * (mean_cost_maximum_2 + 1.1102230246251565e-16 * error_10)
    error_12 = 9.0 * mean_cost_inner_exponent + (error_10 * mean_cost_maximum_2 + error_11)
    error_13 = error_3 + _capped(error_12, mean_cost_inner_exponent_2)
    error_14 = mean_cost_term * (12.0 + (error_3 + _capped(error_8, minus_mean_cost_product)))
    error_15 = (error_14 + mean_cost_term_2 * (12.0 + error_13)) / mean_length_digits
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_15)
    error_16 = (2.0 * abs(normal_score) + error_1 / sigma) * half_times_sqrt_two
    error_17 = _if_close(3.0 * abs(mean_length_product_2) + error_16, mean_length_product_2)
    error_18 = _where(mean_length_maximum == mean_length_product_2, error_16, 0.0) + error_17
    error_19 = error_18 * (mean_length_maximum + 1.1102230246251565e-16 * error_18)
    error_20 = 8.0 * mean_length_term_2 + (error_18 * mean_length_maximum + error_19)
    error_21 = abs(mean_length_inner_exponent) + (abs(mu) + 2.0 * mean_length_term + error_20)
    error_22 = 11.0 + (2.0 * error_16 + _capped(error_21, mean_length_inner_exponent))
    error_23 = 2.0 * mean_length_term_3 + mean_length_term_4 * (13.0 + error_13)
    error_24 = _relative(error_23 + mean_length_term_5 * error_22, mean_length_digits)
    error_25 = 4.0 + (error_24 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = certain_cost_rate * error_25 + _scaled(error_15, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


@_in_decimals
def _lognormal_cost_rate_exact(
    mu: Decimal, sigma: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    failure_probability = _decimal_sum(
        Decimal(1), Decimal(-1) / 2 * _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2),
        Decimal(1) / 2) * _decimal_sum(-mu, _decimal_log(wait)) / sigma),
    )  # fmt: skip
    mean_cost = _decimal_sum(
        cf * failure_probability, Decimal(1) / 2 * cp * _decimal_erfc(Decimal(1) / 2 *
        _decimal_power(Decimal(2), Decimal(1) / 2) * _decimal_sum(-mu, _decimal_log(wait)) / sigma),
    )  # fmt: skip
    normal_score = _decimal_sum(-mu, _decimal_log(wait)) / sigma
    mean_length = _decimal_sum(
        elapsed, Decimal(1) / 2 * wait * _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2),
        Decimal(1) / 2) * _decimal_sum(-mu, _decimal_log(wait)) / sigma), Decimal(1) / 2 *
        _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_sum(sigma, -normal_score)) * _decimal_sum(mu, Decimal(1) / 2 * sigma**2).exp(),
    )  # fmt: skip
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def lognormal_one_cycle_rate(
    mu: ArrayLike, sigma: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_one_cycle_rate = sqrt(2)*cf*Integral(exp(-(-mu + log(t))**2/(2*sigma**2))/t**2, (t, 0,
        wait))/(2*sqrt(pi)*sigma) + cp*survival(wait)/wait
    survival(wait) = erfc(sqrt(2)*normal_score(wait)/2)/2
    normal_score(wait) = (-mu + log(wait))/sigma

    Operations: 4 additions, 20 multiplications, 10 function calls, 1 integral.
    """
    return _run([_lognormal_one_cycle_rate_careful], [mu, sigma, cp, cf, wait])


def _lognormal_one_cycle_rate_careful(mu, sigma, cp, cf, wait) -> tuple:
    sqrt_two = np.sqrt(2.0)
    half_times_sqrt_two = 0.5 * sqrt_two
    log_wait = np.log(wait)
    one_cycle_rate_ratio = half_times_sqrt_two * (log_wait - mu) / sigma
    one_cycle_rate_maximum = np.maximum(one_cycle_rate_ratio, 0.0)
    one_cycle_rate_exponent = one_cycle_rate_maximum * one_cycle_rate_maximum
    one_cycle_rate_exponent_2 = -one_cycle_rate_exponent
    one_cycle_rate_ratio_2 = 0.5 * cp * _scaled_erfc(one_cycle_rate_ratio) / wait
    one_cycle_rate_term = _scaled(one_cycle_rate_ratio_2, one_cycle_rate_exponent_2)
    one_cycle_rate_factor = 0.5 * cf * sqrt_two
    factor = 0.5 / (sigma * sigma)
    integral, integral_exponent, integral_error = _integrate(
        _lognormal_to_failure_one_cycle_rate_integrand, 0.0, wait, (factor, mu), (np.exp(mu),)
    )
    one_cycle_rate_denominator = np.sqrt(3.141592653589793) * sigma
    one_cycle_rate_ratio_3 = one_cycle_rate_factor * integral / one_cycle_rate_denominator
    one_cycle_rate_value = _scaled(one_cycle_rate_ratio_3, integral_exponent)
    # Error bounds that the next steps use.
    error_1 = integral_error * one_cycle_rate_factor / one_cycle_rate_denominator
    # The formula.
    certain_one_cycle_rate_value = _if_certain(
        one_cycle_rate_value, one_cycle_rate_ratio_3, error_1
    )
    one_cycle_rate = one_cycle_rate_term + certain_one_cycle_rate_value
    # The rest bounds the error.
    error_2 = abs(log_wait) * half_times_sqrt_two / sigma
    error_3 = _if_close(4.0 * abs(one_cycle_rate_ratio) + error_2, one_cycle_rate_ratio)
    error_4 = _where(one_cycle_rate_maximum == one_cycle_rate_ratio, error_2, 0.0) + error_3
    error_5 = error_4 * (one_cycle_rate_maximum + 1.1102230246251565e-16 * error_4)
    error_6 = 9.0 * one_cycle_rate_exponent + (error_4 * one_cycle_rate_maximum + error_5)
    error_7 = 13.0 + (2.0 * error_2 + _capped(error_6, one_cycle_rate_exponent_2))
    error_8 = 7.5 * abs(certain_one_cycle_rate_value) + _scaled(error_1, integral_exponent)
    one_cycle_rate_error = abs(one_cycle_rate) + (one_cycle_rate_term * error_7 + error_8)
    return (_checked(one_cycle_rate, one_cycle_rate_error),)


def lognormal_optimum(
    mu: ArrayLike,
    sigma: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp), wait, 0,
        Max(0, last_age_of_wear), first_guess), True))
    urge_to_replace = mean_length*hazard(wait) - failure_probability(wait)
    last_age_of_wear = Root(sigma + normal_score(t) - sqrt(2)*exp(-(-mu +
        log(t))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*normal_score(t)/2)), t, 0, oo, exp(mu))
    first_guess = Piecewise((guess, guess > 0), (exp(mu), True))
    mean_length = elapsed + wait*survival(wait) + exp(mu + sigma**2/2)*erfc(sqrt(2)*(sigma -
        normal_score(wait))/2)/2
    hazard(wait) = sqrt(2)*exp(-(-mu +
        log(wait))**2/(2*sigma**2))/(sqrt(pi)*sigma*wait*erfc(sqrt(2)*normal_score(wait)/2))
    failure_probability(wait) = 1 - survival(wait)
    normal_score(t) = (-mu + log(t))/sigma
    survival(wait) = erfc(sqrt(2)*normal_score(wait)/2)/2

    Operations: 24 additions, 83 multiplications, 26 function calls, 2 roots.
    """
    return _run(
        [_lognormal_optimum_plain, _lognormal_optimum_careful], [mu, sigma, elapsed, cp, cf, guess]
    )


def _lognormal_optimum_plain(mu, sigma, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    sqrt_two = np.sqrt(2.0)
    urge_to_replace_sqrt = np.sqrt(3.141592653589793)
    urge_to_replace_denominator = urge_to_replace_sqrt * sigma
    urge_to_replace_factor = sqrt_two / urge_to_replace_denominator
    half_times_sqrt_two = 0.5 * sqrt_two
    mean_length_factor = half_times_sqrt_two / sigma
    sigma_times_sigma = sigma * sigma
    mean_length_term = 0.5 * sigma_times_sigma
    mean_length_exponent = mu + mean_length_term
    mean_length_factor_2 = 0.5 * np.exp(mean_length_exponent)
    inverse_sigma = 1.0 / sigma
    urge_to_replace_factor_2 = 0.5 / sigma_times_sigma
    slope_factor = 2.0 / (3.141592653589793 * sigma_times_sigma)
    inverse_sigma_times_sigma = 1.0 / sigma_times_sigma
    slope_factor_2 = half_times_sqrt_two / urge_to_replace_denominator
    slope_factor_3 = half_times_sqrt_two / (urge_to_replace_sqrt * (sigma_times_sigma * sigma))
    two_times_mu = 2.0 * mu
    not_cf_at_most_cp = ~cf_at_most_cp
    optimum_choice = _where(not_cf_at_most_cp, 0.0, 1.0)
    factor_2 = sqrt_two / urge_to_replace_sqrt
    slope_factor_4 = 2.0 / (3.141592653589793 * sigma)
    slope_factor_5 = half_times_sqrt_two / (urge_to_replace_sqrt * sigma_times_sigma)
    exp_mu = np.exp(mu)
    last_age_of_wear, last_age_of_wear_error = _find_root(
        _lognormal_optimum_last_age_of_wear_equation, optimum_choice, _where(not_cf_at_most_cp,
        np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma, mu, factor_2,
        urge_to_replace_factor_2, mean_length_factor, slope_factor_4, inverse_sigma_times_sigma,
        slope_factor_5, two_times_mu),
    )  # fmt: skip
    first_guess = _where(0.0 < guess, guess, exp_mu)
    # Error bounds that the next steps use.
    error_1 = 2.0 * _moderate(mean_length_exponent) + _moderate_size(mean_length_term)
    # The formula.
    root, root_error = _find_root(
        _lognormal_optimum_equation, optimum_choice, _where(not_cf_at_most_cp, np.maximum(0.0,
        last_age_of_wear), 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor,
        urge_to_replace_factor, elapsed, mean_length_factor, mu, mean_length_factor_2,
        half_times_sqrt_two, sigma, inverse_sigma, urge_to_replace_factor_2, slope_factor,
        inverse_sigma_times_sigma, slope_factor_2, mean_length_exponent, slope_factor_3,
        two_times_mu, error_1),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _lognormal_optimum_equation(
    anchor, offset, factor, urge_to_replace_factor, elapsed, mean_length_factor, mu,
    mean_length_factor_2, half_times_sqrt_two, sigma, inverse_sigma, urge_to_replace_factor_2,
    slope_factor, inverse_sigma_times_sigma, slope_factor_2, mean_length_exponent, slope_factor_3,
    two_times_mu, error_1,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    log_wait = np.log(wait)
    log_wait_minus_mu = log_wait - mu
    mean_length_product = mean_length_factor * log_wait_minus_mu
    erfc_mean_length_product = special.erfc(mean_length_product)
    mean_length_term = 0.5 * wait * erfc_mean_length_product
    mean_length_term_2 = elapsed + mean_length_term
    mean_length_term_3 = inverse_sigma * log_wait_minus_mu
    mean_length_factor_3 = sigma - mean_length_term_3
    mean_length_product_2 = half_times_sqrt_two * mean_length_factor_3
    mean_length_term_4 = mean_length_factor_2 * special.erfc(mean_length_product_2)
    mean_length = mean_length_term_2 + mean_length_term_4
    urge_to_replace_factor_3 = log_wait_minus_mu * log_wait_minus_mu
    urge_to_replace_exponent = urge_to_replace_factor_2 * urge_to_replace_factor_3
    urge_to_replace_factor_4 = np.exp(-urge_to_replace_exponent)
    urge_to_replace_numerator = urge_to_replace_factor * mean_length * urge_to_replace_factor_4
    urge_to_replace_denominator = wait * erfc_mean_length_product
    urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
    failure_probability = 0.5 * special.erfc(-mean_length_product)
    urge_to_replace = urge_to_replace_term - failure_probability
    residual = np.log(factor * urge_to_replace)
    slope_factor_4 = np.exp(-(inverse_sigma_times_sigma * urge_to_replace_factor_3))
    wait_times_wait = wait * wait
    slope_denominator = wait_times_wait * (erfc_mean_length_product * erfc_mean_length_product)
    slope_numerator = slope_factor_2 * urge_to_replace_factor_4
    slope_term = slope_factor * mean_length * slope_factor_4 / slope_denominator
    survival = 0.5 * erfc_mean_length_product
    slope_exponent = mean_length_exponent - 0.5 * (mean_length_factor_3 * mean_length_factor_3)
    slope_factor_5 = survival - slope_numerator + slope_factor_2 * np.exp(slope_exponent) / wait
    slope_numerator_2 = urge_to_replace_factor * slope_factor_5 * urge_to_replace_factor_4
    slope_term_2 = slope_numerator_2 / urge_to_replace_denominator
    slope_denominator_2 = wait_times_wait * erfc_mean_length_product
    slope_term_3 = slope_term - slope_numerator / wait + slope_term_2
    slope_factor_6 = slope_factor_3 * (2.0 * log_wait - two_times_mu) * mean_length
    slope_term_4 = slope_factor_6 * urge_to_replace_factor_4 / slope_denominator_2
    slope_factor_7 = slope_term_3 - urge_to_replace_numerator / slope_denominator_2 - slope_term_4
    slope = wait * slope_factor_7 / urge_to_replace
    # The rest bounds the error.
    error_2 = _moderate(15.0 * mean_length_product) / 15.0
    error_3 = abs(log_wait)
    error_4 = (5.0 * error_2 + error_3 * mean_length_factor) * (2.0 + 2.0 * error_2)
    error_5 = _moderate(15.0 * mean_length_product_2) / 15.0
    error_6 = (3.0 * abs(mean_length_term_3) + error_3 * inverse_sigma) * half_times_sqrt_two
    error_7 = 10.0 + (error_1 + (4.0 * error_5 + error_6) * (2.0 + 2.0 * error_5))
    error_8 = _sum_drift(elapsed, 0.0, mean_length_term, 9.0 + error_4)
    error_9 = _sum_drift(-mu, 0.0, log_wait, 1.0)
    error_10 = _moderate_size(urge_to_replace_exponent) * (4.0 + (error_9 + error_9))
    error_11 = _sum_drift(mean_length_term_2, error_8, mean_length_term_4, error_7) + error_10
    error_12 = 17.5 + (error_11 + error_4)
    error_13 = _sum_drift(-failure_probability, 8.0 + error_4, urge_to_replace_term, error_12)
    return (residual, slope, abs(residual) + (3.0 + error_13))


def _lognormal_optimum_last_age_of_wear_equation(
    anchor, offset, sigma, mu, factor_2, urge_to_replace_factor_2, mean_length_factor,
    slope_factor_4, inverse_sigma_times_sigma, slope_factor_5, two_times_mu,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t = np.log(t)
    log_t_minus_mu = log_t - mu
    normal_score = log_t_minus_mu / sigma
    factor = log_t_minus_mu * log_t_minus_mu
    exponent = urge_to_replace_factor_2 * factor
    exp_minus_exponent = np.exp(-exponent)
    product = mean_length_factor * log_t_minus_mu
    erfc_product = special.erfc(product)
    term = factor_2 * exp_minus_exponent / erfc_product
    residual = sigma + normal_score - term
    slope_numerator = slope_factor_4 * np.exp(-(inverse_sigma_times_sigma * factor))
    slope_numerator_2 = slope_factor_5 * (2.0 * log_t - two_times_mu) * exp_minus_exponent
    slope_term = 1.0 / (sigma * t) - slope_numerator / (t * (erfc_product * erfc_product))
    slope = t * (slope_term + slope_numerator_2 / (t * erfc_product))
    # The rest bounds the error.
    error_1 = abs(log_t)
    error_2 = _sum_drift(-mu, 0.0, log_t, 1.0)
    error_3 = _moderate(15.0 * product) / 15.0
    error_4 = (5.0 * error_3 + error_1 * mean_length_factor) * (2.0 + 2.0 * error_3)
    error_5 = 1.0 + (14.5 + (_moderate_size(exponent) * (4.0 + (error_2 + error_2)) + error_4))
    error_6 = sigma + (3.0 * abs(normal_score) + error_1 / sigma) + term * error_5
    return (residual, slope, abs(residual) + error_6)


def _lognormal_optimum_careful(mu, sigma, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    sqrt_two = np.sqrt(2.0)
    urge_to_replace_sqrt = np.sqrt(3.141592653589793)
    urge_to_replace_denominator = urge_to_replace_sqrt * sigma
    urge_to_replace_factor = sqrt_two / urge_to_replace_denominator
    mean_length_size = _size(elapsed, 0.0)
    half_times_sqrt_two = 0.5 * sqrt_two
    mean_length_factor = half_times_sqrt_two / sigma
    inverse_sigma = 1.0 / sigma
    sigma_times_sigma = sigma * sigma
    mean_length_term = 0.5 * sigma_times_sigma
    mean_length_term_2 = mu + mean_length_term
    urge_to_replace_factor_2 = 0.5 / sigma_times_sigma
    slope_factor = 2.0 / (3.141592653589793 * sigma_times_sigma)
    inverse_sigma_times_sigma = 1.0 / sigma_times_sigma
    slope_numerator = half_times_sqrt_two / urge_to_replace_denominator
    slope_factor_2 = half_times_sqrt_two / (urge_to_replace_sqrt * (sigma_times_sigma * sigma))
    two_times_mu = 2.0 * mu
    not_cf_at_most_cp = ~cf_at_most_cp
    optimum_choice = _where(not_cf_at_most_cp, 0.0, 1.0)
    numerator = sqrt_two / urge_to_replace_sqrt
    slope_numerator_2 = 2.0 / (3.141592653589793 * sigma)
    slope_factor_3 = half_times_sqrt_two / (urge_to_replace_sqrt * sigma_times_sigma)
    exp_mu = np.exp(mu)
    last_age_of_wear, last_age_of_wear_error = _find_root(
        _lognormal_optimum_last_age_of_wear_equation_2, optimum_choice, _where(not_cf_at_most_cp,
        np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma, mu, numerator,
        mean_length_factor, urge_to_replace_factor_2, slope_numerator_2, inverse_sigma_times_sigma,
        slope_factor_3, two_times_mu),
    )  # fmt: skip
    first_guess = _where(0.0 < guess, guess, exp_mu)
    # Error bounds that the next steps use.
    error_1 = abs(mu) + 2.0 * mean_length_term
    error_2 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _lognormal_optimum_equation_2, optimum_choice, _where(not_cf_at_most_cp, np.maximum(0.0,
        last_age_of_wear), 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor,
        urge_to_replace_factor, elapsed, mean_length_size, mean_length_factor, mu,
        half_times_sqrt_two, sigma, inverse_sigma, mean_length_term_2, urge_to_replace_factor_2,
        slope_factor, inverse_sigma_times_sigma, slope_numerator, sigma_times_sigma, slope_factor_2,
        two_times_mu, error_1, error_2),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_checked(optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _lognormal_optimum_equation_2(
    anchor, offset, factor, urge_to_replace_factor, elapsed, mean_length_size, mean_length_factor,
    mu, half_times_sqrt_two, sigma, inverse_sigma, mean_length_term_2, urge_to_replace_factor_2,
    slope_factor, inverse_sigma_times_sigma, slope_numerator, sigma_times_sigma, slope_factor_2,
    two_times_mu, error_1, error_2,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    log_wait = np.log(wait)
    log_wait_minus_mu = log_wait - mu
    mean_length_product = mean_length_factor * log_wait_minus_mu
    scaled_erfc = _scaled_erfc(mean_length_product)
    mean_length_product_2 = 0.5 * wait * scaled_erfc
    survival_maximum = np.maximum(mean_length_product, 0.0)
    survival_exponent = survival_maximum * survival_maximum
    survival_at_wait_exponent = -survival_exponent
    mean_length_size_2 = _size(mean_length_product_2, survival_at_wait_exponent)
    mean_length_term = inverse_sigma * log_wait_minus_mu
    mean_length_factor_2 = sigma - mean_length_term
    mean_length_product_3 = half_times_sqrt_two * mean_length_factor_2
    mean_length_product_4 = 0.5 * _scaled_erfc(mean_length_product_3)
    mean_length_maximum = np.maximum(mean_length_product_3, 0.0)
    mean_length_term_3 = mean_length_maximum * mean_length_maximum
    mean_length_inner_exponent = mean_length_term_2 - mean_length_term_3
    mean_length_size_3 = _size(mean_length_product_4, mean_length_inner_exponent)
    mean_length_largest = np.maximum(
        np.maximum(mean_length_size, mean_length_size_2), mean_length_size_3
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term_4 = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_term_5 = mean_length_product_2 * _shifted(
        survival_at_wait_exponent, mean_length_exponent
    )
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_6 = mean_length_product_4 * mean_length_weight
    mean_length_digits = mean_length_term_4 + mean_length_term_5 + mean_length_term_6
    urge_to_replace_numerator = urge_to_replace_factor * mean_length_digits
    wait_times_scaled_erfc = wait * scaled_erfc
    urge_to_replace_factor_3 = urge_to_replace_numerator / wait_times_scaled_erfc
    urge_to_replace_factor_4 = log_wait_minus_mu * log_wait_minus_mu
    urge_to_replace_term = urge_to_replace_factor_2 * urge_to_replace_factor_4
    urge_to_replace_term_2 = survival_exponent - urge_to_replace_term
    urge_to_replace_sum_of_terms = mean_length_exponent + urge_to_replace_term_2
    minus_mean_length_product = -mean_length_product
    urge_to_replace_product = 0.5 * _scaled_erfc(minus_mean_length_product)
    urge_to_replace_maximum = np.maximum(minus_mean_length_product, 0.0)
    urge_to_replace_inner_exponent = urge_to_replace_maximum * urge_to_replace_maximum
    urge_to_replace_inner_exponent_2 = -urge_to_replace_inner_exponent
    urge_to_replace_size = _size(-urge_to_replace_product, urge_to_replace_inner_exponent_2)
    urge_to_replace_size_2 = _size(urge_to_replace_factor_3, urge_to_replace_sum_of_terms)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size, urge_to_replace_size_2)
    )
    urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
    urge_to_replace_term_3 = urge_to_replace_factor_3 * urge_to_replace_weight
    urge_to_replace_weight_2 = _shifted(urge_to_replace_inner_exponent_2, urge_to_replace_exponent)
    urge_to_replace_term_4 = urge_to_replace_product * urge_to_replace_weight_2
    urge_to_replace_digits = urge_to_replace_term_3 - urge_to_replace_term_4
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    wait_times_wait = wait * wait
    slope_denominator = wait_times_wait * (scaled_erfc * scaled_erfc)
    slope_factor_3 = slope_factor * mean_length_digits / slope_denominator
    two_times_survival_exponent = 2.0 * survival_exponent
    slope_term = inverse_sigma_times_sigma * urge_to_replace_factor_4
    slope_term_2 = two_times_survival_exponent - slope_term
    slope_sum_of_terms = mean_length_exponent + slope_term_2
    slope_numerator_over_wait = slope_numerator / wait
    slope_exponent = -urge_to_replace_term
    slope_size = _size(-slope_numerator_over_wait, slope_exponent)
    survival_digits = 0.5 * scaled_erfc
    slope_size_2 = _size(survival_digits, survival_at_wait_exponent)
    slope_factor_4 = mean_length_factor_2 * mean_length_factor_2
    slope_denominator_2 = sigma * mean_length_factor_2
    slope_ratio = log_wait_minus_mu / slope_denominator_2
    slope_exponent_2 = 2.0 * np.log1p(slope_ratio)
    slope_expm1 = np.expm1(slope_exponent_2)
    slope_product = slope_factor_4 * slope_expm1
    slope_difference = sigma_times_sigma - slope_factor_4
    slope_maximum = np.maximum(slope_size_2, _size(-slope_numerator, slope_exponent))
    slope_maximum_2 = np.maximum(slope_size, _size(slope_factor_3, slope_sum_of_terms))
    slope_denominator_3 = wait_times_wait * scaled_erfc
    slope_ratio_3 = urge_to_replace_numerator / slope_denominator_3
    two_times_log_wait = 2.0 * log_wait
    slope_factor_5 = slope_factor_2 * (two_times_log_wait - two_times_mu)
    slope_ratio_4 = slope_factor_5 * mean_length_digits / slope_denominator_3
    # Error bounds that the next steps use.
    error_3 = abs(log_wait)
    error_4 = 3.0 * abs(mean_length_term) + error_3 * inverse_sigma
    error_5 = abs(mean_length_factor_2)
    error_6 = error_4 * error_5 + error_4 * (error_5 + 1.1102230246251565e-16 * error_4)
    error_7 = abs(slope_ratio) * (4.0 + _relative(error_4 * sigma, slope_denominator_2))
    error_8 = error_7 + error_3 / abs(slope_denominator_2)
    error_9 = 2.0 * abs(_times(error_8, abs(1.0 / (1.0 + slope_ratio))))
    error_10 = abs(_times(2.0 * abs(slope_exponent_2) + error_9, abs(1.0 + slope_expm1)))
    error_11 = error_10 * (slope_factor_4 + 1.1102230246251565e-16 * error_6)
    error_12 = error_6 * abs(slope_expm1) + error_11
    error_13 = sigma_times_sigma + (3.0 * slope_factor_4 + error_6)
    error_14 = abs(log_wait_minus_mu)
    error_15 = error_3 * error_14 + error_3 * (error_14 + 1.1102230246251565e-16 * error_3)
    error_16 = 6.0 * urge_to_replace_term + error_15 * urge_to_replace_factor_2
    error_17 = _capped(error_16, slope_exponent)
    error_18 = error_3 * mean_length_factor
    error_19 = 4.0 * abs(mean_length_product) + error_18
    error_20 = _where(survival_maximum == mean_length_product, error_18, 0.0)
    error_21 = error_20 + _if_close(error_19, mean_length_product)
    error_22 = error_21 * (survival_maximum + 1.1102230246251565e-16 * error_21)
    error_23 = error_21 * survival_maximum + error_22
    error_24 = 6.0 * slope_term + error_15 * inverse_sigma_times_sigma
    error_25 = 9.0 * two_times_survival_exponent + 2.0 * error_23 + error_24
    error_26 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
    error_27 = 2.0 * error_18
    error_28 = _capped(abs(slope_term_2) + error_25, slope_term_2) + error_26
    error_29 = 9.0 * survival_exponent + error_23
    error_30 = error_27 + _capped(error_29, survival_at_wait_exponent)
    error_31 = error_4 * half_times_sqrt_two
    error_32 = _if_close(3.0 * abs(mean_length_product_3) + error_31, mean_length_product_3)
    error_33 = _where(mean_length_maximum == mean_length_product_3, error_31, 0.0) + error_32
    error_34 = error_33 * (mean_length_maximum + 1.1102230246251565e-16 * error_33)
    error_35 = 8.0 * mean_length_term_3 + (error_33 * mean_length_maximum + error_34)
    error_36 = abs(mean_length_inner_exponent) + (error_1 + error_35)
    error_37 = 11.0 + (2.0 * error_31 + _capped(error_36, mean_length_inner_exponent))
    error_38 = 2.0 * mean_length_term_4 + mean_length_term_5 * (13.0 + error_30)
    mean_length_error_term = error_38 + mean_length_term_6 * error_37
    error_41 = abs(urge_to_replace_term_2) + (error_29 + error_16)
    error_42 = _capped(error_41, urge_to_replace_term_2)
    error_50 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
    error_51 = error_42 + error_50 + error_27
    error_52 = mean_length_error_term * urge_to_replace_factor
    error_55 = abs(two_times_log_wait) * slope_factor_2
    error_56 = abs(slope_factor_5) + 1.1102230246251565e-16 * error_55
    error_57 = error_55 * mean_length_digits + mean_length_error_term * error_56
    # The formula.
    slope_other_form_is_better = (
        6.0 * abs(slope_product) + error_12 < abs(slope_difference) + error_13
    )
    slope_term_3 = 0.5 * _where(slope_other_form_is_better, slope_product, slope_difference)
    slope_exponent_3 = mu + slope_term_3
    slope_largest = np.maximum(slope_maximum, _size(slope_numerator_over_wait, slope_exponent_3))
    slope_exponent_4 = _common_scale(slope_largest)
    slope_term_4 = survival_digits * _shifted(survival_at_wait_exponent, slope_exponent_4)
    slope_term_5 = slope_numerator * _shifted(slope_exponent, slope_exponent_4)
    slope_term_6 = slope_numerator_over_wait * _shifted(slope_exponent_3, slope_exponent_4)
    slope_numerator_2 = urge_to_replace_factor * (slope_term_4 - slope_term_5 + slope_term_6)
    slope_ratio_2 = slope_numerator_2 / wait_times_scaled_erfc
    slope_exponent_5 = slope_exponent_4 + urge_to_replace_term_2
    slope_maximum_3 = np.maximum(slope_maximum_2, _size(slope_ratio_2, slope_exponent_5))
    slope_maximum_4 = np.maximum(
        slope_maximum_3, _size(-slope_ratio_3, urge_to_replace_sum_of_terms)
    )
    slope_largest_2 = np.maximum(
        slope_maximum_4, _size(-slope_ratio_4, urge_to_replace_sum_of_terms)
    )
    slope_exponent_6 = _common_scale(slope_largest_2)
    slope_weight = _shifted(slope_sum_of_terms, slope_exponent_6)
    slope_term_7 = slope_factor_3 * slope_weight
    slope_term_8 = slope_numerator_over_wait * _shifted(slope_exponent, slope_exponent_6)
    slope_weight_2 = _shifted(slope_exponent_5, slope_exponent_6)
    slope_term_9 = slope_ratio_2 * slope_weight_2
    slope_weight_3 = _shifted(urge_to_replace_sum_of_terms, slope_exponent_6)
    slope_term_10 = slope_ratio_3 * slope_weight_3
    slope_term_11 = slope_ratio_4 * slope_weight_3
    slope_factor_6 = slope_term_7 - slope_term_8 + slope_term_9 - slope_term_10 - slope_term_11
    slope_ratio_5 = wait * slope_factor_6 / urge_to_replace_digits
    slope_value = _scaled(slope_ratio_5, slope_exponent_6 - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_39 = mean_length_error_term * slope_factor / slope_denominator * slope_weight
    error_40 = slope_term_7 * (32.0 + (error_28 + (error_27 + error_27))) + error_39
    error_43 = 18.5 + (error_42 + _capped(abs(slope_exponent_5), slope_exponent_5) + error_27)
    error_44 = 0.5 * _where(slope_other_form_is_better, error_12, error_13)
    error_45 = abs(slope_exponent_3) + (6.0 * abs(slope_term_3) + error_44)
    error_46 = slope_term_4 * (12.0 + error_30) + slope_term_5 * (2.0 + (4.5 + error_17))
    error_47 = error_46 + slope_term_6 * (2.0 + (5.5 + _capped(error_45, slope_exponent_3)))
    error_48 = error_47 * urge_to_replace_factor / wait_times_scaled_erfc * slope_weight_2
    error_49 = slope_term_8 * (2.0 + (5.5 + error_17)) + error_40
    error_53 = error_52 / slope_denominator_3 * slope_weight_3
    error_54 = error_49 + (abs(slope_term_9) * (2.0 + error_43) + error_48)
    error_58 = error_57 / slope_denominator_3 * slope_weight_3
    error_59 = error_54 + (slope_term_10 * (2.0 + (19.5 + error_51)) + error_53)
    error_60 = (error_59 + (abs(slope_term_11) * (2.0 + (23.5 + error_51)) + error_58)) * wait
    # The formula.
    slope = _if_certain(slope_value, slope_ratio_5, error_60 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_61 = _where(urge_to_replace_maximum == minus_mean_length_product, error_18, 0.0)
    error_62 = error_61 + _if_close(error_19, minus_mean_length_product)
    error_63 = error_62 * (urge_to_replace_maximum + 1.1102230246251565e-16 * error_62)
    error_64 = error_62 * urge_to_replace_maximum + error_63
    error_65 = 9.0 * urge_to_replace_inner_exponent + error_64
    error_66 = 11.0 + (error_27 + _capped(error_65, urge_to_replace_inner_exponent_2))
    error_67 = error_52 / wait_times_scaled_erfc * urge_to_replace_weight
    error_68 = urge_to_replace_term_3 * (1.0 + (18.5 + error_51)) + error_67
    error_69 = _relative((urge_to_replace_term_4 * error_66 + error_68) * error_2, product)
    return (residual, slope, abs(residual) + (4.0 + error_69 + abs(log_product)))


def _lognormal_optimum_last_age_of_wear_equation_2(
    anchor, offset, sigma, mu, numerator, mean_length_factor, urge_to_replace_factor_2,
    slope_numerator_2, inverse_sigma_times_sigma, slope_factor_3, two_times_mu,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t = np.log(t)
    log_t_minus_mu = log_t - mu
    normal_score = log_t_minus_mu / sigma
    product = mean_length_factor * log_t_minus_mu
    scaled_erfc = _scaled_erfc(product)
    maximum = np.maximum(product, 0.0)
    maximum_times_maximum = maximum * maximum
    factor = log_t_minus_mu * log_t_minus_mu
    term = urge_to_replace_factor_2 * factor
    exponent = maximum_times_maximum - term
    term_2 = _scaled(-(numerator / scaled_erfc), exponent)
    residual = sigma + normal_score + term_2
    slope_exponent = 2.0 * maximum_times_maximum - inverse_sigma_times_sigma * factor
    slope_term = _scaled(-(slope_numerator_2 / (t * (scaled_erfc * scaled_erfc))), slope_exponent)
    two_times_log_t = 2.0 * log_t
    t_times_scaled_erfc = t * scaled_erfc
    slope_ratio = slope_factor_3 * (two_times_log_t - two_times_mu) / t_times_scaled_erfc
    # Error bounds that the next steps use.
    error_1 = abs(two_times_log_t) * slope_factor_3 / t_times_scaled_erfc
    # The formula.
    slope_value = _if_certain(_scaled(slope_ratio, exponent), slope_ratio, error_1)
    slope = t * (1.0 / (sigma * t) + slope_term + slope_value)
    # The rest bounds the error.
    error_2 = abs(log_t)
    error_3 = error_2 * mean_length_factor
    error_4 = _if_close(4.0 * abs(product) + error_3, product)
    error_5 = _where(maximum == product, error_3, 0.0) + error_4
    error_6 = error_5 * maximum + error_5 * (maximum + 1.1102230246251565e-16 * error_5)
    error_7 = abs(log_t_minus_mu)
    error_8 = error_2 * error_7 + error_2 * (error_7 + 1.1102230246251565e-16 * error_2)
    error_9 = 6.0 * term + error_8 * urge_to_replace_factor_2
    error_10 = abs(exponent) + (9.0 * maximum_times_maximum + error_6 + error_9)
    error_11 = abs(term_2) * (2.0 + (14.5 + (_capped(error_10, exponent) + 2.0 * error_3)))
    return (
        residual,
        slope,
        abs(residual) + (sigma + (3.0 * abs(normal_score) + error_2 / sigma) + error_11),
    )


def lognormal_bought_cost_rate(
    mu: ArrayLike,
    sigma: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_bought_cost_rate = mean_cost/mean_length
    mean_cost = cf*(1 - residual_survival(wait)) + cp*residual_survival(wait)
    mean_length = elapsed + Integral(erfc(sqrt(2)*normal_score(bought_at + t)/2), (t, 0,
        wait))/erfc(sqrt(2)*normal_score(bought_at)/2)
    residual_survival(wait) = erfc(sqrt(2)*normal_score(bought_at +
        wait)/2)/erfc(sqrt(2)*normal_score(bought_at)/2)
    normal_score(bought_at) = (-mu + log(bought_at))/sigma

    Operations: 33 additions, 43 multiplications, 42 function calls, 1 integral.
    """
    return _run(
        [_lognormal_bought_cost_rate_careful], [mu, sigma, bought_at, elapsed, cp, cf, wait]
    )


def _lognormal_bought_cost_rate_careful(mu, sigma, bought_at, elapsed, cp, cf, wait) -> tuple:
    half_times_sqrt_two = 0.5 * np.sqrt(2.0)
    log_bought_at_plus_wait = np.log(bought_at + wait)
    mean_cost_ratio = half_times_sqrt_two * (log_bought_at_plus_wait - mu) / sigma
    scaled_erfc = _scaled_erfc(mean_cost_ratio)
    log_bought_at = np.log(bought_at)
    mean_cost_ratio_2 = half_times_sqrt_two * (log_bought_at - mu) / sigma
    mean_cost_scaled_erfc = _scaled_erfc(mean_cost_ratio_2)
    mean_cost_ratio_3 = scaled_erfc / mean_cost_scaled_erfc
    mean_cost_maximum = np.maximum(mean_cost_ratio_2, 0.0)
    mean_cost_term = mean_cost_maximum * mean_cost_maximum
    mean_cost_maximum_2 = np.maximum(mean_cost_ratio, 0.0)
    mean_cost_term_2 = mean_cost_maximum_2 * mean_cost_maximum_2
    mean_cost_inner_exponent = mean_cost_term - mean_cost_term_2
    mean_cost_largest = np.maximum(0.0, _size(-mean_cost_ratio_3, mean_cost_inner_exponent))
    mean_cost_inner_exponent_2 = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(0.0, mean_cost_inner_exponent_2)
    mean_cost_weight_2 = _shifted(mean_cost_inner_exponent, mean_cost_inner_exponent_2)
    mean_cost_term_3 = mean_cost_ratio_3 * mean_cost_weight_2
    mean_cost_factor = cf * (mean_cost_weight - mean_cost_term_3)
    mean_cost_ratio_4 = cp * scaled_erfc / mean_cost_scaled_erfc
    mean_cost_size = _size(mean_cost_factor, mean_cost_inner_exponent_2)
    mean_cost_largest_2 = np.maximum(
        mean_cost_size, _size(mean_cost_ratio_4, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest_2)
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent_2, mean_cost_exponent)
    mean_cost_term_4 = mean_cost_factor * mean_cost_weight_3
    mean_cost_term_5 = mean_cost_ratio_4 * _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_digits = mean_cost_term_4 + mean_cost_term_5
    factor = half_times_sqrt_two / sigma
    integral, integral_exponent, integral_error = _integrate(
        _lognormal_bought_to_failure_cost_rate_mean_length_integrand, 0.0, wait, (factor, bought_at,
        mu), (np.exp(mu) - bought_at,),
    )  # fmt: skip
    mean_length_ratio = integral / mean_cost_scaled_erfc
    mean_length_inner_exponent = integral_exponent + mean_cost_term
    mean_length_size = _size(mean_length_ratio, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(_size(elapsed, 0.0), mean_length_size))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = mean_length_ratio * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = (1.0 + abs(log_bought_at_plus_wait)) * half_times_sqrt_two / sigma
    error_2 = abs(log_bought_at) * half_times_sqrt_two / sigma
    error_3 = _if_close(4.0 * abs(mean_cost_ratio_2) + error_2, mean_cost_ratio_2)
    error_4 = _where(mean_cost_maximum == mean_cost_ratio_2, error_2, 0.0) + error_3
    error_5 = error_4 * (mean_cost_maximum + 1.1102230246251565e-16 * error_4)
    error_6 = 9.0 * mean_cost_term + (error_4 * mean_cost_maximum + error_5)
    error_7 = _if_close(4.0 * abs(mean_cost_ratio) + error_1, mean_cost_ratio)
    error_8 = _where(mean_cost_maximum_2 == mean_cost_ratio, error_1, 0.0) + error_7
    error_9 = error_8 * (mean_cost_maximum_2 + 1.1102230246251565e-16 * error_8)
    error_10 = error_6 + (9.0 * mean_cost_term_2 + (error_8 * mean_cost_maximum_2 + error_9))
    error_11 = _capped(abs(mean_cost_inner_exponent) + error_10, mean_cost_inner_exponent)
    error_12 = 2.0 * error_2
    error_13 = 2.0 * error_1 + error_11 + error_12
    error_14 = (mean_cost_weight + mean_cost_term_3 * (22.0 + error_13)) * cf
    error_15 = 3.0 * abs(mean_cost_term_4) + error_14 * mean_cost_weight_3
    error_16 = (error_15 + mean_cost_term_5 * (23.0 + error_13)) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_16)
    error_17 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_18 = 12.0 + (_capped(error_6, mean_cost_term) + error_17 + error_12)
    error_19 = integral_error / mean_cost_scaled_erfc * mean_length_weight
    mean_length_error_term = mean_length_term + (abs(mean_length_term_2) * error_18 + error_19)
    error_20 = _relative(mean_length_error_term, mean_length_digits)
    error_21 = 4.0 + (error_20 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = abs(certain_cost_rate) * error_21 + _scaled(error_16, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def lognormal_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_lognormal_bought_one_cycle_rate_careful], [])


def _lognormal_bought_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def lognormal_bought_optimum(
    mu: ArrayLike,
    sigma: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    lognormal_bought_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp),
        wait, 0, Max(0, -bought_at + last_age_of_wear), first_guess), True))
    urge_to_replace = mean_length*hazard(bought_at + wait) + residual_survival(wait) - 1
    last_age_of_wear = Root(sigma - sqrt(2)*exp(-(-mu +
        log(t))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*(-mu + log(t))/(2*sigma))) + (-mu +
        log(t))/sigma, t, 0, oo, exp(mu))
    first_guess = Piecewise((guess, guess > 0), (exp(mu), True))
    mean_length = elapsed + Integral(erfc(sqrt(2)*normal_score(bought_at + t)/2), (t, 0,
        wait))/erfc(sqrt(2)*normal_score(bought_at)/2)
    hazard(bought_at + wait) = sqrt(2)*exp(-(-mu + log(bought_at +
        wait))**2/(2*sigma**2))/(sqrt(pi)*sigma*(bought_at +
        wait)*erfc(sqrt(2)*normal_score(bought_at + wait)/2))
    residual_survival(wait) = erfc(sqrt(2)*normal_score(bought_at +
        wait)/2)/erfc(sqrt(2)*normal_score(bought_at)/2)
    normal_score(bought_at) = (-mu + log(bought_at))/sigma

    Operations: 25 additions, 76 multiplications, 30 function calls, 1 integral, 2 roots.
    """
    return _run(
        [_lognormal_bought_optimum_plain, _lognormal_bought_optimum_careful],
        [mu, sigma, bought_at, elapsed, cp, cf, guess],
    )


def _lognormal_bought_optimum_plain(mu, sigma, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    sqrt_two = np.sqrt(2.0)
    half_times_sqrt_two = 0.5 * sqrt_two
    residual_survival_factor = half_times_sqrt_two / sigma
    log_bought_at = np.log(bought_at)
    residual_survival_ratio = half_times_sqrt_two * (log_bought_at - mu) / sigma
    erfc_residual_survival_ratio = special.erfc(residual_survival_ratio)
    urge_to_replace_sqrt = np.sqrt(3.141592653589793)
    urge_to_replace_factor = sqrt_two / (urge_to_replace_sqrt * sigma)
    exp_mu = np.exp(mu)
    exp_mu_minus_bought_at = exp_mu - bought_at
    sigma_times_sigma = sigma * sigma
    urge_to_replace_factor_2 = 0.5 / sigma_times_sigma
    slope_factor = 2.0 / (3.141592653589793 * sigma_times_sigma)
    inverse_sigma_times_sigma = 1.0 / sigma_times_sigma
    slope_factor_2 = half_times_sqrt_two / (urge_to_replace_sqrt * (sigma_times_sigma * sigma))
    two_times_mu = 2.0 * mu
    not_cf_at_most_cp = ~cf_at_most_cp
    optimum_choice = _where(not_cf_at_most_cp, 0.0, 1.0)
    factor_2 = sqrt_two / urge_to_replace_sqrt
    slope_factor_3 = 2.0 / (3.141592653589793 * sigma)
    slope_factor_4 = half_times_sqrt_two / (urge_to_replace_sqrt * sigma_times_sigma)
    last_age_of_wear, last_age_of_wear_error = _find_root(
        _lognormal_bought_optimum_last_age_of_wear_equation, optimum_choice,
        _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma, mu,
        factor_2, urge_to_replace_factor_2, residual_survival_factor, slope_factor_3,
        inverse_sigma_times_sigma, slope_factor_4, two_times_mu),
    )  # fmt: skip
    first_guess = _where(0.0 < guess, guess, exp_mu)
    # Error bounds that the next steps use.
    error_1 = _moderate(15.0 * residual_survival_ratio) / 15.0
    error_2 = 5.0 * error_1 + abs(log_bought_at) * half_times_sqrt_two / sigma
    error_3 = error_2 * (2.0 + 2.0 * error_1)
    error_4 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _lognormal_bought_optimum_equation, optimum_choice, _where(not_cf_at_most_cp,
        np.maximum(0.0, last_age_of_wear - bought_at), 1.0), _where(not_cf_at_most_cp, first_guess,
        1.0), (factor, residual_survival_factor, bought_at, mu, erfc_residual_survival_ratio,
        urge_to_replace_factor, elapsed, cf, cp, exp_mu_minus_bought_at, urge_to_replace_factor_2,
        slope_factor, inverse_sigma_times_sigma, slope_factor_2, two_times_mu, error_3, error_4),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _lognormal_bought_optimum_mean_length_integrand(
    anchor, offset, residual_survival_factor, bought_at, mu
) -> tuple:
    t = anchor + offset
    log_bought_at_plus_t = np.log(bought_at + t)
    product = residual_survival_factor * (log_bought_at_plus_t - mu)
    digits = _scaled_erfc(product)
    maximum = np.maximum(product, 0.0)
    maximum_times_maximum = maximum * maximum
    exponent = -maximum_times_maximum
    # The rest bounds the error.
    error_1 = (3.0 + abs(log_bought_at_plus_t)) * residual_survival_factor
    error_2 = _if_close(4.0 * abs(product) + error_1, product)
    error_3 = _where(maximum == product, error_1, 0.0) + error_2
    error_4 = error_3 * maximum + error_3 * (maximum + 1.1102230246251565e-16 * error_3)
    error_5 = 10.0 + (2.0 * error_1 + _capped(9.0 * maximum_times_maximum + error_4, exponent))
    return (digits, exponent, digits * error_5)


def _lognormal_bought_optimum_equation(
    anchor, offset, factor, residual_survival_factor, bought_at, mu, erfc_residual_survival_ratio,
    urge_to_replace_factor, elapsed, cf, cp, exp_mu_minus_bought_at, urge_to_replace_factor_2,
    slope_factor, inverse_sigma_times_sigma, slope_factor_2, two_times_mu, error_3, error_4,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    log_bought_at_plus_wait = np.log(bought_at_plus_wait)
    residual_survival_factor_2 = log_bought_at_plus_wait - mu
    residual_survival_product = residual_survival_factor * residual_survival_factor_2
    residual_survival_erfc = special.erfc(residual_survival_product)
    residual_survival = residual_survival_erfc / erfc_residual_survival_ratio
    integral, integral_exponent, integral_error = _integrate(
        _lognormal_bought_optimum_mean_length_integrand, 0.0, _where(~(cf <= cp), wait, 0.0),
        (residual_survival_factor, bought_at, mu), (exp_mu_minus_bought_at,),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = integral * exp_integral_exponent / erfc_residual_survival_ratio
    mean_length = elapsed + mean_length_term
    urge_to_replace_factor_3 = residual_survival_factor_2 * residual_survival_factor_2
    urge_to_replace_exponent = urge_to_replace_factor_2 * urge_to_replace_factor_3
    urge_to_replace_factor_4 = np.exp(-urge_to_replace_exponent)
    urge_to_replace_numerator = urge_to_replace_factor * mean_length * urge_to_replace_factor_4
    urge_to_replace_denominator = bought_at_plus_wait * residual_survival_erfc
    urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
    urge_to_replace = residual_survival - 1.0 + urge_to_replace_term
    product = factor * urge_to_replace
    residual = np.log(product)
    slope_factor_3 = np.exp(-(inverse_sigma_times_sigma * urge_to_replace_factor_3))
    slope_factor_4 = bought_at_plus_wait * bought_at_plus_wait
    slope_denominator = slope_factor_4 * (residual_survival_erfc * residual_survival_erfc)
    slope_denominator_2 = slope_factor_4 * residual_survival_erfc
    slope_term = slope_factor * mean_length * slope_factor_3 / slope_denominator
    slope_factor_5 = slope_factor_2 * mean_length * (2.0 * log_bought_at_plus_wait - two_times_mu)
    slope_term_2 = slope_factor_5 * urge_to_replace_factor_4 / slope_denominator_2
    slope_factor_6 = slope_term - urge_to_replace_numerator / slope_denominator_2 - slope_term_2
    slope = wait * slope_factor_6 / urge_to_replace
    # The rest bounds the error.
    error_1 = _moderate(15.0 * residual_survival_product) / 15.0
    error_2 = 1.0 + abs(log_bought_at_plus_wait)
    error_5 = (5.0 * error_1 + error_2 * residual_survival_factor) * (2.0 + 2.0 * error_1)
    error_6 = abs(residual_survival_factor_2)
    error_7 = error_2 * error_6 + error_2 * (error_6 + 1.1102230246251565e-16 * error_2)
    error_8 = 6.0 * _moderate_size(urge_to_replace_exponent)
    error_9 = 1.0 + (19.5 + (error_8 + error_7 * urge_to_replace_factor_2 + error_5))
    error_10 = abs(mean_length_term) * (11.0 + (error_3 + _moderate(integral_exponent)))
    error_11 = error_10 + integral_error * exp_integral_exponent / erfc_residual_survival_ratio
    error_12 = error_11 * urge_to_replace_factor * urge_to_replace_factor_4
    error_13 = abs(urge_to_replace_term) * error_9 + error_12 / urge_to_replace_denominator
    error_14 = (1.0 + (residual_survival * (18.0 + (error_3 + error_5)) + error_13)) * error_4
    return (residual, slope, abs(residual) + (4.0 + _relative(error_14, product)))


def _lognormal_bought_optimum_last_age_of_wear_equation(
    anchor, offset, sigma, mu, factor_2, urge_to_replace_factor_2, residual_survival_factor,
    slope_factor_3, inverse_sigma_times_sigma, slope_factor_4, two_times_mu,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t = np.log(t)
    log_t_minus_mu = log_t - mu
    term = log_t_minus_mu / sigma
    factor = log_t_minus_mu * log_t_minus_mu
    exponent = urge_to_replace_factor_2 * factor
    exp_minus_exponent = np.exp(-exponent)
    product = residual_survival_factor * log_t_minus_mu
    erfc_product = special.erfc(product)
    term_2 = factor_2 * exp_minus_exponent / erfc_product
    residual = sigma + term - term_2
    slope_numerator = slope_factor_3 * np.exp(-(inverse_sigma_times_sigma * factor))
    slope_numerator_2 = slope_factor_4 * (2.0 * log_t - two_times_mu) * exp_minus_exponent
    slope_term = 1.0 / (sigma * t) - slope_numerator / (t * (erfc_product * erfc_product))
    slope = t * (slope_term + slope_numerator_2 / (t * erfc_product))
    # The rest bounds the error.
    error_1 = abs(log_t)
    error_2 = _sum_drift(-mu, 0.0, log_t, 1.0)
    error_3 = _moderate(15.0 * product) / 15.0
    error_4 = (5.0 * error_3 + error_1 * residual_survival_factor) * (2.0 + 2.0 * error_3)
    error_5 = 1.0 + (14.5 + (_moderate_size(exponent) * (4.0 + (error_2 + error_2)) + error_4))
    return (
        residual,
        slope,
        abs(residual) + (sigma + (3.0 * abs(term) + error_1 / sigma) + term_2 * error_5),
    )


def _lognormal_bought_optimum_careful(mu, sigma, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    sqrt_two = np.sqrt(2.0)
    half_times_sqrt_two = 0.5 * sqrt_two
    residual_survival_factor = half_times_sqrt_two / sigma
    log_bought_at = np.log(bought_at)
    residual_survival_ratio = half_times_sqrt_two * (log_bought_at - mu) / sigma
    scaled_erfc = _scaled_erfc(residual_survival_ratio)
    residual_survival_maximum = np.maximum(residual_survival_ratio, 0.0)
    residual_survival_term = residual_survival_maximum * residual_survival_maximum
    urge_to_replace_sqrt = np.sqrt(3.141592653589793)
    urge_to_replace_factor = sqrt_two / (urge_to_replace_sqrt * sigma)
    mean_length_size = _size(elapsed, 0.0)
    inverse_scaled_erfc = 1.0 / scaled_erfc
    exp_mu = np.exp(mu)
    exp_mu_minus_bought_at = exp_mu - bought_at
    sigma_times_sigma = sigma * sigma
    urge_to_replace_factor_2 = 0.5 / sigma_times_sigma
    slope_factor = 2.0 / (3.141592653589793 * sigma_times_sigma)
    inverse_sigma_times_sigma = 1.0 / sigma_times_sigma
    slope_factor_2 = half_times_sqrt_two / (urge_to_replace_sqrt * (sigma_times_sigma * sigma))
    two_times_mu = 2.0 * mu
    not_cf_at_most_cp = ~cf_at_most_cp
    optimum_choice = _where(not_cf_at_most_cp, 0.0, 1.0)
    numerator = sqrt_two / urge_to_replace_sqrt
    slope_numerator = 2.0 / (3.141592653589793 * sigma)
    slope_factor_3 = half_times_sqrt_two / (urge_to_replace_sqrt * sigma_times_sigma)
    last_age_of_wear, last_age_of_wear_error = _find_root(
        _lognormal_bought_optimum_last_age_of_wear_equation_2, optimum_choice,
        _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma, mu,
        numerator, residual_survival_factor, urge_to_replace_factor_2, slope_numerator,
        inverse_sigma_times_sigma, slope_factor_3, two_times_mu),
    )  # fmt: skip
    first_guess = _where(0.0 < guess, guess, exp_mu)
    # Error bounds that the next steps use.
    error_1 = abs(log_bought_at) * half_times_sqrt_two / sigma
    error_2 = _if_close(4.0 * abs(residual_survival_ratio) + error_1, residual_survival_ratio)
    error_3 = _where(residual_survival_maximum == residual_survival_ratio, error_1, 0.0)
    error_4 = error_3 + error_2
    error_5 = error_4 * (residual_survival_maximum + 1.1102230246251565e-16 * error_4)
    error_6 = 9.0 * residual_survival_term + (error_4 * residual_survival_maximum + error_5)
    error_7 = 2.0 * error_1
    error_8 = _capped(error_6, residual_survival_term) + error_7
    error_9 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _lognormal_bought_optimum_equation_2, optimum_choice, _where(not_cf_at_most_cp,
        np.maximum(0.0, last_age_of_wear - bought_at), 1.0), _where(not_cf_at_most_cp, first_guess,
        1.0), (factor, residual_survival_factor, bought_at, mu, scaled_erfc, residual_survival_term,
        urge_to_replace_factor, elapsed, mean_length_size, inverse_scaled_erfc, cf, cp,
        exp_mu_minus_bought_at, urge_to_replace_factor_2, slope_factor, inverse_sigma_times_sigma,
        slope_factor_2, two_times_mu, error_8, error_7, error_6, error_9),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_checked(optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _lognormal_bought_optimum_equation_2(
    anchor, offset, factor, residual_survival_factor, bought_at, mu, scaled_erfc,
    residual_survival_term, urge_to_replace_factor, elapsed, mean_length_size, inverse_scaled_erfc,
    cf, cp, exp_mu_minus_bought_at, urge_to_replace_factor_2, slope_factor,
    inverse_sigma_times_sigma, slope_factor_2, two_times_mu, error_8, error_7, error_6, error_9,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    bought_at_plus_wait = bought_at + wait
    log_bought_at_plus_wait = np.log(bought_at_plus_wait)
    residual_survival_factor_2 = log_bought_at_plus_wait - mu
    residual_survival_product = residual_survival_factor * residual_survival_factor_2
    residual_survival_scaled_erfc = _scaled_erfc(residual_survival_product)
    residual_survival_digits = residual_survival_scaled_erfc / scaled_erfc
    residual_survival_maximum = np.maximum(residual_survival_product, 0.0)
    residual_survival_term_2 = residual_survival_maximum * residual_survival_maximum
    residual_survival_exponent = residual_survival_term - residual_survival_term_2
    integral, integral_exponent, integral_error = _integrate(
        _lognormal_bought_optimum_mean_length_integrand, 0.0, _where(~(cf <= cp), wait, 0.0),
        (residual_survival_factor, bought_at, mu), (exp_mu_minus_bought_at,),
    )  # fmt: skip
    mean_length_product = inverse_scaled_erfc * integral
    mean_length_inner_exponent = residual_survival_term + integral_exponent
    mean_length_size_2 = _size(mean_length_product, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size, mean_length_size_2))
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = mean_length_product * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_numerator = urge_to_replace_factor * mean_length_digits
    urge_to_replace_denominator = bought_at_plus_wait * residual_survival_scaled_erfc
    urge_to_replace_ratio = urge_to_replace_numerator / urge_to_replace_denominator
    urge_to_replace_factor_3 = residual_survival_factor_2 * residual_survival_factor_2
    urge_to_replace_term = urge_to_replace_factor_2 * urge_to_replace_factor_3
    urge_to_replace_term_2 = residual_survival_term_2 - urge_to_replace_term
    urge_to_replace_inner_exponent = mean_length_exponent + urge_to_replace_term_2
    urge_to_replace_maximum = np.maximum(
        0.0, _size(residual_survival_digits, residual_survival_exponent)
    )
    urge_to_replace_size = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_maximum, urge_to_replace_size)
    )
    urge_to_replace_weight = _shifted(residual_survival_exponent, urge_to_replace_exponent)
    urge_to_replace_term_3 = residual_survival_digits * urge_to_replace_weight
    urge_to_replace_weight_2 = _shifted(0.0, urge_to_replace_exponent)
    urge_to_replace_weight_3 = _shifted(urge_to_replace_inner_exponent, urge_to_replace_exponent)
    urge_to_replace_term_4 = urge_to_replace_ratio * urge_to_replace_weight_3
    urge_to_replace_digits = (
        urge_to_replace_term_3 - urge_to_replace_weight_2 + urge_to_replace_term_4
    )
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_factor_3 = bought_at_plus_wait * bought_at_plus_wait
    slope_denominator = slope_factor_3 * (
        residual_survival_scaled_erfc * residual_survival_scaled_erfc
    )
    slope_factor_4 = slope_factor * mean_length_digits / slope_denominator
    slope_term = 2.0 * residual_survival_term_2
    slope_term_2 = inverse_sigma_times_sigma * urge_to_replace_factor_3
    slope_term_3 = slope_term - slope_term_2
    slope_sum_of_terms = mean_length_exponent + slope_term_3
    slope_denominator_2 = slope_factor_3 * residual_survival_scaled_erfc
    slope_ratio = urge_to_replace_numerator / slope_denominator_2
    slope_size = _size(-slope_ratio, urge_to_replace_inner_exponent)
    slope_factor_5 = slope_factor_2 * mean_length_digits
    slope_term_4 = 2.0 * log_bought_at_plus_wait
    slope_factor_6 = slope_term_4 - two_times_mu
    slope_ratio_2 = slope_factor_5 * slope_factor_6 / slope_denominator_2
    slope_maximum = np.maximum(_size(slope_factor_4, slope_sum_of_terms), slope_size)
    slope_largest = np.maximum(slope_maximum, _size(-slope_ratio_2, urge_to_replace_inner_exponent))
    slope_exponent = _common_scale(slope_largest)
    slope_weight = _shifted(slope_sum_of_terms, slope_exponent)
    slope_term_5 = slope_factor_4 * slope_weight
    slope_weight_2 = _shifted(urge_to_replace_inner_exponent, slope_exponent)
    slope_term_6 = slope_ratio * slope_weight_2
    slope_term_7 = slope_ratio_2 * slope_weight_2
    slope_ratio_3 = wait * (slope_term_5 - slope_term_6 - slope_term_7) / urge_to_replace_digits
    slope_value = _scaled(slope_ratio_3, slope_exponent - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_1 = 1.0 + abs(log_bought_at_plus_wait)
    error_2 = error_1 * residual_survival_factor
    error_3 = 4.0 * abs(residual_survival_product) + error_2
    error_4 = _where(residual_survival_maximum == residual_survival_product, error_2, 0.0)
    error_5 = error_4 + _if_close(error_3, residual_survival_product)
    error_10 = error_5 * (residual_survival_maximum + 1.1102230246251565e-16 * error_5)
    error_11 = error_5 * residual_survival_maximum + error_10
    error_12 = abs(residual_survival_factor_2)
    error_13 = error_1 * error_12 + error_1 * (error_12 + 1.1102230246251565e-16 * error_1)
    error_14 = 6.0 * slope_term_2 + error_13 * inverse_sigma_times_sigma
    error_15 = abs(slope_term_3) + (9.0 * slope_term + 2.0 * error_11 + error_14)
    error_16 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
    error_17 = 2.0 * error_2
    error_18 = 34.0 + (_capped(error_15, slope_term_3) + error_16 + (error_17 + error_17))
    error_19 = error_8 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_20 = integral_error * inverse_scaled_erfc * mean_length_weight
    error_21 = mean_length_term + (abs(mean_length_term_2) * (13.0 + error_19) + error_20)
    error_22 = error_21 * slope_factor / slope_denominator * slope_weight
    error_23 = 9.0 * residual_survival_term_2 + error_11
    error_24 = error_23 + (6.0 * urge_to_replace_term + error_13 * urge_to_replace_factor_2)
    error_25 = _capped(abs(urge_to_replace_inner_exponent), urge_to_replace_inner_exponent)
    error_26 = _capped(abs(urge_to_replace_term_2) + error_24, urge_to_replace_term_2)
    error_27 = error_26 + error_25 + error_17
    error_28 = error_21 * urge_to_replace_factor
    error_29 = error_28 / slope_denominator_2 * slope_weight_2
    error_30 = abs(slope_term_6) * (2.0 + (21.5 + error_27)) + error_29
    error_31 = error_21 * slope_factor_2
    error_32 = abs(slope_factor_5) + 1.1102230246251565e-16 * error_31
    error_33 = error_31 * abs(slope_factor_6) + (2.0 + abs(slope_term_4)) * error_32
    error_34 = error_33 / slope_denominator_2 * slope_weight_2
    error_35 = abs(slope_term_7) * (2.0 + (25.5 + error_27)) + error_34
    error_36 = (abs(slope_term_5) * error_18 + error_22 + error_30 + error_35) * wait
    # The formula.
    slope = _if_certain(slope_value, slope_ratio_3, error_36 / abs(urge_to_replace_digits))
    # The rest bounds the error.
    error_37 = abs(residual_survival_exponent) + (error_6 + error_23)
    error_38 = 23.0 + (error_7 + (error_17 + _capped(error_37, residual_survival_exponent)))
    error_39 = error_28 / urge_to_replace_denominator * urge_to_replace_weight_3
    error_40 = 2.0 * urge_to_replace_weight_2 + urge_to_replace_term_3 * error_38
    error_41 = error_40 + (abs(urge_to_replace_term_4) * (2.0 + (19.5 + error_27)) + error_39)
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_41 * error_9, product) + abs(log_product)),
    )


def _lognormal_bought_optimum_last_age_of_wear_equation_2(
    anchor, offset, sigma, mu, numerator, residual_survival_factor, urge_to_replace_factor_2,
    slope_numerator, inverse_sigma_times_sigma, slope_factor_3, two_times_mu,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t = np.log(t)
    log_t_minus_mu = log_t - mu
    term = log_t_minus_mu / sigma
    product = residual_survival_factor * log_t_minus_mu
    scaled_erfc = _scaled_erfc(product)
    maximum = np.maximum(product, 0.0)
    maximum_times_maximum = maximum * maximum
    factor = log_t_minus_mu * log_t_minus_mu
    term_2 = urge_to_replace_factor_2 * factor
    exponent = maximum_times_maximum - term_2
    term_3 = _scaled(-(numerator / scaled_erfc), exponent)
    residual = sigma + term + term_3
    slope_exponent = 2.0 * maximum_times_maximum - inverse_sigma_times_sigma * factor
    slope_term = _scaled(-(slope_numerator / (t * (scaled_erfc * scaled_erfc))), slope_exponent)
    two_times_log_t = 2.0 * log_t
    t_times_scaled_erfc = t * scaled_erfc
    slope_ratio = slope_factor_3 * (two_times_log_t - two_times_mu) / t_times_scaled_erfc
    # Error bounds that the next steps use.
    error_1 = abs(two_times_log_t) * slope_factor_3 / t_times_scaled_erfc
    # The formula.
    slope_value = _if_certain(_scaled(slope_ratio, exponent), slope_ratio, error_1)
    slope = t * (1.0 / (sigma * t) + slope_term + slope_value)
    # The rest bounds the error.
    error_2 = abs(log_t)
    error_3 = error_2 * residual_survival_factor
    error_4 = _if_close(4.0 * abs(product) + error_3, product)
    error_5 = _where(maximum == product, error_3, 0.0) + error_4
    error_6 = error_5 * maximum + error_5 * (maximum + 1.1102230246251565e-16 * error_5)
    error_7 = abs(log_t_minus_mu)
    error_8 = error_2 * error_7 + error_2 * (error_7 + 1.1102230246251565e-16 * error_2)
    error_9 = 6.0 * term_2 + error_8 * urge_to_replace_factor_2
    error_10 = abs(exponent) + (9.0 * maximum_times_maximum + error_6 + error_9)
    error_11 = abs(term_3) * (2.0 + (14.5 + (_capped(error_10, exponent) + 2.0 * error_3)))
    return (
        residual,
        slope,
        abs(residual) + (sigma + (3.0 * abs(term) + error_2 / sigma) + error_11),
    )


def exponential_to_failure_cost_rate(scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + scale

    Operations: 1 addition, 1 multiplication.
    """
    return _run(
        [_exponential_to_failure_cost_rate_careful],
        [scale, elapsed, cf],
        exact=_exponential_to_failure_cost_rate_exact,
    )


def _exponential_to_failure_cost_rate_careful(scale, elapsed, cf) -> tuple:
    mean_length = elapsed + scale
    cost_rate = cf / mean_length
    # The rest bounds the error.
    return (_checked(cost_rate, 2.0 * cost_rate),)


@_in_decimals
def _exponential_to_failure_cost_rate_exact(scale: Decimal, elapsed: Decimal, cf: Decimal) -> tuple:
    mean_length = _decimal_sum(elapsed, scale)
    cost_rate = cf / mean_length
    return (cost_rate,)


def exponential_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_to_failure_one_cycle_rate_careful], [])


def _exponential_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def exponential_bought_to_failure_cost_rate(
    scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_bought_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, oo))/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = bought_at/scale

    Operations: 4 additions, 6 multiplications, 7 function calls, 1 integral.
    """
    return _run([_exponential_bought_to_failure_cost_rate_careful], [scale, bought_at, elapsed, cf])


def _exponential_bought_to_failure_cost_rate_careful(scale, bought_at, elapsed, cf) -> tuple:
    inverse_scale = 1.0 / scale
    integral, integral_exponent, integral_error = _integrate(
        _exponential_bought_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (inverse_scale,
        bought_at), (),
    )  # fmt: skip
    cumulative_hazard = bought_at / scale
    mean_length_inner_exponent = integral_exponent + cumulative_hazard
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_2 = 1.0 + (_capped(cumulative_hazard, cumulative_hazard) + error_1)
    error_3 = abs(mean_length_term_2) * error_2 + integral_error * mean_length_weight
    cost_rate_relative_error = 3.0 + _relative(mean_length_term + error_3, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * cost_rate_relative_error),)


def _exponential_bought_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, inverse_scale, bought_at
) -> tuple:
    t = anchor + offset
    survival_product = inverse_scale * (bought_at + t)
    log_survival = -survival_product
    # The rest bounds the error.
    return (1.0, log_survival, _capped(5.0 * survival_product, log_survival))


def exponential_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_bought_to_failure_one_cycle_rate_careful], [])


def _exponential_bought_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def exponential_cost_rate(
    scale: ArrayLike, elapsed: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(wait) + cp*survival(wait)
    mean_length = elapsed + scale*failure_probability(wait)
    failure_probability(wait) = 1 - survival(wait)
    survival(wait) = exp(-cumulative_hazard(wait))
    cumulative_hazard(wait) = wait/scale

    Operations: 2 additions, 6 multiplications, 3 function calls.
    """
    return _run(
        [_exponential_cost_rate_plain, _exponential_cost_rate_careful],
        [scale, elapsed, cp, cf, wait],
        exact=_exponential_cost_rate_exact,
    )


def _exponential_cost_rate_plain(scale, elapsed, cp, cf, wait) -> tuple:
    cumulative_hazard = wait / scale
    log_survival = -cumulative_hazard
    survival = np.exp(log_survival)
    failure_probability = _complement(log_survival, survival)
    cf_times_failure_probability = cf * failure_probability
    cp_times_survival = cp * survival
    mean_cost = cf_times_failure_probability + cp_times_survival
    mean_length_term = _where(1.0 / scale == 0.0, -wait, -(scale * failure_probability))
    mean_length = elapsed - mean_length_term
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = 2.0 + _moderate_size(cumulative_hazard)
    error_2 = _sum_drift(cf_times_failure_probability, 42.0, cp_times_survival, error_1)
    error_3 = 1.0 + (error_2 + _sum_drift(elapsed, 0.0, -mean_length_term, 42.0))
    return (_within(cost_rate, error_3),)


def _exponential_cost_rate_careful(scale, elapsed, cp, cf, wait) -> tuple:
    cumulative_hazard = wait / scale
    log_survival = -cumulative_hazard
    failure_probability = _complement(log_survival)
    cf_times_failure_probability = cf * failure_probability
    mean_cost_largest = np.maximum(
        _size(cf_times_failure_probability, 0.0), _size(cp, log_survival)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term = cf_times_failure_probability * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cp * _shifted(log_survival, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    mean_length_term = _where(1.0 / scale == 0.0, -wait, -(scale * failure_probability))
    mean_length = elapsed - mean_length_term
    cost_rate_digits = mean_cost_digits / mean_length
    cost_rate = _scaled(cost_rate_digits, mean_cost_exponent)
    # The rest bounds the error.
    error_1 = mean_cost_term_2 * (1.0 + _capped(cumulative_hazard, log_survival))
    cost_rate_error_term = (5.0 * mean_cost_term + error_1) / abs(mean_length)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    cost_rate_relative_error = 4.0 + _relative(4.0 * abs(mean_length_term), mean_length)
    error_2 = abs(certain_cost_rate) * cost_rate_relative_error
    cost_rate_error = error_2 + _scaled(cost_rate_error_term, mean_cost_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


@_in_decimals
def _exponential_cost_rate_exact(
    scale: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    cumulative_hazard = wait / scale
    survival = (-cumulative_hazard).exp()
    failure_probability = _decimal_sum(Decimal(1), -survival)
    mean_cost = _decimal_sum(cf * failure_probability, cp * survival)
    mean_length = _decimal_sum(elapsed, scale * failure_probability)
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def exponential_one_cycle_rate() -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_one_cycle_rate_careful], [])


def _exponential_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def exponential_optimum(cp: ArrayLike, cf: ArrayLike) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_optimum = Piecewise((oo, cf <= cp), (0, True))

    Operations: 1 function call.
    """
    return _run([_exponential_optimum_careful], [cp, cf], exact=_exponential_optimum_exact)


def _exponential_optimum_careful(cp, cf) -> tuple:
    optimum = _where(cf <= cp, np.inf, 0.0)
    # The rest bounds the error.
    return (_checked(optimum, optimum),)


@_in_decimals
def _exponential_optimum_exact(cp: Decimal, cf: Decimal) -> tuple:
    return (Decimal("inf") if cf <= cp else Decimal(0),)


def exponential_bought_cost_rate(
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_bought_cost_rate = mean_cost/mean_length
    mean_cost = cf*(1 - residual_survival(wait)) + cp*residual_survival(wait)
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = bought_at/scale

    Operations: 20 additions, 25 multiplications, 36 function calls, 1 integral.
    """
    return _run([_exponential_bought_cost_rate_careful], [scale, bought_at, elapsed, cp, cf, wait])


def _exponential_bought_cost_rate_careful(scale, bought_at, elapsed, cp, cf, wait) -> tuple:
    bought_at_plus_wait = bought_at + wait
    residual_survival_ratio = wait / bought_at_plus_wait
    residual_survival_exponent = np.log1p(-residual_survival_ratio)
    residual_survival_expm1 = np.expm1(residual_survival_exponent)
    residual_survival_product = bought_at_plus_wait * residual_survival_expm1
    residual_survival_difference = bought_at - bought_at_plus_wait
    inverse_scale = 1.0 / scale
    integral, integral_exponent, integral_error = _integrate(
        _exponential_bought_to_failure_cost_rate_mean_length_integrand, 0.0, wait, (inverse_scale,
        bought_at), (),
    )  # fmt: skip
    cumulative_hazard = bought_at / scale
    mean_length_inner_exponent = integral_exponent + cumulative_hazard
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_1 = _times(2.0 * residual_survival_ratio, abs(1.0 / (1.0 - residual_survival_ratio)))
    error_2 = 2.0 * abs(residual_survival_exponent) + abs(error_1)
    error_3 = abs(_times(error_2, abs(1.0 + residual_survival_expm1))) * bought_at_plus_wait
    error_4 = abs(residual_survival_difference) + bought_at_plus_wait
    # The formula.
    residual_survival_other_form_is_better = (
        4.0 * abs(residual_survival_product) + error_3 < error_4
    )
    residual_survival_numerator = _where(
        residual_survival_other_form_is_better,
        residual_survival_product,
        residual_survival_difference,
    )
    log_residual_survival = residual_survival_numerator / scale
    mean_cost_product = cf * _exp_gap(log_residual_survival)
    mean_cost_inner_exponent = np.maximum(log_residual_survival, 0.0)
    mean_cost_size = _size(-mean_cost_product, mean_cost_inner_exponent)
    mean_cost_exponent = _common_scale(np.maximum(mean_cost_size, _size(cp, log_residual_survival)))
    mean_cost_term = cp * _shifted(log_residual_survival, mean_cost_exponent)
    mean_cost_weight = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_2 = mean_cost_product * mean_cost_weight
    mean_cost_digits = mean_cost_term - mean_cost_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_5 = _where(residual_survival_other_form_is_better, error_3, bought_at_plus_wait)
    error_6 = error_5 / scale
    error_7 = 5.0 * abs(log_residual_survival) + error_6
    error_8 = _where(mean_cost_inner_exponent == log_residual_survival, error_6, 0.0)
    error_9 = error_8 + _if_close(error_7, log_residual_survival)
    error_10 = 9.0 + _capped(5.0 * mean_cost_inner_exponent + error_9, mean_cost_inner_exponent)
    error_11 = abs(mean_cost_term_2) * error_10 + error_6 * cf * mean_cost_weight
    error_12 = error_11 + mean_cost_term * (1.0 + _capped(error_7, log_residual_survival))
    cost_rate_error_term = error_12 / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_13 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_14 = 1.0 + (_capped(cumulative_hazard, cumulative_hazard) + error_13)
    error_15 = abs(mean_length_term_2) * error_14 + integral_error * mean_length_weight
    error_16 = _relative(mean_length_term + error_15, mean_length_digits)
    error_17 = 4.0 + (error_16 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_17 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def exponential_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_bought_one_cycle_rate_careful], [])


def _exponential_bought_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def exponential_bought_optimum(cp: ArrayLike, cf: ArrayLike) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    exponential_bought_optimum = Piecewise((oo, cf <= cp), (0, True))

    Operations: 1 function call.
    """
    return _run(
        [_exponential_bought_optimum_careful], [cp, cf], exact=_exponential_bought_optimum_exact
    )


def _exponential_bought_optimum_careful(cp, cf) -> tuple:
    optimum = _where(cf <= cp, np.inf, 0.0)
    # The rest bounds the error.
    return (_checked(optimum, optimum),)


@_in_decimals
def _exponential_bought_optimum_exact(cp: Decimal, cf: Decimal) -> tuple:
    return (Decimal("inf") if cf <= cp else Decimal(0),)


def gompertz_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + Integral(survival(t), (t, 0, oo))
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 2 additions, 5 multiplications, 8 function calls, 1 integral.
    """
    return _run([_gompertz_to_failure_cost_rate_careful], [shape, scale, elapsed, cf])


def _gompertz_to_failure_cost_rate_careful(shape, scale, elapsed, cf) -> tuple:
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (shape, scale), ()
    )
    mean_length_largest = np.maximum(_size(elapsed, 0.0), _size(integral, integral_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(integral_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = abs(mean_length_term_2) + integral_error * mean_length_weight
    cost_rate_relative_error = 3.0 + _relative(mean_length_term + error_1, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * cost_rate_relative_error),)


def _gompertz_to_failure_cost_rate_mean_length_integrand(anchor, offset, shape, scale) -> tuple:
    t = anchor + offset
    t_over_scale = t / scale
    cumulative_hazard_expm1 = np.expm1(t_over_scale)
    cumulative_hazard = shape * cumulative_hazard_expm1
    log_survival = -cumulative_hazard
    # The rest bounds the error.
    error_1 = abs(_times(3.0 * t_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
    return (1.0, log_survival, _capped(3.0 * abs(cumulative_hazard) + error_1, log_survival))


def gompertz_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_to_failure_one_cycle_rate_careful], [])


def _gompertz_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def gompertz_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_bought_to_failure_cost_rate = cf/mean_length
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, oo))/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = shape*(exp(bought_at/scale) - 1)

    Operations: 4 additions, 7 multiplications, 9 function calls, 1 integral.
    """
    return _run(
        [_gompertz_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


def _gompertz_bought_to_failure_cost_rate_careful(shape, scale, bought_at, elapsed, cf) -> tuple:
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_bought_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (shape, bought_at,
        scale), (),
    )  # fmt: skip
    bought_at_over_scale = bought_at / scale
    cumulative_hazard_expm1 = np.expm1(bought_at_over_scale)
    cumulative_hazard = shape * cumulative_hazard_expm1
    mean_length_inner_exponent = integral_exponent + cumulative_hazard
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = abs(_times(bought_at_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
    error_2 = _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_3 = _capped(3.0 * abs(cumulative_hazard) + error_1, cumulative_hazard) + error_2
    error_4 = abs(mean_length_term_2) * (1.0 + error_3) + integral_error * mean_length_weight
    cost_rate_relative_error = 3.0 + _relative(mean_length_term + error_4, mean_length_digits)
    return (_checked(cost_rate, abs(cost_rate) * cost_rate_relative_error),)


def _gompertz_bought_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, shape, bought_at, scale
) -> tuple:
    t = anchor + offset
    cumulative_hazard_exponent = (bought_at + t) / scale
    cumulative_hazard_expm1 = np.expm1(cumulative_hazard_exponent)
    cumulative_hazard = shape * cumulative_hazard_expm1
    log_survival = -cumulative_hazard
    # The rest bounds the error.
    error_1 = abs(_times(4.0 * cumulative_hazard_exponent, abs(1.0 + cumulative_hazard_expm1)))
    return (
        1.0,
        log_survival,
        _capped(3.0 * abs(cumulative_hazard) + error_1 * shape, log_survival),
    )


def gompertz_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_bought_to_failure_one_cycle_rate_careful], [])


def _gompertz_bought_to_failure_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def gompertz_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(wait) + cp*survival(wait)
    mean_length = elapsed + Integral(survival(t), (t, 0, wait))
    failure_probability(wait) = 1 - survival(wait)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 17 additions, 19 multiplications, 37 function calls, 1 integral.
    """
    return _run([_gompertz_cost_rate_careful], [shape, scale, elapsed, cp, cf, wait])


def _gompertz_cost_rate_careful(shape, scale, elapsed, cp, cf, wait) -> tuple:
    wait_over_scale = wait / scale
    cumulative_hazard_expm1 = np.expm1(wait_over_scale)
    cumulative_hazard = shape * cumulative_hazard_expm1
    log_survival = -cumulative_hazard
    abs_cumulative_hazard = abs(cumulative_hazard)
    mean_cost_condition = abs_cumulative_hazard < 1e-100
    mean_cost_negative = -(shape * _exp_gap(wait_over_scale))
    mean_cost_product = cf * _where(mean_cost_condition, mean_cost_negative, _exp_gap(log_survival))
    mean_cost_maximum = np.maximum(wait_over_scale, 0.0)
    mean_cost_maximum_2 = np.maximum(log_survival, 0.0)
    mean_cost_inner_exponent = (
        _where(mean_cost_condition, mean_cost_maximum, 0.0) + mean_cost_maximum_2
    )
    mean_cost_size = _size(-mean_cost_product, mean_cost_inner_exponent)
    mean_cost_exponent = _common_scale(np.maximum(mean_cost_size, _size(cp, log_survival)))
    mean_cost_term = cp * _shifted(log_survival, mean_cost_exponent)
    mean_cost_weight = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_2 = mean_cost_product * mean_cost_weight
    mean_cost_digits = mean_cost_term - mean_cost_term_2
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, wait, (shape, scale), ()
    )
    mean_length_largest = np.maximum(_size(elapsed, 0.0), _size(integral, integral_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(integral_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = mean_cost_maximum + _if_close(wait_over_scale, wait_over_scale)
    error_2 = abs(_times(wait_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
    error_3 = 3.0 * abs_cumulative_hazard + error_2
    error_4 = _where(mean_cost_maximum_2 == log_survival, error_2, 0.0)
    error_5 = 3.0 * mean_cost_maximum_2 + (error_4 + _if_close(error_3, log_survival))
    error_6 = _where(mean_cost_condition, 4.0 + _capped(error_1, mean_cost_maximum), 5.0)
    error_7 = _capped(mean_cost_inner_exponent, mean_cost_inner_exponent)
    error_8 = 2.0 + (error_6 + _capped(error_5, mean_cost_maximum_2) + error_7)
    error_9 = _where(mean_cost_condition, 0.0, error_2) * cf * mean_cost_weight
    error_10 = mean_cost_term * (1.0 + _capped(error_3, log_survival))
    error_11 = (abs(mean_cost_term_2) * error_8 + error_9 + error_10) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_11)
    error_12 = abs(mean_length_term_2) + integral_error * mean_length_weight
    error_13 = _relative(mean_length_term + error_12, mean_length_digits)
    error_14 = 4.0 + (error_13 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = abs(certain_cost_rate) * error_14 + _scaled(error_11, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def gompertz_one_cycle_rate() -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_one_cycle_rate_careful], [])


def _gompertz_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def gompertz_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp), wait, 0,
        oo, first_guess), True))
    urge_to_replace = mean_length*hazard(wait) - failure_probability(wait)
    first_guess = Piecewise((guess, guess > 0), (scale*log(1 + 1/shape), True))
    mean_length = elapsed + Integral(survival(t), (t, 0, wait))
    hazard(wait) = shape*exp(wait/scale)/scale
    failure_probability(wait) = 1 - survival(wait)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 5 additions, 18 multiplications, 15 function calls, 1 integral, 1 root.
    """
    return _run(
        [_gompertz_optimum_plain, _gompertz_optimum_careful], [shape, scale, elapsed, cp, cf, guess]
    )


def _gompertz_optimum_plain(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    shape_over_scale = shape / scale
    slope_factor = shape / (scale * scale)
    not_cf_at_most_cp = ~cf_at_most_cp
    first_guess = _where(0.0 < guess, guess, scale * np.log1p(1.0 / shape))
    # Error bounds that the next steps use.
    error_1 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gompertz_optimum_equation, _where(not_cf_at_most_cp, 0.0, 1.0), _where(not_cf_at_most_cp,
        np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor, shape_over_scale,
        elapsed, cf, cp, shape, scale, slope_factor, error_1),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _gompertz_optimum_equation(
    anchor, offset, factor, shape_over_scale, elapsed, cf, cp, shape, scale, slope_factor, error_1
) -> tuple:
    wait = anchor + offset
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp), wait, 0.0),
        (shape, scale), (),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = integral * exp_integral_exponent
    mean_length = elapsed + mean_length_term
    wait_over_scale = wait / scale
    exp_wait_over_scale = np.exp(wait_over_scale)
    urge_to_replace_term = shape_over_scale * mean_length * exp_wait_over_scale
    log_survival = shape * _complement(wait_over_scale, exp_wait_over_scale)
    survival = np.exp(log_survival)
    failure_probability = _complement(log_survival, survival)
    urge_to_replace = urge_to_replace_term - failure_probability
    product = factor * urge_to_replace
    residual = np.log(product)
    slope = slope_factor * wait * mean_length * exp_wait_over_scale / urge_to_replace
    # The rest bounds the error.
    error_2 = _moderate_size(wait_over_scale)
    error_3 = abs(mean_length_term) * (2.0 + _moderate(integral_exponent))
    error_4 = (error_3 + integral_error * exp_integral_exponent) * shape_over_scale
    error_5 = 40.0 + (1.0 + _moderate(log_survival)) * (42.0 + error_2)
    error_6 = abs(urge_to_replace_term) * (5.0 + error_2) + error_4 * exp_wait_over_scale
    error_7 = _relative((error_6 + abs(failure_probability) * error_5) * error_1, product)
    return (residual, slope, abs(residual) + (4.0 + error_7))


def _gompertz_optimum_careful(shape, scale, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    shape_over_scale = shape / scale
    mean_length_size = _size(elapsed, 0.0)
    slope_factor = shape / (scale * scale)
    not_cf_at_most_cp = ~cf_at_most_cp
    inverse_shape = 1.0 / shape
    first_guess_factor = _where(
        inverse_shape < 0.5, np.log1p(inverse_shape), np.log(1.0 + inverse_shape)
    )
    first_guess = _where(0.0 < guess, guess, scale * first_guess_factor)
    # Error bounds that the next steps use.
    error_1 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gompertz_optimum_equation_2, _where(not_cf_at_most_cp, 0.0, 1.0), _where(not_cf_at_most_cp,
        np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor, shape_over_scale,
        elapsed, mean_length_size, cf, cp, shape, scale, slope_factor, error_1),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_checked(optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _gompertz_optimum_equation_2(
    anchor, offset, factor, shape_over_scale, elapsed, mean_length_size, cf, cp, shape, scale,
    slope_factor, error_1,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp), wait, 0.0),
        (shape, scale), (),
    )  # fmt: skip
    mean_length_exponent = _common_scale(
        np.maximum(mean_length_size, _size(integral, integral_exponent))
    )
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(integral_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_factor = shape_over_scale * mean_length_digits
    wait_over_scale = wait / scale
    urge_to_replace_sum_of_terms = mean_length_exponent + wait_over_scale
    cumulative_hazard_expm1 = np.expm1(wait_over_scale)
    cumulative_hazard = shape * cumulative_hazard_expm1
    abs_cumulative_hazard = abs(cumulative_hazard)
    urge_to_replace_condition = abs_cumulative_hazard < 1e-100
    log_survival = -cumulative_hazard
    urge_to_replace_negative = -(shape * _exp_gap(wait_over_scale))
    urge_to_replace_choice = _where(
        urge_to_replace_condition, urge_to_replace_negative, _exp_gap(log_survival)
    )
    urge_to_replace_maximum = np.maximum(wait_over_scale, 0.0)
    urge_to_replace_maximum_2 = np.maximum(log_survival, 0.0)
    urge_to_replace_term = _where(urge_to_replace_condition, urge_to_replace_maximum, 0.0)
    urge_to_replace_inner_exponent = urge_to_replace_term + urge_to_replace_maximum_2
    urge_to_replace_size = _size(urge_to_replace_choice, urge_to_replace_inner_exponent)
    urge_to_replace_size_2 = _size(urge_to_replace_factor, urge_to_replace_sum_of_terms)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size_2, urge_to_replace_size)
    )
    urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
    urge_to_replace_term_2 = urge_to_replace_factor * urge_to_replace_weight
    urge_to_replace_weight_2 = _shifted(urge_to_replace_inner_exponent, urge_to_replace_exponent)
    urge_to_replace_term_3 = urge_to_replace_choice * urge_to_replace_weight_2
    urge_to_replace_digits = urge_to_replace_term_2 + urge_to_replace_term_3
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_factor_2 = slope_factor * wait
    slope_ratio = slope_factor_2 * mean_length_digits / urge_to_replace_digits
    slope_value = _scaled(slope_ratio, urge_to_replace_sum_of_terms - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_2 = abs(mean_length_term_2) + integral_error * mean_length_weight
    mean_length_error_term = mean_length_term + error_2
    error_3 = mean_length_error_term * slope_factor_2 / abs(urge_to_replace_digits)
    # The formula.
    slope = _if_certain(slope_value, slope_ratio, error_3)
    # The rest bounds the error.
    error_4 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
    error_5 = 4.0 + (_capped(wait_over_scale, wait_over_scale) + error_4)
    error_6 = mean_length_error_term * shape_over_scale * urge_to_replace_weight
    error_7 = urge_to_replace_maximum + _if_close(wait_over_scale, wait_over_scale)
    error_8 = 4.0 + _capped(error_7, urge_to_replace_maximum)
    error_9 = abs(_times(wait_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
    error_10 = _where(urge_to_replace_maximum_2 == log_survival, error_9, 0.0)
    error_11 = error_10 + _if_close(3.0 * abs_cumulative_hazard + error_9, log_survival)
    error_12 = _capped(3.0 * urge_to_replace_maximum_2 + error_11, urge_to_replace_maximum_2)
    error_13 = _capped(urge_to_replace_inner_exponent, urge_to_replace_inner_exponent)
    error_14 = 1.0 + (_where(urge_to_replace_condition, error_8, 5.0) + error_12 + error_13)
    error_15 = _where(urge_to_replace_condition, 0.0, error_9) * urge_to_replace_weight_2
    error_16 = abs(urge_to_replace_term_3) * error_14 + error_15
    error_17 = (abs(urge_to_replace_term_2) * error_5 + error_6 + error_16) * error_1
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_17, product) + abs(log_product)),
    )


def gompertz_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_bought_cost_rate = mean_cost/mean_length
    mean_cost = cf*(1 - residual_survival(wait)) + cp*residual_survival(wait)
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = shape*(exp(bought_at/scale) - 1)

    Operations: 57 additions, 41 multiplications, 98 function calls, 1 integral.
    """
    return _run(
        [_gompertz_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait]
    )


def _gompertz_bought_cost_rate_careful(shape, scale, bought_at, elapsed, cp, cf, wait) -> tuple:
    residual_survival_ratio = (bought_at + wait) / scale
    exp_gap = _exp_gap(residual_survival_ratio)
    bought_at_over_scale = bought_at / scale
    residual_survival_exp_gap = _exp_gap(bought_at_over_scale)
    residual_survival_ratio_2 = _exp_gap(wait / scale) / residual_survival_exp_gap
    residual_survival_maximum = np.maximum(residual_survival_ratio, bought_at_over_scale)
    residual_survival_maximum_2 = np.maximum(bought_at_over_scale, 0.0)
    residual_survival_exponent = residual_survival_maximum - residual_survival_maximum_2
    residual_survival_value = _scaled(residual_survival_ratio_2, residual_survival_exponent)
    residual_survival_log1p = np.log1p(residual_survival_value)
    abs_residual_survival_log1p = abs(residual_survival_log1p)
    residual_survival_condition = abs_residual_survival_log1p < 1e-100
    residual_survival_condition_2 = residual_survival_value < 1e-100
    residual_survival_choice = _where(
        residual_survival_condition_2, residual_survival_ratio_2, residual_survival_log1p
    )
    residual_survival_negative = -residual_survival_log1p
    residual_survival_exp_gap_2 = _exp_gap(residual_survival_negative)
    residual_survival_negative_2 = -residual_survival_choice
    residual_survival_factor = _where(
        residual_survival_condition, residual_survival_negative_2, residual_survival_exp_gap_2
    )
    residual_survival_product = exp_gap * residual_survival_factor
    residual_survival_maximum_3 = np.maximum(residual_survival_ratio, 0.0)
    residual_survival_choice_2 = _where(
        residual_survival_condition_2, residual_survival_exponent, 0.0
    )
    residual_survival_maximum_4 = np.maximum(residual_survival_negative, 0.0)
    residual_survival_term = _where(residual_survival_condition, residual_survival_choice_2, 0.0)
    residual_survival_term_2 = residual_survival_term + residual_survival_maximum_4
    residual_survival_exponent_2 = residual_survival_maximum_3 + residual_survival_term_2
    residual_survival_value_2 = _scaled(residual_survival_product, residual_survival_exponent_2)
    residual_survival_expm1 = np.expm1(bought_at_over_scale)
    residual_survival_expm1_2 = np.expm1(residual_survival_ratio)
    residual_survival_difference = residual_survival_expm1 - residual_survival_expm1_2
    mean_cost_size = _size(residual_survival_exp_gap, residual_survival_maximum_2)
    mean_cost_largest = np.maximum(mean_cost_size, _size(-exp_gap, residual_survival_maximum_3))
    mean_cost_inner_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(residual_survival_maximum_2, mean_cost_inner_exponent)
    mean_cost_term = residual_survival_exp_gap * mean_cost_weight
    mean_cost_term_2 = exp_gap * _shifted(residual_survival_maximum_3, mean_cost_inner_exponent)
    mean_cost_difference = mean_cost_term - mean_cost_term_2
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_bought_to_failure_cost_rate_mean_length_integrand, 0.0, wait, (shape, bought_at,
        scale), (),
    )  # fmt: skip
    cumulative_hazard = shape * residual_survival_expm1
    mean_length_inner_exponent = integral_exponent + cumulative_hazard
    mean_length_largest = np.maximum(
        _size(elapsed, 0.0), _size(integral, mean_length_inner_exponent)
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_1 = 2.0 * residual_survival_ratio
    error_2 = residual_survival_ratio - bought_at_over_scale
    error_3 = _if_close(error_1 + bought_at_over_scale, error_2)
    error_4 = _if_close(bought_at_over_scale, bought_at_over_scale)
    error_5 = _capped(residual_survival_maximum_2 + error_4, residual_survival_maximum_2)
    error_6 = _capped(2.0 * residual_survival_maximum + error_3, residual_survival_maximum)
    error_7 = _capped(abs(residual_survival_exponent), residual_survival_exponent)
    error_8 = error_6 + error_5 + error_7
    error_9 = residual_survival_value * (8.0 + error_8)
    error_10 = abs(_times(error_9, 1.0 / (1.0 + residual_survival_value)))
    error_11 = _where(residual_survival_condition_2, 0.0, error_10)
    error_12 = _where(residual_survival_condition, error_11, error_10) * exp_gap
    error_13 = 2.0 * residual_survival_maximum_3 + _if_close(error_1, residual_survival_ratio)
    error_14 = _capped(error_13, residual_survival_maximum_3)
    error_15 = _where(residual_survival_condition_2, 7.0 + error_8, 2.0)
    error_16 = 2.0 * abs_residual_survival_log1p + error_10
    error_17 = _where(residual_survival_maximum_4 == residual_survival_negative, error_10, 0.0)
    error_18 = error_17 + _if_close(error_16, residual_survival_negative)
    error_19 = 2.0 * residual_survival_maximum_4 + error_18
    error_20 = _where(residual_survival_condition, error_15, 4.0)
    error_21 = _capped(abs(residual_survival_term_2), residual_survival_term_2)
    error_22 = error_14 + (error_20 + _capped(error_19, residual_survival_maximum_4) + error_21)
    error_23 = _capped(abs(residual_survival_exponent_2), residual_survival_exponent_2)
    error_24 = error_22 + error_23
    error_25 = 6.0 + error_24
    error_26 = _scaled(error_12, residual_survival_exponent_2)
    error_27 = abs(_times(bought_at_over_scale, abs(1.0 + residual_survival_expm1)))
    error_28 = abs(_times(error_1, abs(1.0 + residual_survival_expm1_2)))
    error_29 = 2.0 * abs(residual_survival_expm1_2) + error_28
    error_30 = 2.0 * abs(residual_survival_expm1) + error_27 + error_29
    error_32 = 5.0 + error_24
    error_33 = residual_survival_exponent_2 - mean_cost_inner_exponent
    error_34 = mean_cost_term * (4.0 + error_5) + mean_cost_term_2 * (5.0 + error_14)
    error_35 = _scaled(abs(residual_survival_product) * error_32 + error_12, error_33)
    # The formula.
    certain_residual_survival_value_2 = _if_certain(
        residual_survival_value_2, residual_survival_product, error_12
    )
    mean_cost_other_form_is_better = error_35 < abs(mean_cost_difference) + error_34
    mean_cost_factor = _where(
        mean_cost_other_form_is_better, residual_survival_product, mean_cost_difference
    )
    mean_cost_choice = _where(
        mean_cost_other_form_is_better, residual_survival_exponent_2, mean_cost_inner_exponent
    )
    # Error bounds that the next steps use.
    error_31 = abs(certain_residual_survival_value_2) * error_25 + error_26
    # The formula.
    residual_survival_other_form_is_better = error_31 < abs(residual_survival_difference) + error_30
    residual_survival_factor_2 = _where(
        residual_survival_other_form_is_better,
        certain_residual_survival_value_2,
        residual_survival_difference,
    )
    log_residual_survival = shape * residual_survival_factor_2
    abs_log_residual_survival = abs(log_residual_survival)
    mean_cost_condition = abs_log_residual_survival < 1e-100
    mean_cost_exp_gap = _exp_gap(log_residual_survival)
    mean_cost_product = cf * _where(
        mean_cost_condition, shape * mean_cost_factor, mean_cost_exp_gap
    )
    mean_cost_maximum = np.maximum(log_residual_survival, 0.0)
    mean_cost_inner_exponent_2 = (
        _where(mean_cost_condition, mean_cost_choice, 0.0) + mean_cost_maximum
    )
    mean_cost_size_2 = _size(-mean_cost_product, mean_cost_inner_exponent_2)
    mean_cost_exponent = _common_scale(
        np.maximum(mean_cost_size_2, _size(cp, log_residual_survival))
    )
    mean_cost_term_3 = cp * _shifted(log_residual_survival, mean_cost_exponent)
    mean_cost_weight_2 = _shifted(mean_cost_inner_exponent_2, mean_cost_exponent)
    mean_cost_term_4 = mean_cost_product * mean_cost_weight_2
    mean_cost_digits = mean_cost_term_3 - mean_cost_term_4
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_36 = _where(residual_survival_other_form_is_better, error_25, 1.0)
    error_37 = 1.0 + _where(mean_cost_other_form_is_better, error_32, 1.0)
    error_38 = mean_cost_maximum == log_residual_survival
    error_39 = 1.0 + error_36
    error_40 = _where(residual_survival_other_form_is_better, error_26, error_30) * shape
    error_41 = abs_log_residual_survival * error_39 + error_40
    error_42 = _where(error_38, error_40, 0.0) + _if_close(error_41, log_residual_survival)
    error_43 = mean_cost_maximum * _where(error_38, error_39, 0.0) + error_42
    error_44 = _where(mean_cost_condition, error_37, 3.0 + error_36)
    error_45 = _capped(abs(mean_cost_inner_exponent_2), mean_cost_inner_exponent_2)
    error_46 = 2.0 + (error_44 + _capped(error_43, mean_cost_maximum) + error_45)
    error_47 = _where(mean_cost_other_form_is_better, error_12, error_34) * shape
    error_48 = _where(mean_cost_condition, error_47, error_40) * cf * mean_cost_weight_2
    error_49 = mean_cost_term_3 * (1.0 + _capped(error_41, log_residual_survival))
    mean_cost_error_term = abs(mean_cost_term_4) * error_46 + error_48 + error_49
    cost_rate_error_term = mean_cost_error_term / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_50 = _capped(3.0 * abs(cumulative_hazard) + error_27 * shape, cumulative_hazard)
    error_51 = error_50 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_52 = abs(mean_length_term_2) * (1.0 + error_51) + integral_error * mean_length_weight
    error_53 = _relative(mean_length_term + error_52, mean_length_digits)
    error_54 = 4.0 + (error_53 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_54 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def gompertz_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_bought_one_cycle_rate_careful], [])


def _gompertz_bought_one_cycle_rate_careful() -> tuple:
    return (np.inf,)


def gompertz_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and
        (3.4).

    gompertz_bought_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp),
        wait, 0, oo, first_guess), True))
    urge_to_replace = mean_length*hazard(bought_at + wait) + residual_survival(wait) - 1
    first_guess = Piecewise((guess, guess > 0), (scale*log(1 + 1/shape), True))
    mean_length = elapsed + Integral(survival(bought_at + t), (t, 0, wait))/survival(bought_at)
    hazard(bought_at + wait) = shape*exp((bought_at + wait)/scale)/scale
    residual_survival(wait) = survival(bought_at + wait)/survival(bought_at)
    survival(bought_at) = exp(-cumulative_hazard(bought_at))
    cumulative_hazard(bought_at) = shape*(exp(bought_at/scale) - 1)

    Operations: 10 additions, 23 multiplications, 20 function calls, 1 integral, 1 root.
    """
    return _run(
        [_gompertz_bought_optimum_plain, _gompertz_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


def _gompertz_bought_optimum_plain(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    bought_at_over_scale = bought_at / scale
    urge_to_replace_complement = _complement(bought_at_over_scale, np.exp(bought_at_over_scale))
    shape_over_scale = shape / scale
    log_survival = shape * urge_to_replace_complement
    cumulative_hazard = -log_survival
    exp_cumulative_hazard = np.exp(cumulative_hazard)
    slope_factor = shape / (scale * scale)
    not_cf_at_most_cp = ~cf_at_most_cp
    first_guess = _where(0.0 < guess, guess, scale * np.log1p(1.0 / shape))
    # Error bounds that the next steps use.
    error_1 = _moderate_size(bought_at_over_scale)
    error_2 = abs(urge_to_replace_complement) * (41.0 + error_1)
    error_3 = _moderate(log_survival) * (42.0 + error_1)
    error_4 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gompertz_bought_optimum_equation, _where(not_cf_at_most_cp, 0.0, 1.0),
        _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0),
        (factor, shape, bought_at, scale, urge_to_replace_complement, shape_over_scale, elapsed,
        exp_cumulative_hazard, cf, cp, slope_factor, error_2, error_3, error_4),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _gompertz_bought_optimum_equation(
    anchor, offset, factor, shape, bought_at, scale, urge_to_replace_complement, shape_over_scale,
    elapsed, exp_cumulative_hazard, cf, cp, slope_factor, error_2, error_3, error_4,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    urge_to_replace_ratio = (bought_at + wait) / scale
    exp_urge_to_replace_ratio = np.exp(urge_to_replace_ratio)
    urge_to_replace_complement_2 = _complement(urge_to_replace_ratio, exp_urge_to_replace_ratio)
    urge_to_replace_exponent = shape * (urge_to_replace_complement_2 - urge_to_replace_complement)
    urge_to_replace_expm1 = np.expm1(urge_to_replace_exponent)
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp), wait,
        0.0), (shape, bought_at, scale), (),
    )  # fmt: skip
    exp_integral_exponent = np.exp(integral_exponent)
    mean_length_term = exp_cumulative_hazard * (integral * exp_integral_exponent)
    mean_length = elapsed + mean_length_term
    urge_to_replace_term = shape_over_scale * mean_length * exp_urge_to_replace_ratio
    urge_to_replace = urge_to_replace_expm1 + urge_to_replace_term
    product = factor * urge_to_replace
    residual = np.log(product)
    slope = slope_factor * wait * mean_length * exp_urge_to_replace_ratio / urge_to_replace
    # The rest bounds the error.
    error_1 = _moderate_size(urge_to_replace_ratio)
    error_5 = error_2 + abs(urge_to_replace_complement_2) * (40.0 + 2.0 * (1.0 + error_1))
    error_6 = 2.0 * abs(urge_to_replace_exponent) + error_5 * shape
    error_7 = abs(_times(error_6, abs(1.0 + urge_to_replace_expm1)))
    error_8 = abs(mean_length_term) * (4.0 + (error_3 + _moderate(integral_exponent)))
    error_9 = error_8 + integral_error * exp_integral_exponent * exp_cumulative_hazard
    error_10 = error_9 * shape_over_scale * exp_urge_to_replace_ratio
    error_11 = abs(urge_to_replace_term) * (5.0 + 2.0 * error_1) + error_10
    error_12 = (2.0 * abs(urge_to_replace_expm1) + error_7 + error_11) * error_4
    return (residual, slope, abs(residual) + (4.0 + _relative(error_12, product)))


def _gompertz_bought_optimum_careful(shape, scale, bought_at, elapsed, cp, cf, guess) -> tuple:
    cf_at_most_cp = cf <= cp
    factor = (cf - cp) / cp
    bought_at_over_scale = bought_at / scale
    exp_gap = _exp_gap(bought_at_over_scale)
    residual_survival_maximum = np.maximum(bought_at_over_scale, 0.0)
    residual_survival_expm1 = np.expm1(bought_at_over_scale)
    urge_to_replace_size = _size(exp_gap, residual_survival_maximum)
    shape_over_scale = shape / scale
    mean_length_size = _size(elapsed, 0.0)
    cumulative_hazard = shape * residual_survival_expm1
    slope_factor = shape / (scale * scale)
    not_cf_at_most_cp = ~cf_at_most_cp
    inverse_shape = 1.0 / shape
    first_guess_factor = _where(
        inverse_shape < 0.5, np.log1p(inverse_shape), np.log(1.0 + inverse_shape)
    )
    first_guess = _where(0.0 < guess, guess, scale * first_guess_factor)
    # Error bounds that the next steps use.
    error_1 = residual_survival_maximum + _if_close(bought_at_over_scale, bought_at_over_scale)
    error_2 = _capped(error_1, residual_survival_maximum)
    error_3 = abs(_times(bought_at_over_scale, abs(1.0 + residual_survival_expm1)))
    error_4 = 2.0 * abs(residual_survival_expm1) + error_3
    error_5 = 4.0 + error_2
    error_6 = _capped(3.0 * abs(cumulative_hazard) + error_3 * shape, cumulative_hazard)
    error_7 = abs(factor)
    # The formula.
    root, root_error = _find_root(
        _gompertz_bought_optimum_equation_2, _where(not_cf_at_most_cp, 0.0, 1.0),
        _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0),
        (factor, shape, bought_at, scale, exp_gap, bought_at_over_scale, residual_survival_maximum,
        error_2, residual_survival_expm1, error_4, urge_to_replace_size, error_5, shape_over_scale,
        elapsed, mean_length_size, cf, cp, cumulative_hazard, slope_factor, error_6, error_7),
    )  # fmt: skip
    optimum = _where(cf_at_most_cp, np.inf, root)
    # The rest bounds the error.
    return (_checked(optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)),)


def _gompertz_bought_optimum_equation_2(
    anchor, offset, factor, shape, bought_at, scale, exp_gap, bought_at_over_scale,
    residual_survival_maximum, error_2, residual_survival_expm1, error_4, urge_to_replace_size,
    error_5, shape_over_scale, elapsed, mean_length_size, cf, cp, cumulative_hazard, slope_factor,
    error_6, error_7,
) -> tuple:  # fmt: skip
    wait = anchor + offset
    residual_survival_ratio = (bought_at + wait) / scale
    residual_survival_exp_gap = _exp_gap(residual_survival_ratio)
    residual_survival_ratio_2 = _exp_gap(wait / scale) / exp_gap
    residual_survival_maximum_2 = np.maximum(residual_survival_ratio, bought_at_over_scale)
    residual_survival_exponent = residual_survival_maximum_2 - residual_survival_maximum
    residual_survival_value = _scaled(residual_survival_ratio_2, residual_survival_exponent)
    residual_survival_log1p = np.log1p(residual_survival_value)
    abs_residual_survival_log1p = abs(residual_survival_log1p)
    residual_survival_condition = abs_residual_survival_log1p < 1e-100
    residual_survival_condition_2 = residual_survival_value < 1e-100
    residual_survival_choice = _where(
        residual_survival_condition_2, residual_survival_ratio_2, residual_survival_log1p
    )
    residual_survival_negative = -residual_survival_log1p
    residual_survival_exp_gap_2 = _exp_gap(residual_survival_negative)
    residual_survival_negative_2 = -residual_survival_choice
    residual_survival_factor = _where(
        residual_survival_condition, residual_survival_negative_2, residual_survival_exp_gap_2
    )
    residual_survival_product = residual_survival_exp_gap * residual_survival_factor
    residual_survival_maximum_3 = np.maximum(residual_survival_ratio, 0.0)
    residual_survival_choice_2 = _where(
        residual_survival_condition_2, residual_survival_exponent, 0.0
    )
    residual_survival_maximum_4 = np.maximum(residual_survival_negative, 0.0)
    residual_survival_term = _where(residual_survival_condition, residual_survival_choice_2, 0.0)
    residual_survival_term_2 = residual_survival_term + residual_survival_maximum_4
    residual_survival_exponent_2 = residual_survival_maximum_3 + residual_survival_term_2
    residual_survival_value_2 = _scaled(residual_survival_product, residual_survival_exponent_2)
    residual_survival_expm1_2 = np.expm1(residual_survival_ratio)
    residual_survival_difference = residual_survival_expm1 - residual_survival_expm1_2
    urge_to_replace_size_2 = _size(-residual_survival_exp_gap, residual_survival_maximum_3)
    urge_to_replace_inner_exponent = _common_scale(
        np.maximum(urge_to_replace_size, urge_to_replace_size_2)
    )
    urge_to_replace_term = exp_gap * _shifted(
        residual_survival_maximum, urge_to_replace_inner_exponent
    )
    urge_to_replace_weight = _shifted(residual_survival_maximum_3, urge_to_replace_inner_exponent)
    urge_to_replace_term_2 = residual_survival_exp_gap * urge_to_replace_weight
    urge_to_replace_difference = urge_to_replace_term - urge_to_replace_term_2
    integral, integral_exponent, integral_error = _integrate(
        _gompertz_bought_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp), wait,
        0.0), (shape, bought_at, scale), (),
    )  # fmt: skip
    mean_length_inner_exponent = cumulative_hazard + integral_exponent
    mean_length_largest = np.maximum(mean_length_size, _size(integral, mean_length_inner_exponent))
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_term = elapsed * _shifted(0.0, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = integral * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    urge_to_replace_product_2 = shape_over_scale * mean_length_digits
    urge_to_replace_inner_exponent_2 = mean_length_exponent + residual_survival_ratio
    urge_to_replace_size_3 = _size(urge_to_replace_product_2, urge_to_replace_inner_exponent_2)
    slope_factor_2 = slope_factor * wait
    # Error bounds that the next steps use.
    error_1 = 2.0 * residual_survival_ratio
    error_3 = residual_survival_ratio - bought_at_over_scale
    error_8 = _if_close(error_1 + bought_at_over_scale, error_3)
    error_9 = _capped(2.0 * residual_survival_maximum_2 + error_8, residual_survival_maximum_2)
    error_10 = _capped(abs(residual_survival_exponent), residual_survival_exponent)
    error_11 = error_2 + error_9 + error_10
    error_12 = residual_survival_value * (8.0 + error_11)
    error_13 = abs(_times(error_12, 1.0 / (1.0 + residual_survival_value)))
    error_14 = _where(residual_survival_condition_2, 0.0, error_13)
    error_15 = _where(residual_survival_condition, error_14, error_13)
    error_16 = error_15 * residual_survival_exp_gap
    error_17 = 2.0 * residual_survival_maximum_3 + _if_close(error_1, residual_survival_ratio)
    error_18 = _capped(error_17, residual_survival_maximum_3)
    error_19 = _where(residual_survival_condition_2, 7.0 + error_11, 2.0)
    error_20 = 2.0 * abs_residual_survival_log1p + error_13
    error_21 = _where(residual_survival_maximum_4 == residual_survival_negative, error_13, 0.0)
    error_22 = error_21 + _if_close(error_20, residual_survival_negative)
    error_23 = 2.0 * residual_survival_maximum_4 + error_22
    error_24 = _where(residual_survival_condition, error_19, 4.0)
    error_25 = _capped(abs(residual_survival_term_2), residual_survival_term_2)
    error_26 = error_18 + (error_24 + _capped(error_23, residual_survival_maximum_4) + error_25)
    error_27 = _capped(abs(residual_survival_exponent_2), residual_survival_exponent_2)
    error_28 = error_26 + error_27
    error_29 = 6.0 + error_28
    error_30 = _scaled(error_16, residual_survival_exponent_2)
    error_31 = abs(_times(error_1, abs(1.0 + residual_survival_expm1_2)))
    error_32 = error_4 + (2.0 * abs(residual_survival_expm1_2) + error_31)
    error_34 = 5.0 + error_28
    error_35 = residual_survival_exponent_2 - urge_to_replace_inner_exponent
    error_36 = urge_to_replace_term * error_5 + urge_to_replace_term_2 * (5.0 + error_18)
    error_37 = _scaled(abs(residual_survival_product) * error_34 + error_16, error_35)
    error_38 = error_6 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_39 = abs(mean_length_term_2) * (1.0 + error_38) + integral_error * mean_length_weight
    mean_length_error_term = mean_length_term + error_39
    # The formula.
    certain_residual_survival_value_2 = _if_certain(
        residual_survival_value_2, residual_survival_product, error_16
    )
    urge_to_replace_other_form_is_better = error_37 < abs(urge_to_replace_difference) + error_36
    urge_to_replace_factor = _where(
        urge_to_replace_other_form_is_better, residual_survival_product, urge_to_replace_difference
    )
    urge_to_replace_product = shape * urge_to_replace_factor
    urge_to_replace_choice = _where(
        urge_to_replace_other_form_is_better,
        residual_survival_exponent_2,
        urge_to_replace_inner_exponent,
    )
    # Error bounds that the next steps use.
    error_33 = abs(certain_residual_survival_value_2) * error_29 + error_30
    # The formula.
    residual_survival_other_form_is_better = error_33 < abs(residual_survival_difference) + error_32
    residual_survival_factor_2 = _where(
        residual_survival_other_form_is_better,
        certain_residual_survival_value_2,
        residual_survival_difference,
    )
    log_residual_survival = shape * residual_survival_factor_2
    abs_log_residual_survival = abs(log_residual_survival)
    urge_to_replace_condition = abs_log_residual_survival < 1e-100
    urge_to_replace_exp_gap = _exp_gap(log_residual_survival)
    urge_to_replace_factor_2 = _where(
        urge_to_replace_condition, urge_to_replace_product, urge_to_replace_exp_gap
    )
    urge_to_replace_maximum = np.maximum(log_residual_survival, 0.0)
    urge_to_replace_term_3 = _where(urge_to_replace_condition, urge_to_replace_choice, 0.0)
    urge_to_replace_sum_of_terms = urge_to_replace_term_3 + urge_to_replace_maximum
    urge_to_replace_size_4 = _size(urge_to_replace_factor_2, urge_to_replace_sum_of_terms)
    urge_to_replace_exponent = _common_scale(
        np.maximum(urge_to_replace_size_4, urge_to_replace_size_3)
    )
    urge_to_replace_weight_2 = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
    urge_to_replace_term_4 = urge_to_replace_factor_2 * urge_to_replace_weight_2
    urge_to_replace_weight_3 = _shifted(urge_to_replace_inner_exponent_2, urge_to_replace_exponent)
    urge_to_replace_term_5 = urge_to_replace_product_2 * urge_to_replace_weight_3
    urge_to_replace_digits = urge_to_replace_term_4 + urge_to_replace_term_5
    product = factor * urge_to_replace_digits
    log_product = np.log(product)
    residual = log_product + urge_to_replace_exponent
    slope_ratio = slope_factor_2 * mean_length_digits / urge_to_replace_digits
    slope_value = _scaled(slope_ratio, urge_to_replace_inner_exponent_2 - urge_to_replace_exponent)
    # Error bounds that the next steps use.
    error_40 = mean_length_error_term * slope_factor_2 / abs(urge_to_replace_digits)
    # The formula.
    slope = _if_certain(slope_value, slope_ratio, error_40)
    # The rest bounds the error.
    error_41 = _where(residual_survival_other_form_is_better, error_29, 1.0)
    error_42 = 1.0 + _where(urge_to_replace_other_form_is_better, error_34, 1.0)
    error_43 = urge_to_replace_maximum == log_residual_survival
    error_44 = 1.0 + error_41
    error_45 = _where(residual_survival_other_form_is_better, error_30, error_32) * shape
    error_46 = _if_close(abs_log_residual_survival * error_44 + error_45, log_residual_survival)
    error_47 = urge_to_replace_maximum * _where(error_43, error_44, 0.0)
    error_48 = error_47 + (_where(error_43, error_45, 0.0) + error_46)
    error_49 = _where(urge_to_replace_condition, error_42, 3.0 + error_41)
    error_50 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
    error_51 = 1.0 + (error_49 + _capped(error_48, urge_to_replace_maximum) + error_50)
    error_52 = _where(urge_to_replace_other_form_is_better, error_16, error_36) * shape
    error_53 = _where(urge_to_replace_condition, error_52, error_45) * urge_to_replace_weight_2
    error_54 = _capped(abs(urge_to_replace_inner_exponent_2), urge_to_replace_inner_exponent_2)
    error_55 = 4.0 + (_capped(error_1, residual_survival_ratio) + error_54)
    error_56 = mean_length_error_term * shape_over_scale * urge_to_replace_weight_3
    error_57 = abs(urge_to_replace_term_4) * error_51 + error_53
    error_58 = (error_57 + (abs(urge_to_replace_term_5) * error_55 + error_56)) * error_7
    return (
        residual,
        slope,
        abs(residual) + (4.0 + _relative(error_58, product) + abs(log_product)),
    )
