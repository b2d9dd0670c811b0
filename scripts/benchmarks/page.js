// The part of the benchmarks that runs in the page, beside the app. Times are milliseconds.
import LSystem from "lindenmayer";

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
    const best = { wasm: Infinity, recursion: Infinity, lindenmayer: Infinity };
    for (let turn = 0; turn < 12; turn++) {
      best.wasm = Math.min(
        best.wasm,
        timeOf(() => generator._fp_generate(7), 5, 10),
      );
      best.recursion = Math.min(
        best.recursion,
        timeOf(() => byRecursion(7, out), 5, 5),
      );
      best.lindenmayer = Math.min(
        best.lindenmayer,
        timeOf(() => byLindenmayer(7, out), 3),
      );
    }
    return best;
  },

  /** The paper's way at its cheapest: one line strip from a buffer that is already on the GPU. */
  wholePolyline(chord) {
    const other = Object.assign(document.createElement("canvas"), { width: canvas.width, height: canvas.height });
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
    gl.bufferData(gl.ARRAY_BUFFER, byRecursion(7, new Float32Array(2 * (7 ** 7 + 1))), gl.STATIC_DRAW);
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
