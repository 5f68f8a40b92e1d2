// Has the server check the draft as it changes, and knows which answers still hold.

import { paced, post } from "./server.js";

const PAUSE_MS = 180;
const RETRY_MS = 3000;

export class Checker extends EventTarget {
  // The state that was last checked, and the server's answer for it.
  state = null;
  answer = null;
  failure = "";
  #byRow = new Map();

  constructor(draft, url) {
    super();
    this.draft = draft;
    this.url = url;
    this.soon = paced(() => this.#check(), PAUSE_MS);
    draft.addEventListener("change", () => this.soon());
    this.soon(0);
  }

  get isCurrent() {
    return this.state === this.draft.state;
  }

  // Nothing for a row that has changed since it was checked, nor for any row once the vessel has.
  of(row) {
    return (this.#hasVessel && this.#byRow.get(row)) || {};
  }

  get vesselErrors() {
    return (this.#hasVessel && this.answer.errors.vessel) || {};
  }

  get #hasVessel() {
    return this.state?.vessel === this.draft.state.vessel;
  }

  async #check() {
    const { state, content } = this.draft;
    try {
      const answer = await post(this.url, content);
      if (state !== this.draft.state) return;
      const found = state.rows.map((row, n) => [row, { result: answer.results[n], errors: answer.errors[n] }]);
      this.#byRow = new Map(found);
      Object.assign(this, { state, answer, failure: "" });
    } catch (error) {
      // One member's result can rest on another, so none of the old ones can be vouched for.
      Object.assign(this, { state: null, answer: null, failure: error.message });
      this.soon(RETRY_MS);
    }
    this.dispatchEvent(new Event("answer"));
  }
}
