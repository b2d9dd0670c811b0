import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { flowpaint, parseCsv, scratch } from "./command.js";
import { lengthOf, mismatch, render, run, runGcode, runHpgl, xpath } from "./readers.js";

const PAINTING = JSON.parse(readFileSync("tests/fixtures/v1/painting.json", "utf8"));
/** Its line, in mm from the top left of a page of 297 x 210. */
const LINE = parseCsv(readFileSync("tests/fixtures/v1/painting.csv", "utf8"));
const TITLE = '</svg>&")!é\\(~?\n%%EOF 蛇😀';

function drawing(changes = {}) {
  writeFileSync(scratch("drawing.json"), JSON.stringify({ ...PAINTING, ...changes }));
  return scratch("drawing.json");
}

function exported(name, source, ...flags) {
  const { status, stderr } = flowpaint("export", source, "-o", scratch(name), ...flags);
  if (status !== 0) throw new Error(stderr);
  return scratch(name);
}

const gcode = (source, ...flags) => readFileSync(exported("plot.gcode", source, ...flags), "latin1");
const near = ([x, y], digits = 2) => [expect.closeTo(x, digits), expect.closeTo(y, digits)];
const inked = (...colours) =>
  colours.map((colour, i) => {
    const [layer] = PAINTING.layers;
    return { ...layer, style: { ...layer.style, colour }, placement: { ...layer.placement, x: layer.placement.x + i } };
  });

test("a PDF is sound, at its true size, and holds the title as text", () => {
  const pdf = exported("x.pdf", drawing({ title: TITLE }));
  expect(run("qpdf", "--check", pdf).toString()).toContain("No syntax or stream encoding errors");
  const info = run("pdfinfo", "-enc", "UTF-8", pdf).toString();
  expect(info).toMatch(/Pages: +1\n.*841.89 x 595.276 pts \(A4\)/s);
  expect(info).toContain(TITLE.replace("\n", " "));
});

test("an EPS is seven-bit, has a true bounding box, and holds the title as a string", () => {
  const eps = exported("x.eps", drawing({ title: TITLE }), "--transparent");
  const text = readFileSync(eps, "latin1");
  expect(text).toMatch(/^%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 842 596\n([ -~]{0,255}\n)+$/);
  const gs = (...args) => run("gs", "-q", "-dSAFER", "-dBATCH", "-dNODISPLAY", ...args).toString();
  expect(gs("-c", `${/^%%Title: (.*)$/m.exec(text)[1]} print`)).toBe(TITLE);
  expect(gs("-dNOPAUSE", eps, "-c", "count == countdictstack ==")).toBe(gs("-c", "count == countdictstack =="));
});

test("a PNG has the size, resolution and title asked for, on paper or on nothing", () => {
  const source = drawing({ title: TITLE });
  const bytes = readFileSync(exported("x.png", source, "--dpi", "150"));
  const chunk = (type) =>
    bytes.subarray(bytes.indexOf(type) + 4).subarray(0, bytes.readUInt32BE(bytes.indexOf(type) - 4));
  expect([chunk("pHYs").readUInt32BE(0), chunk("pHYs").readUInt32BE(4), chunk("pHYs")[8]]).toEqual([5906, 5906, 1]);
  expect(chunk("iTXt").toString()).toBe(`Title\0\0\0\0\0${TITLE}`);
  const onPaper = PNG.sync.read(bytes);
  expect([onPaper.width, onPaper.height, ...onPaper.data.subarray(0, 4)]).toEqual([1754, 1240, 0xf3, 0xe6, 0xcb, 255]);

  // All of the ink is there, across the strips, in the pen's own colour.
  const { data } = render(exported("clear.png", source, "--dpi", "150", "--transparent"));
  let [ink, offColour] = [0, 0];
  for (let i = 0; i < data.length; i += 4) {
    ink += data[i + 3] / 255;
    if (data[i + 3] > 64 && Math.abs(data[i] - 0x8c) > 4) offColour++;
  }
  expect(offColour).toBe(0);
  expect((ink * (25.4 / 150) ** 2) / (lengthOf([LINE]) * 0.35)).toBeCloseTo(1, 1);
});

