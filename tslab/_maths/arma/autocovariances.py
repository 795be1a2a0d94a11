"""`plain.acvf` in decimals, for its equations are nearly singular near a unit root. σ² = 1."""

from decimal import Decimal, localcontext

import numpy as np

from tslab._maths.arma.extra_digits import SIXTY_DIGITS, Decimals, decimals
from tslab._maths.support.inputs import Array


def ar_predictors(ar: Array) -> list[tuple[Decimals, Decimal]]:
    """Run Durbin–Levinson backwards from φ(B)Y = Z: (φₖ₁…φₖₖ, vₖ) for k = 0…p."""
    with localcontext(SIXTY_DIGITS):
        phi, v = decimals(-ar[1:]), Decimal(1)
        steps = [(phi, v)]
        while len(phi):
            shrink = 1 - phi[-1] ** 2
            phi, v = (phi[:-1] + phi[-1] * phi[-2::-1]) / shrink, v / shrink
            steps.append((phi, v))
    return steps[::-1]


def of_x(ar: Array, ma: Array, lags: int) -> Decimals:
    """Return γ(0…lags) of X = θ(B)Y, from those of the autoregression φ(B)Y = Z."""
    p, q = len(ar) - 1, len(ma) - 1
    predictors = ar_predictors(ar)
    with localcontext(SIXTY_DIGITS):
        gamma = np.full(lags + q + 1, predictors[0][1], dtype=object)
        for h in range(1, len(gamma)):
            phi = predictors[min(h, p)][0]
            gamma[h] = phi @ gamma[h - len(phi) : h][::-1] if p else Decimal(0)
        theta = decimals(ma)
        two_sided = np.concatenate([gamma[q:0:-1], gamma])
        return np.convolve(two_sided, np.convolve(theta, theta[::-1]), "valid")


def of_w(ar: Array, ma: Array) -> Decimals:
    """Return κ(t + h, t) of Lemma 15.2 in row t and column h. Later rows are like the last."""
    p, q = len(ar) - 1, len(ma) - 1
    width = max(p, q + 1)
    gamma, theta = of_x(ar, ma, max(p, q)), decimals(ma)
    # The covariance at lag h of an X with a W, and of a W with a W.
    xw, ww = np.full((2, width), Decimal(0), dtype=object)
    with localcontext(SIXTY_DIGITS):
        xw[: q + 1] = np.convolve(gamma[np.abs(np.arange(-p, q + 1))], decimals(ar), "valid")
        ww[: q + 1] = np.convolve(theta, theta[::-1])[q:]
    both_x = np.add.outer(np.arange(p), np.arange(width)) < p
    return np.vstack([np.where(both_x, gamma[:width], xw), ww])
