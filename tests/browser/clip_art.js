// Compares the clip art in a drawing with the file that it came from.
import { execFileSync } from "node:child_process";
import { PNG } from "pngjs";

const SIDE = 48;

export const drawnByRsvg = (svg) =>
  PNG.sync.read(execFileSync("rsvg-convert", ["-a", "-w", "400", "-h", "400", "-b", "white"], { input: svg }));

/** The last piece of clip art in a saved drawing. */
export function artIn(saved) {
  const { parts } = JSON.parse(saved)
    .layers.flatMap((layer) => layer.ownArt ?? [])
    .at(-1);
  const paths = parts.map(({ colour, path }) => `<path fill="${colour}" d="${path}"/>`).join("");
  return drawnByRsvg(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-.5 -.5 1 1"><g transform="scale(1 -1)">${paths}</g></svg>`,
  );
}

/** The mean colours of a grid over the square round all that is not white. */
function cells({ width, height, data }) {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let i = 0; i < width * height; i++) {
    if (Math.min(data[4 * i], data[4 * i + 1], data[4 * i + 2]) > 235) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), Math.max(bottom, y + 1)];
  }
  const step = Math.max(right - left, bottom - top) / SIDE / 4;
  const means = new Float64Array(3 * SIDE * SIDE);
  for (let row = 0; row < 4 * SIDE; row++) {
    for (let column = 0; column < 4 * SIDE; column++) {
      const x = Math.floor((left + right) / 2 + (column + 0.5 - 2 * SIDE) * step);
      const y = Math.floor((top + bottom) / 2 + (row + 0.5 - 2 * SIDE) * step);
      const inside = x >= 0 && x < width && y >= 0 && y < height;
      for (let c = 0; c < 3; c++)
        means[3 * ((row >> 2) * SIDE + (column >> 2)) + c] += (inside ? data[4 * (y * width + x) + c] : 255) / 16;
    }
  }
  return means;
}

/** The share of the cells in which two pictures differ by more than a quarter of a channel's range. */
export function unlikeness(a, b) {
  const [first, second] = [cells(a), cells(b)];
  let count = 0;
  for (let i = 0; i < first.length; i += 3)
    count += [0, 1, 2].some((c) => Math.abs(first[i + c] - second[i + c]) > 64) ? 1 : 0;
  return count / SIDE ** 2;
}
