"""Exact forecasts from a finite past, in O(n + h): the fast form of `plain.predictors`."""

from dataclasses import dataclass
from statistics import NormalDist

import numpy as np
import pandas as pd

from tslab._maths.arma import likelihood
from tslab._maths.support.display import Rows, Tabular, columns, digits_for
from tslab._maths.support.inputs import Array, as_count, as_level
from tslab._maths.support.polynomials import extend, lagged, padded, power_series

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


def predict(x: Array, ar: Array, ma: Array, h: int, delta: Array) -> tuple[Array, Array]:
    """Predict h more values of a causal ARMA process x, of mean 0 and with σ² = 1.

    The predictors are those of Theorem 15.5. The mean squared errors are those of Theorem 15.9,
    for the series whose differences δ(B) are x.
    """
    n, p, m = len(x), len(ar) - 1, max(len(ar), len(ma))
    h = as_count(h, "The horizon h", at_least=1, at_most=min(MAX_STEPS, 50 * MAX_STEPS // m))
    band = likelihood.cholesky(ar, ma, n + m)
    innovations = likelihood.innovations_of(x, ar, band)

    # The next m values of W, as weights θₜⱼ√r on the last innovations and on those still to come.
    k = min(n, m)
    corner = np.zeros((k + m + band.shape[1], k + m))
    for t, column in enumerate(band[n - k :]):
        corner[t : t + len(column), t] = column
    known, unknown = corner[k : k + m, :k], corner[k : k + m, k:]

    # Predict W from the last innovations, and then X from φ(B)X = W.
    w = padded(known @ innovations[n - k :], h + m)
    early, lags = max(p - n, 0), np.arange(m)  # Up to time p, W is X itself.
    mean = np.concatenate([w[:early], extend(ar, np.concatenate([x, w[:early]]), w[early:])])
    unknown[:early] = lagged(padded(ar, m), lags).T[:early] @ unknown

    # The theorem's sums cost h². So take the noise still to come (Corollary 15.6), and add what
    # a finite past leaves unknown of the earlier noise, which reaches only the next m values of W.
    full_ar = np.convolve(ar, delta)
    psi, chi = power_series(ma, full_ar, h), lagged(power_series(1, full_ar, h), lags)
    noise = lagged(padded(ma, m), lags)
    excess = unknown @ unknown.T - noise.T @ noise
    return mean[:h], np.cumsum(psi**2) + (chi * (excess @ chi)).sum(axis=0)
