# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""Inspect at the planned age, and postpone the replacement if the wear is still low.

With g the density of the level at the age T, and F_x, R_x the law of the time to wear by x:

    cost_rate = (cp + (cf - cp)(F_w(T) + ∫ g(x) F_(w-x)(u) dx)) / (∫ R_w + ∫ g(x) ∫ R_(w-x) dx)

for levels x below `postpone_below`, the failure level w and u = postponed_age - T.
`conditional_rate` is the rate if every cycle that reaches T were postponed.

Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
degrading items", (23) and (26)-(28).

Arguments:
    rate                  steps of Poisson wear in unit time
    failure_level         level at which the item fails
    cf                    full cost of a failure replacement
    cp                    full cost of a planned replacement
    age                   age of the planned replacement
    postpone_below        postpone if the level is below this
    postponed_age         age of the postponed replacement
    level                 a level of wear
    target                the cost rate that a postponement has to beat
    postpone_again_below  postpone once more below this level
    final_age             age of a replacement postponed twice
    alpha                 the wear in time t is Gamma(alpha·t, beta)
    beta                  rate of the gamma wear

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
    _beta_log_odds,
    _capped,
    _checked,
    _common_scale,
    _decimal_gamma,
    _decimal_gamma_shares,
    _decimal_power,
    _decimal_series,
    _decimal_sum,
    _find_root,
    _gamma_log_odds,
    _gamma_sign,
    _if_certain,
    _if_close,
    _in_decimals,
    _in_range,
    _integrate,
    _limit_error,
    _log_gamma_ratio,
    _log_ratio,
    _log_share,
    _log_upper_gamma,
    _moderate,
    _moderate_size,
    _order,
    _poisson_peak,
    _pole_slope,
    _power_sign,
    _Real,
    _recur,
    _recur_all,
    _relative,
    _run,
    _scaled,
    _share_error,
    _shifted,
    _signed,
    _size,
    _span_by_tangent,
    _span_cell,
    _span_choice,
    _span_exp,
    _span_hull,
    _span_negated,
    _span_negative,
    _span_number,
    _span_power,
    _span_product,
    _span_sum,
    _span_tail,
    _span_trusted,
    _sum_drift,
    _summate,
    _survey_integral,
    _times,
    _where,
    _within,
)

__all__ = [
    "poisson_to_failure_cost_rate",
    "poisson_to_failure_conditional_rate",
    "poisson_to_failure_probabilities",
    "poisson_postponed_to_failure_cost_rate",
    "poisson_postponed_to_failure_conditional_rate",
    "poisson_postponed_to_failure_probabilities",
    "poisson_unpostponed_cost_rate",
    "poisson_unpostponed_conditional_rate",
    "poisson_unpostponed_probabilities",
    "poisson_cost_rate",
    "poisson_conditional_rate",
    "poisson_probabilities",
    "poisson_stage_to_failure_rate",
    "poisson_stage_to_failure_gains",
    "poisson_stage_rate",
    "poisson_stage_gains",
    "poisson_stage_survival",
    "poisson_stage_density",
    "poisson_stage_best_wait",
    "poisson_twice_cost_rate",
    "gamma_to_failure_cost_rate",
    "gamma_to_failure_conditional_rate",
    "gamma_to_failure_probabilities",
    "gamma_postponed_to_failure_cost_rate",
    "gamma_postponed_to_failure_conditional_rate",
    "gamma_postponed_to_failure_probabilities",
    "gamma_unpostponed_cost_rate",
    "gamma_unpostponed_conditional_rate",
    "gamma_unpostponed_probabilities",
    "gamma_cost_rate",
    "gamma_conditional_rate",
    "gamma_probabilities",
    "gamma_stage_to_failure_rate",
    "gamma_stage_to_failure_gains",
    "gamma_stage_rate",
    "gamma_stage_gains",
    "gamma_stage_survival",
    "gamma_stage_density",
    "gamma_stage_best_wait",
    "gamma_twice_cost_rate",
]


def poisson_to_failure_cost_rate(rate: ArrayLike, failure_level: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_to_failure_cost_rate = cf/mean_length
    mean_length = failure_level/rate

    Operations: 2 multiplications.
    """
    return _run(
        [_poisson_to_failure_cost_rate_careful],
        [rate, failure_level, cf],
        whole=[1],
        exact=_poisson_to_failure_cost_rate_exact,
    )


def _poisson_to_failure_cost_rate_careful(rate, failure_level, cf) -> tuple:
    mean_length = failure_level / rate
    cost_rate = cf / mean_length
    # The rest bounds the error.
    return (_checked(cost_rate, 2.0 * cost_rate),)


@_in_decimals
def _poisson_to_failure_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cf: Decimal
) -> tuple:
    cost_rate = cf * rate / failure_level
    return (cost_rate,)


def poisson_to_failure_conditional_rate(
    rate: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """conditional_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_to_failure_conditional_rate = cf/mean_length
    mean_length = failure_level/rate

    Operations: 2 multiplications.
    """
    return _run(
        [_poisson_to_failure_conditional_rate_careful],
        [rate, failure_level, cf],
        whole=[1],
        exact=_poisson_to_failure_conditional_rate_exact,
    )


def _poisson_to_failure_conditional_rate_careful(rate, failure_level, cf) -> tuple:
    mean_length = failure_level / rate
    conditional_rate = cf / mean_length
    # The rest bounds the error.
    return (_checked(conditional_rate, 2.0 * conditional_rate),)


@_in_decimals
def _poisson_to_failure_conditional_rate_exact(
    rate: Decimal, failure_level: Decimal, cf: Decimal
) -> tuple:
    conditional_rate = cf * rate / failure_level
    return (conditional_rate,)


def poisson_to_failure_probabilities() -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_to_failure_probabilities[0] = 1
    poisson_to_failure_probabilities[1] = 0
    poisson_to_failure_probabilities[2] = 0
    poisson_to_failure_probabilities[3] = 0

    Operations: none.
    """
    return _run([_poisson_to_failure_probabilities_careful], [], outputs=4)


def _poisson_to_failure_probabilities_careful() -> tuple:
    return (1.0, 0.0, 0.0, 0.0)


def poisson_postponed_to_failure_cost_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """cost_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_postponed_to_failure_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*(p_failure + p_late_failure)
    mean_length = late_time_in_service + time_in_service
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, 0, postpone_below - 1))
    late_time_in_service = exp(-age*rate)*Sum((age*rate)**x*(failure_level - x)/factorial(x), (x, 0,
        postpone_below - 1))/rate
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 14 additions, 14 multiplications, 10 function calls, 2 sums.
    """
    return _run(
        [
            _poisson_postponed_to_failure_cost_rate_plain,
            _poisson_postponed_to_failure_cost_rate_careful,
        ],
        [rate, failure_level, cp, cf, age, postpone_below],
        whole=[1, 5],
        exact=_poisson_postponed_to_failure_cost_rate_exact,
    )


def _poisson_postponed_to_failure_cost_rate_plain(
    rate, failure_level, cp, cf, age, postpone_below
) -> tuple:
    age_times_rate = age * rate
    postpone_below_minus_one = postpone_below - 1.0
    ratios, ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_step, 0.0, postpone_below_minus_one,
        (age_times_rate,),
    )  # fmt: skip
    exp_minus_age_times_rate = np.exp(-age_times_rate)
    p_late_failure = ratios * exp_minus_age_times_rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    mean_cost_term = (cf - cp) * (p_late_failure + p_failure)
    mean_cost = cp + mean_cost_term
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below = np.exp(log_probability_below)
    age_times_probability_below = age * probability_below
    one_plus_failure_level = 1.0 + failure_level
    time_in_service_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    time_in_service_exponent = _log_share(time_in_service_gamma_log_odds)
    time_in_service_term = failure_level * np.exp(time_in_service_exponent) / rate
    time_in_service = age_times_probability_below + time_in_service_term
    failure_level_minus_one = failure_level - 1.0
    late_time_in_service_ratios, late_time_in_service_ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_late_time_in_service_step, 0.0,
        postpone_below_minus_one, (age_times_rate, failure_level_minus_one, failure_level),
    )  # fmt: skip
    late_time_in_service = (
        failure_level * late_time_in_service_ratios * exp_minus_age_times_rate / rate
    )
    mean_length = time_in_service + late_time_in_service
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = _moderate_size(age_times_rate)
    error_2 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_late_failure_relative_error = 2.0 + (ratios_error / abs(ratios) + error_1)
    p_failure_relative_error = 1.0 + (_moderate(log_p_failure) + error_2)
    error_3 = _sum_drift(
        p_late_failure, p_late_failure_relative_error, p_failure, p_failure_relative_error
    )
    error_4 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_5 = _share_error(
        time_in_service_exponent, time_in_service_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_6 = 3.0 + (_moderate(time_in_service_exponent) + error_5)
    error_7 = 2.0 + (_moderate(log_probability_below) + error_4)
    error_8 = late_time_in_service_ratios_error / abs(late_time_in_service_ratios) + error_1
    error_9 = _sum_drift(age_times_probability_below, error_7, time_in_service_term, error_6)
    error_10 = _sum_drift(time_in_service, error_9, late_time_in_service, 4.0 + error_8)
    error_11 = 1.0 + (_sum_drift(cp, 0.0, mean_cost_term, 2.0 + error_3) + error_10)
    return (_within(cost_rate, error_11),)


def _poisson_postponed_to_failure_cost_rate_p_late_failure_step(
    anchor, offset, age_times_rate
) -> tuple:
    x = anchor + offset
    step = age_times_rate / (1.0 + x)
    return (step, 0.0, 2.0)


def _poisson_postponed_to_failure_cost_rate_late_time_in_service_step(
    anchor, offset, age_times_rate, failure_level_minus_one, failure_level
) -> tuple:
    x = anchor + offset
    numerator = age_times_rate * (failure_level_minus_one - x)
    step = numerator / ((1.0 + x) * (failure_level - x))
    return (step, 0.0, 4.0)


def _poisson_postponed_to_failure_cost_rate_careful(
    rate, failure_level, cp, cf, age, postpone_below
) -> tuple:
    cf_minus_cp = cf - cp
    age_times_rate = age * rate
    postpone_below_minus_one = postpone_below - 1.0
    ratios, ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio, 0.0, postpone_below_minus_one,
        (age_times_rate,),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    p_late_failure_condition = (abs_ratios < 1e150) & (ratios_error < 100000.0 * abs_ratios)
    log_age_times_rate = np.log(age_times_rate)
    series, series_exponent, series_error = _summate(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_term, 0.0,
        _where(p_late_failure_condition, -np.inf, postpone_below_minus_one), (log_age_times_rate,),
        0.0, 17592186044416.0,
    )  # fmt: skip
    p_late_failure_digits = _where(p_late_failure_condition, ratios, series)
    p_late_failure_exponent = (
        _where(p_late_failure_condition, 0.0, series_exponent) - age_times_rate
    )
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    mean_cost_largest = np.maximum(
        _size(p_late_failure_digits, p_late_failure_exponent), log_p_failure
    )
    mean_cost_inner_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(p_late_failure_exponent, mean_cost_inner_exponent)
    mean_cost_term = p_late_failure_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(log_p_failure, mean_cost_inner_exponent)
    mean_cost_product = cf_minus_cp * (mean_cost_term + mean_cost_weight_2)
    mean_cost_largest_2 = np.maximum(
        _size(cp, 0.0), _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest_2)
    mean_cost_term_2 = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_3 = mean_cost_product * mean_cost_weight_3
    mean_cost_digits = mean_cost_term_2 + mean_cost_term_3
    log_probability_below = _log_share(-gamma_log_odds)
    failure_level_over_rate = failure_level / rate
    one_plus_failure_level = 1.0 + failure_level
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_inner_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_size = _size(failure_level_over_rate, mean_length_inner_exponent)
    failure_level_minus_one = failure_level - 1.0
    late_time_in_service_ratios, late_time_in_service_ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_late_time_in_service_ratio, 0.0,
        postpone_below_minus_one, (age_times_rate, failure_level_minus_one, failure_level),
    )  # fmt: skip
    late_time_in_service_product = failure_level * late_time_in_service_ratios
    late_time_in_service_size = abs(late_time_in_service_product)
    mean_length_maximum = np.maximum(_size(age, log_probability_below), mean_length_size)
    # Error bounds that the next steps use.
    error_1 = late_time_in_service_ratios_error * failure_level
    # The formula.
    late_time_in_service_condition = (
        late_time_in_service_size + error_1 < 100000.0 * late_time_in_service_size
    )
    late_time_in_service_condition_2 = (
        late_time_in_service_size < 1e150
    ) & late_time_in_service_condition
    (
        late_time_in_service_series,
        late_time_in_service_series_exponent,
        late_time_in_service_series_error,
    ) = _summate(
        _poisson_postponed_to_failure_cost_rate_late_time_in_service_term,
        0.0,
        _where(late_time_in_service_condition_2, -np.inf, postpone_below_minus_one),
        (failure_level, log_age_times_rate),
        0.0,
        17592186044416.0,
    )
    late_time_in_service_numerator = _where(
        late_time_in_service_condition_2, late_time_in_service_product, late_time_in_service_series
    )
    late_time_in_service_digits = late_time_in_service_numerator / rate
    late_time_in_service_term = _where(
        late_time_in_service_condition_2, 0.0, late_time_in_service_series_exponent
    )
    late_time_in_service_exponent = late_time_in_service_term - age_times_rate
    mean_length_size_2 = _size(late_time_in_service_digits, late_time_in_service_exponent)
    mean_length_exponent = _common_scale(np.maximum(mean_length_maximum, mean_length_size_2))
    mean_length_term = age * _shifted(log_probability_below, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = failure_level_over_rate * mean_length_weight
    mean_length_weight_2 = _shifted(late_time_in_service_exponent, mean_length_exponent)
    mean_length_term_3 = late_time_in_service_digits * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2 + mean_length_term_3
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_2 = _capped(age_times_rate, -age_times_rate)
    error_3 = 1.0 + (error_2 + _capped(abs(p_late_failure_exponent), p_late_failure_exponent))
    error_4 = _where(p_late_failure_condition, ratios_error, series_error) * mean_cost_weight
    error_5 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_6 = mean_cost_weight_2 * (1.0 + _capped(error_5, log_p_failure))
    error_7 = (abs(mean_cost_term) * error_3 + error_4 + error_6) * abs(cf_minus_cp)
    error_8 = mean_cost_term_2 + (4.0 * abs(mean_cost_term_3) + error_7 * mean_cost_weight_3)
    cost_rate_error_term = error_8 / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_9 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_10 = _share_error(
        mean_length_inner_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_11 = mean_length_term_2 * (3.0 + _capped(error_10, mean_length_inner_exponent))
    error_12 = _capped(abs(late_time_in_service_exponent), late_time_in_service_exponent)
    error_13 = _where(late_time_in_service_condition_2, error_1, late_time_in_service_series_error)
    error_14 = abs(mean_length_term_3) * (4.0 + (error_2 + error_12))
    error_15 = mean_length_term * (2.0 + _capped(error_9, log_probability_below)) + error_11
    mean_length_error_term = error_15 + (error_14 + error_13 / rate * mean_length_weight_2)
    error_16 = _relative(mean_length_error_term, mean_length_digits)
    error_17 = 4.0 + (error_16 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_17 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio(
    anchor, offset, age_times_rate
) -> tuple:
    x = anchor + offset
    ratio = age_times_rate / (1.0 + x)
    return (ratio, 0.0, 2.0)


def _poisson_postponed_to_failure_cost_rate_p_late_failure_term(
    anchor, offset, log_age_times_rate
) -> tuple:
    x = anchor + offset
    exponent = _times(x, log_age_times_rate)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent_2 = exponent - log_gamma_one_plus_x
    # The rest bounds the error.
    error_1 = 60.0 + (2.0 * abs(log_gamma_one_plus_x) + (2.0 * abs(exponent) + x))
    return (1.0, exponent_2, _capped(abs(exponent_2) + error_1, exponent_2))


def _poisson_postponed_to_failure_cost_rate_late_time_in_service_ratio(
    anchor, offset, age_times_rate, failure_level_minus_one, failure_level
) -> tuple:
    x = anchor + offset
    numerator = age_times_rate * (failure_level_minus_one - x)
    ratio = numerator / ((1.0 + x) * (failure_level - x))
    return (ratio, 0.0, 4.0)


def _poisson_postponed_to_failure_cost_rate_late_time_in_service_term(
    anchor, offset, failure_level, log_age_times_rate
) -> tuple:
    x = anchor + offset
    digits = failure_level - x
    exponent = _times(x, log_age_times_rate)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent_2 = exponent - log_gamma_one_plus_x
    # The rest bounds the error.
    error_1 = 60.0 + (2.0 * abs(log_gamma_one_plus_x) + (2.0 * abs(exponent) + x))
    return (digits, exponent_2, abs(digits) * _capped(abs(exponent_2) + error_1, exponent_2))


@_in_decimals
def _poisson_postponed_to_failure_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal,
    postpone_below: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_sum(cp, _decimal_sum(cf, -cp) * _decimal_sum(_decimal_series(lambda
        x: (_decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x))),
        Decimal(0), Decimal(-1) + postpone_below) * (-(age * rate)).exp(),
        _decimal_gamma_shares(failure_level, age * rate)[0])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1], failure_level *
        _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0] / rate,
        _decimal_series(lambda x: (_decimal_power(age * rate, x) * _decimal_sum(failure_level, -x) /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below) *
        (-(age * rate)).exp() / rate),
    )  # fmt: skip


def poisson_postponed_to_failure_conditional_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """conditional_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_postponed_to_failure_conditional_rate = Piecewise(((cp + (cf - cp)*(p_failure +
        p_late_failure*probability_below(age, failure_level)/probability_below(age,
        postpone_below)))/(late_time_in_service*probability_below(age,
        failure_level)/probability_below(age, postpone_below) + time_in_service), postpone_below >
        0), ((cp + (cf - cp)*(p_failure + probability_below(age,
        failure_level)))/(failure_level*probability_below(age, failure_level)/rate +
        time_in_service), True))
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, 0, postpone_below - 1))
    probability_below(age, postpone_below) = uppergamma(postpone_below,
        age*rate)/gamma(postpone_below)
    late_time_in_service = exp(-age*rate)*Sum((age*rate)**x*(failure_level - x)/factorial(x), (x, 0,
        postpone_below - 1))/rate
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))

    Operations: 19 additions, 18 multiplications, 14 function calls, 2 sums.
    """
    return _run(
        [
            _poisson_postponed_to_failure_conditional_rate_plain,
            _poisson_postponed_to_failure_conditional_rate_careful,
        ],
        [rate, failure_level, cp, cf, age, postpone_below],
        whole=[1, 5],
        exact=_poisson_postponed_to_failure_conditional_rate_exact,
    )


def _poisson_postponed_to_failure_conditional_rate_plain(
    rate, failure_level, cp, cf, age, postpone_below
) -> tuple:
    zero_below_postpone_below = 0.0 < postpone_below
    cf_minus_cp = cf - cp
    age_times_rate = age * rate
    conditional_rate_choice = _where(zero_below_postpone_below, postpone_below - 1.0, -np.inf)
    ratios, ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_step, 0.0, conditional_rate_choice,
        (age_times_rate,),
    )  # fmt: skip
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below_gamma_log_odds = _gamma_log_odds(
        postpone_below, age_times_rate, log_age_times_rate
    )
    log_probability_below_at_age_postpone_below = _log_share(-probability_below_gamma_log_odds)
    conditional_rate_term = log_probability_below_at_age_postpone_below + age_times_rate
    conditional_rate_exponent = log_probability_below - conditional_rate_term
    conditional_rate_factor = np.exp(conditional_rate_exponent)
    conditional_rate_term_2 = ratios * conditional_rate_factor
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    conditional_rate_term_3 = cf_minus_cp * (conditional_rate_term_2 + p_failure)
    probability_below = np.exp(log_probability_below)
    age_times_probability_below = age * probability_below
    one_plus_failure_level = 1.0 + failure_level
    time_in_service_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    time_in_service_exponent = _log_share(time_in_service_gamma_log_odds)
    time_in_service_term = failure_level * np.exp(time_in_service_exponent) / rate
    time_in_service = age_times_probability_below + time_in_service_term
    failure_level_minus_one = failure_level - 1.0
    conditional_rate_ratios, conditional_rate_ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_late_time_in_service_step, 0.0,
        conditional_rate_choice, (age_times_rate, failure_level_minus_one, failure_level),
    )  # fmt: skip
    conditional_rate_term_4 = (
        failure_level * conditional_rate_ratios * conditional_rate_factor / rate
    )
    conditional_rate_term_5 = cf_minus_cp * (p_failure + probability_below)
    conditional_rate_term_6 = failure_level * probability_below / rate
    conditional_rate_ratio = (cp + conditional_rate_term_3) / (
        time_in_service + conditional_rate_term_4
    )
    conditional_rate_ratio_2 = (cp + conditional_rate_term_5) / (
        time_in_service + conditional_rate_term_6
    )
    conditional_rate = _where(
        zero_below_postpone_below, conditional_rate_ratio, conditional_rate_ratio_2
    )
    # The rest bounds the error.
    error_1 = _moderate(log_probability_below_at_age_postpone_below)
    error_2 = _share_error(
        log_probability_below_at_age_postpone_below, probability_below_gamma_log_odds,
        postpone_below, 5.0,
    )  # fmt: skip
    error_3 = 3.0 * _moderate(conditional_rate_exponent) + error_1 + error_2
    error_4 = _moderate(log_probability_below)
    error_5 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_6 = error_3 + 2.0 * _moderate_size(age_times_rate) + error_4 + error_5
    error_7 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_failure_relative_error = 1.0 + (_moderate(log_p_failure) + error_7)
    error_8 = 2.0 + (ratios_error / abs(ratios) + error_6)
    error_9 = _sum_drift(conditional_rate_term_2, error_8, p_failure, p_failure_relative_error)
    error_10 = error_4 + error_5
    error_11 = _share_error(
        time_in_service_exponent, time_in_service_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_12 = 3.0 + (_moderate(time_in_service_exponent) + error_11)
    error_13 = _sum_drift(
        age_times_probability_below, 2.0 + error_10, time_in_service_term, error_12
    )
    error_14 = 4.0 + (conditional_rate_ratios_error / abs(conditional_rate_ratios) + error_6)
    error_15 = _sum_drift(time_in_service, error_13, conditional_rate_term_4, error_14)
    error_16 = _sum_drift(p_failure, p_failure_relative_error, probability_below, 1.0 + error_10)
    error_17 = _sum_drift(time_in_service, error_13, conditional_rate_term_6, 3.0 + error_10)
    error_18 = 1.0 + (_sum_drift(cp, 0.0, conditional_rate_term_5, 2.0 + error_16) + error_17)
    error_19 = 1.0 + (_sum_drift(cp, 0.0, conditional_rate_term_3, 2.0 + error_9) + error_15)
    return (_within(conditional_rate, _where(zero_below_postpone_below, error_19, error_18)),)


def _poisson_postponed_to_failure_conditional_rate_careful(
    rate, failure_level, cp, cf, age, postpone_below
) -> tuple:
    zero_below_postpone_below = 0.0 < postpone_below
    conditional_rate_size = _size(cp, 0.0)
    cf_minus_cp = cf - cp
    age_times_rate = age * rate
    conditional_rate_choice = _where(zero_below_postpone_below, postpone_below - 1.0, -np.inf)
    ratios, ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio, 0.0, conditional_rate_choice,
        (age_times_rate,),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    conditional_rate_condition = (abs_ratios < 1e150) & (ratios_error < 100000.0 * abs_ratios)
    log_age_times_rate = np.log(age_times_rate)
    series, series_exponent, series_error = _summate(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_term, 0.0,
        _where(conditional_rate_condition, -np.inf, conditional_rate_choice), (log_age_times_rate,),
        0.0, 17592186044416.0,
    )  # fmt: skip
    conditional_rate_factor = _where(conditional_rate_condition, ratios, series)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below_gamma_log_odds = _gamma_log_odds(
        postpone_below, age_times_rate, log_age_times_rate
    )
    log_probability_below_at_age_postpone_below = _log_share(-probability_below_gamma_log_odds)
    conditional_rate_term = log_probability_below_at_age_postpone_below + age_times_rate
    conditional_rate_term_2 = log_probability_below - conditional_rate_term
    conditional_rate_term_3 = _where(conditional_rate_condition, 0.0, series_exponent)
    conditional_rate_sum_of_terms = conditional_rate_term_3 + conditional_rate_term_2
    log_p_failure = _log_share(gamma_log_odds)
    conditional_rate_size_2 = _size(conditional_rate_factor, conditional_rate_sum_of_terms)
    conditional_rate_exponent = _common_scale(np.maximum(conditional_rate_size_2, log_p_failure))
    conditional_rate_weight = _shifted(conditional_rate_sum_of_terms, conditional_rate_exponent)
    conditional_rate_term_4 = conditional_rate_factor * conditional_rate_weight
    conditional_rate_weight_2 = _shifted(log_p_failure, conditional_rate_exponent)
    conditional_rate_product = cf_minus_cp * (conditional_rate_term_4 + conditional_rate_weight_2)
    conditional_rate_size_3 = _size(conditional_rate_product, conditional_rate_exponent)
    conditional_rate_exponent_2 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_3)
    )
    conditional_rate_term_5 = cp * _shifted(0.0, conditional_rate_exponent_2)
    conditional_rate_weight_3 = _shifted(conditional_rate_exponent, conditional_rate_exponent_2)
    conditional_rate_term_6 = conditional_rate_product * conditional_rate_weight_3
    failure_level_over_rate = failure_level / rate
    one_plus_failure_level = 1.0 + failure_level
    conditional_rate_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    conditional_rate_exponent_3 = _log_share(conditional_rate_gamma_log_odds)
    conditional_rate_size_4 = _size(failure_level_over_rate, conditional_rate_exponent_3)
    conditional_rate_maximum = np.maximum(
        _size(age, log_probability_below), conditional_rate_size_4
    )
    failure_level_minus_one = failure_level - 1.0
    conditional_rate_ratios, conditional_rate_ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_late_time_in_service_ratio, 0.0,
        conditional_rate_choice, (age_times_rate, failure_level_minus_one, failure_level),
    )  # fmt: skip
    conditional_rate_product_2 = failure_level * conditional_rate_ratios
    conditional_rate_size_5 = abs(conditional_rate_product_2)
    conditional_rate_numerator_2 = conditional_rate_term_5 + conditional_rate_term_6
    conditional_rate_exponent_7 = _common_scale(np.maximum(log_p_failure, log_probability_below))
    conditional_rate_weight_6 = _shifted(log_p_failure, conditional_rate_exponent_7)
    conditional_rate_weight_7 = _shifted(log_probability_below, conditional_rate_exponent_7)
    conditional_rate_product_3 = cf_minus_cp * (
        conditional_rate_weight_6 + conditional_rate_weight_7
    )
    conditional_rate_size_7 = _size(conditional_rate_product_3, conditional_rate_exponent_7)
    conditional_rate_exponent_8 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_7)
    )
    conditional_rate_term_11 = cp * _shifted(0.0, conditional_rate_exponent_8)
    conditional_rate_weight_8 = _shifted(conditional_rate_exponent_7, conditional_rate_exponent_8)
    conditional_rate_term_12 = conditional_rate_product_3 * conditional_rate_weight_8
    conditional_rate_size_8 = _size(failure_level_over_rate, log_probability_below)
    conditional_rate_exponent_9 = _common_scale(
        np.maximum(conditional_rate_maximum, conditional_rate_size_8)
    )
    conditional_rate_weight_9 = _shifted(log_probability_below, conditional_rate_exponent_9)
    conditional_rate_term_13 = age * conditional_rate_weight_9
    conditional_rate_weight_10 = _shifted(conditional_rate_exponent_3, conditional_rate_exponent_9)
    conditional_rate_term_14 = failure_level_over_rate * conditional_rate_weight_10
    conditional_rate_term_15 = failure_level_over_rate * conditional_rate_weight_9
    conditional_rate_denominator_2 = (
        conditional_rate_term_13 + conditional_rate_term_14 + conditional_rate_term_15
    )
    conditional_rate_numerator_3 = conditional_rate_term_11 + conditional_rate_term_12
    conditional_rate_ratio_3 = conditional_rate_numerator_3 / conditional_rate_denominator_2
    conditional_rate_exponent_10 = conditional_rate_exponent_8 - conditional_rate_exponent_9
    conditional_rate_value_2 = _scaled(conditional_rate_ratio_3, conditional_rate_exponent_10)
    # Error bounds that the next steps use.
    error_1 = conditional_rate_ratios_error * failure_level
    error_2 = _share_error(
        log_probability_below_at_age_postpone_below, probability_below_gamma_log_odds,
        postpone_below, 5.0,
    )  # fmt: skip
    error_3 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_4 = abs(log_probability_below_at_age_postpone_below) + error_2 + 2.0 * age_times_rate
    error_5 = abs(conditional_rate_term_2) + (error_4 + (abs(log_probability_below) + error_3))
    error_6 = _capped(error_5, conditional_rate_term_2)
    error_7 = _capped(abs(conditional_rate_sum_of_terms), conditional_rate_sum_of_terms)
    error_8 = _where(conditional_rate_condition, ratios_error, series_error)
    error_9 = abs(conditional_rate_term_4) * (1.0 + (error_6 + error_7))
    error_10 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_failure_relative_error = 1.0 + _capped(error_10, log_p_failure)
    error_11 = conditional_rate_weight_2 * p_failure_relative_error
    error_12 = abs(cf_minus_cp)
    error_13 = (error_9 + error_8 * conditional_rate_weight + error_11) * error_12
    error_14 = 4.0 * abs(conditional_rate_term_6) + error_13 * conditional_rate_weight_3
    probability_below_relative_error = _capped(error_3, log_probability_below)
    error_16 = conditional_rate_weight_7 * (1.0 + probability_below_relative_error)
    error_17 = (conditional_rate_weight_6 * p_failure_relative_error + error_16) * error_12
    error_18 = 4.0 * abs(conditional_rate_term_12) + error_17 * conditional_rate_weight_8
    error_19 = (conditional_rate_term_11 + error_18) / conditional_rate_denominator_2
    # The formula.
    conditional_rate_condition_2 = (
        conditional_rate_size_5 + error_1 < 100000.0 * conditional_rate_size_5
    )
    conditional_rate_condition_3 = (conditional_rate_size_5 < 1e150) & conditional_rate_condition_2
    conditional_rate_series, conditional_rate_series_exponent, conditional_rate_series_error = (
        _summate(_poisson_postponed_to_failure_cost_rate_late_time_in_service_term, 0.0,
        _where(conditional_rate_condition_3, -np.inf, conditional_rate_choice), (failure_level,
        log_age_times_rate), 0.0, 17592186044416.0)
    )  # fmt: skip
    conditional_rate_numerator = _where(
        conditional_rate_condition_3, conditional_rate_product_2, conditional_rate_series
    )
    conditional_rate_ratio = conditional_rate_numerator / rate
    conditional_rate_term_7 = _where(
        conditional_rate_condition_3, 0.0, conditional_rate_series_exponent
    )
    conditional_rate_exponent_4 = conditional_rate_term_7 + conditional_rate_term_2
    conditional_rate_size_6 = _size(conditional_rate_ratio, conditional_rate_exponent_4)
    conditional_rate_exponent_5 = _common_scale(
        np.maximum(conditional_rate_maximum, conditional_rate_size_6)
    )
    conditional_rate_term_8 = age * _shifted(log_probability_below, conditional_rate_exponent_5)
    conditional_rate_weight_4 = _shifted(conditional_rate_exponent_3, conditional_rate_exponent_5)
    conditional_rate_term_9 = failure_level_over_rate * conditional_rate_weight_4
    conditional_rate_weight_5 = _shifted(conditional_rate_exponent_4, conditional_rate_exponent_5)
    conditional_rate_term_10 = conditional_rate_ratio * conditional_rate_weight_5
    conditional_rate_denominator = (
        conditional_rate_term_8 + conditional_rate_term_9 + conditional_rate_term_10
    )
    conditional_rate_ratio_2 = conditional_rate_numerator_2 / conditional_rate_denominator
    conditional_rate_exponent_6 = conditional_rate_exponent_2 - conditional_rate_exponent_5
    conditional_rate_value = _scaled(conditional_rate_ratio_2, conditional_rate_exponent_6)
    certain_conditional_rate_value_2 = _if_certain(
        conditional_rate_value_2, conditional_rate_ratio_3, error_19
    )
    # Error bounds that the next steps use.
    error_15 = (conditional_rate_term_5 + error_14) / abs(conditional_rate_denominator)
    # The formula.
    certain_conditional_rate_value = _if_certain(
        conditional_rate_value, conditional_rate_ratio_2, error_15
    )
    conditional_rate = _where(
        zero_below_postpone_below, certain_conditional_rate_value, certain_conditional_rate_value_2
    )
    # The rest bounds the error.
    error_20 = 2.0 + probability_below_relative_error
    error_21 = _share_error(
        conditional_rate_exponent_3, conditional_rate_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_22 = 3.0 + _capped(error_21, conditional_rate_exponent_3)
    error_23 = error_6 + _capped(abs(conditional_rate_exponent_4), conditional_rate_exponent_4)
    error_24 = _where(conditional_rate_condition_3, error_1, conditional_rate_series_error)
    error_25 = abs(conditional_rate_term_10) * (4.0 + error_23)
    error_26 = conditional_rate_term_8 * error_20 + conditional_rate_term_9 * error_22
    error_27 = error_26 + (error_25 + error_24 / rate * conditional_rate_weight_5)
    error_28 = _capped(abs(conditional_rate_exponent_6), conditional_rate_exponent_6)
    error_29 = conditional_rate_term_13 * error_20 + conditional_rate_term_14 * error_22
    error_30 = error_29 + conditional_rate_term_15 * (3.0 + probability_below_relative_error)
    error_31 = _capped(abs(conditional_rate_exponent_10), conditional_rate_exponent_10)
    error_32 = 4.0 + (_relative(error_30, conditional_rate_denominator_2) + error_31)
    error_33 = 4.0 + (_relative(error_27, conditional_rate_denominator) + error_28)
    error_34 = _scaled(error_19, conditional_rate_exponent_10)
    error_35 = _scaled(error_15, conditional_rate_exponent_6)
    error_36 = abs(conditional_rate) * _where(zero_below_postpone_below, error_33, error_32)
    conditional_rate_error = error_36 + _where(zero_below_postpone_below, error_35, error_34)
    return (_checked(conditional_rate, conditional_rate_error),)


@_in_decimals
def _poisson_postponed_to_failure_conditional_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal,
    postpone_below: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_sum(cp, _decimal_sum(cf, -cp) * _decimal_sum(_decimal_gamma_shares(failure_level,
        age * rate)[1] * _decimal_series(lambda x: (_decimal_power(age * rate, x) /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below) *
        (-(age * rate)).exp() / _decimal_gamma_shares(postpone_below, age * rate)[1],
        _decimal_gamma_shares(failure_level, age * rate)[0])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1], failure_level *
        _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0] / rate,
        _decimal_gamma_shares(failure_level, age * rate)[1] * _decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_sum(failure_level, -x) /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below) *
        (-(age * rate)).exp() / rate / _decimal_gamma_shares(postpone_below, age * rate)[1]) if
        postpone_below > Decimal(0) else _decimal_sum(cp, _decimal_sum(cf, -cp) *
        _decimal_sum(_decimal_gamma_shares(failure_level, age * rate)[0],
        _decimal_gamma_shares(failure_level, age * rate)[1])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1], failure_level *
        _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0] / rate,
        failure_level * _decimal_gamma_shares(failure_level, age * rate)[1] / rate),
    )  # fmt: skip


