"""Order selection."""

import pytest

import tslab as ts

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
