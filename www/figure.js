// <paretour-figure>. The build puts the page's markup, styles, lessons, languages and module in front of this, as `parts`.
import { languageFetcher, namedIn, sayEarly } from "./languages.js";
import { copier, showFailure, startModule, unpack } from "./module.js";

const fill = copier(parts.markup, parts.styles);
const unpackWorkbook = () => Promise.reject(new Error("in-figure"));
const wholeApp = () => Promise.reject(new Error("a figure is not the whole app"));

const ownAddress = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";
const fetchLanguage = languageFetcher(parts.languages, ownAddress || document.baseURI);

/** @type {Promise<{module: Paretour, loader: ParetourLoader}> | undefined} */
let started;
/** Figures start one after another, so that a page with many stays responsive. */
let queue = Promise.resolve();

/** All figures share one module. */
function start() {
  const given = { unpackWorkbook, wholeApp, fetchLanguage, lessons: parts.lessons, ownLanguages: "{}", isCourse: false, source: "" };
  started ??= startModule(() => unpack(parts.wasm)).then(({ module, services }) => ({ module, loader: { ...services, ...given } }));
  return started;
}

function takeTurn() {
  queue = queue.then(() => new Promise((resolve) => { setTimeout(resolve); }));
  return queue;
}

class ParetourFigure extends HTMLElement {
  static observedAttributes = ["link"];

  /**
   * For course.html, as are the next two: fills in the words under `root`, and resolves to the tag of their language.
   * @param {Element} root
   * @param {string} [tag] Without it, the language is chosen as in the app.
   */
  static async translate(root, tag) {
    const { module, loader } = await start();
    return module.translate(loader, root, tag);
  }

  /** @returns {Promise<{tag: string, name: string, note: string}[]>} */
  static async languages() {
    return JSON.parse((await start()).module.language_menu());
  }

  /** @param {string} tag */
  static async choose(tag) {
    (await start()).module.choose_language(tag);
  }

  #shadow = this.attachShadow({ mode: "open" });
  /** @type {Promise<ParetourApp> | undefined} */
  #app;
  /** Stops the app, or its start. */
  #stopper = new AbortController();
  /** The link that the app has been given. */
  #shown = "";
  #unansweredCalls = 0;

  /** A figure is embedded unless its link says otherwise. A whole address may be given. */
  get #link() {
    return `embed=1&${this.link.split("#").pop()}`;
  }

  /** Whether it draws its first picture without waiting to be seen. */
  get #isEager() {
    return this.getAttribute("loading") === "eager";
  }

  get link() {
    return this.getAttribute("link") ?? "";
  }

  set link(link) {
    this.setAttribute("link", link);
  }

  /** @param {AbortSignal} stopped */
  async #start(stopped) {
    const root = fill(this.#shadow);
    const likely = namedIn(this.#link) ?? this.closest("[lang]")?.getAttribute("lang") ?? navigator.language;
    sayEarly(this.#shadow, parts.languages[likely.split("-")[0]]);
    try {
      const { module, loader } = await start();
      await takeTurn();
      stopped.throwIfAborted();
      this.#shown = this.#link;
      sayEarly(this.#shadow, parts.languages.en);
      const app = module.start_element(loader, root, this.#shown);
      stopped.addEventListener("abort", () => app.stop(stopped.reason.message));
      if (this.#isEager) app.pose();
      return app;
    } catch (error) {
      if (!stopped.aborted) showFailure(this.#shadow, /** @type {Error} */ (error));
      throw error;
    }
  }

  #ready() {
    this.#app ??= this.#start(this.#stopper.signal);
    return this.#app;
  }

  /** Gives back all that the figure holds. It starts afresh when it is next needed. */
  #stop() {
    this.#stopper.abort(new Error("The figure was removed from its page."));
    this.#stopper = new AbortController();
    this.#app = undefined;
    this.#shadow.replaceChildren();
  }

  /** A figure that is being moved is out of its page for a moment too, so this waits for the present task to end. */
  #stopUnlessPutBack() {
    setTimeout(() => {
      if (!this.isConnected) this.#stop();
    });
  }

  connectedCallback() {
    // The figure itself says why it could not start.
    this.#ready().catch(() => {});
  }

  disconnectedCallback() {
    this.#stopUnlessPutBack();
  }

  attributeChangedCallback() {
    this.#app?.then((app) => {
      if (this.#shown === this.#link) return;
      this.#shown = this.#link;
      app.open(this.#shown);
      if (this.#isEager) app.pose();
    }, () => {});
  }

  /** @param {unknown} request */
  async solve(request) {
    this.#unansweredCalls += 1;
    try {
      return await (await this.#ready()).solve(request);
    } finally {
      this.#unansweredCalls -= 1;
      // A figure that is in no page was started for its calls alone.
      setTimeout(() => {
        if (!this.isConnected && this.#unansweredCalls === 0) this.#stop();
      });
    }
  }
}

// A notebook may load the script once for each cell.
if (!customElements.get("paretour-figure")) customElements.define("paretour-figure", ParetourFigure);
