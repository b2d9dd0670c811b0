// The files that the page loads only when they are used.
import { readdir, readFile } from "node:fs/promises";
import { extname } from "node:path";
import { catalogues } from "./languages.mjs";
import { manualPage } from "./manual.mjs";

/** @type {Record<string, string>} */
const TYPES = { ".json": "application/json", ".jpg": "image/jpeg", ".webp": "image/webp" };

/** The build makes them, with typefaces.mjs. */
const FONTS = "build/wasm/src/import/typefaces/fonts";

/** @typedef {{ name: string, type: string, bytes: Buffer }} Asset */

/** The list for the Lessons dialog, so that adding a lesson's file is enough. @param {Asset[]} assets */
function lessonList(assets) {
  const entries = assets.flatMap(({ name, bytes }) => {
    const [, lesson] = /^lessons\/(.*)\.json$/.exec(name) ?? [];
    if (!lesson) return [];
    const { title, summary = "", order = 1000 } = JSON.parse(bytes.toString());
    const picture = `lesson-${lesson}.webp`;
    const drawn = assets.some((other) => other.name === `gallery/${picture}`);
    return [{ name: lesson, title, note: summary, order, picture: drawn ? picture : "lesson-space-filling.webp" }];
  });
  return Buffer.from(JSON.stringify(entries.sort((a, b) => a.order - b.order)));
}

/** Each is named by its path below assets/. */
export async function laterAssets() {
  /** @type {Asset[]} */
  const assets = [];
  for (const folder of ["examples", "gallery", "lessons", "photos"]) {
    for (const file of (await readdir(`assets/${folder}`)).sort()) {
      const [name, type] = [`${folder}/${file}`, TYPES[extname(file)]];
      if (type) assets.push({ name, type, bytes: await readFile(`assets/${name}`) });
    }
  }
  for (const file of (await readdir(FONTS)).sort())
    assets.push({ name: `fonts/${file}`, type: "font/ttf", bytes: await readFile(`${FONTS}/${file}`) });
  for (const catalogue of await catalogues()) {
    const bytes = Buffer.from(JSON.stringify(catalogue, null, catalogue.language === "en" ? 2 : 0));
    assets.push({ name: `languages/${catalogue.language}.json`, type: "application/json", bytes });
  }
  return [
    ...assets,
    { name: "gallery/lessons.json", type: "application/json", bytes: lessonList(assets) },
    { name: "manual.html", type: "text/html", bytes: Buffer.from(await manualPage()) },
  ];
}
