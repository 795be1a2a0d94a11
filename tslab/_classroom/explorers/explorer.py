"""Explorers: a matplotlib function, redrawn as its arguments are moved by sliders."""

import weakref
from collections.abc import Callable, Mapping, Sequence
from textwrap import fill
from threading import RLock
from typing import Any

import ipywidgets as widgets
import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure

from tslab._classroom.explorers import dragging, notebook
from tslab._classroom.explorers.controls import (
    argument_from,
    as_words,
    check_value,
    is_slider,
    move,
)
from tslab._classroom.explorers.dragging import Tie
from tslab._classroom.explorers.frames import Frame, Frames
from tslab._classroom.explorers.picture import Picture
from tslab._classroom.explorers.playing import Play
from tslab._classroom.explorers.sheet import Layout, Sheet
from tslab._maths.support.inputs import DeadEnd
from tslab.plot._style import STYLE

Draw = Callable[..., Any]

# JupyterLab runs slider callbacks in a thread beside the cells, and matplotlib draws one at a time.
_DRAWING = getattr(Figure, "_render_lock", RLock())


class Explorer:
    """A live picture, made by `explore`.

    Attributes
    ----------
    controls
        The widgets, by argument name. Setting a ``.value`` redraws.
    readout
        The text under the picture.
    presets
        The named settings.
    """

    def __init__(
        self,
        draw: Draw,
        controls: dict[str, Any],
        borrowed: list[widgets.Widget],
        layout: Layout,
        single: bool,
        presets: Mapping[str, Mapping[str, Any]],
        slow: bool,
        drag: Mapping[int, Tie] | None = None,
        play: str | None = None,
        tries: Sequence[Mapping[str, Any]] = (),
    ) -> None:
        self._draw, self._layout, self._single, self._slow = draw, layout, single, slow
        self._name = getattr(draw, "__name__", "explorer")
        self._frames = Frames(layout)
        self._paused = False
        self.controls = controls
        self._defaults = self._values()
        self.presets = {name: self._checked(values) for name, values in presets.items()}
        panels = len(layout.cells())
        self._ties = {} if drag is None else dragging.check_ties(drag, panels, controls)
        if play is not None and not (isinstance(play, str) and is_slider(controls.get(play))):
            raise ValueError(f"play must be the name of a slider, not {play!r}.")
        self._play = play
        if not isinstance(tries, Sequence) or not all(isinstance(t, Mapping) for t in tries):
            raise ValueError(f'tries must be a list such as [{{"phi": 0.99}}], not {tries!r}.')
        self._tries = [self._checked(values) for values in tries]
        self.readout = ""
        self._image: widgets.Image | None = None
        self._picture = Picture(on_release=slow)
        self._picture.observe(_weakly(self._follow_pointer), "pointer")
        self._playing = Play(controls[play], self._picture) if play else None
        self._menu = widgets.Dropdown(options=["…", *self.presets], description="example")
        # Chapter 18 adds its download link to this box's children, so the name must stay.
        self._widget = self._assemble()
        # Widgets call back through weak references, so an explorer that nobody holds is freed.
        redraw = _weakly(self._redraw)
        for control in controls.values():
            control.observe(redraw, "value")
        self._widgets = [self._widget, self._menu, *controls.values()]
        self._free = weakref.finalize(self, _free, self._widgets, borrowed, redraw)
        self._free.atexit = False
        self._redraw()
        notebook.close_on_rerun(self._close)

    @property
    def image(self) -> widgets.Image:
        """An ``ipywidgets.Image`` of the current frame. Keeping it up to date slows the sliders."""
        if self._image is None:
            self._image = widgets.Image(format="png", value=self._png(), tooltip=self.readout)
            self._widgets.append(self._image)
        return self._image

    def set(self, **values: Any) -> None:
        """Move several controls and redraw once."""
        checked = self._checked(values)
        self._paused = True
        try:
            for name, value in checked.items():
                if self.controls[name].value is not value:
                    move(self.controls[name], value)
        finally:
            self._paused = False
        self._redraw()

    def reset(self) -> None:
        """Return to the first settings."""
        self.set(**self._defaults)

    def figure(self, **values: Any) -> Figure:
        """Return a new Figure at the current settings, changed by `values`, to save or show."""
        self._check_names(values)
        with _DRAWING, mpl.rc_context(STYLE):
            sheet = Sheet(self._layout)
            try:
                self._paint(sheet, self._values() | values)
            except DeadEnd as lesson:
                sheet = Sheet(self._layout)
                _paint_message(sheet, str(lesson))
            sheet.arrange()
            sheet.add_keys()
        return sheet.figure

    def __repr__(self) -> str:
        return f"<Explorer {self._name}>"

    def _ipython_display_(self) -> None:
        settings = ", ".join(
            control.description.replace(r"\$", "$") + f" = {as_words(control)}"
            for name, control in self.controls.items()
            if name != "seed" and as_words(control)
        )
        notebook.show(self._widget, self._name, self._png(), settings, self.readout)

    def _values(self) -> dict[str, Any]:
        # A slider reaches 0.3 as 0.30000000000000004, and must be able to reach 1 exactly.
        return {
            name: round(c.value, 12) + 0.0 if isinstance(c, widgets.FloatSlider) else c.value
            for name, c in self.controls.items()
        }

    def _check_names(self, values: Mapping[str, Any]) -> None:
        for name in values.keys() - self.controls.keys():
            known = ", ".join(self.controls)
            raise ValueError(f"{self._name} has no control called {name!r}. It has: {known}.")

    def _checked(self, values: Mapping[str, Any]) -> dict[str, Any]:
        self._check_names(values)
        for name, value in values.items():
            check_value(name, self.controls[name], value)
        return dict(values)

    def _paint(self, sheet: Sheet, values: dict[str, Any]) -> str:
        axes = sheet.panels[0] if self._single else np.array(sheet.panels, dtype=object)
        arguments = {name: argument_from(self.controls[name], v) for name, v in values.items()}
        readout = self._draw(axes, **arguments)
        return readout if isinstance(readout, str) else ""

    def _record(self, values: dict[str, Any]) -> Frame:
        """Return the frame at these values of all the controls, which stay where they are."""
        with _DRAWING, mpl.rc_context(STYLE):
            try:
                frame = self._frames.record(
                    lambda sheet: setattr(self, "readout", self._paint(sheet, values))
                )
            except DeadEnd as lesson:
                return self._explain(str(lesson))
            drawn = self._frames.sheet.panels
            panels = {str(k): dragging.describe(drawn[k], tie) for k, tie in self._ties.items()}
        return frame | {"readout": notebook.with_minus_signs(self.readout), "panels": panels}

    def _explain(self, message: str) -> Frame:
        self.readout = message
        with _DRAWING, mpl.rc_context(STYLE):
            frame = self._frames.record(lambda sheet: _paint_message(sheet, message))
        return frame | {"readout": notebook.with_minus_signs(message), "panels": {}}

    def _show(self, frame: Frame) -> None:
        self._picture.show(frame)
        if self._image is not None:
            self._image.value, self._image.tooltip = self._png(), self.readout

    def _png(self) -> bytes:
        with _DRAWING, mpl.rc_context(STYLE):
            if not self._frames.begun:  # closed, since its cell was run again
                self._record(self._values())
            return self._frames.png()

    def _redraw(self, _change: Any = None) -> None:
        if self._paused:
            return
        values = self._values()
        if self._slow:
            self._picture.text = "working…"
        try:
            self._show(self._record(values))
        except Exception as bug:
            # Jupyter hides errors in callbacks, and the old picture would look like an answer.
            self._show(self._explain(f"{type(bug).__name__} in {self._name}: {bug}"))
            raise
        chosen = self.presets.get(self._menu.value, {})
        if any(not np.array_equal(values[name], value) for name, value in chosen.items()):
            self._menu.index = 0

    def _follow_pointer(self, change: Any) -> None:
        panel, x, y, _time = change.new
        try:
            values = self._checked(dragging.values_at(self._ties[panel], x, y, self.controls))
        except Exception as bug:
            self._picture.text = f"{type(bug).__name__} in the drag of {self._name}: {bug}"
            raise
        now = self._values()
        if any(not np.array_equal(now[name], value) for name, value in values.items()):
            self.set(**values)

    def _choose_preset(self, change: Any) -> None:
        if change.new in self.presets:
            self.set(**self._defaults | self.presets[change.new])

    def _press_reset(self, _button: Any) -> None:
        if self._playing:
            self._playing.stop()
        self._menu.index = 0
        self.reset()

    def _press_new_sample(self, _button: Any) -> None:
        seed = self.controls["seed"]
        seed.value = seed.value + 1 if seed.value < getattr(seed, "max", np.inf) else seed.min

    def _assemble(self) -> widgets.VBox:
        row = [c for c in self.controls.values() if c.layout.display != "none"]
        if self._playing:
            row.append(self._playing.button)
        if self.presets:
            self._menu.observe(_weakly(self._choose_preset), "value")
            row.append(self._menu)
        actions = {"new sample": self._press_new_sample} if "seed" in self.controls else {}
        for words, action in (actions | {"reset": self._press_reset}).items():
            row.append(widgets.Button(description=words))
            row[-1].on_click(_weakly(action))
        parts = [widgets.HBox(row).add_class("tslab-controls"), self._picture]
        return widgets.VBox(parts).add_class("tslab-explorer")

    def _close(self) -> None:
        self._free()
        self._frames = Frames(self._layout)  # gives back the figure


def _paint_message(sheet: Sheet, message: str) -> None:
    for panel in sheet.panels:
        panel.set_axis_off()
    text = sheet.panels[0].text(0.5, 0.5, fill(message, 76, max_lines=9), parse_math=False)
    text.set(transform=sheet.figure.transFigure, ha="center", va="center", size=15)


def _weakly(method: Callable[[Any], None]) -> Callable[[Any], None]:
    reference = weakref.WeakMethod(method)

    def call(event: Any) -> None:
        if alive := reference():
            alive(event)

    return call


def _free(parts: list[Any], borrowed: list[Any], redraw: Any) -> None:
    """Close the widgets, which ipywidgets would otherwise keep for good."""
    for control in borrowed:
        control.unobserve(redraw, "value")
    while parts:
        part = parts.pop()
        if part not in borrowed and part is not None:
            parts += [*getattr(part, "children", ()), getattr(part, "layout", None)]
            parts.append(getattr(part, "style", None))
            part.close()
