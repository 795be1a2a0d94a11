import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

import tslab as ts
from tests.maths.cases import each_container, noise, seeds, whole_numbers

CENSUSES = ts.load("us_population").iloc[:21]
KINDS = ["polynomial", "log-linear", "exponential", "logistic"]


@each_container
def test_synergy_example_0_9_quadratic_us_population(box):
    trend = ts.fit_trend(box(CENSUSES.tolist()), degree=2, t=box(range(1790, 2000, 10)))
    assert_allclose(trend.coefficients, [2.101e10, -2.338e7, 6.506e3], rtol=3e-4)
    assert_allclose([min(trend.residual), max(trend.residual)], [-6947521, 3391761], atol=0.5)
    assert_allclose(trend(1990), 2.4853e8, rtol=3e-5)


@pytest.mark.parametrize(
    ("kind", "coefficients", "ceiling"),
    [
        ("log-linear", [1.556306829, 0.207690038], None),
        ("exponential", [2.492812273, 0.147084143], None),
        ("logistic", [-4.2197850467, 0.2282516273], 384.4132899079),
    ],
)
def test_us_population_agrees_with_lm_and_nls_in_r(kind, coefficients, ceiling):
    trend = ts.fit_trend(CENSUSES / 1e6, kind)
    assert_allclose(trend.coefficients, coefficients, rtol=1e-6)
    assert trend.ceiling == pytest.approx(ceiling)


@pytest.mark.parametrize("kind", KINDS)
def test_units_of_value_and_time_do_not_matter(kind):
    plain = ts.fit_trend(CENSUSES, kind)
    other = ts.fit_trend(CENSUSES * 1e-200, kind, t=1e9 + 10 * np.arange(21))
    assert_allclose(other.predict(3), plain.predict(3) * 1e-200, rtol=1e-6)
    assert list(plain.predict(3).index.year) == [2000, 2010, 2020]
    pd.testing.assert_series_equal(plain.fitted + plain.residual, CENSUSES)


@given(seeds, st.integers(0, 12))
def test_residuals_are_orthogonal_to_the_powers_of_time(seed, degree):
    t = np.arange(1990, 2020)
    residual = ts.fit_trend(noise(30, seed), degree=degree, t=t).residual
    assert_allclose(residual @ np.vander((t - 1990) / 30, degree + 1), 0, atol=1e-11)


def test_a_huge_offset_leaves_the_slope_alone():
    x = whole_numbers(40)
    slope = np.polyfit(np.arange(40), x, 1)[0]
    assert ts.fit_trend(x + 1e15).coefficients[1] == pytest.approx(slope)


@given(seeds, st.floats(0.1, 1), st.floats(15, 45), st.sampled_from([1, -1]))
def test_a_noisy_logistic_is_fitted_at_least_as_well_as_by_the_truth(seed, rate, middle, sign):
    truth = 50 / (1 + np.exp(-sign * rate * (np.arange(1, 61) - middle)))
    x = truth + noise(60, seed)
    trend = ts.fit_trend(x, "logistic")
    assert np.sum(trend.residual**2) <= np.sum((x - truth) ** 2)
    assert trend.ceiling == pytest.approx(50, rel=0.15)


def test_the_shortest_and_flattest_series():
    assert_allclose(ts.fit_trend([1, 3]).predict(2), [5, 7])
    assert_allclose(ts.fit_trend([1, 3], "exponential").predict(2), [9, 27])
    assert_allclose(ts.fit_trend([2, 5, 8], "logistic").ceiling, 10)
    assert_array_equal(ts.fit_trend([4, 4, 4], degree=2).coefficients, [4, 0, 0])


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ts.fit_trend(1.1 ** np.arange(20), "logistic"), "ceiling"),
        (lambda: ts.fit_trend(ts.load("co2"), "logistic"), "ceiling"),
        (lambda: ts.fit_trend([1, 0, 2], "log-linear"), "positive"),
        (lambda: ts.fit_trend([-1, -2, -4], "exponential"), "positive"),
        (lambda: ts.fit_trend([1, 10, 100], "log-linear").predict(400), "outgrows"),
    ],
)
def test_dead_ends(call, words):
    with pytest.raises(ts.DeadEnd, match=words):
        call()


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ts.fit_trend([1, 2, 4], "cubic"), "'polynomial'"),
        (lambda: ts.fit_trend([1, 2, 4], degree=3), "at least 4"),
        (lambda: ts.fit_trend([1, 2, 4], t=[1, 2]), "must match"),
        (lambda: ts.fit_trend([1, 2, 4], t=[1, 2, 2]), "increase"),
        (lambda: ts.fit_trend([1, 2, 4], t=[1, 2, 5]).predict(1), "unevenly"),
    ],
)
def test_bad_input(call, words):
    with pytest.raises(ValueError, match=words):
        call()


def test_one_time_gives_one_number():
    trend = ts.fit_trend([2, 5, 10, 17], degree=2)
    assert f"{trend(10):.1f}" == "101.0"
    assert trend([10]).shape == (1,)


def test_the_horizon_has_a_limit():
    with pytest.raises(ValueError, match="at most"):
        ts.fit_trend([1, 2, 4]).predict(10**12)
