"""From a grid of cells to a table with one observation in each row."""
