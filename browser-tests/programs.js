// Where the programs that the tests start are.

import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

export const JAR = fileURLToPath(new URL("../desktop/target/ribosome-museum.jar", import.meta.url));
export const JAVA = process.env.JAVA_HOME
  ? path.join(process.env.JAVA_HOME, "bin", "java")
  : "java";

export function findChromium() {
  const places = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  );
  const found = process.env.CHROMIUM ?? [...places, MAC_CHROME].find(existsSync);
  assert.ok(found, "Chromium was not found. Run scripts/test, or set CHROMIUM to its path.");
  return found;
}
