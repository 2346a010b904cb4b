// Speed and memory of the built page in Chromium. Y is the yardstick's time, in the same browser in the same run.
import { chromium } from "@playwright/test";
import { readdirSync } from "node:fs";
import { launchOptions, paretour } from "../scripts/lib/browser.js";
import { serve } from "../scripts/lib/server.js";
import { SOLVERS, generated, header, inTraffic, mean, row, skewed, upTo, verdict } from "./shared.js";
import { yardstick } from "./yardstick.js";

/** @typedef {import("@playwright/test").Page} Page */

export const BUILT_IN = readdirSync("instances").filter((name) => name.startsWith("n9-")).map((name) => name.replace(".json", ""));

/** Runs in the page before its own scripts, so that the module's memory and the longest task can be read. */
function instrument() {
  // Not in the Lab's sandbox.
  if (window !== top) return;
  const watchMemory = () => {
    const instantiate = WebAssembly.instantiate;
    Object.assign(WebAssembly, {
      /** @type {(bytes: BufferSource, imports: WebAssembly.Imports) => Promise<unknown>} */
      instantiate: async (bytes, imports) => {
        const result = await instantiate(bytes, imports);
        Object.assign(self, { memory: result.instance.exports.memory });
        return result;
      },
    });
  };
  watchMemory();
  const probe = { program: "", longest: 0 };
  new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => (probe.longest = Math.max(probe.longest, task.duration)))).observe({ type: "longtask" });
  class WatchedBlob extends Blob {
    /** @param {string[]} parts @param {BlobPropertyBag} options */
    constructor(parts, options) {
      super([`(${watchMemory})();`, ...parts], options);
      probe.program = parts[0];
    }
  }
  Object.assign(window, { probe, Blob: WatchedBlob });
}

/** @param {(open: (link?: string) => Promise<Page>) => Promise<void>} measure */
export async function inBrowser(measure) {
  const [server, browser] = await Promise.all([serve(), chromium.launch(launchOptions)]);
  await measure(async (link = "#v=1") => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(600_000);
    await page.addInitScript(instrument);
    await page.goto(server.url + link);
    await page.locator("#status", { hasText: "the true front has" }).waitFor();
    return page;
  });
  console.log(`\nChromium ${browser.version()}`);
  await browser.close();
  server.close();
}

/**
 * The quicker of two timings, in a worker like the runs.
 * @param {Page} page
 */
async function measureY(page) {
  const y = await page.workers()[0].evaluate(`Math.min(...[1, 2].map(() => (${yardstick})(45e6)))`);
  console.log(`Y = ${Number(y).toFixed(2)} s\n`);
  return Number(y);
}

/**
 * The seconds from asking for a result to having it.
 * @param {Page} page
 * @param {object} request
 * @returns {Promise<number>}
 */
export const timed = (page, request) => page.evaluate(async (request) => {
  const began = performance.now();
  await window.paretour.solve(request);
  return (performance.now() - began) / 1000;
}, request);

/**
 * The WebAssembly memory of the page, then of each worker, in MB. It never shrinks, so it is also the peak.
 * @param {Page} page
 */
async function megabytes(page) {
  const size = "(self.memory?.buffer.byteLength ?? 0) / 2 ** 20";
  return (await Promise.all([page.evaluate(size), ...page.workers().map((worker) => worker.evaluate(size))])).map(Number);
}

/**
 * The milliseconds from pressing Pause until the progress bar's last move.
 * @param {Page} page
 * @returns {Promise<number>}
 */
const pauseDelay = (page) => page.evaluate(async () => {
  const [began, bar] = [performance.now(), /** @type {HTMLProgressElement} */ (document.getElementById("progress"))];
  /** @type {HTMLElement | null} */ (document.querySelector('#run[data-do="pause"]'))?.click();
  let [last, value] = [began, NaN];
  while (performance.now() - began < 600) {
    await new Promise(requestAnimationFrame);
    if (bar.value !== value) [last, value] = [performance.now(), bar.value];
  }
  return last - began;
});

