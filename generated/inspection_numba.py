# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""Gamma wear whose failure is silent: block replacement, and periodic and quantile inspection.

A failed item costs `downtime_cost` in unit time until it is found. A planned replacement at the
level x costs cp + wear_cost·((x - wear_from)/(failure_level - wear_from))² above `wear_from`.
`cost_rate` is E[C]/E[L]; `one_cycle_rate` and `cost_sd` are the mean and deviation of C/L.

Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

Arguments:
    downtime_cost  cost of unit time in failure
    alpha          the wear in time t is Gamma(alpha·t, beta)
    beta           rate of the gamma wear
    failure_level  level at which the item fails
    cp             full cost of a planned replacement
    cf             full cost of a failure replacement
    wear_cost      what wear adds to cp at the failure level
    wear_from      level from which wear adds to cp
    period         time between replacements or inspections
    threshold      level that calls for replacement
    level          level at the start of a stage
    gain           wear in a stage
    reliability    chance of surviving to the next inspection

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
    _decimal_gamma,
    _decimal_power,
    _decimal_sum,
    _exp,
    _find_root,
    _first_of,
    _gamma_log_odds,
    _if_certain,
    _in_decimals,
    _integrate,
    _limit_error,
    _log,
    _log_gamma,
    _log_share,
    _maximum,
    _Memory,
    _power_sign,
    _Real,
    _root_error,
    _run,
    _scaled,
    _share_error,
    _shifted,
    _size,
    _times,
    _where,
)

__all__ = [
    "never_cost_rate",
    "never_spread",
    "block_cost_rate",
    "block_spread",
    "stage_ending",
    "stage_mean_ending",
    "stage_density",
    "stage_interval",
]


def never_cost_rate(downtime_cost: ArrayLike) -> _Real:
    """cost_rate, for period = inf.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    never_cost_rate = downtime_cost

    Operations: none.
    """
    return _run([_never_cost_rate_careful], [downtime_cost])


@_batched
def _never_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        downtime_cost = rows[0 * _BATCH + index]
        rows[1 * _BATCH + index] = downtime_cost


def never_spread(downtime_cost: ArrayLike) -> tuple[_Real, _Real, _Real]:
    """spread, for period = inf.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    never_spread[0] = downtime_cost
    never_spread[1] = downtime_cost
    never_spread[2] = 0

    Operations: none.
    """
    return _run([_never_spread_careful], [downtime_cost], outputs=3)


@_batched
def _never_spread_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        downtime_cost = rows[0 * _BATCH + index]
        rows[1 * _BATCH + index] = downtime_cost
        rows[2 * _BATCH + index] = downtime_cost
        rows[3 * _BATCH + index] = 0.0


