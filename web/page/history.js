// Keeps the address in step with the screen, so that Back, Forward and a reload work.

/**
 * A screen: the link that names it or the one under it, and how many lie over that one.
 * @typedef {{ fragment: string, covers: number }} Place
 * @typedef {Place & { previous?: Place }} Entry
 */

/**
 * @param {Place | undefined} one
 * @param {Place} other
 */
function isSame(one, other) {
  return one?.fragment === other.fragment && one.covers === other.covers;
}

/** @returns {Entry | null} null for an address that was typed or followed */
function entry() {
  return history.state;
}

export function pageAddress() {
  return location.origin + location.pathname;
}

/** @param {import("./types.js").WithGame} withGame */
export function followHistory(withGame) {
  /** @type {Place} */
  let shown = { fragment: "", covers: -1 };
  let addressLeads = true;
  let goingBack = false;

  /**
   * @param {"pushState" | "replaceState"} how
   * @param {Place | undefined} previous
   */
  function write(how, previous) {
    const address = pageAddress() + location.search + (shown.fragment && `#${shown.fragment}`);
    history[how]({ ...shown, previous }, "", address);
  }

  function follow() {
    const current = entry();
    if (!current || goingBack || isSame(current, shown)) {
      return;
    }
    if (isSame(current.previous, shown)) {
      // The game's own Back does what the browser's would, so that the two do not fight.
      goingBack = true;
      history.back();
    } else {
      write("pushState", { fragment: current.fragment, covers: current.covers });
    }
  }

  addEventListener("popstate", () => {
    const wanted = entry();
    if (goingBack) {
      goingBack = false;
      follow();
      return;
    }
    addressLeads = true;
    withGame((game) =>
      wanted
        ? game.returnTo(wanted.fragment, wanted.covers)
        : game.openLink(location.hash.slice(1)),
    );
  });

  /**
   * @param {string} fragment
   * @param {number} covers
   */
  return (fragment, covers) => {
    const current = entry();
    // The stand stays where it is, and takes back the step that was taken from it.
    const refused = isSame(shown, { fragment, covers }) && current && current.fragment !== fragment;
    shown = { fragment, covers };
    if (addressLeads && !refused) {
      write("replaceState", current?.previous);
    } else {
      follow();
    }
    addressLeads = false;
  };
}
