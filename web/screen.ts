// The canvas: its size in device pixels, and its WebGL context.
import type { Engine } from "./engine.ts";
import { dismiss, show } from "./messages.ts";

export const isMac = /Mac|iPhone|iPad/.test(navigator.platform);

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
    const screen = { width, height, ratio, touch: coarse.matches, mac: isMac };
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
  // Not every change of the ratio is announced, so it is also checked now and then. That draws no frame.
  setInterval(measure, 250);

  canvas.addEventListener("webglcontextlost", (event) => {
    // Without this the browser never gives the context back.
    event.preventDefault();
    engine.call("contextLost");
    show(
      "context",
      "lasting",
      "The browser has paused FlowPaint's graphics. Your drawing is safe, and should return.",
      {
        label: "Save a file",
        run: () => engine.run("file.save"),
      },
    );
  });
  canvas.addEventListener("webglcontextrestored", () => {
    dismiss("context");
    engine.call("contextRestored");
  });
}
