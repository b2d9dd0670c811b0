import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { PNG } from "pngjs";
import { flowpaint, parseCsv, scratch, written } from "./command.js";

const PAINTING = "tests/fixtures/v1/painting.json";

for (const [name, file] of [
  ["flowsnake", "flowsnake"],
  ["Gosper", "flowsnake"],
  ["peano-nine", "peano-nine"],
]) {
  test(`curve ${name} lists the reference vertices`, () => {
    const text = written("csv", "curve", name, "--depth", "2");
    const expected = parseCsv(readFileSync(`tests/cases/${file}-2.csv`, "utf8"));
    expect(text).toMatch(/^x,y\n/);
    expect(parseCsv(text)).toEqual(expected.map((point) => point.map((value) => expect.closeTo(value, 8))));
  });
}

test("info measures a drawing that is too deep to list", () => {
  written("json", "curve", "flowsnake", "--depth", "30");
  const info = JSON.parse(flowpaint("info", scratch("output.json")).stdout);
  expect(info).toMatchObject({ lines: 1, max_level: 30 });
  expect(info.segments / 7 ** 30).toBeCloseTo(1, 10);
});

test("bad input exits with 1, names the cause and leaves files alone", () => {
  const out = scratch("x.csv");
  writeFileSync(out, "precious");
  for (const [args, words] of [
    [["curve", "flowsnake", "--depth", "30", "-o", out], /too many to list.*depth of 9 or less/],
    [["curve", "flowsnake", "--depth", "-1", "-o", out], /from 0 to 40/],
    [["curve", "flowsnake", "--depth", "nan", "-o", out], /from 0 to 40/],
    [["curve", "worm", "--depth", "1", "-o", out], /no curve called "worm".*flowsnake/],
    [["curve", "flowsnake", "--depth", "1", "-o", scratch("x.doc")], /cannot write the format "doc"/],
    [["curve", "flowsnake", "--depth", "1", "-o", scratch("missing/x.svg")], /Cannot write.*No such file/],
    [["export", "package.json", "-o", out], /package.json: This is not a FlowPaint drawing/],
    [["export", "assets/icon-192.png", "-o", out], /not a FlowPaint drawing/],
    [["export", "nowhere.json", "-o", out], /No such file/],
    [["export", PAINTING, "--page", "B7", "-o", out], /not a page size/],
    [["info", "tests"], /folder/],
  ]) {
    expect(flowpaint(...args)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(words) });
  }
  expect(readdirSync(scratch())).toEqual(["x.csv"]);
  expect(readFileSync(out, "utf8")).toBe("precious");
});

test("wrong usage exits with 2, and help with 0", () => {
  for (const args of [[], ["paint"], ["curve", "flowsnake"], ["info"], ["info", PAINTING, "--loud"]]) {
    expect(flowpaint(...args).status, args.join(" ")).toBe(2);
  }
  expect(flowpaint("--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("Examples") });
  expect(flowpaint("curves").stdout).toMatch(/^flowsnake /);
});

test("Ctrl+C leaves no partial file", async () => {
  const child = spawn("dist/bin/flowpaint", ["curve", "flowsnake", "--depth", "9", "-o", scratch("x.csv")]);
  await expect.poll(() => readdirSync(scratch()), { intervals: [20] }).toHaveLength(1);
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(1);
  expect(readdirSync(scratch())).toEqual([]);
});

test("other programs read the SVG at its true size, with a hostile title as text", () => {
  const title = '</svg>&")!é<script>';
  const drawing = scratch("titled.json");
  writeFileSync(drawing, JSON.stringify({ ...JSON.parse(readFileSync(PAINTING, "utf8")), title: `${title}\u0001` }));
  written("svg", "export", drawing);
  const svg = scratch("output.svg");
  expect(
    execFileSync("xmllint", ["--xpath", "string(//*[local-name()='title'])", svg], { encoding: "utf8" }).trim(),
  ).toBe(title);
  const { width, height } = PNG.sync.read(execFileSync("rsvg-convert", ["--dpi-x=25.4", "--dpi-y=25.4", svg]));
  expect([width, height]).toEqual([expect.closeTo(297.5, -0.1), expect.closeTo(210.5, -0.1)]);
});

test("a drawing of any depth exports, with a word on what is left out", () => {
  const { status, stderr } = flowpaint("curve", "flowsnake", "--depth", "30", "-o", scratch("deep.svg"));
  expect(status).toBe(0);
  expect(stderr).toMatch(/beyond level 7 is finer than the pen can show/);
  execFileSync("xmllint", ["--noout", scratch("deep.svg")]);
});

test("a link exports to the drawing that it was made from", () => {
  const link = flowpaint("link", PAINTING, "--base", "https://example.org/a/").stdout.trim();
  expect(link).toMatch(/^https:\/\/example.org\/a\/#fp1:[\w-]+$/);
  expect(written("json", "export", `(${link}).`)).toBe(readFileSync(PAINTING, "utf8"));
  expect(flowpaint("info", link.slice(0, -9))).toMatchObject({ status: 1, stderr: expect.stringMatching(/cut short/) });
});

test("curve --at gives f(t) of rule files and built-in curves", () => {
  const at = (curve, t) => flowpaint("curve", curve, "--at", t).stdout;
  expect(at("tests/cases/rules/manual.ifs", "1/3")).toBe("0.8000000000 0.4000000000\n");
  expect(at("tests/cases/rules/manual.ifs:Moore", "0.9")).toBe("1.0000000000 -1.6666666667\n");
  expect(at("hilbert", "1/2")).toBe("1.0000000000 1.0000000000\n");
  expect(at("flowsnake", "2/7")).toBe("0.6428571429 0.1237179148\n");
  for (const bad of ["1.5", "1/0", "half"]) expect(flowpaint("curve", "hilbert", "--at", bad).status, bad).toBe(1);
  expect(flowpaint("curve", "tests/cases/rules/manual.ifs:worm", "--at", "0").stderr).toMatch(/Choose polya, gosper/);
  expect(flowpaint("curve", "hilbert", "--depth", "2").status).toBe(2);
});

test("a curve that jumps lists its lines apart, and one that is a point lists that", () => {
  expect(written("csv", "curve", "z-order", "--depth", "1")).toBe(
    "x,y\n0,0\n1,1\n\n1,0\n2,1\n\n0,1\n1,2\n\n1,1\n2,2\n",
  );
  expect(written("csv", "curve", "hilbert", "--depth", "0")).toBe("x,y\n0.5,0.5\n");
});
