"""Puts names, numbers and messages into one language and one system of units."""

import re

from .messages import Message, Name, Word
from .rich_text import Rich, Symbol
from .text_files import texts_of
from .units import Amount, Kind, System, Unit
from .values import Value
from .writing import DIGITS, Language, with_unit, write_number

_PLACEHOLDER = re.compile(r"\{(\w+)\}|\$(\w+)\$")
_NO_UNIT = Unit("", 1)


class Locale:
    def __init__(
        self,
        lang: Language = "en",
        units: System = "si",
        subject: str = "core",
        calculator: str | None = None,
        digits: int = DIGITS,
    ) -> None:
        self.lang, self.units, self.digits = lang, units, digits
        self.texts = texts_of(lang, subject, calculator)

    def symbol(self, name: str) -> Symbol:
        return Symbol.parse(self.texts["names"][name][0])

    def label(self, name: str) -> Rich:
        return self.fill(self.texts["names"][name][1])

    def option(self, name: str, option: str) -> str:
        """The label of a choice's option. A designation needs none."""
        return str(self.fill(self.texts.get("options", {}).get(name, {}).get(option, option)))

    def unit(self, kind: Kind) -> Unit:
        return kind.shown[self.units]

    def number(self, value: float, kind: Kind | None = None, digits: int | None = None) -> str:
        """`value` in the unit that `kind` is shown in, without the unit."""
        unit = self.unit(kind) if kind else _NO_UNIT
        return write_number(unit.from_si(value), self.lang, max(digits or self.digits, unit.least_digits))

    def amount(self, value: float, kind: Kind, digits: int | None = None) -> str:
        return with_unit(self.number(value, kind, digits), self.unit(kind).symbol)

    def tag(self, value: Value, digits: int = 4) -> Rich:
        """`σ_x = 40 MPa`, for a drawing."""
        return Rich(self.symbol(value.name), " = ", self.amount(value, value.kind, digits))

    def text(self, section: str, key: str, /, **params: object) -> Rich:
        return self.fill(self.texts[section][key], **params)

    def say(self, message: Message, section: str = "messages") -> Rich:
        return self.text(section, message.key, **message.params)

    def say_with_place(self, message: Message) -> str:
        """`d_i (Bore diameter): …`, where no field stands beside the message."""
        if message.field is None:
            return str(self.say_in_field(message))
        known = message.field in self.texts["names"]
        label = f" ({self.label(message.field)})" if known else ""
        return f"{message.field}{label}: {self.say_in_field(message)}"

    def say_in_field(self, message: Message) -> Rich:
        """The message, after its row and column if it is about a table."""
        if message.row is None:
            return self.say(message)
        place = "in_cell" if message.column else "in_row"
        return self.text("messages", place, row=message.row, column=message.column, cause=self.say(message))

    def as_data(self, message: Message) -> dict[str, object]:
        """A message for the JSON entry point: where it belongs, and its words as text and as HTML."""
        words = self.say_in_field(message)
        place = {"field": message.field, "row": message.row, "column": message.column}
        return place | {"key": message.key, "text": str(words), "html": words.html()}

    def fill(self, template: str, /, **params: object) -> Rich:
        """Replaces `{param}` by its value, and `$name$` by that name's symbol."""
        if "{" not in template and "$" not in template:
            return Rich(template)
        parts: list[str | Symbol | Rich] = []
        position = 0
        for match in _PLACEHOLDER.finditer(template):
            parts += [template[position : match.start()]]
            parts += [self._word(params[match[1]]) if match[1] else self.symbol(match[2])]
            position = match.end()
        return Rich(*parts, template[position:])

    def _word(self, param: object) -> str | Symbol | Rich:
        match param:
            case Value():
                return self.amount(param, param.kind)
            case Amount():
                return self.amount(param.value, param.kind)
            case float():
                return self.number(param)
            case Name():
                return self.symbol(param.name)
            case Word():
                return self.text(param.section, param.key)
            case Message():
                return self.say(param)
            case Rich() | Symbol():
                return param
        return str(param)
