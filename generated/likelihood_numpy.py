# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""The log-likelihood of one observation and its gradient, derived from each law's definition.

A failure at t contributes log f(t), survival to t contributes log R(t), and a failure between a and
b contributes log(R(a) - R(b)). A late entry at t takes log R(t) away again. A step of gamma wear
contributes the log-density of its gain. The gradient is in the logarithm of each parameter that
must be positive, so it has no unit.

Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

Arguments:
    shape   shape of the law or of Λ(t) = (t/scale)^shape
    scale   scale of the law or of Λ(t), in units of time
    time    age at the observation, or length of the step
    offset  constant added to the term
    mu      mean of the logarithm of the life
    sigma   deviation of the logarithm of the life
    alpha   the wear in time t is Gamma(alpha·t, beta)
    beta    rate of the gamma wear
    gain    wear gained in the step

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
    _decimal_digamma,
    _decimal_erfc,
    _decimal_gamma,
    _decimal_gamma_shares,
    _decimal_log,
    _decimal_pi,
    _decimal_power,
    _decimal_sum,
    _gamma_log_odds,
    _if_certain,
    _if_close,
    _in_decimals,
    _integrate,
    _limit_error,
    _log_ratio,
    _log_share,
    _moderate,
    _moderate_size,
    _order,
    _poisson_peak,
    _Real,
    _relative,
    _run,
    _scaled,
    _scaled_erfc,
    _share_error,
    _shifted,
    _signed,
    _size,
    _sum_drift,
    _times,
    _where,
    _within,
)

__all__ = [
    "weibull_failed",
    "weibull_failed_gradient",
    "weibull_survived",
    "weibull_survived_gradient",
    "gamma_failed",
    "gamma_failed_gradient",
    "gamma_survived",
    "gamma_survived_gradient",
    "loglogistic_failed",
    "loglogistic_failed_gradient",
    "loglogistic_survived",
    "loglogistic_survived_gradient",
    "lognormal_failed",
    "lognormal_failed_gradient",
    "lognormal_survived",
    "lognormal_survived_gradient",
    "exponential_failed",
    "exponential_failed_gradient",
    "exponential_survived",
    "exponential_survived_gradient",
    "gompertz_failed",
    "gompertz_failed_gradient",
    "gompertz_survived",
    "gompertz_survived_gradient",
    "wear_step",
    "wear_step_gradient",
]


