// The list of what differs from the older revision's sheet, and the boxes that mark it.

import { gettext } from "../words.js";
import { place } from "./camera.js";

const KINDS = { added: gettext("Added"), removed: gettext("Removed"), changed: gettext("Changed") };
const PLACES = [
  [gettext("top left"), gettext("top"), gettext("top right")],
  [gettext("left"), gettext("middle"), gettext("right")],
  [gettext("bottom left"), gettext("bottom"), gettext("bottom right")],
];

const third = (start, length, words) => words[start + length / 2 < 1 / 3 ? 0 : start + length / 2 > 2 / 3 ? 2 : 1];

function whereabouts([x, y, width, height]) {
  if (width > 0.7 && height > 0.7) return gettext("the whole sheet");
  return third(x, width, third(y, height, PLACES));
}

export function listChanges(card, boxes, changes, show) {
  const list = card.querySelector("ol");
  list.replaceChildren();
  boxes.replaceChildren();
  for (const { kind, region } of changes ?? []) {
    const box = boxes.appendChild(document.createElement("div"));
    place(box, region);
    const button = Object.assign(document.createElement("button"), { type: "button", className: "link" });
    button.dataset.kind = kind;
    button.textContent = `${KINDS[kind]}, ${whereabouts(region)}`;
    button.addEventListener("click", () => show(region));
    list.appendChild(document.createElement("li")).append(button);
  }
  card.querySelector(".count").textContent = changes?.length ?? "…";
  card.querySelector("[data-unchanged]").hidden = changes?.length !== 0;
}
