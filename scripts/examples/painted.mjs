// The examples that are painted with brushes, lassos and colour.
import { chances, curve, oval, points, spline, spread } from "./easel.mjs";

/** @typedef {import("./easel.mjs").Easel} Easel */

const PAGE = points("0 0, 100 0, 100 100, 0 100");

const shape = (/** @type {string} */ text) => spline(points(text), true);
/** All that lies under a skyline. */
const below = (/** @type {number[][]} */ skyline) => [...skyline, [100, 100], [0, 100]];

/** @param {Easel} easel */
export function heron(easel) {
  const ink = "#14213d";
  easel.ground({ "layer.colour": "#c9b28c", "page.paper": "#fbf5e6" }, 4);
  easel.fill(points("0 72, 100 72, 100 100, 0 100"), "#4f8f9c", [5.3, 4.3, [50, 72, 50, 97]]);
  easel.fill(oval(60, 33, 24), "#d8432a", [5.6, 6.5, [60, 57, 60, 9]]);
  for (const [x, y, reach] of points("52 86 13, 54 89.5 20, 50 93 11, 76 77 11, 80 80 7"))
    easel.line(curve(`${x - reach} ${y} 0.1, ${x} ${y + 0.5} 1, ${x + reach} ${y} 0.1`), 0.9, 6.5, "#2d6f80");

  const body = shape("41 47, 45 42.5, 53 42, 63 47, 72 56, 78 67, 69 64.5, 58 63, 48 59.5, 42.5 53.5");
  easel.fill(body, ink, [5.5, 6.3, [44, 46, 72, 64]]);
  easel.line(curve("45 52 1, 39.5 44 0.8, 41.5 36 0.52, 47 29.5 0.42, 47.5 23 0.42, 43 19.8 0.55"), 6.4, 7, ink);
  easel.line(curve("43 19.8 0.9, 39.5 20.2 1, 35 21.6 0.5, 25 24.6 0.04"), 3.9, 7, ink);
  easel.line(curve("43 18.6 1, 49 17 0.7, 57 19.5 0.1"), 0.9, 7, ink);
  easel.line(curve("44 19.4 1, 50 19 0.7, 55 22.5 0.1"), 0.7, 7, ink);
  for (const feather of [
    "45 44 0.3, 54 42.4 1, 65 48.5 0.9, 73 57.5 0.6, 79 68 0.05",
    "50 47 0.1, 59 49.5 0.7, 68 57 0.6, 75 67.5 0.05",
    "48 50.5 0.1, 56 54 0.7, 64 59.5 0.6, 71 67 0.05",
    "43 53 1, 48.5 58.8 1, 57 62 0.8, 66 65.5 0.05",
    "39.5 45 0.6, 38.6 52 0.4, 40 60 0.03",
    "41 49 0.6, 41.4 55 0.4, 43.4 62 0.03",
  ])
    easel.line(curve(feather), 1.9, 7, ink);
  easel.line(curve("53 60 1, 54.4 66 0.42, 55 72 0.46, 54 79 0.3, 53 86 0.3"), 2.8, 7, ink);
  easel.line(curve("57 61 1, 60.5 67 0.45, 63 71 0.42, 56 74.5 0.3, 48 76.5 0.3, 46 81 0.1"), 2.6, 7, ink);
  easel.fill(oval(39.4, 19.9, 0.6), "#f2b134", 7);

  const chance = chances(7);
  for (const [x, top, lean] of points("9 44 -3, 13 36 2, 16 52 7, 20 60 8, 11 62 -6, 87 60 -4, 90 50 2, 92 66 3")) {
    const [foot, middle] = [chance(90, 95), (top + 92) / 2];
    easel.line(curve(`${x} ${foot} 1, ${x + lean * 0.25} ${middle} 0.8, ${x + lean} ${top} 0.05`), 1.2, 7, "#2f5d46");
  }
}

