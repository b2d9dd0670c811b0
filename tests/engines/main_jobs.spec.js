// The main jobs in Firefox and WebKit. tests/browser has the details, in Chromium.
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { ACROSS, MIDDLE } from "../browser/fixtures.js";
import { along } from "../browser/studio.js";
import { scratch, written } from "../cli/command.js";
import { mismatch, render } from "../cli/readers.js";
import { ASIDE, test } from "./fixtures.js";

/** The fitted page in the window. */
const PAGE = { x: 171, y: 60, width: 696, height: 696 };

/** The page as the screen shows it. */
async function seen(studio) {
  await studio.page.mouse.move(...ASIDE);
  return studio.pixels(PAGE);
}

/** How far the screen is from what librsvg makes of the command line's SVG of the same drawing. */
async function errorOnScreen(studio) {
  const screen = await seen(studio);
  writeFileSync(scratch("drawing.json"), await studio.api.save());
  written("svg", "export", scratch("drawing.json"));
  return mismatch(screen, render(scratch("output.svg"), (25.4 * PAGE.width) / 200));
}

async function paint(studio) {
  const before = await studio.api.save();
  await studio.drag(along(...ACROSS, 4));
  await expect.poll(() => studio.api.save()).not.toBe(before);
  await studio.api.drawn();
  return studio.api.save();
}

test("a stroke shows on the screen, and is undone, saved and opened", async ({ studio }) => {
  const [blank, light] = [await studio.api.save(), await studio.darkness(MIDDLE)];
  const painted = await paint(studio);
  expect(await errorOnScreen(studio)).toBeLessThan(0.15);
  expect(await studio.darkness(MIDDLE)).toBeGreaterThan(light + 0.15);

  const file = await studio.download(() => studio.click("menu.File", "menu.file.save"));
  expect(readFileSync(file, "utf8")).toBe(painted);
  await studio.click("edit.undo");
  await expect.poll(() => studio.api.save()).toBe(blank);
  expect(await studio.darkness(MIDDLE)).toBeCloseTo(light, 2);

  await studio.choose(() => studio.click("menu.File", "menu.file.open"), file);
  await expect.poll(() => studio.api.save()).toBe(painted);
});

test("a painting comes back after a reload, and from its link", async ({ studio, visit }) => {
  const painted = await paint(studio);
  await studio.api.idle();
  await studio.reload();
  expect(await studio.api.save()).toBe(painted);

  const other = await visit(new URL(await studio.api.link()).hash);
  expect(await other.api.save()).toBe(painted);
  // A link opens without the panels, in the middle of the window.
  expect(await other.darkness([640, 408])).toBeGreaterThan((await other.darkness([640, 200])) + 0.15);
});

test("SVG, PDF and PNG show what the screen does", async ({ studio }) => {
  await paint(studio);
  const screen = await seen(studio);
  const dpi = (25.4 * PAGE.width) / 200;
  for (const format of ["svg", "pdf", "png"]) {
    await studio.set({ "export.format": format, "export.dpi": dpi });
    const file = await studio.download(() => studio.click("file.export", "file.download-export"));
    expect(file.split(".").at(-1)).toBe(format);
    expect(mismatch(screen, render(file, dpi)), format).toBeLessThan(0.15);
  }
});

test("a photo becomes a line with its tones", async ({ studio }) => {
  await studio.set({ "layer.pen": 0.8 });
  await studio.click("tool.photo");
  await studio.choose(() => studio.click("photo.open"), "assets/photos/camera.jpg");
  await expect.poll(async () => (await studio.api.stats()).segments).toBeGreaterThan(20_000);
  const [sky, coat] = [await studio.darkness([745, 157], 40), await studio.darkness([310, 425], 30)];
  expect(sky).toBeCloseTo(0.22, 1);
  expect(coat).toBeGreaterThan(0.8);
});

test("a vine grows along a stroke", async ({ studio }) => {
  await studio.click("tool.ornament");
  await paint(studio);
  expect((await studio.api.plant()).pieces).toBeGreaterThan(20);
  expect(await errorOnScreen(studio)).toBeLessThan(0.15);
});

test("the landscape is coloured and has a shadow", async ({ studio }) => {
  await studio.api.run("file.new");
  await studio.set({ "trail.resolution": 90, "layer.curve": "polya" });
  await studio.click("trail.toggle");
  await studio.page.mouse.move(...ASIDE);
  // From straight above, the triangle's start is at the left, and a sun in the west throws its shadow to the right.
  await studio.set({ "trail.azimuth": 0, "trail.elevation": 90, "trail.sun-turn": -90, "trail.height": 0.2 });
  await studio.api.run("trail.fit");
  const { data, width } = await studio.pixels();
  const at = (x, y) => data.subarray(4 * (y * width + x));
  const [start, end, shadow, ground] = [at(190, 600), at(860, 600), at(800, 420), at(238, 420)];
  expect(start[2] - start[0]).toBeGreaterThan(40);
  expect(end[0] - end[2]).toBeGreaterThan(100);
  expect(ground[1] - shadow[1]).toBeGreaterThan(50);
});
