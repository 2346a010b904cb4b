// Running: the three views, the transport, the page API, and what happens when things go wrong.
import { button, described, expect, frontRows, paretour, pixels, progress, read, shapes, status, stored, test, tool, type, upload } from "./fixtures.js";

const tours = (result) => result.front.map(({ tour, estimates, objectives }) => ({ tour, estimates, objectives }));

for (const algorithm of ["sp-aco", "spsa", "random", "nsga2", "pls", "exact"]) {
  test(`${algorithm} solves a built-in instance and an opened file, in all three views`, async ({ page, open }) => {
    await open("#evaluations=2000000&pace=1");
    await page.getByLabel("Algorithm", { exact: true }).selectOption(algorithm);
    for (const file of [null, JSON.stringify(stored)]) {
      if (file) await upload(page, "monday.json", file);
      await expect(status(page)).toContainText("Ready · the true front has");
      const views = () => Promise.all(["map", "front", "timeline"].map((view) => pixels(page, view)));
      const before = await views();
      await button(page, "Run").click();
      await expect(status(page)).toContainText(/Done .* of \d+ true points found/);
      (await views()).forEach((picture, view) => expect(picture).not.toBe(before[view]));
    }
  });

  test(`${algorithm} gives the same bits in the browser as natively`, async ({ page, open }) => {
    await open();
    for (const instance of [stored, JSON.parse(read("instances/n9-p30-s0-40-1.json"))]) {
      const result = await page.evaluate((request) => window.paretour.solve(request), { instance, algorithm, seed: 4294967295, evaluations: 1e6 });
      const native = paretour(`solve - --json --algorithm ${algorithm} --seed 4294967295 --evaluations 1e6`, instance);
      expect({ ...result, seconds: 0 }).toEqual({ ...native, seconds: 0 });
    }
  });
}

test("pausing, stepping and pace do not change the result", async ({ page, open }) => {
  await open("#evaluations=3000000&pace=60&seed=5");
  await button(page, "Run").click();
  await expect.poll(() => progress(page)).toBeGreaterThan(0);
  await button(page, "Pause").click();
  await expect(status(page)).toContainText("Paused");
  await expect(async () => {
    const paused = await progress(page);
    await page.waitForTimeout(700);
    expect(await progress(page)).toBe(paused);
  }).toPass({ timeout: 10_000 });
  await button(page, "Step").click();
  await button(page, "Pseudocode").click();
  await page.locator("#grain").selectOption({ label: "Step: one period" });
  await button(page, "Step").click();
  await expect(page.locator("#pseudocode [aria-current]")).toContainText("archive it");
  await button(page, "Run").click();
  await button(page, "More").click();
  await page.getByRole("slider", { name: "Pace" }).press("End");
  await expect(page.locator("#pace-value")).toHaveText("Full speed");
  await expect(status(page)).toContainText("Done");
  const native = paretour("solve instances/n9-p30-s0-40-2.json --json --algorithm sp-aco --seed 5 --evaluations 3e6");
  expect(await page.locator("#front-rows button").allTextContents()).toEqual(native.front.map(({ tour }) => tour.join(" ")));
  await button(page, "Reset").click();
  await expect(status(page)).toContainText("Ready");
  expect([await frontRows(page), await progress(page)]).toEqual([[], 0]);
});

test("a point on the front shows its tour, and a customer lights up in both other views", async ({ page, open }) => {
  await open("#algorithm=exact&pace=0&autoplay=1");
  await expect(status(page)).toContainText("Done");
  const last = (await shapes(page, "front")).discs.filter(({ r }) => r === 4.2).at(-1);
  await page.mouse.click(last.x, last.y);
  await page.mouse.move(0, 0);
  const tour = (await page.locator("#front-rows button").last().textContent()).replaceAll(" ", ", ");
  await expect.poll(() => described(page, "map")).toContain(tour);
  const [customer, timeline] = [(await shapes(page, "map")).at("8"), await pixels(page, "timeline")];
  await page.mouse.move(customer.x, customer.y);
  await expect.poll(() => pixels(page, "timeline")).not.toBe(timeline);
});

test("bad input gets a message beside its control, and nothing is lost", async ({ page, open }) => {
  await open("#evaluations=500000&pace=0&autoplay=1");
  await expect(status(page)).toContainText("Done");
  const before = await frontRows(page);
  await upload(page, "typo.json", JSON.stringify(stored).replace("window", "windw"));
  await expect(page.getByRole("alert")).toContainText('unknown field "windw". Did you mean "window"?');
  await tool(page, "Settings");
  await type(page, "#set-evaporation", "2");
  await expect(page.locator("#set-evaporation-problem")).toContainText("from 0 to 1");
  await page.getByLabel("Instance", { exact: true }).selectOption("more");
  await page.locator("#generate-customers").fill("2000");
  await button(page, "Generate").click();
  await expect(page.locator("#generate-problem")).toContainText("1,000");
  expect(await frontRows(page)).toEqual(before);
  await expect(page.locator("#instance")).toHaveValue("n9-p30-s0-40-2");
});

