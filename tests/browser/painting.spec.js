import { launchOptions } from "../../scripts/lib/browser.mjs";
import { ACROSS, difference, expect, MIDDLE, test } from "./fixtures.js";
import { along } from "./studio.js";

test.use({ launchOptions });

test("a drag of two pointer events paints the full depth all along its path", async ({ studio }) => {
  const blank = await studio.darkness(MIDDLE);
  await studio.page.mouse.move(300, 300);
  await studio.page.mouse.down();
  await studio.page.mouse.move(740, 520);
  await studio.page.mouse.up();
  expect(new Set(await studio.levels(along([300, 300], [740, 520], 400)))).toEqual(new Set([5]));
  expect(
    await studio.levels([
      [520, 150],
      [100, 100],
    ]),
  ).toEqual([2, null]);
  expect(await studio.darkness(MIDDLE)).toBeGreaterThan(blank + 0.2);
  expect(await studio.api.stats()).toMatchObject({ lines: 1, max_level: 5 });
});

test("harder pen pressure morphs further, while the pen is still, and it stays", async ({ unopened, page, site }) => {
  await page.clock.install({ time: 0 });
  const studio = await unopened.visit(site);
  await studio.click("brush.slow");
  await page.clock.pauseAt(3_600_000);
  const places = [
    [400, 408],
    [640, 408],
  ];
  for (const [i, force] of [0.15, 0.9].entries()) {
    await studio.pen("Pressed", places[i], force);
    await page.clock.runFor(500);
    expect((await studio.levels(places))[i]).toBeGreaterThan(2);
    await studio.pen("Released", places[i], 0);
  }
  const [light, hard] = await studio.levels(places);
  expect(hard - 2).toBeGreaterThan(1.5 * (light - 2));
  await page.clock.runFor(200);
  expect(await studio.levels(places)).toEqual([light, hard]);
});

test("the right button, the tool and the pen's eraser all unsubdivide", async ({ studio, page }) => {
  const blank = await studio.api.save();
  // The DevTools protocol has no eraser, so that one pen is made of the events that a real one sends.
  const penEraser = () =>
    page.evaluate(([from, to]) => {
      for (const [type, [clientX, clientY], buttons] of [
        ["down", from, 32],
        ["move", to, 32],
        ["up", to, 0],
      ]) {
        const event = { pointerType: "pen", pointerId: 9, pressure: 0.5, clientX, clientY, buttons };
        document.getElementById("canvas").dispatchEvent(new PointerEvent(`pointer${type}`, event));
      }
    }, ACROSS);
  for (const erase of [
    () => studio.drag(ACROSS, "right"),
    penEraser,
    () => studio.click("tool.eraser").then(() => studio.drag(ACROSS)),
  ]) {
    await studio.drag(ACROSS);
    expect(await studio.api.save()).not.toBe(blank);
    await erase();
    expect(await studio.api.save()).toBe(blank);
  }
});

test("Shift draws straight, and Escape drops a stroke", async ({ studio, page }) => {
  await page.keyboard.down("Shift");
  await studio.drag([ACROSS[0], [519, 180], ACROSS[1]]);
  await page.keyboard.up("Shift");
  expect(await studio.levels([MIDDLE, [519, 180]])).toEqual([5, 2]);
  const saved = await studio.api.save();
  await page.mouse.move(519, 600);
  await page.mouse.down();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await studio.api.save()).toBe(saved);
});

test("a stroke is one undo step, by button and by key", async ({ studio, page }) => {
  const states = [await studio.api.save()];
  for (const y of [300, 500]) {
    await studio.drag(along([350, y], [700, y], 6));
    states.push(await studio.api.save());
  }
  await studio.click("edit.undo");
  expect(await studio.api.save()).toBe(states[1]);
  await page.keyboard.press("Control+z");
  expect(await studio.api.save()).toBe(states[0]);
  await page.keyboard.press("Control+Shift+z");
  await studio.click("edit.redo");
  expect(await studio.api.save()).toBe(states[2]);
});

test("the wheel zooms about the pointer, Space pans, and F fits", async ({ studio, page }) => {
  await studio.set({ "brush.size": 6, "depth.max": 9 });
  await studio.drag([[400, 300]]);
  await page.mouse.wheel(0, -800);
  await expect.poll(() => studio.api.get("view.zoom")).toBeCloseTo(1.3 ** 8);
  expect(
    (
      await studio.levels([
        [400, 300],
        [420, 300],
        [470, 300],
      ])
    ).map((level) => level === 9),
  ).toEqual([true, true, false]);
  await page.keyboard.down("Space");
  await studio.drag([
    [400, 300],
    [600, 450],
  ]);
  await page.keyboard.up("Space");
  expect(
    (
      await studio.levels([
        [600, 450],
        [400, 300],
      ])
    ).map((level) => level === 9),
  ).toEqual([true, false]);
  await page.keyboard.press("f");
  expect(await studio.levels([[400, 300]])).toEqual([9]);
});

