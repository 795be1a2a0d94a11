"""Quick frames for an explorer.

Most of the time that matplotlib takes goes into making axes and drawing their ticks and labels.
So one figure is kept, its marks are wiped between frames, and each axis and key is recorded only
when it changes. A function that restyles anything that is not wiped (a colour bar, a twin axis,
rotated ticks) gets a new figure for every frame: slower, but still right.

A frame is a dict that JSON can hold:

    size          the width and height in pixels
    backgrounds   the names of parts that are lists of marks, painted first
    marks         what is painted over them, as `recorder` describes
    parts         everything that the frame names

The explorer adds its `readout`, and the `panels` that can be dragged in.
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
from numpy.typing import NDArray
from PIL import Image

from tslab._classroom.explorers.recorder import Recorder, name_of
from tslab._classroom.explorers.sheet import Layout, Panel, Sheet

Frame = dict[str, Any]
_Background = tuple[str, dict[str, Any]]  # its name, and the parts that it needs, itself included

_MOST_BACKGROUNDS = 200


class Frames:
    """Draws one frame after another on the same sheet."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._backgrounds: OrderedDict[Hashable, _Background] = OrderedDict()
        self._reusable = False
        self.begun = False

    def record(self, paint: Callable[[Sheet], None]) -> Frame:
        """Return the frame that `paint` draws on a clean sheet, which stands until the next."""
        if self._reusable:
            for panel in self.sheet.panels:
                _wipe(panel)
                self.sheet.place(panel)
        else:
            self.sheet: Sheet = Sheet(self._layout)
            self._recorder = Recorder(self.sheet.canvas.get_renderer())
            self._plain_styling = _styling(self.sheet)
            self.begun = True
        sheet, self._reusable = self.sheet, False  # after an error it may be in any state
        paint(sheet)
        sheet.arrange()
        if _styling(sheet) == self._plain_styling:
            backgrounds = [self._background("page", lambda: [sheet.figure.patch])]
            backgrounds += [b for panel in sheet.panels for b in self._backgrounds_of(panel)]
            marks, parts = self._recorder.record([m for p in sheet.panels for m in _marks(p)])
            self._reusable = True
        else:
            sheet.add_keys()
            backgrounds = []
            marks, parts = self._recorder.record([sheet.figure])
        for _, needed in backgrounds:
            parts |= needed
        size = list(sheet.canvas.get_width_height())
        names = [name for name, _ in backgrounds]
        return {"size": size, "backgrounds": names, "marks": marks, "parts": parts}

    def png(self) -> bytes:
        """Return the latest frame as Agg draws it."""
        keys = self.sheet.add_keys()
        self.sheet.canvas.draw()
        for key in keys:
            key.remove()
        return to_png(np.asarray(self.sheet.canvas.buffer_rgba()))

    def _backgrounds_of(self, panel: Panel) -> list[_Background]:
        found, box = [], panel.bbox.bounds
        if panel.axison:
            found = [
                self._background(("face", box), lambda: [panel.patch]),
                self._background(("x", box, _axis_shows(panel.xaxis)), lambda: [panel.xaxis]),
                self._background(("y", box, _axis_shows(panel.yaxis)), lambda: [panel.yaxis]),
                self._background(("spines", box), lambda: list(panel.spines.values())),
            ]
        handles, labels = self.sheet.key_entries(panel)
        if labels:
            shows = (panel.cell.bounds, panel.axison, *labels, *map(_look, handles))
            found.append(self._background(shows, lambda: [self.sheet.add_key(panel)]))
            if key := panel.get_legend():
                key.remove()
        return found

    def _background(self, shows: Hashable, artists: Callable[[], list[Any]]) -> _Background:
        if shows not in self._backgrounds:
            marks, parts = self._recorder.record(artists())
            self._backgrounds[shows] = (name := name_of(marks)), parts | {name: marks}
            if len(self._backgrounds) > _MOST_BACKGROUNDS:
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


def _marks(panel: Panel) -> list[Artist]:
    behind = {panel.patch, panel.xaxis, panel.yaxis, *panel.spines.values()}
    return sorted((c for c in panel.get_children() if c not in behind), key=Artist.get_zorder)


def _wipe(panel: Panel) -> None:
    """Undo what drawing functions commonly do. ``Axes.clear`` would take longer than a frame."""
    marks: list[Any] = [panel.lines, panel.collections, panel.patches, panel.images, panel.texts]
    for mark in [m for kind in (*marks, panel.artists, panel.tables) for m in kind]:
        if mark.axes:  # contours take their labels with them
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
