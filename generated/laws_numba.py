# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""The cumulative hazard, -log(survival), of each law.

Source: the definition of the law.

Arguments:
    shape  shape of the law or of Λ(t) = (t/scale)^shape
    scale  scale of the law or of Λ(t), in units of time
    age    age of the planned replacement
    mu     mean of the logarithm of the life
    sigma  deviation of the logarithm of the life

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
    _erf,
    _erfc,
    _exp,
    _expm1,
    _gamma_log_odds,
    _if_close,
    _in_decimals,
    _log,
    _log1p,
    _log_gamma,
    _log_share,
    _maximum,
    _Memory,
    _moderate,
    _moderate_size,
    _Real,
    _relative,
    _run,
    _scaled,
    _scaled_erfc,
    _share_error,
    _shifted,
    _times,
    _where,
    _within,
)

__all__ = [
    "weibull_cumulative_hazard",
    "gamma_cumulative_hazard",
    "loglogistic_cumulative_hazard",
    "lognormal_cumulative_hazard",
    "exponential_cumulative_hazard",
    "gompertz_cumulative_hazard",
]


def weibull_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    weibull_cumulative_hazard = (age/scale)**shape

    Operations: 1 multiplication, 3 function calls.
    """
    return _run(
        [_weibull_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_weibull_cumulative_hazard_exact,
    )


@_batched
def _weibull_cumulative_hazard_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        log_cumulative_hazard = _times(shape, _log(age / scale))
        cumulative_hazard = _exp(log_cumulative_hazard)
        # The rest bounds the error.
        error_1 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
        rows[3 * _BATCH + index] = _checked(cumulative_hazard, cumulative_hazard * error_1)


@_in_decimals
def _weibull_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = _decimal_power(age / scale, shape)
    return (cumulative_hazard,)


def gamma_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    gamma_cumulative_hazard = log(gamma(shape)) - log(uppergamma(shape, age/scale))

    Operations: 2 additions, 1 multiplication, 4 function calls.
    """
    return _run(
        [_gamma_cumulative_hazard_plain, _gamma_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_gamma_cumulative_hazard_exact,
    )


@_batched
def _gamma_cumulative_hazard_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        log_gamma_shape = _log_gamma(shape)
        age_over_scale = age / scale
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, _log(age_over_scale))
        log_share = _log_share(-gamma_log_odds)
        cumulative_hazard_term = log_gamma_shape + log_share
        cumulative_hazard = log_gamma_shape - cumulative_hazard_term
        # The rest bounds the error.
        error_1 = 2.0 * abs(log_gamma_shape)
        error_2 = 60.0 + (error_1 + _share_error(log_share, gamma_log_odds, shape, 5.0))
        cumulative_hazard_error_term = 60.0 + (error_1 + (abs(cumulative_hazard_term) + error_2))
        cumulative_hazard_error = abs(cumulative_hazard) + cumulative_hazard_error_term
        rows[3 * _BATCH + index] = _checked(cumulative_hazard, cumulative_hazard_error)


@_batched
def _gamma_cumulative_hazard_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        age_over_scale = age / scale
        gamma_log_odds = _gamma_log_odds(shape, age_over_scale, _log(age_over_scale))
        log_share = _log_share(gamma_log_odds)
        cumulative_hazard_log_share = _log_share(-gamma_log_odds)
        cumulative_hazard_exponent = log_share - cumulative_hazard_log_share
        cumulative_hazard_factor = _exp(cumulative_hazard_exponent)
        cumulative_hazard_log1p = _log1p(cumulative_hazard_factor)
        log_gamma_shape = _log_gamma(shape)
        cumulative_hazard_term = log_gamma_shape + cumulative_hazard_log_share
        cumulative_hazard_difference = log_gamma_shape - cumulative_hazard_term
        # Error bounds that the next steps use.
        error_1 = _share_error(cumulative_hazard_log_share, gamma_log_odds, shape, 5.0)
        error_2 = error_1 + _share_error(log_share, gamma_log_odds, shape, 5.0)
        error_3 = _capped(abs(cumulative_hazard_exponent) + error_2, cumulative_hazard_exponent)
        error_4 = cumulative_hazard_factor * (1.0 + error_3)
        error_5 = abs(_times(error_4, 1.0 / (1.0 + cumulative_hazard_factor)))
        error_6 = 2.0 * abs(log_gamma_shape)
        error_7 = 60.0 + (error_6 + (abs(cumulative_hazard_term) + (60.0 + (error_6 + error_1))))
        error_8 = 2.0 * abs(cumulative_hazard_log1p) + error_5
        # The formula.
        cumulative_hazard_other_form_is_better = (
            error_8 < abs(cumulative_hazard_difference) + error_7
        )
        cumulative_hazard = _where(
            cumulative_hazard_other_form_is_better,
            cumulative_hazard_log1p,
            cumulative_hazard_difference,
        )
        # The rest bounds the error.
        error_9 = _where(cumulative_hazard_other_form_is_better, error_5, error_7)
        rows[3 * _BATCH + index] = _checked(
            cumulative_hazard, 2.0 * abs(cumulative_hazard) + error_9
        )


