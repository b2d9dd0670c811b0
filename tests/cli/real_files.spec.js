// Numbers, photos and machines as people really have them.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { flowpaint, scratch } from "./command.js";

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
