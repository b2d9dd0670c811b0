// Settling, against making the lattice that it starts from; and painting within an outline.
import { readFileSync } from "node:fs";
import { app, bench, command, fresh, median, megabytes, ms, paintingFrame, report, uniform } from "./harness.mjs";

const PHOTO = "tests/cases/photos/astronaut.png";

/** The median of three. @param {string[]} flags */
async function drawPhoto(...flags) {
  const runs = [];
  for (let n = 0; n < 3; n++) runs.push(await command("json", "photo", PHOTO, "--pen", "0.5", ...flags));
  return { time: median(runs.map(({ time }) => time)), peak: median(runs.map(({ peak }) => peak)) };
}

/** @param {string} what @param {number} time @param {number} baseline @param {number} target */
const compare = (what, time, baseline, target) =>
  report(what, time / baseline, "<=", target, `${ms(time)}, ${ms(baseline)}`);

export const groups = {
  async settling() {
    const lattice = (await drawPhoto()).time;
    compare(
      "Settling A4 on the command line: cost over its lattice",
      (await drawPhoto("--flow")).time - lattice,
      lattice,
      20,
    );

    await fresh({ "page.size": "A4" });
    await app("open", [...readFileSync(PHOTO)]);
    await app("set", "photo.pen", 0.5);
    /** @type {{ lattice: number, rough: number, finished: number }[]} */
    const runs = [];
    for (let n = 1; n <= 5; n++) {
      await app("set", "layer.flow", false);
      await app("idle");
      const { finished } = await bench("setting", "photo.brightness", -n / 100);
      await app("idle");
      runs.push({ lattice: finished, ...(await bench("settling")) });
    }
    const of = (/** @type {"lattice" | "rough" | "finished"} */ key) => median(runs.map((run) => run[key]));
    compare("Settling A4 in the page: cost over its lattice", of("finished"), of("lattice"), 20);
    compare("Its first rough picture: cost over its lattice", of("rough"), of("lattice"), 3);

    const small = await drawPhoto("--flow", "--margin", "0", "--page", "150x150");
    const large = await drawPhoto("--flow", "--margin", "0", "--page", "474x474");
    compare("Settling ten times the line: time", large.time, small.time, 13);
    report(
      "Settling ten times the line: memory",
      large.peak / small.peak,
      "<=",
      13,
      `${megabytes(large.peak)}, ${megabytes(small.peak)}`,
    );
  },

  async outlines() {
    const settings = { "depth.max": 6 };
    await fresh({ "layer.bleed": true }, uniform("flowsnake", 5));
    const plain = await app("save");
    // The strokes cross the ring's edges.
    await app("run", "outline.figure", { name: "ring" });
    const inside = await paintingFrame(await app("save"), settings);
    const flowing = await paintingFrame(plain, { ...settings, "layer.flow": true });
    const without = await paintingFrame(plain, settings);
    compare("Painting frame inside an outline: cost over one without", inside, without, 2);
    compare("Painting frame with Flow on: cost over one without", flowing, without, 2);
  },
};
