// The grid's keyboard and clipboard, as in a spreadsheet: typing replaces a cell and the arrows
// leave it, until F2 or a second click puts a caret in it.

import { changesFor } from "./cells.js";
import { newRow } from "./draft.js";
import { COLUMNS, fieldAt } from "./lines.js";

const PAGE = 15;

export function actAsSpreadsheet(grid, draft) {
  let hasCaret = false;

  const go = (place, column) => {
    hasCaret = false;
    grid.focus(place, column);
  };
  // A narrow screen leaves some columns out.
  const columns = () => COLUMNS.filter((column) => grid.control(column).offsetParent);
  const sideways = (step) => go(grid.place, columns()[columns().indexOf(grid.column) + step] ?? grid.column);

  function tab(step) {
    const usable = (place) => columns().filter((column) => fieldAt(draft, grid.shown[place].values, column));
    const ahead = (column) => step * (COLUMNS.indexOf(column) - COLUMNS.indexOf(grid.column)) > 0;
    const nearest = (list) => list.at(step > 0 ? 0 : -1);
    const next = nearest(usable(grid.place).filter(ahead));
    if (next) return go(grid.place, next);
    // Past the last cell, Tab leaves the grid as it would any control.
    return grid.shown[grid.place + step] ? go(grid.place + step, nearest(usable(grid.place + step))) : false;
  }

  function edit(control) {
    if (!control.setSelectionRange) return control.showPicker();
    hasCaret = true;
    control.setSelectionRange(control.value.length, control.value.length);
  }

  grid.root.addEventListener("keydown", (event) => {
    const { target, shiftKey } = event;
    if (!target.dataset.column || event.altKey || event.isComposing) return;
    const far = event.ctrlKey || event.metaKey;
    const keys = {
      ArrowUp: () => go(far ? 0 : grid.place - 1),
      ArrowDown: () => go(far ? Infinity : grid.place + 1),
      PageUp: () => go(grid.place - PAGE),
      PageDown: () => go(grid.place + PAGE),
      ArrowLeft: () => !hasCaret && sideways(-1),
      ArrowRight: () => !hasCaret && sideways(1),
      Home: () => !hasCaret && go(far ? 0 : grid.place, columns()[0]),
      End: () => !hasCaret && go(far ? Infinity : grid.place, columns().at(-1)),
      Enter: () => !far && go(grid.place + (shiftKey ? -1 : 1)),
      Tab: () => tab(shiftKey ? -1 : 1),
      F2: () => edit(target),
      Escape() {
        draft.revertCell();
        go();
      },
    };
    if (event.key in keys && keys[event.key]() !== false) event.preventDefault();
  });

  grid.root.addEventListener("mousedown", (event) => {
    const { target } = event;
    if (!target.matches("input")) return;
    hasCaret = target === document.activeElement;
    if (hasCaret) return;
    event.preventDefault();
    target.focus();
    target.select();
  });

  grid.root.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    paste(grid, draft, text.split(/\r?\n/).map((line) => line.split("\t")));
  });
}

const kindCalled = ({ kinds }, text) =>
  Object.keys(kinds).find((kind) => kinds[kind].label.toLowerCase() === text) ?? text.replaceAll(" ", "_");

// Fills down and to the right of the active cell, and adds rows past the last.
function paste(grid, draft, table) {
  const columns = COLUMNS.slice(COLUMNS.indexOf(grid.column));
  const { place } = grid;
  const rows = new Map(draft.state.rows.map((row) => [row.id, row]));
  table.forEach((cells, n) => {
    const { id, values: old } = grid.shown[place + n] ?? newRow({ kind: grid.shown.at(-1).values.kind });
    const values = { ...old };
    cells.slice(0, columns.length).forEach((cell, m) => {
      const field = fieldAt(draft, values, columns[m]);
      const text = columns[m] === "kind" ? kindCalled(draft.book, cell.trim().toLowerCase()) : cell.trim();
      if (field) Object.assign(values, changesFor(field, text));
    });
    rows.set(id, { id, values });
  });
  draft.change({ ...draft.state, rows: [...rows.values()] });
}
