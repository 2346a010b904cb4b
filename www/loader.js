// Loads the WebAssembly module and starts it, on the page and in workers. Everything else is in Rust.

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

/** Whether the browser has WebAssembly SIMD: the bytes are a module with one function that uses it. */
function hasSimd() {
  const probe = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];
  return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(probe));
}

/**
 * The module's bytes: from this file if it is the single one, else from the file beside it.
 * @param {string | undefined} address
 * @returns {Promise<BufferSource>}
 */
async function moduleBytes(address) {
  if (!address) {
    const text = atob(document.getElementById("wasm")?.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  }
  if (location.protocol === "file:" || self.origin === "null") {
    // From a disk, or in a sandbox, a page may not fetch its neighbours.
    location.replace(`paretour.html${location.search}${location.hash}`);
    return new Promise(() => {});
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} is missing (${response.status})`);
  return response.arrayBuffer();
}

/**
 * @param {string | undefined} address
 * @returns {Promise<Paretour>}
 */
async function start(address) {
  const source = address ? "" : `<!doctype html>\n${document.documentElement.outerHTML}`;
  if (!hasSimd()) throw new Error("it needs WebAssembly SIMD: Chrome 91, Firefox 89, Safari 16.4 or later");
  const bytes = await moduleBytes(address);
  const module = glue();
  await module({ module_or_path: bytes });
  const program = URL.createObjectURL(new Blob([`(${workerMain})(${glue})`], { type: "text/javascript" }));
  const spawn = () => {
    const worker = new Worker(program);
    worker.postMessage(bytes);
    return worker;
  };
  module.start_page({ spawn, source, lessons: document.getElementById("lessons")?.textContent ?? "{}" });
  return module;
}

const started = start(document.currentScript?.dataset.wasm);
started.catch((error) => {
  const notice = document.getElementById("cannot-start");
  if (notice) Object.assign(notice, { hidden: false, textContent: `Paretour cannot start: ${error.message}.` });
});

// Both wait for the module, so nothing that is asked early is lost.
window.paretour = { solve: async (request) => (await started).solve(request) };
addEventListener("message", (event) => started.then((module) => module.hear(event), () => {}));
