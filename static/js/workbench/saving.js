// Saving, and what becomes of typing that cannot be saved yet.

import { gettext } from "../words.js";
import { stateOf } from "./draft.js";
import { Keeper } from "./keeping.js";
import { post } from "./server.js";

const byId = (id) => document.getElementById(id);

export class Saver {
  // The version that a colleague saved meanwhile.
  #theirs = null;
  #isKept = true;
  #saving = null;

  constructor(draft, { design, save }, complain) {
    Object.assign(this, { draft, url: save, complain, keeper: new Keeper(design) });
    this.#restore();
    draft.addEventListener("change", () => this.#keep());
    addEventListener("beforeunload", (event) => this.#isKept || event.preventDefault());
    byId("overwrite").addEventListener("click", () => this.save(this.#theirs));
    byId("save-copy").addEventListener("click", () => this.#saveCopy());
    for (const button of document.querySelectorAll("[data-discard]")) button.addEventListener("click", () => this.#discard());
  }

  // Resolves to whether the server now has what was on the screen.
  save(version = this.draft.version) {
    this.#saving ??= this.#save(version).finally(() => (this.#saving = null));
    return this.#saving;
  }

  async #save(version) {
    const { draft } = this;
    const { state } = draft;
    if (!draft.isDirty && !this.#theirs) return true;
    const answer = await this.#send(this.url, version);
    if (answer?.status === 409) this.#theirs = answer.version;
    if (answer?.status === 200) {
      Object.assign(draft, { saved: state, version: answer.version });
      this.#theirs = null;
    }
    this.#keep();
    return answer?.status === 200;
  }

  async #saveCopy() {
    const answer = await this.#send(`${this.url}?copy`, this.draft.version);
    if (answer?.status === 200) this.#leave(answer.url);
  }

  async #send(url, version) {
    try {
      const answer = await post(url, { ...this.draft.content, version });
      this.complain(answer.messages ? `${gettext("This cannot be saved yet.")} ${answer.messages.join(" ")}` : "");
      return answer;
    } catch (error) {
      this.complain(`${gettext("Not saved.")} ${error.message}`);
      return null;
    }
  }

  #discard() {
    if (!this.#theirs) this.draft.change(this.draft.saved);
    else if (confirm(gettext("Discard your changes for good?"))) this.#leave(location.pathname);
  }

  #leave(url) {
    this.keeper.forget();
    this.#isKept = true;
    location.assign(url);
  }

  #restore() {
    const kept = this.keeper.read();
    if (!kept) return;
    const { draft } = this;
    if (kept.version !== draft.version) this.#theirs = draft.version;
    Object.assign(draft, { state: stateOf(kept), version: kept.version });
    draft.selectedId = draft.state.rows[0]?.id;
    byId("restored").hidden = false;
    this.#keep();
  }

  #keep() {
    const { isDirty, content, version } = this.draft;
    if (!isDirty) this.keeper.forget();
    this.#isKept = !isDirty || this.keeper.write({ ...content, version });
    const unsaved = this.#isKept ? gettext("Unsaved, kept in this browser") : gettext("Unsaved. Keep this page open");
    const text = isDirty ? unsaved : gettext("Saved");
    if (byId("save-state").textContent !== text) byId("save-state").textContent = text;
    byId("discard").hidden = !isDirty;
    byId("conflict").hidden = !this.#theirs;
    if (!isDirty || this.#theirs) byId("restored").hidden = true;
  }
}
