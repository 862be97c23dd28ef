import assert from "node:assert/strict";
import { test } from "node:test";
import { audit } from "./audit.js";
import { Classroom, look, sees, SHORT_PHONE } from "./classroom.js";

const tap = (page, name) => page.getByRole("button", { name, exact: true }).tap();
const plays = (page, name) => page.locator("#player").getByText(name, { exact: true }).waitFor();

test("a second phone, and the ways back to the form", async (t) => {
  const room = await Classroom.open(t, "--level", "museum-1", "--variant", "0", "--teams", "2");
  const first = await room.student("Ana", undefined, SHORT_PHONE);
  const second = await room.page(SHORT_PHONE);
  const players = async () => (await room.host("board")).players.map(({ name }) => name);

  async function joinAs(page, name) {
    await page.locator("#name").fill(name);
    await tap(page, "Join");
  }

  /** The instructor answers the request whose number the phone shows. */
  async function answer(page, grant) {
    const shown = await page.getByText(/^Request \d+$/).textContent();
    await room.host("answer-request", { number: Number(shown.split(" ")[1]), grant });
  }

  await t.test("a name that is taken is asked about, and adds nobody", async () => {
    await second.goto(`${room.links.url}/?code=${room.links.code}`);
    await joinAs(second, "ana");
    await sees(second, "Is this you?");
    await look(second, "taken-en-375");
    await audit(second, "taken");
    await tap(second, "Yes, that is me");
    await sees(second, "Request 1");
    await look(second, "waiting-en-375");
    const withdrawn = second.waitForResponse((reply) =>
      reply.request().postData()?.includes("withdraw"),
    );
    await tap(second, "Back to the form");
    await withdrawn;
    assert.deepEqual((await room.host("board")).requests, []);
    assert.deepEqual(await players(), ["Ana"]);
  });

  await t.test("a refusal leads back to the form, and a yes moves the seat", async () => {
    await joinAs(second, "Ana");
    await tap(second, "Yes, that is me");
    await answer(second, false);
    await sees(second, "Your instructor said no");
    await look(second, "refused-en-375");
    await tap(second, "Back to the form");
    await joinAs(second, "Ana");
    await tap(second, "Yes, that is me");
    await answer(second, true);
    await plays(second, "Ana");
    assert.deepEqual(await players(), ["Ana"]);
    await sees(first, "Your place has moved");
    await look(first, "moved-en-375");
    await joinAs(first, "Ana");
    await tap(first, "No, I am someone else");
    await plays(first, "Ana 2");
  });

  await t.test("a removed player can ask to come back, or join afresh", async () => {
    await room.host("remove", { player: 1 });
    await sees(second, "has removed you");
    await look(second, "removed-en-375");
    await audit(second, "removed");
    await second.reload();
    await tap(second, "Ask to come back");
    await answer(second, true);
    await sees(second, "You are in, Ana!");
    await room.host("remove", { player: 1 });
    await tap(second, "Back to the form");
    await joinAs(second, "Bo");
    await plays(second, "Bo");
  });

  await t.test("“Not you?” can be taken back, or makes a new player", async () => {
    for (const stays of [true, false]) {
      await tap(first, "Options");
      await tap(first, "Not you?");
      await (stays ? tap(first, "Go on as Ana 2") : joinAs(first, "Cy"));
      await plays(first, stays ? "Ana 2" : "Cy");
    }
    assert.deepEqual(await players(), ["Ana", "Ana 2", "Bo", "Cy"]);
  });
});
