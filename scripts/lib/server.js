// A static server for dist/, on the loopback address. Like the worst course systems, it sends .wasm without its type.
import { readFile, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const root = fileURLToPath(new URL("../..", import.meta.url));
const PORTS_TO_TRY = 20;
const HIGHEST_PORT = 65_535;
const types = new Map([[".html", "text/html; charset=utf-8"], [".js", "text/javascript"], [".css", "text/css"], [".png", "image/png"], [".svg", "image/svg+xml"]]);
/** While watching, a page's address with this query gives the time at which its file was written. */
const ASK_WRITTEN = "?when-written";

/**
 * A script that reloads its page when that is built anew. It removes itself, so that a page that saves a copy of itself leaves it out.
 * @param {string} written When the page that is shown was.
 */
const reloader = (written) => `<script>
document.currentScript.remove();
setInterval(async () => {
  const response = await fetch("${ASK_WRITTEN}").catch(() => undefined);
  if (response?.ok && (await response.text()) !== "${written}") location.reload();
}, 100);
</script>`;

/**
 * Serves dist/ under `folder`.
 * @param {{port?: number, folder?: string, compress?: boolean, live?: boolean}} [options] Port 0 is any free one. With `live`,
 *   open pages reload after a build.
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve({ port = 0, folder = "/", compress = false, live = false } = {}) {
  /** @type {Map<string, Buffer>} As on a real host, a file is compressed only once. */
  const compressed = new Map();
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      if (!path.startsWith(folder)) throw new Error("outside the folder");
      const file = normalize(`/${path.slice(folder.length)}${path.endsWith("/") ? "index.html" : ""}`);
      const written = String((await stat(join(root, "dist", file))).mtimeMs);
      if (live && request.url?.endsWith(ASK_WRITTEN)) {
        response.end(written);
        return;
      }
      const addition = live && extname(file) === ".html" ? reloader(written) : "";
      const content = Buffer.concat([await readFile(join(root, "dist", file)), Buffer.from(addition)]);
      response.setHeader("content-type", types.get(extname(file)) ?? "application/octet-stream");
      if (compress && !compressed.has(file)) compressed.set(file, gzipSync(content));
      if (compress) response.setHeader("content-encoding", "gzip");
      response.end(compressed.get(file) ?? content);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${folder}`, close: () => server.close().closeAllConnections() });
    });
  });
}

/**
 * Serves dist/ on the first free port from `first` on.
 * @param {number} first
 * @param {{live?: boolean}} [options]
 */
export async function serveFrom(first, { live = false } = {}) {
  const last = Math.min(first + PORTS_TO_TRY - 1, HIGHEST_PORT);
  for (let port = first; port <= last; port += 1) {
    try {
      return { ...(await serve({ port, live })), port };
    } catch (error) {
      const code = /** @type {NodeJS.ErrnoException} */ (error).code;
      if (code !== "EADDRINUSE") throw new Error(`Port ${port} cannot be used (${code}), so name another: scripts/serve 8080`, { cause: error });
    }
  }
  throw new Error(`Ports ${first} to ${last} are all taken, so name another: scripts/serve 9000`);
}
