// The README's first command, as far as it can be tried on a machine that has built the page.
import { spawnSync } from "node:child_process";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/lib/browser.js";
import { serve, serveFrom } from "../../scripts/lib/server.js";

test("a port that is taken gives way to the next free one", async ({ request }) => {
  const first = await serve();
  const taken = Number(new URL(first.url).port);
  const second = await serveFrom(taken);
  expect(second.port).toBeGreaterThan(taken);
  expect(await (await request.get(second.url)).text()).toContain("<title>Paretour");
  first.close();
  second.close();
});

test("a failure ends in one sentence that says what to do", () => {
  const badPort = spawnSync("scripts/serve", ["eighty"], { cwd: root, encoding: "utf8" });
  expect([badPort.status, badPort.stderr]).toEqual([1, 'error: "eighty" is no port, so give a number from 1 to 65535: scripts/serve 8080\n']);

  const script = 'source scripts/lib/steps.sh; seconds_between_news=1; attempt Working sh -c "echo half way; sleep 3; exit 7" || fail "Do this."';
  const { status, stderr } = spawnSync("bash", ["--norc", "-euc", script], { cwd: root, encoding: "utf8" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^==> Working\n( +\d s .*\n)+half way\nerror: Do this\.\n$/);
});
