"""What happens in a contact, and the loads that a shaft brings to its bearings."""

import math

from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Rich
from machine_elements.drawing.canvas import Canvas, arc_points, polar
from machine_elements.drawing.marks import arrow, curved_arrow, support
from machine_elements.drawing.styles import CENTRE_LINE, HIDDEN, LOAD, PART, RESULT, pen, solid, tinted


def film(locale: Locale) -> Canvas:
    canvas = Canvas(130, locale.text("sketches", "film"))
    for left, gap, relation in ((10, 2, " < 1"), (190, 11, " > 2")):
        canvas.rectangle((left, 30), (left + 160, 80), tinted("orange", 0))
        for side in (-1, 1):
            peaks = [
                (left + 4 * i, 55 + side * max(0, gap + 3 * math.sin(1.1 * i) + 2 * math.sin(0.5 * i + side)))
                for i in range(41)
            ]
            canvas.polygon([(left, 55 + 42 * side), *peaks, (left + 160, 55 + 42 * side)], PART._replace(width=1.2))
        canvas.text((left + 80, 116), Rich(locale.symbol("kappa"), relation))
    return canvas


def dent(locale: Locale) -> Canvas:
    canvas = Canvas(170, locale.text("sketches", "dent"))
    hollow = arc_points((80, 112), 11, math.pi, math.tau, 7)
    canvas.polygon([(10, 112), *hollow, (350, 112), (350, 146), (10, 146)], PART)
    canvas.polyline([(92, 112), (98, 119), (105, 121), (112, 128), (121, 129)], pen(LOAD, 1.4))
    canvas.circle((190, 60), 50, PART)
    curved_arrow(canvas, (190, 60), 30, 2.6, 0.5, "blue")
    canvas.polygon([(222, 111), (220, 105), (226, 101), (232, 106), (230, 111)], solid(LOAD))
    canvas.text((240, 99), locale.text("words", "particle"), "start", LOAD, 12)
    canvas.text((84, 96), locale.text("words", "crack"), colour=LOAD, size=12)
    return canvas


def rolling(locale: Locale) -> Canvas:
    canvas = Canvas(180, locale.text("sketches", "rolling"))
    canvas.polygon(
        [(20, 120), (20, 116), (190, 116), (226, 92), (244, 108), (262, 113), (340, 113), (340, 120)],
        tinted("orange", 1),
    )
    canvas.rectangle((20, 120), (340, 140), PART)
    canvas.polygon(arc_points((180, 66), 56, -1.15, math.pi + 1.15), PART)
    curved_arrow(canvas, (180, 66), 32, 2.6, 0.5, "blue")
    for start, end in ((174, 156), (186, 204)):
        arrow(canvas, (start, 130), (end, 130), LOAD, 1.2)
    canvas.text((180, 156), Rich(locale.text("words", "slip"), ": ", locale.symbol("M_sl")), colour=LOAD)
    canvas.text((252, 92), Rich(locale.text("words", "oil"), ": ", locale.symbol("M_rr")), "start", "orange")
    return canvas


def patterns(locale: Locale) -> Canvas:
    canvas = Canvas(150, locale.text("sketches", "patterns"))
    outlines = {"stages": [(0, 22), (45, 22), (45, 44), (80, 44), (80, 84), (96, 84)], "ramp": [(0, 18), (96, 84)]}
    for left, mean, (word, outline) in zip((10, 130), (52, 62), outlines.items(), strict=True):
        canvas.polygon([(left + x, 116 - y) for x, y in [(0, 0), *outline, (96, 0)]], tinted(LOAD))
        canvas.line((left, 116 - mean), (left + 96, 116 - mean), pen(RESULT, dashed=True))
        canvas.text((left + 16, 104 - mean), locale.symbol("F_m"), colour=RESULT)
        canvas.text((left + 48, 136), locale.text("words", word), size=12)
    centre = (296, 54)
    canvas.circle(centre, 38, HIDDEN)
    canvas.circle(centre, 12, PART)
    arrow(canvas, centre, (296, 118), LOAD)
    arrow(canvas, centre, polar(centre, 38, 0.7), LOAD)
    curved_arrow(canvas, centre, 46, 1.0, 1.9, "muted", 1)
    canvas.text((311, 108), locale.symbol("F_steady"), colour=LOAD)
    canvas.text((340, 22), locale.symbol("F_rotating"), colour=LOAD)
    canvas.text((296, 136), locale.text("words", "rotating"), size=12)
    return canvas


def _supported_shaft(canvas: Canvas, supports: tuple[float, float], end: float) -> None:
    canvas.rectangle((30, 84), (end, 96), PART)
    canvas.line((22, 90), (338, 90), CENTRE_LINE)
    for name, x in zip("AB", supports, strict=True):
        support(canvas, (x, 96), roller=name == "B")
        canvas.text((x, 72), name)


def _gear(canvas: Canvas, number: int, x: float, radius: float, side: int) -> None:
    """`side` is -1 for a force from above, and 1 for one from below."""
    canvas.rectangle((x - 8, 90 - radius), (x + 8, 90 + radius), PART)
    arrow(canvas, (x, 90 + side * (radius + 36)), (x, 90 + side * (radius + 2)), LOAD)
    canvas.text((x + 14, 90 + side * (radius + 24)), str(number), colour=LOAD)


def two_gears(locale: Locale) -> Canvas:
    canvas = Canvas(170, locale.text("sketches", "two_gears"))
    _supported_shaft(canvas, (44, 316), 330)
    _gear(canvas, 1, 112, 22, -1)
    _gear(canvas, 2, 248, 38, 1)
    return canvas


def overhung(locale: Locale) -> Canvas:
    canvas = Canvas(170, locale.text("sketches", "overhung"))
    _supported_shaft(canvas, (44, 224), 296)
    _gear(canvas, 1, 134, 22, -1)
    # The internal gear is cut open: a cup, whose rim is pushed outwards.
    upper = [(296, 38), (324, 38), (324, 46), (304, 46)]
    canvas.polygon([*upper, *((x, 180 - y) for x, y in reversed(upper))], PART)
    arrow(canvas, (314, 82), (314, 48), LOAD)
    canvas.text((328, 68), "2", colour=LOAD)
    return canvas
