"""Autocovariances of a causal ARMA process with σ² = 1.

With repeated roots near the unit circle these few sums cancel most of a float's sixteen digits,
so they are done in decimals of sixty, and rounded at the end.
"""

from contextlib import AbstractContextManager
from decimal import Context, Decimal, localcontext

import numpy as np
from numpy.typing import NDArray

from tslab._maths.support.inputs import Array

Decimals = NDArray[np.object_]


def sixty_digits() -> AbstractContextManager[Context]:
    """Set the precision of decimal arithmetic, within a ``with`` block."""
    return localcontext(Context(prec=60))


def decimals(values: Array) -> Decimals:
    """Convert floats exactly."""
    return np.array([Decimal(value) for value in values.tolist()], dtype=object)


def ar_predictors(ar: Array) -> list[tuple[Decimals, Decimal]]:
    """Run Durbin–Levinson backwards from φ(B)Y = Z: (φₖ₁…φₖₖ, vₖ) for k = 0…p."""
    with sixty_digits():
        phi, v = decimals(-ar[1:]), Decimal(1)
        steps = [(phi, v)]
        while len(phi):
            shrink = 1 - phi[-1] ** 2
            phi, v = (phi[:-1] + phi[-1] * phi[-2::-1]) / shrink, v / shrink
            steps.append((phi, v))
    return steps[::-1]


def autocovariances(ar: Array, ma: Array, lags: int) -> Decimals:
    """Return γ(0…lags) of X = θ(B)Y, from those of the autoregression φ(B)Y = Z."""
    p, q = len(ar) - 1, len(ma) - 1
    predictors = ar_predictors(ar)
    with sixty_digits():
        gamma = np.full(lags + q + 1, predictors[0][1], dtype=object)
        for h in range(1, len(gamma)):
            phi = predictors[min(h, p)][0]
            gamma[h] = phi @ gamma[h - len(phi) : h][::-1] if p else Decimal(0)
        theta = decimals(ma)
        two_sided = np.concatenate([gamma[q:0:-1], gamma])
        return np.convolve(two_sided, np.convolve(theta, theta[::-1]), "valid")
