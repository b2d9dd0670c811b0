// The part of the benchmarks that runs in the page, beside the app. Times are milliseconds.
import LSystem from "lindenmayer";
import { OrthographicCamera, Scene, WebGLRenderer } from "three";
import { Line2 } from "three/addons/lines/Line2.js";
import { LineGeometry } from "three/addons/lines/LineGeometry.js";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";

const canvas = document.getElementById("canvas");
const pixel = new Uint8Array(4);

/** Reading a pixel back waits for all the GPU's work. */
function finish(gl = canvas.getContext("webgl2")) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
}

/** The best of `rounds` means, each over `repeats` runs: the page's clock is coarse. */
function timeOf(work, rounds, repeats = 1) {
  work();
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    for (let i = 0; i < repeats; i++) work();
    return (performance.now() - start) / repeats;
  });
  return Math.min(...times);
}

const SINE = Math.sqrt(3) / 2;
/** The generator's vertices from (0, 0) to (1, 0); the backward type's are the same from the other end. */
const FORWARD = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 2],
  [0, 2],
  [1, 2],
  [2, 1],
].flatMap(([a, b]) => [((a + b / 2) * 2.5 + b * SINE * SINE) / 7, (b * SINE * 2.5 - (a + b / 2) * SINE) / 7]);
const BACKWARD = [5, 4, 3, 2, 1, 0].flatMap((k) => [1 - FORWARD[2 * k], -FORWARD[2 * k + 1]]).concat(1, 0);
const ENDS = new Float64Array([...FORWARD, ...BACKWARD]);
const TYPES = new Uint8Array([0, 1, 1, 0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1]);

/** Returns where the next vertex goes. */
function descend(out, ends, start, x, y, dx, dy, type, depth) {
  let at = start;
  if (depth === 1) {
    for (let k = 14 * type; k < 14 * type + 14; k += 2) {
      out[at++] = x + dx * ends[k] - dy * ends[k + 1];
      out[at++] = y + dy * ends[k] + dx * ends[k + 1];
    }
    return at;
  }
  let fromX = x;
  let fromY = y;
  for (let k = 7 * type; k < 7 * type + 7; k++) {
    const toX = x + dx * ends[2 * k] - dy * ends[2 * k + 1];
    const toY = y + dy * ends[2 * k] + dx * ends[2 * k + 1];
    at = descend(out, ends, at, fromX, fromY, toX - fromX, toY - fromY, TYPES[k], depth - 1);
    fromX = toX;
    fromY = toY;
  }
  return at;
}

function byRecursion(level, out) {
  descend(out, ENDS, 2, 0, 0, 1, 0, 0, level);
  return out;
}

function byLindenmayer(level, out) {
  const steps = [1, 0, 0.5, SINE, -0.5, SINE, -1, 0, -0.5, -SINE, 0.5, -SINE];
  let at = 2;
  let heading = 0;
  const forward = () => {
    out[at] = out[at - 2] + steps[2 * heading];
    out[at + 1] = out[at - 1] + steps[2 * heading + 1];
    at += 2;
  };
  const turning = (sixths) => () => {
    heading = (heading + sixths) % 6;
  };
  const system = new LSystem({
    axiom: "F",
    productions: { F: "F+B++B-F--FF-B+", B: "-F+BB++B+F--F-B" },
    finals: { F: forward, B: forward, "+": turning(1), "-": turning(5) },
  });
  system.iterate(level);
  system.final();
}

const levelSeven = () => byRecursion(7, new Float32Array(2 * (7 ** 7 + 1)));
const likeCanvas = () =>
  Object.assign(document.createElement("canvas"), { width: canvas.width, height: canvas.height });

/** Events are stamped a 60th of a second apart, so that the slow brush does the same work on any machine. */
let clock = 1e9;

function pointer(type, [clientX, clientY], buttons) {
  const event = new PointerEvent(type, { clientX, clientY, buttons, pointerId: 1, pointerType: "mouse" });
  clock += 1000 / 60;
  canvas.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: clock }));
}

