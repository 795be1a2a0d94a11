"""Tell the columns of a table apart: which give the time, and which hold values."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from tslab._data.reading.cells import (
    YEAR,
    Cells,
    fold,
    is_date,
    is_missing,
    is_number,
    is_season,
    read_date,
    with_year,
)
from tslab._data.reading.grid import SAMPLE
from tslab._data.reading.layout import Table, fill_down
from tslab._data.reading.times import DECIMAL_YEAR

_NAMES = {
    "year": "year|yr|ano|anio|anyo|anno|ejercicio",
    "month": "month|mon|mo|mes",
    "quarter": "quarter|qtr|trimestre|trim",
    "week": "week|semana",
    "day": "day|dia",
    "hour": "hour|hora",
    "time": "t|time|tiempo|date|fecha|periodo?|time.period|timestamp",
}
_SPELLINGS = {"month": "M{}", "quarter": "Q{}", "week": "W{}", "hour": "{}:00"}


def role(name: str) -> str:
    """Return the part of a date that a column's name announces, if any."""
    return next((part for part in _NAMES if re.fullmatch(f"({_NAMES[part]})s?", fold(name))), "")


def _mostly(test: Callable[[str], object], cells: Cells) -> bool:
    present = [cell for cell in cells if not is_missing(cell)]
    return 2 * sum(bool(test(cell)) for cell in present) > len(present)


