// The longest task of the main thread after each command and setting, on a drawing that is as large as people make.
// `scripts/bench freezing PATTERN` tries only some, and shows each.

import {
  app,
  bench,
  browser,
  drawingFrom,
  fresh,
  ms,
  note,
  page,
  paintingFrame,
  report,
  stroke,
  uniform,
} from "./harness.mjs";

const MOST_FRAMES = 15;
const MARK = "the app";

const POSTER = ["photo", "tests/cases/photos/astronaut.png", "--page", "A2", "--pen", "0.2", "--cmyk"];

/** In milliseconds, on the thread that set a mark: by the clock, and without the time that the thread had no core or
 * waited for GL. The manual opens in a process of its own. @param {Buffer} trace */
function longestTask(trace) {
  /** @type {{ traceEvents: { name: string, pid: number, tid: number, dur?: number, tdur?: number }[] }} */
  const { traceEvents } = JSON.parse(trace.toString());
  const main = traceEvents.find(({ name }) => name === MARK);
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name.endsWith("RunTask") && pid === main?.pid && tid === main.tid,
  );
  if (tasks.length === 0) throw new Error("The trace has no tasks.");
  const most = (/** @type {"dur" | "tdur"} */ kind) =>
    tasks.reduce((time, task) => Math.max(time, task[kind] ?? 0), 0) / 1000;
  return { time: most("dur"), own: most("tdur") };
}

/** A value for each setting that changes the whole picture. */
const SETTINGS = {
  "photo.brightness": 0.1,
  "photo.detail": 0.5,
  "photo.pen": 0.25,
  "photo.zoom": 1.2,
  "layer.corners": "rounded",
  "layer.colouring": "level",
  "layer.margin": 20,
  "layer.opacity": 0.5,
  "page.size": "A3",
};

/** @typedef {[name: string, act: () => Promise<unknown>, prepare?: () => Promise<unknown>]} Action */

/** @param {string} drawing @returns {Promise<Action[]>} */
async function actions(drawing) {
  const run = (/** @type {string} */ id, args = {}) => bench("asArtist", "run", { id, args });
  const set = (/** @type {string} */ key, /** @type {unknown} */ value) => bench("asArtist", "set", { key, value });
  const coverPoster = async () => {
    await app("open", uniform("hilbert", 3));
    await app("idle");
    await app("run", "file.library");
    await page.locator("#library-list li").nth(1).waitFor();
    await bench("rest", 0);
  };
  const showVersions = async () => {
    await app("run", "edit.clear");
    await app("idle");
    await app("run", "file.library");
    await page.locator("#library-list li.current [data-widget$='.versions']").click();
    await page.locator("[data-widget$='.restore']").first().waitFor();
    await bench("rest", 0);
  };
  const keepPlace = async () => {
    await app("run", "view.zoom", { factor: 30, x: 500, y: 300 });
    for (const id of ["place.add", "view.fit"]) await app("run", id);
  };
  /** @type {{ id: string }[]} */
  const commands = await app("commands");
  return [
    ...commands
      .filter(({ id }) => id.startsWith("tool."))
      .map(
        ({ id }) =>
          /** @type {Action} */ ([`A drag with ${id}`, () => bench("paced", stroke(0, 200), 1), () => app("run", id)]),
      ),
    ["A pan", () => bench("paced", stroke(0, 200), 4)],
    ["Open", () => bench("drop"), () => bench("hold", drawing)],
    [
      "Opening from My drawings",
      () => page.locator("#library-list li:not(.current) [data-widget$='.open']").first().click(),
      coverPoster,
    ],
    ["Restoring a version", () => page.locator("[data-widget$='.restore']").first().click(), showVersions],
    ["A flight to a place", () => run("place.next"), keepPlace],
    ["A change of curve", () => run("layer.use-curve", { name: "hilbert" })],
    ["Stamp", () => run("ornament.stamp"), () => app("run", "ornament.preset", { name: "wreath" })],
    ...Object.entries(SETTINGS).map(([key, value]) => /** @type {Action} */ ([key, () => set(key, value)])),
    ...commands.map(({ id }) => /** @type {Action} */ ([id, () => run(id)])),
  ];
}

export const groups = {
  async freezing() {
    const frame = await paintingFrame(uniform("flowsnake", 4), { "depth.max": 6 });
    const drawing = drawingFrom(...POSTER);
    await fresh({}, drawing);
    page.on("filechooser", () => {});
    /** @type {{ name: string, time: number, own: number }[]} */
    const longest = [];
    for (const [name, act, prepare] of await actions(drawing)) {
      if (!new RegExp(process.argv[3] ?? "").test(name)) continue;
      await prepare?.();
      await app("idle");
      const before = await bench("standing");
      // Software GL may still be busy with the last action's picture.
      await bench("rest", 0);
      await browser.startTracing(page, { categories: ["toplevel", "blink.user_timing"] });
      await page.evaluate((name) => void performance.mark(name), MARK);
      // A command that is for scripts may need arguments.
      await act().catch(() => {});
      await bench("rest", /^(photo.brightness|A change|A flight)/.test(name) ? 30_000 : 2000);
      longest.push({ name, ...longestTask(await browser.stopTracing()) });
      for (const other of page.context().pages()) if (other !== page) await other.close();
      if (process.argv[3]) console.error(longest.at(-1));
      if (prepare || (await bench("standing")) !== before) await fresh({}, drawing);
    }
    longest.sort((a, b) => b.time - a.time);
    for (const [i, { name, time, own }] of longest.entries())
      if (i < 5 || time > MOST_FRAMES * frame)
        report(
          `${name}: the longest task, in painting frames`,
          time / frame,
          "<=",
          MOST_FRAMES,
          `${ms(time)}, ${ms(frame)}; ${ms(own)} on the processor`,
        );
    const [busiest] = longest.toSorted((a, b) => b.own - a.own);
    if (busiest) note("The most time on the processor, in painting frames", busiest.own / frame, busiest.name);
    note("Actions that were tried", longest.length);
  },
};
