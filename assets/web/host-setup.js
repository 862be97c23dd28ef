import { element, form } from "./dom.js";
import { RoundChooser } from "./host-chooser.js";
import { text } from "./texts.js";

const SECRET_VARIANTS = -1;
const MOST_TEAMS = 8;

/**
 * The form for a class's rounds and rules.
 * @param {import("./types.js").Plan} plan
 * @param {(changed: object) => unknown} apply
 */
export function drawSetup(plan, apply) {
  const rounds = new RoundChooser(plan);
  const minutes = element("input", {
    type: "number",
    step: "any",
    required: "",
    value: plan.minutes,
  });
  const tries = element("input", { type: "number", required: "", value: plan.tries });
  const teamCounts = Array.from({ length: MOST_TEAMS - 1 }, (_, index) => index + 2);
  const teams = menu("setup.teams", [0, ...teamCounts], plan.teams, 1);
  const names = menu("setup.nicknames", [0, 1], Number(plan.nicknames));
  const variation = menu("setup.variation", [SECRET_VARIANTS, 0], Math.min(0, plan.variation));
  const variant = element("input", {
    type: "number",
    min: 1,
    value: plan.variation > 0 ? plan.variation : "",
  });
  /** @type {[string, HTMLElement][]} */
  const fields = [
    ["setup.minutes", minutes],
    ["setup.tries", tries],
    ["setup.teams", teams],
    ["setup.nicknames", names],
    ["setup.variation", variation],
    ["web.variant", variant],
  ];
  return form(
    () =>
      apply({
        levels: rounds.levels,
        minutes: minutes.valueAsNumber,
        tries: tries.valueAsNumber,
        teams: Number(teams.value),
        nicknames: names.value === "1",
        variation: Number(variant.value || variation.value),
      }),
    rounds.sets,
    element(
      "div",
      { class: "fields" },
      ...fields.map(([key, field]) => element("label", {}, text(key), field)),
    ),
    element("p", { class: "muted" }, `${text("setup.tries.why")} ${text("setup.variation.why")}`),
    rounds.shelves,
    element(
      "div",
      { class: "ends decided" },
      rounds.order,
      element("button", { class: "primary" }, text("setup.apply")),
    ),
  );
}

/**
 * @param {string} key
 * @param {number[]} values
 * @param {number} chosen
 * @param {number} [named] how many of the first values have words, rather than stand for themselves
 */
function menu(key, values, chosen, named = values.length) {
  const options = values.map((value, index) =>
    element("option", { value }, index < named ? text(`${key}.${value}`) : String(value)),
  );
  const made = element("select", {}, ...options);
  made.value = String(chosen);
  return made;
}
