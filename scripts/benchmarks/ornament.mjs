// Ornaments: the time to grow one, beside the time to draw it and beside its area.
import { app, fresh, median, ms, page, report } from "./harness.mjs";

/** The median times, over several seeds, to grow the open ornament and then to draw it. */
async function measure() {
  /** @type {{ growing: number, drawing: number, pieces: number }[]} */
  const runs = await page.evaluate(async () => {
    const { flowpaint } = Object(window);
    const gl = document.querySelector("canvas")?.getContext("webgl2");
    const all = [];
    for (let seed = 2; seed <= 12; seed++) {
      const start = performance.now();
      await flowpaint.set("ornament.seed", seed);
      const { pieces, trouble } = await flowpaint.plant();
      if (trouble) throw new Error(trouble);
      const grown = performance.now();
      while (!(await flowpaint.frame()));
      gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      all.push({ growing: grown - start, drawing: performance.now() - grown, pieces });
    }
    return all;
  });
  const middle = (/** @type {"growing" | "drawing" | "pieces"} */ key) => median(runs.map((run) => run[key]));
  return { growing: middle("growing"), drawing: middle("drawing"), pieces: middle("pieces") };
}

export const groups = {
  async ornamentPresets() {
    await fresh({ "ui.visible": false });
    const all = [];
    for (const name of ["sprig", "vine", "border", "wreath", "heart", "letter", "wallpaper", "scrollwork"]) {
      await app("run", "ornament.preset", { name });
      all.push({ name, ...(await measure()) });
    }
    const densest = all.reduce((most, each) => (each.pieces > most.pieces ? each : most));
    const worst = all.reduce((most, each) => (each.growing / each.drawing > most.growing / most.drawing ? each : most));
    for (const [which, { name, growing, drawing }] of Object.entries({ densest, worst }))
      report(
        `Growing the ${which} preset over drawing it: ${name}`,
        growing / drawing,
        "<=",
        5,
        `${ms(growing)}, ${ms(drawing)}`,
      );
  },

  async ornamentArea() {
    await fresh({ "ui.visible": false });
    await app("run", "ornament.preset", { name: "letter" });
    const drawing = JSON.parse(await app("save"));
    /** The letter preset's levels in a square. @param {number} side */
    const square = async (side) => {
      const points = [-1, -1, 1, -1, 1, 1, -1, 1].map((sign) => Math.round((sign * side) / 2));
      Object.assign(drawing.layers[0], { stems: [], blooms: [], region: [{ points, corners: [0, 1, 2, 3] }] });
      await app("open", JSON.stringify(drawing));
      return measure();
    };
    const [small, large] = [await square(900), await square(900 * Math.sqrt(10))];
    const detail = `${ms(small.growing)}, ${ms(large.growing)}; ${small.pieces} and ${large.pieces} pieces`;
    report("Growing an ornament of ten times the area", large.growing / small.growing, "<=", 13, detail);
  },
};
