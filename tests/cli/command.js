import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { test } from "@playwright/test";

/** Runs the command line from the project's root. */
export function flowpaint(...args) {
  const { status, stdout, stderr } = spawnSync("dist/bin/flowpaint", args, { encoding: "utf8", timeout: 60_000 });
  return { status, stdout, stderr };
}

/** Skips the running test if scripts/test has said that this system lacks one of the programs. */
export function skipWithout(...programs) {
  const absent = programs.find((program) => process.env.FLOWPAINT_WITHOUT?.split(" ").includes(program));
  if (absent) test.skip(true, `${absent} is not installed`);
}

/** A path in the running test's own folder. */
export function scratch(name = "") {
  mkdirSync(test.info().outputDir, { recursive: true });
  return test.info().outputPath(name);
}

/** What a command writes to a file of this extension. */
export function written(extension, ...args) {
  const path = scratch(`output.${extension}`);
  const { status, stderr } = flowpaint(...args, "-o", path);
  if (status !== 0) throw new Error(stderr);
  return readFileSync(path, "utf8");
}

export function parseCsv(text) {
  const [, ...rows] = text.trim().split("\n");
  return rows.map((row) => row.split(",").map(Number));
}
