"""A page in the system's Chromium. Playwright's own browser downloads are never used."""

import os

import pytest
from playwright.sync_api import expect

from tests.browser.chromium import find_chromium, open_chromium

expect.set_options(timeout=60_000)  # the other workers may have both cores


@pytest.fixture(scope="module")
def browser():
    # Not for the whole session: Playwright's event loop would upset later tests that run kernels.
    if find_chromium() is None:
        reason = "no Chromium: put chromium on the PATH, or name it in TSLAB_CHROMIUM"
        if os.environ.get("TSLAB_REQUIRE_BROWSER") == "1":
            pytest.fail(reason, pytrace=False)
        pytest.skip(reason)
    with open_chromium() as browser:
        yield browser


@pytest.fixture
def page(browser):
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(90_000)
        yield context.new_page()
