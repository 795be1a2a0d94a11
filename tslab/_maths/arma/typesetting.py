"""Write an ARMA model as its equation."""

import re

from tslab._maths.support.display import SUBSCRIPTS
from tslab._maths.support.inputs import Array


def equation(ar: Array, ma: Array, sigma2: float, mean: float, *, latex: bool) -> str:
    """Return the equation in LaTeX or in plain text."""
    left = _side(ar, "Y" if mean else "X")
    level = f",  X_{{t}} = {mean:.6g} + Y_{{t}}" if mean else ""
    text = f"{left} = {_side(ma, 'Z')}{level},  Z_{{t}} ~ WN(0, {sigma2:.4g})"
    if latex:
        text = re.sub(r"e([+-]\d+)", lambda power: rf" \times 10^{{{int(power[1])}}}", text)
        return f"${text}$".replace(",  ", r", \quad ").replace("~ WN", r"\sim \mathrm{WN}")
    return re.sub(r"_\{(.*?)\}", lambda at: at[1].translate(SUBSCRIPTS), text).replace("-", "−")


def _side(coefficients: Array, letter: str) -> str:
    text = f"{letter}_{{t}}"
    for lag, c in enumerate(coefficients[1:], start=1):
        if c:
            # Four digits, unless they would pass 0.99999 off as a unit root.
            size = f"{abs(c):.4g}" if f"{abs(c):.4g}" != "1" else f"{abs(c):.15g}"
            factor = "" if size == "1" else size + " "
            text += f" {'-' if c < 0 else '+'} {factor}{letter}_{{t-{lag}}}"
    return text
