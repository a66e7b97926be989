"""A figure whose points can be dragged, over a table that can be typed in."""

import pytest
from playwright.sync_api import expect

from machine_elements import run

GROUP = "bolt-group"
LOAD, FIRST_BOLT = 0, 1
SHAPES = """(svg) => [...svg.querySelectorAll("*")].map((shape) => [
  shape.tagName, shape.textContent, Object.fromEntries([...shape.attributes].map(({ name, value }) => [name, value])),
])"""


def handle(group, index):
    return group.find(".me-handle").nth(index)


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(group, index, right, down):
    """Returns where the pointer was let go."""
    (x, y), mouse = centre(group.live().handle(index)), group.reader.page.mouse
    mouse.move(x, y)
    mouse.down()
    mouse.move(x + right, y + down, steps=6)
    mouse.up()
    return x + right, y + down


def number(text):
    return float(text.replace(",", ".").replace("−", "-"))


def assert_results_follow_the_fields(group, units="si"):
    cells = group.texts_in("bolts")
    rows = [dict(zip("xyd", cells[i : i + 3], strict=True)) for i in range(0, len(cells), 3)]
    point = {name: group.field(name).input_value() for name in ("x_load", "y_load")}
    expected = run(GROUP, example=True, lang=group.reader.lang, units=units, bolts=rows, **point)
    assert group.si("F_max") == pytest.approx(expected.F_max, rel=1e-4)


def test_typing_in_the_table_moves_and_adds_bolts(reader):
    group = reader.open(GROUP).live()
    group.cells("bolts").first.fill(reader.number("-90.5"))
    group.press("add-row")
    for index, text in enumerate(["0", "20", "20"], 12):
        group.cells("bolts").nth(index).fill(text)
    assert_results_follow_the_fields(group)
    expect(group.find(".me-handle")).to_have_count(6)


def test_a_dragged_bolt_follows_the_pointer_and_changes_its_row_alone(reader):
    group = reader.open(GROUP)
    let_go = drag(group, FIRST_BOLT, 24, 12)
    assert_results_follow_the_fields(group)
    x, y, *rest = map(number, group.texts_in("bolts"))
    assert -75 < x < 0 < y < 60
    assert rest == [16, 75, 60, 16, 75, -60, 16, -75, -60, 16]
    assert centre(handle(group, FIRST_BOLT)) == pytest.approx(let_go, abs=3)


def test_the_load_dragged_towards_the_bolts_relieves_them(reader):
    group = reader.open(GROUP)
    before = group.si("F_max")
    drag(group, LOAD, -60, 20)
    assert_results_follow_the_fields(group)
    assert group.si("F_max") < before


@pytest.mark.parametrize("units", ["si", "us"])
def test_arrow_keys_move_a_bolt_and_keep_the_focus_on_it(reader, units):
    group = reader.open(GROUP).live()
    reader.choose_units(units)
    expect(group.find("[data-column=x] .me-unit")).to_have_text({"si": "mm", "us": "in"}[units])
    x, y = map(number, group.live().texts_in("bolts")[:2])
    handle(group, LOAD).focus()
    for key in ("Tab", "ArrowRight", "ArrowRight", "ArrowDown"):
        reader.page.keyboard.press(key)
        group.live()
    moved_x, moved_y = map(number, group.texts_in("bolts")[:2])
    assert x < moved_x < 0 < moved_y < y
    expect(handle(group, FIRST_BOLT)).to_be_focused()
    assert_results_follow_the_fields(group, units)


def test_a_figure_changed_key_by_key_equals_one_drawn_at_once(english_reader):
    def drawn(group):
        return group.live().find(".me-figure svg").evaluate(SHAPES)

    group = english_reader.open(GROUP)
    example = drawn(group)
    for text in ("-90", "-9", "-95"):
        group.cells("bolts").first.fill(text)
        group.live()
    group.find("[data-action=remove-row]").last.click()
    group.live().type(x_load="310")
    changed = drawn(group)
    english_reader.page.reload()
    expect(group.field("x_load")).to_have_value("310")
    assert drawn(group) == changed != example
