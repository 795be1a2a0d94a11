"""Find the maximum of the likelihood, or the minimum of the sum of squares, among local ones."""

import numpy as np

from tslab._maths import polynomials
from tslab._maths.inputs import Array
from tslab._maths.minimise import Minimum, minimise
from tslab._maths.orders import Orders
from tslab._maths.preliminary import hannan_rissanen
from tslab._maths.surface import Surface, to_partials

# The most numbers to hold at once in the banded matrices of several starts.
_MEMORY = 4_000_000
SHARP = 30
NRAND = 2
NPAIR = 4
FORCE = False


def search(surface: Surface) -> Minimum:
    """Descend from a regression estimate and, if that leaves any doubt, from other points too."""
    x, orders, n = surface.x, surface.orders, len(surface.x)
    best = minimise(surface, _parameters(surface, _regression(x, orders)[None]), n)
    if FORCE or not _is_clear(surface, best):
        starts = _other_starts(surface)
        group = max(1, _MEMORY // (n * surface.width * (orders.size + 1)))
        for i in range(0, len(starts), group):
            found = minimise(surface, starts[i : i + group], n, best.cost)
            best = found if found.cost < best.cost - 1e-6 else best
    # A root of θ(z) beside its own mirror image can halt the descent, so reflect and go on.
    for _ in range(3):
        twin = _invertible(surface, best.point)
        if best.converged and np.array_equal(twin, best.point):
            return best
        best = minimise(surface, twin[None], n)
    return best._replace(point=_invertible(surface, best.point))


def _is_clear(surface: Surface, best: Minimum) -> bool:
    """Say whether a rival is unlikely: the optimum is sharp, and leaves white residuals."""
    orders = surface.orders
    if not best.converged or orders.q + orders.Q == 0:
        return best.converged
    n = len(surface.x)
    spread = np.sqrt(np.diag(best.hessian))
    if n * np.linalg.eigvalsh(best.hessian / np.outer(spread, spread))[0] < SHARP:
        return False
    e, lags = surface(best.point[None])[0], 20 + orders.reach
    rho = np.correlate(polynomials.padded(e, n + lags), e)[1:] / (e @ e)
    return bool(n * rho @ rho < 2 * lags)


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
    spread = np.random.default_rng(0).uniform(-0.9, 0.9, (NRAND * k, k))
    starts = [surface.parameters(np.vstack([np.zeros(k), spread]))]
    for degree in range(1, min(orders.p, orders.q, 2) + 1):
        smaller = orders._replace(p=orders.p - degree, q=orders.q - degree)
        phi, theta, *seasonal = smaller.split(_regression(x, smaller))
        angles = np.linspace(0, np.pi, 2) if degree == 1 else np.linspace(0, np.pi, 42)[1:-1]
        candidates = []
        for ar_modulus, ma_modulus in (0.85, 0.97), (0.96, 0.88):
            for c in np.cos(angles):
                factor = np.array([1, -c] if degree == 1 else [1, -2 * c, 1])
                ar = np.convolve(np.append(1, -phi), factor * ar_modulus ** np.arange(degree + 1))
                ma = np.convolve(np.append(1, theta), factor * ma_modulus ** np.arange(degree + 1))
                candidates.append(np.concatenate([-ar[1:], ma[1:], *seasonal]))
        u = _parameters(surface, np.array(candidates))
        if degree == 2:
            squares = np.array([np.sum(surface(row[None]) ** 2) for row in u])
            u = u[np.argsort(squares)[:NPAIR]]
        starts.append(u)
    return np.vstack(starts)


def _parameters(surface: Surface, beta: Array) -> Array:
    """Return the parameters of a causal and invertible model near each β."""
    partials = beta.copy()
    for i, block in enumerate(surface.orders.split(partials)):
        block[:] = to_partials((-1) ** i * block, 0.99)
    return surface.parameters(partials)


def _invertible(surface: Surface, u: Array) -> Array:
    twin = u.copy()
    for block in surface.orders.split(twin)[1::2]:
        if surface.likelihood and np.abs(block).sum() > 1:
            block[:] = polynomials.reflect(np.append(1.0, block))[0][1:]
    return twin
