// Exports: as downloads, for the dialog's preview, for the printer and for scripts.
import type { Services } from "./api.ts";
import { make } from "./dom.ts";
import { download } from "./files.ts";
import type { Outcome } from "./jobs.ts";
import { messageOf, tell } from "./messages.ts";

interface Export {
  format: unknown;
  area: unknown;
  options: object;
}

/** How the core asks for one. */
interface ExportRequest {
  format: string;
  area: string;
  options: string;
}

const PREVIEW_AFTER_MS = 80;

function requested({ format, area, options }: ExportRequest): Export {
  return { format, area, options: JSON.parse(options) };
}

/** What a script does not name has its default, whatever the dialog is set to. */
function scripted({ engine }: Services, format: unknown, given: unknown): Export {
  if (typeof (given ?? {}) !== "object") throw new Error("The export's options must be an object, such as {dpi: 150}.");
  const { area = "page", ...options } = (given ?? {}) as { area?: unknown };
  if (area !== "page" && area !== "view") throw new Error('The area must be "page" or "view".');
  return { format, area, options: engine.core.call<object>("exportOptions", options) };
}

function subject({ engine }: Services, { area }: Export): string {
  return engine.save(area === "view" ? "current" : undefined);
}

/** The value is a notice for the user, or empty. */
function write(services: Services, job: Export, label = "Exporting…"): Promise<Outcome<string>> {
  return services.jobs.run("export", job, subject(services, job), label);
}

export async function exportBytes(services: Services, format: unknown, options: unknown): Promise<Uint8Array> {
  const { value: notice, parts } = await write(services, scripted(services, format, options));
  if (notice) tell(notice);
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

export async function estimate(services: Services, format: unknown, options: unknown): Promise<object> {
  const job = scripted(services, format, options);
  return (await services.jobs.run<object>("estimate", job, subject(services, job), "Measuring…")).value;
}

async function exportFile(services: Services, request: ExportRequest): Promise<void> {
  const title = services.engine.get<string>("drawing.title");
  const job = requested(request);
  const { sheet } = job.options as { sheet: string };
  const { value: notice, parts } = await write(services, job);
  download(sheet === "drawing" ? title : `${sheet} ${title}`, request.format, parts);
  tell(`Exported. ${notice}`);
}

/** While the picture is in the page, the style sheet prints it and nothing else. */
async function printPage(services: Services, request: ExportRequest): Promise<void> {
  const { parts } = await write(services, requested(request), "Preparing to print…");
  const file = new Blob(parts, { type: "image/svg+xml" });
  const [, width, height] = /width="([\d.]+mm)" height="([\d.]+mm)"/.exec(await file.slice(0, 1000).text()) ?? [];
  const picture = make("img", { src: URL.createObjectURL(file), alt: "" });
  Object.assign(picture.style, { width, height });
  const size = make("style", {}, `@page { size: ${width} ${height}; margin: 0; }`);
  const sheet = make("div", { id: "print" }, size, picture);
  await new Promise((resolve, reject) => {
    picture.onload = resolve;
    picture.onerror = () =>
      reject(new Error("The browser could not draw the page for printing. Export a PDF instead."));
  });
  document.getElementById("print")?.remove();
  document.body.append(sheet);
  const clear = () => {
    sheet.remove();
    URL.revokeObjectURL(picture.src);
  };
  addEventListener("afterprint", clear, { once: true });
  window.print();
}

/** Only the latest preview matters, so each drops the one before. */
function servePreviews(services: Services): void {
  const { engine, jobs } = services;
  let running = new AbortController();
  const stop = () => {
    running.abort();
    running = new AbortController();
    return running.signal;
  };
  engine.serve("export-preview-stop", stop);
  engine.serve<ExportRequest & { serial: number }>("export-preview", async (request) => {
    const signal = stop();
    await new Promise((resolve) => setTimeout(resolve, PREVIEW_AFTER_MS));
    if (signal.aborted) return;
    const job = { ...requested(request), picture: true };
    const { value, parts } = await jobs
      .run<object>("estimate", job, subject(services, job), undefined, signal)
      .catch((error) => ({ value: { warning: messageOf(error) }, parts: [] }));
    if (!signal.aborted) engine.call("exportPreview", { ...value, serial: request.serial }, { input: parts[0] ?? "" });
  });
}

export function serveExports(services: Services): void {
  const { engine } = services;
  servePreviews(services);
  engine.serve<ExportRequest>("export", (request) => exportFile(services, request));
  engine.serve<ExportRequest>("print", (request) => printPage(services, request));
  engine.serve<{ name: string; text: string }>("save-machine", ({ name, text }) =>
    download(name, "machine.json", [text]),
  );
}
