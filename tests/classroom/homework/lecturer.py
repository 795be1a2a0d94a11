"""What a lecturer and their students do to a course folder."""

import csv
import hashlib
import json
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat

# The masters and settings of version 0.1.0, byte for byte. Lecturers' folders still hold them.
RELEASED = Path(__file__).parent / "released"


def run(folder, *command, fails=False):
    done = subprocess.run(
        [sys.executable, "-m", *command], cwd=folder, capture_output=True, encoding="utf-8"
    )
    assert (done.returncode != 0) == fails, done.stderr
    return done.stdout + done.stderr


def released_course(course):
    """Lay out what `tslab init --instructor` of version 0.1.0 did, less the chapters."""
    files = {f"source/{path.stem}/{path.name}": path for path in RELEASED.glob("*.ipynb")}
    files["nbgrader_config.py"] = RELEASED / "nbgrader_config.py"
    for name, path in files.items():
        (course / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(path, course / name)
    hashes = {name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in files.items()}
    (course / ".tslab.json").write_text(json.dumps({"version": 1, "sha256": hashes}))
    (course / "course_key.txt").write_text("spring\n")


def read(folder, name):
    return nbformat.read(folder / name / f"{name}.ipynb", 4)


def by_id(notebook):
    return {cell.id: cell for cell in notebook.cells}


def answered(course, name, typed, *, solved=True, **edits):
    """The released notebook, with the master's answers pasted in and cells edited."""
    notebook, master = read(course / "release", name), by_id(read(course / "source", name))
    for cell in notebook.cells:
        if solved and cell.metadata.get("nbgrader", {}).get("solution"):
            cell.source = master[cell.id].source
        cell.source = edits.get(cell.id.replace("-", "_"), str)(cell.source)
    by_id(notebook)["student-id"].source = f"student_id = {typed!r}"
    return notebook


def hand_in(course, student, name, notebook, filename=None):
    folder = course / "submitted" / student / name
    folder.mkdir(parents=True, exist_ok=True)
    text = notebook if isinstance(notebook, str) else json.dumps(notebook)
    (folder / (filename or f"{name}.ipynb")).write_text(text, encoding="utf-8")


def scores(course):
    run(course, "nbgrader", "export")
    with (course / "grades.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if float(row["score"])]
    return {(row["student_id"], row["assignment"]): float(row["score"]) for row in rows}
