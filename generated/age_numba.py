# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""Age replacement, with or without discounting.

    cost_rate = (cf ∫ e^(-rt) f(t) dt + cp e^(-rT) R(T)) / ∫ e^(-rt) R(t) dt,   both over (0, T)

Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

Arguments:
    shape     shape of the law or of Λ(t) = (t/scale)^shape
    scale     scale of the law or of Λ(t), in units of time
    cf        full cost of a failure replacement
    discount  continuous discount rate
    cp        full cost of a planned replacement
    age       age of the planned replacement
    guess     where the search for a root starts, if known
    mu        mean of the logarithm of the life
    sigma     deviation of the logarithm of the life

Each kernel's arguments broadcast. A result is right to 1e-10, relative, or is NaN with a warning.
Below a kernel stand the forms that it tries in turn: `plain` in ordinary floats, `careful` against
overflow, and `exact` in decimals. There a number x may be held as x_digits * exp(x_exponent). A
name with `error` in it bounds a rounding error, in units of 2**-53, and is no part of the formula.
"""

import importlib.util
import math
import pathlib
import sys
from decimal import Decimal

import numpy as np
from numpy.typing import ArrayLike

# The helpers are in the file beside this one, which is found however this one was loaded.
if "codegen_numba_36dcf07b0e5a" not in sys.modules:
    _path = pathlib.Path(__file__).resolve().with_name("_numba_runtime.py")
    _spec = importlib.util.spec_from_file_location("codegen_numba_36dcf07b0e5a", _path)
    _helpers = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(_helpers)
    sys.modules.setdefault(_spec.name, _helpers)

from codegen_numba_36dcf07b0e5a import (
    _BATCH,
    _batched,
    _capped,
    _checked,
    _column_of,
    _common_scale,
    _complement,
    _decimal_erfc,
    _decimal_gamma,
    _decimal_gamma_shares,
    _decimal_log,
    _decimal_power,
    _decimal_sum,
    _erfc,
    _exp,
    _exp_gap,
    _expm1,
    _find_root,
    _first_of,
    _gamma_log_odds,
    _gamma_sign,
    _if_certain,
    _if_close,
    _in_decimals,
    _integrate,
    _log,
    _log1p,
    _log_gamma,
    _log_gamma_ratio,
    _log_ratio,
    _log_share,
    _maximum,
    _Memory,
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
    "weibull_to_failure_cost_rate",
    "weibull_discounted_to_failure_cost_rate",
    "weibull_cost_rate",
    "weibull_optimum",
    "weibull_discounted_cost_rate",
    "weibull_discounted_optimum",
    "gamma_to_failure_cost_rate",
    "gamma_discounted_to_failure_cost_rate",
    "gamma_cost_rate",
    "gamma_optimum",
    "gamma_discounted_cost_rate",
    "gamma_discounted_optimum",
    "loglogistic_to_failure_cost_rate",
    "loglogistic_discounted_to_failure_cost_rate",
    "loglogistic_cost_rate",
    "loglogistic_optimum",
    "loglogistic_discounted_cost_rate",
    "loglogistic_discounted_optimum",
    "lognormal_to_failure_cost_rate",
    "lognormal_discounted_to_failure_cost_rate",
    "lognormal_cost_rate",
    "lognormal_optimum",
    "lognormal_discounted_cost_rate",
    "lognormal_discounted_optimum",
    "exponential_to_failure_cost_rate",
    "exponential_discounted_to_failure_cost_rate",
    "exponential_cost_rate",
    "exponential_optimum",
    "exponential_discounted_cost_rate",
    "exponential_discounted_optimum",
    "gompertz_to_failure_cost_rate",
    "gompertz_discounted_to_failure_cost_rate",
    "gompertz_cost_rate",
    "gompertz_optimum",
    "gompertz_discounted_cost_rate",
    "gompertz_discounted_optimum",
]


def weibull_to_failure_cost_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    weibull_to_failure_cost_rate = cf/mean_length
    mean_length = scale*gamma(1 + 1/shape)

    Operations: 1 addition, 2 multiplications, 2 function calls.
    """
    return _run(
        [_weibull_to_failure_cost_rate_careful],
        [shape, scale, cf],
        exact=_weibull_to_failure_cost_rate_exact,
    )


@_batched
def _weibull_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cf = _column_of(rows, index, 0, 3)
        cost_rate_digits = cf / scale
        one_plus_inverse_shape = 1.0 + 1.0 / shape
        mean_length_exponent = _log_gamma(one_plus_inverse_shape)
        cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
        # The rest bounds the error.
        error_1 = abs(mean_length_exponent)
        error_2 = 2.0 * error_1 + (60.0 + 2.0 * (1.0 + (error_1 + 2.0 * one_plus_inverse_shape)))
        rows[3 * _BATCH + index] = _checked(
            cost_rate, cost_rate * (2.0 + _capped(error_2, mean_length_exponent))
        )


@_in_decimals
def _weibull_to_failure_cost_rate_exact(shape: Decimal, scale: Decimal, cf: Decimal) -> tuple:
    cost_rate = cf / scale / _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape))
    return (cost_rate,)


def weibull_discounted_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cf: ArrayLike, discount: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    weibull_discounted_to_failure_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*shape*Integral(cumulative_hazard(t)*survival(t)*exp(-discount*t)/t, (t, 0,
        oo))
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, oo))
    cumulative_hazard(t) = (t/scale)**shape
    survival(t) = exp(-cumulative_hazard(t))

    Operations: 6 additions, 11 multiplications, 9 function calls, 2 integrals.
    """
    return _run([_weibull_discounted_to_failure_cost_rate_careful], [shape, scale, cf, discount])


@_batched
def _weibull_discounted_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape, scale, cf, discount = _column_of(rows, index, 0, 4)
        cf_times_shape = cf * shape
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        # The formula.
        integral, integral_exponent, integral_error = _integrate(
            _weibull_discounted_to_failure_cost_rate_discounted_cost_integrand, 0.0, np.inf, (shape,
            scale, discount, error_1), (),
        )  # fmt: skip
        discounted_cost_digits = cf_times_shape * integral
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _weibull_discounted_to_failure_cost_rate_discounted_length_integrand, 0.0, np.inf,
            (shape, scale, discount, error_1), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = integral_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        cost_rate_error_term = integral_error * cf_times_shape / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_2 = _relative(discounted_length_error, discounted_length_digits)
        error_3 = 4.0 + (error_2 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_3 + cost_rate_error_term_2
        rows[4 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _weibull_discounted_to_failure_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        digits = 1.0 / t
        log_cumulative_hazard = _times(shape, _log(t / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        discount_times_t = discount * t
        exponent = log_cumulative_hazard - (cumulative_hazard + discount_times_t)
        # The rest bounds the error.
        error_2 = abs(log_cumulative_hazard)
        error_3 = 2.0 + _capped(2.0 * error_2 + error_1, log_cumulative_hazard)
        error_4 = cumulative_hazard * error_3 + 4.0 * discount_times_t + (3.0 * error_2 + error_1)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * (3.0 + _capped(abs(exponent) + error_4, exponent))


@_batched
def _weibull_discounted_to_failure_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_cumulative_hazard = _times(shape, _log(t / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        discount_times_t = discount * t
        term = cumulative_hazard + discount_times_t
        exponent = -term
        # The rest bounds the error.
        error_2 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + error_1, log_cumulative_hazard)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(
            term + (cumulative_hazard * error_2 + 3.0 * discount_times_t), exponent
        )


def weibull_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    weibull_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(age) + cp*survival(age)
    mean_length = scale*lowergamma(1/shape, cumulative_hazard(age))/shape
    failure_probability(age) = 1 - survival(age)
    survival(age) = exp(-cumulative_hazard(age))
    cumulative_hazard(age) = (age/scale)**shape

    Operations: 2 additions, 8 multiplications, 8 function calls.
    """
    return _run(
        [_weibull_cost_rate_plain, _weibull_cost_rate_careful],
        [shape, scale, cp, cf, age],
        exact=_weibull_cost_rate_exact,
    )


@_batched
def _weibull_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, age = _column_of(rows, index, 0, 5)
        log_cumulative_hazard = shape * _log(age / scale)
        cumulative_hazard = _exp(log_cumulative_hazard)
        log_survival = -cumulative_hazard
        survival = _exp(log_survival)
        failure_probability = _complement(log_survival, survival)
        cf_times_failure_probability = cf * failure_probability
        cp_times_survival = cp * survival
        mean_cost = cf_times_failure_probability + cp_times_survival
        inverse_shape = 1.0 / shape
        log_gamma_inverse_shape = _log_gamma(inverse_shape)
        gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
        log_share = _log_share(gamma_log_odds)
        mean_length_exponent = log_gamma_inverse_shape + log_share
        mean_length = scale * _exp(mean_length_exponent) / shape
        cost_rate = mean_cost / mean_length
        # The rest bounds the error.
        error_1 = 2.0 * _moderate(log_cumulative_hazard) + _moderate_size(shape)
        error_2 = 2.0 + _moderate_size(cumulative_hazard) * (1.0 + error_1)
        error_3 = _moderate(log_gamma_inverse_shape)
        error_4 = _moderate(mean_length_exponent) + 2.0 * error_3
        error_5 = _share_error(log_share, gamma_log_odds, inverse_shape, 6.0 + error_1)
        error_6 = _sum_drift(
            cf_times_failure_probability, 42.0 + error_1, cp_times_survival, error_2
        )
        error_7 = error_6 + (error_4 + (error_3 + 2.0 * _moderate_size(inverse_shape)) + error_5)
        rows[5 * _BATCH + index] = _within(cost_rate, 65.0 + error_7)


