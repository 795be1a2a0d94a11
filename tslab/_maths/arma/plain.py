"""The theorems about a causal ARMA process with mean 0 and σ² = 1, as they are stated.

Read this first. It takes n³ steps for n observations, so `ARMA` runs the fast forms beside it,
and the tests hold them to these. ``phi[k]`` is φₖ and ``theta[k]`` is θₖ, with φ₀ = 0 and θ₀ = 1.
"""

import numpy as np

from tslab._maths.prediction.innovations import Innovations, innovations
from tslab._maths.support.inputs import Array
from tslab._maths.support.polynomials import padded


def weights(phi: Array, theta: Array, lags: int) -> Array:
    """Return ψ₀, …, ψ_lags (Theorem 6.6)."""
    psi = padded(theta, lags + 1)
    for j in range(lags + 1):
        psi[j] += sum(phi[k] * psi[j - k] for k in range(1, min(j + 1, len(phi))))
    return psi


def acvf(phi: Array, theta: Array, lags: int) -> Array:
    """Solve γ(h) − Σ φₖγ(h − k) = Σ θⱼψⱼ₋ₕ for γ(0), …, γ(lags) (Theorem 6.7)."""
    size = max(lags + 1, len(phi), len(theta))
    psi, left = weights(phi, theta, size), np.eye(size)
    for h, k in np.ndindex(size, len(phi)):
        left[h, abs(h - k)] -= phi[k]
    right = [sum(theta[j] * psi[j - h] for j in range(h, len(theta))) for h in range(size)]
    return np.linalg.solve(left, right)[: lags + 1]


def table(phi: Array, theta: Array, n: int) -> Innovations:
    """Run the innovations algorithm on W₁, …, Wₙ (Lemma 15.2), for θₜⱼ and rₜ."""
    m, q = max(len(phi), len(theta)) - 1, len(theta) - 1
    gamma, psi, kappa = acvf(phi, theta, m), weights(phi, theta, q), np.zeros((n, n))
    for i, j in zip(*np.tril_indices(n), strict=True):  # Position i holds time i + 1.
        h, other = i - j, psi if j < m else theta
        later = sum(theta[k] * other[k - h] for k in range(h, q + 1))
        kappa[i, j] = kappa[j, i] = gamma[h] if i < m else later
    return innovations(kappa, method="textbook")


def predictors(phi: Array, theta: Array, x: Array, h: int) -> Array:
    """Return X̂₁, …, X̂ₙ (Theorem 15.3), and then PₙXₙ₊₁, …, PₙXₙ₊ₕ (Theorem 15.5)."""
    n, m, steps = len(x), max(len(phi), len(theta)) - 1, table(phi, theta, len(x) + h)
    X, X_hat = padded(x, n + h), np.zeros(n + h)
    for t in range(n + h):
        X_hat[t] = sum(steps.theta[t, j] * (X[t - j] - X_hat[t - j]) for j in range(1, t + 1))
        if t >= m:
            X_hat[t] += sum(phi[i] * X[t - i] for i in range(1, len(phi)))
        if t >= n:  # A future value is taken at its forecast, and so has no innovation.
            X[t] = X_hat[t]
    return X_hat


def mean_squared_error(phi: Array, theta: Array, n: int, h: int) -> float:
    """Return σₙ²(h), for n ≥ max(p, q) (Theorem 15.5)."""
    chi, steps, total = weights(phi, np.ones(1), h), table(phi, theta, n + h), 0.0
    for j in range(h):
        weight = sum(chi[k] * steps.theta[n + h - k - 1, j - k] for k in range(j + 1))
        total += weight**2 * steps.v[n + h - j - 1]
    return total


def loglik(phi: Array, theta: Array, x: Array) -> float:
    """Return log L (Theorem 16.5)."""
    r = table(phi, theta, len(x)).v
    S = np.sum((x - predictors(phi, theta, x, 0)) ** 2 / r)
    return -(len(x) * np.log(2 * np.pi) + np.log(r).sum() + S) / 2
