"""Settings shared by all tests, the examples in docstrings and docs among them."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import settings

import tslab as ts

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _names_in_examples(doctest_namespace):
    doctest_namespace.update(np=np, pd=pd, ts=ts)
