// Splits the wasm into what a first visit runs, and the rest. What that is, is found by running one here, on a canvas
// that takes any call and draws nothing.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [core = ""] = process.argv.slice(2);
const FEATURES = ["simd", "exception-handling", "bulk-memory", "sign-ext", "mutable-globals"];

/** @param {string[]} args */
const wasmSplit = (...args) =>
  execFileSync("wasm-split", [...FEATURES.map((name) => `--enable-${name}`), `${core}.wasm`, ...args]);

/** @typedef {(event: unknown) => void} Listener */
/** SDL's own. @type {Listener[]} */
const listeners = [];

/** Stands for any browser object: each member and each result is itself, and as a number it is 1. @type {any} */
const anything = new Proxy(class {}, {
  get(_, key) {
    if (key === Symbol.toPrimitive) return () => 1;
    if (key === "addEventListener")
      return (/** @type {string} */ _type, /** @type {Listener} */ listener) => listeners.push(listener);
    if (key === "getParameter") return () => "3";
    if (key === "getSupportedExtensions") return () => [];
    if (key === "getProgramParameter") return () => true;
    if (key === "getActiveUniform") return () => ({ name: "any", size: 1 });
    return key === "then" ? undefined : anything;
  },
  set: () => true,
  apply: () => anything,
});

/** @returns {Promise<{ module: any, exports: any }>} */
async function startInstrumented() {
  wasmSplit("--instrument", "-o", `${core}-counting.wasm`);
  const browserNames = "window document screen innerWidth innerHeight outerWidth outerHeight pageXOffset pageYOffset";
  for (const name of [...browserNames.split(" "), "devicePixelRatio"]) Object.assign(globalThis, { [name]: anything });
  writeFileSync(`${core}.mjs`, readFileSync(`${core}.js`));
  const { default: createCore } = await import(pathToFileURL(resolve(`${core}.mjs`)).href);
  let exports;
  const module = await createCore({
    canvas: anything,
    /** @param {WebAssembly.Imports} imports @param {(instance: WebAssembly.Instance) => void} done */
    instantiateWasm(imports, done) {
      void WebAssembly.instantiate(readFileSync(`${core}-counting.wasm`), imports).then(({ instance }) => {
        ({ exports } = instance);
        done(instance);
      });
      return {};
    },
  });
  return { module, exports };
}

const { module, exports } = await startInstrumented();
let time = 0;
let saved = "";
module.onOutput = (/** @type {Uint8Array} */ bytes) => {
  saved = Buffer.from(bytes).toString();
};

/** @param {string} method */
function call(method, args = {}, input = "") {
  const parts = [`${method}\0`, `${JSON.stringify(args)}\0`, input].map((text) => Buffer.from(text));
  const places = parts.map((bytes) => module._malloc(bytes.length + 1));
  for (const [i, bytes] of parts.entries()) module.HEAPU8.set(bytes, places[i]);
  const { error, value } = JSON.parse(module.UTF8ToString(module._fp_call(...places, parts[2]?.length)));
  if (error) throw new Error(`${method}: ${error}`);
  for (const place of places) module._free(place);
  return value;
}

/** @type {string[]} */
let known = [];
function autosave() {
  for (let why = ""; why !== "open"; ) ({ why, keys: known } = call("snapshot", { known }));
}

function frames() {
  for (let i = 0; i < 4; i++) {
    time += 0.02;
    module._fp_frame(time);
    module._fp_poll();
  }
}

/** @param {number} phase @param {number} device @param {number} x @param {number} y @param {number} buttons */
function pointer(phase, device, x, y, buttons) {
  module._fp_pointer(phase, device, 1, x, y, time, buttons, 0.5, 1, 0, 0);
  frames();
}

call("start");
autosave();
for (const [width, height, ratio, touch] of /** @type {const} */ ([
  [390, 800, 3, true],
  [1280, 800, 1, false],
])) {
  call("screen", { width, height, ratio, touch, mac: touch });
  call("loadPreferences");
  call("loadKit", {}, JSON.stringify(call("kit")));
  call("loadKit");
  call("hasLink", {}, "https://example.org/");
  frames();
  // Every brush too, so that none of them has to call from one part into the other.
  for (const [key, value] of [
    ["brush.shape", "profile"],
    ["brush.slow", true],
    ["brush.slow", false],
    ["brush.shape", "vertical"],
    ["brush.shape", "circle"],
    ["depth.max", 8],
  ]) {
    call("set", { key, value });
    for (const device of [0, 1, 2]) {
      for (const [i, phase] of [0, 1, 1, 2].entries())
        pointer(phase, device, width * (0.3 + 0.03 * i), 400, phase === 2 ? 0 : 1 + (device % 2));
    }
    autosave();
  }
  for (const method of ["document", "construction", "save", "stats", "settings", "blur"]) call(method);
  call("get", { key: "drawing.title" });
  call("save", { view: "chosen" });
  call("levelAt", { x: 300, y: 400 });
  pointer(1, 0, 300, 400, 0);
  pointer(4, 0, 300, 400, 0);
  for (const listener of listeners) listener(anything);
  call("wheel", { x: 300, y: 400, dx: 0, dy: -100, pinch: false, shift: false });
  call("run", { id: "edit.undo" });
  frames();
}
const text = saved;
autosave();
call("open", { first: true }, text);
autosave();
frames();

const size = exports.__write_profile(0, 0);
const at = module._malloc(size);
exports.__write_profile(at, size);
writeFileSync(`${core}.profile`, module.HEAPU8.subarray(at, at + size));
wasmSplit(`--profile=${core}.profile`, "--export-prefix=%", "-o1", `${core}-first.wasm`, "-o2", `${core}-rest.wasm`);
process.exit();
