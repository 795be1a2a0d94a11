import numpy as np
import pandas as pd
import pytest

import tslab as ts

LIST = [1.0, 0.5, 0.25]


@pytest.mark.parametrize(
    ("right", "given"),
    [
        (1 / 3, 0.333),
        (0.0010049, 0.001),
        (0.0, 1e-16),
        (LIST, pd.Series(LIST)),
        (LIST, tuple(LIST)),
        ("AR(2)", " ar (2)"),
        (["AR", "MA"], ("ar", "ma")),
        (True, np.True_),
        (1000, 1000.0),
        (([1, 2], 1 / 3), ([1, 2], 0.333)),
        (1 + 2j, np.complex128(1 + 2j)),
    ],
)
def test_right(right, given):
    assert ts.Exercise(right).check(given)


@pytest.mark.parametrize(
    ("right", "given", "words"),
    [
        (0.4, -0.4, "The sign is wrong. the hint"),
        (([1, 2], 1000), ([1, 2], 1001), "entry 3 of 3"),
        (0.4, 0.8 * np.pi, "2π times too large"),
        (0.4, 0.4 * 10 / 9, "n − 1"),
        (0.4, 0.16, "square of"),
        (0.4, 0.405, "close"),
        (0.4, 7, "the hint"),
        (1e-12, 0, "the hint"),
        (1000, 1001, "the hint"),
        (0.4, "0.4", "one number, but this is '0.4'"),
        (0.4, np.nan, "NaN"),
        (0.4, object, "one number"),
        (0.4, {"a": 1}, "one number"),
        (0.4, [[1], [2, "a"]], "one number"),
        (LIST, LIST[::-1], "reverse"),
        (LIST, LIST[1:], "first entry"),
        (LIST, [-1, 0.5, -0.25], "Every other sign"),
        (LIST, [1, -0.5, 0.25], "the sign of entry 2 of 3"),
        (LIST, [1, 0.9, 0.9], "at entries 2, 3 of 3"),
        (LIST, [1, 0.9, 0.25], "entry 2 of 3"),
        (LIST, 1.0, "3 numbers, but this is one number"),
        ("AR", 1, "the hint"),
        ([True, False], [True, True], "the hint"),
    ],
)
def test_wrong(right, given, words):
    verdict = ts.Exercise(right, "the hint", n=10).check(given)
    assert not verdict
    assert verdict.status == "wrong"
    assert words in verdict.message


@pytest.mark.parametrize("blank", [..., None, [..., ...], (1.0, ...)])
def test_unanswered(blank):
    assert ts.Exercise(LIST).check(blank).status == "unanswered"


def test_functions():
    slips = {"Divide by n.": lambda x: np.var(x, ddof=1)}
    exercise = ts.Exercise(np.var, cases=[([1.0, 2, 4],), ([0.0, 9],)], slips=slips)

    def spoiler(x):
        x.clear()
        raise KeyError("<b>")

    assert exercise.check(lambda x: ...).status == "unanswered"
    assert "returns nothing" in exercise.check(lambda x: None).message
    assert "Divide by n." in exercise.check(lambda x: np.var(x, ddof=1)).message
    assert "([0.0, 9])" in exercise.check(lambda x: 14 / 9).message
    assert "without calling" in exercise.check(1.5).message
    assert "raised KeyError: &#x27;&lt;b&gt;" in exercise.check(spoiler)._repr_html_()
    assert exercise.check(lambda x: np.mean(np.square(x)) - np.mean(x) ** 2)


def test_a_function_may_return_parts_of_different_lengths():
    exercise = ts.Exercise(lambda k: ([k, k], k), cases=[(2,)])
    assert exercise.check(lambda k: (np.full(2, k), k))
    assert not exercise.check(lambda k: ([k, k], 0))


def test_a_zero_may_carry_the_rounding_of_the_other_entries():
    exercise = ts.Exercise([-2 / 3, 0.0, 1e-4])
    assert exercise.check([-0.667, 0.0005, 1e-4])
    assert not exercise.check([-0.667, 0.05, 1e-4])
    assert not exercise.check([-0.667, 0.0, 2e-4])
