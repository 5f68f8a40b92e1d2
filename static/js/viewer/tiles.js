// Pictures from the worker. The whole sheet lies beneath, so a late tile only means a blurred view.

import { gettext } from "../words.js";
import { WHOLE, clamp, place } from "./camera.js";

// As in approval/sheets.py and its tasks.
const TILE_PIXELS = 2048;
const LAST_LEVEL = 5;

// The server answers 202 while the worker draws.
export async function drawn(url, signal) {
  for (let pause = 100; ; pause = Math.min(1.2 * pause, 2000)) {
    const response = await fetch(url, { signal });
    if (response.redirected) throw new Error(gettext("You are signed out. Reload the page."));
    if (response.status === 409) throw new Error((await response.json()).detail);
    if (!response.ok) throw new Error(gettext("The server answered %(status)s.", { status: response.status }));
    if (response.status === 200) return response;
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

export async function picture(url, signal) {
  await (await drawn(url, signal)).blob();
  const image = Object.assign(new Image(), { alt: "", draggable: false, src: url });
  if (!image.complete) {
    await new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = () => reject(new Error(gettext("The picture did not arrive.")));
    });
  }
  signal?.throwIfAborted();
  return image;
}

// One sheet of one revision, lying on `region` of the paper.
export class Layer {
  #tiles = new Map();
  #url = null;
  region = WHOLE;

  constructor(element) {
    this.element = element;
  }

  clear() {
    this.#url = null;
    this.#tiles.clear();
    this.element.replaceChildren();
  }

  // Gives the sheet's height against its width.
  async open(url, signal, region = WHOLE) {
    const whole = await picture(url, signal);
    this.#url = url;
    place(whole, WHOLE);
    place(this.element, (this.region = region));
    this.element.replaceChildren(whole);
    return whole.naturalHeight / whole.naturalWidth;
  }

  async sharpen(camera, signal) {
    if (!this.#url) return;
    const wanted = this.#wanted(camera);
    const missing = [...wanted].filter(([key]) => !this.#tiles.has(key));
    await Promise.all(
      missing.map(async ([key, region]) => {
        const tile = await picture(`${this.#url}${key}/`, signal);
        place(tile, region);
        this.#tiles.set(key, this.element.appendChild(tile));
      }),
    );
    for (const [key, tile] of this.#tiles) {
      if (!wanted.has(key) && this.#tiles.delete(key)) tile.remove();
    }
  }

  #wanted(camera) {
    const [left, top, width, height] = this.region;
    const pixels = devicePixelRatio * Math.max(width * camera.width, height * camera.height);
    const level = clamp(Math.ceil(Math.log2(pixels / TILE_PIXELS)), 0, LAST_LEVEL);
    const [count, wanted] = [2 ** level, new Map()];
    const within = (start, length) =>
      [...Array(count).keys()].filter((index) => index < (start + length) * count && index + 1 > start * count);
    const [x, y, across, down] = camera.visible;
    for (const row of level ? within((y - top) / height, down / height) : []) {
      for (const column of within((x - left) / width, across / width)) {
        wanted.set(`${level}/${column}/${row}`, [column / count, row / count, 1 / count, 1 / count]);
      }
    }
    return wanted;
  }
}

// Each is fetched only while it is in view, as a booklet may have 500.
export function loadThumbnails(buttons) {
  const loading = new Map();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      loading.get(target)?.abort();
      if (!isIntersecting) continue;
      loading.set(target, new AbortController());
      picture(target.dataset.thumbnail, loading.get(target).signal).then(
        (image) => {
          observer.unobserve(target);
          target.prepend(image);
        },
        () => {}, // The sheet itself tells the cause, once it is opened.
      );
    }
  });
  for (const button of buttons) observer.observe(button);
}
