"""The worker's memory over a long evening of study."""

import json
from collections.abc import Iterator
from typing import Any

from playwright.sync_api import Browser, Page

from book.outline import outline
from book.paths import SITE
from book.server import serving

from .figure import Figure
from .walking import follow

_PAGES, _RECALCULATIONS_A_PAGE = 50, 40
_RECALCULATE = """async (calculator, [first, count]) => {
  const field = [...calculator.querySelectorAll(".me-inputs input[type=text]")].find(
    (input) => /\\d$/.test(input.value) && input.checkVisibility(),
  );
  const start = field.value + (field.value.includes(".") ? "0" : ".0");
  for (let n = first; n < first + count; n++) {
    const settled = new Promise((resolve) => calculator.addEventListener("me-settled", resolve, { once: true }));
    field.value = start + n;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await settled;
  }
}"""


def measure(browser: Browser) -> Iterator[Figure]:
    sections = [section.url for chapter in outline("en").chapters for section in chapter.sections]
    walk = [sections[index * len(sections) // _PAGES] for index in range(_PAGES)]
    page = browser.new_page(viewport={"width": 375, "height": 500}, service_workers="block")
    with serving(SITE) as home:
        page.goto(home)
        page.locator("me-calculator[data-state=live]").first.wait_for()
        _walk(page, home, walk, 0, 1)  # each subject's code is loaded once, which is no leak
        before = _megabytes(browser, page)
        _walk(page, home, walk, 100, _RECALCULATIONS_A_PAGE)
        after = _megabytes(browser, page)
    page.close()
    yield Figure("Worker's heap after 2,000 recalculations on 50 pages", "MB", after, "before them", before, most=100)


def _walk(page: Page, home: str, addresses: list[str], first: int, recalculations: int) -> None:
    for address in addresses:
        follow(page, home + address)
        calculator = page.locator("me-calculator[data-state=live]").first
        calculator.evaluate(_RECALCULATE, [first, recalculations])


def _megabytes(browser: Browser, page: Page) -> float:
    """WebAssembly's memory and JavaScript's heap, after a collection, by the DevTools protocol."""
    session = browser.new_browser_cdp_session()
    [target] = [t for t in session.send("Target.getTargets")["targetInfos"] if "/book/worker-" in t["url"]]
    attached = session.send("Target.attachToTarget", {"targetId": target["targetId"]})
    answers: list[Any] = []
    session.on("Target.receivedMessageFromTarget", lambda event: answers.append(json.loads(event["message"])))

    def ask(method: str, **params: object) -> Any:
        answers.clear()
        message = json.dumps({"id": 1, "method": method, "params": params})
        session.send("Target.sendMessageToTarget", attached | {"message": message})
        while not any("id" in answer for answer in answers):
            page.wait_for_timeout(20)
        return next(answer["result"] for answer in answers if "id" in answer)

    ask("HeapProfiler.collectGarbage")
    webassembly = ask("Runtime.evaluate", expression="pythonMemory()")["result"]["value"]
    total: float = (webassembly + ask("Runtime.getHeapUsage")["usedSize"]) / 1e6
    session.detach()
    return total