test("at a zoom of a billion a stroke is grey, exact, and steady under panning", async ({ studio }) => {
  await studio.api.run("view.zoom", { factor: 1e9, x: 500, y: 400 });
  await studio.drag(ACROSS);
  expect(new Set(await studio.levels(along(...ACROSS, 50)))).toEqual(new Set([await studio.api.get("depth.max")]));
  expect(await studio.darkness(MIDDLE)).toBeGreaterThan(0.15);
  expect(await studio.darkness(MIDDLE)).toBeLessThan(0.55);
  await studio.set({ "ui.visible": false });
  const before = await studio.pixels({ x: 300, y: 350, width: 400, height: 120 });
  await studio.api.run("view.pan", { x: 13, y: -7 });
  await studio.api.frame({ repaint: true });
  expect(difference(before, await studio.pixels({ x: 313, y: 343, width: 400, height: 120 }))).toBeLessThanOrEqual(2);
});

/** The screen is what a full repaint makes it. */
async function expectClean(studio, step) {
  await studio.measured();
  const patched = await studio.pixels();
  await studio.api.frame({ repaint: true });
  expect(difference(patched, await studio.pixels()), step).toBeLessThanOrEqual(2);
}

for (const style of [
  {},
  { "layer.show": "both", "layer.corners": "rounded", "layer.width": "taper", "layer.end-marks": true },
]) {
  test(`partial repaints equal a full one: ${Object.values(style).join(" ") || "plain"}`, async ({ studio, page }) => {
    await studio.set(style);
    await studio.drag(along([300, 250], [720, 560], 6));
    await studio.set({ "brush.shape": "profile", "brush.size": 90, "depth.max": 8 });
    await studio.drag(along([330, 560], [700, 260], 6));
    await studio.drag(ACROSS, "right");
    await page.keyboard.press("Control+z");
    await studio.click("menu.View");
    await page.keyboard.press("Escape");
    await page.mouse.move(100, 700);
    await expectClean(studio, "painting");

    await studio.drag([MIDDLE, [780, 300], [480, 420]], "middle");
    await expectClean(studio, "panning");
  });
}

for (const deviceScaleFactor of [1, 1.25]) {
  test.describe(`at a pixel ratio of ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test("no change of the view or of a panel leaves old pixels behind", async ({ studio, page }) => {
      const zoom = (factor) =>
        page.evaluate(async (factor) => {
          for (let i = 0; i < 6; i++) {
            await window.flowpaint.run("view.zoom", { factor, x: 400, y: 300 });
            await window.flowpaint.frame();
          }
        }, factor);
      // So heavy a picture is only moved until the view rests.
      await studio.set({ "layer.pen": 0.05, "depth.max": 7, "brush.size": 400 });
      await studio.drag(ACROSS);
      await page.mouse.move(100, 700);
      await expectClean(studio, "painting");
      await zoom(1.2);
      await expectClean(studio, "zooming in");
      await zoom(0.7);
      await expectClean(studio, "zooming out");
      await studio.set({ "view.angle": 25 });
      await studio.drag([MIDDLE, [900, 150], [300, 600]], "middle");
      await expectClean(studio, "turning and panning");
      await studio.click("section.depth", "section.layer");
      await page.mouse.move(100, 700);
      await expectClean(studio, "folding sections");
      await studio.set({ "page.width": 260 });
      await expectClean(studio, "a wider page");
      await studio.api.run("motion.toggle");
      await studio.set({ "motion.playing": false, "motion.position": 0.5 });
      await expectClean(studio, "the timeline");
    });
  });
}

test("a heavy picture follows a zoom before it is redrawn", async ({ studio, page }) => {
  await studio.set({ "layer.pen": 0.05, "depth.max": 7, "brush.size": 200 });
  await studio.drag(ACROSS);
  // A repaint is how the app learns that a picture is heavy.
  await studio.api.frame({ repaint: true });
  await studio.api.drawn();
  // The stroke reaches 100 px above the middle, and after the zoom 150.
  const [before, after, complete] = await page.evaluate(async ([x, y]) => {
    const gl = document.getElementById("canvas").getContext("webgl2");
    const greenAbove = (by) => {
      const pixels = new Uint8Array(4 * 400);
      gl.readPixels(x - 10, gl.drawingBufferHeight - y + by - 10, 20, 20, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
      return pixels.filter((_, i) => i % 4 === 1).reduce((sum, value) => sum + value) / 400;
    };
    const before = [80, 130, 175].map(greenAbove);
    await window.flowpaint.run("view.zoom", { factor: 1.5, x, y });
    const complete = await window.flowpaint.frame();
    return [before, [80, 130, 175].map(greenAbove), complete];
  }, MIDDLE);
  expect(complete).toBe(false);
  expect(before[1] - before[0]).toBeGreaterThan(30);
  expect(Math.abs(after[1] - before[0])).toBeLessThan(10);
  expect(after[2] - after[1]).toBeGreaterThan(30);
});

test("an idle app draws no frames", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.api.idle();
  await page.waitForTimeout(200);
  const { frames } = await studio.api.stats();
  await page.waitForTimeout(1200);
  expect((await studio.api.stats()).frames).toBe(frames);
});
