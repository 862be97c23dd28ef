import assert from "node:assert/strict";
import { test } from "node:test";
import { Classroom, score } from "./classroom.js";
import { film } from "./film.js";

/** WCAG allows flashes in a quarter of 341 × 256 pixels. This is that share of the widest museum. */
const SAFE_SHARE = (341 * 256) / 4 / (1024 * 484);

/** Notes how loud each sound is played, and for how long, which tells them apart. */
function eavesdrop() {
  window.played = [];
  const { connect } = AudioNode.prototype;
  AudioBufferSourceNode.prototype.connect = function (next) {
    window.played.push({ gain: next.gain.value, seconds: this.buffer.duration.toFixed(2) });
    return connect.call(this, next);
  };
}

const plays = (page, seconds) =>
  page.waitForFunction((wanted) => window.played.find((each) => each.seconds === wanted), seconds);

function frames(page, count) {
  return page.evaluate(async (left) => {
    while (left--) {
      await new Promise(requestAnimationFrame);
    }
  }, count);
}

test("sound, motion and captions", async (t) => {
  const options = ["--level", "museum-4", "--level", "museum-7", "--minutes", "20"];
  const room = await Classroom.open(t, ...options, "--variant", "0");
  await room.host("advance", { from: "lobby" });
  const fetched = new Set();
  const page = await room.student("Ada", async (fresh) => {
    fresh.on("request", (asked) => asked.url().endsWith(".wav") && fetched.add(asked.url()));
    await fresh.addInitScript(eavesdrop);
  });
  const openOptions = () => page.locator("#open-options").click();
  const picture = () => page.locator(".museum").evaluate((canvas) => canvas.toDataURL());

  await t.test("a phone starts muted, and fetches no sound", async () => {
    await page.locator(".caption", { hasText: /Art lover|Passer-by/ }).waitFor();
    await score(page, { door: 0.8, ticket: 0.8 });
    assert.deepEqual([fetched.size, await page.evaluate(() => window.played)], [0, []]);
    assert.doesNotMatch(await page.locator(".announcer").textContent(), /Art lover|Passer-by/);
  });

  await t.test("once on, it plays the museum and the stars at the chosen volume", async () => {
    await openOptions();
    await page.getByLabel("Volume").fill("50");
    await page.getByLabel("Sound").check();
    await page.getByLabel("screen reader").check();
    await openOptions();
    await score(page, { door: 0.48, ticket: 0.48 });
    const [bind, star] = ["0.07", "0.45"];
    await plays(page, star);
    await plays(page, bind);
    assert.equal(fetched.size, 7);
    const gains = await page.evaluate(() => window.played.map(({ gain }) => gain));
    assert.deepEqual([...new Set(gains)], [0.25]);
    await page.locator(".announcer", { hasText: /Art lover|Passer-by/ }).waitFor();
  });

  await t.test("the museum can be paused", async () => {
    const playing = await picture();
    await frames(page, 20);
    assert.notEqual(await picture(), playing);
    await page.getByRole("button", { name: "Pause the museum" }).click();
    const still = await picture();
    // A new reel arrives during the pause.
    const counted = await page.locator(".count").textContent();
    await page.locator("#knob-door").fill("20");
    await page.locator(".count:not(.stale)").filter({ hasNotText: counted }).waitFor();
    await frames(page, 20);
    assert.ok((await picture()) === still, "a paused museum was redrawn");
  });

  await t.test("motion follows the device until it is chosen, and choices are kept", async () => {
    await openOptions();
    const calm = page.getByLabel("Reduce motion");
    assert.equal(await calm.isChecked(), false);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await calm.and(page.locator(":checked")).waitFor();
    await calm.uncheck();
    await page.reload();
    await openOptions();
    assert.equal(await calm.isChecked(), false);
    assert.equal(await page.getByLabel("Sound").isChecked(), true);
    assert.equal(await page.getByLabel("Volume").inputValue(), "50");
    await page.getByLabel("Sound").uncheck();
    const before = await page.evaluate(() => window.played.length);
    await page.evaluate(async () => (await import("/web/sound.js")).soundStars(3));
    await frames(page, 10);
    assert.equal(await page.evaluate(() => window.played.length), before);
  });

  await t.test("the hastiest museum, with the loosest door, is safe and readable", async () => {
    for (const from of ["round", "reveal", "standings"]) {
      await room.host("advance", { from });
    }
    const run = await page.evaluate(async () => {
      const api = new (await import("/web/api.js")).Api(localStorage.token);
      const ends = (await api.call("/api/round")).knobs.map(({ name, values }) => [
        name,
        name === "door" || name === "ticket" ? values.at(-1) : values[0],
      ]);
      return api.call("/api/scene", { round: 2, knobs: Object.fromEntries(ends) });
    });
    const moving = await page.evaluate(film, run);
    t.diagnostic(`${(100 * moving.flashing).toFixed(2)}% of the picture flashes`);
    assert.ok(moving.flashing < SAFE_SHARE, `${moving.flashing} flashes`);
    assert.ok(moving.changes > moving.frames / 2);
    assert.ok(moving.captions.length > 0 && moving.captions.length < moving.events);
    moving.captions.slice(1).forEach(({ at }, index) => {
      assert.ok(at - moving.captions[index].at >= 2);
    });

    await page.getByLabel("Reduce motion").check();
    const calm = await page.evaluate(film, run);
    assert.equal(calm.flashing, 0);
    assert.ok(calm.changes > 1 && calm.changes <= 2 * run.reel.seconds + 2, `${calm.changes}`);
    assert.deepEqual(calm.captions, moving.captions);
  });
});
