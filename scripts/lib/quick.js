// The quick build. It stages the same files as Trunk does, from the incremental `quick` profile and without wasm-opt, and
// hands them to the same bundle.js. With --no-rust it keeps the modules of the last build.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";
/** Each module's binary and its feature, as index.html names them for Trunk. */
const MODULES = [["paretour-page", "web"], ["paretour-unpacker", "unpacker"]];

const built = join(process.env.CARGO_TARGET_DIR ?? "target", TARGET, "quick");
const bound = join(built, "bound");
const stage = join(built, "stage");

/**
 * Runs a command with its output on the terminal, and ends the build if it fails.
 * @param {string} command
 * @param {string[]} words
 * @param {Record<string, string>} [variables]
 */
function run(command, words, variables = {}) {
  const { status } = spawnSync(command, words, { stdio: "inherit", env: { ...process.env, ...variables } });
  if (status !== 0) process.exit(1);
}

/** @param {string} path */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/**
 * Compiles a module and, if that changed it, has wasm-bindgen write its glue.
 * @param {string} name
 * @param {string} feature
 */
function compile(name, feature) {
  run("cargo", ["build", "--locked", "--offline", "--profile=quick", `--target=${TARGET}`, `--bin=${name}`, "--no-default-features", `--features=${feature}`]);
  const module = join(built, `${name}.wasm`);
  if (modified(join(bound, `${name}.js`)) > modified(module)) return;
  run("wasm-bindgen", ["--target=no-modules", "--no-typescript", `--out-dir=${bound}`, module]);
}

/** Does what the `inline` and `copy-dir` links in index.html ask of Trunk. */
function stageMarkup() {
  const markup = readFileSync("index.html", "utf8");
  for (const [, folder] of markup.matchAll(/<link data-trunk rel="copy-dir" href="(.*?)">/g)) {
    cpSync(folder, join(stage, basename(folder)), { recursive: true });
  }
  const sheets = /<link data-trunk rel="inline" href="(.*?)">/g;
  writeFileSync(join(stage, "index.html"), markup.replace(sheets, (_, sheet) => `<style>${readFileSync(sheet, "utf8")}</style>`));
}

if (!process.argv.includes("--no-rust")) {
  for (const [name, feature] of MODULES) compile(name, feature);
}
rmSync(stage, { recursive: true, force: true });
cpSync(bound, stage, { recursive: true });
stageMarkup();
run(process.execPath, ["scripts/lib/bundle.js"], { TRUNK_STAGING_DIR: stage, PARETOUR_QUICK: "1" });

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
// It comes first, so that even half a quick build is known for one.
writeFileSync("dist/quick-build.txt", "This is a quick build, for development. Run scripts/build before you publish or measure it.\n");
cpSync(stage, "dist", { recursive: true });