export const speed = () => inBrowser(async (open) => {
  const page = await open();
  const y = await measureY(page);
  /** @type {Record<string, number>} How many times quicker than the yardstick each should be. */
  const targets = { "sp-aco": 8, spsa: 8, random: 4 };
  header("45M evaluations on the twelve instances", "Mean", "Slowest", "Target");
  for (const algorithm of SOLVERS) {
    const ratios = [];
    for (const instance of BUILT_IN) ratios.push((await timed(page, { instance, algorithm })) / y);
    const [typical, slowest, target] = [1 / mean(ratios), 1 / Math.max(...ratios), targets[algorithm]];
    row(algorithm, `Y/${typical.toFixed(1)}`, `Y/${slowest.toFixed(1)}`, target ? `Y/${target}: ${verdict(slowest >= target)}` : "");
  }
  const instances = BUILT_IN.map((name) => JSON.stringify(paretour(`convert instances/${name}.json`)));
  const rates = /** @type {number[][]} */ (await page.evaluate(`(async () => {
    const module = eval(probe.program.slice(probe.program.indexOf("(function glue")))();
    await module({ module_or_path: await (await fetch(document.querySelector("[data-wasm]").dataset.wasm)).arrayBuffer() });
    const rates = (instance) => [true, false].map((simd) => module.kernel_rate(instance, simd, 0.2));
    const instances = ${JSON.stringify(instances)};
    rates(instances[0]);
    return instances.map(rates);
  })()`));
  const [simd, scalar] = [0, 1].map((kernel) => (mean(rates.map((pair) => pair[kernel])) / 1e6).toFixed(0));
  const least = Math.min(...rates.map(([fast, slow]) => fast / slow));
  console.log(`\nKernel: SIMD ${simd}M evaluations a second, scalar ${scalar}M; at least ${least.toFixed(1)} times on every instance (target 4: ${verdict(least >= 4)}).`);
});

export const enumeration = () => inBrowser(async (open) => {
  const y = await measureY(await open());
  header("Customers", "Windows", "Instances", "Mean", "Slowest", "Peak memory");
  /** @type {(customers: number, windows?: number) => [number, string | number, (string | object)[]]} */
  const recipe = (customers, windows) => [customers, windows ?? "0.2, 0.3", upTo(12).map((index) => generated(customers, index, windows))];
  /** @type {(customers: number) => ReturnType<typeof recipe>} */
  const hard = (customers) => [customers, "0.6, wide; skewed service", upTo(12).map((index) => skewed(customers, index))];
  /** @type {ReturnType<typeof recipe>[]} */
  const sets = [[9, "0.2, 0.3", BUILT_IN], ...[12, 13, 14, 15].map((customers) => recipe(customers)), recipe(12, 1), recipe(15, 0.6), recipe(15, 1), hard(12), hard(15)];
  for (const [customers, windows, instances] of sets) {
    const [page, seconds] = [await open(), /** @type {number[]} */ ([])];
    for (const instance of instances) seconds.push(await timed(page, { instance, algorithm: "exact" }));
    const shown = [mean(seconds), Math.max(...seconds)].map((time) => `${(time / y).toFixed(3)} Y (${time.toFixed(2)} s)`);
    row(customers, windows, instances.length, ...shown, `${Math.max(...(await megabytes(page))).toFixed(0)} MB`);
  }
});

export const traffic = () => inBrowser(async (open) => {
  const [usual, slowdownLimit, exactLimit] = [0.2, 2.5, 3];
  const page = await open();
  const y = await measureY(page);
  const days = BUILT_IN.map((name) => paretour(`convert instances/${name}.json`));
  header(`45M evaluations at traffic ${usual}, against none`, "Mean", "Slowest", `Target: ${slowdownLimit} times`);
  for (const algorithm of SOLVERS) {
    const ratios = [];
    for (const day of days) {
      const without = await timed(page, { instance: day, algorithm });
      ratios.push((await timed(page, { instance: inTraffic(day, usual), algorithm })) / without);
    }
    row(algorithm, mean(ratios).toFixed(2), Math.max(...ratios).toFixed(2), verdict(Math.max(...ratios) <= slowdownLimit));
  }
  console.log();
  header("exact, 12 customers: traffic", "Chance of a window", "Mean", "Slowest", `Target: ${exactLimit} Y`);
  for (const [spread, windows] of [[usual], [0.5], [usual, 1]]) {
    const ratios = [];
    for (const index of upTo(12)) ratios.push((await timed(page, { instance: inTraffic(generated(12, index, windows), spread), algorithm: "exact" })) / y);
    row(spread, windows ?? "0.2, 0.3", `${mean(ratios).toFixed(2)} Y`, `${Math.max(...ratios).toFixed(2)} Y`, verdict(Math.max(...ratios) <= exactLimit));
  }
});

export const page = () => inBrowser(async (open) => {
  header("Customers", "Run", "Frames a second", "Longest task", "Pause takes");
  for (const customers of [9, 200]) {
    for (const link of ["algorithm=sp-aco", "algorithm=sp-aco&show=inside", "algorithm=spsa&show=inside", "algorithm=sp-aco&activity=try", "algorithm=pls", "algorithm=sp-aco&race=spsa;pls;nsga2", "algorithm=pls&pace=0&seconds=20"]) {
      const page = await open(`#${link}`);
      const buffer = Buffer.from(JSON.stringify(generated(customers, 3)));
      await page.locator("#file").setInputFiles({ name: "instance.json", mimeType: "application/json", buffer });
      await page.waitForTimeout(700);
      await page.evaluate("probe.longest = 0; document.getElementById('run').click()");
      const rate = await page.evaluate(async () => {
        let frames = 0;
        for (const began = performance.now(); performance.now() - began < 6000; frames++) await new Promise(requestAnimationFrame);
        return frames / 6;
      });
      const [delay, longest] = [await pauseDelay(page), Number(await page.evaluate("probe.longest"))];
      row(customers, `\`${link}\``, rate.toFixed(0), longest ? `${longest} ms` : "under 50 ms", `${delay.toFixed(0)} ms`);
    }
  }
});

