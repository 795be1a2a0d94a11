"""The chapters' checks. They live outside the notebooks, so that no viewer shows an answer."""

from runpy import run_path
from types import SimpleNamespace

from tslab._classroom.course import shipped_notebooks
from tslab._classroom.exercises.exercise import Exercise


def exercises(chapter: int) -> SimpleNamespace:
    """Return the checks of a chapter's exercises, each under its name.

    Examples
    --------
    >>> ts.exercises(13).third_row.check(...)
    … Not answered yet.
    """
    files = {int(path.stem[2:]): path for path in shipped_notebooks().glob("checks/ch*.py")}
    if chapter not in files:
        raise ValueError(f"Give a chapter's number, from 0 to {max(files)}, not {chapter!r}.")
    names = run_path(str(files[chapter]))
    return SimpleNamespace(**{name: e for name, e in names.items() if isinstance(e, Exercise)})
