"""A student uploads a file to chapter 18's workbench, in JupyterLab."""

import shutil

import numpy as np
import pandas as pd
from playwright.sync_api import expect

from tests.browser import lab
from tests.browser.servers import serve
from tests.notebooks.running import NOTEBOOKS

CHAPTER = "18_case_study.ipynb"


def test_an_upload_gives_a_message_and_then_the_analysis(page, tmp_path):
    shutil.copy(NOTEBOOKS / CHAPTER, tmp_path)
    t = np.arange(120)
    south = 200 + t + 20 * np.sin(np.pi * t / 6) + np.random.default_rng(0).normal(size=120)
    months = pd.period_range("2011-01", periods=120, freq="M", name="mes")
    table = pd.DataFrame({"<b>Norte</b>": t % 7 + 0.5, "Sur": south}, months)
    content = table.to_csv(sep=";", decimal=",").encode("utf-16")
    naive = np.sqrt(np.mean((south[96:] - np.tile(south[84:96], 2)) ** 2))

    with serve("lab", tmp_path) as url:
        lab.open_notebook(page, url, CHAPTER)
        lab.run_all(page, explorers=lab.count_explorers(NOTEBOOKS / CHAPTER))
        bench = page.locator(".tslab-explorer", has=page.locator(".widget-upload"))
        readout, picture = bench.locator(".tslab-readout"), bench.locator("canvas")
        expect(readout).to_contain_text("air_passengers: trained on 120 values")

        with page.expect_file_chooser() as chooser:
            bench.locator(".widget-upload").click()
        chooser.value.set_files({"name": "<i>año.csv", "mimeType": "text/csv", "buffer": content})
        message = "<i>año.csv: The file has several columns of numbers: 1 ('<b>Norte</b>')"
        expect(readout).to_contain_text(message)
        expect(bench.locator("b, i:not(.fa)")).to_have_count(0)
        before = picture.screenshot()

        bench.get_by_label("read with", exact=True).fill("column='Sur'")
        page.keyboard.press("Enter")
        expect(readout).to_contain_text("trained on 96 values, 24 held out")
        expect(readout).to_contain_text(f"seasonal naive:  RMSE {naive:.3g}")
        assert picture.screenshot() != before
        assert bench.bounding_box()["height"] < 768

        with page.expect_download() as download:
            page.get_by_text("Download the forecasts (CSV)", exact=True).click()
        saved = pd.read_csv(download.value.path(), index_col="time")
        assert download.value.suggested_filename == "forecasts.csv" and saved.index[0] == "2019-01"
        assert np.allclose(saved["naive forecast"], np.tile(south[84:96], 2))

        # Tornado's own limit is 10 MiB. Long remarks make the file large, yet quick to read.
        rows = (
            f"{month},{value},{'x' * 100_000}\n" for month, value in zip(months, south, strict=True)
        )
        large = "".join(["mes,Sur,remark\n", *rows]).encode()
        assert len(large) > 12_000_000
        with page.expect_file_chooser() as chooser:
            bench.locator(".widget-upload").click()
        chooser.value.set_files({"name": "large.csv", "mimeType": "text/csv", "buffer": large})
        expect(readout).to_contain_text("large.csv: trained on 96 values")
        expect(readout).to_contain_text(f"seasonal naive:  RMSE {naive:.3g}")

        bench.locator("button", has_text="reset").click()
        expect(readout).to_contain_text("air_passengers: trained")