def block_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    block_cost_rate = mean_cost/period
    mean_cost = cp + mean_excess_cost
    mean_excess_cost = beta**(alpha*period)*wear_cost*Integral(t**(alpha*period - 1)*(t -
        wear_from)**2*exp(-beta*t), (t, wear_from, failure_level))/((failure_level -
        wear_from)**2*gamma(alpha*period)) + downtime_cost*Integral(uppergamma(alpha*t,
        beta*failure_level)/gamma(alpha*t), (t, 0, period)) + (cf - cp)*probability_reached(period,
        failure_level)
    probability_reached(period, failure_level) = uppergamma(alpha*period,
        beta*failure_level)/gamma(alpha*period)

    Operations: 14 additions, 15 multiplications, 16 function calls, 2 integrals.
    """
    return _run(
        [_block_cost_rate_careful],
        [alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period],
    )


@_batched
def _block_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period = (
            _column_of(rows, index, 0, 9)
        )
        beta_times_failure_level = beta * failure_level
        log_beta_times_failure_level = _log(beta_times_failure_level)
        integral, integral_exponent, integral_error = _integrate(
            _block_cost_rate_mean_cost_integrand, 0.0, period, (alpha, beta_times_failure_level,
            log_beta_times_failure_level), (),
        )  # fmt: skip
        downtime_cost_times_integral = downtime_cost * integral
        mean_cost_value = _scaled(downtime_cost_times_integral, integral_exponent)
        alpha_times_period = alpha * period
        gamma_log_odds = _gamma_log_odds(
            alpha_times_period, beta_times_failure_level, log_beta_times_failure_level
        )
        log_probability_reached = _log_share(-gamma_log_odds)
        mean_cost_term = _scaled(cf - cp, log_probability_reached)
        difference = alpha_times_period - 1.0
        mean_cost_factor = failure_level - wear_from
        mean_cost_denominator = mean_cost_factor * mean_cost_factor
        mean_cost_exponent = _times(alpha_times_period, _log(beta))
        log_gamma_alpha_times_period = _log_gamma(alpha_times_period)
        mean_cost_term_2 = mean_cost_exponent - log_gamma_alpha_times_period
        # Error bounds that the next steps use.
        error_1 = integral_error * downtime_cost
        error_2 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * alpha_times_period)
        # The formula.
        certain_mean_cost_value = _if_certain(
            mean_cost_value, downtime_cost_times_integral, error_1
        )
        mean_cost_integral, mean_cost_integral_exponent, mean_cost_integral_error = _integrate(
            _block_cost_rate_mean_cost_integrand_2, wear_from, failure_level, (wear_from,
            difference, beta, alpha_times_period, error_2), (),
        )  # fmt: skip
        mean_cost_ratio = wear_cost * mean_cost_integral / mean_cost_denominator
        mean_cost_exponent_2 = mean_cost_integral_exponent + mean_cost_term_2
        mean_cost_value_2 = _scaled(mean_cost_ratio, mean_cost_exponent_2)
        # Error bounds that the next steps use.
        error_3 = mean_cost_integral_error * wear_cost / mean_cost_denominator
        # The formula.
        certain_mean_cost_value_2 = _if_certain(mean_cost_value_2, mean_cost_ratio, error_3)
        mean_cost = cp + certain_mean_cost_value + mean_cost_term + certain_mean_cost_value_2
        cost_rate = mean_cost / period
        # The rest bounds the error.
        error_4 = _share_error(log_probability_reached, gamma_log_odds, alpha_times_period, 6.0)
        error_5 = cp + (3.0 * abs(certain_mean_cost_value) + _scaled(error_1, integral_exponent))
        error_6 = abs(log_gamma_alpha_times_period)
        error_7 = 2.0 * error_6 + (61.0 + (error_6 + 2.0 * alpha_times_period))
        error_8 = abs(mean_cost_term_2) + (error_7 + 3.0 * abs(mean_cost_exponent))
        error_9 = _capped(abs(mean_cost_exponent_2), mean_cost_exponent_2)
        error_10 = 7.0 + (_capped(error_8, mean_cost_term_2) + error_9)
        error_11 = abs(certain_mean_cost_value_2) * error_10
        error_12 = error_5 + abs(mean_cost_term) * (3.0 + _capped(error_4, log_probability_reached))
        error_13 = (error_12 + (error_11 + _scaled(error_3, mean_cost_exponent_2))) / period
        rows[9 * _BATCH + index] = _checked(cost_rate, 2.0 * abs(cost_rate) + error_13)


@_batched
def _block_cost_rate_mean_cost_integrand(count: int, rows: _Memory, given: _Memory) -> None:
    alpha, beta_times_failure_level, log_beta_times_failure_level = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        alpha_times_t = alpha * t
        gamma_log_odds = _gamma_log_odds(
            alpha_times_t, beta_times_failure_level, log_beta_times_failure_level
        )
        exponent = _log_share(-gamma_log_odds)
        # The rest bounds the error.
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(
            _share_error(exponent, gamma_log_odds, alpha_times_t, 8.0), exponent
        )


@_batched
def _block_cost_rate_mean_cost_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    wear_from, difference, beta, alpha_times_period, error_2 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        anchor_minus_wear_from = anchor - wear_from
        factor = anchor_minus_wear_from + offset
        digits = factor * factor
        t = anchor + offset
        log_t = _log(t)
        difference_times_log_t = _times(difference, log_t)
        beta_times_t = beta * t
        exponent = difference_times_log_t - beta_times_t
        # The rest bounds the error.
        error_1 = 3.0 * abs(difference_times_log_t) + (alpha_times_period * abs(log_t) + error_2)
        error_3 = 5.0 + _capped(abs(exponent) + (3.0 * beta_times_t + error_1), exponent)
        error_4 = _where(anchor_minus_wear_from == 0.0, 0.0, abs(anchor_minus_wear_from))
        error_5 = abs(factor)
        error_6 = error_4 * error_5 + error_4 * (error_5 + 1.1102230246251565e-16 * error_4)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * error_3 + error_6


def block_spread(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
) -> tuple[_Real, _Real, _Real]:
    """spread.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    block_spread[0] = cost_rate
    block_spread[1] = cost_rate
    block_spread[2] = cost_sd
    cost_rate = mean_cost/period
    cost_sd = sqrt(cost_variance)/period
    mean_cost = cp + mean_excess_cost
    cost_variance = beta**(alpha*period)*Integral(t**(alpha*period -
        1)*(-beta**(alpha*period)*wear_cost*Integral(t_2**(alpha*period - 1)*(t_2 -
        wear_from)**2*exp(-beta*t_2), (t_2, wear_from, failure_level))/((failure_level -
        wear_from)**2*gamma(alpha*period)) - downtime_cost*Integral(uppergamma(alpha*t_2,
        beta*failure_level)/gamma(alpha*t_2), (t_2, 0, period)) + wear_cost*(t -
        wear_from)**2/(failure_level - wear_from)**2 + (-cf + cp)*probability_reached(period,
        failure_level))**2*exp(-beta*t), (t, wear_from, failure_level))/gamma(alpha*period) +
        mean_excess_cost**2*probability_below(period, wear_from) +
        Piecewise((-2*downtime_cost*Integral((beta**(alpha*period)*wear_cost*Integral(t_2**(alpha*period
        - 1)*(t_2 - wear_from)**2*exp(-beta*t_2), (t_2, wear_from, failure_level))/((failure_level -
        wear_from)**2*gamma(alpha*period)) - cf + cp - downtime_cost*period + downtime_cost*t +
        downtime_cost*Integral(uppergamma(alpha*t_2, beta*failure_level)/gamma(alpha*t_2), (t_2, 0,
        period)) + (cf - cp)*probability_reached(period, failure_level))*uppergamma(alpha*t,
        beta*failure_level)/gamma(alpha*t), (t, 0, period)) + (cf -
        mean_cost)**2*probability_reached(period, failure_level), period <= beta*failure_level/alpha
        + 1/(2*alpha)), (0, True)) +
        Piecewise((downtime_cost*(2*Integral((beta**(alpha*period)*wear_cost*Integral(t_2**(alpha*period
        - 1)*(t_2 - wear_from)**2*exp(-beta*t_2), (t_2, wear_from, failure_level))/((failure_level -
        wear_from)**2*gamma(alpha*period)) - cf + cp - downtime_cost*period + downtime_cost*t +
        downtime_cost*Integral(uppergamma(alpha*t_2, beta*failure_level)/gamma(alpha*t_2), (t_2, 0,
        period)) + (cf - cp)*probability_reached(period, failure_level))*lowergamma(alpha*t,
        beta*failure_level)/gamma(alpha*t), (t, (beta*failure_level + 1/2)/alpha, period)) -
        2*Integral((beta**(alpha*period)*wear_cost*Integral(t_2**(alpha*period - 1)*(t_2 -
        wear_from)**2*exp(-beta*t_2), (t_2, wear_from, failure_level))/((failure_level -
        wear_from)**2*gamma(alpha*period)) - cf + cp - downtime_cost*period + downtime_cost*t +
        downtime_cost*Integral(uppergamma(alpha*t_2, beta*failure_level)/gamma(alpha*t_2), (t_2, 0,
        period)) + (cf - cp)*probability_reached(period, failure_level))*uppergamma(alpha*t,
        beta*failure_level)/gamma(alpha*t), (t, 0, (beta*failure_level + 1/2)/alpha))) - (cf -
        mean_cost)**2*probability_below(period, failure_level) + (cf + downtime_cost*(2*period -
        (2*beta*failure_level + 1)/alpha)/2 - mean_cost)**2, period > beta*failure_level/alpha +
        1/(2*alpha)), (0, True))
    mean_excess_cost = beta**(alpha*period)*wear_cost*Integral(t**(alpha*period - 1)*(t -
        wear_from)**2*exp(-beta*t), (t, wear_from, failure_level))/((failure_level -
        wear_from)**2*gamma(alpha*period)) + downtime_cost*Integral(uppergamma(alpha*t,
        beta*failure_level)/gamma(alpha*t), (t, 0, period)) + (cf - cp)*probability_reached(period,
        failure_level)
    probability_reached(period, failure_level) = uppergamma(alpha*period,
        beta*failure_level)/gamma(alpha*period)
    probability_below(period, wear_from) = lowergamma(alpha*period,
        beta*wear_from)/gamma(alpha*period)

    Operations: 216 additions, 265 multiplications, 298 function calls, 16 integrals.
    """
    return _run(
        [_block_spread_careful],
        [alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period],
        outputs=3,
    )


@_batched
def _block_spread_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period = (
            _column_of(rows, index, 0, 9)
        )
        beta_times_failure_level = beta * failure_level
        log_beta_times_failure_level = _log(beta_times_failure_level)
        integral, integral_exponent, integral_error = _integrate(
            _block_cost_rate_mean_cost_integrand, 0.0, period, (alpha, beta_times_failure_level,
            log_beta_times_failure_level), (),
        )  # fmt: skip
        downtime_cost_times_integral = downtime_cost * integral
        mean_cost_value = _scaled(downtime_cost_times_integral, integral_exponent)
        cf_minus_cp = cf - cp
        alpha_times_period = alpha * period
        gamma_log_odds = _gamma_log_odds(
            alpha_times_period, beta_times_failure_level, log_beta_times_failure_level
        )
        log_probability_reached = _log_share(-gamma_log_odds)
        mean_cost_term = _scaled(cf_minus_cp, log_probability_reached)
        difference = alpha_times_period - 1.0
        mean_cost_factor = failure_level - wear_from
        mean_cost_denominator = mean_cost_factor * mean_cost_factor
        mean_cost_exponent = _times(alpha_times_period, _log(beta))
        log_gamma_alpha_times_period = _log_gamma(alpha_times_period)
        mean_cost_term_2 = mean_cost_exponent - log_gamma_alpha_times_period
        mean_excess_cost_size = _size(cf_minus_cp, log_probability_reached)
        mean_excess_cost_size_2 = _size(downtime_cost_times_integral, integral_exponent)
        mean_excess_cost_maximum = _maximum(mean_excess_cost_size_2, mean_excess_cost_size)
        wear_from_times_beta = wear_from * beta
        log_wear_from_times_beta = _log(wear_from_times_beta)
        probability_below_gamma_log_odds = _gamma_log_odds(
            alpha_times_period, wear_from_times_beta, log_wear_from_times_beta
        )
        log_probability_below = _log_share(probability_below_gamma_log_odds)
        integral_2, integral_2_exponent, integral_2_error = _integrate(
            _block_spread_integrand, 0.0, period, (alpha, beta_times_failure_level,
            log_beta_times_failure_level), (),
        )  # fmt: skip
        factor = downtime_cost * integral_2
        maximum = _maximum(_size(factor, integral_2_exponent), mean_excess_cost_size)
        size = abs(mean_cost_factor)
        factor_2 = wear_cost / mean_cost_denominator
        factor_3 = factor / wear_cost
        cf_over_wear_cost = cf / wear_cost
        size_2 = _size(cf_over_wear_cost, log_probability_reached)
        cp_over_wear_cost = cp / wear_cost
        maximum_2 = _maximum(_size(factor_3, integral_2_exponent), size_2)
        maximum_3 = _maximum(maximum_2, _size(-cp_over_wear_cost, log_probability_reached))
        term_10 = wear_cost * wear_from / mean_cost_denominator
        negative_2 = -factor
        minus_cf_minus_cp = -cf_minus_cp
        term_12 = _scaled(minus_cf_minus_cp, log_probability_reached)
        cost_variance_sum_of_terms_2 = 0.5 / alpha + beta_times_failure_level / alpha
        cost_variance_condition = cost_variance_sum_of_terms_2 != cost_variance_sum_of_terms_2
        cost_variance_condition_2 = period <= cost_variance_sum_of_terms_2
        cost_variance_maximum = _maximum(_size(cf, 0.0), _size(-cp, 0.0))
        cost_variance_choice = _where(cost_variance_condition_2, period, 0.0)
        (
            cost_variance_integral_2,
            cost_variance_integral_2_exponent,
            cost_variance_integral_2_error,
        ) = _integrate(
            _block_cost_rate_mean_cost_integrand,
            0.0,
            cost_variance_choice,
            (alpha, beta_times_failure_level, log_beta_times_failure_level),
            (),
        )
        cost_variance_product = downtime_cost * cost_variance_integral_2
        cost_variance_size_3 = _size(-cost_variance_product, cost_variance_integral_2_exponent)
        cost_variance_size_4 = _size(minus_cf_minus_cp, log_probability_reached)
        cost_variance_maximum_2 = _maximum(cost_variance_maximum, cost_variance_size_3)
        cost_variance_choice_2 = _where(cost_variance_condition_2, wear_from, 0.0)
        cost_variance_choice_3 = _where(cost_variance_condition_2, failure_level, 0.0)
        cost_variance_maximum_3 = _maximum(cost_variance_maximum_2, cost_variance_size_4)
        two_times_downtime_cost = 2.0 * downtime_cost
        maximum_4 = _maximum(_size(cp, 0.0), _size(-cf, 0.0))
        integral_4, integral_4_exponent, integral_4_error = _integrate(
            _block_spread_integrand, 0.0, cost_variance_choice, (alpha, beta_times_failure_level,
            log_beta_times_failure_level), (),
        )  # fmt: skip
        product = downtime_cost * integral_4
        maximum_5 = _maximum(maximum_4, _size(product, integral_4_exponent))
        downtime_cost_times_period = downtime_cost * period
        size_3 = _size(-downtime_cost_times_period, 0.0)
        maximum_6 = _maximum(_maximum(maximum_5, mean_excess_cost_size), size_3)
        cost_variance_condition_3 = cost_variance_sum_of_terms_2 < period
        half_times_downtime_cost = 0.5 * downtime_cost
        cost_variance_term_11 = (1.0 + 2.0 * beta * failure_level) / alpha
        cost_variance_product_3 = half_times_downtime_cost * (2.0 * period - cost_variance_term_11)
        cost_variance_choice_7 = _where(cost_variance_condition_3, period, 0.0)
        (
            cost_variance_integral_5,
            cost_variance_integral_5_exponent,
            cost_variance_integral_5_error,
        ) = _integrate(
            _block_cost_rate_mean_cost_integrand,
            0.0,
            cost_variance_choice_7,
            (alpha, beta_times_failure_level, log_beta_times_failure_level),
            (),
        )
        cost_variance_product_4 = downtime_cost * cost_variance_integral_5
        cost_variance_size_9 = _size(-cost_variance_product_4, cost_variance_integral_5_exponent)
        cost_variance_maximum_5 = _maximum(
            cost_variance_maximum, _size(cost_variance_product_3, 0.0)
        )
        cost_variance_maximum_6 = _maximum(cost_variance_maximum_5, cost_variance_size_9)
        cost_variance_choice_8 = _where(cost_variance_condition_3, wear_from, 0.0)
        cost_variance_choice_9 = _where(cost_variance_condition_3, failure_level, 0.0)
        cost_variance_maximum_7 = _maximum(cost_variance_maximum_6, cost_variance_size_4)
        integral_6, integral_6_exponent, integral_6_error = _integrate(
            _block_spread_integrand, 0.0, cost_variance_choice_7, (alpha, beta_times_failure_level,
            log_beta_times_failure_level), (),
        )  # fmt: skip
        product_2 = downtime_cost * integral_6
        maximum_8 = _maximum(maximum_4, _size(product_2, integral_6_exponent))
        maximum_9 = _maximum(_maximum(maximum_8, mean_excess_cost_size), size_3)
        cost_variance_ratio_3 = (0.5 + beta_times_failure_level) / alpha
        cost_variance_choice_10 = _where(cost_variance_condition_3, cost_variance_ratio_3, 0.0)
        cost_variance_maximum_8 = _maximum(cost_variance_maximum, cost_variance_size_9)
        cost_variance_maximum_9 = _maximum(cost_variance_maximum_8, cost_variance_size_4)
        log_probability_below_at_period_failure_level = _log_share(gamma_log_odds)
        # Error bounds that the next steps use.
        error_1 = integral_error * downtime_cost
        error_2 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * alpha_times_period)
        error_4 = integral_2_error * downtime_cost
        error_5 = _share_error(log_probability_reached, gamma_log_odds, alpha_times_period, 6.0)
        probability_reached_relative_error = _capped(error_5, log_probability_reached)
        error_6 = 3.0 + probability_reached_relative_error
        error_7 = abs(log_gamma_alpha_times_period)
        error_8 = 2.0 * error_7 + (61.0 + (error_7 + 2.0 * alpha_times_period))
        error_9 = abs(mean_cost_term_2) + (error_8 + 3.0 * abs(mean_cost_exponent))
        error_10 = _capped(error_9, mean_cost_term_2)
        error_28 = integral_4_error * downtime_cost
        error_31 = integral_6_error * downtime_cost
        # The formula.
        certain_mean_cost_value = _if_certain(
            mean_cost_value, downtime_cost_times_integral, error_1
        )
        mean_cost_integral, mean_cost_integral_exponent, mean_cost_integral_error = _integrate(
            _block_cost_rate_mean_cost_integrand_2, wear_from, failure_level, (wear_from,
            difference, beta, alpha_times_period, error_2), (),
        )  # fmt: skip
        mean_cost_ratio = wear_cost * mean_cost_integral / mean_cost_denominator
        mean_cost_exponent_2 = mean_cost_integral_exponent + mean_cost_term_2
        mean_cost_value_2 = _scaled(mean_cost_ratio, mean_cost_exponent_2)
        mean_excess_cost_largest = _maximum(
            mean_excess_cost_maximum, _size(mean_cost_ratio, mean_cost_exponent_2)
        )
        mean_excess_cost_exponent = _common_scale(mean_excess_cost_largest)
        mean_excess_cost_weight = _shifted(integral_exponent, mean_excess_cost_exponent)
        mean_excess_cost_term = downtime_cost_times_integral * mean_excess_cost_weight
        mean_excess_cost_term_2 = cf_minus_cp * _shifted(
            log_probability_reached, mean_excess_cost_exponent
        )
        mean_excess_cost_weight_2 = _shifted(mean_cost_exponent_2, mean_excess_cost_exponent)
        mean_excess_cost_term_3 = mean_cost_ratio * mean_excess_cost_weight_2
        mean_excess_cost_digits = (
            mean_excess_cost_term + mean_excess_cost_term_2 + mean_excess_cost_term_3
        )
        cost_variance_factor = mean_excess_cost_digits * mean_excess_cost_digits
        cost_variance_term = mean_excess_cost_exponent + mean_excess_cost_exponent
        cost_variance_sum_of_terms = cost_variance_term + log_probability_below
        integral_3, integral_3_exponent, integral_3_error = _integrate(
            _block_spread_integrand_2, wear_from, failure_level, (wear_from, difference, beta,
            alpha_times_period, error_2), (),
        )  # fmt: skip
        ratio = wear_cost * integral_3 / mean_cost_denominator
        exponent = integral_3_exponent + mean_cost_term_2
        exponent_2 = _common_scale(_maximum(maximum, _size(ratio, exponent)))
        weight = _shifted(integral_2_exponent, exponent_2)
        term = factor * weight
        term_2 = cf_minus_cp * _shifted(log_probability_reached, exponent_2)
        weight_2 = _shifted(exponent, exponent_2)
        term_3 = ratio * weight_2
        sqrt = math.sqrt((term + term_2 + term_3) / wear_cost)
        sqrt_times_size = sqrt * size
        minus_sqrt_times_size = -sqrt_times_size
        exponent_3 = 0.5 * exponent_2
        value = _scaled(minus_sqrt_times_size, exponent_3)
        ratio_2 = integral_3 / mean_cost_denominator
        exponent_4 = _common_scale(_maximum(maximum_3, _size(ratio_2, exponent)))
        weight_3 = _shifted(integral_2_exponent, exponent_4)
        term_6 = factor_3 * weight_3
        weight_4 = _shifted(log_probability_reached, exponent_4)
        term_7 = cf_over_wear_cost * weight_4
        term_8 = cp_over_wear_cost * weight_4
        weight_5 = _shifted(exponent, exponent_4)
        term_9 = ratio_2 * weight_5
        sqrt_2 = math.sqrt(term_6 + term_7 - term_8 + term_9)
        negative = -(wear_cost * sqrt_2 * size / mean_cost_denominator)
        exponent_5 = 0.5 * exponent_4
        value_4 = _if_certain(_scaled(negative_2, integral_2_exponent), negative_2, error_4)
        minus_ratio = -ratio
        cost_variance_size_2 = _size(cost_variance_factor, cost_variance_sum_of_terms)
        (
            cost_variance_integral_3,
            cost_variance_integral_3_exponent,
            cost_variance_integral_3_error,
        ) = _integrate(
            _block_cost_rate_mean_cost_integrand_2,
            cost_variance_choice_2,
            cost_variance_choice_3,
            (wear_from, difference, beta, alpha_times_period, error_2),
            (),
        )
        cost_variance_ratio = wear_cost * cost_variance_integral_3 / mean_cost_denominator
        cost_variance_inner_exponent_2 = cost_variance_integral_3_exponent + mean_cost_term_2
        cost_variance_size_5 = _size(-cost_variance_ratio, cost_variance_inner_exponent_2)
        cost_variance_inner_exponent_3 = _common_scale(
            _maximum(cost_variance_maximum_3, cost_variance_size_5)
        )
        cost_variance_weight = _shifted(0.0, cost_variance_inner_exponent_3)
        cost_variance_term_2 = cf * cost_variance_weight
        cost_variance_term_3 = cp * cost_variance_weight
        cost_variance_weight_2 = _shifted(
            cost_variance_integral_2_exponent, cost_variance_inner_exponent_3
        )
        cost_variance_term_4 = cost_variance_product * cost_variance_weight_2
        cost_variance_term_5 = cf_minus_cp * _shifted(
            log_probability_reached, cost_variance_inner_exponent_3
        )
        cost_variance_term_6 = cost_variance_term_2 - cost_variance_term_3 - cost_variance_term_4
        cost_variance_weight_3 = _shifted(
            cost_variance_inner_exponent_2, cost_variance_inner_exponent_3
        )
        cost_variance_term_7 = cost_variance_ratio * cost_variance_weight_3
        cost_variance_factor_2 = cost_variance_term_6 - cost_variance_term_5 - cost_variance_term_7
        cost_variance_factor_3 = cost_variance_factor_2 * cost_variance_factor_2
        cost_variance_term_8 = cost_variance_inner_exponent_3 + cost_variance_inner_exponent_3
        cost_variance_sum_of_terms_3 = cost_variance_term_8 + log_probability_reached
        integral_5, integral_5_exponent, integral_5_error = _integrate(
            _block_spread_integrand_2, cost_variance_choice_2, cost_variance_choice_3, (wear_from,
            difference, beta, alpha_times_period, error_2), (),
        )  # fmt: skip
        ratio_3 = wear_cost * integral_5 / mean_cost_denominator
        exponent_6 = integral_5_exponent + mean_cost_term_2
        maximum_7 = _maximum(maximum_6, _size(ratio_3, exponent_6))
        cost_variance_size_7 = _size(cost_variance_factor_3, cost_variance_sum_of_terms_3)
        (
            cost_variance_integral_6,
            cost_variance_integral_6_exponent,
            cost_variance_integral_6_error,
        ) = _integrate(
            _block_cost_rate_mean_cost_integrand_2,
            cost_variance_choice_8,
            cost_variance_choice_9,
            (wear_from, difference, beta, alpha_times_period, error_2),
            (),
        )
        cost_variance_ratio_2 = wear_cost * cost_variance_integral_6 / mean_cost_denominator
        cost_variance_inner_exponent_6 = cost_variance_integral_6_exponent + mean_cost_term_2
        cost_variance_size_10 = _size(-cost_variance_ratio_2, cost_variance_inner_exponent_6)
        cost_variance_inner_exponent_7 = _common_scale(
            _maximum(cost_variance_maximum_7, cost_variance_size_10)
        )
        cost_variance_weight_6 = _shifted(0.0, cost_variance_inner_exponent_7)
        cost_variance_term_12 = cf * cost_variance_weight_6
        cost_variance_term_13 = cp * cost_variance_weight_6
        cost_variance_term_14 = cost_variance_product_3 * cost_variance_weight_6
        cost_variance_weight_7 = _shifted(
            cost_variance_integral_5_exponent, cost_variance_inner_exponent_7
        )
        cost_variance_term_15 = cost_variance_product_4 * cost_variance_weight_7
        cost_variance_term_16 = (
            cost_variance_term_12 - cost_variance_term_13 + cost_variance_term_14
        )
        cost_variance_term_17 = cf_minus_cp * _shifted(
            log_probability_reached, cost_variance_inner_exponent_7
        )
        cost_variance_weight_8 = _shifted(
            cost_variance_inner_exponent_6, cost_variance_inner_exponent_7
        )
        cost_variance_term_18 = cost_variance_ratio_2 * cost_variance_weight_8
        cost_variance_term_19 = (
            cost_variance_term_16 - cost_variance_term_15 - cost_variance_term_17
        )
        cost_variance_factor_4 = cost_variance_term_19 - cost_variance_term_18
        cost_variance_factor_5 = cost_variance_factor_4 * cost_variance_factor_4
        cost_variance_sum_of_terms_4 = (
            cost_variance_inner_exponent_7 + cost_variance_inner_exponent_7
        )
        integral_7, integral_7_exponent, integral_7_error = _integrate(
            _block_spread_integrand_2, cost_variance_choice_8, cost_variance_choice_9, (wear_from,
            difference, beta, alpha_times_period, error_2), (),
        )  # fmt: skip
        ratio_4 = wear_cost * integral_7 / mean_cost_denominator
        exponent_7 = integral_7_exponent + mean_cost_term_2
        maximum_10 = _maximum(maximum_9, _size(ratio_4, exponent_7))
        cost_variance_size_14 = _size(cost_variance_factor_5, cost_variance_sum_of_terms_4)
        cost_variance_inner_exponent_9 = _common_scale(
            _maximum(cost_variance_maximum_9, cost_variance_size_10)
        )
        cost_variance_weight_11 = _shifted(0.0, cost_variance_inner_exponent_9)
        cost_variance_term_22 = cf * cost_variance_weight_11
        cost_variance_term_23 = cp * cost_variance_weight_11
        cost_variance_weight_12 = _shifted(
            cost_variance_integral_5_exponent, cost_variance_inner_exponent_9
        )
        cost_variance_term_24 = cost_variance_product_4 * cost_variance_weight_12
        cost_variance_term_25 = cf_minus_cp * _shifted(
            log_probability_reached, cost_variance_inner_exponent_9
        )
        cost_variance_term_26 = (
            cost_variance_term_22 - cost_variance_term_23 - cost_variance_term_24
        )
        cost_variance_weight_13 = _shifted(
            cost_variance_inner_exponent_6, cost_variance_inner_exponent_9
        )
        cost_variance_term_27 = cost_variance_ratio_2 * cost_variance_weight_13
        cost_variance_factor_7 = (
            cost_variance_term_26 - cost_variance_term_25 - cost_variance_term_27
        )
        cost_variance_product_7 = cost_variance_factor_7 * cost_variance_factor_7
        cost_variance_term_28 = cost_variance_inner_exponent_9 + cost_variance_inner_exponent_9
        cost_variance_inner_exponent_10 = (
            cost_variance_term_28 + log_probability_below_at_period_failure_level
        )
        cost_variance_size_15 = _size(-cost_variance_product_7, cost_variance_inner_exponent_10)
        # Error bounds that the next steps use.
        error_3 = mean_cost_integral_error * wear_cost / mean_cost_denominator
        error_11 = error_10 + _capped(abs(exponent), exponent)
        error_12 = 7.0 + error_11
        error_13 = integral_3_error * wear_cost / mean_cost_denominator
        error_14 = 3.0 * abs(term) + error_4 * weight + abs(term_2) * error_6
        error_15 = (error_14 + (abs(term_3) * error_12 + error_13 * weight_2)) / wear_cost
        error_16 = _root_error(error_15, sqrt) * size
        error_17 = _scaled(error_16, exponent_3)
        error_19 = 4.0 * abs(term_6) + error_4 / wear_cost * weight_3 + term_7 * error_6
        error_20 = integral_3_error / mean_cost_denominator * weight_5
        error_21 = error_19 + term_8 * error_6 + (abs(term_9) * (6.0 + error_11) + error_20)
        error_22 = _root_error(error_21, sqrt_2) * wear_cost * size / mean_cost_denominator
        error_25 = 3.0 * abs(value_4) + _scaled(error_4, integral_2_exponent)
        error_29 = 7.0 + (error_10 + _capped(abs(exponent_6), exponent_6))
        error_30 = integral_5_error * wear_cost / mean_cost_denominator
        error_32 = 7.0 + (error_10 + _capped(abs(exponent_7), exponent_7))
        error_33 = integral_7_error * wear_cost / mean_cost_denominator
        # The formula.
        certain_mean_cost_value_2 = _if_certain(mean_cost_value_2, mean_cost_ratio, error_3)
        mean_cost = cp + certain_mean_cost_value + mean_cost_term + certain_mean_cost_value_2
        cost_rate = mean_cost / period
        certain_value = _if_certain(value, minus_sqrt_times_size, error_16)
        term_4 = wear_from + certain_value
        value_2 = _if_certain(_scaled(sqrt_times_size, exponent_3), sqrt_times_size, error_16)
        term_5 = wear_from + value_2
        value_3 = _if_certain(_scaled(negative, exponent_5), negative, error_22)
        term_11 = value_3 - term_10
        value_5 = _if_certain(_scaled(minus_ratio, exponent), minus_ratio, error_13)
        term_13 = value_4 + term_12 + value_5
        (
            cost_variance_integral_4,
            cost_variance_integral_4_exponent,
            cost_variance_integral_4_error,
        ) = _integrate(
            _block_spread_cost_variance_integrand_2,
            0.0,
            cost_variance_choice,
            (
                cp,
                maximum_7,
                downtime_cost,
                cf,
                product,
                integral_4_exponent,
                cf_minus_cp,
                log_probability_reached,
                downtime_cost_times_period,
                ratio_3,
                exponent_6,
                alpha,
                beta_times_failure_level,
                log_beta_times_failure_level,
                error_28,
                error_6,
                error_29,
                error_30,
            ),
            (),
        )
        cost_variance_product_2 = two_times_downtime_cost * cost_variance_integral_4
        cost_variance_size_6 = _size(-cost_variance_product_2, cost_variance_integral_4_exponent)
        cost_variance_inner_exponent_4 = _common_scale(
            _maximum(cost_variance_size_7, cost_variance_size_6)
        )
        cost_variance_weight_4 = _shifted(
            cost_variance_sum_of_terms_3, cost_variance_inner_exponent_4
        )
        cost_variance_term_9 = cost_variance_factor_3 * cost_variance_weight_4
        cost_variance_weight_5 = _shifted(
            cost_variance_integral_4_exponent, cost_variance_inner_exponent_4
        )
        cost_variance_term_10 = cost_variance_product_2 * cost_variance_weight_5
        cost_variance_difference = cost_variance_term_9 - cost_variance_term_10
        cost_variance_choice_4 = _where(cost_variance_condition_2, cost_variance_difference, 0.0)
        cost_variance_choice_5 = _where(
            cost_variance_condition, cost_variance_sum_of_terms_2, cost_variance_choice_4
        )
        cost_variance_choice_6 = _where(
            cost_variance_condition_2, cost_variance_inner_exponent_4, 0.0
        )
        cost_variance_inner_exponent_5 = _where(
            cost_variance_condition, 0.0, cost_variance_choice_6
        )
        cost_variance_size_8 = _size(cost_variance_choice_5, cost_variance_inner_exponent_5)
        (
            cost_variance_integral_7,
            cost_variance_integral_7_exponent,
            cost_variance_integral_7_error,
        ) = _integrate(
            _block_spread_cost_variance_integrand_3,
            cost_variance_choice_10,
            cost_variance_choice_7,
            (
                cp,
                maximum_10,
                downtime_cost,
                cf,
                product_2,
                integral_6_exponent,
                cf_minus_cp,
                log_probability_reached,
                downtime_cost_times_period,
                ratio_4,
                exponent_7,
                alpha,
                beta_times_failure_level,
                log_beta_times_failure_level,
                error_31,
                error_6,
                error_32,
                error_33,
            ),
            (),
        )
        cost_variance_factor_6 = 2.0 * cost_variance_integral_7
        (
            cost_variance_integral_8,
            cost_variance_integral_8_exponent,
            cost_variance_integral_8_error,
        ) = _integrate(
            _block_spread_cost_variance_integrand_4,
            0.0,
            cost_variance_choice_10,
            (
                cp,
                maximum_10,
                downtime_cost,
                cf,
                product_2,
                integral_6_exponent,
                cf_minus_cp,
                log_probability_reached,
                downtime_cost_times_period,
                ratio_4,
                exponent_7,
                alpha,
                beta_times_failure_level,
                log_beta_times_failure_level,
                error_31,
                error_6,
                error_32,
                error_33,
            ),
            (),
        )
        cost_variance_product_5 = 2.0 * cost_variance_integral_8
        cost_variance_size_11 = _size(-cost_variance_product_5, cost_variance_integral_8_exponent)
        cost_variance_size_12 = _size(cost_variance_factor_6, cost_variance_integral_7_exponent)
        cost_variance_inner_exponent_8 = _common_scale(
            _maximum(cost_variance_size_11, cost_variance_size_12)
        )
        cost_variance_weight_9 = _shifted(
            cost_variance_integral_7_exponent, cost_variance_inner_exponent_8
        )
        cost_variance_term_20 = cost_variance_factor_6 * cost_variance_weight_9
        cost_variance_weight_10 = _shifted(
            cost_variance_integral_8_exponent, cost_variance_inner_exponent_8
        )
        cost_variance_term_21 = cost_variance_product_5 * cost_variance_weight_10
        cost_variance_product_6 = downtime_cost * (cost_variance_term_20 - cost_variance_term_21)
        cost_variance_size_13 = _size(cost_variance_product_6, cost_variance_inner_exponent_8)
        cost_variance_maximum_10 = _maximum(cost_variance_size_14, cost_variance_size_13)
        cost_variance_inner_exponent_11 = _common_scale(
            _maximum(cost_variance_maximum_10, cost_variance_size_15)
        )
        cost_variance_weight_14 = _shifted(
            cost_variance_sum_of_terms_4, cost_variance_inner_exponent_11
        )
        cost_variance_term_29 = cost_variance_factor_5 * cost_variance_weight_14
        cost_variance_weight_15 = _shifted(
            cost_variance_inner_exponent_8, cost_variance_inner_exponent_11
        )
        cost_variance_term_30 = cost_variance_product_6 * cost_variance_weight_15
        cost_variance_weight_16 = _shifted(
            cost_variance_inner_exponent_10, cost_variance_inner_exponent_11
        )
        cost_variance_term_31 = cost_variance_product_7 * cost_variance_weight_16
        cost_variance_difference_2 = (
            cost_variance_term_29 + cost_variance_term_30 - cost_variance_term_31
        )
        cost_variance_choice_11 = _where(cost_variance_condition_3, cost_variance_difference_2, 0.0)
        cost_variance_choice_12 = _where(
            cost_variance_condition, cost_variance_sum_of_terms_2, cost_variance_choice_11
        )
        cost_variance_choice_13 = _where(
            cost_variance_condition_3, cost_variance_inner_exponent_11, 0.0
        )
        cost_variance_inner_exponent_12 = _where(
            cost_variance_condition, 0.0, cost_variance_choice_13
        )
        cost_variance_size_16 = _size(cost_variance_choice_12, cost_variance_inner_exponent_12)
        # Error bounds that the next steps use.
        error_18 = 6.0 * term_5 + error_17
        error_23 = 6.0 * term_10 + (10.5 * abs(value_3) + _scaled(error_22, exponent_5))
        error_24 = abs(term_4) + (5.0 * abs(certain_value) + error_17)
        error_26 = abs(value_5) * error_12 + _scaled(error_13, exponent)
        error_27 = error_25 + abs(term_12) * error_6 + error_26
        # The formula.
        cost_variance_integral, cost_variance_integral_exponent, cost_variance_integral_error = (
            _integrate(_block_spread_cost_variance_integrand, wear_from, failure_level, (term_4,
            factor_2, term_5, error_18, term_11, error_23, error_24, term_13, wear_from, error_27,
            difference, beta, alpha_times_period, error_2), (term_4, term_5))
        )  # fmt: skip
        cost_variance_inner_exponent = cost_variance_integral_exponent + mean_cost_term_2
        cost_variance_size = _size(cost_variance_integral, cost_variance_inner_exponent)
        cost_variance_maximum_4 = _maximum(cost_variance_size_2, cost_variance_size)
        cost_variance_maximum_11 = _maximum(cost_variance_maximum_4, cost_variance_size_8)
        cost_variance_exponent = _common_scale(
            _maximum(cost_variance_maximum_11, cost_variance_size_16)
        )
        cost_variance_weight_17 = _shifted(cost_variance_sum_of_terms, cost_variance_exponent)
        cost_variance_term_32 = cost_variance_factor * cost_variance_weight_17
        cost_variance_weight_18 = _shifted(cost_variance_inner_exponent, cost_variance_exponent)
        cost_variance_term_33 = cost_variance_integral * cost_variance_weight_18
        cost_variance_weight_19 = _shifted(cost_variance_inner_exponent_5, cost_variance_exponent)
        cost_variance_term_34 = cost_variance_choice_5 * cost_variance_weight_19
        cost_variance_weight_20 = _shifted(cost_variance_inner_exponent_12, cost_variance_exponent)
        cost_variance_term_35 = cost_variance_choice_12 * cost_variance_weight_20
        cost_variance_term_36 = (
            cost_variance_term_32 + cost_variance_term_33 + cost_variance_term_34
        )
        cost_variance_digits = cost_variance_term_36 + cost_variance_term_35
        sqrt_cost_variance_digits = math.sqrt(cost_variance_digits)
        cost_sd_digits = sqrt_cost_variance_digits / period
        cost_sd_exponent = 0.5 * cost_variance_exponent
        cost_sd = _scaled(cost_sd_digits, cost_sd_exponent)
        # The rest bounds the error.
        error_34 = cp + (3.0 * abs(certain_mean_cost_value) + _scaled(error_1, integral_exponent))
        error_35 = 7.0 + (error_10 + _capped(abs(mean_cost_exponent_2), mean_cost_exponent_2))
        error_36 = abs(certain_mean_cost_value_2) * error_35
        error_37 = error_36 + _scaled(error_3, mean_cost_exponent_2)
        cost_rate_error_term = (error_34 + abs(mean_cost_term) * error_6 + error_37) / period
        error_38 = _checked(cost_rate, 2.0 * abs(cost_rate) + cost_rate_error_term)
        error_39 = _share_error(
            log_probability_below, probability_below_gamma_log_odds, alpha_times_period, 6.0
        )
        error_40 = _capped(abs(cost_variance_term), cost_variance_term)
        error_41 = _capped(abs(cost_variance_sum_of_terms), cost_variance_sum_of_terms)
        error_42 = 5.0 + (error_40 + _capped(error_39, log_probability_below) + error_41)
        error_43 = 3.0 * abs(mean_excess_cost_term) + error_1 * mean_excess_cost_weight
        error_44 = abs(mean_excess_cost_term_3) * error_35 + error_3 * mean_excess_cost_weight_2
        mean_excess_cost_error_term = error_43 + abs(mean_excess_cost_term_2) * error_6 + error_44
        error_45 = abs(mean_excess_cost_digits)
        error_46 = error_45 + 1.1102230246251565e-16 * mean_excess_cost_error_term
        error_47 = mean_excess_cost_error_term * error_45 + mean_excess_cost_error_term * error_46
        error_48 = _capped(abs(cost_variance_inner_exponent), cost_variance_inner_exponent)
        error_49 = abs(cost_variance_term_33) * (2.0 + (error_10 + error_48))
        error_50 = cost_variance_term_32 * error_42 + error_47 * cost_variance_weight_17
        error_51 = _capped(abs(cost_variance_term_8), cost_variance_term_8)
        error_52 = _capped(abs(cost_variance_sum_of_terms_3), cost_variance_sum_of_terms_3)
        error_53 = 4.0 + (error_51 + probability_reached_relative_error + error_52)
        error_54 = cost_variance_integral_2_error * downtime_cost * cost_variance_weight_2
        error_55 = 2.0 * cost_variance_term_2 + 2.0 * cost_variance_term_3
        error_56 = error_55 + (3.0 * abs(cost_variance_term_4) + error_54)
        error_57 = _capped(abs(cost_variance_inner_exponent_2), cost_variance_inner_exponent_2)
        error_58 = cost_variance_integral_3_error * wear_cost / mean_cost_denominator
        error_59 = abs(cost_variance_term_7) * (7.0 + (error_10 + error_57))
        error_60 = error_56 + abs(cost_variance_term_5) * error_6
        error_61 = error_60 + (error_59 + error_58 * cost_variance_weight_3)
        error_62 = abs(cost_variance_factor_2)
        error_63 = error_61 * error_62 + error_61 * (error_62 + 1.1102230246251565e-16 * error_61)
        error_64 = cost_variance_integral_4_error * two_times_downtime_cost * cost_variance_weight_5
        error_65 = cost_variance_term_9 * error_53 + error_63 * cost_variance_weight_4
        error_66 = error_65 + (2.0 * abs(cost_variance_term_10) + error_64)
        error_67 = _where(cost_variance_condition_2, error_66, 0.0)
        error_68 = _where(cost_variance_condition, 0.0, error_67) * cost_variance_weight_19
        error_69 = error_50 + (error_49 + cost_variance_integral_error * cost_variance_weight_18)
        error_70 = 5.0 + _capped(abs(cost_variance_sum_of_terms_4), cost_variance_sum_of_terms_4)
        error_71 = 3.0 * cost_variance_term_11 * half_times_downtime_cost * cost_variance_weight_6
        error_72 = 2.0 * cost_variance_term_12 + 2.0 * cost_variance_term_13
        error_73 = cost_variance_integral_5_error * downtime_cost
        error_74 = 3.0 * abs(cost_variance_term_15) + error_73 * cost_variance_weight_7
        error_75 = error_72 + (4.0 * abs(cost_variance_term_14) + error_71) + error_74
        error_76 = _capped(abs(cost_variance_inner_exponent_6), cost_variance_inner_exponent_6)
        error_77 = 7.0 + (error_10 + error_76)
        error_78 = cost_variance_integral_6_error * wear_cost / mean_cost_denominator
        error_79 = abs(cost_variance_term_18) * error_77 + error_78 * cost_variance_weight_8
        error_80 = error_75 + abs(cost_variance_term_17) * error_6 + error_79
        error_81 = abs(cost_variance_factor_4)
        error_82 = error_80 * error_81 + error_80 * (error_81 + 1.1102230246251565e-16 * error_80)
        error_83 = 3.0 * cost_variance_ratio_3
        error_84 = 1.0 + _limit_error(0.0, 0.0, cost_variance_ratio_3, error_83)
        error_85 = 2.0 * cost_variance_integral_8_error * cost_variance_weight_10
        error_86 = 1.0 + _limit_error(cost_variance_ratio_3, error_83, period, 0.0)
        error_87 = 2.0 * cost_variance_integral_7_error * cost_variance_weight_9
        error_88 = abs(cost_variance_term_21) * error_84 + error_85
        error_89 = (error_88 + (abs(cost_variance_term_20) * error_86 + error_87)) * downtime_cost
        error_90 = cost_variance_term_29 * error_70 + error_82 * cost_variance_weight_14
        error_91 = 4.0 * abs(cost_variance_term_30) + error_89 * cost_variance_weight_15
        error_92 = _share_error(
            log_probability_below_at_period_failure_level, gamma_log_odds, alpha_times_period, 6.0
        )
        error_93 = _capped(error_92, log_probability_below_at_period_failure_level)
        error_94 = _capped(abs(cost_variance_inner_exponent_10), cost_variance_inner_exponent_10)
        error_95 = _capped(abs(cost_variance_term_28), cost_variance_term_28) + error_93 + error_94
        error_96 = 3.0 * abs(cost_variance_term_24) + error_73 * cost_variance_weight_12
        error_97 = 2.0 * cost_variance_term_22 + 2.0 * cost_variance_term_23 + error_96
        error_98 = abs(cost_variance_term_27) * error_77 + error_78 * cost_variance_weight_13
        error_99 = error_97 + abs(cost_variance_term_25) * error_6 + error_98
        error_100 = abs(cost_variance_factor_7)
        error_101 = error_99 * error_100 + error_99 * (
            error_100 + 1.1102230246251565e-16 * error_99
        )
        error_102 = cost_variance_term_31 * (5.0 + error_95) + error_101 * cost_variance_weight_16
        error_103 = _where(cost_variance_condition_3, error_90 + error_91 + error_102, 0.0)
        error_104 = _where(cost_variance_condition, 0.0, error_103) * cost_variance_weight_20
        error_105 = error_69 + (3.0 * abs(cost_variance_term_34) + error_68)
        cost_variance_error_term = error_105 + (3.0 * abs(cost_variance_term_35) + error_104)
        error_106 = _root_error(cost_variance_error_term, sqrt_cost_variance_digits) / period
        certain_cost_sd = _if_certain(cost_sd, cost_sd_digits, error_106)
        cost_sd_error = 3.5 * certain_cost_sd + _scaled(error_106, cost_sd_exponent)
        rows[9 * _BATCH + index] = error_38
        rows[10 * _BATCH + index] = error_38
        rows[11 * _BATCH + index] = _checked(certain_cost_sd, cost_sd_error)


@_batched
def _block_spread_integrand(count: int, rows: _Memory, given: _Memory) -> None:
    alpha, beta_times_failure_level, log_beta_times_failure_level = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        product = alpha * t_2
        gamma_log_odds = _gamma_log_odds(
            product, beta_times_failure_level, log_beta_times_failure_level
        )
        exponent = _log_share(-gamma_log_odds)
        # The rest bounds the error.
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = _capped(
            _share_error(exponent, gamma_log_odds, product, 8.0), exponent
        )


@_batched
def _block_spread_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    wear_from, difference, beta, alpha_times_period, error_2 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        anchor_minus_wear_from = anchor - wear_from
        factor = anchor_minus_wear_from + offset
        digits = factor * factor
        t_2 = anchor + offset
        log = _log(t_2)
        difference_times_log = _times(difference, log)
        term = beta * t_2
        exponent = difference_times_log - term
        # The rest bounds the error.
        error_1 = 3.0 * abs(difference_times_log) + (alpha_times_period * abs(log) + error_2)
        error_3 = _where(anchor_minus_wear_from == 0.0, 0.0, abs(anchor_minus_wear_from))
        error_4 = abs(factor)
        error_5 = digits * (5.0 + _capped(abs(exponent) + (3.0 * term + error_1), exponent))
        error_6 = error_3 * error_4 + error_3 * (error_4 + 1.1102230246251565e-16 * error_3)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = error_5 + error_6


@_batched
def _block_spread_cost_variance_integrand(count: int, rows: _Memory, given: _Memory) -> None:
    (
        term_4, factor_2, term_5, error_18, term_11, error_23, error_24, term_13, wear_from,
        error_27, difference, beta, alpha_times_period, error_2,
    ) = _first_of(given, 14)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        term = anchor - term_4
        factor = term + offset
        term_2 = anchor - term_5
        product = factor_2 * (term_2 + offset)
        term_3 = _where(term_2 == 0.0, 0.0, error_18 + abs(term_2)) * factor_2
        t = anchor + offset
        term_6 = factor_2 * t
        sum_of_terms = term_11 + term_6
        factor_4 = _where(term == 0.0, 0.0, error_24 + abs(term))
        factor_5 = abs(factor) + 1.1102230246251565e-16 * factor_4
        anchor_minus_wear_from = anchor - wear_from
        factor_6 = anchor_minus_wear_from + offset
        term_9 = factor_2 * (factor_6 * factor_6)
        sum_of_terms_2 = term_13 + term_9
        log_t = _log(t)
        difference_times_log_t = _times(difference, log_t)
        beta_times_t = beta * t
        exponent = difference_times_log_t - beta_times_t
        # Error bounds that the next steps use.
        error_1 = error_23 + 8.0 * term_6
        error_3 = _where(anchor_minus_wear_from == 0.0, 0.0, abs(anchor_minus_wear_from))
        error_4 = abs(factor_6)
        error_5 = error_3 * error_4 + error_3 * (error_4 + 1.1102230246251565e-16 * error_3)
        error_6 = error_27 + (11.0 * term_9 + error_5 * factor_2)
        # The formula.
        other_form_is_better = 7.0 * abs(product) + term_3 < abs(sum_of_terms) + error_1
        factor_3 = _where(other_form_is_better, product, sum_of_terms)
        product_2 = factor * factor_3
        term_7 = _where(other_form_is_better, term_3, error_1) * factor_5
        term_8 = factor_4 * abs(factor_3) + term_7
        other_form_is_better_2 = 10.0 * abs(product_2) + term_8 < abs(sum_of_terms_2) + error_6
        factor_7 = _where(other_form_is_better_2, product_2, sum_of_terms_2)
        digits = factor_7 * factor_7
        # The rest bounds the error.
        error_7 = 3.0 * abs(difference_times_log_t) + (alpha_times_period * abs(log_t) + error_2)
        error_8 = 21.0 + _capped(abs(exponent) + (3.0 * beta_times_t + error_7), exponent)
        error_9 = _where(other_form_is_better_2, term_8, error_6)
        error_10 = abs(factor_7)
        error_11 = error_9 * error_10 + error_9 * (error_10 + 1.1102230246251565e-16 * error_9)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = digits * error_8 + error_11


@_batched
def _block_spread_cost_variance_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    (
        cp, maximum_7, downtime_cost, cf, product, integral_4_exponent, cf_minus_cp,
        log_probability_reached, downtime_cost_times_period, ratio_3, exponent_6, alpha,
        beta_times_failure_level, log_beta_times_failure_level, error_28, error_6, error_29,
        error_30,
    ) = _first_of(given, 18)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        downtime_cost_times_t = downtime_cost * t
        exponent = _common_scale(_maximum(maximum_7, _size(downtime_cost_times_t, 0.0)))
        weight = _shifted(0.0, exponent)
        cp_times_weight = cp * weight
        cf_times_weight = cf * weight
        weight_2 = _shifted(integral_4_exponent, exponent)
        term = product * weight_2
        term_2 = cf_minus_cp * _shifted(log_probability_reached, exponent)
        term_3 = downtime_cost_times_period * weight
        weight_3 = _shifted(exponent_6, exponent)
        term_4 = ratio_3 * weight_3
        term_5 = downtime_cost_times_t * weight
        digits = cp_times_weight - cf_times_weight + term + term_2 - term_3 + term_4 + term_5
        alpha_times_t = alpha * t
        gamma_log_odds = _gamma_log_odds(
            alpha_times_t, beta_times_failure_level, log_beta_times_failure_level
        )
        log_share = _log_share(-gamma_log_odds)
        exponent_2 = exponent + log_share
        # The rest bounds the error.
        error_1 = _capped(_share_error(log_share, gamma_log_odds, alpha_times_t, 8.0), log_share)
        error_2 = 2.0 * cp_times_weight + 2.0 * cf_times_weight
        error_3 = error_2 + (3.0 * abs(term) + error_28 * weight_2) + abs(term_2) * error_6
        error_4 = error_3 + 3.0 * term_3 + (abs(term_4) * error_29 + error_30 * weight_3)
        error_5 = abs(digits) * (1.0 + (error_1 + _capped(abs(exponent_2), exponent_2)))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = error_5 + (error_4 + 5.0 * term_5)


@_batched
def _block_spread_cost_variance_integrand_3(count: int, rows: _Memory, given: _Memory) -> None:
    (
        cp, maximum_10, downtime_cost, cf, product_2, integral_6_exponent, cf_minus_cp,
        log_probability_reached, downtime_cost_times_period, ratio_4, exponent_7, alpha,
        beta_times_failure_level, log_beta_times_failure_level, error_31, error_6, error_32,
        error_33,
    ) = _first_of(given, 18)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        downtime_cost_times_t = downtime_cost * t
        exponent = _common_scale(_maximum(maximum_10, _size(downtime_cost_times_t, 0.0)))
        weight = _shifted(0.0, exponent)
        cp_times_weight = cp * weight
        cf_times_weight = cf * weight
        weight_2 = _shifted(integral_6_exponent, exponent)
        term = product_2 * weight_2
        term_2 = cf_minus_cp * _shifted(log_probability_reached, exponent)
        term_3 = downtime_cost_times_period * weight
        weight_3 = _shifted(exponent_7, exponent)
        term_4 = ratio_4 * weight_3
        term_5 = downtime_cost_times_t * weight
        digits = cp_times_weight - cf_times_weight + term + term_2 - term_3 + term_4 + term_5
        alpha_times_t = alpha * t
        gamma_log_odds = _gamma_log_odds(
            alpha_times_t, beta_times_failure_level, log_beta_times_failure_level
        )
        log_share = _log_share(gamma_log_odds)
        exponent_2 = exponent + log_share
        # The rest bounds the error.
        error_1 = _capped(_share_error(log_share, gamma_log_odds, alpha_times_t, 8.0), log_share)
        error_2 = 2.0 * cp_times_weight + 2.0 * cf_times_weight
        error_3 = error_2 + (3.0 * abs(term) + error_31 * weight_2) + abs(term_2) * error_6
        error_4 = error_3 + 3.0 * term_3 + (abs(term_4) * error_32 + error_33 * weight_3)
        error_5 = abs(digits) * (1.0 + (error_1 + _capped(abs(exponent_2), exponent_2)))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = error_5 + (error_4 + 5.0 * term_5)


@_batched
def _block_spread_cost_variance_integrand_4(count: int, rows: _Memory, given: _Memory) -> None:
    (
        cp, maximum_10, downtime_cost, cf, product_2, integral_6_exponent, cf_minus_cp,
        log_probability_reached, downtime_cost_times_period, ratio_4, exponent_7, alpha,
        beta_times_failure_level, log_beta_times_failure_level, error_31, error_6, error_32,
        error_33,
    ) = _first_of(given, 18)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        downtime_cost_times_t = downtime_cost * t
        exponent = _common_scale(_maximum(maximum_10, _size(downtime_cost_times_t, 0.0)))
        weight = _shifted(0.0, exponent)
        cp_times_weight = cp * weight
        cf_times_weight = cf * weight
        weight_2 = _shifted(integral_6_exponent, exponent)
        term = product_2 * weight_2
        term_2 = cf_minus_cp * _shifted(log_probability_reached, exponent)
        term_3 = downtime_cost_times_period * weight
        weight_3 = _shifted(exponent_7, exponent)
        term_4 = ratio_4 * weight_3
        term_5 = downtime_cost_times_t * weight
        digits = cp_times_weight - cf_times_weight + term + term_2 - term_3 + term_4 + term_5
        alpha_times_t = alpha * t
        gamma_log_odds = _gamma_log_odds(
            alpha_times_t, beta_times_failure_level, log_beta_times_failure_level
        )
        log_share = _log_share(-gamma_log_odds)
        exponent_2 = exponent + log_share
        # The rest bounds the error.
        error_1 = _capped(_share_error(log_share, gamma_log_odds, alpha_times_t, 8.0), log_share)
        error_2 = 2.0 * cp_times_weight + 2.0 * cf_times_weight
        error_3 = error_2 + (3.0 * abs(term) + error_31 * weight_2) + abs(term_2) * error_6
        error_4 = error_3 + 3.0 * term_3 + (abs(term_4) * error_32 + error_33 * weight_3)
        error_5 = abs(digits) * (1.0 + (error_1 + _capped(abs(exponent_2), exponent_2)))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent_2
        rows[4 * _BATCH + index] = error_5 + (error_4 + 5.0 * term_5)


def stage_ending(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
    threshold: ArrayLike,
    level: ArrayLike,
) -> tuple[_Real, _Real, _Real]:
    """ending.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    stage_ending[0] = probability_of_ending
    stage_ending[1] = mean_excess_cost
    stage_ending[2] = mean_square_excess_cost
    probability_of_ending = uppergamma(alpha*period, beta*(-level + threshold))/gamma(alpha*period)
    mean_excess_cost = beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(level -
        wear_from + z)**2*exp(-beta*z), (z, -level + Max(threshold, wear_from), failure_level -
        level))/((failure_level - wear_from)**2*gamma(alpha*period)) +
        downtime_cost*Integral(probability_reached(u, failure_level - level), (u, 0, period)) + (cf
        - cp)*probability_reached(period, failure_level - level)
    mean_square_excess_cost = beta**(alpha*period)*wear_cost**2*Integral(z**(alpha*period -
        1)*(level - wear_from + z)**4*exp(-beta*z), (z, -level + Max(threshold, wear_from),
        failure_level - level))/((failure_level - wear_from)**4*gamma(alpha*period)) +
        2*downtime_cost*Integral((cf - cp + downtime_cost*(period - u))*probability_reached(u,
        failure_level - level), (u, 0, period)) + (cf - cp)**2*probability_reached(period,
        failure_level - level)
    probability_reached(u, failure_level - level) = uppergamma(alpha*u, beta*(failure_level -
        level))/gamma(alpha*u)
    probability_reached(period, failure_level - level) = uppergamma(alpha*period,
        beta*(failure_level - level))/gamma(alpha*period)

    Operations: 29 additions, 32 multiplications, 35 function calls, 4 integrals.
    """
    return _run(
        [_stage_ending_careful],
        [
            alpha,
            beta,
            failure_level,
            cp,
            cf,
            wear_cost,
            wear_from,
            downtime_cost,
            period,
            threshold,
            level,
        ],
        outputs=3,
    )


@_batched
def _stage_ending_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        (
            alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period,
            threshold, level,
        ) = _column_of(rows, index, 0, 11)  # fmt: skip
        alpha_times_period = alpha * period
        probability_of_ending_product = beta * (threshold - level)
        probability_of_ending_log = _log(probability_of_ending_product)
        gamma_log_odds = _gamma_log_odds(
            alpha_times_period, probability_of_ending_product, probability_of_ending_log
        )
        log_probability_of_ending = _log_share(-gamma_log_odds)
        probability_of_ending = _exp(log_probability_of_ending)
        failure_level_minus_level = failure_level - level
        probability_reached_product = beta * failure_level_minus_level
        probability_reached_log = _log(probability_reached_product)
        integral, integral_exponent, integral_error = _integrate(
            _stage_ending_mean_excess_cost_integrand, 0.0, period, (alpha,
            probability_reached_product, probability_reached_log), (),
        )  # fmt: skip
        downtime_cost_times_integral = downtime_cost * integral
        mean_excess_cost_value = _scaled(downtime_cost_times_integral, integral_exponent)
        cf_minus_cp = cf - cp
        probability_reached_gamma_log_odds = _gamma_log_odds(
            alpha_times_period, probability_reached_product, probability_reached_log
        )
        log_probability_reached = _log_share(-probability_reached_gamma_log_odds)
        mean_excess_cost_term = _scaled(cf_minus_cp, log_probability_reached)
        difference = alpha_times_period - 1.0
        wear_from_minus_level = wear_from - level
        mean_excess_cost_difference = _maximum(threshold, wear_from) - level
        mean_excess_cost_factor = failure_level - wear_from
        mean_excess_cost_denominator = mean_excess_cost_factor * mean_excess_cost_factor
        mean_excess_cost_exponent = _times(alpha_times_period, _log(beta))
        log_gamma_alpha_times_period = _log_gamma(alpha_times_period)
        mean_excess_cost_term_2 = mean_excess_cost_exponent - log_gamma_alpha_times_period
        mean_square_excess_cost_term = _scaled(cf_minus_cp * cf_minus_cp, log_probability_reached)
        two_times_downtime_cost = 2.0 * downtime_cost
        wear_cost_times_wear_cost = wear_cost * wear_cost
        mean_square_excess_cost_denominator = (
            mean_excess_cost_denominator * mean_excess_cost_denominator
        )
        # Error bounds that the next steps use.
        error_1 = integral_error * downtime_cost
        error_2 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * alpha_times_period)
        error_3 = abs(wear_from_minus_level)
        error_5 = cf + cp
        # The formula.
        certain_mean_excess_cost_value = _if_certain(
            mean_excess_cost_value, downtime_cost_times_integral, error_1
        )
        (
            mean_excess_cost_integral,
            mean_excess_cost_integral_exponent,
            mean_excess_cost_integral_error,
        ) = _integrate(
            _stage_ending_mean_excess_cost_integrand_2,
            mean_excess_cost_difference,
            failure_level_minus_level,
            (difference, wear_from_minus_level, beta, alpha_times_period, error_2, error_3),
            (wear_from_minus_level,),
        )
        mean_excess_cost_ratio = (
            wear_cost * mean_excess_cost_integral / mean_excess_cost_denominator
        )
        mean_excess_cost_exponent_2 = mean_excess_cost_integral_exponent + mean_excess_cost_term_2
        mean_excess_cost_value_2 = _scaled(mean_excess_cost_ratio, mean_excess_cost_exponent_2)
        mean_excess_cost_term_3 = certain_mean_excess_cost_value + mean_excess_cost_term
        (
            mean_square_excess_cost_integral,
            mean_square_excess_cost_integral_exponent,
            mean_square_excess_cost_integral_error,
        ) = _integrate(
            _stage_ending_mean_square_excess_cost_integrand,
            0.0,
            period,
            (
                cf_minus_cp,
                downtime_cost,
                period,
                alpha,
                probability_reached_product,
                probability_reached_log,
                error_5,
            ),
            (),
        )
        mean_square_excess_cost_product = two_times_downtime_cost * mean_square_excess_cost_integral
        mean_square_excess_cost_value = _scaled(
            mean_square_excess_cost_product, mean_square_excess_cost_integral_exponent
        )
        (
            mean_square_excess_cost_integral_2,
            mean_square_excess_cost_integral_2_exponent,
            mean_square_excess_cost_integral_2_error,
        ) = _integrate(
            _stage_ending_mean_square_excess_cost_integrand_2,
            mean_excess_cost_difference,
            failure_level_minus_level,
            (difference, wear_from_minus_level, beta, alpha_times_period, error_2, error_3),
            (wear_from_minus_level,),
        )
        mean_square_excess_cost_numerator = (
            wear_cost_times_wear_cost * mean_square_excess_cost_integral_2
        )
        mean_square_excess_cost_ratio = (
            mean_square_excess_cost_numerator / mean_square_excess_cost_denominator
        )
        mean_square_excess_cost_exponent = (
            mean_square_excess_cost_integral_2_exponent + mean_excess_cost_term_2
        )
        mean_square_excess_cost_value_2 = _scaled(
            mean_square_excess_cost_ratio, mean_square_excess_cost_exponent
        )
        # Error bounds that the next steps use.
        error_4 = mean_excess_cost_integral_error * wear_cost / mean_excess_cost_denominator
        error_6 = mean_square_excess_cost_integral_error * two_times_downtime_cost
        error_7 = mean_square_excess_cost_integral_2_error * wear_cost_times_wear_cost
        error_8 = error_7 / mean_square_excess_cost_denominator
        # The formula.
        certain_mean_excess_cost_value_2 = _if_certain(
            mean_excess_cost_value_2, mean_excess_cost_ratio, error_4
        )
        mean_excess_cost = mean_excess_cost_term_3 + certain_mean_excess_cost_value_2
        certain_mean_square_excess_cost_value = _if_certain(
            mean_square_excess_cost_value, mean_square_excess_cost_product, error_6
        )
        certain_mean_square_excess_cost_value_2 = _if_certain(
            mean_square_excess_cost_value_2, mean_square_excess_cost_ratio, error_8
        )
        mean_square_excess_cost_term_2 = (
            mean_square_excess_cost_term + certain_mean_square_excess_cost_value
        )
        mean_square_excess_cost = (
            mean_square_excess_cost_term_2 + certain_mean_square_excess_cost_value_2
        )
        # The rest bounds the error.
        error_9 = _share_error(log_probability_of_ending, gamma_log_odds, alpha_times_period, 7.0)
        error_10 = probability_of_ending * (1.0 + _capped(error_9, log_probability_of_ending))
        error_11 = _share_error(
            log_probability_reached, probability_reached_gamma_log_odds, alpha_times_period, 7.0
        )
        probability_reached_relative_error = _capped(error_11, log_probability_reached)
        error_12 = 3.0 * abs(certain_mean_excess_cost_value) + _scaled(error_1, integral_exponent)
        error_13 = abs(mean_excess_cost_term) * (3.0 + probability_reached_relative_error)
        error_14 = abs(mean_excess_cost_difference)
        error_15 = abs(failure_level_minus_level)
        error_16 = abs(log_gamma_alpha_times_period)
        error_17 = 2.0 * error_16 + (61.0 + (error_16 + 2.0 * alpha_times_period))
        error_18 = abs(mean_excess_cost_term_2) + (error_17 + 3.0 * abs(mean_excess_cost_exponent))
        error_19 = _limit_error(
            mean_excess_cost_difference, error_14, failure_level_minus_level, error_15
        )
        error_20 = error_19 + _capped(error_18, mean_excess_cost_term_2)
        error_21 = error_20 + _capped(abs(mean_excess_cost_exponent_2), mean_excess_cost_exponent_2)
        error_22 = abs(certain_mean_excess_cost_value_2) * (7.0 + error_21)
        error_23 = error_12 + error_13 + (error_22 + _scaled(error_4, mean_excess_cost_exponent_2))
        error_24 = _scaled(error_6, mean_square_excess_cost_integral_exponent)
        error_25 = mean_square_excess_cost_term * (5.0 + probability_reached_relative_error)
        error_26 = _capped(abs(mean_square_excess_cost_exponent), mean_square_excess_cost_exponent)
        error_27 = abs(certain_mean_square_excess_cost_value_2) * (12.0 + (error_20 + error_26))
        error_28 = error_25 + (3.0 * abs(certain_mean_square_excess_cost_value) + error_24)
        error_29 = error_28 + (error_27 + _scaled(error_8, mean_square_excess_cost_exponent))
        rows[11 * _BATCH + index] = _checked(probability_of_ending, error_10)
        rows[12 * _BATCH + index] = _checked(mean_excess_cost, abs(mean_excess_cost) + error_23)
        rows[13 * _BATCH + index] = _checked(
            mean_square_excess_cost, abs(mean_square_excess_cost) + error_29
        )


@_batched
def _stage_ending_mean_excess_cost_integrand(count: int, rows: _Memory, given: _Memory) -> None:
    alpha, probability_reached_product, probability_reached_log = _first_of(given, 3)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        u = anchor + offset
        alpha_times_u = alpha * u
        gamma_log_odds = _gamma_log_odds(
            alpha_times_u, probability_reached_product, probability_reached_log
        )
        log_probability_reached = _log_share(-gamma_log_odds)
        # The rest bounds the error.
        error_1 = _share_error(log_probability_reached, gamma_log_odds, alpha_times_u, 9.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_probability_reached
        rows[4 * _BATCH + index] = _capped(error_1, log_probability_reached)


@_batched
def _stage_ending_mean_excess_cost_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    difference, wear_from_minus_level, beta, alpha_times_period, error_2, error_3 = _first_of(
        given, 6
    )
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        z = anchor + offset
        term = anchor - wear_from_minus_level
        factor = term + offset
        factor_2 = factor * factor
        digits = _power_sign(z, difference) * factor_2
        log_abs_z = _log(abs(z))
        difference_times_log_abs_z = _times(difference, log_abs_z)
        beta_times_z = beta * z
        exponent = difference_times_log_abs_z - beta_times_z
        # The rest bounds the error.
        error_1 = alpha_times_period * abs(log_abs_z) + error_2
        error_4 = 3.0 * abs(beta_times_z) + (3.0 * abs(difference_times_log_abs_z) + error_1)
        error_5 = _where(term == 0.0, 0.0, error_3 + abs(term))
        error_6 = abs(factor)
        error_7 = error_5 * error_6 + error_5 * (error_6 + 1.1102230246251565e-16 * error_5)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = (
            factor_2 * (5.0 + _capped(abs(exponent) + error_4, exponent)) + error_7
        )


@_batched
def _stage_ending_mean_square_excess_cost_integrand(
    count: int, rows: _Memory, given: _Memory
) -> None:
    (
        cf_minus_cp, downtime_cost, period, alpha, probability_reached_product,
        probability_reached_log, error_5,
    ) = _first_of(given, 7)  # fmt: skip
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        anchor_minus_period = anchor - period
        term = downtime_cost * (anchor_minus_period + offset)
        digits = cf_minus_cp - term
        u = anchor + offset
        alpha_times_u = alpha * u
        gamma_log_odds = _gamma_log_odds(
            alpha_times_u, probability_reached_product, probability_reached_log
        )
        log_probability_reached = _log_share(-gamma_log_odds)
        # The rest bounds the error.
        error_1 = _share_error(log_probability_reached, gamma_log_odds, alpha_times_u, 9.0)
        error_2 = _where(anchor_minus_period == 0.0, 0.0, abs(anchor_minus_period)) * downtime_cost
        error_3 = abs(digits) * (1.0 + _capped(error_1, log_probability_reached))
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = log_probability_reached
        rows[4 * _BATCH + index] = error_3 + (error_5 + (4.0 * abs(term) + error_2))


@_batched
def _stage_ending_mean_square_excess_cost_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    difference, wear_from_minus_level, beta, alpha_times_period, error_2, error_3 = _first_of(
        given, 6
    )
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        z = anchor + offset
        term = anchor - wear_from_minus_level
        factor = term + offset
        factor_2 = factor * factor
        factor_3 = factor_2 * factor_2
        digits = _power_sign(z, difference) * factor_3
        log_abs_z = _log(abs(z))
        difference_times_log_abs_z = _times(difference, log_abs_z)
        beta_times_z = beta * z
        exponent = difference_times_log_abs_z - beta_times_z
        # The rest bounds the error.
        error_1 = alpha_times_period * abs(log_abs_z) + error_2
        error_4 = 3.0 * abs(beta_times_z) + (3.0 * abs(difference_times_log_abs_z) + error_1)
        error_5 = _where(term == 0.0, 0.0, error_3 + abs(term))
        error_6 = abs(factor)
        error_7 = error_5 * error_6 + error_5 * (error_6 + 1.1102230246251565e-16 * error_5)
        error_8 = error_7 * factor_2 + error_7 * (factor_2 + 1.1102230246251565e-16 * error_7)
        rows[2 * _BATCH + index] = digits
        rows[3 * _BATCH + index] = exponent
        rows[4 * _BATCH + index] = (
            factor_3 * (11.0 + _capped(abs(exponent) + error_4, exponent)) + error_8
        )


def stage_mean_ending(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
    threshold: ArrayLike,
    level: ArrayLike,
) -> tuple[_Real, _Real]:
    """mean_ending.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    stage_mean_ending[0] = probability_of_ending
    stage_mean_ending[1] = mean_excess_cost
    probability_of_ending = uppergamma(alpha*period, beta*(-level + threshold))/gamma(alpha*period)
    mean_excess_cost = beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(level -
        wear_from + z)**2*exp(-beta*z), (z, -level + Max(threshold, wear_from), failure_level -
        level))/((failure_level - wear_from)**2*gamma(alpha*period)) +
        downtime_cost*Integral(probability_reached(u, failure_level - level), (u, 0, period)) + (cf
        - cp)*probability_reached(period, failure_level - level)
    probability_reached(u, failure_level - level) = uppergamma(alpha*u, beta*(failure_level -
        level))/gamma(alpha*u)
    probability_reached(period, failure_level - level) = uppergamma(alpha*period,
        beta*(failure_level - level))/gamma(alpha*period)

    Operations: 17 additions, 16 multiplications, 24 function calls, 2 integrals.
    """
    return _run(
        [_stage_mean_ending_careful],
        [
            alpha,
            beta,
            failure_level,
            cp,
            cf,
            wear_cost,
            wear_from,
            downtime_cost,
            period,
            threshold,
            level,
        ],
        outputs=2,
    )


@_batched
def _stage_mean_ending_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        (
            alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period,
            threshold, level,
        ) = _column_of(rows, index, 0, 11)  # fmt: skip
        alpha_times_period = alpha * period
        probability_of_ending_product = beta * (threshold - level)
        probability_of_ending_log = _log(probability_of_ending_product)
        gamma_log_odds = _gamma_log_odds(
            alpha_times_period, probability_of_ending_product, probability_of_ending_log
        )
        log_probability_of_ending = _log_share(-gamma_log_odds)
        probability_of_ending = _exp(log_probability_of_ending)
        failure_level_minus_level = failure_level - level
        probability_reached_product = beta * failure_level_minus_level
        probability_reached_log = _log(probability_reached_product)
        integral, integral_exponent, integral_error = _integrate(
            _stage_ending_mean_excess_cost_integrand, 0.0, period, (alpha,
            probability_reached_product, probability_reached_log), (),
        )  # fmt: skip
        downtime_cost_times_integral = downtime_cost * integral
        mean_excess_cost_value = _scaled(downtime_cost_times_integral, integral_exponent)
        probability_reached_gamma_log_odds = _gamma_log_odds(
            alpha_times_period, probability_reached_product, probability_reached_log
        )
        log_probability_reached = _log_share(-probability_reached_gamma_log_odds)
        mean_excess_cost_term = _scaled(cf - cp, log_probability_reached)
        difference = alpha_times_period - 1.0
        wear_from_minus_level = wear_from - level
        mean_excess_cost_difference = _maximum(threshold, wear_from) - level
        mean_excess_cost_factor = failure_level - wear_from
        mean_excess_cost_denominator = mean_excess_cost_factor * mean_excess_cost_factor
        mean_excess_cost_exponent = _times(alpha_times_period, _log(beta))
        log_gamma_alpha_times_period = _log_gamma(alpha_times_period)
        mean_excess_cost_term_2 = mean_excess_cost_exponent - log_gamma_alpha_times_period
        # Error bounds that the next steps use.
        error_1 = integral_error * downtime_cost
        error_2 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * alpha_times_period)
        error_3 = abs(wear_from_minus_level)
        # The formula.
        certain_mean_excess_cost_value = _if_certain(
            mean_excess_cost_value, downtime_cost_times_integral, error_1
        )
        (
            mean_excess_cost_integral,
            mean_excess_cost_integral_exponent,
            mean_excess_cost_integral_error,
        ) = _integrate(
            _stage_ending_mean_excess_cost_integrand_2,
            mean_excess_cost_difference,
            failure_level_minus_level,
            (difference, wear_from_minus_level, beta, alpha_times_period, error_2, error_3),
            (wear_from_minus_level,),
        )
        mean_excess_cost_ratio = (
            wear_cost * mean_excess_cost_integral / mean_excess_cost_denominator
        )
        mean_excess_cost_exponent_2 = mean_excess_cost_integral_exponent + mean_excess_cost_term_2
        mean_excess_cost_value_2 = _scaled(mean_excess_cost_ratio, mean_excess_cost_exponent_2)
        mean_excess_cost_term_3 = certain_mean_excess_cost_value + mean_excess_cost_term
        # Error bounds that the next steps use.
        error_4 = mean_excess_cost_integral_error * wear_cost / mean_excess_cost_denominator
        # The formula.
        certain_mean_excess_cost_value_2 = _if_certain(
            mean_excess_cost_value_2, mean_excess_cost_ratio, error_4
        )
        mean_excess_cost = mean_excess_cost_term_3 + certain_mean_excess_cost_value_2
        # The rest bounds the error.
        error_5 = _share_error(log_probability_of_ending, gamma_log_odds, alpha_times_period, 7.0)
        error_6 = probability_of_ending * (1.0 + _capped(error_5, log_probability_of_ending))
        error_7 = _share_error(
            log_probability_reached, probability_reached_gamma_log_odds, alpha_times_period, 7.0
        )
        error_8 = 3.0 * abs(certain_mean_excess_cost_value) + _scaled(error_1, integral_exponent)
        error_9 = abs(mean_excess_cost_term) * (3.0 + _capped(error_7, log_probability_reached))
        error_10 = abs(mean_excess_cost_difference)
        error_11 = abs(failure_level_minus_level)
        error_12 = abs(log_gamma_alpha_times_period)
        error_13 = 2.0 * error_12 + (61.0 + (error_12 + 2.0 * alpha_times_period))
        error_14 = abs(mean_excess_cost_term_2) + (error_13 + 3.0 * abs(mean_excess_cost_exponent))
        error_15 = _limit_error(
            mean_excess_cost_difference, error_10, failure_level_minus_level, error_11
        )
        error_16 = _capped(abs(mean_excess_cost_exponent_2), mean_excess_cost_exponent_2)
        error_17 = 7.0 + (error_15 + _capped(error_14, mean_excess_cost_term_2) + error_16)
        error_18 = abs(certain_mean_excess_cost_value_2) * error_17
        error_19 = error_8 + error_9 + (error_18 + _scaled(error_4, mean_excess_cost_exponent_2))
        rows[11 * _BATCH + index] = _checked(probability_of_ending, error_6)
        rows[12 * _BATCH + index] = _checked(mean_excess_cost, abs(mean_excess_cost) + error_19)


def stage_density(alpha: ArrayLike, beta: ArrayLike, period: ArrayLike, gain: ArrayLike) -> _Real:
    """density.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    stage_density = beta**(alpha*period)*gain**(alpha*period -
        1)*exp(-beta*gain)/gamma(alpha*period)

    Operations: 4 additions, 2 multiplications, 6 function calls.
    """
    return _run([_stage_density_careful], [alpha, beta, period, gain], exact=_stage_density_exact)


@_batched
def _stage_density_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha, beta, period, gain = _column_of(rows, index, 0, 4)
        alpha_times_period = alpha * period
        density_exponent = _times(alpha_times_period, _log(beta))
        log_gamma_alpha_times_period = _log_gamma(alpha_times_period)
        beta_times_gain = beta * gain
        log_gain = _log(gain)
        density_exponent_2 = _times(alpha_times_period - 1.0, log_gain)
        density_term = density_exponent - (log_gamma_alpha_times_period + beta_times_gain)
        log_density = density_term + density_exponent_2
        density = _exp(log_density)
        # The rest bounds the error.
        error_1 = abs(log_gamma_alpha_times_period)
        error_2 = 3.0 * error_1 + (61.0 + (error_1 + 2.0 * alpha_times_period))
        error_3 = 4.0 * abs(density_exponent_2) + alpha_times_period * abs(log_gain)
        error_4 = error_2 + 2.0 * beta_times_gain + 4.0 * abs(density_exponent) + error_3
        density_error = density * (1.0 + _capped(abs(log_density) + error_4, log_density))
        rows[4 * _BATCH + index] = _checked(density, density_error)


@_in_decimals
def _stage_density_exact(alpha: Decimal, beta: Decimal, period: Decimal, gain: Decimal) -> tuple:
    density = (
        _decimal_power(beta, alpha * period) * _decimal_power(gain, _decimal_sum(Decimal(-1), alpha
        * period)) * (-(beta * gain)).exp() / _decimal_gamma(alpha * period)
    )  # fmt: skip
    return (density,)


def stage_interval(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    reliability: ArrayLike,
    level: ArrayLike,
) -> _Real:
    """interval.

    Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
        Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).

    stage_interval = Root(log(reliability*uppergamma(alpha*period, beta*(failure_level - level))/((1
        - reliability)*lowergamma(alpha*period, beta*(failure_level - level)))), period, 0, oo,
        (beta*(failure_level - level) + 1)/alpha)

    Operations: 6 additions, 4 multiplications, 6 function calls, 1 root.
    """
    return _run([_stage_interval_careful], [alpha, beta, failure_level, reliability, level])


@_batched
def _stage_interval_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha, beta, failure_level, reliability, level = _column_of(rows, index, 0, 5)
        log = _log(reliability / (1.0 - reliability))
        product = beta * (failure_level - level)
        log_product = _log(product)
        # Error bounds that the next steps use.
        error_1 = abs(log)
        # The formula.
        interval, interval_error = _find_root(
            _stage_interval_equation, 0.0, np.inf, (1.0 + product) / alpha, (log, alpha, product,
            log_product, error_1),
        )  # fmt: skip
        # The rest bounds the error.
        rows[5 * _BATCH + index] = _checked(interval, interval * (1.0 + interval_error))


@_batched
def _stage_interval_equation(count: int, rows: _Memory, given: _Memory) -> None:
    log, alpha, product, log_product, error_1 = _first_of(given, 5)
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        period = anchor + offset
        alpha_times_period = alpha * period
        gamma_log_odds = _gamma_log_odds(alpha_times_period, product, log_product)
        log_share = _log_share(-gamma_log_odds)
        log_share_2 = _log_share(gamma_log_odds)
        term = log_share - log_share_2
        residual = log + term
        # The rest bounds the error.
        error_2 = _share_error(log_share_2, gamma_log_odds, alpha_times_period, 7.0)
        error_3 = error_2 + _share_error(log_share, gamma_log_odds, alpha_times_period, 7.0)
        rows[2 * _BATCH + index] = residual
        rows[3 * _BATCH + index] = np.nan
        rows[4 * _BATCH + index] = abs(residual) + (2.0 + (error_1 + (abs(term) + error_3)))
