// The nine lessons, a teacher's own, and the package in a course system.
import { unzipSync } from "fflate";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { button, described, download, expect, expectAccessible, read, root, shapes, test, tool, upload } from "./fixtures.js";
import { LESSONS, isScored, student } from "./student.js";

const named = (id) => LESSONS.find((lesson) => lesson.id === id);

for (const lesson of LESSONS) {
  test(`"${lesson.id}" plays to its end, wrong answers included`, async ({ page, open }) => {
    await open(`#lesson=${lesson.id}`);
    await student(page).play(lesson, (step) => step === lesson.steps[1] && expectAccessible(page));
    await expect(page.locator("#lesson-end")).toHaveText(`Lesson done. Right at the first try: 0 / ${lesson.steps.filter(isScored).length}`);
    await button(page, "Back").click();
    await expect(page.locator("#feedback")).toContainText(lesson.steps.at(-2).why);
  });
}

test("a lesson works by keyboard alone, shows only its own controls, and is remembered", async ({ page, open }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open("#lesson=trade-off");
  await student(page, { press: (control) => control.press("Enter"), errs: false }).play(named("trade-off"), async ({ link }) => {
    const controls = { pick: 2, price: 1, "": 0 }[link.match(/controls=(\w*)/)[1]];
    await expect(page.locator(".bar :is(button, input, select):visible")).toHaveCount(controls);
    await expectAccessible(page);
  });
  await button(page, "Next lesson").press("Enter");
  await expect(page.locator("#lesson")).toBeFocused();
  await open("");
  await tool(page, "Lessons");
  await expect(page.locator("#lesson-list button").nth(1)).toContainText("Done: 6 of 6 right at the first try");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });

  test("a lesson works by touch, and nothing overflows", async ({ page, open }) => {
    await open("#lesson=dominance");
    await student(page, { press: (control) => control.tap(), errs: false }).play(named("dominance"), async () => {
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
    await button(page, "Next lesson").tap();
    await expect(page.locator("#lesson-title")).toBeInViewport();
  });

  test("a question about customers' names has them on its timeline", async ({ page, open }) => {
    await open("#lesson=averages&lesson_step=3");
    await expect.poll(() => described(page, "timeline")).toContain("Lark Dental is late");
    const { svg } = await shapes(page, "timeline");
    for (const words of [...named("averages").steps[2].choices.map(({ text }) => text), "Late"]) expect(svg).toContain(`${words}<`);
  });
});

test("a teacher's files open: an old one, one in German, and a broken one", async ({ page, open }) => {
  await open();
  await upload(page, "old.json", JSON.stringify({ title: "<i>Mine</i>", text: "Look.", question: "Why?", link: "algorithm=nsga2" }));
  await expect(page.locator("#lesson-title")).toHaveText("<i>Mine</i>");
  await expect(page.locator("#algorithm")).toHaveValue("nsga2");
  const german = read("tests/stored/lesson-v2.json");
  await upload(page, "neu.json", german);
  await expect(page.locator("#quiz")).toHaveAttribute("lang", "de");
  await button(page, "Weiter").click();
  await page.locator("#answer").fill("223");
  await page.keyboard.press("Enter");
  await expect(page.locator("#feedback")).toHaveText("Nicht ganz. Das ist die Verspätung.");
  await upload(page, "kaputt.json", german.replace('"lateness"', '"latenes"'));
  await expect(page.getByRole("alert")).toContainText('Step 3, task: unknown field "latenes"');
  await expect(page.locator("#lesson-title")).toHaveText("Zwei Ziele <b>");
});

test("a student who is stuck is shown a right tour", async ({ page, open }) => {
  await open("#lesson=trade-off&lesson_step=5");
  await expect.poll(() => described(page, "front")).toContain("Chosen: 141.6 and 68.77");
  for (const name of ["Check", "Check", "Tell me"]) await button(page, name).click();
  await expect(page.locator("#feedback")).toContainText("The answer: 1, 8, 7, 6, 5, 4, 3, 2, 9.");
  await expect.poll(() => described(page, "front")).toContain("Chosen: 155.2 and 37.83");
});

test("the article is printed with every figure solved, and no step is marked as done", async ({ page, site }) => {
  await page.goto(`${site}course.html`);
  await page.evaluate(() => { window.print = () => { window.isPrinted = true; }; });
  await button(page, "Print it with results and answers").click();
  await page.waitForFunction(() => window.isPrinted, null, { timeout: 100_000 });
  const solved = [
    ["dominance", 1, "map", "The tour visits"],
    ["dominance", 4, "front", "Chosen: 149.4 and 51.81"],
    ["trade-off", 2, "front", "Chosen: 127.3 and 222.7"],
    ["trade-off", 4, "front", "11.2 min more driving"],
    ["trade-off", 5, "front", "Chosen: 155.2 and 37.83"],
    ["averages", 4, "front", "Chosen: 168.1 and 2.83"],
    ["averages", 5, "histogram", "Mean of 1000 days"],
    ["ants", 1, "map", "25%"],
    ["comparing", 1, "progress", "after 4.5M"],
    ["comparing", 3, "boxes", "Random: median"],
    ["risk", 4, "projects", "Chosen: Terrace"],
  ];
  for (const [id, number, view, words] of solved) {
    expect(await described(page.locator(`#${id} .step`).nth(number - 1), view), `${id} ${number}`).toContain(words);
  }
  const withChoices = LESSONS.flatMap((lesson) => lesson.steps).filter((step) => step.choices);
  await expect(page.locator('#choices [data-verdict="right"]')).toHaveCount(withChoices.length);
  await expect(page.locator("#feedback:not(:empty)")).toHaveCount(0);
});

