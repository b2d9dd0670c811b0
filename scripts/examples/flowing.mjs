// The examples whose line is settled, combed and kept inside an outline.
import { chances, curve, oval, points, spline, spread } from "./easel.mjs";
import { portrait } from "./grown.mjs";

/** @typedef {import("./easel.mjs").Easel} Easel */

/** @param {Easel} easel */
export function collins(easel) {
  portrait(easel);
  easel.set({ "photo.pen": 0.34, "photo.detail": 0, "photo.brightness": 0.06, "layer.flow-amount": 0.9 });
  easel.run("photo.look", { name: "cut-out" });
  easel.stroke(points("5.5 58, 6.6 71"), { tool: "outline", "brush.size": 46 });
}

/** @param {Easel} easel */
export function wind(easel) {
  easel.ground({ "page.paper": "#0d1330", "layer.colour": "#3f6fc4", "layer.pen": 0.42, "layer.margin": 6 }, 5.35);
  /** @param {number} x @param {number} y @param {number} radius @param {number} from @param {number} turns */
  const whorl = (x, y, radius, from, turns) =>
    spread(90, (t) => {
      const [angle, reach] = [from + 2 * Math.PI * turns * t, radius * (1 - 0.9 * t)];
      return [x + reach * Math.cos(angle), y + 0.85 * reach * Math.sin(angle)];
    });
  for (let y = 4; y < 72; y += 7)
    easel.comb(
      spread(30, (t) => [100 * t, y + 3.5 * Math.sin(8 * t + y / 25)]),
      9,
    );
  const gusts = [
    [...curve("2 42, 14 39, 25 28.5, 36 23.5"), ...whorl(42, 37, 16, -Math.PI / 2, 1.7)],
    [...curve("99 43, 88 47, 78 55, 69 58.5"), ...whorl(64, 50, 10, Math.PI / 2, 1.5)],
  ];
  for (const gust of gusts) {
    easel.line(gust, 5.5, 5.7, "#63a4dd");
    easel.line(gust, 1.6, 6.25, "#cfe9f2");
    easel.comb(gust, 9);
  }
  for (const [x, y, size] of points(
    "80 19 7.5, 15 15 2.6, 33 11 1.9, 58 14 2.4, 68 31 1.9, 30 56 2.6, 46 61 1.7, 90 35 1.6",
  )) {
    easel.fill(oval(x, y, 1.25 * size + 2), "#9fcbd8", 5.65);
    easel.fill(oval(x, y, size + 1), "#f2d27a", 6);
    easel.fill(oval(x, y, 0.7 * size), "#ffe9a6", 6.8);
    for (const reach of [0.5, 1.25]) easel.comb(oval(x, y, reach * size + 1), size + 1.5);
  }
  for (const [ridge, ink, level] of /** @type {const} */ ([
    ["0 72, 20 68, 42 72, 66 69, 84 62, 100 64", "#7d74c9", 5.85],
    ["0 78, 24 81, 50 77, 76 79, 100 74", "#2f9a9b", 5.6],
    ["0 90, 30 86, 60 89, 100 84", "#d9a441", 5.85],
  ])) {
    const skyline = curve(ridge);
    easel.fill([...skyline, [100, 100], [0, 100]], ink, level);
    easel.line(skyline, 0.7, 6.6, ink);
    for (const drop of [2, 7, 12])
      easel.comb(
        skyline.map(([x = 0, y = 0]) => [x, y + drop]),
        6,
      );
  }
  const cypress =
    "10 96, 8.5 82, 11.5 72, 11 63, 14 55, 14.5 45, 16 34, 18 46, 18.5 54, 21 62, 20.5 70, 24 80, 23.5 96";
  easel.fill(spline(points(cypress), true), "#2e7d57", 6.1);
  for (const x of [11, 16, 21])
    easel.comb(
      spread(30, (t) => [x + (16 - x) * t + 1.2 * Math.sin(16 * t), 96 - 60 * t]),
      5,
    );
  easel.set({ "layer.flow-amount": 1 });
}

/** @param {Easel} easel */
export function feather(easel) {
  easel.ground({ "page.paper": "#fbf5e6", "layer.colour": "#1f6b4a", "layer.pen": 0.36, "layer.margin": 1 }, 6.35);
  /** A point that is `out` to the side of the shaft, `along` it from 0 to 1. @param {number} along @param {number} out @returns {[number, number]} */
  const at = (along, out) => {
    const bow = 12 * along * (1 - along);
    return [8 + 69 * along - bow + 0.73 * out, 94 - 73 * along - bow + 0.68 * out];
  };
  /** A shape that tapers along a path of such places. @param {number[][]} path @param {number} width */
  const blade = (path, width) => {
    const middle = path.map(([along = 0, out = 0]) => at(along, out));
    const flank = (/** @type {number} */ side) =>
      middle.map(([x, y], i) => {
        const [[x0, y0] = [x, y], [x1, y1] = [x, y]] = [middle[i - 1], middle[i + 1]];
        const half =
          (side * width * Math.sqrt(1.001 - (i / (middle.length - 1)) ** 2)) / 2 / Math.hypot(x1 - x0, y1 - y0);
        return [x - half * (y1 - y0), y + half * (x1 - x0)];
      });
    return { middle, edge: [...flank(1), ...flank(-1).reverse()] };
  };
  const eye = (/** @type {number} */ along, /** @type {number} */ size) =>
    oval(...at(along, 0), 1.14 * size, size, -0.8);
  const add = (/** @type {{ middle: number[][], edge: number[][] }} */ { middle, edge }, /** @type {string} */ ink) =>
    easel.within(edge, () => {
      easel.stroke(middle, { tool: "outline", "outline.mode": "restore", "brush.size": 80 });
      easel.tint(ink);
    });

  easel.within(eye(0.76, 17), () => easel.run("outline.selection"));
  const chance = chances(5);
  for (const side of [-1, 1]) {
    for (const share of spread(25, (t) => t)) {
      // Barbs leave the shaft at a slant, and fan out round the eye.
      const root = 0.13 + 0.63 * Math.min(1, share / 0.72);
      const slant = 0.86 - 0.82 * Math.max(0, (share - 0.55) / 0.45);
      const reach = (15 + 20 * Math.sin(2.3 * share ** 0.8)) * chance(0.94, 1.04);
      const path = spread(16, (t) => [
        root + (reach * (t * Math.cos(slant) + 0.16 * t * t * slant)) / 105,
        side * reach * Math.sin(slant) * (1.25 * t - 0.25 * t * t),
      ]);
      const barb = blade(path, 2.3);
      add(barb, ["#17675c", "#2f7d3f", "#5f7d16"][Math.floor(chance(0, 3))] ?? "");
      easel.comb(barb.middle, 3);
    }
  }
  const shaft = blade(
    spread(30, (t) => [0.7 * (1 - t), 0]),
    1.5,
  );
  add(shaft, "#4d3717");
  easel.brush(shaft.middle, 1.4, 7.3);
  easel.comb(shaft.middle, 2);
  for (const [along, size, level, ink] of /** @type {const} */ ([
    [0.76, 17, 6.65, "#5f8f22"],
    [0.757, 14.4, 6.55, "#bf6418"],
    [0.735, 9.6, 6.8, "#0a939c"],
    [0.724, 6, 7.2, "#14206a"],
  ])) {
    easel.fill(eye(along, size), ink, level);
    easel.comb(eye(along, size - 2), 5);
  }
  easel.set({ "layer.flow-amount": 1, "outline.mode": "bare" });
}
