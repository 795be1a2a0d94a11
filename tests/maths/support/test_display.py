import numpy as np
import pandas as pd
import pytest

import tslab as ts
from tests.maths.cases import noise
from tslab._maths.support.display import figures

T = np.arange(48.0)
RESULTS = [
    lambda e: ts.durbin_levinson(0.7**T + e),
    lambda e: ts.innovations(np.r_[1.81, -0.9, 0 * T[2:]] + e),
    lambda e: ts.best_linear_predictor(np.cos(np.pi * T / 3) + e, 4, 2),
    lambda e: ts.is_autocovariance(np.r_[1, 0.5, 0 * T[2:]] + e / 10),
    lambda e: ts.periodogram(np.cos(np.pi * T / 6) + e),
    lambda e: ts.project(T + e, [T, T**0]),
    lambda e: ts.fit_trend(T**2 + 1000 * e, degree=3),
    lambda e: ts.decompose(T + 10 * e, 4),
    lambda e: ts.mean_dispersion(1 + e, 4),
    lambda e: ts.ljung_box(T + e, 5),
    lambda e: ts.randomness_tests(np.cos(T**2) + e, 5),
]


@pytest.mark.parametrize("result", RESULTS)
def test_rounding_error_does_not_show(result):
    shown = {repr(result(3e-16 * noise(48, seed))) for seed in range(8)}
    assert len(shown) == 1
    assert "e-1" not in shown.pop()


def test_negative_zero_and_ties():
    assert figures([1, -0.0, -1e-17]) == ["1", "0", "0"]
    assert figures(0.515625 + 1e-15) == figures(0.515625 - 1e-15)
    assert figures([1.234567e-200, 0]) == ["1.2346e-200", "0"]


@pytest.mark.parametrize("n", [10, 11, 500])
def test_large_tables_are_abridged_and_keep_their_last_row(n):
    result = ts.innovations(1 / (1 + np.arange(n + 1)))
    lines = repr(result).splitlines()
    assert len(lines) <= 13
    assert ("…" in lines[1]) == (n > 10)
    assert lines[-1].split()[-2:] == [f"{result.theta[n, n]:.5g}", f"{result.v[n]:.5g}"]
    assert result._repr_html_().count("<tr>") == len(lines) - 1


def test_labels_stay_text_in_html():
    html = ts.mean_dispersion(pd.Series([1, 2, 3, 5], ["<b>", "x", "y", "z"]), 2)._repr_html_()
    assert "<td>&lt;b&gt;</td>" in html


@pytest.mark.parametrize(("mean", "sigma"), [(126e6, 1e3), (1e12, 1), (-5, 1e-6), (1e-9, 1e-15)])
def test_a_forecast_table_keeps_its_interval(mean, sigma):
    row = repr(ts.ARMA(sigma2=sigma**2, mean=mean).forecast([mean], 1)).split()[-4:]
    shown = (np.array(row, float)[[0, 2, 3]] - mean) / sigma
    assert shown == pytest.approx([0, -1.96, 1.96], abs=0.05)


@pytest.mark.parametrize("zone", [None, "UTC"])
def test_days_are_shown_without_a_time_and_hours_with_one(zone):
    for rule, label in ("D", "2024-01-04  "), ("h", "2024-01-01 03:00"):
        x = pd.Series([1, 3, 2], pd.date_range("2024", periods=3, freq=rule, tz=zone))
        assert label in repr(ts.ARMA().forecast(x, 1))


@pytest.mark.parametrize(
    ("index", "first"),
    [
        (pd.period_range("2001-04", periods=48, freq="M"), "Apr"),
        (pd.period_range("2001Q3", periods=48, freq="Q"), "Q3"),
        (pd.date_range("2024-01-03", periods=48), "Wed"),
        (pd.date_range("2024-01-03 05:00", periods=48, freq="h"), "05:00"),
        (pd.date_range("2024-01-03", periods=104, freq="W"), "1"),
    ],
)
def test_seasons_go_by_their_names(index, first):
    table = repr(ts.decompose(pd.Series(noise(len(index), 0), index)))
    assert table.splitlines()[2].split()[0] == first
