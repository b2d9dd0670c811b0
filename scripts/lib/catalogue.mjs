// Usage: catalogue.mjs [--check]. Writes assets/languages/en.json from the words in the source, or checks that it is current.
// Either way it lists what the translations lack; a check fails on that.
import { glob, readFile } from "node:fs/promises";
import { generate } from "./generated.mjs";
import { catalogues, faultsIn } from "./languages.mjs";

const STRING = /"(?:\\.|[^"\\\n])*"/g;

/** The words of a lesson, or of the list of examples. @param {object} part @returns {string[]} */
function wordsIn(part) {
  return Object.entries(part).flatMap(([key, value]) => {
    if (Array.isArray(part) || key === "steps" || key === "controls") return wordsIn(value);
    if (key === "options") return Object.values(value);
    return /^(title|summary|source|text|try|answer|label|note|hint)$/.test(key) ? value : [];
  });
}

/** An id as ICU MessageFormat: its places are numbered, and other braces are quoted. @param {string} id */
function inIcu(id) {
  let next = 0;
  return id
    .replace(/'(?=['{}])|(?<=\})'/g, "''")
    .replace(/\{(\d?)(?::[^}]*)?\}|(\{[^}]*\})/g, (_, index, other) => (other ? `'${other}'` : `{${index || next++}}`));
}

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
  "assets/{lessons/*,gallery/examples}.json": (text) => wordsIn(JSON.parse(text)),
  "assets/brushes.json": (text) => Object.values(JSON.parse(text).presets).flatMap(({ name, note }) => [name, note]),
  "web/index.html": (text) =>
    [...text.matchAll(/>([^<>]+)<|(?:aria-label|placeholder|title)="([^"]*)"/g)].map(([, words, attribute]) =>
      (words ?? attribute ?? "").replace(/\s+/g, " ").trim(),
    ),
};

const phrases = new Set();
for (const [pattern, read] of Object.entries(READERS)) {
  // The command line stays in English.
  for await (const path of glob(pattern, { exclude: ["src/cli/**"] }))
    for (const phrase of read(await readFile(path, "utf8"))) phrases.add(phrase);
}
// A number alone needs no words round it.
const ids = [...phrases].filter((id) => /\p{L}|\{/u.test(id) && !/^\{[^}]*\}$/.test(id)).sort();
const messages = Object.fromEntries(ids.map((id) => [id, inIcu(id)]));
const file = { format: "flowpaint-language", version: 1, language: "en", name: "English", direction: "ltr", messages };
await generate("assets/languages/en.json", `${JSON.stringify(file, null, 2)}\n`);

const [english, ...others] = await catalogues();
for (const catalogue of others) {
  const faults = faultsIn(catalogue, english);
  for (const fault of faults) console.error(`${catalogue.language}: ${fault}`);
  if (faults.length > 0 && process.argv.includes("--check")) process.exitCode = 1;
}
