/** `<me-page>` ends every page. It serves what outlives the pages: the language switch, the script and the copy kept. */

import { SETTLED } from "./calculator/element";
import { all, BookElement, find } from "./dom";
import { ADDRESS_WRITTEN, writeAddress } from "./links/address";
import { keepVisited, reload } from "./offline/keeping";
import { reachWideMaths } from "./wide-maths";

const SITE = new URL("..", import.meta.url);
// Keeping a page must not take bandwidth or time from its first result.
const PAUSE = 1000;

let running: string | undefined;

export class PageElement extends BookElement {
  protected start(): void {
    running ??= this.dataset.script;
    if (running === this.dataset.script) {
      this.pointLanguageSwitch();
      this.keepWhenIdle();
      for (const event of [SETTLED, "toggle"]) this.listen(document, event, reachWideMaths, { capture: true });
      reachWideMaths();
    } else {
      // Instant navigation has brought a page of another release under this one's script.
      reload();
    }
  }

  /** The theme never lets go of the sidebar of a page that was left, and through it would hold the whole page. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const left = this.closest("[data-md-component=container]");
    if (left?.isConnected !== false) return;
    setTimeout(() => {
      for (const part of all(left, "[data-md-component]")) part.replaceChildren();
    });
  }

  private pointLanguageSwitch(): void {
    const link = find<HTMLAnchorElement>(document, ".me-language");
    const point = () => {
      link.href = new URL(this.dataset.twin + location.hash, SITE).href;
    };
    this.listen(link, "click", writeAddress);
    this.listen(window, ADDRESS_WRITTEN, point);
    this.listen(window, "hashchange", point);
    point();
  }

  private keepWhenIdle(): void {
    const keep = () => setTimeout(() => this.isConnected && keepVisited(this), PAUSE);
    const calculator = document.querySelector("me-calculator");
    if (calculator) calculator.addEventListener(SETTLED, keep, { once: true });
    else keep();
  }
}
