"""The lecture view: a chapter's tagged cells, one screen at a time, served by Voilà.

A cell tagged ``slide`` starts a screen and one tagged ``same-slide`` joins the screen before it.
Other code cells run unseen, except those tagged ``exercise``. The page itself is the template in
``jupyter/nbconvert/templates/tslab-lecture``.
"""

import os
import re
import sys
import threading
import webbrowser
from copy import deepcopy
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_notebook

from tslab._classroom.course import shipped_notebooks

INNERMOST_DETAILS = re.compile(r"<details\b(?:(?!<details\b).)*?</details\s*>", re.I | re.S)
# A fenced block is matched too, so that a comment inside it is not taken for a heading.
FENCE_OR_HEADING = re.compile(r"^(```|~~~).*?^\1|^#{1,2}[ \t]+(?P<title>[^\n]+)", re.M | re.S)
# These come with the teach extra, and need JupyterLab's editor around them.
EDITOR_EXTENSIONS = ["@jupyter/nbgrader", "@jupyter-notebook/lab-extension"]


def find_chapter(chapter: str, folder: Path) -> Path:
    """The notebook that a number or a path names. The copy in ``folder`` comes before tslab's."""
    if not chapter.isdecimal():
        path = Path(os.path.expanduser(chapter))
        for candidate in (path, folder / path):
            if candidate.suffix == ".ipynb" and candidate.is_file():
                return candidate.resolve()
        raise ValueError(f"There is no notebook {chapter}. Give a number such as 07, or a path.")
    pattern = f"{int(chapter):02d}_*.ipynb"
    shipped = sorted(shipped_notebooks().glob(pattern))
    # The chapter under its own name wins over "07_causality-Copy1.ipynb".
    own = [folder / path.name for path in shipped if (folder / path.name).is_file()]
    found = own or sorted(folder.glob(pattern)) or shipped
    if not found:
        numbers = sorted(path.name[:2] for path in shipped_notebooks().glob("[0-9][0-9]_*.ipynb"))
        raise ValueError(f"There is no chapter {chapter}. The chapters are {', '.join(numbers)}.")
    if len(found) > 1:
        names = " or ".join(path.name for path in found)
        raise ValueError(f"Chapter {chapter} could be {names}. Give the path of one.")
    return found[0].resolve()


def lecture(chapter: NotebookNode, name: str) -> NotebookNode:
    """The cells to run and show, in order. ``name`` is the title if the chapter has none.

    Each cell's metadata has its ``role`` ("title", which starts a screen, "shown" or "hidden"),
    and a code cell's has its ``position`` in the chapter, for reporting errors.
    """
    cells: list[NotebookNode] = []
    headings: list[str] = []
    for position, cell in enumerate(deepcopy(chapter.cells), start=1):
        tags = set(cell.metadata.get("tags", []))
        if "exercise" in tags or cell.cell_type == "raw":
            continue
        if cell.cell_type == "markdown":
            cell.source = _take_headings(_without_details(cell.source), headings)
            _inline_attachments(cell)
        if "slide" in tags:
            cells.append(_title(headings[-1] if headings else name))
        shown = bool(tags & {"slide", "same-slide"})
        if cell.source.strip() and (shown or cell.cell_type == "code"):
            cell.metadata = {"role": "shown" if shown else "hidden", "position": position}
            cells.append(cell)
    while cells and cells[-1].metadata["role"] == "hidden":
        cells.pop()
    if not cells:
        raise ValueError(
            f"No cell of {name} has the tag 'slide'. Add it to each cell that starts a screen: "
            "in JupyterLab, open the Property Inspector (the cogs), then Common Tools."
        )

    cover = _title(headings[0] if headings else name)
    # A tag on a cell that holds only the chapter's title must not give a second, empty cover.
    opening = [cell for cell in cells if cell.metadata["role"] != "hidden"][:2]
    if opening[0].source == cover.source and all(c.metadata["role"] == "title" for c in opening):
        cells.remove(opening[0])
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = new_notebook(metadata={"kernelspec": kernel, "title": cover.source})
    notebook.cells = [cover, *cells]
    return notebook


def _title(text: str) -> NotebookNode:
    return new_markdown_cell(text, metadata={"role": "title"})


def _without_details(text: str) -> str:
    removed = 1
    while removed:
        text, removed = INNERMOST_DETAILS.subn("", text)
    return text


def _take_headings(text: str, headings: list[str]) -> str:
    """Move the ``#`` and ``##`` headings of ``text`` to the end of ``headings``."""
    headings += [m["title"].strip() for m in FENCE_OR_HEADING.finditer(text) if m["title"]]
    return FENCE_OR_HEADING.sub(lambda m: "" if m["title"] else m[0], text).strip("\n")


def _inline_attachments(cell: NotebookNode) -> None:
    """Pictures pasted into a cell are stored beside its text, where the page cannot see them."""
    for name, bundle in cell.pop("attachments", {}).items():
        for kind, data in bundle.items():
            cell.source = cell.source.replace(f"attachment:{name}", f"data:{kind};base64,{data}")


def serve(path: Path, options: list[str]) -> None:
    """Present the notebook at ``path`` until interrupted. It is read again at each reload."""
    if find_spec("voila") is None:
        raise ValueError(
            "Presenting needs Voilà, which is in tslab's 'teach' extra. Install it with:\n"
            f'    "{sys.executable}" -m pip install voila\n'
            "or, under conda: conda install -c conda-forge voila"
        )
    try:
        chapter = nbformat.read(path, as_version=4)
    except (ValueError, TypeError, AttributeError, nbformat.ValidationError) as error:
        raise ValueError(f"{path} cannot be read as a notebook: {error}") from error
    lecture(chapter, path.stem)  # so that a complaint comes here and not in the browser

    templates = str(Path(__file__).with_name("jupyter"))
    os.environ["JUPYTER_PATH"] = os.pathsep.join(
        filter(None, [templates, os.environ.get("JUPYTER_PATH")])
    )
    from traitlets.config import Config
    from voila.app import Voila

    class Lecture(Voila):
        def launch_browser(self) -> None:
            # Voilà's own method leaves the token out, and lands on a login page.
            threading.Thread(target=webbrowser.open, args=[self.display_url], daemon=True).start()

    def to_lecture(request: Any, notebook: NotebookNode, cwd: str) -> NotebookNode:
        # Reading the token sets its cookie. Voilà does not, so it would refuse the page's own
        # request to end its kernel, and each reload would leave one running.
        _ = request.xsrf_token
        return lecture(notebook, path.stem)

    config = Config()
    config.VoilaConfiguration.prelaunch_hook = to_lecture
    config.VoilaConfiguration.show_tracebacks = True  # or the page is not told what went wrong
    config.VoilaConfiguration.extension_denylist = EDITOR_EXTENSIONS
    config.VoilaExecutor.allow_errors = True  # one broken cell must not end the lecture
    print(f"Presenting {path}\nStep with the arrow keys. Stop with Ctrl+C here.", flush=True)
    fixed = ["--Voila.ip=localhost", "--Voila.auto_token=True", "--template=tslab-lecture"]
    Lecture.launch_instance([str(path), *fixed, "--theme=light", *options], config=config)
