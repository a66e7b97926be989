"""Lays an expression out as boxes. Every decision about parentheses is made here."""

from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from machine_elements.core.expression import Expression
from machine_elements.core.formula import Formula
from machine_elements.core.locale import Locale
from machine_elements.core.rich_text import Symbol
from machine_elements.core.units import Unit
from machine_elements.core.values import Column, Value
from machine_elements.core.worksheet import Operand, Step
from machine_elements.core.writing import Language, number_parts

from .boxes import Box, Cases, Digits, Fenced, Fraction, Operator, Power, Root, Row, Summation, Upright, joined, row

ROWS_WRITTEN_OUT = 6
_SIGNS = {"+": "+", "-": "−", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_OVER_ROWS = ("total", "largest", "smallest")
_WIDEST_UNBROKEN = 52
"""A fraction bar or a root sign cannot break across lines, so longer ones become a slash or a power."""

_laid_out: dict[tuple[object, ...], Box] = {}


class _Binding(IntEnum):
    """How tightly a piece holds together. It is fenced where a tighter one is needed."""

    SUM = 0
    NEGATED = 1
    SUMMATION = 2
    PRODUCT = 3
    ATOM = 4


class _Piece(NamedTuple):
    box: Box
    binding: _Binding = _Binding.PRODUCT

    def at_least(self, binding: _Binding) -> Box:
        return self.box if self.binding >= binding else Fenced(self.box)


class Working(NamedTuple):
    """The sides of `symbol = formula = numbers = result`. A side that would add nothing is None."""

    symbol: Box
    formula: Box | None
    numbers: Box | None
    result: Box

    def whole(self) -> Box:
        return joined([side for side in self if side is not None], "=")


def equation(formula: Formula, locale: Locale) -> Box:
    """The formula as the book prints it."""
    return row(locale.symbol(formula.gives), Operator("="), _Layout(locale, {}).box(formula.expression))


def working(step: Step, locale: Locale) -> Working:
    """The step as a reader would write it by hand."""
    symbol = locale.symbol(step.name)
    if isinstance(step.value, str):
        return Working(symbol, None, None, Upright(step.value))
    result = result_box(step.value, locale)
    if not step.formula:
        return Working(symbol, None, None, result)
    expression, operands = step.formula.expression, step.operands
    symbolic = _in_symbols(step.formula, operands, locale)
    too_many = [value for value in step.arguments if isinstance(value, Column) and len(value) > ROWS_WRITTEN_OUT]
    if too_many or isinstance(step.value, Column):
        return Working(symbol, symbolic, None, result)
    numbers = _Layout(locale, operands, numeric=True).box(expression)
    return Working(symbol, symbolic, None if numbers in (result, symbolic) else numbers, result)


def _in_symbols(formula: Formula, operands: Mapping[str, Operand], locale: Locale) -> Box:
    """This side does not change as the reader types."""
    symbols = [value if isinstance(value, int) else locale.symbol(value.name) for value in operands.values()]
    key = (formula, locale.lang, *symbols)
    if key not in _laid_out:
        _laid_out[key] = _Layout(locale, operands).box(formula.expression)
    return _laid_out[key]


def result_box(value: Value | Column, locale: Locale) -> Box:
    unit = locale.unit(value.kind)
    if isinstance(value, Value):
        return _quantity(value, unit, locale).box
    shown: list[Box] = [_quantity(number, unit, locale).box for number in value.rows[: 2 * ROWS_WRITTEN_OUT]]
    return joined(shown + [Operator("…")] * (len(value) > len(shown)), locale.texts["maths"]["separator"])


def _quantity(value: float, unit: Unit, locale: Locale) -> _Piece:
    return _written(unit.from_si(value), unit.symbol, locale.lang, max(locale.digits, unit.least_digits))


@lru_cache(maxsize=1024)
def _written(number: float, unit: str, lang: Language, digits: int) -> _Piece:
    text, exponent = number_parts(number, lang, digits)
    binding = _Binding.PRODUCT if unit or exponent else _Binding.ATOM
    return _Piece(Digits(text, exponent, unit), _Binding.SUM if text.startswith("−") else binding)


def _width(box: Box) -> int:
    """Roughly, in letters."""
    if isinstance(box, Digits):
        return len(box.text) + len(box.unit) + 4 * bool(box.exponent)
    if isinstance(box, Row):
        return sum(map(_width, box.items))
    if isinstance(box, Fraction):
        return max(map(_width, box))
    return _width(box[0]) + 1 if isinstance(box, Fenced | Power | Root) else 2


def _is_unsigned_number(box: Box) -> bool:
    return isinstance(box, Digits) and not box.text.startswith("−")


def _starts_with_digits(box: Box) -> bool:
    while isinstance(box, Row | Power | Fraction):
        box = box.items[0] if isinstance(box, Row) else box[0]
    return isinstance(box, Digits) and bool(box.text)


class _Layout:
    def __init__(
        self, locale: Locale, operands: Mapping[str, Operand], *, numeric: bool = False, row_index: int = 0
    ) -> None:
        self.locale, self.operands, self.numeric, self.row_index = locale, operands, numeric, row_index
        self.words = locale.texts["maths"]

    def box(self, node: Expression) -> Box:
        return self.piece(node).box

    def piece(self, node: Expression) -> _Piece:
        if not node.args:
            return self._leaf(node)
        if node.op in _SIGNS or node.op in ("*", "/", "**", "neg"):
            return self._arithmetic(node.op, *[self.piece(arg) for arg in node.args])
        if node.op in _OVER_ROWS:
            return self._over_rows(node)
        if node.op == "number_in":
            return self._number_in(node.args[0], node.data)
        if node.op == "series":
            indices = [Digits(str(index)) for index in node.data]
            first = row(Symbol("n"), Operator("="), joined([*indices[:2], Operator("…")], self.words["separator"]))
            term = self.piece(node.args[0]).at_least(_Binding.PRODUCT)
            return _Piece(Summation(term, first, indices[-1]), _Binding.SUMMATION)
        return self._function(node.op, [self.box(arg) for arg in node.args])

    def _leaf(self, node: Expression) -> _Piece:
        if node.op == "number":
            return self._literal(node.data)
        if node.op == "index":
            return _Piece(Symbol(node.data), _Binding.ATOM)
        if node.op == "constant":
            constant = node.data
            if constant.is_unit:
                return _Piece(Digits("", 0, constant.symbol))
            return _Piece(Symbol.parse(constant.symbol), _Binding.ATOM)
        operand = self.operands.get(node.data)
        if isinstance(operand, int):
            return self._literal(operand)
        if operand is None or not self.numeric:
            return _Piece(self.locale.symbol(node.data if operand is None else operand.name), _Binding.ATOM)
        return _quantity(self._number(operand), self.locale.unit(operand.kind), self.locale)

    def _number(self, operand: Value | Column) -> float:
        return operand[self.row_index] if isinstance(operand, Column) else operand

    def _literal(self, number: float) -> _Piece:
        """A constant of the formula is never rounded."""
        if number > 0 and number % 1 and abs(3 * number - round(3 * number)) < 1e-15 * number:
            return _Piece(Fraction(Digits(str(round(3 * number))), Digits("3")))
        if number >= 1e6:
            mantissa, exponent = f"{number:.11e}".split("e")
            text = number_parts(float(mantissa), self.locale.lang, 12)[0]
            if len(text) < 6:
                ten = Power(Digits("10"), Digits(str(int(exponent))))
                return _Piece(ten if text == "1" else Digits(text, int(exponent)))
        return _written(number, "", self.locale.lang, 15)

    def _arithmetic(self, op: str, left: _Piece, right: _Piece | None = None) -> _Piece:
        if right is None:
            return _Piece(row(Operator("−"), left.at_least(_Binding.PRODUCT)), _Binding.NEGATED)
        if op in _SIGNS:
            second = right.at_least(_Binding.SUMMATION) if op in "+-" else right.box
            return _Piece(row(left.box, Operator(_SIGNS[op]), second), _Binding.SUM)
        if op == "**":
            exponent = right.box
            if isinstance(exponent, Fraction) and all(_is_unsigned_number(part) for part in exponent):
                exponent = row(exponent.top, Operator("/"), exponent.bottom)
            return _Piece(Power(left.at_least(_Binding.ATOM), exponent))
        if left.binding == _Binding.NEGATED and isinstance(left.box, Row):
            # The minus sign of −a·b or −a/b stands in front of the whole.
            positive = left.box.items[1]
            if op == "/" and isinstance(positive, Fenced) and positive.fences == "()":
                positive = positive.body
            return self._arithmetic("neg", self._arithmetic(op, _Piece(positive), right))
        if op == "/" and self.numeric and max(_width(left.box), _width(right.box)) > _WIDEST_UNBROKEN:
            return _Piece(row(left.at_least(_Binding.ATOM), Operator("/"), right.at_least(_Binding.ATOM)))
        if op == "/":
            return _Piece(Fraction(left.box, right.box))
        first, second = left.at_least(_Binding.PRODUCT), right.at_least(_Binding.PRODUCT)
        is_letters = isinstance(second, Symbol) or (isinstance(second, Digits) and not second.text)
        if self.numeric and not (is_letters and isinstance(first, Digits) and not first.unit):
            sign = "×"
        else:
            sign = "·" if _starts_with_digits(second) else " "
        return _Piece(row(first, Operator(sign), second))

    def _over_rows(self, node: Expression) -> _Piece:
        if self.numeric:
            count = max((len(value) for value in self.operands.values() if isinstance(value, Column)), default=1)
            layouts = [_Layout(self.locale, self.operands, numeric=True, row_index=i) for i in range(count)]
            terms = [layout.piece(node.args[0]) for layout in layouts] or [self._literal(0)]
            if len(terms) == 1:
                return terms[0]
            if node.op == "total":
                return _Piece(joined([term.at_least(_Binding.PRODUCT) for term in terms], "+"), _Binding.SUM)
            return self._function(node.op, [term.box for term in terms])
        term = self.piece(node.args[0])
        if node.op == "total":
            return _Piece(Summation(term.at_least(_Binding.PRODUCT)), _Binding.SUMMATION)
        return self._function(node.op, [term.box])

    def _number_in(self, quantity: Expression, unit: Unit) -> _Piece:
        operand = self.operands.get(quantity.data) if quantity.op == "name" else None
        if self.numeric and isinstance(operand, Value | Column):
            return _quantity(self._number(operand), unit._replace(symbol=""), self.locale)
        return _Piece(Fraction(self.box(quantity), Digits("", 0, unit.symbol)))

    def _function(self, name: str, arguments: list[Box]) -> _Piece:
        if name in _FENCES:
            return _Piece(Fenced(arguments[0], _FENCES[name]), _Binding.ATOM)
        if name in ("sqrt", "cbrt"):
            degree = 2 if name == "sqrt" else 3
            if self.numeric and _width(arguments[0]) > _WIDEST_UNBROKEN:
                return _Piece(Power(Fenced(arguments[0]), row(Digits("1"), Operator("/"), Digits(str(degree)))))
            return _Piece(Root(arguments[0], degree))
        if name == "where":
            condition, then, otherwise = arguments
            first = row(Upright(self.words["if"]), Operator(" "), condition)
            rest = otherwise.rows if isinstance(otherwise, Cases) else ((otherwise, Upright(self.words["otherwise"])),)
            return _Piece(Cases(((then, first), *rest)), _Binding.SUM)
        word = Upright(self.words[name], "10" if name == "log10" else "")
        return _Piece(row(word, Fenced(joined(arguments, self.words["separator"]))))
