"""Decimals of sixty digits, for models with repeated roots near the unit circle.

Their sums cancel most of a float's sixteen digits. Nothing here changes the mathematics.
"""

from decimal import Context, Decimal, localcontext

import numpy as np
from numpy.typing import NDArray

from tslab._maths.support import polynomials
from tslab._maths.support.inputs import Array

Decimals = NDArray[np.object_]
SIXTY_DIGITS = Context(prec=60)


def decimals(values: Array) -> Decimals:
    """Convert floats exactly."""
    return np.array([Decimal(value) for value in values.tolist()], dtype=object)


def factorise_where_needed(band: Array, kappa: Decimals, ma: Array) -> int:
    """Eliminate the first columns of `band` where floats would lose half their digits.

    `kappa` is the same matrix in decimals, its last row repeating. Return how many were done.
    """
    (n, width), p = band.shape, len(kappa) - 1
    done = n if _amplification(ma, n) > 1e8 else min(n, p) if kappa[0, 0] > 1e6 else 0
    if done:
        head = kappa[np.minimum(np.arange(done + width), p)]
        with localcontext(SIXTY_DIGITS):
            for t in range(done):
                head[t] /= head[t, 0].sqrt()
                for h in range(1, width):
                    head[t + h, :-h] -= head[t, h] * head[t, h:]
        band[: len(head)] = head[:n]
    return done


def _amplification(ma: Array, n: int) -> float:
    """Estimate how much rounding errors grow: fast, if θ(z) has repeated roots near the circle."""
    if len(ma) < 3:
        return 1.0
    ma = polynomials.reflect(ma)[0]
    pi = polynomials.power_series(1, ma, min(n, 5000))
    with np.errstate(over="ignore"):
        return float(np.nan_to_num((pi @ pi) * (ma @ ma), nan=np.inf))
