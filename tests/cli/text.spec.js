// Text and print shops' PDF, read back by other programs.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { scratch, written } from "./command.js";
import { run, runGcode } from "./readers.js";

const FIXTURE = "tests/fixtures/v2/text.json";

/** The boxes in mm, and the colour at a point in mm from the sheet's top left. */
function press(...args) {
  written("pdf", ...args);
  const pdf = scratch("output.pdf");
  expect(run("qpdf", "--check", pdf).toString()).toContain("No syntax or stream encoding errors");
  const boxes = [
    ...run("pdfinfo", "-box", pdf)
      .toString()
      .matchAll(/(\w+)Box: +(.*)/g),
  ].map(([, name, numbers]) => [name, numbers.split(/ +/).map((points) => Math.round((points * 254) / 72) / 10)]);
  const { data, width } = PNG.sync.read(run("pdftoppm", "-png", "-r", "254", pdf));
  const green = (x, y) => data[4 * (Math.round(y * 10) * width + Math.round(x * 10)) + 1];
  const darkest = (x, y, [across, down]) =>
    Math.min(...Array.from({ length: 41 }, (_, i) => green(x + (across * (i - 20)) / 40, y + (down * (i - 20)) / 40)));
  return { ...Object.fromEntries(boxes), green, darkest };
}

test("a PDF for a print shop has its boxes, paper in the bleed, and marks in line with the cut", () => {
  const pdf = press("ornament", "wreath", "--page", "A5", "--bleed", "3", "--crop-marks");
  expect([pdf.Media, pdf.Bleed, pdf.Trim]).toEqual([
    [0, 0, 168, 230],
    [7, 7, 161, 223],
    [10, 10, 158, 220],
  ]);
  expect(pdf.green(7.3, 7.3)).toBe(pdf.green(12, 12));
  expect([pdf.green(12, 12) < 100, pdf.green(6.6, 50)]).toEqual([true, 255]);
  for (const x of [10, 158]) for (const y of [4.5, 225.5]) expect(pdf.darkest(x, y, [0.3, 0])).toBeLessThan(160);
  for (const y of [10, 220]) for (const x of [4.5, 163.5]) expect(pdf.darkest(x, y, [0, 0.3])).toBeLessThan(160);
  expect(press("ornament", "wreath", "--page", "A5").Trim).toEqual([0, 0, 148, 210]);
});

test("a line that fills the page, and wallpaper, run on into the bleed", () => {
  const drawing = JSON.parse(
    written("json", "photo", "tests/cases/photos/camera.png", "--page", "100x100", "--margin", "0"),
  );
  writeFileSync(scratch("full.json"), JSON.stringify(drawing));
  drawing.layers[0].outline = {};
  writeFileSync(scratch("sewn.json"), JSON.stringify(drawing));
  for (const subject of [
    ["export", scratch("full.json")],
    ["export", scratch("sewn.json")],
    ["ornament", "wallpaper", "--page", "100x100"],
  ]) {
    const pdf = press(...subject, "--bleed", "4");
    expect(pdf.Trim).toEqual([4, 4, 104, 104]);
    expect(pdf.darkest(1, 60, [0, 30]), subject[1]).toBeLessThan(170);
  }
});

test("a plotter gets a single-stroke letter as its strokes, with no font at hand", () => {
  const drawing = JSON.parse(readFileSync(FIXTURE, "utf8"));
  drawing.layers = drawing.layers.filter(({ font }) => font === "stroke");
  expect(drawing.layers[0].text).toBe("LV");
  writeFileSync(scratch("strokes.json"), JSON.stringify(drawing));
  const { pens } = runGcode(written("gcode", "export", scratch("strokes.json")));
  expect(pens.flat().map((line) => line.length)).toEqual([3, 3]);
});
