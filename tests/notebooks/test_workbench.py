"""Chapter 18's workbench: any series gives an analysis, or a message that says what to do."""

import io
import re
from dataclasses import replace
from urllib.parse import unquote

import numpy as np
import pandas as pd
import pytest

import tslab as ts
from tests.notebooks import legibility
from tests.notebooks.running import NOTEBOOKS, cells, execute, run
from tests.notebooks.sweep import uploaded

CHAPTER = NOTEBOOKS / "18_case_study.ipynb"
pytestmark = pytest.mark.filterwarnings("error")  # a student would see a warning in red


@pytest.fixture(scope="module")
def chapter():
    return run(CHAPTER)


@pytest.fixture
def bench(chapter):
    """The chapter's own workbench. Each test sets every control, through `use`."""
    return chapter["bench"]


@pytest.fixture
def use(chapter, bench):
    """Upload `content`, move the controls, and return the analysis: empty if there is none."""

    def use(content=None, name="data.csv", **settings):
        file = () if content is None else uploaded(content, name)
        first = bench._defaults | {"series": "uploaded file"} if file else bench._defaults
        bench.set(**first | {"file": file} | settings)
        return dict(chapter["latest"])

    return use


def seasonal(n, s=12):
    """A line and a season, with noise of standard deviation 1."""
    t = np.arange(n)
    return 100 + 0.5 * t + 10 * np.sin(2 * np.pi * t / s) + np.random.default_rng(0).normal(size=n)


def csv(values, freq="M", column="sales"):
    dates = pd.period_range("2001-01-01", periods=len(values), freq=freq, name="date")
    return pd.Series(values, dates.to_timestamp() if freq == "W" else dates, name=column).to_csv()


def assert_complete(result, bench):
    assert result, bench.readout
    table = result["forecasts"]
    assert np.isfinite(table.to_numpy()).all()
    for route in ("decomposition", "ARIMA", "naive"):
        mean, lower, upper = table[route].to_numpy().T
        assert (lower < mean).all() and (mean < upper).all()
    assert not re.search(r"\b(nan|inf)\b", bench.readout)
    figure = bench.figure()
    assert all(ax.axison and ax.lines for ax in figure.axes)
    assert legibility.faults(figure, bench._layout.cells()) == []


def assert_message(result, bench, *words):
    assert result == {}
    assert all(word in bench.readout for word in words), bench.readout
    figure = bench.figure()
    assert not any(ax.axison for ax in figure.axes)
    assert legibility.faults(figure) == []


def test_it_starts_on_the_case_study_and_agrees_with_r(use, bench):
    # R 4.2.2 on log(AirPassengers) to 1958: arima() for the airline model; decompose(), lm() and
    # arima(include.mean = FALSE) for the line, the season and the AR(1).
    result = use()
    assert result["names"][:2] == ["line + season + ARMA(1, 0)", "ARIMA(0, 1, 1) × (0, 1, 1)"]
    last = result["forecasts"].loc["1960-12"]
    assert last["ARIMA"].tolist() == pytest.approx([388.15, 286.44, 525.98], abs=0.05)
    assert last["decomposition"].tolist() == pytest.approx([503.47, 452.88, 559.71], abs=0.05)
    assert result["scores"]["RMSE"].tolist() == pytest.approx([40.663, 43.184, 76.995], abs=0.01)
    assert result["scores"]["inside"].tolist() == [19, 24, 24]
    assert "RMSE 40.7, 19 of 24 inside" in bench.readout


@pytest.mark.parametrize("name", ts.datasets().index)
def test_every_shipped_series(chapter, name):  # the sweep of the explorers draws each one
    result = chapter["analyse"](ts.load(name), "auto", "auto", "auto", 1, {})
    assert np.isfinite(result["scores"].to_numpy()).all()
    assert result["period"] == {"month": 12, "quarter": 4}.get(ts.datasets()["every"][name], 1)
    assert result["held out"].index[-1] == ts.load(name).index[-1]


def test_changing_one_line_reads_a_file(chapter, tmp_path):
    (tmp_path / "ventas.csv").write_text(csv(seasonal(120)))
    code = [cell.source for cell in cells(CHAPTER, "code")]
    (i,) = [i for i, source in enumerate(code) if source.startswith("my_series =")]
    names = dict(chapter)
    execute(code[i].replace('"air_passengers"', repr(str(tmp_path / "ventas.csv"))), names)
    execute(code[i + 1], names)
    assert names["bench"].readout.startswith("ventas.csv: trained on 96 values, 24 held out")
    assert_complete(chapter["latest"], names["bench"])


