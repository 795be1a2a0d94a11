"""The manual: its links lead somewhere, and it leaves out no public name or chapter."""

import re
from pathlib import Path

import pytest

import tslab as ts
from tests.notebooks.running import chapters

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def read(path):
    return path.read_text(encoding="utf-8")


def links(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "", read(page), flags=re.DOTALL)
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", text) if "://" not in link]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", read(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for link in links(page):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_leads_to_every_chapter_and_page():
    linked = {ROOT / link.partition("#")[0] for link in links(PAGES[0])}
    assert {*chapters(), *PAGES[1:]} <= linked


def test_the_reference_has_every_public_name():
    named = set(re.findall(r"`(?:ts\.)?(\w+)", read(ROOT / "docs/reference.md")))
    assert {*ts.__all__, *ts.plot.__all__} - named == set()
