// The first part of the page's program must draw any link by itself.
import { readdirSync, readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { expect, test } from "@playwright/test";
import { flowpaint } from "./command.js";

// In a thread, since the program's script needs some of a browser's names.
const DRAW = `(async () => {
  const { parentPort, workerData } = await import("node:worker_threads");
  const { partsOf } = await import("${process.cwd()}/scripts/lib/parts.mjs");
  const { programIn } = await import("${process.cwd()}/scripts/lib/tables.mjs");
  const { module, place } = await programIn("platform", partsOf("build/wasm/src/platform/core").first);
  parentPort.postMessage(workerData.map(([name, link]) => {
    try {
      const at = module._fp_glimpse(place(link), link.length, 48);
      return [name, at && new Set(new Uint32Array(module.HEAPU8.slice(at, at + 4 * 48 * 48).buffer)).size > 2];
    } catch (error) {
      return [name, error.message];
    }
  }));
})()`;

test("the program's first part draws the link of every example and stored drawing", async () => {
  const filesIn = (folder) => readdirSync(folder).map((file) => `${folder}/${file}`);
  const files = ["assets/examples", "tests/fixtures/v1", "tests/fixtures/v2"].flatMap(filesIn);
  const isDrawing = (file) =>
    file.endsWith(".link") || (file.endsWith(".json") && "layers" in JSON.parse(readFileSync(file)));
  const links = files.filter(isDrawing).map((file) => [file, flowpaint("link", file).stdout]);
  expect(links.length).toBeGreaterThan(30);
  const drawn = await new Promise((resolve, reject) =>
    new Worker(DRAW, { eval: true, workerData: links }).on("message", resolve).on("error", reject),
  );
  expect(drawn.filter(([, seen]) => seen !== true)).toEqual([]);
});
