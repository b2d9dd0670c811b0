import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { PNG } from "pngjs";
import { flowpaint, scratch } from "../cli/command.js";
import { run } from "../cli/readers.js";
import { ACROSS, difference, expect, messages, test } from "./fixtures.js";

const TREE = "assets/examples/tree.json";
const PAPER = { x: 330, y: 70, width: 620, height: 580 };

function probe(file) {
  const entries = "format=format_name,duration:stream=codec_name,width,height,nb_read_frames";
  const { format, streams } = JSON.parse(
    run("ffprobe", "-v", "error", "-count_frames", "-show_entries", entries, "-of", "json", file),
  );
  return { ...format, ...streams[0] };
}

/** The first and the last frame, as ffmpeg decodes them. */
function ends(file) {
  run("ffmpeg", "-v", "error", "-y", "-i", file, "-frames:v", "1", "-pix_fmt", "rgba", scratch("first.png"));
  run("ffmpeg", "-v", "error", "-y", "-i", file, "-update", "1", "-pix_fmt", "rgba", scratch("last.png"));
  return ["first.png", "last.png"].map((name) => PNG.sync.read(readFileSync(scratch(name))));
}

/** The mean difference of the colour channels, of 255. */
const meanDifference = (a, b) =>
  a.data.reduce((sum, value, i) => sum + Math.abs(value - b.data[i]), 0) / (0.75 * a.data.length);

/** A refusal leaves the page as text: with its stack, the test runner would quote all of the single file. */
async function filmOf(page, format, options) {
  const { bytes, refusal } = await page.evaluate(
    (args) =>
      window.flowpaint.export(...args).then(
        (film) => ({ bytes: [...film] }),
        (error) => ({ refusal: error.message }),
      ),
    [format, options],
  );
  if (refusal) throw new Error(refusal);
  return Buffer.from(bytes);
}

test("the timeline plays, pauses, scrubs and loops by its controls, and changes nothing", async ({ studio, page }) => {
  await studio.drag(ACROSS);
  const before = [await studio.api.save(), await studio.api.link()];
  await studio.click("motion.toggle", "motion.loop", "motion.choose-speed", "motion.speed=2");
  await expect.poll(() => studio.api.get("motion.position")).toBeGreaterThan(0);
  await studio.click("motion.playing");
  expect(await studio.api.settings()).toMatchObject({
    "motion.playing": false,
    "motion.loop": true,
    "motion.speed": 2,
  });
  await page.keyboard.press("End");
  const finished = await studio.pixels(PAPER);

  for (const kind of ["replay", "pen", "time-lapse", "zoom"]) {
    await studio.click(`motion.kind=${kind}`);
    await page.mouse.click(...(await studio.middleOf("motion.position", 0.4)));
    await studio.api.drawn();
    expect(await studio.api.get("motion.position")).toBeCloseTo(0.4, 1);
    expect(difference(finished, await studio.pixels(PAPER))).toBeGreaterThan(100);
    expect([await studio.api.save(), await studio.api.link()]).toEqual(before);
    await page.keyboard.press(kind === "zoom" ? "Home" : "End");
    if (kind !== "zoom") expect(difference(finished, await studio.pixels(PAPER))).toBeLessThanOrEqual(2);
  }
  expect(Object.keys(await studio.api.widgets())).not.toContain("motion.kind=growth");
  await expect(studio.api.run("motion.play", { kind: "growth" })).rejects.toThrow("no ornament");
  await studio.click("motion.close", "edit.undo");
  expect((await studio.api.stats()).segments).toBe(49);
});

