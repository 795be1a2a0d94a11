"""Run a chapter in this process, so that tests can reach its explorers and exercises."""

import ast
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
    """Run one cell, and return what it showed and its figures. A warning is an error."""
    tree = ast.parse(TransformerManager().transform_cell(source))
    last = tree.body.pop().value if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()) as printed:
        warnings.simplefilter("error")
        warnings.filterwarnings("ignore", "FigureCanvasAgg is non-interactive")
        exec(compile(tree, "<cell>", "exec"), names)
        value = last and eval(compile(ast.Expression(last), "<cell>", "eval"), names)
    figures = [plt.figure(number) for number in plt.get_fignums()]
    plt.close("all")
    lines = [line for figure in figures for ax in figure.axes for line in ax.lines]
    drawn = [line.get_xydata().tobytes() for line in lines]
    return (printed.getvalue(), repr(value), getattr(value, "readout", ""), drawn), figures


def run(path, twice=False):
    """Return the chapter's variables after its last cell, with its plots in `_figures`.

    With `twice`, each cell runs again at once, and `_changed` lists those that then differ.
    """
    plt.switch_backend("agg")
    names = {"__name__": "__main__", "display": lambda *_: None, "_figures": [], "_changed": []}
    with mpl.rc_context():
        for cell in cells(path, "code"):
            shown, figures = execute(cell.source, names)
            names["_figures"] += figures
            timed = "nbval-ignore-output" in cell.metadata.get("tags", [])
            if twice and not timed and execute(cell.source, names)[0] != shown:
                names["_changed"].append(cell.source)
    return names


def explorers(names):
    return {name: value for name, value in names.items() if isinstance(value, ts.Explorer)}
