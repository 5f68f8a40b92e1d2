// What the phone keeps, in a database for each person.

const STORES = ["drafts", "photos", "drawings", "facts"];

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

export class Store {
  /** The drafts, as the page edits them. Only one tab has the store open, so they are never stale. */
  drafts = [];

  static async open(person) {
    const request = indexedDB.open(`keelmark-field-${person}`, 1);
    request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
    const store = Object.assign(new Store(), { person, database: await settled(request) });
    store.drafts = await settled(store.#reading("drafts").getAll());
    return store;
  }

  close() {
    this.isClosed = true;
    this.database.close();
  }

  get(name, key) {
    return settled(this.#reading(name).get(key));
  }

  keys(name) {
    return settled(this.#reading(name).getAllKeys());
  }

  /** Make the changes together or not at all. It resolves once they are on the disk. */
  write(change) {
    return new Promise((resolve, reject) => {
      const transaction = this.database.transaction(STORES, "readwrite", { durability: "strict" });
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
      change(Object.fromEntries(STORES.map((name) => [name, transaction.objectStore(name)])));
      transaction.commit?.();
    });
  }

  save(draft, alongWith = () => {}) {
    return this.write((stores) => {
      if (this.drafts.includes(draft)) stores.drafts.put(draft, draft.key);
      alongWith(stores);
    });
  }

  add(draft, alongWith) {
    this.drafts.push(draft);
    return this.save(draft, alongWith);
  }

  /** Drop a draft and its photos, leaving the receipt in its place if there is one. */
  async drop(draft, receipt) {
    await this.write(({ drafts, photos }) => {
      for (const photo of draft.form?.photos ?? []) photos.delete(photo.id);
      if (receipt) drafts.put(receipt, draft.key);
      else drafts.delete(draft.key);
    });
    this.drafts = this.drafts.flatMap((other) => (other === draft ? (receipt ?? []) : other));
  }

  #reading(name) {
    return this.database.transaction(name).objectStore(name);
  }
}
