// The list of what differs from the older revision's sheet, and the boxes that mark it.

import { place } from "./camera.js";

const third = (start, length, words) => words[start + length / 2 < 1 / 3 ? 0 : start + length / 2 > 2 / 3 ? 2 : 1];

function whereabouts([x, y, width, height]) {
  if (width > 0.7 && height > 0.7) return "the whole sheet";
  const words = [third(y, height, ["top", "", "bottom"]), third(x, width, ["left", "", "right"])];
  return words.join(" ").trim() || "middle";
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
    button.textContent = `${kind[0].toUpperCase()}${kind.slice(1)}, ${whereabouts(region)}`;
    button.addEventListener("click", () => show(region));
    list.appendChild(document.createElement("li")).append(button);
  }
  card.querySelector(".count").textContent = changes?.length ?? "…";
  card.querySelector("[data-unchanged]").hidden = changes?.length !== 0;
}
