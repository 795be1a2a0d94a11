"""Read a column of dates, and find the step between them."""

import re
from datetime import date

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tslab._data.reading import cells
from tslab._data.reading.cells import (
    DAY,
    EITHER_ORDER,
    HALF,
    MONTH,
    NUMBERED,
    QUARTER,
    UNREAD,
    YEAR,
    Cells,
)
from tslab._maths.support.inputs import Array

Integers = NDArray[np.int64]
DECIMAL_YEAR = re.compile(r"([12]\d{3})(?:[.,](\d+))?")
_DAY = 86_400_000_000  # In microseconds, which reach further back than nanoseconds.


def read_times(labels: Cells, lines: Integers, name: str, dayfirst: bool | None) -> NDArray:
    """Return dates; or plain numbers, if that is what the labels are."""
    if all(re.fullmatch(r"-?\d{1,15}([.,]\d+)?", label) for label in labels):
        dated = _decimal_years(labels) if all(map(DECIMAL_YEAR.fullmatch, labels)) else labels
        if dated is not None and all(map(cells.is_date, dated)):
            return _dates(dated, lines, dayfirst)
        numbers = np.array([float(label.replace(",", ".")) for label in labels])
        if name in ("date", "fecha") and np.all((numbers > 10_000) & (numbers < 80_000)):
            seconds = np.round(numbers * 86_400).astype("m8[s]")
            return np.datetime64("1899-12-30", "us") + seconds  # Excel's count of days.
        return numbers if any(numbers % 1) else numbers.astype(np.int64)
    return _dates(labels, lines, dayfirst)


