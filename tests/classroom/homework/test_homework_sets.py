"""The sets themselves, run in this process. test_instructor.py takes them through nbgrader.

A master's solution and its hidden test reach each answer by different routes, so a master that
earns full marks has had its mathematics checked.
"""

import ast
import contextlib
import functools
import io
import re
from pathlib import Path
from unittest.mock import MagicMock

import nbformat
import numpy as np
import pytest

import tslab as ts

NOTEBOOKS = Path(__file__).parents[3] / "notebooks"
SETS = [f"hw{i}" for i in range(1, 7)]


@pytest.fixture(autouse=True)
def _draw_nothing(monkeypatch):
    monkeypatch.setattr(ts, "plot", MagicMock())


@functools.cache
def cells(name, folder="instructor"):
    return nbformat.read(NOTEBOOKS / folder / f"{name}.ipynb", 4).cells


def role(cell):
    return cell.metadata.get("nbgrader", {})


def marking_cells(name):
    return [cell for cell in cells(name) if cell.cell_type == "code" and role(cell).get("grade")]


def full_marks(name):
    return {cell.id: role(cell)["points"] for cell in marking_cells(name)}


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


def solve(name, student):
    names = {"student_id": student}
    return names, *execute(cells(name), names)


def numeric_marks(printed):
    return {name: int(m) for name, m in re.findall(r"^(\w+): right \((\d+) of", printed, re.M)}


def algorithms(name):
    pattern = r'mark_function\("(\w+)"'
    return [(f, cell) for cell in marking_cells(name) for f in re.findall(pattern, cell.source)]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", SETS)
def test_200_variants_are_well_posed_and_differ(name):
    solved = []
    for i in range(200):
        names, marks, printed = solve(name, f"student{i}")
        assert marks == full_marks(name), printed
        # No visible check may cast doubt on a right answer.
        assert "look again" not in printed
        assert printed.count("right on this example") == len(algorithms(name))
        solved.append(names)

    earned = 0
    for answer, marks in numeric_marks(printed).items():
        values = np.array([np.ravel(names[answer]) for names in solved], dtype=float)
        within = 0.01 if answer in ("estimates", "whiteness", "scores") else 0.001
        agree = abs(values - values[:, None]).max(axis=2) <= within
        chance = agree[np.triu_indices(200, 1)].mean()
        assert chance < 0.01, answer
        earned += chance * marks
        assert abs(values).max(axis=1).min() > within, f"zero would earn the marks for {answer}"
    assert earned < 0.2


def test_a_right_interval_that_reaches_very_low_is_not_doubted():
    _, marks, printed = solve("hw5", "student3244")  # its lower end is below 25
    assert marks == full_marks("hw5") and "look again" not in printed


@pytest.mark.parametrize("name", [*SETS, "blank"])
def test_a_blank_earns_nothing(name):
    stub = re.compile(r"### BEGIN SOLUTION.*?### END SOLUTION", re.S)
    blank = [nbformat.from_dict({**c, "source": stub.sub("", c.source)}) for c in cells(name)]
    marks, printed = execute(blank, {"student_id": "ana"})
    assert marks == dict.fromkeys(full_marks(name), 0)
    assert "plausible" not in printed


@pytest.mark.parametrize("name", SETS)
def test_copied_numbers_earn_nothing(name):
    theirs, _, printed = solve(name, "ana")
    mine, _, _ = solve(name, "ben")
    mine.update({answer: theirs[answer] for answer in numeric_marks(printed)})
    marks, _ = execute(marking_cells(name), mine)
    assert {cell for cell in marks if marks[cell]} == {cell.id for _, cell in algorithms(name)}


@pytest.mark.parametrize("name", [*SETS, "blank"])
def test_a_sign_slip_loses_the_marks_of_that_answer_alone(name):
    names, marks, printed = solve(name, "ana")
    assert marks == full_marks(name)
    for answer, worth in numeric_marks(printed).items():
        right = names[answer]
        names[answer] = np.array(right, dtype=float).ravel()
        names[answer][0] *= -1
        after, feedback = execute(marking_cells(name), names)
        assert sum(after.values()) == sum(marks.values()) - worth
        assert f"{answer}: a sign is wrong" in feedback
        names[answer] = right


