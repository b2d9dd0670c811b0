// From a photo to its line, against the time that another program takes just to draw that line.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bench, fresh, median, ms, report } from "./harness.mjs";

/** @param {string} program @param {string[]} args */
function timeOf(program, ...args) {
  const times = [0, 1, 2].map(() => {
    const start = performance.now();
    execFileSync(program, args, { stdio: "ignore" });
    return performance.now() - start;
  });
  return median(times);
}

export const groups = {
  async photo() {
    const folder = mkdtempSync(join(tmpdir(), "flowpaint-"));
    const [svg, json] = [join(folder, "line.svg"), join(folder, "line.json")];
    const photo = ["photo", "tests/cases/photos/astronaut.png", "--page", "200x200", "--margin", "0", "--pen", "0.3"];
    const native = timeOf("dist/bin/flowpaint", ...photo, "-o", svg);
    const rsvg = timeOf(
      "rsvg-convert",
      "--unlimited",
      "-b",
      "white",
      "-w",
      "2400",
      "-o",
      join(folder, "line.png"),
      svg,
    );
    execFileSync("dist/bin/flowpaint", [...photo, "-o", json]);
    const { segments } = JSON.parse(execFileSync("dist/bin/flowpaint", ["info", json], { encoding: "utf8" }));
    await fresh({}, readFileSync(json, "utf8"));
    rmSync(folder, { recursive: true });

    /** @type {{ first: number, finished: number }[]} */
    const moves = [];
    for (let n = 1; n <= 7; n++) moves.push(await bench("setting", "photo.brightness", -n / 100));
    for (const [what, time, target] of /** @type {const} */ ([
      ["Photo to SVG on the command line", native, 1],
      ["Photo to finished picture in the page", median(moves.map(({ finished }) => finished)), 1],
      ["A slider's preview of the line", median(moves.map(({ first }) => first)), 0.1],
    ]))
      report(
        `${what}: cost over rsvg-convert`,
        time / rsvg,
        "<=",
        target,
        `${ms(time)}, ${ms(rsvg)}, ${segments} segments`,
      );
  },
};
