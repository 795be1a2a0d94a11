"""Compare what an explorer shows with the figure that it exports."""

import json
from collections import Counter
from io import BytesIO

import numpy as np
from PIL import Image

from tslab._classroom.explorers.frames import to_png
from tslab._classroom.explorers.recorder import Recorder


def decoded(png):
    return np.asarray(Image.open(BytesIO(png)).convert("RGB"), dtype=int)


def frame_pixels(explorer):
    return decoded(explorer.image.value)


def figure_pixels(figure):
    figure.canvas.draw()
    return np.asarray(figure.canvas.buffer_rgba())


def differing_pixels(explorer):
    """Both pictures go through the same palette, so they must agree exactly."""
    exported = decoded(to_png(figure_pixels(explorer.figure())))
    return int((frame_pixels(explorer) != exported).any(axis=2).sum())


def shown_marks(explorer):
    """Every mark that the browser has been sent for the current frame."""
    frame, parts = json.loads(explorer._picture.frame), json.loads(explorer._picture.parts)
    return [mark for name in frame["backgrounds"] for mark in parts[name]] + frame["marks"]


def differing_marks(explorer, figure=None):
    """Count the marks that are in only one of the frame and a new figure drawn whole."""
    figure = figure or explorer.figure()
    exported, _ = Recorder(figure.canvas.get_renderer()).record([figure])
    ours, theirs = (Counter(map(json.dumps, marks)) for marks in (shown_marks(explorer), exported))
    return ((ours - theirs) + (theirs - ours)).total()
