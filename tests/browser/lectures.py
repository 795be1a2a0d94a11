"""Step through a lecture and measure its screens, for the tests and for ``tools.screens``."""

import re
from dataclasses import dataclass

PROJECTOR = {"width": 1280, "height": 720}
SMALLEST_SCALE = 0.75  # body text of 19.5 px on the projector

_RENDERED = """() => {
  const outputs = [...document.querySelectorAll(".lecture-output")];
  const drawn = (o) => o.querySelector(".jp-OutputArea-output")?.hasChildNodes();
  const formula = (o) => /\\$[^$]+\\$/.test(o.querySelector(".jp-RenderedMarkdown")?.textContent);
  const pictured = (e) => e.querySelector("img, .jupyter-widgets-error-widget");
  return outputs.length > 0 && outputs.every(drawn)
    && (document.querySelector("#stage mjx-container") || !outputs.some(formula))
    && [...document.querySelectorAll(".tslab-explorer")].every(pictured)
    && !/(Loading|Error displaying) widget/.test(document.getElementById("stage").textContent)
    && [...document.images].every((image) => image.complete);
}"""

_SETTLE = """async () => {
  const frame = () => new Promise(requestAnimationFrame);
  await frame(); await document.fonts.ready; await frame(); await frame(); await frame();
}"""

_MEASURE = """() => {
  const screen = document.querySelector(".screen.current");
  const visible = (selector) => [...screen.querySelectorAll(selector)].filter(
    (e) => e.checkVisibility() && !e.closest("mjx-assistive-mml"));
  const outside = (e) => {
    const box = e.getBoundingClientRect();
    return box.width > 0 && box.height > 0
      && (box.left < 0 || box.top < 0 || box.right > innerWidth || box.bottom > innerHeight);
  };
  const scrolls = (e) => /auto|scroll/.test(getComputedStyle(e).overflow)
    && (e.scrollHeight > e.clientHeight + 1 || e.scrollWidth > e.clientWidth + 1);
  const found = (fault, elements) => elements.slice(0, 1).map(
    (e) => `${fault}: ${(e.textContent.trim() || e.tagName).slice(0, 80)}`);
  // Typeset mathematics leaves no source behind in the text.
  const text = screen.innerText;
  const matched = (fault, pattern) => (text.match(pattern) ?? []).slice(0, 1).map(
    (words) => `${fault}: ${words}`);
  return {
    title: screen.querySelector("header").innerText.trim(),
    scale: Number(screen.querySelector(".content").style.scale),
    faults: [
      ...found("off the screen", visible("*:not(mjx-container *)").filter(outside)),
      ...found("scrolls", visible("*").filter(scrolls)),
      ...found("bad LaTeX", visible("mjx-merror, mjx-mtext[style*=red]")),
      ...found("code", visible(".jp-RenderedMarkdown pre, .jp-InputArea")),
      ...found("a broken widget", visible(".jupyter-widgets-error-widget")),
      ...found("folded text", visible("details")),
      ...found("error", [...document.querySelectorAll(".failure")].filter(
        (e) => e.checkVisibility({visibilityProperty: true}))),
      ...matched("raw LaTeX", /(\\$(?![\\d)])|\\\\[a-zA-Z]{2,}).{0,40}/),
      ...matched("a proof or an exercise", /^(Proof|Solution|Exercise \\d|Exercises$).{0,40}/m),
      ...matched("a broken widget", /model not found|Error displaying widget/),
    ],
  };
}"""


@dataclass
class Screen:
    number: int
    title: str
    scale: float
    faults: list[str]


def split_formulas(notebook):
    """Formulas that run over a line inside a quotation, where Jupyter typesets the next ">"."""
    texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    formulas = [m[0] for text in texts for m in re.finditer(r"(?<!\\)(\$\$?)[^$]+\1", text)]
    return [formula for formula in formulas if re.search(r"\n *>", formula)]


def open_lecture(page, url):
    page.set_viewport_size(PROJECTOR)
    page.goto(url, timeout=180_000)
    wait_until_rendered(page)


def wait_until_rendered(page):
    page.wait_for_function(_RENDERED, timeout=300_000)  # the page may reload itself
    page.evaluate(_SETTLE)


def screens(page):
    """Press the right arrow through the lecture, yielding each screen while it is up."""
    for number in range(1, page.locator(".screen").count() + 1):
        page.evaluate(_SETTLE)
        screen = Screen(number, **page.evaluate(_MEASURE))
        if screen.scale < SMALLEST_SCALE:
            screen.faults.append(f"too full: shrunk to {screen.scale:.0%}")
        yield screen
        page.keyboard.press("ArrowRight")
