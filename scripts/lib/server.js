// A static server for dist/, on the loopback address. Like the worst course systems, it sends .wasm without its type.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const types = new Map([[".html", "text/html; charset=utf-8"], [".js", "text/javascript"], [".css", "text/css"]]);

/**
 * Serves dist/ under `folder`.
 * @param {{port?: number, folder?: string}} [options] Port 0 is any free one.
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function serve({ port = 0, folder = "/" } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      if (!path.startsWith(folder)) throw new Error("outside the folder");
      const file = normalize(`/${path.slice(folder.length)}${path.endsWith("/") ? "index.html" : ""}`);
      const content = await readFile(join(root, "dist", file));
      response.writeHead(200, { "content-type": types.get(extname(file)) ?? "application/octet-stream" }).end(content);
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

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  serve({ port: Number(process.argv[2]) }).then(
    ({ url }) => console.log(`==> Paretour is at ${url} (Ctrl+C stops it)`),
    (error) => {
      console.error(`error: cannot serve on port ${process.argv[2]} (${error.code}). Try another: scripts/serve 8081`);
      process.exitCode = 1;
    },
  );
}
