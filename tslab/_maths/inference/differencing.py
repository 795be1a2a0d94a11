"""How many differences a series needs: seasonal ones by the season's strength, then by KPSS."""

from typing import NamedTuple

import numpy as np

from tslab._maths.inference.orders import Orders
from tslab._maths.stationary.correlation import lagged_sums
from tslab._maths.support.centring import centred
from tslab._maths.support.inputs import Array

# The 5% point of the KPSS statistic about a level (Kwiatkowski, Phillips, Schmidt and Shin, 1992).
KPSS_LIMIT = 0.463
# R's forecast::nsdiffs differences a season that is stronger than this.
STRENGTH_LIMIT = 0.64
MAX_D = 2  # Forecasts then follow a line. After a third difference they would follow a parabola.
MIN_LENGTH = 8  # On fewer values KPSS cannot reach its limit, even for a straight line.


class Test(NamedTuple):
    """A step in the choice. The answer is yes if the statistic is above the limit."""

    question: str
    test: str
    statistic: float
    limit: float
    answer: str


def differences(
    x: Array, gaps: np.ndarray, s: int, d: int | None, D: int | None
) -> tuple[int, int, list[Test]]:
    """Choose whichever of d and D is None, for a series whose gaps are filled, and say why."""
    tests = []

    def ask(question: str, test: str, statistic: float, limit: float, yes: str, no: str) -> bool:
        tests.append(Test(question, test, statistic, limit, yes if statistic > limit else no))
        return statistic > limit

    def untested(question: str, reason: str, answer: str) -> None:
        tests.append(Test(question, reason, np.nan, np.nan, answer))

    observed = x.copy()
    observed[gaps] = np.nan
    question = f"Difference at lag {s}?"
    if s == 1:
        D = 0
        untested("Is there a season?", "the period is 1", "no: D = 0")
    elif D is not None:
        untested(question, "fixed by you", f"D = {D}")
    elif len(x) - len(gaps) < 2 * s + max(4, s // 2):
        D = 0
        untested(question, "too few cycles to tell", "no: D = 0")
    else:
        strength = seasonal_strength(x, s)
        D = int(
            ask(question, "seasonal strength", strength, STRENGTH_LIMIT, "yes: D = 1", "no: D = 0")
        )

    if d is not None:
        untested("Difference at lag 1?", "fixed by you", f"d = {d}")
        return d, D, tests
    for d in range(MAX_D - min(D, 1)):
        y = Orders(0, d, 0, D=D, s=s).difference(observed)
        y, question = y[~np.isnan(y)], "Difference again?" if d else "Difference at lag 1?"
        if len(y) < MIN_LENGTH or np.ptp(y) == 0:
            untested(question, "too little is left to test", f"no: d = {d}")
            return d, D, tests
        if not ask(
            question, "KPSS at 5%", kpss(y), KPSS_LIMIT, f"yes: d = {d + 1}", f"no: d = {d}"
        ):
            return d, D, tests
    return MAX_D - min(D, 1), D, tests


def kpss(x: Array) -> float:
    """Return Σ Sₜ² / (n² v): Sₜ are the partial sums of x − x̄, and v is their variance per step.

    It stays small for a stationary series, and grows with n if there is a unit root.
    """
    e, n = centred(x)[0], len(x)
    lags = int(3 * np.sqrt(n) / 13)  # As in R's forecast::ndiffs. More lags cost power.
    gamma = lagged_sums(e, e, lags) / n
    v = gamma[0] + 2 * (1 - np.arange(1, lags + 1) / (lags + 1)) @ gamma[1:]
    return float((np.cumsum(e) ** 2).sum() / (n**2 * v))


def seasonal_strength(x: Array, s: int) -> float:
    """Return the share of the variance about the trend that the seasonal means account for."""
    weights = np.ones(s) / s if s % 2 else np.convolve(np.ones(s) / s, [0.5, 0.5])
    z = centred(x)[0]
    detrended = z[s // 2 : -(s // 2)] - np.convolve(z, weights, "valid")
    season = np.arange(len(detrended)) % s
    means = np.bincount(season, detrended) / np.bincount(season)
    if detrended.var() < 1e-24:  # Only rounding is left of a straight line.
        return 0.0
    return float(max(0, 1 - (detrended - means[season]).var(ddof=s) / detrended.var(ddof=1)))
