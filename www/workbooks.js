// Runs the second module, which unpacks a workbook, in a worker of its own. Nothing that goes wrong there harms the page.

/**
 * The worker's whole program. It travels as text, so it may use nothing from outside itself.
 * @param {() => Unpacker} makeModule
 */
function workerMain(makeModule) {
  self.onmessage = ({ data: [wasm, file] }) => {
    const module = makeModule();
    module({ module_or_path: wasm })
      .then(() => self.postMessage(module.unpack_workbook(file)))
      .catch(() => self.postMessage(null));
  };
}

/**
 * Resolves to the module's answer. An error's message is its kind, which src/web/files.rs puts into words.
 * @param {BufferSource} wasm
 * @param {Uint8Array} file
 * @returns {Promise<Uint8Array>}
 */
export function unpackWorkbook(wasm, file) {
  const program = URL.createObjectURL(new Blob([`(${workerMain})(${unpackerGlue})`], { type: "text/javascript" }));
  const worker = new Worker(program);
  worker.postMessage([wasm, file]);
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error("damaged"));
    worker.onmessage = ({ data }) => (data ? resolve(data) : fail());
    worker.onerror = fail;
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(program);
  });
}
