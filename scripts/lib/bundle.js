// The last step of a build. It joins wasm-bindgen's glue and the loader into one script that can also start workers from
// its own text, names the files by their content so that no cache goes stale, and writes every form of the page.
import { buildSync, transformSync } from "esbuild";
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { course } from "./course.js";
import { firstPicture, openingMap } from "./first-picture.js";
import { writeManual } from "./manual.js";
import { PSEUDO, earlyWords, inEnglish, languageFiles } from "./words.js";

/**
 * @typedef {object} Parts What every form of the page is made from.
 * @property {string} page The markup with its styles, and no script.
 * @property {Record<string, import("./course.js").Lesson>} lessons
 * @property {Record<string, string>} languages Each one's Fluent file, by its tag.
 * @property {Buffer} wasm The page's module.
 * @property {Buffer} unpacker The module that reads workbooks.
 * @property {string} shared The declarations that the loader and the figure both use.
 * @property {string} loader The page's whole script.
 * @property {Paretour} module The page's module, started here.
 */

/** @typedef {Record<string, import("../../www/languages.js").BuiltInLanguage>} Languages */

const STYLE_SHEETS = /(?<=<style[^>]*>).*?(?=<\/style>)/gs;
/** The names that `publish` gives. */
export const PUBLISHED = /^paretour-[0-9a-f]{12}\./;

/**
 * Reads a staged file, and removes it.
 * @param {string} stage
 * @param {string} name
 */
function take(stage, name) {
  const content = readFileSync(join(stage, name));
  rmSync(join(stage, name));
  return content;
}

/** @param {string | Buffer} content */
const fingerprint = (content) => createHash("sha256").update(content).digest("hex").slice(0, 12);

/**
 * Writes a file under a name made from its content, and returns that name.
 * @param {string} folder
 * @param {string | Buffer} content
 * @param {string} extension
 */
function publish(folder, content, extension) {
  const name = `paretour-${fingerprint(content)}.${extension}`;
  writeFileSync(join(folder, name), content);
  return name;
}

/** Every lesson file, by its name without the number that orders it. */
function readLessons() {
  const files = readdirSync("www/lessons").filter((name) => name.endsWith(".json"));
  const entries = files.sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => {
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
 * @param {Buffer} glue
 */
function glueFunction(name, glue) {
  // The parameter hides `document` from the glue, which would otherwise look for its own address.
  return transformSync(`function ${name}(document) {\n${glue}\nreturn wasm_bindgen;\n}`, { minify: true }).code;
}

/**
 * A function with this name that returns the exports of an entry point. It uses nothing from outside itself.
 * @param {string} name
 * @param {string} entry
 */
function asFunction(name, entry) {
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, globalName: "exported" });
  return `function ${name}() {\n${outputFiles[0].text}return exported;\n}\n`;
}

/**
 * One script: some declarations, then an entry point that uses them, with all that it imports.
 * @param {string} declarations
 * @param {string} entry
 */
function script(declarations, entry) {
  const { outputFiles } = buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false });
  return `(() => {\n${declarations}${outputFiles[0].text}})();\n`;
}

/**
 * @param {string} stage
 * @returns {Promise<Parts>}
 */
async function takeParts(stage) {
  const page = String(take(stage, "index.html"))
    .replace(/<link data-trunk[^>]*>|^ +/gm, "")
    .replace(STYLE_SHEETS, (sheet) => transformSync(sheet, { loader: "css", minifyWhitespace: true }).code);
  const wasm = take(stage, "paretour-page_bg.wasm");
  const unpacker = take(stage, "paretour-unpacker_bg.wasm");
  const glue = glueFunction("glue", take(stage, "paretour-page.js"));
  const shared = glue + asFunction("lineTools", "www/lines/index.js");
  const loader = script(shared + glueFunction("unpackerGlue", take(stage, "paretour-unpacker.js")), "www/loader.js");
  const module = new Function(`${glue}return glue();`)();
  await module({ module_or_path: wasm });
  const lessons = readLessons();
  const languages = languageFiles(module, JSON.stringify(lessons));
  return { page, lessons, languages, wasm, unpacker, shared, loader, module };
}

/**
 * What a loader is told of each language. English is in the module.
 * @param {Parts} parts
 * @param {(tag: string, file: string) => {address: string} | {packed: string}} whereIs
 * @returns {Languages}
 */
function builtInLanguages({ languages, module }, whereIs) {
  /** @type {(entry: [string, string]) => [string, Languages[string]]} */
  const describe = ([tag, file]) => [tag, { early: earlyWords(module, tag, file), ...(tag === "en" ? {} : whereIs(tag, file)) }];
  return Object.fromEntries(Object.entries(languages).map(describe));
}

/** @type {(id: string, data: object) => string} */
const dataElement = (id, data) => `<script type="application/json" id="${id}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>`;

