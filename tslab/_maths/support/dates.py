"""Carry a series' dates and units over to results, and continue the dates into the future."""

import re
import warnings

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from pandas.tseries.frequencies import to_offset

from tslab._maths.support.inputs import Array, as_count

# Steps to a cycle, by the first letters of the pandas frequency: a year, a week or a day.
_CYCLES = {"M": 12, "Q": 4, "W": 52, "D": 7, "B": 5, "h": 24}
# The name of an index that counts from the last observation, for want of dates.
STEPS_AHEAD = "steps ahead"


def like(x: ArrayLike, values: Array, *, ratio: bool = False) -> Array | pd.Series:
    """Give `values` the last dates of `x`, if `x` is a Series. A `ratio` has no units."""
    if not isinstance(x, pd.Series):
        return values
    return _labelled(values, x.index[len(x) - len(values) :], x, ratio)


def after(x: ArrayLike, values: Array) -> Array | pd.Series:
    """Give `values` the dates that follow those of `x`, if `x` is a Series."""
    if not isinstance(x, pd.Series):
        return values
    return _labelled(values, _continue(x.index, len(values)), x)


def as_period(x: ArrayLike, period: int | None) -> int:
    """Return the length of a seasonal cycle: the one given, or the one that the dates suggest."""
    if period is not None:
        return as_count(period, "period", at_least=2)
    step = _step(x.index) if isinstance(x, pd.Series) else None
    if step is not None:
        # Month and quarter starts and ends, business or not, have the same seasons.
        unit = re.sub(r"^B?([MQ])[SE]?$", r"\1", step.rule_code.split("-")[0])
        cycle, rest = divmod(_CYCLES.get(unit, 0), step.n)
        if cycle > 1 and rest == 0:
            return cycle
    raise ValueError(
        "x has no regular monthly, quarterly, weekly, daily or hourly dates to take the period "
        "from. Give the number of observations in a cycle, such as period=12."
    )


def require_aligned(x: ArrayLike, period: int) -> None:
    """Refuse periods with some left out, if that would put observations in the wrong season."""
    periods = _periods(x.index) if isinstance(x, pd.Series) else None
    if period > 1 and periods is not None:
        spans = periods.asi8[period:] - periods.asi8[:-period]
        if len(slipped := np.flatnonzero(spans != spans[:1])):
            raise ValueError(
                f"The dates of x are unevenly spaced near {periods[slipped[0] + period]}, so "
                f"observations {period} apart are not always in the same season. Fill gaps with "
                ".interpolate() instead of dropping them, or pass x.to_numpy() to ignore the dates."
            )


def dates_differ(x: ArrayLike, y: ArrayLike) -> bool:
    """Say whether two series both have dates, of one kind, and not the same ones."""
    if not (isinstance(x, pd.Series) and isinstance(y, pd.Series)):
        return False
    dated = isinstance(x.index, pd.PeriodIndex | pd.DatetimeIndex)
    return dated and type(x.index) is type(y.index) and not x.index.equals(y.index)


def _labelled(values: Array, index: pd.Index, x: pd.Series, ratio: bool = False) -> pd.Series:
    result = pd.Series(values, index=index, name=x.name)
    if "units" in x.attrs and not ratio:
        result.attrs["units"] = x.attrs["units"]
    return result


def _periods(index: pd.Index) -> pd.PeriodIndex | None:
    """Return the periods that dates stand for: their own, or months if each is one month's date.

    Other timestamps give None, because trading days are counted by position on purpose.
    """
    if isinstance(index, pd.DatetimeIndex):
        months = index.tz_localize(None).to_period("M")
        same_day = index.day.nunique() == 1 or index.is_month_end.all()
        return months if same_day and months.is_unique else None
    return index if isinstance(index, pd.PeriodIndex) else None


def _step(index: pd.Index) -> pd.DateOffset | None:
    """Return the spacing of regular dates."""
    if not isinstance(index, pd.PeriodIndex | pd.DatetimeIndex) or len(index) < 3:
        return None
    if isinstance(index, pd.DatetimeIndex):
        # pandas warns that the inferred frequency will stop being text. Either form will do.
        with warnings.catch_warnings(action="ignore"):
            return to_offset(index.freq or index.inferred_freq)
    steps = np.unique(np.diff(index.asi8))
    return index.freq.base * int(steps[0]) if len(steps) == 1 and steps[0] > 0 else None


def _continue(index: pd.Index, h: int) -> pd.Index:
    if isinstance(index, pd.DatetimeIndex):
        frequency = index.freq or _step(index)
        if frequency is not None:
            return pd.date_range(index[-1], periods=h + 1, freq=frequency, name=index.name)[1:]
    elif isinstance(index, pd.PeriodIndex) or index.dtype.kind in "iuf":
        dated = isinstance(index, pd.PeriodIndex)
        times = index.asi8 if dated else index.to_numpy()
        steps = np.diff(times) if len(times) > 1 else np.array([index.freq.n if dated else 1])
        if np.allclose(steps, steps[0], rtol=1e-6, atol=0):
            future = times[-1] + steps[0] * np.arange(1, h + 1)
            if dated:
                return pd.PeriodIndex.from_ordinals(future, freq=index.freq, name=index.name)
            return pd.Index(future, name=index.name)
    # Irregular dates, such as trading days, do not say what comes next.
    return pd.RangeIndex(1, h + 1, name=STEPS_AHEAD)