/** @param {Easel} easel */
export function galaxy(easel) {
  easel.ground(
    { "page.paper": "#0d1024", "layer.colouring": "level", "layer.palette": "ember", "layer.pen": 0.42 },
    3.8,
  );
  const slow = { tool: "brush", "brush.shape": "profile", "brush.slow": true, "brush.pressure": "none" };
  /** A tilted spiral. @param {number} phase @param {number} reach */
  const arm = (phase, reach) =>
    spread(90, (t) => {
      const [angle, radius] = [phase + 6.4 * t * reach, 5 * Math.exp(2.35 * t * reach)];
      const [u, v] = [radius * Math.cos(angle), 0.66 * radius * Math.sin(angle)];
      return [50 + 0.82 * u + 0.57 * v, 50 - 0.57 * u + 0.82 * v, 0.5];
    });
  easel.stroke([[50, 50, 0.5]], { ...slow, "brush.size": 1100, "brush.rate": 1, "depth.max": 5.3 }, 2);
  for (const [size, level, seconds, reach] of points("260 5.8 9 1, 130 6.5 14 0.95, 60 7.2 14 0.8"))
    for (const phase of [0, Math.PI])
      easel.stroke(arm(phase, reach), { "brush.size": size, "brush.rate": 3, "depth.max": level }, seconds);
  easel.stroke([[50, 50, 0.5]], { "brush.size": 300, "depth.max": 7.4 }, 2);
  const chance = chances(11);
  for (let i = 0; i < 46; i++)
    easel.stroke([[chance(7, 93), chance(7, 93), 0.5]], { "brush.size": chance(16, 44), "depth.max": 7.6 }, 1.4);
}

/** @param {Easel} easel */
export function pears(easel) {
  easel.ground({ "layer.colour": "#3b2618", "page.paper": "#f6ecd6", "layer.pen": 0.14 }, 4);
  /** A pear is a pile of balls: x, y and radius. @param {number} x @param {number} y @param {number} size @param {number} lean @returns {[number, number, number][]} */
  const pear = (x, y, size, lean) =>
    spread(24, (t) => {
      const waist = Math.min(1, t / 0.78);
      return [
        x + lean * size * t * t,
        y - 1.5 * size * t,
        size * (1 - 0.5 * waist * waist * (3 - 2 * waist) - 0.14 * t),
      ];
    });
  const fruit = [pear(63, 58, 17.5, 0.32), pear(37, 66, 19, -0.2)];
  /** How dark the scene is at a point, and how far a hatch line bends there. @param {number} x @param {number} y */
  const look = (x, y) => {
    for (const balls of fruit.toReversed()) {
      const heights = balls.map(([a, b, r]) => r * r - (x - a) ** 2 - (y - b) ** 2);
      const top = Math.max(...heights);
      if (top <= 0) continue;
      const [a, b, r] = balls[heights.indexOf(top)] ?? [0, 0, 1];
      const light = (-0.62 * (x - a) - 0.45 * (y - b) + 0.64 * Math.sqrt(top)) / r;
      return Math.min(0.9, 1 - Math.max(light, -0.5 * light - 0.05)) + (top / r < 1.3 ? 0.4 : 0);
    }
    const shadow = Math.min(Math.hypot((x - 50) / 27, (y - 82) / 6.5), Math.hypot((x - 71) / 19, (y - 73) / 5.5));
    if (shadow < 1.15) return 1.35 - shadow;
    return 0;
  };
  easel.set({ tool: "brush", "brush.shape": "circle", "brush.size": 1.2, "brush.pressure": "none", "depth.max": 8 });
  for (const [degrees, least] of points("-52 0.09, 32 0.42, -10 0.72, 78 0.98")) {
    const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
    for (let across = -66; across < 66; across += 1.3) {
      /** @type {number[][]} */
      let run = [];
      for (let along = -66; along < 66; along += 0.3) {
        const bowed = across + (along * along) / 260;
        const [x, y] = [50 + c * along - s * bowed, 50 + s * along + c * bowed];
        if (Math.max(Math.abs(x - 50), Math.abs(y - 50)) < 46 && look(x, y) > least + 0.03 * Math.sin(across * 9)) {
          run.push([x, y]);
        } else {
          if (run.length > 1) easel.stroke(run.filter((_, i) => i % 12 === 0 || i === run.length - 1));
          run = [];
        }
      }
    }
  }
  for (const balls of fruit) {
    const inside = (/** @type {number[][]} */ pile, /** @type {number[]} */ [x = 0, y = 0]) =>
      pile.some(([a = 0, b = 0, r = 0]) => Math.hypot(x - a, y - b) < r - 0.03);
    const rim = balls.flatMap(([a = 0, b = 0, r = 0]) => oval(a, b, r)).filter((point) => !inside(balls, point));
    const [x0 = 0, y0 = 0] = balls[8] ?? [];
    const angle = (/** @type {number[]} */ [x = 0, y = 0]) => Math.atan2(x - x0, y0 - y);
    rim.sort((a, b) => angle(a) - angle(b));
    for (const [i, point] of rim.entries())
      if (balls === fruit[1] || !inside(fruit[1] ?? [], point)) easel.stroke([rim.at(i - 1) ?? point, point]);
  }
  easel.brush(curve("33.4 32 0.7, 32.4 26.5 0.6, 28.6 21.6 1"), 1.5, 8);
  easel.brush(curve("69.4 26.6 0.7, 71.2 21.5 0.6, 75.4 18 1"), 1.4, 8);
}