@_batched
def _weibull_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, age = _column_of(rows, index, 0, 5)
        log_cumulative_hazard = _times(shape, _log(age / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        log_survival = -cumulative_hazard
        cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
        failure_probability = _complement(log_survival)
        mean_cost_product = cf * _where(cumulative_hazard_below_tiny, -1.0, -failure_probability)
        mean_cost_inner_exponent = _where(cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0)
        mean_cost_size = _size(-mean_cost_product, mean_cost_inner_exponent)
        mean_cost_exponent = _common_scale(_maximum(mean_cost_size, _size(cp, log_survival)))
        mean_cost_term = cp * _shifted(log_survival, mean_cost_exponent)
        mean_cost_term_2 = mean_cost_product * _shifted(
            mean_cost_inner_exponent, mean_cost_exponent
        )
        mean_cost_digits = mean_cost_term - mean_cost_term_2
        mean_length_digits = scale / shape
        cost_rate_digits = mean_cost_digits / mean_length_digits
        inverse_shape = 1.0 / shape
        log_gamma_inverse_shape = _log_gamma(inverse_shape)
        gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
        log_share = _log_share(gamma_log_odds)
        mean_length_exponent = log_gamma_inverse_shape + log_share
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
        error_8 = _capped(abs(mean_length_exponent) + error_7, mean_length_exponent)
        error_9 = 4.0 + (error_8 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error = abs(certain_cost_rate) * error_9 + _scaled(error_4, cost_rate_exponent)
        rows[5 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_in_decimals
def _weibull_cost_rate_exact(
    shape: Decimal, scale: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    cumulative_hazard = _decimal_power(age / scale, shape)
    survival = (-cumulative_hazard).exp()
    failure_probability = _decimal_sum(Decimal(1), -survival)
    mean_cost = _decimal_sum(cf * failure_probability, cp * survival)
    cost_rate = (
        shape * mean_cost / scale / _decimal_gamma_shares(1 / shape, cumulative_hazard)[0] /
        _decimal_gamma(1 / shape)
    )  # fmt: skip
    return (cost_rate,)


def weibull_optimum(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, guess: ArrayLike
) -> _Real:
    """optimum, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    weibull_optimum = Piecewise((oo, (cf <= cp) | (shape <= 1)), (Root(log(urge_to_replace*(cf -
        cp)/cp), age, 0, oo, first_guess), True))
    urge_to_replace = -failure_probability(age) + scale*cumulative_hazard(age)*lowergamma(1/shape,
        cumulative_hazard(age))/age
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    failure_probability(age) = 1 - survival(age)
    cumulative_hazard(age) = (age/scale)**shape
    survival(age) = exp(-cumulative_hazard(age))

    Operations: 18 additions, 22 multiplications, 20 function calls, 1 root.
    """
    return _run([_weibull_optimum_plain, _weibull_optimum_careful], [shape, scale, cp, cf, guess])


@_batched
def _weibull_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        inverse_shape = 1.0 / shape
        log_gamma_inverse_shape = _log_gamma(inverse_shape)
        shape_minus_one = shape - 1.0
        shape_over_scale = shape / scale
        slope_factor = shape * (inverse_shape - 1.0)
        optimum_condition_2 = ~optimum_condition
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = _moderate(log_gamma_inverse_shape)
        error_2 = _moderate_size(shape)
        error_3 = 3.0 * error_1 + (error_1 + 2.0 * _moderate_size(inverse_shape)) + error_2
        # The formula.
        root, root_error = _find_root(
            _weibull_optimum_equation, _where(optimum_condition_2, 0.0, 1.0),
            _where(optimum_condition_2, np.inf, 1.0), _where(optimum_condition_2, first_guess, 1.0),
            (factor, scale, log_gamma_inverse_shape, inverse_shape, shape, shape_minus_one,
            shape_over_scale, slope_factor, error_3, error_2),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _within(
            optimum, _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _weibull_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, scale, log_gamma_inverse_shape, inverse_shape, shape, shape_minus_one,
        shape_over_scale, slope_factor, error_3, error_2,
    ) = _first_of(given, 10)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age_over_scale = _log(age / scale)
        log_cumulative_hazard = shape * log_age_over_scale
        cumulative_hazard = _exp(log_cumulative_hazard)
        gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
        log_share = _log_share(gamma_log_odds)
        urge_to_replace_term = log_gamma_inverse_shape + log_share
        urge_to_replace_exponent = urge_to_replace_term + log_cumulative_hazard
        urge_to_replace_numerator = scale * _exp(urge_to_replace_exponent)
        urge_to_replace_term_2 = urge_to_replace_numerator / age
        log_survival = -cumulative_hazard
        survival = _exp(log_survival)
        failure_probability = _complement(log_survival, survival)
        urge_to_replace = urge_to_replace_term_2 - failure_probability
        residual = _log(factor * urge_to_replace)
        slope_term = shape_minus_one * log_age_over_scale
        slope_term_2 = shape_over_scale * _exp(slope_term - cumulative_hazard)
        slope_term_3 = shape * _exp(urge_to_replace_term + slope_term) / age - slope_term_2
        slope_term_4 = log_cumulative_hazard - cumulative_hazard + slope_factor * log_age_over_scale
        slope_term_5 = slope_term_3 - urge_to_replace_numerator / (age * age)
        slope_numerator = age * (slope_term_5 + shape * _exp(slope_term_4 + slope_term) / age)
        slope = slope_numerator / urge_to_replace
        # The rest bounds the error.
        error_1 = _moderate(log_cumulative_hazard)
        error_4 = error_2 + 2.0 * error_1
        error_5 = error_3 + 2.0 * _moderate(urge_to_replace_exponent) + _moderate(log_share)
        error_6 = error_5 + _share_error(log_share, gamma_log_odds, inverse_shape, 6.0 + error_4)
        error_7 = 64.0 + (error_6 + 3.0 * error_1)
        error_8 = _sum_drift(urge_to_replace_term_2, error_7, -failure_probability, 41.0 + error_4)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (3.0 + error_8)


@_batched
def _weibull_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        inverse_shape = 1.0 / shape
        log_gamma_inverse_shape = _log_gamma(inverse_shape)
        shape_minus_one = shape - 1.0
        shape_over_scale = shape / scale
        slope_product = shape * (inverse_shape - 1.0)
        optimum_condition_2 = ~optimum_condition
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = abs(shape_minus_one)
        error_2 = abs(log_gamma_inverse_shape)
        error_3 = 3.0 * error_2 + (61.0 + (error_2 + 2.0 * inverse_shape))
        error_4 = inverse_shape * shape
        error_5 = abs(slope_product) + 1.1102230246251565e-16 * error_4
        error_6 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _weibull_optimum_equation_2, _where(optimum_condition_2, 0.0, 1.0),
            _where(optimum_condition_2, np.inf, 1.0), _where(optimum_condition_2, first_guess, 1.0),
            (factor, shape, scale, log_gamma_inverse_shape, inverse_shape, shape_minus_one,
            shape_over_scale, slope_product, error_1, error_3, error_4, error_5, error_6),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _checked(
            optimum, optimum * _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _weibull_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, scale, log_gamma_inverse_shape, inverse_shape, shape_minus_one,
        shape_over_scale, slope_product, error_1, error_3, error_4, error_5, error_6,
    ) = _first_of(given, 13)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age_over_scale = _log(age / scale)
        log_cumulative_hazard = _times(shape, log_age_over_scale)
        cumulative_hazard = _exp(log_cumulative_hazard)
        cumulative_hazard_below_half = cumulative_hazard < 0.5
        urge_to_replace_factor = 1.1470745597729725e-11 * cumulative_hazard - 1.6059043836821613e-10
        urge_to_replace_factor_2 = 2.08767569878681e-09 + urge_to_replace_factor * cumulative_hazard
        urge_to_replace_factor_3 = (
            urge_to_replace_factor_2 * cumulative_hazard - 2.505210838544172e-08
        )
        urge_to_replace_factor_4 = (
            2.755731922398589e-07 + urge_to_replace_factor_3 * cumulative_hazard
        )
        urge_to_replace_factor_5 = (
            urge_to_replace_factor_4 * cumulative_hazard - 2.7557319223985893e-06
        )
        urge_to_replace_factor_6 = (
            2.48015873015873e-05 + urge_to_replace_factor_5 * cumulative_hazard
        )
        urge_to_replace_factor_7 = (
            urge_to_replace_factor_6 * cumulative_hazard - 0.0001984126984126984
        )
        urge_to_replace_factor_8 = (
            0.001388888888888889 + urge_to_replace_factor_7 * cumulative_hazard
        )
        urge_to_replace_factor_9 = (
            urge_to_replace_factor_8 * cumulative_hazard - 0.008333333333333333
        )
        urge_to_replace_factor_10 = (
            0.041666666666666664 + urge_to_replace_factor_9 * cumulative_hazard
        )
        urge_to_replace_factor_11 = (
            urge_to_replace_factor_10 * cumulative_hazard - 0.16666666666666666
        )
        urge_to_replace_factor_12 = (
            0.5 + urge_to_replace_factor_11 * cumulative_hazard
        ) * cumulative_hazard - 1.0
        scale_over_age = scale / age
        gamma_log_odds = _gamma_log_odds(inverse_shape, cumulative_hazard, log_cumulative_hazard)
        log_share = _log_share(gamma_log_odds)
        urge_to_replace_term = log_gamma_inverse_shape + log_share
        urge_to_replace_inner_exponent = urge_to_replace_term + log_cumulative_hazard
        urge_to_replace_size = _size(scale_over_age, urge_to_replace_inner_exponent)
        urge_to_replace_size_2 = _size(urge_to_replace_factor_12, log_cumulative_hazard)
        urge_to_replace_inner_exponent_2 = _common_scale(
            _maximum(urge_to_replace_size_2, urge_to_replace_size)
        )
        urge_to_replace_weight = _shifted(log_cumulative_hazard, urge_to_replace_inner_exponent_2)
        urge_to_replace_term_2 = urge_to_replace_factor_12 * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(
            urge_to_replace_inner_exponent, urge_to_replace_inner_exponent_2
        )
        urge_to_replace_term_3 = scale_over_age * urge_to_replace_weight_2
        cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
        failure_probability = _complement(-cumulative_hazard)
        urge_to_replace_choice = _where(cumulative_hazard_below_tiny, -1.0, -failure_probability)
        urge_to_replace_inner_exponent_3 = _where(
            cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0
        )
        urge_to_replace_size_3 = _size(urge_to_replace_choice, urge_to_replace_inner_exponent_3)
        urge_to_replace_inner_exponent_4 = _common_scale(
            _maximum(urge_to_replace_size, urge_to_replace_size_3)
        )
        urge_to_replace_weight_3 = _shifted(
            urge_to_replace_inner_exponent, urge_to_replace_inner_exponent_4
        )
        urge_to_replace_term_4 = scale_over_age * urge_to_replace_weight_3
        urge_to_replace_weight_4 = _shifted(
            urge_to_replace_inner_exponent_3, urge_to_replace_inner_exponent_4
        )
        urge_to_replace_term_5 = urge_to_replace_choice * urge_to_replace_weight_4
        urge_to_replace_sum_of_terms = urge_to_replace_term_2 + urge_to_replace_term_3
        urge_to_replace_sum_of_terms_2 = urge_to_replace_term_4 + urge_to_replace_term_5
        urge_to_replace_digits = _where(
            cumulative_hazard_below_half,
            urge_to_replace_sum_of_terms,
            urge_to_replace_sum_of_terms_2,
        )
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        urge_to_replace_exponent = _where(
            cumulative_hazard_below_half,
            urge_to_replace_inner_exponent_2,
            urge_to_replace_inner_exponent_4,
        )
        residual = log_product + urge_to_replace_exponent
        shape_over_age = shape / age
        slope_exponent = _times(shape_minus_one, log_age_over_scale)
        slope_sum_of_terms = urge_to_replace_term + slope_exponent
        slope_exponent_2 = slope_exponent - cumulative_hazard
        slope_size = _size(-shape_over_scale, slope_exponent_2)
        slope_ratio = scale / (age * age)
        slope_maximum = _maximum(slope_size, _size(shape_over_age, slope_sum_of_terms))
        slope_exponent_3 = _times(slope_product, log_age_over_scale)
        slope_exponent_4 = (
            log_cumulative_hazard - cumulative_hazard + slope_exponent_3 + slope_exponent
        )
        slope_maximum_2 = _maximum(
            slope_maximum, _size(-slope_ratio, urge_to_replace_inner_exponent)
        )
        slope_exponent_5 = _common_scale(
            _maximum(slope_maximum_2, _size(shape_over_age, slope_exponent_4))
        )
        slope_term = shape_over_age * _shifted(slope_sum_of_terms, slope_exponent_5)
        slope_term_2 = shape_over_scale * _shifted(slope_exponent_2, slope_exponent_5)
        slope_term_3 = slope_ratio * _shifted(urge_to_replace_inner_exponent, slope_exponent_5)
        slope_term_4 = shape_over_age * _shifted(slope_exponent_4, slope_exponent_5)
        slope_numerator = age * (slope_term - slope_term_2 - slope_term_3 + slope_term_4)
        slope_ratio_2 = slope_numerator / urge_to_replace_digits
        slope_value = _scaled(slope_ratio_2, slope_exponent_5 - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_2 = abs(log_cumulative_hazard)
        cumulative_hazard_relative_error = _capped(2.0 * error_2 + shape, log_cumulative_hazard)
        error_7 = abs(slope_exponent)
        cumulative_hazard_error = cumulative_hazard * (1.0 + cumulative_hazard_relative_error)
        error_8 = abs(slope_exponent_2) + (cumulative_hazard_error + (3.0 * error_7 + error_1))
        error_9 = 5.0 + cumulative_hazard_relative_error
        error_10 = abs(log_share) + _share_error(log_share, gamma_log_odds, inverse_shape, error_9)
        error_11 = error_3 + error_10
        error_12 = 4.0 * error_7 + error_1
        error_13 = _capped(abs(slope_sum_of_terms) + (error_11 + error_12), slope_sum_of_terms)
        error_14 = slope_term_2 * (3.0 + _capped(error_8, slope_exponent_2))
        error_15 = 3.0 * error_2 + shape
        error_16 = abs(urge_to_replace_inner_exponent) + (error_11 + error_15)
        error_17 = _capped(error_16, urge_to_replace_inner_exponent)
        error_18 = 5.0 * abs(slope_exponent_3) + (error_4 * abs(log_age_over_scale) + error_5)
        error_19 = cumulative_hazard * (2.0 + cumulative_hazard_relative_error) + error_15
        error_20 = abs(slope_exponent_4) + (error_19 + error_18 + error_12)
        error_21 = error_14 + slope_term * (3.0 + error_13) + slope_term_3 * (4.0 + error_17)
        error_22 = (error_21 + slope_term_4 * (3.0 + _capped(error_20, slope_exponent_4))) * age
        # The formula.
        slope = _if_certain(slope_value, slope_ratio_2, error_22 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_23 = 8.0 + (cumulative_hazard_relative_error + cumulative_hazard_relative_error)
        error_24 = 2.0 + error_17
        error_25 = 3.0 + cumulative_hazard_relative_error
        error_26 = _where(cumulative_hazard_below_tiny, cumulative_hazard_relative_error, error_25)
        error_27 = abs(urge_to_replace_term_5) * (1.0 + error_26)
        error_28 = abs(urge_to_replace_term_2) * error_23 + urge_to_replace_term_3 * error_24
        error_29 = urge_to_replace_term_4 * error_24 + error_27
        error_30 = _where(cumulative_hazard_below_half, error_28, error_29) * error_6
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_30, product) + abs(log_product)
        )


def weibull_discounted_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    weibull_discounted_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        cf*failure_probability(age)*exp(-age*discount) + cp*survival(age)*exp(-age*discount)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    failure_probability(t) = 1 - survival(t)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = (t/scale)**shape

    Operations: 21 additions, 22 multiplications, 36 function calls, 2 integrals.
    """
    return _run([_weibull_discounted_cost_rate_careful], [shape, scale, cp, cf, discount, age])


@_batched
def _weibull_discounted_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, age = _column_of(rows, index, 0, 6)
        discount_times_cf = discount * cf
        log_cumulative_hazard = _times(shape, _log(age / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
        failure_probability = _complement(-cumulative_hazard)
        discounted_cost_product = cf * _where(
            cumulative_hazard_below_tiny, -1.0, -failure_probability
        )
        discount_times_age = discount * age
        discounted_cost_term = _where(cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0)
        discounted_cost_inner_exponent = discounted_cost_term - discount_times_age
        discounted_cost_size = _size(-discounted_cost_product, discounted_cost_inner_exponent)
        discounted_cost_inner_exponent_2 = cumulative_hazard + discount_times_age
        discounted_cost_inner_exponent_3 = -discounted_cost_inner_exponent_2
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        # The formula.
        integral, integral_exponent, integral_error = _integrate(
            _weibull_discounted_cost_rate_discounted_cost_integrand, 0.0, age, (shape, scale,
            discount, error_1), (),
        )  # fmt: skip
        discounted_cost_factor = discount_times_cf * integral
        discounted_cost_maximum = _maximum(
            _size(discounted_cost_factor, integral_exponent), discounted_cost_size
        )
        discounted_cost_largest = _maximum(
            discounted_cost_maximum, _size(cp, discounted_cost_inner_exponent_3)
        )
        discounted_cost_exponent = _common_scale(discounted_cost_largest)
        discounted_cost_weight = _shifted(integral_exponent, discounted_cost_exponent)
        discounted_cost_term_2 = discounted_cost_factor * discounted_cost_weight
        discounted_cost_weight_2 = _shifted(
            discounted_cost_inner_exponent, discounted_cost_exponent
        )
        discounted_cost_term_3 = discounted_cost_product * discounted_cost_weight_2
        discounted_cost_term_4 = cp * _shifted(
            discounted_cost_inner_exponent_3, discounted_cost_exponent
        )
        discounted_cost_digits = (
            discounted_cost_term_2 - discounted_cost_term_3 + discounted_cost_term_4
        )
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _weibull_discounted_cost_rate_discounted_length_integrand, 0.0, age, (shape, scale,
            discount, error_1), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = discounted_cost_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_2 = integral_error * discount_times_cf * discounted_cost_weight
        error_3 = _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
        error_4 = _where(cumulative_hazard_below_tiny, error_3, 3.0 + error_3)
        error_5 = _capped(abs(discounted_cost_inner_exponent), discounted_cost_inner_exponent)
        error_6 = 3.0 + (error_4 + _capped(discount_times_age, -discount_times_age) + error_5)
        error_7 = 4.0 * abs(discounted_cost_term_2) + error_2
        error_8 = cumulative_hazard * (1.0 + error_3) + discount_times_age
        error_9 = discounted_cost_inner_exponent_2 + error_8
        error_10 = 2.0 + _capped(error_9, discounted_cost_inner_exponent_3)
        error_11 = error_7 + abs(discounted_cost_term_3) * error_6
        error_12 = (error_11 + discounted_cost_term_4 * error_10) / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_12)
        error_13 = _relative(discounted_length_error, discounted_length_digits)
        error_14 = 3.0 + (error_13 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error = abs(certain_cost_rate) * error_14 + _scaled(error_12, cost_rate_exponent)
        rows[6 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _weibull_discounted_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_cumulative_hazard = _times(shape, _log(t / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
        failure_probability = _complement(-cumulative_hazard)
        choice = _where(cumulative_hazard_below_tiny, -1.0, -failure_probability)
        digits = -choice
        discount_times_t = discount * t
        term = _where(cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0)
        exponent = term - discount_times_t
        # The rest bounds the error.
        error_2 = _capped(2.0 * abs(log_cumulative_hazard) + error_1, log_cumulative_hazard)
        error_3 = _where(cumulative_hazard_below_tiny, error_2, 3.0 + error_2)
        error_4 = error_3 + _capped(3.0 * discount_times_t, -discount_times_t)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = abs(choice) * (error_4 + _capped(abs(exponent), exponent))


@_batched
def _weibull_discounted_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_cumulative_hazard = _times(shape, _log(t / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        discount_times_t = discount * t
        sum_of_terms = cumulative_hazard + discount_times_t
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_2 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + error_1, log_cumulative_hazard)
        error_3 = sum_of_terms + (cumulative_hazard * error_2 + 3.0 * discount_times_t)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(error_3, exponent)


def weibull_discounted_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    weibull_discounted_optimum = Piecewise((oo, (cf <= cp) | (shape <= 1)),
        (Root(log(urge_to_replace*(cf - cp)/cp), age, 0, oo, first_guess), True))
    urge_to_replace = -discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        discounted_length*hazard(age) - failure_probability(age)*exp(-age*discount)
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    failure_probability(t) = 1 - survival(t)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    hazard(age) = shape*cumulative_hazard(age)/age
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = (t/scale)**shape

    Operations: 15 additions, 31 multiplications, 28 function calls, 2 integrals, 1 root.
    """
    return _run(
        [_weibull_discounted_optimum_plain, _weibull_discounted_optimum_careful],
        [shape, scale, cp, cf, discount, guess],
    )


@_batched
def _weibull_discounted_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        slope_factor = shape * shape / scale
        shape_minus_one = shape - 1.0
        shape_over_scale = shape / scale
        discounted_length_condition = ~optimum_condition
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        error_2 = _moderate_size(shape)
        error_3 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _weibull_discounted_optimum_equation, _where(discounted_length_condition, 0.0, 1.0),
            _where(discounted_length_condition, np.inf, 1.0), _where(discounted_length_condition,
            first_guess, 1.0), (factor, shape, cf, cp, scale, discount, error_1, slope_factor,
            shape_minus_one, shape_over_scale, error_2, error_3),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _within(
            optimum, _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _weibull_discounted_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, cf, cp, scale, discount, error_1, slope_factor, shape_minus_one,
        shape_over_scale, error_2, error_3,
    ) = _first_of(given, 12)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        discounted_length_choice = _where(~((cf <= cp) | (shape <= 1.0)), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _weibull_discounted_cost_rate_discounted_length_integrand, 0.0,
            discounted_length_choice, (shape, scale, discount, error_1), (),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        discounted_length = integral * exp_integral_exponent
        log_age_over_scale = _log(age / scale)
        log_cumulative_hazard = shape * log_age_over_scale
        cumulative_hazard = _exp(log_cumulative_hazard)
        urge_to_replace_numerator = shape * discounted_length * cumulative_hazard
        urge_to_replace_term = urge_to_replace_numerator / age
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _weibull_discounted_cost_rate_discounted_cost_integrand,
            0.0,
            discounted_length_choice,
            (shape, scale, discount, error_1),
            (),
        )
        urge_to_replace_factor = _exp(urge_to_replace_integral_exponent)
        urge_to_replace_term_2 = discount * (urge_to_replace_integral * urge_to_replace_factor)
        log_survival = -cumulative_hazard
        survival = _exp(log_survival)
        failure_probability = _complement(log_survival, survival)
        discount_times_age = discount * age
        urge_to_replace_term_3 = failure_probability * _exp(-discount_times_age)
        urge_to_replace = urge_to_replace_term - (urge_to_replace_term_2 + urge_to_replace_term_3)
        product = factor * urge_to_replace
        residual = _log(product)
        slope_term = cumulative_hazard + discount_times_age
        slope_term_2 = shape * _exp(log_cumulative_hazard - slope_term) / age
        slope_exponent = shape_minus_one * log_age_over_scale
        slope_term_3 = slope_factor * discounted_length * _exp(slope_exponent) / age
        slope_term_4 = slope_term_2 - urge_to_replace_numerator / (age * age) + slope_term_3
        slope_numerator = age * (
            slope_term_4 - shape_over_scale * _exp(slope_exponent - slope_term)
        )
        slope = slope_numerator / urge_to_replace
        # The rest bounds the error.
        error_4 = 4.0 + _moderate(urge_to_replace_integral_exponent)
        error_5 = urge_to_replace_integral_error * urge_to_replace_factor * discount
        error_6 = error_2 + 2.0 * _moderate(log_cumulative_hazard)
        error_7 = urge_to_replace_term_3 * (44.0 + (error_6 + _moderate_size(discount_times_age)))
        error_8 = abs(urge_to_replace_term) * (7.0 + (_moderate(integral_exponent) + error_6))
        error_9 = integral_error * exp_integral_exponent * shape * cumulative_hazard / age
        error_10 = abs(urge_to_replace_term_2) * error_4 + error_5 + error_7 + (error_8 + error_9)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + _relative(error_10 * error_3, product))


@_batched
def _weibull_discounted_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        slope_factor = shape * shape / scale
        shape_minus_one = shape - 1.0
        shape_over_scale = shape / scale
        urge_to_replace_condition = ~optimum_condition
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        error_2 = abs(shape_minus_one)
        error_3 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _weibull_discounted_optimum_equation_2, _where(urge_to_replace_condition, 0.0, 1.0),
            _where(urge_to_replace_condition, np.inf, 1.0), _where(urge_to_replace_condition,
            first_guess, 1.0), (factor, shape, scale, discount, cf, cp, error_1, slope_factor,
            shape_minus_one, shape_over_scale, error_2, error_3),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _checked(
            optimum, optimum * _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _weibull_discounted_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, scale, discount, cf, cp, error_1, slope_factor, shape_minus_one,
        shape_over_scale, error_2, error_3,
    ) = _first_of(given, 12)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age_over_scale = _log(age / scale)
        log_cumulative_hazard = _times(shape, log_age_over_scale)
        cumulative_hazard = _exp(log_cumulative_hazard)
        cumulative_hazard_below_tiny = cumulative_hazard < 1e-100
        failure_probability = _complement(-cumulative_hazard)
        urge_to_replace_factor = _where(cumulative_hazard_below_tiny, -1.0, -failure_probability)
        discount_times_age = discount * age
        urge_to_replace_term = _where(cumulative_hazard_below_tiny, log_cumulative_hazard, 0.0)
        urge_to_replace_difference = urge_to_replace_term - discount_times_age
        urge_to_replace_choice = _where(~((cf <= cp) | (shape <= 1.0)), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _weibull_discounted_cost_rate_discounted_cost_integrand, 0.0, urge_to_replace_choice,
            (shape, scale, discount, error_1), (),
        )  # fmt: skip
        discount_times_integral = discount * integral
        urge_to_replace_size = _size(urge_to_replace_factor, urge_to_replace_difference)
        urge_to_replace_size_2 = _size(-discount_times_integral, integral_exponent)
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _weibull_discounted_cost_rate_discounted_length_integrand, 0.0, urge_to_replace_choice,
            (shape, scale, discount, error_1), (),
        )  # fmt: skip
        urge_to_replace_numerator = shape * discounted_length_digits
        urge_to_replace_ratio = urge_to_replace_numerator / age
        urge_to_replace_inner_exponent = discounted_length_exponent + log_cumulative_hazard
        urge_to_replace_size_3 = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent)
        urge_to_replace_maximum = _maximum(urge_to_replace_size_2, urge_to_replace_size)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_maximum, urge_to_replace_size_3)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_difference, urge_to_replace_exponent)
        urge_to_replace_term_2 = urge_to_replace_factor * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(integral_exponent, urge_to_replace_exponent)
        urge_to_replace_term_3 = discount_times_integral * urge_to_replace_weight_2
        urge_to_replace_weight_3 = _shifted(
            urge_to_replace_inner_exponent, urge_to_replace_exponent
        )
        urge_to_replace_term_4 = urge_to_replace_ratio * urge_to_replace_weight_3
        urge_to_replace_digits = (
            urge_to_replace_term_2 - urge_to_replace_term_3 + urge_to_replace_term_4
        )
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        shape_over_age = shape / age
        slope_term = cumulative_hazard + discount_times_age
        slope_difference = log_cumulative_hazard - slope_term
        age_times_age = age * age
        slope_ratio = urge_to_replace_numerator / age_times_age
        slope_size = _size(-slope_ratio, urge_to_replace_inner_exponent)
        slope_ratio_2 = slope_factor * discounted_length_digits / age
        slope_exponent = _times(shape_minus_one, log_age_over_scale)
        slope_exponent_2 = discounted_length_exponent + slope_exponent
        slope_maximum = _maximum(slope_size, _size(shape_over_age, slope_difference))
        slope_exponent_3 = slope_exponent - slope_term
        slope_maximum_2 = _maximum(slope_maximum, _size(slope_ratio_2, slope_exponent_2))
        slope_largest = _maximum(slope_maximum_2, _size(-shape_over_scale, slope_exponent_3))
        slope_exponent_4 = _common_scale(slope_largest)
        slope_term_2 = shape_over_age * _shifted(slope_difference, slope_exponent_4)
        slope_weight = _shifted(urge_to_replace_inner_exponent, slope_exponent_4)
        slope_term_3 = slope_ratio * slope_weight
        slope_weight_2 = _shifted(slope_exponent_2, slope_exponent_4)
        slope_term_4 = slope_ratio_2 * slope_weight_2
        slope_term_5 = shape_over_scale * _shifted(slope_exponent_3, slope_exponent_4)
        slope_numerator = age * (slope_term_2 - slope_term_3 + slope_term_4 - slope_term_5)
        slope_ratio_3 = slope_numerator / urge_to_replace_digits
        slope_value = _scaled(slope_ratio_3, slope_exponent_4 - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_4 = abs(log_cumulative_hazard)
        cumulative_hazard_relative_error = _capped(2.0 * error_4 + shape, log_cumulative_hazard)
        error_5 = _capped(abs(urge_to_replace_inner_exponent), urge_to_replace_inner_exponent)
        error_6 = cumulative_hazard_relative_error + error_5
        error_7 = discounted_length_error * shape
        error_8 = cumulative_hazard * (2.0 + cumulative_hazard_relative_error)
        error_9 = error_8 + 2.0 * discount_times_age
        error_10 = abs(slope_difference) + (error_9 + (3.0 * error_4 + shape))
        error_11 = abs(slope_term_3) * (5.0 + error_6) + error_7 / age_times_age * slope_weight
        error_12 = abs(slope_exponent)
        error_13 = _capped(3.0 * error_12 + error_2, slope_exponent)
        error_14 = 6.0 + (error_13 + _capped(abs(slope_exponent_2), slope_exponent_2))
        error_15 = discounted_length_error * slope_factor / age * slope_weight_2
        error_16 = error_11 + slope_term_2 * (3.0 + _capped(error_10, slope_difference))
        error_17 = abs(slope_exponent_3) + (error_9 + (4.0 * error_12 + error_2))
        error_18 = slope_term_5 * (3.0 + _capped(error_17, slope_exponent_3))
        error_19 = (error_16 + (abs(slope_term_4) * error_14 + error_15) + error_18) * age
        # The formula.
        slope = _if_certain(slope_value, slope_ratio_3, error_19 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_20 = integral_error * discount * urge_to_replace_weight_2
        error_21 = 3.0 + cumulative_hazard_relative_error
        error_22 = _where(cumulative_hazard_below_tiny, cumulative_hazard_relative_error, error_21)
        error_23 = _capped(abs(urge_to_replace_difference), urge_to_replace_difference)
        error_24 = 2.0 + (error_22 + _capped(discount_times_age, -discount_times_age) + error_23)
        error_25 = 3.0 * abs(urge_to_replace_term_3) + error_20
        error_26 = abs(urge_to_replace_term_4) * (4.0 + error_6)
        error_27 = error_26 + error_7 / age * urge_to_replace_weight_3
        error_28 = (error_25 + abs(urge_to_replace_term_2) * error_24 + error_27) * error_3
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_28, product) + abs(log_product)
        )


def gamma_to_failure_cost_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gamma_to_failure_cost_rate = cf/mean_length
    mean_length = scale*shape

    Operations: 2 multiplications.
    """
    return _run(
        [_gamma_to_failure_cost_rate_careful],
        [shape, scale, cf],
        exact=_gamma_to_failure_cost_rate_exact,
    )


@_batched
def _gamma_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cf = _column_of(rows, index, 0, 3)
        mean_length = scale * shape
        cost_rate = cf / mean_length
        # The rest bounds the error.
        rows[3 * _BATCH + index] = _checked(cost_rate, 2.0 * cost_rate)


@_in_decimals
def _gamma_to_failure_cost_rate_exact(shape: Decimal, scale: Decimal, cf: Decimal) -> tuple:
    cost_rate = cf / scale / shape
    return (cost_rate,)


def gamma_discounted_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cf: ArrayLike, discount: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gamma_discounted_to_failure_cost_rate = cf*Integral((t/scale)**(shape -
        1)*exp(-discount*t)*exp(-t/scale), (t, 0,
        oo))/(scale*Integral(exp(-discount*t)*uppergamma(shape, t/scale), (t, 0, oo)))

    Operations: 8 additions, 13 multiplications, 11 function calls, 2 integrals.
    """
    return _run([_gamma_discounted_to_failure_cost_rate_careful], [shape, scale, cf, discount])


@_batched
def _gamma_discounted_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape, scale, cf, discount = _column_of(rows, index, 0, 4)
        shape_minus_one = shape - 1.0
        inverse_scale = 1.0 / scale
        log_gamma_shape = _log_gamma(shape)
        # Error bounds that the next steps use.
        error_1 = 3.0 * abs(shape_minus_one)
        error_2 = 2.0 * abs(log_gamma_shape)
        # The formula.
        integral, integral_exponent, integral_error = _integrate(
            _gamma_discounted_to_failure_cost_rate_integrand, 0.0, np.inf, (shape_minus_one, scale,
            discount, inverse_scale, error_1), (),
        )  # fmt: skip
        cost_rate_integral, cost_rate_integral_exponent, cost_rate_integral_error = _integrate(
            _gamma_discounted_to_failure_cost_rate_integrand_2, 0.0, np.inf, (log_gamma_shape,
            shape, scale, discount, error_2), (),
        )  # fmt: skip
        cost_rate_denominator = scale * cost_rate_integral
        cost_rate_digits = cf * integral / cost_rate_denominator
        cost_rate_exponent = integral_exponent - cost_rate_integral_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        cost_rate_error_term = integral_error * cf / abs(cost_rate_denominator)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_3 = _relative(cost_rate_integral_error * scale, cost_rate_denominator)
        error_4 = 4.0 + (error_3 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_4 + cost_rate_error_term_2
        rows[4 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _gamma_discounted_to_failure_cost_rate_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape_minus_one, scale, discount, inverse_scale, error_1 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        exponent = _times(shape_minus_one, _log(t / scale))
        discount_times_t = discount * t
        inverse_scale_times_t = inverse_scale * t
        exponent_2 = exponent - (discount_times_t + inverse_scale_times_t)
        # The rest bounds the error.
        error_2 = 4.0 * discount_times_t + 5.0 * inverse_scale_times_t
        error_3 = abs(exponent_2) + (error_2 + (4.0 * abs(exponent) + error_1))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = _capped(error_3, exponent_2)


@_batched
def _gamma_discounted_to_failure_cost_rate_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log_gamma_shape, shape, scale, discount, error_2 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        gamma_log_odds = _gamma_log_odds(shape, t_over_scale, _log(t_over_scale))
        log_share = _log_share(-gamma_log_odds)
        term = log_gamma_shape + log_share
        discount_times_t = discount * t
        exponent = term - discount_times_t
        # The rest bounds the error.
        error_1 = 60.0 + (error_2 + _share_error(log_share, gamma_log_odds, shape, 7.0))
        error_3 = abs(exponent) + (3.0 * discount_times_t + (abs(term) + error_1))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(error_3, exponent)


def gamma_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gamma_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(age) + cp*survival(age)
    mean_length = age*survival(age) + scale*lowergamma(shape + 1, age/scale)/gamma(shape)
    failure_probability(age) = 1 - survival(age)
    survival(age) = uppergamma(shape, age/scale)/gamma(shape)

    Operations: 8 additions, 9 multiplications, 25 function calls.
    """
    return _run(
        [_gamma_cost_rate_careful], [shape, scale, cp, cf, age], exact=_gamma_cost_rate_exact
    )


@_batched
def _gamma_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, age = _column_of(rows, index, 0, 5)
        age_over_scale = age / scale
        log_age_over_scale = _log(age_over_scale)
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, log_age_over_scale)
        log_failure_probability = _log_share(gamma_log_odds)
        log_survival = _log_share(-gamma_log_odds)
        mean_cost_largest = _maximum(_size(cf, log_failure_probability), _size(cp, log_survival))
        mean_cost_exponent = _common_scale(mean_cost_largest)
        mean_cost_term = cf * _shifted(log_failure_probability, mean_cost_exponent)
        mean_cost_term_2 = cp * _shifted(log_survival, mean_cost_exponent)
        mean_cost_digits = mean_cost_term + mean_cost_term_2
        one_plus_shape = 1.0 + shape
        mean_length_gamma_log_odds = _gamma_log_odds(
            one_plus_shape, age_over_scale, log_age_over_scale
        )
        log_share = _log_share(mean_length_gamma_log_odds)
        log_gamma_ratio = _log_gamma_ratio(shape, one_plus_shape, -1.0)
        mean_length_inner_exponent = log_share - log_gamma_ratio
        mean_length_largest = _maximum(
            _size(age, log_survival), _size(scale, mean_length_inner_exponent)
        )
        mean_length_exponent = _common_scale(mean_length_largest)
        mean_length_term = age * _shifted(log_survival, mean_length_exponent)
        mean_length_term_2 = scale * _shifted(mean_length_inner_exponent, mean_length_exponent)
        mean_length_digits = mean_length_term + mean_length_term_2
        cost_rate_digits = mean_cost_digits / mean_length_digits
        cost_rate_exponent = mean_cost_exponent - mean_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
        error_2 = _capped(_share_error(log_survival, gamma_log_odds, shape, 5.0), log_survival)
        error_3 = 1.0 + error_2
        error_4 = mean_cost_term * (1.0 + _capped(error_1, log_failure_probability))
        cost_rate_error_term = (error_4 + mean_cost_term_2 * error_3) / mean_length_digits
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_5 = _share_error(log_share, mean_length_gamma_log_odds, one_plus_shape, 6.0)
        error_6 = abs(mean_length_inner_exponent) + (4.0 * (31.0 + abs(log_gamma_ratio)) + error_5)
        error_7 = mean_length_term_2 * (1.0 + _capped(error_6, mean_length_inner_exponent))
        error_8 = _relative(mean_length_term * error_3 + error_7, mean_length_digits)
        error_9 = 4.0 + (error_8 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        error_10 = certain_cost_rate * error_9 + _scaled(cost_rate_error_term, cost_rate_exponent)
        rows[5 * _BATCH + index] = _checked(certain_cost_rate, error_10)


@_in_decimals
def _gamma_cost_rate_exact(
    shape: Decimal, scale: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    survival = _decimal_gamma_shares(shape, age / scale)[1]
    failure_probability = _decimal_sum(Decimal(1), -survival)
    mean_cost = _decimal_sum(cf * failure_probability, cp * survival)
    mean_length = _decimal_sum(
        age * survival, scale * _decimal_gamma_shares(_decimal_sum(Decimal(1), shape), age /
        scale)[0] * _decimal_gamma(_decimal_sum(Decimal(1), shape)) / _decimal_gamma(shape),
    )  # fmt: skip
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def gamma_optimum(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, guess: ArrayLike
) -> _Real:
    """optimum, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gamma_optimum = Piecewise((oo, (cf <= cp) | (shape <= 1)), (Root(log(urge_to_replace*(cf -
        cp)/cp), age, 0, last_age_of_wear, first_guess), True))
    urge_to_replace = mean_length*hazard(age) - failure_probability(age)
    last_age_of_wear = scale*(2*shape + 1500)
    first_guess = Piecewise((guess, guess > 0), (scale*shape, True))
    mean_length = age*survival(age) + scale*lowergamma(shape + 1, age/scale)/gamma(shape)
    hazard(age) = (age/scale)**(shape - 1)*exp(-age/scale)/(scale*uppergamma(shape, age/scale))
    failure_probability(age) = 1 - survival(age)
    survival(age) = uppergamma(shape, age/scale)/gamma(shape)

    Operations: 29 additions, 38 multiplications, 28 function calls, 1 root.
    """
    return _run([_gamma_optimum_plain, _gamma_optimum_careful], [shape, scale, cp, cf, guess])


@_batched
def _gamma_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        one_plus_shape = 1.0 + shape
        log_gamma_one_plus_shape = _log_gamma(one_plus_shape)
        log_gamma_shape = _log_gamma(shape)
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
        optimum_condition_2 = ~optimum_condition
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
            _gamma_optimum_equation, _where(optimum_condition_2, 0.0, 1.0),
            _where(optimum_condition_2, last_age_of_wear, 1.0), _where(optimum_condition_2,
            first_guess, 1.0), (factor, shape, scale, mean_length_term, one_plus_shape,
            shape_minus_one, log_gamma_shape, inverse_scale, slope_factor, two_over_scale,
            scale_times_scale, inverse_scale_times_scale, slope_factor_2, shape_minus_two, error_3,
            error_4, error_5),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _within(
            optimum, _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _gamma_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, scale, mean_length_term, one_plus_shape, shape_minus_one, log_gamma_shape,
        inverse_scale, slope_factor, two_over_scale, scale_times_scale, inverse_scale_times_scale,
        slope_factor_2, shape_minus_two, error_3, error_4, error_5,
    ) = _first_of(given, 17)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        age_over_scale = age / scale
        log_age_over_scale = _log(age_over_scale)
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, log_age_over_scale)
        log_survival = _log_share(-gamma_log_odds)
        survival = _exp(log_survival)
        age_times_survival = age * survival
        mean_length_gamma_log_odds = _gamma_log_odds(
            one_plus_shape, age_over_scale, log_age_over_scale
        )
        log_share = _log_share(mean_length_gamma_log_odds)
        mean_length_exponent = mean_length_term + log_share
        mean_length_term_2 = scale * _exp(mean_length_exponent)
        mean_length = age_times_survival + mean_length_term_2
        urge_to_replace_term = shape_minus_one * log_age_over_scale
        urge_to_replace_term_2 = log_gamma_shape + log_survival
        inverse_scale_times_age = inverse_scale * age
        urge_to_replace_term_3 = urge_to_replace_term_2 + inverse_scale_times_age
        urge_to_replace_exponent = urge_to_replace_term - urge_to_replace_term_3
        exp_urge_to_replace_exponent = _exp(urge_to_replace_exponent)
        urge_to_replace_term_4 = mean_length * exp_urge_to_replace_exponent / scale
        log_failure_probability = _log_share(gamma_log_odds)
        failure_probability = _exp(log_failure_probability)
        urge_to_replace = urge_to_replace_term_4 - failure_probability
        residual = _log(factor * urge_to_replace)
        slope_term = log_gamma_shape + inverse_scale_times_age
        slope_factor_3 = _exp(urge_to_replace_term - slope_term)
        slope_term_2 = _exp(shape * log_age_over_scale - slope_term)
        slope_factor_4 = slope_term_2 - inverse_scale_times_age * slope_factor_3 + survival
        slope_term_3 = 2.0 * urge_to_replace_term_2 + two_over_scale * age
        slope_numerator = mean_length * _exp(slope_factor * log_age_over_scale - slope_term_3)
        slope_term_4 = (slope_factor_4 * _exp(-log_survival) - 1.0) * slope_factor_3 / scale
        slope_term_5 = inverse_scale_times_scale * mean_length * exp_urge_to_replace_exponent
        slope_factor_5 = _exp(shape_minus_two * log_age_over_scale - urge_to_replace_term_3)
        slope_term_6 = slope_term_4 + slope_numerator / scale_times_scale - slope_term_5
        slope_numerator_2 = age * (slope_term_6 + slope_factor_2 * mean_length * slope_factor_5)
        slope = slope_numerator_2 / urge_to_replace
        # The rest bounds the error.
        error_1 = _share_error(log_survival, gamma_log_odds, shape, 5.0)
        error_2 = _share_error(log_share, mean_length_gamma_log_odds, one_plus_shape, 6.0)
        error_6 = error_3 + 2.0 * _moderate(mean_length_exponent) + _moderate(log_share) + error_2
        error_7 = 2.0 + (_moderate(log_survival) + error_1)
        error_8 = error_4 + 2.0 * _moderate(urge_to_replace_exponent)
        error_9 = error_8 + 2.0 * _moderate(urge_to_replace_term_2) + (error_5 + error_1)
        error_10 = error_9 + 3.0 * _moderate_size(inverse_scale_times_age)
        error_11 = _sum_drift(age_times_survival, error_7, mean_length_term_2, 123.0 + error_6)
        error_12 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
        error_13 = 63.0 + (error_11 + (error_10 + 4.0 * _moderate(urge_to_replace_term)))
        error_14 = 1.0 + (_moderate(log_failure_probability) + error_12)
        error_15 = _sum_drift(urge_to_replace_term_4, error_13, -failure_probability, error_14)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (3.0 + error_15)


@_batched
def _gamma_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        one_plus_shape = 1.0 + shape
        log_gamma_ratio = _log_gamma_ratio(shape, one_plus_shape, -1.0)
        shape_minus_one = shape - 1.0
        log_gamma_shape = _log_gamma(shape)
        inverse_scale = 1.0 / scale
        slope_maximum = _maximum(shape_minus_one, 1.0)
        poisson_peak = _poisson_peak(shape, slope_maximum)
        slope_log_gamma_ratio = _log_gamma_ratio(one_plus_shape, shape, 1.0)
        slope_maximum_2 = _maximum(shape, 1.0)
        slope_poisson_peak = _poisson_peak(one_plus_shape, slope_maximum_2)
        scale_times_scale = scale * scale
        two_times_shape = 2.0 * shape
        slope_difference = two_times_shape - 2.0
        two_over_scale = 2.0 / scale
        inverse_scale_times_scale = 1.0 / scale_times_scale
        slope_factor = shape_minus_one / scale_times_scale
        shape_minus_two = shape - 2.0
        optimum_condition_2 = ~optimum_condition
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
            _gamma_optimum_equation_2, _where(optimum_condition_2, 0.0, 1.0),
            _where(optimum_condition_2, last_age_of_wear, 1.0), _where(optimum_condition_2,
            first_guess, 1.0), (factor, shape, scale, one_plus_shape, log_gamma_ratio,
            shape_minus_one, log_gamma_shape, inverse_scale, poisson_peak, slope_maximum,
            slope_log_gamma_ratio, slope_poisson_peak, slope_maximum_2, error_1, error_2, error_3,
            error_4, error_6, scale_times_scale, slope_difference, two_over_scale,
            inverse_scale_times_scale, slope_factor, shape_minus_two, error_7, error_8, error_9,
            error_5, error_10, error_11, error_12),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _checked(
            optimum, optimum * _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _gamma_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, scale, one_plus_shape, log_gamma_ratio, shape_minus_one, log_gamma_shape,
        inverse_scale, poisson_peak, slope_maximum, slope_log_gamma_ratio, slope_poisson_peak,
        slope_maximum_2, error_1, error_2, error_3, error_4, error_6, scale_times_scale,
        slope_difference, two_over_scale, inverse_scale_times_scale, slope_factor, shape_minus_two,
        error_7, error_8, error_9, error_5, error_10, error_11, error_12,
    ) = _first_of(given, 31)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        age_over_scale = age / scale
        log_age_over_scale = _log(age_over_scale)
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, log_age_over_scale)
        log_survival = _log_share(-gamma_log_odds)
        mean_length_gamma_log_odds = _gamma_log_odds(
            one_plus_shape, age_over_scale, log_age_over_scale
        )
        log_share = _log_share(mean_length_gamma_log_odds)
        mean_length_inner_exponent = log_share - log_gamma_ratio
        mean_length_largest = _maximum(
            _size(age, log_survival), _size(scale, mean_length_inner_exponent)
        )
        mean_length_exponent = _common_scale(mean_length_largest)
        mean_length_term = age * _shifted(log_survival, mean_length_exponent)
        mean_length_term_2 = scale * _shifted(mean_length_inner_exponent, mean_length_exponent)
        mean_length_digits = mean_length_term + mean_length_term_2
        urge_to_replace_factor = mean_length_digits / scale
        urge_to_replace_inner_exponent = _times(shape_minus_one, log_age_over_scale)
        urge_to_replace_term = log_gamma_shape + log_survival
        inverse_scale_times_age = inverse_scale * age
        urge_to_replace_term_2 = urge_to_replace_term + inverse_scale_times_age
        urge_to_replace_term_3 = urge_to_replace_inner_exponent - urge_to_replace_term_2
        urge_to_replace_sum_of_terms = mean_length_exponent + urge_to_replace_term_3
        log_failure_probability = _log_share(gamma_log_odds)
        urge_to_replace_size = _size(urge_to_replace_factor, urge_to_replace_sum_of_terms)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_size, log_failure_probability)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
        urge_to_replace_term_4 = urge_to_replace_factor * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(log_failure_probability, urge_to_replace_exponent)
        urge_to_replace_digits = urge_to_replace_term_4 - urge_to_replace_weight_2
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        log_ratio = _log_ratio(age_over_scale, slope_maximum, log_age_over_scale)
        slope_term = age_over_scale - slope_maximum
        slope_sum_of_terms = poisson_peak + (_times(shape_minus_one, log_ratio) - slope_term)
        slope_log_ratio = _log_ratio(age_over_scale, slope_maximum_2, log_age_over_scale)
        slope_term_2 = age_over_scale - slope_maximum_2
        slope_term_3 = slope_poisson_peak + (_times(shape, slope_log_ratio) - slope_term_2)
        slope_sum_of_terms_2 = slope_log_gamma_ratio + slope_term_3
        slope_largest = _maximum(slope_sum_of_terms_2, _size(age_over_scale, slope_sum_of_terms))
        slope_exponent = _common_scale(slope_largest)
        slope_term_4 = age_over_scale * _shifted(slope_sum_of_terms, slope_exponent)
        slope_weight = _shifted(slope_sum_of_terms_2, slope_exponent)
        slope_size = _size(-inverse_scale_times_age, slope_sum_of_terms)
        slope_exponent_2 = _common_scale(
            _maximum(_maximum(slope_sum_of_terms_2, slope_size), log_survival)
        )
        slope_weight_2 = _shifted(slope_sum_of_terms_2, slope_exponent_2)
        slope_term_5 = inverse_scale_times_age * _shifted(slope_sum_of_terms, slope_exponent_2)
        slope_weight_3 = _shifted(log_survival, slope_exponent_2)
        slope_denominator = slope_weight_2 - slope_term_5 + slope_weight_3
        slope_ratio = (slope_term_4 - slope_weight) / slope_denominator
        slope_exponent_3 = slope_exponent - slope_exponent_2
        slope_difference_2 = slope_exponent_2 - log_survival
        slope_exponent_4 = _common_scale(
            _maximum(0.0, _size(slope_denominator, slope_difference_2))
        )
        slope_weight_4 = _shifted(slope_difference_2, slope_exponent_4)
        slope_term_6 = slope_denominator * slope_weight_4
        slope_weight_5 = _shifted(0.0, slope_exponent_4)
        slope_difference_3 = slope_term_6 - slope_weight_5
        slope_ratio_2 = mean_length_digits / scale_times_scale
        slope_exponent_5 = _times(slope_difference, log_age_over_scale)
        slope_term_8 = 2.0 * urge_to_replace_term
        slope_term_9 = two_over_scale * age
        slope_term_10 = slope_exponent_5 - (slope_term_8 + slope_term_9)
        slope_exponent_6 = mean_length_exponent + slope_term_10
        slope_product = inverse_scale_times_scale * mean_length_digits
        slope_product_2 = slope_factor * mean_length_digits
        slope_exponent_7 = _times(shape_minus_two, log_age_over_scale)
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
        error_21 = _capped(error_20, log_survival)
        error_22 = slope_weight_2 * (2.0 + error_15) + slope_term_5 * (4.0 + error_17)
        error_23 = error_22 + slope_weight_3 * (2.0 + error_21)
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
        error_50 = mean_length_term_2 * (1.0 + _capped(error_49, mean_length_inner_exponent))
        mean_length_error_term = mean_length_term * (1.0 + error_21) + error_50
        error_53 = 2.0 * abs(urge_to_replace_term) + error_44 + 3.0 * inverse_scale_times_age
        error_54 = error_53 + (4.0 * abs(urge_to_replace_inner_exponent) + error_5)
        error_55 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
        error_56 = _capped(abs(urge_to_replace_term_3) + error_54, urge_to_replace_term_3)
        error_57 = error_56 + error_55
        error_60 = abs(slope_term_11) + (error_53 + (4.0 * abs(slope_exponent_7) + error_10))
        error_61 = _capped(abs(slope_exponent_8), slope_exponent_8)
        # The formula.
        slope_value = _if_certain(_scaled(slope_ratio, slope_exponent_3), slope_ratio, error_19)
        slope_log1p = _log1p(slope_value)
        abs_slope_log1p = abs(slope_log1p)
        abs_slope_log1p_below_tiny = abs_slope_log1p < 1e-100
        slope_size_2 = abs(slope_value)
        slope_condition = slope_size_2 < 1e-100
        minus_slope_log1p = -slope_log1p
        slope_negative = -_where(slope_condition, slope_ratio, slope_log1p)
        slope_choice = _where(
            abs_slope_log1p_below_tiny, slope_negative, _exp_gap(minus_slope_log1p)
        )
        slope_maximum_3 = _maximum(minus_slope_log1p, 0.0)
        slope_choice_2 = _where(slope_condition, slope_exponent_3, 0.0)
        slope_sum_of_terms_3 = (
            _where(abs_slope_log1p_below_tiny, slope_choice_2, 0.0) + slope_maximum_3
        )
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
        slope_factor_2 = (
            _where(slope_other_form_is_better, slope_choice, slope_difference_3) / scale
        )
        slope_term_7 = _where(slope_other_form_is_better, slope_sum_of_terms_3, slope_exponent_4)
        slope_sum_of_terms_4 = slope_term_7 + slope_sum_of_terms
        slope_size_3 = _size(slope_factor_2, slope_sum_of_terms_4)
        slope_maximum_4 = _maximum(slope_size_3, _size(slope_ratio_2, slope_exponent_6))
        slope_maximum_5 = _maximum(
            slope_maximum_4, _size(-slope_product, urge_to_replace_sum_of_terms)
        )
        slope_largest_2 = _maximum(slope_maximum_5, _size(slope_product_2, slope_exponent_8))
        slope_exponent_9 = _common_scale(slope_largest_2)
        slope_weight_6 = _shifted(slope_sum_of_terms_4, slope_exponent_9)
        slope_term_12 = slope_factor_2 * slope_weight_6
        slope_weight_7 = _shifted(slope_exponent_6, slope_exponent_9)
        slope_term_13 = slope_ratio_2 * slope_weight_7
        slope_weight_8 = _shifted(urge_to_replace_sum_of_terms, slope_exponent_9)
        slope_term_14 = slope_product * slope_weight_8
        slope_weight_9 = _shifted(slope_exponent_8, slope_exponent_9)
        slope_term_15 = slope_product_2 * slope_weight_9
        slope_numerator = age * (slope_term_12 + slope_term_13 - slope_term_14 + slope_term_15)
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
        error_64 = (error_59 + (slope_term_14 * (6.0 + error_57) + error_58) + error_63) * age
        # The formula.
        slope = _if_certain(slope_value_2, slope_ratio_3, error_64 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_65 = mean_length_error_term / scale * urge_to_replace_weight
        error_66 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
        error_67 = urge_to_replace_weight_2 * (1.0 + _capped(error_66, log_failure_probability))
        error_68 = (urge_to_replace_term_4 * (3.0 + error_57) + error_65 + error_67) * error_12
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_68, product) + abs(log_product)
        )


def gamma_discounted_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gamma_discounted_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        cf*failure_probability(age)*exp(-age*discount) + cp*survival(age)*exp(-age*discount)
    discounted_length = Integral(exp(-discount*t)*uppergamma(shape, t/scale), (t, 0,
        age))/gamma(shape)
    failure_probability(t) = 1 - survival(t)
    survival(t) = uppergamma(shape, t/scale)/gamma(shape)

    Operations: 20 additions, 19 multiplications, 31 function calls, 2 integrals.
    """
    return _run([_gamma_discounted_cost_rate_careful], [shape, scale, cp, cf, discount, age])


@_batched
def _gamma_discounted_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, age = _column_of(rows, index, 0, 6)
        discount_times_cf = discount * cf
        integral, integral_exponent, integral_error = _integrate(
            _gamma_discounted_cost_rate_discounted_cost_integrand, 0.0, age, (shape, scale,
            discount), (),
        )  # fmt: skip
        discounted_cost_factor = discount_times_cf * integral
        age_over_scale = age / scale
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, _log(age_over_scale))
        log_failure_probability = _log_share(gamma_log_odds)
        discount_times_age = discount * age
        discounted_cost_inner_exponent = log_failure_probability - discount_times_age
        discounted_cost_size = _size(discounted_cost_factor, integral_exponent)
        log_survival = _log_share(-gamma_log_odds)
        discounted_cost_inner_exponent_2 = log_survival - discount_times_age
        discounted_cost_maximum = _maximum(
            discounted_cost_size, _size(cf, discounted_cost_inner_exponent)
        )
        discounted_cost_largest = _maximum(
            discounted_cost_maximum, _size(cp, discounted_cost_inner_exponent_2)
        )
        discounted_cost_exponent = _common_scale(discounted_cost_largest)
        discounted_cost_weight = _shifted(integral_exponent, discounted_cost_exponent)
        discounted_cost_term = discounted_cost_factor * discounted_cost_weight
        discounted_cost_term_2 = cf * _shifted(
            discounted_cost_inner_exponent, discounted_cost_exponent
        )
        discounted_cost_term_3 = cp * _shifted(
            discounted_cost_inner_exponent_2, discounted_cost_exponent
        )
        discounted_cost_digits = (
            discounted_cost_term + discounted_cost_term_2 + discounted_cost_term_3
        )
        log_gamma_shape = _log_gamma(shape)
        # Error bounds that the next steps use.
        error_1 = 2.0 * abs(log_gamma_shape)
        # The formula.
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _gamma_discounted_cost_rate_discounted_length_integrand, 0.0, age, (log_gamma_shape,
            shape, scale, discount, error_1), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        discounted_length_exponent_2 = discounted_length_exponent - log_gamma_shape
        cost_rate_exponent = discounted_cost_exponent - discounted_length_exponent_2
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_2 = integral_error * discount_times_cf * discounted_cost_weight
        error_3 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
        error_4 = abs(discounted_cost_inner_exponent) + (discount_times_age + error_3)
        error_5 = discounted_cost_term_2 * (2.0 + _capped(error_4, discounted_cost_inner_exponent))
        error_6 = discount_times_age + _share_error(log_survival, gamma_log_odds, shape, 5.0)
        error_7 = abs(discounted_cost_inner_exponent_2) + error_6
        error_8 = 2.0 + _capped(error_7, discounted_cost_inner_exponent_2)
        error_9 = 4.0 * abs(discounted_cost_term) + error_2 + error_5
        error_10 = (error_9 + discounted_cost_term_3 * error_8) / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_10)
        error_11 = _capped(abs(discounted_length_exponent_2), discounted_length_exponent_2)
        error_12 = _relative(discounted_length_error, discounted_length_digits)
        error_13 = _capped(60.0 + error_1, -log_gamma_shape) + error_11 + error_12
        error_14 = 3.0 + (error_13 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error = abs(certain_cost_rate) * error_14 + _scaled(error_10, cost_rate_exponent)
        rows[6 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _gamma_discounted_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        gamma_log_odds = _gamma_log_odds(shape, t_over_scale, _log(t_over_scale))
        log_failure_probability = _log_share(gamma_log_odds)
        discount_times_t = discount * t
        exponent = log_failure_probability - discount_times_t
        # The rest bounds the error.
        error_1 = _share_error(log_failure_probability, gamma_log_odds, shape, 7.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(
            abs(exponent) + (3.0 * discount_times_t + error_1), exponent
        )


@_batched
def _gamma_discounted_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log_gamma_shape, shape, scale, discount, error_1 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        gamma_log_odds = _gamma_log_odds(shape, t_over_scale, _log(t_over_scale))
        log_survival = _log_share(-gamma_log_odds)
        term = log_gamma_shape + log_survival
        discount_times_t = discount * t
        exponent = term - discount_times_t
        # The rest bounds the error.
        error_2 = 60.0 + (error_1 + _share_error(log_survival, gamma_log_odds, shape, 7.0))
        error_3 = abs(exponent) + (3.0 * discount_times_t + (abs(term) + error_2))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(error_3, exponent)


def gamma_discounted_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gamma_discounted_optimum = Piecewise((oo, (cf <= cp) | (shape <= 1)),
        (Root(log(urge_to_replace*(cf - cp)/cp), age, 0, last_age_of_wear, first_guess), True))
    urge_to_replace = -discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        discounted_length*hazard(age) - failure_probability(age)*exp(-age*discount)
    last_age_of_wear = scale*(2*shape + 1500)
    first_guess = Piecewise((guess, guess > 0), (scale*shape, True))
    failure_probability(t) = 1 - survival(t)
    discounted_length = Integral(exp(-discount*t)*uppergamma(shape, t/scale), (t, 0,
        age))/gamma(shape)
    hazard(age) = (age/scale)**(shape - 1)*exp(-age/scale)/(scale*uppergamma(shape, age/scale))
    survival(t) = uppergamma(shape, t/scale)/gamma(shape)

    Operations: 24 additions, 39 multiplications, 28 function calls, 2 integrals, 1 root.
    """
    return _run(
        [_gamma_discounted_optimum_plain, _gamma_discounted_optimum_careful],
        [shape, scale, cp, cf, discount, guess],
    )


@_batched
def _gamma_discounted_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        log_gamma_shape = _log_gamma(shape)
        shape_minus_one = shape - 1.0
        two_times_log_gamma_shape = 2.0 * log_gamma_shape
        inverse_scale = 1.0 / scale
        two_times_shape = 2.0 * shape
        slope_factor = two_times_shape - 2.0
        three_times_log_gamma_shape = 3.0 * log_gamma_shape
        two_over_scale = 2.0 / scale
        scale_times_scale = scale * scale
        inverse_scale_times_scale = 1.0 / scale_times_scale
        slope_factor_2 = shape_minus_one / scale_times_scale
        shape_minus_two = shape - 2.0
        urge_to_replace_condition = ~optimum_condition
        last_age_of_wear = scale * (1500.0 + two_times_shape)
        first_guess = _where(0.0 < guess, guess, scale * shape)
        # Error bounds that the next steps use.
        error_1 = 2.0 * abs(log_gamma_shape)
        error_2 = 3.0 * _moderate(two_times_log_gamma_shape) + _moderate(shape_minus_one)
        error_3 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _gamma_discounted_optimum_equation, _where(urge_to_replace_condition, 0.0, 1.0),
            _where(urge_to_replace_condition, last_age_of_wear, 1.0),
            _where(urge_to_replace_condition, first_guess, 1.0), (factor, cf, cp, shape,
            log_gamma_shape, scale, discount, error_1, shape_minus_one, two_times_log_gamma_shape,
            inverse_scale, slope_factor, three_times_log_gamma_shape, two_over_scale,
            scale_times_scale, inverse_scale_times_scale, slope_factor_2, shape_minus_two, error_2,
            error_3),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _within(
            optimum, _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _gamma_discounted_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, cf, cp, shape, log_gamma_shape, scale, discount, error_1, shape_minus_one,
        two_times_log_gamma_shape, inverse_scale, slope_factor, three_times_log_gamma_shape,
        two_over_scale, scale_times_scale, inverse_scale_times_scale, slope_factor_2,
        shape_minus_two, error_2, error_3,
    ) = _first_of(given, 20)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        urge_to_replace_choice = _where(~((cf <= cp) | (shape <= 1.0)), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _gamma_discounted_cost_rate_discounted_length_integrand, 0.0, urge_to_replace_choice,
            (log_gamma_shape, shape, scale, discount, error_1), (),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        urge_to_replace_factor = integral * exp_integral_exponent
        age_over_scale = age / scale
        log_age_over_scale = _log(age_over_scale)
        urge_to_replace_term = shape_minus_one * log_age_over_scale
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, log_age_over_scale)
        log_survival = _log_share(-gamma_log_odds)
        inverse_scale_times_age = inverse_scale * age
        urge_to_replace_term_2 = two_times_log_gamma_shape + log_survival + inverse_scale_times_age
        urge_to_replace_exponent = urge_to_replace_term - urge_to_replace_term_2
        exp_urge_to_replace_exponent = _exp(urge_to_replace_exponent)
        urge_to_replace_term_3 = urge_to_replace_factor * exp_urge_to_replace_exponent / scale
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _gamma_discounted_cost_rate_discounted_cost_integrand,
            0.0,
            urge_to_replace_choice,
            (shape, scale, discount),
            (),
        )
        urge_to_replace_factor_2 = _exp(urge_to_replace_integral_exponent)
        urge_to_replace_term_4 = discount * (urge_to_replace_integral * urge_to_replace_factor_2)
        log_failure_probability = _log_share(gamma_log_odds)
        discount_times_age = discount * age
        urge_to_replace_exponent_2 = log_failure_probability - discount_times_age
        urge_to_replace_term_5 = _exp(urge_to_replace_exponent_2)
        urge_to_replace = urge_to_replace_term_3 - (urge_to_replace_term_4 + urge_to_replace_term_5)
        product = factor * urge_to_replace
        residual = _log(product)
        slope_term = three_times_log_gamma_shape + 2.0 * log_survival + two_over_scale * age
        slope_numerator = urge_to_replace_factor * _exp(
            slope_factor * log_age_over_scale - slope_term
        )
        slope_term_2 = (
            inverse_scale_times_scale * urge_to_replace_factor * exp_urge_to_replace_exponent
        )
        slope_factor_3 = _exp(shape_minus_two * log_age_over_scale - urge_to_replace_term_2)
        slope_term_3 = slope_factor_2 * urge_to_replace_factor * slope_factor_3
        slope_numerator_2 = age * (
            slope_numerator / scale_times_scale - slope_term_2 + slope_term_3
        )
        slope = slope_numerator_2 / urge_to_replace
        # The rest bounds the error.
        error_4 = 4.0 + _moderate(urge_to_replace_integral_exponent)
        error_5 = urge_to_replace_integral_error * urge_to_replace_factor_2 * discount
        error_6 = _moderate(urge_to_replace_exponent_2) + _moderate_size(discount_times_age)
        error_7 = error_6 + _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
        error_8 = abs(urge_to_replace_term_4) * error_4 + error_5
        error_9 = error_2 + 3.0 * _moderate(urge_to_replace_exponent) + _moderate(log_survival)
        error_10 = error_9 + _share_error(log_survival, gamma_log_odds, shape, 5.0)
        error_11 = error_10 + 3.0 * _moderate_size(inverse_scale_times_age)
        error_12 = _moderate(integral_exponent) + (error_11 + 4.0 * _moderate(urge_to_replace_term))
        error_13 = integral_error * exp_integral_exponent * exp_urge_to_replace_exponent / scale
        error_14 = abs(urge_to_replace_term_3) * (126.0 + error_12) + error_13
        error_15 = (error_8 + urge_to_replace_term_5 * (2.0 + error_7) + error_14) * error_3
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + _relative(error_15, product))


@_batched
def _gamma_discounted_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        log_gamma_shape = _log_gamma(shape)
        shape_minus_one = shape - 1.0
        urge_to_replace_maximum = _maximum(shape_minus_one, 1.0)
        poisson_peak = _poisson_peak(shape, urge_to_replace_maximum)
        scale_times_scale = scale * scale
        two_times_shape = 2.0 * shape
        slope_difference = two_times_shape - 2.0
        three_times_log_gamma_shape = 3.0 * log_gamma_shape
        two_over_scale = 2.0 / scale
        inverse_scale_times_scale = 1.0 / scale_times_scale
        slope_factor = shape_minus_one / scale_times_scale
        off_pole = _off_pole(shape_minus_one, abs(shape - np.floor(shape)))
        log_gamma_ratio = _log_gamma_ratio(off_pole, shape, -1.0)
        slope_term = log_gamma_ratio - log_gamma_shape
        shape_minus_two = shape - 2.0
        slope_maximum = _maximum(shape_minus_two, 1.0)
        slope_poisson_peak = _poisson_peak(off_pole, slope_maximum)
        urge_to_replace_condition = ~optimum_condition
        last_age_of_wear = scale * (1500.0 + two_times_shape)
        first_guess = _where(0.0 < guess, guess, scale * shape)
        # Error bounds that the next steps use.
        error_1 = abs(log_gamma_shape)
        error_2 = 2.0 * error_1
        error_3 = 4.0 * abs(three_times_log_gamma_shape)
        error_4 = abs(slope_difference)
        error_5 = 3.0 * error_1
        error_6 = 3.0 * abs(poisson_peak)
        error_7 = abs(shape_minus_one)
        error_8 = 4.0 * error_7 + error_7
        error_9 = abs(log_gamma_ratio)
        error_10 = abs(off_pole) * _pole_slope(off_pole)
        error_11 = error_9 + (4.0 * (31.0 + error_9 + 10.0 * _maximum(-off_pole, 0.0)) + error_10)
        error_12 = error_5 + error_11
        error_13 = 72.0 + 3.0 * abs(slope_poisson_peak) + error_10
        error_14 = abs(shape_minus_two)
        error_15 = 4.0 * error_14 + error_14
        error_16 = abs(slope_factor)
        error_17 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _gamma_discounted_optimum_equation_2, _where(urge_to_replace_condition, 0.0, 1.0),
            _where(urge_to_replace_condition, last_age_of_wear, 1.0),
            _where(urge_to_replace_condition, first_guess, 1.0), (factor, cf, cp, shape,
            log_gamma_shape, scale, discount, error_2, poisson_peak, shape_minus_one,
            urge_to_replace_maximum, scale_times_scale, slope_difference,
            three_times_log_gamma_shape, two_over_scale, inverse_scale_times_scale, slope_factor,
            slope_term, slope_poisson_peak, shape_minus_two, slope_maximum, error_3, error_4,
            error_5, error_6, error_8, error_12, error_13, error_15, error_16, error_17),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _checked(
            optimum, optimum * _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _gamma_discounted_optimum_urge_to_replace_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log_gamma_shape, shape, scale, discount, error_2 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        gamma_log_odds = _gamma_log_odds(shape, t_over_scale, _log(t_over_scale))
        log_survival = _log_share(-gamma_log_odds)
        term = log_gamma_shape + log_survival
        discount_times_t = discount * t
        exponent = term - discount_times_t
        # The rest bounds the error.
        error_1 = 60.0 + (error_2 + _share_error(log_survival, gamma_log_odds, shape, 7.0))
        error_3 = abs(exponent) + (3.0 * discount_times_t + (abs(term) + error_1))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(error_3, exponent)


@_batched
def _gamma_discounted_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, cf, cp, shape, log_gamma_shape, scale, discount, error_2, poisson_peak,
        shape_minus_one, urge_to_replace_maximum, scale_times_scale, slope_difference,
        three_times_log_gamma_shape, two_over_scale, inverse_scale_times_scale, slope_factor,
        slope_term, slope_poisson_peak, shape_minus_two, slope_maximum, error_3, error_4, error_5,
        error_6, error_8, error_12, error_13, error_15, error_16, error_17,
    ) = _first_of(given, 31)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        urge_to_replace_choice = _where(~((cf <= cp) | (shape <= 1.0)), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _gamma_discounted_optimum_urge_to_replace_integrand, 0.0, urge_to_replace_choice,
            (log_gamma_shape, shape, scale, discount, error_2), (),
        )  # fmt: skip
        integral_over_scale = integral / scale
        age_over_scale = age / scale
        log_age_over_scale = _log(age_over_scale)
        log_ratio = _log_ratio(age_over_scale, urge_to_replace_maximum, log_age_over_scale)
        urge_to_replace_term = age_over_scale - urge_to_replace_maximum
        urge_to_replace_term_2 = poisson_peak + (
            _times(shape_minus_one, log_ratio) - urge_to_replace_term
        )
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, log_age_over_scale)
        log_survival = _log_share(-gamma_log_odds)
        urge_to_replace_term_3 = urge_to_replace_term_2 - (log_gamma_shape + log_survival)
        urge_to_replace_sum_of_terms = integral_exponent + urge_to_replace_term_3
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _gamma_discounted_cost_rate_discounted_cost_integrand,
            0.0,
            urge_to_replace_choice,
            (shape, scale, discount),
            (),
        )
        urge_to_replace_product = discount * urge_to_replace_integral
        log_failure_probability = _log_share(gamma_log_odds)
        discount_times_age = discount * age
        urge_to_replace_difference = log_failure_probability - discount_times_age
        urge_to_replace_size = _size(-urge_to_replace_product, urge_to_replace_integral_exponent)
        urge_to_replace_maximum_2 = _maximum(urge_to_replace_size, urge_to_replace_difference)
        urge_to_replace_size_2 = _size(integral_over_scale, urge_to_replace_sum_of_terms)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_maximum_2, urge_to_replace_size_2)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
        urge_to_replace_term_4 = integral_over_scale * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(
            urge_to_replace_integral_exponent, urge_to_replace_exponent
        )
        urge_to_replace_term_5 = urge_to_replace_product * urge_to_replace_weight_2
        urge_to_replace_weight_3 = _shifted(urge_to_replace_difference, urge_to_replace_exponent)
        urge_to_replace_digits = urge_to_replace_term_4 - (
            urge_to_replace_term_5 + urge_to_replace_weight_3
        )
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        slope_factor_2 = integral / scale_times_scale
        slope_exponent = _times(slope_difference, log_age_over_scale)
        two_times_log_survival = 2.0 * log_survival
        slope_term_2 = two_over_scale * age
        slope_term_3 = three_times_log_gamma_shape + two_times_log_survival + slope_term_2
        slope_term_4 = slope_exponent - slope_term_3
        slope_sum_of_terms = integral_exponent + slope_term_4
        slope_product = inverse_scale_times_scale * integral
        slope_size = _size(-slope_product, urge_to_replace_sum_of_terms)
        slope_product_2 = slope_factor * integral
        slope_log_ratio = _log_ratio(age_over_scale, slope_maximum, log_age_over_scale)
        slope_term_5 = age_over_scale - slope_maximum
        slope_term_6 = slope_poisson_peak + (
            _times(shape_minus_two, slope_log_ratio) - slope_term_5
        )
        slope_term_7 = slope_term - log_survival + slope_term_6
        slope_exponent_2 = integral_exponent + slope_term_7
        slope_maximum_2 = _maximum(_size(slope_factor_2, slope_sum_of_terms), slope_size)
        slope_largest = _maximum(slope_maximum_2, _size(slope_product_2, slope_exponent_2))
        slope_exponent_3 = _common_scale(slope_largest)
        slope_weight = _shifted(slope_sum_of_terms, slope_exponent_3)
        slope_term_8 = slope_factor_2 * slope_weight
        slope_weight_2 = _shifted(urge_to_replace_sum_of_terms, slope_exponent_3)
        slope_term_9 = slope_product * slope_weight_2
        slope_weight_3 = _shifted(slope_exponent_2, slope_exponent_3)
        slope_term_10 = slope_product_2 * slope_weight_3
        slope_ratio = age * (slope_term_8 - slope_term_9 + slope_term_10) / urge_to_replace_digits
        slope_value = _scaled(slope_ratio, slope_exponent_3 - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_1 = _share_error(log_survival, gamma_log_odds, shape, 5.0)
        error_7 = error_3 + (abs(two_times_log_survival) + 2.0 * error_1) + 3.0 * slope_term_2
        error_9 = abs(slope_term_4) + (180.0 + (error_7 + (4.0 * abs(slope_exponent) + error_4)))
        error_10 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
        error_11 = abs(slope_term_8) * (4.0 + (_capped(error_9, slope_term_4) + error_10))
        error_14 = abs(log_survival) + error_1
        error_18 = error_6 + _times(error_8, abs(log_ratio))
        error_19 = 70.0 + (error_18 + 4.0 * (2.0 + abs(urge_to_replace_term)))
        error_20 = 60.0 + (error_5 + error_14 + (abs(urge_to_replace_term_2) + error_19))
        error_21 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
        error_22 = _capped(abs(urge_to_replace_term_3) + error_20, urge_to_replace_term_3)
        error_23 = error_22 + error_21
        error_24 = integral_error * inverse_scale_times_scale * slope_weight_2
        error_25 = error_11 + integral_error / scale_times_scale * slope_weight
        error_26 = error_13 + _times(error_15, abs(slope_log_ratio))
        error_27 = abs(slope_term_6) + (error_26 + 4.0 * (2.0 + abs(slope_term_5)))
        error_28 = abs(slope_term_7) + (60.0 + (error_12 + error_14 + error_27))
        error_29 = _capped(abs(slope_exponent_2), slope_exponent_2)
        error_30 = abs(slope_term_10) * (6.0 + (_capped(error_28, slope_term_7) + error_29))
        error_31 = error_25 + (abs(slope_term_9) * (5.0 + error_23) + error_24)
        error_32 = (error_31 + (error_30 + integral_error * error_16 * slope_weight_3)) * age
        # The formula.
        slope = _if_certain(slope_value, slope_ratio, error_32 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_33 = urge_to_replace_integral_error * discount * urge_to_replace_weight_2
        error_34 = _share_error(log_failure_probability, gamma_log_odds, shape, 5.0)
        error_35 = abs(urge_to_replace_difference) + (discount_times_age + error_34)
        error_36 = urge_to_replace_weight_3 * (2.0 + _capped(error_35, urge_to_replace_difference))
        error_37 = integral_error / scale * urge_to_replace_weight
        error_38 = abs(urge_to_replace_term_4) * (3.0 + error_23) + error_37
        error_39 = (3.0 * abs(urge_to_replace_term_5) + error_33 + error_36 + error_38) * error_17
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_39, product) + abs(log_product)
        )


def loglogistic_to_failure_cost_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    loglogistic_to_failure_cost_rate = Piecewise((cf/mean_length, shape > 1), (0, True))
    mean_length = scale*gamma(1 - 1/shape)*gamma(1 + 1/shape)

    Operations: 3 additions, 3 multiplications, 4 function calls.
    """
    return _run(
        [_loglogistic_to_failure_cost_rate_plain, _loglogistic_to_failure_cost_rate_careful],
        [shape, scale, cf],
        exact=_loglogistic_to_failure_cost_rate_exact,
    )


@_batched
def _loglogistic_to_failure_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cf = _column_of(rows, index, 0, 3)
        one_below_shape = 1.0 < shape
        inverse_shape = 1.0 / shape
        one_plus_inverse_shape = 1.0 + inverse_shape
        log_gamma = _log_gamma(one_plus_inverse_shape)
        one_minus_inverse_shape = 1.0 - inverse_shape
        mean_length_log_gamma = _log_gamma(one_minus_inverse_shape)
        mean_length_exponent = log_gamma + mean_length_log_gamma
        mean_length = scale * _exp(mean_length_exponent)
        cost_rate = _where(one_below_shape, cf / mean_length, 0.0)
        # The rest bounds the error.
        error_1 = _moderate(log_gamma)
        error_2 = 2.0 * (1.0 + (error_1 + 2.0 * _moderate_size(one_plus_inverse_shape)))
        error_3 = _moderate(mean_length_log_gamma)
        error_4 = 1.0 + (error_3 + 2.0 * _moderate(one_minus_inverse_shape))
        error_5 = (1.0 + _relative(inverse_shape, one_minus_inverse_shape)) * error_4
        error_6 = _moderate(mean_length_exponent) + 2.0 * error_1 + error_2 + 2.0 * error_3
        error_7 = 123.0 + (error_6 + (error_5 + _unless_positive(one_minus_inverse_shape)))
        rows[3 * _BATCH + index] = _within(cost_rate, _where(one_below_shape, error_7, 0.0))


@_batched
def _loglogistic_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cf = _column_of(rows, index, 0, 3)
        one_below_shape = 1.0 < shape
        inverse_shape = 1.0 / shape
        one_minus_inverse_shape = 1.0 - inverse_shape
        mean_length_digits = scale * _gamma_sign(one_minus_inverse_shape)
        one_plus_inverse_shape = 1.0 + inverse_shape
        log_gamma = _log_gamma(one_plus_inverse_shape)
        mean_length_size = abs(inverse_shape + np.floor(-inverse_shape))
        off_pole = _off_pole(one_minus_inverse_shape, mean_length_size)
        log_gamma_off_pole = _log_gamma(off_pole)
        mean_length_exponent = log_gamma + log_gamma_off_pole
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
        error_9 = _capped(abs(mean_length_exponent) + (error_8 + error_7), mean_length_exponent)
        rows[3 * _BATCH + index] = _checked(
            cost_rate, abs(cost_rate) * _where(one_below_shape, 2.0 + error_9, 0.0)
        )


@_in_decimals
def _loglogistic_to_failure_cost_rate_exact(shape: Decimal, scale: Decimal, cf: Decimal) -> tuple:
    return (
        cf / scale / _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape)) /
        _decimal_gamma(_decimal_sum(Decimal(1), -(1 / shape))) if shape > Decimal(1) else
        Decimal(0),
    )  # fmt: skip


def loglogistic_discounted_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cf: ArrayLike, discount: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    loglogistic_discounted_to_failure_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*shape*Integral(failure_odds(t)*exp(-discount*t)/(t*(failure_odds(t) +
        1)**2), (t, 0, oo))
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, oo))
    failure_odds(t) = (t/scale)**shape
    survival(t) = 1/(failure_odds(t) + 1)

    Operations: 9 additions, 14 multiplications, 15 function calls, 2 integrals.
    """
    return _run(
        [_loglogistic_discounted_to_failure_cost_rate_careful], [shape, scale, cf, discount]
    )


@_batched
def _loglogistic_discounted_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape, scale, cf, discount = _column_of(rows, index, 0, 4)
        cf_times_shape = cf * shape
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        # The formula.
        integral, integral_exponent, integral_error = _integrate(
            _loglogistic_discounted_to_failure_cost_rate_discounted_cost_integrand, 0.0, np.inf,
            (shape, scale, discount, error_1), (),
        )  # fmt: skip
        discounted_cost_digits = cf_times_shape * integral
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _loglogistic_discounted_to_failure_cost_rate_discounted_length_integrand, 0.0, np.inf,
            (shape, scale, discount, error_1), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = integral_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        cost_rate_error_term = integral_error * cf_times_shape / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_2 = _relative(discounted_length_error, discounted_length_digits)
        error_3 = 4.0 + (error_2 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_3 + cost_rate_error_term_2
        rows[4 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _loglogistic_discounted_to_failure_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        exponent = _common_scale(_maximum(0.0, log_failure_odds))
        weight = _shifted(0.0, exponent)
        weight_2 = _shifted(log_failure_odds, exponent)
        factor = weight + weight_2
        denominator = t * (factor * factor)
        digits = 1.0 / denominator
        discount_times_t = discount * t
        term = log_failure_odds - discount_times_t
        exponent_plus_exponent = exponent + exponent
        exponent_2 = term - exponent_plus_exponent
        # The rest bounds the error.
        error_2 = 2.0 * abs(log_failure_odds) + error_1
        error_3 = weight + weight_2 * (1.0 + _capped(error_2, log_failure_odds))
        error_4 = (error_3 * factor + error_3 * (factor + 1.1102230246251565e-16 * error_3)) * t
        error_5 = 6.0 + _capped(abs(exponent_plus_exponent), exponent_plus_exponent)
        error_6 = _capped(abs(term) + (3.0 * discount_times_t + error_2), term)
        error_7 = error_6 + (error_5 + _relative(error_4, denominator))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = digits * (1.0 + (error_7 + _capped(abs(exponent_2), exponent_2)))


@_batched
def _loglogistic_discounted_to_failure_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        exponent = _common_scale(_maximum(0.0, log_failure_odds))
        weight = _shifted(0.0, exponent)
        weight_2 = _shifted(log_failure_odds, exponent)
        factor = weight + weight_2
        digits = 1.0 / factor
        discount_times_t = discount * t
        sum_of_terms = discount_times_t + exponent
        exponent_2 = -sum_of_terms
        # The rest bounds the error.
        error_2 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
        error_3 = _capped(3.0 * discount_times_t, -discount_times_t)
        error_4 = error_3 + _relative(weight + weight_2 * error_2, factor)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = digits * (
            2.0 + (error_4 + _capped(abs(sum_of_terms), exponent_2))
        )


def loglogistic_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    loglogistic_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(age) + cp*survival(age)
    mean_length = Integral(survival(t), (t, 0, age))
    failure_probability(age) = 1 - survival(age)
    survival(t) = 1/(failure_odds(t) + 1)
    failure_odds(t) = (t/scale)**shape

    Operations: 43 additions, 38 multiplications, 57 function calls, 1 integral.
    """
    return _run([_loglogistic_cost_rate_careful], [shape, scale, cp, cf, age])


