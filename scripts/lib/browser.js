// How the tests, the benchmark and the screenshot start Chromium and the command line.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {import("@playwright/test").LaunchOptions} */
export const launchOptions = { executablePath: process.env.PARETOUR_CHROMIUM || undefined, args: ["--disable-background-networking"] };

/** The native command, which the scripts build first. */
export const command = process.env.PARETOUR_COMMAND ?? join(process.env.CARGO_TARGET_DIR ?? join(root, "target"), "release/paretour");

/**
 * Runs the native command and parses its JSON.
 * @param {string} words Its arguments, with spaces between.
 * @param {unknown} [input] An instance for standard input.
 * @returns {any}
 */
export function paretour(words, input = "") {
  const text = typeof input === "string" ? input : JSON.stringify(input);
  return JSON.parse(execFileSync(command, words.split(" "), { cwd: root, input: text, encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 }));
}
