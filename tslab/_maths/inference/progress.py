"""Long work says how far it has got. Whether anything shows is for the classroom to decide."""

from collections.abc import Callable
from contextlib import AbstractContextManager

# It takes what is being done, and the fraction that is finished if that is known.
Report = Callable[[str, float | None], None]

# `import tslab` puts the progress bar here.
watch: Callable[[], AbstractContextManager[Report]]
