"""Axes that map quantities to a box of the canvas, with ticks in the reader's units."""

import math
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Rich
from machine_elements.core.units import Kind, Unit
from machine_elements.core.writing import write_number

from .canvas import Canvas, Caption, Label, Point, overlap
from .styles import GRID, THIN, Style

TICK_TEXT = 11


class Axis(NamedTuple):
    """From `low` to `high`, in SI. Swap them to reverse the axis."""

    low: float
    high: float
    kind: Kind
    title: Caption = ""
    log: bool = False

    def share(self, value: float) -> float:
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def ticks(self, unit: Unit, most: float) -> list[float]:
        """Round numbers of `unit` on the axis."""
        low, high = sorted((unit.from_si(self.low), unit.from_si(self.high)))
        if self.log:
            decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            factors = (1, 1.5, 2, 3, 4, 5, 7) if high < 10 * low else (1, 2, 5) if len(decades) < 5 else (1,)
            ticks = [f * 10.0**d for d in decades[:: len(decades) // 10 + 1] for f in factors]
            return [tick for tick in ticks if low * (1 - 1e-9) <= tick <= high * (1 + 1e-9)]
        step = round_step((high - low) / most)
        return [i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20… that is not below `least`."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(factor * decade for factor in (1, 2, 5, 10, 20) if factor * decade >= least)


def span(values: Iterable[float], margin: float = 0.1) -> tuple[float, float]:
    """Limits that hold all `values` with room to spare, even if they are all equal."""
    listed = list(values)
    low, high = min(listed), max(listed)
    size = max(abs(low), abs(high))
    room = margin * (high - low) if high - low > 1e-9 * size else (0.5 * size or 1)
    return low - room, high + room


class Plot:
    def __init__(
        self, canvas: Canvas, corner: Point, opposite: Point, x: Axis, y: Axis, locale: Locale, *, equal: bool = False
    ) -> None:
        """With `equal`, one axis is widened so that a circle looks round."""
        (self.left, self.top), (self.right, self.bottom) = corner, opposite
        if equal:
            width, height = self.right - self.left, self.bottom - self.top
            per_pixel = max(abs(x.high - x.low) / width, abs(y.high - y.low) / height)
            x, y = _widened(x, per_pixel * width), _widened(y, per_pixel * height)
        self.canvas, self.x, self.y, self.locale = canvas, x, y, locale

    def at(self, x: float, y: float) -> Point:
        width, height = self.right - self.left, self.bottom - self.top
        return self.left + self.x.share(x) * width, self.bottom - self.y.share(y) * height

    def length(self, size: float) -> float:
        """Pixels for a distance along a linear x axis."""
        return abs(size / (self.x.high - self.x.low)) * (self.right - self.left)

    def curve(self, points: Iterable[Point], style: Style) -> None:
        """A line through `points`, cut off at the box."""
        run: list[Point] = []
        for start, end in pairwise(self.at(x, y) for x, y in points):
            visible = self._clipped(start, end)
            if run and (not visible or math.dist(run[-1], visible[0]) > 0.01):
                self.canvas.polyline(run, style)
                run = []
            if visible:
                run += visible[1:] if run else visible
        if run:
            self.canvas.polyline(run, style)

    def frame(self) -> None:
        """Grid, border, zero lines, numbers and titles. Leave 50 px to the left and 36 px below."""
        canvas, locale = self.canvas, self.locale
        x_unit, y_unit = locale.unit(self.x.kind), locale.unit(self.y.kind)
        for tick in self.x.ticks(x_unit, (self.right - self.left) / 40):
            x = self.at(x_unit.to_si(tick), self.y.low)[0]
            canvas.line((x, self.top), (x, self.bottom), GRID if tick else THIN)
            self._number(Label((x, self.bottom + 13), self._tick_text(tick), "middle", "muted", TICK_TEXT))
        for tick in self.y.ticks(y_unit, (self.bottom - self.top) / 40 if self.bottom - self.top > 160 else 4):
            y = self.at(self.x.low, y_unit.to_si(tick))[1]
            canvas.line((self.left, y), (self.right, y), GRID if tick else THIN)
            self._number(Label((self.left - 4, y), self._tick_text(tick), "end", "muted", TICK_TEXT))
        canvas.rectangle((self.left, self.top), (self.right, self.bottom), THIN)
        middle = ((self.left + self.right) / 2, (self.top + self.bottom) / 2)
        canvas.text((middle[0], self.bottom + 28), _titled(self.x, x_unit), size=12)
        if str(y_title := _titled(self.y, y_unit)):
            canvas.text((self.left - 43, middle[1]), y_title, size=12, upright=False)

    def _tick_text(self, tick: float) -> Rich:
        return Rich(write_number(tick, self.locale.lang, 6).removeprefix("1×"))

    def _number(self, label: Label) -> None:
        if not any(overlap(label, other) for other in self.canvas.labels[-1:]):
            self.canvas.text(label.at, label.text, label.anchor, label.colour, label.size)

    def _holds(self, pixel: Point) -> bool:
        return self.left <= pixel[0] <= self.right and self.top <= pixel[1] <= self.bottom

    def _clipped(self, start: Point, end: Point) -> list[Point]:
        if self._holds(start) and self._holds(end):
            return [start, end]
        enter, leave = 0.0, 1.0
        for origin, change, low, high in (
            (start[0], end[0] - start[0], self.left - 0.01, self.right + 0.01),
            (start[1], end[1] - start[1], self.top - 0.01, self.bottom + 0.01),
        ):
            if change:
                first, last = sorted(((low - origin) / change, (high - origin) / change))
                enter, leave = max(enter, first), min(leave, last)
            elif not low <= origin <= high:
                return []
        shares = (enter, leave) if enter <= leave else ()
        return [(start[0] + t * (end[0] - start[0]), start[1] + t * (end[1] - start[1])) for t in shares]


def _widened(axis: Axis, extent: float) -> Axis:
    middle, half = (axis.low + axis.high) / 2, math.copysign(extent / 2, axis.high - axis.low)
    return axis._replace(low=middle - half, high=middle + half)


def _titled(axis: Axis, unit: Unit) -> Rich:
    return Rich(axis.title, f" ({unit.symbol})" if unit.symbol else "")
