// Places the pin of the comment that is being written. The form holds it as page,x,y,width,height.

import { gettext } from "../words.js";
import { clamp, place } from "./camera.js";

const onSheet = (point) => point.map((fraction) => clamp(fraction, 0, 1));

export class Pen {
  #corner = null;
  #page = null;

  constructor(form, viewer, camera) {
    this.form = form;
    this.stage = viewer.querySelector(".stage");
    this.mark = viewer.querySelector(".pin.new");
    this.field = form.elements.pin;
    this.key = `pin:${document.body.dataset.user}:${form.getAttribute("action")}`;
    this.field.value = sessionStorage.getItem(this.key) ?? this.field.value;
    form.addEventListener("submit", () => sessionStorage.removeItem(this.key));
    form.querySelector("[data-unpin]").addEventListener("click", () => this.#keep(""));
    // By keyboard, the sheet moves beneath a fixed cross.
    camera.addEventListener("move", () => this.#corner && this.stretch([camera.x, camera.y]));
  }

  get isDown() {
    return this.stage.classList.contains("placing");
  }

  // With null for a sheet that only the older revision has.
  turnTo(page) {
    this.#page = page;
    this.lift();
  }

  lower() {
    if (!this.#page) return;
    this.stage.classList.add("placing");
    this.stage.focus();
  }

  lift() {
    this.#corner = null;
    this.stage.classList.remove("placing");
    const [page, ...region] = this.field.value.split(",").map(Number);
    this.#draw(page === this.#page && region);
    const pinned =
      region[2] || region[3]
        ? gettext("Pinned to a box on sheet %(page)s.", { page })
        : gettext("Pinned to a point on sheet %(page)s.", { page });
    const words = page ? pinned : "";
    this.form.querySelector("[data-pinned]").textContent = words;
    this.form.querySelector("[data-unpin]").hidden = !page;
  }

  begin(point) {
    if (!this.#page) return false;
    this.#corner = onSheet(point);
    this.stretch(point);
    return true;
  }

  stretch(point) {
    this.#draw(this.#corner && this.#regionTo(point));
  }

  finish(point) {
    this.#corner ??= onSheet(point);
    this.#keep([this.#page, ...this.#regionTo(point).map((fraction) => +fraction.toFixed(5))].join());
    this.form.closest("details").open = true;
    this.form.elements.text.focus();
  }

  #regionTo(point) {
    const [[x1, y1], [x2, y2]] = [this.#corner, onSheet(point)];
    return [Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1)];
  }

  #draw(region) {
    this.mark.hidden = !region;
    if (region) place(this.mark, region);
  }

  #keep(value) {
    this.field.value = value;
    sessionStorage.setItem(this.key, value);
    this.lift();
  }
}
