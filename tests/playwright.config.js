import { defineConfig } from "@playwright/test";
import { browsers, launchOptions } from "../scripts/lib/browser.mjs";

// Each of these keeps one browser for all its tests. WebKit's software drawing is slow on a busy machine.
const engine = { testDir: "engines", fullyParallel: false, timeout: 300_000, expect: { timeout: 100_000 } };
const inBrowsers = [
  { name: "webkit", ...engine },
  { name: "firefox", ...engine },
  { name: "chromium", testDir: "browser" },
];

// Composing the page through software GL is slow. The files that test what the canvas keeps and shows still do.
const quickly = { ...launchOptions, args: [...launchOptions.args, "--disable-gpu-compositing"] };

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../build/test-results",
  reporter: "dot",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // The service worker fetches the whole site at each first visit. The files that test it allow it.
  use: { launchOptions: quickly, serviceWorkers: "block", viewport: { width: 1280, height: 800 } },
  projects: [
    ...inBrowsers.filter(({ name }) => browsers[name]),
    ...["cli", "set_up"].map((name) => ({ name, testDir: name })),
  ],
});
