// The page's own elements and words.

/** @param {string} id */
export function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {import("./types.js").Release} */
export const release = JSON.parse(element("release").textContent ?? "");

/** The game's language that the browser ranks highest. */
export const browserLanguage =
  navigator.languages.map((tag) => tag.split("-")[0]).find((tag) => tag in release.texts) ?? "en";

let texts = release.texts.en;

/** @param {string} language */
export function speak(language) {
  texts = release.texts[language];
  document.documentElement.lang = language;
  document.title = texts["page.title"];
  for (const each of document.querySelectorAll("[data-text]")) {
    each.textContent = texts[each.getAttribute("data-text") ?? ""];
  }
  for (const each of document.querySelectorAll("[data-label]")) {
    each.setAttribute("aria-label", texts[each.getAttribute("data-label") ?? ""]);
  }
}

/**
 * Says why there is no game. The first reason stands, as later ones follow from it.
 * @param {string} key
 * @param {string} details
 */
export function showStopped(key, details = "") {
  if (element("stopped").hidden) {
    element("why").textContent = texts[key];
    element("details").textContent = details;
    element("report").hidden = !details;
    element("stopped").hidden = false;
    element("loading").hidden = true;
    element("reload").focus();
  }
}
