// The sheet viewer of a revision's page.

import { gettext } from "../words.js";
import { Camera, WHOLE, clamp, place } from "./camera.js";
import { listChanges } from "./changes.js";
import { followGestures } from "./gestures.js";
import { Pen } from "./pen.js";
import { Layer, drawn, loadThumbnails } from "./tiles.js";

const viewer = document.querySelector(".viewer");
const part = (selector) => viewer.querySelector(selector);
const [stage, paper, notice] = [part(".stage"), part(".paper"), part(".stage [role=status]")];
const [pageField, oldPageField] = [part("[name=page]"), document.querySelector("#changes [name=old_page]")];
const [pages, oldPages] = [Number(viewer.dataset.pages), Number(viewer.dataset.oldPages)];
const [form, changesCard] = [document.querySelector("#composer"), document.querySelector("#changes")];
const pins = [...viewer.querySelectorAll("[data-place]")].map((link) => {
  const [page, ...region] = link.dataset.place.split(",").map(Number);
  place(link, region);
  return { link, page, region };
});

const camera = new Camera(stage, paper);
const pen = form && new Pen(form, viewer, camera);
const [layer, oldLayer] = [new Layer(part(".layer.new")), new Layer(part(".layer.old"))];
// Sending a form loads the page again, and the reviewer carries on where they were.
const memory = `view:${location.pathname}`;

let page, turning, sharpening, resting, lastMark;
// How far the older revision's sheet numbers are ahead, once a sheet has been put in or taken out.
let shift = 0;

const sheetUrl = (revision, number) => `${revision}sheets/${number}/`;

// Says what is awaited, and why it failed. Work that a later wish has replaced ends in silence.
async function attend(words, signal, work) {
  notice.textContent = words;
  try {
    await work();
    if (!signal.aborted) notice.textContent = "";
  } catch (error) {
    if (!signal.aborted) notice.textContent = `${gettext("This cannot be shown.")} ${error.message}`;
  }
}

function turnTo(number, aim = () => camera.fit()) {
  page = clamp(Math.round(number) || 1, 1, Math.max(pages, oldPages));
  turning?.abort();
  sharpening?.abort();
  const { signal } = (turning = new AbortController());
  for (const each of [layer, oldLayer]) each.clear();
  paper.classList.remove("overlaid");
  pageField.value = page;
  for (const pin of pins) pin.link.hidden = pin.page !== page;
  pen?.turnTo(page <= pages ? page : null);
  part(".thumbnails [aria-current]")?.removeAttribute("aria-current");
  part(`[data-page="${page}"]`)?.setAttribute("aria-current", "page");
  part(`[data-page="${page}"]`)?.scrollIntoView({ block: "nearest", inline: "nearest" });

  stage.setAttribute("aria-busy", "true");
  attend(changesCard ? gettext("Comparing the sheets…") : gettext("Drawing the sheet…"), signal, async () => {
    await Promise.all([openSheet(signal), changesCard && openOverlay(signal)]);
    signal.throwIfAborted();
    stage.removeAttribute("aria-busy");
    aim();
    // So that the next sheet is there when it is wanted.
    if (page < pages) fetch(sheetUrl(location.pathname, page + 1)).catch(() => {});
  });
}

async function openSheet(signal) {
  if (page > pages) return;
  camera.aspect = await layer.open(sheetUrl(location.pathname, page), signal);
  camera.look({});
}

async function openOverlay(signal) {
  const oldPage = page + shift;
  const hasOld = oldPage >= 1 && oldPage <= oldPages;
  const list = (changes) => listChanges(changesCard, part(".boxes"), changes, (region) => camera.show(region));
  if (oldPageField) oldPageField.value = hasOld ? oldPage : "";
  list(null);
  if (!hasOld && page > pages) return list([]);
  const url = `${sheetUrl(location.pathname, page)}against/${viewer.dataset.old}/${hasOld ? oldPage : 0}/`;
  const { old_sheet: region, changes } = await (await drawn(url, signal)).json();
  const aspect = hasOld && (await oldLayer.open(sheetUrl(viewer.dataset.oldUrl, oldPage), signal, region));
  if (page > pages) camera.aspect = aspect;
  const [x, y] = [Math.min(region[0], 0), Math.min(region[1], 0)];
  camera.bounds = hasOld ? [x, y, Math.max(region[0] + region[2], 1) - x, Math.max(region[1] + region[3], 1) - y] : WHOLE;
  paper.classList.add("overlaid");
  list(changes);
}

camera.addEventListener("move", () => {
  part("output").value = `${Math.round(100 * camera.zoom)} %`;
  if (stage.hasAttribute("aria-busy")) return;
  sessionStorage.setItem(memory, JSON.stringify({ page, x: camera.x, y: camera.y, zoom: camera.zoom }));
  // Tiles are ordered only for a view that has come to rest.
  clearTimeout(resting);
  resting = setTimeout(sharpen, 120);
});

