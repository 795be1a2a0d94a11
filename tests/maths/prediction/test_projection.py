import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.linalg import toeplitz

import tslab as ts
from tests.maths.cases import each_container, noise, seeds


@each_container
def test_projecting_on_the_constants_gives_the_mean(box):
    result = ts.project(box([1, 2, 6]), [box([1, 1, 1])])
    assert_allclose(result, [3, 3, 3])
    assert_allclose(result.coefficients, [3])
    assert result.distance == pytest.approx(np.sqrt(14))


@pytest.mark.parametrize("as_function", [False, True])
@given(seeds, st.integers(1, 6))
def test_the_projection_theorem_with_dependent_vectors(as_function, seed, rank):
    rng = np.random.default_rng(seed)
    root, y = rng.normal(size=(12, 7)), rng.normal(size=7)
    vectors = rng.normal(size=(8, rank)) @ rng.normal(size=(rank, 7))
    gram = root.T @ root
    inner = (lambda u, v: u @ gram @ v) if as_function else gram
    basis, result = ts.gram_schmidt(vectors, inner), ts.project(y, vectors, inner)
    assert_allclose(basis @ gram @ basis.T, np.eye(rank), atol=1e-12)
    expected = np.linalg.lstsq(root @ vectors.T, root @ y, rcond=1e-10)[0] @ vectors
    assert_allclose(result.projection, expected, atol=1e-9)
    assert_allclose(result.coefficients @ vectors, expected, atol=1e-9)
    assert_allclose(vectors @ gram @ result.residual, 0, atol=1e-8)
    assert result.distance**2 + expected @ gram @ expected == pytest.approx(y @ gram @ y)


def test_powers_become_the_legendre_polynomials():
    t, w = np.polynomial.legendre.leggauss(20)
    basis = ts.gram_schmidt([t**k for k in range(13)], lambda u, v: w @ (u * v))
    expected = np.polynomial.legendre.legvander(t, 12) * np.sqrt(np.arange(13) + 0.5)
    assert_allclose(basis, expected.T, atol=1e-10)


def test_complex_exponentials_give_the_fourier_transform():
    x, waves = noise(8), np.exp(2j * np.pi * np.outer(range(8), range(8)) / 8)
    result = ts.project(x, waves)
    assert_allclose(result.coefficients, np.fft.fft(x) / 8)
    assert result.distance == 0


@pytest.mark.parametrize("as_function", [False, True])
def test_random_variables_with_a_singular_covariance_matrix(as_function):
    gram = toeplitz(np.cos(0.7 * np.arange(5)))
    inner = (lambda u, v: u @ gram @ v) if as_function else gram
    result = ts.project(np.eye(5)[0], np.eye(5)[1:], inner)
    assert_allclose(result.coefficients, [2 * np.cos(0.7), -1, 0, 0])
    assert result.distance == 0


def test_offset_and_scale():
    t = np.arange(10.0)
    assert len(ts.gram_schmidt([t**0, t + 1e9, t])) == 2
    result = ts.project(1e-200 * t, [1e-200 * t**0, 1e100 * (t + 1)])
    assert_allclose(result.coefficients, [-1, 1e-300])


@pytest.mark.parametrize("vectors", [[], [[0, 0]]])
def test_the_span_of_nothing_is_the_origin(vectors):
    result = ts.project([3, 4], vectors)
    assert (result.projection.tolist(), result.distance) == ([0, 0], 5)
    assert len(ts.gram_schmidt(vectors)) == 0


@pytest.mark.parametrize(
    ("vectors", "inner", "words"),
    [
        ([[1, 2, 3]], None, "one length"),
        ([1, 2], None, "list of numbers"),
        (3, None, "list of vectors"),
        ([[1, np.nan]], None, "missing"),
        ([[1, 0]], np.eye(3), "2 × 2"),
        ([[1, 0]], [[1, 1], [0, 1]], "not symmetric"),
        ([[1, -1]], [[1, 2], [2, 1]], "no inner product"),
        ([[1, 0]], lambda u, v: u * v, "one finite number"),
    ],
)
def test_bad_input(vectors, inner, words):
    with pytest.raises(ValueError, match=words):
        ts.project([1, 2], vectors, inner)
