// The five activities as a visitor meets them: few controls, something to see, and a talk by clicker.
import { button, described, expect, go, settled, test, tool } from "./fixtures.js";

/** Runs in the page: the height of the middle of each control in view, apart from the heading's and the views' corners. */
function controlRows() {
  const controls = document.querySelectorAll(":is(.bar, #lab > .row) :is(button, select, input)");
  return Array.from(controls).filter((control) => control.checkVisibility({ visibilityProperty: true })).map((control) => {
    const { top, bottom } = control.getBoundingClientRect();
    return { isInBar: Boolean(control.closest(".bar")), middle: (top + bottom) / 2 };
  });
}

const OPENINGS = [["Try it"], ["Watch"], ["Compare"], ["Compare", "Many runs"], ["Plan"], ["Plan", "Edit customers"], ["Lab"]];

test("on a laptop each activity opens with one row of at most ten controls, and the Lab with twelve", async ({ page, open }) => {
  await open("");
  await expect(page.locator("#activities button")).toHaveText(["Try it", "Watch", "Compare", "Plan", "Lab"]);
  for (const way of OPENINGS) {
    await go(page, ...way);
    await settled(page);
    const controls = await page.evaluate(controlRows);
    const middles = controls.filter(({ isInBar }) => isInBar).map(({ middle }) => middle);
    expect(middles.length, way.join()).toBeGreaterThan(0);
    expect(controls.length, way.join()).toBeLessThanOrEqual(way[0] === "Lab" ? 12 : 10);
    expect(Math.max(...middles) - Math.min(...middles), way.join()).toBeLessThan(4);
  }
});

test("Back and Step show only at rest, and the slider holds still meanwhile", async ({ page, open }) => {
  await open("#pace=60");
  const slider = await page.locator("#progress").boundingBox();
  await button(page, "Run").click();
  await expect(page.locator("#step")).toBeHidden();
  expect(await page.locator("#progress").boundingBox()).toEqual(slider);
  await button(page, "Pause").click();
  await expect(page.locator("#step")).toBeVisible();
});

test("More closes at a click beside it", async ({ page, open }) => {
  await open();
  await button(page, "More").click();
  await expect(button(page, "Settings…")).toBeVisible();
  await page.locator("#caption").click();
  await expect(page.locator("#open-settings")).toBeHidden();
});

test("a clicker goes through the demo in full screen, and a customer moves by key", async ({ page, open }) => {
  await open("");
  await tool(page, "Lessons");
  await page.getByRole("button", { name: "Present the demo" }).click();
  for (const words of ["In which order", "simulated ants", "No tour is best", "never late", "1,000 random days", "Move a customer"]) {
    await expect(page.locator("#lesson-text")).toContainText(words);
    await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
    await page.keyboard.press("PageDown");
  }
  await expect.poll(() => described(page, "front")).toContain("Chosen");
  const before = await described(page, "front");
  await page.locator("#map-canvas").press("ArrowDown");
  for (let presses = 0; presses < 10; presses++) await page.keyboard.press("Shift+ArrowUp");
  await expect(button(page, "Undo")).toBeEnabled();
  await expect.poll(() => described(page, "front")).not.toBe(before);
  await expect(page.locator("#lesson-text")).toContainText("Move a customer");
});

test("the help links to the manual", async ({ page, open }) => {
  await open("");
  await button(page, "Help and keys").click();
  const [manual] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Read the manual" }).click()]);
  await expect(manual.getByRole("heading", { level: 1 })).toContainText("manual");
});
