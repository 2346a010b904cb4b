// Links, the single file, frames, slide decks and other browsers.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { button, download, expect, frontRows, paretour, progress, read, root, saved, status, stored, test, tool, upload } from "./fixtures.js";

const request = { instance: stored, algorithm: "sp-aco", seed: 3, evaluations: 500_000 };
const nativeFront = () => paretour("solve - --json --algorithm sp-aco --seed 3 --evaluations 5e5", stored).front;
const solve = (page) => page.evaluate(async (request) => (await window.paretour.solve(request)).front, request);

test("a link holds the whole set-up, so a student sees the lecturer's run", async ({ page, open, browser }) => {
  await open("?algorithm=spsa&seed=9#evaluations=300000&cooling=0.5&pace=0");
  await upload(page, "monday.json", JSON.stringify(stored));
  await expect(page).toHaveURL(/#v=1&algorithm=spsa&seed=9&evaluations=300000&cooling=0.5&pace=0&data=/);
  await button(page, "Run").click();
  await expect(status(page)).toContainText("Done");
  await tool(page, "Share");
  await page.getByLabel("Start playing when opened").check();
  await expect(page.locator("#link")).toHaveValue(/autoplay=1/);
  const student = await browser.newPage();
  await student.goto(await page.locator("#link").inputValue());
  await expect(status(student)).toContainText("Done");
  expect(await frontRows(student)).toEqual(await frontRows(page));
  await student.close();
});

test("a stored link opens, and a bad value gets a note while the rest applies", async ({ page, open }) => {
  await open(`#${read("tests/stored/link-v1.txt").trim()}`);
  await expect(page.locator("#lesson-title")).toHaveText("A & B");
  await expect(page.locator("#timeline-view")).toBeHidden();
  await expect(page.locator("#notice")).toBeHidden();
  await page.evaluate(() => { location.hash = "algorithm=spsa&seed=<b>&theme=dark"; });
  await expect(page.locator("#notice")).toContainText('"<b>" is not a number');
  await expect(page.locator("#algorithm")).toHaveValue("spsa");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("a host's own query stays in the address", async ({ page, open }) => {
  await open("?token=a/b");
  await button(page, "Watch").click();
  await page.locator("#algorithm").selectOption("spsa");
  await expect(page).toHaveURL(/\?token=a\/b#v=1.*algorithm=spsa/);
});

test("the single file runs in a worker from a disk with the network off, and can copy itself", async ({ page, context, open }, { outputDir }) => {
  await open();
  expect(await saved(page, "app")).toBe(read("dist/paretour.html"));
  await context.setOffline(true);
  await page.goto(pathToFileURL(join(root, "dist/index.html")).href);
  await page.waitForURL(/paretour\.html/);
  mkdirSync(outputDir, { recursive: true });
  await tool(page, "Share");
  writeFileSync(join(outputDir, "copy.html"), await download(page, page.locator("#save-app")));
  await page.goto(pathToFileURL(join(outputDir, "copy.html")).href);
  expect(await solve(page)).toEqual(nativeFront());
  expect(page.workers().length).toBeGreaterThan(0);
});

test("where workers are forbidden it runs on the page's thread", async ({ page, site }) => {
  await page.route(site, async (route) => route.fulfill({ response: await route.fetch(), headers: { "content-type": "text/html", "content-security-policy": "worker-src 'none'" } }));
  await page.goto(site);
  expect(await solve(page)).toEqual(nativeFront());
  await expect(status(page)).toContainText("true points found");
  expect(page.workers()).toEqual([]);
});

test("narrow sandboxed frames answer their parent, and nobody else", async ({ page, host }) => {
  const frame = `<iframe sandbox="allow-scripts" width="360" height="640" style="border:0" src="paretour.html#embed=1&panels=map,front"></iframe>`;
  await host(`<script>heard = []; onmessage = (event) => heard.push({ from: [0, 1].find((i) => frames[i] === event.source), ...event.data })</script>${frame}${frame}`);
  await page.waitForFunction(() => window.heard.filter((message) => message.paretour === "ready").length === 2);
  await page.frames()[1].evaluate(() => parent.frames[1].postMessage({ paretour: "solve", id: "sibling", request: { evaluations: 10 } }, "*"));
  await page.evaluate((request) => {
    frames[1].postMessage({ paretour: "solve", id: 7, request }, "*");
    frames[0].postMessage({ paretour: "solve", id: 8, request: { algorithm: "nope" } }, "*");
  }, request);
  await page.waitForFunction(() => window.heard.some((message) => message.id === 7));
  const [refusal, answer, ...others] = await page.evaluate(() => window.heard.slice(2));
  expect(refusal).toMatchObject({ from: 0, paretour: "error", id: 8, message: expect.stringContaining("nope") });
  expect([answer.from, answer.paretour, answer.result.front, others]).toEqual([1, "result", nativeFront(), []]);
  expect(await page.frames()[2].evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight])).toEqual([360, 640]);
});

test("a frame rests while it is off screen", async ({ page, host }) => {
  await host(`<iframe sandbox="allow-scripts" width="800" height="400" src="paretour.html#embed=1&autoplay=1&pace=5"></iframe><div style="height:4000px"></div>`);
  const frame = page.frames()[1];
  await expect(status(frame)).toContainText("Running");
  await page.evaluate(() => scrollTo(0, 3000));
  await page.waitForTimeout(7000);
  await page.evaluate(() => scrollTo(0, 0));
  await page.waitForTimeout(300);
  expect(await progress(frame)).toBeLessThan(1);
  await expect(status(frame)).toContainText("Done");
});

test("the embed dialog previews its own snippet", async ({ page, open }) => {
  await open("#algorithm=spsa");
  await tool(page, "Share");
  await page.getByRole("button", { name: "Embed in" }).click();
  await page.locator("#embed-map").uncheck();
  await expect(page.locator("#snippet")).toHaveValue(/paretour\.html#v=1.*algorithm=spsa.*embed=1&amp;panels=front&.*sandbox="allow-scripts/);
  const preview = page.frameLocator("#embed-preview iframe");
  await expect(preview.locator("#front-view")).toBeVisible();
  await expect(preview.locator("#map-view")).toBeHidden();
});

test("the plain example plays, and sets a task", async ({ page, site }) => {
  await page.goto(`${site}examples/plain.html`);
  await expect(status(page.frameLocator("#demo"))).toContainText("Running");
  await button(page, "Find out").click();
  await expect(page.locator("#answer")).toHaveText(/[2-9] of the 24 tours/);
});

test("in reveal.js it starts and stops with its slide, and the clicker still works", async ({ page, site }) => {
  await page.goto(`${site}examples/reveal.html`);
  const frame = page.frameLocator("iframe");
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("PageDown");
  await expect(status(frame)).toContainText("Running");
  await frame.locator("#map-canvas").click();
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/#\/2$/);
  await expect(status(frame)).toContainText("Paused");
  await page.keyboard.press("PageUp");
  await expect(status(frame)).toContainText("Running");
});

test("Firefox finds the same tours", async ({ site }) => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.PARETOUR_FIREFOX, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    await page.goto(site);
    expect(await solve(page)).toEqual(nativeFront());
    const whole = await page.evaluate(async () => (await window.paretour.solve({ instance: "n9-p20-s0-40-1", algorithm: "sp-aco" })).front);
    expect(whole).toEqual(paretour("solve instances/n9-p20-s0-40-1.json --json --algorithm sp-aco").front);
    await page.waitForFunction(() => document.getElementById("status").textContent.startsWith("Done"));
  } finally {
    await browser.close();
  }
});

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`reveal.js opened on the demo's slide starts it, and the arrows turn slides ${sandbox}`, async ({ page, site }) => {
    await page.route(`${site}examples/reveal.html`, (route) => route.fulfill({ contentType: "text/html", body: read("dist/examples/reveal.html").replace("<iframe", `<iframe ${sandbox}`) }));
    await page.goto(`${site}examples/reveal.html#/1`);
    const frame = page.frameLocator("iframe");
    await expect(status(frame)).toContainText("Running");
    await frame.locator("#map-canvas").click();
    await page.keyboard.press("ArrowRight");
    await expect(page).toHaveURL(/#\/2$/);
  });
}

