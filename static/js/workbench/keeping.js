// Unsaved typing, kept in the browser. The tab's own copy comes first, so that two tabs on one
// design do not take each other's; the shared copy outlives the tab.

export class Keeper {
  #written = null;

  constructor(design) {
    this.key = `workbench:${document.body.dataset.user}:${design}`;
  }

  read() {
    try {
      this.#written = sessionStorage.getItem(this.key) ?? localStorage.getItem(this.key);
      return JSON.parse(this.#written);
    } catch {
      return null;
    }
  }

  // False if the browser's storage is full or switched off.
  write(kept) {
    try {
      this.#written = JSON.stringify(kept);
      for (const storage of [sessionStorage, localStorage]) storage.setItem(this.key, this.#written);
      return true;
    } catch {
      return false;
    }
  }

  forget() {
    if (this.#written === null) return;
    try {
      sessionStorage.removeItem(this.key);
      if (localStorage.getItem(this.key) === this.#written) localStorage.removeItem(this.key);
    } catch {
      // Storage that cannot be reached holds nothing.
    }
  }
}
