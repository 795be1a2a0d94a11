"""Polynomials in the backward shift B, as coefficients of increasing powers starting with 1."""

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg.lapack import dtbtrs

from tslab._maths.support.inputs import Array

Complex = NDArray[np.complex128]

# A value this small, relative to the terms that make it up, is zero but for rounding.
_ROUNDING = 8 * np.finfo(float).eps


def solve(a: Array, values: Array) -> Array:
    """Solve a(B)y = values from a zero past."""
    if len(a) == 1 or len(values) == 0:
        return values.copy()
    size = 2**20 // len(a) + len(a)
    if len(values) > size:  # In pieces, so that memory does not grow with the degree.
        pieces = [solve(a, values[:size])]
        for start in range(size, len(values), size):
            pieces.append(extend(a, pieces[-1], values[start : start + size]))
        return np.concatenate(pieces)
    band = np.repeat(a[None, : len(values)], len(values), axis=0)
    return dtbtrs(band.T, values, uplo="L", diag="U")[0]


def extend(a: Array, past: Array, values: Array) -> Array:
    """Solve a(B)y = values, where y continues `past`."""
    p, n = len(a) - 1, len(values)
    carried = np.convolve(a, np.concatenate([past[len(past) - p :], [0.0]]))[p : p + n]
    return solve(a, values - padded(carried, n))


def padded(values: Array, n: int) -> Array:
    """Cut `values` to length n, or continue them with zeros."""
    result = np.zeros(n, values.dtype)
    result[: len(values)] = values[:n]
    return result


def lagged(x: Array, lags: NDArray[np.integer]) -> Array:
    """Return a row Bʲx for each lag j, with zeros before the start."""
    rows = np.zeros((len(lags), len(x)))
    for row, lag in zip(rows, lags.tolist(), strict=True):
        row[lag:] = x[: max(len(x) - lag, 0)]
    return rows


def power_series(b: ArrayLike, a: Array, terms: int) -> Array:
    """Return the first coefficients of b(z)/a(z), expanded about 0."""
    return solve(a, padded(np.array(b, dtype=float, ndmin=1), terms))


def inverse_roots(a: Array | Complex) -> Complex:
    """Return the λ of a(z) = ∏(1 − λz), which stay finite as the last coefficient passes 0."""
    # NumPy reads coefficients from the highest power down, which inverts the roots.
    return np.roots(a[: np.flatnonzero(a)[-1] + 1]).astype(complex)


def count_roots(a: Array) -> tuple[int, int]:
    """Count the roots inside the unit circle, and those on it."""
    # Most polynomials have none, as their partial autocorrelations α show at little cost:
    # |a(z)| ≥ ∏(1 − |α|) on the closed disc.
    c, bound = a.tolist(), 1.0
    while len(c) > 1:
        bound *= 1 - abs(c[-1])
        if bound < 1e-6:
            inside, on, _ = _locate(a)
            return len(inside), len(on)
        c = [(x - c[-1] * y) / (1 - c[-1] ** 2) for x, y in zip(c, c[:0:-1], strict=False)]
    return 0, 0


def _locate(a: Array) -> tuple[Complex, Complex, Complex]:
    """Split the inverse roots by where the root lies: inside, on or outside the unit circle.

    Rounding moves a root of multiplicity k by about 10^(−16/k), so its modulus cannot tell.
    A root is on the circle when a(z) vanishes, to rounding, all the way from it to the circle.
    """
    inverse = inverse_roots(a)
    modulus = np.abs(inverse)
    on = (modulus > 0.5) & (modulus < 2)
    way = inverse[on] / modulus[on] ** np.array([[0.4], [0.7], [1.0]])
    on[on] = (_relative_value(a, way) < _ROUNDING * len(a)).all(axis=0)
    return inverse[~on & (modulus > 1)], inverse[on], inverse[~on & (modulus <= 1)]


def _from_inverse_roots(inverse: Complex) -> Array:
    """Multiply out ∏(1 − λz), from its values on the circle: stable at seasonal degrees too."""
    n = len(inverse) + 1
    z = np.exp(-2j * np.pi * np.arange(n) / n)
    a = np.fft.ifft(np.prod(1 - np.outer(z, inverse), axis=1)).real
    a[1:-1][np.abs(a[1:-1]) < _ROUNDING * n] = 0.0
    a[0], a[-1] = 1.0, np.prod(-inverse).real
    return a


def reflect(a: Array) -> tuple[Array, float]:
    """Move the roots inside the circle to their mirror images: |a|² = gain · |result|² on it."""
    if not count_roots(a)[0]:
        return a, 1.0
    inside, on, outside = _locate(a)
    result = _from_inverse_roots(np.concatenate([1 / inside.conj(), on, outside]))
    return padded(result, len(a)), float(np.prod(np.abs(inside)) ** 2)


def cancel(a: Array, b: Array) -> tuple[Array, Array]:
    """Divide out the roots that a and b share on or inside the unit circle."""
    pair = [np.trim_zeros(c, "b").astype(complex) for c in (a, b)]
    while min(map(len, pair)) > 1:
        # Try the roots of both: a repeated root is sharpest where it is repeated least.
        inverse = np.concatenate([inverse_roots(c) for c in pair])
        inverse = inverse[np.abs(inverse) > 0.999]
        misfit = np.maximum(*(_relative_value(c, inverse) for c in pair))
        if not (misfit < 1e-13).any():
            break
        factor = [-inverse[misfit.argmin()], 1]
        pair = [np.polydiv(c[::-1], factor)[0][::-1] for c in pair]
        pair = [c / c[0] for c in pair]
    return pair[0].real, pair[1].real


def laurent(b: Array, a: Array, lags: int) -> Array:
    """Expand b(z)/a(z) on the unit circle, in the powers −lags…lags."""
    if not count_roots(a)[0]:
        return np.concatenate([np.zeros(lags), power_series(b, a, lags + 1)])
    # Partial fractions: b/a = u/outer + w/inner, in powers of z and of 1/z respectively.
    inside, _, outside = _locate(a)
    inner, outer = _from_inverse_roots(inside), _from_inverse_roots(outside)
    k, size = len(inside), max(len(a), len(b))
    columns = [np.roll(padded(inner, size), j) for j in range(size - k)]
    columns += [np.roll(padded(outer, size), j) for j in range(k)]
    u, w = np.split(np.linalg.solve(np.transpose(columns), padded(b, size)), [size - k])
    future = power_series(w[::-1] / inner[-1], inner[::-1] / inner[-1], lags)
    return np.concatenate([future[::-1], power_series(u, outer, lags + 1)]) + 0.0


def _relative_value(a: Array | Complex, inverse: Complex) -> Array:
    """Return |a(1/λ)| as a fraction of the sum of its terms' sizes."""
    terms = a * (1 / inverse[..., None]) ** np.arange(len(a))
    return np.abs(terms.sum(axis=-1)) / np.abs(terms).sum(axis=-1)
