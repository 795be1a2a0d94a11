"""A play button, which steps a slider no faster than the browser shows the pictures."""

from math import ceil
from typing import Any

import ipywidgets as widgets

from tslab._classroom.explorers.controls import move, notch_count, notch_of, value_at_notch
from tslab._classroom.explorers.picture import Picture

_MOST_STEPS = 100  # a longer slider is played in strides
_WHOLE_RUN, _LONGEST_PAUSE = 8000, 800  # milliseconds


def played_notches(slider: Any) -> list[int]:
    """Return the notches at which a play stops, from the first to the last."""
    last = notch_count(slider) - 1
    return [*range(0, last, max(ceil(last / _MOST_STEPS), 1)), last]


class Play:
    """Plays from where the slider stands, or from its start if it stands at the end."""

    def __init__(self, slider: Any, picture: Picture) -> None:
        self._slider, self._picture = slider, picture
        self._notch = 0
        self.button = widgets.Button(description="play", icon="play").add_class("tslab-play")
        self.button.on_click(self._press)
        picture.observe(self._step, "seen")

    def stop(self) -> None:
        """Leave the slider where it is."""
        self._picture.pause = 0
        self.button.description = self.button.icon = "play"

    def _press(self, _button: Any) -> None:
        if self._picture.pause:
            return self.stop()
        self.button.description = self.button.icon = "pause"
        self._picture.pause = min(_WHOLE_RUN // len(played_notches(self._slider)), _LONGEST_PAUSE)
        self._advance()

    def _step(self, _change: Any) -> None:
        if self._picture.pause and notch_of(self._slider) == self._notch:
            self._advance()
        else:  # a hand on the slider takes over
            self.stop()

    def _advance(self) -> None:
        notches, here = played_notches(self._slider), notch_of(self._slider)
        self._notch = next((k for k in notches if k > here), 0)
        if self._notch == notches[-1]:
            self.stop()
        move(self._slider, value_at_notch(self._slider, self._notch))
