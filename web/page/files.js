// Files on their way into the game and out of it: see PageFiles.java.

const MOST_MEGABYTES = 16;

/** Safari asks before it downloads, and needs the address until it has its answer. */
const DOWNLOAD_MILLIS = 60000;

/** @param {string} name */
async function fetchFresh(name) {
  // The query gets it past the offline copy, so that all the files are of one release.
  const response = await fetch(`${name}?fresh`, { cache: "no-cache" });
  if (!response.ok) {
    throw new Error(name);
  }
  return response;
}

function fetchSite() {
  /** @type {Map<string, Int8Array>} */
  const files = new Map();
  const download = {
    done: false,
    failed: false,
    /** @type {string[]} */
    names: [],
    /** @param {string} name */
    bytes: (name) => files.get(name),
  };
  (async () => {
    const listed = (await (await fetchFresh("files.txt")).text()).split("\n").filter(Boolean);
    download.names = [...new Set(["index.html", ...listed])];
    await Promise.all(
      download.names.map(async (name) =>
        files.set(name, new Int8Array(await (await fetchFresh(name)).arrayBuffer())),
      ),
    );
    download.done = true;
  })().catch(() => (download.failed = true));
  return download;
}

/** @param {import("./types.js").WithGame} withGame */
export function createFiles(withGame) {
  /** @param {File | undefined} file */
  async function open(file) {
    if (!file) {
      return;
    }
    if (file.size > MOST_MEGABYTES << 20) {
      withGame((game) => game.notice("browser.file-large", file.name, String(MOST_MEGABYTES)));
      return;
    }
    const bytes = await file.arrayBuffer().catch(() => null);
    withGame((game) =>
      bytes
        ? game.openFile(file.name, new Int8Array(bytes))
        : game.notice("browser.file-unread", file.name, ""),
    );
  }

  const picker = document.createElement("input");
  picker.type = "file";
  picker.addEventListener("change", () => open(picker.files?.[0]));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });

  return {
    pick() {
      // Or the same file, chosen again, would be no change.
      picker.value = "";
      picker.click();
    },

    /**
     * @param {string} name
     * @param {Int8Array<ArrayBuffer>} bytes
     */
    download(name, bytes) {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
      link.download = name;
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MILLIS);
    },

    fetchSite,
  };
}
