"""A table remembers the cells that it has read, and must not mistake one reading for another."""

import pytest

from machine_elements.core.fields import Number, Table
from machine_elements.core.kinds import FORCE, LENGTH

LOADS = Table("loads", (Number("x", LENGTH), Number("F", FORCE)))


def test_the_same_text_follows_its_column_and_the_units():
    for units, x, F in [("si", 0.002, 2), ("us", 0.0508, 8.896443230521)] * 2:
        table = LOADS.read([{"x": "2", "F": "2"}], "en", units, [])
        assert (table["x"][0], table["F"][0]) == pytest.approx((x, F))


def test_a_doubt_is_told_at_every_reading():
    for _ in range(2):
        notes = []
        LOADS.read([{"x": "1", "F": "1"}, {"x": "1,500", "F": "1"}], "en", "si", notes)
        assert [(note.row, note.column) for note in notes] == [(2, "x")]
