// The design as it is typed, with its history.
//
// A state is never altered: an edit makes a new one that shares the rows it left alone. So "is this
// saved?" and "is this result for what is on the screen?" are both questions of identity.

const MAX_UNDO = 200;
let lastId = 0;

export const newRow = (values) => ({ id: ++lastId, values });
export const stateOf = ({ vessel, members }) => ({ vessel, rows: members.map(newRow) });

export class Draft extends EventTarget {
  past = [];
  future = [];
  // Keystrokes in one cell are undone together.
  #cell = null;

  constructor(book, saved) {
    super();
    this.book = book;
    this.state = this.saved = stateOf(saved);
    this.version = saved.version;
    this.selectedId = this.state.rows[0]?.id;
  }

  get isDirty() {
    return this.state !== this.saved;
  }

  get selected() {
    return this.state.rows.find((row) => row.id === this.selectedId);
  }

  fieldsOf(values) {
    return Object.hasOwn(this.book.kinds, values.kind) ? this.book.kinds[values.kind].fields : [];
  }

  // A row keeps the fields of a kind that it was before, in case that was a slip. They are not sent.
  get content() {
    const members = this.state.rows.map(({ values }) => {
      const names = this.fieldsOf(values).flatMap((field) => [field.figure ?? field.name, field.notation ?? []].flat());
      return Object.fromEntries(["name", "kind", ...names].map((name) => [name, values[name]]));
    });
    return { vessel: this.state.vessel, members };
  }

  change(state, cell = null) {
    if (!cell || cell !== this.#cell) this.past = [...this.past.slice(-MAX_UNDO), this.state];
    this.future = [];
    this.#show(state, cell);
  }

  editRow(id, changes, cell) {
    const rows = this.state.rows.map((row) => (row.id === id ? { id, values: { ...row.values, ...changes } } : row));
    this.change({ ...this.state, rows }, cell);
  }

  editVessel(changes, cell) {
    this.change({ ...this.state, vessel: { ...this.state.vessel, ...changes } }, cell);
  }

  insert(values) {
    const row = newRow({ ...values, name: this.#freeName(values.name) });
    const rows = this.state.rows.toSpliced(this.state.rows.indexOf(this.selected) + 1, 0, row);
    this.selectedId = row.id;
    this.change({ ...this.state, rows });
  }

  remove(nextId) {
    const rows = this.state.rows.filter((row) => row.id !== this.selectedId);
    this.selectedId = nextId;
    this.change({ ...this.state, rows });
  }

  select(id) {
    if (id === this.selectedId) return;
    this.selectedId = id;
    this.dispatchEvent(new Event("select"));
  }

  leaveCell() {
    this.#cell = null;
  }

  // Takes back what was typed since entering the cell, and says whether there was any.
  revertCell() {
    if (!this.#cell) return false;
    this.#show(this.past.pop());
    return true;
  }

  undo() {
    this.#travel(this.past, this.future);
  }

  redo() {
    this.#travel(this.future, this.past);
  }

  #travel(from, to) {
    if (!from.length) return;
    const present = new Set(this.state.rows);
    const state = from.pop();
    to.push(this.state);
    this.selectedId = state.rows.find((row) => !present.has(row))?.id ?? this.selectedId;
    this.#show(state);
  }

  #show(state, cell = null) {
    const place = this.state.rows.findIndex((row) => row.id === this.selectedId);
    this.state = state;
    this.#cell = cell;
    if (!this.selected) this.selectedId = state.rows[Math.max(place - 1, 0)]?.id ?? state.rows[0]?.id;
    this.dispatchEvent(new Event("change"));
  }

  #freeName(wanted = "") {
    const taken = new Set(this.state.rows.map((row) => row.values.name));
    const [, stem, last = 1] = wanted.match(/^(.*?)(?: (\d{1,6}))?$/s);
    let name = wanted;
    for (let number = Number(last) + 1; taken.has(name); number++) name = `${stem} ${number}`;
    return name;
  }
}
