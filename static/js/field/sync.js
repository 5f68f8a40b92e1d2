// Sending the queue, and taking inspections along. Any step can be cut off and run again.

import { gettext } from "../words.js";
import { dayFromNow, inspectionOf, newDraft, receiptOf } from "./drafts.js";
import * as server from "./server.js";

const DAYS_AHEAD = 7;
const DRAWING_BYTES = 10 * 2 ** 20;
const PACK_BYTES = 60 * 2 ** 20;

export async function sendQueue(store, session, report) {
  for (const draft of store.drafts) {
    if (draft.state !== "queued") continue;
    store.sending = draft;
    try {
      await send(store, draft, session, report);
    } catch (error) {
      // A 403 is about the session, not the inspection, so it stays in the queue.
      if (!(error instanceof server.Refusal) || error.status === 403) throw error;
      if (error.status === 400) for (const photo of draft.form.photos) photo.isSent = false;
      await store.save(Object.assign(draft, { state: "held", problems: error.problems }));
    } finally {
      store.sending = null;
    }
  }
}

async function send(store, draft, session, report) {
  const { photos } = draft.form;
  for (const [index, photo] of photos.entries()) {
    if (photo.isSent) continue;
    report(gettext("Sending photo %(number)s of %(count)s…", { number: index + 1, count: photos.length }));
    const fields = { id: photo.id, project: draft.pack.project, author: store.person };
    await server.sendPhoto(fields, await store.get("photos", photo.id), photo.name, session);
    photo.isSent = true;
    await store.save(draft);
  }
  report(gettext("Sending the inspection…"));
  const filed = await server.sendInspection(inspectionOf(draft, store.person), session);
  await store.drop(draft, receiptOf(draft, filed));
}

export const unsentAt = (store, project, milestone) =>
  store.drafts.find(
    ({ state, pack }) => ["draft", "held"].includes(state) && pack.project === project && pack.milestone === milestone,
  );

export async function takeAlong(store, project, milestone, visit) {
  const pack = await server.pack(project, milestone);
  const draft = unsentAt(store, project, milestone) ?? newDraft(pack, visit);
  if (!store.drafts.includes(draft)) await store.add(draft);
  else if (!draft.isBegun) await store.save(Object.assign(draft, { pack }));
  return draft;
}

/** Each confirmed visit is taken once, so one that was filed or discarded does not come back. */
export async function takeAgenda(store, visits) {
  for (const { id, project, milestone, date, place } of visits) {
    if (date > dayFromNow(DAYS_AHEAD) || (await store.get("facts", `visit ${id} ${date}`))) continue;
    await takeAlong(store, project, milestone, { date, place });
    await store.write(({ facts }) => facts.put(true, `visit ${id} ${date}`));
  }
}

/** `isOpen` tells which draft is on the screen: its pack must not change behind the surveyor. */
export async function refreshPacks(store, isOpen) {
  for (const draft of store.drafts) {
    const isIdle = () => draft.state === "draft" && !draft.isBegun && !isOpen(draft);
    if (!isIdle()) continue;
    const pack = await server.pack(draft.pack.project, draft.pack.milestone);
    if (isIdle()) await store.save(Object.assign(draft, { pack }));
  }
}

export async function keepDrawings(store) {
  const wanted = new Map();
  for (const { pack } of store.drafts) {
    let room = PACK_BYTES;
    for (const { id, url, size } of pack.drawings ?? []) {
      if (size > Math.min(room, DRAWING_BYTES)) continue;
      room -= size;
      if (size) wanted.set(id, url);
    }
  }
  const kept = await store.keys("drawings");
  await store.write(({ drawings }) => kept.filter((id) => !wanted.has(id)).forEach((id) => drawings.delete(id)));
  for (const [id, url] of wanted) {
    const pdf = !kept.includes(id) && (await server.drawing(url));
    if (pdf) await store.write(({ drawings }) => drawings.put(pdf, id));
  }
}
