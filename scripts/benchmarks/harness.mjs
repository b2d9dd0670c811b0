// What the benchmarks share: the page in Chromium, and the table's rows.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { buildSync } from "esbuild";
import { launchOptions } from "../lib/browser.mjs";
import { serve } from "../lib/server.mjs";

/** @typedef {[number, number]} Point */

const WIDTH = 76;
const SIZE = { width: 1280, height: 800 };

export const server = await serve("dist/web");
export const browser = await chromium.launch(launchOptions);
export const page = await browser.newPage({ viewport: SIZE });
const pageScript = buildSync({ entryPoints: ["scripts/benchmarks/page.js"], bundle: true, write: false })
  .outputFiles[0];

/** @param {"flowpaint" | "bench"} object @returns {(name: string, ...args: unknown[]) => Promise<any>} */
const remote =
  (object) =>
  (name, ...args) =>
    page.evaluate((call) => Object(window)[call.object][call.name](...call.args), { object, name, args });
export const app = remote("flowpaint");
export const bench = remote("bench");

// Or each new page would first open the drawing before, and take up its brush.
await page.addInitScript(() => {
  for (const note of ["current", "kit"]) sessionStorage.setItem(`flowpaint.${note}`, "");
});
const devTools = await page.context().newCDPSession(page);

/** A new page, by default with a blank drawing. @param {Record<string, unknown>} settings @param {string} [drawing] */
export async function fresh(settings, drawing, pixelRatio = 1) {
  await page.goto(server.url);
  await devTools.send("Emulation.setDeviceMetricsOverride", { ...SIZE, deviceScaleFactor: pixelRatio, mobile: false });
  await page.waitForFunction((width) => document.querySelector("canvas")?.width === width, SIZE.width * pixelRatio);
  await page.addScriptTag({ content: pageScript?.text ?? "" });
  await (drawing ? app("open", drawing) : app("run", "file.new"));
  for (const [key, value] of Object.entries({ "depth.follow-zoom": false, ...settings })) await app("set", key, value);
  await app("idle");
}

/** The drawing that the command line makes. @param {string[]} args */
export function drawingFrom(...args) {
  const folder = mkdtempSync(join(tmpdir(), "flowpaint-"));
  const file = join(folder, "drawing.json");
  execFileSync("dist/bin/flowpaint", [...args, "-o", file], { stdio: "pipe" });
  const text = readFileSync(file, "utf8");
  rmSync(folder, { recursive: true });
  return text;
}

/** @param {string} curve @param {number} depth */
export const uniform = (curve, depth) => drawingFrom("curve", curve, "--depth", `${depth}`);

/** Stroke `n` of a fixed series: a bow of `length` pixels across the middle of the page, with an event every 10.
 * @param {number} n @param {number} length @returns {Point[]} */
export function stroke(n, length) {
  const [cos, sin] = [Math.cos(n * 2.4), Math.sin(n * 2.4)];
  const aside = 170 * Math.sin(n * 1.7);
  return Array.from({ length: length / 10 + 1 }, (_, i) => {
    const ahead = 10 * i - length / 2;
    const bow = aside + 20 * Math.cos(ahead / 70);
    return [520 + ahead * cos - bow * sin, 408 + ahead * sin + bow * cos];
  });
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
export const ms = (/** @type {number} */ time) => `${time.toPrecision(3)} ms`;

/** A figure with no target. @param {string} what @param {number} value */
export function note(what, value, detail = "", verdict = "") {
  const figure = `${value < 1000 ? Number(value.toPrecision(3)) : Math.round(value)}`;
  console.log(`${what.padEnd(WIDTH)}${figure.padStart(7)}  ${verdict.padEnd(14)}  ${detail}`);
}

/** @param {string} what @param {number} value @param {">=" | "<="} relation @param {number} target @param {string} detail */
export function report(what, value, relation, target, detail = "") {
  const met = relation === ">=" ? value >= target : value <= target;
  if (!met) process.exitCode = 1;
  note(what, value, detail, `${`${relation} ${target}`.padEnd(8)}${met ? "ok" : "MISSED"}`);
}

/** Runs the command line. Its peak memory is read from /proc, so it is zero on a system without that.
 * @param {string} format @param {string[]} args */
export async function command(format, ...args) {
  const folder = mkdtempSync(join(tmpdir(), "flowpaint-"));
  const file = join(folder, `export.${format}`);
  const start = performance.now();
  const child = spawn("dist/bin/flowpaint", [...args, "-o", file], { stdio: "ignore" });
  let peak = 0;
  const watch = setInterval(() => {
    try {
      const [, kilobytes = 0] = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8")) ?? [];
      peak = Math.max(peak, 1024 * Number(kilobytes));
    } catch {
      // The process has just ended.
    }
  }, 10);
  await once(child, "exit");
  const time = performance.now() - start;
  clearInterval(watch);
  const { size } = statSync(file);
  rmSync(folder, { recursive: true });
  return { time, peak, size };
}

export const megabytes = (/** @type {number} */ bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

/** @param {string} drawing @param {Record<string, unknown>} settings @param {() => Promise<unknown>} [prepare] */
export async function paintingFrame(drawing, settings, strokes = 7, prepare = undefined) {
  await fresh(settings, drawing);
  await prepare?.();
  await app("idle");
  const times = [];
  for (let n = 0; n < strokes; n++) {
    times.push(await bench("stroke", stroke(n, 400), 1, true));
    await app("run", "edit.undo");
    await app("idle");
  }
  return median(times);
}
