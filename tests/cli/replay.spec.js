import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { flowpaint, scratch } from "./command.js";

const TREE = "assets/examples/tree.json";

function frames(...args) {
  const { status, stderr } = flowpaint("replay", ...args, "-o", scratch("film/frames"));
  expect([status, stderr]).toEqual([0, ""]);
  return readdirSync(scratch("film/frames")).map((name) => readFileSync(scratch(`film/frames/${name}`)));
}

function exported(...args) {
  expect(flowpaint("export", ...args, "-o", scratch("still.png")).status).toBe(0);
  return readFileSync(scratch("still.png"));
}

const ink = (file) => PNG.sync.read(file).data.reduce((sum, value) => sum + 255 - value, 0);

test("replay writes numbered frames that gain ink, and the last is the drawing", () => {
  for (const animation of ["replay", "pen"]) {
    const files = frames(TREE, "--frames", "5", "--dpi", "40", "--animation", animation);
    expect(readdirSync(scratch("film/frames"))).toEqual([1, 2, 3, 4, 5].map((n) => `frame-0000${n}.png`));
    for (let i = 1; i < 5; i++) expect(ink(files[i])).toBeGreaterThan(ink(files[i - 1]));
    expect(files[4].equals(exported(TREE, "--dpi", "40"))).toBe(true);
  }
  const options = ["--dpi", "20", "--page", "A5", "--pen", "1", "--transparent"];
  const [only, ...stale] = frames(TREE, "--frames", "1", ...options);
  expect(stale).toEqual([]);
  expect(only.equals(exported(TREE, ...options))).toBe(true);
});

test("a zoom runs from the page to the region round its point", () => {
  const files = frames(TREE, "--frames", "3", "--dpi", "40", "--animation", "zoom", "--at", "90,70", "--zoom", "10");
  expect(files[0].equals(exported(TREE, "--dpi", "40"))).toBe(true);
  expect(files[2].equals(exported(TREE, "--dpi", "40", "--region", "80,60,20,20"))).toBe(true);
});

test("a replay that fails says why, leaves nothing and spoils nothing", () => {
  for (const [args, cause] of [
    [["--frames", "0"], "frames"],
    [["--animation", "spin"], "no animation"],
    [["--animation", "time-lapse"], "strokes"],
    [["--animation", "growth"], "no ornament"],
    [["--animation", "hinge"], "no tiles"],
    [["--animation", "zoom", "--zoom", "nan"], "zoom must"],
    [["--animation", "zoom", "--at", "900,0"], "on the page"],
    [["--page", "5000x5000", "--dpi", "1200"], "limit"],
  ]) {
    const { status, stderr } = flowpaint("replay", TREE, ...args, "-o", scratch("new/frames"));
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expect(existsSync(scratch("new"))).toBe(false);
  }
  writeFileSync(scratch("notes"), "mine");
  expect(flowpaint("replay", TREE, "-o", scratch("notes")).stderr).toContain("not a folder");
  expect(readFileSync(scratch("notes"), "utf8")).toBe("mine");
  expect(flowpaint("replay", TREE).status).toBe(2);
});
