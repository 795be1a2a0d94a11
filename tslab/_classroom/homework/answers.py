"""Read what a student hands in for homework: numbers, or a function that must do its own work."""

import contextlib
import copy
import io
import sys
import warnings
from collections.abc import Iterator, Sequence
from types import FrameType
from typing import Any

import numpy as np
import pandas as pd

from tslab._maths.support.inputs import Array

_LIBRARIES = {"tslab", "statsmodels", "scipy", "pandas"}
_NUMPY_SHORTCUTS = {"linalg", "fft", "convolve", "correlate"}


class Fault(Exception):
    """Why an answer earns nothing."""


class Forfeit(Fault):
    """Why a function earns nothing on any case."""


def read_answer(value: Any, shape: tuple[int, ...] | None) -> Array:
    """Return an answer as finite real numbers of the given shape, or else in a row."""
    parts = value if isinstance(value, list | tuple) else [value]
    if any(part is None or part is ... for part in parts):
        raise Fault("not answered yet.")
    try:
        # Through complex, because a cast to float would drop an imaginary part in silence.
        answer = np.atleast_1d(np.asarray(value, dtype=complex))
    except Exception:
        raise Fault("this should be a number, or a list or array of numbers.") from None
    shape = shape or (answer.size,)
    if len(shape) == 1:
        answer = np.atleast_1d(answer.squeeze())
    if answer.shape != shape:
        wanted, got = (" × ".join(map(str, sides)) for sides in (shape, answer.shape))
        raise Fault(f"this should hold {wanted} number{'s' * (wanted != '1')}, not {got}.")
    if not np.isfinite(answer).all():
        raise Fault("this holds a missing (NaN) or infinite value.")
    if not np.allclose(answer.imag, 0):
        raise Fault("this should be real, not complex.")
    return answer.real


@contextlib.contextmanager
def quietly() -> Iterator[None]:
    """nbgrader gives nothing to a cell that writes to stderr, were it only a harmless warning."""
    with warnings.catch_warnings(action="ignore"), contextlib.redirect_stderr(io.StringIO()):
        yield


def run_algorithm(function: Any, arguments: tuple[Any, ...], allow: Sequence[str]) -> Any:
    """Return function(*arguments), watching every call that it makes for borrowed work."""
    if not callable(function):
        raise Forfeit("not answered yet.")
    borrowed: list[str] = []

    def watch(frame: FrameType, event: str, _: Any) -> None:
        if event == "call" and not borrowed:
            borrowed.extend(_shortcuts(frame) - set(allow))

    arguments, result, profiler = copy.deepcopy(arguments), None, sys.getprofile()
    with quietly():
        sys.setprofile(watch)
        try:
            result = function(*arguments)
        except Exception as error:
            result = error
        finally:
            sys.setprofile(profiler)
    if borrowed:
        raise Forfeit(f"this calls {borrowed[0]}. Write the algorithm yourself.")
    if isinstance(result, Exception):
        raise Fault(f"this raised {type(result).__name__}: {result}")
    return result


def _shortcuts(frame: FrameType) -> set[str]:
    package, *inside = str(frame.f_globals.get("__name__")).split(".")
    function = frame.f_code.co_name
    # Collecting garbage can run any library's finaliser in the middle of a student's function.
    if function == "__del__":
        return set()
    if package == "numpy":
        return _NUMPY_SHORTCUTS & {*inside, function}
    return _LIBRARIES & {package}


def describe(value: Any) -> str:
    """Return a short account of a quantity that a question gives."""
    if isinstance(value, pd.Series):
        return f"a Series of {len(value)} values, {value.index[0]} to {value.index[-1]}"
    if np.size(value) > 12:
        return f"an array of {np.size(value)} values"
    array = np.asarray(value)
    return str((array.round(10) + 0.0 if array.dtype.kind == "f" else array).tolist())
