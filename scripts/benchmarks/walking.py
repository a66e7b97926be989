"""Goes from page to page as a reader does, with one Python."""

from playwright.sync_api import Page

_FOLLOW = """(href) => {
  const article = document.querySelector("article");
  article.dataset.left = "";
  article.appendChild(Object.assign(document.createElement("a"), { href })).click();
}"""


def follow(page: Page, address: str) -> None:
    if page.url.partition("#")[0] != address:
        page.evaluate(_FOLLOW, address)
        # `wait_for_selector` would return a handle, which keeps the page in memory after it is left.
        page.locator("article:not([data-left]) h1").wait_for(state="attached")
