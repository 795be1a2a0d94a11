"""The sweep must catch each fault that it is there for."""

import numpy as np
import pytest

import tslab as ts
from tests.notebooks.sweep import sweep


def explorer_with(fault):
    @ts.explore(k=(0, 3), height=200)
    def draw(ax, k=1):
        ax.set(xlabel="x", ylabel="y")
        return fault(ax, k)

    return draw


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (lambda ax, k: ax.plot([0, 1]), "changes nothing"),
        (lambda ax, k: ax.plot([0, k] if k < 3 else [np.nan] * 2), "empty"),
        (lambda ax, k: (ax.plot([0, k]), ax.set_title("long " * 20 * k)), "runs out"),
        (lambda ax, k: (ax.text(0, 0, "one"), ax.text(k / 4, 0, "two")), "overlaps"),
        (lambda ax, k: (ax.plot([0, k]), ax.set_ylabel("")), "no y label"),
        (lambda ax, k: ax.plot([0, k]) and "ρ = nan", "read-out"),
    ],
)
def test_faults_are_listed(fault, words):
    assert any(words in line for line in sweep(explorer_with(fault)))


@pytest.mark.parametrize(
    ("divide", "raised"), [(np.divide, RuntimeWarning), (divmod, ZeroDivisionError)]
)
def test_warnings_and_exceptions_are_raised(divide, raised):
    with pytest.raises(raised):
        sweep(explorer_with(lambda ax, k: ax.plot(np.ravel(divide(1, k)))))


def test_a_sound_explorer_passes():
    assert sweep(explorer_with(lambda ax, k: ax.plot([0, k]))) == []
