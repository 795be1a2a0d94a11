"""Levenberg–Marquardt from several starting points at once. The course does not teach this part.

For a short series an evaluation costs little more than Python's overhead, so all the starts and
all their finite differences share one call. SciPy's `least_squares` takes one start at a time and
cannot drop those that fall behind: it is half as slow again on an easy fit, and ten times slower on
one with rival maxima. Costs, gains and tolerances are in units of log-likelihood.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from tslab._maths.inference.surface import Surface
from tslab._maths.support.inputs import Array

STEP = 1e-7  # Of the finite differences: near the square root of the residuals' rounding error.
TOLERANCE = 1e-6  # A gain this small moves an estimate by a thousandth of its standard error.
LONGEST_MOVE = 0.5  # Of any parameter, in a range of about ±1.5: further, the quadratic misleads.
# The damping starts light, and never quite vanishes, since the Hessian may be singular. A search
# that needs the heaviest promises little because it is stuck, not because it has arrived.
LEAST_DAMPING, FIRST_DAMPING, STUCK = 1e-9, 1e-3, 100
EASE, STIFFEN = 5, 8  # The damping's factors after a good step and a bad one.
# A start is dropped once it lags by more than HOPE times the gain that it promises, plus a grace
# that fades at each step, or once it is within √SAME_HILL standard errors of the leader.
HOPE, GRACE, FADE, SAME_HILL = 15, 5, 0.7, 2
NEAR = 0.5  # A step that changes the cost by less is within a standard error of the minimum.
# Beyond the circle, θ would chase to infinity what its twin finds near 0. So every few steps a
# root that is well inside is reflected. One near the circle may be on its way back.
REFLECT_EVERY, WELL_INSIDE = 3, 0.85
FAILED = 1e300  # The cost of a model that floats cannot evaluate.


class Minimum(NamedTuple):
    """The best point found, with its cost (n/2) log Σr² and an estimate of the Hessian."""

    point: Array
    cost: float
    hessian: Array
    converged: bool
    residuals: Array  # At the last point evaluated, which is within the tolerance of this one.


def minimise(
    surface: Surface,
    starts: Array,
    steps: int,
    *,
    h: float = STEP,
    tolerance: float = TOLERANCE,
    on_step: Callable[[int], None] = lambda count: None,
) -> Minimum:
    """Descend from each row of `starts`, until no step promises to gain the tolerance."""
    u, identity = starts.copy(), len(surface.x) * np.eye(starts.shape[1])
    r, cost, gradient, hessian = _linearise(surface, u, h)
    damping = np.full(len(u), FIRST_DAMPING)
    best = Minimum(u[0], np.inf, hessian[0], False, r[0])
    for count in range(steps + 1):
        on_step(count)
        # Propose a damped Newton step from each point, and note the leader.
        damped = hessian + damping[:, None, None] * identity
        step = -np.linalg.solve(damped, gradient[..., None])[..., 0]
        promise = -np.vecdot(gradient, step)
        i = cost.argmin()
        if cost[i] <= best.cost:
            converged = promise[i] < tolerance and damping[i] < STUCK and cost[i] < FAILED
            point = u[i] + converged * step[i]
            best = Minimum(point, cost[i], hessian[i].copy(), bool(converged), r[i].copy())

        # Keep the starts that may yet win.
        going = promise >= tolerance
        if going.any() and len(starts) > 1:
            behind, apart = cost - best.cost, u - best.point
            going &= behind < HOPE * promise + GRACE * FADE**count
            going &= (behind <= 0) | (np.vecdot(apart @ best.hessian, apart) > SAME_HILL)
        if count == steps or not going.any():
            break
        if not going.all():
            state = u, r, cost, gradient, hessian, damping, step
            u, r, cost, gradient, hessian, damping, step = (item[going] for item in state)

        # Try the steps.
        step /= np.maximum(1, np.abs(step).max(axis=1, keepdims=True) / LONGEST_MOVE)
        moved = u + step
        trial = moved if (count + 1) % REFLECT_EVERY else surface.invertible(moved, WELL_INSIDE)
        new_r, new_cost, new_gradient, gauss_newton = _linearise(surface, trial, h)
        gain, reflected = cost - new_cost, (trial != moved).any(axis=1)
        better = gain > 0

        # Gauss–Newton is best far from the minimum. Near it, on a flat ridge or at a unit root of
        # θ(z), the curvature that it leaves out matters, and has to be learnt from the gradients.
        far, near = (gain > NEAR) | (reflected & better), (gain > -NEAR) & ~reflected
        if not far.all():
            learnt = _bfgs(hessian + LEAST_DAMPING * identity, step, new_gradient - gradient)
            hessian[near] = learnt[near]
        hessian[far] = gauss_newton[far]
        u[better], r[better] = trial[better], new_r[better]
        cost[better], gradient[better] = new_cost[better], new_gradient[better]
        eased = np.maximum(damping / EASE, LEAST_DAMPING)
        damping = np.where(better, eased, np.maximum(damping * STIFFEN, FIRST_DAMPING))
    return best


def _linearise(surface: Surface, u: Array, h: float) -> tuple[Array, Array, Array, Array]:
    """Return the residuals, cost, gradient and Gauss–Newton Hessian at each row of u."""
    (count, k), n = u.shape, surface.n
    points = u[:, None] + h * np.eye(k + 1, k, -1)
    r = surface.evaluate(points.reshape(count * (k + 1), k))[0].reshape(count, k + 1, -1)
    r[:, 1:] -= r[:, :1]
    products = r @ r.mT
    failed = ~np.isfinite(products.sum(axis=(1, 2)))
    if failed.any():
        products[failed] = np.diag([1.0] + k * [h * h])
    squares = products[:, 0, 0]
    cost = np.where(failed, FAILED, n / 2 * np.log(squares))
    products = products * (n / h / squares)[:, None, None]
    return r[:, 0], cost, products[:, 0, 1:], products[:, 1:, 1:] / h


def _bfgs(hessian: Array, step: Array, change: Array) -> Array:
    """Update each Hessian, with Powell's damping (and his 0.8) to keep it positive definite."""
    s, y = step[:, :, None], change[:, :, None]
    hs = hessian @ s
    expected, seen = s.mT @ hs, s.mT @ y
    y = hs + (y - hs) * (0.8 * expected / np.maximum(expected - seen, 0.8 * expected))
    return hessian + y * y.mT / (s.mT @ y) - hs * hs.mT / expected
