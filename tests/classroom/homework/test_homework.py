import sys
import warnings

import numpy as np
import pandas as pd
import pytest

import tslab as ts


def variant(student="ana", key="spring", name="hw1", **answers):
    return ts.Homework(name, student, key=key, answers=answers)


def draw(hw):
    return hw.simulate("x", 3).tolist()


def test_variants_are_pinned():
    """Submissions are marked against these numbers. No release may change them."""
    hw = variant()
    assert hw.number("phi", -0.9, 0.9) == -0.46
    assert hw.choice("d", range(1000)) == 276
    assert variant("Íñigo").number("n", 0, 999, 1) == 285
    assert hw.simulate("x", 2).tolist() == [-0.41803463792950146, 0.9799491398412655]
    assert hw.simulate("x", 2, [0.5], [0.4]).tolist() == [0.0886258945454853, 0.8570482319422076]


@pytest.mark.parametrize(
    ("one", "other"),
    [("ana", "  ANA\t"), ("123", 123), ("Ñu\u00f1ez", "n\u0303uN\u0303ez"), ("ana", "ana\u00a0")],
)
def test_spellings_of_an_id_give_one_variant(one, other):
    assert draw(variant(one)) == draw(variant(other))


def test_id_key_set_and_name_all_matter():
    others = [variant("ben"), variant(key="autumn"), variant(name="hw2"), variant("gana", "sprin")]
    draws = [draw(variant()), *map(draw, others), variant().simulate("y", 3).tolist()]
    assert len(set(map(tuple, draws))) == 6


def test_a_draw_does_not_depend_on_earlier_draws():
    hw = variant()
    hw.number("a", 0, 1)
    assert hw.simulate("x", 50)[:3].tolist() == draw(variant())


def test_numbers_cover_their_grid_with_both_ends():
    hw = variant()
    assert {hw.number(str(i), 0.1, 0.4, 0.1) for i in range(100)} == {0.1, 0.2, 0.3, 0.4}
    assert type(hw.number("n", 1, 9, 2)) is int


def test_simulated_noise_is_standard_and_drives_the_equation():
    hw = variant()
    z, x = hw.simulate("x", 20_000), hw.simulate("x", 20_000, [0.5, -0.3], [0.4])
    # Each bound is about four standard errors.
    assert abs(z.mean()) < 0.03
    assert abs(z.var() - 1) < 0.04
    assert abs(np.mean(z[1:] * z[:-1])) < 0.03
    assert abs(np.mean(abs(z) > 1.96) - 0.05) < 0.006
    assert x[2:] - 0.5 * x[1:-1] + 0.3 * x[:-2] == pytest.approx(z[2:] + 0.4 * z[1:-1])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: variant(...), "in quotes"),
        (lambda: variant().choice("d", []), "no options"),
        (lambda: variant().number("a", 1, 0), "low ≤ high"),
        (lambda: variant().number("a", 0, 1, 0), "positive step"),
        (lambda: variant().simulate("x", 0), "at least 1"),
        (lambda: variant().mark(lambda phi: {}), "needs phi"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_missing_id_and_the_practice_copy_are_pointed_out(capsys):
    variant("", "practice")
    printed = capsys.readouterr().out
    assert "Type your id" in printed
    assert "practice copy" in printed


@pytest.mark.parametrize(("typed", "differs"), [("ben", True), (..., True), (" ANA", False)])
def test_grading_uses_the_submissions_id(monkeypatch, capsys, typed, differs):
    anas = draw(variant("ana"))
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    monkeypatch.setenv("TSLAB_SUBMITTED_BY", "Ana")
    assert draw(variant(typed)) == anas
    assert ("The ids differ" in capsys.readouterr().out) == differs


def test_an_id_left_over_from_grading_is_ignored(monkeypatch):
    bens = draw(variant("ben"))
    monkeypatch.setenv("TSLAB_SUBMITTED_BY", "ana")
    assert draw(variant("ben")) == bens


def test_grading_outside_a_course_folder_is_refused(monkeypatch):
    monkeypatch.setenv("NBGRADER_EXECUTION", "autograde")
    with pytest.raises(RuntimeError, match="whose submission"):
        variant()


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (..., "not answered yet"),
        ([1, ...], "not answered yet"),
        ("one and two", "should be a number"),
        ([[1], [2, 3]], "should be a number"),
        (len, "should be a number"),
        (1, "should hold 2 numbers, not 1"),
        ([1, np.nan], "NaN"),
        ([1, 2 + 1j], "not complex"),
    ],
)
def test_a_malformed_answer_is_explained_and_earns_nothing(capsys, answer, message):
    hw = variant(a=answer)
    hw.check("a", 2)
    assert hw.mark(lambda: {"a": (3, [1, 2])}) == 0
    assert capsys.readouterr().out.count(message) == 2