/**
 * The page in English, with its lessons, its first picture and its languages, and then `scripts`.
 * @param {Parts} parts
 * @param {Languages} builtIn
 * @param {string} scripts
 */
function pageWith({ page, lessons, languages, module }, builtIn, scripts) {
  const pictured = page.replace("</body>", () => `${dataElement("lessons", lessons)}\n${firstPicture(module)}\n</body>`);
  const tail = `${dataElement("built-in-languages", builtIn)}\n${scripts}\n</body>`;
  return inEnglish(pictured, module, languages.en).replace("</body>", () => tail);
}

/**
 * Beside the page, where a teacher's language goes too.
 * @param {string} folder
 * @param {Parts} parts
 */
function writeLanguages(folder, parts) {
  writeFileSync(join(folder, `${PSEUDO}.ftl`), parts.module.lengthened(parts.languages.en));
  return builtInLanguages(parts, (tag, file) => {
    writeFileSync(join(folder, `${tag}.ftl`), file);
    return { address: `${tag}.ftl?${fingerprint(file)}` };
  });
}

/**
 * index.html, and the files beside it that it fetches.
 * @param {string} folder
 * @param {Parts} parts
 */
function writePage(folder, parts) {
  const wasm = publish(folder, parts.wasm, "wasm");
  const unpacker = publish(folder, parts.unpacker, "wasm");
  const loader = publish(folder, parts.loader, "js");
  const page = pageWith(parts, writeLanguages(folder, parts), `<script src="${loader}" data-wasm="${wasm}" data-unpacker="${unpacker}"></script>`);
  const preload = `<link rel="preload" href="${wasm}" as="fetch" crossorigin>`;
  writeFileSync(join(folder, "index.html"), page.replace("<title", `${preload}\n<title`));
}

/**
 * paretour-figure.js.
 * @param {Parts} parts
 * @param {string} packedModule
 * @param {Languages} packedLanguages
 */
function figureScript({ page: blank, lessons, languages, shared, module }, packedModule, packedLanguages) {
  const page = inEnglish(blank, module, languages.en);
  const forFigure = {
    markup: page.slice(page.indexOf("<header"), page.indexOf("</body>")),
    styles: page.match(STYLE_SHEETS)?.join(""),
    lessons: JSON.stringify(lessons),
    languages: packedLanguages,
    wasm: packedModule,
  };
  // In plain ASCII and without tags, it survives a host that has another encoding or pastes it into a page.
  const plain = JSON.stringify(forFigure).replace(/[<\x7f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return script(`${shared}const parts = ${plain};\n`, "www/figure.js");
}

/**
 * The forms that carry the modules inside them: the figure, the single file and the package for a course system.
 * @param {string} folder
 * @param {Parts} parts
 * @param {number} gzipLevel
 */
function writePackedForms(folder, parts, gzipLevel) {
  /** @type {(content: Buffer | string) => string} Base64 hides a file's patterns from a server's compression, so it is compressed first. */
  const pack = (content) => gzipSync(content, { level: gzipLevel }).toString("base64");
  const packedModule = pack(parts.wasm);
  const packedLanguages = builtInLanguages(parts, (_, file) => ({ packed: pack(file) }));
  writeFileSync(join(folder, "paretour-figure.js"), figureScript(parts, packedModule, packedLanguages));
  const singleFile = pageWith(parts, packedLanguages, `<script type="application/octet-stream" id="wasm">${packedModule}</script>
<script>${parts.loader}</script>
<script type="application/octet-stream" id="unpacker">${pack(parts.unpacker)}</script>`);
  writeFileSync(join(folder, "paretour.html"), singleFile);
  // The module makes the package just as it does on the page. It also refuses a lesson that cannot be read.
  writeFileSync(join(folder, "paretour-scorm.zip"), parts.module.course_package(singleFile, JSON.stringify(parts.lessons)));
}

/**
 * The example talk brings its own copy of reveal.js, so that it works without a network too.
 * @param {string} folder
 */
function copyReveal(folder) {
  mkdirSync(folder, { recursive: true });
  for (const file of ["dist/reveal.js", "dist/reveal.css", "LICENSE"]) {
    copyFileSync(join("node_modules/reveal.js", file), join(folder, basename(file)));
  }
}

/**
 * Makes the site in `folder` from the markup and modules in `stage`. The two may be the same.
 * @param {{stage: string, folder: string, gzipLevel: number}} options
 */
export async function bundle({ stage, folder, gzipLevel }) {
  const parts = await takeParts(stage);
  // First, because `scripts/serve --watch` reloads a page as soon as its file is written.
  writePage(folder, parts);
  writeManual(join(folder, "manual"));
  writePackedForms(folder, parts, gzipLevel);
  const article = course(parts.lessons, openingMap(parts.module, "course"));
  writeFileSync(join(folder, "course.html"), inEnglish(article, parts.module, parts.languages.en));
  copyReveal(join(folder, "examples/reveal"));
}