def test_the_line_also_takes_options_a_series_or_a_wrong_path(chapter, tmp_path):
    pd.DataFrame({"a": seasonal(40), "b": -seasonal(40)}).to_excel(tmp_path / "x.xlsx", index=False)
    chapter["workbench"](tmp_path / "x.xlsx", "column='b'")
    assert chapter["latest"]["training"].tolist() == pytest.approx(-seasonal(40)[:32])
    chapter["workbench"](ts.load("nile").tail(50))
    assert str(chapter["latest"]["training"].index[0]) == "1921"
    lost = chapter["workbench"](tmp_path / "absent.csv")
    assert_message(chapter["latest"], lost, "Cannot open", "absent.csv")


def test_an_upload_alone_gives_the_analysis(chapter, use, bench):
    use()
    bench.controls["file"].set_trait("value", uploaded(csv(seasonal(120)), "sales.csv"))
    assert bench.readout.startswith("sales.csv: trained on 96 values, 24 held out")
    decomposition, arima, naive = chapter["latest"]["scores"]["RMSE"]
    # The naive forecast misses 6 in the first year and 12 in the second.
    assert naive == pytest.approx(np.sqrt((6**2 + 12**2) / 2 + 2), rel=0.1)
    assert max(decomposition, arima) < 2
    bench.controls["series"].value = "nile"
    assert bench.readout.startswith("nile:")


def test_held_out_values_decide_nothing(use):
    values = seasonal(96)
    values[70:72] = np.nan  # a gap that touches the cut
    other = np.r_[values[:72], -1000 * values[72:]]
    one, two = use(csv(values), hold=24), use(csv(other), hold=24)
    assert (one["names"], one["log"]) == (two["names"], two["log"])
    pd.testing.assert_frame_equal(one["forecasts"], two["forecasts"])
    assert two["scores"]["inside"].tolist() == [0, 0, 0]


def test_controls_overrule_the_automatic_choices(use):
    result = use(
        transform="none", period=6, hold=10, degree=2, p=3, d=0, q=1, P=1, D=1, Q=0, drift=True
    )
    x = ts.load("air_passengers").to_numpy()[:-10]
    assert result["names"][0].startswith("parabola + season")
    assert result["names"][1] == "ARIMA(3, 0, 1) × (1, 1, 0) with drift"
    expected = ts.fit(x, (3, 0, 1), (1, 1, 0, 6), mean="ml").forecast(10).mean
    assert result["forecasts"]["ARIMA", "forecast"].tolist() == pytest.approx(expected)
    assert result["forecasts"]["naive", "forecast"].tolist() == [*x[-6:], *x[-6:-2]]


def test_no_hold_out_forecasts_the_future(use, bench):
    result = use(hold=0)
    assert_complete(result, bench)
    assert result["scores"] is None and len(result["forecasts"]) == 24
    assert "next value 450.42" in bench.readout  # R's airline model on all 144 values


VALUES = seasonal(40).round(3)
DOUBTFUL = {
    "column": "t,north,south\n" + "".join(f"{t + 1},{v},{-v}\n" for t, v in enumerate(VALUES)),
    "decimal": "year;x\n" + "".join(f"{1981 + t};{v:.3f}\n" for t, v in enumerate(VALUES)),
    "dayfirst": "day,x\n"
    + "".join(f"05/{t % 12 + 1:02}/{2021 + t // 12},{v}\n" for t, v in enumerate(VALUES)),
    "where": "year,país,x\n"
    + "".join(f"{1981 + t},Perú,{v}\n{1981 + t},Chile,1\n" for t, v in enumerate(VALUES)),
    "time": "shop,x\n" + "".join(f"shop {t} b,{v}\n" for t, v in enumerate(VALUES)),
}


@pytest.mark.parametrize("option", DOUBTFUL)
def test_the_readers_advice_can_be_pasted_into_the_box(chapter, use, bench, option):
    with pytest.raises(ValueError) as reader:
        ts.read_series(io.StringIO(DOUBTFUL[option]))
    assert_message(use(DOUBTFUL[option]), bench, str(reader.value), "read with")
    advice = re.search(rf"{option}=('.*?'|\{{.*\}}|True|False)\.?", bench.readout)[0]
    bench.controls["options"].value = advice
    assert chapter["latest"]["training"].tolist() == VALUES[:32].tolist()


@pytest.mark.parametrize(
    "text",
    [
        *("north", "column=north", "colum='north'", "column=‘north’", "column='north", "1, 2"),
        *("column=len('a')", "**{'column': 1}", "column=1)(", "column=1) + read(", "where={[]: 1}"),
        *("column=[1]", "column=1.5", "column=1, time=2.5", "column=1, time={}", "where='a'"),
        *("column=1, where={'t': [1]}", "column=1, sheet=[]", "column=1, decimal=[]"),
    ],
)
def test_mistyped_options_get_a_message(use, bench, text):
    assert use(DOUBTFUL["column"], options=text) == {}
    assert re.search(r"=|decimal must", bench.readout), bench.readout


