"""The kinds of input that a calculator can ask for."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from numbers import Real
from typing import Any

from .kinds import NUMBER
from .messages import Message, Refusal, refuse
from .ranges import ANY, Range
from .reading import LONGEST_FIELD, Reading, check_size, read_quantity, read_unit, take_apart
from .units import Kind, System
from .values import Column, Columns, TextColumn, Value
from .writing import Language

MOST_ROWS = 10_000
_MOST_REMEMBERED = 1000
_MOST_MESSAGES = 20


@dataclass(frozen=True)
class Field:
    name: str
    _: KW_ONLY
    optional: bool = False
    """Left empty, it reaches the calculator as None (a table, with no rows)."""
    when: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """It is asked for only while these earlier choices hold; otherwise it is None."""
    advanced: bool = False
    """On a page it starts folded away, unless it has a value."""

    def applies(self, values: Mapping[str, object]) -> bool:
        return all(values.get(choice) in options for choice, options in self.when.items())

    @property
    def required(self) -> bool:
        return not self.optional and getattr(self, "default", None) is None

    def read(self, given: Any, lang: Language, units: System, notes: list[Message]) -> Any:
        """The value for the calculator. Doubts are added to `notes`; bad input raises `Refusal`."""
        raise NotImplementedError


def is_blank(given: object) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


@dataclass(frozen=True)
class Number(Field):
    """A quantity: typed text, or a float in SI."""

    kind: Kind
    range: Range = ANY
    _: KW_ONLY
    default: float | None = None
    """In SI. It must be neutral: no load, no bore, a factor of 1."""
    slider: tuple[float, float] | None = None
    """The ends of its slider, in SI."""
    whole: bool = False
    diameter: bool = False
    """Lets an exercise recognise a radius taken for it."""
    twin: str | None = None
    """Another input, which receives what is typed here in a unit of its kind: a life in revolutions, not hours."""

    def owns_unit(self, given: object) -> bool:
        """Whether `given` is a number typed with one of this field's units."""
        try:
            unit = take_apart(given, ".").unit if isinstance(given, str) else ""
            return bool(unit and read_unit(unit, self.kind))
        except Refusal:
            return False

    def read(self, given: Any, lang: Language, units: System, notes: list[Message]) -> Value | None:
        if is_blank(given):
            if self.required:
                raise refuse("missing")
            return None if self.default is None else Value(self.default, self.name, self.kind, (self.name,))
        if isinstance(given, str):
            reading = read_quantity(given, self.kind, lang, units)
        elif isinstance(given, Real) and not isinstance(given, bool):
            reading = Reading(check_size(given, self.kind))
        else:
            raise refuse("not_a_number", typed=repr(given)[:LONGEST_FIELD])
        if limit := self.range.complaint(reading.value, self.kind):
            raise refuse("out_of_range", limit=limit)
        if self.whole and not reading.value.is_integer():
            raise refuse("not_whole")
        notes += reading.notes
        return Value(reading.value, self.name, self.kind, (self.name,))


@dataclass(frozen=True)
class Choice(Field):
    """One of `options`. Their labels are the texts `options.<name>.<option>`."""

    options: tuple[str, ...]
    _: KW_ONLY
    default: str | None = None

    def option(self, given: object) -> str | None:
        """The option that `given` names, in any letter case."""
        if is_blank(given):
            return self.default
        return next((option for option in self.options if option.lower() == str(given).strip().lower()), None)

    def read(self, given: Any, lang: Language, units: System, notes: list[Message]) -> str | None:
        option = self.option(given)
        if option is None and not is_blank(given):
            raise refuse("unknown_option", typed=str(given)[:LONGEST_FIELD], options=", ".join(self.options))
        if option is None and self.required:
            raise refuse("no_option", options=", ".join(self.options))
        return option


@dataclass(frozen=True)
class Text(Field):
    """Text that the calculator reads itself, such as a designation."""

    _: KW_ONLY
    default: str | None = None
    wide: bool = False
    """On a page it takes a line of its own."""

    def read(self, given: Any, lang: Language, units: System, notes: list[Message]) -> str | None:
        if is_blank(given):
            if self.required:
                raise refuse("missing")
            return self.default
        if len(str(given)) > LONGEST_FIELD:
            raise refuse("too_long", limit=LONGEST_FIELD)
        return str(given).strip()


@dataclass(frozen=True)
class Table(Field):
    """Rows of numbers: a list of `{column: typed text or SI float}`. Blank rows are skipped."""

    columns: tuple[Number, ...]
    _: KW_ONLY
    label: Text | None = None
    """A first column of text, which names each row."""

    @property
    def all_columns(self) -> tuple[Number | Text, ...]:
        return (self.label, *self.columns) if self.label else self.columns

    def read(self, given: Any, lang: Language, units: System, notes: list[Message]) -> Columns:
        rows = [] if is_blank(given) else given
        if not isinstance(rows, list | tuple) or not all(isinstance(row, Mapping) for row in rows):
            raise refuse("not_a_table", columns=self._names())
        if len(rows) > MOST_ROWS:
            raise refuse("too_many_rows", limit=MOST_ROWS)
        cells: dict[str, list[Any]] = {column.name: [] for column in self.all_columns}
        errors: list[Message] = []
        for number, row in enumerate(rows, 1):
            if unknown := [str(name) for name in row if name not in cells]:
                raise refuse("unknown_column", typed=unknown[0][:LONGEST_FIELD], columns=self._names())
            if all(map(is_blank, row.values())):
                continue
            for column in self.all_columns:
                doubts: list[Message] = []
                try:
                    cells[column.name].append(self._cell(column, row.get(column.name), lang, units, doubts))
                except Refusal as refusal:
                    errors.append(refusal.messages[0]._replace(row=number, column=column.name))
                if doubts and len(notes) < _MOST_MESSAGES:
                    notes += [doubt._replace(row=number, column=column.name) for doubt in doubts]
        if errors:
            raise Refusal(*errors[:_MOST_MESSAGES])
        if self.required and not cells[self.columns[0].name]:
            raise refuse("no_rows")
        table: Columns = {}
        if self.label:
            table[self.label.name] = TextColumn(cells[self.label.name], self.label.name, NUMBER, self.name)
        return table | {c.name: Column(cells[c.name], c.name, c.kind, self.name, (self.name,)) for c in self.columns}

    @cached_property
    def _already_read(self) -> dict[tuple[str, str | None, Language, System], float | str]:
        """The typed cells that raised no doubt. A keystroke changes one cell at most."""
        return {}

    def _cell(self, column: Number | Text, given: Any, lang: Language, units: System, doubts: list[Message]) -> Any:
        key = (column.name, given, lang, units) if given is None or type(given) is str else None
        if key and (known := self._already_read.get(key)) is not None:
            return known
        read = column.read(given, lang, units, doubts)
        cell = read or "" if column is self.label else float(read or 0)
        if key and not doubts:
            if len(self._already_read) >= _MOST_REMEMBERED:
                self._already_read.clear()
            self._already_read[key] = cell
        return cell

    def _names(self) -> str:
        return ", ".join(column.name for column in self.all_columns)
