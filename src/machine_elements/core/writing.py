"""Writes numbers for people to read."""

from functools import lru_cache
from typing import Literal

Language = Literal["en", "pt"]
LANGUAGES: tuple[Language, ...] = ("en", "pt")
DECIMAL_MARK: dict[Language, str] = {"en": ".", "pt": ","}
DIGITS = 5
THIN_SPACE = "\u202f"

_RAISE = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@lru_cache(maxsize=1024)  # a value is written again in every step that uses it
def number_parts(value: float, lang: Language, digits: int = DIGITS, *, grouped: bool = True) -> tuple[str, int]:
    """The signed digits of `value`, rounded, and the power of ten that follows them (0 for none)."""
    # Rounding twice keeps a last-bit difference between two machines from changing a shown digit.
    size = abs(float(f"{value:.12e}") if digits < 12 else value)
    mantissa, _, power = f"{size:.{digits}g}".partition("e")
    exponent = int(power) if power else 0
    if 0 < exponent < 6:
        mantissa, exponent = mantissa.replace(".", "").ljust(exponent + 1, "0"), 0
    whole, _, fraction = mantissa.partition(".")
    if grouped and len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    return ("−" if value < 0 else "") + whole + (DECIMAL_MARK[lang] + fraction if fraction else ""), exponent


def write_number(value: float, lang: Language, digits: int = DIGITS, *, grouped: bool = True) -> str:
    mantissa, exponent = number_parts(value, lang, digits, grouped=grouped)
    return f"{mantissa}×10{str(exponent).translate(_RAISE)}" if exponent else mantissa


def write_for_field(value: float, lang: Language, digits: int = 12) -> str:
    """The number as a reader would type it, in a form that can be read in only one way."""
    text = f"{value + 0.0:.{digits}g}".replace("e+", "e")
    whole, _, fraction = text.lstrip("-").partition(".")
    if len(fraction) == 3 and fraction.isdigit() and whole != "0" and len(whole) <= 3:
        text += "0"
    return text.replace(".", DECIMAL_MARK[lang])


def with_unit(number: str, unit: str) -> str:
    return number + unit if unit in ("", "°") else f"{number}\u00a0{unit}"
