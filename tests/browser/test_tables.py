"""A table input: typed, pasted, opened from a file and dragged."""

import io

import openpyxl
import pytest
from playwright.sync_api import expect

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
COLUMNS = 6  # F_x, F_y, F_z, x, y, z


def opened(reader):
    return reader.open("force-couple").live()


def open_file(shown, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    shown.find("[data-field=forces] [type=file]").set_input_files(file)


def has_rows(shown, count):
    expect(shown.cells("forces")).to_have_count(count * COLUMNS)


def test_rows_are_added_typed_and_removed(reader):
    shown = opened(reader)
    table = shown.find("[data-field=forces]")
    table.locator("[data-action=add-row]").click()
    reader.page.keyboard.type("500 N")
    assert shown.si("R_x") == 500
    reader.page.keyboard.type("ope")
    expect(shown.becomes("error").message("forces")).to_contain_text("2, col")
    expect(shown.cells("forces").nth(COLUMNS)).to_have_attribute("aria-invalid", "true")
    table.locator("[data-action=remove-row]").last.click()
    assert shown.si("R_x") == 0


def test_each_row_is_a_small_form_that_enter_does_not_submit(reader):
    shown = opened(reader)
    shown.find("[data-field=forces] [data-action=add-row]").click()
    sizes = shown.cells("forces").evaluate_all("(cells) => cells.map((cell) => cell.form.elements.length)")
    assert sizes == [COLUMNS] * 2 * COLUMNS
    shown.cells("forces").first.press("Enter")
    reader.page.keyboard.type("500 N\n")
    assert shown.si("R_x") == 500
    assert "?" not in reader.page.url


def test_a_paste_from_a_spreadsheet_lands_at_its_cell(reader):
    shown = opened(reader)
    shown.cells("forces").nth(1).evaluate(PASTE, "1,5\t2\r\n2,25\t3\r\n")
    has_rows(shown, 2)
    assert [shown.si("R_y"), shown.si("R_z")] == [3750, 5000]
    assert shown.texts_in("forces")[3] == "280"


def test_files_as_people_save_them_give_the_same_result(reader):
    shown = opened(reader)
    messy = "Forças na manivela\r\n\r\nf_y (N);X (m)\r\n1500,5;0,2\r\n\r\n500;0,1\r\n"
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["F_y (N)", "x (m)"], [1500.5, 0.2], [500, 0.1]):
        book.active.append(row)
    book.save(saved)
    files = {"a.csv": messy.encode("cp1252"), "b.txt": messy.replace(";", "\t").encode("utf-16")}
    for name, content in (files | {"c.xlsx": saved.getvalue()}).items():
        shown.press("reset")
        has_rows(shown, 1)
        open_file(shown, name, content)
        has_rows(shown, 2)
        assert shown.si("M_z") == pytest.approx(1500.5 * 0.2 + 500 * 0.1), name


def test_a_bad_row_is_named_and_the_others_are_kept(reader):
    shown = opened(reader)
    open_file(shown, "forces.csv", b"F_y,x\n1,100\n<i>two,200\n3,300\n")
    has_rows(shown, 3)
    expect(shown.becomes("error").message("forces")).to_contain_text("<i>two")
    shown.cells("forces").nth(COLUMNS + 1).fill("2")
    assert shown.si("R_y") == 6000


def test_the_largest_table_calculates_and_a_larger_one_is_refused(english_reader):
    shown = opened(english_reader)
    note = shown.find("[data-field=forces] .me-table-note")
    open_file(shown, "forces.csv", b"F_y (N),x\n" + b"2,100\n" * 10_001)
    expect(note).to_contain_text("10")
    open_file(shown, "forces.csv", b"x" * (5 * 1024 * 1024 + 1))
    expect(note).to_have_text(english_reader.words("file_too_large"))
    has_rows(shown, 1)
    open_file(shown, "forces.csv", b"F_y (N),x\n" + b"2,100\n" * 10_000)
    expect(shown.find("[data-field=forces] .me-pager")).to_contain_text("10000")
    assert shown.si("R_y") == 20_000


def test_a_handle_is_dragged_and_moved_by_keyboard(english_reader):
    page, shown = english_reader.page, english_reader.open("rectangular-section").live()
    handle = shown.handle()

    def offset(name):
        shown.live()
        return float(shown.field(name).input_value() or 0)

    before = offset("e_x")
    handle.hover()
    box = handle.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] / 2 + 20, box["y"] + box["height"] / 2, steps=3)
    page.mouse.up()
    assert offset("e_x") > before
    before = offset("e_y")
    page.keyboard.press("ArrowUp")
    assert offset("e_y") > before
