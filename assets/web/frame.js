import { announce, announcer } from "./announcer.js";
import { button, element, fill, focusHeading } from "./dom.js";
import { drawOptions } from "./options.js";
import { onLanguage, phrase, text } from "./texts.js";

/** What stays put on a student's page while the screens come and go. */
export class Frame {
  constructor() {
    this.status = element("div", { class: "status" });
    this.trouble = element("p", { class: "trouble", role: "alert" });
    const [tools, options] = drawOptions();
    /** Takes a player back to the form. */
    this.leave = () => {};
    this.notYou = button("", () => {
      document.getElementById("open-options")?.click();
      this.leave();
    });
    this.notYou.append(phrase("web.not-you"));
    options.append(this.notYou);
    this.header = element("header", {}, this.status, tools, options, this.trouble);
    this.main = element("main");
    /** The present screen's answer to a change of language. */
    this.reword = () => {};
    fill(document.body, this.header, this.main, announcer);
    onLanguage(() => this.reword());
    // A round fits what the header leaves. On a phone, 100vh would reach under the browser's bars.
    const measure = () => {
      const free = document.documentElement.clientHeight - this.header.offsetHeight;
      if (options.hidden) {
        this.main.style.setProperty("--free", `${free}px`);
      }
    };
    new ResizeObserver(measure).observe(this.header);
    addEventListener("resize", measure);
  }

  /** Starts a new screen at its heading, but leaves be someone who is among the options. */
  arrive() {
    scrollTo(0, 0);
    if (document.activeElement?.closest(".options")) {
      announce(this.heading());
    } else {
      focusHeading();
    }
  }

  /** Names the browser's tab after the screen. */
  entitle() {
    document.title = `${this.heading()} · ${text("title.window")}`;
  }

  heading() {
    return this.main.querySelector("h1")?.textContent ?? "";
  }
}
