// Runs clang-tidy on every C++ file of the wasm build. A file that passed is not checked again until it, a header that
// it includes, the settings or the tools change.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const passes = join(process.env.FLOWPAINT_CACHE ?? "build", "tidy");
mkdirSync(passes, { recursive: true });

/** @param {string} file @param {Map<string, string>} found */
function withHeaders(file, found = new Map()) {
  if (found.has(file)) return found;
  const text = readFileSync(file, "utf8");
  found.set(file, text);
  for (const [, name = ""] of text.matchAll(/^#include "(.+)"/gm)) {
    const header = [join(dirname(file), name), join("src", name)].find((path) => existsSync(path));
    if (header) withHeaders(header, found);
  }
  return found;
}

/** @type {{ file: string }[]} */
const database = JSON.parse(readFileSync("build/wasm/compile_commands.json", "utf8"));
const files = database.map(({ file }) => relative(".", file)).filter((file) => /^(src|tests|scripts)\//.test(file));
const flags = (await run("em++", ["--cflags", "-fwasm-exceptions", "-msimd128"])).stdout.trim().split(/\s+/);
const settings = [".clang-tidy", "scripts/tools.lock", "scripts/sources.lock"].map((file) =>
  readFileSync(file, "utf8"),
);

async function work() {
  for (let file = files.pop(); file; file = files.pop()) {
    const inputs = JSON.stringify([settings, [...withHeaders(file)]]);
    const stamp = join(passes, createHash("sha256").update(inputs).digest("hex"));
    if (existsSync(stamp)) continue;
    try {
      await run("clang-tidy", ["-p", "build/wasm", "--quiet", ...flags.map((flag) => `--extra-arg=${flag}`), file]);
      writeFileSync(stamp, "");
    } catch (error) {
      console.error(Object(error).stdout || error);
      process.exitCode = 1;
    }
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
