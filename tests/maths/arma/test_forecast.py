"""The exact likelihood and forecasts of a known model."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import tslab as ts
from tests.maths.arma_oracles import any_models, covariance, dense_forecast, dense_loglik


@given(any_models, st.integers(1, 12))
def test_loglik_is_the_dense_gaussian_density(model, n):
    x = model.simulate(n, seed=0)
    assert model.loglik(x) == pytest.approx(dense_loglik(model, x), abs=1e-6)


@pytest.mark.parametrize("n", [1, 2, 3, 15])
@given(any_models, st.integers(1, 9))
def test_forecasts_are_the_dense_projection(n, model, h):
    x = model.simulate(n, seed=0)
    mean, errors = dense_forecast(model, x, h)
    forecast = model.forecast(x, h)
    assert_allclose(forecast.mean, mean, atol=1e-6)
    assert_allclose(forecast.se**2, np.diag(errors), rtol=1e-6)


@given(any_models)
def test_prediction_errors_are_orthogonal_to_the_past(model):
    weights = np.array([model.forecast(model.mean + e, 3).mean - model.mean for e in np.eye(6)])
    gamma = covariance(model, 9)
    assert_allclose(gamma[:6, 6:] - gamma[:6, :6] @ weights, 0, atol=1e-9 * gamma[0, 0])


@pytest.mark.parametrize("n", [1, 15])
@given(any_models)
def test_the_fast_errors_of_a_long_horizon_are_the_plain_ones(n, model):
    x = model.simulate(n, seed=0)
    assert_allclose(model.forecast(x, 200).se[:20], model.forecast(x, 20).se, rtol=1e-6)


def test_a_unit_root_of_theta_leaves_an_error_of_one_over_n():
    n = 100_000
    forecast = ts.ARMA(theta=[-1]).forecast(np.zeros(n), n)
    assert forecast.se[0] ** 2 - 1 == pytest.approx(1 / (n + 1), rel=1e-4)
    assert_allclose(forecast.se[1:] ** 2, 2)


def test_95_percent_intervals_cover_95_percent():
    model, covered = ts.ARMA([0.9, -0.3], [-0.95], sigma2=4, mean=10), []
    for seed in range(1500):
        x = model.simulate(8, seed)
        lower, upper = model.forecast(x[:4], 4).interval()
        covered.append((lower < x[4:]) & (x[4:] < upper))
    assert_allclose(np.mean(covered, axis=0), 0.95, atol=3 * np.sqrt(0.95 * 0.05 / 1500))


def test_forecasts_continue_the_dates_and_show_as_a_table():
    x = pd.Series([1.0, 4.0], pd.period_range("2020-11", periods=2, freq="M"))
    forecast = ts.ARMA([0.5]).forecast(x, 2)
    for series in forecast.mean, forecast.se, *forecast.interval(0.8):
        assert list(series.index.astype(str)) == ["2021-01", "2021-02"]
    assert repr(forecast).splitlines()[2].split() == ["2021-01", "2", "1", "0.040036", "3.96"]
