"""From a notch of a slider to new pixels, in a real JupyterLab.

usage: python -m tests.benchmarks.latency

One notebook holds the same four panels three times: as an explorer, under `interact`, and as the
floor, a slider that is answered with a picture made beforehand. They take turns.
"""

import inspect
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import nbformat
import numpy as np

from tests.benchmarks.explorers import four_panels, report
from tests.browser import lab
from tests.browser.chromium import open_chromium
from tests.browser.servers import serve

ROUNDS, NOTCHES = 6, 10

SETUP = f"""import ipywidgets as widgets
import matplotlib.pyplot as plt
import tslab as ts

ts.plot.use_style()
%config InlineBackend.figure_formats = ["png"]

{inspect.getsource(four_panels)}

def slider():
    return widgets.FloatSlider(0.2, min=-0.95, max=0.95, step=0.01)
"""
WAYS = {
    "tslab": """explorer = ts.explore(phi=slider(), grid=(2, 2))(four_panels)
explorer.set(phi=0.2)
explorer""",
    "interact": """@widgets.interact(phi=slider())
def anew(phi):
    _, axes = plt.subplots(2, 2, figsize=(10, 5.2))
    four_panels(axes.ravel(), phi)
    axes[0, 1].legend()
    axes[1, 0].legend()
    plt.show()""",
    "floor": """maker, ready = ts.explore(phi=slider(), grid=(2, 2))(four_panels), []
for phi in (0.2, 0.3):
    maker.set(phi=phi)
    ready.append(maker.image.value)
knob, image = slider(), widgets.Image(value=ready[0])
knob.observe(lambda change: image.set_trait("value", ready[round(100 * change.new) % 2]), "value")
widgets.VBox([knob, image])""",
}

# The clock stops in the first task after the browser has drawn the page with the new picture.
NOTCH = """(cell) => new Promise((resolve) => {
  const listening = new AbortController();
  const stop = () => {
    listening.abort();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  };
  for (const event of ["tslab:frame", "load"]) {
    cell.addEventListener(event, stop, {capture: true, signal: listening.signal});
  }
  const handle = cell.querySelector(".noUi-handle");
  const start = performance.now();
  handle.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}));
})"""


def measure(page):
    times = {way: [] for way in WAYS}
    for _ in range(ROUNDS):
        for number, way in enumerate(WAYS, start=1):
            cell = page.locator(".jp-CodeCell").nth(number)
            cell.locator("img:visible, canvas").scroll_into_view_if_needed()
            page.wait_for_timeout(500)
            for _ in range(NOTCHES):
                times[way].append(cell.evaluate(NOTCH))
                page.wait_for_timeout(150)  # for Jupyter to come to rest
    return times


def main():
    folded = {"jupyter": {"source_hidden": True}}
    cells = [nbformat.v4.new_code_cell(code, metadata=folded) for code in [SETUP, *WAYS.values()]]
    kernel = {"name": "python3", "display_name": "Python 3"}
    book = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernel})
    with TemporaryDirectory() as folder, open_chromium() as browser:
        nbformat.write(book, Path(folder, "latency.ipynb"))
        with serve("lab", folder) as url:
            page = browser.new_page(viewport=lab.LAPTOP)
            page.set_default_timeout(lab.PATIENCE)
            lab.open_notebook(page, url, "latency.ipynb")
            lab.run_all(page, explorers=1)
            times = measure(page)
    for way, taken in times.items():
        print(
            "{:<10}median {:4.0f} ms, 90th percentile {:4.0f} ms".format(
                way, *np.percentile(taken, [50, 90])
            )
        )
    ours, theirs, floor = (np.median(times[way]) for way in WAYS)
    detail = f"and {ours / floor:.2f} times the floor (aim: 1.5)"
    return report("slider to pixels, against interact", theirs / ours, 5, detail)


if __name__ == "__main__":
    sys.exit(not main())
