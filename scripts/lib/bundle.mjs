// Makes the site dist/web and the single file dist/flowpaint.html from web/ and the wasm build.
import { createHash } from "node:crypto";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { build } from "esbuild";

const CORE = "build/wasm/src/platform/core";
const SITE = "dist/web";

/** @typedef {string | Uint8Array} Content */

/** @param {Content[]} parts */
function hash(...parts) {
  const sum = createHash("sha256");
  for (const part of parts) sum.update(part);
  return sum.digest("hex").slice(0, 10);
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 * @returns {Promise<{ text: string, assets: import("esbuild").OutputFile[] }>}
 */
async function bundle(entry, options) {
  const { outputFiles = [] } = await build({
    entryPoints: { entry },
    bundle: true,
    minify: true,
    target: ["es2022", "safari16"],
    outdir: SITE,
    write: false,
    ...options,
  });
  const isEntry = (/** @type {{ path: string }} */ file) => basename(file.path).startsWith("entry.");
  return { text: outputFiles.find(isEntry)?.text ?? "", assets: outputFiles.filter((file) => !isEntry(file)) };
}

// It is large, and is loaded only for a film.
const encoders = (await bundle("web/encoders.ts", { format: "esm", legalComments: "eof" })).text;
const encodersName = `encoders-${hash(encoders)}.js`;

/** @param {string | null} wasmUrl @param {string} release */
async function script(wasmUrl, release) {
  const { text } = await bundle("web/main.ts", {
    alias: { "emscripten-core": `./${CORE}.js` },
    define: {
      WASM_URL: JSON.stringify(wasmUrl),
      ENCODERS_URL: JSON.stringify(wasmUrl && encodersName),
      RELEASE: JSON.stringify(release),
    },
  });
  return `(function flowpaintBundle(){${text}})();`;
}

const template = await readFile("web/index.html", "utf8");
/** @param {string} head @param {string} scripts */
const page = (head, scripts) => template.replace("<!-- HEAD -->", () => head).replace("<!-- SCRIPT -->", () => scripts);

const wasm = await readFile(`${CORE}.wasm`);
const icon = `<link rel="icon" href="data:image/svg+xml;base64,${await readFile("assets/icon.svg", "base64")}" />`;

async function buildSite() {
  /** @type {Map<string, Content>} */
  const files = new Map();
  for (const path of ["web/manifest.webmanifest", "assets/icon-192.png", "assets/icon-512.png"]) {
    files.set(basename(path), await readFile(path));
  }
  const style = await bundle("web/style.css", { loader: { ".woff2": "file" } });
  for (const { path, contents } of style.assets) files.set(basename(path), contents);
  const wasmName = `core-${hash(wasm)}.wasm`;
  files.set(wasmName, wasm);
  files.set(encodersName, encoders);
  const release = hash(template, style.text, await script(wasmName, ""), ...files.values());
  files.set(`app-${release}.js`, await script(wasmName, release));

  const define = { RELEASE: JSON.stringify(release), FILES: JSON.stringify(["./", ...files.keys()]) };
  files.set("service-worker.js", (await bundle("web/service_worker/main.ts", { define })).text);
  const links = `<link rel="manifest" href="manifest.webmanifest" /><link rel="apple-touch-icon" href="icon-192.png" />`;
  files.set(
    "index.html",
    page(`${icon}${links}<style>${style.text}</style>`, `<script src="app-${release}.js"></script>`),
  );

  await rm(SITE, { recursive: true, force: true });
  await mkdir(SITE, { recursive: true });
  for (const [name, content] of files) await writeFile(`${SITE}/${name}`, content);
}

async function buildSingleFile() {
  const style = await bundle("web/style.css", { loader: { ".woff2": "dataurl" } });
  const data = `<script id="wasm" type="application/octet-stream">${wasm.toString("base64")}</script>`;
  const later = `<script id="encoders" type="application/octet-stream">${Buffer.from(encoders).toString("base64")}</script>`;
  const scripts = `${data}${later}<script>${await script(null, "")}</script>`;
  await writeFile("dist/flowpaint.html", page(`${icon}<style>${style.text}</style>`, scripts));
}

await buildSite();
await buildSingleFile();
