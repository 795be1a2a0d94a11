"""Every function holds a series to one rule about dates, and its advice works when followed."""

import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import tslab as ts

pytestmark = pytest.mark.filterwarnings("error")

N = 96


def stamps(frequency, start="2001-01-01", n=N, **options):
    return pd.date_range(start, periods=n, freq=frequency, **options)


def wandering(dates, seed=0):
    return dates - pd.to_timedelta((np.random.default_rng(seed).random(len(dates)) < 0.1) * 1, "D")


EVEN = {
    "months": pd.period_range("2001-04", periods=N, freq="M"),
    "every other month": pd.period_range("2001-04", periods=2 * N, freq="M")[::2],
    "quarters": pd.period_range("2001", periods=N, freq="Q"),
    "decades": pd.period_range("1100", periods=N, freq="10Y"),
    "daily periods": pd.period_range("2001", periods=N, freq="D"),
    **{
        rule: stamps(rule) for rule in ["MS", "ME", "BME", "BQE", "YE", "W", "4W", "D", "h", "5min"]
    },
    "the 15th": stamps("MS") + pd.Timedelta(days=14),
    "the 30th": pd.DatetimeIndex([d.replace(day=min(d.day, 30)) for d in stamps("ME")]),
    "third Fridays": stamps("WOM-3FRI"),
    "date objects": pd.Index(stamps("MS").date),
    "text": stamps("D").strftime("%Y-%m-%d"),
    "local days": stamps("D", "2024-02-01", tz="Europe/Madrid"),
    "local hours": stamps("h", "2024-10-25", tz="Europe/Madrid"),
    "elapsed": pd.timedelta_range(0, periods=N, freq="2h"),
    "years": pd.Index(range(1901, 1901 + N)),
}
DAYS, HOURS, WORK = stamps("D", n=1500), stamps("h", n=900), stamps("B", n=400)
TRADING = WORK.delete([10, 55, 56, 130, 200, 201, 202, 203, 204, 205, 399])
WEEKS = stamps("W", n=330)
SKIPPING = {
    "trading days": (TRADING, 5),
    "trading date objects": (pd.Index(TRADING.date), 5),
    "trading periods": (TRADING.to_period("D"), 5),
    "two trading weeks": (WORK[:10], 5),
    "Sunday to Thursday": (TRADING - pd.Timedelta(days=1), 5),
    "shut on Mondays": (DAYS[DAYS.day_of_week > 0], 6),
    "three days a week": (DAYS[DAYS.day_of_week.isin([0, 2, 4])], 3),
    "office hours": (HOURS[HOURS.hour.isin(range(9, 17)) & (HOURS.day_of_week < 5)], 8),
    "a break for lunch": (HOURS[HOURS.hour.isin([9, 10, 11, 14, 15]) & (HOURS.day_of_week < 5)], 5),
    "school days": (DAYS[(DAYS.day_of_week < 5) & ~DAYS.month.isin([7, 8])], 5),
    "daylight": (HOURS[HOURS.hour.isin(range(6, 20))], 14),
    "summer months": (stamps("ME")[stamps("ME").month.isin([6, 7, 8])], 3),
    "summer days": (DAYS[DAYS.month.isin([6, 7, 8])], 92),
    "no leap day": (DAYS[(DAYS.month != 2) | (DAYS.day != 29)], 365),
    "no week 53": (WEEKS[WEEKS.isocalendar().week.to_numpy() < 53], 52),
    "twice a month": (stamps("SMS"), 24),
    "weekly closes": (wandering(stamps("W-FRI")), 4),
    "year.quarter": (pd.Index([y + q / 10 for y in range(2001, 2021) for q in range(1, 5)]), 4),
    "yyyymm": (pd.Index(stamps("MS").strftime("%Y%m").astype(int), name="time"), 12),
    "row labels": (pd.Index(np.random.default_rng(0).permutation(300)[:N]), 12),
    "a year for each month": (pd.Index(np.arange(2001, 2009).repeat(12)), 12),
}
BY_POSITION = [
    lambda x: ts.acf(x, 2),
    lambda x: ts.pacf(x, 2),
    lambda x: ts.ccf(x, x, 2),
    lambda x: ts.periodogram(x).density,
    lambda x: ts.moving_average(x, 3),
    lambda x: ts.exponential_smoothing(x, 0.5),
    ts.difference,
    lambda x: ts.ARMA([0.5]).forecast(x, 2).mean,
    lambda x: ts.ljung_box(x, 2).statistic,
    lambda x: ts.fit(x, (1, 0, 0), method="yule-walker").phi,
]
BY_CLOCK = [
    lambda x, s=12: ts.fit_trend(x).coefficients,
    lambda x, s=12: ts.decompose(x, s).indices,
    lambda x, s=12: ts.mean_dispersion(x, s).std,
    lambda x, s=12: ts.difference(x, s),
    lambda x, s=12: ts.fit(x, (0, 0, 0), (0, 1, 0, s)).sigma2,
]
each_even = pytest.mark.parametrize("index", EVEN.values(), ids=EVEN)


