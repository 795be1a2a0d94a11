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
# Summed as in the theorem, the errors take an h × h matrix. Longer horizons use the fast form.
_SHORT_HORIZON = 24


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
        """Return the lower and upper bounds of the Gaussian prediction intervals.

        Chapter 15, Proposition 15.7.
        """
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
    for the series whose differences δ(B) are x.
    """
    n, p, m = len(x), len(ar) - 1, max(len(ar), len(ma))
    h = as_count(h, "The horizon h", at_least=1, at_most=min(MAX_STEPS, 50 * MAX_STEPS // m))
    ahead = max(m, h) if h <= _SHORT_HORIZON else m
    band = likelihood.cholesky(ar, ma, n + ahead)
    innovations = likelihood.innovations_of(x, ar, band)

    # The next values of W, as weights θₜⱼ√r on the last innovations and on those still to come.
    k = min(n, m)
    corner = np.zeros((k + ahead + band.shape[1], k + ahead))
    for t, column in enumerate(band[n - k :]):
        corner[t : t + len(column), t] = column
    known, unknown = corner[k : k + ahead, :k], corner[k : k + ahead, k:]

    # Predict W from the last innovations, and then X from φ(B)X = W.
    w = padded(known @ innovations[n - k :], h + m)
    early = max(p - n, 0)  # Up to time p, W is X itself.
    mean = np.concatenate([w[:early], extend(ar, np.concatenate([x, w[:early]]), w[early:])])
    unknown[:early] = _lagged(ar, ahead, ahead)[:early] @ unknown

    full_ar = np.convolve(ar, delta)
    chi = _lagged(power_series(1, full_ar, h), h, ahead)
    if h <= ahead:
        return mean[:h], ((chi @ unknown) ** 2).sum(axis=1)
    # The fast form: the noise still to come (Corollary 15.6), plus what a finite past leaves
    # unknown of the earlier noise, which reaches only the next m values of W.
    psi, noise = power_series(ma, full_ar, h), _lagged(ma, m, m)
    excess = unknown @ unknown.T - noise @ noise.T
    return mean[:h], np.cumsum(psi**2) + np.einsum("tj,tj->t", chi @ excess, chi)


def _lagged(a: Array, rows: int, width: int) -> Array:
    """Return the matrix that applies a(B) from a zero past."""
    return toeplitz(padded(a, rows), np.zeros(width))
