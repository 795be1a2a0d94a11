"""Slow, independent answers for the ARMA tests: Fourier sums, fractions and dense matrices."""

from fractions import Fraction

import numpy as np
from hypothesis import strategies as st
from scipy.linalg import toeplitz

import tslab as ts


def with_roots(ar=(), ma=(), **rest):
    """Build the model whose polynomials are the products of 1 − λz over these λ."""
    phi, theta = (np.atleast_1d(np.poly(inverse)).real[1:] for inverse in (ar, ma))
    return ts.ARMA(-phi, theta, **rest)


def models(moduli):
    """Draw models from real roots and conjugate pairs, with |λ| drawn from `moduli`."""
    real = st.tuples(moduli, st.sampled_from([-1, 1])).map(lambda a: [a[0] * a[1]])
    pair = st.tuples(moduli, st.floats(0.3, 2.8)).map(
        lambda a: list(a[0] * np.exp([1j * a[1], -1j * a[1]]))
    )
    roots = st.lists(real | pair, max_size=2).map(lambda groups: sum(groups, []))
    return st.builds(with_roots, roots, roots, sigma2=st.floats(0.1, 10), mean=st.floats(-5, 5))


causal_models = models(st.floats(0.05, 0.8))
any_models = models(st.floats(0.05, 0.8) | st.floats(1.25, 3))


def transfer(model, size=4096):
    """Return θ/φ at the roots of unity."""
    return np.fft.fft(np.r_[1, model.theta], size) / np.fft.fft(np.r_[1, -model.phi], size)


def covariance(model, n):
    return toeplitz(model.sigma2 * np.fft.ifft(np.abs(transfer(model)) ** 2).real[:n])


def dense_loglik(model, x):
    gamma, z = covariance(model, len(x)), np.asarray(x) - model.mean
    return -(np.linalg.slogdet(2 * np.pi * gamma)[1] + z @ np.linalg.solve(gamma, z)) / 2


def dense_forecast(model, x, h):
    """Return the conditional mean and covariance matrix of the next h values."""
    n = len(x)
    gamma = covariance(model, n + h)
    weights = np.linalg.solve(gamma[:n, :n], gamma[:n, n:]).T
    return model.mean + weights @ (x - model.mean), gamma[n:, n:] - weights @ gamma[:n, n:]


def exact_acvf(model, lags):
    """Solve the linear equations for γ of a causal model with σ² = 1, in fractions."""
    a, b = ([Fraction(c) for c in np.r_[1.0, side]] for side in (-model.phi, model.theta))
    psi = []
    for j in range(len(b)):
        psi.append(b[j] - sum(a[i] * psi[j - i] for i in range(1, min(j + 1, len(a)))))
    size = max(len(a), lags + 1)
    rows = np.full((size, size + 1), Fraction(0))
    for h in range(size):
        for j, c in enumerate(a):
            rows[h, abs(h - j)] += c
        rows[h, -1] += sum(b[j] * psi[j - h] for j in range(h, len(b)))
    for h in range(size):
        rows[h] /= rows[h, h]
        for other in np.flatnonzero(rows[:, h]):
            if other != h:
                rows[other] -= rows[other, h] * rows[h]
    return list(rows[: lags + 1, -1])


def exact_prediction(gamma, x):
    """Return the PACF and the log-likelihood of x, by Durbin–Levinson in fractions."""
    x = [Fraction(value) for value in x]
    phi, v, alphas, loglik = [], gamma[0], [1.0], 0.0
    for n in range(len(x)):
        if n:
            alpha = (gamma[n] - sum(c * gamma[n - 1 - j] for j, c in enumerate(phi))) / v
            phi = [c - alpha * d for c, d in zip(phi, phi[::-1], strict=True)] + [alpha]
            v *= 1 - alpha**2
            alphas.append(float(alpha))
        error = x[n] - sum(c * x[n - 1 - j] for j, c in enumerate(phi))
        loglik -= (np.log(2 * np.pi * float(v)) + float(error**2 / v)) / 2
    return np.array(alphas), loglik
