import assert from "node:assert/strict";
import { test } from "node:test";
import { Classroom } from "./classroom.js";

/** Runs in the page. Plays a run, and returns its pictures and the colours at some points. */
async function play({ run, seconds, points = [] }) {
  const { Museum } = await import("/web/museum.js");
  await (await import("/web/art.js")).loadArt();
  const museum = new Museum(() => {});
  const canvas = museum.element;
  canvas.style.width = `${run.floor_plan.width / devicePixelRatio}px`;
  document.body.append(canvas);
  museum.play(run, true);
  const pictures = [];
  for (let tenth = 0; tenth < 10 * seconds; tenth++) {
    museum.advance(0.1);
    if (tenth % 10 === 0) {
      pictures.push(canvas.toDataURL());
    }
  }
  const colours = points.map(([x, y]) => [
    ...canvas.getContext("2d").getImageData(x, y, 1, 1).data,
  ]);
  canvas.remove();
  return { pictures, colours, size: [canvas.width, canvas.height] };
}

test("the page's museum is the host's floor plan", async (t) => {
  const room = await Classroom.open(t, "--level", "museum-4", "--minutes", "20", "--variant", "0");
  await room.host("advance", { from: "lobby" });
  const run = await room.host("scene");
  const page = await room.student("Ada", (fresh) =>
    fresh.route("**/api/scene", (request) => request.abort()),
  );

  await t.test("it is on show before any scene has come", async () => {
    await page.getByRole("img", { name: /Galleries: 2\./ }).waitFor();
  });

  await t.test("the states' numbers play no part, and the routes do", async () => {
    const { pictures } = await page.evaluate(play, { run, seconds: 12 });
    const renumbered = structuredClone(run);
    renumbered.reel.beats.forEach((beat) => Object.assign(beat, { from: 77, to: 77 }));
    const rerouted = structuredClone(run);
    rerouted.floor_plan.routes.forEach(({ path }) => path.forEach((point) => (point.y -= 20)));

    const picturesOf = async (other) =>
      (await page.evaluate(play, { run: other, seconds: 12 })).pictures.join();
    assert.ok((await picturesOf(renumbered)) === pictures.join());
    assert.ok((await picturesOf(rerouted)) !== pictures.join());
  });

  await t.test("its size and walls are whatever the host says", async () => {
    const rebuilt = structuredClone(run);
    const wall = { x: 370, y: 180, width: 20, height: 10 };
    Object.assign(rebuilt.floor_plan, { width: 400, height: 200, walls: [wall] });
    const points = [
      [380, 185],
      [380, 175],
    ];
    const { size, colours } = await page.evaluate(play, { run: rebuilt, seconds: 0.1, points });
    assert.deepEqual(size, [400, 200]);
    assert.deepEqual(colours, [
      [0x3b, 0x40, 0x52, 255],
      [0, 0, 0, 0],
    ]);
  });
});
