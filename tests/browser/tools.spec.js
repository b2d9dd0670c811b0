import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { flowpaint, scratch } from "../cli/command.js";
import { mismatch, render } from "../cli/readers.js";
import { ACROSS, difference, expect, MIDDLE, messages, test } from "./fixtures.js";
import { along, Studio } from "./studio.js";

const CAMERA = "tests/cases/photos/camera.png";
/** The fitted page on the screen, and places in camera.png there. */
const PAGE = { x: 171, y: 60, width: 696, height: 696 };
const [SKY, COAT] = [
  [745, 157],
  [310, 425],
];

const choose = (studio, control, file) => studio.choose(() => studio.click(control), file);

async function expectExportLikeScreen(studio) {
  await studio.page.mouse.move(1000, 20);
  writeFileSync(scratch("drawing.json"), await studio.api.save());
  flowpaint("export", scratch("drawing.json"), "-o", scratch("drawing.pdf"));
  const printed = render(scratch("drawing.pdf"), (25.4 * PAGE.width) / 200);
  expect(mismatch(printed, await studio.pixels(PAGE))).toBeLessThan(0.15);
}

test("a Truchet gradient is made by its controls, prints as it shows, and travels in a link", async ({
  studio,
  browser,
}) => {
  await studio.click("tool.field", "section.layer", "layer.choose-curve", "layer.curve=truchet");
  await studio.click("layer.fill=only", "layer.colouring=loop");
  await studio.drag([
    [250, 400],
    [800, 400],
  ]);
  expect(
    await studio.levels([
      [200, 400],
      [850, 400],
    ]),
  ).toEqual([0, 5]);
  await expectExportLikeScreen(studio);
  const other = await new Studio(await browser.newPage()).visit(await studio.api.link());
  expect(await other.api.save()).toBe(await studio.api.save());
  await other.page.close();
});

test("a typed formula sets the levels, with a legend; a bad one changes nothing", async ({ studio }) => {
  await studio.set({ "layer.curve": "hilbert-smooth" });
  await studio.click("tool.field", "field.kind=formula", "field.backdrop");
  await studio.type("field.formula", "x < 0.5 ? 2 : 4.5");
  await studio.click("field.apply");
  expect(
    await studio.levels([
      [300, 400],
      [700, 400],
    ]),
  ).toEqual([2, 4.5]);
  expect(await studio.widget("legend")).toBeTruthy();
  await studio.type("field.formula", "x +* 2");
  await expect(messages(studio)).toContainText("The formula cannot be read");
  expect(await studio.api.get("field.formula")).toBe("x < 0.5 ? 2 : 4.5");
});

test("a photo becomes a line, follows a slider in one undo step, and is there after a reload", async ({ studio }) => {
  await studio.set({ "layer.pen": 0.8, "layer.colour": "#000000", "page.paper": "#ffffff" });
  await studio.click("tool.photo");
  await choose(studio, "photo.open", CAMERA);
  await expect.poll(async () => (await studio.api.stats()).segments).toBeGreaterThan(20_000);
  expect(await studio.darkness(SKY, 40)).toBeCloseTo(0.22, 1);
  expect(await studio.darkness(COAT, 30)).toBeGreaterThan(0.82);
  const before = await studio.api.save();
  await studio.drag(
    along(await studio.middleOf("photo.brightness"), await studio.middleOf("photo.brightness", 0.25), 3),
  );
  expect(await studio.darkness(SKY, 40)).toBeGreaterThan(0.35);
  await studio.api.run("edit.undo");
  await studio.api.idle();
  await studio.reload();
  expect((await studio.api.save()) === before).toBe(true);
});

test("the browser decodes WebP, and a HEIC file is named", async ({ studio, page }) => {
  await studio.set({ "layer.pen": 1 });
  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(60, 60);
    canvas.getContext("2d").fillRect(0, 0, 30, 60);
    await window.flowpaint.open(await canvas.convertToBlob({ type: "image/webp" }));
  });
  expect(await studio.darkness([330, 400], 40)).toBeGreaterThan(0.8);
  expect(await studio.darkness([720, 400], 40)).toBeLessThan(0.1);
  await choose(studio, "photo.open", {
    name: "IMG_1.HEIC",
    mimeType: "image/heic",
    buffer: Buffer.from("\0\0\0\x18ftypheic"),
  });
  await expect(messages(studio)).toContainText(/IMG_1.HEIC.*format HEIC/);
});

test("an image for tracing shows on the screen, gives its colours, and stays out of exports", async ({ studio }) => {
  const red = new PNG({ width: 8, height: 8 });
  for (let i = 0; i < 64; i++) red.data.set([255, 0, 0, 255], 4 * i);
  await studio.drag(ACROSS);
  await studio.click("tool.move");
  await choose(studio, "layer.add-image", { name: "red.png", mimeType: "image/png", buffer: PNG.sync.write(red) });
  await expect.poll(() => studio.darkness([200, 90])).toBeGreaterThan(0.95);
  await studio.click("layer.index=0", "layer.tracing", "layer.index=1", "tool.colour", "colour.source=image");
  await studio.drag(ACROSS);
  writeFileSync(scratch("traced.json"), await studio.api.save());
  flowpaint("export", scratch("traced.json"), "-o", scratch("traced.svg"));
  const svg = readFileSync(scratch("traced.svg"), "utf8");
  expect([svg.includes("<image"), svg.includes('stroke="#ff0000"')]).toEqual([false, true]);
});

test("text, a lasso, colour and a second layer repaint in parts as they do in full", async ({ studio, page }) => {
  await studio.click("tool.text");
  await page.mouse.click(519, 250);
  await page.keyboard.type("Hi");
  await studio.set({ "text.font": "heavy", "text.points": 120 });

  await studio.click("tool.select");
  await studio.drag([
    [350, 380],
    [650, 380],
    [600, 600],
    [400, 600],
  ]);
  await studio.click("select.fill", "select.none", "tool.colour");
  expect(await studio.darkness([500, 500])).toBeGreaterThan(0.2);
  await studio.drag(ACROSS);
  await studio.click("tool.move", "layer.add-curve", "tool.brush");
  await studio.drag([MIDDLE, [700, 300]]);
  await expectExportLikeScreen(studio);
  const inParts = await studio.pixels(PAGE);
  await studio.api.frame({ repaint: true });
  expect(difference(inParts, await studio.pixels(PAGE))).toBeLessThanOrEqual(2);
});

test("vertices() lists the line in millimetres", async ({ studio, page }) => {
  await studio.api.open(readFileSync("tests/fixtures/v1/painting.json", "utf8"));
  const { length, first } = await page.evaluate(async () => {
    const floats = await window.flowpaint.vertices();
    return { length: floats.length, first: [...floats.subarray(0, 2)] };
  });
  expect(length).toBe(2 * (await studio.api.stats()).segments + 2);
  const [, start] = readFileSync("tests/fixtures/v1/painting.csv", "utf8").split("\n");
  expect(first).toEqual(start.split(",").map((value) => expect.closeTo(Number(value), 3)));
});
