// Films of the timeline's animations. Each frame is painted in full before the next, so speed changes no picture.

import { loadModule } from "../core/assets.ts";
import type { Bytes } from "../core/core.ts";
import { download } from "../files/download.ts";
import { make } from "../page/dom.ts";
import { tell } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";
import type { Encoder } from "./encoders.ts";

type Encoders = typeof import("./encoders.ts");

type Plan = Calls["beginFilm"]["reply"];

export const isFilmFormat = (format: unknown): format is string => ["mp4", "webm", "gif"].includes(`${format}`);

/** With `anyContainer`, a browser that lacks the format's usual codec writes the other format. */
async function encoderFor(plan: Plan, anyContainer: boolean): Promise<Encoder> {
  const { gifEncoder, videoEncoder } = await loadModule<Encoders>("encoders.js");
  if (plan.format === "gif") return gifEncoder(plan);
  const mp4 = () => videoEncoder("mp4", anyContainer ? ["avc"] : ["avc", "hevc", "vp9", "av1"], plan);
  const webm = () => videoEncoder("webm", ["vp9", "vp8", "av1"], plan);
  const [wanted, other] = plan.format === "mp4" ? [mp4, webm] : [webm, mp4];
  const encoder = (await wanted()) ?? (anyContainer ? await other() : undefined);
  if (encoder) return encoder;
  throw new Error(
    t(
      "This browser cannot encode {} video of {} × {} pixels. Choose a smaller size, or GIF.",
      plan.format.toUpperCase(),
      plan.width,
      plan.height,
    ),
  );
}

/** The browser writes the words, so they may be in any script. */
function withCaption(pixels: Bytes, { width, height, frames, captions }: Plan, frame: number): Bytes {
  const position = frame / Math.max(1, frames - 1);
  const caption = captions.find(({ from, to }) => position >= from && position <= to);
  const context = caption && make("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
  if (!caption || !context) return pixels;
  context.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
  const size = Math.min(width, height) / 20;
  context.font = `${size}px ${getComputedStyle(document.body).fontFamily}`;
  const wide = Math.min(context.measureText(caption.text).width, width - 3 * size);
  context.fillStyle = "#23262e";
  context.roundRect((width - wide) / 2 - 0.8 * size, height - 2.8 * size, wide + 1.6 * size, 1.8 * size, size);
  context.fill();
  Object.assign(context, { fillStyle: "#fff", textAlign: "center", textBaseline: "middle" });
  context.fillText(caption.text, width / 2, height - 1.87 * size, wide);
  return new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
}

function makeFilm({ engine, jobs }: Services, options: object, anyContainer: boolean) {
  const plan = engine.call("beginFilm", options);
  return jobs.step(plan.job, async (frames) => {
    const encoder = await encoderFor(plan, anyContainer);
    try {
      let count = 0;
      for await (const pixels of frames)
        await encoder.add(withCaption(pixels, plan, count), ++count < plan.frames ? 1 : 1 + plan.resting);
      return { bytes: await encoder.finish(), format: encoder.format, wanted: plan.format };
    } catch (error) {
      await encoder.cancel().catch(() => {});
      throw error;
    }
  });
}

export async function filmBytes(services: Services, format: string, options: unknown): Promise<Uint8Array> {
  if (typeof (options ?? {}) !== "object")
    throw new Error(t("A film's options must be an object, such as {size: 720}."));
  return (await makeFilm(services, { ...(options ?? {}), format }, false)).bytes;
}

export async function downloadFilm(services: Services): Promise<void> {
  const { engine } = services;
  const title = `${engine.get<string>("drawing.title") || "flowpaint"} ${engine.get<string>("motion.kind")}`;
  const { bytes, format, wanted } = await makeFilm(services, {}, true);
  download(title, format, [bytes]);
  tell(
    format === wanted
      ? t("Exported.")
      : t("Exported. This browser cannot encode {}, so the film is {}.", wanted.toUpperCase(), format.toUpperCase()),
  );
}
