// The main journey in Firefox. Playwright drives only its own build of it, so these use Puppeteer.
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { expect, paretour, root, test as base } from "./fixtures.js";

const RUN = "#instance=boiler-service&algorithm=spsa&seed=4&evaluations=500000";
const nativeResult = () => paretour("solve instances/boiler-service.csv --json --algorithm spsa --seed 4 --evaluations 500000");
/** The value of `browser.download.folderList` that stands for `browser.download.dir`. */
const OWN_FOLDER = 2;

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  downloads: [async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "paretour-downloads-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  }, { scope: "worker" }],

  firefox: [async ({ downloads }, use) => {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: process.env.PARETOUR_FIREFOX,
      timeout: 90_000,
      defaultViewport: { width: 1280, height: 720 },
      extraPrefsFirefox: { "browser.download.folderList": OWN_FOLDER, "browser.download.dir": downloads, "browser.download.alwaysOpenPanel": false },
    });
    await use(browser);
    await browser.close();
  }, { scope: "worker", timeout: 120_000 }],

  /** Opens an address in a new tab that has nothing stored. Any error on the page fails the test. */
  visit: async ({ firefox }, use) => {
    const contexts = [];
    const faults = [];
    await use(async (address) => {
      const context = await firefox.createBrowserContext();
      contexts.push(context);
      const page = await context.newPage();
      page.on("pageerror", (error) => faults.push(error.message));
      await page.goto(address);
      await page.waitForSelector("[data-ready]");
      return page;
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },

  /** Does `action`, and returns the name and the bytes of the file that Firefox then saves. */
  download: async ({ downloads }, use) => {
    await use(async (action) => {
      const earlier = readdirSync(downloads);
      const added = () => readdirSync(downloads).filter((name) => !earlier.includes(name));
      // Firefox makes an empty file first, and writes to another beside it.
      const isWhole = (name) => !name.endsWith(".part") && statSync(join(downloads, name)).size > 0;
      await action();
      await expect.poll(() => added().map(isWhole)).toEqual([true]);
      const [name] = added();
      return { name, bytes: readFileSync(join(downloads, name)) };
    });
  },
});

const click = (page, selector) => page.locator(selector).click();
const text = (page, selector) => page.$eval(selector, (element) => element.textContent);
const described = (page, view) => page.$eval(`#${view}-canvas`, (canvas) => canvas.getAttribute("aria-label"));
const shownTours = (page) => page.$$eval("#front-rows button", (buttons) => buttons.map((button) => button.textContent));
const openShare = (page) => click(page, '[data-do="panel share"]');

async function runToEnd(page) {
  await click(page, "#run");
  await expect.poll(() => text(page, "#status")).toContain("Done");
}

/** Where the map draws each customer's number, read from its own SVG. */
async function customerSpots(page, download) {
  const { bytes } = await download(() => page.$eval("#map-svg", (button) => button.click()));
  const corner = await (await page.$("#map-canvas")).boundingBox();
  const margin = 12;
  const numbers = String(bytes).matchAll(/translate\(([\d.]+),([\d.]+)\)[^>]*>(\d)</g);
  return Object.fromEntries(Array.from(numbers, ([, x, y, number]) => [number, [corner.x + Number(x) - margin, corner.y + Number(y) - margin]]));
}

/** A page is an object of the type Page, which may stand in a compressed stream of objects. */
function pageCount(pdf) {
  const file = pdf.toString("latin1");
  const streams = file.matchAll(/\/Type\s*\/ObjStm.*?stream\r?\n(.*?)endstream/gs);
  const objects = Array.from(streams, ([, stream]) => inflateSync(Buffer.from(stream, "latin1")).toString("latin1"));
  return [file, ...objects].join().match(/\/Type\s*\/Page\b/g)?.length;
}

