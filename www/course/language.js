// The article's language, and its menu. The figures' script knows the languages, and does the translating.

/**
 * @typedef {object} Translator
 * @property {(root: Element, tag?: string) => Promise<string>} translate
 * @property {() => Promise<{tag: string, name: string, note: string}[]>} languages
 * @property {(tag: string) => unknown} choose
 */

const translator = /** @type {CustomElementConstructor & Translator} */ (await customElements.whenDefined("paretour-figure"));
const menu = /** @type {HTMLSelectElement} */ (document.getElementById("language"));
const note = /** @type {HTMLElement} */ (document.getElementById("language-note"));

const tagInFragment = () => new URLSearchParams(location.hash.slice(1)).get("lang");
const tagInQuery = () => new URLSearchParams(location.search).get("lang");

/**
 * Puts a language into the address's query, where the links of the contents leave it alone, and into the links to the app.
 * @param {string} tag
 */
function keepInLinks(tag) {
  const query = new URLSearchParams({ lang: tag });
  for (const link of document.links) {
    if (link.getAttribute("href")?.startsWith("index.html")) link.href = `index.html?${query}${link.hash}`;
  }
  const address = new URL(location.href);
  address.searchParams.set("lang", tag);
  if (tagInFragment()) address.hash = "";
  history.replaceState(history.state, "", address);
}

/** @param {string} spoken */
async function showMenu(spoken) {
  const languages = await translator.languages();
  const options = languages.map(({ tag, name }) => Object.assign(new Option(name, tag), { lang: tag }));
  menu.replaceChildren(...options);
  menu.value = spoken;
  menu.hidden = false;
  note.textContent = languages.find(({ tag }) => tag === spoken)?.note ?? "";
  note.hidden = !note.textContent;
}

/** @param {string | null} asked Without one, the article chooses as the app does, so links need not name it. */
async function speak(asked) {
  const spoken = await translator.translate(document.documentElement, asked ?? "");
  if (asked) keepInLinks(spoken);
  await showMenu(spoken);
}

menu.addEventListener("change", async () => {
  translator.choose(menu.value);
  await speak(menu.value);
});
addEventListener("hashchange", async () => {
  if (tagInFragment()) await speak(tagInFragment());
});
await speak(tagInFragment() ?? tagInQuery());
