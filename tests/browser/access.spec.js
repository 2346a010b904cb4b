// For everyone: axe-core, keyboards, phones and reduced motion.
import { PANELS, button, described, expect, expectAccessible, go, settled, shapes, status, test, tool } from "./fixtures.js";

for (const colorScheme of ["light", "dark"]) {
  test(`axe-core finds nothing in any panel or dialog, ${colorScheme}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open("#instance=boiler-service&evaluations=300000&pace=0&race=spsa&title=T&text=x&question=y&seed=bad");
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    await expectAccessible(page);
    await button(page, "Run").click();
    await expect(status(page)).toContainText("Done");
    for (const panel of Object.keys(PANELS)) {
      await tool(page, panel);
      await expectAccessible(page);
    }
    await page.getByRole("button", { name: "Embed in" }).click();
    await expectAccessible(page);
    await button(page, "Close the embedding").click();
    await button(page, "Help and keys").click();
    await expectAccessible(page);
    await button(page, "Close the help").click();
    await tool(page, "Study");
    await page.locator("#study-evaluations").fill("1000");
    await button(page, "Start").click();
    await expect(page.locator("#study-status")).toContainText("done");
    await expectAccessible(page);
    await button(page, "Table…").click();
    await expectAccessible(page);
    await go(page, "Watch");
    await button(page, "Step").click();
    await button(page, "Pseudocode").click();
    await expectAccessible(page);
    await go(page, "Try it");
    await expectAccessible(page);
    await go(page, "Watch");
    await button(page, "Present").click();
    await button(page, "More").click();
    await expectAccessible(page);
    await open("#embed=1&panels=map,front");
    await expectAccessible(page);
  });
}

test("the first screen fits 1280 by 720", async ({ page, open }) => {
  await open("");
  expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight])).toEqual([1280, 720]);
});

test("the heading fits the narrowest window that is laid out as a laptop", async ({ page, open }) => {
  await page.setViewportSize({ width: 720, height: 720 });
  await open("");
  await expect(button(page, "Help and keys")).toBeInViewport({ ratio: 1 });
  expect((await page.locator("header").boundingBox()).height).toBeLessThan(45);
});

test("the focus follows Run and Pause, and the map is read out by keyboard", async ({ page, open }) => {
  await open("#instance=boiler-service");
  await button(page, "Run").press("Enter");
  await expect(button(page, "Pause")).toBeFocused();
  await expect.poll(() => described(page, "map")).toContain("The tour visits");
  await page.keyboard.press("Enter");
  await expect(button(page, "Run")).toBeFocused();
  await button(page, "More").press("Enter");
  await button(page, "Settings…").press("Enter");
  await page.keyboard.press("Tab");
  await expect(button(page, "Close the panel")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(button(page, "Watch")).toBeFocused();
  await page.locator("#map-canvas").press("ArrowDown");
  await expect(page.locator("#announcer")).toContainText("Quillfern Bakery 8:00–9:30, reached about");
});

test("keys work in the very moment after a dialog or a panel has closed", async ({ page, open }) => {
  for (const [key, control] of [["?", "#help-dialog .close"], [",", "#seed"]]) {
    await open();
    await page.keyboard.press(key);
    await page.locator(control).evaluate((control) => {
      control.focus();
      control.closest("dialog, aside").querySelector(".close").click();
      control.dispatchEvent(new KeyboardEvent("keydown", { key: " ", bubbles: true }));
    });
    await expect(status(page)).toContainText("Running");
  }
});

test("with reduced motion a day is shown at once", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.clock.install();
  await open("#instance=n9-p20-s0-20-1&algorithm=exact&tour=1,8,2,7,4,6,5,9,3&show=days");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press("d");
  await page.clock.runFor(200);
  await expect(page.locator("#caption")).toContainText("1 day played");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test("nothing overflows, canvases are sharp, and a finger chooses and drags", async ({ page, open, context }) => {
    await open("#algorithm=exact&pace=0");
    await button(page, "Run").tap();
    await expect(status(page)).toContainText("Done");
    expect(await page.locator("#map-canvas").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
    await page.locator("#front-canvas").scrollIntoViewIfNeeded();
    await settled(page);
    const [before, point] = [await described(page, "map"), (await shapes(page, "front")).discs.filter(({ r }) => r === 4.2).at(-1)];
    await page.touchscreen.tap(point.x, point.y);
    await expect.poll(() => described(page, "map")).not.toBe(before);
    for (const panel of [...Object.keys(PANELS), "Table"]) {
      await tool(page, panel);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
    await page.locator("#map-canvas").scrollIntoViewIfNeeded();
    await expect(page.locator("#map-canvas")).toHaveCSS("touch-action", "none");
    const [x, from, session] = [await page.locator("#x-2").inputValue(), (await shapes(page, "map")).at("2"), await context.newCDPSession(page)];
    // The time stamps make this a flick, after which the very next tap must still count.
    const began = Date.now() / 1000;
    for (const [step, type] of ["touchStart", "touchMove", "touchMove", "touchMove", "touchEnd"].entries()) {
      const touchPoints = type === "touchEnd" ? [] : [{ x: from.x - 20 * step, y: from.y }];
      await session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: began + 0.016 * step });
    }
    await expect(page.locator("#x-2")).not.toHaveValue(x);
    await button(page, "Undo").tap();
    await expect(page.locator("#x-2")).toHaveValue(x);
  });
});
