"""The course's pictures. Each function draws on the `ax` that it is given."""

from tslab.plot._geometry import Scene
from tslab.plot._marks import correlogram, forecast, roots, series, spectrum, stems, times
from tslab.plot._panels import panels
from tslab.plot._style import ACCENT, EXTRA, GUIDE, SAMPLE, THEORY, use_style

__all__ = [
    "ACCENT",
    "EXTRA",
    "GUIDE",
    "SAMPLE",
    "THEORY",
    "Scene",
    "correlogram",
    "forecast",
    "panels",
    "roots",
    "series",
    "spectrum",
    "stems",
    "times",
    "use_style",
]
