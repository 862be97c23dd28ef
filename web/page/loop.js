// Runs the game's frames, and its slow work between them.

import { isAskingToTurn } from "./display.js";

/** After a longer gap, as when the tab was hidden, the scene carries on from where it was. */
const LONGEST_FRAME = 0.25;

/**
 * @param {import("./types.js").WithGame} withGame
 * @param {() => import("./types.js").Size | undefined} newSize
 */
export function runFrames(withGame, newSize) {
  // A message is a task of its own, with no delay, so the browser can draw and take input between.
  const turns = new MessageChannel();
  let working = false;
  let last = performance.now();

  /** @param {boolean} more */
  function workIf(more) {
    working = more;
    if (more) {
      turns.port2.postMessage(null);
    }
  }

  /** @param {number} now */
  function frame(now) {
    const seconds = Math.min(Math.max(0, now - last) / 1000, LONGEST_FRAME);
    last = now;
    withGame((game) => {
      const size = newSize();
      if (size) {
        game.resize(...size);
      }
      if (!isAskingToTurn() && game.frame(seconds) && !working) {
        workIf(true);
      }
      requestAnimationFrame(frame);
    });
  }

  turns.port1.onmessage = () => withGame((game) => workIf(game.work()));
  frame(last);
}
