import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { launchOptions } from "../../scripts/lib/browser.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { scratch } from "../cli/command.js";
import { ACROSS, difference, expect, MIDDLE, messages, test } from "./fixtures.js";
import { Studio } from "./studio.js";

test.use({ launchOptions, serviceWorkers: "allow" });

test("without WebGL2 the page says so", async ({ page, site }) => {
  await page.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));
  await page.goto(site);
  await expect(page.getByText("FlowPaint needs WebGL2")).toBeVisible();
  await expect(page.evaluate(() => window.flowpaint.ready)).rejects.toThrow("WebGL2");
});

test("the page shows that it is loading, and why it could not", async ({ page, site }) => {
  const request = new Promise((resolve) => page.route("**/core-*.xz", resolve));
  await page.goto(site);
  await expect(page.getByRole("progressbar", { name: "Loading" })).toBeVisible();
  await (await request).abort();
  await expect(page.getByText("FlowPaint could not start")).toBeVisible();
});

test("a link whose second part fails says so", async ({ studio, browser }) => {
  const reader = await browser.newPage({ serviceWorkers: "block" });
  const rest = new Promise((resolve) => reader.route("**/rest-*.xz", resolve));
  await reader.goto(await studio.api.link());
  await expect(reader.locator("#glimpse")).toBeVisible();
  await (await rest).abort();
  await expect(reader.getByText("FlowPaint could not start. Failed to fetch. Check")).toBeVisible();
  await reader.close();
});

test("the canvas has a name, and messages have a live region", async ({ studio, page }) => {
  await expect(page.locator("#canvas")).toHaveAccessibleName(/^The paper\./);
  await expect(messages(studio)).toHaveAttribute("aria-live", "polite");
});

test("after a lost context the picture and the panels return", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await page.mouse.move(100, 700);
  await studio.measured();
  const before = await studio.pixels();
  const extension = await page.evaluateHandle(() =>
    document.getElementById("canvas").getContext("webgl2").getExtension("WEBGL_lose_context"),
  );
  await extension.evaluate((lose) => lose.loseContext());
  await expect(messages(studio)).toContainText("Your drawing is safe");
  await extension.evaluate((lose) => lose.restoreContext());
  await expect(messages(studio)).toBeEmpty();
  expect(difference(before, await studio.pixels())).toBeLessThanOrEqual(2);
  await studio.click("edit.undo");
  expect(await studio.levels([MIDDLE])).toEqual([2]);
});

test("running out of memory refuses that one action", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  const saved = await studio.api.save();
  await page.evaluate(() => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError("no memory");
    };
  });
  for (const megabytes of [15, 60]) {
    const open = page.evaluate(
      ([text, size]) => window.flowpaint.open(text + " ".repeat(size)),
      [saved, megabytes * 2 ** 20],
    );
    await expect(open).rejects.toThrow("not enough memory");
  }
  expect(await studio.api.save()).toBe(saved);
  await studio.drag([[519, 560]]);
  expect(await studio.darkness([519, 560])).toBeGreaterThan(0.2);
});

test("a stroke that runs out of memory is dropped, and the drawing can still be saved", async ({ studio, page }) => {
  await studio.set({ "brush.shape": "profile", "brush.size": 130, "depth.follow-zoom": false, "depth.max": 30 });
  const unchanged = await page.evaluate(async () => {
    WebAssembly.Memory.prototype.grow = () => {
      throw new RangeError("no memory");
    };
    const { flowpaint } = window;
    for (let n = 0; n < 900; n++) {
      await flowpaint.run("view.fit");
      await flowpaint.run("view.zoom", { factor: 40, x: 350 + (n % 30) * 12, y: 230 + Math.floor(n / 30) * 12 });
      const { segments } = await flowpaint.stats();
      for (const [i, type] of ["down", ...Array(9).fill("move"), "up"].entries()) {
        const event = { pointerId: 1, clientX: 100 + 800 * (i % 2), clientY: 100 + 60 * i, buttons: 1 };
        document.getElementById("canvas").dispatchEvent(new PointerEvent(`pointer${type}`, event));
      }
      if (document.getElementById("messages").textContent) return segments === (await flowpaint.stats()).segments;
    }
  });
  expect(unchanged).toBe(true);
  await expect(messages(studio)).toContainText("not enough memory");
  await studio.api.idle();
  const saved = await studio.api.save();
  await studio.reload();
  expect((await studio.api.save()) === saved).toBe(true);
});

