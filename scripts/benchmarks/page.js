// The part of the benchmarks that runs in the page, beside the app. Times are milliseconds.
import { againstPeers } from "./peers.js";

const canvas = document.getElementById("canvas");
const pixel = new Uint8Array(4);

/** Reading a pixel back waits for all the GPU's work. */
function finish(gl = canvas.getContext("webgl2")) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** The best of `rounds` runs. */
function timeOf(work, rounds) {
  work();
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

let held;
const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));

/** Events are stamped a 60th of a second apart, so that the slow brush does the same work on any machine. */
let clock = 1e9;

function pointer(type, [clientX, clientY], buttons) {
  const event = new PointerEvent(type, { clientX, clientY, buttons, pointerId: 1, pointerType: "mouse" });
  clock += 1000 / 60;
  canvas.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: clock }));
}

window.bench = {
  againstPeers: (turns) => againstPeers(window.bench.repaint, turns),

  asArtist: (method, { id, args, key, value }) => window.flowpaint[method](id ?? key, args ?? value, { by: "artist" }),

  /** Bringing a file into the page is a long task, and none of the app's. */
  hold(text) {
    held = new File([text], "drawing.json");
  },

  drop() {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(held);
    canvas.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  },

  /** Differs once an action has left a trace that the next might meet. */
  async standing() {
    const { flowpaint } = window;
    const { undo_bytes, segments } = await flowpaint.stats();
    return JSON.stringify([await flowpaint.settings(), Object.keys(await flowpaint.widgets()), undo_bytes, segments]);
  },

  /** Waits for the picture, at most so long, and for the autosave that follows by itself. */
  async rest(patience) {
    await pause(150);
    await Promise.race([window.flowpaint.drawn(), pause(patience)]);
    await pause(300);
  },

  /** A drag with one event for each of the browser's frames. */
  async paced(points, buttons) {
    for (const [i, point] of points.entries()) {
      pointer(i === 0 ? "pointerdown" : "pointermove", point, buttons);
      await new Promise(requestAnimationFrame);
    }
    pointer("pointerup", points.at(-1), 0);
  },

  /** The time of each frame of a stroke, from the press to the release. */
  async strokeFrames(points) {
    const times = [];
    // The browser has yet to put the last picture on the screen, and that is no part of this stroke.
    await pause(100);
    finish();
    for (let i = 0; i <= points.length; i++) {
      const start = performance.now();
      if (i === points.length) pointer("pointerup", points.at(-1), 0);
      else pointer(i === 0 ? "pointerdown" : "pointermove", points[i], 1);
      await window.flowpaint.frame();
      finish();
      times.push(performance.now() - start);
    }
    return times;
  },

  async repaint() {
    finish();
    const start = performance.now();
    for (let done = await window.flowpaint.frame({ repaint: true }); !done; ) done = await window.flowpaint.frame();
    finish();
    return performance.now() - start;
  },

  /** The mean time of a frame while the middle button drags the page, or while the wheel turns. */
  async navigate(points, zooms) {
    if (!zooms) pointer("pointerdown", points[0], 4);
    finish();
    const start = performance.now();
    for (const [i, point] of points.entries()) {
      const wheel = { clientX: 520, clientY: 408, deltaY: i < points.length / 2 ? -5 : 5, cancelable: true };
      if (zooms) canvas.dispatchEvent(new WheelEvent("wheel", wheel));
      else pointer("pointermove", point, 4);
      await window.flowpaint.frame();
      finish();
    }
    const time = (performance.now() - start) / points.length;
    if (!zooms) pointer("pointerup", points.at(-1), 0);
    return time;
  },

  /** From setting a value to the first changed tree, and to the finished one. */
  async setting(key, value) {
    const start = performance.now();
    await window.flowpaint.set(key, value);
    const first = performance.now() - start;
    await window.flowpaint.drawn();
    return { first, finished: performance.now() - start };
  },

  /** From switching Flow on to the first picture of the line that the worker sends, and to the finished one. */
  async settling() {
    const { postMessage } = Worker.prototype;
    const arrived = new Promise((resolve) => {
      Worker.prototype.postMessage = function (...args) {
        this.addEventListener("message", ({ data }) => data.part && resolve());
        postMessage.apply(this, args);
      };
    });
    const start = performance.now();
    await window.flowpaint.set("layer.flow", true);
    await arrived;
    Worker.prototype.postMessage = postMessage;
    await new Promise(requestAnimationFrame);
    await window.flowpaint.frame();
    finish();
    const rough = performance.now() - start;
    await window.flowpaint.drawn();
    return { rough, finished: performance.now() - start };
  },

  opening: (text) => timeOf(() => void window.flowpaint.open(text), 9),

  /** The mean time from a pointer event to its finished picture; without `frames`, to the changed tree. */
  async stroke(points, buttons, frames) {
    finish();
    const start = performance.now();
    for (const [i, point] of points.entries()) {
      pointer(i === 0 ? "pointerdown" : "pointermove", point, buttons);
      while (frames && !(await window.flowpaint.frame()));
      if (frames) finish();
    }
    pointer("pointerup", points.at(-1), 0);
    return (performance.now() - start) / points.length;
  },
};
