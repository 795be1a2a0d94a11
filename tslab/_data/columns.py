"""Tell the columns of a table apart: which give the time, and which hold values."""

import re
from collections.abc import Callable, Sequence

import numpy as np

from tslab._data.cells import Cells, fold, is_date, is_missing, is_number, is_season, with_year
from tslab._data.grid import SAMPLE
from tslab._data.layout import Table, fill_down
from tslab._data.times import DECIMAL_YEAR

_NAMES = {
    "year": "year|yr|ano|anio|anyo|anno|ejercicio",
    "month": "month|mon|mo|mes",
    "quarter": "quarter|qtr|trimestre|trim",
    "day": "day|dia",
    "hour": "hour|hora",
    "time": "t|time|tiempo|date|fecha|periodo?|time.period|timestamp|week|semana",
}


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
    if taken and found and found[0] < min(taken) and _numbers_rows(sample[:, found[0]]):
        spare.append(found[0])
    return [j for j in found if j not in spare] or found


def _numbers_rows(cells: Cells) -> bool:
    first = [str(k) for k in range(min(len(cells), 20) + 1)]
    return len(cells) > 2 and list(cells[:20]) in (first[1:], first[:-1])


def time_columns(table: Table, taken: Sequence[int]) -> list[int]:
    """Return the columns that give the time, from the year down, or none."""
    sample = _sample(table)
    free = [j for j in range(len(table.names)) if j not in taken]
    roles = {j: role(table.names[j]) for j in free}
    numeric = [j for j in free if _mostly(is_number, sample[:, j])]
    seasons = [j for j in free if _mostly(is_season, sample[:, j])]
    dates = [j for j in free if j not in numeric and _mostly(is_date, sample[:, j])]
    years = [j for j in numeric + dates if _mostly(is_year, sample[:, j])]
    if dates := [j for j in dates if j not in years]:
        best = max(dates, key=lambda j: len(set(sample[:, j])))
        clocks = [j for j in free if _mostly(re.compile(r"\d\d?:\d\d").match, sample[:, j])]
        if len(set(sample[:, best])) > 1 or not years:
            return [best, *clocks[:1]]
    if table.labels is not None:  # The other half of the date runs across.
        return (
            years[:1]
            if is_season(table.labels[0])
            else seasons[:1] or [j for j in numeric if roles[j] in ("month", "quarter")][:1]
        )
    if len(numeric) < 2 and not (seasons or years and years[0] in numeric and roles[years[0]]):
        return years[:1] if years and years[0] not in numeric else []
    for year in sorted(years, key=lambda j: not roles[j]):
        if (
            roles[year]
            or year == numeric[0]
            and _in_order(sample[:, year])
            or seasons
            and year < numeric[-1]
        ):
            return [year, *_within_year(sample, roles, year, seasons, numeric)]
    if seasons and any(is_date(cell) for cell in table.cells[:SAMPLE, seasons[0]]):
        return seasons[:1]
    first = numeric[:1] if numeric and (_in_order(sample[:, numeric[0]], steady=True)) else []
    named = [j for j in numeric if roles[j]]
    return (named or first)[:1] if len(numeric) > 1 else []


def is_year(text: str) -> bool:
    return bool(re.fullmatch(r"[12]\d{3}(\D.{0,3})?", text)) and is_date(with_year(text, "1 1"))


def _in_order(cells: Cells, steady: bool = False) -> bool:
    """Whether numbers run one way, as times do, and (if `steady`) look like times in themselves."""
    cells = np.array(
        [cell for cell in cells[: SAMPLE // 2] if re.fullmatch(r"\d+([.,]\d+)?", cell)]
    )
    steps = np.diff([float(cell.replace(",", ".")) for cell in cells])
    if steady and not _numbers_rows(cells):
        if not all(
            len(c) > 4 and (DECIMAL_YEAR.fullmatch(c) or is_date(c)) or is_year(c) for c in cells
        ):
            return False
    return len(steps) > 0 and max(np.mean(steps >= 0), np.mean(steps <= 0)) >= 0.8


def _within_year(
    sample: Cells, roles: dict[int, str], year: int, seasons: list[int], numeric: list[int]
) -> list[int]:
    """Return the columns of the season and the day that go with a column of years."""
    found: list[int] = []
    for parts, top in ((("month", "quarter"), 12), (("day",), 31)):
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
        letter = {"month": "M", "quarter": "Q"}.get(role(table.names[j]))
        if letter and (k or table.labels is not None):
            parts[k] = np.array([letter + c if c.isdecimal() else c for c in parts[k]], object)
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
            year, labels[i] = found[0], "total" if is_year(label) else label
    return labels