for (const [format, container, frames, tolerance] of [
  ["mp4", "mp4", 21, 4],
  ["webm", "webm", 21, 4],
  ["gif", "gif", 11, 1],
]) {
  test(`a film as ${format} starts with one line and ends with the drawing`, async ({ studio, page }) => {
    flowpaint("curve", "flowsnake", "--depth", "3", "--pen", "1.5", "-o", scratch("snake.json"));
    flowpaint("curve", "flowsnake", "--depth", "0", "--pen", "1.5", "--dpi", "50.8", "-o", scratch("line.png"));
    flowpaint("export", scratch("snake.json"), "--dpi", "50.8", "-o", scratch("snake.png"));
    await studio.api.open(readFileSync(scratch("snake.json"), "utf8"));
    // Three levels of 1.46 seconds, in one second; then a second's rest, which in a GIF is one long frame.
    const file = scratch(`film.${format}`);
    writeFileSync(file, await filmOf(page, format, { size: 400, fps: 10, speed: 4.4 }));
    const found = probe(file);
    expect(found).toMatchObject({ width: 400, height: 400, nb_read_frames: `${frames}` });
    expect(found.format_name).toContain(container);
    expect(Number(found.duration)).toBeCloseTo(2.1, 1);
    const [first, last] = ends(file);
    const [line, snake] = ["line.png", "snake.png"].map((name) => PNG.sync.read(readFileSync(scratch(name))));
    expect(meanDifference(line, snake)).toBeGreaterThan(15);
    expect(meanDifference(first, line)).toBeLessThan(tolerance);
    expect(meanDifference(last, snake)).toBeLessThan(tolerance);
    if (format !== "gif") return;
    // No ghost of an earlier frame's line is left on bare paper.
    const near = (i) => [-1604, -1596, 0, 1596, 1604].every((by) => (snake.data[i + by] ?? 0) === snake.data[i % 4]);
    expect(last.data.filter((value, i) => near(i) && value !== snake.data[i]).length).toBe(0);
  });
}

test("a slow machine makes the same film, and the encoders load only for it", async ({ unopened, page, site }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const studio = await unopened.visit(site);
  await studio.drag(ACROSS);
  expect(requests.join()).not.toContain("encoders");
  const options = { kind: "pen", size: 200, fps: 10, speed: 8 };
  const quick = await filmOf(page, "gif", options);
  await studio.devtools("Emulation.setCPUThrottlingRate", { rate: 4 });
  expect((await filmOf(page, "gif", options)).equals(quick)).toBe(true);
  await expect(filmOf(page, "gif", { size: 1 })).rejects.toThrow("size");
  await expect(filmOf(page, "gif", { dpi: 1 })).rejects.toThrow("no option");
  expect(await studio.api.settings()).toMatchObject({ "motion.kind": "replay", "film.size": 1080 });
});

/** Has each new worker run `prelude` first, as if the browser were another. */
function beforeWorkers(page, prelude) {
  return page.evaluate((code) => {
    window.Worker = class extends Worker {
      constructor(url) {
        const request = new XMLHttpRequest();
        request.open("GET", url, false);
        request.send();
        super(URL.createObjectURL(new Blob([`(${code})();`, request.responseText])));
      }
    };
  }, String(prelude));
}

test("from file://, an export shows progress, can be cancelled, and then downloads", async ({ unopened, page }) => {
  const studio = await unopened.visit(`file://${resolve("dist/flowpaint.html")}`);
  await studio.api.open(readFileSync(TREE, "utf8"));
  await studio.set({ "motion.speed": 0.1, "motion.position": 1 });
  await studio.click("film.choose-export", "film.export");
  const bar = page.getByRole("progressbar", { name: "Making the film" });
  await expect.poll(() => bar.evaluate((element) => element.value)).toBeGreaterThan(0);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(messages(studio)).toContainText("Cancelled");

  await studio.set({ "motion.speed": 10, "film.size": 120 });
  await beforeWorkers(page, () => {
    const supported = VideoEncoder.isConfigSupported;
    VideoEncoder.isConfigSupported = (config) =>
      config.codec.startsWith("avc") ? Promise.resolve({ supported: false }) : supported(config);
  });
  const { name } = await studio.download(() => studio.click("film.choose-export", "film.export"));
  expect(name).toBe("Tree on a hill replay.webm");
  await expect(messages(studio)).toContainText("cannot encode MP4");

  await beforeWorkers(page, () => delete self.VideoEncoder);
  await expect(filmOf(page, "webm", {})).rejects.toThrow("GIF");
});
