// A real host, from the built jar, and real Chromium pages that are aimed at it alone.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { violations } from "./audit.js";
import { JAR, JAVA, findChromium } from "./programs.js";

const PHONE = {
  viewport: { width: 375, height: 667 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};
/** What two small phones' browsers leave for a page. */
export const SHORT_PHONE = { ...PHONE, viewport: { width: 375, height: 553 } };
export const NARROW_PHONE = { ...PHONE, viewport: { width: 360, height: 560 } };
const PROJECTOR = { viewport: { width: 1280, height: 720 } };

export class Classroom {
  faults = [];

  /** Everything is stopped, and checked for stray requests and script errors, when the test ends. */
  static async open(test, ...options) {
    const room = new Classroom();
    room.data = mkdtempSync(path.join(tmpdir(), "ribosome-class-"));
    test.after(async () => {
      await room.browser?.close();
      await room.kill();
      rmSync(room.data, { recursive: true });
      assert.deepEqual(room.faults, []);
    });
    await room.start("--port", "0", ...options);
    room.browser = await chromium.launch({ executablePath: findChromium() });
    return room;
  }

  async start(...options) {
    const command = ["host", "--headless", "--bind", "127.0.0.1", "--data", this.data, ...options];
    this.process = spawn(JAVA, [`-Djava.io.tmpdir=${this.data}`, "-jar", JAR, ...command]);
    this.process.stderr.on("data", (words) => this.faults.push(String(words)));
    this.exited = once(this.process, "exit");
    const [line] = await Promise.race([
      once(createInterface(this.process.stdout), "line"),
      this.exited,
    ]);
    assert.equal(typeof line, "string", this.faults.join(""));
    this.links = JSON.parse(line);
  }

  async kill() {
    this.process.kill("SIGKILL");
    await this.exited;
  }

  async page(kind = PHONE) {
    const page = await (await this.browser.newContext({ locale: "en-US", ...kind })).newPage();
    page.setDefaultTimeout(20000);
    page.on("pageerror", (fault) => this.faults.push(fault.stack));
    page.on(
      "console",
      (line) => line.text().includes("Content Security") && this.faults.push(line.text()),
    );
    page.on("request", (request) => {
      if (!request.url().replace("blob:", "").startsWith(this.links.url)) {
        this.faults.push(`outside request: ${request.url()}`);
      }
    });
    return page;
  }

  async projector() {
    const page = await this.page(PROJECTOR);
    page.on("dialog", (question) => question.accept());
    await page.goto(this.links.host_url);
    await page.locator("#onward").waitFor();
    return page;
  }

  /** Joins as from the QR code. */
  async student(name, prepare = () => {}, kind = PHONE) {
    const page = await this.page(kind);
    await prepare(page);
    await page.goto(`${this.links.url}/?code=${this.links.code}`);
    await page.locator("#name").fill(name);
    await page.getByRole("button", { name: /^(Join|Entrar)$/ }).dblclick();
    await page.locator("#player").waitFor();
    return page;
  }

  /** Calls one of a student's routes, for a player who needs no page. */
  async post(route, body, token = "none") {
    const reply = await fetch(`${this.links.url}/api/${route}`, {
      method: "POST",
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify(body),
    });
    assert.equal(reply.status, 200, route);
    return reply.json();
  }

  /** Calls one of the instructor's routes. */
  async host(route, body) {
    const reply = await fetch(`${this.links.url}/api/host/${route}`, {
      headers: { Authorization: `Bearer ${new URL(this.links.host_url).hash.slice(1)}` },
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    assert.equal(reply.status, 200);
    return reply.json();
  }
}

export function sees(page, words) {
  return page.getByText(words).first().waitFor();
}

/** Taps each named slider at a share of its length, and then Score. */
export async function score(page, shares) {
  for (const [knob, share] of Object.entries(shares)) {
    const slider = page.locator(`#knob-${knob}`);
    await slider.evaluate((each) => each.scrollIntoView({ block: "center" }));
    const { width, height } = await slider.boundingBox();
    await slider.click({ position: { x: 18 + share * (width - 36), y: height / 2 } });
  }
  const before = await page.locator(".tries .result").count();
  await page.locator("#score").click();
  await page.locator(".tries .result").nth(before).waitFor();
}

/**
 * Checks that nothing spills sideways, and keeps a picture if SCREENSHOTS names a folder. The host's
 * screens meet axe-core here, and the student's in access.test.js.
 */
export async function look(page, name) {
  const spill = await page.evaluate(
    () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
  );
  assert.equal(spill, 0, name);
  if (name.startsWith("host-")) {
    assert.deepEqual(await violations(page), [], name);
  }
  if (process.env.SCREENSHOTS) {
    await page.screenshot({
      path: path.join(process.env.SCREENSHOTS, `${name}.png`),
      animations: "disabled",
    });
  }
}

/** Taps a spot of a building site, and then a part in the tray, and waits for the host's answer. */
export async function build(page, spot, part) {
  await page.locator(`#spot-${spot}`).tap();
  await page.locator(`#offer-${part}`).tap();
  await settled(page);
}

export function settled(page) {
  return page.locator(".building[aria-busy=false]").waitFor();
}
