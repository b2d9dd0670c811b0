// `flowpaint trail`, with its files read by other programs.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { constants, mkdirSync, openSync, readdirSync, readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { flowpaint, scratch } from "./command.js";
import { admesh, assimp, gltfOf, validateGlb } from "./models.js";

const MANUAL = "tests/cases/rules/manual.ifs";

function trail(extension, ...args) {
  const path = scratch(`model.${extension}`);
  const { status, stderr } = flowpaint("trail", ...args, "-o", path);
  expect(status, stderr).toBe(0);
  const count = (name) => Number(new RegExp(`^${name} (.+)$`, "m").exec(stderr)?.[1]);
  return { path, stderr, count };
}

test("every command in the docs runs, at a low resolution", () => {
  const lines = readFileSync("docs/trails.md", "utf8").match(/^flowpaint trail .*$/gm);
  expect(lines.filter((line) => line.includes("--colours"))).toHaveLength(10);
  for (const line of lines) {
    const args = line.replaceAll('"', "").split(" ").slice(2);
    const [, name] = args.splice(-2);
    const { path, count } = trail(name.split(".").at(-1), ...args, "-r", "24", "-v");
    expect(assimp(path).faces, line).toBe(count("triangles") + (name.endsWith(".stl") ? 0 : 2));
  }
});

test("a GLB is valid, stands with y up, and has the scheme's materials, a camera and a sun", async () => {
  const colours = "tests/cases/rules/colours.txt:transparent";
  const { path } = trail("glb", `${MANUAL}:polya`, "-r", "60", "-g", "8", "-p", "0.02", "--colours", colours);
  const bytes = readFileSync(path);
  expect(await validateGlb(bytes)).toEqual([]);
  const gltf = gltfOf(bytes);
  const material = (name) => gltf.materials.find((each) => each.name === name);
  expect(material("trail-4").pbrMetallicRoughness.baseColorFactor).toEqual([0.51, 0.27, 0.68, 1]);
  expect(material("walls").alphaMode).toBe("BLEND");
  expect(material("parapets").emissiveFactor).toEqual([1, 1, 1]);
  // The last eighth of the triangle is at its right corner, between heights 7/8 and 1, halved by the view.
  const last = gltf.meshes[0].primitives.find((each) => gltf.materials[each.material].name === "trail-7");
  const { min, max } = gltf.accessors[last.attributes.POSITION];
  for (const [i, value] of [0.25, 0.4375, 0].entries()) expect(Math.abs(min[i] - value)).toBeLessThan(0.02);
  for (const [i, value] of [0.5, 0.51, 0.25].entries()) expect(Math.abs(max[i] - value)).toBeLessThan(0.02);
  expect(assimp(path)).toMatchObject({ cameras: 1, lights: 1 });
});

test("a view's file sets the camera and the planes in GLB and COLLADA alike", async () => {
  writeFileSync(scratch("views"), "view other\nview side\nazimuth 90\nelevation 0\nfov 30\nheight 2\nplanes both\n");
  const args = ["z-order", "-r", "40", "-s", "floating", "-g", "3", "-c", `${scratch("views")}:side`];
  const glb = trail("glb", ...args).path;
  expect(await validateGlb(readFileSync(glb))).toEqual([]);
  const gltf = gltfOf(readFileSync(glb));
  expect(gltf.cameras[0].perspective.yfov).toBeCloseTo(Math.PI / 6, 6);
  expect(gltf.nodes.map(({ name }) => name)).toEqual(["z-order", "lowland", "highland", "camera", "sun"]);
  expect(gltf.nodes[3].matrix.slice(8, 11).map(Math.abs)).toEqual([1, 0, 0]);

  const dae = trail("dae", ...args).path;
  execFileSync("xmllint", ["--noout", dae]);
  const [fromGlb, fromDae] = [assimp(glb), assimp(dae)];
  expect(fromDae).toMatchObject({ faces: fromGlb.faces, meshes: fromGlb.meshes, cameras: 1, lights: 1 });
  for (const [i, value] of fromGlb.most.entries()) expect(fromDae.most[i]).toBeCloseTo(value, 4);
  expect(fromDae.most[1]).toBeCloseTo(2, 1);
});

test("an STL is one watertight solid of the size asked for", () => {
  for (const args of [["hilbert"], ["z-order", "-b", "0.05"], ["gosper", "-z", "4", "-c", ":f(2/7)"], ["koch"]]) {
    const solid = admesh(trail("stl", ...args, "-r", "50", "--size", "80").path);
    expect(solid, args[0]).toMatchObject({ parts: 1, faults: 0 });
    expect(Math.max(solid.size[0], solid.size[1])).toBeCloseTo(80, 3);
  }
  // A square of side 100, whose mean height is a quarter of its diagonal.
  const columns = admesh(trail("stl", "hilbert", "-r", "100", "--mesh", "columns").path);
  expect(columns).toMatchObject({ parts: 1, faults: 0 });
  expect(columns.volume / (100 * 100 * 25 * Math.SQRT2)).toBeCloseTo(1, 1);
});

