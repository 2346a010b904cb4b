// What scripts/serve runs once it has its tools. Usage: node serve.js PORT [--watch]
import { serveFrom } from "./server.js";
import { paretour, watch } from "./watch.js";

const wanted = Number(process.argv[2]);
const live = process.argv.includes("--watch");

/** @param {string} news */
const say = (news) => console.log(`==> ${news}`);

const { url, port } = await serveFrom(wanted, { live }).catch((error) => {
  console.error(`error: ${error.message}`);
  process.exit(1);
});
if (port !== wanted) say(`Port ${wanted} is taken, so this uses ${port}`);
const address = `Paretour is at ${url} (Ctrl+C stops it)`;

if (live) {
  say("Making a quick build in dist/ (a few minutes the first time)");
  await watch(paretour, { onFirstBuilt: () => say(address), say });
} else {
  say(address);
}
