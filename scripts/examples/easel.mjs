// The app's tools, as the examples' scripts hold them. Places and sizes are in hundredths of the page's side.

/** @typedef {number[]} Point x, y and, for a stroke, the pen's pressure */
/** @typedef {[number, number, number, number]} Row as many of these as were given */
/** @typedef {Record<string, unknown>} Settings */

/** The window in which the fitted page has this many pixels a side, and this margin. */
export const SIDE = 1000;
export const MARGIN = 20;

/** @param {number} place */
const pixel = (place) => MARGIN + (place * SIDE) / 100;

/** @template T @param {number} count @param {(share: number, index: number) => T} each */
export const spread = (count, each) => Array.from({ length: count }, (_, i) => each(i / Math.max(1, count - 1), i));

/** Numbers from 0 to 1 that are the same in every run. @param {number} seed */
export function chances(seed) {
  let state = seed;
  return (from = 0, to = 1) => {
    state = (state * 48271) % 2147483647;
    return from + ((to - from) * state) / 2147483647;
  };
}

/** A Catmull-Rom spline through the points. @param {Point[]} points @returns {Point[]} */
export function spline(points, closed = false) {
  const count = points.length;
  const at = (/** @type {number} */ i) => points[closed ? (i + count) % count : Math.max(0, Math.min(count - 1, i))];
  return spread(closed ? count : count - 1, (_, i) =>
    spread(10, (t) =>
      (at(i) ?? []).map((b, axis) => {
        const [a = b, c = b, d = b] = [i - 1, i + 1, i + 2].map((k) => at(k)?.[axis]);
        return b + (t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 2;
      }),
    ),
  ).flat();
}

/** The points of a text such as "10 20, 30 40". @param {string} text */
export const points = (text) =>
  text.split(",").map((point) => /** @type {Row} */ (point.trim().split(/\s+/).map(Number)));

export const curve = (/** @type {string} */ text) => spline(points(text));

/** @param {number} x @param {number} y @param {number} across @returns {[number, number][]} */
export function oval(x, y, across, down = across, turn = 0) {
  return spread(72, (t) => {
    const [u, v] = [across * Math.cos(2 * Math.PI * t), down * Math.sin(2 * Math.PI * t)];
    return [x + u * Math.cos(turn) - v * Math.sin(turn), y + u * Math.sin(turn) + v * Math.cos(turn)];
  });
}

/** Notes what is to be done; `perform` then does it in the page. */
export class Easel {
  /** @type {unknown[][]} */
  acts = [];

  /** @param {Settings} settings */
  set(settings) {
    for (const entry of Object.entries(settings)) this.acts.push(["set", ...entry]);
  }

  /** @param {string} command @param {object} [args] */
  run(command, args) {
    this.acts.push(["run", command, args]);
  }

  /** @param {Uint8Array} bytes */
  open(bytes, asImage = false) {
    this.acts.push(["open", [...bytes], { asImage }], ["drawn"]);
  }

  /** A curve that covers the page to its margin, at one level. @param {Settings} settings @param {number} level */
  ground(settings, level) {
    this.set({ "layer.margin": 7, "layer.corners": "rounded", "layer.pen": 0.37, ...settings });
    this.field({ kind: "constant", to: level });
  }

  /** One stroke of the pen, which takes `seconds`. @param {Point[]} path @param {Settings} settings */
  stroke(path, settings = {}, seconds = 1) {
    this.set(settings);
    this.acts.push(["pen", path.map(([x = 0, y = 0, pressure = 1]) => [pixel(x), pixel(y), pressure]), seconds]);
  }

  /** A stroke of the round brush, which swells with the pressure. @param {Point[]} path @param {number} size @param {number} level */
  brush(path, size, level, shape = "circle") {
    const brush = { "brush.shape": shape, "brush.size": Math.max(1, (size * SIDE) / 100), "brush.pressure": "size" };
    this.stroke(path, { tool: "brush", ...brush, "depth.max": level });
  }

  /** @param {Point[]} path @param {number} size @param {string} ink */
  colour(path, size, ink) {
    this.set({ tool: "colour", "brush.size": (size * SIDE) / 100, "brush.pressure": "size", "colour.ink": ink });
    // The colour brush takes one pressure a frame, and no frame comes between these events.
    for (let i = 0; i < path.length; i += 3) this.stroke(path.slice(i, i + 4));
  }

  /** A stroke of the brush, and the same in colour. @param {Point[]} path @param {number} size @param {number} level @param {string} ink */
  line(path, size, level, ink) {
    this.brush(path, size, level);
    this.colour(path, size + 0.9, ink);
  }

  /** @param {Point[]} path @param {number} size */
  comb(path, size) {
    this.set({ "brush.size": (size * SIDE) / 100 });
    this.run("flow.comb", { points: path.flat().map(pixel) });
  }

  /** @param {Settings} field @param {number[]} [drag] from x and y to x and y */
  field(field, drag) {
    this.set({ tool: "brush" });
    this.set(Object.fromEntries(Object.entries(field).map(([key, value]) => [`field.${key}`, value])));
    this.run("field.apply", drag && { points: drag.map(pixel) });
  }

  /** Does something within a lasso. @param {Point[]} outline @param {() => void} action */
  within(outline, action) {
    this.run("select.shape", { points: outline.flat().map(pixel) });
    action();
    this.run("select.none");
  }

  /**
   * Gives a lasso a colour, and a level or a gradient of levels.
   * @param {Point[]} outline @param {string | undefined} ink
   * @param {number | [number, number, number[], string?]} level one; or from, to, the drag and the field's kind
   */
  fill(outline, ink, level) {
    this.within(outline, () => {
      // Without a fill in between, a field would take the place of the one before it.
      this.set({ "depth.max": typeof level === "number" ? level : level[0] });
      this.run("select.fill");
      if (typeof level !== "number") this.field({ kind: level[3] ?? "linear", from: level[0], to: level[1] }, level[2]);
      if (ink) this.tint(ink);
    });
  }

  /** Colours the selection, or all. @param {string} ink */
  tint(ink) {
    this.set({ "colour.ink": ink });
    this.run("colour.fill");
  }

  /** @param {string} text @param {Point} middle @param {number} size @param {number} level */
  write(text, [x = 0, y = 0], size, level) {
    this.set({ "text.content": text, "text.size": (size * SIDE) / 100, "depth.max": level });
    this.run("text.write", { x: pixel(x), y: pixel(y) });
  }
}

/** Runs in the page. The pen's events carry their own times, so the slow brush paints the same on any machine. @param {any[][]} acts */
export async function perform(acts) {
  const { flowpaint } = /** @type {any} */ (globalThis);
  for (const [name, ...args] of acts) {
    if (name !== "pen") {
      await flowpaint[name](...args);
      continue;
    }
    const [path, seconds] = args;
    for (const [i, [clientX, clientY, pressure]] of [...path, path.at(-1)].entries()) {
      const type = ["pointerdown", "pointermove", "pointerup"][Math.sign(i) + Number(i === path.length)] ?? "";
      const buttons = Number(i < path.length);
      const event = new PointerEvent(type, { clientX, clientY, pressure, buttons, pointerType: "pen", pointerId: 2 });
      Object.defineProperty(event, "timeStamp", { value: (1000 * seconds * i) / path.length });
      document.getElementById("canvas")?.dispatchEvent(event);
    }
  }
  await flowpaint.drawn();
}