def weibull_failed(shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_failed = offset + log_density(time)
    log_density(time) = shape*(-log(scale) + log(time)) + log_survival(time) + log(shape) -
        log(time)
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = (time/scale)**shape

    Operations: 5 additions, 3 multiplications, 5 function calls.
    """
    return _run(
        [_weibull_failed_plain, _weibull_failed_careful],
        [shape, scale, time, offset],
        exact=_weibull_failed_exact,
    )


def _weibull_failed_plain(shape, scale, time, offset_) -> tuple:
    log_cumulative_hazard = shape * np.log(time / scale)
    cumulative_hazard = np.exp(log_cumulative_hazard)
    failed_term = offset_ - cumulative_hazard
    log_time = np.log(time)
    log_scale = np.log(scale)
    failed_term_2 = shape * (log_time - log_scale)
    failed_term_3 = failed_term + failed_term_2
    log_shape = np.log(shape)
    log_shape_minus_log_time = log_shape - log_time
    failed = failed_term_3 + log_shape_minus_log_time
    # The rest bounds the error.
    log_survival = -cumulative_hazard
    error_1 = 1.0 + (2.0 * _moderate(log_cumulative_hazard) + _moderate_size(shape))
    error_2 = 1.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0)
    error_3 = _sum_drift(offset_, 0.0, log_survival, error_1)
    error_4 = _sum_drift(failed_term, error_3, failed_term_2, error_2)
    error_5 = _sum_drift(log_shape, 1.0, -log_time, 1.0)
    error_6 = _sum_drift(failed_term_3, error_4, log_shape_minus_log_time, error_5)
    return (_within(failed, error_6),)


def _weibull_failed_careful(shape, scale, time, offset_) -> tuple:
    log_cumulative_hazard = _times(shape, np.log(time / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    failed_ratio = (time - scale) / scale
    failed_log1p = np.log1p(failed_ratio)
    log_time = np.log(time)
    log_scale = np.log(scale)
    log_time_minus_log_scale = log_time - log_scale
    failed_ratio_2 = (shape - time) / time
    failed_log1p_2 = np.log1p(failed_ratio_2)
    log_shape = np.log(shape)
    log_shape_minus_log_time = log_shape - log_time
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(failed_ratio), abs(1.0 / (1.0 + failed_ratio))))
    error_2 = abs(log_time)
    error_3 = error_2 + abs(log_scale)
    error_4 = abs(_times(2.0 * abs(failed_ratio_2), abs(1.0 / (1.0 + failed_ratio_2))))
    error_5 = abs(log_shape) + error_2
    # The formula.
    failed_other_form_is_better = (
        2.0 * abs(failed_log1p) + error_1 < abs(log_time_minus_log_scale) + error_3
    )
    failed_factor = _where(failed_other_form_is_better, failed_log1p, log_time_minus_log_scale)
    failed_term = shape * failed_factor
    failed_other_form_is_better_2 = (
        2.0 * abs(failed_log1p_2) + error_4 < abs(log_shape_minus_log_time) + error_5
    )
    failed_term_2 = _where(failed_other_form_is_better_2, failed_log1p_2, log_shape_minus_log_time)
    failed = offset_ - cumulative_hazard + failed_term + failed_term_2
    # The rest bounds the error.
    error_6 = 2.0 + _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    error_7 = _where(failed_other_form_is_better, error_1, error_3) * shape
    error_8 = _where(failed_other_form_is_better_2, error_4, error_5)
    error_9 = offset_ + cumulative_hazard * error_6 + (4.0 * abs(failed_term) + error_7)
    return (_checked(failed, abs(failed) + (error_9 + (3.0 * abs(failed_term_2) + error_8))),)


@_in_decimals
def _weibull_failed_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    cumulative_hazard = _decimal_power(time / scale, shape)
    log_survival = -cumulative_hazard
    failed = _decimal_sum(
        offset_2, log_survival, -_decimal_log(time), shape * _decimal_sum(-_decimal_log(scale),
        _decimal_log(time)), _decimal_log(shape),
    )  # fmt: skip
    return (failed,)


def weibull_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_failed_gradient[0] = offset + shape*log_survival(time)*log(time/scale) -
        shape*log(scale) + shape*log(time) + 1
    weibull_failed_gradient[1] = offset - shape*log_survival(time) - shape
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = (time/scale)**shape

    Operations: 6 additions, 5 multiplications, 4 function calls.
    """
    return _run(
        [_weibull_failed_gradient_plain, _weibull_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_weibull_failed_gradient_exact,
    )


def _weibull_failed_gradient_plain(shape, scale, time, offset_) -> tuple:
    log_time = np.log(time)
    log_scale = np.log(scale)
    term = shape * (log_time - log_scale)
    log_cumulative_hazard = shape * np.log(time / scale)
    cumulative_hazard = np.exp(log_cumulative_hazard)
    term_2 = log_cumulative_hazard * cumulative_hazard
    result = 1.0 + offset_ + term - term_2
    term_3 = shape * (cumulative_hazard - 1.0)
    result_2 = offset_ + term_3
    # The rest bounds the error.
    error_1 = 2.0 * _moderate(log_cumulative_hazard) + _moderate_size(shape)
    error_2 = offset_ + abs(term) * (2.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    error_3 = 1.0 + (error_2 + (abs(term_2) * (5.0 + error_1) + shape * cumulative_hazard))
    error_4 = 1.0 + _sum_drift(cumulative_hazard, 1.0 + error_1, -1.0, 0.0)
    return (
        _checked(result, abs(result) + error_3),
        _within(result_2, _sum_drift(offset_, 0.0, term_3, error_4)),
    )


def _weibull_failed_gradient_careful(shape, scale, time, offset_) -> tuple:
    ratio = (time - scale) / scale
    log1p = np.log1p(ratio)
    log_time = np.log(time)
    log_scale = np.log(scale)
    log_time_minus_log_scale = log_time - log_scale
    log_time_over_scale = np.log(time / scale)
    product = shape * log_time_over_scale
    minus_product = -product
    log_cumulative_hazard = _times(shape, log_time_over_scale)
    value = _if_certain(_scaled(minus_product, log_cumulative_hazard), minus_product, shape)
    expm1 = np.expm1(product)
    cumulative_hazard = np.exp(log_cumulative_hazard)
    cumulative_hazard_minus_one = cumulative_hazard - 1.0
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(ratio), abs(1.0 / (1.0 + ratio))))
    error_2 = abs(log_time) + abs(log_scale)
    error_3 = abs(_times(2.0 * abs(product) + shape, abs(1.0 + expm1)))
    error_4 = _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    cumulative_hazard_error = cumulative_hazard * (1.0 + error_4)
    error_5 = abs(cumulative_hazard_minus_one) + cumulative_hazard_error
    # The formula.
    other_form_is_better = 2.0 * abs(log1p) + error_1 < abs(log_time_minus_log_scale) + error_2
    term = shape * _where(other_form_is_better, log1p, log_time_minus_log_scale)
    result = 1.0 + offset_ + term + value
    other_form_is_better_2 = 2.0 * abs(expm1) + error_3 < error_5
    term_2 = shape * _where(other_form_is_better_2, expm1, cumulative_hazard_minus_one)
    result_2 = offset_ + term_2
    # The rest bounds the error.
    error_6 = 4.0 * abs(term) + _where(other_form_is_better, error_1, error_2) * shape
    error_7 = abs(value) * (4.0 + error_4) + _scaled(shape, log_cumulative_hazard)
    error_8 = _where(other_form_is_better_2, error_3, cumulative_hazard_error) * shape
    return (
        _checked(result, abs(result) + (1.0 + (offset_ + error_6 + error_7))),
        _checked(result_2, abs(result_2) + (3.0 * abs(term_2) + error_8)),
    )


@_in_decimals
def _weibull_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    cumulative_hazard = _decimal_power(time / scale, shape)
    return (
        _decimal_sum(Decimal(1), offset_2, shape * _decimal_log(time), -(shape *
        _decimal_log(scale)), -(shape * cumulative_hazard * _decimal_log(time / scale))),
        _decimal_sum(offset_2, -shape, shape * cumulative_hazard),
    )  # fmt: skip


def weibull_survived(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_survived = offset + log_survival(time)
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = (time/scale)**shape

    Operations: 1 addition, 1 multiplication, 3 function calls.
    """
    return _run(
        [_weibull_survived_careful], [shape, scale, time, offset], exact=_weibull_survived_exact
    )


def _weibull_survived_careful(shape, scale, time, offset_) -> tuple:
    log_cumulative_hazard = _times(shape, np.log(time / scale))
    cumulative_hazard = np.exp(log_cumulative_hazard)
    survived = offset_ - cumulative_hazard
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    return (_checked(survived, abs(survived) + cumulative_hazard * error_1),)


@_in_decimals
def _weibull_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    cumulative_hazard = _decimal_power(time / scale, shape)
    log_survival = -cumulative_hazard
    survived = _decimal_sum(offset_2, log_survival)
    return (survived,)


def weibull_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_survived_gradient[0] = offset + shape*log_survival(time)*log(time/scale)
    weibull_survived_gradient[1] = offset - shape*log_survival(time)
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = (time/scale)**shape

    Operations: 2 additions, 2 multiplications, 5 function calls.
    """
    return _run(
        [_weibull_survived_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_weibull_survived_gradient_exact,
    )


def _weibull_survived_gradient_careful(shape, scale, time, offset_) -> tuple:
    log_time_over_scale = np.log(time / scale)
    negative = -(shape * log_time_over_scale)
    log_cumulative_hazard = _times(shape, log_time_over_scale)
    value = _if_certain(_scaled(negative, log_cumulative_hazard), negative, shape)
    result = offset_ + value
    term = _scaled(shape, log_cumulative_hazard)
    result_2 = offset_ + term
    # The rest bounds the error.
    error_1 = _capped(2.0 * abs(log_cumulative_hazard) + shape, log_cumulative_hazard)
    return (
        _checked(result, abs(result) + (abs(value) * (3.0 + error_1) + term)),
        _checked(result_2, result_2 + term * (1.0 + error_1)),
    )


@_in_decimals
def _weibull_survived_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    cumulative_hazard = _decimal_power(time / scale, shape)
    return (
        _decimal_sum(offset_2, -(shape * cumulative_hazard * _decimal_log(time / scale))),
        _decimal_sum(offset_2, shape * cumulative_hazard),
    )


def gamma_failed(shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_failed = offset + log_density(time)
    log_density(time) = (shape - 1)*(-log(scale) + log(time)) - log(scale) - log(gamma(shape)) -
        time/scale

    Operations: 6 additions, 2 multiplications, 3 function calls.
    """
    return _run(
        [_gamma_failed_plain, _gamma_failed_careful],
        [shape, scale, time, offset],
        exact=_gamma_failed_exact,
    )


def _gamma_failed_plain(shape, scale, time, offset_) -> tuple:
    log_scale = np.log(scale)
    log_gamma_shape = special.gammaln(shape)
    log_time = np.log(time)
    failed_term = (shape - 1.0) * (log_time - log_scale)
    time_over_scale = time / scale
    failed = offset_ - log_scale - log_gamma_shape + failed_term - time_over_scale
    # The rest bounds the error.
    error_1 = abs(failed_term) * (3.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    error_2 = offset_ + 2.0 * abs(log_scale) + 3.0 * abs(log_gamma_shape) + error_1
    return (_checked(failed, abs(failed) + (60.0 + (error_2 + 2.0 * time_over_scale))),)


def _gamma_failed_careful(shape, scale, time, offset_) -> tuple:
    log_scale = np.log(scale)
    log_gamma_shape = special.gammaln(shape)
    shape_minus_one = shape - 1.0
    failed_ratio = (time - scale) / scale
    failed_log1p = np.log1p(failed_ratio)
    log_time = np.log(time)
    log_time_minus_log_scale = log_time - log_scale
    time_over_scale = time / scale
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(failed_ratio), abs(1.0 / (1.0 + failed_ratio))))
    error_2 = abs(log_scale)
    error_3 = abs(log_time) + error_2
    # The formula.
    failed_other_form_is_better = (
        2.0 * abs(failed_log1p) + error_1 < abs(log_time_minus_log_scale) + error_3
    )
    failed_factor = _where(failed_other_form_is_better, failed_log1p, log_time_minus_log_scale)
    failed_term = shape_minus_one * failed_factor
    failed = offset_ - log_scale - log_gamma_shape + failed_term - time_over_scale
    # The rest bounds the error.
    error_4 = _where(failed_other_form_is_better, error_1, error_3) * abs(shape_minus_one)
    error_5 = offset_ + 2.0 * error_2 + 3.0 * abs(log_gamma_shape)
    error_6 = 60.0 + (error_5 + (5.0 * abs(failed_term) + error_4) + 2.0 * time_over_scale)
    return (_checked(failed, abs(failed) + error_6),)


@_in_decimals
def _gamma_failed_exact(shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    failed = _decimal_sum(
        offset_2, -_decimal_log(scale), -_decimal_log(_decimal_gamma(shape)),
        _decimal_sum(Decimal(-1), shape) * _decimal_sum(-_decimal_log(scale), _decimal_log(time)),
        -(time / scale),
    )  # fmt: skip
    return (failed,)


def gamma_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_failed_gradient[0] = offset - shape*log(scale) + shape*log(time) - shape*polygamma(0,
        shape)
    gamma_failed_gradient[1] = offset - shape + time/scale

    Operations: 5 additions, 3 multiplications, 3 function calls.
    """
    return _run(
        [_gamma_failed_gradient_plain, _gamma_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_gamma_failed_gradient_exact,
    )


def _gamma_failed_gradient_plain(shape, scale, time, offset_) -> tuple:
    log_time = np.log(time)
    log_scale = np.log(scale)
    term = shape * (log_time - log_scale)
    term_2 = offset_ + term
    term_3 = shape * special.digamma(shape)
    result = term_2 - term_3
    offset__minus_shape = offset_ - shape
    time_over_scale = time / scale
    result_2 = offset__minus_shape + time_over_scale
    # The rest bounds the error.
    error_1 = _sum_drift(offset_, 0.0, term, 1.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    error_2 = _sum_drift(offset_, 0.0, -shape, 0.0)
    return (
        _within(result, _sum_drift(term_2, error_1, -term_3, 5.0)),
        _within(result_2, _sum_drift(offset__minus_shape, error_2, time_over_scale, 1.0)),
    )


def _gamma_failed_gradient_careful(shape, scale, time, offset_) -> tuple:
    ratio = (time - scale) / scale
    log1p = np.log1p(ratio)
    log_time = np.log(time)
    log_scale = np.log(scale)
    log_time_minus_log_scale = log_time - log_scale
    term_2 = shape * special.digamma(shape)
    time_over_scale = time / scale
    result_2 = offset_ - shape + time_over_scale
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(ratio), abs(1.0 / (1.0 + ratio))))
    error_2 = abs(log_time) + abs(log_scale)
    # The formula.
    other_form_is_better = 2.0 * abs(log1p) + error_1 < abs(log_time_minus_log_scale) + error_2
    term = shape * _where(other_form_is_better, log1p, log_time_minus_log_scale)
    result = offset_ + term - term_2
    # The rest bounds the error.
    error_3 = 4.0 * abs(term) + _where(other_form_is_better, error_1, error_2) * shape
    return (
        _checked(result, abs(result) + (offset_ + error_3 + 6.0 * abs(term_2))),
        _checked(result_2, abs(result_2) + (offset_ + shape + 2.0 * time_over_scale)),
    )


@_in_decimals
def _gamma_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(offset_2, shape * _decimal_log(time), -(shape * _decimal_log(scale)), -(shape *
        _decimal_digamma(shape))), _decimal_sum(offset_2, -shape, time / scale),
    )  # fmt: skip


def gamma_survived(shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_survived = offset + log_survival(time)
    log_survival(time) = log(survival(time))
    survival(time) = uppergamma(shape, time/scale)/gamma(shape)

    Operations: 1 addition, 1 multiplication, 3 function calls.
    """
    return _run(
        [_gamma_survived_careful], [shape, scale, time, offset], exact=_gamma_survived_exact
    )


def _gamma_survived_careful(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    gamma_log_odds = _gamma_log_odds(shape, time_over_scale, np.log(time_over_scale))
    log_survival = _log_share(-gamma_log_odds)
    survived = offset_ + log_survival
    # The rest bounds the error.
    survived_error = abs(survived) + _share_error(log_survival, gamma_log_odds, shape, 5.0)
    return (_checked(survived, survived_error),)


@_in_decimals
def _gamma_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    survival = _decimal_gamma_shares(shape, time / scale)[1]
    log_survival = _decimal_log(survival)
    survived = _decimal_sum(offset_2, log_survival)
    return (survived,)


def gamma_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_survived_gradient[0] = offset + shape*Derivative(log_survival(time), shape)
    gamma_survived_gradient[1] = offset + time*hazard(time)
    log_survival(time) = log(survival(time))
    hazard(time) = (time/scale)**(shape - 1)*exp(-time/scale)/(scale*uppergamma(shape, time/scale))
    survival(time) = uppergamma(shape, time/scale)/gamma(shape)

    Operations: 17 additions, 9 multiplications, 39 function calls, 2 integrals.
    """
    return _run([_gamma_survived_gradient_careful], [shape, scale, time, offset], outputs=2)


def _gamma_survived_gradient_careful(shape, scale, time, offset_) -> tuple:
    exponent = special.digamma(shape)
    signed = _signed(np.exp(exponent), 1.0, exponent)
    signed_is_not_signed = signed != signed
    time_over_scale = time / scale
    condition = time_over_scale != time_over_scale
    exponent_2 = _common_scale(np.maximum(_size(-time_over_scale, 0.0), exponent))
    weight = _shifted(exponent, exponent_2)
    term = time_over_scale * _shifted(0.0, exponent_2)
    difference = weight - term
    shape_minus_one = shape - 1.0
    maximum = np.maximum(shape_minus_one, 1.0)
    poisson_peak = _poisson_peak(shape, maximum)
    log_time_over_scale = np.log(time_over_scale)
    gamma_log_odds = _gamma_log_odds(shape, time_over_scale, log_time_over_scale)
    log_survival = _log_share(-gamma_log_odds)
    exponent_4 = _times(shape_minus_one, log_time_over_scale)
    log_gamma_shape = special.gammaln(shape)
    term_3 = log_gamma_shape + log_survival
    exponent_5 = exponent_4 - (term_3 + time_over_scale)
    term_4 = _scaled(time_over_scale, exponent_5)
    result_2 = offset_ + term_4
    # Error bounds that the next steps use.
    error_1 = 4.0 * abs(exponent)
    error_2 = abs(difference) + (2.0 * term + weight * (1.0 + _capped(error_1, exponent)))
    error_3 = 3.0 * abs(poisson_peak)
    error_4 = abs(shape_minus_one)
    error_5 = 4.0 * error_4 + error_4
    # The formula.
    condition_2 = 0.0 < _order(signed, time_over_scale, difference, error_2)
    integral, integral_exponent, integral_error = _integrate(
        _gamma_survived_gradient_integrand, 0.0, _where(condition_2, time_over_scale, 0.0),
        (exponent, poisson_peak, shape_minus_one, maximum, error_3, error_5, error_1), (),
    )  # fmt: skip
    condition_3 = ~condition_2
    integral_2, integral_2_exponent, integral_2_error = _integrate(
        _gamma_survived_gradient_integrand, _where(condition_3, time_over_scale, 0.0),
        _where(condition_3, np.inf, 0.0), (exponent, poisson_peak, shape_minus_one, maximum,
        error_3, error_5, error_1), (),
    )  # fmt: skip
    choice = _where(condition, time_over_scale, _where(condition_2, integral, -integral_2))
    negative = -(shape * _where(signed_is_not_signed, signed, choice))
    choice_2 = _where(condition_2, integral_exponent, integral_2_exponent)
    term_2 = _where(signed_is_not_signed, 0.0, _where(condition, 0.0, choice_2))
    exponent_3 = term_2 - log_survival
    # Error bounds that the next steps use.
    error_6 = _where(condition, 0.0, _where(condition_2, integral_error, integral_2_error))
    error_7 = _where(signed_is_not_signed, 0.0, error_6) * shape
    # The formula.
    value = _if_certain(_scaled(negative, exponent_3), negative, error_7)
    result = offset_ + value
    # The rest bounds the error.
    error_8 = _limit_error(time_over_scale, time_over_scale, np.inf, 0.0)
    error_9 = _limit_error(0.0, 0.0, time_over_scale, time_over_scale)
    error_10 = _where(condition, 0.0, _where(condition_2, error_9, error_8))
    log_survival_error = _share_error(log_survival, gamma_log_odds, shape, 5.0)
    error_11 = _where(signed_is_not_signed, 0.0, error_10)
    error_12 = error_11 + _capped(log_survival_error, -log_survival)
    error_13 = abs(value) * (2.0 + (error_12 + _capped(abs(exponent_3), exponent_3)))
    error_14 = 2.0 * abs(term_3) + (60.0 + (2.0 * abs(log_gamma_shape) + log_survival_error))
    error_15 = error_14 + 2.0 * time_over_scale + (4.0 * abs(exponent_4) + error_4)
    error_16 = result_2 + term_4 * (2.0 + _capped(abs(exponent_5) + error_15, exponent_5))
    return (
        _checked(result, abs(result) + (error_13 + _scaled(error_7, exponent_3))),
        _checked(result_2, error_16),
    )


def _gamma_survived_gradient_integrand(
    anchor, offset, exponent, poisson_peak, shape_minus_one, maximum, error_3, error_5, error_1
) -> tuple:
    t = anchor + offset
    log_t = np.log(t)
    digits = log_t - exponent
    log_ratio = _log_ratio(t, maximum, log_t)
    t_minus_maximum = t - maximum
    exponent_2 = poisson_peak + (_times(shape_minus_one, log_ratio) - t_minus_maximum)
    # The rest bounds the error.
    error_2 = error_3 + _times(error_5, abs(log_ratio)) + 5.0 * (2.0 + abs(t_minus_maximum))
    error_4 = abs(digits) * (1.0 + _capped(70.0 + error_2, exponent_2))
    return (digits, exponent_2, error_4 + (2.0 + (error_1 + abs(log_t))))


def loglogistic_failed(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_failed = offset + log_density(time)
    log_density(time) = shape*(-log(scale) + log(time)) + log(shape) - log(time) -
        2*log(failure_odds(time) + 1)
    failure_odds(time) = (time/scale)**shape

    Operations: 5 additions, 4 multiplications, 6 function calls.
    """
    return _run(
        [_loglogistic_failed_plain, _loglogistic_failed_careful],
        [shape, scale, time, offset],
        exact=_loglogistic_failed_exact,
    )


def _loglogistic_failed_plain(shape, scale, time, offset_) -> tuple:
    log_failure_odds = shape * np.log(time / scale)
    failure_odds = np.exp(log_failure_odds)
    failed_term = 2.0 * np.log1p(failure_odds)
    log_time = np.log(time)
    log_scale = np.log(scale)
    failed_term_2 = shape * (log_time - log_scale)
    log_shape = np.log(shape)
    log_shape_minus_log_time = log_shape - log_time
    failed = offset_ - failed_term + failed_term_2 + log_shape_minus_log_time
    # The rest bounds the error.
    error_1 = 1.0 + (2.0 * _moderate(log_failure_odds) + _moderate_size(shape))
    error_2 = 2.0 * abs(_times(failure_odds * error_1, 1.0 / (1.0 + failure_odds)))
    error_3 = abs(failed_term_2) * (2.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    error_4 = 1.0 + _sum_drift(log_shape, 1.0, -log_time, 1.0)
    error_5 = offset_ + (3.0 * abs(failed_term) + error_2) + error_3
    failed_error = abs(failed) + (error_5 + abs(log_shape_minus_log_time) * error_4)
    return (_checked(failed, failed_error),)


def _loglogistic_failed_careful(shape, scale, time, offset_) -> tuple:
    log_failure_odds = _times(shape, np.log(time / scale))
    failure_odds = np.exp(log_failure_odds)
    failure_odds_below_half = failure_odds < 0.5
    failed_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    failed_weight = _shifted(0.0, failed_exponent)
    failed_weight_2 = _shifted(log_failure_odds, failed_exponent)
    failed_sum_of_terms = failed_weight + failed_weight_2
    log_failed_sum_of_terms = np.log(failed_sum_of_terms)
    failed_sum_of_terms_2 = log_failed_sum_of_terms + failed_exponent
    failed_factor = _where(failure_odds_below_half, np.log1p(failure_odds), failed_sum_of_terms_2)
    failed_term = 2.0 * failed_factor
    failed_ratio = (time - scale) / scale
    failed_log1p = np.log1p(failed_ratio)
    log_time = np.log(time)
    log_scale = np.log(scale)
    log_time_minus_log_scale = log_time - log_scale
    failed_ratio_2 = (shape - time) / time
    failed_log1p_2 = np.log1p(failed_ratio_2)
    log_shape = np.log(shape)
    log_shape_minus_log_time = log_shape - log_time
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(failed_ratio), abs(1.0 / (1.0 + failed_ratio))))
    error_2 = abs(log_time)
    error_3 = error_2 + abs(log_scale)
    error_4 = abs(_times(2.0 * abs(failed_ratio_2), abs(1.0 / (1.0 + failed_ratio_2))))
    error_5 = abs(log_shape) + error_2
    # The formula.
    failed_other_form_is_better = (
        2.0 * abs(failed_log1p) + error_1 < abs(log_time_minus_log_scale) + error_3
    )
    failed_factor_2 = _where(failed_other_form_is_better, failed_log1p, log_time_minus_log_scale)
    failed_term_2 = shape * failed_factor_2
    failed_other_form_is_better_2 = (
        2.0 * abs(failed_log1p_2) + error_4 < abs(log_shape_minus_log_time) + error_5
    )
    failed_term_3 = _where(failed_other_form_is_better_2, failed_log1p_2, log_shape_minus_log_time)
    failed = offset_ - failed_term + failed_term_2 + failed_term_3
    # The rest bounds the error.
    error_6 = 1.0 + _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    error_7 = 1.0 + _relative(failed_weight + failed_weight_2 * error_6, failed_sum_of_terms)
    error_8 = abs(_times(failure_odds * error_6, 1.0 / (1.0 + failure_odds)))
    error_9 = _where(failure_odds_below_half, error_8, error_7 + abs(log_failed_sum_of_terms))
    error_10 = _where(failed_other_form_is_better, error_1, error_3) * shape
    error_11 = offset_ + (3.0 * abs(failed_term) + 2.0 * error_9)
    error_12 = _where(failed_other_form_is_better_2, error_4, error_5)
    error_13 = error_11 + (4.0 * abs(failed_term_2) + error_10)
    failed_error = abs(failed) + (error_13 + (3.0 * abs(failed_term_3) + error_12))
    return (_checked(failed, failed_error),)


@_in_decimals
def _loglogistic_failed_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    failure_odds = _decimal_power(time / scale, shape)
    failed = _decimal_sum(
        offset_2, -_decimal_log(time), Decimal(-2) * _decimal_log(_decimal_sum(Decimal(1),
        failure_odds)), shape * _decimal_sum(-_decimal_log(scale), _decimal_log(time)),
        _decimal_log(shape),
    )  # fmt: skip
    return (failed,)


def loglogistic_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_failed_gradient[0] = offset -
        2*shape*failure_odds(time)*survival(time)*log(time/scale) - shape*log(scale) +
        shape*log(time) + 1
    loglogistic_failed_gradient[1] = offset + 2*shape*failure_odds(time)*survival(time) - shape
    failure_odds(time) = (time/scale)**shape
    survival(time) = 1/(failure_odds(time) + 1)

    Operations: 7 additions, 9 multiplications, 4 function calls.
    """
    return _run(
        [_loglogistic_failed_gradient_plain, _loglogistic_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_loglogistic_failed_gradient_exact,
    )


def _loglogistic_failed_gradient_plain(shape, scale, time, offset_) -> tuple:
    log_time = np.log(time)
    log_scale = np.log(scale)
    term = shape * (log_time - log_scale)
    two_times_shape = 2.0 * shape
    log_time_over_scale = np.log(time / scale)
    log_failure_odds = shape * log_time_over_scale
    failure_odds = np.exp(log_failure_odds)
    one_plus_failure_odds = 1.0 + failure_odds
    term_2 = two_times_shape * log_time_over_scale * failure_odds / one_plus_failure_odds
    result = 1.0 + offset_ + term - term_2
    offset__minus_shape = offset_ - shape
    term_3 = two_times_shape * failure_odds / one_plus_failure_odds
    result_2 = offset__minus_shape + term_3
    # The rest bounds the error.
    error_1 = 2.0 * _moderate(log_failure_odds) + _moderate_size(shape)
    error_2 = error_1 + _sum_drift(1.0, 0.0, failure_odds, 1.0 + error_1)
    error_3 = offset_ + abs(term) * (2.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    error_4 = abs(result) + (1.0 + (error_3 + (abs(term_2) * (6.0 + error_2) + term_3)))
    error_5 = _sum_drift(offset_, 0.0, -shape, 0.0)
    error_6 = _sum_drift(offset__minus_shape, error_5, term_3, 3.0 + error_2)
    return (_checked(result, error_4), _within(result_2, error_6))


def _loglogistic_failed_gradient_careful(shape, scale, time, offset_) -> tuple:
    ratio = (time - scale) / scale
    log1p = np.log1p(ratio)
    log_time = np.log(time)
    log_scale = np.log(scale)
    log_time_minus_log_scale = log_time - log_scale
    two_times_shape = 2.0 * shape
    log_time_over_scale = np.log(time / scale)
    log_failure_odds = _times(shape, log_time_over_scale)
    exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    weight = _shifted(0.0, exponent)
    weight_2 = _shifted(log_failure_odds, exponent)
    denominator = weight + weight_2
    negative = -(two_times_shape * log_time_over_scale / denominator)
    exponent_2 = log_failure_odds - exponent
    ratio_2 = two_times_shape / denominator
    value = _if_certain(_scaled(negative, exponent_2), negative, ratio_2)
    term_2 = _scaled(ratio_2, exponent_2)
    result_2 = offset_ - shape + term_2
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(ratio), abs(1.0 / (1.0 + ratio))))
    error_2 = abs(log_time) + abs(log_scale)
    # The formula.
    other_form_is_better = 2.0 * abs(log1p) + error_1 < abs(log_time_minus_log_scale) + error_2
    term = shape * _where(other_form_is_better, log1p, log_time_minus_log_scale)
    result = 1.0 + offset_ + term + value
    # The rest bounds the error.
    error_3 = 4.0 * abs(term) + _where(other_form_is_better, error_1, error_2) * shape
    failure_odds_relative_error = _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    error_4 = _relative(weight + weight_2 * (1.0 + failure_odds_relative_error), denominator)
    error_5 = failure_odds_relative_error + error_4 + _capped(abs(exponent_2), exponent_2)
    error_6 = 1.0 + (offset_ + error_3 + (abs(value) * (6.0 + error_5) + term_2))
    return (
        _checked(result, abs(result) + error_6),
        _checked(result_2, abs(result_2) + (offset_ + shape + term_2 * (4.0 + error_5))),
    )


@_in_decimals
def _loglogistic_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    failure_odds = _decimal_power(time / scale, shape)
    return (
        _decimal_sum(Decimal(1), offset_2, shape * _decimal_log(time), -(shape *
        _decimal_log(scale)), Decimal(-2) * shape * failure_odds * _decimal_log(time / scale) /
        _decimal_sum(Decimal(1), failure_odds)), _decimal_sum(offset_2, -shape, Decimal(2) * shape *
        failure_odds / _decimal_sum(Decimal(1), failure_odds)),
    )  # fmt: skip


def loglogistic_survived(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_survived = offset + log_survival(time)
    log_survival(time) = -log(failure_odds(time) + 1)
    failure_odds(time) = (time/scale)**shape

    Operations: 1 addition, 2 multiplications, 3 function calls.
    """
    return _run(
        [_loglogistic_survived_plain, _loglogistic_survived_careful],
        [shape, scale, time, offset],
        exact=_loglogistic_survived_exact,
    )


def _loglogistic_survived_plain(shape, scale, time, offset_) -> tuple:
    log_failure_odds = shape * np.log(time / scale)
    failure_odds = np.exp(log_failure_odds)
    survived_log1p = np.log1p(failure_odds)
    survived = offset_ - survived_log1p
    # The rest bounds the error.
    error_1 = 1.0 + (2.0 * _moderate(log_failure_odds) + _moderate_size(shape))
    error_2 = abs(_times(failure_odds * error_1, 1.0 / (1.0 + failure_odds)))
    return (_checked(survived, abs(survived) + (2.0 * abs(survived_log1p) + error_2)),)


def _loglogistic_survived_careful(shape, scale, time, offset_) -> tuple:
    log_failure_odds = _times(shape, np.log(time / scale))
    failure_odds = np.exp(log_failure_odds)
    failure_odds_below_half = failure_odds < 0.5
    survived_exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    survived_weight = _shifted(0.0, survived_exponent)
    survived_weight_2 = _shifted(log_failure_odds, survived_exponent)
    survived_sum_of_terms = survived_weight + survived_weight_2
    log_survived_sum_of_terms = np.log(survived_sum_of_terms)
    survived_sum_of_terms_2 = log_survived_sum_of_terms + survived_exponent
    survived_term = _where(failure_odds_below_half, np.log1p(failure_odds), survived_sum_of_terms_2)
    survived = offset_ - survived_term
    # The rest bounds the error.
    error_1 = 1.0 + _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    error_2 = _relative(survived_weight + survived_weight_2 * error_1, survived_sum_of_terms)
    error_3 = abs(_times(failure_odds * error_1, 1.0 / (1.0 + failure_odds)))
    error_4 = 1.0 + error_2 + abs(log_survived_sum_of_terms)
    error_5 = 2.0 * abs(survived_term) + _where(failure_odds_below_half, error_3, error_4)
    return (_checked(survived, abs(survived) + error_5),)


@_in_decimals
def _loglogistic_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    failure_odds = _decimal_power(time / scale, shape)
    log_survival = -_decimal_log(_decimal_sum(Decimal(1), failure_odds))
    survived = _decimal_sum(offset_2, log_survival)
    return (survived,)


def loglogistic_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_survived_gradient[0] = offset -
        shape*failure_odds(time)*survival(time)*log(time/scale)
    loglogistic_survived_gradient[1] = offset + shape*failure_odds(time)*survival(time)
    failure_odds(time) = (time/scale)**shape
    survival(time) = 1/(failure_odds(time) + 1)

    Operations: 3 additions, 6 multiplications, 2 function calls.
    """
    return _run(
        [_loglogistic_survived_gradient_plain, _loglogistic_survived_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_loglogistic_survived_gradient_exact,
    )


def _loglogistic_survived_gradient_plain(shape, scale, time, offset_) -> tuple:
    log_failure_odds = shape * np.log(time / scale)
    failure_odds = np.exp(log_failure_odds)
    one_plus_failure_odds = 1.0 + failure_odds
    term = log_failure_odds * failure_odds / one_plus_failure_odds
    result = offset_ - term
    term_2 = shape * failure_odds / one_plus_failure_odds
    result_2 = offset_ + term_2
    # The rest bounds the error.
    error_1 = 2.0 * _moderate(log_failure_odds) + _moderate_size(shape)
    error_2 = error_1 + _sum_drift(1.0, 0.0, failure_odds, 1.0 + error_1)
    return (
        _checked(result, abs(result) + (abs(term) * (5.0 + error_2) + term_2)),
        _within(result_2, _sum_drift(offset_, 0.0, term_2, 3.0 + error_2)),
    )


def _loglogistic_survived_gradient_careful(shape, scale, time, offset_) -> tuple:
    log_time_over_scale = np.log(time / scale)
    log_failure_odds = _times(shape, log_time_over_scale)
    exponent = _common_scale(np.maximum(0.0, log_failure_odds))
    weight = _shifted(0.0, exponent)
    weight_2 = _shifted(log_failure_odds, exponent)
    denominator = weight + weight_2
    negative = -(shape * log_time_over_scale / denominator)
    exponent_2 = log_failure_odds - exponent
    shape_over_denominator = shape / denominator
    value = _if_certain(_scaled(negative, exponent_2), negative, shape_over_denominator)
    result = offset_ + value
    term = _scaled(shape_over_denominator, exponent_2)
    result_2 = offset_ + term
    # The rest bounds the error.
    failure_odds_relative_error = _capped(2.0 * abs(log_failure_odds) + shape, log_failure_odds)
    error_1 = _relative(weight + weight_2 * (1.0 + failure_odds_relative_error), denominator)
    error_2 = failure_odds_relative_error + error_1 + _capped(abs(exponent_2), exponent_2)
    return (
        _checked(result, abs(result) + (abs(value) * (5.0 + error_2) + term)),
        _checked(result_2, result_2 + term * (3.0 + error_2)),
    )


@_in_decimals
def _loglogistic_survived_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    failure_odds = _decimal_power(time / scale, shape)
    return (
        _decimal_sum(offset_2, -(shape * failure_odds * _decimal_log(time / scale) /
        _decimal_sum(Decimal(1), failure_odds))), _decimal_sum(offset_2, shape * failure_odds /
        _decimal_sum(Decimal(1), failure_odds)),
    )  # fmt: skip


def lognormal_failed(mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_failed = offset + log_density(time)
    log_density(time) = -log(sigma) - log(time) - log(pi)/2 - log(2)/2 - (-mu +
        log(time))**2/(2*sigma**2)

    Operations: 6 additions, 5 multiplications, 3 function calls.
    """
    return _run(
        [_lognormal_failed_careful], [mu, sigma, time, offset], exact=_lognormal_failed_exact
    )


def _lognormal_failed_careful(mu, sigma, time, offset_) -> tuple:
    log_sigma = np.log(sigma)
    log_time = np.log(time)
    failed_term = 0.5 * np.log(3.141592653589793)
    log_time_minus_mu = log_time - mu
    sigma_times_sigma = sigma * sigma
    failed_term_2 = 0.5 * (log_time_minus_mu * log_time_minus_mu) / sigma_times_sigma
    failed_term_3 = offset_ - log_sigma - log_time - 0.34657359027997264 - failed_term
    failed = failed_term_3 - failed_term_2
    # The rest bounds the error.
    error_1 = abs(log_time)
    error_2 = abs(log_time_minus_mu)
    error_3 = error_1 * error_2 + error_1 * (error_2 + 1.1102230246251565e-16 * error_1)
    error_4 = offset_ + 2.0 * abs(log_sigma) + 2.0 * error_1 + 2.0 * abs(failed_term)
    error_5 = error_4 + (6.0 * failed_term_2 + 0.5 * error_3 / sigma_times_sigma)
    return (_checked(failed, abs(failed) + (1.1931471805599454 + error_5)),)


@_in_decimals
def _lognormal_failed_exact(mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    failed = _decimal_sum(
        offset_2, -_decimal_log(sigma), -_decimal_log(time), Decimal(-1) / 2 *
        _decimal_log(Decimal(2)), Decimal(-1) / 2 * _decimal_log(_decimal_pi()), Decimal(-1) / 2 *
        (1 / sigma**2) * _decimal_sum(-mu, _decimal_log(time)) ** 2,
    )  # fmt: skip
    return (failed,)


def lognormal_failed_gradient(
    mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_failed_gradient[0] = offset - (2*mu - 2*log(time))/(2*sigma**2)
    lognormal_failed_gradient[1] = offset - 1 + (-mu + log(time))**2/sigma**2

    Operations: 5 additions, 7 multiplications, 1 function call.
    """
    return _run(
        [_lognormal_failed_gradient_plain, _lognormal_failed_gradient_careful],
        [mu, sigma, time, offset],
        outputs=2,
        exact=_lognormal_failed_gradient_exact,
    )


def _lognormal_failed_gradient_plain(mu, sigma, time, offset_) -> tuple:
    two_times_mu = 2.0 * mu
    log_time = np.log(time)
    two_times_log_time = 2.0 * log_time
    sigma_times_sigma = sigma * sigma
    term = 0.5 * (two_times_mu - two_times_log_time) / sigma_times_sigma
    result = offset_ - term
    log_time_minus_mu = log_time - mu
    term_2 = log_time_minus_mu * log_time_minus_mu / sigma_times_sigma
    term_3 = term_2 - 1.0
    result_2 = offset_ + term_3
    # The rest bounds the error.
    error_1 = 2.0 + _sum_drift(-two_times_log_time, 1.0, two_times_mu, 0.0)
    error_2 = _sum_drift(-mu, 0.0, log_time, 1.0)
    error_3 = _sum_drift(term_2, 3.0 + (error_2 + error_2), -1.0, 0.0)
    return (
        _within(result, _sum_drift(offset_, 0.0, -term, error_1)),
        _within(result_2, _sum_drift(offset_, 0.0, term_3, error_3)),
    )


def _lognormal_failed_gradient_careful(mu, sigma, time, offset_) -> tuple:
    log_time = np.log(time)
    two_times_log_time = 2.0 * log_time
    sigma_times_sigma = sigma * sigma
    term = 0.5 * (2.0 * mu - two_times_log_time) / sigma_times_sigma
    result = offset_ - term
    log_time_minus_mu = log_time - mu
    ratio = (mu + sigma - log_time) / log_time_minus_mu
    exponent = 2.0 * np.log1p(ratio)
    expm1 = np.expm1(-exponent)
    term_2 = log_time_minus_mu * log_time_minus_mu / sigma_times_sigma
    difference = term_2 - 1.0
    # Error bounds that the next steps use.
    error_1 = abs(log_time)
    error_2 = abs(log_time_minus_mu)
    error_3 = abs(ratio) * (3.0 + _relative(error_1, log_time_minus_mu))
    error_4 = error_3 + (abs(mu) + sigma + 2.0 * error_1) / error_2
    error_5 = 2.0 * abs(exponent) + 2.0 * abs(_times(error_4, abs(1.0 / (1.0 + ratio))))
    error_6 = abs(_times(error_5, abs(1.0 + expm1)))
    error_7 = error_1 * error_2 + error_1 * (error_2 + 1.1102230246251565e-16 * error_1)
    error_8 = 5.0 * term_2 + error_7 / sigma_times_sigma
    # The formula.
    other_form_is_better = 2.0 * abs(expm1) + error_6 < abs(difference) + error_8
    term_3 = _where(other_form_is_better, expm1, difference)
    result_2 = offset_ + term_3
    # The rest bounds the error.
    error_9 = 3.0 * abs(term) + 0.5 * abs(two_times_log_time) / sigma_times_sigma
    error_10 = 2.0 * abs(term_3) + _where(other_form_is_better, error_6, error_8)
    return (_checked(result, abs(result) + error_9), _checked(result_2, abs(result_2) + error_10))


@_in_decimals
def _lognormal_failed_gradient_exact(
    mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(offset_2, Decimal(-1) / 2 * (1 / sigma**2) * _decimal_sum(Decimal(-2) *
        _decimal_log(time), Decimal(2) * mu)), _decimal_sum(Decimal(-1), offset_2, 1 / sigma**2 *
        _decimal_sum(-mu, _decimal_log(time)) ** 2),
    )  # fmt: skip


def lognormal_survived(
    mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_survived = offset + log_survival(time)
    log_survival(time) = log(survival(time))
    survival(time) = erfc(sqrt(2)*normal_score(time)/2)/2
    normal_score(time) = (-mu + log(time))/sigma

    Operations: 2 additions, 5 multiplications, 7 function calls.
    """
    return _run(
        [_lognormal_survived_plain, _lognormal_survived_careful],
        [mu, sigma, time, offset],
        exact=_lognormal_survived_exact,
    )


def _lognormal_survived_plain(mu, sigma, time, offset_) -> tuple:
    half_times_sqrt_two = 0.5 * np.sqrt(2.0)
    log_time = np.log(time)
    log_survival_ratio = half_times_sqrt_two * (log_time - mu) / sigma
    log_survival_product = 0.5 * special.erfc(-log_survival_ratio)
    log_survival_condition = log_survival_product < 0.5
    survival = 0.5 * special.erfc(log_survival_ratio)
    log_survival = _where(log_survival_condition, np.log1p(-log_survival_product), np.log(survival))
    survived = offset_ + log_survival
    # The rest bounds the error.
    error_1 = _moderate(15.0 * log_survival_ratio) / 15.0
    error_2 = 5.0 * error_1 + abs(log_time) * half_times_sqrt_two / sigma
    error_3 = 8.0 + error_2 * (2.0 + 2.0 * error_1)
    error_4 = _times(log_survival_product * error_3, abs(1.0 / (1.0 - log_survival_product)))
    error_5 = 2.0 * abs(log_survival) + _where(log_survival_condition, abs(error_4), error_3)
    return (_checked(survived, abs(survived) + error_5),)


def _lognormal_survived_careful(mu, sigma, time, offset_) -> tuple:
    half_times_sqrt_two = 0.5 * np.sqrt(2.0)
    log_time = np.log(time)
    log_survival_ratio = half_times_sqrt_two * (log_time - mu) / sigma
    minus_log_survival_ratio = -log_survival_ratio
    log_survival_maximum = np.maximum(minus_log_survival_ratio, 0.0)
    log_survival_exponent = log_survival_maximum * log_survival_maximum
    minus_log_survival_exponent = -log_survival_exponent
    log_survival_negative = -(0.5 * _scaled_erfc(minus_log_survival_ratio))
    log_survival_value = _scaled(log_survival_negative, minus_log_survival_exponent)
    log_survival_size = abs(log_survival_value)
    log_survival_size_below_half = log_survival_size < 0.5
    log_survival_log = np.log(0.5 * _scaled_erfc(log_survival_ratio))
    log_survival_maximum_2 = np.maximum(log_survival_ratio, 0.0)
    log_survival_term = log_survival_maximum_2 * log_survival_maximum_2
    log_survival_difference = log_survival_log - log_survival_term
    log_survival_log1p = np.log1p(log_survival_value)
    log_survival = _where(log_survival_size_below_half, log_survival_log1p, log_survival_difference)
    survived = offset_ + log_survival
    # The rest bounds the error.
    error_1 = abs(log_time) * half_times_sqrt_two / sigma
    error_2 = 2.0 * error_1
    error_3 = 4.0 * abs(log_survival_ratio) + error_1
    error_4 = _where(log_survival_maximum == minus_log_survival_ratio, error_1, 0.0)
    error_5 = error_4 + _if_close(error_3, minus_log_survival_ratio)
    error_6 = error_5 * (log_survival_maximum + 1.1102230246251565e-16 * error_5)
    error_7 = 9.0 * log_survival_exponent + (error_5 * log_survival_maximum + error_6)
    error_8 = 11.0 + (error_2 + _capped(error_7, minus_log_survival_exponent))
    error_9 = _where(log_survival_maximum_2 == log_survival_ratio, error_1, 0.0)
    error_10 = error_9 + _if_close(error_3, log_survival_ratio)
    error_11 = error_10 * (log_survival_maximum_2 + 1.1102230246251565e-16 * error_10)
    error_12 = 9.0 * log_survival_term + (error_10 * log_survival_maximum_2 + error_11)
    error_13 = abs(_times(log_survival_size * error_8, abs(1.0 / (1.0 + log_survival_value))))
    error_14 = error_12 + (abs(log_survival_log) + (10.0 + error_2))
    log_survival_error_term = _where(log_survival_size_below_half, error_13, error_14)
    survived_error = abs(survived) + (2.0 * abs(log_survival) + log_survival_error_term)
    return (_checked(survived, survived_error),)


@_in_decimals
def _lognormal_survived_exact(
    mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    survival = (
        Decimal(1) / 2 * _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_sum(-mu, _decimal_log(time)) / sigma)
    )  # fmt: skip
    log_survival = _decimal_log(survival)
    survived = _decimal_sum(offset_2, log_survival)
    return (survived,)


def lognormal_survived_gradient(
    mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_survived_gradient[0] = offset + sqrt(2)*exp(-(-mu +
        log(time))**2/(2*sigma**2))/(sqrt(pi)*sigma*erfc(sqrt(2)*normal_score(time)/2))
    lognormal_survived_gradient[1] = offset + sqrt(2)*normal_score(time)*exp(-(-mu +
        log(time))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*normal_score(time)/2))
    normal_score(time) = (-mu + log(time))/sigma

    Operations: 3 additions, 14 multiplications, 5 function calls.
    """
    return _run(
        [_lognormal_survived_gradient_plain, _lognormal_survived_gradient_careful],
        [mu, sigma, time, offset],
        outputs=2,
        exact=_lognormal_survived_gradient_exact,
    )


def _lognormal_survived_gradient_plain(mu, sigma, time, offset_) -> tuple:
    sqrt_two = np.sqrt(2.0)
    log_time = np.log(time)
    log_time_minus_mu = log_time - mu
    exponent = 0.5 * (log_time_minus_mu * log_time_minus_mu) / (sigma * sigma)
    exp_minus_exponent = np.exp(-exponent)
    half_times_sqrt_two = 0.5 * sqrt_two
    ratio = half_times_sqrt_two * log_time_minus_mu / sigma
    denominator = np.sqrt(3.141592653589793) * sigma * special.erfc(ratio)
    term = sqrt_two * exp_minus_exponent / denominator
    result = offset_ + term
    term_2 = sqrt_two * log_time_minus_mu * exp_minus_exponent / denominator
    result_2 = offset_ + term_2
    # The rest bounds the error.
    error_1 = _sum_drift(-mu, 0.0, log_time, 1.0)
    error_2 = _moderate_size(exponent) * (3.0 + (error_1 + error_1))
    error_3 = _moderate(15.0 * ratio) / 15.0
    error_4 = 5.0 * error_3 + abs(log_time) * half_times_sqrt_two / sigma
    error_5 = error_4 * (2.0 + 2.0 * error_3)
    error_6 = _sum_drift(offset_, 0.0, term_2, 16.5 + (error_1 + error_2 + error_5))
    return (
        _within(result, _sum_drift(offset_, 0.0, term, 15.5 + (error_2 + error_5))),
        _within(result_2, error_6),
    )


def _lognormal_survived_gradient_careful(mu, sigma, time, offset_) -> tuple:
    sqrt_two = np.sqrt(2.0)
    half_times_sqrt_two = 0.5 * sqrt_two
    log_time = np.log(time)
    log_time_minus_mu = log_time - mu
    ratio = half_times_sqrt_two * log_time_minus_mu / sigma
    denominator = np.sqrt(3.141592653589793) * sigma * _scaled_erfc(ratio)
    maximum = np.maximum(ratio, 0.0)
    maximum_times_maximum = maximum * maximum
    sigma_times_sigma = sigma * sigma
    term = 0.5 * (log_time_minus_mu * log_time_minus_mu) / sigma_times_sigma
    exponent = maximum_times_maximum - term
    term_2 = _scaled(sqrt_two / denominator, exponent)
    result = offset_ + term_2
    ratio_2 = sqrt_two * log_time_minus_mu / denominator
    # Error bounds that the next steps use.
    error_1 = abs(log_time)
    error_2 = error_1 * sqrt_two / denominator
    # The formula.
    value = _if_certain(_scaled(ratio_2, exponent), ratio_2, error_2)
    result_2 = offset_ + value
    # The rest bounds the error.
    error_3 = error_1 * half_times_sqrt_two / sigma
    error_4 = _if_close(4.0 * abs(ratio) + error_3, ratio)
    error_5 = _where(maximum == ratio, error_3, 0.0) + error_4
    error_6 = error_5 * maximum + error_5 * (maximum + 1.1102230246251565e-16 * error_5)
    error_7 = abs(log_time_minus_mu)
    error_8 = error_1 * error_7 + error_1 * (error_7 + 1.1102230246251565e-16 * error_1)
    error_9 = 5.0 * term + 0.5 * error_8 / sigma_times_sigma
    error_10 = abs(exponent) + (9.0 * maximum_times_maximum + error_6 + error_9)
    error_11 = _capped(error_10, exponent) + 2.0 * error_3
    error_12 = abs(value) * (1.0 + (17.5 + error_11)) + _scaled(error_2, exponent)
    return (
        _checked(result, result + term_2 * (1.0 + (15.5 + error_11))),
        _checked(result_2, abs(result_2) + error_12),
    )


@_in_decimals
def _lognormal_survived_gradient_exact(
    mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(offset_2, _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_power(_decimal_pi(), Decimal(-1) / 2) * (Decimal(-1) / 2 * (1 / sigma**2) *
        _decimal_sum(-mu, _decimal_log(time)) ** 2).exp() / sigma / _decimal_erfc(Decimal(1) / 2 *
        _decimal_power(Decimal(2), Decimal(1) / 2) * _decimal_sum(-mu, _decimal_log(time)) /
        sigma)), _decimal_sum(offset_2, _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_power(_decimal_pi(), Decimal(-1) / 2) * _decimal_sum(-mu, _decimal_log(time)) *
        (Decimal(-1) / 2 * (1 / sigma**2) * _decimal_sum(-mu, _decimal_log(time)) ** 2).exp() /
        sigma / _decimal_erfc(Decimal(1) / 2 * _decimal_power(Decimal(2), Decimal(1) / 2) *
        _decimal_sum(-mu, _decimal_log(time)) / sigma)),
    )  # fmt: skip


def exponential_failed(scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_failed = offset + log_density(time)
    log_density(time) = log_survival(time) - log(scale)
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = time/scale

    Operations: 2 additions, 1 multiplication, 1 function call.
    """
    return _run(
        [_exponential_failed_careful], [scale, time, offset], exact=_exponential_failed_exact
    )


def _exponential_failed_careful(scale, time, offset_) -> tuple:
    log_scale = np.log(scale)
    cumulative_hazard = time / scale
    failed = offset_ - log_scale - cumulative_hazard
    # The rest bounds the error.
    failed_error = abs(failed) + (offset_ + 2.0 * abs(log_scale) + 2.0 * cumulative_hazard)
    return (_checked(failed, failed_error),)


@_in_decimals
def _exponential_failed_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    cumulative_hazard = time / scale
    log_survival = -cumulative_hazard
    failed = _decimal_sum(offset_2, -_decimal_log(scale), log_survival)
    return (failed,)


def exponential_failed_gradient(
    scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_failed_gradient = offset + cumulative_hazard(time) - 1
    cumulative_hazard(time) = time/scale

    Operations: 2 additions, 1 multiplication.
    """
    return (
        _run(
            [_exponential_failed_gradient_careful],
            [scale, time, offset],
            exact=_exponential_failed_gradient_exact,
        ),
    )


def _exponential_failed_gradient_careful(scale, time, offset_) -> tuple:
    cumulative_hazard = time / scale
    result = offset_ - 1.0 + cumulative_hazard
    # The rest bounds the error.
    return (_checked(result, abs(result) + (1.0 + (offset_ + 2.0 * cumulative_hazard))),)


@_in_decimals
def _exponential_failed_gradient_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    cumulative_hazard = time / scale
    return (_decimal_sum(Decimal(-1), offset_2, cumulative_hazard),)


def exponential_survived(scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_survived = offset + log_survival(time)
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = time/scale

    Operations: 1 addition, 1 multiplication.
    """
    return _run(
        [_exponential_survived_careful], [scale, time, offset], exact=_exponential_survived_exact
    )


def _exponential_survived_careful(scale, time, offset_) -> tuple:
    cumulative_hazard = time / scale
    survived = offset_ - cumulative_hazard
    # The rest bounds the error.
    return (_checked(survived, abs(survived) + cumulative_hazard),)


@_in_decimals
def _exponential_survived_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    cumulative_hazard = time / scale
    log_survival = -cumulative_hazard
    survived = _decimal_sum(offset_2, log_survival)
    return (survived,)


def exponential_survived_gradient(
    scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_survived_gradient = offset + cumulative_hazard(time)
    cumulative_hazard(time) = time/scale

    Operations: 1 addition, 1 multiplication.
    """
    return (
        _run(
            [_exponential_survived_gradient_careful],
            [scale, time, offset],
            exact=_exponential_survived_gradient_exact,
        ),
    )


def _exponential_survived_gradient_careful(scale, time, offset_) -> tuple:
    cumulative_hazard = time / scale
    result = offset_ + cumulative_hazard
    # The rest bounds the error.
    return (_checked(result, 2.0 * result),)


@_in_decimals
def _exponential_survived_gradient_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    cumulative_hazard = time / scale
    return (_decimal_sum(offset_2, cumulative_hazard),)


def gompertz_failed(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_failed = offset + log_density(time)
    log_density(time) = log_survival(time) - log(scale) + log(shape) + time/scale
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = shape*(exp(time/scale) - 1)

    Operations: 4 additions, 2 multiplications, 4 function calls.
    """
    return _run(
        [_gompertz_failed_plain, _gompertz_failed_careful],
        [shape, scale, time, offset],
        exact=_gompertz_failed_exact,
    )


def _gompertz_failed_plain(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    failed_term = offset_ + time_over_scale
    log_survival = shape * _complement(time_over_scale, np.exp(time_over_scale))
    failed_term_2 = failed_term + log_survival
    log_shape = np.log(shape)
    log_scale = np.log(scale)
    log_shape_minus_log_scale = log_shape - log_scale
    failed = failed_term_2 + log_shape_minus_log_scale
    # The rest bounds the error.
    error_1 = _sum_drift(offset_, 0.0, time_over_scale, 1.0)
    log_survival_relative_error = 42.0 + _moderate_size(time_over_scale)
    error_2 = _sum_drift(failed_term, error_1, log_survival, log_survival_relative_error)
    error_3 = _sum_drift(log_shape, 1.0, -log_scale, 1.0)
    error_4 = _sum_drift(failed_term_2, error_2, log_shape_minus_log_scale, error_3)
    return (_within(failed, error_4),)


def _gompertz_failed_careful(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    cumulative_hazard_expm1 = np.expm1(time_over_scale)
    cumulative_hazard = shape * cumulative_hazard_expm1
    failed_ratio = (shape - scale) / scale
    failed_log1p = np.log1p(failed_ratio)
    log_shape = np.log(shape)
    log_scale = np.log(scale)
    log_shape_minus_log_scale = log_shape - log_scale
    # Error bounds that the next steps use.
    error_1 = abs(_times(2.0 * abs(failed_ratio), abs(1.0 / (1.0 + failed_ratio))))
    error_2 = abs(log_shape) + abs(log_scale)
    # The formula.
    failed_other_form_is_better = (
        2.0 * abs(failed_log1p) + error_1 < abs(log_shape_minus_log_scale) + error_2
    )
    failed_term = _where(failed_other_form_is_better, failed_log1p, log_shape_minus_log_scale)
    failed = offset_ + time_over_scale - cumulative_hazard + failed_term
    # The rest bounds the error.
    error_3 = abs(_times(time_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
    error_4 = 3.0 * abs(failed_term) + _where(failed_other_form_is_better, error_1, error_2)
    error_5 = offset_ + 2.0 * time_over_scale + (4.0 * abs(cumulative_hazard) + error_3)
    return (_checked(failed, abs(failed) + (error_5 + error_4)),)


@_in_decimals
def _gompertz_failed_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    cumulative_hazard = shape * _decimal_sum(Decimal(-1), (time / scale).exp())
    log_survival = -cumulative_hazard
    failed = _decimal_sum(
        offset_2, -_decimal_log(scale), time / scale, log_survival, _decimal_log(shape)
    )
    return (failed,)


def gompertz_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_failed_gradient[0] = offset - shape*exp(time/scale) + shape + 1
    gompertz_failed_gradient[1] = offset + time*hazard(time) - 1 - time/scale
    hazard(time) = shape*exp(time/scale)/scale

    Operations: 5 additions, 5 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_failed_gradient_plain, _gompertz_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_gompertz_failed_gradient_exact,
    )


def _gompertz_failed_gradient_plain(shape, scale, time, offset_) -> tuple:
    one_plus_offset_ = 1.0 + offset_
    time_over_scale = time / scale
    exp_time_over_scale = np.exp(time_over_scale)
    term = shape * _complement(time_over_scale, exp_time_over_scale)
    result = one_plus_offset_ + term
    offset__minus_one = offset_ - 1.0
    term_2 = offset__minus_one - time_over_scale
    term_3 = shape * time * exp_time_over_scale / scale
    result_2 = term_2 + term_3
    # The rest bounds the error.
    error_1 = _moderate_size(time_over_scale)
    error_2 = _sum_drift(1.0, 0.0, offset_, 0.0)
    error_3 = _sum_drift(-1.0, 0.0, offset_, 0.0)
    error_4 = _sum_drift(offset__minus_one, error_3, -time_over_scale, 1.0)
    return (
        _within(result, _sum_drift(one_plus_offset_, error_2, term, 42.0 + error_1)),
        _within(result_2, _sum_drift(term_2, error_4, term_3, 4.0 + error_1)),
    )


def _gompertz_failed_gradient_careful(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    condition = time_over_scale < 0.5
    one_plus_offset_ = 1.0 + offset_
    shape_times_time = shape * time
    factor = 1.6059043836821613e-10 + 1.1470745597729725e-11 * time_over_scale
    term = (2.08767569878681e-09 + factor * time_over_scale) * time_over_scale
    factor_2 = 2.755731922398589e-07 + (2.505210838544172e-08 + term) * time_over_scale
    term_2 = (2.7557319223985893e-06 + factor_2 * time_over_scale) * time_over_scale
    factor_3 = 0.0001984126984126984 + (2.48015873015873e-05 + term_2) * time_over_scale
    term_3 = (0.001388888888888889 + factor_3 * time_over_scale) * time_over_scale
    factor_4 = 0.041666666666666664 + (0.008333333333333333 + term_3) * time_over_scale
    factor_5 = 0.5 + (0.16666666666666666 + factor_4 * time_over_scale) * time_over_scale
    term_4 = shape_times_time * (1.0 + factor_5 * time_over_scale) / scale
    expm1 = np.expm1(time_over_scale)
    shape_times_expm1 = shape * expm1
    difference = one_plus_offset_ - shape_times_expm1
    result = _where(condition, one_plus_offset_ - term_4, difference)
    term_5 = _scaled(shape_times_time / scale, time_over_scale)
    result_2 = offset_ - 1.0 - time_over_scale + term_5
    # The rest bounds the error.
    error_1 = abs(_times(time_over_scale, abs(1.0 + expm1))) * shape
    error_2 = 1.0 + (offset_ + (4.0 * abs(shape_times_expm1) + error_1))
    error_3 = abs(result) + _where(condition, 1.0 + (10.0 * term_4 + offset_), error_2)
    error_4 = term_5 * (4.0 + _capped(time_over_scale, time_over_scale))
    error_5 = abs(result_2) + (1.0 + (offset_ + 2.0 * time_over_scale + error_4))
    return (_checked(result, error_3), _checked(result_2, error_5))


@_in_decimals
def _gompertz_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(Decimal(1), offset_2, shape, -(shape * (time / scale).exp())),
        _decimal_sum(Decimal(-1), offset_2, -(time / scale), shape * time * (time / scale).exp() /
        scale),
    )  # fmt: skip


def gompertz_survived(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_survived = offset + log_survival(time)
    log_survival(time) = -cumulative_hazard(time)
    cumulative_hazard(time) = shape*(exp(time/scale) - 1)

    Operations: 1 addition, 2 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_survived_plain, _gompertz_survived_careful],
        [shape, scale, time, offset],
        exact=_gompertz_survived_exact,
    )


def _gompertz_survived_plain(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    log_survival = shape * _complement(time_over_scale, np.exp(time_over_scale))
    survived = offset_ + log_survival
    # The rest bounds the error.
    error_1 = _sum_drift(offset_, 0.0, log_survival, 42.0 + _moderate_size(time_over_scale))
    return (_within(survived, error_1),)


def _gompertz_survived_careful(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    cumulative_hazard_expm1 = np.expm1(time_over_scale)
    cumulative_hazard = shape * cumulative_hazard_expm1
    survived = offset_ - cumulative_hazard
    # The rest bounds the error.
    error_1 = abs(_times(time_over_scale, abs(1.0 + cumulative_hazard_expm1))) * shape
    return (_checked(survived, abs(survived) + (3.0 * abs(cumulative_hazard) + error_1)),)


@_in_decimals
def _gompertz_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    cumulative_hazard = shape * _decimal_sum(Decimal(-1), (time / scale).exp())
    log_survival = -cumulative_hazard
    survived = _decimal_sum(offset_2, log_survival)
    return (survived,)


def gompertz_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_survived_gradient[0] = offset - shape*exp(time/scale) + shape
    gompertz_survived_gradient[1] = offset + time*hazard(time)
    hazard(time) = shape*exp(time/scale)/scale

    Operations: 2 additions, 5 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_survived_gradient_plain, _gompertz_survived_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_gompertz_survived_gradient_exact,
    )


def _gompertz_survived_gradient_plain(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    exp_time_over_scale = np.exp(time_over_scale)
    term = shape * _complement(time_over_scale, exp_time_over_scale)
    result = offset_ + term
    term_2 = shape * time * exp_time_over_scale / scale
    result_2 = offset_ + term_2
    # The rest bounds the error.
    error_1 = _moderate_size(time_over_scale)
    return (
        _within(result, _sum_drift(offset_, 0.0, term, 42.0 + error_1)),
        _within(result_2, _sum_drift(offset_, 0.0, term_2, 4.0 + error_1)),
    )


def _gompertz_survived_gradient_careful(shape, scale, time, offset_) -> tuple:
    time_over_scale = time / scale
    condition = time_over_scale < 0.5
    shape_times_time = shape * time
    factor = 1.6059043836821613e-10 + 1.1470745597729725e-11 * time_over_scale
    term = (2.08767569878681e-09 + factor * time_over_scale) * time_over_scale
    factor_2 = 2.755731922398589e-07 + (2.505210838544172e-08 + term) * time_over_scale
    term_2 = (2.7557319223985893e-06 + factor_2 * time_over_scale) * time_over_scale
    factor_3 = 0.0001984126984126984 + (2.48015873015873e-05 + term_2) * time_over_scale
    term_3 = (0.001388888888888889 + factor_3 * time_over_scale) * time_over_scale
    factor_4 = 0.041666666666666664 + (0.008333333333333333 + term_3) * time_over_scale
    factor_5 = 0.5 + (0.16666666666666666 + factor_4 * time_over_scale) * time_over_scale
    term_4 = shape_times_time * (1.0 + factor_5 * time_over_scale) / scale
    expm1 = np.expm1(time_over_scale)
    shape_times_expm1 = shape * expm1
    result = _where(condition, offset_ - term_4, offset_ - shape_times_expm1)
    term_5 = _scaled(shape_times_time / scale, time_over_scale)
    result_2 = offset_ + term_5
    # The rest bounds the error.
    error_1 = abs(_times(time_over_scale, abs(1.0 + expm1))) * shape
    error_2 = _where(condition, 10.0 * term_4, 3.0 * abs(shape_times_expm1) + error_1)
    error_3 = result_2 + term_5 * (3.0 + _capped(time_over_scale, time_over_scale))
    return (_checked(result, abs(result) + error_2), _checked(result_2, error_3))


@_in_decimals
def _gompertz_survived_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(offset_2, shape, -(shape * (time / scale).exp())),
        _decimal_sum(offset_2, shape * time * (time / scale).exp() / scale),
    )


def wear_step(
    alpha: ArrayLike, beta: ArrayLike, time: ArrayLike, gain: ArrayLike, offset: ArrayLike
) -> _Real:
    """step.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    wear_step = log_density + offset
    log_density = alpha*time*log(beta) - beta*gain + (alpha*time - 1)*log(gain) -
        log(gamma(alpha*time))

    Operations: 5 additions, 4 multiplications, 3 function calls.
    """
    return _run([_wear_step_careful], [alpha, beta, time, gain, offset], exact=_wear_step_exact)


def _wear_step_careful(alpha, beta, time, gain, offset_) -> tuple:
    alpha_times_time = alpha * time
    log_gamma_alpha_times_time = special.gammaln(alpha_times_time)
    log_gain = np.log(gain)
    step_term = (alpha_times_time - 1.0) * log_gain
    beta_times_gain = beta * gain
    step_term_2 = alpha_times_time * np.log(beta)
    step = offset_ - log_gamma_alpha_times_time + step_term - beta_times_gain + step_term_2
    # The rest bounds the error.
    error_1 = abs(log_gamma_alpha_times_time)
    error_2 = offset_ + (3.0 * error_1 + (61.0 + (error_1 + 2.0 * alpha_times_time)))
    error_3 = error_2 + (4.0 * abs(step_term) + alpha_times_time * abs(log_gain))
    step_error = abs(step) + (error_3 + 2.0 * beta_times_gain + 4.0 * abs(step_term_2))
    return (_checked(step, step_error),)


@_in_decimals
def _wear_step_exact(
    alpha: Decimal, beta: Decimal, time: Decimal, gain: Decimal, offset_2: Decimal
) -> tuple:
    step = _decimal_sum(
        offset_2, -_decimal_log(_decimal_gamma(alpha * time)), _decimal_sum(Decimal(-1), alpha *
        time) * _decimal_log(gain), -(beta * gain), alpha * time * _decimal_log(beta),
    )  # fmt: skip
    return (step,)


def wear_step_gradient(
    alpha: ArrayLike, beta: ArrayLike, time: ArrayLike, gain: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """step_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    wear_step_gradient[0] = alpha*time*log(beta) + alpha*time*log(gain) - alpha*time*polygamma(0,
        alpha*time) + offset
    wear_step_gradient[1] = alpha*time - beta*gain + offset

    Operations: 5 additions, 5 multiplications, 3 function calls.
    """
    return _run(
        [_wear_step_gradient_careful],
        [alpha, beta, time, gain, offset],
        outputs=2,
        exact=_wear_step_gradient_exact,
    )


def _wear_step_gradient_careful(alpha, beta, time, gain, offset_) -> tuple:
    alpha_times_time = alpha * time
    term = alpha_times_time * np.log(beta)
    term_2 = alpha_times_time * np.log(gain)
    term_3 = alpha_times_time * special.digamma(alpha_times_time)
    result = offset_ + term + term_2 - term_3
    beta_times_gain = beta * gain
    result_2 = offset_ + alpha_times_time - beta_times_gain
    # The rest bounds the error.
    error_1 = 2.0 * alpha_times_time
    error_2 = offset_ + 4.0 * abs(term) + 4.0 * abs(term_2) + (8.0 * abs(term_3) + error_1)
    return (
        _checked(result, abs(result) + error_2),
        _checked(result_2, abs(result_2) + (offset_ + error_1 + 2.0 * beta_times_gain)),
    )


@_in_decimals
def _wear_step_gradient_exact(
    alpha: Decimal, beta: Decimal, time: Decimal, gain: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(offset_2, alpha * time * _decimal_log(beta), alpha * time * _decimal_log(gain),
        -(alpha * time * _decimal_digamma(alpha * time))), _decimal_sum(offset_2, alpha * time,
        -(beta * gain)),
    )  # fmt: skip
