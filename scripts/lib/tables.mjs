// Asks a built program for its tables.
import { readFile } from "node:fs/promises";

// The programs' scripts expect a browser.
Object.assign(globalThis, { self: { location: { href: "" } }, window: {}, document: {} });

/** A built program, or else `bytes` with its script. @param {string} folder @param {BufferSource} [bytes] */
export async function programIn(folder, bytes) {
  const core = `build/wasm/src/${folder}/core`;
  const { default: createCore } = await import(`data:text/javascript;base64,${await readFile(`${core}.js`, "base64")}`);
  const wasm = await WebAssembly.compile(bytes ?? (await readFile(`${core}.wasm`)));
  const module = await createCore({
    /** @param {WebAssembly.Imports} imports @param {(instance: WebAssembly.Instance) => void} done */
    instantiateWasm: (imports, done) => WebAssembly.instantiate(wasm, imports).then(done),
  });
  const place = (/** @type {string} */ text) => {
    const at = module._malloc(text.length + 1);
    module.HEAPU8.set(Buffer.from(`${text}\0`), at);
    return at;
  };
  return { module, place };
}

/** @param {string} folder */
export async function tablesOf(folder) {
  const { module, place } = await programIn(folder);
  const [method, args] = ["protocol", "{}"].map(place);
  return JSON.parse(module.UTF8ToString(module._fp_call(method, args, 0, 0))).value;
}
