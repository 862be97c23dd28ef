// Finds a course's SCORM 1.2 run-time: see PageLms.java.

/**
 * @typedef {object} Api
 * @property {(nothing: "") => unknown} LMSInitialize
 * @property {(nothing: "") => unknown} LMSFinish
 * @property {(nothing: "") => unknown} LMSCommit
 * @property {(key: string) => unknown} LMSGetValue
 * @property {(key: string, value: string) => unknown} LMSSetValue
 */

/**
 * It is named API, in a frame round this one or round the window that opened it.
 * @param {Window | null} from
 * @returns {Api | undefined}
 */
function findApi(from) {
  for (let each = from; each; each = each === each.parent ? null : each.parent) {
    try {
      const api = /** @type {{ API?: Api }} */ (each).API;
      if (api) {
        return api;
      }
    } catch {
      // Another site's frame may not be looked into, but the one round it may.
    }
  }
  return undefined;
}

/**
 * Some run-times answer with a boolean, and some throw when the connection is lost.
 * @param {() => unknown} call
 */
function succeeds(call) {
  try {
    return String(call()) === "true";
  } catch {
    return false;
  }
}

/** Begins the session, or gives null if there is no course to be found. */
export function joinCourse() {
  const api = findApi(window) ?? findApi(window.opener) ?? findApi(window.top?.opener);
  if (!api || !succeeds(() => api.LMSInitialize(""))) {
    return null;
  }
  return {
    /** @param {string} key */
    get: (key) => String(api.LMSGetValue(key) ?? ""),
    /**
     * @param {string} key
     * @param {string} value
     */
    set: (key, value) => succeeds(() => api.LMSSetValue(key, value)),
    commit: () => succeeds(() => api.LMSCommit("")),
    finish: () => succeeds(() => api.LMSFinish("")),
  };
}
