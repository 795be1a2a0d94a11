"""Time and memory of `read_series`, against pandas when pandas is told the layout.

``python -m tests.benchmarks.reader [MEGABYTES ...]`` times files of that size, 34 MB by default.
``python -m tests.benchmarks.reader --limits`` reads the files that cost the most memory within the
reader's limits, under a cap of 1.5 GB on the address space (Linux). Each must be read or refused.
Each reading runs in a process of its own, so that the peak memory is its own.
"""

import resource
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd

import tslab as ts
from tslab._data.reading.cells.workbook import MAX_SHEET_CELLS
from tslab._data.reading.source import MAX_BYTES, MAX_CELLS, MAX_LINES

CAP = 1_500_000_000
EUROPEAN = {"sep": ";", "decimal": ","}
DATED = {"index_col": "date", "parse_dates": True}
DAY_FIRST = "%d/%m/%Y %H:%M"


def numbers(*shape):
    return np.random.default_rng(0).normal(1000, 100, shape).round(2)


def minutes(n):
    return pd.date_range("2000", periods=n, freq="min", name="date")


def long(n):
    return pd.DataFrame({"x": numbers(n)}, minutes(n)).to_csv()


def day_first(n):
    x = pd.DataFrame({"x": numbers(n)}, minutes(n))
    return x.mask(x > 1250).to_csv(date_format=DAY_FIRST, na_rep="N/D", **EUROPEAN)


def wide(n):
    return pd.DataFrame(numbers(n, 8), minutes(n), list("abcdefgx")).to_csv()


def stacked(n):
    months = pd.period_range("1980-01", periods=500, freq="M").strftime("%YM%m")
    keys = [f"Sector {k // 500}" for k in range(n)]
    table = pd.DataFrame({"key": keys, "date": np.resize(months, n), "x": numbers(n)})
    return table.to_csv(index=False, **EUROPEAN)


def workbook(n):
    """An xlsx file of n rows and 8 columns. Its sheet is written directly, which is quicker."""
    cell = '<c r="{}{}"><v>{}</v></c>'.format
    rows = (
        f'<row r="{i}">{"".join(map(cell, "ABCDEFGH", 8 * [i], [i, *row]))}</row>'
        for i, row in enumerate(numbers(n, 7).tolist(), 1)
    )
    return f"<worksheet><sheetData>{''.join(rows)}</sheetData></worksheet>"


# layout: (what writes so many rows, our arguments, pandas told everything that we must find out)
TIMED = {
    "long": (long, {}, lambda path: pd.read_csv(path, **DATED)["x"]),
    "day first": (
        day_first,
        {},
        lambda path: pd.read_csv(path, date_format=DAY_FIRST, na_values="N/D", **DATED, **EUROPEAN)[
            "x"
        ],
    ),
    "wide": (wide, {"column": "x"}, lambda path: pd.read_csv(path, **DATED)["x"]),
    "stacked": (
        stacked,
        {"where": {"key": "Sector 1"}},
        lambda path: pd.read_csv(path, **EUROPEAN).query("key == 'Sector 1'")["x"],
    ),
}


def distinct(rows, columns):
    """Short numbers that differ within any stretch, so that none shares its text with another."""
    cells = 10_000 + np.arange(rows * columns).reshape(columns, rows).T % 89_989
    return pd.DataFrame(cells).to_csv(index=False, header=list("xabcdefghi"[:columns]))


def years_across(rows):
    line = ",".join(map(str, numbers(100)))
    header = ",".join(map(str, ["key", *range(1901, 2001)]))
    return "\n".join([header, *(f"Sector {k},{line}" for k in range(rows))])


def counted(n):
    return "t,x\n" + "".join(f"{t},{t % 89 + 10}\n" for t in range(1, n))


# layout: (what writes the file, our arguments)
COSTLY = {
    "long": (lambda: sized(long, 0.99 * MAX_BYTES), {}),
    "stacked, no where=": (lambda: sized(stacked, 0.92 * MAX_BYTES), {}),
    "most lines": (lambda: counted(MAX_LINES), {}),
    "most texts": (lambda: distinct(MAX_BYTES // 61, 10), {"column": "x"}),
    "most cells": (lambda: "a,b,c,x\n" + "1,2,3,4\n" * (MAX_CELLS // 4 - 2), {"column": "x"}),
    "years across": (lambda: years_across(MAX_LINES // 100), {"where": {"key": "Sector 1"}}),
    "workbook": (lambda: workbook(MAX_SHEET_CELLS // 8), {"column": 1}),
}


def sized(layout, size):
    return layout(int(size * 20_000 / len(layout(20_000))))


def write(layout, path, megabytes):
    text = sized(TIMED[layout][0], 1e6 * megabytes) if megabytes else COSTLY[layout][0]()
    if layout != "workbook":
        path.write_text(text)
        return
    openpyxl.Workbook().save(empty := path.with_name("empty.xlsx"))
    with zipfile.ZipFile(empty) as parts, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for name in parts.namelist():
            book.writestr(name, text if "sheet1" in name else parts.read(name), compresslevel=1)


def peak():
    """The most megabytes that this process has held."""
    unit = 1e6 if sys.platform == "darwin" else 1e3
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit


def timed(layout, path, ours):
    _, options, peer = TIMED[layout]
    start = time.process_time()
    total = (ts.read_series(path, **options) if ours else peer(path)).sum()
    return time.process_time() - start, peak(), total


def capped(layout, path):
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))
    start = time.process_time()
    try:
        outcome = f"{len(ts.read_series(path, **COSTLY[layout][1])):,} values"
    except ValueError as refusal:
        outcome = str(refusal)[:60]
    return time.process_time() - start, peak(), outcome


def main(arguments):
    pool = ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1)
    with pool, tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "series"

        def run(function, layout, *more):
            return pool.submit(function, layout, path, *more).result()

        def start(layout, megabytes):
            run(write, layout, megabytes)
            return f"{layout:18} {path.stat().st_size / 1e6:5.1f}"

        if arguments == ["--limits"]:
            print("layout                MB  seconds  peak MB")
            for layout in COSTLY:
                print(start(layout, None), "{:8.1f} {:8.0f}  {}".format(*run(capped, layout)))
            return
        print("layout                MB  seconds  × pandas  peak MB")
        for layout in TIMED:
            for megabytes in map(float, arguments or [34]):
                file = start(layout, megabytes)
                seconds, memory, total = run(timed, layout, True)
                base, _, expected = run(timed, layout, False)
                np.testing.assert_allclose(total, expected)
                print(f"{file} {seconds:8.2f} {seconds / base:9.1f} {memory:8.0f}")


if __name__ == "__main__":
    main(sys.argv[1:])
