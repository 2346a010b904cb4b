// Fetches the files of languages. Which one is wanted, and what it says, is decided in Rust.
import { unpack } from "./module.js";

/**
 * @typedef {object} BuiltInLanguage
 * @property {string} [address] Where its file is, unless that is `packed`.
 * @property {string} [packed]
 * @property {Record<string, string>} early The messages that are needed before the module has started.
 */

/** @param {URL} address */
async function fetchFile(address) {
  // A teacher's file keeps its name when it changes.
  const response = await fetch(address, { cache: address.search ? "default" : "no-cache" });
  // Some hosts answer every unknown address with a page.
  const isPage = response.headers.get("content-type")?.startsWith("text/html");
  if (!response.ok || isPage) throw new Error(`${address} is missing (${response.status})`);
  return response.arrayBuffer();
}

/**
 * Returns a function that resolves to the bytes of a language's file. Each is fetched once, unless that fails.
 * @param {Record<string, BuiltInLanguage>} builtIn
 * @param {string} neighbour The address of a file that the languages are beside.
 */
export function languageFetcher(builtIn, neighbour) {
  /** @type {Map<string, Promise<ArrayBuffer>>} */
  const files = new Map();
  /** @param {string} tag */
  const load = async (tag) => {
    const { packed, address = `${tag}.ftl` } = builtIn[tag] ?? {};
    return packed ? unpack(packed) : fetchFile(new URL(address, neighbour));
  };
  return (/** @type {string} */ tag) => {
    const file = files.get(tag) ?? load(tag);
    files.set(tag, file);
    file.catch(() => files.delete(tag));
    return file;
  };
}

/**
 * Puts the few words that are seen before the module has started into the language that the app will probably choose.
 * @param {Document | ShadowRoot} scope
 * @param {BuiltInLanguage | undefined} language
 */
export function sayEarly(scope, language) {
  for (const [id, text] of Object.entries(language?.early ?? {})) {
    scope.querySelector(`[data-say="${id}"]`)?.replaceChildren(text);
    scope.querySelector(`[data-say-alt="${id}"]`)?.setAttribute("alt", text);
  }
}

/**
 * The language that a link names, without its region.
 * @param {string} link
 */
export const namedIn = (link) => /.*[#?&]lang=([a-z]+)/i.exec(link)?.[1].toLowerCase();

/** The language that the page will probably choose, without its region. */
export function likelyLanguage() {
  let chosen;
  try {
    chosen = JSON.parse(localStorage.getItem("paretour.language") ?? "{}").language;
  } catch {
    // Storage is forbidden, to the app as well.
  }
  return String(namedIn(location.href) ?? chosen ?? navigator.language).split("-")[0];
}