def poisson_postponed_to_failure_probabilities(
    rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike, postpone_below: ArrayLike
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_postponed_to_failure_probabilities[0] = p_failure
    poisson_postponed_to_failure_probabilities[1] = p_planned
    poisson_postponed_to_failure_probabilities[2] = p_late_failure
    poisson_postponed_to_failure_probabilities[3] = 0
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_planned = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, postpone_below, failure_level -
        1))
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, 0, postpone_below - 1))

    Operations: 6 additions, 6 multiplications, 7 function calls, 2 sums.
    """
    return _run(
        [
            _poisson_postponed_to_failure_probabilities_plain,
            _poisson_postponed_to_failure_probabilities_careful,
        ],
        [rate, failure_level, age, postpone_below],
        outputs=4,
        whole=[1, 3],
        exact=_poisson_postponed_to_failure_probabilities_exact,
    )


def _poisson_postponed_to_failure_probabilities_plain(
    rate, failure_level, age, postpone_below
) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    p_planned_term = postpone_below * log_age_times_rate
    log_gamma = special.gammaln(1.0 + postpone_below)
    p_planned_exponent = p_planned_term - log_gamma
    ratios, ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_step, postpone_below, failure_level -
        1.0, (age_times_rate,),
    )  # fmt: skip
    exp_minus_age_times_rate = np.exp(-age_times_rate)
    p_planned = np.exp(p_planned_exponent) * ratios * exp_minus_age_times_rate
    p_late_failure_ratios, p_late_failure_ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_step, 0.0, postpone_below - 1.0,
        (age_times_rate,),
    )  # fmt: skip
    p_late_failure = p_late_failure_ratios * exp_minus_age_times_rate
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _moderate(p_planned_exponent) + 2.0 * _moderate(log_gamma)
    error_3 = error_2 + 2.0 * _moderate(p_planned_term) + _moderate_size(postpone_below)
    error_4 = _moderate_size(age_times_rate)
    error_5 = 2.0 + (p_late_failure_ratios_error / abs(p_late_failure_ratios) + error_4)
    return (
        _within(p_failure, 1.0 + (_moderate(log_p_failure) + error_1)), _within(p_planned, 64.0 +
        (error_3 + ratios_error / abs(ratios) + error_4)), _within(p_late_failure, error_5), 0.0,
    )  # fmt: skip


def _poisson_postponed_to_failure_probabilities_careful(
    rate, failure_level, age, postpone_below
) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    p_planned_inner_exponent = _times(postpone_below, log_age_times_rate)
    log_gamma = special.gammaln(1.0 + postpone_below)
    p_planned_difference = p_planned_inner_exponent - log_gamma
    abs_p_planned_difference = abs(p_planned_difference)
    failure_level_minus_one = failure_level - 1.0
    ratios, ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio, postpone_below,
        failure_level_minus_one, (age_times_rate,),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    postpone_below_minus_one = postpone_below - 1.0
    p_late_failure_ratios, p_late_failure_ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio, 0.0, postpone_below_minus_one,
        (age_times_rate,),
    )  # fmt: skip
    abs_p_late_failure_ratios = abs(p_late_failure_ratios)
    p_late_failure_condition = p_late_failure_ratios_error < 100000.0 * abs_p_late_failure_ratios
    p_late_failure_condition_2 = (abs_p_late_failure_ratios < 1e150) & p_late_failure_condition
    p_late_failure_series, p_late_failure_series_exponent, p_late_failure_series_error = _summate(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_term, 0.0,
        _where(p_late_failure_condition_2, -np.inf, postpone_below_minus_one),
        (log_age_times_rate,), 0.0, 17592186044416.0,
    )  # fmt: skip
    p_late_failure_digits = _where(
        p_late_failure_condition_2, p_late_failure_ratios, p_late_failure_series
    )
    p_late_failure_term = _where(p_late_failure_condition_2, 0.0, p_late_failure_series_exponent)
    p_late_failure_exponent = p_late_failure_term - age_times_rate
    p_late_failure = _scaled(p_late_failure_digits, p_late_failure_exponent)
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma) + (2.0 * abs(p_planned_inner_exponent) + postpone_below)
    error_2 = _capped(abs_p_planned_difference + (60.0 + error_1), p_planned_difference)
    # The formula.
    p_planned_condition = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    p_planned_condition_2 = (abs_p_planned_difference + abs_ratios < 1e150) & p_planned_condition
    series, series_exponent, series_error = _summate(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_term, postpone_below,
        _where(p_planned_condition_2, -np.inf, failure_level_minus_one), (log_age_times_rate,),
        postpone_below, 17592186044416.0,
    )  # fmt: skip
    p_planned_digits = _where(p_planned_condition_2, ratios, series)
    p_planned_term = _where(p_planned_condition_2, p_planned_difference, series_exponent)
    p_planned_exponent = p_planned_term - age_times_rate
    p_planned = _scaled(p_planned_digits, p_planned_exponent)
    # The rest bounds the error.
    error_3 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_planned_error_term = _where(p_planned_condition_2, ratios_error, series_error)
    certain_p_planned = _if_certain(p_planned, p_planned_digits, p_planned_error_term)
    error_4 = _capped(age_times_rate, -age_times_rate)
    error_5 = _where(p_planned_condition_2, error_2, 0.0) + error_4
    error_6 = 1.0 + (error_5 + _capped(abs(p_planned_exponent), p_planned_exponent))
    p_planned_error_term_2 = _scaled(p_planned_error_term, p_planned_exponent)
    p_planned_error = abs(certain_p_planned) * error_6 + p_planned_error_term_2
    error_7 = _where(
        p_late_failure_condition_2, p_late_failure_ratios_error, p_late_failure_series_error
    )
    certain_p_late_failure = _if_certain(p_late_failure, p_late_failure_digits, error_7)
    error_8 = 1.0 + (error_4 + _capped(abs(p_late_failure_exponent), p_late_failure_exponent))
    error_9 = abs(certain_p_late_failure) * error_8 + _scaled(error_7, p_late_failure_exponent)
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_3, log_p_failure))),
        _checked(certain_p_planned, p_planned_error), _checked(certain_p_late_failure, error_9),
        0.0,
    )  # fmt: skip


@_in_decimals
def _poisson_postponed_to_failure_probabilities_exact(
    rate: Decimal, failure_level: Decimal, age: Decimal, postpone_below: Decimal
) -> tuple:
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0], _decimal_series(lambda
        x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
        postpone_below, Decimal(-1) + failure_level) * (-(age * rate)).exp(), _decimal_series(lambda
        x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)), Decimal(0),
        Decimal(-1) + postpone_below) * (-(age * rate)).exp(), Decimal(0),
    )  # fmt: skip


def poisson_unpostponed_cost_rate(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_unpostponed_cost_rate = mean_cost/mean_length
    mean_cost = cp + p_failure*(cf - cp)
    mean_length = age*probability_below(age, failure_level) + failure_level*lowergamma(failure_level
        + 1, age*rate)/(rate*gamma(failure_level + 1))
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 4 additions, 6 multiplications, 9 function calls.
    """
    return _run(
        [_poisson_unpostponed_cost_rate_plain, _poisson_unpostponed_cost_rate_careful],
        [rate, failure_level, cp, cf, age],
        whole=[1],
        exact=_poisson_unpostponed_cost_rate_exact,
    )


def _poisson_unpostponed_cost_rate_plain(rate, failure_level, cp, cf, age) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    mean_cost_term = (cf - cp) * p_failure
    mean_cost = cp + mean_cost_term
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below = np.exp(log_probability_below)
    age_times_probability_below = age * probability_below
    one_plus_failure_level = 1.0 + failure_level
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_term = failure_level * np.exp(mean_length_exponent) / rate
    mean_length = age_times_probability_below + mean_length_term
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_3 = _share_error(
        mean_length_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_4 = 2.0 + (_moderate(log_probability_below) + error_2)
    error_5 = 3.0 + (_moderate(mean_length_exponent) + error_3)
    error_6 = _sum_drift(cp, 0.0, mean_cost_term, 3.0 + (_moderate(log_p_failure) + error_1))
    error_7 = _sum_drift(age_times_probability_below, error_4, mean_length_term, error_5)
    return (_within(cost_rate, 1.0 + (error_6 + error_7)),)


def _poisson_unpostponed_cost_rate_careful(rate, failure_level, cp, cf, age) -> tuple:
    cf_minus_cp = cf - cp
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    mean_cost_exponent = _common_scale(
        np.maximum(_size(cp, 0.0), _size(cf_minus_cp, log_p_failure))
    )
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(log_p_failure, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    log_probability_below = _log_share(-gamma_log_odds)
    failure_level_over_rate = failure_level / rate
    one_plus_failure_level = 1.0 + failure_level
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_inner_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_size = _size(failure_level_over_rate, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(
        np.maximum(_size(age, log_probability_below), mean_length_size)
    )
    mean_length_term = age * _shifted(log_probability_below, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = failure_level_over_rate * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = mean_cost_term + abs(mean_cost_term_2) * (2.0 + _capped(error_1, log_p_failure))
    cost_rate_error_term = error_2 / mean_length_digits
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_3 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_4 = _share_error(
        mean_length_inner_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_5 = mean_length_term_2 * (2.0 + _capped(error_4, mean_length_inner_exponent))
    error_6 = mean_length_term * (1.0 + _capped(error_3, log_probability_below)) + error_5
    error_7 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    cost_rate_relative_error = 4.0 + (_relative(error_6, mean_length_digits) + error_7)
    error_8 = abs(certain_cost_rate) * cost_rate_relative_error
    cost_rate_error = error_8 + _scaled(cost_rate_error_term, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


@_in_decimals
def _poisson_unpostponed_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    p_failure = _decimal_gamma_shares(failure_level, age * rate)[0]
    mean_cost = _decimal_sum(cp, _decimal_sum(cf, -cp) * p_failure)
    probability_below = _decimal_gamma_shares(failure_level, age * rate)[1]
    mean_length = _decimal_sum(
        age * probability_below, failure_level * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level), age * rate)[0] / rate,
    )  # fmt: skip
    cost_rate = mean_cost / mean_length
    return (cost_rate,)


def poisson_unpostponed_conditional_rate(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """conditional_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_unpostponed_conditional_rate = mean_cost/mean_length
    mean_cost = cp + p_failure*(cf - cp)
    mean_length = age*probability_below(age, failure_level) + failure_level*lowergamma(failure_level
        + 1, age*rate)/(rate*gamma(failure_level + 1))
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 4 additions, 6 multiplications, 9 function calls.
    """
    return _run(
        [
            _poisson_unpostponed_conditional_rate_plain,
            _poisson_unpostponed_conditional_rate_careful,
        ],
        [rate, failure_level, cp, cf, age],
        whole=[1],
        exact=_poisson_unpostponed_conditional_rate_exact,
    )


def _poisson_unpostponed_conditional_rate_plain(rate, failure_level, cp, cf, age) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    mean_cost_term = (cf - cp) * p_failure
    mean_cost = cp + mean_cost_term
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below = np.exp(log_probability_below)
    age_times_probability_below = age * probability_below
    one_plus_failure_level = 1.0 + failure_level
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_term = failure_level * np.exp(mean_length_exponent) / rate
    mean_length = age_times_probability_below + mean_length_term
    conditional_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_3 = _share_error(
        mean_length_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_4 = 2.0 + (_moderate(log_probability_below) + error_2)
    error_5 = 3.0 + (_moderate(mean_length_exponent) + error_3)
    error_6 = _sum_drift(cp, 0.0, mean_cost_term, 3.0 + (_moderate(log_p_failure) + error_1))
    error_7 = _sum_drift(age_times_probability_below, error_4, mean_length_term, error_5)
    return (_within(conditional_rate, 1.0 + (error_6 + error_7)),)


def _poisson_unpostponed_conditional_rate_careful(rate, failure_level, cp, cf, age) -> tuple:
    cf_minus_cp = cf - cp
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    mean_cost_exponent = _common_scale(
        np.maximum(_size(cp, 0.0), _size(cf_minus_cp, log_p_failure))
    )
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(log_p_failure, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    log_probability_below = _log_share(-gamma_log_odds)
    failure_level_over_rate = failure_level / rate
    one_plus_failure_level = 1.0 + failure_level
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_inner_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_size = _size(failure_level_over_rate, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(
        np.maximum(_size(age, log_probability_below), mean_length_size)
    )
    mean_length_term = age * _shifted(log_probability_below, mean_length_exponent)
    mean_length_weight = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_2 = failure_level_over_rate * mean_length_weight
    mean_length_digits = mean_length_term + mean_length_term_2
    conditional_rate_digits = mean_cost_digits / mean_length_digits
    conditional_rate_exponent = mean_cost_exponent - mean_length_exponent
    conditional_rate = _scaled(conditional_rate_digits, conditional_rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = mean_cost_term + abs(mean_cost_term_2) * (2.0 + _capped(error_1, log_p_failure))
    conditional_rate_error_term = error_2 / mean_length_digits
    certain_conditional_rate = _if_certain(
        conditional_rate, conditional_rate_digits, conditional_rate_error_term
    )
    error_3 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_4 = _share_error(
        mean_length_inner_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_5 = mean_length_term_2 * (2.0 + _capped(error_4, mean_length_inner_exponent))
    error_6 = mean_length_term * (1.0 + _capped(error_3, log_probability_below)) + error_5
    error_7 = _capped(abs(conditional_rate_exponent), conditional_rate_exponent)
    conditional_rate_relative_error = 4.0 + (_relative(error_6, mean_length_digits) + error_7)
    error_8 = abs(certain_conditional_rate) * conditional_rate_relative_error
    error_9 = error_8 + _scaled(conditional_rate_error_term, conditional_rate_exponent)
    return (_checked(certain_conditional_rate, error_9),)


@_in_decimals
def _poisson_unpostponed_conditional_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    p_failure = _decimal_gamma_shares(failure_level, age * rate)[0]
    mean_cost = _decimal_sum(cp, _decimal_sum(cf, -cp) * p_failure)
    probability_below = _decimal_gamma_shares(failure_level, age * rate)[1]
    mean_length = _decimal_sum(
        age * probability_below, failure_level * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level), age * rate)[0] / rate,
    )  # fmt: skip
    conditional_rate = mean_cost / mean_length
    return (conditional_rate,)


def poisson_unpostponed_probabilities(
    rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike, postpone_below: ArrayLike
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_unpostponed_probabilities[0] = p_failure
    poisson_unpostponed_probabilities[1] = p_planned
    poisson_unpostponed_probabilities[2] = 0
    poisson_unpostponed_probabilities[3] = p_late_planned
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_planned = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, postpone_below, failure_level -
        1))
    p_late_planned = exp(-age*rate)*Sum((age*rate)**x*uppergamma(failure_level - x,
        0)/(factorial(x)*gamma(failure_level - x)), (x, 0, postpone_below - 1))

    Operations: 11 additions, 7 multiplications, 16 function calls, 2 sums.
    """
    return _run(
        [_poisson_unpostponed_probabilities_plain, _poisson_unpostponed_probabilities_careful],
        [rate, failure_level, age, postpone_below],
        outputs=4,
        whole=[1, 3],
        exact=_poisson_unpostponed_probabilities_exact,
    )


def _poisson_unpostponed_probabilities_plain(rate, failure_level, age, postpone_below) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    p_planned_term = postpone_below * log_age_times_rate
    log_gamma = special.gammaln(1.0 + postpone_below)
    p_planned_exponent = p_planned_term - log_gamma
    ratios, ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_step, postpone_below, failure_level -
        1.0, (age_times_rate,),
    )  # fmt: skip
    exp_minus_age_times_rate = np.exp(-age_times_rate)
    p_planned = np.exp(p_planned_exponent) * ratios * exp_minus_age_times_rate
    choice = _where(np.float64(1.0) < 0.5, np.log1p(-1.0), np.log(0.0))
    series, series_exponent, series_error = _summate(
        _poisson_unpostponed_probabilities_p_late_planned_term, 0.0, postpone_below - 1.0,
        (failure_level, choice, log_age_times_rate), 0.0, 17592186044416.0,
    )  # fmt: skip
    exp_series_exponent = np.exp(series_exponent)
    p_late_planned = series * exp_series_exponent * exp_minus_age_times_rate
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _moderate(p_planned_exponent) + 2.0 * _moderate(log_gamma)
    error_3 = error_2 + 2.0 * _moderate(p_planned_term) + _moderate_size(postpone_below)
    error_4 = _moderate_size(age_times_rate)
    error_5 = abs(p_late_planned) * (4.0 + (_moderate(series_exponent) + error_4))
    error_6 = error_5 + series_error * exp_series_exponent * exp_minus_age_times_rate
    return (
        _within(p_failure, 1.0 + (_moderate(log_p_failure) + error_1)), _within(p_planned, 64.0 +
        (error_3 + ratios_error / abs(ratios) + error_4)), 0.0, _checked(p_late_planned, error_6),
    )  # fmt: skip


def _poisson_unpostponed_probabilities_p_late_planned_term(
    anchor, offset, failure_level, choice, log_age_times_rate
) -> tuple:
    x = anchor + offset
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(failure_level_minus_x, 0.0, choice)
    log_share = _log_share(-gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent = _times(x, log_age_times_rate)
    exponent_2 = log_share - log_gamma_one_plus_x + exponent
    # The rest bounds the error.
    error_1 = _share_error(log_share, gamma_log_odds, abs(failure_level_minus_x), 4.0)
    error_2 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_share) + error_1)
    error_3 = abs(exponent_2) + (60.0 + (error_2 + (3.0 * abs(exponent) + x)))
    return (1.0, exponent_2, _capped(error_3, exponent_2))


def _poisson_unpostponed_probabilities_careful(rate, failure_level, age, postpone_below) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    p_planned_inner_exponent = _times(postpone_below, log_age_times_rate)
    log_gamma = special.gammaln(1.0 + postpone_below)
    p_planned_difference = p_planned_inner_exponent - log_gamma
    abs_p_planned_difference = abs(p_planned_difference)
    failure_level_minus_one = failure_level - 1.0
    ratios, ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio, postpone_below,
        failure_level_minus_one, (age_times_rate,),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    choice = _where(np.float64(1.0) < 0.5, np.log1p(-1.0), np.log(0.0))
    p_late_planned_digits, p_late_planned_exponent, p_late_planned_error = _summate(
        _poisson_unpostponed_probabilities_p_late_planned_term, 0.0, postpone_below - 1.0,
        (failure_level, choice, log_age_times_rate), 0.0, 17592186044416.0,
    )  # fmt: skip
    p_late_planned_exponent_2 = p_late_planned_exponent - age_times_rate
    p_late_planned = _scaled(p_late_planned_digits, p_late_planned_exponent_2)
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma) + (2.0 * abs(p_planned_inner_exponent) + postpone_below)
    error_2 = _capped(abs_p_planned_difference + (60.0 + error_1), p_planned_difference)
    # The formula.
    p_planned_condition = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    p_planned_condition_2 = (abs_p_planned_difference + abs_ratios < 1e150) & p_planned_condition
    series, series_exponent, series_error = _summate(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_term, postpone_below,
        _where(p_planned_condition_2, -np.inf, failure_level_minus_one), (log_age_times_rate,),
        postpone_below, 17592186044416.0,
    )  # fmt: skip
    p_planned_digits = _where(p_planned_condition_2, ratios, series)
    p_planned_term = _where(p_planned_condition_2, p_planned_difference, series_exponent)
    p_planned_exponent = p_planned_term - age_times_rate
    p_planned = _scaled(p_planned_digits, p_planned_exponent)
    # The rest bounds the error.
    error_3 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_planned_error_term = _where(p_planned_condition_2, ratios_error, series_error)
    certain_p_planned = _if_certain(p_planned, p_planned_digits, p_planned_error_term)
    error_4 = _capped(age_times_rate, -age_times_rate)
    error_5 = _where(p_planned_condition_2, error_2, 0.0) + error_4
    error_6 = 1.0 + (error_5 + _capped(abs(p_planned_exponent), p_planned_exponent))
    p_planned_error_term_2 = _scaled(p_planned_error_term, p_planned_exponent)
    p_planned_error = abs(certain_p_planned) * error_6 + p_planned_error_term_2
    certain_p_late_planned = _if_certain(
        p_late_planned, p_late_planned_digits, p_late_planned_error
    )
    error_7 = error_4 + _capped(abs(p_late_planned_exponent_2), p_late_planned_exponent_2)
    p_late_planned_error_term = _scaled(p_late_planned_error, p_late_planned_exponent_2)
    error_8 = abs(certain_p_late_planned) * (1.0 + error_7) + p_late_planned_error_term
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_3, log_p_failure))),
        _checked(certain_p_planned, p_planned_error), 0.0, _checked(certain_p_late_planned,
        error_8),
    )  # fmt: skip


@_in_decimals
def _poisson_unpostponed_probabilities_exact(
    rate: Decimal, failure_level: Decimal, age: Decimal, postpone_below: Decimal
) -> tuple:
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0], _decimal_series(lambda
        x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
        postpone_below, Decimal(-1) + failure_level) * (-(age * rate)).exp(), Decimal(0),
        _decimal_series(lambda x: (_decimal_power(age * rate, x) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), Decimal(0))[1] /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below) *
        (-(age * rate)).exp(),
    )  # fmt: skip


def poisson_cost_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*(p_failure + p_late_failure)
    mean_length = late_time_in_service + time_in_service
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x*probability_reached(-age + postponed_age,
        failure_level - x)/factorial(x), (x, 0, postpone_below - 1))
    late_time_in_service = exp(-age*rate)*Sum((age*rate)**x*((-age +
        postponed_age)*probability_below(-age + postponed_age, failure_level - x) + (failure_level -
        x)*lowergamma(failure_level - x + 1, rate*(-age + postponed_age))/(rate*gamma(failure_level
        - x + 1)))/factorial(x), (x, 0, postpone_below - 1))
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))
    probability_reached(-age + postponed_age, failure_level - x) = lowergamma(failure_level - x,
        rate*(-age + postponed_age))/gamma(failure_level - x)
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 35 additions, 21 multiplications, 57 function calls, 3 sums.
    """
    return _run(
        [_poisson_cost_rate_careful],
        [rate, failure_level, cp, cf, age, postpone_below, postponed_age],
        whole=[1, 5],
        exact=_poisson_cost_rate_exact,
    )


def _poisson_cost_rate_careful(
    rate, failure_level, cp, cf, age, postpone_below, postponed_age
) -> tuple:
    cf_minus_cp = cf - cp
    postponed_age_minus_age = postponed_age - age
    probability_reached_product = rate * postponed_age_minus_age
    probability_reached_log = np.log(probability_reached_product)
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    postpone_below_minus_one = postpone_below - 1.0
    p_late_failure_digits, p_late_failure_exponent, p_late_failure_error = _summate(
        _poisson_cost_rate_p_late_failure_term, 0.0, postpone_below_minus_one, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    p_late_failure_exponent_2 = p_late_failure_exponent - age_times_rate
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    mean_cost_size = _size(p_late_failure_digits, p_late_failure_exponent_2)
    mean_cost_inner_exponent = _common_scale(np.maximum(mean_cost_size, log_p_failure))
    mean_cost_weight = _shifted(p_late_failure_exponent_2, mean_cost_inner_exponent)
    mean_cost_term = p_late_failure_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(log_p_failure, mean_cost_inner_exponent)
    mean_cost_product = cf_minus_cp * (mean_cost_term + mean_cost_weight_2)
    mean_cost_largest = np.maximum(
        _size(cp, 0.0), _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term_2 = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_3 = mean_cost_product * mean_cost_weight_3
    mean_cost_digits = mean_cost_term_2 + mean_cost_term_3
    log_probability_below = _log_share(-gamma_log_odds)
    one_plus_failure_level = 1.0 + failure_level
    (
        late_time_in_service_series,
        late_time_in_service_series_exponent,
        late_time_in_service_series_error,
    ) = _summate(
        _poisson_cost_rate_late_time_in_service_term_2,
        0.0,
        postpone_below_minus_one,
        (
            failure_level,
            rate,
            one_plus_failure_level,
            probability_reached_product,
            probability_reached_log,
            log_age_times_rate,
        ),
        0.0,
        17592186044416.0,
    )
    late_time_in_service_size = _size(
        late_time_in_service_series, late_time_in_service_series_exponent
    )
    failure_level_over_rate = failure_level / rate
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_inner_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_size_2 = _size(failure_level_over_rate, mean_length_inner_exponent)
    # Error bounds that the next steps use.
    error_1 = abs(postponed_age_minus_age)
    # The formula.
    series, series_exponent, series_error = _summate(
        _poisson_cost_rate_late_time_in_service_term, 0.0, postpone_below_minus_one,
        (postponed_age_minus_age, failure_level, probability_reached_product,
        probability_reached_log, log_age_times_rate, error_1), 0.0, 17592186044416.0,
    )  # fmt: skip
    late_time_in_service_largest = np.maximum(
        _size(series, series_exponent), late_time_in_service_size
    )
    late_time_in_service_inner_exponent = _common_scale(late_time_in_service_largest)
    late_time_in_service_weight = _shifted(series_exponent, late_time_in_service_inner_exponent)
    late_time_in_service_term = series * late_time_in_service_weight
    late_time_in_service_weight_2 = _shifted(
        late_time_in_service_series_exponent, late_time_in_service_inner_exponent
    )
    late_time_in_service_term_2 = late_time_in_service_series * late_time_in_service_weight_2
    late_time_in_service_digits = late_time_in_service_term + late_time_in_service_term_2
    late_time_in_service_exponent = late_time_in_service_inner_exponent - age_times_rate
    mean_length_size = _size(late_time_in_service_digits, late_time_in_service_exponent)
    mean_length_maximum = np.maximum(_size(age, log_probability_below), mean_length_size)
    mean_length_exponent = _common_scale(np.maximum(mean_length_maximum, mean_length_size_2))
    mean_length_term = age * _shifted(log_probability_below, mean_length_exponent)
    mean_length_weight = _shifted(late_time_in_service_exponent, mean_length_exponent)
    mean_length_term_2 = late_time_in_service_digits * mean_length_weight
    mean_length_weight_2 = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_3 = failure_level_over_rate * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2 + mean_length_term_3
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_2 = _capped(age_times_rate, -age_times_rate)
    error_3 = error_2 + _capped(abs(p_late_failure_exponent_2), p_late_failure_exponent_2)
    error_4 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_5 = abs(mean_cost_term) * (1.0 + error_3) + p_late_failure_error * mean_cost_weight
    error_6 = error_5 + mean_cost_weight_2 * (1.0 + _capped(error_4, log_p_failure))
    error_7 = 4.0 * abs(mean_cost_term_3) + error_6 * abs(cf_minus_cp) * mean_cost_weight_3
    cost_rate_error_term = (mean_cost_term_2 + error_7) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_8 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_9 = _capped(abs(late_time_in_service_exponent), late_time_in_service_exponent)
    error_10 = late_time_in_service_series_error * late_time_in_service_weight_2
    error_11 = abs(late_time_in_service_term) + series_error * late_time_in_service_weight
    error_12 = (error_11 + (abs(late_time_in_service_term_2) + error_10)) * mean_length_weight
    error_13 = mean_length_term * (2.0 + _capped(error_8, log_probability_below))
    error_14 = _share_error(
        mean_length_inner_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_15 = error_13 + (abs(mean_length_term_2) * (3.0 + (error_2 + error_9)) + error_12)
    error_16 = mean_length_term_3 * (3.0 + _capped(error_14, mean_length_inner_exponent))
    error_17 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    error_18 = 4.0 + (_relative(error_15 + error_16, mean_length_digits) + error_17)
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_18 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _poisson_cost_rate_p_late_failure_term(
    anchor, offset, failure_level, probability_reached_product, probability_reached_log,
    log_age_times_rate,
) -> tuple:  # fmt: skip
    x = anchor + offset
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(
        failure_level_minus_x, probability_reached_product, probability_reached_log
    )
    log_probability_reached = _log_share(gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent = _times(x, log_age_times_rate)
    exponent_2 = log_probability_reached - log_gamma_one_plus_x + exponent
    # The rest bounds the error.
    error_1 = abs(failure_level_minus_x)
    error_2 = _share_error(log_probability_reached, gamma_log_odds, error_1, 6.0)
    error_3 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_probability_reached) + error_2)
    error_4 = abs(exponent_2) + (60.0 + (error_3 + (3.0 * abs(exponent) + x)))
    return (1.0, exponent_2, _capped(error_4, exponent_2))


def _poisson_cost_rate_late_time_in_service_term(
    anchor, offset, postponed_age_minus_age, failure_level, probability_reached_product,
    probability_reached_log, log_age_times_rate, error_1,
) -> tuple:  # fmt: skip
    x = anchor + offset
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(
        failure_level_minus_x, probability_reached_product, probability_reached_log
    )
    log_probability_below = _log_share(-gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent = _times(x, log_age_times_rate)
    exponent_2 = log_probability_below - log_gamma_one_plus_x + exponent
    # The rest bounds the error.
    error_2 = abs(failure_level_minus_x)
    error_3 = _share_error(log_probability_below, gamma_log_odds, error_2, 6.0)
    error_4 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_probability_below) + error_3)
    error_5 = abs(exponent_2) + (60.0 + (error_4 + (3.0 * abs(exponent) + x)))
    return (postponed_age_minus_age, exponent_2, error_1 * (1.0 + _capped(error_5, exponent_2)))


def _poisson_cost_rate_late_time_in_service_term_2(
    anchor, offset, failure_level, rate, one_plus_failure_level, probability_reached_product,
    probability_reached_log, log_age_times_rate,
) -> tuple:  # fmt: skip
    x = anchor + offset
    digits = (failure_level - x) / rate
    difference = one_plus_failure_level - x
    gamma_log_odds = _gamma_log_odds(
        difference, probability_reached_product, probability_reached_log
    )
    log_share = _log_share(gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent = _times(x, log_age_times_rate)
    exponent_2 = log_share - log_gamma_one_plus_x + exponent
    # The rest bounds the error.
    error_1 = abs(log_share) + _share_error(log_share, gamma_log_odds, abs(difference), 6.0)
    error_2 = 60.0 + (3.0 * abs(log_gamma_one_plus_x) + error_1 + (3.0 * abs(exponent) + x))
    return (
        digits,
        exponent_2,
        abs(digits) * (1.0 + _capped(abs(exponent_2) + error_2, exponent_2)),
    )


@_in_decimals
def _poisson_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal,
    postpone_below: Decimal, postponed_age: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_sum(cp, _decimal_sum(cf, -cp) * _decimal_sum(_decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_gamma_shares(_decimal_sum(failure_level, -x),
        rate * _decimal_sum(postponed_age, -age))[0] / _decimal_gamma(_decimal_sum(Decimal(1), x))),
        Decimal(0), Decimal(-1) + postpone_below) * (-(age * rate)).exp(),
        _decimal_gamma_shares(failure_level, age * rate)[0])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1], _decimal_sum(_decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_sum(postponed_age, -age) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), rate * _decimal_sum(postponed_age,
        -age))[1] / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) +
        postpone_below), _decimal_series(lambda x: (_decimal_power(age * rate, x) *
        _decimal_sum(failure_level, -x) * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level, -x), rate * _decimal_sum(postponed_age, -age))[0] / rate /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below)) *
        (-(age * rate)).exp(), failure_level * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level), age * rate)[0] / rate),
    )  # fmt: skip


