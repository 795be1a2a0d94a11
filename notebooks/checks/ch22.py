"""The checks of chapter 22. This file shows the answers."""

import numpy as np

import tslab as ts


def ahead(omega, s, h, steps):
    sigma2 = omega / (1 - s)
    return sigma2 + s**steps * (h - sigma2)


def kurtosis(alpha, beta):
    s = alpha + beta
    return 3 * (1 - s**2) / (1 - s**2 - 2 * alpha**2)


h = 0.4 + 0.2 * 3**2 + 0.6 * 4
swapped = 0.4 + 0.6 * 3**2 + 0.2 * 4
variance_forecast = ts.Exercise(
    [h, ahead(0.4, 0.8, h, 2)],
    "Use Definition 22.1 for tomorrow, and Proposition 22.6 after that.",
    slips={
        "Tomorrow is k = 1, so the power is k − 1.": [h, ahead(0.4, 0.8, h, 3)],
        "A future square is expected to be h, not 0.": [h, ahead(0.4, 0.6, h, 2)],
        "α multiplies the square, and β the variance.": [swapped, ahead(0.4, 0.8, swapped, 2)],
    },
)

rho = ts.ARMA([0.8], [-0.6]).acf(2)
moments = ts.Exercise(
    [kurtosis(0.2, 0.6), rho[2]],
    "Use Propositions 22.3 and 22.4.",
    slips={
        "That is lag 1. Go one lag further.": [kurtosis(0.2, 0.6), rho[1]],
        "After lag 1 an ARMA(1, 1) decays by φ, not by ρ(1).": [kurtosis(0.2, 0.6), rho[1] ** 2],
        "The squares have θ = −β.": [kurtosis(0.2, 0.6), ts.ARMA([0.8], [0.6]).acf(2)[2]],
        "That is the excess over the normal's 3.": [kurtosis(0.2, 0.6) - 3, rho[2]],
    },
)


def daily(omega, alpha, beta, h_next, k, first=0):
    return ahead(omega, alpha + beta, h_next, first + np.arange(k))


holding_risk = ts.Exercise(
    lambda *case: np.sqrt(daily(*case).sum()),
    "Forecast each day's variance first.",
    cases=[(0.4, 0.2, 0.6, 4.6, 5), (0.05, 0.1, 0.85, 0.3, 10)],
    slips={
        "Variances add; standard deviations do not.": lambda *case: np.sqrt(daily(*case)).sum(),
        "The variance does not stay at tomorrow's value.": lambda *case: np.sqrt(case[3] * case[4]),
        "The first day's variance is h_next itself.": lambda *case: daily(*case, 1).sum() ** 0.5,
    },
)


def band(variance):
    return [variance, 1.96 * np.sqrt(variance)]


inflation = 1 + 0.4 * (kurtosis(0.4, 0) - 1)
wider_band = ts.Exercise(
    band(inflation),
    "The mean of a product is its covariance plus the product of the means.",
    slips={
        "The band needs the standard deviation.": [inflation, 1.96 * inflation],
        "The kurtosis of Z is not that of the normal noise.": band(1 + 0.4 * 2),
        "The squares have variance (κ − 1)σ⁴, for kurtosis κ.": band(1 + 0.4 * kurtosis(0.4, 0)),
    },
)
