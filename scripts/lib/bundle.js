// Trunk's last step. It joins wasm-bindgen's glue and the loader into one script that can also start workers from
// its own text, names the files by their content so that no cache goes stale, and writes the other forms of the page.
import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { basename, join } from "node:path";
import { course } from "./course.js";

const stage = process.env.TRUNK_STAGING_DIR ?? "dist";
const gzipLevel = process.env.PARETOUR_QUICK ? 1 : 9;

/**
 * Reads a file that Trunk staged, and removes it.
 * @param {string} name
 */
function take(name) {
  const content = readFileSync(join(stage, name));
  rmSync(join(stage, name));
  return content;
}

/**
 * Writes a file under a name made from its content, and returns that name.
 * @param {string | Buffer} content
 * @param {string} extension
 */
function publish(content, extension) {
  const name = `paretour-${createHash("sha256").update(content).digest("hex").slice(0, 12)}.${extension}`;
  writeFileSync(join(stage, name), content);
  return name;
}

/** Every lesson file, by its name without the number that orders it. */
function readLessons() {
  const files = readdirSync("www/lessons").filter((name) => name.endsWith(".json"));
  const entries = files.sort().map((name) => {
    try {
      const text = readFileSync(join("www/lessons", name), "utf8").replace(/^\uFEFF/, "");
      return [basename(name, ".json").replace(/^\d+-/, ""), JSON.parse(text)];
    } catch (error) {
      throw new Error(`www/lessons/${name} is not valid JSON`, { cause: error });
    }
  });
  return Object.fromEntries(entries);
}

/**
 * A function with this name that returns wasm-bindgen's glue for a module.
 * @param {string} name
 * @param {string} module
 */
function takeGlue(name, module) {
  // The parameter hides `document` from the glue, which would otherwise look for its own address.
  return transformSync(`function ${name}(document) {\n${take(`${module}.js`)}\nreturn wasm_bindgen;\n}`, { minify: true }).code;
}

/**
 * Base64 hides a module's patterns from a server's compression, so it is compressed first.
 * @param {Buffer} module
 */
const pack = (module) => gzipSync(module, { level: gzipLevel }).toString("base64");

/**
 * A function with this name that returns the exports of an entry point. It uses nothing from outside itself.
 * @param {string} name
 * @param {string} entry
 */
function asFunction(name, entry) {
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, globalName: "exported" });
  return `function ${name}() {\n${outputFiles[0].text}return exported;\n}\n`;
}

const wasm = take("paretour-page_bg.wasm");
const unpacker = take("paretour-unpacker_bg.wasm");
const glue = takeGlue("glue", "paretour-page");
const lineTools = asFunction("lineTools", "www/lines/index.js");

/**
 * One script: the glue and the tools for a sandbox, then an entry point with all that it imports.
 * @param {string} entry
 * @param {string} [preamble] Declarations that the entry point uses.
 */
function bundled(entry, preamble = "") {
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false });
  return `(() => {\n${glue}${lineTools}${preamble}${outputFiles[0].text}})();\n`;
}

const script = bundled("www/loader.js", takeGlue("unpackerGlue", "paretour-unpacker"));
const STYLE_SHEETS = /(?<=<style[^>]*>).*?(?=<\/style>)/gs;
const page = readFileSync(join(stage, "index.html"), "utf8")
  .replace(/<link data-trunk[^>]*>|^ +/gm, "")
  .replace(STYLE_SHEETS, (sheet) => transformSync(sheet, { loader: "css", minifyWhitespace: true }).code);
const lessonFiles = readLessons();
const lessons = JSON.stringify(lessonFiles);
const data = `<script type="application/json" id="lessons">${lessons.replaceAll("<", "\\u003c")}</script>`;

/** @param {string} scripts */
const withScripts = (scripts) => page.replace("</body>", () => `${data}\n${scripts}\n</body>`);

const wasmFile = publish(wasm, "wasm");
const addresses = `data-wasm="${wasmFile}" data-unpacker="${publish(unpacker, "wasm")}"`;
const preload = `<link rel="preload" href="${wasmFile}" as="fetch" crossorigin>`;
writeFileSync(
  join(stage, "index.html"),
  withScripts(`<script src="${publish(script, "js")}" ${addresses}></script>`).replace("<title>", `${preload}\n<title>`),
);
const packed = pack(wasm);
const modules = `<script type="application/octet-stream" id="wasm">${packed}</script>
<script type="application/octet-stream" id="unpacker">${pack(unpacker)}</script>`;
const singleFile = withScripts(`${modules}\n<script>${script}</script>`);
writeFileSync(join(stage, "paretour.html"), singleFile);

// The module makes the package just as it does on the page. It also refuses a lesson that cannot be read.
/** @type {Paretour} */
const module = new Function(`${glue}return glue();`)();
await module({ module_or_path: wasm });
writeFileSync(join(stage, "paretour-scorm.zip"), module.course_package(singleFile, lessons));

const parts = {
  markup: page.slice(page.indexOf("<header>"), page.indexOf("</body>")),
  styles: page.match(STYLE_SHEETS)?.join(""),
  lessons,
  wasm: packed,
};
// In plain ASCII and without tags, it survives a host that has another encoding or pastes it into a page.
const plainParts = JSON.stringify(parts).replace(/[<\x7f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
writeFileSync(join(stage, "paretour-figure.js"), bundled("www/figure.js", `const parts = ${plainParts};\n`));
writeFileSync(join(stage, "course.html"), course(lessonFiles));

// The example talk brings its own copy of reveal.js, so that it works without a network too.
mkdirSync(join(stage, "examples/reveal"), { recursive: true });
for (const file of ["dist/reveal.js", "dist/reveal.css", "LICENSE"]) {
  copyFileSync(join("node_modules/reveal.js", file), join(stage, "examples/reveal", basename(file)));
}
