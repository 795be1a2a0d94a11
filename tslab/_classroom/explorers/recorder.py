"""A matplotlib renderer that writes marks down as plain data, for ``static/player.js`` to paint.

Lengths are whole tenths of a pixel, from the top left corner. A mark is a dict with one of:

    path      an SVG path, and perhaps `at`: the points x₁, y₁, x₂, y₂, … at which to repeat it
    glyphs    [part, x, y, scale] for each letter, and the `transform` of the whole line
    image     a part, and the `box` [left, top, width, height] that it fills

It may also have `fill`, `stroke` ([colour, width, cap, join, dash offset, dashes]), `clip` (a box)
and `mask` (a path). A part is something that recurs, such as a letter's outline or a picture, and
is named by its hash.
"""

import re
from base64 import b64encode
from functools import lru_cache
from hashlib import blake2b
from io import BytesIO
from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.font_manager import FontProperties, findfont, get_font
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Bbox
from PIL import Image

Mark = dict[str, Any]

TENTHS = 10
# Beyond these, Agg's pixels are quicker to make and to send than the marks.
_MOST_PATHS, _MOST_MARKERS = 400, 20_000
# A canvas would put caps on a line of no length, such as a stem at zero. Agg draws nothing.
_NO_LENGTH = re.compile(r"M(-?\d+ -?\d+)L\1(?: \1)*(?=M|$)")
_LETTERS = np.full(Path.CLOSEPOLY + 1, " ")
_LETTERS[[Path.MOVETO, Path.LINETO, Path.CURVE3, Path.CURVE4, Path.CLOSEPOLY]] = list("MLQCZ")


class Recorder(RendererBase):
    """Collects the marks of whatever is drawn on it. Agg measures text and draws what is left."""

    def __init__(self, agg: RendererAgg) -> None:
        super().__init__()
        self._agg = agg
        self._flip = np.array([[1, 0, 0], [0, -1, agg.height], [0, 0, 1]])
        self._marks: list[Mark] = []
        self._parts: dict[str, Any] = {}

    def record(self, artists: list[Any]) -> tuple[list[Mark], dict[str, Any]]:
        """Return the marks that these artists draw, and the parts that the marks name."""
        self._marks, self._parts = [], {}
        for artist in artists:
            artist.draw(self)
        return self._marks, self._parts

    def draw_path(self, gc: Any, path: Path, transform: Any, rgbFace: Any = None) -> None:
        if gc.get_hatch() or gc.get_sketch_params():
            return self._leave_to_agg("draw_path", gc, path, transform, rgbFace)
        page = (-1, -1, self._agg.width + 1, self._agg.height + 1)
        outline = path.cleaned(
            Affine2D(self._flip @ transform.get_matrix()),
            remove_nans=True,
            clip=page if rgbFace is None else None,
            simplify=path.should_simplify and rgbFace is None,
            curves=True,
            snap=gc.get_snap(),
            stroke_width=self.points_to_pixels(gc.get_linewidth()) if gc.get_rgb()[3] else 0,
        )
        if svg := _svg(outline.vertices, outline.codes):
            self._add(gc, path=svg, **self._ink(gc, rgbFace))

    def draw_markers(
        self,
        gc: Any,
        marker_path: Path,
        marker_trans: Any,
        path: Path,
        trans: Any,
        rgbFace: Any = None,
    ) -> None:
        if gc.get_hatch() or len(path) > _MOST_MARKERS:
            arguments = (gc, marker_path, marker_trans, path, trans, rgbFace)
            return self._leave_to_agg("draw_markers", *arguments)
        # As in Agg, markers stand on whole pixels, so that they line up with stems and grid lines.
        points = np.floor(trans.transform(path.vertices) * [1, -1] + [0.5, self._agg.height + 0.5])
        points = points[(np.abs(points) < 10 * self._agg.width).all(axis=1)]
        shape = marker_path.cleaned(
            Affine2D(np.diag([1, -1, 1]) @ marker_trans.get_matrix()),
            curves=True,
            snap=gc.get_snap(),
            stroke_width=self.points_to_pixels(gc.get_linewidth()),
        )
        svg = _svg(np.add(shape.vertices, 0.5 if gc.get_snap() is False else 0), shape.codes)
        if svg and len(points):
            self._add(gc, path=svg, at=_tenths(points), **self._ink(gc, rgbFace))

    def draw_path_collection(self, *arguments: Any, **options: Any) -> None:
        paths, offsets = arguments[2], arguments[4]
        if len(paths) and max(len(paths), len(offsets)) > _MOST_PATHS:
            return self._leave_to_agg("draw_path_collection", *arguments, **options)
        super().draw_path_collection(*arguments, **options)

    def draw_quad_mesh(self, *arguments: Any, **options: Any) -> None:
        self._leave_to_agg("draw_quad_mesh", *arguments, **options)

    def draw_gouraud_triangles(self, *arguments: Any, **options: Any) -> None:
        self._leave_to_agg("draw_gouraud_triangles", *arguments, **options)

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        box = Bbox.from_bounds(int(x), int(y), im.shape[1], im.shape[0])
        self._add(gc, image=self._keep(_data_url(im[::-1])), box=self._box(box))

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: Any,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        glyphs, outlines, stretch = _lettering(s, prop.copy(), ismath, self._agg.dpi)
        self._parts |= outlines
        scale = self.points_to_pixels(prop.get_size_in_points()) / text_to_path.FONT_SCALE
        cos, sin = scale * np.cos(np.radians(angle)), scale * np.sin(np.radians(angle))
        turn = np.round([stretch * cos, -stretch * sin, -sin, -cos], 4).tolist()
        transform = [*turn, *_tenths([x, self._agg.height - y])]
        self._add(gc, glyphs=glyphs, transform=transform, fill=_colour(*gc.get_rgb()))

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> Any:
        return self._agg.get_text_width_height_descent(s, prop, ismath)

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self._agg.width, self._agg.height

    def points_to_pixels(self, points: Any) -> Any:
        return points * self._agg.dpi / 72

    def flipy(self) -> bool:
        return False

    def option_image_nocomposite(self) -> bool:
        return True

    def _leave_to_agg(self, method: str, *arguments: Any, **options: Any) -> None:
        self._agg.clear()
        getattr(self._agg, method)(*arguments, **options)
        rgba = np.asarray(self._agg.buffer_rgba())
        if inked := Image.fromarray(rgba[..., 3]).getbbox():
            left, top, right, bottom = inked
            image = self._keep(_data_url(rgba[top:bottom, left:right]))
            box = _tenths([left, top, right - left, bottom - top])
            self._marks.append({"image": image, "box": box})

    def _add(self, gc: Any, **mark: Any) -> None:
        if (clip := gc.get_clip_rectangle()) is not None:
            mark["clip"] = self._box(clip)
        mask, transform = gc.get_clip_path()
        if mask is not None:
            mask = mask.cleaned(Affine2D(self._flip @ transform.get_matrix()), curves=True)
            mark["mask"] = _svg(mask.vertices, mask.codes)
        self._marks.append(mark)

    def _ink(self, gc: Any, face: Any) -> Mark:
        ink: Mark = {}
        if face is not None:
            alpha = gc.get_alpha() if gc.get_forced_alpha() or len(face) == 3 else face[3]
            ink["fill"] = _colour(*face[:3], alpha)
        if gc.get_linewidth() > 0 and gc.get_rgb()[3] > 0:
            offset, dashes = gc.get_dashes()
            lengths = [gc.get_linewidth(), offset or 0, *([] if dashes is None else dashes)]
            width, offset, *dashes = (round(TENTHS * self.points_to_pixels(v), 1) for v in lengths)
            cap = gc.get_capstyle().replace("projecting", "square")
            colour = _colour(*gc.get_rgb())
            ink["stroke"] = [colour, max(width, 0.1), cap, gc.get_joinstyle(), offset, dashes]
        return ink

    def _box(self, box: Any) -> list[int]:
        left, bottom, right, top = (round(edge) for edge in box.extents.tolist())
        return _tenths([left, self._agg.height - top, right - left, top - bottom])

    def _keep(self, part: str) -> str:
        self._parts[name := name_of(part)] = part
        return name


