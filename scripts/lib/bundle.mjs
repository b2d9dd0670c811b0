// Makes the site dist/web and the single file dist/flowpaint.html from web/ and the wasm build.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { basename, dirname } from "node:path";
import { build } from "esbuild";
import { catalogues } from "./languages.mjs";
import { laterAssets } from "./later_assets.mjs";
import { partsOf } from "./parts.mjs";

const CORE = "build/wasm/src/platform/core";
const WORKER = "build/wasm/src/worker/core";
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

/** web/core/wasm.ts unpacks it. @param {Uint8Array} input */
const packed = (input) =>
  execFileSync("xz", ["--check=crc32", "--threads=1", "--lzma2=preset=9e,dict=4MiB,lc=4,pb=0"], {
    input,
    maxBuffer: 1 << 24,
  });

const { first, second } = partsOf(CORE);

/** The page's program, and the code that it loads only for long work, films and other languages. It is kept for use offline. */
const code = [
  { name: "core.xz", type: "application/x-xz", bytes: packed(first) },
  { name: "rest.xz", type: "application/x-xz", bytes: packed(second) },
  { name: "worker.xz", type: "application/x-xz", bytes: packed(await readFile(`${WORKER}.wasm`)) },
  {
    name: "worker.js",
    type: "text/javascript",
    bytes: Buffer.from((await bundle("web/worker/main.ts", { alias: { "emscripten-core": `./${WORKER}.js` } })).text),
  },
  {
    name: "encoders.js",
    type: "text/javascript",
    bytes: Buffer.from((await bundle("web/export/encoders.ts", { legalComments: "eof" })).text),
  },
  {
    name: "translator.js",
    type: "text/javascript",
    bytes: Buffer.from((await bundle("web/page/translator.ts", { format: "esm", legalComments: "eof" })).text),
  },
];

/** @param {boolean} single @param {string} release @param {Record<string, string>} assets */
async function script(single, release, assets) {
  const { text } = await bundle("web/main.ts", {
    alias: { "emscripten-core": `./${CORE}.js` },
    define: {
      SINGLE_FILE: JSON.stringify(single),
      ASSETS: JSON.stringify(assets),
      LANGUAGES: JSON.stringify((await catalogues()).map(({ language, name }) => [language, name])),
      RELEASE: JSON.stringify(release),
    },
  });
  return text;
}

const template = await readFile("web/index.html", "utf8");
/** @param {string} head @param {string} scripts */
const page = (head, scripts) => template.replace("<!-- HEAD -->", () => head).replace("<!-- SCRIPT -->", () => scripts);

const icon = `<link rel="icon" href="data:image/svg+xml;base64,${await readFile("assets/icon.svg", "base64")}" />`;

const later = [...code, ...(await laterAssets())];

async function buildSite() {
  /** @type {Map<string, Content>} */
  const files = new Map();
  for (const path of ["web/manifest.webmanifest", "assets/icon-192.png", "assets/icon-512.png"]) {
    files.set(basename(path), await readFile(path));
  }
  const style = await bundle("web/page.css", { loader: { ".woff2": "file" } });
  for (const { path, contents } of style.assets) files.set(basename(path), contents);

  const places = Object.fromEntries(
    later.map(({ name, bytes }) => [name, name.replace(/\.\w+$/, (type) => `-${hash(bytes)}${type}`)]),
  );
  for (const { name, bytes } of code) files.set(places[name] ?? name, bytes);
  const release = hash(template, style.text, await script(false, "", places), ...files.values());
  files.set(`app-${release}.js`, await script(false, release, places));

  const define = {
    RELEASE: JSON.stringify(release),
    FILES: JSON.stringify(["./", ...files.keys()]),
    LATER: JSON.stringify(Object.values(places)),
  };
  files.set("service-worker.js", (await bundle("web/service_worker/main.ts", { define })).text);
  const links = `<link rel="manifest" href="manifest.webmanifest" /><link rel="apple-touch-icon" href="icon-192.png" />`;
  files.set(
    "index.html",
    page(`${icon}${links}<style>${style.text}</style>`, `<script src="app-${release}.js"></script>`),
  );

  for (const { name, bytes } of later) files.set(places[name] ?? name, bytes);
  files.set("embed-example.html", await readFile("docs/embed-example.html"));

  await rm(SITE, { recursive: true, force: true });
  for (const [name, content] of files) {
    await mkdir(dirname(`${SITE}/${name}`), { recursive: true });
    await writeFile(`${SITE}/${name}`, content);
  }
}

async function buildSingleFile() {
  const style = await bundle("web/page.css", { loader: { ".woff2": "dataurl" } });

  const held = later.map(
    ({ type, bytes }, i) =>
      `<script id="asset-${i}" type="text/plain">data:${type};base64,${bytes.toString("base64")}</script>`,
  );
  const places = Object.fromEntries(later.map(({ name }, i) => [name, `asset-${i}`]));
  const scripts = `${held.join("")}<script>${await script(true, "", places)}</script>`;
  await writeFile("dist/flowpaint.html", page(`${icon}<style>${style.text}</style>`, scripts));
}

await buildSite();
await buildSingleFile();
