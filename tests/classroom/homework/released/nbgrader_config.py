"""Settings for nbgrader, which reads this file when it is run in this folder."""

from pathlib import Path

from tslab._classroom.instructor import configure

c = get_config()  # noqa: F821

# Puts the course key into released notebooks, and marks each submission under its own id.
configure(c, Path(__file__).parent)

c.CourseDirectory.course_id = "tslab"
c.Execute.timeout = 60  # seconds for one cell of a submission