window.bench = {
  async generation() {
    const generator = await window.createGenerator();
    const out = new Float32Array(2 * (7 ** 7 + 1));
    const start = generator._fp_generate(7) / 4;
    const ours = generator.HEAPF32.subarray(start, start + out.length);
    if (byRecursion(7, out).some((value, i) => Math.abs(value - ours[i]) > 1e-6)) throw new Error("The curves differ.");
    // In turns, so that a busy moment of the machine cannot fall on one of them alone.
    const contenders = {
      wasm: () => timeOf(() => generator._fp_generate(7), 5, 20),
      fill: () => timeOf(() => out.fill(1.5), 5, 20),
      recursion: () => timeOf(() => byRecursion(7, out), 5, 5),
      lindenmayer: () => timeOf(() => byLindenmayer(7, out), 2),
    };
    const best = {};
    for (let turn = 0; turn < 10; turn++)
      for (const [name, time] of Object.entries(contenders)) best[name] = Math.min(best[name] ?? Infinity, time());
    return best;
  },

  /** The paper's way at its cheapest: one line strip from a buffer that is already on the GPU. */
  wholePolyline(chord) {
    const other = likeCanvas();
    const gl = other.getContext("webgl2", { antialias: false, alpha: false, depth: false });
    const program = gl.createProgram();
    const scale = `vec2(${(2 * chord) / other.width}, ${(2 * chord) / other.height})`;
    for (const [type, source] of [
      [gl.VERTEX_SHADER, `attribute vec2 p; void main() { gl_Position = vec4((p - vec2(.5, .29)) * ${scale}, 0, 1); }`],
      [gl.FRAGMENT_SHADER, "void main() { gl_FragColor = vec4(1); }"],
    ]) {
      const shader = gl.createShader(type);
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(gl.ARRAY_BUFFER, levelSeven(), gl.STATIC_DRAW);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    const time = timeOf(() => {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawArrays(gl.LINE_STRIP, 0, 7 ** 7 + 1);
      finish(gl);
    }, 7);
    if (gl.getError() !== gl.NO_ERROR) throw new Error("The baseline did not draw.");
    return time;
  },

  /** In paths of 500 segments, which Canvas2D draws faster than one long path. They are made beforehand. */
  wholeInCanvas2d(chord, width) {
    const context = likeCanvas().getContext("2d", { alpha: false, willReadFrequently: true });
    const points = levelSeven();
    const paths = [];
    for (let start = 0; start + 2 < points.length; start += 1000) {
      const path = new Path2D();
      for (let i = start; i <= Math.min(start + 1000, points.length - 2); i += 2)
        path.lineTo(canvas.width / 2 + (points[i] - 0.5) * chord, canvas.height / 2 - (points[i + 1] - 0.29) * chord);
      paths.push(path);
    }
    Object.assign(context, { lineWidth: width, fillStyle: "white" });
    return timeOf(() => {
      context.fillRect(0, 0, canvas.width, canvas.height);
      for (const path of paths) context.stroke(path);
      context.getImageData(0, 0, 1, 1);
    }, 3);
  },

  wholeInLine2(chord, linewidth) {
    const renderer = new WebGLRenderer({ canvas: likeCanvas(), antialias: false });
    const points = levelSeven();
    const positions = new Float32Array(1.5 * points.length);
    for (let i = 0; i < points.length; i += 2) positions.set([points[i] - 0.5, points[i + 1] - 0.29], 1.5 * i);
    const [x, y] = [canvas.width / chord / 2, canvas.height / chord / 2];
    const camera = new OrthographicCamera(-x, x, y, -y, -1, 1);
    const line = new Line2(new LineGeometry().setPositions(positions), new LineMaterial({ linewidth }));
    const scene = new Scene().add(line);
    const draw = (segments) => {
      line.geometry.instanceCount = segments;
      const start = performance.now();
      renderer.render(scene, camera);
      finish(renderer.getContext());
      return performance.now() - start;
    };
    draw(100);
    const time = draw(7 ** 7);
    if (renderer.getContext().isContextLost()) throw new Error("The baseline did not draw.");
    return time;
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
