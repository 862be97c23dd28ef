// Plays the game's own sounds. None is fetched until sound is turned on.

import { isOn, volume } from "./preferences.js";

const STARS = ["first-star", "second-star", "third-star"];
const NAMES = ["bind", "door", "ticket", "error", ...STARS];
const BETWEEN_STARS_SECONDS = 0.25;

/** Keeps a busy museum from rattling. */
const BETWEEN_REPEATS_MS = 200;

/** As Sound.of in the game. @type {Record<string, string | undefined>} */
const OF_STEP = { bind: "bind", "bind-gdp": "bind", hydrolysis: "door", condensation: "door" };

/** @type {AudioContext | undefined} */
let speaker;

/** @type {Map<string, Promise<AudioBuffer | null>>} */
const recordings = new Map();

/** @type {Map<string, number>} */
const lastPlayed = new Map();

/** @param {import("./visits.js").Move} move */
export function soundMove({ step, wanted }) {
  const name = step === "add" ? (wanted ? "ticket" : "error") : OF_STEP[step];
  if (name) {
    play(name);
  }
}

/** @param {number} stars */
export function soundStars(stars) {
  STARS.slice(0, stars).forEach((name, index) => play(name, index * BETWEEN_STARS_SECONDS));
}

/** Lets someone hear the volume that they have just chosen. */
export function soundSample() {
  wake();
  play("ticket");
}

/** A browser starts sound only from a tap or a key, and a phone stops it again when it is locked. */
function wake() {
  /** Safari before 14.1 has only the second. @type {typeof AudioContext | undefined} */
  const Speaker = window.AudioContext ?? Reflect.get(window, "webkitAudioContext");
  if (isOn("sound") && Speaker) {
    const awake = (speaker = speaker ?? new Speaker());
    awake.resume();
    NAMES.forEach((name) => recording(awake, name));
  }
}

/**
 * @param {string} name
 * @param {number} [delay] in seconds
 */
async function play(name, delay = 0) {
  const now = performance.now();
  if (!speaker || !isOn("sound") || now < (lastPlayed.get(name) ?? 0) + BETWEEN_REPEATS_MS) {
    return;
  }
  lastPlayed.set(name, now);
  const buffer = await recording(speaker, name);
  // A speaker that is asleep would save up its sounds, and play them all at once.
  if (buffer && speaker.state === "running") {
    const source = speaker.createBufferSource();
    const gain = speaker.createGain();
    source.buffer = buffer;
    gain.gain.value = (volume() / 100) ** 2;
    source.connect(gain).connect(speaker.destination);
    source.start(speaker.currentTime + delay);
  }
}

/**
 * One that could not be fetched is silent, and is tried again when it is next wanted.
 * @param {AudioContext} decoder
 * @param {string} name
 */
function recording(decoder, name) {
  const loading =
    recordings.get(name) ??
    fetch(`/sounds/${name}.wav`)
      .then((reply) => reply.arrayBuffer())
      .then((bytes) => new Promise((done, failed) => decoder.decodeAudioData(bytes, done, failed)))
      .catch(() => {
        recordings.delete(name);
        return null;
      });
  recordings.set(name, loading);
  return loading;
}

["click", "pointerup", "keydown"].forEach((gesture) => addEventListener(gesture, wake));