@pytest.mark.parametrize(
    "answer", [(1, 2), [1.0009, 2], pd.Series([1, 2], [7, 8]), np.array([[1], [2]]), [1 + 0j, 2]]
)
def test_a_right_answer_may_take_many_forms(answer):
    assert variant(a=answer).mark(lambda: {"a": (3, [1, 2])}) == 3


def test_marks_are_partial_and_print_as_nbgrader_reads_them():
    hw = variant(a=1, b=2.0011)
    marks = hw.mark(lambda: {"a": (np.float64(1.5), 1), "b": (np.int64(2), 2), "absent": (4, 0)})
    assert repr(marks) == "1.5"


def test_a_check_gives_the_first_hint_that_applies_and_never_raises(capsys):
    hints = {"Positive.": lambda a: a > 0, "Fragile.": lambda a: a[5], "Small.": lambda a: a < 1}
    variant(a=2).check("a", 1, hints)
    assert capsys.readouterr().out.endswith("a: look again. Fragile.\n")


def test_marking_uses_what_was_given_whatever_the_student_does_to_it():
    hw, x = variant(total=3), np.array([1.0, 2])
    hw.give(x=x)
    x *= 10
    assert hw.mark(lambda x: {"total": (1, x.sum())}) == 1


def doubling():
    x = np.array([1.0, 2])
    return {"two values": (2, (x,), [2, 4]), "again": (1, (x,), [2, 4]), "none": (4, ([],), [])}


def test_a_function_is_marked_case_by_case(capsys):
    assert variant(f=lambda x: [2 * x[0], 2 * x[1]]).mark_function("f", doubling) == 3
    assert "f, none: this raised IndexError" in capsys.readouterr().out


def test_a_noisy_function_that_changes_its_input_keeps_its_marks(capsys, recwarn):
    def f(x):
        warnings.warn("careful", stacklevel=1)
        print("debugging", file=sys.stderr)
        x *= 2
        return x

    assert variant(f=f).mark_function("f", doubling) == 7
    assert not capsys.readouterr().err
    assert not recwarn


def test_borrowing_in_one_case_forfeits_all_unless_allowed():
    hw = variant(f=lambda x: np.convolve(x, [2]) if len(x) else [])
    profiler = sys.getprofile()
    assert hw.mark_function("f", doubling) == 0
    assert hw.mark_function("f", doubling, allow=["convolve"]) == 7
    assert sys.getprofile() is profiler


def test_a_students_own_helper_may_have_any_name():
    def convolve(x):
        return 2 * np.array(x)

    assert variant(f=lambda x: convolve(x)).mark_function("f", doubling) == 7


def doubled():
    """`b` is twice `a`, and the same slip can be made in `a` and in `c`."""
    return {
        "a": (1, 3, {"A factor is missing.": 1.5}),
        "b": (2, lambda a=3: 2 * a),
        "c": (4, {"one way": 8, "another": 9}, {"A factor is missing.": 4}),
    }


@pytest.mark.parametrize(
    ("answers", "marks", "said"),
    [
        ({"a": 3, "b": 6, "c": 9}, 7, "c: right (4 of 4)."),
        ({"a": 5, "b": 10, "c": 8}, 6, "b: right, given your a (2 of 2)."),
        ({"a": 5, "b": 6}, 2, "b: right (2 of 2)."),
        ({"a": 5, "b": 11}, 0, "b: wrong. Yours is 11, not 6 (0 of 2)."),
        ({"a": 0, "b": 0}, 0, "b: wrong."),
        ({"a": "x", "b": 6}, 2, "b: right (2 of 2)."),
        ({"a": 3, "c": 4}, 1, "c: wrong. A factor is missing. Yours is 4, not 8 (0 of 4)."),
        ({"a": 1.5, "c": 4}, 4, "It cost marks in a, not here (4 of 4)."),
    ],
)
def test_a_slip_is_named_and_costs_once(capsys, answers, marks, said):
    hw = variant(**answers)
    assert hw.mark(doubled) == hw.mark(doubled) == marks
    assert said in capsys.readouterr().out


@pytest.mark.parametrize(
    ("k", "marks", "said"), [(4, 1, "right"), (3, 0, "it is odd"), (..., 0, "this needs k")]
)
def test_an_answer_may_be_judged_by_a_rule(capsys, k, marks, said):
    assert variant(k=k).mark(lambda: {"k": (1, lambda k: "it is odd." if k % 2 else k)}) == marks
    assert f"k: {said}" in capsys.readouterr().out
