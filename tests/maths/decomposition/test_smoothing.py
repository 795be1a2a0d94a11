import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import tslab as ts
from tests.maths.cases import each_container, whole_numbers


@each_container
def test_macias_1_4_odd_and_even_moving_averages(box):
    x, nan = box([1, 2, 6, 4, 8, 0]), np.nan
    assert_allclose(ts.moving_average(x, 3), [nan, 3, 4, 6, 4, nan])
    assert_allclose(ts.moving_average(x, 4), [nan, nan, 16.5 / 4, 19 / 4, nan, nan])
    assert_array_equal(ts.moving_average(x, 1), x)


@each_container
def test_synergy_0_7_1_exponential_smoothing_corrected(box):
    assert_allclose(ts.exponential_smoothing(box([4, 8, 0]), 0.25), [4, 5, 3.75])
    assert_array_equal(ts.exponential_smoothing(box([4, 8, 0]), 0), [4, 4, 4])
    assert_array_equal(ts.exponential_smoothing(box([4, 8, 0]), 1), [4, 8, 0])


@each_container
def test_macias_1_4_1_difference_of_a_quadratic_corrected(box):
    t = np.arange(1, 9)
    x = box(2 + 3 * t + 5 * t**2)
    assert_array_equal(ts.difference(x), 3 - 5 + 2 * 5 * t[1:])
    assert_array_equal(ts.difference(x, lag=3, times=2), [2 * 5 * 9] * 2)
    assert_array_equal(ts.difference(x, times=0), x)


def test_dates_are_kept():
    x = ts.load("co2")
    assert ts.moving_average(x, 12).index.equals(x.index)
    assert ts.exponential_smoothing(x, 0.5).index.equals(x.index)
    pd.testing.assert_series_equal(ts.difference(x, 12), x.diff(12).dropna())


def test_a_huge_offset_costs_only_its_own_rounding():
    x = whole_numbers(200)
    assert_allclose(ts.moving_average(x + 1e15, 51) - 1e15, ts.moving_average(x, 51), atol=0.0626)


def test_chacon_3_5_filter():
    assert_allclose(ts.design_filter(2, 3), np.array([-1, 4, 3, 4, -1]) / 9)


@pytest.mark.parametrize("period", [1, 2, 3, 4, 7, 12])
@pytest.mark.parametrize("degree", range(6))
def test_the_filter_passes_and_stops_and_no_shorter_one_does(degree, period):
    def conditions(q):
        j = np.arange(-q, q + 1)
        seasons = np.cos(2 * np.pi * np.outer(np.arange(1, period), j) / period)
        return np.vstack([(j / (q or 1)) ** np.arange(degree + 1)[:, None], seasons])

    weights, wanted = ts.design_filter(degree, period), np.eye(degree + period)[0]
    q = len(weights) // 2
    assert_array_equal(weights, weights[::-1])
    assert_allclose(conditions(q) @ weights, wanted, atol=1e-11)
    if q:
        shorter = conditions(q - 1)
        assert np.abs(shorter @ np.linalg.lstsq(shorter, wanted)[0] - wanted).max() > 1e-5


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ts.moving_average([1, 2, 3, 4], 4), "at least 5 observations"),
        (lambda: ts.moving_average([1, 2, 3], 2.5), "whole number"),
        (lambda: ts.exponential_smoothing([1, 2], 1.1), "between 0 and 1"),
        (lambda: ts.difference([1, 2, 3, 4], 2, 2), "too short"),
        (lambda: ts.difference([1, 2], 0), "lag must be at least 1"),
        (lambda: ts.design_filter(21, 4), "at most 20"),
    ],
)
def test_bad_input(call, words):
    with pytest.raises(ValueError, match=words):
        call()


@pytest.mark.parametrize("order", [101, 102, 250, 499, 500])
def test_long_windows_agree_with_the_definition_even_after_a_huge_value(order):
    x = np.random.default_rng(order).standard_normal(1000)
    x[3] = 1e15
    weights = np.ones(order) if order % 2 else np.r_[0.5, np.ones(order - 1), 0.5]
    smooth = ts.moving_average(x, order)[order // 2 : -(order // 2)]
    assert_allclose(smooth, np.convolve(x, weights / order, "valid"), atol=1e-13)


@pytest.mark.parametrize("seed", range(5))
def test_rounding_error_is_not_analysed_as_data(seed):
    random, t = np.random.default_rng(seed), np.arange(120)
    line = random.uniform(-1e4, 1e4) + random.uniform(0.01, 3) * t
    season = np.resize(random.random(12), 120)
    for constant in [
        np.diff(0.1 * t),
        ts.difference(line),
        ts.difference(line * t, times=3),
        ts.difference(line + season, 12),
        ts.moving_average(season, 12)[6:-6],
        ts.fit_trend(line * t, degree=2).residual,
        ts.decompose(line + season, 12).residual[6:-6],
    ]:
        with pytest.raises(ValueError, match="constant"):
            ts.acf(constant, 3)
    noise = random.standard_normal(120)
    faint = ts.acf(ts.difference(line + 1e-8 * noise), 3)
    assert_allclose(faint, ts.acf(np.diff(noise), 3), atol=1e-3)
