import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/lib/server.mjs";
import { Studio } from "../browser/studio.js";
import { scratch } from "../cli/command.js";
import { engines, startDisplay } from "./engines.js";

/** A place for the mouse where neither the brush's ring nor a tip shows. */
export const ASIDE = [700, 20];

/** Runs in the page. WebDriver cannot work a browser's file dialogs, so this takes their place. It also notes faults. */
function watch() {
  window.watched = { faults: [] };
  // Messages come and go by the clock, over the picture.
  document.getElementById("messages").style.display = "none";
  addEventListener("error", ({ message }) => watched.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => watched.faults.push(`${reason}`));
  addEventListener("click", (event) => {
    if (!event.target.matches("input[type=file]")) return;
    event.preventDefault();
    event.target.dataset.asking = "";
  });
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => Object.assign(watched, { file: { name: this.download, url: reader.result } });
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
}

class EngineStudio extends Studio {
  async ready() {
    await this.page.evaluate(watch);
    await super.ready();
  }

  /** A frame that is drawn reaches the screen with the next. */
  async pixels(clip) {
    await this.api.drawn();
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    return super.pixels(clip);
  }

  async choose(action, path) {
    await action();
    await expect.poll(() => this.page.evaluate(() => document.querySelector("[data-asking]") !== null)).toBe(true);
    await this.page.upload("[data-asking]", resolve(path));
    await this.page.evaluate(() => document.querySelector("[data-asking]")?.removeAttribute("data-asking"));
  }

  /** Gives the path of the file that `action` saves. */
  async download(action) {
    await this.page.evaluate(() => delete watched.file);
    await action();
    await expect.poll(() => this.page.evaluate(() => "file" in watched)).toBe(true);
    const { name, url } = await this.page.evaluate(() => watched.file);
    writeFileSync(scratch(name), url.split(",")[1], "base64");
    return scratch(name);
  }
}

export const test = base.extend({
  engine: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project, workerIndex }) => {
      const profile = join(project.outputDir, `profile-${workerIndex}`);
      mkdirSync(profile, { recursive: true });
      const display = await startDisplay();
      try {
        const page = await engines[project.name](display.env, profile);
        await use(page);
        await page.close();
      } finally {
        display.stop();
      }
    },
    { scope: "worker" },
  ],

  /** Visits the site at a new address, which has nothing stored, followed by a link's hash if one is given. */
  visit: [
    async ({ engine }, use) => {
      // They all stay, so that no port is given out twice.
      const servers = [];
      await use(async (hash = "") => {
        const server = await serve("dist/web");
        servers.push(server);
        return new EngineStudio(engine).visit(server.url + hash, { start: null });
      });
      for (const server of servers) server.close();
    },
    { scope: "worker" },
  ],

  /** A first visit, in black on white. A script error or a WebGL error fails the test. */
  studio: async ({ engine, visit }, use) => {
    const studio = await visit();
    await engine.mouse.move(...ASIDE);
    await studio.set({ "layer.colour": "#000000", "page.paper": "#ffffff" });
    await use(studio);
    const gl = await engine.evaluate(() => document.getElementById("canvas").getContext("webgl2").getError());
    expect([gl, await engine.evaluate(() => watched.faults)]).toEqual([0, []]);
  },
});
