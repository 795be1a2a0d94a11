import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import tslab as ts
from tests.maths.cases import each_container, noise, seeds


@each_container
def test_chacon_3_1_the_lag_one_correlation_is_at_most_a_half(box):
    for rho in (0, 0.4, 0.5, -0.5):
        verdict = ts.is_autocovariance(box([1, rho]))
        assert verdict and verdict.frequency is None
        assert verdict._lowest == pytest.approx((1 - 2 * abs(rho)) / (2 * np.pi))
    assert ts.is_autocovariance(box([1, 0.5 + 1e-13])).frequency == np.pi
    assert ts.is_autocovariance(box([1, -0.5 - 1e-13])).frequency == 0


def test_chacon_3_2_1_corrected():
    verdict = ts.is_autocovariance([1, 0, 0, 0, 0, 0.2, 0, 0.4])
    assert not verdict
    assert (verdict.frequency, verdict._lowest) == pytest.approx((np.pi, -0.2 / (2 * np.pi)))


@given(seeds, st.integers(1, 200), st.floats(0, np.pi), st.sampled_from([1e-200, 1, 1e200]))
def test_touching_zero_passes_and_the_narrowest_dip_fails(seed, q, angle, scale):
    theta = np.convolve(noise(q, seed), [1, -2 * np.cos(angle), 1])
    gamma = np.correlate(theta, theta, "full")[len(theta) - 1 :]
    assert ts.is_autocovariance(gamma * scale)
    gamma[0] *= 1 - 1e-11
    verdict = ts.is_autocovariance(gamma * scale)
    assert not verdict
    assert gamma[0] + 2 * gamma[1:] @ np.cos(verdict.frequency * np.arange(1, len(gamma))) < 0


@given(seeds, st.integers(2, 30))
def test_minimum_agrees_with_the_critical_points_in_cos_lambda(seed, m):
    gamma = noise(m + 1, seed)
    f = np.polynomial.Chebyshev(np.r_[gamma[0], 2 * gamma[1:]] / (2 * np.pi))
    lowest = f(np.clip([-1, 1, *f.deriv().roots().real], -1, 1)).min()
    assert ts.is_autocovariance(gamma)._lowest == pytest.approx(lowest, abs=1e-11)


def test_a_sample_autocovariance_always_is_one():
    assert ts.is_autocovariance(ts.acvf(ts.load("nyse"), 1999))


@pytest.mark.parametrize("lag", [3, 12])
def test_rounding_error_does_not_choose_between_equal_dips(lag):
    gamma = np.r_[1, np.zeros(lag - 1), 0.6]
    found = [ts.is_autocovariance(gamma + e).frequency for e in 1e-16 * noise((8, lag + 1))]
    assert_allclose(found, found[0])
    assert np.cos(lag * found[0]) == pytest.approx(-1)


def test_degenerate_sequences():
    verdicts = [bool(ts.is_autocovariance(g)) for g in ([0], [2], [-1], [0, 0.1], [6, 4, 1])]
    assert verdicts == [True, True, False, False, True]
    with pytest.raises(ValueError, match="empty"):
        ts.is_autocovariance([])
