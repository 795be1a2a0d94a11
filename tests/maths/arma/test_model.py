"""The ARMA model: moments, weights, roots, spectrum and simulation."""

import copy
import pickle

import numpy as np
import pytest
from hypothesis import given
from numpy.testing import assert_allclose

import tslab as ts
from tests.maths.arma_oracles import (
    any_models,
    causal_models,
    covariance,
    exact_acvf,
    exact_prediction,
    transfer,
    with_roots,
)

H = np.arange(9)


@pytest.mark.parametrize("phi", [0.8, -0.8, 0.9995])
def test_tfg_examples_1_2_2_and_1_2_6_ar1(phi):
    model = ts.ARMA([phi], sigma2=2)
    assert_allclose(model.psi(8), phi**H)
    assert_allclose(model.acvf(8), 2 * phi**H / (1 - phi**2))
    assert_allclose(model.pacf(3), [1, phi, 0, 0], atol=1e-14)


@pytest.mark.parametrize("theta", [0.8, -0.8, 1, 2.5])
def test_tfg_example_1_2_7_ma1_with_the_sign_corrected(theta):
    model = ts.ARMA(theta=[theta])
    assert_allclose(model.acvf(3), [1 + theta**2, theta, 0, 0])
    assert_allclose(model.pacf(8)[1:], (-((-theta) ** H) / np.cumsum(theta ** (2 * H)))[1:])


def test_tfg_example_1_2_8_arma11():
    phi, theta = 0.7, 0.4
    rho = (1 + phi * theta) * (phi + theta) / (1 + 2 * phi * theta + theta**2)
    model = ts.ARMA([phi], [theta])
    assert_allclose(model.acf(9)[1:], rho * phi**H)
    third = rho * (phi - rho) ** 2 / (1 + 2 * phi * rho**3 - rho**2 * (2 + phi**2))
    assert_allclose(model.pacf(3), [1, rho, rho * (phi - rho) / (1 - rho**2), third])


def test_tfg_4_1_1_ar1_spectrum():
    frequencies = np.array([0, 1, np.pi])
    expected = 1 / (2 * np.pi * (1.64 - 1.6 * np.cos(frequencies)))
    assert_allclose(ts.ARMA([0.8]).spectral_density(frequencies), expected)
    assert f"{ts.ARMA().spectral_density(0.3):.5f}" == "0.15915"


def test_martinez_example_3_6_1_non_causal_ar1_and_its_twin():
    model = ts.ARMA([-2])
    assert_allclose(model.acvf(8), (-0.5) ** H / 3)
    assert_allclose(model.laurent(3), [0.125, -0.25, 0.5, 0, 0, 0, 0])
    assert model.canonical() == ts.ARMA([-0.5], sigma2=0.25)


def test_martinez_example_3_6_1_ar2_corrected():
    assert ts.ARMA([1, -0.21]).acvf(0)[0] == pytest.approx(3.300249, abs=1e-6)


def test_chacon_example_4_4_1_the_triangle_is_necessary_and_sufficient():
    for a in range(-25, 26):  # In tenths, so that the edges are among the points.
        for b in range(-12, 13):
            inside = a + b < 10 and b - a < 10 and abs(b) < 10
            assert ts.ARMA([a / 10, b / 10]).is_causal == inside
            assert ts.ARMA(theta=[-a / 10, -b / 10]).is_invertible == inside


@given(any_models)
def test_acvf_and_spectrum_are_a_fourier_pair(model):
    gamma = covariance(model, 12)[0]
    assert_allclose(model.acvf(11), gamma, atol=1e-9 * gamma[0])
    density = model.spectral_density(np.linspace(-np.pi, np.pi, 512, endpoint=False))
    assert 2 * np.pi * density.mean() == pytest.approx(gamma[0])


@given(any_models)
def test_pacf_is_the_last_prediction_coefficient(model):
    gamma = covariance(model, 8)
    expected = [np.linalg.solve(gamma[:h, :h], gamma[0, 1 : h + 1])[-1] for h in range(1, 8)]
    assert_allclose(model.pacf(7)[1:], expected, atol=1e-7)


@given(any_models)
def test_laurent_weights_are_the_fourier_coefficients_of_the_transfer_function(model):
    expected = np.fft.ifft(transfer(model)).real[np.arange(-10, 11)]
    assert_allclose(model.laurent(10), expected, atol=1e-9 * np.abs(expected).max())


