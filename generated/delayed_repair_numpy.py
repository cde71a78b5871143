# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""Repairs that are minimal at first and worse than minimal later, with replacement at age T or at
the k-th failure, whichever comes first.

    cost_rate = (repair_cost · E[min(N(T), k - 1)] + replace_cost) / E[min(S_k, T)]

Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
application to preventive replacement", (10), (13) and (16).

Arguments:
    shape          shape of the law or of Λ(t) = (t/scale)^shape
    scale          scale of the law or of Λ(t), in units of time
    alpha          how much each repair adds to the intensity
    repair_cost    cost of a repair
    replace_cost   cost of a replacement
    age            age of the planned replacement
    failures       replace at this failure
    delay_repairs  number of minimal repairs
    delay_time     time up to which repairs are minimal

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
    _decimal_gamma,
    _decimal_gamma_shares,
    _decimal_power,
    _decimal_series,
    _decimal_sum,
    _exp_gap,
    _gamma_log_odds,
    _gamma_sign,
    _if_certain,
    _if_close,
    _in_decimals,
    _inside,
    _integrate,
    _limit_error,
    _log_gamma_ratio,
    _log_share,
    _moderate,
    _moderate_size,
    _off_pole,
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
    _size,
    _span_cell,
    _span_exp,
    _span_expm1,
    _span_negated,
    _span_number,
    _span_power,
    _span_product,
    _span_sum,
    _span_trusted,
    _sum_drift,
    _summate,
    _survey_integral,
    _times,
    _where,
    _within,
)

__all__ = [
    "never_replaced_cost_rate",
    "minimal_by_age_cost_rate",
    "minimal_by_count_cost_rate",
    "minimal_by_both_cost_rate",
    "undelayed_by_age_cost_rate",
    "undelayed_by_count_cost_rate",
    "undelayed_by_both_cost_rate",
    "count_delay_by_age_cost_rate",
    "count_delay_by_count_cost_rate",
    "count_delay_by_both_cost_rate",
    "time_delay_by_age_cost_rate",
    "time_delay_by_count_cost_rate",
    "time_delay_by_both_cost_rate",
]


def never_replaced_cost_rate(
    shape: ArrayLike, scale: ArrayLike, alpha: ArrayLike, repair_cost: ArrayLike
) -> _Real:
    """cost_rate, for age = inf and failures = inf.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    never_replaced_cost_rate = Piecewise((oo, (alpha > 0) | (shape > 1)), (0, shape < 1),
        (repair_cost/scale, True))

    Operations: 1 multiplication, 2 function calls.
    """
    return _run(
        [_never_replaced_cost_rate_careful],
        [shape, scale, alpha, repair_cost],
        exact=_never_replaced_cost_rate_exact,
    )


def _never_replaced_cost_rate_careful(shape, scale, alpha, repair_cost) -> tuple:
    cost_rate_choice = _where(shape < 1.0, 0.0, repair_cost / scale)
    cost_rate = _where((0.0 < alpha) | (1.0 < shape), np.inf, cost_rate_choice)
    # The rest bounds the error.
    return (_checked(cost_rate, cost_rate),)


@_in_decimals
def _never_replaced_cost_rate_exact(
    shape: Decimal, scale: Decimal, alpha: Decimal, repair_cost: Decimal
) -> tuple:
    return (
        Decimal("inf") if alpha > Decimal(0) or shape > Decimal(1) else Decimal(0) if shape <
        Decimal(1) else repair_cost / scale,
    )  # fmt: skip


def minimal_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for failures = inf and Eq(alpha, 0).

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    minimal_by_age_cost_rate = mean_cost/age
    mean_cost = repair_cost*cumulative_intensity(age) + replace_cost
    cumulative_intensity(age) = (age/scale)**shape

    Operations: 1 addition, 2 multiplications, 3 function calls.
    """
    return _run(
        [_minimal_by_age_cost_rate_careful],
        [shape, scale, repair_cost, replace_cost, age],
        exact=_minimal_by_age_cost_rate_exact,
    )


def _minimal_by_age_cost_rate_careful(shape, scale, repair_cost, replace_cost, age) -> tuple:
    log_cumulative_intensity = _times(shape, np.log(age / scale))
    mean_cost_term = _scaled(repair_cost, log_cumulative_intensity)
    mean_cost = replace_cost + mean_cost_term
    cost_rate = mean_cost / age
    # The rest bounds the error.
    error_1 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    return (_checked(cost_rate, 2.0 * cost_rate + mean_cost_term * (1.0 + error_1) / age),)


@_in_decimals
def _minimal_by_age_cost_rate_exact(
    shape: Decimal, scale: Decimal, repair_cost: Decimal, replace_cost: Decimal, age: Decimal
) -> tuple:
    cumulative_intensity = _decimal_power(age / scale, shape)
    mean_cost = _decimal_sum(replace_cost, repair_cost * cumulative_intensity)
    cost_rate = mean_cost / age
    return (cost_rate,)


def minimal_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf and Eq(alpha, 0) | (failures <= delay_repairs + 1).

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    minimal_by_count_cost_rate = mean_cost/mean_length
    mean_cost = repair_cost*(failures - 1) + replace_cost
    mean_length = scale*gamma(failures + 1/shape)/gamma(failures)

    Operations: 3 additions, 4 multiplications, 4 function calls.
    """
    return _run(
        [_minimal_by_count_cost_rate_careful],
        [shape, scale, repair_cost, replace_cost, failures],
        whole=[4],
        exact=_minimal_by_count_cost_rate_exact,
    )


