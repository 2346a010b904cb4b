import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/lib/browser.js";

export default defineConfig({
  testDir: "tests/browser",
  // Runs compete for the processor, so one browser at a time is about as quick, and steadier.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: true,
  reporter: "list",
  use: { viewport: { width: 1280, height: 720 }, actionTimeout: 30_000, launchOptions },
});
