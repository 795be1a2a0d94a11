"""Read a column of numbers, and settle which mark is the decimal one."""

import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from tslab._data.reading.cells import Cells, Stored, is_missing, read_number
from tslab._maths.support.inputs import Array


def read_values(
    cells: Cells, lines: NDArray[np.intp], decimal: str | None, others: Iterable[str], commas: bool
) -> Array:
    """Return the numbers in `cells`, with NaN for those marked as missing.

    `others` are more numbers from the same file, and `commas` says that commas part its columns.
    """

    def quote(where: NDArray[np.bool_]) -> str:
        return f"{cells[where.argmax()][:60]!r} on line {lines[where.argmax()]}"

    point, comma = (np.array([read_number(cell, mark) for cell in cells]) for mark in ".,")
    by_point, by_comma = np.isfinite(point), np.isfinite(comma)
    unread = ~by_point & ~by_comma
    unread[unread] = [not is_missing(cell) for cell in cells[unread]]
    if unread.any():
        raise ValueError(
            f"{quote(unread)} is not a number. Correct it, or empty the cell if the value is "
            "missing; or choose another column with column=."
        )
    needs = {".": by_point & ~by_comma, ",": by_comma & ~by_point}
    if decimal is None:
        marks = [mark for mark in needs if needs[mark].any()]
        if len(marks) == 2:
            raise ValueError(
                f"The numbers mix decimal marks: {quote(needs['.'])} and {quote(needs[','])}. "
                "Correct the file to use one."
            )
        doubtful = by_point & by_comma & (point != comma)
        if not marks and doubtful.any():
            # 1.234 between commas is a decimal, unless it stands among whole hundreds such as 987.
            usual = commas and "." in cells[doubtful.argmax()] and not any(point[~doubtful] >= 100)
            marks = _marks_in(others) or (["."] if usual else [])
            if len(marks) != 1:
                raise ValueError(
                    f"{quote(doubtful)} could have a decimal mark or a thousands separator. Pass "
                    f"decimal='.' to read it as {point[doubtful][0]:g}, or decimal=',' to read it "
                    f"as {comma[doubtful][0]:g}."
                )
        decimal = marks[0] if marks else "."
    other = "," if decimal == "." else "."
    if needs[other].any():
        raise ValueError(
            f"{quote(needs[other])} is not a number with decimal={decimal!r}. "
            f"Try decimal={other!r}."
        )
    return point if decimal == "." else comma


def _marks_in(cells: Iterable[str]) -> list[str]:
    marks = set()
    for cell in cells:
        if not isinstance(cell, Stored) and re.search("[.,]", cell):
            fitting = [mark for mark in ".," if np.isfinite(read_number(cell, mark))]
            marks.update(fitting if len(fitting) == 1 else [])
    return list(marks)