test("as Moodle embeds it, a small button opens the full app; in a strict sandbox it opens in place", async ({ page, host }) => {
  const frame = (attributes) => `<iframe ${attributes} width="900" height="600" src="paretour.html?embed=1&amp;token=abc#algorithm=spsa"></iframe>`;
  await host(frame("") + frame('sandbox="allow-scripts"'));
  const [full] = await Promise.all([page.waitForEvent("popup"), button(page.frames()[1], "Open the full app").click()]);
  await expect(full).toHaveURL(/paretour\.html\?token=abc#.*algorithm=spsa/);
  await expect(button(full, "Lessons")).toBeVisible();
  await full.close();
  await button(page.frames()[2], "Open the full app").click();
  await expect(button(page.frames()[2], "Lessons")).toBeVisible();
});

test("the snippet's sandbox lets the plan be printed, and a stricter one saves it", async ({ page, open, host }) => {
  await open();
  await tool(page, "Share");
  await page.getByRole("button", { name: "Embed in" }).click();
  const ours = (await page.locator("#snippet").inputValue()).match(/sandbox="(.*?)"/)[1];
  for (const sandbox of [ours, "allow-scripts allow-downloads"]) {
    await host(`<iframe sandbox="${sandbox}" width="1200" height="700" src="paretour.html#embed=1&controls=tools&tour=1,2,3,4,5,6,7,8,9"></iframe>`);
    const frame = page.frames()[1];
    await frame.evaluate(() => addEventListener("beforeprint", () => { window.printed = true; }));
    await tool(frame, "Share");
    if (sandbox === ours) {
      await frame.locator("#print-plan").click();
      await frame.waitForFunction(() => window.printed);
    } else {
      expect((await download(page, frame.locator("#print-plan"))).toString()).toContain("<h2>Plan");
    }
  }
});
