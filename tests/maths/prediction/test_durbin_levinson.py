import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import toeplitz

import tslab as ts
from tests.maths.cases import each_container, random_autocovariance, seeds


@each_container
def test_martinez_3_4_moving_average(box):
    result = ts.durbin_levinson(box([1.81, -0.9, 0, 0, 0, 0, 0]))
    phi = [0, -0.8373788, -0.6840619, -0.5383456, -0.398611, -0.2633053, -0.1309253]
    v = [1.81, 1.362486, 1.215499, 1.143607, 1.101715, 1.074782, 1.056359]
    assert_allclose(result.phi[6], phi, atol=1e-7)
    assert_allclose(result.v, v, atol=1e-6)


def test_martinez_3_6_1_non_causal_ar1_settles_on_its_causal_twin():
    result = ts.durbin_levinson((-0.5) ** np.arange(6) / 3)
    assert_allclose(result.phi[5], [0, -0.5, 0, 0, 0, 0], atol=1e-14)
    assert_allclose(result.v[1:], 0.25)


def test_martinez_3_6_1_ar2_corrected():
    result = ts.durbin_levinson(ts.ARMA([1, -0.21]).acvf(5))
    assert_allclose(result.phi[5], [0, 1, -0.21, 0, 0, 0], atol=1e-13)
    assert_allclose(result.v[2:], 1)


def test_tfg_1_2_7_pacf_of_a_moving_average_corrected():
    theta, h = 0.8, np.arange(1, 31)
    phi = ts.durbin_levinson([1 + theta**2, theta, *[0] * 29]).phi
    assert_allclose(phi[h, h], -((-theta) ** h) * (1 - theta**2) / (1 - theta ** (2 * h + 2)))


@given(seeds, st.integers(0, 25), st.sampled_from([1e-200, 1, 1e200]))
def test_errors_are_orthogonal_to_the_past(seed, n, scale):
    gamma = random_autocovariance(seed, n)
    result = ts.durbin_levinson(gamma * scale)
    for k in range(n + 1):
        error = np.r_[1, -result.phi[k, 1 : k + 1]]
        covariances = toeplitz(gamma[: k + 1]) @ error
        assert_allclose(covariances, [result.v[k] / scale, *[0] * k], atol=1e-10)
    assert not np.triu(result.phi, 1).any()


RECURSIONS = [ts.durbin_levinson, ts.innovations, lambda g: ts.innovations(g, "textbook")]


@pytest.mark.parametrize("recursion", RECURSIONS)
def test_only_the_last_error_may_vanish(recursion):
    gamma = np.cos(np.pi * np.arange(4) / 3)
    assert_allclose(recursion(gamma[:3]).v, [1, 0.75, 0])
    with pytest.raises(ts.DeadEnd, match="step 2 is zero.*best_linear_predictor"):
        recursion(gamma)


@pytest.mark.parametrize("recursion", RECURSIONS)
@pytest.mark.parametrize(
    ("gamma", "dead_end", "words"),
    [
        ([1, 0.9, 0], True, "no autocovariance.*size 3"),
        ([1, 2], True, "no autocovariance"),
        ([-1, 0], True, "variance"),
        ([0, 0], True, "constant"),
        ([], False, "empty"),
        ([1, np.nan], False, "missing"),
        (["1"], False, "text"),
        (np.ones(10_002), False, "limit"),
    ],
)
def test_bad_input(recursion, gamma, dead_end, words):
    with pytest.raises(ValueError, match=words) as caught:
        recursion(gamma)
    assert isinstance(caught.value, ts.DeadEnd) == dead_end
