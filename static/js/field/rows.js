// The repeated parts of the inspection form.

import { decimals, gettext } from "../words.js";
import { bind, fill } from "./dom.js";

const REMARKS = { does_not_comply: gettext("What must be put right"), not_applicable: gettext("Why it does not apply") };
const VERDICTS = {
  complies: gettext("complies"),
  does_not_comply: gettext("does not comply"),
  not_applicable: gettext("not applicable"),
  not_seen: gettext("not seen"),
};

export function clauseRow(item, answer) {
  const verdict = VERDICTS[item.verdict] ?? item.verdict;
  const standing = verdict && gettext("Last answer: %(verdict)s (%(by)s).", { verdict, by: item.by });
  const note = [item.rests_on && gettext("Rests on: %(rests_on)s.", item), standing].filter(Boolean).join(" ");
  const row = bind(fill("clause", { ...item, note }), answer).firstElementChild;
  const remark = row.querySelector(".remark");
  const show = () => {
    const isReferred = item.is_referred && answer.verdict === "complies";
    const asked = isReferred ? gettext("What it was checked against") : REMARKS[answer.verdict];
    remark.hidden = !asked && !answer.remark && !remark.contains(document.activeElement);
    remark.querySelector("span").textContent = asked ?? gettext("Remark");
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
    const size = known?.approved == null ? "" : `${decimals(known.approved)} ${known.unit}`;
    row.querySelector(".help").textContent = size && gettext("Approved: %(size)s", { size });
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
