"""Turn the ranges given to `explore` into labelled widgets."""

import re
from collections.abc import Callable, Mapping
from inspect import Parameter, signature
from math import floor, log, log10
from numbers import Real
from typing import Any

import ipywidgets as widgets
import numpy as np
from traitlets import Bunch, TraitError

from tslab._maths.support.display import SUBSCRIPTS

_GREEK = {
    **{"phi": "φ", "theta": "θ", "sigma": "σ", "rho": "ρ", "mu": "μ", "psi": "ψ", "gamma": "γ"},
    **{"alpha": "α", "beta": "β", "omega": "ω", "lam": "λ", "Phi": "Φ", "Theta": "Θ"},
}
_WORDS = {"n": "sample size n", "sigma2": "σ²", "period": "seasonal period"}


def make_controls(
    draw: Callable[..., Any], ranges: Mapping[str, Any], labels: Mapping[str, str], on_release: bool
) -> dict[str, Any]:
    """Return a labelled control for each argument of `draw` that has a range."""
    parameters = dict(list(signature(draw).parameters.items())[1:])
    for name in (ranges.keys() | labels.keys()) - parameters.keys():
        raise ValueError(f"The function has no argument called {name!r} after its axes.")
    controls = {}
    for name, parameter in parameters.items():
        if name in ranges:
            control = _make_control(name, ranges[name], parameter.default)
        elif name == "seed":
            start = parameter.default if isinstance(parameter.default, int) else 0
            control = widgets.IntText(start, layout={"display": "none"})
        elif parameter.default is parameter.empty:
            raise ValueError(f"The argument {name!r} needs a range in explore(…), or a default.")
        else:
            continue
        label = labels.get(name) or control.description or label_for(name)
        control.description = with_plain_dollars(label)
        if isinstance(control, widgets.Checkbox):
            control.indent = False
        if on_release and control.has_trait("continuous_update"):
            control.continuous_update = False
        controls[name] = control
    return controls


def label_for(name: str) -> str:
    """Write an argument's name as the course would: ``phi1`` is φ₁."""
    if name in _WORDS:
        return _WORDS[name]
    words = re.sub(r"[A-Za-z]+", lambda word: _GREEK.get(word[0], word[0]), name)
    words = re.sub(r"(?<=[^\W\d_])\d+", lambda digits: digits[0].translate(SUBSCRIPTS), words)
    return words.replace("_", " ")


def with_plain_dollars(label: str) -> str:
    """Keep "$5 to $10" from being typeset, and leave "$x_1$" to be, by Pandoc's rule."""
    escaped_or_formula = r"\\\$|\$\$.+?\$\$|\$(?!\s)[^$]+(?<!\s)\$(?!\d)"
    if label.count("$") < 2:
        return label
    return re.sub(rf"({escaped_or_formula})|\$", lambda found: found[1] or r"\$", label)


def _make_control(name: str, abbreviation: Any, default: Any) -> widgets.ValueWidget:
    """Return the widget that `abbreviation` stands for, set to `default` if there is one."""
    if isinstance(abbreviation, widgets.ValueWidget):
        control = abbreviation
    elif isinstance(abbreviation, np.ndarray):
        options = [(f"{value:g}", value) for value in abbreviation.tolist()]
        control = widgets.SelectionSlider(options=options)
    elif isinstance(abbreviation, tuple):
        control = _slider(name, abbreviation, default)
    else:
        control = widgets.interactive.widget_from_abbrev(abbreviation)
    if not isinstance(control, widgets.ValueWidget):
        raise ValueError(
            f"{name}={abbreviation!r} is no control. Give a (low, high) or (low, high, step) "
            "tuple, a list, a dict, True or False, or a widget."
        )
    if default is not Parameter.empty:
        check_value(name, control, default)
        control.value = default
    return control


