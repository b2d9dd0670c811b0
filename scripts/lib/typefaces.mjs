// Usage: typefaces.mjs FOLDER. Writes the text tool's fonts as fonts/NAME.ttf, and in samples.txt a line for each with
// its name and the outline of two letters. src/import/fonts.cpp lists them.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import opentype from "opentype.js";
import subsetFont from "subset-font";

const [folder = ""] = process.argv.slice(2);

/** @param {string} path */
const packaged = (path) => readFile(new URL(`../../node_modules/${path}`, import.meta.url));

// Latin with Vietnamese, Greek, Cyrillic, Arabic, punctuation, currency, and a few signs and fleurons.
const RANGES = [
  [0x20, 0x24f],
  [0x2b0, 0x4ff],
  [0x600, 0x6ff],
  [0x1e00, 0x1eff],
  [0x2000, 0x2193],
  [0x2605, 0x2767],
];
const characters = RANGES.flatMap(([from = 0, to = 0]) =>
  Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i)),
).join("");

const options = { targetFormat: /** @type {const} */ ("sfnt"), noHinting: true };
/** @param {string} path */
const subset = async (path) => subsetFont(await packaged(path), characters, options);

/**
 * An SVG font of open strokes as OpenType, which closes every contour. The reader drops the line that closes one, so
 * no stroke may end just where it began.
 * @param {string} path
 */
async function fromStrokes(path) {
  const svg = (await packaged(path)).toString();
  const glyphs = [new opentype.Glyph({ name: ".notdef", advanceWidth: 500, path: new opentype.Path() })];
  for (const [, unicode = "", advance, data = ""] of svg.matchAll(
    /<glyph unicode="([^"]+)"[^>]*? horiz-adv-x="([\d.]+)"(?: d="([^"]*)")?/g,
  )) {
    const named = { "&amp;": "&", "&apos;": "'", "&lt;": "<", "&gt;": ">", "&quot;": '"' }[unicode] ?? unicode;
    const code = named.startsWith("&#x") ? Number.parseInt(named.slice(3), 16) : (named.codePointAt(0) ?? 0);
    const outline = new opentype.Path();
    for (const stroke of data.split("M").slice(1)) {
      const pieces = stroke.split(/[LC]/).map((piece) => piece.trim().split(/\s+/).map(Number).map(Math.round));
      const last = pieces.at(-1) ?? [];
      if (`${last.slice(-2)}` === `${pieces[0]}`) last.push((last.pop() ?? 0) + 1);
      for (const [i, [a = 0, b = 0, c, d = 0, e = 0, f = 0]] of pieces.entries()) {
        if (i === 0) outline.moveTo(a, b);
        else if (c === undefined) outline.lineTo(a, b);
        else outline.curveTo(a, b, c, d, e, f);
      }
    }
    const advanceWidth = Math.round(Number(advance));
    if (!glyphs.some((glyph) => glyph.unicode === code))
      glyphs.push(new opentype.Glyph({ name: `u${code}`, unicode: code, advanceWidth, path: outline }));
  }
  const names = { familyName: "FlowPaint Stroke", styleName: "Regular", license: "SIL Open Font License 1.1" };
  const font = new opentype.Font({ ...names, unitsPerEm: 1000, ascender: 800, descender: -200, glyphs });
  const bytes = Buffer.from(font.toArrayBuffer());
  // Without its dates and their checksums, each build gives the same file.
  const entry = bytes.indexOf("head");
  const head = bytes.readUInt32BE(entry + 8);
  return bytes
    .fill(0, entry + 4, entry + 8)
    .fill(0, head + 8, head + 12)
    .fill(0, head + 20, head + 36);
}

/** As M and C of SVG for outlines, or M and L for strokes, 100 to the em. @param {Buffer} bytes @param {string} text */
function sample(bytes, text) {
  const font = opentype.parse(new Uint8Array(bytes).buffer);
  const words = [];
  let pen = 0;
  let [x, y] = [0, 0];
  for (const glyph of [...text].map((letter) => font.charToGlyph(letter))) {
    for (const step of glyph.getPath(pen, 0, 100).commands) {
      if (step.type === "Z") continue;
      if (step.type === "Q")
        words.push(
          "C",
          (x + 2 * step.x1) / 3,
          (y + 2 * step.y1) / 3,
          (step.x + 2 * step.x1) / 3,
          (step.y + 2 * step.y1) / 3,
        );
      else if (step.type === "C") words.push("C", step.x1, step.y1, step.x2, step.y2);
      else words.push(step.type);
      [x, y] = [step.x, step.y];
      words.push(x, y);
    }
    pen += (100 * (glyph.advanceWidth ?? 0)) / font.unitsPerEm;
  }
  return words.map((word) => (typeof word === "number" ? Math.round(word) : word)).join(" ");
}

const fonts = {
  serif: await subset("@expo-google-fonts/eb-garamond/400Regular/EBGaramond_400Regular.ttf"),
  italic: await subset("@expo-google-fonts/eb-garamond/400Regular_Italic/EBGaramond_400Regular_Italic.ttf"),
  script: await subset("@expo-google-fonts/great-vibes/400Regular/GreatVibes_400Regular.ttf"),
  sans: await subset("inter-ui/web/Inter-Regular.woff2"),
  heavy: await subset("inter-ui/web/Inter-Black.woff2"),
  arabic: await subset("@expo-google-fonts/amiri/400Regular/Amiri_400Regular.ttf"),
  stroke: await fromStrokes("hersheytext/svg_fonts/EMSReadability.svg"),
};

await mkdir(`${folder}/fonts`, { recursive: true });
let samples = "";
for (const [name, bytes] of Object.entries(fonts)) {
  await writeFile(`${folder}/fonts/${name}.ttf`, bytes);
  samples += `${name}:${sample(bytes, name === "arabic" ? "با" : "Aa")}\n`;
}
await writeFile(`${folder}/samples.txt`, samples);
