// The example that tells a story in scenes, each within the one before.
import { chances, oval, points, spline, spread } from "./easel.mjs";

/** @typedef {import("./easel.mjs").Point} Point */
/**
 * @typedef {object} Scene Its levels are those that the first scene would have.
 * @property {(outline: Point[], ink: string, level: number) => void} fill
 * @property {(path: Point[], size: number, ink: string, level?: number) => void} line
 */

/** Five of the Flowsnake's levels, so that every scene has the same texture. */
const [LEVELS, CLOSER] = [5, 7 ** 2.5];
const RADIUS = 46;
const [PALE, LIGHT, MID, DARK, SOLID] = [4, 5, 6, 6.6, 7.3];
const [NIGHT, SEA, SKY, RED, GOLD, GREEN, BROWN] = [
  "#14213d",
  "#1f6f8b",
  "#7fb2c9",
  "#c9372c",
  "#e8a317",
  "#2a7f46",
  "#6b4226",
];

const curve = (/** @type {string} */ text) => spline(points(text));
const shape = (/** @type {string} */ text) => spline(points(text), true);
const disc = oval(50, 50, RADIUS);

/** The part of the disc under a skyline. @param {(x: number) => number} height */
function under(height) {
  const skyline = spread(120, (t) => [4 + 92 * t, height(4 + 92 * t)]);
  const inside = skyline.filter(([x = 0, y = 0]) => Math.hypot(x - 50, y - 50) < RADIUS);
  return [
    ...inside,
    ...disc
      .slice(54, 71)
      .concat(disc.slice(0, 54))
      .filter(([x, y]) => y > height(x)),
  ];
}

/** @param {Scene} scene @param {number} y */
function sea(scene, y) {
  for (const [i, level] of [5.5, MID, DARK].entries())
    scene.fill(
      under((x) => y + 9 * i + (0.7 + 0.4 * i) * Math.sin(x / (2 + i) + 2 * i)),
      SEA,
      level,
    );
}

/** @param {Scene} scene @param {number} seed */
function stars(scene, seed) {
  const chance = chances(seed);
  scene.fill(disc, NIGHT, DARK);
  for (let i = 0; i < 22; i++) {
    const [x, y, size] = [chance(8, 92), chance(8, 80), chance(1.2, 2.4)];
    const star = spread(9, (t, k) => [
      x + size * (k % 2 ? 0.35 : 1) * Math.cos(2 * Math.PI * t),
      y + size * (k % 2 ? 0.35 : 1) * Math.sin(2 * Math.PI * t),
    ]);
    if (Math.hypot(x - 50, y - 50) < RADIUS - 4) scene.fill(star, GOLD, LIGHT);
  }
}

/** @param {Scene} scene */
function island(scene) {
  scene.fill(disc, SKY, LIGHT);
  scene.fill(oval(29, 30, 8), GOLD, DARK);
  scene.fill(shape("20 63, 32 55, 44 52, 54 44, 62 45, 70 54, 82 63, 50 66"), GREEN, DARK);
  sea(scene, 62);
  for (const bird of [
    "60 24, 63 23, 65 25, 65 25, 67 22.6, 70 23",
    "48 17, 50 16.4, 51.6 18, 51.6 18, 53 16, 55.4 16.4",
  ])
    scene.line(curve(bird), 0.6, NIGHT);
}

