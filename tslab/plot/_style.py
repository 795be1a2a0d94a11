"""One look for every figure: legible on a projector, opaque in a dark theme."""

import os
import sys
from typing import Any

import matplotlib as mpl
from cycler import cycler

# From Okabe and Ito's palette, which colour-blind readers can tell apart.
SAMPLE = "#0072b2"  # data, and whatever is computed from data
THEORY = "#d55e00"  # the model, and whatever is exact
ACCENT = "#009e73"  # a third thing, such as a forecast or a fitted curve
EXTRA = "#cc79a7"  # a fourth thing
GUIDE = "#6b6b6b"  # zero lines, bands and circles

DPI = 100
WIDTH = 1000  # pixels: what JupyterLab leaves for output on a small laptop
KEY_FONT_SIZE = 11

STYLE: dict[Any, Any] = {
    "figure.dpi": DPI,
    "figure.figsize": (WIDTH / DPI, 3.6),
    "figure.facecolor": "white",
    "savefig.facecolor": "white",
    "font.family": "DejaVu Sans",
    "font.size": 11,
    "text.color": "black",
    "axes.facecolor": "white",
    "axes.edgecolor": "#444444",
    "axes.labelcolor": "black",
    "axes.labelsize": 12,
    "axes.titlesize": 12.5,
    "axes.titley": 1.0,
    "axes.titlepad": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.xmargin": 0.02,
    "axes.ymargin": 0.05,
    "axes.formatter.limits": (-3, 5),
    "axes.formatter.useoffset": False,
    "axes.prop_cycle": cycler(color=[SAMPLE, THEORY, ACCENT, EXTRA, "#e69f00", "#56b4e9"]),
    "grid.color": "#e8e8e8",
    "xtick.color": "#333333",
    "ytick.color": "#333333",
    "xtick.labelsize": 11,
    "ytick.labelsize": 11,
    "lines.linewidth": 1.8,
    "lines.markersize": 5,
    "legend.fontsize": KEY_FONT_SIZE,
    "legend.frameon": False,
}


def use_style() -> None:
    """Give every later matplotlib figure the look of the course."""
    mpl.rcParams.update(STYLE)
    # Twice the pixels for a person, whose screen may be dense. A batch run keeps its files small.
    watched = os.environ.keys() & {"JPY_SESSION_NAME", "VOILA_REQUEST_URL"}
    if watched and "ipykernel" in sys.modules and mpl.get_backend().endswith("inline"):
        from matplotlib_inline.backend_inline import InlineBackend, set_matplotlib_formats

        if InlineBackend.instance().figure_formats == {"png"}:  # and not the user's own choice
            set_matplotlib_formats("retina")