test("enumeration is off above its cap and says why; brute force says how long it takes", async ({ page, open }) => {
  await open();
  await page.locator("#algorithm").selectOption("ce-bfs");
  await expect(page.locator("#notice")).toContainText(/363k tours × 10k scenarios will take about \d+/);
  await tool(page, "Import");
  await button(page, "Generate").click();
  await expect(page.locator("#algorithm [value=exact]")).toHaveText(/above 15 customers; use PLS/);
  await expect(page.locator("#algorithm [value=exact]")).toBeDisabled();
  await expect(page.locator("#algorithm")).toHaveValue("pls");
  await expect(page.evaluate(() => window.paretour.solve({ algorithm: "exact" }))).rejects.toThrow("limited to 15 customers");
});

test("calls wait for the module and for each other, and reject with readable errors", async ({ page, site }) => {
  await page.addInitScript(() => addEventListener("DOMContentLoaded", () => {
    window.early = Promise.all([1, 2].map((seed) => window.paretour.solve({ algorithm: "spsa", seed, seconds: 0.1 })));
  }));
  await page.goto(site);
  expect((await page.evaluate(() => window.early)).map(({ seed, front }) => [seed, front.length > 0])).toEqual([[1, true], [2, true]]);
  const refusal = (request) => page.evaluate((request) => window.paretour.solve(request).catch((error) => error instanceof Error && error.message), request);
  expect(await refusal({ algorithm: "ants" })).toContain('unknown algorithm "ants"');
  expect(await refusal({ seed: 1.5 })).toContain("seed");
  expect(await refusal({ evaluation: 5 })).toContain('Did you mean "evaluations"');
  expect(await refusal({ instance: { ...stored, depot: { x: NaN, y: 0 } } })).toContain("NaN");
  expect(await refusal(undefined)).toContain("object");
  const interrupted = refusal({ seconds: 100 });
  await expect(status(page)).toContainText("Running");
  await button(page, "Reset").click();
  expect(await interrupted).toContain("stopped");
});

for (const [death, act] of [["throws", () => setTimeout(() => { throw new Error("boom"); })], ["falls silent", () => self.close()]]) {
  test(`a worker that ${death} is reported and replaced`, async ({ page, open }) => {
    await open("#pace=100");
    await expect(status(page)).toContainText("the true front has");
    const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Run").click()]);
    await expect.poll(() => progress(page)).toBeGreaterThan(0);
    await worker.evaluate(act).catch(() => {});
    await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
    const request = { algorithm: "random", evaluations: 1e5 };
    expect(tours(await page.evaluate((request) => window.paretour.solve(request), request)).length).toBeGreaterThan(0);
  });
}

test("the page loads in three requests, and the single file is 3.1 MB at most", async ({ page, open }) => {
  const addresses = [];
  page.on("response", (response) => response.url().startsWith("http") && addresses.push(response.url()));
  await open();
  expect(addresses).toHaveLength(3);
  await expect(page.locator('head link[rel="preload"][href$=".wasm"]')).toHaveCount(1);
  expect(Buffer.byteLength(read("dist/paretour.html"))).toBeLessThanOrEqual(3_100_000);
});

test("a browser whose CSS is too old gets a sentence", async ({ page, site }) => {
  await page.addInitScript(() => { CSS.supports = () => false; });
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("Chrome 105, Firefox 121, Safari 16.4");
});

test("a browser without SIMD gets a sentence", async ({ page, site }) => {
  await page.addInitScript(() => { WebAssembly.validate = () => false; });
  await page.goto(site);
  await expect(page.getByRole("alert")).toContainText("Chrome 105, Firefox 121, Safari 16.4");
});

test("settings that stop a solver from working get a warning, with the mend as a button", async ({ page, open }) => {
  await open("#algorithm=spsa&end_temperature=0.2&evaluations=100000&pace=0");
  await button(page, "Run").click();
  await expect(status(page)).toContainText("Done");
  await expect(page.locator("#warning")).toContainText("will never cool below");
  await button(page, "Set end temperature back to 0.01").click();
  await expect(page.locator("#warning")).toBeHidden();
  await expect(page).not.toHaveURL(/end_temperature=/);

  await open("#race=spsa,sweeps_per_level:1000000000&seconds=0.1&pace=0&autoplay=1");
  await expect(page.locator("#warning")).toContainText("SPSA ended before it was cold");
  await button(page, "Dismiss the warning").click();
  await expect(page.locator("#warning")).toBeHidden();
});
