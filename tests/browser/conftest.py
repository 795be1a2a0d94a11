"""A page in the system's Chromium. Playwright's own browser downloads are never used."""

import os

import pytest
from playwright.sync_api import expect

from tests.browser.chromium import find_chromium, open_chromium
from tests.browser.lab import LAPTOP, PATIENCE

expect.set_options(timeout=PATIENCE)  # the other workers may have both cores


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


@pytest.fixture(scope="module")
def profile(browser):
    """Cookies and a cache, shared by a module's tests: scripts are then compiled only once."""
    with browser.new_context(viewport=LAPTOP) as context:
        context.set_default_timeout(PATIENCE)
        yield context


@pytest.fixture
def page(profile):
    with profile.new_page() as page:
        yield page
