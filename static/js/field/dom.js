// Fills the page's templates. Users' words only ever become text.

const each = (root, attribute) =>
  [...root.querySelectorAll(`[data-${attribute}]`)].map((element) => [element, element.dataset[attribute]]);

/** A copy of a template, with `data-text`, `-href`, `-if`, `-do` and `-slot` taken from `values`. */
export function fill(template, values = {}) {
  const copy = document.getElementById(template).content.cloneNode(true);
  for (const [element, key] of each(copy, "text")) {
    element.textContent = values[key] ?? "";
    element.hidden = element.textContent === "";
  }
  for (const [element, key] of each(copy, "href")) element.href = values[key];
  for (const [element, key] of each(copy, "if")) element.hidden = !values[key];
  for (const [element, key] of each(copy, "do")) element.addEventListener("click", values[key]);
  for (const [element, key] of each(copy, "slot")) element.append(...(values[key] ?? []));
  return copy;
}

let groups = 0;

/** Show `record` in the `data-key` controls below `root`, and write each keystroke back to it. */
export function bind(root, record) {
  const group = `group-${groups++}`;
  for (const [control, key] of each(root, "key")) {
    const isBox = control.type === "checkbox";
    if (control.type === "radio") Object.assign(control, { name: group, checked: record[key] === control.value });
    else if (key in record) control[isBox ? "checked" : "value"] = record[key];
    control.addEventListener("input", () => (record[key] = isBox ? control.checked : control.value));
  }
  return root;
}
