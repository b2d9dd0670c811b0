// Plots as real machines and other programs take them.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { flowpaint, scratch } from "./command.js";
import { lengthOf, render, run, runGcode, runHpgl } from "./readers.js";

function plot(extension, ...args) {
  const file = scratch(`out.${extension}`);
  const { status, stdout, stderr } = flowpaint(...args, "-o", file);
  expect(status, stderr).toBe(0);
  return { file, text: readFileSync(file, "latin1"), said: stderr, report: stdout && JSON.parse(stdout) };
}

const PAINTING = JSON.parse(readFileSync("tests/fixtures/v1/painting.json", "utf8"));
const SNAKE = ["curve", "flowsnake", "--depth", "2"];
const near = (point) => point.map((mm) => expect.closeTo(mm, 1));
const commandsOf = (text) => text.split("\n").filter((row) => row && !row.startsWith(";"));
const commentsOf = (text) => text.match(/^; .*/gm).join("").replaceAll("; ", " ");

function exporting(drawing) {
  writeFileSync(scratch("drawing.json"), JSON.stringify(drawing));
  return ["export", scratch("drawing.json")];
}

/** A red line, and a blue one beside it with this name. */
function twoInks(name = "") {
  const [layer] = PAINTING.layers;
  const inked = (colour, shift) => ({
    ...layer,
    style: { ...layer.style, colour },
    placement: { ...layer.placement, x: layer.placement.x + shift },
  });
  return exporting({ ...PAINTING, layers: [inked("#ff0000", 0), { ...inked("#0000ff", 1), name }] });
}

function profile(settings) {
  writeFileSync(scratch("machine.json"), JSON.stringify({ "flowpaint-machine": 1, name: "Shed", ...settings }));
  return ["--machine", scratch("machine.json")];
}

/** The lowest that Marlin takes its nozzle from this height above the bed, before it waits for anyone. */
function lowestNozzle(text, height) {
  let [shift, lowest] = [0, height];
  for (const command of commandsOf(text)) {
    if (command.startsWith("M0")) break;
    const [, code, z] = /^G(0|1|92) Z([\d.-]+)/.exec(command) ?? [];
    if (code === "92") shift = height - Number(z);
    else if (code) height = Number(z) + shift;
    lowest = Math.min(lowest, height);
  }
  return lowest;
}

test("a homed printer never takes the pen below where it found it, unless it is told to or has asked", () => {
  const builtIn = plot("gcode", ...SNAKE, "--machine", "marlin");
  expect(lowestNozzle(builtIn.text, 12)).toBe(12);
  expect(builtIn.text).not.toContain("M0");
  for (const words of [builtIn.said, commentsOf(builtIn.text)]) expect(words).toContain("just touches the paper");

  const releaseOne = { dialect: "marlin", "pen-up": "G0 Z5", "pen-down": "G1 Z0 F1000", bed: "220x220" };
  for (const flags of [[], ["--start-code", "G28|G92 Z0"], ["--z-down", "9"]]) {
    const { text, said } = plot("gcode", ...SNAKE, ...profile(releaseOne), ...flags);
    expect([lowestNozzle(text, 12), said]).toEqual([12, expect.stringContaining("into the bed")]);
  }
  const told = plot("gcode", ...SNAKE, ...profile({ ...releaseOne, zUp: 14.5, "z-down": 9 }));
  expect([lowestNozzle(told.text, 12), told.said]).toEqual([9, expect.stringContaining("paper at Z9.")]);
  expect(
    runGcode(told.text.replace(/^(G0 X.*) F6000$/gm, "$1"), { up: "G0 Z14.5", down: "G1 Z9 F1000" }).pens,
  ).toHaveLength(1);
});

