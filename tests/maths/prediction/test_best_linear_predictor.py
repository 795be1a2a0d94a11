import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import toeplitz

import tslab as ts
from tests.maths.cases import each_container, random_autocovariance, seeds


@each_container
def test_martinez_2_2_1_errors_are_not_monotone_corrected(box):
    gamma = box([3, 1, 0, 0, 1, 1, 0, 0])
    errors = [ts.best_linear_predictor(gamma, 2, h).mse for h in range(1, 7)]
    assert_allclose(errors, [21 / 8, 3, 21 / 8, 5 / 2, 21 / 8, 3])


def test_martinez_2_2_2_errors_do_not_tend_to_the_variance_corrected():
    gamma = np.cos(np.pi * np.arange(4) / 3)
    assert_allclose([ts.best_linear_predictor(gamma, 1, h).mse for h in (1, 2, 3)], [0.75, 0.75, 0])


@given(seeds, st.integers(1, 12), st.integers(1, 5), st.sampled_from([1e-200, 1, 1e200]))
def test_it_is_the_projection_in_the_covariance_inner_product(seed, n, h, scale):
    gamma, variables = random_autocovariance(seed, n + h - 1), np.eye(n + h)
    expected = ts.project(variables[0], variables[h:], toeplitz(gamma))
    result = ts.best_linear_predictor(gamma * scale, n, h)
    assert_allclose(result.coefficients, expected.coefficients, atol=1e-11)
    assert_allclose(result.mse, expected.distance**2 * scale)


@given(st.floats(0.1, 1.4), st.floats(1.6, 3), st.integers(4, 100), st.integers(1, 20))
def test_two_sinusoids_are_predicted_without_error(slow, fast, n, h):
    t = np.arange(n + h)
    result = ts.best_linear_predictor(np.cos(slow * t) + 2 * np.cos(fast * t), n, h)
    path = np.sin(slow * t + 1) - 3 * np.cos(fast * t + 2)
    assert result.coefficients @ path[n - 1 :: -1] == pytest.approx(path[-1], abs=1e-8)
    assert result.mse == pytest.approx(0, abs=1e-10)


def test_a_singular_matrix_gives_the_shortest_coefficients():
    assert_allclose(ts.best_linear_predictor(np.ones(5), 4).coefficients, 0.25)


def test_a_double_root_near_the_circle():
    result = ts.best_linear_predictor(ts.ARMA([2 * 0.999, -(0.999**2)]).acvf(50), 50)
    assert result.mse == pytest.approx(1, rel=1e-4)


def test_with_no_past_the_error_is_the_variance():
    assert ts.best_linear_predictor([2], 0).mse == 2


@pytest.mark.parametrize("gamma", [[1, 0.9, 0], [1, 2, 0], [1, 1, 0], [1, 0.9, 0, 0]])
def test_no_autocovariance_is_a_dead_end(gamma):
    with pytest.raises(ts.DeadEnd, match="no autocovariance"):
        ts.best_linear_predictor(gamma, len(gamma) - 1)


@pytest.mark.parametrize(
    ("n", "h", "words"), [(2, 2, "lags 0 to 3"), (1, 0, "at least 1"), (2001, 1, "at most")]
)
def test_bad_input(n, h, words):
    with pytest.raises(ValueError, match=words):
        ts.best_linear_predictor([1, 0.5, 0], n, h)
