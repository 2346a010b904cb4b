// Sandboxes for scripts. Each is a worker of a hidden frame that has no origin, and whose policy forbids every request.
import { sandboxMain } from "./problem.js";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

/** The frame's whole program. It travels as text, so it may use nothing from outside itself. */
function frameMain() {
  addEventListener("message", (/** @type {MessageEvent<{program: string, bytes: BufferSource}>} */ { data, ports: [page] }) => {
    const address = URL.createObjectURL(new Blob([data.program], { type: "text/javascript" }));
    const compiled = WebAssembly.compile(data.bytes);
    /** @type {Map<number, Worker>} */
    const workers = new Map();
    let hasPassed = false;
    /** @type {(id: number, port: MessagePort) => Promise<void>} */
    const open = async (id, port) => {
      const worker = new Worker(address);
      workers.set(id, worker);
      worker.onerror = () => page.postMessage(id);
      worker.onmessage = () => {
        hasPassed = true;
        worker.onmessage = worker.onerror = null;
      };
      worker.postMessage({ compiled: await compiled, testsNetwork: !hasPassed }, [port]);
    };
    page.onmessage = ({ data: id, ports: [port] }) => {
      if (port) return open(id, port).catch(() => page.postMessage(id));
      workers.get(id)?.terminate();
      workers.delete(id);
    };
  }, { once: true });
}

/**
 * Starts the frame, and returns the port that it listens to.
 * @param {BufferSource} bytes
 */
function startFrame(bytes) {
  const { port1, port2 } = new MessageChannel();
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  // Not for translation: the frame is hidden from screen readers too.
  frame.title = "Sandbox for scripts";
  frame.style.setProperty("display", "none", "important");
  const tag = "script";
  frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><${tag}>(${frameMain})()</${tag}>`;
  frame.addEventListener("load", () => frame.contentWindow?.postMessage({ program: `(${sandboxMain})(${glue}, ${lineTools})`, bytes }, "*", [port2]), { once: true });
  document.body.append(frame);
  return port1;
}

/**
 * Returns a function that opens a new sandbox.
 * @param {BufferSource} bytes The module's.
 * @returns {ParetourLoader["openSandbox"]}
 */
export function sandboxes(bytes) {
  /** @type {MessagePort | undefined} */
  let frame;
  /** @type {Map<number, (flaw: SandboxFlaw) => void>} */
  const failureHandlers = new Map();
  let opened = 0;
  return (onFailure) => {
    frame ??= startFrame(bytes);
    frame.onmessage = ({ data: id }) => failureHandlers.get(id)?.("forbidden-worker");
    const id = ++opened;
    const { port1, port2 } = new MessageChannel();
    failureHandlers.set(id, onFailure);
    frame.postMessage(id, [port2]);
    const close = () => {
      failureHandlers.delete(id);
      port1.close();
      frame?.postMessage(id);
    };
    return { port: port1, close };
  };
}
