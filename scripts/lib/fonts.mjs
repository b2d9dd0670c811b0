// Usage: fonts.mjs ICONS_HEADER FOLDER. Writes the subsets of Inter and Lucide that the panels use.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

const [header = "", folder = ""] = process.argv.slice(2);

/** @param {[number, number][]} ranges */
const characters = (...ranges) =>
  ranges
    .flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)))
    .join("");

const latin = `${characters([0x20, 0x7e], [0xa0, 0x17f])}–—‘’“”…€`;
const greekAndCyrillic = characters([0x386, 0x3ce], [0x400, 0x45f]);
const icons = [...(await readFile(header, "utf8")).matchAll(/\\u([0-9a-f]{4})/g)]
  .map(([, code = ""]) => String.fromCodePoint(Number.parseInt(code, 16)))
  .join("");

// ImGui reads no layout tables, and the subsetter fails on Lucide's.
const options = { targetFormat: /** @type {const} */ ("sfnt"), dropTables: ["GSUB", "GPOS"] };

await mkdir(folder, { recursive: true });
for (const { name, source, text } of [
  { name: "regular", source: "inter-ui/web/Inter-Regular.woff2", text: latin + greekAndCyrillic },
  { name: "bold", source: "inter-ui/web/Inter-SemiBold.woff2", text: latin },
  { name: "icons", source: "lucide-static/font/lucide.ttf", text: icons },
]) {
  const font = await readFile(new URL(`../../node_modules/${source}`, import.meta.url));
  await writeFile(`${folder}/${name}.ttf`, await subsetFont(font, text, options));
}