@pytest.mark.parametrize("name", SETS)
def test_rounded_answers_and_reused_names_keep_their_marks(name):
    names, _, printed = solve(name, "ana")
    answers = {answer: np.round(names[answer], 3).tolist() for answer in numeric_marks(printed)}
    keep = {"hw", "np", "__builtins__", *dict(algorithms(name))}
    names.update(dict.fromkeys({*names, "max"} - keep, "spoilt") | answers)
    marks, printed = execute(marking_cells(name), names)
    assert marks == full_marks(name)
    assert "look again" not in printed


@pytest.mark.parametrize("name", SETS)
def test_hidden_tests_leave_the_students_names_alone(name):
    for cell in marking_cells(name):
        for statement in ast.parse(cell.source).body:
            assert isinstance(statement, ast.Expr) or statement.name in ("_right", "_cases")


def levinson_from_tslab(gamma):
    table = ts.durbin_levinson(gamma)
    return [*table.phi[-1, 1:], table.v[-1]]


def psi_from_scipy(phi, theta, lags):
    from scipy.signal import lfilter

    return lfilter([1, *theta], [1, *-phi], np.eye(lags + 1)[0])


def acf_from_statsmodels(x, lags):
    from statsmodels.tsa.stattools import acf

    return acf(x, nlags=lags)


@pytest.mark.parametrize(
    ("name", "function", "borrowed"),
    [
        ("hw1", "centred_average", ts.moving_average),
        ("hw1", "seasonal_indices", lambda x, d: ts.decompose(x, d, "multiplicative").indices),
        ("hw2", "sample_acf", ts.acf),
        ("hw2", "sample_acf", acf_from_statsmodels),
        ("hw2", "psi_weights", lambda phi, theta, lags: ts.ARMA(phi, theta).psi(lags)),
        ("hw2", "psi_weights", psi_from_scipy),
        ("hw3", "raw_spectrum", lambda x: ts.periodogram(x).density),
        ("hw3", "raw_spectrum", lambda x: abs(np.fft.rfft(x)[1:]) ** 2 / (2 * np.pi * len(x))),
        ("hw4", "orthonormalise", lambda v, w: ts.gram_schmidt(v, lambda x, y: w * x @ y)),
        ("hw4", "projection", lambda y, v, w: np.linalg.lstsq((v * w**0.5).T, y * w**0.5)[0] @ v),
        ("hw5", "levinson", levinson_from_tslab),
        ("hw5", "one_step", lambda kappa, x: ts.innovations(kappa, "textbook")),
        ("hw6", "ma1_loglik", lambda x, theta: ts.ARMA(theta=[theta]).loglik(x)),
        ("hw6", "portmanteau", lambda e, h, k: (ts.ljung_box(e, h, k).statistic, h - k)),
    ],
)
def test_a_borrowed_algorithm_earns_nothing(name, function, borrowed):
    names, _, _ = solve(name, "ana")
    cell = dict(algorithms(name))[function]
    names[function] = borrowed
    marks, printed = execute([cell], names)
    assert marks == {cell.id: 0}
    # Once to warn the student, and once in the feedback.
    assert printed.count("Write the algorithm yourself") == 2


@pytest.mark.parametrize("name", SETS)
def test_marks_add_up_and_most_are_automatic(name):
    stated = due = 0
    for cell in cells(name):
        if role(cell).get("grade"):
            due += role(cell)["points"]
            assert stated == due, cell.id
        elif cell.cell_type == "markdown":
            stated += sum(map(int, re.findall(r"\*\((\d+) marks\)\*", cell.source)))
    automatic = sum(full_marks(name).values())
    assert due == 100
    assert automatic >= 60
    assert f"100 marks, {100 - automatic} of them for written" in cells(name)[0].source


@pytest.mark.parametrize("name", [*SETS, "blank"])
def test_each_marking_scheme_adds_up(name):
    written = [c for c in cells(name) if c.cell_type == "markdown" and role(c)["grade"]]
    assert written
    for cell in written:
        solution, scheme = cell.source.split("**Marking.**")
        assert solution.startswith("**Model solution.**")
        assert sum(map(int, re.findall(r", (\d+)[;.]", scheme))) == role(cell)["points"], cell.id


@pytest.mark.parametrize("name", SETS)
def test_a_template_runs_unanswered_and_gives_nothing_away(name):
    template = cells(name, "homework")
    text = "\n".join(cell.source for cell in template)
    for secret in ("SOLUTION", "HIDDEN", "Model solution", "Marking.", "hw.mark", "nbgrader"):
        assert secret not in text
    assert not any(cell.get("outputs") for cell in template)
    _, printed = execute(template, {"student_id": ""})
    assert printed.count("not answered yet") == text.count("hw.check")
