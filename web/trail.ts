// The page's part in the 3D view: fine models and files from the worker, and pictures.
import type { Services } from "./api.ts";
import { type Bytes, decode } from "./core.ts";
import { make } from "./dom.ts";
import type { Engine } from "./engine.ts";
import { download } from "./files.ts";
import { Cancelled, type Jobs, type Outcome, withProgress } from "./jobs.ts";
import { messageOf, tell } from "./messages.ts";

/** Dragging a slider asks for many models; only the last is worth starting. */
const SETTLE_MS = 150;

const TRAIL_FORMATS = ["glb", "dae", "stl", "trail-png"];

export const isTrailFormat = (format: unknown): format is string => TRAIL_FORMATS.includes(`${format}`);

function runJob<T>(engine: Engine, jobs: Jobs, method: string, more: object, label: string, signal?: AbortSignal) {
  const drawing: Bytes[] = [];
  const args = engine.core.call<object>("trailJob", {}, { onOutput: (part) => drawing.push(part) });
  return jobs.run<T>(method, { ...args, ...more }, decode(drawing), label, signal);
}

async function takePicture(engine: Engine): Promise<Outcome<string>> {
  await engine.drawn();
  const [width, height] = engine.call<[number, number]>("beginTrailPicture");
  let pixels: Bytes | undefined;
  const onOutput = (bytes: Bytes) => {
    pixels = bytes;
  };
  try {
    await withProgress("Drawing the picture…", async (bar, signal) => {
      while (!pixels) {
        signal.throwIfAborted();
        bar.value = engine.core.call<number>("resumeTrailPicture", {}, { onOutput });
        await new Promise((resolve) => (document.hidden ? setTimeout(resolve) : requestAnimationFrame(resolve)));
      }
    });
  } finally {
    engine.call("endTrailPicture");
  }
  const canvas = make("canvas", { width, height });
  if (pixels) canvas.getContext("2d")?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width), 0, 0);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!blob) throw new Error("This browser cannot make so large a picture. Choose a smaller size.");
  return { value: "", parts: [new Uint8Array(await blob.arrayBuffer())] };
}

/** The value is a notice for the user, or empty. */
function exportTrail({ engine, jobs }: Services, format: string): Promise<Outcome<string>> {
  if (format.endsWith("png")) return takePicture(engine);
  return runJob(engine, jobs, "trailFile", { format }, "Exporting the landscape…");
}

export async function trailBytes(services: Services, format: string, options: unknown): Promise<Uint8Array> {
  if (Object.keys(options ?? {}).length > 0) {
    throw new Error('A landscape is exported with no options. Use its settings, such as "trail.resolution".');
  }
  const { value: notice, parts } = await exportTrail(services, format);
  if (notice) tell(notice);
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

export function serveTrail(services: Services): void {
  const { engine, jobs } = services;
  let refining: AbortController | undefined;

  engine.serve<{ serial: number; wanted: boolean }>("trail-model", async ({ serial, wanted }) => {
    refining?.abort();
    if (!wanted) return;
    refining = new AbortController();
    const { signal } = refining;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    try {
      signal.throwIfAborted();
      const { parts } = await runJob(engine, jobs, "trailModel", {}, "Refining the landscape…", signal);
      engine.call("takeTrailModel", { serial }, { input: new Uint8Array(await new Blob(parts).arrayBuffer()) });
    } catch (error) {
      const problem = error instanceof Cancelled ? "Cancelled; this is the coarse model." : messageOf(error);
      if (!signal.aborted) engine.call("takeTrailModel", { serial, problem });
    }
  });

  engine.serve<{ format: string }>("trail-export", async ({ format }) => {
    const title = engine.get<string>("drawing.title") || "landscape";
    const { value: notice, parts } = await exportTrail(services, format);
    download(title, format, parts);
    tell(`Exported. ${notice}`);
  });
}
