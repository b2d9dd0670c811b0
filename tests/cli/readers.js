// Other people's programs, and a small Grbl, that read FlowPaint's exports back.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { skipWithout } from "./command.js";

export function run(program, ...args) {
  skipWithout(program);
  return execFileSync(program, args, { maxBuffer: 1 << 28, stdio: "pipe" });
}

export const xpath = (file, expression) => run("xmllint", "--xpath", expression, file).toString().trim();

/**
 * Runs G-code as Grbl 1.1 would, and fails on what that refuses. Gives each pen's lines, in mm with y up.
 * With `laser`, the spindle's output is off unless Grbl is in G1, as in its laser mode, and must not wait or travel so.
 */
export function runGcode(text, { up = "G0 Z5", down = "G1 Z0 F1000", laser = false } = {}) {
  const rows = text.trimEnd().split("\n");
  expect(rows.filter((row) => !/^[ -}]{1,79}$/.test(row) || /[!?]/.test(row))).toEqual([]);
  const commands = rows.map((row) => row.replace(/;.*/, "")).filter(Boolean);
  expect(commands.slice(0, 2)).toEqual(["G21", "G90"]);
  const pens = [[]];
  const travel = [];
  let [at, lowered, feed, mode, powered] = [[0, 0], undefined, undefined, "0", false];
  for (const command of commands.slice(2)) {
    const move = /^G([01]) X(-?\d+(?:\.\d{1,3})?) Y(-?\d+(?:\.\d{1,3})?)(?: F([\d.]+))?$/.exec(command);
    mode = /^G([01]) /.exec(command)?.[1] ?? mode;
    if (move && lowered !== undefined) {
      feed = move[4] ?? feed;
      if (mode === "1" ? !feed : lowered) throw new Error(`No feed, or a rapid with the pen down: ${command}`);
      at = [Number(move[2]), Number(move[3])];
      (lowered ? pens.at(-1).at(-1) : travel).push(at);
    } else if (command === up || command === down) {
      [lowered, feed, powered] = [command === down, undefined, command.startsWith("M3")];
      if (lowered) pens.at(-1).push([at]);
    } else if (command === "M0" && !lowered) {
      pens.push([]);
    } else if (!/^(G4 P|G1 F)[\d.]+$/.test(command)) {
      throw new Error(`Unexpected: ${command}`);
    }
    if (laser && powered && mode !== "1") throw new Error(`The servo has no signal at: ${command}`);
  }
  expect(lowered).toBe(false);
  return { pens, travel };
}

/** What hp2xx makes of HPGL: its lines in mm with y up, by way of its gnuplot output. */
export function runHpgl(file) {
  const bounds = ["-x", "0", "-y", "0"];
  const text = run("hp2xx", "-q", "-t", ...bounds, "-m", "gpt", "-f", "-", file).toString();
  return text
    .replace(/#.*\n/g, "")
    .split(/\n\s*\n/)
    .map((block) =>
      block
        .trim()
        .split("\n")
        .filter(Boolean)
        .map((row) => row.trim().split(/\s+/).map(Number)),
    )
    .filter((line) => line.length > 1);
}

export const lengthOf = (lines) =>
  lines
    .flatMap((line) => line.slice(1).map(([x, y], i) => Math.hypot(x - line[i][0], y - line[i][1])))
    .reduce((a, b) => a + b, 0);

/** Poppler smooths thin lines coarsely, so it draws at four times the size. */
function quartered(large) {
  const small = new PNG({ width: Math.round(large.width / 4), height: Math.round(large.height / 4) });
  small.data.forEach((_, i) => {
    const [left, top] = [4 * ((i >> 2) % small.width), 4 * Math.floor((i >> 2) / small.width)];
    let sum = 0;
    for (let k = 0; k < 16; k++) {
      const [x, y] = [Math.min(left + (k & 3), large.width - 1), Math.min(top + (k >> 2), large.height - 1)];
      sum += large.data[4 * (y * large.width + x) + (i & 3)];
    }
    small.data[i] = Math.round(sum / 16);
  });
  return small;
}

/** The file as pixels, on white. `plot` tells what a plotter's file cannot: the page's size in mm, and the pen. */
export function render(file, dpi, plot) {
  const read = (...command) => PNG.sync.read(run(...command));
  const svg = (path) => read("rsvg-convert", "-b", plot?.paper ?? "white", `--dpi-x=${dpi}`, `--dpi-y=${dpi}`, path);
  const lines = (all, flipped) => {
    const [width, height] = plot.size;
    const data = all.map((line) => `M${line.map(([x, y]) => `${x} ${flipped ? height - y : y}`).join("L")}`).join("");
    const page = `width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}"`;
    const pen = `fill="none" stroke="${plot.colour}" stroke-width="${plot.pen}" stroke-linejoin="round"`;
    writeFileSync(`${file}.svg`, `<svg xmlns="http://www.w3.org/2000/svg" ${page}><path ${pen} d="${data}"/></svg>`);
    return svg(`${file}.svg`);
  };
  const readers = {
    svg: () => svg(file),
    png: () => PNG.sync.read(readFileSync(file)),
    pdf: () => quartered(read("pdftoppm", "-png", "-r", `${4 * dpi}`, file)),
    eps: () =>
      read(
        "gs",
        "-q",
        "-dSAFER",
        "-dEPSCrop",
        "-sDEVICE=png16m",
        `-r${8 * dpi}`,
        "-dDownScaleFactor=8",
        "-o",
        "-",
        file,
      ),
    gcode: () => lines(runGcode(readFileSync(file, "latin1")).pens.flat(), true),
    hpgl: () => lines(runHpgl(file), true),
    csv: () =>
      lines(
        readFileSync(file, "utf8")
          .replace("x,y\n", "")
          .split("\n\n")
          .map((block) =>
            block
              .trim()
              .split("\n")
              .map((row) => row.split(",").map(Number)),
          ),
        false,
      ),
  };
  return readers[file.split(".").at(-1)]();
}

/** How far two pictures differ in squares of 8 pixels, as a share of how far the first differs from its top left pixel. */
export function mismatch(a, b) {
  let [ink, error] = [0, 0];
  const sum = ({ width, data }, left, top, channel) => {
    let total = 0;
    for (let y = top; y < top + 8; y++)
      for (let x = left; x < left + 8; x++) total += data[4 * (y * width + x) + channel];
    return total;
  };
  for (let top = 0; top + 9 < Math.min(a.height, b.height); top += 8) {
    for (let left = 0; left + 9 < Math.min(a.width, b.width); left += 8) {
      for (const channel of [0, 1, 2]) {
        ink += Math.abs(sum(a, left, top, channel) - 64 * a.data[channel]);
        error += Math.abs(sum(a, left, top, channel) - sum(b, left, top, channel));
      }
    }
  }
  return error / ink;
}

/** The mean colour of the first photo that a drawing holds, as ffmpeg decodes it. */
export function keptColour(drawing) {
  const input = Buffer.from(/"((?:_9j_|iVBOR)[^"]*)"/.exec(drawing)[1], "base64");
  const options = "-v error -i - -vf format=rgb24,scale=1:1:flags=area -f rawvideo -pix_fmt rgb24 -".split(" ");
  return [...execFileSync("ffmpeg", options, { input })];
}
