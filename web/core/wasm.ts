import { XzReadableStream } from "xz-decompress";
import { t } from "../page/words.ts";
import { assetUrl } from "./assets.ts";
import type { Bytes } from "./core.ts";
import { letPageAnswer } from "./engine.ts";

/** If the second part is here by then, the app itself is the quicker way to a picture. */
const PATIENCE_MS = 150;

/** The programs are packed with xz: that is a fifth smaller than gzip, and asks nothing of the host. */
async function unpacked(packed: Blob): Promise<Bytes> {
  // Unless it pauses after each part, all of it is one task.
  const paced = new TransformStream({ transform: (part, parts) => letPageAnswer().then(() => parts.enqueue(part)) });
  return new Uint8Array(await new Response(new XzReadableStream(packed.stream()).pipeThrough(paced)).arrayBuffer());
}

export async function compile(response: Response): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpacked(await response.blob()));
}

/** Unlike loadAsset it gives no advice, which the start adds itself. */
async function download(name: string): Promise<Blob> {
  const response = await fetch(assetUrl(name));
  if (!response.ok) throw new Error(t("The server answered {}.", response.status));
  return response.blob();
}

/**
 * The page's own program, from the two parts that scripts/lib/parts.mjs makes. With `meanwhile`, the first has the
 * connection to itself, and is handed over if the second is slow to follow.
 */
export async function pageWasm(meanwhile?: (first: WebAssembly.Module) => Promise<void>): Promise<WebAssembly.Module> {
  const arriving = download("core.xz");
  const following = meanwhile ? arriving.then(() => download("rest.xz")) : download("rest.xz");
  const firstPart = async () => {
    const bytes = await unpacked(await arriving);
    const slow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    if (meanwhile && !(await Promise.race([following, slow]))) await meanwhile(await WebAssembly.compile(bytes));
    return bytes;
  };
  const [whole, second] = await Promise.all([firstPart(), following.then(unpacked)]);
  for (let i = 0; i < whole.length; i++) whole[i] = (whole[i] ?? 0) ^ (second[i] ?? 0);
  return WebAssembly.compile(whole);
}
