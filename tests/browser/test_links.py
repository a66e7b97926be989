"""The address holds the inputs."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.oracle import si

# Written by format 1. It must open, as it is, in every later release.
FORMAT_1 = (
    "#principal-stresses.sigma_x=60,5@si&principal-stresses.sigma_y=2%20ksi&principal-stresses.tau_xy=0"
    "&units=us&lang=pt&v=1"
)


def test_a_copied_link_restores_inputs_and_units_for_someone_else(reader, new_reader):
    shown = reader.open().type(sigma_x=reader.number("60.5"), sigma_y="2 ksi")
    reader.choose_units("us")
    expected = shown.type(tau_xy="3").si("tau_max")
    shown.press("copy-link")
    expect(shown.find("[data-action=copy-link]")).to_have_text(reader.words("link_copied"))
    other = new_reader(reader.lang)
    other.page.goto(reader.clipboard())
    assert other.calculator().si("tau_max") == expected
    expect(other.calculator().field("tau_xy")).to_have_value("3")
    expect(other.calculator().element).to_be_in_viewport()
    expect(other.page.locator("me-units [value=us]")).to_have_attribute("aria-pressed", "true")


def test_a_link_of_format_1_opens(reader):
    shown = reader.open(fragment=FORMAT_1)
    assert [shown.si("sigma_max"), shown.si("sigma_min")] == pytest.approx([60.5e6, si("2 ksi")])


def test_a_link_holds_choices_and_tables(reader, new_reader):
    shown = reader.open("noncircular-torsion")
    choice = shown.find(".me-inputs select").first
    option = choice.locator("option:not([selected])").first.get_attribute("value")
    choice.select_option(option)
    expect(reader.page).to_have_url(re.compile(option))
    other = new_reader(reader.lang)
    other.page.goto(reader.page.url)
    expect(other.calculator(shown.id).find(".me-inputs select").first).to_have_value(option)

    shown = reader.open("force-couple").live()
    table = shown.find("[data-kind=table]").first.get_attribute("data-field")
    shown.cells(table).first.fill("a:b;c&d=@#%")
    expect(reader.page).to_have_url(re.compile("v=1"))
    other.page.goto(reader.page.url)
    assert other.calculator(shown.id).becomes("error").texts_in(table) == shown.texts_in(table)


def test_reload_back_and_the_language_switch_lose_nothing(reader):
    typed = {"sigma_x": reader.number("1.5"), "sigma_y": reader.number("1.125"), "tau_xy": "0"}

    def holds():
        return [reader.calculator().si(name) for name in ("sigma_max", "sigma_min")] == pytest.approx([1.5e6, 1.125e6])

    reader.open().type(**typed)
    reader.page.reload()
    assert holds()
    reader.page.click(".md-footer__link--prev")
    expect(reader.calculator().element).to_have_count(0)
    reader.page.go_back()
    assert holds()
    reader.page.locator(".me-equation[id] a").last.click()
    reader.page.reload()
    assert holds()
    reader.switch_language()
    assert holds()
    expect(reader.calculator().field("sigma_x")).to_have_value(reader.number("1.5"))


def test_a_slow_reload_of_an_older_address_brings_back_the_last_key(english_reader):
    reader, page = english_reader, english_reader.page
    shown = reader.open().type(sigma_x="10", sigma_y="0", tau_xy="0")
    expect(page).to_have_url(re.compile("sigma_x=10&"))
    older = page.url
    shown.type(sigma_x="105")
    expect(page).to_have_url(re.compile("sigma_x=105&"))
    # A reload asks for the address of its own moment, while the page that is leaving goes on to write a newer one.
    page.evaluate("(older) => history.replaceState(null, '', older)", older)
    page.reload()
    assert reader.calculator().si("sigma_max") == 105e6


@pytest.mark.parametrize(
    ("fragment", "message"),
    [
        (FORMAT_1[:40], "link_damaged"),
        (FORMAT_1.replace("%20", "%2"), "link_damaged"),
        (FORMAT_1.replace("sigma_y", "sigma_q"), "link_damaged"),
        (FORMAT_1.replace("v=1", "v=99"), "link_newer"),
    ],
    ids=["cut", "escape", "name", "newer"],
)
def test_a_damaged_link_gets_a_message_and_loads_nothing(reader, fragment, message):
    shown = reader.open(fragment=fragment)
    expect(shown.find(".me-notice")).to_have_text(reader.words(message))
    expect(shown.field("sigma_x")).to_have_value("-40")
