// Builds again whenever a source changes.
import { spawn } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";

/**
 * @typedef {object} Project
 * @property {string[]} rust The files and folders that the modules are made from.
 * @property {string[]} page Those that only the rest of the page is made from.
 * @property {(withRust: boolean) => Promise<boolean>} build Resolves to whether it worked.
 */

/** Looking is cheap, and unlike `fs.watch` it follows a file that an editor replaces. */
const MILLISECONDS_BETWEEN_LOOKS = 100;

/**
 * A text that changes when a file at or below `path` is written, added or removed. Editors' hidden files do not count.
 * @param {string} path
 * @returns {string}
 */
function fingerprint(path) {
  try {
    const entry = statSync(path);
    if (!entry.isDirectory()) return `${path} ${entry.mtimeMs}`;
    const names = readdirSync(path).filter((name) => !name.startsWith(".") && !name.endsWith("~"));
    return [path, ...names.map((name) => fingerprint(join(path, name)))].join("\n");
  } catch {
    return "";
  }
}

/** @type {Project} */
export const paretour = {
  rust: [".cargo", "Cargo.toml", "Cargo.lock", "instances", "locales", "src", "www/starters"],
  page: ["docs", "index.html", "README.md", "scripts/lib", "www"],
  build(withRust) {
    const builder = spawn(process.execPath, ["scripts/lib/quick.js", ...(withRust ? [] : ["--no-rust"])], { stdio: "inherit" });
    return new Promise((resolve) => builder.on("close", (status) => resolve(status === 0)));
  },
};

/**
 * Builds at once and after each change, until `signal` ends it. A build that fails leaves the last page in place.
 * @param {Project} project
 * @param {{onFirstBuilt: () => void, say: (news: string) => void, signal?: AbortSignal}} listener
 */
export async function watch(project, { onFirstBuilt, say, signal }) {
  let seen = { rust: "", page: "" };
  let hasBuilt = false;
  let lastFailed = false;
  while (!signal?.aborted) {
    const now = { rust: project.rust.map(fingerprint).join(""), page: project.page.map(fingerprint).join("") };
    const rustChanged = now.rust !== seen.rust;
    if (!rustChanged && now.page === seen.page) {
      await pause(MILLISECONDS_BETWEEN_LOOKS);
      continue;
    }
    seen = now;
    const began = performance.now();
    lastFailed = !(await project.build(rustChanged || lastFailed));
    if (lastFailed) {
      say("The build failed, so mend the error above. Watching for changes");
      continue;
    }
    if (!hasBuilt) onFirstBuilt();
    hasBuilt = true;
    say(`Built in ${((performance.now() - began) / 1000).toFixed(1)} s. Watching for changes`);
  }
}
