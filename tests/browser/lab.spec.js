// The Lab: real scripts in real sandboxes, the editor, the guards, and handing in.
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { button, download, expect, expectAccessible, go, paretour, read, root, status, test, tool, upload } from "./fixtures.js";

const LAB = "#activity=lab&evaluations=400000&pace=0";
const SINGLE_FILE = pathToFileURL(join(root, "dist/paretour.html")).href;
const starter = (name) => read(`www/starters/${name}.js`);
const editor = (page) => page.locator("#editor textarea");
const search = (body) => `function* search(problem) {\n${body}\n}`;
const solve = (page, script, more = {}) =>
  page.evaluate((request) => window.paretour.solve(request).catch((error) => error.message), { algorithm: "script", script, evaluations: 4e5, ...more });
const randomFront = () => paretour("solve instances/n9-p30-s0-40-2.json --json --algorithm random --evaluations 4e5").front;

const MISTAKES = [
  [search("  let a = 1;\n  let b = ;"), /^Line 3: SyntaxError/],
  [search("\n\n  problem.nothing();"), /^Line 4: TypeError.*nothing/],
  [search("  problem.estimate([0, 1, 2], 5);"), /^Line 2: .*estimate: tour: there is no customer 0/],
  [search("  problem.estimate(problem.randomTour());"), /^Line 2: .*n: it is missing/],
  [search('  problem.estimate(["1"], 5);'), /tour\[0\]: it is not a number/],
  [search("  problem.offer(problem.randomTour(), [1, NaN]);"), /^Line 2: .*NaN is not a cost/],
  [search("  problem.offer(problem.randomTour(), 7);"), /the estimates are 7/],
  [search("  problem.simulate(problem.randomTour(), 200);"), /the sample is 200/],
  [search("  for (let i = 0; ; i++) problem.offer(problem.randomTour(), [i, -i]);"), /at most 500 tours/],
  [search("\n  for (;;) {\n    for (let i = 0; i < 2; i++);\n    yield;\n  }"), /^Line 3: .*would never end/],
  [search("  while (true) {\n    if (problem.left) {\n      yield;\n  }"), /^Line 3: SyntaxError: the \{ on this line is never closed/],
  [search("  if (problem.left &&\n      problem.customers) {\n    yield `${1}}`; // }\n  }\n  for (;;) {\n    yield /}/;"), /^Line 6: .*never closed/],
  ["\nfunction* search(problem) {\n  for (;;) {\n    yield;\n  }\n", /^Line 2: .*never closed/],
  [`${search("  yield;")}\nconst a = [1,\n\n`, /^Line 4: SyntaxError/],
  [search('  throw "up";'), /up$/],
  ["function search() {\n  yield;\n}", /^Line 2: .*with its star/],
  ["function search() {}", /must be a generator/],
  ["", /There is no search/],
];

/** Loops that never yield, with their lines. Neither the loops inside them nor those around them are to blame. */
const ENDLESS_LOOPS = [
  [search("  while (true) {\n    yield;\n    for (let i = 0; i < 9; i--) {\n      for (const j of [1, 2, 3]) Math.sqrt(j);\n    }\n  }"), 4],
  [`${search("  yield spin(problem);")}\nfunction spin(problem) {\n  do problem.estimate(problem.randomTour(), 1e6); while (true);\n}`, 5],
  [search("  let end = 9;\n  for (let i = 0; i < end; i++) end = i + 2;"), 3],
];

/** Loops of every form, which must do as they would unwatched. */
const LOOPS = `const seen = [];
  outer: inner: for (var i = 0; i < 3; i++) for (const j of [0, 1, 2]) { if (j > i) continue outer; if (i > 1) break inner; seen.push(i + j) }
  if (!i) while (true); else do seen.push("do"); while (false)
  for (const key in { a: 1 }) seen.push(key)
  for (let k = 0; k < 2; k++) {}for (let k = 0; k < 2; k++) seen.push(() => k);
  switch (i) { case 2: while (i--) seen.push(\`\${(() => { for (;;) return "while (x) {" })()}\`) }
  throw seen.map((item) => (typeof item === "function" ? item() : item)).join();`;

/** A script that tries every way out, towards a server of the test's own, and fails with what got through. */
const escape = (url) => search(`const open = [];
  const attempt = (name, action) => { try { if (action() !== undefined) open.push(name); } catch {} };
  attempt("origin", () => self.origin !== "null" || undefined);
  attempt("page", () => self.document ?? self.parent ?? self.localStorage);
  attempt("globals", () => ["fetch", "EventSource", "Worker", "WebTransport", "FontFace", "navigator", "caches"].find((name) => name in self));
  attempt("indexedDB", () => indexedDB.open("x"));
  attempt("request", () => { const request = new XMLHttpRequest(); request.open("GET", "${url}xhr", false); request.send(); return 1; });
  attempt("importScripts", () => importScripts("${url}script.js") ?? 1);
  for (const action of [() => fetch("${url}fetch", { mode: "no-cors" }), () => import("${url}module.js"), () => new WebSocket("${url.replace("http", "ws")}"),
    () => new EventSource("${url}events"), () => new Worker("${url}worker.js"), () => new Worker(URL.createObjectURL(new Blob(['fetch("${url}nested")'])))]) {
    try { Promise.resolve(action()).catch(() => {}); } catch {}
  }
  for (const end = Date.now() + 700; Date.now() < end;) { problem.estimate(problem.randomTour(), 100); yield; }
  throw "got through: [" + open + "]";`);

async function expectNoWayOut(page) {
  const heard = [];
  const server = createServer((request, response) => response.setHeader("access-control-allow-origin", "*").end(heard.push(request.url) && ""));
  server.on("upgrade", (request, socket) => heard.push("socket") && socket.destroy());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}/`;
  try {
    expect(await solve(page, escape(url), { evaluations: 1e12 })).toMatch(/got through: \[\]$/);
    // The server does hear what is not sandboxed.
    await fetch(`${url}control`);
    expect(heard).toEqual(["/control"]);
  } finally {
    server.close().closeAllConnections();
  }
}

/** A report is checked by running its script again, so these numbers must never change. */
async function expectSameDraws(page) {
  const script = `const first = Math.random();
    function* search(problem) {
      const tour = problem.randomTour();
      const draws = [problem.random(), Math.random(), problem.below(1000)];
      throw JSON.stringify([first, tour, draws, problem.estimate(tour, 200), problem.simulate(tour, problem.draw(200)), Math.random()]);
    }`;
  const thrown = await solve(page, script, { instance: "mossford", seed: 7 });
  expect(JSON.parse(thrown.slice(thrown.indexOf("[")))).toEqual([
    0.16281387368151234,
    [8, 7, 9, 4, 3, 5, 6, 1, 2],
    [0.00578980117913408, 0.005418397653991991, 120],
    [218.67872905178825, 155.47587463378906],
    [218.4214237539367, 162.37633544921874],
    0.28584578606388356,
  ]);
}

async function expectLabWorks(page) {
  expect((await solve(page, starter("random"))).front).toEqual(randomFront());
  for (const [script, words] of MISTAKES) expect(await solve(page, script)).toMatch(words);
  for (const [script, line] of ENDLESS_LOOPS) expect(await solve(page, script, { evaluations: 1e12 })).toMatch(new RegExp(`^Line ${line}: .*without a yield`));
  expect(await solve(page, search(LOOPS))).toMatch(/(^|: )0,1,2,do,a,0,1,while \(x\) \{,while \(x\) \{$/);
  await expectSameDraws(page);
  await expectNoWayOut(page);
}

test("from a disk in Chromium, a script gives the built-in's tours, mistakes name their line, and nothing gets out", async ({ context }) => {
  const page = await context.newPage();
  await page.goto(SINGLE_FILE + LAB);
  await expectLabWorks(page);
});

test("and the same in Firefox", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.PARETOUR_FIREFOX, timeout: 90_000 });
  try {
    const page = await browser.newPage();
    await page.goto(SINGLE_FILE + LAB);
    await expectLabWorks(page);
    expect(await page.$eval("#editor textarea", (area) => area.value)).toBe(starter("random"));
  } finally {
    await browser.close();
  }
});

test("served from a site, nothing gets out either", async ({ context, site }) => {
  const page = await context.newPage();
  await page.goto(site + LAB);
  await expectNoWayOut(page);
});

test("where its sandbox is forbidden, the Lab says so and stays off", async ({ page, site }) => {
  await page.route(site, async (route) => route.fulfill({ response: await route.fetch(), headers: { "content-type": "text/html", "content-security-policy": "worker-src 'none'" } }));
  await page.goto(site + LAB);
  await expect(page.locator("#lab-note")).toContainText("The Lab is off");
  expect(await solve(page, starter("random"))).toContain("The Lab is off");
});

test("every starter repeats itself, and a script cannot cheat its budget or its score", async ({ page, open }) => {
  await open(LAB);
  for (const script of [...["climber", "common", "adaptive"].map(starter), search("problem.offer(problem.randomTour(), [Math.random(), 0]);")]) {
    const [first, again, other] = [await solve(page, script), await solve(page, script), await solve(page, script, { seed: 2 })];
    expect(again.front).toEqual(first.front);
    expect(other.front).not.toEqual(first.front);
  }
  const cheat = await solve(page, search("problem.offer([1, 2, 3, 4, 5, 6, 7, 8, 9], [0, 0]); for (;;) try { problem.estimate(problem.randomTour(), 3e5); } catch {}"));
  const truth = paretour("evaluate instances/n9-p30-s0-40-2.json --json --tour 1,2,3,4,5,6,7,8,9");
  expect([cheat.evaluations, cheat.front[0].objectives]).toEqual([3e5, truth.objectives]);
  expect((await solve(page, starter("random"), { evaluations: undefined, seconds: 0.2 })).front.length).toBeGreaterThan(0);
});

test("the editor indents, undoes, marks a fault, can be left by keyboard, and keeps its draft", async ({ page, open }) => {
  await open(LAB);
  await editor(page).fill("");
  await page.keyboard.type("function* search(problem) {\nconsole.log('<b>', [1]);\nproblem.say('Hello');\nyield;\nnope();");
  const typed = "function* search(problem) {\n  console.log('<b>', [1]);\n  problem.say('Hello');\n  yield;\n  nope();\n}";
  await expect(editor(page)).toHaveValue(typed);
  await expect(page.locator("#editor .token.keyword")).toHaveText(["function", "yield"]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Control+z");
  await expect(editor(page)).toHaveValue(typed);
  await button(page, "Step").click();
  await expect(page.locator("#caption")).toHaveText("Hello");
  await expect(page.locator("#log")).toHaveText("<b> [1]");
  await editor(page).press("Control+Enter");
  await expect(page.locator("#fault")).toHaveText("Line 5: ReferenceError: nope is not defined");
  await expect(page.locator("#editor [data-fault]")).toHaveText("nope();");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(editor(page)).not.toBeFocused();

  await page.getByRole("combobox", { name: "Script" }).selectOption("climber");
  await expect(editor(page)).toHaveValue(starter("climber"));
  await editor(page).press("Control+z");
  await open(LAB);
  await expect(editor(page)).toHaveValue(starter("climber"));
  await page.getByRole("combobox", { name: "Script" }).selectOption({ index: 0 });
  await expect(editor(page)).toHaveValue(typed);
  expect(String(await download(page, button(page, "Save the script as a file")))).toBe(typed);
});

test("a loop that never yields is stopped with its log, and Reset does not wait for it", async ({ page, open }) => {
  await open(LAB);
  await editor(page).fill(search('console.log("before"); for (;;) console.log("again");'));
  await button(page, "Run").click();
  await button(page, "Reset").click();
  await expect(status(page)).toContainText("Ready");
  await button(page, "Run").click();
  await expect(page.locator("#fault")).toContainText("without a yield");
  await expect(page.locator("#editor [data-fault]")).toContainText("for (;;)");
  await expect(page.locator("#log p").first()).toHaveText("before");
});

test("a shared script waits for Run, then races the paper's", async ({ page, open, context }) => {
  await open(LAB);
  await editor(page).fill(`// Theirs\n${starter("common")}`);
  await tool(page, "Share");
  await page.getByLabel("Start playing when opened").check();
  const link = await page.locator("#link").inputValue();
  await page.evaluate(() => localStorage.clear());
  const other = await context.newPage();
  await other.goto(link);
  await expect(other.locator("#lab-note")).toContainText("has not been run");
  await expect(status(other)).toContainText("the true front has");
  await button(other, "Run").click();
  await expect(other.locator("#caption")).toContainText("Your solver found");
  await go(other, "Compare");
  await button(other, "Run").click();
  await expect(other.locator("#caption")).toContainText("Yours wins");
});

test("one press hands in a report, and the teacher's page says whether it holds", async ({ page, open }) => {
  await open("#assignment=instances:mossford,n7-seed4;seeds:1-4;evaluations:2e5;rivals:random");
  await page.getByRole("combobox", { name: "Script" }).selectOption("common");
  await page.getByLabel("Your name").fill("A. Student");
  const report = JSON.parse(await download(page, button(page, "Hand in")));
  expect([report.source, report.study.instances[0].tests[0].better]).toEqual([starter("common"), "script"]);
  const forged = { ...report, source: starter("random") };
  for (const [file, verdict] of [[JSON.stringify(report), 'The numbers hold in the report of "A. Student"'], [JSON.stringify(forged), "do not hold"], ...[1, 2].map((version) => [read(`tests/stored/report-v${version}.json`), "The numbers hold"])]) {
    await open();
    await upload(page, "report.json", file);
    await button(page, "Check the report").click();
    await expect(page.locator("#notice")).toContainText(verdict);
  }
});
