// Where the game's files are kept: see PageStore.java.

/** The number is the version of the entries' format. */
const PREFIX = "ribosome-museum/1/";
const SETTINGS = "settings.json";

/**
 * A browser that blocks storage throws as soon as it is touched, and a full one on a write.
 * @template T
 * @param {(storage: Storage) => T} use
 * @param {T} otherwise
 */
function attempt(use, otherwise) {
  try {
    return use(localStorage);
  } catch {
    return otherwise;
  }
}

export const lastingStore = {
  /** @param {string} name */
  get: (name) => attempt((storage) => storage.getItem(PREFIX + name), null),

  /**
   * @param {string} name
   * @param {string} value
   */
  set: (name, value) =>
    attempt((storage) => {
      storage.setItem(PREFIX + name, value);
      return true;
    }, false),

  /** @param {string} name */
  remove: (name) => attempt((storage) => storage.removeItem(PREFIX + name), undefined),

  /** @param {string} start */
  namesStarting: (start) =>
    attempt((storage) => Object.keys(storage), [])
      .filter((key) => key.startsWith(PREFIX + start))
      .map((key) => key.slice(PREFIX.length)),
};

/**
 * Students share computers, so homework leaves only the settings behind. The course keeps the rest.
 * @returns {typeof lastingStore}
 */
export function homeworkStore() {
  /** @type {Map<string, string>} */
  const held = new Map();
  return {
    get: (name) => held.get(name) ?? (name === SETTINGS ? lastingStore.get(name) : null),
    set(name, value) {
      held.set(name, value);
      return name !== SETTINGS || lastingStore.set(name, value);
    },
    remove: (name) => void held.delete(name),
    namesStarting: (start) => [...held.keys()].filter((name) => name.startsWith(start)),
  };
}

/** The language that the player chose, for what the page says before the game has started. */
export function savedLanguage() {
  return lastingStore.get(SETTINGS)?.match(/"language"\s*:\s*"(\w+)"/)?.[1];
}
