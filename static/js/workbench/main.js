// The workbench. The rules stay on the server; these modules only hold and show what is typed.

import { gettext } from "../words.js";
import { inWords, kindField, offerKinds } from "./cells.js";
import { Checker } from "./checker.js";
import { Draft } from "./draft.js";
import { explainFocused, Fields } from "./fields.js";
import { Grid } from "./grid.js";
import { actAsSpreadsheet } from "./keys.js";
import { showDetails } from "./panel.js";
import { Saver } from "./saving.js";

const byId = (id) => document.getElementById(id);
const root = byId("workbench");
const { book, saved } = JSON.parse(byId("workbench-data").textContent);

const draft = new Draft(book, saved);
const saver = new Saver(draft, root.dataset, (text) => notify("trouble", text));
const checker = new Checker(draft, root.dataset.trial);
const grid = new Grid(byId("grid"), draft, checker);
const vessel = new Fields(byId("vessel-fields"), (changes, cell) => draft.editVessel(changes, cell));
// The kinds that fit the vessel, when it was last valid.
let fitting = Object.keys(book.kinds);

function notify(id, text) {
  if (byId(id).textContent !== text) Object.assign(byId(id), { textContent: text, hidden: !text });
}

function draw() {
  const { state } = draft;
  const stated = book.vessel.filter(({ name }) => name !== "name" && ![null, "", false].includes(state.vessel[name] ?? null));
  byId("title").textContent = state.vessel.name || gettext("Unnamed vessel");
  byId("vessel-line").textContent = stated.map((field) => `${field.label} ${briefly(String(inWords(field, state.vessel[field.name])))}`).join(" · ");
  byId("member-count").textContent = state.rows.length;
  byId("undo").disabled = !draft.past.length;
  byId("redo").disabled = !draft.future.length;
  byId("duplicate").disabled = byId("remove").disabled = !draft.selected;
  vessel.fill(state.vessel, checker.vesselErrors);
  root.classList.toggle("stale", !checker.isCurrent);
}

// A long list, such as the offsets, by the number of its entries.
function briefly(text) {
  if (text.length < 40) return text;
  return text.includes(";") ? `(${text.split(";").length})` : `${text.slice(0, 30)}…`;
}

function showAnswer() {
  const { answer, failure } = checker;
  byId("tally").innerHTML = answer?.tally ?? "";
  byId("overview").innerHTML = answer?.overview ?? "";
  if (answer?.kinds) narrowKinds(answer.kinds);
  if (answer?.errors.vessel) byId("vessel").open = true;
  const refusal = Object.values(answer?.errors.design ?? {}).join(" ");
  notify("unchecked", failure ? `${gettext("Results cannot be shown.")} ${failure}` : refusal);
  draw();
}

function narrowKinds(kinds) {
  const picker = byId("new-kind");
  offerKinds(picker, (fitting = kinds));
  if (!fitting.includes(picker.value)) picker.value = picker.querySelector(":enabled")?.value;
}

function insert(values) {
  draft.insert(values);
  grid.focus(grid.place, "name");
}

const commands = {
  add() {
    const kind = byId("new-kind").value;
    if (kind) insert({ name: book.kinds[kind].label, kind });
  },
  duplicate: () => draft.selected && insert(draft.selected.values),
  remove: () => draft.remove((grid.shown[grid.place + 1] ?? grid.shown[grid.place - 1])?.id),
  undo: () => draft.undo(),
  redo: () => draft.redo(),
  save: () => saver.save(),
};
for (const [id, command] of Object.entries(commands)) byId(id).addEventListener("click", command);

document.addEventListener("keydown", (event) => {
  const { key, target } = event;
  if (key === "Escape" && target.closest("#panel, #vessel") && !draft.revertCell()) grid.focus();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const anywhere = { s: commands.save, z: event.shiftKey ? commands.redo : commands.undo, y: commands.redo };
  const inGrid = { d: commands.duplicate, "-": commands.remove, enter: () => byId("panel").focus() };
  const command = anywhere[key.toLowerCase()] ?? (target.closest("#grid") && inGrid[key.toLowerCase()]);
  if (!command || (target.id === "find" && command !== commands.save)) return;
  event.preventDefault();
  command();
});

root.addEventListener("focusin", ({ target }) => {
  if (target.matches("[data-column=kind], #panel-fields-kind")) offerKinds(target, fitting);
});
root.addEventListener("focusout", () => draft.leaveCell());
root.addEventListener("click", (event) => {
  if (!event.target.closest(".menu > summary")) root.querySelector(".menu").open = false;
  if (!draft.isDirty || !event.target.closest("[data-needs-saving]")) return;
  event.preventDefault();
  notify("trouble", gettext("Save or discard your changes first. This works on the saved design."));
});

byId("start-run").addEventListener("submit", async (event) => {
  if (!draft.isDirty) return;
  event.preventDefault();
  if (await saver.save()) event.target.requestSubmit();
});
byId("find").addEventListener("input", ({ target }) => grid.find(target.value));
byId("failing-first").addEventListener("change", ({ target }) => grid.putFailingFirst(target.checked));
byId("new-kind").append(...kindField(book).choices.map(([kind, label]) => new Option(label, kind)));

draft.addEventListener("change", () => notify("trouble", ""));
draft.addEventListener("change", draw);
draft.addEventListener("select", draw);
checker.addEventListener("answer", showAnswer);
vessel.build(book.vessel);
explainFocused(byId("vessel-fields"));
actAsSpreadsheet(grid, draft);
showDetails(byId("panel"), draft, checker, root.dataset.member);
draw();
