"""The book around the calculators."""

import re

import pytest
from playwright.sync_api import expect

from book.outline import outline
from tests.browser.reader import MOHR
from tests.support.book import address, page_with


def test_every_page_comes_alive_and_fits_a_phone(new_reader, lang):
    reader = new_reader(lang, viewport={"width": 360, "height": 640})
    too_wide = []
    for page in outline(lang).pages.values():
        reader.walk_to(page.url)
        reader.wait_until_all_live()
        twin = address("pt" if lang == "en" else "en", "" if page.path.startswith("manual/") else page.url)
        assert reader.page.evaluate("document.querySelector('.me-language').href") == reader.home + twin
        too_wide += [page.path] * (reader.page.evaluate("document.documentElement.scrollWidth") > 360)
    assert not too_wide


def test_the_language_switch_keeps_the_page(reader):
    reader.open()
    reader.switch_language()
    assert reader.page.url == reader.home + address(reader.lang, page_with(MOHR).url)
    expect(reader.page.locator("html")).to_have_attribute("lang", re.compile(f"^{reader.lang}"))


@pytest.mark.parametrize(("lang", "word", "foreign"), [("en", "chalk", "giz"), ("pt", "giz", "chalk")])
def test_search_finds_pages_in_its_own_language(new_reader, lang, word, foreign):
    reader = new_reader(lang)
    reader.go("")
    box, found = reader.page.locator(".md-search__input"), reader.page.locator(".md-search-result__link")
    box.press_sequentially(word)
    expect(found.and_(reader.page.locator(f"[href*='{address(lang, page_with(MOHR).url)}']")).first).to_be_visible()
    box.clear()
    box.press_sequentially(foreign)
    expect(found).to_have_count(0)


def test_the_dark_theme_reaches_the_figures(new_reader):
    def brightness(scheme):
        label = new_reader("en", color_scheme=scheme).open().find(".me-figure .f-ink").first
        return sum(map(int, re.findall(r"\d+", label.evaluate("(shape) => getComputedStyle(shape).fill"))))

    assert brightness("light") < 200 < 600 < brightness("dark")


def test_an_equation_can_be_linked(reader):
    reader.open(fragment="#eq-absolute-shear").live()
    expect(reader.page.locator(".me-equation:target")).to_be_in_viewport()
    expect(reader.calculator().find(".me-notice")).to_be_hidden()


def test_a_page_that_was_left_is_let_go(english_reader):
    page = english_reader.page
    english_reader.go("")
    for section in outline("en").chapters[0].sections[:4]:
        english_reader.walk_to(section.url)
        english_reader.wait_until_all_live()
        page.evaluate("() => { window.first ??= new WeakRef(document.querySelector('me-calculator')) }")
    # One collection need not reach what the browser itself held a moment ago.
    for _ in range(20):
        page.request_gc()
        if not (held := page.evaluate("!!first.deref()")):
            break
        page.wait_for_timeout(200)
    assert not held
