// Keeps one whole release, and answers from it.

/**
 * The build fills this in.
 * @type {{ folder: string, files: string[], engines: Record<string, string[]> }}
 */
const RELEASE = JSON.parse("{{release}}");

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** Each copy of the game on a host has caches of its own. */
const FAMILY = `ribosome-museum ${worker.registration.scope} `;
const CACHE = FAMILY + RELEASE.folder;
const INDEX = new URL("index.html", worker.registration.scope).href;

async function install() {
  const engine = new URLSearchParams(location.search).get("engine") === "js" ? "js" : "wasm";
  const index = await fetch(INDEX, { cache: "no-cache" });
  const page = await index.text();
  // While a server is being updated, its page may be of another release. The next visit tries again.
  if (!page.includes(RELEASE.folder)) {
    throw new Error("The page is not of this release.");
  }
  const cache = await caches.open(CACHE);
  await cache.addAll([...RELEASE.files, ...RELEASE.engines[engine]]);
  // Made anew, as a page that came by a redirect may not be given to a navigation.
  await cache.put(INDEX, new Response(page, { headers: { "Content-Type": "text/html" } }));
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const { origin, pathname } = new URL(request.url);
  const isIndex =
    request.mode === "navigate" && [INDEX, worker.registration.scope].includes(origin + pathname);
  const kept = await caches.match(isIndex ? INDEX : request, {
    cacheName: CACHE,
    ignoreVary: true,
  });
  return kept ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
