"""From dated rows to a series."""
