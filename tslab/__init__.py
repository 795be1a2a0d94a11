"""The helper package of the tslab time-series course: ``import tslab as ts``."""

from tslab._data.shipped import datasets, load
from tslab._maths.arma import ARMA
from tslab._maths.contour import roots_inside
from tslab._maths.correlation import acf, acvf, ccf, pacf
from tslab._maths.durbin_levinson import durbin_levinson
from tslab._maths.innovations import innovations, to_innovations
from tslab._maths.inputs import DeadEnd

__all__ = [
    "ARMA",
    "DeadEnd",
    "acf",
    "acvf",
    "ccf",
    "datasets",
    "durbin_levinson",
    "innovations",
    "load",
    "pacf",
    "roots_inside",
    "to_innovations",
]
