// Teaching: stepping, races, days, presenting, pictures and the study.
import { button, described, download, expect, paretour, pixels, settled, status, test, tool, type } from "./fixtures.js";

test("SP-ACO steps through its pseudocode with live numbers, and shows its pheromone", async ({ page, open }) => {
  await open();
  await button(page, "Look inside").click();
  await button(page, "Pseudocode").click();
  for (const [sentence, line] of [[/Period 1 puts weight 0\.\d\d/, "draw weights"], [/Ant 1 of 200 .* leads the round/, "Each ant"]]) {
    await button(page, "Step").click();
    await expect(page.locator("#caption")).toHaveText(sentence);
    await expect(page.locator("#pseudocode [aria-current]")).toContainText(line);
  }
  await page.locator("#grain").selectOption({ label: "Step: one period" });
  await button(page, "Step").click();
  await expect(page.locator("#caption")).toContainText("Over 50 days, round 10's winner costs");
  await settled(page);
  const blended = await pixels(page, "map");
  await page.locator("#layer").selectOption({ label: "Trail: lateness" });
  await expect.poll(() => pixels(page, "map")).not.toBe(blended);
  expect((await download(page, page.locator("#map-svg"))).toString()).toContain("Pheromone for lateness, 0 to 5");
});

test("SPSA shows its temperature, and every solver can be stepped", async ({ page, open }) => {
  await open("#show=inside&evaluations=1000000");
  for (const [algorithm, grain, sentence] of [["random", "find", "enters the archive"], ["nsga2", "generation", "Generation 1 keeps 100"], ["pls", "neighbour", "same 128 days"], ["spsa", "temperature level", "temperature falls"]]) {
    await page.locator("#algorithm").selectOption(algorithm);
    await page.locator("#grain").selectOption({ label: `Step: one ${grain}` });
    await button(page, "Step").click();
    await expect(page.locator("#caption")).toContainText(sentence);
  }
  expect(await described(page, "temperature")).toMatch(/archive opens below .* moves accepted/);
});

test("a race scores each lane as its own run would, and a result can be pinned", async ({ page, open }) => {
  await open("#evaluations=1000000&pace=1");
  await tool(page, "Entrants");
  await button(page, "Remove SPSA").click();
  await button(page, "Remove Random").click();
  await page.locator("#rival").selectOption("pls");
  await button(page, "Add").click();
  await button(page, "Add a copy of the first").click();
  await page.locator("#rivals summary").last().click();
  await type(page, "#rival-1-archive_sample", "100");
  await button(page, "Run").click();
  await expect(status(page)).toContainText("Done");
  const sizes = ["sp-aco", "pls", "sp-aco --set archive_sample=100"].map((lane) => paretour(`solve instances/n9-p30-s0-40-2.json --json --evaluations 1e6 --algorithm ${lane}`).front.length);
  await expect(page.locator("#standings tbody td:nth-child(2)")).toHaveText(sizes.map(String));
  await button(page, "Pin this result").click();
  await button(page, "Reset").click();
  await expect(page.locator("#standings tbody th")).toHaveText(["Pinned: SP-ACO, seed 1"]);
});

test("a day plays on the map and the timeline, and many days settle on the expected value", async ({ page, open }) => {
  await open("#instance=n9-p20-s0-20-1&algorithm=exact&tour=1,8,2,7,4,6,5,9,3&show=days&panels=map,timeline");
  await button(page, "Play one day").click();
  const before = [await pixels(page, "map"), await pixels(page, "timeline")];
  await expect.poll(async () => (await pixels(page, "map")) !== before[0] && (await pixels(page, "timeline")) !== before[1]).toBe(true);
  for (let batch = 0; batch < 5; batch++) await button(page, "Add 1,000 days").click();
  await expect(page.locator("#caption")).toContainText("5001 days");
  const [, mean, expected] = (await described(page, "histogram")).match(/5001 days: ([\d.]+)\. Expected: ([\d.]+)\. With average times: 0\.00/);
  expect([expected, Math.abs(mean - expected) < 0.6]).toEqual(["8.42", true]);
});

