// The built page, served from a subfolder. Any error on it, or any request to another host, fails the test.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/browser.js";
import { serve } from "../../scripts/lib/server.js";

export { expect };
export { paretour, root } from "../../scripts/lib/browser.js";

export const read = (file) => readFileSync(join(root, file), "utf8");
export const stored = JSON.parse(read("tests/stored/instance-v1.json"));

/** Returns a function that gives the longest run of fixed words at the start of a message, in this language. */
export function sayer(language) {
  const files = language === "en" ? readdirSync(join(root, "locales/en")).map((name) => `locales/en/${name}`) : [`dist/${language}.ftl`];
  const source = files.map(read).join("\n");
  return (id) => {
    const [, line] = source.match(new RegExp(`^${id} =(?:\\s*\\{[^}]*->\\s*\\*?\\[.*?\\])?\\s*(.*)`, "m"));
    return line.split(/\{.*?\}/).map((words) => words.trim()).sort((a, b) => b.length - a.length)[0];
  };
}

/** Runs in the page: counts the frames that it waits for, and holds each back by `delay` milliseconds. */
function watchFrames(delay) {
  const request = window.requestAnimationFrame;
  window.framesDue = 0;
  window.requestAnimationFrame = (draw) => {
    const ask = () => request((time) => {
      draw(time);
      window.framesDue--;
    });
    window.framesDue++;
    return delay ? setTimeout(ask, delay) : ask();
  };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: [async ({}, use) => {
    const server = await serve({ folder: "/course/week 3/" });
    await use(encodeURI(server.url));
    server.close();
  }, { scope: "worker" }],

  page: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.text().includes("panicked") && faults.push(message.text()));
    page.on("request", (request) => request.url().startsWith("http") && !request.url().startsWith(site) && faults.push(request.url()));
    await page.addInitScript(watchFrames, process.env.PARETOUR_SLOW ? 200 : 0);
    if (process.env.PARETOUR_SLOW) await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await use(page);
    expect(faults).toEqual([]);
  },

  /** Opens a link. Without one, it is Watch on the default instance; `""` is a bare visit. */
  open: async ({ page, site }, use) => {
    await use(async (link = "#v=1") => {
      await page.goto("about:blank");
      await page.goto(site + link);
      await page.locator("[data-ready]").waitFor();
    });
  },

  /** Opens a page of our own making beside the app, with `body` in it. */
  host: async ({ page, site }, use) => {
    await use(async (body) => {
      await page.route(`${site}host.html`, (route) => route.fulfill({ contentType: "text/html", body: `<!doctype html><link rel="icon" href="data:,">${body}` }));
      await page.goto(`${site}host.html`);
    });
  },
});

/** Waits until the page has drawn all that it knows. Call it before keeping a value to compare with later. */
export const settled = (page) => expect.poll(() => page.evaluate(() => window.framesDue)).toBe(0);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const status = (page) => page.locator("#status");
export const described = (page, view) => page.locator(`#${view}-canvas`).getAttribute("aria-label");
export const frontRows = (page) => page.locator("#front-rows tr").allTextContents();
export const pixels = (page, view) => page.locator(`#${view}-canvas`).evaluate((canvas) => canvas.toDataURL());
export const progress = (page) => page.locator("#progress").evaluate((slider) => Number(slider.value));
export const upload = (page, name, content) => page.locator("#file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

/** Each panel's id, the way to the activity that it belongs to, and the button that opens it. */
export const PANELS = {
  Details: ["choose", ["Plan"], "Details…"],
  Entrants: ["race", ["Compare"], "Entrants…"],
  Table: ["edit", ["Plan", "Edit customers"], "Table…"],
  Import: ["instance"],
  Study: ["study", ["Compare", "Many runs"], "Set up…"],
  Settings: ["settings", ["Watch"], "Settings…"],
  Lessons: ["lessons", null, "Lessons"],
  Share: ["share", null, "Share"],
};

/** Presses a tab in the heading, and then perhaps a side of its switch. */
export async function go(page, tab, mode) {
  const opener = button(page.locator("#activities"), tab);
  if (!mode || !(await opener.getAttribute("aria-current"))) await opener.click();
  if (mode) await button(page.locator("#modes"), mode).click();
}

/** Opens a panel as a user would. */
export async function tool(page, name) {
  const [id, way, opener] = PANELS[name];
  await page.locator("[data-ready]").waitFor();
  if (await page.locator(`#${id}-panel`).isVisible()) return;
  if (way) await go(page, ...way);
  if (!opener) return page.locator("#instance").selectOption({ label: "Open, paste or generate…" });
  if (await button(page, opener).isHidden()) await button(page, "More").click();
  await button(page, opener).click();
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).exclude("iframe").analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).toEqual([]);
}

export async function type(page, selector, text) {
  await page.locator(selector).fill(text);
  await page.locator(selector).press("Tab");
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

export async function saved(page, what) {
  await tool(page, "Share");
  return (await download(page, page.locator(`#save-${what}`))).toString();
}

/** Where a view draws things, read from its own SVG: each shape's attributes, in page coordinates. */
export async function shapes(page, view) {
  await settled(page);
  const svg = (await download(page, { click: () => page.locator(`#${view}-svg`).dispatchEvent("click") })).toString();
  const box = await page.locator(`#${view}-canvas`).boundingBox();
  const place = (x, y) => ({ x: box.x + Number(x) - 12, y: box.y + Number(y) - 12 });
  const texts = [...svg.matchAll(/translate\(([\d.]+),([\d.]+)\)[^>]*>([^<]*)</g)].map(([, x, y, text]) => ({ ...place(x, y), text }));
  const discs = [...svg.matchAll(/<circle cx="([\d.]+)" cy="([\d.]+)" r="([\d.]+)"/g)].map(([, x, y, r]) => ({ ...place(x, y), r: Number(r) }));
  return { svg, box, discs, at: (text) => texts.find((found) => found.text === text) };
}
