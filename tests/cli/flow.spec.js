import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { flowpaint, scratch, written } from "./command.js";
import { mismatch, render, run, runGcode } from "./readers.js";
import { toneScore } from "./tone.js";

const [CAMERA, HORSE] = ["camera", "horse"].map((name) => `tests/cases/photos/${name}.png`);
const SQUARE = ["--page", "140x140", "--margin", "0"];

const lengthOf = (lines) =>
  lines
    .flatMap((line) => line.slice(1).map(([x, y], i) => Math.hypot(x - line[i][0], y - line[i][1])))
    .reduce((a, b) => a + b);

test("a flowing photo has its tones, in one line that is hardly longer than the lattice", () => {
  const photo = ["photo", CAMERA, ...SQUARE, "--pen", "0.5"];
  written("json", ...photo, "--flow");
  written("svg", "export", scratch("output.json"));
  const line = PNG.sync.read(run("rsvg-convert", "--unlimited", "-b", "white", "-w", "1200", scratch("output.svg")));
  const coarse = toneScore(PNG.sync.read(readFileSync(CAMERA)), line);
  expect(coarse.error).toBeLessThan(0.05);
  const [flowing] = runGcode(written("gcode", "export", scratch("output.json"))).pens;
  expect(flowing).toHaveLength(1);
  expect(lengthOf(flowing)).toBeLessThan(1.05 * lengthOf(runGcode(written("gcode", ...photo)).pens[0]));
});

test("four flowing pens look alike in PNG, SVG and PDF, and are four lines", () => {
  written("json", "photo", "tests/cases/photos/astronaut.png", ...SQUARE, "--pen", "1.5", "--cmyk", "--flow");
  const [png, svg, pdf] = ["png", "svg", "pdf"].map((format) => {
    written(format, "export", scratch("output.json"), "--dpi", "150");
    return render(scratch(`output.${format}`), 150);
  });
  expect(mismatch(png, svg)).toBeLessThan(0.06);
  expect(mismatch(png, pdf)).toBeLessThan(0.06);
  expect(runGcode(written("gcode", "export", scratch("output.json"))).pens.map((pen) => pen.length)).toEqual([
    1, 1, 1, 1,
  ]);
});

for (const flags of [[], ["--flow"]]) {
  test(`--inside ${flags} keeps one line within a silhouette that is fitted to the page`, () => {
    const { width, height, data } = PNG.sync.read(readFileSync(HORSE));
    const [lines] = runGcode(
      written("gcode", "curve", "flowsnake", "--depth", "5", "--page", "200x200", "--inside", HORSE, ...flags),
    ).pens;
    expect(lines).toHaveLength(1);
    const scale = width / 200;
    const lightAt = ([x, y]) => data[4 * (Math.floor(height / 2 + (100 - y) * scale) * width + Math.floor(x * scale))];
    expect(lines[0].filter((point) => lightAt(point) > 245)).toEqual([]);
    expect(lengthOf(lines)).toBeGreaterThan(2000);
  });
}

test("an outline that cannot be used, or a page too large for Flow, is named and leaves no file", () => {
  const svg = (name, shapes) => {
    writeFileSync(scratch(name), `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${shapes}</svg>`);
    return ["--inside", scratch(name)];
  };
  for (const [flags, words] of [
    [svg("empty.svg", ""), /empty\.svg.*no shapes/],
    [[...svg("hair.svg", '<rect x="10" y="50" width="80" height="0.3"/>'), "--pen", "2"], /wider than the pen/],
    [["--inside", "README.md"], /README\.md/],
    [["--flow", "--page", "A0", "--pen", "0.1"], /too large for Flow/],
  ]) {
    const { status, stderr } = flowpaint("photo", CAMERA, ...flags, "-o", scratch("none.svg"));
    expect([status, stderr, existsSync(scratch("none.svg"))]).toEqual([1, expect.stringMatching(words), false]);
  }
});

test("a curve that cannot cover the photo says so", () => {
  const said = (curve) => flowpaint("photo", CAMERA, "--pen", "2", "--curve", curve, "-o", scratch("a.svg")).stderr;
  expect(said("levy")).toMatch(/cannot cover the photo/);
  expect(said("hilbert")).not.toMatch(/cover/);
});