test("in Firefox, a tour that is clicked together in Try it has its true costs", async ({ visit, site, download }) => {
  const page = await visit(site);
  const tour = [8, 7, 6, 5, 4, 3, 2, 1, 9];
  const spots = await customerSpots(page, download);
  for (const customer of tour) await page.mouse.click(...spots[customer]);
  const { objectives } = paretour(`evaluate instances/mossford.json --json --tour ${tour}`);
  const [effort, lateness] = objectives.map(Math.round);
  await expect.poll(() => text(page, "#caption")).toMatch(new RegExp(`\\b${effort}\\b.*\\b${lateness}\\b`));
});

test("in Firefox, a run draws the command line's tours, and saves as data and as pictures", async ({ visit, site, download }) => {
  const page = await visit(`${site}${RUN}&pace=1`);
  const picture = () => page.$eval("#front-canvas", (canvas) => canvas.toDataURL());
  const before = await picture();
  await runToEnd(page);
  const native = nativeResult();
  await expect.poll(() => described(page, "front")).toContain(`${native.front.length} tours`);
  expect(await picture()).not.toBe(before);

  const png = await download(() => page.$eval("#front-png", (button) => button.click()));
  expect([png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16) > 900]).toEqual(["PNG", true]);
  await openShare(page);
  const result = await download(() => click(page, "#save-front-json"));
  expect(JSON.parse(result.bytes).front).toEqual(native.front);
  const table = await download(() => click(page, "#save-instance-csv"));
  expect(paretour("convert -", String(table.bytes)).customers).toEqual(native.instance.customers);
});

test("in Firefox, a link carries an opened file and its settings to another visitor", async ({ visit, site }) => {
  const page = await visit(`${site}#algorithm=pls&seed=9&evaluations=100000&pace=0`);
  await (await page.$("#file")).uploadFile(join(root, "tests/stored/instance-v1.json"));
  await expect.poll(() => page.evaluate(() => location.hash)).toContain("data=");
  await openShare(page);
  const link = await page.$eval("#link", (field) => field.value);

  const other = await visit(link);
  await runToEnd(other);
  const { front } = paretour("solve tests/stored/instance-v1.json --json --algorithm pls --seed 9 --evaluations 100000");
  await expect.poll(() => shownTours(other)).toEqual(front.map(({ tour }) => tour.join(" ")));
});

test("in Firefox, the day plan prints as a PDF of one page", async ({ visit, site }) => {
  const page = await visit(`${site}${RUN}&pace=0`);
  await runToEnd(page);
  const pdf = Buffer.from(await page.pdf({ format: "A4" }));
  expect([pdf.toString("latin1", 0, 5), pageCount(pdf)]).toEqual(["%PDF-", 1]);
  const plan = await text(page, "#day-plan");
  for (const { name } of nativeResult().instance.customers) expect(plan).toContain(name);
});

test("in Firefox, a clip has a duration, and can be sought in", async ({ visit, site, download }) => {
  const page = await visit(`${site}${RUN}&pace=2`);
  await openShare(page);
  const { name, bytes } = await download(() => click(page, "#record"));
  expect(name).toBe("boiler-service-run.webm");

  // A browser may work out a duration that the file lacks, so it is read from the file itself.
  const durationId = Buffer.from([0x44, 0x89, 0x88]);
  const seconds = bytes.readDoubleBE(bytes.indexOf(durationId) + durationId.length) / 1000;
  expect(seconds).toBeGreaterThan(1);
  const played = await page.evaluate(async (encoded) => {
    const clip = await (await fetch(`data:video/webm;base64,${encoded}`)).blob();
    const video = Object.assign(document.createElement("video"), { src: URL.createObjectURL(clip) });
    await new Promise((resolve, reject) => Object.assign(video, { oncanplaythrough: resolve, onerror: reject }));
    await new Promise((resolve) => Object.assign(video, { onseeked: resolve, currentTime: video.duration / 2 }));
    return { size: [video.videoWidth, video.videoHeight], duration: video.duration, position: video.currentTime };
  }, bytes.toString("base64"));
  expect(played).toEqual({ size: [1280, 720], duration: expect.closeTo(seconds, 1), position: expect.closeTo(seconds / 2, 1) });
});