def poisson_conditional_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """conditional_rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_conditional_rate = Piecewise(((cp + (cf - cp)*(p_failure +
        p_late_failure*probability_below(age, failure_level)/probability_below(age,
        postpone_below)))/(late_time_in_service*probability_below(age,
        failure_level)/probability_below(age, postpone_below) + time_in_service), postpone_below >
        0), ((cp + (cf - cp)*(p_failure + lowergamma(failure_level, rate*(-age +
        postponed_age))*uppergamma(failure_level,
        age*rate)/gamma(failure_level)**2))/(time_in_service +
        (failure_level*lowergamma(failure_level + 1, rate*(-age +
        postponed_age))/(rate*gamma(failure_level + 1)) + (-age +
        postponed_age)*probability_below(-age + postponed_age,
        failure_level))*probability_below(age, failure_level)), True))
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x*probability_reached(-age + postponed_age,
        failure_level - x)/factorial(x), (x, 0, postpone_below - 1))
    probability_below(age, postpone_below) = uppergamma(postpone_below,
        age*rate)/gamma(postpone_below)
    late_time_in_service = exp(-age*rate)*Sum((age*rate)**x*((-age +
        postponed_age)*probability_below(-age + postponed_age, failure_level - x) + (failure_level -
        x)*lowergamma(failure_level - x + 1, rate*(-age + postponed_age))/(rate*gamma(failure_level
        - x + 1)))/factorial(x), (x, 0, postpone_below - 1))
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))
    probability_reached(-age + postponed_age, failure_level - x) = lowergamma(failure_level - x,
        rate*(-age + postponed_age))/gamma(failure_level - x)

    Operations: 33 additions, 19 multiplications, 39 function calls, 3 sums.
    """
    return _run(
        [_poisson_conditional_rate_plain, _poisson_conditional_rate_careful],
        [rate, failure_level, cp, cf, age, postpone_below, postponed_age],
        whole=[1, 5],
        exact=_poisson_conditional_rate_exact,
    )


def _poisson_conditional_rate_plain(
    rate, failure_level, cp, cf, age, postpone_below, postponed_age
) -> tuple:
    zero_below_postpone_below = 0.0 < postpone_below
    cf_minus_cp = cf - cp
    postponed_age_minus_age = postponed_age - age
    probability_reached_product = rate * postponed_age_minus_age
    probability_reached_log = np.log(probability_reached_product)
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    conditional_rate_choice = _where(zero_below_postpone_below, postpone_below - 1.0, -np.inf)
    series, series_exponent, series_error = _summate(
        _poisson_cost_rate_p_late_failure_term, 0.0, conditional_rate_choice, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    exp_series_exponent = np.exp(series_exponent)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below_gamma_log_odds = _gamma_log_odds(
        postpone_below, age_times_rate, log_age_times_rate
    )
    log_probability_below_at_age_postpone_below = _log_share(-probability_below_gamma_log_odds)
    conditional_rate_term = log_probability_below_at_age_postpone_below + age_times_rate
    conditional_rate_exponent = log_probability_below - conditional_rate_term
    conditional_rate_factor = np.exp(conditional_rate_exponent)
    conditional_rate_term_2 = series * exp_series_exponent * conditional_rate_factor
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    conditional_rate_term_3 = cf_minus_cp * (conditional_rate_term_2 + p_failure)
    probability_below = np.exp(log_probability_below)
    age_times_probability_below = age * probability_below
    one_plus_failure_level = 1.0 + failure_level
    time_in_service_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    time_in_service_exponent = _log_share(time_in_service_gamma_log_odds)
    time_in_service_term = failure_level * np.exp(time_in_service_exponent) / rate
    time_in_service = age_times_probability_below + time_in_service_term
    (
        conditional_rate_series_2,
        conditional_rate_series_2_exponent,
        conditional_rate_series_2_error,
    ) = _summate(
        _poisson_cost_rate_late_time_in_service_term_2,
        0.0,
        conditional_rate_choice,
        (
            failure_level,
            rate,
            one_plus_failure_level,
            probability_reached_product,
            probability_reached_log,
            log_age_times_rate,
        ),
        0.0,
        17592186044416.0,
    )
    conditional_rate_factor_3 = np.exp(conditional_rate_series_2_exponent)
    conditional_rate_term_5 = conditional_rate_series_2 * conditional_rate_factor_3
    conditional_rate_gamma_log_odds = _gamma_log_odds(
        failure_level, probability_reached_product, probability_reached_log
    )
    log_share = _log_share(conditional_rate_gamma_log_odds)
    conditional_rate_exponent_2 = log_share + log_probability_below
    conditional_rate_term_7 = np.exp(conditional_rate_exponent_2)
    conditional_rate_term_8 = cf_minus_cp * (conditional_rate_term_7 + p_failure)
    log_probability_below_2 = _log_share(-conditional_rate_gamma_log_odds)
    probability_below_2 = np.exp(log_probability_below_2)
    conditional_rate_term_9 = postponed_age_minus_age * probability_below_2
    conditional_rate_gamma_log_odds_2 = _gamma_log_odds(
        one_plus_failure_level, probability_reached_product, probability_reached_log
    )
    conditional_rate_exponent_3 = _log_share(conditional_rate_gamma_log_odds_2)
    conditional_rate_term_10 = failure_level * np.exp(conditional_rate_exponent_3) / rate
    conditional_rate_term_11 = (
        conditional_rate_term_9 + conditional_rate_term_10
    ) * probability_below
    conditional_rate_term_12 = age_times_probability_below + conditional_rate_term_11
    conditional_rate_denominator_2 = conditional_rate_term_12 + time_in_service_term
    conditional_rate_ratio = (cp + conditional_rate_term_8) / conditional_rate_denominator_2
    # Error bounds that the next steps use.
    error_1 = abs(postponed_age_minus_age)
    # The formula.
    conditional_rate_series, conditional_rate_series_exponent, conditional_rate_series_error = (
        _summate(_poisson_cost_rate_late_time_in_service_term, 0.0, conditional_rate_choice,
        (postponed_age_minus_age, failure_level, probability_reached_product,
        probability_reached_log, log_age_times_rate, error_1), 0.0, 17592186044416.0)
    )  # fmt: skip
    conditional_rate_factor_2 = np.exp(conditional_rate_series_exponent)
    conditional_rate_term_4 = conditional_rate_series * conditional_rate_factor_2
    conditional_rate_term_6 = (
        conditional_rate_term_4 + conditional_rate_term_5
    ) * conditional_rate_factor
    conditional_rate_denominator = time_in_service + conditional_rate_term_6
    conditional_rate_ratio_2 = (cp + conditional_rate_term_3) / conditional_rate_denominator
    conditional_rate = _where(
        zero_below_postpone_below, conditional_rate_ratio_2, conditional_rate_ratio
    )
    # The rest bounds the error.
    error_2 = _moderate(log_probability_below)
    error_3 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_4 = error_2 + error_3
    error_5 = _share_error(
        time_in_service_exponent, time_in_service_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_6 = _moderate(time_in_service_exponent) + error_5
    error_7 = age_times_probability_below * (3.0 + error_4)
    error_8 = _moderate(log_probability_below_at_age_postpone_below)
    error_9 = _share_error(
        log_probability_below_at_age_postpone_below, probability_below_gamma_log_odds,
        postpone_below, 5.0,
    )  # fmt: skip
    error_10 = 3.0 * _moderate(conditional_rate_exponent) + error_8 + error_9
    error_11 = error_10 + 2.0 * _moderate_size(age_times_rate) + error_2 + error_3
    error_12 = 2.0 + _moderate(conditional_rate_series_exponent)
    error_13 = conditional_rate_series_error * conditional_rate_factor_2
    error_14 = 2.0 + _moderate(conditional_rate_series_2_exponent)
    error_15 = conditional_rate_series_2_error * conditional_rate_factor_3
    error_16 = abs(conditional_rate_term_4) * error_12 + error_13
    error_17 = error_16 + (abs(conditional_rate_term_5) * error_14 + error_15)
    error_18 = abs(conditional_rate_term_6) * (4.0 + error_11)
    error_19 = error_7 + time_in_service_term * (4.0 + error_6)
    error_20 = error_19 + (error_18 + error_17 * conditional_rate_factor)
    error_21 = _share_error(log_share, conditional_rate_gamma_log_odds, failure_level, 6.0)
    error_22 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_failure_relative_error = 1.0 + (_moderate(log_p_failure) + error_22)
    error_23 = 1.0 + (2.0 * _moderate(conditional_rate_exponent_2) + error_21 + error_3)
    error_24 = _sum_drift(conditional_rate_term_7, error_23, p_failure, p_failure_relative_error)
    error_25 = _share_error(
        log_probability_below_2, conditional_rate_gamma_log_odds, failure_level, 6.0
    )
    error_26 = _share_error(
        conditional_rate_exponent_3, conditional_rate_gamma_log_odds_2, one_plus_failure_level, 6.0
    )
    error_27 = 3.0 + (_moderate(conditional_rate_exponent_3) + error_26)
    error_28 = 3.0 + (_moderate(log_probability_below_2) + error_25)
    error_29 = _sum_drift(conditional_rate_term_9, error_28, conditional_rate_term_10, error_27)
    error_30 = 2.0 + (error_29 + error_4)
    error_31 = _sum_drift(
        age_times_probability_below, 2.0 + error_4, conditional_rate_term_11, error_30
    )
    error_32 = _sum_drift(conditional_rate_term_12, error_31, time_in_service_term, 3.0 + error_6)
    error_33 = 1.0 + (_sum_drift(cp, 0.0, conditional_rate_term_8, 2.0 + error_24) + error_32)
    error_34 = 3.0 + _relative(error_20, conditional_rate_denominator)
    error_35 = abs(conditional_rate_term_2) * (4.0 + (_moderate(series_exponent) + error_11))
    error_36 = error_35 + series_error * exp_series_exponent * conditional_rate_factor
    error_37 = (error_36 + p_failure * p_failure_relative_error) * abs(cf_minus_cp)
    error_38 = 3.0 * abs(conditional_rate_term_3) + error_37
    error_39 = error_38 / abs(conditional_rate_denominator)
    error_40 = abs(conditional_rate) * _where(zero_below_postpone_below, error_34, error_33)
    conditional_rate_error = error_40 + _where(zero_below_postpone_below, error_39, 0.0)
    return (_checked(conditional_rate, conditional_rate_error),)


def _poisson_conditional_rate_careful(
    rate, failure_level, cp, cf, age, postpone_below, postponed_age
) -> tuple:
    zero_below_postpone_below = 0.0 < postpone_below
    conditional_rate_size = _size(cp, 0.0)
    cf_minus_cp = cf - cp
    postponed_age_minus_age = postponed_age - age
    probability_reached_product = rate * postponed_age_minus_age
    probability_reached_log = np.log(probability_reached_product)
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    conditional_rate_choice = _where(zero_below_postpone_below, postpone_below - 1.0, -np.inf)
    series, series_exponent, series_error = _summate(
        _poisson_cost_rate_p_late_failure_term, 0.0, conditional_rate_choice, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below_gamma_log_odds = _gamma_log_odds(
        postpone_below, age_times_rate, log_age_times_rate
    )
    log_probability_below_at_age_postpone_below = _log_share(-probability_below_gamma_log_odds)
    conditional_rate_term = log_probability_below_at_age_postpone_below + age_times_rate
    conditional_rate_term_2 = log_probability_below - conditional_rate_term
    conditional_rate_sum_of_terms = series_exponent + conditional_rate_term_2
    log_p_failure = _log_share(gamma_log_odds)
    conditional_rate_largest = np.maximum(
        _size(series, conditional_rate_sum_of_terms), log_p_failure
    )
    conditional_rate_exponent = _common_scale(conditional_rate_largest)
    conditional_rate_weight = _shifted(conditional_rate_sum_of_terms, conditional_rate_exponent)
    conditional_rate_term_3 = series * conditional_rate_weight
    conditional_rate_weight_2 = _shifted(log_p_failure, conditional_rate_exponent)
    conditional_rate_product = cf_minus_cp * (conditional_rate_term_3 + conditional_rate_weight_2)
    conditional_rate_size_2 = _size(conditional_rate_product, conditional_rate_exponent)
    conditional_rate_exponent_2 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_2)
    )
    conditional_rate_term_4 = cp * _shifted(0.0, conditional_rate_exponent_2)
    conditional_rate_weight_3 = _shifted(conditional_rate_exponent, conditional_rate_exponent_2)
    conditional_rate_term_5 = conditional_rate_product * conditional_rate_weight_3
    conditional_rate_size_3 = _size(age, log_probability_below)
    failure_level_over_rate = failure_level / rate
    one_plus_failure_level = 1.0 + failure_level
    conditional_rate_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    conditional_rate_exponent_3 = _log_share(conditional_rate_gamma_log_odds)
    conditional_rate_size_4 = _size(failure_level_over_rate, conditional_rate_exponent_3)
    (
        conditional_rate_series_2,
        conditional_rate_series_2_exponent,
        conditional_rate_series_2_error,
    ) = _summate(
        _poisson_cost_rate_late_time_in_service_term_2,
        0.0,
        conditional_rate_choice,
        (
            failure_level,
            rate,
            one_plus_failure_level,
            probability_reached_product,
            probability_reached_log,
            log_age_times_rate,
        ),
        0.0,
        17592186044416.0,
    )
    conditional_rate_size_5 = _size(conditional_rate_series_2, conditional_rate_series_2_exponent)
    conditional_rate_maximum = np.maximum(conditional_rate_size_3, conditional_rate_size_4)
    conditional_rate_numerator = conditional_rate_term_4 + conditional_rate_term_5
    conditional_rate_gamma_log_odds_2 = _gamma_log_odds(
        failure_level, probability_reached_product, probability_reached_log
    )
    log_share = _log_share(conditional_rate_gamma_log_odds_2)
    conditional_rate_sum_of_terms_3 = log_share + log_probability_below
    conditional_rate_exponent_8 = _common_scale(
        np.maximum(conditional_rate_sum_of_terms_3, log_p_failure)
    )
    conditional_rate_weight_8 = _shifted(
        conditional_rate_sum_of_terms_3, conditional_rate_exponent_8
    )
    conditional_rate_weight_9 = _shifted(log_p_failure, conditional_rate_exponent_8)
    conditional_rate_product_2 = cf_minus_cp * (
        conditional_rate_weight_8 + conditional_rate_weight_9
    )
    conditional_rate_size_8 = _size(conditional_rate_product_2, conditional_rate_exponent_8)
    conditional_rate_exponent_9 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_8)
    )
    conditional_rate_term_11 = cp * _shifted(0.0, conditional_rate_exponent_9)
    conditional_rate_weight_10 = _shifted(conditional_rate_exponent_8, conditional_rate_exponent_9)
    conditional_rate_term_12 = conditional_rate_product_2 * conditional_rate_weight_10
    log_probability_below_2 = _log_share(-conditional_rate_gamma_log_odds_2)
    conditional_rate_gamma_log_odds_3 = _gamma_log_odds(
        one_plus_failure_level, probability_reached_product, probability_reached_log
    )
    conditional_rate_exponent_10 = _log_share(conditional_rate_gamma_log_odds_3)
    conditional_rate_size_9 = _size(failure_level_over_rate, conditional_rate_exponent_10)
    conditional_rate_size_10 = _size(postponed_age_minus_age, log_probability_below_2)
    conditional_rate_exponent_11 = _common_scale(
        np.maximum(conditional_rate_size_10, conditional_rate_size_9)
    )
    conditional_rate_weight_11 = _shifted(log_probability_below_2, conditional_rate_exponent_11)
    conditional_rate_term_13 = postponed_age_minus_age * conditional_rate_weight_11
    conditional_rate_weight_12 = _shifted(
        conditional_rate_exponent_10, conditional_rate_exponent_11
    )
    conditional_rate_term_14 = failure_level_over_rate * conditional_rate_weight_12
    conditional_rate_sum_of_terms_4 = conditional_rate_term_13 + conditional_rate_term_14
    conditional_rate_exponent_12 = conditional_rate_exponent_11 + log_probability_below
    conditional_rate_size_11 = _size(conditional_rate_sum_of_terms_4, conditional_rate_exponent_12)
    conditional_rate_maximum_2 = np.maximum(conditional_rate_size_3, conditional_rate_size_11)
    conditional_rate_exponent_13 = _common_scale(
        np.maximum(conditional_rate_maximum_2, conditional_rate_size_4)
    )
    conditional_rate_term_15 = age * _shifted(log_probability_below, conditional_rate_exponent_13)
    conditional_rate_weight_13 = _shifted(
        conditional_rate_exponent_12, conditional_rate_exponent_13
    )
    conditional_rate_term_16 = conditional_rate_sum_of_terms_4 * conditional_rate_weight_13
    conditional_rate_weight_14 = _shifted(conditional_rate_exponent_3, conditional_rate_exponent_13)
    conditional_rate_term_17 = failure_level_over_rate * conditional_rate_weight_14
    conditional_rate_denominator_2 = (
        conditional_rate_term_15 + conditional_rate_term_16 + conditional_rate_term_17
    )
    conditional_rate_numerator_2 = conditional_rate_term_11 + conditional_rate_term_12
    conditional_rate_ratio_2 = conditional_rate_numerator_2 / conditional_rate_denominator_2
    conditional_rate_exponent_14 = conditional_rate_exponent_9 - conditional_rate_exponent_13
    conditional_rate_value_2 = _scaled(conditional_rate_ratio_2, conditional_rate_exponent_14)
    # Error bounds that the next steps use.
    error_1 = abs(postponed_age_minus_age)
    error_2 = _share_error(
        log_probability_below_at_age_postpone_below, probability_below_gamma_log_odds,
        postpone_below, 5.0,
    )  # fmt: skip
    error_3 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_4 = abs(log_probability_below_at_age_postpone_below) + error_2 + 2.0 * age_times_rate
    error_5 = abs(conditional_rate_term_2) + (error_4 + (abs(log_probability_below) + error_3))
    error_6 = _capped(error_5, conditional_rate_term_2)
    error_7 = _capped(abs(conditional_rate_sum_of_terms), conditional_rate_sum_of_terms)
    error_8 = abs(conditional_rate_term_3) * (1.0 + (error_6 + error_7))
    error_9 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_failure_relative_error = 1.0 + _capped(error_9, log_p_failure)
    error_10 = conditional_rate_weight_2 * p_failure_relative_error
    error_11 = abs(cf_minus_cp)
    error_12 = (error_8 + series_error * conditional_rate_weight + error_10) * error_11
    error_13 = 4.0 * abs(conditional_rate_term_5) + error_12 * conditional_rate_weight_3
    error_15 = _share_error(log_share, conditional_rate_gamma_log_odds_2, failure_level, 6.0)
    error_16 = abs(conditional_rate_sum_of_terms_3) + (error_15 + error_3)
    error_17 = 1.0 + _capped(error_16, conditional_rate_sum_of_terms_3)
    error_18 = conditional_rate_weight_9 * p_failure_relative_error
    error_19 = (conditional_rate_weight_8 * error_17 + error_18) * error_11
    error_20 = 4.0 * abs(conditional_rate_term_12) + error_19 * conditional_rate_weight_10
    error_21 = (conditional_rate_term_11 + error_20) / abs(conditional_rate_denominator_2)
    # The formula.
    conditional_rate_series, conditional_rate_series_exponent, conditional_rate_series_error = (
        _summate(_poisson_cost_rate_late_time_in_service_term, 0.0, conditional_rate_choice,
        (postponed_age_minus_age, failure_level, probability_reached_product,
        probability_reached_log, log_age_times_rate, error_1), 0.0, 17592186044416.0)
    )  # fmt: skip
    conditional_rate_size_6 = _size(conditional_rate_series, conditional_rate_series_exponent)
    conditional_rate_exponent_4 = _common_scale(
        np.maximum(conditional_rate_size_6, conditional_rate_size_5)
    )
    conditional_rate_weight_4 = _shifted(
        conditional_rate_series_exponent, conditional_rate_exponent_4
    )
    conditional_rate_term_6 = conditional_rate_series * conditional_rate_weight_4
    conditional_rate_weight_5 = _shifted(
        conditional_rate_series_2_exponent, conditional_rate_exponent_4
    )
    conditional_rate_term_7 = conditional_rate_series_2 * conditional_rate_weight_5
    conditional_rate_sum_of_terms_2 = conditional_rate_term_6 + conditional_rate_term_7
    conditional_rate_exponent_5 = conditional_rate_exponent_4 + conditional_rate_term_2
    conditional_rate_size_7 = _size(conditional_rate_sum_of_terms_2, conditional_rate_exponent_5)
    conditional_rate_exponent_6 = _common_scale(
        np.maximum(conditional_rate_maximum, conditional_rate_size_7)
    )
    conditional_rate_term_8 = age * _shifted(log_probability_below, conditional_rate_exponent_6)
    conditional_rate_weight_6 = _shifted(conditional_rate_exponent_3, conditional_rate_exponent_6)
    conditional_rate_term_9 = failure_level_over_rate * conditional_rate_weight_6
    conditional_rate_weight_7 = _shifted(conditional_rate_exponent_5, conditional_rate_exponent_6)
    conditional_rate_term_10 = conditional_rate_sum_of_terms_2 * conditional_rate_weight_7
    conditional_rate_denominator = (
        conditional_rate_term_8 + conditional_rate_term_9 + conditional_rate_term_10
    )
    conditional_rate_ratio = conditional_rate_numerator / conditional_rate_denominator
    conditional_rate_exponent_7 = conditional_rate_exponent_2 - conditional_rate_exponent_6
    conditional_rate_value = _scaled(conditional_rate_ratio, conditional_rate_exponent_7)
    certain_conditional_rate_value_2 = _if_certain(
        conditional_rate_value_2, conditional_rate_ratio_2, error_21
    )
    # Error bounds that the next steps use.
    error_14 = (conditional_rate_term_4 + error_13) / abs(conditional_rate_denominator)
    # The formula.
    certain_conditional_rate_value = _if_certain(
        conditional_rate_value, conditional_rate_ratio, error_14
    )
    conditional_rate = _where(
        zero_below_postpone_below, certain_conditional_rate_value, certain_conditional_rate_value_2
    )
    # The rest bounds the error.
    probability_below_relative_error = _capped(error_3, log_probability_below)
    error_22 = 2.0 + probability_below_relative_error
    error_23 = _share_error(
        conditional_rate_exponent_3, conditional_rate_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_24 = 3.0 + _capped(error_23, conditional_rate_exponent_3)
    error_25 = error_6 + _capped(abs(conditional_rate_exponent_5), conditional_rate_exponent_5)
    error_26 = conditional_rate_series_error * conditional_rate_weight_4
    error_27 = conditional_rate_series_2_error * conditional_rate_weight_5
    error_28 = abs(conditional_rate_term_6) + error_26
    error_29 = error_28 + (abs(conditional_rate_term_7) + error_27)
    error_30 = abs(conditional_rate_term_10) * (3.0 + error_25)
    error_31 = conditional_rate_term_8 * error_22 + conditional_rate_term_9 * error_24
    error_32 = error_31 + (error_30 + error_29 * conditional_rate_weight_7)
    error_33 = _capped(abs(conditional_rate_exponent_7), conditional_rate_exponent_7)
    error_34 = _capped(abs(conditional_rate_exponent_12), conditional_rate_exponent_12)
    error_35 = 3.0 + (probability_below_relative_error + error_34)
    error_36 = _share_error(
        log_probability_below_2, conditional_rate_gamma_log_odds_2, failure_level, 6.0
    )
    error_37 = 2.0 + _capped(error_36, log_probability_below_2)
    error_38 = _share_error(
        conditional_rate_exponent_10, conditional_rate_gamma_log_odds_3, one_plus_failure_level, 6.0
    )
    error_39 = 2.0 + _capped(error_38, conditional_rate_exponent_10)
    error_40 = abs(conditional_rate_term_13) * error_37 + conditional_rate_term_14 * error_39
    error_41 = abs(conditional_rate_term_16) * error_35 + error_40 * conditional_rate_weight_13
    error_42 = conditional_rate_term_15 * error_22 + error_41
    error_43 = error_42 + conditional_rate_term_17 * error_24
    error_44 = _capped(abs(conditional_rate_exponent_14), conditional_rate_exponent_14)
    error_45 = 4.0 + (_relative(error_43, conditional_rate_denominator_2) + error_44)
    error_46 = 4.0 + (_relative(error_32, conditional_rate_denominator) + error_33)
    error_47 = _scaled(error_21, conditional_rate_exponent_14)
    error_48 = _scaled(error_14, conditional_rate_exponent_7)
    error_49 = abs(conditional_rate) * _where(zero_below_postpone_below, error_46, error_45)
    conditional_rate_error = error_49 + _where(zero_below_postpone_below, error_48, error_47)
    return (_checked(conditional_rate, conditional_rate_error),)


@_in_decimals
def _poisson_conditional_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal,
    postpone_below: Decimal, postponed_age: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_sum(cp, _decimal_sum(cf, -cp) * _decimal_sum(_decimal_gamma_shares(failure_level,
        age * rate)[1] * _decimal_series(lambda x: (_decimal_power(age * rate, x) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), rate * _decimal_sum(postponed_age,
        -age))[0] / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) +
        postpone_below) * (-(age * rate)).exp() / _decimal_gamma_shares(postpone_below, age *
        rate)[1], _decimal_gamma_shares(failure_level, age * rate)[0])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1], failure_level *
        _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0] / rate,
        _decimal_gamma_shares(failure_level, age * rate)[1] * _decimal_sum(_decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_sum(postponed_age, -age) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), rate * _decimal_sum(postponed_age,
        -age))[1] / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) +
        postpone_below), _decimal_series(lambda x: (_decimal_power(age * rate, x) *
        _decimal_sum(failure_level, -x) * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level, -x), rate * _decimal_sum(postponed_age, -age))[0] / rate /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below)) *
        (-(age * rate)).exp() / _decimal_gamma_shares(postpone_below, age * rate)[1]) if
        postpone_below > Decimal(0) else _decimal_sum(cp, _decimal_sum(cf, -cp) *
        _decimal_sum(_decimal_gamma_shares(failure_level, rate * _decimal_sum(postponed_age,
        -age))[0] * _decimal_gamma_shares(failure_level, age * rate)[1],
        _decimal_gamma_shares(failure_level, age * rate)[0])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1],
        _decimal_sum(_decimal_sum(postponed_age, -age) * _decimal_gamma_shares(failure_level, rate *
        _decimal_sum(postponed_age, -age))[1], failure_level *
        _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), rate *
        _decimal_sum(postponed_age, -age))[0] / rate) * _decimal_gamma_shares(failure_level, age *
        rate)[1], failure_level * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age
        * rate)[0] / rate),
    )  # fmt: skip


