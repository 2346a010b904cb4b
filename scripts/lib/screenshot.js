// A finished SP-ACO run on the default instance, saved as docs/page.png.
import { chromium } from "@playwright/test";
import { launchOptions } from "./browser.js";
import { serve } from "./server.js";

const [server, browser] = await Promise.all([serve(), chromium.launch(launchOptions)]);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, deviceScaleFactor: 1.5 });
await page.goto(`${server.url}#autoplay=1&theme=light`);
await page.locator("#status", { hasText: "Done" }).waitFor({ timeout: 60_000 });
// The last candidates fade.
await page.waitForTimeout(1500);
await page.screenshot({ path: "docs/page.png" });
await browser.close();
server.close();
