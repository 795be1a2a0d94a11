"""Find text in a figure that is cut off or overlaps other text, and axes with no label."""

from itertools import combinations
from unittest import mock

from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.text import Text

SLACK = 1.5  # pixels: the box around a text is a little larger than its ink


def faults(figure, cells=()):
    """Draw the figure and list its faults. `cells` are the boxes that an explorer's panels own."""
    drawn, draw = {}, Text.draw

    def record(text, renderer):
        draw(text, renderer)
        if text.get_visible() and text.get_text().strip():
            box = Text.get_window_extent(text, renderer).padded(-SLACK)
            if not (text.get_clip_on() and text.get_clip_box()) or box.overlaps(
                text.get_clip_box()
            ):
                drawn[text] = box

    with mock.patch.object(Text, "draw", record):
        FigureCanvasAgg(figure).draw()
    found = []
    for text, box in drawn.items():
        if not any(_within(box, room) for room in cells or [figure.bbox]):
            found.append(f"{text.get_text()!r} runs out of its panel")
    for (one, a), (other, b) in combinations(drawn.items(), 2):
        if a.overlaps(b):
            found.append(f"{one.get_text()!r} overlaps {other.get_text()!r}")
    for i, ax in enumerate(figure.axes):
        if ax.axison and ax.get_label() != "<colorbar>":
            for axis in (ax.xaxis, ax.yaxis):
                numbered = any(label in drawn for label in axis.get_ticklabels())
                if numbered and not axis.get_label_text():
                    found.append(f"panel {i} has no {axis.axis_name} label")
    return found


def _within(box, room):
    return room.contains(box.x0, box.y0) and room.contains(box.x1, box.y1)