@_batched
def _loglogistic_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, age = _column_of(rows, index, 0, 5)
        log_failure_odds = _times(shape, _log(age / scale))
        failure_odds = _exp(log_failure_odds)
        mean_cost_condition = failure_odds < 0.0625
        mean_cost_term = (
            1.0 + ((1.0 - failure_odds) * failure_odds - 1.0) * failure_odds
        ) * failure_odds
        mean_cost_factor = (1.0 + (mean_cost_term - 1.0) * failure_odds) * failure_odds - 1.0
        mean_cost_term_2 = (
            (1.0 + mean_cost_factor * failure_odds) * failure_odds - 1.0
        ) * failure_odds
        mean_cost_factor_2 = 1.0 + ((1.0 + mean_cost_term_2) * failure_odds - 1.0) * failure_odds
        failure_odds_below_half = failure_odds < 0.5
        mean_cost_inner_exponent = _common_scale(_maximum(0.0, log_failure_odds))
        mean_cost_weight = _shifted(0.0, mean_cost_inner_exponent)
        mean_cost_weight_2 = _shifted(log_failure_odds, mean_cost_inner_exponent)
        mean_cost_sum_of_terms = mean_cost_weight + mean_cost_weight_2
        log_mean_cost_sum_of_terms = _log(mean_cost_sum_of_terms)
        mean_cost_sum_of_terms_2 = log_mean_cost_sum_of_terms + mean_cost_inner_exponent
        mean_cost_choice = _where(
            failure_odds_below_half, _log1p(failure_odds), mean_cost_sum_of_terms_2
        )
        mean_cost_ratio = _exp_gap(mean_cost_choice) / mean_cost_sum_of_terms
        mean_cost_maximum = _maximum(mean_cost_choice, 0.0)
        mean_cost_difference = mean_cost_maximum - mean_cost_inner_exponent
        mean_cost_ratio_2 = 1.0 / mean_cost_sum_of_terms
        mean_cost_inner_exponent_2 = -mean_cost_inner_exponent
        mean_cost_largest = _maximum(0.0, _size(-mean_cost_ratio_2, mean_cost_inner_exponent_2))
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
        mean_cost_largest_2 = _maximum(
            _size(mean_cost_factor_3, mean_cost_choice_4), mean_cost_size
        )
        mean_cost_exponent = _common_scale(mean_cost_largest_2)
        mean_cost_weight_5 = _shifted(mean_cost_choice_4, mean_cost_exponent)
        mean_cost_term_4 = mean_cost_factor_3 * mean_cost_weight_5
        mean_cost_term_5 = mean_cost_ratio_3 * _shifted(
            mean_cost_inner_exponent_2, mean_cost_exponent
        )
        mean_cost_digits = mean_cost_term_4 + mean_cost_term_5
        mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
            _loglogistic_cost_rate_mean_length_integrand, 0.0, age, (shape, scale, error_15), ()
        )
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
        error_21 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
        error_22 = 3.0 + (_relative(mean_length_error, mean_length_digits) + error_21)
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_22 + cost_rate_error_term_2
        rows[5 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _loglogistic_cost_rate_mean_length_integrand(count: int, rows: _Memory, given: _Memory) -> None:
    shape, scale, error_15 = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        survival_exponent = _common_scale(_maximum(0.0, log_failure_odds))
        survival_weight = _shifted(0.0, survival_exponent)
        survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
        survival_denominator = survival_weight + survival_weight_2
        survival_digits = 1.0 / survival_denominator
        survival_at_t_exponent = -survival_exponent
        # The rest bounds the error.
        error_1 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_15, log_failure_odds)
        error_2 = _relative(survival_weight + survival_weight_2 * error_1, survival_denominator)
        rows[2 * _BATCH + index] = survival_digits
        rows[3 * _BATCH + index] = survival_at_t_exponent
        rows[4 * _BATCH + index] = survival_digits * (2.0 + error_2)