test("a talk can be given from the keyboard", async ({ page, open }) => {
  await open("#evaluations=500000");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Run or pause");
  for (const key of ["Escape", "f", "Space"]) await page.keyboard.press(key);
  await expect(status(page)).toContainText("Done");
  await settled(page);
  const chosen = await described(page, "map");
  await page.keyboard.press("ArrowLeft");
  await expect.poll(() => described(page, "map")).not.toBe(chosen);
  for (const key of ["p", "2"]) await page.keyboard.press(key);
  await expect(page.locator("#map-view")).toBeHidden();
  expect((await page.locator("#front-canvas").boundingBox()).width).toBeGreaterThan(1100);
  expect(await page.locator("#caption").evaluate((text) => parseFloat(getComputedStyle(text).fontSize))).toBeGreaterThan(720 / 40);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
});

test("Space runs after a click on Present, and after a panel was opened or closed by its key", async ({ page, open }) => {
  for (const keys of [null, ["i"], ["c", "Escape"]]) {
    await open();
    if (!keys) await button(page, "Present").click();
    for (const key of [...(keys ?? []), "Space"]) await page.keyboard.press(key);
    await expect(status(page)).toContainText("Running");
  }
});

test("each view saves as a large PNG and as well-formed SVG", async ({ page, open }) => {
  await open("#instance=boiler-service&algorithm=exact&pace=0&autoplay=1&panels=map,front,timeline,progress");
  await expect(status(page)).toContainText("Done");
  for (const [view, words] of [["map", "Quillfern Bakery"], ["front", "Expected lateness"], ["timeline", "Tansy & Wick"], ["progress", "evaluations"]]) {
    const png = await download(page, page.locator(`#${view}-png`));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 900]).toEqual(["PNG", true]);
    const svg = (await download(page, page.locator(`#${view}-svg`))).toString();
    const parsed = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.outerHTML, svg);
    expect([parsed.includes("parsererror"), parsed.replaceAll("&amp;", "&").includes(words)]).toEqual([false, true]);
  }
});

test("a study can be stopped and carried on, and gives the command line's numbers", async ({ page, open }) => {
  // With many cores it would be over before it could be stopped.
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await open();
  await tool(page, "Study");
  await button(page, "Preset: the paper's 12 × 3 × 100").click();
  await expect(page.locator("#study-runs")).toHaveValue("100");
  await page.locator("#study-runs").fill("4");
  await page.locator("#study-evaluations").fill("3e6");
  await button(page, "Start").click();
  await expect(page.locator("#study-status")).toContainText("left");
  await button(page, "Stop").click();
  await button(page, "Table…").click();
  await expect(page.locator("#study-caption")).toContainText("the finished ones among 4 runs");
  await button(page, "Carry on").click();
  await expect(page.locator("#study-status")).toHaveText("144 of 144 runs: done", { timeout: 90_000 });
  await expect(page.locator("#study-table tbody tr")).toHaveCount(13);
  await expect(page.locator("#caption")).toHaveText(/^On average \S+ finds \d+% of the best tours, against/);
  await expect(page.locator("#study-table tbody tr:has(mark)")).toHaveCount(12);
  expect(JSON.parse(await download(page, button(page, "JSON")))).toEqual(paretour("study --runs 4 --evaluations 3e6 --json"));
  for (const [format, start] of [["CSV", "instance,"], ["Markdown", "Mean Q1"], ["LaTeX", "\\begin{table}"]]) {
    expect((await download(page, button(page, format))).toString().startsWith(start)).toBe(true);
  }
  expect(await described(page, "boxes")).toContain("SP-ACO: median");
  await button(page, "Progress").click();
  await expect.poll(() => described(page, "convergence")).toContain("after 3M");
  await button(page, "Fronts").click();
  await expect.poll(() => described(page, "attainment")).toContain("The typical front");
});
