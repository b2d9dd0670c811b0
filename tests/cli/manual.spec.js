// The manual's tables of flags, against what the command line declares.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { flowpaint } from "./command.js";

const FLAG = /(?<![\w-])--?[a-z][a-z-]*/g;

/** The table rows of some pages of the manual. */
const rowsOf = (...pages) => pages.flatMap((page) => readFileSync(`docs/${page}.md`, "utf8").match(/^\|.*$/gm));

/** Each of a command's flags, as the list of its spellings. */
function declared(command) {
  const lines = flowpaint(command, "--help").stdout.match(/^ +-\S+/gm);
  return lines.map((line) => line.match(FLAG)).filter((spellings) => !spellings.includes("--help"));
}

// The table of export options gives their names without dashes.
const exporting = readFileSync("docs/exporting.md", "utf8").match(/^\| Name \| Default.*?\n\n/ms)[0];
const exportFlags = [...exporting.matchAll(/^\| `(.+?)`/gm)].map(([, name]) => `--${name}`);
const flagsIn = (...pages) => rowsOf(...pages).flatMap((row) => row.match(FLAG) ?? []);

const PAGES = {
  curve: [],
  export: [],
  link: [],
  photo: ["photos"],
  ornament: ["ornament"],
  replay: ["animation"],
  trail: ["trails"],
};

test("every flag is in a table of the manual", () => {
  for (const [command, pages] of Object.entries(PAGES)) {
    const listed = [...exportFlags, ...flagsIn("scripting", "exporting", ...pages)];
    const missing = declared(command).filter((spellings) => !spellings.some((flag) => listed.includes(flag)));
    expect(missing, command).toEqual([]);
  }
});

test("every flag in a table of the manual exists", () => {
  const unknown = (flags, ...commands) =>
    flags.filter((flag) => flag !== "--help" && !commands.flatMap(declared).flat().includes(flag));
  expect(unknown([...exportFlags, ...flagsIn("exporting")], "export")).toEqual([]);
  expect(unknown(flagsIn("scripting"), ...Object.keys(PAGES))).toEqual([]);
  for (const [command, pages] of Object.entries(PAGES))
    expect(unknown(flagsIn(...pages), command), command).toEqual([]);
});

test("a landscape's letters stand for the settings that the manual gives", () => {
  const listed = rowsOf("trails").flatMap(
    (row) =>
      row
        .match(/^\| `(-\w)` \| `(.+?)`/)
        ?.slice(1)
        .join(",--") ?? [],
  );
  const letters = declared("trail").filter(([flag]) => /^-[^-coqv]$/.test(flag));
  expect(listed.sort()).toEqual(letters.map((spellings) => spellings.join()).sort());
});
