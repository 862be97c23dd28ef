// Downloads the game, and starts it with all that it needs of the page: see Page.java.

import { askForClipboard, copy } from "./clipboard.js";
import { joinCourse } from "./course.js";
import { followSize, isFullScreen, setFullScreen } from "./display.js";
import { browserLanguage, element, release, showStopped, speak } from "./document.js";
import { DownloadError, loadAssets, loadEngine, loadFonts } from "./download.js";
import { createFiles } from "./files.js";
import { followHistory, pageAddress } from "./history.js";
import { followKeyboard } from "./keyboard.js";
import { runFrames } from "./loop.js";
import { narrate } from "./narration.js";
import { keepOffline, takeWaitingRelease } from "./offline.js";
import { createPictures, decodeArt } from "./pictures.js";
import { followPointers } from "./pointers.js";
import { openSound } from "./sound.js";
import { homeworkStore, lastingStore, savedLanguage } from "./store.js";

const canvas = /** @type {HTMLCanvasElement} */ (element("game"));
const homework = document.querySelector("meta[name=homework]")?.getAttribute("content") ?? "";

/** @type {import("./types.js").Game | undefined} */
let game;
let stopped = false;

/**
 * @param {string} key
 * @param {unknown} [fault]
 */
function stop(key, fault) {
  stopped = true;
  const details = fault instanceof Error ? `${fault}\n${fault.stack}` : String(fault ?? "");
  if (details) {
    console.error(details);
  }
  showStopped(key, details);
}

/** @type {import("./types.js").WithGame} */
function withGame(action) {
  try {
    if (game && !stopped) {
      action(game);
    }
  } catch (fault) {
    stop("page.fault", fault);
  }
}

function chooseSeed() {
  const asked = new URLSearchParams(location.search).get("seed") ?? "";
  return /^\d{1,9}$/.test(asked) ? Number(asked) : Math.floor(Math.random() * 2 ** 30);
}

/** @param {ReturnType<typeof joinCourse>} course */
function saveOnLeaving(course) {
  const flush = () => withGame((running) => running.flush());
  // A phone may close a hidden page with no further word.
  document.addEventListener("visibilitychange", () => document.hidden && flush());
  addEventListener("pagehide", () => {
    flush();
    if (course) {
      course.finish();
      stopped = true;
    }
  });
  // A session that has finished cannot go on, so a page brought back by Back begins another.
  addEventListener("pageshow", (event) => event.persisted && course && location.reload());
}

async function open() {
  const saved = savedLanguage() ?? "";
  speak(Object.keys(release.texts).includes(saved) ? saved : browserLanguage);
  const newSize = followSize(canvas);
  let size = /** @type {import("./types.js").Size} */ (newSize());
  if (!homework) {
    takeWaitingRelease();
  }
  const downloads = Promise.all([
    loadEngine(),
    loadAssets().then(async (assets) => ({ assets, art: await decodeArt(assets) })),
    loadFonts(),
  ]);
  const gl = canvas.getContext("webgl", { alpha: false, antialias: false, depth: false });
  if (!gl) {
    stop("page.no-webgl");
  }
  canvas.addEventListener("webglcontextlost", () => {
    withGame((running) => running.flush());
    stop("page.graphics-lost");
  });
  const sound = openSound();
  const [{ engine, start }, { assets, art }] = await downloads;
  if (stopped) {
    return;
  }

  const course = homework ? joinCourse() : null;
  const keyboard = followKeyboard(canvas, withGame);
  followPointers(canvas, withGame, keyboard.tapped);
  saveOnLeaving(course);
  size = newSize() ?? size;
  const page = {
    gl,
    pictures: createPictures(art, release.glyphs),
    store: homework ? homeworkStore() : lastingStore,
    files: createFiles(withGame),
    lms: course,
    homework,
    address: pageAddress(),
    fragment: location.hash.slice(1),
    language: browserLanguage,
    seed: chooseSeed(),
    asset: (/** @type {string} */ name) => assets[name] ?? null,
    copy,
    askForClipboard: () => askForClipboard(withGame),
    isFullScreen,
    setFullScreen,
    ...sound,
    fault: (/** @type {string} */ details) => stop("page.fault", details),
    narrate,
    // The history of a course's frame is the course's.
    showPlace: homework ? () => {} : followHistory(withGame),
    showField: keyboard.showField,
  };
  // The WebGL binding casts arrays to classes of these names, which no browser defines.
  Object.assign(window, { CustomIntMap: Array, ArrayBufferView: Object.getPrototypeOf(Int8Array) });
  canvas.focus();
  game = start(page, ...size);
  runFrames(withGame, newSize);
  element("loading").hidden = true;
  performance.mark("playing");
  Object.assign(window, { museum: { engine, inspect: game.inspect.bind(game) } });
  if (!homework) {
    await keepOffline(engine);
  }
}

open().catch((fault) =>
  stop(fault instanceof DownloadError ? "page.not-loaded" : "page.fault", fault),
);
