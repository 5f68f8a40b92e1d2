// The repeated parts of the inspection form.

import { bind, fill } from "./dom.js";

const REMARKS = { does_not_comply: "What must be put right", not_applicable: "Why it does not apply" };

export function clauseRow(item, answer) {
  const standing = item.verdict && `Last answer: ${item.verdict.replaceAll("_", " ")} (${item.by}).`;
  const note = [item.rests_on && `Rests on: ${item.rests_on}.`, standing].filter(Boolean).join(" ");
  const row = bind(fill("clause", { ...item, note }), answer).firstElementChild;
  const remark = row.querySelector(".remark");
  const show = () => {
    const isReferred = item.is_referred && answer.verdict === "complies";
    const asked = isReferred ? "What it was checked against" : REMARKS[answer.verdict];
    remark.hidden = !asked && !answer.remark && !remark.contains(document.activeElement);
    remark.querySelector("span").textContent = asked ?? "Remark";
    remark.querySelector("textarea").required = Boolean(asked);
    row.querySelector(".urgency").hidden = answer.verdict !== "does_not_comply";
  };
  row.addEventListener("input", show);
  show();
  return row;
}

export function readingRow({ measurable, dimensions }, reading, remove) {
  const row = fill("reading", { remove }).firstElementChild;
  const options = dimensions.map(({ field, label, unit }) => new Option(unit ? `${label} (${unit})` : label, field));
  row.querySelector("select").append(new Option("", ""), ...options);
  const show = () => {
    const known = measurable.find(({ member, field }) => member === reading.member && field === reading.field);
    row.querySelector(".help").textContent = known?.approved == null ? "" : `Approved: ${known.approved} ${known.unit}`;
  };
  bind(row, reading).addEventListener("input", show);
  show();
  return row;
}

export function conditionRow({ key, subject, unit, limits, clause }, values) {
  const row = fill("condition", { label: `${subject} (${unit})`, note: `${clause}: ${limits}` });
  row.querySelector("input").dataset.key = key;
  return bind(row, values);
}

export const findingRow = (finding, remove) => bind(fill("finding", { remove }), finding).firstElementChild;

export function photoRow(photo, url, remove) {
  const row = bind(fill("photo", { url, remove }), photo).firstElementChild;
  // The name stands in where the browser cannot show the format, as most cannot HEIC.
  const picture = Object.assign(row.querySelector("img"), { src: url, alt: photo.name });
  picture.addEventListener("error", () => picture.parentElement.replaceWith(fill("unseen", photo)));
  return row;
}
