/** The cells of a table input on the page, a few rows at a time. */

import { all, data, find, make, setText, textInput } from "../dom";
import { namesItsUnit, say } from "../language";
import type { Message } from "../protocol";
import { type ByUnits, units } from "../units";
import type { Entry } from "./entry";

const ROWS_A_PAGE = 25;
const ROWS_BY_KEY: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

let formsMade = 0;

export interface Column {
  name: string;
  title: string;
  units: ByUnits;
  defaults: ByUnits | null;
  isText: boolean;
  heading: HTMLElement;
}

export class Grid {
  readonly columns: Column[];
  private readonly body: HTMLTableSectionElement;
  private first = 0;

  constructor(private readonly element: HTMLElement) {
    this.body = find(element, "tbody");
    this.columns = all(element, "[data-column]").map((heading) => ({
      name: heading.dataset.column ?? "",
      title: heading.dataset.title ?? "",
      units: data(heading, "units", { si: "", us: "" }),
      defaults: data(heading, "defaults", null),
      isText: "text" in heading.dataset,
      heading,
    }));
    this.body.addEventListener("keydown", (event) => {
      const [place, rows] = [this.placeOf(event.target), ROWS_BY_KEY[event.key]];
      if (!place || !rows || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      this.focus(place.row + rows, place.column);
    });
  }

  inputs(): HTMLInputElement[][] {
    return [...this.body.rows].map((row) => all(row, "input"));
  }

  /** The row, in the whole table, and the column of something inside a cell. */
  placeOf(target: EventTarget | null): { row: number; column: number } | undefined {
    const cell = (target as Element).closest<HTMLTableCellElement>("tbody td");
    const row = cell?.parentElement as HTMLTableRowElement;
    return cell ? { row: this.first + row.sectionRowIndex, column: cell.cellIndex - 1 } : undefined;
  }

  turn(pages: number): void {
    this.first += pages * ROWS_A_PAGE;
  }

  reveal(row: number): void {
    this.first = row - (row % ROWS_A_PAGE);
  }

  focus(row: number, column: number): void {
    this.inputs()[row - this.first]?.[column]?.focus();
  }

  /** Reuses the rows on the page, so that a cell keeps its caret. */
  draw(rows: Entry[][], whole = false): void {
    if (whole || this.first < 0 || this.first >= rows.length) this.reveal(whole ? 0 : Math.max(rows.length - 1, 0));
    const shown = whole ? rows : rows.slice(this.first, this.first + ROWS_A_PAGE);
    while (this.body.rows.length > shown.length) this.body.deleteRow(-1);
    shown.forEach((entries, index) => {
      this.fill(this.body.rows[index] ?? this.newRow(), entries, this.first + index + 1);
    });
    for (const column of this.columns) setText(find(column.heading, ".me-unit"), column.units[units()]);
    find(this.element, ".me-scroll").hidden = !rows.length;
    const pager = find(this.element, ".me-pager");
    pager.hidden = rows.length <= ROWS_A_PAGE;
    const range = { first: this.first + 1, last: this.first + shown.length, count: rows.length };
    setText(find(pager, "span"), say("rows_shown", range));
  }

  markInvalid(errors: Message[]): void {
    this.inputs().forEach((inputs, index) => {
      const own = errors.filter((error) => error.row === this.first + index + 1);
      inputs.forEach((input, column) => {
        const invalid = own.some((error) => !error.column || error.column === this.columns[column]?.name);
        input.setAttribute("aria-invalid", String(invalid));
      });
    });
  }

  private newRow(): HTMLTableRowElement {
    const cells = this.columns.map(() => make("td", {}, textInput()));
    return this.body.appendChild(make("tr", {}, make("th"), ...cells, make("td")));
  }

  private fill(row: HTMLTableRowElement, entries: Entry[], number: number): void {
    setText(find(row, "th"), String(number));
    all<HTMLInputElement>(row, "input").forEach((input, index) => {
      const [entry, column] = [entries[index], this.columns[index]];
      if (!entry || !column) return;
      // Until Python converts it, a number from the other system must not pass for one in the heading's unit.
      const unit = entry.awaitsRetyping && !namesItsUnit(entry.text) ? column.units[entry.units] : "";
      const text = unit && unit !== column.units[units()] ? `${entry.text} ${unit}` : entry.shown;
      if (input.value !== text) input.value = text;
      input.placeholder = column.defaults?.[units()] ?? "";
      input.setAttribute("aria-label", `${column.title}, ${say("row", { row: number })}`);
    });
    const remove = row.querySelector("button") ?? make("button", { type: "button" }, "×");
    remove.dataset.action = "remove-row";
    remove.setAttribute("aria-label", say("remove_row", { row: number }));
    if (!remove.isConnected) row.lastElementChild?.append(remove, formFor(all(row, "input")));
  }
}

/**
 * At every key, Chromium's autofill examines each control of the field's form, and all that have no form count as one.
 * With long tables that takes longer than the calculation. A "dialog" form submits nothing.
 */
function formFor(inputs: HTMLElement[]): HTMLFormElement {
  const form = make("form", { id: `me-row-${++formsMade}`, method: "dialog", hidden: true });
  for (const input of inputs) input.setAttribute("form", form.id);
  return form;
}
