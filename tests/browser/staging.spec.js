// The activities at every size: no label is cut off or overlaps, the back row can read, and nothing needs scrolling to.
import { PSEUDO } from "../../scripts/lib/words.js";
import { button, described, expect, progress, sayer, settled, shapes, status, test, tool } from "./fixtures.js";

/** Runs in the page: keeps the box of each text on each canvas, as the browser's own fonts measure it. */
function watchLabels() {
  const { fillText, setTransform } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.setTransform = function (...matrix) {
    this.canvas.labels = [];
    setTransform.apply(this, matrix);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    const ink = this.measureText(text);
    const matrix = this.getTransform();
    const a = matrix.transformPoint({ x: x - ink.actualBoundingBoxLeft, y: y - ink.actualBoundingBoxAscent });
    const b = matrix.transformPoint({ x: x + ink.actualBoundingBoxRight, y: y + ink.actualBoundingBoxDescent });
    const size = Number(this.font.match(/([\d.]+)px/)[1]) * Math.hypot(matrix.a, matrix.b);
    this.canvas.labels?.push({ text, size, left: Math.min(a.x, b.x), right: Math.max(a.x, b.x), top: Math.min(a.y, b.y), bottom: Math.max(a.y, b.y) });
    fillText.call(this, text, x, y);
  };
}

/** Runs in the page: all that is wrong with the text in view, on canvases and off them. */
function labelFaults(leastSize) {
  const faults = [];
  const labels = [];
  const add = (label, within) => {
    const isCut = label.left < within.left - 1 || label.top < within.top - 1 || label.right > within.right + 1 || label.bottom > within.bottom + 1;
    if (isCut || (label.isPainted && label.text.endsWith("…"))) faults.push(`cut off: ${label.text}`);
    if (label.size < leastSize) faults.push(`too small: ${label.text}`);
    labels.push(label);
  };
  for (const canvas of document.querySelectorAll(".view:not([hidden]) canvas")) {
    const box = canvas.getBoundingClientRect();
    if (!canvas.labels?.length) faults.push(`blank: ${canvas.id}`);
    for (const { text, size, left, right, top, bottom } of canvas.labels ?? []) {
      add({ text, size, isPainted: true, left: box.left + left, right: box.left + right, top: box.top + top, bottom: box.top + bottom }, box);
    }
  }
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    const isForReadersOnly = (element) => element && (getComputedStyle(element).clipPath !== "none" || isForReadersOnly(element.parentElement));
    if (!data.trim() || !parentElement.checkVisibility({ checkOpacity: true }) || isForReadersOnly(parentElement)) continue;
    const range = document.createRange();
    range.selectNodeContents(texts.currentNode);
    const size = parseFloat(getComputedStyle(parentElement).fontSize);
    for (const { left, right, top, bottom } of range.getClientRects()) {
      const middle = (top + bottom) / 2;
      add({ text: data, size, left, right, top: middle - 0.4 * size, bottom: middle + 0.4 * size }, { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
    }
  }
  for (const [index, a] of labels.entries()) {
    const meets = (b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    faults.push(...labels.slice(0, index).filter(meets).map((b) => `overlap: ${a.text} / ${b.text}`));
  }
  const { scrollWidth, scrollHeight, clientWidth, clientHeight } = document.documentElement;
  if (scrollWidth > clientWidth || scrollHeight > clientHeight) faults.push("the page scrolls");
  return faults;
}

/** The control in view that does this, whatever its language. */
const control = (page, action) => page.locator(`[data-do="${action}"]:visible`).first();

async function press(page, ...actions) {
  for (const action of actions) await control(page, action).click();
}

async function pickAlgorithm(page, name) {
  const isTucked = await page.locator("#algorithm").isHidden();
  if (isTucked) await press(page, "more");
  await page.locator("#algorithm").selectOption(name);
  if (isTucked) await press(page, "more");
}

/** Goes through every activity by pointer alone, and calls `look` wherever there is something new to see. */
async function tour(page, said, look) {
  const seek = async (share) => {
    await page.locator("#progress").fill(String(share));
    await expect(status(page)).toContainText(said(share < 1 ? "run-status-paused" : "run-status-done"));
  };
  await look("arriving");
  const { at } = await shapes(page, "map");
  const zoom = await page.locator("html").evaluate((root) => Number(root.style.getPropertyValue("--zoom")));
  const { x, y } = await page.locator("#map-canvas").boundingBox();
  for (const [index, customer] of [..."876543219"].entries()) {
    await page.mouse.click(x + zoom * (at(customer).x - x), y + zoom * (at(customer).y - y));
    if (index === 3) await look("building");
  }
  await expect(page.locator("#caption")).toContainText(said("try-own-tour"));
  await look("tried");
  await press(page, "run", "reveal");
  await look("revealed");
  await press(page, "go watch");
  await look("watching");
  await press(page, "inside");
  for (const algorithm of ["spsa", "sp-aco"]) {
    await pickAlgorithm(page, algorithm);
    await seek(0.3);
    await look(`inside ${algorithm}`);
  }
  await press(page, "go race");
  await look("opening Compare");
  for (const share of [0.2, 1]) {
    await seek(share);
    await look(`racing to ${share}`);
  }
  await press(page, "go choose");
  await look("choosing");
  await press(page, "many-days");
  await look("many days");
  await press(page, "go day");
  await look("editing");
  await press(page, "go race", "go study");
  if (await control(page, "panel study").isHidden()) await press(page, "more");
  await press(page, "panel study");
  await page.locator("#study-runs").fill("2");
  await page.locator("#study-evaluations").fill("100000");
  await press(page, "close-panel", "study-start");
  await expect(page.locator("#caption")).toContainText(said("study-leader-finds-against"));
  await expect(page.locator("#study-stop")).toBeHidden();
  await look("studying");
}

const PHONE = [390, 844];
const SMALL_HALL = [1024, 768, "presented"];
const SCREENS = {
  "en": [PHONE, [1024, 768], [1366, 768], [1920, 1080], SMALL_HALL, [1920, 1080, "presented"]],
  "de": [PHONE, SMALL_HALL],
  "es": [PHONE, SMALL_HALL],
  [PSEUDO]: [PHONE, [1366, 768], SMALL_HALL],
};

for (const [language, screens] of Object.entries(SCREENS)) for (const [width, height, presented = ""] of screens) test.describe(() => {
  test.use({ viewport: { width, height }, isMobile: width < 500, hasTouch: width < 500 });

  test(`no label is cut off or overlaps in ${language} at ${width} by ${height} ${presented}`, async ({ page, open }) => {
    await page.addInitScript(watchLabels);
    await open(`#instance=mossford&activity=try&pace=0&evaluations=2000000&lang=${language}`);
    if (presented) await press(page, "present");
    await tour(page, sayer(language), async (moment) => {
      await page.mouse.move(0, 0);
      await page.evaluate(() => document.activeElement.blur());
      await settled(page);
      expect.soft(await page.evaluate(labelFaults, presented ? height / 40 : 11.9), moment).toEqual([]);
      const subject = await page.locator('[data-place="1"], #opening:not([hidden])').boundingBox();
      // Longer words may take a further line from the subject.
      const leastShare = language === "en" ? 0.5 : 0.4;
      if (presented) expect.soft(subject.width * subject.height, moment).toBeGreaterThan(leastShare * width * height);
    });
  });
});

test("the check on labels finds those that are cut, small or on top of each other", async ({ page, open }) => {
  await page.addInitScript(watchLabels);
  await open("");
  await settled(page);
  // A frame that the page draws in between wipes these labels.
  await expect(async () => {
    await page.locator("#front-canvas").evaluate((canvas) => {
      const context = canvas.getContext("2d");
      context.font = "9px sans-serif";
      for (const [text, x] of [["Over", 300], ["Under", 303], ["Edge", canvas.width]]) context.fillText(text, x, 50);
    });
    expect(await page.evaluate(labelFaults, 11.9)).toEqual(expect.arrayContaining(["cut off: Edge", "too small: Over", "overlap: Under / Over"]));
  }).toPass();
});

test("a frame of 360 by 420 shows its views and one row of controls without scrolling", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 420 });
  await page.addInitScript(watchLabels);
  for (const panels of ["", "&panels=map,front", "&panels=map,front,timeline"]) {
    await open(`#embed=1&algorithm=spsa&pace=0&autoplay=1&evaluations=500000${panels}`);
    await expect(status(page)).toContainText("Done");
    await settled(page);
    expect(await page.evaluate(labelFaults, 11.9), panels).toEqual([]);
    await expect(page.locator("#front-view")).toBeInViewport({ ratio: 1 });
    expect((await page.locator(".bar").boundingBox()).height).toBeLessThan(45);
  }
});

