// The page's part in the 3D view: files from the worker, and pictures.
import { type Bytes, decode } from "../core/core.ts";
import { letPageAnswer } from "../core/engine.ts";
import { joinedBytes } from "../core/jobs.ts";
import type { Outcome } from "../core/worker_queue.ts";
import { download } from "../files/download.ts";
import { make } from "../page/dom.ts";
import { tell } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";

export function isTrailFormat({ engine }: Services, format: unknown): format is string {
  return format === "trail-png" || engine.core.call("formats")[`${format}`]?.model === true;
}

async function takePicture({ engine, jobs }: Services): Promise<Outcome<string>> {
  await engine.drawn();
  const { job, width, height } = engine.call("beginTrailPicture");
  const take = async (outputs: AsyncIterable<Bytes>) => {
    for await (const bytes of outputs) return bytes;
    return undefined;
  };
  // The GPU gets a frame's time for each step.
  const pixels = await jobs.step(job, take, () =>
    document.hidden ? letPageAnswer() : new Promise(requestAnimationFrame),
  );
  const canvas = make("canvas", { width, height });
  if (pixels) canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width), 0, 0);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!blob) throw new Error(t("This browser cannot make so large a picture. Choose a smaller size."));
  return { value: "", parts: [new Uint8Array(await blob.arrayBuffer())] };
}

/** The value is a notice for the user, or empty. */
function exportTrail(services: Services, format: string): Promise<Outcome<string>> {
  if (format.endsWith("png")) return takePicture(services);
  const drawing: Bytes[] = [];
  const args = services.engine.core.call("trailJob", {}, { onOutput: (part) => drawing.push(part) });
  return services.jobs.run("trailFile", { ...args, format }, decode(drawing), t("Exporting the landscape…"));
}

export async function trailBytes(services: Services, format: string, options: unknown): Promise<Uint8Array> {
  if (Object.keys(options ?? {}).length > 0) {
    throw new Error(t('A landscape is exported with no options. Use its settings, such as "trail.resolution".'));
  }
  const { value: notice, parts } = await exportTrail(services, format);
  if (notice) tell(notice);
  return joinedBytes(parts);
}

export async function downloadTrail(services: Services, format: string): Promise<void> {
  const { engine } = services;
  const title = engine.get<string>("drawing.title") || "landscape";
  const { value: notice, parts } = await exportTrail(services, format);
  download(title, format, parts, engine.core.call("formats")[format]?.type);
  tell(t("Exported. {}", notice));
}
