"""Open a text file or a workbook as a grid of cells."""

import codecs
import csv
import io
import os
import re
import warnings
import zipfile
from collections import Counter
from itertools import islice
from typing import IO, Any

import numpy as np
import pandas as pd

from tslab._data.reading.cells import Cells, Stored, fold, is_datum, is_number

Source = str | os.PathLike[str] | IO[str] | IO[bytes]

MAX_BYTES = 200_000_000
MAX_CELLS = 100_000_000
SAMPLE = 500  # The rows that decide how a file is laid out.
_RESAVE = "Save the table as CSV or xlsx."


def read_grid(source: Source, sheet: str | int | None, decimal: str | None) -> tuple[Cells, str]:
    """Return a row of trimmed cells for each line, and the separator ("" if there is none)."""
    content = _content(source)
    if isinstance(content, bytes) and content.startswith(b"PK\x03\x04"):
        return _workbook(content, sheet), ""
    text = _decode(content) if isinstance(content, bytes) else content
    del content
    if sheet is not None:
        raise ValueError("This is a text file, so it has no sheets. Leave out sheet=.")
    if re.search(r"[\x00-\x08]", text) or re.match(r'\W?\s*(%PDF|<[!?a-z]|\[?\s*\{\s*")', text):
        raise ValueError(f"This is not a table in text or xlsx form. {_RESAVE}")
    text = text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    # A comment shrinks to "#", which keeps the line numbers. #N/A and its like are values.
    text = re.sub(r"(?m)^ *#(?![,;\t]|N/[AD]|\S+[!?]$).*", "#", text)
    separator = _separator(text, decimal)
    return _split(text, separator), separator


def _content(source: Source) -> str | bytes:
    if isinstance(source, str | os.PathLike):
        path = os.path.expanduser(source)
        try:
            with open(path, "rb") as file:
                return _content(file)
        except OSError as error:
            raise ValueError(
                f"Cannot open {path[:200]!r}: {error.strerror}. source must be a file on this "
                f"computer; a relative path starts from {os.getcwd()}."
            ) from None
    if not hasattr(source, "read"):
        raise ValueError(f"source must be a path or an open file, not {type(source).__name__}.")
    # Start from the top, so that a second call, with the argument that was asked for, works.
    if getattr(source, "seekable", bool)():
        _check_size(source.seek(0, os.SEEK_END), MAX_BYTES)
        source.seek(0)
    try:
        content = source.read(MAX_BYTES + 1)
    except UnicodeError:
        raise ValueError("The file was opened in the wrong encoding. Pass its path.") from None
    _check_size(len(content), MAX_BYTES)
    return content


def _check_size(size: int, limit: int, unit: str = "bytes") -> None:
    if size > limit:
        raise ValueError(
            f"The file is too large: the limit is {limit:,} {unit}. "
            "Save the rows and columns that you need in a file of their own."
        )


def _decode(content: bytes) -> str:
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"This is an old .xls workbook, or one with a password. {_RESAVE}")
    even, odd = content[0:2000:2].count(0), content[1:2000:2].count(0)
    encodings = ["utf-8", "cp1252"]
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-32" if content.startswith(codecs.BOM_UTF32_LE) else "utf-16"]
    elif even or odd:  # In UTF-16, one byte of every digit is zero.
        encodings = ["utf-16-be" if even > odd else "utf-16-le"]
        if max(even, odd) < len(content[:2000]) / 4:
            encodings = []
    for encoding in encodings:
        try:
            return content.decode(encoding)
        except UnicodeError:
            continue
    return content.decode("latin-1")


def _separator(text: str, decimal: str | None) -> str:
    """Let the first lines vote for the separator that leaves whole numbers and dates."""
    filled = (match[0][:2000].strip(" ") for match in re.finditer(r"(?m)^(?!#$).*\S.*", text))
    lines = list(islice(filled, SAMPLE))
    votes = {i: vote for i, line in enumerate(lines) if (vote := _vote(line)) is not None}
    separator = Counter(votes.values()).most_common(1)[0][0] if votes else ""
    rows = [i for i, vote in votes.items() if vote in (",", "")]
    if separator not in (",", "") or not all(is_number(lines[i]) for i in rows):
        return separator
    pairs = [lines[i].split(",") for i in rows if "," in lines[i]]
    if not pairs:
        return separator
    # Is 3,4 one number or two?
    header = lines[rows[0] - 1] if rows[0] else ""
    firsts = [int(pair[0]) if pair[0].isdecimal() else np.nan for pair in pairs]
    counts = len(set(np.diff(firsts))) == 1 and firsts[0] != firsts[1]
    if counts and ("," in header or (firsts[0] >= 1000 and not decimal)):
        return ","
    if decimal == ",":
        return ""
    if "," not in header and not counts and (header or len(pairs) < len(rows)):
        return ""
    if "," in header or decimal:
        return ","
    raise ValueError(
        f"A line such as {','.join(pairs[0])!r} could be one number or two columns. "
        "Pass decimal=',' for one number, or decimal='.' for two columns."
    )


