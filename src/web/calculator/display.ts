/** The part of a calculator that shows what the package answered. */

import { all, data, find, make, setHtml, setText } from "../dom";
import { RETRY } from "../engine";
import { say } from "../language";
import type { Message, View } from "../protocol";
import { patch, patchFigure, patchStep } from "./patch";

// A screen reader should speak once the typing has stopped, not at every key.
const PAUSE_BEFORE_SPEAKING = 700;
// A quick answer arrives before this is over, so nothing flickers and nothing is painted twice.
const PAUSE_BEFORE_DIMMING = 250;

export class Display {
  readonly figure: HTMLElement;
  private readonly header: HTMLElement;
  private readonly status: HTMLElement;
  private readonly pages: Record<string, string>;
  private svg = "";
  private steps: string[] = [];
  private speaking = 0;
  private dimming = 0;

  constructor(private readonly root: HTMLElement) {
    this.figure = find(root, ".me-figure");
    this.header = find(root, "header");
    this.status = find(this.header, ".me-status");
    this.pages = data(root, "pages", {});
  }

  show(view: View): void {
    const handles = () => all<SVGElement>(this.figure, ".me-handle");
    const focused = handles().indexOf(document.activeElement as SVGElement);
    patchFigure(this.figure, view.figure, this.svg);
    this.svg = view.figure;
    handles()[focused]?.focus({ preventScroll: true });
    patch(find(this.root, ".me-verdict"), view.verdict);
    patch(find(this.root, ".me-results"), view.results);
    for (const link of all<HTMLAnchorElement>(this.root, "a[data-opens]")) {
      const page = this.pages[link.dataset.opens ?? ""];
      if (page) link.href = page + link.dataset.inputs;
    }
  }

  /** `stale` marks results that do not belong to the inputs. */
  setState(state: "loading" | "live" | "error", stale: boolean): void {
    this.root.dataset.state = state;
    this.root.toggleAttribute("data-stale", stale);
    if (state === "loading" && stale) {
      this.dimming ||= setTimeout(() => this.dim(true), PAUSE_BEFORE_DIMMING);
    } else {
      this.dim(stale);
    }
    if (state !== "loading") this.setStatus(say(stale ? "out_of_date" : "live"));
  }

  private dim(dimmed: boolean): void {
    clearTimeout(this.dimming);
    this.dimming = 0;
    this.root.toggleAttribute("data-dimmed", dimmed);
  }

  /** Has a screen reader say the key results and the verdict, or what is wrong. */
  announce(): void {
    clearTimeout(this.speaking);
    this.speaking = setTimeout(() => {
      const texts = (selector: string) => all(this.root, selector).map((element) => element.textContent);
      const results = all(this.root, ".me-key-results > div").map(
        (result) => `${find(result, "dt").textContent}: ${find(result, "output").textContent}.`,
      );
      const outcome = this.root.dataset.state === "error" ? [] : [...results, ...texts(".me-verdict")];
      setText(find(this.root, ".me-spoken"), [...outcome, ...texts(".me-inputs .me-message, .me-warnings")].join(" "));
    }, PAUSE_BEFORE_SPEAKING);
  }

  setStatus(text: string): void {
    setText(this.status, text);
  }

  /** On the header alone: a property set on the calculator would restyle all that it holds. */
  showStart(share = Number(this.header.style.getPropertyValue("--started"))): void {
    this.header.style.setProperty("--started", String(share));
    this.setStatus(say("starting", { percent: Math.round(100 * share) }));
  }

  endStart(): void {
    this.header.style.removeProperty("--started");
  }

  showMessages(messages: Message[]): void {
    setHtml(find(this.root, ".me-warnings"), messages.map((message) => `<li>${message.html}</li>`).join(""));
  }

  /** With nothing to say, it hides the notice. */
  notify(...content: (string | Node)[]): void {
    const notice = find(this.root, ".me-notice");
    notice.replaceChildren(...content);
    notice.hidden = !content.length;
  }

  showFailure(stale: boolean): void {
    this.setState("error", stale);
    if (!stale) this.setStatus("");
    const retry = make("button", { type: "button", onclick: () => dispatchEvent(new Event(RETRY)) }, say("retry"));
    retry.dataset.action = "retry";
    this.notify(say("failed"), " ", retry);
  }

  clearFailure(): void {
    if (this.root.querySelector("[data-action=retry]")) this.notify();
  }

  /** Typeset maths is slow to parse, so only the steps that changed are replaced. */
  showSteps(steps: string[]): void {
    const list = find(this.root, ".me-steps");
    while (list.children.length > steps.length) list.lastElementChild?.remove();
    steps.forEach((html, index) => {
      const item = list.children[index];
      if (!item) list.insertAdjacentHTML("beforeend", html);
      else if (html !== this.steps[index]) patchStep(item, html, this.steps[index]);
    });
    this.steps = steps;
  }
}
