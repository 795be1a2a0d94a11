"""Read a series from a file, in stages: bytes, cells, table, dates, series."""
