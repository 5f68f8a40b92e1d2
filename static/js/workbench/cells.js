// The control for one field, and how it maps to a row's values. calculations/grid.py describes the fields.

import { decimals, gettext } from "../words.js";

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const kindField = (book) => ({
  name: "kind",
  label: gettext("Kind"),
  type: "choice",
  required: true,
  choices: Object.entries(book.kinds).map(([kind, { label }]) => [kind, label]),
});

// Leaves only these kinds to be picked. One that is already chosen stays, to be seen and mended.
export function offerKinds(select, kinds) {
  for (const option of select.options) option.hidden = option.disabled = !kinds.includes(option.value);
}

// A stored number takes the reader's decimal mark. What someone typed stays as they typed it.
export const asTyped = (value) => (typeof value === "number" ? decimals(value) : String(value ?? ""));

// A value as it is read in a sentence.
export function inWords({ type, choices, unit }, value) {
  if (type === "flag") return value ? gettext("yes") : gettext("no");
  if (type === "choice") return choices.find(([choice]) => String(choice) === String(value))?.[1] ?? value;
  return `${asTyped(value)}\u00a0${unit}`.trim();
}

export function controlFor(field) {
  if (field.type === "flag") return element("input", { type: "checkbox" });
  if (field.type !== "choice") return element("input", { autocomplete: "off", spellcheck: false });
  const choices = field.choices.map(([value, label]) => new Option(label, value));
  return element("select", {}, ...(field.required || field.default !== null ? [] : [new Option("", "")]), ...choices);
}

export function show(control, field, values, error) {
  const value = values[field.notation] || (values[field.figure ?? field.name] ?? null);
  if (field.type === "flag") {
    control.checked = value ?? field.default;
    // A question without a default is not answered by an empty box.
    control.indeterminate = (value ?? field.default) === null;
  } else {
    const text = field.type === "choice" ? String(value ?? field.default ?? "") : asTyped(value);
    // Setting the same text again would move the caret.
    if (control.value !== text) control.value = text;
    control.inputMode = field.type === "text" ? "text" : "decimal";
  }
  control.ariaInvalid = error ? "true" : null;
}

export const valueOf = (control) => (control.type === "checkbox" ? control.checked : control.value);

// An offer is one cell for two fields: a number, or a laminate or profile that stands in for it.
export function changesFor(field, value) {
  if (!field.notation) return { [field.figure ?? field.name]: value };
  const isFigure = /^[\d\s.,+-]*$/.test(value.replace(field.unit, ""));
  return { [field.figure]: isFigure ? value : null, [field.notation]: isFigure ? null : value };
}

export const errorAt = (field, errors = {}) => errors[field.figure ?? field.name] ?? errors[field.notation];
