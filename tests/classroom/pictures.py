"""Compare what an explorer shows with the figure that it exports."""

from io import BytesIO

import numpy as np
from PIL import Image

PALETTE_ERROR = 64  # the coarsest cell of the palette's colour cube; a stray glyph is far beyond it


def frame_pixels(explorer):
    return np.asarray(Image.open(BytesIO(explorer.image.value)).convert("RGB"), dtype=int)


def figure_pixels(figure):
    figure.canvas.draw()
    return np.asarray(figure.canvas.buffer_rgba(), dtype=int)[..., :3]


def differing_pixels(explorer, figure=None):
    exported = figure_pixels(figure or explorer.figure())
    return int((np.abs(frame_pixels(explorer) - exported).max(axis=2) > PALETTE_ERROR).sum())