test("G-code draws the line once, upright, and a title cannot command the machine", () => {
  const text = gcode(drawing({ title: `${TITLE}\nM3 S9000` }));
  const { pens } = runGcode(text);
  expect(pens).toHaveLength(1);
  expect(pens[0]).toHaveLength(1);
  const [[line]] = pens;
  expect([line[0], line.at(-1)]).toEqual([LINE[0], LINE.at(-1)].map(([x, y]) => near([x, 210 - y])));
  expect(lengthOf([line])).toBeCloseTo(lengthOf([LINE]), 0);
  const bend = ([x, y], i) => (x - line[i][0]) * (line[i + 2][1] - y) - (y - line[i][1]) * (line[i + 2][0] - x);
  const offsets = line.slice(1, -1).map((point, i) => Math.abs(bend(point, i)) / lengthOf([[line[i], line[i + 2]]]));
  expect(Math.min(...offsets)).toBeGreaterThan(0.001);
  expect(text).toContain('; Title: </svg>&"_____');
});

test("the machine's flags and its saved profile give the same G-code", () => {
  const source = drawing({ page: { ...PAINTING.page, width: 297, height: 400 } });
  const flags = ["--pen-up", "M5", "--pen-down", "M3 S90", "--pen-delay", "0.25", "--feed", "1234"];
  flags.push("--origin", "centre", "--landscape", "--bed", "500x400");
  const text = gcode(source, ...flags, "--save-machine", scratch("attic.json"));
  const [[line]] = runGcode(text, { up: "M5", down: "M3 S90" }).pens;
  expect(line[0]).toEqual(near([LINE[0][1] - 200, LINE[0][0] - 148.5]));
  expect(text).toMatch(/M3 S90\nG4 P0.25\nG1 \S+ \S+ F1234\n/);
  expect(gcode(source, "--machine", scratch("attic.json"))).toBe(text);
  expect(gcode(source, "--machine", scratch("attic.json"), "--dialect", "marlin")).toContain("M400\nM5\nG4 P250\n");
});

test("HPGL has the line at its true size, and refuses a page beyond its numbers", () => {
  const file = exported("x.hpgl", drawing({ title: TITLE }));
  expect(readFileSync(file, "latin1")).toMatch(/^IN;\nSP1;\nPU\d+,\d+;\n(PD[\d,]+;\n)+PU;SP0;\n$/);
  const lines = runHpgl(file);
  expect(lengthOf(lines) / lengthOf([LINE])).toBeCloseTo(1, 2);
  expect(lines[0][0]).toEqual(near([LINE[0][0], 210 - LINE[0][1]], 1));
  const large = ["export", drawing(), "--page", "1500x1500", "-o", scratch("large.hpgl")];
  expect(flowpaint(...large)).toMatchObject({ status: 1, stderr: expect.stringMatching(/819 mm.*at the centre/) });
  expect(flowpaint(...large, "--origin", "centre").status).toBe(0);
});

test("each pen has one layer, pause or carousel place, up to the number of pens", () => {
  const source = drawing({ layers: inked("#ff0000", "#0000ff", "#ff0000", "#00c000") });
  const svg = exported("x.svg", source, "--plotter");
  expect(xpath(svg, "/*/*[local-name()='g']/@*[local-name()='label' or local-name()='stroke']").split(/\n /)).toEqual(
    ["#ff0000", "#0000ff", "#00c000"].flatMap((colour, i) => [`inkscape:label="${i + 1} Line"`, `stroke="${colour}"`]),
  );
  expect(xpath(svg, "count(//*[local-name()='rect' or local-name()='clipPath'] | //*[@d][not(@fill='none')])")).toBe(
    "0",
  );
  expect(runGcode(gcode(source)).pens).toHaveLength(3);
  expect(runGcode(gcode(source, "--pens", "2")).pens).toHaveLength(2);
  expect(readFileSync(exported("x.hpgl", source), "latin1").match(/SP\d/g)).toEqual(["SP1", "SP2", "SP3", "SP0"]);
});

