import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { text } from "./player.js";
import { Site } from "./site.js";
import { dismiss, savedStars, winTuning } from "./steps.js";

const FORMATS = new URL("../../core/src/test/resources/formats/", import.meta.url);
const SMALL = { viewport: { width: 1024, height: 600 } };
const CLIPBOARD = { ...SMALL, permissions: ["clipboard-read", "clipboard-write"] };

const copied = (player) => player.page.evaluate(() => navigator.clipboard.readText());
const fragment = (player) => new URL(player.page.url()).hash;

async function go(player, steps, kind, hash) {
  await player.page.evaluate((count) => history.go(count), steps);
  await player.isAt(kind);
  await player.until(hash, () => fragment(player) === hash);
}

test("Back and Forward follow the screens, and the game's Back is the browser's", async (t) => {
  const site = await Site.open(t);
  const player = await site.play("", SMALL);
  await player.tap("title.levels", "museum-4", "glossary.open");
  await player.isAt("GlossaryScreen");
  await go(player, -1, "LevelScreen", "#museum-4");
  await go(player, -1, "MapScreen", "#map");
  await go(player, 1, "LevelScreen", "#museum-4");
  await player.tap("back");
  await player.until("the map's address", () => fragment(player) === "#map");
  await go(player, -1, "TitleScreen", "");
});

test("Back does not get a child out of the stand, but holding the headline does the organiser", async (t) => {
  const site = await Site.open(t);
  const player = await site.play("", SMALL);
  await player.tap("title.stand", "stand.open");
  await player.isAt("KioskScreen");
  assert.ok(await player.page.evaluate(() => document.fullscreenElement));
  for (let press = 0; press < 3; press++) {
    await player.page.evaluate(() => history.back());
    await player.settle();
    await player.settle();
  }
  await player.follow("map");
  assert.equal((await player.screen()).kind, "KioskScreen");

  const [x, y, , height] = (await player.find("kiosk.headline")).box;
  await player.page.mouse.move(x + 20, y + height / 2);
  await player.page.mouse.down();
  await player.waitFor("kiosk.desk.reset");
});

test("a shared level, result and plan open on another device", async (t) => {
  const site = await Site.open(t);
  const player = await site.play("?seed=3#museum-4/7", CLIPBOARD);
  await player.tap("link.share");
  assert.equal(await copied(player), `${site.address}index.html#museum-4/7`);
  await dismiss(player, "link.copied-level");
  await player.follow("museum-1");
  await winTuning(player);
  await player.tap("result.code");
  const code = await copied(player);
  await player.tap("link.share");
  const link = new URL(await copied(player));
  assert.equal(link.hash.toUpperCase(), `#CODE/${code}`);
  await player.page.context().close();

  const friend = await site.play(link.hash, CLIPBOARD);
  await friend.reads(code);
  assert.deepEqual(await savedStars(friend), {});
  await friend.follow("map");
  await friend.page.evaluate((words) => navigator.clipboard.writeText(words), code);
  await friend.tap("field.code");
  await friend.press("Control+v", "Enter");
  await friend.reads(code);

  const [plan, tuning, building] = String(readFileSync(new URL("links-1.txt", FORMATS))).split(
    "\n",
  );
  await friend.follow(plan);
  await friend.isAt("FreeBuildingScreen");
  await friend.tap("link.share");
  assert.equal(new URL(await copied(friend)).hash, `#${plan}`);
  await dismiss(friend, "link.copied-plan");
  await friend.follow(tuning);
  await friend.reads("Café crowd");
  await friend.follow(building);
  await friend.isAt("BuildLevelScreen");
});

test("what a link holds stays text, and has a limit", async (t) => {
  const site = await Site.open(t);
  const player = await site.play(`#${encodeURIComponent("<img/src=x>")}`, SMALL);
  await player.until("the notice, read out", async () =>
    (await player.page.locator("#news").textContent()).includes("<img/src=x"),
  );
  assert.equal(await player.page.locator("img").count(), 0);
  await dismiss(player, "error.link.unknown");
  await player.follow(`level/1/${"a".repeat(100_000)}`);
  await dismiss(player, "error.link.long");
  await player.isAt("TitleScreen");
  assert.equal(fragment(player), "");
});

test("where the clipboard is barred, a link is shown, and Paste says what to do", async (t) => {
  const site = await Site.open(t);
  const device = await site.device(SMALL);
  await device.addInitScript(() => {
    delete Navigator.prototype.clipboard;
    document.execCommand = () => false;
  });
  const player = await site.play("#museum-4", device);
  await player.tap("link.share");
  assert.match(await player.page.locator("#by-hand-text").inputValue(), /#museum-4$/);
  await player.picture("copy-by-hand");
  await player.page.getByRole("button", { name: text("page.close") }).click();
  await player.tap("notice.ok");
  await player.follow("workshop");
  await player.tap("workshop.paste");
  await player.reads(text("browser.not-pasted"));
});
