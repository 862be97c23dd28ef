// The course is scorm-again, a run-time that checks each call against SCORM 1.2.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test } from "node:test";
import { JAR, JAVA } from "../programs.js";
import { Player } from "./player.js";
import { SITE, Site } from "./site.js";
import { dismiss, savedStars, winBuilding, winTuning } from "./steps.js";

const RUN_TIME = new URL("../../node_modules/scorm-again/dist/scorm12.js", import.meta.url);
const SMALL = { viewport: { width: 1024, height: 600 } };

function scratch(t) {
  const folder = mkdtempSync(path.join(tmpdir(), "ribosome-homework-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Unpacks a package as a course does, and gives the page that its manifest names. */
function unpack(zip, folder) {
  execFileSync(JAVA.replace(/java$/, "jar"), ["xf", zip], { cwd: folder });
  const manifest = String(readFileSync(path.join(folder, "imsmanifest.xml")));
  return manifest.match(/<resource [^>]*href="([^"]+)"/)[1];
}

/** Opens the homework in a frame, with what the course has kept from the last sitting. */
async function sit(site, device, launch, kept = {}) {
  site.pages.set("/run-time.js", readFileSync(RUN_TIME));
  site.pages.set(
    "/course",
    `<script src="/run-time.js"></script>
    <script>
      window.API = new Scorm12API({ logLevel: 4 });
      API.loadFromJSON(${JSON.stringify(kept)});
      window.ended = new Promise((over) => API.on("LMSFinish", over));
    </script>
    <iframe src="${site.address}${launch}" style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>`,
  );
  const page = await device.newPage();
  await page.goto(`${site.origin}/course`);
  return Player.of(page, page.frames()[1]);
}

async function leave({ page }) {
  const cmi = await page.evaluate(async () => {
    document.querySelector("iframe").src = "about:blank";
    await window.ended;
    return JSON.parse(JSON.stringify(window.API.cmi));
  });
  await page.close();
  return cmi;
}

test("a package made in the browser reports its score, and resumes elsewhere", async (t) => {
  const site = await Site.open(t);
  const teacher = await site.play("#homework", SMALL);
  await teacher.tap("homework.build-1", "homework.museum-1", "homework.waiting-1");
  const zip = path.join(scratch(t), "made.zip");
  writeFileSync(zip, (await teacher.download("homework.make")).buffer);
  await teacher.page.context().close();
  const course = scratch(t);
  const launch = unpack(zip, course);
  site.serve(course);

  const computer = await site.device(SMALL);
  const student = await sit(site, computer, launch);
  await student.reads("0 of 9 stars");
  await student.tap("build-1");
  await winBuilding(student);
  assert.deepEqual(await savedStars(student), {});
  const first = await leave(student);
  assert.equal(Math.round(first.core.score.raw), 33);
  assert.deepEqual([first.core.lesson_status, first.core.exit], ["incomplete", "suspend"]);
  assert.notEqual(first.core.session_time, "00:00:00");

  const classmate = await sit(site, computer, launch);
  await classmate.reads("0 of 9 stars");
  await leave(classmate);

  const { score, lesson_status } = first.core;
  const kept = {
    suspend_data: first.suspend_data,
    core: { entry: "resume", score, lesson_status },
  };
  const atHome = await sit(site, await site.device(SMALL), launch, { cmi: kept });
  await atHome.reads("3 of 9 stars");
  await atHome.picture("homework");
  await atHome.tap("museum-1");
  await winTuning(atHome);
  const second = await leave(atHome);
  assert.ok(second.core.score.raw > 40, second.core.score.raw);
  assert.match(second.suspend_data, /build-1:.*museum-1:|museum-1:.*build-1:/);
});

test("the command's package holds the site, and says so when it finds no course", async (t) => {
  const zip = path.join(scratch(t), "week.zip");
  const order = ["--levels", "museum-4", "--variant", "7", "--title", '<b>"Week" 3', "--out", zip];
  execFileSync(JAVA, ["-jar", JAR, "--data", scratch(t), "homework", ...order], { stdio: "pipe" });
  const course = scratch(t);
  const launch = unpack(zip, course);
  const all = (folder) => readdirSync(folder, { recursive: true }).sort();
  assert.deepEqual(
    all(course).filter((name) => name !== "imsmanifest.xml"),
    all(SITE).filter((name) => name !== "sw.js"),
  );

  const site = await Site.open(t);
  site.serve(course);
  const page = await (await site.device(SMALL)).newPage();
  await page.goto(site.address + launch);
  const student = await Player.of(page);
  await dismiss(student, "homework.standing.no-lms");
  await student.reads('<b>"Week" 3');
  await student.tap("museum-4");
  await student.reads("variant 7");
});