test("the flags have pftrail's defaults, and each changes the model", () => {
  const base = ["z-order", "-r", "60"];
  const bytes = (...args) => readFileSync(trail("glb", ...base, ...args).path).toString("base64");
  const usual = bytes();
  expect(bytes(..."-a 1 -b 0.015 -g 1 -h 0.01 -k 0 -m 0.01 -p 0.002 -s solid -w 0.005 -z 1 -q".split(" "))).toBe(usual);
  const changes = ["-a 0.5", "-b 0.05", "-g 2", "-h 0.2", "-p 0", "-s floating", "-w 0.02", "-z 2 -c :f(0.3)"];
  for (const change of changes) expect(bytes(...change.split(" ")) === usual, change).toBe(false);
  expect(bytes("-b", "0.05", "-f") === bytes("-b", "0.05")).toBe(false);
  expect(bytes("-s", "eroded", "-k", "1") === bytes("-s", "eroded")).toBe(false);
  expect(bytes("-h", "0.5", "-m", "0") === bytes("-h", "0.5")).toBe(false);
  expect(trail("glb", ...base).stderr).toBe("");
  expect(trail("glb", "beta-omega", "-r", "20", "-v").stderr).toContain("dimension 2.0000\nweights of shape 1: 0.25");
  expect(trail("glb", "tests/cases/rules/classics.ifs:koch", "-r", "20").stderr).toContain("does not fill the plane");
  expect(trail("glb", "tests/cases/rules/classics.ifs:koch", "-r", "20", "-q").stderr).toBe("");
  expect(flowpaint("trail", "--help").stdout).toContain("-h,--tunnel-height");
});

test("bad input names the cause and the choices, and leaves the file alone", () => {
  const path = scratch("kept.glb");
  writeFileSync(path, "old");
  writeFileSync(scratch("scheme"), "trail 1 1 1 0 1 ;\nlowland 1 1 1 0 ;\n");
  for (const [args, words] of [
    [["polya", "-s", "wavy"], "Choose solid, floating or eroded."],
    [["nosuch"], "Choose flowsnake, peano-nine"],
    [[`${MANUAL}:nosuch`], "Choose polya, gosper"],
    [["polya", "-c", ":nosuch"], "Choose gosper-f(2/7), "],
    [["polya", "--colours", "nosuch"], "Choose multicolour, yellow, yellows, greens"],
    [["polya", "--colours", "tests/cases/rules/colours.txt:nosuch"], "Choose transparent."],
    [["polya", "--colours", scratch("scheme")], "scheme:2: expected a number from 0 to 1"],
    [["polya", "-r", "100000"], "from 4 to 2000"],
    [["polya", "-w", "nan"], "from 0 to 1"],
    [["polya", "-s", "Rough"], 'There is no style called "Rough". Choose solid, floating or eroded.'],
    [["polya", "--size", "0"], "The size must be 1 to 5000 mm, not 0."],
    [["polya", "-z", "3"], "needs a centre"],
    [["polya", "-c", "missing.txt"], "missing.txt: No such file"],
    [["polya", "--height-from", "depth"], "need a drawing"],
  ]) {
    const { status, stderr } = flowpaint("trail", ...args, "-o", path);
    expect([status, stderr]).toEqual([1, expect.stringContaining(words)]);
  }
  expect(flowpaint("trail", "polya", "-o", scratch("x.obj")).stderr).toContain(".glb, .dae or .stl");
  expect(flowpaint("trail", "polya").status).toBe(2);
  expect(flowpaint("trail", "polya", "--rectangular=maybe", "-o", path).status).toBe(2);
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(scratch()).sort()).toEqual(["kept.glb", "scheme"]);
});

/** A named pipe with room for so many bytes. Whoever writes more to `input` waits until `empty` is called. */
function nearlyFullPipe(path, room) {
  execFileSync("mkfifo", [path]);
  const own = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  const bytes = Buffer.alloc(2 ** 22);
  const capacity = writeSync(own, bytes);
  readSync(own, bytes);
  writeSync(own, bytes, 0, capacity - room);
  return { input: openSync(path, "w"), empty: () => readSync(own, bytes) };
}

test("an interrupted build leaves no file", async () => {
  const args = ["trail", "gosper", "-r", "20", "-v", "-o"];
  // -v prints the settings before it opens the file, and the counts before it fills it. The pipe holds it at the counts.
  const settings = flowpaint(...args, scratch("whole.glb")).stderr.indexOf("samples ");
  expect(settings).toBeGreaterThan(0);
  const pipe = nearlyFullPipe(scratch("pipe"), settings);
  const folder = scratch("out");
  mkdirSync(folder);
  const run = spawn("dist/bin/flowpaint", [...args, `${folder}/cut.glb`], { stdio: ["ignore", "ignore", pipe.input] });
  const exit = once(run, "exit");
  await expect.poll(() => readdirSync(folder).length).toBe(1);
  run.kill("SIGINT");
  pipe.empty();
  expect((await exit)[0]).toBe(1);
  expect(readdirSync(folder)).toEqual([]);
});
