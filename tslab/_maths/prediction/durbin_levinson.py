"""The Durbin–Levinson recursion: each one-step predictor from the one before."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.linalg.blas import daxpy, ddot

from tslab._maths.prediction.checks_and_tables import (
    NEGLIGIBLE,
    as_autocovariance,
    triangle,
    vanished_error,
)
from tslab._maths.support.display import Rows, Tabular
from tslab._maths.support.inputs import Array


@dataclass(frozen=True, repr=False, eq=False)
class DurbinLevinson(Tabular):
    """The predictors X̂ₙ₊₁ = φₙ₁Xₙ + … + φₙₙX₁.

    Attributes
    ----------
    phi : ndarray
        ``phi[n, j]`` is φₙⱼ. Column 0 is 0, and the rest of the diagonal is the PACF.
    v : ndarray
        ``v[n]`` is the mean squared error of X̂ₙ₊₁.
    """

    phi: Array
    v: Array

    def _table(self) -> tuple[str, Rows]:
        return "Durbin–Levinson: coefficients φ[n, j] and errors v[n]", triangle(self.phi, self.v)


def durbin_levinson(gamma: ArrayLike) -> DurbinLevinson:
    """Find the best linear one-step predictors from 1, 2, …, n observations, in O(n²).

    Parameters
    ----------
    gamma : array_like
        γ(0), …, γ(n), with n at most 10,000.

    Returns
    -------
    DurbinLevinson
        The coefficients ``.phi[n, j]`` and the mean squared errors ``.v[n]``.

    Raises
    ------
    DeadEnd
        If `gamma` is no autocovariance, or an error before the last is zero.

    Examples
    --------
    >>> ts.durbin_levinson([1.81, -0.9, 0])
    Durbin–Levinson: coefficients φ[n, j] and errors v[n]
    n       j=1       j=2    v[n]
    0                        1.81
    1  -0.49724            1.3625
    2  -0.66056  -0.32845  1.2155
    """
    gamma = as_autocovariance(gamma)
    phi = np.zeros((len(gamma), len(gamma)))
    return DurbinLevinson(phi, _recur(gamma, phi)[1])


def partial_autocorrelations(gamma: ArrayLike) -> Array:
    """Return 1, φ₁₁, …, φₙₙ without keeping the table, so in O(n) memory."""
    return _recur(as_autocovariance(gamma, limit=None))[0]


def _recur(gamma: Array, table: Array | None = None) -> tuple[Array, Array]:
    """Return the PACF and the errors, and fill in `table` if there is one."""
    last, variance = len(gamma) - 1, float(gamma[0])
    rho = gamma / variance
    rho_reversed = rho[::-1].copy()
    # φₙ₁ … φₙₙ start `forward`, and φₙₙ … φₙ₁ end `backward`. Keeping both lets BLAS run
    # over adjacent numbers: daxpy(x, y, n, a, i, 1, j) is y[j:j+n] += a * x[i:i+n].
    forward, backward = np.zeros(last + 1), np.zeros(last + 1)
    alphas, errors, v = [1.0], [1.0], 1.0
    for n, rho_n in enumerate(rho[1:].tolist(), start=1):
        start = last - n + 1
        alpha = (rho_n - ddot(forward, rho_reversed, n - 1, 0, 1, start)) / v
        v *= (1 - alpha) * (1 + alpha)
        if not v > NEGLIGIBLE:
            v = vanished_error(v * variance, variance, n, last)
        previous = forward[:n].copy()
        daxpy(backward, forward, n - 1, -alpha, start)
        daxpy(previous, backward, n - 1, -alpha, 0, 1, start)
        forward[n - 1] = backward[start - 1] = alpha
        if table is not None:
            table[n, 1 : n + 1] = forward[:n]
        alphas.append(alpha)
        errors.append(v)
    return np.array(alphas), variance * np.array(errors)
