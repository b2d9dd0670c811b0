// No command loses a file that it reads.
import { spawnSync } from "node:child_process";
import {
  copyFileSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { scratch } from "./command.js";

const PROGRAM = resolve("dist/bin/flowpaint");

/** Runs a line of arguments in the test's folder; `< FILE` may end it. */
function inFolder(line) {
  const [words, input] = line.split(" < ");
  const stdio = [input ? openSync(scratch(input), "r") : "ignore", "pipe", "pipe"];
  return spawnSync(PROGRAM, words.split(" "), { cwd: scratch(), encoding: "utf8", stdio });
}

const contents = () =>
  readdirSync(scratch(), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => [entry.name, readFileSync(join(entry.parentPath, entry.name), "base64")]);

test.beforeEach(() => {
  copyFileSync("tests/cases/photos/horse.png", scratch("me.png"));
  copyFileSync("tests/fixtures/v1/painting.json", scratch("d.json"));
  for (const name of ["rules.svg", "rules.lgo", "rules.csv", "rules.stl"])
    copyFileSync("tests/cases/rules/manual.ifs", scratch(name));
  copyFileSync("tests/cases/rules/colours.txt", scratch("colours.glb"));
  writeFileSync(scratch("view.dae"), "view near\nazimuth 10\n");
  symlinkSync("me.png", scratch("soft.png"));
  linkSync(scratch("me.png"), scratch("hard.png"));
  mkdirSync(scratch("frames"));
  symlinkSync(".", scratch("here"));
  for (const line of [
    "export d.json --embed -o e.svg --save-machine m.json",
    "replay d.json --frames 3 --dpi 10 --embed -o frames",
  ])
    expect(inFolder(line).status).toBe(0);
});

test("what would lose an input is refused, and changes no file", () => {
  const before = contents();
  for (const line of [
    ...["me.png", "./me.png", "frames/../me.png", "none/../me.png", "here/me.png", "soft.png", "hard.png"].map(
      (name) => `photo me.png -o ${name}`,
    ),
    "photo soft.png --embed -o me.png",
    "photo me.png --pen 5 -o new.svg --save-machine me.png",
    "photo me.png --curve rules.svg -o rules.svg",
    "export e.svg -o e.svg",
    "export - -o e.svg < e.svg",
    "export d.json -o new.svg --save-machine d.json",
    "export d.json --machine m.json -o m.json",
    ...["svg", "lgo", "csv"].map((kind) => `curve rules.${kind} --depth 1 -o rules.${kind}`),
    "trail rules.stl -o rules.stl",
    "trail gosper --colours colours.glb -o colours.glb",
    "trail gosper --view view.dae:near -o view.dae",
    "replay frames/frame-00003.png --frames 3 --dpi 10 -o frames",
    "replay frames/frame-00003.png --frames 2 --dpi 10 -o frames",
  ]) {
    const { status, stderr } = inFolder(line);
    expect([status, stderr], line).toEqual([1, expect.stringContaining("which would be lost")]);
  }
  for (const name of ["d.json", "new.json"])
    expect(inFolder(`export d.json -o ${name} --save-machine ./${name}`).stderr).toContain("both name");
  expect(contents()).toEqual(before);
});

test("a drawing or a machine is rewritten in place", () => {
  const { segments } = JSON.parse(inFolder("info d.json").stdout);
  for (const [line, file] of [
    ["export d.json --pen 1 -o d.json", "d.json"],
    ["export - -o d.json < d.json", "d.json"],
    ["export e.svg --embed -o e.svg", "e.svg"],
    ["replay frames/frame-00003.png --frames 2 --dpi 10 --embed -o frames", "frames/frame-00002.png"],
  ]) {
    expect(inFolder(line).status, line).toBe(0);
    expect(JSON.parse(inFolder(`info ${file}`).stdout).segments, line).toBe(segments);
  }
  expect(inFolder("export d.json -o new.svg --machine m.json --feed 333 --save-machine m.json").status).toBe(0);
  expect(JSON.parse(readFileSync(scratch("m.json"), "utf8")).feed).toBe(333);
});

test("a rule, scheme, view or machine file of mixed encodings is refused with its name and line", () => {
  const comments = Buffer.concat([Buffer.from("// Blüte\n// Ren"), Buffer.from("é\n", "latin1")]);
  for (const [source, line] of [
    ["rules.svg", "curve mixed.txt --at 0"],
    ["rules.svg", "trail mixed.txt -o new.glb"],
    ["colours.glb", "trail gosper --colours mixed.txt -o new.glb"],
    ["view.dae", "trail gosper --view mixed.txt -o new.glb"],
    ["m.json", "export d.json --machine mixed.txt -o new.svg"],
    ["d.json", "info mixed.txt"],
  ]) {
    writeFileSync(scratch("mixed.txt"), Buffer.concat([comments, readFileSync(scratch(source))]));
    expect(inFolder(line).stderr, line).toContain("mixed.txt: The file mixes encodings: line 2 has a byte");
  }
});
