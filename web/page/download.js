// Fetches the game, as WebAssembly where the browser can run it, and else as JavaScript.

import { element, release } from "./document.js";
import { WEIGHTS } from "./pictures.js";

/** A module with one struct type, which only a browser with WasmGC accepts. */
const STRUCT_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 95, 1, 120, 0];

/** The rest of the bar is for starting the game. */
const DOWNLOAD_SHARE = 0.9;

export class DownloadError extends Error {}

let expected = 0;
let received = 0;

/** @param {string} name */
function addressOf(name) {
  return new URL(`${release.folder}/${name}`, location.href).href;
}

/** @param {string} name */
async function fetchCounted(name) {
  expected += release.sizes[name];
  try {
    const response = await fetch(addressOf(name));
    if (!response.ok || !response.body) {
      throw new Error(String(response.status));
    }
    const reader = response.body.getReader();
    const pieces = [];
    const bar = /** @type {HTMLProgressElement} */ (element("progress"));
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      pieces.push(piece.value);
      received += piece.value.length;
      bar.value = Math.max(bar.value, (DOWNLOAD_SHARE * received) / expected);
    }
    return new Blob(pieces);
  } catch (cause) {
    throw new DownloadError(`${name}: ${cause}`);
  }
}

function hasWasmGc() {
  return (
    typeof WebAssembly === "object" &&
    typeof DecompressionStream === "function" &&
    WebAssembly.validate(new Uint8Array(STRUCT_MODULE))
  );
}

/** It comes gzipped under a plain name, so it is small from a server that compresses nothing. */
async function loadWasm() {
  const [packed, runtime] = await Promise.all([
    fetchCounted("game.bin"),
    import(addressOf("runtime.js")),
  ]);
  const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
  return (await runtime.load(await unpacked.arrayBuffer())).exports;
}

async function loadJs() {
  const source = new Blob([await fetchCounted("game.js")], { type: "text/javascript" });
  return import(URL.createObjectURL(source));
}

/** @returns {Promise<{ engine: string, start: import("./types.js").Start }>} */
export async function loadEngine() {
  if (hasWasmGc() && new URLSearchParams(location.search).get("engine") !== "js") {
    try {
      return { engine: "wasm", start: (await loadWasm()).start };
    } catch (fault) {
      // Some browsers have WasmGC, but not all else that the compiler uses.
      if (fault instanceof DownloadError) {
        throw fault;
      }
    }
  }
  return { engine: "js", start: (await loadJs()).start };
}

/** @returns {Promise<Record<string, string>>} the text files in `assets`, by name */
export async function loadAssets() {
  return JSON.parse(await (await fetchCounted("assets.json")).text());
}

export async function loadFonts() {
  await Promise.all(
    WEIGHTS.map(async (weight) => {
      const bytes = await (await fetchCounted(`${weight}.woff2`)).arrayBuffer();
      document.fonts.add(await new FontFace(`Museum-${weight}`, bytes).load());
    }),
  );
}
