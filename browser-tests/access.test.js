import assert from "node:assert/strict";
import { test } from "node:test";
import { audit, misfits, setTextSize, violations } from "./audit.js";
import { Classroom, score, sees } from "./classroom.js";

const LAPTOP = { viewport: { width: 390, height: 844 }, reducedMotion: "reduce" };

test("every screen of the student's page passes axe-core and fits, in both languages", async (t) => {
  const rounds = ["--level", "museum-12", "--level", "museum-4"];
  const room = await Classroom.open(
    t,
    ...rounds,
    "--variant",
    "0",
    "--teams",
    "3",
    "--minutes",
    "20",
  );
  const pages = [];
  for (const locale of ["en-GB", "es-MX"]) {
    pages.push(await room.page({ ...LAPTOP, locale }));
  }
  const both = (action) => Promise.all(pages.map(action));

  /** Waits for a screen's English and Spanish words. */
  const check = (name, ...words) =>
    both(async (page, index) => {
      await sees(page, words[index]);
      await audit(page, name);
    });

  await both(async (page) => {
    await page.goto(room.links.url);
    await page.locator("#code").fill("AAAAAA");
    await page.locator("#name").fill("Maximiliano de la Fuente");
    await page.keyboard.press("Enter");
    await page.locator("#open-options").click();
  });
  await check("join", "not this class’s code", "no es el código de esta clase");

  await both(async (page) => {
    await page.keyboard.press("Escape");
    await page.locator("#code").fill(room.links.code);
    await page.keyboard.press("Enter");
  });
  await check("lobby", "You are in", "Ya estás");

  await room.host("advance", { from: "lobby" });
  await check("round", "A rough count", "Conteo aproximado");

  await both(async (page) => {
    await score(page, { door: 0.9, ticket: 0.9 });
    await score(page, { door: 0.1, ticket: 0.1 });
    await page.locator(".latest .missed .cross").first().waitFor();
  });
  await room.host("switch", { flag: "paused", on: true });
  await check("scored", "Paused", "En pausa");

  await room.host("advance", { from: "round" });
  await check("reveal", /par: \d+\.\d+%/, /óptimo: \d+,\d+\s%/);

  await room.host("advance", { from: "reveal" });
  await check("standings", "You are number", "Ocupas el puesto");

  await room.host("advance", { from: "standings" });
  await both((page) => page.locator("#score").waitFor());
  await both((page) => page.context().setOffline(true));
  await both((page) => page.evaluate(() => dispatchEvent(new Event("pageshow"))));
  await check("offline", "The connection is lost", "Se perdió la conexión");
  await both((page) => page.context().setOffline(false));

  await room.host("advance", { from: "round" });
  await room.host("advance", { from: "reveal" });
  await check("podium", "Final standings", "Posiciones finales");

  await room.host("switch", { flag: "closed", on: true });
  await check("closed", "The class has ended", "La clase terminó");

  await t.test("and the checks can tell", async () => {
    const [page] = pages;
    const height = () => page.locator("h1").evaluate((each) => each.getClientRects()[0].height);
    await page.setViewportSize({ width: 1366, height: 650 });
    const usual = await height();
    await setTextSize(page, 150);
    assert.ok(Math.abs((await height()) / usual - 1.5) < 0.05);
    await page.locator("#player").evaluate(({ style }) => (style.color = "#ccc"));
    await page.locator("h1").evaluate(({ style }) => (style.fontSize = "20rem"));
    assert.match(String(await violations(page)), /color-contrast/);
    assert.match(String(await misfits(page)), /“class” is split/);
  });
});
