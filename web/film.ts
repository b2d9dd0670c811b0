// Films of the timeline's animations. Each frame is painted in full before the next, so speed changes no picture.
import type { Services } from "./api.ts";
import type { Bytes } from "./core.ts";
import { byId } from "./dom.ts";
import type { Encoder, Shape } from "./encoders.ts";
import type { Engine } from "./engine.ts";
import { download } from "./files.ts";
import { withProgress } from "./jobs.ts";
import { tell } from "./messages.ts";

type Encoders = typeof import("./encoders.ts");

interface Plan extends Shape {
  format: string;
  frames: number;
  /** For how many more frames the last is held. */
  resting: number;
}

/** How long the page may go without a chance to answer the user. */
const SLICE_MS = 25;

export const isFilmFormat = (format: unknown): format is string => ["mp4", "webm", "gif"].includes(`${format}`);

let encoders: Encoders | undefined;
let filming = false;

async function encodersText(): Promise<string> {
  if (ENCODERS_URL === null) return atob(byId("encoders", HTMLScriptElement).text);
  const response = await fetch(ENCODERS_URL).catch(() => undefined);
  if (response?.ok) return response.text();
  throw new Error("The part of FlowPaint that writes films could not be loaded. Check the connection and try again.");
}

/** A browser remembers a failed import of an address, so the text is fetched first. */
async function loadEncoders(): Promise<Encoders> {
  if (encoders) return encoders;
  const url = URL.createObjectURL(new Blob([await encodersText()], { type: "text/javascript" }));
  const loaded: Encoders = await import(url).finally(() => URL.revokeObjectURL(url));
  encoders = loaded;
  return loaded;
}

/** With `anyContainer`, a browser that lacks the format's usual codec writes the other format. */
async function encoderFor(plan: Plan, anyContainer: boolean): Promise<Encoder> {
  const { gifEncoder, videoEncoder } = await loadEncoders();
  if (plan.format === "gif") return gifEncoder(plan);
  const mp4 = () => videoEncoder("mp4", anyContainer ? ["avc"] : ["avc", "hevc", "vp9", "av1"], plan);
  const webm = () => videoEncoder("webm", ["vp9", "vp8", "av1"], plan);
  const [wanted, other] = plan.format === "mp4" ? [mp4, webm] : [webm, mp4];
  const encoder = (await wanted()) ?? (anyContainer ? await other() : undefined);
  if (encoder) return encoder;
  throw new Error(
    `This browser cannot encode ${plan.format.toUpperCase()} video of ${plan.width} × ${plan.height} pixels. ` +
      "Choose a smaller size, or GIF.",
  );
}

/** Unlike a timer, a message is not slowed down in a hidden tab. */
function letPageAnswer(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function encode(engine: Engine, plan: Plan, encoder: Encoder, bar: HTMLProgressElement, signal: AbortSignal) {
  let answered = performance.now();
  for (let frame = 0; frame < plan.frames; frame++) {
    const painted: Bytes[] = [];
    while (!painted[0]) {
      if (performance.now() - answered > SLICE_MS) {
        await letPageAnswer();
        answered = performance.now();
      }
      signal.throwIfAborted();
      engine.core.call("paintFilm", { frame }, { onOutput: (pixels) => painted.push(pixels) });
    }
    await encoder.add(painted[0], frame + 1 < plan.frames ? 1 : 1 + plan.resting);
    bar.value = (frame + 1) / plan.frames;
  }
  const bytes = await encoder.finish();
  signal.throwIfAborted();
  return bytes;
}

async function makeFilm(engine: Engine, options: object, anyContainer: boolean) {
  if (filming) throw new Error("A film is being exported. Wait for it, or cancel it.");
  const plan = engine.call<Plan>("beginFilm", options);
  filming = true;
  try {
    return await withProgress("Making the film…", async (bar, signal) => {
      const encoder = await encoderFor(plan, anyContainer);
      try {
        const bytes = await encode(engine, plan, encoder, bar, signal);
        return { bytes, format: encoder.format, wanted: plan.format };
      } catch (error) {
        await encoder.cancel().catch(() => {});
        throw error;
      }
    });
  } finally {
    filming = false;
    engine.call("endFilm");
  }
}

export async function filmBytes({ engine }: Services, format: string, options: unknown): Promise<Uint8Array> {
  if (typeof (options ?? {}) !== "object") throw new Error("A film's options must be an object, such as {size: 720}.");
  return (await makeFilm(engine, { ...(options ?? {}), format }, false)).bytes;
}

export function serveFilms({ engine }: Services): void {
  engine.serve("film", async () => {
    const title = `${engine.get<string>("drawing.title") || "flowpaint"} ${engine.get<string>("motion.kind")}`;
    const { bytes, format, wanted } = await makeFilm(engine, {}, true);
    download(title, format, [bytes]);
    const swapped = `This browser cannot encode ${wanted.toUpperCase()}, so the film is ${format.toUpperCase()}.`;
    tell(format === wanted ? "Exported." : `Exported. ${swapped}`);
  });
}
