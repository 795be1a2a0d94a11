"""Write an ARMA model as its equation."""

import re

from tslab._maths.support.display import SUBSCRIPTS
from tslab._maths.support.inputs import Array


def as_latex(ar: Array, ma: Array, sigma2: float, mean: float) -> str:
    """Return the equation in LaTeX, without the dollar signs."""
    source = re.sub(r"e([+-]\d+)", _power_of_ten, _source(ar, ma, sigma2, mean))
    return source.replace(",  ", r", \quad ").replace("~ WN", r"\sim \mathrm{WN}")


def as_text(ar: Array, ma: Array, sigma2: float, mean: float) -> str:
    """Return the equation in plain text."""
    source = _source(ar, ma, sigma2, mean)
    return re.sub(r"_\{(.*?)\}", lambda at: at[1].translate(SUBSCRIPTS), source).replace("-", "−")


def _source(ar: Array, ma: Array, sigma2: float, mean: float) -> str:
    left = _side(ar, "Y" if mean else "X")
    level = f",  X_{{t}} = {mean:.6g} + Y_{{t}}" if mean else ""
    return f"{left} = {_side(ma, 'Z')}{level},  Z_{{t}} ~ WN(0, {sigma2:.4g})"


def _side(coefficients: Array, letter: str) -> str:
    text = f"{letter}_{{t}}"
    for lag, c in enumerate(coefficients[1:], start=1):
        if c:
            # Four digits, unless they would pass 0.99999 off as a unit root.
            size = f"{abs(c):.4g}" if f"{abs(c):.4g}" != "1" else f"{abs(c):.15g}"
            factor = "" if size == "1" else size + " "
            text += f" {'-' if c < 0 else '+'} {factor}{letter}_{{t-{lag}}}"
    return text


def _power_of_ten(exponent: re.Match[str]) -> str:
    return rf" \times 10^{{{int(exponent[1])}}}"
