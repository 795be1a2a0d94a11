"""Time and memory of `read_series` against pandas.read_csv, as the file grows.

Run ``python -m tests.benchmarks.reader [MEGABYTES ...]``. Constant figures per megabyte mean
linear growth. Each reading runs in a process of its own, so that the peak memory is its own.
"""

import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import numpy as np
import pandas as pd

import tslab as ts


def write(layout, path, megabytes):
    """Write about so many megabytes of one long series, or of many stacked monthly ones."""
    n = int(megabytes * 1e6 / 28)
    values = np.random.default_rng(0).normal(1000, 100, n).round(2)
    if layout == "long":
        dates = pd.date_range("2000", periods=n, freq="min")
        pd.DataFrame({"date": dates, "x": values}).to_csv(path, index=False)
    else:
        months = pd.period_range("1980-01", periods=500, freq="M").strftime("%YM%m")
        keys = [f"Sector {k // 500}" for k in range(n)]
        table = pd.DataFrame({"key": keys, "date": np.resize(months, n), "x": values})
        table.to_csv(path, index=False, sep=";", decimal=",")


def ours(layout, path):
    return ts.read_series(path, where={"key": "Sector 1"} if layout == "stacked" else None)


def peer(layout, path):
    """pandas, told everything that `read_series` has to find out."""
    if layout == "long":
        return pd.read_csv(path, index_col="date", parse_dates=True)["x"]
    table = pd.read_csv(path, sep=";", decimal=",")
    return table.loc[table["key"] == "Sector 1", "x"]


def measure(read, layout, path):
    """Return the processor seconds, the megabytes added to the peak, and the series' sum."""

    def peak():
        unit = 1e6 if sys.platform == "darwin" else 1e3
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit

    before, start = peak(), time.process_time()
    total = read(layout, path).sum()
    return time.process_time() - start, peak() - before, total


def main(sizes):
    print("layout       MB  seconds   s/MB  × pandas  memory/MB  pandas memory/MB")
    pool = ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1)
    with pool, tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "series.csv"
        for layout in ("long", "stacked"):
            for megabytes in sizes:
                pool.submit(write, layout, path, megabytes).result()
                size = path.stat().st_size / 1e6
                seconds, memory, total = pool.submit(measure, ours, layout, path).result()
                base, base_memory, expected = pool.submit(measure, peer, layout, path).result()
                np.testing.assert_allclose(total, expected)
                print(
                    f"{layout:8} {size:6.1f} {seconds:8.2f} {seconds / size:6.2f}"
                    f" {seconds / base:9.1f} {memory / size:10.1f} {base_memory / size:17.1f}"
                )


if __name__ == "__main__":
    main([float(size) for size in sys.argv[1:]] or [2, 8])