def loglogistic_optimum(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, guess: ArrayLike
) -> _Real:
    """optimum, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    loglogistic_optimum = Piecewise((oo, (cf <= cp) | (shape <= 1)), (Root(log(urge_to_replace*(cf -
        cp)/cp), age, 0, last_age_of_wear, first_guess), True))
    urge_to_replace = mean_length*hazard(age) - failure_probability(age)
    last_age_of_wear = scale*(shape - 1)**(1/shape)
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    mean_length = Integral(survival(t), (t, 0, age))
    hazard(age) = shape*failure_odds(age)*survival(age)/age
    failure_probability(age) = 1 - survival(age)
    survival(t) = 1/(failure_odds(t) + 1)
    failure_odds(t) = (t/scale)**shape

    Operations: 13 additions, 36 multiplications, 22 function calls, 1 integral, 1 root.
    """
    return _run(
        [_loglogistic_optimum_plain, _loglogistic_optimum_careful], [shape, scale, cp, cf, guess]
    )


@_batched
def _loglogistic_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        shape_minus_one = shape - 1.0
        slope_factor = shape * shape / scale
        mean_length_condition = ~optimum_condition
        last_age_of_wear = scale * _exp(1.0 / shape * _log(shape_minus_one))
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        error_2 = _moderate_size(shape)
        error_3 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _loglogistic_optimum_equation, _where(mean_length_condition, 0.0, 1.0),
            _where(mean_length_condition, last_age_of_wear, 1.0), _where(mean_length_condition,
            first_guess, 1.0), (factor, shape, scale, cf, cp, error_1, shape_over_scale,
            shape_minus_one, slope_factor, error_2, error_3),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _within(
            optimum, _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _loglogistic_optimum_mean_length_integrand(count: int, rows: _Memory, given: _Memory) -> None:
    shape, scale, error_1 = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        survival_exponent = _common_scale(_maximum(0.0, log_failure_odds))
        survival_weight = _shifted(0.0, survival_exponent)
        survival_weight_2 = _shifted(log_failure_odds, survival_exponent)
        survival_denominator = survival_weight + survival_weight_2
        survival_digits = 1.0 / survival_denominator
        survival_at_t_exponent = -survival_exponent
        # The rest bounds the error.
        error_2 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
        error_3 = _relative(survival_weight + survival_weight_2 * error_2, survival_denominator)
        rows[2 * _BATCH + index] = survival_digits
        rows[3 * _BATCH + index] = survival_at_t_exponent
        rows[4 * _BATCH + index] = survival_digits * (2.0 + error_3)


@_batched
def _loglogistic_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, scale, cf, cp, error_1, shape_over_scale, shape_minus_one, slope_factor,
        error_2, error_3,
    ) = _first_of(given, 11)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age_over_scale = _log(age / scale)
        log_failure_odds = shape * log_age_over_scale
        failure_odds = _exp(log_failure_odds)
        one_plus_failure_odds = 1.0 + failure_odds
        survival = 1.0 / one_plus_failure_odds
        survival_minus_one = survival - 1.0
        integral, integral_exponent, integral_error = _integrate(
            _loglogistic_optimum_mean_length_integrand, 0.0, _where(~((cf <= cp) | (shape <= 1.0)),
            age, 0.0), (shape, scale, error_1), (),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        mean_length = integral * exp_integral_exponent
        urge_to_replace_numerator = shape * mean_length * failure_odds
        urge_to_replace_denominator = age * one_plus_failure_odds
        urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
        urge_to_replace = survival_minus_one + urge_to_replace_term
        product = factor * urge_to_replace
        residual = _log(product)
        slope_factor_2 = one_plus_failure_odds * one_plus_failure_odds
        slope_denominator = age * slope_factor_2
        slope_exponent = shape_minus_one * log_age_over_scale
        exp_slope_exponent = _exp(slope_exponent)
        slope_term = shape_over_scale * exp_slope_exponent / slope_factor_2
        slope_term_2 = urge_to_replace_numerator / (age * age * one_plus_failure_odds)
        slope_factor_3 = slope_factor * mean_length
        slope_term_3 = shape * failure_odds / slope_denominator - slope_term - slope_term_2
        slope_term_4 = (
            slope_term_3 + slope_factor_3 * exp_slope_exponent / urge_to_replace_denominator
        )
        slope_term_5 = slope_factor_3 * _exp(log_failure_odds + slope_exponent) / slope_denominator
        slope = age * (slope_term_4 - slope_term_5) / urge_to_replace
        # The rest bounds the error.
        error_4 = error_2 + 2.0 * _moderate(log_failure_odds)
        error_5 = _sum_drift(1.0, 0.0, failure_odds, 1.0 + error_4)
        error_6 = 7.0 + (_moderate(integral_exponent) + error_4 + error_5)
        error_7 = integral_error * exp_integral_exponent * shape * failure_odds
        error_8 = abs(urge_to_replace_term) * error_6 + error_7 / urge_to_replace_denominator
        error_9 = abs(survival_minus_one) * _sum_drift(-1.0, 0.0, survival, 1.0 + error_5)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative((error_9 + error_8) * error_3, product)
        )


@_batched
def _loglogistic_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        shape_minus_one = shape - 1.0
        slope_factor = shape * shape / scale
        abs_shape_minus_one = abs(shape_minus_one)
        mean_length_condition = ~optimum_condition
        inverse_shape = 1.0 / shape
        last_age_of_wear_digits = scale * _power_sign(shape_minus_one, inverse_shape)
        last_age_of_wear_exponent = _times(inverse_shape, _log(abs_shape_minus_one))
        last_age_of_wear = _scaled(last_age_of_wear_digits, last_age_of_wear_exponent)
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        error_2 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _loglogistic_optimum_equation_2, _where(mean_length_condition, 0.0, 1.0),
            _where(mean_length_condition, last_age_of_wear, 1.0), _where(mean_length_condition,
            first_guess, 1.0), (factor, shape, scale, cf, cp, error_1, shape_over_scale,
            shape_minus_one, slope_factor, abs_shape_minus_one, error_2),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _checked(
            optimum, optimum * _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _loglogistic_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, scale, cf, cp, error_1, shape_over_scale, shape_minus_one, slope_factor,
        abs_shape_minus_one, error_2,
    ) = _first_of(given, 11)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age_over_scale = _log(age / scale)
        log_failure_odds = _times(shape, log_age_over_scale)
        failure_odds = _exp(log_failure_odds)
        failure_odds_below_half = failure_odds < 0.5
        urge_to_replace_inner_exponent = _common_scale(_maximum(0.0, log_failure_odds))
        urge_to_replace_weight = _shifted(0.0, urge_to_replace_inner_exponent)
        urge_to_replace_weight_2 = _shifted(log_failure_odds, urge_to_replace_inner_exponent)
        urge_to_replace_sum_of_terms = urge_to_replace_weight + urge_to_replace_weight_2
        urge_to_replace_log = _log(urge_to_replace_sum_of_terms)
        urge_to_replace_sum_of_terms_2 = urge_to_replace_log + urge_to_replace_inner_exponent
        urge_to_replace_choice = _where(
            failure_odds_below_half, _log1p(failure_odds), urge_to_replace_sum_of_terms_2
        )
        urge_to_replace_negative = -urge_to_replace_choice
        exp_gap = _exp_gap(urge_to_replace_negative)
        urge_to_replace_maximum = _maximum(urge_to_replace_negative, 0.0)
        survival_digits = 1.0 / urge_to_replace_sum_of_terms
        survival_exponent = -urge_to_replace_inner_exponent
        urge_to_replace_inner_exponent_2 = _common_scale(
            _maximum(0.0, _size(survival_digits, survival_exponent))
        )
        urge_to_replace_term = survival_digits * _shifted(
            survival_exponent, urge_to_replace_inner_exponent_2
        )
        urge_to_replace_weight_3 = _shifted(0.0, urge_to_replace_inner_exponent_2)
        urge_to_replace_difference = urge_to_replace_term - urge_to_replace_weight_3
        mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
            _loglogistic_optimum_mean_length_integrand, 0.0, _where(~((cf <= cp) | (shape <= 1.0)),
            age, 0.0), (shape, scale, error_1), (),
        )  # fmt: skip
        urge_to_replace_numerator = shape * mean_length_digits
        urge_to_replace_denominator = age * urge_to_replace_sum_of_terms
        urge_to_replace_ratio = urge_to_replace_numerator / urge_to_replace_denominator
        urge_to_replace_term_2 = mean_length_exponent + log_failure_odds
        urge_to_replace_inner_exponent_3 = urge_to_replace_term_2 - urge_to_replace_inner_exponent
        urge_to_replace_size = _size(urge_to_replace_ratio, urge_to_replace_inner_exponent_3)
        slope_factor_2 = urge_to_replace_sum_of_terms * urge_to_replace_sum_of_terms
        slope_denominator = age * slope_factor_2
        shape_over_slope_denominator = shape / slope_denominator
        slope_term = urge_to_replace_inner_exponent + urge_to_replace_inner_exponent
        slope_difference = log_failure_odds - slope_term
        slope_ratio = shape_over_scale / slope_factor_2
        slope_exponent = _times(shape_minus_one, log_age_over_scale)
        slope_exponent_2 = slope_exponent - slope_term
        slope_size = _size(shape_over_slope_denominator, slope_difference)
        age_times_age = age * age
        slope_denominator_2 = age_times_age * urge_to_replace_sum_of_terms
        slope_ratio_2 = urge_to_replace_numerator / slope_denominator_2
        slope_maximum = _maximum(slope_size, _size(-slope_ratio, slope_exponent_2))
        slope_numerator = slope_factor * mean_length_digits
        slope_ratio_3 = slope_numerator / urge_to_replace_denominator
        slope_term_2 = mean_length_exponent + slope_exponent
        slope_exponent_3 = slope_term_2 - urge_to_replace_inner_exponent
        slope_maximum_2 = _maximum(
            slope_maximum, _size(-slope_ratio_2, urge_to_replace_inner_exponent_3)
        )
        slope_ratio_4 = slope_numerator / slope_denominator
        slope_term_3 = log_failure_odds + slope_exponent
        slope_term_4 = mean_length_exponent + slope_term_3
        slope_exponent_4 = slope_term_4 - slope_term
        slope_maximum_3 = _maximum(slope_maximum_2, _size(slope_ratio_3, slope_exponent_3))
        slope_exponent_5 = _common_scale(
            _maximum(slope_maximum_3, _size(-slope_ratio_4, slope_exponent_4))
        )
        slope_term_5 = shape_over_slope_denominator * _shifted(slope_difference, slope_exponent_5)
        slope_term_6 = slope_ratio * _shifted(slope_exponent_2, slope_exponent_5)
        slope_weight = _shifted(urge_to_replace_inner_exponent_3, slope_exponent_5)
        slope_term_7 = slope_ratio_2 * slope_weight
        slope_weight_2 = _shifted(slope_exponent_3, slope_exponent_5)
        slope_term_8 = slope_ratio_3 * slope_weight_2
        slope_weight_3 = _shifted(slope_exponent_4, slope_exponent_5)
        slope_term_9 = slope_ratio_4 * slope_weight_3
        slope_numerator_2 = age * (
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
        error_19 = 4.0 + error_16 + _relative(error_18 * age, slope_denominator)
        error_20 = _capped(abs(slope_difference), slope_difference)
        error_21 = 3.0 * abs(slope_exponent) + abs_shape_minus_one
        error_22 = _capped(error_21, slope_exponent)
        error_23 = error_22 + (3.0 + error_16 + _relative(error_18, slope_factor_2))
        error_24 = 4.0 + (error_23 + _capped(abs(slope_exponent_2), slope_exponent_2))
        error_25 = slope_term_5 * (3.0 + (failure_odds_relative_error + error_19 + error_20))
        error_26 = _capped(abs(urge_to_replace_term_2), urge_to_replace_term_2)
        error_27 = failure_odds_relative_error + error_26
        error_28 = _capped(abs(urge_to_replace_inner_exponent_3), urge_to_replace_inner_exponent_3)
        error_29 = error_27 + _relative(error_5 * age_times_age, slope_denominator_2) + error_28
        error_30 = mean_length_error * shape
        error_31 = error_30 / slope_denominator_2 * slope_weight
        error_32 = abs(slope_term_7) * (7.0 + error_29) + error_31
        error_33 = _relative(error_5 * age, urge_to_replace_denominator)
        error_34 = error_22 + _capped(abs(slope_term_2), slope_term_2) + error_33
        error_35 = 8.0 + (error_34 + _capped(abs(slope_exponent_3), slope_exponent_3))
        error_36 = mean_length_error * slope_factor
        error_37 = error_36 / urge_to_replace_denominator * slope_weight_2
        error_38 = error_25 + slope_term_6 * error_24 + error_32
        error_39 = _capped(abs(slope_term_3) + (error_3 + error_21), slope_term_3)
        error_40 = error_39 + _capped(abs(slope_term_4), slope_term_4) + error_19
        error_41 = 6.0 + (error_40 + _capped(abs(slope_exponent_4), slope_exponent_4))
        error_42 = abs(slope_term_9) * error_41 + error_36 / slope_denominator * slope_weight_3
        error_43 = (error_38 + (abs(slope_term_8) * error_35 + error_37) + error_42) * age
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
            _maximum(urge_to_replace_size_2, urge_to_replace_size)
        )
        urge_to_replace_weight_4 = _shifted(urge_to_replace_choice_2, urge_to_replace_exponent)
        urge_to_replace_term_3 = urge_to_replace_factor * urge_to_replace_weight_4
        urge_to_replace_weight_5 = _shifted(
            urge_to_replace_inner_exponent_3, urge_to_replace_exponent
        )
        urge_to_replace_term_4 = urge_to_replace_ratio * urge_to_replace_weight_5
        urge_to_replace_digits = urge_to_replace_term_3 + urge_to_replace_term_4
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        slope_ratio_5 = slope_numerator_2 / urge_to_replace_digits
        slope_value = _scaled(slope_ratio_5, slope_exponent_5 - urge_to_replace_exponent)
        slope = _if_certain(slope_value, slope_ratio_5, error_43 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_44 = 1.0 + _where(urge_to_replace_other_form_is_better, error_12, 1.0)
        error_45 = _where(urge_to_replace_other_form_is_better, error_8, error_14)
        error_46 = abs(urge_to_replace_term_4) * (5.0 + (error_27 + error_33 + error_28))
        error_47 = abs(urge_to_replace_term_3) * error_44 + error_45 * urge_to_replace_weight_4
        error_48 = error_46 + error_30 / urge_to_replace_denominator * urge_to_replace_weight_5
        error_49 = 4.0 + _relative((error_47 + error_48) * error_2, product) + abs(log_product)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + error_49


def loglogistic_discounted_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    loglogistic_discounted_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        cf*failure_probability(age)*exp(-age*discount) + cp*survival(age)*exp(-age*discount)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    failure_probability(t) = 1 - survival(t)
    survival(t) = 1/(failure_odds(t) + 1)
    failure_odds(t) = (t/scale)**shape

    Operations: 90 additions, 72 multiplications, 103 function calls, 2 integrals.
    """
    return _run([_loglogistic_discounted_cost_rate_careful], [shape, scale, cp, cf, discount, age])


@_batched
def _loglogistic_discounted_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, age = _column_of(rows, index, 0, 6)
        discount_times_cf = discount * cf
        log_failure_odds = _times(shape, _log(age / scale))
        failure_odds = _exp(log_failure_odds)
        discounted_cost_condition = failure_odds < 0.0625
        discounted_cost_term = (
            1.0 + ((1.0 - failure_odds) * failure_odds - 1.0) * failure_odds
        ) * failure_odds
        discounted_cost_factor_2 = (
            1.0 + (discounted_cost_term - 1.0) * failure_odds
        ) * failure_odds - 1.0
        discounted_cost_factor_3 = (
            1.0 + discounted_cost_factor_2 * failure_odds
        ) * failure_odds - 1.0
        discounted_cost_factor_4 = (
            1.0 + discounted_cost_factor_3 * failure_odds
        ) * failure_odds - 1.0
        discounted_cost_factor_5 = (
            1.0 + discounted_cost_factor_4 * failure_odds
        ) * failure_odds - 1.0
        failure_odds_below_half = failure_odds < 0.5
        discounted_cost_inner_exponent = _common_scale(_maximum(0.0, log_failure_odds))
        discounted_cost_weight = _shifted(0.0, discounted_cost_inner_exponent)
        discounted_cost_weight_2 = _shifted(log_failure_odds, discounted_cost_inner_exponent)
        discounted_cost_sum_of_terms = discounted_cost_weight + discounted_cost_weight_2
        discounted_cost_log = _log(discounted_cost_sum_of_terms)
        discounted_cost_sum_of_terms_2 = discounted_cost_log + discounted_cost_inner_exponent
        discounted_cost_choice = _where(
            failure_odds_below_half, _log1p(failure_odds), discounted_cost_sum_of_terms_2
        )
        discounted_cost_ratio = _exp_gap(discounted_cost_choice) / discounted_cost_sum_of_terms
        discounted_cost_maximum = _maximum(discounted_cost_choice, 0.0)
        discounted_cost_difference = discounted_cost_maximum - discounted_cost_inner_exponent
        discounted_cost_ratio_2 = 1.0 / discounted_cost_sum_of_terms
        discounted_cost_inner_exponent_2 = -discounted_cost_inner_exponent
        discounted_cost_largest = _maximum(
            0.0, _size(-discounted_cost_ratio_2, discounted_cost_inner_exponent_2)
        )
        discounted_cost_inner_exponent_3 = _common_scale(discounted_cost_largest)
        discounted_cost_weight_3 = _shifted(0.0, discounted_cost_inner_exponent_3)
        discounted_cost_weight_4 = _shifted(
            discounted_cost_inner_exponent_2, discounted_cost_inner_exponent_3
        )
        discounted_cost_term_2 = discounted_cost_ratio_2 * discounted_cost_weight_4
        discounted_cost_difference_2 = discounted_cost_weight_3 - discounted_cost_term_2
        discounted_cost_sum_of_terms_3 = 1.0 + discounted_cost_factor_5 * failure_odds
        discount_times_age = discount * age
        discounted_cost_ratio_3 = cp / discounted_cost_sum_of_terms
        discounted_cost_inner_exponent_5 = discount_times_age + discounted_cost_inner_exponent
        discounted_cost_inner_exponent_6 = -discounted_cost_inner_exponent_5
        discounted_cost_size_2 = _size(discounted_cost_ratio_3, discounted_cost_inner_exponent_6)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        failure_odds_relative_error = _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
        failure_odds_relative_error_2 = 1.0 + failure_odds_relative_error
        error_2 = _times(failure_odds * failure_odds_relative_error_2, 1.0 / (1.0 + failure_odds))
        error_3 = discounted_cost_weight + discounted_cost_weight_2 * failure_odds_relative_error_2
        error_4 = _relative(error_3, discounted_cost_sum_of_terms)
        error_5 = 1.0 + error_4 + abs(discounted_cost_log)
        error_6 = _where(failure_odds_below_half, abs(error_2), error_5)
        error_7 = _if_close(2.0 * abs(discounted_cost_choice) + error_6, discounted_cost_choice)
        error_8 = _where(discounted_cost_maximum == discounted_cost_choice, error_6, 0.0) + error_7
        error_9 = _capped(2.0 * discounted_cost_maximum + error_8, discounted_cost_maximum)
        error_10 = _capped(abs(discounted_cost_difference), discounted_cost_difference)
        error_11 = 6.0 + (error_9 + error_4 + error_10)
        error_12 = error_6 / discounted_cost_sum_of_terms
        error_13 = discounted_cost_difference - discounted_cost_inner_exponent_3
        error_14 = discounted_cost_weight_3 + discounted_cost_term_2 * (3.0 + error_4)
        error_15 = _scaled(abs(discounted_cost_ratio) * error_11 + error_12, error_13)
        # The formula.
        integral, integral_exponent, integral_error = _integrate(
            _loglogistic_discounted_cost_rate_discounted_cost_integrand, 0.0, age, (shape, scale,
            error_1, discount), (),
        )  # fmt: skip
        discounted_cost_factor = discount_times_cf * integral
        discounted_cost_other_form_is_better = (
            error_15 < abs(discounted_cost_difference_2) + error_14
        )
        discounted_cost_choice_2 = _where(
            discounted_cost_other_form_is_better,
            discounted_cost_ratio,
            discounted_cost_difference_2,
        )
        discounted_cost_factor_6 = _where(
            discounted_cost_condition, discounted_cost_sum_of_terms_3, discounted_cost_choice_2
        )
        discounted_cost_product = cf * discounted_cost_factor_6
        discounted_cost_choice_3 = _where(
            discounted_cost_other_form_is_better,
            discounted_cost_difference,
            discounted_cost_inner_exponent_3,
        )
        discounted_cost_term_3 = _where(
            discounted_cost_condition, log_failure_odds, discounted_cost_choice_3
        )
        discounted_cost_inner_exponent_4 = discounted_cost_term_3 - discount_times_age
        discounted_cost_size = _size(discounted_cost_product, discounted_cost_inner_exponent_4)
        discounted_cost_maximum_2 = _maximum(
            _size(discounted_cost_factor, integral_exponent), discounted_cost_size
        )
        discounted_cost_exponent = _common_scale(
            _maximum(discounted_cost_maximum_2, discounted_cost_size_2)
        )
        discounted_cost_weight_5 = _shifted(integral_exponent, discounted_cost_exponent)
        discounted_cost_term_4 = discounted_cost_factor * discounted_cost_weight_5
        discounted_cost_weight_6 = _shifted(
            discounted_cost_inner_exponent_4, discounted_cost_exponent
        )
        discounted_cost_term_5 = discounted_cost_product * discounted_cost_weight_6
        discounted_cost_weight_7 = _shifted(
            discounted_cost_inner_exponent_6, discounted_cost_exponent
        )
        discounted_cost_term_6 = discounted_cost_ratio_3 * discounted_cost_weight_7
        discounted_cost_digits = (
            discounted_cost_term_4 + discounted_cost_term_5 + discounted_cost_term_6
        )
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _loglogistic_discounted_cost_rate_discounted_length_integrand, 0.0, age, (shape, scale,
            discount, error_1), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = discounted_cost_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_16 = integral_error * discount_times_cf * discounted_cost_weight_5
        error_17 = 7.0 + (failure_odds_relative_error + failure_odds_relative_error)
        error_18 = _where(discounted_cost_other_form_is_better, error_11, 1.0)
        error_19 = _capped(discount_times_age, -discount_times_age)
        error_20 = _capped(abs(discounted_cost_inner_exponent_4), discounted_cost_inner_exponent_4)
        error_21 = _where(discounted_cost_condition, error_17, error_18) + error_19 + error_20
        error_22 = _where(discounted_cost_other_form_is_better, error_12, error_14)
        error_23 = _where(discounted_cost_condition, 0.0, error_22) * cf * discounted_cost_weight_6
        error_24 = abs(discounted_cost_term_5) * (3.0 + error_21) + error_23
        error_25 = _capped(abs(discounted_cost_inner_exponent_5), discounted_cost_inner_exponent_6)
        error_26 = discounted_cost_term_6 * (4.0 + (error_19 + error_4 + error_25))
        error_27 = 4.0 * abs(discounted_cost_term_4) + error_16 + error_24 + error_26
        cost_rate_error_term = error_27 / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_28 = _relative(discounted_length_error, discounted_length_digits)
        error_29 = 3.0 + (error_28 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_29 + cost_rate_error_term_2
        rows[6 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _loglogistic_discounted_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, error_1, discount = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        failure_odds = _exp(log_failure_odds)
        condition = failure_odds < 0.0625
        term = (1.0 + ((1.0 - failure_odds) * failure_odds - 1.0) * failure_odds) * failure_odds
        factor = 1.0 + ((1.0 + (term - 1.0) * failure_odds) * failure_odds - 1.0) * failure_odds
        factor_2 = (1.0 + (factor * failure_odds - 1.0) * failure_odds) * failure_odds - 1.0
        failure_odds_below_half = failure_odds < 0.5
        exponent = _common_scale(_maximum(0.0, log_failure_odds))
        weight = _shifted(0.0, exponent)
        weight_2 = _shifted(log_failure_odds, exponent)
        sum_of_terms = weight + weight_2
        log_sum_of_terms = _log(sum_of_terms)
        sum_of_terms_2 = log_sum_of_terms + exponent
        choice = _where(failure_odds_below_half, _log1p(failure_odds), sum_of_terms_2)
        ratio = _exp_gap(choice) / sum_of_terms
        maximum = _maximum(choice, 0.0)
        maximum_minus_exponent = maximum - exponent
        inverse_sum_of_terms = 1.0 / sum_of_terms
        minus_exponent = -exponent
        exponent_2 = _common_scale(_maximum(0.0, _size(-inverse_sum_of_terms, minus_exponent)))
        weight_3 = _shifted(0.0, exponent_2)
        term_2 = inverse_sum_of_terms * _shifted(minus_exponent, exponent_2)
        difference = weight_3 - term_2
        sum_of_terms_3 = 1.0 + ((1.0 + factor_2 * failure_odds) * failure_odds - 1.0) * failure_odds
        discount_times_t = discount * t
        # Error bounds that the next steps use.
        error_2 = _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
        failure_odds_relative_error = 1.0 + error_2
        error_3 = _times(failure_odds * failure_odds_relative_error, 1.0 / (1.0 + failure_odds))
        error_4 = _relative(weight + weight_2 * failure_odds_relative_error, sum_of_terms)
        error_5 = 1.0 + error_4 + abs(log_sum_of_terms)
        error_6 = _where(failure_odds_below_half, abs(error_3), error_5)
        error_7 = _if_close(2.0 * abs(choice) + error_6, choice)
        error_8 = 2.0 * maximum + (_where(maximum == choice, error_6, 0.0) + error_7)
        error_9 = _capped(abs(maximum_minus_exponent), maximum_minus_exponent)
        error_10 = 6.0 + (_capped(error_8, maximum) + error_4 + error_9)
        error_11 = error_6 / sum_of_terms
        error_12 = weight_3 + term_2 * (3.0 + error_4)
        error_13 = _scaled(abs(ratio) * error_10 + error_11, maximum_minus_exponent - exponent_2)
        # The formula.
        other_form_is_better = error_13 < abs(difference) + error_12
        choice_2 = _where(other_form_is_better, ratio, difference)
        digits = _where(condition, sum_of_terms_3, choice_2)
        choice_3 = _where(other_form_is_better, maximum_minus_exponent, exponent_2)
        exponent_3 = _where(condition, log_failure_odds, choice_3) - discount_times_t
        # The rest bounds the error.
        error_14 = _where(other_form_is_better, error_10, 1.0)
        error_15 = _where(condition, 7.0 + (error_2 + error_2), error_14)
        error_16 = error_15 + _capped(3.0 * discount_times_t, -discount_times_t)
        error_17 = _where(condition, 0.0, _where(other_form_is_better, error_11, error_12))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_3
        rows[4 * _BATCH + index] = (
            abs(digits) * (error_16 + _capped(abs(exponent_3), exponent_3)) + error_17
        )


@_batched
def _loglogistic_discounted_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        exponent = _common_scale(_maximum(0.0, log_failure_odds))
        weight = _shifted(0.0, exponent)
        weight_2 = _shifted(log_failure_odds, exponent)
        sum_of_terms = weight + weight_2
        digits = 1.0 / sum_of_terms
        discount_times_t = discount * t
        sum_of_terms_2 = discount_times_t + exponent
        exponent_2 = -sum_of_terms_2
        # The rest bounds the error.
        error_2 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
        error_3 = _relative(weight + weight_2 * error_2, sum_of_terms)
        error_4 = _capped(3.0 * discount_times_t, -discount_times_t) + error_3
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = digits * (
            2.0 + (error_4 + _capped(abs(sum_of_terms_2), exponent_2))
        )


def loglogistic_discounted_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    loglogistic_discounted_optimum = Piecewise((oo, (cf <= cp) | (shape <= 1)),
        (Root(log(urge_to_replace*(cf - cp)/cp), age, 0, last_age_of_wear, first_guess), True))
    urge_to_replace = -discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        discounted_length*hazard(age) - failure_probability(age)*exp(-age*discount)
    last_age_of_wear = scale*(shape - 1)**(1/shape)
    first_guess = Piecewise((guess, guess > 0), (scale, True))
    failure_probability(t) = 1 - survival(t)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    hazard(age) = shape*failure_odds(age)*survival(age)/age
    survival(t) = 1/(failure_odds(t) + 1)
    failure_odds(t) = (t/scale)**shape

    Operations: 53 additions, 67 multiplications, 63 function calls, 2 integrals, 1 root.
    """
    return _run(
        [_loglogistic_discounted_optimum_plain, _loglogistic_discounted_optimum_careful],
        [shape, scale, cp, cf, discount, guess],
    )


@_batched
def _loglogistic_discounted_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        shape_minus_one = shape - 1.0
        slope_factor = shape * shape / scale
        discounted_length_condition = ~optimum_condition
        last_age_of_wear = scale * _exp(1.0 / shape * _log(shape_minus_one))
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        error_2 = _moderate_size(shape)
        error_3 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _loglogistic_discounted_optimum_equation, _where(discounted_length_condition, 0.0, 1.0),
            _where(discounted_length_condition, last_age_of_wear, 1.0),
            _where(discounted_length_condition, first_guess, 1.0), (factor, shape, cf, cp, scale,
            discount, error_1, shape_over_scale, shape_minus_one, slope_factor, error_2, error_3),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _within(
            optimum, _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _loglogistic_discounted_optimum_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount, error_1 = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        exponent = _common_scale(_maximum(0.0, log_failure_odds))
        weight = _shifted(0.0, exponent)
        weight_2 = _shifted(log_failure_odds, exponent)
        denominator = weight + weight_2
        digits = 1.0 / denominator
        discount_times_t = discount * t
        sum_of_terms = discount_times_t + exponent
        exponent_2 = -sum_of_terms
        # The rest bounds the error.
        error_2 = 1.0 + _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
        error_3 = _relative(weight + weight_2 * error_2, denominator)
        error_4 = _capped(3.0 * discount_times_t, -discount_times_t) + error_3
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = digits * (
            2.0 + (error_4 + _capped(abs(sum_of_terms), exponent_2))
        )


@_batched
def _loglogistic_discounted_optimum_urge_to_replace_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, error_1, discount = _first_of(given, 4)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_failure_odds = _times(shape, _log(t / scale))
        failure_odds = _exp(log_failure_odds)
        condition = failure_odds < 0.0625
        term = (1.0 + ((1.0 - failure_odds) * failure_odds - 1.0) * failure_odds) * failure_odds
        factor = 1.0 + ((1.0 + (term - 1.0) * failure_odds) * failure_odds - 1.0) * failure_odds
        factor_2 = (1.0 + (factor * failure_odds - 1.0) * failure_odds) * failure_odds - 1.0
        failure_odds_below_half = failure_odds < 0.5
        exponent = _common_scale(_maximum(0.0, log_failure_odds))
        weight = _shifted(0.0, exponent)
        weight_2 = _shifted(log_failure_odds, exponent)
        denominator = weight + weight_2
        log_denominator = _log(denominator)
        choice = _where(failure_odds_below_half, _log1p(failure_odds), log_denominator + exponent)
        ratio = _exp_gap(choice) / denominator
        maximum = _maximum(choice, 0.0)
        maximum_minus_exponent = maximum - exponent
        inverse_denominator = 1.0 / denominator
        minus_exponent = -exponent
        exponent_2 = _common_scale(_maximum(0.0, _size(-inverse_denominator, minus_exponent)))
        weight_3 = _shifted(0.0, exponent_2)
        term_2 = inverse_denominator * _shifted(minus_exponent, exponent_2)
        difference = weight_3 - term_2
        sum_of_terms = 1.0 + ((1.0 + factor_2 * failure_odds) * failure_odds - 1.0) * failure_odds
        discount_times_t = discount * t
        # Error bounds that the next steps use.
        error_2 = _capped(2.0 * abs(log_failure_odds) + error_1, log_failure_odds)
        failure_odds_relative_error = 1.0 + error_2
        error_3 = _times(failure_odds * failure_odds_relative_error, 1.0 / (1.0 + failure_odds))
        error_4 = _relative(weight + weight_2 * failure_odds_relative_error, denominator)
        error_5 = 1.0 + error_4 + abs(log_denominator)
        error_6 = _where(failure_odds_below_half, abs(error_3), error_5)
        error_7 = _if_close(2.0 * abs(choice) + error_6, choice)
        error_8 = 2.0 * maximum + (_where(maximum == choice, error_6, 0.0) + error_7)
        error_9 = _capped(abs(maximum_minus_exponent), maximum_minus_exponent)
        error_10 = 6.0 + (_capped(error_8, maximum) + error_4 + error_9)
        error_11 = error_6 / denominator
        error_12 = weight_3 + term_2 * (3.0 + error_4)
        error_13 = _scaled(abs(ratio) * error_10 + error_11, maximum_minus_exponent - exponent_2)
        # The formula.
        other_form_is_better = error_13 < abs(difference) + error_12
        digits = _where(condition, sum_of_terms, _where(other_form_is_better, ratio, difference))
        choice_2 = _where(other_form_is_better, maximum_minus_exponent, exponent_2)
        exponent_3 = _where(condition, log_failure_odds, choice_2) - discount_times_t
        # The rest bounds the error.
        error_14 = _where(other_form_is_better, error_10, 1.0)
        error_15 = _where(condition, 7.0 + (error_2 + error_2), error_14)
        error_16 = error_15 + _capped(3.0 * discount_times_t, -discount_times_t)
        error_17 = _where(condition, 0.0, _where(other_form_is_better, error_11, error_12))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_3
        rows[4 * _BATCH + index] = (
            abs(digits) * (error_16 + _capped(abs(exponent_3), exponent_3)) + error_17
        )


@_batched
def _loglogistic_discounted_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, cf, cp, scale, discount, error_1, shape_over_scale, shape_minus_one,
        slope_factor, error_2, error_3,
    ) = _first_of(given, 12)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        discounted_length_choice = _where(~((cf <= cp) | (shape <= 1.0)), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _loglogistic_discounted_optimum_discounted_length_integrand, 0.0,
            discounted_length_choice, (shape, scale, discount, error_1), (),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        discounted_length = integral * exp_integral_exponent
        log_age_over_scale = _log(age / scale)
        log_failure_odds = shape * log_age_over_scale
        failure_odds = _exp(log_failure_odds)
        urge_to_replace_numerator = shape * discounted_length * failure_odds
        one_plus_failure_odds = 1.0 + failure_odds
        urge_to_replace_denominator = age * one_plus_failure_odds
        urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _loglogistic_discounted_optimum_urge_to_replace_integrand,
            0.0,
            discounted_length_choice,
            (shape, scale, error_1, discount),
            (),
        )
        urge_to_replace_factor = _exp(urge_to_replace_integral_exponent)
        urge_to_replace_term_2 = discount * (urge_to_replace_integral * urge_to_replace_factor)
        survival = 1.0 / one_plus_failure_odds
        failure_probability = 1.0 - survival
        discount_times_age = discount * age
        urge_to_replace_term_3 = failure_probability * _exp(-discount_times_age)
        urge_to_replace = urge_to_replace_term - (urge_to_replace_term_2 + urge_to_replace_term_3)
        product = factor * urge_to_replace
        residual = _log(product)
        slope_factor_2 = one_plus_failure_odds * one_plus_failure_odds
        slope_denominator = age * slope_factor_2
        slope_term = shape * _exp(log_failure_odds - discount_times_age) / slope_denominator
        slope_term_2 = shape_minus_one * log_age_over_scale
        slope_term_3 = slope_term - urge_to_replace_numerator / (age * age * one_plus_failure_odds)
        slope_term_4 = shape_over_scale * _exp(slope_term_2 - discount_times_age) / slope_factor_2
        slope_factor_3 = slope_factor * discounted_length
        slope_term_5 = slope_factor_3 * _exp(slope_term_2) / urge_to_replace_denominator
        slope_term_6 = slope_factor_3 * _exp(log_failure_odds + slope_term_2) / slope_denominator
        slope_numerator = age * (slope_term_3 - slope_term_4 + slope_term_5 - slope_term_6)
        slope = slope_numerator / urge_to_replace
        # The rest bounds the error.
        error_4 = 4.0 + _moderate(urge_to_replace_integral_exponent)
        error_5 = urge_to_replace_integral_error * urge_to_replace_factor * discount
        error_6 = error_2 + 2.0 * _moderate(log_failure_odds)
        error_7 = _sum_drift(1.0, 0.0, failure_odds, 1.0 + error_6)
        failure_probability_relative_error = _sum_drift(1.0, 0.0, -survival, 1.0 + error_7)
        error_8 = 3.0 + (failure_probability_relative_error + _moderate_size(discount_times_age))
        error_9 = abs(urge_to_replace_term_2) * error_4 + error_5
        error_10 = 8.0 + (_moderate(integral_exponent) + error_6 + error_7)
        error_11 = integral_error * exp_integral_exponent * shape * failure_odds
        error_12 = abs(urge_to_replace_term) * error_10 + error_11 / urge_to_replace_denominator
        error_13 = (error_9 + abs(urge_to_replace_term_3) * error_8 + error_12) * error_3
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + _relative(error_13, product))


