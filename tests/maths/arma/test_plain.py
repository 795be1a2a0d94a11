"""Each fast form gives what the theorem gives, and the theorem what dense matrices give."""

from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.stats import multivariate_normal

from tests.maths.arma_oracles import causal_models, covariance, transfer
from tslab._maths.arma import plain

standard_models = causal_models.map(lambda model: replace(model, sigma2=1, mean=0))


def subscripted(model):
    return np.r_[0, model.phi], np.r_[1, model.theta]


def assert_agree(plain_form, fast_form, independent):
    scale = max(1, np.abs(independent).max())
    assert_allclose(plain_form, independent, rtol=0, atol=1e-7 * scale)
    assert_allclose(fast_form, plain_form, rtol=0, atol=1e-7 * scale)


@given(standard_models, st.integers(0, 12))
def test_weights_and_autocovariances(model, lags):
    psi = np.fft.ifft(transfer(model)).real[: lags + 1]
    assert_agree(plain.weights(*subscripted(model), lags), model.psi(lags), psi)
    gamma = covariance(model, lags + 1)[0]
    assert_agree(plain.acvf(*subscripted(model), lags), model.acvf(lags), gamma)


@given(standard_models, st.integers(1, 12))
def test_likelihood(model, n):
    x = model.simulate(n, seed=n)
    dense = multivariate_normal(cov=covariance(model, n)).logpdf(x)
    assert_agree(plain.loglik(*subscripted(model), x), model.loglik(x), dense)


@given(standard_models, st.integers(1, 12), st.integers(1, 7))
def test_forecasts_and_their_errors(model, n, h):
    x, Gamma = model.simulate(n, seed=n), covariance(model, n + h)
    a, fast = np.linalg.solve(Gamma[:n, :n], Gamma[:n, n:]), model.forecast(x, h)
    assert_agree(plain.predictors(*subscripted(model), x, h)[n:], fast.mean, x @ a)
    if n >= max(len(model.phi), len(model.theta)):
        errors = [plain.mean_squared_error(*subscripted(model), n, k + 1) for k in range(h)]
        assert_agree(errors, fast.se**2, np.diag(Gamma[n:, n:] - Gamma[n:, :n] @ a))
