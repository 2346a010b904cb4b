// How the scripts get their tools and run their jobs, tried with stand-ins.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../scripts/lib/browser.js";

function bash(script, variables = {}) {
  return spawnSync("bash", ["--norc", "-euc", script], { cwd: root, encoding: "utf8", env: { ...process.env, ...variables } });
}

function newFolder(name) {
  const folder = test.info().outputPath(name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

test("a ready-made Trunk is used only if it has the pinned checksum, and is otherwise compiled", () => {
  const cache = newFolder("cache");
  const bin = newFolder("bin");
  const trunk = "#!/bin/sh\necho trunk 9.9.9\n";
  const program = (name, text) => writeFileSync(join(bin, name), text, { mode: 0o755 });
  program("offered", trunk);
  program("micromamba", `#!/bin/sh\nmkdir -p "$4/bin" && cp "${bin}/offered" "$4/bin/trunk"\n`);
  program("uname", "#!/bin/sh\necho Linux x86_64\n");
  const needTrunk = (checksum) => bash(
    `source scripts/lib/tools.sh; trunk_version=9.9.9; trunk_sha256=${checksum}; compile_tool() { echo compiled; }; need_trunk`,
    { PARETOUR_CACHE: cache, PATH: `${bin}:${process.env.PATH}` },
  );
  test.skip(bash("command -v sha256sum").status !== 0, "Trunk is fetched only on Linux");

  const refused = needTrunk("0".repeat(64));
  expect(refused.stderr).toContain("another checksum");
  expect(refused.stdout).toBe("compiled\n");
  expect(existsSync(join(cache, "bin/trunk"))).toBe(false);

  const accepted = needTrunk(createHash("sha256").update(trunk).digest("hex"));
  expect([accepted.status, accepted.stdout]).toEqual([0, ""]);
  expect(existsSync(join(cache, "bin/trunk"))).toBe(true);
});

test("a job that fails ends the checks with its output, and stops the others", () => {
  const folder = newFolder("jobs");
  const { status, stderr } = bash(`source scripts/lib/steps.sh; source scripts/lib/jobs.sh; trap stop_jobs EXIT
    start_job "a good one" true
    start_job "a long one" sh -c 'sleep 20; touch "$jobs_folder/outlived"'
    start_job "a bad one" sh -c 'echo the cause; exit 3'
    finish_job "a good one"
    finish_job "a bad one"
    echo passed >&2`, { jobs_folder: folder });
  expect(status).toBe(1);
  expect(stderr).toContain('the cause\nerror: "a bad one" failed');
  expect(stderr).not.toContain("passed");
  // The call above returns only when every job has let go of the output.
  expect(existsSync(join(folder, "outlived"))).toBe(false);
});