test("the canvas follows a change of pixel ratio alone", async ({ studio, page }) => {
  await studio.devtools("Emulation.setDeviceMetricsOverride", {
    width: 1280,
    height: 800,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect(page.locator("#canvas")).toHaveAttribute("width", "2560");
});

for (const ratio of [1, 1.5, 2, 3]) {
  test.describe(`at a pixel ratio of ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio, viewport: { width: 820, height: 500 } });

    test("the canvas is sharp and aimed right, also after turning the screen", async ({ studio, page }) => {
      await studio.set({ "brush.size": 12, "depth.max": 10, "view.guide": false });
      for (const [width, height, spot] of [
        [820, 500, [250, 220]],
        [500, 820, [300, 450]],
      ]) {
        await page.setViewportSize({ width, height });
        await expect
          .poll(() => page.locator("#canvas").evaluate((c) => [c.width, c.height]))
          .toEqual([width * ratio, height * ratio]);
        await studio.drag([spot]);
        await page.mouse.move(60, 70);
        expect(await studio.darkness(spot, 4)).toBeGreaterThan(0.85);
        await studio.click("edit.undo");
        expect(await studio.levels([spot])).toEqual([2]);
      }
    });
  });
}

test("under a sub-path it works offline, can be installed, and picks up a new release", async ({ unopened, page }) => {
  cpSync("dist/web", scratch("host/art/flowpaint"), { recursive: true });
  const server = await serve(scratch("host"));
  const studio = await unopened.visit(`${server.url}art/flowpaint/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const { installabilityErrors } = await studio.devtools("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

  const edit = (name, from, to) => {
    const path = scratch(`host/art/flowpaint/${name}`);
    writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
  };
  const [, release] = readFileSync("dist/web/index.html", "utf8").match(/app-(\w+)\.js/);
  edit("index.html", "<body>", '<body data-release="next">');
  edit("service-worker.js", new RegExp(`"${release}"`, "g"), '"next"');
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect(messages(studio)).toContainText("A new version");

  server.close();
  await studio.reload();
  await expect(page.locator("body")).toHaveAttribute("data-release", "next");
  await studio.drag(ACROSS);
  expect(await page.evaluate(async () => (await window.flowpaint.export("svg")).length)).toBeGreaterThan(10_000);
});

test("the single file paints and exports from file://, with no other request", async ({ unopened, page }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const url = `file://${resolve("dist/flowpaint.html")}`;
  const studio = await unopened.visit(url);
  await studio.drag(ACROSS);
  expect((await studio.download(() => studio.click("file.export", "file.download-export"))).text).toContain("<path");
  expect(requests).toEqual([url]);
});

test("only long work needs the worker's program, which is fetched again after a failure", async ({ browser, site }) => {
  const page = await browser.newPage({ serviceWorkers: "block", viewport: { width: 1280, height: 800 } });
  const kinds = new Set();
  page.on("request", (request) => kinds.add(request.resourceType()));
  let asked = 0;
  await page.route("**/worker-*.xz", (route) => (++asked > 1 ? route.continue() : route.abort()));
  const studio = await new Studio(page).visit(site);
  await studio.drag(ACROSS);
  await studio.set({ "layer.curve": "z-order" });
  await studio.api.open(await studio.api.link());
  expect((await studio.api.stats()).lines).toBeGreaterThan(1);
  expect(asked).toBe(0);
  await expect(studio.api.export("csv")).rejects.toThrow(/Check the connection/);
  expect(await page.evaluate(async () => (await window.flowpaint.export("csv")).length)).toBeGreaterThan(500);
  expect(kinds).not.toContain("xhr");
  await page.close();
});

test("the canvas is opaque, on the paper, under a dialog and in 3D", async ({ studio, page }) => {
  const leastAlpha = () =>
    page.evaluate(() => {
      const gl = document.getElementById("canvas").getContext("webgl2");
      const pixels = new Uint8Array(4 * gl.drawingBufferWidth * gl.drawingBufferHeight);
      gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return pixels.reduce((least, value, i) => (i % 4 === 3 ? Math.min(least, value) : least), 255);
    });
  for (const id of ["view.turn-left", "trail.toggle", "help.shortcuts"]) {
    await studio.api.run(id);
    await studio.api.drawn();
    expect(await leastAlpha(), id).toBe(255);
  }
});
