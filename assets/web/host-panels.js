// The board in each phase, as the host's page shows it.

import { element, shape } from "./dom.js";
import { drawPlot } from "./plot.js";
import { drawReadings, pointsInWords } from "./results.js";
import { number, text } from "./texts.js";

const NEWEST = 24;
const NEWEST_IN_TEAMS = 64;
const MOST_TEAMS_ACROSS = 4;
const LEADERS = 5;
const QR_MARGIN = 3;

/** @param {import("./types.js").Invitation} invitation */
export function drawQr({ qr, link }) {
  const side = qr.length + 2 * QR_MARGIN;
  const squares = qr.flatMap((row, y) =>
    [...row].map((cell, x) => (cell === "1" ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return shape(
    "svg",
    {
      class: "qr",
      viewBox: `${-QR_MARGIN} ${-QR_MARGIN} ${side} ${side}`,
      role: "img",
      "aria-label": text("web.qr", link),
    },
    shape("path", { d: squares.join("") }),
  );
}

/**
 * @param {import("./types.js").Scoreboard} board
 * @param {import("./types.js").Invitation} invitation
 */
export function drawWayIn({ code }, { alone, address }) {
  return [
    element("p", { class: "muted" }, text(alone ? "host.alone" : "host.scan")),
    element("p", { class: "address" }, address),
    element("p", { class: "muted" }, text("host.code"), element("b", { class: "code" }, code)),
  ];
}

/**
 * Who has joined, by team if there are teams.
 * @param {import("./types.js").Scoreboard} board
 */
export function drawPlayers({ present, players, teams }) {
  const here = players.filter((player) => !player.removed);
  const count = present === 0 ? "host.nobody" : present === 1 ? "host.one-player" : "host.players";
  return [
    element("h2", {}, text(count, present)),
    teams ? drawTeams(here) : drawNames(here, NEWEST),
  ];
}

/** @param {import("./types.js").Player[]} players */
function drawTeams(players) {
  const teams = [...new Set(players.map(({ team }) => team))];
  const cards = teams.map((team) => {
    const members = players.filter((player) => player.team === team);
    return element(
      "li",
      {},
      element("h3", {}, text("host.team", team, members.length)),
      drawNames(members, Math.floor(NEWEST_IN_TEAMS / teams.length)),
    );
  });
  const grid = element(
    "ul",
    { class: players.length > NEWEST_IN_TEAMS / 2 ? "teams crowded" : "teams" },
    ...cards,
  );
  const across = teams.length <= MOST_TEAMS_ACROSS ? teams.length : Math.ceil(teams.length / 2);
  grid.style.setProperty("--across", String(across));
  return grid;
}

/**
 * The newest first, so that everyone sees their own arrive.
 * @param {import("./types.js").Player[]} players
 * @param {number} most
 */
function drawNames(players, most) {
  const newest = players.slice(players.length > most ? 1 - most : 0).reverse();
  return element(
    "ul",
    { class: "names" },
    ...newest.map(({ name }) => element("li", {}, name)),
    players.length > most &&
      element("li", { class: "muted" }, text("host.and-more", players.length - newest.length)),
  );
}

/** @param {import("./types.js").Scoreboard} board */
export function drawProgress({ flags, frozen, places, scored, present }) {
  const heading = flags.includes("hidden")
    ? "hidden"
    : frozen
      ? "frozen"
      : places.length === 0
        ? "no-tries"
        : "top";
  return [
    element(
      "h2",
      {},
      flags.includes("paused") ? text("seat.paused") : text("host.scored", scored, present),
    ),
    element("p", { class: "muted" }, text(`host.${heading}`)),
    drawPlaces(places),
  ];
}

/**
 * @param {import("./types.js").Plot} plot
 * @param {boolean} teams
 */
export function drawEntries(plot, teams) {
  return [
    drawPlot(plot, { marked: 1, leaders: teams ? 0 : LEADERS }),
    element("small", { class: "muted" }, text("host.plot-key")),
  ];
}

/** @param {import("./types.js").Scoreboard} board */
export function drawRoundResult({ places, winner, kind }) {
  if (!winner) {
    return [element("h2", {}, text("host.no-entries"))];
  }
  const best = text(kind === "tune" ? "host.best.museum" : "host.best-try");
  return [
    element("h2", {}, text("host.this-round")),
    drawPlaces(places),
    kind === "build"
      ? element("small", { class: "muted" }, text("host.groups-key"))
      : element("small", { class: "muted" }, `${best}: ${winner.settings}`),
    kind !== "build" && drawReadings(winner.result.readings),
  ];
}

/** @param {import("./types.js").Place[]} places */
export function drawPodium(places) {
  const steps = places
    .slice(0, 3)
    .map(({ rank, name, points, ...place }) =>
      element(
        "li",
        { class: `rank-${rank}` },
        drawNote(place),
        element("b", {}, name),
        element("div", {}, element("b", {}, String(rank)), pointsInWords(points)),
      ),
    );
  return steps.length
    ? element("ol", { class: "steps" }, ...steps)
    : element("h2", {}, text("host.no-entries"));
}

/** @param {import("./types.js").Place[]} places */
export function drawPlaces(places) {
  return element(
    "ol",
    { class: "places" },
    ...places.map(({ rank, name, points, ...place }) =>
      element(
        "li",
        {},
        element("span", { class: "muted" }, String(rank)),
        element("span", {}, name),
        element("b", { class: "points" }, number(points)),
        drawNote(place),
      ),
    ),
  );
}

/** @param {{late: boolean, tie: string}} place */
function drawNote({ late, tie }) {
  const note = [late && text("host.late"), tie].filter(Boolean).join(" · ");
  return element("small", { class: "fault" }, note);
}
