// The canvas: its size in device pixels, and its WebGL context.

import { byId } from "../page/dom.ts";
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

/** SDL later asks the canvas for a context, and gets this one. All is drawn opaque; without alpha, clearing is slow. */
export function createContext(canvas: HTMLCanvasElement): WebGL2RenderingContext | null {
  return canvas.getContext("webgl2", { antialias: false, depth: false, preserveDrawingBuffer: true });
}

/**
 * Metal and Direct3D take a flat varying from a triangle's first vertex, and imitate GL's last one slowly. Our shaders
 * give all three the same.
 */
function provokeFirst(gl: WebGL2RenderingContext): void {
  const extension = gl.getExtension("WEBGL_provoking_vertex");
  extension?.provokingVertexWEBGL(extension.FIRST_VERTEX_CONVENTION_WEBGL);
}

const saving = (engine: Engine) => ({ label: t("Save a file"), run: () => engine.run("file.save") });

/** A lost context refuses everything, and has its own message. */
export function showRefusal(engine: Engine, text: string): void {
  if (!createContext(byId("canvas", HTMLCanvasElement))?.isContextLost())
    show("context", "lasting", t("{} Your drawing is safe.", text), saving(engine));
}

export function watchScreen(engine: Engine, canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): void {
  const mostPixels: number = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), 8192);
  const coarse = matchMedia("(pointer: coarse)");
  const printing = matchMedia("print");
  let last = "";
  provokeFirst(gl);

  const measure = () => {
    if (printing.matches) return;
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
      saving(engine),
    );
  });
  canvas.addEventListener("webglcontextrestored", () => {
    dismiss("context");
    provokeFirst(gl);
    engine.call("contextRestored");
  });
}
