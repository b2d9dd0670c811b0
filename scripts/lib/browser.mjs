// How the tests and the benchmarks start Chromium.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath = ["chromium", "chromium-browser", "google-chrome"]
  .flatMap((name) => folders.map((folder) => join(folder, name)))
  .find((path) => existsSync(path));
if (!executablePath) throw new Error("Chromium is not on PATH. scripts/test installs it.");

/** Software GL gives the same pixels on every machine, and is what a computer without a GPU driver runs. */
export const launchOptions = { executablePath, args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"] };
