import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { scratch, written } from "../cli/command.js";
import { ACROSS, expect, messages, test } from "./fixtures.js";
import { along } from "./studio.js";

const PAINTING = readFileSync("tests/fixtures/v1/painting.json", "utf8");

test("Save and Open bring back the same drawing, even through Notepad", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  await studio.set({ "drawing.title": "a/b: é" });
  const { name, text } = await studio.download(() => page.keyboard.press("Control+s"));
  expect(name).toBe("a b  é.json");
  await studio.click("menu.File", "menu.file.new", "file.new=island");
  expect(await studio.api.stats()).toMatchObject({ segments: 49 });
  await studio.choose(() => studio.click("menu.File", "menu.file.open"), {
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  await expect.poll(() => studio.api.save()).toBe(text);
});

test("the page holds on to a file dialog's input, and to the last one only", async ({ studio, page }) => {
  for (let i = 0; i < 2; i++) await studio.choose(() => page.keyboard.press("Control+o"), []);
  await expect(page.locator("input[type=file]")).toHaveCount(1);
  await expect(page.locator("input[type=file]")).toBeHidden();
});

async function drop(studio, name, content) {
  writeFileSync(scratch(name), content);
  const data = { items: [], files: [scratch(name)], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await studio.devtools("Input.dispatchDragEvent", { type, x: 500, y: 400, data });
}

test("a dropped drawing opens; another file is named, and costs nothing", async ({ studio }) => {
  await drop(studio, "painting.json", PAINTING);
  await expect.poll(() => studio.api.save()).toBe(PAINTING);
  await drop(studio, "<i>notes.json", '{"shopping": []}');
  await expect(studio.page.getByRole("alert")).toContainText("<i>notes.json: This is not a FlowPaint drawing.");
  expect(await studio.api.save()).toBe(PAINTING);
});

test("a pasted link opens", async ({ studio, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    readFileSync("tests/fixtures/v1/painting.link", "utf8"),
  );
  await page.keyboard.press("Control+v");
  await expect.poll(() => studio.api.save()).toBe(PAINTING);
});

test("the exported SVG is the command line's, byte for byte", async ({ studio }) => {
  await studio.set({ "layer.width": "taper", "layer.corners": "rounded", "brush.shape": "profile", "depth.max": 12 });
  await studio.drag(ACROSS);
  const { name, text } = await studio.download(() => studio.click("file.export", "file.download-export"));
  await expect(messages(studio)).toContainText("finer than the pen can show");
  writeFileSync(scratch("drawing.json"), await studio.api.save());
  expect(name).toBe("flowpaint.svg");
  expect(text === written("svg", "export", scratch("drawing.json"))).toBe(true);
});

test("an export of the view looks like the screen", async ({ studio }) => {
  await studio.set({
    "ui.visible": false,
    "page.paper": "#ffffff",
    "view.angle": 30,
    "view.flipped": true,
    "view.zoom": 1000,
  });
  await studio.drag(along([300, 200], [900, 600], 4));
  const svg = await studio.page.evaluate(async () =>
    new TextDecoder().decode(await window.flowpaint.export("svg", { area: "view" })),
  );
  const printed = PNG.sync.read(
    execFileSync("rsvg-convert", ["-w", "1280", "-h", "800", "-b", "white"], { input: svg }),
  );
  const shown = await studio.pixels();
  let ink = 0;
  let error = 0;
  for (let i = 1; i < shown.data.length; i += 4) {
    ink += 255 - shown.data[i];
    error += Math.abs(shown.data[i] - printed.data[i]);
  }
  expect(ink).toBeGreaterThan(255 * 5000);
  expect(error / ink).toBeLessThan(0.2);
});

test("a long export shows progress and can be cancelled", async ({ studio, page }) => {
  const release = await studio.holdWorker();
  const outcome = page.evaluate(() =>
    window.flowpaint.export("svg").then(
      () => "finished",
      (error) => error.message,
    ),
  );
  await page.getByRole("button", { name: "Cancel" }).dispatchEvent("click");
  expect(await outcome).toMatch(/Cancelled/);
  await release();
  expect(await page.evaluate(async () => (await window.flowpaint.export("csv")).length)).toBeGreaterThan(500);
});
