"""The innovations of a causal ARMA process, and so its exact likelihood, in O(n).

Put Wₜ = Xₜ for t ≤ p and Wₜ = φ(B)Xₜ afterwards. W has the same innovations as X, but its
covariance matrix is banded, and the Cholesky factor L of that matrix is the table of the
innovations algorithm: L[t, t]² = rₜ and L[t, t − j] = θₜⱼ L[t − j, t − j].

A banded matrix is stored by columns: ``band[t, h]`` is its entry (t + h, t). Here σ² = 1.
"""

from decimal import Decimal

import numpy as np
from scipy.linalg.lapack import dpbtrf, dtbtrs

from tslab._maths.arma import autocovariances
from tslab._maths.support import polynomials
from tslab._maths.support.inputs import Array

MAX_BAND = 200_000_000


def innovations_of(x: Array, ar: Array, band: Array) -> Array:
    """Return (Xₜ − X̂ₜ)/√rₜ₋₁, given the Cholesky factor."""
    p, n = len(ar) - 1, len(x)
    w = np.convolve(x, ar)[:n]
    w[:p] = x[:p]
    return dtbtrs(band[:n].T, w, uplo="L")[0]


def log_density(innovations: Array, band: Array, sigma2: float) -> float:
    """Return the Gaussian log-likelihood of the series that has these innovations."""
    z = innovations / np.sqrt(sigma2)
    return float(-(len(z) * np.log(2 * np.pi * sigma2) + z @ z) / 2 - np.log(band[:, 0]).sum())


def cholesky(ar: Array, ma: Array, n: int) -> Array:
    """Return the banded Cholesky factor of the covariance matrix of W₁…Wₙ."""
    p, q = len(ar) - 1, len(ma) - 1
    width = band_width(p, q, n)
    with autocovariances.sixty_digits():
        gamma = autocovariances.autocovariances(ar, ma, max(p, q))
        theta = autocovariances.decimals(ma)
        # The covariance at lag h of an X with an X, an X with a W, and a W with a W.
        xx, xw, ww = np.full((3, width), Decimal(0), dtype=object)
        xx[:] = gamma[:width]
        two_sided = np.concatenate([gamma[p:0:-1], gamma[: q + 1]])
        xw[: q + 1] = np.convolve(two_sided, autocovariances.decimals(ar), "valid")
        ww[: q + 1] = np.convolve(theta, theta[::-1])[q:]

        # Where floats would lose half their digits, eliminate the columns in decimals.
        slow = n if _amplification(ma, n) > 1e8 else min(n, p) if gamma[0] > 1e6 else 0
        head = np.tile(ww, (max(slow, p) + width, 1))
        head[:p] = np.where(np.add.outer(np.arange(p), np.arange(width)) < p, xx, xw)
        for t in range(slow):
            head[t] /= head[t, 0].sqrt()
            for h in range(1, width):
                head[t + h, :-h] -= head[t, h] * head[t, h:]

    band = np.repeat(ww.astype(float)[None], n, axis=0)
    band[: len(head)] = head[:n]
    if slow < n:
        band[slow:] = factorise(band[slow:])
    return band


def factorise(band: Array) -> Array:
    """Overwrite a banded covariance matrix with its Cholesky factor."""
    factor, failed = dpbtrf(band.T, lower=True, overwrite_ab=True)
    if failed:
        raise ValueError("This model's covariance matrix is singular to working precision.")
    return factor.T


def band_width(p: int, q: int, n: int) -> int:
    """Count the diagonals of the factor, and refuse one that would not fit in memory."""
    width = max(p, q + 1)
    if n * width > MAX_BAND:
        raise ValueError(
            f"A model that reaches back {max(p, q)} steps can handle at most "
            f"{MAX_BAND // width:,} observations, not {n:,}. Use a shorter stretch of the series."
        )
    return width


def _amplification(ma: Array, n: int) -> float:
    """Estimate how much rounding errors grow: fast, if θ(z) has repeated roots near the circle."""
    if len(ma) < 3:
        return 1.0
    ma = polynomials.reflect(ma)[0]
    pi = polynomials.power_series(1, ma, min(n, 5000))
    with np.errstate(over="ignore"):
        return float(np.nan_to_num((pi @ pi) * (ma @ ma), nan=np.inf))
