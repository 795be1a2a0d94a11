"""A line that says how far a slow reading has come."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

Progress = Callable[[str], None]
PATIENCE = 2.0  # Seconds before the line appears.


@contextmanager
def progress_line() -> Iterator[Progress]:
    """Give a function that rewrites the line, and wipe the line at the end."""
    start, shown = monotonic(), ""

    def write(line: str) -> None:
        nonlocal shown
        if line != shown:
            print(f"\r{line:{len(shown)}}", end="" if line else "\r", file=sys.stderr, flush=True)
            shown = line

    try:
        yield lambda step: write(f"Reading: {step}" if monotonic() - start >= PATIENCE else "")
    finally:
        write("")
