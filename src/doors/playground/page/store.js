// The user's work, in the browser's storage. Work on a link is kept apart from their own.

export class Store {
  /** What could not be stored still lasts until the page is closed. @type {Map<string, string | null>} */
  #unsaved = new Map();
  #prefix;
  #onFailure;

  /**
   * @param {string} link the text of the link that is open, or nothing for the user's own work
   * @param {() => void} onFailure
   */
  constructor(link, onFailure) {
    this.#prefix = link ? `lambek/link/${hash(link)}/` : "lambek/";
    this.#onFailure = onFailure;
  }

  /** @type {(key: string) => string | null} */
  get(key) {
    try {
      return this.#unsaved.has(key) ? (this.#unsaved.get(key) ?? null) : localStorage.getItem(this.#prefix + key);
    } catch {
      return null;
    }
  }

  /** @type {(key: string, value: string | null) => void} */
  set(key, value) {
    try {
      if (value === null) localStorage.removeItem(this.#prefix + key);
      else localStorage.setItem(this.#prefix + key, value);
      this.#unsaved.delete(key);
    } catch {
      this.#unsaved.set(key, value);
      this.#onFailure();
    }
  }
}

/** FNV-1a, of 64 bits. @type {(text: string) => string} */
function hash(text) {
  const step = (/** @type {bigint} */ sum, /** @type {number} */ byte) => BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x100000001b3n);
  return new TextEncoder().encode(text).reduce(step, 0xcbf29ce484222325n).toString(36);
}
