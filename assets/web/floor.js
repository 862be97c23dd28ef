// Draws the floor plan that the host sent.

import { stamp } from "./art.js";
import { text } from "./texts.js";

const WALLS = "#3b4052";
const WALLPAPER = ["#7b2f3c", "#234a5e", "#55407a", "#6b4a22", "#2c5a55"];
const SURFACES = {
  tiles: "#dcd6c8",
  stone: "#b9c1cd",
  wood: "#d9a869",
  carpet: "#e8dfc8",
  mat: "#8c3040",
};
const [TILE_COLUMNS, TILE_ROWS] = [5, 8];
const PLANK = 10;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import("./types.js").FloorPlan} plan
 * @param {(link: number) => number} ajar how far the door of a link stands open, from 0 to 1
 */
export function drawFloor(pen, plan, ajar) {
  for (const { surface, box } of plan.floors) {
    fill(pen, SURFACES[surface], box);
    if (surface === "tiles") {
      drawTiles(pen, box);
    } else if (surface === "wood") {
      for (let y = box.y + plan.back_wall + PLANK; y < box.y + box.height; y += PLANK) {
        fill(pen, "#c8955a", { ...box, y, height: 0.5 });
      }
    }
  }
  if (plan.ticket_room) {
    fill(pen, "#3d6b4f", { ...plan.ticket_room, height: plan.back_wall });
  }
  plan.rooms.forEach((room, index) =>
    fill(pen, WALLPAPER[index % WALLPAPER.length], { ...room, height: plan.back_wall }),
  );
  plan.walls.forEach((wall) => fill(pen, WALLS, wall));
  plan.doorways.forEach(({ surface, box }) => fill(pen, SURFACES[surface], box));
  for (const { link, x, y, length, shut, open } of plan.doors) {
    pen.save();
    pen.translate(x, y);
    pen.rotate(shut + (open - shut) * ajar(link));
    fill(pen, "#6b4226", { x: -1.5, y: 0, width: 3, height: length });
    pen.restore();
  }
  plan.props.forEach(({ art, x, y, scale }) => stamp(pen, art, x, y, scale));
  pen.font = "bold 9px Inter, system-ui, sans-serif";
  pen.textAlign = "center";
  for (const { key, x, y, width, on_wall } of plan.signs) {
    pen.fillStyle = on_wall ? "#fff" : WALLS;
    pen.fillText(text(key), x, y, width);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import("./types.js").Box} box
 */
function drawTiles(pen, box) {
  const [width, height] = [box.width / TILE_COLUMNS, box.height / TILE_ROWS];
  for (let tile = 0; tile < TILE_COLUMNS * TILE_ROWS; tile += 2) {
    const x = box.x + (tile % TILE_COLUMNS) * width;
    const y = box.y + Math.floor(tile / TILE_COLUMNS) * height;
    fill(pen, "#d0c9b8", { x, y, width, height });
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {import("./types.js").Box} box
 */
function fill(pen, colour, { x, y, width, height }) {
  pen.fillStyle = colour;
  pen.fillRect(x, y, width, height);
}
