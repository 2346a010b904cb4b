// How soon a first visit shows a picture and how soon it works, over a slow line, from a host that compresses.
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/lib/browser.js";
import { serve } from "../scripts/lib/server.js";
import { header, row, verdict } from "./shared.js";

const BITS_PER_SECOND = 10e6;
const ROUND_TRIP_MILLISECONDS = 20;
const VISITS = 5;
const TARGET_SECONDS = { picture: 0.5, working: 1.5 };

/** @typedef {{picture: number, working: number, bytes: number}} Visit */

/** Runs in the page before its own scripts, and notes the seconds at which each thing is painted. */
function noteTimes() {
  /** @type {{picture?: number, working?: number}} */
  const times = {};
  Object.assign(window, { times });
  new PerformanceObserver((entries) => {
    times.picture ??= entries.getEntries()[0].startTime / 1000;
  }).observe({ type: "element", buffered: true });
  // The app draws its canvases as it becomes ready, so the next frame shows them.
  const look = () => {
    const scope = document.querySelector("paretour-figure")?.shadowRoot ?? document;
    if (scope.querySelector("[data-ready]")) times.working = performance.now() / 1000;
    else requestAnimationFrame(look);
  };
  look();
}

/**
 * One visit, with an empty cache.
 * @param {import("@playwright/test").Browser} browser
 * @param {string} address
 * @returns {Promise<Visit>}
 */
async function visit(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  const line = { latency: ROUND_TRIP_MILLISECONDS, downloadThroughput: BITS_PER_SECOND / 8, uploadThroughput: -1 };
  await session.send("Network.emulateNetworkConditions", { offline: false, ...line });
  let bytes = 0;
  session.on("Network.loadingFinished", (response) => (bytes += response.encodedDataLength));
  await page.addInitScript(noteTimes);
  await page.goto(address);
  const times = await (await page.waitForFunction("times.picture && times.working && times")).jsonValue();
  await page.close();
  return { .../** @type {{picture: number, working: number}} */ (times), bytes };
}

/**
 * The median, the slowest and the verdict on the median.
 * @param {Visit[]} visits
 * @param {keyof TARGET_SECONDS} moment
 */
function summary(visits, moment) {
  const seconds = visits.map((visit) => visit[moment]).sort((a, b) => a - b);
  const median = seconds[Math.floor(VISITS / 2)];
  return `${median.toFixed(2)} s (${seconds[VISITS - 1].toFixed(2)}): ${verdict(median <= TARGET_SECONDS[moment])}`;
}

export async function loading() {
  const [server, browser] = await Promise.all([serve({ compress: true }), chromium.launch(launchOptions)]);
  console.log(`At ${BITS_PER_SECOND / 1e6} Mbit/s and ${ROUND_TRIP_MILLISECONDS} ms a round trip: the median of ${VISITS} visits (and the slowest).\n`);
  header("File", "Download", `First picture, within ${TARGET_SECONDS.picture} s`, `Working, within ${TARGET_SECONDS.working} s`);
  for (const file of ["index.html", "paretour.html", "course.html"]) {
    // The server compresses a file when it is first asked for, which a real host has done beforehand.
    await visit(browser, server.url + file);
    /** @type {Visit[]} */
    const visits = [];
    while (visits.length < VISITS) visits.push(await visit(browser, server.url + file));
    row(file, `${(visits[0].bytes / 1000).toFixed(0)} KB`, summary(visits, "picture"), summary(visits, "working"));
  }
  await browser.close();
  server.close();
}