def test_options_are_never_run(use, tmp_path):
    assert use(DOUBTFUL["column"], options=f"column=open({str(tmp_path / 'x')!r}, 'w')") == {}
    assert list(tmp_path.iterdir()) == []


def with_gaps(values, where):
    values[where] = np.nan
    return values


@pytest.mark.parametrize(
    ("content", "settings", "words"),
    [
        (None, {"series": "uploaded file"}, "Press upload"),
        (b"", {}, "data.csv: The file is empty"),
        (b"%PDF-1.7\n\x00\x01", {}, "Save the table as CSV or xlsx"),
        (b"PK\x03\x04 cut short", {}, "damaged workbook"),
        (csv([5.0]), {}, "Find a longer series"),
        (csv(seasonal(11)), {}, "needs 12 values, and has 11. Find a longer series"),
        (csv(seasonal(40)), {"hold": 60}, "Shorten the hold-out"),
        (csv(seasonal(40)), {"period": 12}, "needs 36 values, and has 32. Shorten"),
        (csv(seasonal(15, 4), "Q"), {"p": 4, "d": 2, "q": 4}, "Try lower orders"),
        (csv(seasonal(60) - 110), {"transform": "log"}, "Set the transform to none"),
        (csv(np.arange(60) % 7), {"transform": "log"}, "at 2001-01 is 0"),
        (csv(np.full(60, 3.0)), {}, "all the same"),
        (csv(np.arange(60.0), "Y"), {"transform": "none"}, "no noise"),
        (csv(with_gaps(seasonal(99), slice(5, 50))), {}, "45 of the 80 training values"),
        (csv(with_gaps(seasonal(99), slice(3, None, 12))), {}, "Set the seasonal period to 1"),
        (csv(1e200 * seasonal(60)), {"transform": "none"}, "units"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_what_cannot_be_analysed_says_what_to_do(use, bench, content, settings, words):
    assert_message(use(content, **settings), bench, words)


def trading_days(n):
    days = pd.bdate_range("2021-01-04", periods=n + n // 30).delete(slice(7, None, 31))
    return pd.Series(seasonal(len(days)), days.rename("date"), name="close").to_csv()


AWKWARD = {
    "yearly": (csv(seasonal(40), "Y"), 1, "no season"),
    "no dates": ("\n".join(map(str, seasonal(60))), 1, "naive (the last value)"),
    "the shortest": (csv(seasonal(12)), 1, "trained on 12 values, 0 held out"),
    "short": (csv(seasonal(14)), 1, "trained on 12 values, 2 held out"),
    "under two years": (csv(seasonal(20)), 1, "no season"),
    "under three years": (csv(seasonal(31)), 1, "The season is ignored"),
    "three years of quarters": (csv(seasonal(15, 4), "Q"), 4, "period 4"),
    "negative": (csv(seasonal(96) - 120), 12, "no transform"),
    "rare events": (csv(1.0 * (np.arange(90) % 17 == 3)), 12, "no transform"),
    "gaps": (csv(with_gaps(seasonal(120), [5, 40, 41, 110])), 12, "of 23 inside"),
    "daily": (csv(seasonal(200, 7), "D"), 7, "14 held out"),
    "hourly": (csv(seasonal(150, 24), "h"), 24, "period 24"),
    "weekly": (csv(seasonal(210, 52), "W"), 52, "period 52"),
    "trading days": (trading_days(250), 1, "equally spaced"),
    "long": (csv(seasonal(50_000, 7), "D"), 7, "Only the last 1,000"),
    "millions": (csv(-1e6 * seasonal(60, 4), "Q"), 4, "period 4"),
    "a high level": (csv(90_000 + seasonal(60, 4) / 100, "Q"), 4, "period 4"),
    "an exchange rate": (csv(1.08 + seasonal(60, 4) / 1e4, "Q"), 4, "period 4"),
    "millionths": (csv(1e-6 * seasonal(60, 4), "Q"), 4, "period 4"),
}


@pytest.mark.parametrize("kind", AWKWARD)
def test_awkward_series_are_analysed(use, bench, kind):
    content, period, words = AWKWARD[kind]
    result = use(content)
    assert_complete(result, bench)
    assert result["period"] == period and words in bench.readout


def test_rows_with_long_gaps_between_them_can_be_taken_in_order(use, bench):
    days = pd.date_range("2021-01-01", "2021-12-31")
    content = pd.Series(seasonal(240), days[days.day <= 20], name="sales").to_csv()
    assert_message(use(content), bench, "too many", "time=False")
    assert_complete(use(content, options="time=False"), bench)


def test_gaps_are_left_out_of_the_fit_and_of_the_score(use, bench):
    values = with_gaps(seasonal(120), [5, 90, 110])
    result = use(csv(values), transform="none", p=0, d=0, q=0, P=0, D=1, Q=0, drift=False)
    # Under a seasonal random walk, each month's forecast is its last value that was observed.
    expected = np.tile(np.r_[values[84:90], values[78], values[91:96]], 2)
    for route in ("ARIMA", "naive"):
        assert result["forecasts"][route, "forecast"].tolist() == pytest.approx(expected)
    rmse = np.sqrt(np.nanmean((values[96:] - expected) ** 2))
    assert result["scores"]["RMSE"].iloc[2] == pytest.approx(rmse)
    assert "Gaps: 2." in bench.readout and len(result["decomposition"].residuals) == 94


@pytest.mark.parametrize("drift", [False, True])
def test_the_drift_can_be_switched(use, drift):
    result = use(series="global_temperature", p=0, d=1, q=0, drift=drift)
    x = result["training"].to_numpy()
    expected = x[-1] + drift * np.diff(x).mean() * np.arange(1, 11)
    assert result["forecasts"]["ARIMA", "forecast"].tolist() == pytest.approx(expected)
    assert ("with drift" in result["names"][1]) == drift


def test_a_fit_that_did_not_converge_gets_advice(use, bench, monkeypatch):
    use()
    assert "converge" not in bench.readout
    auto_fit = ts.auto_fit
    monkeypatch.setattr(ts, "auto_fit", lambda *a, **k: replace(auto_fit(*a, **k), converged=False))
    use()
    assert "The ARIMA fit did not converge, so do not rely on it. Lower the orders" in bench.readout


@pytest.mark.parametrize("n", [40, 5])
def test_the_readers_warnings_are_shown_with_an_analysis_or_a_message(use, bench, n):
    content = csv(seasonal(n), "Y") + "Total,4400\n"
    with pytest.warns(UserWarning) as warned:
        ts.read_series(io.StringIO(content))
    for degree in (1, 0):  # the second time, the file is not read again
        assert bool(use(content, degree=degree)) == (n == 40)
        assert str(warned[0].message) in bench.readout


def test_an_upload_from_ipywidgets_7(chapter, use, bench):
    use()
    about = {"name": "old.csv", "type": "text/csv", "size": 1, "lastModified": 0}
    file = {"old.csv": {"metadata": about, "content": csv(VALUES, "Y").encode()}}
    bench.figure(series="uploaded file", file=file)
    assert chapter["latest"]["training"].tolist() == VALUES[:32].tolist()


def test_dates_out_of_order_or_absent_get_advice(chapter):
    nile = ts.load("nile")
    assert "sort_index()" in chapter["workbench"](nile[::-1]).readout
    absent = nile.drop(nile.index[95])  # among the held-out years
    assert "x.reindex(" in chapter["workbench"](absent).readout
    assert "of 9 inside" in chapter["workbench"](absent.reindex(nile.index)).readout


def link(bench):
    """It stands inside the explorer, which a reopened notebook hides when its widgets are gone."""
    return bench._widget.children[-1].value


def downloaded(bench):
    return unquote(re.search(r'href="data:text/csv,(.*?)"', link(bench))[1])


def test_the_download_holds_the_forecasts_on_show(bench, use):
    use()
    last = pd.read_csv(io.StringIO(downloaded(bench)), index_col="time").loc["1960-12"]
    wanted = ["observed", "ARIMA forecast", "ARIMA lower", "ARIMA upper"]
    assert last[wanted].tolist() == pytest.approx([432, 388.15, 286.44, 525.98], abs=0.05)  # R's
    use(hold=0)
    assert downloaded(bench).splitlines()[1].startswith("1961-01,")
    use(b"")
    assert link(bench) == ""


def test_no_text_of_the_users_reaches_a_spreadsheet(chapter):
    labels = pd.Index([f"=A{t}" for t in range(40)], name="=B1")
    bench = chapter["workbench"](pd.Series(VALUES, labels, name="=1+1"))
    assert len(downloaded(bench).splitlines()) == 9 and "=" not in downloaded(bench)


@pytest.mark.parametrize("text", ["<b>x</b> & y", "$x^$", r"\$\frac$", "売上", "{0} %s", "W" * 90])
def test_names_stay_text(use, bench, text):
    assert_complete(use(csv(seasonal(20), column=text), name=text), bench)
    assert bench.readout.startswith(f"{text}: trained")
    assert bench._picture.text == bench.readout

    several = pd.DataFrame({"other": -VALUES, text: VALUES}).to_csv(index=False)
    assert_message(use(several, name=text), bench, f"{text}: ", repr(text))
    assert bench._picture.text == bench.readout
    assert use(several, options=f"column={text!r}")["training"].iloc[0] == VALUES[0]
