"""Award the marks of an answer: by any sound route, naming its slip, and charging a slip once."""

import inspect
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from tslab._classroom.homework.answers import Fault, quietly, read_answer


def compare(value: Any, right: Any, within: float) -> None:
    """Raise a Fault unless every number in `value` is within reach of the right one."""
    right = np.atleast_1d(np.asarray(right, dtype=float))
    answer = read_answer(value, right.shape)
    if not (abs(answer - right) <= within).all():
        signs = (abs(abs(answer) - abs(right)) <= within).all()
        verdict = "a sign is wrong" if signs else "wrong"
        worst = np.unravel_index(np.argmax(abs(answer - right)), right.shape)
        place = f" at {[int(i) for i in worst]}" if right.size > 1 else ""
        raise Fault(f"{verdict}. Yours is {answer[worst]:.7g}{place}, not {right[worst]:.7g}.")


class Marker:
    """Marks one notebook. See `Homework.mark` for what a right value and a slip may be."""

    def __init__(self, answers: Mapping[str, Any]) -> None:
        self._answers = answers
        self._charged: dict[str, str] = {}

    def award(
        self,
        label: str,
        value: Any,
        within: float,
        marks: float,
        right: Any,
        slips: Mapping[str, Any] | None = None,
    ) -> float:
        """Print the verdict on `value`, and return what it earns."""
        # nbgrader gives full marks for output that it cannot read, such as "np.int64(0)".
        marks = int(marks) if float(marks).is_integer() else float(marks)
        routes = right.values() if isinstance(right, Mapping) else [right]
        faults = []
        for target, basis in (pair for route in routes for pair in self._values(route)):
            if not (fault := _fault(value, target, within)):
                print(f"{label}: right{basis} ({marks} of {marks}).")
                return marks
            faults.append(fault)
        verdict, earned, name = faults[0], 0.0, label.partition(",")[0]
        named = [
            slip
            for slip, wrong in (slips or {}).items()
            if any(not _fault(value, target, within) for target, _ in self._values(wrong))
        ]
        if named:
            ending = "".join(verdict.partition("Yours is")[1:])
            if paid := {self._charged.setdefault(slip, name) for slip in named} - {name}:
                ending, earned = f"It cost marks in {min(paid)}, not here", marks
            verdict = f"wrong. {' Or else: '.join(named)} {ending}"
        print(f"{label}: {verdict.strip().removesuffix('.')} ({earned:g} of {marks}).")
        return earned or 0

    def _values(self, target: Any) -> Iterator[tuple[Any, str]]:
        """Yield what `target` comes to on the right earlier answers, and then on the student's."""
        if not inspect.isfunction(target):
            yield target, ""
            return
        parameters = inspect.signature(target).parameters
        free = [name for name, p in parameters.items() if p.default is p.empty]
        if not free:
            yield target(), ""
        theirs = {}
        for name, parameter in parameters.items():
            try:
                theirs[name] = self._earlier(name, None if name in free else parameter.default)
            except Fault:
                if name in free:
                    yield f"this needs {name}, which is blank or not numbers.", ""
                    return
        if theirs:
            try:
                with quietly():
                    value = target(**theirs)
            except Exception as error:  # The student's numbers may be anything at all.
                value = f"this cannot be marked with your {' and '.join(theirs)}: {error}"
            # Zeros follow from zeros, and show nothing.
            if free or not np.array_equiv(value, 0):
                yield value, "" if free else f", given your {' and '.join(theirs)}"

    def _earlier(self, name: str, right: Any) -> Any:
        value = self._answers.get(name)
        if callable(right):
            if not callable(value):
                raise Fault("not answered yet.")
            return value
        numbers = read_answer(value, None if right is None else np.shape(np.atleast_1d(right)))
        return numbers.item() if numbers.size == 1 else numbers


def _fault(value: Any, target: Any, within: float) -> str:
    """Say what is wrong with `value`, if anything. A target in words is itself the complaint."""
    if isinstance(value, Fault):
        return str(value)
    if isinstance(target, str):
        return target
    try:
        with np.errstate(all="ignore"):
            compare(value, target, within)
    except (Fault, TypeError, ValueError) as fault:
        return str(fault)
    return ""