def poisson_probabilities(
    rate: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_probabilities[0] = p_failure
    poisson_probabilities[1] = p_planned
    poisson_probabilities[2] = p_late_failure
    poisson_probabilities[3] = p_late_planned
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_planned = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, postpone_below, failure_level -
        1))
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x*probability_reached(-age + postponed_age,
        failure_level - x)/factorial(x), (x, 0, postpone_below - 1))
    p_late_planned = exp(-age*rate)*Sum((age*rate)**x*probability_below(-age + postponed_age,
        failure_level - x)/factorial(x), (x, 0, postpone_below - 1))
    probability_reached(-age + postponed_age, failure_level - x) = lowergamma(failure_level - x,
        rate*(-age + postponed_age))/gamma(failure_level - x)
    probability_below(-age + postponed_age, failure_level - x) = uppergamma(failure_level - x,
        rate*(-age + postponed_age))/gamma(failure_level - x)

    Operations: 17 additions, 10 multiplications, 18 function calls, 3 sums.
    """
    return _run(
        [_poisson_probabilities_plain, _poisson_probabilities_careful],
        [rate, failure_level, age, postpone_below, postponed_age],
        outputs=4,
        whole=[1, 3],
        exact=_poisson_probabilities_exact,
    )


def _poisson_probabilities_plain(rate, failure_level, age, postpone_below, postponed_age) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    p_planned_term = postpone_below * log_age_times_rate
    log_gamma = special.gammaln(1.0 + postpone_below)
    p_planned_exponent = p_planned_term - log_gamma
    ratios, ratios_error = _recur_all(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_step, postpone_below, failure_level -
        1.0, (age_times_rate,),
    )  # fmt: skip
    exp_minus_age_times_rate = np.exp(-age_times_rate)
    p_planned = np.exp(p_planned_exponent) * ratios * exp_minus_age_times_rate
    probability_reached_product = rate * (postponed_age - age)
    probability_reached_log = np.log(probability_reached_product)
    postpone_below_minus_one = postpone_below - 1.0
    series, series_exponent, series_error = _summate(
        _poisson_cost_rate_p_late_failure_term, 0.0, postpone_below_minus_one, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    exp_series_exponent = np.exp(series_exponent)
    p_late_failure = series * exp_series_exponent * exp_minus_age_times_rate
    p_late_planned_series, p_late_planned_series_exponent, p_late_planned_series_error = _summate(
        _poisson_probabilities_p_late_planned_term, 0.0, postpone_below_minus_one, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    p_late_planned_factor = np.exp(p_late_planned_series_exponent)
    p_late_planned = p_late_planned_series * p_late_planned_factor * exp_minus_age_times_rate
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _moderate(p_planned_exponent) + 2.0 * _moderate(log_gamma)
    error_3 = error_2 + 2.0 * _moderate(p_planned_term) + _moderate_size(postpone_below)
    error_4 = _moderate_size(age_times_rate)
    error_5 = abs(p_late_failure) * (4.0 + (_moderate(series_exponent) + error_4))
    error_6 = error_5 + series_error * exp_series_exponent * exp_minus_age_times_rate
    p_late_planned_relative_error = 4.0 + (_moderate(p_late_planned_series_exponent) + error_4)
    error_7 = p_late_planned_series_error * p_late_planned_factor * exp_minus_age_times_rate
    p_late_planned_error = abs(p_late_planned) * p_late_planned_relative_error + error_7
    return (
        _within(p_failure, 1.0 + (_moderate(log_p_failure) + error_1)), _within(p_planned, 64.0 +
        (error_3 + ratios_error / abs(ratios) + error_4)), _checked(p_late_failure, error_6),
        _checked(p_late_planned, p_late_planned_error),
    )  # fmt: skip


def _poisson_probabilities_p_late_planned_term(
    anchor, offset, failure_level, probability_reached_product, probability_reached_log,
    log_age_times_rate,
) -> tuple:  # fmt: skip
    x = anchor + offset
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(
        failure_level_minus_x, probability_reached_product, probability_reached_log
    )
    log_probability_below = _log_share(-gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent = _times(x, log_age_times_rate)
    exponent_2 = log_probability_below - log_gamma_one_plus_x + exponent
    # The rest bounds the error.
    error_1 = abs(failure_level_minus_x)
    error_2 = _share_error(log_probability_below, gamma_log_odds, error_1, 6.0)
    error_3 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_probability_below) + error_2)
    error_4 = abs(exponent_2) + (60.0 + (error_3 + (3.0 * abs(exponent) + x)))
    return (1.0, exponent_2, _capped(error_4, exponent_2))


def _poisson_probabilities_careful(
    rate, failure_level, age, postpone_below, postponed_age
) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    p_planned_inner_exponent = _times(postpone_below, log_age_times_rate)
    log_gamma = special.gammaln(1.0 + postpone_below)
    p_planned_difference = p_planned_inner_exponent - log_gamma
    abs_p_planned_difference = abs(p_planned_difference)
    failure_level_minus_one = failure_level - 1.0
    ratios, ratios_error = _recur(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_ratio, postpone_below,
        failure_level_minus_one, (age_times_rate,),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    probability_reached_product = rate * (postponed_age - age)
    probability_reached_log = np.log(probability_reached_product)
    postpone_below_minus_one = postpone_below - 1.0
    p_late_failure_digits, p_late_failure_exponent, p_late_failure_error = _summate(
        _poisson_cost_rate_p_late_failure_term, 0.0, postpone_below_minus_one, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    p_late_failure_exponent_2 = p_late_failure_exponent - age_times_rate
    p_late_failure = _scaled(p_late_failure_digits, p_late_failure_exponent_2)
    p_late_planned_digits, p_late_planned_exponent, p_late_planned_error = _summate(
        _poisson_probabilities_p_late_planned_term, 0.0, postpone_below_minus_one, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    p_late_planned_exponent_2 = p_late_planned_exponent - age_times_rate
    p_late_planned = _scaled(p_late_planned_digits, p_late_planned_exponent_2)
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma) + (2.0 * abs(p_planned_inner_exponent) + postpone_below)
    error_2 = _capped(abs_p_planned_difference + (60.0 + error_1), p_planned_difference)
    # The formula.
    p_planned_condition = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    p_planned_condition_2 = (abs_p_planned_difference + abs_ratios < 1e150) & p_planned_condition
    series, series_exponent, series_error = _summate(
        _poisson_postponed_to_failure_cost_rate_p_late_failure_term, postpone_below,
        _where(p_planned_condition_2, -np.inf, failure_level_minus_one), (log_age_times_rate,),
        postpone_below, 17592186044416.0,
    )  # fmt: skip
    p_planned_digits = _where(p_planned_condition_2, ratios, series)
    p_planned_term = _where(p_planned_condition_2, p_planned_difference, series_exponent)
    p_planned_exponent = p_planned_term - age_times_rate
    p_planned = _scaled(p_planned_digits, p_planned_exponent)
    # The rest bounds the error.
    error_3 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    p_planned_error_term = _where(p_planned_condition_2, ratios_error, series_error)
    certain_p_planned = _if_certain(p_planned, p_planned_digits, p_planned_error_term)
    error_4 = _capped(age_times_rate, -age_times_rate)
    error_5 = _where(p_planned_condition_2, error_2, 0.0) + error_4
    error_6 = 1.0 + (error_5 + _capped(abs(p_planned_exponent), p_planned_exponent))
    p_planned_error_term_2 = _scaled(p_planned_error_term, p_planned_exponent)
    p_planned_error = abs(certain_p_planned) * error_6 + p_planned_error_term_2
    certain_p_late_failure = _if_certain(
        p_late_failure, p_late_failure_digits, p_late_failure_error
    )
    error_7 = error_4 + _capped(abs(p_late_failure_exponent_2), p_late_failure_exponent_2)
    p_late_failure_error_term = _scaled(p_late_failure_error, p_late_failure_exponent_2)
    error_8 = abs(certain_p_late_failure) * (1.0 + error_7) + p_late_failure_error_term
    certain_p_late_planned = _if_certain(
        p_late_planned, p_late_planned_digits, p_late_planned_error
    )
    error_9 = error_4 + _capped(abs(p_late_planned_exponent_2), p_late_planned_exponent_2)
    p_late_planned_error_term = _scaled(p_late_planned_error, p_late_planned_exponent_2)
    error_10 = abs(certain_p_late_planned) * (1.0 + error_9) + p_late_planned_error_term
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_3, log_p_failure))),
        _checked(certain_p_planned, p_planned_error), _checked(certain_p_late_failure, error_8),
        _checked(certain_p_late_planned, error_10),
    )  # fmt: skip


@_in_decimals
def _poisson_probabilities_exact(
    rate: Decimal, failure_level: Decimal, age: Decimal, postpone_below: Decimal,
    postponed_age: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0], _decimal_series(lambda
        x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
        postpone_below, Decimal(-1) + failure_level) * (-(age * rate)).exp(), _decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_gamma_shares(_decimal_sum(failure_level, -x),
        rate * _decimal_sum(postponed_age, -age))[0] / _decimal_gamma(_decimal_sum(Decimal(1), x))),
        Decimal(0), Decimal(-1) + postpone_below) * (-(age * rate)).exp(), _decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_gamma_shares(_decimal_sum(failure_level, -x),
        rate * _decimal_sum(postponed_age, -age))[1] / _decimal_gamma(_decimal_sum(Decimal(1), x))),
        Decimal(0), Decimal(-1) + postpone_below) * (-(age * rate)).exp(),
    )  # fmt: skip


def poisson_stage_to_failure_rate(
    rate: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """rate, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_to_failure_rate = cf/time_in_service
    time_in_service = failure_level/rate

    Operations: 2 multiplications.
    """
    return _run(
        [_poisson_stage_to_failure_rate_careful],
        [rate, failure_level, cf],
        whole=[1],
        exact=_poisson_stage_to_failure_rate_exact,
    )


def _poisson_stage_to_failure_rate_careful(rate, failure_level, cf) -> tuple:
    time_in_service = failure_level / rate
    rate_2 = cf / time_in_service
    # The rest bounds the error.
    return (_checked(rate_2, 2.0 * rate_2),)


@_in_decimals
def _poisson_stage_to_failure_rate_exact(
    rate: Decimal, failure_level: Decimal, cf: Decimal
) -> tuple:
    rate_2 = cf * rate / failure_level
    return (rate_2,)


def poisson_stage_to_failure_gains(
    rate: ArrayLike, failure_level: ArrayLike
) -> tuple[_Real, _Real]:
    """gains, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_to_failure_gains[0] = 1
    poisson_stage_to_failure_gains[1] = time_in_service
    time_in_service = failure_level/rate

    Operations: 1 multiplication.
    """
    return _run(
        [_poisson_stage_to_failure_gains_careful],
        [rate, failure_level],
        outputs=2,
        whole=[1],
        exact=_poisson_stage_to_failure_gains_exact,
    )


def _poisson_stage_to_failure_gains_careful(rate, failure_level) -> tuple:
    time_in_service = failure_level / rate
    # The rest bounds the error.
    return (1.0, _checked(time_in_service, time_in_service))


@_in_decimals
def _poisson_stage_to_failure_gains_exact(rate: Decimal, failure_level: Decimal) -> tuple:
    time_in_service = failure_level / rate
    return (Decimal(1), time_in_service)


def poisson_stage_rate(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_rate = mean_cost/time_in_service
    mean_cost = cp + p_failure*(cf - cp)
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 4 additions, 6 multiplications, 9 function calls.
    """
    return _run(
        [_poisson_stage_rate_plain, _poisson_stage_rate_careful],
        [rate, failure_level, cp, cf, age],
        whole=[1],
        exact=_poisson_stage_rate_exact,
    )


def _poisson_stage_rate_plain(rate, failure_level, cp, cf, age) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    mean_cost_term = (cf - cp) * p_failure
    mean_cost = cp + mean_cost_term
    log_probability_below = _log_share(-gamma_log_odds)
    probability_below = np.exp(log_probability_below)
    age_times_probability_below = age * probability_below
    one_plus_failure_level = 1.0 + failure_level
    time_in_service_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    time_in_service_exponent = _log_share(time_in_service_gamma_log_odds)
    time_in_service_term = failure_level * np.exp(time_in_service_exponent) / rate
    time_in_service = age_times_probability_below + time_in_service_term
    rate_2 = mean_cost / time_in_service
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_3 = _share_error(
        time_in_service_exponent, time_in_service_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_4 = 3.0 + (_moderate(time_in_service_exponent) + error_3)
    error_5 = 2.0 + (_moderate(log_probability_below) + error_2)
    error_6 = _sum_drift(cp, 0.0, mean_cost_term, 3.0 + (_moderate(log_p_failure) + error_1))
    error_7 = _sum_drift(age_times_probability_below, error_5, time_in_service_term, error_4)
    return (_within(rate_2, 1.0 + (error_6 + error_7)),)


def _poisson_stage_rate_careful(rate, failure_level, cp, cf, age) -> tuple:
    cf_minus_cp = cf - cp
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    mean_cost_exponent = _common_scale(
        np.maximum(_size(cp, 0.0), _size(cf_minus_cp, log_p_failure))
    )
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(log_p_failure, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    log_probability_below = _log_share(-gamma_log_odds)
    failure_level_over_rate = failure_level / rate
    one_plus_failure_level = 1.0 + failure_level
    time_in_service_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    time_in_service_inner_exponent = _log_share(time_in_service_gamma_log_odds)
    time_in_service_size = _size(failure_level_over_rate, time_in_service_inner_exponent)
    time_in_service_largest = np.maximum(_size(age, log_probability_below), time_in_service_size)
    time_in_service_exponent = _common_scale(time_in_service_largest)
    time_in_service_term = age * _shifted(log_probability_below, time_in_service_exponent)
    time_in_service_weight = _shifted(time_in_service_inner_exponent, time_in_service_exponent)
    time_in_service_term_2 = failure_level_over_rate * time_in_service_weight
    time_in_service_digits = time_in_service_term + time_in_service_term_2
    rate_digits = mean_cost_digits / time_in_service_digits
    rate_exponent = mean_cost_exponent - time_in_service_exponent
    rate_2 = _scaled(rate_digits, rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = mean_cost_term + abs(mean_cost_term_2) * (2.0 + _capped(error_1, log_p_failure))
    rate_error_term = error_2 / time_in_service_digits
    certain_rate_2 = _if_certain(rate_2, rate_digits, rate_error_term)
    error_3 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_4 = _share_error(
        time_in_service_inner_exponent, time_in_service_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_5 = time_in_service_term_2 * (2.0 + _capped(error_4, time_in_service_inner_exponent))
    error_6 = time_in_service_term * (1.0 + _capped(error_3, log_probability_below)) + error_5
    error_7 = _relative(error_6, time_in_service_digits)
    rate_relative_error = 4.0 + (error_7 + _capped(abs(rate_exponent), rate_exponent))
    error_8 = abs(certain_rate_2) * rate_relative_error
    return (_checked(certain_rate_2, error_8 + _scaled(rate_error_term, rate_exponent)),)


@_in_decimals
def _poisson_stage_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    p_failure = _decimal_gamma_shares(failure_level, age * rate)[0]
    mean_cost = _decimal_sum(cp, _decimal_sum(cf, -cp) * p_failure)
    probability_below = _decimal_gamma_shares(failure_level, age * rate)[1]
    time_in_service = _decimal_sum(
        age * probability_below, failure_level * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level), age * rate)[0] / rate,
    )  # fmt: skip
    rate_2 = mean_cost / time_in_service
    return (rate_2,)


def poisson_stage_gains(
    rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike
) -> tuple[_Real, _Real]:
    """gains.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_gains[0] = p_failure
    poisson_stage_gains[1] = time_in_service
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 2 additions, 2 multiplications, 9 function calls.
    """
    return _run(
        [_poisson_stage_gains_careful],
        [rate, failure_level, age],
        outputs=2,
        whole=[1],
        exact=_poisson_stage_gains_exact,
    )


def _poisson_stage_gains_careful(rate, failure_level, age) -> tuple:
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    log_probability_below = _log_share(-gamma_log_odds)
    time_in_service_term = _scaled(age, log_probability_below)
    one_plus_failure_level = 1.0 + failure_level
    time_in_service_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    time_in_service_exponent = _log_share(time_in_service_gamma_log_odds)
    time_in_service_term_2 = _scaled(failure_level / rate, time_in_service_exponent)
    time_in_service = time_in_service_term + time_in_service_term_2
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_2 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_3 = _share_error(
        time_in_service_exponent, time_in_service_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_4 = time_in_service_term_2 * (2.0 + _capped(error_3, time_in_service_exponent))
    error_5 = time_in_service_term * (1.0 + _capped(error_2, log_probability_below)) + error_4
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_1, log_p_failure))),
        _checked(time_in_service, time_in_service + error_5),
    )


@_in_decimals
def _poisson_stage_gains_exact(rate: Decimal, failure_level: Decimal, age: Decimal) -> tuple:
    p_failure = _decimal_gamma_shares(failure_level, age * rate)[0]
    probability_below = _decimal_gamma_shares(failure_level, age * rate)[1]
    time_in_service = _decimal_sum(
        age * probability_below, failure_level * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level), age * rate)[0] / rate,
    )  # fmt: skip
    return (p_failure, time_in_service)


def poisson_stage_survival(rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike) -> _Real:
    """survival.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_survival = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 1 multiplication, 4 function calls.
    """
    return _run(
        [_poisson_stage_survival_careful],
        [rate, failure_level, age],
        whole=[1],
        exact=_poisson_stage_survival_exact,
    )


def _poisson_stage_survival_careful(rate, failure_level, age) -> tuple:
    age_times_rate = age * rate
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, np.log(age_times_rate))
    log_survival = _log_share(-gamma_log_odds)
    survival = np.exp(log_survival)
    # The rest bounds the error.
    error_1 = _share_error(log_survival, gamma_log_odds, failure_level, 5.0)
    return (_checked(survival, survival * (1.0 + _capped(error_1, log_survival))),)


@_in_decimals
def _poisson_stage_survival_exact(rate: Decimal, failure_level: Decimal, age: Decimal) -> tuple:
    survival = _decimal_gamma_shares(failure_level, age * rate)[1]
    return (survival,)


def poisson_stage_density(rate: ArrayLike, age: ArrayLike, level: ArrayLike) -> _Real:
    """density.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_density = (age*rate)**level*exp(-age*rate)/factorial(level)

    Operations: 4 additions, 1 multiplication, 6 function calls.
    """
    return _run(
        [_poisson_stage_density_careful],
        [rate, age, level],
        whole=[2],
        exact=_poisson_stage_density_exact,
    )


def _poisson_stage_density_careful(rate, age, level) -> tuple:
    density_maximum = np.maximum(level, 1.0)
    poisson_peak = _poisson_peak(1.0 + level, density_maximum)
    age_times_rate = age * rate
    log_ratio = _log_ratio(age_times_rate, density_maximum, np.log(age_times_rate))
    density_term = age_times_rate - density_maximum
    log_density = poisson_peak + (_times(level, log_ratio) - density_term)
    density = np.exp(log_density)
    # The rest bounds the error.
    error_1 = 3.0 * abs(poisson_peak) + _times(4.0 * level, abs(log_ratio))
    error_2 = 1.0 + _capped(70.0 + (error_1 + 4.0 * (2.0 + abs(density_term))), log_density)
    return (_checked(density, density * error_2),)


@_in_decimals
def _poisson_stage_density_exact(rate: Decimal, age: Decimal, level: Decimal) -> tuple:
    density = (
        _decimal_power(age * rate, level)
        * (-(age * rate)).exp()
        / _decimal_gamma(_decimal_sum(Decimal(1), level))
    )
    return (density,)


def poisson_stage_best_wait(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, target: ArrayLike
) -> _Real:
    """best_wait.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_stage_best_wait = Root(log((cf - cp)*Derivative(-log(probability_below(age,
        failure_level)), age)/target), age, 0, (4*failure_level + 1000)/rate, failure_level/rate)
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 18 additions, 28 multiplications, 12 function calls, 1 root.
    """
    return _run(
        [_poisson_stage_best_wait_plain, _poisson_stage_best_wait_careful],
        [rate, failure_level, cp, cf, target],
        whole=[1],
    )


def _poisson_stage_best_wait_plain(rate, failure_level, cp, cf, target) -> tuple:
    cf_minus_cp = cf - cp
    numerator = rate * cf_minus_cp
    log_numerator_over_target = np.log(numerator / target)
    failure_level_minus_one = failure_level - 1.0
    log_gamma_failure_level = special.gammaln(failure_level)
    target_over_numerator = target / numerator
    rate_times_rate = rate * rate
    slope_factor = rate_times_rate * cf_minus_cp / target
    slope_factor_2 = 2.0 * failure_level - 2.0
    two_times_rate = 2.0 * rate
    slope_factor_3 = rate_times_rate * failure_level_minus_one * cf_minus_cp / target
    failure_level_minus_two = failure_level - 2.0
    one_minus_failure_level = 1.0 - failure_level
    # Error bounds that the next steps use.
    error_1 = abs(log_numerator_over_target)
    error_2 = 2.0 * abs(log_gamma_failure_level)
    error_3 = _moderate(failure_level_minus_one)
    # The formula.
    best_wait, best_wait_error = _find_root(
        _poisson_stage_best_wait_equation, 0.0, (1000.0 + 4.0 * failure_level) / rate, failure_level
        / rate, (log_numerator_over_target, failure_level_minus_one, rate, log_gamma_failure_level,
        failure_level, target_over_numerator, slope_factor, slope_factor_2, two_times_rate,
        slope_factor_3, failure_level_minus_two, one_minus_failure_level, error_1, error_2,
        error_3),
    )  # fmt: skip
    # The rest bounds the error.
    return (_within(best_wait, 1.0 + best_wait_error),)


def _poisson_stage_best_wait_equation(
    anchor, offset, log_numerator_over_target, failure_level_minus_one, rate,
    log_gamma_failure_level, failure_level, target_over_numerator, slope_factor, slope_factor_2,
    two_times_rate, slope_factor_3, failure_level_minus_two, one_minus_failure_level, error_1,
    error_2, error_3,
) -> tuple:  # fmt: skip
    age = anchor + offset
    rate_times_age = rate * age
    log_rate_times_age = np.log(rate_times_age)
    term = failure_level_minus_one * log_rate_times_age
    gamma_log_odds = _gamma_log_odds(failure_level, rate_times_age, log_rate_times_age)
    log_probability_below = _log_share(-gamma_log_odds)
    term_2 = log_gamma_failure_level + log_probability_below
    term_3 = term_2 + rate_times_age
    term_4 = term - term_3
    residual = log_numerator_over_target + term_4
    slope_exponent = slope_factor_2 * log_rate_times_age - (2.0 * term_2 + two_times_rate * age)
    slope_term = slope_factor_3 * np.exp(failure_level_minus_two * log_rate_times_age - term_3)
    slope_term_2 = slope_factor * np.exp(slope_exponent) - slope_factor * np.exp(term_4)
    slope_factor_4 = np.exp(rate_times_age + one_minus_failure_level * log_rate_times_age + term_2)
    slope = target_over_numerator * age * (slope_term_2 + slope_term) * slope_factor_4
    # The rest bounds the error.
    error_4 = error_2 + _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_5 = 2.0 * abs(term_2) + (60.0 + error_4) + 2.0 * rate_times_age
    error_6 = 3.0 + (error_1 + (abs(term_4) + (error_5 + (3.0 * abs(term) + error_3))))
    return (residual, slope, abs(residual) + error_6)


def _poisson_stage_best_wait_careful(rate, failure_level, cp, cf, target) -> tuple:
    cf_minus_cp = cf - cp
    numerator = rate * cf_minus_cp
    log_numerator_over_target = np.log(numerator / target)
    failure_level_minus_one = failure_level - 1.0
    log_gamma_failure_level = special.gammaln(failure_level)
    target_over_numerator = target / numerator
    rate_times_rate = rate * rate
    slope_factor = rate_times_rate * cf_minus_cp / target
    slope_difference = 2.0 * failure_level - 2.0
    two_times_rate = 2.0 * rate
    slope_ratio = rate_times_rate * failure_level_minus_one * cf_minus_cp / target
    failure_level_minus_two = failure_level - 2.0
    one_minus_failure_level = 1.0 - failure_level
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_gamma_failure_level)
    error_2 = abs(slope_difference)
    error_3 = abs(failure_level_minus_one)
    error_4 = abs(failure_level_minus_two)
    error_5 = abs(log_numerator_over_target)
    # The formula.
    best_wait, best_wait_error = _find_root(
        _poisson_stage_best_wait_equation_2, 0.0, (1000.0 + 4.0 * failure_level) / rate,
        failure_level / rate, (log_numerator_over_target, failure_level_minus_one, rate,
        log_gamma_failure_level, failure_level, target_over_numerator, slope_factor,
        slope_difference, two_times_rate, slope_ratio, failure_level_minus_two,
        one_minus_failure_level, error_1, error_2, error_3, error_4, error_5),
    )  # fmt: skip
    # The rest bounds the error.
    return (_checked(best_wait, best_wait * (1.0 + best_wait_error)),)


def _poisson_stage_best_wait_equation_2(
    anchor, offset, log_numerator_over_target, failure_level_minus_one, rate,
    log_gamma_failure_level, failure_level, target_over_numerator, slope_factor, slope_difference,
    two_times_rate, slope_ratio, failure_level_minus_two, one_minus_failure_level, error_1, error_2,
    error_3, error_4, error_5,
) -> tuple:  # fmt: skip
    age = anchor + offset
    rate_times_age = rate * age
    log_rate_times_age = np.log(rate_times_age)
    exponent = _times(failure_level_minus_one, log_rate_times_age)
    gamma_log_odds = _gamma_log_odds(failure_level, rate_times_age, log_rate_times_age)
    log_probability_below = _log_share(-gamma_log_odds)
    term = log_gamma_failure_level + log_probability_below
    term_2 = term + rate_times_age
    term_3 = exponent - term_2
    residual = log_numerator_over_target + term_3
    slope_factor_2 = target_over_numerator * age
    slope_exponent = _times(slope_difference, log_rate_times_age)
    slope_term = 2.0 * term
    slope_term_2 = two_times_rate * age
    slope_difference_2 = slope_exponent - (slope_term + slope_term_2)
    slope_exponent_2 = _times(failure_level_minus_two, log_rate_times_age)
    slope_exponent_3 = slope_exponent_2 - term_2
    slope_maximum = np.maximum(
        _size(slope_factor, slope_difference_2), _size(-slope_factor, term_3)
    )
    slope_exponent_4 = _common_scale(
        np.maximum(slope_maximum, _size(slope_ratio, slope_exponent_3))
    )
    slope_term_3 = slope_factor * _shifted(slope_difference_2, slope_exponent_4)
    slope_term_4 = slope_factor * _shifted(term_3, slope_exponent_4)
    slope_term_5 = slope_ratio * _shifted(slope_exponent_3, slope_exponent_4)
    slope_product = slope_factor_2 * (slope_term_3 - slope_term_4 + slope_term_5)
    slope_term_6 = rate_times_age + _times(one_minus_failure_level, log_rate_times_age) + term
    slope_value = _scaled(slope_product, slope_exponent_4 + slope_term_6)
    # Error bounds that the next steps use.
    error_6 = error_1 + _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_7 = 60.0 + error_6
    error_8 = 2.0 * abs(slope_term) + 2.0 * error_7 + 2.0 * slope_term_2
    error_9 = abs(slope_difference_2) + (error_8 + (3.0 * abs(slope_exponent) + error_2))
    error_10 = 2.0 * abs(term) + error_7 + 2.0 * rate_times_age
    error_11 = abs(term_3) + (error_10 + (3.0 * abs(exponent) + error_3))
    error_12 = abs(slope_term_3) * (6.0 + _capped(error_9, slope_difference_2))
    error_13 = abs(slope_exponent_3) + (error_10 + (3.0 * abs(slope_exponent_2) + error_4))
    error_14 = error_12 + abs(slope_term_4) * (6.0 + _capped(error_11, term_3))
    error_15 = error_14 + abs(slope_term_5) * (7.0 + _capped(error_13, slope_exponent_3))
    # The formula.
    slope = _if_certain(slope_value, slope_product, error_15 * abs(slope_factor_2))
    # The rest bounds the error.
    return (residual, slope, abs(residual) + (3.0 + (error_5 + error_11)))


