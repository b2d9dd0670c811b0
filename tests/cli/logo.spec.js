// Exported programs run in Berkeley Logo, whose own turtle says where it goes.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { flowpaint, parseCsv, scratch, skipWithout, written } from "./command.js";

/** The turtle's places after each step, for each program. */
function runInLogo(programs) {
  skipWithout("ucblogo", "xvfb-run", "xauth");
  const lines = [
    'make "redefp "true',
    'copydef "real.fd "forward',
    'erase "fd',
    "to fd :steps",
    "if emptyp :trail [note]",
    "real.fd :steps note",
    "end",
    "to note",
    'make "trail "begun print (word form xcor 1 9 ", form ycor 1 9)',
    "end",
    "window hideturtle",
    ...programs.flatMap((program, i) => {
      writeFileSync(scratch(`${i}.lgo`), program);
      const trail = `"|${scratch(`${i}.csv`)}|`;
      return [
        `openwrite ${trail} setwrite ${trail} print "x,y make "trail []`,
        `catch "error [load "|${scratch(`${i}.lgo`)}|] print error`,
        "setwrite [] closeall erase [A B C D Curve]",
      ];
    }),
    "bye",
  ];
  writeFileSync(scratch("run.lgo"), `${lines.join("\n")}\n`);
  execFileSync("xvfb-run", ["-a", "timeout", "60", "ucblogo", scratch("run.lgo")], { stdio: "ignore" });
  return programs.map((_, i) => parseCsv(readFileSync(scratch(`${i}.csv`), "utf8")));
}

/** The corners alone, moved, turned and scaled so that the first segment runs from (0, 0) to (1, 0). */
function shapeOf(points) {
  const corners = [];
  for (const [x, y] of points) {
    const [[ax, ay] = [], [bx, by] = []] = [corners.at(-2), corners.at(-1)];
    if (Math.hypot(x - bx, y - by) < 1e-6) continue;
    if (
      Math.abs(Math.atan2((bx - ax) * (y - by) - (by - ay) * (x - bx), (bx - ax) * (x - bx) + (by - ay) * (y - by))) <
      1e-4
    )
      corners.pop();
    corners.push([x, y]);
  }
  const [[x0, y0], [x1, y1]] = corners;
  const [u, v] = [x1 - x0, y1 - y0];
  return corners.flatMap(([x, y]) =>
    [(x - x0) * u + (y - y0) * v, (y - y0) * u - (x - x0) * v].map((c) => c / (u * u + v * v)),
  );
}

test("exported programs draw the papers' curves in Berkeley Logo, within its window", () => {
  const cases = [
    ...["hilbert-3", "peano-4", "grate-3", "sierpinski-3", "wirth-2", "dragon-7", "knuth-6", "antenna-tree-4"].map(
      (name) => `logo/${name}`,
    ),
    "flowsnake-2",
    "peano-nine-2",
  ];
  const programs = cases.map((name) => {
    const [, curve, depth] = /([a-z-]+)-(\d+)$/.exec(name);
    return written("lgo", "curve", curve, "--depth", depth);
  });
  for (const [i, trail] of runInLogo(programs).entries()) {
    const expected = shapeOf(parseCsv(readFileSync(`tests/cases/${cases[i]}.csv`, "utf8")));
    const actual = shapeOf(trail);
    expect(actual.length, cases[i]).toBe(expected.length);
    expect(Math.max(...actual.map((value, k) => Math.abs(value - expected[k]))), cases[i]).toBeLessThan(1e-3);
    expect(Math.max(...trail.flat().map(Math.abs)), cases[i]).toBeCloseTo(200, 3);
  }
});

test("a curve that jumps, or a depth between levels, gives no program", () => {
  for (const [curve, depth, words] of [
    ["z-order", "2", "jumps"],
    ["dragon", "2.5", "whole depth"],
  ]) {
    const { status, stderr } = flowpaint("curve", curve, "--depth", depth, "-o", scratch("none.lgo"));
    expect([status, existsSync(scratch("none.lgo"))]).toEqual([1, false]);
    expect(stderr).toContain(words);
  }
});
