"""The widget that carries frames to the player in the browser, and the pointer back."""

import json
from pathlib import Path

import anywidget
from traitlets import Bool, Int, List, Unicode

from tslab._classroom.explorers.frames import Frame

STATIC = Path(__file__).with_name("static")


def _read(name: str) -> str:
    return (STATIC / name).read_text(encoding="utf-8")


class Picture(anywidget.AnyWidget):
    """An explorer's picture and read-out. ``static/widget.js`` is its other half."""

    # anywidget loads one module, with no address from which to import another.
    _esm = _read("widget.js").replace('import { Player } from "./player.js";', _read("player.js"))
    _css = _read("player.css") + _read("widget.css")

    # As JSON, since ipywidgets would otherwise search every list for binary buffers.
    frame = Unicode().tag(sync=True)
    parts = Unicode().tag(sync=True)
    text = Unicode().tag(sync=True)
    on_release = Bool().tag(sync=True)
    number = Int().tag(sync=True)  # counts the frames
    pause = Int().tag(sync=True)  # the milliseconds between frames while playing, and else 0

    # From the browser. An echo would only delay the frame that answers.
    pointer: List = List().tag(sync=True, echo_update=False)  # panel, x, y, time
    seen = Int().tag(sync=True, echo_update=False)  # while playing, the frame last painted

    _sent: frozenset[str] = frozenset()

    def show(self, frame: Frame) -> None:
        """Send the frame in one message, with its parts only if the browser lacks any."""
        with self.hold_sync():
            if not self._sent.issuperset(frame["parts"]):
                self._sent, self.parts = frozenset(frame["parts"]), _json(frame["parts"])
            self.frame = _json({key: value for key, value in frame.items() if key != "parts"})
            self.text = frame["readout"]
            self.number += 1


def _json(data: object) -> str:
    return json.dumps(data, separators=(",", ":"))
