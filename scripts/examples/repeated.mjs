// The examples that are painted with symmetry, or from copied parts.
import { curve, oval, points } from "./easel.mjs";

/** @typedef {import("./easel.mjs").Easel} Easel */

/** @param {Easel} easel */
export function mandala(easel) {
  easel.run("file.new", { look: "mandala" });
  easel.set({ "page.paper": "#101a33", "layer.colour": "#4f78c4", "layer.pen": 0.24 });
  /** From the centre: so far out, and so far to the side. @param {string} text */
  const petal = (text) => curve(text).map(([out = 0, aside = 0]) => [50 + aside, 50 - out]);
  /** The same, half a turn of the twelve further round. @param {string} text */
  const between = (text) =>
    petal(text).map(([x = 0, y = 0]) => {
      const [cos, sin] = [Math.cos(Math.PI / 12), Math.sin(Math.PI / 12)];
      return [50 + (x - 50) * cos - (y - 50) * sin, 50 + (x - 50) * sin + (y - 50) * cos];
    });
  easel.line(between("27 0, 32 0, 37 0"), 8, 5.8, "#2a9d9b");
  easel.line(between("25 5.6, 31 6.6, 37 4, 41 1, 43.4 0"), 0.9, 7, "#8fe0d2");
  easel.line(between("32 0, 32.2 0"), 2.6, 7, "#fff1c9");
  easel.line(between("37 0, 37.2 0"), 1.3, 7, "#fff1c9");
  easel.line(petal("16 0, 21 0, 25.5 0"), 7, 6, "#d9486b");
  easel.line(petal("13 3, 19 4.8, 25 4.3, 29.5 1.6, 32.5 0"), 0.9, 7, "#f6b55a");
  easel.line(petal("19 0, 23 0, 26.5 0"), 1.1, 7, "#ffd9d0");
  easel.line(between("6 0, 9 0, 12 0"), 3.6, 6.2, "#f08a3c");
  easel.line(between("6 1.4, 10 2.5, 13.5 1.8, 16.5 0"), 0.7, 7, "#fff1c9");
  easel.line(petal("40.5 0, 40.7 0"), 2.6, 6.8, "#f6b55a");
  easel.line(petal("45.2 0, 44.8 6, 43.7 11.7"), 0.5, 7, "#f6b55a");
  easel.line(petal("0 0, 0.1 0"), 6, 6.8, "#f6d35a");
}

/** @param {Easel} easel */
export function cat(easel) {
  easel.run("file.new", { look: "page" });
  easel.set({ "layer.pen": 0.3, "layer.margin": 8, "layer.colour": "#8fb0c4", "symmetry.kind": "mirror" });
  const ink = "#2a1d17";
  const half = curve("50 24, 58 24.5, 65 27, 72 18, 83 11, 84 24, 82 38, 85 52, 81 66, 72 76, 78 86, 82 97");
  const coat = [...half, ...half.map(([x = 0, y = 0]) => [100 - x, y]).reverse()];
  easel.fill(coat, "#c7702b", 6.1);
  easel.line(curve("50 70, 50 80, 50 97"), 24, 5, "#d9a26b");
  easel.line(curve("70 29, 75 22, 80 17.5, 80 25, 78 33"), 4, 6.5, "#d9707a");
  for (const stripe of [
    "50 25, 50 32, 50 39 0.3",
    "56 25, 55.5 31, 54 37 0.3",
    "62 27, 61 32, 59 36 0.3",
    "84 50, 79 51, 75 53 0.3",
    "83 58, 78 58, 73 58 0.3",
    "78 86, 72 84, 66 85 0.3",
    "80 93, 73 91, 66 93 0.3",
  ])
    easel.line(curve(stripe), 2.2, 7, "#6b3413");
  easel.line(half, 0.7, 7, ink);
  easel.set({ tool: "eraser", "depth.min": 4.6, "brush.size": 130, "brush.pressure": "none" });
  easel.stroke(points("55.5 66, 56 66"));
  easel.line(curve("50 62.5, 50 66, 53.5 68.5, 58 67.5"), 0.7, 7.2, ink);
  easel.fill(points("46 58.5, 54 58.5, 50 63.5"), "#c9505f", 7);
  for (const whisker of ["59 63, 74 61, 93 63", "59.5 65, 74 66, 91 72", "59 67, 71 71, 85 80"])
    easel.line(curve(whisker), 0.3, 7, ink);

  // One eye is painted, and the other is its copy.
  easel.set({ "symmetry.kind": "none" });
  const lids = [...curve("30 44, 34.5 41.3, 40 42.5, 43.5 49"), ...curve("43.5 49, 38 51, 32.5 49, 30 44")];
  easel.fill(lids, "#6f9a2e", 6.4);
  easel.fill(oval(36.8, 46, 1.3, 4), ink, 7.3);
  easel.line(lids, 0.9, 7.3, ink);
  easel.within(oval(36.8, 46.2, 9.5, 7, 0.3), () => {
    for (const command of ["select.copy", "select.paste", "select.flip"]) easel.run(command);
    easel.run("select.move", { x: 264, y: 0 });
  });
}
