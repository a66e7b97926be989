"""The five charts, each a variable against the Sommerfeld number."""

import math

from machine_elements.core.kinds import NUMBER
from machine_elements.core.locale import Locale
from machine_elements.drawing.canvas import Canvas, Point
from machine_elements.drawing.plot import Axis, Plot
from machine_elements.drawing.styles import Style
from machine_elements.journal import charts

SCALES = {
    "film_ratio": Axis(0, 1, NUMBER),
    "pressure_ratio": Axis(0, 0.8, NUMBER),
    "friction_variable": Axis(0.2, 2000, NUMBER, log=True),
    "flow_variable": Axis(0, 6.5, NUMBER),
    "side_ratio": Axis(0, 1, NUMBER),
}
FAMILY = (0.25, 0.5, 1.0, 2.0, 4.0)


def chart(canvas: Canvas, corner: Point, opposite: Point, y: Axis, locale: Locale) -> Plot:
    x = Axis(0.002, 100, NUMBER, locale.symbol("S"), log=True)
    plot = Plot(canvas, corner, opposite, x, y, locale)
    plot.frame()
    return plot


def draw_curve(plot: Plot, name: str, length_ratio: float, style: Style, smooth: int = 0) -> None:
    """Through the rows of the table, or through `smooth` even steps of log S."""
    curve = charts.curve(length_ratio)
    reach = math.log(curve.most_S / curve.least_S)
    stepped = [curve.at(curve.least_S * math.exp(reach * i / smooth)) for i in range(smooth + 1)] if smooth else None
    plot.curve([(reading.S, getattr(reading, name)) for reading in stepped or curve.readings], style)
