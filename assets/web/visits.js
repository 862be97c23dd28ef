// Joins the host's routes into walks. A visitor crosses each threshold just as its event falls due.

const FLICKER = 0.25;

/** @typedef {{at: number, x: number, y: number}} Waypoint */

/**
 * An event with its route, and its time on the museum's clock.
 * @typedef {import("./types.js").Beat & {wanted: boolean, route: import("./types.js").Route}} Move
 */

/**
 * @typedef {object} Visit
 * @property {boolean} wanted
 * @property {boolean} faint a visit that is undone at once, and is not acted out
 * @property {number} look
 * @property {Waypoint[]} path
 * @property {Move[]} moves
 */

/**
 * How long before their first event a visitor comes into sight.
 * @param {import("./types.js").FloorPlan} plan
 */
export function approachOf(plan) {
  return Math.max(...plan.routes.map(({ path }) => -path[0].after));
}

/**
 * @param {import("./types.js").RecordedRun} run
 * @param {number} start the museum's clock when the reel begins
 * @returns {Visit[]}
 */
export function visitsOf({ reel, routes, floor_plan: plan }, start) {
  const kinds = Object.fromEntries(plan.kinds.map((kind) => [kind.name, kind]));
  /** @type {Move[][]} */
  const stays = [];
  reel.beats.forEach((beat, index) => {
    const route = plan.routes[routes[index]];
    if (route.from !== "room") {
      stays.push([]);
    }
    const { wanted } = kinds[beat.kind];
    stays[stays.length - 1].push({ ...beat, at: start + beat.at, wanted, route });
  });
  return stays.map((moves) => {
    const [first] = moves;
    return {
      wanted: first.wanted,
      faint: !first.acted,
      look: Math.round(first.at * 61),
      path: first.acted ? moves.flatMap(walk) : flicker(first, kinds[first.kind].aside),
      moves,
    };
  });
}

/**
 * Where a visitor is, which way and how briskly they are going, and how solid they are.
 * @param {Visit} visit
 * @param {number} now
 */
export function poseOf({ path }, now) {
  const next = path.findIndex((point) => point.at > now);
  if (next < 1) {
    return null;
  }
  const [from, to] = [path[next - 1], path[next]];
  const share = (now - from.at) / (to.at - from.at);
  return {
    x: from.x + (to.x - from.x) * share,
    y: from.y + (to.y - from.y) * share,
    left: to.x < from.x,
    walking: to.x !== from.x || to.y !== from.y,
    opacity: Math.min(1, 6 * (now - path[0].at), 6 * (path[path.length - 1].at - now)),
  };
}

/**
 * The same without motion: a visitor stands where their latest event left them.
 * @param {Visit} visit
 * @param {number} now
 */
export function stillOf(visit, now) {
  const move = latestMove(visit, now);
  return move && !visit.faint ? { ...move.route.still, walking: false, opacity: 1 } : null;
}

/**
 * @param {Visit} visit
 * @param {number} now
 */
export function latestMove({ moves }, now) {
  return moves.filter(({ at }) => at <= now).pop();
}

/** @param {Move} move */
function walk({ at, route }) {
  return route.path.map(({ after, x, y }) => ({ at: at + after, x, y }));
}

/**
 * @param {Move} arrival
 * @param {number} aside
 */
function flicker({ at, route: { still } }, aside) {
  return [at, at + FLICKER].map((time) => ({ at: time, x: still.x + aside, y: still.y }));
}
