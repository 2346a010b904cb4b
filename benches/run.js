// Runs the named sections of the benchmark, or all, and prints their tables as Markdown.
import { cpus } from "node:os";
import { figures } from "./figures.js";
import { enumeration, memory, page, scale, speed, traffic, travel } from "./in-browser.js";
import { lab } from "./lab.js";
import { loading } from "./loading.js";
import { large, publicData, quality } from "./native.js";
import { kernel, knapsack } from "./portfolios.js";
import { van, vanInBrowser } from "./van.js";

/** @type {Record<string, () => Promise<void> | void>} */
const sections = { speed, enumeration, traffic, loading, page, travel, lab, scale, memory, figures, quality, large, van, "van-in-browser": vanInBrowser, public: publicData, kernel, knapsack };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sections);
const unknown = wanted.find((name) => !(name in sections));
if (unknown) {
  console.error(`error: there is no section "${unknown}". Use any of: ${Object.keys(sections).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}`);
for (const name of wanted) {
  console.log(`\n## ${name}\n`);
  await sections[name]();
}