def _minimal_by_count_cost_rate_careful(shape, scale, repair_cost, replace_cost, failures) -> tuple:
    mean_cost_term = repair_cost * (failures - 1.0)
    mean_cost = replace_cost + mean_cost_term
    cost_rate_digits = mean_cost / scale
    inverse_shape = 1.0 / shape
    cost_rate_exponent = _log_gamma_ratio(failures, failures + inverse_shape, -inverse_shape)
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    cost_rate_error_term = abs(mean_cost_term) / scale
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_1 = 6.0 * (30.0 + (abs(cost_rate_exponent) + inverse_shape))
    error_2 = abs(certain_cost_rate) * (3.0 + _capped(error_1, -cost_rate_exponent))
    cost_rate_error = error_2 + _scaled(cost_rate_error_term, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


@_in_decimals
def _minimal_by_count_cost_rate_exact(
    shape: Decimal, scale: Decimal, repair_cost: Decimal, replace_cost: Decimal, failures: Decimal
) -> tuple:
    mean_cost = _decimal_sum(replace_cost, repair_cost * _decimal_sum(Decimal(-1), failures))
    cost_rate = (
        mean_cost * _decimal_gamma(failures) / scale / _decimal_gamma(_decimal_sum(failures, 1 /
        shape))
    )  # fmt: skip
    return (cost_rate,)


def minimal_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for Eq(alpha, 0) | (failures <= delay_repairs + 1).

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    minimal_by_both_cost_rate = mean_cost/mean_length
    mean_cost = repair_cost*((failures - 1)*lowergamma(failures,
        cumulative_intensity(age))/gamma(failures) +
        exp(-cumulative_intensity(age))*Sum(n*(age/scale)**(n*shape)/factorial(n), (n, 0, failures -
        1))) + replace_cost
    mean_length = age*uppergamma(failures, cumulative_intensity(age))/gamma(failures) +
        scale*lowergamma(failures + 1/shape, cumulative_intensity(age))/gamma(failures)
    cumulative_intensity(age) = (age/scale)**shape

    Operations: 10 additions, 12 multiplications, 17 function calls, 1 sum.
    """
    return _run(
        [_minimal_by_both_cost_rate_plain, _minimal_by_both_cost_rate_careful],
        [shape, scale, repair_cost, replace_cost, age, failures],
        whole=[5],
        exact=_minimal_by_both_cost_rate_exact,
    )


def _minimal_by_both_cost_rate_plain(
    shape, scale, repair_cost, replace_cost, age, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    log_age_over_scale = np.log(age / scale)
    log_cumulative_intensity = shape * log_age_over_scale
    cumulative_intensity = np.exp(log_cumulative_intensity)
    gamma_log_odds = _gamma_log_odds(failures, cumulative_intensity, log_cumulative_intensity)
    mean_cost_exponent = _log_share(gamma_log_odds)
    mean_cost_term = failures_minus_one * np.exp(mean_cost_exponent)
    log_cumulative_intensity_at_age = _times(shape, log_age_over_scale)
    mean_length_exponent = _log_share(-gamma_log_odds)
    mean_length_term = age * np.exp(mean_length_exponent)
    failures_plus_inverse_shape = failures + 1.0 / shape
    log_gamma = special.gammaln(failures_plus_inverse_shape)
    log_gamma_failures = special.gammaln(failures)
    mean_length_gamma_log_odds = _gamma_log_odds(
        failures_plus_inverse_shape, cumulative_intensity, log_cumulative_intensity
    )
    log_share = _log_share(mean_length_gamma_log_odds)
    mean_length_exponent_2 = log_gamma - log_gamma_failures + log_share
    mean_length_term_2 = scale * np.exp(mean_length_exponent_2)
    mean_length = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(log_cumulative_intensity_at_age) + shape
    error_2 = 2.0 + _capped(error_1, log_cumulative_intensity_at_age)
    # The formula.
    ratios, ratios_error = _recur_all(
        _minimal_by_both_cost_rate_mean_cost_step, 1.0, failures_minus_one,
        (log_cumulative_intensity_at_age, error_2),
    )  # fmt: skip
    mean_cost_term_2 = cumulative_intensity * ratios * np.exp(-cumulative_intensity)
    mean_cost_term_3 = repair_cost * (mean_cost_term + mean_cost_term_2)
    mean_cost = replace_cost + mean_cost_term_3
    cost_rate = mean_cost / mean_length
    # The rest bounds the error.
    error_3 = 2.0 * _moderate(log_cumulative_intensity) + _moderate_size(shape)
    error_4 = 5.0 + error_3
    error_5 = _share_error(mean_cost_exponent, gamma_log_odds, failures, error_4)
    error_6 = _moderate_size(cumulative_intensity) * (1.0 + error_3)
    error_7 = 4.0 + (error_3 + ratios_error / abs(ratios) + error_6)
    error_8 = 2.0 + (_moderate(mean_cost_exponent) + error_5)
    error_9 = 1.0 + _sum_drift(mean_cost_term, error_8, mean_cost_term_2, error_7)
    error_10 = _share_error(mean_length_exponent, gamma_log_odds, failures, error_4)
    error_11 = _moderate(log_gamma)
    error_12 = 2.0 * _moderate(mean_length_exponent_2) + 3.0 * _moderate(log_gamma_failures)
    error_13 = 2.0 * (1.0 + (error_11 + 2.0 * _moderate_size(failures_plus_inverse_shape)))
    error_14 = _share_error(
        log_share, mean_length_gamma_log_odds, failures_plus_inverse_shape, 7.0 + error_3
    )
    error_15 = 122.0 + (error_12 + 3.0 * error_11 + error_13 + _moderate(log_share) + error_14)
    error_16 = 2.0 + (_moderate(mean_length_exponent) + error_10)
    error_17 = _sum_drift(mean_length_term, error_16, mean_length_term_2, error_15)
    error_18 = 1.0 + (_sum_drift(replace_cost, 0.0, mean_cost_term_3, error_9) + error_17)
    return (_within(cost_rate, error_18),)


def _minimal_by_both_cost_rate_mean_cost_step(
    anchor, offset, log_cumulative_intensity_at_age, error_2
) -> tuple:
    n = anchor + offset
    step = _scaled(1.0 / n, log_cumulative_intensity_at_age)
    # The rest bounds the error.
    return (step, 0.0, error_2)


def _minimal_by_both_cost_rate_careful(
    shape, scale, repair_cost, replace_cost, age, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    log_age_over_scale = np.log(age / scale)
    log_cumulative_intensity = _times(shape, log_age_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    gamma_log_odds = _gamma_log_odds(failures, cumulative_intensity, log_cumulative_intensity)
    log_share = _log_share(gamma_log_odds)
    abs_log_cumulative_intensity = abs(log_cumulative_intensity)
    mean_length_log_share = _log_share(-gamma_log_odds)
    inverse_shape = 1.0 / shape
    failures_plus_inverse_shape = failures + inverse_shape
    mean_length_gamma_log_odds = _gamma_log_odds(
        failures_plus_inverse_shape, cumulative_intensity, log_cumulative_intensity
    )
    mean_length_log_share_2 = _log_share(mean_length_gamma_log_odds)
    log_gamma_ratio = _log_gamma_ratio(failures, failures_plus_inverse_shape, -inverse_shape)
    mean_length_inner_exponent = mean_length_log_share_2 - log_gamma_ratio
    mean_length_size = _size(scale, mean_length_inner_exponent)
    mean_length_exponent = _common_scale(
        np.maximum(_size(age, mean_length_log_share), mean_length_size)
    )
    mean_length_term = age * _shifted(mean_length_log_share, mean_length_exponent)
    mean_length_term_2 = scale * _shifted(mean_length_inner_exponent, mean_length_exponent)
    mean_length_digits = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_1 = _capped(2.0 * abs_log_cumulative_intensity + shape, log_cumulative_intensity)
    error_2 = 2.0 + error_1
    # The formula.
    ratios, ratios_error = _recur(
        _minimal_by_both_cost_rate_mean_cost_ratio, 1.0, failures_minus_one,
        (log_cumulative_intensity, error_2),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    mean_cost_condition = abs_ratios * error_1 + ratios_error < 100000.0 * abs_ratios
    mean_cost_condition_2 = (
        abs_log_cumulative_intensity + abs_ratios < 1e150
    ) & mean_cost_condition
    series, series_exponent, series_error = _summate(
        _minimal_by_both_cost_rate_mean_cost_term, 0.0, _where(mean_cost_condition_2, -np.inf,
        failures_minus_one), (shape, log_age_over_scale), 0.0, 17592186044416.0,
    )  # fmt: skip
    mean_cost_choice = _where(mean_cost_condition_2, ratios, series)
    mean_cost_term = _where(mean_cost_condition_2, log_cumulative_intensity, series_exponent)
    mean_cost_inner_exponent = mean_cost_term - cumulative_intensity
    mean_cost_size = _size(mean_cost_choice, mean_cost_inner_exponent)
    mean_cost_inner_exponent_2 = _common_scale(
        np.maximum(_size(failures_minus_one, log_share), mean_cost_size)
    )
    mean_cost_term_2 = failures_minus_one * _shifted(log_share, mean_cost_inner_exponent_2)
    mean_cost_weight = _shifted(mean_cost_inner_exponent, mean_cost_inner_exponent_2)
    mean_cost_term_3 = mean_cost_choice * mean_cost_weight
    mean_cost_product = repair_cost * (mean_cost_term_2 + mean_cost_term_3)
    mean_cost_size_2 = _size(mean_cost_product, mean_cost_inner_exponent_2)
    mean_cost_exponent = _common_scale(np.maximum(_size(replace_cost, 0.0), mean_cost_size_2))
    mean_cost_term_4 = replace_cost * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_2 = _shifted(mean_cost_inner_exponent_2, mean_cost_exponent)
    mean_cost_term_5 = mean_cost_product * mean_cost_weight_2
    mean_cost_digits = mean_cost_term_4 + mean_cost_term_5
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_3 = 4.0 + error_1
    error_4 = _capped(_share_error(log_share, gamma_log_odds, failures, error_3), log_share)
    error_5 = _capped(cumulative_intensity * (1.0 + error_1), -cumulative_intensity)
    error_6 = _capped(abs(mean_cost_inner_exponent), mean_cost_inner_exponent)
    error_7 = 1.0 + (_where(mean_cost_condition_2, error_1, 0.0) + error_5 + error_6)
    error_8 = _where(mean_cost_condition_2, ratios_error, series_error) * mean_cost_weight
    error_9 = abs(mean_cost_term_3) * error_7 + error_8
    error_10 = (abs(mean_cost_term_2) * (1.0 + error_4) + error_9) * repair_cost
    error_11 = mean_cost_term_4 + (3.0 * abs(mean_cost_term_5) + error_10 * mean_cost_weight_2)
    cost_rate_error_term = error_11 / mean_length_digits
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_12 = _share_error(mean_length_log_share, gamma_log_odds, failures, error_3)
    error_13 = _share_error(
        mean_length_log_share_2, mean_length_gamma_log_odds, failures_plus_inverse_shape, 6.0 +
        error_1,
    )  # fmt: skip
    error_14 = 6.0 * (30.0 + (abs(log_gamma_ratio) + inverse_shape)) + error_13
    error_15 = _capped(abs(mean_length_inner_exponent) + error_14, mean_length_inner_exponent)
    error_16 = mean_length_term * (1.0 + _capped(error_12, mean_length_log_share))
    error_17 = _relative(error_16 + mean_length_term_2 * (1.0 + error_15), mean_length_digits)
    error_18 = 4.0 + (error_17 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_18 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _minimal_by_both_cost_rate_mean_cost_ratio(
    anchor, offset, log_cumulative_intensity, error_2
) -> tuple:
    n = anchor + offset
    ratio = _scaled(1.0 / n, log_cumulative_intensity)
    # The rest bounds the error.
    return (ratio, 0.0, error_2)


def _minimal_by_both_cost_rate_mean_cost_term(anchor, offset, shape, log_age_over_scale) -> tuple:
    n = anchor + offset
    shape_times_n = shape * n
    exponent = _times(shape_times_n, log_age_over_scale)
    log_gamma_one_plus_n = special.gammaln(1.0 + n)
    exponent_2 = exponent - log_gamma_one_plus_n
    # The rest bounds the error.
    error_1 = 60.0 + (2.0 * abs(log_gamma_one_plus_n) + (3.0 * abs(exponent) + shape_times_n))
    return (n, exponent_2, n * _capped(abs(exponent_2) + error_1, exponent_2))


@_in_decimals
def _minimal_by_both_cost_rate_exact(
    shape: Decimal, scale: Decimal, repair_cost: Decimal, replace_cost: Decimal, age: Decimal,
    failures: Decimal,
) -> tuple:  # fmt: skip
    return (
        _decimal_sum(replace_cost, repair_cost * _decimal_sum(_decimal_sum(Decimal(-1), failures) *
        _decimal_gamma_shares(failures, _decimal_power(age / scale, shape))[0],
        _decimal_series(lambda n: (n * _decimal_power(age / scale, n * shape) /
        _decimal_gamma(_decimal_sum(Decimal(1), n))), Decimal(0), Decimal(-1) + failures) *
        (-_decimal_power(age / scale, shape)).exp())) / _decimal_sum(age *
        _decimal_gamma_shares(failures, _decimal_power(age / scale, shape))[1], scale *
        _decimal_gamma_shares(_decimal_sum(failures, 1 / shape), _decimal_power(age / scale,
        shape))[0] * _decimal_gamma(_decimal_sum(failures, 1 / shape)) / _decimal_gamma(failures)),
    )  # fmt: skip


def undelayed_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for delay_repairs = 0 and failures = inf.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    undelayed_by_age_cost_rate = mean_cost/age
    mean_cost = repair_cost*mean_failures(age) + replace_cost
    mean_failures(age) = (exp(alpha*cumulative_intensity(age)) - 1)/alpha
    cumulative_intensity(age) = (age/scale)**shape

    Operations: 1 addition, 4 multiplications, 6 function calls.
    """
    return _run(
        [_undelayed_by_age_cost_rate_careful],
        [shape, scale, alpha, repair_cost, replace_cost, age],
        exact=_undelayed_by_age_cost_rate_exact,
    )


def _undelayed_by_age_cost_rate_careful(
    shape, scale, alpha, repair_cost, replace_cost, age
) -> tuple:
    alpha_is_zero = alpha == 0.0
    log_cumulative_intensity = _times(shape, np.log(age / scale))
    cumulative_intensity = np.exp(log_cumulative_intensity)
    mean_failures_exponent = _scaled(alpha, log_cumulative_intensity)
    mean_failures_expm1 = np.expm1(mean_failures_exponent)
    mean_failures = _where(alpha_is_zero, cumulative_intensity, mean_failures_expm1 / alpha)
    mean_cost_term = repair_cost * mean_failures
    mean_cost = replace_cost + mean_cost_term
    cost_rate = mean_cost / age
    # The rest bounds the error.
    error_1 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    cumulative_intensity_relative_error = 1.0 + error_1
    error_2 = 1.0 + _where(alpha_is_zero, cumulative_intensity_relative_error, 3.0)
    error_3 = mean_failures_exponent * cumulative_intensity_relative_error
    error_4 = abs(_times(error_3, abs(1.0 + mean_failures_expm1))) / alpha
    error_5 = abs(mean_cost_term) * error_2 + _where(alpha_is_zero, 0.0, error_4) * repair_cost
    return (_checked(cost_rate, 2.0 * abs(cost_rate) + error_5 / age),)


@_in_decimals
def _undelayed_by_age_cost_rate_exact(
    shape: Decimal, scale: Decimal, alpha: Decimal, repair_cost: Decimal, replace_cost: Decimal,
    age: Decimal,
) -> tuple:  # fmt: skip
    cumulative_intensity = _decimal_power(age / scale, shape)
    mean_cost = _decimal_sum(
        replace_cost,
        repair_cost * _decimal_sum(Decimal(-1), (alpha * cumulative_intensity).exp()) / alpha,
    )
    cost_rate = mean_cost / age
    return (cost_rate,)


def undelayed_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for delay_repairs = 0 and age = inf.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    undelayed_by_count_cost_rate = mean_cost/mean_length
    mean_cost = repair_cost*(failures - 1) + replace_cost
    mean_length = shape*(alpha*(failures - 1) + 1)*RisingFactorial(1/alpha, failures -
        1)*Integral(cumulative_intensity(t)*polya_ratio(t)**(failures -
        1)*exp(-cumulative_intensity(t)), (t, 0, oo))/factorial(failures - 1)
    cumulative_intensity(t) = (t/scale)**shape
    polya_ratio(t) = 1 - exp(-alpha*cumulative_intensity(t))

    Operations: 13 additions, 10 multiplications, 31 function calls, 1 integral.
    """
    return _run(
        [_undelayed_by_count_cost_rate_careful],
        [shape, scale, alpha, repair_cost, replace_cost, failures],
        whole=[5],
    )


def _undelayed_by_count_cost_rate_careful(
    shape, scale, alpha, repair_cost, replace_cost, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    mean_cost_term = repair_cost * failures_minus_one
    mean_cost = replace_cost + mean_cost_term
    mean_length_term = alpha * failures_minus_one
    mean_length_factor = shape * (1.0 + mean_length_term)
    abs_failures_minus_one = abs(failures_minus_one)
    inverse_alpha = 1.0 / alpha
    mean_length_sum_of_terms = failures_minus_one + inverse_alpha
    mean_length_size = abs(inverse_alpha - np.floor(inverse_alpha))
    off_pole = _off_pole(mean_length_sum_of_terms, mean_length_size)
    inverse_alpha_minus_one = inverse_alpha - 1.0
    mean_length_condition = abs(inverse_alpha_minus_one) <= abs_failures_minus_one
    mean_length_choice = _where(mean_length_condition, inverse_alpha_minus_one, failures_minus_one)
    mean_length_choice_2 = _where(mean_length_condition, failures, inverse_alpha)
    log_gamma_ratio = _log_gamma_ratio(off_pole, mean_length_choice_2, mean_length_choice)
    mean_length_choice_3 = _where(mean_length_condition, inverse_alpha, failures)
    log_gamma = special.gammaln(mean_length_choice_3)
    mean_length_term_2 = log_gamma_ratio - log_gamma
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _undelayed_by_count_cost_rate_mean_length_integrand, 0.0, np.inf, (alpha, shape, scale,
        failures_minus_one, error_1, abs_failures_minus_one), (),
    )  # fmt: skip
    mean_length_digits = mean_length_factor * integral * _gamma_sign(mean_length_sum_of_terms)
    cost_rate_digits = mean_cost / mean_length_digits
    mean_length_exponent = integral_exponent + mean_length_term_2
    cost_rate_exponent = -mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    cost_rate_error_term = abs(mean_cost_term) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_2 = 30.0 + (abs(log_gamma_ratio) + abs(mean_length_choice))
    error_3 = (mean_length_sum_of_terms == 0.0) & (mean_length_size == 0.0)
    error_4 = _where(error_3, 0.0, 1.0 + (failures + 2.0 * inverse_alpha))
    error_5 = error_2 + 10.0 * np.maximum(-off_pole, 0.0)
    error_6 = 40.0 * _where(mean_length_condition, inverse_alpha, 0.0)
    error_7 = error_5 * (6.0 + _relative(error_4, off_pole)) + error_6
    error_8 = abs(log_gamma)
    error_9 = 2.0 * error_8 + (61.0 + (error_8 + 2.0 * mean_length_choice_3))
    error_10 = error_7 + (abs(off_pole) + error_4) * _pole_slope(off_pole) + error_9
    error_11 = _capped(abs(mean_length_term_2) + error_10, mean_length_term_2)
    error_12 = abs(mean_length_term) * shape
    error_13 = integral_error * (abs(mean_length_factor) + 1.1102230246251565e-16 * error_12)
    error_14 = 3.0 + (error_11 + _capped(abs(mean_length_exponent), mean_length_exponent))
    error_15 = error_14 + _relative(error_12 * abs(integral) + error_13, mean_length_digits)
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * (3.0 + error_15) + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _undelayed_by_count_cost_rate_mean_length_integrand(
    anchor, offset, alpha, shape, scale, failures_minus_one, error_1, abs_failures_minus_one
) -> tuple:
    minus_alpha = -alpha
    t = anchor + offset
    log_cumulative_intensity = _times(shape, np.log(t / scale))
    polya_ratio_value = _scaled(minus_alpha, log_cumulative_intensity)
    polya_ratio_size = abs(polya_ratio_value)
    polya_ratio_size_below_tiny = polya_ratio_size < 1e-100
    polya_ratio_choice = _where(
        polya_ratio_size_below_tiny, minus_alpha, _exp_gap(polya_ratio_value)
    )
    polya_ratio_digits = -polya_ratio_choice
    digits = _power_sign(polya_ratio_digits, failures_minus_one)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    factor = np.exp(polya_ratio_value)
    condition = factor < 0.5
    log = np.log(abs(polya_ratio_choice))
    polya_ratio_maximum = np.maximum(polya_ratio_value, 0.0)
    polya_ratio_term = _where(polya_ratio_size_below_tiny, log_cumulative_intensity, 0.0)
    polya_ratio_exponent = polya_ratio_term + polya_ratio_maximum
    choice = _where(condition, np.log1p(-factor), log + polya_ratio_exponent)
    exponent = _times(failures_minus_one, choice)
    exponent_2 = log_cumulative_intensity - cumulative_intensity + exponent
    # The rest bounds the error.
    error_2 = abs(log_cumulative_intensity)
    error_3 = _capped(2.0 * error_2 + error_1, log_cumulative_intensity)
    error_4 = 1.0 + error_3
    error_5 = polya_ratio_size * error_4
    error_6 = factor * (1.0 + _capped(error_5, polya_ratio_value))
    error_7 = _where(polya_ratio_maximum == polya_ratio_value, error_4, 0.0)
    error_8 = polya_ratio_maximum * error_7 + _if_close(error_5, polya_ratio_value)
    error_9 = _where(polya_ratio_size_below_tiny, error_3, 3.0 + error_3)
    error_10 = _capped(abs(polya_ratio_exponent), polya_ratio_exponent)
    error_11 = error_9 + _capped(error_8, polya_ratio_maximum) + error_10 + abs(log)
    error_12 = _where(condition, abs(_times(error_6, abs(1.0 / (1.0 - factor)))), error_11)
    error_13 = cumulative_intensity * (2.0 + error_3) + (3.0 * error_2 + error_1)
    error_14 = error_13 + (4.0 * abs(exponent) + error_12 * abs_failures_minus_one)
    return (digits, exponent_2, _capped(abs(exponent_2) + error_14, exponent_2))


def undelayed_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for delay_repairs = 0.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    undelayed_by_both_cost_rate = mean_cost/mean_length
    mean_cost = last_failure_cost + planned_cost
    mean_length = last_failure_length + planned_length
    last_failure_cost = shape*(alpha*(failures - 1) + 1)*(repair_cost*(failures - 1) +
        replace_cost)*RisingFactorial(1/alpha, failures -
        1)*Integral(cumulative_intensity(t)*polya_ratio(t)**(failures -
        1)*exp(-cumulative_intensity(t))/t, (t, 0, age))/factorial(failures - 1)
    planned_cost = exp(-cumulative_intensity(age))*Sum((n*repair_cost +
        replace_cost)*polya_ratio(age)**n*RisingFactorial(1/alpha, n)/factorial(n), (n, 0, failures
        - 1))
    last_failure_length = shape*(alpha*(failures - 1) + 1)*RisingFactorial(1/alpha, failures -
        1)*Integral(cumulative_intensity(t)*polya_ratio(t)**(failures -
        1)*exp(-cumulative_intensity(t)), (t, 0, age))/factorial(failures - 1)
    planned_length =
        age*exp(-cumulative_intensity(age))*Sum(polya_ratio(age)**n*RisingFactorial(1/alpha,
        n)/factorial(n), (n, 0, failures - 1))
    cumulative_intensity(t) = (t/scale)**shape
    polya_ratio(t) = 1 - exp(-alpha*cumulative_intensity(t))

    Operations: 81 additions, 59 multiplications, 139 function calls, 2 integrals, 2 sums.
    """
    return _run(
        [_undelayed_by_both_cost_rate_careful],
        [shape, scale, alpha, repair_cost, replace_cost, age, failures],
        whole=[6],
    )


def _undelayed_by_both_cost_rate_careful(
    shape, scale, alpha, repair_cost, replace_cost, age, failures
) -> tuple:
    minus_alpha = -alpha
    log_cumulative_intensity = _times(shape, np.log(age / scale))
    exponent = _scaled(minus_alpha, log_cumulative_intensity)
    expm1 = np.expm1(exponent)
    inverse_alpha = 1.0 / alpha
    abs_exponent = abs(exponent)
    failures_minus_one = failures - 1.0
    abs_exponent_below_tiny = abs_exponent < 1e-100
    polya_ratio_choice = _where(abs_exponent_below_tiny, minus_alpha, _exp_gap(exponent))
    inverse_alpha_minus_one = inverse_alpha - 1.0
    abs_inverse_alpha_minus_one = abs(inverse_alpha_minus_one)
    exp_exponent = np.exp(exponent)
    exp_exponent_below_half = exp_exponent < 0.5
    log = np.log(abs(polya_ratio_choice))
    polya_ratio_maximum = np.maximum(exponent, 0.0)
    polya_ratio_term = _where(abs_exponent_below_tiny, log_cumulative_intensity, 0.0)
    polya_ratio_exponent = polya_ratio_term + polya_ratio_maximum
    sum_of_terms = log + polya_ratio_exponent
    choice = _where(exp_exponent_below_half, np.log1p(-exp_exponent), sum_of_terms)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    last_failure_cost_term = alpha * failures_minus_one
    last_failure_cost_factor = shape * (1.0 + last_failure_cost_term)
    last_failure_cost_term_2 = repair_cost * failures_minus_one
    last_failure_cost_factor_2 = replace_cost + last_failure_cost_term_2
    last_failure_cost_factor_3 = last_failure_cost_factor * last_failure_cost_factor_2
    abs_failures_minus_one = abs(failures_minus_one)
    last_failure_cost_sum_of_terms = failures_minus_one + inverse_alpha
    gamma_sign = _gamma_sign(last_failure_cost_sum_of_terms)
    last_failure_cost_size = abs(inverse_alpha - np.floor(inverse_alpha))
    off_pole = _off_pole(last_failure_cost_sum_of_terms, last_failure_cost_size)
    last_failure_cost_condition = abs_inverse_alpha_minus_one <= abs_failures_minus_one
    last_failure_cost_choice = _where(
        last_failure_cost_condition, inverse_alpha_minus_one, failures_minus_one
    )
    last_failure_cost_choice_2 = _where(last_failure_cost_condition, failures, inverse_alpha)
    log_gamma_ratio = _log_gamma_ratio(
        off_pole, last_failure_cost_choice_2, last_failure_cost_choice
    )
    last_failure_cost_choice_3 = _where(last_failure_cost_condition, inverse_alpha, failures)
    log_gamma = special.gammaln(last_failure_cost_choice_3)
    last_failure_cost_term_3 = log_gamma_ratio - log_gamma
    # Error bounds that the next steps use.
    error_1 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    error_2 = 1.0 + error_1
    error_3 = abs_exponent * error_2
    error_4 = abs(_times(error_3, abs(1.0 + expm1)))
    error_6 = exp_exponent * (1.0 + _capped(error_3, exponent))
    error_7 = polya_ratio_maximum * _where(polya_ratio_maximum == exponent, error_2, 0.0)
    error_8 = _capped(error_7 + _if_close(error_3, exponent), polya_ratio_maximum)
    error_9 = _where(abs_exponent_below_tiny, error_1, 3.0 + error_1) + error_8
    error_10 = error_9 + _capped(abs(polya_ratio_exponent), polya_ratio_exponent) + abs(log)
    error_11 = abs(_times(error_6, abs(1.0 / (1.0 - exp_exponent))))
    error_12 = _where(exp_exponent_below_half, error_11, error_10)
    error_13 = 3.0 * shape
    # The formula.
    ratios, ratios_error = _recur(
        _undelayed_by_both_cost_rate_planned_cost_ratio, 0.0, failures_minus_one, (expm1,
        inverse_alpha, replace_cost, repair_cost, error_4),
    )  # fmt: skip
    replace_cost_times_ratios = replace_cost * ratios
    planned_cost_size = abs(replace_cost_times_ratios)
    integral, integral_exponent, integral_error = _integrate(
        _undelayed_by_both_cost_rate_last_failure_cost_integrand, 0.0, age, (alpha, shape, scale,
        failures_minus_one, error_13, abs_failures_minus_one), (),
    )  # fmt: skip
    last_failure_cost_digits = last_failure_cost_factor_3 * integral * gamma_sign
    last_failure_cost_exponent = integral_exponent + last_failure_cost_term_3
    mean_cost_size = _size(last_failure_cost_digits, last_failure_cost_exponent)
    planned_length_ratios, planned_length_ratios_error = _recur(
        _undelayed_by_both_cost_rate_planned_length_ratio, 0.0, failures_minus_one, (expm1,
        inverse_alpha, error_4),
    )  # fmt: skip
    abs_planned_length_ratios = abs(planned_length_ratios)
    planned_length_condition = planned_length_ratios_error < 100000.0 * abs_planned_length_ratios
    planned_length_condition_2 = (abs_planned_length_ratios < 1e150) & planned_length_condition
    planned_length_series, planned_length_series_exponent, planned_length_series_error = _summate(
        _undelayed_by_both_cost_rate_planned_length_term, 0.0, _where(planned_length_condition_2,
        -np.inf, failures_minus_one), (polya_ratio_choice, inverse_alpha,
        abs_inverse_alpha_minus_one, inverse_alpha_minus_one, choice, error_12), 0.0,
        17592186044416.0,
    )  # fmt: skip
    planned_length_factor = _where(
        planned_length_condition_2, planned_length_ratios, planned_length_series
    )
    planned_length_digits = age * planned_length_factor
    planned_length_term = _where(planned_length_condition_2, 0.0, planned_length_series_exponent)
    planned_length_exponent = planned_length_term - cumulative_intensity
    (
        last_failure_length_integral,
        last_failure_length_integral_exponent,
        last_failure_length_integral_error,
    ) = _integrate(
        _undelayed_by_both_cost_rate_last_failure_length_integrand,
        0.0,
        age,
        (alpha, shape, scale, failures_minus_one, error_13, abs_failures_minus_one),
        (),
    )
    last_failure_length_digits = (
        last_failure_cost_factor * last_failure_length_integral * gamma_sign
    )
    last_failure_length_exponent = last_failure_length_integral_exponent + last_failure_cost_term_3
    mean_length_size = _size(last_failure_length_digits, last_failure_length_exponent)
    mean_length_size_2 = _size(planned_length_digits, planned_length_exponent)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size_2, mean_length_size))
    mean_length_weight = _shifted(planned_length_exponent, mean_length_exponent)
    mean_length_term = planned_length_digits * mean_length_weight
    mean_length_weight_2 = _shifted(last_failure_length_exponent, mean_length_exponent)
    mean_length_term_2 = last_failure_length_digits * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2
    # Error bounds that the next steps use.
    error_5 = ratios_error * replace_cost
    # The formula.
    planned_cost_condition = planned_cost_size + error_5 < 100000.0 * planned_cost_size
    planned_cost_condition_2 = (planned_cost_size < 1e150) & planned_cost_condition
    series, series_exponent, series_error = _summate(
        _undelayed_by_both_cost_rate_planned_cost_term, 0.0, _where(planned_cost_condition_2,
        -np.inf, failures_minus_one), (polya_ratio_choice, replace_cost, repair_cost, inverse_alpha,
        abs_inverse_alpha_minus_one, inverse_alpha_minus_one, choice, error_12), 0.0,
        17592186044416.0,
    )  # fmt: skip
    planned_cost_digits = _where(planned_cost_condition_2, replace_cost_times_ratios, series)
    planned_cost_exponent = (
        _where(planned_cost_condition_2, 0.0, series_exponent) - cumulative_intensity
    )
    mean_cost_largest = np.maximum(
        _size(planned_cost_digits, planned_cost_exponent), mean_cost_size
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(planned_cost_exponent, mean_cost_exponent)
    mean_cost_term = planned_cost_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(last_failure_cost_exponent, mean_cost_exponent)
    mean_cost_term_2 = last_failure_cost_digits * mean_cost_weight_2
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_14 = _capped(cumulative_intensity * error_2, -cumulative_intensity)
    error_15 = 2.0 + (error_14 + _capped(abs(planned_cost_exponent), planned_cost_exponent))
    error_16 = _where(planned_cost_condition_2, error_5, series_error) * mean_cost_weight
    error_17 = 30.0 + (abs(log_gamma_ratio) + abs(last_failure_cost_choice))
    error_18 = (last_failure_cost_sum_of_terms == 0.0) & (last_failure_cost_size == 0.0)
    error_19 = _where(error_18, 0.0, 1.0 + (failures + 2.0 * inverse_alpha))
    error_20 = error_17 + 10.0 * np.maximum(-off_pole, 0.0)
    error_21 = 40.0 * _where(last_failure_cost_condition, inverse_alpha, 0.0)
    error_22 = error_20 * (6.0 + _relative(error_19, off_pole)) + error_21
    error_23 = abs(log_gamma)
    error_24 = 2.0 * error_23 + (61.0 + (error_23 + 2.0 * last_failure_cost_choice_3))
    error_25 = error_22 + (abs(off_pole) + error_19) * _pole_slope(off_pole) + error_24
    error_26 = _capped(abs(last_failure_cost_term_3) + error_25, last_failure_cost_term_3)
    error_27 = error_26 + _capped(abs(last_failure_cost_exponent), last_failure_cost_exponent)
    error_28 = abs(last_failure_cost_term) * shape
    error_29 = abs(last_failure_cost_factor) + 1.1102230246251565e-16 * error_28
    error_30 = error_28 * abs(last_failure_cost_factor_2)
    error_31 = error_30 + abs(last_failure_cost_term_2) * error_29
    error_32 = abs(last_failure_cost_factor_3) + 1.1102230246251565e-16 * error_31
    error_33 = (error_31 * abs(integral) + integral_error * error_32) * mean_cost_weight_2
    error_34 = abs(mean_cost_term_2) * (6.0 + error_27) + error_33
    error_35 = (abs(mean_cost_term) * error_15 + error_16 + error_34) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_35)
    error_36 = 2.0 + (error_14 + _capped(abs(planned_length_exponent), planned_length_exponent))
    error_37 = _where(
        planned_length_condition_2, planned_length_ratios_error, planned_length_series_error
    )
    error_38 = _capped(abs(last_failure_length_exponent), last_failure_length_exponent)
    error_39 = last_failure_length_integral_error * error_29
    error_40 = (error_28 * abs(last_failure_length_integral) + error_39) * mean_length_weight_2
    error_41 = abs(mean_length_term) * error_36 + error_37 * age * mean_length_weight
    error_42 = error_41 + (abs(mean_length_term_2) * (4.0 + (error_26 + error_38)) + error_40)
    error_43 = _capped(abs(cost_rate_exponent), cost_rate_exponent)
    cost_rate_relative_error = 4.0 + (_relative(error_42, mean_length_digits) + error_43)
    error_44 = abs(certain_cost_rate) * cost_rate_relative_error
    return (_checked(certain_cost_rate, error_44 + _scaled(error_35, cost_rate_exponent)),)


def _undelayed_by_both_cost_rate_planned_cost_ratio(
    anchor, offset, expm1, inverse_alpha, replace_cost, repair_cost, error_4
) -> tuple:
    n = anchor + offset
    inverse_alpha_plus_n = inverse_alpha + n
    one_plus_n = 1.0 + n
    factor = replace_cost + repair_cost * one_plus_n
    denominator = one_plus_n * (replace_cost + repair_cost * n)
    ratio = -(expm1 * inverse_alpha_plus_n * factor / denominator)
    # The rest bounds the error.
    return (
        ratio,
        0.0,
        12.0 + _relative(error_4 * inverse_alpha_plus_n * factor / denominator, ratio),
    )


def _undelayed_by_both_cost_rate_planned_cost_term(
    anchor, offset, polya_ratio_choice, replace_cost, repair_cost, inverse_alpha,
    abs_inverse_alpha_minus_one, inverse_alpha_minus_one, choice, error_12,
) -> tuple:  # fmt: skip
    polya_ratio_digits = -polya_ratio_choice
    n = anchor + offset
    factor = replace_cost + repair_cost * n
    digits = _power_sign(polya_ratio_digits, n) * factor
    condition = n <= abs_inverse_alpha_minus_one
    one_plus_n = 1.0 + n
    choice_2 = _where(condition, n, inverse_alpha_minus_one)
    choice_3 = _where(condition, inverse_alpha, one_plus_n)
    log_gamma_ratio = _log_gamma_ratio(inverse_alpha + n, choice_3, choice_2)
    choice_4 = _where(condition, one_plus_n, inverse_alpha)
    log_gamma = special.gammaln(choice_4)
    term = log_gamma_ratio - log_gamma
    exponent = _times(n, choice)
    exponent_2 = term + exponent
    # The rest bounds the error.
    error_1 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_2)))
    error_2 = abs(log_gamma)
    error_3 = error_1 + 40.0 * _where(condition, 0.0, inverse_alpha)
    error_4 = abs(term) + (error_3 + (2.0 * error_2 + (61.0 + (error_2 + 2.0 * choice_4))))
    error_5 = abs(exponent_2) + (error_4 + (3.0 * abs(exponent) + error_12 * n))
    return (digits, exponent_2, factor * (2.0 + _capped(error_5, exponent_2)))


def _undelayed_by_both_cost_rate_last_failure_cost_integrand(
    anchor, offset, alpha, shape, scale, failures_minus_one, error_13, abs_failures_minus_one
) -> tuple:
    minus_alpha = -alpha
    t = anchor + offset
    log_cumulative_intensity = _times(shape, np.log(t / scale))
    polya_ratio_value = _scaled(minus_alpha, log_cumulative_intensity)
    polya_ratio_size = abs(polya_ratio_value)
    polya_ratio_size_below_tiny = polya_ratio_size < 1e-100
    polya_ratio_choice = _where(
        polya_ratio_size_below_tiny, minus_alpha, _exp_gap(polya_ratio_value)
    )
    polya_ratio_digits = -polya_ratio_choice
    digits = _power_sign(polya_ratio_digits, failures_minus_one) / t
    cumulative_intensity = np.exp(log_cumulative_intensity)
    factor = np.exp(polya_ratio_value)
    condition = factor < 0.5
    log = np.log(abs(polya_ratio_choice))
    polya_ratio_maximum = np.maximum(polya_ratio_value, 0.0)
    polya_ratio_term = _where(polya_ratio_size_below_tiny, log_cumulative_intensity, 0.0)
    polya_ratio_exponent = polya_ratio_term + polya_ratio_maximum
    choice = _where(condition, np.log1p(-factor), log + polya_ratio_exponent)
    exponent = _times(failures_minus_one, choice)
    exponent_2 = log_cumulative_intensity - cumulative_intensity + exponent
    # The rest bounds the error.
    error_1 = abs(log_cumulative_intensity)
    error_2 = _capped(2.0 * error_1 + error_13, log_cumulative_intensity)
    error_3 = 1.0 + error_2
    error_4 = polya_ratio_size * error_3
    error_5 = factor * (1.0 + _capped(error_4, polya_ratio_value))
    error_6 = _where(polya_ratio_maximum == polya_ratio_value, error_3, 0.0)
    error_7 = polya_ratio_maximum * error_6 + _if_close(error_4, polya_ratio_value)
    error_8 = _where(polya_ratio_size_below_tiny, error_2, 3.0 + error_2)
    error_9 = _capped(abs(polya_ratio_exponent), polya_ratio_exponent)
    error_10 = error_8 + _capped(error_7, polya_ratio_maximum) + error_9 + abs(log)
    error_11 = _where(condition, abs(_times(error_5, abs(1.0 / (1.0 - factor)))), error_10)
    error_12 = cumulative_intensity * (2.0 + error_2) + (3.0 * error_1 + error_13)
    error_14 = error_12 + (4.0 * abs(exponent) + error_11 * abs_failures_minus_one)
    return (
        digits,
        exponent_2,
        abs(digits) * (3.0 + _capped(abs(exponent_2) + error_14, exponent_2)),
    )


