// The grid. Only the rows in view are in the document, so 5,000 are as quick as 20.

import { changesFor } from "./cells.js";
import { fieldAt, fillLine, newLine } from "./lines.js";

const SPARE_ROWS = 12;
const INVALID = 9;

export class Grid {
  // The rows that pass the filter, in the order shown.
  shown = [];
  column = "offer";
  #lines = new Map();
  #query = "";
  #ranks = null;

  constructor(root, draft, checker) {
    Object.assign(this, { root, draft, checker, body: root.querySelector(".lines") });
    root.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(root);
    addEventListener("resize", () => this.#draw());
    root.addEventListener("input", ({ target }) => {
      const field = fieldAt(draft, draft.selected.values, target.dataset.column);
      draft.editRow(draft.selectedId, changesFor(field, target.value), target);
    });
    root.addEventListener("focusin", ({ target }) => {
      if (!target.dataset.column) return;
      this.column = target.dataset.column;
      draft.select(Number(target.closest(".line").dataset.id));
      this.#draw();
    });
    root.addEventListener("click", ({ target }) => {
      const line = target.closest(".line[data-id]");
      if (!line || target.dataset.column) return;
      draft.select(Number(line.dataset.id));
      // On a touch screen, focus would raise the keyboard over the details that were asked for.
      if (matchMedia("(pointer: fine)").matches) this.focus();
    });
    draft.addEventListener("change", () => this.#follow());
    draft.addEventListener("select", () => this.#draw());
    checker.addEventListener("answer", () => {
      // Rows do not jump about under someone who is working on them.
      if (this.#ranks && !document.activeElement.closest("#grid, #panel")) this.#rank();
      this.#arrange();
    });
    this.#arrange();
  }

  get place() {
    return this.shown.findIndex((row) => row.id === this.draft.selectedId);
  }

  control(column = this.column) {
    return this.#lines.get(this.draft.selectedId)?.querySelector(`[data-column="${column}"]`);
  }

  find(query) {
    this.#query = query.trim().toLowerCase();
    this.draft.select(this.draft.state.rows.find((row) => this.#matches(row))?.id);
    this.root.scrollTop = 0;
    this.#arrange();
  }

  putFailingFirst(isWanted) {
    if (isWanted) this.#rank();
    else this.#ranks = null;
    this.#arrange();
    this.root.scrollTop = 0;
    this.draft.select(this.shown[0]?.id);
  }

  focus(place = this.place, column = this.column) {
    const row = this.shown[Math.max(0, Math.min(place, this.shown.length - 1))];
    if (!row) return;
    this.draft.select(row.id);
    this.draft.leaveCell();
    const control = this.control(column);
    control.focus({ preventScroll: true });
    control.select?.();
    control.scrollIntoView({ block: "nearest" });
  }

  #rank() {
    const rank = ({ result, errors }) => (errors ? INVALID : (result?.severity ?? 0));
    this.#ranks = new Map(this.draft.state.rows.map((row) => [row.id, rank(this.checker.of(row))]));
  }

  #matches({ values }) {
    const label = this.draft.book.kinds[values.kind]?.label ?? "";
    return `${values.name} ${values.kind?.replaceAll("_", " ")} ${label}`.toLowerCase().includes(this.#query);
  }

  // After an edit, an undo or a removal, the keyboard stays with the selected row.
  #follow() {
    const hadFocus = this.root.contains(document.activeElement);
    this.#arrange();
    if (hadFocus && document.activeElement !== this.control()) this.focus();
  }

  #arrange() {
    const { state, selectedId } = this.draft;
    this.shown = state.rows.filter((row) => row.id === selectedId || this.#matches(row));
    if (this.#ranks) {
      // A new row stays under the one that it was added to.
      let last = INVALID;
      const ranks = new Map(state.rows.map((row) => [row, (last = this.#ranks.get(row.id) ?? last)]));
      this.shown.sort((a, b) => ranks.get(b) - ranks.get(a));
    }
    this.root.ariaRowCount = this.shown.length + 1;
    this.root.ariaBusy = String(!this.checker.isCurrent);
    this.body.style.setProperty("--rows", this.shown.length);
    document.getElementById("no-rows").hidden = this.shown.length > 0;
    this.#draw();
  }

  #draw() {
    const height = this.body.offsetHeight / this.shown.length;
    const first = this.root.scrollTop / height - SPARE_ROWS;
    const last = first + this.root.clientHeight / height + 2 * SPARE_ROWS;
    const wanted = [...this.shown.entries()].filter(([n, row]) => (n >= first && n <= last) || row.id === this.draft.selectedId);
    const ids = new Set(wanted.map(([, row]) => row.id));
    for (const [id, line] of this.#lines) {
      if (!ids.has(id) && this.#lines.delete(id)) line.remove();
    }
    const activeColumn = this.control()?.offsetParent === null ? "name" : this.column;
    wanted.forEach(([place, row], n) => {
      const line = this.#line(row);
      const isSelected = row.id === this.draft.selectedId;
      line.style.setProperty("--place", place);
      line.ariaRowIndex = place + 2;
      line.ariaSelected = String(isSelected);
      for (const control of line.querySelectorAll("[data-column]")) {
        control.tabIndex = isSelected && control.dataset.column === activeColumn ? 0 : -1;
      }
      if (this.body.children[n] !== line) this.body.insertBefore(line, this.body.children[n] ?? null);
    });
  }

  #line(row) {
    const line = this.#lines.get(row.id) ?? newLine(this.draft, row.id);
    const found = this.checker.of(row);
    if (line.row !== row || line.found !== found) fillLine(line, this.draft, row, found);
    this.#lines.set(row.id, Object.assign(line, { row, found }));
    return line;
  }
}
