// The selected member's other fields, and its results, steps, drawings and mends from the server.

import { gettext } from "../words.js";
import { kindField } from "./cells.js";
import { explainFocused, Fields } from "./fields.js";
import { paced, post } from "./server.js";

const PAUSE_MS = 120;

export function showDetails(panel, draft, checker, url) {
  const part = (name) => panel.querySelector(`#panel-${name}`);
  const results = part("results");
  const fields = new Fields(part("fields"), (changes, cell) => draft.editRow(draft.selectedId, changes, cell));
  const help = explainFocused(part("fields"));
  let builtKind;
  // What the results on the screen were worked for.
  let shown = {};

  const isFresh = () => shown.state === draft.state && shown.id === draft.selectedId;

  const fetchSoon = paced(async () => {
    const { state, selectedId: id, selected } = draft;
    if (!selected || isFresh()) return;
    // The checker reports a lost connection, and its next answer brings us here again.
    const answer = await post(url, { ...draft.content, row: state.rows.indexOf(selected) }).catch(() => null);
    if (!answer || state !== draft.state || id !== draft.selectedId) return;
    const opened = shown.id === id ? [...results.querySelectorAll("details[open]")] : [];
    results.innerHTML = answer.html;
    for (const { dataset } of opened) results.querySelector(`[data-quantity="${dataset.quantity}"]`)?.setAttribute("open", "");
    shown = { state, id };
    draw();
  }, PAUSE_MS);

  function draw() {
    const row = draft.selected;
    panel.hidden = !row;
    if (!row) return;
    const { values } = row;
    if (builtKind !== values.kind) {
      const hadFocus = panel.contains(document.activeElement) && document.activeElement.id;
      builtKind = values.kind;
      fields.build(draft.fieldsOf(values).toSpliced(1, 0, kindField(draft.book)));
      help.textContent = "";
      if (hadFocus) document.getElementById(hadFocus)?.focus();
    }
    part("name").textContent = values.name || gettext("Unnamed member");
    part("kind").textContent = draft.book.kinds[values.kind]?.summary ?? "";
    fields.fill(values, checker.of(row).errors);
    if (shown.id !== row.id) results.replaceChildren();
    results.inert = !isFresh();
  }

  function refresh() {
    if (shown.id !== draft.selectedId) shown = {};
    draw();
    fetchSoon();
  }

  results.addEventListener("click", ({ target }) => {
    if (!target.dataset.mend || !isFresh()) return;
    panel.focus({ preventScroll: true });
    draft.editRow(draft.selectedId, JSON.parse(target.dataset.mend));
  });
  draft.addEventListener("change", refresh);
  draft.addEventListener("select", refresh);
  checker.addEventListener("answer", refresh);
  refresh();
}