/**
 * The milliseconds from moving the slider to the frame in which the page shows that moment.
 * @param {Page} page
 * @param {number} share
 */
const seekTime = (page, share) => page.evaluate(async (share) => {
  const slider = /** @type {HTMLInputElement} */ (document.getElementById("progress"));
  const began = performance.now();
  slider.value = String(share);
  slider.dispatchEvent(new Event("change", { bubbles: true }));
  do await new Promise(requestAnimationFrame);
  while (!document.getElementById("status")?.textContent?.startsWith("Paused"));
  return performance.now() - began;
}, share);

export const travel = () => inBrowser(async (open) => {
  const [jumps, goldenShare, limit] = [30, 0.618, 200];
  header("Finished run", "Median jump", "Slowest jump", `Within ${limit} ms`, "WebAssembly memory");
  for (const link of [...SOLVERS.map((name) => `algorithm=${name}`), "race=spsa;pls;nsga2"]) {
    const page = await open(`#${link}&show=inside&pace=0`);
    await page.locator("#run").click();
    await page.locator("#status", { hasText: "Done" }).waitFor();
    const times = [];
    for (const jump of upTo(jumps)) times.push(await seekTime(page, 0.01 + 0.98 * ((jump * goldenShare) % 1)));
    times.sort((a, b) => a - b);
    const memory = (await megabytes(page)).reduce((sum, size) => sum + size);
    row(`\`${link}\``, `${times[jumps / 2].toFixed(0)} ms`, `${times[jumps - 1].toFixed(0)} ms`, verdict(times[jumps - 1] <= limit), `${memory.toFixed(0)} MB`);
  }
});

export const scale = () => inBrowser(async (open) => {
  const sizes = [20, 50, 100, 200];
  header("ns an evaluation a customer (worker's MB)", ...sizes.map(String));
  for (const algorithm of SOLVERS) {
    const cells = [];
    for (const customers of sizes) {
      const page = await open();
      const request = { instance: generated(customers, 3), algorithm, evaluations: 5e6 };
      const result = /** @type {{seconds: number, evaluations: number}} */ (await page.evaluate((request) => window.paretour.solve(request), request));
      cells.push(`${((1e9 * result.seconds) / result.evaluations / customers).toFixed(2)} (${(await megabytes(page)).at(-1)?.toFixed(1)})`);
    }
    row(algorithm, ...cells);
  }
  console.log();
  header("1,000 customers", "First front", "Pause takes", "Longest task", "Memory after 10 s");
  for (const algorithm of SOLVERS) {
    const page = await open(`#algorithm=${algorithm}&pace=0&seconds=60`);
    await page.locator("#file").setInputFiles({ name: "large.json", mimeType: "application/json", buffer: Buffer.from(JSON.stringify(generated(1000, 3))) });
    await page.waitForTimeout(1000);
    const began = Date.now();
    await page.evaluate("probe.longest = 0; document.getElementById('run').click()");
    await page.locator("#status", { hasText: / [1-9]\d* tours?/ }).waitFor();
    const first = (Date.now() - began) / 1000;
    await page.waitForTimeout(10_000);
    const [delay, longest, memory] = [await pauseDelay(page), Number(await page.evaluate("probe.longest")), await megabytes(page)];
    row(algorithm, `${first.toFixed(1)} s`, `${delay.toFixed(0)} ms`, longest ? `${longest} ms` : "under 50 ms", `${memory.reduce((sum, size) => sum + size).toFixed(0)} MB`);
  }
});

export const memory = () => inBrowser(async (open) => {
  const page = await open("#race=spsa;pls;nsga2&show=inside&seconds=1000&pace=0");
  const session = await page.context().newCDPSession(page);
  await page.locator("#run").click();
  header("Minute of a four-way race", "WebAssembly, page and workers", "JavaScript heap", "DOM nodes");
  for (const minute of upTo(10)) {
    await page.waitForTimeout(60_000);
    await session.send("HeapProfiler.collectGarbage");
    const [{ usedSize }, { nodes }] = [await session.send("Runtime.getHeapUsage"), await session.send("Memory.getDOMCounters")];
    row(minute + 1, `${(await megabytes(page)).reduce((sum, size) => sum + size).toFixed(1)} MB`, `${(usedSize / 2 ** 20).toFixed(1)} MB`, nodes);
  }
});
