// Examples, lessons and their pictures. None is fetched before it is used.
import { byId } from "./dom.ts";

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
  throw new Error("That could not be loaded. Check the connection, or reload the page, and try again.");
}
