"""The helper package of the tslab time-series course: ``import tslab as ts``."""

from tslab._data.shipped import datasets, load
from tslab._maths.inputs import DeadEnd

__all__ = [
    "DeadEnd",
    "datasets",
    "load",
]