def _undelayed_by_both_cost_rate_planned_length_ratio(
    anchor, offset, expm1, inverse_alpha, error_4
) -> tuple:
    n = anchor + offset
    inverse_alpha_plus_n = inverse_alpha + n
    one_plus_n = 1.0 + n
    ratio = -(expm1 * inverse_alpha_plus_n / one_plus_n)
    # The rest bounds the error.
    return (ratio, 0.0, 6.0 + _relative(error_4 * inverse_alpha_plus_n / one_plus_n, ratio))


def _undelayed_by_both_cost_rate_planned_length_term(
    anchor, offset, polya_ratio_choice, inverse_alpha, abs_inverse_alpha_minus_one,
    inverse_alpha_minus_one, choice, error_12,
) -> tuple:  # fmt: skip
    polya_ratio_digits = -polya_ratio_choice
    n = anchor + offset
    digits = _power_sign(polya_ratio_digits, n)
    condition = n <= abs_inverse_alpha_minus_one
    one_plus_n = 1.0 + n
    choice_2 = _where(condition, n, inverse_alpha_minus_one)
    choice_3 = _where(condition, inverse_alpha, one_plus_n)
    log_gamma_ratio = _log_gamma_ratio(inverse_alpha + n, choice_3, choice_2)
    choice_4 = _where(condition, one_plus_n, inverse_alpha)
    log_gamma = special.gammaln(choice_4)
    term = log_gamma_ratio - log_gamma
    exponent = _times(n, choice)
    exponent_2 = term + exponent
    # The rest bounds the error.
    error_1 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_2)))
    error_2 = abs(log_gamma)
    error_3 = error_1 + 40.0 * _where(condition, 0.0, inverse_alpha)
    error_4 = abs(term) + (error_3 + (2.0 * error_2 + (61.0 + (error_2 + 2.0 * choice_4))))
    error_5 = abs(exponent_2) + (error_4 + (3.0 * abs(exponent) + error_12 * n))
    return (digits, exponent_2, _capped(error_5, exponent_2))


def _undelayed_by_both_cost_rate_last_failure_length_integrand(
    anchor, offset, alpha, shape, scale, failures_minus_one, error_13, abs_failures_minus_one
) -> tuple:
    minus_alpha = -alpha
    t = anchor + offset
    log_cumulative_intensity = _times(shape, np.log(t / scale))
    polya_ratio_value = _scaled(minus_alpha, log_cumulative_intensity)
    polya_ratio_size = abs(polya_ratio_value)
    polya_ratio_size_below_tiny = polya_ratio_size < 1e-100
    polya_ratio_choice = _where(
        polya_ratio_size_below_tiny, minus_alpha, _exp_gap(polya_ratio_value)
    )
    polya_ratio_digits = -polya_ratio_choice
    digits = _power_sign(polya_ratio_digits, failures_minus_one)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    factor = np.exp(polya_ratio_value)
    condition = factor < 0.5
    log = np.log(abs(polya_ratio_choice))
    polya_ratio_maximum = np.maximum(polya_ratio_value, 0.0)
    polya_ratio_term = _where(polya_ratio_size_below_tiny, log_cumulative_intensity, 0.0)
    polya_ratio_exponent = polya_ratio_term + polya_ratio_maximum
    choice = _where(condition, np.log1p(-factor), log + polya_ratio_exponent)
    exponent = _times(failures_minus_one, choice)
    exponent_2 = log_cumulative_intensity - cumulative_intensity + exponent
    # The rest bounds the error.
    error_1 = abs(log_cumulative_intensity)
    error_2 = _capped(2.0 * error_1 + error_13, log_cumulative_intensity)
    error_3 = 1.0 + error_2
    error_4 = polya_ratio_size * error_3
    error_5 = factor * (1.0 + _capped(error_4, polya_ratio_value))
    error_6 = _where(polya_ratio_maximum == polya_ratio_value, error_3, 0.0)
    error_7 = polya_ratio_maximum * error_6 + _if_close(error_4, polya_ratio_value)
    error_8 = _where(polya_ratio_size_below_tiny, error_2, 3.0 + error_2)
    error_9 = _capped(abs(polya_ratio_exponent), polya_ratio_exponent)
    error_10 = error_8 + _capped(error_7, polya_ratio_maximum) + error_9 + abs(log)
    error_11 = _where(condition, abs(_times(error_5, abs(1.0 / (1.0 - factor)))), error_10)
    error_12 = cumulative_intensity * (2.0 + error_2) + (3.0 * error_1 + error_13)
    error_14 = error_12 + (4.0 * abs(exponent) + error_11 * abs_failures_minus_one)
    return (digits, exponent_2, _capped(abs(exponent_2) + error_14, exponent_2))


def count_delay_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_repairs: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for failures = inf.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    count_delay_by_age_cost_rate = mean_cost/age
    mean_cost = repair_cost*mean_failures(age) + replace_cost
    mean_failures(age) = Integral(v**(delay_repairs - 1)*(delay_repairs + (exp(alpha*(-v +
        cumulative_intensity(age))) - 1)/alpha)*exp(-v), (v, 0,
        cumulative_intensity(age)))/factorial(delay_repairs - 1) +
        exp(-cumulative_intensity(age))*Sum(n*(age/scale)**(n*shape)/factorial(n), (n, 0,
        delay_repairs - 1))
    cumulative_intensity(age) = (age/scale)**shape

    Operations: 21 additions, 16 multiplications, 40 function calls, 1 integral, 1 sum.
    """
    return _run(
        [_count_delay_by_age_cost_rate_careful],
        [shape, scale, alpha, delay_repairs, repair_cost, replace_cost, age],
        whole=[3],
    )


def _count_delay_by_age_cost_rate_careful(
    shape, scale, alpha, delay_repairs, repair_cost, replace_cost, age
) -> tuple:
    size = _size(delay_repairs, 0.0)
    log_age_over_scale = np.log(age / scale)
    log_cumulative_intensity = _times(shape, log_age_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    delay_repairs_minus_one = delay_repairs - 1.0
    abs_log_cumulative_intensity = abs(log_cumulative_intensity)
    mean_failures_exponent = _common_scale(np.maximum(0.0, _size(-alpha, log_cumulative_intensity)))
    mean_failures_term = alpha * _shifted(log_cumulative_intensity, mean_failures_exponent)
    mean_failures_condition = (
        0.0 <= 12.0 * _shifted(0.0, mean_failures_exponent) - mean_failures_term
    )
    log_gamma_delay_repairs = special.gammaln(delay_repairs)
    # Error bounds that the next steps use.
    error_1 = 2.0 * abs(delay_repairs_minus_one)
    error_2 = _capped(2.0 * abs_log_cumulative_intensity + shape, log_cumulative_intensity)
    cumulative_intensity_error = cumulative_intensity * (1.0 + error_2)
    error_3 = 2.0 + error_2
    # The formula.
    integral, integral_exponent, integral_error = _survey_integral(
        _count_delay_by_age_cost_rate_mean_failures_integrand, 0.0, cumulative_intensity,
        (delay_repairs, size, alpha, cumulative_intensity, delay_repairs_minus_one, error_1,
        cumulative_intensity_error), (), _count_delay_by_age_cost_rate_mean_failures_bounds,
        (delay_repairs, shape, age, scale, alpha), _where(mean_failures_condition, 1.0, 0.0),
        262144.0,
    )  # fmt: skip
    mean_failures_exponent_2 = integral_exponent - log_gamma_delay_repairs
    mean_failures_value = _scaled(integral, mean_failures_exponent_2)
    certain_mean_failures_value = _if_certain(mean_failures_value, integral, integral_error)
    ratios, ratios_error = _recur(
        _count_delay_by_age_cost_rate_mean_failures_ratio, 1.0, delay_repairs_minus_one,
        (log_cumulative_intensity, error_3),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    mean_failures_condition_2 = abs_ratios * error_2 + ratios_error < 100000.0 * abs_ratios
    mean_failures_condition_3 = (
        abs_log_cumulative_intensity + abs_ratios < 1e150
    ) & mean_failures_condition_2
    series, series_exponent, series_error = _summate(
        _minimal_by_both_cost_rate_mean_cost_term, 0.0, _where(mean_failures_condition_3, -np.inf,
        delay_repairs_minus_one), (shape, log_age_over_scale), 0.0, 17592186044416.0,
    )  # fmt: skip
    mean_failures_choice = _where(mean_failures_condition_3, ratios, series)
    mean_failures_term_2 = _where(
        mean_failures_condition_3, log_cumulative_intensity, series_exponent
    )
    mean_failures_exponent_3 = mean_failures_term_2 - cumulative_intensity
    mean_failures_value_2 = _scaled(mean_failures_choice, mean_failures_exponent_3)
    # Error bounds that the next steps use.
    error_4 = _where(mean_failures_condition_3, ratios_error, series_error)
    # The formula.
    certain_mean_failures_value_2 = _if_certain(
        mean_failures_value_2, mean_failures_choice, error_4
    )
    mean_failures = certain_mean_failures_value + certain_mean_failures_value_2
    mean_cost_term = repair_cost * mean_failures
    mean_cost = replace_cost + mean_cost_term
    cost_rate = mean_cost / age
    # The rest bounds the error.
    error_5 = _capped(60.0 + 2.0 * abs(log_gamma_delay_repairs), -log_gamma_delay_repairs)
    error_6 = _limit_error(0.0, 0.0, cumulative_intensity, cumulative_intensity_error)
    error_7 = _capped(abs(mean_failures_exponent_2), mean_failures_exponent_2)
    error_8 = abs(certain_mean_failures_value) * (1.0 + (error_6 + error_5 + error_7))
    error_9 = _capped(cumulative_intensity_error, -cumulative_intensity)
    error_10 = _capped(abs(mean_failures_exponent_3), mean_failures_exponent_3)
    error_11 = 1.0 + (_where(mean_failures_condition_3, error_2, 0.0) + error_9 + error_10)
    error_12 = abs(certain_mean_failures_value_2) * error_11
    error_13 = error_8 + _scaled(integral_error, mean_failures_exponent_2)
    error_14 = error_13 + (error_12 + _scaled(error_4, mean_failures_exponent_3))
    error_15 = 2.0 * abs(cost_rate) + (2.0 * abs(mean_cost_term) + error_14 * repair_cost) / age
    return (_checked(cost_rate, error_15),)


def _count_delay_by_age_cost_rate_mean_failures_integrand(
    anchor, offset, delay_repairs, size, alpha, cumulative_intensity, delay_repairs_minus_one,
    error_1, cumulative_intensity_error,
) -> tuple:  # fmt: skip
    alpha_is_zero = alpha == 0.0
    term = anchor - cumulative_intensity
    sum_of_terms = term + offset
    alpha_times_sum_of_terms = alpha * sum_of_terms
    abs_alpha_times_sum_of_terms = abs(alpha_times_sum_of_terms)
    negative = -alpha_times_sum_of_terms
    numerator = _where(abs_alpha_times_sum_of_terms < 1e-100, negative, _exp_gap(negative))
    choice = _where(alpha_is_zero, -sum_of_terms, numerator / alpha)
    maximum = np.maximum(negative, 0.0)
    exponent = _where(alpha_is_zero, 0.0, maximum)
    exponent_2 = _common_scale(np.maximum(size, _size(choice, exponent)))
    term_2 = delay_repairs * _shifted(0.0, exponent_2)
    weight = _shifted(exponent, exponent_2)
    term_3 = choice * weight
    digits = term_2 + term_3
    v = anchor + offset
    exponent_3 = _times(delay_repairs_minus_one, np.log(v))
    term_4 = exponent_3 - v
    exponent_4 = exponent_2 + term_4
    # The rest bounds the error.
    error_2 = _capped(abs(term_4) + (2.0 * v + (2.0 * abs(exponent_3) + error_1)), term_4)
    error_3 = _where(term == 0.0, 0.0, cumulative_intensity_error + abs(term))
    error_4 = error_3 * alpha
    error_5 = _if_close(3.0 * abs_alpha_times_sum_of_terms + error_4, negative)
    error_6 = 3.0 * maximum + (_where(maximum == negative, error_4, 0.0) + error_5)
    error_7 = abs(term_3) * (1.0 + _where(alpha_is_zero, 2.0, 6.0 + _capped(error_6, maximum)))
    error_8 = term_2 + (error_7 + _where(alpha_is_zero, error_3, error_4 / alpha) * weight)
    return (
        digits,
        exponent_4,
        abs(digits) * (1.0 + (error_2 + _capped(abs(exponent_4), exponent_4))) + error_8,
    )


def _count_delay_by_age_cost_rate_mean_failures_bounds(
    _left, _right, delay_repairs, shape, age, scale, alpha
) -> tuple:
    # No part of the formula: this bounds it on a stretch of its range, to skip that.
    bound_1 = _span_cell(_left, _right, 0.0)
    log_cumulative_intensity = _times(shape, np.log(age / scale))
    bound_2 = _span_negated(bound_1)
    bound_3 = _span_sum(_span_number(1.0, log_cumulative_intensity), bound_2)
    bound_4 = _span_expm1(_span_product(bound_3, _span_number(alpha, 0.0)))
    bound_5 = _span_product(bound_4, _span_number(1.0 / alpha, 0.0))
    bound_6 = _span_sum(_span_number(delay_repairs, 0.0), bound_5)
    bound_7 = _span_product(_span_power(bound_1, delay_repairs - 1.0), bound_6)
    mean_failures_exponent = _common_scale(np.maximum(0.0, _size(-alpha, log_cumulative_intensity)))
    mean_failures_term = alpha * _shifted(log_cumulative_intensity, mean_failures_exponent)
    mean_failures_condition = (
        0.0 <= 12.0 * _shifted(0.0, mean_failures_exponent) - mean_failures_term
    )
    low, high, least, most, rough, steps = _span_trusted(
        _span_product(bound_7, _span_exp(bound_2)), _where(mean_failures_condition, 1.0, 0.0) == 1.0
    )
    return (most, rough, steps)


def _count_delay_by_age_cost_rate_mean_failures_ratio(
    anchor, offset, log_cumulative_intensity, error_3
) -> tuple:
    n = anchor + offset
    ratio = _scaled(1.0 / n, log_cumulative_intensity)
    # The rest bounds the error.
    return (ratio, 0.0, error_3)


def count_delay_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_repairs: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf and failures > delay_repairs + 1.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    count_delay_by_count_cost_rate = mean_cost/mean_length
    mean_cost = repair_cost*(failures - 1) + replace_cost
    mean_length = shape*Integral(Piecewise(((t/scale)**(shape*(failures -
        1))*cumulative_intensity(t)*exp(-cumulative_intensity(t))/factorial(failures - 1),
        delay_repairs >= failures - 1), ((alpha*(-delay_repairs + failures - 1) +
        1)*cumulative_intensity(t)*RisingFactorial(1/alpha, -delay_repairs + failures -
        1)*Integral(v**(delay_repairs - 1)*(1 - exp(-alpha*(-v +
        cumulative_intensity(t))))**(-delay_repairs + failures - 1)*exp(-v)*exp(v -
        cumulative_intensity(t)), (v, 0, cumulative_intensity(t)))/(factorial(delay_repairs -
        1)*factorial(-delay_repairs + failures - 1)), True)), (t, 0, oo))
    cumulative_intensity(t) = (t/scale)**shape

    Operations: 46 additions, 30 multiplications, 57 function calls, 2 integrals.
    """
    return _run(
        [_count_delay_by_count_cost_rate_careful],
        [shape, scale, alpha, delay_repairs, repair_cost, replace_cost, failures],
        whole=[3, 6],
    )


