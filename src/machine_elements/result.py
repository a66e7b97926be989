"""The outcome of a run, as data, as text for a terminal and as Markdown for a notebook."""

from collections.abc import Iterator, Mapping
from typing import Any

from .core.calculator import Calculator, Inputs
from .core.listing import Item, Listing
from .core.rich_text import Rich
from .core.units import System
from .core.values import Column, Value
from .core.worksheet import Step
from .core.writing import Language
from .drawing.canvas import Canvas
from .drawing.svg import svg
from .links import fragment
from .notation.latex import latex
from .notation.layout import result_box, working
from .notation.plain import plain


class Result:
    """`result["sigma_max"]` or `result.sigma_max` is an output, in coherent SI."""

    def __init__(self, calculator: Calculator, given: Inputs, lang: Language = "en", units: System = "si") -> None:
        self.calculator = calculator
        self.locale = calculator.locale(lang, units)
        self.sheet = calculator.run(given, lang, units)
        steps = self.sheet.steps
        self.outputs: dict[str, Value | Column | str] = {n: steps[n].value for n in calculator.outputs if n in steps}

    def __getitem__(self, name: str) -> Value | Column | str:
        return self.outputs[name]

    def __getattr__(self, name: str) -> Any:
        if name in self.__dict__.get("outputs", ()):
            return self.outputs[name]
        raise AttributeError(name)

    @property
    def warnings(self) -> list[str]:
        return [self.locale.say_with_place(message) for message in self.sheet.warnings]

    @property
    def verdict(self) -> Rich | None:
        return self.locale.say(self.sheet.verdict.message) if self.sheet.verdict else None

    def reason(self, step: Step) -> Rich:
        return self.locale.say(step.reason, "reasons")

    def source(self, step: Step) -> Rich | None:
        return self.locale.text("sources", step.source) if step.source else None

    def shown(self, value: Value | Column | str) -> str:
        """An output with its unit, as the reader sees it."""
        if isinstance(value, Column):
            return plain(result_box(value, self.locale))
        return value if isinstance(value, str) else self.locale.amount(value, value.kind)

    def figure(self) -> Canvas:
        canvas: Canvas = self.calculator.figure(self.sheet, self.locale)
        return canvas

    def svg(self) -> str:
        return svg(self.figure())

    def to_dict(self) -> dict[str, Any]:
        """What `run --json` prints."""
        verdict = self.sheet.verdict
        return {
            "calculator": self.calculator.id,
            "inputs": {name: as_data(value) for name, value in self.sheet.inputs.items() if value is not None},
            "outputs": {name: as_data(value) for name, value in self.outputs.items()},
            "steps": [self._step_data(step) for step in self.sheet.steps.values()],
            "warnings": self.warnings,
            "verdict": verdict and {"status": verdict.status, "text": str(self.verdict)},
            "listings": [self._listing_data(listing) for listing in self.sheet.listings],
        }

    def _listing_data(self, listing: Listing) -> dict[str, Any]:
        return {
            "name": listing.name,
            "title": str(listing.title(self.locale)),
            "columns": [str(text) for text in listing.head(self.locale)],
            "rows": [self._item_data(item) for item in listing.items],
        }

    def _item_data(self, item: Item) -> dict[str, Any]:
        opens = item.opens and {
            "calculator": item.opens.calculator.id,
            "inputs": dict(item.opens.inputs),
            "fragment": fragment(item.opens, self.locale),
        }
        cells = [str(text) for text in item.worded(self.locale)]
        return {"cells": cells, "status": item.status, "marked": item.marked, "opens": opens}

    def _step_data(self, step: Step) -> dict[str, Any]:
        sides, source = working(step, self.locale), self.source(step)
        return {
            "name": step.name,
            "label": str(self.locale.label(step.name)),
            **as_data(step.value),
            "origin": step.origin,
            "latex": latex(sides.whole()),
            "text": plain(sides.whole()),
            "reason": str(self.reason(step)),
            "source": source and str(source),
        }

    def __str__(self) -> str:
        return "\n".join(self._lines())

    __repr__ = __str__

    def _lines(self) -> Iterator[str]:
        words = self.locale.texts["words"]
        yield self.calculator.title(self.locale.lang)
        yield f"\n{words['steps']}"
        for number, step in enumerate(self.sheet.steps.values(), 1):
            yield f"{number:>3}. {self.locale.label(step.name)}"
            yield f"     {plain(working(step, self.locale).whole())}"
        yield f"\n{words['results']}"
        width = max(map(len, self.outputs), default=0)
        for name, value in self.outputs.items():
            yield f"  {name:<{width}} = {self.shown(value):<16} {self.locale.label(name)}"
        for listing in self.sheet.listings:
            yield f"\n{listing.title(self.locale)}"
            yield from _aligned([[str(text) for text in row] for row in listing.worded(self.locale)])
        if self.verdict:
            yield f"\n{self.verdict}"
        if self.warnings:
            yield f"\n{words['warnings']}"
            yield from (f"  {warning}" for warning in self.warnings)

    def _repr_markdown_(self) -> str:
        blocks = [f"**{self.calculator.title(self.locale.lang)}**"]
        for step in self.sheet.steps.values():
            blocks += [self.locale.label(step.name).html(), f"$${latex(working(step, self.locale).whole())}$$"]
        for listing in self.sheet.listings:
            head, *rows = (f"| {' | '.join(text.html() for text in row)} |" for row in listing.worded(self.locale))
            table = "\n".join([head, "| --- " * len(listing.columns) + "|", *rows])
            blocks += [f"**{listing.title(self.locale).html()}**", table]
        blocks += [f"**{self.verdict.html()}**"] if self.verdict else []
        return "\n\n".join(blocks + [f"⚠ {Rich(warning).html()}" for warning in self.warnings])


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  " + "  ".join(map(str.ljust, row, widths)).rstrip()


def as_data(value: Value | Column | str | Mapping[str, Column]) -> dict[str, Any]:
    """`{"value", "unit"}`, at full precision in coherent SI."""
    if isinstance(value, str):
        return {"value": value, "unit": ""}
    if isinstance(value, Mapping):
        rows = [dict(zip(value, cells, strict=True)) for cells in zip(*(c.cells for c in value.values()), strict=True)]
        return {"value": rows, "unit": {name: as_data(column)["unit"] for name, column in value.items()}}
    unit = value.kind.coherent.symbol.translate(str.maketrans({"·": "*", "²": "^2", "³": "^3", "⁴": "^4"}))
    return {"value": list(value) if isinstance(value, Column) else float(value), "unit": unit}
