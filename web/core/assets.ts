// The programs, examples, lessons, the manual and the film encoders. None is fetched before it is used.
import { byId } from "../page/dom.ts";
import { t } from "../page/words.ts";

export function hasAsset(name: string): boolean {
  return Object.hasOwn(ASSETS, name);
}

/** `name` is a path below assets/, such as "examples/tree.json". */
export function assetUrl(name: string): string {
  const place = ASSETS[name] ?? "";
  return SINGLE_FILE ? byId(place, HTMLScriptElement).text : place;
}

export async function loadAsset(name: string): Promise<Response> {
  const response = await fetch(assetUrl(name)).catch(() => undefined);
  if (response?.ok) return response;
  if (response?.status === 404)
    throw new Error(t("FlowPaint has been updated since this page was opened. Reload the page, and try again."));
  throw new Error(t("That could not be loaded. Check the connection, or reload the page, and try again."));
}

/** An address of this page's own for an asset. A browser remembers a failed import, and runs no worker from data:. */
export async function localUrl(name: string, type: string): Promise<string> {
  return URL.createObjectURL(new Blob([await (await loadAsset(name)).arrayBuffer()], { type }));
}

const modules = new Map<string, unknown>();

/** One of the page's own bundles that load when used. */
export async function loadModule<Module>(name: string): Promise<Module> {
  if (!modules.has(name)) {
    const url = await localUrl(name, "text/javascript");
    modules.set(name, await import(url).finally(() => URL.revokeObjectURL(url)));
  }
  return modules.get(name) as Module;
}