def name_of(part: Any) -> str:
    """Return a short name that equal parts share."""
    return b64encode(blake2b(repr(part).encode(), digest_size=6).digest()).decode()


def _tenths(pixels: Any) -> list[int]:
    return np.rint(TENTHS * np.asarray(pixels)).clip(-1e8, 1e8).astype(int).ravel().tolist()


def _svg(vertices: Any, codes: Any) -> str:
    drawn = codes != Path.STOP
    vertices, codes = vertices[drawn], codes[drawn]
    letters = _LETTERS[codes]
    # SVG repeats a command until the next letter, which suits curves: they take several vertices.
    letters[1:][(codes[1:] == codes[:-1]) & np.isin(letters[1:], list("LQC"))] = " "
    template = "%d %d".join([*letters.tolist(), ""]).replace("Z%d %d", "Z")
    return _NO_LENGTH.sub("", template % tuple(_tenths(vertices[codes != Path.CLOSEPOLY])))


@lru_cache(maxsize=1024)
def _colour(*rgba: float) -> str:
    return "#" + bytes(round(255 * channel) for channel in rgba).hex()


def _data_url(rgba: Any) -> str:
    file = BytesIO()
    Image.fromarray(np.ascontiguousarray(rgba)).save(file, "png", compress_level=1)
    return "data:image/png;base64," + b64encode(file.getvalue()).decode()


@lru_cache(maxsize=1024)
def _lettering(s: str, prop: FontProperties, ismath: bool, dpi: float) -> tuple[Any, Any, float]:
    """Return a line's glyphs, their outlines, and the stretch that makes it as wide as Agg's."""
    if ismath:
        placed, shapes, rules = text_to_path.get_glyphs_mathtext(prop, s)
    else:
        font = get_font(findfont(prop))
        font.set_size(text_to_path.FONT_SCALE, text_to_path.DPI)
        placed, shapes, rules = text_to_path.get_glyphs_with_font(font, s)
    glyphs, outlines = [], {}
    pieces: list[Any] = [(shapes[glyph], *place) for glyph, *place in placed]
    pieces += [(rule, 0, 0, 1) for rule in rules]
    for (vertices, codes), x, y, scale in pieces:
        if len(codes):  # a space has no outline
            outline = _svg(np.asarray(vertices), np.asarray(codes))
            outlines[name := name_of(outline)] = outline
            glyphs.append([name, round(TENTHS * x), round(TENTHS * y), round(scale, 3)])
    hinted = RendererAgg(1, 1, dpi).get_text_width_height_descent(s, prop, ismath)[0]
    exact = text_to_path.get_text_width_height_descent(s, prop, ismath)[0] * dpi / 72
    return glyphs, outlines, hinted / exact if len(glyphs) > 3 and exact else 1.0
