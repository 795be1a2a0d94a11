import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose, assert_array_equal
from scipy.linalg import toeplitz

import tslab as ts
from tests.maths.cases import each_container, noise, seeds, whole_numbers


@each_container
def test_lake_huron_agrees_with_r(box):
    x = box(ts.load("lake_huron").tolist())
    gamma = np.array([1.72017721783, 1.4310347113, 1.0491999099])
    assert_allclose(ts.acvf(x, 2), gamma)
    assert_allclose(ts.acf(x, 2), gamma / gamma[0])
    assert_allclose(ts.pacf(x, 3), [1, 0.831911210352, -0.266751627627, 0.130754133538])


def test_soi_and_recruitment_agree_with_r():
    r = ts.ccf(ts.load("soi"), ts.load("recruitment"), 8)
    assert_allclose(r[[0, 2, 8, 9]], [-0.55987019, -0.59870219, 0.02495391, -0.01278167], atol=1e-8)


def test_synergy_example_0_8_sums_and_differences_of_noise():
    w = noise(40_001)
    assert_allclose(ts.ccf(w[1:] + w[:-1], w[1:] - w[:-1], 2), [0, -0.5, 0, 0.5, 0], atol=0.02)


@pytest.mark.parametrize(("n", "lags"), [(2, 1), (50, 49), (512, 399), (512, 400), (512, 511)])
def test_definition_for_few_and_many_lags(n, lags):
    x, y = noise(n, 1), noise(n, 2)
    a, b = x - x.mean(), y - y.mean()
    assert_allclose(ts.acvf(x, lags), [a[h:] @ a[: n - h] / n for h in range(lags + 1)], atol=1e-13)
    sums = [np.trace(np.outer(b, a), h) for h in range(-lags, lags + 1)]
    assert_allclose(ts.ccf(x, y, lags), sums / (n * x.std() * y.std()), atol=1e-13)


@given(seeds)
def test_pacf_is_the_last_yule_walker_coefficient(seed):
    x = noise(30, seed).cumsum()
    rho = ts.acf(x, 8)
    last = [np.linalg.solve(toeplitz(rho[:h]), rho[1 : h + 1])[-1] for h in range(1, 9)]
    assert_allclose(ts.pacf(x, 8)[1:], last, atol=1e-10)


def test_pacf_of_a_sinusoid_stays_within_one():
    assert np.abs(ts.pacf(np.cos(40 * np.pi * np.linspace(0, 1, 512)), 511)[1:]).max() < 1


@pytest.mark.parametrize(("offset", "scale"), [(1e15, 1), (0, 1e-200), (0, 1e200)])
def test_offset_and_scale_do_not_matter(offset, scale):
    x = whole_numbers(37)
    for f in (ts.acf, ts.pacf, lambda x, lags: ts.ccf(x, x[::-1], lags)):
        assert_allclose(f(offset + scale * x, 5), f(x, 5), atol=1e-13)


def test_a_constant_has_zero_autocovariance():
    assert_array_equal(ts.acvf([0.1] * 7, 2), 0)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ts.acf([3, 3, 3], 1), "constant"),
        (lambda: ts.pacf([1, 2, 4], 3), "lags can be at most 2"),
        (lambda: ts.acvf([1, 2, 4], -1), "at least 0"),
        (lambda: ts.ccf([1, 2, 4], [1, 2], 1), "same times"),
        (lambda: ts.ccf([1, 2, 4], [1, np.nan, 2], 1), "y has missing"),
        (lambda: ts.ccf(ts.load("soi")[1:], ts.load("soi")[:-1], 1), "different dates"),
    ],
)
def test_bad_input(call, words):
    with pytest.raises(ValueError, match=words):
        call()