def noise(index):
    return pd.Series(np.random.default_rng(1).standard_normal(len(index)), index)


def refusal(call, *series):
    with pytest.raises(ValueError) as caught:
        call(*series)
    return str(caught.value)


def follow(pattern, message, **names):
    return eval(re.search(pattern, message)[1], {"np": np, "pd": pd, **names})


@each_even
def test_every_function_refuses_disorder_and_the_advice_mends_it(index):
    x, random = noise(index), np.random.default_rng(2)
    for call in BY_POSITION + BY_CLOCK:
        assert_allclose(call(x), call(x.to_numpy()))
        twice = np.sort(np.r_[:N, random.integers(N)])
        for rows in np.arange(N)[::-1], random.permutation(N), twice:
            message = refusal(call, x.iloc[rows])
            mended = follow(r"with (x\.\S+\))\.", message, x=x.iloc[rows])
            assert list(mended.items()) == list(x.items())


@each_even
def test_every_function_refuses_absent_dates_and_the_advice_puts_them_back(index):
    x, random = noise(index), np.random.default_rng(3)
    for call in BY_POSITION + BY_CLOCK:
        start = random.integers(1, N - 8)
        absent = np.r_[start : start + random.integers(1, 6), random.integers(1, N - 1, 2)]
        kept = ~np.isin(np.arange(N), absent)
        whole = follow(r"y = (.*?)\. Then", refusal(call, x[kept]), x=x[kept])
        assert_allclose(whole, x.where(kept))
        call(whole.interpolate())


@each_even
def test_the_advice_for_a_trend_finds_its_slope(index):
    x = pd.Series(2.0 * np.arange(N), index).iloc[np.r_[:10, 25:N]]
    message = refusal(ts.fit_trend, x)
    y = follow(r"y = (.*?)\. Then", message, x=x)
    trend = ts.fit_trend(y.dropna(), t=follow(r"t=(.*?)\. To", message, y=y))
    assert_allclose(trend.coefficients, [-2, 2])


@each_even
def test_forecasts_continue_every_even_calendar(index):
    future = ts.ARMA().forecast(noise(index[:-14]), 14).mean.index
    expected = pd.to_datetime(index) if index.inferred_type == "string" else index
    assert list(future) == list(expected[-14:])


@pytest.mark.parametrize("end", ["2024-09-06", "2024-09-20", "2024-04-05"])
def test_forecasts_pass_a_change_of_the_clocks_at_midnight(end):
    days = pd.date_range(end=end, periods=50).append(stamps("D", end, 5)[1:])
    local = days.tz_localize("America/Santiago", nonexistent="shift_forward")
    assert list(ts.ARMA().forecast(noise(local[:-4]), 4).mean.index) == list(local[-4:])


