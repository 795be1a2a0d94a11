"""Carry formulas through Pandoc, and mend what it spoils on the way from TeX to Typst."""

import re
from html import unescape
from itertools import cycle

from tools.book.mathematics import equations

# Pandoc forgets that a fraction is to be small, so it travels under a mark that no chapter uses.
_TFRAC = r"\newcommand{\tfrac}[2]{\cancel{\frac{#1}{#2}}}"


def for_pandoc(html: str) -> str:
    """Write each formula as Pandoc reads it, in brackets by which `mended` will find it."""

    def inline(tex: str) -> str:
        tex = re.sub(r"\d+(\{,\}\d+)+", lambda n: rf"\text{{{n[0].replace('{,}', ',')}}}", tex)
        tex = (_TFRAC if r"\tfrac" in tex else "") + tex.replace(r"\;", r"\ ")
        return f'⟦<script type="math/tex">{tex}</script>⟧'

    def written(formula: re.Match[str]) -> str:
        tex = unescape(formula[2])
        return (
            inline(tex) if formula[1] == "inline" else f"⟬{''.join(map(inline, equations(tex)))}⟭"
        )

    return re.sub(r'<span class="math (\w+)">([^<]*)</span>', written, html)


def mended(source: str) -> str:
    """Return Pandoc's Typst, with the displays handed to ``equations`` of pdf.typ."""
    source = re.sub(r"(?s)⟬(.*?)⟭", lambda m: f"#equations({m[1].replace('⟧', '⟧,')});", source)
    return re.sub(r"(?s)⟦(.*?)⟧", lambda formula: _mend(formula[1]), source)


def _mend(formula: str) -> str:
    formula = formula.replace("cancel(", "inline(")
    # \big and its kin come out as magnified letters of the text's font.
    formula = re.sub(
        r"#scale\(x: (\d+)%, y: \d+%\)\[(\\?.|[\w.]+)\]",
        lambda big: f"lr({big[2]}, size: #{int(big[1]) / 100}em)",
        formula,
    )
    # Bars come out spaced as relations. In pairs they are brackets.
    for bar, symbol in [
        (r"(?<!lr\()\\\|", "bar.v"),
        (r"(?<![a-z.])parallel(?![a-z.])", "bar.v.double"),
    ]:
        first, *rest = re.split(bar, formula)
        if len(rest) % 2 == 0:
            sides = zip(cycle(["opening", "closing"]), rest)
            formula = first + "".join(f'class("{side}", {symbol}){after}' for side, after in sides)
    # \operatorname comes out as text, with a space before its bracket.
    return re.sub(
        r'(?:\w\(|delim: )"[^"]*"|("[^"]*")', lambda m: f"op({m[1]})" if m[1] else m[0], formula
    )
