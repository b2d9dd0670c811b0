// Examples, lessons, the manual, the worker and the film encoders. None is fetched before it is used.
import { byId } from "../page/dom.ts";
import { t } from "../page/words.ts";

export function hasAsset(name: string): boolean {
  return Object.hasOwn(ASSETS, name);
}

/** `name` is a path below assets/, such as "examples/tree.json". */
export function assetUrl(name: string): string {
  const place = ASSETS[name] ?? "";
  return WASM_URL === null ? byId(place, HTMLScriptElement).text : place;
}

export async function loadAsset(name: string): Promise<Response> {
  const response = await fetch(assetUrl(name)).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(t("That could not be loaded. Check the connection, or reload the page, and try again."));
}

/** An address of this page's own for an asset. A browser remembers a failed import, and runs no worker from data:. */
export async function localUrl(name: string, type: string): Promise<string> {
  return URL.createObjectURL(new Blob([await (await loadAsset(name)).arrayBuffer()], { type }));
}
