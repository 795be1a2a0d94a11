import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from numpy.testing import assert_allclose
from scipy.linalg import toeplitz

import tslab as ts
from tests.maths.cases import each_container, noise, seeds, whole_numbers


@each_container
def test_lake_huron_agrees_with_r(box):
    x = ts.load("lake_huron").to_numpy()
    test = ts.ljung_box(box(x), 12, fitted=2)
    assert (test.statistic, test.df) == pytest.approx((191.094182328, 10))
    assert ts.ljung_box(box(np.diff(x)), 10, fitted=2).p_value == pytest.approx(0.05154235428)
    assert ts.box_pierce(box(np.diff(x)), 10).p_value == pytest.approx(0.155181823003)


def test_tfg_4_4_jarque_bera_corrected():
    test = ts.jarque_bera(ts.load("lake_huron"))
    assert (test.statistic, test.p_value) == pytest.approx((1.34334533, np.exp(-1.34334533 / 2)))


def test_tfg_4_4_counts_and_normal_plot_by_their_definitions():
    from scipy.stats import norm

    x = noise(300)
    table = ts.randomness_tests(x, 10, fitted=3)
    found, steps = table["statistic"], np.diff(x)
    assert found["Turning points"] == np.sum(steps[1:] * steps[:-1] < 0)
    assert found["Difference signs"] == np.sum(steps > 0)
    assert found["Ranks"] == sum(np.sum(x[:t] < x[t]) for t in range(300))
    scores = norm.ppf((np.arange(300) + 0.5) / 300)
    assert found["Normal-plot R²"] == pytest.approx(np.corrcoef(np.sort(x), scores)[0, 1] ** 2)
    assert list(table["under the null"].iloc[:3]) == ["χ²(7)", "χ²(7)", "χ²(10)"]


@pytest.mark.parametrize(("name", "p"), [("lake_huron", 0.4635224442), ("nile", 0.03662831543)])
def test_normal_plot_p_value_is_shapiro_francias(name, p):
    # Computed in R by the formula of nortest::sf.test.
    table = ts.randomness_tests(ts.load(name), 5)
    assert table.loc["Normal-plot R²", "p_value"] == pytest.approx(p)


@given(seeds)
def test_ar_order_agrees_with_the_dense_likelihood(seed):
    n = 30
    z = np.convolve(noise(n + 2, seed), [1, 0.6, 0.5], "valid")
    z -= z.mean()
    rho, aicc = ts.acf(z, 5), []
    for p in range(6):
        phi = np.linalg.solve(toeplitz(rho)[:p, :p], rho[1 : p + 1])
        matrix = toeplitz(ts.ARMA(phi).acvf(n - 1))
        deviance = n * np.log(z @ np.linalg.solve(matrix, z)) + np.linalg.slogdet(matrix)[1]
        aicc.append(deviance + 2 * (p + 1) * n / (n - p - 2))
    assert ts.randomness_tests(z, 5).loc["AR order by AICC", "statistic"] == np.argmin(aicc)


def rejections(samples):
    p_values = pd.concat([ts.randomness_tests(x, 8)["p_value"] for x in samples], axis=1)
    return (p_values.dropna() < 0.05).mean(axis=1)


def test_each_test_rejects_5_per_cent_of_gaussian_noise():
    rates = rejections(noise((1000, 300)))
    assert len(rates) == 8
    assert_allclose(rates, 0.05, atol=0.021)  # three standard errors


def test_ties_do_not_upset_the_counting_tests():
    rates = rejections(np.random.default_rng(0).poisson(1, (500, 300)))
    assert_allclose(rates[["Turning points", "Difference signs", "Ranks"]], 0.05, atol=0.03)


def test_fitted_coefficients_cost_degrees_of_freedom():
    rejected = []
    for seed in range(1000):
        x = ts.ARMA([0.5]).simulate(200, seed=seed)
        rejected.append(ts.ljung_box(x[1:] - ts.acf(x, 1)[1] * x[:-1], 5, fitted=1).p_value < 0.05)
    assert np.mean(rejected) == pytest.approx(0.05, abs=0.021)


@pytest.mark.parametrize(
    ("x", "names"),
    [
        (noise(300).cumsum(), ["Ljung–Box", "Box–Pierce", "Turning points"]),
        (noise(300) + np.arange(300), ["Ranks", "Difference signs"]),
        (noise(300) * np.repeat([1, 5], 150), ["McLeod–Li", "Jarque–Bera", "Normal-plot R²"]),
    ],
)
def test_each_test_finds_what_it_looks_for(x, names):
    assert ts.randomness_tests(x, 10).loc[names, "p_value"].max() < 0.001


@pytest.mark.parametrize(("offset", "scale"), [(1e15, 1), (0, 1e-200), (0, 1e200)])
def test_offset_and_scale_do_not_matter(offset, scale):
    x = whole_numbers(60)
    moved = ts.randomness_tests(offset + scale * x, 5)
    pd.testing.assert_frame_equal(moved, ts.randomness_tests(x, 5))


def test_constant_squares_spoil_only_mcleod_li():
    table = ts.randomness_tests([1, -1] * 3, 2)
    assert list(table.index[table["statistic"].isna()]) == ["McLeod–Li"]
    assert "the squares are constant" in repr(table)


@pytest.mark.parametrize("test", [ts.ljung_box, ts.box_pierce, ts.randomness_tests])
@pytest.mark.parametrize(
    ("arguments", "words"),
    [((noise(9), 2, 2), "no degrees"), ((noise(9), 9), "at most 8"), (([1] * 9, 2), "constant")],
)
def test_bad_input(test, arguments, words):
    with pytest.raises(ValueError, match=words):
        test(*arguments)


@pytest.mark.parametrize("test", [ts.ljung_box, ts.box_pierce, ts.randomness_tests])
def test_a_fit_is_sent_to_its_residuals(test):
    with pytest.raises(ValueError, match=r"\.residuals, with fitted=2"):
        test(ts.fit(ts.load("nile"), (1, 0, 1)), 10)
