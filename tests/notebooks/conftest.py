import matplotlib as mpl
import pytest

import tslab as ts
from tests.notebooks.running import chapters, run


@pytest.fixture(scope="module", params=chapters(), ids=lambda path: f"ch{path.name[:2]}")
def path(request):
    return request.param


@pytest.fixture(scope="module")
def names(path):
    """The variables of the chapter, once it has run."""
    variables = run(path, twice=True)
    with mpl.rc_context():
        ts.plot.use_style()
        yield variables
