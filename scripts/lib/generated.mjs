import { readFile, writeFile } from "node:fs/promises";

/** Writes a file that is made from the source; with --check, fails instead if that would change it. @param {string} path @param {string} text */
export async function generate(path, text) {
  if (!process.argv.includes("--check")) await writeFile(path, text);
  else if (text !== (await readFile(path, "utf8"))) throw new Error(`${path} is out of date. Run scripts/generate.`);
}
