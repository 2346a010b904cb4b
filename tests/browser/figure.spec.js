// <paretour-figure> in other people's pages, and the course article that is made of it.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { button, described, expect, expectAccessible, paretour, progress, root, status, test, tool } from "./fixtures.js";
import { LESSONS, student } from "./student.js";

const SCRIPT = `<script src="paretour-figure.js"></script>`;
const LISTENER = `<script>heard = []; for (const name of ["paretour-result", "paretour-answer"]) addEventListener(name, (event) => heard.push(event.detail))</script>`;
const figure = (link, id = "one") => `<paretour-figure id="${id}" link="${link}"></paretour-figure>`;
const heard = (page) => page.evaluate(() => window.heard);

test("a figure solves from a disk, tells its host, and leaves it alone", async ({ page, context }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  copyFileSync(join(root, "dist/paretour-figure.js"), join(outputDir, "paretour-figure.js"));
  writeFileSync(join(outputDir, "host.html"), `<!doctype html>${LISTENER}${SCRIPT}${SCRIPT}<style>html { font-size: 40px; text-transform: uppercase }</style><button>Mine</button>${figure("instance=boiler-service&panels=map,front")}`);
  await context.setOffline(true);
  const address = `${pathToFileURL(join(outputDir, "host.html"))}?seed=9#algorithm=spsa`;
  await page.goto(address);
  const result = await page.locator("#one").evaluate((one) => one.solve({ algorithm: "pls", evaluations: 1e5 }));
  expect(result.front).toEqual(paretour("solve instances/boiler-service.csv --json --algorithm pls --evaluations 1e5").front);
  expect(await heard(page)).toEqual([result]);
  await page.keyboard.press("r");
  await expect(status(page)).toContainText("Done");
  await expect(button(page, "Run")).toHaveCSS("font-size", "14px");
  await expect(status(page)).toHaveCSS("text-transform", "none");
  await expect(button(page, "Mine")).toHaveCSS("cursor", "default");
  expect([page.url(), await page.evaluate(() => localStorage.length)]).toEqual([address, 0]);
});

test("it sizes itself, takes its host's colours, and follows its link", async ({ page, host }) => {
  await host(`${SCRIPT}<style>.night { background: #111; color: #eee }</style><div style="width: 900px">${figure("instance=mossford&panels=front&controls=price")}</div>`);
  await expect(page.locator(".bar :is(button, input, select):visible")).toHaveCount(1);
  await expect(page.locator("#root")).toHaveAttribute("data-theme", "light");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(page.locator("#root")).toHaveAttribute("data-theme", "dark");
  await page.locator("#one").evaluate((one) => { one.link = "instance=mossford&panels=map,front"; });
  for (const [width, isAbreast] of [[900, true], [340, false]]) {
    await page.locator("#one").evaluate((one, width) => { one.parentElement.style.width = `${width}px`; }, width);
    await expect(page.locator("#views")).toHaveAttribute("data-pattern", isAbreast ? "even" : "stack");
    expect((await page.locator("#front-canvas").boundingBox()).height).toBeGreaterThan(220);
    expect(await page.locator("#root").evaluate((root) => [root.scrollWidth - root.clientWidth, root.scrollHeight - root.clientHeight])).toEqual([0, 0]);
  }
});

test("twelve share one module and four workers, and rest off screen", async ({ page, host }) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 16 });
    const { instantiate } = WebAssembly;
    window.modules = 0;
    WebAssembly.instantiate = (...given) => { window.modules++; return instantiate(...given); };
  });
  const runs = Array.from({ length: 11 }, (_, index) => figure(`panels=front&autoplay=1&pace=60&seed=${index}`, `run-${index}`));
  await host(`${SCRIPT}${figure("race=spsa&evaluations=1e6&panels=boxes&controls=study")}${runs.join("")}`);
  await button(page, "Run each 20 times").click();
  await expect(page.locator("#one #study-status")).toContainText("done");
  const last = page.locator("#run-10");
  expect(await progress(last)).toBe(0);
  await last.scrollIntoViewIfNeeded();
  await expect.poll(() => progress(last)).toBeGreaterThan(0);
  expect([await page.evaluate(() => window.modules), page.workers().length]).toEqual([1, 4]);
});

/** Runs in the page: keeps count of its repeating timers, and of the observers that are watching something. */
function countWatchers() {
  const { setInterval, clearInterval } = window;
  window.watchers = new Set();
  window.setInterval = (...given) => {
    const id = setInterval(...given);
    window.watchers.add(id);
    return id;
  };
  window.clearInterval = (id) => {
    window.watchers.delete(id);
    clearInterval(id);
  };
  for (const name of ["ResizeObserver", "IntersectionObserver", "MutationObserver"]) {
    window[name] = class extends window[name] {
      observe(...given) {
        window.watchers.add(this);
        super.observe(...given);
      }

      disconnect() {
        window.watchers.delete(this);
        super.disconnect();
      }
    };
  }
}