function sharpen() {
  if (stage.hasAttribute("aria-busy")) return;
  sharpening?.abort();
  const { signal } = (sharpening = new AbortController());
  attend("Sharpening…", signal, () => Promise.all([layer, oldLayer].map((each) => each.sharpen(camera, signal))));
}

function select(pin) {
  for (const each of document.querySelectorAll(".selected")) each.classList.remove("selected");
  const thread = document.querySelector(pin.link.hash);
  for (const each of [pin.link, thread]) each.classList.add("selected");
  return thread;
}

function showPin(pin) {
  select(pin).scrollIntoView({ block: "nearest" });
  stage.scrollIntoView({ block: "nearest" });
  if (pin.page === page && !stage.hasAttribute("aria-busy")) camera.show(pin.region);
  else turnTo(pin.page, () => camera.show(pin.region));
}

// The changes of an overlay, and otherwise the pinned comments.
function stepThroughMarks(step) {
  const marks = [...document.querySelectorAll(changesCard ? "#changes ol button" : "[data-show]")];
  const at = marks.indexOf(lastMark);
  lastMark = marks.at(at < 0 ? Math.min(step, 0) : (at + step) % marks.length);
  lastMark?.click();
}

const actions = {
  in: () => camera.zoomBy(1.5),
  out: () => camera.zoomBy(1 / 1.5),
  fit: () => camera.fit(),
  previous: () => turnTo(page - 1),
  next: () => turnTo(page + 1),
  pin: () => (pen?.isDown ? pen.lift() : pen?.lower()),
};

const stride = (event) => (event.shiftKey ? 8 : pen?.isDown ? 32 : 96);
const keys = {
  "+": actions.in,
  "=": actions.in,
  "-": actions.out,
  0: actions.fit,
  PageUp: actions.previous,
  PageDown: actions.next,
  ArrowLeft: (event) => camera.pan(-stride(event), 0),
  ArrowRight: (event) => camera.pan(stride(event), 0),
  ArrowUp: (event) => camera.pan(0, -stride(event)),
  ArrowDown: (event) => camera.pan(0, stride(event)),
  n: () => stepThroughMarks(1),
  p: () => stepThroughMarks(-1),
  o: () => part("[data-overlay]")?.click(),
  c: actions.pin,
  " ": () => pen?.isDown && pen.begin([camera.x, camera.y]),
  Enter: () => pen?.isDown && pen.finish([camera.x, camera.y]),
  Escape: () => pen?.lift(),
  l: () => document.querySelector("#checklist [name=clauses]")?.focus(),
  d: () => document.querySelector("#decision [name=outcome]")?.focus(),
};

viewer.addEventListener("keydown", (event) => {
  const pressesAControl = event.target !== stage && [" ", "Enter"].includes(event.key);
  if (event.ctrlKey || event.metaKey || event.altKey || pressesAControl || event.target.matches("input")) return;
  const action = keys[event.key] ?? keys[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action(event);
});

document.querySelector(".beside").addEventListener("keydown", (event) => {
  if (event.key === "Escape") stage.focus();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target.form === form) {
    event.preventDefault();
    form.requestSubmit();
  }
});

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-action], [data-page], [data-show], [data-place]");
  if (!control) return;
  event.preventDefault();
  const { action, page: number, show } = control.dataset;
  if (action) actions[action]();
  else if (number) turnTo(Number(number));
  else if (show) showPin(pins.find((pin) => pin.link.hash === show));
  else select(pins.find((pin) => pin.link === control)).scrollIntoView({ block: "nearest" });
});

pageField.addEventListener("change", () => turnTo(pageField.valueAsNumber));
oldPageField?.addEventListener("change", () => {
  shift = (oldPageField.valueAsNumber || page) - page;
  turnTo(page);
});

followGestures(stage, camera, pen);
loadThumbnails(viewer.querySelectorAll("[data-thumbnail]"));

// `#page=3` opens a sheet, and a comment's anchor its pin.
function followAddress() {
  const pin = pins.find(({ link }) => link.hash === location.hash);
  const number = location.hash.match(/^#page=(\d+)$/)?.[1];
  if (pin) showPin(pin);
  else if (number) turnTo(Number(number));
  if (pin || number) history.replaceState(null, "", location.pathname + location.search);
}

addEventListener("hashchange", followAddress);
followAddress();
if (!page) {
  const last = JSON.parse(sessionStorage.getItem(memory));
  turnTo(last?.page, last ? () => camera.look(last) : undefined);
}
stage.focus({ preventScroll: true });
