// Where the browsers are, and how the tests and the benchmarks start Chromium. Run as a program, it names the absent.
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { chromium } from "@playwright/test";

const folders = (process.env.PATH ?? "").split(delimiter);
/** The first that exists of some paths and commands. @param {string[]} names */
const find = (...names) =>
  names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find((path) => existsSync(path));
/** @param {string} name @param {string} program */
const macApp = (name, program = name) => `/Applications/${name}.app/Contents/MacOS/${program}`;

/** Each browser's program, or undefined. Playwright's own Chromium is there only where set-up has fetched it. */
export const browsers = {
  chromium: find(
    chromium.executablePath(),
    // A snap has a /tmp of its own, where Playwright cannot reach downloads.
    ...(existsSync("/snap/bin/chromium") ? [] : ["chromium", "chromium-browser"]),
    "google-chrome",
    macApp("Google Chrome"),
    macApp("Chromium"),
  ),
  firefox: find("firefox-esr", "firefox", macApp("Firefox", "firefox")),
  webkit: find("WebKitWebDriver"),
};

const WITHOUT = [
  // Each new window would build its address bar's popups, which costs more than starting the app.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
  // The flag replaces Playwright's own, so these are repeated from that.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,SuppressFullscreenFromUnfocusedView",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints",
];

/** Software GL gives the same pixels on every machine, and is what a computer without a GPU driver runs. */
export const launchOptions = {
  executablePath: browsers.chromium,
  args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", `--disable-features=${WITHOUT.join()}`],
};

if (process.argv[1] === import.meta.filename)
  for (const [name, program] of Object.entries(browsers)) if (!program) console.log(name);
