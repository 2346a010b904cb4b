// The manual that the build makes of docs/.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, expectAccessible, root, test } from "./fixtures.js";

const PAGES = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")).map((name) => name.replace(/md$/, "html"));

test("the manual lists every page, and each of its links leads somewhere", async ({ page, request, site }) => {
  await page.goto(`${site}manual/index.html`);
  const listed = await page.locator("nav a").evaluateAll((links) => links.map((link) => link.getAttribute("href")));
  expect(listed.sort()).toEqual(PAGES.sort());

  const targets = new Set();
  for (const name of ["index.html", ...PAGES]) {
    await page.goto(`${site}manual/${name}`);
    await expect(page.locator("h1"), name).toHaveCount(1);
    const addresses = await page.locator("a, img").evaluateAll((elements) => elements.map((element) => element.href ?? element.src));
    addresses.filter((address) => address.startsWith(site)).forEach((address) => targets.add(address));
  }
  for (const target of targets) {
    const response = await request.get(target);
    expect(response.status(), target).toBe(200);
    const anchor = new URL(target).hash.slice(1);
    if (anchor) expect((await response.text()).includes(`id="${anchor}"`), target).toBe(true);
  }
});

test("the manual fits a phone, and is accessible", async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  for (const name of ["index.html", ...PAGES]) {
    await page.goto(`${site}manual/${name}`);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
  }
  await page.goto(`${site}manual/embedding.html`);
  await expect(page.locator("nav [aria-current]")).toHaveAttribute("href", "embedding.html");
  await expectAccessible(page);
});
