import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { serve } from "../../scripts/lib/server.mjs";
import { ACROSS, expect, test } from "./fixtures.js";

let folder;
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "flowpaint package "));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });

test("the package, unpacked elsewhere, paints in both forms and exports what was painted", async ({ unopened }) => {
  run("cpack", "--config", resolve("build/native/CPackConfig.cmake"));
  const name = readdirSync(folder)
    .find((file) => file.endsWith(".tar.gz"))
    .replace(".tar.gz", "");
  run("tar", "xzf", `${name}.tar.gz`);
  const command = (...args) =>
    execFileSync(join(folder, name, "bin/flowpaint"), args, { cwd: folder, env: {}, encoding: "utf8", stdio: "pipe" });
  const [, version] = command("--version").match(/^flowpaint (\d+\.\d+\.\d+)\n$/);
  expect(name).toContain(version);
  for (const word of ["curve", "photo", "ornament", "trail", "export", "replay", "link", "info"])
    expect(command("--help")).toContain(`flowpaint ${word} `);

  const server = await serve(folder);
  for (const url of [
    `${server.url}${name}/share/flowpaint/web/`,
    `file://${folder}/${name}/share/flowpaint/flowpaint.html`,
  ]) {
    const studio = await unopened.visit(url);
    await studio.drag(ACROSS);
    const [link, { segments }] = [await studio.api.link(), await studio.api.stats()];
    expect(segments).toBeGreaterThan(1000);
    expect(JSON.parse(command("info", link)).segments).toBe(segments);
    command("export", link, "-o", "painted.svg");
    expect(readFileSync(join(folder, "painted.svg"), "utf8")).toContain("<path");
  }
  server.close();
});

test("cmake --install puts the command and the web app under a prefix", () => {
  run("cmake", "--install", resolve("build/native"), "--prefix", folder);
  expect(JSON.parse(run("bin/flowpaint", "info", "share/flowpaint/examples/tree.json")).lines).toBe(1);
  expect(readdirSync(join(folder, "share/flowpaint/web")).sort()).toEqual(readdirSync("dist/web").sort());
});