@_batched
def _loglogistic_discounted_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        optimum_condition = (cf <= cp) | (shape <= 1.0)
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        shape_minus_one = shape - 1.0
        slope_factor = shape * shape / scale
        abs_shape_minus_one = abs(shape_minus_one)
        discounted_length_condition = ~optimum_condition
        inverse_shape = 1.0 / shape
        last_age_of_wear_digits = scale * _power_sign(shape_minus_one, inverse_shape)
        last_age_of_wear_exponent = _times(inverse_shape, _log(abs_shape_minus_one))
        last_age_of_wear = _scaled(last_age_of_wear_digits, last_age_of_wear_exponent)
        first_guess = _where(0.0 < guess, guess, scale)
        # Error bounds that the next steps use.
        error_1 = 3.0 * shape
        error_2 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _loglogistic_discounted_optimum_equation_2, _where(discounted_length_condition, 0.0,
            1.0), _where(discounted_length_condition, last_age_of_wear, 1.0),
            _where(discounted_length_condition, first_guess, 1.0), (factor, shape, cf, cp, scale,
            discount, error_1, shape_over_scale, shape_minus_one, slope_factor, abs_shape_minus_one,
            error_2),
        )  # fmt: skip
        optimum = _where(optimum_condition, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _checked(
            optimum, optimum * _where(optimum_condition, 1.0, 1.0 + root_error)
        )


@_batched
def _loglogistic_discounted_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, shape, cf, cp, scale, discount, error_1, shape_over_scale, shape_minus_one,
        slope_factor, abs_shape_minus_one, error_2,
    ) = _first_of(given, 12)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        discounted_length_choice = _where(~((cf <= cp) | (shape <= 1.0)), age, 0.0)
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _loglogistic_discounted_optimum_discounted_length_integrand, 0.0,
            discounted_length_choice, (shape, scale, discount, error_1), (),
        )  # fmt: skip
        urge_to_replace_numerator = shape * discounted_length_digits
        log_age_over_scale = _log(age / scale)
        log_failure_odds = _times(shape, log_age_over_scale)
        urge_to_replace_inner_exponent = _common_scale(_maximum(0.0, log_failure_odds))
        urge_to_replace_weight = _shifted(0.0, urge_to_replace_inner_exponent)
        urge_to_replace_weight_2 = _shifted(log_failure_odds, urge_to_replace_inner_exponent)
        urge_to_replace_factor = urge_to_replace_weight + urge_to_replace_weight_2
        urge_to_replace_denominator = age * urge_to_replace_factor
        urge_to_replace_factor_2 = urge_to_replace_numerator / urge_to_replace_denominator
        urge_to_replace_term = discounted_length_exponent + log_failure_odds
        urge_to_replace_difference = urge_to_replace_term - urge_to_replace_inner_exponent
        integral, integral_exponent, integral_error = _integrate(
            _loglogistic_discounted_optimum_urge_to_replace_integrand, 0.0,
            discounted_length_choice, (shape, scale, error_1, discount), (),
        )  # fmt: skip
        discount_times_integral = discount * integral
        failure_odds = _exp(log_failure_odds)
        urge_to_replace_condition = failure_odds < 0.0625
        urge_to_replace_term_2 = (
            1.0 + ((1.0 - failure_odds) * failure_odds - 1.0) * failure_odds
        ) * failure_odds
        urge_to_replace_factor_3 = (
            1.0 + (urge_to_replace_term_2 - 1.0) * failure_odds
        ) * failure_odds - 1.0
        urge_to_replace_factor_4 = (
            1.0 + urge_to_replace_factor_3 * failure_odds
        ) * failure_odds - 1.0
        urge_to_replace_factor_5 = (
            1.0 + urge_to_replace_factor_4 * failure_odds
        ) * failure_odds - 1.0
        urge_to_replace_factor_6 = (
            1.0 + urge_to_replace_factor_5 * failure_odds
        ) * failure_odds - 1.0
        failure_odds_below_half = failure_odds < 0.5
        urge_to_replace_log = _log(urge_to_replace_factor)
        urge_to_replace_sum_of_terms = urge_to_replace_log + urge_to_replace_inner_exponent
        urge_to_replace_choice = _where(
            failure_odds_below_half, _log1p(failure_odds), urge_to_replace_sum_of_terms
        )
        urge_to_replace_ratio = _exp_gap(urge_to_replace_choice) / urge_to_replace_factor
        urge_to_replace_maximum = _maximum(urge_to_replace_choice, 0.0)
        urge_to_replace_difference_2 = urge_to_replace_maximum - urge_to_replace_inner_exponent
        urge_to_replace_ratio_2 = 1.0 / urge_to_replace_factor
        urge_to_replace_inner_exponent_2 = -urge_to_replace_inner_exponent
        urge_to_replace_largest = _maximum(
            0.0, _size(-urge_to_replace_ratio_2, urge_to_replace_inner_exponent_2)
        )
        urge_to_replace_inner_exponent_3 = _common_scale(urge_to_replace_largest)
        urge_to_replace_weight_3 = _shifted(0.0, urge_to_replace_inner_exponent_3)
        urge_to_replace_weight_4 = _shifted(
            urge_to_replace_inner_exponent_2, urge_to_replace_inner_exponent_3
        )
        urge_to_replace_term_3 = urge_to_replace_ratio_2 * urge_to_replace_weight_4
        urge_to_replace_difference_3 = urge_to_replace_weight_3 - urge_to_replace_term_3
        urge_to_replace_sum_of_terms_2 = 1.0 + urge_to_replace_factor_6 * failure_odds
        discount_times_age = discount * age
        urge_to_replace_size_2 = _size(-discount_times_integral, integral_exponent)
        urge_to_replace_size_3 = _size(urge_to_replace_factor_2, urge_to_replace_difference)
        slope_factor_2 = urge_to_replace_factor * urge_to_replace_factor
        slope_denominator = age * slope_factor_2
        shape_over_slope_denominator = shape / slope_denominator
        slope_term = log_failure_odds - discount_times_age
        slope_term_2 = urge_to_replace_inner_exponent + urge_to_replace_inner_exponent
        slope_difference = slope_term - slope_term_2
        age_times_age = age * age
        slope_denominator_2 = age_times_age * urge_to_replace_factor
        slope_ratio = urge_to_replace_numerator / slope_denominator_2
        slope_size = _size(shape_over_slope_denominator, slope_difference)
        slope_ratio_2 = shape_over_scale / slope_factor_2
        slope_exponent = _times(shape_minus_one, log_age_over_scale)
        slope_term_3 = slope_exponent - discount_times_age
        slope_exponent_2 = slope_term_3 - slope_term_2
        slope_maximum = _maximum(slope_size, _size(-slope_ratio, urge_to_replace_difference))
        slope_numerator = slope_factor * discounted_length_digits
        slope_ratio_3 = slope_numerator / urge_to_replace_denominator
        slope_term_4 = discounted_length_exponent + slope_exponent
        slope_exponent_3 = slope_term_4 - urge_to_replace_inner_exponent
        slope_maximum_2 = _maximum(slope_maximum, _size(-slope_ratio_2, slope_exponent_2))
        slope_ratio_4 = slope_numerator / slope_denominator
        slope_term_5 = log_failure_odds + slope_exponent
        slope_term_6 = discounted_length_exponent + slope_term_5
        slope_exponent_4 = slope_term_6 - slope_term_2
        slope_maximum_3 = _maximum(slope_maximum_2, _size(slope_ratio_3, slope_exponent_3))
        slope_exponent_5 = _common_scale(
            _maximum(slope_maximum_3, _size(-slope_ratio_4, slope_exponent_4))
        )
        slope_term_7 = shape_over_slope_denominator * _shifted(slope_difference, slope_exponent_5)
        slope_weight = _shifted(urge_to_replace_difference, slope_exponent_5)
        slope_term_8 = slope_ratio * slope_weight
        slope_term_9 = slope_ratio_2 * _shifted(slope_exponent_2, slope_exponent_5)
        slope_weight_2 = _shifted(slope_exponent_3, slope_exponent_5)
        slope_term_10 = slope_ratio_3 * slope_weight_2
        slope_weight_3 = _shifted(slope_exponent_4, slope_exponent_5)
        slope_term_11 = slope_ratio_4 * slope_weight_3
        slope_factor_3 = slope_term_7 - slope_term_8 - slope_term_9 + slope_term_10 - slope_term_11
        # Error bounds that the next steps use.
        error_3 = 2.0 * abs(log_failure_odds) + shape
        failure_odds_relative_error = _capped(error_3, log_failure_odds)
        failure_odds_relative_error_2 = 1.0 + failure_odds_relative_error
        error_4 = _times(failure_odds * failure_odds_relative_error_2, 1.0 / (1.0 + failure_odds))
        error_5 = urge_to_replace_weight + urge_to_replace_weight_2 * failure_odds_relative_error_2
        error_6 = _relative(error_5, urge_to_replace_factor)
        error_7 = 1.0 + error_6 + abs(urge_to_replace_log)
        error_8 = _where(failure_odds_below_half, abs(error_4), error_7)
        error_9 = _if_close(2.0 * abs(urge_to_replace_choice) + error_8, urge_to_replace_choice)
        error_10 = _where(urge_to_replace_maximum == urge_to_replace_choice, error_8, 0.0) + error_9
        error_11 = _capped(2.0 * urge_to_replace_maximum + error_10, urge_to_replace_maximum)
        error_12 = _capped(abs(urge_to_replace_difference_2), urge_to_replace_difference_2)
        error_13 = 6.0 + (error_11 + error_6 + error_12)
        error_14 = error_8 / urge_to_replace_factor
        error_15 = urge_to_replace_difference_2 - urge_to_replace_inner_exponent_3
        error_16 = urge_to_replace_weight_3 + urge_to_replace_term_3 * (3.0 + error_6)
        error_17 = _scaled(abs(urge_to_replace_ratio) * error_13 + error_14, error_15)
        error_18 = _capped(abs(slope_term_2), slope_term_2)
        error_19 = error_5 * (urge_to_replace_factor + 1.1102230246251565e-16 * error_5)
        error_20 = error_5 * urge_to_replace_factor + error_19
        error_21 = 4.0 + error_18 + _relative(error_20 * age, slope_denominator)
        error_22 = _capped(abs(slope_term) + (discount_times_age + error_3), slope_term) + error_21
        error_23 = 3.0 + (error_22 + _capped(abs(slope_difference), slope_difference))
        error_24 = _capped(abs(urge_to_replace_term), urge_to_replace_term)
        error_25 = failure_odds_relative_error + error_24
        error_26 = _capped(abs(urge_to_replace_difference), urge_to_replace_difference)
        error_27 = error_25 + _relative(error_5 * age_times_age, slope_denominator_2) + error_26
        error_28 = discounted_length_error * shape
        error_29 = error_28 / slope_denominator_2 * slope_weight
        error_30 = 3.0 * abs(slope_exponent) + abs_shape_minus_one
        error_31 = _capped(abs(slope_term_3) + (discount_times_age + error_30), slope_term_3)
        error_32 = error_31 + (3.0 + error_18 + _relative(error_20, slope_factor_2))
        error_33 = 4.0 + (error_32 + _capped(abs(slope_exponent_2), slope_exponent_2))
        error_34 = slope_term_7 * error_23 + (abs(slope_term_8) * (7.0 + error_27) + error_29)
        error_35 = _relative(error_5 * age, urge_to_replace_denominator)
        error_36 = _capped(error_30, slope_exponent) + _capped(abs(slope_term_4), slope_term_4)
        error_37 = 8.0 + (error_36 + error_35 + _capped(abs(slope_exponent_3), slope_exponent_3))
        error_38 = discounted_length_error * slope_factor
        error_39 = error_38 / urge_to_replace_denominator * slope_weight_2
        error_40 = _capped(abs(slope_term_5) + (error_3 + error_30), slope_term_5)
        error_41 = error_40 + _capped(abs(slope_term_6), slope_term_6) + error_21
        error_42 = 6.0 + (error_41 + _capped(abs(slope_exponent_4), slope_exponent_4))
        error_43 = error_34 + slope_term_9 * error_33 + (abs(slope_term_10) * error_37 + error_39)
        error_44 = abs(slope_term_11) * error_42 + error_38 / slope_denominator * slope_weight_3
        # The formula.
        urge_to_replace_other_form_is_better = (
            error_17 < abs(urge_to_replace_difference_3) + error_16
        )
        urge_to_replace_choice_2 = _where(
            urge_to_replace_other_form_is_better,
            urge_to_replace_ratio,
            urge_to_replace_difference_3,
        )
        urge_to_replace_choice_3 = _where(
            urge_to_replace_condition, urge_to_replace_sum_of_terms_2, urge_to_replace_choice_2
        )
        urge_to_replace_choice_4 = _where(
            urge_to_replace_other_form_is_better,
            urge_to_replace_difference_2,
            urge_to_replace_inner_exponent_3,
        )
        urge_to_replace_term_4 = _where(
            urge_to_replace_condition, log_failure_odds, urge_to_replace_choice_4
        )
        urge_to_replace_inner_exponent_4 = urge_to_replace_term_4 - discount_times_age
        urge_to_replace_size = _size(-urge_to_replace_choice_3, urge_to_replace_inner_exponent_4)
        urge_to_replace_maximum_2 = _maximum(urge_to_replace_size_2, urge_to_replace_size)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_maximum_2, urge_to_replace_size_3)
        )
        urge_to_replace_weight_5 = _shifted(urge_to_replace_difference, urge_to_replace_exponent)
        urge_to_replace_term_5 = urge_to_replace_factor_2 * urge_to_replace_weight_5
        urge_to_replace_weight_6 = _shifted(integral_exponent, urge_to_replace_exponent)
        urge_to_replace_term_6 = discount_times_integral * urge_to_replace_weight_6
        urge_to_replace_weight_7 = _shifted(
            urge_to_replace_inner_exponent_4, urge_to_replace_exponent
        )
        urge_to_replace_term_7 = urge_to_replace_choice_3 * urge_to_replace_weight_7
        urge_to_replace_digits = urge_to_replace_term_5 - (
            urge_to_replace_term_6 + urge_to_replace_term_7
        )
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        slope_ratio_5 = age * slope_factor_3 / urge_to_replace_digits
        slope_value = _scaled(slope_ratio_5, slope_exponent_5 - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_45 = (error_43 + error_44) * age / abs(urge_to_replace_digits)
        # The formula.
        slope = _if_certain(slope_value, slope_ratio_5, error_45)
        # The rest bounds the error.
        error_46 = integral_error * discount * urge_to_replace_weight_6
        error_47 = 7.0 + (failure_odds_relative_error + failure_odds_relative_error)
        error_48 = _where(urge_to_replace_other_form_is_better, error_13, 1.0)
        error_49 = _where(urge_to_replace_condition, error_47, error_48)
        error_50 = _capped(abs(urge_to_replace_inner_exponent_4), urge_to_replace_inner_exponent_4)
        error_51 = 2.0 + (error_49 + _capped(discount_times_age, -discount_times_age) + error_50)
        error_52 = _where(urge_to_replace_other_form_is_better, error_14, error_16)
        error_53 = _where(urge_to_replace_condition, 0.0, error_52) * urge_to_replace_weight_7
        error_54 = abs(urge_to_replace_term_7) * error_51 + error_53
        error_55 = abs(urge_to_replace_term_5) * (6.0 + (error_25 + error_35 + error_26))
        error_56 = error_55 + error_28 / urge_to_replace_denominator * urge_to_replace_weight_5
        error_57 = (3.0 * abs(urge_to_replace_term_6) + error_46 + error_54 + error_56) * error_2
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_57, product) + abs(log_product)
        )


