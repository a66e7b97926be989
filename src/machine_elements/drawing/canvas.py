"""A drawing as a list of three kinds of shape. Coordinates are pixels: x to the right, y down."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from machine_elements.core.rich_text import Rich, Symbol
from machine_elements.core.units import Unit

from .styles import OUTLINE, Colour, Style, solid

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]
Bounds = tuple[float, float, float, float]
"""Left, top, right and bottom."""
Caption = str | Symbol | Rich

WIDTH = 360
"""Fits a phone at one to one, so that text is as large as its nominal size."""
TEXT_SIZE = 13
SUBSCRIPT_SCALE = 0.75


class Path(NamedTuple):
    points: tuple[Point, ...]
    style: Style
    closed: bool = False


class Ellipse(NamedTuple):
    centre: Point
    rx: float
    ry: float
    style: Style


class Label(NamedTuple):
    """`at` is half way up the line of text."""

    at: Point
    text: Rich
    anchor: Anchor = "middle"
    colour: Colour = "ink"
    size: float = TEXT_SIZE
    upright: bool = True
    """If not, it reads from the bottom up, as beside a vertical dimension."""

    @property
    def bounds(self) -> Bounds:
        """An estimate."""
        width = text_width(self.text, self.size)
        before = width * {"start": 0, "middle": 0.5, "end": 1}[self.anchor]
        (x, y), half = self.at, 0.58 * self.size
        if self.upright:
            return x - before, y - half, x - before + width, y + half
        return x - half, y + before - width, x + half, y + before


class Drag(NamedTuple):
    """The input that changes as a handle moves along one axis. `value` and `per_pixel` are in SI."""

    field: str
    value: float
    per_pixel: float
    """Negative for a y that grows upwards."""
    unit: Unit
    row: int | None = None
    """In a table: which of the filled rows, from 0."""
    column: str | None = None


class Handle(NamedTuple):
    """A point that the reader can drag, or move with the arrow keys."""

    at: Point
    name: Caption
    x: Drag | None = None
    y: Drag | None = None


@lru_cache(maxsize=1024)
def _ems(letters: str | Symbol) -> float:
    if isinstance(letters, Symbol):
        return _ems(letters.base) + SUBSCRIPT_SCALE * _ems(letters.subscript)
    return sum(0.29 if c in " \u00a0\u202f.,:;·′()ijlrtfI|" else 0.88 if c in "MWmw%" else 0.6 for c in letters)


def text_width(text: Caption, size: float = TEXT_SIZE) -> float:
    return size * sum(map(_ems, text.parts)) if isinstance(text, Rich) else size * _ems(text)


def polar(origin: Point, distance: float, angle: float) -> Point:
    """The point at `angle` radians, counter-clockwise from the right as the reader sees it."""
    return origin[0] + distance * math.cos(angle), origin[1] - distance * math.sin(angle)


def direction(start: Point, end: Point) -> float:
    return math.atan2(start[1] - end[1], end[0] - start[0])


def arc_points(centre: Point, rx: float, start: float, end: float, ry: float | None = None) -> list[Point]:
    count = max(2, math.ceil(abs(end - start) / 0.12))
    angles = (start + (end - start) * i / count for i in range(count + 1))
    return [(centre[0] + rx * math.cos(a), centre[1] - (ry or rx) * math.sin(a)) for a in angles]


class Canvas:
    def __init__(self, height: float, description: Caption, width: float = WIDTH) -> None:
        """`description` is read out in place of the drawing. Keep `height` the same for all inputs."""
        self.width, self.height = width, height
        self.description = Rich(description)
        self.shapes: list[Path | Ellipse] = []
        self.labels: list[Label] = []
        """Only ever added to."""
        self.handles: list[Handle] = []
        self._measured: list[Bounds] = []

    def line(self, start: Point, end: Point, style: Style = OUTLINE) -> None:
        self.shapes.append(Path((start, end), style))

    def polyline(self, points: Iterable[Point], style: Style = OUTLINE) -> None:
        self.shapes.append(Path(tuple(points), style))

    def polygon(self, points: Iterable[Point], style: Style = OUTLINE) -> None:
        self.shapes.append(Path(tuple(points), style, closed=True))

    def rectangle(self, corner: Point, opposite: Point, style: Style = OUTLINE) -> None:
        self.polygon([corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], style)

    def ellipse(self, centre: Point, rx: float, ry: float, style: Style = OUTLINE) -> None:
        self.shapes.append(Ellipse(centre, rx, ry, style))

    def circle(self, centre: Point, radius: float, style: Style = OUTLINE) -> None:
        self.ellipse(centre, radius, radius, style)

    def dot(self, at: Point, colour: Colour = "ink", radius: float = 3.5) -> None:
        self.circle(at, radius, solid(colour))

    def text(
        self,
        at: Point,
        text: Caption,
        anchor: Anchor = "middle",
        colour: Colour = "ink",
        size: float = TEXT_SIZE,
        *,
        upright: bool = True,
    ) -> None:
        """Labels are drawn over every shape, and slide in from the edge rather than be cut."""
        self.labels.append(self._inside(Label(at, Rich(text), anchor, colour, size, upright)))

    def text_near(
        self, point: Point, text: Caption, angle: float, colour: Colour = "ink", size: float = TEXT_SIZE, gap: float = 6
    ) -> None:
        """A label beside `point`, in the direction `angle` or the nearest that is free of other labels."""
        half_width, half_height = text_width(text, size) / 2, 0.58 * size
        candidates = []
        for extra in (0, 12, 26, 42):
            for turn in (0, 0.6, -0.6, 1.2, -1.2, 2, -2, math.pi):
                dx, dy = math.cos(angle + turn), -math.sin(angle + turn)
                x = point[0] + (gap + extra) * dx + half_width * max(-1, min(1, 2 * dx))
                y = point[1] + (gap + extra) * dy + half_height * max(-1, min(1, 2 * dy))
                candidates.append(self._inside(Label((x, y), Rich(text), "middle", colour, size)))
                if self.has_room_for(candidates[-1]):
                    self.labels.append(candidates[-1])
                    return
        self.labels.append(candidates[0])

    def has_room_for(self, label: Label) -> bool:
        """Whether it would cover no other label."""
        self._measured += [other.bounds for other in self.labels[len(self._measured) :]]
        return not _meets(label.bounds, reversed(self._measured))

    def _inside(self, label: Label) -> Label:
        left, top, right, bottom = label.bounds
        dx = max(1 - left, 0) or min(self.width - 1 - right, 0)
        dy = max(1 - top, 0) or min(self.height - 1 - bottom, 0)
        return label._replace(at=(label.at[0] + dx, label.at[1] + dy)) if dx or dy else label


def overlap(one: Label, other: Label) -> bool:
    return _meets(one.bounds, [other.bounds])


def _meets(box: Bounds, others: Iterable[Bounds]) -> bool:
    left, top, right, bottom = box
    return any(True for x0, y0, x1, y1 in others if top < y1 and y0 < bottom and left < x1 and x0 < right)
