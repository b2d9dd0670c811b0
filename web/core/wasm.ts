import { XzReadableStream } from "xz-decompress";
import { byId } from "../page/dom.ts";
import { t } from "../page/words.ts";

/** The programs are packed with xz: that is a fifth smaller than gzip, and asks nothing of the host. */
export async function compile(response: Response): Promise<WebAssembly.Module> {
  const unpacked = new XzReadableStream((await response.blob()).stream());
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}

/** The page's own program. The worker's is an asset, which loads when it is first used. */
export async function pageWasm(): Promise<WebAssembly.Module> {
  const response = await fetch(WASM_URL ?? byId("wasm", HTMLScriptElement).text);
  if (!response.ok) throw new Error(t("The server answered {}.", response.status));
  return compile(response);
}