test("removed figures give back their elements, listeners, observers, timers and workers", async ({ page, host }) => {
  await page.addInitScript(countWatchers);
  await host(`<body>${SCRIPT}`);
  const session = await page.context().newCDPSession(page);
  const holdings = async () => {
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return { nodes, listeners: jsEventListeners, watchers: await page.evaluate(() => window.watchers.size), workers: page.workers().length };
  };
  const bare = await holdings();

  async function startAndRemoveThree() {
    await page.evaluate((figures) => {
      document.body.insertAdjacentHTML("beforeend", figures);
      const call = (one) => one.solve({ algorithm: "spsa", seconds: 1000 }).catch((error) => error.message);
      window.answers = Promise.all(Array.from(document.querySelectorAll("paretour-figure"), call));
    }, ["panels=map,front", "panels=front", "activity=lab"].map((link, index) => figure(link, `run-${index}`)).join(""));
    await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(4);
    const during = await holdings();
    for (const kind of Object.keys(bare)) expect(during[kind], kind).toBeGreaterThan(bare[kind] + 3);

    await page.evaluate(() => document.querySelectorAll("paretour-figure").forEach((one) => one.remove()));
    expect(await page.evaluate(() => window.answers)).toEqual(Array(3).fill("The figure was removed from its page."));
  }

  // What all Labs in a page share stays: the one frame for their sandboxes, and two listeners.
  const shared = { ...bare, nodes: bare.nodes + 1, listeners: bare.listeners + 2 };
  for (let round = 0; round < 2; round++) {
    await startAndRemoveThree();
    await expect.poll(holdings).toEqual(shared);
  }
});

test("a figure that is moved keeps its state, and one that is put back later starts afresh", async ({ page, host }) => {
  await host(`${LISTENER}${SCRIPT}${figure("evaluations=1e5&pace=0")}<div id="elsewhere"></div>`);
  const one = await page.locator("#one").elementHandle();
  const moveElsewhere = () => one.evaluate((one) => document.getElementById("elsewhere").append(one));
  const isEmpty = () => one.evaluate((one) => new Promise((resolve) => { setTimeout(() => resolve(!one.shadowRoot.firstChild)); }));
  await button(page, "Run").click();
  await expect(status(page)).toContainText("Done");
  await moveElsewhere();
  expect(await isEmpty()).toBe(false);
  await expect(status(page)).toContainText("Done");

  await one.evaluate((one) => one.remove());
  expect(await isEmpty()).toBe(true);
  await moveElsewhere();
  await expect(status(page)).toContainText("Ready");
  await button(page, "Run").click();
  await expect(status(page)).toContainText("Done");
  const [first, second, ...more] = await heard(page);
  expect([second.front, more]).toEqual([first.front, []]);
});

test("a figure can be removed before it has started, and can solve outside any page", async ({ page, host }) => {
  await host(`<body>${SCRIPT}`);
  const one = await page.evaluateHandle(() => document.body.appendChild(document.createElement("paretour-figure")));
  const request = { instance: "n9-p20-s0-40-1", algorithm: "pls", evaluations: 1e5 };
  const cutShort = await page.evaluate((request) => {
    const brief = document.body.appendChild(document.createElement("paretour-figure"));
    const answer = brief.solve(request).catch((error) => error.message);
    brief.remove();
    return answer;
  }, request);
  expect(cutShort).toBe("The figure was removed from its page.");

  const isEmpty = () => one.evaluate((one) => !one.shadowRoot.firstChild);
  await one.evaluate((one) => one.remove());
  await expect.poll(isEmpty).toBe(true);
  const results = await one.evaluate((one, request) => Promise.all([one.solve(request), one.solve(request)]), request);
  const { front } = paretour("solve instances/n9-p20-s0-40-1.json --json --algorithm pls --evaluations 1e5");
  expect(results.map((result) => result.front)).toEqual([front, front]);
  await expect.poll(isEmpty).toBe(true);
});

test("a figure can be a whole lesson, and says how each question was answered", async ({ page, host }) => {
  await host(`${LISTENER}${SCRIPT}${figure("lesson=trade-off")}`);
  await student(page.locator("#one")).answer(LESSONS[1].steps[0]);
  const answers = (await heard(page)).map(({ lesson, step, right, firstTry }) => [lesson, step, right, firstTry]);
  expect(answers).toEqual([["trade-off", 1, false, true], ["trade-off", 1, false, false], ["trade-off", 1, true, false]]);
  await button(page, "Next").click();
  await expect(page.locator("#lesson-text")).toHaveText(LESSONS[1].steps[1].text);
});

test("the snippet from Share makes a figure of the set-up", async ({ page, open, host }) => {
  await open("#instance=boiler-service&algorithm=spsa");
  await tool(page, "Share");
  await page.getByRole("button", { name: "Embed in" }).click();
  await host(await page.locator("#element-snippet").inputValue());
  await expect(page.locator("#algorithm")).toHaveValue("spsa");
  await expect(page.locator("#map-view")).toBeVisible();
});

test("the course has every step's text and a live figure for it, on a phone and on paper", async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto(`${site}course.html`);
  const steps = LESSONS.flatMap((lesson) => lesson.steps);
  await expect(page.locator(".step > p:first-child")).toHaveText(steps.map((step) => step.text));
  await expect(page.locator(".step #lesson-question")).toHaveText(steps.map((step) => step.question));
  await expect.poll(() => described(page.locator("#annealing .step").last(), "front")).toMatch(/SPSA: \d+ tours/);
  await student(page.locator("#averages .step").nth(3)).answer(LESSONS[2].steps[3]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect((await page.locator("#sp-aco mfrac").boundingBox()).height).toBeGreaterThan(25);
  await expectAccessible(page);
  await expect(page.locator(".answer").first()).toBeHidden();
  await page.evaluate(() => { window.print = () => { window.isPrinted = true; }; });
  await button(page, "Print it with results and answers").click();
  await page.waitForFunction(() => window.isPrinted, null, { timeout: 90_000 });
  expect(await described(page.locator("#averages .step").nth(1), "histogram")).toContain("1000 days");
  expect(await described(page.locator("#comparing .step").nth(2), "boxes")).toContain("Random: median");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".answer:visible")).toHaveCount(steps.length);
});
