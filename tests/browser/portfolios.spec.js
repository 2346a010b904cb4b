// The second problem: trying, choosing and opening portfolios, and the same bits as natively.
import { button, described, expect, expectAccessible, go, paretour, settled, status, test, upload } from "./fixtures.js";

const CAFE = "#instance=next-year";
const TABLE = "Project,Cost,Profit (low),Profit (high),Hours\nShop,120,90,420,300\nVan,80,40,160,150\nTerrace,210,100,310,500\nBudget,300\n";
const caption = (page) => page.locator("#caption");

for (const algorithm of ["sp-aco", "spsa", "random", "nsga2", "pls", "exact"]) {
  test(`${algorithm} gives the same portfolios in the browser as natively`, async ({ page, open }) => {
    await open();
    for (const instance of algorithm === "exact" ? ["next-year"] : ["next-year", "large-portfolio"]) {
      const result = await page.evaluate((request) => window.paretour.solve(request), { instance, algorithm, seed: 4294967295, evaluations: 1e5 });
      const native = paretour(`solve instances/${instance}.json --json --algorithm ${algorithm} --seed 4294967295 --evaluations 1e5`);
      expect(result.front.length).toBeGreaterThan(0);
      expect({ ...result, seconds: 0 }).toEqual({ ...native, seconds: 0 });
    }
  });
}

test("projects are clicked into the budget, survive a reload, and meet the ants' portfolios", async ({ page, open }) => {
  await open(`${CAFE}&activity=try&evaluations=1000000&pace=0`);
  await expect(caption(page)).toContainText("You have 60 to spend");
  const canvas = page.locator("#projects-canvas");
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: 0.15 * width, y: 0.25 * height } });
  await expect(caption(page)).toContainText("You have 20 left");
  await canvas.click({ position: { x: 0.5 * width, y: 0.25 * height } });
  await expect(page.getByText("only 20 of the budget is left").first()).toBeVisible();
  await expect(page).toHaveURL(/projects=1(&|$)/);
  await page.reload();
  await expect(caption(page)).toContainText("You have 20 left");
  await expectAccessible(page);
  await button(page, "Let the ants try").click();
  await expect(caption(page)).toContainText(/found \d+ portfolios.*beaten by/);
});

test("a brush is set by a drag and by keys, and narrows the projects", async ({ page, open }) => {
  await open(`${CAFE}&activity=choose`);
  await expect(caption(page)).toContainText("Drag along an axis");
  await settled(page);
  const before = await described(page, "projects");
  const { x, y, width, height } = await page.locator("#parallel-canvas").boundingBox();
  await page.mouse.move(x + width / 2, y + 0.15 * height);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + 0.4 * height, { steps: 4 });
  await page.mouse.up();
  await expect(caption(page)).toContainText(/\d+ of \d+ portfolios remain/);
  await expect.poll(() => described(page, "projects")).not.toBe(before);
  await button(page, "Clear filters").click();
  await expect(page).not.toHaveURL(/brush=/);
  await page.locator("#parallel-canvas").focus();
  for (const key of ["ArrowRight", "ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/brush=/);
  await expectAccessible(page);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a finger brushes an axis", async ({ page, open }) => {
    await open(`${CAFE}&activity=choose`);
    await expect(caption(page)).toContainText("Drag along an axis");
    await settled(page);
    const { x, y, width, height } = await page.locator("#parallel-canvas").boundingBox();
    const screen = await page.context().newCDPSession(page);
    const at = (share) => [{ x: x + width / 2, y: y + share * height }];
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0.15) });
    for (const share of [0.2, 0.3, 0.4]) await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(caption(page)).toContainText(/\d+ of \d+ portfolios remain/);
  });
});

test("years are played with the chosen portfolio, and it is printed", async ({ page, open }) => {
  await open(`${CAFE}&activity=choose&pick=3,4`);
  await button(page, "Add 1,000 years").click();
  await expect(caption(page)).toContainText(/1,?000 years played/);
  await button(page, "Details…").click();
  await expectAccessible(page);
  await page.evaluate(() => { window.print = () => dispatchEvent(new Event("beforeprint")); });
  await button(page, "Print plan").click();
  await page.emulateMedia({ media: "print" });
  await expect(page.getByText("2 projects, for 35 of a budget of 60.")).toBeVisible();
});

test("a table of projects opens as a portfolio, and undo goes back to the tours", async ({ page, open }) => {
  await open("#activity=watch");
  await upload(page, "projects.csv", TABLE);
  await expect(page.locator("#root")).toHaveAttribute("data-problem", "portfolio");
  await go(page, "Watch");
  await expect(status(page)).toContainText("the true front has");
  expect(await described(page, "front")).toContain("ortfolio");
  await page.keyboard.press("Control+z");
  await expect(page.locator("#map-canvas")).toBeVisible();
});
