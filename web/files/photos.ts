// Photos on their way in. Large ones are reduced in the worker, and the browser decodes what the core cannot.
import { joinedBytes } from "../core/jobs.ts";
import { make } from "../page/dom.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";

const KEPT_SIDE = 2048;
/** Below this a photo opens in a moment. */
const QUICK_BYTES = 500_000;

/** If the browser cannot read it either, the bytes go on as they are, and the core names their format. */
async function asPng(bytes: Uint8Array): Promise<Uint8Array> {
  const bitmap = await createImageBitmap(new Blob([bytes.slice()])).catch(() => undefined);
  if (!bitmap) return bytes;
  const scale = Math.min(1, KEPT_SIDE / Math.max(bitmap.width, bitmap.height));
  const canvas = make("canvas", { width: Math.ceil(bitmap.width * scale), height: Math.ceil(bitmap.height * scale) });
  const context = canvas.getContext("2d");
  if (context) context.imageSmoothingQuality = "high";
  context?.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  return png ? new Uint8Array(await png.arrayBuffer()) : bytes;
}

export function preparePhotos({ engine, jobs }: Services): void {
  const reduced = async (input: Uint8Array, name: string) => {
    if (input.length < QUICK_BYTES) return input;
    return joinedBytes((await jobs.run("keepPhoto", { name }, input, t("Reading the photo…"))).parts);
  };
  engine.prepare = (input, name) => {
    const format = engine.core.call("imageFormat", {}, { input });
    if (format === "PNG" || format === "JPEG") return input.length < QUICK_BYTES ? undefined : reduced(input, name);
    return format ? asPng(input).then((png) => reduced(png, name)) : undefined;
  };
}
