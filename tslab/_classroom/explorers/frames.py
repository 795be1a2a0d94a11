"""Quick frames for an explorer.

Most of the time that matplotlib takes goes into making axes and drawing their ticks and labels.
So one figure is kept, its marks are wiped between frames, and the pixels of each panel's
background are remembered. A function that restyles anything that is not wiped (a colour bar, a
twin axis, rotated ticks) gets a new figure for every frame: slower, but still right.
"""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.collections import PathCollection
from matplotlib.container import Container
from matplotlib.scale import scale_factory
from matplotlib.text import Text
from matplotlib.transforms import Bbox
from numpy.typing import NDArray
from PIL import Image

from tslab._classroom.explorers.sheet import Layout, Panel, Sheet

_CACHE_BYTES = 16_000_000


class Frames:
    """Draws one frame after another on the same sheet."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._sheet: Sheet | None = None
        self._plain_styling: Hashable = None
        self._backgrounds: OrderedDict[Hashable, Any] = OrderedDict()

    def render(self, paint: Callable[[Sheet], None]) -> bytes:
        """Return the PNG of what `paint` draws on a clean sheet."""
        if self._sheet is None:
            self._sheet = Sheet(self._layout)
            self._plain_styling = _styling(self._sheet)
        sheet, self._sheet = self._sheet, None  # after an error it may be in any state
        paint(sheet)
        sheet.arrange()
        if _styling(sheet) != self._plain_styling:
            sheet.add_keys()
            sheet.canvas.draw()
        else:
            self._draw_over_backgrounds(sheet)
            for panel, cell in zip(sheet.panels, sheet.cells, strict=True):
                _wipe(panel)
                sheet.place(panel, cell)
            self._sheet = sheet
        return to_png(np.asarray(sheet.canvas.buffer_rgba()))

    def release(self) -> None:
        """Give back the memory. The next frame, if any, starts afresh."""
        self._sheet = None
        self._backgrounds.clear()

    def _draw_over_backgrounds(self, sheet: Sheet) -> None:
        cells = zip(sheet.panels, sheet.cells, strict=True)
        for background in [self._background(sheet, panel, cell) for panel, cell in cells]:
            sheet.canvas.restore_region(background)
        renderer = sheet.canvas.get_renderer()
        for panel in sheet.panels:
            behind = {panel.patch, *_scaffolding(panel)}
            marks = [child for child in panel.get_children() if child not in behind]
            for mark in sorted(marks, key=Artist.get_zorder):
                mark.draw(renderer)

    def _background(self, sheet: Sheet, panel: Panel, cell: Bbox) -> Any:
        handles, labels = sheet.key_entries(panel)
        shows = (
            (cell.bounds, panel.get_position().bounds, panel.axison),
            (_axis_shows(panel.xaxis), _axis_shows(panel.yaxis)) if panel.axison else None,
            (tuple(labels), tuple(_look(handle) for handle in handles)),
        )
        if shows not in self._backgrounds:
            renderer = sheet.canvas.get_renderer()
            sheet.figure.patch.draw(renderer)
            for part in [panel.patch, *_scaffolding(panel)] if panel.axison else []:
                part.draw(renderer)
            if key := sheet.add_key(panel, cell):
                key.draw(renderer)
                key.remove()
            self._backgrounds[shows] = sheet.canvas.copy_from_bbox(cell)
            largest = max(4 * box.width * box.height for box in sheet.cells)
            while len(self._backgrounds) * largest > _CACHE_BYTES:
                self._backgrounds.popitem(last=False)
        self._backgrounds.move_to_end(shows)
        return self._backgrounds[shows]


def to_png(rgba: NDArray[np.uint8], compress_level: int = 1) -> bytes:
    """Encode with a palette, which is several times quicker and smaller than full colour."""
    # Nine pixels in ten are white. Leaving them out is quicker, and keeps them pure white.
    pixels = np.ascontiguousarray(rgba).view(np.uint32).ravel()
    inked = np.flatnonzero(pixels != 0xFFFFFFFF)
    indices, palette = np.zeros(len(pixels), np.uint8), [255, 255, 255]
    if len(inked):
        ink = Image.fromarray(pixels[inked].view(np.uint8).reshape(1, -1, 4)).convert("RGB")
        ink = ink.quantize(255, Image.Quantize.FASTOCTREE)
        indices[inked] = 1 + np.asarray(ink)[0]
        palette += (ink.getpalette() or [])[: 3 * 255]
    picture, file = Image.fromarray(indices.reshape(rgba.shape[:2])), BytesIO()
    picture.putpalette(palette)
    picture.save(file, "png", compress_level=compress_level)
    return file.getvalue()


def _scaffolding(panel: Panel) -> list[Any]:
    return [panel.xaxis, panel.yaxis, *panel.spines.values()]


def _wipe(panel: Panel) -> None:
    """Undo what drawing functions commonly do. ``Axes.clear`` would take longer than a frame."""
    marks: list[Any] = [panel.lines, panel.collections, panel.patches, panel.images, panel.texts]
    for mark in [m for kind in (*marks, panel.artists, panel.tables) for m in kind]:
        mark.remove()
    if legend := panel.get_legend():
        legend.remove()
    panel.containers.clear()
    for text in (*_titles(panel), panel.xaxis.label, panel.yaxis.label):
        text.set_text("")
    panel.relim()
    panel.pinned = (None, None)
    if panel.get_xscale() != "linear" or panel.get_yscale() != "linear":
        panel.set(xlim=(1, 2), ylim=(1, 2), xscale="linear", yscale="linear")
    for axis in (panel.xaxis, panel.yaxis):
        scale_factory("linear", axis).set_default_locators_and_formatters(axis)
        axis.isDefault_majloc = axis.isDefault_majfmt = True  # dates may replace them
        axis.set_view_interval(0, 1, ignore=True)
    panel.set_autoscale_on(True)
    panel.set_prop_cycle(None)
    panel.set_aspect("auto", adjustable="box")
    panel.set_axis_on()


def _titles(panel: Panel) -> list[Text]:
    marks = set(panel.texts)
    return [t for t in panel.get_children() if isinstance(t, Text) and t not in marks]


def _axis_shows(axis: Any) -> Hashable:
    shows: list[Any] = [tuple(axis.get_view_interval()), axis.get_label_text()]
    for ticker in (axis.major, axis.minor):
        places = np.asarray(ticker.locator(), dtype=float)
        if len(places):
            shows += [*places, *axis.get_transform().transform(places)]
            shows += [*ticker.formatter.format_ticks(places), ticker.formatter.get_offset()]
    return tuple(shows)


_LOOKS = (
    *("color", "facecolor", "edgecolor", "alpha", "linestyle", "linewidth", "hatch", "fill"),
    *("marker", "markersize", "markerfacecolor", "markeredgecolor", "markeredgewidth", "sizes"),
)


def _look(handle: Any) -> tuple[Any, ...]:
    """Describe a mark as far as the key shows it."""
    if isinstance(handle, Container):
        return tuple(_look(part) for part in handle.get_children()[:3])
    getters = (getattr(handle, f"get_{name}", None) for name in _LOOKS)
    looks = [get() for get in getters if get]
    if isinstance(handle, PathCollection):
        looks += [path.vertices for path in handle.get_paths()[:1]]
    return type(handle), *(v.tobytes() if isinstance(v, np.ndarray) else repr(v) for v in looks)


def _font(text: Text) -> Hashable:
    style = (text.get_fontsize(), text.get_fontweight(), text.get_fontstyle())
    return *style, str(text.get_color()), text.get_rotation(), text.get_horizontalalignment()


def _styling(sheet: Sheet) -> Hashable:
    """Describe what `_wipe` does not undo, to notice when a drawing function changes it."""
    figure = sheet.figure
    state: list[Any] = [len(figure.get_children()), figure.get_facecolor()]
    for panel in sheet.panels:
        state += [len(panel.child_axes), panel.get_facecolor(), panel.get_frame_on()]
        state += [panel.get_visible(), panel.margins(), panel.get_anchor(), panel.get_box_aspect()]
        state += [len(panel.get_shared_x_axes().get_siblings(panel)), panel.xaxis.get_zorder()]
        state += [len(panel.get_shared_y_axes().get_siblings(panel))]
        state += [(_font(title), title.get_position()) for title in _titles(panel)]
        for spine in panel.spines.values():
            state += [spine.get_visible(), spine.get_position(), spine.get_bounds()]
            state += [spine.get_edgecolor(), spine.get_linewidth()]
        for axis in (panel.xaxis, panel.yaxis):
            state += [axis.get_visible(), axis.have_units(), axis.get_label_position()]
            state += [axis.get_tick_params("major"), axis.get_tick_params("minor")]
            state += [_font(axis.label), axis.labelpad, {_font(t.label1) for t in axis.majorTicks}]
    return repr(state)
