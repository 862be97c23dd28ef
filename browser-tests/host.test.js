import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Classroom, look, sees } from "./classroom.js";

const GALLERY = "a1=cat a1@0.25";
const PROOFREADER = "a1=cat a2=cat a1>a2@0.25 a2-out a2@0.5";

test("the host's page runs building, a question and a match", async (t) => {
  const room = await Classroom.open(t, "--rounds", "quick", "--variant", "0", "--teams", "2");
  const host = await room.projector();
  const press = (name) => host.getByRole("button", { name }).first().click();
  const call = (...asked) => room.post(...asked);
  const join = async (name) => (await call("join", { code: room.links.code, name })).token;
  const askFor = (name, device) =>
    call("rejoin", { code: room.links.code, name, device: device.repeat(16) });
  const tokens = [await join("Ana"), await join("Bo"), await join("Cy")];

  await t.test("the lobby shows the teams, warns of sleep, and asks for a wake lock", async () => {
    await sees(host, "3 players");
    await sees(host, "plugged in and awake");
    for (const { name, team } of (await room.host("board")).players) {
      await host.locator(".teams > li", { hasText: team }).getByText(name).waitFor();
    }
    await look(host, "host-teams");
    await host.addInitScript(() => {
      navigator.wakeLock.request = async (sort) => (globalThis.held = sort);
    });
    await host.reload();
    await host.waitForFunction(() => globalThis.held === "screen");
  });

  await t.test("rounds are found by kind, and the chosen ones stay in sight", async () => {
    await press("Change the rounds");
    await host.getByLabel("Teams").selectOption("0");
    await press("1. Two decisions");
    await press("The attendant");
    await host.locator("summary", { hasText: "What the coin buys" }).click();
    await host.locator("details[open]").getByText("What does the coin buy?").waitFor();
    await look(host, "host-choosing");
    await press("Add as round 2");
    await press("A real trap");
    assert.deepEqual(await host.locator(".order button").allTextContents(), [
      "1. The attendant",
      "2. What the coin buys",
      "3. A real trap",
    ]);
    const { y, height } = await host.locator(".order").boundingBox();
    assert.ok(y > 0 && y + height < host.viewportSize().height);
    await press("Use these rounds");
    await host.locator("dialog").waitFor({ state: "hidden" });
  });

  await t.test("a round keeps the QR code, and tells of latecomers and ties", async () => {
    await press("Start round 1");
    await sees(host, "Its attendant moves anyone, one way.");
    assert.ok((await host.locator(".door .qr").boundingBox()).height > 150);
    await host.locator("#enlarge").click();
    assert.ok((await host.locator(".enlarged .qr").boundingBox()).height > 450);
    await look(host, "host-qr");
    await host.keyboard.press("Escape");
    tokens.push(await join("Di"));
    await sees(host, "Just joined: Di");
    for (const [index, token] of tokens.entries()) {
      await call("site", { round: 1, plan: index ? GALLERY : PROOFREADER }, token);
    }
    await host.locator(".places li", { hasText: "Di" }).getByText("joined late").waitFor();
    await host.locator(".places li", { hasText: "Bo" }).getByText("s sooner").waitFor();
    await look(host, "host-building");
  });

  await t.test("a second phone is answered with one tap, beside the clock", async () => {
    const { number } = await askFor("Cy", "a");
    await sees(host, "Is this Cy?");
    await sees(host, `shows the number ${number}`);
    const [request, clock] = await Promise.all(
      [".request", ".clock"].map((each) => host.locator(each).boundingBox()),
    );
    assert.ok(request.y + request.height < clock.y);
    await look(host, "host-request");
    await press("Refuse");
    await host.locator(".request").waitFor({ state: "hidden" });
    assert.equal((await askFor("Cy", "a")).state, "refused");
    await askFor("Cy", "b");
    await press("Allow");
    await host.locator(".request").waitFor({ state: "hidden" });
    tokens[2] = (await askFor("Cy", "b")).token;
    await press("Players");
    await sees(host, "late: round 1");
    await press("Let nobody else join");
    await host.locator(".door").waitFor({ state: "hidden" });
  });

  await t.test("plans are grouped, and then the winner's runs", async () => {
    await press("End the round early");
    await sees(host, "One room");
    assert.deepEqual(await host.locator(".groups .points").allTextContents(), ["3", "1"]);
    await look(host, "host-groups");
    await press("See the winning museum");
    await host.locator(".winning .site").waitFor();
    await look(host, "host-winning-plan");
    await press("Show the standings");
  });

  await t.test("a question shows its spread only between the votes", async () => {
    await press("Start round 2");
    await sees(host, "0 of 4 have voted");
    await Promise.all(tokens.map((token) => call("vote", { round: 2, choice: 0 }, token)));
    await sees(host, "4 of 4 have voted");
    assert.equal(await host.locator(".votes").count(), 0);
    await look(host, "host-vote");
    await press("Show the votes, and talk");
    await sees(host, "Talk to a neighbour");
    await sees(host, "100%");
    await look(host, "host-talk");
    await press("Vote again");
    await sees(host, "the vote that counts");
    assert.equal(await host.locator(".votes").count(), 0);
    await call("vote", { round: 2, choice: 1 }, tokens[0]);
    await room.host("switch", { flag: "by-codes", on: true });
    await sees(host, "Raise your hand");
    await room.host("switch", { flag: "by-codes", on: false });
    await press("Run the simulation");
    await host.locator(".stage .evidence").waitFor();
    assert.equal(await host.locator(".why").count(), 0);
    await look(host, "host-evidence");
    await press("Show the answer");
    await sees(host, (await room.host("board")).question.why);
    assert.match(await host.locator(".spread .right .after").textContent(), /25%/);
    await look(host, "host-answer");
    await press("Show the standings");
  });

  await t.test("a match shows its target, and the podium offers the report first", async () => {
    await press("Start round 3");
    await host.locator(".match .dashed").first().waitFor();
    await call("tries", { round: 3, knobs: {} }, tokens[1]);
    await look(host, "host-match");
    await press("End the round early");
    await sees(host, "The best try");
    await host.locator(".match .dashed").first().waitFor();
    await look(host, "host-match-reveal");
    await press("Show the podium");
    await host.locator(".steps").getByText("s sooner").waitFor();
    await look(host, "host-tied-podium");
    const download = host.waitForEvent("download");
    await host.locator(".controls button").first().click();
    assert.match((await download).suggestedFilename(), /-report\.html$/);
    assert.match(readFileSync(await (await download).path(), "utf8"), /What the coin buys/);
  });
});
