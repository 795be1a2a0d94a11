"""What a fit gives: estimates, standard errors, criteria, residuals and forecasts."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from html import escape

import numpy as np
import pandas as pd

from tslab._maths.arma.forecast import Forecast, dated, predict
from tslab._maths.arma.model import ARMA
from tslab._maths.inference.orders import Orders
from tslab._maths.support import polynomials
from tslab._maths.support.display import SUBSCRIPTS, Rows, Tabular
from tslab._maths.support.inputs import Array

METHOD_NAMES = {
    "ml": "maximum likelihood",
    "least-squares": "least squares",
    "yule-walker": "Yule–Walker",
    "burg": "Burg's method",
    "innovations": "the innovations algorithm",
    "hannan-rissanen": "Hannan–Rissanen",
}


@dataclass(frozen=True, repr=False, eq=False)
class Fit(Tabular):
    """A fitted model. Everything but the forecasts refers to the differenced series.

    Attributes
    ----------
    model : ARMA
        The fitted process, with its seasonal factors multiplied out.
    loglik : float
        The exact Gaussian log-likelihood of the coefficients, with σ² at its best value S/n for
        them. The criteria use it. They count the coefficients and σ², and μ if ``mean="ml"``.
    residuals : array or Series
        (Xₜ − X̂ₜ)/√rₜ₋₁, which is white noise of variance σ² if the model is right.
    converged : bool
        Whether the search reached an optimum.
    """

    model: ARMA
    loglik: float
    residuals: Array | pd.Series
    converged: bool
    _beta: Array
    _orders: Orders
    _method: str
    _covariance: Callable[[], Array]
    _mean_precision: float | None
    _x: Array | pd.Series
    _y: Array

    @property
    def phi(self) -> Array:
        """φ₁, …, φₚ."""
        return self._orders.split(self._beta)[0]

    @property
    def theta(self) -> Array:
        """θ₁, …, θ_q."""
        return self._orders.split(self._beta)[1]

    @property
    def seasonal_phi(self) -> Array:
        """Φ₁, …, Φ_P."""
        return self._orders.split(self._beta)[2]

    @property
    def seasonal_theta(self) -> Array:
        """Θ₁, …, Θ_Q."""
        return self._orders.split(self._beta)[3]

    @property
    def mean(self) -> float:
        """The mean μ."""
        return self.model.mean

    @property
    def sigma2(self) -> float:
        """The method's own estimate of the noise variance σ²."""
        return self.model.sigma2

    @cached_property
    def stderr(self) -> Array:
        """The standard errors of φ, θ, Φ, Θ and, if ``mean="ml"``, μ, in that order.

        They come from the observed information for maximum likelihood, and from the method's
        asymptotic variance otherwise. They are infinite if the data do not determine the model.
        """
        k = self._orders.size
        variances = polynomials.padded(np.diag(self._covariance()), k + 1)
        if self._mean_precision is None:
            return np.sqrt(variances[:k])
        variances[k] += self.sigma2 / self._mean_precision
        return np.sqrt(variances)

    @property
    def aic(self) -> float:
        """−2 log L + 2k, for k parameters."""
        return -2 * self.loglik + 2 * self._k

    @property
    def aicc(self) -> float:
        """−2 log L + 2kn/(n − k − 1)."""
        n = len(self._y)
        return -2 * self.loglik + 2 * self._k * n / (n - self._k - 1)

    @property
    def bic(self) -> float:
        """−2 log L + k log n, Schwarz's criterion."""
        return -2 * self.loglik + self._k * float(np.log(len(self._y)))

    @property
    def on_boundary(self) -> bool:
        """Whether a root of φ, θ, Φ or Θ is within 0.001 of the unit circle, or inside it."""
        return max(self._largest_inverse_roots) > 0.999

    def forecast(self, h: int) -> Forecast:
        """Forecast the next h values of the series itself, undoing any differences."""
        model, delta = self.model, np.ones(1)
        for lag in self._orders.differencing():
            delta = np.convolve(delta, np.concatenate([[1.0], np.zeros(lag - 1), [-1.0]]))
        ar, sigma2 = model._causal
        y, mse = predict(self._y - model.mean, ar, model._ma, h, delta)
        x = np.asarray(self._x)
        origin = x[-1] if len(delta) > 1 else 0.0  # δ(B) ignores it, and a huge one costs digits.
        mean = origin + polynomials.extend(delta, x - origin, model.mean + y)
        return dated(self._x, mean, np.sqrt(sigma2 * mse))

    @property
    def _k(self) -> int:
        return self._orders.size + 1 + (self._mean_precision is not None)

    @cached_property
    def _largest_inverse_roots(self) -> tuple[float, float]:
        """Of the AR factors and of the MA factors."""
        moduli = [
            np.abs(polynomials.inverse_roots(factor)).max(initial=0)
            for factor in self._orders.factors(self._beta)
        ]
        return float(max(moduli[::2])), float(max(moduli[1::2]))

    def _notes(self) -> list[str]:
        notes = []
        if not self.converged:
            notes.append("The search did not converge: these may not be the best estimates.")
        sides = [("AR", "causal", "need differencing"), ("MA", "invertible", "be overdifferenced")]
        for modulus, (side, word, cause) in zip(self._largest_inverse_roots, sides, strict=True):
            if modulus > 1.001:
                notes.append(f'These estimates are not {word}. Try method="ml" or a lower order.')
            elif modulus > 0.999:
                notes.append(
                    f"On the boundary: an {side} root is at the unit circle, so the standard "
                    f"errors are unreliable. The order may be too high, or the series may {cause}."
                )
        if np.isinf(self.stderr).any():
            notes.append("The data do not determine the coefficients. Try a lower order.")
        return notes

    def _table(self) -> tuple[str, Rows]:
        blocks = zip("φθΦΘ", self._orders.split(self._beta), strict=True)
        names = [f"{letter}{j + 1}" for letter, block in blocks for j in range(len(block))]
        rows = [["", "estimate", "s.e."]]
        for name, value, se in zip(names, self._beta, self.stderr, strict=False):
            rows.append([name.translate(SUBSCRIPTS), f"{value:z.3f}", f"{se:.3f}"])
        se = "" if self._mean_precision is None else f"{self.stderr[-1]:.3g}"
        # Show the mean to about a thousandth of σ, however large it is.
        places = 3 - int(np.floor(np.log10(self.sigma2) / 2))
        mean = f"{round(self.mean, places):z.15g}"
        rows += [["mean", mean, se], ["σ²", f"{self.sigma2:.4g}", ""]]
        criteria = {"log L": self.loglik, "AIC": self.aic, "AICC": self.aicc, "BIC": self.bic}
        rows += [[name, f"{value:.2f}", ""] for name, value in criteria.items()]
        return f"{self._orders} by {METHOD_NAMES[self._method]}, n = {len(self._y)}", rows

    def __repr__(self) -> str:
        return "\n".join([super().__repr__(), *self._notes()])

    def _repr_html_(self) -> str:
        notes = "".join(f"<p><strong>{escape(note)}</strong></p>" for note in self._notes())
        return super()._repr_html_() + notes
