// The API, as a phone with a poor signal meets it.

import { gettext } from "../words.js";

const { api, uploads } = document.body.dataset;
const MINUTE = 60_000;

/** No usable answer came. The request may or may not have arrived. */
export class Unreachable extends Error {}
export class SignedOut extends Error {}

/** The server read it and said no. `problems` have a `text`, and a `topic` if they are conflicts. */
export class Refusal extends Error {
  constructor(status, answer) {
    const problems = answer.reasons ?? messages(answer).map((text) => ({ text }));
    super(problems.map(({ text }) => text).join(" "));
    Object.assign(this, { status, problems });
  }
}

// The parts of an inspection, as the server names them in a refusal.
const PARTS = {
  answers: gettext("answers"),
  conditions: gettext("conditions"),
  date: gettext("date"),
  due: gettext("due"),
  findings: gettext("findings"),
  measurements: gettext("measurements"),
  notes: gettext("notes"),
  photos: gettext("photos"),
  place: gettext("place"),
  result: gettext("result"),
  text: gettext("text"),
};

function messages(errors, path = "") {
  if (typeof errors === "string") return [path ? `${path[0].toUpperCase()}${path.slice(1)}: ${errors}` : errors];
  return Object.entries(errors).flatMap(([key, inner]) => {
    const isUnnamed = Array.isArray(errors) || ["detail", "file", "non_field_errors"].includes(key);
    const name = /^\d+$/.test(key) ? Number(key) + 1 : (PARTS[key] ?? key);
    return messages(inner, isUnnamed ? path : `${path} ${name}`.trim());
  });
}

async function call(url, options = {}, patience = MINUTE / 3) {
  let response, answer;
  try {
    response = await fetch(url, { ...options, cache: "no-store", signal: AbortSignal.timeout(patience) });
    // A hotspot's sign-in page or a proxy's error is not JSON, so it is never taken for an answer.
    answer = response.status === 413 ? { detail: gettext("It is too large for the server.") } : await response.json();
  } catch {
    throw new Unreachable();
  }
  if (response.ok) return answer;
  if (response.status === 401) throw new SignedOut();
  throw response.status < 500 ? new Refusal(response.status, answer) : new Unreachable();
}

async function post(url, id, body, session, headers = {}) {
  const options = { method: "POST", body, headers: { ...headers, "X-CSRFToken": session.csrf_token } };
  const answer = await call(url, options, 10 * MINUTE);
  if (answer.id !== id) throw new Unreachable();
  return answer;
}

/** Who is signed in, their agenda, and a CSRF token: signing in again voids the last one. */
export const day = () => call(`${api}day/`);

export const pack = (project, milestone) => call(`${api}pack/?${new URLSearchParams({ project, milestone })}`);

export async function drawing(url) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(2 * MINUTE) });
    return response.headers.get("Content-Type") === "application/pdf" ? await response.blob() : null;
  } catch {
    throw new Unreachable();
  }
}

export function sendPhoto(fields, content, name, session) {
  const body = new FormData();
  for (const [key, value] of Object.entries({ ...fields, photo: true })) body.set(key, value);
  body.set("file", content, name);
  return post(uploads, fields.id, body, session);
}

export const sendInspection = (inspection, session) =>
  post(api, inspection.id, JSON.stringify(inspection), session, { "Content-Type": "application/json" });
