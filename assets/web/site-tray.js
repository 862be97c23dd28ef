import { picture } from "./art.js";
import { button, element, redraw, shape } from "./dom.js";
import { icon } from "./icons.js";
import { drawMark, drawVisitor, looksOf } from "./kinds.js";
import { nameOf, partOf, placeOf, trafficOf } from "./site-words.js";
import { Slider } from "./slider.js";
import { number, text } from "./texts.js";

/** @typedef {import("./types.js").Site} Site */
/** @typedef {import("./types.js").SiteSpot} SiteSpot */
/** @typedef {import("./types.js").SolvedPlan} SolvedPlan */

/** Which of `left` each part draws on. An arch is free. @type {Record<string, string>} */
const STOCKS = {
  "gallery-cat": "rooms",
  "gallery-face": "rooms",
  bare: "rooms",
  door: "doors",
  turnstile: "turnstiles",
  desk: "desks",
};

/** What can be done at the chosen spot; or, with none chosen, who comes. */
export class SiteTray {
  /**
   * @param {Site} site
   * @param {object} editor
   * @param {(...edits: import("./site-edits.js").Edit[]) => void} editor.edit
   * @param {(words: string) => void} editor.remark
   */
  constructor(site, editor) {
    this.editor = editor;
    this.spot = "";
    this.dial = new Slider(dialOf(site, ""), (notch) =>
      editor.edit({ spot: this.spot, action: "dial", notch }),
    );
    this.about = element("p", { class: "about" });
    this.offers = element("div", { class: "offers" });
    this.crowd = element("ul", { class: "crowd" });
    this.element = element(
      "div",
      { class: "tray", role: "group" },
      this.crowd,
      this.about,
      this.dial.element,
      this.offers,
    );
  }

  /**
   * @param {Site} site
   * @param {SolvedPlan} solved
   * @param {SiteSpot | undefined} spot
   * @param {boolean} dialling whether the dial is ahead of the plan, and must be left alone
   */
  show(site, solved, spot, dialling) {
    const notch = spot?.notch ?? null;
    const moved = spot?.id !== this.spot;
    this.spot = spot?.id ?? "";
    this.element.setAttribute("aria-label", spot ? placeOf(spot) : text("web.site.hallway"));
    this.crowd.classList.toggle("aside", Boolean(spot));
    this.offers.hidden = !spot;
    this.about.hidden = !spot || notch !== null;
    this.dial.element.hidden = notch === null;
    redraw(this.crowd, site, () => drawCrowd(site));
    if (!spot) {
      return;
    }
    if (notch !== null && (moved || !dialling)) {
      this.dial.reword(dialOf(site, placeOf(spot)));
      this.dial.turnTo(notch);
    }
    const parts = site.parts.filter(({ id }) => id === spot.part || offerOf(spot, id));
    const about = [nameOf(site, spot), describe(site, spot, parts)];
    redraw(this.about, about, () => [element("b", {}, about[0]), ". ", about[1]]);
    const placed = solved.spots.filter(({ part }) => part).map(({ id, part }) => [id, part]);
    redraw(this.offers, [spot.id, spot.offers, placed, parts], () => {
      const oneWay = parts.some(({ id }) => id === "door" || id === "turnstile");
      const turns = oneWay && spot.to !== "out";
      this.offers.classList.toggle("many", parts.length + Number(turns) > 2);
      return [
        ...parts.map((part) => this.drawPart(part, solved, spot, parts.length > 2)),
        turns && this.drawAction(spot, "turn"),
        this.drawAction(spot, "remove"),
      ];
    });
  }

  focus() {
    const first = this.dial.element.hidden ? this.offers.querySelector("button") : this.dial.input;
    first?.focus({ preventScroll: true });
  }

  /**
   * @param {Site["parts"][number]} part
   * @param {SolvedPlan} solved
   * @param {SiteSpot} spot
   * @param {boolean} crowded
   */
  drawPart({ id, name, does }, solved, spot, crowded) {
    const left = solved.left[STOCKS[id]];
    const refusal = offerOf(spot, id)?.refusal ?? "";
    const others = solved.spots.filter(({ part }) => part === id);
    // The only one of its kind is fetched from where it stands.
    const moves = refusal && left === 0 && spot.sort !== "plot" && others.length === 1;
    const place = { spot: spot.id, action: id };
    const take = () => {
      if (moves) {
        this.editor.edit({ spot: others[0].id, action: "remove" }, { ...place, joined: true });
      } else if (refusal || id === spot.part) {
        this.editor.remark(refusal || does);
      } else {
        this.editor.edit(place);
      }
    };
    const made = button("", take, {
      id: `offer-${id}`,
      "aria-pressed": String(id === spot.part),
      "aria-disabled": String(Boolean(refusal && !moves)),
    });
    const short = crowded && spot.sort === "plot" ? text(`part.${id}.short`) : name;
    made.append(
      shape(
        "svg",
        { viewBox: "0 0 60 44", "aria-hidden": "true" },
        picture(`part/${id}`, 30, 22, 60, 44),
      ),
      element("span", {}, short, moves ? element("small", {}, " ", text("web.site.move")) : null),
    );
    if (left !== undefined && !moves) {
      made.append(
        element("i", { "aria-hidden": "true" }, number(left)),
        element("span", { class: "unseen" }, text("web.site.left", left, does)),
      );
    }
    return made;
  }

  /**
   * It keeps its place when it is not on offer, so that a second tap meets no other button.
   * @param {SiteSpot} spot
   * @param {"turn" | "remove"} action
   */
  drawAction(spot, action) {
    const offered = Boolean(offerOf(spot, action));
    const made = button("", () => offered && this.editor.edit({ spot: spot.id, action }), {
      id: `offer-${action}`,
      class: "action",
      "aria-disabled": String(!offered),
    });
    made.append(icon(action), element("span", {}, text(`build.${action}`)));
    return made;
  }
}

/**
 * @param {SiteSpot} spot
 * @param {string} action
 */
function offerOf({ offers }, action) {
  return offers.find((offer) => offer.action === action);
}

/**
 * @param {Site} site
 * @param {SiteSpot} spot
 * @param {Site["parts"]} parts those that belong there
 */
function describe(site, spot, parts) {
  if (spot.sort === "plot" && spot.part) {
    return trafficOf(site, spot);
  }
  const part = partOf(site, spot.part) ?? (parts.length === 1 ? parts[0] : null);
  return part?.does ?? text(`web.site.choose.${spot.sort}`);
}

/**
 * @param {Site} site
 * @param {string} label
 */
function dialOf({ dial }, label) {
  const [low, high] = [text("build.patient"), text("build.hasty")];
  return { name: "dial", label, low, high, start: 0, values: [...dial.keys()], words: dial };
}

/** @param {Site} site */
function drawCrowd(site) {
  return looksOf(site).map((look) =>
    element(
      "li",
      {},
      shape(
        "svg",
        { viewBox: "0 0 40 48", "aria-hidden": "true" },
        drawVisitor(look, 16, 24, 0.6),
        drawMark(look, 34, 40),
      ),
      element(
        "div",
        {},
        element("b", {}, icon(look.wanted ? "tick" : "cross"), look.name),
        element(
          "span",
          { class: site.kinds.length > 2 ? "unseen" : "wish" },
          text(look.wanted ? "web.site.wanted" : "web.site.unwanted"),
        ),
        element("small", {}, look.stays.map((stay) => stay.replace(/ /g, "\u00a0")).join(", ")),
      ),
    ),
  );
}
