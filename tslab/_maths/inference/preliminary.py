"""Estimators that need no search. Each takes a centred series and returns (φ, θ) and σ²."""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import solve_toeplitz

from tslab._maths.inference.orders import Orders
from tslab._maths.prediction.durbin_levinson import durbin_levinson
from tslab._maths.prediction.innovations import innovations
from tslab._maths.stationary.correlation import lagged_sums
from tslab._maths.support.inputs import Array, DeadEnd, as_count
from tslab._maths.support.polynomials import lagged

Lags = NDArray[np.integer]

NO_NOISE = "The past of x predicts it exactly, so there is no noise to model."


def estimate(x: Array, orders: Orders, method: str, m: int) -> tuple[Array, float]:
    """Apply the named estimator, if it suits the orders and the series."""
    p, q, n = orders.p, orders.q, len(x)
    if orders.P or orders.Q:
        raise ValueError(f'{method!r} has no seasonal coefficients. Use method="ml".')
    if method == "innovations":
        beta, sigma2 = by_innovations(x, p, q, _as_m(m, p + q, n - 1))
    elif method == "hannan-rissanen":
        if n <= 2 * p:
            raise ValueError(f"x is too short: this regression needs {2 * p + 1} observations.")
        m = _as_m(m, max(p, q), n - p - 2 * q - 1) if q else 0
        beta, sigma2 = hannan_rissanen(x, np.arange(1, p + 1), np.arange(1, q + 1), m)
    elif q:
        raise ValueError(
            f"{method!r} fits autoregressions only, so q must be 0. "
            'For an MA part use "ml", "innovations" or "hannan-rissanen".'
        )
    else:
        beta, sigma2 = burg(x, p) if method == "burg" else yule_walker(x, p)
    if sigma2 < 1e-26:  # x has size 1, so errors of 1e-13 are rounding.
        raise DeadEnd(NO_NOISE)
    return beta, sigma2


def yule_walker(x: Array, p: int) -> tuple[Array, float]:
    """Solve the prediction equations with γ̂ in the place of γ (Definition 16.1)."""
    table = durbin_levinson(_acvf_about_zero(x, p))
    return table.phi[p, 1:], table.v[p]


def burg(x: Array, p: int) -> tuple[Array, float]:
    """Choose each α(k) to minimise the forward and backward errors (section 16.1)."""
    phi, forward, backward = np.zeros(0), x, x
    for _ in range(p):
        f, b = forward[1:], backward[:-1]
        alpha = 2 * (f @ b) / (f @ f + b @ b)
        if not abs(alpha) < 1 - 1e-14:
            raise DeadEnd(NO_NOISE)
        forward, backward = f - alpha * b, b - alpha * f
        phi = np.append(phi - alpha * phi[::-1], alpha)
    return phi, float(forward @ forward + backward @ backward) / (2 * len(forward))


def by_innovations(x: Array, p: int, q: int, m: int) -> tuple[Array, float]:
    """Estimate ψⱼ by θ̂ₘⱼ (Theorem 16.4), then solve φ(z)ψ(z) = θ(z) up to the power p + q."""
    table = innovations(_acvf_about_zero(x, m))
    psi = table.theta[m, : p + q + 1]
    past = lagged(psi, np.arange(1, p + 1))
    try:
        phi = np.linalg.solve(past[:, q + 1 :].T, psi[q + 1 :])
    except np.linalg.LinAlgError:
        raise DeadEnd("The estimated weights ψ do not determine φ. Try a lower order.") from None
    return np.concatenate([phi, (psi - phi @ past)[1 : q + 1]]), table.v[m]


def hannan_rissanen(x: Array, ar_lags: Lags, ma_lags: Lags, m: int) -> tuple[Array, float]:
    """Estimate the noise by an AR(m), then regress x on its past and on that (section 16.2)."""
    regressors, skip = lagged(x, ar_lags), int(ar_lags.max(initial=0))
    if len(ma_lags):
        gamma = _acvf_about_zero(x, m)
        long_ar = np.append(1.0, -solve_toeplitz(gamma[:-1], gamma[1:], check_finite=False))
        regressors = np.vstack([regressors, lagged(np.convolve(x, long_ar)[: len(x)], ma_lags)])
        skip = max(skip, m + int(ma_lags.max()))
    regressors, target = regressors[:, skip:], x[skip:]
    beta = np.linalg.lstsq(regressors.T, target)[0].astype(float)
    error = target - beta @ regressors
    return beta, float(error @ error) / len(error)


def _as_m(m: int, least: int, most: int) -> int:
    m = as_count(m, "m", at_least=least, at_most=10_000)
    if m > most:
        advice = f"Pass m={most} or less." if most >= least else "Fit a lower order."
        raise ValueError(f"x is too short for this method with m = {m}. {advice}")
    return m


def _acvf_about_zero(x: Array, lags: int) -> Array:
    """Unlike `acvf`, keep the mean that the caller chose."""
    return lagged_sums(x, x, lags) / len(x)
