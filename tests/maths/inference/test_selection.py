"""Order selection."""

import numpy as np
import pytest

import tslab as ts
from tslab._maths.inference import search

HURON = ts.load("lake_huron")


@pytest.mark.parametrize("criterion", ["aicc", "aic", "bic"])
def test_tfg_4_5_lake_huron_is_arma11(criterion, capsys):
    table = ts.select_order(HURON, 2, 2, criterion)
    assert len(table) == 9 and table[criterion].is_monotonic_increasing
    assert table.loc[0, ["p", "q"]].tolist() == [1, 1]
    assert table.loc[0, "loglik"] == pytest.approx(-103.256055, abs=1e-4)  # R 4.2.2
    assert table.query("note == 'boundary'")[["p", "q"]].to_numpy().tolist() == [[2, 2]]
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [((HURON, -1, 1), "max_p"), ((HURON, 1, 1, "r2"), "one of"), ((HURON[:8], 3, 3), "too short")],
)
def test_bad_input(arguments, words):
    with pytest.raises(ValueError, match=words):
        ts.select_order(*arguments)


def test_no_model_fits_worse_than_one_nested_in_it_even_if_the_search_is_poor(monkeypatch):
    monkeypatch.setattr(search, "FEW_STEPS", 0)
    monkeypatch.setattr(search, "MAX_STEPS", 0)
    alone = np.array([[ts.fit(HURON, (p, 0, q)).loglik for q in range(3)] for p in range(3)])
    table = ts.select_order(HURON, 2, 2).pivot(index="p", columns="q", values="loglik")
    worst = [min(np.diff(t, axis=0).min(), np.diff(t, axis=1).min()) for t in (alone, table)]
    assert worst[0] < -0.01 and worst[1] > -2e-3
