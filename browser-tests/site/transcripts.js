// What the JVM makes of the work that Transcript.java also does in a browser.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { JAVA } from "../programs.js";

const CLASS_PATH = new URL("../../web/target/compiled/class-path.txt", import.meta.url);

export function onJvm(part) {
  const options = ["-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"];
  const main = [
    "-cp",
    readFileSync(CLASS_PATH, "utf8"),
    "org.ribosomemuseum.web.inspection.Transcript",
  ];
  return execFileSync(JAVA, [...options, ...main, part], { encoding: "utf8", maxBuffer: 1 << 24 });
}

/** Each level's code for its par, which follows that of its start. */
export function parCodes(transcript) {
  const answers = transcript.split("\n").filter((line) => !line.includes(" refuses: "));
  const codes = new Map();
  for (const [id, code] of answers.map((line) => line.split(" "))) {
    codes.set(id, [...(codes.get(id) ?? []), code]);
  }
  return new Map([...codes].map(([id, each]) => [id, each[1]]));
}
