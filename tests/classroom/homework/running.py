"""Run a master in this process, as a kernel would."""

import ast
import contextlib
import functools
import io
from pathlib import Path

import nbformat

NOTEBOOKS = Path(__file__).parents[3] / "notebooks"
SETS = sorted(path.stem for path in NOTEBOOKS.glob("instructor/hw*.ipynb"))


class Nothing:
    """Stands in for `ts.plot` and its axes, so that nothing is drawn."""

    def __call__(self, *args, **kwargs):
        return self

    __getattr__ = __getitem__ = __call__


@functools.cache
def cells(name, folder=NOTEBOOKS / "instructor"):
    return nbformat.read(folder / f"{name}.ipynb", 4).cells


def role(cell):
    return cell.metadata.get("nbgrader", {})


def marking_cells(some_cells):
    return [cell for cell in some_cells if cell.cell_type == "code" and role(cell).get("grade")]


def full_marks(some_cells):
    return {cell.id: role(cell)["points"] for cell in marking_cells(some_cells)}


@functools.cache
def compiled(source):
    """Keep the value of a last expression, as a notebook does."""
    tree = ast.parse(source)
    if isinstance(last := tree.body[-1], ast.Expr):
        tree.body[-1] = ast.Assign([ast.Name("_shown", ast.Store())], last.value)
    return compile(ast.fix_missing_locations(tree), "<cell>", "exec")


def execute(some_cells, names):
    """Return the marks by cell, and everything printed."""
    marks = {}
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        for cell in some_cells:
            if cell.cell_type == "code" and cell.id != "student-id":
                exec(compiled(cell.source), names)
                if role(cell).get("grade"):
                    marks[cell.id] = names.pop("_shown")
    return marks, printed.getvalue()
