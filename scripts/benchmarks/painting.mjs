// Painting, memory and links.
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import {
  app,
  bench,
  browser,
  fresh,
  median,
  ms,
  note,
  page,
  paintingFrame,
  report,
  stroke,
  uniform,
} from "./harness.mjs";

const brushes = {
  circle: {},
  Gaussian: { "brush.shape": "profile" },
  "linear Gaussian": { "brush.shape": "profile", "brush.profile-form": "linear" },
  line: { "brush.shape": "vertical" },
  scatter: { "brush.density": 0.5 },
  slow: { "brush.slow": true, "brush.rate": 8 },
};

export const groups = {
  async frames() {
    const painting = await paintingFrame(uniform("flowsnake", 7), { "layer.pen": 0.05, "depth.max": 8 });
    const repaints = [];
    for (let n = 0; n < 7; n++) repaints.push(await bench("repaint"));
    const repaint = median(repaints);
    const panning = await bench(
      "navigate",
      stroke(1, 400).map((point) => point.map(Math.round)),
      false,
    );
    await app("run", "view.fit");
    await app("idle");
    const zooming = await bench("navigate", stroke(1, 400), true);
    await app("idle");
    const faster = "times as fast as a full repaint";
    note(`Painting frame on level 7: ${faster}`, repaint / painting, `${ms(painting)}, ${ms(repaint)}`);
    report(`Panning frame: ${faster}`, repaint / panning, ">=", 5, ms(panning));
    note(`Zooming frame: ${faster}`, repaint / zooming, ms(zooming));
  },

  async symmetry() {
    await fresh({});
    await app("run", "file.new", { look: "page" });
    const [drawing, turns] = [await app("save"), { "symmetry.kind": "turns", "symmetry.count": 12 }];
    const plain = await paintingFrame(drawing, { "depth.ink": 0.5 });
    const repeated = await paintingFrame(drawing, { "depth.ink": 0.5, ...turns });
    report(
      "Painting frame with twelve turns: cost over one without",
      repeated / plain,
      "<=",
      6,
      `${ms(repeated)}, ${ms(plain)}`,
    );
  },

  async extremes() {
    const usual = await paintingFrame(uniform("flowsnake", 7), { "layer.pen": 0.05, "depth.max": 8 });
    const deep = await paintingFrame(uniform("flowsnake", 20), { "layer.pen": 0.05, "depth.max": 21 });
    // Twenty-one levels shrink the cells by 0.75 billion.
    const close = await paintingFrame(uniform("flowsnake", 28), {
      "layer.pen": 0.05,
      "view.zoom": 1e9,
      "depth.max": 29,
    });
    report("Painting frame at depth 20: cost over depth 7", deep / usual, "<=", 1.5, `${ms(deep)}, ${ms(usual)}`);
    report(
      "Painting frame at a zoom of 10^9: cost over zoom 1",
      close / usual,
      "<=",
      1.5,
      `${ms(close)}, ${ms(usual)}`,
    );
  },

  /** The same level-6 patch and strokes, on the page and in a cell far down. Paper fills the viewport in both. */
  async endless() {
    /** @type {number[][]} */
    const costs = [];
    for (const levels of [0, 236, 0, 236, 0, 236]) {
      await fresh({ "layer.pen": 0.2, "page.width": 265 });
      await app("run", "view.look", { x: 133.7, y: 99.3, zoom: Math.sqrt(7) ** levels });
      await app("set", "select.shape", "rectangle");
      await app("run", "select.shape", { points: [300, 220, 740, 600] });
      await app("set", "depth.max", levels + 6);
      for (const id of ["select.fill", "select.none"]) await app("run", id);
      await app("set", "depth.max", levels + 7);
      await app("idle");
      const strokes = [];
      const repaints = [];
      for (let n = 0; n < 5; n++) {
        strokes.push(await bench("stroke", stroke(n, 400), 1, true));
        await app("run", "edit.undo");
        await app("idle");
        repaints.push(await bench("repaint"));
      }
      // Round and round: a long way would take the page out of sight at zoom 1, and leave less to draw.
      const path = Array.from({ length: 40 }, (_, i) =>
        [520 + 20 * Math.sin(i / 2), 400 + 20 * Math.cos(i / 2)].map(Math.round),
      );
      costs.push([median(strokes), await bench("navigate", path, false), median(repaints)]);
    }
    for (const [i, what] of ["Painting frame", "Panning frame", "Full repaint"].entries()) {
      const of = (/** @type {number} */ side) =>
        median(costs.filter((_, n) => n % 2 === side).map((run) => run[i] ?? 0));
      report(`${what} at a zoom of 10^100: cost over zoom 1`, of(1) / of(0), "<=", 1.5, `${ms(of(1))}, ${ms(of(0))}`);
    }
    for (const curve of ["flowsnake", "peano-nine", "hilbert", "dragon"]) {
      const lengths = [];
      for (const zoom of [1, 1e100]) {
        await fresh({ "depth.follow-zoom": true, "layer.curve": curve });
        await app("run", "view.look", { x: 73.7, y: 94.3, zoom });
        await bench("stroke", stroke(0, 400), 1, false);
        lengths.push((await app("link")).length);
      }
      const [near = 0, far = 0] = lengths;
      report(`A stroke on ${curve} at 10^100: characters added to a link`, far - near, "<=", 1000, `${far}, ${near}`);
    }
  },

  async thousandth() {
    await fresh({ "depth.max": 7, "brush.size": 4 });
    /** The same three strokes, each undone. */
    const cost = async () => {
      const times = [];
      for (const n of [0, 1, 2]) {
        await app("idle");
        await app("set", "depth.max", 8);
        await app("set", "brush.size", 40);
        times.push(await bench("stroke", stroke(n, 400), 1, true));
        await app("run", "edit.undo");
      }
      await app("set", "depth.max", 7);
      await app("set", "brush.size", 4);
      return median(times);
    };
    const costs = [];
    for (let n = 1; n <= 1000; n++) {
      if (n === 10 || n === 1000) costs.push(await cost());
      // Thin, short and apart, so that each adds to the picture.
      await bench(
        "stroke",
        stroke(n, 400)
          .slice((n * 7) % 37)
          .slice(0, 4),
        1,
        false,
      );
    }
    const [tenth = 0, last = 0] = costs;
    report(
      "A frame of the thousandth stroke: cost over the tenth's",
      last / tenth,
      "<=",
      1.5,
      `${ms(last)}, ${ms(tenth)}`,
    );
  },

  async download() {
    await fresh({});

    const context = await browser.newContext({ serviceWorkers: "block" });
    const visitor = await context.newPage();
    /** @type {string[]} */
    const urls = [];
    context.on("request", (request) => request.url().startsWith("http") && urls.push(request.url()));

    // The browser keeps no copy of what the page read as a stream.
    const sizeOf = async (/** @type {string} */ url) =>
      gzipSync(await (await fetch(url)).arrayBuffer(), { level: 9 }).length;
    const kilobytes = async (/** @type {string[]} */ all) =>
      (await Promise.all(all.map(sizeOf))).reduce((sum, size) => sum + size / 1000, 0);

    /** @type {Promise<import("@playwright/test").Route>} */
    const held = new Promise((resolve) => void visitor.route("**/rest-*.xz", resolve));
    await visitor.goto(await page.evaluate(() => Object(window).flowpaint.link()));
    await visitor.locator("#glimpse").waitFor();
    const rest = await held;
    const seen = await kilobytes(urls.filter((url) => url !== rest.request().url()));
    report("What the reader of a link downloads to see it: kB gzipped", seen, "<=", 900);
    await rest.continue();
    await visitor.evaluate(() => Object(window).flowpaint.ready);
    note("The same, until it can be zoomed and edited", await kilobytes(urls), `${urls.length} files`);
    await context.close();
  },

  async families() {
    /** The whole level at which a curve has nearest to as many segments as the Flowsnake's level 5. */
    const levels = {
      flowsnake: 5,
      "peano-nine": 4,
      hilbert: 7,
      peano: 9,
      grate: 7,
      sierpinski: 11,
      wirth: 5,
      dragon: 14,
      knuth: 13,
      "antenna-tree": 12,
      "snowflake-sweep": 5,
      "z-order": 7,
      truchet: 6,
      "hilbert-smooth": 6,
    };
    let flowsnake = 0;
    for (const [curve, level] of Object.entries(levels)) {
      const time = await paintingFrame(uniform(curve, level), { "depth.max": level + 1 }, 3);
      const { segments } = await app("stats");
      flowsnake ||= time;
      report(
        `Painting frame on ${curve}: cost over the Flowsnake's`,
        time / flowsnake,
        "<=",
        3,
        `${ms(time)}, ${segments} segments`,
      );
    }
  },

  async depth() {
    for (const [name, target] of /** @type {const} */ ([
      ["circle", 1.25],
      ["Gaussian", 4],
    ])) {
      await fresh({ ...brushes[name], "brush.size": 200 });
      /** @type {[number[], number[]]} */
      const [shallow, deep] = [[], []];
      for (let n = 0; n < 15; n++) {
        for (const times of [shallow, deep]) {
          await app("set", "depth.max", times === deep ? 20 : 8);
          times.push(await bench("stroke", stroke(n, 400), 1, false));
          await app("run", "edit.undo");
          await app("idle");
        }
      }
      const ratio = median(deep.map((time, n) => time / (shallow[n] ?? 0)));
      report(
        `200 px ${name}: cost at depth 20 over depth 8`,
        ratio,
        "<=",
        target,
        `${ms(median(deep))}, ${ms(median(shallow))}`,
      );
    }
  },

  async memory() {
    for (const [name, settings] of Object.entries(brushes)) {
      await fresh({ ...settings, "brush.size": 200, "depth.max": 20 });
      const before = (await app("stats")).heap_bytes;
      for (let n = 0; n < 200; n++) await bench("stroke", stroke(n, 400), 1 + (n % 2), false);
      const megabytes = ((await app("stats")).heap_bytes - before) / 1e6;
      report(
        `200 strokes of the 200 px ${name} at depth 20, with undo: MB`,
        megabytes,
        "<=",
        name === "circle" ? 16 : 64,
      );
    }
  },

  async idle() {
    await fresh({});
    await bench("stroke", stroke(0, 400), 1, true);
    await app("idle");
    const before = (await app("stats")).frames;
    await page.waitForTimeout(2000);
    report("Frames in two idle seconds", (await app("stats")).frames - before, "<=", 0);
  },

  async links() {
    for (const [name, settings] of Object.entries(brushes)) {
      const depth = name === "circle" ? 6 : 5;
      await fresh({ ...settings, "depth.max": depth });
      for (let n = 0; n < 20; n++) await bench("stroke", stroke(n, 400), 1, false);
      report(
        `Link to twenty 40 px ${name} strokes at depth ${depth}: characters`,
        (await app("link")).length,
        "<=",
        2000,
      );
    }
  },

  async examples() {
    for (const name of ["heighway.json", "wreath.json", "tree.json", "heron.json"]) {
      const link = execFileSync("dist/bin/flowpaint", ["link", `assets/examples/${name}`], { stdio: "pipe" });
      note(`Link to ${name}: characters`, link.length - 1);
    }
  },

  async opening() {
    const costs = [];
    for (const strokes of [1, 24]) {
      await fresh({ ...brushes.Gaussian, "brush.size": 100, "depth.max": 30 });
      for (let n = 0; n < strokes; n++) {
        await app("run", "view.fit");
        await app("run", "view.zoom", { factor: 10, x: 380 + 70 * (n % 5), y: 270 + 70 * Math.floor(n / 5) });
        await bench("stroke", stroke(n, 400), 1, false);
      }
      const text = await app("save");
      await fresh({});
      const before = (await app("stats")).heap_bytes;
      await app("open", text);
      const bytes = (await app("stats")).heap_bytes - before;
      costs.push({ size: text.length, bytes, time: await bench("opening", text) });
    }
    const [small, large] = costs;
    if (!small || !large) return;
    const detail = `${(large.size / small.size).toFixed(0)} times the file`;
    for (const cost of /** @type {const} */ (["time", "bytes"])) {
      const ratio = large[cost] / large.size / (small[cost] / small.size);
      report(`Opening: ${cost} per byte of file, large over small`, ratio, "<=", 1.5, detail);
    }
  },
};