/** @type {[name: string, next: Point, paint: (scene: Scene) => void][]} Each has a name, and a spot where the next one lies. */
const SCENES = [
  ["There was an island", [58, 43], island],
  [
    "On the island, a lighthouse",
    [50, 47],
    (scene) => {
      scene.fill(disc, SKY, LIGHT);
      for (const beam of ["50 24, 9 16, 5 34", "50 24, 91 16, 95 34"].map(points))
        scene.fill(
          beam.map(([x, y]) => [50 + (x - 50) * 0.78, 24 + (y - 24) * 0.7]),
          GOLD,
          MID,
        );
      scene.fill(
        under((x) => 74 + (x - 50) ** 2 / 160),
        GREEN,
        DARK,
      );
      for (let band = 0; band < 5; band++) {
        const edge = (/** @type {number} */ k, /** @type {number} */ side) => [50 + side * (6 + k), 31 + 9 * k];
        scene.fill(
          [edge(band, -1), edge(band, 1), edge(band + 1, 1), edge(band + 1, -1)],
          RED,
          band % 2 ? LIGHT : SOLID,
        );
      }
      scene.fill(points("45.5 20, 54.5 20, 54.5 29, 45.5 29"), GOLD, SOLID);
      for (const part of ["43 20.4, 50 12, 57 20.4", "41.5 29, 58.5 29, 57.5 31.6, 42.5 31.6"])
        scene.fill(points(part), NIGHT, SOLID);
      scene.fill(shape("47.6 48.4, 47.6 48.4, 48 43, 52 43, 52.4 48.4, 52.4 48.4"), GOLD, MID);
    },
  ],
  [
    "In the lighthouse, tea",
    [72, 58],
    (scene) => {
      scene.fill(disc, GOLD, LIGHT);
      scene.fill(
        under(() => 72),
        BROWN,
        DARK,
      );
      scene.line(curve("22 50, 14 49, 12 58, 21 65"), 2.6, NIGHT);
      scene.fill(shape("48 63, 56 57, 60 46, 64 43, 57 44, 53 52, 47 53"), NIGHT, SOLID);
      scene.fill(shape("26 72, 26 72, 19 58, 26 44, 44 44, 51 58, 44 72, 44 72"), NIGHT, SOLID);
      scene.fill(oval(35, 40, 2.4), NIGHT, SOLID);
      scene.fill(oval(35, 58, 5.5), RED, MID);
      scene.line(curve("80 61, 85 61.5, 84 67, 78 68"), 1.4, RED);
      scene.fill(shape("63 58, 63 58, 81 58, 81 58, 79 68, 75 72, 69 72, 65 68"), RED, SOLID);
      scene.fill(oval(72, 58, 8.6, 2.2), SEA, MID);
      for (const x of [69, 75])
        scene.line(
          spread(30, (t) => [x + 1.6 * Math.sin(9 * t), 52 - 20 * t, 1 - 0.8 * t]),
          1.1,
          BROWN,
          DARK,
        );
    },
  ],
  [
    "On the tea, a paper boat",
    [57, 42],
    (scene) => {
      scene.fill(disc, GOLD, LIGHT);
      scene.fill(points("50 22, 50 58, 30 58"), RED, MID);
      scene.fill(points("50 22, 70 58, 50 58"), RED, 5.4);
      scene.fill(points("14 48, 50 59, 86 48, 70 72, 30 72"), RED, SOLID);
      scene.line(points("30 52.6, 50 22, 70 52.6"), 0.7, RED);
      sea(scene, 68);
    },
  ],
  [
    "On the sail, a whale",
    [30, 55],
    (scene) => {
      scene.fill(disc, SKY, LIGHT);
      sea(scene, 66);
      scene.fill(
        shape(
          "14 58, 19 44, 34 40, 52 46, 66 54, 74 50, 75 42, 68 34, 68 34, 77 37, 77 37, 87 33, 87 33, 81 43, 79 58, 64 70, 40 72, 21 68",
        ),
        NIGHT,
        SOLID,
      );
      scene.line(curve("14 61, 24 63.5, 36 62, 39 59.5"), 0.9, SKY, MID);
      scene.fill(oval(30, 55, 2.6), GOLD, LIGHT);
      for (const jet of ["32 38, 31 28, 26 22, 21 25", "33 38, 34 27, 40 21, 45 25", "32.5 38, 32.5 26, 32.5 17"])
        scene.line(curve(jet), 1.3, SEA);
    },
  ],
  [
    "In the whale's eye, the moon",
    [44, 27],
    (scene) => {
      stars(scene, 11);
      scene.fill(oval(50, 52, 26), GOLD, 5.5);
      for (const [x, y, size] of points("41 46 5, 60 58 7, 56 39 3, 42 65 3.6, 67 46 2"))
        scene.fill(oval(x, y, size), GOLD, DARK);
    },
  ],
  [
    "On the moon, a tree",
    [61, 42],
    (scene) => {
      stars(scene, 5);
      scene.fill(
        under((x) => 76 + (x - 50) ** 2 / 130),
        GOLD,
        5.5,
      );
      const crown = spread(160, (t) => {
        const [angle, radius] = [2 * Math.PI * t, 22 + 3 * Math.abs(Math.sin(9 * Math.PI * t))];
        return [50 + 1.15 * radius * Math.cos(angle), 37 + 0.9 * radius * Math.sin(angle)];
      });
      scene.fill(crown, GREEN, 5.7);
      scene.fill(
        shape(
          "42 78, 42 78, 47 68, 46.5 56, 39 45, 39 45, 49 52, 50 40, 50 40, 52 53, 57 49, 57 49, 53.5 58, 54 69, 59 78, 59 78",
        ),
        "#b5651d",
        SOLID,
      );
      for (const [x, y] of points("61 42, 34 37, 46 25, 60 27, 70 35, 44 36")) scene.fill(oval(x, y, 2.7), RED, SOLID);
    },
  ],
  [
    "In an apple, a house",
    [61, 58],
    (scene) => {
      scene.fill(disc, GREEN, LIGHT);
      scene.line(curve("50 28, 50 19, 54 12"), 2, BROWN);
      scene.fill(shape("52 21, 52 21, 59 14, 70 15, 70 15, 63 22"), GREEN, SOLID);
      scene.fill(shape("50 28, 50 28, 66 24, 81 38, 80 63, 64 84, 50 82, 36 84, 20 63, 19 38, 34 24"), RED, DARK);
      scene.fill(points("32 51, 68 51, 68 72, 32 72"), GOLD, LIGHT);
      for (const part of ["27 52, 50 35, 73 52", "59 36, 64 36, 64 47, 59 44", "38 58, 47 58, 47 72, 38 72"])
        scene.fill(points(part), NIGHT, SOLID);
      scene.fill(points("54 56, 64 56, 64 65, 54 65"), GOLD, SOLID);
      for (const bar of ["59 56, 59 65", "54 60.5, 64 60.5"]) scene.line(points(bar), 0.6, NIGHT);
    },
  ],
  [
    "In the house, a cat asleep",
    [66, 25],
    (scene) => {
      scene.fill(disc, GOLD, LIGHT);
      scene.fill(
        under(() => 76),
        RED,
        MID,
      );
      scene.fill(shape("32 76, 32 76, 36 58, 54 48, 73 53, 81 68, 76 77, 76 77"), BROWN, DARK);
      scene.line(curve("77 72, 72 80, 56 81, 44 79"), 5, BROWN);
      scene.fill(
        shape("18 64, 19 56, 19 45, 19 45, 27 52, 34 52, 42 45, 42 45, 43 57, 44 65, 38 74, 24 74"),
        BROWN,
        SOLID,
      );
      for (const lid of ["22.5 62, 25.5 64, 28.5 62", "33.5 62, 36.5 64, 39.5 62"]) scene.line(curve(lid), 1.1, GOLD);
      scene.fill(points("29 67, 33 67, 31 69.6"), RED, SOLID);
      for (const [x, y, size] of points("44 39 1.6, 50 33 2.6, 66 25 10"))
        scene.fill(oval(x, y, size, 0.8 * size), SEA, MID);
    },
  ],
  [
    "In its dream, a fish",
    [22, 27],
    (scene) => {
      scene.fill(disc, SEA, 5.4);
      for (const x of [36, 44, 63, 70])
        scene.line(
          spread(30, (t) => [x + 2 * Math.sin(8 * t + x), 90 - 19 * t, 1 - 0.7 * t]),
          2.4,
          GREEN,
        );
      for (const fin of ["68 54, 68 54, 87 39, 87 39, 82 54, 87 69, 87 69", "41 41, 41 41, 54 29, 63 31, 63 31, 60 44"])
        scene.fill(shape(fin), RED, DARK);
      scene.fill(shape("21 54, 21 54, 34 41, 54 40, 73 54, 73 54, 54 68, 34 66"), "#e8741a", SOLID);
      for (const x of [43, 52, 60]) scene.line(curve(`${x} 45, ${x + 3} 54, ${x} 63`), 1.3, GOLD);
      scene.fill(oval(32, 51, 2.2), NIGHT, SOLID);
      for (const [x, y, size] of points("17 47 1.4, 15.5 40 2.2, 22 27 6")) {
        scene.fill(oval(x, y, size), SKY, PALE);
        scene.line(oval(x, y, size), 0.6, SEA);
      }
    },
  ],
  ["And in a bubble, there was an island", [50, 50], island],
];

/** @param {import("./easel.mjs").Easel} easel */
export function story(easel) {
  easel.ground({ "layer.colour": "#b9b09c", "page.paper": "#fbf7ec" }, PALE);
  for (const [index, [name, [x = 0, y = 0], paint]] of SCENES.entries()) {
    /** @type {Scene} */
    const scene = {
      fill: (outline, ink, level) => easel.fill(outline, ink, level + LEVELS * index),
      line(path, size, ink, level = SOLID) {
        easel.brush(path, size, level + LEVELS * index);
        easel.colour(path, size, ink);
      },
    };
    paint(scene);
    scene.line(disc, 1, NIGHT);
    easel.run("place.add", { name });
    easel.run("view.pan", { x: 10 * (50 - x), y: 10 * (50 - y) });
    easel.run("view.zoom", { factor: CLOSER });
  }
  easel.run("view.fit");
}
