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
