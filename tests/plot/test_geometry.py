import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

import tslab as ts
from tests.notebooks import legibility

ORIGIN = [0, 0, 0]


@pytest.fixture
def ax():
    return Figure(figsize=(6, 4)).add_subplot()


@pytest.mark.parametrize(
    ("turn", "tilt", "place"),
    [
        (0, 90, [1, 2]),  # from above
        (0, 0, [1, 3]),  # from the edge
        (90, 90, [-2, 1]),  # a quarter turn anticlockwise
        (0, 30, [1, 1 + 1.5 * np.sqrt(3)]),
    ],
)
def test_the_view(ax, turn, tilt, place):
    ts.plot.Scene(ax, turn=turn, tilt=tilt).line(ORIGIN, [1, 2, 3])
    np.testing.assert_allclose(ax.lines[-1].get_xydata(), [[0, 0], place], atol=1e-12)


def test_an_arrow_runs_from_its_start_to_its_end(ax):
    ts.plot.Scene(ax, turn=0, tilt=90).arrow([0.9, 0.5, 0], start=[0.1, 0.5, 0])
    corners = ax.patches[-1].get_path().vertices
    np.testing.assert_allclose(corners[[corners[:, 0].argmin(), 2]], [[0.1, 0.5], [0.9, 0.5]])
    assert corners[:, 0].max() == pytest.approx(0.9)


def test_only_a_true_right_angle_gets_a_square(ax):
    scene = ts.plot.Scene(ax, turn=0, tilt=90)
    scene.angle([2, 0, 0], ORIGIN, [0, 3, 0])
    square = ax.patches[-1].get_xy()
    np.testing.assert_allclose(square / square.max(), [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])

    scene.angle([2, 0, 0], ORIGIN, [0.01, 3, 0])
    arc = ax.patches[-1].get_xy()[1:-1] @ [1, 1j]
    np.testing.assert_allclose(abs(arc), abs(arc[0]))
    np.testing.assert_allclose(np.angle(arc[[0, -1]]), [0, np.arctan(300)])


def test_degenerate_marks_stay_finite(ax):
    scene = ts.plot.Scene(ax)
    scene.angle(ORIGIN, ORIGIN, [1, 0, 0])
    assert len(ax.patches) == 1  # the plane alone
    scene.arrow(ORIGIN, "0")
    scene.angle([1, 0, 0], ORIGIN, [-1, 0, 0])
    assert all(np.isfinite(patch.get_path().vertices).all() for patch in ax.patches)
    assert legibility.faults(ax.figure) == []


@pytest.mark.parametrize("turn", range(0, 360, 45))
def test_names_avoid_each_other_and_stay_in_the_panel(ax, turn):
    scene = ts.plot.Scene(ax, "plane", turn=turn)
    for name in ["first", "second", "third", "$x^$"]:
        scene.arrow([1, 0, 0], name)
    assert legibility.faults(ax.figure, [ax.bbox]) == []


def test_a_name_steps_aside_for_a_later_line(ax):
    scene = ts.plot.Scene(ax, turn=0, tilt=90)
    scene.arrow([0.4, 0, 0], "u")
    scene.line(ORIGIN, [1, 0, 0])
    FigureCanvasAgg(ax.figure).draw()
    box = ax.texts[-1].get_window_extent().transformed(ax.transData.inverted())
    assert not box.containsy(0)
    assert abs(box.x0 - 0.4) < 0.2 and abs(box.y0) < 0.2


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda ax: ts.plot.Scene(ax, radius=0), "radius must be positive"),
        (lambda ax: ts.plot.Scene(ax, tilt=120), "between 0 and 90"),
        (lambda ax: ts.plot.Scene(ax, centre=ORIGIN), "centre must have 2 coordinates"),
        (lambda ax: ts.plot.Scene(ax).arrow([1, 2]), "end must have 3 coordinates"),
        (lambda ax: ts.plot.Scene(ax).line([np.nan, 0, 0], ORIGIN), "start has a missing"),
    ],
)
def test_bad_input(ax, draw, words):
    with pytest.raises(ValueError, match=words):
        draw(ax)
