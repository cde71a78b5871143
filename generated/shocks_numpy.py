# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""Shocks add exponential damage; replace when it passes a threshold, or at an age.

With z = threshold/damage_mean, Poisson shocks pass the threshold at a time of density
Λ'(t) e^(-z - Λ(t)) I_0(2 √(z Λ(t))), and that shock is a failure with probability
e^(-(failure_level - threshold)/damage_mean).

Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
(2010) 236-246, (32) and (51)-(54).

Arguments:
    shape          shape of the law or of Λ(t) = (t/scale)^shape
    scale          scale of the law or of Λ(t), in units of time
    damage_mean    mean damage of a shock
    failure_level  level at which the item fails
    cp             full cost of a planned replacement
    cf             full cost of a failure replacement
    threshold      level that calls for replacement
    discount       continuous discount rate
    age            age of the planned replacement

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
    _decimal_gamma,
    _decimal_sum,
    _exp_gap,
    _if_certain,
    _if_close,
    _in_decimals,
    _integrate,
    _limit_error,
    _moderate,
    _moderate_size,
    _Real,
    _relative,
    _run,
    _scaled,
    _scaled_besseli,
    _shifted,
    _size,
    _span_cell,
    _span_exp,
    _span_negated,
    _span_number,
    _span_power,
    _span_product,
    _span_scaled_bessel,
    _span_sum,
    _span_trusted,
    _sum_drift,
    _survey_integral,
    _times,
    _where,
    _within,
)

__all__ = [
    "threshold_cost_rate",
    "discounted_threshold_cost_rate",
    "age_and_threshold_cost_rate",
    "discounted_age_and_threshold_cost_rate",
    "renewal_cost_rate",
    "discounted_renewal_cost_rate",
]


def threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
        (2010) 236-246, (32) and (51)-(54).

    threshold_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*exp((-failure_level + threshold)/damage_mean)
    mean_length = shape*Integral(cumulative_intensity(t)*exp(-mean_shocks_absorbed -
        cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean)), (t, 0, oo))
    cumulative_intensity(t) = (t/scale)**shape
    mean_shocks_absorbed = threshold/damage_mean

    Operations: 10 additions, 16 multiplications, 20 function calls, 1 integral.
    """
    return _run(
        [_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, threshold],
    )


def _threshold_cost_rate_careful(
    shape, scale, damage_mean, failure_level, cp, cf, threshold
) -> tuple:
    cf_minus_cp = cf - cp
    mean_cost_inner_exponent = (threshold - failure_level) / damage_mean
    mean_cost_largest = np.maximum(_size(cp, 0.0), _size(cf_minus_cp, mean_cost_inner_exponent))
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    ratio = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
    half_times_shape = 0.5 * shape
    mean_shocks_absorbed = threshold / damage_mean
    # Error bounds that the next steps use.
    error_1 = 3.0 * half_times_shape
    error_2 = 2.0 * mean_shocks_absorbed
    error_3 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _threshold_cost_rate_mean_length_integrand, 0.0, np.inf, (ratio, half_times_shape, scale,
        mean_shocks_absorbed, shape, error_1, error_2, error_3), (),
    )  # fmt: skip
    mean_length_digits = shape * integral
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - integral_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_4 = 2.0 + _capped(2.0 * abs(mean_cost_inner_exponent), mean_cost_inner_exponent)
    error_5 = (mean_cost_term + abs(mean_cost_term_2) * error_4) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_5)
    error_6 = _relative(integral_error * shape, mean_length_digits)
    error_7 = 4.0 + (error_6 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = abs(certain_cost_rate) * error_7 + _scaled(error_5, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def _threshold_cost_rate_mean_length_integrand(
    anchor, offset, ratio, half_times_shape, scale, mean_shocks_absorbed, shape, error_1, error_2,
    error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(ratio, exponent)
    digits = _scaled_besseli(0.0, value)
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent_2 = value - (mean_shocks_absorbed + cumulative_intensity) + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_1, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_2 + cumulative_intensity * error_6 + value * (5.0 + error_4)
    error_8 = _capped(abs(exponent_2) + (error_7 + (3.0 * error_5 + error_3)), exponent_2)
    return (digits, exponent_2, abs(digits) * (54.0 + (error_4 + error_8)))


def discounted_threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
        (2010) 236-246, (32) and (51)-(54).

    discounted_threshold_cost_rate =
        crossing_cost*discount*Integral(cumulative_intensity(t)*exp(-discount*t)*exp(-mean_shocks_absorbed
        - cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, oo))/Integral((1 -
        exp(-discount*t))*cumulative_intensity(t)*exp(-mean_shocks_absorbed -
        cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, oo))
    crossing_cost = cp + (cf - cp)*exp((-failure_level + threshold)/damage_mean)
    cumulative_intensity(t) = (t/scale)**shape
    mean_shocks_absorbed = threshold/damage_mean

    Operations: 19 additions, 27 multiplications, 31 function calls, 2 integrals.
    """
    return _run(
        [_discounted_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, discount, threshold],
    )


