// Writes build/protocol.d.ts, the page's types of calls and requests, from the tables in the two built programs.
import { writeFile } from "node:fs/promises";
import { tablesOf } from "./tables.mjs";

/** @param {string} name @param {Record<string, string | { args: string, reply: string }>} table */
function declared(name, table) {
  const rows = Object.entries(table).map(
    ([key, row]) => `  "${key}": ${typeof row === "string" ? row : `{ args: ${row.args}; reply: ${row.reply} }`};\n`,
  );
  return `interface ${name} {\n${rows.join("")}}\n`;
}

const { calls, requests } = await tablesOf("platform");
await writeFile(
  "build/protocol.d.ts",
  declared("Calls", calls) + declared("Requests", requests) + declared("WorkerCalls", await tablesOf("worker")),
);
