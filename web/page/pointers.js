// Passes on the mouse, fingers and the wheel.

/** Scene2D follows 20. */
const MOST_POINTERS = 10;

/** By the event's deltaMode: pixels, lines and pages to a notch of a wheel. */
const NOTCH = [48, 3, 0.2];

/**
 * @param {HTMLElement} canvas
 * @param {import("./types.js").WithGame} withGame
 * @param {(x: number, y: number) => void} lifted is told where each press ended
 */
export function followPointers(canvas, withGame, lifted) {
  /** @type {(number | undefined)[]} the browser's id for each of the game's pointers that is down */
  const held = Array(MOST_POINTERS).fill(undefined);

  /**
   * @param {string} phase
   * @param {number} pointer
   * @param {PointerEvent} event
   */
  function send(phase, pointer, event) {
    const [x, y] = [Math.round(event.offsetX), Math.round(event.offsetY)];
    withGame((game) => game.pointer(phase, pointer, x, y, event.pointerType === "touch"));
  }

  /**
   * @param {string} phase
   * @param {PointerEvent} event
   */
  function end(phase, event) {
    const pointer = held.indexOf(event.pointerId);
    if (pointer >= 0) {
      held[pointer] = undefined;
      send(phase, pointer, event);
      lifted(event.offsetX, event.offsetY);
    }
  }

  canvas.addEventListener("pointerdown", (event) => {
    const pointer = held.indexOf(undefined);
    if (event.button === 0 && pointer >= 0) {
      held[pointer] = event.pointerId;
      canvas.setPointerCapture(event.pointerId);
      send("down", pointer, event);
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    const pointer = held.indexOf(event.pointerId);
    if (pointer >= 0 || held[0] === undefined) {
      send("move", Math.max(0, pointer), event);
    }
  });
  canvas.addEventListener("pointerup", (event) => end("up", event));
  canvas.addEventListener("pointercancel", (event) => end("cancel", event));
  canvas.addEventListener(
    "wheel",
    (event) => {
      // With Ctrl it is the browser's zoom.
      if (!event.ctrlKey) {
        event.preventDefault();
        const notch = NOTCH[event.deltaMode];
        withGame((game) => game.wheel(event.deltaX / notch, event.deltaY / notch));
      }
    },
    { passive: false },
  );
  // Or the browser would take the focus from the field that the game has just given it to.
  canvas.addEventListener("mousedown", (event) => event.preventDefault());
  // A finger that rests on a slider would bring up a menu.
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
}
