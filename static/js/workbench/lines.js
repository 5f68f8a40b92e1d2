// One row of the grid.

import { gettext } from "../words.js";
import { controlFor, element, errorAt, kindField, show } from "./cells.js";

export const COLUMNS = ["name", "kind", "spacing_mm", "span_m", "offer"];
const ABSENT = { type: "text", label: gettext("Not applicable") };
const NAME = { name: "name", type: "text", label: gettext("Name") };
const VERDICTS = { pass: gettext("Pass"), fail: gettext("Fail"), referred: gettext("Referred"), missing: gettext("Missing") };

export function fieldAt(draft, values, column) {
  if (column === "name") return NAME;
  if (column === "kind") return kindField(draft.book);
  return draft.fieldsOf(values).find((field) => field.name === column);
}

export function newLine(draft, id) {
  const cell = (className, ...children) => element("span", { role: "gridcell", className }, ...children);
  const inputs = COLUMNS.map((column) => {
    const control = controlFor(column === "kind" ? kindField(draft.book) : ABSENT);
    control.dataset.column = column;
    return cell(column, control);
  });
  const line = element("div", { role: "row", className: "line" }, ...inputs, cell("required"), cell("usage"), cell("verdict"));
  line.dataset.id = id;
  return line;
}

export function fillLine(line, draft, { id, values }, { result, errors }) {
  for (const control of line.querySelectorAll("[data-column]")) {
    const field = fieldAt(draft, values, control.dataset.column);
    const error = field && errorAt(field, errors);
    show(control, field ?? ABSENT, values, error);
    control.readOnly = !field;
    control.ariaLabel = field?.name === "name" ? NAME.label : gettext("%(field)s of %(name)s", { field: (field ?? ABSENT).label, name: values.name ?? "" });
    control.title = error ?? "";
    control.setAttribute("aria-describedby", `required-${id}`);
    // An offer can follow from other fields, as an area does from a siding and a moulding.
    control.placeholder = field?.name === "offer" && field.unit && result?.offered ? `= ${result.offered}` : (field?.hint ?? "");
    // Each kind offers another quantity, so a bare figure is told what it is.
    if (field?.name === "offer") control.parentElement.dataset.hint = values[field.notation] || !field.unit ? "" : `${field.unit} ${field.label.toLowerCase()}`;
    else delete control.parentElement.dataset.hint;
  }
  const [required, usage, verdict] = [...line.children].slice(COLUMNS.length);
  required.id = `required-${id}`;
  line.classList.toggle("invalid", Boolean(errors));
  usage.dataset.status = result?.verdict ?? "";
  if (errors) {
    required.replaceChildren((required.title = firstError(draft, values, errors)));
    usage.replaceChildren();
    verdict.replaceChildren(badge("failed", gettext("Invalid")));
  } else if (result) {
    required.title = `${result.quantity} ${result.required}`.trim();
    required.replaceChildren(element("small", {}, result.quantity), result.required);
    const bar = element("progress", { max: 1.25, value: result.share, ariaHidden: "true" });
    usage.replaceChildren(...(result.share ? [bar, result.utilisation] : []));
    verdict.replaceChildren(badge(result.verdict, VERDICTS[result.verdict]));
  } else {
    for (const cell of [required, usage]) cell.replaceChildren();
    verdict.replaceChildren(element("span", { className: "muted small" }, gettext("Not checked")));
  }
}

function firstError(draft, values, errors) {
  const field = draft.fieldsOf(values).find((one) => errorAt(one, errors));
  return field ? `${field.notation ? gettext("Offer") : field.label}: ${errorAt(field, errors)}` : Object.values(errors)[0];
}

function badge(status, text) {
  const made = element("span", { className: "badge" }, text);
  made.dataset.status = status;
  return made;
}
