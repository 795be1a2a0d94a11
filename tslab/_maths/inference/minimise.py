"""Minimise a sum of squares from several starting points at once.

For a short series an evaluation costs little more than Python's overhead, so all the starts and
all their finite differences share one call. SciPy's optimisers take one point at a time.
"""

from typing import NamedTuple

import numpy as np

from tslab._maths.inference.surface import Surface
from tslab._maths.support.inputs import Array

_FAILED = 1e300
_TOLERANCE = 1e-6  # In units of log-likelihood.


class Minimum(NamedTuple):
    """The best point found, with its cost (n/2) log Σr² and an estimate of the Hessian."""

    point: Array
    cost: float
    hessian: Array
    converged: bool


def minimise(surface: Surface, starts: Array, steps: int, h: float = 1e-7) -> Minimum:
    """Run Levenberg–Marquardt from each row of `starts`, with finite differences of size h."""
    u, identity = starts.copy(), len(surface.x) * np.eye(starts.shape[1])
    cost, gradient, hessian = _linearise(surface, u, h)
    damping = np.full(len(u), 1e-3)
    best = Minimum(u[0], np.inf, hessian[0], False)
    for count in range(steps + 1):
        damped = hessian + damping[:, None, None] * identity
        step = -np.linalg.solve(damped, gradient[..., None])[..., 0]
        promise = -(gradient * step).sum(axis=1)
        i = cost.argmin()
        if cost[i] <= best.cost:
            # Heavy damping also promises little, but that is a search that is stuck.
            converged = promise[i] < _TOLERANCE and damping[i] < 100 and cost[i] < _FAILED
            best = Minimum(u[i] + converged * step[i], cost[i], hessian[i], bool(converged))
        going = promise >= _TOLERANCE
        if going.any() and len(starts) > 1:
            # Drop a start that lags by far more than it promises, or is about to join the leader.
            behind, apart = cost - best.cost, u - best.point
            going &= behind < 15 * promise + 5 * 0.7**count
            going &= (behind <= 0) | (np.vecdot(apart @ best.hessian, apart) > 2)
        if count == steps or not going.any():
            break
        if not going.all():
            state = u, cost, gradient, hessian, damping, step
            u, cost, gradient, hessian, damping, step = (item[going] for item in state)

        step /= np.maximum(1, 2 * np.abs(step).max(axis=1, keepdims=True))
        # Beyond the circle, θ would chase to infinity what its twin finds near 0.
        moved = u + step
        trial = surface.invertible(moved, 0.85) if count % 3 == 2 else moved
        new_cost, new_gradient, gauss_newton = _linearise(surface, trial, h)
        gain = cost - new_cost
        better = gain > 0
        # Gauss–Newton is best far from the minimum. Near it, on a flat ridge or at a unit root of
        # θ(z), the curvature that it leaves out matters, and has to be learnt from the gradients.
        folded = (trial != moved).any(axis=1)
        far = (gain > 0.5) | (folded & better)
        if not far.all():
            learnt = _bfgs(hessian + 1e-9 * identity, step, new_gradient - gradient)
            learnt = np.where(((gain > -0.5) & ~folded)[:, None, None], learnt, hessian)
            gauss_newton = np.where(far[:, None, None], gauss_newton, learnt)
        hessian = gauss_newton
        u[better] = trial[better]
        cost[better], gradient[better] = new_cost[better], new_gradient[better]
        damping = np.where(better, np.maximum(damping / 5, 1e-9), np.maximum(damping * 8, 1e-3))
    return best


def _linearise(surface: Surface, u: Array, h: float) -> tuple[Array, Array, Array]:
    """Return the cost, its gradient and the Gauss–Newton Hessian at each row of u."""
    (count, k), n = u.shape, surface.n
    points = u[:, None] + h * np.eye(k + 1, k, -1)
    r = surface(points.reshape(-1, k)).reshape(count, k + 1, -1)
    r[:, 1:] -= r[:, :1]
    products = r @ r.transpose(0, 2, 1)
    failed = ~np.isfinite(products.sum(axis=(1, 2)))
    products[failed] = np.diag([1.0] + k * [h * h])
    squares = products[:, 0, 0]
    cost = np.where(failed, _FAILED, n / 2 * np.log(squares))
    products = products * (n / h / squares)[:, None, None]
    return cost, products[:, 0, 1:], products[:, 1:, 1:] / h


def _bfgs(hessian: Array, step: Array, change: Array) -> Array:
    """Update each Hessian, with Powell's damping to keep it positive definite."""
    s, y = step[:, :, None], change[:, :, None]
    hs = hessian @ s
    expected, seen = s.mT @ hs, s.mT @ y
    y = hs + (y - hs) * (0.8 * expected / np.maximum(expected - seen, 0.8 * expected))
    return hessian + y * y.mT / (s.mT @ y) - hs * hs.mT / expected