def poisson_twice_cost_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
    postpone_again_below: ArrayLike,
    final_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    poisson_twice_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*(p_failure + p_late_failure + p_late_late_failure)
    mean_length = late_late_time_in_service + late_time_in_service + time_in_service
    p_failure = lowergamma(failure_level, age*rate)/gamma(failure_level)
    p_late_failure = exp(-age*rate)*Sum((age*rate)**x*probability_reached(-age + postponed_age,
        failure_level - x)/factorial(x), (x, 0, postpone_below - 1))
    p_late_late_failure =
        exp(-postponed_age*rate)*Sum((postponed_age*rate)**x*probability_reached(final_age -
        postponed_age, failure_level - x)*Sum((age/postponed_age)**i*(-age/postponed_age + 1)**(-i +
        x)*binomial(x, i), (i, 0, Min(x, postpone_below - 1)))/factorial(x), (x, 0,
        postpone_again_below - 1))
    late_late_time_in_service = exp(-postponed_age*rate)*Sum((postponed_age*rate)**x*((final_age -
        postponed_age)*probability_below(final_age - postponed_age, failure_level - x) +
        (failure_level - x)*lowergamma(failure_level - x + 1, rate*(final_age -
        postponed_age))/(rate*gamma(failure_level - x +
        1)))*Sum((age/postponed_age)**i*(-age/postponed_age + 1)**(-i + x)*binomial(x, i), (i, 0,
        Min(x, postpone_below - 1)))/factorial(x), (x, 0, postpone_again_below - 1))
    late_time_in_service = exp(-age*rate)*Sum((age*rate)**x*((-age +
        postponed_age)*probability_below(-age + postponed_age, failure_level - x) + (failure_level -
        x)*lowergamma(failure_level - x + 1, rate*(-age + postponed_age))/(rate*gamma(failure_level
        - x + 1)))/factorial(x), (x, 0, postpone_below - 1))
    time_in_service = age*probability_below(age, failure_level) +
        failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))
    probability_reached(final_age - postponed_age, failure_level - x) = lowergamma(failure_level -
        x, rate*(final_age - postponed_age))/gamma(failure_level - x)
    probability_reached(-age + postponed_age, failure_level - x) = lowergamma(failure_level - x,
        rate*(-age + postponed_age))/gamma(failure_level - x)
    probability_below(age, failure_level) = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 107 additions, 61 multiplications, 148 function calls, 9 sums.
    """
    return _run(
        [_poisson_twice_cost_rate_careful],
        [
            rate,
            failure_level,
            cp,
            cf,
            age,
            postpone_below,
            postponed_age,
            postpone_again_below,
            final_age,
        ],
        whole=[1, 5, 7],
        exact=_poisson_twice_cost_rate_exact,
    )


def _poisson_twice_cost_rate_careful(
    rate, failure_level, cp, cf, age, postpone_below, postponed_age, postpone_again_below, final_age
) -> tuple:
    cf_minus_cp = cf - cp
    postponed_age_minus_age = postponed_age - age
    probability_reached_product = rate * postponed_age_minus_age
    probability_reached_log = np.log(probability_reached_product)
    age_times_rate = age * rate
    log_age_times_rate = np.log(age_times_rate)
    postpone_below_minus_one = postpone_below - 1.0
    p_late_failure_digits, p_late_failure_exponent, p_late_failure_error = _summate(
        _poisson_cost_rate_p_late_failure_term, 0.0, postpone_below_minus_one, (failure_level,
        probability_reached_product, probability_reached_log, log_age_times_rate), 0.0,
        17592186044416.0,
    )  # fmt: skip
    p_late_failure_exponent_2 = p_late_failure_exponent - age_times_rate
    age_over_postponed_age = age / postponed_age
    condition = age_over_postponed_age < 0.5
    difference = 1.0 - age_over_postponed_age
    choice = _where(condition, np.log1p(-age_over_postponed_age), np.log(abs(difference)))
    denominator = postponed_age * difference
    age_over_denominator = age / denominator
    log_age_over_postponed_age = np.log(age_over_postponed_age)
    probability_reached_factor = final_age - postponed_age
    probability_reached_product_2 = rate * probability_reached_factor
    probability_reached_log_2 = np.log(probability_reached_product_2)
    postponed_age_times_rate = postponed_age * rate
    log_postponed_age_times_rate = np.log(postponed_age_times_rate)
    p_late_late_failure_difference = postpone_again_below - 1.0
    p_late_late_failure_fmax = np.fmax(0.0, postpone_below_minus_one)
    mean_cost_size_2 = _size(p_late_failure_digits, p_late_failure_exponent_2)
    gamma_log_odds = _gamma_log_odds(failure_level, age_times_rate, log_age_times_rate)
    log_p_failure = _log_share(gamma_log_odds)
    log_probability_below = _log_share(-gamma_log_odds)
    one_plus_failure_level = 1.0 + failure_level
    (
        late_time_in_service_series,
        late_time_in_service_series_exponent,
        late_time_in_service_series_error,
    ) = _summate(
        _poisson_cost_rate_late_time_in_service_term_2,
        0.0,
        postpone_below_minus_one,
        (
            failure_level,
            rate,
            one_plus_failure_level,
            probability_reached_product,
            probability_reached_log,
            log_age_times_rate,
        ),
        0.0,
        17592186044416.0,
    )
    late_time_in_service_size = _size(
        late_time_in_service_series, late_time_in_service_series_exponent
    )
    failure_level_over_rate = failure_level / rate
    mean_length_gamma_log_odds = _gamma_log_odds(
        one_plus_failure_level, age_times_rate, log_age_times_rate
    )
    mean_length_inner_exponent = _log_share(mean_length_gamma_log_odds)
    mean_length_size_3 = _size(failure_level_over_rate, mean_length_inner_exponent)
    # Error bounds that the next steps use.
    error_1 = 5.0 + _relative(age_over_postponed_age * postponed_age, denominator)
    error_2 = abs(_times(age_over_postponed_age, abs(1.0 / difference)))
    error_3 = _where(condition, error_2, 1.0 + _relative(age_over_postponed_age, difference))
    error_4 = abs(postponed_age_minus_age)
    error_5 = abs(probability_reached_factor)
    # The formula.
    p_late_late_failure_digits, p_late_late_failure_exponent, p_late_late_failure_error = _summate(
        _poisson_twice_cost_rate_p_late_late_failure_term, 0.0, p_late_late_failure_difference,
        (choice, postpone_below_minus_one, age_over_denominator, error_1, error_3, difference,
        log_age_over_postponed_age, failure_level, probability_reached_product_2,
        probability_reached_log_2, log_postponed_age_times_rate), p_late_late_failure_fmax, 65536.0,
    )  # fmt: skip
    p_late_late_failure_exponent_2 = p_late_late_failure_exponent - postponed_age_times_rate
    mean_cost_size = _size(p_late_late_failure_digits, p_late_late_failure_exponent_2)
    mean_cost_largest = np.maximum(np.maximum(mean_cost_size_2, mean_cost_size), log_p_failure)
    mean_cost_inner_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(p_late_failure_exponent_2, mean_cost_inner_exponent)
    mean_cost_term = p_late_failure_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(p_late_late_failure_exponent_2, mean_cost_inner_exponent)
    mean_cost_term_2 = p_late_late_failure_digits * mean_cost_weight_2
    mean_cost_weight_3 = _shifted(log_p_failure, mean_cost_inner_exponent)
    mean_cost_product = cf_minus_cp * (mean_cost_term + mean_cost_term_2 + mean_cost_weight_3)
    mean_cost_largest_2 = np.maximum(
        _size(cp, 0.0), _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest_2)
    mean_cost_term_3 = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_4 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_4 = mean_cost_product * mean_cost_weight_4
    mean_cost_digits = mean_cost_term_3 + mean_cost_term_4
    series, series_exponent, series_error = _summate(
        _poisson_twice_cost_rate_late_time_in_service_term, 0.0, postpone_below_minus_one,
        (postponed_age_minus_age, failure_level, probability_reached_product,
        probability_reached_log, log_age_times_rate, error_4), 0.0, 17592186044416.0,
    )  # fmt: skip
    late_time_in_service_largest = np.maximum(
        _size(series, series_exponent), late_time_in_service_size
    )
    late_time_in_service_inner_exponent = _common_scale(late_time_in_service_largest)
    late_time_in_service_weight = _shifted(series_exponent, late_time_in_service_inner_exponent)
    late_time_in_service_term = series * late_time_in_service_weight
    late_time_in_service_weight_2 = _shifted(
        late_time_in_service_series_exponent, late_time_in_service_inner_exponent
    )
    late_time_in_service_term_2 = late_time_in_service_series * late_time_in_service_weight_2
    late_time_in_service_digits = late_time_in_service_term + late_time_in_service_term_2
    late_time_in_service_exponent = late_time_in_service_inner_exponent - age_times_rate
    mean_length_size = _size(late_time_in_service_digits, late_time_in_service_exponent)
    (
        late_late_time_in_service_series,
        late_late_time_in_service_series_exponent,
        late_late_time_in_service_series_error,
    ) = _summate(
        _poisson_twice_cost_rate_late_late_time_in_service_term,
        0.0,
        p_late_late_failure_difference,
        (
            probability_reached_factor,
            choice,
            postpone_below_minus_one,
            age_over_denominator,
            error_1,
            error_3,
            difference,
            log_age_over_postponed_age,
            failure_level,
            probability_reached_product_2,
            probability_reached_log_2,
            log_postponed_age_times_rate,
            error_5,
        ),
        p_late_late_failure_fmax,
        65536.0,
    )
    (
        late_late_time_in_service_series_2,
        late_late_time_in_service_series_2_exponent,
        late_late_time_in_service_series_2_error,
    ) = _summate(
        _poisson_twice_cost_rate_late_late_time_in_service_term_2,
        0.0,
        p_late_late_failure_difference,
        (
            failure_level,
            choice,
            postpone_below_minus_one,
            age_over_denominator,
            error_1,
            error_3,
            difference,
            log_age_over_postponed_age,
            rate,
            one_plus_failure_level,
            probability_reached_product_2,
            probability_reached_log_2,
            log_postponed_age_times_rate,
        ),
        p_late_late_failure_fmax,
        65536.0,
    )
    late_late_time_in_service_size = _size(
        late_late_time_in_service_series_2, late_late_time_in_service_series_2_exponent
    )
    late_late_time_in_service_size_2 = _size(
        late_late_time_in_service_series, late_late_time_in_service_series_exponent
    )
    late_late_time_in_service_largest = np.maximum(
        late_late_time_in_service_size_2, late_late_time_in_service_size
    )
    late_late_time_in_service_inner_exponent = _common_scale(late_late_time_in_service_largest)
    late_late_time_in_service_weight = _shifted(
        late_late_time_in_service_series_exponent, late_late_time_in_service_inner_exponent
    )
    late_late_time_in_service_term = (
        late_late_time_in_service_series * late_late_time_in_service_weight
    )
    late_late_time_in_service_weight_2 = _shifted(
        late_late_time_in_service_series_2_exponent, late_late_time_in_service_inner_exponent
    )
    late_late_time_in_service_term_2 = (
        late_late_time_in_service_series_2 * late_late_time_in_service_weight_2
    )
    late_late_time_in_service_digits = (
        late_late_time_in_service_term + late_late_time_in_service_term_2
    )
    late_late_time_in_service_exponent = (
        late_late_time_in_service_inner_exponent - postponed_age_times_rate
    )
    mean_length_size_2 = _size(late_late_time_in_service_digits, late_late_time_in_service_exponent)
    mean_length_maximum = np.maximum(_size(age, log_probability_below), mean_length_size)
    mean_length_maximum_2 = np.maximum(mean_length_maximum, mean_length_size_2)
    mean_length_exponent = _common_scale(np.maximum(mean_length_maximum_2, mean_length_size_3))
    mean_length_term = age * _shifted(log_probability_below, mean_length_exponent)
    mean_length_weight = _shifted(late_time_in_service_exponent, mean_length_exponent)
    mean_length_term_2 = late_time_in_service_digits * mean_length_weight
    mean_length_weight_2 = _shifted(late_late_time_in_service_exponent, mean_length_exponent)
    mean_length_term_3 = late_late_time_in_service_digits * mean_length_weight_2
    mean_length_weight_3 = _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_term_4 = failure_level_over_rate * mean_length_weight_3
    mean_length_digits = (
        mean_length_term + mean_length_term_2 + mean_length_term_3 + mean_length_term_4
    )
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_6 = _capped(age_times_rate, -age_times_rate)
    error_7 = error_6 + _capped(abs(p_late_failure_exponent_2), p_late_failure_exponent_2)
    error_8 = _capped(postponed_age_times_rate, -postponed_age_times_rate)
    error_9 = _capped(abs(p_late_late_failure_exponent_2), p_late_late_failure_exponent_2)
    error_10 = abs(mean_cost_term_2) * (2.0 + (error_8 + error_9))
    error_11 = abs(mean_cost_term) * (2.0 + error_7) + p_late_failure_error * mean_cost_weight
    error_12 = _share_error(log_p_failure, gamma_log_odds, failure_level, 5.0)
    error_13 = error_11 + (error_10 + p_late_late_failure_error * mean_cost_weight_2)
    error_14 = error_13 + mean_cost_weight_3 * (2.0 + _capped(error_12, log_p_failure))
    error_15 = 4.0 * abs(mean_cost_term_4) + error_14 * abs(cf_minus_cp) * mean_cost_weight_4
    cost_rate_error_term = (mean_cost_term_3 + error_15) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_16 = _share_error(log_probability_below, gamma_log_odds, failure_level, 5.0)
    error_17 = _capped(abs(late_time_in_service_exponent), late_time_in_service_exponent)
    error_18 = late_time_in_service_series_error * late_time_in_service_weight_2
    error_19 = abs(late_time_in_service_term) + series_error * late_time_in_service_weight
    error_20 = (error_19 + (abs(late_time_in_service_term_2) + error_18)) * mean_length_weight
    error_21 = mean_length_term * (2.0 + _capped(error_16, log_probability_below))
    error_22 = abs(late_late_time_in_service_exponent)
    error_23 = 3.0 + (error_8 + _capped(error_22, late_late_time_in_service_exponent))
    error_24 = late_late_time_in_service_series_error * late_late_time_in_service_weight
    error_25 = late_late_time_in_service_series_2_error * late_late_time_in_service_weight_2
    error_26 = abs(late_late_time_in_service_term_2) + error_25
    error_27 = abs(late_late_time_in_service_term) + error_24 + error_26
    error_28 = error_21 + (abs(mean_length_term_2) * (3.0 + (error_6 + error_17)) + error_20)
    error_29 = _share_error(
        mean_length_inner_exponent, mean_length_gamma_log_odds, one_plus_failure_level, 5.0
    )
    error_30 = error_28 + (abs(mean_length_term_3) * error_23 + error_27 * mean_length_weight_2)
    error_31 = mean_length_term_4 * (3.0 + _capped(error_29, mean_length_inner_exponent))
    error_32 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    error_33 = 4.0 + (_relative(error_30 + error_31, mean_length_digits) + error_32)
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_33 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _poisson_twice_cost_rate_ratio(anchor, offset, age_over_denominator, x, error_1) -> tuple:
    i = anchor + offset
    ratio = age_over_denominator * (x - i) / (1.0 + i)
    # The rest bounds the error.
    return (ratio, 0.0, error_1)


def _poisson_twice_cost_rate_term(
    anchor, offset, difference, x, one_plus_x, log_age_over_postponed_age, choice, error_3
) -> tuple:
    i = anchor + offset
    x_minus_i = x - i
    difference_2 = one_plus_x - i
    digits = _power_sign(difference, x_minus_i) * _gamma_sign(difference_2)
    exponent = _times(i, log_age_over_postponed_age)
    log_gamma_one_plus_i = special.gammaln(1.0 + i)
    log_gamma_ratio = _log_gamma_ratio(difference_2, one_plus_x, -i)
    exponent_2 = _times(x_minus_i, choice)
    exponent_3 = exponent - (log_gamma_one_plus_i + log_gamma_ratio) + exponent_2
    # The rest bounds the error.
    error_1 = abs(log_gamma_ratio)
    error_2 = 3.0 * abs(log_gamma_one_plus_i) + (error_1 + 3.0 * (30.0 + (error_1 + i)))
    error_4 = 4.0 * abs(exponent_2) + error_3 * abs(x_minus_i)
    error_5 = abs(exponent_3) + (60.0 + (error_2 + (3.0 * abs(exponent) + i) + error_4))
    return (digits, exponent_3, _capped(error_5, exponent_3))


def _poisson_twice_cost_rate_p_late_late_failure_term(
    anchor, offset, choice, postpone_below_minus_one, age_over_denominator, error_1, error_3,
    difference, log_age_over_postponed_age, failure_level, probability_reached_product_2,
    probability_reached_log_2, log_postponed_age_times_rate,
) -> tuple:  # fmt: skip
    x = anchor + offset
    exponent = _times(x, choice)
    abs_exponent = abs(exponent)
    minimum = np.minimum(x, postpone_below_minus_one)
    ratios, ratios_error = _recur(
        _poisson_twice_cost_rate_ratio, 0.0, minimum, (age_over_denominator, x, error_1)
    )
    abs_ratios = abs(ratios)
    one_plus_x = 1.0 + x
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(
        failure_level_minus_x, probability_reached_product_2, probability_reached_log_2
    )
    log_probability_reached = _log_share(gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(one_plus_x)
    exponent_2 = _times(x, log_postponed_age_times_rate)
    term = log_probability_reached - log_gamma_one_plus_x + exponent_2
    # Error bounds that the next steps use.
    error_2 = _capped(3.0 * abs_exponent + error_3 * x, exponent)
    # The formula.
    condition = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    condition_2 = (abs_exponent + abs_ratios < 1e150) & condition
    series, series_exponent, series_error = _summate(
        _poisson_twice_cost_rate_term, 0.0, _where(condition_2, -np.inf, minimum), (difference, x,
        one_plus_x, log_age_over_postponed_age, choice, error_3), 0.0, 17592186044416.0,
    )  # fmt: skip
    digits = _where(condition_2, _power_sign(difference, x) * ratios, series)
    exponent_3 = _where(condition_2, exponent, series_exponent) + term
    # The rest bounds the error.
    error_4 = abs(failure_level_minus_x)
    error_5 = _share_error(log_probability_reached, gamma_log_odds, error_4, 6.0)
    error_6 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_probability_reached) + error_5)
    error_7 = _capped(abs(term) + (60.0 + (error_6 + (3.0 * abs(exponent_2) + x))), term)
    error_8 = _where(condition_2, error_2, 0.0) + error_7
    error_9 = abs(digits) * (error_8 + _capped(abs(exponent_3), exponent_3))
    return (digits, exponent_3, error_9 + _where(condition_2, ratios_error, series_error))


def _poisson_twice_cost_rate_late_time_in_service_term(
    anchor, offset, postponed_age_minus_age, failure_level, probability_reached_product,
    probability_reached_log, log_age_times_rate, error_4,
) -> tuple:  # fmt: skip
    x = anchor + offset
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(
        failure_level_minus_x, probability_reached_product, probability_reached_log
    )
    log_probability_below = _log_share(-gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(1.0 + x)
    exponent = _times(x, log_age_times_rate)
    exponent_2 = log_probability_below - log_gamma_one_plus_x + exponent
    # The rest bounds the error.
    error_1 = abs(failure_level_minus_x)
    error_2 = _share_error(log_probability_below, gamma_log_odds, error_1, 6.0)
    error_3 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_probability_below) + error_2)
    error_5 = abs(exponent_2) + (60.0 + (error_3 + (3.0 * abs(exponent) + x)))
    return (postponed_age_minus_age, exponent_2, error_4 * (1.0 + _capped(error_5, exponent_2)))


def _poisson_twice_cost_rate_late_late_time_in_service_term(
    anchor, offset, probability_reached_factor, choice, postpone_below_minus_one,
    age_over_denominator, error_1, error_3, difference, log_age_over_postponed_age, failure_level,
    probability_reached_product_2, probability_reached_log_2, log_postponed_age_times_rate, error_5,
) -> tuple:  # fmt: skip
    x = anchor + offset
    exponent = _times(x, choice)
    abs_exponent = abs(exponent)
    minimum = np.minimum(x, postpone_below_minus_one)
    ratios, ratios_error = _recur(
        _poisson_twice_cost_rate_ratio, 0.0, minimum, (age_over_denominator, x, error_1)
    )
    abs_ratios = abs(ratios)
    one_plus_x = 1.0 + x
    failure_level_minus_x = failure_level - x
    gamma_log_odds = _gamma_log_odds(
        failure_level_minus_x, probability_reached_product_2, probability_reached_log_2
    )
    log_probability_below = _log_share(-gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(one_plus_x)
    exponent_2 = _times(x, log_postponed_age_times_rate)
    term = log_probability_below - log_gamma_one_plus_x + exponent_2
    # Error bounds that the next steps use.
    error_2 = _capped(3.0 * abs_exponent + error_3 * x, exponent)
    # The formula.
    condition = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    condition_2 = (abs_exponent + abs_ratios < 1e150) & condition
    series, series_exponent, series_error = _summate(
        _poisson_twice_cost_rate_term, 0.0, _where(condition_2, -np.inf, minimum), (difference, x,
        one_plus_x, log_age_over_postponed_age, choice, error_3), 0.0, 17592186044416.0,
    )  # fmt: skip
    choice_2 = _where(condition_2, _power_sign(difference, x) * ratios, series)
    digits = probability_reached_factor * choice_2
    exponent_3 = _where(condition_2, exponent, series_exponent) + term
    # The rest bounds the error.
    error_4 = abs(failure_level_minus_x)
    error_6 = _share_error(log_probability_below, gamma_log_odds, error_4, 6.0)
    error_7 = 3.0 * abs(log_gamma_one_plus_x) + (abs(log_probability_below) + error_6)
    error_8 = _capped(abs(term) + (60.0 + (error_7 + (3.0 * abs(exponent_2) + x))), term)
    error_9 = _where(condition_2, error_2, 0.0) + error_8
    error_10 = abs(digits) * (2.0 + (error_9 + _capped(abs(exponent_3), exponent_3)))
    return (
        digits,
        exponent_3,
        error_10 + _where(condition_2, ratios_error, series_error) * error_5,
    )


def _poisson_twice_cost_rate_late_late_time_in_service_term_2(
    anchor, offset, failure_level, choice, postpone_below_minus_one, age_over_denominator, error_1,
    error_3, difference, log_age_over_postponed_age, rate, one_plus_failure_level,
    probability_reached_product_2, probability_reached_log_2, log_postponed_age_times_rate,
) -> tuple:  # fmt: skip
    x = anchor + offset
    failure_level_minus_x = failure_level - x
    exponent = _times(x, choice)
    abs_exponent = abs(exponent)
    minimum = np.minimum(x, postpone_below_minus_one)
    ratios, ratios_error = _recur(
        _poisson_twice_cost_rate_ratio, 0.0, minimum, (age_over_denominator, x, error_1)
    )
    abs_ratios = abs(ratios)
    one_plus_x = 1.0 + x
    difference_2 = one_plus_failure_level - x
    gamma_log_odds = _gamma_log_odds(
        difference_2, probability_reached_product_2, probability_reached_log_2
    )
    log_share = _log_share(gamma_log_odds)
    log_gamma_one_plus_x = special.gammaln(one_plus_x)
    exponent_2 = _times(x, log_postponed_age_times_rate)
    term = log_share - log_gamma_one_plus_x + exponent_2
    # Error bounds that the next steps use.
    error_2 = _capped(3.0 * abs_exponent + error_3 * x, exponent)
    # The formula.
    condition = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    condition_2 = (abs_exponent + abs_ratios < 1e150) & condition
    series, series_exponent, series_error = _summate(
        _poisson_twice_cost_rate_term, 0.0, _where(condition_2, -np.inf, minimum), (difference, x,
        one_plus_x, log_age_over_postponed_age, choice, error_3), 0.0, 17592186044416.0,
    )  # fmt: skip
    choice_2 = _where(condition_2, _power_sign(difference, x) * ratios, series)
    digits = failure_level_minus_x * choice_2 / rate
    exponent_3 = _where(condition_2, exponent, series_exponent) + term
    # The rest bounds the error.
    error_4 = abs(log_share) + _share_error(log_share, gamma_log_odds, abs(difference_2), 6.0)
    error_5 = 60.0 + (3.0 * abs(log_gamma_one_plus_x) + error_4 + (3.0 * abs(exponent_2) + x))
    error_6 = _where(condition_2, error_2, 0.0) + _capped(abs(term) + error_5, term)
    error_7 = _where(condition_2, ratios_error, series_error) * abs(failure_level_minus_x)
    error_8 = abs(digits) * (2.0 + (error_6 + _capped(abs(exponent_3), exponent_3)))
    return (digits, exponent_3, error_8 + error_7 / rate)


@_in_decimals
def _poisson_twice_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal,
    postpone_below: Decimal, postponed_age: Decimal, postpone_again_below: Decimal,
    final_age: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_sum(cp, _decimal_sum(cf, -cp) * _decimal_sum(_decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_gamma_shares(_decimal_sum(failure_level, -x),
        rate * _decimal_sum(postponed_age, -age))[0] / _decimal_gamma(_decimal_sum(Decimal(1), x))),
        Decimal(0), Decimal(-1) + postpone_below) * (-(age * rate)).exp(), _decimal_series(lambda
        x: (_decimal_power(postponed_age * rate, x) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), rate * _decimal_sum(final_age,
        -postponed_age))[0] * _decimal_series(lambda i: (_decimal_power(age / postponed_age, i) *
        _decimal_power(_decimal_sum(Decimal(1), -(age / postponed_age)), _decimal_sum(x, -i)) *
        _decimal_gamma(_decimal_sum(Decimal(1), x)) / _decimal_gamma(_decimal_sum(Decimal(1), i)) /
        _decimal_gamma(_decimal_sum(Decimal(1), x, -i))), Decimal(0), min(x, Decimal(-1) +
        postpone_below)) / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) +
        postpone_again_below) * (-(postponed_age * rate)).exp(),
        _decimal_gamma_shares(failure_level, age * rate)[0])) / _decimal_sum(age *
        _decimal_gamma_shares(failure_level, age * rate)[1], _decimal_sum(_decimal_series(lambda
        x: (_decimal_power(age * rate, x) * _decimal_sum(postponed_age, -age) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), rate * _decimal_sum(postponed_age,
        -age))[1] / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) +
        postpone_below), _decimal_series(lambda x: (_decimal_power(age * rate, x) *
        _decimal_sum(failure_level, -x) * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level, -x), rate * _decimal_sum(postponed_age, -age))[0] / rate /
        _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) + postpone_below)) *
        (-(age * rate)).exp(), _decimal_sum(_decimal_series(lambda x: (_decimal_power(postponed_age
        * rate, x) * _decimal_sum(final_age, -postponed_age) *
        _decimal_gamma_shares(_decimal_sum(failure_level, -x), rate * _decimal_sum(final_age,
        -postponed_age))[1] * _decimal_series(lambda i: (_decimal_power(age / postponed_age, i) *
        _decimal_power(_decimal_sum(Decimal(1), -(age / postponed_age)), _decimal_sum(x, -i)) *
        _decimal_gamma(_decimal_sum(Decimal(1), x)) / _decimal_gamma(_decimal_sum(Decimal(1), i)) /
        _decimal_gamma(_decimal_sum(Decimal(1), x, -i))), Decimal(0), min(x, Decimal(-1) +
        postpone_below)) / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0), Decimal(-1) +
        postpone_again_below), _decimal_series(lambda x: (_decimal_power(postponed_age * rate, x) *
        _decimal_sum(failure_level, -x) * _decimal_gamma_shares(_decimal_sum(Decimal(1),
        failure_level, -x), rate * _decimal_sum(final_age, -postponed_age))[0] *
        _decimal_series(lambda i: (_decimal_power(age / postponed_age, i) *
        _decimal_power(_decimal_sum(Decimal(1), -(age / postponed_age)), _decimal_sum(x, -i)) *
        _decimal_gamma(_decimal_sum(Decimal(1), x)) / _decimal_gamma(_decimal_sum(Decimal(1), i)) /
        _decimal_gamma(_decimal_sum(Decimal(1), x, -i))), Decimal(0), min(x, Decimal(-1) +
        postpone_below)) / rate / _decimal_gamma(_decimal_sum(Decimal(1), x))), Decimal(0),
        Decimal(-1) + postpone_again_below)) * (-(postponed_age * rate)).exp(), failure_level *
        _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0] / rate),
    )  # fmt: skip


def gamma_to_failure_cost_rate(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_to_failure_cost_rate = cf/mean_length
    mean_length = Integral(probability_below(t, failure_level), (t, 0, oo))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 1 addition, 3 multiplications, 4 function calls, 1 integral.
    """
    return _run([_gamma_to_failure_cost_rate_careful], [alpha, beta, failure_level, cf])


