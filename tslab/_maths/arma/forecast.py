"""Exact forecasts from a finite past, in O(n + h)."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.linalg import toeplitz

from tslab._maths.arma import likelihood
from tslab._maths.support import dates
from tslab._maths.support.display import Rows, Tabular, columns, digits_for
from tslab._maths.support.inputs import Array, as_count, as_level
from tslab._maths.support.polynomials import extend, padded, power_series

MAX_STEPS = 1_000_000


@dataclass(frozen=True, repr=False, eq=False)
class Forecast(Tabular):
    """The best linear predictors of the next h values.

    Attributes
    ----------
    mean : array or Series
        The predictors, 1…h steps ahead.
    se : array or Series
        The square roots of their mean squared errors, taking the model as known.
    """

    mean: Array | pd.Series
    se: Array | pd.Series

    def interval(self, level: float = 0.95) -> tuple[Array | pd.Series, Array | pd.Series]:
        """Return the lower and upper bounds of the Gaussian prediction intervals."""
        half_width = -NormalDist().inv_cdf((1 - as_level(level)) / 2) * self.se
        return self.mean - half_width, self.mean + half_width

    def _table(self) -> tuple[str, Rows]:
        lower, upper = self.interval()
        named = {"mean": self.mean, "s.e.": self.se, "lower": lower, "upper": upper}
        index = getattr(self.mean, "index", range(1, len(self.mean) + 1))
        rows = columns("", index, named, digits=digits_for(self.mean, self.se))
        return "Forecasts with 95% intervals", rows


def dated(x: ArrayLike, mean: Array, se: Array) -> Forecast:
    """Give forecasts the dates that follow those of `x`."""
    return Forecast(dates.after(x, mean), dates.after(x, se))


def predict(x: Array, ar: Array, ma: Array, h: int, delta: Array) -> tuple[Array, Array]:
    """Predict h more values of a causal ARMA process x, of mean 0 and with σ² = 1.

    The predictors are those of Theorem 15.5. The mean squared errors are those of Theorem 15.9,
    for the series whose differences δ(B) are x. Summed as written there, they would take O(h²).
    """
    n, p, m = len(x), len(ar) - 1, max(len(ar), len(ma))
    h = as_count(h, "The horizon h", at_least=1, at_most=min(MAX_STEPS, 50 * MAX_STEPS // m))
    band = likelihood.cholesky(ar, ma, n + m)
    innovations = likelihood.innovations_of(x, ar, band)

    # The corner of the factor where the last observations meet the next m values of W.
    k = min(n, m)
    corner = np.zeros((k + m + band.shape[1], k + m))
    for t, column in enumerate(band[n - k :]):
        corner[t : t + len(column), t] = column
    known, unknown = corner[k : k + m, :k], corner[k : k + m, k:]

    # Predict W from the last innovations, and then X from φ(B)X = W.
    w = padded(known @ innovations[n - k :], h + m)
    early = max(p - n, 0)  # Up to time p, W is X itself.
    mean = np.concatenate([w[:early], extend(ar, np.concatenate([x, w[:early]]), w[early:])])
    unknown[:early] = (_lagged(ar, m, m) @ unknown)[:early]

    # The error is the noise still to come, plus what a finite past leaves unknown of the rest.
    full_ar, noise = np.convolve(ar, delta), _lagged(ma, m, m)
    psi = power_series(ma, full_ar, h)
    response = _lagged(power_series(1, full_ar, h), h, m)
    excess = unknown @ unknown.T - noise @ noise.T
    return mean[:h], np.cumsum(psi**2) + np.einsum("tj,tj->t", response @ excess, response)


def _lagged(a: Array, rows: int, width: int) -> Array:
    """Return the matrix that applies a(B) from a zero past."""
    return toeplitz(padded(a, rows), np.zeros(width))
