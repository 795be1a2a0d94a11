"""Find the table in a grid of cells: its header, its rows and its dates."""

import re
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from tslab._data.reading.cells import (
    YEAR,
    Cells,
    fold,
    is_date,
    is_datum,
    is_missing,
    is_nearly_datum,
    is_number,
    is_season,
    read_date,
    with_year,
)
from tslab._data.reading.grid import SAMPLE

Column = str | int


@dataclass(frozen=True)
class Table:
    """Rows of observations. `labels` has the date of each, where the dates ran across the file."""

    names: list[str]
    cells: Cells
    lines: NDArray[np.int64]
    labels: Cells | None = None

    def find(self, column: Column, argument: str) -> int:
        """Return the position of a column, given its name or position."""
        found = [j for j, name in enumerate(self.names) if column in (j, name)]
        if not found and isinstance(column, str):
            found = [j for j, name in enumerate(self.names) if fold(name) == fold(column)]
        if len(found) != 1:
            raise ValueError(
                f"The file has {'more than one' if found else 'no'} column {column!r}. Give "
                f"{argument}= a name or a position from {self.listing(range(len(self.names)))}."
            )
        return found[0]

    def key(self, j: int) -> Column:
        """Return what a user would call column `j`."""
        return self.names[j] if self.names[j] and self.names.count(self.names[j]) == 1 else j

    def listing(self, columns: range | list[int]) -> str:
        shown = [
            f"{j} ({self.names[j]!r})" if self.names[j] else f"{j} (starts {self.cells[0, j]!r})"
            for j in columns[:30]
        ]
        return ", ".join(shown) + (f" and {len(columns) - 30} more" if len(columns) > 30 else "")

    def rows(self, keep: NDArray[np.bool_]) -> "Table":
        labels = None if self.labels is None else self.labels[keep]
        return replace(self, cells=self.cells[keep], lines=self.lines[keep], labels=labels)


def find_table(grid: Cells, separator: str, across: bool) -> Table:
    """Cut off titles and comments. Dates may run `across` the columns, if allowed."""
    filled = grid != ""
    keep = filled.any(axis=1)
    comment = (grid[:, 0] == "#") & (filled.sum(axis=1) == 1)
    if filled.any(axis=0).sum() == 1 and np.any(keep[1:] & keep[:-1] & ~comment[:-1]):
        keep = np.maximum.accumulate(keep)  # In a bare column, an empty line is a missing value.
    keep &= ~comment
    if not keep.any():
        raise ValueError("The file is empty.")
    width = np.flatnonzero(filled[keep].any(axis=0))[-1] + 1
    grid, lines = grid[keep, :width], np.flatnonzero(keep) + 1
    if len(grid) == 1 and width > 2 and all(map(is_number, grid[0])):
        return Table([""], grid.T, lines.repeat(width))
    start, columns = _first_observation(grid[:SAMPLE])
    for i in range(min(start + 2, len(grid) - 1) if across else 0):
        if table := _unfold(grid, lines, i, separator):
            return table
    names = _header(grid[max(start - 3, 0) : start], grid[start], columns, separator)
    table = Table(names, grid[start:], lines[start:])
    _check_alignment(table, separator)
    return table


def _first_observation(head: Cells) -> tuple[int, list[int]]:
    """Return the first row of data, and the columns that hold dates and numbers."""
    data = np.vectorize(is_datum, [bool])(head)
    counts = data.sum(axis=0)
    if not counts.any():
        raise ValueError(
            f"Found no numbers in the first {SAMPLE} rows, from {' '.join(head[0])[:80]!r} on. "
            "Put dates and numbers in columns of their own, or choose another sheet with sheet=."
        )
    columns = np.flatnonzero(2 * counts >= counts.max()).tolist()
    lead = columns[0]
    others = (
        data[:, columns].sum(axis=1) > 1 if columns[1:] else list(map(is_number, head[:, lead]))
    )
    start = int(np.argmax(data[:, lead] * np.add(1, others)))
    # Rows above with a missing or mistyped cell are data too. pandas writes the header ",0".
    while start and list(row := head[start - 1, columns]) != ["", "0"]:
        first = next((cell for cell in row if not is_missing(cell)), None)
        if first is None and not any(row):
            break
        if first and not (
            is_nearly_datum(first)
            and any(c[:1].isdigit() or is_number(c) or is_date(c) for c in row)
        ):
            break
        start -= 1
    return start, columns


def _header(above: Cells, first: Cells, columns: list[int], separator: str) -> list[str]:
    """Name the columns from the nearest row above them that tells them apart."""
    names = [""] * len(first)
    rows = [list(row) for row in above[::-1] if any(row)]
    if separator == " ":  # Only the count of its words shows that a line is not a title.
        width = np.count_nonzero(first)
        shifted = [["", *row[:-1]] for row in rows[:1] if np.count_nonzero(row) == width - 1]
        rows = [row for row in rows[:1] if np.count_nonzero(row) >= width]
        # R numbers the rows, and puts no heading over the numbers.
        return rows[0] if rows else shifted[0] if shifted and first[0] == "1" else names
    values = columns[1:] or columns
    for row in rows:
        if all(row[j] for j in values) and len({row[j] for j in values}) == len(values):
            return [
                near or name
                for name, near in zip(row, rows[0] if not any(rows[0][1:]) else row, strict=True)
            ]
    return rows[0] if rows and any(rows[0][1:]) else names