def _gamma_to_failure_cost_rate_careful(alpha, beta, failure_level, cf) -> tuple:
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    cost_rate_digits = cf / mean_length_digits
    cost_rate = _scaled(cost_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    cost_rate_error = abs(cost_rate) * (2.0 + _relative(mean_length_error, mean_length_digits))
    return (_checked(cost_rate, cost_rate_error),)


def _gamma_to_failure_cost_rate_mean_length_integrand(
    anchor, offset, alpha, beta_times_failure_level, log_beta_times_failure_level
) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    gamma_log_odds = _gamma_log_odds(
        alpha_times_t, beta_times_failure_level, log_beta_times_failure_level
    )
    log_probability_below = _log_share(gamma_log_odds)
    # The rest bounds the error.
    error_1 = _share_error(log_probability_below, gamma_log_odds, alpha_times_t, 8.0)
    return (1.0, log_probability_below, _capped(error_1, log_probability_below))


def gamma_to_failure_conditional_rate(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """conditional_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_to_failure_conditional_rate = cf/mean_length
    mean_length = Integral(probability_below(t, failure_level), (t, 0, oo))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 1 addition, 3 multiplications, 4 function calls, 1 integral.
    """
    return _run([_gamma_to_failure_conditional_rate_careful], [alpha, beta, failure_level, cf])


def _gamma_to_failure_conditional_rate_careful(alpha, beta, failure_level, cf) -> tuple:
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    conditional_rate_digits = cf / mean_length_digits
    conditional_rate = _scaled(conditional_rate_digits, -mean_length_exponent)
    # The rest bounds the error.
    error_1 = abs(conditional_rate) * (2.0 + _relative(mean_length_error, mean_length_digits))
    return (_checked(conditional_rate, error_1),)


def gamma_to_failure_probabilities() -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_to_failure_probabilities[0] = 1
    gamma_to_failure_probabilities[1] = 0
    gamma_to_failure_probabilities[2] = 0
    gamma_to_failure_probabilities[3] = 0

    Operations: none.
    """
    return _run([_gamma_to_failure_probabilities_careful], [], outputs=4)


def _gamma_to_failure_probabilities_careful() -> tuple:
    return (1.0, 0.0, 0.0, 0.0)


def gamma_postponed_to_failure_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """cost_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_postponed_to_failure_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*(p_failure + p_late_failure)
    mean_length = late_time_in_service + time_in_service
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, 0,
        postpone_below))/gamma(age*alpha)
    late_time_in_service = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*Integral(probability_below(t, failure_level - x), (t, 0, oo)), (x, 0,
        postpone_below))/gamma(age*alpha)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 32 additions, 27 multiplications, 50 function calls, 4 integrals.
    """
    return _run(
        [_gamma_postponed_to_failure_cost_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below],
    )


def _gamma_postponed_to_failure_cost_rate_careful(
    alpha, beta, failure_level, cp, cf, age, postpone_below
) -> tuple:
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    difference = age_times_alpha - 1.0
    p_late_failure_inner_exponent = _times(age_times_alpha, np.log(beta))
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    p_late_failure_term = p_late_failure_inner_exponent - log_gamma_age_times_alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    mean_length_size_2 = _size(time_in_service_digits, time_in_service_exponent)
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    # The formula.
    p_late_failure_digits, p_late_failure_exponent, p_late_failure_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, 0.0, postpone_below,
        (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    p_late_failure_exponent_2 = p_late_failure_exponent + p_late_failure_term
    mean_cost_size = _size(p_late_failure_digits, p_late_failure_exponent_2)
    mean_cost_inner_exponent = _common_scale(np.maximum(mean_cost_size, log_p_failure))
    mean_cost_weight = _shifted(p_late_failure_exponent_2, mean_cost_inner_exponent)
    mean_cost_term = p_late_failure_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(log_p_failure, mean_cost_inner_exponent)
    mean_cost_product = cf_minus_cp * (mean_cost_term + mean_cost_weight_2)
    mean_cost_largest = np.maximum(
        _size(cp, 0.0), _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term_2 = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_3 = mean_cost_product * mean_cost_weight_3
    mean_cost_digits = mean_cost_term_2 + mean_cost_term_3
    late_time_in_service_digits, late_time_in_service_exponent, late_time_in_service_error = (
        _integrate(_gamma_postponed_to_failure_cost_rate_late_time_in_service_integrand, 0.0,
        postpone_below, (alpha, beta, failure_level, difference, age_times_alpha, error_1),
        (failure_level,))
    )  # fmt: skip
    late_time_in_service_exponent_2 = late_time_in_service_exponent + p_late_failure_term
    mean_length_size = _size(late_time_in_service_digits, late_time_in_service_exponent_2)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size, mean_length_size_2))
    mean_length_weight = _shifted(late_time_in_service_exponent_2, mean_length_exponent)
    mean_length_term = late_time_in_service_digits * mean_length_weight
    mean_length_weight_2 = _shifted(time_in_service_exponent, mean_length_exponent)
    mean_length_term_2 = time_in_service_digits * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_2 = abs(log_gamma_age_times_alpha)
    error_3 = 2.0 * error_2 + (61.0 + (error_2 + 2.0 * age_times_alpha))
    error_4 = abs(p_late_failure_term) + (error_3 + 3.0 * abs(p_late_failure_inner_exponent))
    error_5 = _capped(error_4, p_late_failure_term)
    error_6 = error_5 + _capped(abs(p_late_failure_exponent_2), p_late_failure_exponent_2)
    error_7 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    error_8 = abs(mean_cost_term) * (1.0 + error_6) + p_late_failure_error * mean_cost_weight
    error_9 = error_8 + mean_cost_weight_2 * (1.0 + _capped(error_7, log_p_failure))
    error_10 = 4.0 * abs(mean_cost_term_3) + error_9 * abs(cf_minus_cp) * mean_cost_weight_3
    cost_rate_error_term = (mean_cost_term_2 + error_10) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_11 = _capped(abs(late_time_in_service_exponent_2), late_time_in_service_exponent_2)
    error_12 = abs(mean_length_term) * (1.0 + (error_5 + error_11))
    error_13 = abs(mean_length_term_2) + time_in_service_error * mean_length_weight_2
    error_14 = error_12 + late_time_in_service_error * mean_length_weight + error_13
    error_15 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    cost_rate_relative_error = 4.0 + (_relative(error_14, mean_length_digits) + error_15)
    error_16 = abs(certain_cost_rate) * cost_rate_relative_error
    cost_rate_error = error_16 + _scaled(cost_rate_error_term, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand(
    anchor, offset, difference, beta, age_times_alpha, error_1
) -> tuple:
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    exponent = difference_times_log_x - beta_times_x
    # The rest bounds the error.
    error_2 = 3.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    return (1.0, exponent, _capped(abs(exponent) + (3.0 * beta_times_x + error_2), exponent))


def _gamma_postponed_to_failure_cost_rate_integrand(
    anchor, offset, alpha, probability_below_product, probability_below_log, error_3
) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    gamma_log_odds = _gamma_log_odds(
        alpha_times_t, -probability_below_product, probability_below_log
    )
    log_probability_below = _log_share(gamma_log_odds)
    # The rest bounds the error.
    error_1 = _share_error(log_probability_below, gamma_log_odds, alpha_times_t, error_3)
    return (1.0, log_probability_below, _capped(error_1, log_probability_below))


def _gamma_postponed_to_failure_cost_rate_late_time_in_service_integrand(
    anchor, offset, alpha, beta, failure_level, difference, age_times_alpha, error_1
) -> tuple:
    anchor_minus_failure_level = anchor - failure_level
    probability_below_product = beta * (anchor_minus_failure_level + offset)
    probability_below_negative = -probability_below_product
    probability_below_log = np.log(probability_below_negative)
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    difference_2 = difference_times_log_x - beta_times_x
    # Error bounds that the next steps use.
    error_2 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_3 = 10.0 + _relative(error_2 * beta, probability_below_negative)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_integrand, 0.0, np.inf, (alpha,
        probability_below_product, probability_below_log, error_3), (),
    )  # fmt: skip
    exponent = integral_exponent + difference_2
    # The rest bounds the error.
    error_4 = 3.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_5 = _capped(abs(difference_2) + (3.0 * beta_times_x + error_4), difference_2)
    return (
        integral,
        exponent,
        abs(integral) * (error_5 + _capped(abs(exponent), exponent)) + integral_error,
    )


def gamma_postponed_to_failure_conditional_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """conditional_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_postponed_to_failure_conditional_rate = Piecewise(((cp + (cf - cp)*(p_failure +
        p_late_failure*lowergamma(age*alpha, beta*failure_level)/lowergamma(age*alpha,
        beta*postpone_below)))/(late_time_in_service*lowergamma(age*alpha,
        beta*failure_level)/lowergamma(age*alpha, beta*postpone_below) + time_in_service),
        postpone_below > 0), ((cp + (cf - cp)*(p_failure + probability_below(age,
        failure_level)))/(time_in_service + probability_below(age,
        failure_level)*Integral(probability_below(t, failure_level), (t, 0, oo))), True))
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, 0,
        postpone_below))/gamma(age*alpha)
    late_time_in_service = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*Integral(probability_below(t, failure_level - x), (t, 0, oo)), (x, 0,
        postpone_below))/gamma(age*alpha)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 47 additions, 40 multiplications, 84 function calls, 6 integrals.
    """
    return _run(
        [_gamma_postponed_to_failure_conditional_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below],
    )


def _gamma_postponed_to_failure_conditional_rate_careful(
    alpha, beta, failure_level, cp, cf, age, postpone_below
) -> tuple:
    zero_below_postpone_below = 0.0 < postpone_below
    conditional_rate_size = _size(cp, 0.0)
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    difference = age_times_alpha - 1.0
    conditional_rate_choice = _where(zero_below_postpone_below, postpone_below, 0.0)
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_probability_below = _log_share(gamma_log_odds)
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    postpone_below_times_beta = postpone_below * beta
    conditional_rate_log = np.log(postpone_below_times_beta)
    conditional_rate_gamma_log_odds = _gamma_log_odds(
        age_times_alpha, postpone_below_times_beta, conditional_rate_log
    )
    log_share = _log_share(conditional_rate_gamma_log_odds)
    conditional_rate_exponent = _times(age_times_alpha, np.log(beta))
    conditional_rate_term = log_probability_below - (log_gamma_age_times_alpha + log_share)
    conditional_rate_term_2 = conditional_rate_term + conditional_rate_exponent
    log_p_failure = _log_share(-gamma_log_odds)
    choice = _where(zero_below_postpone_below, np.inf, 0.0)
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, _where(zero_below_postpone_below,
        age, 0.0), (alpha, beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    conditional_rate_size_4 = _size(time_in_service_digits, time_in_service_exponent)
    conditional_rate_exponent_6 = _common_scale(np.maximum(log_probability_below, log_p_failure))
    conditional_rate_weight_6 = _shifted(log_probability_below, conditional_rate_exponent_6)
    conditional_rate_weight_7 = _shifted(log_p_failure, conditional_rate_exponent_6)
    conditional_rate_product_2 = cf_minus_cp * (
        conditional_rate_weight_6 + conditional_rate_weight_7
    )
    conditional_rate_size_5 = _size(conditional_rate_product_2, conditional_rate_exponent_6)
    conditional_rate_exponent_7 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_5)
    )
    conditional_rate_term_8 = cp * _shifted(0.0, conditional_rate_exponent_7)
    conditional_rate_weight_8 = _shifted(conditional_rate_exponent_6, conditional_rate_exponent_7)
    conditional_rate_term_9 = conditional_rate_product_2 * conditional_rate_weight_8
    conditional_rate_condition = ~zero_below_postpone_below
    (
        conditional_rate_integral_2,
        conditional_rate_integral_2_exponent,
        conditional_rate_integral_2_error,
    ) = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand,
        0.0,
        _where(conditional_rate_condition, np.inf, 0.0),
        (alpha, beta_times_failure_level, log_beta_times_failure_level),
        (),
    )
    conditional_rate_sum_of_terms_3 = conditional_rate_integral_2_exponent + log_probability_below
    time_in_service_digits_2, time_in_service_digits_2_exponent, time_in_service_digits_2_error = (
        _integrate(_gamma_to_failure_cost_rate_mean_length_integrand, 0.0,
        _where(conditional_rate_condition, age, 0.0), (alpha, beta_times_failure_level,
        log_beta_times_failure_level), ())
    )  # fmt: skip
    conditional_rate_size_6 = _size(conditional_rate_integral_2, conditional_rate_sum_of_terms_3)
    conditional_rate_size_7 = _size(time_in_service_digits_2, time_in_service_digits_2_exponent)
    conditional_rate_exponent_8 = _common_scale(
        np.maximum(conditional_rate_size_6, conditional_rate_size_7)
    )
    conditional_rate_weight_9 = _shifted(
        conditional_rate_sum_of_terms_3, conditional_rate_exponent_8
    )
    conditional_rate_term_10 = conditional_rate_integral_2 * conditional_rate_weight_9
    conditional_rate_weight_10 = _shifted(
        time_in_service_digits_2_exponent, conditional_rate_exponent_8
    )
    conditional_rate_term_11 = time_in_service_digits_2 * conditional_rate_weight_10
    conditional_rate_denominator_2 = conditional_rate_term_10 + conditional_rate_term_11
    conditional_rate_numerator_2 = conditional_rate_term_8 + conditional_rate_term_9
    conditional_rate_ratio_2 = conditional_rate_numerator_2 / conditional_rate_denominator_2
    conditional_rate_exponent_9 = conditional_rate_exponent_7 - conditional_rate_exponent_8
    conditional_rate_value_2 = _scaled(conditional_rate_ratio_2, conditional_rate_exponent_9)
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    error_2 = abs(log_gamma_age_times_alpha)
    error_3 = _share_error(log_share, conditional_rate_gamma_log_odds, age_times_alpha, 6.0)
    error_4 = 3.0 * error_2 + (61.0 + (error_2 + 2.0 * age_times_alpha))
    error_5 = _share_error(log_probability_below, gamma_log_odds, age_times_alpha, 6.0)
    error_6 = error_4 + (abs(log_share) + error_3) + (abs(log_probability_below) + error_5)
    error_7 = abs(conditional_rate_term_2) + (error_6 + 4.0 * abs(conditional_rate_exponent))
    error_8 = _capped(error_7, conditional_rate_term_2)
    error_11 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    p_failure_relative_error = 1.0 + _capped(error_11, log_p_failure)
    error_13 = abs(cf_minus_cp)
    probability_below_relative_error = _capped(error_5, log_probability_below)
    error_17 = conditional_rate_weight_6 * (1.0 + probability_below_relative_error)
    error_18 = (error_17 + conditional_rate_weight_7 * p_failure_relative_error) * error_13
    error_19 = 4.0 * abs(conditional_rate_term_9) + error_18 * conditional_rate_weight_8
    error_20 = (conditional_rate_term_8 + error_19) / abs(conditional_rate_denominator_2)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, 0.0,
        conditional_rate_choice, (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    conditional_rate_sum_of_terms = integral_exponent + conditional_rate_term_2
    conditional_rate_largest = np.maximum(
        _size(integral, conditional_rate_sum_of_terms), log_p_failure
    )
    conditional_rate_exponent_2 = _common_scale(conditional_rate_largest)
    conditional_rate_weight = _shifted(conditional_rate_sum_of_terms, conditional_rate_exponent_2)
    conditional_rate_term_3 = integral * conditional_rate_weight
    conditional_rate_weight_2 = _shifted(log_p_failure, conditional_rate_exponent_2)
    conditional_rate_product = cf_minus_cp * (conditional_rate_term_3 + conditional_rate_weight_2)
    conditional_rate_size_2 = _size(conditional_rate_product, conditional_rate_exponent_2)
    conditional_rate_exponent_3 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_2)
    )
    conditional_rate_term_4 = cp * _shifted(0.0, conditional_rate_exponent_3)
    conditional_rate_weight_3 = _shifted(conditional_rate_exponent_2, conditional_rate_exponent_3)
    conditional_rate_term_5 = conditional_rate_product * conditional_rate_weight_3
    (
        conditional_rate_integral,
        conditional_rate_integral_exponent,
        conditional_rate_integral_error,
    ) = _integrate(
        _gamma_postponed_to_failure_conditional_rate_integrand,
        0.0,
        conditional_rate_choice,
        (choice, alpha, beta, failure_level, difference, age_times_alpha, error_1),
        (failure_level,),
    )
    conditional_rate_sum_of_terms_2 = conditional_rate_integral_exponent + conditional_rate_term_2
    conditional_rate_size_3 = _size(conditional_rate_integral, conditional_rate_sum_of_terms_2)
    conditional_rate_exponent_4 = _common_scale(
        np.maximum(conditional_rate_size_3, conditional_rate_size_4)
    )
    conditional_rate_weight_4 = _shifted(
        conditional_rate_sum_of_terms_2, conditional_rate_exponent_4
    )
    conditional_rate_term_6 = conditional_rate_integral * conditional_rate_weight_4
    conditional_rate_weight_5 = _shifted(time_in_service_exponent, conditional_rate_exponent_4)
    conditional_rate_term_7 = time_in_service_digits * conditional_rate_weight_5
    conditional_rate_denominator = conditional_rate_term_6 + conditional_rate_term_7
    conditional_rate_numerator = conditional_rate_term_4 + conditional_rate_term_5
    conditional_rate_ratio = conditional_rate_numerator / conditional_rate_denominator
    conditional_rate_exponent_5 = conditional_rate_exponent_3 - conditional_rate_exponent_4
    conditional_rate_value = _scaled(conditional_rate_ratio, conditional_rate_exponent_5)
    certain_conditional_rate_value_2 = _if_certain(
        conditional_rate_value_2, conditional_rate_ratio_2, error_20
    )
    # Error bounds that the next steps use.
    error_9 = _capped(abs(conditional_rate_sum_of_terms), conditional_rate_sum_of_terms)
    error_10 = abs(conditional_rate_term_3) * (1.0 + (error_8 + error_9))
    error_12 = conditional_rate_weight_2 * p_failure_relative_error
    error_14 = (error_10 + integral_error * conditional_rate_weight + error_12) * error_13
    error_15 = 4.0 * abs(conditional_rate_term_5) + error_14 * conditional_rate_weight_3
    error_16 = (conditional_rate_term_4 + error_15) / abs(conditional_rate_denominator)
    # The formula.
    certain_conditional_rate_value = _if_certain(
        conditional_rate_value, conditional_rate_ratio, error_16
    )
    conditional_rate = _where(
        zero_below_postpone_below, certain_conditional_rate_value, certain_conditional_rate_value_2
    )
    # The rest bounds the error.
    error_21 = _capped(abs(conditional_rate_sum_of_terms_2), conditional_rate_sum_of_terms_2)
    error_22 = abs(conditional_rate_term_6) * (1.0 + (error_8 + error_21))
    error_23 = abs(conditional_rate_term_7) + time_in_service_error * conditional_rate_weight_5
    error_24 = error_22 + conditional_rate_integral_error * conditional_rate_weight_4 + error_23
    error_25 = _capped(abs(conditional_rate_exponent_5), conditional_rate_exponent_5)
    error_26 = _capped(abs(conditional_rate_sum_of_terms_3), conditional_rate_sum_of_terms_3)
    error_27 = 1.0 + (probability_below_relative_error + error_26)
    error_28 = conditional_rate_integral_2_error * conditional_rate_weight_9
    error_29 = time_in_service_digits_2_error * conditional_rate_weight_10
    error_30 = abs(conditional_rate_term_10) * error_27 + error_28
    error_31 = error_30 + (abs(conditional_rate_term_11) + error_29)
    error_32 = _capped(abs(conditional_rate_exponent_9), conditional_rate_exponent_9)
    error_33 = 4.0 + (_relative(error_31, conditional_rate_denominator_2) + error_32)
    error_34 = 4.0 + (_relative(error_24, conditional_rate_denominator) + error_25)
    error_35 = _scaled(error_16, conditional_rate_exponent_5)
    error_36 = _scaled(error_20, conditional_rate_exponent_9)
    error_37 = abs(conditional_rate) * _where(zero_below_postpone_below, error_34, error_33)
    conditional_rate_error = error_37 + _where(zero_below_postpone_below, error_35, error_36)
    return (_checked(conditional_rate, conditional_rate_error),)


def _gamma_postponed_to_failure_conditional_rate_integrand(
    anchor, offset, choice, alpha, beta, failure_level, difference, age_times_alpha, error_1
) -> tuple:
    anchor_minus_failure_level = anchor - failure_level
    probability_below_product = beta * (anchor_minus_failure_level + offset)
    probability_below_negative = -probability_below_product
    probability_below_log = np.log(probability_below_negative)
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    difference_2 = difference_times_log_x - beta_times_x
    # Error bounds that the next steps use.
    error_2 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_3 = 10.0 + _relative(error_2 * beta, probability_below_negative)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_integrand, 0.0, choice, (alpha,
        probability_below_product, probability_below_log, error_3), (),
    )  # fmt: skip
    exponent = integral_exponent + difference_2
    # The rest bounds the error.
    error_4 = 3.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_5 = _capped(abs(difference_2) + (3.0 * beta_times_x + error_4), difference_2)
    return (
        integral,
        exponent,
        abs(integral) * (error_5 + _capped(abs(exponent), exponent)) + integral_error,
    )


def gamma_postponed_to_failure_probabilities(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_postponed_to_failure_probabilities[0] = p_failure
    gamma_postponed_to_failure_probabilities[1] = p_planned
    gamma_postponed_to_failure_probabilities[2] = p_late_failure
    gamma_postponed_to_failure_probabilities[3] = 0
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_planned = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, postpone_below,
        failure_level))/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, 0,
        postpone_below))/gamma(age*alpha)

    Operations: 7 additions, 5 multiplications, 14 function calls, 2 integrals.
    """
    return _run(
        [_gamma_postponed_to_failure_probabilities_careful],
        [alpha, beta, failure_level, age, postpone_below],
        outputs=4,
    )


def _gamma_postponed_to_failure_probabilities_careful(
    alpha, beta, failure_level, age, postpone_below
) -> tuple:
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    difference = age_times_alpha - 1.0
    p_planned_inner_exponent = _times(age_times_alpha, np.log(beta))
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    p_planned_term = p_planned_inner_exponent - log_gamma_age_times_alpha
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    # The formula.
    p_planned_digits, p_planned_exponent, p_planned_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, postpone_below,
        failure_level, (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    p_planned_exponent_2 = p_planned_exponent + p_planned_term
    p_planned = _scaled(p_planned_digits, p_planned_exponent_2)
    p_late_failure_digits, p_late_failure_exponent, p_late_failure_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, 0.0, postpone_below,
        (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    p_late_failure_exponent_2 = p_late_failure_exponent + p_planned_term
    p_late_failure = _scaled(p_late_failure_digits, p_late_failure_exponent_2)
    # The rest bounds the error.
    error_2 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    certain_p_planned = _if_certain(p_planned, p_planned_digits, p_planned_error)
    error_3 = abs(log_gamma_age_times_alpha)
    error_4 = 2.0 * error_3 + (61.0 + (error_3 + 2.0 * age_times_alpha))
    error_5 = abs(p_planned_term) + (error_4 + 3.0 * abs(p_planned_inner_exponent))
    error_6 = _capped(error_5, p_planned_term)
    error_7 = 1.0 + (error_6 + _capped(abs(p_planned_exponent_2), p_planned_exponent_2))
    error_8 = abs(certain_p_planned) * error_7 + _scaled(p_planned_error, p_planned_exponent_2)
    certain_p_late_failure = _if_certain(
        p_late_failure, p_late_failure_digits, p_late_failure_error
    )
    error_9 = error_6 + _capped(abs(p_late_failure_exponent_2), p_late_failure_exponent_2)
    p_late_failure_error_term = _scaled(p_late_failure_error, p_late_failure_exponent_2)
    error_10 = abs(certain_p_late_failure) * (1.0 + error_9) + p_late_failure_error_term
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_2, log_p_failure))),
        _checked(certain_p_planned, error_8), _checked(certain_p_late_failure, error_10), 0.0,
    )  # fmt: skip


def gamma_unpostponed_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_unpostponed_cost_rate = mean_cost/mean_length
    mean_cost = cp + p_failure*(cf - cp)
    mean_length = Integral(probability_below(t, failure_level), (t, 0, age))
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 6 additions, 8 multiplications, 17 function calls, 1 integral.
    """
    return _run([_gamma_unpostponed_cost_rate_careful], [alpha, beta, failure_level, cp, cf, age])


def _gamma_unpostponed_cost_rate_careful(alpha, beta, failure_level, cp, cf, age) -> tuple:
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    mean_cost_exponent = _common_scale(
        np.maximum(_size(cp, 0.0), _size(cf_minus_cp, log_p_failure))
    )
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(log_p_failure, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    error_2 = mean_cost_term + abs(mean_cost_term_2) * (2.0 + _capped(error_1, log_p_failure))
    cost_rate_error_term = error_2 / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_3 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    error_4 = 3.0 + (_relative(mean_length_error, mean_length_digits) + error_3)
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_4 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def gamma_unpostponed_conditional_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """conditional_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_unpostponed_conditional_rate = mean_cost/mean_length
    mean_cost = cp + p_failure*(cf - cp)
    mean_length = Integral(probability_below(t, failure_level), (t, 0, age))
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 6 additions, 8 multiplications, 17 function calls, 1 integral.
    """
    return _run(
        [_gamma_unpostponed_conditional_rate_careful], [alpha, beta, failure_level, cp, cf, age]
    )


def _gamma_unpostponed_conditional_rate_careful(alpha, beta, failure_level, cp, cf, age) -> tuple:
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    mean_cost_exponent = _common_scale(
        np.maximum(_size(cp, 0.0), _size(cf_minus_cp, log_p_failure))
    )
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(log_p_failure, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    mean_length_digits, mean_length_exponent, mean_length_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    conditional_rate_digits = mean_cost_digits / mean_length_digits
    conditional_rate_exponent = mean_cost_exponent - mean_length_exponent
    conditional_rate = _scaled(conditional_rate_digits, conditional_rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    error_2 = mean_cost_term + abs(mean_cost_term_2) * (2.0 + _capped(error_1, log_p_failure))
    conditional_rate_error_term = error_2 / abs(mean_length_digits)
    certain_conditional_rate = _if_certain(
        conditional_rate, conditional_rate_digits, conditional_rate_error_term
    )
    error_3 = _capped(abs(conditional_rate_exponent), conditional_rate_exponent)
    error_4 = 3.0 + (_relative(mean_length_error, mean_length_digits) + error_3)
    error_5 = _scaled(conditional_rate_error_term, conditional_rate_exponent)
    conditional_rate_error = abs(certain_conditional_rate) * error_4 + error_5
    return (_checked(certain_conditional_rate, conditional_rate_error),)


def gamma_unpostponed_probabilities(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_unpostponed_probabilities[0] = p_failure
    gamma_unpostponed_probabilities[1] = p_planned
    gamma_unpostponed_probabilities[2] = 0
    gamma_unpostponed_probabilities[3] = p_late_planned
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_planned = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, postpone_below,
        failure_level))/gamma(age*alpha)
    p_late_planned = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, 0,
        postpone_below))/gamma(age*alpha)

    Operations: 7 additions, 5 multiplications, 14 function calls, 2 integrals.
    """
    return _run(
        [_gamma_unpostponed_probabilities_careful],
        [alpha, beta, failure_level, age, postpone_below],
        outputs=4,
    )


def _gamma_unpostponed_probabilities_careful(
    alpha, beta, failure_level, age, postpone_below
) -> tuple:
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    difference = age_times_alpha - 1.0
    p_planned_inner_exponent = _times(age_times_alpha, np.log(beta))
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    p_planned_term = p_planned_inner_exponent - log_gamma_age_times_alpha
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    # The formula.
    p_planned_digits, p_planned_exponent, p_planned_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, postpone_below,
        failure_level, (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    p_planned_exponent_2 = p_planned_exponent + p_planned_term
    p_planned = _scaled(p_planned_digits, p_planned_exponent_2)
    p_late_planned_digits, p_late_planned_exponent, p_late_planned_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, 0.0, postpone_below,
        (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    p_late_planned_exponent_2 = p_late_planned_exponent + p_planned_term
    p_late_planned = _scaled(p_late_planned_digits, p_late_planned_exponent_2)
    # The rest bounds the error.
    error_2 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    certain_p_planned = _if_certain(p_planned, p_planned_digits, p_planned_error)
    error_3 = abs(log_gamma_age_times_alpha)
    error_4 = 2.0 * error_3 + (61.0 + (error_3 + 2.0 * age_times_alpha))
    error_5 = abs(p_planned_term) + (error_4 + 3.0 * abs(p_planned_inner_exponent))
    error_6 = _capped(error_5, p_planned_term)
    error_7 = 1.0 + (error_6 + _capped(abs(p_planned_exponent_2), p_planned_exponent_2))
    error_8 = abs(certain_p_planned) * error_7 + _scaled(p_planned_error, p_planned_exponent_2)
    certain_p_late_planned = _if_certain(
        p_late_planned, p_late_planned_digits, p_late_planned_error
    )
    error_9 = error_6 + _capped(abs(p_late_planned_exponent_2), p_late_planned_exponent_2)
    p_late_planned_error_term = _scaled(p_late_planned_error, p_late_planned_exponent_2)
    error_10 = abs(certain_p_late_planned) * (1.0 + error_9) + p_late_planned_error_term
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_2, log_p_failure))),
        _checked(certain_p_planned, error_8), 0.0, _checked(certain_p_late_planned, error_10),
    )  # fmt: skip


