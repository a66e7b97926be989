"""From a key going down to the frame that shows its result, against a field that calculates nothing."""

from collections.abc import Iterator
from statistics import median, quantiles
from urllib.parse import quote

from playwright.sync_api import Browser, Locator, Page

from book.outline import outline
from book.paths import SITE
from book.server import serving

from .figure import Figure
from .problems import large_shaft
from .walking import follow

Times = dict[str, list[float]]
"""By the event that ends them: `me-shown` for the results, `me-settled` for the steps too."""

_KEYSTROKES = 40
_MOST = 50
_PROJECTS, _MOST_FOR_A_DRIVE = 13, 300
_PLAIN = "a plain field"
# A message posted from an animation frame arrives once that frame is painted.
_CLOCK = """(element, events) => {
  let pressed;
  addEventListener("keydown", (key) => { pressed = key.timeStamp }, true);
  const painted = (event) => new Promise((resolve) => {
    element.addEventListener(event, () => requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => resolve(performance.now() - pressed);
      channel.port2.postMessage(0);
    }), { once: true });
  });
  window.expectPaints = () => { window.paints = Promise.all(events.map(painted)) };
}"""


def measure(browser: Browser) -> Iterator[Figure]:
    page = browser.new_page(viewport={"width": 1280, "height": 900}, service_workers="block")
    page.set_content("<input value='1'>")
    idle = _typed(page, page.locator("input"), page.locator("input"), ["input"])["input"]
    times: dict[str, Times] = {}
    projects: dict[str, Times] = {}
    with serving(SITE) as home:
        page.goto(home)
        page.locator("me-calculator[data-state=live]").first.wait_for()
        for name, (chapter, address) in _addresses().items():
            (projects if chapter == _PROJECTS else times)[name] = _in_calculator(page, home + address, name)
        address = home + _addresses()["shaft-loads"][1] + _link("shaft-loads", large_shaft(1))
        shaft = _in_calculator(page, address, "shaft-loads")
    page.close()
    shown, whole = ([time for own in times.values() for time in own[event]] for event in ("me-shown", "me-settled"))
    yield Figure(
        f"Keystroke to result, median of {len(times)} calculators", "ms", median(shown), _PLAIN, median(idle), 16
    )
    yield Figure("Keystroke to result, 95th percentile", "ms", _p95(shown), _PLAIN, _p95(idle), _MOST)
    yield Figure("Keystroke to steps, 95th percentile", "ms", _p95(whole), _PLAIN, _p95(idle))
    slowest = sorted(((_p95(own["me-shown"]), name) for name, own in times.items()), reverse=True)
    for time, name in [slow for slow in slowest if slow[0] > _MOST] or slowest[:1]:
        yield Figure(f"95th percentile of `{name}`", "ms", time, _PLAIN, _p95(idle), _MOST)
    name = "95th percentile of a shaft with 20 steps and 10 loads"
    yield Figure(name, "ms", _p95(shaft["me-shown"]), _PLAIN, _p95(idle), _MOST)
    for name, own in projects.items():
        time, most = _p95(own["me-settled"]), _MOST_FOR_A_DRIVE if name == "drive-design" else None
        yield Figure(f"95th percentile of `{name}`, with its steps", "ms", time, _PLAIN, _p95(idle), most)


def _addresses() -> dict[str, tuple[int, str]]:
    """The chapter and the address of the first section that has each calculator."""
    found: dict[str, tuple[int, str]] = {}
    for chapter in outline("en").chapters:
        for section in chapter.sections:
            for name, *_ in section.arguments_of("calculator"):
                found.setdefault(name, (int(chapter.opening.number), section.url))
    return found


def _link(calculator_id: str, inputs: dict[str, object]) -> str:
    def cells(value: object) -> str:
        if not isinstance(value, list):
            return quote(str(value))
        columns = list(dict.fromkeys(column for row in value for column in row))
        rows = [columns, *([quote(row.get(column, "")) for column in columns] for row in value)]
        return ";".join(":".join(row) for row in rows)

    return "#" + "".join(f"{calculator_id}.{n}={cells(value)}&" for n, value in inputs.items()) + "units=si&lang=en&v=1"


def _in_calculator(page: Page, address: str, calculator_id: str) -> Times:
    follow(page, address)
    calculator = page.locator(f"me-calculator[calculator={calculator_id}]")
    page.locator(f"me-calculator[calculator={calculator_id}][data-state=live]").first.wait_for()
    fields = calculator.locator(".me-inputs input[type=text]:visible")
    texts = fields.evaluate_all("(inputs) => inputs.map((input) => input.value)")
    for index in (index for index, text in enumerate(texts) if text[-1:].isdigit()):
        # Not every field takes any decimals: a count does not, nor a size that must be a standard one.
        fields.nth(index).fill(texts[index] + ("09" if "." in texts[index] else ".09"))
        page.locator(f"me-calculator[calculator={calculator_id}]:not([data-state=loading])").first.wait_for()
        takes_them = calculator.get_attribute("data-state") == "live"
        fields.nth(index).fill(texts[index])
        page.locator(f"me-calculator[calculator={calculator_id}][data-state=live]").first.wait_for()
        if takes_them:
            return _typed(page, fields.nth(index), calculator, ["me-shown", "me-settled"])
    return _typed(page, fields.first, calculator, ["me-shown", "me-settled"], [" ", "Backspace"])


def _typed(page: Page, field: Locator, answering: Locator, events: list[str], keys: list[str] | None = None) -> Times:
    """Types and deletes decimals, so that every keystroke gives valid inputs and other numbers."""
    text = field.input_value()
    answering.evaluate(_CLOCK, events)
    page.evaluate("expectPaints()")
    field.fill(text + (" " if keys else "0" if "." in text else ".0"))
    page.evaluate("paints")
    keys = keys or [key for n in range(10) for key in (str(n), str(9 - n), "Backspace", "Backspace")]
    times = []
    for count in range(_KEYSTROKES):
        page.evaluate("expectPaints()")
        page.keyboard.press(keys[count % len(keys)])
        times.append(page.evaluate("paints"))
    return {event: [time[index] for time in times] for index, event in enumerate(events)}


def _p95(times: list[float]) -> float:
    return quantiles(times, n=20, method="inclusive")[-1]
