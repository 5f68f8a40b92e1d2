// The page used on site: whose inspections it shows, and when it talks to the server.
// Its addresses are #, #KEY for one inspection, and #take/PROJECT/MILESTONE.

import { gettext, language } from "../words.js";
import { fill } from "./dom.js";
import { newId } from "./drafts.js";
import { editor } from "./editor.js";
import { hold, holder } from "./holder.js";
import * as server from "./server.js";
import { Store } from "./store.js";
import { keepDrawings, refreshPacks, sendQueue, takeAgenda, takeAlong, unsentAt } from "./sync.js";

const RETRY_MS = 30_000;
const TAB = "keelmark:field-tab";
const STATES = {
  draft: ["", gettext("Not begun")],
  begun: ["running", gettext("In progress")],
  queued: ["open", gettext("Waiting to send")],
  held: ["failed", gettext("Needs your decision")],
  filed: ["closed", gettext("Filed")],
};

const byId = (id) => document.getElementById(id);
const main = document.querySelector("main");
const tab = newId();
const person = holder();
localStorage.setItem(TAB, tab);
const store = person && (await Store.open(person));
const isOpen = (draft) => location.hash === `#${draft.key}`;

// Resolves to whether the page will open with no signal.
const offline = navigator.serviceWorker
  ?.register(document.body.dataset.worker)
  // The browser is slow to look for a new copy by itself, such as one in another language.
  .then((registration) => void registration.update().catch(() => {}))
  .catch(() => {})
  .then(() => Promise.race([navigator.serviceWorker.ready, new Promise((resolve) => setTimeout(resolve, RETRY_MS))]));

let links = [];
let shown = {};
let trouble = "";

const page = {
  store,
  show,
  link: (blob) => links[links.push(URL.createObjectURL(blob)) - 1],
  async save(draft, alongWith) {
    const isSaved = await store.save(draft, alongWith).then(() => true, () => false);
    byId("unsaved").hidden = isSaved;
    return isSaved;
  },
  send() {
    location.hash = "";
    sync();
  },
  redraw: (draft) =>
    online(async () => {
      draft.pack.drawings = (await server.pack(draft.pack.project, draft.pack.milestone)).drawings;
      await store.save(Object.assign(draft, { state: "draft", problems: [] }));
      await keepDrawings(store);
    }),
};

function report(text, tone = "") {
  Object.assign(byId("signal"), { textContent: text }).dataset.tone = tone;
}

function entry(draft) {
  const { key, pack, form, number, reasons } = draft;
  const isFiled = draft.state === "filed";
  const [status, state] = STATES[draft.state === "draft" && draft.isBegun ? "begun" : draft.state];
  const filed = [gettext("inspection %(number)s", { number }), draft.isSignedOff && gettext("stage signed off")];
  const day = form?.date && new Date(form.date).toLocaleDateString(language, { dateStyle: "medium", timeZone: "UTC" });
  const row = fill("entry", {
    title: pack.title,
    url: isFiled ? pack.url : `#${key}`,
    detail: [pack.vessel, ...(isFiled ? filed : []), day, form?.place].filter(Boolean).join(" · "),
    state,
    isFiled,
    hasFindings: draft.findings?.length,
    findings: draft.findings?.map((finding) => fill("point", finding)),
    wasRefused: reasons,
    reasons: reasons?.map((reason) => fill("reason", reason)),
    dismiss: () => store.drop(draft).then(show),
  });
  row.querySelector(".badge").dataset.status = status;
  return row;
}

function list() {
  const order = ({ state, form }) => `${["held", "queued", "draft", "filed"].indexOf(state)} ${form?.date}`;
  const drafts = store.drafts.toSorted((a, b) => order(a).localeCompare(order(b)));
  const view = fill("list", { trouble, sync, drafts: drafts.map(entry), isEmpty: !drafts.length });
  view.querySelector("section").hidden = !drafts.length;
  return view;
}

/** Draw what the address names. A form that is being typed in is left alone. */
async function show() {
  if (!store) return main.replaceChildren(fill("nobody"));
  if (store.isClosed) return;
  const draft = store.drafts.find((other) => isOpen(other) && other.form);
  if (draft && draft === shown.draft && draft.state === shown.state) return;
  const [turn, before] = [{ draft, state: draft?.state }, shown];
  shown = turn;
  links.splice(0).forEach(URL.revokeObjectURL);
  const view = draft ? await editor(draft, page) : list();
  if (shown !== turn || store.isClosed) return;
  const hadFocus = main.contains(document.activeElement);
  main.replaceChildren(view);
  if (draft || before.draft) scrollTo(0, 0);
  if (draft || hadFocus) main.querySelector("h1").focus({ preventScroll: true });
}

let errands = Promise.resolve();
let waiting = 0;

/** Run errands one at a time, each only if the person signed in is the one whose store is open. */
function online(errand) {
  waiting += 1;
  errands = errands.then(async () => {
    let isSignedOut = false;
    try {
      report(gettext("Syncing…"));
      const session = await server.day();
      if (session.id !== person) return hold(session.id), location.reload();
      byId("holder").textContent = session.name;
      await store.write(({ facts }) => facts.put(session.name, "name"));
      if (!session.is_surveyor) return report(gettext("This page is for surveyors."), "caution");
      await errand(session);
      await show();
      if (await offline) report(gettext("Up to date, and ready to work with no signal."));
      else report(gettext("Up to date. With no signal, keep this page open: reopening it needs HTTPS."), "caution");
    } catch (error) {
      isSignedOut = error instanceof server.SignedOut;
      if (isSignedOut) report(gettext("You are signed out. Your inspections are kept on this phone."), "caution");
      else if (error instanceof server.Unreachable) report(gettext("No connection. Your work is kept on this phone."), "caution");
      else report(gettext("Not synced: %(why)s Your work is kept on this phone.", { why: String(error?.message) }), "caution");
    } finally {
      waiting -= 1;
      byId("sign-in").hidden = !isSignedOut;
      await show();
    }
  });
  return errands;
}

function sync() {
  if (store?.isClosed) return;
  return online(async (session) => {
    await sendQueue(store, session, report);
    await show();
    await refreshPacks(store, isOpen);
    await takeAgenda(store, session.visits);
    await keepDrawings(store);
  });
}

async function route() {
  const [word, project, milestone] = location.hash.split("/");
  trouble = "";
  if (word !== "#take" || !store) return show();
  await online(() => takeAlong(store, project, milestone));
  const draft = unsentAt(store, project, milestone);
  if (draft) return location.replace(`#${draft.key}`);
  trouble = gettext("That stage is not on this phone, and could not be fetched.");
  return show();
}

// Two tabs would overwrite each other's typing, so the newer one takes over. Another person
// signing in, in any tab, ends this page too.
function checkTenure() {
  if (holder() !== person) return location.reload();
  if (localStorage.getItem(TAB) === tab || !store) return;
  store.close();
  report("");
  main.replaceChildren(fill("elsewhere"));
}

addEventListener("storage", checkTenure);
addEventListener("pageshow", checkTenure);
document.addEventListener("visibilitychange", checkTenure);
addEventListener("hashchange", route);
addEventListener("online", sync);
addEventListener("offline", () => report(gettext("No connection. Your work is kept on this phone."), "caution"));
setInterval(() => !waiting && store?.drafts.some(({ state }) => state === "queued") && sync(), RETRY_MS);
navigator.storage?.persist?.();

byId("holder").textContent = (await store?.get("facts", "name")) ?? "";
await route();
sync();
