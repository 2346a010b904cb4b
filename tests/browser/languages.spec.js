// Languages in a real browser: what is fetched, the page's fixed words, a teacher's file, and the forms that need no network.
import { strFromU8, unzipSync } from "fflate";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PSEUDO } from "../../scripts/lib/words.js";
import { button, download, expect, expectAccessible, root, settled, test, upload } from "./fixtures.js";

const FRENCH = "language-name = Français\npage-lessons = <img src=x onerror=alert(1)>\ntab-watch = Observer\nlesson-dominance-title = x\n";
/** What is written the same in every language. */
const NAMES = /Paretour|paretour\.html|JSON|Markdown|CSV|PNG|SVG|English|Deutsch|Español|Two Metaheuristics.*|name,x,y.*|km\/h/g;

const tab = (page) => page.locator("#go-watch");
const publish = (page, site, name, body) => page.route(site + name, (route) => route.fulfill({ contentType: "text/plain", body }));

function watchLanguageFiles(page) {
  const fetched = [];
  page.on("request", (request) => fetched.push(...request.url().match(/[\w-]+\.ftl/) ?? []));
  return fetched;
}

test("the menu changes the language in place, fetches only that one, and the choice is kept", async ({ page, open }) => {
  const fetched = watchLanguageFiles(page);
  await open("#activity=choose&seed=7");
  expect(fetched).toEqual([]);
  await button(page, "Language").click();
  await expect(page.locator("#language-dialog")).toContainText("not been reviewed by a native speaker");
  await expectAccessible(page);
  await button(page, "Deutsch").click();
  await expect(tab(page)).toHaveText("Zusehen");
  await expect(page).toHaveTitle(/kurze Tour/);
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await expect(page).toHaveURL(/seed=7.*lang=de/);
  expect(fetched).toEqual(["de.ftl"]);
  await expectAccessible(page);
  await open("");
  await expect(button(page, "Lektionen")).toBeVisible();
});

test.describe(() => {
  test.use({ locale: "es-MX" });

  test("a Spanish browser gets Spanish from the first word on, and a link overrules it", async ({ page, open, site }) => {
    const fetched = watchLanguageFiles(page);
    const { promise: isReleased, resolve: release } = withResolvers();
    await page.route(/\.wasm$/, (route) => isReleased.then(() => route.continue()));
    await page.goto(site, { waitUntil: "commit" });
    await expect(page.locator("#caption")).toHaveText("Cargando…");
    release();
    await expect(tab(page)).toHaveText("Observar");
    expect(fetched).toEqual(["es.ftl"]);
    await open("#lang=en");
    await expect(tab(page)).toHaveText("Watch");
  });
});

function withResolvers() {
  let resolve;
  const promise = new Promise((given) => { resolve = given; });
  return { promise, resolve };
}

test("the Lab keeps its editor and the text in it when the language changes", async ({ page, open }) => {
  await open("#activity=lab&lang=de");
  await page.locator("#editor textarea").fill("// mine");
  await button(page, "Sprache").click();
  await button(page, "Español").click();
  await expect(tab(page)).toHaveText("Observar");
  await expect(page.locator("#editor textarea")).toHaveValue("// mine");
});

test("none of the page's fixed words stays English, shown or hidden", async ({ page, open }) => {
  await open(`#lang=${PSEUDO}`);
  await settled(page);
  const words = await page.evaluate(() => {
    const names = ["aria-label", "title", "placeholder", "alt", "data-lead", "data-waiting"];
    const fixed = Array.from(document.querySelectorAll("title, body *")).filter((element) => !element.closest("script, style, noscript, code, pre, #editor, select[id$=algorithm]"));
    const ownText = (element) => Array.from(element.childNodes).filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data);
    return fixed.flatMap((element) => [...ownText(element), ...names.map((name) => element.getAttribute(name) ?? "")]);
  });
  expect(words.filter((text) => /[áéóšţ]/.test(text)).length).toBeGreaterThan(300);
  expect(words.filter((text) => /[a-z]{4} [a-z]{2}|^[A-Z][a-z]{2,}…?$/.test(text.replace(NAMES, "").trim()))).toEqual([]);
});

test("a teacher tries a file, publishes it, and its text stays text", async ({ page, open, site }) => {
  await open("");
  await button(page, "Language").click();
  await page.getByText("Add a language").click();
  expect(String(await download(page, button(page, "Save en.ftl")))).toContain("\ntab-watch = Watch\n");
  await upload(page, "fr.ftl", FRENCH);
  await expect(tab(page)).toHaveText("Observer");
  await expect(button(page, "<img src=x onerror=alert(1)>")).toBeVisible();
  await expect(page.locator("header img")).toHaveCount(0);
  await expect(page.locator("#notice-text")).toContainText("Line 4");

  await open("#lang=fr");
  await expect(page.locator("#notice-text")).toContainText("fr.ftl could not be fetched");
  await publish(page, site, "fr.ftl", FRENCH);
  await open("#lang=fr");
  await expect(tab(page)).toHaveText("Observer");
  await expect(button(page, "Share")).toBeVisible();
});

test("the single file has every language with no network, and a saved copy and a package carry a teacher's", async ({ page, open }) => {
  await page.goto(`${pathToFileURL(join(root, "dist/paretour.html"))}#lang=es`);
  await expect(tab(page)).toHaveText("Observar");

  await open("#lang=de");
  await upload(page, "fr.ftl", `${FRENCH}help-title = </script>`);
  await button(page, "Share").click();
  const app = await download(page, page.locator("#save-app"));
  await page.locator('[data-do="panel lessons"]').click();
  const packaged = strFromU8(unzipSync(await download(page, page.locator("#save-package")))["index.html"]);
  await page.context().setOffline(true);
  for (const [name, content] of Object.entries({ app, packaged })) {
    const path = test.info().outputPath(`${name}.html`);
    writeFileSync(path, content);
    await page.goto(`${pathToFileURL(path)}#lang=fr&activity=watch`);
    await expect(tab(page), name).toHaveText("Observer");
  }
});

test("figures speak their page's language, or their own, and follow a change", async ({ page, host }) => {
  const fetched = watchLanguageFiles(page);
  await host(`<script src="paretour-figure.js"></script>
    <div lang="de"><paretour-figure id="host" link="controls=run"></paretour-figure>
    <paretour-figure id="own" link="controls=run&lang=es"></paretour-figure></div>`);
  await expect(page.locator("#host #run")).toHaveText("Start");
  await expect(page.locator("#own #run")).toHaveText("Ejecutar");
  await page.locator("body > div").evaluate((around) => { around.lang = "en"; });
  await expect(page.locator("#host #run")).toHaveText("Run");
  await expect(page.locator("#own #run")).toHaveText("Ejecutar");
  expect(fetched).toEqual([]);
});

test("the course is German throughout, and its menu changes it", async ({ page, site }) => {
  await page.goto(`${site}course.html#lang=de`);
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await expect(page.locator("#language-note")).toContainText("Sprachmodell");
  await expect(page.locator("section paretour-figure #check").first()).toHaveText("Prüfen");
  const english = await page.evaluate(() => document.body.innerText.split("\n").filter((line) => /\b(the|and|with)\b/.test(line)));
  expect(english).toEqual([]);
  await page.locator("select#language").selectOption("es");
  await expect(page.locator("section paretour-figure #check").first()).toHaveText("Comprobar");
  await expect(page.locator('a[href^="index.html"]').first()).toHaveAttribute("href", /lang=es/);
});