def _count_delay_by_count_cost_rate_careful(
    shape, scale, alpha, delay_repairs, repair_cost, replace_cost, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    mean_cost_term = repair_cost * failures_minus_one
    mean_cost = replace_cost + mean_cost_term
    factor = failures_minus_one - delay_repairs
    term = alpha * factor
    failures_minus_delay_repairs = failures - delay_repairs
    inverse_alpha = 1.0 / alpha
    term_2 = failures_minus_one + inverse_alpha
    difference = term_2 - delay_repairs
    factor_2 = (1.0 + term) * _gamma_sign(failures_minus_delay_repairs)
    factor_3 = factor_2 * _gamma_sign(difference)
    delay_repairs_minus_one = delay_repairs - 1.0
    size = abs(factor)
    choice = _where(0.0 <= factor, 1.0, 0.0)
    log_gamma_failures = special.gammaln(failures)
    product = shape * failures_minus_one
    size_2 = abs(inverse_alpha - np.floor(inverse_alpha))
    off_pole = _off_pole(difference, size_2)
    two_times_delay_repairs = 2.0 * delay_repairs
    difference_2 = term_2 - two_times_delay_repairs
    condition = abs(difference_2) <= size
    choice_2 = _where(condition, difference_2, factor)
    choice_3 = _where(condition, delay_repairs, inverse_alpha)
    log_gamma_ratio = _log_gamma_ratio(off_pole, choice_3, choice_2)
    choice_4 = _where(condition, inverse_alpha, delay_repairs)
    log_gamma = special.gammaln(choice_4)
    term_3 = log_gamma_ratio - log_gamma
    log_gamma_2 = special.gammaln(failures_minus_delay_repairs)
    term_4 = term_3 - log_gamma_2
    # Error bounds that the next steps use.
    error_1 = 3.0 * shape
    error_2 = 2.0 * abs(delay_repairs_minus_one)
    error_3 = 3.0 * abs(log_gamma_failures)
    error_4 = 3.0 * abs(product)
    error_5 = failures + 2.0 * inverse_alpha
    error_6 = (difference == 0.0) & (size_2 == 0.0)
    error_7 = _where(error_6, 0.0, 1.0 + (error_5 + delay_repairs))
    error_8 = 30.0 + (abs(log_gamma_ratio) + abs(choice_2)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_9 = 40.0 * _where(condition, 1.0 + (error_5 + two_times_delay_repairs), 0.0)
    error_10 = error_8 * (6.0 + _relative(error_7, off_pole)) + error_9
    error_11 = abs(log_gamma)
    error_12 = error_10 + (abs(off_pole) + error_7) * _pole_slope(off_pole)
    error_13 = error_12 + (2.0 * error_11 + (61.0 + (error_11 + 2.0 * choice_4)))
    error_14 = 3.0 * abs(log_gamma_2) + (2.0 * abs(term_3) + error_13)
    error_15 = abs(term)
    error_16 = abs(factor_3) + 1.1102230246251565e-16 * error_15
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _count_delay_by_count_cost_rate_mean_length_integrand, 0.0, np.inf, (failures_minus_one,
        delay_repairs, factor_3, shape, scale, alpha, factor, delay_repairs_minus_one, error_1,
        error_2, size, failures, choice, log_gamma_failures, product, term_4, error_3, error_4,
        error_14, error_15, error_16), (),
    )  # fmt: skip
    mean_length_digits = shape * integral
    cost_rate_digits = mean_cost / mean_length_digits
    cost_rate_exponent = -integral_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    cost_rate_error_term = abs(mean_cost_term) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    cost_rate_relative_error = 4.0 + _relative(integral_error * shape, mean_length_digits)
    error_17 = abs(certain_cost_rate) * cost_rate_relative_error
    cost_rate_error = error_17 + _scaled(cost_rate_error_term, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def _count_delay_by_count_cost_rate_integrand(
    anchor, offset, alpha, cumulative_intensity, factor, delay_repairs_minus_one, error_7, error_2,
    error_8, size,
) -> tuple:  # fmt: skip
    term = anchor - cumulative_intensity
    product = alpha * (term + offset)
    abs_product = abs(product)
    choice = _where(abs_product < 1e-100, product, _exp_gap(product))
    negative = -choice
    digits = _power_sign(negative, factor)
    v = anchor + offset
    exponent = _times(delay_repairs_minus_one, np.log(v))
    exp_product = np.exp(product)
    exp_product_below_half = exp_product < 0.5
    log = np.log(abs(choice))
    maximum = np.maximum(product, 0.0)
    choice_2 = _where(exp_product_below_half, np.log1p(-exp_product), log + maximum)
    exponent_2 = _times(factor, choice_2)
    exponent_3 = exponent - cumulative_intensity + exponent_2
    # The rest bounds the error.
    error_1 = _where(term == 0.0, 0.0, error_8 + abs(term)) * alpha
    error_3 = 3.0 * abs_product + error_1
    error_4 = exp_product * (1.0 + _capped(error_3, product))
    error_5 = _where(maximum == product, error_1, 0.0) + _if_close(error_3, product)
    error_6 = 5.0 + _capped(3.0 * maximum + error_5, maximum) + _relative(error_1, negative)
    error_9 = abs(_times(error_4, abs(1.0 / (1.0 - exp_product))))
    error_10 = _where(exp_product_below_half, error_9, error_6 + abs(log)) * size
    error_11 = error_7 + (3.0 * abs(exponent) + error_2) + (4.0 * abs(exponent_2) + error_10)
    return (digits, exponent_3, _capped(abs(exponent_3) + error_11, exponent_3))


def _count_delay_by_count_cost_rate_bounds(
    _left, _right, delay_repairs, shape, t, scale, alpha, failures
) -> tuple:
    # No part of the formula: this bounds it on a stretch of its range, to skip that.
    bound_1 = _span_cell(_left, _right, 0.0)
    log_cumulative_intensity = _times(shape, np.log(t / scale))
    bound_2 = _span_sum(_span_number(1.0, log_cumulative_intensity), _span_negated(bound_1))
    factor = failures - 1.0 - delay_repairs
    bound_3 = _span_negated(_span_expm1(_span_product(bound_2, _span_number(-alpha, 0.0))))
    bound_4 = _span_power(bound_1, delay_repairs - 1.0)
    low, high, least, most, rough, steps = _span_trusted(
        _span_product(bound_4, _span_power(bound_3, factor)), _where(0.0 <= factor, 1.0, 0.0) == 1.0
    )
    cumulative_intensity = np.exp(log_cumulative_intensity)
    return (most - cumulative_intensity, rough, steps)


def _count_delay_by_count_cost_rate_mean_length_integrand(
    anchor, offset, failures_minus_one, delay_repairs, factor_3, shape, scale, alpha, factor,
    delay_repairs_minus_one, error_1, error_2, size, failures, choice, log_gamma_failures, product,
    term_4, error_3, error_4, error_14, error_15, error_16,
) -> tuple:  # fmt: skip
    condition = failures_minus_one <= delay_repairs
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent = _times(product, log_t_over_scale)
    sum_of_terms = log_cumulative_intensity - (log_gamma_failures + cumulative_intensity) + exponent
    term = term_4 + log_cumulative_intensity
    # Error bounds that the next steps use.
    error_5 = abs(log_cumulative_intensity)
    error_6 = _capped(2.0 * error_5 + error_1, log_cumulative_intensity)
    error_7 = cumulative_intensity * (2.0 + error_6)
    error_8 = cumulative_intensity * (1.0 + error_6)
    # The formula.
    integral, integral_exponent, integral_error = _survey_integral(
        _count_delay_by_count_cost_rate_integrand, 0.0, _where(~condition, cumulative_intensity,
        0.0), (alpha, cumulative_intensity, factor, delay_repairs_minus_one, error_7, error_2,
        error_8, size), (), _count_delay_by_count_cost_rate_bounds, (delay_repairs, shape, t, scale,
        alpha, failures), choice, 262144.0,
    )  # fmt: skip
    digits = _where(condition, 1.0, factor_3 * integral)
    sum_of_terms_2 = integral_exponent + term
    exponent_2 = _where(condition, sum_of_terms, sum_of_terms_2)
    # The rest bounds the error.
    error_9 = 3.0 * error_5 + error_1
    error_10 = 60.0 + (error_3 + error_7 + error_9 + (4.0 * abs(exponent) + error_4))
    error_11 = _capped(abs(term) + (60.0 + (error_14 + error_9)), term)
    error_12 = _limit_error(0.0, 0.0, cumulative_intensity, error_8) + error_11
    error_13 = 2.0 + (error_12 + _capped(abs(sum_of_terms_2), sum_of_terms_2))
    error_17 = _where(condition, _capped(abs(sum_of_terms) + error_10, sum_of_terms), error_13)
    error_18 = _where(condition, 0.0, error_15 * abs(integral) + integral_error * error_16)
    return (digits, exponent_2, abs(digits) * error_17 + error_18)


def count_delay_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_repairs: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for failures > delay_repairs + 1.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    count_delay_by_both_cost_rate = mean_cost/mean_length
    mean_cost = repair_cost*(shape*(failures - 1)*Integral(Piecewise(((t/scale)**(shape*(failures -
        1))*cumulative_intensity(t)*exp(-cumulative_intensity(t))/(t*factorial(failures - 1)),
        delay_repairs >= failures - 1), ((alpha*(-delay_repairs + failures - 1) +
        1)*cumulative_intensity(t)*RisingFactorial(1/alpha, -delay_repairs + failures -
        1)*Integral(v**(delay_repairs - 1)*(1 - exp(-alpha*(-v +
        cumulative_intensity(t))))**(-delay_repairs + failures - 1)*exp(-v)*exp(v -
        cumulative_intensity(t)), (v, 0, cumulative_intensity(t)))/(t*factorial(delay_repairs -
        1)*factorial(-delay_repairs + failures - 1)), True)), (t, 0, age)) +
        Integral(v**(delay_repairs - 1)*exp(-v)*exp(v - cumulative_intensity(age))*Sum((1 -
        exp(-alpha*(-v + cumulative_intensity(age))))**i*(delay_repairs +
        i)*RisingFactorial(1/alpha, i)/factorial(i), (i, 0, -delay_repairs + failures - 1)), (v, 0,
        cumulative_intensity(age)))/factorial(delay_repairs - 1) +
        exp(-cumulative_intensity(age))*Sum(n*(age/scale)**(n*shape)/factorial(n), (n, 0,
        delay_repairs - 1))) + replace_cost
    mean_length = age*(Integral(v**(delay_repairs - 1)*exp(-v)*exp(v -
        cumulative_intensity(age))*Sum((1 - exp(-alpha*(-v +
        cumulative_intensity(age))))**i*RisingFactorial(1/alpha, i)/factorial(i), (i, 0,
        -delay_repairs + failures - 1)), (v, 0, cumulative_intensity(age)))/factorial(delay_repairs
        - 1) + exp(-cumulative_intensity(age))*Sum((age/scale)**(n*shape)/factorial(n), (n, 0,
        delay_repairs - 1))) + last_failure_length
    cumulative_intensity(t) = (t/scale)**shape
    last_failure_length = shape*Integral(Piecewise(((t/scale)**(shape*(failures -
        1))*cumulative_intensity(t)*exp(-cumulative_intensity(t))/factorial(failures - 1),
        delay_repairs >= failures - 1), ((alpha*(-delay_repairs + failures - 1) +
        1)*cumulative_intensity(t)*RisingFactorial(1/alpha, -delay_repairs + failures -
        1)*Integral(v**(delay_repairs - 1)*(1 - exp(-alpha*(-v +
        cumulative_intensity(t))))**(-delay_repairs + failures - 1)*exp(-v)*exp(v -
        cumulative_intensity(t)), (v, 0, cumulative_intensity(t)))/(factorial(delay_repairs -
        1)*factorial(-delay_repairs + failures - 1)), True)), (t, 0, age))

    Operations: 152 additions, 93 multiplications, 220 function calls, 6 integrals, 4 sums.
    """
    return _run(
        [_count_delay_by_both_cost_rate_careful],
        [shape, scale, alpha, delay_repairs, repair_cost, replace_cost, age, failures],
        whole=[3, 7],
    )


def _count_delay_by_both_cost_rate_careful(
    shape, scale, alpha, delay_repairs, repair_cost, replace_cost, age, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    difference = failures_minus_one - delay_repairs
    log_age_over_scale = np.log(age / scale)
    log_cumulative_intensity = _times(shape, log_age_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    inverse_alpha = 1.0 / alpha
    one_plus_delay_repairs = 1.0 + delay_repairs
    abs_log_cumulative_intensity = abs(log_cumulative_intensity)
    inverse_alpha_minus_one = inverse_alpha - 1.0
    abs_inverse_alpha_minus_one = abs(inverse_alpha_minus_one)
    delay_repairs_minus_one = delay_repairs - 1.0
    log_gamma_delay_repairs = special.gammaln(delay_repairs)
    mean_cost_factor = shape * failures_minus_one
    alpha_times_difference = alpha * difference
    failures_minus_delay_repairs = failures - delay_repairs
    term = failures_minus_one + inverse_alpha
    difference_2 = term - delay_repairs
    factor = (1.0 + alpha_times_difference) * _gamma_sign(failures_minus_delay_repairs)
    factor_2 = factor * _gamma_sign(difference_2)
    abs_difference = abs(difference)
    choice = _where(0.0 <= difference, 1.0, 0.0)
    log_gamma_failures = special.gammaln(failures)
    size = abs(inverse_alpha - np.floor(inverse_alpha))
    off_pole = _off_pole(difference_2, size)
    two_times_delay_repairs = 2.0 * delay_repairs
    difference_3 = term - two_times_delay_repairs
    condition = abs(difference_3) <= abs_difference
    choice_2 = _where(condition, difference_3, difference)
    choice_3 = _where(condition, delay_repairs, inverse_alpha)
    log_gamma_ratio = _log_gamma_ratio(off_pole, choice_3, choice_2)
    choice_4 = _where(condition, inverse_alpha, delay_repairs)
    log_gamma = special.gammaln(choice_4)
    term_2 = log_gamma_ratio - log_gamma
    log_gamma_2 = special.gammaln(failures_minus_delay_repairs)
    term_3 = term_2 - log_gamma_2
    # Error bounds that the next steps use.
    error_1 = _capped(2.0 * abs_log_cumulative_intensity + shape, log_cumulative_intensity)
    cumulative_intensity_error = cumulative_intensity * (1.0 + error_1)
    error_2 = 2.0 * abs(delay_repairs_minus_one)
    error_3 = 2.0 + error_1
    error_4 = 3.0 * shape
    error_5 = 3.0 * abs(log_gamma_failures)
    error_6 = abs(mean_cost_factor)
    error_7 = 3.0 * error_6
    error_8 = failures + 2.0 * inverse_alpha
    error_9 = (difference_2 == 0.0) & (size == 0.0)
    error_10 = _where(error_9, 0.0, 1.0 + (error_8 + delay_repairs))
    error_11 = 30.0 + (abs(log_gamma_ratio) + abs(choice_2)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_12 = 40.0 * _where(condition, 1.0 + (error_8 + two_times_delay_repairs), 0.0)
    error_13 = error_11 * (6.0 + _relative(error_10, off_pole)) + error_12
    error_14 = abs(log_gamma)
    error_15 = error_13 + (abs(off_pole) + error_10) * _pole_slope(off_pole)
    error_16 = error_15 + (2.0 * error_14 + (61.0 + (error_14 + 2.0 * choice_4)))
    error_17 = 3.0 * abs(log_gamma_2) + (2.0 * abs(term_2) + error_16)
    error_18 = abs(alpha_times_difference)
    error_19 = abs(factor_2) + 1.1102230246251565e-16 * error_18
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _count_delay_by_both_cost_rate_mean_cost_integrand, 0.0, cumulative_intensity,
        (delay_repairs, difference, alpha, cumulative_intensity, inverse_alpha,
        one_plus_delay_repairs, cumulative_intensity_error, abs_inverse_alpha_minus_one,
        inverse_alpha_minus_one, delay_repairs_minus_one, error_2), (),
    )  # fmt: skip
    mean_cost_difference = integral_exponent - log_gamma_delay_repairs
    ratios, ratios_error = _recur(
        _count_delay_by_age_cost_rate_mean_failures_ratio, 1.0, delay_repairs_minus_one,
        (log_cumulative_intensity, error_3),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    mean_cost_condition = abs_ratios * error_1 + ratios_error < 100000.0 * abs_ratios
    mean_cost_condition_2 = (
        abs_log_cumulative_intensity + abs_ratios < 1e150
    ) & mean_cost_condition
    series, series_exponent, series_error = _summate(
        _minimal_by_both_cost_rate_mean_cost_term, 0.0, _where(mean_cost_condition_2, -np.inf,
        delay_repairs_minus_one), (shape, log_age_over_scale), 0.0, 17592186044416.0,
    )  # fmt: skip
    mean_cost_choice = _where(mean_cost_condition_2, ratios, series)
    mean_cost_term = _where(mean_cost_condition_2, log_cumulative_intensity, series_exponent)
    mean_cost_inner_exponent = mean_cost_term - cumulative_intensity
    mean_cost_size = _size(mean_cost_choice, mean_cost_inner_exponent)
    mean_cost_integral, mean_cost_integral_exponent, mean_cost_integral_error = _integrate(
        _count_delay_by_both_cost_rate_mean_cost_integrand_2, 0.0, age, (failures_minus_one,
        delay_repairs, factor_2, shape, scale, alpha, difference, delay_repairs_minus_one, error_4,
        error_2, abs_difference, failures, choice, log_gamma_failures, mean_cost_factor, term_3,
        error_5, error_7, error_17, error_18, error_19), (),
    )  # fmt: skip
    mean_cost_product = mean_cost_factor * mean_cost_integral
    mean_cost_maximum = np.maximum(_size(integral, mean_cost_difference), mean_cost_size)
    mean_cost_size_2 = _size(mean_cost_product, mean_cost_integral_exponent)
    mean_cost_inner_exponent_2 = _common_scale(np.maximum(mean_cost_maximum, mean_cost_size_2))
    mean_cost_weight = _shifted(mean_cost_difference, mean_cost_inner_exponent_2)
    mean_cost_term_2 = integral * mean_cost_weight
    mean_cost_weight_2 = _shifted(mean_cost_inner_exponent, mean_cost_inner_exponent_2)
    mean_cost_term_3 = mean_cost_choice * mean_cost_weight_2
    mean_cost_weight_3 = _shifted(mean_cost_integral_exponent, mean_cost_inner_exponent_2)
    mean_cost_term_4 = mean_cost_product * mean_cost_weight_3
    mean_cost_product_2 = repair_cost * (mean_cost_term_2 + mean_cost_term_3 + mean_cost_term_4)
    mean_cost_size_3 = _size(mean_cost_product_2, mean_cost_inner_exponent_2)
    mean_cost_exponent = _common_scale(np.maximum(_size(replace_cost, 0.0), mean_cost_size_3))
    mean_cost_term_5 = replace_cost * _shifted(0.0, mean_cost_exponent)
    mean_cost_weight_4 = _shifted(mean_cost_inner_exponent_2, mean_cost_exponent)
    mean_cost_term_6 = mean_cost_product_2 * mean_cost_weight_4
    mean_cost_digits = mean_cost_term_5 + mean_cost_term_6
    mean_length_integral, mean_length_integral_exponent, mean_length_integral_error = _integrate(
        _count_delay_by_both_cost_rate_mean_length_integrand, 0.0, cumulative_intensity,
        (difference, alpha, cumulative_intensity, inverse_alpha, cumulative_intensity_error,
        abs_inverse_alpha_minus_one, inverse_alpha_minus_one, delay_repairs_minus_one, error_2), (),
    )  # fmt: skip
    mean_length_difference = mean_length_integral_exponent - log_gamma_delay_repairs
    mean_length_ratios, mean_length_ratios_error = _recur(
        _count_delay_by_both_cost_rate_mean_length_ratio, 0.0, delay_repairs_minus_one,
        (log_cumulative_intensity, error_3),
    )  # fmt: skip
    abs_mean_length_ratios = abs(mean_length_ratios)
    mean_length_condition = mean_length_ratios_error < 100000.0 * abs_mean_length_ratios
    mean_length_condition_2 = (abs_mean_length_ratios < 1e150) & mean_length_condition
    mean_length_series, mean_length_series_exponent, mean_length_series_error = _summate(
        _count_delay_by_both_cost_rate_mean_length_term, 0.0, _where(mean_length_condition_2,
        -np.inf, delay_repairs_minus_one), (shape, log_age_over_scale), 0.0, 17592186044416.0,
    )  # fmt: skip
    mean_length_choice = _where(mean_length_condition_2, mean_length_ratios, mean_length_series)
    mean_length_term = _where(mean_length_condition_2, 0.0, mean_length_series_exponent)
    mean_length_inner_exponent = mean_length_term - cumulative_intensity
    mean_length_size = _size(mean_length_choice, mean_length_inner_exponent)
    mean_length_largest = np.maximum(
        _size(mean_length_integral, mean_length_difference), mean_length_size
    )
    mean_length_inner_exponent_2 = _common_scale(mean_length_largest)
    mean_length_weight = _shifted(mean_length_difference, mean_length_inner_exponent_2)
    mean_length_term_2 = mean_length_integral * mean_length_weight
    mean_length_weight_2 = _shifted(mean_length_inner_exponent, mean_length_inner_exponent_2)
    mean_length_term_3 = mean_length_choice * mean_length_weight_2
    mean_length_factor = age * (mean_length_term_2 + mean_length_term_3)
    (
        last_failure_length_integral,
        last_failure_length_integral_exponent,
        last_failure_length_integral_error,
    ) = _integrate(
        _count_delay_by_both_cost_rate_last_failure_length_integrand,
        0.0,
        age,
        (
            failures_minus_one,
            delay_repairs,
            factor_2,
            shape,
            scale,
            alpha,
            difference,
            delay_repairs_minus_one,
            error_4,
            error_2,
            abs_difference,
            failures,
            choice,
            log_gamma_failures,
            mean_cost_factor,
            term_3,
            error_5,
            error_7,
            error_17,
            error_18,
            error_19,
        ),
        (),
    )
    last_failure_length_digits = shape * last_failure_length_integral
    mean_length_size_2 = _size(last_failure_length_digits, last_failure_length_integral_exponent)
    mean_length_size_3 = _size(mean_length_factor, mean_length_inner_exponent_2)
    mean_length_exponent = _common_scale(np.maximum(mean_length_size_3, mean_length_size_2))
    mean_length_weight_3 = _shifted(mean_length_inner_exponent_2, mean_length_exponent)
    mean_length_term_4 = mean_length_factor * mean_length_weight_3
    mean_length_weight_4 = _shifted(last_failure_length_integral_exponent, mean_length_exponent)
    mean_length_term_5 = last_failure_length_digits * mean_length_weight_4
    mean_length_digits = mean_length_term_4 + mean_length_term_5
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_20 = _capped(60.0 + 2.0 * abs(log_gamma_delay_repairs), -log_gamma_delay_repairs)
    error_21 = _limit_error(0.0, 0.0, cumulative_intensity, cumulative_intensity_error)
    error_22 = error_21 + error_20
    error_23 = 2.0 + (error_22 + _capped(abs(mean_cost_difference), mean_cost_difference))
    error_24 = _capped(cumulative_intensity_error, -cumulative_intensity)
    error_25 = _capped(abs(mean_cost_inner_exponent), mean_cost_inner_exponent)
    error_26 = 2.0 + (_where(mean_cost_condition_2, error_1, 0.0) + error_24 + error_25)
    error_27 = _where(mean_cost_condition_2, ratios_error, series_error) * mean_cost_weight_2
    error_28 = abs(mean_cost_term_2) * error_23 + integral_error * mean_cost_weight
    error_29 = mean_cost_integral_error * error_6 * mean_cost_weight_3
    error_30 = error_28 + (abs(mean_cost_term_3) * error_26 + error_27)
    error_31 = (error_30 + (4.0 * abs(mean_cost_term_4) + error_29)) * repair_cost
    error_32 = mean_cost_term_5 + (3.0 * abs(mean_cost_term_6) + error_31 * mean_cost_weight_4)
    cost_rate_error_term = error_32 / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    error_33 = 1.0 + (error_22 + _capped(abs(mean_length_difference), mean_length_difference))
    error_34 = mean_length_integral_error * mean_length_weight
    error_35 = error_24 + _capped(abs(mean_length_inner_exponent), mean_length_inner_exponent)
    error_36 = _where(mean_length_condition_2, mean_length_ratios_error, mean_length_series_error)
    error_37 = abs(mean_length_term_3) * (1.0 + error_35) + error_36 * mean_length_weight_2
    error_38 = (abs(mean_length_term_2) * error_33 + error_34 + error_37) * age
    error_39 = last_failure_length_integral_error * shape * mean_length_weight_4
    error_40 = 3.0 * abs(mean_length_term_4) + error_38 * mean_length_weight_3
    mean_length_error_term = error_40 + (2.0 * abs(mean_length_term_5) + error_39)
    error_41 = _relative(mean_length_error_term, mean_length_digits)
    error_42 = 4.0 + (error_41 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error_term_2 = _scaled(cost_rate_error_term, cost_rate_exponent)
    cost_rate_error = abs(certain_cost_rate) * error_42 + cost_rate_error_term_2
    return (_checked(certain_cost_rate, cost_rate_error),)


def _count_delay_by_both_cost_rate_ratio(
    anchor, offset, expm1, inverse_alpha, one_plus_delay_repairs, delay_repairs, error_4
) -> tuple:
    i = anchor + offset
    inverse_alpha_plus_i = inverse_alpha + i
    factor = one_plus_delay_repairs + i
    denominator = (1.0 + i) * (delay_repairs + i)
    ratio = -(expm1 * inverse_alpha_plus_i * factor / denominator)
    # The rest bounds the error.
    return (
        ratio,
        0.0,
        8.0 + _relative(error_4 * inverse_alpha_plus_i * factor / denominator, ratio),
    )


def _count_delay_by_both_cost_rate_term(
    anchor, offset, choice, delay_repairs, inverse_alpha, abs_inverse_alpha_minus_one,
    inverse_alpha_minus_one, choice_2, error_10,
) -> tuple:  # fmt: skip
    i = anchor + offset
    delay_repairs_plus_i = delay_repairs + i
    digits = _power_sign(-choice, i) * delay_repairs_plus_i
    condition = i <= abs_inverse_alpha_minus_one
    one_plus_i = 1.0 + i
    choice_3 = _where(condition, i, inverse_alpha_minus_one)
    choice_4 = _where(condition, inverse_alpha, one_plus_i)
    log_gamma_ratio = _log_gamma_ratio(inverse_alpha + i, choice_4, choice_3)
    choice_5 = _where(condition, one_plus_i, inverse_alpha)
    log_gamma = special.gammaln(choice_5)
    term = log_gamma_ratio - log_gamma
    exponent = _times(i, choice_2)
    exponent_2 = term + exponent
    # The rest bounds the error.
    error_1 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_3)))
    error_2 = abs(log_gamma)
    error_3 = error_1 + 40.0 * _where(condition, 0.0, inverse_alpha)
    error_4 = abs(term) + (error_3 + (2.0 * error_2 + (61.0 + (error_2 + 2.0 * choice_5))))
    error_5 = abs(exponent_2) + (error_4 + (3.0 * abs(exponent) + error_10 * i))
    return (digits, exponent_2, delay_repairs_plus_i * _capped(error_5, exponent_2))


def _count_delay_by_both_cost_rate_mean_cost_integrand(
    anchor, offset, delay_repairs, difference, alpha, cumulative_intensity, inverse_alpha,
    one_plus_delay_repairs, cumulative_intensity_error, abs_inverse_alpha_minus_one,
    inverse_alpha_minus_one, delay_repairs_minus_one, error_2,
) -> tuple:  # fmt: skip
    term = anchor - cumulative_intensity
    exponent = alpha * (term + offset)
    expm1 = np.expm1(exponent)
    abs_exponent = abs(exponent)
    choice = _where(abs_exponent < 1e-100, exponent, _exp_gap(exponent))
    exp_exponent = np.exp(exponent)
    exp_exponent_below_half = exp_exponent < 0.5
    log = np.log(abs(choice))
    maximum = np.maximum(exponent, 0.0)
    choice_2 = _where(exp_exponent_below_half, np.log1p(-exp_exponent), log + maximum)
    v = anchor + offset
    exponent_2 = _times(delay_repairs_minus_one, np.log(v))
    term_2 = exponent_2 - cumulative_intensity
    # Error bounds that the next steps use.
    error_1 = _where(term == 0.0, 0.0, cumulative_intensity_error + abs(term)) * alpha
    error_3 = 3.0 * abs_exponent + error_1
    error_4 = abs(_times(error_3, abs(1.0 + expm1)))
    error_6 = exp_exponent * (1.0 + _capped(error_3, exponent))
    error_7 = _where(maximum == exponent, error_1, 0.0) + _if_close(error_3, exponent)
    error_8 = 5.0 + _capped(3.0 * maximum + error_7, maximum) + _relative(error_1, -choice)
    error_9 = abs(_times(error_6, abs(1.0 / (1.0 - exp_exponent))))
    error_10 = _where(exp_exponent_below_half, error_9, error_8 + abs(log))
    # The formula.
    ratios, ratios_error = _recur(
        _count_delay_by_both_cost_rate_ratio, 0.0, difference, (expm1, inverse_alpha,
        one_plus_delay_repairs, delay_repairs, error_4),
    )  # fmt: skip
    delay_repairs_times_ratios = delay_repairs * ratios
    size = abs(delay_repairs_times_ratios)
    # Error bounds that the next steps use.
    error_5 = ratios_error * delay_repairs
    # The formula.
    condition = (size < 1e150) & (size + error_5 < 100000.0 * size)
    series, series_exponent, series_error = _summate(
        _count_delay_by_both_cost_rate_term, 0.0, _where(condition, -np.inf, difference), (choice,
        delay_repairs, inverse_alpha, abs_inverse_alpha_minus_one, inverse_alpha_minus_one,
        choice_2, error_10), 0.0, 17592186044416.0,
    )  # fmt: skip
    digits = _where(condition, delay_repairs_times_ratios, series)
    exponent_3 = _where(condition, 0.0, series_exponent) + term_2
    # The rest bounds the error.
    error_11 = abs(term_2) + (cumulative_intensity_error + (2.0 * abs(exponent_2) + error_2))
    error_12 = 1.0 + (_capped(error_11, term_2) + _capped(abs(exponent_3), exponent_3))
    return (digits, exponent_3, abs(digits) * error_12 + _where(condition, error_5, series_error))


def _count_delay_by_both_cost_rate_integrand(
    anchor, offset, alpha, cumulative_intensity, difference, delay_repairs_minus_one, error_6,
    error_2, error_8, abs_difference,
) -> tuple:  # fmt: skip
    term = anchor - cumulative_intensity
    product = alpha * (term + offset)
    abs_product = abs(product)
    choice = _where(abs_product < 1e-100, product, _exp_gap(product))
    negative = -choice
    digits = _power_sign(negative, difference)
    v = anchor + offset
    exponent = _times(delay_repairs_minus_one, np.log(v))
    exp_product = np.exp(product)
    exp_product_below_half = exp_product < 0.5
    log = np.log(abs(choice))
    maximum = np.maximum(product, 0.0)
    choice_2 = _where(exp_product_below_half, np.log1p(-exp_product), log + maximum)
    exponent_2 = _times(difference, choice_2)
    exponent_3 = exponent - cumulative_intensity + exponent_2
    # The rest bounds the error.
    error_1 = _where(term == 0.0, 0.0, error_8 + abs(term)) * alpha
    error_3 = 3.0 * abs_product + error_1
    error_4 = exp_product * (1.0 + _capped(error_3, product))
    error_5 = _where(maximum == product, error_1, 0.0) + _if_close(error_3, product)
    error_7 = 5.0 + _capped(3.0 * maximum + error_5, maximum) + _relative(error_1, negative)
    error_9 = abs(_times(error_4, abs(1.0 / (1.0 - exp_product))))
    error_10 = _where(exp_product_below_half, error_9, error_7 + abs(log)) * abs_difference
    error_11 = error_6 + (3.0 * abs(exponent) + error_2) + (4.0 * abs(exponent_2) + error_10)
    return (digits, exponent_3, _capped(abs(exponent_3) + error_11, exponent_3))


def _count_delay_by_both_cost_rate_bounds(
    _left, _right, delay_repairs, shape, t, scale, alpha, failures
) -> tuple:
    # No part of the formula: this bounds it on a stretch of its range, to skip that.
    bound_1 = _span_cell(_left, _right, 0.0)
    log_cumulative_intensity = _times(shape, np.log(t / scale))
    bound_2 = _span_sum(_span_number(1.0, log_cumulative_intensity), _span_negated(bound_1))
    difference = failures - 1.0 - delay_repairs
    bound_3 = _span_negated(_span_expm1(_span_product(bound_2, _span_number(-alpha, 0.0))))
    bound_4 = _span_power(bound_1, delay_repairs - 1.0)
    low, high, least, most, rough, steps = _span_trusted(
        _span_product(bound_4, _span_power(bound_3, difference)),
        _where(0.0 <= difference, 1.0, 0.0) == 1.0,
    )
    cumulative_intensity = np.exp(log_cumulative_intensity)
    return (most - cumulative_intensity, rough, steps)


def _count_delay_by_both_cost_rate_mean_cost_integrand_2(
    anchor, offset, failures_minus_one, delay_repairs, factor_2, shape, scale, alpha, difference,
    delay_repairs_minus_one, error_4, error_2, abs_difference, failures, choice, log_gamma_failures,
    mean_cost_factor, term_3, error_5, error_7, error_17, error_18, error_19,
) -> tuple:  # fmt: skip
    condition = failures_minus_one <= delay_repairs
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent = _times(mean_cost_factor, log_t_over_scale)
    sum_of_terms = log_cumulative_intensity - (log_gamma_failures + cumulative_intensity) + exponent
    term = term_3 + log_cumulative_intensity
    # Error bounds that the next steps use.
    error_1 = abs(log_cumulative_intensity)
    error_3 = _capped(2.0 * error_1 + error_4, log_cumulative_intensity)
    error_6 = cumulative_intensity * (2.0 + error_3)
    error_8 = cumulative_intensity * (1.0 + error_3)
    # The formula.
    integral, integral_exponent, integral_error = _survey_integral(
        _count_delay_by_both_cost_rate_integrand, 0.0, _where(~condition, cumulative_intensity,
        0.0), (alpha, cumulative_intensity, difference, delay_repairs_minus_one, error_6, error_2,
        error_8, abs_difference), (), _count_delay_by_both_cost_rate_bounds, (delay_repairs, shape,
        t, scale, alpha, failures), choice, 262144.0,
    )  # fmt: skip
    digits = _where(condition, 1.0 / t, factor_2 * integral / t)
    sum_of_terms_2 = integral_exponent + term
    exponent_2 = _where(condition, sum_of_terms, sum_of_terms_2)
    # The rest bounds the error.
    error_9 = 3.0 * error_1 + error_4
    error_10 = 60.0 + (error_5 + error_6 + error_9 + (4.0 * abs(exponent) + error_7))
    error_11 = _capped(abs(term) + (60.0 + (error_17 + error_9)), term)
    error_12 = _limit_error(0.0, 0.0, cumulative_intensity, error_8) + error_11
    error_13 = 5.0 + (error_12 + _capped(abs(sum_of_terms_2), sum_of_terms_2))
    error_14 = 3.0 + _capped(abs(sum_of_terms) + error_10, sum_of_terms)
    error_15 = (error_18 * abs(integral) + integral_error * error_19) / t
    error_16 = abs(digits) * _where(condition, error_14, error_13)
    return (digits, exponent_2, error_16 + _where(condition, 0.0, error_15))


def _count_delay_by_both_cost_rate_ratio_2(anchor, offset, expm1, inverse_alpha, error_4) -> tuple:
    i = anchor + offset
    inverse_alpha_plus_i = inverse_alpha + i
    one_plus_i = 1.0 + i
    ratio = -(expm1 * inverse_alpha_plus_i / one_plus_i)
    # The rest bounds the error.
    return (ratio, 0.0, 6.0 + _relative(error_4 * inverse_alpha_plus_i / one_plus_i, ratio))


def _count_delay_by_both_cost_rate_term_2(
    anchor, offset, choice, inverse_alpha, abs_inverse_alpha_minus_one, inverse_alpha_minus_one,
    choice_2, error_9,
) -> tuple:  # fmt: skip
    i = anchor + offset
    digits = _power_sign(-choice, i)
    condition = i <= abs_inverse_alpha_minus_one
    one_plus_i = 1.0 + i
    choice_3 = _where(condition, i, inverse_alpha_minus_one)
    choice_4 = _where(condition, inverse_alpha, one_plus_i)
    log_gamma_ratio = _log_gamma_ratio(inverse_alpha + i, choice_4, choice_3)
    choice_5 = _where(condition, one_plus_i, inverse_alpha)
    log_gamma = special.gammaln(choice_5)
    term = log_gamma_ratio - log_gamma
    exponent = _times(i, choice_2)
    exponent_2 = term + exponent
    # The rest bounds the error.
    error_1 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_3)))
    error_2 = abs(log_gamma)
    error_3 = error_1 + 40.0 * _where(condition, 0.0, inverse_alpha)
    error_4 = abs(term) + (error_3 + (2.0 * error_2 + (61.0 + (error_2 + 2.0 * choice_5))))
    error_5 = abs(exponent_2) + (error_4 + (3.0 * abs(exponent) + error_9 * i))
    return (digits, exponent_2, _capped(error_5, exponent_2))


def _count_delay_by_both_cost_rate_mean_length_integrand(
    anchor, offset, difference, alpha, cumulative_intensity, inverse_alpha,
    cumulative_intensity_error, abs_inverse_alpha_minus_one, inverse_alpha_minus_one,
    delay_repairs_minus_one, error_2,
) -> tuple:  # fmt: skip
    term = anchor - cumulative_intensity
    exponent = alpha * (term + offset)
    expm1 = np.expm1(exponent)
    abs_exponent = abs(exponent)
    choice = _where(abs_exponent < 1e-100, exponent, _exp_gap(exponent))
    exp_exponent = np.exp(exponent)
    exp_exponent_below_half = exp_exponent < 0.5
    log = np.log(abs(choice))
    maximum = np.maximum(exponent, 0.0)
    choice_2 = _where(exp_exponent_below_half, np.log1p(-exp_exponent), log + maximum)
    v = anchor + offset
    exponent_2 = _times(delay_repairs_minus_one, np.log(v))
    term_2 = exponent_2 - cumulative_intensity
    # Error bounds that the next steps use.
    error_1 = _where(term == 0.0, 0.0, cumulative_intensity_error + abs(term)) * alpha
    error_3 = 3.0 * abs_exponent + error_1
    error_4 = abs(_times(error_3, abs(1.0 + expm1)))
    error_5 = exp_exponent * (1.0 + _capped(error_3, exponent))
    error_6 = _where(maximum == exponent, error_1, 0.0) + _if_close(error_3, exponent)
    error_7 = 5.0 + _capped(3.0 * maximum + error_6, maximum) + _relative(error_1, -choice)
    error_8 = abs(_times(error_5, abs(1.0 / (1.0 - exp_exponent))))
    error_9 = _where(exp_exponent_below_half, error_8, error_7 + abs(log))
    # The formula.
    ratios, ratios_error = _recur(
        _count_delay_by_both_cost_rate_ratio_2, 0.0, difference, (expm1, inverse_alpha, error_4)
    )
    abs_ratios = abs(ratios)
    condition = (abs_ratios < 1e150) & (ratios_error < 100000.0 * abs_ratios)
    series, series_exponent, series_error = _summate(
        _count_delay_by_both_cost_rate_term_2, 0.0, _where(condition, -np.inf, difference), (choice,
        inverse_alpha, abs_inverse_alpha_minus_one, inverse_alpha_minus_one, choice_2, error_9),
        0.0, 17592186044416.0,
    )  # fmt: skip
    digits = _where(condition, ratios, series)
    exponent_3 = _where(condition, 0.0, series_exponent) + term_2
    # The rest bounds the error.
    error_10 = abs(term_2) + (cumulative_intensity_error + (2.0 * abs(exponent_2) + error_2))
    error_11 = abs(digits) * (_capped(error_10, term_2) + _capped(abs(exponent_3), exponent_3))
    return (digits, exponent_3, error_11 + _where(condition, ratios_error, series_error))


def _count_delay_by_both_cost_rate_mean_length_ratio(
    anchor, offset, log_cumulative_intensity, error_3
) -> tuple:
    n = anchor + offset
    ratio = _scaled(1.0 / (1.0 + n), log_cumulative_intensity)
    # The rest bounds the error.
    return (ratio, 0.0, error_3)


def _count_delay_by_both_cost_rate_mean_length_term(
    anchor, offset, shape, log_age_over_scale
) -> tuple:
    n = anchor + offset
    shape_times_n = shape * n
    exponent = _times(shape_times_n, log_age_over_scale)
    log_gamma_one_plus_n = special.gammaln(1.0 + n)
    exponent_2 = exponent - log_gamma_one_plus_n
    # The rest bounds the error.
    error_1 = 60.0 + (2.0 * abs(log_gamma_one_plus_n) + (3.0 * abs(exponent) + shape_times_n))
    return (1.0, exponent_2, _capped(abs(exponent_2) + error_1, exponent_2))


def _count_delay_by_both_cost_rate_last_failure_length_integrand(
    anchor, offset, failures_minus_one, delay_repairs, factor_2, shape, scale, alpha, difference,
    delay_repairs_minus_one, error_4, error_2, abs_difference, failures, choice, log_gamma_failures,
    mean_cost_factor, term_3, error_5, error_7, error_17, error_18, error_19,
) -> tuple:  # fmt: skip
    condition = failures_minus_one <= delay_repairs
    t = anchor + offset
    log_t_over_scale = np.log(t / scale)
    log_cumulative_intensity = _times(shape, log_t_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    exponent = _times(mean_cost_factor, log_t_over_scale)
    sum_of_terms = log_cumulative_intensity - (log_gamma_failures + cumulative_intensity) + exponent
    term = term_3 + log_cumulative_intensity
    # Error bounds that the next steps use.
    error_1 = abs(log_cumulative_intensity)
    error_3 = _capped(2.0 * error_1 + error_4, log_cumulative_intensity)
    error_6 = cumulative_intensity * (2.0 + error_3)
    error_8 = cumulative_intensity * (1.0 + error_3)
    # The formula.
    integral, integral_exponent, integral_error = _survey_integral(
        _count_delay_by_both_cost_rate_integrand, 0.0, _where(~condition, cumulative_intensity,
        0.0), (alpha, cumulative_intensity, difference, delay_repairs_minus_one, error_6, error_2,
        error_8, abs_difference), (), _count_delay_by_both_cost_rate_bounds, (delay_repairs, shape,
        t, scale, alpha, failures), choice, 262144.0,
    )  # fmt: skip
    digits = _where(condition, 1.0, factor_2 * integral)
    sum_of_terms_2 = integral_exponent + term
    exponent_2 = _where(condition, sum_of_terms, sum_of_terms_2)
    # The rest bounds the error.
    error_9 = 3.0 * error_1 + error_4
    error_10 = 60.0 + (error_5 + error_6 + error_9 + (4.0 * abs(exponent) + error_7))
    error_11 = _capped(abs(term) + (60.0 + (error_17 + error_9)), term)
    error_12 = _limit_error(0.0, 0.0, cumulative_intensity, error_8) + error_11
    error_13 = 2.0 + (error_12 + _capped(abs(sum_of_terms_2), sum_of_terms_2))
    error_14 = _where(condition, _capped(abs(sum_of_terms) + error_10, sum_of_terms), error_13)
    error_15 = _where(condition, 0.0, error_18 * abs(integral) + integral_error * error_19)
    return (digits, exponent_2, abs(digits) * error_14 + error_15)


def time_delay_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_time: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for failures = inf and age > delay_time.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    time_delay_by_age_cost_rate = mean_cost/age
    mean_cost = repair_cost*mean_failures(age) + replace_cost
    mean_failures(age) = cumulative_intensity(delay_time) + (exp(alpha*(cumulative_intensity(age) -
        cumulative_intensity(delay_time))) - 1)/alpha
    cumulative_intensity(delay_time) = (delay_time/scale)**shape

    Operations: 3 additions, 8 multiplications, 6 function calls.
    """
    return _run(
        [_time_delay_by_age_cost_rate_plain, _time_delay_by_age_cost_rate_careful],
        [shape, scale, alpha, delay_time, repair_cost, replace_cost, age],
        exact=_time_delay_by_age_cost_rate_exact,
    )


def _time_delay_by_age_cost_rate_plain(
    shape, scale, alpha, delay_time, repair_cost, replace_cost, age
) -> tuple:
    log_cumulative_intensity = shape * np.log(delay_time / scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    alpha_is_zero = alpha == 0.0
    log_cumulative_intensity_at_age = shape * np.log(age / scale)
    cumulative_intensity_at_age = np.exp(log_cumulative_intensity_at_age)
    mean_failures_difference = cumulative_intensity_at_age - cumulative_intensity
    mean_failures_exponent = alpha * mean_failures_difference
    mean_failures_expm1 = np.expm1(mean_failures_exponent)
    mean_failures_term = _where(
        alpha_is_zero, mean_failures_difference, mean_failures_expm1 / alpha
    )
    mean_failures = cumulative_intensity + mean_failures_term
    mean_cost_term = repair_cost * mean_failures
    mean_cost = replace_cost + mean_cost_term
    cost_rate = mean_cost / age
    # The rest bounds the error.
    error_1 = _moderate_size(shape)
    error_2 = 1.0 + (2.0 * _moderate(log_cumulative_intensity) + error_1)
    cumulative_intensity_error = cumulative_intensity * error_2
    error_3 = 1.0 + (2.0 * _moderate(log_cumulative_intensity_at_age) + error_1)
    error_4 = _sum_drift(cumulative_intensity_at_age, error_3, -cumulative_intensity, error_2)
    error_5 = (cumulative_intensity_at_age * error_3 + cumulative_intensity_error) * alpha
    error_6 = 2.0 * abs(mean_failures_exponent) + error_5
    error_7 = abs(_times(error_6, abs(1.0 + mean_failures_expm1))) / alpha
    error_8 = abs(mean_failures_term) * _where(alpha_is_zero, error_4, 3.0)
    error_9 = cumulative_intensity_error + (error_8 + _where(alpha_is_zero, 0.0, error_7))
    error_10 = 2.0 * abs(cost_rate) + (2.0 * abs(mean_cost_term) + error_9 * repair_cost) / age
    return (_checked(cost_rate, error_10),)


def _time_delay_by_age_cost_rate_careful(
    shape, scale, alpha, delay_time, repair_cost, replace_cost, age
) -> tuple:
    delay_time_over_scale = delay_time / scale
    log_cumulative_intensity = _times(shape, np.log(delay_time_over_scale))
    cumulative_intensity = np.exp(log_cumulative_intensity)
    alpha_is_zero = alpha == 0.0
    age_over_scale = age / scale
    mean_failures_ratio = scale * (delay_time_over_scale - age_over_scale) / age
    mean_failures_product = shape * np.log1p(mean_failures_ratio)
    minus_mean_failures_product = -mean_failures_product
    exp_gap = _exp_gap(minus_mean_failures_product)
    mean_failures_maximum = np.maximum(minus_mean_failures_product, 0.0)
    mean_failures_exponent = mean_failures_maximum + log_cumulative_intensity
    log_cumulative_intensity_at_age = _times(shape, np.log(age_over_scale))
    cumulative_intensity_at_age = np.exp(log_cumulative_intensity_at_age)
    mean_failures_difference = cumulative_intensity_at_age - cumulative_intensity
    # Error bounds that the next steps use.
    error_1 = (delay_time_over_scale + age_over_scale) * scale / age
    error_2 = 3.0 * abs(mean_failures_ratio) + error_1
    error_3 = abs(_times(error_2, abs(1.0 / (1.0 + mean_failures_ratio)))) * shape
    error_4 = 3.0 * abs(mean_failures_product) + error_3
    error_5 = _where(mean_failures_maximum == minus_mean_failures_product, error_3, 0.0)
    error_6 = error_5 + _if_close(error_4, minus_mean_failures_product)
    error_7 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    error_8 = _capped(3.0 * mean_failures_maximum + error_6, mean_failures_maximum) + error_7
    error_9 = 6.0 + (error_8 + _capped(abs(mean_failures_exponent), mean_failures_exponent))
    error_10 = _scaled(error_3, mean_failures_exponent)
    error_11 = 2.0 * abs(log_cumulative_intensity_at_age) + shape
    error_12 = 1.0 + _capped(error_11, log_cumulative_intensity_at_age)
    cumulative_intensity_error = cumulative_intensity * (1.0 + error_7)
    error_13 = cumulative_intensity_at_age * error_12 + cumulative_intensity_error
    # The formula.
    mean_failures_value = _if_certain(_scaled(exp_gap, mean_failures_exponent), exp_gap, error_3)
    # Error bounds that the next steps use.
    error_14 = abs(mean_failures_value) * error_9 + error_10
    # The formula.
    mean_failures_other_form_is_better = error_14 < abs(mean_failures_difference) + error_13
    mean_failures_choice = _where(
        mean_failures_other_form_is_better, mean_failures_value, mean_failures_difference
    )
    mean_failures_exponent_2 = alpha * mean_failures_choice
    mean_failures_expm1 = np.expm1(mean_failures_exponent_2)
    mean_failures_term = _where(alpha_is_zero, mean_failures_choice, mean_failures_expm1 / alpha)
    mean_failures = cumulative_intensity + mean_failures_term
    mean_cost_term = repair_cost * mean_failures
    mean_cost = replace_cost + mean_cost_term
    cost_rate = mean_cost / age
    # The rest bounds the error.
    error_15 = _where(mean_failures_other_form_is_better, error_9, 1.0)
    error_16 = _where(mean_failures_other_form_is_better, error_10, error_13)
    error_17 = abs(mean_failures_exponent_2) * (1.0 + error_15) + error_16 * alpha
    error_18 = abs(_times(error_17, abs(1.0 + mean_failures_expm1))) / alpha
    error_19 = abs(mean_failures_term) * _where(alpha_is_zero, error_15, 3.0)
    error_20 = error_19 + _where(alpha_is_zero, error_16, error_18)
    error_21 = 2.0 * abs(mean_cost_term) + (cumulative_intensity_error + error_20) * repair_cost
    return (_checked(cost_rate, 2.0 * abs(cost_rate) + error_21 / age),)


@_in_decimals
def _time_delay_by_age_cost_rate_exact(
    shape: Decimal, scale: Decimal, alpha: Decimal, delay_time: Decimal, repair_cost: Decimal,
    replace_cost: Decimal, age: Decimal,
) -> tuple:  # fmt: skip
    cumulative_intensity = _decimal_power(delay_time / scale, shape)
    cumulative_intensity_2 = _decimal_power(age / scale, shape)
    mean_failures = _decimal_sum(
        cumulative_intensity, _decimal_sum(Decimal(-1), (alpha *
        _decimal_sum(cumulative_intensity_2, -cumulative_intensity)).exp()) / alpha,
    )  # fmt: skip
    mean_cost = _decimal_sum(replace_cost, repair_cost * mean_failures)
    cost_rate = mean_cost / age
    return (cost_rate,)


def time_delay_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_time: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    time_delay_by_count_cost_rate = mean_cost/mean_length
    mean_cost = repair_cost*(failures - 1) + replace_cost
    mean_length = shape*Integral(Piecewise(((t/scale)**(shape*(failures -
        1))*cumulative_intensity(t)*exp(-cumulative_intensity(t))/factorial(failures - 1),
        delay_time >= t), (cumulative_intensity(t)*exp(cumulative_intensity(delay_time) -
        cumulative_intensity(t))*exp(-cumulative_intensity(delay_time))*Sum((delay_time/scale)**(j*shape)*(1
        - exp(-alpha*(-cumulative_intensity(delay_time) + cumulative_intensity(t))))**(failures - j
        - 1)*(alpha*(failures - j - 1) + 1)*RisingFactorial(1/alpha, failures - j -
        1)/(factorial(j)*factorial(failures - j - 1)), (j, 0, failures - 1)), True)), (t, 0, oo))
    cumulative_intensity(t) = (t/scale)**shape

    Operations: 102 additions, 78 multiplications, 141 function calls, 1 integral, 1 sum.
    """
    return _run(
        [_time_delay_by_count_cost_rate_careful],
        [shape, scale, alpha, delay_time, repair_cost, replace_cost, failures],
        whole=[6],
    )


def _time_delay_by_count_cost_rate_careful(
    shape, scale, alpha, delay_time, repair_cost, replace_cost, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    mean_cost_term = repair_cost * failures_minus_one
    mean_cost = replace_cost + mean_cost_term
    inverse_alpha = 1.0 / alpha
    sum_of_terms = failures_minus_one + inverse_alpha
    size = abs(inverse_alpha - np.floor(inverse_alpha))
    off_pole = _off_pole(sum_of_terms, size)
    inverse_alpha_minus_one = inverse_alpha - 1.0
    abs_failures_minus_one = abs(failures_minus_one)
    condition = abs(inverse_alpha_minus_one) <= abs_failures_minus_one
    choice = _where(condition, inverse_alpha_minus_one, failures_minus_one)
    log_gamma_ratio = _log_gamma_ratio(off_pole, _where(condition, failures, inverse_alpha), choice)
    choice_2 = _where(condition, inverse_alpha, failures)
    log_gamma = special.gammaln(choice_2)
    term = log_gamma_ratio - log_gamma
    inverse_scale = 1.0 / scale
    delay_time_over_scale = delay_time / scale
    log_delay_time_over_scale = np.log(delay_time_over_scale)
    log_cumulative_intensity = _times(shape, log_delay_time_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    term_2 = alpha * failures_minus_one
    factor = (1.0 + term_2) * _gamma_sign(sum_of_terms)
    failures_minus_two = failures - 2.0
    term_3 = failures_minus_two + inverse_alpha
    size_2 = abs(term_2)
    log_gamma_failures = special.gammaln(failures)
    product = shape * failures_minus_one
    # Error bounds that the next steps use.
    error_1 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    error_2 = 1.0 + error_1
    error_3 = cumulative_intensity * error_2
    error_4 = 3.0 * shape
    error_5 = failures + 2.0 * inverse_alpha
    error_6 = _where((sum_of_terms == 0.0) & (size == 0.0), 0.0, 1.0 + error_5)
    error_7 = 30.0 + (abs(log_gamma_ratio) + abs(choice)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_8 = error_7 * (6.0 + _relative(error_6, off_pole))
    error_9 = error_8 + 40.0 * _where(condition, inverse_alpha, 0.0)
    error_10 = abs(log_gamma)
    error_11 = error_9 + (abs(off_pole) + error_6) * _pole_slope(off_pole)
    error_12 = abs(term) + (error_11 + (2.0 * error_10 + (61.0 + (error_10 + 2.0 * choice_2))))
    error_13 = 1.1102230246251565e-16 * size_2
    error_14 = 3.0 * abs(log_gamma_failures)
    error_15 = 3.0 * abs(product)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _time_delay_by_count_cost_rate_mean_length_integrand, 0.0, np.inf, (delay_time, term,
        failures_minus_one, alpha, shape, scale, inverse_scale, delay_time_over_scale,
        log_cumulative_intensity, error_1, cumulative_intensity, error_3, error_4, error_2, factor,
        failures_minus_two, term_3, error_5, error_12, abs_failures_minus_one, size_2, error_13,
        failures, sum_of_terms, size, inverse_alpha, log_delay_time_over_scale, log_gamma_failures,
        product, error_14, error_15), (delay_time,),
    )  # fmt: skip
    mean_length_digits = shape * integral
    cost_rate_digits = mean_cost / mean_length_digits
    cost_rate_exponent = -integral_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    cost_rate_error_term = abs(mean_cost_term) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, cost_rate_error_term)
    cost_rate_relative_error = 4.0 + _relative(integral_error * shape, mean_length_digits)
    error_16 = abs(certain_cost_rate) * cost_rate_relative_error
    cost_rate_error = error_16 + _scaled(cost_rate_error_term, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def _time_delay_by_count_cost_rate_ratio(
    anchor, offset, factor_5, alpha, failures_minus_two, failures_minus_one, term_3, exponent_6,
    error_26, error_39, error_5,
) -> tuple:  # fmt: skip
    j = anchor + offset
    term = alpha * (failures_minus_two - j)
    factor = failures_minus_one - j
    one_plus_j = 1.0 + j
    term_2 = alpha * factor
    factor_2 = one_plus_j * (1.0 + term_2)
    factor_3 = term_3 - j
    denominator = factor_2 * factor_3
    negative = -(factor_5 * (1.0 + term) * factor / denominator)
    # Error bounds that the next steps use.
    error_1 = abs(term) * error_26 * abs(factor) / abs(denominator)
    # The formula.
    ratio = _if_certain(_scaled(negative, exponent_6), negative, error_1)
    # The rest bounds the error.
    error_2 = abs(term_2) * one_plus_j
    error_3 = (2.0 + (error_5 + j)) * (abs(factor_2) + 1.1102230246251565e-16 * error_2)
    error_4 = 10.0 + (error_39 + _relative(error_2 * abs(factor_3) + error_3, denominator))
    return (ratio, 0.0, error_4 + _relative(_scaled(error_1, exponent_6), ratio))


def _time_delay_by_count_cost_rate_term(
    anchor, offset, choice, failures_minus_one, alpha, failures, sum_of_terms, size, term_3,
    inverse_alpha, shape, log_delay_time_over_scale, choice_2, error_5, error_42,
) -> tuple:  # fmt: skip
    j = anchor + offset
    factor = failures_minus_one - j
    term = alpha * factor
    failures_minus_j = failures - j
    sum_of_terms_minus_j = sum_of_terms - j
    factor_2 = _power_sign(-choice, factor) * (1.0 + term) * _gamma_sign(failures_minus_j)
    digits = factor_2 * _gamma_sign(sum_of_terms_minus_j)
    off_pole = _off_pole(sum_of_terms_minus_j, size)
    size_2 = abs(factor)
    two_times_j = 2.0 * j
    difference = term_3 - two_times_j
    condition = size_2 <= abs(difference)
    one_plus_j = 1.0 + j
    choice_3 = _where(condition, factor, difference)
    choice_4 = _where(condition, inverse_alpha, one_plus_j)
    log_gamma_ratio = _log_gamma_ratio(off_pole, choice_4, choice_3)
    choice_5 = _where(condition, one_plus_j, inverse_alpha)
    log_gamma = special.gammaln(choice_5)
    term_2 = log_gamma_ratio - log_gamma
    log_gamma_failures_minus_j = special.gammaln(failures_minus_j)
    shape_times_j = shape * j
    exponent = _times(shape_times_j, log_delay_time_over_scale)
    exponent_2 = _times(factor, choice_2)
    exponent_3 = term_2 - log_gamma_failures_minus_j + exponent + exponent_2
    # The rest bounds the error.
    error_1 = _where((sum_of_terms_minus_j == 0.0) & (size == 0.0), 0.0, 1.0 + (error_5 + j))
    error_2 = 30.0 + (abs(log_gamma_ratio) + abs(choice_3)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_3 = 40.0 * _where(condition, 0.0, 2.0 + (error_5 + two_times_j))
    error_4 = error_2 * (6.0 + _relative(error_1, off_pole)) + error_3
    error_6 = abs(log_gamma)
    error_7 = error_4 + (abs(off_pole) + error_1) * _pole_slope(off_pole)
    error_8 = error_7 + (2.0 * error_6 + (61.0 + (error_6 + 2.0 * choice_5)))
    error_9 = 3.0 * abs(log_gamma_failures_minus_j) + (2.0 * abs(term_2) + error_8)
    error_10 = error_9 + (4.0 * abs(exponent) + shape_times_j)
    error_11 = 60.0 + (error_10 + (4.0 * abs(exponent_2) + error_42 * size_2))
    return (
        digits,
        exponent_3,
        abs(digits) * (1.0 + _capped(abs(exponent_3) + error_11, exponent_3)) + abs(term),
    )


def _time_delay_by_count_cost_rate_mean_length_integrand(
    anchor, offset, delay_time, term, failures_minus_one, alpha, shape, scale, inverse_scale,
    delay_time_over_scale, log_cumulative_intensity, error_1, cumulative_intensity, error_3,
    error_4, error_2, factor, failures_minus_two, term_3, error_5, error_12, abs_failures_minus_one,
    size_2, error_13, failures, sum_of_terms, size, inverse_alpha, log_delay_time_over_scale,
    log_gamma_failures, product, error_14, error_15,
) -> tuple:  # fmt: skip
    condition = _inside(anchor, offset) <= delay_time
    anchor_minus_delay_time = anchor - delay_time
    product_2 = inverse_scale * (anchor_minus_delay_time + offset)
    factor_2 = _where(anchor_minus_delay_time == 0.0, 0.0, abs(anchor_minus_delay_time))
    term_2 = factor_2 * inverse_scale
    t = anchor + offset
    inverse_scale_times_t = inverse_scale * t
    difference = delay_time_over_scale - inverse_scale_times_t
    log_t_over_scale = np.log(t / scale)
    log_cumulative_intensity_at_t = _times(shape, log_t_over_scale)
    cumulative_intensity_at_t = np.exp(log_cumulative_intensity_at_t)
    difference_2 = cumulative_intensity_at_t - cumulative_intensity
    largest = np.maximum(log_cumulative_intensity, log_cumulative_intensity_at_t)
    exponent_4 = _common_scale(largest)
    weight = _shifted(log_cumulative_intensity_at_t, exponent_4)
    weight_2 = _shifted(log_cumulative_intensity, exponent_4)
    difference_3 = weight - weight_2
    choice_3 = _where(~condition, failures_minus_one, -np.inf)
    exponent_7 = _times(product, log_t_over_scale)
    term_7 = log_cumulative_intensity_at_t - (log_gamma_failures + cumulative_intensity_at_t)
    sum_of_terms_3 = term_7 + exponent_7
    term_8 = log_cumulative_intensity_at_t - cumulative_intensity_at_t
    # Error bounds that the next steps use.
    error_6 = delay_time_over_scale + 4.0 * inverse_scale_times_t
    error_18 = abs(log_cumulative_intensity_at_t)
    error_19 = 2.0 * error_18 + error_4
    cumulative_intensity_relative_error = _capped(error_19, log_cumulative_intensity_at_t)
    error_20 = 1.0 + cumulative_intensity_relative_error
    error_21 = cumulative_intensity_at_t * error_20
    error_22 = error_3 + error_21
    error_24 = weight_2 * error_2 + weight * error_20
    # The formula.
    other_form_is_better = 4.0 * abs(product_2) + term_2 < abs(difference) + error_6
    ratio = scale * _where(other_form_is_better, -product_2, difference) / t
    product_3 = shape * np.log1p(ratio)
    negative = -product_3
    exp_gap = _exp_gap(negative)
    maximum = np.maximum(negative, 0.0)
    exponent = log_cumulative_intensity + maximum
    # Error bounds that the next steps use.
    error_7 = 8.0 * abs(ratio) + _where(other_form_is_better, term_2, error_6) * scale / t
    error_8 = abs(_times(error_7, abs(1.0 / (1.0 + ratio)))) * shape
    error_9 = _if_close(3.0 * abs(product_3) + error_8, negative)
    error_10 = 3.0 * maximum + (_where(maximum == negative, error_8, 0.0) + error_9)
    error_11 = error_1 + _capped(error_10, maximum) + _capped(abs(exponent), exponent)
    error_16 = 6.0 + error_11
    error_17 = _scaled(error_8, exponent)
    error_23 = 5.0 + error_11
    error_25 = _scaled(abs(exp_gap) * error_23 + error_8, exponent - exponent_4)
    # The formula.
    value = _if_certain(_scaled(exp_gap, exponent), exp_gap, error_8)
    other_form_is_better_2 = abs(value) * error_16 + error_17 < abs(difference_2) + error_22
    exponent_2 = alpha * _where(other_form_is_better_2, value, difference_2)
    exponent_3 = -exponent_2
    factor_3 = np.exp(exponent_3)
    condition_2 = factor_3 < 0.5
    size_3 = abs(exponent_2)
    condition_3 = size_3 < 1e-100
    other_form_is_better_3 = error_25 < abs(difference_3) + error_24
    negative_2 = -(alpha * _where(other_form_is_better_3, exp_gap, difference_3))
    choice = _where(condition_3, negative_2, _exp_gap(exponent_3))
    log = np.log(abs(choice))
    maximum_2 = np.maximum(exponent_3, 0.0)
    term_4 = _where(condition_3, _where(other_form_is_better_3, exponent, exponent_4), 0.0)
    term_5 = term_4 + maximum_2
    choice_2 = _where(condition_2, np.log1p(-factor_3), log + term_5)
    exponent_5 = _times(failures_minus_one, choice_2)
    sum_of_terms_2 = term + exponent_5
    size_4 = abs(sum_of_terms_2)
    negative_3 = -choice
    factor_4 = factor * _power_sign(negative_3, failures_minus_one)
    factor_5 = 1.0 / choice
    exponent_6 = log_cumulative_intensity - term_5
    # Error bounds that the next steps use.
    error_26 = abs(factor_5)
    error_27 = _where(other_form_is_better_2, error_16, 1.0)
    error_28 = 1.0 + _where(other_form_is_better_3, error_23, 1.0)
    error_29 = maximum_2 == exponent_3
    error_30 = 1.0 + error_27
    error_31 = _where(other_form_is_better_2, error_17, error_22) * alpha
    error_32 = size_3 * error_30 + error_31
    error_33 = _where(error_29, error_31, 0.0) + _if_close(error_32, exponent_3)
    error_34 = _capped(maximum_2 * _where(error_29, error_30, 0.0) + error_33, maximum_2)
    error_35 = _where(condition_3, error_28, 3.0 + error_27) + error_34
    error_36 = _where(other_form_is_better_3, error_8, error_24) * alpha
    error_37 = _relative(_where(condition_3, error_36, error_31), negative_3)
    error_38 = error_35 + _capped(abs(term_5), term_5) + error_37
    error_39 = error_1 + error_38 + _capped(abs(exponent_6), exponent_6)
    error_40 = factor_3 * (1.0 + _capped(error_32, exponent_3))
    error_41 = abs(_times(error_40, abs(1.0 / (1.0 - factor_3))))
    error_42 = _where(condition_2, error_41, error_38 + abs(log))
    error_43 = size_4 + (error_12 + (3.0 * abs(exponent_5) + error_42 * abs_failures_minus_one))
    # The formula.
    ratios, ratios_error = _recur(
        _time_delay_by_count_cost_rate_ratio, 0.0, choice_3, (factor_5, alpha, failures_minus_two,
        failures_minus_one, term_3, exponent_6, error_26, error_39, error_5),
    )  # fmt: skip
    product_4 = factor_4 * ratios
    size_5 = abs(product_4)
    factor_6 = 2.0 + _capped(error_43, sum_of_terms_2)
    term_6 = size_2 * abs(ratios) + ratios_error * (abs(factor_4) + error_13)
    condition_4 = (size_4 + size_5 < 1e150) & (size_5 * factor_6 + term_6 < 100000.0 * size_5)
    series, series_exponent, series_error = _summate(
        _time_delay_by_count_cost_rate_term, 0.0, _where(condition_4, -np.inf, choice_3), (choice,
        failures_minus_one, alpha, failures, sum_of_terms, size, term_3, inverse_alpha, shape,
        log_delay_time_over_scale, choice_2, error_5, error_42), 0.0, 17592186044416.0,
    )  # fmt: skip
    digits = _where(condition, 1.0, _where(condition_4, product_4, series))
    sum_of_terms_4 = _where(condition_4, sum_of_terms_2, series_exponent) + term_8
    exponent_8 = _where(condition, sum_of_terms_3, sum_of_terms_4)
    # The rest bounds the error.
    error_44 = cumulative_intensity_at_t * (2.0 + cumulative_intensity_relative_error)
    error_45 = error_14 + error_44 + (3.0 * error_18 + error_4)
    error_46 = abs(sum_of_terms_3) + (60.0 + (error_45 + (4.0 * abs(exponent_7) + error_15)))
    error_47 = _capped(abs(term_8) + (error_21 + error_19), term_8)
    error_48 = _where(condition_4, factor_6, 0.0) + error_47
    error_49 = error_48 + _capped(abs(sum_of_terms_4), sum_of_terms_4)
    error_50 = abs(digits) * _where(condition, _capped(error_46, sum_of_terms_3), error_49)
    return (
        digits,
        exponent_8,
        error_50 + _where(condition, 0.0, _where(condition_4, term_6, series_error)),
    )


def time_delay_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_time: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age > delay_time.

    Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
        application to preventive replacement", (10), (13) and (16).

    time_delay_by_both_cost_rate = mean_cost/mean_length
    mean_cost = last_failure_cost + planned_cost
    mean_length = last_failure_length + planned_length
    last_failure_cost = shape*(repair_cost*(failures - 1) +
        replace_cost)*Integral(Piecewise(((t/scale)**(shape*(failures -
        1))*cumulative_intensity(t)*exp(-cumulative_intensity(t))/(t*factorial(failures - 1)),
        delay_time >= t), (cumulative_intensity(t)*exp(cumulative_intensity(delay_time) -
        cumulative_intensity(t))*exp(-cumulative_intensity(delay_time))*Sum((delay_time/scale)**(j*shape)*(1
        - exp(-alpha*(-cumulative_intensity(delay_time) + cumulative_intensity(t))))**(failures - j
        - 1)*(alpha*(failures - j - 1) + 1)*RisingFactorial(1/alpha, failures - j -
        1)/(factorial(j)*factorial(failures - j - 1)), (j, 0, failures - 1))/t, True)), (t, 0, age))
    planned_cost = Sum(Piecewise(((age/scale)**(n*shape)*(n*repair_cost +
        replace_cost)*exp(-cumulative_intensity(age))/factorial(n), age <= delay_time),
        ((n*repair_cost + replace_cost)*exp(-cumulative_intensity(age) +
        cumulative_intensity(delay_time))*exp(-cumulative_intensity(delay_time))*Sum((delay_time/scale)**(j*shape)*(1
        - exp(-alpha*(cumulative_intensity(age) - cumulative_intensity(delay_time))))**(-j +
        n)*RisingFactorial(1/alpha, -j + n)/(factorial(j)*factorial(-j + n)), (j, 0, n)), True)),
        (n, 0, failures - 1))
    last_failure_length = shape*Integral(Piecewise(((t/scale)**(shape*(failures -
        1))*cumulative_intensity(t)*exp(-cumulative_intensity(t))/factorial(failures - 1),
        delay_time >= t), (cumulative_intensity(t)*exp(cumulative_intensity(delay_time) -
        cumulative_intensity(t))*exp(-cumulative_intensity(delay_time))*Sum((delay_time/scale)**(j*shape)*(1
        - exp(-alpha*(-cumulative_intensity(delay_time) + cumulative_intensity(t))))**(failures - j
        - 1)*(alpha*(failures - j - 1) + 1)*RisingFactorial(1/alpha, failures - j -
        1)/(factorial(j)*factorial(failures - j - 1)), (j, 0, failures - 1)), True)), (t, 0, age))
    planned_length =
        age*Sum(Piecewise(((age/scale)**(n*shape)*exp(-cumulative_intensity(age))/factorial(n), age
        <= delay_time), (exp(-cumulative_intensity(age) +
        cumulative_intensity(delay_time))*exp(-cumulative_intensity(delay_time))*Sum((delay_time/scale)**(j*shape)*(1
        - exp(-alpha*(cumulative_intensity(age) - cumulative_intensity(delay_time))))**(-j +
        n)*RisingFactorial(1/alpha, -j + n)/(factorial(j)*factorial(-j + n)), (j, 0, n)), True)),
        (n, 0, failures - 1))
    cumulative_intensity(t) = (t/scale)**shape

    Operations: 303 additions, 212 multiplications, 409 function calls, 2 integrals, 6 sums.
    """
    return _run(
        [_time_delay_by_both_cost_rate_careful],
        [shape, scale, alpha, delay_time, repair_cost, replace_cost, age, failures],
        whole=[7],
    )


def _time_delay_by_both_cost_rate_careful(
    shape, scale, alpha, delay_time, repair_cost, replace_cost, age, failures
) -> tuple:
    failures_minus_one = failures - 1.0
    last_failure_cost_term = repair_cost * failures_minus_one
    last_failure_cost_factor = shape * (replace_cost + last_failure_cost_term)
    inverse_alpha = 1.0 / alpha
    sum_of_terms = failures_minus_one + inverse_alpha
    size = abs(inverse_alpha - np.floor(inverse_alpha))
    off_pole = _off_pole(sum_of_terms, size)
    inverse_alpha_minus_one = inverse_alpha - 1.0
    abs_inverse_alpha_minus_one = abs(inverse_alpha_minus_one)
    abs_failures_minus_one = abs(failures_minus_one)
    condition = abs_inverse_alpha_minus_one <= abs_failures_minus_one
    choice = _where(condition, inverse_alpha_minus_one, failures_minus_one)
    log_gamma_ratio = _log_gamma_ratio(off_pole, _where(condition, failures, inverse_alpha), choice)
    choice_2 = _where(condition, inverse_alpha, failures)
    log_gamma = special.gammaln(choice_2)
    term = log_gamma_ratio - log_gamma
    inverse_scale = 1.0 / scale
    delay_time_over_scale = delay_time / scale
    log_delay_time_over_scale = np.log(delay_time_over_scale)
    log_cumulative_intensity = _times(shape, log_delay_time_over_scale)
    cumulative_intensity = np.exp(log_cumulative_intensity)
    term_2 = alpha * failures_minus_one
    factor = (1.0 + term_2) * _gamma_sign(sum_of_terms)
    failures_minus_two = failures - 2.0
    term_3 = failures_minus_two + inverse_alpha
    size_2 = abs(term_2)
    log_gamma_failures = special.gammaln(failures)
    product = shape * failures_minus_one
    age_over_scale = age / scale
    ratio = scale * (delay_time_over_scale - age_over_scale) / age
    product_2 = shape * np.log1p(ratio)
    negative = -product_2
    exp_gap = _exp_gap(negative)
    maximum = np.maximum(negative, 0.0)
    exponent = maximum + log_cumulative_intensity
    log_age_over_scale = np.log(age_over_scale)
    log_cumulative_intensity_at_age = _times(shape, log_age_over_scale)
    cumulative_intensity_at_age = np.exp(log_cumulative_intensity_at_age)
    difference = cumulative_intensity_at_age - cumulative_intensity
    largest = np.maximum(log_cumulative_intensity_at_age, log_cumulative_intensity)
    exponent_4 = _common_scale(largest)
    weight = _shifted(log_cumulative_intensity_at_age, exponent_4)
    weight_2 = _shifted(log_cumulative_intensity, exponent_4)
    difference_2 = weight - weight_2
    # Error bounds that the next steps use.
    error_1 = _capped(2.0 * abs(log_cumulative_intensity) + shape, log_cumulative_intensity)
    error_2 = 1.0 + error_1
    error_3 = cumulative_intensity * error_2
    error_4 = 3.0 * shape
    error_5 = 2.0 * inverse_alpha
    error_6 = failures + error_5
    error_7 = _where((sum_of_terms == 0.0) & (size == 0.0), 0.0, 1.0 + error_6)
    error_8 = 30.0 + (abs(log_gamma_ratio) + abs(choice)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_9 = error_8 * (6.0 + _relative(error_7, off_pole))
    error_10 = error_9 + 40.0 * _where(condition, inverse_alpha, 0.0)
    error_11 = abs(log_gamma)
    error_12 = error_10 + (abs(off_pole) + error_7) * _pole_slope(off_pole)
    error_13 = abs(term) + (error_12 + (2.0 * error_11 + (61.0 + (error_11 + 2.0 * choice_2))))
    error_14 = 1.1102230246251565e-16 * size_2
    error_15 = 3.0 * abs(log_gamma_failures)
    error_16 = 3.0 * abs(product)
    error_17 = 3.0 * abs(ratio) + (delay_time_over_scale + age_over_scale) * scale / age
    error_18 = abs(_times(error_17, abs(1.0 / (1.0 + ratio)))) * shape
    error_19 = _if_close(3.0 * abs(product_2) + error_18, negative)
    error_20 = 3.0 * maximum + (_where(maximum == negative, error_18, 0.0) + error_19)
    error_21 = _capped(error_20, maximum) + error_1 + _capped(abs(exponent), exponent)
    error_22 = 6.0 + error_21
    error_23 = _scaled(error_18, exponent)
    error_24 = 2.0 * abs(log_cumulative_intensity_at_age) + shape
    cumulative_intensity_relative_error = _capped(error_24, log_cumulative_intensity_at_age)
    error_25 = 1.0 + cumulative_intensity_relative_error
    error_26 = cumulative_intensity_at_age * error_25
    error_27 = error_26 + error_3
    error_28 = 5.0 + error_21
    error_29 = weight * error_25 + weight_2 * error_2
    error_30 = _scaled(abs(exp_gap) * error_28 + error_18, exponent - exponent_4)
    error_47 = cumulative_intensity_at_age * (2.0 + cumulative_intensity_relative_error)
    error_48 = _capped(error_26, -cumulative_intensity_at_age)
    # The formula.
    integral, integral_exponent, integral_error = _integrate(
        _time_delay_by_both_cost_rate_last_failure_cost_integrand, 0.0, age, (delay_time, term,
        failures_minus_one, alpha, shape, scale, inverse_scale, delay_time_over_scale,
        log_cumulative_intensity, error_1, cumulative_intensity, error_3, error_4, error_2, factor,
        failures_minus_two, term_3, error_6, error_13, abs_failures_minus_one, size_2, error_14,
        failures, sum_of_terms, size, inverse_alpha, log_delay_time_over_scale, log_gamma_failures,
        product, error_15, error_16), (delay_time,),
    )  # fmt: skip
    last_failure_cost_digits = last_failure_cost_factor * integral
    value = _if_certain(_scaled(exp_gap, exponent), exp_gap, error_18)
    other_form_is_better = abs(value) * error_22 + error_23 < abs(difference) + error_27
    exponent_2 = alpha * _where(other_form_is_better, value, difference)
    exponent_3 = -exponent_2
    factor_2 = np.exp(exponent_3)
    condition_2 = factor_2 < 0.5
    size_3 = abs(exponent_2)
    condition_3 = size_3 < 1e-100
    other_form_is_better_2 = error_30 < abs(difference_2) + error_29
    negative_2 = -(alpha * _where(other_form_is_better_2, exp_gap, difference_2))
    choice_3 = _where(condition_3, negative_2, _exp_gap(exponent_3))
    log = np.log(abs(choice_3))
    maximum_2 = np.maximum(exponent_3, 0.0)
    term_4 = _where(condition_3, _where(other_form_is_better_2, exponent, exponent_4), 0.0)
    term_5 = term_4 + maximum_2
    choice_4 = _where(condition_2, np.log1p(-factor_2), log + term_5)
    factor_3 = 1.0 / choice_3
    exponent_5 = log_cumulative_intensity - term_5
    mean_cost_size = _size(last_failure_cost_digits, integral_exponent)
    (
        last_failure_length_integral,
        last_failure_length_integral_exponent,
        last_failure_length_integral_error,
    ) = _integrate(
        _time_delay_by_both_cost_rate_last_failure_length_integrand,
        0.0,
        age,
        (
            delay_time,
            term,
            failures_minus_one,
            alpha,
            shape,
            scale,
            inverse_scale,
            delay_time_over_scale,
            log_cumulative_intensity,
            error_1,
            cumulative_intensity,
            error_3,
            error_4,
            error_2,
            factor,
            failures_minus_two,
            term_3,
            error_6,
            error_13,
            abs_failures_minus_one,
            size_2,
            error_14,
            failures,
            sum_of_terms,
            size,
            inverse_alpha,
            log_delay_time_over_scale,
            log_gamma_failures,
            product,
            error_15,
            error_16,
        ),
        (delay_time,),
    )
    last_failure_length_digits = shape * last_failure_length_integral
    mean_length_size = _size(last_failure_length_digits, last_failure_length_integral_exponent)
    # Error bounds that the next steps use.
    error_31 = _where(other_form_is_better, error_22, 1.0)
    error_32 = 1.0 + _where(other_form_is_better_2, error_28, 1.0)
    error_33 = maximum_2 == exponent_3
    error_34 = 1.0 + error_31
    error_35 = _where(other_form_is_better, error_23, error_27) * alpha
    error_36 = size_3 * error_34 + error_35
    error_37 = _where(error_33, error_35, 0.0) + _if_close(error_36, exponent_3)
    error_38 = _capped(maximum_2 * _where(error_33, error_34, 0.0) + error_37, maximum_2)
    error_39 = _where(condition_3, error_32, 3.0 + error_31) + error_38
    error_40 = _where(other_form_is_better_2, error_18, error_29) * alpha
    error_41 = _relative(_where(condition_3, error_40, error_35), -choice_3)
    error_42 = error_39 + _capped(abs(term_5), term_5) + error_41
    error_43 = error_1 + error_42 + _capped(abs(exponent_5), exponent_5)
    error_44 = factor_2 * (1.0 + _capped(error_36, exponent_3))
    error_45 = abs(_times(error_44, abs(1.0 / (1.0 - factor_2))))
    error_46 = _where(condition_2, error_45, error_42 + abs(log))
    # The formula.
    planned_cost_digits, planned_cost_exponent, planned_cost_error = _summate(
        _time_delay_by_both_cost_rate_planned_cost_term, 0.0, failures_minus_one, (age, delay_time,
        replace_cost, repair_cost, inverse_alpha, abs_inverse_alpha_minus_one,
        inverse_alpha_minus_one, choice_4, factor_3, exponent_5, error_43, error_5, error_46,
        choice_3, size, shape, log_delay_time_over_scale, log_age_over_scale,
        cumulative_intensity_at_age, error_47, error_48), 0.0, 65536.0,
    )  # fmt: skip
    mean_cost_largest = np.maximum(
        mean_cost_size, _size(planned_cost_digits, planned_cost_exponent)
    )
    mean_cost_exponent = _common_scale(mean_cost_largest)
    mean_cost_weight = _shifted(integral_exponent, mean_cost_exponent)
    mean_cost_term = last_failure_cost_digits * mean_cost_weight
    mean_cost_weight_2 = _shifted(planned_cost_exponent, mean_cost_exponent)
    mean_cost_term_2 = planned_cost_digits * mean_cost_weight_2
    mean_cost_digits = mean_cost_term + mean_cost_term_2
    series, series_exponent, series_error = _summate(
        _time_delay_by_both_cost_rate_planned_length_term, 0.0, failures_minus_one, (age,
        delay_time, inverse_alpha, abs_inverse_alpha_minus_one, inverse_alpha_minus_one, choice_4,
        factor_3, exponent_5, error_43, error_5, error_46, choice_3, size, shape,
        log_delay_time_over_scale, log_age_over_scale, cumulative_intensity_at_age, error_47,
        error_48), 0.0, 65536.0,
    )  # fmt: skip
    planned_length_digits = age * series
    mean_length_largest = np.maximum(
        _size(planned_length_digits, series_exponent), mean_length_size
    )
    mean_length_exponent = _common_scale(mean_length_largest)
    mean_length_weight = _shifted(series_exponent, mean_length_exponent)
    mean_length_term = planned_length_digits * mean_length_weight
    mean_length_weight_2 = _shifted(last_failure_length_integral_exponent, mean_length_exponent)
    mean_length_term_2 = last_failure_length_digits * mean_length_weight_2
    mean_length_digits = mean_length_term + mean_length_term_2
    cost_rate_digits = mean_cost_digits / mean_length_digits
    cost_rate_exponent = mean_cost_exponent - mean_length_exponent
    cost_rate = _scaled(cost_rate_digits, cost_rate_exponent)
    # The rest bounds the error.
    error_49 = abs(last_failure_cost_term) * shape
    error_50 = abs(last_failure_cost_factor) + 1.1102230246251565e-16 * error_49
    error_51 = (error_49 * abs(integral) + integral_error * error_50) * mean_cost_weight
    error_52 = abs(mean_cost_term_2) + planned_cost_error * mean_cost_weight_2
    error_53 = (4.0 * abs(mean_cost_term) + error_51 + error_52) / abs(mean_length_digits)
    certain_cost_rate = _if_certain(cost_rate, cost_rate_digits, error_53)
    error_54 = last_failure_length_integral_error * shape * mean_length_weight_2
    error_55 = 2.0 * abs(mean_length_term) + series_error * age * mean_length_weight
    mean_length_error_term = error_55 + (2.0 * abs(mean_length_term_2) + error_54)
    error_56 = _relative(mean_length_error_term, mean_length_digits)
    error_57 = 4.0 + (error_56 + _capped(abs(cost_rate_exponent), cost_rate_exponent))
    cost_rate_error = abs(certain_cost_rate) * error_57 + _scaled(error_53, cost_rate_exponent)
    return (_checked(certain_cost_rate, cost_rate_error),)


def _time_delay_by_both_cost_rate_ratio(
    anchor, offset, factor_5, alpha, failures_minus_two, failures_minus_one, term_3, exponent_6,
    error_26, error_39, error_6,
) -> tuple:  # fmt: skip
    j = anchor + offset
    term = alpha * (failures_minus_two - j)
    factor = failures_minus_one - j
    one_plus_j = 1.0 + j
    term_2 = alpha * factor
    factor_2 = one_plus_j * (1.0 + term_2)
    factor_3 = term_3 - j
    denominator = factor_2 * factor_3
    negative = -(factor_5 * (1.0 + term) * factor / denominator)
    # Error bounds that the next steps use.
    error_1 = abs(term) * error_26 * abs(factor) / abs(denominator)
    # The formula.
    ratio = _if_certain(_scaled(negative, exponent_6), negative, error_1)
    # The rest bounds the error.
    error_2 = abs(term_2) * one_plus_j
    error_3 = (2.0 + (error_6 + j)) * (abs(factor_2) + 1.1102230246251565e-16 * error_2)
    error_4 = 10.0 + (error_39 + _relative(error_2 * abs(factor_3) + error_3, denominator))
    return (ratio, 0.0, error_4 + _relative(_scaled(error_1, exponent_6), ratio))


def _time_delay_by_both_cost_rate_term(
    anchor, offset, choice, failures_minus_one, alpha, failures, sum_of_terms, size, term_3,
    inverse_alpha, shape, log_delay_time_over_scale, choice_2, error_6, error_42,
) -> tuple:  # fmt: skip
    j = anchor + offset
    factor = failures_minus_one - j
    term = alpha * factor
    failures_minus_j = failures - j
    sum_of_terms_minus_j = sum_of_terms - j
    factor_2 = _power_sign(-choice, factor) * (1.0 + term) * _gamma_sign(failures_minus_j)
    digits = factor_2 * _gamma_sign(sum_of_terms_minus_j)
    off_pole = _off_pole(sum_of_terms_minus_j, size)
    size_2 = abs(factor)
    two_times_j = 2.0 * j
    difference = term_3 - two_times_j
    condition = size_2 <= abs(difference)
    one_plus_j = 1.0 + j
    choice_3 = _where(condition, factor, difference)
    choice_4 = _where(condition, inverse_alpha, one_plus_j)
    log_gamma_ratio = _log_gamma_ratio(off_pole, choice_4, choice_3)
    choice_5 = _where(condition, one_plus_j, inverse_alpha)
    log_gamma = special.gammaln(choice_5)
    term_2 = log_gamma_ratio - log_gamma
    log_gamma_failures_minus_j = special.gammaln(failures_minus_j)
    shape_times_j = shape * j
    exponent = _times(shape_times_j, log_delay_time_over_scale)
    exponent_2 = _times(factor, choice_2)
    exponent_3 = term_2 - log_gamma_failures_minus_j + exponent + exponent_2
    # The rest bounds the error.
    error_1 = _where((sum_of_terms_minus_j == 0.0) & (size == 0.0), 0.0, 1.0 + (error_6 + j))
    error_2 = 30.0 + (abs(log_gamma_ratio) + abs(choice_3)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_3 = 40.0 * _where(condition, 0.0, 2.0 + (error_6 + two_times_j))
    error_4 = error_2 * (6.0 + _relative(error_1, off_pole)) + error_3
    error_5 = abs(log_gamma)
    error_7 = error_4 + (abs(off_pole) + error_1) * _pole_slope(off_pole)
    error_8 = error_7 + (2.0 * error_5 + (61.0 + (error_5 + 2.0 * choice_5)))
    error_9 = 3.0 * abs(log_gamma_failures_minus_j) + (2.0 * abs(term_2) + error_8)
    error_10 = error_9 + (4.0 * abs(exponent) + shape_times_j)
    error_11 = 60.0 + (error_10 + (4.0 * abs(exponent_2) + error_42 * size_2))
    return (
        digits,
        exponent_3,
        abs(digits) * (1.0 + _capped(abs(exponent_3) + error_11, exponent_3)) + abs(term),
    )


def _time_delay_by_both_cost_rate_last_failure_cost_integrand(
    anchor, offset, delay_time, term, failures_minus_one, alpha, shape, scale, inverse_scale,
    delay_time_over_scale, log_cumulative_intensity, error_1, cumulative_intensity, error_3,
    error_4, error_2, factor, failures_minus_two, term_3, error_6, error_13, abs_failures_minus_one,
    size_2, error_14, failures, sum_of_terms, size, inverse_alpha, log_delay_time_over_scale,
    log_gamma_failures, product, error_15, error_16,
) -> tuple:  # fmt: skip
    condition = _inside(anchor, offset) <= delay_time
    t = anchor + offset
    anchor_minus_delay_time = anchor - delay_time
    product_2 = inverse_scale * (anchor_minus_delay_time + offset)
    factor_2 = _where(anchor_minus_delay_time == 0.0, 0.0, abs(anchor_minus_delay_time))
    term_2 = factor_2 * inverse_scale
    inverse_scale_times_t = inverse_scale * t
    difference = delay_time_over_scale - inverse_scale_times_t
    log_t_over_scale = np.log(t / scale)
    log_cumulative_intensity_at_t = _times(shape, log_t_over_scale)
    cumulative_intensity_at_t = np.exp(log_cumulative_intensity_at_t)
    difference_2 = cumulative_intensity_at_t - cumulative_intensity
    largest = np.maximum(log_cumulative_intensity, log_cumulative_intensity_at_t)
    exponent_4 = _common_scale(largest)
    weight = _shifted(log_cumulative_intensity_at_t, exponent_4)
    weight_2 = _shifted(log_cumulative_intensity, exponent_4)
    difference_3 = weight - weight_2
    choice_3 = _where(~condition, failures_minus_one, -np.inf)
    exponent_7 = _times(product, log_t_over_scale)
    term_7 = log_cumulative_intensity_at_t - (log_gamma_failures + cumulative_intensity_at_t)
    sum_of_terms_3 = term_7 + exponent_7
    term_8 = log_cumulative_intensity_at_t - cumulative_intensity_at_t
    # Error bounds that the next steps use.
    error_5 = delay_time_over_scale + 4.0 * inverse_scale_times_t
    error_18 = abs(log_cumulative_intensity_at_t)
    error_19 = 2.0 * error_18 + error_4
    cumulative_intensity_relative_error = _capped(error_19, log_cumulative_intensity_at_t)
    error_20 = 1.0 + cumulative_intensity_relative_error
    error_21 = cumulative_intensity_at_t * error_20
    error_22 = error_3 + error_21
    error_24 = weight_2 * error_2 + weight * error_20
    # The formula.
    other_form_is_better = 4.0 * abs(product_2) + term_2 < abs(difference) + error_5
    ratio = scale * _where(other_form_is_better, -product_2, difference) / t
    product_3 = shape * np.log1p(ratio)
    negative = -product_3
    exp_gap = _exp_gap(negative)
    maximum = np.maximum(negative, 0.0)
    exponent = log_cumulative_intensity + maximum
    # Error bounds that the next steps use.
    error_7 = 8.0 * abs(ratio) + _where(other_form_is_better, term_2, error_5) * scale / t
    error_8 = abs(_times(error_7, abs(1.0 / (1.0 + ratio)))) * shape
    error_9 = _if_close(3.0 * abs(product_3) + error_8, negative)
    error_10 = 3.0 * maximum + (_where(maximum == negative, error_8, 0.0) + error_9)
    error_11 = error_1 + _capped(error_10, maximum) + _capped(abs(exponent), exponent)
    error_12 = 6.0 + error_11
    error_17 = _scaled(error_8, exponent)
    error_23 = 5.0 + error_11
    error_25 = _scaled(abs(exp_gap) * error_23 + error_8, exponent - exponent_4)
    # The formula.
    value = _if_certain(_scaled(exp_gap, exponent), exp_gap, error_8)
    other_form_is_better_2 = abs(value) * error_12 + error_17 < abs(difference_2) + error_22
    exponent_2 = alpha * _where(other_form_is_better_2, value, difference_2)
    exponent_3 = -exponent_2
    factor_3 = np.exp(exponent_3)
    condition_2 = factor_3 < 0.5
    size_3 = abs(exponent_2)
    condition_3 = size_3 < 1e-100
    other_form_is_better_3 = error_25 < abs(difference_3) + error_24
    negative_2 = -(alpha * _where(other_form_is_better_3, exp_gap, difference_3))
    choice = _where(condition_3, negative_2, _exp_gap(exponent_3))
    log = np.log(abs(choice))
    maximum_2 = np.maximum(exponent_3, 0.0)
    term_4 = _where(condition_3, _where(other_form_is_better_3, exponent, exponent_4), 0.0)
    term_5 = term_4 + maximum_2
    choice_2 = _where(condition_2, np.log1p(-factor_3), log + term_5)
    exponent_5 = _times(failures_minus_one, choice_2)
    sum_of_terms_2 = term + exponent_5
    size_4 = abs(sum_of_terms_2)
    negative_3 = -choice
    factor_4 = factor * _power_sign(negative_3, failures_minus_one)
    factor_5 = 1.0 / choice
    exponent_6 = log_cumulative_intensity - term_5
    # Error bounds that the next steps use.
    error_26 = abs(factor_5)
    error_27 = _where(other_form_is_better_2, error_12, 1.0)
    error_28 = 1.0 + _where(other_form_is_better_3, error_23, 1.0)
    error_29 = maximum_2 == exponent_3
    error_30 = 1.0 + error_27
    error_31 = _where(other_form_is_better_2, error_17, error_22) * alpha
    error_32 = size_3 * error_30 + error_31
    error_33 = _where(error_29, error_31, 0.0) + _if_close(error_32, exponent_3)
    error_34 = _capped(maximum_2 * _where(error_29, error_30, 0.0) + error_33, maximum_2)
    error_35 = _where(condition_3, error_28, 3.0 + error_27) + error_34
    error_36 = _where(other_form_is_better_3, error_8, error_24) * alpha
    error_37 = _relative(_where(condition_3, error_36, error_31), negative_3)
    error_38 = error_35 + _capped(abs(term_5), term_5) + error_37
    error_39 = error_1 + error_38 + _capped(abs(exponent_6), exponent_6)
    error_40 = factor_3 * (1.0 + _capped(error_32, exponent_3))
    error_41 = abs(_times(error_40, abs(1.0 / (1.0 - factor_3))))
    error_42 = _where(condition_2, error_41, error_38 + abs(log))
    error_43 = size_4 + (error_13 + (3.0 * abs(exponent_5) + error_42 * abs_failures_minus_one))
    # The formula.
    ratios, ratios_error = _recur(
        _time_delay_by_both_cost_rate_ratio, 0.0, choice_3, (factor_5, alpha, failures_minus_two,
        failures_minus_one, term_3, exponent_6, error_26, error_39, error_6),
    )  # fmt: skip
    product_4 = factor_4 * ratios
    size_5 = abs(product_4)
    factor_6 = 2.0 + _capped(error_43, sum_of_terms_2)
    term_6 = size_2 * abs(ratios) + ratios_error * (abs(factor_4) + error_14)
    condition_4 = (size_4 + size_5 < 1e150) & (size_5 * factor_6 + term_6 < 100000.0 * size_5)
    series, series_exponent, series_error = _summate(
        _time_delay_by_both_cost_rate_term, 0.0, _where(condition_4, -np.inf, choice_3), (choice,
        failures_minus_one, alpha, failures, sum_of_terms, size, term_3, inverse_alpha, shape,
        log_delay_time_over_scale, choice_2, error_6, error_42), 0.0, 17592186044416.0,
    )  # fmt: skip
    digits = _where(condition, 1.0 / t, _where(condition_4, product_4, series) / t)
    sum_of_terms_4 = _where(condition_4, sum_of_terms_2, series_exponent) + term_8
    exponent_8 = _where(condition, sum_of_terms_3, sum_of_terms_4)
    # The rest bounds the error.
    error_44 = cumulative_intensity_at_t * (2.0 + cumulative_intensity_relative_error)
    error_45 = error_15 + error_44 + (3.0 * error_18 + error_4)
    error_46 = abs(sum_of_terms_3) + (60.0 + (error_45 + (4.0 * abs(exponent_7) + error_16)))
    error_47 = _capped(abs(term_8) + (error_21 + error_19), term_8)
    error_48 = _where(condition_4, factor_6, 0.0) + error_47
    error_49 = 3.0 + (error_48 + _capped(abs(sum_of_terms_4), sum_of_terms_4))
    error_50 = _where(condition, 3.0 + _capped(error_46, sum_of_terms_3), error_49)
    error_51 = _where(condition, 0.0, _where(condition_4, term_6, series_error) / t)
    return (digits, exponent_8, abs(digits) * error_50 + error_51)


def _time_delay_by_both_cost_rate_ratio_2(
    anchor, offset, factor_3, n, term_2, exponent_5, error_43, error_1
) -> tuple:
    j = anchor + offset
    one_plus_j = 1.0 + j
    denominator = one_plus_j * (term_2 - j)
    ratio = _scaled(-(factor_3 * (n - j) / denominator), exponent_5)
    # The rest bounds the error.
    return (
        ratio,
        0.0,
        6.0 + (error_43 + _relative((1.0 + (error_1 + j)) * one_plus_j, denominator)),
    )


def _time_delay_by_both_cost_rate_term_2(
    anchor, offset, choice_3, n, one_plus_n, inverse_alpha_plus_n, size, term_2, inverse_alpha,
    shape, log_delay_time_over_scale, choice_4, error_1, error_46,
) -> tuple:  # fmt: skip
    j = anchor + offset
    n_minus_j = n - j
    difference = one_plus_n - j
    difference_2 = inverse_alpha_plus_n - j
    factor = _power_sign(-choice_3, n_minus_j) * _gamma_sign(difference)
    digits = factor * _gamma_sign(difference_2)
    off_pole = _off_pole(difference_2, size)
    abs_n_minus_j = abs(n_minus_j)
    two_times_j = 2.0 * j
    difference_3 = term_2 - two_times_j
    condition = abs_n_minus_j <= abs(difference_3)
    one_plus_j = 1.0 + j
    choice = _where(condition, n_minus_j, difference_3)
    log_gamma_ratio = _log_gamma_ratio(
        off_pole, _where(condition, inverse_alpha, one_plus_j), choice
    )
    choice_2 = _where(condition, one_plus_j, inverse_alpha)
    log_gamma = special.gammaln(choice_2)
    term = log_gamma_ratio - log_gamma
    log_gamma_difference = special.gammaln(difference)
    shape_times_j = shape * j
    exponent = _times(shape_times_j, log_delay_time_over_scale)
    exponent_2 = _times(n_minus_j, choice_4)
    exponent_3 = term - log_gamma_difference + exponent + exponent_2
    # The rest bounds the error.
    error_2 = _where((difference_2 == 0.0) & (size == 0.0), 0.0, error_1 + j)
    error_3 = 30.0 + (abs(log_gamma_ratio) + abs(choice)) + 10.0 * np.maximum(-off_pole, 0.0)
    error_4 = 40.0 * _where(condition, 0.0, 1.0 + (error_1 + two_times_j))
    error_5 = error_3 * (6.0 + _relative(error_2, off_pole)) + error_4
    error_6 = abs(log_gamma)
    error_7 = error_5 + (abs(off_pole) + error_2) * _pole_slope(off_pole)
    error_8 = error_7 + (2.0 * error_6 + (61.0 + (error_6 + 2.0 * choice_2)))
    error_9 = 3.0 * abs(log_gamma_difference) + (2.0 * abs(term) + error_8)
    error_10 = 4.0 * abs(exponent_2) + error_46 * abs_n_minus_j
    error_11 = 60.0 + (error_9 + (4.0 * abs(exponent) + shape_times_j) + error_10)
    return (digits, exponent_3, _capped(abs(exponent_3) + error_11, exponent_3))


def _time_delay_by_both_cost_rate_planned_cost_term(
    anchor, offset, age, delay_time, replace_cost, repair_cost, inverse_alpha,
    abs_inverse_alpha_minus_one, inverse_alpha_minus_one, choice_4, factor_3, exponent_5, error_43,
    error_5, error_46, choice_3, size, shape, log_delay_time_over_scale, log_age_over_scale,
    cumulative_intensity_at_age, error_47, error_48,
) -> tuple:  # fmt: skip
    age_at_most_delay_time = age <= delay_time
    n = anchor + offset
    sum_of_terms = replace_cost + repair_cost * n
    inverse_alpha_plus_n = inverse_alpha + n
    condition = n <= abs_inverse_alpha_minus_one
    one_plus_n = 1.0 + n
    choice = _where(condition, n, inverse_alpha_minus_one)
    choice_2 = _where(condition, inverse_alpha, one_plus_n)
    log_gamma_ratio = _log_gamma_ratio(inverse_alpha_plus_n, choice_2, choice)
    choice_5 = _where(condition, one_plus_n, inverse_alpha)
    log_gamma = special.gammaln(choice_5)
    term = log_gamma_ratio - log_gamma
    exponent = _times(n, choice_4)
    sum_of_terms_2 = term + exponent
    size_2 = abs(sum_of_terms_2)
    term_2 = inverse_alpha_minus_one + n
    choice_6 = _where(~age_at_most_delay_time, n, -np.inf)
    shape_times_n = shape * n
    exponent_2 = _times(shape_times_n, log_age_over_scale)
    log_gamma_one_plus_n = special.gammaln(one_plus_n)
    difference = exponent_2 - (cumulative_intensity_at_age + log_gamma_one_plus_n)
    # Error bounds that the next steps use.
    error_1 = error_5 + n
    error_2 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice)))
    error_3 = abs(log_gamma)
    error_4 = error_2 + 40.0 * _where(condition, 0.0, inverse_alpha)
    error_6 = abs(term) + (error_4 + (2.0 * error_3 + (61.0 + (error_3 + 2.0 * choice_5))))
    error_7 = size_2 + (error_6 + (3.0 * abs(exponent) + error_46 * n))
    error_8 = _capped(error_7, sum_of_terms_2)
    # The formula.
    ratios, ratios_error = _recur(
        _time_delay_by_both_cost_rate_ratio_2, 0.0, choice_6, (factor_3, n, term_2, exponent_5,
        error_43, error_1),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    condition_2 = abs_ratios * error_8 + ratios_error < 100000.0 * abs_ratios
    condition_3 = (size_2 + abs_ratios < 1e150) & condition_2
    series, series_exponent, series_error = _summate(
        _time_delay_by_both_cost_rate_term_2, 0.0, _where(condition_3, -np.inf, choice_6),
        (choice_3, n, one_plus_n, inverse_alpha_plus_n, size, term_2, inverse_alpha, shape,
        log_delay_time_over_scale, choice_4, error_1, error_46), 0.0, 17592186044416.0,
    )  # fmt: skip
    product = sum_of_terms * _where(condition_3, _power_sign(-choice_3, n) * ratios, series)
    digits = _where(age_at_most_delay_time, sum_of_terms, product)
    term_3 = _where(condition_3, sum_of_terms_2, series_exponent)
    difference_2 = term_3 - cumulative_intensity_at_age
    exponent_3 = _where(age_at_most_delay_time, difference, difference_2)
    # The rest bounds the error.
    error_9 = error_47 + 3.0 * abs(log_gamma_one_plus_n)
    error_10 = abs(difference) + (60.0 + (error_9 + (4.0 * abs(exponent_2) + shape_times_n)))
    error_11 = error_48 + _where(condition_3, error_8, 0.0)
    error_12 = 3.0 + (error_11 + _capped(abs(difference_2), difference_2))
    error_13 = _where(age_at_most_delay_time, 2.0 + _capped(error_10, difference), error_12)
    error_14 = _where(condition_3, ratios_error, series_error) * sum_of_terms
    return (
        digits,
        exponent_3,
        abs(digits) * error_13 + _where(age_at_most_delay_time, 0.0, error_14),
    )


def _time_delay_by_both_cost_rate_planned_length_term(
    anchor, offset, age, delay_time, inverse_alpha, abs_inverse_alpha_minus_one,
    inverse_alpha_minus_one, choice_4, factor_3, exponent_5, error_43, error_5, error_46, choice_3,
    size, shape, log_delay_time_over_scale, log_age_over_scale, cumulative_intensity_at_age,
    error_47, error_48,
) -> tuple:  # fmt: skip
    age_at_most_delay_time = age <= delay_time
    n = anchor + offset
    inverse_alpha_plus_n = inverse_alpha + n
    condition = n <= abs_inverse_alpha_minus_one
    one_plus_n = 1.0 + n
    choice = _where(condition, n, inverse_alpha_minus_one)
    choice_2 = _where(condition, inverse_alpha, one_plus_n)
    log_gamma_ratio = _log_gamma_ratio(inverse_alpha_plus_n, choice_2, choice)
    choice_5 = _where(condition, one_plus_n, inverse_alpha)
    log_gamma = special.gammaln(choice_5)
    term = log_gamma_ratio - log_gamma
    exponent = _times(n, choice_4)
    sum_of_terms = term + exponent
    abs_sum_of_terms = abs(sum_of_terms)
    term_2 = inverse_alpha_minus_one + n
    choice_6 = _where(~age_at_most_delay_time, n, -np.inf)
    shape_times_n = shape * n
    exponent_2 = _times(shape_times_n, log_age_over_scale)
    log_gamma_one_plus_n = special.gammaln(one_plus_n)
    difference = exponent_2 - (cumulative_intensity_at_age + log_gamma_one_plus_n)
    # Error bounds that the next steps use.
    error_1 = error_5 + n
    error_2 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice)))
    error_3 = abs(log_gamma)
    error_4 = error_2 + 40.0 * _where(condition, 0.0, inverse_alpha)
    error_6 = abs(term) + (error_4 + (2.0 * error_3 + (61.0 + (error_3 + 2.0 * choice_5))))
    error_7 = abs_sum_of_terms + (error_6 + (3.0 * abs(exponent) + error_46 * n))
    error_8 = _capped(error_7, sum_of_terms)
    # The formula.
    ratios, ratios_error = _recur(
        _time_delay_by_both_cost_rate_ratio_2, 0.0, choice_6, (factor_3, n, term_2, exponent_5,
        error_43, error_1),
    )  # fmt: skip
    abs_ratios = abs(ratios)
    condition_2 = abs_ratios * error_8 + ratios_error < 100000.0 * abs_ratios
    condition_3 = (abs_sum_of_terms + abs_ratios < 1e150) & condition_2
    series, series_exponent, series_error = _summate(
        _time_delay_by_both_cost_rate_term_2, 0.0, _where(condition_3, -np.inf, choice_6),
        (choice_3, n, one_plus_n, inverse_alpha_plus_n, size, term_2, inverse_alpha, shape,
        log_delay_time_over_scale, choice_4, error_1, error_46), 0.0, 17592186044416.0,
    )  # fmt: skip
    factor = _where(condition_3, _power_sign(-choice_3, n) * ratios, series)
    digits = _where(age_at_most_delay_time, 1.0, factor)
    difference_2 = _where(condition_3, sum_of_terms, series_exponent) - cumulative_intensity_at_age
    exponent_3 = _where(age_at_most_delay_time, difference, difference_2)
    # The rest bounds the error.
    error_9 = error_47 + 3.0 * abs(log_gamma_one_plus_n)
    error_10 = abs(difference) + (60.0 + (error_9 + (4.0 * abs(exponent_2) + shape_times_n)))
    error_11 = error_48 + _where(condition_3, error_8, 0.0)
    error_12 = error_11 + _capped(abs(difference_2), difference_2)
    error_13 = _where(age_at_most_delay_time, _capped(error_10, difference), error_12)
    error_14 = _where(condition_3, ratios_error, series_error)
    return (
        digits,
        exponent_3,
        abs(digits) * error_13 + _where(age_at_most_delay_time, 0.0, error_14),
    )


