import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { scratch } from "../cli/command.js";
import { computer, programsOf } from "./computer.js";

const APT = "apt-get apt-cache";
const COMPILERS = "emcc emcmake node npm";
const MAC = { system: "other", UNAME: "Darwin arm64" };

/** What ran before the first build, and from then on. */
function aroundBuild(ran) {
  const at = ran.indexOf("cmake --build");
  expect(at).toBeGreaterThan(0);
  return [ran.slice(0, at), ran.slice(at)];
}

test("on a bare Debian, scripts/run installs what the site needs, once, and makes no native build", () => {
  const debian = computer({ system: "debian", has: APT });
  const { status, said, ran } = debian.run("run");
  expect([status, said]).toEqual([0, expect.stringContaining("Served by Node 22.16.0")]);
  expect(ran).toMatch(/^sudo .* install .*recommends cmake ninja-build xz-utils git ca-certificates python3$/m);
  expect(ran).toContain("emsdk install 3.1.58");
  expect(ran).not.toContain("build/native");
  expect(debian.run("run").ran).not.toMatch(/^(apt-get|git|emsdk|npm) /m);
});

for (const [NODE, used] of [
  ["18.20.4", "22.16.0"],
  ["22.9.0", "22.16.0"],
  ["24.1.0", "24.1.0"],
])
  test(`with Emscripten and Node ${NODE} on PATH, Node ${used} is used`, () => {
    const { said } = computer({ system: "debian", has: `${APT} ${COMPILERS}`, NODE }).run("run");
    expect(said).toContain(`Served by Node ${used}`);
  });

test("where conda-forge lacks Emscripten, emsdk gives it, and conda is not asked again", () => {
  const arm = computer({ system: "debian", has: `${APT} micromamba`, UNAME: "Linux aarch64" });
  expect(arm.run("run")).toMatchObject({ status: 0, ran: expect.stringMatching(/micromamba create.*emsdk install/s) });
  expect(arm.run("run")).toMatchObject({ status: 0, ran: expect.not.stringContaining("micromamba") });
});

test("a CMake that is too old is named before any build", () => {
  const { status, said, ran } = computer({ system: "debian", has: APT, CMAKE: "3.18.4" }).run("run");
  expect([status, said]).toEqual([1, expect.stringContaining("Install CMake 3.22 or later")]);
  expect(ran).not.toContain("configured");
});

test("on Debian, scripts/test installs every browser and reader before it builds, and skips nothing", () => {
  const { status, said, ran } = computer({ system: "debian", has: `${APT} Xvfb` }).run("test", "browser");
  const [before, after] = aroundBuild(ran);
  for (const name of "chromium firefox-esr webkit2gtk-driver libgles2 librsvg2-bin ucblogo fonts-droid-fallback".split(
    " ",
  ))
    expect(before).toMatch(new RegExp(`^apt-get install.* ${name}\\b`, "m"));
  expect(after).not.toContain("apt-get");
  expect([status, said]).toEqual([0, expect.not.stringContaining("Skip")]);
});

test("Ubuntu 22.04 keeps its CMake, and gets GCC 12 and Playwright's Chromium", () => {
  const { status, ran } = computer({ system: "ubuntu", has: APT, CMAKE: "3.22.1", GCC: "11" }).run("test", "browser");
  expect(status).toBe(0);
  expect(ran).toContain("configured build/native with g++-12");
  expect(aroundBuild(ran)[0]).toMatch(/^playwright install .*chromium$/m);
  expect(ran).not.toMatch(/^apt-get install.* (chromium|firefox)/m);
});

test("a linter that apt does not offer is skipped by name, and the others run", () => {
  const debian = computer({ system: "debian", has: APT, UNOFFERED: "actionlint" });
  for (const name of ["biome", "tsc"]) debian.write(`bin/${name}`, "#!/bin/sh\n", 0o755);
  debian.write("clone/src/a.cpp", "");
  debian.write("clone/tests/a.cpp", "");
  const { status, said, ran } = debian.run("test", "lint");
  expect([status, said]).toEqual([
    0,
    expect.stringMatching(/Skipped what needs actionlint.*\n\d+ passed, 0 failed\n$/),
  ]);
  expect(ran).toMatch(/^clang-format-19 .*^shellcheck /ms);
});

test("a Mac is told all that it lacks at once, before anything is fetched", () => {
  const { status, said, ran } = computer({ ...MAC, has: "git python3 c++ xmllint" }).run("test", "browser");
  expect(status).toBe(1);
  expect(said).toContain("brew install cmake ninja xz librsvg poppler");
  expect(ran).not.toMatch(/^(git|sudo) /m);
});

test("a Mac skips the browsers and the rare readers that it lacks, and says so", () => {
  const has = `${programsOf("build", "emsdk", "native", "readers")} chromium`;
  const { status, said } = computer({ ...MAC, has }).run("test", "browser");
  expect(status).toBe(0);
  expect(said.match(/(?<=^Skipped .*)\S+(?=, which)/gm).join(" ")).toBe("hp2xx ucblogo xvfb-run xauth firefox webkit");
});

test("a compiler's warning does not stop a build, and fails the tests later", () => {
  writeFileSync(scratch("a.cpp"), "int main() { int unused; }");
  const compile = [process.env.CXX ?? "c++", "-Wall", "-o", scratch("a.o"), "-c", scratch("a.cpp")];
  expect(spawnSync("sh", ["scripts/cmake/keep_warnings.sh", ...compile]).status).toBe(0);

  const debian = computer({ system: "debian", has: APT });
  expect(debian.run("build").status).toBe(0);
  debian.write("clone/build/native/a.o.warnings", readFileSync(scratch("a.o.warnings")));
  expect(debian.run("test", "browser")).toMatchObject({
    status: 1,
    said: expect.stringContaining("-Wunused-variable"),
  });

  writeFileSync(scratch("a.cpp"), "not C++");
  expect(spawnSync("sh", ["scripts/cmake/keep_warnings.sh", ...compile]).status).toBe(1);
});
