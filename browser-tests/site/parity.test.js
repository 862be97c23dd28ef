import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, Site } from "./site.js";
import { onJvm } from "./transcripts.js";

/** The fewest lines that each part has. JavaScript would take minutes over every level's par. */
const PARTS = {
  wasm: { events: 25, words: 5000, codes: 400, variants: 100 },
  js: { events: 25, words: 5000, "first-codes": 60 },
};

for (const [engine, parts] of Object.entries(PARTS)) {
  test(`${engine} gives the JVM's events, codes, stars and words`, async (t) => {
    const site = await Site.open(t);
    const player = await site.play(`?engine=${engine}#settings`, { ...LAPTOP, locale: "es-MX" });
    assert.equal(await player.page.evaluate(() => window.museum.engine), engine);
    for (const [part, least] of Object.entries(parts)) {
      const lines = onJvm(part).split("\n");
      assert.ok(lines.length > least, `${part} has ${lines.length} lines`);
      assert.deepEqual((await player.ask(part)).split("\n"), lines);
    }
  });
}