def _vote(line: str) -> str | None:
    def split(separator: str) -> list[str]:
        return [c.strip() for c in next(csv.reader([line], delimiter=separator), []) if c.strip()]

    def stray_digits(cells: list[str]) -> int:
        return sum(len(re.findall(r"\d", cell)) for cell in cells if not is_datum(cell))

    for separator in "\t;|":
        if separator in line and any(map(is_datum, split(separator))):
            return separator
    commas, spaces = split(","), split(" ")
    spaced = len(spaces) > 1 and 2 * sum(map(is_datum, spaces)) >= len(spaces)
    if "," in line and commas != [line.strip('"')] and any(map(is_datum, commas)):
        # In "2021-03 4,5" the 4 is no day.
        tie = bool(re.search(r"\d{4}.* (0|[1-9]\d?),\d+( |$)", line))
        return " " if spaced and stray_digits(spaces) < stray_digits(commas) + tie else ","
    return " " if spaced else "" if is_number(line.strip('"')) else None


def _split(text: str, separator: str) -> Cells:
    # Counting separators overestimates the width where cells are quoted, which does no harm.
    lines = io.BytesIO(text.encode(errors="replace"))
    mark = separator.encode() or b"\0"
    widths = [len(line.split()) if mark == b" " else line.count(mark) + 1 for line in lines]
    _check_size(len(widths) * max(widths, default=0), MAX_CELLS, "cells")
    lines.seek(0)
    try:
        frame = pd.read_csv(
            lines,
            sep={" ": r"\s+", "": "\x01"}.get(separator, separator),
            names=range(max([1, *widths])),
            index_col=False,
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            low_memory=False,
        )
    except (pd.errors.ParserError, pd.errors.EmptyDataError):
        raise ValueError("A quotation mark in the file is never closed. Remove it.") from None
    return np.frompyfunc(_trim, 1, 1)(frame.to_numpy())


def _trim(text: str) -> str:
    # Excel guards text as ="2021-01" or '2021-01.
    return text.strip().lstrip("='\"\u200b").rstrip("'\"\u200b")


def _workbook(content: bytes, sheet: str | int | None) -> Cells:
    import openpyxl  # Slow to import, and most files are text.

    try:
        with warnings.catch_warnings(action="ignore"):  # They are about styles.
            unpacked = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).filelist)
            _check_size(unpacked, 5 * MAX_BYTES, "bytes once unpacked")
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            rows = _rows(_choose_sheet(book.worksheets, sheet), None)
    except Exception as error:  # A damaged workbook fails in many ways.
        if isinstance(error, ValueError) and re.search("too large|sheet=", str(error)):
            raise
        raise ValueError(f"This is a zip or ods file, or a damaged workbook. {_RESAVE}") from error
    width = max([1, *map(len, rows)])
    _check_size(len(rows) * width, MAX_CELLS, "cells")
    grid = np.full((len(rows), width), "", dtype=object)
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            grid[i, j] = cell
    return grid


def _choose_sheet(sheets: list[Any], wanted: str | int | None) -> Any:
    if wanted is not None:
        found = [s for i, s in enumerate(sheets) if wanted in (i, s.title)]
        found = found or [s for s in sheets if fold(str(wanted)) == fold(s.title)]
        problem = f"The workbook has no sheet {wanted!r}."
    else:
        found = [s for s in sheets if s.sheet_state == "visible"]
        if len(found) > 1:
            found = [s for s in found if sum(any(map(is_number, r)) for r in _rows(s, SAMPLE)) > 1]
        problem = "The workbook has several sheets."
    if len(found) != 1:
        raise ValueError(f"{problem} Choose with sheet=, from {[s.title for s in sheets]}.")
    return found[0]


def _rows(sheet: Any, count: int | None) -> list[list[str]]:
    sheet.reset_dimensions()  # Some programs record them wrongly.
    return [[_text(value) for value in row] for row in islice(sheet.values, count)]


def _text(value: Any) -> str:
    if isinstance(value, float):
        return Stored(int(value) if value.is_integer() else value)
    return "" if value is None else _trim(str(value))