def gamma_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*(p_failure + p_late_failure)
    mean_length = late_time_in_service + time_in_service
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
        postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))
    late_time_in_service = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*Integral(probability_below(t, failure_level - x), (t, 0, -age +
        postponed_age)), (x, 0, postpone_below))/gamma(age*alpha)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 46 additions, 35 multiplications, 62 function calls, 4 integrals.
    """
    return _run(
        [_gamma_cost_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age],
    )


def _gamma_cost_rate_careful(
    alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age
) -> tuple:
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    difference = age_times_alpha - 1.0
    postponed_age_minus_age = postponed_age - age
    product = alpha * postponed_age_minus_age
    log_gamma_product = special.gammaln(product)
    p_late_failure_inner_exponent = _times(age_times_alpha, np.log(beta))
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    p_late_failure_term = p_late_failure_inner_exponent - (
        log_gamma_age_times_alpha + log_gamma_product
    )
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    late_time_in_service_term = p_late_failure_inner_exponent - log_gamma_age_times_alpha
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    mean_length_size_2 = _size(time_in_service_digits, time_in_service_exponent)
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    error_2 = abs(log_gamma_product)
    error_3 = abs(product)
    error_4 = 2.0 * error_3
    error_5 = 60.0 + (2.0 * (1.0 + (error_2 + error_4)) + error_4 * _pole_slope(product))
    error_6 = 2.0 * error_2 + error_5
    error_7 = _limit_error(0.0, 0.0, postponed_age_minus_age, abs(postponed_age_minus_age))
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_p_late_failure_integrand, 0.0, postpone_below, (difference, beta, product,
        log_gamma_product, failure_level, age_times_alpha, error_1, error_6, error_3),
        (failure_level,),
    )  # fmt: skip
    p_late_failure_digits = integral * _gamma_sign(product)
    p_late_failure_exponent = integral_exponent + p_late_failure_term
    mean_cost_largest = np.maximum(
        _size(p_late_failure_digits, p_late_failure_exponent), log_p_failure
    )
    mean_cost_inner_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(p_late_failure_exponent, mean_cost_inner_exponent)
    mean_cost_term = p_late_failure_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(log_p_failure, mean_cost_inner_exponent)
    mean_cost_product = cf_minus_cp * (mean_cost_term + mean_cost_weight_2)
    mean_cost_largest_2 = np.maximum(
        _size(cp, 0.0), _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest_2)
    mean_cost_term_2 = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_3 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_3 = mean_cost_product * mean_cost_weight_3
    mean_cost_digits = mean_cost_term_2 + mean_cost_term_3
    late_time_in_service_digits, late_time_in_service_exponent, late_time_in_service_error = (
        _integrate(_gamma_cost_rate_late_time_in_service_integrand, 0.0, postpone_below,
        (postponed_age_minus_age, alpha, beta, failure_level, difference, error_7, age_times_alpha,
        error_1), (failure_level,))
    )  # fmt: skip
    late_time_in_service_exponent_2 = late_time_in_service_exponent + late_time_in_service_term
    mean_length_size = _size(late_time_in_service_digits, late_time_in_service_exponent_2)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size, mean_length_size_2))
    mean_length_weight = _shifted(late_time_in_service_exponent_2, mean_length_exponent)
    mean_length_term = late_time_in_service_digits * mean_length_weight
    mean_length_weight_2 = _shifted(time_in_service_exponent, mean_length_exponent)
    mean_length_term_2 = time_in_service_digits * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_8 = abs(log_gamma_age_times_alpha)
    error_9 = 61.0 + (error_8 + 2.0 * age_times_alpha)
    error_10 = abs(p_late_failure_inner_exponent)
    error_11 = 3.0 * error_8 + error_9 + (3.0 * error_2 + error_5) + 4.0 * error_10
    error_12 = _capped(abs(p_late_failure_term) + error_11, p_late_failure_term)
    error_13 = 1.0 + (error_12 + _capped(abs(p_late_failure_exponent), p_late_failure_exponent))
    error_14 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    error_15 = abs(mean_cost_term) * error_13 + integral_error * mean_cost_weight
    error_16 = error_15 + mean_cost_weight_2 * (1.0 + _capped(error_14, log_p_failure))
    error_17 = 4.0 * abs(mean_cost_term_3) + error_16 * abs(cf_minus_cp) * mean_cost_weight_3
    cost_rate_error_term = (mean_cost_term_2 + error_17) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_18 = abs(late_time_in_service_term) + (2.0 * error_8 + error_9 + 3.0 * error_10)
    error_19 = _capped(abs(late_time_in_service_exponent_2), late_time_in_service_exponent_2)
    error_20 = 1.0 + (_capped(error_18, late_time_in_service_term) + error_19)
    error_21 = late_time_in_service_error * mean_length_weight
    error_22 = abs(mean_length_term_2) + time_in_service_error * mean_length_weight_2
    mean_length_error_term = abs(mean_length_term) * error_20 + error_21 + error_22
    error_23 = _relative(mean_length_error_term, mean_length_digits)
    error_24 = 4.0 + (error_23 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_24 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _gamma_cost_rate_p_late_failure_integrand(
    anchor, offset, difference, beta, product, log_gamma_product, failure_level, age_times_alpha,
    error_1, error_6, error_3,
) -> tuple:  # fmt: skip
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    zero_below_product = 0.0 < product
    anchor_minus_failure_level = anchor - failure_level
    negative = -(beta * (anchor_minus_failure_level + offset))
    gamma_log_odds = _gamma_log_odds(product, negative, np.log(negative))
    log_share = _log_share(-gamma_log_odds)
    log_upper_gamma = _log_upper_gamma(product, negative)
    term = _where(zero_below_product, log_gamma_product + log_share, log_upper_gamma)
    exponent = difference_times_log_x - beta_times_x + term
    # The rest bounds the error.
    error_2 = 4.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_4 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_5 = 9.0 + _relative(error_4 * beta, negative)
    error_7 = error_6 + _share_error(log_share, gamma_log_odds, error_3, error_5)
    error_8 = (20.0 + (abs(log_upper_gamma) + error_3)) * error_5
    error_9 = 2.0 * abs(term) + _where(zero_below_product, error_7, error_8)
    return (
        1.0,
        exponent,
        _capped(abs(exponent) + (4.0 * beta_times_x + error_2 + error_9), exponent),
    )


def _gamma_cost_rate_integrand(anchor, offset, alpha, product, log_minus_product, error_3) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    gamma_log_odds = _gamma_log_odds(alpha_times_t, -product, log_minus_product)
    log_probability_below = _log_share(gamma_log_odds)
    # The rest bounds the error.
    error_1 = _share_error(log_probability_below, gamma_log_odds, abs(alpha_times_t), error_3)
    return (1.0, log_probability_below, _capped(error_1, log_probability_below))


def _gamma_cost_rate_late_time_in_service_integrand(
    anchor, offset, postponed_age_minus_age, alpha, beta, failure_level, difference, error_7,
    age_times_alpha, error_1,
) -> tuple:  # fmt: skip
    anchor_minus_failure_level = anchor - failure_level
    product = beta * (anchor_minus_failure_level + offset)
    minus_product = -product
    log_minus_product = np.log(minus_product)
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    term = difference_times_log_x - beta_times_x
    # Error bounds that the next steps use.
    error_2 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_3 = 10.0 + _relative(error_2 * beta, minus_product)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_integrand, 0.0, postponed_age_minus_age, (alpha, product,
        log_minus_product, error_3), (),
    )  # fmt: skip
    exponent = integral_exponent + term
    # The rest bounds the error.
    error_4 = 3.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_5 = error_7 + _capped(abs(term) + (3.0 * beta_times_x + error_4), term)
    return (
        integral,
        exponent,
        abs(integral) * (error_5 + _capped(abs(exponent), exponent)) + integral_error,
    )


def gamma_conditional_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """conditional_rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_conditional_rate = Piecewise(((cp + (cf - cp)*(p_failure +
        p_late_failure*lowergamma(age*alpha, beta*failure_level)/lowergamma(age*alpha,
        beta*postpone_below)))/(late_time_in_service*lowergamma(age*alpha,
        beta*failure_level)/lowergamma(age*alpha, beta*postpone_below) + time_in_service),
        postpone_below > 0), ((cp + (cf - cp)*(p_failure + probability_below(age,
        failure_level)*probability_reached(-age + postponed_age, failure_level)))/(time_in_service +
        probability_below(age, failure_level)*Integral(probability_below(t, failure_level), (t, 0,
        -age + postponed_age))), True))
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
        postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))
    late_time_in_service = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*Integral(probability_below(t, failure_level - x), (t, 0, -age +
        postponed_age)), (x, 0, postpone_below))/gamma(age*alpha)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)
    probability_reached(-age + postponed_age, failure_level) = uppergamma(alpha*(-age +
        postponed_age), beta*failure_level)/gamma(alpha*(-age + postponed_age))

    Operations: 67 additions, 49 multiplications, 102 function calls, 6 integrals.
    """
    return _run(
        [_gamma_conditional_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age],
    )


def _gamma_conditional_rate_careful(
    alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age
) -> tuple:
    zero_below_postpone_below = 0.0 < postpone_below
    conditional_rate_size = _size(cp, 0.0)
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    difference = age_times_alpha - 1.0
    postponed_age_minus_age = postponed_age - age
    product = alpha * postponed_age_minus_age
    log_gamma_product = special.gammaln(product)
    conditional_rate_choice = _where(zero_below_postpone_below, postpone_below, 0.0)
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_probability_below = _log_share(gamma_log_odds)
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    postpone_below_times_beta = postpone_below * beta
    conditional_rate_log = np.log(postpone_below_times_beta)
    conditional_rate_gamma_log_odds = _gamma_log_odds(
        age_times_alpha, postpone_below_times_beta, conditional_rate_log
    )
    log_share = _log_share(conditional_rate_gamma_log_odds)
    conditional_rate_term = log_gamma_age_times_alpha + log_gamma_product + log_share
    conditional_rate_exponent = _times(age_times_alpha, np.log(beta))
    conditional_rate_term_2 = (
        log_probability_below - conditional_rate_term + conditional_rate_exponent
    )
    log_p_failure = _log_share(-gamma_log_odds)
    choice = _where(zero_below_postpone_below, postponed_age_minus_age, 0.0)
    conditional_rate_term_6 = log_probability_below - (log_gamma_age_times_alpha + log_share)
    conditional_rate_term_7 = conditional_rate_term_6 + conditional_rate_exponent
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, _where(zero_below_postpone_below,
        age, 0.0), (alpha, beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    conditional_rate_size_5 = _size(time_in_service_digits, time_in_service_exponent)
    probability_reached_gamma_log_odds = _gamma_log_odds(
        product, beta_times_failure_level, log_beta_times_failure_level
    )
    log_probability_reached = _log_share(-probability_reached_gamma_log_odds)
    conditional_rate_sum_of_terms_3 = log_probability_below + log_probability_reached
    conditional_rate_exponent_6 = _common_scale(
        np.maximum(conditional_rate_sum_of_terms_3, log_p_failure)
    )
    conditional_rate_weight_6 = _shifted(
        conditional_rate_sum_of_terms_3, conditional_rate_exponent_6
    )
    conditional_rate_weight_7 = _shifted(log_p_failure, conditional_rate_exponent_6)
    conditional_rate_product_2 = cf_minus_cp * (
        conditional_rate_weight_6 + conditional_rate_weight_7
    )
    conditional_rate_size_6 = _size(conditional_rate_product_2, conditional_rate_exponent_6)
    conditional_rate_exponent_7 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_6)
    )
    conditional_rate_term_10 = cp * _shifted(0.0, conditional_rate_exponent_7)
    conditional_rate_weight_8 = _shifted(conditional_rate_exponent_6, conditional_rate_exponent_7)
    conditional_rate_term_11 = conditional_rate_product_2 * conditional_rate_weight_8
    conditional_rate_condition = ~zero_below_postpone_below
    (
        conditional_rate_integral_2,
        conditional_rate_integral_2_exponent,
        conditional_rate_integral_2_error,
    ) = _integrate(
        _gamma_conditional_rate_integrand_2,
        0.0,
        _where(conditional_rate_condition, postponed_age_minus_age, 0.0),
        (alpha, beta_times_failure_level, log_beta_times_failure_level),
        (),
    )
    conditional_rate_sum_of_terms_4 = conditional_rate_integral_2_exponent + log_probability_below
    time_in_service_digits_2, time_in_service_digits_2_exponent, time_in_service_digits_2_error = (
        _integrate(_gamma_to_failure_cost_rate_mean_length_integrand, 0.0,
        _where(conditional_rate_condition, age, 0.0), (alpha, beta_times_failure_level,
        log_beta_times_failure_level), ())
    )  # fmt: skip
    conditional_rate_size_7 = _size(conditional_rate_integral_2, conditional_rate_sum_of_terms_4)
    conditional_rate_size_8 = _size(time_in_service_digits_2, time_in_service_digits_2_exponent)
    conditional_rate_exponent_8 = _common_scale(
        np.maximum(conditional_rate_size_7, conditional_rate_size_8)
    )
    conditional_rate_weight_9 = _shifted(
        conditional_rate_sum_of_terms_4, conditional_rate_exponent_8
    )
    conditional_rate_term_12 = conditional_rate_integral_2 * conditional_rate_weight_9
    conditional_rate_weight_10 = _shifted(
        time_in_service_digits_2_exponent, conditional_rate_exponent_8
    )
    conditional_rate_term_13 = time_in_service_digits_2 * conditional_rate_weight_10
    conditional_rate_denominator_2 = conditional_rate_term_12 + conditional_rate_term_13
    conditional_rate_numerator_2 = conditional_rate_term_10 + conditional_rate_term_11
    conditional_rate_ratio_2 = conditional_rate_numerator_2 / conditional_rate_denominator_2
    conditional_rate_exponent_9 = conditional_rate_exponent_7 - conditional_rate_exponent_8
    conditional_rate_value_2 = _scaled(conditional_rate_ratio_2, conditional_rate_exponent_9)
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    error_2 = abs(log_gamma_product)
    error_3 = abs(product)
    error_4 = 2.0 * error_3
    error_5 = 60.0 + (2.0 * (1.0 + (error_2 + error_4)) + error_4 * _pole_slope(product))
    error_6 = 2.0 * error_2 + error_5
    error_7 = _limit_error(0.0, 0.0, postponed_age_minus_age, abs(postponed_age_minus_age))
    error_8 = abs(log_gamma_age_times_alpha)
    error_9 = 3.0 * error_8 + (61.0 + (error_8 + 2.0 * age_times_alpha))
    error_10 = _share_error(log_share, conditional_rate_gamma_log_odds, age_times_alpha, 6.0)
    error_11 = abs(log_share) + error_10
    error_12 = _share_error(log_probability_below, gamma_log_odds, age_times_alpha, 6.0)
    error_13 = abs(log_probability_below) + error_12
    error_14 = 4.0 * abs(conditional_rate_exponent)
    error_15 = error_9 + (3.0 * error_2 + error_5) + error_11 + error_13 + error_14
    error_17 = _capped(abs(conditional_rate_term_2) + error_15, conditional_rate_term_2)
    error_19 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    p_failure_relative_error = 1.0 + _capped(error_19, log_p_failure)
    error_21 = abs(cf_minus_cp)
    error_25 = _share_error(
        log_probability_reached, probability_reached_gamma_log_odds, error_3, 7.0
    )
    error_26 = abs(conditional_rate_sum_of_terms_3) + (error_12 + error_25)
    error_27 = 1.0 + _capped(error_26, conditional_rate_sum_of_terms_3)
    error_28 = conditional_rate_weight_7 * p_failure_relative_error
    error_29 = (conditional_rate_weight_6 * error_27 + error_28) * error_21
    error_30 = 4.0 * abs(conditional_rate_term_11) + error_29 * conditional_rate_weight_8
    error_31 = (conditional_rate_term_10 + error_30) / abs(conditional_rate_denominator_2)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_p_late_failure_integrand, 0.0, conditional_rate_choice, (difference, beta,
        product, log_gamma_product, failure_level, age_times_alpha, error_1, error_6, error_3),
        (failure_level,),
    )  # fmt: skip
    conditional_rate_factor = integral * _gamma_sign(product)
    conditional_rate_sum_of_terms = integral_exponent + conditional_rate_term_2
    conditional_rate_size_2 = _size(conditional_rate_factor, conditional_rate_sum_of_terms)
    conditional_rate_exponent_2 = _common_scale(np.maximum(conditional_rate_size_2, log_p_failure))
    conditional_rate_weight = _shifted(conditional_rate_sum_of_terms, conditional_rate_exponent_2)
    conditional_rate_term_3 = conditional_rate_factor * conditional_rate_weight
    conditional_rate_weight_2 = _shifted(log_p_failure, conditional_rate_exponent_2)
    conditional_rate_product = cf_minus_cp * (conditional_rate_term_3 + conditional_rate_weight_2)
    conditional_rate_size_3 = _size(conditional_rate_product, conditional_rate_exponent_2)
    conditional_rate_exponent_3 = _common_scale(
        np.maximum(conditional_rate_size, conditional_rate_size_3)
    )
    conditional_rate_term_4 = cp * _shifted(0.0, conditional_rate_exponent_3)
    conditional_rate_weight_3 = _shifted(conditional_rate_exponent_2, conditional_rate_exponent_3)
    conditional_rate_term_5 = conditional_rate_product * conditional_rate_weight_3
    (
        conditional_rate_integral,
        conditional_rate_integral_exponent,
        conditional_rate_integral_error,
    ) = _integrate(
        _gamma_conditional_rate_integrand,
        0.0,
        conditional_rate_choice,
        (choice, alpha, beta, failure_level, difference, error_7, age_times_alpha, error_1),
        (failure_level,),
    )
    conditional_rate_sum_of_terms_2 = conditional_rate_integral_exponent + conditional_rate_term_7
    conditional_rate_size_4 = _size(conditional_rate_integral, conditional_rate_sum_of_terms_2)
    conditional_rate_exponent_4 = _common_scale(
        np.maximum(conditional_rate_size_4, conditional_rate_size_5)
    )
    conditional_rate_weight_4 = _shifted(
        conditional_rate_sum_of_terms_2, conditional_rate_exponent_4
    )
    conditional_rate_term_8 = conditional_rate_integral * conditional_rate_weight_4
    conditional_rate_weight_5 = _shifted(time_in_service_exponent, conditional_rate_exponent_4)
    conditional_rate_term_9 = time_in_service_digits * conditional_rate_weight_5
    conditional_rate_denominator = conditional_rate_term_8 + conditional_rate_term_9
    conditional_rate_numerator = conditional_rate_term_4 + conditional_rate_term_5
    conditional_rate_ratio = conditional_rate_numerator / conditional_rate_denominator
    conditional_rate_exponent_5 = conditional_rate_exponent_3 - conditional_rate_exponent_4
    conditional_rate_value = _scaled(conditional_rate_ratio, conditional_rate_exponent_5)
    certain_conditional_rate_value_2 = _if_certain(
        conditional_rate_value_2, conditional_rate_ratio_2, error_31
    )
    # Error bounds that the next steps use.
    error_16 = _capped(abs(conditional_rate_sum_of_terms), conditional_rate_sum_of_terms)
    error_18 = abs(conditional_rate_term_3) * (1.0 + (error_17 + error_16))
    error_20 = conditional_rate_weight_2 * p_failure_relative_error
    error_22 = (error_18 + integral_error * conditional_rate_weight + error_20) * error_21
    error_23 = 4.0 * abs(conditional_rate_term_5) + error_22 * conditional_rate_weight_3
    error_24 = (conditional_rate_term_4 + error_23) / abs(conditional_rate_denominator)
    # The formula.
    certain_conditional_rate_value = _if_certain(
        conditional_rate_value, conditional_rate_ratio, error_24
    )
    conditional_rate = _where(
        zero_below_postpone_below, certain_conditional_rate_value, certain_conditional_rate_value_2
    )
    # The rest bounds the error.
    error_32 = abs(conditional_rate_term_7) + (error_9 + error_11 + error_13 + error_14)
    error_33 = _capped(abs(conditional_rate_sum_of_terms_2), conditional_rate_sum_of_terms_2)
    error_34 = 1.0 + (_capped(error_32, conditional_rate_term_7) + error_33)
    error_35 = conditional_rate_integral_error * conditional_rate_weight_4
    error_36 = abs(conditional_rate_term_9) + time_in_service_error * conditional_rate_weight_5
    error_37 = abs(conditional_rate_term_8) * error_34 + error_35 + error_36
    error_38 = _capped(abs(conditional_rate_exponent_5), conditional_rate_exponent_5)
    error_39 = _capped(abs(conditional_rate_sum_of_terms_4), conditional_rate_sum_of_terms_4)
    error_40 = 1.0 + (error_7 + _capped(error_12, log_probability_below) + error_39)
    error_41 = conditional_rate_integral_2_error * conditional_rate_weight_9
    error_42 = time_in_service_digits_2_error * conditional_rate_weight_10
    error_43 = abs(conditional_rate_term_12) * error_40 + error_41
    error_44 = error_43 + (abs(conditional_rate_term_13) + error_42)
    error_45 = _capped(abs(conditional_rate_exponent_9), conditional_rate_exponent_9)
    error_46 = 4.0 + (_relative(error_44, conditional_rate_denominator_2) + error_45)
    error_47 = 4.0 + (_relative(error_37, conditional_rate_denominator) + error_38)
    error_48 = _scaled(error_24, conditional_rate_exponent_5)
    error_49 = _scaled(error_31, conditional_rate_exponent_9)
    error_50 = abs(conditional_rate) * _where(zero_below_postpone_below, error_47, error_46)
    conditional_rate_error = error_50 + _where(zero_below_postpone_below, error_48, error_49)
    return (_checked(conditional_rate, conditional_rate_error),)


def _gamma_conditional_rate_integrand(
    anchor, offset, choice, alpha, beta, failure_level, difference, error_7, age_times_alpha,
    error_1,
) -> tuple:  # fmt: skip
    anchor_minus_failure_level = anchor - failure_level
    product = beta * (anchor_minus_failure_level + offset)
    minus_product = -product
    log_minus_product = np.log(minus_product)
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    term = difference_times_log_x - beta_times_x
    # Error bounds that the next steps use.
    error_2 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_3 = 10.0 + _relative(error_2 * beta, minus_product)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_integrand, 0.0, choice, (alpha, product, log_minus_product, error_3), ()
    )
    exponent = integral_exponent + term
    # The rest bounds the error.
    error_4 = 3.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_5 = error_7 + _capped(abs(term) + (3.0 * beta_times_x + error_4), term)
    return (
        integral,
        exponent,
        abs(integral) * (error_5 + _capped(abs(exponent), exponent)) + integral_error,
    )


def _gamma_conditional_rate_integrand_2(
    anchor, offset, alpha, beta_times_failure_level, log_beta_times_failure_level
) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    gamma_log_odds = _gamma_log_odds(
        alpha_times_t, beta_times_failure_level, log_beta_times_failure_level
    )
    log_probability_below = _log_share(gamma_log_odds)
    # The rest bounds the error.
    error_1 = _share_error(log_probability_below, gamma_log_odds, abs(alpha_times_t), 8.0)
    return (1.0, log_probability_below, _capped(error_1, log_probability_below))


def gamma_probabilities(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_probabilities[0] = p_failure
    gamma_probabilities[1] = p_planned
    gamma_probabilities[2] = p_late_failure
    gamma_probabilities[3] = p_late_planned
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_planned = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, postpone_below,
        failure_level))/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
        postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))
    p_late_planned = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*lowergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
        postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))

    Operations: 29 additions, 17 multiplications, 33 function calls, 3 integrals.
    """
    return _run(
        [_gamma_probabilities_careful],
        [alpha, beta, failure_level, age, postpone_below, postponed_age],
        outputs=4,
    )


def _gamma_probabilities_careful(
    alpha, beta, failure_level, age, postpone_below, postponed_age
) -> tuple:
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    difference = age_times_alpha - 1.0
    p_planned_inner_exponent = _times(age_times_alpha, np.log(beta))
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    p_planned_term = p_planned_inner_exponent - log_gamma_age_times_alpha
    product = alpha * (postponed_age - age)
    log_gamma_product = special.gammaln(product)
    gamma_sign = _gamma_sign(product)
    p_late_failure_term = p_planned_inner_exponent - (log_gamma_age_times_alpha + log_gamma_product)
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    error_2 = abs(log_gamma_product)
    error_3 = abs(product)
    error_4 = 2.0 * error_3
    error_5 = 60.0 + (2.0 * (1.0 + (error_2 + error_4)) + error_4 * _pole_slope(product))
    error_6 = 2.0 * error_2 + error_5
    error_7 = 3.0 * error_2 + error_5
    # The formula.
    p_planned_digits, p_planned_exponent, p_planned_error = _integrate(
        _gamma_postponed_to_failure_cost_rate_p_late_failure_integrand, postpone_below,
        failure_level, (difference, beta, age_times_alpha, error_1), (),
    )  # fmt: skip
    p_planned_exponent_2 = p_planned_exponent + p_planned_term
    p_planned = _scaled(p_planned_digits, p_planned_exponent_2)
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_p_late_failure_integrand, 0.0, postpone_below, (difference, beta, product,
        log_gamma_product, failure_level, age_times_alpha, error_1, error_6, error_3),
        (failure_level,),
    )  # fmt: skip
    p_late_failure_digits = integral * gamma_sign
    p_late_failure_exponent = integral_exponent + p_late_failure_term
    p_late_failure = _scaled(p_late_failure_digits, p_late_failure_exponent)
    p_late_planned_integral, p_late_planned_integral_exponent, p_late_planned_integral_error = (
        _integrate(_gamma_probabilities_p_late_planned_integrand, 0.0, postpone_below, (gamma_sign,
        log_gamma_product, beta, product, failure_level, difference, error_7, error_3,
        age_times_alpha, error_1), (failure_level,))
    )  # fmt: skip
    p_late_planned_digits = p_late_planned_integral * gamma_sign
    p_late_planned_exponent = p_late_planned_integral_exponent + p_late_failure_term
    p_late_planned = _scaled(p_late_planned_digits, p_late_planned_exponent)
    # The rest bounds the error.
    error_8 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    certain_p_planned = _if_certain(p_planned, p_planned_digits, p_planned_error)
    error_9 = abs(log_gamma_age_times_alpha)
    error_10 = 61.0 + (error_9 + 2.0 * age_times_alpha)
    error_11 = abs(p_planned_inner_exponent)
    error_12 = abs(p_planned_term) + (2.0 * error_9 + error_10 + 3.0 * error_11)
    error_13 = _capped(abs(p_planned_exponent_2), p_planned_exponent_2)
    error_14 = abs(certain_p_planned) * (1.0 + (_capped(error_12, p_planned_term) + error_13))
    p_planned_error_2 = error_14 + _scaled(p_planned_error, p_planned_exponent_2)
    certain_p_late_failure = _if_certain(p_late_failure, p_late_failure_digits, integral_error)
    error_15 = abs(p_late_failure_term) + (3.0 * error_9 + error_10 + error_7 + 4.0 * error_11)
    error_16 = _capped(error_15, p_late_failure_term)
    error_17 = 1.0 + (error_16 + _capped(abs(p_late_failure_exponent), p_late_failure_exponent))
    p_late_failure_error_term = _scaled(integral_error, p_late_failure_exponent)
    p_late_failure_error = abs(certain_p_late_failure) * error_17 + p_late_failure_error_term
    certain_p_late_planned = _if_certain(
        p_late_planned, p_late_planned_digits, p_late_planned_integral_error
    )
    error_18 = 1.0 + (error_16 + _capped(abs(p_late_planned_exponent), p_late_planned_exponent))
    p_late_planned_error_term = _scaled(p_late_planned_integral_error, p_late_planned_exponent)
    p_late_planned_error = abs(certain_p_late_planned) * error_18 + p_late_planned_error_term
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_8, log_p_failure))),
        _checked(certain_p_planned, p_planned_error_2), _checked(certain_p_late_failure,
        p_late_failure_error), _checked(certain_p_late_planned, p_late_planned_error),
    )  # fmt: skip


def _gamma_probabilities_p_late_planned_integrand(
    anchor, offset, gamma_sign, log_gamma_product, beta, product, failure_level, difference,
    error_7, error_3, age_times_alpha, error_1,
) -> tuple:  # fmt: skip
    x = anchor + offset
    beta_times_x = beta * x
    anchor_minus_failure_level = anchor - failure_level
    negative = -(beta * (anchor_minus_failure_level + offset))
    gamma_log_odds = _gamma_log_odds(product, negative, np.log(negative))
    log_share = _log_share(gamma_log_odds)
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    exponent = log_gamma_product - beta_times_x + log_share + difference_times_log_x
    # The rest bounds the error.
    error_2 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_4 = 9.0 + _relative(error_2 * beta, negative)
    error_5 = abs(log_share) + _share_error(log_share, gamma_log_odds, error_3, error_4)
    error_6 = 4.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_8 = abs(exponent) + (error_7 + 4.0 * beta_times_x + error_5 + error_6)
    return (gamma_sign, exponent, _capped(error_8, exponent))