def _check_alignment(table: Table, separator: str) -> None:
    """Refuse rows whose cells may have slid into the wrong columns."""
    filled = table.cells != ""
    if separator == " ":
        counts = filled.sum(axis=1)
        width = np.bincount(counts).argmax()
        if any(table.names[width:]):  # Names with spaces in them cannot be told apart.
            table.names[:] = [""] * len(table.names)
        odd = np.flatnonzero((counts != width) & (counts > 1))
        wrong = (i for i in odd if all(is_datum(c) or is_missing(c) for c in table.cells[i]))
        cure = "Write NA in empty cells, and no spaces inside numbers."
    elif separator == "," and any(table.names):
        width = np.flatnonzero(table.names)[-1] + 1
        odd = np.flatnonzero(filled[:, width:].any(axis=1))
        wrong = (i for i in odd if all(map(is_number, table.cells[i, width - 1 : width + 1])))
        cure = "If its numbers contain commas, quote them or part the columns with semicolons."
    else:
        return
    if (i := next(wrong, None)) is not None:
        raise ValueError(f"Line {table.lines[i]} does not have the table's {width} columns. {cure}")


def _unfold(grid: Cells, lines: NDArray[np.int64], i: int, separator: str) -> Table | None:
    """If row `i` holds dates or seasons, return a row for each cell beneath them."""
    header, body, lines = grid[i], grid[i + 1 :], lines[i + 1 :]
    cells = [cell for cell in header if cell]
    numbers = [cell for cell in cells if is_number(cell)]
    if [n.lstrip("0") for n in numbers] == [str(month) for month in range(1, 13)] and any(
        map(is_date, body[0, :2])
    ):
        header = np.array([f"M{cell}" if cell in numbers else cell for cell in header], object)
    seasons = [j for j, cell in enumerate(header) if is_season(cell)]
    dated = seasons if len(seasons) >= 4 else _dated_columns(header)
    if not dated or not any(map(is_number, body[:20, dated].flat)):
        return None
    if dated is not seasons and sum(map(is_season, body[0])) >= 4:
        return None  # These are years, and their seasons are on the next row.
    if dated is seasons and any(read_date(c).form > YEAR for c in body[0, : dated[0]]):
        return None  # The rows have full dates, so M1, M2, M3 name series.
    if separator == " ":
        header, body, dated = _line_up(header, body, lines, dated)
    keep = np.array([any(map(is_number, row)) for row in body[:, dated]])
    if not keep.any():
        return None
    names, labels, above = list(header[: dated[0]]), header[dated], fill_down(grid[i - 1, dated])
    columns = [unmerge(stub).repeat(len(dated)) for stub in body[keep, : dated[0]].T]
    if i and is_season(labels[0]) and is_date(above[0]):
        labels = np.array(list(map(with_year, above, labels)), object)
    elif i and len(set(labels)) < len(labels):  # The dates start again under each heading.
        names, columns = [*names, "heading"], [*columns, np.tile(above, keep.sum())]
    unfolded = np.column_stack([*columns, body[keep][:, dated].ravel()])
    return Table(
        [*names, "value"], unfolded, lines[keep].repeat(len(dated)), np.tile(labels, keep.sum())
    )


def _dated_columns(header: Cells) -> list[int]:
    """Return the columns headed by dates, unless the row looks like one of observations."""
    dated = [j for j, cell in enumerate(header) if is_date(cell)]
    numbers = [cell for cell in header if is_number(cell)]
    if len(dated) < 2 or not all(map(is_date, numbers)) or any(map(is_season, header)):
        return []
    if numbers:  # Values can pass for years, but they do not step like years.
        steps = np.diff([int(re.findall(r"\d+", header[j])[0]) for j in dated])
        if np.any(steps * steps[0] <= 0) or np.abs(steps).min() > (10 if len(steps) > 1 else 1):
            return []
        if is_date(header[0]) and (np.ptp(steps) or not is_number(header[0]) or len(steps) < 2):
            return []
    elif len(dated) == 2 and dated[0] == 0:
        return []
    # A mistyped date is kept, to be reported.
    return [
        j for j in range(dated[0], len(header)) if is_date(header[j]) or header[j][:4].isdecimal()
    ]


def _line_up(
    header: Cells, body: Cells, lines: NDArray[np.int64], dated: list[int]
) -> tuple[Cells, Cells, list[int]]:
    """Put cells that only spaces part under their headings."""
    counts, width = (body != "").sum(axis=1), np.count_nonzero(header)
    rows = [i for i, row in enumerate(body) if counts[i] > 1 and all(map(is_number, row[1:2]))]
    if dated[0] == 0 and any(counts[rows] == width + 1):  # R puts no heading over the years.
        header, dated, width = np.roll(header, 1), [j + 1 for j in dated], width + 1
    body = body.copy()
    for i in rows:
        if counts[i] == width:
            continue
        partial = counts[i] < width == dated[-1] + 1 and i in (rows[0], rows[-1])
        if not (partial and body[i, 0].isdecimal()):
            raise ValueError(
                f"Line {lines[i]} does not have the table's {width} columns. "
                "Write NA in empty cells, and no spaces inside names or numbers."
            )
        if body[i, 0] < max(body[rows, 0]):  # The first year starts late; the last ends early.
            body[i, 1:width] = np.roll(body[i, 1:width], width - counts[i])
    return header, body, dated


def fill_down(cells: Cells) -> Cells:
    """Repeat each cell in the empty ones that follow, as merged cells are meant."""
    return cells[np.maximum.accumulate(np.where(cells != "", np.arange(len(cells)), 0))]


def unmerge(keys: Cells) -> Cells:
    """Fill a column that names each group on its first row alone. Other empty keys are keys."""
    filled = keys != ""
    return fill_down(keys) if filled[0] and not np.any(filled[1:] & filled[:-1]) else keys
