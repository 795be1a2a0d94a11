import ipywidgets as widgets
import numpy as np
import pytest

import tslab as ts


def point_at(explorer, x, y):
    explorer._picture.pointer = [0, x, y, explorer._picture.number]


@pytest.mark.parametrize(
    ("control", "x", "value"),
    [
        ((-1.0, 1.0, 0.1), 0.26, 0.3),
        ((-1.0, 1.0, 0.1), 7, 1.0),
        ((0.05, 1.0, 0.2), 1.0, 0.85),
        ((10, 100, 20), 41.5, 50),
        ((10, 100, 20), -3, 10),
        (np.array([1, 10, 100]), 60, 100),
        (widgets.SelectionSlider(options=["auto", 2, 5]), 1, 2),
        (widgets.FloatLogSlider(1, min=-2, max=2, step=1), 40, 100.0),
        (widgets.FloatLogSlider(1, min=-2, max=2, step=1), -1, 0.01),
    ],
)
def test_a_point_goes_to_the_nearest_notch(control, x, value):
    explorer = ts.explore(a=control, drag={0: ("a", None)})(lambda ax, a: repr(a))
    point_at(explorer, x, 99)
    assert explorer.readout == repr(value)


def test_a_function_moves_several_controls_in_one_frame():
    def polar(x, y):
        return {"r": np.hypot(x, y), "angle": np.arctan2(y, x) if x or y else np.nan}

    @ts.explore(r=(0.0, 9.0, 0.5), angle=(0.0, 3.0, 0.1), drag={0: polar})
    def root(ax, r=1.0, angle=0.0):
        return f"{r} {angle}"

    point_at(root, 3, 4)
    assert (root.readout, root._picture.number) == ("5.0 0.9", 2)
    point_at(root, 3.01, 4)
    assert root._picture.number == 2
    point_at(root, 0, 0)
    assert root.readout == "0.0 0.9"


def test_a_faulty_function_is_reported_under_the_picture():
    explorer = ts.explore(a=(0, 3), drag={0: lambda x, y: {"b": x}})(lambda ax, a: None)
    with pytest.raises(ValueError, match="no control called 'b'"):
        point_at(explorer, 1, 1)
    assert "no control called 'b'" in explorer._picture.text
