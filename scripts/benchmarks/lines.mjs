// Drawing a line, against others that draw the same one; and what makes a frame dearer.
import { readFileSync } from "node:fs";
import { app, bench, fresh, median, ms, note, page, paintingFrame, report, stroke, uniform } from "./harness.mjs";

const KIT = "node_modules/canvaskit-wasm/bin/canvaskit";
/** Below this correlation of their pixels, two pictures are not of the same line. */
const ALIKE = 0.95;

/** @typedef {{ name: string, times: number[], correlation: number, difference: number }} Peer */

/** @param {string} drawing @param {Record<string, unknown>} settings @param {number} ratio */
async function race(drawing, settings, ratio) {
  await fresh({ "ui.bare": true, "view.guide": false, ...settings }, drawing, ratio);
  await app("run", "view.fit");
  await app("idle");
  await page.addScriptTag({ path: `${KIT}.js` });
  /** @type {{ times: number[], width: number, peers: Peer[] }} */
  const { times, width, peers } = await bench("againstPeers", 15);
  const [ours, fastest] = [median(times), Math.min(...peers.map((peer) => median(peer.times)))];
  const theirs = peers.map((peer) => `${peer.name} ${ms(median(peer.times))} (${peer.correlation.toFixed(3)} alike)`);
  const alike = peers.every(({ correlation }) => correlation >= ALIKE);
  return { lead: fastest / ours, alike, detail: `${width.toFixed(2)} px: ${ms(ours)}, ${theirs.join(", ")}` };
}

export const groups = {
  async lines() {
    await page.route("**/canvaskit.wasm", (route) => route.fulfill({ path: `${KIT}.wasm` }));
    const drawing = uniform("flowsnake", 6);
    for (const [what, settings, ratio, target] of /** @type {const} */ ([
      ["Full repaint of level 6", { "layer.pen": 0.25 }, 1, 1],
      ["The same at pixel ratio 2", { "layer.pen": 0.3 }, 2, 4],
      ["The same, coloured along the line", { "layer.pen": 0.3, "layer.colouring": "along" }, 2, 3],
    ])) {
      const { lead, alike, detail } = await race(drawing, settings, ratio);
      if (!alike) throw new Error(`${what}: the pictures differ. ${detail}`);
      report(`${what}: times as fast as the fastest peer`, lead, ">=", target, detail);
    }
    const { lead, detail } = await race(uniform("flowsnake", 7), { "layer.pen": 0.05 }, 1);
    note("Level of detail: level 7 as tone, times as fast as its whole line", lead, detail);
  },

  async layers() {
    const drawing = uniform("flowsnake", 4);
    const plain = await paintingFrame(drawing, { "depth.max": 6 });
    for (let n = 0; n < 8; n++) {
      if (n > 0) await app("run", "layer.duplicate");
      await app("set", "layer.colouring", "level");
      await bench("stroke", stroke(n + 7, 400), 1, false);
    }
    const layered = await paintingFrame(await app("save"), { "depth.max": 6, "select.shape": "rectangle" }, 7, () =>
      app("run", "select.shape", { points: [280, 170, 760, 650] }),
    );
    const what = "Painting frame with colour, a selection and eight layers: over a plain one";
    report(what, layered / plain, "<=", 2, `${ms(layered)}, ${ms(plain)}`);
  },

  async dearest() {
    const example = (/** @type {string} */ name) => readFileSync(`assets/examples/${name}.json`, "utf8");
    for (const [name, drawing] of Object.entries({
      "a blank page": undefined,
      "the heron": example("heron"),
      "an ornament": example("wreath"),
    })) {
      await fresh({ "depth.max": 6 }, drawing);
      await app("run", "tool.brush");
      /** @type {number[][]} */
      const runs = [];
      for (let n = 0; n < 7; n++) {
        await app("idle");
        runs.push(await bench("strokeFrames", stroke(1, 400)));
        await app("run", "edit.undo");
      }
      // The machine's own pauses fall on another frame each time.
      const frames = (runs[0] ?? []).map((_, i) => median(runs.map((run) => run[i] ?? 0)));
      const [dearest, usual] = [Math.max(...frames), median(frames)];
      const detail = `${ms(dearest)} (frame ${frames.indexOf(dearest) + 1} of ${frames.length}), ${ms(usual)}`;
      report(`The dearest frame of a stroke on ${name}: over its median`, dearest / usual, "<=", 4, detail);
    }
  },
};