test("--split pauses for a fresh pen, and --report gives what the file holds", () => {
  const { stdout } = flowpaint("export", drawing(), "-o", scratch("x.gcode"), "--split", "1", "--report");
  const { pens } = runGcode(readFileSync(scratch("x.gcode"), "latin1"));
  const length = lengthOf([LINE]);
  expect(pens).toHaveLength(Math.ceil(length / 1000));
  expect(lengthOf(pens[0])).toBeCloseTo(1000, 0);
  const report = JSON.parse(stdout);
  expect(report).toMatchObject({ length_mm: expect.closeTo(length, 0), lifts: pens.length - 1, warning: "" });
  expect(report.seconds).toBeGreaterThan(length / 50);
});

test("the antenna tree, which runs over itself, is drawn once unless asked", () => {
  const plot = (...flags) => {
    flowpaint("curve", "antenna-tree", "--depth", "4", "-o", scratch("x.gcode"), ...flags);
    return runGcode(readFileSync(scratch("x.gcode"), "latin1")).pens[0];
  };
  const whole = plot("--retrace");
  expect(whole).toHaveLength(1);
  expect(lengthOf(plot()) / lengthOf(whole)).toBeCloseTo(0.5, 2);
  // A tree with 16 tips and 14 forks of three takes 15 lines at the least.
  expect(plot().length).toBeLessThanOrEqual(16);
});

test("a dry run goes round the drawing with the pen up", () => {
  const { pens, travel } = runGcode(gcode(drawing(), "--sheet", "dry-run"));
  expect(pens).toEqual([[]]);
  const [xs, ys] = [LINE.map(([x]) => x), LINE.map(([, y]) => 210 - y)];
  for (const x of [Math.min(...xs), Math.max(...xs)])
    for (const y of [Math.min(...ys), Math.max(...ys)]) expect(travel).toContainEqual(near([x, y]));
  expect(readFileSync(exported("x.hpgl", drawing(), "--sheet", "dry-run"), "latin1")).not.toContain("PD");
});

test("a drawing that is larger than the bed is written, with a warning", () => {
  const plot = (...flags) => flowpaint("export", drawing(), "-o", scratch("x.gcode"), ...flags);
  expect(plot("--bed", "150x100")).toMatchObject({ status: 0, stderr: expect.stringMatching(/larger than the bed/) });
  expect(plot("--bed", "297x210")).toMatchObject({ status: 0, stderr: "" });
});

test("an SVG or PNG with the drawing embedded opens again, even after xmllint has rewritten it", () => {
  const source = drawing({ title: TITLE });
  const expected = readFileSync(exported("plain.json", source), "utf8");
  const svg = exported("x.svg", source, "--embed");
  writeFileSync(scratch("rewritten.svg"), run("xmllint", "--c14n", svg));
  const png = exported("x.png", source, "--embed", "--dpi", "40");
  for (const file of [svg, scratch("rewritten.svg"), png])
    expect(readFileSync(exported("back.json", file), "utf8")).toBe(expected);
  expect(mismatch(render(png), render(exported("bare.png", source, "--dpi", "40")))).toBe(0);
  expect(mismatch(render(svg, 40), render(exported("bare.svg", source), 40))).toBe(0);
  expect(flowpaint("info", scratch("bare.svg")).stderr).toMatch(/This SVG was exported without its drawing/);
  expect(flowpaint("info", scratch("bare.png")).stderr).toMatch(/only if it was exported with the drawing embedded/);
});

test("a bad option is named, and leaves no file", () => {
  const source = drawing();
  for (const [name, flags, words] of [
    ["x.png", ["--dpi", "0"], /--dpi: .* from 1 to 9600/],
    ["x.png", ["--dpi", "9000"], /Use \d+ dpi or less/],
    ["x.png", ["--sheet", "calibration"], /for a plotter/],
    ["x.pdf", ["--embed"], /Only SVG and PNG/],
    ["x.gcode", ["--pens", "2.5"], /whole number/],
    ["x.gcode", ["--pen-up", "M5 (up!)"], /plain ASCII without/],
    ["x.gcode", ["--origin", "middle"], /bottom-left, top-left or centre/],
    ["x.gcode", ["--machine", "toaster"], /no machine called "toaster".*grbl/],
    ["x.gcode", ["--machine", source], /not a machine profile/],
    ["x.gcode", ["--save-machine", scratch("missing/m.json")], /Cannot write/],
  ]) {
    const result = flowpaint("export", source, "-o", scratch(name), ...flags);
    expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(words) });
  }
  expect(readdirSync(scratch())).toEqual(["drawing.json"]);
});