def _decimal_years(labels: Cells) -> Cells | None:
    """Respell 1949.083 as a month, if the fractions are those of months, quarters or years."""
    years, digits = zip(*(re.split("[.,]|$", label)[:2] for label in labels), strict=True)
    written = set(digits)
    months = [f"{month:02}" for month in range(1, 13)]
    if "01" in written or {"11", "12"} & written and "2" not in written:
        # 2021.01 to 2021.12, where a spreadsheet shows October as 2021.1.
        digits = tuple(part.ljust(2, "0") for part in digits)
        written = set(digits)
    if len(written) > 1 and {part.zfill(2) for part in written} <= set(months):
        return np.array([f"{y}-{part}" for y, part in zip(years, digits, strict=True)], object)
    t = np.array([float(label.replace(",", ".")) for label in labels])
    for per_year in (1, 2, 4, 12):
        for place in (0, 0.5):  # The start or the middle of each period.
            steps = np.round(t * per_year - place)
            if np.abs(t - (steps + place) / per_year).max() < 0.007:
                first_months = steps.astype(int) * (12 // per_year)
                return np.array([f"{m // 12}M{m % 12 + 1}" for m in first_months], object)
    return None


def _dates(labels: Cells, lines: Integers, dayfirst: bool | None) -> NDArray[np.datetime64]:
    def quote(where: NDArray[np.bool_]) -> str:
        return f"{labels[where.argmax()]!r} on line {lines[where.argmax()]}"

    codes, distinct = pd.factorize(labels)
    parts = np.fromiter(map(cells.read_date, distinct), (float, 6), len(distinct))[codes].T
    form, year, month, day = parts[:4].astype(np.int64)
    seconds, utc_offset = parts[4:]
    numbered, either, short = form == NUMBERED, form == EITHER_ORDER, year < 100
    if numbered.any():
        # Seasons that start again after 4 are quarters, and after 2 half-years.
        last = month[numbered].max()
        restarts = np.isin(year[month == last] + 1, year[month == 1]).any()
        form[numbered] = {2: HALF, 4: QUARTER}.get(last, MONTH) if restarts else MONTH
        if np.ptp(year) and np.all(month == (year + 1) % 100):  # Fiscal years: 2011-12.
            form[:], month = YEAR, np.ones_like(month)
    form[either] = DAY
    kind = np.where(form == DAY, MONTH, form) if np.all(day == 1) else form
    if np.all(form != UNREAD) and np.any(kind != kind[0]):
        raise ValueError(
            f"The dates mix periods of different lengths: {quote(kind == kind[0])} and "
            f"{quote(kind != kind[0])}. Keep the rows of one kind, in the file or with where=."
        )
    if either.any():
        if dayfirst is None:
            dayfirst = _is_day_first(day[either], month[either], quote(either))
        if not dayfirst:
            day, month = np.where(either, month, day), np.where(either, day, month)
    if (
        np.all(short & (form == MONTH))
        and np.ptp(year)
        and np.mean(np.diff(month) == 0) > 0.5
        and year.max() <= 31
    ):
        raise ValueError(
            f"Dates such as {quote(short)} seem to lack a year. Add it, or pass time=False."
        )
    if short.any():
        year[short] = _with_century(year[short])
    month = (month - 1) * np.select([form == HALF, form == QUARTER], [6, 3], 1)
    months = (12 * (year - 1970) + month).astype("M8[M]")
    days = months.astype("M8[D]") + (day - 1)
    wrong = (form == UNREAD) | (month < 0) | (month > 11) | (days.astype("M8[M]") != months)
    if np.any(wrong := wrong | (seconds > 86_400)):
        order = f" with dayfirst={dayfirst}" if either[wrong.argmax()] else ""
        raise ValueError(
            f"{quote(wrong)} is not a date{order}. Correct it to a form such as 2021-03-31, "
            "2021-03 or 2021-Q1, or name the column of dates with time=."
        )
    if np.ptp(utc_offset) > 0 and np.ptp(seconds) > 0:  # Summer time repeats or skips an hour.
        seconds = seconds - utc_offset
    times = days + np.round(seconds * 1e6).astype("m8[us]")
    steps = np.diff(times).astype(np.int64)
    guessed = short.any() or 0 < either.sum() < len(either)
    if guessed and steps.min(initial=0) < 0 < steps.max(initial=0) and pd.Index(times).is_unique:
        raise ValueError(
            f"Dates such as {quote(short | either)} come out in no order, so their day, month "
            "and year are in doubt. Write them all as 2021-03-31."
        )
    if np.all(month == 0) and day.max() == 12 and np.ptp(year) > 0 and np.ptp(day) > 1:
        raise ValueError(
            "Every date falls on 1 to 12 January, so days and months have changed places. "
            "Leave out dayfirst=, or correct the dates in the file."
        )
    return times


def _is_day_first(first: Integers, second: Integers, example: str) -> bool:
    if first.max() > 12 or second.max() > 12:
        return bool(np.sum(first > 12) >= np.sum(second > 12))
    if np.all(first == 1) or np.all(second == 1):  # The first of each month.
        return bool(np.all(first == 1))
    if np.all(first == second) or np.ptp(first) == np.ptp(second) == 0:  # The same series anyway.
        return True
    raise ValueError(
        f"In dates such as {example}, the day could be first or second. "
        "Pass dayfirst=True for day/month/year, or dayfirst=False for month/day/year."
    )


def _with_century(years: Integers) -> Integers:
    """Keep two-digit years together, and end them as late as possible without going far ahead."""
    seen = np.unique(years)
    last = seen[np.diff(seen, append=seen[0] + 100).argmax()]
    horizon = date.today().year + 5
    return horizon - (horizon - last) % 100 - (last - years) % 100


def on_regular_index(times: NDArray, values: Array) -> pd.Series:
    """Index `values` by periods, with NaN for the skipped, if the sorted `times` are regular."""
    as_they_are = pd.Series(values, pd.Index(times, name="time"))
    if len(times) < 2 or times.dtype.kind == "f":
        return as_they_are
    ordinals, unit = (times, "") if times.dtype.kind == "i" else _ordinals(as_they_are.index)
    steps = np.diff(ordinals)
    step = np.gcd.reduce(steps)
    n = (ordinals[-1] - ordinals[0]) // step + 1
    holed = np.mean(steps == step) >= 0.5 and n <= max(10 * len(times), 30_000)
    if steps.min() > step or not (holed or n <= 2 * len(times)):
        return (
            as_they_are.set_axis(pd.Index(ordinals + 1970, name="time"))
            if unit == "Y"
            else as_they_are
        )
    if unit in ("D", "h", "min", "s") and _skips_weekends(as_they_are.index):
        return as_they_are
    filled = np.full(n, np.nan)
    filled[(ordinals - ordinals[0]) // step] = values
    grid = ordinals[0] + step * np.arange(n)
    index = pd.PeriodIndex.from_ordinals(grid, freq=f"{step}{unit}") if unit else pd.Index(grid)
    return pd.Series(filled, index.rename("time"))


def _ordinals(dates: pd.DatetimeIndex) -> tuple[Integers, str]:
    """Count the dates in the longest unit that fits the steps between them."""
    steps = np.diff(dates.as_unit("us").asi8)
    months = np.diff(12 * dates.year + dates.month)
    # The first or last working day of a month wanders by a few days.
    if months.min() > 0 and np.ptp(dates.day.to_numpy()) <= 5 and np.any(steps != 28 * _DAY):
        unit = "M" if np.any(months % 3) else "Q" if np.any(months % 12) else "Y"
    else:
        week = "W-" + dates[0].day_name()[:3].upper()
        lengths = {week: 7 * _DAY, "D": _DAY, "h": _DAY // 24, "min": 60_000_000, "s": 1_000_000}
        unit = next((unit for unit, length in lengths.items() if not np.any(steps % length)), "us")
    return dates.to_period(unit).asi8, unit


def _skips_weekends(dates: pd.DatetimeIndex) -> bool:
    """Whether Saturdays or Sundays are (nearly) all absent, as in trading days."""
    days = dates.normalize().unique()
    if np.diff(days).min(initial=np.timedelta64(2, "D")) > np.timedelta64(1, "D"):
        return False
    calendar = pd.date_range(days[0], days[-1], unit="us")
    return any(4 * sum(days.day_of_week == k) < sum(calendar.day_of_week == k) for k in (5, 6))