def _discounted_threshold_cost_rate_careful(
    shape, scale, damage_mean, failure_level, cp, cf, discount, threshold
) -> tuple:
    cf_minus_cp = cf - cp
    crossing_cost_inner_exponent = (threshold - failure_level) / damage_mean
    crossing_cost_largest = np.maximum(
        _size(cp, 0.0), _size(cf_minus_cp, crossing_cost_inner_exponent)
    )
    crossing_cost_exponent = _common_scale(crossing_cost_largest)
    crossing_cost_term = cp * _shifted(0.0, crossing_cost_exponent)
    crossing_cost_term_2 = cf_minus_cp * _shifted(
        crossing_cost_inner_exponent, crossing_cost_exponent
    )
    crossing_cost_digits = crossing_cost_term + crossing_cost_term_2
    cost_rate_factor = discount * crossing_cost_digits
    ratio = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
    half_times_shape = 0.5 * shape
    mean_shocks_absorbed = threshold / damage_mean
    # Error bounds that the next steps use.
    error_1 = 3.0 * half_times_shape
    error_2 = 2.0 * mean_shocks_absorbed
    error_3 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _survey_integral(
        _discounted_threshold_cost_rate_integrand, 0.0, np.inf, (ratio, half_times_shape, scale,
        mean_shocks_absorbed, shape, discount, error_1, error_2, error_3), (),
        _discounted_threshold_cost_rate_bounds, (scale, shape, threshold, damage_mean, discount),
        _where(0.0 <= 1.0 - half_times_shape, 1.0, 0.0), 262144.0,
    )  # fmt: skip
    cost_rate_integral, cost_rate_integral_exponent, cost_rate_integral_error = _integrate(
        _discounted_threshold_cost_rate_integrand_2, 0.0, np.inf, (ratio, half_times_shape, scale,
        discount, mean_shocks_absorbed, shape, error_1, error_2, error_3), (),
    )  # fmt: skip
    cost_rate_digits = cost_rate_factor * integral / cost_rate_integral
    cost_rate_term = crossing_cost_exponent + integral_exponent
    cost_rate_exponent = cost_rate_term - cost_rate_integral_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(crossing_cost_inner_exponent), crossing_cost_inner_exponent)
    error_5 = (crossing_cost_term + abs(crossing_cost_term_2) * (2.0 + error_4)) * discount
    error_6 = integral_error * (abs(cost_rate_factor) + 1.1102230246251565e-16 * error_5)
    cost_rate_error_term = (error_5 * abs(integral) + error_6) / abs(cost_rate_integral)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_7 = _relative(cost_rate_integral_error, cost_rate_integral)
    error_8 = _capped(abs(cost_rate_term), cost_rate_term) + error_7
    error_9 = 5.0 + (error_8 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_9 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _discounted_threshold_cost_rate_integrand(
    anchor, offset, ratio, half_times_shape, scale, mean_shocks_absorbed, shape, discount, error_1,
    error_2, error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(ratio, exponent)
    digits = _scaled_besseli(0.0, value) / t
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    discount_times_t = discount * t
    term = value - (mean_shocks_absorbed + cumulative_intensity + discount_times_t)
    exponent_2 = term + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_1, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_2 + cumulative_intensity * error_6 + 4.0 * discount_times_t
    error_8 = abs(exponent_2) + (error_7 + value * (5.0 + error_4) + (3.0 * error_5 + error_3))
    return (digits, exponent_2, abs(digits) * (57.0 + (error_4 + _capped(error_8, exponent_2))))


def _discounted_threshold_cost_rate_bounds(
    _left, _right, scale, shape, threshold, damage_mean, discount
) -> tuple:
    # No part of the formula: this bounds it on a stretch of its range, to skip that.
    bound_1 = _span_cell(_left, _right, 0.0)
    bound_2 = _span_product(bound_1, _span_number(1.0 / scale, 0.0))
    bound_3 = _span_power(bound_2, shape)
    half_times_shape = 0.5 * shape
    bound_4 = _span_number(2.0 * np.sqrt(threshold) / np.sqrt(damage_mean), 0.0)
    bound_5 = _span_product(_span_power(bound_2, half_times_shape), bound_4)
    bound_6 = _span_product(_span_power(bound_1, -1.0), bound_3)
    bound_7 = _span_product(bound_1, _span_number(-discount, 0.0))
    bound_8 = _span_exp(_span_sum(_span_sum(_span_negated(bound_3), bound_7), bound_5))
    bound_9 = _span_product(bound_6, _span_scaled_bessel(0.0, bound_5, 0.0))
    low, high, least, most, rough, steps = _span_trusted(
        _span_product(bound_9, bound_8), _where(0.0 <= 1.0 - half_times_shape, 1.0, 0.0) == 1.0
    )
    mean_shocks_absorbed = threshold / damage_mean
    return (most - mean_shocks_absorbed, rough, steps)


def _discounted_threshold_cost_rate_integrand_2(
    anchor, offset, ratio, half_times_shape, scale, discount, mean_shocks_absorbed, shape, error_1,
    error_2, error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(ratio, exponent)
    factor = _where(t == 0.0, -discount, -(_complement(-(discount * t)) / t))
    product = _scaled_besseli(0.0, value) * factor
    digits = -product
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent_2 = value - (mean_shocks_absorbed + cumulative_intensity) + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_1, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_2 + cumulative_intensity * error_6 + value * (5.0 + error_4)
    error_8 = _capped(abs(exponent_2) + (error_7 + (3.0 * error_5 + error_3)), exponent_2)
    return (digits, exponent_2, abs(product) * (63.0 + (error_4 + error_8)))


def age_and_threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for discount = 0.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
        (2010) 236-246, (32) and (51)-(54).

    age_and_threshold_cost_rate = mean_cost/mean_length
    mean_cost = cp*probability_intact +
        crossing_cost*shape*Integral(cumulative_intensity(t)*exp(-mean_shocks_absorbed -
        cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, age))
    mean_length = age*probability_intact +
        shape*Integral(cumulative_intensity(t)*exp(-mean_shocks_absorbed -
        cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean)), (t, 0, age))
    probability_intact = Integral(exp(-mean_shocks_absorbed - v)*besseli(0,
        2*sqrt(threshold)*sqrt(v)/sqrt(damage_mean)), (v, cumulative_intensity(age), oo))
    crossing_cost = cp + (cf - cp)*exp((-failure_level + threshold)/damage_mean)
    cumulative_intensity(age) = (age/scale)**shape
    mean_shocks_absorbed = threshold/damage_mean

    Operations: 29 additions, 39 multiplications, 52 function calls, 3 integrals.
    """
    return _run(
        [_age_and_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, age, threshold],
    )


def _age_and_threshold_cost_rate_careful(
    shape, scale, damage_mean, failure_level, cp, cf, age, threshold
) -> tuple:
    factor = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
    mean_shocks_absorbed = threshold / damage_mean
    log_cumulative_intensity = _times(shape, np.log(age / scale))
    cumulative_intensity = np.exp(log_cumulative_intensity)
    cf_minus_cp = cf - cp
    crossing_cost_inner_exponent = (threshold - failure_level) / damage_mean
    crossing_cost_largest = np.maximum(
        _size(cp, 0.0), _size(cf_minus_cp, crossing_cost_inner_exponent)
    )
    crossing_cost_exponent = _common_scale(crossing_cost_largest)
    crossing_cost_term = cp * _shifted(0.0, crossing_cost_exponent)
    crossing_cost_term_2 = cf_minus_cp * _shifted(
        crossing_cost_inner_exponent, crossing_cost_exponent
    )
    crossing_cost_digits = crossing_cost_term + crossing_cost_term_2
    mean_cost_factor_2 = shape * crossing_cost_digits
    half_times_shape = 0.5 * shape
    # Error bounds that the next steps use.
    error_1 = 2.0 * mean_shocks_absorbed
    error_2 = 3.0 * half_times_shape
    error_3 = 3.0 * shape
    # The formula.
    probability_intact_digits, probability_intact_exponent, probability_intact_error = _integrate(
        _age_and_threshold_cost_rate_probability_intact_integrand, cumulative_intensity, np.inf,
        (factor, mean_shocks_absorbed, error_1), (),
    )  # fmt: skip
    mean_cost_factor = cp * probability_intact_digits
    integral, integral_exponent, integral_error = _integrate(
        _age_and_threshold_cost_rate_mean_cost_integrand, 0.0, age, (factor, half_times_shape,
        scale, mean_shocks_absorbed, shape, error_2, error_1, error_3), (),
    )  # fmt: skip
    mean_cost_product = mean_cost_factor_2 * integral
    mean_cost_inner_exponent = crossing_cost_exponent + integral_exponent
    mean_cost_size = _size(mean_cost_factor, probability_intact_exponent)
    mean_cost_largest = np.maximum(
        mean_cost_size, _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(probability_intact_exponent, mean_cost_exponent)
    mean_cost_term = mean_cost_factor * mean_cost_weight
    mean_cost_weight_2 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_2 = mean_cost_product * mean_cost_weight_2
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    mean_length_factor = age * probability_intact_digits
    mean_length_integral, mean_length_integral_exponent, mean_length_integral_error = _integrate(
        _age_and_threshold_cost_rate_mean_length_integrand, 0.0, age, (factor, half_times_shape,
        scale, mean_shocks_absorbed, shape, error_2, error_1, error_3), (),
    )  # fmt: skip
    mean_length_product = shape * mean_length_integral
    mean_length_size = _size(mean_length_product, mean_length_integral_exponent)
    mean_length_size_2 = _size(mean_length_factor, probability_intact_exponent)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size_2, mean_length_size))
    mean_length_weight = _shifted(probability_intact_exponent, mean_length_exponent)
    mean_length_term = mean_length_factor * mean_length_weight
    mean_length_weight_2 = _shifted(mean_length_integral_exponent, mean_length_exponent)
    mean_length_term_2 = mean_length_product * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    cumulative_intensity_error = cumulative_intensity * (1.0 + error_4)
    error_5 = 2.0 + _limit_error(cumulative_intensity, cumulative_intensity_error, np.inf, 0.0)
    error_6 = 4.0 + _capped(abs(mean_cost_inner_exponent), mean_cost_inner_exponent)
    error_7 = _capped(2.0 * abs(crossing_cost_inner_exponent), crossing_cost_inner_exponent)
    error_8 = (crossing_cost_term + abs(crossing_cost_term_2) * (2.0 + error_7)) * shape
    error_9 = integral_error * (abs(mean_cost_factor_2) + 1.1102230246251565e-16 * error_8)
    error_10 = (error_8 * abs(integral) + error_9) * mean_cost_weight_2
    error_11 = abs(mean_cost_term) * error_5 + probability_intact_error * cp * mean_cost_weight
    mean_cost_error_term = error_11 + (abs(mean_cost_term_2) * error_6 + error_10)
    cost_rate_error_term = mean_cost_error_term / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_12 = probability_intact_error * age * mean_length_weight
    error_13 = mean_length_integral_error * shape * mean_length_weight_2
    error_14 = abs(mean_length_term) * error_5 + error_12
    mean_length_error_term = error_14 + (2.0 * abs(mean_length_term_2) + error_13)
    error_15 = _relative(mean_length_error_term, mean_length_digits)
    error_16 = 4.0 + (error_15 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_16 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _age_and_threshold_cost_rate_probability_intact_integrand(
    anchor, offset, factor, mean_shocks_absorbed, error_1
) -> tuple:
    v = anchor + offset
    product = factor * np.sqrt(v)
    digits = _scaled_besseli(0.0, product)
    exponent = product - (mean_shocks_absorbed + v)
    # The rest bounds the error.
    error_2 = 56.0 + _capped(abs(exponent) + (error_1 + 3.0 * v + 7.0 * product), exponent)
    return (digits, exponent, abs(digits) * error_2)


def _age_and_threshold_cost_rate_mean_cost_integrand(
    anchor, offset, factor, half_times_shape, scale, mean_shocks_absorbed, shape, error_2, error_1,
    error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(factor, exponent)
    digits = _scaled_besseli(0.0, value) / t
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent_2 = value - (mean_shocks_absorbed + cumulative_intensity) + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_2, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_1 + cumulative_intensity * error_6 + value * (5.0 + error_4)
    error_8 = _capped(abs(exponent_2) + (error_7 + (3.0 * error_5 + error_3)), exponent_2)
    return (digits, exponent_2, abs(digits) * (57.0 + (error_4 + error_8)))


def _age_and_threshold_cost_rate_mean_length_integrand(
    anchor, offset, factor, half_times_shape, scale, mean_shocks_absorbed, shape, error_2, error_1,
    error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(factor, exponent)
    digits = _scaled_besseli(0.0, value)
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent_2 = value - (mean_shocks_absorbed + cumulative_intensity) + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_2, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_1 + cumulative_intensity * error_6 + value * (5.0 + error_4)
    error_8 = _capped(abs(exponent_2) + (error_7 + (3.0 * error_5 + error_3)), exponent_2)
    return (digits, exponent_2, abs(digits) * (54.0 + (error_4 + error_8)))


def discounted_age_and_threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
        (2010) 236-246, (32) and (51)-(54).

    discounted_age_and_threshold_cost_rate = discounted_cost/discounted_length
    discounted_cost = cp*probability_intact*exp(-age*discount) +
        crossing_cost*shape*Integral(cumulative_intensity(t)*exp(-discount*t)*exp(-mean_shocks_absorbed
        - cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, age))
    discounted_length = probability_intact*(1 - exp(-age*discount))/discount + shape*Integral((1 -
        exp(-discount*t))*cumulative_intensity(t)*exp(-mean_shocks_absorbed -
        cumulative_intensity(t))*besseli(0,
        2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, age))/discount
    probability_intact = Integral(exp(-mean_shocks_absorbed - v)*besseli(0,
        2*sqrt(threshold)*sqrt(v)/sqrt(damage_mean)), (v, cumulative_intensity(age), oo))
    crossing_cost = cp + (cf - cp)*exp((-failure_level + threshold)/damage_mean)
    cumulative_intensity(age) = (age/scale)**shape
    mean_shocks_absorbed = threshold/damage_mean

    Operations: 34 additions, 46 multiplications, 60 function calls, 3 integrals.
    """
    return _run(
        [_discounted_age_and_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, discount, age, threshold],
    )


def _discounted_age_and_threshold_cost_rate_careful(
    shape, scale, damage_mean, failure_level, cp, cf, discount, age, threshold
) -> tuple:
    factor = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
    mean_shocks_absorbed = threshold / damage_mean
    log_cumulative_intensity = _times(shape, np.log(age / scale))
    cumulative_intensity = np.exp(log_cumulative_intensity)
    discount_times_age = discount * age
    cf_minus_cp = cf - cp
    crossing_cost_inner_exponent = (threshold - failure_level) / damage_mean
    crossing_cost_largest = np.maximum(
        _size(cp, 0.0), _size(cf_minus_cp, crossing_cost_inner_exponent)
    )
    crossing_cost_exponent = _common_scale(crossing_cost_largest)
    crossing_cost_term = cp * _shifted(0.0, crossing_cost_exponent)
    crossing_cost_term_2 = cf_minus_cp * _shifted(
        crossing_cost_inner_exponent, crossing_cost_exponent
    )
    crossing_cost_digits = crossing_cost_term + crossing_cost_term_2
    discounted_cost_factor_2 = shape * crossing_cost_digits
    half_times_shape = 0.5 * shape
    minus_discount_times_age = -discount_times_age
    discounted_length_negative = -(_complement(minus_discount_times_age) / discount)
    discounted_length_factor_2 = _where(discount == 0.0, -age, discounted_length_negative)
    # Error bounds that the next steps use.
    error_1 = 2.0 * mean_shocks_absorbed
    error_2 = 3.0 * half_times_shape
    error_3 = 3.0 * shape
    # The formula.
    probability_intact_digits, probability_intact_exponent, probability_intact_error = _integrate(
        _age_and_threshold_cost_rate_probability_intact_integrand, cumulative_intensity, np.inf,
        (factor, mean_shocks_absorbed, error_1), (),
    )  # fmt: skip
    discounted_cost_factor = cp * probability_intact_digits
    discounted_cost_difference = probability_intact_exponent - discount_times_age
    integral, integral_exponent, integral_error = _survey_integral(
        _discounted_age_and_threshold_cost_rate_discounted_cost_integrand, 0.0, age, (factor,
        half_times_shape, scale, mean_shocks_absorbed, shape, discount, error_2, error_1, error_3),
        (), _discounted_threshold_cost_rate_bounds, (scale, shape, threshold, damage_mean,
        discount), _where(0.0 <= 1.0 - half_times_shape, 1.0, 0.0), 262144.0,
    )  # fmt: skip
    discounted_cost_product = discounted_cost_factor_2 * integral
    discounted_cost_inner_exponent = crossing_cost_exponent + integral_exponent
    discounted_cost_size = _size(discounted_cost_product, discounted_cost_inner_exponent)
    discounted_cost_size_2 = _size(discounted_cost_factor, discounted_cost_difference)
    discounted_cost_exponent = _common_scale(
        np.maximum(discounted_cost_size_2, discounted_cost_size)
    )
    discounted_cost_weight = _shifted(discounted_cost_difference, discounted_cost_exponent)
    discounted_cost_term = discounted_cost_factor * discounted_cost_weight
    discounted_cost_weight_2 = _shifted(discounted_cost_inner_exponent, discounted_cost_exponent)
    discounted_cost_term_2 = discounted_cost_product * discounted_cost_weight_2
    discounted_cost_digits = discounted_cost_term + discounted_cost_term_2
    (
        discounted_length_integral,
        discounted_length_integral_exponent,
        discounted_length_integral_error,
    ) = _integrate(
        _discounted_age_and_threshold_cost_rate_discounted_length_integrand,
        0.0,
        age,
        (
            factor,
            half_times_shape,
            scale,
            discount,
            mean_shocks_absorbed,
            shape,
            error_2,
            error_1,
            error_3,
        ),
        (),
    )
    discounted_length_factor = shape * discounted_length_integral / discount
    discounted_length_product = probability_intact_digits * discounted_length_factor_2
    discounted_length_size = _size(discounted_length_factor, discounted_length_integral_exponent)
    discounted_length_size_2 = _size(-discounted_length_product, probability_intact_exponent)
    discounted_length_exponent = _common_scale(
        np.maximum(discounted_length_size, discounted_length_size_2)
    )
    discounted_length_weight = _shifted(
        discounted_length_integral_exponent, discounted_length_exponent
    )
    discounted_length_term = discounted_length_factor * discounted_length_weight
    discounted_length_weight_2 = _shifted(probability_intact_exponent, discounted_length_exponent)
    discounted_length_term_2 = discounted_length_product * discounted_length_weight_2
    discounted_length_digits = discounted_length_term - discounted_length_term_2
    cost_rate_digits = discounted_cost_digits / discounted_length_digits
    cost_rate_exponent = discounted_cost_exponent - discounted_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    cumulative_intensity_error = cumulative_intensity * (1.0 + error_4)
    error_5 = _limit_error(cumulative_intensity, cumulative_intensity_error, np.inf, 0.0)
    error_6 = _capped(abs(discounted_cost_difference), discounted_cost_difference)
    error_7 = 2.0 + (error_5 + _capped(discount_times_age, minus_discount_times_age) + error_6)
    error_8 = probability_intact_error * cp * discounted_cost_weight
    error_9 = _capped(abs(discounted_cost_inner_exponent), discounted_cost_inner_exponent)
    error_10 = _capped(2.0 * abs(crossing_cost_inner_exponent), crossing_cost_inner_exponent)
    error_11 = (crossing_cost_term + abs(crossing_cost_term_2) * (2.0 + error_10)) * shape
    error_12 = abs(discounted_cost_factor_2) + 1.1102230246251565e-16 * error_11
    error_13 = (error_11 * abs(integral) + integral_error * error_12) * discounted_cost_weight_2
    error_14 = abs(discounted_cost_term_2) * (4.0 + error_9) + error_13
    discounted_cost_error_term = abs(discounted_cost_term) * error_7 + error_8 + error_14
    cost_rate_error_term = discounted_cost_error_term / abs(discounted_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_15 = discounted_length_integral_error * shape / discount * discounted_length_weight
    error_16 = probability_intact_error * abs(discounted_length_factor_2)
    error_17 = abs(discounted_length_term_2) * (6.0 + error_5)
    error_18 = error_17 + error_16 * discounted_length_weight_2
    discounted_length_error_term = 3.0 * abs(discounted_length_term) + error_15 + error_18
    error_19 = _relative(discounted_length_error_term, discounted_length_digits)
    error_20 = 4.0 + (error_19 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_20 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _discounted_age_and_threshold_cost_rate_discounted_cost_integrand(
    anchor, offset, factor, half_times_shape, scale, mean_shocks_absorbed, shape, discount, error_2,
    error_1, error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(factor, exponent)
    digits = _scaled_besseli(0.0, value) / t
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    discount_times_t = discount * t
    term = value - (mean_shocks_absorbed + cumulative_intensity + discount_times_t)
    exponent_2 = term + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_2, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_1 + cumulative_intensity * error_6 + 4.0 * discount_times_t
    error_8 = abs(exponent_2) + (error_7 + value * (5.0 + error_4) + (3.0 * error_5 + error_3))
    return (digits, exponent_2, abs(digits) * (57.0 + (error_4 + _capped(error_8, exponent_2))))


def _discounted_age_and_threshold_cost_rate_discounted_length_integrand(
    anchor, offset, factor, half_times_shape, scale, discount, mean_shocks_absorbed, shape, error_2,
    error_1, error_3,
) -> tuple:  # fmt: skip
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    exponent = _times(half_times_shape, log_t_over_scale)
    value = _scaled(factor, exponent)
    factor_2 = _where(t == 0.0, -discount, -(_complement(-(discount * t)) / t))
    product = _scaled_besseli(0.0, value) * factor_2
    digits = -product
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent_2 = value - (mean_shocks_absorbed + cumulative_intensity) + log_cumulative_intensity
    # The rest bounds the error.
    error_4 = _capped(2.0 * abs(exponent) + error_2, exponent)
    error_5 = abs(log_cumulative_intensity)
    error_6 = 2.0 + _capped(2.0 * error_5 + error_3, log_cumulative_intensity)
    error_7 = error_1 + cumulative_intensity * error_6 + value * (5.0 + error_4)
    error_8 = _capped(abs(exponent_2) + (error_7 + (3.0 * error_5 + error_3)), exponent_2)
    return (digits, exponent_2, abs(product) * (63.0 + (error_4 + error_8)))


def renewal_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for discount = 0.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
        (2010) 236-246, (32) and (51)-(54).

    renewal_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*exp((-failure_level + threshold)/damage_mean)
    mean_length = scale*(mean_shocks_absorbed + 1)*gamma(1 + 1/shape)
    mean_shocks_absorbed = threshold/damage_mean

    Operations: 5 additions, 7 multiplications, 3 function calls.
    """
    return _run(
        [_renewal_cost_rate_plain, _renewal_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, threshold],
        exact=_renewal_cost_rate_exact,
    )


def _renewal_cost_rate_plain(shape, scale, damage_mean, failure_level, cp, cf, threshold) -> tuple:
    mean_cost_exponent = (threshold - failure_level) / damage_mean
    mean_cost_term = (cf - cp) * np.exp(mean_cost_exponent)
    mean_cost = cp + mean_cost_term
    mean_shocks_absorbed = threshold / damage_mean
    one_plus_inverse_shape = 1.0 + 1.0 / shape
    mean_length_exponent = special.gammaln(one_plus_inverse_shape)
    mean_length = scale * (1.0 + mean_shocks_absorbed) * np.exp(mean_length_exponent)
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = _moderate(mean_length_exponent)
    error_2 = 2.0 * (1.0 + (error_1 + 2.0 * _moderate_size(one_plus_inverse_shape)))
    error_3 = _sum_drift(cp, 0.0, mean_cost_term, 3.0 + 2.0 * _moderate(mean_cost_exponent))
    return (_within(cost_rate, 66.0 + (error_3 + (2.0 * error_1 + error_2))),)


def _renewal_cost_rate_careful(
    shape, scale, damage_mean, failure_level, cp, cf, threshold
) -> tuple:
    cf_minus_cp = cf - cp
    mean_cost_inner_exponent = (threshold - failure_level) / damage_mean
    mean_cost_largest = np.maximum(_size(cp, 0.0), _size(cf_minus_cp, mean_cost_inner_exponent))
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    mean_shocks_absorbed = threshold / damage_mean
    mean_length_digits = scale * (1.0 + mean_shocks_absorbed)
    cost_rate_digits = mean_cost_digits / mean_length_digits
    one_plus_inverse_shape = 1.0 + 1.0 / shape
    mean_length_exponent = special.gammaln(one_plus_inverse_shape)
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = 2.0 + _capped(2.0 * abs(mean_cost_inner_exponent), mean_cost_inner_exponent)
    error_2 = (mean_cost_term + abs(mean_cost_term_2) * error_1) / mean_length_digits
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_2)
    error_3 = abs(mean_length_exponent)
    error_4 = 2.0 * error_3 + (60.0 + 2.0 * (1.0 + (error_3 + 2.0 * one_plus_inverse_shape)))
    error_5 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    cost_rate_relative_error = 6.0 + (_capped(error_4, mean_length_exponent) + error_5)
    error_6 = abs(certain_cost_rate) * cost_rate_relative_error
    return (_checked(certain_cost_rate, error_6 + _scaled(error_2, cost_rate_exponent)),)


@_in_decimals
def _renewal_cost_rate_exact(
    shape: Decimal, scale: Decimal, damage_mean: Decimal, failure_level: Decimal, cp: Decimal,
    cf: Decimal, threshold: Decimal,
) -> tuple:  # fmt: skip
    mean_cost = _decimal_sum(
        cp, _decimal_sum(cf, -cp) * (_decimal_sum(threshold, -failure_level) / damage_mean).exp()
    )
    mean_shocks_absorbed = threshold / damage_mean
    cost_rate = (
        mean_cost / scale / _decimal_sum(Decimal(1), mean_shocks_absorbed) /
        _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape))
    )  # fmt: skip
    return (cost_rate,)


def discounted_renewal_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
        (2010) 236-246, (32) and (51)-(54).

    discounted_renewal_cost_rate = discounted_cost/discounted_length
    discounted_cost = crossing_cost*discount_over_one_gap*discount_over_other_gaps
    discounted_length = discount_over_other_gaps*discounted_gap + (1 -
        discount_over_other_gaps)/discount
    crossing_cost = cp + (cf - cp)*exp((-failure_level + threshold)/damage_mean)
    discount_over_one_gap = shape*Integral(cumulative_hazard(t)*survival(t)*exp(-discount*t)/t, (t,
        0, oo))
    discount_over_other_gaps = exp(-discount*discounted_gap*mean_shocks_absorbed)
    discounted_gap = Integral(survival(t)*exp(-discount*t), (t, 0, oo))
    cumulative_hazard(t) = (t/scale)**shape
    survival(t) = exp(-cumulative_hazard(t))
    mean_shocks_absorbed = threshold/damage_mean

    Operations: 18 additions, 29 multiplications, 35 function calls, 2 integrals.
    """
    return _run(
        [_discounted_renewal_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, discount, threshold],
    )


def _discounted_renewal_cost_rate_careful(
    shape, scale, damage_mean, failure_level, cp, cf, discount, threshold
) -> tuple:
    cf_minus_cp = cf - cp
    crossing_cost_inner_exponent = (threshold - failure_level) / damage_mean
    crossing_cost_largest = np.maximum(
        _size(cp, 0.0), _size(cf_minus_cp, crossing_cost_inner_exponent)
    )
    crossing_cost_exponent = _common_scale(crossing_cost_largest)
    crossing_cost_term = cp * _shifted(0.0, crossing_cost_exponent)
    crossing_cost_term_2 = cf_minus_cp * _shifted(
        crossing_cost_inner_exponent, crossing_cost_exponent
    )
    crossing_cost_digits = crossing_cost_term + crossing_cost_term_2
    discount_times_threshold = discount * threshold
    discount_is_zero = discount == 0.0
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _discounted_renewal_cost_rate_discount_over_one_gap_integrand, 0.0, np.inf, (shape, scale,
        discount, error_1), (),
    )  # fmt: skip
    discount_over_one_gap_digits = shape * integral
    discounted_gap_digits, discounted_gap_exponent, discounted_gap_error = _integrate(
        _discounted_renewal_cost_rate_discounted_gap_integrand, 0.0, np.inf, (shape, scale,
        discount, error_1), (),
    )  # fmt: skip
    discounted_length_negative = -(discount_times_threshold * discounted_gap_digits / damage_mean)
    discounted_length_value = _scaled(discounted_length_negative, discounted_gap_exponent)
    discounted_length_negative_2 = -(threshold * discounted_gap_digits / damage_mean)
    cost_rate_term = crossing_cost_exponent + integral_exponent
    # Error bounds that the next steps use.
    error_2 = discounted_gap_error * discount_times_threshold / damage_mean
    # The formula.
    certain_discounted_length_value = _if_certain(
        discounted_length_value, discounted_length_negative, error_2
    )
    discounted_length_sum_of_terms = discounted_gap_exponent + certain_discounted_length_value
    discounted_length_size = abs(certain_discounted_length_value)
    discounted_length_condition = discounted_length_size < 1e-100
    exp_gap = _exp_gap(certain_discounted_length_value)
    discounted_length_numerator = _where(
        discounted_length_condition, discounted_length_negative, exp_gap
    )
    discounted_length_ratio = discounted_length_numerator / discount
    discounted_length_choice = _where(
        discount_is_zero, discounted_length_negative_2, discounted_length_ratio
    )
    discounted_length_maximum = np.maximum(certain_discounted_length_value, 0.0)
    discounted_length_term = _where(discounted_length_condition, discounted_gap_exponent, 0.0)
    discounted_length_sum_of_terms_2 = discounted_length_term + discounted_length_maximum
    discounted_length_inner_exponent = _where(
        discount_is_zero, discounted_gap_exponent, discounted_length_sum_of_terms_2
    )
    discounted_length_size_2 = _size(-discounted_length_choice, discounted_length_inner_exponent)
    discounted_length_size_3 = _size(discounted_gap_digits, discounted_length_sum_of_terms)
    discounted_length_exponent = _common_scale(
        np.maximum(discounted_length_size_2, discounted_length_size_3)
    )
    discounted_length_weight = _shifted(discounted_length_sum_of_terms, discounted_length_exponent)
    discounted_length_term_2 = discounted_gap_digits * discounted_length_weight
    discounted_length_weight_2 = _shifted(
        discounted_length_inner_exponent, discounted_length_exponent
    )
    discounted_length_term_3 = discounted_length_choice * discounted_length_weight_2
    discounted_length_digits = discounted_length_term_2 - discounted_length_term_3
    cost_rate_digits = (
        crossing_cost_digits * discount_over_one_gap_digits / discounted_length_digits
    )
    cost_rate_term_2 = cost_rate_term + certain_discounted_length_value
    cost_rate_exponent = cost_rate_term_2 - discounted_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_3 = _capped(2.0 * abs(crossing_cost_inner_exponent), crossing_cost_inner_exponent)
    crossing_cost_error_term = crossing_cost_term + abs(crossing_cost_term_2) * (2.0 + error_3)
    error_4 = abs(crossing_cost_digits) + 1.1102230246251565e-16 * crossing_cost_error_term
    error_5 = crossing_cost_error_term * abs(discount_over_one_gap_digits)
    error_6 = (error_5 + integral_error * shape * error_4) / abs(discounted_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_6)
    error_7 = _scaled(error_2, discounted_gap_exponent)
    error_8 = 4.0 * discounted_length_size + error_7
    error_9 = _capped(error_8, certain_discounted_length_value)
    error_10 = _capped(abs(cost_rate_term), cost_rate_term) + error_9
    error_11 = discounted_length_maximum == certain_discounted_length_value
    error_12 = _if_close(error_8, certain_discounted_length_value)
    error_13 = 4.0 * discounted_length_maximum + (_where(error_11, error_7, 0.0) + error_12)
    error_14 = _capped(abs(discounted_length_sum_of_terms_2), discounted_length_sum_of_terms_2)
    error_15 = 7.0 + (_capped(error_13, discounted_length_maximum) + error_14)
    error_16 = _where(discounted_length_condition, error_2, error_7) / discount
    error_17 = discounted_gap_error * threshold / damage_mean
    error_18 = abs(discounted_length_term_3) * (1.0 + _where(discount_is_zero, 2.0, error_15))
    error_19 = _where(discount_is_zero, error_17, error_16) * discounted_length_weight_2
    error_20 = _capped(abs(discounted_length_sum_of_terms), discounted_length_sum_of_terms)
    error_21 = abs(discounted_length_term_2) * (1.0 + (error_9 + error_20))
    error_22 = error_21 + discounted_gap_error * discounted_length_weight
    error_23 = _relative(error_18 + error_19 + error_22, discounted_length_digits)
    error_24 = error_10 + _capped(abs(cost_rate_term_2), cost_rate_term_2) + error_23
    error_25 = 6.0 + (error_24 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = abs(certain_cost_rate) * error_25 + _scaled(error_6, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def _discounted_renewal_cost_rate_discount_over_one_gap_integrand(
    anchor, offset, shape, scale, discount, error_1
) -> tuple:
    t = anchor + offset
    digits = 1.0 / t
    log_cumulative_hazard = _times(shape, np.log(t / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    discount_times_t = discount * t
    exponent = log_cumulative_hazard - (cumulative_hazard + discount_times_t)
    # The rest bounds the error.
    error_2 = abs(log_cumulative_hazard)
    error_3 = 2.0 + _capped(2.0 * error_2 + error_1, log_cumulative_hazard)
    error_4 = cumulative_hazard * error_3 + 4.0 * discount_times_t + (3.0 * error_2 + error_1)
    return (digits, exponent, digits * (3.0 + _capped(abs(exponent) + error_4, exponent)))


def _discounted_renewal_cost_rate_discounted_gap_integrand(
    anchor, offset, shape, scale, discount, error_1
) -> tuple:
    t = anchor + offset
    log_cumulative_hazard = _times(shape, np.log(t / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    discount_times_t = discount * t
    term = cumulative_hazard + discount_times_t
    exponent = -term
    # The rest bounds the error.
    error_2 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + error_1, log_cumulative_hazard)
    return (
        1.0,
        exponent,
        _capped(term + (cumulative_hazard * error_2 + 3.0 * discount_times_t), exponent),
    )
