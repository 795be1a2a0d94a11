import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.polynomial.polynomial import polyfromroots, polypow, polyroots

import tslab as ts
from tests.maths.cases import each_container, noise, seeds


@each_container
def test_chacon_5_5_examples(box):
    assert ts.roots_inside(box([0.4, 0, 0, 1])) == 3
    assert ts.roots_inside(box([0.4, 0.2, 0, 1])) == 3


def test_chacon_5_5_cases_that_the_printed_program_miscounts():
    assert [ts.roots_inside([1, -phi]) for phi in (0.8, 0.9995, 1.0005)] == [0, 0, 1]


@given(st.floats(-3, 3), st.floats(-2, 2))
def test_chacon_4_4_1_the_triangle_is_necessary_and_sufficient(phi1, phi2):
    margin = min(1 - phi1 - phi2, 1 + phi1 - phi2, 1 + phi2)
    if min(abs(1 - phi1 - phi2), abs(1 + phi1 - phi2), abs(1 + phi2)) > 1e-6:
        assert (ts.roots_inside([1, -phi1, -phi2]) == 0) == (margin > 0)


@given(seeds, st.integers(1, 60))
def test_count_equals_the_count_of_roots(seed, degree):
    a = noise(degree + 1, seed)
    assert ts.roots_inside(a) == np.sum(np.abs(polyroots(a)) < 1)


@given(seeds)
def test_roots_just_either_side_of_the_circle(seed):
    rng = np.random.default_rng(seed)
    gaps = rng.choice([-1, 1], 3) * 10 ** rng.uniform(-10, -2, 3)
    roots = (1 + gaps) * np.exp(1j * (np.arange(3) + rng.uniform(0.2, 0.9, 3)))
    assert ts.roots_inside(polyfromroots([*roots, *roots.conj()]).real) == 2 * np.sum(gaps < 0)


@pytest.mark.parametrize("period", [1, 4, 12, 52])
@pytest.mark.parametrize(("times", "gap"), [(1, 1e-11), (2, 1e-5), (3, 1e-3), (6, 0.05)])
@pytest.mark.parametrize("sign", [1, -1])
def test_repeated_and_seasonal_roots(period, times, gap, sign):
    for size, count in [(1 - gap, 0), (1 + gap, period * times)]:
        assert ts.roots_inside(polypow([1, *[0] * (period - 1), sign * size], times)) == count


def test_zeros_at_either_end_and_extreme_scales():
    assert ts.roots_inside([5]) == 0
    assert ts.roots_inside([0, 0, 1, 0.5, 0]) == 2
    assert ts.roots_inside([1e-300, 2e-300]) == ts.roots_inside([1e300, 2e300]) == 1


@pytest.mark.parametrize(
    "a", [[1, -1], [1, 1], [1, -2, 1], [1, -0.7, -0.3], [1, -1.234, 1], [1, *[0] * 11, 1], [0]]
)
def test_a_root_on_the_circle_is_a_dead_end(a):
    with pytest.raises(ts.DeadEnd, match="unit circle"):
        ts.roots_inside(a)


@pytest.mark.parametrize(
    ("a", "words"), [([], "empty"), ([np.inf], "infinite"), ([1] * 1002, "limit")]
)
def test_bad_input(a, words):
    with pytest.raises(ValueError, match=words):
        ts.roots_inside(a)


def test_a_repeated_root_near_the_circle_is_not_said_to_be_on_it():
    assert ts.roots_inside(polypow([1, -0.99], 6)) == 0
    for phi, times in (0.99, 7), (0.99, 8), (0.9, 12), (-0.99, 8):
        with pytest.raises(ts.DeadEnd, match="repeated or clustered roots on the circle or near"):
            ts.roots_inside(polypow([1, -phi], times))
    with pytest.raises(ts.DeadEnd, match="at angle 1.57. The curve p.z. passes through 0"):
        ts.roots_inside([1, 0, 1])
