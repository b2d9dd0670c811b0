import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";
import { flowpaint, scratch, written } from "../cli/command.js";
import { mismatch, render, run, runGcode } from "../cli/readers.js";
import { ACROSS, expect, messages, test } from "./fixtures.js";
import { along } from "./studio.js";

const PAINTING = "tests/fixtures/v1/painting.json";

/** Writes what flowpaint.export() gives to a file. */
async function exportTo(studio, name, options) {
  const base64 = await studio.page.evaluate(
    async ([format, options]) => {
      const reader = new FileReader();
      reader.readAsDataURL(new Blob([await window.flowpaint.export(format, options)]));
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return reader.result.split(",")[1];
    },
    [name.split(".").at(-1), options],
  );
  writeFileSync(scratch(name), base64, "base64");
  return scratch(name);
}

const shows = (studio, name) => expect.poll(async () => name in (await studio.api.widgets()), { timeout: 20_000 });

test("every format, read by another program, has the size and the picture of the screen", async ({ studio }) => {
  await studio.set({
    "ui.visible": false,
    "page.paper": "#ffffff",
    "layer.pen": 0.5,
    "view.angle": 30,
    "view.zoom": 30,
  });
  await studio.drag(along([300, 200], [900, 600], 4));
  // The view is enlarged to cover the page of 200 x 200 mm. That makes 800 px, and the screen's pen goes by 696.
  await studio.set({ "layer.pen": (0.5 * 800) / 696 });
  const shown = await studio.pixels();
  await studio.set({ "layer.pen": 0.5 });
  const plot = { size: [320, 200], pen: 0.5, colour: await studio.api.get("layer.colour") };
  for (const format of ["svg", "pdf", "eps", "png", "gcode", "hpgl", "csv"]) {
    const printed = render(await exportTo(studio, `view.${format}`, { area: "view", dpi: 101.6 }), 101.6, plot);
    expect([printed.width, printed.height], format).toEqual([expect.closeTo(1280, -0.5), expect.closeTo(800, -0.5)]);
    expect(mismatch(shown, printed), format).toBeLessThan(0.15);
  }
});

test("the page writes the command line's bytes, with the same options", async ({ studio }) => {
  await studio.api.open(readFileSync(PAINTING, "utf8"));
  for (const [format, options, flags] of [
    ["pdf", { transparent: true }, ["--transparent"]],
    ["png", { dpi: 50, embed: true }, ["--dpi", "50", "--embed"]],
    [
      "gcode",
      { machine: "marlin", penDelay: 1, split: 1 },
      ["--machine", "marlin", "--pen-delay", "1", "--split", "1"],
    ],
    ["hpgl", { sheet: "calibration" }, ["--sheet", "calibration"]],
  ]) {
    flowpaint("export", PAINTING, "-o", scratch(`command.${format}`), ...flags);
    const bytes = readFileSync(await exportTo(studio, `page.${format}`, options));
    expect(bytes.equals(readFileSync(scratch(`command.${format}`))), format).toBe(true);
  }
  const { stdout } = flowpaint("export", PAINTING, "-o", scratch("x.gcode"), "--report");
  expect(await studio.api.estimate("gcode")).toEqual(JSON.parse(stdout));
  await expect(studio.api.export("png", { dip: 300 })).rejects.toThrow('no export option called "dip"');
  await expect(studio.api.export("png", { dpi: -1 })).rejects.toThrow("from 1 to 9600");
});

test("a PNG that is larger than any canvas is written, and a dropped one opens as its drawing", async ({ studio }) => {
  const wide = written("json", "curve", "flowsnake", "--depth", "3", "--page", "1500x40");
  await studio.api.open(wide);
  const file = await exportTo(studio, "wide.png", { dpi: 300, embed: true });
  expect(PNG.sync.read(readFileSync(file))).toMatchObject({ width: 17_717, height: 472 });
  await studio.api.run("file.new");
  const data = { items: [], files: [file], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await studio.devtools("Input.dispatchDragEvent", { type, x: 500, y: 400, data });
  await expect.poll(() => studio.api.save()).toBe(wide);
});

test("the dialog measures a plot, warns of the bed, and keeps a machine for the next visit", async ({ studio }) => {
  await studio.drag(ACROSS);
  await studio.click("file.export", "export.format=gcode", "export.tab=machine");
  await shows(studio, "export.measures").toBe(true);
  expect(await studio.api.widgets()).not.toHaveProperty(["export.warning"]);
  await studio.click("export.machine", "export.machine=grbl-servo");
  await studio.type("export.bed", "100x100");
  await shows(studio, "export.warning").toBe(true);
  await studio.type("export.save-machine", "Attic");
  const profile = await studio.download(() => studio.click("export.download-machine"));
  expect(profile.name).toBe("Attic.machine.json");

  await studio.api.idle();
  await studio.reload();
  expect(await studio.api.get("export.machine")).toBe("Attic");
  const { name, text } = await studio.download(() =>
    studio.click("file.export", "export.format=gcode", "file.download-export"),
  );
  await expect(messages(studio)).toContainText("larger than the bed");
  expect(name).toBe("flowpaint.gcode");
  expect(runGcode(text, { up: "M5", down: "M3 S1000" }).pens[0]).toHaveLength(1);
  writeFileSync(scratch("attic.json"), profile.text);
  writeFileSync(scratch("drawing.json"), await studio.api.save());
  expect(text === written("gcode", "export", scratch("drawing.json"), "--machine", scratch("attic.json"))).toBe(true);
});

test("a plot starts where the preview is pressed, and the arrow keys move that point", async ({ studio, page }) => {
  await studio.api.open(readFileSync(PAINTING, "utf8"));
  await studio.click("file.export", "export.format=gcode", "export.part-way");
  await shows(studio, "export.start-point").toBe(true);
  const { x, y, width, height } = await studio.widget("export.picture");
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect.poll(() => studio.api.get("export.start-at")).toBeGreaterThan(0);
  const pressed = await studio.api.get("export.start-at");
  await page.getByLabel("Where the plot starts").press("ArrowRight");
  await expect.poll(() => studio.api.get("export.start-at")).not.toBe(pressed);
  const { text } = await studio.download(() => studio.click("file.download-export"));
  const [left, up] = runGcode(text).pens[0][0][0];
  expect(Math.hypot(left - 297 / 2, up - 210 / 2)).toBeLessThan(20);
});

test("Print gives one sheet of the page's size, with the drawing and nothing else", async ({ studio, page }) => {
  await studio.api.open(readFileSync(PAINTING, "utf8"));
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printing", "yes");
  });
  await page.keyboard.press("Control+p");
  await expect(page.locator("body")).toHaveAttribute("data-printing", "yes");
  // A phone lays the page out a second time.
  await page.pdf();
  await page.pdf({ path: scratch("printed.pdf"), preferCSSPageSize: true });
  expect(run("pdfimages", "-list", scratch("printed.pdf")).toString()).not.toContain(" image ");
  expect(run("pdfinfo", scratch("printed.pdf")).toString()).toMatch(/Pages: +1\n.*\(A4\)/s);
  flowpaint("export", PAINTING, "-o", scratch("exported.pdf"));
  const [exported, printed] = ["exported.pdf", "printed.pdf"].map((name) => render(scratch(name), 100));
  expect(mismatch(exported, printed)).toBeLessThan(0.15);
  await page.keyboard.press("Shift");
  await expect(page.locator("#print")).toHaveCount(0);
});
