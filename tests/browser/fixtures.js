import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/server.mjs";
import { Studio } from "./studio.js";

export { expect };

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await serve("dist/web");
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],

  /** The page before its first visit. A script error or a WebGL error in it fails the test. */
  unopened: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) => /GL_INVALID|INVALID_(OPERATION|VALUE|ENUM)/.test(message.text()) && faults.push(message.text()),
    );
    // Playwright intercepts file dialogs only some time after the first listener is added, so one is there from the start.
    page.on("filechooser", () => {});
    await use(new Studio(page));
    expect(faults).toEqual([]);
  },

  studio: async ({ unopened, site }, use) => use(await unopened.visit(site)),
});

/** In a window of 1280 x 800, the middle of the page and a stroke through it. */
export const MIDDLE = [519, 408];
export const ACROSS = [
  [330, 408],
  [710, 408],
];

export const messages = (studio) => studio.page.locator("#messages");

/** The largest difference of any channel of any pixel. */
export function difference(a, b) {
  return a.data.reduce((most, value, i) => Math.max(most, Math.abs(value - b.data[i])), 0);
}
