"""The plots put the right numbers in the right places."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import tslab as ts
from tests.notebooks import legibility


@pytest.fixture
def ax():
    return Figure().subplots()


def test_a_monthly_series_stands_at_decimal_years_with_its_units(ax):
    ts.plot.series(ts.load("air_passengers"), ax=ax)
    t, x = ax.lines[0].get_data()
    assert t[[0, 6, -1]] == pytest.approx([1949, 1949.5, 1960 + 11 / 12])
    assert (x[0], x[-1]) == (112, 432)
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("year", "thousands")


def test_a_gap_stays_blank_and_a_list_counts_from_one(ax):
    ts.plot.series([3, np.nan, 5], ax=ax, linewidth=4)
    np.testing.assert_array_equal(ax.lines[0].get_xydata(), [[1, 3], [2, np.nan], [3, 5]])
    assert ax.lines[0].get_linewidth() == 4


def test_a_name_with_dollar_signs_is_not_read_as_mathematics(ax):
    ts.plot.series(pd.Series([1.0, 2.0], name=r"US$ ^ \per MX$"), ax=ax)
    ax.figure.draw_without_rendering()
    assert ax.get_ylabel() == r"US\$ ^ \per MX\$"


def test_stems_rise_from_zero(ax):
    ts.plot.stems([2, -1], at=[5, 7], ax=ax)
    points = ax.lines[-1].get_xydata()
    assert points[np.isfinite(points[:, 1])].tolist() == [[5, 0], [5, 2], [7, 0], [7, -1]]


@pytest.mark.parametrize(
    "partial, sample, theory",
    [(False, [1, 0.25, -0.3], [1, 0.5, 0.25]), (True, [1, 0.25, -29 / 75], [1, 0.5, 0])],
)
def test_correlogram(ax, partial, sample, theory):
    ts.plot.correlogram([1, 2, 3, 4], 2, model=ts.ARMA([0.5]), partial=partial, ax=ax)
    lines = {line.get_label(): line.get_ydata() for line in ax.lines}
    assert lines["sample"][1::3] == pytest.approx(sample)
    assert lines["theory"] == pytest.approx(theory)
    assert ax.patches[0].get_y() == pytest.approx(-1.96 / 2)


def test_a_narrow_spectral_peak_is_drawn_at_its_full_height(ax):
    r, angle = 0.9999, 1.0
    ts.plot.spectrum(ts.ARMA([2 * r * np.cos(angle), -(r**2)]), ax=ax)
    peak = 1 / (2 * np.pi * (1 - r**2) ** 2 * np.sin(angle) ** 2)
    assert ax.lines[0].get_ydata().max() == pytest.approx(peak, rel=1e-4)


def test_a_far_root_is_drawn_at_the_edge_in_its_direction(ax):
    ts.plot.roots(ts.ARMA([0.5], [0.1]), ax=ax)
    points = np.vstack([line.get_xydata() for line in ax.lines])
    np.testing.assert_allclose(points, [[2, 0], [-3, 0]], atol=1e-12)


def test_a_forecast_continues_the_series(ax):
    x = [1.0, 4.0]
    ts.plot.forecast(x, ts.ARMA([0.5]).forecast(x, 2), ax=ax)
    np.testing.assert_allclose(ax.lines[1].get_xydata(), [[3, 2], [4, 1]])
    band = ax.collections[0].get_paths()[0].vertices
    first = band[band[:, 0] == 3, 1]
    assert (first.min(), first.max()) == pytest.approx((2 - 1.959964, 2 + 1.959964))


@pytest.mark.parametrize(
    "index, known, places",
    [
        (pd.period_range("1990", periods=5, freq="Y"), 3, [1993, 1994]),  # x runs on, held out
        (pd.RangeIndex(10, 15), 3, [13, 14]),
        (pd.date_range("1970-01-01", periods=5, freq="B"), 5, [7, 8]),  # days since 1970
        (pd.date_range("1970-01-05", periods=5, freq="B"), 5, [11, 12]),  # over a weekend
        (pd.Index([1, 2, 3, 5, 9]), 5, [11, 13]),  # no dates to continue
    ],
)
def test_a_forecast_stands_at_its_own_dates(ax, index, known, places):
    x = pd.Series(1.0, index)
    ts.plot.forecast(x, ts.ARMA([0.5]).forecast(x.iloc[:known], 2), ax=ax)
    assert ax.lines[1].get_xdata() == pytest.approx(places)


def test_a_key_stands_below_its_panel():
    with plt.rc_context():
        ts.plot.use_style()
        axes = ts.plot.panels(1, 2)
        for ax in axes:
            ts.plot.correlogram(ts.load("lynx"), model=ts.ARMA([0.5]), ax=ax)
        assert legibility.faults(ax.figure) == []
        assert ax.get_legend().get_window_extent().y1 < ax.get_window_extent().y0
    plt.close(ax.figure)


@pytest.mark.parametrize(
    "draw, cause",
    [
        (lambda ax: ts.plot.series([], ax=ax), "empty"),
        (lambda ax: ts.plot.stems([1, 2], at=[1], ax=ax), "2 values"),
        (lambda ax: ts.plot.correlogram(ax=ax), "a model, or both"),
        (lambda ax: ts.plot.spectrum([1, 2, 3], ax=ax), "ts.periodogram"),
        (lambda ax: ts.plot.roots(ts.fit([1, 3, 2], (0, 0, 0)), ax=ax), ".model of a fit"),
        (lambda ax: ts.plot.correlogram(model=[0.5], ax=ax), "must be a ts.ARMA"),
        (lambda ax: ts.plot.correlogram(ts.ARMA(), model=ts.ARMA(), ax=ax), "real numbers"),
        (lambda ax: ts.plot.roots(ts.ARMA(), reach=-1, ax=ax), "exceed 1"),
        (lambda ax: ts.plot.forecast([1, 2], [3], ax=ax), "must be a forecast"),
    ],
)
def test_bad_input(ax, draw, cause):
    with pytest.raises(ValueError, match=cause):
        draw(ax)
