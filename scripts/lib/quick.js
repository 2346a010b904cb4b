// The quick build. It stages the same files as Trunk does, from the incremental `quick` profile and without wasm-opt, and
// hands them to the same bundle.js. With --no-rust it keeps the modules of the last build.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { constants } from "node:zlib";
import { PUBLISHED, bundle } from "./bundle.js";
import { INLINE_SHEETS } from "./html.js";

const TARGET = "wasm32-unknown-unknown";
/** Each module's binary and its feature, as index.html names them for Trunk. */
const MODULES = [["paretour-page", "web"], ["paretour-unpacker", "unpacker"]];
const MARKER = "dist/quick-build.txt";

const built = join(process.env.CARGO_TARGET_DIR ?? "target", TARGET, "quick");
const bound = join(built, "bound");
const stage = join(built, "stage");

/**
 * Runs a command with its output on the terminal, and ends the build if it fails.
 * @param {string} command
 * @param {string[]} words
 */
function run(command, words) {
  const { status } = spawnSync(command, words, { stdio: "inherit" });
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
function followTrunkLinks() {
  const markup = readFileSync("index.html", "utf8");
  for (const [, folder] of markup.matchAll(/<link data-trunk rel="copy-dir" href="(.*?)">/g)) {
    cpSync(folder, join("dist", basename(folder)), { recursive: true });
  }
  writeFileSync(join(stage, "index.html"), markup.replace(INLINE_SHEETS, (_, sheet) => `<style>${readFileSync(sheet, "utf8")}</style>`));
}

/** A build is written over the last one, so that a server always has a page. That leaves old modules and scripts behind. */
function removeEarlierBuilds() {
  const files = readdirSync("dist").filter((name) => PUBLISHED.test(name)).map((name) => join("dist", name));
  for (const file of files) {
    if (modified(file) < modified(MARKER)) rmSync(file);
  }
}

if (!process.argv.includes("--no-rust")) {
  for (const [name, feature] of MODULES) compile(name, feature);
}
mkdirSync("dist", { recursive: true });
// It comes first, so that even half a quick build is known for one.
writeFileSync(MARKER, "This is a quick build, for development. Run scripts/build before you publish or measure it.\n");
cpSync(bound, stage, { recursive: true });
followTrunkLinks();
await bundle({ stage, folder: "dist", gzipLevel: constants.Z_BEST_SPEED });
removeEarlierBuilds();
