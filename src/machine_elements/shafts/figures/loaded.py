"""A shaft above its diagrams of axial force, torque, shear, bending and stress."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from operator import attrgetter, itemgetter

from machine_elements.core.kinds import FORCE, MOMENT, STRESS
from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Rich
from machine_elements.core.worksheet import Worksheet
from machine_elements.drawing.canvas import Canvas, Point
from machine_elements.drawing.styles import LOAD, NORMAL_STRESS, SAFE, SHEAR_STRESS, Colour, Style, pen, tinted
from machine_elements.shafts.geometry import Segment, Shaft
from machine_elements.shafts.layout import column_of, stations_of
from machine_elements.shafts.spots import nominal_stress
from machine_elements.shafts.statics import Cut, Station

from .assembly import HEIGHT, Assembly
from .diagrams import HEADER, HORIZONTAL_PLANE, RESULTANT, VERTICAL_PLANE, Curve, Ruler, diagram, label_if_free

_SAMPLES = 40
"""Along the whole shaft: the resultant of two straight lines is curved."""
_MOST_FACTORS = 30


def loads_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    canvas = Canvas(594, locale.text("figure", "description", x=sheet["x_critical"], M=sheet["M_max"]))
    assembly = Assembly(canvas, sheet, locale)
    assembly.draw()
    stations = stations_of(sheet, assembly.shaft, assembly.loads)
    corners = [cut for station in stations for cut in station]
    samples = _sampled(stations, assembly.shaft)

    def curve(name: str, style: Style, cuts: Sequence[Cut] = corners) -> Curve:
        return Curve(name, _without_repeats(map(attrgetter("x", name), cuts)), style)

    shear = [curve("V", RESULTANT), curve("V_y", VERTICAL_PLANE), curve("V_z", HORIZONTAL_PLANE)]
    resultant = curve("M", RESULTANT, [cut for cut, _ in samples])
    bending = [resultant, curve("M_xy", VERTICAL_PLANE), curve("M_xz", HORIZONTAL_PLANE)]
    stresses = [(cut.x, nominal_stress(cut, segment)) for cut, segment in samples]
    top, marked = HEIGHT, assembly.ruler.at(sheet["x_critical"])
    for height, kind, curves in (
        (26, FORCE, [curve("N", tinted(NORMAL_STRESS))]),
        (26, MOMENT, [curve("T", tinted(SHEAR_STRESS))]),
        (62, FORCE, shear),
        (80, MOMENT, bending),
        (44, STRESS, [Curve("sigma_nominal", stresses, tinted("muted"))]),
    ):
        diagram(canvas, locale, assembly.ruler, top, height, kind, curves)
        canvas.line((marked, top + HEADER), (marked, top + HEADER + height), pen(LOAD, 1, dashed=True))
        top += HEADER + height + 2
    assembly.mark(sheet["x_critical"])
    _factors(canvas, sheet, locale, assembly.ruler, top)
    assembly.ruler.draw(canvas, locale, 559)
    return canvas


def _sampled(stations: Sequence[Station], shaft: Shaft) -> list[tuple[Cut, Segment]]:
    samples = []
    for (_, start), (end, _) in pairwise(stations):
        segment = shaft.right_of(start.x)
        count = math.ceil(_SAMPLES * (end.x - start.x) / shaft.length)
        between = [
            Cut._make([a + (b - a) * i / count for a, b in zip(start, end, strict=True)]) for i in range(1, count)
        ]
        samples += [(cut, segment) for cut in (start, *between, end)]
    return samples


def _without_repeats(corners: Iterable[Point]) -> list[Point]:
    """Keeps only the ends of each level run."""
    points: list[Point] = []
    for _, (first, *rest) in groupby(corners, itemgetter(1)):
        points.append(first)
        if rest and rest[-1] != first:
            points.append(rest[-1])
    return points


def _factors(canvas: Canvas, sheet: Worksheet, locale: Locale, ruler: Ruler, top: float) -> None:
    """Under each checked section, its fatigue factor over its static one. The lowest are written first."""
    xs, fatigue, static = (column_of(sheet, name) for name in ("x_sections", "n_fatigue_all", "n_yield_all"))
    if not (xs and fatigue and static):
        canvas.text((canvas.width / 2, top + 16), locale.text("figure", "no_material"), colour="muted", size=11)
        return
    for level, name in ((top + 11, "n_fatigue"), (top + 26, "n_yield")):
        canvas.text((2, level), Rich(locale.symbol(name)), "start", size=11)
    required = sheet["n_required"]
    for n_f, n_y, x in sorted(zip(fatigue, static, xs, strict=True))[:_MOST_FACTORS]:
        pixel = ruler.at(x)
        colour: Colour = SAFE if min(n_f, n_y) >= required else LOAD
        canvas.dot((pixel, top - 2), colour, 2.5)
        if label_if_free(canvas, (pixel, top + 11), f"\u00a0{_short(n_f, locale)}\u00a0", colour, 11):
            label_if_free(canvas, (pixel, top + 26), _short(n_y, locale), colour, 11)


def _short(factor: float, locale: Locale) -> str:
    return ">99" if factor > 99 else locale.number(factor, digits=3 if factor < 10 else 2)
