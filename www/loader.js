// Makes the page an app, and offers `window.paretour`.
import { languageFetcher, likelyLanguage, sayEarly } from "./languages.js";
import { copier, showFailure, startModule, unpack } from "./module.js";
import { unpackWorkbook } from "./workbooks.js";

/** @param {string} address */
async function fetchNeighbour(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} is missing (${response.status})`);
  return response;
}

/**
 * The module's bytes: from this file if it is the single one, else from the file beside it.
 * @param {string | undefined} address
 * @returns {Promise<BufferSource>}
 */
async function moduleBytes(address) {
  if (!address) return unpack(document.getElementById("wasm")?.textContent ?? "");
  if (location.protocol === "file:" || self.origin === "null") {
    // From a disk, or in a sandbox, a page may not fetch its neighbours.
    location.replace(`paretour.html${location.search}${location.hash}`);
    return new Promise(() => {});
  }
  return (await fetchNeighbour(address)).arrayBuffer();
}

/**
 * The second module's bytes, which are needed only for a workbook.
 * @param {string | undefined} address
 * @returns {Promise<BufferSource>}
 */
async function unpackerBytes(address) {
  if (!address) return unpack(document.getElementById("unpacker")?.textContent ?? "");
  try {
    return await (await fetchNeighbour(address)).arrayBuffer();
  } catch (error) {
    throw new Error("no-reader", { cause: error });
  }
}

/** The single file's module starts while the end of the file is still on its way. */
async function wholeDocument() {
  if (document.readyState !== "loading") return;
  await new Promise((resolve) => { document.addEventListener("DOMContentLoaded", resolve); });
}

/** The single file's own text. Whoever opens a copy of it may come by a link, so its first picture is hidden again. */
function ownSource() {
  const copy = /** @type {Element} */ (document.documentElement.cloneNode(true));
  copy.querySelector("#first-picture")?.setAttribute("hidden", "");
  return `<!doctype html>\n${copy.outerHTML}`;
}

/** @param {DOMStringMap} addresses Where the two modules are, unless this is the single file. */
async function start({ wasm: address, unpacker }) {
  const languages = JSON.parse(document.getElementById("built-in-languages")?.textContent ?? "{}");
  const fetchLanguage = languageFetcher(languages, location.href);
  const likely = likelyLanguage();
  sayEarly(document, languages[likely]);
  // It travels beside the module, and not after it.
  if (likely !== "en" && likely in languages) fetchLanguage(likely);
  const { module, services } = await startModule(() => moduleBytes(address));
  await wholeDocument();
  // Copies of the markup start from English.
  sayEarly(document, languages.en);
  const source = address ? "" : ownSource();
  const markup = Array.from(document.querySelectorAll("body > :not(script, #first-picture)"), (part) => part.outerHTML).join("");
  const styles = Array.from(document.querySelectorAll("head style"), (style) => style.textContent).join("");
  const lessons = document.getElementById("lessons");
  const loader = {
    ...services,
    source,
    lessons: lessons?.textContent ?? "{}",
    ownLanguages: document.getElementById("own-languages")?.textContent ?? "{}",
    fetchLanguage,
    isCourse: lessons?.hasAttribute("data-course") ?? false,
    unpackWorkbook: async (/** @type {Uint8Array} */ file) => unpackWorkbook(await unpackerBytes(unpacker), file),
    wholeApp: async () => source || (await fetchNeighbour("paretour.html")).text(),
  };
  document.getElementById("first-picture")?.remove();
  return {
    page: module.start_page(loader, document.documentElement),
    /** @type {(element: HTMLElement, link: string) => ParetourApp} */
    mount: (element, link) => module.start_element(loader, copier(markup, styles)(element.attachShadow({ mode: "open" })), link),
  };
}

const started = start(document.currentScript?.dataset ?? {});
started.catch((error) => {
  document.getElementById("first-picture")?.remove();
  showFailure(document, error);
});

// All of these wait for the module, so nothing that is asked early is lost.
window.paretour = {
  solve: async (request) => (await started).page.solve(request),
  mount: async (element, link = "") => {
    const app = (await started).mount(element, link);
    return { solve: (request) => app.solve(request) };
  },
};
addEventListener("message", (event) => started.then(({ page }) => page.hear(event), () => {}));
