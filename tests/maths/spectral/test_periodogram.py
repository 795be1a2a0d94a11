import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import tslab as ts
from tests.maths.cases import each_container, noise, seeds, whole_numbers


@each_container
def test_lake_huron_agrees_with_r(box):
    x = box(ts.load("lake_huron").tolist())
    assert_allclose(ts.periodogram(x).density[:3], [4.02632102703, 0.132157065339, 3.69153648903])
    # spec.pgram with a Daniell kernel, over 2π, at the two ends.
    ends = [3.180531327090, 2.573744522897, 0.006967356340, 0.003866466192]
    assert_allclose(ts.periodogram(x, m=2).density[[0, 1, -2, -1]], ends)


@given(seeds, st.integers(2, 40))
def test_it_is_the_fourier_transform_of_the_sample_autocovariance(seed, n):
    x = noise(n, seed)
    estimate, gamma = ts.periodogram(x), ts.acvf(x, n - 1)
    assert_allclose(estimate.frequency, 2 * np.pi * np.arange(1, n // 2 + 1) / n)
    sums = 2 * np.cos(np.outer(estimate.frequency, np.arange(n))) @ gamma - gamma[0]
    assert_allclose(estimate.density, sums / (2 * np.pi), atol=1e-12)


def test_tfg_4_1_only_the_smoothed_periodogram_settles():
    x = ts.ARMA([0.8]).simulate(10_000, seed=0)
    raw, smooth = ts.periodogram(x), ts.periodogram(x, m=50)
    f = 1 / (2 * np.pi * (1.64 - 1.6 * np.cos(raw.frequency)))
    assert np.std(raw.density / f) == pytest.approx(1, abs=0.06)
    assert np.std(smooth.density / f) == pytest.approx(101**-0.5, abs=0.03)


def test_weights_are_scaled_to_sum_to_one():
    x = noise(30)
    raw = ts.periodogram(x).density
    expected = (raw[:-2] + 2 * raw[1:-1] + raw[2:]) / 4
    assert_allclose(ts.periodogram(x, weights=[1, 2, 1]).density[1:-1], expected)


@pytest.mark.parametrize("n", [5, 6, 7, 20, 21])
@pytest.mark.parametrize("weights", [[1], [1, 1, 1], [1, 2, 4, 2, 1]])
def test_degrees_of_freedom_match_the_variance_at_every_frequency(n, weights):
    # Each ordinate's weight is read off by smoothing a sinusoid at its frequency.
    waves = np.cos(2 * np.pi * np.outer(np.arange(1, n // 2 + 1), np.arange(n)) / n)
    shares = np.array([ts.periodogram(w, weights=weights).density for w in waves])
    shares /= np.array([[ts.periodogram(w).density.max()] for w in waves])
    variance = np.r_[np.ones(n // 2 - 1), 2 - n % 2] @ shares**2
    assert_allclose(ts.periodogram(noise(n), weights=weights)._df, 2 / variance)


@pytest.mark.parametrize("m", [0, 3])
def test_intervals_cover_95_per_cent_at_every_frequency(m):
    lower, upper = np.stack([ts.periodogram(x, m).interval() for x in noise((2000, 32))], axis=1)
    coverage = np.mean((lower < 1 / (2 * np.pi)) & (1 / (2 * np.pi) < upper), axis=0)
    assert_allclose(coverage, 0.95, atol=0.025)
    assert coverage.mean() == pytest.approx(0.95, abs=0.008)


def test_offset_and_scale():
    x = whole_numbers(31)
    density = ts.periodogram(x, 2).density
    assert_allclose(ts.periodogram(x + 1e15, 2).density, density)
    assert_allclose(ts.periodogram(x * 1e-100, 2).density, density * 1e-200)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"m": 5}, "at most 4"),
        ({"weights": [1, 1]}, r"2m \+ 1"),
        ({"m": 2, "weights": [1, 2, 1]}, r"2m \+ 1"),
        ({"weights": [1, 2, 3]}, "symmetric"),
        ({"weights": [-1, 3, -1]}, "non-negative"),
        ({"weights": [0]}, "zero"),
    ],
)
def test_bad_input(arguments, words):
    with pytest.raises(ValueError, match=words):
        ts.periodogram(noise(10), **arguments)
