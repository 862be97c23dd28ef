import js from "@eslint/js";
import globals from "globals";

const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    files: ["assets/web/*.js", "web/page/*.js"],
    // Old enough for the phones that students really have.
    languageOptions: { ecmaVersion: 2020, globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...MARKUP.map((property) => ({ property, message: "Players' names must stay text." })),
      ],
    },
  },
  { files: ["web/site/{build,serve}.js"], languageOptions: { globals: globals.node } },
  { files: ["web/site/sw.js"], languageOptions: { globals: globals.serviceworker } },
  {
    files: ["browser-tests/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