def lognormal_to_failure_cost_rate(mu: ArrayLike, sigma: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    lognormal_to_failure_cost_rate = cf/mean_length
    mean_length = exp(mu + sigma**2/2)

    Operations: 1 addition, 2 multiplications, 1 function call.
    """
    return _run(
        [_lognormal_to_failure_cost_rate_careful],
        [mu, sigma, cf],
        exact=_lognormal_to_failure_cost_rate_exact,
    )


@_batched
def _lognormal_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cf = _column_of(rows, index, 0, 3)
        mean_length_term = 0.5 * (sigma * sigma)
        log_mean_length = mu + mean_length_term
        cost_rate_exponent = -log_mean_length
        cost_rate = _scaled(cf, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = 1.0 + _capped(abs(log_mean_length) + mean_length_term, cost_rate_exponent)
        rows[3 * _BATCH + index] = _checked(cost_rate, cost_rate * error_1)


@_in_decimals
def _lognormal_to_failure_cost_rate_exact(mu: Decimal, sigma: Decimal, cf: Decimal) -> tuple:
    cost_rate = cf * _decimal_sum(-mu, Decimal(-1) / 2 * sigma**2).exp()
    return (cost_rate,)


def lognormal_discounted_to_failure_cost_rate(
    mu: ArrayLike, sigma: ArrayLike, cf: ArrayLike, discount: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    lognormal_discounted_to_failure_cost_rate = sqrt(2)*cf*Integral(exp(-discount*t)*exp(-(-mu +
        log(t))**2/(2*sigma**2))/t, (t, 0,
        oo))/(sqrt(pi)*sigma*Integral(exp(-discount*t)*erfc(sqrt(2)*normal_score(t)/2), (t, 0, oo)))
    normal_score(t) = (-mu + log(t))/sigma

    Operations: 7 additions, 18 multiplications, 10 function calls, 2 integrals.
    """
    return _run([_lognormal_discounted_to_failure_cost_rate_careful], [mu, sigma, cf, discount])


@_batched
def _lognormal_discounted_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        mu, sigma, cf, discount = _column_of(rows, index, 0, 4)
        sqrt_two = math.sqrt(2.0)
        cf_times_sqrt_two = cf * sqrt_two
        factor = 0.5 / (sigma * sigma)
        integral, integral_exponent, integral_error = _integrate(
            _lognormal_discounted_to_failure_cost_rate_integrand, 0.0, np.inf, (discount, factor,
            mu), (_exp(mu),),
        )  # fmt: skip
        cost_rate_factor = math.sqrt(3.141592653589793) * sigma
        factor_2 = 0.5 * sqrt_two / sigma
        cost_rate_integral, cost_rate_integral_exponent, cost_rate_integral_error = _integrate(
            _lognormal_discounted_to_failure_cost_rate_integrand_2, 0.0, np.inf, (factor_2, mu,
            discount), (_exp(mu),),
        )  # fmt: skip
        cost_rate_denominator = cost_rate_factor * cost_rate_integral
        cost_rate_digits = cf_times_sqrt_two * integral / cost_rate_denominator
        cost_rate_exponent = integral_exponent - cost_rate_integral_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        cost_rate_error_term = integral_error * cf_times_sqrt_two / abs(cost_rate_denominator)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_1 = _relative(cost_rate_integral_error * cost_rate_factor, cost_rate_denominator)
        error_2 = 1.0 + (7.5 + (error_1 + _capped(abs(cost_rate_exponent), cost_rate_exponent)))
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_2 + cost_rate_error_term_2
        rows[4 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _lognormal_discounted_to_failure_cost_rate_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    discount, factor, mu = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        digits = 1.0 / t
        log_t = _log(t)
        log_t_minus_mu = log_t - mu
        sum_of_terms = discount * t + factor * (log_t_minus_mu * log_t_minus_mu)
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_1 = 2.0 + abs(log_t)
        error_2 = abs(log_t_minus_mu)
        error_3 = error_1 * error_2 + error_1 * (error_2 + 1.1102230246251565e-16 * error_1)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * (
            3.0 + _capped(7.0 * sum_of_terms + error_3 * factor, exponent)
        )


@_batched
def _lognormal_discounted_to_failure_cost_rate_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    factor_2, mu, discount = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        product = factor_2 * (log_t - mu)
        digits = _scaled_erfc(product)
        maximum = _maximum(product, 0.0)
        sum_of_terms = maximum * maximum + discount * t
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_1 = (2.0 + abs(log_t)) * factor_2
        error_2 = _if_close(4.0 * abs(product) + error_1, product)
        error_3 = _where(maximum == product, error_1, 0.0) + error_2
        error_4 = error_3 * maximum + error_3 * (maximum + 1.1102230246251565e-16 * error_3)
        error_5 = 10.0 + (2.0 * error_1 + _capped(10.0 * sum_of_terms + error_4, exponent))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * error_5


def lognormal_cost_rate(
    mu: ArrayLike, sigma: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    lognormal_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(age) + cp*survival(age)
    mean_length = age*survival(age) + exp(mu + sigma**2/2)*erfc(sqrt(2)*(sigma -
        normal_score(age))/2)/2
    failure_probability(age) = 1 - survival(age)
    survival(age) = erfc(sqrt(2)*normal_score(age)/2)/2
    normal_score(age) = (-mu + log(age))/sigma

    Operations: 5 additions, 16 multiplications, 6 function calls.
    """
    return _run(
        [_lognormal_cost_rate_plain, _lognormal_cost_rate_careful],
        [mu, sigma, cp, cf, age],
        exact=_lognormal_cost_rate_exact,
    )


@_batched
def _lognormal_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, age = _column_of(rows, index, 0, 5)
        half_times_sqrt_two = 0.5 * math.sqrt(2.0)
        log_age = _log(age)
        log_age_minus_mu = log_age - mu
        mean_cost_ratio = half_times_sqrt_two * log_age_minus_mu / sigma
        mean_cost_term = 0.5 * cf * _erfc(-mean_cost_ratio)
        erfc_mean_cost_ratio = _erfc(mean_cost_ratio)
        mean_cost_term_2 = 0.5 * cp * erfc_mean_cost_ratio
        mean_cost = mean_cost_term + mean_cost_term_2
        mean_length_term = 0.5 * age * erfc_mean_cost_ratio
        normal_score = log_age_minus_mu / sigma
        mean_length_product = half_times_sqrt_two * (sigma - normal_score)
        mean_length_term_2 = 0.5 * (sigma * sigma)
        mean_length_exponent = mu + mean_length_term_2
        mean_length_term_3 = 0.5 * _erfc(mean_length_product) * _exp(mean_length_exponent)
        mean_length = mean_length_term + mean_length_term_3
        cost_rate = mean_cost / mean_length
        # The rest bounds the error.
        error_1 = _moderate(15.0 * mean_cost_ratio) / 15.0
        error_2 = abs(log_age)
        error_3 = (5.0 * error_1 + error_2 * half_times_sqrt_two / sigma) * (2.0 + 2.0 * error_1)
        error_4 = 9.0 + error_3
        error_5 = _moderate(15.0 * mean_length_product) / 15.0
        error_6 = 4.0 * error_5 + (2.0 * abs(normal_score) + error_2 / sigma) * half_times_sqrt_two
        error_7 = 2.0 * _moderate(mean_length_exponent) + _moderate_size(mean_length_term_2)
        error_8 = 10.0 + (error_6 * (2.0 + 2.0 * error_5) + error_7)
        error_9 = _sum_drift(mean_length_term, error_4, mean_length_term_3, error_8)
        error_10 = 1.0 + (_sum_drift(mean_cost_term, error_4, mean_cost_term_2, error_4) + error_9)
        rows[5 * _BATCH + index] = _within(cost_rate, error_10)


@_batched
def _lognormal_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, age = _column_of(rows, index, 0, 5)
        half_times_sqrt_two = 0.5 * math.sqrt(2.0)
        log_age = _log(age)
        log_age_minus_mu = log_age - mu
        mean_cost_ratio = half_times_sqrt_two * log_age_minus_mu / sigma
        minus_mean_cost_ratio = -mean_cost_ratio
        mean_cost_factor = 0.5 * cf * _scaled_erfc(minus_mean_cost_ratio)
        mean_cost_maximum = _maximum(minus_mean_cost_ratio, 0.0)
        mean_cost_product = mean_cost_maximum * mean_cost_maximum
        minus_mean_cost_product = -mean_cost_product
        scaled_erfc = _scaled_erfc(mean_cost_ratio)
        mean_cost_product_2 = 0.5 * cp * scaled_erfc
        mean_cost_maximum_2 = _maximum(mean_cost_ratio, 0.0)
        mean_cost_inner_exponent = mean_cost_maximum_2 * mean_cost_maximum_2
        mean_cost_inner_exponent_2 = -mean_cost_inner_exponent
        mean_cost_size = _size(mean_cost_product_2, mean_cost_inner_exponent_2)
        mean_cost_largest = _maximum(
            _size(mean_cost_factor, minus_mean_cost_product), mean_cost_size
        )
        mean_cost_exponent = _common_scale(mean_cost_largest)
        mean_cost_term = mean_cost_factor * _shifted(minus_mean_cost_product, mean_cost_exponent)
        mean_cost_term_2 = mean_cost_product_2 * _shifted(
            mean_cost_inner_exponent_2, mean_cost_exponent
        )
        mean_cost_digits = mean_cost_term + mean_cost_term_2
        mean_length_factor = 0.5 * age * scaled_erfc
        normal_score = log_age_minus_mu / sigma
        mean_length_product = half_times_sqrt_two * (sigma - normal_score)
        mean_length_product_2 = 0.5 * _scaled_erfc(mean_length_product)
        mean_length_term = 0.5 * (sigma * sigma)
        mean_length_maximum = _maximum(mean_length_product, 0.0)
        mean_length_term_2 = mean_length_maximum * mean_length_maximum
        mean_length_inner_exponent = mu + mean_length_term - mean_length_term_2
        mean_length_size = _size(mean_length_product_2, mean_length_inner_exponent)
        mean_length_largest = _maximum(
            _size(mean_length_factor, mean_cost_inner_exponent_2), mean_length_size
        )
        mean_length_exponent = _common_scale(mean_length_largest)
        mean_length_term_3 = mean_length_factor * _shifted(
            mean_cost_inner_exponent_2, mean_length_exponent
        )
        mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
        mean_length_term_4 = mean_length_product_2 * mean_length_weight
        mean_length_digits = mean_length_term_3 + mean_length_term_4
        cost_rate_digits = mean_cost_digits / mean_length_digits
        cost_rate_exponent = mean_cost_exponent - mean_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = abs(log_age)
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
        error_13 = 12.0 + (error_3 + _capped(error_12, mean_cost_inner_exponent_2))
        error_14 = mean_cost_term * (12.0 + (error_3 + _capped(error_8, minus_mean_cost_product)))
        cost_rate_error_term = (error_14 + mean_cost_term_2 * error_13) / mean_length_digits
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_15 = (2.0 * abs(normal_score) + error_1 / sigma) * half_times_sqrt_two
        error_16 = _if_close(3.0 * abs(mean_length_product) + error_15, mean_length_product)
        error_17 = _where(mean_length_maximum == mean_length_product, error_15, 0.0) + error_16
        error_18 = error_17 * (mean_length_maximum + 1.1102230246251565e-16 * error_17)
        error_19 = 8.0 * mean_length_term_2 + (error_17 * mean_length_maximum + error_18)
        error_20 = abs(mean_length_inner_exponent) + (abs(mu) + 2.0 * mean_length_term + error_19)
        error_21 = 10.0 + (2.0 * error_15 + _capped(error_20, mean_length_inner_exponent))
        mean_length_error_term = mean_length_term_3 * error_13 + mean_length_term_4 * error_21
        error_22 = _relative(mean_length_error_term, mean_length_digits)
        error_23 = 4.0 + (error_22 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        error_24 = certain_cost_rate * error_23 + _scaled(cost_rate_error_term, cost_rate_exponent)
        rows[5 * _BATCH + index] = _checked(certain_cost_rate, error_24)


@_in_decimals
def _lognormal_cost_rate_exact(
    mu: Decimal, sigma: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    failure_probability = _decimal_sum(
        Decimal(1), Decimal(-1) / 2 * _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2),
        Decimal(1) / 2) * _decimal_sum(-mu, _decimal_log(age)) / sigma),
    )  # fmt: skip
    mean_cost = _decimal_sum(
        cf * failure_probability, Decimal(1) / 2 * cp * _decimal_erfc(Decimal(1) / 2 *
        _decimal_power(Decimal(2), Decimal(1) / 2) * _decimal_sum(-mu, _decimal_log(age)) / sigma),
    )  # fmt: skip
    normal_score = _decimal_sum(-mu, _decimal_log(age)) / sigma
    mean_length = _decimal_sum(
        Decimal(1) / 2 * age * _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2), Decimal(1)
        / 2) * _decimal_sum(-mu, _decimal_log(age)) / sigma), Decimal(1) / 2 *
        _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_sum(sigma, -normal_score)) * _decimal_sum(mu, Decimal(1) / 2 * sigma**2).exp(),
    )  # fmt: skip
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def lognormal_optimum(
    mu: ArrayLike, sigma: ArrayLike, cp: ArrayLike, cf: ArrayLike, guess: ArrayLike
) -> _Real:
    """optimum, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    lognormal_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp), age, 0,
        last_age_of_wear, first_guess), True))
    urge_to_replace = mean_length*hazard(age) - failure_probability(age)
    last_age_of_wear = Root(sigma + normal_score(t) - sqrt(2)*exp(-(-mu +
        log(t))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*normal_score(t)/2)), t, 0, oo, exp(mu))
    first_guess = Piecewise((guess, guess > 0), (exp(mu), True))
    mean_length = age*survival(age) + exp(mu + sigma**2/2)*erfc(sqrt(2)*(sigma -
        normal_score(age))/2)/2
    hazard(age) = sqrt(2)*exp(-(-mu +
        log(age))**2/(2*sigma**2))/(sqrt(pi)*age*sigma*erfc(sqrt(2)*normal_score(age)/2))
    failure_probability(age) = 1 - survival(age)
    normal_score(t) = (-mu + log(t))/sigma
    survival(age) = erfc(sqrt(2)*normal_score(age)/2)/2

    Operations: 23 additions, 83 multiplications, 25 function calls, 2 roots.
    """
    return _run([_lognormal_optimum_plain, _lognormal_optimum_careful], [mu, sigma, cp, cf, guess])


@_batched
def _lognormal_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, guess = _column_of(rows, index, 0, 5)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        sqrt_two = math.sqrt(2.0)
        urge_to_replace_sqrt = math.sqrt(3.141592653589793)
        urge_to_replace_denominator = urge_to_replace_sqrt * sigma
        urge_to_replace_factor = sqrt_two / urge_to_replace_denominator
        half_times_sqrt_two = 0.5 * sqrt_two
        mean_length_factor = half_times_sqrt_two / sigma
        sigma_times_sigma = sigma * sigma
        mean_length_term = 0.5 * sigma_times_sigma
        mean_length_exponent = mu + mean_length_term
        mean_length_factor_2 = 0.5 * _exp(mean_length_exponent)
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
        exp_mu = _exp(mu)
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
            _lognormal_optimum_equation, optimum_choice, _where(not_cf_at_most_cp, last_age_of_wear,
            1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor, urge_to_replace_factor,
            mean_length_factor, mu, mean_length_factor_2, half_times_sqrt_two, sigma, inverse_sigma,
            urge_to_replace_factor_2, slope_factor, inverse_sigma_times_sigma, slope_factor_2,
            mean_length_exponent, slope_factor_3, two_times_mu, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error))


@_batched
def _lognormal_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, urge_to_replace_factor, mean_length_factor, mu, mean_length_factor_2,
        half_times_sqrt_two, sigma, inverse_sigma, urge_to_replace_factor_2, slope_factor,
        inverse_sigma_times_sigma, slope_factor_2, mean_length_exponent, slope_factor_3,
        two_times_mu, error_1,
    ) = _first_of(given, 16)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age = _log(age)
        log_age_minus_mu = log_age - mu
        mean_length_product = mean_length_factor * log_age_minus_mu
        erfc_mean_length_product = _erfc(mean_length_product)
        mean_length_term = 0.5 * age * erfc_mean_length_product
        mean_length_term_2 = inverse_sigma * log_age_minus_mu
        mean_length_factor_3 = sigma - mean_length_term_2
        mean_length_product_2 = half_times_sqrt_two * mean_length_factor_3
        mean_length_term_3 = mean_length_factor_2 * _erfc(mean_length_product_2)
        mean_length = mean_length_term + mean_length_term_3
        urge_to_replace_factor_3 = log_age_minus_mu * log_age_minus_mu
        urge_to_replace_exponent = urge_to_replace_factor_2 * urge_to_replace_factor_3
        urge_to_replace_factor_4 = _exp(-urge_to_replace_exponent)
        urge_to_replace_numerator = urge_to_replace_factor * mean_length * urge_to_replace_factor_4
        urge_to_replace_denominator = age * erfc_mean_length_product
        urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
        failure_probability = 0.5 * _erfc(-mean_length_product)
        urge_to_replace = urge_to_replace_term - failure_probability
        residual = _log(factor * urge_to_replace)
        slope_factor_4 = _exp(-(inverse_sigma_times_sigma * urge_to_replace_factor_3))
        age_times_age = age * age
        slope_denominator = age_times_age * (erfc_mean_length_product * erfc_mean_length_product)
        slope_numerator = slope_factor_2 * urge_to_replace_factor_4
        slope_term = slope_factor * mean_length * slope_factor_4 / slope_denominator
        survival = 0.5 * erfc_mean_length_product
        slope_factor_5 = _exp(
            mean_length_exponent - 0.5 * (mean_length_factor_3 * mean_length_factor_3)
        )
        slope_factor_6 = survival - slope_numerator + slope_factor_2 * slope_factor_5 / age
        slope_numerator_2 = urge_to_replace_factor * slope_factor_6 * urge_to_replace_factor_4
        slope_term_2 = slope_numerator_2 / urge_to_replace_denominator
        slope_denominator_2 = age_times_age * erfc_mean_length_product
        slope_term_3 = slope_term - slope_numerator / age + slope_term_2
        slope_factor_7 = slope_factor_3 * (2.0 * log_age - two_times_mu) * mean_length
        slope_term_4 = slope_factor_7 * urge_to_replace_factor_4 / slope_denominator_2
        slope_factor_8 = (
            slope_term_3 - urge_to_replace_numerator / slope_denominator_2 - slope_term_4
        )
        slope = age * slope_factor_8 / urge_to_replace
        # The rest bounds the error.
        error_2 = _moderate(15.0 * mean_length_product) / 15.0
        error_3 = abs(log_age)
        error_4 = (5.0 * error_2 + error_3 * mean_length_factor) * (2.0 + 2.0 * error_2)
        error_5 = _moderate(15.0 * mean_length_product_2) / 15.0
        error_6 = (3.0 * abs(mean_length_term_2) + error_3 * inverse_sigma) * half_times_sqrt_two
        error_7 = 10.0 + (error_1 + (4.0 * error_5 + error_6) * (2.0 + 2.0 * error_5))
        error_8 = _sum_drift(-mu, 0.0, log_age, 1.0)
        error_9 = _sum_drift(mean_length_term, 9.0 + error_4, mean_length_term_3, error_7)
        error_10 = error_9 + _moderate_size(urge_to_replace_exponent) * (4.0 + (error_8 + error_8))
        error_11 = 17.5 + (error_10 + error_4)
        error_12 = _sum_drift(-failure_probability, 8.0 + error_4, urge_to_replace_term, error_11)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (3.0 + error_12)


@_batched
def _lognormal_optimum_last_age_of_wear_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        sigma, mu, factor_2, urge_to_replace_factor_2, mean_length_factor, slope_factor_4,
        inverse_sigma_times_sigma, slope_factor_5, two_times_mu,
    ) = _first_of(given, 9)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        log_t_minus_mu = log_t - mu
        normal_score = log_t_minus_mu / sigma
        factor = log_t_minus_mu * log_t_minus_mu
        exponent = urge_to_replace_factor_2 * factor
        exp_minus_exponent = _exp(-exponent)
        product = mean_length_factor * log_t_minus_mu
        erfc_product = _erfc(product)
        term = factor_2 * exp_minus_exponent / erfc_product
        residual = sigma + normal_score - term
        slope_numerator = slope_factor_4 * _exp(-(inverse_sigma_times_sigma * factor))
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
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + error_6


@_batched
def _lognormal_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, guess = _column_of(rows, index, 0, 5)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        sqrt_two = math.sqrt(2.0)
        urge_to_replace_sqrt = math.sqrt(3.141592653589793)
        urge_to_replace_denominator = urge_to_replace_sqrt * sigma
        urge_to_replace_factor = sqrt_two / urge_to_replace_denominator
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
        exp_mu = _exp(mu)
        last_age_of_wear, last_age_of_wear_error = _find_root(
            _lognormal_optimum_last_age_of_wear_equation_2, optimum_choice,
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma,
            mu, numerator, mean_length_factor, urge_to_replace_factor_2, slope_numerator_2,
            inverse_sigma_times_sigma, slope_factor_3, two_times_mu),
        )  # fmt: skip
        first_guess = _where(0.0 < guess, guess, exp_mu)
        # Error bounds that the next steps use.
        error_1 = abs(mu) + 2.0 * mean_length_term
        error_2 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _lognormal_optimum_equation_2, optimum_choice, _where(not_cf_at_most_cp,
            last_age_of_wear, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor,
            urge_to_replace_factor, mean_length_factor, mu, half_times_sqrt_two, sigma,
            inverse_sigma, mean_length_term_2, urge_to_replace_factor_2, slope_factor,
            inverse_sigma_times_sigma, slope_numerator, sigma_times_sigma, slope_factor_2,
            two_times_mu, error_1, error_2),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _checked(
            optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)
        )


@_batched
def _lognormal_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, urge_to_replace_factor, mean_length_factor, mu, half_times_sqrt_two, sigma,
        inverse_sigma, mean_length_term_2, urge_to_replace_factor_2, slope_factor,
        inverse_sigma_times_sigma, slope_numerator, sigma_times_sigma, slope_factor_2, two_times_mu,
        error_1, error_2,
    ) = _first_of(given, 17)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        log_age = _log(age)
        log_age_minus_mu = log_age - mu
        mean_length_product = mean_length_factor * log_age_minus_mu
        scaled_erfc = _scaled_erfc(mean_length_product)
        mean_length_factor_2 = 0.5 * age * scaled_erfc
        survival_maximum = _maximum(mean_length_product, 0.0)
        survival_product = survival_maximum * survival_maximum
        survival_exponent = -survival_product
        mean_length_term = inverse_sigma * log_age_minus_mu
        mean_length_factor_3 = sigma - mean_length_term
        mean_length_product_2 = half_times_sqrt_two * mean_length_factor_3
        mean_length_product_3 = 0.5 * _scaled_erfc(mean_length_product_2)
        mean_length_maximum = _maximum(mean_length_product_2, 0.0)
        mean_length_term_3 = mean_length_maximum * mean_length_maximum
        mean_length_inner_exponent = mean_length_term_2 - mean_length_term_3
        mean_length_size = _size(mean_length_product_3, mean_length_inner_exponent)
        mean_length_largest = _maximum(
            _size(mean_length_factor_2, survival_exponent), mean_length_size
        )
        mean_length_exponent = _common_scale(mean_length_largest)
        mean_length_term_4 = mean_length_factor_2 * _shifted(
            survival_exponent, mean_length_exponent
        )
        mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
        mean_length_term_5 = mean_length_product_3 * mean_length_weight
        mean_length_digits = mean_length_term_4 + mean_length_term_5
        urge_to_replace_numerator = urge_to_replace_factor * mean_length_digits
        age_times_scaled_erfc = age * scaled_erfc
        urge_to_replace_factor_3 = urge_to_replace_numerator / age_times_scaled_erfc
        urge_to_replace_factor_4 = log_age_minus_mu * log_age_minus_mu
        urge_to_replace_term = urge_to_replace_factor_2 * urge_to_replace_factor_4
        urge_to_replace_term_2 = survival_product - urge_to_replace_term
        urge_to_replace_sum_of_terms = mean_length_exponent + urge_to_replace_term_2
        minus_mean_length_product = -mean_length_product
        urge_to_replace_product = 0.5 * _scaled_erfc(minus_mean_length_product)
        urge_to_replace_maximum = _maximum(minus_mean_length_product, 0.0)
        urge_to_replace_inner_exponent = urge_to_replace_maximum * urge_to_replace_maximum
        urge_to_replace_inner_exponent_2 = -urge_to_replace_inner_exponent
        urge_to_replace_size = _size(-urge_to_replace_product, urge_to_replace_inner_exponent_2)
        urge_to_replace_size_2 = _size(urge_to_replace_factor_3, urge_to_replace_sum_of_terms)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_size, urge_to_replace_size_2)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
        urge_to_replace_term_3 = urge_to_replace_factor_3 * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(
            urge_to_replace_inner_exponent_2, urge_to_replace_exponent
        )
        urge_to_replace_term_4 = urge_to_replace_product * urge_to_replace_weight_2
        urge_to_replace_digits = urge_to_replace_term_3 - urge_to_replace_term_4
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        age_times_age = age * age
        slope_denominator = age_times_age * (scaled_erfc * scaled_erfc)
        slope_factor_3 = slope_factor * mean_length_digits / slope_denominator
        two_times_survival_product = 2.0 * survival_product
        slope_term = inverse_sigma_times_sigma * urge_to_replace_factor_4
        slope_term_2 = two_times_survival_product - slope_term
        slope_sum_of_terms = mean_length_exponent + slope_term_2
        slope_numerator_over_age = slope_numerator / age
        slope_exponent = -urge_to_replace_term
        slope_size = _size(-slope_numerator_over_age, slope_exponent)
        survival_digits = 0.5 * scaled_erfc
        slope_size_2 = _size(survival_digits, survival_exponent)
        slope_factor_4 = mean_length_factor_3 * mean_length_factor_3
        slope_denominator_2 = sigma * mean_length_factor_3
        slope_ratio = log_age_minus_mu / slope_denominator_2
        slope_exponent_2 = 2.0 * _log1p(slope_ratio)
        slope_expm1 = _expm1(slope_exponent_2)
        slope_product = slope_factor_4 * slope_expm1
        slope_difference = sigma_times_sigma - slope_factor_4
        slope_maximum = _maximum(slope_size_2, _size(-slope_numerator, slope_exponent))
        slope_maximum_2 = _maximum(slope_size, _size(slope_factor_3, slope_sum_of_terms))
        slope_denominator_3 = age_times_age * scaled_erfc
        slope_ratio_3 = urge_to_replace_numerator / slope_denominator_3
        two_times_log_age = 2.0 * log_age
        slope_factor_5 = slope_factor_2 * (two_times_log_age - two_times_mu)
        slope_ratio_4 = slope_factor_5 * mean_length_digits / slope_denominator_3
        # Error bounds that the next steps use.
        error_3 = abs(log_age)
        error_4 = 3.0 * abs(mean_length_term) + error_3 * inverse_sigma
        error_5 = abs(mean_length_factor_3)
        error_6 = error_4 * error_5 + error_4 * (error_5 + 1.1102230246251565e-16 * error_4)
        error_7 = abs(slope_ratio) * (4.0 + _relative(error_4 * sigma, slope_denominator_2))
        error_8 = error_7 + error_3 / abs(slope_denominator_2)
        error_9 = 2.0 * abs(_times(error_8, abs(1.0 / (1.0 + slope_ratio))))
        error_10 = abs(_times(2.0 * abs(slope_exponent_2) + error_9, abs(1.0 + slope_expm1)))
        error_11 = error_10 * (slope_factor_4 + 1.1102230246251565e-16 * error_6)
        error_12 = error_6 * abs(slope_expm1) + error_11
        error_13 = sigma_times_sigma + (3.0 * slope_factor_4 + error_6)
        error_14 = abs(log_age_minus_mu)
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
        error_25 = 9.0 * two_times_survival_product + 2.0 * error_23 + error_24
        error_26 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
        error_27 = 2.0 * error_18
        error_28 = _capped(abs(slope_term_2) + error_25, slope_term_2) + error_26
        error_29 = 9.0 * survival_product + error_23
        error_30 = 12.0 + (error_27 + _capped(error_29, survival_exponent))
        error_31 = error_4 * half_times_sqrt_two
        error_32 = _if_close(3.0 * abs(mean_length_product_2) + error_31, mean_length_product_2)
        error_33 = _where(mean_length_maximum == mean_length_product_2, error_31, 0.0) + error_32
        error_34 = error_33 * (mean_length_maximum + 1.1102230246251565e-16 * error_33)
        error_35 = 8.0 * mean_length_term_3 + (error_33 * mean_length_maximum + error_34)
        error_36 = abs(mean_length_inner_exponent) + (error_1 + error_35)
        error_37 = 10.0 + (2.0 * error_31 + _capped(error_36, mean_length_inner_exponent))
        mean_length_error_term = mean_length_term_4 * error_30 + mean_length_term_5 * error_37
        error_40 = abs(urge_to_replace_term_2) + (error_29 + error_16)
        error_41 = _capped(error_40, urge_to_replace_term_2)
        error_49 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
        error_50 = error_41 + error_49 + error_27
        error_51 = mean_length_error_term * urge_to_replace_factor
        error_54 = abs(two_times_log_age) * slope_factor_2
        error_55 = abs(slope_factor_5) + 1.1102230246251565e-16 * error_54
        error_56 = error_54 * mean_length_digits + mean_length_error_term * error_55
        # The formula.
        slope_other_form_is_better = (
            6.0 * abs(slope_product) + error_12 < abs(slope_difference) + error_13
        )
        slope_term_3 = 0.5 * _where(slope_other_form_is_better, slope_product, slope_difference)
        slope_exponent_3 = mu + slope_term_3
        slope_largest = _maximum(slope_maximum, _size(slope_numerator_over_age, slope_exponent_3))
        slope_exponent_4 = _common_scale(slope_largest)
        slope_term_4 = survival_digits * _shifted(survival_exponent, slope_exponent_4)
        slope_term_5 = slope_numerator * _shifted(slope_exponent, slope_exponent_4)
        slope_term_6 = slope_numerator_over_age * _shifted(slope_exponent_3, slope_exponent_4)
        slope_numerator_2 = urge_to_replace_factor * (slope_term_4 - slope_term_5 + slope_term_6)
        slope_ratio_2 = slope_numerator_2 / age_times_scaled_erfc
        slope_exponent_5 = slope_exponent_4 + urge_to_replace_term_2
        slope_maximum_3 = _maximum(slope_maximum_2, _size(slope_ratio_2, slope_exponent_5))
        slope_maximum_4 = _maximum(
            slope_maximum_3, _size(-slope_ratio_3, urge_to_replace_sum_of_terms)
        )
        slope_largest_2 = _maximum(
            slope_maximum_4, _size(-slope_ratio_4, urge_to_replace_sum_of_terms)
        )
        slope_exponent_6 = _common_scale(slope_largest_2)
        slope_weight = _shifted(slope_sum_of_terms, slope_exponent_6)
        slope_term_7 = slope_factor_3 * slope_weight
        slope_term_8 = slope_numerator_over_age * _shifted(slope_exponent, slope_exponent_6)
        slope_weight_2 = _shifted(slope_exponent_5, slope_exponent_6)
        slope_term_9 = slope_ratio_2 * slope_weight_2
        slope_weight_3 = _shifted(urge_to_replace_sum_of_terms, slope_exponent_6)
        slope_term_10 = slope_ratio_3 * slope_weight_3
        slope_term_11 = slope_ratio_4 * slope_weight_3
        slope_factor_6 = slope_term_7 - slope_term_8 + slope_term_9 - slope_term_10 - slope_term_11
        slope_ratio_5 = age * slope_factor_6 / urge_to_replace_digits
        slope_value = _scaled(slope_ratio_5, slope_exponent_6 - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_38 = mean_length_error_term * slope_factor / slope_denominator * slope_weight
        error_39 = slope_term_7 * (32.0 + (error_28 + (error_27 + error_27))) + error_38
        error_42 = 18.5 + (error_41 + _capped(abs(slope_exponent_5), slope_exponent_5) + error_27)
        error_43 = 0.5 * _where(slope_other_form_is_better, error_12, error_13)
        error_44 = abs(slope_exponent_3) + (6.0 * abs(slope_term_3) + error_43)
        error_45 = slope_term_6 * (2.0 + (5.5 + _capped(error_44, slope_exponent_3)))
        error_46 = slope_term_4 * error_30 + slope_term_5 * (2.0 + (4.5 + error_17)) + error_45
        error_47 = error_46 * urge_to_replace_factor / age_times_scaled_erfc * slope_weight_2
        error_48 = slope_term_8 * (2.0 + (5.5 + error_17)) + error_39
        error_52 = error_51 / slope_denominator_3 * slope_weight_3
        error_53 = error_48 + (abs(slope_term_9) * (2.0 + error_42) + error_47)
        error_57 = error_56 / slope_denominator_3 * slope_weight_3
        error_58 = error_53 + (slope_term_10 * (2.0 + (19.5 + error_50)) + error_52)
        error_59 = (error_58 + (abs(slope_term_11) * (2.0 + (23.5 + error_50)) + error_57)) * age
        # The formula.
        slope = _if_certain(slope_value, slope_ratio_5, error_59 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_60 = _where(urge_to_replace_maximum == minus_mean_length_product, error_18, 0.0)
        error_61 = error_60 + _if_close(error_19, minus_mean_length_product)
        error_62 = error_61 * (urge_to_replace_maximum + 1.1102230246251565e-16 * error_61)
        error_63 = error_61 * urge_to_replace_maximum + error_62
        error_64 = 9.0 * urge_to_replace_inner_exponent + error_63
        error_65 = 11.0 + (error_27 + _capped(error_64, urge_to_replace_inner_exponent_2))
        error_66 = error_51 / age_times_scaled_erfc * urge_to_replace_weight
        error_67 = urge_to_replace_term_3 * (1.0 + (18.5 + error_50)) + error_66
        error_68 = _relative((urge_to_replace_term_4 * error_65 + error_67) * error_2, product)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + error_68 + abs(log_product))


@_batched
def _lognormal_optimum_last_age_of_wear_equation_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    (
        sigma, mu, numerator, mean_length_factor, urge_to_replace_factor_2, slope_numerator_2,
        inverse_sigma_times_sigma, slope_factor_3, two_times_mu,
    ) = _first_of(given, 9)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        log_t_minus_mu = log_t - mu
        normal_score = log_t_minus_mu / sigma
        product = mean_length_factor * log_t_minus_mu
        scaled_erfc = _scaled_erfc(product)
        maximum = _maximum(product, 0.0)
        maximum_times_maximum = maximum * maximum
        factor = log_t_minus_mu * log_t_minus_mu
        term = urge_to_replace_factor_2 * factor
        exponent = maximum_times_maximum - term
        term_2 = _scaled(-(numerator / scaled_erfc), exponent)
        residual = sigma + normal_score + term_2
        slope_exponent = 2.0 * maximum_times_maximum - inverse_sigma_times_sigma * factor
        slope_term = _scaled(
            -(slope_numerator_2 / (t * (scaled_erfc * scaled_erfc))), slope_exponent
        )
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
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            sigma + (3.0 * abs(normal_score) + error_2 / sigma) + error_11
        )


def lognormal_discounted_cost_rate(
    mu: ArrayLike,
    sigma: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    lognormal_discounted_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        cf*failure_probability(age)*exp(-age*discount) + cp*survival(age)*exp(-age*discount)
    discounted_length = Integral(exp(-discount*t)*erfc(sqrt(2)*normal_score(t)/2), (t, 0, age))/2
    failure_probability(t) = 1 - survival(t)
    survival(t) = erfc(sqrt(2)*normal_score(t)/2)/2
    normal_score(t) = (-mu + log(t))/sigma

    Operations: 28 additions, 43 multiplications, 34 function calls, 2 integrals.
    """
    return _run([_lognormal_discounted_cost_rate_careful], [mu, sigma, cp, cf, discount, age])


