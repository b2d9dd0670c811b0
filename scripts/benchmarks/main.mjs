// Runs the `groups` of every other module here, and prints their table. docs/speed.md gives the method.
import { readdirSync } from "node:fs";
import { browser, server } from "./harness.mjs";

try {
  console.log(`Chromium ${browser.version()}, software GL, 1280 x 800`);
  for (const file of readdirSync("scripts/benchmarks")) {
    if (!file.endsWith(".mjs") || file === "main.mjs") continue;
    /** @type {{ groups?: Record<string, () => Promise<void>> }} */
    const { groups = {} } = await import(`./${file}`);
    for (const [name, run] of Object.entries(groups)) if (name.includes(process.argv[2] ?? "")) await run();
  }
} finally {
  await browser.close();
  server.close();
}
