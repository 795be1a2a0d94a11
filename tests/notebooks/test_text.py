"""The chapters as they are stored: their form, numbering, links and mathematics."""

import re

import nbformat

from tests.notebooks.running import NOTEBOOKS, cells, chapters

STATEMENT = r"(?:Definition|Theorem|Proposition|Lemma|Corollary)"


def prose(path):
    return "\n\n".join(cell.source for cell in cells(path, "markdown"))


def without_code(text):
    return re.sub(r"```.*?```|`[^`\n]*`", "", text, flags=re.DOTALL)


def test_stored_form(path):
    book = nbformat.read(path, 4)
    nbformat.validate(book)
    assert path.stat().st_size < 700_000
    assert "widgets" not in book.metadata
    code = cells(path, "code")
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    for cell in code:
        for output in cell.outputs:
            assert output.output_type != "error" and output.get("name") != "stderr"
            assert not any("widget" in kind for kind in output.get("data", {}))
        tags = cell.metadata.get("tags", [])
        if any(tag.startswith("nbval") for tag in tags) or "NBVAL" in cell.source:
            assert "perf_counter" in cell.source or "timeit" in cell.source, "only timings vary"


def test_parts_of_a_chapter(path):
    text, number = prose(path), int(path.name[:2])
    assert text.startswith(f"# {number}. ")
    assert "\n## Exercises\n" in text + "\n" and "\n## Summary\n" in text
    exercises = re.split(rf"\*\*Exercise {number}\.\d+", text.split("\n## Exercises")[1])[1:]
    assert len(exercises) >= 5
    assert all("<summary>Solution</summary>" in exercise for exercise in exercises)
    assert text.count("<details>") == text.count("</details>")
    assert sum("slide" in cell.metadata.get("tags", []) for cell in cells(path)) >= 4


def test_numbering(path):
    number = int(path.name[:2])
    for pattern in (rf"^> \*\*{STATEMENT} ", r"^\*\*Exercise ", r"^## "):
        found = re.findall(pattern + r"(\d+\.\d+)", prose(path), re.MULTILINE)
        assert found == [f"{number}.{k}" for k in range(1, len(found) + 1)]


def test_cited_statements_exist(path):
    course = "\n".join(map(prose, chapters()))
    stated = set(re.findall(rf"\*\*((?:{STATEMENT}|Exercise) \d+\.\d+)", course))
    # Other books' statements are cited in lower case.
    cited = re.findall(rf"(?:{STATEMENT}|Exercise) \d+\.\d+(?!\.?\d)", prose(path))
    assert set(cited) - stated == set()


def test_links(path):
    links = re.findall(r"\]\(([^)\s]+)\)", re.sub(r"\$[^$]*\$", "", without_code(prose(path))))
    for link in links:
        if not link.startswith("https://"):
            # Only chapters travel with a student's copy, and anchors differ between viewers.
            assert (NOTEBOOKS / link) in chapters(), link
    book = chapters()
    i = book.index(path)
    assert {p.name for p in book[max(i - 1, 0) : i + 2]} - {path.name} <= set(links)


def test_mathematics_is_written_for_every_viewer(path):
    for cell in cells(path, "markdown"):
        text = without_code(cell.source).replace(r"\$", "")
        assert not re.search(r"\\(newcommand|def|label|ref|eqref)\b|\\\(|(?<!\\)\\\[", text)
        for display in re.findall(r"\$\$(.*?)\$\$", text, re.DOTALL):
            assert "\n>" not in display, f"in a quotation, keep this on one line: {display}"
        text = re.sub(r"\$\$.*?\$\$", "", text, flags=re.DOTALL)
        outside = re.sub(r"\$[^$\n]+\$", "", text)
        assert not re.search(r"\$|\\[a-zA-Z]{2,}", outside), outside
        for row in re.findall(r"^\|.*", text, re.MULTILINE):
            assert not any("|" in m for m in re.findall(r"\$[^$]+\$", row)), row
