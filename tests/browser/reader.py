"""Does on a page what a reader would."""

import json
from pathlib import Path

from book.words import words
from scripts.benchmarks.walking import follow
from tests.support.book import address, page_with

PATIENCE = 60_000
MOHR = "principal-stresses"


class Reader:
    def __init__(self, browser, home, lang, **options):
        self.home, self.lang = home, lang
        # A service worker would hide downloads from the tests that break them.
        options = {"permissions": ["clipboard-read", "clipboard-write"], "service_workers": "block"} | options
        self.context = browser.new_context(**options)
        self.context.set_default_timeout(PATIENCE)
        self.faults, self.requests = [], []
        self.expected_errors = ()
        self.context.on("console", self._on_console)
        self.context.on("weberror", lambda error: self.faults.append(str(error.error)))
        self.context.on("request", self._on_request)
        self.page = self.context.new_page()

    def _on_console(self, message):
        if message.type == "error" and not any(known in message.text for known in self.expected_errors):
            self.faults.append(f"{message.text} at {message.location.get('url')}")

    def _on_request(self, request):
        self.requests.append(request.url)
        if not request.url.startswith((self.home, "data:", "blob:")):
            self.faults.append(f"A request outside the site: {request.url}")

    def hold(self, pattern):
        """Keeps a download waiting until the function returned is called."""
        held = []

        def keep(route):
            held.append(route)

        def release():
            while not held:
                self.page.wait_for_timeout(20)
            held[0].continue_()

        self.context.route(pattern, keep)
        return release

    def go(self, url):
        self.page.goto(self.home + address(self.lang, url))

    def walk_to(self, url):
        """As by a link, which keeps Python alive."""
        if not self.page.url.startswith(self.home):
            self.go(url)
        else:
            follow(self.page, self.home + address(self.lang, url))

    def wait_until_all_live(self):
        self.page.wait_for_function("() => !document.querySelector('me-calculator:not([data-state=live])')")

    def open(self, calculator_id=MOHR, fragment=""):
        self.go(page_with(calculator_id).url + fragment)
        return self.calculator(calculator_id)

    def calculator(self, calculator_id=MOHR):
        return CalculatorOnPage(self, calculator_id)

    def words(self, key, **params):
        return words(self.lang, "script")[key].format(**params)

    def number(self, text):
        return text.replace(".", ",") if self.lang == "pt" else text

    def choose_units(self, units):
        self.page.click(f"me-units button[value={units}]")

    def switch_language(self):
        with self.page.expect_navigation(wait_until="load"):
            self.page.click(".me-language")
        self.lang = "pt" if self.lang == "en" else "en"

    def download(self, button):
        with self.page.expect_download() as arriving:
            button.click()
        return arriving.value.suggested_filename, Path(arriving.value.path()).read_bytes()

    def clipboard(self):
        return self.page.evaluate("navigator.clipboard.readText()")


class CalculatorOnPage:
    def __init__(self, reader, calculator_id):
        self.reader, self.id = reader, calculator_id
        self.element = reader.page.locator(f"me-calculator[calculator={calculator_id}]")

    def find(self, selector):
        return self.element.locator(selector)

    def field(self, name):
        return self.find(f"[data-field={name}] [name={name}]")

    def message(self, name):
        return self.find(f"[data-field={name}] .me-message")

    def cells(self, name):
        return self.find(f"[data-field={name}] tbody input")

    def becomes(self, state):
        # Frame by frame: `expect` would wait a tenth of a second between looks.
        selector = f"me-calculator[calculator={self.id}][data-state={state}]"
        self.reader.page.wait_for_function("(selector) => !!document.querySelector(selector)", arg=selector)
        return self

    def live(self):
        return self.becomes("live")

    def type(self, **texts):
        for name, text in texts.items():
            self.field(name).fill(text)
        return self

    def texts_in(self, name):
        return self.cells(name).evaluate_all("inputs => inputs.map((input) => input.value)")

    def si(self, name):
        self.live()
        return json.loads(self.find(f"output[name={name}]").get_attribute("data-si"))

    def press(self, action):
        self.find(f"[data-action={action}]").click()

    def handle(self, index=0):
        """In view, once the text around it has taken its true height and the figure has stopped moving."""
        handle, before = self.find(".me-handle").nth(index), None
        while True:
            handle.evaluate("(handle) => handle.scrollIntoView({ block: 'center', behavior: 'instant' })")
            self.reader.page.wait_for_timeout(200)
            if before == (before := handle.bounding_box()):
                return handle

    def tool(self, name):
        self.find(f"[data-tool={name}]").click()
        return self.find(f"[data-panel={name}]")