@_in_decimals
def _gamma_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = _decimal_sum(
        -_decimal_log(_decimal_gamma_shares(shape, age / scale)[1] * _decimal_gamma(shape)),
        _decimal_log(_decimal_gamma(shape)),
    )
    return (cumulative_hazard,)


def loglogistic_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    loglogistic_cumulative_hazard = log((age/scale)**shape + 1)

    Operations: 2 multiplications, 3 function calls.
    """
    return _run(
        [_loglogistic_cumulative_hazard_plain, _loglogistic_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_loglogistic_cumulative_hazard_exact,
    )


@_batched
def _loglogistic_cumulative_hazard_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        cumulative_hazard_exponent = shape * _log(age / scale)
        cumulative_hazard_factor = _exp(cumulative_hazard_exponent)
        cumulative_hazard = _log1p(cumulative_hazard_factor)
        # The rest bounds the error.
        error_1 = 1.0 + (2.0 * _moderate(cumulative_hazard_exponent) + _moderate_size(shape))
        error_2 = 1.0 / (1.0 + cumulative_hazard_factor)
        cumulative_hazard_error_term = abs(_times(cumulative_hazard_factor * error_1, error_2))
        cumulative_hazard_error = 2.0 * abs(cumulative_hazard) + cumulative_hazard_error_term
        rows[3 * _BATCH + index] = _checked(cumulative_hazard, cumulative_hazard_error)


@_batched
def _loglogistic_cumulative_hazard_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        cumulative_hazard_exponent = _times(shape, _log(age / scale))
        cumulative_hazard_factor = _exp(cumulative_hazard_exponent)
        cumulative_hazard_condition = cumulative_hazard_factor < 0.5
        cumulative_hazard_exponent_2 = _common_scale(_maximum(0.0, cumulative_hazard_exponent))
        cumulative_hazard_weight = _shifted(0.0, cumulative_hazard_exponent_2)
        cumulative_hazard_weight_2 = _shifted(
            cumulative_hazard_exponent, cumulative_hazard_exponent_2
        )
        cumulative_hazard_sum_of_terms = cumulative_hazard_weight + cumulative_hazard_weight_2
        cumulative_hazard_log = _log(cumulative_hazard_sum_of_terms)
        cumulative_hazard_sum_of_terms_2 = cumulative_hazard_log + cumulative_hazard_exponent_2
        cumulative_hazard_log1p = _log1p(cumulative_hazard_factor)
        cumulative_hazard = _where(
            cumulative_hazard_condition, cumulative_hazard_log1p, cumulative_hazard_sum_of_terms_2
        )
        # The rest bounds the error.
        error_1 = 2.0 * abs(cumulative_hazard_exponent) + shape
        error_2 = 1.0 + _capped(error_1, cumulative_hazard_exponent)
        error_3 = 1.0 / (1.0 + cumulative_hazard_factor)
        error_4 = cumulative_hazard_weight + cumulative_hazard_weight_2 * error_2
        error_5 = 1.0 + _relative(error_4, cumulative_hazard_sum_of_terms)
        error_6 = abs(_times(cumulative_hazard_factor * error_2, error_3))
        error_7 = error_5 + abs(cumulative_hazard_log)
        cumulative_hazard_error_term = _where(cumulative_hazard_condition, error_6, error_7)
        cumulative_hazard_error = 2.0 * abs(cumulative_hazard) + cumulative_hazard_error_term
        rows[3 * _BATCH + index] = _checked(cumulative_hazard, cumulative_hazard_error)


@_in_decimals
def _loglogistic_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = _decimal_log(_decimal_sum(Decimal(1), _decimal_power(age / scale, shape)))
    return (cumulative_hazard,)


def lognormal_cumulative_hazard(mu: ArrayLike, sigma: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    lognormal_cumulative_hazard = -log(erfc(sqrt(2)*(-mu + log(age))/(2*sigma))) + log(2)

    Operations: 2 additions, 3 multiplications, 8 function calls.
    """
    return _run(
        [_lognormal_cumulative_hazard_plain, _lognormal_cumulative_hazard_careful],
        [mu, sigma, age],
        exact=_lognormal_cumulative_hazard_exact,
    )


