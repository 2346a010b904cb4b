import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["www/**"], languageOptions: { globals: { ...globals.browser, glue: "readonly", unpackerGlue: "readonly", lineTools: "readonly", parts: "readonly", Reveal: "readonly" } } },
  // The Lab calls it.
  { files: ["www/starters/**"], rules: { "no-unused-vars": ["error", { varsIgnorePattern: "^search$" }] } },
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  // These run in Node, and hand functions to a page.
  { files: ["tests/**", "benches/**", "scripts/lib/live.js", "scripts/lib/screenshot.js"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
