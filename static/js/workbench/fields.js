// Labelled controls for a set of fields: the vessel's, or those of the selected member.

import { asTyped, changesFor, controlFor, element, errorAt, show, valueOf } from "./cells.js";

export class Fields {
  #made = [];

  constructor(root, onEdit) {
    Object.assign(this, { root, onEdit });
  }

  build(fields) {
    this.#made = fields.map((field) => {
      const id = `${this.root.id}-${field.name}`;
      const control = Object.assign(controlFor(field), { id, title: field.help ?? "" });
      const note = element("span", { className: "note", id: `${id}-note` });
      const unit = element("span", { className: "muted" }, ` ${field.notation ? field.hint : (field.unit ?? "")}`);
      const label = element("label", { htmlFor: id }, field.label, unit);
      const cell = element("div", { className: `cell ${field.type}` }, label, control, note);
      cell.dataset.field = field.name;
      control.setAttribute("aria-describedby", note.id);
      if (field.type !== "flag") control.placeholder = asTyped(field.default);
      control.addEventListener("input", () => this.onEdit(changesFor(field, valueOf(control)), control));
      return { field, control, note, cell };
    });
    this.root.replaceChildren(...this.#made.map(({ cell }) => cell));
  }

  fill(values, errors) {
    for (const { field, control, note } of this.#made) {
      const error = errorAt(field, errors);
      show(control, field, values, error);
      note.textContent = error ?? "";
    }
  }
}

// One line under the fields explains the one in use, so that nothing moves as focus does.
export function explainFocused(root) {
  const help = element("p", { className: "help", ariaHidden: "true" });
  root.after(help);
  root.addEventListener("focusin", ({ target }) => (help.textContent = target.title));
  return help;
}
