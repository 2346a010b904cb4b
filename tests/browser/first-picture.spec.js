// What is seen while the module is on its way.
import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { described, expect, root, saved, test } from "./fixtures.js";

const picture = (page) => page.locator("#first-picture img");

/** Holds back the requests that match, and returns a function that lets them go. */
async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => { release = resolve; });
  await page.route(pattern, (route) => released.then(() => route.continue()).catch(() => {}));
  return release;
}

/** The SVG that an image shows. */
async function drawing(image) {
  await image.evaluate((element) => element.decode());
  return decodeURIComponent(await image.evaluate((element) => element.currentSrc));
}

/** Opens a single file's text at an address, and lets its module never start. */
async function openUnstarted(page, address, body) {
  await page.addInitScript(() => { WebAssembly.instantiate = () => new Promise(() => {}); });
  await page.route(address, (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(address);
}

test("a first visit shows the map before the module has arrived, and then the same map live", async ({ page, site }) => {
  const release = await holdBack(page, /\.wasm$/);
  await page.goto(site, { waitUntil: "domcontentloaded" });
  await expect(picture(page)).toBeInViewport({ ratio: 1 });
  const light = await drawing(picture(page));
  const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(light).map(Number);
  const words = [...light.matchAll(/<text transform="translate\((.*?),(.*?)\)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  expect(words.length).toBeGreaterThan(9);
  expect(words.filter(([x, y]) => x < 0 || x > width || y < 0 || y > height)).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => drawing(picture(page)).catch(() => light)).not.toBe(light);

  release();
  await expect(picture(page)).toHaveCount(0);
  await expect.poll(() => described(page, "map")).toBe(/<title>(.*?)<\/title>/.exec(light)[1]);
});

test("a link or stored work gets no first picture", async ({ page, site }) => {
  await holdBack(page, /\.wasm$/);
  const expectNone = async (link) => {
    await page.goto("about:blank");
    await page.goto(site + link, { waitUntil: "domcontentloaded" });
    await expect(picture(page)).toHaveCount(1);
    await expect(picture(page)).toBeHidden();
  };
  await expectNone("#instance=boiler-service");
  await expectNone("?embed=1");
  await page.evaluate(() => localStorage.setItem("paretour.last", "{}"));
  await expectNone("");
});

test("a course package gets no first picture", async ({ page, site }) => {
  const files = unzipSync(readFileSync(join(root, "dist/paretour-scorm.zip")));
  await openUnstarted(page, `${site}sco.html`, Buffer.from(files["index.html"]));
  await expect(picture(page)).toHaveCount(1);
  await expect(picture(page)).toBeHidden();
});

test("a copy that the single file saves on a first visit decides on its picture anew", async ({ page, site }) => {
  await page.goto(`${site}paretour.html`);
  expect(await saved(page, "app")).toContain('<div id="first-picture" hidden="">');
});

test("the course opens on a picture, which gives way to a live figure", async ({ page, site }) => {
  const release = await holdBack(page, /paretour-figure\.js$/);
  await page.goto(`${site}course.html`, { waitUntil: "commit" });
  const still = page.locator(".opening img");
  await expect(still).toBeInViewport({ ratio: 1 });
  expect(await drawing(still)).toContain("Fern Bakery");

  release();
  await expect(still).toHaveCount(0);
  await expect.poll(() => described(page.locator(".opening"), "front")).toMatch(/[1-9]\d* tours/);
});
