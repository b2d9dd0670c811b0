// What an animation's frames cost.
import { readFileSync } from "node:fs";
import { app, fresh, ms, page, report, uniform } from "./harness.mjs";

/** The least time of a few rounds to a finished picture: after a full repaint, and after each step of the timeline.
 * @param {number} steps @returns {Promise<{ repaint: number, frames: number[] }>} */
const timeFrames = (steps) =>
  page.evaluate(async (count) => {
    const { flowpaint, document } = Object(globalThis);
    const gl = document.getElementById("canvas").getContext("webgl2");
    /** @param {() => Promise<unknown>} start */
    const timed = async (start) => {
      const began = performance.now();
      await start();
      // The panels go on settling for two more frames, which do not touch the picture.
      while (!(await flowpaint.frame()));
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      return performance.now() - began;
    };
    let repaint = Infinity;
    const frames = Array.from({ length: count + 1 }, () => Infinity);
    for (let round = 0; round < 3; round++) {
      for (const [i, best] of frames.entries())
        frames[i] = Math.min(best, await timed(() => flowpaint.set("motion.position", i / count)));
      for (let i = 0; i < 3; i++) repaint = Math.min(repaint, await timed(() => flowpaint.frame({ repaint: true })));
    }
    return { repaint, frames };
  }, steps);

export const groups = {
  async replay() {
    for (const [name, drawing, pen] of /** @type {const} */ ([
      ["level 7", uniform("flowsnake", 7), 0.05],
      ["tree.json", readFileSync("assets/examples/tree.json", "utf8"), 0.4],
    ])) {
      await fresh({ "layer.pen": pen, "motion.open": true }, drawing);
      await app("drawn");
      const { repaint, frames } = await timeFrames(42);
      const worst = Math.max(...frames);
      const mean = frames.reduce((sum, time) => sum + time) / frames.length;
      const detail = `${ms(worst)}, ${ms(repaint)}; the mean frame ${ms(mean)}`;
      report(`Replay of ${name}: the dearest frame over a full repaint`, worst / repaint, "<=", 2, detail);
    }
  },
};