@_batched
def _lognormal_cumulative_hazard_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, age = _column_of(rows, index, 0, 3)
        half_times_sqrt_two = 0.5 * math.sqrt(2.0)
        log_age = _log(age)
        cumulative_hazard_ratio = half_times_sqrt_two * (log_age - mu) / sigma
        cumulative_hazard_erf = _erf(cumulative_hazard_ratio)
        abs_cumulative_hazard_erf = abs(cumulative_hazard_erf)
        cumulative_hazard_condition = abs_cumulative_hazard_erf < 0.5
        cumulative_hazard_log = _log(_erfc(cumulative_hazard_ratio))
        cumulative_hazard_log1p = _log1p(-cumulative_hazard_erf)
        cumulative_hazard_term = _where(
            cumulative_hazard_condition, cumulative_hazard_log1p, cumulative_hazard_log
        )
        cumulative_hazard = 0.6931471805599453 - cumulative_hazard_term
        # The rest bounds the error.
        error_1 = abs(log_age) * half_times_sqrt_two / sigma
        error_2 = 8.0 * abs_cumulative_hazard_erf + 2.0 * error_1
        error_3 = _moderate(15.0 * cumulative_hazard_ratio) / 15.0
        error_4 = abs(_times(error_2, abs(1.0 / (1.0 - cumulative_hazard_erf))))
        error_5 = 8.0 + (5.0 * error_3 + error_1) * (2.0 + 2.0 * error_3)
        error_6 = _where(cumulative_hazard_condition, error_4, error_5)
        error_7 = 0.6931471805599453 + (2.0 * abs(cumulative_hazard_term) + error_6)
        rows[3 * _BATCH + index] = _checked(cumulative_hazard, abs(cumulative_hazard) + error_7)


@_batched
def _lognormal_cumulative_hazard_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu, sigma, age = _column_of(rows, index, 0, 3)
        half_times_sqrt_two = 0.5 * math.sqrt(2.0)
        log_age = _log(age)
        cumulative_hazard_ratio = half_times_sqrt_two * (log_age - mu) / sigma
        cumulative_hazard_negative = -cumulative_hazard_ratio
        scaled_erfc = _scaled_erfc(cumulative_hazard_ratio)
        cumulative_hazard_maximum = _maximum(cumulative_hazard_ratio, 0.0)
        cumulative_hazard_term = cumulative_hazard_maximum * cumulative_hazard_maximum
        cumulative_hazard_maximum_2 = _maximum(cumulative_hazard_negative, 0.0)
        cumulative_hazard_term_2 = cumulative_hazard_maximum_2 * cumulative_hazard_maximum_2
        cumulative_hazard_exponent = cumulative_hazard_term - cumulative_hazard_term_2
        cumulative_hazard_ratio_2 = _scaled_erfc(cumulative_hazard_negative) / scaled_erfc
        cumulative_hazard_value = _scaled(cumulative_hazard_ratio_2, cumulative_hazard_exponent)
        cumulative_hazard_log1p = _log1p(cumulative_hazard_value)
        cumulative_hazard_erf = _erf(cumulative_hazard_ratio)
        abs_cumulative_hazard_erf = abs(cumulative_hazard_erf)
        cumulative_hazard_condition = abs_cumulative_hazard_erf < 0.5
        log_scaled_erfc = _log(scaled_erfc)
        cumulative_hazard_difference = log_scaled_erfc - cumulative_hazard_term
        cumulative_hazard_log1p_2 = _log1p(-cumulative_hazard_erf)
        cumulative_hazard_term_3 = _where(
            cumulative_hazard_condition, cumulative_hazard_log1p_2, cumulative_hazard_difference
        )
        cumulative_hazard_difference_2 = 0.6931471805599453 - cumulative_hazard_term_3
        # Error bounds that the next steps use.
        error_1 = abs(log_age) * half_times_sqrt_two / sigma
        error_2 = 2.0 * error_1
        error_3 = 4.0 * abs(cumulative_hazard_ratio) + error_1
        error_4 = _where(cumulative_hazard_maximum == cumulative_hazard_ratio, error_1, 0.0)
        error_5 = error_4 + _if_close(error_3, cumulative_hazard_ratio)
        error_6 = error_5 * (cumulative_hazard_maximum + 1.1102230246251565e-16 * error_5)
        error_7 = 9.0 * cumulative_hazard_term + (error_5 * cumulative_hazard_maximum + error_6)
        error_8 = _where(cumulative_hazard_maximum_2 == cumulative_hazard_negative, error_1, 0.0)
        error_9 = error_8 + _if_close(error_3, cumulative_hazard_negative)
        error_10 = error_9 * (cumulative_hazard_maximum_2 + 1.1102230246251565e-16 * error_9)
        error_11 = error_9 * cumulative_hazard_maximum_2 + error_10
        error_12 = error_7 + (9.0 * cumulative_hazard_term_2 + error_11)
        error_13 = _capped(abs(cumulative_hazard_exponent) + error_12, cumulative_hazard_exponent)
        error_14 = cumulative_hazard_value * (22.0 + (error_2 + error_13 + error_2))
        error_15 = abs(_times(error_14, 1.0 / (1.0 + cumulative_hazard_value)))
        error_16 = 8.0 * abs_cumulative_hazard_erf + error_2
        error_17 = abs(_times(error_16, abs(1.0 / (1.0 - cumulative_hazard_erf))))
        error_18 = error_7 + (abs(log_scaled_erfc) + (10.0 + error_2))
        error_19 = _where(cumulative_hazard_condition, error_17, error_18)
        error_20 = 0.6931471805599453 + (2.0 * abs(cumulative_hazard_term_3) + error_19)
        error_21 = abs(cumulative_hazard_difference_2) + error_20
        # The formula.
        cumulative_hazard_other_form_is_better = (
            2.0 * abs(cumulative_hazard_log1p) + error_15 < error_21
        )
        cumulative_hazard = _where(
            cumulative_hazard_other_form_is_better,
            cumulative_hazard_log1p,
            cumulative_hazard_difference_2,
        )
        # The rest bounds the error.
        error_22 = _where(cumulative_hazard_other_form_is_better, error_15, error_20)
        rows[3 * _BATCH + index] = _checked(
            cumulative_hazard, 2.0 * abs(cumulative_hazard) + error_22
        )