def gamma_stage_to_failure_rate(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """rate, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_to_failure_rate = cf/time_in_service
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, oo))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 1 addition, 3 multiplications, 4 function calls, 1 integral.
    """
    return _run([_gamma_stage_to_failure_rate_careful], [alpha, beta, failure_level, cf])


def _gamma_stage_to_failure_rate_careful(alpha, beta, failure_level, cf) -> tuple:
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    rate_digits = cf / time_in_service_digits
    rate = _scaled(rate_digits, -time_in_service_exponent)
    # The rest bounds the error.
    rate_error = abs(rate) * (2.0 + _relative(time_in_service_error, time_in_service_digits))
    return (_checked(rate, rate_error),)


def gamma_stage_to_failure_gains(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike
) -> tuple[_Real, _Real]:
    """gains, for age = inf.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_to_failure_gains[0] = 1
    gamma_stage_to_failure_gains[1] = time_in_service
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, oo))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 1 addition, 2 multiplications, 5 function calls, 1 integral.
    """
    return _run([_gamma_stage_to_failure_gains_careful], [alpha, beta, failure_level], outputs=2)


def _gamma_stage_to_failure_gains_careful(alpha, beta, failure_level) -> tuple:
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, np.inf, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    time_in_service = _scaled(time_in_service_digits, time_in_service_exponent)
    # The rest bounds the error.
    certain_time_in_service = _if_certain(
        time_in_service, time_in_service_digits, time_in_service_error
    )
    time_in_service_error_term = _scaled(time_in_service_error, time_in_service_exponent)
    time_in_service_error_2 = abs(certain_time_in_service) + time_in_service_error_term
    return (1.0, _checked(certain_time_in_service, time_in_service_error_2))


def gamma_stage_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_rate = mean_cost/time_in_service
    mean_cost = cp + p_failure*(cf - cp)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 6 additions, 8 multiplications, 17 function calls, 1 integral.
    """
    return _run([_gamma_stage_rate_careful], [alpha, beta, failure_level, cp, cf, age])


def _gamma_stage_rate_careful(alpha, beta, failure_level, cp, cf, age) -> tuple:
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    mean_cost_exponent = _common_scale(
        np.maximum(_size(cp, 0.0), _size(cf_minus_cp, log_p_failure))
    )
    mean_cost_term = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_term_2 = cf_minus_cp * _shifted(log_p_failure, mean_cost_exponent)
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    rate_digits = mean_cost_digits / time_in_service_digits
    rate_exponent = mean_cost_exponent - time_in_service_exponent
    rate = _scaled(rate_digits, rate_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    error_2 = mean_cost_term + abs(mean_cost_term_2) * (2.0 + _capped(error_1, log_p_failure))
    rate_error_term = error_2 / abs(time_in_service_digits)
    certain_rate = _if_certain(rate, rate_digits, rate_error_term)
    error_3 = _relative(time_in_service_error, time_in_service_digits)
    rate_relative_error = 3.0 + (error_3 + _capped(abs(rate_exponent), rate_exponent))
    error_4 = abs(certain_rate) * rate_relative_error + _scaled(rate_error_term, rate_exponent)
    return (_checked(certain_rate, error_4),)


def gamma_stage_gains(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, age: ArrayLike
) -> tuple[_Real, _Real]:
    """gains.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_gains[0] = p_failure
    gamma_stage_gains[1] = time_in_service
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 1 addition, 3 multiplications, 8 function calls, 1 integral.
    """
    return _run([_gamma_stage_gains_careful], [alpha, beta, failure_level, age], outputs=2)


def _gamma_stage_gains_careful(alpha, beta, failure_level, age) -> tuple:
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    p_failure = np.exp(log_p_failure)
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    time_in_service = _scaled(time_in_service_digits, time_in_service_exponent)
    # The rest bounds the error.
    error_1 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    certain_time_in_service = _if_certain(
        time_in_service, time_in_service_digits, time_in_service_error
    )
    time_in_service_error_term = _scaled(time_in_service_error, time_in_service_exponent)
    time_in_service_error_2 = abs(certain_time_in_service) + time_in_service_error_term
    return (
        _checked(p_failure, p_failure * (1.0 + _capped(error_1, log_p_failure))),
        _checked(certain_time_in_service, time_in_service_error_2),
    )


def gamma_stage_survival(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, age: ArrayLike
) -> _Real:
    """survival.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_survival = lowergamma(age*alpha, beta*failure_level)/gamma(age*alpha)

    Operations: 2 multiplications, 4 function calls.
    """
    return _run(
        [_gamma_stage_survival_careful],
        [alpha, beta, failure_level, age],
        exact=_gamma_stage_survival_exact,
    )


def _gamma_stage_survival_careful(alpha, beta, failure_level, age) -> tuple:
    age_times_alpha = age * alpha
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_survival = _log_share(gamma_log_odds)
    survival = np.exp(log_survival)
    # The rest bounds the error.
    error_1 = _share_error(log_survival, gamma_log_odds, age_times_alpha, 6.0)
    return (_checked(survival, survival * (1.0 + _capped(error_1, log_survival))),)


@_in_decimals
def _gamma_stage_survival_exact(
    alpha: Decimal, beta: Decimal, failure_level: Decimal, age: Decimal
) -> tuple:
    survival = _decimal_gamma_shares(age * alpha, beta * failure_level)[0]
    return (survival,)


def gamma_stage_density(
    alpha: ArrayLike, beta: ArrayLike, age: ArrayLike, level: ArrayLike
) -> _Real:
    """density.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_density = beta**(age*alpha)*level**(age*alpha - 1)*exp(-beta*level)/gamma(age*alpha)

    Operations: 4 additions, 2 multiplications, 6 function calls.
    """
    return _run(
        [_gamma_stage_density_careful], [alpha, beta, age, level], exact=_gamma_stage_density_exact
    )


def _gamma_stage_density_careful(alpha, beta, age, level) -> tuple:
    age_times_alpha = age * alpha
    log_level = np.log(level)
    density_exponent = _times(age_times_alpha - 1.0, log_level)
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    level_times_beta = level * beta
    density_exponent_2 = _times(age_times_alpha, np.log(beta))
    density_term = density_exponent - (log_gamma_age_times_alpha + level_times_beta)
    log_density = density_term + density_exponent_2
    density = np.exp(log_density)
    # The rest bounds the error.
    error_1 = abs(log_gamma_age_times_alpha)
    error_2 = 3.0 * error_1 + (61.0 + (error_1 + 2.0 * age_times_alpha))
    error_3 = 4.0 * abs(density_exponent) + age_times_alpha * abs(log_level)
    error_4 = error_2 + 2.0 * level_times_beta + error_3 + 4.0 * abs(density_exponent_2)
    density_error = density * (1.0 + _capped(abs(log_density) + error_4, log_density))
    return (_checked(density, density_error),)


@_in_decimals
def _gamma_stage_density_exact(
    alpha: Decimal, beta: Decimal, age: Decimal, level: Decimal
) -> tuple:
    density = (
        _decimal_power(level, _decimal_sum(Decimal(-1), age * alpha)) * _decimal_power(beta, age *
        alpha) * (-(level * beta)).exp() / _decimal_gamma(age * alpha)
    )  # fmt: skip
    return (density,)


def gamma_stage_best_wait(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    target: ArrayLike,
) -> _Real:
    """best_wait.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_stage_best_wait = Root(log((cf - cp)*Derivative(-log(probability_below(age,
        failure_level)), age)/target), age, 0, (4*beta*failure_level + 1004)/alpha,
        (beta*failure_level + 1)/alpha)
    probability_below(age, failure_level) = lowergamma(age*alpha,
        beta*failure_level)/gamma(age*alpha)

    Operations: 19 additions, 15 multiplications, 33 function calls, 2 integrals, 1 root.
    """
    return _run([_gamma_stage_best_wait_careful], [alpha, beta, failure_level, cp, cf, target])


def _gamma_stage_best_wait_careful(alpha, beta, failure_level, cp, cf, target) -> tuple:
    factor = alpha * (cf - cp) / target
    beta_times_failure_level = beta * failure_level
    size = _size(beta_times_failure_level, 0.0)
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    # Error bounds that the next steps use.
    error_1 = _limit_error(0.0, 0.0, beta_times_failure_level, beta_times_failure_level)
    error_2 = _limit_error(beta_times_failure_level, beta_times_failure_level, np.inf, 0.0)
    error_3 = abs(factor)
    # The formula.
    best_wait, best_wait_error = _find_root(
        _gamma_stage_best_wait_equation, 0.0, (1004.0 + 4.0 * beta * failure_level) / alpha, (1.0 +
        beta_times_failure_level) / alpha, (factor, alpha, beta_times_failure_level, size,
        log_beta_times_failure_level, error_1, error_2, error_3),
    )  # fmt: skip
    # The rest bounds the error.
    return (_checked(best_wait, best_wait * (1.0 + best_wait_error)),)


def _gamma_stage_best_wait_integrand(
    anchor, offset, exponent, poisson_peak, difference_2, maximum, error_6, error_8, error_4
) -> tuple:
    t = anchor + offset
    log_t = np.log(t)
    digits = log_t - exponent
    log_ratio = _log_ratio(t, maximum, log_t)
    t_minus_maximum = t - maximum
    exponent_2 = poisson_peak + (_times(difference_2, log_ratio) - t_minus_maximum)
    # The rest bounds the error.
    error_1 = error_6 + _times(error_8, abs(log_ratio)) + 5.0 * (2.0 + abs(t_minus_maximum))
    error_2 = abs(digits) * (1.0 + _capped(72.0 + error_1, exponent_2))
    return (digits, exponent_2, error_2 + (4.0 + (error_4 + abs(log_t))))


def _gamma_stage_best_wait_equation(
    anchor, offset, factor, alpha, beta_times_failure_level, size, log_beta_times_failure_level,
    error_1, error_2, error_3,
) -> tuple:  # fmt: skip
    age = anchor + offset
    alpha_times_age = alpha * age
    exponent = special.digamma(alpha_times_age)
    signed = _signed(np.exp(exponent), 1.0, exponent)
    signed_is_not_signed = signed != signed
    exponent_2 = _common_scale(np.maximum(size, exponent))
    term = beta_times_failure_level * _shifted(0.0, exponent_2)
    weight = _shifted(exponent, exponent_2)
    difference = term - weight
    difference_2 = alpha_times_age - 1.0
    maximum = np.maximum(difference_2, 1.0)
    poisson_peak = _poisson_peak(alpha_times_age, maximum)
    gamma_log_odds = _gamma_log_odds(
        alpha_times_age, beta_times_failure_level, log_beta_times_failure_level
    )
    log_probability_below = _log_share(gamma_log_odds)
    # Error bounds that the next steps use.
    error_4 = 5.0 * abs(exponent)
    error_5 = 2.0 * term + weight * (1.0 + _capped(2.0 + error_4, exponent))
    error_6 = 3.0 * abs(poisson_peak)
    error_7 = abs(difference_2)
    error_8 = 4.0 * error_7 + (error_7 + alpha_times_age)
    # The formula.
    order = _order(beta_times_failure_level, signed, difference, abs(difference) + error_5)
    order_below_zero = order < 0.0
    integral, integral_exponent, integral_error = _integrate(
        _gamma_stage_best_wait_integrand, 0.0, _where(order_below_zero, beta_times_failure_level,
        0.0), (exponent, poisson_peak, difference_2, maximum, error_6, error_8, error_4), (),
    )  # fmt: skip
    not_order_below_zero = ~order_below_zero
    integral_2, integral_2_exponent, integral_2_error = _integrate(
        _gamma_stage_best_wait_integrand, _where(not_order_below_zero, beta_times_failure_level,
        0.0), _where(not_order_below_zero, np.inf, 0.0), (exponent, poisson_peak, difference_2,
        maximum, error_6, error_8, error_4), (),
    )  # fmt: skip
    choice = _where(order_below_zero, integral, -integral_2)
    negative = -(factor * _where(signed_is_not_signed, signed, choice))
    log_negative = np.log(negative)
    choice_2 = _where(order_below_zero, integral_exponent, integral_2_exponent)
    term_2 = log_negative + _where(signed_is_not_signed, 0.0, choice_2)
    residual = term_2 - log_probability_below
    # The rest bounds the error.
    error_9 = _where(signed_is_not_signed, 0.0, _where(order_below_zero, error_1, error_2))
    error_10 = _where(order_below_zero, integral_error, integral_2_error)
    error_11 = _relative(_where(signed_is_not_signed, 0.0, error_10) * error_3, negative)
    error_12 = _share_error(log_probability_below, gamma_log_odds, alpha_times_age, 6.0)
    error_13 = error_12 + (abs(term_2) + (4.0 + error_9 + error_11 + abs(log_negative)))
    return (residual, np.nan, abs(residual) + error_13)


def gamma_twice_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
    postpone_again_below: ArrayLike,
    final_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
        degrading items", (23) and (26)-(28).

    gamma_twice_cost_rate = mean_cost/mean_length
    mean_cost = cp + (cf - cp)*(p_failure + p_late_failure + p_late_late_failure)
    mean_length = late_late_time_in_service + late_time_in_service + time_in_service
    p_failure = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)
    p_late_failure = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
        postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))
    p_late_late_failure = beta**(alpha*postponed_age)*Integral(x**(alpha*postponed_age -
        1)*exp(-beta*x)*betainc_regularized(age*alpha, alpha*(-age + postponed_age), 0, Min(1,
        postpone_below/x))*uppergamma(alpha*(final_age - postponed_age), beta*(failure_level - x)),
        (x, 0, postpone_again_below))/(gamma(alpha*postponed_age)*gamma(alpha*(final_age -
        postponed_age)))
    late_late_time_in_service = beta**(alpha*postponed_age)*Integral(x**(alpha*postponed_age -
        1)*exp(-beta*x)*betainc_regularized(age*alpha, alpha*(-age + postponed_age), 0, Min(1,
        postpone_below/x))*Integral(probability_below(t, failure_level - x), (t, 0, final_age -
        postponed_age)), (x, 0, postpone_again_below))/gamma(alpha*postponed_age)
    late_time_in_service = beta**(age*alpha)*Integral(x**(age*alpha -
        1)*exp(-beta*x)*Integral(probability_below(t, failure_level - x), (t, 0, -age +
        postponed_age)), (x, 0, postpone_below))/gamma(age*alpha)
    time_in_service = Integral(probability_below(t, failure_level), (t, 0, age))
    probability_below(t, failure_level) = lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t)

    Operations: 90 additions, 60 multiplications, 108 function calls, 7 integrals.
    """
    return _run(
        [_gamma_twice_cost_rate_careful],
        [
            alpha,
            beta,
            failure_level,
            cp,
            cf,
            age,
            postpone_below,
            postponed_age,
            postpone_again_below,
            final_age,
        ],
    )


def _gamma_twice_cost_rate_careful(
    alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age, postpone_again_below,
    final_age,
) -> tuple:  # fmt: skip
    cf_minus_cp = cf - cp
    age_times_alpha = age * alpha
    difference = age_times_alpha - 1.0
    postponed_age_minus_age = postponed_age - age
    product = alpha * postponed_age_minus_age
    log_gamma_product = special.gammaln(product)
    log_beta = np.log(beta)
    p_late_failure_inner_exponent = _times(age_times_alpha, log_beta)
    log_gamma_age_times_alpha = special.gammaln(age_times_alpha)
    p_late_failure_term = p_late_failure_inner_exponent - (
        log_gamma_age_times_alpha + log_gamma_product
    )
    alpha_times_postponed_age = alpha * postponed_age
    difference_2 = alpha_times_postponed_age - 1.0
    factor = final_age - postponed_age
    product_2 = alpha * factor
    log_gamma = special.gammaln(product_2)
    p_late_late_failure_inner_exponent = _times(alpha_times_postponed_age, log_beta)
    p_late_late_failure_log_gamma = special.gammaln(alpha_times_postponed_age)
    p_late_late_failure_term = p_late_late_failure_inner_exponent - (
        p_late_late_failure_log_gamma + log_gamma
    )
    beta_times_failure_level = beta * failure_level
    log_beta_times_failure_level = np.log(beta_times_failure_level)
    gamma_log_odds = _gamma_log_odds(
        age_times_alpha, beta_times_failure_level, log_beta_times_failure_level
    )
    log_p_failure = _log_share(-gamma_log_odds)
    late_time_in_service_term = p_late_failure_inner_exponent - log_gamma_age_times_alpha
    late_late_time_in_service_term = (
        p_late_late_failure_inner_exponent - p_late_late_failure_log_gamma
    )
    time_in_service_digits, time_in_service_exponent, time_in_service_error = _integrate(
        _gamma_to_failure_cost_rate_mean_length_integrand, 0.0, age, (alpha,
        beta_times_failure_level, log_beta_times_failure_level), (),
    )  # fmt: skip
    mean_length_size_3 = _size(time_in_service_digits, time_in_service_exponent)
    # Error bounds that the next steps use.
    error_1 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * age_times_alpha)
    error_2 = abs(log_gamma_product)
    error_3 = abs(product)
    error_4 = 2.0 * error_3
    error_5 = 60.0 + (2.0 * (1.0 + (error_2 + error_4)) + error_4 * _pole_slope(product))
    error_6 = 2.0 * error_2 + error_5
    error_7 = age_times_alpha + error_3
    error_8 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * alpha_times_postponed_age)
    error_9 = abs(log_gamma)
    error_10 = abs(product_2)
    error_11 = 2.0 * error_10
    error_12 = 60.0 + (2.0 * (1.0 + (error_9 + error_11)) + error_11 * _pole_slope(product_2))
    error_13 = 2.0 * error_9 + error_12
    error_14 = _limit_error(0.0, 0.0, postponed_age_minus_age, abs(postponed_age_minus_age))
    error_15 = _limit_error(0.0, 0.0, factor, abs(factor))
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_p_late_failure_integrand, 0.0, postpone_below, (difference, beta, product,
        log_gamma_product, failure_level, age_times_alpha, error_1, error_6, error_3),
        (failure_level,),
    )  # fmt: skip
    p_late_failure_digits = integral * _gamma_sign(product)
    p_late_failure_exponent = integral_exponent + p_late_failure_term
    (
        p_late_late_failure_integral,
        p_late_late_failure_integral_exponent,
        p_late_late_failure_integral_error,
    ) = _survey_integral(
        _gamma_twice_cost_rate_p_late_late_failure_integrand,
        0.0,
        postpone_again_below,
        (
            age_times_alpha,
            product,
            postpone_below,
            beta,
            difference_2,
            product_2,
            log_gamma,
            failure_level,
            error_7,
            alpha_times_postponed_age,
            error_8,
            error_13,
            error_10,
        ),
        (failure_level, postpone_below),
        _gamma_twice_cost_rate_p_late_late_failure_bounds,
        (alpha, postponed_age, final_age, failure_level, beta, age, postpone_below),
        0.0,
        262144.0,
    )
    p_late_late_failure_digits = p_late_late_failure_integral * _gamma_sign(product_2)
    p_late_late_failure_exponent = p_late_late_failure_integral_exponent + p_late_late_failure_term
    mean_cost_size = _size(p_late_late_failure_digits, p_late_late_failure_exponent)
    mean_cost_maximum = np.maximum(
        _size(p_late_failure_digits, p_late_failure_exponent), mean_cost_size
    )
    mean_cost_inner_exponent = _common_scale(np.maximum(mean_cost_maximum, log_p_failure))
    mean_cost_weight = _shifted(p_late_failure_exponent, mean_cost_inner_exponent)
    mean_cost_term = p_late_failure_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(p_late_late_failure_exponent, mean_cost_inner_exponent)
    mean_cost_term_2 = p_late_late_failure_digits * mean_cost_weight_2
    mean_cost_weight_3 = _shifted(log_p_failure, mean_cost_inner_exponent)
    mean_cost_product = cf_minus_cp * (mean_cost_term + mean_cost_term_2 + mean_cost_weight_3)
    mean_cost_largest = np.maximum(
        _size(cp, 0.0), _size(mean_cost_product, mean_cost_inner_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_term_3 = cp * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_4 = _shifted(mean_cost_inner_exponent, mean_cost_exponent)
    mean_cost_term_4 = mean_cost_product * mean_cost_weight_4
    mean_cost_digits = mean_cost_term_3 + mean_cost_term_4
    late_time_in_service_digits, late_time_in_service_exponent, late_time_in_service_error = (
        _integrate(_gamma_twice_cost_rate_late_time_in_service_integrand, 0.0, postpone_below,
        (postponed_age_minus_age, alpha, beta, failure_level, difference, error_14, age_times_alpha,
        error_1), (failure_level,))
    )  # fmt: skip
    late_time_in_service_exponent_2 = late_time_in_service_exponent + late_time_in_service_term
    (
        late_late_time_in_service_digits,
        late_late_time_in_service_exponent,
        late_late_time_in_service_error,
    ) = _survey_integral(
        _gamma_twice_cost_rate_late_late_time_in_service_integrand,
        0.0,
        postpone_again_below,
        (
            factor,
            alpha,
            beta,
            failure_level,
            age_times_alpha,
            product,
            postpone_below,
            difference_2,
            error_15,
            error_7,
            alpha_times_postponed_age,
            error_8,
        ),
        (failure_level, postpone_below),
        _gamma_twice_cost_rate_late_late_time_in_service_bounds,
        (alpha, postponed_age, beta, age, postpone_below, final_age, failure_level),
        0.0,
        4096.0,
    )
    late_late_time_in_service_exponent_2 = (
        late_late_time_in_service_exponent + late_late_time_in_service_term
    )
    mean_length_size = _size(late_late_time_in_service_digits, late_late_time_in_service_exponent_2)
    mean_length_size_2 = _size(late_time_in_service_digits, late_time_in_service_exponent_2)
    mean_length_largest = np.maximum(
        np.maximum(mean_length_size_2, mean_length_size), mean_length_size_3
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_weight = _shifted(late_time_in_service_exponent_2, mean_length_exponent)
    mean_length_term = late_time_in_service_digits * mean_length_weight
    mean_length_weight_2 = _shifted(late_late_time_in_service_exponent_2, mean_length_exponent)
    mean_length_term_2 = late_late_time_in_service_digits * mean_length_weight_2
    mean_length_weight_3 = _shifted(time_in_service_exponent, mean_length_exponent)
    mean_length_term_3 = time_in_service_digits * mean_length_weight_3
    mean_length_digits = mean_length_term + mean_length_term_2 + mean_length_term_3
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_16 = abs(log_gamma_age_times_alpha)
    error_17 = 61.0 + (error_16 + 2.0 * age_times_alpha)
    error_18 = abs(p_late_failure_inner_exponent)
    error_19 = 3.0 * error_16 + error_17 + (3.0 * error_2 + error_5) + 4.0 * error_18
    error_20 = _capped(abs(p_late_failure_term) + error_19, p_late_failure_term)
    error_21 = 2.0 + (error_20 + _capped(abs(p_late_failure_exponent), p_late_failure_exponent))
    error_22 = abs(p_late_late_failure_log_gamma)
    error_23 = 61.0 + (error_22 + 2.0 * alpha_times_postponed_age)
    error_24 = abs(p_late_late_failure_inner_exponent)
    error_25 = 3.0 * error_22 + error_23 + (3.0 * error_9 + error_12) + 4.0 * error_24
    error_26 = _capped(abs(p_late_late_failure_term) + error_25, p_late_late_failure_term)
    error_27 = _capped(abs(p_late_late_failure_exponent), p_late_late_failure_exponent)
    error_28 = p_late_late_failure_integral_error * mean_cost_weight_2
    error_29 = abs(mean_cost_term) * error_21 + integral_error * mean_cost_weight
    error_30 = _share_error(log_p_failure, gamma_log_odds, age_times_alpha, 6.0)
    error_31 = error_29 + (abs(mean_cost_term_2) * (2.0 + (error_26 + error_27)) + error_28)
    error_32 = error_31 + mean_cost_weight_3 * (2.0 + _capped(error_30, log_p_failure))
    error_33 = 4.0 * abs(mean_cost_term_4) + error_32 * abs(cf_minus_cp) * mean_cost_weight_4
    cost_rate_error_term = (mean_cost_term_3 + error_33) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_34 = abs(late_time_in_service_term) + (2.0 * error_16 + error_17 + 3.0 * error_18)
    error_35 = _capped(abs(late_time_in_service_exponent_2), late_time_in_service_exponent_2)
    error_36 = 2.0 + (_capped(error_34, late_time_in_service_term) + error_35)
    error_37 = late_time_in_service_error * mean_length_weight
    error_38 = 2.0 * error_22 + error_23 + 3.0 * error_24
    error_39 = abs(late_late_time_in_service_term) + error_38
    error_40 = abs(late_late_time_in_service_exponent_2)
    error_41 = _capped(error_40, late_late_time_in_service_exponent_2)
    error_42 = 2.0 + (_capped(error_39, late_late_time_in_service_term) + error_41)
    error_43 = late_late_time_in_service_error * mean_length_weight_2
    error_44 = abs(mean_length_term_2) * error_42 + error_43
    error_45 = 2.0 * abs(mean_length_term_3) + time_in_service_error * mean_length_weight_3
    mean_length_error_term = abs(mean_length_term) * error_36 + error_37 + error_44 + error_45
    error_46 = _relative(mean_length_error_term, mean_length_digits)
    error_47 = 4.0 + (error_46 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_47 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _gamma_twice_cost_rate_p_late_late_failure_integrand(
    anchor, offset, age_times_alpha, product, postpone_below, beta, difference_2, product_2,
    log_gamma, failure_level, error_7, alpha_times_postponed_age, error_8, error_13, error_10,
) -> tuple:  # fmt: skip
    x = anchor + offset
    postpone_below_over_x = postpone_below / x
    minimum = np.minimum(1.0, postpone_below_over_x)
    one_minus_minimum = 1.0 - minimum
    beta_log_odds = _beta_log_odds(
        age_times_alpha, product, minimum, np.log(minimum), one_minus_minimum
    )
    log_share = _log_share(beta_log_odds)
    beta_times_x = beta * x
    log_x = np.log(x)
    exponent = _times(difference_2, log_x)
    condition = 0.0 < product_2
    anchor_minus_failure_level = anchor - failure_level
    negative = -(beta * (anchor_minus_failure_level + offset))
    gamma_log_odds = _gamma_log_odds(product_2, negative, np.log(negative))
    log_share_2 = _log_share(-gamma_log_odds)
    log_upper_gamma = _log_upper_gamma(product_2, negative)
    term = _where(condition, log_gamma + log_share_2, log_upper_gamma)
    exponent_2 = log_share - beta_times_x + exponent + term
    # The rest bounds the error.
    error_1 = _if_close(3.0 * postpone_below_over_x, 1.0 - postpone_below_over_x)
    error_2 = 1.0 + _relative(3.0 * minimum + error_1, one_minus_minimum)
    error_3 = 10.0 + _relative(error_1, minimum) + error_2
    error_4 = abs(log_share) + _share_error(log_share, beta_log_odds, error_7, error_3)
    error_5 = 4.0 * abs(exponent) + (alpha_times_postponed_age * abs(log_x) + error_8)
    error_6 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_9 = 9.0 + _relative(error_6 * beta, negative)
    error_11 = error_13 + _share_error(log_share_2, gamma_log_odds, error_10, error_9)
    error_12 = _where(condition, error_11, (20.0 + (abs(log_upper_gamma) + error_10)) * error_9)
    error_14 = 4.0 * beta_times_x + error_4 + error_5 + (2.0 * abs(term) + error_12)
    return (1.0, exponent_2, _capped(abs(exponent_2) + error_14, exponent_2))


def _gamma_twice_cost_rate_p_late_late_failure_bounds(
    _left, _right, alpha, postponed_age, final_age, failure_level, beta, age, postpone_below
) -> tuple:
    # No part of the formula: this bounds it on a stretch of its range, to skip that.
    bound_1 = _span_cell(_left, _right, 0.0)
    product = alpha * (final_age - postponed_age)
    low, high, least, most, rough, steps = _span_product(
        _span_sum(_span_number(failure_level, 0.0), _span_negated(bound_1)), _span_number(beta, 0.0)
    )
    bound_2 = _in_range(low, 0.0, 1e300)
    bound_3 = _log_share(-_gamma_log_odds(product, bound_2, np.log(bound_2)))
    bound_4 = _in_range(high, 0.0, 1e300)
    bound_5 = _log_share(-_gamma_log_odds(product, bound_4, np.log(bound_4)))
    bound_6 = _span_sum(_span_number(failure_level, 0.0), _span_negated(bound_1))
    bound_7 = _span_product(bound_6, _span_number(beta, 0.0))
    bound_8 = _span_hull(_span_number(1.0, bound_3), _span_number(1.0, bound_5))
    bound_9 = _span_power(bound_1, alpha * postponed_age - 1.0)
    bound_10 = _span_exp(_span_product(bound_1, _span_number(-beta, 0.0)))
    bound_11 = _span_product(_span_product(bound_9, _span_tail(bound_8, bound_7)), bound_10)
    age_times_alpha = age * alpha
    product_2 = alpha * (postponed_age - age)
    bound_12 = _span_number(1.0, 0.0)
    bound_13 = _span_power(_span_cell(_left, _right, 1e-13), -1.0)
    bound_14 = _span_sum(bound_12, _span_product(bound_13, _span_number(-postpone_below, 0.0)))
    low_2, high_2, least_2, most_2, rough_2, steps_2 = _span_choice(
        _span_negative(bound_14),
        bound_12,
        _span_product(_span_power(bound_1, -1.0), _span_number(postpone_below, 0.0)),
    )
    bound_15 = _in_range(high_2, 0.0, 1e300)
    bound_16 = _beta_log_odds(
        age_times_alpha, product_2, bound_15, np.log(bound_15), 1.0 - bound_15
    )
    bound_17 = _in_range(low_2, 0.0, 1e300)
    bound_18 = _beta_log_odds(
        age_times_alpha, product_2, bound_17, np.log(bound_17), 1.0 - bound_17
    )
    bound_19 = _span_number(1.0, _log_share(bound_16))
    bound_20 = _span_product(_span_power(bound_1, -1.0), _span_number(postpone_below, 0.0))
    bound_21 = _span_choice(_span_negative(bound_14), bound_12, bound_20)
    bound_22 = _span_hull(bound_19, _span_number(1.0, _log_share(bound_18)))
    low_3, high_3, least_3, most_3, rough_3, steps_3 = _span_product(
        _span_trusted(bound_11, np.float64(1.0) == 1.0), _span_tail(bound_22, bound_21)
    )
    return (most_3 + special.gammaln(product), rough_3, steps_3)


def _gamma_twice_cost_rate_late_time_in_service_integrand(
    anchor, offset, postponed_age_minus_age, alpha, beta, failure_level, difference, error_14,
    age_times_alpha, error_1,
) -> tuple:  # fmt: skip
    anchor_minus_failure_level = anchor - failure_level
    product = beta * (anchor_minus_failure_level + offset)
    minus_product = -product
    log_minus_product = np.log(minus_product)
    x = anchor + offset
    log_x = np.log(x)
    difference_times_log_x = _times(difference, log_x)
    beta_times_x = beta * x
    term = difference_times_log_x - beta_times_x
    # Error bounds that the next steps use.
    error_2 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_3 = 10.0 + _relative(error_2 * beta, minus_product)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_cost_rate_integrand, 0.0, postponed_age_minus_age, (alpha, product,
        log_minus_product, error_3), (),
    )  # fmt: skip
    exponent = integral_exponent + term
    # The rest bounds the error.
    error_4 = 3.0 * abs(difference_times_log_x) + (age_times_alpha * abs(log_x) + error_1)
    error_5 = error_14 + _capped(abs(term) + (3.0 * beta_times_x + error_4), term)
    return (
        integral,
        exponent,
        abs(integral) * (error_5 + _capped(abs(exponent), exponent)) + integral_error,
    )


def _gamma_twice_cost_rate_integrand(
    anchor, offset, alpha, product_2, log_negative, error_2
) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    gamma_log_odds = _gamma_log_odds(alpha_times_t, -product_2, log_negative)
    log_probability_below = _log_share(gamma_log_odds)
    # The rest bounds the error.
    error_1 = _share_error(log_probability_below, gamma_log_odds, abs(alpha_times_t), error_2)
    return (1.0, log_probability_below, _capped(error_1, log_probability_below))


def _gamma_twice_cost_rate_late_late_time_in_service_integrand(
    anchor, offset, factor, alpha, beta, failure_level, age_times_alpha, product, postpone_below,
    difference_2, error_15, error_7, alpha_times_postponed_age, error_8,
) -> tuple:  # fmt: skip
    anchor_minus_failure_level = anchor - failure_level
    product_2 = beta * (anchor_minus_failure_level + offset)
    negative = -product_2
    log_negative = np.log(negative)
    x = anchor + offset
    postpone_below_over_x = postpone_below / x
    minimum = np.minimum(1.0, postpone_below_over_x)
    one_minus_minimum = 1.0 - minimum
    beta_log_odds = _beta_log_odds(
        age_times_alpha, product, minimum, np.log(minimum), one_minus_minimum
    )
    log_share = _log_share(beta_log_odds)
    beta_times_x = beta * x
    log_x = np.log(x)
    exponent = _times(difference_2, log_x)
    term = log_share - beta_times_x + exponent
    # Error bounds that the next steps use.
    error_1 = _where(anchor_minus_failure_level == 0.0, 0.0, abs(anchor_minus_failure_level))
    error_2 = 10.0 + _relative(error_1 * beta, negative)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _gamma_twice_cost_rate_integrand, 0.0, factor, (alpha, product_2, log_negative, error_2), ()
    )
    exponent_2 = integral_exponent + term
    # The rest bounds the error.
    error_3 = _if_close(3.0 * postpone_below_over_x, 1.0 - postpone_below_over_x)
    error_4 = 1.0 + _relative(3.0 * minimum + error_3, one_minus_minimum)
    error_5 = 10.0 + _relative(error_3, minimum) + error_4
    error_6 = abs(log_share) + _share_error(log_share, beta_log_odds, error_7, error_5)
    error_9 = 4.0 * abs(exponent) + (alpha_times_postponed_age * abs(log_x) + error_8)
    error_10 = error_15 + _capped(abs(term) + (4.0 * beta_times_x + error_6 + error_9), term)
    error_11 = abs(integral) * (error_10 + _capped(abs(exponent_2), exponent_2))
    return (integral, exponent_2, error_11 + integral_error)


def _gamma_twice_cost_rate_integrand_2(anchor, offset, alpha, bound_16, bound_17) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    # The rest bounds the error.
    error_1 = _gamma_log_odds(alpha_times_t, bound_16, bound_17)
    log_probability_below = _log_share(error_1)
    error_2 = _share_error(log_probability_below, error_1, abs(alpha_times_t), 9.0)
    return (1.0, log_probability_below, _capped(error_2, log_probability_below))


def _gamma_twice_cost_rate_integrand_3(anchor, offset, alpha, bound_19, bound_20) -> tuple:
    t = anchor + offset
    alpha_times_t = alpha * t
    # The rest bounds the error.
    error_1 = _gamma_log_odds(alpha_times_t, bound_19, bound_20)
    log_probability_below = _log_share(error_1)
    error_2 = _share_error(log_probability_below, error_1, abs(alpha_times_t), 9.0)
    return (1.0, log_probability_below, _capped(error_2, log_probability_below))


def _gamma_twice_cost_rate_late_late_time_in_service_bounds(
    _left, _right, alpha, postponed_age, beta, age, postpone_below, final_age, failure_level
) -> tuple:
    # No part of the formula: this bounds it on a stretch of its range, to skip that.
    bound_1 = _span_cell(_left, _right, 0.0)
    bound_2 = _span_exp(_span_product(bound_1, _span_number(-beta, 0.0)))
    bound_3 = _span_product(_span_power(bound_1, alpha * postponed_age - 1.0), bound_2)
    age_times_alpha = age * alpha
    product = alpha * (postponed_age - age)
    bound_4 = _span_number(1.0, 0.0)
    bound_5 = _span_power(_span_cell(_left, _right, 1e-13), -1.0)
    bound_6 = _span_sum(bound_4, _span_product(bound_5, _span_number(-postpone_below, 0.0)))
    low, high, least, most, rough, steps = _span_choice(
        _span_negative(bound_6),
        bound_4,
        _span_product(_span_power(bound_1, -1.0), _span_number(postpone_below, 0.0)),
    )
    bound_7 = _in_range(high, 0.0, 1e300)
    bound_8 = _beta_log_odds(age_times_alpha, product, bound_7, np.log(bound_7), 1.0 - bound_7)
    bound_9 = _in_range(low, 0.0, 1e300)
    bound_10 = _beta_log_odds(age_times_alpha, product, bound_9, np.log(bound_9), 1.0 - bound_9)
    bound_11 = _span_number(1.0, _log_share(bound_10))
    bound_12 = _span_product(_span_power(bound_1, -1.0), _span_number(postpone_below, 0.0))
    bound_13 = _span_choice(_span_negative(bound_6), bound_4, bound_12)
    bound_14 = _span_hull(_span_number(1.0, _log_share(bound_8)), bound_11)
    bound_15 = _span_trusted(bound_3, np.float64(1.0) == 1.0)
    bound_16 = beta * (failure_level - _in_range(_left, -1e300, 1e300))
    bound_17 = np.log(bound_16)
    factor = final_age - postponed_age
    integral, integral_exponent, integral_error = _integrate(
        _gamma_twice_cost_rate_integrand_2, 0.0, factor, (alpha, bound_16, bound_17), ()
    )
    bound_18 = np.minimum(_left + _left / 64.0, _right)
    bound_19 = beta * (failure_level - _in_range(bound_18, -1e300, 1e300))
    bound_20 = np.log(bound_19)
    integral_2, integral_2_exponent, integral_2_error = _integrate(
        _gamma_twice_cost_rate_integrand_3, 0.0, factor, (alpha, bound_19, bound_20), ()
    )
    bound_21 = _span_number(integral_2, integral_2_exponent)
    bound_22 = _span_number(integral, integral_exponent)
    low_2, high_2, least_2, most_2, rough_2, steps_2 = _span_product(
        _span_product(bound_15, _span_tail(bound_14, bound_13)),
        _span_by_tangent(bound_22, bound_21, _left, bound_18, _right, 0.0),
    )
    return (most_2, rough_2, steps_2)
