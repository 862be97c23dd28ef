// Not a module, and written into the page, as it must run when the modules cannot be had.

addEventListener(
  "error",
  (event) => {
    const [release, why, stopped] = ["release", "why", "stopped"].map((id) =>
      document.getElementById(id),
    );
    if (event.target instanceof HTMLScriptElement && release && why && stopped) {
      const { texts } = JSON.parse(release.textContent ?? "");
      const key = location.protocol === "file:" ? "page.from-disk" : "page.not-loaded";
      why.textContent = (texts[navigator.language.split("-")[0]] ?? texts.en)[key];
      stopped.hidden = false;
    }
  },
  true,
);
