// Numbers, photos and machines as people really have them.
import { readFileSync, writeFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { flowpaint, scratch } from "./command.js";
import { keptColour } from "./readers.js";

const read = (extension, ...args) => {
  const file = scratch(`out.${extension}`);
  const { status, stderr } = flowpaint(...args, "-o", file);
  expect(status, stderr).toBe(0);
  return { text: readFileSync(file, "utf8"), said: stderr };
};
const SNAKE = ["curve", "flowsnake", "--depth", "1"];
const TWO_PENS = ["export", "tests/cases/layer-ids.json"];

test("a decimal comma is read as a point, and one that could group thousands is refused", () => {
  expect(read("svg", "curve", "flowsnake", "--depth", "1,5", "--pen", "0,125").text).toBe(
    read("svg", "curve", "flowsnake", "--depth", "1.5", "--pen", "0.125").text,
  );
  for (const [flag, typed, either] of [
    ["--feed", "3,000", "3 or 3000"],
    ["--dpi", "1,200", "1.2 or 1200"],
    ["--pen", "1,250", "1.25 or 1250"],
  ]) {
    const { status, stderr } = flowpaint(...SNAKE, flag, typed, "-o", scratch("no.gcode"));
    expect([status > 0, stderr]).toEqual([true, expect.stringContaining(either)]);
  }
});

test("every command's numbers have the one reader", () => {
  for (const args of [
    ["curve", "flowsnake", "--depth", "1,200"],
    ["ornament", "wreath", "--seed", "1,200"],
    ["replay", "tests/cases/layer-ids.json", "--frames", "1,200"],
  ])
    expect(flowpaint(...args, "-o", scratch("no.svg")).stderr).toContain("1.2 or 1200");
});

test("a file that is given as a curve or a machine, and is none, is not blamed for its first line", () => {
  const said = (...args) => flowpaint(...args, "-o", scratch("no.gcode")).stderr;
  expect(said("curve", "tests/cases/l-system.l", "--depth", "2")).toContain("L-system for Fractint");
  expect(said(...SNAKE, "--machine", "tests/cases/photos/pure-black.png")).toContain("not a machine profile");
});

test("each layer of an SVG has an id of its own", () => {
  const { text } = read("svg", ...TWO_PENS, "--plotter", "--split", "0.2");
  const ids = [...text.matchAll(/<g inkscape:groupmode="layer"[^>]*?(?: id="([^"]+)")?>/g)].map(([, id]) => id);
  expect(ids.length).toBeGreaterThan(2);
  expect(new Set(ids.filter(Boolean)).size).toBe(ids.length);
});

test("a profile's pens and fresh pens hold, unless a flag says otherwise", () => {
  const slots = (...args) => new Set(read("hpgl", ...args).text.match(/SP[1-9]\d*/g)).size;
  const colours = ["export", "assets/examples/heighway.json", "--page", "A5"];
  expect(slots(...colours, "--machine", "tests/cases/machine-profile.json")).toBe(2);
  expect(slots(...colours, "--machine", "tests/cases/machine-profile.json", "--pens", "3")).toBe(3);
  expect(slots(...colours, "--machine", "hp7475a")).toBe(6);
  read("hpgl", ...SNAKE, "--split", "0.3", "--save-machine", scratch("saved.json"));
  // Seven segments of 160.3 / √7 mm make 424 mm.
  expect(slots(...SNAKE, "--machine", scratch("saved.json"))).toBe(2);
  expect(slots(...SNAKE, "--machine", "tests/cases/machine-version.json")).toBe(1);
});

test("an HP 7475A's origin lies 10 and 4 mm in, and each pen's slot is said", () => {
  const first = (...args) =>
    /PU(-?\d+),(-?\d+)/
      .exec(read("hpgl", ...SNAKE, ...args).text)
      .slice(1)
      .map(Number);
  const [x, y] = first();
  expect(first("--machine", "hp7475a")).toEqual([x - 400, y - 160]);
  expect(read("hpgl", ...TWO_PENS).said).toContain("Slot 1: #000000, 0.3 mm. Slot 2: #000000, 1 mm.");
});

test("a drawing keeps a photo's pixels and nothing else, and stray bytes in a JPEG do no harm", () => {
  const drawn = (bytes, name) => {
    writeFileSync(scratch(name), bytes);
    return read("json", "photo", scratch(name), "--page", "40x40", "--pen", "1").text;
  };
  const jpeg = readFileSync("assets/photos/camera.jpg");
  const afterFirst = 4 + jpeg.readUInt16BE(4);
  const inserted = (bytes) =>
    Buffer.concat([jpeg.subarray(0, afterFirst), Buffer.from(bytes), jpeg.subarray(afterFirst)]);
  const plain = drawn(jpeg, "a.jpg");
  for (const marker of [0xe1, 0xed, 0xfe])
    expect(drawn(inserted([0xff, marker, 0, 5, 71, 80, 83]), "a.jpg")).toBe(plain);
  expect(drawn(Buffer.concat([jpeg, Buffer.from("a film of the place")]), "a.jpg")).toBe(plain);
  expect(drawn(inserted([0, 1, 0xff, 0, 2]), "a.jpg")).toBe(plain);

  const png = readFileSync("tests/cases/photos/horse.png");
  const note = Buffer.from("\0\0\0\x05tEXtGPS\0xcrc!", "latin1");
  expect(drawn(Buffer.concat([png.subarray(0, 33), note, png.subarray(33)]), "a.png")).toBe(drawn(png, "a.png"));
});

/** A PNG of one colour, with these chunks after its header. */
function pngWith(colour, chunks) {
  const image = new PNG({ width: 32, height: 32 });
  for (let i = 0; i < image.data.length; i += 4) image.data.set([...colour, 255], i);
  const png = PNG.sync.write(image);
  const numbers = (...all) => Buffer.from(Uint32Array.from(all).buffer).swap32();
  const added = Object.entries(chunks).flatMap(([name, given]) => {
    const named = Buffer.concat([Buffer.from(name), Array.isArray(given) ? numbers(...given) : given]);
    return [numbers(named.length - 4), named, numbers(0)];
  });
  return Buffer.concat([png.subarray(0, 33), ...added, png.subarray(33)]);
}

test("a photo's colour profile, gamma and primaries count", () => {
  const jpeg = readFileSync("tests/cases/photos/colour-profile.jpg");
  const at = jpeg.indexOf("ICC_PROFILE") + 14;
  const profile = jpeg.subarray(at, at + jpeg.readUInt32BE(at));
  const displayP3 = [31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000];
  for (const [bytes, wanted] of [
    [jpeg, [128, 128, 128]],
    [pngWith([110, 110, 110], { iCCP: Buffer.concat([Buffer.from("p\0\0"), deflateSync(profile)]) }), [128, 128, 128]],
    // Half the light is 188 in sRGB.
    [pngWith([128, 128, 128], { gAMA: [100000] }), [188, 188, 188]],
    [pngWith([128, 128, 128], { gAMA: [100000], sRGB: Buffer.from([0]) }), [128, 128, 128]],
    [pngWith([20, 20, 20], { gAMA: [45455] }), [20, 20, 20]],
    // CSS Color 4 gives sRGB's red as 0.9175, 0.2003 and 0.1386 in Display P3.
    [pngWith([234, 51, 35], { cHRM: displayP3 }), [255, 0, 0]],
    [pngWith([90, 90, 90], { iCCP: Buffer.from("p\0\0damaged") }), [90, 90, 90]],
  ]) {
    writeFileSync(scratch("photo"), bytes);
    const kept = keptColour(read("json", "photo", scratch("photo"), "--page", "40x40", "--pen", "1").text);
    expect(Math.max(...kept.map((value, i) => Math.abs(value - wanted[i]))), `${kept} for ${wanted}`).toBeLessThan(4);
  }
});

test("nearly black takes no more line in CMYK than black does", () => {
  const length = (name) => {
    read("json", "photo", `tests/cases/photos/${name}.png`, "--cmyk", "--page", "60x60", "--pen", "0.5");
    return JSON.parse(flowpaint("info", scratch("out.json")).stdout).length_mm;
  };
  expect(length("near-black-cmyk") / length("pure-black")).toBeLessThan(1.02);
});

test("a file that is no drawing is called what it is", () => {
  for (const [bytes, words] of [
    [readFileSync("tests/cases/l-system.l"), "L-system for Fractint"],
    ["fern { ; Barnsley's\n 0 0 0 .16 0 0 .01\n .85 .04 -.04 .85 0 1.6 .85\n}\n", "IFS for Fractint"],
    [readFileSync("tests/cases/lesson-encoding.json"), "a lesson"],
    [readFileSync("tests/cases/machine-profile.json"), "machine profile"],
    ["https://example.org/cat.jpg\n", "only an address"],
    [read("svg", ...SNAKE).text, "exported without its drawing"],
    ...["PDF", "EPS", "HPGL", "CSV"].map((name) => [read(name.toLowerCase(), ...SNAKE).text, `format ${name}`]),
    [read("gcode", ...SNAKE).text, "format G-code"],
    [read("gcode", ...SNAKE, "--machine", "marlin").text, "format G-code"],
  ]) {
    writeFileSync(scratch("file"), bytes);
    expect(flowpaint("info", scratch("file")).stderr).toContain(words);
  }
  writeFileSync(scratch("file"), "8BPS\0\x01\0\0\0\0\0\0");
  expect(flowpaint("photo", scratch("file"), "-o", scratch("no.svg")).stderr).toContain("format PSD");
});
