"""Figures of one or more panels, each with its key underneath, where no curve can cross it."""

from functools import lru_cache
from math import ceil
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.cbook import is_math_text
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.legend import Legend
from matplotlib.textpath import text_to_path
from matplotlib.transforms import offset_copy

from tslab._maths.support.inputs import as_count
from tslab.plot._style import DPI, KEY_FONT_SIZE, WIDTH

_HANDLE, _GAP, _COLUMN_GAP = 1.5, 0.5, 1.1  # in units of the font size


def panels(
    rows: int = 1, columns: int = 1, *, height: int | None = None, **subplot_options: Any
) -> Any:
    """Start a figure as wide as the page, and return its Axes: one, or a flat array.

    Whatever is drawn with a ``label`` appears in a key below its panel. `height` is in pixels;
    other options, such as ``sharex`` or ``width_ratios``, go to ``plt.subplots``.
    """
    rows, columns = as_count(rows, "rows", at_least=1), as_count(columns, "columns", at_least=1)
    size = (WIDTH / DPI, (height or default_height(rows)) / DPI)
    _, axes = plt.subplots(rows, columns, figsize=size, layout=_KeyedLayout(), **subplot_options)
    return axes.ravel() if isinstance(axes, np.ndarray) else axes


def default_height(rows: int) -> int:
    """Return a height in pixels that leaves room for sliders on a laptop's screen."""
    return 370 if rows == 1 else 260 * rows


def key_shape(labels: list[str], width: float) -> tuple[int, int]:
    """Return the rows and columns of the flattest key that fits in `width` pixels."""
    widths = [_entry_width(label) for label in labels]
    for rows in range(1, len(labels)):
        columns = ceil(len(labels) / rows)
        if sum(part.max() for part in np.array_split(widths, columns)) <= width:
            return rows, columns
    return len(labels), 1


def add_key(ax: Axes, width: float, **position: Any) -> Legend:
    """Draw the key of `ax`, at most `width` pixels wide."""
    handles, labels = ax.get_legend_handles_labels()
    return ax.legend(
        handles,
        labels,
        ncols=key_shape(labels, width)[1],
        handlelength=_HANDLE,
        handletextpad=_GAP,
        columnspacing=_COLUMN_GAP,
        labelspacing=0.25,
        borderpad=0,
        borderaxespad=0,
        **position,
    )


@lru_cache(maxsize=256)
def _entry_width(label: str) -> float:
    font = FontProperties(family="DejaVu Sans", size=KEY_FONT_SIZE)
    points = text_to_path.get_text_width_height_descent(label, font, is_math_text(label))[0]
    return (1.03 * points + (_HANDLE + _GAP + _COLUMN_GAP) * KEY_FONT_SIZE) * DPI / 72


class _KeyedLayout(ConstrainedLayoutEngine):
    """Adds the keys at the last moment, when every curve has been drawn."""

    def execute(self, fig: Figure) -> Any:
        for ax in fig.axes:
            if ax.get_legend() is None and ax.get_legend_handles_labels()[1]:
                drop = (40 if ax.get_xlabel() else 22) if ax.axison else 4
                below = offset_copy(ax.transAxes, fig, y=-drop, units="points")
                width = ax.get_position(original=True).width * fig.get_figwidth() * DPI
                anchor = {"bbox_to_anchor": (0.5, 0), "bbox_transform": below}
                add_key(ax, 1.15 * width, loc="upper center", **anchor)
        return super().execute(fig)
