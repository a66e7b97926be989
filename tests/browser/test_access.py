"""For readers with a keyboard, a screen reader or low vision."""

import os

import pytest
from playwright.sync_api import expect

from book.outline import outline
from book.paths import NODE_MODULES

# axe takes seconds a page. By default it sees every kind of page and part; with ME_AXE=all, every page.
SAMPLE = (
    "index.md",
    "guide.md",
    "progress.md",
    "stress/index.md",
    "combined-stresses/force-couple.md",  # a table of inputs
    "combined-stresses/shaft-diagrams.md",  # an equation cited in the text
)
SERIOUS = """async (rules) => {
  const found = await axe.run({ exclude: [".katex-html", ".katex-mathml"] }, { resultTypes: ["violations"], ...rules });
  return found.violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${location.pathname} ${id}: ${nodes.slice(0, 3).map((node) => node.html.slice(0, 120))}`);
}"""


def serious_faults(reader, **rules):
    reader.wait_until_all_live()
    if not reader.page.evaluate("!!window.axe"):
        reader.page.evaluate((NODE_MODULES / "axe-core" / "axe.min.js").read_text("utf-8") + ";0")
    # What is off the screen has no true place yet, and axe would compare it with the wrong background.
    reader.page.add_style_tag(content="* { content-visibility: visible !important }")
    return reader.page.evaluate(SERIOUS, rules)


@pytest.mark.parametrize(("lang", "scheme"), [("en", "light"), ("pt", "dark")])
def test_axe_finds_nothing_serious_on_the_pages(new_reader, lang, scheme):
    reader, faults = new_reader(lang, color_scheme=scheme), []
    for page in outline(lang).pages.values():
        if page.path in SAMPLE or os.environ.get("ME_AXE") == "all":
            reader.walk_to(page.url)
            faults += serious_faults(reader)
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_the_tools(new_reader, scheme):
    reader = new_reader("en", color_scheme=scheme, viewport={"width": 360, "height": 700})
    reader.go("")
    shown = reader.calculator().type(sigma_x="1,500").live()
    for tool in ("solve", "sweep", "export"):
        shown.tool(tool).locator("button").first.wait_for()
        assert not serious_faults(reader)


def test_a_calculator_and_an_exercise_work_by_keyboard_alone(english_reader):
    page, shown = english_reader.page, english_reader.open().live()
    shown.field("sigma_x").focus()
    for text in ("-60", "0", "40"):
        page.keyboard.press("ControlOrMeta+A")
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    assert shown.si("tau_max") == 50e6
    expect(shown.find("[data-tool=solve]")).to_be_focused()
    page.keyboard.press("Enter")
    expect(shown.find("[data-panel=solve] select").first).to_be_visible()
    page.locator("me-exercise input").first.focus()
    page.keyboard.type("90\n")
    expect(page.locator("me-exercise [data-mark=right]")).to_have_count(1)


def test_enter_and_the_arrows_move_through_a_table(english_reader):
    shown = english_reader.open("force-couple").live()
    shown.find("[data-field=forces] [data-action=add-row]").click()
    for key, cell in (("ArrowUp", 0), ("Enter", 6), ("ArrowUp", 0), ("ArrowDown", 6)):
        english_reader.page.keyboard.press(key)
        expect(shown.cells("forces").nth(cell)).to_be_focused()


def test_results_and_errors_are_announced(english_reader):
    shown = english_reader.open().type(sigma_x="60", sigma_y="0", tau_xy="40").live()
    expect(shown.find(".me-spoken[aria-live=polite]")).to_contain_text("Larger principal stress: 80 MPa")
    shown.type(sigma_x="abc").becomes("error")
    expect(shown.find(".me-spoken[aria-live=polite]")).to_contain_text("abc")


def test_a_phone_offers_a_keyboard_with_a_minus_sign_and_letters(english_reader):
    english_reader.open("force-couple")
    entries = english_reader.page.locator("article input:not([type=range], [type=file])")
    assert set(entries.evaluate_all("(all) => all.map((input) => input.type + input.inputMode)")) == {"text"}


def test_maths_that_is_too_wide_for_a_phone_can_be_scrolled_by_keyboard(new_reader):
    wide = new_reader("en", viewport={"width": 320, "height": 600}).open().live().find("[data-step=tau_abs_max] > div")
    wide.scroll_into_view_if_needed()
    expect(wide).to_have_attribute("tabindex", "0")
