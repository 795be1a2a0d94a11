import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy.linalg import toeplitz

import tslab as ts
from tests.maths.cases import each_container, noise, random_autocovariance, seeds

each_method = pytest.mark.parametrize("method", ["schur", "textbook"])


def by_cholesky(kappa):
    factor = np.linalg.cholesky(kappa)
    theta = np.zeros_like(factor)
    for n, row in enumerate(factor / factor.diagonal()):
        theta[n, : n + 1] = row[n::-1]
    return theta, factor.diagonal() ** 2


@each_container
@each_method
def test_martinez_5_2_1_moving_average(box, method):
    gamma = box([1.81, -0.9, 0, 0, 0, 0])
    row = [-0.8169085, 0, 0, 0, 0]
    assert_allclose(ts.innovations(gamma, method).theta[5, 1:], row, atol=1e-7)
    assert_allclose(ts.to_innovations(ts.durbin_levinson(gamma).phi), row, atol=1e-7)


@each_method
@given(seeds, st.integers(0, 25), st.sampled_from([1e-200, 1, 1e200]))
def test_every_form_agrees_with_cholesky(method, seed, n, scale):
    gamma = random_autocovariance(seed, n)
    theta, v = by_cholesky(toeplitz(gamma))
    result = ts.innovations(gamma * scale, method)
    assert_allclose(result.theta, theta, atol=1e-11)
    assert_allclose(result.v, v * scale)
    assert_allclose(ts.to_innovations(ts.durbin_levinson(gamma).phi), theta[n, 1:], atol=1e-11)


@pytest.mark.parametrize(
    "gamma", [(1 + np.arange(600)) ** -0.6, 0.9999 ** np.arange(600), np.r_[2, 1, np.zeros(598)]]
)
def test_whole_table_with_long_memory_or_a_root_at_the_circle(gamma):
    assert_allclose(ts.innovations(gamma).theta, by_cholesky(toeplitz(gamma))[0], atol=1e-9)


@pytest.mark.parametrize("box", [np.ndarray.tolist, np.array, pd.DataFrame])
def test_a_random_walk_is_the_sum_of_its_innovations(box):
    t = np.arange(1, 7)
    result = ts.innovations(box(np.minimum.outer(t, t)), "textbook")
    assert_array_equal(result.theta, np.tri(6))
    assert_array_equal(result.v, 1)


@given(seeds)
def test_any_covariance_matrix_agrees_with_cholesky(seed):
    a = noise((6, 12), seed)
    theta, v = by_cholesky(a @ a.T)
    result = ts.innovations(a @ a.T, "textbook")
    assert_allclose(result.theta, theta, atol=1e-11)
    assert_allclose(result.v, v)


def test_inputs_are_left_alone():
    gamma = random_autocovariance(0, 5)
    phi = ts.durbin_levinson(gamma).phi
    ts.innovations(gamma)
    ts.to_innovations(phi)
    assert_array_equal(gamma, random_autocovariance(0, 5))
    assert_array_equal(phi, ts.durbin_levinson(gamma).phi)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ts.innovations([1, 0], "fast"), "'schur', 'textbook'"),
        (lambda: ts.innovations(np.eye(2)), 'needs method="textbook"'),
        (lambda: ts.innovations(np.ones((2, 3)), "textbook"), "square"),
        (lambda: ts.innovations([[1, 0], [0]], "textbook"), "nested"),
        (lambda: ts.innovations([[1, 0.5], [0, 1]], "textbook"), "must equal"),
        (lambda: ts.innovations([[1, 2], [2, 1]], "textbook"), "non-negative definite"),
        (lambda: ts.to_innovations([0.5, 0.2]), "table"),
        (lambda: ts.to_innovations(ts.innovations([1, 0.5]).theta), "column 0"),
    ],
)
def test_bad_input(call, words):
    with pytest.raises(ValueError, match=words):
        call()
