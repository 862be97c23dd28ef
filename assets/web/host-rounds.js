// What the host's page shows of a building, question or match round.

import { sleep } from "./api.js";
import { picture } from "./art.js";
import { drawCharts } from "./chart.js";
import { element, fill, shape } from "./dom.js";
import { drawEvidence, drawSpread } from "./evidence.js";
import { icon } from "./icons.js";
import { drawVisitor, looksOf } from "./kinds.js";
import { drawReadings, pointsInWords } from "./results.js";
import { drawSite } from "./site-drawing.js";
import { number, text } from "./texts.js";

const RETRY_MS = 1500;
const LANDING_SECONDS = 0.9;

/** More groups than this go in two columns, and lose their line of explanation. */
const MOST_IN_ONE_COLUMN = 4;

/** @typedef {import("./types.js").Scoreboard} Scoreboard */
/** @typedef {import("./host-desk.js").Desk} Desk */

/**
 * An element that fills once the host has answered. It keeps asking while it is on the page.
 * @param {string} name its class
 * @param {() => Promise<import("./dom.js").Child[]>} load
 */
function fetched(name, load) {
  const box = element("div", { class: name });
  /** @returns {Promise<void>} */
  const ask = async () => {
    try {
      fill(box, ...(await load()));
    } catch {
      await sleep(RETRY_MS);
      if (box.isConnected) {
        ask();
      }
    }
  };
  ask();
  return box;
}

/**
 * @param {Desk} desk
 * @returns {Promise<import("./types.js").Site>}
 */
async function siteOf(desk) {
  return (await desk.get("round")).site;
}

/**
 * The empty site, who comes to it, and the parts in the tray.
 * @param {Desk} desk
 */
export function drawBriefing(desk) {
  return fetched("briefing", async () => {
    const [site, empty] = await Promise.all([siteOf(desk), desk.get("solved?plan=empty")]);
    const kinds = looksOf(site).map((look) =>
      drawEntry(
        drawVisitor(look, 0, 0, 0.75),
        element(
          "b",
          {},
          icon(look.wanted ? "tick" : "cross"),
          text(look.wanted ? "host.wanted" : "host.unwanted", look.name),
        ),
        look.stays.join(" · "),
      ),
    );
    const parts = site.parts.map(({ id, name, does }) =>
      drawEntry(picture(`part/${id}`, 0, 0, 60, 60), element("b", {}, name), does),
    );
    return [
      drawSite(site, empty),
      element("ul", { class: "crowd" }, ...kinds),
      element("ul", { class: "parts" }, ...parts),
    ];
  });
}

/**
 * @param {SVGElement} drawing centred on the origin
 * @param {HTMLElement} name
 * @param {string} about
 */
function drawEntry(drawing, name, about) {
  return element(
    "li",
    {},
    shape("svg", { viewBox: "-32 -32 64 64", "aria-hidden": "true" }, drawing),
    element("p", {}, name, element("small", {}, about)),
  );
}

/**
 * The class's plans by how they work. The groups land in turn, from the least advanced.
 * @param {Desk} desk
 * @param {import("./types.js").PlanGroup[]} groups
 */
export function drawGroups(desk, groups) {
  const wide = groups.length <= MOST_IN_ONE_COLUMN;
  const most = Math.max(...groups.map(({ count }) => count));
  return fetched("found", async () => {
    const site = await siteOf(desk);
    const lines = groups.map(async ({ key, title, about, count, best, error }, index) => {
      const line = element(
        "li",
        {},
        drawSite(site, await desk.get(`solved?plan=${encodeURIComponent(best)}`)),
        element(
          "p",
          {},
          element("b", {}, title),
          wide && element("small", {}, about),
          key !== "no-tickets" && element("small", {}, text("host.group-error", error)),
        ),
        element("b", { class: "points" }, number(count)),
      );
      line.style.setProperty("--share", `${(100 * count) / most}%`);
      line.style.animationDelay = `${LANDING_SECONDS * index}s`;
      return line;
    });
    const list = element(
      "ol",
      { class: wide ? "groups wide" : "groups" },
      ...(await Promise.all(lines)),
    );
    list.style.setProperty("--rows", String(wide ? groups.length : Math.ceil(groups.length / 2)));
    return [element("h2", {}, text(groups.length ? "host.groups" : "host.no-plans")), list];
  });
}

/**
 * With its streams.
 * @param {Desk} desk
 */
export function drawWinningPlan(desk) {
  return fetched("winning", async () => [drawSite(await siteOf(desk), await desk.get("scene"))]);
}

/** @param {NonNullable<Scoreboard["winner"]>} winner */
export function drawWinner({ name, result }) {
  return [
    element("p", { class: "muted" }, text("host.best.museum")),
    element("h2", { class: "winner" }, name),
    element("b", { class: "points" }, pointsInWords(result.points)),
    drawReadings(result.readings),
  ];
}

/**
 * The target, beside the start or, once the round is revealed, the winner's result.
 * @param {Desk} desk
 */
export function drawMatch(desk) {
  return fetched("match", async () => [drawCharts(await desk.get("scene"))]);
}

/**
 * @param {Desk} desk
 * @param {boolean} ended whether the runs have been watched, and only their ends are wanted
 */
export function drawRuns(desk, ended) {
  return fetched("runs", async () => {
    /** @type {import("./types.js").Evidence} */
    const { measure, cases } = await desk.get("evidence");
    const shown = cases.map((each) => ({ ...each, readings: each.readings.slice(ended ? -1 : 0) }));
    return [drawEvidence({ measure, cases: shown })];
  });
}

/**
 * Votes are shown only for the talk and with the answer, and a show of hands has none.
 * @param {import("./types.js").Question} question
 * @param {{votes: boolean, answer: boolean}} shown
 */
export function drawQuestion(question, { votes, answer }) {
  const { prompt, before, after, right, why } = question;
  return [
    element("p", { class: answer ? "why" : "prompt" }, answer ? why : prompt),
    drawSpread({
      ...question,
      before: votes ? before : null,
      after: votes && answer ? after : null,
      right: answer ? right : null,
    }),
  ];
}

/**
 * What the class should be doing in this step of a question.
 * @param {Scoreboard} board
 */
export function drawStep({ step, flags, scored, present }) {
  const byHands = flags.includes("by-codes") && step !== "talk";
  return [
    flags.includes("paused")
      ? element("p", {}, text("seat.paused"))
      : step !== "talk" && !byHands && element("p", {}, text("host.voted", scored, present)),
    element("h2", { class: "step" }, text(`host.step.${step}`)),
    element("p", {}, text(byHands ? "host.step.hands" : `host.step.${step}.how`)),
  ];
}
