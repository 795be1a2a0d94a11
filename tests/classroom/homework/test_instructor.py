"""A course folder, and the round trip through real nbgrader."""

import csv
import html
import re
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

import tslab as ts
from tools.homework import templates
from tslab._classroom.instructor import _stamp_key, instructor_files, prepare_course

NOTEBOOKS = Path(__file__).parents[3] / "notebooks"
SETS = [f"hw{i}" for i in range(1, 7)]
# printf hw2 | openssl dgst -sha256 -hmac 'otoño "27"'
COURSE_KEY, HW2_KEY = 'otoño "27"', "2c56cf678d09917e"


def run(folder, *command):
    done = subprocess.run(
        [sys.executable, "-m", *command], cwd=folder, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr


def read(folder, name):
    return nbformat.read(folder / name / f"{name}.ipynb", 4)


def by_id(notebook):
    return {cell.id: cell for cell in notebook.cells}


def submit(course, student, name, typed, *, solved=True, **edits):
    """Hand in the released notebook, with the master's answers pasted in and cells edited."""
    notebook, master = read(course / "release", name), by_id(read(course / "source", name))
    for cell in notebook.cells:
        if solved and cell.metadata.get("nbgrader", {}).get("solution"):
            cell.source = master[cell.id].source
        cell.source = edits.get(cell.id.replace("-", "_"), str)(cell.source)
    by_id(notebook)["student-id"].source = f"student_id = {typed!r}"
    folder = course / "submitted" / student / name
    folder.mkdir(parents=True)
    nbformat.write(notebook, folder / f"{name}.ipynb")


def typed_numbers(student):
    """Question 1 of hw2 as a student would type it, from the numbers on their own screen."""
    hw = ts.Homework("hw2", student, key=HW2_KEY, answers={})
    a = hw.choice("sign of a", [-1, 1]) * hw.number("a", 0.4, 0.9)
    tau2 = hw.number("tau2", 1, 3)
    return lambda source: f"{source}\ngamma_u = [{2 * tau2 * (1 + a + a * a):.3f}, {a * tau2:.3f}]"


def test_templates_are_in_step_with_the_masters():
    committed = {path.name: path.read_bytes() for path in NOTEBOOKS.glob("homework/*.ipynb")}
    assert sorted(committed) == [f"{name}.ipynb" for name in SETS]
    assert templates() == committed, "Run: python -m tools.homework"


def test_a_course_has_a_config_and_a_folder_for_each_master():
    masters = {f"source/{name}/{name}.ipynb" for name in [*SETS, "blank"]}
    assert set(instructor_files(NOTEBOOKS)) == {"nbgrader_config.py", *masters}


def test_each_course_gets_its_own_key_and_keeps_it(tmp_path):
    keys = []
    for name in ("one", "one", "two"):
        (tmp_path / name).mkdir(exist_ok=True)
        assert "course_key.txt" in prepare_course(tmp_path / name)[0]
        keys.append((tmp_path / name / "course_key.txt").read_text())
    assert keys[0] == keys[1] != keys[2]


def test_a_set_is_not_released_without_its_key(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    master = nbformat.read(NOTEBOOKS / "instructor/hw1.ipynb", 4)
    resources = {"nbgrader": {"assignment": "hw1"}}
    with pytest.raises(ValueError, match="The course has no key"):
        _stamp_key(master, resources)
    prepare_course(tmp_path)
    by_id(master)["setup"].metadata.nbgrader.locked = False
    with pytest.raises(ValueError, match="in a read-only cell"):
        _stamp_key(master, resources)


def test_round_trip(tmp_path):
    course = tmp_path / "my course"
    run(tmp_path, "tslab", "init", course.name, "--instructor")
    (course / "course_key.txt").write_text(f"{COURSE_KEY}\r\n", encoding="utf-8-sig")
    (course / "source/blank/blank.ipynb").rename(course / "source/blank/hw7.ipynb")
    (course / "source/blank").rename(course / "source/hw7")
    run(course, "nbgrader", "generate_assignment", "hw*")

    setups = [by_id(read(course / "release", name))["setup"].source for name in SETS]
    keys = [re.search(r'key="(\w+)"', setup)[1] for setup in setups]
    assert keys[1] == HW2_KEY
    assert len(set(keys)) == 6

    for name in [*SETS, "hw7"]:
        own_numbers = {"q1b_answer": typed_numbers("ana")} if name == "hw2" else {}
        submit(course, "Ana", name, " ana ", **own_numbers)
    submit(course, "blank", "hw2", "", solved=False)
    submit(course, "copier", "hw2", "ana", q1b_answer=typed_numbers("ana"))
    submit(
        course,
        "hasty",
        "hw2",
        "hasty",
        setup=lambda source: source.replace(HW2_KEY, "practice"),
        q1b_answer=lambda source: f"{source}\nma[0] = -ma[0]",
        q2_answer=lambda source: "alpha = 1 / 0",
        q4a_answer=lambda source: "sample_acf = ts.acf",
        q4a_marks=lambda source: "8",
    )
    # Losing or changing the key after release does not change anybody's marks.
    (course / "course_key.txt").write_text("another")
    run(course, "nbgrader", "autograde", "hw*")
    run(course, "nbgrader", "generate_feedback", "hw2")
    run(course, "nbgrader", "export")

    with (course / "grades.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if float(row["score"])]
    assert {(row["student_id"], row["assignment"]): float(row["score"]) for row in rows} == {
        **{("Ana", name): 68 for name in SETS},
        ("Ana", "hw7"): 11,
        ("copier", "hw2"): 68 - 5,
        ("hasty", "hw2"): 68 - 7 - 12 - 8,
    }

    def feedback(student):
        return html.unescape((course / "feedback" / student / "hw2/hw2.html").read_text("utf-8"))

    assert "the notebook says 'ana', the submission 'copier'" in feedback("copier")
    assert "The keys differ" in feedback("hasty")
    assert "ma: a sign is wrong" in feedback("hasty")
    assert "gamma_u: not answered yet (0 of 5)" in feedback("blank")
    assert not re.search("The (ids|keys) differ", feedback("Ana"))