@_in_decimals
def _lognormal_cumulative_hazard_exact(mu: Decimal, sigma: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = _decimal_sum(
        -_decimal_log(_decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_sum(-mu, _decimal_log(age)) / sigma)), _decimal_log(Decimal(2)),
    )  # fmt: skip
    return (cumulative_hazard,)


def exponential_cumulative_hazard(scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    exponential_cumulative_hazard = age/scale

    Operations: 1 multiplication.
    """
    return _run(
        [_exponential_cumulative_hazard_careful],
        [scale, age],
        exact=_exponential_cumulative_hazard_exact,
    )


@_batched
def _exponential_cumulative_hazard_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        age = rows[1 * _BATCH + index]
        cumulative_hazard = age / scale
        # The rest bounds the error.
        rows[2 * _BATCH + index] = _checked(cumulative_hazard, cumulative_hazard)


@_in_decimals
def _exponential_cumulative_hazard_exact(scale: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = age / scale
    return (cumulative_hazard,)


def gompertz_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    gompertz_cumulative_hazard = shape*(exp(age/scale) - 1)

    Operations: 2 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_cumulative_hazard_plain, _gompertz_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_gompertz_cumulative_hazard_exact,
    )


@_batched
def _gompertz_cumulative_hazard_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        age_over_scale = age / scale
        cumulative_hazard = -(shape * _complement(age_over_scale, _exp(age_over_scale)))
        # The rest bounds the error.
        rows[3 * _BATCH + index] = _within(cumulative_hazard, 42.0 + _moderate_size(age_over_scale))


@_batched
def _gompertz_cumulative_hazard_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape, scale, age = _column_of(rows, index, 0, 3)
        age_over_scale = age / scale
        cumulative_hazard_expm1 = _expm1(age_over_scale)
        cumulative_hazard = shape * cumulative_hazard_expm1
        # The rest bounds the error.
        error_1 = abs(_times(age_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
        rows[3 * _BATCH + index] = _checked(
            cumulative_hazard, 3.0 * abs(cumulative_hazard) + error_1
        )


@_in_decimals
def _gompertz_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    cumulative_hazard = shape * _decimal_sum(Decimal(-1), (age / scale).exp())
    return (cumulative_hazard,)
