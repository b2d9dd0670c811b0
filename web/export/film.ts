// Films of the timeline's animations. Each frame is painted in full before the next, so speed changes no picture.

import { localUrl } from "../core/assets.ts";
import type { Bytes } from "../core/core.ts";
import { workerRefused } from "../core/worker_queue.ts";
import { download } from "../files/download.ts";
import { make } from "../page/dom.ts";
import { tell } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";
import type { Answer, Question } from "./encoders.ts";

type Plan = Calls["beginFilm"]["reply"];

export const isFilmFormat = (format: unknown): format is string => ["mp4", "webm", "gif"].includes(`${format}`);

let encodersUrl: string | undefined;

function ask<Value>(worker: Worker, question: Question): Promise<Value> {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Answer>) =>
      "error" in data ? reject(new Error(data.error)) : resolve(data.value as Value);
    worker.onerror = () => reject(workerRefused());
    worker.postMessage(question, "pixels" in question ? [question.pixels.buffer] : []);
  });
}

function cannotEncode({ format, width, height }: Plan): Error {
  return new Error(
    t(
      "This browser cannot encode {} video of {} × {} pixels. Choose a smaller size, or GIF.",
      format.toUpperCase(),
      width,
      height,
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
    encodersUrl ??= await localUrl("encoders.js", "text/javascript");
    const worker = new Worker(encodersUrl);
    try {
      const format = await ask<string | undefined>(worker, { start: plan, format: plan.format, anyContainer });
      if (!format) throw cannotEncode(plan);
      let count = 0;
      // Each frame is encoded while the next is painted.
      let encoding: Promise<unknown> = Promise.resolve();
      for await (const frame of frames) {
        const pixels = withCaption(frame, plan, count);
        await encoding;
        encoding = ask(worker, { pixels, count: ++count < plan.frames ? 1 : 1 + plan.resting });
        encoding.catch(() => {}); // The next turn meets the failure.
      }
      await encoding;
      return { bytes: await ask<Bytes>(worker, { finish: true }), format, wanted: plan.format };
    } finally {
      worker.terminate();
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
