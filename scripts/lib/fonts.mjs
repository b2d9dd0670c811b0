// Usage: fonts.mjs FOLDER [ICONS_HEADER]. Writes the subset of Inter that lettering uses, or with the header, the
// subsets of Inter and Lucide that the panels use.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

const [folder = "", header] = process.argv.slice(2);

/** @param {[number, number][]} ranges */
const characters = (...ranges) =>
  ranges
    .flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)))
    .join("");

const latin = `${characters([0x20, 0x7e], [0xa0, 0x17f])}–—‘’‚“”„‹›…€`;
const greekAndCyrillic = characters([0x386, 0x3ce], [0x400, 0x45f]);

/** Romanian, Azerbaijani, Vietnamese, Pinyin, Yoruba, Hawaiian; Ukrainian, and Central Asia's Cyrillic. */
const moreLetters = `ȘșȚțƏəƠơƯư${characters([0x1ea0, 0x1ef9], [0x1cd, 0x1dc])}ṢṣʻʼҐґҒғҖҗҚқҢңҮүҰұҲҳҶҷҺһӘәӢӣӨөӮӯ`;

/**
 * Each letter and combining accent that make another of the letters, and that one. All of Unicode's table would add
 * a tenth to the first download.
 * @param {string} letters
 */
function accentsOf(letters) {
  const triples = [...letters].flatMap((letter) =>
    [...characters([0x300, 0x344])].map((accent) => [letter, accent, (letter + accent).normalize()]),
  );
  return triples.flatMap((triple) => (triple[2]?.length === 1 && letters.includes(triple[2]) ? triple : [])).join("");
}

/**
 * @param {string} source
 * @param {string} text
 */
async function subset(source, text, dropTables = ["GSUB", "GPOS"]) {
  const font = await readFile(new URL(`../../node_modules/${source}`, import.meta.url));
  const options = { targetFormat: /** @type {const} */ ("sfnt"), dropTables };
  return subsetFont(font, text, options);
}

/**
 * stb_truetype reads kerning from plain lookups only. This points each extension lookup straight at its subtables,
 * which in so small a font are within reach of its 16-bit offsets.
 * @param {Buffer} font
 */
function withPlainLookups(font) {
  const table = font.readUInt32BE(font.indexOf("GPOS") + 8);
  const list = table + font.readUInt16BE(table + 8);
  for (let i = 0; i < font.readUInt16BE(list); i++) {
    const lookup = list + font.readUInt16BE(list + 2 + 2 * i);
    if (font.readUInt16BE(lookup) !== 9) continue;
    for (let k = 0; k < font.readUInt16BE(lookup + 4); k++) {
      const extension = font.readUInt16BE(lookup + 6 + 2 * k);
      font.writeUInt16BE(font.readUInt16BE(lookup + extension + 2), lookup);
      font.writeUInt16BE(extension + font.readUInt32BE(lookup + extension + 4), lookup + 6 + 2 * k);
    }
  }
  return font;
}

await mkdir(folder, { recursive: true });
if (header) {
  const icons = [...(await readFile(header, "utf8")).matchAll(/\\u([0-9a-f]{4})/g)]
    .map(([, code = ""]) => String.fromCodePoint(Number.parseInt(code, 16)))
    .join("");
  // ImGui reads no layout tables, and the subsetter fails on Lucide's.
  await writeFile(`${folder}/regular.ttf`, await subset("inter-ui/web/Inter-Regular.woff2", latin + greekAndCyrillic));
  await writeFile(`${folder}/bold.ttf`, await subset("inter-ui/web/Inter-SemiBold.woff2", latin));
  await writeFile(`${folder}/icons.ttf`, await subset("lucide-static/font/lucide.ttf", icons));
} else {
  const letters = `${latin}${greekAndCyrillic}${moreLetters}•№™−ẞ♥★`;
  const font = await subset("inter-ui/web/Inter-Black.woff2", letters, ["GSUB"]);
  await writeFile(`${folder}/lettering.ttf`, withPlainLookups(font));
  await writeFile(`${folder}/accents.txt`, accentsOf(letters));
}