def _time_delay_by_both_cost_rate_last_failure_length_integrand(
    anchor, offset, delay_time, term, failures_minus_one, alpha, shape, scale, inverse_scale,
    delay_time_over_scale, log_cumulative_intensity, error_1, cumulative_intensity, error_3,
    error_4, error_2, factor, failures_minus_two, term_3, error_6, error_13, abs_failures_minus_one,
    size_2, error_14, failures, sum_of_terms, size, inverse_alpha, log_delay_time_over_scale,
    log_gamma_failures, product, error_15, error_16,
) -> tuple:  # fmt: skip
    condition = _inside(anchor, offset) <= delay_time
    anchor_minus_delay_time = anchor - delay_time
    product_2 = inverse_scale * (anchor_minus_delay_time + offset)
    factor_2 = _where(anchor_minus_delay_time == 0.0, 0.0, abs(anchor_minus_delay_time))
    term_2 = factor_2 * inverse_scale
    t = anchor + offset
    inverse_scale_times_t = inverse_scale * t
    difference = delay_time_over_scale - inverse_scale_times_t
    log_t_over_scale = np.log(t / scale)
    log_cumulative_intensity_at_t = _times(shape, log_t_over_scale)
    cumulative_intensity_at_t = np.exp(log_cumulative_intensity_at_t)
    difference_2 = cumulative_intensity_at_t - cumulative_intensity
    largest = np.maximum(log_cumulative_intensity, log_cumulative_intensity_at_t)
    exponent_4 = _common_scale(largest)
    weight = _shifted(log_cumulative_intensity_at_t, exponent_4)
    weight_2 = _shifted(log_cumulative_intensity, exponent_4)
    difference_3 = weight - weight_2
    choice_3 = _where(~condition, failures_minus_one, -np.inf)
    exponent_7 = _times(product, log_t_over_scale)
    term_7 = log_cumulative_intensity_at_t - (log_gamma_failures + cumulative_intensity_at_t)
    sum_of_terms_3 = term_7 + exponent_7
    term_8 = log_cumulative_intensity_at_t - cumulative_intensity_at_t
    # Error bounds that the next steps use.
    error_5 = delay_time_over_scale + 4.0 * inverse_scale_times_t
    error_18 = abs(log_cumulative_intensity_at_t)
    error_19 = 2.0 * error_18 + error_4
    cumulative_intensity_relative_error = _capped(error_19, log_cumulative_intensity_at_t)
    error_20 = 1.0 + cumulative_intensity_relative_error
    error_21 = cumulative_intensity_at_t * error_20
    error_22 = error_3 + error_21
    error_24 = weight_2 * error_2 + weight * error_20
    # The formula.
    other_form_is_better = 4.0 * abs(product_2) + term_2 < abs(difference) + error_5
    ratio = scale * _where(other_form_is_better, -product_2, difference) / t
    product_3 = shape * np.log1p(ratio)
    negative = -product_3
    exp_gap = _exp_gap(negative)
    maximum = np.maximum(negative, 0.0)
    exponent = log_cumulative_intensity + maximum
    # Error bounds that the next steps use.
    error_7 = 8.0 * abs(ratio) + _where(other_form_is_better, term_2, error_5) * scale / t
    error_8 = abs(_times(error_7, abs(1.0 / (1.0 + ratio)))) * shape
    error_9 = _if_close(3.0 * abs(product_3) + error_8, negative)
    error_10 = 3.0 * maximum + (_where(maximum == negative, error_8, 0.0) + error_9)
    error_11 = error_1 + _capped(error_10, maximum) + _capped(abs(exponent), exponent)
    error_12 = 6.0 + error_11
    error_17 = _scaled(error_8, exponent)
    error_23 = 5.0 + error_11
    error_25 = _scaled(abs(exp_gap) * error_23 + error_8, exponent - exponent_4)
    # The formula.
    value = _if_certain(_scaled(exp_gap, exponent), exp_gap, error_8)
    other_form_is_better_2 = abs(value) * error_12 + error_17 < abs(difference_2) + error_22
    exponent_2 = alpha * _where(other_form_is_better_2, value, difference_2)
    exponent_3 = -exponent_2
    factor_3 = np.exp(exponent_3)
    condition_2 = factor_3 < 0.5
    size_3 = abs(exponent_2)
    condition_3 = size_3 < 1e-100
    other_form_is_better_3 = error_25 < abs(difference_3) + error_24
    negative_2 = -(alpha * _where(other_form_is_better_3, exp_gap, difference_3))
    choice = _where(condition_3, negative_2, _exp_gap(exponent_3))
    log = np.log(abs(choice))
    maximum_2 = np.maximum(exponent_3, 0.0)
    term_4 = _where(condition_3, _where(other_form_is_better_3, exponent, exponent_4), 0.0)
    term_5 = term_4 + maximum_2
    choice_2 = _where(condition_2, np.log1p(-factor_3), log + term_5)
    exponent_5 = _times(failures_minus_one, choice_2)
    sum_of_terms_2 = term + exponent_5
    size_4 = abs(sum_of_terms_2)
    negative_3 = -choice
    factor_4 = factor * _power_sign(negative_3, failures_minus_one)
    factor_5 = 1.0 / choice
    exponent_6 = log_cumulative_intensity - term_5
    # Error bounds that the next steps use.
    error_26 = abs(factor_5)
    error_27 = _where(other_form_is_better_2, error_12, 1.0)
    error_28 = 1.0 + _where(other_form_is_better_3, error_23, 1.0)
    error_29 = maximum_2 == exponent_3
    error_30 = 1.0 + error_27
    error_31 = _where(other_form_is_better_2, error_17, error_22) * alpha
    error_32 = size_3 * error_30 + error_31
    error_33 = _where(error_29, error_31, 0.0) + _if_close(error_32, exponent_3)
    error_34 = _capped(maximum_2 * _where(error_29, error_30, 0.0) + error_33, maximum_2)
    error_35 = _where(condition_3, error_28, 3.0 + error_27) + error_34
    error_36 = _where(other_form_is_better_3, error_8, error_24) * alpha
    error_37 = _relative(_where(condition_3, error_36, error_31), negative_3)
    error_38 = error_35 + _capped(abs(term_5), term_5) + error_37
    error_39 = error_1 + error_38 + _capped(abs(exponent_6), exponent_6)
    error_40 = factor_3 * (1.0 + _capped(error_32, exponent_3))
    error_41 = abs(_times(error_40, abs(1.0 / (1.0 - factor_3))))
    error_42 = _where(condition_2, error_41, error_38 + abs(log))
    error_43 = size_4 + (error_13 + (3.0 * abs(exponent_5) + error_42 * abs_failures_minus_one))
    # The formula.
    ratios, ratios_error = _recur(
        _time_delay_by_both_cost_rate_ratio, 0.0, choice_3, (factor_5, alpha, failures_minus_two,
        failures_minus_one, term_3, exponent_6, error_26, error_39, error_6),
    )  # fmt: skip
    product_4 = factor_4 * ratios
    size_5 = abs(product_4)
    factor_6 = 2.0 + _capped(error_43, sum_of_terms_2)
    term_6 = size_2 * abs(ratios) + ratios_error * (abs(factor_4) + error_14)
    condition_4 = (size_4 + size_5 < 1e150) & (size_5 * factor_6 + term_6 < 100000.0 * size_5)
    series, series_exponent, series_error = _summate(
        _time_delay_by_both_cost_rate_term, 0.0, _where(condition_4, -np.inf, choice_3), (choice,
        failures_minus_one, alpha, failures, sum_of_terms, size, term_3, inverse_alpha, shape,
        log_delay_time_over_scale, choice_2, error_6, error_42), 0.0, 17592186044416.0,
    )  # fmt: skip
    digits = _where(condition, 1.0, _where(condition_4, product_4, series))
    sum_of_terms_4 = _where(condition_4, sum_of_terms_2, series_exponent) + term_8
    exponent_8 = _where(condition, sum_of_terms_3, sum_of_terms_4)
    # The rest bounds the error.
    error_44 = cumulative_intensity_at_t * (2.0 + cumulative_intensity_relative_error)
    error_45 = error_15 + error_44 + (3.0 * error_18 + error_4)
    error_46 = abs(sum_of_terms_3) + (60.0 + (error_45 + (4.0 * abs(exponent_7) + error_16)))
    error_47 = _capped(abs(term_8) + (error_21 + error_19), term_8)
    error_48 = _where(condition_4, factor_6, 0.0) + error_47
    error_49 = error_48 + _capped(abs(sum_of_terms_4), sum_of_terms_4)
    error_50 = abs(digits) * _where(condition, _capped(error_46, sum_of_terms_3), error_49)
    return (
        digits,
        exponent_8,
        error_50 + _where(condition, 0.0, _where(condition_4, term_6, series_error)),
    )
