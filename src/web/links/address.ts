/** Keeps the inputs in the page's address, and in the tab's storage for when the address lags or is an anchor. */

import type { CalculatorElement } from "../calculator/element";
import type { Filling, Form } from "../calculator/form";
import { all } from "../dom";
import { lang, say } from "../language";
import { store, stored } from "../storage";
import { setUnits, units } from "../units";
import { isLink, readLink, writeLink } from "./format";

export const ADDRESS_WRITTEN = "me-address-written";

const LONGEST_LINK = 500_000;
// Safari refuses more than a hundred changes of address in ten seconds.
const DELAY = 300;

let pending: { timer: number; path: string; hash: string } | undefined;
/** Only a link that the reader opens sets the units; going back to a page leaves them as they are. */
let openedWith = location.href;

export function linkOf(calculators: [string, Filling][]): string {
  return calculators.length ? writeLink({ calculators: new Map(calculators), units: units(), lang }) : "";
}

export function linkTo(calculator: CalculatorElement): string | undefined {
  const hash = linkOf([[calculator.id, calculator.form.filling()]]);
  return hash.length > LONGEST_LINK ? undefined : location.origin + calculator.path + hash;
}

export function isExample(form: Form): boolean {
  return linkOf([["", form.filling()]]) === linkOf([["", form.example()]]);
}

export function remember(changed: CalculatorElement): void {
  const worthKeeping = running().filter(({ form }) => units() !== "si" || !isExample(form));
  const hash = linkOf(worthKeeping.map(({ id, form }) => [id, form.filling()]));
  clearTimeout(pending?.timer);
  pending = { timer: setTimeout(writeAddress, DELAY), path: changed.path, hash };
  if (location.pathname === changed.path) backUp(changed.path, hash);
}

export function writeAddress(): void {
  const { path, hash = "", timer } = pending ?? {};
  clearTimeout(timer);
  pending = undefined;
  if (path !== location.pathname || (!hash && !isLink(location.hash))) return;
  history.replaceState(history.state, "", path + location.search + (hash.length > LONGEST_LINK ? "" : hash));
  backUp(path, hash);
  dispatchEvent(new Event(ADDRESS_WRITTEN));
}

export function restore(calculator: CalculatorElement): void {
  calculator.listen(window, "hashchange", () => {
    if (isLink(location.hash) && location.pathname === calculator.path) apply(calculator, location.hash, "opened");
  });
  // What was typed before this script arrived is newer than either record.
  if (!isExample(calculator.form)) {
    remember(calculator);
    return;
  }
  const backup = stored("sessionStorage", backupKey(calculator.path))?.split(" ");
  const arrival = openedWith === location.href ? navigationType() : undefined;
  // A slow reload brings back the address at which it began, though the page has written another since.
  const reloaded = arrival === "reload" && backup?.length === 2;
  if (backup && (reloaded || backup[0] === location.hash || !isLink(location.hash))) {
    if (backup[1]) apply(calculator, backup[1], "kept");
  } else if (isLink(location.hash)) {
    apply(calculator, location.hash, arrival === "navigate" ? "opened" : "followed");
  }
  setTimeout(() => {
    openedWith = "";
  });
}

function apply(calculator: CalculatorElement, hash: string, how: "opened" | "followed" | "kept"): void {
  const link = readLink(hash);
  const onPage = all<CalculatorElement>(document, "me-calculator");
  const known = typeof link !== "string" && [...link.calculators.keys()].every((id) => onPage.some((c) => c.id === id));
  const filling = known ? link.calculators.get(calculator.id) : undefined;
  if (known && !filling) return;
  if (!known || !filling || !calculator.form.accepts(filling)) {
    if (how === "kept" || (!known && calculator !== onPage[0])) return;
    calculator.display.notify(say(typeof link === "string" ? link : "link_damaged"));
  } else {
    if (how === "opened") setUnits(link.units);
    calculator.load(filling, link.lang);
    if (how === "kept" || link.calculators.keys().next().value !== calculator.id) return;
  }
  // After the theme has put the new page at its top.
  setTimeout(() => calculator.scrollIntoView());
}

function running(): CalculatorElement[] {
  return all<CalculatorElement>(document, "me-calculator").filter((calculator) => calculator.form);
}

/** With the address that it is at least as new as. */
function backUp(path: string, hash: string): void {
  if (!store("sessionStorage", backupKey(path), `${location.hash} ${hash}`))
    store("sessionStorage", backupKey(path), "");
}

/** The same in both languages. */
function backupKey(path: string): string {
  const site = new URL("..", import.meta.url).pathname;
  return `inputs.${site}${path.slice(site.length).replace(/^pt\//, "")}`;
}

function navigationType(): string | undefined {
  return (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming | undefined)?.type;
}
