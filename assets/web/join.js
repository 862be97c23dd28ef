// The ways into a class: as a new player, or as one who has joined already.

import { Api, insist, isPassing, sleep } from "./api.js";
import { button, element, fill, form, heading, redraw, say } from "./dom.js";
import { recall, remember } from "./memory.js";
import { explain, phrase, text } from "./texts.js";

const ASK_AGAIN_MS = 1000;

/** @typedef {{code: string, name: string, device: string}} Claim */
/** @typedef {{token?: string, taken?: {name: string, team: string}}} JoinAnswer */

/** Each way in resolves to a token, and every screen on it leads back to the form. */
export class Entrance {
  /** @param {import("./frame.js").Frame} frame */
  constructor(frame) {
    this.frame = frame;
    this.api = new Api("none");
    this.code = new URLSearchParams(location.search).get("code") ?? recall("code");
    this.name = "";
    this.fault = element("p", { id: "fault", class: "fault", role: "alert" });
    /** Makes a second tap on Join, or one whose answer was lost, find the same player. */
    this.device = recall("next-device") || freshKey();
  }

  /**
   * @param {{notice?: string, stay?: string}} [options] the key of why the form is back, and the
   *   player that this device may go on being
   * @returns {Promise<string>}
   */
  async ask(options = {}) {
    /** @type {{nicknames: boolean}} */
    const door = await insist("/api/door");
    for (;;) {
      const { token, taken } = await this.showForm(door.nicknames, options);
      const won = token ?? (taken && (await this.settle(taken)));
      if (won) {
        return won;
      }
    }
  }

  /** For a player who has been removed. */
  async comeBack() {
    const claim = { code: recall("code") || this.code, name: "", device: recall("device") };
    return (await this.awaitInstructor(claim)) ?? this.ask();
  }

  /**
   * @param {boolean} nicknames
   * @param {{notice?: string, stay?: string}} options
   * @returns {Promise<JoinAnswer>}
   */
  showForm(nicknames, { notice, stay }) {
    const plain = {
      autocomplete: "off",
      autocorrect: "off",
      spellcheck: "false",
      "aria-describedby": "fault",
    };
    const code = element("input", {
      id: "code",
      autocapitalize: "characters",
      "aria-required": "true",
      ...plain,
    });
    const name = element("input", { id: "name", autocapitalize: "words", ...plain });
    [code.value, name.value] = [this.code, this.name];
    return new Promise((resolve) => {
      const submit = async () => {
        [this.code, this.name] = [code.value, name.value];
        const answer = await this.join(true);
        if (answer) {
          resolve(answer);
        }
      };
      const back = button("", () => resolve({ token: recall("token") }));
      this.frame.reword = () => {
        say(this.fault, "");
        say(back, text("web.stay", stay ?? ""));
      };
      say(back, text("web.stay", stay ?? ""));
      const fields = form(
        submit,
        element("label", {}, phrase("join.code"), code),
        element("label", {}, phrase("join.name"), name),
        nicknames && element("p", { class: "muted" }, phrase("web.nickname")),
        this.fault,
        element("button", { class: "primary big" }, phrase("join.go")),
        !!stay && back,
      );
      const pitch = element(
        "p",
        { class: notice ? "trouble" : "muted" },
        phrase(notice ?? "web.pitch"),
      );
      fill(
        this.frame.main,
        element("div", { class: "card join" }, heading(phrase("title.window")), pitch, fields),
      );
      (code.value ? name : code).focus();
    });
  }

  /**
   * @param {boolean} ask whether a name that is taken should be told, rather than numbered
   * @returns {Promise<JoinAnswer | undefined>} nothing after a fault, which the form shows
   */
  async join(ask) {
    const claim = { code: this.code, name: this.name, device: this.device };
    remember("next-device", this.device);
    try {
      /** @type {JoinAnswer} */
      const answer = await this.api.call("/api/join", { ...claim, ask });
      say(this.fault, "");
      if (answer.token) {
        keep(claim, answer.token);
      }
      return answer;
    } catch (problem) {
      say(this.fault, explain(problem, "join.unreachable"));
      return undefined;
    }
  }

