import { element } from "./document.js";

/**
 * A plain http page, or a course's frame, may not use the clipboard directly. There the old command
 * is tried, and failing that the text is shown.
 * @param {string} text
 */
export function copy(text) {
  (navigator.clipboard?.writeText(text) ?? Promise.reject()).catch(() => {
    const before = /** @type {HTMLElement | null} */ (document.activeElement);
    const box = /** @type {HTMLTextAreaElement} */ (element("by-hand-text"));
    const close = () => {
      element("by-hand").hidden = true;
      before?.focus();
    };
    element("by-hand").hidden = false;
    element("by-hand-close").onclick = close;
    box.value = text;
    box.focus();
    box.select();
    if (document.execCommand("copy")) {
      close();
    }
  });
}

/** @param {import("./types.js").WithGame} withGame */
export function askForClipboard(withGame) {
  (navigator.clipboard?.readText?.() ?? Promise.reject()).then(
    (text) => withGame((game) => game.answerClipboard(text)),
    () => withGame((game) => game.notice("browser.not-pasted", "", "")),
  );
}
