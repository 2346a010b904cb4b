// What figures leave behind once they have been removed from their page.
import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { launchOptions } from "../scripts/lib/browser.js";
import { serve } from "../scripts/lib/server.js";
import { header, row } from "./shared.js";

const LINK = "instance=mossford&panels=map,front";
/** The first figure also starts the module that all share, so it is counted by itself. */
const BATCHES = [1, 100, 100];
/** The browser hands freed memory back to the system a little later. */
const SETTLING_MILLISECONDS = 5000;

/**
 * Runs in the page: adds a figure, lets it solve and draw, and removes it; so many times.
 * @param {{count: number, link: string}} batch
 */
async function addAndRemove({ count, link }) {
  for (let made = 0; made < count; made++) {
    const figure = /** @type {HTMLElement & Pick<ParetourApp, "solve">} */ (document.createElement("paretour-figure"));
    figure.setAttribute("link", link);
    document.body.append(figure);
    await figure.solve({ algorithm: "pls", evaluations: 1e5 });
    await new Promise(requestAnimationFrame);
    figure.remove();
  }
}

/**
 * The resident memory of the processes that hold pages, in MB.
 * @param {import("@playwright/test").Browser} browser
 */
async function residentMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join(",")], { encoding: "utf8" }).trim().split(/\s+/);
  return kilobytes.reduce((sum, size) => sum + Number(size), 0) / 1024;
}

export async function figures() {
  const [server, browser] = await Promise.all([serve(), chromium.launch(launchOptions)]);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  const address = `${server.url}host.html`;
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body: `<!doctype html><body><script src="paretour-figure.js"></script>` }));
  await page.goto(address);

  header("Figures removed", "Resident memory", "DOM nodes", "Listeners", "Workers");
  let removed = 0;
  for (const count of BATCHES) {
    await page.evaluate(addAndRemove, { count, link: LINK });
    removed += count;
    // What the first collection finalises is freed by the second.
    for (let collection = 0; collection < 2; collection++) {
      await session.send("HeapProfiler.collectGarbage");
      await page.waitForTimeout(SETTLING_MILLISECONDS);
    }
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    row(removed, `${(await residentMegabytes(browser)).toFixed(0)} MB`, nodes, jsEventListeners, page.workers().length);
  }
  console.log(`\nChromium ${browser.version()}`);
  await browser.close();
  server.close();
}