@given(causal_models)
def test_psi_and_pi_undo_each_other(model):
    assert_allclose(np.convolve(model.psi(8), model.pi(8))[:9], H == 0, atol=1e-8)


@given(any_models)
def test_canonical_model_is_causal_invertible_and_has_the_same_acvf(model):
    twin, gamma = model.canonical(), covariance(model, 9)[0]
    assert twin.is_causal and twin.is_invertible and twin.mean == model.mean
    assert_allclose(covariance(twin, 9)[0], gamma, atol=1e-8 * gamma[0])


@pytest.mark.parametrize(
    ("ar", "ma"),
    [
        ([0.9999] * 2, []),
        ([0.999] * 3, [0.5]),
        ([0.99] * 5, []),
        ([0.9999] * 2, [0.9998] * 2),
        ([], [1] * 6),
        ([0.5], [-1] * 4),
    ],
)
def test_repeated_roots_near_the_circle_keep_their_digits(ar, ma):
    model = with_roots(ar, ma)
    x, gamma = model.simulate(40, seed=0), exact_acvf(model, 39)
    alpha, loglik = exact_prediction(gamma, x)
    assert_allclose(model.acvf(39), np.array(gamma, float), rtol=1e-9)
    assert_allclose(model.pacf(39), alpha, atol=1e-9)
    assert model.loglik(x) == pytest.approx(loglik, abs=1e-5)


def test_pacf_of_a_fourfold_unit_root_at_long_lags():
    # For (1 − B)ᵈZ, α(h) = −d/(h + d): Hosking (1981), Biometrika 68, theorem 1.
    assert_allclose(with_roots(ma=[1] * 4).pacf(1000)[1:], -4 / np.arange(5, 1005), rtol=1e-6)


@pytest.mark.parametrize("period", [4, 12, 52])
def test_seasonal_roots(period):
    zeros = [0] * (period - 1)
    model = ts.ARMA([*zeros, 2], [*zeros, -4])
    twin = model.canonical()
    assert_allclose(np.abs(model.ar_roots), np.full(period, 0.5 ** (1 / period)))
    assert_allclose([*twin.phi, *twin.theta, twin.sigma2], [*zeros, 0.5, *zeros, -0.25, 4])
    assert_allclose(model.laurent(2 * period)[::period], [0.25, 0.5, 2, 0, 0], atol=1e-10)


@pytest.mark.parametrize("times", [1, 2, 3, 5])
@pytest.mark.parametrize("roots", [[1], [-1], np.exp([0.7j, -0.7j])])
def test_roots_on_the_circle_of_any_multiplicity(roots, times):
    roots = [*roots] * times
    model = with_roots([*roots, 0.3])
    assert not model.is_causal
    for method in model.acvf, model.pacf, model.psi, model.laurent, model.simulate:
        with pytest.raises(ts.DeadEnd, match="no stationary solution"):
            method(3)
    model = with_roots(ma=[*roots, 2])
    assert not model.is_invertible
    assert_allclose(model.canonical().theta, with_roots(ma=[*roots, 0.5]).theta, atol=1e-8)
    with pytest.raises(ts.DeadEnd, match="on the unit circle"):
        model.pi(3)


@pytest.mark.parametrize("shared", [[0.5], [2], [2, 2], [2, 2, 2], [1 + 1j, 1 - 1j]])
def test_common_factors_cancel(shared):
    model = with_roots([*shared, 0.6], shared)
    assert model.is_causal and model.is_invertible
    assert_allclose(model.psi(8), 0.6**H)
    assert_allclose(model.pi(2), [1, -0.6, 0], atol=1e-9)
    assert_allclose(model.acvf(8), 0.6**H / 0.64)


def test_factors_that_do_not_quite_cancel():
    assert not with_roots([2, 2], [2]).is_causal
    assert not ts.ARMA([2], [-2.000001]).is_causal
    with pytest.raises(ts.DeadEnd, match="not unique"):
        ts.ARMA([1], [-1]).acvf(2)
    with pytest.raises(ts.DeadEnd, match="not causal"):
        ts.ARMA([2]).psi(2)
    with pytest.raises(ts.DeadEnd, match="not invertible"):
        ts.ARMA(theta=[2]).pi(2)


def test_roots_come_smallest_first_and_ignore_trailing_zeros():
    model = ts.ARMA([1, -0.21, 0], [0])
    assert_allclose(model.ar_roots, [1 / 0.7, 1 / 0.3])
    assert model.ma_roots.shape == (0,)