/** A package's manifest and its page. */
function unpacked(zip) {
  const files = unzipSync(zip);
  return ["imsmanifest.xml", "index.html"].map((name) => Buffer.from(files[name]).toString());
}

/** Launches a package as a course system would: in a frame within a frame, with what the last visit left. */
async function launch({ page, host, site }, content, cmi = {}) {
  await page.route(`${site}sco/index.html`, (route) => route.fulfill({ contentType: "text/html", body: content }));
  await host(`<script>${read("node_modules/scorm-again/dist/scorm12.min.js")}</script><script>
    API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi })});
    refused = [];
    const set = API.LMSSetValue;
    API.LMSSetValue = (field, value) => { const answer = set.call(API, field, value); if (answer !== "true") refused.push(field); return answer; };
    </script><iframe width="1240" height="690" srcdoc="<iframe width=1200 height=660 src=sco/index.html></iframe>"></iframe>`);
  const leave = async () => {
    await page.evaluate(() => { frames[0].frames[0].location = "about:blank"; });
    await page.waitForFunction(() => window.API.isTerminated());
    expect(await page.evaluate(() => window.refused)).toEqual([]);
    return page.evaluate(() => window.API.renderCMIToJSONObject().cmi);
  };
  return { course: page.frameLocator("iframe").frameLocator("iframe"), leave };
}

const kept = ({ suspend_data, core: { lesson_status } }) => ({ suspend_data, core: { lesson_status, entry: "resume" } });

test("the built package reports progress and resumes, and works without a course system", async ({ page, host, site }, { outputDir }) => {
  const [manifest, content] = unpacked(readFileSync(join(root, "dist/paretour-scorm.zip")));
  const resource = await page.evaluate((xml) => new DOMParser().parseFromString(xml, "text/xml").querySelector("resource").outerHTML, manifest);
  expect(resource).toMatch(/type="webcontent".* adlcp:scormtype="sco" href="index.html"/);

  const first = await launch({ page, host, site }, content);
  await student(first.course, { errs: false }).play(LESSONS[0]);
  await button(first.course, "Next lesson").click();
  await student(first.course).answer(LESSONS[1].steps[0]);
  await button(first.course, "Next").click();
  const cmi = await first.leave();
  const steps = LESSONS.flatMap((lesson) => lesson.steps);
  const score = String(Math.round((100 * LESSONS[0].steps.filter(isScored).length) / steps.filter(isScored).length));
  expect(cmi.core).toMatchObject({ lesson_status: "incomplete", exit: "suspend", lesson_location: `6 of ${steps.length} steps`, score: { raw: score } });
  expect(cmi.interactions[0]).toMatchObject({ id: "dominance-step-2", result: "correct" });
  expect(cmi.objectives[0]).toMatchObject({ id: "1-dominance", status: "completed", score: { raw: "100" } });
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([expect.stringMatching(/^paretour\.course\./)]);

  const second = await launch({ page, host, site }, content, kept(cmi));
  await expect(second.course.locator("#lesson-text")).toHaveText(LESSONS[1].steps[1].text);
  expect((await second.leave()).core.score.raw).toBe(score);

  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, "index.html"), content);
  await page.goto(pathToFileURL(join(outputDir, "index.html")).href);
  await student(page).answer(LESSONS[0].steps[0]);
});

test("a teacher makes a package of chosen lessons and their own, and sees it completed", async ({ page, open, host, site }) => {
  await open();
  const own = { version: 2, title: "Mine </script>", steps: [named("trade-off").steps[0]], link: "instance=mossford" };
  await upload(page, "mine.json", JSON.stringify(own));
  await tool(page, "Lessons");
  for (const lesson of LESSONS.filter(({ id }) => id !== "annealing")) await page.getByRole("checkbox", { name: lesson.title }).uncheck();
  const [, content] = unpacked(await download(page, button(page, "Save the package")));

  const { course, leave } = await launch({ page, host, site }, content);
  await student(course, { errs: false }).play(named("annealing"));
  await button(course, "Next lesson").click();
  await student(course).play(own);
  await button(course, "Finish").click();
  await expect(course.locator("#progress-note")).toHaveText("2 of 2 lessons done. Your progress goes to your course system.");
  expect((await leave()).core).toMatchObject({ lesson_status: "completed", score: { raw: "80" } });
});

test("a package finds a course system that appears after it has started, whatever its address holds", async ({ page, host, site }) => {
  const [, content] = unpacked(readFileSync(join(root, "dist/paretour-scorm.zip")));
  await page.route(`${site}sco/index.html?*`, (route) => route.fulfill({ contentType: "text/html", body: content }));
  await host(`<script>${read("node_modules/scorm-again/dist/scorm12.min.js")}</script><iframe width=1200 height=660 src="sco/index.html?v=3&embed=1"></iframe>`);
  await expect(page.frameLocator("iframe").locator("#lesson-title")).toHaveText(LESSONS[0].title);
  await page.evaluate(() => { window.API = new window.Scorm12API({ logLevel: 5 }); });
  await expect.poll(() => page.evaluate(() => window.API.cmi.core.lesson_status)).toBe("incomplete");
});
