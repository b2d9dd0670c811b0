// Shows a link's picture above "Loading…", while the rest of the program comes.
import createCore from "emscripten-core";
import { Core } from "../core/core.ts";
import { byId, showPixels } from "../page/dom.ts";

const MOST_PIXELS = 1200;

/** Whatever goes wrong here, the app will meet too, and explain. */
export async function showGlimpse(firstPart: WebAssembly.Module): Promise<void> {
  const canvas = byId("glimpse", HTMLCanvasElement);
  try {
    const { module } = await Core.start(createCore, firstPart);
    const link = new TextEncoder().encode(location.hash);
    const at = module._malloc(link.length);
    module.HEAPU8.set(link, at);
    const size = Math.round(Math.min(MOST_PIXELS, 0.75 * devicePixelRatio * Math.min(innerWidth, innerHeight)));
    const pixels = module._fp_glimpse(at, link.length, size);
    if (pixels === 0) return;
    showPixels(canvas, [module.HEAPU8.slice(pixels, pixels + 4 * size * size)]);
    canvas.hidden = false;
  } catch (error) {
    console.warn(error);
  }
}
