import { Api } from "./api.js";
import { button, element, fill, form, rescueFocus, say } from "./dom.js";
import { drawSetup } from "./host-setup.js";
import { explain, text } from "./texts.js";

const HELP_STEPS = [1, 2, 3, 4, 5];
const FIREWALL_STEPS = ["why", "windows", "mac", "no-rights"];

/** A change of plan works out par for every round. */
const PATIENCE_MS = 60000;

/** The instructor's controls, and the dialogs that hold the rarer ones. */
export class Desk {
  /**
   * @param {string} secret
   * @param {() => Promise<unknown>} changed
   */
  constructor(secret, changed) {
    this.api = new Api(secret);
    this.changed = changed;
    this.dialog = element("dialog", { "aria-labelledby": "dialog-title" });
    this.dialog.addEventListener("close", rescueFocus);
    this.note = element("p", { class: "fault", role: "alert" });
  }

  /**
   * @template T
   * @param {string} route
   * @returns {Promise<T>}
   */
  get(route) {
    return this.api.call(`/api/host/${route}`);
  }

  /**
   * Works a control, and resolves to whether the host agreed.
   * @param {string} route
   * @param {object} body
   */
  async post(route, body) {
    const done = await this.trying(() => this.api.call(`/api/host/${route}`, body, PATIENCE_MS));
    await this.changed();
    return done;
  }

  /**
   * @param {string} flag
   * @param {import("./types.js").Scoreboard} board
   * @param {string} toTurnOn
   * @param {string} toTurnOff
   */
  toggle(flag, { flags }, toTurnOn, toTurnOff) {
    const on = flags.includes(flag);
    const flip = async () => (await this.post("switch", { flag, on: !on })) && this.dialog.close();
    return button(text(on ? toTurnOff : toTurnOn), flip, on ? { class: "on" } : {});
  }

  /**
   * The report to print, and then the sheets, in the form that Excel expects where this browser is.
   * @param {string} [id] a past class's
   */
  exportButtons(id) {
    const query = new URLSearchParams(id ? { class: id } : {});
    if ((0.5).toLocaleString().includes(",")) {
      query.set("semicolons", "1");
    }
    /** @param {string} file */
    const save = (file) =>
      this.trying(async () => {
        const reply = await this.api.open(`/api/host/${file}?${query}`);
        const download = reply.headers.get("Content-Disposition")?.split('"')[1] ?? "";
        element("a", { href: URL.createObjectURL(await reply.blob()), download }).click();
      });
    const write = async () => {
      if (report.ariaDisabled !== "true") {
        report.ariaDisabled = "true";
        report.textContent = text("host.exporting");
        await save("report.html");
        report.ariaDisabled = "false";
        report.textContent = text("host.report");
      }
    };
    const report = button(text("host.report"), write, { class: "primary" });
    return [
      report,
      button(text("web.results-csv"), () => save("results.csv")),
      button(text("web.tries-csv"), () => save("tries.csv")),
      button(text("host.votes-csv"), () => save("votes.csv")),
    ];
  }

  openExports() {
    this.open("host.export", element("div", { class: "choices" }, ...this.exportButtons()));
  }

  openSetup() {
    /** @param {object} plan */
    const apply = async (plan) => (await this.post("plan", plan)) && this.dialog.close();
    this.trying(async () => this.open("host.replan", drawSetup(await this.get("plan"), apply)));
  }

  /** @param {() => import("./types.js").Scoreboard} board */
  openRoster(board) {
    /** @type {(route: string, body: object) => Promise<unknown>} */
    const edit = async (route, body) => (await this.post(route, body)) && this.openRoster(board);
    const rows = board().players.map(({ id: player, name, team, removed, joined_in }) => {
      const field = element("input", { value: name, "aria-label": text("seat.number", player) });
      field.addEventListener("change", () => this.post("rename", { player, name: field.value }));
      const readmit = async () =>
        (await edit("readmit", { player })) !== false &&
        say(this.note, text("roster.readmitted", field.value));
      /** @type {(key: string, action: () => unknown) => HTMLElement} */
      const control = (key, action) =>
        button(text(key), action, { "aria-label": text("web.reading", text(key), name) });
      return element(
        "li",
        {},
        field,
        element("span", { class: "muted" }, removed ? text("roster.removed") : team),
        joined_in > 0 && element("b", { class: "fault" }, text("roster.late", joined_in)),
        control("roster.remove", () => edit("remove", { player })),
        control("roster.readmit", readmit),
      );
    });
    this.open(
      "roster.title",
      element("p", { class: "muted" }, text("roster.how")),
      element("ul", { class: "rows" }, ...rows.reverse()),
      this.toggle("locked", board(), "roster.lock", "roster.unlock"),
    );
  }

