// The inspection form. Every change is saved on the phone as it is made.

import { decimalMark, gettext } from "../words.js";
import { bind, fill } from "./dom.js";
import { dayFromNow, inspectionOf, newId } from "./drafts.js";
import { clauseRow, conditionRow, findingRow, photoRow, readingRow } from "./rows.js";

const { maxMb, maxPhotos } = document.body.dataset;

// What filing in spite of a conflict does, by the first word of its topic.
const UNCHECKED = gettext("As written, these figures become a finding that stays open until they are checked.");
const OUTCOMES = {
  drawing: gettext("As written, it is filed against the drawings that you had."),
  clause: gettext("As written, both answers are kept, and a finding stays open until it is verified."),
  sign_off: gettext("As written, it is added to the stage. An unsatisfactory result reopens the stage."),
  cancelled: gettext("As written, it is kept as a record that signs for nothing."),
  measurements: UNCHECKED,
  conditions: UNCHECKED,
};
const kindOf = (problem) => problem.topic?.split(":")[0];

/** `page` has the store, and `save`, `link`, `send`, `redraw` and `show` from main.js. */
export async function editor(draft, page) {
  const { pack, form, state, problems } = draft;
  const { store } = page;
  if (!draft.isBegun) form.date = dayFromNow(0);

  const change = (alongWith) => {
    // The page's language may not be the one in which the server reads the figures, days later.
    form.decimal_marks = [...new Set(form.decimal_marks).add(decimalMark)];
    return page.save(Object.assign(draft, { isBegun: true, accepted: [] }), alongWith);
  };
  const queue = async (fields) => {
    if (await page.save(Object.assign(draft, { state: "queued", problems: [] }, fields))) page.send();
    else draft.state = state;
  };

  /** The row of an item in one of the form's lists, with a button that removes both. */
  const removable = (list, item, make, alongWith) => {
    const row = make(() => {
      const hasContent = item.text || item.value || item.id;
      if (hasContent && !confirm(gettext("Remove it from this inspection?"))) return;
      list.splice(list.indexOf(item), 1);
      row.remove();
      change(alongWith);
    });
    return row;
  };
  const rowOf = {
    findings: (item) => removable(form.findings, item, (remove) => findingRow(item, remove)),
    measurements: (item) => removable(form.measurements, item, (remove) => readingRow(pack, item, remove)),
    photos: (item, content) =>
      removable(form.photos, item, (remove) => photoRow(item, page.link(content), remove), ({ photos }) => photos.delete(item.id)),
  };
  const add = (list, item) => {
    form[list].push(item);
    slot(list).appendChild(rowOf[list](item)).querySelector("[data-key]").focus();
    change();
  };

  const view = fill("editor", {
    title: pack.title,
    vessel: `${pack.vessel} · ${pack.yard}`,
    isQueued: state === "queued",
    isHeld: state === "held",
    problems: problems.map((problem) => fill("reason", { ...problem, outcome: OUTCOMES[kindOf(problem)] })),
    canAccept: problems.every((problem) => kindOf(problem) in OUTCOMES),
    canRedraw: problems.some((problem) => kindOf(problem) === "drawing"),
    canFileAnew: problems.some((problem) => kindOf(problem) === "filed"),
    accept: () => element.reportValidity() && queue({ accepted: [...draft.accepted, ...problems.map(({ topic }) => topic)] }),
    fileAnew: () => element.reportValidity() && queue({ id: newId() }),
    redraw: () => page.redraw(draft),
    reopen: async () => {
      if (store.sending === draft) return alert(gettext("It is being sent just now."));
      await page.save(Object.assign(draft, { state: "draft" }));
      page.show();
    },
    drawingCount: pack.drawings.length,
    commentCount: pack.comments.length,
    findingCount: pack.findings.length,
    comments: pack.comments.map((point) => fill("point", point)),
    earlier: pack.findings.map((point) => fill("point", point)),
    hasChecklist: pack.checklist.length,
    canMeasure: pack.measurable.length,
    hasConditions: pack.conditions.length,
    canSignOff: !pack.sign_off,
    canDiscard: state !== "queued",
    addFinding: () => add("findings", {}),
    addReading: () => add("measurements", { ...form.measurements.at(-1), value: "" }),
    saveCopy: () => {
      const words = new Blob([JSON.stringify(inspectionOf(draft, store.person), null, 2)]);
      Object.assign(document.createElement("a"), { href: page.link(words), download: `${pack.vessel} ${pack.title}.json` }).click();
    },
    discard: async () => {
      if (draft.isBegun && !confirm(gettext("Discard this inspection and its photos? They exist only on this phone."))) return;
      await store.drop(draft);
      location.hash = "";
    },
  });

  const element = bind(view.querySelector("form"), form);
  const slot = (name) => element.querySelector(`[data-slot="${name}"]`);
  element.querySelector("fieldset").disabled = state === "queued";
  element.querySelector("datalist").append(...[...new Set(pack.measurable.map(({ member }) => member))].map((name) => new Option(name)));
  slot("checklist").append(...pack.checklist.map((item) => clauseRow(item, (form.answers[item.clause] ??= {}))));
  slot("conditions").append(...pack.conditions.map((limit) => conditionRow(limit, form.conditions)));
  element.querySelector("#conditions").open = Object.values(form.conditions).some(Boolean);
  slot("findings").append(...form.findings.map(rowOf.findings));
  slot("measurements").append(...form.measurements.map(rowOf.measurements));
  for (const photo of form.photos) slot("photos").append(rowOf.photos(photo, await store.get("photos", photo.id)));

  const drawings = view.querySelector('[data-slot="drawings"]');
  const listDrawings = async () => drawings.replaceChildren(...(await Promise.all(pack.drawings.map((d) => drawingRow(d, page)))));
  drawings.parentElement.addEventListener("toggle", listDrawings);
  // Once the surveyor has looked at a drawing, it is the one that the inspection was made against.
  drawings.addEventListener("click", () => draft.isBegun || change());

  const count = () => {
    const answered = Object.values(form.answers).filter(({ verdict }) => verdict).length;
    const total = pack.checklist.length;
    element.querySelector("#answered").textContent = gettext("%(answered)s of %(total)s answered", { answered, total });
  };
  count();

  async function addPhoto(file) {
    const { name } = file;
    if (file.size > maxMb * 2 ** 20) return gettext("%(name)s: the limit for a file is %(maxMb)s MB.", { name, maxMb });
    if (form.photos.length >= maxPhotos) return gettext("%(name)s: an inspection takes up to %(maxPhotos)s photos.", { name, maxPhotos });
    // A copy, as the camera's own file may be gone by the time that there is a signal.
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return gettext("%(name)s: the file could not be read.", { name });
    const [photo, content] = [{ id: newId(), name }, new Blob([bytes], { type: "image/jpeg" })];
    form.photos.push(photo);
    if (await change(({ photos }) => photos.put(content, photo.id))) {
      slot("photos").append(rowOf.photos(photo, content));
      return "";
    }
    form.photos.splice(form.photos.indexOf(photo), 1);
    await change();
    return gettext("%(name)s: this phone has no room for it.", { name });
  }

  let adding = Promise.resolve();
  element.querySelector("[type=file]").addEventListener("change", ({ target }) => {
    const files = [...target.files];
    adding = adding.then(async () => {
      const refused = [];
      for (const file of files) refused.push(await addPhoto(file));
      const text = refused.filter(Boolean).join("\n");
      Object.assign(element.querySelector("#refused-photos"), { textContent: text, hidden: !text });
      target.value = "";
    });
  });
  element.addEventListener("input", () => (count(), change()));
  element.addEventListener("invalid", ({ target }) => target.closest("details")?.setAttribute("open", ""), true);
  // The keyboard's Enter key must not sign an inspection that is half written.
  element.addEventListener("keydown", (event) => event.key === "Enter" && event.target.matches("input:not([type=file])") && event.preventDefault());
  element.addEventListener("submit", async (event) => {
    event.preventDefault();
    await adding;
    queue();
  });
  return view;
}

async function drawingRow({ id, title, url, is_changing }, page) {
  const pdf = await page.store.get("drawings", id);
  const note = [pdf ? gettext("On this phone.") : gettext("Needs a signal."), is_changing && gettext("A newer revision is under review.")];
  return fill("drawing", { title, url: pdf ? page.link(pdf) : url, note: note.filter(Boolean).join(" ") });
}