/** @param {Easel} easel */
export function poppies(easel) {
  easel.ground({ "layer.colour": "#8fbccb", "page.paper": "#fdf8ec" }, 4);
  easel.field({ kind: "linear", from: 4.2, to: 5.3 }, [50, 10, 50, 96]);
  const chance = chances(5);
  for (const [y, ink] of Object.entries({ 48: "#d9c46a", 68: "#a9b653", 88: "#6f9a4a" }))
    easel.colour(
      spread(30, (t) => [100 * t, Number(y) + 6 + 3 * Math.sin(9 * t + Number(y))]),
      26,
      ink,
    );
  for (let i = 0; i < 26; i++) {
    const [x, lean, top] = [chance(5, 95), chance(-9, 9), chance(64, 84)];
    const blade = curve(`${x} 97 1, ${x + lean * 0.3} ${(top + 97) / 2} 0.8, ${x + lean} ${top} 0.05`);
    easel.line(blade, 1.2, 6.3, i % 2 ? "#4f8a45" : "#86a93f");
  }
  const flowers = points("71 24 14 62, 17 62 7 24, 31 33 18.5 44, 66 59 13 72, 88 50 4.5 84");
  for (const [x, y, , foot] of flowers)
    easel.line(curve(`${foot} 97, ${(x + foot) / 2 + 3} ${(y + 97) / 2}, ${x} ${y}`), 0.9, 7, "#24573c");
  for (const [x, y, size] of flowers) {
    const turn = chance(0, 6);
    for (const [i, ink] of ["#b81f2d", "#d62e26", "#c42229", "#e9532b", "#dd3a26"].entries()) {
      const angle = turn + (i * 4 * Math.PI) / 5;
      const petal = oval(
        x + 0.48 * size * Math.cos(angle),
        y + 0.4 * size * Math.sin(angle),
        size * 0.5,
        size * 0.56,
        angle,
      );
      const crinkled = petal.map(([a, b], k) => [
        a + size * 0.012 * Math.sin(k * 0.9),
        b + size * 0.012 * Math.cos(k * 0.7),
      ]);
      easel.fill(crinkled, ink, [7, 5.9, [x, y, x + size * 1.05, y], "radial"]);
    }
    easel.fill(oval(x, y, size * 0.17, size * 0.15), "#1d1420", 7);
    for (const [a, b] of oval(x, y, size * 0.27, size * 0.24).filter((_, k) => k % 6 === 0 && size > 10))
      easel.line([[a, b]], 0.6, 7, "#1d1420");
  }
}

