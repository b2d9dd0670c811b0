import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { flowpaint, scratch, written } from "./command.js";
import { mismatch, render, run, runGcode } from "./readers.js";
import { toneScore } from "./tone.js";

const PHOTOS = "tests/cases/photos";
const SQUARE = ["--page", "200x200", "--margin", "0"];
/** Photos that may not be kept here: exif/ from recurser's exif-orientation-examples, and pngsuite/. */
const OTHERS = process.env.FLOWPAINT_PHOTO_CASES;

function drawn(name, photo, ...flags) {
  const { status, stderr } = flowpaint("photo", photo, "-o", scratch(name), ...flags);
  if (status !== 0) throw new Error(stderr);
  return scratch(name);
}

/** The pixels that a drawing keeps of a photo, small, as another program decodes them. */
function kept(photo) {
  const { photos } = JSON.parse(readFileSync(drawn("kept.json", photo, "--pen", "5"), "utf8"));
  return render(inSvg(Buffer.from(photos[0].file, "base64url")), 96);
}

function inSvg(bytes) {
  const address = `data:image/${bytes[0] === 0x89 ? "png" : "jpeg"};base64,${bytes.toString("base64")}`;
  const size = 'width="96" height="96"';
  writeFileSync(
    scratch("in.svg"),
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}><image ${size} href="${address}"/></svg>`,
  );
  return scratch("in.svg");
}

for (const [name, curve, most] of [
  ["astronaut", "flowsnake", 0.008],
  ["camera", "flowsnake", 0.008],
  ["camera", "hilbert", 0.02],
]) {
  test(`${curve} has the tones of ${name}.png`, () => {
    const svg = drawn("line.svg", `${PHOTOS}/${name}.png`, ...SQUARE, "--pen", "0.3", "--curve", curve);
    const line = PNG.sync.read(run("rsvg-convert", "--unlimited", "-b", "white", "-w", "2400", svg));
    const { error, correlation } = toneScore(PNG.sync.read(readFileSync(`${PHOTOS}/${name}.png`)), line);
    expect(error).toBeLessThanOrEqual(most);
    if (curve === "flowsnake") expect(correlation).toBeGreaterThanOrEqual(0.998);
  });
}

test("a large, fine drawing has the photo's tones from afar", () => {
  const flags = ["--page", "841x841", "--margin", "0", "--pen", "0.1", "--dpi", "15"];
  const line = PNG.sync.read(readFileSync(drawn("far.png", `${PHOTOS}/astronaut.png`, ...flags)));
  const { error, correlation } = toneScore(PNG.sync.read(readFileSync(`${PHOTOS}/astronaut.png`)), line);
  expect(error).toBeLessThan(0.02);
  expect(correlation).toBeGreaterThan(0.995);
});

test("a photo is plotted without lifting the pen, unless lifts at the margin are wanted", () => {
  const plot = (...flags) => runGcode(written("gcode", "photo", `${PHOTOS}/camera.png`, "--pen", "1", ...flags)).pens;
  const [lines] = plot();
  expect(lines).toHaveLength(1);
  const xs = lines[0].map(([x]) => x).sort((a, b) => a - b);
  expect([xs[0], xs.at(-1)]).toEqual([10, 200]);
  expect(plot("--margin-lifts")[0].length).toBeGreaterThan(20);
  expect(plot("--cmyk")).toHaveLength(4);
});

test("four pens overprint alike in PNG, SVG and PDF", () => {
  const json = drawn("cmyk.json", `${PHOTOS}/astronaut.png`, ...SQUARE, "--pen", "1.5", "--cmyk");
  const [png, svg, pdf] = ["png", "svg", "pdf"].map((format) => {
    flowpaint("export", json, "-o", scratch(`cmyk.${format}`), "--dpi", "100");
    return render(scratch(`cmyk.${format}`), 100);
  });
  expect(mismatch(png, svg)).toBeLessThan(0.06);
  expect(mismatch(png, pdf)).toBeLessThan(0.06);
});

test("what is transparent stays bare, whatever colour it hides", () => {
  const png = new PNG({ width: 64, height: 64 });
  for (let i = 0; i < 64 * 64; i++) png.data[4 * i + 3] = i % 64 < 32 ? 255 : 0;
  writeFileSync(scratch("half.png"), PNG.sync.write(png));
  const { data, width } = render(drawn("half-line.png", scratch("half.png"), ...SQUARE, "--pen", "1", "--dpi", "25.4"));
  const light = (left) => {
    const column = (x) => Array.from({ length: 160 }, (_, y) => data[4 * ((y + 20) * width + x)]);
    return (
      Array.from({ length: 50 }, (_, x) => column(left + x))
        .flat()
        .reduce((a, b) => a + b) /
      (255 * 8000)
    );
  };
  expect(light(20)).toBeLessThan(0.02);
  expect(light(135)).toBeGreaterThan(0.95);
});

test("each of Exif's eight orientations comes out upright", () => {
  // Where the stored picture's top left, top right and bottom left corners belong; 0 to 3 read across, then down.
  const places = ["012", "103", "321", "230", "021", "130", "312", "203"];
  const png = new PNG({ width: 64, height: 64 });
  const corners = [
    [255, 0, 0, 255],
    [0, 255, 0, 255],
    [0, 0, 255, 255],
    [0, 0, 0, 255],
  ];
  for (let i = 0; i < 64 * 64; i++) png.data.set(corners[((i % 64) >> 5) + 2 * (i >> 11)], 4 * i);
  run("rsvg-convert", "-f", "pdf", "-o", scratch("corners.pdf"), inSvg(PNG.sync.write(png)));
  const jpeg = run("pdftoppm", "-jpeg", scratch("corners.pdf"));
  for (const [i, place] of places.entries()) {
    const tiff = `4d4d002a000000080001011200030000000100${`0${i + 1}`}000000000000`;
    const exif = Buffer.from(`ffd8ffe10022457869660000${tiff}`, "hex");
    writeFileSync(scratch("turned.jpg"), Buffer.concat([exif, jpeg.subarray(2)]));
    const { data } = kept(scratch("turned.jpg"));
    for (const channel of [0, 1, 2]) {
      const [x, y] = [24 + 48 * (place[channel] % 2), 24 + 48 * (place[channel] >> 1)];
      expect(data[4 * (96 * y + x) + channel], `orientation ${i + 1}`).toBeGreaterThan(200);
    }
  }
});

test("other people's photos come out upright, and every kind of PNG opens", () => {
  test.skip(!OTHERS || !existsSync(OTHERS), "FLOWPAINT_PHOTO_CASES does not name their folder");
  const files = (folder) =>
    readdirSync(`${OTHERS}/${folder}`)
      .filter((name) => /\.(png|jpg)$/.test(name))
      .map((name) => `${OTHERS}/${folder}/${name}`);
  const [upright, ...turned] = files("exif").map(kept);
  for (const picture of turned) expect(mismatch(upright, picture)).toBeLessThan(0.03);
  for (const file of files("pngsuite")) expect(drawn("any.svg", file, "--pen", "5")).toBeTruthy();
});

test("a bad photo, or a curve that cannot draw one, is named and leaves no file", () => {
  writeFileSync(scratch("cut.png"), readFileSync(`${PHOTOS}/horse.png`).subarray(0, 3000));
  writeFileSync(scratch("phone.heic"), "\0\0\0\x18ftypheic");
  for (const [args, words] of [
    [[scratch("cut.png")], /cut\.png.*damaged/],
    [[scratch("phone.heic")], /phone\.heic.*HEIC/],
    [[`${PHOTOS}/horse.png`, "--curve", "koch"], /Koch does not fill the plane/],
  ]) {
    const { status, stderr } = flowpaint("photo", ...args, "-o", scratch("none.svg"));
    expect([status, stderr, existsSync(scratch("none.svg"))]).toEqual([1, expect.stringMatching(words), false]);
  }
});