@_batched
def _lognormal_discounted_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, discount, age = _column_of(rows, index, 0, 6)
        discount_times_cf = discount * cf
        half_times_sqrt_two = 0.5 * math.sqrt(2.0)
        factor = half_times_sqrt_two / sigma
        integral, integral_exponent, integral_error = _integrate(
            _lognormal_discounted_cost_rate_discounted_cost_integrand, 0.0, age, (factor, mu,
            discount), (_exp(mu),),
        )  # fmt: skip
        discounted_cost_factor = discount_times_cf * integral
        log_age = _log(age)
        discounted_cost_ratio = half_times_sqrt_two * (log_age - mu) / sigma
        minus_discounted_cost_ratio = -discounted_cost_ratio
        discounted_cost_product = 0.5 * cf * _scaled_erfc(minus_discounted_cost_ratio)
        discounted_cost_maximum = _maximum(minus_discounted_cost_ratio, 0.0)
        discount_times_age = discount * age
        discounted_cost_inner_exponent = (
            discounted_cost_maximum * discounted_cost_maximum + discount_times_age
        )
        discounted_cost_inner_exponent_2 = -discounted_cost_inner_exponent
        discounted_cost_size = _size(discounted_cost_product, discounted_cost_inner_exponent_2)
        discounted_cost_product_2 = 0.5 * cp * _scaled_erfc(discounted_cost_ratio)
        discounted_cost_maximum_2 = _maximum(discounted_cost_ratio, 0.0)
        discounted_cost_inner_exponent_3 = (
            discounted_cost_maximum_2 * discounted_cost_maximum_2 + discount_times_age
        )
        discounted_cost_inner_exponent_4 = -discounted_cost_inner_exponent_3
        discounted_cost_maximum_3 = _maximum(
            _size(discounted_cost_factor, integral_exponent), discounted_cost_size
        )
        discounted_cost_size_2 = _size(discounted_cost_product_2, discounted_cost_inner_exponent_4)
        discounted_cost_exponent = _common_scale(
            _maximum(discounted_cost_maximum_3, discounted_cost_size_2)
        )
        discounted_cost_weight = _shifted(integral_exponent, discounted_cost_exponent)
        discounted_cost_term = discounted_cost_factor * discounted_cost_weight
        discounted_cost_weight_2 = _shifted(
            discounted_cost_inner_exponent_2, discounted_cost_exponent
        )
        discounted_cost_term_2 = discounted_cost_product * discounted_cost_weight_2
        discounted_cost_weight_3 = _shifted(
            discounted_cost_inner_exponent_4, discounted_cost_exponent
        )
        discounted_cost_term_3 = discounted_cost_product_2 * discounted_cost_weight_3
        discounted_cost_digits = (
            discounted_cost_term + discounted_cost_term_2 + discounted_cost_term_3
        )
        (
            discounted_length_integral,
            discounted_length_integral_exponent,
            discounted_length_integral_error,
        ) = _integrate(
            _lognormal_discounted_cost_rate_discounted_length_integrand,
            0.0,
            age,
            (factor, mu, discount),
            (_exp(mu),),
        )
        discounted_length_digits = 0.5 * discounted_length_integral
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = discounted_cost_exponent - discounted_length_integral_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = integral_error * discount_times_cf * discounted_cost_weight
        error_2 = abs(log_age) * half_times_sqrt_two / sigma
        error_3 = 2.0 * error_2
        error_4 = 4.0 * abs(discounted_cost_ratio) + error_2
        error_5 = _where(discounted_cost_maximum == minus_discounted_cost_ratio, error_2, 0.0)
        error_6 = error_5 + _if_close(error_4, minus_discounted_cost_ratio)
        error_7 = error_6 * (discounted_cost_maximum + 1.1102230246251565e-16 * error_6)
        error_8 = error_6 * discounted_cost_maximum + error_7
        error_9 = 10.0 * discounted_cost_inner_exponent + error_8
        error_10 = 13.0 + (error_3 + _capped(error_9, discounted_cost_inner_exponent_2))
        error_11 = _where(discounted_cost_maximum_2 == discounted_cost_ratio, error_2, 0.0)
        error_12 = error_11 + _if_close(error_4, discounted_cost_ratio)
        error_13 = error_12 * (discounted_cost_maximum_2 + 1.1102230246251565e-16 * error_12)
        error_14 = error_12 * discounted_cost_maximum_2 + error_13
        error_15 = 10.0 * discounted_cost_inner_exponent_3 + error_14
        error_16 = 13.0 + (error_3 + _capped(error_15, discounted_cost_inner_exponent_4))
        error_17 = 4.0 * abs(discounted_cost_term) + error_1 + discounted_cost_term_2 * error_10
        error_18 = (error_17 + discounted_cost_term_3 * error_16) / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_18)
        error_19 = _relative(0.5 * discounted_length_integral_error, discounted_length_digits)
        error_20 = 3.0 + (error_19 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error = abs(certain_cost_rate) * error_20 + _scaled(error_18, cost_rate_exponent)
        rows[6 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _lognormal_discounted_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    factor, mu, discount = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        product = factor * (log_t - mu)
        minus_product = -product
        digits = 0.5 * _scaled_erfc(minus_product)
        maximum = _maximum(minus_product, 0.0)
        sum_of_terms = maximum * maximum + discount * t
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_1 = (2.0 + abs(log_t)) * factor
        error_2 = _if_close(4.0 * abs(product) + error_1, minus_product)
        error_3 = _where(maximum == minus_product, error_1, 0.0) + error_2
        error_4 = error_3 * maximum + error_3 * (maximum + 1.1102230246251565e-16 * error_3)
        error_5 = 10.0 + (2.0 * error_1 + _capped(10.0 * sum_of_terms + error_4, exponent))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * error_5


@_batched
def _lognormal_discounted_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    factor, mu, discount = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        product = factor * (log_t - mu)
        digits = _scaled_erfc(product)
        maximum = _maximum(product, 0.0)
        sum_of_terms = maximum * maximum + discount * t
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_1 = (2.0 + abs(log_t)) * factor
        error_2 = _if_close(4.0 * abs(product) + error_1, product)
        error_3 = _where(maximum == product, error_1, 0.0) + error_2
        error_4 = error_3 * maximum + error_3 * (maximum + 1.1102230246251565e-16 * error_3)
        error_5 = 10.0 + (2.0 * error_1 + _capped(10.0 * sum_of_terms + error_4, exponent))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * error_5


def lognormal_discounted_optimum(
    mu: ArrayLike,
    sigma: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    lognormal_discounted_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf -
        cp)/cp), age, 0, last_age_of_wear, first_guess), True))
    urge_to_replace = -discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        discounted_length*hazard(age) - failure_probability(age)*exp(-age*discount)
    last_age_of_wear = Root(sigma + normal_score(t) - sqrt(2)*exp(-(-mu +
        log(t))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*normal_score(t)/2)), t, 0, oo, exp(mu))
    first_guess = Piecewise((guess, guess > 0), (exp(mu), True))
    failure_probability(t) = 1 - survival(t)
    discounted_length = Integral(exp(-discount*t)*erfc(sqrt(2)*normal_score(t)/2), (t, 0, age))/2
    hazard(age) = sqrt(2)*exp(-(-mu +
        log(age))**2/(2*sigma**2))/(sqrt(pi)*age*sigma*erfc(sqrt(2)*normal_score(age)/2))
    normal_score(t) = (-mu + log(t))/sigma
    survival(t) = erfc(sqrt(2)*normal_score(t)/2)/2

    Operations: 21 additions, 75 multiplications, 31 function calls, 2 integrals, 2 roots.
    """
    return _run(
        [_lognormal_discounted_optimum_plain, _lognormal_discounted_optimum_careful],
        [mu, sigma, cp, cf, discount, guess],
    )


@_batched
def _lognormal_discounted_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        sqrt_two = math.sqrt(2.0)
        half_times_sqrt_two = 0.5 * sqrt_two
        urge_to_replace_sqrt = math.sqrt(3.141592653589793)
        urge_to_replace_factor = half_times_sqrt_two / (urge_to_replace_sqrt * sigma)
        factor_2 = half_times_sqrt_two / sigma
        exp_mu = _exp(mu)
        sigma_times_sigma = sigma * sigma
        urge_to_replace_factor_2 = 0.5 / sigma_times_sigma
        inverse_sigma_times_sigma = 1.0 / sigma_times_sigma
        slope_factor = 3.141592653589793 * sigma_times_sigma
        slope_factor_2 = 0.25 * sqrt_two / (urge_to_replace_sqrt * (sigma_times_sigma * sigma))
        two_times_mu = 2.0 * mu
        not_cf_at_most_cp = ~cf_at_most_cp
        optimum_choice = _where(not_cf_at_most_cp, 0.0, 1.0)
        factor_3 = sqrt_two / urge_to_replace_sqrt
        slope_factor_3 = 2.0 / (3.141592653589793 * sigma)
        slope_factor_4 = half_times_sqrt_two / (urge_to_replace_sqrt * sigma_times_sigma)
        last_age_of_wear, last_age_of_wear_error = _find_root(
            _lognormal_discounted_optimum_last_age_of_wear_equation, optimum_choice,
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma,
            mu, factor_3, urge_to_replace_factor_2, factor_2, slope_factor_3,
            inverse_sigma_times_sigma, slope_factor_4, two_times_mu),
        )  # fmt: skip
        first_guess = _where(0.0 < guess, guess, exp_mu)
        # Error bounds that the next steps use.
        error_1 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _lognormal_discounted_optimum_equation, optimum_choice, _where(not_cf_at_most_cp,
            last_age_of_wear, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor,
            urge_to_replace_factor, cf, cp, factor_2, mu, discount, exp_mu,
            urge_to_replace_factor_2, inverse_sigma_times_sigma, slope_factor, slope_factor_2,
            two_times_mu, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error))


@_batched
def _lognormal_discounted_optimum_urge_to_replace_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    factor_2, mu, discount = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        product = factor_2 * (log_t - mu)
        minus_product = -product
        digits = 0.5 * _scaled_erfc(minus_product)
        maximum = _maximum(minus_product, 0.0)
        sum_of_terms = maximum * maximum + discount * t
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_1 = (2.0 + abs(log_t)) * factor_2
        error_2 = _if_close(4.0 * abs(product) + error_1, minus_product)
        error_3 = _where(maximum == minus_product, error_1, 0.0) + error_2
        error_4 = error_3 * maximum + error_3 * (maximum + 1.1102230246251565e-16 * error_3)
        error_5 = 10.0 + (2.0 * error_1 + _capped(10.0 * sum_of_terms + error_4, exponent))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * error_5


@_batched
def _lognormal_discounted_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, urge_to_replace_factor, cf, cp, factor_2, mu, discount, exp_mu,
        urge_to_replace_factor_2, inverse_sigma_times_sigma, slope_factor, slope_factor_2,
        two_times_mu, error_1,
    ) = _first_of(given, 14)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        urge_to_replace_choice = _where(~(cf <= cp), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _lognormal_discounted_to_failure_cost_rate_integrand_2, 0.0, urge_to_replace_choice,
            (factor_2, mu, discount), (exp_mu,),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        urge_to_replace_factor_3 = integral * exp_integral_exponent
        log_age = _log(age)
        log_age_minus_mu = log_age - mu
        urge_to_replace_factor_4 = log_age_minus_mu * log_age_minus_mu
        urge_to_replace_exponent = urge_to_replace_factor_2 * urge_to_replace_factor_4
        urge_to_replace_factor_5 = _exp(-urge_to_replace_exponent)
        urge_to_replace_numerator = (
            urge_to_replace_factor * urge_to_replace_factor_3 * urge_to_replace_factor_5
        )
        urge_to_replace_product = factor_2 * log_age_minus_mu
        erfc_urge_to_replace_product = _erfc(urge_to_replace_product)
        urge_to_replace_denominator = age * erfc_urge_to_replace_product
        urge_to_replace_term = urge_to_replace_numerator / urge_to_replace_denominator
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _lognormal_discounted_optimum_urge_to_replace_integrand,
            0.0,
            urge_to_replace_choice,
            (factor_2, mu, discount),
            (exp_mu,),
        )
        urge_to_replace_factor_6 = _exp(urge_to_replace_integral_exponent)
        urge_to_replace_term_2 = discount * (urge_to_replace_integral * urge_to_replace_factor_6)
        failure_probability = 0.5 * _erfc(-urge_to_replace_product)
        discount_times_age = discount * age
        urge_to_replace_term_3 = failure_probability * _exp(-discount_times_age)
        urge_to_replace = urge_to_replace_term - (urge_to_replace_term_2 + urge_to_replace_term_3)
        product = factor * urge_to_replace
        residual = _log(product)
        slope_factor_3 = _exp(-(inverse_sigma_times_sigma * urge_to_replace_factor_4))
        age_times_age = age * age
        slope_factor_4 = erfc_urge_to_replace_product * erfc_urge_to_replace_product
        slope_denominator = slope_factor * age_times_age * slope_factor_4
        slope_denominator_2 = age_times_age * erfc_urge_to_replace_product
        slope_term = urge_to_replace_factor_3 * slope_factor_3 / slope_denominator
        slope_factor_5 = slope_factor_2 * (2.0 * log_age - two_times_mu) * urge_to_replace_factor_3
        slope_term_2 = slope_factor_5 * urge_to_replace_factor_5 / slope_denominator_2
        slope_factor_6 = slope_term - urge_to_replace_numerator / slope_denominator_2 - slope_term_2
        slope = age * slope_factor_6 / urge_to_replace
        # The rest bounds the error.
        error_2 = 4.0 + _moderate(urge_to_replace_integral_exponent)
        error_3 = urge_to_replace_integral_error * urge_to_replace_factor_6 * discount
        error_4 = _moderate(15.0 * urge_to_replace_product) / 15.0
        error_5 = (5.0 * error_4 + abs(log_age) * factor_2) * (2.0 + 2.0 * error_4)
        error_6 = urge_to_replace_term_3 * (11.0 + (error_5 + _moderate_size(discount_times_age)))
        error_7 = _sum_drift(-mu, 0.0, log_age, 1.0)
        error_8 = _moderate_size(urge_to_replace_exponent) * (4.0 + (error_7 + error_7))
        error_9 = 1.0 + (19.5 + (_moderate(integral_exponent) + error_8 + error_5))
        error_10 = integral_error * exp_integral_exponent * urge_to_replace_factor
        error_11 = error_10 * urge_to_replace_factor_5 / urge_to_replace_denominator
        error_12 = abs(urge_to_replace_term_2) * error_2 + error_3 + error_6
        error_13 = (error_12 + (abs(urge_to_replace_term) * error_9 + error_11)) * error_1
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + _relative(error_13, product))


@_batched
def _lognormal_discounted_optimum_last_age_of_wear_equation(
    count: int, rows: _Memory, given: _Memory
) -> None:
    (
        sigma, mu, factor_3, urge_to_replace_factor_2, factor_2, slope_factor_3,
        inverse_sigma_times_sigma, slope_factor_4, two_times_mu,
    ) = _first_of(given, 9)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        log_t_minus_mu = log_t - mu
        normal_score = log_t_minus_mu / sigma
        factor = log_t_minus_mu * log_t_minus_mu
        exponent = urge_to_replace_factor_2 * factor
        exp_minus_exponent = _exp(-exponent)
        product = factor_2 * log_t_minus_mu
        erfc_product = _erfc(product)
        term = factor_3 * exp_minus_exponent / erfc_product
        residual = sigma + normal_score - term
        slope_numerator = slope_factor_3 * _exp(-(inverse_sigma_times_sigma * factor))
        slope_numerator_2 = slope_factor_4 * (2.0 * log_t - two_times_mu) * exp_minus_exponent
        slope_term = 1.0 / (sigma * t) - slope_numerator / (t * (erfc_product * erfc_product))
        slope = t * (slope_term + slope_numerator_2 / (t * erfc_product))
        # The rest bounds the error.
        error_1 = abs(log_t)
        error_2 = _sum_drift(-mu, 0.0, log_t, 1.0)
        error_3 = _moderate(15.0 * product) / 15.0
        error_4 = (5.0 * error_3 + error_1 * factor_2) * (2.0 + 2.0 * error_3)
        error_5 = 1.0 + (14.5 + (_moderate_size(exponent) * (4.0 + (error_2 + error_2)) + error_4))
        error_6 = sigma + (3.0 * abs(normal_score) + error_1 / sigma) + term * error_5
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + error_6


@_batched
def _lognormal_discounted_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        sqrt_two = math.sqrt(2.0)
        half_times_sqrt_two = 0.5 * sqrt_two
        urge_to_replace_sqrt = math.sqrt(3.141592653589793)
        urge_to_replace_factor = half_times_sqrt_two / (urge_to_replace_sqrt * sigma)
        factor_2 = half_times_sqrt_two / sigma
        exp_mu = _exp(mu)
        sigma_times_sigma = sigma * sigma
        urge_to_replace_factor_2 = 0.5 / sigma_times_sigma
        slope_factor = 3.141592653589793 * sigma_times_sigma
        inverse_sigma_times_sigma = 1.0 / sigma_times_sigma
        slope_factor_2 = 0.25 * sqrt_two / (urge_to_replace_sqrt * (sigma_times_sigma * sigma))
        two_times_mu = 2.0 * mu
        not_cf_at_most_cp = ~cf_at_most_cp
        optimum_choice = _where(not_cf_at_most_cp, 0.0, 1.0)
        numerator = sqrt_two / urge_to_replace_sqrt
        slope_numerator = 2.0 / (3.141592653589793 * sigma)
        slope_factor_3 = half_times_sqrt_two / (urge_to_replace_sqrt * sigma_times_sigma)
        last_age_of_wear, last_age_of_wear_error = _find_root(
            _lognormal_discounted_optimum_last_age_of_wear_equation_2, optimum_choice,
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, exp_mu, 1.0), (sigma,
            mu, numerator, factor_2, urge_to_replace_factor_2, slope_numerator,
            inverse_sigma_times_sigma, slope_factor_3, two_times_mu),
        )  # fmt: skip
        first_guess = _where(0.0 < guess, guess, exp_mu)
        # Error bounds that the next steps use.
        error_1 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _lognormal_discounted_optimum_equation_2, optimum_choice, _where(not_cf_at_most_cp,
            last_age_of_wear, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0), (factor,
            urge_to_replace_factor, cf, cp, factor_2, mu, discount, exp_mu,
            urge_to_replace_factor_2, slope_factor, inverse_sigma_times_sigma, slope_factor_2,
            two_times_mu, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _checked(
            optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)
        )


@_batched
def _lognormal_discounted_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        factor, urge_to_replace_factor, cf, cp, factor_2, mu, discount, exp_mu,
        urge_to_replace_factor_2, slope_factor, inverse_sigma_times_sigma, slope_factor_2,
        two_times_mu, error_1,
    ) = _first_of(given, 14)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        urge_to_replace_choice = _where(~(cf <= cp), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _lognormal_discounted_to_failure_cost_rate_integrand_2, 0.0, urge_to_replace_choice,
            (factor_2, mu, discount), (exp_mu,),
        )  # fmt: skip
        urge_to_replace_numerator = urge_to_replace_factor * integral
        log_age = _log(age)
        log_age_minus_mu = log_age - mu
        urge_to_replace_product = factor_2 * log_age_minus_mu
        scaled_erfc = _scaled_erfc(urge_to_replace_product)
        age_times_scaled_erfc = age * scaled_erfc
        urge_to_replace_factor_3 = urge_to_replace_numerator / age_times_scaled_erfc
        urge_to_replace_maximum = _maximum(urge_to_replace_product, 0.0)
        urge_to_replace_term = urge_to_replace_maximum * urge_to_replace_maximum
        urge_to_replace_factor_4 = log_age_minus_mu * log_age_minus_mu
        urge_to_replace_term_2 = urge_to_replace_factor_2 * urge_to_replace_factor_4
        urge_to_replace_term_3 = urge_to_replace_term - urge_to_replace_term_2
        urge_to_replace_sum_of_terms = integral_exponent + urge_to_replace_term_3
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _lognormal_discounted_optimum_urge_to_replace_integrand,
            0.0,
            urge_to_replace_choice,
            (factor_2, mu, discount),
            (exp_mu,),
        )
        urge_to_replace_product_2 = discount * urge_to_replace_integral
        urge_to_replace_negative = -urge_to_replace_product
        urge_to_replace_product_3 = 0.5 * _scaled_erfc(urge_to_replace_negative)
        urge_to_replace_maximum_2 = _maximum(urge_to_replace_negative, 0.0)
        urge_to_replace_inner_exponent = (
            urge_to_replace_maximum_2 * urge_to_replace_maximum_2 + discount * age
        )
        urge_to_replace_inner_exponent_2 = -urge_to_replace_inner_exponent
        urge_to_replace_size = _size(-urge_to_replace_product_2, urge_to_replace_integral_exponent)
        urge_to_replace_size_2 = _size(-urge_to_replace_product_3, urge_to_replace_inner_exponent_2)
        urge_to_replace_size_3 = _size(urge_to_replace_factor_3, urge_to_replace_sum_of_terms)
        urge_to_replace_maximum_3 = _maximum(urge_to_replace_size, urge_to_replace_size_2)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_maximum_3, urge_to_replace_size_3)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
        urge_to_replace_term_4 = urge_to_replace_factor_3 * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(
            urge_to_replace_integral_exponent, urge_to_replace_exponent
        )
        urge_to_replace_term_5 = urge_to_replace_product_2 * urge_to_replace_weight_2
        urge_to_replace_weight_3 = _shifted(
            urge_to_replace_inner_exponent_2, urge_to_replace_exponent
        )
        urge_to_replace_term_6 = urge_to_replace_product_3 * urge_to_replace_weight_3
        urge_to_replace_digits = urge_to_replace_term_4 - (
            urge_to_replace_term_5 + urge_to_replace_term_6
        )
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        age_times_age = age * age
        slope_denominator = slope_factor * age_times_age * (scaled_erfc * scaled_erfc)
        slope_factor_3 = integral / slope_denominator
        slope_term = 2.0 * urge_to_replace_term
        slope_term_2 = inverse_sigma_times_sigma * urge_to_replace_factor_4
        slope_term_3 = slope_term - slope_term_2
        slope_sum_of_terms = integral_exponent + slope_term_3
        slope_denominator_2 = age_times_age * scaled_erfc
        slope_ratio = urge_to_replace_numerator / slope_denominator_2
        slope_size = _size(-slope_ratio, urge_to_replace_sum_of_terms)
        two_times_log_age = 2.0 * log_age
        slope_factor_4 = slope_factor_2 * (two_times_log_age - two_times_mu)
        slope_ratio_2 = slope_factor_4 * integral / slope_denominator_2
        slope_maximum = _maximum(_size(slope_factor_3, slope_sum_of_terms), slope_size)
        slope_largest = _maximum(slope_maximum, _size(-slope_ratio_2, urge_to_replace_sum_of_terms))
        slope_exponent = _common_scale(slope_largest)
        slope_weight = _shifted(slope_sum_of_terms, slope_exponent)
        slope_term_4 = slope_factor_3 * slope_weight
        slope_weight_2 = _shifted(urge_to_replace_sum_of_terms, slope_exponent)
        slope_term_5 = slope_ratio * slope_weight_2
        slope_term_6 = slope_ratio_2 * slope_weight_2
        slope_ratio_3 = age * (slope_term_4 - slope_term_5 - slope_term_6) / urge_to_replace_digits
        slope_value = _scaled(slope_ratio_3, slope_exponent - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_2 = abs(log_age)
        error_3 = error_2 * factor_2
        error_4 = 4.0 * abs(urge_to_replace_product) + error_3
        error_5 = _where(urge_to_replace_maximum == urge_to_replace_product, error_3, 0.0)
        error_6 = error_5 + _if_close(error_4, urge_to_replace_product)
        error_7 = error_6 * (urge_to_replace_maximum + 1.1102230246251565e-16 * error_6)
        error_8 = error_6 * urge_to_replace_maximum + error_7
        error_9 = abs(log_age_minus_mu)
        error_10 = error_2 * error_9 + error_2 * (error_9 + 1.1102230246251565e-16 * error_2)
        error_11 = 6.0 * slope_term_2 + error_10 * inverse_sigma_times_sigma
        error_12 = abs(slope_term_3) + (9.0 * slope_term + 2.0 * error_8 + error_11)
        error_13 = _capped(abs(slope_sum_of_terms), slope_sum_of_terms)
        error_14 = 2.0 * error_3
        error_15 = 30.0 + (_capped(error_12, slope_term_3) + error_13 + (error_14 + error_14))
        error_16 = 6.0 * urge_to_replace_term_2 + error_10 * urge_to_replace_factor_2
        error_17 = abs(urge_to_replace_term_3) + (9.0 * urge_to_replace_term + error_8 + error_16)
        error_18 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
        error_19 = _capped(error_17, urge_to_replace_term_3) + error_18 + error_14
        error_20 = integral_error * urge_to_replace_factor
        error_21 = error_20 / slope_denominator_2 * slope_weight_2
        error_22 = abs(slope_term_4) * error_15 + integral_error / slope_denominator * slope_weight
        error_23 = abs(two_times_log_age) * slope_factor_2
        error_24 = integral_error * (abs(slope_factor_4) + 1.1102230246251565e-16 * error_23)
        error_25 = (error_23 * abs(integral) + error_24) / slope_denominator_2 * slope_weight_2
        error_26 = error_22 + (abs(slope_term_5) * (2.0 + (18.5 + error_19)) + error_21)
        error_27 = (error_26 + (abs(slope_term_6) * (2.0 + (22.5 + error_19)) + error_25)) * age
        # The formula.
        slope = _if_certain(slope_value, slope_ratio_3, error_27 / abs(urge_to_replace_digits))
        # The rest bounds the error.
        error_28 = urge_to_replace_integral_error * discount * urge_to_replace_weight_2
        error_29 = _where(urge_to_replace_maximum_2 == urge_to_replace_negative, error_3, 0.0)
        error_30 = error_29 + _if_close(error_4, urge_to_replace_negative)
        error_31 = error_30 * (urge_to_replace_maximum_2 + 1.1102230246251565e-16 * error_30)
        error_32 = error_30 * urge_to_replace_maximum_2 + error_31
        error_33 = 10.0 * urge_to_replace_inner_exponent + error_32
        error_34 = 12.0 + (error_14 + _capped(error_33, urge_to_replace_inner_exponent_2))
        error_35 = error_20 / age_times_scaled_erfc * urge_to_replace_weight
        error_36 = 3.0 * abs(urge_to_replace_term_5) + error_28 + urge_to_replace_term_6 * error_34
        error_37 = error_36 + (abs(urge_to_replace_term_4) * (2.0 + (17.5 + error_19)) + error_35)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_37 * error_1, product) + abs(log_product)
        )


@_batched
def _lognormal_discounted_optimum_last_age_of_wear_equation_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    (
        sigma, mu, numerator, factor_2, urge_to_replace_factor_2, slope_numerator,
        inverse_sigma_times_sigma, slope_factor_3, two_times_mu,
    ) = _first_of(given, 9)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        log_t_minus_mu = log_t - mu
        normal_score = log_t_minus_mu / sigma
        product = factor_2 * log_t_minus_mu
        scaled_erfc = _scaled_erfc(product)
        maximum = _maximum(product, 0.0)
        maximum_times_maximum = maximum * maximum
        factor = log_t_minus_mu * log_t_minus_mu
        term = urge_to_replace_factor_2 * factor
        exponent = maximum_times_maximum - term
        term_2 = _scaled(-(numerator / scaled_erfc), exponent)
        residual = sigma + normal_score + term_2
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
        error_3 = error_2 * factor_2
        error_4 = _if_close(4.0 * abs(product) + error_3, product)
        error_5 = _where(maximum == product, error_3, 0.0) + error_4
        error_6 = error_5 * maximum + error_5 * (maximum + 1.1102230246251565e-16 * error_5)
        error_7 = abs(log_t_minus_mu)
        error_8 = error_2 * error_7 + error_2 * (error_7 + 1.1102230246251565e-16 * error_2)
        error_9 = 6.0 * term + error_8 * urge_to_replace_factor_2
        error_10 = abs(exponent) + (9.0 * maximum_times_maximum + error_6 + error_9)
        error_11 = abs(term_2) * (2.0 + (14.5 + (_capped(error_10, exponent) + 2.0 * error_3)))
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            sigma + (3.0 * abs(normal_score) + error_2 / sigma) + error_11
        )


def exponential_to_failure_cost_rate(scale: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    exponential_to_failure_cost_rate = cf/scale

    Operations: 1 multiplication.
    """
    return _run(
        [_exponential_to_failure_cost_rate_careful],
        [scale, cf],
        exact=_exponential_to_failure_cost_rate_exact,
    )


@_batched
def _exponential_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        cf = rows[1 * _BATCH + index]
        cost_rate = cf / scale
        # The rest bounds the error.
        rows[2 * _BATCH + index] = _checked(cost_rate, cost_rate)


@_in_decimals
def _exponential_to_failure_cost_rate_exact(scale: Decimal, cf: Decimal) -> tuple:
    cost_rate = cf / scale
    return (cost_rate,)


