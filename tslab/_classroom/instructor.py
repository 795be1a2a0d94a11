"""Lay out an nbgrader course, and carry the course key and the students' ids through nbgrader."""

import hashlib
import hmac
import os
import re
import secrets
import shutil
import sysconfig
from pathlib import Path
from typing import Any

from tslab._classroom.homework.homework import PRACTICE_KEY, SUBMITTED_BY, SUBMITTED_KEY

KEY_FILE = "course_key.txt"
_KEY_ARGUMENT = re.compile(r"""(\bHomework\([^#]*?\bkey\s*=\s*)(["'])([\w -]*)\2""")


def instructor_files(notebooks: Path) -> dict[str, bytes]:
    """Return the files of a course by relative path, from the folder that holds instructor/."""
    folder = notebooks / "instructor"
    files = {"nbgrader_config.py": (folder / "nbgrader_config.py").read_bytes()}
    for master in sorted(folder.glob("*.ipynb")):
        files[f"source/{master.stem}/{master.name}"] = master.read_bytes()
    return files


def prepare_course(folder: Path) -> list[str]:
    """Give the course a random key unless it has one, and return what to tell the lecturer."""
    path = folder / KEY_FILE
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(secrets.token_hex(16) + "\n")
        news = f"Wrote a new course key to {path}. It fixes every student's numbers: keep it."
    except FileExistsError:
        news = f"Kept the course key in {path}."
    return [news, "To set the first homework, run there: nbgrader generate_assignment hw1"]


def configure(c: Any, folder: str | Path) -> None:
    """Set up nbgrader for the course in `folder`.

    Every lecturer's nbgrader_config.py imports this function, so its name and place are fixed.
    """
    # nbgrader runs this command to make its gradebook, even if the environment is not activated.
    if shutil.which("alembic") is None:
        os.environ["PATH"] = os.pathsep.join([*os.get_exec_path(), sysconfig.get_path("scripts")])
    c.CourseDirectory.root = str(Path(folder).resolve())
    # nbgrader's own stub raises, and an unanswered notebook should run to the end.
    c.ClearSolutions.code_stub = {"python": "# YOUR CODE HERE"}
    c.GenerateAssignment.preprocessors.prepend([_stamp_key])
    c.Autograde.sanitize_preprocessors.prepend([_note_submission])


def _stamp_key(notebook: Any, resources: Any) -> tuple[Any, Any]:
    """Write the set's key into its read-only cell, which nbgrader restores when it grades."""
    name = resources["nbgrader"]["assignment"]
    for cell in notebook.cells:
        if cell.cell_type == "code" and re.search(r"\bHomework\(", cell.source):
            cell.source, found = _KEY_ARGUMENT.subn(rf'\1"{_set_key(name)}"', cell.source)
            if not found or not cell.metadata.get("nbgrader", {}).get("locked"):
                raise ValueError(
                    f'In {name}, ts.Homework must be called in a read-only cell, with key="'
                    f'{PRACTICE_KEY}" written out, so that the course key can take its place.'
                )
    return notebook, resources


def _set_key(name: str) -> str:
    """Derive one set's key, which tells students nothing about the sets still to come."""
    path = Path(KEY_FILE).resolve()  # nbgrader converts with the course as its working folder.
    key = path.read_text(encoding="utf-8-sig").strip() if path.exists() else ""
    if not key:
        raise ValueError(
            f"The course has no key. Restore {path}, or write any phrase in it for a new course."
        )
    if key == PRACTICE_KEY:
        return key
    return hmac.new(key.encode(), name.encode(), hashlib.sha256).hexdigest()[:16]


def _note_submission(notebook: Any, resources: Any) -> tuple[Any, Any]:
    """Tell the grading kernel whose submission it runs, and which key the student worked with."""
    os.environ[SUBMITTED_BY] = resources["nbgrader"]["student"]
    os.environ.pop(SUBMITTED_KEY, None)
    for cell in notebook.cells:
        if cell.cell_type == "code" and (call := _KEY_ARGUMENT.search(cell.source)):
            os.environ.setdefault(SUBMITTED_KEY, call[3])
    return notebook, resources
