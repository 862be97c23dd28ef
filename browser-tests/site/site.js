// The built site on a plain server on loopback, in a folder, and real Chromium aimed at it alone.

import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { findChromium } from "../programs.js";
import { Player } from "./player.js";

export const SITE = fileURLToPath(new URL("../../web/target/site", import.meta.url));
export const FOLDER = "/courses/bio%20101/museum/";

export const LAPTOP = { viewport: { width: 1280, height: 720 } };
export const TABLET = { viewport: { width: 1024, height: 768 }, hasTouch: true, isMobile: true };
export const PHONE = {
  viewport: { width: 844, height: 390 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

/** With no graphics card, WebGL must be drawn in software. */
export const FLAGS = ["--enable-unsafe-swiftshader", "--disable-background-networking"];

export class Site {
  /** Console errors, script errors, and requests to another host. */
  faults = [];

  /** Pages of the test's own, by path. */
  pages = new Map();

  /** Everything is stopped, and checked for faults, when the test ends. */
  static async open(test, flags = []) {
    const site = await Site.start(flags);
    test.after(async () => {
      await site.stop();
      assert.deepEqual(site.faults, []);
    });
    return site;
  }

  static async start(flags = []) {
    assert.ok(existsSync(SITE), "There is no site. Run scripts/web build.");
    const site = new Site();
    site.serve(SITE);
    site.server = createServer((request, response) => site.answer(request, response));
    await once(site.server.listen(0, "127.0.0.1"), "listening");
    site.origin = `http://127.0.0.1:${site.server.address().port}`;
    site.address = site.origin + FOLDER;
    site.browser = await chromium.launch({
      executablePath: findChromium(),
      args: [...FLAGS, ...flags],
    });
    return site;
  }

  serve(folder) {
    this.files = sirv(folder, { dev: true });
  }

  answer(request, response) {
    if (this.pages.has(request.url)) {
      const type = request.url.endsWith(".js") ? "text/javascript" : "text/html";
      response.setHeader("Content-Type", type).end(this.pages.get(request.url));
    } else if (request.url.startsWith(FOLDER)) {
      request.url = request.url.slice(FOLDER.length - 1);
      this.files(request, response);
    } else {
      response.writeHead(request.url === "/favicon.ico" ? 204 : 404).end();
    }
  }

  /** Not even a service worker can reach it after this. */
  goOffline() {
    this.server.close();
    this.server.closeAllConnections();
  }

  async stop() {
    await this.browser.close();
    this.goOffline();
  }

  /** A browser with storage of its own. */
  async device(kind = LAPTOP) {
    const context = await this.browser.newContext({ locale: "en-US", ...kind });
    context.setDefaultTimeout(60_000);
    context.on("weberror", (fault) => this.faults.push(fault.error().stack));
    context.on("console", (line) => {
      if (line.type() === "error" || /WebGL:|GL_INVALID/.test(line.text())) {
        this.faults.push(line.text());
      }
    });
    context.on("request", (request) => {
      const url = request.url().replace("blob:", "");
      if (!url.startsWith(this.origin) && !url.startsWith("data:")) {
        this.faults.push(`outside request: ${url}`);
      }
    });
    return Object.assign(context, { hasTouch: Boolean(kind.hasTouch) });
  }

  /** Opens the game in a new tab, on a device or on a new one of a kind. */
  async play(ending = "", device = LAPTOP) {
    const context = device.newPage ? device : await this.device(device);
    const page = await context.newPage();
    await page.goto(`${this.address}index.html${ending}`);
    return Player.of(page);
  }

  /** Takes faults that the test has caused on purpose. */
  expectFaults(pattern) {
    assert.ok(
      this.faults.some((fault) => pattern.test(fault)),
      `no ${pattern} in ${this.faults}`,
    );
    this.faults = this.faults.filter((fault) => !pattern.test(fault));
  }
}
