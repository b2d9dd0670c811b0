// That exports stream: their time grows with the segments, and their memory does not.
import { command, fresh, median, megabytes, ms, page, report, uniform } from "./harness.mjs";

export const groups = {
  async exports() {
    // The nine-segment curve at these depths has 531,441 and 4,782,969 segments.
    const curve = (/** @type {number} */ depth) => [
      "curve",
      "peano-nine",
      "--depth",
      `${depth}`,
      "--page",
      "A1",
      "--pen",
      "0.1",
    ];
    for (const format of ["svg", "pdf", "eps", "gcode", "hpgl"]) {
      const times = [];
      for (let n = 0; n < 3; n++) times.push((await command(format, ...curve(6))).time);
      const large = await command(format, ...curve(7));
      const growth = ((large.time / median(times)) * 10) / 9;
      report(`${format}: time for ten times the segments`, growth, "<=", 13, `${ms(large.time)}, ${ms(median(times))}`);
      const detail = `${megabytes(large.peak)}, ${megabytes(large.size)}`;
      report(`${format} of 4.8 million segments: peak memory over the file`, large.peak / large.size, "<=", 1, detail);
    }
  },

  async posters() {
    const native = await command("png", "curve", "flowsnake", "--depth", "7", "--page", "A0");
    const detail = `${megabytes(native.peak)}, ${megabytes(native.size)}, ${ms(native.time)}`;
    report("PNG of A0 at 300 dpi: peak memory over the file", native.peak / native.size, "<=", 1, detail);

    await fresh({ "page.size": "A0" }, uniform("flowsnake", 7));
    const start = performance.now();
    await page.evaluate(async () => (await Object(window).flowpaint.export("png", { dpi: 300 })).length);
    const time = performance.now() - start;
    report("PNG of A0 at 300 dpi: time in the page over the command line's", time / native.time, "<=", 3, ms(time));
  },
};
