"""Inputs shared by the tests of the mathematics."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import strategies as st

seeds = st.integers(0, 2**32 - 1)
each_container = pytest.mark.parametrize("box", [list, np.array, pd.Series])


def noise(n, seed=0):
    return np.random.default_rng(seed).normal(size=n)


def whole_numbers(n, seed=0):
    """Return a series that a huge offset leaves exact."""
    return np.random.default_rng(seed).integers(-50, 50, n).astype(float)


def random_autocovariance(seed, lags):
    """Return the autocovariance of a random moving average observed with a little noise."""
    psi = noise(lags + 1, seed)
    gamma = np.correlate(psi, psi, "full")[lags:]
    gamma[0] *= 1.01
    return gamma
