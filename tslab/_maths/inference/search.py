"""Find the maximum of the likelihood, or the minimum of the sum of squares, among local ones."""

import numpy as np

from tslab._maths.inference.minimise import Minimum, minimise
from tslab._maths.inference.orders import Orders
from tslab._maths.inference.preliminary import hannan_rissanen, lagged
from tslab._maths.inference.surface import Surface, to_partials
from tslab._maths.stationary.correlation import lagged_sums
from tslab._maths.support.inputs import Array

MAX_STEPS = 200


def search(surface: Surface) -> Minimum:
    """Descend from a regression estimate and, if that leaves a doubt, from other points too."""
    x, orders = surface.x, surface.orders
    best = minimise(surface, _parameters(surface, _regression(x, orders)[None]), 7)
    if not _is_clear(surface, best):
        starts = np.vstack([best.point, _other_starts(surface)])
        group = max(1, surface.batch // (orders.size + 1))
        found = [
            minimise(surface, starts[i : i + group], MAX_STEPS)
            for i in range(0, len(starts), group)
        ]
        best = min(found, key=lambda minimum: minimum.cost)
    # A root of θ(z) beside its own mirror image can halt the descent, so reflect and go on.
    # Near a repeated unit root of φ(z) it is rounding that halts it, and wider differences help.
    twin = surface.invertible(best.point[None])
    for h in 1e-7, 1e-5:
        if not best.converged or np.abs(twin - best.point).max() > 1e-3:
            again = minimise(surface, twin, MAX_STEPS, h)
            best = again if again.cost < best.cost + 1e-3 else best
            twin = surface.invertible(best.point[None])
    return best._replace(point=twin[0])


def descend(surface: Surface) -> Minimum:
    """Descend from the regression estimate alone: enough to compare many models."""
    start = _parameters(surface, _regression(surface.x, surface.orders)[None])
    best = minimise(surface, start, 40)
    return best._replace(point=surface.invertible(best.point[None])[0])


def _is_clear(surface: Surface, best: Minimum) -> bool:
    """Say whether a rival is unlikely: the optimum is sharp, and leaves white residuals."""
    orders = surface.orders
    if not best.converged or orders.q + orders.Q == 0:  # An autoregression has no rivals.
        return best.converged
    n = len(surface.x)
    # Factors that nearly cancel make a ridge: a direction that the data hardly fix.
    spread = np.sqrt(np.diag(best.hessian))
    if n * np.linalg.eigvalsh(best.hessian / np.outer(spread, spread))[0] < 20:
        return False
    e, lags = surface(best.point[None])[0], 20 + orders.reach
    rho = lagged_sums(e, e, lags)[1:] / (e @ e)
    return bool(n * rho @ rho < 2 * lags)  # Twice the portmanteau statistic's expected value.


def _regression(x: Array, orders: Orders) -> Array:
    """Return Hannan–Rissanen estimates, leaving out the products of plain and seasonal terms."""
    p, _, q, seasonal_p, _, seasonal_q, s = orders
    m = min(orders.reach + 10 + int(len(x) ** 0.25), len(x) // 4)
    if len(x) <= m + orders.reach + 2 * orders.size or m == 0:
        return np.zeros(orders.size)
    ar_lags = np.concatenate([np.arange(1, p + 1), s * np.arange(1, seasonal_p + 1)])
    ma_lags = np.concatenate([np.arange(1, q + 1), s * np.arange(1, seasonal_q + 1)])
    beta, _ = hannan_rissanen(x, ar_lags, ma_lags, m)
    ar, ma = beta[: len(ar_lags)], beta[len(ar_lags) :]
    return np.concatenate([ar[:p], ma[:q], ar[p:], ma[q:]])


def _other_starts(surface: Surface) -> Array:
    """Return a spread of points, and smaller models times a factor that nearly cancels.

    Most rival optima are of the second kind: a narrow peak or trough in the spectrum.
    """
    x, orders, k = surface.x, surface.orders, surface.orders.size
    spread = np.random.default_rng(0).uniform(-0.9, 0.9, (2 * k, k))
    starts = [surface.parameters(np.vstack([np.zeros(k), spread]))]
    for degree in range(1, min(orders.p, orders.q, 2) + 1):
        smaller = orders._replace(p=orders.p - degree, q=orders.q - degree)
        phi, theta, *seasonal = smaller.split(_regression(x, smaller))
        angles = np.linspace(0, np.pi, 2) if degree == 1 else np.linspace(0, np.pi, 42)[1:-1]
        factors = np.array([[1, -c] if degree == 1 else [1, -2 * c, 1] for c in np.cos(angles)])
        # Each row of factors, times the smaller model's polynomial, with two pairs of moduli.
        lags = np.arange(degree + 1)
        ar, ma = (
            np.vstack([factors * modulus**lags for modulus in moduli])
            @ lagged(np.concatenate([[1], coefficients, np.zeros(degree)]), lags)
            for coefficients, moduli in ((-phi, (0.85, 0.96)), (theta, (0.97, 0.88)))
        )
        rest = np.tile(np.concatenate(seasonal), (len(ar), 1))
        u = _parameters(surface, np.hstack([-ar[:, 1:], ma[:, 1:], rest]))
        if degree == 2:
            u = u[np.argsort(surface.costs(u)[0])[:4]]
        starts.append(u)
    return np.vstack(starts)


def _parameters(surface: Surface, beta: Array) -> Array:
    """Return the parameters of a causal and invertible model near each β."""
    partials = beta.copy()
    for i, block in enumerate(surface.orders.split(partials)):
        block[:] = to_partials((-1) ** i * block, 0.99)
    return surface.parameters(partials)
