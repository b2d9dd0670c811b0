// Usage: reference.mjs [--check]. Writes docs/reference.md from the app's tables, or checks that it is current. It also
// fails if the rest of the manual names a command or a setting that is in neither table.
import { glob, readFile } from "node:fs/promises";
import { generate } from "./generated.mjs";
import { tablesOf } from "./tables.mjs";

/**
 * @typedef {{ id: string, label: string, menu: string, keys: string[] }} Command
 * @typedef {{ key: string, name: string, type: string, least: number | null, most: number | null, unit: string, choices: string[], first: unknown }} Setting
 * @type {{ commands: Command[], settings: Setting[] }}
 */
const { commands, settings } = (await tablesOf("platform")).reference;

/** @param {string} text */
const code = (text) => `\`${text}\``;
/** @param {string[]} head @param {string[][]} rows */
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows.sort()]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");

/** @param {Setting} setting */
function valuesOf({ type, least, most, unit, choices }) {
  const range = least === null || most === null ? "A number" : (unit || "{}").replace("{}", `${least} to ${most}`);
  const words = {
    flag: "A boolean",
    number: range,
    whole: `${range}, whole`,
    choice: choices.map(code).join(", "),
    colour: code("#rrggbb"),
    list: "A list of numbers",
  };
  return new Map(Object.entries(words)).get(type) ?? "Text";
}

/** @param {Setting} setting */
const firstOf = ({ first }) =>
  Array.isArray(first) || first === "" ? "" : code(`${typeof first === "number" ? Number(first.toFixed(4)) : first}`);

await generate(
  "docs/reference.md",
  `# Commands and settings

<!-- scripts/generate writes this page from the app's own tables. -->

Ctrl or Cmd+K finds any of these by name. [Scripting](scripting.md) has the commands' arguments. Mod is Cmd on a Mac, and
Ctrl elsewhere.

## Commands

${table(
  ["Id", "Does", "Menu", "Keys"],
  commands.map(({ id, label, menu, keys }) => [code(id), label, menu, keys.map(code).join(", ")]),
)}

## Settings

${table(
  ["Key", "Is", "Values", "At first"],
  settings.map((row) => [code(row.key), row.name, valuesOf(row), firstOf(row)]),
)}
`,
);

const known = [...commands.map(({ id }) => id), ...settings.map(({ key }) => key)];
const families = new Set(known.map((name) => name.split(".")[0]));
for await (const path of glob("docs/*.md")) {
  for (const [, name = "", family] of (await readFile(path, "utf8")).matchAll(/`(([a-z]+)\.[a-z.-]*[a-z])`/g)) {
    const isFile = /\.(h|cpp|ts|json|svg|png)$/.test(name);
    if (families.has(family) && !isFile && !known.includes(name))
      throw new Error(`${path} names ${name}, which does not exist.`);
  }
}
