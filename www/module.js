// Starts the WebAssembly module, here and in workers, and gives elements their copy of the app. Everything else is in Rust.
import { makeEditor } from "./editor.js";
import { sandboxes } from "./sandbox.js";

/**
 * A worker's whole program. It travels as text, so it may use nothing from outside itself.
 * @param {() => Paretour} makeModule
 */
function workerMain(makeModule) {
  self.onmessage = (event) => {
    const module = makeModule();
    module({ module_or_path: event.data })
      .then(() => module.serve(self))
      // Only an uncaught error reaches the page.
      .catch((error) => setTimeout(() => { throw error; }));
  };
}

/** Whether the browser has what the page needs. Each list of bytes is a module that uses a feature and nothing else. */
function isBrowserRecent() {
  const header = [0, 97, 115, 109, 1, 0, 0, 0];
  /** @param {number[]} sections */
  const accepts = (sections) => typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array([...header, ...sections]));
  const hasSimd = accepts([1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11]);
  const hasReferenceTypes = accepts([1, 5, 1, 96, 1, 111, 0]);
  return hasSimd && hasReferenceTypes && CSS.supports("selector(:has(a))") && CSS.supports("container-type: size");
}

/**
 * A file's bytes, from the compressed Base64 that a single file holds.
 * @param {string} packed
 */
export function unpack(packed) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/**
 * Starts the module, and returns it with what it needs done in JavaScript.
 * @param {() => Promise<BufferSource>} getBytes
 */
export async function startModule(getBytes) {
  if (!isBrowserRecent()) throw new Error("Paretour needs Chrome 105, Firefox 121, Safari 16.4 or later");
  const bytes = await getBytes();
  const module = glue();
  await module({ module_or_path: bytes });
  const program = URL.createObjectURL(new Blob([`(${workerMain})(${glue})`], { type: "text/javascript" }));
  const spawn = () => {
    const worker = new Worker(program);
    worker.postMessage(bytes);
    return worker;
  };
  return { module, services: { spawn, openSandbox: sandboxes(bytes), makeEditor } };
}

/**
 * Returns a function that fills a shadow root with the page as it is before it starts, and returns the app's root.
 * @param {string} markup
 * @param {string} styles
 * @returns {(shadow: ShadowRoot) => Element}
 */
export function copier(markup, styles) {
  // In a shadow root, `rem` would be the host's. And the host has its own main landmark.
  const ownStyles = styles.replace(/([\d.]+)rem\b/g, "calc($1 * var(--rem))");
  const ownMarkup = markup.replace(/<(\/?)main\b/g, "<$1div");
  return (shadow) => {
    shadow.innerHTML = `<style>${ownStyles}</style><div id="root" class="root mounted" lang="en"><div class="body">${ownMarkup}</div></div>`;
    return /** @type {Element} */ (shadow.lastElementChild);
  };
}

/**
 * Says in the app's own markup why it could not start.
 * @param {Document | ShadowRoot} scope
 * @param {Error} error
 */
export function showFailure(scope, error) {
  scope.getElementById("start-fault")?.replaceChildren(`(${error.message})`);
  scope.getElementById(isBrowserRecent() ? "cannot-start" : "old-browser")?.removeAttribute("hidden");
}
