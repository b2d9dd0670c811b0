// Frames in, a film's file out. film.ts runs this as a worker, and asks one thing at a time.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  type VideoCodec,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from "mediabunny";
import type { Bytes } from "../core/core.ts";

interface Shape {
  width: number;
  height: number;
  fps: number;
}

/** The answer is: to the last, the file; to the others, the format that it writes, if it can write one. */
export type Question =
  { start: Shape; format: string; anyContainer: boolean } | { pixels: Bytes; count: number } | { finish: true };
export type Answer = { value: string | Bytes | undefined } | { error: string };

interface Encoder {
  format: string;
  /** Opaque RGBA, shown for the time of `count` frames. */
  add(pixels: Bytes, count: number): Promise<void>;
  finish(): Promise<Bytes>;
}

/** Fine lines are the worst case for a codec. Software H.264 cannot be asked for an even quality, so it gets many bits. */
const BITS_PER_PIXEL = 0.5;
const PALETTE_SAMPLES = 30_000;
const EXACT_COLOURS = 24;

/** BT.709 in the limited range, which every player shows alike. From RGB, each browser would choose for itself. */
const COLOURS = { primaries: "bt709", transfer: "bt709", matrix: "bt709", fullRange: false } as const;

function toI420(rgba: Bytes, width: number, height: number): Bytes {
  const area = width * height;
  const planes = new Uint8Array(1.5 * area);
  const block = [0, 1, width, width + 1];
  for (let y = 0, chroma = area; y < height; y += 2) {
    for (let x = 0; x < width; x += 2, chroma++) {
      let blueness = 0;
      let redness = 0;
      for (const offset of block) {
        const at = y * width + x + offset;
        const red = rgba[4 * at] ?? 0;
        const blue = rgba[4 * at + 2] ?? 0;
        const luma = 0.2126 * red + 0.7152 * (rgba[4 * at + 1] ?? 0) + 0.0722 * blue;
        planes[at] = 16.5 + (luma * 219) / 255;
        blueness += (blue - luma) / 1.8556;
        redness += (red - luma) / 1.5748;
      }
      planes[chroma] = 128.5 + (blueness * 56) / 255;
      planes[chroma + area / 4] = 128.5 + (redness * 56) / 255;
    }
  }
  return planes;
}

/** None if the browser has none of the codecs at this size. */
async function videoEncoder(
  format: string,
  codecs: VideoCodec[],
  { width, height, fps }: Shape,
): Promise<Encoder | undefined> {
  const bitrate = Math.round(Math.min(5e7, width * height * Math.max(fps, 15) * BITS_PER_PIXEL));
  const quality = new Quality(format === "mp4" ? { bitrate } : "very-high");
  const codec = "VideoEncoder" in self && (await getFirstEncodableVideoCodec(codecs, { width, height, quality }));
  if (!codec) return undefined;
  const target = new BufferTarget();
  const container = format === "mp4" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format: container, target });
  const source = new VideoSampleSource({ codec, quality, keyFrameInterval: 5 });
  output.addVideoTrack(source, { frameRate: fps });
  await output.start();
  let frame = 0;
  return {
    format,
    async add(pixels, count) {
      const planes = toI420(pixels, width, height);
      const layout = { format: "I420", codedWidth: width, codedHeight: height, colorSpace: COLOURS } as const;
      for (let i = 0; i < count; i++) {
        const timing = { timestamp: frame++ / fps, duration: 1 / fps };
        const sample = new VideoSample(planes, { ...layout, ...timing });
        await source.add(sample).finally(() => sample.close());
      }
    },
    async finish() {
      await output.finalize();
      return new Uint8Array(target.buffer ?? new ArrayBuffer(0));
    },
  };
}

function sampled(pixels: Uint32Array): Uint32Array {
  const stride = Math.ceil(pixels.length / PALETTE_SAMPLES) | 1;
  return pixels.filter((_, i) => i % stride === 0);
}

/** The colours of paper and of flat fills. */
function commonest(pixels: Uint32Array): number[] {
  const counts = new Map<number, number>();
  for (const pixel of sampled(pixels)) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, EXACT_COLOURS)
    .map(([pixel]) => pixel);
}

/**
 * Each frame has its own palette, and holds only the pixels that have changed. Its commonest colours are exact, or
 * the paper where a line has been would differ from the paper round it.
 */
function gifEncoder({ width, height, fps }: Shape): Encoder {
  const gif = GIFEncoder();
  let shown: Uint32Array | undefined;
  return {
    format: "gif",
    async add(bytes, count) {
      const pixels = new Uint32Array(bytes.buffer, bytes.byteOffset, width * height);
      const before = shown;
      const changed = before ? pixels.filter((pixel, i) => pixel !== before[i]) : pixels.slice();
      const samples = changed.length > 0 ? sampled(changed) : pixels.slice(0, 1);
      const palette = quantize(new Uint8Array(samples.buffer), 255 - EXACT_COLOURS);
      const exact = new Map(
        commonest(pixels).map((pixel) => [
          pixel,
          palette.push([...new Uint8Array(Uint32Array.of(pixel).buffer, 0, 3)]) - 1,
        ]),
      );
      const found = applyPalette(new Uint8Array(changed.buffer), palette);
      const indices = new Uint8Array(pixels.length).fill(palette.length);
      for (let i = 0, next = 0; i < pixels.length; i++) {
        if (pixels[i] === before?.[i]) continue;
        indices[i] = exact.get(pixels[i] ?? 0) ?? found[next] ?? 0;
        next++;
      }
      gif.writeFrame(indices, width, height, {
        palette: [...palette, [0, 0, 0]],
        delay: (1000 * count) / fps,
        transparent: before !== undefined,
        transparentIndex: palette.length,
        dispose: 1,
      });
      shown = pixels;
    },
    async finish() {
      gif.finish();
      return gif.bytes();
    },
  };
}

/** With `anyContainer`, a browser that lacks the format's usual codec writes the other format. */
async function encoderFor(format: string, shape: Shape, anyContainer: boolean): Promise<Encoder | undefined> {
  if (format === "gif") return gifEncoder(shape);
  const mp4 = () => videoEncoder("mp4", anyContainer ? ["avc"] : ["avc", "hevc", "vp9", "av1"], shape);
  const webm = () => videoEncoder("webm", ["vp9", "vp8", "av1"], shape);
  const [wanted, other] = format === "mp4" ? [mp4, webm] : [webm, mp4];
  return (await wanted()) ?? (anyContainer ? await other() : undefined);
}

let encoder: Encoder | undefined;

async function answerTo(question: Question): Promise<string | Bytes | undefined> {
  if ("finish" in question) return encoder?.finish();
  if ("pixels" in question) await encoder?.add(question.pixels, question.count);
  else encoder = await encoderFor(question.format, question.start, question.anyContainer);
  return encoder?.format;
}

addEventListener("message", ({ data }: MessageEvent<Question>) =>
  answerTo(data).then(
    (value) => postMessage({ value } satisfies Answer, { transfer: typeof value === "object" ? [value.buffer] : [] }),
    (error) => postMessage({ error: error instanceof Error ? error.message : String(error) } satisfies Answer),
  ),
);
