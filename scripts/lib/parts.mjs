// Cuts the page's program into two parts of its own length, whose XOR is the program. The first is a program too, and can
// draw a link: in it, the functions that only the app needs are blank. What is blank packs to almost nothing.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const BUILD = "build/wasm";
const LATER = /lib(fp_(features|editor|ui|render|trail|motion|plot|export|flow)|imgui|sdl2|nanosvg|pugixml)\.a$/;
// The optimiser keeps one of several equal functions, under any of their names. So small functions stay, and so do the
// standard library's templates, but for the call of a std::function.
const LEAST_BYTES = 100;
const TEMPLATE = /^_ZN?K?St(?!3__210__function6__func.*EEclE)/;
const CODE_SECTION = 10;
const END = 0x0b;

/** The functions that these libraries define. @param {string[]} libraries @param {RegExp} kinds */
function definedIn(libraries, kinds) {
  const nm = `${execFileSync("em-config", ["LLVM_ROOT"], { encoding: "utf8" }).trim()}/llvm-nm`;
  const lines = execFileSync(nm, ["--portability", ...libraries], { cwd: BUILD, encoding: "utf8", maxBuffer: 1 << 28 });
  const rows = lines.split("\n").map((line) => line.split(" "));
  return new Set(rows.filter(([, kind = ""]) => kinds.test(kind)).map(([name]) => name));
}

/** Where each function's body starts and ends. @param {Uint8Array} wasm */
function bodiesOf(wasm) {
  let at = 8;
  const number = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = wasm[at++] ?? 0;
      value += (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
  };
  const skip = () => {
    const size = number();
    at += size;
    return { start: at - size, end: at };
  };
  while (wasm[at++] !== CODE_SECTION) skip();
  number();
  return Array.from({ length: number() }, skip);
}

/** @param {string} program Its path, without an extension. */
export function partsOf(program) {
  const wasm = readFileSync(`${program}.wasm`);
  const libraries = readdirSync(BUILD, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".a"));
  const others = libraries.filter((file) => !LATER.test(file));

  const later = definedIn(
    libraries.filter((file) => LATER.test(file)),
    /^[tT]$/,
  );
  for (const name of definedIn(others, /^[tTW]$/)) later.delete(name);

  const bodies = bodiesOf(wasm);
  // The map begins with the imports. The linker numbers private names that are alike.
  const names = readFileSync(`${program}.js.symbols`, "utf8").trim().split("\n").slice(-bodies.length);
  const first = Uint8Array.from(wasm);
  for (const [i, { start, end }] of bodies.entries()) {
    const name = names[i]?.replace(/^\d+:|\.\d+$/g, "") ?? "";
    // Zeros say "no locals" and then "unreachable".
    if (later.has(name) && !TEMPLATE.test(name) && end - start >= LEAST_BYTES) first.fill(0, start, end)[end - 1] = END;
  }
  return { first, second: first.map((byte, i) => byte ^ (wasm[i] ?? 0)) };
}