def _sample(table: Table) -> Cells:
    """Return rows from all over the table, without the notes."""
    rows = table.cells[: SAMPLE // 2], table.cells[SAMPLE // 2 :: len(table.cells) // 97 + 1]
    sample = np.concatenate(rows)
    return sample[[any(map(is_number, row)) for row in sample]]


def value_columns(table: Table, taken: Sequence[int]) -> list[int]:
    """Return the columns of numbers, other than parts of the date and numbers of rows."""
    sample = _sample(table)
    found = [j for j in range(len(table.names)) if j not in taken]
    found = [j for j in found if _mostly(is_number, sample[:, j])]
    spare = [j for j in found if taken and role(table.names[j])]
    spare += [j for j in found if not table.names[j] and sum(sample[:, j] != "") == 1]  # A note.
    if taken and found and found[0] < min(taken) and _numbers_rows(sample[:, found[0]]):
        spare.append(found[0])
    return [j for j in found if j not in spare] or found


def time_columns(table: Table, taken: Sequence[int]) -> list[int]:
    """Return the columns that give the time, from the year down, or none."""
    sample = _sample(table)
    roles = {j: role(name) for j, name in enumerate(table.names) if j not in taken}
    numeric, seasons, dates, years, clocks = (
        [j for j in roles if _mostly(test, sample[:, j])]
        for test in (is_number, is_season, is_date, _is_year, re.compile(r"\d\d?:\d\d").match)
    )
    variety = {j: len(set(sample[:, j])) for j in dates if j not in numeric + years}
    if variety and (max(variety.values()) > 1 or not years):
        clocks += [j for j in numeric if roles[j] == "hour"]
        return [max(variety, key=variety.__getitem__), *clocks[:1]]
    if table.labels is not None:  # The other half of the date runs across.
        seasons += [j for j in numeric if roles[j] in ("month", "quarter")]
        return (years if is_season(table.labels[0]) else seasons)[:1]
    # Other numbers can be the time only if they leave a column for the values.
    spare = numeric if len(numeric) > 1 else []
    first = [j for j in spare[:1] if _runs_like_time(sample[: SAMPLE // 2, j])]
    for j in sorted(years, key=lambda j: not roles[j]):
        if roles[j] or j in first or j not in numeric or (seasons and j in spare):
            return [j, *_within_year(sample, roles, j, seasons, numeric)]
    if seasons and any(map(is_date, table.cells[:SAMPLE, seasons[0]])):
        return seasons[:1]
    return ([j for j in spare if roles[j]] or first)[:1]


def rival_dates(table: Table, clock: list[int], j: int) -> int | None:
    """Return a column of other dates that stands nearer to column `j`: tables side by side."""
    sample = _sample(table)[: SAMPLE // 2]
    for k in range(j - 1, max(clock) + 1, -1):
        dates = sample[:, k][sample[:, k] != ""]
        if _mostly(is_date, dates) and np.any(sample[:, k] != sample[:, clock[0]]):
            timely = not _mostly(is_number, dates) or _runs_like_time(dates)
            if timely and any(_mostly(is_number, c) for c in sample[:, max(clock) + 1 : k].T):
                return k
    return None


def _is_year(text: str) -> bool:
    return read_date(text).form == YEAR


def _numbers_rows(cells: Cells) -> bool:
    first = [str(k) for k in range(min(len(cells), 20) + 1)]
    return len(cells) > 2 and list(cells[:20]) in (first[1:], first[:-1])


def _runs_like_time(cells: Cells) -> bool:
    """Whether numbers count the rows, or could be dates and advance as dates do."""
    times = [cell for cell in cells if DECIMAL_YEAR.fullmatch(cell) or is_date(cell)]
    if len(times) < max(2, 0.8 * len(cells)):
        return _numbers_rows(cells)
    if all(re.fullmatch(r"\d\d?\.\d{4}", cell) for cell in times):  # 03.2021
        return len({cell[-4:] for cell in times}) <= len(times) / 2
    steps = np.diff([int(cell[:4]) for cell in times if cell[:4].isdecimal()] or [0, 99])
    one_way = max(sum(steps >= 0), sum(steps <= 0)) >= 0.8 * len(steps)
    return bool(len(steps) and one_way and np.median(np.abs(steps)) <= 10)


def _within_year(
    sample: Cells, roles: dict[int, str], year: int, seasons: list[int], numeric: list[int]
) -> list[int]:
    """Return the columns of the season and the day that go with a column of years."""
    found: list[int] = []
    for parts, top in ((("month", "quarter", "week"), 12), (("day",), 31)):
        named = [j for part in parts for j in numeric if roles[j] == part]
        # An unnamed column of small whole numbers counts only if the dates repeat without it.
        repeats = len({tuple(row) for row in sample[:, [year, *found]]}) < len(sample)
        small = [
            j
            for j in numeric[:-1]
            if repeats
            and j not in found
            and roles[j] in ("", "time")
            and abs(j - year) <= 2
            and {c.lstrip("0") for c in sample[:, j]} <= {str(k) for k in range(1, top + 1)}
        ]
        choices = (seasons if top == 12 else []) + named + small
        if not choices:
            break
        found.append(choices[0])
    return found


def time_labels(table: Table, columns: list[int]) -> Cells | None:
    """Join the parts of each row's date into one text."""
    parts = [table.cells[:, j] for j in columns]
    for k, j in enumerate(columns):
        part = role(table.names[j])
        if part in _SPELLINGS and (k or table.labels is not None):
            spell = _SPELLINGS[part].format
            parts[k] = np.array([spell(c) if c.isdecimal() else c for c in parts[k]], object)
        elif part == "week":
            parts[k] = np.array(
                [re.sub(r"^(\d{4})\W?(\d\d?)$", r"\1W\2", c) for c in parts[k]], object
            )
    if table.labels is not None:
        parts.insert(len(parts) if is_season(table.labels[0]) else 0, table.labels)
    if len(parts) < 2:
        return _carry_years(parts[0]) if parts else None
    rest = map(" ".join, zip(*parts[1:], strict=True))
    # A row with a year and no season is a heading or the year's total.
    labels = [
        with_year(year, part) if part.strip() else "total" if own else ""
        for own, year, part in zip(parts[0], fill_down(parts[0]), rest, strict=True)
    ]
    return np.array(labels, object)


def _carry_years(labels: Cells) -> Cells:
    """Complete a column that names the year once: 2021, Enero, Febrero, or 2021 Ene, Feb."""
    if not _mostly(is_season, labels[:SAMPLE]):
        return labels
    year, labels = "", labels.copy()
    for i, label in enumerate(labels):
        if is_season(label):
            labels[i] = f"{year} {label}".strip()
        elif is_date(label) and (found := re.search(r"\d{4}", label)):
            year, labels[i] = found[0], "total" if _is_year(label) else label
    return labels
