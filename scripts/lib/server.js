// A static server for dist/, on the loopback address. Like the worst course systems, it sends .wasm without its type.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "./browser.js";
import { NEWS_QUERY, follower, newsOf } from "./live.js";

const PORTS_TO_TRY = 20;
const HIGHEST_PORT = 65_535;
const types = new Map([[".html", "text/html; charset=utf-8"], [".js", "text/javascript"], [".css", "text/css"], [".ftl", "text/plain; charset=utf-8"], [".png", "image/png"], [".svg", "image/svg+xml"]]);

/**
 * Serves dist/ under `folder`.
 * @param {{port?: number, folder?: string, compress?: boolean, live?: boolean}} [options] Port 0 is any free one. With `live`,
 *   open pages follow each change.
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
      const built = join(root, "dist", file);
      if (live && request.url?.endsWith(NEWS_QUERY)) {
        response.end(JSON.stringify(newsOf(built)));
        return;
      }
      const addition = live && extname(file) === ".html" ? follower(built) : "";
      const content = Buffer.concat([await readFile(built), Buffer.from(addition)]);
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
