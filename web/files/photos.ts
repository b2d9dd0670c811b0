// Photos on their way in. The worker reduces large ones and converts colours, and the browser decodes what the core cannot.
import type { Input } from "../core/engine.ts";
import { joinedBytes } from "../core/jobs.ts";
import { make } from "../page/dom.ts";
import { t } from "../page/words.ts";
import type { Services } from "../services.ts";

const KEPT_SIDE = 2048;

/** If the browser cannot read it either, the bytes go on as they are, and the core names their format. */
async function asPng(bytes: Input): Promise<Input> {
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
  const kept = (input: Input, name: string) =>
    engine.core.call("photoFile", {}, { input }).quick
      ? undefined
      : jobs.run("keepPhoto", { name }, input, t("Reading the photo…")).then(({ parts }) => joinedBytes(parts));
  engine.prepare.photo = (input, name) =>
    engine.core.call("photoFile", {}, { input }).decodes
      ? kept(input, name)
      : asPng(input).then((png) => kept(png, name) ?? png);
}
