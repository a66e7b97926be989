"""Diagrams stacked under a shaft, on its own x scale."""

from collections.abc import Sequence
from typing import NamedTuple

from machine_elements.core.kinds import LENGTH
from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Rich
from machine_elements.core.units import Kind
from machine_elements.core.writing import write_number
from machine_elements.drawing.canvas import Canvas, Caption, Label, Point, text_width
from machine_elements.drawing.plot import TICK_TEXT, Axis
from machine_elements.drawing.styles import RESULT, THIN, Colour, Style, pen, tinted

LEFT, RIGHT = 26, 334
VERTICAL_PLANE = pen("ink", 1.1)
HORIZONTAL_PLANE = pen("ink", 1.1, dashed=True)
RESULTANT = tinted(RESULT)
HEADER = 22
"""The height of a diagram's title row."""


class Ruler(NamedTuple):
    length: float

    def at(self, x: float) -> float:
        return LEFT + (RIGHT - LEFT) * x / self.length

    def draw(self, canvas: Canvas, locale: Locale, top: float) -> None:
        """34 px tall."""
        unit = locale.unit(LENGTH)
        canvas.line((LEFT, top), (RIGHT, top), THIN)
        for tick in Axis(0, self.length, LENGTH).ticks(unit, 7):
            x = self.at(unit.to_si(tick))
            canvas.line((x, top), (x, top + 4), THIN)
            canvas.text((x, top + 12), write_number(tick, locale.lang, 6), colour="muted", size=TICK_TEXT)
        canvas.text((canvas.width / 2, top + 27), Rich(locale.symbol("x"), f" ({unit.symbol})"), size=12)


class Curve(NamedTuple):
    name: str
    """Of its symbol."""
    points: Sequence[Point]
    style: Style


def diagram(
    canvas: Canvas, locale: Locale, ruler: Ruler, top: float, height: float, kind: Kind, curves: Sequence[Curve]
) -> None:
    """A title row that gives each curve's extreme value, and the curves under it. The first is the main one."""
    left = 4.0
    for index, curve in enumerate(curves):
        extreme = max([y for _, y in curve.points], key=abs)
        value = locale.number(extreme, kind, 4) if index else locale.amount(extreme, kind, 4)
        text = Rich(locale.symbol(curve.name), ": ", value)
        if index:
            canvas.line((left, top + 11), (left + 14, top + 11), curve.style)
            left += 18
        canvas.text((left, top + 11), text, "start", curve.style.stroke or "ink", 12)
        left += text_width(text, 12) + 12
    plot_curves(canvas, ruler, top + HEADER, height, curves)


def plot_curves(canvas: Canvas, ruler: Ruler, top: float, height: float, curves: Sequence[Curve]) -> None:
    values = [y for curve in curves for _, y in curve.points]
    low, high = min(0, *values), max(0, *values)
    scale = height / (high - low) if high > low else 0
    zero = top + (high * scale if scale else height / 2)
    per_metre = (RIGHT - LEFT) / ruler.length
    for curve in curves:
        if any(y for _, y in curve.points):
            pixels = [(LEFT + x * per_metre, zero - y * scale) for x, y in curve.points]
            if not curve.style.fill:
                canvas.polyline(pixels, curve.style)
            elif pixels[0][1] == pixels[-1][1] == zero:
                canvas.polygon(pixels, curve.style)
            else:
                down_to_axis = [(pixels[0][0], zero), *pixels, (pixels[-1][0], zero)]
                canvas.polygon(down_to_axis, curve.style._replace(stroke=None))
                canvas.polyline(pixels, curve.style._replace(fill=None, fill_opacity=1))
    canvas.line((LEFT, zero), (RIGHT, zero), THIN)


def label_if_free(canvas: Canvas, at: Point, text: Caption, colour: Colour, size: float) -> bool:
    """On a crowded shaft, a label that would cover another is left out."""
    free = canvas.has_room_for(Label(at, Rich(text), "middle", colour, size))
    if free:
        canvas.text(at, text, "middle", colour, size)
    return free
