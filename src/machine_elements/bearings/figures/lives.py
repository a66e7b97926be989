"""Charts of life: against reliability, against load, and against the oil film."""

import math
from functools import lru_cache

from machine_elements.bearings import modification, survival
from machine_elements.bearings.kinds import PLOTTED_FORCE
from machine_elements.core.kinds import NUMBER, PERCENTAGE, REVOLUTIONS, TIME
from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Rich
from machine_elements.core.values import Value
from machine_elements.core.worksheet import Worksheet
from machine_elements.drawing.canvas import Canvas, Point
from machine_elements.drawing.plot import Axis, Plot
from machine_elements.drawing.styles import HIDDEN, LOAD, RESULT, Colour, pen, tinted

from .parts import legend, log_spaced

_COLOURS: dict[str, Colour] = {"weibull": "blue", "slope_1_5": "orange", "iso": "green", "shigley": "ink"}
_MILLION = 1e6


def survival_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    R, a_1 = sheet["R"], sheet["a_1"]
    canvas = Canvas(330, locale.text("figure", "survival", R=R, a_1=a_1))
    x = Axis(min(0.008, a_1 / 2), max(20, 2 * a_1), NUMBER, locale.text("figure", "in_rating_lives"), log=True)
    failed = max(1 - R, 1e-16)  # a logarithmic axis has no zero
    y = Axis(min(7e-5, failed / 2), 1, PERCENTAGE, locale.text("figure", "failed"), log=True)
    plot = Plot(canvas, (58, 48), (346, 290), x, y, locale)
    plot.frame()
    styles = {name: pen(c, 2.6 if name == sheet.choice("method") else 1.1) for name, c in _COLOURS.items()}
    for name, style in styles.items():
        first, last = {"slope_1_5": (0.01, 0.1), "iso": (5e-4, 0.1)}.get(name, (max(y.low, 1e-15), 0.999))
        law, own = survival.FACTORS[name], name == sheet.choice("method")
        constants = [(own and sheet.get(key)) or usual for key, usual in survival.CONSTANTS.get(name, {}).items()]
        plot.curve([(law.unchecked(1 - share, *constants), share) for share in log_spaced(first, last)], style)
    legend(canvas, 12, [(style, locale.text("figure", name)) for name, style in styles.items()])
    plot.curve([(1, y.low), (1, 0.1), (x.low, 0.1)], HIDDEN)
    canvas.dot(plot.at(a_1, failed), RESULT, 5)
    canvas.text_near(plot.at(a_1, failed), locale.tag(R), 2.5, RESULT, gap=9)
    return canvas


def _load_line(locale: Locale, C: Value, P: Value, L_10: Value, p: float) -> Plot:
    canvas = Canvas(290, locale.text("figure", "load_line", C=C, P=P, L_10=L_10))
    x = Axis(min(L_10, _MILLION) / 4, 30 * max(L_10, _MILLION), REVOLUTIONS, locale.label("L_10"), log=True)
    y = Axis(min(P, C) / 3, 2 * max(P, C), PLOTTED_FORCE, locale.text("figure", "load"), log=True)
    plot = Plot(canvas, (58, 12), (346, 250), x, y, locale)
    plot.frame()
    plot.curve([(life, C * (_MILLION / life) ** (1 / p)) for life in (x.low, x.high)], pen("blue", 2.2))
    for life, load, colour in ((_MILLION, C, RESULT), (L_10, P, LOAD)):
        plot.curve([(x.low, load), (life, load), (life, y.low)], HIDDEN)
        canvas.dot(plot.at(life, load), colour, 5)
        canvas.text_near(plot.at(life, load), locale.tag(load), 0.6, colour)
    canvas.text_near(plot.at(L_10, math.sqrt(P * y.low)), locale.tag(L_10), math.pi, LOAD)
    return plot


def life_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    P, L_10, p, factor = sheet["P"], sheet["L_10"], sheet["p"], 1 + sheet["load_change"]
    plot = _load_line(locale, sheet.get("C_T") or sheet["C"], P, L_10, p)
    x, y = plot.at(L_10 / factor**p, P * factor)
    if factor != 1 and plot.left <= x <= plot.right and plot.top <= y <= plot.bottom:
        plot.canvas.circle((x, y), 5, tinted("orange", 2))
    return plot.canvas


def rating_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    C, P = sheet.get("C_hot") or sheet["C"], sheet.get("P_d") or sheet["F"]
    return _load_line(locale, C, P, sheet["L_10"], sheet["p"]).canvas


def modified_life_figure(sheet: Worksheet, locale: Locale) -> Canvas:
    L_10h, L_nmh = sheet["L_10h"], sheet["L_nmh"]
    canvas = Canvas(370, locale.text("figure", "modified", L_10h=L_10h, L_nmh=L_nmh))
    charted = "a_ISO" in sheet.steps
    if charted:
        _modification_chart(canvas, sheet, locale)
    at_reliability = sheet["a_1"] * L_10h
    bars: list[tuple[Rich, float, Colour]] = [
        (Rich(locale.symbol("L_10h")), L_10h, "blue"),
        (Rich("× ", locale.symbol("a_1")), at_reliability, "blue"),
        (Rich("× ", locale.symbol("a_ISO" if charted else "a_23")), L_nmh, RESULT),
    ]
    top, pitch = (306, 23) if charted else (95, 90)
    for row, (name, life, colour) in enumerate(bars):
        y, end = top + row * pitch, 58 + 200 * life / max(L_10h, at_reliability, L_nmh)
        canvas.text((52, y), name, "end")
        canvas.rectangle((58, y - 0.33 * pitch), (end, y + 0.33 * pitch), tinted(colour))
        canvas.text((end + 6, y), locale.amount(life, TIME, 4), "start", colour)
    return canvas


@lru_cache(maxsize=32)
def _modification_curve(kind: str, kappa: float) -> tuple[Point, ...]:
    return tuple((x, modification.modification_factor(kind, kappa, x)) for x in log_spaced(0.005, 5, 30))


def _modification_chart(canvas: Canvas, sheet: Worksheet, locale: Locale) -> None:
    kind, x = sheet.choice("kind").removeprefix("thrust_"), sheet["x"]
    across = Axis(0.005, 5, NUMBER, Rich(locale.label("x"), " ", locale.symbol("x")), log=True)
    plot = Plot(canvas, (58, 24), (306, 246), across, Axis(0.08, 60, NUMBER, locale.symbol("a_ISO"), True), locale)
    plot.frame()
    for kappa in (0.15, 0.2, 0.4, 1, 4):
        points = _modification_curve(kind, kappa)
        plot.curve(points, pen("muted", 1))
        end = next((point for point in points if point[1] == modification.LARGEST_FACTOR), None)
        words = (
            Rich(locale.symbol("kappa"), " = ", locale.number(kappa)) if kappa in (0.15, 4) else locale.number(kappa)
        )
        if end:
            canvas.text_near((plot.at(*end)[0] - 14 * (kappa == 4), plot.top), words, math.pi / 2, "muted", 11, 3)
        else:
            canvas.text_near(plot.at(*points[-1]), words, 0, "muted", 11, 3)
    plot.curve(_modification_curve(kind, float(sheet["kappa"])), pen("blue", 2.2))
    if across.low <= x <= across.high:
        canvas.dot(plot.at(x, sheet["a_ISO"]), RESULT, 5)
        canvas.text_near(plot.at(x, sheet["a_ISO"]), locale.tag(sheet["a_ISO"], 3), 2.5, RESULT)
