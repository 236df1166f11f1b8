import javascript from "@eslint/js";
import globals from "globals";

const WORKERS = ["www/**/*-worker.js"];

export default [
  { ignores: ["dist/", "target/"] },
  javascript.configs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-throw-literal": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["{www,crate}/**/*.{js,mjs}"], ignores: WORKERS, languageOptions: { globals: globals.browser } },
  { files: WORKERS, languageOptions: { globals: { ...globals.worker, ...globals.serviceworker } } },
  // These run in Node and hand functions to the page.
  { files: ["{tests,bench,scripts}/**/*.{js,mjs}"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
