// Usage: node tests/fuzz/lesson.mjs SECONDS. Whatever is read as a lesson is the same after a trip through its link, and
// all else is refused in the reader's own words. The reader is TypeScript, so the built-in lessons are altered at random.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  entryPoints: ["web/teach/lesson_file.ts"],
  bundle: true,
  format: "esm",
  write: false,
});
const { readLesson, packLesson, unpackLesson } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString("base64")}`
);

const pick = (list) => list[Math.floor(Math.random() * list.length)];
const seeds = readdirSync("assets/lessons").map((name) => readFileSync(`assets/lessons/${name}`, "utf8"));
const ODD = ["null", "true", "-1", "1e999", '""', '"\\ud800"', "[]", "{}", "[null]", '{"toString":0}', '/* " */ 1'];
/** Strings, numbers, and the innermost objects and lists. */
const PIECES = [/"[^"]*"|-?[\d.]+/g, /\{[^{}]*\}/g, /\[[^[\]]*\]/g];

function altered(text) {
  const piece = pick([...text.matchAll(pick(PIECES))]) ?? { 0: "", index: 0 };
  const other = pick([pick(ODD), pick(pick(seeds).match(pick(PIECES))), piece[0].slice(1)]);
  return text.slice(0, piece.index) + other + text.slice(piece.index + piece[0].length);
}

async function check(text) {
  let lesson;
  try {
    lesson = readLesson(text);
  } catch (error) {
    return assert.match(error.message, /^This lesson cannot be used/);
  }
  const code = await packLesson(lesson);
  assert.equal(JSON.stringify(await unpackLesson(code)), JSON.stringify(lesson));
  await assert.rejects(unpackLesson(code.slice(0, Math.random() * (code.length - 2))), /This lesson/);
}

let runs = 0;
for (const end = Date.now() + 1000 * Number(process.argv[2]); Date.now() < end; runs++) {
  let text = altered(pick(seeds));
  while (Math.random() < 0.5) text = altered(text);
  await check(text).catch((error) => {
    writeFileSync("build/fuzzing/lesson-crash.json", text);
    throw error;
  });
}
console.log(`stat::number_of_executed_units: ${runs}`);
