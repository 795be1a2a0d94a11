"""Take the level and the units out of a series, so that neither costs any precision."""

import numpy as np

from tslab._maths.support.inputs import Array


def centred(values: Array) -> tuple[Array, float]:
    """Return the deviations from the mean in units of the largest one, and that unit."""
    # Subtracting an observation first is exact under a huge offset, where the mean is not.
    deviations = values - values[0]
    deviations -= deviations.mean()
    unit = float(np.abs(deviations).max()) or 1.0
    return deviations / unit, unit


def without_rounding(result: Array, source: Array, roundings: float) -> Array:
    """Make `result` constant if it varies by no more than some `roundings` of its `source`.

    Otherwise the differences of 0.1, 0.2, 0.3, … would go on to be analysed as noise.
    """
    error = roundings * np.spacing(np.abs(source).max())
    # A source that itself varies only in its last digits is exact, as far as anyone can tell.
    if not np.nanmax(result) - np.nanmin(result) <= error < 1e-6 * np.ptp(source):
        return result
    level = np.nanmedian(result)
    return np.where(np.isnan(result), np.nan, level if abs(level) > error else 0.0)
