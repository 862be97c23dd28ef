// Has the browser keep the game for use offline, and brings in a new release.

import { element } from "./document.js";

/** A frame that is sandboxed throws when it is asked, and a plain http page has none. */
function workers() {
  try {
    return /** @type {ServiceWorkerContainer | undefined} */ (navigator.serviceWorker);
  } catch {
    return undefined;
  }
}

/** @param {ServiceWorker} worker */
function changeTo(worker) {
  workers()?.addEventListener("controllerchange", () => location.reload());
  worker.postMessage("take over");
}

/** Before the game starts nothing can be lost, so a release that is waiting is taken at once. */
export async function takeWaitingRelease() {
  const registration = await workers()
    ?.getRegistration()
    .catch(() => undefined);
  if (registration?.waiting && workers()?.controller) {
    changeTo(registration.waiting);
  }
}

/** @param {string} engine only the one in use is kept */
export async function keepOffline(engine) {
  // Where it is refused, the game still plays online.
  const registration = await workers()
    ?.register(`sw.js?engine=${engine}`)
    .catch(() => undefined);
  if (!registration) {
    return;
  }
  const offer = () => {
    element("update").hidden = !registration.waiting || !workers()?.controller;
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
  element("update-later").onclick = () => (element("update").hidden = true);
  element("update-now").onclick = () =>
    registration.waiting ? changeTo(registration.waiting) : location.reload();
  registration.update().catch(() => {});
}