@pytest.mark.parametrize(("index", "period"), SKIPPING.values(), ids=SKIPPING)
def test_calendars_that_rightly_skip_dates_are_counted_by_position(index, period):
    x = noise(index)
    for call in BY_POSITION:
        assert_allclose(call(x), call(x.to_numpy()))
    for call in BY_CLOCK if len(x) > 10 else BY_CLOCK[:-1]:
        assert_allclose(call(x, period), call(x.to_numpy(), period))


@pytest.mark.parametrize("name", ["office hours", "daylight", "summer months", "summer days"])
def test_a_gap_in_a_skipping_calendar_is_still_a_gap(name):
    assert "unevenly" in refusal(ts.difference, noise(SKIPPING[name][0].delete(4)))


def test_a_day_left_out_of_every_year_slips_the_week():
    x = noise(SKIPPING["no leap day"][0])
    mended = follow(r"gaps with (.*?)\. To", refusal(ts.decompose, x, 7), x=x)
    assert mended.index.equals(DAYS) and mended[x.index].equals(x)


def test_a_decomposition_of_trading_days_says_when_holidays_shift_the_week():
    assert "holiday" in repr(ts.decompose(noise(TRADING), 5))
    assert "holiday" not in repr(ts.decompose(noise(WORK), 5))


def test_a_trend_through_censuses_that_are_nearly_even_asks_for_their_times():
    assert "t=" in refusal(ts.fit_trend, noise([1950, 1960, 1970, 1981, 1991]))


def test_a_trend_does_not_step_over_a_long_closure():
    assert "t=" in refusal(ts.fit_trend, noise(WORK.delete(range(100, 200))))


def test_a_month_with_two_dates_is_refused():
    index = stamps("BME").insert(30, stamps("BME")[30] - pd.Timedelta(days=1))
    assert "twice" in refusal(ts.decompose, noise(index), 12)


@pytest.mark.parametrize("seed", range(5))
def test_events_have_an_order_but_no_clock(seed):
    waits = np.random.default_rng(seed).exponential(20, 60)
    x = noise(pd.Timestamp("2001") + pd.to_timedelta(waits.cumsum(), "D"))
    assert_allclose(ts.acf(x, 3), ts.acf(x.to_numpy(), 3))
    assert all("unevenly" in refusal(call, x) for call in BY_CLOCK)


@pytest.mark.parametrize("method", ["moving-average", "small-trend"])
@pytest.mark.parametrize("start", [36, 41])
def test_an_absent_year_leaves_the_seasons_exact(method, start):
    season = np.arange(12) - 5.5
    level = np.where(np.arange(N) < start, 0, 100) if method == "small-trend" else np.arange(N)
    x = pd.Series(level + np.resize(season, N), EVEN["months"])
    x = x.drop(x.index[start : start + 12])
    assert_allclose(ts.decompose(x, method=method).indices, season)
    assert ts.mean_dispersion(x).std.max() <= 2.001 * season.std()  # no cycle spans the gap
    assert "season" not in refusal(ts.difference, x, 12)


YEARS = pd.period_range("1901", periods=N, freq="Y")
SPELLINGS = [
    YEARS,
    YEARS.year,
    YEARS.to_timestamp(),
    stamps("YE", "1901"),
    stamps("YE", "1901").date,
]


@pytest.mark.parametrize("first", SPELLINGS)
@pytest.mark.parametrize("second", SPELLINGS)
def test_ccf_pairs_each_time_with_itself(first, second):
    x, y = noise(first), noise(second)
    assert_allclose(ts.ccf(x, y, 0), 1)
    for a, b in (x.iloc[4:], y.iloc[:-4]), (x.iloc[4:], y):
        message = refusal(ts.ccf, a, b, 0)
        assert_allclose(ts.ccf(*follow(r"x, y = (.*) keeps", message, x=a, y=b), 0), 1)


def test_the_advice_for_missing_values_invents_no_ends():
    x = pd.Series([np.nan, 1, np.nan, 3, np.nan])
    mended = follow(r"with (pd.*\))\.", refusal(ts.difference, x), x=x)
    assert mended.tolist() == [1, 2, 3]