@pytest.mark.parametrize(
    "model",
    [ts.ARMA([0.99]), ts.ARMA([1.2, -0.8, 0.3], [0.5]), ts.ARMA([2.5, -1], [0.3, 0, -2], 3, 7)],
)
def test_paths_are_stationary_from_the_first_value(model):
    paths = np.array([model.simulate(5, seed) for seed in range(2000)]) - model.mean
    white = np.linalg.solve(np.linalg.cholesky(covariance(model, 5)), paths.T)
    assert_allclose(white @ white.T / 2000, np.eye(5), atol=4 * np.sqrt(2 / 2000))


@given(causal_models)
def test_a_path_solves_the_equation_with_the_seeds_noise(model):
    x, z = model.simulate(30, seed=3), ts.ARMA(sigma2=model.sigma2).simulate(30, seed=3)
    left = np.convolve(x - model.mean, np.r_[1, -model.phi])
    assert_allclose(left[4:30], np.convolve(z, np.r_[1, model.theta])[4:30], atol=1e-9)


@given(any_models)
def test_a_longer_path_extends_a_shorter_one(model):
    for n in 1, 2, 9:
        assert_allclose(model.simulate(n, seed=1), model.simulate(50, seed=1)[:n], atol=1e-10)


@pytest.mark.parametrize("tiny", [-1e-9, 0, 1e-300, 1e-9])
@pytest.mark.parametrize("phi", [0.5, 2])
def test_the_path_is_continuous_as_coefficients_pass_through_zero(phi, tiny):
    path = ts.ARMA([phi, tiny], [0.3, tiny, tiny]).simulate(20, seed=0)
    assert_allclose(path, ts.ARMA([phi], [0.3]).simulate(20, seed=0), atol=1e-7)


def test_a_long_seasonal_path_solves_its_equation_throughout():
    x = ts.ARMA([0] * 51 + [0.9]).simulate(70_000, seed=0)
    assert_allclose(x[52:] - 0.9 * x[:-52], ts.ARMA().simulate(70_000, seed=0)[52:], atol=1e-12)


def test_a_model_is_an_immutable_value():
    phi = np.array([0.5])
    model = ts.ARMA(phi)
    phi[0] = 0.9
    assert {model, copy.deepcopy(model), pickle.loads(pickle.dumps(model))} == {ts.ARMA(0.5)}
    with pytest.raises(AttributeError):
        model.sigma2 = 2
    with pytest.raises(ValueError, match="read-only"):
        model.phi[0] = 0.9


def test_a_model_shows_its_equation():
    assert repr(ts.ARMA([0, -1], [0.99999], 2, 5)) == (
        "Yₜ + Yₜ₋₂ = Zₜ + 0.99999 Zₜ₋₁,  Xₜ = 5 + Yₜ,  Zₜ ~ WN(0, 2)"
    )
    assert ts.ARMA([0.5], sigma2=2e-7)._repr_latex_() == (
        r"$X_{t} - 0.5 X_{t-1} = Z_{t}, \quad Z_{t} \sim \mathrm{WN}(0, 2 \times 10^{-7})$"
    )


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: ts.ARMA([np.nan]), "missing"),
        (lambda: ts.ARMA(theta=["a"]), "text"),
        (lambda: ts.ARMA(np.zeros(1001)), "at most"),
        (lambda: ts.ARMA([1e200]), "at most"),
        (lambda: ts.ARMA(sigma2=0), "positive"),
        (lambda: ts.ARMA().acvf(-1), "at least"),
        (lambda: ts.ARMA().psi(2.5), "whole"),
        (lambda: ts.ARMA().simulate(10**9), "at most"),
        (lambda: ts.ARMA().simulate(5, seed=-1), "seed"),
        (lambda: ts.ARMA().loglik([]), "short"),
        (lambda: ts.ARMA().forecast([1, np.inf], 2), "infinite"),
        (lambda: ts.ARMA().forecast([1], 0), "horizon"),
        (lambda: ts.ARMA().forecast([1], 1).interval(95), "level"),
        (lambda: ts.ARMA(theta=np.ones(500)).loglik(np.ones(10**6)), "at most"),
    ],
)
def test_bad_input_is_a_plain_value_error(call, words):
    with pytest.raises(ValueError, match=words) as caught:
        call()
    assert not isinstance(caught.value, ts.DeadEnd)
