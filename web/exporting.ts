// Exports, as downloads and for scripts.
import type { Services } from "./api.ts";
import type { Engine } from "./engine.ts";
import { download } from "./files.ts";
import type { Jobs, Outcome } from "./jobs.ts";
import { tell } from "./messages.ts";

/** The value is a notice for the user, or empty. */
export function exportDrawing(engine: Engine, jobs: Jobs, format: unknown, area: unknown): Promise<Outcome<string>> {
  if (area !== "page" && area !== "view") throw new Error('The area must be "page" or "view".');
  return jobs.run("export", { format }, engine.save(area === "view" ? "current" : undefined), "Exporting…");
}

async function exportFile(engine: Engine, jobs: Jobs, format: string, area: string): Promise<void> {
  const title = engine.get<string>("drawing.title");
  const { value: notice, parts } = await exportDrawing(engine, jobs, format, area);
  download(title, format, parts);
  tell(`Exported. ${notice}`);
}

export function serveExports({ engine, jobs }: Services): void {
  engine.serve<{ format: string; area: string }>("export", ({ format, area }) =>
    exportFile(engine, jobs, format, area),
  );
}
