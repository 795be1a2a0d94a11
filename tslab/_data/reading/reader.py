"""Read one series from a student's own file."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from tslab._data.reading.cells import fold, is_date, is_missing, is_nearly_datum, is_number
from tslab._data.reading.columns import rival_dates, role, time_columns, time_labels, value_columns
from tslab._data.reading.grid import SAMPLE, Source, read_grid
from tslab._data.reading.layout import Column, Table, find_table, unmerge
from tslab._data.reading.times import on_regular_index, read_times
from tslab._data.reading.values import read_values

_SUMMARY = re.compile(r"\b(total|suma?|promedio|media|average|mean|ann?ual|m13)\b", re.IGNORECASE)
_WORDLESS = re.compile(r"[-+]?\d[-\d/.,:T ]*")


def read_series(
    source: Source,
    column: Column | None = None,
    *,
    time: Column | Sequence[Column] | None = None,
    where: Mapping[Column, Any] | None = None,
    sheet: str | int | None = None,
    decimal: str | None = None,
    dayfirst: bool | None = None,
) -> pd.Series:
    """Read a series from a CSV, text or xlsx file, as an office or a spreadsheet saved it.

    Start with the file alone. If it can be read in more than one way, the error says which
    argument settles it.

    Parameters
    ----------
    source : path or open file
        Up to 200 MB. An open file may be text or binary, and is read from its start.
    column : str or int, optional
        The column of values: its name in any letter case, or its position in the file, from 0.
    time : str, int, list or False, optional
        The column of dates, or the columns of the year, the month and the day.
        False ignores any dates, and numbers the rows from 1.
    where : dict, optional
        For a file of several series, the value that each key column must have.
    sheet : str or int, optional
        The sheet of a workbook, by name or by position from 0.
    decimal : {".", ","}, optional
        The decimal mark.
    dayfirst : bool, optional
        Whether 01/02/2021 is 1 February (True) or 2 January (False).

    Returns
    -------
    pandas.Series
        Oldest first, with no missing values at the ends. Regular dates become a PeriodIndex, with
        NaN for a skipped period. Trading days and other irregular dates stay as they are.

    Raises
    ------
    ValueError
        If the file cannot be opened, is not understood or is ambiguous.

    Examples
    --------
    >>> import io
    >>> ts.read_series(io.StringIO("Periodo;Ventas\\n2021T2;1.310,5\\n2021T1;1.204,0"))
    time
    2021Q1    1204.0
    2021Q2    1310.5
    Freq: Q-DEC, Name: Ventas, dtype: float64
    """
    if decimal not in (None, ".", ","):
        raise ValueError(f"decimal must be '.' or ',', not {decimal!r}.")
    if dayfirst not in (None, True, False):
        raise ValueError(f"dayfirst must be True or False, not {dayfirst!r}.")
    if not isinstance(where, Mapping | None):
        raise ValueError("where must map columns to values, as in where={'Country': 'Peru'}.")
    grid, separator = read_grid(source, sheet, decimal)
    table = find_table(grid, separator, across=time is None)
    del grid
    across = table.labels is not None
    keys = {table.find(key, "where"): value for key, value in (where or {}).items()}
    clock, j = _choose_columns(table, column, time, list(keys))
    # Codes such as 01.1 say nothing about the decimal mark.
    numbers = [] if across else value_columns(table, [*clock, *keys, j])
    others = chain(table.cells[:, j], table.cells[:SAMPLE, numbers].flat)

    table = _select(replace(table, labels=time_labels(table, clock)), keys)
    table = _without_notes(table, j)
    if table.labels is None:
        times = np.arange(1, len(table.lines) + 1)
    else:
        heading = fold(table.names[clock[0]]) if clock else ""
        times = read_times(table.labels, table.lines, heading, dayfirst)
    rows = _one_row_each(table, times, [*clock, j])
    if times.dtype.kind != "M" and len(set(np.sign(np.diff(rows)))) > 1:
        raise ValueError(
            f"The times in column {table.key((clock or [j])[0])!r} are out of order, and are not "
            "dates. Write years in full, list the year and month in time=, or pass time=False."
        )
    values = read_values(table.cells[rows, j], table.lines[rows], decimal, others, separator == ",")

    series = on_regular_index(times[rows], values)
    present = np.flatnonzero(series.notna())
    name = None if across else table.names[j] or None
    return series.iloc[present[0] : present[-1] + 1].rename(name)


def _choose_columns(
    table: Table, column: Column | None, time: Column | Sequence[Column] | None, keys: list[int]
) -> tuple[list[int], int]:
    """Return the columns of the time and the column of values."""
    if table.labels is not None:
        if column is not None:
            raise ValueError(
                "The dates run across this file's columns, so leave out column=, and choose a row "
                "with where= if there are several. If they do not, name their column with time=."
            )
        j = len(table.names) - 1
        return time_columns(table, [j]), j
    chosen = [] if column is None else [table.find(column, "column")]
    if time is None:
        clock = time_columns(table, [k for k in keys if not role(table.names[k])])
        if (
            chosen
            and chosen[0] in clock
            and not role(table.names[chosen[0]])
            and chosen[0] in value_columns(table, [])
        ):
            clock = time_columns(table, chosen)
    else:
        given = [time] if isinstance(time, str) or not isinstance(time, Sequence) else time
        clock = [table.find(part, "time") for part in given if part is not False]
    numeric = value_columns(table, clock + keys)
    if not clock and time is None:
        for k, cell in enumerate(table.cells[0]):
            if k not in numeric + keys + chosen and cell and not is_number(cell) and numeric:
                raise ValueError(
                    f"Found no dates: {cell[:60]!r} on line {table.lines[0]} is not one. Write "
                    "dates such as 2021-03-31, 2021-03 or 2021-Q1, name their column with time=, "
                    "or pass time=False to take the rows in their order."
                )
    if chosen and chosen[0] in clock:
        raise ValueError(
            f"Column {column!r} holds the dates. Choose column= from {table.listing(numeric)}, "
            "or pass time=False."
        )
    if not chosen and len(numeric) > 1:
        raise ValueError(
            f"The file has several columns of numbers: {table.listing(numeric)}. Choose one by "
            f"name or position, as in column={table.key(numeric[0])!r}."
            + ("" if clock else " If one of them is the time, name it with time=.")
        )
    if not chosen + numeric:
        raise ValueError(
            f"Found no column of numbers among {table.listing(range(len(table.names)))}. Name "
            "it with column=. A workbook's formulas have values only once Excel has saved it."
        )
    j = (chosen + numeric)[0]
    if time is None and clock and (rival := rival_dates(table, clock, j)):
        raise ValueError(
            f"Two columns could date these values: {table.listing([clock[0], rival])}. "
            "Choose one with time=."
        )
    return clock, j


def _select(table: Table, keys: dict[int, Any]) -> Table:
    keep = np.ones(len(table.lines), bool)
    for j, value in keys.items():
        cells = unmerge(table.cells[:, j])
        wanted, present = "" if value is None else str(value), pd.unique(cells[keep])
        matches = [wanted] if wanted in present else [c for c in present if fold(c) == fold(wanted)]
        if not matches:
            near = sorted(present, key=lambda cell: fold(wanted) not in fold(cell))
            raise ValueError(
                f"No row has {value!r} in column {table.key(j)!r}. "
                f"Give where= one of {_some(near)}."
            )
        keep &= pd.Index(cells, dtype=object).isin(matches)
    return table.rows(keep)


def _without_notes(table: Table, j: int) -> Table:
    """Drop totals, headings and footnotes. A doubtful row stays, and is reported later."""
    values = table.cells[:, j]
    numeric = np.fromiter(map(is_number, values), bool, len(values))
    if not numeric.any():
        raise ValueError(
            f"Column {table.key(j)!r} has no numbers in these rows: it starts {values[0][:60]!r}. "
            "Choose other values with column= or where=."
        )
    if table.labels is None:
        last = np.flatnonzero(numeric)[-1]
        last += sum(cell[:1].isdigit() and is_nearly_datum(cell) for cell in values[last + 1 :][:1])
        total = bool(last and _SUMMARY.match(" ".join(np.delete(table.cells[last], j)).strip()))
        return table.rows(np.arange(len(values)) <= last - total)
    labels = table.labels
    keep = np.array([bool(_WORDLESS.fullmatch(c)) or is_date(c) and "M13" not in c for c in labels])
    keep[keep & ~numeric] = [is_date(c) or is_number(c) for c in labels[keep & ~numeric]]
    last = np.flatnonzero(keep)[-1] if keep.any() else len(keep)
    for i in np.flatnonzero(~keep & numeric):
        summary = _SUMMARY.search(labels[i] or " ".join(table.cells[i]))
        keep[i] = not summary and (i < last or is_missing(labels[i]) or is_nearly_datum(labels[i]))
    if not (keep & numeric).any():
        raise ValueError("No row has both a date and a number. Check time= and column=.")
    return table.rows(keep)


def _one_row_each(table: Table, times: np.ndarray, used: list[int]) -> np.ndarray:
    """Return the rows in the order of time, or explain why a date comes twice."""
    order = np.argsort(times, kind="stable")
    again = np.flatnonzero(times[order][1:] == times[order][:-1])
    differs = table.cells[order[again]] != table.cells[order[again + 1]]
    if not differs.any():  # A row that is repeated whole does no harm.
        return np.delete(order, again)
    keys = [j for j in np.flatnonzero(differs.any(axis=0)).tolist() if j not in used]
    choices = {j: pd.unique(unmerge(table.cells[:, j])) for j in keys}
    keys = [j for j in keys if not all(map(is_number, choices[j]))] or keys
    first, second = order[again[differs.any(axis=1).argmax()] :][:2]
    if keys:
        listed = "; ".join(f"{table.key(j)!r} has {_some(choices[j])}" for j in keys[:8])
        example = {table.key(j): unmerge(table.cells[:, j])[first] for j in keys[:8]}
        raise ValueError(
            f"The file holds several series: {listed}. Choose one, as in where={example}."
        )
    assert table.labels is not None
    raise ValueError(
        f"The date {table.labels[first]!r} comes twice, on lines {table.lines[first]} and "
        f"{table.lines[second]}. Remove one; or if the date is spread over several columns, "
        "list them in time=."
    )


def _some(values: Sequence[str] | np.ndarray) -> str:
    shown = ", ".join(repr(value[:80]) for value in values[:6])
    return shown + (f" and {len(values) - 6} more" if len(values) > 6 else "")
