"""From bytes to a grid of cells, and what one cell spells."""
