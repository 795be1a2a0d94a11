import numpy as np
import pandas as pd
import pytest

import tslab as ts
from tslab._maths.support import inputs


@pytest.mark.parametrize(
    "x",
    [[1, 0], (1.0, 0.0), range(1, -1, -1), [True, False], pd.Series([1, 0], dtype="Int64")],
)
def test_any_sequence_of_numbers_is_a_series(x):
    values = inputs.as_series(x)
    assert (values.dtype, values.tolist()) == (float, [1, 0])


def test_the_result_is_a_copy():
    x = np.ones(3)
    assert not np.shares_memory(inputs.as_series(x), x)


@pytest.mark.parametrize(
    ("x", "words"),
    [
        ([1, None], "missing.*position 1"),
        (np.ma.array([1, 2], mask=[0, 1]), "missing.*position 1"),
        (pd.Series([1, pd.NA], dtype="Float64"), "missing"),
        (ts.load("nile").shift(7), "missing.*1871.*and 2 more"),
        ([1, np.inf], "infinite"),
        (["1", "2"], "text"),
        (pd.Series([1, "n/a"]), "text such as 'n/a'"),
        ([1j, 2], "real numbers"),
        ([[1, 2], [3]], "nested"),
        (np.eye(2), "one-dimensional"),
        (pd.DataFrame({"level": [1, 2]}), "columns.*level"),
        ([1], "at least 2"),
        ([2, 2], "constant"),
    ],
)
def test_a_bad_series_is_explained_and_is_no_dead_end(x, words):
    with pytest.raises(ValueError, match=words) as caught:
        inputs.as_series(x, at_least=2, varying=True)
    assert not isinstance(caught.value, ts.DeadEnd)


@pytest.mark.parametrize("value", [3, 3.0, np.int8(3)])
def test_counts(value):
    count = inputs.as_count(value, "n", at_least=3, at_most=3)
    assert (type(count), count) == (int, 3)


@pytest.mark.parametrize("value", [True, 2.5, "3", None, np.nan, np.inf, -1, 10])
def test_bad_counts(value):
    with pytest.raises(ValueError, match="^lags "):
        inputs.as_count(value, "lags", at_most=9)


@pytest.mark.parametrize("level", [0, 1, 95, "0.95", np.nan])
def test_bad_levels(level):
    with pytest.raises(ValueError, match="^level must"):
        inputs.as_level(level)
