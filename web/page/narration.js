// Mirrors the words on the canvas, for a screen reader.

import { element, speak } from "./document.js";

/** Events come faster than they can be read out. */
const CAPTION_MILLIS = 4000;

let lastCaption = -Infinity;

/**
 * @param {string} id
 * @param {string} words
 * @returns {boolean} whether they are new
 */
function say(id, words) {
  const isNew = element(id).textContent !== words;
  if (isNew) {
    element(id).textContent = words;
  }
  return isNew;
}

/**
 * @param {string} language
 * @param {string} goal
 * @param {string} caption
 * @param {string} news
 * @param {string} focus
 */
export function narrate(language, goal, caption, news, focus) {
  if (language !== document.documentElement.lang) {
    speak(language);
  }
  say("goal", goal);
  say("news", news);
  say("focus", focus);
  if (!caption) {
    say("caption", "");
  } else if (performance.now() - lastCaption > CAPTION_MILLIS && say("caption", caption)) {
    lastCaption = performance.now();
  }
}
