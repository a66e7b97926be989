"""Reads a shaft and its parts from a worksheet, and refuses a layout that cannot stand."""

import math
from collections.abc import Sequence
from functools import lru_cache

from machine_elements.core.kinds import LENGTH, PERCENTAGE
from machine_elements.core.messages import Message, Refusal
from machine_elements.core.units import Amount
from machine_elements.core.values import Column, Columns
from machine_elements.core.worksheet import Worksheet

from .geometry import Segment, Shaft
from .layout_fields import DRIVE_TABLES, PART_TABLES
from .statics import Load, Station, reactions, stations

_THINNEST = 1e-5
"""Metres. Below it, a step is a slip of the keyboard."""


def shaft_of(sheet: Worksheet) -> Shaft:
    table = sheet.table("segments")
    places = [x for parts in filled_tables(sheet, (*PART_TABLES, "notches")).values() for x in parts["x"]]
    places += [x for name in ("x_A", "x_B", "x_c") if isinstance(x := sheet.inputs.get(name), float)]
    return Shaft(map(Segment, table["L"], table["d"], table["d_i"]), places)


def filled_tables(sheet: Worksheet, names: tuple[str, ...] = PART_TABLES) -> dict[str, Columns]:
    tables = {name: sheet.inputs.get(name) for name in names}
    return {name: table for name, table in tables.items() if isinstance(table, dict) and len(table["x"])}


def column_of(sheet: Worksheet, name: str) -> Column | None:
    value = sheet.steps[name].value if name in sheet.steps else None
    return value if isinstance(value, Column) else None


def loads_of(sheet: Worksheet) -> list[Load]:
    """The parts' loads, from the steps that `force_steps` wrote."""
    columns = [column_of(sheet, name) for name in ("x_i", "F_a", "F_yi", "F_zi", "T_i", "C_xy", "C_xz")]
    none = [0.0] * len(columns[0] or ())
    return list(map(Load, *(column or none for column in columns)))


def stations_of(sheet: Worksheet, shaft: Shaft, loads: Sequence[Load]) -> Sequence[Station]:
    """The diagrams, with a station at every shoulder, typed notch and section asked for."""
    x_A, x_B, asked = float(sheet["x_A"]), float(sheet["x_B"]), sheet.inputs.get("x_c")
    supports = reactions(loads, x_A, x_B, thrust_at_A=sheet.choice("thrust_bearing") == "A")
    places = [*shaft.ends, *sheet.table("notches")["x"], *([float(asked)] if isinstance(asked, float) else [])]
    return _stations((*loads, *supports), tuple(places))


_stations = lru_cache(maxsize=1)(stations)
"""The figure asks again for those that the calculation has just used."""


def checked_shaft(sheet: Worksheet) -> Shaft:
    """The shaft, once its bores fit, its bearings and parts are on it, and its torques balance."""
    shaft = shaft_of(sheet)
    errors = []
    for row, segment in enumerate(shaft.segments, 1):
        if segment.d - segment.d_i < _THINNEST:
            key, column = ("bore_fills_step", "d_i") if segment.d_i else ("step_too_thin", "d")
            params = {"d": Amount(segment.d, LENGTH), "least": Amount(_THINNEST, LENGTH)}
            errors.append(Message(key, params, "segments", row, column))
    length = {"length": Amount(shaft.length, LENGTH)}
    errors += [Message("off_the_shaft", length, x) for x in ("x_A", "x_B", "x_c") if not shaft.holds(sheet.get(x) or 0)]
    for name, table in filled_tables(sheet, (*PART_TABLES, "notches")).items():
        off = [row for row, x in enumerate(table["x"], 1) if not shaft.holds(x)]
        errors += [Message("off_the_shaft", length, name, row, "x") for row in off[:3]]
    if errors:
        raise Refusal(*errors[:20])
    sheet.require(abs(sheet["x_B"] - sheet["x_A"]) > 1e-6 * shaft.length, "bearings_together", "x_B")
    _check_balance(sheet)
    return shaft


def _check_balance(sheet: Worksheet) -> None:
    tables = filled_tables(sheet, DRIVE_TABLES)
    if not tables:
        return
    shares = [share for table in tables.values() for share in table["share"]]
    enters = Amount(math.fsum(share for share in shares if share > 0), PERCENTAGE)
    leaves = Amount(abs(math.fsum(share for share in shares if share < 0)), PERCENTAGE)
    field = next(iter(tables))
    sheet.require(abs(enters.value - leaves.value) < 1e-9, "torques_unbalanced", field, enters=enters, leaves=leaves)
    if abs(enters.value - 1) > 1e-9:
        sheet.warn("power_not_whole", field, enters=enters)
