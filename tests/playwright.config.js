import { defineConfig } from "@playwright/test";
import { launchOptions } from "../scripts/lib/browser.mjs";

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../build/test-results",
  reporter: "dot",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { launchOptions, viewport: { width: 1280, height: 800 } },
});