test("G-code has the profile's start and end code and heights, and says what to zero", () => {
  const flags = ["--start-code", "G54 | G91|M8", "--end-code", "M9|M2", "--z-down", "-1", "--origin", "centre"];
  const { text } = plot("gcode", ...SNAKE, ...flags, "--save-machine", scratch("saved.json"));
  expect(commandsOf(text).join("|")).toMatch(
    /G54\|G91\|M8\|G21\|G90\|G0 Z5\|G0 X[^|]*\|G1 Z-1 F1000\|.*G0 X0 Y0\|M9\|M2$/,
  );
  expect(commentsOf(text)).toMatch(/X0 Y0 is the paper's centre.*touch the paper at Z-1\./);
  expect(plot("gcode", ...SNAKE, "--machine", scratch("saved.json")).text).toBe(text);
  const servo = flowpaint(...SNAKE, "--machine", "grbl-servo", "--z-up", "3", "-o", scratch("no.gcode"));
  expect(servo).toMatchObject({ status: 1, stderr: expect.stringContaining("no height") });
});

test("Marlin holds its motors through a change of pen, whose name shows and commands nothing", () => {
  const pauses = (name) =>
    commandsOf(plot("gcode", ...twoInks(name), "--machine", "marlin").text).filter((row) => /^M/.test(row));
  expect(pauses("Sky")).toEqual(["M84 S0", "M0 Pen 2 sky 0000ff", "M84 S120"]);
  for (const name of ["S1", "Pass  2 p-.5 s", "x\nG28", "a:M112#G28;*7", `${"é".repeat(39)}s9`]) {
    const [, pause, ...rest] = pauses(name);
    // A number after P or S would be a time limit.
    expect(pause).toMatch(/^M0 Pen 2 [a-z\d _]+$/);
    expect(pause).not.toMatch(/[ps] *\d/i);
    expect(rest).toHaveLength(1);
  }
});

test("a servo has its signal while it waits and travels, even in Grbl's laser mode", () => {
  for (const up of ["M5", "M3 S30"]) {
    const { text } = plot("gcode", ...twoInks(), "--machine", "grbl-servo", "--pen-up", up);
    expect(runGcode(text, { up, down: "M3 S1000", laser: true }).pens).toHaveLength(2);
  }
});

test("HPGL gives each slot its colour, in numbers that an old plotter passes over", () => {
  const { file, text } = plot("hpgl", ...twoInks("PD9,9;"), "--machine", "hp7475a");
  expect(new Set(text.match(/[a-z]+/gi))).toEqual(new Set(["IN", "IM", "PC", "PW", "SP", "PU", "PD"]));
  const drawn = run("hp2xx", "-q", "-m", "svg", "-f", "-", file).toString();
  expect([...new Set(drawn.match(/rgb\(.*?\)/g))].join().replaceAll(" ", "")).toContain("rgb(255,0,0),rgb(0,0,255)");
});

test("an HP 7475A is never asked for a seventh slot, and a second file finishes the plot", () => {
  const flags = [...SNAKE, "--machine", "hp7475a", "--split", "0.1234"];
  // 49 segments of 160.3 / 7 mm make ten parts.
  const whole = lengthOf(runHpgl(plot("hpgl", ...SNAKE).file));
  const first = plot("hpgl", ...flags);
  expect(first.text.match(/SP\d+/g).join("")).toBe("SP1SP2SP3SP4SP5SP6SP0");
  expect(first.said).toContain("start at 0.7404 m");
  const before = runHpgl(first.file);
  const second = plot("hpgl", ...flags, "--start-at", "0.7404");
  expect(second.text.match(/SP\d+/g).join("")).toBe("SP1SP2SP3SP4SP0");
  const after = runHpgl(second.file);
  expect(after[0][0]).toEqual(near(before.at(-1).at(-1)));
  expect(lengthOf([...before, ...after])).toBeCloseTo(whole, 0);
});

test("the time counts the pen's way up and down", () => {
  const timed = (...flags) => plot("gcode", ...SNAKE, "--acceleration", "100000", "--report", ...flags).report.seconds;
  // 60 mm further, up at the axis's 500 mm/min, and down at the code's 120.
  const slowly = ["--pen-down", "G1 Z0 F120"];
  expect(timed(...slowly, "--z-up", "65") - timed(...slowly)).toBeCloseTo(7.2 + 30, 0);
});

test("fine HPGL takes as long as its bytes take at 9600 baud", () => {
  const fine = [
    "curve",
    "flowsnake",
    "--depth",
    "5",
    "--page",
    "50x50",
    "--pen",
    "0.1",
    "--machine",
    "hp7475a",
    "--report",
  ];
  const { text, report } = plot("hpgl", ...fine);
  expect(report.seconds / (text.length / 960)).toBeCloseTo(1, 1);
  expect(plot("hpgl", ...fine, "--baud", "0").report.seconds).toBeLessThan(0.8 * report.seconds);
});

test("a plot can start at a distance along its line, and its pens keep their slots", () => {
  const [[whole]] = runGcode(plot("gcode", ...SNAKE).text).pens;
  const { text, said } = plot("gcode", ...SNAKE, "--start-at", "0.5");
  const [[rest]] = runGcode(text).pens;
  expect(rest.slice(1)).toEqual(whole.slice(1 - rest.length));
  expect(lengthOf([[...whole.slice(0, 1 - rest.length), rest[0]]])).toBeCloseTo(500, 1);
  expect(said).toContain("first 500 mm of 1.1 m");

  const [red] = runGcode(plot("gcode", ...twoInks()).text).pens;
  const blue = plot("hpgl", ...twoInks(), "--start-at", `${(lengthOf(red) + 10) / 1000}`);
  expect(blue.text.match(/SP\d/g)).toEqual(["SP2", "SP0"]);
  for (const [name, words] of [
    ["no.gcode", "only 1.1 m long"],
    ["no.png", "Only a plot"],
  ])
    expect(flowpaint(...SNAKE, "--start-at", "2", "-o", scratch(name))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(words),
    });
});

test("a plot says that a varying width is lost", () => {
  const photo = ["photo", "tests/cases/photos/horse.png", "--page", "40x40", "--pen", "1"];
  expect(plot("gcode", ...photo, "--swell").said).toContain("varying width is lost");
  expect(plot("svg", ...photo, "--swell").said + plot("gcode", ...photo).said).not.toContain("varying");
});

test("dark paper can be a rectangle, which a viewer without CSS backgrounds shows and a plotter never gets", () => {
  const night = exporting({ ...PAINTING, page: { ...PAINTING.page, paper: "#102030" } });
  const corner = (...flags) => [...render(plot("svg", ...night, ...flags).file, 10).data.subarray(0, 3)];
  expect(corner("--paper-rectangle")).toEqual([0x10, 0x20, 0x30]);
  for (const flags of [[], ["--paper-rectangle", "--plotter"]])
    expect(plot("svg", ...night, ...flags).text).not.toContain("<rect");
});

test("libxml2 can let go of a large SVG as it reads, wherever its reads of 4,000 bytes fall", () => {
  const { text } = plot("svg", "curve", "flowsnake", "--depth", "7", "--pen", "0.1");
  expect(text.length).toBeGreaterThan(1e7);
  expect(Math.max(...text.split(/(?<=>\n) {4500,}(?=<)/).map((part) => part.length))).toBeLessThan(2e6);
});

test("a fill of over ten million bytes is cut into paths that libxml2 takes", () => {
  const drawing = JSON.parse(plot("json", "curve", "flowsnake", "--depth", "7", "--pen", "0.1").text);
  drawing.layers[0].style.fill = "only";
  const { file, text } = plot("svg", ...exporting(drawing));
  expect(text.length).toBeGreaterThan(1e7);
  run("xmllint", "--noout", file);
});
