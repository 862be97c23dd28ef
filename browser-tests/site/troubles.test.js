import assert from "node:assert/strict";
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { violations } from "../audit.js";
import { text } from "./player.js";
import { PHONE, SITE, Site } from "./site.js";
import { dismiss, starsOnMap, winBuilding } from "./steps.js";

const SMALL = { viewport: { width: 1024, height: 600 } };
const RELEASE = readdirSync(SITE).find((name) => name.startsWith("release-"));

async function says(page, key, language) {
  await page.getByRole("alert").getByText(text(key, language)).waitFor();
}

test("with storage blocked, play goes on with a notice", async (t) => {
  const site = await Site.open(t);
  const device = await site.device(SMALL);
  await device.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  const player = await site.play("#build-1", device);
  await dismiss(player, "notice.read-only");
  await winBuilding(player);
  assert.equal(await starsOnMap(player), 3);
});

test("with storage full, play goes on with a notice, and older stars stay", async (t) => {
  const site = await Site.open(t);
  const player = await site.play("#build-1", SMALL);
  await winBuilding(player);
  await player.page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size;) {
      try {
        localStorage.setItem(`other-${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await player.follow("museum-4");
  await player.tap("level.score");
  await player.reads(text("notice.read-only"));
  await player.reload();
  assert.equal(await starsOnMap(player), 3);
});

test("the page says why there is no game, in the browser's language", async (t) => {
  const site = await Site.open(t, ["--disable-3d-apis"]);
  const page = await (await site.device({ ...SMALL, locale: "es-MX" })).newPage();
  await page.goto(site.address);
  await says(page, "page.no-webgl", "es");
  assert.deepEqual(await violations(page), []);
});

test("it says so when a download fails, the graphics are lost, or the game faults", async (t) => {
  const site = await Site.open(t);
  for (const name of ["assets.json", "main.js"]) {
    const page = await (await site.device({ ...SMALL, serviceWorkers: "block" })).newPage();
    await page.route(`**/${name}`, (route) => route.abort());
    await page.goto(site.address);
    await says(page, "page.not-loaded");
    await page.close();
  }
  site.expectFaults(/ERR_FAILED|assets\.json/);

  const player = await site.play("#museum-4", SMALL);
  await player.page.evaluate(() =>
    document
      .getElementById("game")
      .getContext("webgl")
      .getExtension("WEBGL_lose_context")
      .loseContext(),
  );
  await says(player.page, "page.graphics-lost");
  await Promise.all([player.page.waitForEvent("load"), player.page.locator("#reload").click()]);
  await player.started();
  await player.page.evaluate(() => {
    WebGLRenderingContext.prototype.drawElements = () => {
      throw new Error("made to fail");
    };
  });
  await says(player.page, "page.fault");
  assert.match(await player.page.locator("#details").textContent(), /made to fail/);
  await player.picture("fault");
  site.expectFaults(/made to fail|CONTEXT_LOST/);
});

test("an upright phone is asked to turn, and then plays", async (t) => {
  const site = await Site.open(t);
  const player = await site.play("#map", { ...PHONE, viewport: { width: 390, height: 844 } });
  const ask = player.page.getByText(text("page.turn"));
  await ask.waitFor();
  await player.picture("upright");
  await player.page.setViewportSize(PHONE.viewport);
  await ask.waitFor({ state: "hidden" });
  await player.tap("raincoats");
  await player.isAt("RaincoatScreen");
});

test("it can be installed, and a new release replaces the old one whole", async (t) => {
  const site = await Site.open(t);
  const player = await site.play("#settings", SMALL);
  const { page } = player;
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const tools = await page.context().newCDPSession(page);
  const { errors, data } = await tools.send("Page.getAppManifest");
  assert.deepEqual([errors, JSON.parse(data).display], [[], "standalone"]);
  const { installabilityErrors } = await tools.send("Page.getInstallabilityErrors");
  // The tests' browser is always a private one.
  assert.deepEqual(
    installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
    [],
  );

  const next = mkdtempSync(path.join(tmpdir(), "ribosome-site-"));
  t.after(() => rmSync(next, { recursive: true }));
  cpSync(SITE, next, { recursive: true });
  renameSync(path.join(next, RELEASE), path.join(next, "release-next"));
  for (const file of ["index.html", "sw.js"].map((name) => path.join(next, name))) {
    writeFileSync(file, String(readFileSync(file)).replaceAll(RELEASE, "release-next"));
  }
  site.serve(next);
  const running = () => page.locator("script[type=module]").getAttribute("src");
  await player.reload();
  assert.equal(await running(), `${RELEASE}/main.js`);
  await page.getByText(text("page.update")).waitFor();
  await player.picture("update");
  await Promise.all([page.waitForEvent("load"), page.getByText(text("page.update-now")).click()]);
  await player.started();
  assert.equal(await running(), "release-next/main.js");
  await player.isAt("SettingsScreen");
  const kept = await page.evaluate(() => caches.keys());
  assert.deepEqual(
    kept.map((name) => name.split(" ").at(-1)),
    ["release-next"],
  );
});

test("the site names every library in it, and carries their notices", () => {
  const licences = (name) => String(readFileSync(path.join(SITE, "licences", name)));
  const libraries = licences("libraries.txt").trim().split("\n");
  assert.ok(libraries.length > 15);
  const notice = licences("NOTICE-browser.txt");
  const unnamed = libraries.filter((jar) => !notice.includes(jar.replace(/-\d.*/, "")));
  assert.deepEqual(unnamed, []);
  assert.match(licences("libraries/Inter/LICENSE.txt"), /Open Font License/);
});