def exponential_discounted_to_failure_cost_rate(
    scale: ArrayLike, cf: ArrayLike, discount: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    exponential_discounted_to_failure_cost_rate = cf/scale

    Operations: 1 multiplication.
    """
    return _run(
        [_exponential_discounted_to_failure_cost_rate_careful],
        [scale, cf, discount],
        exact=_exponential_discounted_to_failure_cost_rate_exact,
    )


@_batched
def _exponential_discounted_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        scale, cf, discount = _column_of(rows, index, 0, 3)
        cost_rate = cf / scale
        # The rest bounds the error.
        rows[3 * _BATCH + index] = _checked(cost_rate, cost_rate)


@_in_decimals
def _exponential_discounted_to_failure_cost_rate_exact(
    scale: Decimal, cf: Decimal, discount: Decimal
) -> tuple:
    cost_rate = cf / scale
    return (cost_rate,)


def exponential_cost_rate(scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike) -> _Real:
    """cost_rate, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    exponential_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(age) + cp*survival(age)
    mean_length = scale*failure_probability(age)
    failure_probability(age) = 1 - survival(age)
    survival(age) = exp(-cumulative_hazard(age))
    cumulative_hazard(age) = age/scale

    Operations: 1 addition, 5 multiplications, 2 function calls.
    """
    return _run(
        [_exponential_cost_rate_plain, _exponential_cost_rate_careful],
        [scale, cp, cf, age],
        exact=_exponential_cost_rate_exact,
    )


@_batched
def _exponential_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale, cp, cf, age = _column_of(rows, index, 0, 4)
        cumulative_hazard = age / scale
        log_survival = -cumulative_hazard
        survival = _exp(log_survival)
        failure_probability = _complement(log_survival, survival)
        cf_times_failure_probability = cf * failure_probability
        cp_times_survival = cp * survival
        mean_cost = cf_times_failure_probability + cp_times_survival
        cost_rate = mean_cost / (scale * failure_probability)
        # The rest bounds the error.
        error_1 = 2.0 + _moderate_size(cumulative_hazard)
        error_2 = 43.0 + _sum_drift(cf_times_failure_probability, 42.0, cp_times_survival, error_1)
        rows[4 * _BATCH + index] = _within(cost_rate, error_2)


@_batched
def _exponential_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale, cp, cf, age = _column_of(rows, index, 0, 4)
        cumulative_hazard = age / scale
        log_survival = -cumulative_hazard
        failure_probability = _complement(log_survival)
        cf_times_failure_probability = cf * failure_probability
        mean_cost_largest = _maximum(
            _size(cf_times_failure_probability, 0.0), _size(cp, log_survival)
        )
        mean_cost_exponent = _common_scale(mean_cost_largest)
        mean_cost_term = cf_times_failure_probability * _shifted(0.0, mean_cost_exponent)
        mean_cost_term_2 = cp * _shifted(log_survival, mean_cost_exponent)
        mean_cost_digits = mean_cost_term + mean_cost_term_2
        cost_rate_denominator = scale * failure_probability
        cost_rate_digits = mean_cost_digits / cost_rate_denominator
        cost_rate = _scaled(cost_rate_digits, mean_cost_exponent)
        # The rest bounds the error.
        error_1 = mean_cost_term_2 * (1.0 + _capped(cumulative_hazard, log_survival))
        cost_rate_error_term = (5.0 * mean_cost_term + error_1) / cost_rate_denominator
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_2 = 7.0 * certain_cost_rate + _scaled(cost_rate_error_term, mean_cost_exponent)
        rows[4 * _BATCH + index] = _checked(certain_cost_rate, error_2)


@_in_decimals
def _exponential_cost_rate_exact(scale: Decimal, cp: Decimal, cf: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = age / scale
    survival = (-cumulative_hazard).exp()
    failure_probability = _decimal_sum(Decimal(1), -survival)
    mean_cost = _decimal_sum(cf * failure_probability, cp * survival)
    cost_rate = mean_cost / scale / failure_probability
    return (cost_rate,)


def exponential_optimum() -> _Real:
    """optimum, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    exponential_optimum = oo

    Operations: none.
    """
    return _run([_exponential_optimum_careful], [])


@_batched
def _exponential_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def exponential_discounted_cost_rate(
    scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, discount: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    exponential_discounted_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        cf*failure_probability(age)*exp(-age*discount) + cp*survival(age)*exp(-age*discount)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    failure_probability(t) = 1 - survival(t)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = t/scale

    Operations: 12 additions, 21 multiplications, 17 function calls, 2 integrals.
    """
    return _run([_exponential_discounted_cost_rate_careful], [scale, cp, cf, discount, age])


@_batched
def _exponential_discounted_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale, cp, cf, discount, age = _column_of(rows, index, 0, 5)
        discount_times_cf = discount * cf
        inverse_scale = 1.0 / scale
        integral, integral_exponent, integral_error = _integrate(
            _exponential_discounted_cost_rate_discounted_cost_integrand, 0.0, age, (inverse_scale,
            discount), (),
        )  # fmt: skip
        discounted_cost_factor = discount_times_cf * integral
        cumulative_hazard = age / scale
        failure_probability = _complement(-cumulative_hazard)
        cf_times_failure_probability = cf * failure_probability
        discount_times_age = discount * age
        minus_discount_times_age = -discount_times_age
        discounted_cost_size = _size(cf_times_failure_probability, minus_discount_times_age)
        discounted_cost_inner_exponent = discount_times_age + cumulative_hazard
        discounted_cost_inner_exponent_2 = -discounted_cost_inner_exponent
        discounted_cost_maximum = _maximum(
            _size(discounted_cost_factor, integral_exponent), discounted_cost_size
        )
        discounted_cost_largest = _maximum(
            discounted_cost_maximum, _size(cp, discounted_cost_inner_exponent_2)
        )
        discounted_cost_exponent = _common_scale(discounted_cost_largest)
        discounted_cost_weight = _shifted(integral_exponent, discounted_cost_exponent)
        discounted_cost_term = discounted_cost_factor * discounted_cost_weight
        discounted_cost_weight_2 = _shifted(minus_discount_times_age, discounted_cost_exponent)
        discounted_cost_term_2 = cf_times_failure_probability * discounted_cost_weight_2
        discounted_cost_term_3 = cp * _shifted(
            discounted_cost_inner_exponent_2, discounted_cost_exponent
        )
        discounted_cost_digits = (
            discounted_cost_term + discounted_cost_term_2 + discounted_cost_term_3
        )
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _exponential_discounted_cost_rate_discounted_length_integrand, 0.0, age, (discount,
            inverse_scale), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = discounted_cost_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = integral_error * discount_times_cf * discounted_cost_weight
        error_2 = 6.0 + _capped(discount_times_age, minus_discount_times_age)
        error_3 = _capped(2.0 * discounted_cost_inner_exponent, discounted_cost_inner_exponent_2)
        error_4 = 4.0 * abs(discounted_cost_term) + error_1 + discounted_cost_term_2 * error_2
        discounted_cost_error_term = error_4 + discounted_cost_term_3 * (2.0 + error_3)
        cost_rate_error_term = discounted_cost_error_term / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
        error_5 = _relative(discounted_length_error, discounted_length_digits)
        error_6 = 3.0 + (error_5 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
        cost_rate_error = abs(certain_cost_rate) * error_6 + cost_rate_error_term_2
        rows[5 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _exponential_discounted_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    inverse_scale = given[0]
    discount = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        failure_probability = _complement(-(inverse_scale * t))
        discount_times_t = discount * t
        exponent = -discount_times_t
        # The rest bounds the error.
        rows[2 * _BATCH + index] = failure_probability
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = failure_probability * (
            6.0 + _capped(3.0 * discount_times_t, exponent)
        )


@_batched
def _exponential_discounted_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    discount = given[0]
    inverse_scale = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        sum_of_terms = discount * t + inverse_scale * t
        exponent = -sum_of_terms
        # The rest bounds the error.
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(5.0 * sum_of_terms, exponent)


def exponential_discounted_optimum() -> _Real:
    """optimum.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    exponential_discounted_optimum = oo

    Operations: none.
    """
    return _run([_exponential_discounted_optimum_careful], [])


@_batched
def _exponential_discounted_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gompertz_to_failure_cost_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gompertz_to_failure_cost_rate = cf/mean_length
    mean_length = Integral(survival(t), (t, 0, oo))
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 1 addition, 3 multiplications, 2 function calls, 1 integral.
    """
    return _run([_gompertz_to_failure_cost_rate_careful], [shape, scale, cf])


@_batched
def _gompertz_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cf = _column_of(rows, index, 0, 3)
        mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
            _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (shape, scale), ()
        )
        cost_rate_digits = cf / mean_length_digits
        cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
        # The rest bounds the error.
        cost_rate_error = abs(cost_rate) * (2.0 + _relative(mean_length_error, mean_length_digits))
        rows[3 * _BATCH + index] = _checked(cost_rate, cost_rate_error)


@_batched
def _gompertz_to_failure_cost_rate_mean_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        cumulative_hazard_expm1 = _expm1(t_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        log_survival = -cumulative_hazard
        # The rest bounds the error.
        error_1 = abs(_times(3.0 * t_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_survival
        rows[4 * _BATCH + index] = _capped(3.0 * abs(cumulative_hazard) + error_1, log_survival)


def gompertz_discounted_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cf: ArrayLike, discount: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gompertz_discounted_to_failure_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*shape*Integral(survival(t)*exp(-discount*t)*exp(t/scale), (t, 0, oo))/scale
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, oo))
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 6 additions, 13 multiplications, 5 function calls, 2 integrals.
    """
    return _run([_gompertz_discounted_to_failure_cost_rate_careful], [shape, scale, cf, discount])


@_batched
def _gompertz_discounted_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape, scale, cf, discount = _column_of(rows, index, 0, 4)
        cf_times_shape = cf * shape
        integral, integral_exponent, integral_error = _integrate(
            _gompertz_discounted_to_failure_cost_rate_discounted_cost_integrand, 0.0, np.inf,
            (scale, discount, shape), (),
        )  # fmt: skip
        discounted_cost_digits = cf_times_shape * integral / scale
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _gompertz_discounted_to_failure_cost_rate_discounted_length_integrand, 0.0, np.inf,
            (discount, shape, scale), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = integral_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = integral_error * cf_times_shape / scale / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_1)
        error_2 = _relative(discounted_length_error, discounted_length_digits)
        error_3 = 5.0 + (error_2 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error = abs(certain_cost_rate) * error_3 + _scaled(error_1, cost_rate_exponent)
        rows[4 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _gompertz_discounted_to_failure_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    scale, discount, shape = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        discount_times_t = discount * t
        cumulative_hazard_expm1 = _expm1(t_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        exponent = t_over_scale - discount_times_t - cumulative_hazard
        # The rest bounds the error.
        error_1 = abs(_times(3.0 * t_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        error_2 = 4.0 * t_over_scale + 4.0 * discount_times_t
        error_3 = abs(exponent) + (error_2 + (4.0 * abs(cumulative_hazard) + error_1))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(error_3, exponent)


@_batched
def _gompertz_discounted_to_failure_cost_rate_discounted_length_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    discount, shape, scale = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        discount_times_t = discount * t
        t_over_scale = t / scale
        cumulative_hazard_expm1 = _expm1(t_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        sum_of_terms = discount_times_t + cumulative_hazard
        exponent = -sum_of_terms
        # The rest bounds the error.
        error_1 = abs(_times(3.0 * t_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        error_2 = 3.0 * discount_times_t + (3.0 * abs(cumulative_hazard) + error_1)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(abs(sum_of_terms) + error_2, exponent)


def gompertz_cost_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gompertz_cost_rate = mean_cost/mean_length
    mean_cost = cf*failure_probability(age) + cp*survival(age)
    mean_length = Integral(survival(t), (t, 0, age))
    failure_probability(age) = 1 - survival(age)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 16 additions, 17 multiplications, 31 function calls, 1 integral.
    """
    return _run([_gompertz_cost_rate_careful], [shape, scale, cp, cf, age])


@_batched
def _gompertz_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, age = _column_of(rows, index, 0, 5)
        age_over_scale = age / scale
        cumulative_hazard_expm1 = _expm1(age_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        log_survival = -cumulative_hazard
        abs_cumulative_hazard = abs(cumulative_hazard)
        mean_cost_condition = abs_cumulative_hazard < 1e-100
        mean_cost_negative = -(shape * _exp_gap(age_over_scale))
        mean_cost_product = cf * _where(
            mean_cost_condition, mean_cost_negative, _exp_gap(log_survival)
        )
        mean_cost_maximum = _maximum(age_over_scale, 0.0)
        mean_cost_maximum_2 = _maximum(log_survival, 0.0)
        mean_cost_inner_exponent = (
            _where(mean_cost_condition, mean_cost_maximum, 0.0) + mean_cost_maximum_2
        )
        mean_cost_size = _size(-mean_cost_product, mean_cost_inner_exponent)
        mean_cost_exponent = _common_scale(_maximum(mean_cost_size, _size(cp, log_survival)))
        mean_cost_term = cp * _shifted(log_survival, mean_cost_exponent)
        mean_cost_weight = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
        mean_cost_term_2 = mean_cost_product * mean_cost_weight
        mean_cost_digits = mean_cost_term - mean_cost_term_2
        mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
            _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, age, (shape, scale), ()
        )
        cost_rate_digits = mean_cost_digits / mean_length_digits
        cost_rate_exponent = mean_cost_exponent - mean_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = mean_cost_maximum + _if_close(age_over_scale, age_over_scale)
        error_2 = abs(_times(age_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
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
        error_12 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
        error_13 = 3.0 + (_relative(mean_length_error, mean_length_digits) + error_12)
        cost_rate_error = abs(certain_cost_rate) * error_13 + _scaled(error_11, cost_rate_exponent)
        rows[5 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


def gompertz_optimum(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, guess: ArrayLike
) -> _Real:
    """optimum, for discount = 0.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gompertz_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp), age, 0,
        oo, first_guess), True))
    urge_to_replace = mean_length*hazard(age) - failure_probability(age)
    first_guess = Piecewise((guess, guess > 0), (scale*log(1 + 1/shape), True))
    mean_length = Integral(survival(t), (t, 0, age))
    hazard(age) = shape*exp(age/scale)/scale
    failure_probability(age) = 1 - survival(age)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 4 additions, 18 multiplications, 15 function calls, 1 integral, 1 root.
    """
    return _run([_gompertz_optimum_plain, _gompertz_optimum_careful], [shape, scale, cp, cf, guess])


@_batched
def _gompertz_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        slope_factor = shape / (scale * scale)
        not_cf_at_most_cp = ~cf_at_most_cp
        first_guess = _where(0.0 < guess, guess, scale * _log1p(1.0 / shape))
        # Error bounds that the next steps use.
        error_1 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _gompertz_optimum_equation, _where(not_cf_at_most_cp, 0.0, 1.0),
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0),
            (factor, shape_over_scale, cf, cp, shape, scale, slope_factor, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error))


@_batched
def _gompertz_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    factor, shape_over_scale, cf, cp, shape, scale, slope_factor, error_1 = _first_of(given, 8)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        integral, integral_exponent, integral_error = _integrate(
            _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp), age,
            0.0), (shape, scale), (),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        mean_length = integral * exp_integral_exponent
        age_over_scale = age / scale
        exp_age_over_scale = _exp(age_over_scale)
        urge_to_replace_term = shape_over_scale * mean_length * exp_age_over_scale
        log_survival = shape * _complement(age_over_scale, exp_age_over_scale)
        survival = _exp(log_survival)
        failure_probability = _complement(log_survival, survival)
        urge_to_replace = urge_to_replace_term - failure_probability
        product = factor * urge_to_replace
        residual = _log(product)
        slope = slope_factor * age * mean_length * exp_age_over_scale / urge_to_replace
        # The rest bounds the error.
        error_2 = _moderate_size(age_over_scale)
        error_3 = integral_error * exp_integral_exponent * shape_over_scale * exp_age_over_scale
        error_4 = abs(urge_to_replace_term) * (6.0 + (_moderate(integral_exponent) + error_2))
        error_5 = 40.0 + (1.0 + _moderate(log_survival)) * (42.0 + error_2)
        error_6 = (error_4 + error_3 + abs(failure_probability) * error_5) * error_1
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + _relative(error_6, product))


@_batched
def _gompertz_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, guess = _column_of(rows, index, 0, 5)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        slope_factor = shape / (scale * scale)
        not_cf_at_most_cp = ~cf_at_most_cp
        inverse_shape = 1.0 / shape
        first_guess_factor = _where(
            inverse_shape < 0.5, _log1p(inverse_shape), _log(1.0 + inverse_shape)
        )
        first_guess = _where(0.0 < guess, guess, scale * first_guess_factor)
        # Error bounds that the next steps use.
        error_1 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _gompertz_optimum_equation_2, _where(not_cf_at_most_cp, 0.0, 1.0),
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0),
            (factor, shape_over_scale, cf, cp, shape, scale, slope_factor, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _checked(
            optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)
        )


@_batched
def _gompertz_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    factor, shape_over_scale, cf, cp, shape, scale, slope_factor, error_1 = _first_of(given, 8)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
            _gompertz_to_failure_cost_rate_mean_length_integrand, 0.0, _where(~(cf <= cp), age,
            0.0), (shape, scale), (),
        )  # fmt: skip
        urge_to_replace_factor = shape_over_scale * mean_length_digits
        age_over_scale = age / scale
        urge_to_replace_sum_of_terms = mean_length_exponent + age_over_scale
        cumulative_hazard_expm1 = _expm1(age_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        abs_cumulative_hazard = abs(cumulative_hazard)
        urge_to_replace_condition = abs_cumulative_hazard < 1e-100
        log_survival = -cumulative_hazard
        urge_to_replace_negative = -(shape * _exp_gap(age_over_scale))
        urge_to_replace_choice = _where(
            urge_to_replace_condition, urge_to_replace_negative, _exp_gap(log_survival)
        )
        urge_to_replace_maximum = _maximum(age_over_scale, 0.0)
        urge_to_replace_maximum_2 = _maximum(log_survival, 0.0)
        urge_to_replace_term = _where(urge_to_replace_condition, urge_to_replace_maximum, 0.0)
        urge_to_replace_inner_exponent = urge_to_replace_term + urge_to_replace_maximum_2
        urge_to_replace_size = _size(urge_to_replace_choice, urge_to_replace_inner_exponent)
        urge_to_replace_size_2 = _size(urge_to_replace_factor, urge_to_replace_sum_of_terms)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_size_2, urge_to_replace_size)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_sum_of_terms, urge_to_replace_exponent)
        urge_to_replace_term_2 = urge_to_replace_factor * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(
            urge_to_replace_inner_exponent, urge_to_replace_exponent
        )
        urge_to_replace_term_3 = urge_to_replace_choice * urge_to_replace_weight_2
        urge_to_replace_digits = urge_to_replace_term_2 + urge_to_replace_term_3
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        slope_factor_2 = slope_factor * age
        slope_ratio = slope_factor_2 * mean_length_digits / urge_to_replace_digits
        slope_value = _scaled(slope_ratio, urge_to_replace_sum_of_terms - urge_to_replace_exponent)
        # Error bounds that the next steps use.
        error_2 = mean_length_error * slope_factor_2 / abs(urge_to_replace_digits)
        # The formula.
        slope = _if_certain(slope_value, slope_ratio, error_2)
        # The rest bounds the error.
        error_3 = _capped(abs(urge_to_replace_sum_of_terms), urge_to_replace_sum_of_terms)
        error_4 = 3.0 + (_capped(age_over_scale, age_over_scale) + error_3)
        error_5 = mean_length_error * shape_over_scale * urge_to_replace_weight
        error_6 = urge_to_replace_maximum + _if_close(age_over_scale, age_over_scale)
        error_7 = 4.0 + _capped(error_6, urge_to_replace_maximum)
        error_8 = abs(_times(age_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        error_9 = _where(urge_to_replace_maximum_2 == log_survival, error_8, 0.0)
        error_10 = error_9 + _if_close(3.0 * abs_cumulative_hazard + error_8, log_survival)
        error_11 = _capped(3.0 * urge_to_replace_maximum_2 + error_10, urge_to_replace_maximum_2)
        error_12 = _capped(urge_to_replace_inner_exponent, urge_to_replace_inner_exponent)
        error_13 = 1.0 + (_where(urge_to_replace_condition, error_7, 5.0) + error_11 + error_12)
        error_14 = _where(urge_to_replace_condition, 0.0, error_8) * urge_to_replace_weight_2
        error_15 = abs(urge_to_replace_term_3) * error_13 + error_14
        error_16 = (abs(urge_to_replace_term_2) * error_4 + error_5 + error_15) * error_1
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_16, product) + abs(log_product)
        )


def gompertz_discounted_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gompertz_discounted_cost_rate = discounted_cost/discounted_length
    discounted_cost = cf*discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        cf*failure_probability(age)*exp(-age*discount) + cp*survival(age)*exp(-age*discount)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    failure_probability(t) = 1 - survival(t)
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 29 additions, 29 multiplications, 47 function calls, 2 integrals.
    """
    return _run([_gompertz_discounted_cost_rate_careful], [shape, scale, cp, cf, discount, age])


@_batched
def _gompertz_discounted_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, age = _column_of(rows, index, 0, 6)
        discount_times_cf = discount * cf
        integral, integral_exponent, integral_error = _integrate(
            _gompertz_discounted_cost_rate_discounted_cost_integrand, 0.0, age, (shape, scale,
            discount), (),
        )  # fmt: skip
        discounted_cost_factor = discount_times_cf * integral
        age_over_scale = age / scale
        cumulative_hazard_expm1 = _expm1(age_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        abs_cumulative_hazard = abs(cumulative_hazard)
        discounted_cost_condition = abs_cumulative_hazard < 1e-100
        log_survival = -cumulative_hazard
        discounted_cost_negative = -(shape * _exp_gap(age_over_scale))
        discounted_cost_factor_2 = _where(
            discounted_cost_condition, discounted_cost_negative, _exp_gap(log_survival)
        )
        discounted_cost_product = cf * discounted_cost_factor_2
        discounted_cost_maximum = _maximum(age_over_scale, 0.0)
        discounted_cost_maximum_2 = _maximum(log_survival, 0.0)
        discounted_cost_term = _where(discounted_cost_condition, discounted_cost_maximum, 0.0)
        discounted_cost_term_2 = discounted_cost_term + discounted_cost_maximum_2
        discount_times_age = discount * age
        discounted_cost_inner_exponent = discounted_cost_term_2 - discount_times_age
        discounted_cost_size = _size(-discounted_cost_product, discounted_cost_inner_exponent)
        discounted_cost_inner_exponent_2 = discount_times_age + cumulative_hazard
        discounted_cost_inner_exponent_3 = -discounted_cost_inner_exponent_2
        discounted_cost_maximum_3 = _maximum(
            _size(discounted_cost_factor, integral_exponent), discounted_cost_size
        )
        discounted_cost_largest = _maximum(
            discounted_cost_maximum_3, _size(cp, discounted_cost_inner_exponent_3)
        )
        discounted_cost_exponent = _common_scale(discounted_cost_largest)
        discounted_cost_weight = _shifted(integral_exponent, discounted_cost_exponent)
        discounted_cost_term_3 = discounted_cost_factor * discounted_cost_weight
        discounted_cost_weight_2 = _shifted(
            discounted_cost_inner_exponent, discounted_cost_exponent
        )
        discounted_cost_term_4 = discounted_cost_product * discounted_cost_weight_2
        discounted_cost_term_5 = cp * _shifted(
            discounted_cost_inner_exponent_3, discounted_cost_exponent
        )
        discounted_cost_digits = (
            discounted_cost_term_3 - discounted_cost_term_4 + discounted_cost_term_5
        )
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _gompertz_discounted_to_failure_cost_rate_discounted_length_integrand, 0.0, age,
            (discount, shape, scale), (),
        )  # fmt: skip
        cost_rate_digits = discounted_cost_digits / discounted_length_digits
        cost_rate_exponent = discounted_cost_exponent - discounted_length_exponent
        cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
        # The rest bounds the error.
        error_1 = integral_error * discount_times_cf * discounted_cost_weight
        error_2 = discounted_cost_maximum + _if_close(age_over_scale, age_over_scale)
        error_3 = 4.0 + _capped(error_2, discounted_cost_maximum)
        error_4 = abs(_times(age_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        error_5 = 3.0 * abs_cumulative_hazard + error_4
        error_6 = _where(discounted_cost_maximum_2 == log_survival, error_4, 0.0)
        error_7 = 3.0 * discounted_cost_maximum_2 + (error_6 + _if_close(error_5, log_survival))
        error_8 = _where(discounted_cost_condition, error_3, 5.0)
        error_9 = _capped(discounted_cost_term_2, discounted_cost_term_2)
        error_10 = error_8 + _capped(error_7, discounted_cost_maximum_2) + error_9
        error_11 = _capped(abs(discounted_cost_inner_exponent), discounted_cost_inner_exponent)
        error_12 = 3.0 + (error_10 + _capped(discount_times_age, -discount_times_age) + error_11)
        error_13 = _where(discounted_cost_condition, 0.0, error_4) * cf * discounted_cost_weight_2
        error_14 = abs(discounted_cost_term_4) * error_12 + error_13
        error_15 = abs(discounted_cost_inner_exponent_2) + (discount_times_age + error_5)
        error_16 = 2.0 + _capped(error_15, discounted_cost_inner_exponent_3)
        error_17 = 4.0 * abs(discounted_cost_term_3) + error_1 + error_14
        error_18 = (error_17 + discounted_cost_term_5 * error_16) / abs(discounted_length_digits)
        certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_18)
        error_19 = _relative(discounted_length_error, discounted_length_digits)
        error_20 = 3.0 + (error_19 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
        cost_rate_error = abs(certain_cost_rate) * error_20 + _scaled(error_18, cost_rate_exponent)
        rows[6 * _BATCH + index] = _checked(certain_cost_rate, cost_rate_error)


@_batched
def _gompertz_discounted_cost_rate_discounted_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape, scale, discount = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        t_over_scale = t / scale
        cumulative_hazard_expm1 = _expm1(t_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        abs_cumulative_hazard = abs(cumulative_hazard)
        condition = abs_cumulative_hazard < 1e-100
        log_survival = -cumulative_hazard
        choice = _where(condition, -(shape * _exp_gap(t_over_scale)), _exp_gap(log_survival))
        digits = -choice
        maximum = _maximum(t_over_scale, 0.0)
        maximum_2 = _maximum(log_survival, 0.0)
        term = _where(condition, maximum, 0.0) + maximum_2
        discount_times_t = discount * t
        exponent = term - discount_times_t
        # The rest bounds the error.
        error_1 = 3.0 * t_over_scale
        error_2 = 6.0 + _capped(3.0 * maximum + _if_close(error_1, t_over_scale), maximum)
        error_3 = abs(_times(error_1, abs(1.0 + cumulative_hazard_expm1))) * shape
        error_4 = _if_close(3.0 * abs_cumulative_hazard + error_3, log_survival)
        error_5 = 3.0 * maximum_2 + (_where(maximum_2 == log_survival, error_3, 0.0) + error_4)
        error_6 = _where(condition, error_2, 5.0) + _capped(error_5, maximum_2)
        error_7 = _capped(3.0 * discount_times_t, -discount_times_t)
        error_8 = error_6 + _capped(term, term) + error_7 + _capped(abs(exponent), exponent)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = abs(choice) * error_8 + _where(condition, 0.0, error_3)


def gompertz_discounted_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.

    gompertz_discounted_optimum = Piecewise((oo, cf <= cp), (Root(log(urge_to_replace*(cf - cp)/cp),
        age, 0, oo, first_guess), True))
    urge_to_replace = -discount*Integral(failure_probability(t)*exp(-discount*t), (t, 0, age)) +
        discounted_length*hazard(age) - failure_probability(age)*exp(-age*discount)
    first_guess = Piecewise((guess, guess > 0), (scale*log(1 + 1/shape), True))
    failure_probability(t) = 1 - survival(t)
    discounted_length = Integral(survival(t)*exp(-discount*t), (t, 0, age))
    hazard(age) = shape*exp(age/scale)/scale
    survival(t) = exp(-cumulative_hazard(t))
    cumulative_hazard(t) = shape*(exp(t/scale) - 1)

    Operations: 9 additions, 27 multiplications, 25 function calls, 2 integrals, 1 root.
    """
    return _run(
        [_gompertz_discounted_optimum_plain, _gompertz_discounted_optimum_careful],
        [shape, scale, cp, cf, discount, guess],
    )


@_batched
def _gompertz_discounted_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        slope_factor = shape / (scale * scale)
        not_cf_at_most_cp = ~cf_at_most_cp
        first_guess = _where(0.0 < guess, guess, scale * _log1p(1.0 / shape))
        # Error bounds that the next steps use.
        error_1 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _gompertz_discounted_optimum_equation, _where(not_cf_at_most_cp, 0.0, 1.0),
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0),
            (factor, shape_over_scale, cf, cp, discount, shape, scale, slope_factor, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _within(optimum, _where(cf_at_most_cp, 1.0, 1.0 + root_error))


@_batched
def _gompertz_discounted_optimum_equation(count: int, rows: _Memory, given: _Memory) -> None:
    factor, shape_over_scale, cf, cp, discount, shape, scale, slope_factor, error_1 = _first_of(
        given, 9
    )
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        discounted_length_choice = _where(~(cf <= cp), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _gompertz_discounted_to_failure_cost_rate_discounted_length_integrand, 0.0,
            discounted_length_choice, (discount, shape, scale), (),
        )  # fmt: skip
        exp_integral_exponent = _exp(integral_exponent)
        discounted_length = integral * exp_integral_exponent
        age_over_scale = age / scale
        exp_age_over_scale = _exp(age_over_scale)
        urge_to_replace_term = shape_over_scale * discounted_length * exp_age_over_scale
        (
            urge_to_replace_integral,
            urge_to_replace_integral_exponent,
            urge_to_replace_integral_error,
        ) = _integrate(
            _gompertz_discounted_cost_rate_discounted_cost_integrand,
            0.0,
            discounted_length_choice,
            (shape, scale, discount),
            (),
        )
        urge_to_replace_factor = _exp(urge_to_replace_integral_exponent)
        urge_to_replace_term_2 = discount * (urge_to_replace_integral * urge_to_replace_factor)
        log_survival = shape * _complement(age_over_scale, exp_age_over_scale)
        survival = _exp(log_survival)
        failure_probability = _complement(log_survival, survival)
        discount_times_age = discount * age
        urge_to_replace_term_3 = failure_probability * _exp(-discount_times_age)
        urge_to_replace = urge_to_replace_term - (urge_to_replace_term_2 + urge_to_replace_term_3)
        product = factor * urge_to_replace
        residual = _log(product)
        slope = slope_factor * age * discounted_length * exp_age_over_scale / urge_to_replace
        # The rest bounds the error.
        error_2 = 4.0 + _moderate(urge_to_replace_integral_exponent)
        error_3 = urge_to_replace_integral_error * urge_to_replace_factor * discount
        error_4 = _moderate_size(age_over_scale)
        error_5 = (1.0 + _moderate(log_survival)) * (42.0 + error_4)
        error_6 = 43.0 + (error_5 + _moderate_size(discount_times_age))
        error_7 = abs(urge_to_replace_term_2) * error_2 + error_3
        error_8 = integral_error * exp_integral_exponent * shape_over_scale * exp_age_over_scale
        error_9 = abs(urge_to_replace_term) * (7.0 + (_moderate(integral_exponent) + error_4))
        error_10 = (error_7 + abs(urge_to_replace_term_3) * error_6 + (error_9 + error_8)) * error_1
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (4.0 + _relative(error_10, product))


@_batched
def _gompertz_discounted_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, cp, cf, discount, guess = _column_of(rows, index, 0, 6)
        cf_at_most_cp = cf <= cp
        factor = (cf - cp) / cp
        shape_over_scale = shape / scale
        slope_factor = shape / (scale * scale)
        not_cf_at_most_cp = ~cf_at_most_cp
        inverse_shape = 1.0 / shape
        first_guess_factor = _where(
            inverse_shape < 0.5, _log1p(inverse_shape), _log(1.0 + inverse_shape)
        )
        first_guess = _where(0.0 < guess, guess, scale * first_guess_factor)
        # Error bounds that the next steps use.
        error_1 = abs(factor)
        # The formula.
        root, root_error = _find_root(
            _gompertz_discounted_optimum_equation_2, _where(not_cf_at_most_cp, 0.0, 1.0),
            _where(not_cf_at_most_cp, np.inf, 1.0), _where(not_cf_at_most_cp, first_guess, 1.0),
            (factor, shape, scale, discount, cf, cp, shape_over_scale, slope_factor, error_1),
        )  # fmt: skip
        optimum = _where(cf_at_most_cp, np.inf, root)
        # The rest bounds the error.
        rows[6 * _BATCH + index] = _checked(
            optimum, optimum * _where(cf_at_most_cp, 1.0, 1.0 + root_error)
        )


@_batched
def _gompertz_discounted_optimum_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    factor, shape, scale, discount, cf, cp, shape_over_scale, slope_factor, error_1 = _first_of(
        given, 9
    )
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        age_over_scale = age / scale
        cumulative_hazard_expm1 = _expm1(age_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        abs_cumulative_hazard = abs(cumulative_hazard)
        urge_to_replace_condition = abs_cumulative_hazard < 1e-100
        log_survival = -cumulative_hazard
        urge_to_replace_negative = -(shape * _exp_gap(age_over_scale))
        urge_to_replace_factor = _where(
            urge_to_replace_condition, urge_to_replace_negative, _exp_gap(log_survival)
        )
        urge_to_replace_maximum = _maximum(age_over_scale, 0.0)
        urge_to_replace_maximum_2 = _maximum(log_survival, 0.0)
        urge_to_replace_term = _where(urge_to_replace_condition, urge_to_replace_maximum, 0.0)
        urge_to_replace_term_2 = urge_to_replace_term + urge_to_replace_maximum_2
        discount_times_age = discount * age
        urge_to_replace_difference = urge_to_replace_term_2 - discount_times_age
        urge_to_replace_choice = _where(~(cf <= cp), age, 0.0)
        integral, integral_exponent, integral_error = _integrate(
            _gompertz_discounted_cost_rate_discounted_cost_integrand, 0.0, urge_to_replace_choice,
            (shape, scale, discount), (),
        )  # fmt: skip
        discount_times_integral = discount * integral
        urge_to_replace_size = _size(urge_to_replace_factor, urge_to_replace_difference)
        urge_to_replace_size_2 = _size(-discount_times_integral, integral_exponent)
        discounted_length_digits, discounted_length_exponent, discounted_length_error = _integrate(
            _gompertz_discounted_to_failure_cost_rate_discounted_length_integrand, 0.0,
            urge_to_replace_choice, (discount, shape, scale), (),
        )  # fmt: skip
        urge_to_replace_product = shape_over_scale * discounted_length_digits
        urge_to_replace_inner_exponent = discounted_length_exponent + age_over_scale
        urge_to_replace_size_3 = _size(urge_to_replace_product, urge_to_replace_inner_exponent)
        urge_to_replace_maximum_3 = _maximum(urge_to_replace_size_2, urge_to_replace_size)
        urge_to_replace_exponent = _common_scale(
            _maximum(urge_to_replace_maximum_3, urge_to_replace_size_3)
        )
        urge_to_replace_weight = _shifted(urge_to_replace_difference, urge_to_replace_exponent)
        urge_to_replace_term_3 = urge_to_replace_factor * urge_to_replace_weight
        urge_to_replace_weight_2 = _shifted(integral_exponent, urge_to_replace_exponent)
        urge_to_replace_term_4 = discount_times_integral * urge_to_replace_weight_2
        urge_to_replace_weight_3 = _shifted(
            urge_to_replace_inner_exponent, urge_to_replace_exponent
        )
        urge_to_replace_term_5 = urge_to_replace_product * urge_to_replace_weight_3
        urge_to_replace_digits = (
            urge_to_replace_term_3 - urge_to_replace_term_4 + urge_to_replace_term_5
        )
        product = factor * urge_to_replace_digits
        log_product = _log(product)
        residual = log_product + urge_to_replace_exponent
        slope_factor_2 = slope_factor * age
        slope_ratio = slope_factor_2 * discounted_length_digits / urge_to_replace_digits
        slope_value = _scaled(
            slope_ratio, urge_to_replace_inner_exponent - urge_to_replace_exponent
        )
        # Error bounds that the next steps use.
        error_2 = discounted_length_error * slope_factor_2 / abs(urge_to_replace_digits)
        # The formula.
        slope = _if_certain(slope_value, slope_ratio, error_2)
        # The rest bounds the error.
        error_3 = integral_error * discount * urge_to_replace_weight_2
        error_4 = urge_to_replace_maximum + _if_close(age_over_scale, age_over_scale)
        error_5 = 4.0 + _capped(error_4, urge_to_replace_maximum)
        error_6 = abs(_times(age_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        error_7 = _where(urge_to_replace_maximum_2 == log_survival, error_6, 0.0)
        error_8 = error_7 + _if_close(3.0 * abs_cumulative_hazard + error_6, log_survival)
        error_9 = _capped(3.0 * urge_to_replace_maximum_2 + error_8, urge_to_replace_maximum_2)
        error_10 = _where(urge_to_replace_condition, error_5, 5.0) + error_9
        error_11 = error_10 + _capped(urge_to_replace_term_2, urge_to_replace_term_2)
        error_12 = _capped(abs(urge_to_replace_difference), urge_to_replace_difference)
        error_13 = 2.0 + (error_11 + _capped(discount_times_age, -discount_times_age) + error_12)
        error_14 = _where(urge_to_replace_condition, 0.0, error_6) * urge_to_replace_weight
        error_15 = abs(urge_to_replace_term_3) * error_13 + error_14
        error_16 = _capped(abs(urge_to_replace_inner_exponent), urge_to_replace_inner_exponent)
        error_17 = 4.0 + (_capped(age_over_scale, age_over_scale) + error_16)
        error_18 = discounted_length_error * shape_over_scale * urge_to_replace_weight_3
        error_19 = 3.0 * abs(urge_to_replace_term_4) + error_3 + error_15
        error_20 = (error_19 + (abs(urge_to_replace_term_5) * error_17 + error_18)) * error_1
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = slope
        rows[4 * _BATCH + index] = abs(residual) + (
            4.0 + _relative(error_20, product) + abs(log_product)
        )
