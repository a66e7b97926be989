"""The functions and constants that a formula may use.

Each takes floats, NumPy arrays and table columns, and has a twin that builds an expression.
"""

import math
import sys
from collections.abc import Callable
from functools import reduce
from typing import Any, Self

from .expression import Expression, call
from .units import Kind
from .values import Vector, by_row

_SCALARS = (float, int)


class Constant(float):
    """A number that prints as a symbol, such as π, or as a unit."""

    symbol: str
    is_unit: bool

    def __new__(cls, value: float, symbol: str, *, is_unit: bool = False) -> Self:
        self = super().__new__(cls, value)
        self.symbol, self.is_unit = symbol, is_unit
        return self

    @property
    def symbolic(self) -> Expression:
        return Expression("constant", data=self)


class Function:
    def __init__(self, numeric: Callable[..., Any], symbolic: Callable[..., Expression]) -> None:
        self._numeric = numeric
        self.symbolic = symbolic

    def __call__(self, *args: Any) -> float:
        result: float = self._numeric(*args)
        return result


class _Elementwise(Function):
    """Goes straight to `scalar` when it can, because nearly all of a formula's calls are on plain numbers."""

    def __init__(self, scalar: Callable[..., float], on_many: Callable[..., Any], name: str) -> None:
        super().__init__(on_many, lambda *args: call(name, *args))
        self._scalar = scalar

    def __call__(self, *args: Any) -> float:
        for arg in args:
            if not isinstance(arg, _SCALARS):
                return super().__call__(*args)
        return self._scalar(*args)


def _elementwise(name: str, scalar: Callable[..., float], numpy_name: str | None = None) -> Function:
    def on_many(*args: Any) -> Any:
        if any(isinstance(arg, Vector) for arg in args):
            return by_row(scalar, *args)
        numpy = sys.modules["numpy"]  # whoever passes an array has imported it
        if numpy_name in ("maximum", "minimum"):
            return reduce(getattr(numpy, numpy_name), args)
        return (getattr(numpy, numpy_name) if numpy_name else numpy.vectorize(scalar, otypes=[float]))(*args)

    return _Elementwise(scalar, on_many, name)


def _over_rows(name: str, of_rows: Callable[[Any], float]) -> Function:
    return Function(
        lambda rows: rows if isinstance(rows, float | int) else of_rows(rows), lambda rows: call(name, rows)
    )


def _acos(cosine: float) -> float:
    # Next to ±1 the slope is infinite: a rounding error of 1e-16 would become an angle of 1e-8.
    return math.acos(math.copysign(1, cosine) if abs(abs(cosine) - 1) < 1e-14 else cosine)


def unit_of(kind: Kind, symbol: str) -> Constant:
    """A unit as a factor, for the result of an empirical formula. Assign it at module level."""
    return Constant(kind.units[symbol].scale, symbol, is_unit=True)


def number_in(kind: Kind, symbol: str) -> Function:
    """A function that strips an empirical formula's argument of its unit: `in_mm = number_in(LENGTH, "mm")`."""
    unit = kind.units[symbol]
    return Function(unit.from_si, lambda quantity: call("number_in", quantity, data=unit))


pi = Constant(math.pi, "π")

sqrt = _elementwise("sqrt", math.sqrt, "sqrt")
cbrt = _elementwise("cbrt", math.cbrt, "cbrt")
exp = _elementwise("exp", math.exp, "exp")
ln = _elementwise("ln", math.log, "log")
log10 = _elementwise("log10", math.log10, "log10")
sin = _elementwise("sin", math.sin, "sin")
cos = _elementwise("cos", math.cos, "cos")
tan = _elementwise("tan", math.tan, "tan")
tanh = _elementwise("tanh", math.tanh, "tanh")
asin = _elementwise("asin", math.asin, "arcsin")
acos = _elementwise("acos", _acos)
atan = _elementwise("atan", math.atan, "arctan")
atan2 = _elementwise("atan2", lambda y, x: math.atan2(y + 0.0, x + 0.0))
"""`atan2(y, x)`, from -π (excluded) to π; 0 at the origin."""
ceil = _elementwise("ceil", lambda x: float(math.ceil(x)), "ceil")
floor = _elementwise("floor", lambda x: float(math.floor(x)), "floor")
sign = _elementwise("sign", lambda x: -1.0 if x < 0 else 1.0)
"""-1 below zero, else +1: never 0."""
maximum = _elementwise("maximum", max, "maximum")
minimum = _elementwise("minimum", min, "minimum")
where = _elementwise("where", lambda holds, then, otherwise: then if holds else otherwise, "where")
"""`where(d <= d_0, then, otherwise)`. Both branches are evaluated."""

total = _over_rows("total", math.fsum)
largest = _over_rows("largest", max)
smallest = _over_rows("smallest", min)

series = Function(
    lambda term, indices: sum(term(float(n)) for n in indices),
    lambda term, indices: call("series", term(Expression("index", data="n")), data=indices),
)
"""`series(lambda n: 1 / n**2, range(1, 20, 2))`."""
