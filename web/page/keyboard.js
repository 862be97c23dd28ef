// Passes on keys and typing. While the game has a field open, an unseen text box has the focus, as
// only that brings up a device's keyboard and lets accents be composed.

import { element } from "./document.js";

/** What the box always starts with. A device's keyboard reports no Backspace in an empty one. */
const FILLER = "  ";
const ENTER = 13;
const COMPOSING = 229;
const ERASERS = new Map([
  ["Backspace", "\b"],
  ["Delete", "\x7f"],
]);

/** The game's keys with Ctrl. The rest stay the browser's, and pasting has an event of its own. */
const SHORTCUT = /^([ackxyz]|Arrow\w+|Home|End|Backspace|Delete|Enter|Shift|Control|Meta|Alt)$/i;

/** @param {KeyboardEvent} event */
function isCommand(event) {
  return (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
}

/**
 * @param {HTMLElement} canvas
 * @param {import("./types.js").WithGame} withGame
 */
export function followKeyboard(canvas, withGame) {
  const box = /** @type {HTMLTextAreaElement} */ (element("typing"));
  let field = new DOMRect();
  let passedOn = FILLER;

  /** @param {Event} event */
  const isForGame = (event) =>
    event.target === canvas || event.target === box || event.target === document.body;

  function empty() {
    box.value = passedOn = FILLER;
    box.setSelectionRange(FILLER.length, FILLER.length);
  }

  /**
   * The browser scrolls the box clear of its keyboard, and so the place that it stands for.
   * @param {number} x
   * @param {number} y
   */
  function focusAt(x, y) {
    box.style.left = `${x}px`;
    box.style.top = `${y - 12}px`;
    box.hidden = false;
    box.focus();
    empty();
  }

  /** @param {KeyboardEvent} event */
  function isBrowsers(event) {
    return (
      /^F\d+$/.test(event.key) ||
      (isCommand(event) && !SHORTCUT.test(event.key)) ||
      (event.altKey && event.key.startsWith("Arrow") && box.hidden)
    );
  }

  addEventListener("keydown", (event) => {
    if (
      !isForGame(event) ||
      event.isComposing ||
      event.keyCode === COMPOSING ||
      isBrowsers(event)
    ) {
      return;
    }
    withGame((game) => {
      game.key(event.keyCode, true);
      // A Mac reports no release of a key that was pressed with Command.
      if (event.metaKey && event.key.length === 1) {
        game.key(event.keyCode, false);
      }
      const isLetter = [...event.key].length === 1 && !isCommand(event);
      if (event.key === "Dead" || (isLetter && document.activeElement === box)) {
        return;
      }
      event.preventDefault();
      game.type(isLetter ? event.key : (ERASERS.get(event.key) ?? ""));
    });
  });
  addEventListener("keyup", (event) => withGame((game) => game.key(event.keyCode, false)));
  addEventListener("blur", () => withGame((game) => game.releaseKeys()));
  addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (isForGame(event) && text) {
      event.preventDefault();
      withGame((game) => game.paste(text));
    }
  });

  // A keyboard may rewrite the word in hand, so the game is sent the difference.
  box.addEventListener("input", (event) => {
    const [before, now] = [[...passedOn], [...box.value]];
    let same = 0;
    while (same < before.length && before[same] === now[same]) {
      same++;
    }
    passedOn = box.value;
    const lines = ("\b".repeat(before.length - same) + now.slice(same).join("")).split("\n");
    withGame((game) =>
      lines.forEach((line, index) => {
        if (index > 0) {
          game.key(ENTER, true);
          game.key(ENTER, false);
        }
        game.type(line);
      }),
    );
    if (!(/** @type {InputEvent} */ (event).isComposing)) {
      empty();
    }
  });
  box.addEventListener("compositionend", empty);

  return {
    /**
     * @param {number} left
     * @param {number} top
     * @param {number} width
     * @param {number} height
     * @param {boolean} lines
     */
    showField(left, top, width, height, lines) {
      field = new DOMRect(left, top, width, height);
      box.enterKeyHint = lines ? "enter" : "done";
      if (width > 0 && box.hidden) {
        focusAt(left, top + Math.min(height / 2, 24));
      } else if (width === 0 && !box.hidden) {
        canvas.focus();
        box.hidden = true;
      }
    },

    /**
     * An iPad brings up its keyboard only for a focus that comes as a finger lifts.
     * @param {number} x
     * @param {number} y
     */
    tapped(x, y) {
      if (box.hidden) {
        if (element("by-hand").hidden) {
          canvas.focus();
        }
      } else if (x >= field.left && x <= field.right && y >= field.top && y <= field.bottom) {
        box.blur();
        focusAt(x, y);
      }
    },
  };
}
