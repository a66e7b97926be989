"""Viscosity against temperature, for a family of grades."""

from collections.abc import Callable

from machine_elements.core.kinds import DYNAMIC_VISCOSITY, TEMPERATURE
from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Rich
from machine_elements.core.values import Value
from machine_elements.core.worksheet import Worksheet
from machine_elements.drawing.canvas import Canvas, Label, Point
from machine_elements.drawing.plot import Axis, Plot
from machine_elements.drawing.styles import HIDDEN, LOAD, RESULT, THIN, Colour, pen
from machine_elements.journal import oils
from machine_elements.journal.viscosity import HOTTEST, ZERO_CELSIUS, oil_density

OIL_LINE = pen("blue", 2.2)
HEIGHT = 350


def _line(plot: Plot, viscosity: Callable[[float], float]) -> list[Point]:
    low, high = plot.x.low, min(plot.x.high, HOTTEST)
    return [(T, viscosity(T)) for T in (low + (high - low) * i / 16 for i in range(17))]


def _grade_line(plot: Plot, oil: str, rho_ref: float) -> list[Point]:
    return _line(plot, lambda T: oils.viscosity_at(oil, T, rho_ref))


def _family_chart(canvas: Canvas, sheet: Worksheet, locale: Locale, family: str, mu: Value | None) -> Plot:
    T_oil, shown = sheet["T_oil"], [mu] if mu else []
    x = Axis(min(ZERO_CELSIUS + 15, T_oil), max(ZERO_CELSIUS + 130, T_oil), TEMPERATURE, locale.symbol("T_oil"))
    low, high = min([0.001, *(0.7 * m for m in shown)]), max([1, *(1.4 * m for m in shown)])
    y = Axis(low, high, DYNAMIC_VISCOSITY, locale.symbol("mu"), log=True)
    plot = Plot(canvas, (54, 46), (322, HEIGHT - 38), x, y, locale)
    plot.frame()
    canvas.text((359, 36), "ISO VG" if family == "iso" else "SAE", "end", "muted", 11)
    for oil in oils.FAMILIES[family]:
        line = _grade_line(plot, oil, sheet["rho_ref"])
        plot.curve(line, THIN)
        label = Label((325, plot.at(*line[-1])[1]), Rich(oil.lstrip("VGSAE")), "start", "muted", 10)
        if plot.top <= label.at[1] <= plot.bottom and canvas.has_room_for(label):
            canvas.labels.append(label)
    return plot


def _mark(plot: Plot, T: Value, mu: Value, colour: Colour, row: int) -> None:
    canvas, locale, point = plot.canvas, plot.locale, plot.at(T, mu)
    if point[0] < plot.left or not plot.top <= point[1] <= plot.bottom:
        return
    canvas.polyline([(plot.left, point[1]), point, (point[0], plot.bottom)], HIDDEN)
    canvas.dot(point, colour, 4.5)
    canvas.dot((58, 12 + 18 * row), colour, 4.5)
    canvas.text((68, 12 + 18 * row), Rich(locale.tag(mu, 3), ",  ", locale.tag(T)), "start", colour, 12)


def viscosity_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    oil, T_oil, mu, rho_ref = sheet.choice("oil"), sheet["T_oil"], sheet["mu"], sheet["rho_ref"]
    canvas = Canvas(HEIGHT, locale.text("figure", "description", mu=mu, T_oil=T_oil))
    plot = _family_chart(canvas, sheet, locale, "sae" if oil in oils.SAE else "iso", mu)
    if oil in oils.GRADES:
        plot.curve(_grade_line(plot, oil, rho_ref), OIL_LINE)
    elif oil == "data_sheet":
        points = sheet["nu_40"], sheet["nu_100"]
        plot.curve(_line(plot, lambda T: oil_density.unchecked(rho_ref, T) * oils.kinematic_at(*points, T)), OIL_LINE)
    _mark(plot, T_oil, mu, RESULT, 1)
    return canvas


def choice_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    family, mu_max = sheet.choice("family"), sheet.get("mu_max")
    canvas = Canvas(HEIGHT, locale.text("figure", "description", T_oil=sheet["T_oil"]))
    plot = _family_chart(canvas, sheet, locale, family, mu_max)
    if not mu_max:
        canvas.text((54, 20), locale.text("figure", "no_oil"), "start", LOAD)
        return canvas
    if "grade" in sheet.steps:
        oil = next(oil for oil in oils.FAMILIES[family] if oils.grade_name(oil) == sheet.choice("grade"))
        plot.curve(_grade_line(plot, oil, sheet["rho_ref"]), OIL_LINE)
        canvas.text((plot.right - 6, plot.top + 12), sheet.choice("grade"), "end", "blue")
        _mark(plot, sheet["T_running"], sheet["mu"], RESULT, 1)
    _mark(plot, sheet["T_oil"], mu_max, LOAD, 0)
    return canvas
