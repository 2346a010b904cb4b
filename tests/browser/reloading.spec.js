// What a real browser must do for a reload, a double click and typed text to lose nothing.
import { button, described, expect, settled, status, test, tool, type } from "./fixtures.js";

const dayKeys = (page) => page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith("paretour.day.")));

async function reload(page) {
  await page.reload();
  await page.locator("[data-ready]").waitFor();
}

test("a reload at once keeps the edit, also one that is still being typed, and makes no second day", async ({ page, open }) => {
  await open("#instance=mossford");
  await tool(page, "Table");
  await type(page, "#edit-name", "Monday");
  await expect(page).toHaveURL(/data=/);
  await type(page, "#name-1", "Ann");
  await page.locator("#name-2").fill("Bo");
  await expect(page.locator("#saved")).toContainText("Not saved until you leave the field");
  await reload(page);
  await tool(page, "Table");
  await expect(page.locator("#name-1")).toHaveValue("Ann");
  await expect(page.locator("#name-2")).toHaveValue("Bo");
  await type(page, "#name-3", "Cy");
  await expect(page.locator("#saved")).toHaveText(/^Saved in this browser/);
  expect(await dayKeys(page)).toHaveLength(1);
});

test("a reload brings back a finished run, the price and the days played", async ({ page, open }) => {
  await open("#instance=mossford&evaluations=1000000&pace=0&autoplay=1");
  await expect(status(page)).toContainText("Done");
  await button(page, "Plan").click();
  await page.locator("#price").fill("0.5");
  await button(page, "Add 1,000 days").click();
  await expect(page.locator("#caption")).toContainText("1000 days played");
  await settled(page);
  const views = () => Promise.all(["front", "map", "histogram"].map((view) => described(page, view)));
  const before = await views();
  await reload(page);
  await expect.poll(views).toEqual(before);
  await expect(page.locator("#price")).toHaveValue("0.5");
});

test("a window moves past its other end, and a double click removes one customer", async ({ page, open }) => {
  await open("#instance=mossford");
  await tool(page, "Table");
  await type(page, "#open-8", "11:00");
  await expect(page.locator("#saved")).toContainText("Not saved");
  await type(page, "#close-8", "13:00");
  await expect(page.locator("#saved")).toHaveText(/^Saved in this browser/);
  await expect(page.locator(".problem:visible")).toHaveCount(0);
  expect(await page.evaluate(() => Object.values(localStorage).join())).toContain("[660,780]");
  await button(page, "Remove customer 2").dblclick();
  await expect(page.locator("#edit-rows tr")).toHaveCount(9);
});

test("the article keeps its answers", async ({ page, site }) => {
  const figure = page.locator('paretour-figure[link*="lesson=dominance&lesson_step=3"]');
  await page.goto(`${site}course.html`);
  await figure.locator("#choice-2").click();
  await page.reload();
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator("#choice-2")).toHaveAttribute("data-verdict", "right");
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(["paretour.lesson.dominance"]);
});
