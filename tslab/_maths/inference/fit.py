"""Fit an ARMA or seasonal ARIMA model to a series."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from tslab._maths.arma import likelihood
from tslab._maths.arma.model import ARMA
from tslab._maths.inference import preliminary, standard_errors
from tslab._maths.inference.orders import Orders, as_orders
from tslab._maths.inference.result import METHOD_NAMES, Fit
from tslab._maths.inference.search import search
from tslab._maths.inference.surface import Surface
from tslab._maths.support import dates
from tslab._maths.support.centring import centred
from tslab._maths.support.inputs import Array, DeadEnd, as_choice, as_count, as_number, as_series

METHODS = tuple(METHOD_NAMES)


def fit(
    x: ArrayLike,
    order: tuple[int, int, int],
    seasonal: tuple[int, int, int, int] | None = None,
    *,
    method: str = "ml",
    mean: float | str | None = None,
    m: int = 17,
) -> Fit:
    """Fit φ(B)Φ(Bˢ)(Yₜ − μ) = θ(B)Θ(Bˢ)Zₜ to the differences Y = (1 − B)ᵈ(1 − Bˢ)ᴰX.

    Parameters
    ----------
    x : array_like
        The series.
    order : (p, d, q)
        The AR order, the number of differences and the MA order.
    seasonal : (P, D, Q, s), optional
        The same for the seasonal part, and its period. There may be 100 coefficients in all,
        at lags up to 1,000.
    method : str
        "ml" maximises the exact Gaussian likelihood and "least-squares" minimises its sum of
        squares, both over causal and invertible models. "yule-walker" and "burg" fit an AR(p);
        "innovations" and "hannan-rissanen" (its two regressions) fit an ARMA(p, q).
    mean : float or "ml", optional
        μ. By default it is the sample mean, or 0 after differencing. "ml" estimates it by
        generalised least squares along with the coefficients; after differencing, it is a drift.
    m : int
        The number of steps of the innovations algorithm, or the order of Hannan and Rissanen's
        long autoregression.

    Returns
    -------
    Fit
        The estimates, their standard errors, the criteria, the residuals and ``.forecast(h)``.

    Examples
    --------
    >>> f = ts.fit(ts.load("lake_huron"), (1, 0, 1))
    >>> f.phi.round(3), f.theta.round(3), round(f.aicc, 2)
    (array([0.745]), array([0.321]), 212.77)
    """
    orders, method = as_orders(order, seasonal), as_choice(method, "method", METHODS)
    free_mean = isinstance(mean, str)
    if isinstance(mean, bool | np.bool_) or (free_mean and mean != "ml"):
        raise ValueError(f'mean must be a number, "ml", or None for the default, not {mean!r}.')
    values = as_series(x, at_least=observations_needed(orders, free_mean), varying=True)
    dates.require_aligned(x, orders.s)
    y = _differences(values, orders)
    if mean is None and orders.differencing():
        mean = 0.0

    # Work on a series of size 1, so that neither its level nor its units matter.
    if mean is None or free_mean:
        z, unit = centred(y)
        level = float(y[0] - unit * z[0])
    else:
        level = as_number(mean, "mean")
        unit = float(np.abs(y - level).max())
        z = (y - level) / unit
    if not 1e-140 < unit < 1e140:
        raise ValueError(f"x varies by about {unit:.0e}, too extreme to square. Change its units.")

    n, converged, variance = len(z), True, None
    covariance: Callable[[], Array]
    if orders.size == 0:
        beta, covariance = np.zeros(0), partial(np.zeros, (0, 0))
    elif method in ("ml", "least-squares"):
        surface = Surface(z, orders, likelihood=method == "ml", free_mean=free_mean)
        u, _, hessian, converged = search(surface)
        beta = surface.coefficients(u)
        covariance = partial(standard_errors.from_curvature, surface, u, hessian, unit)
        if method == "least-squares":
            covariance = partial(standard_errors.efficient, beta, orders, n)
    else:
        beta, variance, formula = _preliminary(z, orders, method, m)
        if variance < 1e-26:
            raise DeadEnd(preliminary.NO_NOISE)
        covariance = partial(formula, beta, orders, n)

    ar, ma = orders.polynomials(beta)
    shape = ARMA(0.0 - ar[1:], ma[1:])
    causal_ar, gain = shape._causal
    band = likelihood.cholesky(causal_ar, ma, n)
    e = likelihood.innovations_of(z, causal_ar, band)
    precision = None
    if free_mean:
        ones = likelihood.innovations_of(np.ones(n), causal_ar, band)
        precision = float(ones @ ones) / gain
        shift = float(e @ ones / (ones @ ones))
        level, e = level + unit * shift, e - shift * ones
    squares = float(e @ e)
    if variance is None:
        variance = squares / (n - orders.size if method == "least-squares" else n)

    beta.flags.writeable = False
    return Fit(
        model=ARMA(shape.phi, shape.theta, variance * unit**2, level),
        loglik=likelihood.log_density(e, band, squares / n) - n * float(np.log(unit)),
        residuals=dates.like(x, unit * e),
        converged=converged,
        _beta=beta,
        _orders=orders,
        _method=method,
        _covariance=covariance,
        _mean_precision=precision,
        _x=dates.like(x, values),
        _y=y,
    )


def observations_needed(orders: Orders, free_mean: bool) -> int:
    """Count the observations for which the longest lag is seen and the AICC is finite."""
    return sum(orders.differencing()) + max(orders.size + free_mean + 3, orders.reach + 1)


def _differences(x: Array, orders: Orders) -> Array:
    y = x
    for lag in orders.differencing():
        y = y[lag:] - y[:-lag]
    # Rounding leaves a trace of noise in the differences of 0.1, 0.2, 0.3, ….
    if y is not x and np.ptp(y) <= 2 ** (orders.d + orders.D + 1) * np.spacing(np.abs(x).max()):
        raise ValueError("x is constant once differenced, so there is no noise left to model.")
    return y


def _preliminary(
    z: Array, orders: Orders, method: str, m: int
) -> tuple[Array, float, Callable[[Array, Orders, int], Array]]:
    """Return β, σ² and the formula for the covariance of β."""
    p, q, n = orders.p, orders.q, len(z)
    if orders.P or orders.Q:
        raise ValueError(f'{method!r} has no seasonal coefficients. Use method="ml".')
    if method in ("yule-walker", "burg"):
        if q:
            raise ValueError(
                f"{method!r} fits autoregressions only, so q must be 0. "
                'For an MA part use "ml", "innovations" or "hannan-rissanen".'
            )
        estimator = preliminary.burg if method == "burg" else preliminary.yule_walker
        return *estimator(z, p), standard_errors.efficient

    if method == "innovations":
        m = _as_m(m, p + q, n - 1)
        return *preliminary.by_innovations(z, p, q, m), standard_errors.of_innovations
    if n <= 2 * p:
        raise ValueError(f"x is too short: this regression needs {2 * p + 1} observations.")
    m = _as_m(m, max(p, q), n - p - 2 * q - 1) if q else 0
    estimates = preliminary.hannan_rissanen(z, np.arange(1, p + 1), np.arange(1, q + 1), m)
    return *estimates, standard_errors.of_hannan_rissanen


def _as_m(m: int, least: int, most: int) -> int:
    m = as_count(m, "m", at_least=least, at_most=10_000)
    if m > most:
        advice = f"Pass m={most} or less." if most >= least else "Fit a lower order."
        raise ValueError(f"x is too short for this method with m = {m}. {advice}")
    return m
