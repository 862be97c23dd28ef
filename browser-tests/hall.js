// The load for ClassBenchmark: a hall of players who ask what the student's page asks, each on
// connections of their own. Arguments: port, code, players, and spread, flood, instant or build.

import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { Connections } from "./hall-connection.js";

const [port, code, players, rush] = process.argv.slice(2);
const FIRST_MS = 3000;
const LAST_MS = 5000;
const BETWEEN_EDITS_MS = 1500;

/** Nobody taps later than this before zero, as a try that arrives after zero is rightly refused. */
const MARGIN_MS = 300;
const POLLING_EVERY = 5;
const FLOOD_CONNECTIONS = 16;
const WISHES = ["en", "es"];

const tries = [];
const edits = [];
const others = [];
let brief;
let begun = Infinity;
let refusedFlood = 0;
let over = false;

/** Timed from when it fell due, so that a generator that lags hides nothing. */
async function call(player, route, body, log = others, due = performance.now()) {
  const reply = await player.connections.ask(route, body);
  const took = performance.now() - due;
  log.push({ due, took, reason: reply.status === 200 ? "" : reply.json().reason });
  // Every reply that has come is timed first, as one phone's work does not hold up another.
  await setImmediate();
  return reply;
}

async function refresh(player) {
  const asked = performance.now();
  const seat = (await call(player, "me")).json();
  if (seat.phase === "round") {
    player.end = (asked + performance.now()) / 2 + seat.left_ms;
    begun = Math.min(begun, asked);
    player.start();
  }
}

async function follow(player, polls) {
  if (!polls) {
    player.connections.listen("changes", (piece) => piece.includes("changed") && refresh(player));
  }
  await sleep(player.share * (polls ? 700 : 10000));
  while (!over) {
    await refresh(player);
    await sleep(polls ? 700 : 10000);
  }
}

/** The museum at its start, until the player has moved the sliders, and then their own. */
async function watch(player, start, knobs) {
  await call(player, "scene", { round: 1, knobs: start, part: 0 });
  await sleep(1000 + 4000 * player.share);
  for (let part = 1; performance.now() < player.end; part++) {
    const { status } = await call(player, "scene", { round: 1, knobs, part });
    await sleep(status === 200 ? 4000 + 8000 * player.share : 1500);
  }
}

/** A player builds the door, and then tinkers at random, without rest. */
async function build(player) {
  const opening = [
    ["a1", "gallery-cat"],
    ["a2", "gallery-cat"],
    ["a2-desk", "desk"],
    ["a1-a2", "door"],
    ["a2-out", "arch"],
  ].map(([spot, action]) => ({ spot, action }));
  let { solved } = (await call(player, "site")).json();
  let due = performance.now() + player.share * BETWEEN_EDITS_MS;
  for (let turn = 0; due < player.end - MARGIN_MS; turn++, due += BETWEEN_EDITS_MS) {
    await sleep(due - performance.now());
    const choices = solved.spots.flatMap(({ id: spot, notch, offers }) => [
      ...offers.filter(({ refusal }) => !refusal).map(({ action }) => ({ spot, action })),
      ...(notch === null ? [] : [0, 1, 2, 3, 4, 5, 6, 7]).map((notch) => ({
        spot,
        action: "dial",
        notch,
      })),
    ]);
    const edit = opening[turn] ?? choices[(player.number * 31 + turn * 17) % choices.length];
    const body = { round: 1, plan: solved.plan, ...edit };
    solved = (await call(player, "site", body, edits, due)).json().solved ?? solved;
  }
}

async function play(player) {
  await player.started;
  const reply = await call(player, "round");
  // They are all alike but for their words, so one is read.
  brief ??= reply.json();
  if (brief.kind === "build") {
    return build(player);
  }
  const at = (notchOf) =>
    Object.fromEntries(brief.knobs.map((knob, i) => [knob.name, knob.values[notchOf(knob, i)]]));
  const knobs = at((knob, i) => 60 + ((player.number * (7 + 4 * i)) % (79 + 4 * i)));
  watch(
    player,
    at((knob) => knob.start),
    knobs,
  );
  // By then the countdown has been set again, after the rush of the start.
  await sleep(player.end - 2 * LAST_MS - performance.now());
  const due =
    player.end - LAST_MS + (rush === "instant" ? 0 : player.share * (LAST_MS - MARGIN_MS));
  await sleep(due - performance.now());
  await call(player, "tries", { round: 1, knobs }, tries, due);
  await refresh(player);
}

async function flood(player) {
  await player.started;
  await sleep(player.end - LAST_MS - 2000 - performance.now());
  const hammer = async () => {
    while (performance.now() < player.end) {
      const { status } = await call(player, "tries", { round: 1, knobs: {} }, []);
      refusedFlood += Number(status === 429);
    }
  };
  await Promise.all(Array.from({ length: FLOOD_CONNECTIONS }, hammer));
}

async function join(number) {
  const player = {
    number,
    share: (number * 0.618034) % 1,
    connections: new Connections(Number(port), WISHES[number % WISHES.length]),
  };
  player.started = new Promise((start) => (player.start = start));
  const joined = await call(player, "join", { code, name: `Player ${number}` });
  player.connections.token = joined.json().token;
  follow(player, number % POLLING_EVERY === 0);
  return player;
}

function summary(log) {
  const took = log.map((each) => each.took).sort((one, other) => one - other);
  const at = (share) => took[Math.ceil(share * took.length) - 1].toFixed(0);
  const good = log.filter((each) => !each.reason).length;
  const refusals = [...new Set(log.map((each) => each.reason))].filter(Boolean);
  return `${good} of ${log.length} granted${refusals.map((each) => ` (${each})`).join("")}; median ${at(0.5)}, p99 ${at(0.99)}, worst ${at(1)} ms`;
}

const hall = [];
while (hall.length < Number(players)) {
  hall.push(await join(hall.length));
}
const flooder = rush === "flood" && (await join(hall.length));
await Promise.all([...hall.map(play), flooder && flood(flooder)]);
await sleep(hall[0].end + 2000 - performance.now());
over = true;
const end = hall[0].end;
const between = (from, to) => summary(others.filter(({ due }) => due >= from && due < to));
console.log(`  joining: ${between(-Infinity, begun)}`);
console.log(`  the round's first 3 s: ${between(begun, begun + FIRST_MS)}`);
console.log(rush === "build" ? `  edits: ${summary(edits)}` : `  tries: ${summary(tries)}`);
console.log(`  other requests, until zero: ${between(begun + FIRST_MS, end)}`);
console.log(`  requests after zero: ${between(end, Infinity)}`);
if (flooder) {
  console.log(`  flood: ${refusedFlood} refused`);
}
process.exit(0);
