// That work grows no faster than its job: with a rule file's length, the pens of a plot, and the stored drawings.
import { app, command, fresh, median, megabytes, ms, page, report, uniform } from "./harness.mjs";

/** @template T @param {() => Promise<T>} measure */
async function thrice(measure) {
  return [await measure(), await measure(), await measure()];
}

/** Opens a file of so many rules, of which the first 60 are shown. @param {number} count */
async function openingRules(count) {
  const rule = (/** @type {number} */ i) => `IFS rule-${i}\nSquare grid\n2 segments\n1: 1, 0, 1, 1\n2: 0, 1, -1, -1\n`;
  const text = Array.from({ length: count }, (_, i) => rule(i)).join("");
  const times = await thrice(async () => {
    await fresh({});
    return page.evaluate(async (file) => {
      const start = performance.now();
      await Object(window).flowpaint.open(file);
      return performance.now() - start;
    }, text);
  });
  return median(times);
}

/** @param {string[]} flags */
async function plotting(...flags) {
  const photo = ["photo", "tests/cases/photos/astronaut.png", "--page", "A3", "--pen", "0.3"];
  const runs = await thrice(() => command("gcode", ...photo, ...flags));
  return { time: median(runs.map(({ time }) => time)), peak: median(runs.map(({ peak }) => peak)) };
}

/** Leaves the browser with so many drawings, as docs/storage.md describes them. @param {number} count @param {string} text */
function store(count, text) {
  return page.evaluate(
    ({ count, text }) =>
      new Promise((resolve) => {
        const request = indexedDB.open("flowpaint-2");
        request.onsuccess = () => {
          const transaction = request.result.transaction(["drawings", "parts"], "readwrite");
          transaction.objectStore("drawings").clear();
          for (let i = 0; i < count; i++) {
            transaction.objectStore("drawings").put({ keys: ["all"], modified: i, kept: i }, `growth-${i}`);
            transaction.objectStore("parts").put(text, [`growth-${i}`, "all"]);
          }
          transaction.oncomplete = () => resolve(request.result.close());
        };
      }),
    { count, text },
  );
}

/** Opens My drawings, and gives the time until its last picture came. */
function openingLibrary() {
  return page.evaluate(async () => {
    const start = performance.now();
    let last = start;
    const list = document.getElementById("library-list") ?? document;
    const watcher = new MutationObserver(() => {
      last = performance.now();
    });
    watcher.observe(list, { subtree: true, attributeFilter: ["width"], childList: true });
    await Object(window).flowpaint.run("file.library");
    while (!list.querySelector('canvas[width="190"]') || performance.now() - last < 1500)
      await new Promise((resolve) => setTimeout(resolve, 50));
    watcher.disconnect();
    document.querySelector("dialog[open]")?.closest("dialog")?.close();
    return last - start;
  });
}

/** @param {number} count @param {string} text */
async function library(count, text) {
  await fresh({});
  await store(count, text);
  const first = await openingLibrary();
  await app("idle");
  const second = await openingLibrary();
  await store(0, "");
  return { first, second };
}

export const groups = {
  async "growth of rule files"() {
    const [few, many] = [await openingRules(60), await openingRules(9000)];
    report("Opening a file of 9,000 rules, over one of 60", many / few, "<=", 1.5, `${ms(many)}, ${ms(few)}`);
  },

  async "growth of plots"() {
    const grey = await plotting();
    for (const pens of [8, 64]) {
      const { time, peak } = await plotting("--colour", "--pens", `${pens}`);
      const detail = `${ms(time)} and ${megabytes(peak)}, ${ms(grey.time)} and ${megabytes(grey.peak)}`;
      report(`A colour photo to G-code with ${pens} pens, over a grey one`, time / grey.time, "<=", 3, detail);
    }
  },

  async "growth of My drawings"() {
    const text = uniform("flowsnake", 5);
    const [few, many] = [await library(20, text), await library(200, text)];
    const detail = `${ms(many.first)}, ${ms(few.first)}`;
    report("My drawings until its last picture: 200 entries over 20", many.first / few.first, "<=", 2, detail);
    report("The same with 200: a second opening over the first", many.second / many.first, "<=", 0.5, ms(many.second));
  },
};
