// The README's first command, as far as it can be tried on a machine that has built the page.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/lib/browser.js";
import { serve, serveFrom } from "../../scripts/lib/server.js";
import { watch } from "../../scripts/lib/watch.js";

test("a port that is taken gives way to the next free one", async ({ request }) => {
  const first = await serve();
  const taken = Number(new URL(first.url).port);
  const second = await serveFrom(taken);
  expect(second.port).toBeGreaterThan(taken);
  expect(await (await request.get(second.url)).text()).toContain(">Paretour: short route or punctual one?</title>");
  first.close();
  second.close();
});

test("a failure ends in one sentence that says what to do", () => {
  const badPort = spawnSync("scripts/serve", ["eighty"], { cwd: root, encoding: "utf8" });
  expect([badPort.status, badPort.stderr]).toEqual([1, 'error: "eighty" is no port, so give a number from 1 to 65535: scripts/serve 8080\n']);

  const script = 'source scripts/lib/steps.sh; seconds_between_news=1; attempt Working sh -c "echo half way; sleep 3; exit 7" || fail "Do this."';
  const { status, stderr } = spawnSync("bash", ["--norc", "-euc", script], { cwd: root, encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^==> Working\n( +\d s .*\n)+half way\nerror: Do this\.\n$/);
});

test("watching builds after each change, compiles Rust only when it must, and outlives a failure", async () => {
  const [rust, page] = ["rust", "page"].map((name) => test.info().outputPath(name));
  for (const folder of [rust, page]) mkdirSync(folder, { recursive: true });
  const builds = [];
  const news = [];
  let isBroken = false;
  const build = async (withRust) => {
    builds.push(withRust ? "all" : "page");
    return !isBroken;
  };
  const stopper = new AbortController();
  const listener = { onFirstBuilt: () => news.push("first"), say: (line) => news.push(line.split(" ", 1)[0]), signal: stopper.signal };
  const watching = watch({ rust: [rust], page: [page], build }, listener);
  const change = async (file) => {
    const before = builds.length;
    writeFileSync(file, "");
    await expect.poll(() => builds.length).toBe(before + 1);
  };

  await change(join(page, "style.css"));
  isBroken = true;
  await change(join(rust, "broken.rs"));
  // The modules are out of date until the Rust is mended, so a change of style must not be called a success.
  await change(join(page, "other.css"));
  isBroken = false;
  await change(join(rust, "mended.rs"));
  stopper.abort();
  await watching;
  expect(builds).toEqual(["all", "page", "all", "all", "all"]);
  expect(news).toEqual(["first", "Built", "Built", "The", "The", "Built"]);
});

test("while watching, an open page reloads when its file is written", async ({ page }) => {
  const server = await serve({ live: true });
  await page.goto(`${server.url}manual/index.html`);
  await page.waitForResponse(/\?news$/);
  const reloaded = page.waitForEvent("load");
  utimesSync(join(root, "dist/manual/index.html"), new Date(), new Date());
  await reloaded;
  await expect(page.locator("h1")).toHaveText("The Paretour manual");
  server.close();
});

test("while watching, the app takes new styles without reloading", async ({ page }) => {
  const server = await serve({ live: true });
  await page.goto(server.url);
  await page.locator("[data-ready]").waitFor();
  await page.evaluate(() => { window.isSameVisit = true; });
  const news = await (await page.request.get(`${server.url}?news`)).json();
  expect(news.styles).toContain(readFileSync(join(root, "www/style.css"), "utf8"));
  await page.route(/\?news$/, (route) => route.fulfill({ json: { ...news, styles: `${news.styles} h1 { color: rgb(1, 2, 3) }` } }));
  await expect(page.locator("h1")).toHaveCSS("color", "rgb(1, 2, 3)");
  expect(await page.evaluate(() => window.isSameVisit)).toBe(true);
  server.close();
});
