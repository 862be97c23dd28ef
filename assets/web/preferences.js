// How this device's owner likes the page. Each choice is remembered as soon as it is made.

import { recall, remember } from "./memory.js";

/** @typedef {"sound" | "calm" | "narrate"} Switch */

const USUAL_VOLUME = 60;
const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");

/** Read once, as the museum asks in every frame. @type {Record<Switch, string>} */
const switches = { sound: recall("sound"), calm: recall("calm"), narrate: recall("narrate") };
let percent = Number(recall("volume") || USUAL_VOLUME);
tellStyles();
lessMotion.addListener(tellStyles);

/**
 * Everything starts off, as a hall of phones must not chime. Only calm follows the device.
 * @param {Switch} name
 */
export function isOn(name) {
  return switches[name] ? switches[name] === "on" : name === "calm" && lessMotion.matches;
}

/**
 * @param {Switch} name
 * @param {boolean} on
 */
export function turn(name, on) {
  switches[name] = on ? "on" : "off";
  remember(name, switches[name]);
  tellStyles();
}

/** The style sheets' animations stand still under this class. */
function tellStyles() {
  document.documentElement.classList.toggle("calm", isOn("calm"));
}

/** From 0 to 100. */
export function volume() {
  return percent >= 0 && percent <= 100 ? percent : USUAL_VOLUME;
}

/** @param {number} wanted */
export function setVolume(wanted) {
  percent = wanted;
  remember("volume", String(wanted));
}
