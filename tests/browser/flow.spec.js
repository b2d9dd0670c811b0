// Outlines, Flow and a photo's looks, through the real controls.
import { writeFileSync } from "node:fs";
import { scratch, written } from "../cli/command.js";
import { difference, expect, MIDDLE, messages, test } from "./fixtures.js";
import { along } from "./studio.js";

const PAPER = { x: 180, y: 130, width: 680, height: 620 };
const BARE = 0.021; // The paper's own darkness.
const lines = async (studio) => (await studio.api.stats()).lines;
const layer = async (studio) => {
  await studio.api.drawn();
  return JSON.parse(await studio.api.save()).layers[0];
};
const csv = (studio) =>
  studio.page.evaluate(async () => new TextDecoder().decode(await window.flowpaint.export("csv")));

/** What strokes have redrawn piece by piece must be what a full repaint gives. */
async function expectFreshPicture(studio) {
  await studio.page.mouse.move(1100, 760);
  const shown = await studio.pixels(PAPER);
  await studio.api.frame({ repaint: true });
  expect(difference(shown, await studio.pixels(PAPER))).toBeLessThan(60);
}

test("a figure, the bare brush, links, a reload and removing the outline", async ({ studio }) => {
  await studio.click("tool.outline", "outline.figure=ring");
  expect(await studio.darkness(MIDDLE, 60)).toBeLessThan(BARE);
  await studio.click("tool.brush");
  await studio.set({ "depth.max": 6 });
  await studio.drag(along([200, 300], [840, 300], 8));
  await expectFreshPicture(studio);
  expect([await lines(studio), (await studio.darkness([275, 300])) > 0.25]).toEqual([1, true]);

  await studio.click("tool.outline");
  await studio.penStroke(along([519, 70], [519, 745], 8));
  await expectFreshPicture(studio);
  expect(await lines(studio)).toBe(2);
  await studio.click("outline.linked");
  await studio.api.idle();
  await studio.reload();
  expect(await lines(studio)).toBe(1);
  await studio.click("tool.outline", "outline.remove");
  expect(await studio.darkness([519, 300])).toBeGreaterThan(0.25);
});

test("a lasso, a word and a picture each become the outline", async ({ studio }) => {
  await studio.click("tool.select");
  await studio.drag([
    [400, 300],
    [640, 300],
    [640, 520],
    [400, 520],
  ]);
  await studio.click("outline.selection");
  expect(await studio.darkness([520, 600], 60)).toBeLessThan(BARE);
  await studio.click("tool.outline");
  await studio.type("outline.word", "Hi");
  expect(await lines(studio)).toBe(3);
  await studio.choose(() => studio.click("outline.file"), "tests/cases/photos/horse.png");
  await expect.poll(() => lines(studio)).toBe(1);
});

test("painting with Flow on leaves the rest still, and switching it off gives the lattice back", async ({ studio }) => {
  await studio.set({ "layer.pen": 0.7, "depth.max": 5.5, "layer.bleed": true });
  await studio.drag(along([300, 600], [740, 600], 5));
  await studio.click("tool.comb");
  const lattice = await csv(studio);
  await studio.click("layer.flow");
  expect((await layer(studio)).flow.line).toBeDefined();
  const low = { x: 280, y: 570, width: 480, height: 60 };
  const before = await studio.pixels(low);
  await studio.click("tool.brush");
  await studio.drag(along([400, 200], [600, 200], 5));
  await studio.click("tool.comb");
  await studio.fingers([[400, 200]], [[500, 200]], [[600, 200]]);
  expect((await layer(studio)).flow).toMatchObject({ mended: true, comb: expect.any(String) });
  expect(difference(before, await studio.pixels(low))).toBeLessThan(8);
  expect(await studio.darkness([500, 200])).toBeGreaterThan(0.2);
  await expectFreshPicture(studio);
  await studio.click("edit.undo", "edit.undo", "layer.flow");
  expect((await csv(studio)) === lattice).toBe(true);
});

test("settling shows its progress, and can be cancelled and started again", async ({ studio }) => {
  await studio.click("tool.comb");
  const release = await studio.holdWorker();
  await studio.click("layer.flow");
  await expect(messages(studio).getByRole("progressbar", { name: "Settling the line…" })).toBeVisible();
  await messages(studio).getByRole("button", { name: "Cancel" }).click();
  await expect(messages(studio)).toContainText("this is the lattice");
  await release();
  await studio.click("layer.flow");
  expect((await layer(studio)).flow.line).toBeDefined();
});

test("a photo starts flowing, its looks are pictures of it, and its link settles into the same line", async ({
  studio,
}) => {
  await studio.set({ "layer.pen": 1.2 });
  await studio.click("tool.photo");
  await studio.choose(() => studio.click("photo.open"), "tests/cases/photos/camera.png");
  await expect.poll(async () => (await layer(studio)).flow?.line).toBeDefined();
  const { x, y, width, height } = await studio.widget("photo.look=sketch");
  await expect
    .poll(() => studio.darkness([x + width / 2, y + height / 2.5], 25), { timeout: 20_000 })
    .toBeGreaterThan(0.3);
  await studio.click("photo.look=cut-out");
  expect(await studio.darkness([720, 170], 40)).toBeLessThan(BARE);
  await studio.click("tool.comb", "flow.settle");
  await studio.api.drawn();
  const line = await csv(studio);
  const link = await studio.api.link();
  await studio.api.open(link);
  await studio.api.drawn();
  expect((await csv(studio)) === line).toBe(true);
  writeFileSync(scratch("photo.link"), link);
  expect(written("csv", "export", scratch("photo.link")) === line).toBe(true);
});

test("seeded outlines and paintings give the same line in the page and on the command line", async ({ studio }) => {
  let seed = 7;
  const random = (from, to) => {
    seed = (seed * 48271) % 2147483647;
    return from + ((to - from) * seed) / 2147483647;
  };
  const points = (count) => Array.from({ length: count }, () => [random(220, 820), random(110, 710)]);
  for (const curve of ["flowsnake", "hilbert", "sierpinski"]) {
    await studio.api.run("file.new");
    await studio.set({ "layer.curve": curve, "layer.pen": 0.8 });
    await studio.drag(points(5));
    await studio.api.run("select.shape", { points: points(7).flat() });
    await studio.api.run("outline.selection");
    for (const flow of [false, true]) {
      await studio.api.set("layer.flow", flow);
      await studio.api.drawn();
      writeFileSync(scratch("seeded.link"), await studio.api.link());
      expect(written("csv", "export", scratch("seeded.link")) === (await csv(studio)), `${curve} ${flow}`).toBe(true);
    }
  }
});

test("measuring a line of millions of segments within its outline does not keep them in memory", async ({ studio }) => {
  await studio.api.run("file.new", { look: "page" });
  await studio.api.set("layer.curve", "gray-code");
  await studio.api.run("tone.invert");
  const { segments, heap_bytes } = await studio.api.stats();
  expect(segments).toBeGreaterThan(5e5);
  expect(heap_bytes).toBeLessThan(20 * segments);
});
