// 3D landscapes: how time and memory grow with the grid, and what the page needs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { app, fresh, ms, page, report } from "./harness.mjs";

/** The least processor time and the peak memory of a few runs of the command, by GNU time.
 * @param {string[]} args @param {number} runs */
function measure(args, runs) {
  const folder = mkdtempSync(join(tmpdir(), "flowpaint-"));
  const command = ["-f", "used %U %S %M", "dist/bin/flowpaint", "trail", ...args, "-v", "-o", join(folder, "t.glb")];
  const all = Array.from({ length: runs }, () => {
    const { status, stderr } = spawnSync("/usr/bin/time", command, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr ?? "GNU time is missing.");
    const [user = 0, system = 0, kilobytes = 0] = stderr.split("used ")[1]?.split(" ").map(Number) ?? [];
    return { cells: Number(/^cells (\d+)/m.exec(stderr)?.[1]), time: 1000 * (user + system), mb: kilobytes / 1024 };
  });
  rmSync(folder, { recursive: true });
  return all.reduce((best, each) => (each.time < best.time ? each : best));
}

export const groups = {
  async trailGrowth() {
    for (const curve of ["polya", "hilbert", "gosper"]) {
      const small = measure([curve, "-r", "300"], 5);
      const large = measure([curve, "-r", "1000"], 3);
      const cells = large.cells / small.cells;
      const what = `Trail of ${curve}, -r 1000 over -r 300`;
      // A rule gives samples in whole levels, so their number for each cell goes up and down by the level's factor.
      report(
        `${what}: time for each cell`,
        large.time / small.time / cells,
        "<=",
        1.25,
        `${ms(small.time)}, ${ms(large.time)}`,
      );
      report(`${what}: memory for each cell`, large.mb / small.mb / cells, "<=", 1, `${small.mb.toFixed(0)} MB at 300`);
      report(`Trail of ${curve}, -r 1000: peak memory in MB`, large.mb, "<=", 1024, `${large.cells} cells`);
    }
    const closeUp = measure(["gosper", "-r", "1000", "-z", "8", "-c", ":f(2/7)"], 1);
    report("Trail of gosper, -r 1000 -z 8: peak memory in MB", closeUp.mb, "<=", 1024, ms(closeUp.time));
  },

  async trailView() {
    await fresh({ "trail.resolution": 500 });
    const coarse = await page.evaluate(async () => {
      const { flowpaint } = Object(window);
      const start = performance.now();
      await flowpaint.set("trail.open", true);
      await flowpaint.frame();
      document.querySelector("canvas")?.getContext("webgl2")?.readPixels(0, 0, 1, 1, 0x1908, 0x1401, new Uint8Array(4));
      return performance.now() - start;
    });
    const start = performance.now();
    await app("drawn");
    const fine = coarse + performance.now() - start;
    report(
      "3D view at resolution 500: the coarse picture's time over the fine one's",
      coarse / fine,
      "<=",
      0.25,
      `${ms(coarse)}, ${ms(fine)}`,
    );
    const { heap_bytes: heap, trail, frames } = await app("stats");
    if (trail.resolution !== 500) throw new Error("The fine model did not arrive.");
    report(
      "3D view at resolution 500: the page's heap in MB",
      heap / 2 ** 20,
      "<=",
      256,
      `${trail.triangles} triangles`,
    );
    await page.waitForTimeout(1000);
    report("3D view: frames while idle", (await app("stats")).frames - frames, "<=", 0);
  },
};