/** @param {Easel} easel */
export function mountains(easel) {
  easel.ground({ "layer.colour": "#e58f5a", "page.paper": "#fdf3df" }, 4);
  easel.fill(PAGE, undefined, [4.2, 5.7, [50, 4, 50, 50]]);
  easel.fill(oval(66, 29, 11), "#d8432a", 6.7);
  const inks = ["#b5739a", "#7d5c9c", "#43508f", "#1f3a63", "#111f38"];
  for (const [i, ink] of inks.entries()) {
    const [base, height] = [42 + 11.5 * i, 11 - 1.5 * i];
    const rise = (/** @type {number} */ x) =>
      [1, 2.3, 5.1, 11.7].reduce(
        (sum, k) => sum + (0.6 - Math.abs(Math.sin(x * k * 0.043 + i * 2.1 + k * 1.9))) / k,
        0,
      );
    const skyline = spread(200, (t) => [100 * t, base - height * rise(100 * t)]);
    easel.fill(below(skyline), ink, [6.3 + 0.14 * i, 4.9 + 0.2 * i, [50, base - height * 0.6, 50, base + 17]]);
  }
  for (const [x, y, size] of points("26 19 2.6, 33 15 2, 36 22 1.6"))
    for (const side of [-size, size])
      easel.line(
        curve(`${x} ${y} 1, ${x + side / 2} ${y - size / 2.6} 0.8, ${x + side} ${y - size / 3} 0.1`),
        0.6,
        7,
        "#43304f",
      );
}

/** @param {Easel} easel */
export function lettering(easel) {
  easel.ground({ "layer.curve": "peano-nine", "layer.colour": "#e9b98a", "layer.pen": 0.4 }, 3);
  easel.field({ kind: "radial", from: 4, to: 3 }, [50, 50, 112, 50]);
  for (const [text, y, size] of /** @type {const} */ ([
    ["ONE", 31, 27],
    ["LINE", 68, 27],
  ])) {
    easel.write(text, [50, y], size, 5.6);
  }
  easel.set({ "layer.colouring": "level", "layer.palette": "rose" });
}

/** A whirlpool that goes on at every zoom, with a boat at the bottom of it. @param {Easel} easel */
export function whirlpool(easel) {
  easel.ground({ "layer.colour": "#17496b", "page.paper": "#f4f7f2" }, 4);
  const [shrink, steps] = [Math.sqrt(7), 14];
  for (let step = 0; step < steps; step++) {
    easel.run("view.look", { x: 100, y: 100, zoom: shrink ** step });
    if (step > 0) easel.brush([[50, 50]], 130, 4 + step);
    for (let arm = 0; arm < 3; arm++) {
      const path = spread(60, (t) => {
        const depth = 1.9 * t - 0.4;
        const swell = step === 0 ? 1 : Math.min(1, 0.02 + 2 * t);
        const [angle, radius] = [(step + depth) * 2.6 + (arm * 2 * Math.PI) / 3, 52 / shrink ** depth];
        return [50 + radius * Math.cos(angle), 50 + radius * Math.sin(angle), (swell * radius) / 76];
      });
      for (const [size, level] of points("22 5, 10 6, 2.6 7")) easel.brush(path, size, level + step);
    }
  }
  const deep = steps;
  easel.run("view.look", { x: 100, y: 100, zoom: 1e6 });
  easel.fill(oval(50, 50, 40), undefined, deep + 4.4);
  const sea = [...spread(80, (t) => [13.6 + 72.8 * t, 66 + 1.1 * Math.sin(34 * t)]), ...oval(50, 50, 40).slice(5, 32)];
  easel.fill(sea, undefined, deep + 6);
  easel.brush(oval(50, 50, 40), 1.4, deep + 7.3);
  easel.fill(curve("28 60, 50 61.5, 73 59, 73 59, 64 69, 37 69, 28 60"), undefined, deep + 7.3);
  easel.fill(curve("52 20, 52 20, 66 38, 70 56, 70 56, 52 57, 52 57"), undefined, deep + 6.5);
  easel.fill(curve("48.5 26, 48.5 26, 48.5 57, 48.5 57, 30 57, 30 57, 41 43"), undefined, deep + 6.2);
  easel.brush(points("50.2 17, 50.2 62"), 0.9, deep + 7.3);
  easel.fill(points("50 16, 43 18.4, 50 20.6"), undefined, deep + 7.3);
  easel.run("place.add", { name: "The boat" });
  easel.run("view.fit");
}
