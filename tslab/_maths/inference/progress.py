"""Long work says how far it has got. Whether anything shows is for the classroom to decide."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager

# It takes what is being done, and the fraction that is finished if that is known.
Report = Callable[[str, float | None], None]


@contextmanager
def unwatched() -> Iterator[Report]:
    """Drop every report."""
    yield lambda text, fraction: None


# `import tslab` puts a progress bar here.
watch: Callable[[], AbstractContextManager[Report]] = unwatched
