"""Checks for exercises. A check never raises: it says not answered, right, or wrong and why."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from html import escape
from typing import Any, Literal

import numpy as np

Status = Literal["unanswered", "right", "wrong"]

_MARKS = {"unanswered": ("…", "#888888"), "right": ("✓", "#009e73"), "wrong": ("✗", "#d55e00")}


@dataclass(frozen=True)
class Verdict:
    """What a check found. It is true when the answer is right."""

    status: Status
    message: str

    def __bool__(self) -> bool:
        return self.status == "right"

    def __repr__(self) -> str:
        return f"{_MARKS[self.status][0]} {self.message}"

    def _repr_html_(self) -> str:
        style = f"border-left: 5px solid {_MARKS[self.status][1]}; padding: 4px 10px"
        # The class keeps "$5 to $10" in a student's answer from being typeset as mathematics.
        return f'<div class="mathjax_ignore" style="{style}">{escape(repr(self))}</div>'


_UNANSWERED = Verdict("unanswered", "Not answered yet.")
_RIGHT = Verdict("right", "Right.")


class Exercise:
    """The answer to an exercise, with the wrong answers that deserve a hint of their own.

    Parameters
    ----------
    answer
        A number, a list or array of numbers, a word, True or False; or a function, with `cases`.
    hint
        What to say about a wrong answer that is no known slip.
    slips
        Maps a hint to the wrong answer (or wrong function) that earns it. A wrong sign, a factor
        2π, a square or square root, and a reversed or shifted list are recognised unasked.
    cases
        For a function: the tuples of arguments to try it on.
    n
        The sample size, to recognise a division by n − 1.
    rtol
        The relative tolerance: three significant figures for numbers, none for integers, 1e-6
        for what a function returns.

    Examples
    --------
    >>> exercise = ts.Exercise(0.4, slips={"Divide by γ(0).": 0.5})
    >>> exercise.check(...)
    … Not answered yet.
    >>> exercise.check(0.5)
    ✗ Not yet. Divide by γ(0).
    >>> exercise.check(2 / 5)
    ✓ Right.
    """

    def __init__(
        self,
        answer: Any,
        hint: str = "",
        *,
        slips: Mapping[str, Any] | None = None,
        cases: Sequence[tuple[Any, ...]] = (),
        n: int | None = None,
        rtol: float | None = None,
    ) -> None:
        if callable(answer) != bool(cases):
            raise ValueError("An answer that is a function needs cases, and no other answer does.")
        self._answer, self._hint, self._slips = answer, hint, dict(slips or {})
        self._cases, self._n = cases, n
        whole = not cases and _is_whole(answer)
        self._rtol = rtol if rtol is not None else 1e-6 if cases else 1e-9 if whole else 5e-3

    def check(self, answer: Any) -> Verdict:
        """Judge `answer`. ``...`` stands for an answer not yet given."""
        if _is_blank(answer):
            return _UNANSWERED
        if self._cases:
            return self._check_function(answer)
        fault = self._fault(answer, self._answer, self._slips)
        return _RIGHT if fault is None else _wrong(fault)

    def __repr__(self) -> str:
        return "<Exercise: pass your answer to its .check(…)>"

    def _check_function(self, function: Callable[..., Any]) -> Verdict:
        if not callable(function):
            return _wrong("Pass the function itself, without calling it.")
        for case in self._cases:
            arguments = ", ".join(_brief(argument) for argument in case)
            call = f"{getattr(function, '__name__', 'f')}({arguments})"
            try:
                got = function(*deepcopy(case))
            except NotImplementedError:
                return _UNANSWERED
            except Exception as error:
                return _wrong(f"{call} raised {type(error).__name__}: {error}")
            if _is_blank(got):
                nothing = Verdict("unanswered", f"Not answered yet: {call} returns nothing.")
                return nothing if got is None else _UNANSWERED
            slips = {hint: slip(*deepcopy(case)) for hint, slip in self._slips.items()}
            fault = self._fault(got, self._answer(*deepcopy(case)), slips)
            if fault is not None:
                return _wrong(f"{call} gives {_brief(got)}. {fault}")
        return _RIGHT

    def _fault(self, got: Any, right: Any, slips: Mapping[str, Any]) -> str | None:
        """Say what is wrong, or return None."""
        if _same(got, right, self._rtol):
            return None
        for hint, slip in slips.items():
            if _same(got, slip, self._rtol):
                return hint
        kind = np.asarray(right, dtype=object).ravel()[:1].tolist()
        if kind and isinstance(kind[0], str | bool | np.bool_):
            return self._hint
        given, wanted = _numbers(got), _numbers(right)
        if given is None or wanted is None:
            return f"The answer is {_shape(wanted)}, but this is {_brief(got)}."
        if not np.isfinite(given).all() and np.isfinite(wanted).all():
            return f"There is a NaN or an infinity in it. {self._hint}"
        for hint, slip in self._usual_slips(wanted):
            if _same(given, slip, self._rtol):
                return hint
        if np.squeeze(given).shape != np.squeeze(wanted).shape:
            return f"The answer is {_shape(wanted)}, but this is {_shape(given)}."
        if not self._cases and self._rtol > 1e-6 and _same(given, wanted, 6 * self._rtol):
            return f"It is close: keep three significant figures to the end. {self._hint}"
        if 1 < wanted.size <= 12 and wanted.ndim == 1:
            off = np.flatnonzero(~_close(given.ravel(), wanted, self._rtol))
            if len(off) < wanted.size:
                place = ("entry " if len(off) == 1 else "entries ") + ", ".join(map(str, off + 1))
                if _same(given.ravel()[off], -wanted[off], self._rtol):
                    place = f"the sign of {place}"
                return f"Look again at {place} of {wanted.size}. {self._hint}"
        return self._hint

    def _usual_slips(self, right: np.ndarray) -> Iterator[tuple[str, Any]]:
        yield f"The sign is wrong. {self._hint}", -right
        yield "That is 2π times too large: white noise has density σ²/2π.", 2 * np.pi * right
        yield "That is 2π times too small: f integrates to γ(0).", right / (2 * np.pi)
        if self._n:
            yield "Divide by n, not by n − 1.", right * self._n / (self._n - 1)
        if np.all(right >= 0):
            yield "That is the square of the answer: a variance for a deviation?", right**2
            yield "That is the square root of the answer: a deviation for a variance?", right**0.5
        if right.ndim == 1 and right.size > 1:
            yield "The entries are right, but in reverse order.", right[::-1]
            yield "The first entry is missing. Where does the index start?", right[1:]
            alternating = right * (-1.0) ** np.arange(right.size)
            for slip in (alternating, -alternating):
                if np.count_nonzero(slip != right) > 1:  # one wrong sign is no pattern
                    yield f"Every other sign is wrong. {self._hint}", slip


def _wrong(why: str) -> Verdict:
    return Verdict("wrong", f"Not yet. {why}".strip())


def _is_blank(answer: Any) -> bool:
    parts = answer if isinstance(answer, list | tuple) else [answer]
    return any(part is ... or part is None for part in parts)


def _is_whole(answer: Any) -> bool:
    if isinstance(answer, list | tuple):
        return all(map(_is_whole, answer))
    return np.asarray(answer).dtype.kind in "iub"


def _numbers(value: Any) -> np.ndarray | None:
    """Return the value as an array, with the parts of a ragged tuple joined; else None."""
    for convert in (np.asarray, lambda parts: np.concatenate([np.ravel(p) for p in parts])):
        try:
            array = convert(value)
            if array.dtype.kind in "biufcO":
                return array.astype(complex if array.dtype.kind == "c" else float)
        except Exception:  # a student's answer can be any object at all
            continue
    return None


def _close(got: np.ndarray, right: np.ndarray, rtol: float) -> np.ndarray:
    largest = np.abs(right[np.isfinite(right)]).max(initial=0)
    # Rounded working seldom gives an exact 0, so a 0 is judged beside the largest entry.
    slack = np.where(np.abs(right) < 1e-9 * largest, max(rtol, 1e-9), 1e-9) * (largest or 1)
    return np.isclose(got, right, rtol=rtol, atol=slack, equal_nan=True)


def _same(got: Any, right: Any, rtol: float) -> bool:
    if isinstance(right, str):
        return isinstance(got, str) and _words(got) == _words(right)
    if isinstance(right, list | tuple) and any(isinstance(item, str) for item in right):
        paired = isinstance(got, list | tuple) and len(got) == len(right)
        return paired and all(_same(g, r, rtol) for g, r in zip(got, right, strict=True))
    given, wanted = _numbers(got), _numbers(right)
    if given is None or wanted is None or np.squeeze(given).shape != np.squeeze(wanted).shape:
        return False
    return bool(_close(np.squeeze(given), np.squeeze(wanted), rtol).all())


def _words(text: str) -> str:
    return "".join(text.casefold().split())


def _shape(array: np.ndarray | None) -> str:
    if array is None or array.size == 1:
        return "one number"
    return f"{' × '.join(map(str, array.shape))} numbers"


def _brief(value: Any) -> str:
    with np.printoptions(precision=4, threshold=8, edgeitems=2, legacy="1.25"):
        text = " ".join((str(value) if isinstance(value, np.ndarray) else repr(value)).split())
    return text if len(text) <= 60 else text[:57] + "…"
