// Usage: catalogue.mjs [--check]. Writes assets/languages/en.json from the words in the source, or checks that it is current.
import { glob, readFile } from "node:fs/promises";
import { generate } from "./generated.mjs";

const STRING = /"(?:\\.|[^"\\\n])*"/g;

/** Each finds the phrases in the text of one kind of file. @type {Record<string, (text: string) => string[]>} */
const READERS = {
  "src/**/*.{h,cpp}": (text) =>
    [...text.matchAll(/\/\/.*|'(?:\\.|[^'\\])'|((?:"(?:\\.|[^"\\\n])*"\s*)+)(_t\b)?/g)].flatMap(([, parts, marked]) =>
      parts && marked ? [(parts.match(STRING) ?? []).map((part) => JSON.parse(part)).join("")] : [],
    ),
  "web/**/*.ts": (text) =>
    [...text.matchAll(/\bt\(\s*(?:("(?:\\.|[^"\\])*")|'([^']*)')/g)].map(
      ([, double, single]) => single ?? JSON.parse(double ?? ""),
    ),
  "web/index.html": (text) =>
    [...text.matchAll(/>([^<>]+)<|(?:aria-label|placeholder|title)="([^"]*)"/g)].map(([, words, attribute]) =>
      (words ?? attribute ?? "").replace(/\s+/g, " ").trim(),
    ),
};

const phrases = new Set();
for (const [pattern, read] of Object.entries(READERS)) {
  for await (const path of glob(pattern)) for (const phrase of read(await readFile(path, "utf8"))) phrases.add(phrase);
}
const ids = [...phrases].filter((id) => /\p{L}|\{/u.test(id)).sort();
const catalogue = `${JSON.stringify(Object.fromEntries(ids.map((id) => [id, id])), null, 2)}\n`;
await generate("assets/languages/en.json", catalogue);
