"""Text with symbols in it, ready for a page, a drawing or a terminal."""

import re
from functools import lru_cache
from typing import NamedTuple

_CONTROLS = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def escape(text: str) -> str:
    """`text` made safe inside HTML or XML, attributes included."""
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    return text if text.isprintable() else _CONTROLS.sub("\ufffd", text)


class Symbol(NamedTuple):
    """`σ′_x` is the base `σ′` with the subscript `x`."""

    base: str
    subscript: str = ""

    @staticmethod
    @lru_cache(maxsize=2048)
    def parse(text: str) -> "Symbol":
        base, _, subscript = text.partition("_")
        return Symbol(base, subscript)

    @property
    def upright_subscript(self) -> bool:
        """Words and digits stand upright; an index such as `xy` leans."""
        return len(self.subscript) > 2 or self.subscript.isdigit()

    def __str__(self) -> str:
        return f"{self.base}_{self.subscript}" if self.subscript else self.base

    def html(self) -> str:
        subscript = escape(self.subscript) if self.upright_subscript else f"<i>{escape(self.subscript)}</i>"
        return f"<var>{escape(self.base)}{f'<sub>{subscript}</sub>' if self.subscript else ''}</var>"


class Rich:
    """A run of plain strings and symbols. Strings are never read as markup."""

    def __init__(self, *parts: "str | Symbol | Rich") -> None:
        self.parts: list[str | Symbol] = []
        for part in parts:
            self.parts += part.parts if isinstance(part, Rich) else [part]

    def __str__(self) -> str:
        return "".join(map(str, self.parts))

    def html(self) -> str:
        return "".join(escape(part) if isinstance(part, str) else part.html() for part in self.parts)
