// The examples that come from photos, fields and ornament.
import { readFileSync } from "node:fs";
import { MARGIN, points, SIDE } from "./easel.mjs";

/** @typedef {import("./easel.mjs").Easel} Easel */

/** @param {Easel} easel */
export function portrait(easel) {
  easel.open(readFileSync("assets/photos/astronaut.jpg"));
  easel.within(points("20 6, 70 6, 70 56, 20 56"), () => easel.run("photo.crop"));
  easel.set({ "layer.corners": "rounded", "photo.pen": 0.2, "photo.detail": 0.35 });
}

/** @param {Easel} easel */
export function dragons(easel) {
  easel.set({ "layer.curve": "truchet", "tiling.shape": "disc", "tiling.across": 8, "tiling.down": 8 });
  easel.set({ "page.paper": "#fbf5e6", "layer.colouring": "loop", "layer.width": "ribbon", "layer.ribbon": 0.5 });
  easel.field({ kind: "radial", from: 0, to: 6.5 }, [50, 50, 92, 50]);
}

/** @param {Easel} easel */
export function heighway(easel) {
  easel.set({ "layer.curve": "dragon", "page.paper": "#15172b", "layer.corners": "rounded" });
  easel.set({ "layer.colouring": "along", "layer.palette": "ember", "layer.width": "ribbon", "layer.ribbon": 0.72 });
  easel.field({ kind: "constant", to: 12 });
}

/** @param {Easel} easel */
export function ripples(easel) {
  easel.set({ "layer.curve": "hilbert-smooth", "page.paper": "#f7f4ea", "layer.width": "ribbon" });
  easel.set({ "layer.colouring": "level", "layer.palette": "sea", "layer.ribbon": 0.42 });
  easel.field({ formula: "6.3 + 1.2*cos(38*sqrt((x-0.5)^2 + (y-0.5)^2))" });
}

/** @param {Easel} easel */
export function wreath(easel) {
  easel.run("ornament.preset", { name: "wreath" });
}

/** @param {Easel} easel */
export function initial(easel) {
  easel.set({ "ornament.text": "S" });
  easel.run("ornament.preset", { name: "letter" });
}

/** @param {Easel} easel */
export function wallpaper(easel) {
  easel.run("ornament.preset", { name: "wallpaper" });
}

/** @param {Easel} easel */
export function invitation(easel) {
  easel.set({ "page.size": "150x150" });
  easel.run("ornament.preset", { name: "border" });
  /** @type {[y: number, text: string, font: string, points: number, spacing: number, colour: string][]} */
  const texts = [
    [29, "TOGETHER WITH THEIR FAMILIES", "serif", 9, 0.16, "#f7ecd0"],
    [45, "Your Name &\nTheir Name", "script", 39, 0, "#e6cb80"],
    [62, "invite you to celebrate their wedding", "italic", 14, 0, "#f7ecd0"],
    [70.5, "DAY, MONTH AND YEAR\nTIME AND PLACE", "serif", 9, 0.16, "#f7ecd0"],
  ];
  for (const [y, text, font, size, spacing, colour] of texts) {
    easel.run("text.add", { x: MARGIN + SIDE / 2, y: MARGIN + (y * SIDE) / 100, text });
    easel.set({ "text.font": font, "text.points": size, "text.letter-spacing": spacing, "text.colour": colour });
    easel.set({ "text.line-spacing": spacing > 0 ? 1.6 : 1.15 });
  }
}