def check_value(name: str, control: widgets.ValueWidget, value: Any) -> None:
    """Refuse a value that the widget would reject or quietly clip."""
    try:
        accepted = control.traits()["value"]._validate(control, value)
    except TraitError:
        raise ValueError(f"{name}={value!r} is not a value that its control offers.") from None
    if hasattr(control, "max") and accepted != value:
        raise ValueError(f"{name}={value!r} lies outside the range of its slider.")


def move(control: Any, value: Any) -> None:
    """Set a control, and keep the browser from answering.

    A slider that updates continuously sends back each value that it is given, rounded its own way.
    That would draw the frame twice, and a late answer would undo a later move.
    """
    if not getattr(control, "continuous_update", False):
        return control.set_trait("value", value)
    try:
        with control.hold_sync():
            control.continuous_update = False
            control.set_trait("value", value)
    finally:
        control.continuous_update = True


def is_slider(control: Any) -> bool:
    """Say whether the control runs through single values in order."""
    kinds = widgets.IntSlider | widgets.FloatSlider | widgets.FloatLogSlider
    return isinstance(control, kinds | widgets.SelectionSlider)


def notch_count(slider: Any) -> int:
    """Return the number of places at which the slider can stand."""
    if isinstance(slider, widgets.SelectionSlider):
        return len(slider._options_values)
    return floor((slider.max - slider.min) / slider.step + 1e-9) + 1


def notch_of(slider: Any, value: float | None = None) -> int:
    """Return the notch that is nearest to `value`, or to where the slider stands."""
    if isinstance(slider, widgets.SelectionSlider):
        if value is None:
            return slider.index
        gaps: list[Any] = [
            abs(v - value) if isinstance(v, Real) else np.inf for v in slider._options_values
        ]
        return int(np.argmin(gaps))
    place = slider.value if value is None else value
    if isinstance(slider, widgets.FloatLogSlider):
        place = log(place, slider.base) if place > 0 else slider.min
    return round(float(np.clip((place - slider.min) / slider.step, 0, notch_count(slider) - 1)))


def value_at_notch(slider: Any, notch: int) -> Any:
    """Return the slider's value at a notch, counted from 0."""
    if isinstance(slider, widgets.SelectionSlider):
        return slider._options_values[notch]
    place = min(max(round(slider.min + notch * slider.step, 12), slider.min), slider.max)
    return slider.base**place if isinstance(slider, widgets.FloatLogSlider) else place


def argument_from(control: Any, value: Any) -> Any:
    """Return what the drawing function gets for a control's value."""
    if isinstance(control, widgets.FileUpload) and isinstance(value, dict):  # ipywidgets 7
        files = [(file["metadata"], memoryview(file["content"])) for file in value.values()]
        return tuple(Bunch(about, content=content) for about, content in files)
    return value


def as_words(control: Any) -> str:
    """Return the control's value for a caption, or nothing if it has no short form."""
    if hasattr(control, "label"):
        return str(control.label)
    if isinstance(control.value, bool):
        return "yes" if control.value else "no"
    return f"{control.value:g}" if isinstance(control.value, int | float) else ""


def _slider(name: str, limits: tuple[Any, ...], default: Any) -> widgets.ValueWidget:
    numbers = all(isinstance(v, int | float | np.number) and np.isfinite(v) for v in limits)
    if not (numbers and len(limits) in (2, 3) and limits[0] < limits[1]):
        raise ValueError(f"{name}={limits!r} must be (low, high) or (low, high, step), low first.")
    low, high, *given = limits
    if given and given[0] <= 0:
        raise ValueError(f"The step of {name} must be positive, not {given[0]}.")
    if all(isinstance(v, int | np.integer) for v in limits) and not isinstance(default, float):
        return widgets.IntSlider((low + high) // 2, low, high, given[0] if given else 1)
    step = given[0] if given else 10.0 ** floor(log10((high - low) / 50))
    decimals = max(len(f"{v:.10f}".rstrip("0").partition(".")[2]) for v in (step, low))
    middle = low + step * round((high - low) / 2 / step)
    return widgets.FloatSlider(
        middle, min=low, max=high, step=step, readout_format=f".{min(decimals, 4)}f"
    )