test("the slider and Back go through a run by keyboard, and its link comes back to the moment", async ({ page, open }) => {
  await open("#algorithm=spsa&show=inside&evaluations=2000000");
  await page.getByRole("slider", { name: "Position in the run" }).press("PageUp");
  await expect(status(page)).toContainText("Paused");
  await expect.poll(() => progress(page)).toBeCloseTo(0.1, 2);
  await expect(page).toHaveURL(/&at=\d+/);
  const caption = page.locator("#caption");
  const [before, link] = [await caption.textContent(), new URL(page.url()).hash];
  await page.keyboard.press("s");
  await expect(caption).not.toHaveText(before);
  await button(page, "Back").press("Enter");
  await expect(caption).toHaveText(before);
  await open(link);
  await expect(caption).toHaveText(before);
});

test("the wheel zooms the front, a drag moves it, and a button fits it again", async ({ page, open }) => {
  await open("#activity=choose");
  await expect.poll(() => described(page, "front")).toContain("Chosen");
  const { svg, box } = await shapes(page, "front");
  const picture = async () => (await shapes(page, "front")).svg;
  await page.mouse.move(box.x + 0.7 * box.width, box.y + 0.3 * box.height);
  await page.mouse.wheel(0, -100);
  await expect.poll(picture).not.toBe(svg);
  const zoomed = await picture();
  await page.mouse.down();
  await page.mouse.move(box.x + 0.8 * box.width, box.y + 0.2 * box.height);
  await page.mouse.up();
  await expect.poll(picture).not.toBe(zoomed);
  await button(page, "Fit the front").click();
  await expect.poll(picture).toBe(svg);
});

test("a run is saved as a video that plays", async ({ page, open }) => {
  await open("#evaluations=500000&pace=2");
  await tool(page, "Share");
  await page.evaluate(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => (window.lastSaved = create(blob));
  });
  const [clip] = await Promise.all([page.waitForEvent("download"), button(page, "Record a clip").click()]);
  expect(clip.suggestedFilename()).toMatch(/^n9-p30-s0-40-2-run\.(mp4|webm)$/);
  const played = await page.evaluate(async () => {
    const video = Object.assign(document.createElement("video"), { src: window.lastSaved, muted: true, playbackRate: 4 });
    await video.play();
    await new Promise((resolve) => { video.onended = resolve; });
    return [video.videoWidth, video.videoHeight, video.currentTime > 2];
  });
  expect(played).toEqual([1280, 720, true]);
});