  /**
   * @param {import("./types.js").Scoreboard} board
   * @param {string} address
   * @param {number} addresses
   */
  openHelp(board, address, addresses) {
    this.open(
      "help.title",
      ...HELP_STEPS.map((step) => element("p", {}, text(`help.${step}`, address, addresses))),
      element(
        "div",
        { class: "choices" },
        button(text("help.firewall"), () => this.trying(() => this.openFirewall())),
        this.toggle("by-codes", board, "codes.use", "codes.stop"),
      ),
    );
  }

  async openFirewall() {
    /** @type {{request: string, commands: string[]}} */
    const { request, commands } = await this.get("firewall");
    const note = element("textarea", { readonly: "", rows: "9" });
    note.value = [request, ...commands].join("\n");
    const copy = button(text("help.note.copy"), () => {
      note.select();
      // A page on plain HTTP is given no navigator.clipboard.
      if (document.execCommand("copy")) {
        copy.textContent = text("help.note.copied");
      }
      copy.focus();
    });
    this.open(
      "help.firewall.title",
      ...FIREWALL_STEPS.map((step) => element("p", {}, text(`help.firewall.${step}`))),
      element("label", {}, text("help.note.title"), note),
      element("div", { class: "choices" }, copy),
    );
  }

  openPast() {
    /** @param {import("./types.js").Listing} listing */
    const row = ({ id, state, title, detail }) => {
      const erase = async () =>
        confirm(text("past.sure", title)) &&
        (await this.post("delete", { class: id })) &&
        this.openPast();
      const readable = state === "closed" || state === "unfinished";
      return element(
        "li",
        {},
        element("b", {}, title),
        element("span", { class: "muted" }, detail),
        ...(readable ? this.exportButtons(id) : []),
        state !== "in-use" && button(text("past.delete"), erase),
      );
    };
    this.trying(async () => {
      /** @type {import("./types.js").Listing[]} */
      const classes = await this.get("classes");
      this.open(
        "past.title",
        element("p", { class: "muted" }, text(classes.length ? "past.subtitle" : "past.none")),
        element("ul", { class: "rows" }, ...classes.map(row)),
      );
    });
  }

  codeForm() {
    const name = element("input", { required: "", autocomplete: "off" });
    const code = element("input", { required: "", autocomplete: "off" });
    const submit = async () => {
      if (await this.post("hand-in", { name: name.value, code: code.value })) {
        name.value = code.value = "";
        name.focus();
      }
    };
    return form(
      submit,
      element("label", {}, text("web.player-name"), name),
      element("label", {}, text("web.solution-code"), code),
      element("button", { class: "primary" }, text("web.hand-in")),
    );
  }

  /** @param {() => Promise<unknown>} action */
  async trying(action) {
    say(this.note, "");
    try {
      await action();
      return true;
    } catch (problem) {
      if (!this.dialog.open) {
        this.open("title.window");
      }
      say(this.note, explain(problem, "join.unreachable"));
      return false;
    }
  }

  /**
   * @param {string} titleKey
   * @param {...import("./dom.js").Child} content
   */
  open(titleKey, ...content) {
    const done = button(text("web.close"), () => this.dialog.close());
    fill(
      this.dialog,
      element(
        "div",
        { class: "ends" },
        element("h2", { id: "dialog-title" }, text(titleKey)),
        done,
      ),
      this.note,
      ...content,
    );
    if (!this.dialog.open) {
      say(this.note, "");
      this.dialog.showModal();
    } else if (!this.dialog.contains(document.activeElement)) {
      done.focus();
    }
  }
}
