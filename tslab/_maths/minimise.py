"""Minimise a sum of squares from several starting points at once.

For a short series an evaluation costs little more than Python's overhead, so all the starts and
all their finite differences share one call. SciPy's optimisers take one point at a time.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tslab._maths.inputs import Array

Residuals = Callable[[Array], Array]

MAX_STEPS = 200
_DIFFERENCE = 1e-7
_TOLERANCE = 1e-6  # In units of log-likelihood.


class Minimum(NamedTuple):
    """The best point found, with its cost (n/2) log Σr² and an estimate of the Hessian."""

    point: Array
    cost: float
    hessian: Array
    converged: bool


def minimise(residuals: Residuals, starts: Array, n: int, to_beat: float = np.inf) -> Minimum:
    """Run Levenberg–Marquardt from each row of `starts`. `residuals` maps rows to rows of n."""
    u, identity = starts.copy(), n * np.eye(starts.shape[1])
    cost, gradient, hessian = _linearise(residuals, u, n)
    damping = np.full(len(u), 1e-3)
    best = Minimum(u[0], np.inf, hessian[0], False)
    for count in range(MAX_STEPS + 1):
        damped = hessian + damping[:, None, None] * identity
        step = -np.linalg.solve(damped, gradient[..., None])[..., 0]
        promise = -(gradient * step).sum(axis=1)
        i = cost.argmin()
        if cost[i] <= best.cost:
            # Heavy damping also promises little, but that is a search that is stuck.
            converged = promise[i] < _TOLERANCE and damping[i] < 100
            best = Minimum(u[i] + converged * step[i], cost[i], hessian[i], bool(converged))
        # Give up on a start that lags by far more than it still promises to gain.
        behind = cost - min(best.cost, to_beat)
        going = (promise >= _TOLERANCE) & (behind < PATIENCE * promise + SLACK * DECAY**count)
        if not going.all():
            if not going.any():
                break
            state = u, cost, gradient, hessian, damping, step
            u, cost, gradient, hessian, damping, step = (item[going] for item in state)

        step /= np.maximum(1, 2 * np.abs(step).max(axis=1, keepdims=True))
        new_cost, new_gradient, gauss_newton = _linearise(residuals, u + step, n)
        gain = cost - new_cost
        better = gain > 0
        # Gauss–Newton is best far from the minimum. Near it, on a flat ridge or at a unit root of
        # θ(z), the curvature that it leaves out matters, and has to be learnt from the gradients.
        far = gain > 0.5
        if not far.all():
            learnt = _bfgs(hessian + 1e-9 * identity, step, new_gradient - gradient)
            learnt = np.where((gain > -0.5)[:, None, None], learnt, hessian)
            gauss_newton = np.where(far[:, None, None], gauss_newton, learnt)
        hessian = gauss_newton
        u[better] += step[better]
        cost[better], gradient[better] = new_cost[better], new_gradient[better]
        damping = np.where(better, np.maximum(damping / 5, 1e-9), np.maximum(damping * 8, 1e-3))
    return best


PATIENCE, SLACK, DECAY = 30, 5, 0.7


def _linearise(residuals: Residuals, u: Array, n: int) -> tuple[Array, Array, Array]:
    """Return the cost, its gradient and the Gauss–Newton Hessian at each row of u."""
    count, k = u.shape
    points = u[:, None] + _DIFFERENCE * np.eye(k + 1, k, -1)
    r = residuals(points.reshape(-1, k)).reshape(count, k + 1, n)
    r[:, 1:] -= r[:, :1]
    products = r @ r.transpose(0, 2, 1)
    failed = ~np.isfinite(products.sum(axis=(1, 2)))
    products[failed] = np.eye(k + 1)
    squares = products[:, 0, 0]
    cost = np.where(failed, 1e300, n / 2 * np.log(squares))
    products = products * (n / _DIFFERENCE / squares)[:, None, None]
    return cost, products[:, 0, 1:], products[:, 1:, 1:] / _DIFFERENCE


def _bfgs(hessian: Array, step: Array, change: Array) -> Array:
    """Update each Hessian, with Powell's damping to keep it positive definite."""
    s, y = step[:, :, None], change[:, :, None]
    hs = hessian @ s
    expected, seen = s.mT @ hs, s.mT @ y
    y = hs + (y - hs) * (0.8 * expected / np.maximum(expected - seen, 0.8 * expected))
    return hessian + y * y.mT / (s.mT @ y) - hs * hs.mT / expected
