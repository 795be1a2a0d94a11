"""Compare what an explorer shows with the figure that it exports."""

from io import BytesIO

import numpy as np
from PIL import Image

from tslab._classroom.explorers.frames import to_png


def decoded(png):
    return np.asarray(Image.open(BytesIO(png)).convert("RGB"), dtype=int)


def frame_pixels(explorer):
    return decoded(explorer.image.value)


def figure_pixels(figure):
    figure.canvas.draw()
    return np.asarray(figure.canvas.buffer_rgba())


def differing_pixels(explorer, drawn=None):
    """Both pictures go through the same palette, so they must agree exactly."""
    exported = decoded(to_png(figure_pixels(explorer.figure()) if drawn is None else drawn))
    return int((frame_pixels(explorer) != exported).any(axis=2).sum())
