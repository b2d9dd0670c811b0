// Exports: as downloads,  for the printer and for scripts.

import { joinedBytes } from "../core/jobs.ts";
import type { Outcome } from "../core/worker_queue.ts";
import { download } from "../files/download.ts";

import { tell } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";
import { printSvg } from "./printing.ts";

interface Export {
  format: unknown;
  area: unknown;
  options: object;
}

function requested({ format, area, options }: Requests["export"]): Export {
  return { format, area, options: JSON.parse(options) };
}

/** What a script does not name has its default, whatever the dialog is set to. */
function scripted({ engine }: Services, format: unknown, given: unknown): Export {
  if (typeof (given ?? {}) !== "object")
    throw new Error(t("The export's options must be an object, such as {dpi: 150}."));
  const { area = "page", ...options } = (given ?? {}) as { area?: unknown };
  if (area !== "page" && area !== "view") throw new Error(t('The area must be "page" or "view".'));
  return { format, area, options: engine.core.call("exportOptions", options) };
}

function subject({ engine }: Services, { area }: Export): string {
  return engine.save(area === "view" ? "current" : undefined);
}

/** The value is a notice for the user, or empty. */
function write(services: Services, job: Export, label = t("Exporting…")): Promise<Outcome<string>> {
  return services.jobs.run("export", job, subject(services, job), label);
}

export async function exportBytes(services: Services, format: unknown, options: unknown): Promise<Uint8Array> {
  const { value: notice, parts } = await write(services, scripted(services, format, options));
  if (notice) tell(notice);
  return joinedBytes(parts);
}

export async function estimate(services: Services, format: unknown, options: unknown): Promise<object> {
  const job = scripted(services, format, options);
  return (await services.jobs.run("estimate", job, subject(services, job), t("Measuring…"))).value;
}

export async function exportFile(services: Services, request: Requests["export"]): Promise<void> {
  const title = services.engine.get<string>("drawing.title");
  const job = requested(request);
  const { sheet } = job.options as { sheet: string };
  await services.engine.encoded();
  const { value: notice, parts } = await write(services, job);
  download(
    sheet === "drawing" ? title : `${sheet} ${title}`,
    request.format,
    parts,
    services.engine.core.call("formats")[request.format]?.type,
  );
  tell(t("Exported. {}", notice));
}

export async function printPage(services: Services, request: Requests["export"]): Promise<void> {
  await services.engine.encoded();
  const { parts } = await write(services, requested(request), t("Preparing to print…"));
  await printSvg(services.engine, new Blob(parts, { type: "image/svg+xml" }));
}
