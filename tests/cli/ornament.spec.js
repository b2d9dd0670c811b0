// `flowpaint ornament`, with its files read by other programs.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import Ajv from "ajv/dist/2020.js";
import { flowpaint, scratch, written } from "./command.js";
import { lengthOf, mismatch, render, runGcode, runHpgl, xpath } from "./readers.js";

function grown(name, ...args) {
  const { status, stderr } = flowpaint("ornament", ...args, "-o", scratch(name));
  expect(status, stderr).toBe(0);
  return scratch(name);
}

/** A drawing's file with one ornament, whose unit is a millimetre and whose origin is the page's middle. */
function drawingOf(design) {
  const layer = { kind: "ornament", placement: { x: 100, y: 100, scale: 1 }, ...design };
  const drawing = { format: "flowpaint", version: 1, page: { width: 200, height: 200 }, layers: [layer] };
  writeFileSync(scratch("design.json"), JSON.stringify(drawing));
  return scratch("design.json");
}

test("every command in the docs runs", () => {
  const lines = readFileSync("docs/ornament.md", "utf8").match(/^flowpaint ornament .*$/gm);
  expect(lines).toHaveLength(4);
  for (const line of lines) {
    const args = line.replaceAll('"', "").split(" ").slice(2);
    const [, name] = args.splice(-2);
    expect(readFileSync(grown(name, ...args)).length, line).toBeGreaterThan(20_000);
  }
});

test("the schema accepts every preset and the fixture, and each preset fits in a link", () => {
  const schema = JSON.parse(readFileSync("docs/drawing.schema.json", "utf8"));
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
  const presets = ["sprig", "vine", "border", "wreath", "heart", "letter", "wallpaper", "scrollwork"];
  const paths = presets.map((name) => grown(`${name}.json`, name, "--page", "A3"));
  for (const path of paths) expect(flowpaint("link", path).stdout.length, path).toBeLessThan(2000);
  for (const path of [...paths, "tests/fixtures/ornament/growth-1.json"])
    expect(validate(JSON.parse(readFileSync(path, "utf8"))), JSON.stringify(validate.errors)).toBe(true);
  expect(validate(JSON.parse(readFileSync(drawingOf({ levels: [{ branches: 41 }] }), "utf8")))).toBe(false);
});

test("a seed gives one ornament, from a preset, a file or a link", () => {
  const seven = written("svg", "ornament", "sprig", "--seed", "7");
  const file = grown("sprig.json", "sprig");
  expect(written("svg", "ornament", file) === seven).toBe(false);
  for (const subject of [file, flowpaint("link", file).stdout.trim()])
    expect(written("svg", "ornament", subject, "--seed", "7") === seven).toBe(true);
});

test("SVG has Bezier shapes, and PDF, EPS and PNG show the same picture", () => {
  const svg = grown("sprig.svg", "sprig");
  const count = (condition) => Number(xpath(svg, `count(//*[local-name()="path"]${condition})`));
  expect(count("")).toBeGreaterThan(300);
  expect(count('[contains(@d, "C") or contains(@d, "c")]')).toBe(count(""));
  const expected = render(svg, 100, { paper: "#fbf5e9" });
  for (const format of ["pdf", "eps", "png"])
    expect(mismatch(expected, render(grown(`sprig.${format}`, "sprig", "--dpi", "100"), 100)), format).toBeLessThan(
      0.1,
    );
});

test("a plotter draws outlines, but not those that another shape hides", () => {
  // Two discs of radius 40 whose centres are 40 apart: the upper hides a third of the lower's outline.
  const blooms = [
    { art: "ball", at: [-20, 0], size: 40 },
    { art: "dot", at: [20, 0], size: 40 },
  ];
  const file = drawingOf({ blooms, region: [{ points: [-90, -90, 90, -90, 90, 90, -90, 90] }] });
  const gcode = runGcode(readFileSync(grown("discs.gcode", file), "latin1")).pens.flat();
  for (const lines of [gcode, runHpgl(grown("discs.hpgl", file))])
    expect(lengthOf(lines) / (2 * Math.PI * 40)).toBeCloseTo(5 / 3, 2);
  expect(gcode.flat().filter(([x, y]) => Math.hypot(x - 120, y - 100) < 39.8)).toEqual([]);
});

test("bad input names the cause, and writes nothing", () => {
  const flat = drawingOf({ region: [{ points: [0, 0, 9, 9, 50, 50], corners: [0, 1, 2] }] });
  for (const [args, words] of [
    [["weed"], "Choose sprig, vine, border, wreath, heart, letter"],
    [["sprig", "--seed", "1.5"], "whole number"],
    [["sprig", "--palette", "mud"], "Choose garden, delft"],
    [["sprig", "--grown", "2"], "from 0 to 1"],
    [["letter", "--text", "花"], "花"],
    [["tests/fixtures/v1/painting.json"], "has no ornament"],
    [[flat], "no area"],
  ]) {
    const { status, stderr } = flowpaint("ornament", ...args, "-o", scratch("never.svg"));
    expect([status, stderr]).toEqual([1, expect.stringContaining(words)]);
  }
  expect(existsSync(scratch("never.svg"))).toBe(false);
});

test("thin vines at the top and the bottom both show", () => {
  const { data } = render(grown("vines.png", "tests/cases/vanished-vines.json", "--dpi", "50"));
  for (const half of [data.subarray(0, data.length / 2), data.subarray(data.length / 2)])
    expect(half.filter((value, i) => i % 4 === 2 && value < 200).length).toBeGreaterThan(1000);
});

test("export says of an ornament all that the ornament command does", () => {
  const flat = JSON.parse(readFileSync(drawingOf({ region: [{ points: [0, 0, 9, 9, 50, 50], corners: [0, 1, 2] }] })));
  const curves = JSON.parse(readFileSync("tests/fixtures/v1/painting.json")).layers;
  for (const [layers, name, expected] of [
    [flat.layers, "blank.svg", 1],
    [flat.layers, "blank.png", 1],
    [flat.layers, "kept.json", 0],
    [[...curves, ...flat.layers], "partly.pdf", 0],
  ]) {
    writeFileSync(scratch("source.json"), JSON.stringify({ ...flat, layers }));
    for (const command of ["export", "ornament"]) {
      const { status, stderr } = flowpaint(command, scratch("source.json"), "-o", scratch(name));
      expect([status, stderr], `${command} ${name}`).toEqual([expected, expect.stringContaining("has no area")]);
      expect(existsSync(scratch(name))).toBe(expected === 0);
    }
  }
  const replay = flowpaint("replay", scratch("source.json"), "--frames", "2", "--dpi", "10", "-o", scratch("frames"));
  expect(replay.stderr).toContain("has no area");
});
