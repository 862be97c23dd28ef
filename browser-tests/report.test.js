import assert from "node:assert/strict";
import { test } from "node:test";
import { Classroom } from "./classroom.js";

const PLAYERS = 36;
const PLANS = [
  "a1=cat",
  "a1=cat a1@4",
  "a1=cat a1@0.25",
  "a1=cat a2=cat a1-a2 a2@0.25",
  "a1=cat a2=cat a1>a2@1 a2@1",
  "a1=cat a2=cat a1>a2@0.5 a2-out a2@0.5",
];

test("the report on a whole lesson prints on one sheet", async (t) => {
  const room = await Classroom.open(t, "--rounds", "lesson", "--variant", "0", "--teams", "4");
  const call = (...asked) => room.post(...asked);
  const tokens = [];
  while (tokens.length < PLAYERS) {
    const name = `María José ${tokens.length} Pérez`;
    tokens.push((await call("join", { code: room.links.code, name })).token);
  }

  for (let board = await room.host("board"); board.phase !== "podium";) {
    board = await room.host("advance", { from: board.phase });
    const { phase, round, kind, step } = board;
    if (phase === "round" && step !== "talk") {
      // The first building round has no door in its tray.
      const plans = round === 3 ? PLANS.slice(0, 4) : PLANS;
      const turn = (player) =>
        ({
          tune: ["tries", { knobs: { ticket: 0.05 * 1.17 ** player } }],
          build: ["site", { plan: plans[player % plans.length] }],
          question: ["vote", { choice: (player + step.length) % 3 }],
        })[kind];
      await Promise.all(
        tokens.map((token, player) => call(turn(player)[0], { round, ...turn(player)[1] }, token)),
      );
    }
  }

  const page = await room.page({});
  for (const language of ["en", "es"]) {
    const reply = await fetch(`${room.links.url}/api/host/report.html`, {
      headers: {
        Authorization: `Bearer ${new URL(room.links.host_url).hash.slice(1)}`,
        "Accept-Language": language,
      },
    });
    await page.setContent(await reply.text());
    assert.equal(await page.locator("section h2 .round").count(), 6);
    for (const format of ["A4", "Letter"]) {
      const path = process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/report-${language}.pdf`;
      const sheets = String(await page.pdf({ format, path })).match(/\/Type \/Page\b/g);
      assert.equal(sheets.length, 1, `${language}, ${format}`);
    }
  }
});
