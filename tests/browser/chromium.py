"""Find and start the system's Chromium."""

import os
import shutil
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--no-pings"]
# With no graphics card, Chromium would emulate one, at a great cost.
SOFTWARE = ["--disable-gpu", "--disable-software-rasterizer"]


def find_chromium():
    named = os.environ.get("TSLAB_CHROMIUM")
    names = [named] if named else ["chromium", "chromium-browser"]
    return next(filter(None, map(shutil.which, names)), None)


@contextmanager
def open_chromium():
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(
            executable_path=find_chromium(), args=QUIET + SOFTWARE
        ) as browser,
    ):
        yield browser
