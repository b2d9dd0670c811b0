// The 3D view. Resolutions are low, since software GL draws it.
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { flowpaint, scratch } from "../cli/command.js";
import { admesh } from "../cli/models.js";
import { ACROSS, difference, expect, MIDDLE, messages, test } from "./fixtures.js";

const PICTURE = { x: 60, y: 80, width: 920, height: 680 };

/** The red, green and blue of one pixel. */
function colourAt({ data, width }, x, y) {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

async function downloaded(studio, action) {
  const [download] = await Promise.all([studio.page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

test("one click shows the landscape, lit and shadowed; it then rests, and the paper comes back unchanged", async ({
  studio,
}) => {
  await studio.set({ "trail.resolution": 90, "layer.curve": "polya" });
  const paper = await studio.pixels(PICTURE);
  const saved = await studio.api.save();
  await studio.click("trail.toggle");
  await studio.page.mouse.move(700, 20);
  // From straight above, the triangle's start is at the left, and a sun in the west throws its shadow to the right.
  await studio.set({ "trail.azimuth": 0, "trail.elevation": 90, "trail.sun-turn": -90, "trail.height": 0.2 });
  await studio.api.run("trail.fit");
  const seen = await studio.pixels();
  expect((await studio.api.stats()).trail.resolution).toBe(90);
  const [start, end, shadow, ground] = [190, 860]
    .map((x) => colourAt(seen, x, 600))
    .concat([800, 238].map((x) => colourAt(seen, x, 420)));
  expect(start[2] - start[0]).toBeGreaterThan(40);
  expect(end[0] - end[2]).toBeGreaterThan(100);
  expect(ground[1] - shadow[1]).toBeGreaterThan(50);

  const { frames } = await studio.api.stats();
  await studio.page.waitForTimeout(700);
  expect((await studio.api.stats()).frames).toBe(frames);

  await studio.page.mouse.click(300, 560);
  const [top, bottom] = (await studio.api.get("trail.centre")).split("/").map(Number);
  const [x, y] = flowpaint("curve", "polya", "--at", `${top / (bottom ?? 1)}`)
    .stdout.split(" ")
    .map(Number);
  expect(Math.hypot(x - 0.48, y - 0.14)).toBeLessThan(0.06);

  await studio.click("menu.View", "menu.trail.toggle");
  await studio.page.mouse.move(700, 20);
  expect(difference(await studio.pixels(PICTURE), paper)).toBe(0);
  expect(await studio.api.save()).toBe(saved);
});

test("mouse, fingers and keys move the camera, and the view survives the loss of its context", async ({ studio }) => {
  await studio.set({ "trail.resolution": 30, "trail.open": true });
  await studio.drag([MIDDLE, [619, 408]]);
  expect(await studio.api.get("trail.azimuth")).toBe(-60);
  await studio.fingers(
    [
      [470, 400],
      [570, 400],
    ],
    [
      [420, 400],
      [620, 400],
    ],
  );
  expect(await studio.api.get("trail.magnify")).toBeCloseTo(2, 5);
  await studio.page.keyboard.press("f");
  await studio.page.keyboard.press("ArrowLeft");
  expect(await studio.api.settings()).toMatchObject({ "trail.magnify": 1, "trail.azimuth": -45, "trail.centre": "" });
  await studio.click("trail.colours=greens", "trail.walking");
  await expect.poll(() => studio.api.get("trail.walk")).toBeGreaterThan(0);
  await studio.set({ "trail.walking": false });
  // The button's tooltip would appear over the picture.
  await studio.page.mouse.move(700, 20);

  const before = await studio.pixels(PICTURE);
  await studio.page.evaluate(async () => {
    const canvas = document.querySelector("canvas");
    const context = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
    for (const [act, event] of [
      ["loseContext", "webglcontextlost"],
      ["restoreContext", "webglcontextrestored"],
    ]) {
      const happened = new Promise((resolve) =>
        canvas.addEventListener(event, () => setTimeout(resolve), { once: true }),
      );
      context[act]();
      await happened;
    }
  });
  expect(difference(await studio.pixels(PICTURE), before)).toBeLessThan(3);
});

test("a long build shows its progress, and cancelling keeps the coarse model", async ({ studio }) => {
  await studio.holdWorker();
  await studio.set({ "trail.open": true });
  await expect(messages(studio).locator("progress")).toBeVisible();
  await messages(studio).getByRole("button", { name: "Cancel" }).click();
  await studio.widget("trail.refine");
  expect((await studio.api.stats()).trail.resolution).toBeLessThan(100);
  await expect(messages(studio)).toBeEmpty();
});

test("the exports are a picture of the view, and the command line's own files", async ({ studio }) => {
  await studio.drag(ACROSS);
  await studio.set({ "trail.resolution": 40, "trail.picture-size": 300, "trail.open": true });
  await studio.click("trail.subject=cells", "trail.height-from=depth");
  const exported = (format) =>
    downloaded(studio, () => studio.click("trail.choose-export", `trail.format=${format}`, "trail.export"));

  const picture = PNG.sync.read(await exported("png"));
  expect([picture.width, picture.height]).toEqual([300, 234]);
  // The stroke is the high, red ridge through the middle of a low, blue island.
  const [ridge, island] = [colourAt(picture, 150, 105), colourAt(picture, 170, 170)];
  expect(ridge[0] - ridge[2]).toBeGreaterThan(80);
  expect(island[2] - island[0]).toBeGreaterThan(20);

  writeFileSync(scratch("painting.json"), await studio.api.save());
  const args = ["--painting", "cells", "--height-from", "depth", "-r", "40", "-g", "256"];
  for (const format of ["glb", "stl"]) {
    expect(flowpaint("trail", scratch("painting.json"), ...args, "-o", scratch(`native.${format}`)).status).toBe(0);
    expect((await exported(format)).equals(readFileSync(scratch(`native.${format}`))), format).toBe(true);
  }
  expect(admesh(scratch("native.stl"))).toMatchObject({ parts: 1, faults: 0 });
});

test("scripts export the landscape too, and a model needs no 3D view", async ({ studio }) => {
  const scripted = async (format) =>
    Buffer.from(await studio.page.evaluate(async (format) => [...(await window.flowpaint.export(format))], format));
  await studio.set({ "trail.resolution": 12, "trail.picture-size": 128, "layer.curve": "polya" });
  for (const format of ["glb", "dae", "stl"]) {
    expect(flowpaint("trail", "polya", "-r", "12", "-g", "256", "-o", scratch(`native.${format}`)).status).toBe(0);
    expect((await scripted(format)).equals(readFileSync(scratch(`native.${format}`))), format).toBe(true);
  }
  await expect(studio.api.export("glb", { dpi: 300 })).rejects.toThrow("trail.resolution");
  await expect(studio.api.export("trail-png")).rejects.toThrow("3D view");
  await studio.set({ "trail.open": true });
  expect(PNG.sync.read(await scripted("trail-png")).width).toBe(128);
});
