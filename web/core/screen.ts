// The canvas: its size in device pixels, and its WebGL context.

import { dismiss, show } from "../page/messages.ts";
import { t } from "../page/words.ts";
import type { Engine } from "./engine.ts";

export const isMac = /Mac|iPhone|iPad/.test(navigator.platform);

export const wantsCalm = matchMedia("(prefers-reduced-motion: reduce)");

/** The names of Shade in src/editor/controls/sketch.h. */
const SHADES =
  "desk panel raised sunken border edge text muted disabled accent accent-hover accent-soft on-accent danger caution";

/** The style sheet follows the user's colour scheme and contrast, and the panels follow the style sheet. */
function theme(): Record<string, string> {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(SHADES.split(" ").map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
}

/** SDL later asks the canvas for a context, and gets this one. */
export function createContext(canvas: HTMLCanvasElement): WebGL2RenderingContext | null {
  return canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true });
}

export function watchScreen(engine: Engine, canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): void {
  const mostPixels: number = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), 8192);
  const coarse = matchMedia("(pointer: coarse)");
  let last = "";

  const measure = () => {
    const box = canvas.getBoundingClientRect();
    const width = Math.max(box.width, 16);
    const height = Math.max(box.height, 16);
    const ratio = Math.min(devicePixelRatio, mostPixels / Math.max(width, height));
    const screen = {
      width,
      height,
      ratio,
      touch: coarse.matches,
      mac: isMac,
      calm: wantsCalm.matches,
      mirrored: document.dir === "rtl",
      theme: theme(),
    };
    if (JSON.stringify(screen) === last) return;
    last = JSON.stringify(screen);
    canvas.width = Math.round(width * ratio);
    canvas.height = Math.round(height * ratio);
    engine.call("screen", screen);
    // Resizing has cleared the canvas.
    engine.frame();
  };
  const watchRatio = () => {
    measure();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchRatio, { once: true });
  };
  watchRatio();
  new ResizeObserver(measure).observe(canvas);
  addEventListener("resize", measure);
  coarse.addEventListener("change", measure);
  // Not every change of the ratio is announced, so all this is also checked now and then. That draws no frame.
  setInterval(measure, 250);

  canvas.addEventListener("webglcontextlost", (event) => {
    // Without this the browser never gives the context back.
    event.preventDefault();
    engine.call("contextLost");
    show(
      "context",
      "lasting",
      t("The browser has paused FlowPaint's graphics. Your drawing is safe, and should return."),
      {
        label: t("Save a file"),
        run: () => engine.run("file.save"),
      },
    );
  });
  canvas.addEventListener("webglcontextrestored", () => {
    dismiss("context");
    engine.call("contextRestored");
  });
}
