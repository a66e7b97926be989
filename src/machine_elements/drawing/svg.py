"""Writes a canvas as SVG, valid both inside a page and as a file."""

import json
from functools import cache, lru_cache

from machine_elements.core.rich_text import Symbol, escape

from .canvas import SUBSCRIPT_SCALE, Canvas, Drag, Ellipse, Handle, Label, Path
from .styles import COLOURS, Style


def svg(canvas: Canvas, *, with_handles: bool = False) -> str:
    handles = "".join(map(_handle, canvas.handles)) if with_handles else ""
    size = f'viewBox="0 0 {canvas.width:g} {canvas.height:g}" width="{canvas.width:g}" height="{canvas.height:g}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="me-drawing" {size} role="{"group" if handles else "img"}" '
        f'aria-label="{escape(str(canvas.description))}" stroke-linejoin="round" '
        f'font-family="Inter, Helvetica, Arial, sans-serif">'
        f"<g>{''.join(map(_shape, canvas.shapes))}</g><g>{''.join(map(_label, canvas.labels))}</g>"
        f"{handles}</svg>"
    )


def _handle(handle: Handle) -> str:
    return (
        f'<circle class="me-handle" cx="{handle.at[0]:.1f}" cy="{handle.at[1]:.1f}" r="15" fill="transparent" '
        f'tabindex="0" role="button" aria-label="{escape(str(handle.name))}" data-drag="{_drags(handle.x, handle.y)}"/>'
    )


@lru_cache(maxsize=256)
def _drags(x: Drag | None, y: Drag | None) -> str:
    return escape(json.dumps({axis: _drag(drag) for axis, drag in (("x", x), ("y", y)) if drag}))


def _drag(drag: Drag) -> dict[str, object]:
    place = {"field": drag.field, "row": drag.row, "column": drag.column}
    return place | {"value": drag.unit.from_si(drag.value), "perPixel": drag.per_pixel / drag.unit.scale}


_point = "%.1f,%.1f".__mod__


@cache
def _paint(style: Style) -> str:
    classes = [f"s-{style.stroke}"] * bool(style.stroke) + [f"f-{style.fill}"] * bool(style.fill)
    paint = f'class="{" ".join(classes)}" fill="{COLOURS[style.fill] if style.fill else "none"}"'
    if style.fill_opacity != 1:
        paint += f' fill-opacity="{style.fill_opacity:g}"'
    if style.stroke:
        paint += f' stroke="{COLOURS[style.stroke]}" stroke-width="{style.width:g}"'
    if style.dashes:
        paint += f' stroke-dasharray="{" ".join(f"{dash:g}" for dash in style.dashes)}"'
    return paint


# Most of a figure stays where it was from one keystroke to the next.
@lru_cache(maxsize=1024, typed=True)
def _shape(shape: Path | Ellipse) -> str:
    if isinstance(shape, Ellipse):
        x, y = shape.centre
        return f'<ellipse cx="{x:.1f}" cy="{y:.1f}" rx="{shape.rx:.1f}" ry="{shape.ry:.1f}" {_paint(shape.style)}/>'
    points = " ".join(map(_point, shape.points))
    return f'<path d="M{points}{"z" * shape.closed}" {_paint(shape.style)}/>' if points else ""


def _label(label: Label) -> str:
    x, y = label.at
    turn = "" if label.upright else f' transform="rotate(-90 {x:.1f} {y:.1f})"'
    return (
        f'<text x="{x:.1f}" y="{y + 0.35 * label.size:.1f}" font-size="{label.size:g}" text-anchor="{label.anchor}" '
        f'class="f-{label.colour}" fill="{COLOURS[label.colour]}"{turn}>{_spans(label.size, *label.text.parts)}</text>'
    )


@lru_cache(maxsize=256)
def _spans(size: float, *parts: str | Symbol) -> str:
    # Firefox has no baseline-shift, so each subscript steps down and the next span steps back up.
    drop, back, spans = f"{0.25 * size:.1f}", "", []
    for part in parts:
        if isinstance(part, str):
            spans.append(f"<tspan{back}>{escape(part)}</tspan>" if part else "")
            back = "" if part else back
            continue
        spans.append(f'<tspan font-style="italic"{back}>{escape(part.base)}</tspan>')
        back = f' dy="-{drop}"' if part.subscript else ""
        if part.subscript:
            lean = "" if part.upright_subscript else ' font-style="italic"'
            small = f'font-size="{SUBSCRIPT_SCALE * size:.1f}"'
            spans.append(f'<tspan dy="{drop}" {small}{lean}>{escape(part.subscript)}</tspan>')
    return "".join(spans)