  /**
   * Asks "Is this you?"
   * @param {{name: string, team: string}} taken
   * @returns {Promise<string | undefined>} nothing, to go back to the form
   */
  async settle({ name, team }) {
    const choice = await new Promise((choose) =>
      this.show(() => [
        heading(text("web.taken")),
        element(
          "p",
          { class: "namesake" },
          element("b", {}, name),
          team && element("small", {}, team),
        ),
        element("p", {}, text("web.taken.why")),
        button(text("web.taken.yes"), () => choose("yes"), { class: "primary big" }),
        button(text("web.taken.no"), () => choose("no")),
        button(text("web.to-form"), () => choose("back"), { class: "link" }),
      ]),
    );
    if (choice === "yes") {
      return this.awaitInstructor({ code: this.code, name, device: this.device });
    }
    return choice === "no" ? (await this.join(false))?.token : undefined;
  }

  /**
   * @param {Claim} claim
   * @returns {Promise<string | undefined>} nothing, to go back to the form
   */
  async awaitInstructor(claim) {
    let gaveUp = false;
    /** @type {(value?: unknown) => void} */
    let wake = () => {};
    const givenUp = new Promise((resolve) => (wake = resolve)).then(() => (gaveUp = true));
    let shown = "";
    while (!gaveUp) {
      try {
        /** @type {{state: string, number: number, token: string}} */
        const { state, number, token } = await this.api.call("/api/rejoin", claim);
        say(this.frame.trouble, "");
        if (state === "granted") {
          return keep(claim, token);
        }
        if (shown !== `${state} ${number}`) {
          shown = `${state} ${number}`;
          this.show(() => drawRequest(state, number, wake));
        }
        await (state === "refused" ? givenUp : Promise.race([givenUp, sleep(ASK_AGAIN_MS)]));
      } catch (problem) {
        if (!shown || !isPassing(problem)) {
          say(this.fault, explain(problem, "join.unreachable"));
          break;
        }
        say(this.frame.trouble, explain(problem, "join.unreachable"));
        await Promise.race([givenUp, sleep(ASK_AGAIN_MS)]);
      }
    }
    // If this is lost, the host soon forgets the request by itself.
    this.api.call("/api/rejoin", { ...claim, withdraw: true }).catch(() => {});
    say(this.frame.trouble, "");
    this.device = freshKey();
    return undefined;
  }

  /** @param {() => import("./dom.js").Child[]} draw again for each language */
  show(draw) {
    const card = element("div", { class: "card interval" });
    this.frame.reword = () => redraw(card, "", draw);
    this.frame.reword();
    fill(this.frame.main, card);
    this.frame.arrive();
  }
}

/**
 * @param {string} why
 * @param {(way: (entrance: Entrance) => Promise<string>) => void} leave
 */
export function drawRemoved(why, leave) {
  return element(
    "div",
    { class: "card interval" },
    heading(text("web.removed")),
    element("p", {}, why),
    button(text("web.come-back"), () => leave((entrance) => entrance.comeBack()), {
      class: "primary big",
    }),
    button(text("web.to-form"), () => leave((entrance) => entrance.ask())),
  );
}

/**
 * @param {string} state
 * @param {number} number
 * @param {() => void} back
 */
function drawRequest(state, number, back) {
  return [
    heading(text(`web.request.${state}`)),
    state === "waiting" &&
      element("p", { class: "namesake" }, element("b", {}, text("web.request.number", number))),
    element("p", {}, text(`web.request.${state}.how`)),
    button(text("web.to-form"), back),
  ];
}

/**
 * The device's key now belongs to this player, so the next to join here gets a fresh one.
 * @param {Claim} claim
 * @param {string} token
 */
function keep({ code, device }, token) {
  Object.entries({ code, device, token, "next-device": "" }).forEach(([key, value]) =>
    remember(key, value),
  );
  return token;
}

function freshKey() {
  return crypto.getRandomValues(new Uint32Array(6)).join("x");
}
