// Where things are on a building site's drawing. A unit is a pixel on a phone 360 pixels wide.

/** @typedef {import("./types.js").Spot} Point */

export const ROOM_WIDTH = 138;
export const TARGET = 44;

/** A room this deep still has a whole target each for itself, its desk and its walls. */
export const LEAST_DEPTH = 2 * TARGET;

/** How far from a room's left wall its streams meet. */
const HUB = 44;

/** The corridor beside the rooms, the rim past the last of them, and the hallway each way round. */
const CORRIDOR = 38;
const RIM = 6;
const HALLWAY_DEPTH = 54;
const HALLWAY_WIDTH = 90;

/** What an upright site takes up besides its rooms. */
export const UPRIGHT_EXTRA = HALLWAY_DEPTH + RIM;
export const UPRIGHT_WIDTH = 2 * (CORRIDOR + ROOM_WIDTH);

/** A site's columns run across, or down the screen if it is upright. Plot a1 is at the top left. */
export class SiteLayout {
  /**
   * @param {number} columns
   * @param {boolean} upright
   * @param {number} depth a room's size down the screen
   */
  constructor(columns, upright, depth) {
    this.upright = upright;
    this.depth = depth;
    this.left = upright ? CORRIDOR : HALLWAY_WIDTH;
    this.top = upright ? HALLWAY_DEPTH : CORRIDOR;
    this.width = upright ? UPRIGHT_WIDTH : this.left + columns * ROOM_WIDTH + 2 * RIM;
    this.height = upright ? UPRIGHT_EXTRA + columns * depth : 2 * (CORRIDOR + depth);
    this.hallway = upright
      ? { x: 0, y: 0, width: this.width, height: this.top }
      : { x: 0, y: 0, width: this.left, height: this.height };
  }

  /** @param {string} plot such as b2 */
  room(plot) {
    const [column, row] = [plot.charCodeAt(0) - "a".charCodeAt(0), Number(plot[1]) - 1];
    return {
      x: this.left + ROOM_WIDTH * (this.upright ? row : column),
      y: this.top + this.depth * (this.upright ? column : row),
      width: ROOM_WIDTH,
      height: this.depth,
    };
  }

  /** @param {string} plot */
  hub(plot) {
    const { x, y } = this.room(plot);
    return { x: x + HUB, y: y + this.depth / 2 + 4 };
  }

  /** @param {string} plot */
  desk(plot) {
    const { x, y } = this.room(plot);
    return { x: x + 91, y: y + this.depth - TARGET / 2 };
  }

  /**
   * The middle of the opening in a wall, the way through it, and where a stream through it ends.
   * @param {string} from a plot
   * @param {string} to a plot, `out` or `hallway`
   */
  opening(from, to) {
    const hub = this.hub(from);
    const room = this.room(from);
    const other = to === "out" || to === "hallway" ? null : this.hub(to);
    const sign = to === "hallway" || from[1] === "1" ? -1 : 1;
    const sideways = (to === "out") === this.upright;
    const way = other
      ? { x: Math.sign(other.x - hub.x), y: Math.sign(other.y - hub.y) }
      : { x: sideways ? sign : 0, y: sideways ? 0 : sign };
    const at = way.x
      ? { x: room.x + (way.x > 0 ? room.width : 0), y: hub.y }
      : { x: hub.x, y: room.y + (way.y > 0 ? room.height : 0) };
    const reach = to === "out" ? 24 : 34;
    return { at, way, end: other ?? { x: at.x + reach * way.x, y: at.y + reach * way.y } };
  }

  /**
   * What is tapped for a spot. A room's is its painting, which no other target overlaps.
   * @param {import("./types.js").SiteSpot} spot
   */
  target({ sort, from, to, part }) {
    if (sort === "plot") {
      const room = this.room(from);
      return part ? { x: room.x + 68, y: room.y, width: 46, height: TARGET } : room;
    }
    const { x, y } = sort === "desk" ? this.desk(from) : this.opening(from, to).at;
    return { x: x - TARGET / 2, y: y - TARGET / 2, width: TARGET, height: TARGET };
  }
}
