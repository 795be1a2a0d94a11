"""Run a chapter in this process, so that tests can reach its explorers and exercises."""

import contextlib
import io
import warnings
from pathlib import Path

import matplotlib as mpl
import matplotlib.pyplot as plt
import nbformat
from IPython.core.inputtransformer2 import TransformerManager

import tslab as ts

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"


def chapters():
    return sorted(NOTEBOOKS.glob("[0-9][0-9]_*.ipynb"))


def cells(path, kind=None):
    return [cell for cell in nbformat.read(path, 4).cells if kind in (None, cell.cell_type)]


def execute(source, names):
    """Run one cell. A warning is an error, because a student would see it in red."""
    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("error")
        warnings.filterwarnings("ignore", "FigureCanvasAgg is non-interactive")
        exec(TransformerManager().transform_cell(source), names)
    names["_figures"] += [plt.figure(number) for number in plt.get_fignums()]
    plt.close("all")


def run(path):
    """Return the chapter's variables after its last cell, with its plots in `_figures`."""
    plt.switch_backend("agg")
    names = {"__name__": "__main__", "display": lambda *objects: None, "_figures": []}
    with mpl.rc_context():
        for cell in cells(path, "code"):
            execute(cell.source, names)
    return names


def explorers(names):
    return {name: value for name, value in names.items() if isinstance(value, ts.Explorer)}
