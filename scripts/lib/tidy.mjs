// Runs clang-tidy on every C++ file of the wasm build. Most of its time goes into the libraries' headers, so a folder's
// files are checked as one unit; their private names must therefore differ. A folder that passed is not checked again
// until a file that it reads, the settings or the tools change. Arguments, if any, name the folders to check.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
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

/** @type {{ file: string, command: string, directory: string }[]} */
const database = JSON.parse(readFileSync("build/wasm/compile_commands.json", "utf8"));
/** The sources in one of the build's batches, or else the file itself. */
const sourcesOf = (/** @type {string} */ file) =>
  file.includes("/Unity/")
    ? [...readFileSync(file, "utf8").matchAll(/^#include "(.+)"/gm)].map(([, source = ""]) => source)
    : [file];
const ours = database
  .flatMap((entry) => sourcesOf(entry.file).map((file) => ({ ...entry, file, compiled: entry.file })))
  .filter(({ file }) => /^(src|tests|scripts)\//.test(relative(".", file)));
/** Each fuzzer is a program with the same entry point, so it stands alone. */
const unitOf = (/** @type {string} */ file) => relative(".", file.includes("/fuzz/") ? file : dirname(file));
const named = process.argv.slice(2);
const units = [...new Set(ours.map(({ file }) => unitOf(file)))].filter(
  (unit) => !named.length || named.includes(unit),
);
const flags = (await run("em++", ["--cflags", "-fwasm-exceptions", "-msimd128"])).stdout.trim().split(/\s+/);
const settings = [".clang-tidy", "scripts/tools.lock", "scripts/sources.lock"].map((file) =>
  readFileSync(file, "utf8"),
);

/** @param {string} unit */
async function check(unit) {
  const entries = ours.filter(({ file }) => unitOf(file) === unit);
  const inputs = new Map();
  for (const { file } of entries) withHeaders(relative(".", file), inputs);
  const stamp = join(
    passes,
    createHash("sha256")
      .update(JSON.stringify([settings, [...inputs]]))
      .digest("hex"),
  );
  const [first] = entries;
  if (!first || existsSync(stamp)) return;

  const folder = resolve("build/tidy", unit);
  const whole = join(folder, "unit.cpp");
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    whole,
    entries.map(({ file }) => `#include "${file}"  // NOLINT(bugprone-suspicious-include)\n`).join(""),
  );
  const entry = {
    directory: first.directory,
    file: whole,
    command: first.command.replace(first.compiled, () => whole),
  };
  writeFileSync(join(folder, "compile_commands.json"), JSON.stringify([entry]));
  await run("clang-tidy-19", ["-p", folder, "--quiet", ...flags.map((flag) => `--extra-arg=${flag}`), whole]);
  writeFileSync(stamp, "");
}

async function work() {
  for (let unit = units.pop(); unit; unit = units.pop()) {
    await check(unit).catch((error) => {
      console.error(error.stdout || error);
      process.exitCode = 1;
    });
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
