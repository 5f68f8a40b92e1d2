// An inspection on the phone. Its state goes draft, queued, filed; or held, if the server says no.

import { gettext } from "../words.js";

/** Not `crypto.randomUUID`, which a page served without HTTPS lacks. */
export function newId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** A date in the society's time zone, as 2026-03-01. */
export const dayFromNow = (days) =>
  new Date(Date.now() + days * 86_400_000).toLocaleDateString("sv", { timeZone: document.body.dataset.zone });

export function newDraft(pack, { date = dayFromNow(0), place = pack.yard } = {}) {
  const form = { date, place, answers: {}, conditions: {}, findings: [], measurements: [], photos: [] };
  // `key` names it on the phone and `id` on the server. Until it is begun, its pack is kept fresh.
  return { key: newId(), id: newId(), state: "draft", isBegun: false, pack, form, accepted: [], problems: [] };
}

const dated = (row) => ({ ...row, due: row.due || null });

/** What the server is sent. The same draft always gives the same content. */
export function inspectionOf({ id, pack, form, accepted }, author) {
  return {
    ...form,
    id,
    author,
    accepted,
    project: pack.project,
    milestone: pack.milestone,
    drawings: pack.drawings.map((drawing) => drawing.id),
    seen_sign_off: pack.sign_off,
    answers: pack.checklist
      .filter(({ clause }) => form.answers[clause]?.verdict)
      .map(({ clause, verdict }) => dated({ ...form.answers[clause], clause, seen: verdict })),
    findings: form.findings.map(dated),
    photos: form.photos.map(({ id, caption }) => ({ id, caption })),
    conditions: Object.fromEntries(Object.entries(form.conditions).filter(([, text]) => text.trim())),
  };
}

export function receiptOf({ key, pack, form }, filed) {
  const { title, vessel, url } = pack;
  const reasons = form.sign_off && !filed.is_signed_off ? filed.holding_back : null;
  const isSignedOff = form.sign_off && filed.is_signed_off;
  const findings = filed.findings.map(({ number, text }) => ({ title: gettext("Finding %(number)s", { number }), text }));
  return { key, state: "filed", pack: { title, vessel, url }, number: filed.number, isSignedOff, reasons, findings };
}
