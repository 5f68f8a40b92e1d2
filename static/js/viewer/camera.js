// Which part of the sheet is in view. A region is [x, y, width, height] in fractions of the sheet.

export const WHOLE = [0, 0, 1, 1];
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

// With two device pixels to each, the last level of tiles is still sharp at this size.
const MAX_PIXELS = 32768;

export function place(element, region) {
  const [left, top, width, height] = region.map((fraction) => `${100 * fraction}%`);
  Object.assign(element.style, { left, top, width, height });
}

export class Camera extends EventTarget {
  // The point in the middle of the stage, and the size against that at which the sheet just fits.
  x = 0.5;
  y = 0.5;
  zoom = 1;
  aspect = Math.SQRT1_2;
  bounds = WHOLE;

  constructor(stage, paper) {
    super();
    Object.assign(this, { stage, paper });
    new ResizeObserver(() => this.look({})).observe(stage);
  }

  get fitted() {
    return 0.97 * Math.min(this.stage.clientWidth, this.stage.clientHeight / this.aspect);
  }

  get width() {
    return this.zoom * this.fitted;
  }

  get height() {
    return this.width * this.aspect;
  }

  get visible() {
    const [width, height] = [this.stage.clientWidth / this.width, this.stage.clientHeight / this.height];
    return [this.x - width / 2, this.y - height / 2, width, height];
  }

  pointAt({ clientX, clientY }) {
    const box = this.paper.getBoundingClientRect();
    return [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
  }

  look({ x = this.x, y = this.y, zoom = this.zoom }) {
    const [left, top, width, height] = this.bounds;
    this.x = clamp(x, left, left + width);
    this.y = clamp(y, top, top + height);
    this.zoom = this.#allowed(zoom);
    Object.assign(this.paper.style, {
      left: `${this.stage.clientWidth / 2 - this.x * this.width}px`,
      top: `${this.stage.clientHeight / 2 - this.y * this.height}px`,
      width: `${this.width}px`,
      height: `${this.height}px`,
    });
    this.dispatchEvent(new Event("move"));
  }

  pan(right, down) {
    this.look({ x: this.x + right / this.width, y: this.y + down / this.height });
  }

  // The point stays where it is on the screen.
  zoomBy(factor, [x, y] = [this.x, this.y]) {
    const zoom = this.#allowed(this.zoom * factor);
    const closer = this.zoom / zoom;
    this.look({ x: x + (this.x - x) * closer, y: y + (this.y - y) * closer, zoom });
  }

  fit([x, y, width, height] = this.bounds) {
    const across = this.stage.clientWidth / width;
    const down = this.stage.clientHeight / (height * this.aspect);
    this.look({ x: x + width / 2, y: y + height / 2, zoom: (0.97 * Math.min(across, down)) / this.fitted });
  }

  // With enough around it to tell where it is.
  show([x, y, width, height]) {
    const margin = 0.06;
    this.fit([x - margin, y - margin, width + 2 * margin, height + 2 * margin]);
  }

  #allowed(zoom) {
    const [, , width, height] = this.bounds;
    return clamp(zoom, 0.5 / Math.max(width, height), MAX_PIXELS / (this.fitted * Math.max(1, this.aspect)));
  }
}
